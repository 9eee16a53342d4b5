"use strict";
exports.id = 7466;
exports.ids = [7466,9213];
exports.modules = {

/***/ 7466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./src/rules/registry.ts
var registry = __webpack_require__(9213);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(3195);
// EXTERNAL MODULE: ./src/rules/presets.ts
var presets = __webpack_require__(228);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(1625);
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
function renderRule(rule, format) {
    const { reason, cure, options, examples } = rule;
    const block = (text, language) => format === 'markdown' ? (0,markup/* codeBlock */.DV)(text, language) : (0,markup/* indent */.pZ)(text, '    ');
    const optionLines = Object.entries(options).map(([name, { about, default: value, choices }]) => {
        const isSet = value !== null && value !== undefined && value !== '' && !(Array.isArray(value) && value.length === 0);
        return [
            `- \`${name}\`: ${about.replace(/\.?$/, '.')}`,
            choices && `One of ${choices.join(', ')}.`,
            isSet && `Default: ${(0,util_text/* codeSpan */.SS)(typeof value === 'string' ? value : JSON.stringify(value))}.`,
        ]
            .filter(Boolean)
            .join(' ');
    });
    return [
        `${reason} ${cure}`,
        levelsLine(rule),
        optionLines.join('\n'),
        ...(examples?.config ? ['With this config:', block(examples.config.trimEnd(), 'yaml')] : []),
        ...(examples
            ? ['Bad:', block(exampleText(examples.bad), 'text'), 'Good:', block(exampleText(examples.good), 'text')]
            : []),
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/commands/explain.ts


const levelOf = ({ name }, { rules }) => rules.get(name)?.level ?? 'off';
function rulesPage(config) {
    const families = (0,registry.familiesOf)(config);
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
    return {
        json: { name, level, reason, cure, levels: levelsByPreset(rule), options, examples },
        blocks: [
            { heading: `${name} (here: ${level})` },
            { document: renderRule(rule, 'text'), markdown: renderRule(rule, 'markdown') },
        ],
        spaced: true,
    };
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
;// CONCATENATED MODULE: ./src/cli/commands/explain.ts






/* harmony default export */ const explain = ((0,command/* defineCommand */.N)({
    summary: "Show a rule's reason, options and examples, or list the rules",
    examples: ['gitwise explain subject-imperative', 'gitwise explain'],
    setup: command => command.argument('[rule]', 'the name in brackets at the end of a finding'),
    async run(session, _, [name]) {
        const config = await session.config();
        const rule = name === undefined ? undefined : (0,registry.findRule)(name.toLowerCase(), config);
        if (name !== undefined && !rule) {
            const close = (0,nearest/* nearest */.p)(name, (0,registry.rulesOf)(config).map(known => known.name));
            throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(name)} is not a rule. ${close ? `Did you mean \`${close}\`?` : '`gitwise explain` lists them.'}`);
        }
        session.print(rule ? rulePage(rule, config) : rulesPage(config));
    },
}));


/***/ }),

/***/ 9213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: () => (/* binding */ builtInFamilies),
/* harmony export */   builtInRules: () => (/* binding */ builtInRules),
/* harmony export */   familiesOf: () => (/* binding */ familiesOf),
/* harmony export */   findRule: () => (/* binding */ findRule),
/* harmony export */   rulesOf: () => (/* binding */ rulesOf)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9739);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2147);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1415);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5100);





const TABLES = [_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ON_MESSAGE */ .A, _on_repository_js__WEBPACK_IMPORTED_MODULE_2__.ON_REPOSITORY, { commitlint: _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .commitlintRules */ .A }];
const builtInFamilies = Object.entries(_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .FAMILIES */ .BU).map(([family, title]) => ({
    title,
    rules: TABLES.flatMap(table => table[family] ?? []),
}));
const builtInRules = builtInFamilies.flatMap(({ rules }) => rules);
const byName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(builtInRules, ({ name }) => name);
function findRule(name, { preset, rules }) {
    const both = byName.get(name) ?? [];
    const preferred = preset === 'conventional' ? both.toReversed() : both;
    return preferred.find(rule => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOptions */ .zs)(rule, rules?.get(name)?.options ?? {})) ?? preferred[0];
}
function familiesOf(config) {
    return builtInFamilies.map(({ title, rules }) => ({
        title,
        rules: rules.filter(rule => findRule(rule.name, config) === rule),
    }));
}
function rulesOf(config) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(builtInRules.flatMap(({ name }) => findRule(name, config) ?? []));
}


/***/ })

};
;