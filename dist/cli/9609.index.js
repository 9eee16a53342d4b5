"use strict";
exports.id = 9609;
exports.ids = [9609];
exports.modules = {

/***/ 9009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ commands_bump)
});

// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(1625);
// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(4637);
;// CONCATENATED MODULE: ./src/render/commands/bump.ts


function bumpPage(release, { preset }) {
    const markdown = [
        `**${release.tag === null ? 'No release' : 'Next version'}:** ${(0,wording/* releasePhrase */.$6)(release)}.\n`,
        ...(0,wording/* releaseExplanation */.t4)(release, preset).map(line => `- ${(0,markup/* inline */.mG)(line)}`),
    ].join('\n');
    return { json: release, blocks: [{ document: release.next ?? '', markdown }] };
}

// EXTERNAL MODULE: ./src/render/text.ts
var render_text = __webpack_require__(6202);
// EXTERNAL MODULE: ./src/tasks/release/bump.ts
var bump = __webpack_require__(7167);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(3614);
;// CONCATENATED MODULE: ./src/cli/commands/bump.ts





/* harmony default export */ const commands_bump = ((0,command/* defineCommand */.N)({
    summary: 'Print the next version, or nothing when no commit calls for one',
    examples: [
        'gitwise bump --verbose           # with the reasons',
        'gitwise bump --prerelease rc',
        'gitwise bump --package api',
    ],
    setup: flags/* addReleaseFlags */.Qj,
    async run(session, { to, package: only }) {
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const { format, detail, colours } = session;
        const withPackages = format === 'json' || detail === 'verbose';
        const { release, findings } = await (0,bump/* planHead */.w)(repository, config, { to, only, withPackages });
        const refusal = (0,bump/* refusalOf */.O)(release);
        if (!refusal || format === 'json')
            session.print(bumpPage(release, config));
        if (detail === 'verbose' && format === 'text')
            for (const each of [release, ...release.packages])
                session.io.stderr(`${(0,render_text/* releaseLines */.xe)(each, { colours, config, detail }).join('\n')}\n`);
        if (refusal)
            throw refusal;
        for (const { level, message, rule } of findings)
            session.note(`${level}: ${message} [${rule}]`);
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

/***/ 7167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ refusalOf),
/* harmony export */   w: () => (/* binding */ planHead)
/* harmony export */ });
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3989);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4136);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1877);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2949);
/* harmony import */ var _release_surprises_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1750);
/* harmony import */ var _rules_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8445);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2082);
/* harmony import */ var _util_nearest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3967);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4674);
/* harmony import */ var _check_local_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1417);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3690);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3365);












function packageNamed(packages, wanted) {
    const names = packages.map(({ series }) => series.package?.name ?? '');
    const byOtherName = packages.filter(({ series }) => series.package && [series.package.path, ...(0,_release_packages_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(series.package)].includes(wanted));
    const found = packages[names.indexOf(wanted)] ?? (byOtherName.length === 1 ? byOtherName[0] : undefined);
    if (found)
        return found;
    const close = (0,_util_nearest_js__WEBPACK_IMPORTED_MODULE_7__/* .nearest */ .p)(wanted, names);
    const known = close
        ? `Did you mean ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(close)}?`
        : `The packages are ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .listing */ .RR)(names.map(name => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(name)), { most: 20 })}.`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`--package: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(wanted)} is not a package here. ${names.length > 0 ? known : 'Set `release.packages` in the config, to `auto` or to a map of them.'}`);
}
async function planHead(repository, config, { to, only, withPackages = false }) {
    const [place, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readPlace */ .yI)(repository),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(repository, to, '--to'),
    ]);
    const head = end ?? place.head;
    const versions = await _versions_js__WEBPACK_IMPORTED_MODULE_11__.Versions.read(repository, config, {
        tips: head === null ? [] : [head],
        tags: place.refs.tags,
    });
    const baseline = only === undefined ? versions.root : packageNamed(versions.packages, only);
    const others = only === undefined && withPackages ? versions.packages : [];
    await versions.load([baseline, ...others]);
    const plan = versions.plan(baseline);
    const occasion = { branch: (0,_check_local_js__WEBPACK_IMPORTED_MODULE_9__/* .branchOf */ .W0)(place, to), primaryBranch: place.primaryBranch, mayRelease: true };
    const release = (0,_check_js__WEBPACK_IMPORTED_MODULE_10__/* .describePlans */ .I)([plan, ...others.map(other => versions.plan(other))], versions, occasion);
    const surprises = (0,_release_surprises_js__WEBPACK_IMPORTED_MODULE_4__/* .surprisesOf */ .cC)(plan, release.notDue, config, versions.find);
    const findings = (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__/* .runFindings */ .OC)(config, _rules_run_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseSurprise */ .Z0, 'release', surprises);
    return { plan, release, findings, remoteUrl: place.remoteUrl };
}
function refusalOf({ notDue }) {
    return notDue?.code === 'tag-taken' ? new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(notDue.message) : null;
}


/***/ })

};
;