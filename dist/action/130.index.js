"use strict";
exports.id = 130;
exports.ids = [130];
exports.modules = {

/***/ 3130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locateGit: () => (/* binding */ locateGit),
/* harmony export */   runToEnd: () => (/* binding */ runToEnd)
/* harmony export */ });
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7187);
/* harmony import */ var _actions_io__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8701);


function locateGit() {
    return (0,_actions_io__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)('git');
}
async function runToEnd(program, args, { cwd, env }) {
    const [output, errors] = [[], []];
    const status = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)(`"${program}"`, args, {
        cwd,
        env: env,
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: chunk => output.push(chunk), stderr: chunk => errors.push(chunk) },
    });
    return { status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString() };
}


/***/ })

};
;