"use strict";
exports.id = 6318;
exports.ids = [6318];
exports.modules = {

/***/ 36318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseToml: function() { return /* binding */ parseToml; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const newTable = () => Object.create(null);
function put(root, path, value) {
    let container = root;
    path.forEach((key, at) => {
        const next = path[at + 1];
        container[key] ??= next === undefined ? value : typeof next === 'number' ? [] : newTable();
        container = container[key];
    });
}
function documentOf(program) {
    const data = newTable();
    const ranges = new Map();
    function addValue(node, path) {
        ranges.set(JSON.stringify(path), node.range);
        put(data, path, node.type === 'TOMLValue' ? node.value : node.type === 'TOMLArray' ? [] : newTable());
        if (node.type === 'TOMLArray')
            for (const [at, item] of node.elements.entries())
                addValue(item, [...path, at]);
        if (node.type === 'TOMLInlineTable')
            for (const pair of node.body)
                addPair(pair, path);
    }
    function addPair({ key, value }, table) {
        addValue(value, [...table, ...key.keys.map(part => (part.type === 'TOMLBare' ? part.name : part.value))]);
    }
    for (const node of program.body[0].body) {
        if (node.type === 'TOMLKeyValue')
            addPair(node, []);
        else {
            put(data, node.resolvedKey, newTable());
            for (const pair of node.body)
                addPair(pair, node.resolvedKey);
        }
    }
    const rangeOf = path => {
        const range = ranges.get(JSON.stringify(path));
        return range ? { start: range[0], end: range[1] } : null;
    };
    return { data, rangeOf };
}
async function parseToml(text) {
    const { parseTOML } = await __webpack_require__.e(/* import() */ 9605).then(__webpack_require__.bind(__webpack_require__, 9605));
    try {
        return documentOf(parseTOML(text.replace(/^\ufeff/, ' '), { tomlVersion: '1.1' }));
    }
    catch (error) {
        if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) || typeof error.lineNumber !== 'number')
            throw error;
        throw new SyntaxError(`${String(error.message)} on line ${error.lineNumber}`, { cause: error });
    }
}


/***/ })

};
;