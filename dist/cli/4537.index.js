"use strict";
exports.id = 4537;
exports.ids = [4537,5161,4043];
exports.modules = {

/***/ 85750:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: function() { return /* binding */ collect; },
/* harmony export */   IJ: function() { return /* binding */ parseChoices; },
/* harmony export */   iQ: function() { return /* binding */ WITH_FLAG; },
/* harmony export */   rY: function() { return /* binding */ STYLES; },
/* harmony export */   x1: function() { return /* binding */ addWritingFlags; }
/* harmony export */ });
/* harmony import */ var _analysis_detect_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45508);
/* harmony import */ var _config_overrides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90423);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49997);




const WITH_FLAG = [
    '--with <command>',
    "draft with your own program (default: git's gitwise.draftCommand)",
];
const STYLES = ['concise', 'standard', 'verbose'];
function collect(value, earlier = []) {
    return [...earlier, value];
}
function addWritingFlags(command) {
    return command
        .option('-i, --interactive', 'ask for the message step by step')
        .option('--style <style>', `how much a draft says: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listing */ .RR)(STYLES, { last: 'or' })}`)
        .option('--co-author <person>', 'credit "Name <address>"; repeats', collect)
        .option('--trailer <line>', 'add "Key: value" to the end; repeats', collect)
        .option('-s, --signoff', 'add your Signed-off-by');
}
function parseScope(text, config) {
    const { scopes } = config;
    const scope = text.trim();
    if (/[()]/.test(scope) || (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(scope) !== scope)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} cannot stand in a header. Leave out brackets and line breaks.`);
    if (scopes.size === 0 || scope === '' || scopes.has(scope))
        return scope;
    const known = (part) => {
        const allowed = (0,_analysis_detect_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedScope */ .$H)(part.trim(), config);
        if (allowed !== null)
            return allowed;
        const names = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listing */ .RR)([...scopes.keys()].map(name => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)), { most: 15, last: 'or' });
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(part)} is not an allowed scope. Use ${names}.`);
    };
    return scope.split(',').map(known).join(',');
}
function parseChoices({ type, scope, tier, why, style }, config) {
    return {
        type: type === undefined ? undefined : (0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--type', type, config.allowedTypes),
        scope: scope === undefined ? undefined : parseScope(scope, config),
        tier: tier === undefined ? undefined : Number((0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--tier', tier, ['1', '2', '3'])),
        style: style === undefined ? undefined : (0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--style', style, STYLES),
        why,
    };
}


/***/ }),

/***/ 63134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KG: function() { return /* binding */ asSentence; },
/* harmony export */   MR: function() { return /* binding */ readHint; },
/* harmony export */   P4: function() { return /* binding */ hintedSubject; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93430);
/* harmony import */ var _message_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41791);
/* harmony import */ var _message_verbs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70761);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33746);






const VERB_OF_TYPE = new Map([
    ['feat', 'add'],
    ['fix', 'correct'],
    ['docs', 'document'],
    ['test', 'cover'],
]);
const LONGEST_TOPIC = 3;
function asSentence(text) {
    const sentence = /^\p{Ll}+[ ,]/u.test(text) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .capitalise */ .sK)(text) : text;
    return /[\p{L}\p{N}`]$/u.test(sentence) && !/:\/\/\S{0,300}$/.test(sentence.slice(-310))
        ? `${sentence}.`
        : sentence;
}
function readHint(given, config) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(given.trim(), config.grammar);
    const type = message.type === null ? undefined : (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .intendedType */ .mR)(message.type, config);
    const hasArea = config.preset === 'area' && message.fits;
    const [said = '', ...reason] = (type || hasArea ? message.subject : message.header).split(/,? because (?!of )/);
    const subject = (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .inImperative */ .A1)((0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .endsWithFullStop */ .WR)(said) ? said.slice(0, -1) : said);
    if (subject === '')
        return null;
    const body = message.lines
        .map(({ text }) => text)
        .join('\n')
        .trim();
    return {
        type,
        scope: type || hasArea ? (message.scope ?? undefined) : undefined,
        marked: (type !== undefined || hasArea) && message.marked,
        subject: (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(subject.split(' ', 1).join().toLowerCase()) ? (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerStart */ .Gb)(subject) : subject,
        paragraphs: [asSentence(reason.join(' because ')), body].filter(text => text !== ''),
    };
}
function hintedSubject({ subject }, type, { files }) {
    const words = subject.toLowerCase().split(' ');
    const [topic] = (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(words[0] ?? '');
    const isTopic = words.length <= LONGEST_TOPIC &&
        !words.some((word, at) => (at === 0 || word.endsWith('s')) && (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(word)) &&
        files.some(({ path }) => topic !== undefined && (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(path).includes(topic));
    return isTopic ? `${VERB_OF_TYPE.get(type) ?? 'update'} ${subject}` : subject;
}


/***/ }),

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFiles: function() { return /* binding */ readFiles; },
/* harmony export */   readIndex: function() { return /* binding */ readIndex; },
/* harmony export */   readLinks: function() { return /* binding */ readLinks; },
/* harmony export */   readObjects: function() { return /* binding */ readObjects; },
/* harmony export */   readProject: function() { return /* binding */ readProject; },
/* harmony export */   readTree: function() { return /* binding */ readTree; }
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() => listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]));
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)])));
}
async function readLinks({ git, fetchTrees }, commit) {
    await fetchTrees?.([commit]);
    const paths = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch)
            if (!entry.startsWith('100'))
                paths.push(entry.slice(entry.indexOf('\t') + 1));
    return paths;
}


/***/ }),

/***/ 51151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 52744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 54043:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: function() { return /* binding */ builtInFamilies; },
/* harmony export */   builtInRules: function() { return /* binding */ builtInRules; },
/* harmony export */   findBuiltInRule: function() { return /* binding */ findBuiltInRule; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25912);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12491);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96884);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);





const TABLES = [_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ON_MESSAGE */ .A, _on_repository_js__WEBPACK_IMPORTED_MODULE_2__.ON_REPOSITORY, { commitlint: _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .commitlintRules */ .A }];
const builtInFamilies = Object.entries(_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .FAMILIES */ .BU).map(([family, title]) => ({
    title,
    rules: TABLES.flatMap(table => table[family] ?? []),
}));
const builtInRules = builtInFamilies.flatMap(({ rules }) => rules);
const byName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(builtInRules, ({ name }) => name);
function findBuiltInRule(name, { preset, rules }) {
    const both = byName.get(name) ?? [];
    const preferred = preset === 'conventional' ? both.toReversed() : both;
    return preferred.find(rule => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOptions */ .zs)(rule, rules?.get(name)?.options ?? {})) ?? preferred[0];
}


/***/ }),

/***/ 95161:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m6: function() { return /* binding */ familiesOf; },
  findRule: function() { return /* binding */ findRule; },
  fD: function() { return /* binding */ rulesOf; }
});

// UNUSED EXPORTS: builtInFamilies, builtInRules

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/built-in.ts
var built_in = __webpack_require__(54043);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/custom.ts





const KEY_AND_VALUE = /^(?:[A-Za-z][\w-]*|BREAKING CHANGE): /;
function trailerLines(lines) {
    const closing = lines.slice(lines.findLastIndex(({ kind }) => kind === 'blank') + 1);
    const isBlock = closing.every(({ kind, text }) => kind === 'trailer' || KEY_AND_VALUE.test(text));
    const block = new Set(isBlock ? closing : []);
    return lines.filter(line => line.kind === 'trailer' || block.has(line));
}
function bodyLines({ message, source }) {
    const kept = message.lines.filter(({ kind }) => kind !== 'trailer' && (kind !== 'comment' || source !== 'title'));
    const hasText = ({ text }) => text.trim() !== '';
    return kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1).map(({ text }) => text);
}
const PLACES = {
    header: { noun: 'The header', lines: ({ message }) => [message.header] },
    subject: { noun: 'The subject', lines: ({ message }) => [message.subject] },
    body: { noun: 'A line of the body', lines: bodyLines },
    trailers: {
        noun: 'A trailer',
        lines: ({ message }) => trailerLines(message.lines).map(({ text }) => text),
    },
    'author-email': {
        noun: "The author's address",
        lines: ({ commit: { author }, source }) => (author && source !== 'title' ? [author.email] : null),
    },
    branch: { noun: "The branch's name", lines: ({ branch }) => (branch === null ? null : [branch]) },
};
function describe({ in: place, require, forbid, types = [], paths = [] }) {
    const demands = [
        require && `must match ${(0,util_text/* quote */.hD)(require, 200)}`,
        forbid && `must not match ${(0,util_text/* quote */.hD)(forbid, 200)}`,
    ];
    const limits = [
        types.length > 0 && `of the type ${(0,util_text/* quotedList */.p4)(types, { last: 'or' })}`,
        paths.length > 0 && `that changes ${(0,util_text/* quotedList */.p4)(paths, { last: 'or' })}`,
    ].filter(Boolean);
    const where = limits.length > 0 ? ` in a commit ${limits.join(' ')}` : '';
    return `${PLACES[place].noun} ${demands.filter(Boolean).join(' and ')}${where}.`;
}
function lineMatcher(source) {
    const pattern = (0,util_pattern/* compileHeaderPattern */.pD)(source);
    return lines => (0,util_pattern/* withinPatternLimit */.j4)(source, () => lines.some(line => pattern.test(line)));
}
const customRule = (0,values/* memoize */.Bj)((custom) => {
    const { name, in: place, require, forbid, types = [], paths = [] } = custom;
    const reason = describe(custom);
    const message = custom.message === undefined ? reason : (0,util_text/* printable */.g$)(custom.message.trim().replace(/\s+/g, ' '));
    const info = {
        name,
        reason,
        cure: custom.message === undefined ? 'Change it to fit.' : message,
        examples: null,
    };
    const [hasRequired, hasForbidden] = [require, forbid].map(source => source ? lineMatcher(source) : undefined);
    const fault = (lines) => lines !== null && (hasRequired?.(lines) === false || hasForbidden?.(lines) === true) && message;
    if (place === 'branch' && types.length === 0 && paths.length === 0)
        return (0,rule/* defineBranchRule */.Er)({ ...info, check: ({ branch }) => fault([branch]) });
    const isWatched = (0,glob/* pathMatcher */.kZ)(paths);
    const applies = ({ message: { type }, change }) => (types.length === 0 || types.some(wanted => wanted.toLowerCase() === type)) &&
        (paths.length === 0 ||
            change?.files.some(({ path, oldPath }) => isWatched(path) || isWatched(oldPath ?? path)) === true);
    return (0,rule/* defineRule */.Km)({
        ...info,
        needs: paths.length > 0 ? ['diff'] : [],
        check: context => applies(context) && fault(PLACES[place].lines(context)),
    });
});

;// CONCATENATED MODULE: ./src/rules/registry.ts




const customRulesOf = ({ customRules }) => [...(customRules?.values() ?? [])].map(customRule);
function findRule(name, config) {
    const custom = config.customRules?.get(name);
    return custom ? customRule(custom) : (0,built_in.findBuiltInRule)(name, config);
}
function familiesOf(config) {
    const custom = customRulesOf(config);
    return [
        ...(custom.length > 0 ? [{ title: "The project's own rules", rules: custom }] : []),
        ...built_in.builtInFamilies.map(({ title, rules }) => ({
            title,
            rules: rules.filter(rule => findRule(rule.name, config) === rule),
        })),
    ];
}
function rulesOf(config) {
    return [
        ...(0,values/* unique */.Am)(built_in.builtInRules.flatMap(({ name }) => findRule(name, config) ?? [])),
        ...customRulesOf(config),
    ];
}


/***/ }),

/***/ 89860:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: function() { return /* binding */ findDraftCommand; },
  I: function() { return /* binding */ runDraftCommand; }
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __webpack_require__(23976);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/draft/prompt.ts



const EXAMPLES = 10;
const MOST_CHARACTERS = 200_000;
const FORMS = {
    conventional: '`type(scope): subject`, where the scope is optional and a `!` before the colon marks a break',
    plain: 'a subject alone, without a type',
    area: '`area: subject`, where the area is the part of the project that changed',
    gitmoji: 'a gitmoji, then the subject',
};
function convention({ config, habits, example }) {
    const { grammar, style, allowedTypes, scopes } = config;
    const headers = habits.commits.filter(({ isRelease }) => !isRelease).slice(0, EXAMPLES);
    return [
        `The header is ${grammar.pattern ? `a match of /${grammar.pattern.source}/` : FORMS[grammar.form]}.`,
        `This header has the right form: ${example}`,
        grammar.prefix !== null && `A match of /${grammar.prefix}/ may stand before it.`,
        grammar.form === 'conventional' && `The types are ${allowedTypes.join(', ')}.`,
        scopes.size > 0 && `The scopes are ${[...scopes.keys()].join(', ')}.`,
        style.imperative === true && 'The subject is in the imperative.',
        style.noFullStop === true && 'The subject has no full stop.',
        style.headerLength !== undefined &&
            `The header has at most ${Math.min(...Object.values(style.headerLength))} characters.`,
        Boolean(style.bodyWidth) && `A line of the body has at most ${style.bodyWidth} characters.`,
        headers.length > 0 && ['Recent headers:', ...headers.map(({ header }) => (0,util_text/* printable */.g$)(header))].join('\n  '),
    ];
}
function wishes({ hint, type, scope, why }) {
    return [
        Boolean(hint) && `The author says of the change: ${hint}`,
        type !== undefined && `Use the type ${type}.`,
        scope !== undefined && (scope ? `Use the scope ${scope}.` : 'Use no scope.'),
        Boolean(why) && `This reason is added to the body afterwards, so do not repeat it: ${why}`,
    ];
}
const signed = (sign, lines) => lines.length === 0
    ? []
    : (0,scan/* redact */.E$)(lines.join('\n'))
        .split('\n')
        .map(line => sign + line);
function patchOf(file, isWithheld) {
    const { path, oldPath, status, binary, hunks, added, deleted } = file;
    const [before, after] = [`a/${(0,util_text/* printable */.g$)(oldPath ?? path)}`, `b/${(0,util_text/* printable */.g$)(path)}`];
    const lines = isWithheld || binary || !(0,size/* isAuthored */.jI)(file)
        ? [`(+${added} -${deleted}, lines left out)`]
        : hunks.flatMap(hunk => [
            `@@ +${hunk.start} @@ ${hunk.heading}`.trimEnd(),
            ...signed('-', hunk.removed),
            ...signed('+', hunk.added),
        ]);
    return [
        `diff --git ${before} ${after}`,
        `--- ${status === 'added' ? '/dev/null' : before}`,
        `+++ ${status === 'deleted' ? '/dev/null' : after}`,
        ...lines,
    ].join('\n');
}
function writePrompt(input) {
    const diff = input.change.files.map(file => patchOf(file, input.isWithheld(file))).join('\n');
    const text = (0,scan/* redact */.E$)([
        'Write a git commit message for the diff below, and print nothing else.',
        'Say what the change achieves. Give a reason only if the diff shows it, and else write no body.',
        ...[...convention(input), ...wishes(input)].filter(line => line !== false),
        '',
        diff,
    ].join('\n'));
    const isCut = text.length > MOST_CHARACTERS;
    return `${text.slice(0, MOST_CHARACTERS)}\n${isCut ? '(The rest of the diff is left out.)\n' : ''}`;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
;// CONCATENATED MODULE: ./src/git/filter.ts




const IS_WINDOWS = process.platform === 'win32';
const GRACE_MILLISECONDS = 500;
function endTree({ pid }) {
    if (pid === undefined)
        return;
    try {
        if (IS_WINDOWS)
            (0,external_node_child_process_.spawn)('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => undefined);
        else
            process.kill(-pid, 'SIGKILL');
    }
    catch {
    }
}
async function runFilter({ userGit }, command, input, most, stop) {
    const { cwd, env } = userGit.setup;
    const child = (0,external_node_child_process_.spawn)(command, { cwd, env, shell: true, detached: !IS_WINDOWS });
    const result = { status: null, passed: null, stdout: '', stderr: '' };
    const end = (limit) => {
        result.passed ??= limit;
        endTree(child);
    };
    for (const name of ['stdout', 'stderr'])
        child[name].setEncoding('utf8').on('data', (text) => {
            if (result[name].length <= most.characters)
                result[name] += text;
            if (result.stdout.length > most.characters)
                end('size');
        });
    child.stdin.on('error', () => undefined).end(input);
    const timer = setTimeout(end, most.seconds * 1000, 'time');
    const onStop = () => {
        end(null);
    };
    stop.addEventListener('abort', onStop);
    const closed = new Promise(resolve => child.on('close', resolve));
    try {
        result.status = await new Promise((resolve, reject) => {
            child.on('exit', resolve).on('error', ({ message }) => {
                reject(new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(command, 200)} could not be started: ${(0,util_text/* quote */.hD)(message, 200)}.`));
            });
        });
        await Promise.race([closed, (0,promises_.setTimeout)(GRACE_MILLISECONDS, undefined, { ref: false })]);
        stop.throwIfAborted();
        return result;
    }
    finally {
        clearTimeout(timer);
        stop.removeEventListener('abort', onStop);
        for (const stream of child.stdio)
            stream?.destroy();
    }
}

// EXTERNAL MODULE: ./src/git/settings.ts
var git_settings = __webpack_require__(37667);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(93430);
// EXTERNAL MODULE: ./src/rules/content/sensitive-file.ts
var sensitive_file = __webpack_require__(94808);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
// EXTERNAL MODULE: ./src/tasks/write/staging/wording.ts
var wording = __webpack_require__(77160);
;// CONCATENATED MODULE: ./src/tasks/write/draft-command.ts











const USUAL_WAIT_SECONDS = 60;
const LONGEST_WAIT_SECONDS = 86_400;
const FENCED = /^```[\w-]*\n([^]*)\n```$/;
async function findDraftCommand(repository, flag) {
    const settings = await (0,git_settings/* readGitConfig */.$X)(repository, String.raw `^gitwise\.draft(command|timeout)$`);
    const text = (flag ?? settings.get('gitwise.draftcommand') ?? '').trim();
    if (text === '')
        return null;
    const timeout = settings.get('gitwise.drafttimeout');
    const seconds = Number(timeout ?? USUAL_WAIT_SECONDS);
    if (!(seconds > 0 && seconds <= LONGEST_WAIT_SECONDS))
        throw new errors/* UsageError */.eb(`gitwise.draftTimeout: ${(0,util_text/* quote */.hD)(timeout ?? '')} is not a number of seconds up to a day. Set it with \`git config gitwise.draftTimeout 120\`.`);
    return { text, origin: flag === undefined ? 'gitwise.draftCommand' : '--with', seconds };
}
function faultOf({ status, passed, stderr }, message, seconds) {
    if (passed === 'time')
        return `did not end within ${seconds} s. To wait longer, set git's \`gitwise.draftTimeout\` in seconds`;
    if (passed === 'size')
        return 'printed more than a message can hold. Have it print the message alone';
    const last = (0,external_node_util_.stripVTControlCharacters)(stderr).trim().split('\n').at(-1);
    const said = last ? ` and said ${(0,util_text/* quote */.hD)(last, 300)}` : '';
    if (status !== 0)
        return `${status === null ? 'was killed' : `failed with exit code ${status}`}${said}. Make it work in a shell`;
    return message === '' ? `printed no message${said}. Have it print one on standard output` : null;
}
async function runDraftCommand(repository, { text, origin, seconds }, input) {
    const prompt = writePrompt({
        ...input,
        isWithheld: ({ path, oldPath }) => (0,sensitive_file/* hasSensitiveName */.w)(path) || (0,sensitive_file/* hasSensitiveName */.w)(oldPath ?? path),
    });
    const most = { seconds, characters: limits/* LIMITS */.b1.messageBytes };
    const result = await (0,signals/* withSignalsHeld */.x_)(stop => runFilter(repository, text, prompt, most, stop));
    const message = (0,wording/* tidy */.DZ)((0,external_node_util_.stripVTControlCharacters)(result.stdout)).trim().replace(FENCED, '$1').trim();
    const fault = faultOf(result, message, seconds);
    if (fault === null)
        return (0,repair/* repairMessage */.Py)(message, input.config);
    throw new errors/* CannotError */.ML(`${origin}: ${(0,util_text/* quote */.hD)(text, 200)} ${fault}, or give \`--with ""\` for gitwise's own draft.`);
}


/***/ }),

/***/ 65139:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ readHabits; }
/* harmony export */ });
/* harmony import */ var _message_generated_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86666);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39102);
/* harmony import */ var _git_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73183);




const COMMITS_READ = 300;
const MOST_PATHS = 100;
async function readHabits(repository, head, grammar) {
    const recent = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .listCommits */ .VE)(repository, {
        tips: head ? [head] : [],
        noMerges: true,
        most: COMMITS_READ,
    });
    const changed = new Map();
    for await (const [hash, paths] of (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .streamPaths */ .f0)(repository, recent))
        changed.set(hash, paths.slice(0, MOST_PATHS));
    return {
        commits: recent.flatMap(({ hash, header }) => {
            const paths = changed.get(hash) ?? [];
            const generated = (0,_message_generated_js__WEBPACK_IMPORTED_MODULE_0__/* .generatedKind */ ._K)(header, null);
            const { type, scope } = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(header, grammar);
            const isOwnWork = (generated ?? 'release') === 'release' && type !== 'revert';
            return isOwnWork ? [{ header, type, scope, isRelease: generated === 'release', paths }] : [];
        }),
    };
}


/***/ }),

/***/ 23359:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ faultsOf; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23274);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95161);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);





const COSTS = { error: 100, warning: 10, notice: 0 };
function faultsOf(header, config) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(header, config.grammar);
    const context = {
        commit: (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .looseCommit */ .iq)(header),
        message,
        config,
        tier: (0,_message_types_js__WEBPACK_IMPORTED_MODULE_1__/* .tierOf */ .kx)(message.type ?? 'feat', message.breaking, config.types),
        ...{ change: null, project: null, body: null, detected: null, branch: null, suffix: '' },
        source: 'draft',
    };
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)([...config.rules], ([name, { level, options }]) => {
        if (level === 'off')
            return 0;
        const rule = (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_2__.findRule)(name, config);
        if (rule?.on !== 'message' && rule?.on !== 'content')
            return 0;
        return rule.check({ ...context, level }, (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValues */ .ib)(rule, options)).length * COSTS[level];
    });
}


/***/ }),

/***/ 77160:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: function() { return /* binding */ tidy; },
/* harmony export */   Hl: function() { return /* binding */ applyChoices; },
/* harmony export */   jX: function() { return /* binding */ withTrailers; },
/* harmony export */   qr: function() { return /* binding */ withReasons; },
/* harmony export */   rR: function() { return /* binding */ headerOf; },
/* harmony export */   wf: function() { return /* binding */ withHeader; },
/* harmony export */   yq: function() { return /* binding */ withBreakingNote; }
/* harmony export */ });
/* harmony import */ var _draft_hint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63134);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93430);
/* harmony import */ var _message_wrap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82063);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49997);






const WIDTH = 72;
const TRAILER_LINE = /^(?:[A-Za-z\d-]+: |[ \t]+\S)/;
function tidy(text) {
    return (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(text)
        .split('\n')
        .map(line => line.trimEnd())
        .join('\n')
        .replace(/\n{3,}/g, '\n\n');
}
function headerOf(message) {
    return message.split('\n', 1).join();
}
function withHeader(message, parts, { grammar }) {
    const header = headerOf(message);
    return (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .formatHeader */ .RX)({ ...(0,_message_repair_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenParts */ .Kt)(header, grammar), ...parts }, grammar) + message.slice(header.length);
}
function paragraph(text, { style }) {
    const width = Math.min(WIDTH, style.bodyWidth || WIDTH);
    return tidy(text)
        .split('\n')
        .flatMap(line => (0,_message_wrap_js__WEBPACK_IMPORTED_MODULE_3__/* .wrapLine */ .x)(line, width))
        .join('\n');
}
function withReasons(message, reasons, config) {
    const said = reasons.map(reason => (0,_draft_hint_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(reason.trim())).filter(Boolean);
    if (said.length === 0)
        return message;
    const header = headerOf(message);
    return tidy([header, paragraph(said.join(' '), config), message.slice(header.length)].join('\n\n'));
}
function splitTrailers(message) {
    const at = message.lastIndexOf('\n\n');
    const lines = message.slice(at + 2).split('\n');
    const isBlock = at >= 0 && /^\S/.test(lines[0] ?? '') && lines.every(line => TRAILER_LINE.test(line));
    return isBlock ? [message.slice(0, at), lines] : [message, []];
}
function withBreakingNote(message, note, config) {
    const [text, trailers] = splitTrailers(message);
    const footer = paragraph(`BREAKING CHANGE: ${(0,_draft_hint_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(note.trim())}`, config);
    return tidy([text, footer, trailers.join('\n')].join('\n\n'));
}
function withTrailers(message, added) {
    const [text, trailers] = splitTrailers(message);
    for (const line of added)
        if (!trailers.some(known => known.toLowerCase() === line.toLowerCase()))
            trailers.push(line);
    return trailers.length === 0 ? text : `${text}\n\n${trailers.join('\n')}`;
}
function applyChoices(given, { type, scope, why }, config) {
    const { grammar } = config;
    if (scope && type === undefined && grammar.form !== 'area' && (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(given, grammar).type === null)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(headerOf(given))} has no type to go with it. Add \`--type\`.`);
    const parts = { ...(type !== undefined && { type }), ...(scope !== undefined && { scope }) };
    const message = Object.keys(parts).length > 0 ? withHeader(given, parts, config) : given;
    return withReasons(message, [why ?? ''], config);
}


/***/ }),

/***/ 33257:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kK: function() { return /* binding */ draftByCommand; },
  qK: function() { return /* binding */ draftMessages; },
  nW: function() { return /* binding */ presetByHabit; },
  ZA: function() { return /* binding */ suggest; }
});

// EXTERNAL MODULE: ./src/analysis/body-score/score.ts + 13 modules
var score = __webpack_require__(58243);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/languages/code.ts
var code = __webpack_require__(84182);
// EXTERNAL MODULE: ./src/analysis/detect/roles.ts
var detect_roles = __webpack_require__(41017);
// EXTERNAL MODULE: ./src/languages/registry.ts + 5 modules
var registry = __webpack_require__(38787);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
// EXTERNAL MODULE: ./src/languages/definitions.ts
var definitions = __webpack_require__(1985);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __webpack_require__(23976);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
;// CONCATENATED MODULE: ./src/draft/facts/fact.ts



const COMMON_NAME = /^(?:default|new|init|main|run|module|setup)$/i;
const GENERIC_NAME = /^(?:index|main|mod|lib|__init__|package|readme|utils?|types?|config|tests?|page|route)$/i;
const LAYOUT = /^(?:|src|lib|source|app|tests?|__\w+__|specs?|docs?)$/;
function fileName(path) {
    if (path.startsWith('.github/workflows/'))
        return `the ${(0,util_paths/* stemOf */.Vc)(path)} workflow`;
    const folder = (0,util_paths/* folderOf */.yS)(path)
        .split('/')
        .findLast(name => !LAYOUT.test(name));
    return folder && GENERIC_NAME.test((0,util_paths/* stemOf */.Vc)(path)) ? `${folder}/${(0,util_paths/* nameOf */.Vb)(path)}` : (0,util_paths/* nameOf */.Vb)(path);
}
function safeText(text) {
    return (0,util_text/* printable */.g$)((0,scan/* redact */.E$)(text));
}

;// CONCATENATED MODULE: ./src/draft/facts/lines.ts
const LONGEST_LINE = 300;
const readable = (lines) => lines.filter(line => line.length <= LONGEST_LINE);
function linesOf(hunks, side, longest = LONGEST_LINE) {
    return hunks.flatMap(hunk => hunk[side]).filter(line => line.length <= longest);
}
const bothSides = (read) => [
    read('added'),
    read('removed'),
];
function without(some, others) {
    const known = new Set(others);
    return [...new Set(some)].filter(item => !known.has(item));
}
function difference(namesOn) {
    const [after, before] = bothSides(namesOn);
    return { gained: without(after, before), lost: without(before, after) };
}
const indentOf = (line) => line.search(/\S/);
const MOST_LINES_BACK = 3000;
const CONTINUES = /^\s*(?:[)\]}>]|\{$|\/[/*]|[*#])/;
function parentLines(lines, number, line) {
    const parents = [];
    let depth = indentOf(line);
    for (let at = number - 1; at >= Math.max(0, number - MOST_LINES_BACK) && depth > 0; at--) {
        const above = (lines[at] ?? '').slice(0, LONGEST_LINE);
        const indent = indentOf(above);
        if (indent < 0 || indent >= depth || CONTINUES.test(above))
            continue;
        parents.unshift(above);
        depth = indent;
    }
    return parents;
}

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(53143);
;// CONCATENATED MODULE: ./src/draft/facts/definitions.ts





const hasText = (line) => line.trim() !== '';
const firstNonBlank = ({ added, removed }) => [...added.slice(0, 20), ...removed.slice(0, 20)].find(hasText) ?? '';
const rewrites = ({ added, removed }) => removed.length > 0 && added.length > 0;
function guessedAround({ path, lines }, hunk) {
    const line = firstNonBlank(hunk);
    const parents = lines ? parentLines(lines, hunk.start, line) : /^\s/.test(line) ? [hunk.heading] : [];
    return [...parents, ...(rewrites(hunk) ? [line] : [])].flatMap(parent => (0,definitions/* namedDefinition */.ni)(path, parent) ?? []);
}
function parsedAround({ lines, definitions }, hunk) {
    const at = hunk.start + Math.max(0, hunk.added.findIndex(hasText));
    const depth = indentOf(firstNonBlank(hunk));
    return definitions?.filter(({ sort, first, last }) => {
        if (sort === 'variable' || at < first || at > last)
            return false;
        if (rewrites(hunk))
            return true;
        if (at === first && hunk.added.length > 0)
            return false;
        return at < last || depth > indentOf(lines?.[first - 1] ?? '');
    });
}
function enclosing(file, hunk) {
    const chain = parsedAround(file, hunk) ?? guessedAround(file, hunk);
    return (chain.find(({ sort, name }) => sort !== 'type' && !/^(?:constructor|__init__)$/.test(name)) ?? chain[0]);
}
const definitionsIn = (path, lines) => (0,code/* withoutComments */.fx)(path, lines).flatMap(line => (0,definitions/* namedDefinition */.ni)(path, line) ?? []);
function outerDefinitions(file, side) {
    return file.hunks.flatMap(hunk => {
        const found = definitionsIn(file.path, readable(hunk[side]));
        if (found.some(({ isNested }) => !isNested))
            return found.filter(({ isNested }) => !isNested);
        return found.length > 0 && (enclosing(file, hunk)?.sort ?? 'type') === 'type' ? found : [];
    });
}
function weightOf({ sort, isPublic }) {
    return (sort === 'value' ? 2 : sort === 'type' ? 3.5 : 4.5) + (isPublic ? 2 : 0);
}
function definitionFacts(file, moved) {
    const [after, before] = bothSides(side => outerDefinitions(file, side));
    const notDefinedIn = (side, some) => {
        const names = new Set(definitionsIn(file.path, linesOf(file.hunks, side)).map(({ name }) => name));
        return some.filter(({ name }) => !names.has(name));
    };
    const noun = 'definitions';
    const share = file.status === 'modified' ? 1 : after.filter(({ isPublic }) => isPublic).length > 3 ? 0.7 : 1.1;
    const gained = notDefinedIn('removed', after).flatMap((definition) => {
        const [thing, weight] = [definition.name, weightOf(definition) * share];
        if (moved.has(thing))
            return [{ verb: 'move', thing, detail: `to ${fileName(file.path)}`, noun, weight: weight + 1 }];
        return [{ verb: 'add', thing, noun, weight }];
    });
    const lost = notDefinedIn('added', before)
        .filter(({ name }) => !moved.has(name))
        .map(definition => ({ verb: 'remove', thing: definition.name, noun, weight: weightOf(definition) - 1 }));
    return [...gained, ...lost];
}
function movedDefinitions(files) {
    const changes = files.map(({ path, hunks }) => difference(side => linesOf(hunks, side).flatMap(line => /^\s/.test(line) ? [] : ((0,definitions/* namedDefinition */.ni)(path, line)?.name ?? []))));
    const lost = new Set(changes.flatMap(change => change.lost));
    return new Set(changes.flatMap(({ gained }) => gained).filter(name => lost.has(name)));
}
const MEMBER = /^(?: {1,4}|\t)(?:readonly |pub )?([A-Za-z]\w*)\??: /;
const OPTIONS_TYPE = /(?:Options|Opts|Config|Settings|Props|Params)$/;
function optionFacts(file) {
    const { gained, lost } = difference(side => file.hunks.flatMap(hunk => {
        const owner = enclosing(file, hunk);
        const inOptions = owner?.sort === 'type' && OPTIONS_TYPE.test(owner.name);
        return readable(hunk[side]).flatMap(line => (0,options/* flagOn */.wi)(line) ?? (inOptions ? MEMBER.exec(line)?.[1] : undefined) ?? []);
    }));
    const facts = (verb, names) => names.map(name => ({ verb, thing: `the ${name} option`, noun: 'options', weight: 7 }));
    return [...facts('add', gained), ...facts('remove', lost)];
}

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/draft/facts/dependencies.ts



const VERSION = /(?<version>v?\d[\w.+-]{0,60})/;
const NAME = /(?<name>[\w.-]+)/;
const PATH_NAME = /(?<name>[\w./-]+)/;
const NPM_NAME = /(?<name>[\w@./-]+)/;
const REQUIREMENT = (0,regex/* regex */.yG) `^\s*["']?${NAME}(?:\[[\w,-]+\])? ?[=~>]= ?${VERSION}`;
const USES_ACTION = (0,regex/* regex */.yG) `uses: ['"]?${PATH_NAME}@`;
const PINNED_COMMIT = /(?<digest>[0-9a-f]{7})[0-9a-f]{33}['"]? +# ?/;
const FORMATS = [
    [
        /^(?:package|composer)\.json$/,
        /^\s*"packageManager": "(?<name>\w+)@(?<version>\d[\w.-]*)/,
        (0,regex/* regex */.yG) `^\s*"${NPM_NAME}": ?"(?:npm:[\w@./-]+@|[^"]*\|\| )?[~^>=]{0,2}${VERSION}[^"]*"`,
    ],
    [/^(?:pnpm-workspace|pubspec)\.yaml$/, (0,regex/* regex */.yG) `^\s*['"]?${NPM_NAME}['"]?: ['"]?[~^]?(?=\d+\.)${VERSION}`],
    [
        /^(?:Cargo|pyproject|libs\.versions)\.toml$|^Pipfile$/,
        (0,regex/* regex */.yG) `^(?<name>[\w-]+) = (?:\{.*version = )?"[~^>=]{0,2}${VERSION}`,
        REQUIREMENT,
    ],
    [/^requirements.*\.txt$|^setup\.(?:py|cfg)$/, REQUIREMENT],
    [/^go\.mod$/, (0,regex/* regex */.yG) `^(?:require)?\s*${PATH_NAME} ${VERSION}`],
    [/^Gemfile$|\.gemspec$/, (0,regex/* regex */.yG) `(?:gem|dependency) ['"](?<name>[\w-]+)['"], ['"][~>= ]{0,3}${VERSION}`],
    [/\.gradle(?:\.kts)?$/, (0,regex/* regex */.yG) `['"][\w.-]+:${NAME}:${VERSION}`],
    [/^pom\.xml$/, (0,regex/* regex */.yG) `<${NAME}\.version>${VERSION}`],
    [/\.(?:csproj|props)$/, (0,regex/* regex */.yG) `Include="${NAME}" Version="${VERSION}`],
    [/^Dockerfile/, (0,regex/* regex */.yG) `^FROM ${PATH_NAME}:${VERSION}`],
    [
        /^(?:package-lock\.json|yarn\.lock)$/,
        (0,regex/* regex */.yG) `/(?<name>(?:@[\w.-]+/)?[\w.-]+)/-/[\w.-]+?-(?=\d+\.\d+\.)${VERSION}\.tgz`,
    ],
    [/^pnpm-lock\.yaml$/, (0,regex/* regex */.yG) `^  '?/?(?<name>@?[\w./-]+)@${VERSION}'?:$`],
    [
        /\.ya?ml$/,
        (0,regex/* regex */.yG) `${USES_ACTION}${PINNED_COMMIT}?(?![0-9a-f]{40})${VERSION}`,
        (0,regex/* regex */.yG) `${USES_ACTION}(?<version>[0-9a-f]{7})[0-9a-f]{33}`,
        (0,regex/* regex */.yG) `image: ['"]?${PATH_NAME}:${VERSION}`,
    ],
];
const OWN_KEY = /^(?:version|node|npm|edition|rust-version|requires-python|python_requires|port)$/;
const OWN_VERSION = (0,regex/* regex */.yG) `^(?: {0,4}|\t)(?:"?version"?|__version__) ?[:=] ?["']?${VERSION}`;
const VERSIONED = /^(?:_\w*_\.py|_?version\.py|package\.json|composer\.json|Cargo\.toml|pyproject\.toml|pubspec\.yaml|Chart\.yaml)$/;
function pinsIn(lines, patterns) {
    const pins = new Map();
    for (const line of lines) {
        const { name, version, digest } = patterns.map(form => form.exec(line)?.groups).find(Boolean) ?? {};
        if (name && version && !OWN_KEY.test(name))
            pins.set(name, { version, digest });
    }
    return pins;
}
function isOlder(version, than) {
    const release = (text) => /\d[\d.]*/.exec(text)?.[0] ?? '';
    const [before, after] = [release(than).split('.'), release(version).split('.')];
    const at = after.findIndex((part, index) => part !== before[index]);
    return Number(after[at]) < Number(before[at]);
}
function dependencyFacts(file) {
    const named = /(?:^|\/)requirements\/[^/]+\.(?:txt|in)$/.test(file.path)
        ? 'requirements.txt'
        : (0,util_paths/* nameOf */.Vb)(file.path);
    const [, ...forms] = FORMATS.find(([name]) => name.test(named)) ?? [];
    if (forms.length === 0 || file.status === 'added')
        return [];
    const [after, before] = bothSides(side => pinsIn(linesOf(file.hunks, side), forms));
    const noun = 'dependencies';
    const changed = [...after].flatMap(([thing, pin]) => {
        const old = before.get(thing);
        if (!old)
            return [{ verb: 'add', thing, detail: pin.version, noun, weight: 3.5 }];
        const [from = '', to = ''] = old.version === pin.version ? [old.digest, pin.digest] : [old.version, pin.version];
        const verb = !/^[0-9a-f]{7}$/.test(to) && isOlder(to, from) ? 'downgrade' : 'bump';
        return from && to && from !== to
            ? [{ verb, thing, detail: `from ${from} to ${to}`, noun, weight: 6, isForAll: true }]
            : [];
    });
    const lost = [...before.keys()].filter(name => !after.has(name));
    return [...changed, ...lost.map(thing => ({ verb: 'remove', thing, noun, weight: 3.5 }))];
}
function newVersion(file, text = '') {
    if (file.status !== 'modified' || !VERSIONED.test((0,util_paths/* nameOf */.Vb)(file.path)))
        return undefined;
    const lines = text.split('\n');
    const own = file.hunks.filter(({ start }) => !/^\[.*dependencies/.test(lines.slice(0, start).findLast(line => line.startsWith('[')) ?? ''));
    const [after, before] = bothSides(side => linesOf(own, side)
        .map(line => OWN_VERSION.exec(line)?.groups?.version)
        .find(Boolean));
    return before !== undefined && before !== after ? after : undefined;
}

;// CONCATENATED MODULE: ./src/draft/facts/describe-edit.ts






const TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|[A-Za-z_$][\w$]*|\d[\d_.]*/g;
const KEYWORD = (0,regex/* exactWord */.Wg)(`
  if else elif for while switch case return break continue const let var val new this self function def fn
  func async await try catch except finally throw raise typeof instanceof in of is as not and or null nil
  None undefined true false True False void string number boolean any unknown int export type public
  private static final length err`);
const COMMON_CALL = (0,regex/* exactWord */.Wg)(`
  push map filter some every find forEach includes join slice get set has add then keys values entries
  test append len toString log Set Map Error resolve from equals startsWith endsWith isArray String Array
  Number Boolean Object Promise stringify replace replaceAll split trim indexOf setTimeout clearTimeout
  clone unwrap to_string into iter collect startswith endswith isinstance Errorf Sprintf`);
const CONDITION = /\b(?:if|elif|unless|while)\b|&&|\|\|/;
const NEGATED = /!\(?([A-Za-z_$][\w$.?]*)(?![\w$.?(])|\bnot ([\w.]+)(?![\w.(])/;
const TESTS_FOR_ABSENCE = (0,regex/* regex */.yG) `${NEGATED}|(?<![\w$.])([\w$.]+) (?:[=!]==? ?|is (?:not )?)(?:null|nil|None|undefined)\b`;
const OPTIONAL = /(?<![\w$])([\w$]+)(?:\?\.| \?\? )/g;
const SETTING = /(?<![\w$])([A-Za-z_$][\w$]*)['"]? ?[:=] ?(-?\d[\d_.]*|[Tt]rue|[Ff]alse)[,;]?$/;
const TEXT_SETTING = /^\s*(?:(?:export|pub|const|let|var) )*['"]?([\w$]+)['"]? ?[:=] ?(?:vec!|&)?\[?['"`]/;
const TYPE_NAME = /^.(?:function|string|number|object|boolean|undefined).$/;
const MODIFIER = /^(?:async|export|public|private|static|final)$/;
const SMALL_EDIT = 6;
const isName = (token) => /^[A-Za-z_$][\w$]{2,39}$/.test(token) && !KEYWORD.test(token);
const isSpecific = (token) => isName(token) && !COMMON_CALL.test(token);
const isCompound = (token) => isSpecific(token) && /[a-z][A-Z]|[A-Za-z]_[A-Za-z]/.test(token);
const isString = (token) => /^['"`]/.test(token);
const isLabel = (token) => /^['"][A-Za-z.?@/:_-]{2,24}\d{0,2}['"]$/.test(token);
const tokensOf = (lines) => lines.flatMap(line => line.match(TOKEN) ?? []);
const longest = (names) => names.toSorted((a, b) => b.length - a.length)[0];
const captures = (lines, pattern) => lines.flatMap(line => Array.from((0,code/* withoutStrings */.jg)(line).matchAll(pattern), match => match[1] ?? ''));
const callsIn = (lines) => captures(lines, /(?<![\w$])([\w$]+)\(/g).filter(isSpecific);
function newValue({ added, removed }) {
    const [, name, value = ''] = SETTING.exec(added[0] ?? '') ?? [];
    const [, oldName, old = ''] = SETTING.exec(removed[0] ?? '') ?? [];
    if (added.length > 1 || name === undefined || name !== oldName || value === old)
        return undefined;
    return /\d/.test(value)
        ? { verb: 'change', thing: `${name} from ${old} to ${value}` }
        : { verb: 'set', thing: `${name} to ${value}` };
}
function newText({ added, removed }) {
    const [name, oldName] = [added, removed].map(lines => TEXT_SETTING.exec(lines[0] ?? '')?.[1]);
    return added.length === 1 && name !== undefined && name === oldName && isName(name)
        ? { verb: 'change', thing: name }
        : undefined;
}
function replacement({ path, added, removed, gained, lost }) {
    const [fresh = '', old = ''] = [gained[0], lost[0]];
    if (gained.length !== 1 || lost.length !== 1)
        return undefined;
    const declares = (lines, name) => lines.some(line => (0,definitions/* definitionOn */.HN)(path, line)?.name === name);
    if (declares(added, fresh) && declares(removed, old))
        return { verb: 'rename', thing: `${old} to ${fresh}` };
    const isPlain = (token) => isName(token) || isLabel(token) || /^\d[\d.]{0,7}$/.test(token);
    return isPlain(fresh) && isPlain(old) ? { verb: 'use', thing: `${fresh} instead of ${old}` } : undefined;
}
function newParameter({ path, added, removed }) {
    const [after, before] = [added, removed].map(lines => {
        const line = lines.find(each => (0,definitions/* definitionOn */.HN)(path, each)?.sort === 'function') ?? '';
        const name = (0,definitions/* definitionOn */.HN)(path, line)?.name ?? '';
        const [, list] = /^\(([^()]*)\)/.exec(line.slice(line.indexOf(`${name}(`) + name.length)) ?? [];
        return list?.split(',').flatMap(part => /^\s*(\w+)(?:\??:|\s*=|\s*$)/.exec(part)?.[1] ?? []);
    });
    const [name, ...more] = after && before && after.length > before.length ? without(after, before) : [];
    return name && more.length === 0
        ? { verb: 'add', thing: `the ${name} parameter`, preposition: 'to' }
        : undefined;
}
function reordering({ added, removed }) {
    const sorted = (lines) => lines
        .map(line => line.trim())
        .sort()
        .join();
    return added.join() !== '' && sorted(added) === sorted(removed)
        ? { verb: 'reorder', thing: 'statements' }
        : undefined;
}
function changedModifier({ gained, lost }) {
    const [fresh, old] = [gained, lost].map(tokens => tokens.find(token => MODIFIER.test(token)));
    if ([...gained, ...lost].some(isSpecific))
        return undefined;
    if (fresh)
        return { verb: 'add', thing: fresh, preposition: 'to' };
    return old === undefined ? undefined : { verb: 'remove', thing: old, preposition: 'from' };
}
function newExports({ added, gained }) {
    const lists = added.filter(line => /^export (?:type )?\{/.test(line));
    const names = (0,values/* unique */.Am)(tokensOf(lists).filter(token => isName(token) && token !== 'from' && gained.includes(token)));
    return names.length > 0
        ? { verb: 'export', thing: (0,util_text/* listing */.RR)(names, { most: 3 }), preposition: 'from' }
        : undefined;
}
function rewording({ gained, lost }) {
    const texts = [gained, lost].map(tokens => tokens.filter(token => isString(token) && /\w \w+ \w/.test(token)));
    const others = [...gained, ...lost].filter(token => !isString(token));
    if (texts.some(some => some.length === 0) || others.length >= texts.flat().length)
        return undefined;
    return { verb: 'reword', thing: texts.every(some => some.length > 1) ? 'messages' : 'a message' };
}
function errorHandling({ added, gained }) {
    if (gained.some(token => /^(?:catch|except|rescue)$/.test(token)))
        return { verb: 'handle', thing: 'errors' };
    const [awaited] = captures(added, /\bawait (?:[\w$]+\.)*([\w$]+)/g);
    return awaited && gained.join() === 'await' ? { verb: 'await', thing: awaited } : undefined;
}
function newCondition({ added, removed, gained }) {
    const conditions = without(added, removed).filter(line => CONDITION.test(line));
    const absentIn = (lines) => [
        ...lines.flatMap(line => TESTS_FOR_ABSENCE.exec((0,code/* withoutStrings */.jg)(line))?.slice(1).find(Boolean)?.split('.').at(-1) ?? []),
        ...captures(lines, OPTIONAL),
    ];
    const absent = without(absentIn(added), absentIn(removed)).find(name => isName(name) && !/^(?:is|has|should|can|use|enable|disable)[A-Z_]|ed$/.test(name));
    const tested = tokensOf(conditions).filter(token => gained.includes(token));
    const label = tested.find(token => isLabel(token) && !TYPE_NAME.test(token));
    if (label)
        return { verb: 'handle', thing: label };
    if (absent && added.length <= SMALL_EDIT)
        return { verb: 'handle', thing: `missing ${absent}` };
    const name = longest(tested.filter(isCompound)) ??
        (added.length <= SMALL_EDIT ? longest(tested.filter(isSpecific)) : undefined);
    return name === undefined ? undefined : { verb: 'check', thing: name };
}
function changedCall({ added, removed, gained, lost }) {
    const fresh = longest(callsIn(added).filter(name => gained.includes(name)));
    const old = longest(callsIn(removed).filter(name => lost.includes(name)));
    if (fresh)
        return { verb: 'use', thing: old ? `${fresh} instead of ${old}` : fresh };
    if (old)
        return { verb: 'stop', thing: `calling ${old}` };
    const isMember = (name) => [...added, ...removed].some(line => line.includes(`.${name}`) || line.includes(`${name}: `));
    const [name, oldName] = [gained, lost].map(tokens => longest(tokens.filter(token => isCompound(token) || (isSpecific(token) && isMember(token)))));
    if (added.length + removed.length > SMALL_EDIT)
        return undefined;
    if (name)
        return { verb: 'use', thing: name };
    return oldName === undefined ? undefined : { verb: 'remove', thing: oldName, preposition: 'from' };
}
const RECOGNISERS = [
    [newValue, 5],
    [replacement, 5],
    [newParameter, 4],
    [newExports, 5],
    [newText, 4.5],
    [rewording, 4],
    [reordering, 3],
    [changedModifier, 3.5],
    [errorHandling, 4],
    [newCondition, 3.5],
    [changedCall, 3],
];
function describeEdit(edit) {
    for (const [recognise, weight] of RECOGNISERS) {
        const description = recognise(edit);
        if (description)
            return { ...description, weight };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/draft/facts/edits.ts







const IMPORT = /^\s*(?:import|use|using|#include)\s|^from \S+ import |^\} from |= require\(/;
function editOf(path, hunks) {
    const [added, removed] = bothSides(side => readable(hunks.flatMap(hunk => (0,code/* withoutComments */.fx)(path, readable(hunk[side]))))
        .map(line => line.trimEnd())
        .filter(line => line !== '' && !IMPORT.test(line)));
    const lines = { added, removed };
    return { path, ...lines, ...difference(side => tokensOf(lines[side])) };
}
function isWholeDefinition(path, { added, removed }) {
    const lines = added.length === 0 ? removed : removed.length === 0 ? added : [];
    return readable(lines).some(line => (0,definitions/* namedDefinition */.ni)(path, line)?.isNested === false);
}
function editFacts(file) {
    const hunks = file.hunks.filter(hunk => !isWholeDefinition(file.path, hunk));
    return [...(0,values/* groupBy */.$z)(hunks, hunk => enclosing(file, hunk)?.name)].flatMap(([name, some]) => {
        const edit = editOf(file.path, some);
        const size = edit.added.length + edit.removed.length;
        if (size === 0)
            return [];
        const place = name === undefined || COMMON_NAME.test(name) ? fileName(file.path) : name;
        const bulk = Math.min(2, Math.log2(size) / 3);
        const verb = edit.added.length < 0.7 * edit.removed.length ? 'simplify' : 'update';
        const vagueWeight = (name ? 1.5 : 0.5) + 1.5 * bulk;
        const vague = { verb, thing: place, noun: 'functions', isVague: true, weight: vagueWeight };
        const described = describeEdit(edit);
        if (!described)
            return [vague];
        const { preposition = 'in', weight, ...phrase } = described;
        const detail = phrase.thing.split(' ').includes(place) ? undefined : `${preposition} ${place}`;
        return [{ ...phrase, detail, weight: weight + (size > 40 ? 0 : bulk / 2) }, vague];
    });
}
function importFacts({ hunks }) {
    if (!linesOf(hunks, 'removed').every(line => line.trim() === '' || IMPORT.test(line)))
        return [];
    const namesOn = (line) => (0,code/* withoutStrings */.jg)(line)
        .replace(/[\w$]+(?:\.|::)/g, '')
        .match(/[\w$]+/g) ?? [];
    return difference(side => linesOf(hunks, side).flatMap(namesOn))
        .lost.filter(name => !/^(?:import|from|use|using|include|require|const|type|static|as)$/.test(name))
        .map(name => ({ verb: 'remove', thing: `the ${name} import`, noun: 'imports', weight: 2 }));
}

// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
;// CONCATENATED MODULE: ./src/draft/facts/files.ts



function destination(from, to) {
    const [before, after] = [(0,util_paths/* folderOf */.yS)(from).split('/'), (0,util_paths/* folderOf */.yS)(to).split('/')];
    while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
        before.pop();
        after.pop();
    }
    return after.join('/');
}
function renaming(from, to) {
    if ((0,util_paths/* nameOf */.Vb)(from) !== (0,util_paths/* nameOf */.Vb)(to))
        return { verb: 'rename', thing: `${(0,util_paths/* nameOf */.Vb)(from)} to ${(0,util_paths/* nameOf */.Vb)(to)}`, weight: 8 };
    const folder = destination(from, to);
    const detail = folder === '' ? 'to the top folder' : `to ${folder}/`;
    return { verb: 'move', thing: (0,util_paths/* nameOf */.Vb)(to), detail, noun: 'files', weight: 8 };
}
function fileFacts({ path, oldPath, status, mode, oldMode, blob, binary }) {
    const thing = fileName(path);
    if (oldPath !== null)
        return [renaming(oldPath, path)];
    const weight = binary || path.endsWith('.svg') ? 2.5 : 5;
    if (status === 'deleted')
        return [{ verb: 'remove', thing, noun: 'files', weight }];
    if (status === 'added')
        return [{ verb: 'add', thing, noun: 'files', weight }];
    if (mode === change/* SUBMODULE */.N)
        return [{ verb: 'update', thing: `the ${thing} submodule`, detail: `to ${blob.slice(0, 7)}`, weight: 5 }];
    if ((mode === change/* EXECUTABLE */.t) === (oldMode === change/* EXECUTABLE */.t))
        return [];
    return [{ verb: 'make', thing: `${thing} ${mode === change/* EXECUTABLE */.t ? '' : 'non-'}executable`, weight: 4 }];
}

// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __webpack_require__(70761);
;// CONCATENATED MODULE: ./src/draft/facts/notes.ts




const WORDS = { fewest: 3, most: 12 };
const STEP = (0,regex/* exactWord */.Wg)(`
  note see return get set check call create build find look try loop iterate parse read write run start copy
  compute print test let fix update add remove import define initialize output`);
const CHANGELOG_ITEM = /^\s{0,3}[-*] +(\S.*)/;
const REFERENCE = /:(?:issue|pr|ghsa|user):`[^`]*`|\(?\[[^\]]*\]\([^)]*\)\)?|\(#\d+\)/g;
const SMALL_CHANGE = 30;
function asPhrase(text, isAnyMood) {
    const [clause = ''] = text.split(/[.:;!](?: |$)|,? (?:because|since|so|as|otherwise|which) | \(| [-–—]+ /, 1);
    const [first = '', ...rest] = clause
        .replace(/^(?:don't|never) /i, 'do not ')
        .trim()
        .split(/\s+/);
    const word = first.toLowerCase();
    const verb = word === 'do' && rest[0] === 'not' ? word : (0,verbs/* baseVerb */.l)(word);
    const isWhole = clause.split('`').length % 2 === 1 && !/\b(?:this|these|it|them|here|we|above|below)\b/i.test(clause);
    const fits = rest.length >= WORDS.fewest - 1 && rest.length < WORDS.most && isWhole;
    return verb !== undefined && fits && (isAnyMood || verb === word)
        ? { verb, thing: rest.join(' ') }
        : undefined;
}
function changelogFacts({ hunks, path }) {
    const added = linesOf(hunks, 'added');
    const isChangeset = path.startsWith('.changeset/');
    const starts = isChangeset
        ? [added.lastIndexOf('---') + 1]
        : added.flatMap((line, at) => (CHANGELOG_ITEM.test(line) ? at : []));
    if (starts.length !== 1 || linesOf(hunks, 'removed').some(line => CHANGELOG_ITEM.test(line)))
        return [];
    const text = added
        .slice(starts[0])
        .join(' ')
        .replace(REFERENCE, '')
        .replace(/:\w+:(?=`)|(?<=`)[`~]/g, '');
    const phrase = asPhrase(text.replace(/^\s*[-*]? */, '').replace(/\s+/g, ' '), true);
    return phrase ? [{ ...phrase, weight: 9, isSummary: true, isForAll: true }] : [];
}
function intentFacts({ path, hunks, added: size }) {
    if (size > SMALL_CHANGE)
        return [];
    const old = new Set(linesOf(hunks, 'removed').map(line => line.trim()));
    return hunks.flatMap(hunk => {
        const lines = readable(hunk.added).filter(line => line.trim() !== '');
        const end = (0,code/* withoutComments */.fx)(path, lines).findIndex(line => line.trim() !== '');
        const comment = lines.slice(0, Math.max(0, end)).map(line => line.trim());
        if (comment.some(line => old.has(line)))
            return [];
        const phrase = asPhrase(comment
            .map(line => line.replace(/^[/#*\s]+|\*\/$/g, ''))
            .join(' ')
            .trim(), false);
        return phrase && !STEP.test(phrase.verb) ? [{ ...phrase, weight: 5.5, isSummary: true }] : [];
    });
}

// EXTERNAL MODULE: ./src/analysis/diff/concerns.ts
var concerns = __webpack_require__(6591);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./src/draft/facts/prose.ts





const LONGEST_PARAGRAPH = 2000;
const HEADING = /^#{1,6} +(\S.*)/;
const FENCE = /^\s*(?:```|~~~)/;
const LINK = /\]\([^()\s]*\)|https?:\/\/[^\s)>"]+/g;
function plain(heading) {
    return heading
        .slice(0, LONGEST_LINE)
        .replace(/\{#[^{}]*\}|<[^<>]*>|!\[[^[\]]*\]\([^()]*\)|\]\([^()]*\)|[[*`"#]/g, '')
        .trim();
}
function headingsIn(lines) {
    let isFenced = false;
    return lines.flatMap((line, at) => {
        if (FENCE.test(line))
            isFenced = !isFenced;
        const title = isFenced ? '' : plain(HEADING.exec(line)?.[1] ?? '');
        return title === '' ? [] : [{ title, number: at + 1 }];
    });
}
const isCodeName = (title) => /^[\w$.@/()-]+$/.test(title) && /\w[._(]|[a-z][A-Z]|^--/.test(title);
const sectionName = (title) => isCodeName(title) ? `the ${title} docs` : `the "${title}" section`;
function pageName(path) {
    if (/^readme$/i.test((0,util_paths/* stemOf */.Vc)(path)))
        return path.includes('/') ? fileName(path) : 'the README';
    return (0,util_paths/* stemOf */.Vc)(path) === 'index' ? fileName(path) : (0,util_paths/* nameOf */.Vb)(path);
}
const wordsIn = (text) => text.replace(LINK, ' ').match(/[\p{L}\d]+(?:[.'’-][\p{L}\d]+)*/gu) ?? [];
const spansIn = (text) => Array.from(text.matchAll(/`([^`\n]*)`/g), match => match[1] ?? '').filter(span => /^[\w$.@/ -]{3,30}$/.test(span));
const itemsIn = (text) => Array.from(text.matchAll(/^ {0,8}[-*] \[([^\]\n]{3,50})\]\(/gm), match => plain(match[1] ?? ''));
function proseEdit(hunks) {
    const changed = (find) => difference(side => find(linesOf(hunks, side, LONGEST_PARAGRAPH).join('\n')));
    const { gained, lost } = changed(wordsIn);
    const links = changed(text => text.match(LINK) ?? []).gained.length;
    if (links > 0 && gained.length + lost.length === 0)
        return { verb: 'update', thing: links === 1 ? 'a link' : 'links' };
    const [fresh = '', old = ''] = [gained[0], lost[0]];
    if (gained.length === 1 && lost.length === 1 && fresh.length + old.length < 40)
        return (0,mod/* distance */.Io)(fresh, old) <= 2 && !/\d/.test(fresh + old)
            ? { verb: 'correct', thing: `"${old}" to "${fresh}"` }
            : { verb: 'replace', thing: `"${old}" with "${fresh}"` };
    const [item, ...items] = changed(itemsIn).gained;
    if (item !== undefined && items.length === 0)
        return { verb: 'list', thing: item };
    const [span, ...more] = changed(spansIn).gained;
    return span !== undefined && more.length < 2 ? { verb: 'mention', thing: span } : undefined;
}
function sectionFacts(place, hunks) {
    const [added, removed] = bothSides(side => hunks.flatMap(hunk => hunk[side]).length);
    const bulk = Math.min(2, Math.log2(added + removed) / 3);
    const verb = removed === 0 ? 'extend' : added === 0 ? 'shorten' : 'revise';
    const edit = proseEdit(hunks);
    return [
        ...(edit ? [{ ...edit, detail: `in ${place}`, weight: 3.5 + bulk / 2 }] : []),
        { verb, thing: place, noun: 'sections', weight: 2 + bulk },
    ];
}
function proseFacts(file) {
    const page = pageName(file.path);
    const { gained, lost } = difference(side => file.hunks.flatMap(hunk => headingsIn(hunk[side])).map(({ title }) => title));
    if (file.status === 'added')
        return gained.slice(0, 1).map(title => ({
            verb: 'add',
            thing: page === 'the README' ? page : `the "${title}" page`,
            noun: 'pages',
            weight: 7,
        }));
    if (gained.length === 1 && lost.length === 1 && file.added + file.deleted < 10)
        return [{ verb: 'rename', thing: sectionName(lost.join()), detail: `to "${gained.join()}"`, weight: 5 }];
    const headings = headingsIn(file.lines ?? []);
    const sections = (0,values/* groupBy */.$z)(file.hunks, ({ start }) => headings.findLast(({ number }) => number <= start));
    const edits = [...sections].flatMap(([heading, hunks]) => {
        if (heading && gained.includes(heading.title))
            return [];
        return sectionFacts(heading && heading !== headings[0] ? sectionName(heading.title) : page, hunks);
    });
    const isScattered = sections.size > 2;
    const bonus = isScattered ? 1 : -0.5;
    const whole = sectionFacts(page, file.hunks)
        .slice(isScattered ? 0 : -1)
        .map(fact => ({ ...fact, noun: 'pages', isSummary: true, weight: fact.weight + bonus }));
    return [
        ...gained.map((title, at) => {
            const weight = at === 0 ? 6 : 4.5;
            return isCodeName(title)
                ? { verb: 'document', thing: title, noun: 'sections', weight }
                : { verb: 'add', thing: sectionName(title), detail: `to ${page}`, noun: 'sections', weight };
        }),
        ...lost.map(title => ({ verb: 'remove', thing: sectionName(title), noun: 'sections', weight: 4 })),
        ...edits,
        ...whole,
    ];
}

;// CONCATENATED MODULE: ./src/draft/facts/settings.ts




const settings_SETTING = /^\s*(?:- )?['"]?([A-Za-z_@$][\w@$./:-]{0,60}?)['"]? ?(?::(?= |$)|=) ?(.*)$/;
const SHOWN_VALUE = (0,regex/* exactWord */.Wg)(String.raw `
  true false off warn error v?\d[\d.x]{0,9} (?:es|node)(?:next|\d{1,4}) (?:ubuntu|macos|windows)-[\w.]{1,8}`, 'i');
const ENTRY_NOUNS = new Map([
    ['scripts', 'script'],
    ['jobs', 'job'],
    ['inputs', 'input'],
    ['outputs', 'output'],
    ['rules', 'rule'],
    ['on', 'trigger'],
    ['exports', 'export'],
    ['services', 'service'],
]);
const DEPENDENCY_LIST = /dependencies$|^(?:overrides|catalog|resolutions)$/i;
function settingsIn({ hunks, lines }, side) {
    return hunks.flatMap(hunk => {
        const own = readable(hunk[side]).filter(line => settings_SETTING.test(line));
        const depth = own.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
        const outer = own.filter(line => line.search(/\S/) === depth);
        const parent = settings_SETTING.exec(parentLines(lines ?? [], hunk.start, outer[0] ?? '').at(-1) ?? '')?.[1];
        return outer.map(line => {
            const [, key = '', value = ''] = settings_SETTING.exec(line) ?? [];
            return { key, value: value.replace(/^['"]|['"]?,?$/g, ''), parent };
        });
    });
}
function ignoreFacts(file) {
    const { gained, lost } = difference(side => linesOf(file.hunks, side)
        .map(line => line.trim())
        .filter(line => /^[^#!]/.test(line)));
    const detail = (0,util_paths/* nameOf */.Vb)(file.path) === '.gitignore' ? undefined : `in ${(0,util_paths/* nameOf */.Vb)(file.path)}`;
    const fact = (verb) => (thing) => ({ verb, thing, detail, noun: 'patterns', weight: 4 });
    return [...gained.map(fact('ignore')), ...lost.map(fact('stop ignoring'))];
}
function nameOfSetting({ key, value, parent = '' }) {
    if (parent === 'steps' && key === 'name')
        return `the "${value}" step`;
    if (parent === 'steps' && key === 'run' && /^[a-z][a-z :-]{2,30}$/.test(value))
        return `the "${value}" step`;
    if (parent === 'steps')
        return 'a step';
    if (key === 'run')
        return 'a command';
    if (key === 'if')
        return 'a condition';
    if (key === 'with')
        return 'inputs for a step';
    const noun = ENTRY_NOUNS.get(parent);
    return noun ? `the ${key} ${noun}` : key;
}
function settingFacts(file) {
    if (file.status === 'added')
        return [];
    const place = fileName(file.path);
    if (/^\.\w+ignore$/.test((0,util_paths/* nameOf */.Vb)(file.path)))
        return ignoreFacts(file);
    const [after, before] = bothSides(side => settingsIn(file, side).filter(({ key, parent = '' }) => key !== 'uses' && !DEPENDENCY_LIST.test(parent) && !DEPENDENCY_LIST.test(key)));
    const fact = (verb, setting, preposition) => {
        const thing = nameOfSetting(setting);
        const weight = thing.startsWith('the ') ? 4.5 : 2.5;
        return { verb, thing, detail: `${preposition} ${place}`, noun: 'settings', weight };
    };
    const changed = after.flatMap((setting) => {
        const { key, value } = setting;
        const old = before.filter(other => other.key === key);
        if (old.some(other => other.value === value))
            return [];
        if (SHOWN_VALUE.test(value))
            return [{ verb: 'set', thing: `${key} to ${value}`, detail: `in ${place}`, weight: 3 }];
        return [old.length > 0 ? fact('change', setting, 'in') : fact('add', setting, 'to')];
    });
    const lost = before.filter(({ key }) => !after.some(other => other.key === key));
    return [...changed, ...lost.map(setting => fact('remove', setting, 'from'))];
}

// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(90333);
;// CONCATENATED MODULE: ./src/draft/facts/tests.ts





const TITLED = /^\s*(?:it|test|scenario|t\.Run)(?:\.\w+(?:\([^'"`]*\))?){0,2}[( ]\s*(['"`])((?:(?!\1).){4,150})\1/;
const NAMED = /\b(?:def|fn|func|void|fun|function) (?:test_?|Test|(?=should|it_))(\w{4,})\(/;
const SKIPPED = /\b(?:it|test|describe)\.(?:skip|todo)\(|\bx(?:it|describe)\(|@(?:Ignore|Disabled)\b|mark\.skip\b/;
const EMPTY_VERB = /^(?:work|test|check|pass|match|run|build|import|export|return|default|log|request)$/;
const FINITE_VERB = /\b(?:is|are|has|does|doesn't|should|shouldn't|must|can|cannot|will|works|fails)\b/;
const INLINE_TEST = /#\[(?:\w+::)?test\]\s{1,40}(?:#\[.{1,100}\s{1,40})?(?:async )?fn (\w+)/g;
const BEHAVIOUR_TYPES = ['feat', 'fix', 'security'];
function titleOn(line) {
    const [, identifier] = NAMED.exec(line) ?? [];
    const name = identifier && (0,words/* splitCamelCase */.Fv)(identifier).replaceAll('_', ' ').toLowerCase();
    const title = (TITLED.exec(line)?.[2] ?? name)?.replace(/\(#\d+\)|\.$/g, '').trim();
    return title && !/\$\{|%[sdij]|\$\w/.test(title) ? title : undefined;
}
function asCommand(title) {
    const [, modal, not, word = '', thing = ''] = /^(?:it )?(should|does|must)?( ?not|n't)? ?([a-z]+) (\S+ .+)$/i.exec(title) ?? [];
    const verb = (0,verbs/* baseVerb */.l)(word.toLowerCase());
    if (not && !/^(?:be|have)$/.test(word))
        return { verb: 'do not', thing: `${word} ${thing}` };
    const [, actor, does = '', what] = /^(\S+) ([a-z]+s) (\S+ .+)$/.exec(title) ?? [];
    const action = verb === undefined && modal === undefined ? (0,verbs/* baseVerb */.l)(does) : undefined;
    if (action && !EMPTY_VERB.test(action))
        return { verb: 'make', thing: `${actor} ${action} ${what}` };
    const isVerb = verb !== undefined && !EMPTY_VERB.test(verb) && (modal !== undefined || word.endsWith('s'));
    return isVerb ? { verb, thing } : undefined;
}
function asSubject(title) {
    const [first = ''] = title.toLowerCase().split(' ', 1);
    const verb = (0,verbs/* baseVerb */.l)(first);
    if (verb === first || first.startsWith('should'))
        return { verb: 'add', thing: `the "${title}" test` };
    if (first === 'it')
        return { verb: 'check', thing: `that ${title}` };
    if (FINITE_VERB.test(first) || (verb && first.endsWith('s')))
        return { verb: 'check', thing: `that it ${title}` };
    return FINITE_VERB.test(title) ? { verb: 'check', thing: `that ${title}` } : { verb: 'cover', thing: title };
}
function newTest(title) {
    const command = asCommand(title);
    return [
        { ...asSubject(title), noun: 'cases', weight: 6 },
        ...(command ? [{ ...command, weight: 6, onlyFor: BEHAVIOUR_TYPES }] : []),
    ];
}
function inlineTests({ lines, hunks }) {
    const text = (lines ?? linesOf(hunks, 'added')).join('\n');
    return Array.from(text.matchAll(INLINE_TEST), ([, name = '']) => name);
}
function testedName(path) {
    const name = (0,util_paths/* stemOf */.Vc)(path).replace(/^test_|_(?:test|spec)$|(?<=[a-z])Tests?$/, '');
    return /^(?:index|main|tests?)$/.test(name) ? fileName(path) : name;
}
function testFacts(file) {
    const titles = (lines) => lines.flatMap(line => titleOn(line) ?? []);
    const { gained, lost } = difference(side => titles(linesOf(file.hunks, side)));
    const tested = testedName(file.path);
    const count = gained.length > 1 ? `${gained.length} tests` : 'a test';
    const summary = { verb: 'add', thing: count, detail: `for ${tested}`, isSummary: true };
    const fresh = gained.length === 0
        ? []
        : [...gained.flatMap(newTest), { ...summary, weight: gained.length > 3 ? 6.5 : 5.5 }];
    if (file.status === 'added')
        return fresh;
    const [skips, oldSkips] = bothSides(side => linesOf(file.hunks, side).filter(line => SKIPPED.test(line)).length);
    const edited = file.hunks.flatMap(({ start, added: [line], removed: [old] }) => {
        const changed = line ?? old ?? '';
        return titles([...parentLines(file.lines ?? [], start, changed), ...readable([changed])]).slice(-1);
    });
    const [only, ...others] = without(edited, [...gained, ...lost]);
    const verb = skips > oldSkips ? 'skip' : skips < oldSkips ? 'enable' : 'update';
    const named = only && others.length === 0
        ? [{ verb, thing: `the "${only}" test`, weight: verb === 'update' ? 3 : 6 }]
        : [];
    const isSummary = fresh.length + lost.length + named.length > 0;
    return [
        ...fresh,
        ...lost.map(title => ({ verb: 'remove', thing: `the "${title}" test`, noun: 'tests', weight: 4 })),
        ...named,
        { verb: 'update', thing: `the ${tested} tests`, weight: 1.5, isSummary },
    ];
}

;// CONCATENATED MODULE: ./src/draft/facts/index.ts
















const FILES_READ = 60;
const FILES_OPENED = 12;
const HUNKS_READ = 40;
const LINES_READ = 500;
const PROSE = /^(?:md|mdx|markdown|txt|rst|adoc)$/;
const SETTINGS = /^(?:json[c5]?|ya?ml|toml|ini|cfg|conf|properties|\w*(?:rc|ignore)|editorconfig)$/;
const KIND_ORDER = ['source', 'build', 'ci', 'config', 'test', 'docs', 'asset', 'lockfile', 'generated'];
function filesToRead({ files }) {
    return files
        .toSorted((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || b.added + b.deleted - a.added - a.deleted)
        .slice(0, FILES_READ);
}
function filesToOpen(change) {
    return filesToRead(change)
        .filter(({ status, hunks }) => (status === 'modified' || status === 'renamed') && hunks.length > 0)
        .filter(file => (0,size/* isAuthored */.jI)(file) && file.mode.startsWith('100'))
        .slice(0, FILES_OPENED);
}
function documented({ path, lines }, { start, added }) {
    const below = (0,code/* withoutComments */.fx)(path, lines?.slice(start + added.length - 1, start + added.length + 30) ?? []);
    return (0,definitions/* namedDefinition */.ni)(path, below.find(line => line.trim() !== '') ?? '')?.name;
}
function commentFacts(file) {
    const names = (0,values/* unique */.Am)(file.hunks.map(hunk => documented(file, hunk) ?? enclosing(file, hunk)?.name));
    const place = (names.length === 1 && names[0]) || fileName(file.path);
    const edit = proseEdit(file.hunks);
    if (edit)
        return [{ ...edit, detail: `in a comment on ${place}`, weight: 2.5 }];
    if (file.deleted === 0)
        return [{ verb: 'document', thing: place, noun: 'functions', weight: 2.5 }];
    return [{ verb: file.added === 0 ? 'remove' : 'update', thing: `the comments on ${place}`, weight: 2 }];
}
function editedPart(file, text) {
    const hunks = [];
    let room = LINES_READ;
    for (const hunk of file.hunks.slice(0, HUNKS_READ)) {
        if (room <= 0)
            break;
        hunks.push({ ...hunk, added: hunk.added.slice(0, room), removed: hunk.removed.slice(0, room) });
        room -= Math.max(hunk.added.length, hunk.removed.length);
    }
    return { ...file, hunks, lines: text?.split(/\r?\n/) ?? null };
}
function contentFacts(whole, file, moved) {
    const extension = (0,registry/* extensionOf */.je)(file.path);
    const hasText = file.status !== 'deleted' && file.mode.startsWith('100');
    if (!hasText || file.kind === 'generated' || file.kind === 'asset')
        return [];
    if (file.kind === 'lockfile')
        return dependencyFacts(file);
    if ((0,detect_roles/* isReformatted */.u)(whole))
        return [{ verb: 'reformat', thing: fileName(file.path), noun: 'files', weight: 1.5 }];
    if ((0,concerns/* isReleaseNote */._3)(file) && file.kind === 'docs')
        return [...changelogFacts(file), { verb: 'update', thing: 'the changelog', weight: 0.4 }];
    const dependencies = dependencyFacts(file);
    if (PROSE.test(extension) && file.kind !== 'build' && dependencies.length === 0)
        return proseFacts(file);
    if ((0,code/* isCommentsOnly */.tS)(whole))
        return commentFacts(file);
    if (file.kind === 'test' && !SETTINGS.test(extension))
        return testFacts(file);
    if (SETTINGS.test(extension)) {
        const named = new Set(dependencies.map(({ thing }) => thing));
        const settings = settingFacts(file).filter(({ thing }) => !named.has(thing.split(' ', 1).join()));
        return [...dependencies, ...settings];
    }
    if (dependencies.length > 0)
        return dependencies;
    const tests = inlineTests(file);
    const definitions = definitionFacts(file, moved).filter(({ thing }) => !COMMON_NAME.test(thing) && !tests.includes(thing));
    if (file.status === 'added')
        return definitions;
    const edits = editFacts(file);
    const renamed = edits.flatMap(({ verb, thing }) => (verb === 'rename' ? thing.split(' to ') : []));
    return [
        ...optionFacts(file),
        ...definitions.filter(({ thing }) => !renamed.includes(thing)),
        ...edits.filter(({ thing, detail }) => !tests.some(test => test === thing || detail === `in ${test}`)),
        ...intentFacts(file),
        ...importFacts(file),
    ];
}
function collectFacts(change, texts, definitions) {
    const files = filesToRead(change).map(file => ({
        file,
        edited: { ...editedPart(file, texts.get(file.path)), definitions: definitions?.get(file.path) },
    }));
    const moved = movedDefinitions(files.flatMap(({ edited }) => (edited.kind === 'source' ? [edited] : [])));
    const all = files.flatMap(({ file, edited }) => {
        const facts = [...fileFacts(file), ...contentFacts(file, edited, moved)];
        const verb = (0,size/* isAuthored */.jI)(file) ? 'update' : 'regenerate';
        const role = (0,detect_roles/* roleOf */.k)(file);
        return (facts.length > 0 ? facts : [{ verb, thing: fileName(file.path), noun: 'files', weight: 1 }]).map(fact => ({ ...fact, file, role }));
    });
    const authored = all.filter(({ file }) => (0,size/* isAuthored */.jI)(file));
    return authored.length > 0 ? authored : all;
}

// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __webpack_require__(94510);
// EXTERNAL MODULE: ./src/message/gitmoji.ts
var gitmoji = __webpack_require__(21934);
// EXTERNAL MODULE: ./src/message/issue.ts
var message_issue = __webpack_require__(19720);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/subject.ts
var message_subject = __webpack_require__(41791);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
;// CONCATENATED MODULE: ./src/draft/convention.ts







const FEWEST_COMMITS = 3;
const RECENT_COMMITS = 30;
const recentHeaders = ({ commits }) => commits.flatMap(({ header, isRelease }) => (isRelease ? [] : header)).slice(0, RECENT_COMMITS);
function presetOfHistory(habits) {
    const headers = recentHeaders(habits);
    const share = (has) => headers.filter(has).length / headers.length;
    const typeOf = (header) => (0,parse/* parseHeader */.RW)(header).type;
    if (headers.length < FEWEST_COMMITS)
        return null;
    if (share(header => (0,gitmoji/* leadingEmoji */.Fw)(header) !== '') >= 0.5)
        return 'gitmoji';
    if (share(header => (0,message_area/* parseArea */.r5)(header).fits && !types/* BUILT_IN_TYPES */.Zc.has(typeOf(header) ?? '')) > 0.7)
        return 'area';
    return share(header => typeOf(header) !== null) < 0.2 ? 'plain' : null;
}
function usualStart(habits, grammar) {
    const subjects = recentHeaders(habits).map(header => (0,parse/* parseHeader */.RW)(header, grammar).subject);
    const [lower, capital] = [
        subjects.filter(message_subject/* startsInLowerCase */.AZ).length,
        subjects.filter(message_subject/* capitalisedWord */.s6).length,
    ];
    if (lower + capital < FEWEST_COMMITS)
        return undefined;
    return capital > lower ? 'capital' : 'lower';
}
function prefixFor(issue, habits, grammar) {
    if (issue === undefined || grammar.prefix === null)
        return '';
    const prefixOf = (header) => (0,parse/* parseHeader */.RW)(header, grammar).prefix;
    const ticket = issue.startsWith('#') ? /#\d+/ : message_issue/* ISSUE_KEY */.C;
    const earlier = recentHeaders(habits).flatMap(header => {
        const prefix = prefixOf(header);
        const around = prefix.split(ticket);
        return around.length === 2 && !/\w/.test(around.join('')) ? around.join(issue) : [];
    });
    const shapes = [...earlier, `[${issue}] `, `${issue}: `, `${issue} `, `(${issue}) `, `${issue} - `];
    return shapes.find(shape => prefixOf(`${shape}change it`) === shape) ?? '';
}
const EMOJI_OF_DEPENDENCY = new Map([
    ['bump', '⬆️ '],
    ['downgrade', '⬇️ '],
    ['add', '➕ '],
    ['remove', '➖ '],
]);
function emojiOfWork(isRelease, fact) {
    if (isRelease)
        return '🔖 ';
    return fact?.noun === 'dependencies' ? EMOJI_OF_DEPENDENCY.get(fact.verb) : undefined;
}
function usualEmoji(type, past, grammar) {
    const emoji = past.flatMap(({ header }) => {
        const parts = (0,parse/* parseHeader */.RW)(header, grammar);
        return parts.type === type && !parts.marked && parts.bump === undefined ? (parts.emoji ?? []) : [];
    });
    const others = emoji.filter(each => !/🔖|:bookmark:/u.test(each));
    return [...(0,values/* groupBy */.$z)(others, each => each)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

// EXTERNAL MODULE: ./src/draft/hint.ts
var draft_hint = __webpack_require__(63134);
// EXTERNAL MODULE: ./src/analysis/detect/scope.ts
var scope = __webpack_require__(45508);
// EXTERNAL MODULE: ./src/analysis/detect/type.ts + 2 modules
var detect_type = __webpack_require__(66242);
// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var topics = __webpack_require__(33746);
;// CONCATENATED MODULE: ./src/draft/areas.ts





const areas_FILES_READ = 200;
function mainFolder(change) {
    const files = (0,scope/* leadingFiles */.cp)(change).slice(0, areas_FILES_READ);
    const [largest] = files.toSorted((a, b) => (0,size/* linesChanged */.qm)([b]) - (0,size/* linesChanged */.qm)([a]));
    const holdsMost = (folder) => (0,size/* linesChanged */.qm)(files.filter(({ path }) => path.startsWith(`${folder}/`))) >=
        scope/* SCOPE_SHARE */.bw * (0,size/* linesChanged */.qm)(files);
    let folder = (0,util_paths/* folderOf */.yS)(largest?.path ?? '');
    while (folder !== '' && !holdsMost(folder))
        folder = (0,util_paths/* folderOf */.yS)(folder);
    return folder;
}
function namesFolders({ commits }) {
    const areas = commits.filter(({ scope }) => scope !== null);
    const folders = areas.filter(({ scope, paths }) => scope?.includes('/') && paths.some(path => path.startsWith(`${scope}/`)));
    return folders.length >= areas.length / 3;
}
function rankAreas(scopes, change, habits) {
    const folder = mainFolder(change);
    const isTelling = (0,topics/* topicWords */.r)(folder).length > 0;
    const stems = [...(0,values/* groupBy */.$z)((0,scope/* leadingFiles */.cp)(change), ({ path }) => (0,util_paths/* stemOf */.Vc)(path) || (0,util_paths/* nameOf */.Vb)(path)).keys()];
    return (0,values/* unique */.Am)([
        ...(isTelling && namesFolders(habits) ? [folder.replace(/^src\//, '')] : []),
        ...scopes.flatMap(scope => scope ?? []),
        (stems.length === 1 ? stems[0] : (0,util_paths/* nameOf */.Vb)(folder)) || 'all',
    ]);
}

// EXTERNAL MODULE: ./src/message/wrap.ts
var wrap = __webpack_require__(82063);
// EXTERNAL MODULE: ./src/analysis/diff/file-list.ts
var file_list = __webpack_require__(39445);
;// CONCATENATED MODULE: ./src/draft/subjects.ts





const CODE = ['source'];
const ROLES_OF_TYPE = new Map([
    ['docs', ['docs', 'comments']],
    ['test', ['test', 'testing']],
    ['ci', ['ci']],
    ['build', ['build', 'tooling']],
    ['chore', ['build', 'config', 'tooling', 'source']],
]);
const VERB_OF_TYPE = new Map([
    ['feat', 'extend'],
    ['fix', 'correct'],
    ['perf', 'speed up'],
    ['security', 'harden'],
    ['refactor', 'rework'],
]);
const SIDE_SHARE = 0.35;
function phrase({ verb, thing, detail }) {
    return detail === undefined ? `${verb} ${thing}` : `${verb} ${thing} ${detail}`;
}
function forType(fact, type) {
    const { verb, noun, role, file, onlyFor } = fact;
    const isMain = fact.isForAll === true || onlyFor !== undefined || (ROLES_OF_TYPE.get(type) ?? CODE).includes(role);
    const weight = fact.weight * (isMain ? 1 : SIDE_SHARE);
    if (fact.isVague && (verb !== 'simplify' || type !== 'refactor'))
        return { ...fact, weight, verb: (role === 'source' && VERB_OF_TYPE.get(type)) || 'update' };
    if (noun !== 'definitions' || verb !== 'add')
        return { ...fact, weight };
    if (type === 'refactor' && file.status === 'modified' && file.deleted > 2)
        return { ...fact, weight, verb: 'extract' };
    return { ...fact, weight: type === 'fix' ? weight * 0.55 : weight };
}
function rankFacts(facts, type) {
    const isAboutCode = VERB_OF_TYPE.has(type) && facts.some(({ role }) => role === 'source');
    const fitting = facts
        .filter(({ onlyFor }) => onlyFor?.includes(type) ?? true)
        .filter(({ role, onlyFor }) => role !== 'test' || !isAboutCode || onlyFor !== undefined)
        .map(fact => forType(fact, type));
    return [...(0,values/* groupBy */.$z)(fitting, fact => phrase(fact).toLowerCase()).values()]
        .flatMap(same => same
        .toSorted((a, b) => b.weight - a.weight)
        .slice(0, 1)
        .map(fact => ({ ...fact, weight: fact.weight * (1 + Math.log10(same.length) / 2) })))
        .sort((a, b) => b.weight - a.weight);
}
const VERBS_OF_STATUS = {
    added: ['add', 'create', 'introduce'],
    deleted: ['remove', 'delete', 'drop'],
    renamed: ['move', 'relocate', 'update'],
    modified: ['update', 'change', 'edit'],
};
const COUNTED = new Set(['dependencies', 'files', 'pages', 'functions']);
const FACTS_TRIED = 6;
const brief = (fact) => phrase({ ...fact, detail: fact.detail?.replace(/^from \S+ to /, 'to ') });
function groupWordings(first, all, isAllRead) {
    const { verb, noun, detail } = first;
    const isPeer = (fact) => fact.verb === verb && fact.noun === noun && (verb === 'bump' || fact.weight > 0.7 * first.weight);
    const peers = all.filter(isPeer);
    const things = (0,values/* unique */.Am)(peers.map(({ thing }) => thing));
    if (noun === undefined || peers[0] !== first || things.length < 2)
        return [];
    const lists = [3, 2, 1].flatMap(most => {
        if (things.length <= most && (isAllRead || !COUNTED.has(noun)))
            return (0,util_text/* listing */.RR)(things);
        if (!COUNTED.has(noun))
            return [];
        if (!isAllRead)
            return `${things.slice(0, most).join(', ')} and more ${noun}`;
        return things.length > most + 1 ? `${(0,util_text/* listing */.RR)(things, { most })} ${noun}` : [];
    });
    const ends = detail !== undefined && peers.every(fact => fact.detail === detail) ? [` ${detail}`, ''] : [''];
    const [, second, third] = peers;
    const both = verb === 'bump' && second && !third ? [`${brief(first)} and ${brief(second).slice(verb.length + 1)}`] : [];
    return (0,values/* unique */.Am)([...both, ...ends.flatMap(end => lists.map(list => `${verb} ${list}${end}`))]);
}
function singleWordings(fact, all) {
    const { verb, thing, detail } = fact;
    const short = `${verb} ${thing}`;
    const same = all.filter(other => other.verb === verb && other.thing === thing);
    if (!detail?.startsWith('in '))
        return same.length > 1 && fact.noun !== 'dependencies'
            ? [short]
            : (0,values/* unique */.Am)([phrase(fact), brief(fact), short]);
    const paths = (0,values/* unique */.Am)(same.map(other => other.file.path));
    const names = (0,values/* unique */.Am)(paths.map(util_paths/* nameOf */.Vb));
    const place = names.length <= 2 ? (0,util_text/* listing */.RR)(names) : (0,util_text/* plural */.LS)(paths.length, 'file');
    return (0,values/* unique */.Am)([...(same.length === 1 ? [phrase(fact)] : []), `${short} in ${place}`, short]);
}
function subjectsOf(ranked, { files }) {
    return ranked
        .slice(0, FACTS_TRIED)
        .flatMap(fact => [groupWordings(fact, ranked, files.length <= FILES_READ), singleWordings(fact, ranked)])
        .filter(wordings => wordings.length > 0);
}
function isVague(subject, facts) {
    const source = facts.find(({ verb, thing }) => subject.startsWith(`${verb} ${thing}`));
    return source?.isVague ?? /^(?:update|change|edit) \S+$/.test(subject);
}
function plainSubjects([first]) {
    return first ? VERBS_OF_STATUS[first.file.status].map(verb => [`${verb} ${fileName(first.file.path)}`]) : [];
}

;// CONCATENATED MODULE: ./src/draft/body.ts







const WIDTH = 72;
const MOST_BULLETS = { concise: 3, standard: 6, verbose: 20 };
const MOST_NAMES = 6;
const WEIGHT_OF_NEWS = 5.5;
function withoutRepeats(facts) {
    const some = facts.filter(({ onlyFor, isSummary }) => onlyFor === undefined && !isSummary);
    const places = new Set(some.map(({ detail }) => detail?.replace(/^\w+ /, '')));
    const byFile = (0,values/* groupBy */.$z)(some, ({ file }) => file);
    return some.filter(({ thing, noun, verb, file, isVague }) => !(isVague && places.has(thing)) &&
        !(noun === 'files' && verb === 'add' && (byFile.get(file)?.length ?? 0) > 1));
}
const isNews = ({ noun, weight, thing }, subject) => noun === 'dependencies'
    ? !subject.includes(`${thing} from `) && !subject.includes(`${thing} to `) && weight >= WEIGHT_OF_NEWS
    : /^(?:definitions|options)$/.test(noun ?? '') && weight >= WEIGHT_OF_NEWS && !subject.includes(thing);
function bullets({ subject, facts, style }, isRequired) {
    const told = withoutRepeats(facts);
    const isAskedFor = isRequired || style === 'verbose';
    const exact = told.filter(fact => !fact.isVague && (isAskedFor || (style === 'standard' && isNews(fact, subject))));
    const touched = isAskedFor ? (0,values/* unique */.Am)(told.filter(({ isVague }) => isVague).map(({ thing }) => thing)) : [];
    const items = [
        ...(0,values/* unique */.Am)(exact.map(phrase)),
        ...(touched.length > 0 ? [`change ${(0,util_text/* listing */.RR)(touched, { most: MOST_NAMES })}`] : []),
    ];
    if (!isRequired && items.join() === subject)
        return [];
    const most = MOST_BULLETS[style];
    const shown = items.length > most + 1 ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
    return shown.map(item => `- ${(0,util_text/* capitalise */.sK)(item)}`);
}
function fileList({ change, tier }) {
    const authored = (0,size/* authoredFiles */.oc)(change);
    const names = (0,file_list/* namesFor */.GT)(authored.length > 0 ? authored : change.files);
    return tier === 1
        ? ['Affected files/components:', ...names.map(name => `- ${name}`)]
        : [`Files: ${names.join(', ')}`];
}
function writeBody(content) {
    const { config, tier, style, paragraphs, trailers } = content;
    const isStructured = config.style.structuredBody === true && tier < 3;
    const width = Math.min(WIDTH, config.style.bodyWidth || WIDTH);
    const wrapped = (lines) => lines.flatMap(line => (0,wrap/* wrapLine */.x)(line, width));
    return [
        ...paragraphs.map(text => wrapped(text.split(/\r?\n/))),
        wrapped(bullets(content, isStructured && tier === 1).map(safeText)),
        isStructured || style === 'verbose' ? wrapped(fileList(content).map(safeText)) : [],
        trailers,
    ]
        .filter(block => block.length > 0)
        .map(block => `\n\n${block.join('\n')}`)
        .join('');
}

;// CONCATENATED MODULE: ./src/draft/habits.ts




const PATHS_COMPARED = 20;
const PRECEDENTS = 15;
const HALF_LIFE = 400;
function traitsOfPath(path) {
    const traits = [path, `/${(0,util_paths/* nameOf */.Vb)(path)}`, `*.${(0,registry/* extensionOf */.je)(path)}`];
    for (let folder = (0,util_paths/* folderOf */.yS)(path); folder !== ''; folder = (0,util_paths/* folderOf */.yS)(folder))
        traits.push(`${folder}/`);
    return traits;
}
function precedents({ commits }, change) {
    const known = new Map();
    const traitsOf = (paths) => {
        const traits = new Set();
        for (const path of paths.slice(0, PATHS_COMPARED)) {
            if (!known.has(path))
                known.set(path, traitsOfPath(path));
            known.get(path)?.forEach(trait => traits.add(trait));
        }
        return traits;
    };
    const views = [change.files, (0,scope/* leadingFiles */.cp)(change)].map(files => [
        ...traitsOf(files.map(({ path }) => path)),
    ]);
    return commits
        .flatMap((commit, age) => {
        if ((commit.type ?? commit.scope) === null || commit.isRelease)
            return [];
        const traits = traitsOf(commit.paths);
        const cosine = (own) => own.filter(trait => traits.has(trait)).length / Math.sqrt(own.length * traits.size || 1);
        const alike = (0,values/* sum */.cz)(views, cosine) / views.length;
        return alike > 0 ? [{ commit, weight: alike ** 2 * 0.5 ** (age / HALF_LIFE) }] : [];
    })
        .sort((a, b) => b.weight - a.weight)
        .slice(0, PRECEDENTS)
        .map(({ commit, weight }) => ({ ...commit, weight }));
}

// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(93430);
;// CONCATENATED MODULE: ./src/draft/header.ts





const COMFORTABLE_LENGTH = 72;
const CUT_LENGTHS = [85, 70, 60, 50, 42, 35, 28, 20, 12];
function cut(subject, length) {
    if (subject.length <= length)
        return subject;
    const start = subject.slice(0, length + 1);
    const words = start.includes(' ', 8) ? start.slice(0, start.lastIndexOf(' ')) : start.replace(/.$/u, '');
    const kept = words.replace(/(?: (?:a|an|the|of|to|in|on|for|from|and|or|with|when|if|that|is|it))+$|[,.;:]+$/, '');
    return kept.split('"').length % 2 === 0 ? kept.replace(/"(?=[^"]*$)/, '') : kept;
}
function spellingsOf(subject, scope, choices) {
    const { type, marked, prefix, emoji, issue, config } = choices;
    const headerOf = (subject) => (0,parse/* formatHeader */.RX)({ prefix, type, scope, marked, subject, ...(emoji && { emoji }) }, config.grammar);
    const header = headerOf(subject);
    if (issue === undefined || config.grammar.pattern === null)
        return [header];
    const tickets = [issue, `[${issue}]`, `(${issue})`, `${issue}:`];
    return [
        header,
        ...tickets.flatMap(ticket => [
            `${ticket} ${header}`,
            headerOf(`${ticket} ${subject}`),
            `${header} ${ticket}`,
        ]),
    ];
}
function* candidates(choices) {
    const { type, prefix, scopes, subjects, isGiven, config } = choices;
    const [first = [], ...others] = subjects;
    const cuts = CUT_LENGTHS.map(length => cut(first.at(-1) ?? '', length));
    for (const wordings of isGiven ? [first, cuts] : [first, ...others.slice(0, 3), cuts])
        for (const scope of type === null ? [null] : scopes)
            for (const subject of wordings.map(safeText))
                for (const cased of new Set([
                    ...(choices.isCapitalised && (0,message_subject/* startsInLowerCase */.AZ)(subject) ? [(0,util_text/* capitalise */.sK)(subject)] : []),
                    subject,
                    (0,util_text/* capitalise */.sK)(subject),
                    (0,repair/* withTicketsOf */.$y)(subject, subject.toLowerCase()),
                ]))
                    for (const spelt of spellingsOf(cased, scope, choices)) {
                        const text = (0,repair/* repairHeader */.lm)(spelt, config);
                        if (isGiven || (0,util_text/* visibleLength */.te)(text) - prefix.length <= COMFORTABLE_LENGTH)
                            yield { text, scope, subject };
                    }
}
function writeHeader(choices, faultsOf) {
    let best;
    let least = Infinity;
    for (const header of candidates(choices)) {
        const faults = faultsOf(header.text, choices.config);
        if (faults < least)
            [best, least] = [header, faults];
        if (faults === 0)
            break;
    }
    return best;
}

// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
;// CONCATENATED MODULE: ./src/draft/version-bump.ts




function versionBumpOf({ files }, { commits }, texts) {
    if (files.some(({ kind, added, deleted }) => kind === 'source' && added + deleted > 2))
        return null;
    const [manifest] = files
        .flatMap(file => {
        const version = newVersion(file, texts.get(file.path));
        return version === undefined ? [] : [{ path: file.path, version }];
    })
        .sort((a, b) => (0,util_paths/* folderOf */.yS)(a.path).length - (0,util_paths/* folderOf */.yS)(b.path).length);
    if (!manifest || /dev|snapshot/i.test(manifest.version))
        return null;
    const last = commits.find(({ isRelease, paths }) => isRelease && paths.includes(manifest.path));
    const header = last && (0,pull_number/* withoutPullNumber */.tg)(last.header).replace(new RegExp(version/* VERSION */.xv), manifest.version);
    return { version: manifest.version, header };
}

;// CONCATENATED MODULE: ./src/draft/scopes.ts






const KNOWN_NAME_WEIGHT = 1.5;
const NEW_NAME_WEIGHT = 0.3;
const OTHER_TYPE_SHARE = 0.5;
const DEPENDENCIES = /^(?:deps|dependenc)/i;
const scopes_FILES_READ = 200;
const keyOf = (name) => (0,words/* singular */.cL)((0,util_paths/* nameOf */.Vb)(name).toLowerCase()).replace(/[-_ .]/g, '');
function sharedNames(files, isKnown) {
    const paths = files.slice(0, scopes_FILES_READ).map(({ path }) => path);
    const names = paths.flatMap(path => (0,values/* unique */.Am)([...[(0,util_paths/* stemOf */.Vc)(path)].filter(isKnown), ...(0,util_paths/* folderOf */.yS)(path).split('/').reverse()]));
    return [...(0,values/* groupBy */.$z)(names, name => name)]
        .filter(([name, uses]) => uses.length >= scope/* SCOPE_SHARE */.bw * paths.length && (isKnown(name) || (0,topics/* topicWords */.r)(name).length > 0))
        .map(([name]) => name);
}
function sharesFolder({ paths }, files) {
    const folders = new Set(paths.map(util_paths/* folderOf */.yS));
    return files
        .slice(0, scopes_FILES_READ)
        .some(file => (0,detect_roles/* roleOf */.k)(file) === 'source' && folders.has((0,util_paths/* folderOf */.yS)(file.path)));
}
function spellings({ commits }) {
    const scopes = commits.flatMap(({ scope }) => scope ?? []);
    const rarestFirst = [...(0,values/* groupBy */.$z)(scopes, scope => scope)].sort(([, a], [, b]) => a.length - b.length);
    return new Map(rarestFirst.map(([scope]) => [keyOf(scope), scope]));
}
function namesFiles({ commits }) {
    const scoped = commits.filter(({ scope }) => scope !== null && !DEPENDENCIES.test(scope));
    const named = scoped.filter(({ scope, paths }) => paths.some(path => (0,util_paths/* stemOf */.Vc)(path) === scope));
    return named.length > 2 && named.length >= scoped.length / 3;
}
function rankScopes(evidence, type, ofDependencies) {
    const { change, project, config, branch, habits, past } = evidence;
    const leading = (0,scope/* leadingFiles */.cp)(change);
    const product = leading.slice(0, scopes_FILES_READ).filter(file => (0,detect_roles/* roleOf */.k)(file) === 'source');
    const files = product.length > 0 && leading.length <= scopes_FILES_READ ? product : leading;
    const known = spellings(habits);
    const spelled = (name) => known.get(keyOf(name)) ?? name;
    const stems = namesFiles(habits) ? files.slice(0, scopes_FILES_READ).map(({ path }) => (0,util_paths/* stemOf */.Vc)(path)) : [];
    const isKnown = (name) => known.has(keyOf(name)) || config.scopes.has(name) || (stems.includes(name) && (0,topics/* topicWords */.r)(name).length > 0);
    const places = (0,scope/* placeNames */.YJ)(files, project);
    const shared = sharedNames(files, isKnown);
    const words = (branch ?? '').toLowerCase().split(/[/_-]/);
    const inBranch = (name) => words.some((word, at) => [word, word + (words[at + 1] ?? '')].some(part => keyOf(part) === keyOf(name)));
    const isSpread = shared.length === 0 && files.length > 1;
    const paths = new Set(files.map(({ path }) => path));
    const scopeApplies = ({ scope, paths: touched }) => {
        if (scope === null)
            return true;
        if (DEPENDENCIES.test(scope))
            return ofDependencies;
        return (!isSpread &&
            (touched.some(path => paths.has(path)) || shared.some(name => keyOf(name) === keyOf(scope))));
    };
    const near = past.slice(0, 5).filter(precedent => scopeApplies(precedent) || sharesFolder(precedent, files));
    const fromBranch = [...shared, ...places, ...near.flatMap(({ scope }) => scope ?? [])].filter(inBranch);
    const votes = [
        ...(ofDependencies
            ? [{ scope: spelled('deps'), weight: isKnown('deps') ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT }]
            : []),
        ...(0,values/* unique */.Am)([...places, ...shared.filter(isKnown)]).map((name, rank) => ({
            scope: spelled(name),
            weight: (isKnown(name) ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT) / (1 + rank / 10),
        })),
        ...past.filter(scopeApplies).map(({ scope, weight, type: pastType }) => ({
            scope: scope && spelled(scope),
            weight: pastType === type ? weight : weight * OTHER_TYPE_SHARE,
        })),
    ];
    const byVotes = [...(0,values/* groupBy */.$z)(votes, ({ scope }) => scope)]
        .map(([scope, some]) => ({ scope, weight: (0,values/* sum */.cz)(some, ({ weight }) => weight) }))
        .sort((a, b) => b.weight - a.weight)
        .map(({ scope }) => scope);
    const usesScopes = known.size > 0 || habits.commits.length < 10;
    const guessed = [...(usesScopes ? fromBranch.map(spelled) : [null]), ...byVotes].flatMap(name => {
        if (name === null)
            return [null];
        return keyOf(name) === keyOf(type) ? [] : ((0,scope/* allowedScope */.$H)(name, config) ?? []);
    });
    const configured = (0,scope/* configuredScope */.Nd)(files, config);
    return (0,values/* unique */.Am)([...(configured === null ? [] : [configured]), ...guessed, null]);
}

// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var model = __webpack_require__(94829);
// EXTERNAL MODULE: ./src/analysis/detect/diff-features.ts
var diff_features = __webpack_require__(89589);
;// CONCATENATED MODULE: ./src/analysis/detect/token-features.ts



const KEYWORDS = (0,words/* groupOfEachWord */.OK)({
    branch: 'if else elif unless switch case match when',
    nothing: 'null nil None undefined nullptr NULL isEmpty',
    exit: 'return break continue',
    raise: 'throw raise panic',
    rescue: 'try catch except finally rescue',
    loop: 'for while forEach',
    import: 'import require use using include',
    define: 'function def fn func void class interface struct enum trait impl',
    expose: 'public export pub',
    restrict: 'private protected final static readonly',
    declare: 'const let var val',
    truth: 'true false True False',
    log: 'log LOG Log logger LOGGER console println print printf debug warn info',
    wait: 'await async synchronized lock close',
    logic: '&& || ! ? ??',
    comparison: '== != === !== <= >=',
    arithmetic: '+ - * %',
});
const token_features_TOKEN = /"[^"]*"|'[^']*'|\w+|&&|\|\||\?\?|[=!<>]=+|[!?+*%-]/g;
const token_features_HUNKS_READ = 40;
const token_features_LINES_READ = 100;
const groupOf = (token) => KEYWORDS.get(token) ?? (/^["']/.test(token) ? 'text' : /^\d/.test(token) ? 'number' : 'name');
function addTokens(features, { files }) {
    const hunks = files
        .slice(0, token_features_HUNKS_READ)
        .filter(file => (0,detect_roles/* roleOf */.k)(file) === 'source')
        .flatMap(({ path, hunks }) => hunks.slice(0, token_features_HUNKS_READ).map(hunk => ({ path, ...hunk })))
        .slice(0, token_features_HUNKS_READ);
    if (hunks.length === 0)
        return features;
    const net = new Map();
    let total = 0;
    const count = (path, lines, sign) => {
        for (const line of (0,code/* withoutComments */.fx)(path, lines.slice(0, token_features_LINES_READ)))
            for (const token of line.slice(0, 200).match(token_features_TOKEN) ?? []) {
                net.set(token, (net.get(token) ?? 0) + sign);
                total++;
            }
    };
    for (const { path, added, removed } of hunks) {
        count(path, added, 1);
        count(path, removed, -1);
    }
    let [gained, lost] = [0, 0];
    for (const [token, change] of net) {
        if (change !== 0)
            features.set(`${change > 0 ? 'gains' : 'loses'}:${groupOf(token)}`, 1);
        gained += Math.max(change, 0);
        lost += Math.max(-change, 0);
    }
    return features
        .set('code:gained', Math.log1p(gained) / 3)
        .set('code:lost', Math.log1p(lost) / 3)
        .set('code:token-growth', (gained - lost) / (gained + lost + 2))
        .set('code:kept', 1 - (gained + lost + 1) / (total + 1))
        .set('code:gains-nothing', Number(gained === 0))
        .set('code:loses-nothing', Number(lost === 0));
}

;// CONCATENATED MODULE: ./src/draft/types.model.json
var types_model_namespaceObject = /*#__PURE__*/JSON.parse('{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[52,0,132,-44,6,-87,-58],"weights":{"code:added":[-14,-1,21,14,-39,10,10],"code:any":[-8,-14,-23,10,27,26,-17],"code:deleted":[6,-5,-7,1,-22,43,-15],"code:even":[-16,-4,14,-55,57,14,-10],"code:files":[9,-4,3,18,-17,-14,5],"code:gained":[-6,-5,-6,34,-12,-5,0],"code:gains-nothing":[12,1,28,-22,-16,5,-6],"code:growth":[-13,4,21,43,0,-53,-2],"code:kept":[2,-9,-62,-30,66,32,1],"code:loses-nothing":[12,-3,-12,41,8,-42,-3],"code:lost":[9,-10,-1,10,-7,24,-25],"code:only-adds":[-12,-3,-11,36,8,-30,11],"code:only-deletes":[14,-1,-11,-2,-26,30,-3],"code:prose":[10,-3,87,-27,-55,-6,-6],"code:shrinks":[14,-4,-24,-26,8,32,0],"code:token-growth":[3,3,-13,57,-20,-18,-11],"file:added":[-24,9,-13,77,7,-41,-15],"file:deleted":[49,-2,-8,27,-31,-30,-5],"file:renamed":[-3,-1,-3,-39,-40,88,-3],"gains:arithmetic":[5,-3,14,-25,3,-9,16],"gains:branch":[-7,4,1,27,7,-28,-3],"gains:comparison":[-4,2,1,-8,37,-16,-13],"gains:declare":[-7,5,-3,9,-2,-12,9],"gains:define":[3,-3,-8,28,-12,-13,5],"gains:exit":[4,2,-8,6,8,0,-11],"gains:expose":[-6,-2,-9,24,-19,3,8],"gains:import":[3,2,8,-18,-10,12,3],"gains:log":[-1,2,-3,-10,3,13,-3],"gains:logic":[3,-4,-9,-9,20,-19,17],"gains:loop":[-1,0,2,2,-8,-4,10],"gains:name":[-1,-4,-16,25,33,-33,-3],"gains:nothing":[-3,-2,6,20,-16,-11,6],"gains:number":[-5,0,14,-4,8,-16,2],"gains:raise":[-1,0,1,-15,-6,24,-2],"gains:rescue":[-1,2,-2,-9,-13,24,-2],"gains:restrict":[-3,-1,-6,31,-41,22,-2],"gains:text":[7,3,2,6,-18,15,-15],"gains:truth":[-2,1,4,2,2,-12,5],"gains:wait":[-3,4,-2,-6,20,-11,-3],"has:asset":[0,0,9,-6,-3,0,0],"has:build":[55,3,-45,42,-59,-12,15],"has:ci":[-6,56,-44,36,5,-19,-29],"has:comments":[19,12,-7,-7,-30,18,-5],"has:config":[1,8,48,-40,0,-21,4],"has:docs":[-10,0,49,107,-67,-38,-41],"has:source":[25,-9,-53,11,37,27,-39],"has:test":[2,1,-48,51,16,-1,-21],"has:testing":[-6,1,-3,14,28,-9,-24],"has:tooling":[27,25,-11,-32,0,-1,-7],"loses:arithmetic":[5,-1,-4,-13,14,2,-3],"loses:branch":[-3,-1,-4,4,-15,11,8],"loses:comparison":[-1,-1,-2,16,12,-20,-3],"loses:declare":[5,-1,-2,19,-11,-2,-7],"loses:define":[6,-1,-2,7,-8,0,-2],"loses:exit":[-2,-1,-2,-2,-16,28,-4],"loses:expose":[6,0,-2,9,-15,4,-2],"loses:import":[4,-1,-3,6,-2,1,-5],"loses:log":[6,-1,-1,2,-4,0,-2],"loses:logic":[4,4,-4,16,2,-26,4],"loses:loop":[0,0,0,-2,-6,9,0],"loses:name":[-1,-5,-4,6,12,-3,-4],"loses:nothing":[6,-1,-2,6,16,-23,-2],"loses:number":[-3,-1,-4,3,15,-15,7],"loses:raise":[0,0,-1,-4,6,0,-1],"loses:rescue":[0,0,0,-3,7,-2,-1],"loses:restrict":[0,0,-1,-7,-18,27,0],"loses:text":[10,-1,7,1,1,-6,-11],"loses:truth":[-2,-1,7,22,-34,10,-3],"loses:wait":[0,0,0,-3,11,-6,0],"only:asset":[-2,-3,46,-8,-24,-3,-7],"only:build":[71,38,-30,-69,38,-44,-3],"only:ci":[86,118,-41,-89,-82,-28,37],"only:comments":[-38,-32,107,-1,-8,-26,-3],"only:config":[53,94,-71,-18,-39,-15,-5],"only:docs":[-20,-5,93,-51,32,-18,-31],"only:source":[-109,-61,-11,90,35,90,-33],"only:test":[-74,-76,-23,14,-8,49,118],"only:testing":[-40,-31,-57,38,-42,53,78],"only:tooling":[102,-52,-11,-23,29,-21,-24],"share:asset":[-3,-5,80,-15,-41,-5,-11],"share:build":[219,-42,-147,55,23,-118,10],"share:ci":[35,328,-157,16,-139,-73,-10],"share:comments":[-63,-36,181,-19,-82,17,2],"share:config":[91,110,129,-140,-90,-58,-42],"share:docs":[-93,-35,318,38,-26,-93,-109],"share:source":[-108,-133,-134,39,155,233,-53],"share:test":[-154,-102,-185,33,25,99,284],"share:testing":[-74,-63,-113,57,103,57,33],"share:tooling":[162,0,-36,-71,38,-40,-53]}}');
;// CONCATENATED MODULE: ./src/draft/types.ts








const TRUST = { usual: { habit: 0.8, detector: 0.5 }, informed: { habit: 0.3, detector: 2 } };
const LEAST_DETECTED = 0.08;
const CODE_TYPES = new Set(['feat', 'fix', 'refactor', 'perf', 'security', 'style']);
const BRANCH_FACTOR = 5;
const OPTION_FACTOR = 4;
const PRODUCT = ['source', 'build', 'config', 'asset', 'tooling', 'generated'];
const ROLES_NEEDED = new Map([
    ...['feat', 'fix', 'perf', 'security'].map(type => [type, PRODUCT]),
    ['refactor', [...PRODUCT, 'test', 'testing']],
    ['docs', ['docs', 'comments']],
    ['test', ['test', 'testing']],
    ['ci', ['ci', 'tooling', 'config']],
    ['build', ['build', 'tooling', 'config', 'generated']],
]);
const BUMPS = ['none', 'patch', 'minor', 'major'];
const UNFIT_FACTOR = 0.1;
const types_FILES_READ = 100;
const STAND_INS = new Map([
    ['security', 'fix'],
    ['perf', 'refactor'],
    ['ci', 'build'],
]);
const CHORE_SHARE = new Map([
    ['build', 0.35],
    ['ci', 0.05],
    ['docs', 0.03],
    ['test', 0.03],
    ['refactor', 0.1],
]);
function typesOfDiff(change) {
    const guesses = (0,model/* guessTypes */.P)(types_model_namespaceObject, addTokens((0,diff_features/* addShape */.r)(new Map(), change), change));
    return (0,detect_type/* withHeuristics */.WM)(guesses, { subject: '', lines: [] }, change);
}
function totals(guesses) {
    const whole = (0,values/* sum */.cz)(guesses, ({ chance }) => chance);
    const groups = [...(0,values/* groupBy */.$z)(guesses, ({ type }) => type)];
    return new Map(groups.map(([type, some]) => [type, (0,values/* sum */.cz)(some, ({ chance }) => chance) / whole]));
}
const asGuesses = (chances) => Array.from(chances, ([type, chance]) => ({ type, chance })).sort((a, b) => b.chance - a.chance);
function withChore({ type, chance }) {
    const share = CHORE_SHARE.get(type) ?? 0;
    return [
        { type, chance: chance * (1 - share) },
        { type: 'chore', chance: chance * share },
    ];
}
function withPrecedents(detected, past, hasHint) {
    const isByHeuristic = !types_model_namespaceObject.types.includes(detected[0]?.type ?? '');
    const trust = hasHint || isByHeuristic ? TRUST.informed : TRUST.usual;
    const own = totals(detected.flatMap(withChore));
    if (past.length === 0)
        return asGuesses(own);
    const habit = totals([
        ...asGuesses(own).map(({ type, chance }) => ({ type, chance: chance * trust.detector })),
        ...past.map(({ type, weight }) => ({ type: type ?? 'chore', chance: weight })),
    ]);
    return asGuesses(habit).map(({ type, chance }) => ({
        type,
        chance: chance ** trust.habit * ((own.get(type) ?? 0) + LEAST_DETECTED) ** (1 - trust.habit),
    }));
}
function weighTypes(detected, past, context) {
    const { change, branch, config, hint } = context;
    const allowed = (type) => config.allowedTypes.includes(type);
    const named = (0,repair/* intendedType */.mR)(/^([a-z]+)\//i.exec(branch ?? '')?.[1] ?? '', config);
    const roles = new Set(change.files.slice(0, types_FILES_READ).map(detect_roles/* roleOf */.k));
    const fits = (type) => roles.size === 0 || (ROLES_NEEDED.get(type)?.some(role => roles.has(role)) ?? true);
    const cost = (type) => type === 'chore' ? -1 : BUMPS.indexOf(config.types.get(type)?.bump ?? 'none') + (fits(type) ? 0 : 1.5);
    const [fallback = 'chore'] = config.allowedTypes.toSorted((a, b) => cost(a) - cost(b));
    const onlyMoves = change.files.every(({ oldPath, added, deleted }) => oldPath !== null && added + deleted === 0);
    const guesses = withPrecedents(detected, past.filter(({ type }) => type !== null), hint !== null).map(({ type: given, chance }) => {
        const type = (0,repair/* intendedType */.mR)(given, config) ?? [STAND_INS.get(given) ?? fallback].find(allowed) ?? fallback;
        const isNamed = type === named && CODE_TYPES.has(given) && !onlyMoves;
        const factor = !fits(given) ? UNFIT_FACTOR : isNamed ? BRANCH_FACTOR : 1;
        const isOffered = given === 'feat' && context.addsOption === true && hint === null;
        return { type, chance: chance * factor * (isOffered ? OPTION_FACTOR : 1) };
    });
    return asGuesses(totals(guesses));
}

;// CONCATENATED MODULE: ./src/draft/index.ts
















const DRAFTS = 3;
const LEAST_CHANCE = 0.07;
function releaseDraft({ header }, { config, type: given, hint, why, trailers, faultsOf }) {
    if (header === undefined || given !== undefined || hint || why)
        return [];
    if (config.preset === 'conventional' && faultsOf(header, config) > 0)
        return [];
    const { type, scope } = (0,parse/* parseHeader */.RW)(header, config.grammar);
    const message = [header, trailers.join('\n')].join('\n\n').trim();
    return [{ message, type: type ?? 'chore', scope, tier: 3, confidence: 'high', vague: false }];
}
function draft(input) {
    const { change, config, habits, branch, hint, style = 'standard' } = input;
    const past = precedents(habits, change);
    const release = versionBumpOf(change, habits, input.texts);
    const allFacts = collectFacts(change, input.texts, input.definitions);
    const addsOption = allFacts.some(({ noun, verb, role }) => noun === 'options' && verb === 'add' && role === 'source');
    const givenType = input.type ?? hint?.type;
    const givenScope = input.scope ?? hint?.scope;
    const guesses = givenType
        ? [{ type: givenType, chance: 1 }]
        : release
            ? weighTypes([{ type: 'chore', chance: 1 }], [], { ...input, branch: null })
            : weighTypes(input.detected, past, { ...input, addsOption });
    const issue = branch === null ? undefined : (0,message_issue/* issueOfBranch */.L)(branch);
    const trailers = [...(issue ? [`Refs: ${issue}`] : []), ...input.trailers];
    const paragraphs = [
        ...(input.why?.trim() ? [(0,draft_hint/* asSentence */.KG)(input.why.trim())] : []),
        ...(hint?.paragraphs ?? []),
    ];
    const marked = hint?.marked ?? false;
    const { grammar } = config;
    const prefix = prefixFor(issue, habits, grammar);
    const isCapitalised = usualStart(habits, grammar) === 'capital';
    function scopesOf(type, [first]) {
        const isArea = grammar.form === 'area';
        const scopes = rankScopes({ ...input, past }, type, !isArea && !release && first?.noun === 'dependencies');
        if (!isArea)
            return scopes;
        const areas = rankAreas(scopes, change, habits).flatMap(area => (0,scope/* allowedScope */.$H)(area, config) ?? []);
        return areas.length > 0 ? areas : scopes;
    }
    function* draftsOf({ type, chance }, isLastResort = false) {
        const facts = rankFacts(allFacts, type);
        const subjects = [
            ...(hint ? [[(0,draft_hint/* hintedSubject */.P4)(hint, type, change)]] : []),
            ...(release ? [[`release ${release.version}`], [`bump the version to ${release.version}`]] : []),
            ...subjectsOf(facts, change),
            ...(isLastResort ? plainSubjects(facts) : []),
        ];
        const scopes = givenScope === undefined ? scopesOf(type, facts) : [givenScope || null];
        const emoji = grammar.form === 'gitmoji'
            ? (emojiOfWork(release !== null, facts[0]) ?? usualEmoji(type, past, grammar))
            : undefined;
        const tier = input.tier ?? (0,types/* tierOf */.kx)(type, marked, config.types);
        const choices = {
            type: config.preset === 'plain' ? null : type,
            marked,
            prefix,
            issue,
            emoji,
            isCapitalised,
            scopes,
            config,
        };
        const content = { facts, trailers, tier, style, change, config };
        for (const at of subjects.keys()) {
            const isGiven = hint !== null && at === 0;
            const header = writeHeader({ ...choices, subjects: subjects.slice(at), isGiven }, input.faultsOf);
            if (!header)
                continue;
            const { subject, scope, text } = header;
            const said = subjects[0]?.[0] ?? '';
            const overflow = isGiven && subject !== said ? [(0,draft_hint/* asSentence */.KG)(said)] : [];
            const body = writeBody({ ...content, subject, paragraphs: [...overflow, ...paragraphs] });
            const vague = !isGiven && !release && isVague(subject, facts);
            yield { message: text + body, type, scope, tier, confidence: (0,detect_type/* confidenceOf */.i2)(chance), vague };
        }
    }
    const drafts = release ? releaseDraft(release, input) : [];
    const headerOf = ({ message }) => message.split('\n', 1).join();
    const take = (from, most) => {
        const goal = Math.min(DRAFTS, drafts.length + most);
        if (drafts.length < goal)
            for (const next of from) {
                if (!drafts.some(known => headerOf(known) === headerOf(next)))
                    drafts.push(next);
                if (drafts.length === goal)
                    break;
            }
    };
    const likely = guesses.filter(({ chance }, rank) => rank === 0 || chance >= LEAST_CHANCE);
    const showsType = grammar.form !== 'plain' && grammar.form !== 'area';
    for (const guess of likely.slice(0, !showsType ? 1 : hint ? DRAFTS - 1 : DRAFTS))
        take(draftsOf(guess), 1);
    for (const guess of guesses.slice(0, 2))
        take(draftsOf(guess), DRAFTS);
    for (const guess of guesses)
        take(draftsOf(guess, true), DRAFTS);
    return drafts;
}

// EXTERNAL MODULE: ./src/engine/report.ts
var engine_report = __webpack_require__(594);
// EXTERNAL MODULE: ./src/config/resolve.ts
var resolve = __webpack_require__(68270);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/git/place.ts
var place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/settings.ts
var settings = __webpack_require__(37667);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/rules/registry.ts + 1 modules
var rules_registry = __webpack_require__(95161);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/api/breaks.ts + 1 modules
var breaks = __webpack_require__(44077);
// EXTERNAL MODULE: ./src/tasks/check/message.ts
var message = __webpack_require__(98442);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/tasks/write/draft-command.ts + 2 modules
var draft_command = __webpack_require__(89860);
// EXTERNAL MODULE: ./src/tasks/write/staging/wording.ts
var wording = __webpack_require__(77160);
// EXTERNAL MODULE: ./src/tasks/write/habits.ts
var write_habits = __webpack_require__(65139);
// EXTERNAL MODULE: ./src/tasks/write/header-faults.ts
var header_faults = __webpack_require__(23359);
;// CONCATENATED MODULE: ./src/tasks/write/suggest.ts

























function presetByHabit({ file, layers }, habits) {
    const isChosen = file !== null || layers.some(({ settings }) => settings.preset ?? settings.types);
    return isChosen ? null : presetOfHistory(habits);
}
function byHabit(config, habits, type) {
    const preset = type === undefined ? presetByHabit(config, habits) : null;
    if (preset === null)
        return { config, habits };
    const withSettings = (settings) => (0,resolve/* resolveConfig */.p)([...config.layers, { origin: 'the history', settings }]);
    const { grammar } = withSettings({ preset });
    const start = usualStart(habits, grammar) ?? 'usual';
    const commits = habits.commits.map(commit => {
        const { type, scope } = (0,parse/* parseHeader */.RW)(commit.header, grammar);
        return { ...commit, type, scope };
    });
    return { config: withSettings({ preset, rules: { 'subject-case': { start } } }), habits: { commits } };
}
async function readTexts(repository, change) {
    const files = filesToOpen(change).filter(({ blob }) => !(0,records/* isNullId */.JC)(blob));
    const tree = new Map(files.map(({ path, blob }) => [path, blob]));
    const contents = await (0,git_tree.readFiles)(repository, tree, [...tree.keys()]);
    return new Map([...contents].map(([path, bytes]) => [path, bytes.toString()]));
}
async function detectTypes(change, hint) {
    if (!hint)
        return typesOfDiff(change);
    const { detectTypes } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 68921));
    return detectTypes({ subject: hint.subject, lines: [] }, change);
}
async function requiredTrailers(repository, { style }) {
    if (!style.signedOff)
        return [];
    const identity = await (0,settings/* readIdentity */.xN)(repository, 'AUTHOR');
    return identity === null ? [] : [`Signed-off-by: ${identity}`];
}
function missingFrom({ message: text, type, tier }, change, hasWhy) {
    if (tier === 3)
        return [];
    const body = (0,score.scoreBody)({ message: (0,parse/* parseMessage */.vY)(text), type, tier, change, fromBot: false });
    if (!body.needed || (hasWhy && body.question === null))
        return [];
    return hasWhy ? body.missing : (0,values/* unique */.Am)(['why', ...body.missing]);
}
async function draftMessages(input) {
    const { repository, change, head } = input;
    const hint = (0,draft_hint/* readHint */.MR)(input.hint ?? '', input.config);
    const [habits, texts, trailers, detected] = await Promise.all([
        input.habits ?? (0,write_habits/* readHabits */.o)(repository, head, input.config.grammar),
        readTexts(repository, change),
        requiredTrailers(repository, input.config),
        detectTypes(change, hint),
    ]);
    const { parseAllDefinitions } = await __webpack_require__.e(/* import() */ 6025).then(__webpack_require__.bind(__webpack_require__, 36025));
    const definitions = await parseAllDefinitions(texts);
    const usual = byHabit(input.config, habits, input.type ?? hint?.type);
    const hasWhy = Boolean(input.why?.trim()) || Boolean(hint?.paragraphs.length);
    return draft({ ...input, ...usual, texts, definitions, trailers, detected, hint, faultsOf: header_faults/* faultsOf */.x }).map(made => ({
        ...made,
        missing: missingFrom(made, change, hasWhy),
    }));
}
async function draftByCommand(command, input, best) {
    const own = best?.message ?? '';
    const message = await (0,draft_command/* runDraftCommand */.I)(input.repository, command, { ...input, example: (0,wording/* headerOf */.rR)(own) });
    return (0,wording/* withTrailers */.jX)(message, own.match(/^(?:Refs|Signed-off-by): .*/gm) ?? []);
}
async function withCommandFirst(command, input, own) {
    const { config } = byHabit(input.config, input.habits, input.type);
    const message = (0,wording/* applyChoices */.Hl)(await draftByCommand(command, { ...input, config }, own[0]), input, config);
    const parsed = (0,parse/* parseMessage */.vY)(message, config.grammar);
    const type = parsed.type ?? own[0]?.type ?? 'chore';
    const tier = input.tier ?? (0,types/* tierOf */.kx)(type, parsed.breaking, config.types);
    const confidence = own.find(each => each.type === type)?.confidence ?? 'low';
    const made = { message, type, scope: parsed.scope, tier, confidence, vague: false };
    const hasWhy = parsed.lines.some(({ kind }) => kind === 'text');
    const others = own.filter(each => (0,wording/* headerOf */.rR)(each.message) !== parsed.header);
    return [{ ...made, missing: missingFrom(made, input.change, hasWhy) }, ...others].slice(0, own.length);
}
async function suggest(repository, config, choices, commandFlag) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const [{ head, branch, primaryBranch, operation }, index, command] = await Promise.all([
        (0,place/* readPlace */.yI)(repository),
        (0,git_tree.readIndex)(repository),
        (0,draft_command/* findDraftCommand */.c)(repository, commandFlag),
    ]);
    if (operation === 'merge')
        throw new errors/* CannotError */.ML('A merge is under way, and git has its message. Finish it with `git merge --continue`.');
    const reading = (0,git_tree.readProject)(repository, index, await (0,message/* filesThatRulesRead */.MR)(config));
    const [habits, project, change] = await Promise.all([
        (0,write_habits/* readHabits */.o)(repository, head, config.grammar),
        reading,
        reading.then(marks => (0,diff/* readStagedChange */.dV)(repository, head, marks)),
    ]);
    if (change.files.length === 0)
        throw new errors/* CannotError */.ML('Nothing is staged. Stage your change with `git add`, then run this again.');
    const input = { ...choices, repository, config, change, project, branch, head, habits };
    const own = await draftMessages(input);
    const suggestions = command ? await withCommandFirst(command, input, own) : own;
    const readBreaks = head ? (0,breaks.stagedBreaks)(repository, config, head, project) : undefined;
    const report = await (0,message/* lintMessage */.bS)(config, suggestions[0]?.message ?? '', {
        depth: 'verdict',
        draft: { change, project, readBreaks, branch, primaryBranch },
    });
    const findings = [...report.commits, report].flatMap(part => part.findings);
    const lacking = (part) => findings.filter(({ rule }) => (0,rules_registry.findRule)(rule, config)?.lacks === part);
    const isMisread = lacking('type').length > 0 || findings.some(({ rule }) => (0,rules_registry.findRule)(rule, config)?.part === 'type');
    const neededPreset = isMisread ? presetByHabit(config, habits) : null;
    const isRefused = command !== null &&
        findings.some(finding => finding.file === undefined && finding.about !== 'branch' && (0,engine_report/* fails */.c6)(finding, config));
    return { suggestions, findings, aboutReason: lacking('reason'), gaps: report.gaps, neededPreset, isRefused };
}


/***/ })

};
;