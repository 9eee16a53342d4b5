"use strict";
exports.id = 6133;
exports.ids = [6133];
exports.modules = {

/***/ 14266:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: function() { return /* binding */ releaseCommitOf; }
});

// EXTERNAL MODULE: ./src/message/generated.ts
var generated = __webpack_require__(86666);
// EXTERNAL MODULE: ./src/message/header.ts
var message_header = __webpack_require__(30274);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/release-as.ts
var release_as = __webpack_require__(6637);
// EXTERNAL MODULE: ./src/message/revert.ts
var revert = __webpack_require__(77525);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/release/squash.ts
var squash = __webpack_require__(73060);
;// CONCATENATED MODULE: ./src/release/revert-claim.ts



const HASH = /\b[0-9a-f]{7,64}\b/gi;
const HASHES = String.raw `((?:[0-9a-f]{7,64}\b(?:,? and |, ?| )?){1,50})`;
const SENTENCE_END = String.raw `(?:\.|, reversing|$|\(.*, \d{4}-\d\d-\d\d\))`;
const GITS_SENTENCE = new RegExp(`^This reverts (?:merge )?commits? ${HASHES}${SENTENCE_END}`, 'i');
const ANY_SENTENCE = new RegExp(`(?:^|[.!] )(?:This (?:commit )?)?(?:partially )?revert(?:s|ed):? (?:(?:merge )?commits? )?\`?${HASHES}`, 'i');
const MAINLINE = /reversing\s+changes made to ([0-9a-f]{7,64})\b/i;
const PULL_SENTENCE = /^Reverts (?:[\w.-]+\/[\w.-]+)?[#!](\d+)\.?$/;
const PARTLY = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('partial(?:ly)? partly'), 'in part');
const PART_OF = `(?:only )?(?:a )?${(0,regex/* anyWord */.Ro)('parts? portions? some half most')} of`;
const LEAD_IN = (0,regex/* anyWord */.Ro)('this it commit change PR is only just a');
const PARTIAL = (0,regex/* regexWith */.Et)('im') `${(0,regex/* anyOf */.EB)(String.raw `(?:^|[.:;,(] ?)(?:${LEAD_IN} ){0,5}\(?${PARTLY}\)? revert`, String.raw `\brevert(?:s|ed)?:? (?:${PART_OF}|partially|partly|in part)\b`, String.raw `\brevert(?:s|ed)? (?:(?:commit )?[0-9a-f]{7,64}|"")[, ]+(?:but )?(?:only )?[([]?${PARTLY}\b`, String.raw `^revert ?[([]${PARTLY}[)\]]`, String.raw `^revert.* [([]${PARTLY}[)\]]`)}`;
const PARTIAL_SENTENCE = (0,regex/* regexWith */.Et)('i') `^This (?:${PARTLY} reverts|reverts ${PART_OF}) commits? ${HASHES}`;
function proseLines({ lines }) {
    return lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.trim());
}
function hashesNamedBy(sentence, lines) {
    return lines.flatMap((line, at) => {
        const unwrapped = /commits?$/.test(line) ? `${line} ${lines[at + 1] ?? ''}` : line;
        return sentence.exec(unwrapped)?.[1]?.toLowerCase().match(HASH) ?? [];
    });
}
function extentOf({ header }, lines) {
    const text = [header, ...lines].map(line => line.replace(/".*"/, '""')).join('\n');
    return { mainline: MAINLINE.exec(text)?.[1]?.toLowerCase() ?? null, isPartial: PARTIAL.test(text) };
}
function claimOfRevert(message) {
    const lines = proseLines(message);
    const named = hashesNamedBy(ANY_SENTENCE, lines);
    const pulls = lines.flatMap(line => PULL_SENTENCE.exec(line)?.[1] ?? []);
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
        pull: pulls.length === 1 ? Number(pulls[0]) : null,
        ...extentOf(message, lines),
    };
}
function claimInBody(message) {
    const lines = proseLines(message);
    const hashes = [GITS_SENTENCE, PARTIAL_SENTENCE].flatMap(sentence => hashesNamedBy(sentence, lines));
    const isSquash = (0,squash/* isGitsSquash */.V)(message) || lines.some(line => /^[*-] Re(?:vert|apply)/i.test(line));
    if (hashes.length === 0 || isSquash)
        return null;
    const unquoted = { header: null, isUnquoted: false, isCut: false, pull: null };
    return { hashes, ...unquoted, alsoChanges: message.type !== null, ...extentOf(message, lines) };
}
function revertClaimOf(message, hasMergeHeader) {
    const { generated, type, text } = message;
    if (generated === 'revert' || type === 'revert')
        return claimOfRevert(message);
    const isOwnText = !hasMergeHeader && (generated === null || generated === 'merge');
    return isOwnText && text.includes(' reverts ') ? claimInBody(message) : null;
}

;// CONCATENATED MODULE: ./src/release/commit.ts









const declares = ({ type, fits, breaking }, { types, form }) => types.has(type ?? '') || (form !== 'conventional' && type === null && fits && breaking);
function prefixedOf({ header, generated }, grammar) {
    const parts = generated === null ? (0,message_header/* typedBehindPrefix */.XO)(header, grammar) : null;
    if (!parts)
        return null;
    const bump = parts.marked ? 'major' : (parts.bump ?? grammar.types.get(parts.type ?? '')?.bump ?? 'none');
    return { prefix: parts.prefix, type: parts.type, scope: parts.scope, bump };
}
function pullMessageOf({ header, lines }, grammar) {
    const inHeader = (0,pull_number/* titleInHeader */.lv)(header);
    const texts = [...(inHeader === undefined ? [] : [inHeader]), ...lines.map(({ text }) => text)];
    return (0,parse/* parseMessage */.vY)(texts.join('\n'), grammar);
}
function squashedOf(message, grammar) {
    const listed = (0,squash/* listedMessages */.M)(message).map(text => (0,parse/* parseMessage */.vY)(text, grammar));
    const typed = listed.filter(each => declares(each, grammar) || each.breakingNotes.length > 0);
    if (typed.length === 0)
        return null;
    return {
        messages: typed.map(({ text }) => text),
        bump: (0,bump/* highest */.B)(typed.map(each => (0,message_types/* declaredBump */.bw)(each, grammar.types))),
        releaseAs: listed.flatMap(release_as/* releaseAsValues */.K).at(-1) ?? null,
    };
}
function releaseCommitOf(source, grammar) {
    const message = (0,parse/* parseMessage */.vY)(source.text, grammar, source);
    const { types } = grammar;
    const { header, type, scope } = message;
    const hasMergeHeader = (0,generated/* isMergeHeader */.ej)(header, source.parents.length);
    const pull = hasMergeHeader ? pullMessageOf(message, grammar) : null;
    const titleBump = pull && declares(pull, grammar) ? (0,message_types/* declaredBump */.bw)(pull, types) : null;
    const isPlain = source.parents.length < 2;
    const own = pull && isPlain && (0,pull_number/* readForgeHeader */.jj)(header)?.squashes ? pull : message;
    const mayBeSquash = isPlain && !types.has(own.type ?? '') && own.generated === null;
    return {
        hash: source.hash,
        source,
        header,
        type,
        scope,
        breaking: message.breaking,
        bump: (0,message_types/* declaredBump */.bw)(message, types),
        reverts: revertClaimOf(own, hasMergeHeader && own !== pull),
        releaseAs: (0,release_as/* releaseAsValues */.K)(message).at(-1) ?? null,
        pullTitle: pull && { text: pull.text, header: pull.header, bump: titleBump },
        squashed: mayBeSquash ? squashedOf(own, grammar) : null,
        prefixed: types.has(type ?? '') ? null : prefixedOf(message, grammar),
        paths: null,
    };
}


/***/ }),

/***/ 91196:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PL: function() { return /* binding */ possibleTwins; },
/* harmony export */   RG: function() { return /* binding */ repeatsAmong; },
/* harmony export */   uW: function() { return /* binding */ copiesAmong; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92676);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _squash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73060);




const PICKED_WORDS = 'picked from commit';
const PICKED = /^\(cherry[ -]picked from commit ([0-9a-f]{7,64})\) *\r?$/gm;
function originalsOf({ source: { text } }, { graph, reached }) {
    if (!text.includes(PICKED_WORDS))
        return [];
    return [...text.matchAll(PICKED)].map(([, hash = '']) => graph.resolve(hash, reached) ?? hash);
}
function isOnlyCopy({ source, header }, other) {
    return ((0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPullNumbers */ .AE)(header) === (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPullNumbers */ .AE)(other?.header ?? '') ||
        (0,_squash_js__WEBPACK_IMPORTED_MODULE_2__/* .listedMessages */ .M)((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(source.text, undefined, source)).length < 2);
}
function possibleTwins(commits, history) {
    const { graph, tips, reached } = history;
    const isPlain = ({ source }) => source.parents.length < 2 && !source.text.includes(PICKED_WORDS);
    if (tips.length < 2 && commits.every(isPlain))
        return new Set();
    const hashes = new Set(commits.map(({ hash }) => hash));
    const oldest = commits.filter(({ source }) => !source.parents.some(parent => hashes.has(parent)));
    const originals = commits
        .flatMap(commit => originalsOf(commit, history))
        .filter(hash => !hashes.has(hash) && graph.has(reached, hash));
    const forks = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...oldest.flatMap(({ source }) => source.parents.slice(0, 1)), ...originals]);
    const found = new Set(originals);
    for (const fork of forks)
        for (const hash of graph.range(tips, [fork]))
            if (!hashes.has(hash))
                found.add(hash);
    return found;
}
function copiesAmong(commits, history) {
    const { graph, reached } = history;
    const [holders, twins, reverts] = [newLists(), newLists(), newLists()];
    for (const commit of commits.values()) {
        const hash = commit.hash ?? '';
        for (const original of originalsOf(commit, history))
            add(holders, original, hash);
        for (const named of commit.reverts?.hashes.flatMap(each => graph.resolve(each, reached) ?? []) ?? [])
            for (const undone of [named, ...graph.broughtBy(named)])
                add(reverts, undone, hash);
    }
    for (const [original, hashes] of holders)
        for (const hash of hashes) {
            for (const picked of [original, ...graph.broughtBy(original)])
                add(twins, picked, hash);
            const copy = commits.get(hash);
            for (const other of [original, ...hashes])
                if (copy && other !== hash && isOnlyCopy(copy, commits.get(other)))
                    add(twins, hash, other);
        }
    return { twins, reverts };
}
const newLists = () => new Map();
function add(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
function repeatsAmong(commits, { graph, reached, copies }) {
    const repeats = new Map();
    if (!copies?.twins.size)
        return repeats;
    const positions = new Map(commits.map(({ hash }, at) => [hash, at]));
    const stands = (hash, before) => graph.has(reached, hash) &&
        (positions.get(hash) ?? -1) < before &&
        !copies.reverts.get(hash)?.some(revert => stands(revert, before));
    for (const [at, commit] of commits.entries()) {
        const twin = copies.twins.get(commit.hash ?? '')?.find(hash => !positions.has(hash) && stands(hash, at));
        if (twin)
            repeats.set(commit, twin);
    }
    return repeats;
}


/***/ }),

/***/ 9242:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: function() { return /* binding */ CommitMap; },
  T: function() { return /* binding */ Graph; }
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/release/merge-index.ts
class MergeIndex {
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
    broughtBy(merge, first = this.parents[merge]?.[0]) {
        if (first === undefined)
            return [];
        const others = this.parents[merge]?.filter(parent => parent !== first) ?? [];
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
    constructor() {
        this.numbers = new Map();
        this.ids = [];
        this.parents = [];
        this.lastFound = 0;
    }
    add(id, parents) {
        const commit = this.number(id);
        this.parents[commit] = parents.map(parent => this.number(parent));
    }
    number(id) {
        let number = this.numberOf(id);
        if (number < 0)
            this.numbers.set(id, (number = this.lastFound = this.ids.push(id) - 1));
        return number;
    }
    numberOf(id) {
        const { ids, lastFound } = this;
        if (ids[lastFound - 1] === id)
            return --this.lastFound;
        if (ids[lastFound] === id)
            return lastFound;
        return (this.lastFound = this.numbers.get(id) ?? -1);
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
        return set[this.numberOf(id)] === 1;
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
    broughtBy(merge, mainline) {
        const commit = this.numberOf(merge);
        if ((this.parents[commit]?.length ?? 0) < 2)
            return [];
        this.merges ??= new MergeIndex(this.parents, this.range(this.ids, []).map(id => this.number(id)));
        return this.merges
            .broughtBy(commit, this.numbers.get(mainline ?? ''))
            .map(brought => this.ids[brought] ?? '');
    }
    parentsOf(id) {
        return this.parents[this.numberOf(id)]?.map(parent => this.ids[parent] ?? '') ?? [];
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
}
class CommitMap {
    constructor(graph) {
        this.graph = graph;
        this.inOrder = [];
        this.byNumber = [];
    }
    get(id) {
        return this.byNumber[this.graph.numberOf(id)];
    }
    add(id, value) {
        const number = this.graph.number(id);
        while (this.byNumber.length < number)
            this.byNumber.push(undefined);
        this.byNumber[number] = value;
        this.inOrder.push(value);
    }
    values() {
        return this.inOrder;
    }
}


/***/ }),

/***/ 5823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ formerFolders; },
/* harmony export */   s: function() { return /* binding */ movesIn; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


function movesIn(files) {
    const pathsOf = (wanted) => files.filter(({ status }) => status === wanted).map(({ path }) => path);
    const [added, deleted] = [pathsOf('added'), pathsOf('deleted')];
    return added.length > 0 && deleted.length > 0 ? { added, deleted } : undefined;
}
const deletedByName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ deleted = [] }) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(deleted, _util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb));
function sourceOf(folder, edits) {
    const arrived = (edits.added ?? [])
        .filter(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, folder))
        .map(file => file.slice(folder.length));
    const sources = arrived.flatMap(ending => (deletedByName(edits).get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(ending)) ?? [])
        .filter(file => `/${file}`.endsWith(ending))
        .map(file => file.slice(0, Math.max(0, file.length - ending.length))));
    const [most] = [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(sources, source => source).values()].sort((a, b) => b.length - a.length);
    return most && most.length * 2 >= arrived.length ? most[0] : undefined;
}
function formerFolders({ path, manifests }, commits, exists, graph) {
    const found = [];
    const names = manifests.map(({ file }) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file));
    let folder = path;
    for (const { hash, edits } of commits.filter(commit => commit.edits?.added).reverse()) {
        const source = edits && folder !== '' ? sourceOf(folder, edits) : undefined;
        if (source === undefined || hash === null)
            continue;
        const hasMoved = (name) => edits?.added?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)) === true &&
            (source === '' || edits.deleted?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, name)) === true);
        if (exists(source) && !names.some(hasMoved))
            continue;
        const before = exists(source) ? graph.reachable([hash]) : null;
        found.push({
            folder: source,
            wasThere: commit => before === null || graph.has(before, commit.hash ?? ''),
        });
        folder = source;
    }
    return found;
}


/***/ }),

/***/ 16020:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: function() { return /* binding */ overridden; },
/* harmony export */   Sn: function() { return /* binding */ withOverrides; },
/* harmony export */   yQ: function() { return /* binding */ overrideGaps; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14266);




const finderOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((overrides) => {
    const messages = new Map(Object.entries(overrides));
    const lengths = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...messages.keys()].map(({ length }) => length)).sort((a, b) => b - a);
    return (hash) => {
        const length = lengths.find(each => messages.has(hash.slice(0, each)));
        return length === undefined ? undefined : messages.get(hash.slice(0, length));
    };
});
function overridden(commit, { overrides }, history) {
    const text = commit.hash === null ? undefined : finderOf(overrides)(commit.hash);
    if (text === undefined)
        return commit;
    return {
        ...commit,
        ...(0,_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseCommitOf */ .q)({ ...commit.source, text: text.trim() }, history.grammar),
        paths: commit.paths,
    };
}
function withOverrides(commits, config, history) {
    if (Object.keys(config.overrides).length === 0)
        return commits;
    const newHeaders = new Map();
    return commits.map(commit => {
        const corrected = overridden(commit, config, history);
        const { reverts } = corrected;
        if (corrected !== commit)
            for (const header of [commit.header, (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(commit.header)])
                newHeaders.set(header, corrected.header);
        const header = reverts?.header ? newHeaders.get(reverts.header) : undefined;
        return reverts && header ? { ...corrected, reverts: { ...reverts, header } } : corrected;
    });
}
function overrideGaps(configs, { graph, tips, tags }) {
    const hashes = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(configs.flatMap(({ overrides }) => Object.keys(overrides)));
    if (hashes.length === 0)
        return [];
    const known = graph.reachable([...tips, ...tags.values()]);
    return hashes
        .filter(hash => graph.resolve(hash, known) === undefined)
        .map(hash => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(hash)} in \`release.overrides\` names no single commit of this history. Give the hash that the commit has since it landed, or remove the entry.`);
}


/***/ }),

/***/ 7632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ needsFiles; },
/* harmony export */   t: function() { return /* binding */ shareOf; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _moves_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5823);





const holderOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(({ path, include, exclude, nested }) => {
    const folder = path === '' ? '' : `${path}/`;
    const relative = exclude.map(glob => glob.replace(/^(!?)(?:\.?\/)?(.*)/s, (_, not, rest) => not + (rest.startsWith(folder) ? rest.slice(folder.length) : rest)));
    const [isIncluded, isExcluded] = [include, relative].map(globs => globs.length > 0 ? (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(globs) : undefined);
    const modules = new Set(nested);
    const isNested = (file) => modules.size > 0 && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathAndFolders */ .QT)(file).some(above => modules.has(above));
    return file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(file, path) && (path !== '' || !isIncluded)
        ? !isExcluded?.(file.slice(folder.length)) && !isNested(file)
        : isIncluded?.(file) === true && !isExcluded?.(file);
});
const namedBy = ({ scope }, { byName }) => scope === null ? [] : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(scope).flatMap(name => byName.get(name) ?? []);
function isAddressed(commit, owner, owners) {
    const named = namedBy(commit, owners);
    if (named.length > 0)
        return named.includes(owner);
    const isTouchedInside = (file) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathAndFolders */ .QT)(file).some(folder => folder !== owner.path &&
        (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(folder, owner.path) &&
        owners.byPath.get(folder)?.some(inner => holderOf(inner)(file)));
    return !commit.paths?.some(isTouchedInside);
}
function touchTest(owner, owners, commits, graph) {
    const holds = holderOf(owner);
    const former = (0,_moves_js__WEBPACK_IMPORTED_MODULE_2__/* .formerFolders */ .j)(owner, commits, owners.exists, graph);
    if (former.length === 0)
        return (_, files) => files.some(holds);
    const today = (file, folder) => `${owner.path}/${file.slice(folder === '' ? 0 : folder.length + 1)}`;
    return (commit, files) => files.some(holds) ||
        former.some(({ folder, wasThere }) => wasThere(commit) && files.some(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(file, folder) && holds(today(file, folder))));
}
function shareOf({ owner, owners, config }, commits, graph) {
    if (!owner || !owners)
        return { has: () => true, asSeen: commit => commit };
    const touches = touchTest(owner, owners, commits, graph);
    const isEverything = owner.path === '' && owner.include.length + owner.exclude.length + owner.nested.length === 0;
    const own = new Set();
    const goesBySetting = ({ paths, source }) => config.emptyCommits !== undefined && !paths?.length && source.parents.length < 2;
    const isOwn = (commit) => {
        const { hash, source, paths, edits, releaseAs } = commit;
        if (isEverything)
            return true;
        if (goesBySetting(commit))
            return config.emptyCommits === 'all';
        if (releaseAs !== null && namedBy(commit, owners).includes(owner))
            return true;
        if (!paths?.length) {
            const named = namedBy(commit, owners);
            return source.parents.length < 2 && (named.length > 0 ? named.includes(owner) : owner.path === '');
        }
        if (!touches(commit, paths))
            return false;
        if (hash === null || source.parents.length < 2)
            return true;
        return touches(commit, edits?.ofMerge ?? []) || graph.broughtBy(hash).some(brought => own.has(brought));
    };
    for (const commit of commits)
        if (isOwn(commit))
            own.add(commit.hash);
    return {
        has: ({ hash }) => own.has(hash),
        asSeen: commit => commit.releaseAs === null || goesBySetting(commit) || isAddressed(commit, owner, owners)
            ? commit
            : { ...commit, releaseAs: null },
    };
}
const needsFiles = ({ owner }) => owner !== undefined;


/***/ }),

/***/ 73060:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ listedMessages; },
/* harmony export */   V: function() { return /* binding */ isGitsSquash; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);

const COMMIT_LINE = /^commit ([0-9a-f]{40,64})\b/;
const MARGIN = '    ';
function isGitsSquash({ text, lines }) {
    return (text.includes('\nAuthor: ') &&
        lines.some((line, at) => line.kind === 'text' && COMMIT_LINE.test(line.text) && lines[at + 1]?.text.startsWith('Author: ')));
}
function loggedMessages({ lines }) {
    const logged = [];
    for (const { text } of lines) {
        const hash = COMMIT_LINE.exec(text)?.[1];
        if (hash)
            logged.push({ hash, lines: [] });
        else if (text === '' || text.startsWith(MARGIN))
            logged.at(-1)?.lines.push(text.slice(MARGIN.length));
    }
    const standing = new Map(logged.map(({ hash, lines: own }) => [hash, own.join('\n').trim()]));
    for (const [hash, text] of standing)
        if (standing.delete(/^This reverts commit (\w+)/m.exec(text)?.[1] ?? ''))
            standing.delete(hash);
    return [...standing.values()].reverse();
}
function listedMessages(message) {
    return isGitsSquash(message)
        ? loggedMessages(message)
        : message.lines.flatMap(({ text, kind }) => (kind === 'text' ? ((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .listedHeader */ .xG)(text) ?? []) : []));
}


/***/ }),

/***/ 75864:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: function() { return /* binding */ tally; }
});

// EXTERNAL MODULE: ./src/message/header.ts
var header = __webpack_require__(30274);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/bump-rules.ts
var bump_rules = __webpack_require__(96575);
;// CONCATENATED MODULE: ./src/release/body-headers.ts




const isTyped = (line, grammar) => /^[^A-Z\s]/.test(line) && (0,parse/* parseHeader */.RW)(line, grammar).type !== null;
function bodyHeadersOf(commit, { bodyHeaders, rules }, { types, grammar }) {
    if (bodyHeaders === undefined)
        return null;
    const [, ...lines] = commit.source.text.split('\n');
    const listed = lines
        .map(line => (bodyHeaders === 'listed' ? (0,parse/* listedHeader */.xG)(line) : undefined) ?? line.trimEnd())
        .filter(line => isTyped(line, grammar))
        .map(header => {
        const message = (0,parse/* parseMessage */.vY)(header, grammar);
        return { header, bump: (0,bump_rules/* ruledBump */.b)(message, (0,message_types/* declaredBump */.bw)(message, types), rules, header) };
    })
        .filter(({ bump }) => bump !== 'none');
    const bump = (0,release_bump/* highest */.B)(listed.map(each => each.bump));
    const headers = [...(commit.type === null ? [] : [commit.header]), ...listed.map(({ header }) => header)];
    return { messages: headers, bump, releaseAs: null };
}

// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __webpack_require__(14266);
// EXTERNAL MODULE: ./src/release/copies.ts
var copies = __webpack_require__(91196);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __webpack_require__(16020);
// EXTERNAL MODULE: ./src/release/ownership.ts
var ownership = __webpack_require__(7632);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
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
function undoneWith(hash, { mainline }, graph) {
    const [, ...others] = graph.parentsOf(hash);
    const kept = mainline === null ? undefined : others.find(parent => parent.startsWith(mainline));
    return kept ? graph.broughtBy(hash, kept) : [hash, ...graph.broughtBy(hash)];
}
function discardedSides(commits, { graph, keptParents }) {
    const reverts = new Set(commits.filter(({ reverts }) => reverts).map(({ hash }) => hash));
    const sides = new Map();
    for (const { hash } of commits) {
        const keptParent = keptParents?.get(hash ?? '');
        const side = new Set(hash && keptParent ? graph.broughtBy(hash, keptParent) : []);
        for (const commit of side)
            if (reverts.has(commit))
                sides.set(commit, side);
    }
    return sides;
}
function breaksByItself(revert, targets) {
    const footersOf = ({ source }) => (0,parse/* parseMessage */.vY)(source.text, undefined, source).breakingNotes.map(note => note.split('\n', 1).join());
    if (revert.bump !== 'major')
        return false;
    const copied = new Set(targets.flatMap(footersOf));
    return footersOf(revert).some(footer => !copied.has(footer));
}
function cancelReverts(commits, history) {
    const result = { cancelled: new Map(), outside: new Map() };
    if (!commits.some(({ reverts }) => reverts))
        return result;
    const { graph, reached, copies } = history;
    const { cancelled, outside } = result;
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const findByHeader = headerFinder(commits, commit => cancelled.has(commit));
    const discarded = discardedSides(commits, history);
    function findByPull({ pull }, before) {
        return pull === null
            ? undefined
            : commits.findLast((commit, at) => at < before && pullNumber(commit.header) === pull);
    }
    function twinsBefore({ hash }, undone) {
        const twins = undone.flatMap(each => copies?.twins.get(each ?? '') ?? []);
        if (hash === null || twins.length === 0)
            return [];
        const earlier = graph.reachable([hash]);
        return twins.filter(twin => graph.has(earlier, twin)).flatMap(twin => byHash.get(twin) ?? []);
    }
    for (const [at, revert] of [...commits.entries()].reverse()) {
        const claim = revert.reverts;
        if (!claim || claim.isPartial || cancelled.has(revert))
            continue;
        const named = claim.hashes.flatMap(hash => graph.resolve(hash, reached) ?? []);
        const quoted = named.length === 0 ? (findByHeader(claim, at) ?? findByPull(claim, at)) : undefined;
        const whole = (quoted ? [quoted.hash] : named).flatMap((hash) => hash === null ? [hash] : undoneWith(hash, claim, graph));
        const side = discarded.get(revert.hash);
        const undone = side ? whole.filter(hash => side.has(hash ?? '')) : whole;
        const targets = undone.flatMap(hash => byHash.get(hash) ?? []).filter(target => target !== revert);
        for (const target of [...targets, ...twinsBefore(revert, undone)])
            if (target !== revert && !cancelled.has(target))
                cancelled.set(target, revert);
        const released = undone.filter(hash => hash !== null && !byHash.has(hash));
        const isAllUnreleased = released.length === 0 && (quoted !== undefined || named.length === claim.hashes.length);
        if (side)
            cancelled.set(revert, null);
        else if (targets.length === 0 || !isAllUnreleased)
            outside.set(revert, released);
        else if (!claim.alsoChanges && !breaksByItself(revert, targets))
            cancelled.set(revert, null);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/release/tally.ts









const isMerge = ({ source }) => source.parents.length > 1;
function tally(given, series, history) {
    const { graph, types } = history;
    const { rules } = series.config;
    const commits = (0,overrides/* withOverrides */.Sn)(given, series.config, history);
    const repeated = (0,copies/* repeatsAmong */.RG)(commits, history);
    const fresh = repeated.size === 0 ? commits : commits.filter(commit => !repeated.has(commit));
    const { cancelled, outside } = cancelReverts(fresh, history);
    if (series.config.cancelReverts === false)
        cancelled.clear();
    for (const commit of repeated.keys())
        cancelled.set(commit, null);
    const revertBump = types.get('revert')?.bump ?? 'patch';
    let byHash;
    function titleCounts(merge, titleBump) {
        if (merge.hash === null || !isMerge(merge))
            return true;
        if (series.config.mergeTitles === false)
            return false;
        const known = (byHash ??= new Map(commits.map(commit => [commit.hash, commit])));
        const brought = graph.broughtBy(merge.hash).flatMap(hash => known.get(hash) ?? []);
        const unreverted = brought.filter(commit => !cancelled.has(commit) && !isMerge(commit));
        const isRepeat = unreverted.some(({ reverts }) => reverts !== null) && !(0,release_bump/* exceeds */.O)(titleBump, revertBump);
        return unreverted.length > 0 && !isRepeat && !brought.some(({ type }) => types.has(type ?? ''));
    }
    function withPrefixedTitle(commit) {
        const { pullTitle, source } = commit;
        if (pullTitle?.bump !== null || !(0,header/* typedBehindPrefix */.XO)(pullTitle.header, history.grammar))
            return commit;
        const { prefixed } = (0,release_commit/* releaseCommitOf */.q)({ ...source, parents: [], text: pullTitle.header }, history.grammar);
        return prefixed && titleCounts(commit, prefixed.bump) ? { ...commit, prefixed } : commit;
    }
    function count(commit) {
        const { bump, pullTitle, squashed, reverts, type } = commit;
        if (pullTitle?.bump && !(0,release_bump/* exceeds */.O)(bump, pullTitle.bump) && titleCounts(commit, pullTitle.bump))
            return { commit, bump: pullTitle.bump, by: 'pull-title' };
        if (squashed && series.config.squashLines && !(0,release_bump/* exceeds */.O)(bump, squashed.bump)) {
            const releaseAs = commit.releaseAs ?? squashed.releaseAs;
            return { commit: releaseAs ? { ...commit, releaseAs } : commit, bump: squashed.bump, by: 'squashed' };
        }
        const isUntypedRevert = reverts !== null && type === null && bump === 'none';
        return { commit: withPrefixedTitle(commit), bump: isUntypedRevert ? revertBump : bump, by: 'message' };
    }
    function countByRules(commit) {
        const counted = count(commit);
        const bump = (0,bump_rules/* ruledCommitBump */.A)(counted, rules, history);
        return bump === counted.bump ? counted : { ...counted, bump, isRuled: true };
    }
    const { has: isOfSeries, asSeen } = (0,ownership/* shareOf */.t)(series, commits, graph);
    const counted = commits
        .filter(commit => !cancelled.has(commit) && isOfSeries(commit))
        .map(asSeen)
        .map(rules.length === 0 ? count : countByRules)
        .map(each => withBodyHeaders(each, series.config, history));
    return {
        commits: given,
        history,
        counted,
        cancelled: new Map([...cancelled].filter(([commit]) => isOfSeries(commit))),
        outside: new Map([...outside].filter(([commit]) => isOfSeries(commit))),
        repeated: new Map([...repeated].filter(([commit]) => isOfSeries(commit))),
        bump: (0,release_bump/* highest */.B)(counted.map(({ bump }) => bump)),
    };
}
function withBodyHeaders(counted, config, history) {
    const squashed = bodyHeadersOf(counted.commit, config, history);
    return squashed && (0,release_bump/* exceeds */.O)(squashed.bump, counted.bump)
        ? { commit: { ...counted.commit, squashed }, bump: squashed.bump, by: 'squashed' }
        : counted;
}


/***/ })

};
;