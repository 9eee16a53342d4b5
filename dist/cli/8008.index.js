"use strict";
exports.id = 8008;
exports.ids = [8008];
exports.modules = {

/***/ 39879:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: function() { return /* binding */ advise; }
});

// EXTERNAL MODULE: ./src/message/header.ts
var message_header = __webpack_require__(30274);
// EXTERNAL MODULE: ./src/analysis/advice/branch-name.ts
var branch_name = __webpack_require__(82271);
// EXTERNAL MODULE: ./src/analysis/advice/estimate.ts
var estimate = __webpack_require__(33661);
// EXTERNAL MODULE: ./src/analysis/advice/measure.ts
var measure = __webpack_require__(66439);
;// CONCATENATED MODULE: ./src/analysis/advice/strategy.ts
function bySize(size, workType, onPrimary) {
    const branch = onPrimary ? 'create-feature-branch' : 'use-current-branch';
    switch (size) {
        case 'trivial': {
            const stays = !onPrimary && (workType === 'code' || workType === 'mixed');
            return { branch: stays ? branch : 'direct-commit', push: 'stay-local', pr: 'no-pr-needed' };
        }
        case 'minor': {
            const pr = workType === 'documentation' ? 'no-pr-needed' : 'consider-pr';
            return { branch, push: 'push-after-review', pr };
        }
        case 'moderate':
            return { branch, push: 'push-now', pr: 'create-pr' };
        case 'major':
            return { branch: 'create-feature-branch', push: 'push-now', pr: 'create-pr' };
    }
}
function chooseActions(size, workType, { branch, primaryBranch, hasRemote, stage }) {
    const actions = bySize(size, workType, branch === primaryBranch);
    const warnings = [];
    function override(key, action, because) {
        const message = `${because}, so ${actions[key]} becomes ${action}.`;
        if (actions[key] !== action)
            warnings.push({ code: 'CONSISTENCY_OVERRIDE', message });
        actions[key] = action;
    }
    if (!hasRemote)
        override('push', 'stay-local', 'There is no remote');
    if (!hasRemote && actions.pr === 'create-pr')
        override('pr', 'consider-pr', 'There is no remote');
    if (branch === null)
        override('branch', 'create-feature-branch', 'The head is detached');
    else if (stage === 'committed' && branch !== primaryBranch)
        override('branch', 'use-current-branch', 'The work is already committed on this branch');
    return { actions, warnings };
}
const NOTHING_TO_DO = {
    branch: {
        action: 'use-current-branch',
        suggested_name: null,
        rationale: 'The work has landed, so it needs no branch.',
    },
    push: { action: 'stay-local', rationale: 'The work has landed, so this advice asks for no push.' },
    pr: { action: 'no-pr-needed', rationale: 'The work has landed, so it needs no pull request.' },
};
const ACTION_PHRASES = {
    'direct-commit': 'commit it directly',
    'use-current-branch': 'keep it on this branch',
    'create-feature-branch': 'give it a branch of its own',
    'stay-local': 'keep it local for now',
    'push-after-review': 'push once you have read it through',
    'push-now': 'push it now',
    'no-pr-needed': 'no pull request is needed',
    'consider-pr': 'consider a pull request',
    'create-pr': 'open a pull request',
};
const MEANINGS = {
    trivial: {
        branch: 'is easy to check and to undo',
        push: 'would cost little to redo',
        pr: 'leaves little to review',
    },
    minor: {
        branch: 'is small, but worth keeping apart',
        push: 'is quick to read through',
        pr: 'is quick to review',
    },
    moderate: {
        branch: 'is enough to disturb other work',
        push: 'is worth a backup',
        pr: 'deserves a second reader',
    },
    major: {
        branch: 'needs room of its own',
        push: 'is too much to keep on one machine',
        pr: 'needs a review',
    },
};
function explainActions(actions, size, figures, name, hasRemote) {
    const rationale = (key, more = '') => `A ${size} change of ${figures} ${MEANINGS[size][key]}: ${ACTION_PHRASES[actions[key]]}${more}.`;
    const creates = actions.branch === 'create-feature-branch';
    const smaller = size === 'major' ? ', and see whether it can go in as several smaller pull requests' : '';
    const noRemote = hasRemote || size === 'trivial' ? '' : ', because there is no remote yet';
    return {
        branch: {
            action: actions.branch,
            suggested_name: creates ? name : null,
            rationale: rationale('branch', creates ? `, such as ${name}` : ''),
        },
        push: { action: actions.push, rationale: rationale('push', noRemote) },
        pr: { action: actions.pr, rationale: rationale('pr', smaller) },
    };
}

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
;// CONCATENATED MODULE: ./src/analysis/advice/advise.ts







const CONFIDENCES = ['high', 'medium', 'low'];
const UNDECIDED = { branch: null, push: null, pr: null };
const NO_REPOSITORY = {
    branch: null,
    primaryBranch: 'main',
    hasRemote: false,
    stage: 'uncommitted',
};
const BEFORE_INIT = { branch: 'create-feature-branch', push: 'stay-local', pr: 'no-pr-needed' };
function nameSources(work) {
    if ('text' in work)
        return [work.text];
    const headers = work.headers.map(header => {
        const { prefix, type, scope, subject } = (0,message_header/* parseHeader */.RW)(header, work.grammar);
        return type === null ? header : `${type} ${prefix} ${scope ?? ''} ${subject}`;
    });
    const weightiest = headers.find(header => /^(?:feat|fix)\b/i.test(header)) ?? headers[0];
    const paths = work.files
        .toSorted((a, b) => (0,size/* linesChanged */.qm)([b]) - (0,size/* linesChanged */.qm)([a]))
        .slice(0, 5)
        .map(({ path }) => `${(0,util_paths/* nameOf */.Vb)((0,util_paths/* folderOf */.yS)(path))} ${(0,util_paths/* nameOf */.Vb)(path).replace(/\.\w+$/, '')}`);
    return [weightiest ?? '', ...paths];
}
function obstacle({ situation, work }) {
    if (situation === null) {
        const message = `This is not a git repository. Run \`git init\`${'text' in work ? ' before you start' : ', or go to one'}.`;
        return { code: 'GIT_NOT_INITIALIZED', message };
    }
    const { operation } = situation;
    return operation
        ? {
            code: `${operation.toUpperCase()}_IN_PROGRESS`,
            message: `A ${operation} is under way. Finish or abort it, and ask again.`,
        }
        : undefined;
}
function advise(input) {
    const { work, limits, now } = input;
    const situation = input.situation ?? NO_REPOSITORY;
    const { branch, primaryBranch, hasRemote, stage } = situation;
    const isPlan = 'text' in work;
    const { figures, isBlind } = isPlan ? (0,estimate/* estimate */.j)(work) : { figures: (0,measure/* measure */.xP)(work.files), isBlind: false };
    const { size, warnings: onSize } = isBlind
        ? { size: 'minor', warnings: [] }
        : (0,measure/* sizeOf */.$d)(figures, limits);
    const has = (code) => onSize.some(warning => warning.code === code);
    const described = figures.lockfilesOnly
        ? 'lockfiles alone'
        : `${isPlan ? 'about ' : ''}${(0,measure/* describeFigures */.pU)(figures)}`;
    const blocked = obstacle(input);
    const isUndecided = blocked !== undefined && (input.situation !== null || !isPlan);
    function decide() {
        const warnings = blocked ? [blocked, ...onSize] : onSize;
        if (isUndecided)
            return { strategy: UNDECIDED, warnings, summary: blocked.message };
        const summary = (steps) => !isPlan && work.files.length === 0
            ? 'There are no changes to advise on.'
            : `A ${size} change of ${described}${steps}.`;
        if (stage === 'landed')
            return { strategy: NOTHING_TO_DO, warnings, summary: summary('') };
        const { actions, warnings: overrides } = input.situation
            ? chooseActions(size, figures.workType, situation)
            : { actions: BEFORE_INIT, warnings: [] };
        const name = (0,branch_name/* branchName */.a)(nameSources(work), figures.workType);
        const steps = [actions.branch, actions.push, actions.pr].map(action => ACTION_PHRASES[action]);
        return {
            strategy: explainActions(actions, size, described, name, hasRemote),
            warnings: [...warnings, ...overrides],
            summary: summary(`: ${steps.join('; ')}`),
        };
    }
    const isUnusual = branch === null || input.situation?.hasCommits === false || has('LARGE_CHANGE');
    const doubts = Math.max(Number(isPlan) + Number(has('SCOPE_BOUNDARY')), Number(isUnusual));
    const confidence = isBlind || !input.situation ? 'low' : (CONFIDENCES[doubts] ?? 'low');
    const recommendation = {
        version: '1.0',
        timestamp: now.toISOString().replace(/\.\d+Z$/, 'Z'),
        mode: isPlan ? 'pre-work' : 'post-work',
        confidence: isUndecided ? 'none' : confidence,
        analysis: {
            files_changed: figures.files,
            lines_changed: figures.lines,
            directories_spanned: figures.directories,
            work_type: figures.workType,
            scope: size,
        },
        context: {
            current_branch: branch,
            primary_branch: primaryBranch,
            is_on_main: branch === primaryBranch,
            has_remote: hasRemote,
        },
        ...decide(),
    };
    return { git_strategy_recommendation: recommendation };
}


/***/ }),

/***/ 18008:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_advise; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/overrides.ts
var overrides = __webpack_require__(90423);
// EXTERNAL MODULE: ./src/render/advice.ts
var render_advice = __webpack_require__(54614);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
;// CONCATENATED MODULE: ./src/render/commands/advise.ts



function adviceLines({ git_strategy_recommendation: { summary, strategy, warnings, confidence }, }) {
    const name = strategy.branch?.suggested_name;
    return [
        `${summary}${confidence === 'high' || confidence === 'none' ? '' : ` (confidence: ${confidence})`}`,
        ...(name ? [`Start the branch with \`git switch -c ${name}\`.`] : []),
        ...warnings.filter(({ message }) => message !== summary).map(({ message }) => message),
    ];
}
function adviceFile(advice, format) {
    const masked = (0,mask/* maskData */.l)(advice);
    return format === 'json' ? `${JSON.stringify(masked, null, 2)}\n` : (0,render_advice/* renderAdviceYaml */.o)(masked);
}
function advicePage(advice, { format, detail }) {
    const yaml = adviceFile(advice, 'yaml');
    const document = { document: yaml, markdown: (0,markup/* codeBlock */.DV)(yaml.trimEnd(), 'yaml') };
    const lines = adviceLines(advice);
    if (format === 'yaml')
        return { json: advice, blocks: [document] };
    return {
        json: advice,
        blocks: format === 'text' && detail === 'quiet' ? [lines[0]] : [{ lines }, document],
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/analysis/advice/advise.ts + 1 modules
var advise = __webpack_require__(39879);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
;// CONCATENATED MODULE: ./src/git/untracked.ts





const BINARY_PROBE = 8000;
async function countLines(file) {
    const stats = await (0,promises_.lstat)(file);
    if (!stats.isFile() || stats.size > limits/* LIMITS */.b1.diffFileBytes)
        return Number(stats.isSymbolicLink());
    let lines = 0;
    let last;
    for await (const chunk of (0,external_node_fs_.createReadStream)(file)) {
        if (last === undefined && chunk.subarray(0, BINARY_PROBE).includes(records/* NUL */.wh))
            return 0;
        for (let at = chunk.indexOf(records/* NEWLINE */.Xy); at >= 0; at = chunk.indexOf(records/* NEWLINE */.Xy, at + 1))
            lines++;
        last = chunk.at(-1);
    }
    return last === undefined || last === records/* NEWLINE */.Xy ? lines : lines + 1;
}
async function readUntracked({ git, root }) {
    const counts = new Map();
    if (root === null)
        return counts;
    const paths = (0,records/* fieldsOf */.Pf)(await git.text(['ls-files', '--others', '--exclude-standard', '-z']));
    for (const path of paths)
        counts.set(path, await countLines((0,external_node_path_.join)(root, path)).catch(() => 0));
    return counts;
}

// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/tasks/check/advice.ts
















const HEADERS_READ = 50;
async function uncommitted(repository, { head }) {
    if (repository.root === null)
        return [];
    const [{ files }, untracked] = await Promise.all([
        (0,diff/* readWorkTreeChange */.Kc)(repository, head, null),
        readUntracked(repository),
    ]);
    return [
        ...files,
        ...[...untracked].map(([path, added]) => ({ path, kind: (0,kinds/* kindOfPath */.B)(path), added, deleted: 0 })),
    ];
}
async function committed(repository, place, { release }) {
    const { head, branch, primaryBranch, primaryTips, upstream, refs, remote } = place;
    const remoteTip = upstream?.tip ?? refs.remoteBranches.get((0,git_place/* remoteBranchName */.gN)(remote, branch ?? ''));
    const isPrimary = branch === primaryBranch;
    const hasLanded = remoteTip !== undefined && (isPrimary || (0,branches/* isReleaseBranch */.S9)(branch, primaryBranch, release));
    const exclude = hasLanded ? [remoteTip] : isPrimary ? [] : primaryTips;
    if (head === null || exclude.length === 0)
        return { files: [], headers: [] };
    const [base, commits] = await Promise.all([
        (0,git_refs.mergeBase)(repository, head, exclude),
        (0,git_commits/* readRange */.qX)(repository, { head, exclude }, HEADERS_READ),
    ]);
    if (base === null && repository.shallow)
        throw (0,git_repository.shallowError)('the start of this branch cannot be found');
    const { files } = await (0,diff/* readChangeBetween */.f4)(repository, base, head, null);
    return { files, headers: commits.map(({ text }) => (0,parse/* parseMessage */.vY)(text).header) };
}
async function adviseLocally(repository, config, { plan, now }) {
    const limits = config.advice;
    if (!repository)
        return (0,advise/* advise */.T)({ work: plan ?? { files: [], headers: [] }, situation: null, limits, now });
    const place = await (0,git_place/* readPlace */.yI)(repository);
    const { branch, primaryBranch, head, operation } = place;
    const situation = {
        branch,
        primaryBranch,
        hasRemote: place.remote !== null,
        hasCommits: head !== null,
        stage: 'uncommitted',
        operation: operation === 'merge' || operation === 'rebase' ? operation : null,
    };
    if (plan)
        return (0,advise/* advise */.T)({ work: plan, situation, limits, now });
    const tree = repository.root === null && head !== null ? (0,git_tree.readTree)(repository, head) : (0,git_tree.readIndex)(repository);
    const [pending, project] = await Promise.all([
        uncommitted(repository, place),
        tree.then(files => (0,git_tree.readProject)(repository, files)),
    ]);
    const { files, headers } = pending.length > 0 ? { files: pending, headers: [] } : await committed(repository, place, config);
    const work = {
        files: files.filter(({ path }) => !project.isMarkedGenerated(path)),
        headers,
        grammar: config.grammar,
    };
    const stage = headers.length > 0 ? 'committed' : 'uncommitted';
    return (0,advise/* advise */.T)({ work, situation: { ...situation, stage }, limits, now });
}
function saveAdvice(advice, path, render) {
    try {
        (0,external_node_fs_.writeFileSync)(path, render(advice));
        return advice;
    }
    catch (error) {
        const fallback = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'gitwise-')), (0,external_node_path_.basename)(path) || 'advice.yml');
        const message = `${(0,util_text/* quote */.hD)(path, 500)} cannot be written (${(0,errors/* codeOf */.$N)(error) ?? 'error'}), so the advice is in ${(0,util_text/* quote */.hD)(fallback, 500)}.`;
        const given = advice.git_strategy_recommendation;
        const warnings = [...given.warnings, { code: 'OUTPUT_FALLBACK', message }];
        const warned = { git_strategy_recommendation: { ...given, warnings } };
        (0,external_node_fs_.writeFileSync)(fallback, render(warned));
        return warned;
    }
}

// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __webpack_require__(97110);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/advise.ts







/* harmony default export */ var commands_advise = ((0,command/* defineCommand */.N)({
    summary: 'Say how big the work is, and whether it wants a branch and a pull request',
    examples: ['gitwise advise', 'gitwise advise --plan "Fix the rounding of totals" --files 4 --lines 120'],
    formats: ['yaml'],
    setup: command => command
        .option('--plan <text>', 'advise on work that is only planned')
        .option('--files <count>', 'with --plan: the files it will touch')
        .option('--lines <count>', 'with --plan: the lines it will add and delete')
        .option('--directories <count>', 'with --plan: the top-level folders it will span')
        .option('--output <file>', 'also write the document to this file'),
    async run(session, flags) {
        const counts = ['files', 'lines', 'directories'].flatMap(name => flags[name] === undefined ? [] : [[name, (0,overrides/* parseCount */.zq)(`--${name}`, flags[name])]]);
        if (flags.plan === undefined && counts[0])
            throw new errors/* UsageError */.eb(`--${counts[0][0]} describes planned work. Add \`--plan "what you will do"\`.`);
        const plan = flags.plan === undefined ? undefined : { text: flags.plan, ...Object.fromEntries(counts) };
        const [repository, config] = await Promise.all([session.findRepository(), session.config()]);
        const advice = await adviseLocally(repository, config, { plan, now: (0,clock/* currentTime */.$)(session.io.env) });
        const shown = flags.output === undefined
            ? advice
            : saveAdvice(advice, (0,external_node_path_.resolve)(session.cwd, flags.output), saved => adviceFile(saved, session.format));
        session.print(advicePage(shown, session));
    },
}));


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

/***/ 97110:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ currentTime; }
/* harmony export */ });
function currentTime({ SOURCE_DATE_EPOCH: seconds = '', }) {
    return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}


/***/ })

};
;