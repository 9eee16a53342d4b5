"use strict";
exports.id = 6025;
exports.ids = [6025];
exports.modules = {

/***/ 36025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ parseDefinitions; },
/* harmony export */   parseAllDefinitions: function() { return /* binding */ parseAllDefinitions; },
/* harmony export */   u: function() { return /* binding */ hasParser; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1985);
/* harmony import */ var _javascript_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55168);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38787);
/* harmony import */ var _tree_sitter_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53768);





const GRAMMARS = new Map([
    ['go', 'go'],
    ['java', 'java'],
    ['py', 'python'],
    ['pyi', 'python'],
    ['rs', 'rust'],
]);
const NODE_TYPES = {
    go: {
        function: 'function_declaration method_declaration method_elem',
        type: 'type_spec type_alias',
        value: 'const_spec var_spec',
    },
    java: {
        function: 'method_declaration constructor_declaration',
        type: 'class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration',
        variable: 'variable_declarator enum_constant',
    },
    javascript: {
        function: 'FunctionDeclaration FunctionExpression TSDeclareFunction ClassMethod ClassPrivateMethod ObjectMethod TSDeclareMethod',
        type: 'ClassDeclaration TSInterfaceDeclaration TSTypeAliasDeclaration TSEnumDeclaration TSModuleDeclaration TypeAlias InterfaceDeclaration',
        value: 'VariableDeclarator',
        variable: 'ClassProperty ClassPrivateProperty',
    },
    python: { function: 'function_definition', type: 'class_definition', value: 'assignment' },
    rust: {
        function: 'function_item function_signature_item macro_definition',
        type: 'struct_item enum_item union_item trait_item type_item mod_item',
        value: 'const_item static_item',
    },
};
const sortsOf = (types) => new Map(Object.entries(types).flatMap(([sort, names]) => names.split(' ').map(name => [name, sort])));
async function readWithTreeSitter(grammar, text) {
    const { loadParser } = await __webpack_require__.e(/* import() */ 8836).then(__webpack_require__.bind(__webpack_require__, 18836));
    const sorts = sortsOf(NODE_TYPES[grammar]);
    const parsed = (await loadParser(grammar))(text, root => root.descendantsOfType([...sorts.keys()]).flatMap((node) => {
        const sort = sorts.get(node.type);
        const name = node.childForFieldName('name') ?? node.childForFieldName('left');
        if (!sort || !name?.type.endsWith('identifier'))
            return [];
        return [{ name: name.text, sort, first: (0,_tree_sitter_line_js__WEBPACK_IMPORTED_MODULE_4__/* .lineOf */ .c)(name), last: node.endPosition.row + 1 }];
    }));
    return parsed.problem === undefined ? parsed.value : null;
}
const isNode = (value) => typeof value === 'object' && value !== null && 'type' in value;
const isFunction = (value) => isNode(value) && value.type.endsWith('FunctionExpression');
function nameIn(node) {
    if (node.type === 'AssignmentExpression')
        return nameIn(node.left);
    if ('computed' in node && node.computed)
        return undefined;
    if (node.type === 'MemberExpression')
        return node.property;
    if ('key' in node)
        return node.key.type === 'PrivateName' ? node.key.id : node.key;
    return 'id' in node ? node.id : undefined;
}
async function readWithBabel(path, text) {
    if (text.length > _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.sourceCharacters)
        return null;
    const { syntaxOf } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(1572)]).then(__webpack_require__.bind(__webpack_require__, 49191));
    const sorts = sortsOf(NODE_TYPES.javascript);
    const found = [];
    function visit(node) {
        if (Array.isArray(node))
            node.forEach(visit);
        if (!isNode(node))
            return;
        const { init, value, right } = node;
        const held = init ?? value ?? right;
        const isExport = node.type === 'AssignmentExpression' && isOnExports(node.left);
        const sort = isFunction(held) ? 'function' : isExport ? 'variable' : sorts.get(node.type);
        const name = sort && nameIn(node);
        if (sort && name?.type === 'Identifier' && name.loc && node.loc && !isImport(held))
            found.push({ name: name.name, sort, first: name.loc.start.line, last: node.loc.end.line });
        Object.values(node).forEach(visit);
    }
    const sourceOf = (node) => (isNode(node) ? text.slice(node.start ?? 0, node.end ?? 0) : '');
    const isOnExports = (node) => /^(?:module\.)?exports\./.test(sourceOf(node));
    const isImport = (node) => /^(?:require|await import)\(/.test(sourceOf(node));
    try {
        visit(syntaxOf(text.replace(/\r(?!\n)|[\u2028\u2029]/g, ' '), path).program);
        return found;
    }
    catch (error) {
        if (error instanceof SyntaxError || error instanceof RangeError)
            return null;
        throw error;
    }
}
const hasParser = (path) => GRAMMARS.has((0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(path)) || (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX)(path) === _javascript_js__WEBPACK_IMPORTED_MODULE_2__/* .javascript */ .Q;
async function parseDefinitions(path, text) {
    if (!hasParser(path))
        return null;
    const grammar = GRAMMARS.get((0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(path));
    const found = await (grammar ? readWithTreeSitter(grammar, text) : readWithBabel(path, text));
    const lines = text.split('\n');
    return (found?.map(each => {
        const standing = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .standingOf */ .YP)(lines[each.first - 1] ?? '');
        return {
            ...each,
            ...standing,
            sort: each.sort === 'value' && standing.isNested ? 'variable' : each.sort,
        };
    }) ?? null);
}
async function parseAllDefinitions(texts) {
    const all = new Map();
    for (const [path, text] of texts) {
        const parsed = await parseDefinitions(path, text);
        if (parsed)
            all.set(path, parsed);
    }
    return all;
}


/***/ }),

/***/ 53768:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; }
/* harmony export */ });
const lineOf = (node) => node.startPosition.row + 1;


/***/ })

};
;