"use strict";
exports.id = 1345;
exports.ids = [1345,2584,7910];
exports.modules = {

/***/ 81345:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askMessage: function() { return /* binding */ askMessage; }
/* harmony export */ });
/* harmony import */ var _inquirer_confirm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42584);
/* harmony import */ var _inquirer_input__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36964);
/* harmony import */ var _inquirer_select__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47910);
/* harmony import */ var _tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22394);
/* harmony import */ var _tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77160);
/* harmony import */ var _analysis_body_score_question_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15994);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93430);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23274);
/* harmony import */ var _tasks_check_message_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98442);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(95161);
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(594);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(95494);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7656);















const MEANINGS = new Map([
    ['feat', 'something that users could not do before'],
    ['fix', 'wrong behaviour put right'],
    ['perf', 'the same, faster or smaller'],
    ['security', 'a weakness closed'],
    ['refactor', 'the same behaviour in a better shape'],
    ['test', 'tests alone'],
    ['build', 'the build or the dependencies'],
    ['ci', 'the pipeline'],
    ['revert', 'an earlier commit taken back'],
    ['docs', 'documentation alone'],
    ['style', 'layout of the code'],
    ['chore', 'upkeep that fits nowhere else'],
]);
const PAGE = 12;
function askType({ pending: { config }, colours, streams }, likely) {
    const width = config.allowedTypes.reduce((most, type) => Math.max(most, type.length), 0);
    const choices = config.allowedTypes.map(type => {
        const { bump } = config.types.get(type) ?? _message_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NEW_TYPE */ .CB;
        const about = [MEANINGS.get(type), bump === 'none' ? '' : `(${bump} release)`].filter(Boolean).join(' ');
        return {
            value: type,
            short: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(type),
            name: `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(type).padEnd(width)}  ${colours.dim(about)}`,
        };
    });
    return (0,_inquirer_select__WEBPACK_IMPORTED_MODULE_2__["default"])({ message: 'Type', choices, default: likely, pageSize: PAGE }, streams);
}
async function askScope({ pending, streams }, likely) {
    const { scopes } = pending.config;
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)([...likely.map(name => name ?? ''), ...scopes.keys(), '']);
    const choices = [
        ...names.map(value => ({ value, name: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(value) || '(none)' })),
        ...(scopes.size === 0 ? [{ value: null, name: '(another)' }] : []),
    ];
    const chosen = await (0,_inquirer_select__WEBPACK_IMPORTED_MODULE_2__["default"])({ message: 'Scope', choices, pageSize: PAGE }, streams);
    if (chosen !== null)
        return chosen;
    const validate = (text) => !/[()]/.test(text) || 'Leave out the brackets.';
    return (await (0,_inquirer_input__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)({ message: 'Its name', validate }, streams)).trim();
}
function lengthLimit(config, { type, marked }) {
    return config.style.headerLength?.[(0,_message_types_js__WEBPACK_IMPORTED_MODULE_8__/* .tierOf */ .kx)(type, marked, config.types)];
}
function isOnSubject({ rule }, config) {
    const part = (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_10__.findRule)(rule, config)?.part;
    return part === 'header' || part === 'subject';
}
async function askSubject(interview, prefix, likely) {
    const { pending, colours, streams } = interview;
    const { config } = pending;
    const limit = lengthLimit(config, prefix);
    const headerWith = (subject) => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .formatHeader */ .RX)({ ...prefix, subject }, config.grammar);
    const answer = await (0,_inquirer_input__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)({
        message: 'Subject',
        default: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)((0,_render_mask_js__WEBPACK_IMPORTED_MODULE_11__/* .mask */ .dK)(likely)),
        prefill: 'editable',
        transformer(subject, { isFinal }) {
            if (isFinal)
                return colours.cyan(headerWith(subject));
            const length = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_12__/* .visibleLength */ .te)(headerWith(subject));
            const count = limit === undefined ? `${length}` : `${length}/${limit}`;
            const tint = length > (limit ?? Infinity) ? colours.red : colours.dim;
            return `${tint(`[${count}]`)} ${colours.dim(headerWith(''))}${subject}`;
        },
        async validate(subject) {
            if (subject.trim() === '')
                return 'Say what changed.';
            const { commits } = await (0,_tasks_check_message_js__WEBPACK_IMPORTED_MODULE_9__/* .lintMessage */ .bS)(config, headerWith(subject.trim()), { depth: 'verdict' });
            const findings = commits.flatMap(commit => commit.findings);
            return (findings.find(finding => isOnSubject(finding, config) && (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_14__/* .fails */ .c6)(finding, config))?.message ?? true);
        },
    }, streams);
    return answer.trim();
}
async function askMessage(interview) {
    const { pending, given, draft, streams } = interview;
    const { config } = pending;
    const own = given === null ? null : (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseMessage */ .vY)(given, config.grammar);
    const isPlain = config.preset === 'plain';
    const type = isPlain || config.preset === 'area'
        ? undefined
        : await askType(interview, own?.type ?? (await draft({}))[0]?.type);
    const drafts = await draft({ type });
    const [best] = drafts;
    const scopes = [...(own?.fits ? [own] : []), ...drafts].map(({ scope }) => scope);
    const scope = isPlain ? '' : await askScope(interview, [...scopes, ...interview.usualScopes]);
    const { findings } = await (0,_tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_3__/* .review */ .NQ)(pending, given ?? best?.message ?? '');
    const looksBreaking = own?.breaking === true || findings.some(({ rule }) => (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_10__.findRule)(rule, config)?.lacks === 'breaking-mark');
    const isBreaking = (looksBreaking || (0,_message_types_js__WEBPACK_IMPORTED_MODULE_8__/* .tierOf */ .kx)(type ?? best?.type ?? null, false, config.types) < 3) &&
        (await (0,_inquirer_confirm__WEBPACK_IMPORTED_MODULE_0__["default"])({ message: 'Does it break anything for users?', default: looksBreaking }, streams));
    const [drafted] = given === null ? await draft({ type, scope, style: 'concise', ...(isBreaking && { tier: 1 }) }) : [];
    const base = given ?? drafted?.message ?? '';
    const prefix = { type: type ?? null, scope, marked: isBreaking };
    const subject = await askSubject(interview, prefix, drafted?.vague ? '' : (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenParts */ .Kt)((0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .headerOf */ .rR)(base), config.grammar).subject);
    const message = (0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .withHeader */ .wf)(base, { ...prefix, subject }, config);
    if (!isBreaking || own?.breakingNotes.length)
        return message;
    const note = await (0,_inquirer_input__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)({ message: (0,_analysis_body_score_question_js__WEBPACK_IMPORTED_MODULE_5__/* .questionAbout */ .g)('migration', null), validate: text => text.trim() !== '' || 'Say what to do.' }, streams);
    return (0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .withBreakingNote */ .yq)(message, note, config);
}


/***/ }),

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


/***/ }),

/***/ 47910:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony import */ var _inquirer_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(320);
/* harmony import */ var _inquirer_ansi__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17971);
/* harmony import */ var yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);
/* harmony import */ var _inquirer_figures__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16991);




const selectTheme = {
    icon: { cursor: _inquirer_figures__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay.pointer },
    style: {
        disabled: (text) => yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__.dim(`- ${text}`),
        description: (text) => yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__.cyan(text),
        keysHelpTip: (keys) => keys
            .map(([key, action]) => `${yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__.bold(key)} ${yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__.dim(action)}`)
            .join(yoctocolors_cjs__WEBPACK_IMPORTED_MODULE_3__.dim(' • ')),
    },
    helpMode: 'always',
    indexMode: 'hidden',
    keybindings: [],
};
function isSelectable(item) {
    return !_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .Separator */ .wv.isSeparator(item) && !item.disabled;
}
function normalizeChoices(choices) {
    return choices.map((choice) => {
        if (_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .Separator */ .wv.isSeparator(choice))
            return choice;
        if (typeof choice === 'string') {
            return {
                value: choice,
                name: choice,
                short: choice,
                disabled: false,
            };
        }
        const name = choice.name ?? String(choice.value);
        const normalizedChoice = {
            value: choice.value,
            name,
            short: choice.short ?? name,
            disabled: choice.disabled ?? false,
        };
        if (choice.description) {
            normalizedChoice.description = choice.description;
        }
        return normalizedChoice;
    });
}
/* harmony default export */ __webpack_exports__["default"] = ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .createPrompt */ .HK)((config, done) => {
    const { loop = true, pageSize = 7 } = config;
    const theme = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .makeTheme */ .kz)(selectTheme, config.theme);
    const { keybindings } = theme;
    const [status, setStatus] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)('idle');
    const prefix = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .usePrefix */ .Mh)({ status, theme });
    const searchTimeoutRef = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useRef */ .li)();
    // Vim keybindings (j/k) conflict with typing those letters in search,
    // so search must be disabled when vim bindings are enabled
    const searchEnabled = !keybindings.includes('vim');
    const items = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useMemo */ .Kr)(() => normalizeChoices(config.choices), [config.choices]);
    const bounds = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useMemo */ .Kr)(() => {
        const first = items.findIndex(isSelectable);
        const last = items.findLastIndex(isSelectable);
        if (first === -1) {
            throw new _inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .ValidationError */ .yI('[select prompt] No selectable choices. All choices are disabled.');
        }
        return { first, last };
    }, [items]);
    const defaultItemIndex = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useMemo */ .Kr)(() => {
        if (!('default' in config))
            return -1;
        return items.findIndex((item) => isSelectable(item) && item.value === config.default);
    }, [config.default, items]);
    const [active, setActive] = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useState */ .J0)(defaultItemIndex === -1 ? bounds.first : defaultItemIndex);
    // Safe to assume the cursor position always point to a Choice.
    const selectedChoice = items[active];
    (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useKeypress */ .o)((key, rl) => {
        clearTimeout(searchTimeoutRef.current);
        if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isEnterKey */ .Ci)(key)) {
            setStatus('done');
            done(selectedChoice.value);
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isUpKey */ .$u)(key, keybindings) || (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isDownKey */ .gf)(key, keybindings)) {
            rl.clearLine(0);
            if (loop ||
                ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isUpKey */ .$u)(key, keybindings) && active !== bounds.first) ||
                ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isDownKey */ .gf)(key, keybindings) && active !== bounds.last)) {
                const offset = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isUpKey */ .$u)(key, keybindings) ? -1 : 1;
                let next = active;
                do {
                    next = (next + offset + items.length) % items.length;
                } while (!isSelectable(items[next]));
                setActive(next);
            }
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isNumberKey */ .$0)(key) && !Number.isNaN(Number(rl.line))) {
            const selectedIndex = Number(rl.line) - 1;
            // Find the nth item (ignoring separators)
            let selectableIndex = -1;
            const position = items.findIndex((item) => {
                if (_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .Separator */ .wv.isSeparator(item))
                    return false;
                selectableIndex++;
                return selectableIndex === selectedIndex;
            });
            const item = items[position];
            if (item != null && isSelectable(item)) {
                setActive(position);
            }
            searchTimeoutRef.current = setTimeout(() => {
                rl.clearLine(0);
            }, 700);
        }
        else if ((0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .isBackspaceKey */ .fQ)(key)) {
            rl.clearLine(0);
        }
        else if (searchEnabled) {
            const searchTerm = rl.line.toLowerCase();
            const matchIndex = items.findIndex((item) => {
                if (_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .Separator */ .wv.isSeparator(item) || !isSelectable(item))
                    return false;
                return item.name.toLowerCase().startsWith(searchTerm);
            });
            if (matchIndex !== -1) {
                setActive(matchIndex);
            }
            searchTimeoutRef.current = setTimeout(() => {
                rl.clearLine(0);
            }, 700);
        }
    });
    (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .useEffect */ .vJ)(() => () => {
        clearTimeout(searchTimeoutRef.current);
    }, []);
    const message = theme.style.message(config.message, status);
    let helpLine;
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (theme.helpMode !== 'never') {
        // eslint-disable-next-line @typescript-eslint/no-deprecated
        if (config.instructions) {
            // eslint-disable-next-line @typescript-eslint/no-deprecated
            const { pager, navigation } = config.instructions;
            helpLine = theme.style.help(items.length > pageSize ? pager : navigation);
        }
        else {
            helpLine = theme.style.keysHelpTip([
                ['↑↓', 'navigate'],
                ['⏎', 'select'],
            ]);
        }
    }
    let separatorCount = 0;
    const page = (0,_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .usePagination */ .WQ)({
        items,
        active,
        renderItem({ item, isActive, index }) {
            if (_inquirer_core__WEBPACK_IMPORTED_MODULE_0__/* .Separator */ .wv.isSeparator(item)) {
                separatorCount++;
                return ` ${item.separator}`;
            }
            const indexLabel = theme.indexMode === 'number' ? `${index + 1 - separatorCount}. ` : '';
            if (item.disabled) {
                const disabledLabel = typeof item.disabled === 'string' ? item.disabled : '(disabled)';
                return theme.style.disabled(`${indexLabel}${item.name} ${disabledLabel}`);
            }
            const color = isActive ? theme.style.highlight : (x) => x;
            const cursor = isActive ? theme.icon.cursor : ` `;
            return color(`${cursor} ${indexLabel}${item.name}`);
        },
        pageSize,
        loop,
    });
    if (status === 'done') {
        return [prefix, message, theme.style.answer(selectedChoice.short)]
            .filter(Boolean)
            .join(' ');
    }
    const { description } = selectedChoice;
    const lines = [
        [prefix, message].filter(Boolean).join(' '),
        page,
        ' ',
        description ? theme.style.description(description) : '',
        helpLine,
    ]
        .filter(Boolean)
        .join('\n')
        .trimEnd();
    return `${lines}${_inquirer_ansi__WEBPACK_IMPORTED_MODULE_1__/* .cursorHide */ .$m}`;
}));



/***/ })

};
;