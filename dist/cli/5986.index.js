"use strict";
exports.id = 5986;
exports.ids = [5986];
exports.modules = {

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


/***/ })

};
;