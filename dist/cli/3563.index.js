"use strict";
exports.id = 3563;
exports.ids = [3563];
exports.modules = {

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

/***/ 93532:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: function() { return /* binding */ describeRelease; },
/* harmony export */   kq: function() { return /* binding */ aboutPackage; },
/* harmony export */   lE: function() { return /* binding */ mention; },
/* harmony export */   m1: function() { return /* binding */ deciders; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57097);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38637);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49390);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52744);






const MOST_REASONS = 5;
const nameOf = ({ hash }) => (hash === null ? 'the title' : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash));
const mention = (commit) => `${nameOf(commit)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(commit.header, 60)}`;
const aboutPackage = (name, message) => name === undefined ? message : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}: ${message}`;
const isRaisedByApi = ({ series: { api }, tally, stable }) => api !== undefined && !stable.setBy && (0,_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .exceeds */ .O)(api.bump, tally.bump);
function apiReason({ series: { api } }) {
    const [first] = api?.unexplained ?? [];
    const cause = first
        ? `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(first.symbol)} ${first.reason}`
        : api?.bump === 'major'
            ? 'The public API has a break'
            : 'The public API has grown';
    return { effect: 'api', hash: null, header: '', note: `${cause}, so \`release.api\` raises the version.` };
}
function deciders(plan) {
    const { tally, stable, bump, raise } = plan;
    if (bump === 'none' || isRaisedByApi(plan) || (raise && !stable.setBy && tally.bump !== bump))
        return [];
    return tally.counted.filter(counted => stable.setBy ? counted.commit === stable.setBy : counted.bump === tally.bump);
}
function causeOf({ commit, bump, by, isRuled }) {
    if (isRuled)
        return 'matches `release.rules`';
    if (by === 'pull-title')
        return `carries the title ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(commit.pullTitle?.header ?? '', 60)}`;
    if (by === 'squashed')
        return 'has typed lines in its body';
    if (bump === 'major' && commit.breaking)
        return 'is a breaking change';
    return commit.reverts && !commit.reverts.alsoChanges
        ? 'reverts work that is released or unknown'
        : `has the type ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(commit.type ?? '')}`;
}
function whyItDecides(counted, { stable, version: current }) {
    if (stable.setBy)
        return `sets the version with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(`Release-As: ${counted.commit.releaseAs ?? ''}`)}`;
    const [cause, bump] = [causeOf(counted), counted.bump];
    if (stable.setting)
        return `${cause}, and \`release.${stable.setting}\` sets the version`;
    if (stable.raisedBy)
        return `${cause}, and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(stable.raisedBy)} has already set the version`;
    if (current === null)
        return `${cause}, and no release exists yet`;
    return stable.bump === bump
        ? `${cause}, which is a ${bump}`
        : `${cause}, which \`zero-${bump}\` makes a ${stable.bump}`;
}
function whyPassedOver({ commit, bump, by, isRuled }, plan) {
    const { stable, tally, version: current } = plan;
    const { releaseAs, squashed, pullTitle } = commit;
    if (releaseAs !== null && commit !== stable.setBy) {
        const fault = (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(releaseAs) === null
            ? 'is not a version'
            : !(0,_next_version_js__WEBPACK_IMPORTED_MODULE_3__/* .usableReleaseAs */ .WR)(commit, current)
                ? 'is not above the current version'
                : stable.setBy && (0,_next_version_js__WEBPACK_IMPORTED_MODULE_3__/* .usableReleaseAs */ .WR)(commit, (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .G)(plan))
                    ? 'gives way to a newer one'
                    : 'gives way to the version of its group';
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(`Release-As: ${releaseAs}`)} ${fault}`;
    }
    if (stable.setBy && (0,_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .exceeds */ .O)(bump, stable.bump))
        return `would be a ${bump}, but \`Release-As\` decides`;
    if (isRuled && (0,_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .exceeds */ .O)(commit.bump, tally.bump))
        return 'is lowered by `release.rules`';
    if (squashed && by !== 'squashed' && (0,_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .exceeds */ .O)(squashed.bump, bump))
        return 'its typed lines count only with `squash-lines`';
    return pullTitle?.bump && by !== 'pull-title' && (0,_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .exceeds */ .O)(pullTitle.bump, stable.bump)
        ? 'its title gives way to the commits that it merged'
        : undefined;
}
function reasonsOf(plan) {
    const reasons = (effect, notes) => notes
        .slice(0, MOST_REASONS)
        .map(({ commit: { hash, header }, note }) => ({ effect, hash, header: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(header, 200), note }));
    const passedOver = plan.tally.counted.flatMap(counted => {
        const note = whyPassedOver(counted, plan);
        return note === undefined ? [] : [{ commit: counted.commit, note }];
    });
    const cancelled = [...plan.tally.cancelled].flatMap(([commit, revert]) => {
        const twin = plan.tally.repeated.get(commit);
        if (twin)
            return [{ commit, note: `was already released as ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(twin)}` }];
        return revert ? [{ commit, note: `is reverted by ${nameOf(revert)}` }] : [];
    });
    const decided = deciders(plan)
        .slice(0, MOST_REASONS)
        .map(counted => ({ commit: counted.commit, note: whyItDecides(counted, plan) }));
    return [
        ...(plan.raise ? [{ effect: 'linked', hash: null, header: '', note: plan.raise.reason }] : []),
        ...(isRaisedByApi(plan) ? [apiReason(plan)] : []),
        ...reasons('decided', decided),
        ...reasons('cancelled', cancelled),
        ...reasons('passed-over', passedOver),
    ];
}
function describeRelease(plan, notDue) {
    const { series, channel, tags, current, version, bump, next, tag, tally } = plan;
    const counts = {
        unreleased: tally.counted.length + tally.cancelled.size,
        cancelled: tally.cancelled.size,
        major: 0,
        minor: 0,
        patch: 0,
        none: 0,
    };
    for (const counted of tally.counted)
        counts[counted.bump]++;
    return {
        ...series.package,
        current: version?.version ?? null,
        currentTag: current?.name ?? null,
        bump,
        next,
        tag,
        isPrerelease: next !== null && channel.prerelease !== null,
        isLatest: next !== null && channel.prerelease === null && (tags.find(_series_js__WEBPACK_IMPORTED_MODULE_5__/* .isStable */ .MQ)?.version.compare(next) ?? -1) < 0,
        channel: channel.prerelease ?? channel.range ?? '',
        because: deciders(plan).flatMap(({ commit }) => commit.hash ?? []),
        reasons: reasonsOf(plan),
        counts,
        blockedBy: notDue?.tag ?? null,
        due: notDue === null,
        notDue,
        packages: [],
    };
}


/***/ }),

/***/ 54215:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: function() { return /* binding */ outOfRange; },
/* harmony export */   Zv: function() { return /* binding */ needsManifest; },
/* harmony export */   e8: function() { return /* binding */ holdsOf; },
/* harmony export */   lM: function() { return /* binding */ loweredVersion; },
/* harmony export */   sc: function() { return /* binding */ strayTagsOf; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4249);
/* harmony import */ var _bump_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96575);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57097);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93532);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38637);
/* harmony import */ var _plain_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69619);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49390);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51151);










const LOOKS_LIKE_VERSION = /\d\.\d|^v\d+$/;
const NPM_FIRST_VERSION = '1.0.0';
const GO_MAJOR_SUFFIX = /(?:\/|^gopkg\.in\/.*\.)v(\d+)$/;
function strayTagsOf(baselines, { tags }) {
    const known = new Set(baselines.flatMap(({ tags: own }) => own.map(({ name }) => name)));
    return [...tags.keys()].filter(name => !known.has(name) && LOOKS_LIKE_VERSION.test(name));
}
function isUnconfirmedFirst({ version, candidate, pushedTag, stable, series }) {
    const isConfirmed = series.config.hasInitial === true || stable.setBy !== null;
    return version === null && candidate === null && pushedTag === null && !isConfirmed;
}
const majorOf = ({ version }) => (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(version ?? '')?.major ?? 0;
const isUnconfirmedMajor = ({ version, stable }) => version !== null && majorOf(stable) > version.major && stable.setBy === null;
const needsManifest = (plan) => plan.next !== null && (isUnconfirmedFirst(plan) || isUnconfirmedMajor(plan) || (0,_plain_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .seemsGivenUp */ .Ur)(plan));
const keyOf = ({ series }, key) => series.package ? `\`${key}\` for this package under \`release.packages\`` : `\`release.${key}\``;
const isAbove = (version, other) => (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(version)?.compare((0,_prerelease_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(other) ?? version) === 1;
function outOfRange({ next, stable, channel: { range } }) {
    if (next === null || range === null || (0,_branches_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(next, range))
        return undefined;
    return `The commits call for ${next}, but this branch releases only ${range}, so the release is held back. ${stable.setBy ? 'Name a version inside the range in a new `Release-As` trailer' : 'Revert what asks for this bump, correct its message in `release.overrides`, or name a version inside the range in a `Release-As` trailer'}. If the range is wrong, set the branch's \`range\` in \`release.branches\`.`;
}
const firstVersionCure = ({ series }) => `Otherwise name the first version in \`release.initial\`${series.package ? ", or in this package's own `initial`" : ''}.`;
function despiteTags(plan, { strayTags = [] }) {
    const { config, prefixes } = plan.series;
    const stem = config.tagPrefix?.replace(/v$/, '');
    const stray = strayTags.filter(name => stem === undefined || (name.startsWith(stem) && /^v?\d/.test(name.slice(stem.length))));
    if (stray.length === 0)
        return undefined;
    const cure = stray.some(_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)
        ? `set ${keyOf(plan, 'tag-prefix')} to what stands before their versions`
        : `give the newest one's commit a tag with three numbers, in the form ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(`${prefixes[0] ?? ''}X.Y.Z`)}`;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(plan.tag ?? '')} would be a first release, but gitwise does not count ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quotedList */ .p4)(stray.toReversed(), { most: 3 })}, so it is held back. To go on from such tags, ${cure}. ${firstVersionCure(plan)}`;
}
function despiteClone(plan, { skipsTags }) {
    if (!skipsTags)
        return undefined;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(plan.tag ?? '')} would be a first release, but this clone was made without tags, so it is held back. Run \`git fetch --tags\` to get any earlier release. ${firstVersionCure(plan)}`;
}
const statedVersion = ({ version, ecosystem }) => ecosystem === 'npm' && version === NPM_FIRST_VERSION ? null : version;
function despiteManifest(plan, manifest) {
    const version = statedVersion(manifest);
    if (version === null || !isAbove(version, plan.stable.version ?? ''))
        return undefined;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(plan.tag ?? '')} would be a first release, but ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(manifest.file)} already has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(version)}, so it is held back. If that version was released, tag its commit or fetch the tags. ${firstVersionCure(plan)}`;
}
function despiteModulePath({ version, stable, tag }, { ecosystem, name, file }) {
    const major = majorOf(stable);
    const inPath = GO_MAJOR_SUFFIX.exec(name)?.[1];
    const goesByPath = inPath !== undefined || (version?.major ?? 0) < 2;
    if (ecosystem !== 'go' || major < 2 || !goesByPath || Number(inPath) === major)
        return undefined;
    const wanted = inPath === undefined ? `${name}/v${major}` : name.replace(/\d+$/, String(major));
    return `Go would refuse ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag ?? '')}, because ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(file)} names the module ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}, so the release is held back. Rename the module to ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(wanted)}, or choose the version with a \`Release-As\` trailer.`;
}
function hiddenAbove(bump, counted, { config }) {
    let hidden;
    for (const { commit } of counted) {
        if (!commit.prefixed)
            continue;
        const asked = (0,_bump_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruledBump */ .b)(commit.prefixed, commit.prefixed.bump, config.rules, commit.source.text);
        if ((0,_bump_js__WEBPACK_IMPORTED_MODULE_4__/* .exceeds */ .O)(asked, hidden?.bump ?? bump))
            hidden = { commit, prefix: commit.prefixed.prefix, bump: asked };
    }
    return hidden;
}
const notRead = ({ commit, prefix }, release) => `${(0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .mention */ .lE)(commit)} would call for ${release}, but its type is not read behind ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(prefix.trim())}, so any release is held back. To read such headers, set \`header.prefix\`. Or correct this one in \`release.overrides\`.`;
function hiddenVersion(plan) {
    const { tally, stable, series } = plan;
    const hidden = hiddenAbove(tally.bump, tally.counted, series);
    if (!hidden || stable.setBy)
        return undefined;
    const raised = (0,_next_version_js__WEBPACK_IMPORTED_MODULE_6__/* .nextStable */ .dL)({ counted: [], bump: hidden.bump }, { ...plan, version: (0,_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .startOf */ .G)(plan) }).version;
    if (raised === null || (stable.version !== null && !isAbove(raised, stable.version)))
        return undefined;
    return notRead(hidden, raised);
}
function hiddenPrerelease({ coveredBy, tally, series }) {
    if (!coveredBy)
        return undefined;
    const { graph } = tally.history;
    const shipped = graph.reachable([coveredBy.commit]);
    const later = tally.counted.filter(({ commit }) => !graph.has(shipped, commit.hash ?? ''));
    const hidden = hiddenAbove('none', later, series);
    return hidden && notRead(hidden, `a prerelease after ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(coveredBy.name)}`);
}
function despiteRecord({ next, series }) {
    const { recorded } = series.config;
    if (!recorded || next === null || !isAbove(recorded.version, next))
        return undefined;
    return `The tags and commits call for ${next}, but ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(recorded.file)} already has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(recorded.version)}, so the release is held back. If that version was released, tag its commit or fetch the tags. Otherwise correct the file, or name the version in a \`Release-As\` trailer.`;
}
function holdsOf(plan, evidence) {
    const path = plan.series.package?.path ?? '';
    const manifests = evidence.manifests?.filter(manifest => manifest.path === path) ?? [];
    const isFirst = plan.next !== null && isUnconfirmedFirst(plan);
    return [
        (0,_plain_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .despitePackageTags */ .io)(plan, evidence.members ?? [], evidence.manifests ?? []),
        ...(isFirst ? [despiteTags(plan, evidence), despiteClone(plan, evidence)] : []),
        ...(isFirst ? manifests.map(each => despiteManifest(plan, each)) : []),
        ...(isUnconfirmedMajor(plan) ? manifests.map(each => despiteModulePath(plan, each)) : []),
        hiddenVersion(plan) ?? hiddenPrerelease(plan),
        despiteRecord(plan),
    ].filter(reason => reason !== undefined);
}
function loweredVersion(manifest, next) {
    const version = (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(statedVersion(manifest) ?? '');
    if (version === null || !isAbove(version, (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(next) ?? version))
        return undefined;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(manifest.file)} has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(version)}, and this release lowers it to ${next}. If that version was released, tag its commit or fetch the tags. If it is the one to release, name it in a \`Release-As\` trailer.`;
}


/***/ }),

/***/ 69619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ur: function() { return /* binding */ seemsGivenUp; },
/* harmony export */   ZD: function() { return /* binding */ GIVEN_UP_AFTER; },
/* harmony export */   au: function() { return /* binding */ givenUpSurprise; },
/* harmony export */   io: function() { return /* binding */ despitePackageTags; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);



const GIVEN_UP_AFTER = 8;
function pausesAmong(commits, tagged, { tags }) {
    const plain = new Set(tags.map(({ commit }) => commit));
    const pauses = [];
    let pause = 0;
    for (const commit of commits) {
        if (plain.has(commit)) {
            pauses.push(pause);
            pause = 0;
        }
        else if (tagged.has(commit))
            pause++;
    }
    return [...pauses, pause];
}
function seemsGivenUp(plan) {
    const { series, current, tag, pushedTag, tags, unreleased } = plan;
    const all = plan.tally.history.tags;
    if (!series.isPresumed || !current || tag === null || pushedTag)
        return false;
    if (all.size - tags.length < GIVEN_UP_AFTER)
        return false;
    const tagged = new Set([...all].filter(([name]) => (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(name)).map(([, commit]) => commit));
    return (pausesAmong(unreleased, tagged, plan).at(-1) ?? 0) >= GIVEN_UP_AFTER;
}
function goesByPlainTags({ path, isPrivate, version }, plan) {
    const versions = [plan.version?.version, plan.candidate?.version.version, plan.next];
    return (path === '' && !isPrivate) || (version !== null && versions.includes(version));
}
function despitePackageTags(plan, members, manifests) {
    if (!seemsGivenUp(plan))
        return undefined;
    const { series, current, tag } = plan;
    const { graph, tips, tags } = plan.tally.history;
    const own = members.flatMap(member => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(member, tags)
        .filter(({ prefix }) => !series.prefixes.includes(prefix))
        .map(({ commit }) => ({ commit, path: member.package?.path })));
    const withOwnTags = new Set(own.map(({ path }) => path));
    if (manifests.some(each => !withOwnTags.has(each.path) && goesByPlainTags(each, plan)))
        return undefined;
    const [, ...pauses] = pausesAmong(graph.range(tips, []), new Set(own.map(({ commit }) => commit)), plan);
    const last = pauses.pop() ?? 0;
    if ([0, ...pauses].some(pause => last < GIVEN_UP_AFTER * (pause + 1)))
        return undefined;
    const cure = `${series.owner ? '' : '`release.packages: auto` and '}\`release.root: false\``;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag ?? '')} would release the whole repository, but since ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(current?.name ?? '')} its packages have been tagged ${last} times without it, so it is held back. To release only the packages, set ${cure}. To release the repository too, set \`release.root: true\`.`;
}
function givenUpSurprise(plan) {
    const { series, current, tag } = plan;
    if (!series.owner || !seemsGivenUp(plan))
        return undefined;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag ?? '')} would release the whole repository, but its last release is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(current?.name ?? '')}, and for long only packages have been tagged. If that is how it should stay, set \`release.root: false\`. Otherwise set it to \`true\`.`;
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

/***/ 97841:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IX: function() { return /* binding */ describePlans; },
  Is: function() { return /* binding */ findingsOn; },
  Iw: function() { return /* binding */ planCheck; }
});

// EXTERNAL MODULE: ./src/engine/enabled.ts
var enabled = __webpack_require__(49591);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var commit = __webpack_require__(14266);
// EXTERNAL MODULE: ./src/release/describe.ts
var release_describe = __webpack_require__(93532);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/release/holds.ts
var release_holds = __webpack_require__(54215);
// EXTERNAL MODULE: ./src/release/prerelease.ts
var release_prerelease = __webpack_require__(51151);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(52744);
;// CONCATENATED MODULE: ./src/release/due.ts





function laterRelease({ tags, current, stable, channel: { prerelease } }, { graph, tips, reached }, { branch, primaryBranch, branchHas = () => branch === primaryBranch }) {
    const sameMinor = stable.version?.replace(/\d+$/, '') ?? '';
    const isOwnPrerelease = (tag) => prerelease !== null && (0,release_prerelease/* prereleaseNumber */.m1)((0,release_series/* writtenVersion */.gf)(tag), prerelease) !== null;
    const later = tags.filter(tag => !graph.has(reached, tag.commit) &&
        (current === null || tag.version.compare(current.version) > 0) &&
        ((0,release_series/* isStable */.MQ)(tag) || isOwnPrerelease(tag)) &&
        (branchHas(tag.commit) || tag.version.version.startsWith(sameMinor)));
    const holders = graph.firstToReach(later.toReversed(), tips);
    return tips.every(tip => holders.has(tip))
        ? later.find(tag => [...holders.values()].includes(tag))
        : undefined;
}
function whyNotDue(plan, history, occasion) {
    const { tag, takenBy, coveredBy, stable, series } = plan;
    const { branch, primaryBranch, mayRelease, branchHas, failed } = occasion;
    const notDue = (code, message, blocker) => ({
        code,
        message,
        tag: blocker?.name ?? null,
    });
    if (!(0,release_series/* hasReleases */.nT)(series))
        return notDue('packages-only', 'Only the packages are released. To release the whole repository too, set `release.root: true`.');
    if (tag === null)
        return notDue('nothing-to-release', 'No unreleased commit calls for a release.', coveredBy);
    const outside = (0,release_holds/* outOfRange */.FL)(plan);
    if (outside)
        return notDue('out-of-range', outside);
    if (takenBy)
        return notDue('tag-taken', `The commits call for ${stable.version ?? ''}, but the tag ${(0,util_text/* quote */.hD)(takenBy.name)} already exists on other history, so nothing can be released. If this is an old commit, there is nothing to do. Otherwise choose a free version with a \`Release-As\` trailer, or revert what asks for this bump.`, takenBy);
    if (!mayRelease)
        return notDue('event', "Nothing is due for a pull request, a merge queue, a tag or a fork's commit.");
    if (branch === null)
        return notDue('branch', 'This commit is not the tip of a branch, so nothing is due. Switch to a release branch.');
    if (!(0,branches/* isReleaseBranch */.S9)(branch, primaryBranch, series.config))
        return notDue('branch', `${(0,util_text/* quote */.hD)(branch)} is not a release branch, so nothing is due. To release from it, list it in \`release.branches\`.`);
    if (branchHas && !history.tips.every(branchHas))
        return notDue('off-branch', `This commit is no longer on ${(0,util_text/* quote */.hD)(branch)}, as after a force push, so ${(0,util_text/* quote */.hD)(tag)} is not due. The run for the branch's tip decides.`);
    const later = laterRelease(plan, history, occasion);
    if (later)
        return notDue('already-released', `This commit has already shipped in ${(0,util_text/* quote */.hD)(later.name)}, so ${(0,util_text/* quote */.hD)(tag)} is not due. There is nothing to do.`, later);
    const [hold] = (0,release_holds/* holdsOf */.e8)(plan, occasion);
    if (hold)
        return notDue('held-back', hold);
    return failed ? notDue('check-failed', `${(0,util_text/* quote */.hD)(tag)} is not due until the check passes.`) : null;
}

// EXTERNAL MODULE: ./src/release/links.ts
var release_links = __webpack_require__(316);
// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __webpack_require__(38637);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __webpack_require__(16020);
// EXTERNAL MODULE: ./src/release/plain-tags.ts
var plain_tags = __webpack_require__(69619);
// EXTERNAL MODULE: ./src/release/plan.ts
var release_plan = __webpack_require__(49390);
;// CONCATENATED MODULE: ./src/release/surprises.ts













const MOST_OF_A_KIND = 3;
function majorSurprises(plan, { types }) {
    const { version: current, stable, bump } = plan;
    const causes = (0,release_describe/* deciders */.m1)(plan).map(({ commit }) => commit);
    const [first] = causes;
    const isDeclared = Boolean(stable.setBy ?? stable.setting ?? stable.raisedBy);
    if (!first || current === null || bump !== 'major' || isDeclared)
        return [];
    const rarelyBreaks = ({ type }) => type !== null && (0,message_types/* tierOf */.kx)(type, false, types) === 3;
    return [
        current.major === 0 &&
            `This releases the first 1.0.0, because of ${(0,release_describe/* mention */.lE)(first)}. To stay on 0.x, set \`release.zero-major: minor\`.`,
        causes.every(rarelyBreaks) &&
            `A major release comes from ${(0,release_describe/* mention */.lE)(first)}, whose type rarely breaks anything. If it does not, remove its \`!\` or footer, or add a commit with a \`Release-As\` trailer.`,
    ].filter(message => message !== false);
}
function revertSurprises({ tally, bump }, find, { grammar }) {
    const isBreaking = (commit) => [commit?.bump, commit?.pullTitle?.bump].includes('major');
    const effectOf = (revert, hashes) => {
        const quoted = revert.reverts?.header ?? '';
        if ((0,parse/* parseHeader */.RW)(/^Revert "(.*)"/s.exec(quoted)?.[1] ?? '', grammar).marked)
            return 'brings back a breaking change';
        const wasBreaking = hashes.length > 0 ? hashes.some(hash => isBreaking(find(hash))) : (0,parse/* parseHeader */.RW)(quoted, grammar).marked;
        return wasBreaking ? 'reverts a released breaking change' : undefined;
    };
    return (bump === 'major' ? [] : [...tally.outside])
        .flatMap(([revert, hashes]) => {
        const effect = effectOf(revert, hashes);
        return effect ? [{ revert, effect }] : [];
    })
        .slice(0, MOST_OF_A_KIND)
        .map(({ revert, effect }) => `${(0,release_describe/* mention */.lE)(revert)} ${effect} and counts only as a patch. If users must change their code, add a commit with a \`BREAKING CHANGE:\` footer.`);
}
function releaseAsSurprises(plan) {
    const { tally, stable, version: current } = plan;
    const commit = tally.counted.findLast(each => (0,version/* stableVersion */.G9)(each.commit.releaseAs ?? '') !== null)?.commit;
    if (!commit || stable.setBy)
        return [];
    const start = (0,release_plan/* startOf */.G)(plan);
    const asked = (0,next_version/* usableReleaseAs */.WR)(commit, start);
    if (asked !== null && asked === stable.version)
        return [];
    const inGroup = start?.version === current?.version ? '' : ', the highest version in its group';
    const fault = asked
        ? `is below ${stable.version ?? ''}, which another package of its group asks for`
        : `is not above ${start?.version ?? ''}${inGroup}`;
    return [
        `${(0,util_text/* quote */.hD)(`Release-As: ${commit.releaseAs ?? ''}`)} in ${(0,release_describe/* mention */.lE)(commit)} ${fault}, so it is passed over. Name a higher version in a new commit.`,
    ];
}
function squashSurprises({ tally, stable }) {
    const commits = tally.counted.map(({ commit }) => commit);
    const squashes = stable.setBy
        ? []
        : commits.filter(({ squashed }) => squashed && (0,bump/* exceeds */.O)(squashed.bump, tally.bump));
    return squashes
        .slice(0, MOST_OF_A_KIND)
        .map(commit => `The typed lines in ${(0,release_describe/* mention */.lE)(commit)} would make this a ${commit.squashed?.bump ?? ''} release, but are not counted. To count them, set \`squash-lines\` (\`release.squash-lines: true\`).`);
}
function notDueSurprises({ pushedTag }, notDue) {
    const codes = ['out-of-range', 'off-branch', 'already-released', ...(pushedTag ? [] : ['tag-taken'])];
    return notDue && codes.includes(notDue.code) ? [notDue.message] : [];
}
function surprisesOf(plan, history, occasion, config, find) {
    const findCorrected = hash => {
        const commit = find(hash);
        return commit && (0,overrides/* overridden */.Je)(commit, plan.series.config, history);
    };
    const holds = (0,release_holds/* holdsOf */.e8)(plan, occasion);
    const givenUp = holds.length > 0 ? undefined : (0,plain_tags/* givenUpSurprise */.au)(plan);
    return [
        ...notDueSurprises(plan, whyNotDue(plan, history, occasion)),
        ...holds,
        ...(givenUp ? [givenUp] : []),
        ...majorSurprises(plan, config),
        ...revertSurprises(plan, findCorrected, config),
        ...squashSurprises(plan),
        ...releaseAsSurprises(plan),
    ];
}
function mismatchOf({ pushedTag, stable, current, takenBy }) {
    if (!pushedTag || (0,release_series/* coreOf */.z2)(pushedTag.version) === stable.version)
        return undefined;
    const since = current ? `since ${(0,util_text/* quote */.hD)(current.name)}` : 'so far';
    const called = stable.version === null ? 'no release' : `${stable.version}, a ${current ? stable.bump : 'first'} release`;
    const cure = takenBy
        ? `That is taken by ${(0,util_text/* quote */.hD)(takenBy.name)}: revert what asks for this bump`
        : stable.version === null
            ? 'Delete the tag'
            : `Tag ${(0,util_text/* quote */.hD)(pushedTag.prefix + stable.version)} instead`;
    return `The tag is ${(0,util_text/* quote */.hD)(pushedTag.name)}, but the commits ${since} call for ${called}. ${cure}, or declare this version with a \`Release-As\` trailer.`;
}
function understatedTitle(title, commits) {
    const cure = commits === 'major'
        ? 'Put `!` before its colon'
        : `Give it the type ${commits === 'minor' ? '`feat`' : '`fix`'}`;
    return `The title releases ${title === 'none' ? 'nothing' : `a ${title}`}, but the commits call for a ${commits}, and a squash merge keeps only the title. ${cure}, or leave it if the commits overstate the change.`;
}

// EXTERNAL MODULE: ./src/release/tally.ts + 2 modules
var tally = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(60030);
;// CONCATENATED MODULE: ./src/tasks/release/check.ts










function describePlans([own, ...packages], versions, occasion) {
    const { history, links } = versions;
    const waiting = (0,release_links/* waitingOf */.PZ)(versions.linkedPlans(), links, plan => whyNotDue(plan, history, occasion));
    const describe = (plan) => (0,release_describe/* describeRelease */.NC)(plan, whyNotDue(plan, history, occasion) ?? waiting.get(plan.series) ?? null);
    return { ...describe(own), packages: packages.map(describe) };
}
function findingsOn(plan, versions, config, occasion) {
    const named = (message) => (0,release_describe/* aboutPackage */.kq)(plan.series.package?.name, message);
    const surprises = surprisesOf(plan, versions.history, occasion, config, versions.find);
    const mismatch = mismatchOf(plan);
    return [
        ...(0,enabled/* runFindings */.OC)(config, run/* releaseSurprise */.Z0, 'release', surprises.map(named)),
        ...(0,enabled/* runFindings */.OC)(config, run/* tagMismatch */.PY, 'release', mismatch ? [named(mismatch)] : []),
    ];
}
function planCheck(versions, config, { linted, title, change, merged }, occasion) {
    const { root, history } = versions;
    const paths = change.files.flatMap(({ path, oldPath }) => (oldPath === null ? [path] : [path, oldPath]));
    const squash = title && { ...(0,commit/* releaseCommitOf */.q)(title, config.grammar), paths };
    const whole = { ...root.series, owner: undefined };
    const ofCommits = (0,tally/* tally */.N)(versions.releaseCommits(linted), whole, history);
    const ofTitle = squash && (0,tally/* tally */.N)([squash], whole, history);
    const titleAlone = squash !== null && config.lint === 'title';
    const isLinted = new Set(linted);
    const withoutLinted = (commits) => commits.filter(({ hash }) => !isLinted.has(hash));
    const asSquashed = titleAlone && !merged ? (commits) => [...withoutLinted(commits), squash] : undefined;
    const plans = [
        versions.plan(root, asSquashed),
        ...versions.packages.map(baseline => versions.plan(baseline, asSquashed)),
    ];
    const understated = ofTitle && (0,bump/* exceeds */.O)(ofCommits.bump, ofTitle.bump) ? [understatedTitle(ofTitle.bump, ofCommits.bump)] : [];
    return {
        plans,
        findings: [
            ...(0,enabled/* runFindings */.OC)(config, run/* releaseSurprise */.Z0, 'title', understated),
            ...plans.flatMap(plan => findingsOn(plan, versions, config, occasion)),
        ],
        counted: ofCommits.counted,
        bump: (0,next_version/* nextStable */.dL)(titleAlone && ofTitle ? ofTitle : ofCommits, root).bump,
        waiting: versions.plan(root.series.api ? { ...root, series: { ...root.series, api: undefined } } : root, withoutLinted).next,
    };
}


/***/ }),

/***/ 53915:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ evidenceAt; },
/* harmony export */   n: function() { return /* binding */ evidenceIn; }
/* harmony export */ });
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58106);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95090);
/* harmony import */ var _release_candidates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71405);
/* harmony import */ var _release_holds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54215);




async function evidenceIn(repository, project, { root, packages, history }) {
    const { readWorkspace } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    const folders = packages.flatMap(({ series }) => series.package?.path ?? []);
    const manifests = (await readWorkspace(project, folders)).packages;
    const members = packages.length > 0 ? packages : (0,_release_candidates_js__WEBPACK_IMPORTED_MODULE_2__/* .workspaceCandidates */ .O)(root.series.config, manifests);
    return {
        strayTags: (0,_release_holds_js__WEBPACK_IMPORTED_MODULE_3__/* .strayTagsOf */ .sc)([root, ...packages], history),
        skipsTags: history.tags.size === 0 && (await (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .readCloneSettings */ .Bx)(repository)).noTags,
        manifests,
        members: members.map(({ series }) => series),
    };
}
async function evidenceAt(repository, versions, commit) {
    return evidenceIn(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__.readTree)(repository, commit)), versions);
}


/***/ })

};
;