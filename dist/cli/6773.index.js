"use strict";
exports.id = 6773;
exports.ids = [6773];
exports.modules = {

/***/ 3976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ highest),
/* harmony export */   O: () => (/* binding */ exceeds)
/* harmony export */ });
const RANK = { none: 0, patch: 1, minor: 2, major: 3 };
function exceeds(bump, other) {
    return RANK[bump] > RANK[other];
}
function highest(bumps) {
    return bumps.reduce((most, bump) => (exceeds(bump, most) ? bump : most), 'none');
}


/***/ }),

/***/ 3371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ releaseCommitOf)
});

// EXTERNAL MODULE: ./src/message/generated.ts
var message_generated = __webpack_require__(4777);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(8681);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(3976);
// EXTERNAL MODULE: ./src/release/release-as.ts
var release_as = __webpack_require__(2844);
// EXTERNAL MODULE: ./src/message/revert.ts
var revert = __webpack_require__(6116);
;// CONCATENATED MODULE: ./src/release/revert-claim.ts

const HASH = /\b[0-9a-f]{7,64}\b/gi;
const HASHES = String.raw `((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`;
const SENTENCE_END = String.raw `(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`;
const GITS_SENTENCE = new RegExp(`^This reverts (?:merge )?commits? ${HASHES}${SENTENCE_END}`, 'i');
const ANY_SENTENCE = new RegExp(`(?:^|[.!] )(?:This (?:commit )?)?reverts:? (?:(?:merge )?commits? )?${HASHES}`, 'i');
function proseLines({ lines }) {
    return lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.trim());
}
function hashesNamedBy(sentence, lines) {
    return lines.flatMap((line, at) => {
        const unwrapped = /commits?$/.test(line) ? `${line} ${lines[at + 1] ?? ''}` : line;
        return sentence.exec(unwrapped)?.[1]?.toLowerCase().match(HASH) ?? [];
    });
}
function claimOfRevert(message) {
    const named = hashesNamedBy(ANY_SENTENCE, proseLines(message));
    const referred = message.trailers
        .filter(({ key }) => /^refs?$/i.test(key))
        .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/))
        .filter(word => /^[0-9a-f]{7,64}$/.test(word));
    const quoted = (0,revert/* quotedHeader */.j)(message);
    return {
        hashes: named.length > 0 ? named : referred,
        header: quoted?.header ?? message.subject,
        isUnquoted: quoted === null,
        isCut: quoted?.isCut ?? false,
        alsoChanges: false,
    };
}
function claimInBody(message) {
    const lines = proseLines(message);
    const hashes = hashesNamedBy(GITS_SENTENCE, lines);
    const isSquash = lines.some(line => /^[*-] Re(?:vert|apply)/i.test(line));
    if (hashes.length === 0 || isSquash)
        return null;
    return { hashes, header: null, isUnquoted: false, isCut: false, alsoChanges: message.type !== null };
}
function revertClaimOf(message, hasMergeHeader) {
    const { generated, type, text } = message;
    if (generated === 'revert' || type === 'revert')
        return claimOfRevert(message);
    const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge');
    return isOwnText && text.includes('This reverts') ? claimInBody(message) : null;
}

;// CONCATENATED MODULE: ./src/release/commit.ts







function pullTitleOf({ header, lines }, types) {
    const inHeader = (0,pull_number/* titleInHeader */.lv)(header);
    const title = (0,parse/* parseMessage */.vY)([...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)].join('\n'));
    const bump = types.has(title.type ?? '') ? (0,message_types/* declaredBump */.bw)(title, types) : null;
    return { text: bump === null ? '' : title.text, header: title.header, bump };
}
function squashedHeaders({ lines }, types) {
    const typed = lines.flatMap(({ text, kind }) => {
        const header = kind === 'text' ? (0,parse/* listedHeader */.xG)(text) : undefined;
        const { type, marked } = (0,parse/* parseHeader */.RW)(header ?? '');
        const setting = types.get(type ?? '');
        return header && setting ? [{ header, bump: marked ? 'major' : setting.bump }] : [];
    });
    return typed.length === 0
        ? null
        : { headers: typed.map(({ header }) => header), bump: (0,bump/* highest */.B)(typed.map(({ bump }) => bump)) };
}
function releaseCommitOf(source, types) {
    const message = (0,parse/* parseMessage */.vY)(source.text, source);
    const { header, type, generated } = message;
    const hasMergeHeader = (0,message_generated/* isMergeHeader */.e)(header, source.parents.length);
    const mayBeSquash = !types.has(type ?? '') && generated === null && source.parents.length < 2;
    return {
        hash: source.hash,
        source,
        header,
        type,
        bump: (0,message_types/* declaredBump */.bw)(message, types),
        reverts: revertClaimOf(message, hasMergeHeader),
        releaseAs: (0,release_as/* releaseAsValues */.K)(message).at(-1) ?? null,
        pullTitle: hasMergeHeader ? pullTitleOf(message, types) : null,
        squashed: mayBeSquash ? squashedHeaders(message, types) : null,
        paths: null,
    };
}


/***/ }),

/***/ 1463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Graph)
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/release/merge-index.ts
class MergeIndex {
    parents;
    ranks;
    floors;
    depths;
    starts;
    spans;
    constructor(parents, order) {
        this.parents = parents;
        const table = () => new Uint32Array(order.length);
        const ranks = (this.ranks = table());
        const floors = (this.floors = table());
        const depths = (this.depths = table());
        const starts = (this.starts = table());
        const spans = (this.spans = table().fill(1));
        for (const commit of order.toReversed()) {
            const first = parents[commit]?.[0];
            if (first !== undefined)
                spans[first] = (spans[first] ?? 0) + (spans[commit] ?? 0);
        }
        const used = table();
        let usedByRoots = 0;
        for (const [rank, commit] of order.entries()) {
            const own = parents[commit] ?? [];
            const [first] = own;
            const span = spans[commit] ?? 0;
            ranks[commit] = rank;
            floors[commit] = own.reduceRight((floor, parent) => ((ranks[parent] ?? 0) + 1 >= floor ? Math.min(floor, floors[parent] ?? 0) : floor), rank);
            depths[commit] = own.reduce((most, parent) => Math.max(most, (depths[parent] ?? 0) + 1), 0);
            starts[commit] = first === undefined ? usedByRoots : (starts[first] ?? 0) + 1 + (used[first] ?? 0);
            if (first === undefined)
                usedByRoots += span;
            else
                used[first] = (used[first] ?? 0) + span;
        }
    }
    broughtBy(merge) {
        const [first, ...others] = this.parents[merge] ?? [];
        if (first === undefined)
            return [];
        const brought = new Set();
        const stack = [...others];
        for (let commit = stack.pop(); commit !== undefined; commit = stack.pop()) {
            if (brought.has(commit) || this.surelyReaches(first, commit))
                continue;
            if ((this.ranks[commit] ?? 0) < (this.ranks[first] ?? 0))
                return this.walkToFork(merge, first, others);
            brought.add(commit);
            for (const parent of this.parents[commit] ?? [])
                stack.push(parent);
        }
        return [...brought];
    }
    surelyReaches(tip, commit) {
        const rank = this.ranks[commit] ?? 0;
        const offset = (this.starts[tip] ?? 0) - (this.starts[commit] ?? 0);
        return ((rank >= (this.floors[tip] ?? 0) && rank <= (this.ranks[tip] ?? 0)) ||
            (offset >= 0 && offset < (this.spans[commit] ?? 0)));
    }
    walkToFork(merge, first, others) {
        const isBrought = new Map();
        const waiting = [];
        const top = this.depths[merge] ?? 0;
        let undecided = 0;
        const meet = (commit, brought) => {
            const before = isBrought.get(commit);
            if (before === undefined)
                (waiting[top - (this.depths[commit] ?? 0)] ??= []).push(commit);
            else if (!before || brought)
                return;
            isBrought.set(commit, brought);
            undecided += brought ? 1 : before ? -1 : 0;
        };
        meet(first, false);
        for (const other of others)
            meet(other, !this.surelyReaches(first, other));
        const found = [];
        for (let below = 0; undecided > 0; below++)
            for (const commit of waiting[below] ?? []) {
                const brought = isBrought.get(commit) === true;
                if (brought) {
                    undecided--;
                    found.push(commit);
                }
                for (const parent of this.parents[commit] ?? [])
                    meet(parent, brought && !this.surelyReaches(first, parent));
            }
        return found;
    }
}

;// CONCATENATED MODULE: ./src/release/graph.ts


const SHORTEST_PREFIX = 7;
class Graph {
    numbers = new Map();
    ids = [];
    parents = [];
    merges;
    byPrefix;
    add(id, parents) {
        this.parents[this.number(id)] = parents.map(parent => this.number(parent));
    }
    reachable(tips) {
        const reached = new Uint8Array(this.ids.length);
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []);
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const parent of this.parents[next] ?? [])
                stack.push(parent);
        }
        return reached;
    }
    has(set, id) {
        return set[this.numbers.get(id) ?? -1] === 1;
    }
    range(tips, exclude) {
        const seen = this.reachable(exclude);
        const order = [];
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []).reverse();
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (next < 0)
                order.push(this.ids[~next] ?? '');
            else if (!seen[next]) {
                seen[next] = 1;
                stack.push(~next);
                for (const parent of this.parents[next]?.toReversed() ?? [])
                    stack.push(parent);
            }
        }
        return order;
    }
    firstToReach(tags, commits) {
        const found = new Map();
        const search = (among, open) => {
            const [first] = among;
            if (!first || open.length === 0)
                return;
            const half = Math.ceil(among.length / 2);
            const reached = this.reachable(among.slice(0, half).map(({ commit }) => commit));
            const byHalf = (0,values/* groupBy */.$z)(open, commit => this.has(reached, commit));
            const early = byHalf.get(true) ?? [];
            if (half === 1)
                for (const commit of early)
                    found.set(commit, first);
            else
                search(among.slice(0, half), early);
            search(among.slice(half), byHalf.get(false) ?? []);
        };
        search(tags, commits);
        return found;
    }
    broughtBy(merge) {
        const commit = this.numbers.get(merge) ?? -1;
        if ((this.parents[commit]?.length ?? 0) < 2)
            return [];
        this.merges ??= new MergeIndex(this.parents, this.range(this.ids, []).map(id => this.number(id)));
        return this.merges.broughtBy(commit).map(brought => this.ids[brought] ?? '');
    }
    resolve(prefix, within) {
        if (this.numbers.has(prefix))
            return this.has(within, prefix) ? prefix : undefined;
        this.byPrefix ??= (0,values/* groupBy */.$z)(this.ids, id => id.slice(0, SHORTEST_PREFIX));
        const found = this.byPrefix
            .get(prefix.slice(0, SHORTEST_PREFIX))
            ?.filter(id => id.startsWith(prefix) && this.has(within, id));
        return found?.length === 1 ? found[0] : undefined;
    }
    number(id) {
        let number = this.numbers.get(id);
        if (number === undefined)
            this.numbers.set(id, (number = this.ids.push(id) - 1));
        return number;
    }
}


/***/ }),

/***/ 2949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   g4: () => (/* binding */ belongsTo),
/* harmony export */   iT: () => (/* binding */ packageSeries)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2029);




const CONFIGURED_SEPARATORS = ['-v', '@', '@v', '/v'];
const WORKSPACE_SEPARATORS = ['@', '-v', '@v', '/v'];
function namesOf({ name, path }) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([name, name.replace(/^@[^/]+\//, ''), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)]).filter(Boolean);
}
function belongsTo(owner) {
    const [folder, names] = [`${owner.path}/`, namesOf(owner)];
    return ({ paths, header }) => owner.path === '' ||
        (paths?.length
            ? paths.some(path => path.startsWith(folder) || path === owner.path)
            : names.includes((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeader */ .RW)(header).scope ?? ''));
}
function seriesOf(packages, inherited, separators) {
    const uses = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages.flatMap(namesOf), name => name);
    return packages.map(({ name, path, ...own }) => {
        const names = namesOf({ name, path }).filter(other => other === name || uses.get(other)?.length === 1);
        const usual = names.flatMap(other => separators.map(separator => other + separator));
        const config = { ...inherited, ...own };
        return { package: { name, path }, prefixes: own.tagPrefix === null ? usual : [own.tagPrefix], config };
    });
}
function packageSeries({ packages, ...inherited }, workspace, tags) {
    if (packages !== 'auto')
        return seriesOf(packages, inherited, CONFIGURED_SEPARATORS);
    const members = workspace.filter(({ path }) => path !== '');
    const settings = members.map(({ name, path }) => ({ name, path, tagPrefix: null }));
    return seriesOf(settings, inherited, WORKSPACE_SEPARATORS).filter((series, at) => members[at]?.manifest.private !== true || (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(series, tags).length > 0);
}


/***/ }),

/***/ 2029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   MQ: () => (/* binding */ isStable),
/* harmony export */   Vm: () => (/* binding */ versionTag),
/* harmony export */   g3: () => (/* binding */ rootSeries),
/* harmony export */   z2: () => (/* binding */ coreOf)
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9555);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);

function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
function versionTag({ prefixes }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(name.slice(prefix.length)) : null;
        if (version)
            return { name, prefix, commit, version };
    }
    return null;
}
function tagsOf(series, tags) {
    const found = [...tags].flatMap(([name, commit]) => versionTag(series, name, commit) ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;


/***/ }),

/***/ 1321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ tally)
});

// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __webpack_require__(3976);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(2949);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/release/reverts.ts


const pullNumber = (header) => (0,pull_number/* pullNumberOf */.ez)(header)?.number ?? 0;
function headerFinder(commits, isCancelled) {
    let indexes;
    function newest(index, header, before) {
        if (!indexes) {
            const all = commits.flatMap((commit, at) => {
                const headers = commit.pullTitle?.header ? [commit.header, commit.pullTitle.header] : [commit.header];
                return headers.map(header => ({ at, commit, header }));
            });
            indexes = {
                exact: (0,values/* groupBy */.$z)(all, item => item.header),
                bare: (0,values/* groupBy */.$z)(all, item => (0,pull_number/* withoutPullNumber */.tg)(item.header)),
            };
        }
        const candidates = indexes[index].get(header) ?? [];
        for (let last = candidates.at(-1); last; last = candidates.at(-1)) {
            if (last.at < before && !isCancelled(last.commit))
                return last;
            candidates.pop();
        }
        return undefined;
    }
    function find(header, before) {
        const bare = (0,pull_number/* withoutPullNumber */.tg)(header);
        if (bare === header)
            return newest('bare', header, before);
        return newest('exact', header, before) ?? newest('exact', bare, before);
    }
    function findByStart(start, before) {
        const matches = commits.filter((commit, at) => at < before && (commit.pullTitle?.header ?? commit.header).startsWith(start) && !isCancelled(commit));
        const merges = matches.filter(({ pullTitle }) => pullTitle !== null);
        const [only, other] = merges.length > 0 ? merges : matches;
        return other ? undefined : only;
    }
    return ({ header, isUnquoted, isCut }, before) => {
        if (header === null)
            return undefined;
        if (isCut)
            return findByStart(header, before);
        const found = find(header, before);
        if (found || !isUnquoted)
            return found?.commit;
        const earlier = find((0,pull_number/* withoutPullNumber */.tg)(header), before);
        return earlier && pullNumber(earlier.header) < pullNumber(header) ? earlier.commit : undefined;
    };
}
function cancelReverts(commits, { graph, reached }) {
    const result = { cancelled: new Map(), outside: new Map() };
    if (!commits.some(({ reverts }) => reverts))
        return result;
    const { cancelled, outside } = result;
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const findByHeader = headerFinder(commits, commit => cancelled.has(commit));
    for (const [at, revert] of [...commits.entries()].reverse()) {
        if (!revert.reverts || cancelled.has(revert))
            continue;
        const { hashes, alsoChanges } = revert.reverts;
        const named = hashes.flatMap(hash => graph.resolve(hash, reached) ?? []);
        const quoted = named.length === 0 ? findByHeader(revert.reverts, at) : undefined;
        const undone = quoted ? [quoted.hash] : named;
        const withBrought = undone.flatMap(hash => (hash === null ? [hash] : [hash, ...graph.broughtBy(hash)]));
        const targets = withBrought.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert);
        for (const target of targets)
            if (!cancelled.has(target))
                cancelled.set(target, revert);
        const released = withBrought.filter(hash => hash !== null && !byHash.has(hash));
        const isAllUnreleased = released.length === 0 && (quoted !== undefined || named.length === hashes.length);
        if (targets.length === 0 || !isAllUnreleased)
            outside.set(revert, released);
        else if (!alsoChanges)
            cancelled.set(revert, null);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/release/tally.ts



const isMerge = ({ source }) => source.parents.length > 1;
function tally(commits, series, history) {
    const { graph, types } = history;
    const { cancelled, outside } = cancelReverts(commits, history);
    const revertBump = types.get('revert')?.bump ?? 'patch';
    let byHash;
    function titleCounts(merge, titleBump) {
        if (merge.hash === null || !isMerge(merge))
            return true;
        const known = (byHash ??= new Map(commits.map(commit => [commit.hash, commit])));
        const brought = graph.broughtBy(merge.hash).flatMap(hash => known.get(hash) ?? []);
        const unreverted = brought.filter(commit => !cancelled.has(commit) && !isMerge(commit));
        const isRepeat = unreverted.some(({ reverts }) => reverts !== null) && !(0,release_bump/* exceeds */.O)(titleBump, revertBump);
        return unreverted.length > 0 && !isRepeat && !brought.some(({ type }) => types.has(type ?? ''));
    }
    function count(commit) {
        const { bump, pullTitle, squashed, reverts, type } = commit;
        if (pullTitle?.bump && !(0,release_bump/* exceeds */.O)(bump, pullTitle.bump) && titleCounts(commit, pullTitle.bump))
            return { commit, bump: pullTitle.bump, by: 'pull-title' };
        if (squashed && series.config.squashLines && !(0,release_bump/* exceeds */.O)(bump, squashed.bump))
            return { commit, bump: squashed.bump, by: 'squashed' };
        const isUntypedRevert = reverts !== null && type === null && bump === 'none';
        return { commit, bump: isUntypedRevert ? revertBump : bump, by: 'message' };
    }
    const isOfSeries = series.package ? (0,release_packages/* belongsTo */.g4)(series.package) : () => true;
    const counted = commits.filter(commit => !cancelled.has(commit) && isOfSeries(commit)).map(count);
    return {
        counted,
        cancelled: new Map([...cancelled].filter(([commit]) => isOfSeries(commit))),
        outside: new Map([...outside].filter(([commit]) => isOfSeries(commit))),
        bump: (0,release_bump/* highest */.B)(counted.map(({ bump }) => bump)),
    };
}


/***/ })

};
;