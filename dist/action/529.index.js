"use strict";
exports.id = 529;
exports.ids = [529,43];
exports.modules = {

/***/ 3910:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkCustomRules: function() { return /* binding */ checkCustomRules; }
/* harmony export */ });
/* harmony import */ var _rules_built_in_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9281);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9329);



function checkCustomRules(rules, inherited, { lineOf }, file) {
    for (const [name, own] of Object.entries(rules)) {
        const refuse = (fault) => (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .configError */ .Fj)(file, lineOf(['custom-rules', name]), `The custom rule ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} ${fault}`);
        if (_rules_built_in_js__WEBPACK_IMPORTED_MODULE_0__.builtInRules.some(rule => rule.name === name))
            throw refuse('has the name of a built-in rule. Rename it, or set the built-in one under `rules`.');
        const parts = [...inherited.map(({ settings }) => settings['custom-rules']?.[name]), own];
        if (!parts.some(part => part?.in))
            throw refuse('needs `in`: header, subject, body, trailers, author-email or branch.');
        if (!parts.some(part => part?.require || part?.forbid))
            throw refuse('needs a pattern under `require` or `forbid`.');
    }
}


/***/ }),

/***/ 9281:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: function() { return /* binding */ builtInFamilies; },
/* harmony export */   builtInRules: function() { return /* binding */ builtInRules; },
/* harmony export */   findBuiltInRule: function() { return /* binding */ findBuiltInRule; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5912);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4174);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9243);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(281);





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


/***/ })

};
;