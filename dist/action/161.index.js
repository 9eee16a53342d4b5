"use strict";
exports.id = 161;
exports.ids = [161,43];
exports.modules = {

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


/***/ }),

/***/ 5161:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findRule: function() { return /* binding */ findRule; }
});

// UNUSED EXPORTS: builtInFamilies, builtInRules, familiesOf, rulesOf

// EXTERNAL MODULE: ./src/rules/built-in.ts
var built_in = __webpack_require__(9281);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(666);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(281);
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
const custom_customRule = (0,values/* memoize */.Bj)((custom) => {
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
    return custom ? custom_customRule(custom) : (0,built_in.findBuiltInRule)(name, config);
}
function familiesOf(config) {
    const custom = customRulesOf(config);
    return [
        ...(custom.length > 0 ? [{ title: "The project's own rules", rules: custom }] : []),
        ...builtInFamilies.map(({ title, rules }) => ({
            title,
            rules: rules.filter(rule => findRule(rule.name, config) === rule),
        })),
    ];
}
function rulesOf(config) {
    return [
        ...unique(builtInRules.flatMap(({ name }) => findRule(name, config) ?? [])),
        ...customRulesOf(config),
    ];
}


/***/ })

};
;