"use strict";
exports.id = 7910;
exports.ids = [7910];
exports.modules = {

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