"use strict";
exports.id = 2797;
exports.ids = [2797,8836];
exports.modules = {

/***/ 12782:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ isMarkedUnstable; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const UNSTABLE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('experimental unstable provisional');
const HEADING = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `^[ \t/*#"'.]{0,40}(?:\w+:: ?)?${UNSTABLE}\b[ *]{0,9}(?:[:.!"]|api\b|$)`;
const STATEMENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `\b(?:this|these|package|module)(?: \w+){0,2} (?:is|are) (?:\w+ )?\**${UNSTABLE}`;
const ABOUT_ITSELF = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `(?:(?<![^])[\s/*#"']{0,40}\w+|\.\s[\s/*#]{0,40}it) is (?:still )?(?:experimental|provisional)`;
const WARNING = /\bfor internal use only\b|\bnot part of the (?:public|stable) api\b/;
const MARK = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('im') `${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(HEADING, STATEMENT, ABOUT_ITSELF, WARNING)}`;
const isMarkedUnstable = (documentation) => MARK.test(documentation);


/***/ }),

/***/ 12797:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reader: function() { return /* binding */ reader; }
});

// EXTERNAL MODULE: ./src/languages/api/unstable.ts
var api_unstable = __webpack_require__(12782);
// EXTERNAL MODULE: ./src/languages/tree-sitter/parse.ts + 1 modules
var tree_sitter_parse = __webpack_require__(18836);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/languages/python/bindings.ts
const lastName = (dotted) => dotted.slice(dotted.lastIndexOf('.') + 1);
const hasDecorator = ({ decorators }, pattern) => decorators.some(({ name }) => pattern.test(lastName(name)));
const basesOf = ({ header }) => [...header].flatMap(([key, base]) => (/^\d/.test(key) ? base : []));

;// CONCATENATED MODULE: ./src/languages/python/affected.ts


const PRIVATE_MODULE = (0,regex/* exactWord */.Wg)(String.raw `_\w* internals? private vendor(?:ed)? tests? conftest migrations experimental unstable
  compat cli`);
const isPublicModule = (name) => !name.split('.').some(part => PRIVATE_MODULE.test(part));
function reliesOn(binding) {
    if (binding.form === 'import')
        return binding.member ? [binding.member] : [];
    if (binding.form === 'variable')
        return binding.value?.aliasOf ? [lastName(binding.value.aliasOf)] : [];
    return binding.form === 'class' ? basesOf(binding).map(lastName) : [];
}
function editedNames(name, program, other) {
    const [module, twin] = [program.modules.get(name), other.modules.get(name)];
    const [own, theirs] = [module && program.syntax(module), twin && other.syntax(twin)];
    if (!module || !own)
        return [];
    if (!own.all !== !theirs?.all)
        return program.namesOf(module);
    const stars = own.stars.filter(star => !theirs?.stars.some(({ source }) => source === star.source));
    return [
        ...[...own.bindings].flatMap(([key, { source }]) => theirs?.bindings.get(key)?.source === source ? [] : key),
        ...[...(own.all?.names.keys() ?? [])].filter(key => !theirs?.all?.names.has(key)),
        ...stars
            .flatMap(star => program.modules.get(program.importedBy(module, star)) ?? [])
            .flatMap(each => program.namesOf(each)),
    ];
}
const withPackages = (name) => name.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'));
function changedModules(...sides) {
    const [one, other] = sides;
    return [...new Set([...one.keys(), ...other.keys()])].filter(name => one.has(name) !== other.has(name) || one.get(name)?.source?.text !== other.get(name)?.source?.text);
}
function findAffected(one, other, changed) {
    const affected = { modules: new Set(changed.flatMap(withPackages)), names: new Set() };
    const followed = new Set();
    let pending = [];
    function note(module, name) {
        affected.names.add(name);
        if (followed.has(name) || /^__|\W/.test(name) || (isPublicModule(module) && !name.startsWith('_')))
            return;
        followed.add(name);
        pending.push(name);
    }
    for (const module of changed)
        for (const name of [...editedNames(module, one, other), ...editedNames(module, other, one)])
            note(module, name);
    while (pending.length > 0) {
        const mention = new RegExp(`\\b(?:${pending.join('|')})\\b|import \\*`);
        pending = [];
        for (const program of [one, other])
            for (const module of program.modules.values()) {
                if (!mention.test(module.source?.text ?? ''))
                    continue;
                affected.modules.add(module.name);
                for (const binding of program.syntax(module)?.bindings.values() ?? [])
                    if (reliesOn(binding).some(name => followed.has(name)))
                        note(module.name, binding.name);
            }
    }
    return affected;
}

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/languages/python/classes.ts


const PLAIN_BASE = (0,regex/* exactWord */.Wg)('object ABC Generic Protocol');
const RECORD_BASE = (0,regex/* exactWord */.Wg)('NamedTuple TypedDict BaseModel');
const RECORD_DECORATOR = (0,regex/* exactWord */.Wg)('dataclass define frozen mutable');
const ENUM_BASE = /(?:Enum|Flag)$/;
const FIELD_CALL = (0,regex/* exactWord */.Wg)('field Field ib attrib');
const MOST_ANCESTORS = 200;
const isOpaqueBase = (name) => !PLAIN_BASE.test(name) &&
    !RECORD_BASE.test(name) &&
    !ENUM_BASE.test(name) &&
    !/(?:Error|Exception|Warning)$/.test(name);
function ancestryOf(start, program) {
    const ancestry = { classes: [], outside: [], incomplete: false };
    const seen = new Set();
    function visit(defined) {
        if (seen.has(defined.binding))
            return;
        seen.add(defined.binding);
        for (const base of basesOf(defined.binding).reverse()) {
            const target = /^[\w.]+$/.test(base) && seen.size < MOST_ANCESTORS
                ? program.resolve(defined.module, base)
                : undefined;
            if (target?.form === 'outside')
                ancestry.outside.push(lastName(target.name));
            else if (target?.form === 'defined' &&
                target.binding.form === 'class' &&
                target.binding !== defined.binding)
                visit({ ...target, binding: target.binding });
            else
                ancestry.incomplete = true;
        }
        ancestry.classes.unshift(defined);
    }
    visit(start);
    return ancestry;
}
function membersOf({ classes }) {
    const members = new Map();
    for (const { binding: owner, module } of classes.toReversed())
        for (const [name, own] of owner.members) {
            const aliased = own.form === 'variable' ? owner.members.get(own.value?.aliasOf ?? '') : undefined;
            if (own.form === 'variable' && own.isOfInstance && members.has(name))
                continue;
            members.set(name, { form: 'defined', binding: aliased ?? own, module });
        }
    return members;
}
const optionOf = ({ decorators, header }, name) => decorators.find(each => RECORD_DECORATOR.test(lastName(each.name)))?.arguments.get(name) ?? header.get(name);
const isFrozen = ({ classes, outside }) => outside.includes('NamedTuple') ||
    classes.some(({ binding }) => optionOf(binding, 'frozen') === 'True' || hasDecorator(binding, /^frozen$/));
function parameterFor({ name, annotation = '', value }, owner, isByName) {
    const options = value?.call && FIELD_CALL.test(lastName(value.call.name)) ? value.call.arguments : undefined;
    if (/\bClassVar\b/.test(annotation) || options?.get('init') === 'False')
        return undefined;
    const defaults = ['default', 'default_factory', 'factory', '0'].map(key => options?.get(key));
    const hasDefault = options
        ? defaults.some(text => text !== undefined && text !== '...') || owner.source.includes(`@${name}.default`)
        : value !== undefined;
    const mayBeLeftOut = /\bNotRequired\[|\bdefault(?:_factory)?=/.test(annotation) ||
        (optionOf(owner, 'total') === 'False' && !/\bRequired\[/.test(annotation));
    const isKeyword = options?.get('kw_only') ?? optionOf(owner, 'kw_only');
    return {
        name,
        optional: hasDefault || mayBeLeftOut,
        by: isByName || isKeyword === 'True' ? 'name' : 'either',
    };
}
function fieldsOf({ classes, outside }) {
    const hasRecordBase = outside.some(name => RECORD_BASE.test(name));
    const fields = new Map();
    for (const { binding: owner } of classes.toReversed()) {
        if (!hasRecordBase && !hasDecorator(owner, RECORD_DECORATOR))
            continue;
        let isByName = hasRecordBase && !outside.includes('NamedTuple');
        for (const member of owner.members.values()) {
            if (member.form !== 'variable' || !member.annotation)
                continue;
            if (member.annotation.endsWith('KW_ONLY'))
                isByName = true;
            else if (!(hasRecordBase && /^_|^model_config$/.test(member.name))) {
                const parameter = parameterFor(member, owner, isByName);
                if (parameter)
                    fields.set(member.name, parameter);
            }
        }
    }
    return [...fields.values()].sort((a, b) => Number(a.by === 'name') - Number(b.by === 'name'));
}
function constructorOf(ancestry) {
    const { classes, outside, incomplete } = ancestry;
    const isKnown = !incomplete && outside.every(name => PLAIN_BASE.test(name) || RECORD_BASE.test(name));
    for (const { binding, module } of classes) {
        const written = binding.members.get('__init__') ?? binding.members.get('__new__');
        if (written)
            return { form: 'defined', binding: written, module };
        if (hasDecorator(binding, RECORD_DECORATOR) && optionOf(binding, 'init') !== 'False')
            return isKnown ? fieldsOf(ancestry) : undefined;
        const hasMetaclass = !(binding.header.get('metaclass') ?? 'ABCMeta').endsWith('ABCMeta');
        if (!isKnown ||
            hasMetaclass ||
            binding.decorators.some(({ name }) => !/\b(?:final|deprecated|total_ordering|runtime_checkable)$/.test(name)))
            return undefined;
    }
    return fieldsOf(ancestry);
}

// EXTERNAL MODULE: ./src/languages/tree-sitter/line.ts
var line = __webpack_require__(53768);
;// CONCATENATED MODULE: ./src/languages/python/syntax.ts


const DOTTED = /^[\p{L}_][\p{L}\w.]*$/u;
const LITERAL = /^(?:integer|float|true|false|string|concatenated_string|list|tuple|set|dictionary)$/;
const COMPOUND = /^(?:block|(?:if|try|with)_statement|(?:elif|else|except|finally)_clause)$/;
const ASSIGNED_TO_SELF = /^[ \t]*self\.(\w+)\s*(?::[^=\n]+)?=(?!=)/gm;
const childrenOf = (node) => node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
const fieldText = (node, field) => node.childForFieldName(field)?.text ?? '';
function documentationOf(body) {
    let first = body?.firstNamedChild;
    while (first?.type === 'comment')
        first = first.nextNamedSibling;
    return first?.type === 'expression_statement' && first.firstChild?.type === 'string' ? first.text : '';
}
function argumentsOf(list) {
    return new Map(childrenOf(list).map((node, at) => {
        if (node.type === 'keyword_argument')
            return [fieldText(node, 'name'), fieldText(node, 'value')];
        return [String(at), node.type === 'subscript' ? fieldText(node, 'value') : node.text];
    }));
}
const callOf = (node) => ({
    name: node.type === 'call' ? fieldText(node, 'function') : node.text,
    arguments: argumentsOf(node.childForFieldName('arguments')),
});
function parametersOf(list) {
    const parameters = [];
    let by = 'either';
    for (const node of childrenOf(list)) {
        const [, stars, name = ''] = /^(\**)\s*([^\s:=]*)/.exec(node.text) ?? [];
        if (name === '/')
            for (const parameter of parameters)
                parameter.by = 'position';
        else if (stars) {
            if (name)
                parameters.push({ name, rest: true, by: stars === '*' ? 'position' : 'name' });
            by = 'name';
        }
        else {
            const optional = node.type.endsWith('default_parameter');
            if (name.startsWith('__') && by === 'either')
                parameters.push({ name, optional, by: 'position' });
            else
                parameters.push({ name, optional, by });
        }
    }
    return parameters;
}
function merged(first, second, { isConditional, isForTypes }) {
    const source = `${first.source}\n${second.source}`;
    if (first.form === 'function' && second.form === 'function') {
        if (hasDecorator(second, /^(?:setter|deleter|getter)$/))
            return { ...first, source, decorators: [...first.decorators, ...second.decorators] };
        if (hasDecorator(first, /^overload$/)) {
            const isOverload = hasDecorator(second, /^overload$/);
            return {
                ...second,
                source,
                overloads: isOverload ? [...first.overloads, ...second.overloads] : second.overloads,
            };
        }
    }
    if (first.isForTypes && isConditional && !isForTypes)
        return { ...first, source };
    if (first.form === 'variable' && second.form === 'variable')
        return {
            ...second,
            source,
            annotation: second.annotation ?? first.annotation,
            ...(isConditional && { value: {} }),
        };
    if (first.form === 'import' && second.form === 'import' && isConditional)
        return { ...first, source };
    return isConditional
        ? { form: 'unknown', name: first.name, line: first.line, source }
        : { ...second, source };
}
function bind(binding, place) {
    const earlier = place.scope.bindings.get(binding.name);
    place.scope.bindings.set(binding.name, earlier ? merged(earlier, binding, place) : { ...binding, isForTypes: place.isForTypes });
}
function readImport(node, place) {
    const from = node.childForFieldName('module_name')?.text.replace(/\s/g, '');
    const imported = (name, at, module, member) => {
        const source = `${module} ${member ?? ''}`;
        return { form: 'import', name, line: (0,line/* lineOf */.c)(at), source, module, member };
    };
    if (from && node.lastNamedChild?.type === 'wildcard_import')
        place.scope.stars.push(imported('*', node, from));
    for (const each of node.childrenForFieldName('name').filter(({ isNamed }) => isNamed)) {
        const alias = fieldText(each, 'alias');
        const written = alias ? fieldText(each, 'name') : each.text;
        const name = alias || written.replace(/\..*/, '');
        const binding = from ? imported(name, each, from, written) : imported(name, each, alias ? written : name);
        bind({ ...binding, isExplicit: alias === written }, place);
    }
}
function readAll(value, { scope }) {
    const all = (scope.all ??= { names: new Map(), computed: false });
    const pending = value ? [value] : [];
    for (const node of pending) {
        if (node.type === 'string')
            all.names.set(node.text.replace(/^\w*["']+|["']+$/g, ''), (0,line/* lineOf */.c)(node));
        else if (/^(?:list|tuple|expression_list|binary_operator|parenthesized_expression)$/.test(node.type))
            for (const child of childrenOf(node))
                pending.push(child);
        else
            all.computed = true;
    }
}
function syntax_valueOf(node) {
    if (node.type === 'call')
        return { call: callOf(node) };
    if (LITERAL.test(node.type))
        return { isLiteral: true };
    return node.type !== 'none' && DOTTED.test(node.text) ? { aliasOf: node.text } : {};
}
function readAssignment(node, place) {
    const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
    if (left?.text === '__all__')
        readAll(right ?? undefined, place);
    else if (left && node.type === 'assignment') {
        const isSingle = left.type === 'identifier';
        const isUnpacking = /^(?:pattern_list|tuple_pattern|list_pattern)$/.test(left.type);
        const targets = isSingle
            ? [left]
            : isUnpacking
                ? childrenOf(left).filter(({ type }) => type === 'identifier')
                : [];
        const value = right ? (isSingle ? syntax_valueOf(right) : {}) : undefined;
        const annotation = node.childForFieldName('type')?.text;
        for (const { text: name } of targets)
            bind({ form: 'variable', name, line: (0,line/* lineOf */.c)(node), source: node.text, annotation, value }, place);
        if (right?.type === 'assignment')
            readAssignment(right, place);
    }
}
function addInstanceAttributes(members, initializer) {
    let [line, from] = [initializer.line, 0];
    for (const { 0: text, 1: name = '', index } of initializer.source.matchAll(ASSIGNED_TO_SELF)) {
        const end = index + text.indexOf('self');
        line += initializer.source.slice(from, end).split('\n').length - 1;
        from = end;
        if (!members.has(name))
            members.set(name, { form: 'variable', name, line, source: '', value: {}, isOfInstance: true });
    }
}
function readDefinition(statement, place) {
    const node = statement.childForFieldName('definition') ?? statement;
    const body = node.childForFieldName('body');
    const common = {
        name: fieldText(node, 'name'),
        line: (0,line/* lineOf */.c)(node),
        source: statement.text,
        decorators: node === statement
            ? []
            : childrenOf(statement)
                .slice(0, -1)
                .map(each => callOf(each.firstNamedChild ?? each)),
        documentation: documentationOf(body),
    };
    if (node.type === 'function_definition') {
        const overloads = [parametersOf(node.childForFieldName('parameters'))];
        bind({ ...common, form: 'function', overloads, isAsync: node.firstChild?.type === 'async' }, place);
        return;
    }
    const members = scopeAt(body).bindings;
    const initializer = members.get('__init__');
    if (initializer?.form === 'function')
        addInstanceAttributes(members, initializer);
    bind({ ...common, form: 'class', header: argumentsOf(node.childForFieldName('superclasses')), members }, place);
}
function readStatement(node, place) {
    const { type } = node;
    if (type.endsWith('_definition'))
        readDefinition(node, place);
    else if (type === 'import_statement' || type === 'import_from_statement')
        readImport(node, place);
    else if (type === 'delete_statement')
        for (const name of node.text.split(/[\s,]+/).slice(1))
            place.scope.bindings.delete(name);
    else if (type === 'type_alias_statement') {
        const name = fieldText(node, 'left').replace(/\[[^]*/, '');
        bind({ form: 'variable', name, line: (0,line/* lineOf */.c)(node), source: node.text, value: {} }, place);
    }
    else if (type === 'expression_statement') {
        const expression = node.firstNamedChild;
        if (expression?.type.endsWith('assignment'))
            readAssignment(expression, place);
        else if (expression && /^__all__\.(?:append|extend)\(/.test(expression.text))
            readAll(childrenOf(expression.childForFieldName('arguments'))[0], place);
    }
    else if (COMPOUND.test(type)) {
        const condition = fieldText(node, 'condition');
        if (condition.includes('__name__'))
            return;
        for (const child of childrenOf(node)) {
            const isForTypes = place.isForTypes || (child.type === 'block' && /^(?:\w+\.)?TYPE_CHECKING$/.test(condition));
            readStatement(child, { scope: place.scope, isConditional: true, isForTypes });
        }
    }
    else if (place.scope.all && type === 'for_statement' && node.text.includes('__all__'))
        place.scope.all.computed = true;
}
function scopeAt(body) {
    const scope = { bindings: new Map(), stars: [], documentation: documentationOf(body) };
    for (const node of childrenOf(body))
        readStatement(node, { scope, isConditional: false, isForTypes: false });
    return scope;
}

;// CONCATENATED MODULE: ./src/languages/python/program.ts


const toSource = (text) => ({ text });
const LONGEST_CHAIN = 30;
const isPackage = ({ path }) => /(?:^|\/)__init__\.pyi?$/.test(path);
const parentOf = (name) => name.slice(0, Math.max(0, name.lastIndexOf('.')));
async function modulesOf({ library, files }) {
    const paths = new Map();
    for (const path of files.paths) {
        const name = library.moduleOf(path);
        if (name !== undefined && !(path.endsWith('.pyi') && files.has(path.slice(0, -1))))
            paths.set(name, path);
    }
    const sources = await files.parse([...paths.values()], toSource);
    return new Map([...paths].map(([name, path]) => [name, { name, path, source: sources.get(path) }]));
}
class Program {
    constructor(modules, parse) {
        this.modules = modules;
        this.parse = parse;
        this.gaps = new Map();
        this.tops = new Set([...modules.keys()].map(name => name.replace(/\..*/, '')));
    }
    syntax({ source, path }) {
        if (!source)
            return undefined;
        const parsed = (source.parsed ??= this.parse(source.text, scopeAt));
        if (parsed.problem === undefined)
            return parsed.value;
        this.addGap(path, parsed.problem);
        return undefined;
    }
    importedBy(from, { module }) {
        const dots = /^\.*/.exec(module)?.[0].length ?? 0;
        if (dots === 0)
            return module;
        const parts = from.name.split('.');
        return [...parts.slice(0, parts.length - dots + Number(isPackage(from))), module.slice(dots)]
            .filter(Boolean)
            .join('.');
    }
    isOwn(name) {
        return this.tops.has(name.replace(/\..*/, ''));
    }
    binding(module, name, seen = new Set()) {
        const syntax = this.syntax(module);
        const own = syntax?.bindings.get(name);
        if (own || seen.has(module))
            return own;
        seen.add(module);
        const star = syntax?.stars.findLast(each => {
            const from = this.modules.get(this.importedBy(module, each));
            if (!from?.source || !(from.source.text.includes(name) || from.source.text.includes('import *')))
                return false;
            const all = this.syntax(from)?.all;
            if (all && !all.computed)
                return all.names.has(name) && this.binding(from, name, seen) !== undefined;
            return !name.startsWith('_') && this.binding(from, name, seen) !== undefined;
        });
        return star && { ...star, name, member: name };
    }
    namesOf(module, seen = new Set()) {
        const syntax = seen.has(module) ? undefined : this.syntax(module);
        seen.add(module);
        const starred = syntax?.stars.flatMap(star => this.modules.get(this.importedBy(module, star)) ?? []) ?? [];
        return [
            ...(syntax?.bindings.keys() ?? []),
            ...(syntax?.all?.names.keys() ?? []),
            ...starred.flatMap(each => this.namesOf(each, seen)),
        ];
    }
    mayHave(module, name, seen = new Set()) {
        const [syntax, text = ''] = [this.syntax(module), module.source?.text];
        if (!syntax || seen.has(module))
            return !syntax;
        seen.add(module);
        if (syntax.all && !syntax.all.computed && !new RegExp(`["']${name}["']`).test(text))
            return false;
        if (syntax.bindings.has('__getattr__') ||
            /\b__getattr__,|\bglobals\(\)[[.]|\bsys\.modules\[__name__\]/.test(text))
            return true;
        return syntax.stars.some(star => {
            const from = this.modules.get(this.importedBy(module, star));
            if (!from)
                this.addGap(module.path, `imports every name of ${(0,util_text/* quote */.hD)(star.module)}, which is not in the repository`);
            const isPlain = from?.source &&
                !from.source.text.includes(name) &&
                !/import \*|__getattr__|globals\(/.test(from.source.text);
            return !from || (!isPlain && this.mayHave(from, name, seen));
        });
    }
    resolve(module, dotted, depth = 0) {
        const [first = '', ...rest] = dotted.split('.');
        const start = this.member(module.name, first, depth, false);
        return rest.reduce((owner, name) => {
            if (owner.form === 'outside')
                return { form: 'outside', name: `${owner.name}.${name}` };
            return owner.form === 'module' ? this.member(owner.name, name, depth) : { form: 'unknown' };
        }, start.form === 'missing' && !this.binding(module, first) ? { form: 'outside', name: first } : start);
    }
    member(from, name, depth = 0, orSubmodule = true) {
        if (!this.isOwn(from))
            return { form: 'outside', name: `${from}.${name}` };
        if (depth > LONGEST_CHAIN)
            return { form: 'unknown' };
        const [module, submodule] = [this.modules.get(from), `${from}.${name}`];
        const binding = module && this.binding(module, name);
        const isCircular = module &&
            binding?.form === 'import' &&
            this.importedBy(module, binding) === from &&
            binding.member === name;
        if (!module || !binding || isCircular) {
            if (orSubmodule && this.modules.has(submodule))
                return { form: 'module', name: submodule };
            return { form: !module || this.mayHave(module, name) ? 'unknown' : 'missing' };
        }
        if (binding.form === 'import') {
            const imported = this.importedBy(module, binding);
            if (binding.member)
                return this.member(imported, binding.member, depth + 1);
            return { form: this.isOwn(imported) ? 'module' : 'outside', name: imported };
        }
        const aliasOf = binding.form === 'variable' ? binding.value?.aliasOf : undefined;
        const target = aliasOf && this.resolve(module, aliasOf, depth + 1);
        return target && target.form === 'defined' ? target : { form: 'defined', binding, module };
    }
    addGap(file, problem) {
        this.gaps.set(`${file} ${problem}`, { file, problem });
    }
}

;// CONCATENATED MODULE: ./src/languages/python/compatibility.ts




const ADAPTER = /deprecat|renam|compat|legacy|alias/i;
const ROOT_BASE = /^(?:Base)?Exception$/;
const DYNAMIC = /def __getattr|setattr\(self|self\.__dict__/;
const CONTAINER = (0,regex/* exactWord */.Wg)('[dD]ict [lL]ist [tT]uple [sS]et frozenset (?:Mutable)?(?:Mapping|Sequence|Set) Itera(?:ble|tor)');
const CONTAINER_MEMBER = (0,regex/* exactWord */.Wg)(String.raw `__\w+ get keys values items pop popitem setdefault update clear copy fromkeys append
  extend insert remove index count sort reverse add discard union is\w+ (?:symmetric_)?difference\w* intersection\w*`);
const ownersOf = ({ symbols }) => symbols[0] ?? [];
const outsideOnlyIn = (one, other) => one?.ancestry?.outside.filter(name => !PLAIN_BASE.test(name) && !other?.ancestry?.outside.includes(name)) ??
    [];
function lostBase(before, after) {
    const { ancestry } = after;
    if (!ancestry || ancestry.incomplete)
        return undefined;
    const own = before.lastingBases?.find(name => !ancestry.classes.some(({ binding }) => binding.name === name));
    if (outsideOnlyIn(after, before).some(name => !ROOT_BASE.test(name)))
        return own;
    const isImplied = (name) => ROOT_BASE.test(name) && ancestry.outside.some(other => !PLAIN_BASE.test(other));
    return own ?? outsideOnlyIn(before, after).find(name => !isImplied(name));
}
function isStillExported(symbol, module, context) {
    const above = parentOf(module);
    if (!above)
        return false;
    const [was, is] = [context.before, context.after].map(api => api.members?.get(above)?.members?.get(symbol.name));
    return ((was?.origin === symbol.origin && was?.unstable === false && is !== undefined) ||
        isStillExported(symbol, above, context));
}
function mayOverride({ name, origin }, { outside }) {
    if (origin?.form === 'variable' && (origin.annotation || outside.some(base => ENUM_BASE.test(base))))
        return false;
    if (origin?.form === 'function' && /deprecat/i.test(origin.source) && !origin.source.includes('super('))
        return false;
    return outside.some(base => (CONTAINER.test(base) ? CONTAINER_MEMBER.test(name) : isOpaqueBase(base)));
}
function mayRemain(member, before, after) {
    if (!after.ancestry ||
        mayOverride(member, after.ancestry) ||
        outsideOnlyIn(after, before).some(isOpaqueBase))
        return true;
    const [had = '', has = ''] = [before, after].map(({ ancestry }) => ancestry?.classes.map(({ binding }) => binding.source).join('\n'));
    if (DYNAMIC.test(has) && (!DYNAMIC.test(had) || member.origin?.form === 'variable'))
        return true;
    const assignment = String.raw `\b(?:self|cls)\.${member.name}\b\s*(?:[,:]|=(?!=))|__slots__[^)\]]*["']${member.name}["']`;
    return member.kind === 'attribute' && new RegExp(assignment).test(has);
}
function isSpelledOut(found, { signatures: before }, { signatures: after }) {
    const [old = [], now = []] = [before, after].map(signatures => signatures?.[0]?.parameters);
    const isAboutRest = old.some(({ name, rest }) => rest && found.endsWith((0,util_text/* quote */.hD)(name)));
    return isAboutRest && now.some(({ name, rest }) => !rest && !old.some(each => each.name === name));
}
const compatibility = {
    gained: { async: 'is now async', final: 'is now final', 'read-only': 'can no longer be assigned' },
    lost: { async: 'is no longer async', static: 'now needs an instance' },
    replaces(before, after) {
        if (before.isOpaque || after.isOpaque || before.wrappers || after.wrappers)
            return true;
        return before.kind === 'function' && after.kind === 'class';
    },
    changed(before, after, found) {
        if (before.isListed && after.isListed === false)
            return 'is no longer in `__all__`';
        const isWrapped = before.signatures &&
            after.signatures &&
            (before.wrappers !== after.wrappers || ADAPTER.test(after.wrappers ?? ''));
        if (isWrapped || (found && isSpelledOut(found, before, after)))
            return undefined;
        if (after.kind === 'attribute' &&
            before.origin?.form === 'variable' &&
            after.origin?.form === 'function' &&
            !after.required)
            return undefined;
        const base = lostBase(before, after);
        return found ?? (base && `no longer inherits from ${(0,util_text/* quote */.hD)(base)}`);
    },
    added(symbol, found, context) {
        const [before, after] = ownersOf(context);
        return found && !before?.ancestry?.outside.some(isOpaqueBase)
            ? `is new, and every implementation of ${(0,util_text/* quote */.hD)(after?.name ?? '')} needs it`
            : undefined;
    },
    removed(symbol, found, context) {
        const [before, after] = ownersOf(context);
        if (symbol.kind === 'module') {
            const offered = [...(symbol.members?.values() ?? [])].filter(({ unstable }) => !unstable);
            return offered.every(each => isStillExported(each, symbol.name, context)) ? undefined : found;
        }
        if (!before || !after)
            return found;
        const remains = before.kind === 'module'
            ? isStillExported(symbol, before.name, context)
            : mayRemain(symbol, before, after);
        return remains ? undefined : found;
    },
};

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/workspace/manifests.ts
var workspace_manifests = __webpack_require__(98959);
// EXTERNAL MODULE: ./src/workspace/python.ts
var python = __webpack_require__(3311);
;// CONCATENATED MODULE: ./src/languages/python/projects.ts





const SETUP_FILES = ['setup.cfg', 'setup.py'];
const ASIDE = (0,regex/* exactWord */.Wg)(`tests? e2e examples? samples? demos? docs? benchmarks? fixtures? testdata vendor(?:ed)?
  third_party site-packages`);
const BESIDE = (0,regex/* exactWord */.Wg)('scripts? tools? tasks ci build dist testing utils? config bin src');
const USUAL_ROOTS = ['src', 'lib', 'python', ''];
const SOURCE = /\.pyi?$/;
const importName = (name) => name.toLowerCase().replace(/[-.]/g, '_');
const below = (folder, path) => folder === '' ? path : path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
function configuredRoots({ tool }, setup) {
    const setuptools = (0,workspace_manifests/* tableAt */.af)(tool, 'setuptools');
    return [
        (0,workspace_manifests/* tableAt */.af)(setuptools, 'package-dir')[''],
        ...(0,workspace_manifests/* textsOf */.CB)((0,workspace_manifests/* tableAt */.af)(setuptools, 'packages', 'find').where),
        ...(0,workspace_manifests/* listOf */.c3)((0,workspace_manifests/* tableAt */.af)(tool, 'poetry').packages).map(entry => (0,workspace_manifests/* tableAt */.af)(entry).from),
        ...(0,workspace_manifests/* textsOf */.CB)((0,workspace_manifests/* tableAt */.af)(tool, 'hatch', 'build', 'targets', 'wheel').packages).map(util_paths/* folderOf */.yS),
        (0,workspace_manifests/* tableAt */.af)(tool, 'pdm', 'build')['package-dir'],
        (0,workspace_manifests/* tableAt */.af)(tool, 'uv', 'build-backend')['module-root'],
        (0,workspace_manifests/* tableAt */.af)(tool, 'maturin')['python-source'],
        /package_dir\s*=\s*(?:\{\s*(?:''|"")\s*:\s*["']|=\s*)([\w./-]+)/.exec(setup)?.[1],
    ].flatMap(root => (0,workspace_manifests/* textOf */.b6)(root) ?? []);
}
function configuredNames({ tool }, setup) {
    const setuptools = (0,workspace_manifests/* tableAt */.af)(tool, 'setuptools');
    const inSetup = /\b(?:py_modules|packages)\s*=\s*\[([^\]]*)\]/.exec(setup)?.[1]?.match(/[\w.]+/g) ?? [];
    return [
        ...[
            setuptools.packages,
            setuptools['py-modules'],
            (0,workspace_manifests/* tableAt */.af)(setuptools, 'packages', 'find').include,
        ].flatMap(workspace_manifests/* textsOf */.CB),
        ...(0,workspace_manifests/* listOf */.c3)((0,workspace_manifests/* tableAt */.af)(tool, 'poetry').packages).map(entry => (0,workspace_manifests/* tableAt */.af)(entry).include),
        ...(0,workspace_manifests/* textsOf */.CB)((0,workspace_manifests/* tableAt */.af)(tool, 'hatch', 'build', 'targets', 'wheel').packages).map(util_paths/* nameOf */.Vb),
        (0,workspace_manifests/* tableAt */.af)(tool, 'flit', 'module').name,
        (0,workspace_manifests/* tableAt */.af)(tool, 'uv', 'build-backend')['module-name'],
        ...inSetup,
    ].flatMap(name => /^\w+/.exec((0,workspace_manifests/* textOf */.b6)(name) ?? '')?.[0] ?? []);
}
function topsIn(root, paths, name, configured) {
    const topOf = (path) => path.replace(/[/.].*/, '');
    const all = (0,values/* unique */.Am)(paths.map(topOf)).filter(top => /^\w+$/.test(top));
    const ownNames = [importName(name), importName(name).replace(/^py(?:thon)?_?|_py(?:thon)?$/, '')];
    const named = all.filter(top => configured.includes(top) || ownNames.includes(top.toLowerCase()));
    if (named.length > 0 && (root !== 'src' || configured.length > 0))
        return named;
    const isPackage = (top) => paths.some(path => path.startsWith(`${top}/${root === 'src' || importName(name).startsWith(`${top}_`) ? '' : '__init__.py'}`));
    return (0,values/* unique */.Am)([...named, ...all.filter(top => isPackage(top) && !ASIDE.test(top) && !BESIDE.test(top))]);
}
function commandsOf({ project, tool }, file, text) {
    const tables = [
        (0,workspace_manifests/* tableAt */.af)(project, 'scripts'),
        (0,workspace_manifests/* tableAt */.af)(project, 'gui-scripts'),
        (0,workspace_manifests/* tableAt */.af)(tool, 'poetry', 'scripts'),
    ];
    const lines = text.split('\n').map(line => /^\s*["']?([^\s"'=]+)["']?\s*=/.exec(line)?.[1]);
    return tables.flatMap(Object.keys).map(name => ({ name, file, line: lines.lastIndexOf(name) + 1 || 1 }));
}
async function isApplication(files, packages, manifests) {
    if (manifests.includes(':: Libraries') || packages.some(folder => files.has(`${folder}/py.typed`)))
        return false;
    const texts = await files.read(packages.flatMap(path => [`${path}/__init__.py`, `${path}.py`]));
    const offer = /^(?:__all__|(?:async )?def (?!main\b|_)|class [^_]|from \S+ import (?!annotations|main\b|_|.*\bversion\b))/m;
    return ![...texts.values()].some(text => offer.test(text));
}
async function projectAt(path, files, manifests, sources) {
    const file = (0,util_paths/* joinPath */.uJ)(path, python/* python */.H.manifest);
    const declared = await python/* python */.H.describe(file, manifests);
    const setup = SETUP_FILES.map(name => manifests.texts.get((0,util_paths/* joinPath */.uJ)(path, name)) ?? '').join('\n');
    const nameInSetup = /\bname\s*=\s*["']?([\w.-]+)/.exec(setup)?.[1] ?? (0,util_paths/* nameOf */.Vb)(path);
    const isSetUp = /\bsetup\(|^\[metadata\]/m.test(setup) && !setup.includes('Private ::');
    if ((declared ? declared.isPrivate : !isSetUp) || files.has((0,util_paths/* joinPath */.uJ)(path, 'manage.py')))
        return undefined;
    const name = declared?.name ?? nameInSetup;
    const manifest = (await manifests.read(file, workspace_manifests/* tomlData */.jj)) ?? {};
    const layouts = [...configuredRoots(manifest, setup), ...USUAL_ROOTS].map(written => {
        const root = (0,util_paths/* joinPath */.uJ)(path, written);
        const paths = sources.flatMap(source => below(root, source) ?? []);
        return { root, tops: topsIn(written, paths, name, configuredNames(manifest, setup)) };
    });
    const { root, tops } = layouts.find(layout => layout.tops.length > 0) ?? {};
    if (root === undefined || !tops)
        return undefined;
    const text = manifests.texts.get(file) ?? '';
    const commands = commandsOf(manifest, file, text);
    const hasCommand = commands.length > 0 || setup.includes('console_scripts');
    if (hasCommand &&
        (await isApplication(files, tops.map(top => (0,util_paths/* joinPath */.uJ)(root, top)), text + setup)))
        return undefined;
    function moduleOf(source) {
        const parts = SOURCE.test(source)
            ? below(root ?? '', source)
                ?.replace(SOURCE, '')
                .split('/')
            : undefined;
        if (!parts || !tops?.includes(parts[0] ?? '') || parts.slice(1, -1).some(part => ASIDE.test(part)))
            return undefined;
        return parts.every(part => /^[\p{L}_][\p{L}\w]*$/u.test(part))
            ? parts.join('.').replace(/\.__init__$/, '')
            : undefined;
    }
    const own = [python/* python */.H.manifest, ...SETUP_FILES].map(each => (0,util_paths/* joinPath */.uJ)(path, each));
    const dependsOn = (source) => own.includes(source) || moduleOf(source) !== undefined;
    const settings = JSON.stringify([root, tops, commands.map(command => command.name)]);
    return { name, path, settings, commands, moduleOf, dependsOn };
}
async function projectsIn(files) {
    const manifestPaths = files.paths.filter(path => [python/* python */.H.manifest, ...SETUP_FILES].includes((0,util_paths/* nameOf */.Vb)(path)));
    const folders = (0,values/* unique */.Am)(manifestPaths.map(util_paths/* folderOf */.yS)).filter(folder => !folder.split('/').some(part => ASIDE.test(part) || part.startsWith('.')) &&
        !(folder && files.has(`${folder}/__init__.py`)));
    const manifests = new workspace_manifests/* Manifests */.H9(await files.read(manifestPaths.filter(path => folders.includes((0,util_paths/* folderOf */.yS)(path)))));
    const sources = files.paths.filter(path => SOURCE.test(path));
    const ownerOf = new Map(sources.map(path => [path, (0,util_paths/* pathAndFolders */.QT)(path).find(folder => folders.includes(folder))]));
    const found = await Promise.all(folders.map(folder => projectAt(folder, files, manifests, sources.filter(path => ownerOf.get(path) === folder))));
    return found.filter(project => project !== undefined);
}

;// CONCATENATED MODULE: ./src/languages/python/symbols.ts







const PLAIN_DECORATOR = (0,regex/* exactWord */.Wg)(String.raw `staticmethod classmethod abstract\w+ overload override final deprecated
  cache lru_cache wraps no_type_check`);
const PROPERTY = /property$/i;
const UNSTABLE_DECORATOR = /experimental|unstable|provisional|^(?:beta|alpha|internal|private|preview)(?:_|$)/i;
const OPERATOR = (0,regex/* exactWord */.Wg)(`__(?:call|a?iter|a?next|len|contains|(?:get|set|del)item|a?enter|await|lt|add|sub|mul|truediv|and|or|int|float|fspath)__`);
const HELPER_CALL = (0,regex/* exactWord */.Wg)('getLogger get_logger getChild TypeVar ParamSpec TypeVarTuple compile');
const DEEPEST_CLASS = 2;
const isUnstable = (binding) => (binding.form === 'function' || binding.form === 'class') &&
    ((0,api_unstable/* isMarkedUnstable */.N)(binding.documentation) ||
        binding.documentation.includes(':meta private:') ||
        binding.decorators.some(({ name }) => UNSTABLE_DECORATOR.test(lastName(name))));
const isAbstract = (binding) => binding.form === 'function' && hasDecorator(binding, /^abstract/);
const isPromisedParameter = ({ name, optional }) => !(optional && /^_[^_]/.test(name));
function routineSymbol(routine, isMember) {
    const { name, decorators, overloads, isAsync } = routine;
    if (isMember && hasDecorator(routine, PROPERTY)) {
        const isReadOnly = hasDecorator(routine, /^property$/) && !hasDecorator(routine, /^setter$/);
        return { kind: 'attribute', modifiers: isReadOnly ? ['read-only'] : [] };
    }
    const takesSelf = isMember && !hasDecorator(routine, /^staticmethod$/);
    const isPositional = OPERATOR.test(name) && name !== '__call__';
    const signatures = overloads.map(all => ({
        parameters: all
            .slice(takesSelf && !all[0]?.rest ? 1 : 0)
            .filter(isPromisedParameter)
            .map((parameter) => isPositional && parameter.by === 'either' ? { ...parameter, by: 'position' } : parameter),
    }));
    const wrappers = decorators.map(each => lastName(each.name)).filter(each => !PLAIN_DECORATOR.test(each));
    const isStatic = hasDecorator(routine, /^(?:static|class)method$/);
    return {
        kind: isMember ? 'method' : 'function',
        signatures,
        wrappers: [...new Set(wrappers)].sort().join(),
        modifiers: [
            ...(isAsync ? ['async'] : []),
            ...(isStatic ? ['static'] : []),
            ...(hasDecorator(routine, /^final$/) ? ['final'] : []),
        ],
    };
}
class Symbols {
    constructor(program, other, changed) {
        this.program = program;
        this.other = other;
        this.changed = changed;
    }
    of(module, name) {
        const { program } = this;
        const [all, binding] = [program.syntax(module)?.all, program.binding(module, name)];
        const target = program.member(module.name, name);
        if (!binding && target.form !== 'unknown' && !(target.form === 'module' && all?.names.has(name)))
            return undefined;
        const isListed = all && (all.names.has(name) || (all.computed ? undefined : false));
        const isOffered = isListed ??
            (binding !== undefined &&
                this.isOffered(module, binding, target.form === 'defined' ? target : undefined));
        const here = { name, file: module.path, line: binding?.line ?? all?.names.get(name) ?? 1 };
        if (target.form !== 'defined') {
            if (isOffered && binding?.form === 'import' && (target.form === 'unknown' || target.form === 'missing'))
                program.addGap(module.path, `imports ${(0,util_text/* quote */.hD)(name)} from ${(0,util_text/* quote */.hD)(binding.module)}, where it was not found`);
            return { ...here, kind: 'name', unknown: true, unstable: !isOffered };
        }
        const place = this.changed.includes(target.module.name) || !this.changed.includes(module.name) ? {} : here;
        const symbol = this.ofDefinition(target, name, 0);
        return { ...symbol, ...place, isListed, unstable: !isOffered || symbol.unstable };
    }
    isOffered(module, binding, target) {
        const { program } = this;
        if (binding.name.startsWith('_'))
            return false;
        const call = target?.binding.form === 'variable' ? target.binding.value?.call : undefined;
        if (call && HELPER_CALL.test(lastName(call.name)))
            return false;
        if (binding.form !== 'import')
            return true;
        if (binding.isExplicit)
            return true;
        const from = program.importedBy(module, binding);
        if (binding.isForTypes || !binding.member || !program.isOwn(from))
            return false;
        const syntax = program.syntax(module);
        if (!syntax?.bindings.has(binding.name)) {
            const source = program.modules.get(from);
            const inner = source && program.binding(source, binding.name);
            if (!source || !inner || (!isPackage(module) && isPublicModule(from)))
                return false;
            return (Boolean(program.syntax(source)?.all?.names.has(binding.name)) ||
                inner.form !== 'import' ||
                (isPackage(source) && target !== undefined));
        }
        const mention = new RegExp(`\\b${binding.name}\\b`);
        const isUsed = [...syntax.bindings.values()].some(each => each.form !== 'import' && mention.test(each.source));
        return isPackage(module) && !isUsed && program.member(module.name, binding.name).form !== 'module';
    }
    ofDefinition({ binding, module }, name, depth) {
        const common = {
            name,
            file: module.path,
            line: binding.line,
            origin: binding,
            unstable: isUnstable(binding),
        };
        if (binding.form === 'function')
            return { ...common, ...routineSymbol(binding, depth > 0) };
        if (binding.form === 'class' && depth < DEEPEST_CLASS)
            return { ...common, ...this.ofClass({ form: 'defined', binding, module }, depth) };
        if (binding.form !== 'variable')
            return { ...common, kind: 'name', unknown: true };
        return { ...common, kind: depth > 0 ? 'attribute' : 'variable', isOpaque: !binding.value?.isLiteral };
    }
    ofClass(defined, depth) {
        const { binding, module } = defined;
        const ancestry = ancestryOf(defined, this.program);
        const isProtocol = basesOf(binding).some(base => lastName(base) === 'Protocol');
        const members = new Map();
        for (const [name, member] of membersOf(ancestry)) {
            const required = isAbstract(member.binding) || (isProtocol && !name.startsWith('_'));
            const isPublic = !name.startsWith('_') || OPERATOR.test(name);
            if (!isPublic && !required)
                continue;
            const symbol = this.ofDefinition(member, name, depth + 1);
            const isReadOnly = member.binding.form === 'variable' && isFrozen(ancestry);
            members.set(name, {
                ...symbol,
                required,
                visibility: isPublic ? 'public' : 'private',
                ...(isReadOnly && { modifiers: ['read-only'] }),
            });
        }
        const initializer = {
            name: '__init__',
            kind: 'method',
            file: module.path,
            line: binding.line,
            wrappers: '',
        };
        const found = constructorOf(ancestry);
        if (!found)
            members.set(initializer.name, { ...initializer, unknown: true });
        else if (Array.isArray(found))
            members.set(initializer.name, {
                ...initializer,
                signatures: [{ parameters: found.filter(isPromisedParameter) }],
            });
        else
            members.set(initializer.name, {
                ...this.ofDefinition(found, initializer.name, depth + 1),
                modifiers: [],
            });
        const isFinal = hasDecorator(binding, /^final$/);
        const lastingBases = ancestry.classes
            .slice(1)
            .filter(each => this.isLastingBase(each))
            .map(each => each.binding.name);
        return {
            kind: 'class',
            members,
            ancestry,
            lastingBases,
            incomplete: ancestry.incomplete,
            exhaustive: !isFinal,
            modifiers: isFinal ? ['final'] : [],
        };
    }
    isLastingBase({ binding: { name }, module }) {
        if (name.startsWith('_') || name.includes('Mixin'))
            return false;
        const top = module.name.replace(/\..*/, '');
        const twin = this.other.member(isPublicModule(module.name) ? module.name : top, name);
        return twin.form === 'defined' && twin.binding.name === name;
    }
}

;// CONCATENATED MODULE: ./src/languages/python/reader.ts







const reader = {
    libraries: projectsIn,
    compatibility: compatibility,
    async read(library, files, _paths, other) {
        const members = new Map(library.commands.map(command => [`command ${command.name}`, { ...command, kind: 'command' }]));
        const sides = await Promise.all([modulesOf({ library, files }), modulesOf(other)]);
        const changed = changedModules(...sides);
        if (changed.length === 0)
            return { members, gaps: [] };
        const parse = await (0,tree_sitter_parse.loadParser)('python');
        const [program, otherProgram] = [new Program(sides[0], parse), new Program(sides[1], parse)];
        const affected = findAffected(program, otherProgram, changed);
        const symbols = new Symbols(program, otherProgram, changed);
        for (const name of affected.modules) {
            const module = program.modules.get(name);
            if (!module || !isPublicModule(name))
                continue;
            const syntax = program.syntax(module);
            const own = new Map();
            for (const each of affected.names) {
                const symbol = syntax && /^[\p{L}\w]+$/u.test(each) ? symbols.of(module, each) : undefined;
                if (symbol)
                    own.set(each, symbol);
            }
            const unstable = (0,api_unstable/* isMarkedUnstable */.N)(syntax?.documentation ?? '') || [...own.values()].every(symbol => symbol.unstable);
            members.set(name, {
                name,
                kind: 'module',
                file: module.path,
                line: 1,
                unqualified: true,
                members: own,
                incomplete: !syntax,
                unstable,
            });
        }
        return { members, gaps: [...program.gaps.values()] };
    },
};


/***/ }),

/***/ 53768:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; }
/* harmony export */ });
const lineOf = (node) => node.startPosition.row + 1;


/***/ }),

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


/***/ }),

/***/ 98959:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ textsOf; },
/* harmony export */   H9: function() { return /* binding */ Manifests; },
/* harmony export */   af: function() { return /* binding */ tableAt; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   jj: function() { return /* binding */ tomlData; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);





const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/;
const tableAt = (value, ...keys) => keys.reduce((table, key) => tableAt(table[key]), (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {});
const listOf = (value) => (Array.isArray(value) ? value : []);
const textsOf = (value) => listOf(value).filter(item => typeof item === 'string');
const textOf = (value) => (typeof value === 'string' ? value : null);
async function tomlData(text) {
    const { parseToml } = await __webpack_require__.e(/* import() */ 6318).then(__webpack_require__.bind(__webpack_require__, 36318));
    return (await parseToml(text)).data;
}
class Manifests {
    constructor(texts) {
        this.texts = texts;
        this.gaps = [];
        this.parsed = new Map();
    }
    read(file, parse) {
        const table = this.parsed.get(file) ?? this.parse(file, parse);
        this.parsed.set(file, table);
        return table;
    }
    foldersWith(name) {
        return [...this.texts.keys()].filter(file => file !== name && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file) === name).map(_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS);
    }
    foldersMatching(name, written) {
        const globs = written.map(glob => glob.replace(/\/$/, ''));
        const isListed = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs);
        const isListedHidden = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs.filter(glob => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .isNegated */ .bX)(glob) || HIDDEN_FOLDER.test(glob)));
        return this.foldersWith(name).filter(path => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path));
    }
    has(folder, name) {
        return this.texts.has((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, name));
    }
    async parse(file, parse) {
        const text = this.texts.get(file);
        if (text === undefined)
            return null;
        try {
            const value = await parse(text);
            if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
                throw new SyntaxError('It holds no keys');
            return value;
        }
        catch (error) {
            const [cause = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('\n');
            this.gaps.push(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(file, 200)} is malformed, so the packages that it describes are unknown. Correct it: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 120)}.`);
            return null;
        }
    }
}


/***/ }),

/***/ 3311:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ python; },
/* harmony export */   V: function() { return /* binding */ normalPythonName; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'pyproject.toml';
const REQUIREMENT = /^\s*(?:-e\s+)?([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?([^;@]*)/i;
const LOCAL_ADDRESS = /(?:\$\{PROJECT_ROOT\}|\{root:uri\})\/([^\s#;]+)/;
const valuesAt = (value, ...keys) => Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value, ...keys));
function requirementsOf(manifest) {
    const { project, tool } = manifest;
    const dev = [
        ...valuesAt(manifest, 'dependency-groups'),
        ...valuesAt(tool, 'pdm', 'dev-dependencies'),
        ...['uv', 'rye'].map(name => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, name)['dev-dependencies']),
    ];
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(project).dependencies)],
        ['optional', valuesAt(project, 'optional-dependencies').flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
        ['build', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'build-system').requires)],
        ['dev', dev.flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
    ];
}
function poetryTablesOf({ tool }) {
    const groups = valuesAt(tool, 'poetry', 'group').map(group => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(group, 'dependencies'));
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dependencies')],
        ...[(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dev-dependencies'), ...groups].map((table) => [
            'dev',
            table,
        ]),
    ];
}
function dependenciesOf(manifest) {
    const standard = requirementsOf(manifest).flatMap(([kind, requirements]) => requirements.map(requirement => {
        const [, name = '', range = ''] = REQUIREMENT.exec(requirement) ?? [];
        return { name, kind, range: range.trim() };
    }));
    const poetry = poetryTablesOf(manifest).flatMap(([kind, table]) => Object.entries(table).map(([name, entry]) => ({
        name,
        kind,
        range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).version) ?? '',
    })));
    return [...standard, ...poetry];
}
function linkedFolders(manifest) {
    const entries = [
        ...poetryTablesOf(manifest).flatMap(([, table]) => valuesAt(table)),
        ...valuesAt(manifest.tool, 'uv', 'sources'),
    ];
    const addresses = requirementsOf(manifest).flatMap(([, requirements]) => requirements);
    return [
        ...entries.flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []),
        ...addresses.flatMap(address => LOCAL_ADDRESS.exec(address)?.[1] ?? []),
    ].map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path));
}
async function members(manifests) {
    const manifest = (await manifests.read(MANIFEST, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj)) ?? {};
    const { uv, rye, pdm, hatch } = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest.tool);
    const workspaces = [uv, rye, pdm, ...valuesAt(hatch, 'envs')].map(table => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table).workspace);
    const listed = workspaces.filter(_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4).flatMap(workspace => {
        const written = workspace.members ?? (workspace === (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(rye).workspace ? ['**'] : []);
        const globs = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(written).flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []);
        return manifests.foldersMatching(MANIFEST, [
            ...globs,
            ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.exclude).map(glob => `!${glob}`),
        ]);
    });
    return [...listed, ...linkedFolders(manifest)];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const tool = (name) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'tool', name);
    const project = { ...tool('poetry'), ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'project') };
    if (!manifest || typeof project.name !== 'string')
        return null;
    const isBuilt = ![tool('uv').package, tool('poetry')['package-mode'], tool('pdm').distribution].includes(false);
    return {
        name: project.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(project.version),
        isPrivate: !isBuilt ||
            tool('rye').virtual === true ||
            (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(project.classifiers).some(classifier => classifier.startsWith('Private ::')),
        dependencies: dependenciesOf(manifest),
    };
}
const normalPythonName = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');
const python = {
    name: 'python',
    manifest: MANIFEST,
    members,
    describe,
    normalName: normalPythonName,
};


/***/ })

};
;