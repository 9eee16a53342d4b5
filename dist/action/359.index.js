"use strict";
exports.id = 359;
exports.ids = [359];
exports.modules = {

/***/ 5078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Si: function() { return /* binding */ keyword; },
/* harmony export */   Xj: function() { return /* binding */ isType; },
/* harmony export */   mp: function() { return /* binding */ hasModifier; }
/* harmony export */ });
const keyword = (name) => ({ text: name, form: 'keyword', name, parts: [] });
const isType = ({ kind }) => kind === 'interface' || kind === 'type';
const hasModifier = ({ modifiers }, word) => modifiers?.includes(word) ?? false;


/***/ }),

/***/ 359:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reader: function() { return /* binding */ reader; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/languages/javascript/model.ts
var model = __webpack_require__(5078);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/languages/javascript/usage.ts


const placeOf = ({ file, line, kind }) => `${kind} ${line} ${file}`;
const isScope = ({ kind }) => /^(?:entry point|module|namespace)$/.test(kind);
const reversed = (way) => (way === 'in' ? 'out' : 'in');
const exportsOf = (0,values/* memoize */.Bj)((api) => {
    const found = new Set(api.members.values());
    for (const symbol of found)
        if (isScope(symbol))
            for (const member of symbol.members?.values() ?? [])
                found.add(member);
    return [...found].filter(symbol => !isScope(symbol));
});
const publicPlaces = (0,values/* memoize */.Bj)((api) => new Set(exportsOf(api).map(placeOf)));
const isPublic = (api, symbol) => publicPlaces(api).has(placeOf(symbol));
const flowsIn = (0,values/* memoize */.Bj)((api) => {
    const flows = new Map();
    const seen = { in: new Set(), out: new Set() };
    const waiting = exportsOf(api).flatMap(symbol => (0,model/* isType */.Xj)(symbol) ? [] : [[symbol, 'out']]);
    function visitSignature({ parameters, result }, way) {
        for (const { type } of parameters)
            visit(type, reversed(way));
        visit(result, way);
    }
    function visitMembers(members, way) {
        for (const member of members?.values() ?? [])
            if (member.visibility !== 'private' && !member.unstable)
                waiting.push([member, way]);
    }
    function visit(type, way) {
        if (!type)
            return;
        for (const part of type.parts)
            visit(part, way);
        if (type.signature)
            visitSignature(type.signature, way);
        visitMembers(type.members, way);
        const declared = type.form === 'reference' ? api.lookUp(type) : undefined;
        if (declared && (0,model/* isType */.Xj)(declared))
            waiting.push([declared, way]);
    }
    for (const [symbol, way] of waiting) {
        if (seen[way].has(symbol))
            continue;
        seen[way].add(symbol);
        if ((0,model/* isType */.Xj)(symbol))
            flows.set(placeOf(symbol), (flows.get(placeOf(symbol)) ?? way) === way ? way : 'both');
        for (const type of [symbol.type, ...(symbol.bases ?? [])])
            visit(type, way);
        for (const signature of symbol.signatures ?? [])
            visitSignature(signature, way);
        visitMembers(symbol.members, way);
    }
    return flows;
});
const flowOf = (api, type) => flowsIn(api).get(placeOf(type));
function isArgument(api, type) {
    const isIt = (each) => each?.form === 'reference' && (each.name === 'Promise' ? isIt(each.parts[0]) : each.name === type.name);
    const functions = exportsOf(api).flatMap(({ signatures }) => signatures ?? []);
    const methods = exportsOf(api)
        .flatMap(({ kind, members }) => (kind === 'class' ? [...(members?.values() ?? [])] : []))
        .flatMap(({ signatures, visibility }) => (visibility === 'private' ? [] : (signatures ?? [])));
    const takes = ({ parameters }) => parameters.some(each => isIt(each.type));
    return [...functions, ...methods].some(takes) && !functions.some(each => isIt(each.result) && !takes(each));
}
const tablesIn = (0,values/* memoize */.Bj)((api) => {
    const names = new Set();
    function visit(type) {
        if (!type)
            return;
        if (/^(?:Partial|keyof|indexed)$/.test(type.name) && type.parts[0])
            names.add(type.parts[0].name);
        type.parts.forEach(visit);
        for (const member of type.members?.values() ?? [])
            visitSymbol(member);
    }
    function visitSymbol({ type, bases = [], members, signatures = [] }) {
        const inSignatures = signatures.flatMap(({ parameters, typeParameters = [] }) => [
            ...parameters.map(each => each.type),
            ...typeParameters.flatMap(({ bounds = [] }) => bounds),
        ]);
        for (const each of [type, ...bases, ...inSignatures])
            visit(each);
        for (const member of members?.values() ?? [])
            visit(member.type);
    }
    exportsOf(api).forEach(visitSymbol);
    return names;
});

;// CONCATENATED MODULE: ./src/languages/javascript/assignable.ts


const MOST_STEPS = 2000;
const UNDEFINED = (0,model/* keyword */.Si)('undefined');
const WIDENINGS = [
    ['Array', 'ReadonlyArray', 'ArrayLike', 'Iterable'],
    ['Set', 'ReadonlySet', 'Iterable'],
    ['Map', 'ReadonlyMap'],
    ['Promise', 'PromiseLike'],
    ['Generator', 'IterableIterator', 'Iterable'],
    ['AsyncGenerator', 'AsyncIterableIterator', 'AsyncIterable'],
];
const BUILT_IN_OBJECTS = new Set([
    ...WIDENINGS.flat(),
    'Date',
    'RegExp',
    'URL',
    'Error',
    'Record',
    'Buffer',
    'Uint8Array',
]);
const DISTINCT = new Set(['Array', 'Set', 'Map', 'Promise', 'Date', 'RegExp', 'URL']);
const isKeyword = ({ form, name }, ...words) => form === 'keyword' && words.includes(name);
function primitiveOf({ form, name }) {
    if (form === 'keyword')
        return name === 'object' || name === 'intrinsic' ? undefined : name;
    if (form !== 'literal')
        return undefined;
    return name.startsWith('"') ? 'string' : /^[tf]/.test(name) ? 'boolean' : 'number';
}
const isObject = ({ form, name }) => form === 'object' ||
    form === 'function' ||
    name === 'tuple' ||
    name === 'object' ||
    BUILT_IN_OBJECTS.has(name);
function rivalsIn(target, source, { api }) {
    const names = new Set(source.parts.map(({ name }) => name));
    const isShared = ({ name }) => names.has(name);
    if (target.form !== 'union' || !target.parts.some(part => primitiveOf(part) && !isShared(part)))
        return target;
    return {
        ...target,
        parts: target.parts.filter(part => part.form !== 'reference' || !isShared(part) || api.lookUp(part)),
    };
}
function typeOf({ name, type, members, signatures, incomplete }) {
    const made = { text: name, name: '', parts: [] };
    if (type)
        return type;
    if (signatures)
        return signatures.length === 1
            ? { ...made, form: 'function', name: 'TSFunctionType', signature: signatures[0] }
            : undefined;
    return members && !incomplete ? { ...made, form: 'object', members } : undefined;
}
class Assignability {
    constructor(trustsParameters) {
        this.trustsParameters = trustsParameters;
        this.steps = 0;
        this.assumed = new Map();
    }
    holds(source, from, target, to) {
        if (!source || !target || ++this.steps > MOST_STEPS)
            return true;
        if (target.widened)
            return this.holds(source, from, target.widened, to);
        if (isKeyword(source, 'any', 'never') || isKeyword(target, 'any', 'unknown', 'void'))
            return true;
        if (source.form === 'union') {
            const rivals = rivalsIn(target, source, to);
            return source.parts.every(part => this.holds(part, from, primitiveOf(part) ? rivals : target, to));
        }
        if (target.form === 'intersection')
            return target.parts.every(part => this.holds(source, from, part, to));
        if (source.form === 'reference' && target.form === 'reference' && source.name === target.name)
            return this.namesakesHold(source, from, target, to);
        if (target.form === 'union' && this.holdsForOne(source, from, target, to))
            return true;
        const opened = this.open(source, from);
        if (opened !== source)
            return this.unlessAssumed(source, target, () => this.holds(opened, from, target, to));
        if (target.form === 'union')
            return source.form === 'parameter' && this.parameterHolds(source, from, target, to);
        const wanted = this.open(target, to);
        if (wanted !== target)
            return this.unlessAssumed(source, target, () => this.holds(source, from, wanted, to));
        if (source.form === 'intersection')
            return target.form === 'object' || source.parts.some(part => this.holds(part, from, target, to));
        if (source.form === 'parameter' || target.form === 'parameter')
            return this.parameterHolds(source, from, target, to);
        return this.plainHolds(source, from, target, to);
    }
    signatureHolds(source, from, target, to) {
        const rest = target.parameters.find(each => each.rest);
        const takesAll = source.parameters.every(({ type, optional, rest: isRest }, at) => {
            const given = target.parameters[at] ?? rest;
            return given ? this.holds(given.type, to, type, from) : optional === true || isRest === true;
        });
        return takesAll && this.holds(source.result, from, target.result, to);
    }
    holdsForOne(source, from, { parts }, to) {
        const has = (value) => parts.some(({ name }) => name === value);
        if (isKeyword(source, 'boolean') && has('true') && has('false'))
            return true;
        if (source.form === 'literal' && has(source.name))
            return true;
        return parts.some(part => isKeyword(part, 'void') ? isKeyword(source, 'void', 'undefined') : this.holds(source, from, part, to));
    }
    unlessAssumed(source, target, ask) {
        const targets = this.assumed.get(source) ?? new Set();
        if (targets.has(target))
            return true;
        this.assumed.set(source, targets.add(target));
        const answer = ask();
        targets.delete(target);
        return answer;
    }
    open(type, { api }) {
        const declared = type.form === 'reference' ? api.lookUp(type) : undefined;
        if (!declared)
            return type;
        if (declared.typeParameters?.length)
            this.trustsParameters = false;
        if (declared.kind === 'class')
            return {
                ...type,
                form: 'object',
                name: '',
                members: declared.incomplete || declared.foreign?.length ? undefined : declared.members,
            };
        return declared.kind === 'interface' || declared.kind === 'type' ? typeOf(declared) : undefined;
    }
    namesakesHold(source, from, target, to) {
        const isBuiltIn = BUILT_IN_OBJECTS.has(source.name) && source.name !== 'Record';
        const argumentsHold = source.parts.every((part, at) => {
            const other = target.parts[at];
            return this.holds(part, from, other, to) || (!isBuiltIn && this.holds(other, to, part, from));
        });
        if (!argumentsHold)
            return false;
        const [one, other] = [from.api.lookUp(source), to.api.lookUp(target)];
        if (!one ||
            !other ||
            one === other ||
            one.kind === 'class' ||
            isPublic(from.api, one) ||
            isPublic(to.api, other))
            return true;
        return this.unlessAssumed(source, target, () => this.holds(this.open(source, from), from, this.open(target, to), to));
    }
    parameterHolds(source, from, target, to) {
        if (!this.trustsParameters)
            return true;
        if (source.form === 'parameter' && target.form === 'parameter')
            return true;
        if (target.form === 'parameter')
            return to.isNew
                ? this.holds(source, from, target.parts[0], to)
                : primitiveOf(source) === undefined && source.form !== 'object' && !isObject(source);
        return from.isNew || this.holds(source.parts[0] ?? (0,model/* keyword */.Si)('unknown'), from, target, to);
    }
    plainHolds(source, from, target, to) {
        const [given, wanted] = [primitiveOf(source), primitiveOf(target)];
        if (given && wanted)
            return target.form === 'literal'
                ? source.name === target.name
                : given === wanted || (given === 'void' && wanted === 'undefined');
        if (wanted)
            return !isObject(source);
        if (given) {
            const mayBeAnything = target.form === 'object'
                ? !target.members?.size || target.members.has('length')
                : /^(?:Iterable|ArrayLike)$/.test(target.name) && given === 'string';
            return !isObject(target) || (mayBeAnything && !/^(?:null|undefined|void|unknown)$/.test(given));
        }
        if (source.signature && target.signature)
            return this.signatureHolds(source.signature, from, target.signature, to);
        const [own, others] = [source.members, target.members];
        if (own && others)
            return this.unlessAssumed(own, others, () => this.membersHold(own, from, others, to));
        if (source.form === 'other' && target.form === 'other' && source.name === target.name)
            return this.partsHold(source, from, target, to);
        if (WIDENINGS.some(names => names.includes(source.name) && names.indexOf(target.name) > names.indexOf(source.name)))
            return this.holds(source.parts[0], from, target.parts[0], to);
        if (source.name === 'tuple' && target.name.endsWith('Array'))
            return true;
        const isKnown = (type) => isObject(type) && (type.form !== 'object' || type.members !== undefined);
        if (DISTINCT.has(target.name) || target.name === 'tuple')
            return !isKnown(source);
        if (target.form === 'function')
            return !BUILT_IN_OBJECTS.has(source.name) && (own?.has('()') ?? true);
        return !(others &&
            source.form === 'function' &&
            [...others].some(([key, { required }]) => required && !key.endsWith('()')));
    }
    partsHold(source, from, target, to) {
        const isOpen = ({ parts }) => parts.some(({ name }) => name === 'rest' || name === 'optional');
        if (source.name === 'tuple') {
            if (isOpen(source) || isOpen(target))
                return true;
            return (source.parts.length === target.parts.length &&
                source.parts.every((part, at) => this.holds(part, from, target.parts[at], to)));
        }
        return source.parts.every((part, at) => this.holds(part, from, target.parts[at], to) || this.holds(target.parts[at], to, part, from));
    }
    membersHold(own, from, wanted, to) {
        return [...wanted].every(([key, member]) => {
            const given = own.get(key);
            if (member.unstable || (member.visibility ?? 'public') !== 'public' || key === 'constructor')
                return true;
            if (!given)
                return !member.required;
            const isOptional = (symbol) => symbol.required === false;
            if (member.required && isOptional(given))
                return false;
            return this.holds(typeOf(given), from, isOptional(member) ? orUndefined(typeOf(member)) : typeOf(member), to);
        });
    }
}
function orUndefined(type) {
    return (type && {
        ...type,
        form: 'union',
        name: '',
        parts: [type, UNDEFINED],
        members: undefined,
        signature: undefined,
    });
}

;// CONCATENATED MODULE: ./src/languages/javascript/compatibility.ts




const ALWAYS_INHERITED = new Set(['toString', 'toLocaleString', 'valueOf']);
const OFTEN_INHERITED = new Set(`name message stack cause on once off emit addListener removeListener removeAllListeners addEventListener
  removeEventListener dispatchEvent read write end pipe destroy get set has delete clear size length`.split(/\s+/));
const compatibility_isScope = ({ kind }) => /^(?:module|namespace|variable)$/.test(kind);
const typeIn = ({ symbols }) => symbols.slice(0, 2).find(([was]) => (0,model/* isType */.Xj)(was))?.[0];
function usageIn(context) {
    const type = typeIn(context);
    return type && flowOf(context.before, type);
}
function isSupplied(context) {
    const [type, usage] = [typeIn(context), usageIn(context)];
    if (!type || usage === 'out')
        return !type;
    return usage === 'both' || tablesIn(context.before).has(type.name) ? isArgument(context.before, type) : true;
}
function serves(before, after, flow, context) {
    const [was, is] = context.symbols[0] ?? [];
    const [old, now] = [
        { api: context.before, isNew: false },
        { api: context.after, isNew: true },
    ];
    const ask = () => new Assignability(was?.home === is?.home);
    return ((flow === 'out' || ask().holds(before, old, after, now)) &&
        (flow === 'in' || ask().holds(after, now, before, old)));
}
function flowAt(context) {
    const [was] = context.symbols[0] ?? [];
    if (!was || was.kind === 'enum member')
        return 'both';
    if (!typeIn(context) || (0,model/* hasModifier */.mp)(was, 'readonly'))
        return 'out';
    const usage = usageIn(context);
    if ((0,model/* isType */.Xj)(was))
        return usage === 'out' && was.type?.form !== 'union' ? 'out' : 'in';
    if (usage === undefined)
        return was.required ? 'both' : 'in';
    return usage === 'out' ? 'out' : 'in';
}
function fits(before, after, flow, context) {
    if (context.signatures) {
        const [, { parameters }] = context.signatures;
        const isOptional = parameters.some(({ type, optional }) => type === after && optional);
        return serves(before, isOptional ? orUndefined(after) : after, flow, context);
    }
    const [was, is] = context.symbols[0] ?? [];
    if (!was || !is || before !== was.type)
        return serves(before, after, flow, context);
    if (before.widened && was.kind === 'property' && !/\.[cm]?tsx?$/.test(was.file))
        return true;
    if (was.signatures && is.signatures)
        return true;
    if (was.kind === 'enum member')
        return !(0,model/* hasModifier */.mp)(was, 'explicit') || before.name === after.name;
    const way = flowAt(context);
    const isWider = (0,model/* isType */.Xj)(was) && usageIn(context) === 'out' && serves(before, after, 'out', context);
    const isOptional = is.required === false && typeIn(context) !== undefined;
    const [old, now] = isOptional ? [orUndefined(before), orUndefined(after)] : [before, after];
    return isWider || serves(old, now, way, context);
}
function lostAncestor(before, after, context) {
    if (!after.ancestors || after.incomplete || hasNewForeignBase(before, after))
        return undefined;
    const isNamed = (name) => before.foreign?.includes(name) === true ||
        exportsOf(context.after).some(each => each.name === name && each.kind === 'class');
    const lost = before.ancestors?.find(name => !after.ancestors?.includes(name) && isNamed(name));
    return lost && `no longer extends ${(0,util_text/* quote */.hD)(lost)}`;
}
const hasNewForeignBase = (before, after) => after.foreign?.some(name => !before.foreign?.includes(name)) ?? false;
function changedDefault(before, after, context) {
    const at = before.defaults?.findIndex((type, index) => !serves(type, after.defaults?.[index], 'both', context)) ?? -1;
    const name = after.typeParameters?.[at]?.name;
    return name && `changed the default of ${(0,util_text/* quote */.hD)(name)}`;
}
function reshaped(before, after, context) {
    const isAlike = ['type', 'signatures', 'members'].some(field => before[field] && after[field]);
    if (isAlike || before.kind === 'class' || after.kind === 'class' || (0,model/* isType */.Xj)(before) !== (0,model/* isType */.Xj)(after))
        return undefined;
    const [old, now] = [typeOf(before), typeOf(after)];
    if (serves(old, now, flowAt(context), context))
        return undefined;
    return after.type
        ? `changed its type to ${(0,util_text/* quote */.hD)(after.type.text, 60)}`
        : `is now ${after.signatures ? 'a function' : 'an object'}`;
}
function accessBreak(before, after, context) {
    const isWritable = (symbol) => !(0,model/* hasModifier */.mp)(symbol, 'readonly');
    if (before.kind !== 'property' || after.kind !== 'property')
        return undefined;
    if (isWritable(before) && !isWritable(after) && usageIn(context) !== 'in')
        return 'is now read-only';
    if (before.required && after.required === false && usageIn(context) === 'out')
        return 'is now optional';
    const [old, now] = [before.accepts ?? before.type, after.accepts];
    return isWritable(before) && now && !serves(old, now, 'in', context)
        ? `now takes only ${(0,util_text/* quote */.hD)(now.text, 60)}`
        : undefined;
}
function isExcused(before, after, found, context) {
    if (found === 'is now required')
        return !isSupplied(context);
    if (!found.includes('parameter') && !found.includes('result'))
        return false;
    if (found.startsWith('lost the parameter `_') && !/\.[cm]?tsx?$/.test(after.file))
        return true;
    const usage = usageIn(context);
    const [old, now] = [typeOf(before), typeOf(after)];
    return ((usage === 'in' || usage === 'both') &&
        old !== undefined &&
        now !== undefined &&
        serves(old, now, 'in', context));
}
function changed(before, after, found, context) {
    if (found && !isExcused(before, after, found, context))
        return found;
    return (lostAncestor(before, after, context) ??
        changedDefault(before, after, context) ??
        reshaped(before, after, context) ??
        accessBreak(before, after, context));
}
function removed(symbol, found, context) {
    const [was, is] = context.symbols[0] ?? [];
    if (!was || !is) {
        const subpath = symbol.name.startsWith('.') ? symbol.name : '.';
        return symbol.kind === 'module' || context.after.mayOffer(subpath)
            ? undefined
            : 'is no longer an entry point';
    }
    const hasSameShape = was.kind === is.kind ? !is.type : [model/* isType */.Xj, compatibility_isScope].some(test => test(was) && test(is)) && is.members;
    if (!hasSameShape || ALWAYS_INHERITED.has(symbol.name) || hasNewForeignBase(was, is))
        return undefined;
    if (is.foreign?.length && (symbol.overrides || OFTEN_INHERITED.has(symbol.name)))
        return undefined;
    if (symbol.home !== was.name && lostAncestor(was, is, context))
        return undefined;
    if (symbol.name === 'default' || symbol !== was.members?.get('default'))
        return found;
    return 'is no longer the default export';
}
const isOldClass = ({ name, file }, after) => /^[A-Z]/.test(name) && (after.kind === 'class' || !/\.[cm]?tsx?$/.test(file));
const compatibility = {
    infersTypeArguments: true,
    gained: { abstract: 'is now abstract' },
    lost: {
        value: 'is now only a type',
        type: 'can no longer be used as a type',
        require: 'can no longer be loaded with `require`',
    },
    fits,
    replaces: (before, after) => [before.kind, after.kind].sort().join() !== 'class,function' || isOldClass(before, after),
    changed,
    added: (symbol, found, context) => {
        const [was, is] = context.symbols[0] ?? [];
        return !symbol.unstable && was?.members && is?.exhaustive && isSupplied(context) ? found : undefined;
    },
    removed,
};

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/languages/javascript/source.ts
var source = __webpack_require__(8710);
;// CONCATENATED MODULE: ./src/languages/javascript/entries.ts




const ASIDE_FOLDER = (0,regex/* anyWord */.Ro)(`
  tests? specs? e2e __\\w+__ fixtures? testdata examples? samples? demos? playgrounds? templates? bench(?:marks?)?
  docs? website scripts vendor third_party`);
const ASIDE = (0,regex/* regex */.yG) `(?:^|/)(?:${ASIDE_FOLDER}|\.[^/]+)/`;
const TOOL_CONFIG = /^(?:\.|gulpfile|gruntfile)|\.conf(?:ig)?\.\w+$/i;
const NO_PROMISE = /(?:^|[/_-])(?:_|internals?\b|unstable|experimental|private\b)/;
const ANY_FILE = /^\.\/(?:dist|src|lib|build)\//;
const BUILT_FOLDER = (0,regex/* anyWord */.Ro)('dist(?:-\\w+)? lib build out(?:put)? pkg esm?\\d* f?esm\\d* cjs mjs umd commonjs types typings');
const BUILT = (0,regex/* regex */.yG) `^${BUILT_FOLDER}/`;
const EXTENSION = /(?:\.(?:d|esm?|cjs|umd|min|modern|module))*\.[cm]?[jt]sx?$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const DECLARATION_EXTENSIONS = ['.d.ts', '.d.mts', '.d.cts'];
const DEEPEST_CONDITION = 8;
const setOf = (0,values/* memoize */.Bj)((paths) => new Set(paths));
const isCode = ({ path }) => EXTENSION.test(path) || !(0,util_paths/* nameOf */.Vb)(path).includes('.');
function fileOf(paths, stem, extensions) {
    for (const name of [stem, (0,util_paths/* joinPath */.uJ)(stem, 'index')])
        for (const extension of extensions)
            if (setOf(paths).has(name + extension))
                return name + extension;
    return undefined;
}
function moduleAt(paths, path, prefersTypes = false) {
    const stem = path.replace(/\.[cm]?[jt]sx?$/, '');
    const declared = () => fileOf(paths, stem, DECLARATION_EXTENSIONS);
    const own = setOf(paths).has(path) && stem !== path ? path : fileOf(paths, stem, SOURCE_EXTENSIONS);
    return prefersTypes ? (declared() ?? own) : (own ?? declared());
}
function stemsOf(target) {
    const stem = target.replace(EXTENSION, '');
    if (!BUILT.test(stem))
        return [stem];
    const names = stem.split('/');
    const tails = [1, 2, 3]
        .map(count => names.slice(count).join('/'))
        .filter((_, at) => at === 0 || isFormat(names[at]));
    const under = (folder) => tails.filter(Boolean).map(tail => (0,util_paths/* joinPath */.uJ)(folder, tail));
    return [...under('src'), ...under('source'), stem, ...under('lib'), ...under('')];
}
const isFormat = (name = '') => BUILT.test(`${name}/`) || /^(?:src|node|browser|default|dev\w*|prod\w*)$/.test(name);
function targetsOf(value, conditions = []) {
    if (typeof value === 'string')
        return [{ path: (0,util_paths/* joinPath */.uJ)('', value), conditions }];
    if (typeof value !== 'object' || value === null || conditions.length > DEEPEST_CONDITION)
        return [];
    return Object.entries(value).flatMap(([key, inner]) => targetsOf(inner, [...conditions, key]));
}
function declaredBy(manifest) {
    const { exports, source, module, main, types, typings, bin } = manifest;
    if ((0,values/* isRecord */.u4)(exports) && Object.keys(exports).some(key => key.startsWith('.')))
        return new Map(Object.entries(exports).map(([subpath, value]) => [subpath, targetsOf(value)]));
    const commands = targetsOf(bin).map(({ path }) => path);
    const targets = targetsOf(exports ?? { source, module, main, types, typings });
    const own = targets.filter(({ path }) => !commands.includes(path));
    if (own.length === 0 && (targets.length > 0 || bin !== undefined))
        return new Map();
    return new Map([['.', own.length > 0 ? own : targetsOf('index.js')]]);
}
const starPattern = (text) => new RegExp(`^${text.split('*', 2).map(regex/* escapePattern */.MP).join('(.+)')}$`);
function starValues(targets, folder, paths) {
    const stems = targets.flatMap(({ path }) => path.includes('*') ? [path.replace(EXTENSION, ''), ...stemsOf(path)] : []);
    for (const stem of stems) {
        const pattern = starPattern((0,util_paths/* joinPath */.uJ)(folder, stem));
        const found = paths.flatMap(path => (EXTENSION.test(path) && pattern.exec(path.replace(EXTENSION, ''))?.[1]) || []);
        if (found.length > 0)
            return stem === '*'
                ? []
                : (0,values/* unique */.Am)(found.map(value => value.replace(/\/index$/, ''))).filter(value => !/^index$|\//.test(value));
    }
    return [];
}
function entriesOf(manifest, folder, paths) {
    const find = (stems, extensions) => stems.reduce((found, stem) => found ?? fileOf(paths, (0,util_paths/* joinPath */.uJ)(folder, stem), extensions), undefined);
    const isRequirable = ({ path, conditions }) => !(0,source/* isDeclarationFile */.BA)(path) &&
        !conditions.some(name => /^(?:import|module|source)$/.test(name)) &&
        (conditions.includes('require') ||
            /\.c[jt]s$/.test(path) ||
            (manifest.type !== 'module' && !/\.m[jt]s$/.test(path)));
    function entry(subpath, all) {
        const targets = all.filter(isCode);
        const stems = targets.flatMap(({ path }) => stemsOf(path));
        const usual = targets.some(({ path }) => BUILT.test(path))
            ? ['src', 'source', 'lib', ''].map(each => (0,util_paths/* joinPath */.uJ)(each, subpath))
            : [];
        const exact = targets
            .map(({ path }) => (0,util_paths/* joinPath */.uJ)(folder, path))
            .find(path => setOf(paths).has(path) && !(0,source/* isDeclarationFile */.BA)(path));
        const found = find([...stems, ...usual], SOURCE_EXTENSIONS);
        const code = exact?.replace(EXTENSION, '') === found?.replace(EXTENSION, '') ? exact : found;
        const types = code && /\.[cm]?tsx?$/.test(code) ? undefined : find(stems, DECLARATION_EXTENSIONS);
        return { subpath, code, types, isCode: targets.length > 0, canBeRequired: targets.some(isRequirable) };
    }
    const declared = declaredBy(manifest);
    const blocked = [...declared].filter(([, targets]) => targets.length === 0).map(([key]) => starPattern(key));
    const entries = [...declared].flatMap(([subpath, targets]) => {
        if (!subpath.includes('*'))
            return targets.length > 0 ? [entry(subpath, targets)] : [];
        if (ANY_FILE.test(subpath))
            return [];
        return starValues(targets.filter(isCode), folder, paths)
            .map(value => ({ value, own: subpath.replace('*', () => value) }))
            .filter(({ own }) => !declared.has(own) && !blocked.some(pattern => pattern.test(own)))
            .map(({ value, own }) => entry(own, targets.map(each => ({ ...each, path: each.path.replaceAll('*', () => value) }))));
    });
    return entries.filter(({ subpath }) => !NO_PROMISE.test(subpath));
}
function manifestOf(text) {
    try {
        const manifest = JSON.parse(text);
        return (0,values/* isRecord */.u4)(manifest) ? manifest : undefined;
    }
    catch {
        return undefined;
    }
}
const isPublished = ({ private: isPrivate, engines }) => isPrivate !== true && isPrivate !== 'true' && !((0,values/* isRecord */.u4)(engines) && 'vscode' in engines);
async function librariesOf(files) {
    const { paths } = files;
    const manifests = paths.filter(path => (0,util_paths/* nameOf */.Vb)(path) === 'package.json');
    const isAside = (path) => ASIDE.test(path.replace(/^packages\/[^/]+\/package\.json$/, ''));
    const texts = await files.read(manifests.filter(path => !isAside(path)));
    const packages = [...texts].flatMap(([file, text]) => {
        const [manifest, path] = [manifestOf(text), (0,util_paths/* folderOf */.yS)(file)];
        if (!manifest || (path && !(manifest.name ?? manifest.main ?? manifest.exports)))
            return [];
        const name = typeof manifest.name === 'string' ? manifest.name : (0,util_paths/* nameOf */.Vb)(path);
        return [{ name, path, manifest, entries: entriesOf(manifest, path, paths) }];
    });
    const workspace = new Map(packages.map(each => [each.name, each]));
    const folders = new Set(packages.map(({ path }) => path));
    return packages.flatMap(({ name, path, manifest, entries }) => {
        const sources = entries.flatMap(({ code, types }) => [code ?? [], types ?? []].flat());
        if (!isPublished(manifest) || sources.length === 0)
            return [];
        const prefix = path && `${path}/`;
        const topOf = (file) => /^[^/]+\//.exec(file.slice(prefix.length))?.[0] ?? '';
        const [tops, own] = [
            new Set(['src/', 'lib/', ...sources.map(topOf)]),
            new Set([`${prefix}package.json`, ...sources]),
        ];
        const dependsOn = (file) => {
            if (own.has(file))
                return true;
            if (!file.startsWith(prefix) || (0,util_paths/* pathAndFolders */.QT)((0,util_paths/* folderOf */.yS)(file)).find(each => folders.has(each)) !== path)
                return false;
            const [inner, top] = [file.slice(prefix.length), topOf(file)];
            return top && tops.has(top) ? true : tops.has('') && !ASIDE.test(inner) && !TOOL_CONFIG.test(inner);
        };
        const subpaths = manifest.exports === undefined
            ? undefined
            : [...declaredBy(manifest)].filter(([, targets]) => targets.length > 0).map(([key]) => key);
        return [
            { name, path, entries, subpaths, workspace, dependsOn, settings: JSON.stringify([entries, subpaths]) },
        ];
    });
}

;// CONCATENATED MODULE: ./src/languages/javascript/inherit.ts
function namesIn(type) {
    const parts = type?.form === 'union' ? type.parts : type ? [type] : [];
    return parts.every(({ form }) => form === 'literal')
        ? parts.map(({ name }) => name.replaceAll('"', ''))
        : undefined;
}
function mapped({ name, parts }, members) {
    if (name === 'Readonly')
        return members;
    if (name === 'Partial' || name === 'Required')
        return new Map(Array.from(members, ([key, member]) => [key, { ...member, required: name === 'Required' }]));
    const listed = name === 'Pick' || name === 'Omit' ? namesIn(parts[1]) : undefined;
    return listed && new Map([...members].filter(([key]) => listed.includes(key) === (name === 'Pick')));
}
function inheriting(lookUp) {
    const done = new Map();
    function shapeOf(type) {
        if (type.form === 'object')
            return { members: type.members };
        if (type.form === 'intersection') {
            const shapes = type.parts.map(shapeOf);
            const members = new Map(shapes.flatMap(shape => [...(shape?.members ?? [])]));
            return shapes.some(Boolean)
                ? { members, incomplete: shapes.some(shape => !shape || shape.incomplete) }
                : undefined;
        }
        if (type.form !== 'reference')
            return undefined;
        const declared = lookUp(type);
        if (declared) {
            const whole = complete(declared);
            const own = [...(whole.members ?? [])].filter(([key]) => key !== 'constructor' && !key.startsWith('static '));
            return whole.exhaustive || whole.kind === 'class'
                ? { members: new Map(own), incomplete: whole.incomplete }
                : undefined;
        }
        const inner = type.parts[0] && shapeOf(type.parts[0]);
        const members = inner?.members && mapped(type, inner.members);
        return members && { members, incomplete: inner.incomplete };
    }
    function completeClass(symbol) {
        const [base, ...mixed] = symbol.bases ?? [];
        const declared = base && lookUp(base);
        const parent = declared && complete(declared);
        const { file, line } = symbol;
        const implicit = {
            name: 'constructor',
            kind: 'method',
            file,
            line,
            signatures: [{ parameters: [] }],
            unknown: Boolean(base),
        };
        const inherited = parent?.kind === 'class' ? (parent.members ?? []) : [['constructor', implicit]];
        const isForeign = base && !parent && /^[\w$.]+$/.test(base.name);
        return {
            ...symbol,
            members: new Map([...inherited, ...(symbol.members ?? [])]),
            incomplete: symbol.incomplete === true ||
                mixed.length > 0 ||
                (base && !isForeign && (parent?.kind !== 'class' || parent.incomplete)),
            ancestors: base ? [parent?.name ?? base.name, ...(parent?.ancestors ?? [])] : [],
            foreign: isForeign ? [base.name] : (parent?.foreign ?? []),
        };
    }
    function completeType(symbol) {
        const shapes = (symbol.type ? [symbol.type] : (symbol.bases ?? [])).map(shapeOf);
        if (symbol.type && !shapes[0])
            return symbol;
        const members = new Map([...shapes, symbol].flatMap(shape => [...(shape?.members ?? [])]));
        const incomplete = shapes.some(shape => !shape || shape.incomplete);
        return { ...symbol, type: undefined, members, incomplete, exhaustive: true };
    }
    function completeScope(symbol, own) {
        const members = new Map();
        const whole = { ...symbol, members };
        done.set(symbol, whole);
        for (const [key, member] of own)
            members.set(key, complete(member));
        return whole;
    }
    function complete(symbol) {
        const known = done.get(symbol);
        if (known)
            return known;
        const { kind, members, bases, type } = symbol;
        const isType = kind === 'type' ? type !== undefined : kind === 'interface' && Boolean(bases?.length);
        if (kind !== 'class' && !isType)
            return members && /^(?:module|namespace|entry point)$/.test(kind)
                ? completeScope(symbol, members)
                : symbol;
        done.set(symbol, { ...symbol, incomplete: true });
        const whole = isType ? completeType(symbol) : completeClass(symbol);
        done.set(symbol, whole);
        return whole;
    }
    return complete;
}

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/time-limit.ts + 1 modules
var time_limit = __webpack_require__(7425);
;// CONCATENATED MODULE: ./src/languages/javascript/modules.ts







const SMALL_FILE = 32 * limits/* KIB */.nH;
const FEW_PARENTHESES = 6;
function mayBeSlow(text) {
    if (text.length > SMALL_FILE)
        return true;
    let depth = 0;
    for (const character of text.match(/[()]/g) ?? []) {
        depth = character === '(' ? depth + 1 : Math.max(0, depth - 1);
        if (depth > FEW_PARENTHESES)
            return true;
    }
    return false;
}
let outliner;
const parser = async (text, path) => {
    const { outlineOf } = (outliner ??= await Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(191)]).then(__webpack_require__.bind(__webpack_require__, 9191)));
    if (!mayBeSlow(text))
        return outlineOf(text, path);
    const share = (1 + (2 * text.length) / limits/* LIMITS */.b1.sourceCharacters) / 3;
    return (0,time_limit/* withinTime */.d)(share * limits/* LIMITS */.b1.parseMilliseconds, () => outlineOf(text, path));
};
const SOURCE_ALIAS = /^(?:[@~#]|src)\//;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
const neededBy = (0,values/* memoize */.Bj)(({ locals, exports, stars, mentions }) => {
    const needed = new Set(stars);
    const bindings = new Set([...exports.values()].map(({ binding }) => binding));
    for (const name of mentions)
        bindings.add(locals.get(name));
    for (const binding of bindings)
        if (binding && 'from' in binding)
            needed.add(binding.from);
        else if (binding && 'local' in binding)
            bindings.add(locals.get(binding.local));
    return [...needed];
});
const targetsIn = (0,values/* memoize */.Bj)(() => new Map());
class Modules {
    constructor(library, files) {
        this.library = library;
        this.files = files;
        this.gaps = [];
        this.outlines = new Map();
        this.exported = new Map();
        this.following = new Set();
    }
    async load(entries) {
        const asked = new Set(entries);
        for (let paths = [...asked]; paths.length > 0;) {
            const parsed = await this.files.parse(paths, parser);
            paths = [];
            for (const [path, outline] of parsed) {
                this.outlines.set(path, outline);
                for (const target of neededBy(outline).map(from => this.targetOf(from, path)))
                    if (target !== undefined && !asked.has(target)) {
                        asked.add(target);
                        paths.push(target);
                    }
            }
        }
    }
    exportsAt(path) {
        const outline = this.outlines.get(path ?? '');
        if (!outline)
            return { members: new Map(), places: new Map(), incomplete: true };
        const known = this.exported.get(outline);
        if (known)
            return known;
        const exported = {
            members: new Map(),
            places: new Map(),
            incomplete: outline.isDynamic || outline.isScript === true,
        };
        this.exported.set(outline, exported);
        if (outline.isDynamic)
            this.gaps.push({ file: outline.path, problem: 'has exports that only running it would show' });
        for (const [name, each] of outline.exports) {
            exported.members.set(name, this.exportOf(outline, name, each));
            exported.places.set(name, { file: outline.path, line: each.line });
        }
        for (const from of outline.stars)
            this.addAll(exported, outline, from);
        if (outline.isWhole)
            this.addProperties(exported, outline);
        return exported;
    }
    lookUp({ name, file = '' }) {
        const outline = this.outlines.get(file);
        const [local = '', ...inner] = name.split('.');
        const found = inner.reduce((owner, key) => owner?.members?.get(key), outline && this.follow(outline, { local }));
        return found?.unknown ? undefined : found;
    }
    addAll(exported, outline, from) {
        const target = this.targetOf(from, outline.path);
        if (target === undefined)
            this.cannotFollow(outline, from);
        const { members, incomplete } = this.exportsAt(target);
        exported.incomplete ||= incomplete;
        for (const [name, symbol] of members)
            if (name !== 'default' && !exported.members.has(name))
                exported.members.set(name, symbol);
    }
    addProperties(exported, outline) {
        const whole = exported.members.get('default');
        if (!whole)
            return;
        exported.incomplete ||= whole.unknown === true || whole.incomplete === true;
        const isPlain = whole.kind !== 'class' && !whole.signatures && !whole.unknown;
        if (isPlain)
            exported.members.delete('default');
        else if (whole.kind === 'function')
            exported.members.set('default', { ...whole, members: undefined });
        for (const [key, member] of whole.members ?? []) {
            if (outline.exports.has(member.name))
                continue;
            if (whole.kind !== 'class')
                exported.members.set(key, { ...member, modifiers: member.modifiers ?? ['value'] });
            else if (key.startsWith('static '))
                exported.members.set(member.name, { ...member, unstable: true });
        }
    }
    exportOf(outline, name, { binding, line, isHidden, isTypeOnly }) {
        const found = this.follow(outline, binding);
        const unknown = {
            name,
            kind: 'export',
            file: outline.path,
            line,
            unknown: true,
            unstable: (0,source/* isHiddenName */.sg)(name),
        };
        let symbol = found ?? unknown;
        if (symbol.name !== name && (name !== 'default' || symbol.kind === 'module'))
            symbol = {
                ...symbol,
                name,
                unstable: (0,source/* isHiddenName */.sg)(name) || (symbol.unstable && !(0,source/* isHiddenName */.sg)(symbol.name)),
            };
        if (isTypeOnly && symbol.modifiers?.includes('value'))
            symbol = { ...symbol, modifiers: symbol.modifiers.filter(word => word !== 'value') };
        return isHidden ? { ...symbol, unstable: true } : symbol;
    }
    follow(outline, binding) {
        if (!binding || this.following.has(binding))
            return undefined;
        if ('symbol' in binding)
            return binding.symbol;
        this.following.add(binding);
        const found = 'local' in binding
            ? this.follow(outline, outline.locals.get(binding.local))
            : this.imported(outline, binding.from, binding.name);
        this.following.delete(binding);
        return found;
    }
    imported(outline, from, name) {
        const path = this.targetOf(from, outline.path);
        if (path === undefined && /^\.\.?\/(?!.*\.(?![cm]?[jt]sx?$)\w+$)/.test(from))
            this.cannotFollow(outline, from);
        const target = this.outlines.get(path ?? '');
        if (!target)
            return undefined;
        if (name !== '*' && (name !== '=' || target.isWhole))
            return this.find(target, name === '=' ? 'default' : name, new Set());
        const exported = this.exportsAt(path);
        return { name: 'default', kind: 'module', file: target.path, line: 1, modifiers: ['value'], ...exported };
    }
    find(outline, name, seen) {
        const own = outline.exports.get(name);
        if (own)
            return this.exportOf(outline, name, own);
        if (outline.isWhole)
            return this.find(outline, 'default', seen)?.members?.get(name);
        seen.add(outline);
        for (const from of outline.stars) {
            const target = this.outlines.get(this.targetOf(from, outline.path) ?? '');
            const found = target && !seen.has(target) && this.find(target, name, seen);
            if (found)
                return found;
        }
        return undefined;
    }
    cannotFollow({ path }, from) {
        this.gaps.push({ file: path, problem: `names ${(0,util_text/* quote */.hD)(from)}, which cannot be followed` });
    }
    targetOf(from, importer) {
        const known = targetsIn(this.library).get(importer) ?? new Map();
        if (!known.has(from))
            targetsIn(this.library).set(importer, known.set(from, this.locate(from, importer)));
        return known.get(from);
    }
    locate(from, importer) {
        const prefersTypes = /\.d\.[cm]?ts$/.test(importer);
        const at = (folder, path) => moduleAt(this.files.paths, (0,util_paths/* joinPath */.uJ)(folder, path), prefersTypes);
        if (from.startsWith('.'))
            return at((0,util_paths/* folderOf */.yS)(importer), from);
        if (SOURCE_ALIAS.test(from))
            return at(this.library.path, from.replace(SOURCE_ALIAS, 'src/'));
        const name = PACKAGE_NAME.exec(from)?.[0] ?? '';
        const entry = this.library.workspace
            .get(name)
            ?.entries.find(({ subpath }) => subpath === `.${from.slice(name.length)}`);
        return entry?.types ?? entry?.code;
    }
}

;// CONCATENATED MODULE: ./src/languages/javascript/reader.ts






function namesOnly(code, declared) {
    return new Map(Array.from(code, ([name, symbol]) => [
        name,
        { ...symbol, unknown: true, unstable: declared.get(name)?.unstable ?? !declared.has(name) },
    ]));
}
function symbolsOf(entry, library, modules) {
    const { subpath, code, types, canBeRequired } = entry;
    const file = (0,util_paths/* joinPath */.uJ)(library.path, 'package.json');
    const name = subpath === '.' ? library.name || subpath : subpath;
    const point = { name, kind: 'entry point', file, line: 1, unqualified: true };
    if (entry.isCode && !code && !types)
        modules.gaps.push({ file, problem: `has no source for ${(0,util_text/* quote */.hD)(subpath)}` });
    const exported = modules.exportsAt(code);
    const modifiers = canBeRequired ? ['require'] : [];
    if (!types)
        return [[subpath, { ...point, modifiers, ...exported }]];
    const declared = modules.exportsAt(types);
    return [
        [subpath, { ...point, modifiers, ...exported, members: namesOnly(exported.members, declared.members) }],
        [`types ${subpath}`, { ...point, ...declared, kind: 'module' }],
    ];
}
async function read(library, files) {
    const { entries, subpaths } = library;
    const modules = new Modules(library, files);
    await modules.load(entries.flatMap(({ code, types }) => [code ?? [], types ?? []].flat()));
    const complete = inheriting(reference => modules.lookUp(reference));
    const symbols = entries.flatMap(entry => symbolsOf(entry, library, modules));
    const isExpanded = (key) => entries.some(({ subpath }) => starPattern(key).test(subpath) && !subpaths?.includes(subpath));
    return {
        members: new Map(symbols.map(([key, symbol]) => [key, complete(symbol)])),
        gaps: modules.gaps,
        lookUp(reference) {
            const declared = modules.lookUp(reference);
            return declared && complete(declared);
        },
        mayOffer: subpath => subpaths?.some(key => starPattern(key).test(subpath) && !isExpanded(key)) ?? true,
    };
}
const reader = { libraries: librariesOf, read, compatibility: compatibility };


/***/ }),

/***/ 8710:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: function() { return /* binding */ isDeclarationFile; },
/* harmony export */   cA: function() { return /* binding */ lineOf; },
/* harmony export */   kL: function() { return /* binding */ Source; },
/* harmony export */   sg: function() { return /* binding */ isHiddenName; }
/* harmony export */ });
const HIDING_TAG = /(?:^|[\s*])@(?:internal|private|hidden|ignore|experimental|unstable|alpha|beta)(?![\w/-])/;
const HIDING_NAME = /^(?:static )?(?:_.|#|ɵ|unstable_|experimental_|internal_|unsafe_)/i;
const LONGEST_TEXT = 200;
const SPACE = /\s*/y;
const isDeclarationFile = (path) => /\.d\.[cm]?ts$/.test(path);
const isHiddenName = (name) => HIDING_NAME.test(name);
const lineOf = (node) => node.loc?.start.line ?? 1;
class Source {
    constructor(path, text, comments) {
        this.path = path;
        this.text = text;
        this.mentions = new Set();
        this.docs = new Map();
        for (const { type, value, start = 0, end = 0 } of comments) {
            SPACE.lastIndex = end;
            SPACE.test(text);
            const isDoc = type === 'CommentBlock' || value.trimStart().startsWith('@');
            const doc = isDoc ? value : this.docs.get(start);
            if (doc !== undefined)
                this.docs.set(SPACE.lastIndex, doc);
        }
    }
    get isTyped() {
        return /\.[cm]?tsx?$/.test(this.path);
    }
    docOf(node) {
        return this.docs.get(node.start ?? 0) ?? '';
    }
    isHidden(node) {
        return HIDING_TAG.test(this.docOf(node));
    }
    codeOf({ start, end }) {
        return this.text.slice(start ?? 0, end ?? 0);
    }
    show(node) {
        return this.codeOf(node)
            .slice(0, LONGEST_TEXT)
            .replace(/\/\*[^]*?(?:\*\/|$)|\s\/\/.*/g, '')
            .replace(/\s+/g, ' ');
    }
    keyOf({ key, computed }) {
        if (key.type === 'StringLiteral' || key.type === 'NumericLiteral')
            return String(key.value);
        if (!computed)
            return key.type === 'Identifier' ? key.name : undefined;
        return /^Symbol\.\w+$/.test(this.show(key)) ? `[${this.show(key)}]` : undefined;
    }
}


/***/ })

};
;