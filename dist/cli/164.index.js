"use strict";
exports.id = 164;
exports.ids = [164,9213];
exports.modules = {

/***/ 164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9213);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9739);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1625);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4637);





const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const MESSAGE_FILE = '.git/COMMIT_EDITMSG';
const escapeSarif = (text) => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
function result({ rule, level, message, fix, file, line }, commit) {
    const subject = commit ? `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .afterHash */ .nB)(commit.hash, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(commit.header))}: ` : '';
    return {
        ruleId: rule,
        level: LEVELS[level],
        message: {
            text: escapeSarif(`${subject}${message}${fix === undefined ? '' : ` Use: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(fix, 200)}`}`),
        },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPart */ .fG)(file ?? MESSAGE_FILE) },
                    region: { startLine: Math.max(1, line ?? 1) },
                },
                ...(commit?.hash && { logicalLocations: [{ name: commit.hash, kind: 'commit' }] }),
            },
        ],
        ...(commit?.hash && { partialFingerprints: { 'commit/v1': [commit.hash, rule, file, line].join(':') } }),
    };
}
function renderSarif({ commits, findings, gaps }, { config }) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...commits.flatMap(commit => commit.findings), ...findings].map(({ rule }) => rule));
    const rules = names
        .flatMap(name => (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_0__.findRule)(name, config) ?? [])
        .map(({ name, reason, cure }) => ({
        id: name,
        shortDescription: { text: escapeSarif(reason) },
        help: { text: escapeSarif(cure) },
    }));
    const run = {
        tool: { driver: { name: 'gitwise', rules } },
        invocations: [
            {
                executionSuccessful: true,
                toolExecutionNotifications: gaps.map(gap => ({ level: 'note', message: { text: escapeSarif(gap) } })),
            },
        ],
        results: [
            ...commits.flatMap(commit => commit.findings.map(finding => result(finding, commit))),
            ...findings.map(finding => result(finding)),
        ],
    };
    return JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2);
}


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