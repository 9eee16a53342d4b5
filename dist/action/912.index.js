"use strict";
exports.id = 912;
exports.ids = [912];
exports.modules = {

/***/ 5526:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: function() { return /* binding */ CASES; },
/* harmony export */   IX: function() { return /* binding */ toCase; },
/* harmony export */   YA: function() { return /* binding */ caseNamed; },
/* harmony export */   a5: function() { return /* binding */ isInCase; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);

const QUOTED = String.raw `\x60.*?\x60|".*?"|(?<![\p{L}\p{M}\p{N}])'.{0,300}?'(?![\p{L}\p{M}\p{N}])`;
const SEPARATOR = String.raw `[\0-/:-@[-\x60{-\xbf\xd7\xf7\u1680\u180e\u2000-\u206f\u3000\ufeff]`;
const PICTURE = String.raw `[\u2700-\u27bf\u{10000}-\u{10ffff}]`;
const CASELESS = String.raw `(?:(?!${SEPARATOR}|${PICTURE})[^\0-\x7f])`;
const PICTURE_STYLE = String.raw `[\ufe0e\ufe0f]?[\u{1f3fb}-\u{1f3ff}]?`;
const WORD = [
    `[A-Z]?[a-z]+(?=${SEPARATOR}|[A-Z]|$)`,
    `(?:[A-Z]|${CASELESS})+(?=${SEPARATOR}|[A-Z](?:[a-z]|${CASELESS})|$)`,
    `[A-Z]?(?:[a-z]|${CASELESS})+`,
    '[A-Z]+',
    String.raw `\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])`,
    String.raw `\d*(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])`,
    String.raw `\d+`,
    String.raw `(?:[\u{1f1e6}-\u{1f1ff}]{2}|${PICTURE})${PICTURE_STYLE}(?:\u200d[^]${PICTURE_STYLE})*`,
].join('|');
let quoted;
let word;
function words(text) {
    const plain = text
        .replace(/[\xc0-\xd6\xd8-\xf6\xf8-\u017f]/g, 'x')
        .replace(/['\u2019]|[\u0300-\u036f]|[\u20d0-\u20ff]|[\ufe20-\ufe2f]/g, '');
    return plain.match((word ??= new RegExp(WORD, 'gu'))) ?? [];
}
const lower = (text) => text.toLowerCase();
const upper = (text) => text.toUpperCase();
const camel = (text) => words(text)
    .map((part, at) => (at === 0 ? lower(part) : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(lower(part))))
    .join('');
const CONVERTERS = {
    'lower-case': lower,
    'upper-case': upper,
    'sentence-case': _util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK,
    'start-case': (text) => words(text).map(_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK).join(' '),
    'camel-case': camel,
    'pascal-case': (text) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(camel(text)),
    'kebab-case': (text) => words(text).map(lower).join('-'),
    'snake-case': (text) => words(text).map(lower).join('_'),
};
const CASES = Object.keys(CONVERTERS);
function caseNamed(name) {
    const hyphenated = lower(name).replace(/-?case$/, '-case');
    return CASES.find(known => known === hyphenated);
}
const toCase = (text, name) => CONVERTERS[name](text);
const isSmallLetter = (code) => code >= 97 && code <= 122;
const CAPITALISED = ['upper-case', 'sentence-case', 'start-case', 'pascal-case'];
function isInCase(text, name) {
    if (isSmallLetter(text.charCodeAt(0)) && CAPITALISED.includes(name))
        return false;
    if (name === 'lower-case' && text === text.toLowerCase())
        return true;
    const own = (/['"`]/.test(text) ? text.replace((quoted ??= new RegExp(QUOTED, 'gu')), '') : text).trim();
    const converted = toCase(own, name);
    return converted === own || /^(?:\d|$)/.test(converted);
}


/***/ }),

/***/ 3839:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: function() { return /* binding */ anyText; },
/* harmony export */   CI: function() { return /* binding */ partsOf; },
/* harmony export */   oQ: function() { return /* binding */ firstReference; }
/* harmony export */ });
/* harmony import */ var conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5182);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(666);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7107);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);




const ASCII_HEADER = /^(\w*)(?:\((.*(?=\)!: )|.*)\))?!?: (.*)$/;
const SIMPLE_HEADER = /^(\w+)(?:\(([^)\r\u2028\u2029]*)\))?!?: ([^)\r\u2028\u2029]*)$/;
const NO_HEADER_PARTS = { type: '', scope: '', subject: '' };
const LONGEST_REFERENCE_LINE = 1000;
const anyText = (texts) => texts.map(_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .MP).join('|') || '(?!)';
function widened({ source, unicode }) {
    const opening = String.raw `^(\w*)`;
    if (unicode || !source.startsWith(opening))
        return undefined;
    try {
        return new RegExp(String.raw `^([\p{L}\p{M}\p{N}_]*)` + source.slice(opening.length), 'u');
    }
    catch {
        return undefined;
    }
}
function headerReader(settings) {
    const { 'header-pattern': custom, 'header-correspondence': names = ['type', 'scope', 'subject'] } = settings;
    const pattern = custom === undefined ? ASCII_HEADER : (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .compileHeaderPattern */ .pD)(custom);
    const exec = (by, header) => custom === undefined ? by.exec(header) : (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .matchHeaderPattern */ .zc)(by === pattern ? custom : by.source, header);
    const widenedOnce = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(widened);
    const group = (name) => {
        const at = names.indexOf(name) + 1;
        return match => (at > 0 && (match.groups ? match.groups[name] : match[at])) || '';
    };
    const [type, scope, subject] = [group('type'), group('scope'), group('subject')];
    const partsIn = (match) => match ? { type: type(match), scope: scope(match), subject: subject(match) } : NO_HEADER_PARTS;
    const read = (header) => {
        const parts = partsIn(exec(pattern, header));
        const wider = !parts.type && /[^\0-\x7f]/.test(header) && widenedOnce(pattern);
        const retried = wider ? partsIn(exec(wider, header)) : parts;
        return retried.type ? retried : parts;
    };
    if (custom !== undefined)
        return read;
    return header => {
        const simple = SIMPLE_HEADER.exec(header);
        if (simple)
            return partsIn(simple);
        return /[\r\u2028\u2029]/.test(header) ? NO_HEADER_PARTS : read(header);
    };
}
function footerOpening(settings) {
    const notes = anyText(settings['note-keywords'] ?? ['BREAKING CHANGE', 'BREAKING-CHANGE']);
    const prefixes = anyText(settings['issue-prefixes'] ?? ['#']);
    return new RegExp(String.raw `^(?:(?:\*\s+)?(?:${notes}):|(?:BREAKING CHANGE|[\w-]+)(?::\s+|\s+(?:${prefixes})).)`, 'i');
}
const grammarOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((settings) => ({
    readHeader: headerReader(settings),
    footerOpening: footerOpening(settings),
}));
function joinBlock(lines, start, end) {
    while (start < end && !lines[start])
        start++;
    while (start < end && !lines[end - 1])
        end--;
    return start < end ? lines.slice(start, end).join('\n') : '';
}
function divide(text, settings) {
    const grammar = grammarOf(settings);
    const lines = text.includes('\n') ? text.split(text.includes('\r') ? /\r?\n/ : '\n') : [text];
    const own = text.includes('gpg:') ? lines.filter(line => !/^\s*gpg:/.test(line)) : lines;
    const header = own[0] ?? '';
    let footerAt = 1;
    while (footerAt < own.length && !grammar.footerOpening.test(own[footerAt] ?? ''))
        footerAt++;
    const { type, scope, subject } = grammar.readHeader(header);
    const body = joinBlock(own, 1, footerAt);
    const footer = joinBlock(own, footerAt, own.length);
    return { header, type, scope, subject, body, footer, lines };
}
function ownParts(message, { grammar, commitlint }) {
    const { prefix, emoji, fits, writtenType, type, scope, subject } = message;
    const hasOwnPattern = grammar.pattern !== null && grammar.pattern.source !== commitlint['header-pattern'];
    if (!prefix && !emoji && !hasOwnPattern && grammar.form !== 'area')
        return undefined;
    return fits ? { type: writtenType ?? type ?? '', scope: scope ?? '', subject } : NO_HEADER_PARTS;
}
let latest;
function partsOf({ commit, message, config }) {
    if (latest?.message !== message || latest.settings !== config.commitlint) {
        const tail = commit.text.slice(commit.text.trimEnd().length);
        const isHeaderAlone = message.text === message.header && /^\n*$/.test(tail);
        const parts = divide(isHeaderAlone ? message.text : message.text + tail, config.commitlint);
        const own = ownParts(message, config);
        latest = { message, settings: config.commitlint, parts: own ? { ...parts, ...own } : parts };
    }
    return latest.parts;
}
const referenceParser = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(({ 'issue-prefixes': issuePrefixes = ['#'], 'reference-actions': referenceActions }) => new conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__/* .CommitParser */ .Jf({
    issuePrefixes,
    ...(referenceActions && { referenceActions }),
    fieldPattern: undefined,
    revertPattern: undefined,
}));
function firstReference({ lines }, settings) {
    const prefix = new RegExp(anyText(settings['issue-prefixes'] ?? ['#']), 'i');
    for (const [at, line] of lines.entries()) {
        if (!prefix.test(line))
            continue;
        const text = line.slice(0, LONGEST_REFERENCE_LINE);
        const [found] = referenceParser(settings).parse(at === 0 ? text : `header\n${text}`).references;
        if (found)
            return found.prefix + found.issue;
    }
    return undefined;
}


/***/ }),

/***/ 5912:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: function() { return /* binding */ commitlintRules; }
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(3430);
// EXTERNAL MODULE: ./src/rules/message/suggestion.ts
var suggestion = __webpack_require__(4275);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(281);
// EXTERNAL MODULE: ./src/rules/commitlint/parse.ts
var commitlint_parse = __webpack_require__(3839);
;// CONCATENATED MODULE: ./src/rules/commitlint/shared.ts


const WITH_BODY = 'fix: round totals\n\nHalf cents broke the invoice.';
const when = (usual, claim) => rule/* option */.uK.choice(usual === 'always' ? ['always', 'never'] : ['never', 'always'], `\`always\` wants ${claim}, \`never\` the opposite`);
const delimiters = rule/* option */.uK.any([], 'a list of what separates several scopes, in place of `/`, `\\` and `,`');
function delimitersIn(value) {
    const marks = (Array.isArray(value) ? value : [value]).filter(mark => typeof mark === 'string');
    return marks.length > 0 ? marks : ['/', '\\', ','];
}
function splitScopes(scope, given) {
    const marks = delimitersIn(given).map(mark => (mark === ',' ? ', ?' : (0,commitlint_parse/* anyText */.Ae)([mark])));
    return scope.split(new RegExp(marks.join('|')));
}
function replacePart(parts, part, text) {
    const { header, type, [part]: old } = parts;
    const searchFrom = part === 'scope' && header.startsWith(type) ? type.length : 0;
    const at = part === 'subject' ? header.lastIndexOf(old) : header.indexOf(old, searchFrom);
    return header.slice(0, at) + text + header.slice(at + old.length);
}

// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __webpack_require__(9351);
;// CONCATENATED MODULE: ./src/rules/commitlint/breaking-rules.ts




const MARKED = (0,unicode/* unicode */.YT) `^[\p{L}\p{M}\p{N}_]*(?:\(.*\))?!: `;
const FOOTER = 'BREAKING CHANGE: call /v2 instead.';
function isMarked(header) {
    return header.includes('!: ') && MARKED.test(header);
}
const breakingRules = [
    (0,rule/* defineRule */.Km)({
        name: 'header-breaking-change',
        part: 'header',
        reason: '`BREAKING CHANGE:` opens a footer. As a header it has no type, and releases nothing.',
        cure: 'Write a type with `!`, and move `BREAKING CHANGE:` below a blank line.',
        examples: { bad: 'BREAKING CHANGE: drop the v1 routes', good: 'feat!: drop the v1 routes' },
        options: { when: when('never', 'a header that starts with `BREAKING CHANGE:`') },
        check(context, { when }) {
            const starts = /^BREAKING[ -]CHANGE:/.test((0,commitlint_parse/* partsOf */.CI)(context).header);
            if (starts === (when === 'always'))
                return [];
            return starts
                ? 'The header starts with `BREAKING CHANGE:`, which belongs in the footer. Start with a type and `!`, as in `feat!: drop the v1 routes`.'
                : 'The header does not start with `BREAKING CHANGE:`. Start it so.';
        },
    }),
    (0,rule/* defineRule */.Km)({
        name: 'subject-exclamation-mark',
        part: 'type',
        reason: 'Some release tools do not read `!`, and know a breaking change by its footer alone.',
        cure: 'Remove the `!` and add a `BREAKING CHANGE:` footer.',
        examples: { bad: 'feat!: drop the v1 routes', good: `feat: drop the v1 routes\n\n${FOOTER}` },
        options: { when: when('never', 'a `!` before the colon') },
        check(context, { when }) {
            const marked = isMarked((0,commitlint_parse/* partsOf */.CI)(context).header);
            if (marked === (when === 'always'))
                return [];
            return marked
                ? 'The header has a `!` before its colon. Remove it, and mark the change with a `BREAKING CHANGE:` footer.'
                : 'The header has no `!` before its colon. Add one.';
        },
    }),
    (0,rule/* defineRule */.Km)({
        name: 'breaking-change-exclamation-mark',
        reason: 'The `!` shows a breaking change in the log, and the footer says how to migrate.',
        cure: 'Give a breaking change both the `!` and a `BREAKING CHANGE:` footer.',
        examples: { bad: 'feat!: drop the v1 routes', good: `feat!: drop the v1 routes\n\n${FOOTER}` },
        options: { when: when('always', 'both the `!` and the footer, or neither') },
        check(context, { when }) {
            const { header, footer } = (0,commitlint_parse/* partsOf */.CI)(context);
            const marked = isMarked(header);
            const noted = /^BREAKING[ -]CHANGE:/m.test(footer);
            if ((marked === noted) === (when === 'always'))
                return [];
            if (when === 'never')
                return `The message has ${marked ? 'both a `!` and' : 'neither a `!` nor'} a \`BREAKING CHANGE:\` footer. Give it exactly one of them.`;
            return marked
                ? 'The header has a `!`, but there is no `BREAKING CHANGE:` footer. Add one that says how to migrate.'
                : 'There is a `BREAKING CHANGE:` footer, but the header has no `!`. Add one before the colon.';
        },
    }),
];

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/commitlint/case.ts
var commitlint_case = __webpack_require__(5526);
;// CONCATENATED MODULE: ./src/rules/commitlint/case-rules.ts








const OPENS_WITH_PLAIN_WORD = (0,unicode/* unicode */.YT) `^\p{Lu}\p{Ll}*(?![\p{L}\p{N}.])`;
const OPENS_WITH_LETTER = (0,unicode/* unicode */.YT) `^\s*\p{LC}`;
const OPENS_IN_LOWER_CASE = (0,unicode/* unicode */.YT) `^\p{Ll}`;
const readEntries = (0,values/* memoize */.Bj)((entries) => entries.map((entry) => {
    const given = (0,values/* isRecord */.u4)(entry) ? entry.case : entry;
    const name = typeof given === 'string' ? (0,commitlint_case/* caseNamed */.YA)(given) : undefined;
    if (name)
        return { name, negated: (0,values/* isRecord */.u4)(entry) && entry.when === 'never' };
    throw new errors/* UsageError */.eb(`The config names the letter case ${(0,util_text/* quote */.hD)(String(given))}, which does not exist. Use ${(0,util_text/* listing */.RR)(commitlint_case/* CASES */.Gd, { last: 'or' })}.`);
}));
const readCases = (value) => readEntries(Array.isArray(value) ? value : typeof value === 'string' ? (0,util_text/* splitList */.ry)(value) : [value]);
const describe = (entries) => (0,util_text/* listing */.RR)(entries.map(({ name, negated }) => (negated ? `anything but ${name}` : name)), { last: 'or' });
function respellings(part, text) {
    if (part === 'type' || part === 'scope')
        return [text.toLowerCase(), text.toUpperCase()];
    const opensWithPlainWord = OPENS_WITH_PLAIN_WORD.test(text);
    return [opensWithPlainWord ? text.charAt(0).toLowerCase() + text.slice(1) : (0,commitlint_case/* toCase */.IX)(text, 'sentence-case')];
}
function isJudged(part, text) {
    if (part !== 'subject' && part !== 'header')
        return text !== '';
    return /^[a-z]/i.test(text) || (part === 'subject' && OPENS_WITH_LETTER.test(text));
}
function matches(text, { name, negated }, { part, delimiters }) {
    if (part !== 'scope')
        return (0,commitlint_case/* isInCase */.a5)(text, name) !== negated;
    return splitScopes(text, delimiters).every(piece => (0,commitlint_case/* isInCase */.a5)(piece, name)) !== negated;
}
const passes = (text, demand) => demand.entries.some(entry => matches(text, entry, demand)) === (demand.when === 'always');
function wrongCase(parts, demand) {
    const { part, entries, when } = demand;
    const text = parts[part];
    const right = part === 'body' ? undefined : respellings(part, text).find(each => passes(each, demand));
    const advice = right && OPENS_IN_LOWER_CASE.test(right) ? 'Start it in lower case' : 'Write it in another case';
    return (0,rule/* problem */.CC)(when === 'always'
        ? `The ${part} ${(0,util_text/* quote */.hD)(text)} is in the wrong case. Write it in ${describe(entries)}.`
        : `The ${part} ${(0,util_text/* quote */.hD)(text)} is in ${describe(entries.filter(entry => matches(text, entry, demand)))}, which is not allowed. ${advice}, or put a name that opens it in backticks.`, right && part !== 'body' ? replacePart(parts, part, right) : undefined);
}
function caseRule(part, usual, usualCases, info) {
    return (0,rule/* defineRule */.Km)({
        name: `${part}-case`,
        part,
        cure: 'Change the letter case. Text in quotes or backticks is not judged.',
        ...info,
        options: {
            when: when(usual, 'one of the cases'),
            value: rule/* option */.uK.any(usualCases, `one or more of ${(0,util_text/* listing */.RR)(commitlint_case/* CASES */.Gd)}`),
            ...(part === 'scope' && { delimiters: delimiters }),
        },
        check(context, options) {
            const entries = readCases(options.value);
            const parts = (0,commitlint_parse/* partsOf */.CI)(context);
            const demand = { part, entries, when: options.when, delimiters: options.delimiters };
            return isJudged(part, parts[part]) && !passes(parts[part], demand) && wrongCase(parts, demand);
        },
    });
}
const caseRules = [
    caseRule('type', 'always', ['lower-case'], {
        reason: 'Tools that group commits by type often match it letter for letter.',
        cure: 'Change the letter case of the type.',
        examples: { bad: 'FIX: round totals', good: 'fix: round totals' },
    }),
    caseRule('scope', 'always', ['lower-case'], {
        reason: 'A scope that is spelled in two ways splits its history in two.',
        cure: 'Change the letter case of each scope.',
        examples: { bad: 'fix(Cart): round totals', good: 'fix(cart): round totals' },
    }),
    caseRule('subject', 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case'], {
        reason: 'Subjects in one style read as one list in a log or a changelog.',
        examples: { bad: 'fix: Round totals', good: 'fix: round totals' },
    }),
    caseRule('header', 'always', ['lower-case'], {
        reason: 'Headers in one style read as one list in a log.',
        examples: { bad: 'fix: round Totals', good: 'fix: round totals' },
    }),
    caseRule('body', 'always', ['sentence-case'], {
        reason: 'Bodies in one style can be pasted into release notes as they are.',
        examples: { bad: WITH_BODY.toLowerCase(), good: WITH_BODY },
    }),
];

// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(9318);
;// CONCATENATED MODULE: ./src/rules/commitlint/enum-rules.ts







const DELIMITER = (0,unicode/* unicodeWith */.Qv)('g') `[^\p{L}\p{M}\p{N}_-][^\p{L}\p{N}_-]*`;
function scopesOfType(byType, type) {
    const scopes = (0,values/* isRecord */.u4)(byType) && Object.hasOwn(byType, type) ? byType[type] : undefined;
    return Array.isArray(scopes) ? scopes.map(String) : undefined;
}
const enumRules = [
    (0,rule/* defineRule */.Km)({
        name: 'type-enum',
        part: 'type',
        reason: 'A type that release tools do not know releases nothing.',
        cure: 'Use one of the allowed types, or add yours to `types`.',
        examples: { bad: 'feet: add a search box', good: 'feat: add a search box' },
        options: {
            when: when('always', 'one of the types'),
            value: rule/* option */.uK.list([], 'the types, in place of `types`'),
        },
        check(context, { when, value }) {
            const parts = (0,commitlint_parse/* partsOf */.CI)(context);
            const { type } = parts;
            if (!type)
                return [];
            if (when === 'never')
                return value.includes(type) ? `The type ${(0,util_text/* quote */.hD)(type)} is forbidden. Use another.` : [];
            const allowed = value.length > 0 ? value : context.config.allowedTypes;
            if (allowed.includes(type))
                return [];
            const meant = allowed.find(name => name.toLowerCase() === type.toLowerCase());
            return (0,rule/* problem */.CC)(`The type ${(0,util_text/* quote */.hD)(type)} is not allowed. Use ${(0,rule/* oneOf */.yL)(allowed)}.`, meant && replacePart(parts, 'type', meant));
        },
    }),
    (0,rule/* defineRule */.Km)({
        name: 'scope-enum',
        part: 'scope',
        reason: 'A fixed list keeps one name for each part of the project.',
        cure: 'Use one of the allowed scopes, or add yours to `scopes`.',
        examples: {
            bad: 'fix(basket): round totals',
            good: 'fix(cart): round totals',
            config: 'scopes: [cart, search]',
        },
        options: {
            when: when('always', 'one of the scopes'),
            value: rule/* option */.uK.list([], 'the scopes, in place of `scopes`'),
            'by-type': rule/* option */.uK.any({}, 'a list of scopes for each type that has its own'),
            delimiters: delimiters,
        },
        check(context, options) {
            const parts = (0,commitlint_parse/* partsOf */.CI)(context);
            const { scope, type } = parts;
            if (!scope)
                return [];
            const usesConfig = options.value.length === 0 && options.when === 'always';
            const listed = scopesOfType(options['by-type'], type) ??
                (usesConfig ? [...context.config.scopes.keys()] : options.value);
            const named = splitScopes(scope, options.delimiters);
            if (options.when === 'never') {
                const forbidden = [scope, ...named].find(name => listed.includes(name));
                return forbidden !== undefined && `The scope ${(0,util_text/* quote */.hD)(forbidden)} is forbidden. Use another.`;
            }
            const unknown = named.find(name => !listed.includes(name));
            if (unknown === undefined || listed.length === 0 || listed.includes(scope))
                return [];
            const meant = named.length === 1 ? (0,nearest/* nearest */.p)(scope, listed) : undefined;
            return (0,rule/* problem */.CC)(`The scope ${(0,util_text/* quote */.hD)(unknown)} is not allowed. Use ${(0,rule/* oneOf */.yL)(listed)}.`, meant && replacePart(parts, 'scope', meant));
        },
    }),
    (0,rule/* defineRule */.Km)({
        name: 'scope-delimiter-style',
        part: 'scope',
        reason: 'Tools can only tell several scopes apart by a separator that they know.',
        cure: 'Separate the scopes with one of the allowed marks.',
        examples: { bad: 'fix(cart+search): round totals', good: 'fix(cart,search): round totals' },
        options: { when: when('always', 'only these separators'), value: delimiters },
        check(context, { when, value }) {
            const { scope } = (0,commitlint_parse/* partsOf */.CI)(context);
            if (!scope)
                return [];
            const listed = delimitersIn(value);
            const used = DELIMITER.match(scope) ?? [];
            const other = used.find(mark => !listed.includes(mark.trim() === ',' ? ',' : mark));
            if (when === 'always')
                return other ? `The scopes are separated by ${(0,util_text/* quote */.hD)(other)}. Use ${(0,rule/* oneOf */.yL)(listed)}.` : [];
            return other ? [] : `The scope ${(0,util_text/* quote */.hD)(scope)} needs a separator other than ${(0,rule/* oneOf */.yL)(listed)}.`;
        },
    }),
];

;// CONCATENATED MODULE: ./src/rules/commitlint/layout-rules.ts




function endsWith({ header, body }, part, mark) {
    if (part === 'body')
        return body ? body.at(-1) === mark : undefined;
    if (part === 'header')
        return header.at(-1) === mark;
    if (header.length > 1 && header.indexOf(':') === header.length - 1)
        return undefined;
    return header.at(-1) === mark && !header.endsWith('...');
}
function fullStop(part, usual, info) {
    return (0,rule/* defineRule */.Km)({
        name: `${part}-full-stop`,
        part,
        ...info,
        cure: usual === 'always' ? 'Add the full stop.' : 'Remove the full stop.',
        options: { when: when(usual, 'the mark at the end'), value: rule/* option */.uK.text('.', 'the mark') },
        check(context, { when, value }) {
            const parts = (0,commitlint_parse/* partsOf */.CI)(context);
            const ends = endsWith(parts, part, value);
            if (ends === undefined || ends === (when === 'always'))
                return [];
            const header = ends ? parts.header.slice(0, -1).trimEnd() : parts.header + value;
            const isCured = part !== 'body' && endsWith({ ...parts, header }, part, value) === !ends;
            return (0,rule/* problem */.CC)(ends
                ? `The ${part} ends with ${(0,util_text/* quote */.hD)(value)}. Remove it.`
                : `The ${part} does not end with ${(0,util_text/* quote */.hD)(value)}. Add it.`, isCured ? header : undefined);
        },
    });
}
function leadingBlank(part, info) {
    return (0,rule/* defineRule */.Km)({
        name: `${part}-leading-blank`,
        part,
        ...info,
        cure: `Put a blank line above the ${part}.`,
        options: { when: when('always', `a blank line above the ${part}`) },
        check(context, { when }) {
            const { [part]: text, lines } = (0,commitlint_parse/* partsOf */.CI)(context);
            if (!text)
                return [];
            const opening = text.split('\n', 1)[0] ?? '';
            const isBlank = lines.at(part === 'body' ? 1 : lines.indexOf(opening) - 1) === '';
            if (isBlank === (when === 'always'))
                return [];
            const found = `The ${part}, which starts at ${(0,util_text/* quote */.hD)(opening, 40)}, has`;
            return isBlank
                ? `${found} a blank line above it. Remove that line.`
                : `${found} no blank line above it. Add one.`;
        },
    });
}
const layoutRules = [
    (0,rule/* defineRule */.Km)({
        name: 'header-trim',
        part: 'header',
        reason: 'A space before the type hides it from tools, and one at the end is invisible.',
        cure: 'Remove the white space around the header.',
        examples: { bad: ' fix: round totals', good: 'fix: round totals' },
        check(context) {
            const { header } = (0,commitlint_parse/* partsOf */.CI)(context);
            const trimmed = header.trim();
            if (header === trimmed || !trimmed)
                return [];
            const side = header.startsWith(trimmed) ? 'ends' : 'starts';
            return (0,rule/* problem */.CC)(`The header ${side} with white space. Remove it.`, trimmed);
        },
    }),
    fullStop('subject', 'never', {
        reason: 'A subject is a title, and tools append to it.',
        examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
    }),
    fullStop('header', 'never', {
        reason: 'A header is a title, and tools append to it.',
        examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
    }),
    fullStop('body', 'always', {
        reason: 'A body of whole sentences can go into release notes as it is.',
        examples: { bad: 'fix: round totals\n\nHalf cents broke the invoice', good: WITH_BODY },
    }),
    leadingBlank('body', {
        reason: 'Git takes everything above the first blank line for the header.',
        examples: { bad: 'fix: round totals\nHalf cents broke the invoice.', good: WITH_BODY },
    }),
    leadingBlank('footer', {
        reason: 'Git reads trailers only from a paragraph of their own.',
        examples: { bad: `${WITH_BODY}\nRefs: #12`, good: `${WITH_BODY}\n\nRefs: #12` },
    }),
];

// EXTERNAL MODULE: ./src/rules/description.ts
var description = __webpack_require__(8449);
;// CONCATENATED MODULE: ./src/rules/commitlint/length-rules.ts





const PARTS = {
    header: { min: 10, max: 100, short: 'wip', long: 'fix: round totals' },
    type: { min: 2, max: 20, short: 'fix: round totals', long: 'documentation: explain rounding' },
    scope: { min: 2, max: 30, short: 'fix(cart): round totals', long: 'fix(shopping-cart): round totals' },
    subject: { min: 5, max: 72, short: 'fix: typo', long: 'fix: round totals' },
    body: { min: 20, max: 5000, short: 'fix: round totals\n\nOops', long: WITH_BODY },
    footer: {
        min: 5,
        max: 5000,
        short: 'fix: round totals\n\nR: 1',
        long: 'fix: round totals\n\nRefs: #12, #14',
    },
};
const SAMPLE_LIMIT = 10;
const example = (name, limit) => `rules:\n  ${name}: { level: error, ${limit}: ${SAMPLE_LIMIT} }`;
const characters = (count) => (0,util_text/* plural */.LS)(count, 'character');
function maxLength(part) {
    const name = `${part}-max-length`;
    const cure = part === 'header' || part === 'subject' ? 'Move the details to the body.' : 'Shorten it.';
    return (0,rule/* defineRule */.Km)({
        name,
        part,
        reason: `A long ${part} is cut off or passed over where commits are listed.`,
        cure,
        examples: { bad: PARTS[part].long, good: PARTS[part].short, config: example(name, 'max') },
        options: { max: rule/* option */.uK.number(PARTS[part].max, 'the most characters') },
        check(context, { max }) {
            const text = (0,commitlint_parse/* partsOf */.CI)(context)[part];
            const suffix = text && (part === 'header' || part === 'subject') ? context.suffix : '';
            const length = text.length + suffix.length;
            if (length <= max)
                return [];
            const counted = suffix && ` with the ${(0,util_text/* quote */.hD)(suffix.trim())} that merging appends`;
            return `The ${part} has ${characters(length)}${counted}, and the limit is ${max}. ${cure}`;
        },
    });
}
function minLength(part) {
    const name = `${part}-min-length`;
    return (0,rule/* defineRule */.Km)({
        name,
        part,
        reason: `A very short ${part} tells a reader little.`,
        cure: 'Say more.',
        examples: { bad: PARTS[part].short, good: PARTS[part].long, config: example(name, 'min') },
        options: { min: rule/* option */.uK.number(PARTS[part].min, `the fewest characters, where there is a ${part}`) },
        check(context, { min }) {
            const { length } = (0,commitlint_parse/* partsOf */.CI)(context)[part];
            return length > 0 && length < min && `The ${part} has ${characters(length)}. Write at least ${min}.`;
        },
    });
}
function cannotWrap(line) {
    if (/\bhttps?:\/\/\S/.test(line))
        return true;
    const ending = line.slice(line.lastIndexOf('<')).trimEnd();
    return /^[\w-]+:\s/.test(line) && /^<[^<>\s@]+@[^<>\s@]+>$/.test(ending);
}
function longLines(part, text, max) {
    const [first, ...others] = text.split('\n').filter(line => line.length > max && !cannotWrap(line));
    if (first === undefined)
        return undefined;
    const rest = others.length > 0 ? ` and ${(0,util_text/* plural */.LS)(others.length, 'other line')}` : '';
    return `The ${part} line ${(0,util_text/* quote */.hD)(first, 40)} has ${characters(first.length)}. Wrap it${rest} at ${max}.`;
}
function maxLineLength(part) {
    const name = `${part}-max-line-length`;
    return (0,rule/* defineRule */.Km)({
        name,
        part,
        reason: 'Git does not wrap lines when it shows a message.',
        cure: 'Wrap the line. One with a link, or a trailer with an address, may be longer.',
        examples: { bad: PARTS[part].long, good: PARTS[part].short, config: example(name, 'max') },
        options: { max: rule/* option */.uK.number(100, 'the most characters in a line') },
        check(context, { max }) {
            const text = (0,commitlint_parse/* partsOf */.CI)(context)[part];
            return text.length > max && !(0,description/* isDescription */.Z)(context) && longLines(part, text, max);
        },
    });
}
const parts = Object.keys(PARTS);
const lengthRules = [
    ...parts.map(maxLength),
    ...parts.map(minLength),
    maxLineLength('body'),
    maxLineLength('footer'),
];

;// CONCATENATED MODULE: ./src/rules/commitlint/presence-rules.ts




function empty(part, info) {
    return (0,rule/* defineRule */.Km)({
        name: `${part}-empty`,
        part,
        ...info,
        options: { when: when('never', `no ${part}`) },
        check(context, options) {
            const { [part]: text, header, type, subject } = (0,commitlint_parse/* partsOf */.CI)(context);
            if (options.when === 'never') {
                if (text)
                    return [];
                const owner = part === 'body' || part === 'footer' || !header ? 'The message' : `The header ${(0,util_text/* quote */.hD)(header)}`;
                const found = part === 'subject' && !type ? 'has no subject after a type and a colon' : `has no ${part}`;
                return `${owner} ${found}. ${info.cure}`;
            }
            if (text)
                return `The message has the ${part} ${(0,util_text/* quote */.hD)(text)}, and none is allowed. Remove it.`;
            const hasBareBrackets = part === 'scope' && type && subject && /^[^(:]*\(\)!?: /.test(header);
            return (hasBareBrackets && (0,rule/* problem */.CC)('The header has empty brackets. Remove them.', header.replace('()', '')));
        },
    });
}
const presenceRules = [
    empty('type', {
        reason: 'The type decides the next version and the section of the release notes.',
        cure: 'Write it as `type(scope): subject`, where the scope is optional.',
        examples: { bad: 'round totals', good: 'fix: round totals' },
    }),
    empty('scope', {
        reason: 'A scope tells which part of the project a commit touches.',
        cure: 'Name the part that changes in brackets after the type, as in `fix(cart): round totals`.',
        examples: { bad: 'fix: round totals', good: 'fix(cart): round totals' },
    }),
    empty('subject', {
        reason: 'The subject is all that a log or a changelog shows of a commit.',
        cure: 'Say what changes after the colon and a space, as in `fix: round totals`.',
        examples: { bad: 'fix:', good: 'fix: round totals' },
    }),
    empty('body', {
        reason: 'The diff shows what changed, and only the body can say why.',
        cure: 'Add a blank line below the header, and then say why the change was made.',
        examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nHalf cents broke the invoice.' },
    }),
    empty('footer', {
        reason: 'The footer holds what tools read, such as references and reviewers.',
        cure: 'End it with a line such as `Refs: #12`.',
        examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nRefs: #12' },
    }),
    (0,rule/* defineRule */.Km)({
        name: 'references-empty',
        reason: 'A reference leads from the commit to the discussion behind it.',
        cure: 'Name the issue. `commitlint.issue-prefixes` sets what a reference starts with.',
        examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nCloses #12' },
        options: { when: when('never', 'no reference to an issue') },
        check(context, options) {
            const settings = context.config.commitlint;
            const found = (0,commitlint_parse/* firstReference */.oQ)((0,commitlint_parse/* partsOf */.CI)(context), settings);
            if (options.when === 'always')
                return found && `The message refers to ${(0,util_text/* quote */.hD)(found)}, and may refer to no issue. Remove it.`;
            const sample = (0,util_text/* quote */.hD)(`Refs: ${settings['issue-prefixes']?.[0] ?? '#'}12`);
            return found ? [] : `The message refers to no issue. Add a line such as ${sample}.`;
        },
    }),
];

;// CONCATENATED MODULE: ./src/rules/commitlint/trailer-rules.ts




const isBlank = (line) => line.trim() === '';
function lastParagraph(all) {
    const lines = all.filter(line => !line.startsWith('#'));
    lines.length = lines.findLastIndex(line => !isBlank(line)) + 1;
    const start = lines.findLastIndex(isBlank) + 1;
    return { lines: lines.slice(start), isFirst: start === 0 };
}
function closingLines(lines) {
    return lastParagraph(lines.filter(line => !/^\(cherry picked from commit [\da-f]{7,64}\)$/i.test(line.trim()))).lines;
}
function gitTrailers(all) {
    const divider = all.findIndex(line => /^---(?:\s|$)/.test(line));
    const { lines, isFirst } = lastParagraph(divider < 0 ? all : all.slice(0, divider));
    const trailers = [];
    let others = 0;
    let picks = 0;
    let inTrailer = false;
    for (const line of isFirst ? [] : lines) {
        if (inTrailer && /^\s/.test(line))
            continue;
        const [opening, key] = /^([A-Za-z\d-]+)[ \t]*:/.exec(line) ?? [];
        const isPick = line.startsWith('(cherry picked from commit ');
        inTrailer = isPick || opening !== undefined;
        if (opening && key)
            trailers.push(`${key}: ${line.slice(opening.length).trim()}`);
        else if (isPick)
            picks++;
        else
            others++;
    }
    const hasGitsOwn = picks > 0 || lines.some(line => line.startsWith('Signed-off-by: '));
    return others === 0 || (hasGitsOwn && (trailers.length + picks) * 3 >= others) ? trailers : [];
}
function closingRule(name, candidates, info) {
    return (0,rule/* defineRule */.Km)({
        name,
        ...info,
        examples: { bad: 'fix: round totals', good: 'fix: round totals\n\nSigned-off-by: Dev <dev@example.com>' },
        options: {
            when: when('always', 'the line'),
            value: rule/* option */.uK.text('Signed-off-by:', 'what the line starts with'),
        },
        check(context, { when, value }) {
            const found = candidates((0,commitlint_parse/* partsOf */.CI)(context).lines).find(line => line.startsWith(value));
            if ((found !== undefined) === (when === 'always'))
                return [];
            if (found !== undefined)
                return `The message closes with ${(0,util_text/* quote */.hD)(found)}. Remove that line.`;
            const cure = value.startsWith('Signed-off-by') ? 'Commit with `--signoff` to add it' : 'Add one';
            return `The last paragraph has no ${(0,util_text/* quote */.hD)(value)} trailer. ${cure}.`;
        },
    });
}
const trailerRules = [
    closingRule('signed-off-by', closingLines, {
        reason: 'A sign-off records that the author may contribute the change.',
        cure: 'Commit with `--signoff`.',
    }),
    closingRule('trailer-exists', gitTrailers, {
        reason: 'Review and release tools look for their trailer in the last paragraph.',
        cure: 'Add the trailer, for instance with `git commit --trailer`.',
    }),
];

;// CONCATENATED MODULE: ./src/rules/commitlint/rules.ts










function repaired(rule, problem, context, options) {
    const { config, commit, message } = context;
    const fix = (0,repair/* repairHeader */.lm)(problem.fix ?? message.header, config);
    if (fix === message.header)
        return problem;
    const mended = { ...context, commit: { ...commit, text: fix }, message: (0,parse/* parseMessage */.vY)(fix, config.grammar) };
    return rule.check(mended, options).length === 0 ? { ...problem, ...(0,suggestion/* offered */.I)(fix, context) } : problem;
}
function withWholeRepair(rule) {
    const repairAll = (problems, context, options) => problems.map(problem => repaired(rule, problem, context, options));
    const { check } = rule;
    return {
        ...rule,
        check(context, options) {
            const problems = check(context, options);
            if (problems.length === 0 || context.config.commitlint['header-pattern'] !== undefined)
                return problems;
            return repairAll(problems, context, options);
        },
    };
}
const ON_THE_HEADER = new Set(['header', 'type', 'scope', 'subject']);
const commitlintRules = [
    ...presenceRules,
    ...enumRules,
    ...caseRules,
    ...layoutRules,
    ...lengthRules,
    ...breakingRules,
    ...trailerRules,
].map(rule => (ON_THE_HEADER.has(rule.part) ? withWholeRepair(rule) : rule));


/***/ })

};
;