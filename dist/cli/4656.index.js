"use strict";
exports.id = 4656;
exports.ids = [4656];
exports.modules = {

/***/ 4656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openPullRequest: () => (/* binding */ openPullRequest)
});

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ../../main/node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(8587);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/forge/retry.ts

async function retry_withRetries({ patience, say }, setbackOf, work) {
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
            await sleep(pause * 1000);
        }
    }
}

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/forge/github/payload.ts


function payload_valueAt(json, path) {
    return path.split('.').reduce((value, key) => ((0,values/* isRecord */.u4)(value) ? value[key] : undefined), json);
}
function payload_textAt(json, path) {
    const value = payload_valueAt(json, path);
    return typeof value === 'string' && value !== '' ? value : null;
}
function idAt(json, path) {
    return asId(payload_textAt(json, path));
}
function readPullRequest(json) {
    const number = payload_valueAt(json, 'number');
    if (typeof number !== 'number')
        return null;
    return {
        number,
        title: payload_textAt(json, 'title') ?? '',
        description: payload_textAt(json, 'body') ?? '',
        draft: payload_valueAt(json, 'draft') === true,
        merged: payload_valueAt(json, 'merged') === true,
        author: payload_textAt(json, 'user.login') ?? '',
    };
}

;// CONCATENATED MODULE: ./src/forge/github/client.ts





const UNNAMED_WAIT_SECONDS = 60;
function statusOf(error) {
    const status = payload_valueAt(error, 'response.status');
    return typeof status === 'number' ? status : undefined;
}
function rateLimitWait(error) {
    const status = statusOf(error);
    if (status !== 403 && status !== 429)
        return null;
    const header = (name) => Number(textAt(error, `response.headers.${name}`) ?? NaN);
    if (header('retry-after') >= 0)
        return header('retry-after');
    if (header('x-ratelimit-remaining') === 0 && header('x-ratelimit-reset') > 0)
        return header('x-ratelimit-reset') - Date.now() / 1000;
    return status === 429 || /rate limit/i.test(messageOf(error)) ? UNNAMED_WAIT_SECONDS : null;
}
class BrokenAnswer extends Error {
}
function setbackOf(error) {
    const waitSeconds = rateLimitWait(error);
    if (waitSeconds !== null)
        return { cause: "the API's rate limit was reached", waitSeconds };
    if (valueAt(error, 'cause.name') === 'TimeoutError')
        return { cause: 'the API did not answer', stalled: true };
    const status = statusOf(error);
    if (status !== undefined)
        return status >= 500 ? { cause: `the API answered with ${status}` } : null;
    const isBroken = error instanceof BrokenAnswer || valueAt(error, 'status') === 500;
    return isBroken ? { cause: 'the connection to the API failed' } : null;
}
function explainFailure(error, permission) {
    const setback = setbackOf(error);
    if (setback)
        return `${setback.cause}. Run the job again later.`;
    const said = quote(textAt(error, 'response.data.message') ?? messageOf(error), 200);
    return [401, 403, 404].includes(statusOf(error) ?? 0)
        ? `the API refused (${said}). Give the job the permission \`${permission}\`.`
        : `the API call failed (${said}).`;
}
function octokitFor(apiUrl, token, stallSeconds, warn) {
    const log = { debug: () => undefined, info: () => undefined, warn, error: warn };
    const octokit = (0,github/* getOctokit */.Q)(token, { baseUrl: apiUrl, userAgent: 'gitwise', log });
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
    urls;
    access;
    octokit;
    repo;
    constructor(urls, repository, access) {
        this.urls = urls;
        this.access = access;
        const [owner = '', repo = ''] = repository.split('/');
        this.repo = { owner, repo };
        this.octokit = octokitFor(urls.api, access.token, access.patience.stallSeconds, text => {
            access.say(quote(text, 300));
        });
    }
    patiently = (work) => withRetries(this.access, setbackOf, work);
    async login() {
        const { octokit, patiently, urls: { graphql }, } = this;
        if (graphql === null)
            return textAt(await patiently(() => octokit.request('GET /user')), 'data.login');
        const query = '{ viewer { login } }';
        const answer = await patiently(() => octokit.request({ method: 'POST', url: graphql, query }));
        return textAt(answer, 'data.data.viewer.login');
    }
}

;// CONCATENATED MODULE: ./src/forge/github/pull.ts




const STALL_SECONDS = 30;
const LONGEST_BODY = 65_000;
function failure(error) {
    const status = statusOf(error);
    const said = (0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 300);
    if (status === 401 || status === 403 || status === 404)
        return new errors/* CannotError */.ML(`GitHub refused to open the pull request: ${said}. Use a token that may write this repository's pull requests.`);
    if (status === 422)
        return new errors/* CannotError */.ML(`GitHub did not accept the pull request: ${said}. If one is open for this branch already, edit that one.`);
    return new errors/* CannotError */.ML(`GitHub did not answer as expected: ${said}. See whether the pull request was opened before you try again.`);
}
async function openPullRequest({ apiUrl, token, body, ...pull }) {
    const octokit = octokitFor(apiUrl, token, STALL_SECONDS, () => undefined);
    const { data } = await octokit.rest.pulls
        .create({ ...pull, body: body.slice(0, LONGEST_BODY) })
        .catch((error) => Promise.reject(failure(error)));
    return payload_textAt(data, 'html_url') ?? '';
}


/***/ })

};
;