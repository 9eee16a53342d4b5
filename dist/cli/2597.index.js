"use strict";
exports.id = 2597;
exports.ids = [2597];
exports.modules = {

/***/ 9679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ extendGraph)
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2233);

async function extendGraph({ git }, graph, tips) {
    if (tips.length === 0)
        return;
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .records */ .V0)(git.stream(['rev-list', '--parents', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(tips)), _records_js__WEBPACK_IMPORTED_MODULE_0__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
}


/***/ }),

/***/ 4884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ usableReleaseAs),
/* harmony export */   d: () => (/* binding */ nextStable)
/* harmony export */ });
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1861);
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8033);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2029);



function partThatChanges(from, to) {
    return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch';
}
function usableReleaseAs({ releaseAs }, current) {
    const version = releaseAs === null ? null : (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(releaseAs);
    return version !== null && (current === null || current.version.compare(version) < 0) ? version : null;
}
function nextStable({ counted, bump: declared }, { current, series }) {
    const from = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(current ? (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(current.version) : '0.0.0');
    const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit;
    const requested = setBy && usableReleaseAs(setBy, current);
    if (setBy && requested) {
        const keepsBump = current === null && declared !== 'none';
        return {
            bump: keepsBump ? declared : partThatChanges(from, new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(requested)),
            version: requested,
            setBy,
        };
    }
    if (declared === 'none')
        return { bump: 'none', version: null, setBy: null };
    if (current === null)
        return { bump: declared, version: series.config.initial, setBy: null };
    const bump = declared === 'major' && from.major === 0 ? series.config.zeroMajor : declared;
    return { bump, version: from.inc(bump).version, setBy: null };
}


/***/ }),

/***/ 3365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Versions: () => (/* binding */ Versions)
});

// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __webpack_require__(7385);
// EXTERNAL MODULE: ./src/git/graph.ts
var git_graph = __webpack_require__(9679);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(2029);
;// CONCATENATED MODULE: ./src/release/baseline.ts

function baselineOf(series, history, pushedName = null) {
    const { graph, tips, reached } = history;
    const pushedTag = pushedName === null ? null : (0,release_series/* versionTag */.Vm)(series, pushedName, tips[0] ?? '');
    const isPushedOrLater = ({ version }) => pushedTag !== null &&
        version.compareMain(pushedTag.version) === 0 &&
        version.compare(pushedTag.version) >= 0;
    const tags = (0,release_series/* tagsOf */.Fg)(series, history.tags).filter(tag => !isPushedOrLater(tag));
    const stable = tags.filter(tag => (0,release_series/* isStable */.MQ)(tag) && graph.has(reached, tag.commit));
    const [current = null] = stable;
    const released = stable
        .filter(({ version }) => current?.version.compare(version) === 0)
        .map(({ commit }) => commit);
    return { series, tags, pushedTag, current, released, unreleased: graph.range(tips, released) };
}

// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __webpack_require__(3371);
// EXTERNAL MODULE: ./src/release/graph.ts + 1 modules
var release_graph = __webpack_require__(1463);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(2949);
// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __webpack_require__(4884);
// EXTERNAL MODULE: ./src/release/tally.ts + 1 modules
var tally = __webpack_require__(1321);
;// CONCATENATED MODULE: ./src/release/plan.ts



function prereleasesOf(tags, version, name) {
    const start = `${version}-${name}.`;
    return tags.flatMap(tag => {
        const number = tag.version.version.startsWith(start) ? tag.version.version.slice(start.length) : '';
        return /^\d+$/.test(number) ? [{ ...tag, number: Number(number) }] : [];
    });
}
function bumpsAfter(tag, commits, { series, current }, history) {
    const released = history.graph.reachable([tag.commit]);
    const newer = commits.filter(({ hash }) => !history.graph.has(released, hash ?? ''));
    const { bump, counted } = (0,tally/* tally */.N)(newer, series, history);
    return bump !== 'none' || counted.some(({ commit }) => (0,next_version/* usableReleaseAs */.W)(commit, current) !== null);
}
function planRelease(baseline, commits, history) {
    const { series, tags, current } = baseline;
    const counted = (0,tally/* tally */.N)(commits, series, history);
    const stable = (0,next_version/* nextStable */.d)(counted, baseline);
    const { version, bump } = stable;
    const noRelease = {
        ...baseline,
        tally: counted,
        stable,
        bump: 'none',
        next: null,
        tag: null,
        coveredBy: null,
        takenBy: null,
    };
    if (version === null)
        return noRelease;
    const { prerelease } = series.config;
    const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease);
    const last = earlier.find(({ commit }) => history.graph.has(history.reached, commit));
    if (last && !bumpsAfter(last, commits, baseline, history))
        return { ...noRelease, coveredBy: last };
    const next = prerelease === null ? version : `${version}-${prerelease}.${(earlier[0]?.number ?? 0) + 1}`;
    const prefix = (current ?? last)?.prefix ?? series.prefixes[0] ?? '';
    const takenBy = tags.find(tag => (0,release_series/* isStable */.MQ)(tag) && (0,release_series/* coreOf */.z2)(tag.version) === version) ?? null;
    return { ...noRelease, bump, next, tag: prefix + next, takenBy };
}

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/tasks/release/versions.ts












async function workspaceOf(repository, { tips, project }) {
    const tip = tips.at(-1);
    if (project || tip === undefined)
        return (await project)?.packages ?? [];
    return (await (0,tree.readProject)(repository, await (0,tree.readTree)(repository, tip))).packages;
}
class Versions {
    repository;
    known;
    history;
    root;
    packages;
    constructor(repository, known, history, root, packages) {
        this.repository = repository;
        this.known = known;
        this.history = history;
        this.root = root;
        this.packages = packages;
    }
    static async read(repository, config, request) {
        const { tips, others = [], tag } = request;
        if (repository.shallow)
            throw (0,git_repository.shallowError)('the last release cannot be found and no version is given');
        const tags = request.tags ?? (await (0,refs/* readRefs */.n6)(repository)).tags;
        const tagged = (0,values/* unique */.Am)(tags.values());
        const graph = new release_graph/* Graph */.T();
        const known = new Map();
        async function readUntagged() {
            for await (const batch of (0,commits/* streamUpTo */.li)(repository, tips, tagged))
                for (const commit of batch) {
                    graph.add(commit.hash, commit.parents);
                    known.set(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, config.types));
                }
        }
        const [members] = await Promise.all([
            config.release.packages === 'auto' ? workspaceOf(repository, request) : [],
            readUntagged(),
            (0,git_graph/* extendGraph */.B)(repository, graph, [...tagged, ...others]),
        ]);
        const history = { graph, tags, tips, reached: graph.reachable(tips), types: config.types };
        const packages = (0,release_packages/* packageSeries */.iT)(config.release, members, tags).map(series => baselineOf(series, history, tag));
        return new Versions(repository, known, history, baselineOf((0,release_series/* rootSeries */.g3)(config.release), history, tag), packages);
    }
    lastReleases() {
        const tagged = this.packages.find(({ pushedTag }) => pushedTag);
        if (tagged && tagged.released.length > 0)
            return tagged.released;
        return this.root.released.length > 0
            ? this.root.released
            : this.packages.flatMap(({ released }) => released);
    }
    async load(baselines, more = []) {
        const wanted = new Set(more);
        for (const { unreleased } of baselines)
            for (const hash of unreleased)
                wanted.add(hash);
        await this.readCommits(wanted);
        if (baselines.some(({ series }) => series.package)) {
            const { streamPaths } = await __webpack_require__.e(/* import() */ 3999).then(__webpack_require__.bind(__webpack_require__, 3999));
            for await (const [hash, paths] of streamPaths(this.repository, this.storedCommits([...wanted]))) {
                const commit = this.known.get(hash);
                if (commit)
                    commit.paths = paths;
            }
        }
        const { graph, reached } = this.history;
        const named = [...this.known.values()]
            .flatMap(({ reverts }) => reverts?.hashes ?? [])
            .flatMap(hash => graph.resolve(hash, reached) ?? []);
        await this.readCommits(new Set(named.flatMap(hash => [hash, ...graph.broughtBy(hash)])));
    }
    find = (hash) => this.known.get(hash);
    releaseCommits(hashes) {
        return hashes.map(this.find).filter(commit => commit !== undefined);
    }
    storedCommits(hashes) {
        return this.releaseCommits(hashes).map(({ source }) => source);
    }
    plan(baseline, edit = (commits) => commits) {
        return planRelease(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history);
    }
    async readCommits(hashes) {
        const missing = [...hashes].filter(hash => !this.known.has(hash));
        for await (const batch of (0,commits/* streamCommits */.Tp)(this.repository, missing))
            for (const commit of batch)
                this.known.set(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, this.history.types));
    }
}


/***/ }),

/***/ 2745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';


/***/ })

};
;