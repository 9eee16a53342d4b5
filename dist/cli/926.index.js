"use strict";
exports.id = 926;
exports.ids = [926];
exports.modules = {

/***/ 30926:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ ci; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/render/formats.ts
var formats = __webpack_require__(12284);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/fingerprint.ts
var fingerprint = __webpack_require__(51364);
// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(83112);
;// CONCATENATED MODULE: ./src/render/ci/code-quality.ts



const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };
const MESSAGE_FILE = '.git/COMMIT_EDITMSG';
function renderCodeQuality(report) {
    const items = (0,fingerprint/* withFingerprints */.Q)(report).map(({ finding, commit, fingerprint }) => {
        const { rule, level, message, fix, file, line } = finding;
        const subject = commit ? `${(0,wording/* afterHash */.nB)(commit.hash, (0,util_text/* quote */.hD)(commit.header))}: ` : '';
        return {
            description: (0,util_text/* printable */.g$)(`${subject}${message}${fix === undefined ? '' : ` Use: ${(0,util_text/* quote */.hD)(fix, 200)}`}`),
            check_name: rule,
            fingerprint,
            severity: SEVERITIES[level],
            location: { path: file ?? MESSAGE_FILE, lines: { begin: Math.max(1, line ?? 1) } },
        };
    });
    return JSON.stringify(items, null, 2);
}

// EXTERNAL MODULE: ./src/render/ci/defuse.ts
var defuse = __webpack_require__(86067);
// EXTERNAL MODULE: ./src/release/notes.ts
var release_notes = __webpack_require__(63504);
// EXTERNAL MODULE: ./src/util/remote.ts
var remote = __webpack_require__(56696);
// EXTERNAL MODULE: ./src/render/advice.ts
var render_advice = __webpack_require__(54614);
// EXTERNAL MODULE: ./src/render/notes.ts
var render_notes = __webpack_require__(94809);
// EXTERNAL MODULE: ./src/render/pull-request.ts + 1 modules
var pull_request = __webpack_require__(90801);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/render/ci/fit.ts

const OUTPUT_BYTES = 59_000;
const CUT_NOTE = '\n\n… (cut to fit an output)';
function cutText(text, maxBytes, note) {
    if (Buffer.byteLength(text) <= maxBytes)
        return text;
    const room = new Uint8Array(maxBytes - Buffer.byteLength(note));
    const start = text.slice(0, new TextEncoder().encodeInto(text, room).read);
    const lineEnd = start.lastIndexOf('\n');
    return (lineEnd > 0 ? start.slice(0, lineEnd).trimEnd() : start) + note;
}
const fitText = (text) => cutText(text, OUTPUT_BYTES, CUT_NOTE);
function fitJson(rows, { shapes, rank }) {
    const ranked = rows.map((row, at) => ({ row, at, rank: rank(row) })).sort((a, b) => a.rank - b.rank);
    const vital = (0,values/* sum */.cz)(ranked, each => Number(each.rank === 0));
    let kept = [];
    for (const [tried, shape] of shapes.entries()) {
        kept = [];
        let room = OUTPUT_BYTES - '[]'.length;
        for (const { row, at } of ranked) {
            const json = JSON.stringify(shape(row));
            room -= Buffer.byteLength(json) + ','.length;
            if (room < 0)
                break;
            kept.push({ at, json });
        }
        if (kept.length >= (tried === 0 ? rows.length : vital))
            break;
    }
    const ordered = kept.sort((a, b) => a.at - b.at);
    return `[${ordered.map(({ json }) => json).join(',')}]`;
}

// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(594);
;// CONCATENATED MODULE: ./src/render/ci/results.ts




function resultsOf(commits, config) {
    const at = ({ findings }, level) => findings.filter(finding => finding.level === level);
    const isValid = ({ findings }) => !findings.some(finding => (0,report/* fails */.c6)(finding, config));
    const shape = (message, tell) => (commit) => ({
        hash: commit.hash,
        message: message(commit),
        valid: isValid(commit),
        errors: tell(at(commit, 'error')),
        warnings: tell(at(commit, 'warning')),
    });
    const messages = (findings) => findings.map(({ message }) => message);
    const rules = (findings) => (0,values/* unique */.Am)(findings.map(({ rule }) => rule));
    return fitJson(commits, {
        shapes: [
            shape(({ message }) => message, messages),
            shape(({ header }) => (0,util_text/* shorten */.ml)(header, 200), messages),
            shape(({ header }) => (0,util_text/* shorten */.ml)(header, 72), rules),
            shape(() => '', () => []),
        ],
        rank: commit => (!isValid(commit) ? 0 : at(commit, 'warning').length > 0 ? 1 : 2),
    });
}

;// CONCATENATED MODULE: ./src/render/ci/outputs.ts








const NO_RESULT = {
    valid: 'false',
    errors: '1',
    warnings: '0',
    score: '',
    results: '[]',
    bump: 'none',
    'range-bump': 'none',
    'api-bump': '',
    'release-due': 'false',
    published: 'false',
    'current-version': '',
    'next-version': '',
    'next-tag': '',
    'is-prerelease': 'false',
    'is-latest': 'false',
    channel: '',
    'release-notes': '',
    'release-notes-file': '',
    packages: '[]',
    size: '',
    advice: '',
    'advice-file': '',
    'pr-description': '',
    'report-file': '',
};
function packagesOf(due) {
    return fitJson(due, {
        shapes: [
            release => release,
            release => ({ ...release, because: release.because.slice(-1), reasons: [] }),
            ({ name, path, next, tag, isPrerelease, isLatest, channel, notesFile }) => ({
                name,
                path,
                next,
                tag,
                isPrerelease,
                isLatest,
                channel,
                notesFile,
            }),
        ],
        rank: () => 0,
    });
}
function renderOutputs(outcome, repositoryUrl, save) {
    const { plans, work, config } = outcome;
    const report = (0,mask/* maskReport */.f4)(outcome.report);
    const { valid, counts, score, commits, range, release } = report;
    const forge = (0,remote/* forgeLinks */.RO)(repositoryUrl, config.release.forge, 'github');
    const notesFor = (plan) => (0,render_notes/* renderNotes */.IE)((0,release_notes/* notesOf */.h)(plan, config), forge);
    const [plan, ...packagePlans] = plans;
    const notes = notesFor(plan);
    const advice = (0,render_advice/* renderAdviceYaml */.o)(report.advice);
    const due = packagePlans.flatMap((each, at) => {
        const own = release.packages[at];
        return own?.due ? { ...own, notesFile: save(`notes-${at + 1}.md`, notesFor(each)) } : [];
    });
    return {
        valid: String(valid),
        errors: String(counts.errors),
        warnings: String(counts.warnings),
        score: String(score ?? ''),
        results: resultsOf(commits, config),
        bump: release.bump,
        'range-bump': range.bump,
        'api-bump': report.api?.bump ?? '',
        'release-due': String(release.due),
        published: 'false',
        'current-version': release.current ?? '',
        'next-version': release.next ?? '',
        'next-tag': release.tag ?? '',
        'is-prerelease': String(release.isPrerelease),
        'is-latest': String(release.isLatest),
        channel: release.channel,
        'release-notes': fitText(notes),
        'release-notes-file': save('notes.md', notes),
        packages: packagesOf(due),
        size: report.advice.git_strategy_recommendation.analysis.scope,
        advice: fitText(advice),
        'advice-file': save('advice.yml', advice),
        'pr-description': fitText((0,pull_request/* renderPullRequest */.j)({ report, work, config }).description),
        'report-file': save('report.json', `${JSON.stringify(report, null, 2)}\n`),
    };
}

;// CONCATENATED MODULE: ./src/render/ci/files.ts





const SHORT_OUTPUTS = [
    'valid',
    'errors',
    'warnings',
    'score',
    'bump',
    'range-bump',
    'api-bump',
    'release-due',
    'current-version',
    'next-version',
    'next-tag',
    'is-prerelease',
    'is-latest',
    'channel',
    'size',
];
const PLAIN_VALUE = /^[\p{L}\p{N}_.+@/=,%-]*$/u;
function dotenv(outputs) {
    const all = SHORT_OUTPUTS.map(name => ({
        name: `GITWISE_${name.toUpperCase().replaceAll('-', '_')}`,
        value: outputs[name],
        isPlain: PLAIN_VALUE.test(outputs[name]),
    }));
    return {
        text: all.map(({ name, value, isPlain }) => (isPlain ? `${name}=${value}\n` : '')).join(''),
        leftOut: all.filter(({ isPlain }) => !isPlain).map(({ name }) => name),
    };
}
const NO_RESULT_FILES = {
    'gitwise.env': dotenv(NO_RESULT).text,
    'code-quality.json': null,
    'junit.xml': null,
    'report.json': null,
    'summary.md': null,
};
async function renderOutputFiles(outcome, options) {
    const { report } = outcome;
    const finished = (text, format) => `${(0,defuse/* defuse */.V)(text, format).trimEnd()}\n`;
    const rendered = async (format) => finished(await (0,formats/* renderReport */.B)(format, report, options), format);
    const { text, leftOut } = dotenv(renderOutputs(outcome, '', () => ''));
    return {
        files: {
            'gitwise.env': text,
            'code-quality.json': finished(renderCodeQuality((0,mask/* maskReport */.f4)(report)), 'json'),
            'junit.xml': await rendered('junit'),
            'report.json': await rendered('json'),
            'summary.md': await rendered('markdown'),
        },
        notes: leftOut.map(name => `${name} is not in gitwise.env, because a shell would act on its value. Read it from report.json.`),
    };
}

// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(58106);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
;// CONCATENATED MODULE: ./src/forge/job.ts









const FORK_GAP = "The job runs in a fork and could not fetch from the parent, so the version goes by the fork's branches and tags, which may be behind.";
function idIn(env, name) {
    const id = env[name] ?? '';
    if (id === '' || (0,records/* isNullId */.JC)(id))
        return null;
    if (/^[0-9a-f]{7,64}$/i.test(id))
        return id.toLowerCase();
    throw new errors/* CannotError */.ML(`\`${name}\` is ${(0,util_text/* quote */.hD)(id)}, not a commit's id. Leave it as the CI system sets it.`);
}
function requiredIdIn(env, name) {
    const id = idIn(env, name);
    if (id)
        return id;
    throw new errors/* CannotError */.ML(`\`${name}\` names no commit. If the job starts a container, pass the CI system's variables into it.`);
}
function pullRequestOf(number, known = {}) {
    if (!/^\d+$/.test(number ?? ''))
        return null;
    const blank = { title: '', description: '', draft: false, merged: false, author: '', labels: [] };
    return { number: Number(number), ...blank, suffix: '', ...known };
}
function refTrigger(head, { tag, branch, before = null, }) {
    if (tag)
        return { kind: 'tag', head, base: null, branch: null, tag };
    if (branch)
        return { kind: before ? 'push' : 'branch', head, base: before, branch };
    const gaps = [
        'The job names no branch, tag or pull request, so the commits since the last release were checked.',
    ];
    return { kind: 'tip', head, base: null, branch: null, mayRelease: false, gaps };
}
async function withFullIds({ trigger, commit }, checkout) {
    const short = [commit, trigger.head, trigger.base].filter((id) => id !== null && !(0,records/* asId */.gR)(id));
    const found = checkout ? await (0,git_refs.findCommits)(checkout, short) : [];
    const full = (id) => (0,records/* asId */.gR)(id) ?? found[short.indexOf(id ?? '')] ?? null;
    const required = (id) => {
        const known = full(id);
        if (known)
            return known;
        throw new errors/* CannotError */.ML(`The job names its commit only as ${(0,util_text/* quote */.hD)(id)}, which the checkout does not have. Let the job clone the repository, and run gitwise inside the clone.`);
    };
    return {
        commit: required(commit),
        trigger: { ...trigger, head: required(trigger.head), base: full(trigger.base) },
    };
}
async function workspaceOf({ workspace }, cwd, env) {
    const way = workspace ? (0,external_node_path_.relative)(workspace, cwd) : '..';
    if (!way.startsWith('..') && !(0,external_node_path_.isAbsolute)(way))
        return (0,external_node_path_.resolve)(workspace ?? cwd);
    return (await (0,repository.findRepository)({ cwd, env }))?.root ?? cwd;
}
async function runOf(job, cwd, temp, env) {
    const workspace = await workspaceOf(job, cwd, env);
    const checkout = await (0,git_checkout/* findCheckout */.I8)(cwd, workspace, env);
    const [ids, clone, settings] = await Promise.all([
        withFullIds(job, checkout),
        checkout && (0,git_checkout/* readCloneSettings */.Bx)(checkout),
        checkout ? (0,git_checkout/* readConnectionSettings */.S4)(checkout) : [],
    ]);
    const { onTestMerge, defaultBranch, forge, afterEditing, parentUrls = [] } = job;
    const isFork = job.parentUrls !== undefined;
    const own = (0,values/* unique */.Am)([clone?.originUrl, job.cloneUrl]).flatMap(url => url || []);
    const places = [
        ...parentUrls.map(url => ({ url })),
        ...own.map(url => ({ url, gap: isFork ? FORK_GAP : undefined })),
    ];
    return {
        ...ids,
        onTestMerge,
        defaultBranch,
        forge,
        afterEditing,
        repositoryUrl: (0,remote/* forgeLinks */.RO)(job.webUrl || (own[0] ?? null), forge)?.home ?? '',
        tokenUser: '',
        likeCheckout: { places, isFork, settings, cwd: checkout?.root ?? cwd },
        workspace,
        temp,
        env,
        cures: { ...job.cures, noRoom: 'See that the folder for temporary files has room and can be written' },
    };
}

;// CONCATENATED MODULE: ./src/forge/azure.ts

const FORGES = new Map([
    ['TfsGit', 'azure'],
    ['GitHub', 'github'],
    ['GitHubEnterprise', 'github'],
    ['Bitbucket', 'bitbucket'],
]);
function pullRequest(env, commit) {
    const read = (name) => env[`SYSTEM_PULLREQUEST_${name}`] ?? '';
    const branch = (name) => read(name).replace(/^refs\/heads\//, '') || null;
    return {
        kind: 'pull-request',
        head: idIn(env, 'SYSTEM_PULLREQUEST_SOURCECOMMITID') ?? commit,
        base: null,
        branch: branch('SOURCEBRANCH'),
        baseBranch: branch('TARGETBRANCH'),
        pullRequest: pullRequestOf(read('PULLREQUESTNUMBER') || read('PULLREQUESTID'), {
            draft: read('ISDRAFT').toLowerCase() === 'true',
        }),
    };
}
function readAzureJob(env) {
    const commit = requiredIdIn(env, 'BUILD_SOURCEVERSION');
    const [, branch, tag] = /^refs\/(?:heads\/(.+)|tags\/(.+))$/.exec(env.BUILD_SOURCEBRANCH ?? '') ?? [];
    const isPullRequest = env.BUILD_REASON === 'PullRequest';
    return {
        trigger: isPullRequest ? pullRequest(env, commit) : refTrigger(commit, { tag, branch }),
        commit,
        onTestMerge: isPullRequest,
        defaultBranch: null,
        forge: FORGES.get(env.BUILD_REPOSITORY_PROVIDER) ?? null,
        workspace: env.BUILD_REPOSITORY_LOCALPATH,
        webUrl: env.BUILD_REPOSITORY_URI,
        cures: {
            refused: 'Give the `checkout` step `persistCredentials: true`',
            fullCheckout: 'check out with `fetchDepth: 0` and `fetchTags: true`',
        },
    };
}

;// CONCATENATED MODULE: ./src/forge/bitbucket.ts

function readBitbucketJob(env) {
    const commit = requiredIdIn(env, 'BITBUCKET_COMMIT');
    const { BITBUCKET_BRANCH: branch, BITBUCKET_TAG: tag, BITBUCKET_REPO_FULL_NAME: name } = env;
    return {
        trigger: env.BITBUCKET_PR_ID
            ? {
                kind: 'pull-request',
                head: commit,
                base: idIn(env, 'BITBUCKET_PR_DESTINATION_COMMIT'),
                branch: branch || null,
                baseBranch: env.BITBUCKET_PR_DESTINATION_BRANCH || null,
                pullRequest: pullRequestOf(env.BITBUCKET_PR_ID),
            }
            : refTrigger(commit, { tag, branch }),
        commit,
        onTestMerge: false,
        defaultBranch: null,
        forge: 'bitbucket',
        workspace: env.BITBUCKET_CLONE_DIR,
        webUrl: name && `https://bitbucket.org/${name}`,
        cures: {
            refused: 'Leave `origin` as Bitbucket sets it up',
            fullCheckout: 'give the step `clone: { depth: full }`',
        },
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
;// CONCATENATED MODULE: ./src/forge/github/addresses.ts


const GITHUB = 'https://github.com';
const GITHUB_API = 'https://api.github.com';
const sameOrigin = (one, other) => one !== null && other !== null && new URL(one).origin === new URL(other).origin;
function readUrl(env, name) {
    const given = env[name];
    if (!given)
        return null;
    if (URL.canParse(given))
        return given.replace(/\/$/, '');
    throw new errors/* CannotError */.ML(`\`${name}\` is ${(0,util_text/* quote */.hD)(given)}. Set it to a whole URL, as in https://HOST.`);
}
function readAddresses(env) {
    const givenApi = readUrl(env, 'GITHUB_API_URL') ?? GITHUB_API;
    const isGitHubApi = sameOrigin(givenApi, GITHUB_API);
    const server = readUrl(env, 'GITHUB_SERVER_URL') ?? (isGitHubApi && !env.GITEA_ACTIONS ? GITHUB : null);
    if (server === null)
        throw new errors/* CannotError */.ML("`GITHUB_SERVER_URL` is not set. Set it to your server's address, as in https://HOST.");
    const api = isGitHubApi && !sameOrigin(server, GITHUB) ? null : givenApi;
    const graphql = readUrl(env, 'GITHUB_GRAPHQL_URL') ?? `${GITHUB_API}/graphql`;
    return { server, api, graphql: sameOrigin(graphql, api) ? graphql : null };
}

// EXTERNAL MODULE: ./src/forge/github/payload.ts
var github_payload = __webpack_require__(30301);
;// CONCATENATED MODULE: ./src/forge/github/event.ts




const PROPOSALS = /^(?:pull_request|merge_group$)/;
const MAY_BE_OFF_BRANCH = ['release', 'workflow_run', 'deployment', 'deployment_status'];
const QUEUE_BRANCH = /^gh-readonly-queue\//;
const WITHOUT_RANGE = ['workflow_dispatch', 'repository_dispatch', 'schedule'];
const ON_DEFAULT_BRANCH = ['schedule', 'workflow_run'];
const nameUnder = (prefix, ref) => ref.startsWith(prefix) ? ref.slice(prefix.length) : null;
const branchOf = (ref) => nameUnder('refs/heads/', ref);
const tagOf = (ref) => nameUnder('refs/tags/', ref);
function eventCommit({ sha }) {
    const id = (0,records/* asId */.gR)(sha);
    if (id)
        return id;
    throw new errors/* CannotError */.ML(`\`GITHUB_SHA\` is ${(0,util_text/* quote */.hD)(sha)}, not a commit's full id. Outside a workflow, use the command line: \`gitwise check\`.`);
}
function defaultBranchOf({ name, payload, ref }) {
    return ((0,github_payload/* textAt */.$6)(payload, 'repository.default_branch') ?? (ON_DEFAULT_BRANCH.includes(name) ? branchOf(ref) : null));
}
function event_pullRequest({ payload }) {
    const pull = (0,github_payload/* valueAt */.fK)(payload, 'pull_request');
    const head = (0,github_payload/* idAt */.jj)(pull, 'head.sha');
    if (!head)
        return null;
    return {
        kind: 'pull-request',
        head,
        base: (0,github_payload/* idAt */.jj)(pull, 'base.sha'),
        branch: (0,github_payload/* textAt */.$6)(pull, 'head.ref'),
        baseBranch: (0,github_payload/* textAt */.$6)(pull, 'base.ref'),
        pullRequest: (0,github_payload/* readPullRequest */.DQ)(pull),
    };
}
function queueEntry(ref) {
    const [, number, start = ''] = /\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
    return number === undefined ? undefined : { number: Number(number), start };
}
function queue({ payload, ref }) {
    const head = (0,github_payload/* idAt */.jj)(payload, 'merge_group.head_sha');
    const baseBranch = branchOf((0,github_payload/* textAt */.$6)(payload, 'merge_group.base_ref') ?? '');
    const entry = queueEntry((0,github_payload/* textAt */.$6)(payload, 'merge_group.head_ref') ?? ref);
    return head
        ? { kind: 'queue', head, base: (0,github_payload/* idAt */.jj)(payload, 'merge_group.base_sha'), branch: null, baseBranch, entry }
        : null;
}
function tagged(event, tag) {
    return tag === null ? null : { kind: 'tag', head: eventCommit(event), base: null, branch: null, tag };
}
function deletion(event) {
    return { kind: 'deletion', head: eventCommit(event), base: null, branch: null };
}
function push(event) {
    const { payload } = event;
    if ((0,github_payload/* valueAt */.fK)(payload, 'deleted') === true || (0,records/* isNullId */.JC)((0,github_payload/* textAt */.$6)(payload, 'after') ?? ''))
        return deletion(event);
    const ref = (0,github_payload/* textAt */.$6)(payload, 'ref') ?? event.ref;
    const branch = branchOf(ref);
    if (branch === null)
        return tagged(event, tagOf(ref));
    if ((0,github_payload/* textAt */.$6)(payload, 'before') === null)
        return null;
    const ends = { head: (0,github_payload/* idAt */.jj)(payload, 'after') ?? eventCommit(event), base: (0,github_payload/* idAt */.jj)(payload, 'before') };
    return QUEUE_BRANCH.test(branch)
        ? { kind: 'queue', ...ends, branch: null, entry: queueEntry(branch) }
        : { kind: 'push', ...ends, branch };
}
function workflowRun({ payload, repository }) {
    const run = (0,github_payload/* valueAt */.fK)(payload, 'workflow_run');
    const head = (0,github_payload/* idAt */.jj)(run, 'head_sha');
    if (!head)
        return null;
    const source = (0,github_payload/* textAt */.$6)(run, 'head_repository.full_name') ?? repository;
    const fromFork = (0,github_payload/* valueAt */.fK)(run, 'head_repository') === null || source.toLowerCase() !== repository.toLowerCase();
    const cause = (0,github_payload/* textAt */.$6)(run, 'event') ?? '';
    const proposed = fromFork || PROPOSALS.test(cause);
    const conclusion = (0,github_payload/* valueAt */.fK)(run, 'conclusion');
    const passed = conclusion === undefined || conclusion === 'success';
    const mayRelease = !proposed && passed && cause !== 'release';
    return { kind: 'workflow-run', head, base: null, branch: (0,github_payload/* textAt */.$6)(run, 'head_branch'), proposed, mayRelease };
}
const READERS = new Map([
    ['pull_request', event_pullRequest],
    ['pull_request_target', event_pullRequest],
    ['pull_request_review', event_pullRequest],
    ['pull_request_review_comment', event_pullRequest],
    ['merge_group', queue],
    ['push', push],
    ['create', event => tagged(event, tagOf(event.ref))],
    ['delete', deletion],
    ['release', event => tagged(event, (0,github_payload/* textAt */.$6)(event.payload, 'release.tag_name') ?? tagOf(event.ref))],
    ['workflow_run', workflowRun],
]);
function triggerOf(event) {
    const { name, ref } = event;
    const trigger = READERS.get(name)?.(event);
    if (trigger)
        return trigger;
    const branch = branchOf(ref);
    const mayRelease = branch !== null && !PROPOSALS.test(name) && !MAY_BE_OFF_BRANCH.includes(name);
    const gaps = WITHOUT_RANGE.includes(name)
        ? []
        : [`The ${(0,util_text/* quote */.hD)(name)} event names no range, so the commits since the last release were checked.`];
    return { kind: 'tip', head: eventCommit(event), base: null, branch, mayRelease, gaps };
}

;// CONCATENATED MODULE: ./src/forge/github/run.ts








function readPayload(path = '') {
    if (path === '')
        return {};
    try {
        return JSON.parse((0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)).trim() || '{}');
    }
    catch (error) {
        throw new errors/* CannotError */.ML(`The event could not be read: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. \`GITHUB_EVENT_PATH\` must name a JSON file.`);
    }
}
function readGitHubRun(env) {
    const event = {
        name: env.GITHUB_EVENT_NAME ?? '',
        payload: readPayload(env.GITHUB_EVENT_PATH),
        sha: env.GITHUB_SHA ?? '',
        ref: env.GITHUB_REF ?? '',
        repository: env.GITHUB_REPOSITORY ?? '',
    };
    const addresses = readAddresses(env);
    const trigger = triggerOf(event);
    return {
        trigger,
        commit: eventCommit(event),
        onTestMerge: trigger.kind === 'pull-request' && event.name !== 'pull_request_target',
        defaultBranch: defaultBranchOf(event),
        repositoryUrl: `${addresses.server}/${event.repository}`,
        forge: env.GITEA_ACTIONS ? 'gitea' : null,
        tokenUser: 'x-access-token',
        workspace: (0,external_node_path_.resolve)(env.GITHUB_WORKSPACE ?? ''),
        temp: (0,external_node_path_.resolve)(env.RUNNER_TEMP || (0,external_node_os_.tmpdir)()),
        env: { ...env, INPUT_TOKEN: undefined },
        cures: {
            refused: 'Give the job the permission `contents: read`, pass a `token` that has it',
            noRoom: 'See that `RUNNER_TEMP` has room and can be written',
            fullCheckout: 'check out with `fetch-depth: 0`',
        },
        connect: async (access) => (await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(9293)]).then(__webpack_require__.bind(__webpack_require__, 9293))).connect(addresses, event, access),
    };
}

;// CONCATENATED MODULE: ./src/forge/gitlab.ts

const DRAFT_PREFIX = /^(?:(?:draft:|\[draft\]|\(draft\))\s*)+/i;
const CUT_DESCRIPTION = 'GitLab gives only the start of a long description, so its footers may be missing.';
function mergeRequest(env, commit) {
    const read = (name) => env[`CI_MERGE_REQUEST_${name}`] ?? '';
    return {
        kind: 'pull-request',
        head: idIn(env, 'CI_MERGE_REQUEST_SOURCE_BRANCH_SHA') ?? commit,
        base: idIn(env, 'CI_MERGE_REQUEST_DIFF_BASE_SHA'),
        branch: read('SOURCE_BRANCH_NAME') || null,
        baseBranch: read('TARGET_BRANCH_NAME') || null,
        pullRequest: pullRequestOf(read('IID'), {
            title: read('TITLE').replace(DRAFT_PREFIX, ''),
            description: read('DESCRIPTION'),
            draft: read('DRAFT') === 'true' || DRAFT_PREFIX.test(read('TITLE')),
            labels: read('LABELS').split(',').filter(Boolean),
            ...(read('DESCRIPTION_IS_TRUNCATED') === 'true' && { gap: CUT_DESCRIPTION }),
        }),
    };
}
function externalPullRequest(env, commit) {
    return {
        kind: 'pull-request',
        head: commit,
        base: idIn(env, 'CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_SHA'),
        branch: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME || null,
        baseBranch: env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME || null,
        pullRequest: pullRequestOf(env.CI_EXTERNAL_PULL_REQUEST_IID),
    };
}
function gitlab_triggerOf(env, commit) {
    if (env.CI_MERGE_REQUEST_IID)
        return mergeRequest(env, commit);
    if (env.CI_EXTERNAL_PULL_REQUEST_IID)
        return externalPullRequest(env, commit);
    const before = idIn(env, 'CI_COMMIT_BEFORE_SHA');
    return refTrigger(commit, { tag: env.CI_COMMIT_TAG, branch: env.CI_COMMIT_BRANCH, before });
}
function parentUrls({ CI_MERGE_REQUEST_PROJECT_URL: page, CI_REPOSITORY_URL: own = '' }) {
    if (!page || !URL.canParse(page))
        return [];
    const [parent, job] = [new URL(`${page}.git`), URL.canParse(own) ? new URL(own) : null];
    if (!job?.password || job.origin !== parent.origin)
        return [page];
    return [Object.assign(parent, { username: job.username, password: job.password }).href, page];
}
function readGitLabJob(env) {
    const commit = requiredIdIn(env, 'CI_COMMIT_SHA');
    const trigger = gitlab_triggerOf(env, commit);
    const { CI_PROJECT_ID: project, CI_MERGE_REQUEST_PROJECT_ID: target } = env;
    return {
        trigger,
        commit,
        onTestMerge: trigger.head !== commit,
        defaultBranch: env.CI_DEFAULT_BRANCH || null,
        forge: 'gitlab',
        workspace: env.CI_PROJECT_DIR,
        webUrl: env.CI_PROJECT_URL,
        cloneUrl: env.CI_REPOSITORY_URL,
        ...(project && target && project !== target && { parentUrls: parentUrls(env) }),
        cures: {
            refused: "See that the job's token may read the repository",
            fullCheckout: 'set the variable `GIT_DEPTH: 0`',
        },
        afterEditing: 'After editing the title or the labels, run a new pipeline. GitLab starts none, and a retried job sees the old ones.',
    };
}

;// CONCATENATED MODULE: ./src/forge/systems.ts




const systems_CI_SYSTEMS = {
    github: readGitHubRun,
};
const JOB_SYSTEMS = [
    { name: 'GitLab CI', variable: 'GITLAB_CI', read: readGitLabJob },
    { name: 'Bitbucket Pipelines', variable: 'BITBUCKET_BUILD_NUMBER', read: readBitbucketJob },
    { name: 'Azure Pipelines', variable: 'TF_BUILD', read: readAzureJob },
];

// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __webpack_require__(34570);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
;// CONCATENATED MODULE: ./src/forge/ends.ts



const HEAD = /^(?:HEAD|@)(?=$|[~^])/;
const mentionsHead = (given) => HEAD.test(given);
function readEnd(input, given, checkedOut) {
    if (given === '' || (0,records/* isNullId */.JC)(given))
        return null;
    const revision = given.replace(HEAD, checkedOut);
    const [start = ''] = revision.split(/[~^]/, 1);
    const spellings = [revision, `refs/remotes/origin/${revision.replace(/^refs\/heads\//, '')}`];
    const extra = /^refs\/pull\/\d+\/(?:head|merge)$/.test(start) ? start : (0,records/* asId */.gR)(start);
    return { input, given, spellings, extra };
}
function commitOfEnd(end, commits) {
    return end.spellings.map(name => commits.get(name)).find(id => id !== undefined);
}
function resolveEnd(end, commits) {
    if (!end)
        return null;
    const commit = commitOfEnd(end, commits);
    if (commit)
        return commit;
    throw new errors/* UsageError */.eb(`${end.input} is ${(0,util_text/* quote */.hD)(end.given)}, which is not a commit, branch or tag of this repository. Check the spelling, and that it has been pushed.`);
}

;// CONCATENATED MODULE: ./src/forge/range.ts


const present = (...ids) => (0,values/* unique */.Am)(ids.filter(id => typeof id === 'string'));
function targetBranchOf(trigger) {
    if (trigger.kind === 'pull-request')
        return trigger.baseBranch;
    return trigger.kind === 'workflow-run' && !trigger.proposed ? trigger.branch : null;
}
function pullRequestRange({ pullRequest, baseBranch }, found) {
    const { head, base, target, primaryTip } = found;
    if (!target) {
        const start = base ?? primaryTip;
        const gap = `The base branch ${(0,util_text/* quote */.hD)(baseBranch ?? '')} is gone, so its newest commits and tags were not counted.`;
        return { exclude: present(start), tips: present(head, start), pullRequest, gaps: [gap] };
    }
    const exclude = target.hasHead && base ? [base] : present(base, target.tip);
    return { exclude, tips: pullRequest?.merged ? [target.tip] : present(head, target.tip), pullRequest };
}
function pushRange({ base: before, branch }, { base, primaryBranch, primaryTip }) {
    const onPrimary = branch === primaryBranch;
    const pushed = { primaryTip, direct: true, mayRelease: true };
    const exclude = present(base, onPrimary ? null : primaryTip);
    if (before === null || base !== null)
        return { ...pushed, exclude };
    const instead = onPrimary ? 'since the last release' : `that ${(0,util_text/* quote */.hD)(primaryBranch)} lacks`;
    const gap = `The branch's tip before this push, ${(0,util_text/* shortHash */.BC)(before)}, is gone, so all commits ${instead} were checked.`;
    return { ...pushed, exclude: onPrimary ? 'released' : exclude, gaps: [gap] };
}
function workflowRunRange({ branch, proposed, mayRelease }, found) {
    const { head, target, primaryBranch, primaryTip, tags } = found;
    if (!proposed && !target?.hasHead && branch !== null && tags.get(branch) === head)
        return { exclude: 'released', tag: branch, branch: null };
    if (!target?.hasHead)
        return { exclude: present(primaryTip), tips: present(head, primaryTip) };
    const exclude = branch === primaryBranch ? 'released' : present(primaryTip);
    return { exclude, primaryTip, direct: true, mayRelease };
}
function rangeOf(trigger, found) {
    switch (trigger.kind) {
        case 'pull-request':
            return pullRequestRange(trigger, found);
        case 'queue':
            return { exclude: present(found.base ?? found.primaryTip) };
        case 'push':
            return pushRange(trigger, found);
        case 'branch':
            return { ...pushRange(trigger, found), alsoReleased: true };
        case 'deletion':
            return { head: null, exclude: [] };
        case 'tag':
            return { exclude: 'released', tag: trigger.tag };
        case 'workflow-run':
            return workflowRunRange(trigger, found);
        case 'tip': {
            const { branch, mayRelease, gaps } = trigger;
            const primaryTip = branch === null ? null : found.primaryTip;
            return { exclude: 'released', primaryTip, direct: mayRelease, mayRelease, gaps };
        }
    }
}
function requestFor(trigger, found) {
    return {
        head: found.head,
        tips: [found.head],
        primaryTip: null,
        tag: null,
        mayRelease: false,
        branch: trigger.branch,
        into: 'baseBranch' in trigger ? trigger.baseBranch : null,
        direct: false,
        primaryBranch: found.primaryBranch,
        hasRemote: true,
        pullRequest: null,
        gaps: [],
        ...rangeOf(trigger, found),
    };
}
function withEnds(request, { from, to }) {
    const started = from ? { ...request, exclude: [from], alsoReleased: undefined } : request;
    if (to === null || to === request.head)
        return started;
    const tips = present(to, ...request.tips.filter(tip => request.head !== null && tip !== request.head));
    const exclude = request.head === null && !from ? 'released' : started.exclude;
    return { ...started, head: to, exclude, tips, tag: null, mayRelease: false, direct: false };
}

// EXTERNAL MODULE: ./src/git/place.ts
var place = __webpack_require__(25887);
;// CONCATENATED MODULE: ./src/forge/source.ts







function tipOf({ refs }, branch) {
    return refs.remoteBranches.get(`origin/${branch}`) ?? refs.branches.get(branch) ?? null;
}
async function readSource(repository, needs, defaultBranch) {
    const names = (0,values/* unique */.Am)([
        ...needs.commits,
        ...needs.optionalCommits,
        ...needs.ends.flatMap(end => end.spellings),
    ]);
    const [refs, ids] = await Promise.all([(0,git_refs.readRefs)(repository), (0,git_refs.findCommits)(repository, names)]);
    const commits = new Map(names.flatMap((name, at) => (ids[at] ? [[name, ids[at]]] : [])));
    const primaryBranch = defaultBranch ?? (await (0,place/* findPrimaryBranch */.ue)(repository, refs, 'origin'));
    return { repository, refs, commits, primaryBranch, origin: 'server' };
}
function addressOf(url) {
    const parts = /^(?:[a-z+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+\/|[:/])(.*)$/.exec(url.toLowerCase());
    return parts && { host: parts[1] ?? '', path: (parts[2] ?? '').replace(/(?:\.git)?\/?$/, '') };
}
function isAnotherRepository(originUrl, repositoryUrl) {
    const [theirs, ours] = [addressOf(originUrl), addressOf(repositoryUrl)];
    return theirs?.host === ours?.host && theirs?.path !== ours?.path;
}
async function judgeCheckout(checkout, needs, run) {
    const unusable = (lack) => ({ usable: null, lack });
    if (!checkout)
        return unusable('is missing');
    if (checkout.shallow)
        return unusable('is shallow');
    const { originUrl, partial, singleBranch, noTags } = await (0,git_checkout/* readCloneSettings */.Bx)(checkout);
    if (partial)
        return unusable('is a partial clone');
    if (run.likeCheckout?.isFork ?? isAnotherRepository(originUrl ?? '', run.repositoryUrl))
        return unusable('is of another repository');
    if (singleBranch)
        return unusable('has only one branch');
    const read = await readSource(checkout, needs, run.defaultBranch).catch(() => null);
    if (!read)
        return unusable('cannot be read');
    const source = { ...read, origin: originUrl === null ? 'none' : 'checkout' };
    const mayLackTags = originUrl !== null && !(0,git_checkout/* surelyHasAllTags */.bP)(checkout, source.primaryBranch);
    if (noTags || (mayLackTags && (0,git_checkout/* wasFetchedWithoutTags */.oX)(checkout, source.refs, source.primaryBranch)))
        return unusable('was fetched without tags');
    const isAbsent = (id) => !source.commits.has(id);
    const commit = needs.commits.find(isAbsent);
    if (commit)
        return unusable(`lacks the commit ${(0,util_text/* shortHash */.BC)(commit)}`);
    if (originUrl === null)
        return { usable: source, lack: null };
    const branch = [source.primaryBranch, ...needs.branches].find(name => !tipOf(source, name));
    if (branch)
        return unusable(`lacks the branch ${(0,util_text/* quote */.hD)(branch)}`);
    if (mayLackTags) {
        const gap = 'The tags could not be fetched, so the version goes by those that the checkout has.';
        return { usable: source.refs.tags.size > 0 ? { ...source, gap } : null, lack: 'may lack tags' };
    }
    const end = needs.ends.find(each => !commitOfEnd(each, source.commits));
    if (end)
        return { usable: source, lack: `lacks ${(0,util_text/* quote */.hD)(end.given)}` };
    const optional = needs.optionalCommits.find(isAbsent);
    if (optional)
        return { usable: source, lack: `lacks the commit ${(0,util_text/* shortHash */.BC)(optional)}` };
    return { usable: source, lack: null };
}
async function fetchSource(needs, run, access) {
    const { fetchHistory } = await __webpack_require__.e(/* import() */ 7540).then(__webpack_require__.bind(__webpack_require__, 27540));
    const extras = [...needs.commits, ...needs.optionalCommits, ...needs.ends.flatMap(end => end.extra ?? [])];
    const { repository, askDefaultBranch, gap } = await fetchHistory(run, access, (0,values/* unique */.Am)(extras));
    return { ...(await readSource(repository, needs, run.defaultBranch ?? (await askDefaultBranch()))), gap };
}
async function chooseSource(checkout, needs, run, access) {
    const { usable, lack } = await judgeCheckout(checkout, needs, run);
    if (lack === null)
        return usable;
    access.say(`The checkout ${lack}, so the history is fetched into a temporary repository.`);
    try {
        return await fetchSource(needs, run, access);
    }
    catch (error) {
        if (!usable || !(error instanceof errors/* GitwiseError */.x7))
            throw error;
        access.say('The fetch failed, so the checkout has to do.');
        return usable;
    }
}

;// CONCATENATED MODULE: ./src/forge/history.ts






function required({ commits }, id) {
    const commit = commits.get(id);
    if (commit)
        return commit;
    throw new errors/* CannotError */.ML(`The server no longer has the commit ${(0,util_text/* shortHash */.BC)(id)} that this run is for, as happens after a force push. Start a new run on the current commit.`);
}
async function findTriggerCommits(source, trigger) {
    const { repository, commits, refs, primaryBranch } = source;
    const head = required(source, trigger.head);
    const target = targetBranchOf(trigger);
    const tip = target === null ? null : tipOf(source, target);
    return {
        head,
        base: commits.get(trigger.base ?? '') ?? null,
        primaryBranch,
        primaryTip: tipOf(source, primaryBranch),
        target: tip === null ? null : { tip, hasHead: await (0,git_refs.isAncestor)(repository, head, tip) },
        tags: refs.tags,
    };
}
async function confirmTip(history, branch, fetchAnew, run, access) {
    try {
        const { askBranchTip } = await __webpack_require__.e(/* import() */ 7540).then(__webpack_require__.bind(__webpack_require__, 27540));
        const branchTip = await askBranchTip(run, access, branch);
        if (branchTip === history.branchTip)
            return {};
        if (branchTip === null || (await (0,git_refs.findCommit)(history.repository, branchTip)))
            return { moved: { ...history, branchTip } };
        access.say(`The branch ${(0,util_text/* quote */.hD)(branch)} has moved on, so the history is fetched into a temporary repository.`);
        return { moved: await fetchAnew() };
    }
    catch (error) {
        if (!(error instanceof errors/* GitwiseError */.x7))
            throw error;
        return {
            gap: `The checkout's refs decided what is due, and ${(0,util_text/* quote */.hD)(branch)} may have moved since. ${error.message}`,
        };
    }
}
async function openHistory(checkout, given, run, access) {
    const { trigger, commit, onTestMerge } = run;
    const asksHead = checkout !== null && [given.from, given.to].some(mentionsHead);
    const checkedOut = (asksHead ? await (0,git_refs.findCommit)(checkout, 'HEAD') : null) ?? commit;
    const { describe = (name) => `The input \`${name}\`` } = given;
    const from = readEnd(describe('from'), given.from, checkedOut);
    const to = readEnd(describe('to'), given.to, checkedOut);
    const needs = {
        commits: onTestMerge ? [trigger.head] : [trigger.head, commit],
        branches: trigger.kind === 'pull-request' && trigger.baseBranch ? [trigger.baseBranch] : [],
        optionalCommits: [commit, trigger.base].filter(id => id !== null),
        ends: [from, to].filter(end => end !== null),
    };
    async function historyIn(source) {
        const found = await findTriggerCommits(source, trigger);
        const ends = { from: resolveEnd(from, source.commits), to: resolveEnd(to, source.commits) };
        const ranged = withEnds(requestFor(trigger, found), ends);
        const request = source.gap ? { ...ranged, gaps: [...ranged.gaps, source.gap] } : ranged;
        const tip = request.branch === null ? null : tipOf(source, request.branch);
        const branchTip = source.origin === 'server' ? tip : (tip ?? undefined);
        const history = { repository: source.repository, tags: found.tags, branchTip };
        if (!onTestMerge || source.commits.has(commit))
            return { ...history, request, configCommit: required(source, commit) };
        const gap = "The pull request's merge commit is gone, so the config was read from its head.";
        return { ...history, request: { ...request, gaps: [...request.gaps, gap] }, configCommit: found.head };
    }
    const source = await chooseSource(checkout, needs, run, access);
    const history = await historyIn(source);
    const { branch } = history.request;
    if (source.origin !== 'checkout' || branch === null)
        return history;
    const fetchAnew = async () => historyIn(await fetchSource(needs, run, access));
    return { ...history, confirmTip: () => confirmTip(history, branch, fetchAnew, run, access) };
}

// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
;// CONCATENATED MODULE: ./src/forge/labels.ts


const MOST_LOOKED_UP = 100;
function pullsInQueue(commits, entry) {
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const numberOf = ({ text }) => (0,pull_number/* pullNumberOf */.ez)(text.split('\n', 1)[0] ?? '')?.number;
    const pulls = new Map();
    const line = [];
    for (let at = commits.at(-1); at; at = byHash.get(at.parents[0] ?? ''))
        line.unshift(at);
    const head = line.at(-1);
    const isOneCommit = head !== undefined && (head.parents.length > 1 || numberOf(head) === entry.number);
    const lastAhead = isOneCommit
        ? line.length - 2
        : line.slice(0, -1).findIndex(({ hash }) => hash === entry.start);
    const seen = new Set();
    for (const [at, commit] of line.entries()) {
        const number = at > lastAhead ? entry.number : numberOf(commit);
        const brought = [commit.hash];
        for (const hash of brought) {
            if (seen.has(hash) || !byHash.has(hash))
                continue;
            seen.add(hash);
            if (number !== undefined)
                pulls.set(hash, number);
            brought.push(...(byHash.get(hash)?.parents ?? []));
        }
    }
    return pulls;
}
function labelReader({ trigger, connect }, request, access) {
    return async (commits, faulty) => {
        const labels = new Map();
        const entry = trigger.kind === 'queue' ? trigger.entry : null;
        const hasLanded = request.direct || request.tag !== null;
        if (!connect || faulty.length === 0 || !(entry || hasLanded))
            return { labels };
        try {
            const api = await connect(access);
            if (entry) {
                const byNumber = new Map();
                for (const [hash, number] of pullsInQueue(commits, entry)) {
                    if (!byNumber.has(number))
                        byNumber.set(number, (await api.readPullRequest(number))?.labels ?? []);
                    labels.set(hash, byNumber.get(number) ?? []);
                }
                return { labels };
            }
            for (const hash of faulty.slice(-MOST_LOOKED_UP))
                labels.set(hash, await api.readLandedLabels(hash, request.branch ?? request.primaryBranch));
            const gap = `Labels were looked up only for the newest ${MOST_LOOKED_UP} commits with findings.`;
            return { labels, ...(faulty.length > MOST_LOOKED_UP && { gap }) };
        }
        catch (error) {
            return { labels, gap: `The labels that waive a commit could not be read: ${(0,errors/* messageOf */.bD)(error)}` };
        }
    };
}

// EXTERNAL MODULE: ./src/git/contents.ts
var contents = __webpack_require__(85728);
// EXTERNAL MODULE: ./src/util/folders.ts
var folders = __webpack_require__(53269);
;// CONCATENATED MODULE: ./src/forge/workspace.ts







async function openWorkspace({ workspace, env }, directory) {
    const wanted = (0,external_node_path_.resolve)(workspace, directory);
    const existing = (0,folders/* withAncestors */.f)(wanted).find(path => (0,external_node_fs_.existsSync)(path)) ?? workspace;
    const cwd = (0,external_node_fs_.realpathSync)(existing);
    const top = (0,external_node_fs_.existsSync)(workspace) ? (0,external_node_fs_.realpathSync)(workspace) : workspace;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(cwd, top, env);
    const root = checkout?.root ?? top;
    const folder = (0,external_node_path_.relative)(root, (0,external_node_path_.join)(cwd, (0,external_node_path_.relative)(existing, wanted))).replaceAll(external_node_path_.sep, '/');
    return { checkout, root, folder };
}
async function requireFolder({ root, folder }, repository, commit) {
    if (folder === '' || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder)))
        return;
    if ((await (0,contents/* readTypeAt */.UB)(repository, commit, folder)) === 'tree')
        return;
    throw new errors/* UsageError */.eb(`The input \`working-directory\` names ${(0,util_text/* quote */.hD)(folder, 200)}, which is neither in the workspace nor in the commit. Correct the path.`);
}

// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __webpack_require__(97110);
// EXTERNAL MODULE: ./src/tasks/load-config.ts + 1 modules
var load_config = __webpack_require__(87790);
// EXTERNAL MODULE: ./src/tasks/check/check.ts + 4 modules
var check_check = __webpack_require__(30168);
;// CONCATENATED MODULE: ./src/tasks/check/ci.ts









async function withCurrentPullRequest(request, { lint, ignore }, run, access) {
    const { pullRequest, gaps } = request;
    const needsLabels = ignore.labels.length > 0;
    if (!pullRequest || !run.connect || (lint === 'commits' && !needsLabels))
        return request;
    try {
        const api = await run.connect(access);
        const { title, description, draft, labels } = (await api.readPullRequest(pullRequest.number)) ?? pullRequest;
        return { ...request, pullRequest: { ...pullRequest, title, description, draft, labels } };
    }
    catch (error) {
        const gap = `The ${needsLabels ? 'pull request' : 'title'} was checked as the event gave it, and may have been edited since: ${(0,errors/* messageOf */.bD)(error)}`;
        return { ...request, gaps: [...gaps, gap] };
    }
}
function withKnownTitle(config, { pullRequest }) {
    if (!pullRequest || config.lint === 'commits')
        return { config };
    if (pullRequest.title !== '')
        return { config, gap: pullRequest.gap };
    const gap = "The CI system does not give the pull request's title, so only the commits were checked.";
    return { config: { ...config, lint: 'commits' }, gap };
}
const dependsOnTip = ({ report: { release } }) => [release, ...release.packages].some(({ due, notDue }) => due || notDue?.code === 'off-branch');
async function checkCiRun(system, env, options, access) {
    return checkRun(CI_SYSTEMS[system](env), options, access);
}
async function checkRun(run, options, access) {
    const workspace = await openWorkspace(run, options.workingDirectory);
    const { checkout, root, folder } = workspace;
    const history = await openHistory(checkout, options, run, access);
    const { repository, configCommit } = history;
    await requireFolder(workspace, repository, configCommit);
    const loaded = await (0,load_config/* loadConfigAt */.Qi)(repository, configCommit, {
        folder,
        file: options.configFile,
        text: options.configText,
        readRemote: async (file) => (await __webpack_require__.e(/* import() */ 7573).then(__webpack_require__.bind(__webpack_require__, 59954))).fetchSharedConfig(file, run, access),
        diskRoot: (0,external_node_path_.join)(root, folder),
        overrides: options.overrides,
        tags: history.tags,
    });
    const mode = loaded.mode ?? options.defaultMode ?? null;
    const release = { ...loaded.release, forge: loaded.release.forge ?? run.forge ?? undefined };
    const { config, gap: titleGap } = withKnownTitle({ ...loaded, mode, release }, history.request);
    const request = await withCurrentPullRequest(history.request, config, run, access);
    const readLabels = labelReader(run, request, access);
    const now = (0,clock/* currentTime */.$)(run.env);
    const check = ({ repository, tags, branchTip }) => (0,check_check/* checkRepository */.n)(repository, config, request, { now, folder, readLabels, tags, branchTip });
    const first = await check(history);
    const { moved, gap } = (dependsOnTip(first) ? await history.confirmTip?.() : undefined) ?? {};
    const checked = moved ? await check(moved) : first;
    checked.report.gaps.push(...[titleGap, gap].filter(each => each !== undefined));
    return { ...checked, run, history: moved ?? history, config, request, folder };
}
async function commentOn({ run, request: { pullRequest }, folder }, text, access) {
    if (!pullRequest || !run.connect)
        return null;
    try {
        await (await run.connect(access)).keepComment({ pullRequest: pullRequest.number, folder, text });
        return null;
    }
    catch (error) {
        return `The comment was not posted: ${messageOf(error)}`;
    }
}

;// CONCATENATED MODULE: ./src/tasks/check/job.ts







function readJob(env) {
    const system = JOB_SYSTEMS.find(({ variable }) => env[variable] && env[variable].toLowerCase() !== 'false');
    if (system)
        return system.read(env);
    const known = (0,util_text/* listing */.RR)(JOB_SYSTEMS.map(({ name }) => name), { last: 'or' });
    const action = env.GITHUB_ACTIONS ? 'Use the action here, or name' : 'Name';
    throw new errors/* UsageError */.eb(`This is no job of ${known}, so the range is not known. ${action} it yourself: \`gitwise check --from REF\`.`);
}
async function checkJob(cwd, env, options, say) {
    const job = readJob(env);
    return (0,scratch/* withScratchFolder */.p)(async (temp) => {
        const run = await runOf(job, cwd, temp, env);
        const access = { token: '', patience: limits/* PATIENCE */.aZ, say, hide: () => undefined };
        return checkRun(run, { ...options, workingDirectory: cwd, defaultMode: 'strict' }, access);
    });
}
function editingNote({ report, config, request, run }) {
    const wouldHelp = config.lint !== 'commits' || config.ignore.labels.length > 0;
    return !report.valid && request.pullRequest && wouldHelp ? run.afterEditing : undefined;
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
;// CONCATENATED MODULE: ./src/cli/commands/ci.ts









function save(folder, files) {
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        for (const [name, text] of Object.entries(files)) {
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, name), { force: true });
            if (text !== null)
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), text);
        }
    }
    catch (error) {
        throw new errors/* CannotError */.ML(`--output-dir: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Name a folder that has room and can be written.`);
    }
}
/* harmony default export */ var ci = ((0,command/* defineCommand */.N)({
    summary: "Do the action's work on GitLab CI, Bitbucket Pipelines or Azure Pipelines",
    examples: [
        'gitwise ci',
        'gitwise ci --output-dir gitwise   # with files for the system and for later jobs',
    ],
    formats: formats/* REPORT_FORMATS */.E,
    setup(command) {
        command
            .option('--output-dir <dir>', 'write the variables and the reports into this folder')
            .option('--lint <what>', 'what to lint in a merge request: commits, title or both');
        (0,flags/* addVersionFlags */.zK)((0,flags/* addPolicyFlags */.pc)((0,flags/* addRangeFlags */.aW)(command)));
    },
    async run(session, { from = '', to = '', outputDir }) {
        const { cwd, io, format, colours, detail } = session;
        const folder = outputDir === undefined ? null : (0,external_node_path_.resolve)(cwd, outputDir);
        if (folder)
            save(folder, NO_RESULT_FILES);
        const { file: configFile, overrides } = session.configOptions();
        const checked = await checkJob(cwd, io.env, { from, to, configFile, overrides, describe: name => `--${name}` }, text => {
            session.note(text);
        });
        const { report, config, run } = checked;
        const options = { config, colours, detail, repositoryUrl: run.repositoryUrl };
        session.write(await (0,formats/* renderReport */.B)(format, report, options));
        if (folder) {
            const { files, notes } = await renderOutputFiles(checked, options);
            save(folder, files);
            for (const note of notes)
                session.note(note);
        }
        const editing = editingNote(checked);
        if (editing)
            session.note(editing);
        return !report.valid && config.mode === 'strict' ? errors/* EXIT */.dc.invalid : errors/* EXIT */.dc.fine;
    },
}));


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

/***/ 85728:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L1: function() { return /* binding */ findLines; },
/* harmony export */   UB: function() { return /* binding */ readTypeAt; },
/* harmony export */   _T: function() { return /* binding */ readFileAt; },
/* harmony export */   nl: function() { return /* binding */ readFilesAt; }
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95090);

async function readTypeAt({ git, fetchTrees }, commit, path) {
    await fetchTrees?.([commit]);
    const { stdout } = await git.attempt(['cat-file', '-t', `${commit}:${path}`]);
    return stdout.toString().trim() || null;
}
async function readFileAt({ git }, commit, path) {
    return (await git.attempt(['cat-file', 'blob', `${commit}:${path}`])).stdout;
}
async function readFilesAt(repository, commit, paths) {
    if (paths.length === 0)
        return new Map();
    const contents = await (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__.readObjects)(repository, paths.map(path => `${commit}:${path}`));
    return new Map(paths.map((path, at) => [path, contents[at]?.toString() ?? '']));
}
async function findLines({ git }, commit, wanted, paths) {
    const options = ['-z', '-n', '-I', '-F', '--no-color', '--no-column', '--no-recurse-submodules'];
    const output = await git
        .with({ options: ['--literal-pathspecs'] })
        .lookUp(['grep', ...options, '-e', wanted, commit, '--', ...paths]);
    return (output?.split('\n') ?? []).map(found => {
        const [where = '', line, text = ''] = found.split('\0');
        return { path: where.slice(commit.length + 1), line: Number(line), text };
    });
}


/***/ }),

/***/ 34570:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ withScratchIndex; },
/* harmony export */   p: function() { return /* binding */ withScratchFolder; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const PLAIN_INDEX = [
    'core.sparseCheckout=false',
    'core.splitIndex=false',
    'core.ignoreStat=false',
    'core.fsmonitor=',
].flatMap(setting => ['-c', setting]);
async function withScratchFolder(work) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'gitwise-'));
    try {
        return await work(folder);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
}
function withScratchIndex(git, entries, work) {
    return withScratchFolder(async (folder) => {
        const options = [...PLAIN_INDEX, '-c', `core.hooksPath=${folder}`];
        const scratch = git.with({ env: { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'index') }, options });
        await scratch.bytes(['update-index', '-z', '--index-info'], entries);
        return work(scratch);
    });
}


/***/ }),

/***/ 51364:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: function() { return /* binding */ withFingerprints; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function withFingerprints({ commits, findings }) {
    const seen = new Map();
    const identify = (finding, commit) => {
        const key = JSON.stringify([commit?.hash ?? finding.about, finding.rule, finding.file, finding.line]);
        const turn = (seen.get(key) ?? 0) + 1;
        seen.set(key, turn);
        const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key).digest('hex').slice(0, 16);
        return { finding, commit, fingerprint: `${digest}:${turn}` };
    };
    return [
        ...commits.flatMap(commit => commit.findings.map(finding => identify(finding, commit))),
        ...findings.map(finding => identify(finding)),
    ];
}


/***/ }),

/***/ 90801:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: function() { return /* binding */ renderPullRequest; }
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/changes.ts
var release_changes = __webpack_require__(20316);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/changes.ts + 1 modules
var render_changes = __webpack_require__(76226);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
;// CONCATENATED MODULE: ./src/render/template.ts
const SECTIONS = [
    ['summary', 'Summary', /\b(?:summary|description|overview|motivation|context|why|purpose|about)\b/i],
    ['changes', 'Changes', /^(?!.*\b(?:breaking|type|kind|why)\b).*\b(?:changes|what)\b/i],
    ['breaking', 'Breaking changes', /\b(?:breaking|migration)\b/i],
    ['version', 'Version', /\b(?:version|release|semver)\b/i],
    ['tests', 'Test plan', /\b(?:test|verif|qa\b)/i],
];
const HEADING = /^(?:#{1,6} \S|\*\*[^*]{1,100}\*\*:?\s*$)/;
function fillTemplate(template, sections) {
    const unplaced = SECTIONS.filter(([key]) => sections[key] !== '');
    let isInComment = false;
    const lines = template
        .replaceAll('\r\n', '\n')
        .split('\n')
        .flatMap(line => {
        const at = !isInComment && line.length < 200 && HEADING.test(line)
            ? unplaced.findIndex(([, , fits]) => fits.test(line))
            : -1;
        if (line.includes('<!--') || line.includes('-->'))
            isInComment = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
        const [section] = at < 0 || isInComment ? [] : unplaced.splice(at, 1);
        return section ? [line, '', sections[section[0]]] : [line];
    });
    const added = unplaced.map(([key, heading]) => `## ${heading}\n\n${sections[key]}`);
    const filled = lines.join('\n').trim();
    return `${(unplaced[0]?.[0] === 'summary' ? [...added, filled] : [filled, ...added]).filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(83112);
;// CONCATENATED MODULE: ./src/render/pull-request.ts











const LONGEST_TITLE = 69;
const DANGLING_WORD = /^(?:a|an|the|and|or|of|to|in|on|for|with|when|that|is|from)$|,$/;
const TYPE_HEADINGS = new Map(Object.entries({
    feat: 'Features',
    fix: 'Fixes',
    security: 'Security',
    perf: 'Performance',
    refactor: 'Refactoring',
    revert: 'Reverts',
    docs: 'Documentation',
    test: 'Tests',
    build: 'Build',
    ci: 'CI',
}));
const OTHER = 'Other';
const HEADINGS = [...TYPE_HEADINGS.values(), OTHER];
const headingOf = ({ message, isRevert }) => TYPE_HEADINGS.get(isRevert ? 'revert' : (message.type ?? '')) ?? OTHER;
function titleOf(lead, changes, { grammar }) {
    const { type, subject } = lead.message;
    const peers = changes.filter(({ message }) => message.type === type);
    const scope = peers.every(({ message }) => message.scope === lead.message.scope) ? lead.message.scope : null;
    const words = (0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(subject), 200).split(' ');
    const header = (withScope) => (0,parse/* formatHeader */.RX)({
        ...lead.message,
        scope: type === null ? lead.message.scope : withScope ? scope : null,
        marked: lead.message.breaking,
        subject: words.join(' '),
    }, grammar);
    if ((0,util_text/* visibleLength */.te)(header(true)) <= LONGEST_TITLE)
        return header(true);
    const isCut = (0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE;
    while (words.length > 1 &&
        ((0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE || (isCut && DANGLING_WORD.test(words.at(-1) ?? ''))))
        words.pop();
    return (0,util_text/* shorten */.ml)(header(false), LONGEST_TITLE);
}
function testPlan({ files }) {
    const present = (0,values/* groupBy */.$z)(files.filter(({ status }) => status !== 'deleted'), ({ kind }) => kind);
    const named = (some = []) => (0,util_text/* listing */.RR)(some.map(({ path }) => (0,util_text/* quote */.hD)(path)), { most: 3 });
    const [tests, source, docs, ci, settings] = ['test', 'source', 'docs', 'ci', 'config'].map(kind => named(present.get(kind)));
    const build = named([...(present.get('build') ?? []), ...(present.get('lockfile') ?? [])]);
    return [
        tests && `Run ${tests}`,
        source && `Try the change in ${source}${tests ? '' : ', which no test in this branch covers'}`,
        build && `Install and build from a clean checkout, since ${build} changed`,
        ci && `Watch a run of ${ci}`,
        settings && `Check the settings in ${settings}`,
        docs && `Read ${docs} as rendered`,
    ].flatMap(item => (item ? [`- [ ] ${item}`] : []));
}
function versionEffect({ range, release }) {
    if (!range || !release || range.bump === 'none')
        return 'These changes call for no release.';
    return `These changes call for a ${range.bump} release.${release.tag === null ? '' : ` Once merged, the next is ${(0,wording/* releasePhrase */.$6)(release)}.`}`;
}
function renderPullRequest({ report, work, config, template }) {
    const changes = (0,release_changes/* changesOf */.f)(work.counted, config).filter(({ message }) => message.generated === null || message.generated === 'revert');
    const rank = (change) => HEADINGS.indexOf(headingOf(change));
    const [first] = changes;
    if (!first)
        return { title: '', description: '' };
    const lead = changes.reduce((best, change) => (0,bump/* exceeds */.O)(change.bump, best.bump) || (change.bump === best.bump && rank(change) < rank(best))
        ? change
        : best, first);
    const grouped = (0,values/* groupBy */.$z)(changes, headingOf);
    const sections = {
        summary: (0,render_changes/* bodyAsMarkdown */.gb)((0,render_changes/* bodyWithoutFooters */.Nk)(lead)) ||
            `${(0,markup/* inline */.mG)((0,util_text/* capitalise */.sK)((0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(lead.message.subject), 300)))}.`,
        changes: HEADINGS.flatMap(heading => {
            const items = grouped.get(heading)?.map(change => (0,render_changes/* changeItem */.it)(change, null));
            return items ? [`**${heading}**`, items.join('\n')] : [];
        }).join('\n\n'),
        breaking: changes
            .filter(({ message }) => message.breaking)
            .map(change => (0,render_changes/* breakingItem */.Nb)(change, null))
            .join('\n\n'),
        version: versionEffect(report),
        tests: testPlan(work.change).join('\n'),
    };
    return (0,mask/* maskData */.l)({
        title: titleOf(lead, changes, config),
        description: fillTemplate(template ?? '', sections),
    });
}


/***/ })

};
;