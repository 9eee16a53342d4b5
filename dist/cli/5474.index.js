"use strict";
exports.id = 5474;
exports.ids = [5474];
exports.modules = {

/***/ 65996:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _8: function() { return /* binding */ requireTerminal; },
/* harmony export */   ib: function() { return /* binding */ willAsk; },
/* harmony export */   kA: function() { return /* binding */ ask; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22394);
/* harmony import */ var _tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77160);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);




function requireTerminal(session, { interactive }) {
    if (interactive && !session.interactive)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('`-i` needs a terminal to ask on. Give the message with `-m` instead.');
}
function willAsk(session, flags, commits) {
    if (commits.some(_tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__/* .isBeyondWording */ .OB))
        return false;
    const mayAsk = session.interactive && !flags.yes && !flags.dryRun;
    return flags.interactive === true || (mayAsk && commits.some(({ lacksWhy }) => lacksWhy));
}
async function ask(session, flags, composer, request, { message }) {
    const { pending, choices, trailers } = request;
    const streams = { output: process.stderr };
    const given = request.given === null ? null : message;
    if (flags.interactive) {
        const { askMessage } = await Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(1345)]).then(__webpack_require__.bind(__webpack_require__, 81345));
        const draft = (more) => composer.drafts(pending, { ...choices, ...more, style: choices.style ?? more.style });
        const usualScopes = await composer.usualScopes(pending);
        message = await askMessage({ pending, given, draft, usualScopes, colours: session.colours, streams });
    }
    else
        session.note(`Draft: ${(0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(message)}`);
    const { askReasons } = await Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(1371)]).then(__webpack_require__.bind(__webpack_require__, 61371));
    const hasWhy = given === null
        ? Boolean(choices.why?.trim())
        : (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(given).lines.some(({ kind }) => kind === 'text');
    message = await askReasons(pending, (0,_tasks_write_staging_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .withTrailers */ .jX)(message, trailers), hasWhy, streams);
    session.note('');
    return (0,_tasks_write_staging_review_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .NQ)(pending, message);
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

/***/ 47203:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: function() { return /* binding */ commitJson; },
/* harmony export */   Eb: function() { return /* binding */ undoCommand; },
/* harmony export */   Id: function() { return /* binding */ contentBlocks; },
/* harmony export */   Tx: function() { return /* binding */ gapsBlock; },
/* harmony export */   _E: function() { return /* binding */ withRefusals; },
/* harmony export */   c_: function() { return /* binding */ madeLine; },
/* harmony export */   dc: function() { return /* binding */ gapsOf; },
/* harmony export */   gu: function() { return /* binding */ indented; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65537);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70893);




const MOST_FILES = 20;
const LETTERS = { added: 'A', modified: 'M', deleted: 'D', renamed: 'R' };
const indented = (code) => ({ code, margin: 2 });
function fileLine({ path, oldPath, binary, added, deleted, mode, oldMode, status }) {
    const sizes = [
        added > 0 && (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('green', ` +${added}`),
        deleted > 0 && (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('red', ` -${deleted}`),
        status === 'modified' && mode !== oldMode && ` mode ${mode}`,
    ].filter(size => size !== false);
    const size = binary ? [' binary'] : sizes;
    return [
        (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('dim', LETTERS[status]),
        ` ${oldPath === null ? '' : `${oldPath} → `}${path}`,
        size.length > 0 ? ' ' : '',
        size,
    ];
}
function contentBlocks({ message, change: { files } }, detail) {
    const [header = '', ...body] = message.split('\n');
    const shown = detail === 'verbose' || files.length <= MOST_FILES + 1 ? files : files.slice(0, MOST_FILES);
    const more = shown === files ? [] : [`and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files.length - shown.length, 'more file')}`];
    return [indented([(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('bold', header), ...body]), indented([...shown.map(fileLine), ...more])];
}
const gapsOf = (commits) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(commits.flatMap(({ gaps }) => gaps));
function gapsBlock(commits) {
    return { lines: gapsOf(commits).map(gap => `Not checked: ${gap}`) };
}
function withRefusals(commits, detail, blocks) {
    const refusals = commits.flatMap(commit => commit.refusals);
    if (refusals.length === 0)
        return blocks;
    if (detail === 'quiet')
        return [indented((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .findingLines */ .hq)(refusals))];
    const rules = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)((0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(refusals.map(({ rule }) => `\`${rule}\``)));
    return [
        ...blocks,
        [(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('red', '✖'), ` Nothing was committed, because of ${rules}. Put that right and run this again.`],
    ];
}
const sizeOf = ({ files }) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files.length, 'file')}, +${(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(files, file => file.added)} -${(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(files, file => file.deleted)}`;
function madeLine({ hash, message, change }) {
    const header = (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('bold', message.split('\n', 1).join());
    return [(0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('green', '✔'), ' ', (0,_page_js__WEBPACK_IMPORTED_MODULE_1__/* .styled */ .I4)('yellow', (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash)), ' ', header, ` (${sizeOf(change)})`];
}
function commitJson({ hash, message, change, findings }) {
    const files = change.files.map(({ path, oldPath, status, added, deleted, binary }) => ({
        path,
        oldPath,
        status,
        added,
        deleted,
        binary,
    }));
    return { hash: hash ?? null, message, files, findings };
}
function undoCommand(head) {
    return head === null ? 'git update-ref -d HEAD' : `git reset --soft ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(head)}`;
}


/***/ }),

/***/ 69165:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ textAt; },
/* harmony export */   $B: function() { return /* binding */ isThere; },
/* harmony export */   I9: function() { return /* binding */ putGitFile; },
/* harmony export */   OJ: function() { return /* binding */ saveFile; },
/* harmony export */   UN: function() { return /* binding */ putFile; },
/* harmony export */   el: function() { return /* binding */ withScratchPath; },
/* harmony export */   fR: function() { return /* binding */ replaceFile; },
/* harmony export */   lQ: function() { return /* binding */ isFolder; },
/* harmony export */   sT: function() { return /* binding */ followLink; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49997);







function statsOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
const isThere = (path) => statsOf(path) !== undefined;
const isFolder = (path) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).isDirectory();
const followLink = (path) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(path) : path);
function textAt(path) {
    try {
        return (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path));
    }
    catch {
        return '';
    }
}
function saveFile(path) {
    const stats = statsOf(path);
    if (!stats)
        return null;
    if (stats.isSymbolicLink())
        return { link: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readlinkSync(path) };
    return { bytes: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path), mode: stats.mode, seconds: Math.floor(stats.mtimeMs / 1000) };
}
function replaceVia(temporary, path, write) {
    try {
        write(temporary);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, path);
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'EEXIST')
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotError */ .ML(`Another process holds ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(temporary, 200)}. Wait for it, or delete the file if none is running.`);
        if (isThere(temporary))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(temporary);
        throw error;
    }
}
const beside = (path) => `${path}.gitwise-${process.pid}`;
function replaceFile(path, content, mode) {
    replaceVia(beside(path), path, temporary => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content, { flag: 'wx', mode });
        if (mode === undefined && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).mode);
    });
}
function putFile(path, file, temporary = beside(path)) {
    const contentOf = (saved) => (saved && 'bytes' in saved ? [saved.bytes, saved.mode] : saved);
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_3__.isDeepStrictEqual)(contentOf(saveFile(path)), contentOf(file)))
        return;
    if (file === null || 'link' in file) {
        if (isThere(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(path);
        if (file)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync(file.link, path);
        return;
    }
    replaceVia(temporary, path, () => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, file.bytes, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, file.mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().utimesSync(temporary, file.seconds, file.seconds);
    });
}
function putGitFile(path, file) {
    putFile(path, file, `${path}.lock`);
}
async function withScratchPath(folder, work) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `gitwise-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    try {
        return await work(path);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(path, { force: true });
    }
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

/***/ 24572:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ Composer; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _habits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65139);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33257);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22394);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77160);





const MOST_SCOPES = 5;
const folderOf = (path) => path.slice(0, path.lastIndexOf('/') + 1) || path;
class Composer {
    constructor(repository) {
        this.repository = repository;
    }
    async compose(request) {
        const { pending, given, choices, trailers } = request;
        const [best] = given === null ? await this.drafts(pending, choices) : [];
        const message = given === null ? (best?.message ?? '') : (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .applyChoices */ .Hl)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .tidy */ .DZ)(given), choices, pending.config);
        return {
            ...(await (0,_review_js__WEBPACK_IMPORTED_MODULE_2__/* .review */ .NQ)(pending, (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .withTrailers */ .jX)(message, trailers))),
            lacksWhy: best?.missing.includes('why'),
        };
    }
    async drafts(pending, choices) {
        const input = {
            ...pending,
            ...choices,
            repository: this.repository,
            habits: await this.readHabits(pending),
        };
        const drafts = await (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .draftMessages */ .qK)(input);
        const lacksType = choices.type === undefined && (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .presetByHabit */ .nW)(pending.config, input.habits) !== null;
        return lacksType ? (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .draftMessages */ .qK)({ ...input, type: drafts[0]?.type }) : drafts;
    }
    async draftBy(command, pending, choices) {
        const [[best], habits] = [await this.drafts(pending, choices), await this.readHabits(pending)];
        return (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .draftByCommand */ .kK)(command, { ...pending, ...choices, repository: this.repository, habits }, best);
    }
    async usualScopes(pending) {
        const folders = new Set(pending.change.files.map(({ path }) => folderOf(path)));
        const { commits } = await this.readHabits(pending);
        const near = commits.filter(({ paths }) => paths.some(path => folders.has(folderOf(path))));
        return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(near.flatMap(({ scope }) => scope ?? [])).slice(0, MOST_SCOPES);
    }
    readHabits({ head, config }) {
        return (this.habits ??= (0,_habits_js__WEBPACK_IMPORTED_MODULE_0__/* .readHabits */ .o)(this.repository, head, config.grammar));
    }
}


/***/ }),

/***/ 88802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ trailersOf; }
/* harmony export */ });
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37667);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);



const PERSON = /^[^<>]+ <[^\s<>@]+@[^\s<>]+>$/;
const KEY_AND_VALUE = /^(BREAKING CHANGE|[A-Za-z][A-Za-z\d-]*) ?[:=] *(\S.*)$/;
function parseCoAuthor(given) {
    if (PERSON.test(given.trim()) && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(given) === given)
        return `Co-authored-by: ${given.trim()}`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--co-author: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)} is not a name and an address. Write it as \`"Name <name@example.com>"\`.`);
}
function parseTrailer(given) {
    const [, key, value] = KEY_AND_VALUE.exec(given.trim()) ?? [];
    if (key && value && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(given) === given)
        return `${key}: ${value}`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--trailer: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)} is not a key and a value on one line. Write it as \`"Refs: #42"\`.`);
}
async function trailersOf(repository, { trailer = [], coAuthor = [], signoff }) {
    const lines = [...trailer.map(parseTrailer), ...coAuthor.map(parseCoAuthor)];
    if (!signoff)
        return lines;
    const identity = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readIdentity */ .xN)(repository, 'COMMITTER');
    if (identity === null)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('--signoff: git does not know who you are. Set `user.name` and `user.email`.');
    return [...lines, `Signed-off-by: ${identity}`];
}


/***/ })

};
;