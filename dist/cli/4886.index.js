"use strict";
exports.id = 4886;
exports.ids = [4886];
exports.modules = {

/***/ 4886:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withoutPaths: function() { return /* binding */ withoutPaths; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);

function withoutPaths(globs) {
    const matches = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs.map(glob => glob.replace(/^(!?)([^/]+\/?)$/, '$1**/$2')));
    return ({ files }) => ({ files: files.filter(({ path }) => !matches(path)) });
}


/***/ })

};
;