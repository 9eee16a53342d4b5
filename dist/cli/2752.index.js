"use strict";
exports.id = 2752;
exports.ids = [2752];
exports.modules = {

/***/ 62752:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunit: function() { return /* binding */ renderJunit; }
/* harmony export */ });
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(594);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35130);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83112);




const describe = (finding) => `${finding.level}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .placedMessage */ .ZF)(finding)} [${finding.rule}]${finding.fix ? ` Use: ${finding.fix}` : ''}`;
function renderJunit({ commits, findings, gaps, helpUrl }, { config }) {
    const isFailure = (finding) => (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6)(finding, config);
    const cases = commits.map(commit => ({
        ...commit,
        name: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .afterHash */ .nB)(commit.hash, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(commit.header, 200)),
    }));
    if (findings.length > 0)
        cases.push({ name: 'the branch, the config and the release', skipped: false, findings });
    const isFailed = (testCase) => testCase.findings.some(isFailure);
    const rendered = cases.map(testCase => {
        const first = testCase.findings.find(isFailure);
        const all = (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeXml */ .X)([...testCase.findings.map(describe), ...(first ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .helpLines */ .di)({ helpUrl }) : [])].join('\n'));
        const failure = first && `<failure type="${first.rule}" message="${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeXml */ .X)(first.message)}">${all}</failure>`;
        const content = failure ?? `${testCase.skipped ? '<skipped/>' : ''}${all && `<system-out>${all}</system-out>`}`;
        return `    <testcase classname="gitwise" name="${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeXml */ .X)(testCase.name)}" time="0">${content}</testcase>`;
    });
    const totals = `name="gitwise" tests="${cases.length}" failures="${cases.filter(isFailed).length}" errors="0" time="0"`;
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites ${totals}>`,
        `  <testsuite ${totals} skipped="${cases.filter(testCase => testCase.skipped && !isFailed(testCase)).length}">`,
        ...rendered,
        ...(gaps.length > 0 ? [`    <system-out>${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeXml */ .X)(gaps.join('\n'))}</system-out>`] : []),
        '  </testsuite>',
        '</testsuites>',
    ].join('\n');
}


/***/ })

};
;