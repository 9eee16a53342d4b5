"use strict";
exports.id = 4779;
exports.ids = [4779,8836];
exports.modules = {

/***/ 64779:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reader: function() { return /* binding */ reader; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/languages/tree-sitter/outline.ts
var outline = __webpack_require__(58134);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/languages/rust/attributes.ts

const UNSTABLE_NAME = /^_|(?:^|[-_])(?:unstable|nightly|experimental|internals?|private|bench|fuzzing)(?:$|[-_])/;
const BUILT_IN = (0,regex/* exactWord */.Wg)(`
  allow automatically_derived cfg cold default deny deprecated derive doc expect export_name forbid inline must_use
  no_mangle non_exhaustive path repr serde skip target_feature track_caller warn`);
const lastSegment = (path) => path.slice(path.lastIndexOf(':') + 1).trim();
function splitList(text, separator = ',') {
    const parts = [''];
    let depth = 0;
    for (const [token] of text.matchAll(/"[^"]*"|->|\w+|[^]/g)) {
        if ('([{<'.includes(token))
            depth++;
        if (')]}>'.includes(token))
            depth--;
        parts.push(depth === 0 && token === separator ? '' : `${parts.pop() ?? ''}${token}`);
    }
    return parts.map(part => part.trim()).filter(Boolean);
}
function readAttribute(text) {
    const [, path = '', list, assigned] = /^\s*([\w:]+)\s*(?:\(([^]*)\)|=([^]*))?/.exec(text) ?? [];
    const [name, value] = [lastSegment(path), (list ?? assigned ?? '').trim()];
    if (name === 'unsafe')
        return readAttribute(value);
    if (name !== 'cfg_attr')
        return [{ name, value }];
    const [condition = '', ...applied] = splitList(value);
    return requirements(condition).includes('test') ? [] : applied.flatMap(readAttribute);
}
function requirements(condition) {
    const list = /^all\s*\(([^]*)\)$/.exec(condition)?.[1];
    return list === undefined ? [condition] : splitList(list).flatMap(requirements);
}
const has = (attributes, wanted) => attributes.some(({ name }) => name === wanted);
const entriesOf = (attributes, wanted) => attributes.flatMap(({ name, value }) => (name === wanted ? splitList(value) : []));
const conditionsOf = (attributes) => entriesOf(attributes, 'cfg').flatMap(requirements);
const isForTests = (attributes) => conditionsOf(attributes).some(condition => condition === 'test' || condition === 'doctest');
function marksOf(attributes) {
    if (attributes.length === 0)
        return {};
    const conditions = conditionsOf(attributes);
    const hidden = entriesOf(attributes, 'doc').includes('hidden') && !has(attributes, 'deprecated');
    const flags = conditions.flatMap(text => (text.startsWith('not') ? [] : (text.match(/[\w-]+/g) ?? [])));
    return {
        hidden,
        unstable: hidden || has(attributes, 'unstable') || flags.some(flag => UNSTABLE_NAME.test(flag)),
        features: conditions.flatMap(text => /^feature\s*=\s*"(.*)"$/.exec(text)?.[1] ?? []),
    };
}
function marked(item, { hidden, unstable, features = [] }) {
    if (!unstable && features.length === 0)
        return item;
    return {
        ...item,
        hidden: item.hidden === true || hidden,
        unstable: item.unstable === true || unstable,
        features: [...(item.features ?? []), ...features],
    };
}
const generatorsOf = (attributes) => attributes.flatMap(({ name, value }) => (BUILT_IN.test(name) ? [] : { name, text: `#[${name}(${value})]` }));
function layoutOf(attributes) {
    return [
        ...entriesOf(attributes, 'repr').map(entry => `repr(${entry.replace(/\s|(?<=packed)\(1\)/g, '')})`),
        ...entriesOf(attributes, 'target_feature').flatMap(entry => splitList(/"(.*)"/.exec(entry)?.[1] ?? '').map(feature => `target_feature(${feature})`)),
    ].filter(word => word !== 'repr(Rust)');
}

;// CONCATENATED MODULE: ./src/languages/rust/graph.ts


const headOf = (type) => /^(?:for<[^>]*> ?|&(?:'\w+ )?(?:mut )?|dyn )*([\w:]*)/.exec(type)?.[1]?.replace(/::$/, '') ?? '';
const pathsIn = (type) => type.match(/(?<!['\w])[A-Za-z_]\w*(?:::\w+)*/g) ?? [];
const TYPE_KINDS = new Set(['struct', 'enum', 'union', 'trait', 'type alias']);
class Graph {
    constructor(modules, names) {
        this.modules = modules;
        this.names = names;
        this.publicModules = new Map();
        this.publicNames = new Map();
        this.blanketTraits = new Set();
        this.impls = new Map();
        this.homes = new Map();
        this.expanded = (0,values/* memoize */.Bj)((call) => {
            const used = new Set([call]);
            for (const { text } of used)
                for (const [, name = ''] of text.matchAll(/\b(\w+)!/g))
                    for (const macro of this.macros.get(name) ?? [])
                        used.add(macro);
            return { name: call.name, text: [...used].map(({ text }) => text).join(' ') };
        });
        this.macros = (0,values/* groupBy */.$z)(modules.flatMap(({ block }) => block.macros), ({ name }) => name);
        for (const module of modules)
            for (const each of [...module.block.items, ...module.block.impls])
                this.homes.set(each, module);
        this.isPartlyUnread = modules.some(({ isUnread }) => isUnread);
        this.findPublic();
        for (const { block } of modules)
            for (const impl of block.impls)
                this.attach(impl);
    }
    adopt(item, original) {
        const home = this.homes.get(original);
        if (home)
            this.homes.set(item, home);
        return item;
    }
    declaration(path, user) {
        return this.bindings(path, user).find(({ item }) => TYPE_KINDS.has(item.kind))?.item;
    }
    typeAt(path, user) {
        let item = this.declaration(path, user);
        for (const seen = new Set(); item?.kind === 'type alias' && !seen.has(item);) {
            seen.add(item);
            item = this.declaration(headOf(item.type?.text ?? ''), item);
        }
        return item;
    }
    original(item) {
        if (item.kind !== 'type alias' || !item.type)
            return item;
        const parameters = (item.typeParameters ?? []).map(({ name }) => name);
        const [path = '', ...passed] = pathsIn(item.type.text);
        const target = item.type.text.startsWith(path) ? this.declaration(path, item) : undefined;
        const isRenaming = passed.join() === parameters.join() && target?.typeParameters?.length === passed.length;
        return isRenaming && target.kind !== 'type alias' ? target : item;
    }
    meaning(path, user) {
        const item = this.declaration(path, user);
        const names = item
            ? [item.name, ...(this.publicNames.get(item) ?? [])]
            : this.bindings(path, user).map(each => each.item.name);
        return { item, names: [lastSegment(path), ...names] };
    }
    namesPrivate(type, user) {
        return pathsIn(type).some(path => {
            const item = this.declaration(path, user);
            return item !== undefined && item.kind !== 'type alias' && !this.publicNames.has(item);
        });
    }
    bindings(path, user) {
        const home = this.homes.get(user);
        return home ? this.names.resolve(home, path.split('::')) : [];
    }
    findPublic() {
        this.publicModules.set(this.modules[0], this.names.exports(this.modules[0]));
        for (const { bindings } of this.publicModules.values())
            for (const binding of bindings) {
                const { module, item, name } = binding;
                if (binding.unstable === true || item.unstable)
                    continue;
                if (module && !this.publicModules.has(module))
                    this.publicModules.set(module, { ...this.names.exports(module), via: binding });
                const target = item.kind === 'type alias' ? this.typeAt(headOf(item.type?.text ?? ''), item) : undefined;
                for (const each of target ? [item, target] : [item])
                    this.publicNames.set(each, [...(this.publicNames.get(each) ?? []), name]);
            }
    }
    attach(impl) {
        const { target, trait = '', parameters } = impl;
        if (trait && parameters.includes(target))
            this.blanketTraits.add(lastSegment(headOf(trait)));
        for (const path of [headOf(target), ...pathsIn(trait)]) {
            const owner = parameters.includes(path) ? undefined : this.typeAt(path, impl);
            if (!owner)
                continue;
            this.impls.set(owner, [...(this.impls.get(owner) ?? []), impl]);
            return;
        }
    }
}

;// CONCATENATED MODULE: ./src/languages/rust/traits.ts



const IMPLIED = {
    Clone: 'Sized ToOwned',
    Copy: 'Clone',
    Default: 'Sized',
    Eq: 'PartialEq',
    PartialOrd: 'PartialEq',
    Ord: 'Eq PartialOrd',
    Display: 'ToString',
    Error: 'Debug Display',
    Any: "'static",
    Fn: 'FnMut',
    FnMut: 'FnOnce',
    Future: 'IntoFuture',
    Iterator: 'IntoIterator',
    DoubleEndedIterator: 'Iterator',
    ExactSizeIterator: 'Iterator',
    BufRead: 'Read',
    DerefMut: 'Deref',
};
const ALLOWS_DYN = (0,regex/* exactWord */.Wg)(`Any Debug Display Error Iterator Read Send Sync Unpin Write ToString IntoIterator 'static`);
const PREVENTS_DYN = (0,regex/* exactWord */.Wg)('Sized Eq Hash Ord');
const traitName = (bound) => bound.startsWith("'") ? bound : lastSegment(headOf(bound));
function withImplied(names) {
    const all = new Set(names);
    for (const name of all)
        if (Object.hasOwn(IMPLIED, name))
            for (const other of IMPLIED[name]?.split(' ') ?? [])
                all.add(other);
    return all;
}
function lineage(trait, declaration) {
    const [own, foreign] = [new Set([trait]), new Set()];
    for (const each of own)
        for (const bound of each.bounds ?? []) {
            if (bound.subject !== 'Self' || /^'(?!static)/.test(bound.trait))
                continue;
            const parent = declaration(headOf(bound.trait), each);
            if (parent)
                own.add(parent);
            else
                foreign.add(traitName(bound.trait));
        }
    return { own: [...own], foreign: withImplied(foreign) };
}
const itemsOf = (trait) => [...(trait.members?.values() ?? [])];
function needsPrivate(trait, graph) {
    const isOutOfReach = ({ hidden, signatures: [signature] = [] }) => hidden === true ||
        [...(signature?.parameters.map(({ type }) => type) ?? []), signature?.result].some(type => type && graph.namesPrivate(type.text, trait));
    return ((!graph.publicNames.has(trait) && !graph.blanketTraits.has(trait.name)) ||
        trait.generators?.some(({ name }) => name === 'sealed') === true ||
        itemsOf(trait).some(item => item.required && isOutOfReach(item)));
}
function describeTrait(trait, graph) {
    const { own, foreign } = lineage(trait, (path, user) => graph.declaration(path, user));
    const isSealed = foreign.has('Sealed') || own.some(each => needsPrivate(each, graph));
    const isBlanket = own.some(each => graph.blanketTraits.has(each.name) && (each === trait || !graph.publicNames.has(each)));
    const closedBy = isSealed ? 'seal' : isBlanket ? 'blanket' : undefined;
    const items = own.flatMap(itemsOf);
    const preventsDyn = items.some(item => item.preventsDyn) || [...foreign].some(name => PREVENTS_DYN.test(name));
    const isExpanded = own.every(({ generators = [], incomplete }) => generators.length === 0 && !incomplete);
    const allowsDyn = [...foreign].every(name => ALLOWS_DYN.test(name)) || undefined;
    const parents = [
        ...own.slice(1).map(each => graph.publicNames.get(each) ?? []),
        ...[...foreign].map(name => [name]),
    ];
    return {
        closedBy,
        exhaustive: !closedBy && !graph.isPartlyUnread,
        parents,
        supertypes: parents.flat().filter(name => name !== 'Sealed'),
        isDynCompatible: isExpanded ? !preventsDyn && allowsDyn : undefined,
        callable: closedBy && new Set(items.map(({ name }) => name)),
    };
}

;// CONCATENATED MODULE: ./src/languages/rust/types.ts



const ANY = { names: [], parts: [] };
const MOST_TERMS = 200;
const C_ALIAS = /^c_(?!void)|_t$/;
const BORROWS_AS = (0,regex/* exactWord */.Wg)('String:str Vec:\\[ PathBuf:Path OsString:OsStr CString:CStr array:\\[');
const POINTER = (0,regex/* exactWord */.Wg)('Arc Box Rc Cow');
const withoutLifetimes = (text) => text.replace(/for<[^>]*> ?|(?: ?\+ ?)?'\w+,? ?/g, '').replaceAll('<>', '');
const parametersAt = ({ symbols }) => symbols
    .slice(0, 3)
    .flatMap(({ signatures, typeParameters, within }) => [
    ...(signatures?.[0]?.typeParameters ?? typeParameters ?? []).map(({ name }) => name),
    ...(within?.parameters ?? []),
]);
function termOf(written, place, given, budget) {
    const text = written.trim();
    if (budget.terms-- <= 0)
        return ANY;
    const inner = (part) => termOf(part, place, given, budget);
    const [, sign, rest = ''] = /^(&mut |&|\*mut |\*const |impl |dyn )(.*)/.exec(text) ?? [];
    if (sign === 'impl ' || sign === 'dyn ') {
        const traits = splitList(rest, '+').filter(bound => !bound.startsWith('use'));
        return { names: [sign], parts: traits.map(inner) };
    }
    if (sign)
        return { names: [sign], parts: [inner(rest)] };
    if (text.startsWith('(')) {
        const parts = splitList(text.slice(1, -1)).map(inner);
        return parts[0] && parts.length === 1 ? parts[0] : { names: [`(${parts.length}`], parts };
    }
    if (text.startsWith('[')) {
        const [element = '', length] = splitList(text.slice(1, -1), ';');
        if (length === undefined)
            return { names: ['['], parts: [inner(element)] };
        return {
            names: ['array'],
            parts: [inner(element), /^\d+$/.test(length) ? { names: [length], parts: [] } : ANY],
        };
    }
    const [, binding] = /^\w+ ?= ?(.*)/.exec(text) ?? [];
    if (binding)
        return inner(binding);
    const [, called, list = '', result = '()'] = /^(?:\w+::)*(fn|Fn\w*)\(([^()]*)\)(?: ?-> ?(.*))?$/.exec(text) ?? [];
    if (called)
        return { names: [called], parts: [inner(`(${list.replace(/\w+: /g, '')})`), inner(result)] };
    const [, path, passed = ''] = /^(?:::)?(\w+(?:::\w+)*)(?:(?:::)?<(.*)>)?$/.exec(text) ?? [];
    return path ? namedTerm(path, splitList(passed).map(inner), place, given, budget) : ANY;
}
function namedTerm(path, parts, place, given, budget) {
    const [first = '', associated] = path.split('::');
    const { api, symbols } = place;
    if (first === 'Self' && !associated) {
        const target = symbols.find(({ within }) => within)?.within?.target;
        const owner = symbols.find(({ shape, kind }) => kind === 'enum' || kind === 'trait' || (shape && kind !== 'variant'));
        return target
            ? termOf(withoutLifetimes(target), place, given, budget)
            : { names: [owner?.name ?? first], parts };
    }
    const known = given.get(first);
    if (first === 'Self' || known) {
        const isOpen = first === 'Self' && symbols.some(({ kind }) => kind === 'trait');
        return associated ? (isOpen ? { names: [path], parts } : ANY) : (known ?? ANY);
    }
    if (C_ALIAS.test(path.split('::').at(-1) ?? ''))
        return ANY;
    const meanings = symbols.map(user => api.meaning(path, user));
    const { item, names } = meanings.find(each => each.names.length > 1) ?? api.meaning(path, symbols[0]);
    if (item?.kind !== 'type alias' || !item.type)
        return { names, parts };
    const passed = new Map((item.typeParameters ?? []).map(({ name }, at) => [name, parts[at] ?? ANY]));
    return termOf(withoutLifetimes(item.type.text), { api, symbols: [item] }, passed, budget);
}
const PARAMETER = 'type parameter';
const isGeneric = ({ names }) => names[0] === PARAMETER || names[0] === 'impl ';
function read(text, place) {
    const given = new Map(parametersAt(place).map(name => [name, { names: [PARAMETER], parts: [] }]));
    return termOf(withoutLifetimes(text), place, given, { terms: MOST_TERMS });
}
function matches(before, after, generalises) {
    if (before.names.length === 0 || after.names.length === 0)
        return true;
    if (isGeneric(after) && (generalises || isGeneric(before)))
        return true;
    if (!before.names.some(name => after.names.includes(name)))
        return false;
    if (before.names[0] === 'dyn ')
        return (before.parts.length === after.parts.length &&
            before.parts.every(old => after.parts.some(now => matches(old, now, generalises))));
    return before.parts.every((old, at) => matches(old, after.parts[at] ?? ANY, generalises));
}
function coerces(from, to, same) {
    const [[sign], [wanted], [source = ANY], [target = ANY]] = [from.names, to.names, from.parts, to.parts];
    if (sign === undefined || !sign.startsWith('&') || (wanted !== '&' && wanted !== sign))
        return false;
    const [name = '', other = ''] = [source.names[0], target.names[0]];
    const isSmart = POINTER.test(name) && same(source.parts[0] ?? ANY, target);
    return (same(source, target) ||
        isSmart ||
        (other === 'dyn ' && name !== other) ||
        BORROWS_AS.test(`${name}:${other}`));
}
const isImplemented = ({ before }) => before.symbols.slice(0, 2).some(({ kind, exhaustive }) => kind === 'trait' && exhaustive);
function serves(before, after, flow, places) {
    const [old, now] = [read(before, places.before), read(after, places.after)];
    const hasGrown = parametersAt(places.after).length > parametersAt(places.before).length;
    const same = (a, b) => matches(a, b, flow === 'in' || hasGrown);
    if (flow === 'both')
        return same(old, now);
    if (flow === 'in')
        return same(old, now) || coerces(old, now, same);
    if (old.names[0] !== 'impl ')
        return same(old, now) || coerces(now, old, (a, b) => same(b, a));
    if (now.names[0] !== 'impl ')
        return true;
    const promised = withImplied(splitList(withoutLifetimes(after).slice('impl '.length), '+').map(traitName));
    return old.parts.every(part => {
        const namesake = now.parts.find(({ names }) => names[0] === part.names[0]);
        return namesake
            ? same(part, namesake)
            : part.names.length === 0 || part.names.some(name => promised.has(name));
    });
}

;// CONCATENATED MODULE: ./src/languages/rust/generics.ts




const parameterNames = ({ signatures, typeParameters }) => (signatures?.[0]?.typeParameters ?? typeParameters ?? []).map(({ name }) => name);
function genericsBreak(before, after, places) {
    const [were, are] = [parameterNames(before), parameterNames(after)];
    if (before.lifetimes !== undefined && after.lifetimes !== undefined && before.lifetimes !== after.lifetimes)
        return `has ${after.lifetimes > before.lifetimes ? 'more' : 'fewer'} lifetime parameters`;
    if (were.some((name, at) => name !== are[at] && are.includes(name)) &&
        were.every(name => are.includes(name)))
        return 'has its type parameters in another order';
    if (were.length !== are.length)
        return before.kind === 'method' && isImplemented(places) && 'has other type parameters';
    return boundsBreak(before, after, places);
}
function guaranteed(bounds, { api, symbols }) {
    const names = bounds.flatMap(({ trait }) => {
        const meanings = symbols.map(user => api.meaning(headOf(trait), user));
        const item = meanings.find(each => each.item)?.item;
        const parents = item && lineage(item, (path, user) => api.meaning(path, user).item);
        const inherited = parents ? [...parents.own.map(({ name }) => name), ...parents.foreign] : [];
        return [traitName(trait), ...meanings.flatMap(each => each.names), ...inherited];
    });
    return withImplied(names);
}
function boundsBreak(before, after, places) {
    const about = (subject, { bounds = [] }) => bounds.filter(each => each.subject === subject);
    const isSized = ({ trait }) => trait !== '?Sized';
    if (before.kind === 'associated type' && !isImplemented(places))
        return undefined;
    for (const { subject, shown, trait } of after.bounds ?? []) {
        const [old, now] = [about(subject, before), about(subject, after)];
        const name = traitName(trait);
        if (old.some(each => each.trait === trait) || !name || /^(?:Sized$|'(?!static))/.test(name))
            continue;
        const isComparable = subject.startsWith('argument')
            ? old.length > 0
            : /^(?:inner|outer) /.test(subject) || (subject === 'Self' && before.kind === 'associated type');
        const keepsOld = old
            .filter(isSized)
            .every(each => now.some(other => traitName(other.trait) === traitName(each.trait)));
        const inherited = subject.startsWith('outer') && places.before.symbols[1] ? about(subject, places.before.symbols[1]) : [];
        const had = guaranteed([...old, ...inherited], places.before);
        if (isComparable && keepsOld && !had.has(name) && !places.after.api.blanketTraits.has(name))
            return `now needs ${(0,util_text/* quote */.hD)(`${subject === 'Self' ? after.name : shown}: ${trait}`)}`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/languages/rust/names.ts


const isMacro = ({ kind }) => kind.endsWith('macro');
const keyOf = ({ name, item }) => name + (isMacro(item) ? '!' : item.kind === 'module' ? '::' : '');
class Names {
    constructor(modules, importsFromRoot) {
        this.modules = modules;
        this.importsFromRoot = importsFromRoot;
        this.found = (0,values/* memoize */.Bj)(() => new Map());
        this.declared = (0,values/* memoize */.Bj)((module) => {
            const bind = (item, inner) => ({
                name: item.name,
                isPublic: item.visibility !== 'private',
                item,
                module: inner,
            });
            const macros = module === this.root ? this.modules.flatMap(({ block }) => block.items.filter(isMacro)) : [];
            const items = [...module.block.items.filter(item => !isMacro(item)), ...macros];
            const bindings = [
                ...items.map(item => bind(item)),
                ...module.children.map(child => bind(child.item, child)),
            ];
            return (0,values/* groupBy */.$z)(bindings, ({ name }) => name);
        });
        this.imports = (0,values/* memoize */.Bj)(({ block }) => (0,values/* groupBy */.$z)(block.imports, ({ name }) => name));
        this.following = new Set();
        this.globSources = new Map();
        this.root = modules[0];
    }
    resolve(from, path) {
        let bindings = [{ name: 'self', isPublic: true, item: from.item, module: from }];
        for (const name of path) {
            const owner = bindings.find(({ module }) => module) ?? bindings.find(({ item }) => item.kind === 'enum');
            if (!owner)
                return [];
            const jump = name === 'super' ? owner.module?.parent : name === 'self' ? owner.module : undefined;
            const module = name === 'crate' ? this.root : jump;
            bindings = module ? [{ name, isPublic: true, item: module.item, module }] : this.inside(owner, name);
            bindings = bindings.map(binding => marked(binding, { features: owner.module?.item.features }));
        }
        return bindings;
    }
    exports(module, seen = new Set()) {
        const own = new Set([...this.declared(module).keys(), ...this.imports(module).keys()]);
        own.delete('*');
        own.delete('_');
        const bindings = [...own].flatMap(name => this.named(module, name));
        const taken = new Set(bindings.map(keyOf));
        const result = {
            bindings: bindings.filter(({ isPublic }) => isPublic),
            blindGlobs: [],
            calls: [...module.block.calls],
        };
        seen.add(module);
        for (const glob of this.imports(module).get('*') ?? []) {
            if (!glob.isPublic)
                continue;
            const sources = this.follow(module, glob).filter(({ module, item }) => module ?? item.kind === 'enum');
            if (sources.length === 0 || sources.some(source => source.module?.isUnread ?? source.item.unknown))
                result.blindGlobs.push([module.file, glob.path.join('::')]);
            for (const source of sources) {
                if (source.module && seen.has(source.module))
                    continue;
                const inner = source.module && this.exports(source.module, seen);
                const offered = inner?.bindings ??
                    [...(source.item.members?.keys() ?? [])].flatMap(name => this.inside(source, name));
                const way = marked(glob, { features: source.item.features });
                result.bindings.push(...offered.filter(each => !taken.has(keyOf(each))).map(each => marked({ ...each }, way)));
                result.blindGlobs.push(...(inner?.blindGlobs ?? []));
                result.calls.push(...(inner?.calls ?? []));
            }
        }
        return result;
    }
    follow(module, { path }) {
        const isRelative = path[0] === 'self' || path[0] === 'super';
        const absolute = path[0] === '' ? path.slice(1) : path;
        const fromRoot = this.importsFromRoot && !isRelative ? this.resolve(this.root, absolute) : [];
        return fromRoot.length > 0 ? fromRoot : this.resolve(module, path);
    }
    inside({ module, item }, name) {
        if (module)
            return this.lookUp(module, name);
        const variant = item.members?.get(name);
        return variant ? [{ name, isPublic: true, item: { ...variant, required: false, unknown: true } }] : [];
    }
    once(use, follow) {
        if (this.following.has(use))
            return [];
        this.following.add(use);
        const bindings = follow();
        this.following.delete(use);
        return bindings;
    }
    named(module, name) {
        const imported = (this.imports(module).get(name) ?? []).flatMap(use => this.once(use, () => {
            const { isPublic, line } = use;
            const item = {
                name: use.path.at(-1) ?? name,
                kind: 're-export',
                file: module.file,
                line,
                unknown: true,
            };
            const targets = this.follow(module, use).filter(target => target.isPublic || !isPublic);
            const isInCrate = () => this.follow(module, { path: use.path.slice(0, 1) }).some(each => each.module);
            const deadEnd = targets.length === 0 && isPublic && isInCrate() ? use.path.join('::') : undefined;
            const bindings = targets.length > 0 ? targets : [{ name, isPublic, item, deadEnd }];
            return bindings.map(binding => marked({ ...binding, name, isPublic }, use));
        }));
        return [...(this.declared(module).get(name) ?? []), ...imported];
    }
    lookUp(module, name) {
        const known = this.found(module).get(name);
        if (known)
            return known;
        const own = this.named(module, name);
        const bindings = own.length > 0 ? own : this.throughGlobs(module, name, new Set([module]));
        if (this.following.size === 0)
            this.found(module).set(name, bindings);
        return bindings;
    }
    throughGlobs(module, name, seen) {
        for (const glob of this.imports(module).get('*') ?? []) {
            if (!this.globSources.has(glob)) {
                this.globSources.set(glob, []);
                this.globSources.set(glob, this.follow(module, glob));
            }
            for (const { module: source } of this.globSources.get(glob) ?? []) {
                if (!source || seen.has(source))
                    continue;
                const own = this.named(source, name);
                const bindings = own.length > 0 ? own : this.throughGlobs(source, name, seen.add(source));
                if (bindings.length > 0)
                    return bindings;
            }
        }
        return [];
    }
}

;// CONCATENATED MODULE: ./src/languages/rust/removals.ts



const isTransparent = ({ text }) => !text.startsWith('#') &&
    /\bmacro_rules!|\bpub\b/.test(text) &&
    !/\[<|concat_idents|include!|::\*/.test(text);
function isProvidedOtherwise(symbol, { before, after }) {
    const [old, now] = [before, after].map(({ api, symbols }) => symbols[0] ?? api);
    if (!old || !now || symbol.kind === 'feature')
        return false;
    if (isMacro(symbol) && after.api.isPartlyUnread)
        return true;
    const word = symbol.trait ? traitName(symbol.trait) : symbol.name;
    const isNew = ({ text }) => !old.generators?.some(each => each.text === text);
    const mayDeclare = (call) => !isTransparent(call) || new RegExp(`\\b${word.replace(/\W/g, '')}\\b`).test(call.text);
    const isData = symbol.kind === 'variant' || symbol.kind === 'field';
    if (!isData && now.generators?.some(call => isNew(call) && mayDeclare(call)))
        return true;
    if ('callable' in now && now.callable?.has(word) && symbol.kind === 'method')
        return true;
    const others = [...(now.members?.values() ?? [])].filter(({ visibility }) => visibility !== 'private');
    if (!symbol.trait)
        return others.some(other => other.name === symbol.name && (other.unknown ?? symbol.unknown));
    const at = (place, item) => ({ ...place, symbols: [item, ...place.symbols] });
    const covers = (other) => {
        const places = { before: at(before, symbol), after: at(after, other) };
        const [target = '', otherTarget = ''] = [symbol.within?.target, other.within?.target];
        return (other.trait !== undefined &&
            target.startsWith('&') === otherTarget.startsWith('&') &&
            serves(symbol.trait ?? '', other.trait, 'in', places) &&
            serves(target, otherTarget, 'in', places));
    };
    return after.api.blanketTraits.has(word) || others.some(covers);
}

;// CONCATENATED MODULE: ./src/languages/rust/compatibility.ts




function placesOf({ before, after, symbols }) {
    return {
        before: { api: before, symbols: symbols.map(([old]) => old) },
        after: { api: after, symbols: symbols.map(([, now]) => now) },
    };
}
function fits(before, after, flow, context) {
    if (before.text === after.text)
        return true;
    const places = placesOf(context);
    if (isImplemented(places))
        return serves(before.text, after.text, 'both', places);
    if (before.isReceiver && after.isReceiver) {
        const isCopy = places.after.symbols[1]?.members?.has('impl Copy') === true;
        if (before.text === 'Self' ? after.text === '&Self' : after.text === 'Self' && isCopy)
            return true;
    }
    const [was, is] = [before, after].map(({ text }) => text.startsWith("&'static"));
    if (context.signatures &&
        was !== is &&
        (flow === 'in' ? is && before.text.startsWith('&') : was && /^&[^']/.test(after.text)))
        if (flow === 'in' || context.signatures[1].parameters.some(({ type }) => type?.text.startsWith('&')))
            return false;
    return serves(before.text, after.text, flow, places);
}
function modifierBreak(before, after, places) {
    if (!before.modifiers || !after.modifiers)
        return undefined;
    const gained = after.modifiers.filter(word => !before.modifiers?.includes(word));
    const lost = before.modifiers.filter(word => !after.modifiers?.includes(word));
    const isStrict = isImplemented(places);
    const showsFields = [...(before.members?.values() ?? [])].some(each => each.kind === 'field' && each.visibility === 'public');
    const breaksByComing = (word) => /^(?:async|mut|repr\((?:packed|align)|target_feature)/.test(word) ||
        (word === 'unsafe' && (before.kind !== 'trait' || isStrict)) ||
        (word === 'non_exhaustive' && before.exhaustive === true);
    const breaksByGoing = (word) => /^(?:async|const|mut|extern|export_name|repr\((?!transparent))/.test(word) ||
        (word === 'repr(transparent)' && (showsFields || before.kind === 'enum')) ||
        (word === 'unsafe' && isStrict);
    const [came, went] = [gained.find(breaksByComing), lost.find(breaksByGoing)];
    if (lost.includes('self'))
        return 'no longer takes `self`';
    if (gained.includes('self') && isStrict)
        return 'now takes `self`';
    if (went === 'extern "Rust"')
        return `is now ${(0,util_text/* quote */.hD)(gained.find(word => word.startsWith('extern')) ?? '')}`;
    return came ? `is now ${(0,util_text/* quote */.hD)(came)}` : went && `is no longer ${(0,util_text/* quote */.hD)(went)}`;
}
function shapeBreak(before, after) {
    const isWritten = before.exhaustive === true && before.shape !== 'named';
    return (isWritten &&
        after.shape &&
        before.shape !== after.shape &&
        `is no longer a ${before.shape ?? ''} ${before.kind}`);
}
function traitBreak(before, after, { after: { api } }) {
    if (api.isPartlyUnread)
        return undefined;
    if (before.exhaustive && after.closedBy === 'seal')
        return 'is now sealed, so other crates cannot implement it';
    const demanded = after.parents?.find(names => names.length > 0 &&
        !names.some(name => before.supertypes?.includes(name) === true || api.blanketTraits.has(name)))?.[0];
    if (before.exhaustive && after.exhaustive && demanded)
        return `now needs its implementers to be ${(0,util_text/* quote */.hD)(demanded)}`;
    return before.isDynCompatible && after.isDynCompatible === false && 'can no longer be used with `dyn`';
}
function featureBreak(before, after, places) {
    const { api } = places.after;
    const needed = (items) => items.flatMap(({ features = [] }) => features);
    if (before.kind === 'feature') {
        const [name = ''] = needed([before]);
        const isPromised = (other) => api.members?.get(`feature "${other}"`)?.unstable === false;
        const lost = [...places.before.api.enabledBy(name)].find(other => isPromised(other) && !api.enabledBy(name).has(other));
        return lost && `no longer turns on ${(0,util_text/* quote */.hD)(lost)}`;
    }
    if (!after.features?.length || after.trait)
        return undefined;
    const implied = ['default', ...needed(places.before.symbols), ...needed(places.after.symbols.slice(1))];
    const fresh = after.features.find(feature => !implied.some(name => api.enabledBy(name).has(feature)));
    return fresh && `now needs the feature ${(0,util_text/* quote */.hD)(fresh)}`;
}
function changed(before, after, found, context) {
    const places = placesOf(context);
    if (after.visibility === 'private') {
        const owners = placesOf({ ...context, symbols: context.symbols.slice(1) });
        return isProvidedOtherwise(before, owners) ? undefined : 'is no longer public';
    }
    if (after.hidden && before.kind !== 'implementation')
        return 'is now hidden from the public API';
    if (before.kind !== after.kind)
        return found;
    const [was, is] = [before, after].map(({ modifiers }) => modifiers?.includes('async'));
    if (was !== is && found?.includes('its result'))
        return undefined;
    const reason = modifierBreak(before, after, places) ||
        shapeBreak(before, after) ||
        found ||
        genericsBreak(before, after, places) ||
        (before.kind === 'trait' && traitBreak(before, after, places)) ||
        (before.discriminant &&
            after.discriminant &&
            before.discriminant !== after.discriminant &&
            `changed its value from ${before.discriminant} to ${after.discriminant}`) ||
        featureBreak(before, after, places);
    return reason || undefined;
}
const compatibility = {
    separator: '::',
    exactSignatures: true,
    infersTypeArguments: true,
    fits,
    changed,
    replaces(before, after) {
        const isOpaque = !before.exhaustive &&
            ![...(before.members?.values() ?? [])].some(each => each.kind === 'field' && each.visibility === 'public');
        if (before.flow === 'out')
            return after.flow === 'out';
        const isType = ['struct', 'enum', 'union'].includes(before.kind);
        return (isType &&
            (after.kind === 'type alias' ||
                (before.kind !== 'enum' && after.kind !== 'trait' && Boolean(after.members) && isOpaque)));
    },
    added(symbol, found) {
        if (!found || (symbol.unstable && !symbol.hidden))
            return undefined;
        if (symbol.kind === 'variant')
            return 'is a new variant of an enum that is not `non_exhaustive`';
        return symbol.kind === 'field'
            ? 'is a new field, which literals and patterns lack'
            : 'is new, and has no default for implementers';
    },
    removed: (symbol, found, context) => (isProvidedOtherwise(symbol, placesOf(context)) ? undefined : found),
};

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/workspace/cargo.ts
var cargo = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/workspace/manifests.ts
var workspace_manifests = __webpack_require__(98959);
;// CONCATENATED MODULE: ./src/languages/rust/crates.ts





const ASIDE = (0,regex/* inFolder */._z)('tests? test[-_]crates testdata fixtures examples? benches fuzz xtask vendor target');
function isProgram(name, manifest, path, files) {
    const binary = (0,workspace_manifests/* listOf */.c3)(manifest.bin)
        .map(entry => (0,workspace_manifests/* tableAt */.af)(entry))
        .find(entry => entry.name === name || entry.path === 'src/main.rs');
    return binary ? !binary['required-features'] : files.has((0,paths/* joinPath */.uJ)(path, 'src/main.rs'));
}
function featuresOf(manifest, file, text) {
    const written = Object.entries((0,workspace_manifests/* tableAt */.af)(manifest, 'features')).map(([name, list]) => [name, (0,workspace_manifests/* textsOf */.CB)(list)]);
    const listed = new Set(written.flatMap(([name, list]) => (name === 'default' ? [] : list)));
    const optional = [manifest, ...Object.values((0,workspace_manifests/* tableAt */.af)(manifest, 'target'))]
        .flatMap(table => Object.entries((0,workspace_manifests/* tableAt */.af)(table, 'dependencies')))
        .flatMap(([name, entry]) => ((0,workspace_manifests/* tableAt */.af)(entry).optional && !listed.has(`dep:${name}`) ? name : []));
    const lists = new Map([
        ['default', []],
        ...optional.map(name => [name, []]),
        ...written,
    ]);
    const features = [...lists.keys()].map((name) => {
        const key = new RegExp(`^"?${(0,regex/* escapePattern */.MP)(name)}"?\\s*=`, 'gm');
        key.lastIndex = optional.includes(name) ? 0 : text.indexOf('[features]');
        const line = text.slice(0, key.exec(text)?.index ?? 0).split('\n').length;
        const unstable = UNSTABLE_NAME.test(name) || (optional.includes(name) && listed.has(name));
        return { name: `feature "${name}"`, kind: 'feature', file, line, unstable, features: [name] };
    });
    const own = (list) => list.map(entry => entry.replace(/\/.*/, '')).filter(name => lists.has(name));
    return { features, enables: new Map([...lists].map(([name, list]) => [name, own(list)])) };
}
async function findCrates(files) {
    const texts = await files.read(files.paths.filter(path => (0,paths/* nameOf */.Vb)(path) === cargo/* cargo */.Z.manifest && !ASIDE.test(path)));
    const manifests = new workspace_manifests/* Manifests */.H9(texts);
    manifests.read = async (file) => (0,workspace_manifests/* tableAt */.af)((await files.parse([file], workspace_manifests/* tomlData */.jj)).get(file));
    const crates = [];
    for (const [file, text] of texts) {
        const declared = await cargo/* cargo */.Z.describe(file, manifests);
        if (!declared || declared.isPrivate)
            continue;
        const { name, manifest } = declared;
        const path = (0,paths/* folderOf */.yS)(file);
        const rootFile = (0,paths/* joinPath */.uJ)(path, (0,workspace_manifests/* textOf */.b6)((0,workspace_manifests/* tableAt */.af)(manifest, 'lib').path) ?? 'src/lib.rs');
        const kinds = (0,workspace_manifests/* textsOf */.CB)((0,workspace_manifests/* tableAt */.af)(manifest, 'lib')['crate-type']);
        const isForeign = kinds.length > 0 && kinds.every(kind => kind === 'cdylib' || kind === 'staticlib');
        if (!files.has(rootFile) || isForeign || isProgram(name, manifest, path, files))
            continue;
        const sources = (0,paths/* folderOf */.yS)(rootFile) && `${(0,paths/* folderOf */.yS)(rootFile)}/`;
        const { features, enables } = featuresOf(manifest, file, text);
        crates.push({
            name,
            path,
            rootFile,
            isEdition2015: ((0,workspace_manifests/* tableAt */.af)(manifest, 'package').edition ?? '2015') === '2015',
            features,
            enables,
            settings: JSON.stringify([rootFile, ...enables]),
            dependsOn: changed => changed === file || (changed.startsWith(sources) && !changed.startsWith(`${sources}bin/`)),
        });
    }
    return crates;
}

// EXTERNAL MODULE: ./src/languages/tree-sitter/line.ts
var line = __webpack_require__(53768);
// EXTERNAL MODULE: ./src/languages/tree-sitter/parse.ts + 1 modules
var tree_sitter_parse = __webpack_require__(18836);
;// CONCATENATED MODULE: ./src/languages/rust/items.ts



const tidy = (text) => text.replace(/\s+/g, ' ').replace(/(?<=[(<[]) |,? (?=[)>\]])/g, '');
const textAt = (node, field) => tidy(node.childForFieldName(field)?.text ?? '');
const attributesIn = (node) => readAttribute(node.firstNamedChild?.text ?? '');
function declarationsIn(list, file) {
    const found = [];
    let [attributes, visibility] = [[]];
    for (const node of list?.namedChildren ?? []) {
        const { type } = node;
        if (type === 'attribute_item')
            attributes.push(...attributesIn(node));
        else if (type === 'visibility_modifier')
            visibility = node.text;
        else {
            const isPublic = visibility ? visibility === 'pub' : /^pub\s+[^\s(]/.test(node.text);
            const inner = type === 'expression_statement' ? node.firstNamedChild : null;
            if (!isForTests(attributes))
                found.push({ node: inner ?? node, attributes, isPublic, file });
            [attributes, visibility] = [[], undefined];
        }
    }
    return found;
}
function baseItem({ node, attributes, isPublic, file }, kind, name) {
    name ??= textAt(node, 'name').replace(/^r#/, '');
    const visibility = isPublic ? 'public' : 'private';
    return { name, kind, file, line: (0,line/* lineOf */.c)(node), visibility, ...marksOf(attributes) };
}
function genericsOf(node, outer) {
    const all = node
        .childForFieldName('type_parameters')
        ?.namedChildren.filter(({ type }) => type !== 'attribute_item') ?? [];
    const own = all.filter(({ type }) => type !== 'lifetime_parameter');
    const typeParameters = own.map(each => ({
        name: textAt(each, 'name'),
        optional: Boolean(each.childForFieldName('default_type') ?? each.childForFieldName('value')),
    }));
    const placeOf = (name) => {
        const at = typeParameters.findIndex(each => each.name === name);
        if (at >= 0)
            return `${outer ? 'inner' : 'outer'} ${at}`;
        return outer?.includes(name) ? `outer ${outer.indexOf(name)}` : name;
    };
    const boundsOf = (holder, shown) => splitList(textAt(holder, 'bounds').slice(1), '+').map(trait => ({
        subject: placeOf(shown),
        shown,
        trait,
    }));
    const predicates = node.namedChildren.find(({ type }) => type === 'where_clause')?.namedChildren ?? [];
    const bounds = [
        ...boundsOf(node, 'Self'),
        ...own.flatMap(each => boundsOf(each, textAt(each, 'name'))),
        ...predicates.flatMap(each => boundsOf(each, textAt(each, 'left'))),
    ];
    return { typeParameters, lifetimes: all.length - own.length, bounds };
}
function parameterOf({ node }) {
    if (node.type === 'self_parameter') {
        const borrow = /^&(?:\s*'\w+)?\s*(mut)?/.exec(node.text);
        return {
            name: 'self',
            type: { text: `${borrow ? (borrow[1] ? '&mut ' : '&') : ''}Self`, isReceiver: true },
        };
    }
    const name = textAt(node, 'pattern');
    return { name, type: { text: textAt(node, 'type') || tidy(node.text), isReceiver: name === 'self' } };
}
const needsSized = ({ bounds }) => bounds.some(({ subject, trait }) => subject === 'Self' && lastSegment(trait) === 'Sized');
function functionItem(declaration, outer) {
    const { node, attributes, file } = declaration;
    const item = baseItem(declaration, outer ? 'method' : 'function');
    const generics = genericsOf(node, outer ?? []);
    const parameters = declarationsIn(node.childForFieldName('parameters'), file).map(parameterOf);
    const words = node.namedChildren.find(({ type }) => type === 'function_modifiers')?.text ?? '';
    const written = textAt(node, 'return_type') || '()';
    const future = /^impl (?:\w+::)*Future\b(?:<Output ?= ?(.*)>)?/.exec(splitList(written, '+')[0] ?? '');
    const result = future ? future[1] : written;
    const abi = words.includes('extern') ? (/"(.*)"/.exec(words)?.[1] ?? 'C') : 'Rust';
    const linkName = has(attributes, 'no_mangle') ? `"${item.name}"` : entriesOf(attributes, 'export_name')[0];
    const hasReceiver = parameters[0]?.type?.isReceiver === true;
    const modifiers = [
        ...(words.match(/\b(?:const|async|unsafe)\b/g) ?? []),
        ...layoutOf(attributes),
        `extern "${abi}"`,
        ...(future ? ['async'] : []),
        ...(hasReceiver ? ['self'] : []),
        ...(linkName ? [`export_name = ${linkName}`] : []),
    ];
    const types = parameters.map(({ type }) => type?.text ?? '');
    const isStatic = !hasReceiver || generics.typeParameters.length > 0 || modifiers.includes('async');
    const argumentBounds = types.flatMap((text, at) => splitList(/^impl (.*)/.exec(text)?.[1] ?? '', '+').map(trait => ({
        subject: `argument ${at}`,
        shown: parameters[at]?.name ?? '',
        trait,
    })));
    const { typeParameters } = generics;
    return {
        ...item,
        modifiers,
        bounds: [...generics.bounds, ...argumentBounds],
        signatures: [{ parameters, result: result ? { text: result } : undefined, typeParameters }],
        required: node.type === 'function_signature_item',
        preventsDyn: !needsSized(generics) &&
            (isStatic || /\bimpl\b|\bSelf\b(?!::| as)/.test([...types.slice(1), written].join())),
    };
}
function withFields(item, { node, attributes, file }) {
    const body = node.childForFieldName('body');
    const shape = !body ? 'unit' : body.type === 'field_declaration_list' ? 'named' : 'tuple';
    const declared = declarationsIn(body, file);
    const fields = declared.map((field, at) => {
        const isPublic = field.isPublic || item.kind === 'variant';
        return {
            ...baseItem({ ...field, isPublic }, 'field', shape === 'tuple' ? String(at) : undefined),
            type: { text: shape === 'tuple' ? tidy(field.node.text) : textAt(field.node, 'type') },
            required: item.kind !== 'union',
        };
    });
    const isOpen = has(attributes, 'non_exhaustive');
    return {
        ...item,
        shape,
        members: new Map(fields.map(field => [`.${field.name}`, field])),
        exhaustive: !isOpen && fields.every(({ visibility, hidden }) => visibility === 'public' && !hidden),
        modifiers: [...layoutOf(attributes), ...(isOpen ? ['non_exhaustive'] : [])],
        generators: [attributes, ...declared.map(field => field.attributes)].flatMap(generatorsOf),
    };
}
function withVariants(item, { node, attributes, file }) {
    const declared = declarationsIn(node.childForFieldName('body'), file);
    const values = declared.map(variant => textAt(variant.node, 'value').replace(/_|[iu](?:\d+|size)$/g, ''));
    const valuesMatter = has(attributes, 'repr') || values.some(Boolean);
    let value = -1;
    const variants = declared.map((variant, at) => {
        value = values[at] ? Number(values[at]) : value + 1;
        const discriminant = valuesMatter && !Number.isNaN(value) ? String(value) : undefined;
        const base = baseItem({ ...variant, isPublic: true }, 'variant');
        return { ...withFields(base, variant), required: true, discriminant };
    });
    const isOpen = has(attributes, 'non_exhaustive');
    return {
        ...item,
        members: new Map(variants.map(variant => [variant.name, variant])),
        exhaustive: !isOpen && !variants.some(({ hidden }) => hidden),
        modifiers: [...layoutOf(attributes), ...(isOpen ? ['non_exhaustive'] : [])],
        generators: [...generatorsOf(attributes), ...variants.flatMap(({ generators = [] }) => generators)],
    };
}
function traitItem(declaration) {
    const { node, attributes, file } = declaration;
    const generics = genericsOf(node);
    const parameters = generics.typeParameters.map(({ name }) => name);
    const declared = declarationsIn(node.childForFieldName('body'), file);
    const items = declared.flatMap(each => itemOf({ ...each, isPublic: true }, parameters) ?? []);
    return {
        ...baseItem(declaration, 'trait'),
        ...generics,
        members: new Map(items.map(item => [item.name, item])),
        incomplete: declared.some(each => each.node.type === 'macro_invocation'),
        modifiers: node.children.some(({ type }) => type === 'unsafe') ? ['unsafe'] : [],
        generators: generatorsOf(attributes),
    };
}
function itemOf(declaration, outer) {
    const { node } = declaration;
    const generic = (kind) => ({ ...baseItem(declaration, kind), ...genericsOf(node, outer) });
    const type = () => ({ text: textAt(node, 'type') });
    switch (node.type) {
        case 'function_item':
        case 'function_signature_item':
            return declaration.isPublic
                ? functionItem(declaration, outer)
                : baseItem(declaration, outer ? 'method' : 'function');
        case 'struct_item':
            return withFields(generic('struct'), declaration);
        case 'union_item':
            return withFields(generic('union'), declaration);
        case 'enum_item':
            return withVariants(generic('enum'), declaration);
        case 'trait_item':
            return traitItem(declaration);
        case 'type_item':
            return { ...generic(outer ? 'associated type' : 'type alias'), type: type() };
        case 'associated_type': {
            const { typeParameters, lifetimes } = genericsOf(node, outer);
            const preventsDyn = typeParameters.length + lifetimes > 0;
            return { ...generic('associated type'), required: true, preventsDyn };
        }
        case 'const_item': {
            const required = !node.childForFieldName('value');
            return { ...baseItem(declaration, 'constant'), type: type(), flow: 'out', required, preventsDyn: true };
        }
        case 'static_item': {
            const isMutable = node.namedChildren.some(child => child.type === 'mutable_specifier');
            const modifiers = [isMutable ? 'mut' : 'immutable'];
            return { ...baseItem(declaration, 'static'), type: type(), flow: isMutable ? 'both' : 'out', modifiers };
        }
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/languages/rust/parse.ts







const BODY = /\bfn\s+[\w$]|\b(?:const|static) \w+: [\w:]+ = [\w:]+ \{$/;
const BRACES = {
    literals: [
        /\b[bc]?r(?<hashes>#*)"[^]*?(?:"\k<hashes>|$)/,
        /"[^"\\]*(?:\\[^][^"\\]*)*"/,
        /'(?:[^'\\]|\\.)'/,
    ],
    commentsNest: true,
    isBody: start => BODY.test(start) || (start.includes('#[cfg(test)]') && /\bmod\s/.test(start)),
};
const INERT_ATTRIBUTE = (0,regex/* regexWith */.Et)('gm') `^ *#\[${(0,regex/* anyWord */.Ro)('allow expect inline must_use track_caller')}\b[^\n\]]*\]$`;
const TABLE = /= &?\[[^;="'{}]{200,}\];/g;
const CONDITIONAL_MACRO = /^(?:cfg_(?!if$)|if_|feature$)/;
const PLAIN_DERIVE = (0,regex/* exactWord */.Wg)('Clone Copy Debug Default Deserialize Eq Hash Ord PartialEq PartialOrd Serialize');
const emptyBlock = () => ({
    items: [],
    modules: [],
    imports: [],
    impls: [],
    calls: [],
    macros: [],
    marks: {},
});
function parse_pathsIn(tree, prefix) {
    const [, start = '', list, alias] = /^([^{]*?)(?:\{(.*)\}| as (\S+))?$/.exec(tree) ?? [];
    const segments = start.split('::').map(segment => segment.trim().replace(/^r#/, ''));
    const path = [...prefix, ...segments];
    if (list !== undefined)
        return splitList(list).flatMap(branch => parse_pathsIn(branch, path.slice(0, -1)));
    const last = path.at(-1) ?? '';
    const named = last === '*' || (last === 'self' && path.length > 1) ? path.slice(0, -1) : path;
    return [{ path: named, name: alias ?? (last === '*' ? last : (named.at(-1) ?? '')) }];
}
const callOf = (node) => ({
    name: lastSegment(textAt(node, 'macro')),
    text: tidy(node.text),
});
function implOf({ node, attributes, file }) {
    const { typeParameters, bounds } = genericsOf(node);
    const within = { target: textAt(node, 'type'), parameters: typeParameters.map(({ name }) => name) };
    const trait = textAt(node, 'trait') || undefined;
    const marks = marksOf(attributes);
    const declared = declarationsIn(node.childForFieldName('body'), file);
    const items = declared.flatMap(each => {
        const item = itemOf(each, within.parameters);
        return item ? marked({ ...item, within, bounds: [...bounds, ...(item.bounds ?? [])] }, marks) : [];
    });
    const calls = declared.flatMap(each => (each.node.type === 'macro_invocation' ? callOf(each.node) : []));
    return {
        ...within,
        ...marks,
        trait,
        items,
        generators: [...calls, ...generatorsOf(attributes)],
        file,
        line: (0,line/* lineOf */.c)(node),
    };
}
function proceduralMacro(declaration) {
    const { attributes } = declaration;
    if (has(attributes, 'proc_macro'))
        return baseItem(declaration, 'macro');
    if (has(attributes, 'proc_macro_attribute'))
        return baseItem(declaration, 'attribute macro');
    const [name, helpers = ''] = entriesOf(attributes, 'proc_macro_derive');
    if (!name)
        return undefined;
    const names = helpers.match(/\w+/g)?.slice(1) ?? [];
    const members = new Map(names.map(helper => [helper, baseItem(declaration, 'helper attribute', helper)]));
    return { ...baseItem(declaration, 'derive macro', name), members };
}
function addItem(block, declaration) {
    const item = proceduralMacro(declaration) ?? itemOf(declaration);
    if (!item)
        return;
    const { name, file, line, typeParameters = [] } = item;
    const derives = entriesOf(declaration.attributes, 'derive').map(lastSegment);
    const parameters = typeParameters.map(parameter => parameter.name);
    for (const trait of derives) {
        const generators = PLAIN_DERIVE.test(trait) ? [] : [{ name: trait, text: `#[derive(${trait})]` }];
        const unstable = generators.length > 0;
        block.impls.push({ target: name, trait, parameters, items: [], generators, unstable, file, line });
    }
    block.items.push(item);
}
function addCall(block, declaration, parse) {
    const { node, file } = declaration;
    const call = callOf(node);
    const list = node.lastNamedChild;
    if (list && CONDITIONAL_MACRO.test(call.name)) {
        const inside = '\n'.repeat(list.startPosition.row) + list.text.slice(1, -1);
        const { marks } = block;
        const isUnstable = call.name.includes('unstable');
        const read = isUnstable ? undefined : parse(inside, root => fill(block, root, file, parse));
        block.marks = marks;
        if (read && !read.problem)
            return;
    }
    block.calls.push(call);
    for (const [, kind = '', name] of call.text.matchAll(/\bpub (struct|enum|trait) (\w+)/g))
        if (!/\bmod\b|#\[doc\(hidden/.test(call.text))
            block.items.push({ ...baseItem({ ...declaration, isPublic: true }, kind, name), unknown: true });
}
function fill(block, list, file, parse) {
    for (const declaration of declarationsIn(list, file)) {
        const { node, attributes, isPublic } = declaration;
        const imported = (paths) => paths.map(path => ({ ...path, ...marksOf(attributes), isPublic, line: (0,line/* lineOf */.c)(node) }));
        switch (node.type) {
            case 'inner_attribute_item':
                if (isForTests(attributesIn(node)))
                    return { ...block, marks: { unstable: true } };
                block.marks = marked(block.marks, marksOf(attributesIn(node)));
                if (has(attributesIn(node), 'no_std'))
                    block.items.push(baseItem({ ...declaration, isPublic: true }, 'attribute', '#![no_std]'));
                break;
            case 'use_declaration':
                block.imports.push(...imported(parse_pathsIn(textAt(node, 'argument'), [])));
                break;
            case 'extern_crate_declaration': {
                const name = textAt(node, 'name');
                const path = name === 'self' ? ['crate'] : ['', name];
                block.imports.push(...imported([{ path, name: textAt(node, 'alias') || name }]));
                break;
            }
            case 'mod_item': {
                const body = node.childForFieldName('body');
                const path = entriesOf(attributes, 'path')[0]?.slice(1, -1);
                const inline = body ? fill(emptyBlock(), body, file, parse) : undefined;
                block.modules.push({ item: baseItem(declaration, 'module'), path, block: inline });
                break;
            }
            case 'foreign_mod_item':
                for (const item of fill(emptyBlock(), node.childForFieldName('body'), file, parse).items)
                    block.items.push(marked({ ...item, modifiers: undefined, required: false }, marksOf(attributes)));
                break;
            case 'impl_item':
                if (!node.children.some(({ type }) => type === '!'))
                    block.impls.push(implOf(declaration));
                break;
            case 'macro_definition':
                block.macros.push({ name: textAt(node, 'name'), text: tidy(node.text) });
                if (has(attributes, 'macro_export'))
                    block.items.push(baseItem({ ...declaration, isPublic: true }, 'macro'));
                break;
            case 'macro_invocation':
                addCall(block, declaration, parse);
                break;
            default:
                addItem(block, declaration);
        }
    }
    return block;
}
const outlineRust = (text) => (0,outline/* outline */.rj)(text, BRACES)
    ?.replace(INERT_ATTRIBUTE, '')
    .replace(TABLE, table => `= []${(0,outline/* lineBreaksOf */.UA)(table)};`);
async function parseRust(text, file) {
    const source = outlineRust(text)?.replace(/\bsafe (?=fn |static )|\bunsafe (?=static )/g, '');
    if (source === undefined)
        return undefined;
    const parse = await (0,tree_sitter_parse.loadParser)('rust');
    const read = parse(source, root => fill(emptyBlock(), root, file, parse));
    return read.problem === undefined ? read.value : undefined;
}

;// CONCATENATED MODULE: ./src/languages/rust/modules.ts




async function loadModules(root, files, gaps) {
    const item = { name: 'crate', kind: 'module', file: root, line: 1 };
    const modules = [{ item, children: [], file: root, block: emptyBlock() }];
    let pending = [{ module: modules[0], folder: (0,paths/* folderOf */.yS)(root) }];
    const loaded = new Set([root]);
    function enter(parent, block, folder, base) {
        parent.block = block;
        parent.item = marked(parent.item, block.marks);
        for (const { item, path, block: inline } of block.modules) {
            const own = (0,paths/* joinPath */.uJ)(path ? base : folder, path ?? item.name);
            const candidates = inline ? [parent.file] : path ? [own] : [`${own}.rs`, `${own}/mod.rs`];
            const file = candidates.find(candidate => files.has(candidate));
            const module = { item, parent, children: [], file: file ?? parent.file, block: emptyBlock() };
            parent.children.push(module);
            modules.push(module);
            if (inline)
                enter(module, inline, own, own);
            else if (file && !loaded.has(file)) {
                loaded.add(file);
                pending.push({ module, folder: path ? (0,paths/* folderOf */.yS)(file) : own });
            }
            else {
                module.isUnread = true;
                if (!file)
                    gaps.push({
                        file: parent.file,
                        problem: `declares the module ${(0,util_text/* quote */.hD)(item.name)}, whose file is missing`,
                    });
            }
        }
    }
    while (pending.length > 0) {
        const level = pending;
        pending = [];
        const blocks = await files.parse(level.map(({ module }) => module.file), parseRust);
        for (const { module, folder } of level) {
            const block = blocks.get(module.file);
            if (block)
                enter(module, block, folder, (0,paths/* folderOf */.yS)(module.file));
            else
                module.isUnread = true;
        }
    }
    return modules;
}

;// CONCATENATED MODULE: ./src/languages/rust/symbols.ts






const UNTRACKED_TRAIT = (0,regex/* exactWord */.Wg)('Drop Into RefUnwindSafe Send Sync ToString TryInto Unpin UnwindSafe');
function byKey(entries) {
    const members = new Map();
    const rank = ({ visibility, unstable }) => (visibility === 'private' ? 0 : unstable ? 1 : 2);
    for (const [key, item] of entries) {
        const other = members.get(key);
        if (!other || rank(other) < rank(item))
            members.set(key, item);
        else if (rank(other) === rank(item)) {
            const isSame = other.line === item.line && other.signatures === item.signatures && other.members === item.members;
            members.set(key, isSame ? { ...other, features: undefined } : { ...other, unknown: true });
        }
    }
    return members;
}
const withoutPaths = (type) => type.replace(/(?:\w+::)+|<'\w+>|'\w+,? ?/g, '');
class Symbols {
    constructor(graph) {
        this.graph = graph;
        this.complete = (0,values/* memoize */.Bj)((item) => {
            const { graph } = this;
            if (item.kind === 'type alias')
                return { ...item, incomplete: true };
            if (!item.members || item.kind === 'derive macro')
                return item;
            const impls = graph.impls.get(item) ?? [];
            const added = impls.flatMap(impl => impl.trait === undefined
                ? impl.items.map(member => [member.name, graph.adopt(member, impl)])
                : this.implementation(impl, impl.trait, item));
            const derefs = impls.filter(({ trait = '' }) => traitName(trait) === 'Deref');
            const generators = [
                ...(item.generators ?? []),
                ...impls.flatMap(impl => impl.generators.map(graph.expanded)),
                ...(this.callsByWord.get(item.name) ?? []).map(([, call]) => call),
                ...derefs.map(({ items }) => ({ name: 'Deref', text: items[0]?.type?.text ?? '' })),
            ];
            return {
                ...item,
                members: byKey([...item.members, ...added]),
                incomplete: item.incomplete === true || graph.isPartlyUnread,
                generators,
                callable: new Set(impls.flatMap(impl => this.offeredBy(impl)).map(({ name }) => name)),
                ...(item.kind === 'trait' && describeTrait(item, graph)),
            };
        });
        const calls = graph.modules.flatMap(({ block }) => block.calls.map(graph.expanded));
        const mentions = calls.flatMap(call => [...new Set(call.text.match(/\b[A-Z]\w*/g))].map((word) => [word, call]));
        this.callsByWord = (0,values/* groupBy */.$z)(mentions, ([word]) => word);
    }
    scope(module) {
        const { bindings = [], blindGlobs = [], calls = [] } = this.graph.publicModules.get(module) ?? {};
        const hidden = [...module.block.items, ...module.children.map(({ item }) => item)].flatMap(item => item.visibility === 'private' ? [[keyOf({ name: item.name, item }), item]] : []);
        const members = byKey([...bindings.map(each => [keyOf(each), this.exported(each)]), ...hidden]);
        const incomplete = module.isUnread === true || blindGlobs.length > 0;
        return { members, incomplete, generators: calls.map(this.graph.expanded) };
    }
    exported(binding) {
        const { name, module, item } = binding;
        if (module) {
            if (binding.unstable === true || item.unstable)
                return marked({ ...item, name, visibility: 'public', incomplete: true }, binding);
            const isFirst = this.graph.publicModules.get(module)?.via === binding;
            return marked({ ...item, name, visibility: 'public', ...(isFirst ? this.scope(module) : { unknown: true }) }, binding);
        }
        const original = this.graph.original(item);
        const symbol = this.complete(original);
        const seen = marked(original === item ? symbol : marked({ ...symbol, hidden: false, unstable: false }, item), binding);
        return this.graph.adopt(name === seen.name ? seen : { ...seen, name }, original);
    }
    offeredBy(impl) {
        const { graph } = this;
        if (!impl.trait)
            return [];
        const inherited = graph.declaration(headOf(impl.trait), impl)?.members?.values() ?? [];
        const target = impl.items.find(({ name }) => name === 'Target')?.type?.text;
        const inner = target === undefined ? undefined : graph.typeAt(headOf(target), impl);
        const reached = inner && [
            ...(inner.members?.values() ?? []),
            ...(graph.impls.get(inner) ?? []).flatMap(({ items }) => items),
        ];
        return [...impl.items, ...inherited, ...(reached ?? [])];
    }
    implementation(impl, trait, owner) {
        const { graph } = this;
        const { target, file, line, unstable, features } = impl;
        const isForOwner = !target.startsWith('&') && graph.typeAt(headOf(target), impl) === owner;
        if (UNTRACKED_TRAIT.test(traitName(trait)) || traitName(trait) === 'Sealed')
            return [];
        const isPrivate = graph.namesPrivate(isForOwner ? trait : `${trait} ${target}`, impl);
        const name = `impl ${withoutPaths(isForOwner ? trait : `${trait} for ${target}`)}`;
        const types = impl.items.filter(({ kind }) => kind === 'associated type');
        const members = new Map(types.map(type => [type.name, graph.adopt({ ...type, visibility: 'public', bounds: [] }, impl)]));
        const symbol = {
            name,
            kind: 'implementation',
            file,
            line,
            features,
            trait,
            within: impl,
            members,
            incomplete: true,
        };
        return [[name, graph.adopt({ ...symbol, unstable: isPrivate || unstable }, impl)]];
    }
}

;// CONCATENATED MODULE: ./src/languages/rust/reader.ts









async function readCrate(crate, files, changed) {
    const gaps = [];
    const modules = await loadModules(crate.rootFile, files, gaps);
    const graph = new Graph(modules, new Names(modules, crate.isEdition2015));
    const root = new Symbols(graph).scope(modules[0]);
    for (const { blindGlobs, bindings } of graph.publicModules.values()) {
        const unfollowed = [
            ...blindGlobs.map(([file, path]) => ({ file, path: `${path}::*` })),
            ...bindings.flatMap(({ item: { file }, deadEnd }) => (deadEnd ? { file, path: deadEnd } : [])),
        ];
        for (const { file, path } of unfollowed)
            if (changed.includes(file))
                gaps.push({ file, problem: `re-exports ${(0,util_text/* quote */.hD)(path)}, which cannot be followed` });
    }
    return {
        ...root,
        members: new Map([
            ...(root.members ?? []),
            ...crate.features.map(feature => [feature.name, feature]),
        ]),
        gaps,
        blanketTraits: graph.blanketTraits,
        isPartlyUnread: graph.isPartlyUnread,
        meaning: (path, user) => graph.meaning(path, user),
        enabledBy(feature) {
            const enabled = new Set([feature]);
            for (const name of enabled)
                for (const other of crate.enables.get(name) ?? [])
                    enabled.add(other);
            return enabled;
        },
    };
}
const editedAmong = (0,outline/* outlineComparer */.we)(outlineRust);
async function reader_read(crate, files, changed, other) {
    const edited = await editedAmong(changed.filter(path => path.endsWith('.rs')), files, other.files);
    const isSame = edited.length === 0 && crate.settings === other.library.settings;
    return isSame ? { gaps: [] } : readCrate(crate, files, edited);
}
const reader = { libraries: findCrates, read: reader_read, compatibility: compatibility };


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


/***/ }),

/***/ 1001:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ CARGO_KINDS; },
/* harmony export */   Z: function() { return /* binding */ cargo; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'Cargo.toml';
const CARGO_KINDS = {
    dependencies: 'runtime',
    'build-dependencies': 'build',
    'dev-dependencies': 'dev',
};
const manifestIn = (folder, manifests) => manifests.read((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, MANIFEST), _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
const isInherited = (value) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value).workspace === true;
async function rootOf(crate, manifests) {
    for (const folder of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(crate)) {
        const workspace = (await manifestIn(folder, manifests))?.workspace;
        if ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
            return { folder, workspace };
    }
    return { folder: '', workspace: {} };
}
function localDependencies(crate, manifest, root) {
    const sections = [manifest, ...Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'target'))];
    return Object.entries(CARGO_KINDS).flatMap(([section, kind]) => sections
        .flatMap(table => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table, section)))
        .flatMap(([key, written]) => {
        const entry = isInherited(written) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'dependencies', key) : (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written);
        if (typeof entry.path !== 'string')
            return [];
        return {
            name: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.package) ?? key,
            kind: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written).optional === true ? 'optional' : kind,
            range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.version) ?? '',
            folder: (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(isInherited(written) ? root.folder : crate, entry.path),
        };
    }));
}
async function members(manifests) {
    const workspace = (await manifestIn('', manifests))?.workspace;
    if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
        return [];
    const [named, excluded] = [workspace.members, workspace.exclude].map(list => new Set((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(list).map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path))));
    const isMember = (folder) => manifests.has(folder, MANIFEST) &&
        (named?.has(folder) === true || !(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(folder).some(above => excluded?.has(above)));
    const found = new Set([
        '',
        ...manifests.foldersMatching(MANIFEST, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.members)).filter(isMember),
    ]);
    for (const crate of found) {
        const manifest = (await manifestIn(crate, manifests)) ?? {};
        for (const { folder } of localDependencies(crate, manifest, { folder: '', workspace }))
            if (isMember(folder))
                found.add(folder);
    }
    return [...found];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const own = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'package');
    if (!manifest || typeof own.name !== 'string')
        return null;
    const root = await rootOf((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifests);
    const setting = (key) => (isInherited(own[key]) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'package') : own)[key];
    const publish = setting('publish');
    return {
        name: own.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(setting('version')),
        ...(isInherited(own.version) && { versionFrom: root.folder }),
        isPrivate: publish === false || (Array.isArray(publish) && publish.length === 0),
        dependencies: localDependencies((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifest, root),
    };
}
const cargo = { name: 'cargo', manifest: MANIFEST, members, describe };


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


/***/ })

};
;