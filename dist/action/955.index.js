"use strict";
exports.id = 955;
exports.ids = [955];
exports.modules = {

/***/ 6955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchHistory: () => (/* binding */ fetchHistory)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(2602);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(2233);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(7783);
;// CONCATENATED MODULE: ./src/git/fetch.ts



const FAULTS = [
    ['gone', /not our ref|couldn't find remote ref|unadvertised object/],
    ['refused', /could not read Username|Authentication failed|' not found|(?:error:|HTTP) 40[134]\b/],
    ['moved', /(?:error:|HTTP) 30[12378]\b/],
    ['untrusted', /certificate/i],
    ['local', /No space left|quota exceeded|Permission denied|cannot lock ref|mismatched algorithms/],
    ['stalled', /too slow|timed out|timeout/i],
    ['limited', /(?:error:|HTTP) 429\b/],
];
class FetchError extends Error {
    fault;
    constructor({ status, stderr }) {
        const lines = stderr.split(/[\r\n]/).filter(line => /^(?:fatal|error):/.test(line));
        super(lines[0] ?? (status === null ? 'git was killed' : `git ended with code ${status}`));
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
const BRANCHES_AND_TAGS = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];
const FILTER = 'blob:none';
const REPORTING = ['--quiet', '--progress'];
const NOTHING_ELSE = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--no-write-fetch-head'];
const FETCH = ['fetch', ...REPORTING, ...NOTHING_ELSE, `--filter=${FILTER}`, '--stdin', 'origin'];
function online(git, { url, authorization, stallSeconds }) {
    const header = `http.${new URL(url).origin}/.extraheader`;
    const settings = [
        ['remote.origin.url', url],
        ['remote.origin.promisor', 'true'],
        ['remote.origin.partialCloneFilter', FILTER],
        ['protocol.version', '2'],
        ['core.hooksPath', '/dev/null'],
        ['credential.helper', ''],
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
    const taken = Number(git.setup.env.GIT_CONFIG_COUNT ?? 0);
    const env = {
        GIT_CONFIG_COUNT: String(taken + settings.length),
        GIT_TERMINAL_PROMPT: '0',
        GIT_ASKPASS: '',
        GIT_NO_LAZY_FETCH: '1',
        LC_ALL: 'C',
    };
    for (const [at, [key, value]] of settings.entries()) {
        env[`GIT_CONFIG_KEY_${taken + at}`] = key;
        env[`GIT_CONFIG_VALUE_${taken + at}`] = value;
    }
    return git.with({ env });
}
class PartialClone {
    repository;
    git;
    hasAllBlobs = false;
    constructor(repository, git) {
        this.repository = repository;
        this.git = git;
    }
    static async create(folder, format, remote, inherited) {
        const cleared = Object.fromEntries(LOCATING.map(name => [name, undefined]));
        const git = new git_git/* Git */.TU({ cwd: folder, env: { ...inherited, ...cleared, GIT_DIR: folder } });
        await git.bytes(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
        return new PartialClone(await (0,repository/* openRepository */.h_)(git.with({ env: repository/* OFFLINE */.GS }).setup), online(git, remote));
    }
    async fetch(names, { withBranchesAndTags = false } = {}) {
        const named = names.map(name => `+${name}:${name.startsWith('refs/') ? '' : 'refs/gitwise/'}${name}`);
        const refspecs = withBranchesAndTags ? [...BRANCHES_AND_TAGS, ...named] : named;
        const { stderr } = await this.ask(this.git, FETCH, refspecs);
        this.hasAllBlobs = stderr.includes('filtering not recognized by server');
    }
    async fetchBlobs(ids) {
        if (this.hasAllBlobs)
            return;
        await this.ask(this.git.with({ options: ['-c', 'fetch.negotiationAlgorithm=noop'] }), FETCH, ids);
    }
    async defaultBranch() {
        const { stdout } = await this.ask(this.git, ['ls-remote', '--symref', 'origin', 'HEAD'], []);
        return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(stdout.toString())?.[1] ?? null;
    }
    async ask(git, args, lines) {
        const result = await git.attempt(args, (0,records/* asLines */.Ih)(lines));
        if (result.status !== 0)
            throw new FetchError(result);
        return result;
    }
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/forge/retry.ts
var retry = __webpack_require__(6298);
;// CONCATENATED MODULE: ./src/forge/private-clone.ts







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
    if (!(error instanceof FetchError) || !['stalled', 'limited', 'broken'].includes(error.fault))
        return null;
    return { cause: CAUSES[error.fault], stalled: error.fault === 'stalled' };
}
function explained(error, { cures }) {
    if (!(error instanceof FetchError))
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
    return new errors/* CannotError */.ML(`The history could not be fetched, because ${CAUSES[error.fault]}: ${(0,util_text/* quote */.hD)(error.message, 300)}. ${cure}, or ${cures.fullCheckout}.`);
}
function authorizationFor({ tokenUser }, { token, hide }) {
    if (token === '')
        return null;
    const credential = Buffer.from(`${tokenUser}:${token}`).toString('base64');
    hide(credential);
    return `basic ${credential}`;
}
function onceEach(fetch) {
    const asked = new Set();
    let arrived = Promise.resolve();
    return ids => {
        const fresh = (0,values/* unique */.Am)(ids).filter(id => !asked.has(id));
        for (const id of fresh)
            asked.add(id);
        if (fresh.length > 0)
            arrived = arrived.then(() => fetch(fresh));
        return arrived;
    };
}
async function fetchHistory(run, access, extras) {
    (0,external_node_fs_.mkdirSync)(run.temp, { recursive: true });
    const clone = await PartialClone.create((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(run.temp, 'gitwise-history-')), run.commit.length === 64 ? 'sha256' : 'sha1', {
        url: run.repositoryUrl,
        authorization: authorizationFor(run, access),
        stallSeconds: access.patience.stallSeconds,
    }, run.env);
    const fail = (error) => {
        throw explained(error, run);
    };
    const patiently = (work) => (0,retry/* withRetries */.L)(access, setbackOf, work);
    const unlessGone = (work) => patiently(work).then(() => true, (error) => (error instanceof FetchError && error.fault === 'gone' ? false : fail(error)));
    if (!(await unlessGone(() => clone.fetch(extras, { withBranchesAndTags: true })))) {
        await patiently(() => clone.fetch([], { withBranchesAndTags: true })).catch(fail);
        for (const name of extras)
            await unlessGone(() => clone.fetch([name]));
    }
    const fetchBlobs = onceEach(ids => patiently(() => clone.fetchBlobs(ids)).catch(fail));
    return {
        repository: { ...clone.repository, fetchBlobs },
        askDefaultBranch: () => patiently(() => clone.defaultBranch()).catch(fail),
    };
}


/***/ }),

/***/ 6298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ withRetries)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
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


/***/ })

};
;