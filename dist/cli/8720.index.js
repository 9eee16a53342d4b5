"use strict";
exports.id = 8720;
exports.ids = [8720];
exports.modules = {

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

/***/ 4249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: function() { return /* binding */ isReleaseBranch; },
/* harmony export */   h$: function() { return /* binding */ isInRange; },
/* harmony export */   sD: function() { return /* binding */ isMaintenanceBranch; },
/* harmony export */   ts: function() { return /* binding */ channelOf; },
/* harmony export */   vh: function() { return /* binding */ releasesAnything; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);


const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//;
const isMaintenanceBranch = (name) => _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_BRANCH */ .YX.test(name) || SERIES_BRANCH.test(name);
const settingsOf = (branches) => branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry));
function isReleaseBranch(branch, primaryBranch, { branches }) {
    if (branch === null || branches === null)
        return branch === primaryBranch;
    return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settingsOf(branches).map(({ name }) => name))(branch);
}
function releasesAnything(branch, primaryBranch, release) {
    const all = [release, ...(release.packages === 'auto' ? [] : release.packages)];
    return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }));
}
function settingFor(branch, { branches }) {
    const settings = settingsOf(branches ?? []);
    return (settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([name])(branch)));
}
function rangeInName(branch) {
    const end = branch.split(/[/_-]/).at(-1) ?? '';
    return _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_RANGE */ .jn.test(end) ? end : undefined;
}
function asPrerelease(branch) {
    const name = branch.replace(/[^\dA-Za-z.]/g, '-');
    return (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isSemVer */ .R6)(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '');
}
function channelOf(config, target) {
    const { branch = null, primaryBranch = '' } = target ?? {};
    if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
        return { prerelease: config.prerelease, range: null };
    const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {};
    return {
        prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
        range: range?.replace(/^v/, '') ?? null,
    };
}
const isInRange = (version, range) => version.startsWith(range.slice(0, range.indexOf('x')));


/***/ }),

/***/ 51527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ connectedGroups; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

function connectedGroups(items, linksOf) {
    const parents = new Map();
    const rootOf = (item) => {
        let root = item;
        for (let next = parents.get(root); next; next = parents.get(root))
            root = next;
        if (root !== item)
            parents.set(item, root);
        return root;
    };
    for (const item of items)
        for (const other of linksOf(item))
            if (other && rootOf(item) !== rootOf(other))
                parents.set(rootOf(item), rootOf(other));
    return [...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, rootOf).values()];
}


/***/ })

};
;