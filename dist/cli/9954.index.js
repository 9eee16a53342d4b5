"use strict";
exports.id = 9954;
exports.ids = [9954,5986,8568,7573,7540];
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

/***/ 59954:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchSharedConfig: function() { return /* binding */ fetchSharedConfig; },
  readSharedConfig: function() { return /* binding */ readSharedConfig; },
  siblingUrl: function() { return /* binding */ siblingUrl; }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/fetch.ts
var fetch = __webpack_require__(13400);
// EXTERNAL MODULE: ./src/git/checkout.ts
var checkout = __webpack_require__(58106);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __webpack_require__(34570);
;// CONCATENATED MODULE: ./src/git/remote-file.ts





const STALL_SECONDS = '10';
function fetchFile({ url, ref, path }, env, connect) {
    return (0,scratch/* withScratchFolder */.p)(async (folder) => {
        const git = (0,fetch/* bareIn */.y$)(folder, env);
        await git.bytes(['init', '--quiet', '--bare', '--template='], '');
        const options = ['--quiet', '--depth=1', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];
        const fetched = await connect(git).attempt(['fetch', ...options, '--', url, ref], '');
        if (fetched.status !== 0)
            throw new fetch/* FetchError */.fk(fetched);
        const { status, stdout } = await git.attempt(['cat-file', 'blob', `FETCH_HEAD:${path}`], '');
        return status === 0 ? stdout : null;
    });
}
function fetchFileFrom(remote, ref, path, env) {
    return fetchFile({ url: remote.url, ref, path }, env, git => (0,fetch/* online */.WD)(git, remote));
}
async function fetchFileAsUser(repository, wanted) {
    const settings = await (0,checkout/* readConnectionSettings */.S4)(repository);
    const patience = [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', STALL_SECONDS],
    ];
    return fetchFile(wanted, repository.git.setup.env, scratch => (0,fetch/* withSettings */.GY)(scratch, [...patience, ...settings]).with({ env: { GIT_TERMINAL_PROMPT: '0' } }));
}
async function readOriginUrl({ git }) {
    const { status, stdout } = await git.attempt(['remote', 'get-url', 'origin']);
    if (status !== 0)
        return null;
    const url = stdout.toString().trim();
    return url.includes(':') ? url : (0,external_node_path_.resolve)(git.setup.cwd, url);
}
function commonDirOf(repository) {
    return (0,external_node_path_.resolve)(repository.gitDir, (0,git_repository.readGitFile)(repository, 'commondir')?.trim() ?? '.');
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/forge/private-clone.ts
var private_clone = __webpack_require__(27540);
// EXTERNAL MODULE: ./src/forge/retry.ts
var retry = __webpack_require__(66885);
;// CONCATENATED MODULE: ./src/forge/shared-config.ts










const SERVER_AND_PATH = /^([a-z+]+:\/\/[^/]*\/|[^/]{2,}:|)(.*?)(\.git)?\/*$/i;
function siblingUrl(url, repository) {
    const [, server = '', path = '', ending = ''] = SERVER_AND_PATH.exec(url.replaceAll('\\', '/')) ?? [];
    const folders = /[/@]gitlab\./.test(server) ? [] : path.split('/').slice(0, -2);
    return server + [...folders, repository].join('/') + (/^(?:file:|$)/.test(server) ? '' : ending);
}
function causeOf({ fault, message }) {
    return `${fault === 'gone' ? 'the repository has no such ref' : private_clone/* CAUSES */.hE[fault]} (${(0,util_text/* quote */.hD)(message, 300)})`;
}
function outOfReach(error, privateCure) {
    if (!(error instanceof fetch/* FetchError */.fk))
        return error;
    const cure = error.fault === 'gone' ? 'Correct the name after `@`.' : `Check its name. ${privateCure}`;
    return new errors/* CannotError */.ML(`${causeOf(error)}. ${cure}`);
}
async function fetchSharedConfig(file, run, access) {
    try {
        const bytes = await (0,private_clone/* atFirstPlace */.Lj)(run, access, place => {
            const remote = { ...place, url: siblingUrl(place.url, file.repository) };
            return (0,retry/* withRetries */.L)(access, private_clone/* setbackOf */.Dp, () => fetchFileFrom(remote, file.ref, file.path, run.env));
        });
        return { text: bytes && (0,decode/* decodeText */.g)(bytes) };
    }
    catch (error) {
        throw outOfReach(error, "A private repository needs a `token` that can read it, which a job's own cannot.");
    }
}
function keep(copy, bytes) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(copy), { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${copy}.${process.pid}`, bytes);
        (0,external_node_fs_.renameSync)(`${copy}.${process.pid}`, copy);
    }
    catch {
    }
}
async function readSharedConfig({ repository: name, path, ref }, repository, inHook) {
    const noOrigin = new errors/* CannotError */.ML('it comes from the server of the remote `origin`, and there is none. Add it with `git remote add origin URL`.');
    if (!repository)
        throw noOrigin;
    const whole = `${name}/${path}@${ref}`;
    const copy = (0,external_node_path_.join)(commonDirOf(repository), 'gitwise-extends', (0,external_node_crypto_.createHash)('sha256').update(whole).digest('hex'));
    const kept = (0,external_node_fs_.existsSync)(copy) ? (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(copy)) : null;
    if (inHook && kept !== null)
        return { text: kept };
    try {
        const origin = await readOriginUrl(repository);
        if (origin === null)
            throw noOrigin;
        const bytes = await fetchFileAsUser(repository, { url: siblingUrl(origin, name), ref, path });
        if (bytes)
            keep(copy, bytes);
        return { text: bytes && (0,decode/* decodeText */.g)(bytes) };
    }
    catch (error) {
        if (kept === null)
            throw outOfReach(error, 'A private repository needs a token or a key in git that can read it.');
        const cause = error instanceof fetch/* FetchError */.fk ? causeOf(error) : 'there is no remote `origin` to ask';
        const day = (0,external_node_fs_.statSync)(copy).mtime.toISOString().slice(0, 10);
        return { text: kept, gap: `${(0,util_text/* quote */.hD)(whole, 200)} was read from the copy of ${day}, because ${cause}.` };
    }
}


/***/ }),

/***/ 58106:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bx: function() { return /* binding */ readCloneSettings; },
/* harmony export */   I8: function() { return /* binding */ findCheckout; },
/* harmony export */   S4: function() { return /* binding */ readConnectionSettings; },
/* harmony export */   bP: function() { return /* binding */ surelyHasAllTags; },
/* harmony export */   oX: function() { return /* binding */ wasFetchedWithoutTags; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53269);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35986);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);






async function findCheckout(cwd, workspace, env) {
    const tops = (0,_util_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .withAncestors */ .f)(cwd).filter(path => path === cwd || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0__.sep)));
    return (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__.findRepository)({
        cwd,
        env: { ...env, ..._repository_js__WEBPACK_IMPORTED_MODULE_3__.OFFLINE, GIT_CEILING_DIRECTORIES: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(workspace) },
        options: tops.flatMap(path => ['-c', `safe.directory=${path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/')}`]),
    }).catch((error) => {
        if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitwiseError */ .x7)
            return null;
        throw error;
    });
}
async function readCloneSettings(repository) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readGitConfig */ .$X)(repository, String.raw `^(remote\..*\.(url|fetch|tagopt|promisor)|extensions\.partialclone)$`);
    return {
        originUrl: settings.get('remote.origin.url') ?? null,
        partial: [...settings.keys()].some(name => /\.(?:promisor|partialclone)$/.test(name)),
        singleBranch: /^\+refs\/heads\/[^*]+$/.test(settings.get('remote.origin.fetch') ?? ''),
        noTags: settings.get('remote.origin.tagopt') === '--no-tags',
    };
}
const CONNECTING = String.raw `^(url|http|credential|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$|^remote\.origin\.(proxy|uploadpack)$`;
async function readConnectionSettings({ git }) {
    const fields = (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldsOf */ .Pf)((await git.lookUp(['config', '-z', '--show-scope', '--get-regexp', CONNECTING])) ?? '');
    return fields
        .filter((_, at) => at % 2 === 1 && ['local', 'worktree'].includes(fields[at - 1] ?? ''))
        .map(field => {
        const [name = '', ...lines] = field.split('\n');
        return [name, lines.length === 0 ? 'true' : lines.join('\n')];
    });
}
function lastFetchOf(repository, branch) {
    const moves = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__.readGitFile)(repository, `logs/refs/remotes/origin/${branch}`) ?? '';
    return moves.match(/\t(?!update by push).*/g)?.at(-1) ?? '';
}
function surelyHasAllTags(repository, primaryBranch) {
    if ((0,_repository_js__WEBPACK_IMPORTED_MODULE_3__.readGitFile)(repository, 'FETCH_HEAD') === null)
        return true;
    return / --tags\b|refs\/tags\/\*/.test(lastFetchOf(repository, primaryBranch));
}
function wasFetchedWithoutTags(repository, refs, primaryBranch) {
    const fetched = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__.readGitFile)(repository, 'FETCH_HEAD');
    if (!fetched || fetched.includes("\ttag '"))
        return false;
    if (!fetched.includes("\tbranch '") && refs.tags.size === 0)
        return true;
    const command = lastFetchOf(repository, primaryBranch);
    return command.includes(' --no-tags') && !command.includes('refs/tags/*');
}


/***/ }),

/***/ 39102:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: function() { return /* binding */ listHashes; },
/* harmony export */   Bz: function() { return /* binding */ extendGraph; },
/* harmony export */   Fe: function() { return /* binding */ readCommits; },
/* harmony export */   Np: function() { return /* binding */ findShallowEnd; },
/* harmony export */   Tp: function() { return /* binding */ streamCommits; },
/* harmony export */   UP: function() { return /* binding */ streamOldestFirst; },
/* harmony export */   VE: function() { return /* binding */ listCommits; },
/* harmony export */   Wt: function() { return /* binding */ countCommits; },
/* harmony export */   YG: function() { return /* binding */ summaryOf; },
/* harmony export */   dC: function() { return /* binding */ readTreeIds; },
/* harmony export */   li: function() { return /* binding */ streamUpTo; },
/* harmony export */   qX: function() { return /* binding */ readRange; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18830);


const STORED = '%P%n%an%n%ae%n%B%x00';
const DETAILED = '%P%n%aN%n%aE%n%B%x00%T %aI %ct%x00';
const FIELD_ROOM = 4096;
const OWN_MAILMAP = ['-c', 'mailmap.file=', '-c', 'mailmap.blob=HEAD:.mailmap'];
async function* revList({ git }, selection, args) {
    const { tips, exclude = [], excludeRefs = [], paths = [], since, most } = selection;
    if (tips.length === 0)
        return;
    const limits = [
        selection.tipsOnly && '--no-walk=unsorted',
        selection.firstParent && '--first-parent',
        selection.noMerges && '--no-merges',
        since !== undefined && `--max-age=${Math.max(0, Math.floor(since / 1000))}`,
        most !== undefined && `--max-count=${most}`,
    ].filter(limit => typeof limit === 'string');
    const refs = excludeRefs.map(kind => `--${kind}`);
    const isOneLine = (path) => !/[\r\n]/.test(path);
    yield* git
        .with({ options: paths.length > 0 ? [...OWN_MAILMAP, '--literal-pathspecs'] : OWN_MAILMAP })
        .stream([
        'rev-list',
        ...args,
        ...limits,
        '--stdin',
        '--not',
        ...refs,
        '--',
        ...paths.filter(path => !isOneLine(path)),
    ], (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)([...tips, ...exclude.map(id => `^${id}`), '--', ...paths.filter(isOneLine)]));
}
function formatted(repository, selection, format, order = []) {
    const output = revList(repository, selection, ['--encoding=UTF-8', `--format=${format}`, ...order]);
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(output, _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NUL */ .wh, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes + FIELD_ROOM);
}
let lastAuthor = { name: '', email: '' };
function authorOf(name, email) {
    return name === lastAuthor.name && email === lastAuthor.email ? lastAuthor : (lastAuthor = { name, email });
}
function parseCommit(record) {
    const hashEnd = record.indexOf('\n', 1);
    const parentsEnd = record.indexOf('\n', hashEnd + 1);
    const nameEnd = record.indexOf('\n', parentsEnd + 1);
    const emailEnd = record.indexOf('\n', nameEnd + 1);
    const parents = record.slice(hashEnd + 1, parentsEnd);
    const text = record.slice(emailEnd + 1);
    const commit = {
        hash: record.slice(record.indexOf(' ') + 1, hashEnd),
        parents: parents.includes(' ') ? parents.split(' ') : parents === '' ? [] : [parents],
        author: authorOf(record.slice(parentsEnd + 1, nameEnd), record.slice(nameEnd + 1, emailEnd)),
        text,
    };
    if (text.length * 3 <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes || Buffer.byteLength(text) <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes)
        return commit;
    return { ...commit, text: Buffer.from(text).subarray(0, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes).toString(), cut: true };
}
async function* streamStored(repository, selection, order) {
    for await (const batch of formatted(repository, selection, STORED, order))
        yield batch.filter(record => record.length > 1).map(parseCommit);
}
function streamOldestFirst(repository, { head, exclude }, most) {
    const order = most === undefined ? ['--topo-order', '--reverse'] : ['--reverse'];
    return streamStored(repository, { tips: [head], exclude, most }, order);
}
async function readRange(repository, range, most) {
    const batches = [];
    for await (const batch of streamOldestFirst(repository, range, most))
        batches.push(batch);
    return batches.flat();
}
async function* streamUpTo(repository, tips, bounds) {
    const covered = new Set(bounds);
    const awaited = new Set(tips.filter(tip => !covered.has(tip)));
    for await (const batch of streamStored(repository, { tips: [...awaited] })) {
        const wanted = [];
        for (const commit of batch) {
            if (awaited.delete(commit.hash)) {
                wanted.push(commit);
                for (const parent of commit.parents)
                    if (!covered.has(parent))
                        awaited.add(parent);
            }
            else
                for (const parent of commit.parents) {
                    covered.add(parent);
                    awaited.delete(parent);
                }
        }
        yield wanted;
        if (awaited.size === 0)
            return;
    }
}
function streamCommits(repository, hashes) {
    return streamStored(repository, { tips: hashes, tipsOnly: true });
}
async function readTreeIds(repository, hashes) {
    const trees = new Map();
    for await (const batch of formatted(repository, { tips: hashes, tipsOnly: true }, '%T%x00'))
        for (const record of batch) {
            const [, hash, tree] = record.trim().split(/\s/);
            if (hash && tree)
                trees.set(hash, tree);
        }
    return trees;
}
async function readCommits(repository, selection) {
    const commits = [];
    let stored;
    for await (const batch of formatted(repository, selection, DETAILED))
        for (const record of batch.filter(each => each.length > 1)) {
            if (!stored) {
                stored = parseCommit(record);
                continue;
            }
            const [tree = '', date = '', seconds] = record.split(' ');
            commits.push({ ...stored, tree, date, committedAt: Number(seconds) * 1000 });
            stored = undefined;
        }
    return commits;
}
function summaryOf({ hash, parents, author, date, text }) {
    const header = text.trimStart().split('\n', 1).join().trimEnd();
    return { hash, parents, author: author?.name ?? '', email: author?.email ?? '', date, header };
}
async function listCommits(repository, selection) {
    return (await readCommits(repository, selection)).map(summaryOf);
}
async function listHashes(repository, selection) {
    const batches = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, selection, []), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        batches.push(batch);
    return batches.flat();
}
async function countCommits(repository, selection) {
    return (await listHashes(repository, selection)).length;
}
async function extendGraph(repository, graph, tips) {
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, { tips }, ['--parents']), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
}
async function findShallowEnd({ git, shallow }, commits) {
    for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
        if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash])))
            return commit;
    return undefined;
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


/***/ }),

/***/ 10308:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: function() { return /* binding */ gitPath; },
/* harmony export */   TU: function() { return /* binding */ Git; },
/* harmony export */   b7: function() { return /* binding */ OLDEST_GIT; },
/* harmony export */   tv: function() { return /* binding */ gitFailure; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);



const OLDEST_GIT = '2.31';
const STDERR_KEPT = 16_384;
let located;
const missingGit = () => new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`);
async function gitPath() {
    if (process.platform !== 'win32')
        return 'git';
    const path = await (located ??= __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723)).then(({ locateGit }) => locateGit()));
    if (path === '')
        throw missingGit();
    return path;
}
function cannotStart(error) {
    if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT')
        return missingGit();
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git could not be started: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200)}. Check the folder and the git installation.`);
}
function gitFailure(args, { status, stderr }) {
    const command = `git ${args[0] ?? ''}`;
    if (status === null)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} was killed before it finished, so there is no result. Run this again.`);
    const lines = stderr.split('\n').filter(line => line.trim() !== '');
    const cause = lines.find(line => /^(?:fatal|error):/.test(line)) ?? lines.at(-1) ?? `exit code ${status}`;
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} failed: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 300)}. Put that right and run this again.`);
}
class Git {
    constructor(setup) {
        this.setup = setup;
    }
    with({ cwd = this.setup.cwd, env = {}, options = [], readOnly = this.setup.readOnly, }) {
        return new Git({
            cwd,
            env: { ...this.setup.env, ...env },
            options: [...(this.setup.options ?? []), ...options],
            readOnly,
        });
    }
    async attempt(args, input) {
        if (this.setup.blocking) {
            const { cwd, env } = this.setup;
            const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(await gitPath(), this.arguments(args), { cwd, env, input, windowsHide: true });
            if (result.error)
                throw cannotStart(result.error);
            return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
        }
        if (input === undefined && !this.setup.readOnly) {
            const { runToEnd } = await __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723));
            return runToEnd(await gitPath(), this.arguments(args), this.setup).catch((error) => Promise.reject(cannotStart(error)));
        }
        const { output, ended } = await this.start(args, input ?? '');
        const chunks = [];
        output.on('data', (chunk) => chunks.push(chunk));
        return { ...(await ended), stdout: Buffer.concat(chunks) };
    }
    async bytes(args, input) {
        const result = await this.attempt(args, input);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async text(args, input) {
        return (await this.bytes(args, input)).toString().replace(/\n$/, '');
    }
    async lookUp(args) {
        const result = await this.attempt(args);
        if (result.status === 1)
            return null;
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout.toString().replace(/\n$/, '');
    }
    async *stream(args, input = '') {
        const { output, ended, stop } = await this.start(args, input);
        try {
            yield* output;
            const result = await ended;
            if (result.status !== 0)
                throw gitFailure(args, result);
        }
        finally {
            stop();
        }
    }
    async start(args, input) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(await gitPath(), this.arguments(args), {
            cwd: this.setup.cwd,
            env: this.setup.env,
            windowsHide: true,
        });
        if (child.pid === undefined)
            throw cannotStart(await new Promise(resolve => child.on('error', resolve)));
        let stderr = '';
        child.stderr
            .setEncoding('utf8')
            .on('data', (text) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
        child.stdin.on('error', () => undefined);
        if (input !== undefined)
            child.stdin.end(input);
        const ended = new Promise(resolve => {
            child.on('close', status => {
                resolve({ status, stderr });
            });
        });
        return { stdin: child.stdin, output: child.stdout, ended, stop: () => void child.kill() };
    }
    arguments(args) {
        return [...(this.setup.options ?? []), ...args];
    }
}


/***/ }),

/***/ 18830:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: function() { return /* binding */ asLines; },
/* harmony export */   JC: function() { return /* binding */ isNullId; },
/* harmony export */   Pf: function() { return /* binding */ fieldsOf; },
/* harmony export */   V0: function() { return /* binding */ records; },
/* harmony export */   Xy: function() { return /* binding */ NEWLINE; },
/* harmony export */   eg: function() { return /* binding */ interleaved; },
/* harmony export */   gR: function() { return /* binding */ asId; },
/* harmony export */   qI: function() { return /* binding */ asFields; },
/* harmony export */   wh: function() { return /* binding */ NUL; }
/* harmony export */ });
async function* records(chunks, separator, limit = Infinity) {
    const mark = String.fromCharCode(separator);
    let pending = [];
    let pendingBytes = 0;
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end < 0) {
            if (pendingBytes <= limit)
                pending.push(chunk);
            pendingBytes += chunk.length;
            continue;
        }
        yield Buffer.concat([...pending, chunk.subarray(0, end)])
            .toString()
            .split(mark);
        pending = [chunk.subarray(end + 1)];
        pendingBytes = chunk.length - end - 1;
    }
    if (pendingBytes > 0)
        yield [Buffer.concat(pending).toString()];
}
const NUL = 0;
const NEWLINE = 10;
function asLines(items) {
    return items.length === 0 ? '' : `${items.join('\n')}\n`;
}
function asFields(items) {
    return items.map(item => `${item}\0`).join('');
}
function fieldsOf(output) {
    return output.split('\0').filter(Boolean);
}
function isNullId(id) {
    return /^0+$/.test(id);
}
function asId(text) {
    const isId = text !== null && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text) && !isNullId(text);
    return isId ? text.toLowerCase() : null;
}
async function* interleaved(streams) {
    const arrived = [];
    let wake = () => undefined;
    function pull(stream) {
        const step = stream.next();
        const arrive = () => {
            arrived.push({ stream, step });
            wake();
        };
        step.then(arrive, arrive);
    }
    try {
        streams.forEach(pull);
        for (let open = streams.length; open > 0;) {
            const next = arrived.shift();
            if (!next) {
                await new Promise(resolve => (wake = resolve));
                continue;
            }
            const step = await next.step;
            if (step.done)
                open--;
            else {
                pull(next.stream);
                yield step.value;
            }
        }
    }
    finally {
        await Promise.allSettled(streams.map(stream => stream.return(undefined)));
    }
}


/***/ }),

/***/ 88568:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCommit: function() { return /* binding */ findCommit; },
/* harmony export */   findCommits: function() { return /* binding */ findCommits; },
/* harmony export */   isAncestor: function() { return /* binding */ isAncestor; },
/* harmony export */   listTagsNewestFirst: function() { return /* binding */ listTagsNewestFirst; },
/* harmony export */   mergeBase: function() { return /* binding */ mergeBase; },
/* harmony export */   readMergeBases: function() { return /* binding */ readMergeBases; },
/* harmony export */   readRefs: function() { return /* binding */ readRefs; },
/* harmony export */   readTagTimes: function() { return /* binding */ readTagTimes; },
/* harmony export */   resolveCommit: function() { return /* binding */ resolveCommit; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10308);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function findCommits({ git }, names) {
    if (names.length === 0)
        return [];
    const questions = names.map(name => `${name.replace(/[\r\n\0]/g, '?')}^{commit}`);
    const args = ['cat-file', '--batch-check=%(objectname)'];
    const result = await git.attempt(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(questions));
    if (result.status !== 0 && !(result.status === 128 && names.some(name => name.includes('@{'))))
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitFailure */ .tv)(args, result);
    const answers = result.stdout.toString().split('\n');
    return names.map((_, at) => /^[0-9a-f]{40,64}$/.exec(answers[at] ?? '')?.[0] ?? null);
}
async function findCommit(repository, name) {
    return (await findCommits(repository, [name]))[0] ?? null;
}
async function resolveCommit(repository, name, given) {
    const id = await findCommit(repository, name);
    if (id)
        return id;
    const cure = repository.shallow
        ? 'This clone is shallow: run `git fetch --unshallow --tags`.'
        : 'Check the spelling, or fetch it first.';
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${given}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a commit, branch or tag in this repository. ${cure}`);
}
async function readRefs({ git }) {
    const refs = { tags: new Map(), branches: new Map(), remoteBranches: new Map() };
    const kinds = new Map([
        ['tags', refs.tags],
        ['heads', refs.branches],
        ['remotes', refs.remoteBranches],
    ]);
    for (const line of (await git.lookUp(['show-ref', '--dereference']))?.split('\n') ?? []) {
        const [, id = '', kind = '', name = ''] = /^(\S+) refs\/(\w+)\/([^^]+)/.exec(line) ?? [];
        kinds.get(kind)?.set(name, id);
    }
    return refs;
}
function mergeBase({ git }, head, others) {
    return others.length === 0 ? Promise.resolve(null) : git.lookUp(['merge-base', head, ...others]);
}
async function readMergeBases({ git }, one, other) {
    return (await git.lookUp(['merge-base', '--all', one, other]))?.split('\n') ?? [];
}
async function isAncestor({ git }, ancestor, commit) {
    return ancestor === commit || (await git.lookUp(['merge-base', '--is-ancestor', ancestor, commit])) !== null;
}
async function readTagTimes({ git }) {
    const lines = await git.text([
        'for-each-ref',
        '--format=%(refname:lstrip=2) %(creatordate:unix)',
        'refs/tags',
    ]);
    const fields = lines.split('\n').map(line => line.split(' '));
    return new Map(fields.map(([name = '', seconds]) => [name, Number(seconds) * 1000]));
}
async function listTagsNewestFirst({ git }, tip) {
    const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:lstrip=2)', 'refs/tags'];
    return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean);
}


/***/ }),

/***/ 35986:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OFFLINE: function() { return /* binding */ OFFLINE; },
/* harmony export */   findRepository: function() { return /* binding */ findRepository; },
/* harmony export */   openRepository: function() { return /* binding */ openRepository; },
/* harmony export */   outsideRepository: function() { return /* binding */ outsideRepository; },
/* harmony export */   readGitFile: function() { return /* binding */ readGitFile; },
/* harmony export */   shallowError: function() { return /* binding */ shallowError; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10308);






const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
async function findRepository(setup) {
    const args = [
        'rev-parse',
        '--path-format=absolute',
        '--is-shallow-repository',
        '--is-inside-work-tree',
        '--show-cdup',
        '--absolute-git-dir',
    ];
    const result = await new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ env: { LC_ALL: 'C' }, readOnly: true }).attempt(args);
    if (result.status !== 0) {
        if (result.stderr.includes('not a git repository'))
            return null;
        if (result.stderr.includes('dubious ownership'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`Another user owns the repository at ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(setup.cwd, 200)}. If you trust it, add it to git's \`safe.directory\` setting.`);
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitFailure */ .tv)(args, result);
    }
    const [shallow, inWorkTree, ...rest] = result.stdout.toString().replace(/\n$/, '').split('\n');
    if (shallow !== 'true' && shallow !== 'false')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This git is too old. Install git ${_git_js__WEBPACK_IMPORTED_MODULE_5__/* .OLDEST_GIT */ .b7} or later.`);
    const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(setup.cwd), rest.shift() ?? '') : null;
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(rest.at(-1) ?? '');
    const located = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'].flatMap(name => {
        const path = setup.env[name];
        return path ? [[name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setup.cwd, path)]] : [];
    });
    const userGit = new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ cwd: root ?? setup.cwd, env: Object.fromEntries(located) });
    const git = userGit.with({
        readOnly: true,
        options: ['-c', 'core.quotePath=false', '-c', `core.bigFileThreshold=${_util_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.diffFileBytes}`],
        env: {
            LC_ALL: 'C',
            GIT_NO_REPLACE_OBJECTS: '1',
            GIT_GRAFT_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'gitwise-no-grafts'),
            GIT_OPTIONAL_LOCKS: '0',
            GIT_DIFF_OPTS: undefined,
            GIT_FLUSH: '0',
        },
    });
    return { git, userGit, root, gitDir, shallow: shallow === 'true' };
}
function readGitFile({ gitDir }, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, name);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : null;
}
function shallowError(what) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This clone is shallow, so ${what}. Run \`git fetch --unshallow --tags\`, or clone with the full history.`);
}
function outsideRepository(folder) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(folder, 200)} is not in a git repository. Run this inside one, or name one with \`-C DIR\`.`);
}
async function openRepository(setup) {
    const repository = await findRepository(setup);
    if (repository)
        return repository;
    throw outsideRepository(setup.cwd);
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

/***/ 37667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: function() { return /* binding */ readGitConfig; },
/* harmony export */   BG: function() { return /* binding */ decodeAsGit; },
/* harmony export */   IN: function() { return /* binding */ readLocalSetting; },
/* harmony export */   Ot: function() { return /* binding */ utf8Names; },
/* harmony export */   Xb: function() { return /* binding */ writeLocalSetting; },
/* harmony export */   r4: function() { return /* binding */ readPushRemote; },
/* harmony export */   xN: function() { return /* binding */ readIdentity; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18830);



async function readGitConfig({ git }, pattern) {
    const settings = new Map();
    for (const entry of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((await git.lookUp(['config', '-z', '--get-regexp', pattern])) ?? '')) {
        const [name = '', ...value] = entry.split('\n');
        settings.set(name, value.join('\n'));
    }
    return settings;
}
function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await readGitConfig(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`gitwise cannot read the encoding ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ })

};
;