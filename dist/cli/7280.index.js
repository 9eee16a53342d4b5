"use strict";
exports.id = 7280;
exports.ids = [7280,5986,5090,8568];
exports.modules = {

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

/***/ 99071:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ judgeCommits; }
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39102);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);
/* harmony import */ var _util_v8_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75924);



const LONG_RANGE = 500;
async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.findCommits)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .listHashes */ .Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, finder, project, branch, contentOnly }, commits) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const judgeOne = (commit, change) => {
        const { hash, parents } = commit;
        const parent = parents.length === 1 ? parents[0] : undefined;
        const readBreaks = parent && change && project ? finder?.between(parent, hash, change, project) : undefined;
        const spared = isSpared(hash);
        return judge.judge({ commit, change, readBreaks, source: 'range', spared, project, branch, contentOnly });
    };
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await __webpack_require__.e(/* import() */ 3183).then(__webpack_require__.bind(__webpack_require__, 73183));
        if (commits.length > LONG_RANGE)
            (0,_util_v8_js__WEBPACK_IMPORTED_MODULE_2__/* .setV8Flag */ .N)('turbo-inlining', false);
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project ?? null))
            withDiffs.set(commit, await judgeOne(commit, change));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judgeOne(commit)));
    return reports;
}


/***/ }),

/***/ 67280:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lintRange: function() { return /* binding */ lintRange; },
/* harmony export */   rangeToLint: function() { return /* binding */ rangeToLint; }
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35986);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95090);
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49591);
/* harmony import */ var _engine_gaps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42661);
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85297);
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(594);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70017);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(99071);
/* harmony import */ var _local_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(21558);













const NO_PARENT = 'This clone is shallow and lacks the parent commit, so the diff was not read. `git fetch --deepen 1` brings it.';
async function rangeToLint(repository, config, { last, from, to }) {
    const found = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.findCommits)(repository, [to ?? 'HEAD', ...(from === undefined ? [] : [from])]);
    const head = found[0] ?? (to === undefined ? null : await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.resolveCommit)(repository, to, '--to'));
    const start = found[1] ?? (from === undefined ? null : await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.resolveCommit)(repository, from, '--from'));
    if (head === null)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .CannotError */ .ML('This branch has no commits yet. Make one, or give a message with `--message`.');
    if (last || start !== null)
        return { head, exclude: start === null ? [] : [start], last, to };
    const place = await (0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(repository);
    const exclude = (0,_local_js__WEBPACK_IMPORTED_MODULE_11__/* .defaultStart */ .QO)(place, to);
    if (exclude !== 'released')
        return { head, exclude, to, place };
    const { Versions } = await Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(628)]).then(__webpack_require__.bind(__webpack_require__, 88860));
    const versions = await Versions.read(repository, config, { tips: [head], tags: place.refs.tags });
    return { head, exclude: versions.lastReleases(), to, place };
}
async function lintRange(repository, config, range, depth, { faultsOnly = false } = {}) {
    const gaps = new _engine_gaps_js__WEBPACK_IMPORTED_MODULE_7__/* .Gaps */ .U(config);
    const batches = (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .streamOldestFirst */ .UP)(repository, range, range.last ? 1 : undefined);
    async function prepare() {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        const [place, judge] = await Promise.all([
            range.place ?? (0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(repository),
            _engine_judge_js__WEBPACK_IMPORTED_MODULE_8__/* .Judge */ .I.under(config, depth, gaps),
        ]);
        const tree = judge.needsDiff ? await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_5__.readTree)(repository, range.head) : null;
        return [place, judge, tree && (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_5__.readProject)(repository, tree, judge.reads))];
    }
    const [first, [place, judge, project]] = await Promise.all([batches.next(), prepare()]);
    const [branch, { primaryBranch }] = [(0,_local_js__WEBPACK_IMPORTED_MODULE_11__/* .branchOf */ .W0)(place, range.to), place];
    const finder = judge.needsBreaks
        ? new (await Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(710), __webpack_require__.e(2248)]).then(__webpack_require__.bind(__webpack_require__, 44077))).BreakFinder(repository, config, [range.head])
        : undefined;
    const judging = { repository, config, judge, project, branch, finder };
    const isStreamed = !judge.needsDiff && config.ignore.before === null && !repository.shallow;
    const listsAll = !faultsOnly || (await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_6__/* .enabledRules */ .nb)(config)).some(({ rule }) => rule.on === 'branch');
    const reports = [];
    const waiting = [];
    let count = 0;
    for (let batch = first; !batch.done; batch = await batches.next()) {
        count += batch.value.length;
        if (!isStreamed)
            for (const commit of batch.value)
                waiting.push(commit);
        else if (listsAll)
            reports.push(await (0,_commits_js__WEBPACK_IMPORTED_MODULE_10__/* .judgeCommits */ .o)(judging, batch.value));
        else
            reports.push(await judge.faultyMessages(batch.value, branch));
    }
    finder?.expect(waiting, place.refs.tags);
    const cut = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .findShallowEnd */ .Np)(repository, waiting);
    if (cut && !range.last)
        throw (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_4__.shallowError)('part of the range is missing');
    reports.push(cut
        ? [await judge.judge({ commit: cut, source: 'range', branch })]
        : await (0,_commits_js__WEBPACK_IMPORTED_MODULE_10__/* .judgeCommits */ .o)(judging, waiting).finally(() => finder?.trees.close()));
    const commits = reports.flat();
    const findings = await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_6__/* .branchFindings */ .xH)(config, { branch, primaryBranch, direct: true }, commits);
    const unread = cut && judge.needsDiff ? [NO_PARENT] : [];
    return (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_12__/* .buildReport */ .FK)(config, { commits, count, findings, gaps: [...gaps.list(), ...unread] });
}


/***/ }),

/***/ 21558:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: function() { return /* binding */ defaultStart; },
/* harmony export */   W0: function() { return /* binding */ branchOf; },
/* harmony export */   rN: function() { return /* binding */ localRequest; }
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);


function branchOf({ branch, refs, remote, head, primaryBranch, primaryTips }, to) {
    if (to === undefined || to === 'HEAD')
        return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null);
    const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to;
    return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null;
}
async function newestOf(repository, [first = '', second = first]) {
    return first !== second && (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.mergeBase)(repository, first, [second])) === first ? second : first;
}
function defaultStart(place, to) {
    const { primaryBranch, primaryTips } = place;
    return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released';
}
async function localRequest(repository, { from, to }) {
    const [place, start, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        from === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, from, '--from'),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, to, '--to'),
    ]);
    const head = end ?? place.head;
    const usual = defaultStart(place, to);
    const request = {
        head,
        exclude: start === null ? usual : [start],
        tips: head === null ? [] : [head],
        primaryTip: usual === 'released' ? null : await newestOf(repository, usual),
        tag: null,
        mayRelease: true,
        branch: branchOf(place, to),
        direct: true,
        primaryBranch: place.primaryBranch,
        hasRemote: place.remote !== null,
        pullRequest: null,
        gaps: [],
    };
    return { request, place };
}


/***/ })

};
;