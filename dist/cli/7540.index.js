"use strict";
exports.id = 7540;
exports.ids = [7540];
exports.modules = {

/***/ 27540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dp: function() { return /* binding */ setbackOf; },
/* harmony export */   Lj: function() { return /* binding */ atFirstPlace; },
/* harmony export */   askBranchTip: function() { return /* binding */ askBranchTip; },
/* harmony export */   fetchHistory: function() { return /* binding */ fetchHistory; },
/* harmony export */   hE: function() { return /* binding */ CAUSES; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13400);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7656);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66885);








const CAUSES = {
    gone: 'the server no longer has a part of it',
    refused: 'the server refused access',
    moved: 'the server redirects to another address, which the token is not sent to',
    untrusted: "the server's certificate is not trusted",
    local: 'it could not be stored',
    stalled: 'the server stopped answering',
    limited: 'the server is limiting requests',
    broken: 'the connection or the server failed',
};
function setbackOf(error) {
    if (!(error instanceof _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .FetchError */ .fk) || !['stalled', 'limited', 'broken'].includes(error.fault))
        return null;
    return { cause: CAUSES[error.fault], stalled: error.fault === 'stalled' };
}
function explained(error, { cures }) {
    if (!(error instanceof _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .FetchError */ .fk))
        return error;
    const cure = {
        gone: 'Start a new run on the current commit',
        refused: cures.refused,
        moved: "Give the runner the server's current address",
        untrusted: "Name its authority's certificate in `GIT_SSL_CAINFO`",
        local: cures.noRoom,
        stalled: 'Run the job again',
        limited: 'Run the job again later',
        broken: 'Run the job again',
    }[error.fault];
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML(`The history could not be fetched, because ${CAUSES[error.fault]}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(error.message, 300)}. ${cure}, or ${cures.fullCheckout}.`);
}
function authorizationFor({ tokenUser }, { token, hide }) {
    if (token === '')
        return null;
    const credential = Buffer.from(`${tokenUser}:${token}`).toString('base64');
    hide(credential);
    return `basic ${credential}`;
}
function inBatches(fetch) {
    const asked = new Set();
    let waiting = [];
    let arrived = Promise.resolve();
    return ids => {
        const fresh = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(ids).filter(id => !asked.has(id));
        for (const id of fresh)
            asked.add(id);
        if (fresh.length > 0 && waiting.length === 0)
            arrived = arrived.then(() => fetch(waiting.splice(0)));
        waiting = waiting.concat(fresh);
        return arrived;
    };
}
function placesOf(run, access) {
    const { stallSeconds } = access.patience;
    const borrowed = run.likeCheckout;
    return borrowed
        ? borrowed.places.map(place => ({ ...place, authorization: null, stallSeconds, borrowed }))
        : [{ url: run.repositoryUrl, authorization: authorizationFor(run, access), stallSeconds }];
}
async function atFirstPlace(run, access, work) {
    let failure = new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML(`There is no remote \`origin\` to fetch from. Run this inside the job's clone, and ${run.cures.fullCheckout}.`);
    for (const place of placesOf(run, access))
        try {
            return await work(place);
        }
        catch (error) {
            if (!(error instanceof _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .FetchError */ .fk || error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML))
                throw error;
            failure = error;
        }
    throw failure;
}
function emptyClone(run, remote) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(run.temp, { recursive: true });
    const format = run.commit.length === 64 ? 'sha256' : 'sha1';
    return _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .PartialClone */ .lR.create((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.temp, 'gitwise-history-')), format, remote, run.env);
}
async function askBranchTip(run, access, branch) {
    const briefly = { ...access, patience: { ...access.patience, attempts: 2 } };
    return atFirstPlace(run, access, async (place) => {
        const clone = await emptyClone(run, place);
        return (0,_retry_js__WEBPACK_IMPORTED_MODULE_6__/* .withRetries */ .L)(briefly, setbackOf, () => clone.branchTip(branch));
    }).catch((error) => {
        throw error instanceof _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .FetchError */ .fk
            ? new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML(`The branch's tip could not be asked for, because ${CAUSES[error.fault]}.`)
            : error;
    });
}
function fetchHistory(run, access, extras) {
    return atFirstPlace(run, access, place => fetchFrom(place, run, access, extras));
}
async function fetchFrom(place, run, access, extras) {
    const clone = await emptyClone(run, place);
    const fail = (error) => {
        throw explained(error, run);
    };
    const patiently = (work) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_6__/* .withRetries */ .L)(access, setbackOf, work);
    const unlessGone = (work) => patiently(work).then(() => true, (error) => (error instanceof _git_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .FetchError */ .fk && error.fault === 'gone' ? false : fail(error)));
    if (!(await unlessGone(() => clone.fetch(extras, { withBranchesAndTags: true })))) {
        await patiently(() => clone.fetch([], { withBranchesAndTags: true })).catch(fail);
        for (const name of extras)
            await unlessGone(() => clone.fetch([name]));
    }
    if (run.likeCheckout?.isFork && !place.gap && !(await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.findCommit)(clone.repository, run.trigger.head)))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML("The fork's parent does not have the commit yet. Run the job again.");
    const fetchBlobs = inBatches(ids => patiently(() => clone.fetchBlobs(ids)).catch(fail));
    const fetchTrees = inBatches(ids => patiently(() => clone.fetchTrees(ids)).catch(fail));
    return {
        repository: { ...clone.repository, fetchBlobs, fetchTrees },
        askDefaultBranch: () => patiently(() => clone.defaultBranch()).catch(fail),
        gap: place.gap,
    };
}


/***/ }),

/***/ 66885:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ withRetries; }
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

async function withRetries({ patience, say }, setbackOf, work) {
    let spent = 0;
    let paused = 0;
    for (;;) {
        try {
            return await work();
        }
        catch (error) {
            const setback = setbackOf(error);
            if (!setback)
                throw error;
            const pause = Math.max(patience.pauseSeconds * 2 ** spent, setback.waitSeconds ?? 0);
            spent += setback.stalled ? 2 : 1;
            paused += pause;
            if (spent >= patience.attempts || paused > patience.totalPauseSeconds)
                throw error;
            say(`Trying again in ${Math.ceil(pause)} s, because ${setback.cause}.`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause * 1000);
        }
    }
}


/***/ }),

/***/ 13400:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: function() { return /* binding */ withSettings; },
/* harmony export */   WD: function() { return /* binding */ online; },
/* harmony export */   fk: function() { return /* binding */ FetchError; },
/* harmony export */   lR: function() { return /* binding */ PartialClone; },
/* harmony export */   y$: function() { return /* binding */ bareIn; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39102);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10308);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18830);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35986);







const FAULTS = [
    ['gone', /not our ref|couldn't find remote ref|unadvertised object/],
    [
        'refused',
        /could not read Username|Authentication failed|could not read Password|not appear to be a git repo|' not found|(?:error:|HTTP) 40[134]\b/,
    ],
    ['moved', /(?:error:|HTTP) 30[12378]\b/],
    ['untrusted', /certificate/i],
    ['local', /No space left|quota exceeded|Permission denied|cannot lock ref|mismatched algorithms/],
    ['stalled', /too slow|timed out|timeout/i],
    ['limited', /(?:error:|HTTP) 429\b/],
];
class FetchError extends Error {
    constructor({ status, stderr }) {
        const lines = stderr.split(/[\r\n]/).filter(line => /^(?:fatal|error):/.test(line));
        super(lines[0]?.replace(/:\/\/[^/\s]*@/g, '://') ??
            (status === null ? 'git was killed' : `git ended with code ${status}`));
        this.fault = FAULTS.find(([, words]) => lines.some(line => words.test(line)))?.[0] ?? 'broken';
    }
}
const LOCATING = [
    'GIT_WORK_TREE',
    'GIT_INDEX_FILE',
    'GIT_COMMON_DIR',
    'GIT_OBJECT_DIRECTORY',
    'GIT_ALTERNATE_OBJECT_DIRECTORIES',
    'GIT_SHALLOW_FILE',
    'GIT_NAMESPACE',
];
const FILTERS = { trees: '--filter=tree:0', blobs: '--filter=blob:none', nothing: '--no-filter' };
const REFUSED_FILTER = / filter\b/;
const REPORTING = ['--quiet', '--progress'];
const NOTHING_ELSE = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--no-write-fetch-head'];
const FETCH = ['fetch', ...REPORTING, ...NOTHING_ELSE, '--stdin'];
function online(git, { url, authorization, stallSeconds, borrowed }) {
    const header = authorization ? `http.${new URL(url).origin}/.extraheader` : '';
    const settings = [
        ...(borrowed?.settings ?? [['credential.helper', '']]),
        ['remote.origin.url', url],
        ['remote.origin.promisor', 'true'],
        ['remote.origin.partialCloneFilter', 'blob:none'],
        ['protocol.version', '2'],
        ['core.hooksPath', '/dev/null'],
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(stallSeconds)],
        ...(authorization
            ? [
                [`http.${url}.followRedirects`, 'false'],
                [header, ''],
                [header, `AUTHORIZATION: ${authorization}`],
            ]
            : []),
    ];
    return withSettings(git, settings).with({
        cwd: borrowed?.cwd ?? git.setup.cwd,
        env: {
            GIT_TERMINAL_PROMPT: '0',
            ...(!borrowed && { GIT_ASKPASS: '' }),
            GIT_NO_LAZY_FETCH: '1',
            LC_ALL: 'C',
        },
    });
}
function withSettings(git, settings) {
    const taken = Number(git.setup.env.GIT_CONFIG_COUNT ?? 0);
    const env = {
        GIT_CONFIG_COUNT: String(taken + settings.length),
    };
    for (const [at, [key, value]] of settings.entries()) {
        env[`GIT_CONFIG_KEY_${taken + at}`] = key;
        env[`GIT_CONFIG_VALUE_${taken + at}`] = value;
    }
    return git.with({ env });
}
function bareIn(folder, inherited) {
    const cleared = Object.fromEntries(LOCATING.map(name => [name, undefined]));
    return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU({ cwd: folder, env: { ...inherited, ...cleared, GIT_DIR: folder } });
}
class PartialClone {
    constructor(repository, git) {
        this.repository = repository;
        this.git = git;
        this.lacks = 'trees';
        this.hasCommits = false;
        this.breaks = 0;
    }
    static async create(folder, format, remote, inherited) {
        const git = bareIn(folder, inherited).with({ env: { GIT_DEFAULT_REF_FORMAT: 'files' } });
        await git.bytes(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
        return new PartialClone(await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__.openRepository)(git.with({ env: _repository_js__WEBPACK_IMPORTED_MODULE_4__.OFFLINE }).setup), online(git, remote));
    }
    async fetch(names, { withBranchesAndTags = false } = {}) {
        const named = names.map(name => `+${name}:${name.startsWith('refs/') ? '' : 'refs/gitwise/'}${name}`);
        const refs = withBranchesAndTags ? await this.listBranchesAndTags() : [];
        await this.fetchCommits([...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(refs.map(({ id }) => id)), ...named]);
        if (withBranchesAndTags)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.repository.gitDir, 'packed-refs'), (0,_records_js__WEBPACK_IMPORTED_MODULE_6__/* .asLines */ .Ih)(refs.map(({ id, name }) => `${id} ${name.replace(/^refs\/heads\//, 'refs/remotes/origin/')}`)), 'latin1');
    }
    async fetchTrees(commits) {
        if (this.lacks !== 'trees')
            return;
        await this.fetchObjects((0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((await (0,_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .readTreeIds */ .dC)(this.repository, commits)).values()));
    }
    async fetchBlobs(ids) {
        if (this.lacks !== 'nothing')
            await this.fetchObjects(ids);
    }
    async defaultBranch() {
        const { stdout } = await this.ask(this.git, ['ls-remote', '--symref', 'origin', 'HEAD'], []);
        return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(stdout.toString())?.[1] ?? null;
    }
    async branchTip(branch) {
        const ref = `refs/heads/${branch}`;
        const { stdout } = await this.ask(this.git, ['ls-remote', '--heads', 'origin', ref], []);
        const lines = stdout
            .toString()
            .split('\n')
            .map(line => line.split('\t'));
        return lines.find(([, name]) => name === ref)?.[0] ?? null;
    }
    async listBranchesAndTags() {
        const { stdout } = await this.ask(this.git, ['ls-remote', '--heads', '--tags', '--refs', 'origin'], []);
        const lines = stdout.toString('latin1').matchAll(/^([0-9a-f]+)\t(refs\/.+)$/gm);
        return Array.from(lines, ([, id = '', name = '']) => ({ id, name }));
    }
    async fetchCommits(wanted) {
        if (wanted.length === 0)
            return;
        try {
            const { stderr } = await this.ask(this.git, [...FETCH, FILTERS[this.lacks], 'origin'], wanted);
            if (stderr.includes('filtering not recognized by server'))
                this.lacks = 'nothing';
        }
        catch (error) {
            if (!(error instanceof FetchError) || this.lacks === 'nothing')
                throw error;
            const isRefused = REFUSED_FILTER.test(error.message) || (error.fault === 'broken' && ++this.breaks === 2);
            if (!isRefused || this.hasCommits)
                throw error;
            this.lacks = this.lacks === 'trees' ? 'blobs' : 'nothing';
            await this.fetchCommits(wanted);
        }
        this.hasCommits = true;
    }
    async fetchObjects(ids) {
        if (ids.length === 0)
            return;
        const git = this.git.with({ options: ['-c', 'fetch.negotiationAlgorithm=noop'] });
        await this.ask(git, [...FETCH, FILTERS.blobs, 'origin'], ids);
    }
    async ask(git, args, lines) {
        const result = await git.attempt(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_6__/* .asLines */ .Ih)(lines));
        if (result.status !== 0)
            throw new FetchError(result);
        return result;
    }
}


/***/ })

};
;