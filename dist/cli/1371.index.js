"use strict";
exports.id = 1371;
exports.ids = [1371];
exports.modules = {

/***/ 61371:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askReasons: function() { return /* binding */ askReasons; }
/* harmony export */ });
/* harmony import */ var _inquirer_input__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36964);
/* harmony import */ var _tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22394);
/* harmony import */ var _tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77160);
/* harmony import */ var _analysis_body_score_question_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15994);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5900);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95161);






const refusesBody = ({ refusals, body, config }) => refusals.some(({ rule }) => (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_5__.findRule)(rule, config)?.lacks === 'reason') && Boolean(body?.question);
async function askReasons(pending, message, hasWhy, streams) {
    const answers = [];
    let current = await (0,_tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)(pending, message);
    for (let lacksWhy = !hasWhy && current.body?.needed; lacksWhy || refusesBody(current); lacksWhy = false) {
        const question = lacksWhy ? (0,_analysis_body_score_question_js__WEBPACK_IMPORTED_MODULE_3__/* .questionAbout */ .g)('why', (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseMessage */ .vY)(message).type) : current.body?.question;
        const answer = await (0,_inquirer_input__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)({ message: `${question ?? ''}\n ` }, streams);
        if (answer.trim() === '')
            break;
        answers.push(answer);
        current = await (0,_tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)(pending, (0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .withReasons */ .qr)(message, answers, pending.config));
    }
    return current.message;
}


/***/ }),

/***/ 36964:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony import */ var _inquirer_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(320);

const inputTheme = {
    validationFailureMode: 'keep',
};
/* harmony default export */ __webpack_exports__.A = ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .createPrompt */ .HK)((config, done) => {
    const { prefill = 'tab' } = config;
    const theme = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .makeTheme */ .kz)(inputTheme, config.theme);
    const [status, setStatus] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)('idle');
    const [defaultValue = '', setDefaultValue] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)(config.default);
    const [errorMsg, setError] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)();
    const [value, setValue] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)('');
    const prefix = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .usePrefix */ .Mh)({ status, theme });
    async function validate(value) {
        const { required, pattern, patternError = 'Invalid input' } = config;
        if (required && !value) {
            return 'You must provide a value';
        }
        if (pattern && !pattern.test(value)) {
            return patternError;
        }
        if (typeof config.validate === 'function') {
            return (await config.validate(value)) || 'You must provide a valid value';
        }
        return true;
    }
    (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useKeypress */ .o)(async (key, rl) => {
        // Ignore keypress while our prompt is doing other processing.
        if (status !== 'idle') {
            return;
        }
        if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isEnterKey */ .Ci)(key)) {
            const answer = value || defaultValue;
            setStatus('loading');
            const isValid = await validate(answer);
            if (isValid === true) {
                setValue(answer);
                setStatus('done');
                done(answer);
            }
            else {
                if (theme.validationFailureMode === 'clear') {
                    setValue('');
                }
                else {
                    // Reset the readline line value to the previous value. On line event, the value
                    // get cleared, forcing the user to re-enter the value instead of fixing it.
                    rl.write(value);
                }
                setError(isValid);
                setStatus('idle');
            }
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isBackspaceKey */ .fQ)(key) && !value) {
            setDefaultValue(undefined);
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isTabKey */ .vY)(key) && !value) {
            setDefaultValue(undefined);
            rl.clearLine(0); // Remove the tab character.
            rl.write(defaultValue);
            setValue(defaultValue);
        }
        else {
            setValue(rl.line);
            setError(undefined);
        }
    });
    // If prefill is set to 'editable' cut out the default value and paste into current state and the user's cli buffer
    // They can edit the value immediately instead of needing to press 'tab'
    (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useEffect */ .vJ)((rl) => {
        if (prefill === 'editable' && defaultValue) {
            rl.write(defaultValue);
            setValue(defaultValue);
        }
    }, []);
    const message = theme.style.message(config.message, status);
    let formattedValue = value;
    if (typeof config.transformer === 'function') {
        formattedValue = config.transformer(value, { isFinal: status === 'done' });
    }
    else if (status === 'done') {
        formattedValue = theme.style.answer(value);
    }
    let defaultStr;
    if (defaultValue && status !== 'done' && !value) {
        defaultStr = theme.style.defaultAnswer(defaultValue);
    }
    let error = '';
    if (errorMsg) {
        error = theme.style.error(errorMsg);
    }
    return [
        [prefix, message, defaultStr, formattedValue]
            .filter((v) => v !== undefined)
            .join(' '),
        error,
    ];
}));


/***/ })

};
;