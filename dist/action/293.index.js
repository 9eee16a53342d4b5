"use strict";
exports.id = 293;
exports.ids = [293];
exports.modules = {

/***/ 9293:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: function() { return /* binding */ connect; }
});

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/forge/github/client.ts
var client = __webpack_require__(8428);
;// CONCATENATED MODULE: ./src/forge/github/comment.ts
const COMMENT_BYTES = 60_000;
const isJobUser = ({ user }) => user?.login === 'github-actions[bot]' || user?.id === -2;
async function listComments({ octokit, repo }, pullRequest) {
    const posted = new Map();
    const query = { ...repo, issue_number: pullRequest, per_page: 100 };
    for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listComments, query)) {
        if (data.every(({ id }) => posted.has(id)))
            break;
        for (const comment of data)
            posted.set(comment.id, comment);
    }
    return [...posted.values()];
}
async function keepComment(client, { pullRequest, folder, text }) {
    const { octokit, repo, patiently } = client;
    const { issues } = octokit.rest;
    const marker = folder === '' ? '<!-- gitwise -->' : `<!-- gitwise ${encodeURIComponent(folder)} -->`;
    const body = `${marker}\n${text(COMMENT_BYTES)}`;
    const login = await client.login().catch(() => null);
    const isOurs = (posted) => (login === null ? isJobUser(posted) : posted.user?.login === login) && !!posted.body?.startsWith(marker);
    let before;
    await patiently(async () => {
        const posted = await listComments(client, pullRequest);
        const known = (before ??= new Set(posted.map(({ id }) => id)));
        if (posted.some(each => !known.has(each.id) && each.body?.trim() === body.trim()))
            return;
        const ours = posted.find(isOurs);
        if (!ours)
            await issues.createComment({ ...repo, issue_number: pullRequest, body });
        else if (ours.body !== body)
            await issues.updateComment({ ...repo, comment_id: ours.id, body });
    });
}

// EXTERNAL MODULE: ./src/forge/github/payload.ts
var github_payload = __webpack_require__(301);
;// CONCATENATED MODULE: ./src/forge/github/api.ts




function forkNote({ name, payload, repository }) {
    const source = (0,github_payload/* textAt */.$6)(payload, 'pull_request.head.repo.full_name') ?? repository;
    return name !== 'pull_request_target' && source !== repository
        ? " For a fork's pull request, only a run on `pull_request_target` can have a token that writes."
        : '';
}
function connect({ api, graphql }, event, access) {
    async function call(permission, work, note = '') {
        if (api === null)
            throw new errors/* CannotError */.ML("the address of this server's API is not known. Set `GITHUB_API_URL` to it.");
        try {
            return await work(new client/* Client */.Kj({ api, graphql }, event.repository, access));
        }
        catch (error) {
            throw new errors/* CannotError */.ML((0,client/* explainFailure */.SP)(error, permission) + note);
        }
    }
    return {
        readPullRequest: number => call('pull-requests: read', async ({ octokit, repo, patiently }) => {
            const { data } = await patiently(() => octokit.rest.pulls.get({ ...repo, pull_number: number }));
            return (0,github_payload/* readPullRequest */.DQ)(data);
        }),
        readLandedLabels: (commit, branch) => call('pull-requests: read', async ({ octokit, repo, patiently }) => {
            const { data } = await patiently(() => octokit.rest.repos.listPullRequestsAssociatedWithCommit({
                ...repo,
                commit_sha: commit,
                per_page: 100,
            }));
            return data
                .filter(pull => (0,github_payload/* textAt */.$6)(pull, 'merged_at') && (0,github_payload/* textAt */.$6)(pull, 'base.ref') === branch)
                .flatMap(github_payload/* labelsOf */.PC);
        }),
        keepComment: comment => call('pull-requests: write', client => keepComment(client, comment), forkNote(event)),
        openReleases: () => call('contents: write', async (client) => (await __webpack_require__.e(/* import() */ 962).then(__webpack_require__.bind(__webpack_require__, 4581))).releaseHost(client)),
    };
}


/***/ }),

/***/ 8428:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dp: function() { return /* binding */ setbackOf; },
/* harmony export */   Kj: function() { return /* binding */ Client; },
/* harmony export */   SP: function() { return /* binding */ explainFailure; },
/* harmony export */   c2: function() { return /* binding */ statusOf; }
/* harmony export */ });
/* unused harmony export octokitFor */
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6885);
/* harmony import */ var _payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(301);





const UNNAMED_WAIT_SECONDS = 60;
function statusOf(error) {
    const status = (0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(error, 'response.status');
    return typeof status === 'number' ? status : undefined;
}
function rateLimitWait(error) {
    const status = statusOf(error);
    if (status !== 403 && status !== 429)
        return null;
    const header = (name) => Number((0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(error, `response.headers.${name}`) ?? NaN);
    if (header('retry-after') >= 0)
        return header('retry-after');
    if (header('x-ratelimit-remaining') === 0 && header('x-ratelimit-reset') > 0)
        return header('x-ratelimit-reset') - Date.now() / 1000;
    return status === 429 || /rate limit/i.test((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ? UNNAMED_WAIT_SECONDS : null;
}
class BrokenAnswer extends Error {
}
function setbackOf(error) {
    const waitSeconds = rateLimitWait(error);
    if (waitSeconds !== null)
        return { cause: "the API's rate limit was reached", waitSeconds };
    if ((0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(error, 'cause.name') === 'TimeoutError')
        return { cause: 'the API did not answer', stalled: true };
    const status = statusOf(error);
    if (status !== undefined)
        return status >= 500 ? { cause: `the API answered with ${status}` } : null;
    const isBroken = error instanceof BrokenAnswer || (0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(error, 'status') === 500;
    return isBroken ? { cause: 'the connection to the API failed' } : null;
}
function explainFailure(error, permission) {
    const setback = setbackOf(error);
    if (setback)
        return `${setback.cause}. Run the job again later.`;
    const said = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(error, 'response.data.message') ?? (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200);
    return [401, 403, 404].includes(statusOf(error) ?? 0)
        ? `the API refused (${said}). Give the job the permission \`${permission}\`.`
        : `the API call failed (${said}).`;
}
function octokitFor(apiUrl, token, stallSeconds, warn) {
    const log = { debug: () => undefined, info: () => undefined, warn, error: warn };
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl, userAgent: 'gitwise', log });
    const { origin } = new URL(apiUrl);
    octokit.hook.wrap('request', async (request, options) => {
        if (URL.canParse(options.url)) {
            const { pathname, search } = new URL(options.url);
            options.url = origin + pathname + search;
        }
        options.request.signal = AbortSignal.timeout(stallSeconds * 1000);
        const response = await request(options);
        if (typeof response.data !== 'object')
            throw new BrokenAnswer('The answer is not JSON.');
        return response;
    });
    return octokit;
}
class Client {
    constructor(urls, repository, access) {
        this.urls = urls;
        this.access = access;
        this.patiently = (work) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetries */ .L)(this.access, setbackOf, work);
        const [owner = '', repo = ''] = repository.split('/');
        this.repo = { owner, repo };
        this.isGitea = urls.api.endsWith('/api/v1');
        this.octokit = octokitFor(urls.api, access.token, access.patience.stallSeconds, text => {
            access.say((0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text, 300));
        });
    }
    async login() {
        const { octokit, patiently } = this;
        const { graphql } = this.urls;
        if (graphql === null)
            return (0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(await patiently(() => octokit.request('GET /user')), 'data.login');
        const query = '{ viewer { login } }';
        const answer = await patiently(() => octokit.request({ method: 'POST', url: graphql, query }));
        return (0,_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(answer, 'data.data.viewer.login');
    }
}


/***/ }),

/***/ 6885:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ withRetries; }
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