"use strict";
exports.id = 2584;
exports.ids = [2584];
exports.modules = {

/***/ 42584:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony import */ var _inquirer_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(320);

function getBooleanValue(value, defaultValue) {
    let answer = defaultValue !== false;
    if (/^(y|yes)/i.test(value))
        answer = true;
    else if (/^(n|no)/i.test(value))
        answer = false;
    return answer;
}
function boolToString(value) {
    return value ? 'Yes' : 'No';
}
/* harmony default export */ __webpack_exports__["default"] = ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .createPrompt */ .HK)((config, done) => {
    const { transformer = boolToString } = config;
    const [status, setStatus] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)('idle');
    const [value, setValue] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)('');
    const theme = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .makeTheme */ .kz)(config.theme);
    const prefix = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .usePrefix */ .Mh)({ status, theme });
    (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useKeypress */ .o)((key, rl) => {
        if (status !== 'idle')
            return;
        if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isEnterKey */ .Ci)(key)) {
            const answer = getBooleanValue(value, config.default);
            setValue(transformer(answer));
            setStatus('done');
            done(answer);
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isTabKey */ .vY)(key)) {
            const answer = boolToString(!getBooleanValue(value, config.default));
            rl.clearLine(0); // Remove the tab character.
            rl.write(answer);
            setValue(answer);
        }
        else {
            setValue(rl.line);
        }
    });
    let formattedValue = value;
    let defaultValue = '';
    if (status === 'done') {
        formattedValue = theme.style.answer(value);
    }
    else {
        defaultValue = ` ${theme.style.defaultAnswer(config.default === false ? 'y/N' : 'Y/n')}`;
    }
    const message = theme.style.message(config.message, status);
    return `${prefix} ${message}${defaultValue} ${formattedValue}`;
}));


/***/ })

};
;