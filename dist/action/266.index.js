"use strict";
exports.id = 266;
exports.ids = [266,885];
exports.modules = {

/***/ 6150:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: function() { return /* binding */ append; },
/* harmony export */   D_: function() { return /* binding */ identity; },
/* harmony export */   NY: function() { return /* binding */ methodOf; },
/* harmony export */   h1: function() { return /* binding */ merge; },
/* harmony export */   oR: function() { return /* binding */ joined; },
/* harmony export */   zQ: function() { return /* binding */ globals; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3300);


function append(list, more, site, budget) {
    if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(more))
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more) ?? site);
    const items = [...more];
    budget.spend(items.length);
    for (const item of items)
        list.push(item);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more));
}
function merge(table, more, budget) {
    const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(more) ? Object.entries(more) : [];
    budget.spend(entries.length);
    for (const [key, value] of entries)
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .put */ .yJ)(table, key, value);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(table, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more));
}
function joined(items, separator, site, budget) {
    return items.every(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrimitive */ .sO) ? budget.join(items.map(String), separator) : site;
}
const identity = new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([value]) => value);
function globals(budget) {
    const partial = (name, members) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(members, new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r(name));
    const listing = (list) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([table], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(table) ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(append([], list(table), site, budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(table)) : site);
    const copy = new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV((args, site) => (args.length === 1 ? append([], args[0], site, budget) : site));
    return {
        undefined,
        Infinity,
        Number: partial('Number', {
            POSITIVE_INFINITY: Infinity,
            MAX_SAFE_INTEGER: Infinity,
            MAX_VALUE: Infinity,
        }),
        Object: partial('Object', {
            keys: listing(Object.keys),
            values: listing(Object.values),
            entries: listing(Object.entries),
            fromEntries: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([pairs], site) => {
                const isPair = (pair) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(pair) && typeof pair[0] === 'string';
                return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(pairs) && pairs.every(isPair)
                    ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(merge({}, Object.fromEntries(pairs), budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(pairs))
                    : site;
            }),
            freeze: identity,
            assign: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([target, ...sources], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(target) ? sources.reduce((table, more) => merge(table, more, budget), target) : site),
        }),
        Array: partial('Array', { from: copy }),
        Set: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([items = []], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(items) ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(append([], (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(items), site, budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(items)) : site),
        Boolean: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([value], site) => (value instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r ? site : Boolean(value))),
        Promise: partial('Promise', { resolve: identity }),
        RegExp: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([source, flags = ''], site) => typeof source === 'string' && typeof flags === 'string' ? new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Pattern */ .zJ(source, flags) : site),
        console: partial('console', { log: identity, warn: identity }),
    };
}
const isNumber = (value) => typeof value === 'number';
function listMethod(list, name, budget) {
    const flatten = (items, site, into = []) => items.reduce((all, item) => append(all, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(item) || item instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r ? item : [item], site, budget), into);
    const map = async ([work], site) => {
        const results = [];
        for (const [at, item] of append([], (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list) ? [...list, site] : list, site, budget).entries())
            results.push(work instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? await work.call([item, at], site) : site);
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(results, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
    };
    const isKnown = !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list);
    const splice = ([start, count = Infinity, ...items], site) => {
        budget.spend(list.length + items.length);
        if (isNumber(start) && isNumber(count))
            return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list.splice(start, count, ...items), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, site);
        return site;
    };
    switch (name) {
        case 'push':
            return (items, site) => append(list, items, site, budget).length;
        case 'unshift':
            return (items, site) => splice([0, 0, ...items], site) && list.length;
        case 'splice':
            return splice;
        case 'slice':
            return (range, site) => isKnown && range.every(isNumber) ? append([], list.slice(...range), site, budget) : site;
        case 'includes':
            return ([item], site) => ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownIn */ .e3)([list, item]) ? site : list.includes(item));
        case 'concat':
            return (items, site) => flatten([list, ...items], site);
        case 'flat':
            return (_, site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(flatten(list, site), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
        case 'map':
        case 'forEach':
            return map;
        case 'flatMap':
            return async (args, site) => flatten(await map(args, site), site);
        case 'filter':
            return async (args, site) => {
                const verdicts = await map(args, site);
                return verdicts.some(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce) ? site : list.filter((_, at) => verdicts[at]);
            };
        case 'sort':
        case 'toSorted':
            return ([order], site) => {
                const sorted = name === 'sort' ? list : append([], list, site, budget);
                return order === undefined && (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTexts */ .VP)(sorted) ? sorted.sort() : sorted;
            };
        case 'join':
            return ([separator = ','], site) => typeof separator === 'string' && !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list) ? joined(list, separator, site, budget) : site;
    }
    return undefined;
}
function textMethod(text, name, budget) {
    budget.spend(text.length / 100);
    if (name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase')
        return () => text[name]();
    if (name === 'startsWith' || name === 'endsWith' || name === 'includes')
        return ([part], site) => (typeof part === 'string' ? text[name](part) : site);
    if (name !== 'split')
        return undefined;
    return ([separator], site) => typeof separator === 'string' ? append([], text.split(separator), site, budget) : site;
}
function methodOf(target, name, budget) {
    if (name === 'then' && !(target instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r))
        return new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([next], site) => (next instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? next.call([target], site) : site));
    if (typeof name !== 'string')
        return undefined;
    const call = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(target)
        ? listMethod(target, name, budget)
        : typeof target === 'string'
            ? textMethod(target, name, budget)
            : undefined;
    return call && new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(call);
}


/***/ }),

/***/ 2506:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: function() { return /* binding */ forgetEffects; },
/* harmony export */   rF: function() { return /* binding */ bodies; },
/* harmony export */   ux: function() { return /* binding */ within; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3300);


const CHANGES_ITS_OWNER = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'fill', 'add', 'delete']);
const bodies = new WeakMap();
const isNode = (value) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) && typeof value.type === 'string';
function* within(root, scope) {
    const waiting = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
        scope.script.budget.spend(1);
        yield node;
        for (const child of Object.values(node).flat())
            if (isNode(child))
                waiting.push(child);
    }
}
function keyIn({ property, computed }) {
    if (property.type === 'Identifier' && !computed)
        return property.name;
    return property.type === 'StringLiteral' || property.type === 'NumericLiteral' ? property.value : undefined;
}
function lookUp(node, scope, site) {
    const keys = [];
    let root = node;
    for (; root.type === 'MemberExpression'; root = root.object)
        keys.push(keyIn(root));
    scope.script.budget.spend(keys.length);
    let value = root.type === 'Identifier' ? scope.read(root) : site;
    for (const key of keys.reverse()) {
        if (key === undefined)
            break;
        value = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(value, key, site);
    }
    return value;
}
function forgetTarget(target, scope, site) {
    if (target.type === 'Identifier')
        scope.assign(target.name, site);
    if (target.type !== 'MemberExpression')
        return;
    const owner = lookUp(target.object, scope, site);
    const key = keyIn(target);
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(owner) && key !== undefined)
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .put */ .yJ)(owner, String(key), site);
    else
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(owner, site);
}
function forgetEffects(root, rootScope) {
    const waiting = new Set([{ node: root, scope: rootScope }]);
    for (const { node: start, scope } of waiting)
        for (const node of within(start, scope)) {
            const site = scope.unknown(node);
            if (node.type === 'AssignmentExpression')
                forgetTarget(node.left, scope, site);
            else if (node.type === 'UpdateExpression' ||
                (node.type === 'UnaryExpression' && node.operator === 'delete'))
                forgetTarget(node.argument, scope, site);
            else if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression')
                for (const argument of node.expression.arguments)
                    (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(lookUp(argument, scope, site), site);
            if (node.type === 'MemberExpression' && CHANGES_ITS_OWNER.has(String(keyIn(node)))) {
                const owner = lookUp(node.object, scope, site);
                if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(owner))
                    (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(owner, site);
            }
            const named = node.type === 'Identifier' ? scope.read(node) : undefined;
            const body = named instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? bodies.get(named) : undefined;
            if (body)
                waiting.add(body);
        }
}


/***/ }),

/***/ 7266:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  commentedJson: function() { return /* binding */ commentedJson; },
  exportsOf: function() { return /* binding */ exportsOf; }
});

// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/config/document.ts
var config_document = __webpack_require__(9329);
// EXTERNAL MODULE: ./src/config/import/script/builtins.ts
var builtins = __webpack_require__(6150);
// EXTERNAL MODULE: ./src/config/import/script/scope.ts
var script_scope = __webpack_require__(9276);
// EXTERNAL MODULE: ./src/config/import/script/effects.ts
var effects = __webpack_require__(2506);
// EXTERNAL MODULE: ./src/config/import/script/values.ts
var script_values = __webpack_require__(3300);
;// CONCATENATED MODULE: ./src/config/import/script/expressions.ts



async function keyOf(key, computed, scope) {
    return key.type === 'Identifier' && !computed ? key.name : await evaluate(key, scope);
}
async function store(target, value, scope) {
    const owner = await evaluate(target.object, scope);
    const key = await keyOf(target.property, target.computed, scope);
    if ((0,script_values/* isTable */.bI)(owner) && (0,script_values/* isPrimitive */.sO)(key))
        (0,script_values/* put */.yJ)(owner, String(key), value);
    else if ((0,script_values/* isList */.Lv)(owner) && typeof key === 'number' && key in owner)
        owner[key] = value;
    else
        (0,script_values/* doubt */.B2)(owner, scope.unknown(target));
}
async function bind(target, value, scope, how) {
    const site = value instanceof script_values/* Unknown */.$r ? value : scope.unknown(target);
    scope.script.budget.spend(1);
    if (target.type === 'Identifier') {
        scope[how === 'assign' ? 'assign' : 'declare'](target.name, value);
        if (how === 'export')
            (0,script_values/* put */.yJ)(scope.script.exported, target.name, value);
    }
    else if (target.type === 'MemberExpression')
        await store(target, value, scope);
    else if (target.type === 'AssignmentPattern')
        await bind(target.left, value === undefined ? await evaluate(target.right, scope) : value, scope, how);
    else if (target.type === 'RestElement')
        await bind(target.argument, scope.unknown(target), scope, how);
    else if (target.type === 'ArrayPattern') {
        for (const [at, item] of target.elements.entries())
            if (item)
                await bind(item, (0,script_values/* member */.Dc)(value, at, site), scope, how);
    }
    else if (target.type === 'ObjectPattern')
        for (const part of target.properties) {
            const key = part.type === 'ObjectProperty' ? await keyOf(part.key, part.computed, scope) : undefined;
            await bind(part.type === 'ObjectProperty' ? part.value : part, (0,script_values/* member */.Dc)(value, key, site), scope, how);
        }
}
async function list(items, scope) {
    const values = [];
    for (const item of items)
        if (item?.type === 'SpreadElement')
            (0,builtins/* append */.BC)(values, await evaluate(item.argument, scope), scope.unknown(item), scope.script.budget);
        else
            values.push(item ? await evaluate(item, scope) : undefined);
    return values;
}
async function table({ properties }, scope) {
    const made = {};
    for (const property of properties) {
        if (property.type === 'SpreadElement') {
            (0,builtins/* merge */.h1)(made, await evaluate(property.argument, scope), scope.script.budget);
            continue;
        }
        const key = await keyOf(property.key, property.computed, scope);
        const value = await evaluate(property.type === 'ObjectProperty' ? property.value : property, scope);
        if ((0,script_values/* isPrimitive */.sO)(key))
            (0,script_values/* put */.yJ)(made, String(key), value);
        else
            (0,script_values/* doubt */.B2)(made, scope.unknown(property));
    }
    return made;
}
function skip(node, scope) {
    (0,effects/* forgetEffects */.Mq)(node, scope);
    return scope.unknown(node);
}
async function call(node, scope) {
    const { callee } = node;
    const site = scope.unknown(node);
    let called;
    if (callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression') {
        const target = await evaluate(callee.object, scope);
        const name = await keyOf(callee.property, callee.computed, scope);
        called = (0,builtins/* methodOf */.NY)(target, name, scope.script.budget) ?? (0,script_values/* member */.Dc)(target, name, site);
    }
    else
        called = await evaluate(callee, scope);
    if (!(called instanceof script_values/* Callable */.bV))
        return skip(node, scope);
    const args = await list(node.arguments, scope);
    return (0,script_values/* doubtAbout */.ce)(args) ? skip(node, scope) : called.call(args, site);
}
async function binary(node, scope) {
    const [left, right] = await list([node.left, node.right], scope);
    if ((0,script_values/* isPrimitive */.sO)(left) && (0,script_values/* isPrimitive */.sO)(right)) {
        const operator = typeof left === typeof right ? node.operator.replace(/^[=!]=$/, '$&=') : node.operator;
        if (operator === '===')
            return left === right;
        if (operator === '!==')
            return left !== right;
    }
    if (typeof left === 'number' && typeof right === 'number') {
        if (node.operator === '+')
            return left + right;
        if (node.operator === '-')
            return left - right;
        if (node.operator === '*')
            return left * right;
    }
    const joinsText = node.operator === '+' && (typeof left === 'string' || typeof right === 'string');
    return joinsText ? (0,builtins/* joined */.oR)([left, right], '', scope.unknown(node), scope.script.budget) : scope.unknown(node);
}
async function expressions_valueOf(node, scope) {
    switch (node.type) {
        case 'StringLiteral':
        case 'NumericLiteral':
        case 'BooleanLiteral':
            return node.value;
        case 'NullLiteral':
            return null;
        case 'RegExpLiteral':
            return new script_values/* Pattern */.zJ(node.pattern, node.flags);
        case 'TemplateLiteral': {
            const values = await list(node.expressions, scope);
            const pieces = node.quasis.flatMap(({ value, tail }, at) => [value.cooked, tail ? '' : values[at]]);
            return (0,builtins/* joined */.oR)(pieces, '', scope.unknown(node), scope.script.budget);
        }
        case 'TaggedTemplateExpression': {
            const { quasi } = node;
            const isRaw = scope.unknown(node.tag).code === 'String.raw' && quasi.expressions.length === 0;
            return isRaw ? quasi.quasis[0]?.value.raw : skip(node, scope);
        }
        case 'Identifier':
            return scope.read(node);
        case 'ArrayExpression':
            return list(node.elements, scope);
        case 'ObjectExpression':
            return table(node, scope);
        case 'TSAsExpression':
        case 'TSSatisfiesExpression':
        case 'TSNonNullExpression':
        case 'TSTypeAssertion':
            return evaluate(node.expression, scope);
        case 'AwaitExpression':
            return evaluate(node.argument, scope);
        case 'Import':
            return scope.read({ ...node, name: 'require' });
        case 'MemberExpression':
        case 'OptionalMemberExpression': {
            const target = await evaluate(node.object, scope);
            return (0,script_values/* member */.Dc)(target, await keyOf(node.property, node.computed, scope), scope.unknown(node));
        }
        case 'CallExpression':
        case 'OptionalCallExpression':
        case 'NewExpression':
            return call(node, scope);
        case 'ObjectMethod':
            return node.kind === 'method' ? scope.script.closure(node, scope) : scope.unknown(node);
        case 'ArrowFunctionExpression':
        case 'FunctionExpression':
        case 'FunctionDeclaration':
            return scope.script.closure(node, scope);
        case 'BinaryExpression':
            return binary(node, scope);
        case 'ConditionalExpression': {
            const test = scope.holds(await evaluate(node.test, scope));
            return test === undefined ? skip(node, scope) : evaluate(test ? node.consequent : node.alternate, scope);
        }
        case 'LogicalExpression': {
            const left = await evaluate(node.left, scope);
            if (left instanceof script_values/* Unknown */.$r) {
                const holds = node.operator === '&&' ? scope.holds(left) : undefined;
                return holds === undefined ? skip(node, scope) : holds && evaluate(node.right, scope);
            }
            const goesOn = { '&&': Boolean(left), '||': !left, '??': left === null || left === undefined };
            return goesOn[node.operator] ? evaluate(node.right, scope) : left;
        }
        case 'UnaryExpression': {
            if (node.operator !== '!')
                return skip(node, scope);
            const value = await evaluate(node.argument, scope);
            return value instanceof script_values/* Unknown */.$r ? scope.unknown(node) : !value;
        }
        case 'AssignmentExpression': {
            if (node.operator !== '=')
                return skip(node, scope);
            const value = await evaluate(node.right, scope);
            await bind(node.left, value, scope, 'assign');
            return value;
        }
        default:
            return skip(node, scope);
    }
}
function evaluate(node, scope) {
    return scope.script.budget.step(() => expressions_valueOf(node, scope), () => scope.unknown(node));
}

;// CONCATENATED MODULE: ./src/config/import/script/statements.ts




function closure(node, outer) {
    const work = async (args) => {
        const scope = outer.inner();
        const given = (0,builtins/* append */.BC)([], args, outer.unknown(node), outer.script.budget);
        for (const [at, parameter] of node.params.entries())
            await bind(parameter, given[at], scope, 'declare');
        if (node.body.type !== 'BlockStatement')
            return evaluate(node.body, scope);
        return (await runAll(node.body.body, scope))?.returned;
    };
    const callable = new script_values/* Callable */.bV(work, outer.unknown(node));
    effects/* bodies */.rF.set(callable, { node, scope: outer });
    return callable;
}
const nameOf = (node) => node.type === 'Identifier' ? node.name : node.value;
async function importNames(node, scope) {
    if (node.importKind === 'type')
        return;
    const site = scope.unknown(node);
    const module = await scope.script.load(node.source.value, site);
    for (const specifier of node.specifiers)
        scope.declare(specifier.local.name, specifier.type === 'ImportSpecifier'
            ? ((0,script_values/* member */.Dc)(module, nameOf(specifier.imported), site) ?? site)
            : specifier.type === 'ImportDefaultSpecifier'
                ? (0,script_values/* defaultOf */.HA)(module)
                : module);
}
async function exportNames(node, scope) {
    const site = scope.unknown(node);
    if (node.declaration)
        await declare(node.declaration, scope, 'export');
    const module = node.source && (await scope.script.load(node.source.value, site));
    for (const specifier of node.specifiers) {
        const local = specifier.type === 'ExportSpecifier' ? specifier.local : undefined;
        const fromModule = local?.name === 'default' ? (0,script_values/* defaultOf */.HA)(module) : (0,script_values/* member */.Dc)(module, local?.name, site);
        (0,script_values/* put */.yJ)(scope.script.exported, nameOf(specifier.exported), node.source ? fromModule : local && scope.read(local));
    }
}
async function enumeration({ members }, scope) {
    const made = {};
    let next = 0;
    for (const entry of members) {
        const value = entry.initializer ? await evaluate(entry.initializer, scope) : next;
        (0,script_values/* put */.yJ)(made, nameOf(entry.id), value);
        next = typeof value === 'number' ? value + 1 : scope.unknown(entry);
    }
    return made;
}
async function declare(node, scope, how) {
    if (node.type === 'VariableDeclaration')
        for (const { id, init } of node.declarations)
            await bind(id, init ? await evaluate(init, scope) : undefined, scope, how);
    else if (node.type === 'TSEnumDeclaration')
        await bind(node.id, await enumeration(node, scope), scope, how);
    else if (node.type === 'FunctionDeclaration' && node.id)
        await bind(node.id, closure(node, scope), scope, how);
}
function statements_skip(node, scope) {
    (0,effects/* forgetEffects */.Mq)(node, scope);
    for (const { type } of (0,effects/* within */.ux)(node, scope))
        if (type === 'ReturnStatement')
            return { returned: scope.unknown(node) };
    return undefined;
}
async function loop(node, scope) {
    const items = await evaluate(node.right, scope);
    const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined;
    const mayLeave = [...(0,effects/* within */.ux)(node.body, scope)].some(({ type }) => /^(?:Break|Continue|Return)Statement$/.test(type));
    if (!(0,script_values/* isList */.Lv)(items) || (0,script_values/* doubtAbout */.ce)(items) || !target || mayLeave)
        return statements_skip(node, scope);
    for (const item of [...items]) {
        const inner = scope.inner();
        await bind(target, item, inner, 'declare');
        await runAll([node.body], inner);
    }
    return undefined;
}
async function run(node, scope) {
    const { exported, budget, load } = scope.script;
    switch (node.type) {
        case 'ReturnStatement':
            return { returned: node.argument ? await evaluate(node.argument, scope) : undefined };
        case 'BlockStatement':
            return runAll(node.body, scope.inner());
        case 'IfStatement': {
            const test = scope.holds(await evaluate(node.test, scope));
            const branch = test ? node.consequent : node.alternate;
            return test === undefined ? statements_skip(node, scope) : runAll(branch ? [branch] : [], scope);
        }
        case 'ForOfStatement':
            return loop(node, scope);
        case 'ExpressionStatement': {
            const isUnknown = (await evaluate(node.expression, scope)) instanceof script_values/* Unknown */.$r;
            if (isUnknown && node.expression.type === 'CallExpression')
                (0,effects/* forgetEffects */.Mq)(node, scope);
            break;
        }
        case 'VariableDeclaration':
        case 'TSEnumDeclaration':
        case 'FunctionDeclaration':
            await declare(node, scope, 'declare');
            break;
        case 'ImportDeclaration':
            await importNames(node, scope);
            break;
        case 'TSImportEqualsDeclaration':
            if (node.moduleReference.type === 'TSExternalModuleReference')
                scope.declare(node.id.name, await load(node.moduleReference.expression.value, scope.unknown(node)));
            break;
        case 'ExportNamedDeclaration':
            await exportNames(node, scope);
            break;
        case 'ExportAllDeclaration':
            (0,builtins/* merge */.h1)(exported, await load(node.source.value, scope.unknown(node)), budget);
            break;
        case 'ExportDefaultDeclaration':
            (0,script_values/* put */.yJ)(exported, 'default', await evaluate(node.declaration, scope));
            break;
        case 'TSExportAssignment':
            (0,script_values/* put */.yJ)(exported, 'default', await evaluate(node.expression, scope));
            break;
        default:
            return statements_skip(node, scope);
    }
    return undefined;
}
async function runAll(nodes, scope, isFile = false) {
    for (const node of nodes)
        if (node.type === 'FunctionDeclaration')
            await declare(node, scope, 'declare');
    for (const node of nodes) {
        const ending = await scope.script.budget.step(() => run(node, scope), () => statements_skip(node, scope));
        if (ending && !isFile)
            return ending;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/config/import/script/script.ts









function statementsOf(text, file) {
    try {
        return (0,lib/* parse */.qg)(text, {
            sourceType: 'unambiguous',
            allowAwaitOutsideFunction: true,
            allowReturnOutsideFunction: true,
            attachComment: false,
            plugins: ['deprecatedImportAssert', ...(file.endsWith('ts') ? ['typescript'] : [])],
        }).program.body;
    }
    catch (error) {
        if (!(0,values/* isRecord */.u4)(error) || !(0,values/* isRecord */.u4)(error.loc))
            throw (0,config_document/* configError */.Fj)(file, undefined, 'The file nests past the limit of the parser. Flatten it.');
        const reason = (0,errors/* messageOf */.bD)(error).replace(/\.? \(\d+:\d+\)$/, '');
        throw (0,config_document/* configError */.Fj)(file, Number(error.loc.line), `This is a syntax error: ${(0,util_text/* quote */.hD)(reason)}. Correct it.`);
    }
}
async function exportsOf(given) {
    const script = { ...given, exported: {}, closure: closure };
    const module = { exports: {} };
    const require = new script_values/* Callable */.bV(([name], site) => (typeof name === 'string' ? script.load(name, site) : site));
    const scope = new script_scope/* Scope */.H(script);
    const names = { ...(0,builtins/* globals */.zQ)(script.budget), module, exports: module.exports, require };
    for (const [name, value] of Object.entries(names))
        scope.declare(name, value);
    await runAll(statementsOf(script.text, script.file), scope.inner(), true);
    return Object.keys(script.exported).length > 0 ? script.exported : module.exports;
}
function commentedJson(text, file) {
    const load = (_, site) => Promise.resolve(site);
    return exportsOf({ file, text: `module.exports = ${text}`, budget: new script_scope/* Budget */._(file), load });
}


/***/ })

};
;