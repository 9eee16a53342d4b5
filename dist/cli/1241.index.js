"use strict";
exports.id = 1241;
exports.ids = [1241,9213];
exports.modules = {

/***/ 1241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ config)
});

// EXTERNAL MODULE: ./src/rules/presets.ts
var presets = __webpack_require__(228);
// EXTERNAL MODULE: ./src/rules/registry.ts
var registry = __webpack_require__(9213);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(5100);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/config/describe.ts




function has(settings, path) {
    return (path.reduce((value, key) => ((0,values/* isRecord */.u4)(value) ? value[key] : undefined), settings) !== undefined);
}
const under = (section, values) => Object.entries(values).map(([key, value]) => [
    [section, key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)],
    value,
]);
function ruleEntries(config) {
    return (0,registry.rulesOf)(config).flatMap((rule) => {
        const { name } = rule;
        const { level, options } = config.rules.get(name) ?? (0,presets/* presetSetting */.c)(config.preset, name);
        const values = level !== 'off' ? Object.entries((0,rules_rule/* optionValues */.ib)(rule, options)) : [];
        return [
            [['rules', name, 'level'], level],
            ...values.map(([option, value]) => [['rules', name, option], value]),
        ];
    });
}
function settingsInForce(config) {
    const { preset, mode, lint, failOnWarnings, types, allowedTypes, scopes, layers } = config;
    const entries = [
        ...Object.entries({ preset, mode, lint, 'fail-on-warnings': failOnWarnings, types: allowedTypes }).map(([key, value]) => [[key], value]),
        ...[...types].map(([name, setting]) => [['types', name], setting]),
        [
            ['scopes'],
            [...scopes.values()].some(globs => globs.length > 0) ? Object.fromEntries(scopes) : [...scopes.keys()],
        ],
        ...ruleEntries(config),
        ...['ignore', 'release', 'advice', 'commit', 'commitlint'].flatMap(section => under(section, config[section])),
    ];
    return entries.map(([path, value]) => {
        const [section, name = '', key] = path;
        const setBy = (wanted) => layers.findLast(({ settings }) => has(settings, wanted))?.origin;
        const impliedBy = (0,registry.findRule)(name, config)?.impliedBy;
        const implied = key === 'level' && value !== 'off' && (0,presets/* presetSetting */.c)(preset, name).level === 'off'
            ? (setBy(['rules', name]) ?? (impliedBy && setBy([impliedBy])))
            : undefined;
        return {
            key: path.join('.').replace(/^(rules\..*)\.level$/, '$1'),
            value,
            origin: setBy(path) ?? implied ?? (section === 'rules' ? `preset ${preset}` : 'default'),
        };
    });
}

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(805);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(4406);
;// CONCATENATED MODULE: ./src/render/commands/config.ts



function valueText(value) {
    if (value === null || value === undefined)
        return '(unset)';
    return typeof value === 'string' && value !== '' ? value : JSON.stringify(value);
}
const isUsers = ({ origin }) => origin !== 'default' && !origin.startsWith('preset ');
function configPage({ file, layers }, settings, { detail, format }) {
    const gaps = layers.flatMap(layer => layer.gaps ?? []);
    const listed = (0,mask/* maskData */.l)(settings).filter(setting => detail === 'verbose' || isUsers(setting) || (detail === 'normal' && setting.value !== 'off'));
    const width = listed.reduce((most, { key }) => Math.max(most, key.length), 0);
    const row = (setting) => [
        `${setting.key.padEnd(width)}  ${valueText(setting.value)}  `,
        (0,page/* styled */.I4)(isUsers(setting) ? 'green' : 'dim', `# ${setting.origin}`),
    ];
    const item = ({ key, value, origin }) => `${(0,util_text/* quote */.hD)(key)}: ${(0,util_text/* quote */.hD)(valueText(value), 500)} (${origin})`;
    return {
        json: { file, settings, gaps },
        spaced: true,
        blocks: [
            file === null ? 'No config file was found.' : `The config file is ${(0,util_text/* quote */.hD)(file, 200)}.`,
            format === 'markdown' ? { list: listed.map(item) } : { code: listed.map(row), margin: 0 },
            ...gaps.map(gap => `Not read: ${gap}`),
        ],
    };
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(3614);
;// CONCATENATED MODULE: ./src/cli/commands/config.ts




/* harmony default export */ const config = ((0,command/* defineCommand */.N)({
    summary: 'Show the config in force, and where each value came from',
    examples: ['gitwise config', 'gitwise config --verbose    # also the rules that the preset leaves off'],
    setup: command => (0,flags/* addVersionFlags */.zK)((0,flags/* addPolicyFlags */.pc)(command)),
    async run(session) {
        const config = await session.config();
        session.print(configPage(config, settingsInForce(config), session));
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