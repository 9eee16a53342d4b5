"use strict";
exports.id = 4773;
exports.ids = [4773,5161,4043];
exports.modules = {

/***/ 4773:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ explain; }
});

// EXTERNAL MODULE: ./src/rules/registry.ts + 1 modules
var registry = __webpack_require__(95161);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(24402);
// EXTERNAL MODULE: ./src/rules/presets.ts
var presets = __webpack_require__(13667);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
;// CONCATENATED MODULE: ./src/render/rule.ts






function fileLines([path, content]) {
    if (typeof content !== 'string')
        return `--- ${path} (${content === null ? 'deleted' : (0,util_text/* plural */.LS)(content, 'line')})`;
    return content.length > 600
        ? `--- ${path} (${(0,util_text/* plural */.LS)(content.length, 'character')})`
        : `--- ${path}\n${content.trimEnd()}`;
}
function exampleText(example) {
    if (typeof example === 'string')
        return example;
    const { message, before = {}, files = {}, branch, released } = example;
    const replaced = Object.entries(before).filter(([path]) => path in files && typeof before[path] === 'string');
    const place = [branch && `on the branch ${branch}`, released && `after ${released}`]
        .filter(Boolean)
        .join(', ');
    const changes = [
        ...replaced.map(([path, content]) => fileLines([`${path}, before`, content])),
        ...Object.entries(files).map(fileLines),
    ];
    return [
        message,
        ...(place ? [`(${place})`] : []),
        ...(changes.length > 0 ? [changes.join('\n')] : []),
    ].join('\n\n');
}
function presetLevel(rule, preset) {
    return (0,registry.findRule)(rule.name, { preset }) === rule ? (0,presets/* presetSetting */.c)(preset, rule.name).level : 'off';
}
function levelsByPreset(rule) {
    return Object.fromEntries(choices/* PRESETS */.fG.map(preset => [preset, presetLevel(rule, preset)]));
}
function levelsLine(rule) {
    const on = (0,values/* groupBy */.$z)(choices/* PRESETS */.fG.filter(preset => presetLevel(rule, preset) !== 'off'), preset => presetLevel(rule, preset));
    return on.size === 0
        ? 'Off in every preset.'
        : `Level: ${[...on].map(([level, presets]) => `${level} in ${presets.join(', ')}`).join('; ')}.`;
}
function optionList({ options }) {
    return Object.entries(options)
        .map(([name, { about, default: value, choices }]) => {
        const isSet = value !== null && value !== undefined && value !== '' && !(Array.isArray(value) && value.length === 0);
        return [
            `- \`${name}\`: ${about.replace(/\.?$/, '.')}`,
            choices && `One of ${choices.join(', ')}.`,
            isSet && `Default: ${(0,util_text/* codeSpan */.SS)(typeof value === 'string' ? value : JSON.stringify(value))}.`,
        ]
            .filter(Boolean)
            .join(' ');
    })
        .join('\n');
}
function renderRule(rule, format) {
    const { reason, cure, examples } = rule;
    const block = (text, language) => format === 'markdown' ? (0,markup/* codeBlock */.DV)(text, language) : (0,markup/* indent */.pZ)(text, '    ');
    return [
        `${reason} ${cure}`,
        levelsLine(rule),
        optionList(rule),
        ...(examples?.config ? ['With this config:', block(examples.config.trimEnd(), 'yaml')] : []),
        ...(examples
            ? ['Bad:', block(exampleText(examples.bad), 'text'), 'Good:', block(exampleText(examples.good), 'text')]
            : []),
    ]
        .filter(Boolean)
        .join('\n\n');
}

// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(83112);
;// CONCATENATED MODULE: ./src/render/commands/explain.ts



const levelOf = ({ name }, { rules }) => rules.get(name)?.level ?? 'off';
function rulesPage(config) {
    const families = (0,registry/* familiesOf */.m6)(config);
    return {
        json: families.flatMap(({ rules }) => rules.map(rule => ({ name: rule.name, level: levelOf(rule, config), reason: rule.reason }))),
        blocks: families.flatMap(({ title, rules }) => [
            { heading: title },
            { columns: ['Rule', 'Level'], rows: rules.map(rule => [rule.name, levelOf(rule, config)]) },
        ]),
    };
}
function rulePage(rule, config) {
    const { name, reason, cure, options, examples } = rule;
    const level = levelOf(rule, config);
    const help = (0,wording/* helpLines */.di)({ helpUrl: config.helpUrl ?? undefined });
    const text = config.customRules.has(name)
        ? [`${reason} ${cure}`, "It is one of the config's `custom-rules`."]
        : [{ document: renderRule(rule, 'text'), markdown: renderRule(rule, 'markdown') }];
    return {
        json: { name, level, reason, cure, levels: levelsByPreset(rule), options, examples },
        blocks: [{ heading: `${name} (here: ${level})` }, ...text, ...help],
        spaced: true,
    };
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/explain.ts






/* harmony default export */ var explain = ((0,command/* defineCommand */.N)({
    summary: "Show a rule's reason, options and examples, or list the rules",
    examples: ['gitwise explain subject-imperative', 'gitwise explain'],
    setup: command => command.argument('[rule]', 'the name in brackets at the end of a finding'),
    async run(session, _, [name]) {
        const config = await session.config();
        const rule = name === undefined ? undefined : (0,registry.findRule)(name.toLowerCase(), config);
        if (name !== undefined && !rule) {
            const close = (0,nearest/* nearest */.p)(name, (0,registry/* rulesOf */.fD)(config).map(known => known.name));
            throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(name)} is not a rule. ${close ? `Did you mean \`${close}\`?` : '`gitwise explain` lists them.'}`);
        }
        session.print(rule ? rulePage(rule, config) : rulesPage(config));
    },
}));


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


/***/ })

};
;