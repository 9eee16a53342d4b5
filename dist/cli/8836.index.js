"use strict";
exports.id = 8836;
exports.ids = [8836];
exports.modules = {

/***/ 18836:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadParser: function() { return /* binding */ loadParser; }
});

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: ./src/util/v8.ts
var v8 = __webpack_require__(75924);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/languages/tree-sitter/binaries.ts

const BINARIES = {
    runtime: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "web-tree-sitter.wasm"),
    go: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-go.wasm"),
    java: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-java.wasm"),
    python: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-python.wasm"),
    rust: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-rust.wasm"),
};

;// CONCATENATED MODULE: ./src/languages/tree-sitter/parse.ts



const TOO_DEEP = { problem: 'is nested too deeply' };
let runtime;
const parsers = new Map();
async function loadParser(grammar) {
    const loading = parsers.get(grammar) ?? createParser(grammar);
    parsers.set(grammar, loading);
    const parser = await loading;
    return (text, read) => parse(parser, text, read);
}
async function startRuntime() {
    (0,v8/* setV8Flag */.N)('liftoff-only');
    const { default: treeSitter } = (await Promise.all(/* import() */[__webpack_require__.e(551), __webpack_require__.e(7761)]).then(__webpack_require__.t.bind(__webpack_require__, 17761, 23)));
    await treeSitter.Parser.init({ wasmBinary: BINARIES.runtime() });
    return treeSitter;
}
async function createParser(grammar) {
    const treeSitter = await (runtime ??= startRuntime());
    return new treeSitter.Parser().setLanguage(await treeSitter.Language.load(BINARIES[grammar]()));
}
function parse(parser, text, read) {
    if (text.length > limits/* LIMITS */.b1.sourceCharacters)
        return { problem: `is larger than ${limits/* LIMITS */.b1.sourceCharacters / limits/* MIB */.D6} MiB` };
    if (bracketDepth(text) > limits/* LIMITS */.b1.sourceDepth)
        return TOO_DEEP;
    const deadline = performance.now() + limits/* LIMITS */.b1.parseMilliseconds;
    const tree = parser.parse(text, null, {
        progressCallback: ({ hasError }) => hasError || performance.now() > deadline,
    });
    if (!tree) {
        parser.reset();
        return { problem: performance.now() > deadline ? 'takes too long to parse' : 'does not parse' };
    }
    try {
        return tree.rootNode.hasError ? { problem: 'does not parse' } : { value: read(tree.rootNode) };
    }
    catch (error) {
        if (error instanceof RangeError)
            return TOO_DEEP;
        throw error;
    }
    finally {
        tree.delete();
    }
}
function bracketDepth(text) {
    let [depth, deepest] = [0, 0];
    for (let at = 0; at < text.length; at++) {
        const character = text[at];
        if (character === '(' || character === '[' || character === '{')
            deepest = Math.max(deepest, ++depth);
        else if (depth > 0 && (character === ')' || character === ']' || character === '}'))
            depth--;
    }
    return deepest;
}


/***/ })

};
;