"use strict";
exports.id = 6272;
exports.ids = [6272];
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

/***/ 96272:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planRewording: function() { return /* binding */ planRewording; }
});

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/message/mentions.ts
var message_mentions = __webpack_require__(67844);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/tasks/check/lint.ts
var lint = __webpack_require__(67280);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(30951);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(93430);
// EXTERNAL MODULE: ./src/tasks/write/fix/effect.ts
var effect = __webpack_require__(50821);
;// CONCATENATED MODULE: ./src/tasks/write/fix/repairs.ts




const isUnreadable = ({ text, cut }) => cut === true || text.includes('\ufffd');
function reword(commits, config, chosen) {
    const [messages, mentions] = [new Map(), new message_mentions/* HeaderMentions */.H()];
    for (const { hash, text } of commits) {
        const before = (0,parse/* normalise */.j7)(text);
        const followed = mentions.follow(before);
        const after = chosen.has(hash) ? (0,repair/* repairMessage */.Py)(followed, config, chosen.get(hash)) : followed;
        if (after !== before)
            messages.set(hash, after);
        mentions.add(hash, before, after);
    }
    return messages;
}
function chooseRepairs(commits, config, repairable, mayBump) {
    const effectOf = (0,effect/* effectOn */.N)(commits, config);
    const unreadable = commits.filter(isUnreadable).map(({ hash }) => hash);
    function attempt(repairs) {
        const messages = reword(commits, config, new Map(repairs));
        const { bumps, damaged } = effectOf(messages);
        const guessed = commits.filter(({ hash, text }) => bumps.has(hash) && !(0,repair/* bringsOutType */.cN)(text, messages.get(hash) ?? text, config));
        const harmed = new Set([
            ...damaged,
            ...(mayBump ? [] : guessed.map(({ hash }) => hash)),
            ...unreadable.filter(hash => messages.has(hash)),
        ]);
        return { messages, bumps, harmed };
    }
    const all = [...repairable].filter(([hash]) => !unreadable.includes(hash));
    const first = attempt(all);
    if (first.harmed.size === 0)
        return first;
    const rest = all.filter(([hash]) => first.messages.has(hash) && !first.harmed.has(hash));
    const second = attempt(rest);
    if (second.harmed.size === 0)
        return second;
    const chosen = [];
    for (const repair of rest)
        if (attempt([...chosen, repair]).harmed.size === 0)
            chosen.push(repair);
    return attempt(chosen);
}

;// CONCATENATED MODULE: ./src/tasks/write/fix/plan.ts










function commitsToCopy(commits, messages) {
    const mentions = new message_mentions/* HashMentions */.a(commits.map(({ hash }) => hash));
    const copied = new Set(messages.keys());
    for (const { hash, parents, text } of commits)
        if ([...parents, ...mentions.in(text)].some(other => copied.has(other)))
            copied.add(hash);
    return commits.filter(({ hash }) => copied.has(hash));
}
async function planRewording(repository, config, request) {
    const [place, range] = await Promise.all([(0,git_place/* readPlace */.yI)(repository), (0,lint.rangeToLint)(repository, config, request)]);
    (0,guards/* requireNoOperation */._6)(place);
    const [branch, tip] = [(0,guards/* requireBranch */.oz)(place), place.head ?? range.head];
    if (range.head !== tip && !(await (0,refs.isAncestor)(repository, range.head, tip)))
        throw new errors/* UsageError */.eb(`--to: ${(0,util_text/* quote */.hD)(request.to ?? '')} is not on the current branch. Switch to its branch first.`);
    const report = await (0,lint.lintRange)(repository, config, range, request.unsafe ? 'everything' : 'verdict');
    const most = range.last && range.head === tip ? 1 : undefined;
    const commits = await (0,git_commits/* readRange */.qX)(repository, { head: tip, exclude: range.exclude }, most);
    const judged = report.commits.flatMap(({ hash, skipped, detected }) => hash === null || skipped ? [] : [{ hash, detected }]);
    const guesses = new Map(judged.map(({ hash, detected }) => [hash, detected]));
    const guessed = chooseRepairs(commits, config, guesses, true);
    const { messages, bumps } = request.unsafe
        ? guessed
        : chooseRepairs(commits, config, new Map(judged.map(({ hash }) => [hash, null])), false);
    const guessable = judged.filter(({ hash }) => messages.get(hash) !== guessed.messages.get(hash)).length;
    const rewritten = commitsToCopy(commits, messages);
    const hashes = rewritten.map(({ hash }) => hash);
    const published = await (0,guards/* publishedAmong */.ro)(repository, hashes);
    if (published.length > 0 && !request.published) {
        const which = `${(0,util_text/* plural */.LS)(published.length, 'commit')} (${(0,util_text/* listing */.RR)(published.map(util_text/* shortHash */.BC), { most: 3 })})`;
        throw new errors/* CannotError */.ML(`This would rewrite ${which} that a remote has. If nobody builds on the branch, add \`--published\` and then push with \`--force-with-lease\`.`);
    }
    (0,prepare/* requireUntagged */.Nz)(place, hashes, 'Start after the tag, with `--from`.');
    return { branch, tip, commits, messages, rewritten, bumps, published: published.length > 0, guessable };
}


/***/ })

};
;