"use strict";
exports.id = 592;
exports.ids = [592];
exports.modules = {

/***/ 9855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   m3: () => (/* binding */ runGitAttached)
/* harmony export */ });
/* unused harmony export runAttached */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(805);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4674);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5999);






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

/***/ 9655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: () => (/* binding */ readCleanup)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5999);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4136);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, readOnly: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
}


/***/ }),

/***/ 2039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ findHook),
/* harmony export */   z: () => (/* binding */ readHookFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


async function readHookFolders({ git }) {
    const paths = await git.text([
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--git-path',
        'hooks',
    ]);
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

/***/ 5247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ copyCommits),
/* harmony export */   K3: () => (/* binding */ announceRewrite),
/* harmony export */   hK: () => (/* binding */ storeLooseCommit),
/* harmony export */   p6: () => (/* binding */ copyNotes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2082);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2039);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4136);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2233);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6219);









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
async function storeCommits({ git }, objects) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'gitwise-'));
    try {
        for (const [id, object] of objects)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, id), object);
        const ids = [...objects.keys()];
        const args = ['hash-object', '-t', 'commit', '-w', '--no-filters', '--stdin-paths'];
        if ((await git.text(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(ids.map(id => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, id))))) !== ids.join('\n'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML('git stored the commits under other ids than expected. Reword them with `git rebase -i`.');
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true });
    }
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
    const isChosen = (await (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .readGitConfig */ .$X)(repository, String.raw `^notes\.rewriteref$`)).size > 0;
    const git = repository.userGit.with({
        options: isChosen ? [] : ['-c', 'notes.rewriteRef=refs/notes/commits'],
    });
    await git.bytes(['notes', 'copy', '--for-rewrite=rebase'], asPairs(ids));
}
async function announceRewrite(repository, ids) {
    const hook = await (0,_hooks_js__WEBPACK_IMPORTED_MODULE_5__/* .findHook */ .x)(repository, 'post-rewrite');
    return hook ? (await hook(['rebase'], asPairs(ids))).output : '';
}
function storeLooseCommit({ git }, tree, parents) {
    return git.text(['commit-tree', '--no-gpg-sign', ...parents.flatMap(parent => ['-p', parent]), tree], '');
}


/***/ }),

/***/ 1018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   KY: () => (/* binding */ readPendingMerge),
/* harmony export */   MA: () => (/* binding */ unmergedPaths),
/* harmony export */   WM: () => (/* binding */ writeTree),
/* harmony export */   ac: () => (/* binding */ unstage),
/* harmony export */   d2: () => (/* binding */ usingIndex),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   s5: () => (/* binding */ commitIndex),
/* harmony export */   tc: () => (/* binding */ compareTrees),
/* harmony export */   yS: () => (/* binding */ addPaths),
/* harmony export */   zu: () => (/* binding */ commitFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9739);
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9855);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9655);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2233);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9218);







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
function unmergedPaths(entries) {
    const lines = entries.toString().split('\0');
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(lines.flatMap(entry => /^\d+ \w+ [123]\t(.*)$/s.exec(entry)?.[1] ?? []));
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
async function compareTrees({ git }, from, to) {
    const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
    const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1');
    return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g), ([, mode = '', id = '', name = '']) => ({
        path: Buffer.from(name, 'latin1').toString(),
        isNew: (0,_records_js__WEBPACK_IMPORTED_MODULE_6__/* .isNullId */ .JC)(id),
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
    return (0,_attached_js__WEBPACK_IMPORTED_MODULE_2__/* .runGitAttached */ .m3)(git, args, attachment, stop);
}


/***/ }),

/***/ 7756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ throwIfStopped),
/* harmony export */   x: () => (/* binding */ withSignalsHeld)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);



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

/***/ 592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nz: () => (/* binding */ requireUntagged),
/* harmony export */   ii: () => (/* binding */ wasCommitted),
/* harmony export */   vj: () => (/* binding */ prepareCommit)
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7385);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4136);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1877);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9218);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1018);
/* harmony import */ var _message_cleanup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7884);
/* harmony import */ var _render_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4406);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4674);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7787);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8835);
/* harmony import */ var _staged_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5593);












function requireUntagged({ refs }, hashes, cure) {
    const replaced = new Set(hashes);
    const tags = [...refs.tags].filter(([, commit]) => replaced.has(commit)).map(([name]) => name);
    if (tags.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`This would take ${(0,_render_page_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)(tags, 3)} out of the branch's history. ${cure}`);
}
async function amending(repository, place, { hasMessage }) {
    const [last] = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .readCommits */ .Fe)(repository, { tips: place.head === null ? [] : [place.head], most: 1 });
    if (!last)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('There is no commit to amend yet. Leave out `--amend`.');
    const { hash, parents, text, cut } = last;
    const cure = 'Leave out `--amend` to make a new commit.';
    if ((await (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .publishedAmong */ .ro)(repository, [hash])).length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(hash)} is on a remote already, where others may have built on it. ${cure}`);
    requireUntagged(place, [hash], cure);
    if (!hasMessage && (cut || text.includes('\ufffd')))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The message of ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(hash)} is too long or in no known encoding, and would be damaged. Give a new one with \`-m\`.`);
    return { kind: 'amend', parents, inherited: text.trimEnd() };
}
async function merging(repository, head) {
    const { heads, message, marker } = await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_4__/* .readPendingMerge */ .KY)(repository);
    return { kind: 'merge', parents: [head, ...heads], inherited: (0,_message_cleanup_js__WEBPACK_IMPORTED_MODULE_11__/* .cleanEdited */ .r)(message, { marker }) };
}
async function pushTarget(repository, place, branch) {
    const remote = (await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readPushRemote */ .r4)(repository, branch)) ?? place.remote;
    if (remote !== null)
        return { remote, branch };
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('--push: this repository has no remote. Add one with `git remote add origin URL`, or leave out `--push`.');
}
async function prepareCommit(repository, config, request = {}) {
    (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireWorkTree */ .Pl)(repository);
    const place = await (0,_git_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readPlace */ .yI)(repository);
    const { head, primaryBranch } = place;
    const concludesMerge = place.operation === 'merge' && request.mayMerge && !request.amend && head !== null;
    if (!concludesMerge)
        (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireNoOperation */ ._6)(place);
    const branch = (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireBranch */ .oz)(place);
    const staged = await (0,_staged_js__WEBPACK_IMPORTED_MODULE_10__/* .readStaged */ .p)(repository, request.named);
    const { parents, kind, inherited } = request.amend
        ? await amending(repository, place, request)
        : concludesMerge
            ? await merging(repository, head)
            : { kind: 'commit', parents: head === null ? [] : [head], inherited: null };
    const push = request.push ? await pushTarget(repository, place, branch) : null;
    const content = await (0,_review_js__WEBPACK_IMPORTED_MODULE_9__/* .readContent */ .c_)(repository, config, staged.tree, parents);
    if (content.change.files.length === 0 && kind === 'commit')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(request.named?.paths.length
            ? 'Nothing is staged, and the paths after `--` have no changes. `git status` shows what has.'
            : `Nothing is staged. Stage your change with \`git add\`, ${request.named ? 'or name its paths after `--`' : 'then run this again'}.`);
    const pending = { config, head, branch, primaryBranch, ...content };
    return { kind, inherited, branch, head, staged, push, pending };
}
async function wasCommitted(repository, { head }) {
    return (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(repository, 'HEAD')) !== head;
}


/***/ }),

/***/ 8835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ review),
/* harmony export */   OB: () => (/* binding */ isBeyondWording),
/* harmony export */   W2: () => (/* binding */ reviewMade),
/* harmony export */   c_: () => (/* binding */ readContent)
/* harmony export */ });
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3989);
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3361);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7385);
/* harmony import */ var _git_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3999);
/* harmony import */ var _git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5247);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6219);
/* harmony import */ var _render_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4637);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9213);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2082);
/* harmony import */ var _check_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3461);










const stopsCommit = ({ rule }, config) => (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_6__.findRule)(rule, config)?.stopsCommit === true;
async function readContent(repository, config, tree, parents) {
    const project = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_4__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_4__.readTree)(repository, tree), await (0,_check_message_js__WEBPACK_IMPORTED_MODULE_8__/* .filesThatRulesRead */ .MR)(config));
    if (parents.length < 2)
        return { project, change: await (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .readChangeBetween */ .f4)(repository, parents[0] ?? null, tree, project) };
    const hash = await (0,_git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .storeLooseCommit */ .hK)(repository, tree, parents);
    let change = { files: [] };
    for await (const [, read] of (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_2__.streamChanges)(repository, [{ hash, parents }], project))
        change = read;
    return { project, change };
}
async function protection({ config, head, branch, primaryBranch }) {
    if (head === null)
        return [];
    const findings = await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__/* .branchFindings */ .xH)(config, { branch, primaryBranch, direct: true }, [
        { message: 'direct' },
    ]);
    return findings.filter(finding => stopsCommit(finding, config));
}
function isOnContent({ rule }, config) {
    return (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_6__.findRule)(rule, config)?.on === 'content';
}
function isBeyondWording({ refusals, config }) {
    return refusals.some(finding => finding.about === 'branch' || (finding.file !== undefined && isOnContent(finding, config)));
}
function refuses(finding, config) {
    if (stopsCommit(finding, config))
        return true;
    return (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_9__/* .fails */ .c6)(finding, config) && (config.mode !== 'warning' || isOnContent(finding, config));
}
async function review(pending, message) {
    const { config, change, project, branch, primaryBranch } = pending;
    const report = await (0,_check_message_js__WEBPACK_IMPORTED_MODULE_8__/* .lintMessage */ .bS)(config, message, { draft: { change, project, branch, primaryBranch } });
    const findings = [...report.commits, report]
        .flatMap(part => part.findings)
        .filter(finding => !stopsCommit(finding, config))
        .concat(await protection(pending));
    return {
        ...pending,
        message,
        findings,
        refusals: findings.filter(finding => refuses(finding, config)),
        body: report.commits[0]?.body ?? null,
        gaps: report.gaps,
    };
}
async function reviewMade(repository, planned, { hash, plannedTree }) {
    const { tree = '', parents = [], text = '', } = (await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .readCommits */ .Fe)(repository, { tips: [hash], most: 1 }))[0] ?? {};
    const message = text.trimEnd();
    if (tree === plannedTree && message === planned.message)
        return { ...planned, hash };
    const content = tree === plannedTree ? {} : await readContent(repository, planned.config, tree, parents);
    const actual = await review({ ...planned, ...content }, message);
    const [refusal] = actual.refusals;
    if (!refusal)
        return { ...actual, hash };
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GitwiseError */ .x7(`A check or a hook changed the commit, which then fails \`${refusal.rule}\`: ${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .placedMessage */ .ZF)(refusal)}`, _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.invalid);
}


/***/ }),

/***/ 5593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withIndex),
/* harmony export */   p: () => (/* binding */ readStaged)
/* harmony export */ });
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1018);
/* harmony import */ var _render_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4406);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4674);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3990);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7756);






function withIndex(repository, index, work) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchPath */ .el)(repository.gitDir, path => {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .putFile */ .UN)(path, index);
        return work((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .usingIndex */ .d2)(repository, path));
    });
}
function readStaged(repository, named) {
    async function read(copy) {
        const entries = await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .listEntries */ .fi)(copy);
        const conflicts = (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .unmergedPaths */ .MA)(entries);
        if (conflicts.length > 0)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`There are unresolved conflicts in ${(0,_render_page_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)(conflicts)}. Resolve them, stage the result with \`git add\`, then run this again.`);
        const refusal = named ? await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .addPaths */ .yS)(copy, named.cwd, named.paths) : null;
        if (refusal !== null)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The paths after \`--\` cannot be staged: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(refusal, 300)}. Check them, or stage them with \`git add\` first.`);
        return { index: (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .saveFile */ .OJ)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(copy)), entries, tree: await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .writeTree */ .WM)(copy) };
    }
    return (0,_signals_js__WEBPACK_IMPORTED_MODULE_5__/* .withSignalsHeld */ .x)(stop => withIndex(repository, (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .saveFile */ .OJ)((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(repository))), read).finally(() => {
        stop.throwIfAborted();
    }));
}


/***/ })

};
;