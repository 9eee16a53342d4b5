"use strict";
exports.id = 1404;
exports.ids = [1404];
exports.modules = {

/***/ 18428:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dp: function() { return /* binding */ setbackOf; },
/* harmony export */   Kj: function() { return /* binding */ Client; },
/* harmony export */   SP: function() { return /* binding */ explainFailure; },
/* harmony export */   c2: function() { return /* binding */ statusOf; },
/* harmony export */   d_: function() { return /* binding */ octokitFor; }
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92413);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66885);
/* harmony import */ var _payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30301);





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

/***/ 30301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ textAt; },
/* harmony export */   DQ: function() { return /* binding */ readPullRequest; },
/* harmony export */   PC: function() { return /* binding */ labelsOf; },
/* harmony export */   fK: function() { return /* binding */ valueAt; },
/* harmony export */   jj: function() { return /* binding */ idAt; }
/* harmony export */ });
/* harmony import */ var _git_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18830);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


function valueAt(json, path) {
    return path.split('.').reduce((value, key) => ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value[key] : undefined), json);
}
function textAt(json, path) {
    const value = valueAt(json, path);
    return typeof value === 'string' && value !== '' ? value : null;
}
function idAt(json, path) {
    return (0,_git_records_js__WEBPACK_IMPORTED_MODULE_1__/* .asId */ .gR)(textAt(json, path));
}
function labelsOf(pull) {
    const labels = valueAt(pull, 'labels');
    return Array.isArray(labels) ? labels.flatMap(label => textAt(label, 'name') ?? []) : [];
}
function readPullRequest(json) {
    const number = valueAt(json, 'number');
    if (typeof number !== 'number')
        return null;
    return {
        number,
        title: textAt(json, 'title') ?? '',
        description: textAt(json, 'body') ?? '',
        draft: valueAt(json, 'draft') === true,
        merged: valueAt(json, 'merged') === true,
        author: textAt(json, 'user.login') ?? '',
        labels: labelsOf(json),
    };
}


/***/ }),

/***/ 81404:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openPullRequest: function() { return /* binding */ openPullRequest; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18428);
/* harmony import */ var _payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30301);




const STALL_SECONDS = 30;
const LONGEST_BODY = 65_000;
function failure(error) {
    const status = (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error);
    const said = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), 300);
    if (status === 401 || status === 403 || status === 404)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`GitHub refused to open the pull request: ${said}. Use a token that may write this repository's pull requests.`);
    if (status === 422)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`GitHub did not accept the pull request: ${said}. If one is open for this branch already, edit that one.`);
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`GitHub did not answer as expected: ${said}. See whether the pull request was opened before you try again.`);
}
async function openPullRequest({ apiUrl, token, body, ...pull }) {
    const octokit = (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .octokitFor */ .d_)(apiUrl, token, STALL_SECONDS, () => undefined);
    const { data } = await octokit.rest.pulls
        .create({ ...pull, body: body.slice(0, LONGEST_BODY) })
        .catch((error) => Promise.reject(failure(error)));
    return (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(data, 'html_url') ?? '';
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


/***/ })

};
;