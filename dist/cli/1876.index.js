"use strict";
exports.id = 1876;
exports.ids = [1876,2597];
exports.modules = {

/***/ 9679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ extendGraph)
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2233);

async function extendGraph({ git }, graph, tips) {
    if (tips.length === 0)
        return;
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .records */ .V0)(git.stream(['rev-list', '--parents', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(tips)), _records_js__WEBPACK_IMPORTED_MODULE_0__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
}


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OFFLINE: () => (/* binding */ OFFLINE),
/* harmony export */   findRepository: () => (/* binding */ findRepository),
/* harmony export */   openRepository: () => (/* binding */ openRepository),
/* harmony export */   outsideRepository: () => (/* binding */ outsideRepository),
/* harmony export */   shallowError: () => (/* binding */ shallowError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4674);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5999);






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

/***/ 6219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasFolder: () => (/* binding */ hasFolder),
/* harmony export */   readFiles: () => (/* binding */ readFiles),
/* harmony export */   readIndex: () => (/* binding */ readIndex),
/* harmony export */   readObjects: () => (/* binding */ readObjects),
/* harmony export */   readProject: () => (/* binding */ readProject),
/* harmony export */   readTree: () => (/* binding */ readTree)
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2799);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4229);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2233);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_2__/* .NUL */ .wh))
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
    const tree = listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function hasFolder({ git }, commit, folder) {
    return (await git.attempt(['cat-file', '-e', `${commit}:${folder}/`])).status === 0;
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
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
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7741).then(__webpack_require__.bind(__webpack_require__, 7741));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes)])));
}


/***/ }),

/***/ 1788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isReleaseBranch)
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8062);

function isReleaseBranch(branch, primaryBranch, { branches }) {
    return branch === null || branches === null ? branch === primaryBranch : (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(branches)(branch);
}


/***/ }),

/***/ 893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ describeRelease),
/* harmony export */   lE: () => (/* binding */ mention),
/* harmony export */   m1: () => (/* binding */ deciders)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8033);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3976);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4884);





const MOST_REASONS = 5;
const nameOf = ({ hash }) => (hash === null ? 'the title' : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash));
const mention = (commit) => `${nameOf(commit)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(commit.header, 60)}`;
function deciders({ tally, stable, bump }) {
    if (bump === 'none')
        return [];
    return tally.counted.filter(counted => stable.setBy ? counted.commit === stable.setBy : counted.bump === tally.bump);
}
function causeOf({ commit, bump, by }) {
    if (by === 'pull-title')
        return `carries the title ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(commit.pullTitle?.header ?? '', 60)}`;
    if (by === 'squashed')
        return 'has typed lines in its body';
    if (bump === 'major' && (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(commit.source.text, commit.source).breaking)
        return 'is a breaking change';
    return commit.reverts && !commit.reverts.alsoChanges
        ? 'reverts work that is released or unknown'
        : `has the type ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(commit.type ?? '')}`;
}
function whyItDecides(counted, { stable, current }) {
    if (stable.setBy)
        return `sets the version with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`Release-As: ${counted.commit.releaseAs ?? ''}`)}`;
    const [cause, bump] = [causeOf(counted), counted.bump];
    if (current === null)
        return `${cause}, and no release exists yet`;
    return stable.bump === bump
        ? `${cause}, which is a ${bump}`
        : `${cause}, which \`zero-major\` makes a ${stable.bump}`;
}
function whyPassedOver({ commit, bump, by }, { stable, current }) {
    const { releaseAs, squashed, pullTitle } = commit;
    if (releaseAs !== null && commit !== stable.setBy) {
        const fault = (0,_util_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stableVersion */ .G9)(releaseAs) === null
            ? 'is not a version'
            : (0,_next_version_js__WEBPACK_IMPORTED_MODULE_4__/* .usableReleaseAs */ .W)(commit, current)
                ? 'gives way to a newer one'
                : 'is not above the current version';
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`Release-As: ${releaseAs}`)} ${fault}`;
    }
    if (stable.setBy && (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .exceeds */ .O)(bump, stable.bump))
        return `would be a ${bump}, but \`Release-As\` decides`;
    if (squashed && by !== 'squashed' && (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .exceeds */ .O)(squashed.bump, bump))
        return 'its typed lines count only with `squash-lines`';
    return pullTitle?.bump && by !== 'pull-title' && (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .exceeds */ .O)(pullTitle.bump, stable.bump)
        ? 'its title gives way to the commits that it merged'
        : undefined;
}
function reasonsOf(plan) {
    const reasons = (effect, notes) => notes
        .slice(0, MOST_REASONS)
        .map(({ commit: { hash, header }, note }) => ({ effect, hash, header: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(header, 200), note }));
    const passedOver = plan.tally.counted.flatMap(counted => {
        const note = whyPassedOver(counted, plan);
        return note === undefined ? [] : [{ commit: counted.commit, note }];
    });
    const cancelled = [...plan.tally.cancelled].flatMap(([commit, revert]) => revert ? [{ commit, note: `is reverted by ${nameOf(revert)}` }] : []);
    const decided = deciders(plan)
        .slice(0, MOST_REASONS)
        .map(counted => ({ commit: counted.commit, note: whyItDecides(counted, plan) }));
    return [
        ...reasons('decided', decided),
        ...reasons('cancelled', cancelled),
        ...reasons('passed-over', passedOver),
    ];
}
function describeRelease(plan, notDue) {
    const { series, current, bump, next, tag, tally } = plan;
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
        current: current?.version.version ?? null,
        currentTag: current?.name ?? null,
        bump,
        next,
        tag,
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

/***/ 4884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ usableReleaseAs),
/* harmony export */   d: () => (/* binding */ nextStable)
/* harmony export */ });
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1861);
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8033);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2029);



function partThatChanges(from, to) {
    return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch';
}
function usableReleaseAs({ releaseAs }, current) {
    const version = releaseAs === null ? null : (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(releaseAs);
    return version !== null && (current === null || current.version.compare(version) < 0) ? version : null;
}
function nextStable({ counted, bump: declared }, { current, series }) {
    const from = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(current ? (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(current.version) : '0.0.0');
    const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit;
    const requested = setBy && usableReleaseAs(setBy, current);
    if (setBy && requested) {
        const keepsBump = current === null && declared !== 'none';
        return {
            bump: keepsBump ? declared : partThatChanges(from, new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(requested)),
            version: requested,
            setBy,
        };
    }
    if (declared === 'none')
        return { bump: 'none', version: null, setBy: null };
    if (current === null)
        return { bump: declared, version: series.config.initial, setBy: null };
    const bump = declared === 'major' && from.major === 0 ? series.config.zeroMajor : declared;
    return { bump, version: from.inc(bump).version, setBy: null };
}


/***/ }),

/***/ 1750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cC: () => (/* binding */ surprisesOf),
/* harmony export */   mW: () => (/* binding */ mismatchOf),
/* harmony export */   mY: () => (/* binding */ understatedTitle)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8681);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4674);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8033);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3976);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4884);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(893);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2029);








const MOST_OF_A_KIND = 3;
function majorSurprises(plan, { types }) {
    const { current, stable, bump } = plan;
    const causes = (0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .deciders */ .m1)(plan).map(({ commit }) => commit);
    const [first] = causes;
    if (!first || current === null || bump !== 'major' || stable.setBy)
        return [];
    const rarelyBreaks = ({ type }) => type !== null && (0,_message_types_js__WEBPACK_IMPORTED_MODULE_1__/* .tierOf */ .kx)(type, false, types) === 3;
    return [
        current.version.major === 0 &&
            `This releases the first 1.0.0, because of ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .mention */ .lE)(first)}. To stay on 0.x, set \`release.zero-major: minor\`.`,
        causes.every(rarelyBreaks) &&
            `A major release comes from ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .mention */ .lE)(first)}, whose type rarely breaks anything. If it does not, remove its \`!\` or footer, or add a commit with a \`Release-As\` trailer.`,
    ].filter(message => message !== false);
}
function revertSurprises({ tally, bump }, find) {
    const isBreaking = (commit) => [commit?.bump, commit?.pullTitle?.bump].includes('major');
    const effectOf = (revert, hashes) => {
        const quoted = revert.reverts?.header ?? '';
        if ((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeader */ .RW)(/^Revert "(.*)"/s.exec(quoted)?.[1] ?? '').marked)
            return 'brings back a breaking change';
        const wasBreaking = hashes.length > 0 ? hashes.some(hash => isBreaking(find(hash))) : (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeader */ .RW)(quoted).marked;
        return wasBreaking ? 'reverts a released breaking change' : undefined;
    };
    return (bump === 'major' ? [] : [...tally.outside])
        .flatMap(([revert, hashes]) => {
        const effect = effectOf(revert, hashes);
        return effect ? [{ revert, effect }] : [];
    })
        .slice(0, MOST_OF_A_KIND)
        .map(({ revert, effect }) => `${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .mention */ .lE)(revert)} ${effect} and counts only as a patch. If users must change their code, add a commit with a \`BREAKING CHANGE:\` footer.`);
}
function passedOverSurprises({ tally, stable, current }) {
    const commits = tally.counted.map(({ commit }) => commit);
    const squashes = stable.setBy
        ? []
        : commits.filter(({ squashed }) => squashed && (0,_bump_js__WEBPACK_IMPORTED_MODULE_4__/* .exceeds */ .O)(squashed.bump, tally.bump));
    const tooLow = commits.filter(commit => (0,_util_version_js__WEBPACK_IMPORTED_MODULE_3__/* .stableVersion */ .G9)(commit.releaseAs ?? '') !== null && (0,_next_version_js__WEBPACK_IMPORTED_MODULE_5__/* .usableReleaseAs */ .W)(commit, current) === null);
    return [
        ...squashes
            .slice(0, MOST_OF_A_KIND)
            .map(commit => `The typed lines in ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .mention */ .lE)(commit)} would make this a ${commit.squashed?.bump ?? ''} release, but are not counted. To count them, set \`squash-lines\` (\`release.squash-lines: true\`).`),
        ...(stable.setBy ? [] : tooLow)
            .slice(-1)
            .map(commit => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(`Release-As: ${commit.releaseAs ?? ''}`)} in ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .mention */ .lE)(commit)} is not above ${current?.version.version ?? ''}, so it is passed over. Name a higher version in a new commit.`),
    ];
}
function notDueSurprises({ pushedTag }, notDue) {
    const isSurprising = notDue?.code === 'already-released' || (notDue?.code === 'tag-taken' && !pushedTag);
    return isSurprising ? [notDue.message] : [];
}
function surprisesOf(plan, notDue, config, find) {
    return [
        ...notDueSurprises(plan, notDue),
        ...majorSurprises(plan, config),
        ...revertSurprises(plan, find),
        ...passedOverSurprises(plan),
    ];
}
function mismatchOf({ pushedTag, stable, current, takenBy }) {
    if (!pushedTag || (0,_series_js__WEBPACK_IMPORTED_MODULE_7__/* .coreOf */ .z2)(pushedTag.version) === stable.version)
        return undefined;
    const since = current ? `since ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(current.name)}` : 'so far';
    const called = stable.version === null ? 'no release' : `${stable.version}, a ${current ? stable.bump : 'first'} release`;
    const cure = takenBy
        ? `That is taken by ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(takenBy.name)}: revert what asks for this bump`
        : stable.version === null
            ? 'Delete the tag'
            : `Tag ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(pushedTag.prefix + stable.version)} instead`;
    return `The tag is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(pushedTag.name)}, but the commits ${since} call for ${called}. ${cure}, or declare this version with a \`Release-As\` trailer.`;
}
function understatedTitle(title, commits) {
    const cure = commits === 'major'
        ? 'Put `!` before its colon'
        : `Give it the type ${commits === 'minor' ? '`feat`' : '`fix`'}`;
    return `The title releases ${title === 'none' ? 'nothing' : `a ${title}`}, but the commits call for a ${commits}, and a squash merge keeps only the title. ${cure}, or leave it if the commits overstate the change.`;
}


/***/ }),

/***/ 8445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ tagMismatch),
/* harmony export */   Z0: () => (/* binding */ releaseSurprise),
/* harmony export */   hm: () => (/* binding */ configChanged)
/* harmony export */ });
const releaseSurprise = {
    name: 'release-surprise',
    urgent: true,
    on: 'run',
    reason: 'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken.',
    cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant, go ahead.',
    examples: {
        bad: { message: 'docs!: rewrite the guide', released: 'v1.4.0' },
        good: { message: 'docs: rewrite the guide', released: 'v1.4.0' },
    },
    options: {},
};
const tagMismatch = {
    name: 'tag-mismatch',
    urgent: true,
    on: 'run',
    reason: 'On a tag or release event, the tag should be the version that the commits call for.',
    cure: 'Delete the tag and make the one that the finding names, or declare yours with a `Release-As` trailer.',
    examples: null,
    options: {},
};
const configChanged = {
    name: 'config-changed',
    on: 'run',
    reason: 'A pull request that changes the config changes the rules that it and all later work are judged by.',
    cure: 'Review the change to the config with the rest.',
    examples: null,
    options: {},
};


/***/ }),

/***/ 1417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: () => (/* binding */ defaultStart),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   rN: () => (/* binding */ localRequest)
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4136);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1877);


function branchOf({ branch, refs, remote, head, primaryBranch, primaryTips }, to) {
    if (to === undefined || to === 'HEAD')
        return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null);
    const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to;
    return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null;
}
async function newestOf(repository, [first = '', second = first]) {
    return first !== second && (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, first, [second])) === first ? second : first;
}
function defaultStart(place, to) {
    const { primaryBranch, primaryTips } = place;
    return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released';
}
async function localRequest(repository, { from, to }) {
    const [place, start, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        from === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, from, '--from'),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, to, '--to'),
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


/***/ }),

/***/ 3690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ describePlans),
  p: () => (/* binding */ planCheck)
});

// EXTERNAL MODULE: ./src/engine/enabled.ts + 1 modules
var enabled = __webpack_require__(3989);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(3976);
// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var commit = __webpack_require__(3371);
// EXTERNAL MODULE: ./src/release/describe.ts
var release_describe = __webpack_require__(893);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(1788);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(2029);
;// CONCATENATED MODULE: ./src/release/due.ts



function laterRelease({ tags, current, stable, series }, { graph, tips, reached }, { branch, primaryBranch, branchHas = () => branch === primaryBranch }) {
    const sameMinor = stable.version?.replace(/\d+$/, '') ?? '';
    const isOwnPrerelease = ({ version }) => version.version.startsWith(`${(0,release_series/* coreOf */.z2)(version)}-${series.config.prerelease ?? ''}.`);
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
    const { branch, primaryBranch, mayRelease, failed } = occasion;
    const notDue = (code, message, blocker) => ({
        code,
        message,
        tag: blocker?.name ?? null,
    });
    if (tag === null)
        return notDue('nothing-to-release', 'No unreleased commit calls for a release.', coveredBy);
    if (takenBy)
        return notDue('tag-taken', `The commits call for ${stable.version ?? ''}, but the tag ${(0,util_text/* quote */.hD)(takenBy.name)} already exists on other history, so nothing can be released. If this is an old commit, there is nothing to do. Otherwise choose a free version with a \`Release-As\` trailer, or revert what asks for this bump.`, takenBy);
    if (!mayRelease)
        return notDue('event', "Nothing is due for a pull request, a merge queue, a tag or a fork's commit.");
    if (branch === null)
        return notDue('branch', 'This commit is not the tip of a branch, so nothing is due. Switch to a release branch.');
    if (!(0,branches/* isReleaseBranch */.S)(branch, primaryBranch, series.config))
        return notDue('branch', `${(0,util_text/* quote */.hD)(branch)} is not a release branch, so nothing is due. To release from it, list it in \`release.branches\`.`);
    const later = laterRelease(plan, history, occasion);
    if (later)
        return notDue('already-released', `This commit has already shipped in ${(0,util_text/* quote */.hD)(later.name)}, so ${(0,util_text/* quote */.hD)(tag)} is not due. There is nothing to do.`, later);
    return failed ? notDue('check-failed', `${(0,util_text/* quote */.hD)(tag)} is not due until the check passes.`) : null;
}

// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __webpack_require__(4884);
// EXTERNAL MODULE: ./src/release/surprises.ts
var release_surprises = __webpack_require__(1750);
// EXTERNAL MODULE: ./src/release/tally.ts + 1 modules
var tally = __webpack_require__(1321);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(8445);
;// CONCATENATED MODULE: ./src/tasks/release/check.ts










function describePlans([own, ...packages], { history }, occasion) {
    const describe = (plan) => (0,release_describe/* describeRelease */.NC)(plan, whyNotDue(plan, history, occasion));
    return { ...describe(own), packages: packages.map(describe) };
}
function findingsOn(plan, versions, config, occasion) {
    const owner = plan.series.package;
    const named = (message) => (owner ? `${(0,util_text/* quote */.hD)(owner.name)}: ${message}` : message);
    const surprises = (0,release_surprises/* surprisesOf */.cC)(plan, whyNotDue(plan, versions.history, occasion), config, versions.find);
    const mismatch = (0,release_surprises/* mismatchOf */.mW)(plan);
    return [
        ...(0,enabled/* runFindings */.OC)(config, run/* releaseSurprise */.Z0, 'release', surprises.map(named)),
        ...(0,enabled/* runFindings */.OC)(config, run/* tagMismatch */.PY, 'release', mismatch ? [named(mismatch)] : []),
    ];
}
function planCheck(versions, config, { linted, title, change, merged }, occasion) {
    const { root, history } = versions;
    const paths = change.files.flatMap(({ path, oldPath }) => (oldPath === null ? [path] : [path, oldPath]));
    const squash = title && { ...(0,commit/* releaseCommitOf */.q)(title, config.types), paths };
    const ofCommits = (0,tally/* tally */.N)(versions.releaseCommits(linted), root.series, history);
    const ofTitle = squash && (0,tally/* tally */.N)([squash], root.series, history);
    const titleAlone = squash !== null && config.lint === 'title';
    const isLinted = new Set(linted);
    const withoutLinted = (commits) => commits.filter(({ hash }) => !isLinted.has(hash));
    const asSquashed = titleAlone && !merged ? (commits) => [...withoutLinted(commits), squash] : undefined;
    const plans = [
        versions.plan(root, asSquashed),
        ...versions.packages.map(baseline => versions.plan(baseline, asSquashed)),
    ];
    const understated = ofTitle && (0,bump/* exceeds */.O)(ofCommits.bump, ofTitle.bump) ? [(0,release_surprises/* understatedTitle */.mY)(ofTitle.bump, ofCommits.bump)] : [];
    return {
        plans,
        findings: [
            ...(0,enabled/* runFindings */.OC)(config, run/* releaseSurprise */.Z0, 'title', understated),
            ...plans.flatMap(plan => findingsOn(plan, versions, config, occasion)),
        ],
        counted: ofCommits.counted,
        bump: (0,next_version/* nextStable */.d)(titleAlone && ofTitle ? ofTitle : ofCommits, root).bump,
        waiting: versions.plan(root, withoutLinted).next,
    };
}


/***/ }),

/***/ 3365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Versions: () => (/* binding */ Versions)
});

// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __webpack_require__(7385);
// EXTERNAL MODULE: ./src/git/graph.ts
var git_graph = __webpack_require__(9679);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(2029);
;// CONCATENATED MODULE: ./src/release/baseline.ts

function baselineOf(series, history, pushedName = null) {
    const { graph, tips, reached } = history;
    const pushedTag = pushedName === null ? null : (0,release_series/* versionTag */.Vm)(series, pushedName, tips[0] ?? '');
    const isPushedOrLater = ({ version }) => pushedTag !== null &&
        version.compareMain(pushedTag.version) === 0 &&
        version.compare(pushedTag.version) >= 0;
    const tags = (0,release_series/* tagsOf */.Fg)(series, history.tags).filter(tag => !isPushedOrLater(tag));
    const stable = tags.filter(tag => (0,release_series/* isStable */.MQ)(tag) && graph.has(reached, tag.commit));
    const [current = null] = stable;
    const released = stable
        .filter(({ version }) => current?.version.compare(version) === 0)
        .map(({ commit }) => commit);
    return { series, tags, pushedTag, current, released, unreleased: graph.range(tips, released) };
}

// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __webpack_require__(3371);
// EXTERNAL MODULE: ./src/release/graph.ts + 1 modules
var release_graph = __webpack_require__(1463);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(2949);
// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __webpack_require__(4884);
// EXTERNAL MODULE: ./src/release/tally.ts + 1 modules
var tally = __webpack_require__(1321);
;// CONCATENATED MODULE: ./src/release/plan.ts



function prereleasesOf(tags, version, name) {
    const start = `${version}-${name}.`;
    return tags.flatMap(tag => {
        const number = tag.version.version.startsWith(start) ? tag.version.version.slice(start.length) : '';
        return /^\d+$/.test(number) ? [{ ...tag, number: Number(number) }] : [];
    });
}
function bumpsAfter(tag, commits, { series, current }, history) {
    const released = history.graph.reachable([tag.commit]);
    const newer = commits.filter(({ hash }) => !history.graph.has(released, hash ?? ''));
    const { bump, counted } = (0,tally/* tally */.N)(newer, series, history);
    return bump !== 'none' || counted.some(({ commit }) => (0,next_version/* usableReleaseAs */.W)(commit, current) !== null);
}
function planRelease(baseline, commits, history) {
    const { series, tags, current } = baseline;
    const counted = (0,tally/* tally */.N)(commits, series, history);
    const stable = (0,next_version/* nextStable */.d)(counted, baseline);
    const { version, bump } = stable;
    const noRelease = {
        ...baseline,
        tally: counted,
        stable,
        bump: 'none',
        next: null,
        tag: null,
        coveredBy: null,
        takenBy: null,
    };
    if (version === null)
        return noRelease;
    const { prerelease } = series.config;
    const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease);
    const last = earlier.find(({ commit }) => history.graph.has(history.reached, commit));
    if (last && !bumpsAfter(last, commits, baseline, history))
        return { ...noRelease, coveredBy: last };
    const next = prerelease === null ? version : `${version}-${prerelease}.${(earlier[0]?.number ?? 0) + 1}`;
    const prefix = (current ?? last)?.prefix ?? series.prefixes[0] ?? '';
    const takenBy = tags.find(tag => (0,release_series/* isStable */.MQ)(tag) && (0,release_series/* coreOf */.z2)(tag.version) === version) ?? null;
    return { ...noRelease, bump, next, tag: prefix + next, takenBy };
}

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/tasks/release/versions.ts












async function workspaceOf(repository, { tips, project }) {
    const tip = tips.at(-1);
    if (project || tip === undefined)
        return (await project)?.packages ?? [];
    return (await (0,tree.readProject)(repository, await (0,tree.readTree)(repository, tip))).packages;
}
class Versions {
    repository;
    known;
    history;
    root;
    packages;
    constructor(repository, known, history, root, packages) {
        this.repository = repository;
        this.known = known;
        this.history = history;
        this.root = root;
        this.packages = packages;
    }
    static async read(repository, config, request) {
        const { tips, others = [], tag } = request;
        if (repository.shallow)
            throw (0,git_repository.shallowError)('the last release cannot be found and no version is given');
        const tags = request.tags ?? (await (0,refs/* readRefs */.n6)(repository)).tags;
        const tagged = (0,values/* unique */.Am)(tags.values());
        const graph = new release_graph/* Graph */.T();
        const known = new Map();
        async function readUntagged() {
            for await (const batch of (0,commits/* streamUpTo */.li)(repository, tips, tagged))
                for (const commit of batch) {
                    graph.add(commit.hash, commit.parents);
                    known.set(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, config.types));
                }
        }
        const [members] = await Promise.all([
            config.release.packages === 'auto' ? workspaceOf(repository, request) : [],
            readUntagged(),
            (0,git_graph/* extendGraph */.B)(repository, graph, [...tagged, ...others]),
        ]);
        const history = { graph, tags, tips, reached: graph.reachable(tips), types: config.types };
        const packages = (0,release_packages/* packageSeries */.iT)(config.release, members, tags).map(series => baselineOf(series, history, tag));
        return new Versions(repository, known, history, baselineOf((0,release_series/* rootSeries */.g3)(config.release), history, tag), packages);
    }
    lastReleases() {
        const tagged = this.packages.find(({ pushedTag }) => pushedTag);
        if (tagged && tagged.released.length > 0)
            return tagged.released;
        return this.root.released.length > 0
            ? this.root.released
            : this.packages.flatMap(({ released }) => released);
    }
    async load(baselines, more = []) {
        const wanted = new Set(more);
        for (const { unreleased } of baselines)
            for (const hash of unreleased)
                wanted.add(hash);
        await this.readCommits(wanted);
        if (baselines.some(({ series }) => series.package)) {
            const { streamPaths } = await __webpack_require__.e(/* import() */ 3999).then(__webpack_require__.bind(__webpack_require__, 3999));
            for await (const [hash, paths] of streamPaths(this.repository, this.storedCommits([...wanted]))) {
                const commit = this.known.get(hash);
                if (commit)
                    commit.paths = paths;
            }
        }
        const { graph, reached } = this.history;
        const named = [...this.known.values()]
            .flatMap(({ reverts }) => reverts?.hashes ?? [])
            .flatMap(hash => graph.resolve(hash, reached) ?? []);
        await this.readCommits(new Set(named.flatMap(hash => [hash, ...graph.broughtBy(hash)])));
    }
    find = (hash) => this.known.get(hash);
    releaseCommits(hashes) {
        return hashes.map(this.find).filter(commit => commit !== undefined);
    }
    storedCommits(hashes) {
        return this.releaseCommits(hashes).map(({ source }) => source);
    }
    plan(baseline, edit = (commits) => commits) {
        return planRelease(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history);
    }
    async readCommits(hashes) {
        const missing = [...hashes].filter(hash => !this.known.has(hash));
        for await (const batch of (0,commits/* streamCommits */.Tp)(this.repository, missing))
            for (const commit of batch)
                this.known.set(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, this.history.types));
    }
}


/***/ }),

/***/ 2745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';


/***/ })

};
;