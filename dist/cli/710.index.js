"use strict";
exports.id = 710;
exports.ids = [710];
exports.modules = {

/***/ 88988:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: function() { return /* binding */ withChanges; },
/* harmony export */   ZZ: function() { return /* binding */ EMPTY_FOLDER; },
/* harmony export */   hb: function() { return /* binding */ blobAt; },
/* harmony export */   pi: function() { return /* binding */ pathLister; },
/* harmony export */   vl: function() { return /* binding */ changedPaths; }
/* harmony export */ });
const EMPTY_FOLDER = { files: new Map(), folders: new Map() };
function blobAt(top, path) {
    const names = path.split('/');
    const name = names.pop() ?? '';
    return names.reduce((folder, each) => folder?.folders.get(each), top)?.files.get(name);
}
function changedPaths(before, after, prefix = '', found = []) {
    if (before === after)
        return found;
    for (const [name, blob] of before.files)
        if (after.files.get(name) !== blob)
            found.push(prefix + name);
    for (const name of after.files.keys())
        if (!before.files.has(name))
            found.push(prefix + name);
    for (const name of new Set([...before.folders.keys(), ...after.folders.keys()])) {
        const [was = EMPTY_FOLDER, is = EMPTY_FOLDER] = [before.folders.get(name), after.folders.get(name)];
        changedPaths(was, is, `${prefix}${name}/`, found);
    }
    return found;
}
function withFile(folder, [name = '', ...below], blob) {
    if (below.length > 0) {
        const inner = withFile(folder.folders.get(name) ?? EMPTY_FOLDER, below, blob);
        return { ...folder, folders: new Map(folder.folders).set(name, inner) };
    }
    const files = new Map(folder.files);
    if (blob === null)
        files.delete(name);
    else
        files.set(name, blob);
    return { ...folder, files };
}
function withChanges(top, changes) {
    const gone = changes.flatMap(({ path, oldPath, status }) => (status === 'deleted' ? path : (oldPath ?? [])));
    return changes
        .filter(({ status }) => status !== 'deleted')
        .reduce((folder, { path, blob }) => withFile(folder, path.split('/'), blob), gone.reduce((folder, path) => withFile(folder, path.split('/'), null), top));
}
function pathLister(wanted) {
    const known = new WeakMap();
    function list(folder, prefix) {
        let paths = known.get(folder);
        if (!paths) {
            const own = Array.from(folder.files.keys(), name => prefix + name).filter(wanted);
            paths = own.concat(...Array.from(folder.folders, ([name, inner]) => list(inner, `${prefix}${name}/`)));
            known.set(folder, paths);
        }
        return paths;
    }
    return top => list(top, '');
}


/***/ }),

/***/ 17308:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ belongsTo; },
/* harmony export */   n: function() { return /* binding */ API_LANGUAGES; }
/* harmony export */ });
const API_LANGUAGES = [
    {
        sources: /^(?!.*(?:__\w+__\/|\.(?:test|spec|stories|bench)(?:-d)?\.)).*\.[cm]?[jt]sx?$/,
        manifests: /(?:^|\/)package\.json$/,
        load: () => __webpack_require__.e(/* import() */ 359).then(__webpack_require__.bind(__webpack_require__, 30359)),
    },
    {
        sources: /(?:^|\/)[^._/][^/]*(?<!_test)\.go$/,
        manifests: /(?:^|\/)go\.mod$/,
        load: () => __webpack_require__.e(/* import() */ 6159).then(__webpack_require__.bind(__webpack_require__, 46159)),
    },
    {
        sources: /(?:^|\/)(?!test_|conftest\.)[^/]*(?<!_test)\.pyi?$/,
        manifests: /(?:^|\/)(?:pyproject\.toml|setup\.cfg|setup\.py|py\.typed)$/,
        load: () => __webpack_require__.e(/* import() */ 2797).then(__webpack_require__.bind(__webpack_require__, 12797)),
    },
    {
        sources: /\.rs$/,
        manifests: /(?:^|\/)Cargo\.toml$/,
        load: () => __webpack_require__.e(/* import() */ 4779).then(__webpack_require__.bind(__webpack_require__, 64779)),
    },
    {
        sources: /^(?!(?:.*\/)?src\/\w*[tT]est\w*\/).*\.java$/,
        manifests: /(?:^|\/)(?:pom\.xml|(?:build|settings)\.gradle(?:\.kts)?)$/,
        load: () => __webpack_require__.e(/* import() */ 4414).then(__webpack_require__.bind(__webpack_require__, 24414)),
    },
];
const belongsTo = ({ sources, manifests }, path) => sources.test(path) || manifests.test(path);


/***/ }),

/***/ 62879:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MG: function() { return /* binding */ startOfUnreleased; },
/* harmony export */   R2: function() { return /* binding */ lastReleaseIn; },
/* harmony export */   Zl: function() { return /* binding */ baselineAt; }
/* harmony export */ });
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52744);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);


function baselineAt({ root, packages }, path) {
    const around = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(path).map(folder => packages.find(({ series }) => series.package?.path === folder));
    return around.find(Boolean) ?? root;
}
function lastReleaseIn(releases, commit, path) {
    const { graph } = releases.history;
    const reached = graph.reachable([commit]);
    const tags = [...baselineAt(releases, path).tags, ...releases.root.tags];
    return tags.find(tag => (0,_release_series_js__WEBPACK_IMPORTED_MODULE_0__/* .isStable */ .MQ)(tag) && graph.has(reached, tag.commit))?.commit;
}
function startOfUnreleased(releases, { released }, tip) {
    if (released.length === 0)
        return undefined;
    const { graph } = releases.history;
    const reached = graph.reachable([tip]);
    const held = released.find(commit => graph.has(reached, commit));
    if (held)
        return held;
    const unshared = new Set(graph.range(released, [tip]));
    return graph.range(released, []).findLast(commit => !unshared.has(commit));
}


/***/ }),

/***/ 35744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: function() { return /* binding */ ApiTrees; },
  f: function() { return /* binding */ changesOf; }
});

// EXTERNAL MODULE: ./src/languages/api/readers.ts
var readers = __webpack_require__(17308);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
;// CONCATENATED MODULE: ./src/util/recent.ts
class Recent {
    constructor(most) {
        this.most = most;
        this.entries = new Map();
    }
    get(key, compute) {
        const value = this.entries.get(key) ?? compute();
        this.entries.delete(key);
        this.entries.set(key, value);
        if (this.entries.size > this.most)
            this.entries.delete(this.entries.keys().next().value);
        return value;
    }
    values() {
        return [...this.entries.values()];
    }
}

// EXTERNAL MODULE: ./src/util/time-limit.ts
var time_limit = __webpack_require__(63949);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/analysis/api/signatures.ts

const LONGEST_TYPE = 60;
const shown = ({ text }) => (0,util_text/* quote */.hD)((0,util_text/* shorten */.ml)(text, LONGEST_TYPE));
function fits(before, after, flow, { rules, context }) {
    return rules.fits?.(before, after, flow, context) ?? before.text === after.text;
}
function typeBreak(before, after, flow, judge) {
    if (!before || !after || fits(before, after, flow, judge))
        return undefined;
    return shown(before) === shown(after)
        ? `within ${shown(after)}`
        : `from ${shown(before)} to ${shown(after)}`;
}
function typeParametersBreak(before, after, judge) {
    if (!before || !after)
        return undefined;
    const lost = before[after.length];
    if (lost)
        return `lost the type parameter ${(0,util_text/* quote */.hD)(lost.name)}`;
    for (const [at, { name, optional, bounds = [] }] of after.entries()) {
        const old = before[at];
        if (!optional && (!old || old.optional))
            return `now needs the type argument ${(0,util_text/* quote */.hD)(name)}`;
        const stricter = old && bounds.find(bound => !old.bounds?.some(was => fits(was, bound, 'in', judge)));
        if (stricter)
            return `now needs ${(0,util_text/* quote */.hD)(name)} to be ${shown(stricter)}`;
    }
    return undefined;
}
const hasPosition = ({ by }) => by !== 'name';
const hasName = ({ by }) => by === 'name' || by === 'either';
const isNeeded = ({ optional, rest }) => !optional && !rest;
const label = ({ name }, at) => (name ? (0,util_text/* quote */.hD)(name) : `number ${at + 1}`);
function receivers(old, at, after) {
    const positional = after.filter(hasPosition);
    const rest = positional.find(each => each.rest);
    const namedRest = after.find(each => each.rest && hasName(each));
    const lost = `lost the parameter ${label(old, at)}`;
    if (old.rest) {
        if (!hasPosition(old))
            return namedRest ? [namedRest] : lost;
        return rest ? [...positional.slice(at), rest] : `no longer takes any number of ${label(old, at)}`;
    }
    const byPosition = positional[at] ?? rest;
    const namesake = after.find(each => each.name === old.name && !each.rest);
    if (!hasName(old))
        return byPosition ? [byPosition] : lost;
    if (namesake && !hasName(namesake))
        return `no longer takes ${(0,util_text/* quote */.hD)(old.name)} by name`;
    const byName = namesake ?? namedRest;
    if (!byName)
        return lost;
    if (!hasPosition(old))
        return [byName];
    if (!byPosition)
        return namesake ? `now takes ${(0,util_text/* quote */.hD)(old.name)} only by name` : lost;
    const hasMoved = !byPosition.rest && byPosition !== namesake;
    return hasMoved ? (namesake ? `moved the parameter ${(0,util_text/* quote */.hD)(old.name)}` : lost) : [byName];
}
function parametersBreak(before, after, judge) {
    const { exactSignatures } = judge.rules;
    const pairs = [];
    for (const [at, old] of before.entries()) {
        const found = receivers(old, at, after);
        if (typeof found === 'string')
            return found;
        for (const now of found)
            pairs.push([old, at, now]);
    }
    const isSupplied = (now) => pairs.some(([old, , other]) => other === now && (exactSignatures ? !old.rest === !now.rest : isNeeded(old)));
    const missing = after.filter(now => (exactSignatures === true || (isNeeded(now) && !now.tolerant)) && !isSupplied(now));
    if (missing[0]) {
        const isNew = (now) => isNeeded(now) && !before.some(({ name }) => name === now.name);
        const culprit = missing.find(isNew) ?? (after.length > before.length ? after.find(isNew) : undefined);
        const named = culprit ?? missing[0];
        return `now ${isNeeded(named) ? 'needs' : 'has'} the parameter ${label(named, after.indexOf(named))}`;
    }
    for (const [old, at, now] of pairs) {
        const change = typeBreak(old.type, now.type, 'in', judge);
        if (change)
            return `changed the parameter ${label(old, at)} ${change}`;
    }
    return undefined;
}
function signatureBreak(before, after, outer) {
    const judge = { ...outer, context: { ...outer.context, signatures: [before, after] } };
    const parameters = parametersBreak(before.parameters, after.parameters, judge);
    if (parameters)
        return parameters;
    const result = typeBreak(before.result, after.result, 'out', judge);
    if (result)
        return `changed its result ${result}`;
    if (judge.rules.infersTypeArguments && !before.typeParameters?.length)
        return undefined;
    return typeParametersBreak(before.typeParameters, after.typeParameters, judge);
}
function overloadsBreak(before, after, judge) {
    if (!before || !after)
        return undefined;
    for (const [at, old] of before.entries()) {
        const likeliest = after[at] ?? after.at(-1);
        const reason = likeliest ? signatureBreak(old, likeliest, judge) : 'can no longer be called';
        if (!reason || after.some(now => now !== likeliest && !signatureBreak(old, now, judge)))
            continue;
        if (before.length <= after.length || !likeliest)
            return reason;
        return `lost the overload ${(0,util_text/* quote */.hD)(`(${old.parameters.map(({ name }) => name).join(', ')})`)}`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/analysis/api/compare.ts


const RANK = { private: 0, protected: 1, public: 2 };
const rankOf = ({ visibility = 'public' }) => RANK[visibility];
const isPromised = (symbol) => !symbol.unstable && rankOf(symbol) > 0;
const withArticle = (noun) => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
function missingFrom(some = [], others = []) {
    return some.filter(each => !others.includes(each));
}
function modifierBreak(before, after, { gained, lost }) {
    return [
        ...missingFrom(after.modifiers, before.modifiers).map(word => gained?.[word]),
        ...missingFrom(before.modifiers, after.modifiers).map(word => lost?.[word]),
    ].find(Boolean);
}
function commonBreak(before, after, judge) {
    const { rules, context } = judge;
    if (rankOf(after) < rankOf(before))
        return `is now ${after.visibility ?? 'public'}`;
    if (before.kind !== after.kind && !rules.replaces?.(before, after))
        return `changed from ${withArticle(before.kind)} to ${withArticle(after.kind)}`;
    if (after.required && !before.required && context.symbols[1]?.[0].exhaustive)
        return 'is now required';
    const [supertype] = after.incomplete || !after.supertypes ? [] : missingFrom(before.supertypes, after.supertypes);
    if (supertype)
        return `can no longer be used as ${(0,util_text/* quote */.hD)(supertype)}`;
    const type = typeBreak(before.type, after.type, before.flow ?? 'both', judge);
    return (modifierBreak(before, after, rules) ??
        typeParametersBreak(before.typeParameters, after.typeParameters, judge) ??
        overloadsBreak(before.signatures, after.signatures, judge) ??
        (type && `changed its type ${type}`));
}
const countParameters = (signatures) => Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
function extension({ signatures: before }, { signatures: after }) {
    if (!before || !after)
        return undefined;
    if (after.length > before.length)
        return 'has a new overload';
    return countParameters(after) > countParameters(before) ? 'has a new optional parameter' : undefined;
}
const withoutMembers = (symbol) => ({ ...symbol, members: undefined });
function compareApis(before, after, rules) {
    const differences = [];
    function compareScopes(old, now, context, prefix, path) {
        const [owner] = context.symbols[0] ?? [];
        for (const key of new Set([...(old.members?.keys() ?? []), ...(now.members?.keys() ?? [])])) {
            let [was, is] = [old.members?.get(key), now.members?.get(key)];
            if (was === is)
                continue;
            if (was?.partial)
                is ??= withoutMembers(was);
            if (is?.partial)
                was ??= withoutMembers(is);
            const keys = [...path, key];
            const note = (symbol, change, reason, breaking) => {
                const { name, file, line } = symbol;
                differences.push({ symbol: prefix + name, change, breaking, file, line, reason, keys });
            };
            if (!was || !isPromised(was)) {
                if (!is || (!was && old.incomplete))
                    continue;
                const isDemand = !was && is.required && owner?.exhaustive;
                const found = isDemand
                    ? `is a new ${is.kind} that users of ${(0,util_text/* quote */.hD)(owner.name)} must cover`
                    : undefined;
                const reason = rules.added && !was ? rules.added(is, found, context) : found;
                if (reason || isPromised(is))
                    note(is, 'added', reason ?? 'was added', reason !== undefined);
            }
            else if (!is) {
                if (now.incomplete)
                    continue;
                const reason = rules.removed ? rules.removed(was, 'was removed', context) : 'was removed';
                if (reason)
                    note({ ...was, ...old.places?.get(key) }, 'removed', reason, true);
            }
            else if (!was.unknown && !is.unknown) {
                if (context.symbols.some(([outer]) => outer === was))
                    continue;
                const inner = { ...context, symbols: [[was, is], ...context.symbols] };
                if (!was.partial && !is.partial) {
                    const found = commonBreak(was, is, { rules, context: inner });
                    const reason = rules.changed ? rules.changed(was, is, found, inner) : found;
                    const said = reason ?? extension(was, is);
                    if (said)
                        note(is, 'changed', said, reason !== undefined);
                    if (reason && (was.kind !== is.kind || rankOf(is) === 0))
                        continue;
                }
                const name = was.unqualified ? prefix : `${prefix}${was.name}${rules.separator ?? '.'}`;
                compareScopes(was, is, inner, name, keys);
            }
        }
    }
    compareScopes(before, after, { before, after, symbols: [] }, '', []);
    return differences;
}

;// CONCATENATED MODULE: ./src/analysis/api/files.ts



async function attempt(parser, text, path) {
    if (text === null)
        return { problem: 'is too large to read' };
    try {
        const parsed = await parser(text, path);
        if (parsed !== undefined)
            return { parsed };
    }
    catch (error) {
        if ((0,time_limit/* isTimeout */.k)(error))
            return { problem: 'takes too long to parse' };
        if (error instanceof RangeError)
            return { problem: 'is nested too deeply' };
    }
    return { problem: 'does not parse' };
}
const VERSIONS_KEPT = 6;
function fileOpener(readBlobs) {
    const outcomes = new Map();
    return (listing, gaps) => {
        const present = (paths) => (0,values/* unique */.Am)(paths).flatMap(path => {
            const blob = listing.blobOf(path);
            return blob === undefined ? [] : [{ path, blob }];
        });
        return {
            paths: listing.paths,
            has: path => listing.blobOf(path) !== undefined,
            async read(paths) {
                const files = present(paths);
                const texts = await readBlobs(files.map(({ blob }) => blob));
                return new Map(files.flatMap(({ path }, at) => (typeof texts[at] === 'string' ? [[path, texts[at]]] : [])));
            },
            async parse(paths, parser) {
                const known = outcomes.get(parser) ?? new Map();
                outcomes.set(parser, known);
                const files = present(paths);
                const fresh = [];
                const texts = Promise.resolve().then(() => (fresh.length > 0 ? readBlobs(fresh) : []));
                const parsing = files.map(({ path, blob }) => {
                    const versions = known.get(path) ?? new Recent(VERSIONS_KEPT);
                    known.set(path, versions);
                    return versions.get(blob, async () => {
                        const at = fresh.push(blob) - 1;
                        return attempt(parser, (await texts)[at] ?? null, path);
                    });
                });
                const found = new Map();
                for (const [at, outcome] of (await Promise.all(parsing)).entries()) {
                    const file = files[at]?.path ?? '';
                    if ('parsed' in outcome)
                        found.set(file, outcome.parsed);
                    else
                        gaps.push({ file, problem: outcome.problem });
                }
                return found;
            },
        };
    };
}

// EXTERNAL MODULE: ./src/analysis/api/folders.ts
var api_folders = __webpack_require__(88988);
;// CONCATENATED MODULE: ./src/analysis/api/changes.ts








const TREES_IN_USE = 6;
const areEqual = (some, others) => some.length === others.length && some.every((path, at) => path === others[at]);
function surveyor(language, open) {
    const list = (0,api_folders/* pathLister */.pi)(path => (0,readers/* belongsTo */.g)(language, path));
    const lists = new Recent(TREES_IN_USE);
    const byPaths = (0,values/* memoize */.Bj)((paths) => ({
        manifests: paths.filter(path => language.manifests.test(path)),
        found: new Recent(TREES_IN_USE),
    }));
    return (0,values/* memoize */.Bj)(async (top) => {
        const listed = list(top);
        const paths = lists.values().find(known => areEqual(known, listed)) ?? listed;
        lists.get(paths, () => paths);
        const listing = {
            paths,
            blobOf: path => ((0,readers/* belongsTo */.g)(language, path) ? (0,api_folders/* blobAt */.hb)(top, path) : undefined),
        };
        const { manifests, found } = byPaths(paths);
        if (manifests.length === 0)
            return { listing, libraries: [] };
        const read = async () => (await language.load()).reader.libraries(open(listing, []));
        return { listing, libraries: await found.get(manifests.map(path => (0,api_folders/* blobAt */.hb)(top, path)).join(), read) };
    });
}
function affected(language, were, are, changed) {
    return are.flatMap(is => {
        const was = were.find(({ name, path }) => name === is.name && path === is.path) ??
            were.find(({ name }) => name === is.name) ??
            were.find(({ path }) => path === is.path);
        const paths = was ? changed.filter(path => was.dependsOn(path) || is.dependsOn(path)) : [];
        const hasSameSettings = is.settings !== undefined && is.settings === was?.settings;
        const matters = (path) => !hasSameSettings || !language.manifests.test(path);
        return was && paths.some(matters) ? [{ was, is, paths }] : [];
    });
}
const sourcesOf = ({ listing, libraries }) => listing.paths.flatMap(path => (libraries.some(each => each.dependsOn(path)) && listing.blobOf(path)) || []);
class ApiComparer {
    constructor(readBlobs, fetchBlobs) {
        this.fetchBlobs = fetchBlobs;
        const open = fileOpener(readBlobs);
        this.open = open;
        this.languages = readers/* API_LANGUAGES */.n.map(language => ({ language, survey: surveyor(language, open) }));
    }
    async librariesIn(top) {
        const surveys = await Promise.all(this.languages.map(({ survey }) => survey(top)));
        return surveys.flatMap(({ libraries }) => libraries);
    }
    async compare(before, after, isWanted) {
        const comparison = { libraries: [], gaps: [] };
        const changed = (0,api_folders/* changedPaths */.vl)(before, after);
        for (const { language, survey } of this.languages) {
            const own = changed.filter(path => (0,readers/* belongsTo */.g)(language, path));
            if (own.length === 0)
                continue;
            const [old, now] = await Promise.all([survey(before), survey(after)]);
            const wanted = isWanted ? now.libraries.filter(isWanted) : now.libraries;
            const pairs = affected(language, old.libraries, wanted, own);
            if (pairs.length === 0)
                continue;
            await this.fetchBlobs?.([old, now].flatMap(sourcesOf));
            const reader = (await language.load()).reader;
            for (const { was, is, paths } of pairs)
                try {
                    const earlier = { library: was, files: this.open(old.listing, comparison.gaps) };
                    const later = { library: is, files: this.open(now.listing, comparison.gaps) };
                    const apis = await Promise.all([
                        reader.read(was, earlier.files, paths, later),
                        reader.read(is, later.files, paths, earlier),
                    ]);
                    comparison.gaps.push(...apis.flatMap(({ gaps }) => gaps));
                    comparison.libraries.push({
                        library: is,
                        differences: (0,time_limit/* withinTime */.d)(limits/* LIMITS */.b1.parseMilliseconds, () => compareApis(...apis, reader.compatibility)),
                    });
                }
                catch (error) {
                    if (!(error instanceof RangeError) && !(0,time_limit/* isTimeout */.k)(error))
                        throw error;
                    comparison.gaps.push({
                        file: is.path || '.',
                        problem: 'has an API that is too intricate to compare',
                    });
                }
        }
        return comparison;
    }
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/git/git.ts
var git = __webpack_require__(10308);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
;// CONCATENATED MODULE: ./src/git/objects.ts



const ARGS = ['cat-file', '--batch=%(objectname) %(objectsize)'];
const SPACE = 32;
function entriesOf({ id, bytes }) {
    const entries = { files: new Map(), folders: new Map() };
    for (let at = 0; bytes && at < bytes.length;) {
        const space = bytes.indexOf(SPACE, at);
        const end = bytes.indexOf(records/* NUL */.wh, space);
        const mode = bytes.toString('latin1', at, space);
        at = end + 1 + id.length / 2;
        const into = mode.startsWith('100') ? entries.files : mode.endsWith('40000') ? entries.folders : undefined;
        into?.set(bytes.toString('utf8', space + 1, end), bytes.toString('hex', end + 1, at));
    }
    return entries;
}
class ObjectReader {
    constructor(repository) {
        this.repository = repository;
        this.unread = Buffer.alloc(0);
        this.last = Promise.resolve();
    }
    async blobs(ids, limit) {
        await this.repository.fetchBlobs?.(ids);
        return (await this.ask(ids, limit)).map(({ bytes }) => bytes);
    }
    async trees(ids) {
        const names = ids.map(id => `${id}^{tree}`);
        return (await this.ask(names, Infinity)).map(entriesOf);
    }
    close() {
        void this.running?.then(({ git }) => git.stdin.end(), () => undefined);
    }
    ask(names, limit) {
        if (names.length === 0)
            return Promise.resolve([]);
        this.running ??= this.repository.git
            .start(ARGS)
            .then(git => ({ git, chunks: git.output[Symbol.asyncIterator]() }));
        const asked = this.running.then(({ git }) => git.stdin.write((0,records/* asLines */.Ih)(names)));
        const answers = Promise.all([asked, this.last]).then(async () => {
            const found = [];
            while (found.length < names.length)
                found.push(await this.nextAnswer(limit));
            return found;
        });
        this.last = answers;
        return answers;
    }
    async nextChunk() {
        const running = await this.running;
        const chunk = (await running?.chunks.next())?.value;
        if (chunk)
            return chunk;
        throw (0,git/* gitFailure */.tv)(ARGS, (await running?.git.ended) ?? { status: null, stderr: '' });
    }
    async nextAnswer(limit) {
        while (!this.unread.includes(records/* NEWLINE */.Xy))
            this.unread = Buffer.concat([this.unread, await this.nextChunk()]);
        const start = this.unread.indexOf(records/* NEWLINE */.Xy) + 1;
        const [id = '', stated] = this.unread.toString('latin1', 0, start).split(' ');
        const size = Number(stated);
        if (Number.isNaN(size)) {
            ;
            (await this.running)?.git.stop();
            throw new errors/* CannotError */.ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        }
        const parts = [];
        let chunk = this.unread.subarray(start);
        let left = size + 1;
        for (; chunk.length < left; chunk = await this.nextChunk()) {
            if (size <= limit)
                parts.push(chunk);
            left -= chunk.length;
        }
        this.unread = chunk.subarray(left);
        return { id, bytes: size <= limit ? Buffer.concat([...parts, chunk], size) : null };
    }
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
;// CONCATENATED MODULE: ./src/tasks/api/trees.ts






const TOP_FOLDERS_KEPT = 16;
const FOLDER_VERSIONS_KEPT = 6;
class ApiTrees {
    constructor(repository) {
        this.repository = repository;
        this.versions = new Map();
        this.objects = new ObjectReader(repository);
        this.comparer = new ApiComparer(ids => this.texts(ids), repository.fetchBlobs);
    }
    folder(id, path = '') {
        const known = this.versions.get(path) ?? new Recent(path ? FOLDER_VERSIONS_KEPT : TOP_FOLDERS_KEPT);
        this.versions.set(path, known);
        return known.get(id, async () => {
            if (path === '')
                await this.repository.fetchTrees?.([id]);
            const [entries] = await this.objects.trees([id]);
            if (!entries)
                return api_folders/* EMPTY_FOLDER */.ZZ;
            const inner = [...entries.folders].filter(([name]) => name !== 'node_modules');
            const folders = await Promise.all(inner.map(([name, tree]) => this.folder(tree, `${path}/${name}`)));
            return { ...entries, folders: new Map(inner.map(([name], at) => [name, folders[at] ?? api_folders/* EMPTY_FOLDER */.ZZ])) };
        });
    }
    async texts(ids) {
        const blobs = await this.objects.blobs(ids, limits/* LIMITS */.b1.sourceCharacters);
        return blobs.map(bytes => bytes && (0,decode/* decodeText */.g)(bytes));
    }
    close() {
        this.objects.close();
    }
}
function changesOf({ name }, differences) {
    const changes = differences.map(({ symbol, change, breaking, file, line, reason }) => {
        const listed = { package: name, symbol, change, breaking, file, line, reason };
        return [`${symbol} ${reason} ${file}:${line}`, listed];
    });
    return [...new Map(changes).values()];
}


/***/ })

};
;