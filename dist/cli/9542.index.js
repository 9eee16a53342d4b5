"use strict";
exports.id = 9542;
exports.ids = [9542,8376,5090,8568];
exports.modules = {

/***/ 8586:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ runShell; },
/* harmony export */   m: function() { return /* binding */ runGitAttached; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95494);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10308);






const GRACE_MILLISECONDS = { stopped: 3000, ended: 100 };
const ERROR_STREAM = 2;
async function runAttached([command, ...args], options, { terminal, stderr }, stop) {
    stop.throwIfAborted();
    const output = terminal.error ? ERROR_STREAM : 'pipe';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, {
        ...options,
        stdio: [terminal.input ? 'inherit' : 'ignore', output, output, 'pipe'],
    });
    const relays = [child.stdout, child.stderr].map(stream => {
        const relay = (0,_render_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .maskStream */ .lS)(stderr);
        stream?.setEncoding('utf8').on('data', relay.write);
        return relay;
    });
    const closed = new Promise(resolve => child.on('close', resolve));
    const kill = () => void child.kill();
    stop.addEventListener('abort', kill);
    try {
        const status = await new Promise((resolve, reject) => {
            child.on('exit', resolve).on('error', ({ message }) => {
                reject(new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(command, 200)} could not be started: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(message, 200)}. Check that it is installed.`));
            });
        });
        const grace = GRACE_MILLISECONDS[stop.aborted || status === null ? 'stopped' : 'ended'];
        await Promise.race([closed, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(grace, undefined, { ref: false })]);
        return status;
    }
    finally {
        stop.removeEventListener('abort', kill);
        for (const stream of child.stdio)
            stream?.destroy();
        for (const relay of relays)
            relay.end();
    }
}
async function runGitAttached({ setup: { cwd, env, options = [] } }, args, attachment, stop) {
    return runAttached([await (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitPath */ .C8)(), ...options, ...args], { cwd, env }, attachment, stop);
}
function runShell({ userGit }, command, attachment, stop) {
    const { cwd, env } = userGit.setup;
    return runAttached([command], { cwd, env, shell: true }, attachment, stop);
}


/***/ }),

/***/ 8376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: function() { return /* binding */ readCleanup; }
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10308);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37667);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, blocking: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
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

/***/ 40384:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ findHook; },
/* harmony export */   z: function() { return /* binding */ readHookFolders; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


async function readHookFolders({ git }) {
    const questions = ['--git-common-dir', '--git-path', 'hooks'];
    const paths = await git.text(['rev-parse', '--path-format=absolute', ...questions]);
    const [commonDir = '', hooks = ''] = paths.split('\n').map(path => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    return { hooks, commonDir };
}
const RUN_PROGRAM = ['-c', 'alias.gitwise-hook=!exec 1>&2'];
async function findHook(repository, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((await readHookFolders(repository)).hooks, name);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
    }
    catch {
        return null;
    }
    const git = repository.userGit.with({ options: RUN_PROGRAM, env: { GIT_EDITOR: ':' } });
    return async (args, input = '') => {
        const { status, stderr } = await git.attempt(['gitwise-hook', path, ...args], input);
        return { passed: status === 0, output: stderr };
    };
}


/***/ }),

/***/ 25887:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gN: function() { return /* binding */ remoteBranchName; },
/* harmony export */   ue: function() { return /* binding */ findPrimaryBranch; },
/* harmony export */   yI: function() { return /* binding */ readPlace; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88568);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37667);




const USUAL_PRIMARIES = ['main', 'master', 'develop', 'trunk'];
const OPERATION_MARKS = [
    ['rebase-merge', 'rebase'],
    ['rebase-apply', 'rebase'],
    ['MERGE_HEAD', 'merge'],
    ['CHERRY_PICK_HEAD', 'cherry-pick'],
    ['REVERT_HEAD', 'revert'],
    ['BISECT_LOG', 'bisect'],
];
const remoteBranchName = (remote, branch) => `${remote ?? ''}/${branch}`;
async function findPrimaryBranch({ git }, refs, remote, defaultName = 'main') {
    const prefix = `refs/remotes/${remote}/`;
    const remoteHead = refs.remoteBranches.has(remoteBranchName(remote, 'HEAD'))
        ? await git.lookUp(['symbolic-ref', '--quiet', `${prefix}HEAD`])
        : null;
    const exists = (name) => refs.branches.has(name) || refs.remoteBranches.has(remoteBranchName(remote, name));
    return ([...(remoteHead ? [remoteHead.slice(prefix.length)] : []), ...USUAL_PRIMARIES].find(exists) ?? defaultName);
}
async function readPlace(repository) {
    const { git, gitDir } = repository;
    const [refs, headRef, settings] = await Promise.all([
        (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__.readRefs)(repository),
        git.lookUp(['symbolic-ref', '--quiet', 'HEAD']),
        (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readGitConfig */ .$X)(repository, String.raw `^(remote\..*\.url|branch\..*\.(remote|merge)|init\.defaultbranch)$`),
    ]);
    const remotes = [...settings.keys()].flatMap(name => /^remote\.(.*)\.url$/.exec(name)?.[1] ?? []);
    const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? null);
    const prefix = remote ?? 'origin';
    const branch = headRef?.replace(/^refs\/heads\//, '') ?? null;
    const [head, primaryBranch] = await Promise.all([
        branch === null ? (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__.findCommit)(repository, 'HEAD') : (refs.branches.get(branch) ?? null),
        findPrimaryBranch(repository, refs, prefix, settings.get('init.defaultbranch')),
    ]);
    const tracked = (key) => settings.get(`branch.${branch ?? ''}.${key}`) ?? '';
    const upstreamName = `${tracked('remote')}/${tracked('merge').replace(/^refs\/heads\//, '')}`;
    const upstreamTip = refs.remoteBranches.get(upstreamName);
    return {
        head,
        branch,
        primaryBranch,
        primaryTips: [
            refs.remoteBranches.get(remoteBranchName(prefix, primaryBranch)),
            refs.branches.get(primaryBranch),
        ].filter(tip => tip !== undefined),
        remote,
        remoteUrl: settings.get(`remote.${prefix}.url`) ?? null,
        upstream: upstreamTip ? { name: upstreamName, tip: upstreamTip } : null,
        operation: OPERATION_MARKS.find(([mark]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, mark)))?.[1] ?? null,
        refs,
    };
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

/***/ 90510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ updateRefs; },
/* harmony export */   g: function() { return /* binding */ readRefValues; }
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18830);

async function readRefValues({ git }, refs) {
    if (refs.length === 0)
        return [];
    const answers = await git.text(['cat-file', '--batch-check=%(objectname)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(refs));
    return answers.split('\n').map(answer => (answer.includes(' ') ? null : answer));
}
async function updateRefs({ userGit }, moves, reason) {
    const commands = moves.map(({ ref, from, to }) => to === null
        ? `delete ${ref} ${from ?? ''}`
        : from === null
            ? `create ${ref} ${to}`
            : `update ${ref} ${to} ${from}`);
    if (moves.length > 0)
        await userGit.bytes(['update-ref', '-m', reason, '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commands));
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

/***/ 37536:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: function() { return /* binding */ copyCommits; },
/* harmony export */   K3: function() { return /* binding */ announceRewrite; },
/* harmony export */   hK: function() { return /* binding */ storeLooseCommit; },
/* harmony export */   p6: function() { return /* binding */ copyNotes; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40384);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18830);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34570);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37667);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95090);









const SIGNATURE = /^gpgsig(?:-sha256)? [^\n]*\n(?: [^\n]*\n)*/gm;
const ENCODING = /^encoding .*\n/m;
const PEOPLE = /^author [^>]*>([^\n]*)\ncommitter [^>]*>/m;
async function readPeople({ git }, hashes) {
    const args = ['rev-list', '--no-walk', '--encoding=UTF-8', '--format=%an <%ae>%n%cn <%ce>', '--stdin'];
    const output = (await git.bytes(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(hashes))).toString('latin1');
    const found = output.matchAll(/^commit (\w+)\n([^\n]*)\n([^\n]*)/gm);
    return new Map(Array.from(found, ([, hash = '', ...people]) => [hash, people]));
}
function inUtf8(fields, [author = '', committer = ''] = []) {
    if (!ENCODING.test(fields))
        return fields;
    return fields
        .replace(ENCODING, '')
        .replace(PEOPLE, (_, date) => `author ${author}${date}\ncommitter ${committer}`);
}
function idOf(object, like) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(like.length === 40 ? 'sha1' : 'sha256');
    return hash.update(`commit ${object.length}\0`).update(object).digest('hex');
}
function storeCommits({ git }, objects) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_5__/* .withScratchFolder */ .p)(async (folder) => {
        for (const [id, object] of objects)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, id), object);
        const ids = [...objects.keys()];
        const args = ['hash-object', '-t', 'commit', '-w', '--no-filters', '--stdin-paths'];
        if ((await git.text(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(ids.map(id => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, id))))) !== ids.join('\n'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotError */ .ML('git stored the commits under other ids than expected. Reword them with `git rebase -i`.');
    });
}
async function copyCommits(repository, hashes, messages, relink) {
    const [originals, people] = await Promise.all([
        (0,_tree_js__WEBPACK_IMPORTED_MODULE_7__.readObjects)(repository, hashes),
        readPeople(repository, hashes),
    ]);
    const [ids, copies] = [new Map(), new Map()];
    let unsigned = 0;
    for (const [at, hash] of hashes.entries()) {
        const original = originals[at]?.toString('latin1') ?? '';
        const end = original.includes('\n\n') ? original.indexOf('\n\n') + 1 : original.length;
        const signed = original.slice(0, end).replace(/(?<=^parent ).*/gm, id => ids.get(id) ?? id);
        const fields = signed.replace(SIGNATURE, '');
        if (fields !== signed)
            unsigned++;
        const reworded = messages.get(hash);
        const message = reworded === undefined ? original.slice(end + 1) : Buffer.from(reworded).toString('latin1');
        const needsUtf8 = reworded !== undefined && message !== reworded;
        const copy = Buffer.from(`${needsUtf8 ? inUtf8(fields, people.get(hash)) : fields}\n${relink(message, ids)}`, 'latin1');
        const id = idOf(copy, hash);
        ids.set(hash, id);
        copies.set(id, copy);
    }
    await storeCommits(repository, copies);
    return { ids, unsigned };
}
const asPairs = (ids) => (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(Array.from(ids, pair => pair.join(' ')));
async function copyNotes(repository, ids) {
    const isChosen = (await (0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .readGitConfig */ .$X)(repository, String.raw `^notes\.rewriteref$`)).size > 0;
    const git = repository.userGit.with({
        options: isChosen ? [] : ['-c', 'notes.rewriteRef=refs/notes/commits'],
    });
    await git.bytes(['notes', 'copy', '--for-rewrite=rebase'], asPairs(ids));
}
async function announceRewrite(repository, ids) {
    const hook = await (0,_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .findHook */ .x)(repository, 'post-rewrite');
    return hook ? (await hook(['rebase'], asPairs(ids))).output : '';
}
function storeLooseCommit({ git }, tree, parents) {
    return git.text(['commit-tree', '--no-gpg-sign', ...parents.flatMap(parent => ['-p', parent]), tree], '');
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


/***/ }),

/***/ 51957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: function() { return /* binding */ indexPath; },
/* harmony export */   Iz: function() { return /* binding */ stageFiles; },
/* harmony export */   KY: function() { return /* binding */ readPendingMerge; },
/* harmony export */   O0: function() { return /* binding */ refreshIndex; },
/* harmony export */   WM: function() { return /* binding */ writeTree; },
/* harmony export */   ac: function() { return /* binding */ unstage; },
/* harmony export */   d2: function() { return /* binding */ usingIndex; },
/* harmony export */   fi: function() { return /* binding */ listEntries; },
/* harmony export */   s5: function() { return /* binding */ commitIndex; },
/* harmony export */   tc: function() { return /* binding */ compareTrees; },
/* harmony export */   yS: function() { return /* binding */ addPaths; },
/* harmony export */   zu: function() { return /* binding */ commitFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8586);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8376);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);






function indexPath({ userGit, gitDir }) {
    return userGit.setup.env.GIT_INDEX_FILE ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'index');
}
function commitFiles(repository) {
    const ofMerge = ['MERGE_HEAD', 'MERGE_MODE', 'MERGE_MSG', 'SQUASH_MSG'];
    return [indexPath(repository), ...ofMerge.map(name => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.gitDir, name))];
}
function usingIndex(repository, path) {
    const env = { GIT_INDEX_FILE: path };
    return { ...repository, git: repository.git.with({ env }), userGit: repository.userGit.with({ env }) };
}
function listEntries({ git }) {
    return git.bytes(['ls-files', '--stage', '-z']);
}
function writeTree({ git }) {
    return git.text(['write-tree']);
}
async function isRemoved(git, path) {
    if (path === '' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.setup.cwd, path), { throwIfNoEntry: false }))
        return false;
    const [known, removed] = await Promise.all([
        git.attempt(['ls-files', '--cached', '--others', '--exclude-standard', '--', path]),
        git.attempt(['diff-index', '--cached', '--name-only', '--diff-filter=D', 'HEAD', '--', path]),
    ]);
    return known.stdout.length === 0 && removed.stdout.length > 0;
}
async function addPaths({ userGit }, cwd, paths) {
    const git = userGit.with({ cwd });
    async function add(some) {
        if (some.length === 0)
            return null;
        const { status, stderr } = await git.attempt(['add', '--pathspec-from-file=-', '--pathspec-file-nul'], some.join('\0'));
        const said = stderr.split('\n').filter(line => line !== '' && !line.startsWith('hint:'));
        return status === 0 ? null : said.join(' ');
    }
    if ((await add(paths)) === null)
        return null;
    const present = [];
    for (const path of paths)
        if (!(await isRemoved(git, path)))
            present.push(path);
    return add(present);
}
async function stageFiles({ userGit }, paths) {
    await userGit.bytes(['update-index', '--add', '-z', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(paths));
}
async function refreshIndex({ userGit }) {
    await userGit.attempt(['update-index', '-q', '--refresh']);
}
async function compareTrees({ git }, from, to) {
    const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
    const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1');
    return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g), ([, mode = '', id = '', name = '']) => ({
        path: Buffer.from(name, 'latin1').toString(),
        isNew: (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .isNullId */ .JC)(id),
        reversal: `${mode} ${id}\t${name}\0`,
    }));
}
async function unstage({ git }, changes) {
    const records = changes
        .toSorted((a, b) => Number(b.isNew) - Number(a.isNew))
        .map(({ reversal }) => reversal);
    await git.bytes(['update-index', '-z', '--index-info'], Buffer.from(records.join(''), 'latin1'));
}
async function readPendingMerge(repository) {
    const read = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.gitDir, name));
    const { marker } = await (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_3__.readCleanup)(repository.git.setup);
    return {
        marker,
        heads: read('MERGE_HEAD').toString().trim().split('\n'),
        message: await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeAsGit */ .BG)(repository, read('MERGE_MSG')),
    };
}
async function commitIndex(repository, { file, amend }, attachment, stop) {
    const git = repository.userGit.with({
        options: ['-c', 'i18n.commitEncoding=UTF-8'],
        env: await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .utf8Names */ .Ot)(repository),
    });
    const args = ['commit', '--quiet', '--cleanup=whitespace', '--file', file, ...(amend ? ['--amend'] : [])];
    return (0,_attached_js__WEBPACK_IMPORTED_MODULE_2__/* .runGitAttached */ .m)(git, args, attachment, stop);
}


/***/ }),

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFiles: function() { return /* binding */ readFiles; },
/* harmony export */   readIndex: function() { return /* binding */ readIndex; },
/* harmony export */   readLinks: function() { return /* binding */ readLinks; },
/* harmony export */   readObjects: function() { return /* binding */ readObjects; },
/* harmony export */   readProject: function() { return /* binding */ readProject; },
/* harmony export */   readTree: function() { return /* binding */ readTree; }
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() => listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]));
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)])));
}
async function readLinks({ git, fetchTrees }, commit) {
    await fetchTrees?.([commit]);
    const paths = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch)
            if (!entry.startsWith('100'))
                paths.push(entry.slice(entry.indexOf('\t') + 1));
    return paths;
}


/***/ }),

/***/ 67844:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ HeaderMentions; },
/* harmony export */   a: function() { return /* binding */ HashMentions; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);


const HASH = /\b[0-9a-f]{7,64}\b/gi;
const SHORTEST_HASH = 7;
const AUTOSQUASH = /^((?:(?:fixup|squash|amend)! +)+)(.*)$/;
const REVERT_OPENING = /^(?:Revert |Reapply |revert(?:\([^()]*\))?!?: )/i;
const QUOTED = /(?<=")[^"]+(?=")|(?<=[0-9a-f]{7} \().+(?=, \d{4}-\d\d-\d\d\))/g;
class HashMentions {
    constructor(hashes) {
        this.byStart = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(hashes, hash => hash.slice(0, SHORTEST_HASH));
    }
    in(text) {
        return (text.match(HASH) ?? []).flatMap(written => this.resolve(written) ?? []);
    }
    replace(text, ids) {
        return text.replace(HASH, written => ids.get(this.resolve(written) ?? '')?.slice(0, written.length) ?? written);
    }
    resolve(written) {
        const prefix = written.toLowerCase();
        const found = this.byStart.get(prefix.slice(0, SHORTEST_HASH))?.filter(hash => hash.startsWith(prefix));
        return found?.length === 1 ? found[0] : undefined;
    }
}
function subjectOf(text) {
    const [paragraph = ''] = text.trim().split(/\n\s*\n/, 1);
    return paragraph
        .split('\n')
        .map(line => line.trimEnd())
        .join(' ');
}
function squashTarget(target, subjects) {
    const exact = subjects.indexOf(target);
    return exact >= 0 ? exact : subjects.findIndex(subject => subject.startsWith(target));
}
class HeaderMentions {
    constructor() {
        this.renamed = new Map();
        this.hashes = [];
        this.subjects = { before: [], after: [] };
    }
    add(hash, before, after) {
        const [old = '', now = ''] = [before, after].map(text => text.split('\n', 1).join().trimEnd());
        this.renamed.set((0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(old), (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(now)).set(old, now);
        this.hashes.push(hash);
        this.subjects.before.push(subjectOf(before));
        this.subjects.after.push(subjectOf(after));
    }
    follow(text) {
        const [header = '', ...body] = text.split('\n');
        const [, marks, target] = AUTOSQUASH.exec(header) ?? [];
        const followLine = (line) => (marks ? this.renamed.get(line) : undefined) ??
            line.replace(QUOTED, quoted => this.renamed.get(quoted) ?? quoted);
        const now = marks && target ? marks + this.followSquash(target) : this.followRevert(header);
        return [now, ...body.map(followLine)].join('\n');
    }
    followSquash(target) {
        const { before, after } = this.subjects;
        const at = squashTarget(target, before);
        if (at < 0)
            return target;
        return ([target, after[at] ?? ''].find(name => squashTarget(name, after) === at) ?? this.hashes[at] ?? target);
    }
    followRevert(header) {
        const [opening] = REVERT_OPENING.exec(header) ?? [];
        if (opening === undefined)
            return header;
        const rest = header.slice(opening.length);
        const bare = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(rest);
        const [, inQuotes] = /^"(.*)"$/.exec(bare) ?? [];
        const quoted = inQuotes ?? (this.renamed.has(rest) ? rest : bare);
        return opening + rest.replace(quoted, () => this.renamed.get(quoted) ?? this.followRevert(quoted));
    }
}


/***/ }),

/***/ 51151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 52744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 67619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: function() { return /* binding */ throwIfStopped; },
/* harmony export */   xO: function() { return /* binding */ BY_SIGNAL; },
/* harmony export */   x_: function() { return /* binding */ withSignalsHeld; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const BY_SIGNAL = 128;
const LATE_SIGNAL_MILLISECONDS = 500;
async function withSignalsHeld(work) {
    const controller = new AbortController();
    const listeners = SIGNALS.map(name => ({
        name,
        listener: () => {
            controller.abort(new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitwiseError */ .x7('Stopped.', BY_SIGNAL + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]));
        },
    }));
    for (const { name, listener } of listeners)
        process.on(name, listener);
    try {
        return await work(controller.signal);
    }
    finally {
        for (const { name, listener } of listeners)
            process.off(name, listener);
    }
}
async function throwIfStopped(stop, status) {
    if (status === null)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(LATE_SIGNAL_MILLISECONDS, undefined, { signal: stop }).catch(() => undefined);
    stop.throwIfAborted();
}


/***/ }),

/***/ 33350:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ applySetup; },
/* harmony export */   Z: function() { return /* binding */ Transaction; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25887);
/* harmony import */ var _git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90510);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51957);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69165);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67619);











const UNDO_TRIES = 3;
const UNKNOWN = 'unknown';
class Transaction {
    constructor(repository, attachment, stop) {
        this.repository = repository;
        this.attachment = attachment;
        this.stop = stop;
        this.refs = new Map();
        this.undoSteps = [];
        this.isKept = false;
    }
    static run(repository, attachment, work) {
        return (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .withSignalsHeld */ .x_)(async (stop) => {
            const transaction = new Transaction(repository, attachment, stop);
            try {
                const result = await work(transaction);
                if (!transaction.isKept)
                    stop.throwIfAborted();
                return result;
            }
            catch (error) {
                if (transaction.isKept)
                    throw error;
                await transaction.undo();
                const cause = stop.aborted ? stop.reason : error;
                if (!(cause instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7))
                    throw cause;
                const outcome = transaction.held ? 'committed, and the index is as it was' : 'changed';
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7(`${cause.message} Nothing was ${outcome}.`, cause.exitCode);
            }
        });
    }
    keep() {
        this.isKept = true;
    }
    editFiles(edits) {
        try {
            for (const edit of edits)
                if ('write' in edit)
                    this.write(edit);
                else if ('move' in edit)
                    this.move(edit.move, edit.to);
                else {
                    this.restoreOnUndo(edit.remove, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
                    (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN)(edit.remove, null);
                }
        }
        catch (error) {
            if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === undefined)
                throw error;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`A file could not be written: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), 300)}. Put that right and run this again.`);
        }
    }
    async editSettings(settings = []) {
        for (const [name, value] of settings) {
            const before = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readLocalSetting */ .IN)(this.repository, name);
            await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, value);
            this.undoSteps.push(() => (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, before));
        }
    }
    async moveRefs(moves, reason) {
        for (const { ref, from, to } of moves)
            this.refs.set(ref, { from, ...this.refs.get(ref), to });
        await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, moves, reason);
    }
    async changeRef(ref, run) {
        const [before = null] = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]);
        const move = this.refs.get(ref) ?? { from: before, to: before };
        this.refs.set(ref, move);
        const status = await run();
        if (status === 0 || status === null || this.stop.aborted)
            move.to = UNKNOWN;
        await (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .throwIfStopped */ .$J)(this.stop, status);
        if (status !== 0)
            return null;
        return (move.to = (await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]))[0] ?? null);
    }
    async holdBranch(state) {
        const { branch, head, staged } = state;
        const [place, entries] = await Promise.all([(0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(this.repository), (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)(this.repository)]);
        if (place.branch !== branch || place.head !== head || !entries.equals(staged.entries))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('The branch or the index changed after the plan was made. Run this again.');
        this.held = state;
        this.refs.set(`refs/heads/${branch}`, { from: head, to: head });
        for (const path of (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitFiles */ .zu)(this.repository))
            this.restoreOnUndo((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(path), _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9);
    }
    stage({ index }) {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9)((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .indexPath */ .AV)(this.repository)), index);
    }
    async commit(message, { amend = false, source = this.repository } = {}) {
        const ref = `refs/heads/${this.held?.branch ?? ''}`;
        if ((await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.findCommit)(this.repository, 'HEAD')) !== this.refs.get(ref)?.to)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('Something else moved the head meanwhile. Run this again.');
        const hash = await (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .withScratchPath */ .el)(this.repository.gitDir, file => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `${message}\n`);
            return this.changeRef(ref, () => (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitIndex */ .s5)(source, { file, amend }, this.attachment, this.stop));
        });
        if (hash !== null)
            return hash;
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`git or one of its hooks refused ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`);
    }
    restoreOnUndo(path, put) {
        const saved = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .saveFile */ .OJ)(path);
        this.undoSteps.push(() => {
            put(path, saved);
        });
    }
    write({ write, content, replaces, mode }) {
        const path = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(write);
        if (((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(path) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path) : null) !== replaces)
            throw changedMeanwhile(write);
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        this.restoreOnUndo(path, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(path, content, mode);
    }
    makeFolder(folder) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(folder))
            return;
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
        this.undoSteps.push(() => {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
        });
    }
    move(from, to) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(to))
            throw changedMeanwhile(to);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        this.undoSteps.push(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from);
        });
    }
    async undo(tries = UNDO_TRIES) {
        let taken;
        try {
            const values = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [...this.refs.keys()]);
            const moved = [...this.refs]
                .map(([ref, move], at) => ({ ref, ...move, now: values[at] ?? null }))
                .filter(({ from, now }) => now !== from);
            taken = moved.find(({ to, now }) => to !== now && to !== UNKNOWN)?.ref;
            if (taken === undefined) {
                const back = moved.map(({ ref, from, now }) => ({ ref, from: now, to: from }));
                await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, back, 'gitwise: undo');
                for (; this.undoSteps.length > 0; this.undoSteps.pop())
                    await this.undoSteps.at(-1)?.();
                return;
            }
        }
        catch (error) {
            if (tries > 1)
                return this.undo(tries - 1);
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The work stopped and could not be undone. ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}${this.wayBack()}`);
        }
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`Something else moved ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(taken)} meanwhile, so it is left where it is. See \`git log\`.${this.wayBack()}`);
    }
    wayBack() {
        if (!this.held)
            return '';
        const { head, staged } = this.held;
        const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`;
        return ` To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`;
    }
}
function changedMeanwhile(path) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(path, 300)} changed after the plan was made. Run this again.`);
}
function applySetup(repository, plan, attachment) {
    return Transaction.run(repository, attachment, async (transaction) => {
        await transaction.editSettings(plan.settings);
        transaction.editFiles(plan.edits);
    });
}


/***/ }),

/***/ 50821:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ effectOn; }
/* harmony export */ });
/* harmony import */ var _release_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14266);
/* harmony import */ var _release_graph_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9242);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52744);
/* harmony import */ var _release_tally_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75864);




function effectOn(commits, config) {
    const graph = new _release_graph_js__WEBPACK_IMPORTED_MODULE_3__/* .Graph */ .T();
    for (const { hash, parents } of commits)
        graph.add(hash, parents);
    const tips = commits.map(({ hash }) => hash);
    const history = {
        graph,
        tips,
        reached: graph.reachable(tips),
        tags: new Map(),
        types: config.types,
        grammar: config.grammar,
    };
    function contributions(messages) {
        const parsed = commits.map(commit => (0,_release_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseCommitOf */ .q)({ ...commit, text: messages.get(commit.hash) ?? commit.text }, config.grammar));
        const { counted, cancelled, outside } = (0,_release_tally_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N)(parsed, (0,_release_series_js__WEBPACK_IMPORTED_MODULE_1__/* .rootSeries */ .g3)(config.release), history);
        const bumps = new Map(counted.map(({ commit, bump }) => [commit, bump]));
        return parsed.map(commit => ({
            bump: bumps.get(commit) ?? 'none',
            releaseAs: commit.releaseAs,
            revertedBy: cancelled.get(commit)?.hash,
            quotes: outside.has(commit) ? commit.reverts?.header : null,
        }));
    }
    const original = contributions(new Map());
    return messages => {
        const effect = { bumps: new Map(), damaged: [] };
        for (const [at, after] of contributions(messages).entries()) {
            const [before = after, hash = ''] = [original[at], commits[at]?.hash];
            if (before.bump !== after.bump)
                effect.bumps.set(hash, { before: before.bump, after: after.bump });
            const isParted = ['revertedBy', 'quotes'].some(link => before[link] && before[link] !== after[link]);
            if (isParted || before.releaseAs !== after.releaseAs)
                effect.damaged.push(hash);
        }
        return effect;
    };
}


/***/ }),

/***/ 19542:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyRewording: function() { return /* binding */ applyRewording; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_hooks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40384);
/* harmony import */ var _git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90510);
/* harmony import */ var _git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37536);
/* harmony import */ var _message_mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67844);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69165);
/* harmony import */ var _transaction_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(33350);
/* harmony import */ var _effect_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50821);











async function throughHook(repository, config, plan, stop) {
    const messages = new Map([...plan.messages].map(([hash, message]) => [hash, `${message}\n`]));
    const hook = await (0,_git_hooks_js__WEBPACK_IMPORTED_MODULE_2__/* .findHook */ .x)(repository, 'commit-msg');
    if (!hook)
        return messages;
    for (const [hash, message] of messages)
        await (0,_files_js__WEBPACK_IMPORTED_MODULE_7__/* .withScratchPath */ .el)(repository.gitDir, async (file) => {
            stop.throwIfAborted();
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, message);
            const { passed, output } = await hook([file]);
            if (!passed)
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotError */ .ML(`The commit-msg hook refused the new message of ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shortHash */ .BC)(hash)}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(output.trim(), 400)}. Reword that commit by hand.`);
            messages.set(hash, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
        });
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)((0,_effect_js__WEBPACK_IMPORTED_MODULE_9__/* .effectOn */ .N)(plan.commits, config)(messages), { bumps: plan.bumps, damaged: [] }))
        return messages;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotError */ .ML('The commit-msg hook edited the messages so that they would release something else than planned. Reword the commits by hand.');
}
function applyRewording(repository, config, plan, attachment) {
    return _transaction_js__WEBPACK_IMPORTED_MODULE_8__/* .Transaction */ .Z.run(repository, attachment, async (transaction) => {
        const messages = await throughHook(repository, config, plan, transaction.stop);
        const mentions = new _message_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .HashMentions */ .a(plan.commits.map(({ hash }) => hash));
        const hashes = plan.rewritten.map(({ hash }) => hash);
        const { ids, unsigned } = await (0,_git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .copyCommits */ .Am)(repository, hashes, messages, (text, known) => mentions.replace(text, known));
        await (0,_git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .copyNotes */ .p6)(repository, ids);
        const [tip = plan.tip, backup] = [ids.get(plan.tip), `refs/gitwise/before-fix/${plan.tip.slice(0, 12)}`];
        const [earlierBackup = null] = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(repository, [backup]);
        transaction.stop.throwIfAborted();
        await transaction.moveRefs([
            { ref: backup, from: earlierBackup, to: plan.tip },
            { ref: `refs/heads/${plan.branch}`, from: plan.tip, to: tip },
        ], 'gitwise fix');
        transaction.keep();
        attachment.stderr(await (0,_git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .announceRewrite */ .K3)(repository, ids));
        return { tip, backup, unsigned };
    });
}


/***/ })

};
;