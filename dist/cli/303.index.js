"use strict";
exports.id = 303;
exports.ids = [303];
exports.modules = {

/***/ 8136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _tasks_check_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4933);
/* harmony import */ var _tasks_check_local_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1417);
/* harmony import */ var _render_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5693);
/* harmony import */ var _util_clock_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4691);
/* harmony import */ var _util_remote_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4019);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9988);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3614);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6031);








/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ((0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .N)({
    summary: 'Report findings, the next version and the scope, as the action does',
    examples: [
        'gitwise check                   # this branch, or on the primary one all that is unreleased',
        'gitwise check --from v1.0.0 --format json',
    ],
    formats: _render_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .REPORT_FORMATS */ .E,
    setup: command => (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .addVersionFlags */ .zK)((0,_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .addPolicyFlags */ .pc)((0,_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .addRangeFlags */ .aW)(command))),
    async run(session, ends) {
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const { request, place } = await (0,_tasks_check_local_js__WEBPACK_IMPORTED_MODULE_1__/* .localRequest */ .rN)(repository, ends);
        const { report } = await session.during('Checking…', () => (0,_tasks_check_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkRepository */ .n)(repository, config, request, {
            now: (0,_util_clock_js__WEBPACK_IMPORTED_MODULE_6__/* .currentTime */ .$)(session.io.env),
            tags: place.refs.tags,
        }));
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_3__/* .printReport */ .Y)(session, report, (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .webAddress */ .D)(place.remoteUrl));
    },
}));


/***/ }),

/***/ 7385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ listHashes),
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Tp: () => (/* binding */ streamCommits),
/* harmony export */   UP: () => (/* binding */ streamOldestFirst),
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   Wt: () => (/* binding */ countCommits),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   li: () => (/* binding */ streamUpTo),
/* harmony export */   qX: () => (/* binding */ readRange)
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4229);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2233);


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


/***/ }),

/***/ 5999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   b7: () => (/* binding */ OLDEST_GIT),
/* harmony export */   tv: () => (/* binding */ gitFailure)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4674);



const OLDEST_GIT = '2.31';
const STDERR_KEPT = 16_384;
let located;
const missingGit = () => new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`);
async function gitPath() {
    if (process.platform !== 'win32')
        return 'git';
    const path = await (located ??= __webpack_require__.e(/* import() */ 4659).then(__webpack_require__.bind(__webpack_require__, 4659)).then(({ locateGit }) => locateGit()));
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
    setup;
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
        if (input === undefined && !this.setup.readOnly) {
            const { runToEnd } = await __webpack_require__.e(/* import() */ 4659).then(__webpack_require__.bind(__webpack_require__, 4659));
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

/***/ 4136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ readGitConfig),
/* harmony export */   yI: () => (/* binding */ readPlace)
/* harmony export */ });
/* unused harmony export findPrimaryBranch */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1877);



const USUAL_PRIMARIES = ['main', 'master', 'develop', 'trunk'];
const OPERATION_MARKS = [
    ['rebase-merge', 'rebase'],
    ['rebase-apply', 'rebase'],
    ['MERGE_HEAD', 'merge'],
    ['CHERRY_PICK_HEAD', 'cherry-pick'],
    ['REVERT_HEAD', 'revert'],
    ['BISECT_LOG', 'bisect'],
];
async function readGitConfig({ git }, pattern) {
    const entries = (await git.lookUp(['config', '-z', '--get-regexp', pattern]))?.split('\0').filter(Boolean) ?? [];
    return new Map(entries.map(entry => {
        const [name = '', ...value] = entry.split('\n');
        return [name, value.join('\n')];
    }));
}
async function findPrimaryBranch({ git }, refs, remote, defaultName = 'main') {
    const prefix = `refs/remotes/${remote}/`;
    const remoteHead = refs.remoteBranches.has(`${remote}/HEAD`)
        ? await git.lookUp(['symbolic-ref', '--quiet', `${prefix}HEAD`])
        : null;
    const exists = (name) => refs.branches.has(name) || refs.remoteBranches.has(`${remote}/${name}`);
    return ([...(remoteHead ? [remoteHead.slice(prefix.length)] : []), ...USUAL_PRIMARIES].find(exists) ?? defaultName);
}
async function readPlace(repository) {
    const { git, gitDir } = repository;
    const [refs, headRef, settings] = await Promise.all([
        (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .readRefs */ .n6)(repository),
        git.lookUp(['symbolic-ref', '--quiet', 'HEAD']),
        readGitConfig(repository, String.raw `^(remote\..*\.url|branch\..*\.(remote|merge)|init\.defaultbranch)$`),
    ]);
    const remotes = [...settings.keys()].flatMap(name => /^remote\.(.*)\.url$/.exec(name)?.[1] ?? []);
    const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? null);
    const prefix = remote ?? 'origin';
    const branch = headRef?.replace(/^refs\/heads\//, '') ?? null;
    const [head, primaryBranch] = await Promise.all([
        branch === null ? (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(repository, 'HEAD') : (refs.branches.get(branch) ?? null),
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
            refs.remoteBranches.get(`${prefix}/${primaryBranch}`),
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

/***/ 2233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ asLines),
/* harmony export */   JC: () => (/* binding */ isNullId),
/* harmony export */   V0: () => (/* binding */ records),
/* harmony export */   Xy: () => (/* binding */ NEWLINE),
/* harmony export */   eg: () => (/* binding */ interleaved),
/* harmony export */   wh: () => (/* binding */ NUL)
/* harmony export */ });
/* unused harmony export asId */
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

/***/ 1877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cu: () => (/* binding */ findCommits),
/* harmony export */   Lc: () => (/* binding */ readTagTimes),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   n6: () => (/* binding */ readRefs),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5999);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2233);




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


/***/ }),

/***/ 4933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ checkRepository)
});

// EXTERNAL MODULE: ./src/analysis/advice/advise.ts + 1 modules
var advise = __webpack_require__(7556);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
;// CONCATENATED MODULE: ./src/analysis/advice/split.ts



const MOST_PARTS = 5;
const CONTAINER = /^(?:src|lib|app|apps|packages|crates|services|tests?|__tests__)$/;
function areaOf({ path }) {
    const folders = path.split('/').slice(0, -1);
    return folders.find(folder => !CONTAINER.test(folder)) ?? '';
}
function splitLines(commits, files) {
    const topics = (0,values/* groupBy */.$z)(commits.filter(({ skipped, tier, type }) => !skipped && type !== null && tier === 1), ({ type, scope }) => `${type ?? ''}${scope ? `(${scope})` : ''}`);
    if (topics.size > 1)
        return [...topics].slice(0, MOST_PARTS).map(([topic, some]) => {
            const hashes = some.map(({ hash }) => (0,util_text/* shortHash */.BC)(hash ?? ''));
            return `${(0,util_text/* quote */.hD)(topic)}: ${(0,util_text/* listing */.RR)(hashes, { most: 4 })}`;
        });
    const withoutLockfiles = files.filter(({ kind }) => kind !== 'lockfile');
    const areas = [...(0,values/* groupBy */.$z)(withoutLockfiles, areaOf)]
        .map(([area, some]) => ({ area, count: some.length, lines: (0,size/* linesChanged */.qm)(some) }))
        .filter(({ area, lines }) => area !== '' && lines * 10 >= (0,size/* linesChanged */.qm)(files))
        .sort((a, b) => b.lines - a.lines)
        .slice(0, MOST_PARTS);
    if (areas.length < 2)
        return [];
    return areas.map(({ area, count, lines }) => `${(0,util_text/* quote */.hD)(area)}: ${(0,util_text/* plural */.LS)(count, 'file')}, ${(0,util_text/* plural */.LS)(lines, 'line')}`);
}

// EXTERNAL MODULE: ./src/engine/enabled.ts + 1 modules
var enabled = __webpack_require__(3989);
// EXTERNAL MODULE: ./src/engine/gaps.ts
var engine_gaps = __webpack_require__(9894);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(4336);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(3361);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/tasks/release/check.ts + 1 modules
var check = __webpack_require__(3690);
// EXTERNAL MODULE: ./src/tasks/check/commits.ts
var check_commits = __webpack_require__(3268);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(8175);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(2745);
;// CONCATENATED MODULE: ./src/tasks/check/config-change.ts





const CONFIG_KEY = /"commitlint"\s*:\s*\{|^commitlint:/;
function heldConfig(path, { hunks }) {
    return (!(0,paths/* nameOf */.Vb)(path).startsWith('package.') ||
        hunks.some(({ removed }) => removed.some(line => CONFIG_KEY.test(line))));
}
function describe({ path, oldPath, status }) {
    if (oldPath !== null)
        return `renames ${(0,util_text/* quote */.hD)(oldPath)} to ${(0,util_text/* quote */.hD)(path)}`;
    return `${status === 'deleted' ? 'deletes' : 'changes'} ${(0,util_text/* quote */.hD)(path)}`;
}
function configFindings(config, { files }, folder) {
    const places = new Set((0,load/* configPlaces */.fu)(folder));
    const isConfig = (file) => [file.path, file.oldPath ?? file.path].some(path => path === config.file || (places.has(path) && heldConfig(path, file)));
    const messages = files
        .filter(isConfig)
        .map(file => `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`);
    return (0,enabled/* runFindings */.OC)(config, run/* configChanged */.hm, 'config', messages);
}

// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(1788);
// EXTERNAL MODULE: ./src/tasks/release/versions.ts + 2 modules
var release_versions = __webpack_require__(3365);
;// CONCATENATED MODULE: ./src/tasks/check/history.ts




function hasLanded({ tag, direct, branch, primaryBranch, pullRequest }, onReleaseBranch) {
    return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true);
}
function tipsOf({ tips, primaryTip, head }, onReleaseBranch) {
    const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips];
    return all.toSorted((a, b) => Number(a === head) - Number(b === head));
}
async function readCheckHistory(repository, config, request, reads, known) {
    const { head, branch, primaryBranch, tag, mayRelease } = request;
    const onReleaseBranch = (0,branches/* isReleaseBranch */.S)(branch, primaryBranch, config.release);
    const tips = tipsOf(request, onReleaseBranch);
    const branchTip = mayRelease && onReleaseBranch ? (known.branchTip ?? null) : null;
    const anchor = head ?? tips[0];
    const reading = anchor === undefined
        ? Promise.resolve(null)
        : (0,git_tree.readTree)(repository, anchor).then(tree => (0,git_tree.readProject)(repository, tree, reads));
    const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter((id) => id !== null && !tips.includes(id));
    const [project, versions] = await Promise.all([
        reading,
        release_versions.Versions.read(repository, config, { tips, others, tag, tags: known.tags, project: reading }),
    ]);
    const { graph } = versions.history;
    const exclude = request.exclude === 'released' ? versions.lastReleases() : request.exclude;
    const linted = head === null ? [] : graph.range([head], exclude);
    const [base] = await Promise.all([
        head === null ? null : (0,refs/* mergeBase */.wu)(repository, head, exclude),
        versions.load([versions.root, ...versions.packages], linted),
    ]);
    const ofBranch = branchTip === null ? null : graph.reachable([branchTip]);
    const branchHas = ofBranch ? (commit) => graph.has(ofBranch, commit) : undefined;
    const occasion = { branch, primaryBranch, mayRelease, branchHas };
    return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion };
}

;// CONCATENATED MODULE: ./src/tasks/check/check.ts













function titleCommit({ title, description, author }) {
    return { ...(0,parse/* looseCommit */.iq)(`${title}\n\n${description}`), author: { name: author, email: '' } };
}
function adviseOn(request, commits, change, { project, versions, landed }, setting) {
    const { head, branch, primaryBranch, primaryTip, hasRemote, direct, tag } = request;
    const { graph } = versions.history;
    const files = change.files.filter(({ path }) => !project?.isMarkedGenerated(path));
    const headers = commits.filter(({ skipped }) => !skipped).map(({ header }) => header);
    const isMerged = head !== null && primaryTip !== null && graph.has(graph.reachable([primaryTip]), head);
    const situation = {
        branch: branch ?? (direct && tag === null ? null : primaryBranch),
        primaryBranch,
        hasRemote,
        stage: landed || isMerged ? 'landed' : 'committed',
        hasCommits: project !== null,
        operation: null,
    };
    const advice = (0,advise/* advise */.T)({ work: { files, headers }, situation, ...setting });
    return {
        advice,
        split: advice.git_strategy_recommendation.analysis.scope === 'major' ? splitLines(commits, files) : [],
    };
}
async function checkRepository(repository, given, request, { now, folder = '', ...known }) {
    const { head, branch, pullRequest } = request;
    const config = pullRequest?.draft ? await (0,enabled/* forDraft */.BT)(given) : given;
    const gaps = new engine_gaps/* Gaps */.U(config, request.gaps);
    const judge = await engine_judge/* Judge */.I.under(config, 'everything', gaps);
    const history = await readCheckHistory(repository, config, request, judge.reads, known);
    const { project, versions, linted, base, landed, occasion } = history;
    const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null;
    const contentOnly = title !== null && config.lint === 'title';
    const [commits, change] = await Promise.all([
        (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project }, versions.storedCommits(linted), {
            branch,
            contentOnly,
        }),
        head === null || linted.length === 0 ? { files: [] } : (0,diff/* readChangeBetween */.f4)(repository, base, head, project),
    ]);
    const suffix = pullRequest ? (0,pull_number/* pullSuffix */.fs)(pullRequest.number) : '';
    const titled = title
        ? await judge.judge({ commit: title, change, project, branch, source: 'title', suffix })
        : undefined;
    const merged = pullRequest?.merged === true;
    const planned = (0,check/* planCheck */.p)(versions, config, { linted, title, change, merged }, occasion);
    const judged = titled && commits.length > 0 ? [...commits, titled] : commits;
    const findings = [
        ...(await (0,enabled/* branchFindings */.xH)(config, request, judged)),
        ...(pullRequest ? configFindings(config, change, folder) : []),
        ...planned.findings,
    ];
    const verdict = (0,report/* buildReport */.FK)(config, { commits, title: titled, findings, gaps: gaps.list() });
    const failed = !verdict.valid && config.mode === 'strict';
    const release = (0,check/* describePlans */.I)(planned.plans, versions, { ...occasion, failed });
    const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now });
    const range = {
        from: base,
        to: head,
        bump: planned.bump,
        waiting: planned.waiting,
        branch,
        landed,
        pullRequest: pullRequest?.number ?? null,
        split,
    };
    return {
        report: { ...verdict, range, release, advice },
        plans: planned.plans,
        work: { counted: planned.counted, change },
    };
}


/***/ }),

/***/ 3268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ judgeCommits)
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7385);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1877);


async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommits */ .Cu)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .listHashes */ .Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, project }, commits, { branch, contentOnly }) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const toJudge = (commit, change) => ({
        commit,
        change,
        project,
        source: 'range',
        spared: isSpared(commit.hash),
        branch,
        contentOnly,
    });
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await __webpack_require__.e(/* import() */ 3999).then(__webpack_require__.bind(__webpack_require__, 3999));
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project))
            withDiffs.set(commit, await judge.judge(toJudge(commit, change)));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judge.judge(toJudge(commit, null))));
    return reports;
}


/***/ }),

/***/ 4019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ webAddress)
/* harmony export */ });
function webAddress(remoteUrl) {
    const [, scheme, host, port = '', path] = /^(https?|ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/([\w./~-]+)$/.exec(remoteUrl ?? '') ??
        /^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)([\w./~-]+)$/.exec(remoteUrl ?? '') ??
        [];
    if (!host || !path)
        return null;
    return `${scheme?.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`}/${path.replace(/(?:\.git)?\/?$/, '')}`;
}


/***/ })

};
;