"use strict";
exports.id = 9191;
exports.ids = [9191];
exports.modules = {

/***/ 49191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  outlineOf: function() { return /* binding */ outlineOf; },
  syntaxOf: function() { return /* binding */ syntaxOf; }
});

// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/languages/javascript/model.ts
var model = __webpack_require__(85078);
// EXTERNAL MODULE: ./src/languages/javascript/source.ts
var javascript_source = __webpack_require__(98710);
;// CONCATENATED MODULE: ./src/languages/javascript/types.ts



function copesWithout(name, body) {
    const word = String.raw `(?<![\w$.])${(0,regex/* escapePattern */.MP)(name)}(?![\w$])`;
    const tested = String.raw `(?:!|typeof |if ?\(|\.\.\.|\|\| |&& )${word}|${word}\s*(?:[?|&]|[!=]=|= )`;
    const used = String.raw `${word}\s*[-+*/%.([<>]|(?:[-+*/%<]=?|>=| >|\$\{| of)\s*${word}`;
    return new RegExp(tested).test(body) || !new RegExp(used).test(body);
}
class TypeReader {
    constructor(source, scope = new Map(), depth = 0) {
        this.source = source;
        this.scope = scope;
        this.depth = depth;
    }
    enter(declaration) {
        const declared = declaration?.type === 'TSTypeParameterDeclaration' ? declaration.params : [];
        const scope = new Map(this.scope);
        const reader = new TypeReader(this.source, scope, this.depth + 1);
        const own = declared.map(({ name }, at) => {
            const type = { text: name, form: 'parameter', name: `${this.depth}.${at}`, parts: [] };
            scope.set(name, type);
            return type;
        });
        const typeParameters = declared.map((node, at) => {
            const bounds = node.constraint ? [reader.type(node.constraint)] : [];
            const type = own[at];
            if (type)
                scope.set(node.name, { ...type, parts: bounds });
            const restricts = ({ form, name }) => form !== 'keyword' || !/^(?:any|unknown)$/.test(name);
            return { name: node.name, bounds: bounds.filter(restricts), optional: Boolean(node.default) };
        });
        return { reader, typeParameters, defaults: declared.map(node => reader.annotation(node.default)) };
    }
    annotation(node) {
        return node ? this.type(node) : undefined;
    }
    inferred(node) {
        if (node.type !== 'StringLiteral' && node.type !== 'NumericLiteral' && node.type !== 'BooleanLiteral')
            return undefined;
        const widened = (0,model/* keyword */.Si)(typeof node.value);
        return { text: widened.text, form: 'literal', name: JSON.stringify(node.value), parts: [], widened };
    }
    reference(name, typeArguments, whole = name) {
        const written = this.source.show(name);
        const parameter = this.scope.get(written);
        if (parameter)
            return parameter;
        this.source.mentions.add(written.split('.')[0] ?? '');
        const given = typeArguments?.type === 'TSTypeParameterInstantiation' ? typeArguments.params : [];
        const parts = given.map(each => this.type(each));
        return { text: this.source.show(whole), form: 'reference', name: written, parts, file: this.source.path };
    }
    type(node) {
        const make = (form, name, parts = []) => ({
            text: this.source.show(node),
            form,
            name,
            parts: parts.flatMap(part => this.annotation(part) ?? []),
        });
        switch (node.type) {
            case 'TSTypeAnnotation':
            case 'TSParenthesizedType':
                return this.type(node.typeAnnotation);
            case 'TSNamedTupleMember':
                return node.optional ? make('other', 'optional', [node.elementType]) : this.type(node.elementType);
            case 'TSOptionalType':
                return make('other', 'optional', [node.typeAnnotation]);
            case 'TSRestType':
                return make('other', 'rest', [node.typeAnnotation]);
            case 'TSTypeReference':
                return this.reference(node.typeName, node.typeParameters, node);
            case 'TSExpressionWithTypeArguments':
                return this.reference(node.expression, node.typeParameters, node);
            case 'TSLiteralType': {
                const { literal } = node;
                if (literal.type === 'TemplateLiteral')
                    return make('other', 'template');
                return make('literal', 'value' in literal ? JSON.stringify(literal.value) : this.source.show(literal));
            }
            case 'TSArrayType':
                return make('reference', 'Array', [node.elementType]);
            case 'TSTupleType':
                return make('other', 'tuple', node.elementTypes);
            case 'TSUnionType':
                return make('union', '', node.types);
            case 'TSIntersectionType':
                return make('intersection', '', node.types);
            case 'TSTypeLiteral':
                return { ...make('object', ''), members: this.members(node.members, '') };
            case 'TSFunctionType':
            case 'TSConstructorType':
                return { ...make('function', node.type), signature: this.signature(node) };
            case 'TSTypeOperator': {
                const outer = make('other', node.operator, [node.typeAnnotation]);
                const [inner] = outer.parts;
                if (node.operator !== 'readonly' || !inner)
                    return outer;
                return { ...inner, text: outer.text, name: inner.name === 'Array' ? 'ReadonlyArray' : inner.name };
            }
            case 'TSConditionalType':
                return make('other', 'conditional', [node.checkType, node.extendsType, node.trueType, node.falseType]);
            case 'TSIndexedAccessType':
                return make('other', 'indexed', [node.objectType, node.indexType]);
            case 'TSTypePredicate':
                return { ...(0,model/* keyword */.Si)(node.asserts ? 'void' : 'boolean'), text: this.source.show(node) };
            default:
                return node.type.endsWith('Keyword') ? (0,model/* keyword */.Si)(this.source.show(node)) : make('other', node.type);
        }
    }
    signature(node, doc = '') {
        const { reader, typeParameters } = this.enter(node.typeParameters);
        const body = node.body && !this.source.isTyped ? this.source.codeOf(node.body) : undefined;
        const parameters = (node.params ?? node.parameters ?? [])
            .map(each => reader.parameter(each))
            .filter(({ name }) => name !== 'this')
            .map(parameter => {
            const { name } = parameter;
            if (body === undefined || name === '')
                return parameter;
            const isDocumented = doc.includes(`[${name}`) || doc.includes(`=} ${name}`);
            return { ...parameter, tolerant: isDocumented || copesWithout(name, body) };
        });
        if (body !== undefined && /\barguments[[.),]/.test(body))
            parameters.push({ name: 'arguments', rest: true });
        return { parameters, typeParameters, result: reader.annotation(node.returnType ?? node.typeAnnotation) };
    }
    parameter(node) {
        if (node.type === 'TSParameterProperty')
            return this.parameter(node.parameter);
        if (node.type === 'AssignmentPattern')
            return { ...this.parameter(node.left), optional: true };
        const type = this.annotation('typeAnnotation' in node ? node.typeAnnotation : null);
        if (node.type === 'RestElement') {
            const isList = type?.form === 'reference' && type.name.endsWith('Array');
            return {
                name: this.parameter(node.argument).name,
                rest: true,
                type: isList ? type.parts[0] : undefined,
            };
        }
        const isVoid = ({ name }) => name === 'void';
        const mayBeVoid = type && (isVoid(type) || (type.form === 'union' && type.parts.some(isVoid)));
        const optional = ('optional' in node && node.optional === true) || mayBeVoid;
        return { name: node.type === 'Identifier' ? node.name : '', type, optional };
    }
    symbol(node, name, kind) {
        const unstable = (0,javascript_source/* isHiddenName */.sg)(name) || this.source.isHidden(node);
        return { name, kind, file: this.source.path, line: (0,javascript_source/* lineOf */.cA)(node), unstable };
    }
    typed(annotation) {
        const type = this.annotation(annotation);
        return {
            type,
            signatures: type?.name === 'TSFunctionType' && type.signature ? [type.signature] : undefined,
        };
    }
    method(node, kind, name) {
        const signature = this.signature(node, this.source.docOf(node));
        if (kind === 'get')
            return { ...this.symbol(node, name, 'property'), type: signature.result, modifiers: ['readonly'] };
        if (kind === 'set')
            return {
                ...this.symbol(node, name, 'property'),
                accepts: signature.parameters[0]?.type,
                modifiers: ['setter'],
            };
        return { ...this.symbol(node, name, 'method'), signatures: [signature] };
    }
    members(nodes, home) {
        const members = new Map();
        for (const node of nodes) {
            const member = this.member(node);
            const required = member?.required ?? !('optional' in node && node.optional);
            const readonly = 'readonly' in node && node.readonly ? { modifiers: ['readonly'] } : {};
            if (member)
                addMember(members, member.name, { ...member, ...readonly, required, home });
        }
        return members;
    }
    member(node) {
        if (node.type === 'TSCallSignatureDeclaration')
            return this.method(node, 'method', '()');
        if (node.type === 'TSConstructSignatureDeclaration')
            return this.method(node, 'method', 'new()');
        if (node.type === 'TSIndexSignature') {
            const name = `[${this.annotation(node.parameters[0]?.typeAnnotation)?.text ?? ''}]`;
            return {
                ...this.symbol(node, name, 'property'),
                type: this.annotation(node.typeAnnotation),
                required: false,
            };
        }
        const name = this.source.keyOf(node);
        if (name === undefined)
            return undefined;
        if (node.type === 'TSMethodSignature')
            return this.method(node, node.kind, name);
        return { ...this.symbol(node, name, 'property'), ...this.typed(node.typeAnnotation) };
    }
}
function withOverload(earlier, later, isImplementation = false) {
    if (isImplementation || later.unstable)
        return earlier;
    if (earlier.unstable)
        return later;
    return { ...earlier, signatures: [...(earlier.signatures ?? []), ...(later.signatures ?? [])] };
}
function addMember(members, key, member, isImplementation = false) {
    const earlier = members.get(key);
    if (earlier?.kind === 'method' && member.kind === 'method')
        members.set(key, withOverload(earlier, member, isImplementation));
    else if (earlier?.kind === 'property' && member.kind === 'property') {
        const [type, accepts] = [earlier.type ?? member.type, earlier.accepts ?? member.accepts];
        members.set(key, { ...earlier, type, accepts, modifiers: [] });
    }
    else
        members.set(key, member);
}

;// CONCATENATED MODULE: ./src/languages/javascript/declarations.ts


const [VALUE, TYPE, BOTH] = [['value'], ['type'], ['value', 'type']];
const SELF_ASSIGNMENT = /\bthis\.([\w$]+)\s*=(?!=)/g;
const COMPUTES_MEMBERS = /Object\.(?:assign|definePropert\w+)\(\s*this\b|\bthis\[[^\]]+\]\s*=(?!=)/;
function classMember(node, reader) {
    const { source } = reader;
    const name = 'key' in node ? source.keyOf(node) : undefined;
    if (name === undefined)
        return undefined;
    if (node.type === 'ClassMethod' || node.type === 'TSDeclareMethod')
        return reader.method(node, node.kind, name);
    if (node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty')
        return undefined;
    const value = node.value && unwrap(node.value);
    const isFunction = value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression';
    const shape = isFunction && !node.typeAnnotation
        ? { signatures: [reader.signature(value)] }
        : node.typeAnnotation || !value
            ? reader.typed(node.typeAnnotation)
            : { type: reader.inferred(value) };
    return { ...reader.symbol(node, name, 'property'), ...shape, modifiers: node.readonly ? ['readonly'] : [] };
}
function classMembers(body, reader, home) {
    const { source } = reader;
    const members = new Map();
    for (const node of body.body) {
        const member = classMember(node, reader);
        if (!member || !('key' in node))
            continue;
        const flags = node;
        const visibility = flags.accessibility ?? (source.docOf(node).includes('@protected') ? 'protected' : undefined);
        const overrides = flags.override === true || source.codeOf(node).includes(`super.${member.name}`);
        const required = flags.abstract && !flags.optional ? true : undefined;
        const key = flags.static ? `static ${member.name}` : member.name;
        addMember(members, key, { ...member, visibility, overrides, required, home }, node.type === 'ClassMethod');
        for (const parameter of flags.params ?? []) {
            if (parameter.type !== 'TSParameterProperty')
                continue;
            const { name, type } = reader.parameter(parameter);
            const modifiers = parameter.readonly ? ['readonly'] : [];
            const visibility = parameter.accessibility ?? undefined;
            members.set(name, { ...reader.symbol(parameter, name, 'property'), type, modifiers, visibility, home });
        }
    }
    for (const [, name = ''] of source.isTyped ? [] : source.codeOf(body).matchAll(SELF_ASSIGNMENT))
        if (!members.has(name))
            members.set(name, { ...reader.symbol(body, name, 'property'), unstable: true });
    return members;
}
function classSymbol(node, symbol, outer) {
    const { reader, ...generics } = outer.enter(node.typeParameters);
    const isAbstract = node.type === 'ClassDeclaration' && node.abstract === true;
    return {
        ...symbol,
        ...generics,
        kind: 'class',
        modifiers: isAbstract ? [...BOTH, 'abstract'] : BOTH,
        exhaustive: isAbstract,
        incomplete: !outer.source.isTyped && COMPUTES_MEMBERS.test(outer.source.codeOf(node.body)),
        bases: node.superClass ? [reader.reference(node.superClass, node.superTypeParameters)] : [],
        members: classMembers(node.body, reader, symbol.name),
    };
}
function enumMembers({ members }, reader) {
    let next = 0;
    return new Map(members.map(node => {
        const { id, initializer: given } = node;
        const name = id.type === 'Identifier' ? id.name : id.value;
        const isPlain = given?.type === 'StringLiteral' || given?.type === 'NumericLiteral';
        const value = given ? (isPlain ? given.value : undefined) : next;
        next = typeof value === 'number' ? value + 1 : undefined;
        const text = value === undefined ? '' : JSON.stringify(value);
        const type = text ? { text, form: 'literal', name: text, parts: [] } : undefined;
        return [
            name,
            { ...reader.symbol(node, name, 'enum member'), type, modifiers: given ? ['explicit'] : [] },
        ];
    }));
}
function unwrap(node) {
    if (node.type === 'TSSatisfiesExpression' || node.type === 'TSNonNullExpression')
        return unwrap(node.expression);
    if (node.type === 'TSAsExpression') {
        const type = node.typeAnnotation;
        const isConst = type.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name === 'const';
        return isConst ? unwrap(node.expression) : node;
    }
    if (node.type === 'AssignmentExpression' && node.operator === '=')
        return unwrap(node.right);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
        return node;
    const { property } = node.callee;
    const isFrozen = property.type === 'Identifier' && property.name === 'freeze';
    return isFrozen && node.arguments[0] ? unwrap(node.arguments[0]) : node;
}
function objectSymbol({ properties }, symbol, reader) {
    const members = new Map();
    let incomplete = properties.length === 0;
    for (const node of properties) {
        const name = node.type === 'SpreadElement' ? undefined : reader.source.keyOf(node);
        if (name === undefined)
            incomplete = true;
        else if (node.type === 'ObjectMethod')
            addMember(members, name, reader.method(node, node.kind, name));
        else if (node.type === 'ObjectProperty') {
            const member = reader.symbol(node, name, 'property');
            const isNested = unwrap(node.value).type === 'ObjectExpression';
            members.set(name, {
                ...(isNested ? member : valueSymbol(node.value, member, reader)),
                modifiers: undefined,
            });
        }
    }
    return { ...symbol, members, incomplete };
}
function valueSymbol(given, symbol, reader, doc = '') {
    const node = unwrap(given);
    const name = symbol.name === 'default' && 'id' in node && node.id?.type === 'Identifier' ? node.id.name : symbol.name;
    const value = { ...symbol, name, modifiers: VALUE };
    switch (node.type) {
        case 'ArrowFunctionExpression':
        case 'FunctionExpression':
        case 'FunctionDeclaration':
        case 'TSDeclareFunction':
            return { ...value, kind: 'function', signatures: [reader.signature(node, doc)] };
        case 'ClassExpression':
        case 'ClassDeclaration':
            return classSymbol(node, value, reader);
        case 'ObjectExpression':
            return objectSymbol(node, value, reader);
        case 'TSAsExpression':
            return { ...value, ...reader.typed(node.typeAnnotation), incomplete: true };
        default:
            return node.type.endsWith('Literal')
                ? { ...value, type: reader.inferred(node) }
                : { ...value, unknown: true };
    }
}
function requiredBy(node) {
    const isRequire = node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require';
    return isRequire && node.arguments[0]?.type === 'StringLiteral' ? node.arguments[0].value : undefined;
}
function bindingOf(given, symbol, reader, doc = '') {
    const node = unwrap(given);
    if (node.type === 'Identifier' && node.name !== 'undefined')
        return { local: node.name };
    const from = requiredBy(node.type === 'MemberExpression' ? node.object : node);
    if (from === undefined)
        return { symbol: valueSymbol(node, symbol, reader, doc) };
    const name = node.type === 'MemberExpression' && reader.source.keyOf({ ...node, key: node.property });
    return { from, name: name || '=' };
}
function namesIn(pattern) {
    if (pattern?.type === 'Identifier')
        return [pattern.name];
    if (pattern?.type === 'AssignmentPattern')
        return namesIn(pattern.left);
    if (pattern?.type === 'RestElement')
        return namesIn(pattern.argument);
    if (pattern?.type === 'ObjectProperty')
        return namesIn(pattern.value);
    if (pattern?.type === 'ArrayPattern')
        return pattern.elements.flatMap(namesIn);
    return pattern?.type === 'ObjectPattern' ? pattern.properties.flatMap(namesIn) : [];
}
function variables({ id, init }, statement, reader) {
    const named = (name) => ({
        ...reader.symbol(statement, name, 'variable'),
        modifiers: VALUE,
    });
    const unknown = (name) => [name, { symbol: { ...named(name), unknown: true } }];
    if (id.type === 'Identifier') {
        const { name, typeAnnotation } = id;
        if (typeAnnotation)
            return [[name, { symbol: { ...named(name), ...reader.typed(typeAnnotation), incomplete: true } }]];
        return [
            init ? [name, bindingOf(init, named(name), reader, reader.source.docOf(statement))] : unknown(name),
        ];
    }
    const from = init ? requiredBy(init) : undefined;
    if (from === undefined || id.type !== 'ObjectPattern')
        return namesIn(id).map(unknown);
    return id.properties.flatMap(property => {
        const name = property.type === 'ObjectProperty' &&
            property.value.type === 'Identifier' &&
            reader.source.keyOf(property);
        return namesIn(property).map((local) => name ? [local, { from, name }] : unknown(local));
    });
}
function namespaceMembers({ body }, reader) {
    if (!body)
        return { incomplete: true };
    const statements = body.type === 'TSModuleBlock' ? body.body : [body];
    const exported = statements.filter(({ type }) => type === 'ExportNamedDeclaration');
    const locals = new Map();
    let incomplete = false;
    for (const statement of exported.length > 0 ? exported : statements) {
        const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
        if (node)
            declare(locals, node, statement, reader);
        else
            incomplete = true;
    }
    const members = Array.from(locals, ([name, binding]) => [
        name,
        'symbol' in binding ? binding.symbol : { ...reader.symbol(body, name, 'variable'), unknown: true },
    ]);
    return { members: new Map(members), incomplete };
}
function declaredBy(node, statement, outer) {
    const id = 'id' in node ? node.id : undefined;
    const name = id?.type === 'Identifier' ? id.name : 'default';
    const symbol = (kind, modifiers) => ({
        ...outer.symbol(statement, name, kind),
        modifiers,
    });
    switch (node.type) {
        case 'FunctionDeclaration':
        case 'TSDeclareFunction':
        case 'ClassDeclaration':
            return valueSymbol(node, symbol('variable', VALUE), outer, outer.source.docOf(statement));
        case 'TSEnumDeclaration':
            return { ...symbol('enum', BOTH), members: enumMembers(node, outer) };
        case 'TSModuleDeclaration':
            if (name === 'default' || name === 'global')
                return undefined;
            return { ...symbol('namespace', []), ...namespaceMembers(node, outer) };
        case 'TSInterfaceDeclaration': {
            const { reader, ...generics } = outer.enter(node.typeParameters);
            const [bases, members] = [
                node.extends?.map(each => reader.type(each)),
                reader.members(node.body.body, name),
            ];
            return { ...symbol('interface', TYPE), ...generics, bases, members, exhaustive: true };
        }
        case 'TSTypeAliasDeclaration': {
            const { reader, ...generics } = outer.enter(node.typeParameters);
            return { ...symbol('type', TYPE), ...generics, ...reader.typed(node.typeAnnotation) };
        }
        default:
            return undefined;
    }
}
const PRECEDENCE = ['class', 'enum', 'function', 'interface', 'type', 'variable', 'namespace'];
function merged(earlier, later, isImplementation) {
    if (earlier.kind === 'function' && later.kind === 'function')
        return withOverload(earlier, later, isImplementation);
    const isLaterFirst = PRECEDENCE.indexOf(later.kind) < PRECEDENCE.indexOf(earlier.kind);
    const [main, other] = isLaterFirst ? [later, earlier] : [earlier, later];
    const modifiers = (0,values/* unique */.Am)([...(main.modifiers ?? []), ...(other.modifiers ?? [])]);
    const joins = other.kind === 'namespace' || other.kind === main.kind || main.kind === 'class';
    if (!joins)
        return { ...main, modifiers };
    const members = new Map(main.members);
    const prefix = other.kind === 'namespace' && main.kind === 'class' ? 'static ' : '';
    for (const [key, member] of other.members ?? [])
        addMember(members, prefix + key, member);
    return { ...main, modifiers, members, bases: [...(main.bases ?? []), ...(other.bases ?? [])] };
}
function declare(locals, node, statement, reader) {
    const symbol = declaredBy(node, statement, reader);
    const declared = node.type === 'VariableDeclaration'
        ? node.declarations.flatMap(each => variables(each, statement, reader))
        : symbol
            ? [[symbol.name, { symbol }]]
            : [];
    for (const [name, binding] of declared) {
        const earlier = locals.get(name);
        const both = earlier && 'symbol' in earlier && 'symbol' in binding;
        const isImplementation = node.type === 'FunctionDeclaration';
        locals.set(name, both ? { symbol: merged(earlier.symbol, binding.symbol, isImplementation) } : binding);
    }
    return declared.map(([name]) => name);
}

;// CONCATENATED MODULE: ./src/languages/javascript/commonjs.ts


const WRITES_EXPORTS = /(?<![\w$.])(?:module\.)?exports(?:\.[\w$]+|\[[^\]\n]*\])?\s*=(?!=)|[(,]\s*(?:module\.)?exports\s*[,)]/g;
const countExportWrites = (code) => code.match(WRITES_EXPORTS)?.length ?? 0;
function namesOf(node, reader) {
    if (node?.type === 'Identifier')
        return [node.name];
    if (node?.type !== 'MemberExpression')
        return [];
    const [owner, name] = [namesOf(node.object, reader), reader.source.keyOf({ ...node, key: node.property })];
    if (owner.length === 0 || name === undefined)
        return [];
    return owner.join() === 'module' && name === 'exports' ? [name] : [...owner, name];
}
function exportValue(outline, name, value, at, reader) {
    const binding = bindingOf(value, reader.symbol(at, name, 'variable'), reader, reader.source.docOf(at));
    outline.exports.set(name, { binding, line: (0,javascript_source/* lineOf */.cA)(at), isHidden: reader.source.isHidden(at) });
}
function exportAll(outline, given, reader) {
    const node = unwrap(given);
    const local = node.type === 'Identifier' ? outline.locals.get(node.name) : undefined;
    const from = requiredBy(node) ?? (local && 'from' in local && local.name === '=' ? local.from : undefined);
    if (from !== undefined)
        outline.stars.push(from);
    else if (node.type !== 'ObjectExpression')
        outline.isDynamic = true;
    else
        for (const property of node.properties) {
            const name = property.type === 'SpreadElement' ? undefined : reader.source.keyOf(property);
            if (property.type === 'SpreadElement')
                exportAll(outline, property.argument, reader);
            else if (name === undefined)
                outline.isDynamic = true;
            else if (property.type === 'ObjectProperty')
                exportValue(outline, name, property.value, property, reader);
            else {
                const symbol = {
                    ...reader.method(property, property.kind, name),
                    modifiers: ['value'],
                    unknown: property.kind !== 'method',
                };
                outline.exports.set(name, { binding: { symbol }, line: symbol.line, isHidden: false });
            }
        }
}
function exportWhole(outline, value, statement, reader) {
    if (unwrap(value).type === 'ObjectExpression')
        exportAll(outline, value, reader);
    else {
        outline.isWhole = true;
        exportValue(outline, 'default', value, statement, reader);
    }
}
function becomeClass(symbol) {
    const { file, line, signatures, members = [] } = symbol;
    const statics = Array.from(members, ([key, member]) => [`static ${key}`, member]);
    const constructor = { name: 'constructor', kind: 'method', file, line, signatures };
    Object.assign(symbol, {
        kind: 'class',
        signatures: undefined,
        members: new Map([...statics, ['constructor', constructor]]),
    });
}
function assignMember(outline, [owner = '', ...path], value, at, reader) {
    const local = outline.locals.get(owner);
    const name = path.at(-1);
    if (!local || !('symbol' in local) || name === undefined)
        return;
    const { symbol } = local;
    const isOwn = path.length === 1;
    if (path[0] === 'prototype' && symbol.kind === 'function')
        becomeClass(symbol);
    if (name === 'prototype')
        symbol.incomplete = true;
    else if (isOwn || (path.length === 2 && path[0] === 'prototype')) {
        const member = valueSymbol(value, reader.symbol(at, name, 'property'), reader, reader.source.docOf(at));
        const key = isOwn && symbol.kind === 'class' ? `static ${name}` : name;
        const unstable = member.unstable === true ||
            (symbol.kind === 'function' && /^(?:displayName|propTypes|defaultProps)$/.test(name));
        (symbol.members ??= new Map()).set(key, { ...member, unstable, modifiers: undefined });
    }
}
function readCall(outline, call, statement, reader) {
    const callee = namesOf(call.callee, reader).join('.');
    const [first, ...others] = call.arguments;
    const [target = '', inner] = namesOf(first, reader);
    const local = outline.locals.get(target);
    if (local && 'symbol' in local)
        local.symbol.incomplete = true;
    if (target !== 'exports' || inner !== undefined)
        return 0;
    if (callee === 'Object.assign')
        for (const other of others)
            exportAll(outline, other, reader);
    else if (callee === 'Object.defineProperty' && others[0]?.type === 'StringLiteral')
        exportValue(outline, others[0].value, call, statement, reader);
    else
        return 0;
    return 1;
}
function readExpression(outline, node, statement, reader) {
    if (node.type === 'CallExpression')
        return readCall(outline, node, statement, reader);
    if (node.type !== 'AssignmentExpression' || node.operator !== '=')
        return 0;
    const inner = readExpression(outline, node.right, statement, reader);
    const names = namesOf(node.left, reader);
    const [first, name, deeper] = names;
    if (first !== 'exports') {
        assignMember(outline, names, node.right, statement, reader);
        return inner;
    }
    if (deeper !== undefined)
        return inner;
    if (name !== undefined)
        exportValue(outline, name, node.right, statement, reader);
    else if (namesOf(unwrap(node.right), reader).join() !== 'exports')
        exportWhole(outline, node.right, statement, reader);
    return inner + 1;
}

;// CONCATENATED MODULE: ./src/languages/javascript/outline.ts





const nameOf = (node) => 'name' in node ? node.name : node.value;
function dialectOf(path, text) {
    if (/\.[cm]?ts$/.test(path))
        return [['typescript', { dts: (0,javascript_source/* isDeclarationFile */.BA)(path) }]];
    if (path.endsWith('.tsx'))
        return ['typescript', 'jsx'];
    return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx'];
}
function syntaxOf(text, path) {
    return (0,lib/* parse */.qg)(text, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        allowUndeclaredExports: true,
        attachComment: false,
        plugins: [
            ...dialectOf(path, text),
            'decorators',
            'decoratorAutoAccessors',
            'deprecatedImportAssert',
            'exportDefaultFrom',
        ],
    });
}
function readImport({ locals }, { source, specifiers }) {
    for (const specifier of specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        locals.set(specifier.local.name, { from: source.value, name });
    }
}
function readExportList(outline, node, source) {
    for (const specifier of node.specifiers) {
        const isNamed = specifier.type === 'ExportSpecifier';
        const name = isNamed
            ? nameOf(specifier.local)
            : specifier.type === 'ExportDefaultSpecifier'
                ? 'default'
                : '*';
        outline.exports.set(nameOf(specifier.exported), {
            binding: node.source ? { from: node.source.value, name } : { local: name },
            line: (0,javascript_source/* lineOf */.cA)(specifier),
            isHidden: source.isHidden(node) || source.isHidden(specifier),
            isTypeOnly: node.exportKind === 'type' || (isNamed && specifier.exportKind === 'type'),
        });
    }
}
function readStatement(outline, node, reader) {
    const { locals, exports } = outline;
    const give = (name, binding) => exports.set(name, { binding, line: (0,javascript_source/* lineOf */.cA)(node), isHidden: false });
    switch (node.type) {
        case 'ImportDeclaration':
            readImport(outline, node);
            return 0;
        case 'TSImportEqualsDeclaration': {
            const { id, moduleReference: target } = node;
            const symbol = { ...reader.symbol(node, id.name, 'variable'), unknown: true };
            locals.set(id.name, 'expression' in target ? { from: target.expression.value, name: '=' } : { symbol });
            if (node.isExport)
                give(id.name, { local: id.name });
            return 0;
        }
        case 'ExportAllDeclaration':
            if (!reader.source.isHidden(node))
                outline.stars.push(node.source.value);
            else
                outline.isDynamic = true;
            return 0;
        case 'ExportNamedDeclaration':
            if (node.declaration)
                for (const local of declare(locals, node.declaration, node, reader))
                    give(local, { local });
            readExportList(outline, node, reader.source);
            return 0;
        case 'ExportDefaultDeclaration': {
            const [local] = declare(locals, node.declaration, node, reader);
            give('default', local ? { local } : bindingOf(node.declaration, reader.symbol(node, 'default', 'variable'), reader));
            return 0;
        }
        case 'TSExportAssignment':
            exportWhole(outline, node.expression, node, reader);
            return 0;
        case 'ExpressionStatement':
            return readExpression(outline, node.expression, node, reader);
        default:
            declare(locals, node, node, reader);
            return 0;
    }
}
const isExport = ({ type }) => /^(?:TS)?Export/.test(type);
function ambientModule(statements) {
    const [only, another] = statements.filter(node => node.type === 'TSModuleDeclaration' && node.id.type === 'StringLiteral');
    if (another || only?.type !== 'TSModuleDeclaration' || statements.some(isExport))
        return undefined;
    return only.body?.type === 'TSModuleBlock' ? only.body.body : undefined;
}
function outlineOf(text, path) {
    const { program, comments } = syntaxOf(text, path);
    const source = new javascript_source/* Source */.kL(path, text, comments ?? []);
    const reader = new TypeReader(source);
    const outline = {
        path,
        locals: new Map(),
        exports: new Map(),
        stars: [],
        mentions: source.mentions,
        isWhole: false,
        isDynamic: false,
    };
    const ambient = (0,javascript_source/* isDeclarationFile */.BA)(path) ? ambientModule(program.body) : undefined;
    const isLate = ({ type }) => Number(type === 'ExpressionStatement');
    const statements = (ambient ?? program.body).toSorted((a, b) => isLate(a) - isLate(b));
    const understood = statements.reduce((count, node) => count + readStatement(outline, node, reader), 0);
    if (!source.isTyped && !program.body.some(isExport)) {
        const inComments = countExportWrites(comments?.map(({ value }) => value).join('\n') ?? '');
        outline.isDynamic ||= countExportWrites(text) - inComments > understood;
    }
    outline.isScript = (0,javascript_source/* isDeclarationFile */.BA)(path) && !statements.some(isExport);
    return outline;
}


/***/ })

};
;