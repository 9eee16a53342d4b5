"use strict";
exports.id = 4581;
exports.ids = [4581];
exports.modules = {

/***/ 24581:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   releaseHost: function() { return /* binding */ releaseHost; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18428);
/* harmony import */ var _payload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30301);




const NOTES_BYTES = 125_000;
const REPOSITORY = '/repos/{owner}/{repo}';
const WORKFLOWS_CURE = "If it has that, GitHub may want `workflows: write` too, as it does for a commit whose workflow files differ from the default branch's. A job's own token cannot have it, so pass a GitHub App's as `token`.";
const RULESET_CURE = "If a tag ruleset forbids it, pass a `token` whose App or user is on the ruleset's bypass list. The tag of a deleted immutable release cannot be used again, so choose another version with a `Release-As` trailer.";
function wordsOf(error) {
    const faults = (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(error, 'response.data.errors');
    const details = (Array.isArray(faults) ? faults : []).map((fault) => (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(fault, 'message') ?? JSON.stringify(fault));
    return [(0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(error, 'response.data.message') ?? '', ...details].join(' ').trim();
}
function explainRefusal(error, isGitea) {
    const [status, words] = [(0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error), wordsOf(error)];
    const general = (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .explainFailure */ .SP)(error, 'contents: write');
    if ((0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .setbackOf */ .Dp)(error))
        return general;
    if (status === 422 || /\brule/i.test(words))
        return `the API refused (${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(words, 400)}). ${isGitea ? "If the tag is protected, allow the token's user to make it." : RULESET_CURE}`;
    return !isGitea && (status === 403 || status === 404) ? `${general} ${WORKFLOWS_CURE}` : general;
}
const readRelease = (json, tag, state) => ({
    tag,
    state: (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(json, 'draft') === true ? 'draft' : state,
    url: (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(json, 'html_url'),
});
function releaseHost({ octokit, repo, patiently, isGitea }) {
    let drafts;
    async function get(path, parameters) {
        try {
            const route = `GET ${REPOSITORY}/${path}`;
            return (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(await patiently(() => octokit.request(route, { ...repo, ...parameters })), 'data');
        }
        catch (error) {
            if ((0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error) === 404)
                return null;
            throw error;
        }
    }
    async function hasTag(tag, commit) {
        const answer = await get(isGitea ? 'git/refs/tags/{tag}' : 'git/ref/tags/{tag}', { tag });
        let found = [answer].flat().find(each => (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(each, 'ref') === `refs/tags/${tag}`);
        if (!found)
            return false;
        while ((0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(found, 'object.type') === 'tag')
            found = await get('git/tags/{sha}', { sha: (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(found, 'object.sha') ?? '' });
        const target = (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(found, 'object.sha');
        if (target === commit)
            return true;
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`the tag already exists on ${target ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(target) : 'another commit'}, not on ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(commit)}, and gitwise never moves a tag. If another run has just released it, run this job again. Otherwise choose a free version with a \`Release-As\` trailer.`);
    }
    async function makeTag(tag, commit) {
        if (isGitea)
            return;
        try {
            await patiently(() => octokit.request(`POST ${REPOSITORY}/git/refs`, { ...repo, ref: `refs/tags/${tag}`, sha: commit }));
        }
        catch (error) {
            if (!(await hasTag(tag, commit)))
                throw error;
        }
    }
    async function findRelease(tag) {
        const release = await get('releases/tags/{tag}', { tag });
        return release === null ? null : readRelease(release, tag, 'found');
    }
    async function findDraft(tag) {
        const query = { ...repo, per_page: 100, ...(isGitea && { limit: 100 }) };
        drafts ??= patiently(() => octokit.paginate(octokit.rest.repos.listReleases, query, ({ data }) => data.filter(each => each.draft)));
        const draft = (await drafts).find(each => (0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(each, 'tag_name') === tag);
        return draft ? readRelease(draft, tag, 'draft') : null;
    }
    async function makeRelease({ tag, commit, notes, ...kind }) {
        const before = (await findRelease(tag)) ?? (await findDraft(tag));
        if (before)
            return before;
        const release = {
            ...repo,
            tag_name: tag,
            name: tag,
            body: notes(NOTES_BYTES),
            prerelease: kind.isPrerelease,
            ...(isGitea
                ? { target_commitish: commit }
                : { make_latest: kind.isLatest ? 'true' : 'false' }),
        };
        let ifItExists = 'found';
        const create = () => octokit.rest.repos.createRelease(release).catch((error) => {
            const setback = (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .setbackOf */ .Dp)(error);
            if (setback && setback.waitSeconds === undefined)
                ifItExists = 'made';
            throw error;
        });
        const result = await patiently(create).then(answer => readRelease((0,_payload_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(answer, 'data'), tag, 'made'), async (error) => {
            const after = await get('releases/tags/{tag}', { tag }).catch(() => null);
            if (after === null)
                throw error;
            return readRelease(after, tag, ifItExists);
        });
        if (isGitea)
            await hasTag(tag, commit);
        return result;
    }
    const explained = (work) => work.catch((error) => {
        throw error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML ? error : new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(explainRefusal(error, isGitea));
    });
    return {
        hasRelease: async (tag) => (await explained(findRelease(tag)))?.state === 'found',
        hasTag: (tag, commit) => explained(hasTag(tag, commit)),
        makeTag: (tag, commit) => explained(makeTag(tag, commit)),
        makeRelease: release => explained(makeRelease(release)),
    };
}


/***/ })

};
;