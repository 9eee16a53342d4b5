"use strict";
exports.id = 4414;
exports.ids = [4414,8836];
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

/***/ 24414:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reader: function() { return /* binding */ reader; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/languages/tree-sitter/outline.ts
var outline = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/languages/java/jdk.ts
const SUBTYPES = {
    Object: `AutoCloseable BiConsumer BiFunction Callable CharSequence Cloneable Comparable Comparator Consumer Function
    Iterable Iterator Map Optional Predicate Runnable Serializable Supplier`,
    AutoCloseable: 'Closeable',
    Closeable: 'InputStream OutputStream Reader Writer',
    Serializable: 'ArrayList Boolean Character Enum HashMap HashSet LinkedList Number String Throwable TreeMap TreeSet',
    Cloneable: 'ArrayList HashMap HashSet LinkedList TreeMap TreeSet',
    Comparable: 'Boolean Byte Character Double Enum Float Integer Long Short String',
    CharSequence: 'String StringBuilder',
    Number: 'Byte Double Float Integer Long Short',
    Iterable: 'Collection',
    Collection: 'AbstractCollection List Queue Set',
    AbstractCollection: 'AbstractList AbstractSet',
    List: 'AbstractList',
    AbstractList: 'ArrayList LinkedList',
    Queue: 'Deque',
    Deque: 'LinkedList',
    Set: 'AbstractSet SortedSet',
    AbstractSet: 'HashSet TreeSet',
    SortedSet: 'NavigableSet',
    NavigableSet: 'TreeSet',
    Map: 'AbstractMap SortedMap',
    AbstractMap: 'HashMap TreeMap',
    HashMap: 'LinkedHashMap',
    SortedMap: 'NavigableMap',
    NavigableMap: 'TreeMap',
    Throwable: 'Error Exception',
    Error: 'AssertionError IOError LinkageError VirtualMachineError',
    VirtualMachineError: 'InternalError OutOfMemoryError StackOverflowError',
    Exception: `CloneNotSupportedException ExecutionException GeneralSecurityException IOException InterruptedException
    ParseException ReflectiveOperationException RuntimeException SQLException TimeoutException URISyntaxException`,
    IOException: `EOFException FileNotFoundException FileSystemException InterruptedIOException MalformedURLException
    ObjectStreamException SocketException UnknownHostException UnsupportedEncodingException`,
    ObjectStreamException: 'InvalidClassException InvalidObjectException NotSerializableException',
    GeneralSecurityException: 'CertificateException KeyException KeyStoreException NoSuchAlgorithmException SignatureException',
    ReflectiveOperationException: `ClassNotFoundException IllegalAccessException InstantiationException
    InvocationTargetException NoSuchFieldException NoSuchMethodException`,
    RuntimeException: `ArithmeticException ClassCastException CompletionException ConcurrentModificationException
    DateTimeException IllegalArgumentException IllegalStateException IndexOutOfBoundsException NoSuchElementException
    NullPointerException SecurityException UncheckedIOException UnsupportedOperationException`,
    IllegalArgumentException: 'NumberFormatException',
    IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException',
};
const PARENTS = new Map([['Object', []]]);
for (const [parent, children] of Object.entries(SUBTYPES))
    for (const child of children.split(/\s+/))
        PARENTS.set(child, [...(PARENTS.get(child) ?? []), parent]);
function jdkAncestors(written) {
    const name = written.replace(/^java\.(?:[a-z]+\.)+/, '');
    const parents = PARENTS.get(name);
    return parents && [name, ...parents.flatMap(parent => jdkAncestors(parent) ?? [])];
}
const MARKERS = new Set(['Object', 'Serializable', 'Cloneable']);
const OBJECT_METHODS = new Set([
    'equals(Object)',
    'hashCode()',
    'toString()',
    'clone()',
    'finalize()',
]);
const DEMANDED = new Map([
    ['AutoCloseable', 'close'],
    ['Callable', 'call'],
    ['Comparable', 'compareTo'],
    ['Iterable', 'iterator'],
    ['Runnable', 'run'],
    ['Supplier', 'get'],
]);

;// CONCATENATED MODULE: ./src/languages/java/types.ts
const simpleName = (name) => name.slice(name.lastIndexOf('.') + 1);
const plainType = (name) => ({
    text: name,
    name,
    written: name,
    dimensions: 0,
    arguments: [],
});
const erasureOf = ({ name, dimensions }) => name + '[]'.repeat(dimensions);
const arrayOf = (type, dimensions) => dimensions === 0
    ? type
    : { ...type, text: type.text + '[]'.repeat(dimensions), dimensions: type.dimensions + dimensions };
function keyOf({ name, kind, signatures: [signature] = [] }) {
    if (!signature)
        return kind === 'field' || kind === 'enum constant' ? `.${name}` : name;
    return `${name}(${signature.parameters.map(({ type }) => (type ? erasureOf(type) : '')).join(', ')})`;
}
function substitute(type, given) {
    const value = type.variable === undefined ? undefined : given.get(type.variable);
    if (value)
        return arrayOf(value, type.dimensions);
    return type.arguments.length > 0
        ? { ...type, arguments: type.arguments.map(each => substitute(each, given)) }
        : type;
}
function specialise(member, given) {
    if (given.size === 0)
        return member;
    const swap = (type) => type && substitute(type, given);
    return {
        ...member,
        type: swap(member.type),
        throws: member.throws?.map(type => substitute(type, given)),
        signatures: member.signatures?.map(({ parameters, result, typeParameters }) => ({
            parameters: parameters.map(parameter => ({ ...parameter, type: swap(parameter.type) })),
            result: swap(result),
            typeParameters: typeParameters?.map(each => ({
                ...each,
                bounds: each.bounds?.map(bound => ({ ...substitute(bound, given), isBound: true })),
            })),
        })),
    };
}
const packageOf = ({ written }) => /^(?:[a-z]\w*\.)+/.exec(written)?.[0];
function haveSameErasure(a, b) {
    const [one, other] = [packageOf(a), packageOf(b)];
    return erasureOf(a) === erasureOf(b) && (!one || !other || one === other);
}
const isWildcard = ({ name }) => name.startsWith('?');
const isUnbounded = ({ name, arguments: [bound] }) => name === '?' ||
    (name === '? extends' && bound?.name === 'Object' && !bound.variable && bound.dimensions === 0);
const eachArgument = (a, b, test) => a.arguments.every((argument, at) => !b.arguments[at] || test(argument, b.arguments[at]));
function isSame(a, b, relations) {
    if ([a, b].some(({ variable }) => variable !== undefined && relations.isOneSided(variable)))
        return true;
    if (a.variable ?? b.variable)
        return a.variable === b.variable && a.dimensions === b.dimensions;
    if (isUnbounded(a) && isUnbounded(b))
        return true;
    return haveSameErasure(a, b) && eachArgument(a, b, (one, other) => isSame(one, other, relations));
}
function isAssignable(from, to, relations) {
    if (isSame(from, to, relations))
        return true;
    if (from.above && isAssignable({ ...from.above, dimensions: from.dimensions }, to, relations))
        return true;
    if (to.variable)
        return false;
    if (to.name === 'Object' && to.dimensions <= from.dimensions)
        return true;
    if (from.dimensions !== to.dimensions ||
        (from.name !== to.name && relations.isSubtype(from, to.name) === false))
        return false;
    const isComparable = from.arguments.length === to.arguments.length;
    return !isComparable || eachArgument(from, to, (given, wanted) => contains(wanted, given, relations));
}
function contains(wide, narrow, relations) {
    if (isUnbounded(wide) || isSame(narrow, wide, relations))
        return true;
    const [limit] = wide.arguments;
    const inner = isWildcard(narrow) ? (narrow.name === wide.name ? narrow.arguments[0] : undefined) : narrow;
    if (!isWildcard(wide) || !limit || !inner)
        return false;
    return wide.name === '? extends'
        ? isAssignable(inner, limit, relations)
        : isAssignable(limit, inner, relations);
}

;// CONCATENATED MODULE: ./src/languages/java/lombok.ts


const CONSTRUCTORS = [
    'AllArgsConstructor',
    'NoArgsConstructor',
    'RequiredArgsConstructor',
    'StandardException',
];
const WITH_CONSTRUCTOR = ['Builder', 'Data', 'SuperBuilder', 'Value'];
const UNFOLLOWED = ['Delegate', 'FieldDefaults', 'UtilityClass'];
const hasAny = ({ annotations }, ...names) => names.some(name => annotations.has(name));
const hasLombokConstructor = (type) => hasAny(type, ...CONSTRUCTORS, ...WITH_CONSTRUCTOR);
function accessorsOf(field, own, ofType) {
    const { name, file, line, type, unstable, modifiers = [] } = field;
    const isStatic = modifiers.includes('static');
    const isAsked = (annotation, ...bundles) => {
        const text = own.get(annotation) ?? (isStatic ? undefined : ofType.get(annotation));
        return text === undefined ? !isStatic && bundles.some(bundle => ofType.has(bundle)) : !text.includes('(');
    };
    if (own.has('Accessors') || ofType.has('Accessors'))
        return [];
    const isFlag = type?.text === 'boolean';
    const stem = (0,util_text/* capitalise */.sK)(isFlag ? name.replace(/^is(?=[A-Z])/, '') : name);
    const method = { kind: 'method', file, line, unstable, modifiers: isStatic ? ['static'] : [] };
    const getter = {
        ...method,
        name: (isFlag ? 'is' : 'get') + stem,
        signatures: [{ parameters: [], result: type }],
    };
    const setter = { ...method, name: `set${stem}`, signatures: [{ parameters: [{ name, type }] }] };
    return [
        ...(isAsked('Getter', 'Data', 'Value') ? [getter] : []),
        ...(isAsked('Setter', 'Data') && !modifiers.includes('final') ? [setter] : []),
    ];
}
function applyLombok(type, ofType, fields) {
    const written = new Set(type.members.map(keyOf));
    for (const [field, own] of fields) {
        type.members.push(...accessorsOf(field, own, ofType).filter(member => !written.has(keyOf(member))));
        for (const name of own.keys())
            if (/^(?:Getter|Setter|With|Delegate)$/.test(name))
                type.annotations.add(name);
    }
    if (hasAny(type, ...UNFOLLOWED))
        type.symbol.unknown = true;
}
function lombokMayWrite(type, { name, kind, modifiers }) {
    if (type.outer && hasAny(type.outer, 'Builder', 'SuperBuilder') && type.symbol.name.endsWith('Builder'))
        return true;
    if (kind === 'constructor')
        return hasLombokConstructor(type);
    if (/builder/i.test(name))
        return hasAny(type, 'Builder', 'SuperBuilder');
    if (kind !== 'method')
        return false;
    if (name === 'canEqual' ||
        (modifiers?.includes('static') && hasAny(type, ...CONSTRUCTORS, 'Data', 'Value')))
        return true;
    const stem = (text) => text.replace(/^(?:get|set|is|with)(?=[A-Z])/, '').toLowerCase();
    const hasField = type.members.some(each => each.kind === 'field' && stem(each.name) === stem(name));
    const sources = name.startsWith('set')
        ? ['Setter', 'Data']
        : name.startsWith('with')
            ? ['With']
            : ['Getter', 'Setter', 'Data', 'Value'];
    return hasField && hasAny(type, ...sources);
}

// EXTERNAL MODULE: ./src/languages/tree-sitter/line.ts
var tree_sitter_line = __webpack_require__(53768);
// EXTERNAL MODULE: ./src/languages/tree-sitter/parse.ts + 1 modules
var parse = __webpack_require__(18836);
// EXTERNAL MODULE: ./src/languages/api/unstable.ts
var unstable = __webpack_require__(12782);
;// CONCATENATED MODULE: ./src/languages/java/marks.ts


const UNSTABLE_MARK = (0,regex/* exactWord */.Wg)(`
  Alpha \\w*Beta(?:Api)? Evolving \\w*Experimental\\w* Incubating \\w*Internal(?:Api|API)? LimitedPrivate Preview Private
  RestrictTo Sdk(?:Test)?Internal\\w* TestOnly Unstable\\w* VisibleForTesting`);
const HIDDEN_IN_JAVADOC = /\s@(?:hidden|hide|internal|noreference)\b/;
const CLOSED_IN_JAVADOC = new RegExp((0,regex/* anyOf */.EB)(/@no(?:implement|extend)\b/, /\bnot (?:intended|meant|designed) for (?:\w+ )?(?:implement|exten|subclass)/, /\bnot (?:(?:intended|meant|designed) to )?be (?:implemented|extended|subclassed)\b(?! directly)/, /\bdo not (?:implement|extend|subclass) this\b/), 'i');
const CLOSED_MARK = (0,regex/* exactWord */.Wg)('AutoValue DoNotImplement InternalExtensionOnly NoImplement NonExtendable NotExtensible Sealed');
function javadocAbove(row, lines) {
    if (!lines[row - 1]?.trimEnd().endsWith('*/'))
        return '';
    let first = row - 1;
    while (first > 0 && !lines[first]?.includes('/*'))
        first--;
    return lines
        .slice(first, row)
        .join(' ')
        .replace(/[\s*]+/g, ' ');
}
const isUnstable = (annotations, javadoc = '') => [...annotations.keys()].some(name => UNSTABLE_MARK.test(name)) ||
    /INTERNAL|EXPERIMENTAL/.test(annotations.get('API') ?? '') ||
    HIDDEN_IN_JAVADOC.test(javadoc) ||
    (0,unstable/* isMarkedUnstable */.N)(javadoc);
const isClosed = (annotations, javadoc) => [...annotations.keys()].some(name => CLOSED_MARK.test(name)) || CLOSED_IN_JAVADOC.test(javadoc);

;// CONCATENATED MODULE: ./src/languages/java/read-types.ts

const isAnnotation = ({ type }) => type.endsWith('annotation');
const childOfType = (node, wanted) => node.namedChildren.find(({ type }) => type === wanted);
const dimensionsOf = (node) => (node.childForFieldName('dimensions')?.text ?? '').split('[').length - 1;
const partsOf = (node) => node?.namedChildren.filter(child => !isAnnotation(child)) ?? [];
const dottedName = (node) => node.type === 'generic_type' || node.type === 'scoped_type_identifier'
    ? partsOf(node)
        .flatMap(part => (part.type === 'type_arguments' ? [] : dottedName(part)))
        .join('.')
    : node.text;
function typesIn(clause, scope) {
    return partsOf(clause).flatMap(part => part.type === 'type_list' ? typesIn(part, scope) : readType(part, scope));
}
function readType(node, scope) {
    if (!node)
        return plainType('Object');
    if (node.type === 'annotated_type')
        return readType(partsOf(node)[0], scope);
    if (node.type === 'array_type')
        return arrayOf(readType(node.childForFieldName('element'), scope), dimensionsOf(node));
    if (node.type === 'wildcard') {
        const parts = partsOf(node);
        if (parts.length === 0)
            return plainType('?');
        const [name, bound] = [parts.length > 1 ? '? super' : '? extends', readType(parts.at(-1), scope)];
        return { ...plainType(name), text: `${name} ${bound.text}`, arguments: [bound] };
    }
    const name = dottedName(node);
    const [first = '', ...rest] = name.split('.');
    const known = scope.get(first);
    if (known?.variable)
        return known;
    const passed = node.type === 'generic_type' ? typesIn(childOfType(node, 'type_arguments'), scope) : [];
    const text = passed.length > 0 ? `${name}<${passed.map(each => each.text).join(', ')}>` : name;
    return {
        text,
        name: simpleName(name),
        written: [known?.written ?? first, ...rest].join('.'),
        dimensions: 0,
        arguments: passed,
    };
}
function readTypeParameters(node, owner, outer) {
    const declared = partsOf(node.childForFieldName('type_parameters')).map(parameter => ({
        name: childOfType(parameter, 'type_identifier')?.text ?? '',
        bounds: childOfType(parameter, 'type_bound'),
    }));
    if (declared.length === 0)
        return [[], outer];
    const scope = new Map(outer);
    const variable = (name, at, bound = plainType('Object')) => ({
        ...plainType(bound.name),
        text: name,
        written: bound.written,
        variable: `${owner} ${at}`,
        above: bound.variable ? bound : undefined,
    });
    declared.forEach(({ name }, at) => scope.set(name, variable(name, at)));
    for (let round = 0; round < 2; round++)
        declared.forEach(({ name, bounds }, at) => scope.set(name, variable(name, at, typesIn(bounds, scope)[0])));
    const parameters = declared.map(({ name, bounds }) => ({
        name,
        bounds: typesIn(bounds, scope).flatMap(bound => bound.name === 'Object' && !bound.variable ? [] : { ...bound, isBound: true }),
    }));
    return [parameters, scope];
}

;// CONCATENATED MODULE: ./src/languages/java/parse.ts







const BRACES = {
    literals: [
        /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*(?:"""|$)/,
        /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/,
        /'(?:[^'\\\n]|\\.){1,6}'/,
    ],
    commentsNest: false,
    isBody: start => !/(?<!\.)\b(?:(?:class|interface|enum)\s|record\s+[\w$]+\s*[(<]|module\s+[\w.]+\s*\{)/.test(start),
};
const KINDS = {
    class_declaration: 'class',
    interface_declaration: 'interface',
    enum_declaration: 'enum',
    record_declaration: 'record',
    annotation_type_declaration: 'annotation',
};
const nameOf = (node) => node.childForFieldName('name')?.text ?? '';
const annotationsIn = (node) => new Map(node?.namedChildren.filter(isAnnotation).map(each => [simpleName(nameOf(each)), each.text]));
const isInterface = (type) => type?.symbol.kind === 'interface' || type?.symbol.kind === 'annotation';
function readHead(node, kind, { file, lines, owner }) {
    const list = childOfType(node, 'modifiers');
    const modifiers = list?.children.filter(child => !isAnnotation(child)).map(({ type }) => type) ?? [];
    const annotations = annotationsIn(list);
    const written = ['public', 'protected', 'private'].find(word => modifiers.includes(word));
    const visibility = written ?? (isInterface(owner) || kind === 'enum constant' ? 'public' : undefined);
    const line = (0,tree_sitter_line/* lineOf */.c)(node.childForFieldName('name') ?? node.childForFieldName('type') ?? node);
    const unstable = isUnstable(annotations, javadocAbove(node.startPosition.row, lines));
    const head = { name: nameOf(node), kind, file, line, modifiers, unstable };
    return [{ ...head, visibility: visibility ?? 'private', isForPackage: !visibility }, annotations];
}
function readParameters(node, scope) {
    return (node.childForFieldName('parameters')?.namedChildren ?? []).flatMap(parameter => {
        if (parameter.type === 'formal_parameter') {
            const type = arrayOf(readType(parameter.childForFieldName('type'), scope), dimensionsOf(parameter));
            return { name: nameOf(parameter), type };
        }
        if (parameter.type !== 'spread_parameter')
            return [];
        const [element, variable] = parameter.namedChildren.filter(child => child.type !== 'modifiers' && !isAnnotation(child));
        return { name: variable?.text ?? '', type: arrayOf(readType(element, scope), 1) };
    });
}
const takesAnyNumber = (node) => node.childForFieldName('parameters')?.lastNamedChild?.type === 'spread_parameter' ? ['varargs'] : [];
function readMethod(node, site) {
    const isConstructor = node.type === 'constructor_declaration';
    const [head, annotations] = readHead(node, isConstructor ? 'constructor' : 'method', site);
    const [typeParameters, scope] = readTypeParameters(node, 'method', site.scope);
    const result = isConstructor
        ? undefined
        : arrayOf(readType(node.childForFieldName('type'), scope), dimensionsOf(node));
    const hasDefault = Boolean(node.childForFieldName('body') ?? node.childForFieldName('value'));
    return {
        ...head,
        modifiers: [...head.modifiers, ...takesAnyNumber(node)],
        signatures: [{ parameters: readParameters(node, scope), result, typeParameters }],
        throws: typesIn(childOfType(node, 'throws'), scope),
        overrides: annotations.has('Override'),
        required: !hasDefault && !head.modifiers.includes('native'),
    };
}
function readFields(node, site) {
    const [head, annotations] = readHead(node, 'field', site);
    const modifiers = isInterface(site.owner) ? ['static', 'final'] : head.modifiers;
    const type = readType(node.childForFieldName('type'), site.scope);
    const fields = node.childrenForFieldName('declarator').map((each) => ({
        ...head,
        name: nameOf(each),
        modifiers,
        type: arrayOf(type, dimensionsOf(each)),
        flow: modifiers.includes('final') ? 'out' : 'both',
    }));
    return [fields, annotations];
}
function implicitMembers(node, type, scope) {
    const { name, kind, file, line, visibility } = type.symbol;
    const parameters = readParameters(node, scope);
    const signatures = [{ parameters, typeParameters: [] }];
    const constructor = {
        name,
        kind: 'constructor',
        file,
        line,
        visibility,
        signatures,
        throws: [],
        modifiers: takesAnyNumber(node),
    };
    if (kind === 'class') {
        const hasOwn = type.members.some(member => member.kind === 'constructor') || hasLombokConstructor(type);
        return hasOwn ? [] : [constructor];
    }
    const accessors = parameters.map(({ name, type: result }) => ({
        name,
        kind: 'method',
        file,
        line,
        signatures: [{ parameters: [], result }],
    }));
    const own = new Set(type.members.map(keyOf));
    return kind === 'record' ? [constructor, ...accessors].filter(member => !own.has(keyOf(member))) : [];
}
function readDeclaration(node, kind, unit, outside) {
    const { owner: outer } = outside;
    const [head, annotations] = readHead(node, kind, outside);
    const fullName = [outer?.fullName ?? unit.package, head.name].filter(Boolean).join('.');
    const [typeParameters, scope] = readTypeParameters(node, fullName, outside.scope);
    const isStatic = outer && (kind !== 'class' || isInterface(outer));
    const clauses = ['superclass', 'super_interfaces', 'extends_interfaces'].map(clause => childOfType(node, clause));
    const targets = annotations.get('Target');
    const type = {
        symbol: { ...head, typeParameters, modifiers: [...head.modifiers, ...(isStatic ? ['static'] : [])] },
        fullName,
        outer,
        unit,
        parents: clauses.flatMap(clause => typesIn(clause, scope)),
        permitted: typesIn(childOfType(node, 'permits'), scope),
        members: [],
        nested: [],
        annotations: new Set(annotations.keys()),
        isMarkedClosed: isClosed(annotations, javadocAbove(node.startPosition.row, outside.lines)),
        targets: targets === undefined ? undefined : (targets.match(/\b[A-Z_]{2,}\b/g) ?? []),
    };
    const site = { ...outside, scope, owner: type };
    const fields = [];
    const body = node.childForFieldName('body')?.namedChildren ?? [];
    for (const child of body.flatMap(each => each.type === 'enum_body_declarations' ? each.namedChildren : each)) {
        const nestedKind = KINDS[child.type];
        if (nestedKind)
            type.nested.push(readDeclaration(child, nestedKind, unit, site));
        else if (child.type === 'enum_constant')
            type.members.push(readHead(child, 'enum constant', site)[0]);
        else if (/^(?:method|constructor|annotation_type_element)_/.test(child.type))
            type.members.push(readMethod(child, site));
        else if (/^(?:field|constant)_/.test(child.type)) {
            const [declared, marks] = readFields(child, site);
            type.members.push(...declared);
            for (const field of declared)
                fields.push([field, marks]);
        }
    }
    applyLombok(type, annotations, fields);
    type.members.push(...implicitMembers(node, type, scope));
    return type;
}
function readUnit(root, file, lines) {
    const unit = { package: '', wildcards: [], types: [], unstable: false, exports: new Map() };
    const scope = new Map();
    for (const node of root.namedChildren) {
        const kind = KINDS[node.type];
        const name = () => node.namedChildren.find(({ type }) => type.endsWith('identifier'))?.text ?? '';
        if (kind)
            unit.types.push(readDeclaration(node, kind, unit, { file, lines, scope }));
        else if (node.type === 'package_declaration')
            [unit.package, unit.unstable] = [name(), isUnstable(annotationsIn(node))];
        else if (node.type === 'import_declaration') {
            if (childOfType(node, 'asterisk'))
                unit.wildcards.push(name());
            else
                scope.set(simpleName(name()), plainType(name()));
        }
        else if (node.type === 'module_declaration')
            for (const each of node.descendantsOfType('exports_module_directive'))
                if (!each.childForFieldName('modules'))
                    unit.exports.set(each.childForFieldName('package')?.text ?? '', (0,tree_sitter_line/* lineOf */.c)(each));
    }
    return unit;
}
const outlineJava = (text) => (0,outline/* outline */.rj)(text, BRACES);
async function parseJava(text, file) {
    const source = outlineJava(text)?.replace(/@\w+ *(?=\.\.\.)/g, '');
    if (source === undefined)
        return undefined;
    const read = (await (0,parse.loadParser)('java'))(source, root => readUnit(root, file, text.split('\n')));
    return read.problem === undefined ? read.value : undefined;
}

;// CONCATENATED MODULE: ./src/languages/java/hierarchy.ts





const byFileName = (0,values/* memoize */.Bj)((paths) => (0,values/* groupBy */.$z)(paths, util_paths/* nameOf */.Vb));
const withNested = (type) => [type, ...type.nested.flatMap(withNested)];
function neededBy({ parents, permitted, members, symbol }) {
    const open = members.filter(({ visibility }) => visibility !== 'private');
    const parameters = [symbol.typeParameters, ...open.map(({ signatures }) => signatures?.[0]?.typeParameters)];
    const bounds = parameters.flatMap(list => list?.flatMap(each => each.bounds ?? []) ?? []);
    return [...parents, ...permitted, ...bounds, ...open.flatMap(({ throws = [] }) => throws)];
}
class Hierarchy {
    constructor(module, files) {
        this.module = module;
        this.files = files;
        this.units = new Map();
        this.unread = new Set();
        this.byFullName = new Map();
        this.ancestors = (0,values/* memoize */.Bj)((start) => {
            const found = [];
            const seen = new Set([start]);
            const climb = (from, outer) => {
                for (const parent of from.parents) {
                    const [type, declaration] = [substitute(parent, outer), this.find(parent, from)];
                    const given = new Map(type.arguments.map((value, at) => [`${declaration?.fullName ?? ''} ${at}`, value]));
                    if (declaration && seen.has(declaration))
                        continue;
                    found.push({ type, declaration, given });
                    if (!declaration)
                        continue;
                    seen.add(declaration);
                    climb(declaration, given);
                }
            };
            climb(start, new Map());
            const depth = ({ declaration }) => (declaration?.symbol.kind === 'class' ? 0 : 1);
            return found.sort((a, b) => depth(a) - depth(b));
        });
    }
    async load(paths) {
        let wanted = paths;
        while ((wanted = wanted.filter(path => this.files.has(path) && !this.units.has(path) && !this.unread.has(path))).length > 0) {
            const units = await this.files.parse(wanted, parseJava);
            for (const path of wanted)
                if (!units.has(path))
                    this.unread.add(path);
            for (const [path, unit] of units)
                this.units.set(path, unit);
            const types = [...units.values()].flatMap(unit => unit.types.flatMap(withNested));
            for (const type of types)
                if (!this.byFullName.has(type.fullName))
                    this.byFullName.set(type.fullName, type);
            wanted = types.flatMap(type => neededBy(type).flatMap(needed => this.fileFor(needed, type) ?? []));
        }
    }
    fileOf(fullName) {
        const parts = fullName.split('.');
        for (; parts.length > 0; parts.pop()) {
            const tail = `${parts.join('/')}.java`;
            const own = (0,util_paths/* joinPath */.uJ)(this.module.sources, tail);
            if (this.files.has(own))
                return own;
            const other = parts.length > 1 &&
                byFileName(this.files.paths)
                    .get((0,util_paths/* nameOf */.Vb)(tail))
                    ?.find(path => path.endsWith(`/${tail}`));
            if (other)
                return other;
        }
        return undefined;
    }
    candidates({ written }, user) {
        const scopes = [];
        for (let around = user; around; around = around.outer)
            scopes.push(around.fullName);
        const { package: own, wildcards } = user.unit;
        return /^[a-z]\w*\./.test(written)
            ? [written]
            : [...scopes, own, ...wildcards].map(scope => (scope ? `${scope}.${written}` : written));
    }
    fileFor(type, user) {
        if (this.find(type, user))
            return undefined;
        return this.candidates(type, user)
            .map(name => this.fileOf(name))
            .find(path => path !== undefined && !this.units.has(path));
    }
    find(type, user) {
        return this.candidates(type, user)
            .map(name => this.byFullName.get(name))
            .find(Boolean);
    }
    isSubtype(type, name) {
        const named = [...this.byFullName.values()].filter(({ fullName }) => `.${fullName}`.endsWith(`.${type.written}`));
        const [declaration] = named;
        if (named.length > 1)
            return undefined;
        const above = declaration ? this.ancestors(declaration) : [{ type, declaration }];
        const lists = above.map(each => (each.declaration ? [each.type.name] : jdkAncestors(each.type.written)));
        if (type.name === name ||
            above.some(each => each.type.name === name) ||
            lists.some(list => list?.includes(name)))
            return true;
        return lists.every(Boolean) ? false : undefined;
    }
}

;// CONCATENATED MODULE: ./src/languages/java/symbols.ts




const has = ({ modifiers }, word) => modifiers?.includes(word) === true;
class Symbols {
    constructor(hierarchy, isPublicPackage) {
        this.hierarchy = hierarchy;
        this.isPublicPackage = isPublicPackage;
    }
    isPublic({ symbol, outer, unit }) {
        return (symbol.visibility !== 'private' &&
            !symbol.unstable &&
            (outer ? this.isPublic(outer) : this.isPublicPackage(unit.package)));
    }
    isOpen(type) {
        const { symbol, members, isMarkedClosed } = type;
        if (has(symbol, 'final') || has(symbol, 'sealed') || isMarkedClosed)
            return false;
        if (symbol.kind !== 'class')
            return symbol.kind === 'interface' || symbol.kind === 'annotation';
        return members.some(({ kind, visibility }) => kind === 'constructor' && visibility !== 'private');
    }
    isExtensible(type, seen = new Set([type])) {
        if (this.isOpen(type))
            return true;
        if (type.isMarkedClosed)
            return false;
        const below = [
            ...type.permitted.flatMap(name => this.hierarchy.find(name, type) ?? []),
            ...type.unit.types
                .flatMap(withNested)
                .filter(other => other.parents.some(parent => this.hierarchy.find(parent, other) === type)),
        ];
        return below.some(other => !seen.has(other) && this.isPublic(other) && this.isExtensible(other, seen.add(other)));
    }
    membersOf(type) {
        const members = new Map(type.members.map(member => [keyOf(member), member]));
        for (const { declaration, given } of this.hierarchy.ancestors(type)) {
            if (!declaration)
                continue;
            const isInherited = this.isPublic(declaration);
            for (const member of declaration.members) {
                const isOwn = member.kind === 'constructor' ||
                    (member.kind === 'method' && has(member, 'static') && declaration.symbol.kind === 'interface');
                if (isOwn || (member.visibility === 'private' && !member.required))
                    continue;
                const seen = { ...specialise(member, given), isInherited };
                const other = members.get(keyOf(seen));
                if (!other ||
                    (other.required &&
                        !seen.required &&
                        declaration.symbol.kind === 'interface' &&
                        other.isInherited !== undefined))
                    members.set(keyOf(seen), seen);
            }
        }
        return members;
    }
    symbolOf(type, isNested = false) {
        const { hierarchy } = this;
        const ancestors = hierarchy.ancestors(type);
        const isExtensible = this.isExtensible(type);
        const isAbstract = has(type.symbol, 'abstract');
        const adjust = (member) => {
            const isConstructor = member.kind === 'constructor';
            const isForSubclasses = member.visibility === 'protected' || (isConstructor && isAbstract && member.visibility !== 'private');
            if (!isForSubclasses)
                return member;
            const isUsable = type.isMarkedClosed ||
                (isConstructor ? this.isOpen(type) : isExtensible || hasLombokConstructor(type));
            return {
                ...member,
                visibility: isUsable ? 'protected' : 'private',
                unstable: type.isMarkedClosed || member.unstable,
            };
        };
        const members = new Map();
        for (const [key, member] of this.membersOf(type)) {
            const isFromObject = OBJECT_METHODS.has(key) && type.symbol.kind === 'interface';
            if (!isFromObject)
                members.set(key, adjust({ ...member, name: member.signatures ? key : member.name }));
        }
        for (const nested of type.nested)
            members.set(nested.symbol.name, adjust(this.symbolOf(nested, true)));
        const foreign = ancestors.filter(({ declaration }) => !declaration).map(({ type }) => type);
        const parents = ancestors.filter(({ declaration, type: { written } }) => declaration ? this.isPublic(declaration) : (jdkAncestors(written) ?? /^[a-z]\w*\./.test(written)));
        const supertypes = parents.flatMap(({ declaration, type }) => (declaration ? undefined : jdkAncestors(type.written)) ?? type.name);
        const isClosed = [...members.values()].some(({ required, isForPackage }) => required && isForPackage);
        return {
            ...type.symbol,
            unstable: type.symbol.unstable === true || (!isNested && !this.isPublicPackage(type.unit.package)),
            declaration: type,
            members,
            isExtensible,
            exhaustive: isExtensible && !isClosed && (isAbstract || type.symbol.kind !== 'class'),
            incomplete: foreign.some(parent => hierarchy.unread.has(hierarchy.fileFor(parent, type) ?? '')),
            foreign: foreign
                .map(({ written }) => written)
                .filter(name => !MARKERS.has(name.replace(/^java\.\w+\./, ''))),
            parents: parents.map(each => each.type),
            supertypes: supertypes.filter(name => name !== 'Object'),
        };
    }
}

;// CONCATENATED MODULE: ./src/languages/java/compatibility.ts





const DECLARATIONS = 'TYPE FIELD METHOD PARAMETER CONSTRUCTOR LOCAL_VARIABLE ANNOTATION_TYPE PACKAGE'.split(' ');
const COVERED_BY = {
    ANNOTATION_TYPE: ['TYPE', 'TYPE_USE'],
    TYPE: ['TYPE_USE'],
    TYPE_PARAMETER: ['TYPE_USE'],
};
const apisOf = ({ before, after }) => [
    before,
    after,
];
const typeParameterCount = ({ signatures, typeParameters }) => (signatures?.[0]?.typeParameters ?? typeParameters ?? []).length;
function relationsOf(context) {
    const [before, after] = apisOf(context);
    const pairs = context.symbols;
    const oneSided = pairs
        .filter(([old, now]) => (typeParameterCount(old) === 0) !== (typeParameterCount(now) === 0))
        .map(([, now]) => now.declaration?.fullName ?? 'method');
    return {
        isSubtype: (type, name) => after.isSubtype(type, name) ?? before.isSubtype(type, name),
        isOneSided: variable => oneSided.some(owner => variable.startsWith(`${owner} `)),
    };
}
function isOverridable({ symbols }) {
    const [method, owner] = symbols.map(([old]) => old);
    return (method?.kind === 'method' &&
        !has(method, 'final') &&
        !has(method, 'static') &&
        owner?.isExtensible === true);
}
function staysExtensible({ symbols }) {
    const owner = symbols[1]?.[1];
    return owner?.isExtensible === true;
}
function fits(before, after, flow, context) {
    const relations = relationsOf(context);
    if (before.isBound)
        return isAssignable(before, after, relations);
    const [old, now] = context.symbols[0] ?? [];
    const isCovariant = flow === 'out' && (old?.isInherited !== undefined || now?.overrides) && !now?.isInherited;
    if (isCovariant && isAssignable(after, before, relations))
        return true;
    if (!haveSameErasure(before, after))
        return false;
    if (flow === 'both' || isOverridable(context))
        return isSame(before, after, relations);
    return flow === 'in' ? isAssignable(before, after, relations) : isAssignable(after, before, relations);
}
function isChecked(type, relations) {
    return (relations.isSubtype(type, 'RuntimeException') === false && relations.isSubtype(type, 'Error') === false);
}
function throwsBreak({ throws: before = [] }, { throws: after = [] }, context) {
    const relations = relationsOf(context);
    const isUnder = (type, others) => others.some(other => relations.isSubtype(type, other.name) !== false);
    const gained = after.find(type => isChecked(type, relations) && !isUnder(type, before));
    if (gained)
        return `now throws ${(0,util_text/* quote */.hD)(gained.text)}`;
    const isCatchable = (type) => !isOverridable(context) && after.some(other => isUnder(other, [type]) && isChecked(other, relations));
    const lost = before.find(type => isChecked(type, relations) && !isUnder(type, after) && !isCatchable(type));
    return lost && `no longer throws ${(0,util_text/* quote */.hD)(lost.text)}`;
}
function memberBreak(before, after, context) {
    if (has(before, 'static') !== has(after, 'static'))
        return has(after, 'static') ? 'is now static' : 'is no longer static';
    const isWritten = before.kind === 'field' || (isOverridable(context) && staysExtensible(context));
    if (isWritten && has(after, 'final') && !has(before, 'final'))
        return 'is now final';
    if (has(before, 'varargs') && !has(after, 'varargs'))
        return 'no longer takes any number of arguments';
    return throwsBreak(before, after, context);
}
function annotationBreak({ declaration: before }, { declaration: after }) {
    if (before?.annotations.has('Repeatable') && !after?.annotations.has('Repeatable'))
        return 'is no longer repeatable';
    const allowed = after?.targets ?? [...DECLARATIONS, 'TYPE_PARAMETER', 'MODULE', 'RECORD_COMPONENT'];
    const lost = (before?.targets ?? DECLARATIONS).find(target => ![target, ...(COVERED_BY[target] ?? [])].some(each => allowed.includes(each)));
    return lost && `can no longer stand on a ${(0,util_text/* quote */.hD)(lost)}`;
}
function extensionBreak(before, after) {
    if (!before.isExtensible || !after.declaration)
        return undefined;
    const closer = ['final', 'sealed'].find(word => has(after, word) && !has(before, word));
    const hasConstructor = [...(before.members?.values() ?? [])].some(each => each.kind === 'constructor' && each.visibility !== 'private');
    if (closer && (before.kind === 'interface' || hasConstructor))
        return `is now ${closer}`;
    const isClosed = after.isExtensible && before.exhaustive && !after.exhaustive && has(after, 'abstract');
    return isClosed && 'now has an abstract method that other packages cannot implement';
}
function demandBreak(before, after) {
    if (!before.exhaustive || !after.exhaustive || !after.foreign?.every(name => jdkAncestors(name)))
        return undefined;
    if (after.kind !== 'interface' || before.foreign?.some(name => !jdkAncestors(name)))
        return undefined;
    const keys = [...(after.members?.keys() ?? [])];
    const gained = after.supertypes?.filter(name => !before.supertypes?.includes(name)) ?? [];
    const method = gained
        .flatMap(name => DEMANDED.get(name) ?? [])
        .find(name => !keys.some(key => key.startsWith(`${name}(`)));
    return method && `now needs its implementers to have ${(0,util_text/* quote */.hD)(method)}`;
}
function typeBreak(before, after, context) {
    if (before.kind === 'annotation')
        return annotationBreak(before, after);
    const constructors = [...(before.members?.values() ?? [])].filter(each => each.kind === 'constructor' && each.visibility !== 'private');
    if (has(after, 'abstract') && constructors.some(({ visibility }) => visibility === 'public'))
        return 'is now abstract';
    if (has(before, 'static') !== has(after, 'static') && constructors.length > 0)
        return has(after, 'static') ? 'is now static' : 'is no longer static';
    const isUnchecked = ({ supertypes = [] }) => supertypes.includes('RuntimeException') || supertypes.includes('Error');
    const self = plainType(after.declaration?.fullName ?? '');
    if (isUnchecked(before) && after.supertypes?.includes('Throwable') && isChecked(self, apisOf(context)[1]))
        return 'is now a checked exception';
    const relations = relationsOf(context);
    const altered = before.parents?.find(old => {
        const namesakes = after.parents?.filter(({ name }) => name === old.name) ?? [];
        return namesakes.length > 0 && !namesakes.some(now => isSame(old, now, relations));
    });
    return (extensionBreak(before, after) ||
        demandBreak(before, after) ||
        (altered && `can no longer be used as ${(0,util_text/* quote */.hD)(altered.text)}`));
}
const newForeign = ([before, after]) => after.foreign?.filter(name => !before.foreign?.includes(name)) ?? [];
function holds(found, before, after, context) {
    if (found.startsWith('can no longer be used as'))
        return newForeign([before, after]).every(name => jdkAncestors(name));
    if (found.startsWith('now needs the type argument'))
        return typeParameterCount(before) > 0;
    if (found.startsWith('lost the type parameter') && before.signatures)
        return typeParameterCount(after) > 0 || isOverridable(context);
    return found !== 'is now required' || staysExtensible(context);
}
function changed(before, after, found, context) {
    if (before.isInherited && after.isInherited)
        return undefined;
    if (after.visibility === 'private')
        return `is no longer ${before.visibility ?? 'public'}`;
    if (before.kind !== after.kind)
        return found;
    const common = found && holds(found, before, after, context) && found;
    const own = before.declaration ? typeBreak(before, after, context) : memberBreak(before, after, context);
    const reason = own || common;
    return reason === 'is now required'
        ? after.kind === 'method' && has(after, 'abstract')
            ? 'is now abstract'
            : 'has lost its default'
        : reason || undefined;
}
function isStillThere(symbol, context) {
    const [owners] = context.symbols;
    if (!owners)
        return !symbol.declaration || apisOf(context)[1].hasElsewhere(symbol.declaration);
    const [, after] = owners;
    if (OBJECT_METHODS.has(symbol.name) || (after.declaration && lombokMayWrite(after.declaration, symbol)))
        return true;
    if (symbol.kind === 'constructor' || symbol.kind === 'enum constant')
        return false;
    if (symbol.isInherited)
        return true;
    return symbol.overrides ? Boolean(after.foreign?.length) : newForeign(owners).length > 0;
}
const compatibility = {
    infersTypeArguments: true,
    fits,
    changed,
    replaces: (before, after) => !before.members && !after.members,
    added(symbol, found, { symbols }) {
        const [before, after] = symbols[0] ?? [];
        if (!found || !before || !after?.exhaustive)
            return undefined;
        const owedBefore = symbol.overrides && Boolean(before.foreign?.length);
        const isReportedAbove = symbol.isInherited && after.supertypes?.every(name => before.supertypes?.includes(name));
        if (owedBefore || isReportedAbove)
            return undefined;
        return before.kind === 'annotation'
            ? 'is new, and has no default'
            : 'is a new abstract method, which implementers lack';
    },
    removed: (symbol, found, context) => (isStillThere(symbol, context) ? undefined : found),
};

;// CONCATENATED MODULE: ./src/languages/java/modules.ts


const USUAL_SOURCES = 'src/main/java';
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const ASIDE_WORD = (0,regex/* anyWord */.Ro)('benchmarks? buildSrc build-logic demos? e2e examples? it jmh samples? tests?');
const ASIDE = (0,regex/* regex */.yG) `(?:^|[/-])${ASIDE_WORD}(?:$|/)|(?:^|/)(?:examples?|samples?|demo)-`;
const SOURCE_DIRECTORY = /<sourceDirectory>(?:\$\{(?:project\.)?basedir\}\/)?([^<$]+)</;
const MAVEN_PROGRAM = new RegExp((0,regex/* anyOf */.EB)(/<packaging>\s*[we]ar\b/, /<artifactId>(?:spring-boot|quarkus|micronaut)-maven-plugin</, /<maven\.deploy\.skip>\s*true/, /maven-deploy-plugin<(?:(?!<\/plugin>)[^]){0,400}<skip>\s*true/));
const PROGRAM_PLUGIN = (0,regex/* anyWord */.Ro)('application war com.android.application org.springframework.boot io.quarkus');
const GRADLE_PROGRAM = (0,regex/* regex */.yG) `(?:\bid|plugin:)[ (]*["']${PROGRAM_PLUGIN}["'](?!.*apply)|(?:\n|plugins \{)\s*application\s*[\n{}]`;
const GRADLE_LIBRARY = /java-library|maven[-.]publish/;
const ownPart = (pom) => pom.replace(/<!--[^]*?(?:-->|$)|<(parent|dependencies|profiles|pluginManagement)>[^]*?(?:<\/\1>|$)/g, '');
async function findModules(files) {
    const texts = await files.read(files.paths.filter(path => !path.endsWith('.java')));
    const buildFolders = new Set([...texts.keys()].map(util_paths/* folderOf */.yS));
    const sourcesByFolder = new Map();
    for (const path of files.paths) {
        const at = `/${path}`.indexOf(`/${USUAL_SOURCES}/`);
        if (at >= 0)
            sourcesByFolder.set(path.slice(0, Math.max(0, at - 1)), path.slice(0, at) + USUAL_SOURCES);
    }
    for (const folder of buildFolders) {
        const poms = (0,util_paths/* pathAndFolders */.QT)(folder).map(above => texts.get((0,util_paths/* joinPath */.uJ)(above, 'pom.xml')) ?? '');
        const [pom = ''] = poms;
        const written = poms.map(text => SOURCE_DIRECTORY.exec(text)?.[1]?.trim()).find(Boolean);
        const isJava = pom.includes('<packaging>jar<') && !/kotlin|scala|groovy|clojure/.test(pom);
        if (pom && !pom.includes('<packaging>pom<') && (written !== undefined || isJava))
            sourcesByFolder.set(folder, (0,util_paths/* joinPath */.uJ)(folder, written ?? USUAL_SOURCES));
    }
    return [...sourcesByFolder].flatMap(([path, sources]) => {
        const [pom = '', ...scripts] = BUILD_FILES.map(name => texts.get((0,util_paths/* joinPath */.uJ)(path, name)));
        const [own, script] = [ownPart(pom), scripts.join('\n').replace(/^[ \t]*\/\/.*/gm, '')];
        const isProgram = MAVEN_PROGRAM.test(own) || (GRADLE_PROGRAM.test(script) && !GRADLE_LIBRARY.test(script));
        if (isProgram || ASIDE.test(path) || !(0,util_paths/* pathAndFolders */.QT)(path).some(folder => buildFolders.has(folder)))
            return [];
        const settings = texts.get('settings.gradle') ?? texts.get('settings.gradle.kts') ?? '';
        const rootName = /rootProject\.name\s*=\s*["'](.+?)["']/.exec(settings)?.[1] ?? '.';
        const name = /<artifactId>\s*([^<\s]+)/.exec(own)?.[1] ?? (path ? (0,util_paths/* nameOf */.Vb)(path) : rootName);
        return {
            name,
            path,
            sources,
            dependsOn: (file) => file.endsWith('.java') && file.startsWith(sources && `${sources}/`),
        };
    });
}

;// CONCATENATED MODULE: ./src/languages/java/reader.ts









const packageWith = (words) => (0,regex/* regex */.yG) `(?:^|\.)${(0,regex/* anyWord */.Ro)(words)}(?:\.|$)`;
const INTERNAL_PACKAGE = packageWith('experimental incubating incubator internals? shaded');
const IMPLEMENTATION_PACKAGE = packageWith('impl implementation');
const editedAmong = (0,outline/* outlineComparer */.we)(outlineJava);
const byFolder = (0,values/* memoize */.Bj)((paths) => (0,values/* groupBy */.$z)(paths, util_paths/* folderOf */.yS));
function parentWords(text) {
    const clauses = text.match(/\b(?:extends|implements)\s[^{;]{1,400}/g) ?? [];
    return new Set(clauses.join(' ').match(/[\w$]+/g));
}
async function heirsOf(types, files) {
    const folders = (0,values/* unique */.Am)(types.map(({ symbol }) => (0,util_paths/* folderOf */.yS)(symbol.file)));
    const words = await files.parse(folders.flatMap(folder => byFolder(files.paths).get(folder) ?? []), parentWords);
    const [names, heirs] = [new Set(types.map(({ symbol }) => symbol.name)), new Set()];
    for (const name of names)
        for (const [path, parents] of words) {
            if (!parents.has(name))
                continue;
            heirs.add(path);
            names.add((0,util_paths/* stemOf */.Vc)(path));
        }
    return [...heirs];
}
function exportedPackages(file, { exports }) {
    const packages = [...exports].map(([name, line]) => ({
        name,
        kind: 'package',
        file,
        line,
        unstable: INTERNAL_PACKAGE.test(name),
    }));
    return {
        name: 'module-info',
        kind: 'module',
        file,
        line: 1,
        unqualified: true,
        members: new Map(packages.map(each => [each.name, each])),
    };
}
async function read(module, files, paths, other) {
    const changed = await editedAmong(paths, files, other.files);
    const hierarchy = new Hierarchy(module, files);
    const { units, unread } = hierarchy;
    const moduleInfo = (0,util_paths/* joinPath */.uJ)(module.sources, 'module-info.java');
    const packageInfo = (name) => (0,util_paths/* joinPath */.uJ)(module.sources, `${name.replaceAll('.', '/')}/package-info.java`);
    await hierarchy.load(changed.flatMap(path => [path, moduleInfo, (0,util_paths/* joinPath */.uJ)((0,util_paths/* folderOf */.yS)(path), 'package-info.java')]));
    const descriptor = units.get(moduleInfo);
    const symbols = new Symbols(hierarchy, name => {
        const isExported = descriptor?.exports.has(name) ?? !(unread.has(moduleInfo) || IMPLEMENTATION_PACKAGE.test(name));
        return isExported && !INTERNAL_PACKAGE.test(name) && !units.get(packageInfo(name))?.unstable;
    });
    const typesIn = (paths) => paths.flatMap(path => units.get(path)?.types ?? []);
    const passesOn = ({ symbol }) => symbol.visibility === 'private' && !symbol.modifiers?.includes('final');
    const heirs = await heirsOf(typesIn(changed).filter(passesOn), files);
    await hierarchy.load(heirs);
    const members = new Map(typesIn((0,values/* unique */.Am)([...changed, ...heirs])).map(type => [type.fullName, symbols.symbolOf(type)]));
    if (descriptor && changed.includes(moduleInfo))
        members.set((0,util_paths/* nameOf */.Vb)(moduleInfo), exportedPackages(moduleInfo, descriptor));
    return {
        members,
        gaps: [],
        isSubtype: (type, name) => hierarchy.isSubtype(type, name),
        hasElsewhere({ fullName, symbol }) {
            const file = hierarchy.fileOf(fullName);
            return unread.has(symbol.file) || (file !== undefined && !(changed.includes(file) && units.has(file)));
        },
    };
}
const reader = { libraries: findModules, read, compatibility: compatibility };


/***/ }),

/***/ 53768:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; }
/* harmony export */ });
const lineOf = (node) => node.startPosition.row + 1;


/***/ }),

/***/ 58134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UA: function() { return /* binding */ lineBreaksOf; },
/* harmony export */   rj: function() { return /* binding */ outline; },
/* harmony export */   we: function() { return /* binding */ outlineComparer; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const lineBreaksOf = (text) => text.replace(/[^\n]+/g, '');
function commentEnd(text, from, nests) {
    const marks = nests ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = from;
    for (let depth = 1; depth > 0;) {
        const mark = marks.exec(text);
        if (!mark)
            return undefined;
        depth += mark[0] === '/*' ? 1 : -1;
    }
    return marks.lastIndex;
}
function outline(text, braces) {
    const tokens = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/\/\/.*/, /\/\*/, ...braces.literals, /[{}()[\];]/), 'g');
    let [kept, start, at, brackets, bodyDepth] = ['', '', 0, 0, 0];
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
        const [token] = match;
        if (token === '/*') {
            const end = commentEnd(text, tokens.lastIndex, braces.commentsNest);
            if (end === undefined)
                return undefined;
            tokens.lastIndex = end;
        }
        if (bodyDepth > 0) {
            if (token === '{')
                bodyDepth++;
            if (token !== '}' || --bodyDepth > 0)
                continue;
            kept += `${lineBreaksOf(text.slice(at, match.index))}}`;
        }
        else {
            const code = text.slice(at, match.index);
            const isComment = token.startsWith('/');
            kept += code + (isComment ? ` ${lineBreaksOf(text.slice(match.index, tokens.lastIndex))}` : token);
            start += code + (token.length === 1 ? token : ' ');
            if (token === '(' || token === '[')
                brackets++;
            else if (token === ')' || token === ']')
                brackets--;
            else if (brackets === 0 && token.length === 1) {
                if (token === '{' && braces.isBody(start))
                    bodyDepth = 1;
                start = '';
            }
        }
        at = tokens.lastIndex;
    }
    return bodyDepth > 0 ? undefined : kept + text.slice(at);
}
function outlineComparer(outlineOf) {
    const withoutLayout = (text) => outlineOf(text)?.replace(/\s+/g, ' ') ?? text;
    return async (paths, one, other) => {
        const [some, others] = await Promise.all([
            one.parse(paths, withoutLayout),
            other.parse(paths, withoutLayout),
        ]);
        return paths.filter(path => !some.has(path) || some.get(path) !== others.get(path));
    };
}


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


/***/ })

};
;