"use strict";
exports.id = 2287;
exports.ids = [2287,5341];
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

/***/ 53143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b6: function() { return /* binding */ removedOptions; },
/* harmony export */   c6: function() { return /* binding */ isActionManifest; },
/* harmony export */   wQ: function() { return /* binding */ inputOn; },
/* harmony export */   wi: function() { return /* binding */ flagOn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26463);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24964);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _diff_logic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38578);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60073);







const MAY_DEFINE_FLAG = /ption\(|--[a-z]|[fF]lags?[.(]|long\b|type: ["']/;
const SHORT_FLAG = /(?:["']-\w["'],\s{1,40})?["'`](?:-\w[, |]{1,3})?/;
const GO_FLAG_SET = /\bflags?|Flags\(\)/;
const FLAG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:[oO]ption|add_argument|\.on)\(\s{0,40}${SHORT_FLAG}--([a-z][\w-]*)`, /\.option\(\s{0,40}["']([a-z][\w-]+)["'], \{/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `${GO_FLAG_SET}\.(?:String|Bool|U?[iI]nt|Float|Duration)\w*\((?:&[\w.]+, )?"([\w-]+)", `, /(?:\bcase |(?:argv|args)\.includes\(|\barg ===? )["']--([a-z][\w-]*)["']/, /(?:\.long\(|\blong = )"([\w-]+)"/), 'g');
const BARE_FLAG = /^[ \t]+(?:["']-\w["'], )?["'](?:-\w, )?--([a-z][\w-]*)(?: [<[][\w.]+[>\]])?["'][,)]$/gm;
const FLAG_ENTRY = /^\s{1,12}["']?([a-z][\w-]*)["']?: \{\s{1,20}type: ["'](?:boolean|string|number)/gm;
const TAKES_ENTRIES = /\b(?:parseArgs|meow)\(/;
const BUILDS_PARSER = /parser|parse_arg|^program\b/i;
function namesMatched(code, patterns) {
    return patterns.flatMap(pattern => pattern ? Array.from(code.matchAll(pattern), match => match.slice(1).join('')) : []);
}
function flagOn(line) {
    const [name] = MAY_DEFINE_FLAG.test(line) ? namesMatched(line, [FLAG, BARE_FLAG]) : [];
    return name && `--${name}`;
}
const mayHaveFlags = ({ removed }) => removed.some(line => MAY_DEFINE_FLAG.test(line));
function flagsIn(path, { heading, removed }) {
    const code = (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, removed).join('\n');
    const patterns = [FLAG, BUILDS_PARSER.test(heading) && BARE_FLAG, TAKES_ENTRIES.test(heading) && FLAG_ENTRY];
    return namesMatched(code, patterns);
}
const simplified = (flag) => flag
    .replace(/^(?:--)?(?:no-)?/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
const writtenWords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => {
    const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added'));
    return new Set(lines
        .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
        .map(simplified));
});
function isInCommand(path, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project);
    return owner ? !(0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path);
}
function removedFlags(file, project, change) {
    if (/\.[cm]?[jt]sx?$/.test(file.path) && !isInCommand(file.path, project))
        return [];
    return file.hunks.filter(mayHaveFlags).flatMap(hunk => flagsIn(file.path, hunk)
        .filter(name => !writtenWords(change).has(simplified(name)))
        .map(name => ({
        what: 'the option',
        name: `--${name}`,
        file: file.path,
        line: Math.max(1, hunk.start),
    })));
}
const ATTRIBUTE = /^(?:description|default|required|deprecationMessage|value)$/;
function keysUnder(section, { text, within }) {
    const [, indent = '', key] = /^( {1,4})["']?([\w-]+)["']?:(?: \{.*)?$/.exec(text) ?? [];
    return key && within.startsWith(`${section}:`) && (indent.length < 3 || !ATTRIBUTE.test(key)) ? [key] : [];
}
const isActionManifest = ({ path }) => /(?:^|\/)action\.ya?ml$/.test(path);
const inputOn = (line) => keysUnder('inputs', line)[0];
function removedFromAction(file) {
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added');
    return ['input', 'output'].flatMap(noun => {
        const keysIn = (line) => keysUnder(`${noun}s`, line);
        const moved = added.some(({ text }) => /^\w+:$/.test(text));
        const kept = new Set(added
            .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
            .map(key => key.toLowerCase()));
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()));
    });
}
const keyOf = (line) => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? '';
const ENTRY_KEY = /main|module|types|bin|import|require|default|node|browser/;
const COMMAND_FILE = /(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)/;
const COMMAND = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^\s*"(?!${ENTRY_KEY}")[\w-]+": ?"${COMMAND_FILE}"`;
function removedCommands(file, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(file.path, project);
    if (!owner || (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) || file.path !== (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(owner.path, 'package.json'))
        return [];
    const { bin } = owner.manifest;
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added').map(({ text }) => keyOf(text));
    return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, 'the command', ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []), name => added.includes(name) || !(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(bin) || name in bin);
}
function removedOptions(change, project) {
    if (change.files.some(({ cut }) => cut))
        return [];
    const found = change.files.flatMap(file => {
        if (file.deleted === 0)
            return [];
        if (file.path.endsWith('package.json'))
            return removedCommands(file, project);
        if (!(0,_diff_logic_js__WEBPACK_IMPORTED_MODULE_3__/* .isProduct */ .gD)(file))
            return [];
        const isAction = isActionManifest(file) && file.status !== 'deleted';
        return isAction ? removedFromAction(file) : removedFlags(file, project, change);
    });
    return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()];
}


/***/ }),

/***/ 60073:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: function() { return /* binding */ isPrivate; },
/* harmony export */   k3: function() { return /* binding */ removals; },
/* harmony export */   zo: function() { return /* binding */ codeLines; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);

const LONGEST_LINE = 2000;
function codeLines({ path, hunks }, side) {
    return hunks.flatMap(hunk => {
        let within = hunk.heading;
        return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, hunk[side]).map((whole, at) => {
            const text = whole.slice(0, LONGEST_LINE);
            if (/^[A-Za-z_$]/.test(text))
                within = text;
            return { text, within, line: Math.max(1, hunk.start + (side === 'added' ? at : 0)) };
        });
    });
}
function removals(file, what, namesIn, stays) {
    return codeLines(file, 'removed').flatMap(line => namesIn(line)
        .filter(name => !stays(name))
        .map(name => ({ what, name, file: file.path, line: line.line })));
}
const isPrivate = ({ manifest }) => manifest.private === true || manifest.private === 'true';


/***/ }),

/***/ 60030:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: function() { return /* binding */ tagMismatch; },
/* harmony export */   Z0: function() { return /* binding */ releaseSurprise; },
/* harmony export */   hm: function() { return /* binding */ configChanged; }
/* harmony export */ });
const releaseSurprise = {
    name: 'release-surprise',
    urgent: true,
    on: 'run',
    reason: 'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken. It also gives the reason why a release is held back, which happens at any level of this rule.',
    cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant and is not held back, go ahead.',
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

/***/ 44077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BreakFinder: function() { return /* binding */ BreakFinder; },
  languagesOf: function() { return /* binding */ languagesOf; },
  stagedBreaks: function() { return /* binding */ stagedBreaks; }
});

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(53143);
// EXTERNAL MODULE: ./src/languages/api/readers.ts
var readers = __webpack_require__(17308);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/api/folders.ts
var folders = __webpack_require__(88988);
// EXTERNAL MODULE: ./src/tasks/api/releases.ts
var releases = __webpack_require__(62879);
;// CONCATENATED MODULE: ./src/tasks/api/runs.ts
const SHORT_RANGE = 200;
const RUN_LENGTHS = [Infinity, 256, 16];
function runsOf(commits, tagged) {
    const runs = new Map();
    if (commits.length <= SHORT_RANGE)
        return runs;
    let [open, length] = [[], 0];
    for (const { hash, parents } of commits) {
        const [parent] = parents;
        if (!parent || parents.length > 1)
            continue;
        if (open[0]?.to !== parent || tagged.has(parent))
            length = 0;
        open = RUN_LENGTHS.map((most, at) => (length % most > 0 && open[at]) || { from: parent, to: hash });
        for (const run of open)
            run.to = hash;
        runs.set(hash, open);
        length++;
    }
    const sizes = new Map();
    for (const own of runs.values())
        for (const run of own)
            sizes.set(run, (sizes.get(run) ?? 0) + 1);
    const isWorthIt = (run, at, own) => (sizes.get(run) ?? 0) > 2 && sizes.get(run) !== (own[at - 1] && sizes.get(own[at - 1] ?? run));
    return new Map(Array.from(runs, ([hash, own]) => [hash, own.filter(isWorthIt)]));
}

// EXTERNAL MODULE: ./src/tasks/api/trees.ts + 6 modules
var trees = __webpack_require__(35744);
;// CONCATENATED MODULE: ./src/tasks/api/breaks.ts








const languagesOf = (0,values/* memoize */.Bj)(({ paths }) => readers/* API_LANGUAGES */.n.filter(({ manifests }) => paths.some(path => manifests.test(path))));
function touchesSource({ files }, project) {
    return languagesOf(project).some(language => files.some(({ path, oldPath }) => (0,readers/* belongsTo */.g)(language, path) || (0,readers/* belongsTo */.g)(language, oldPath ?? '')));
}
class BreakFinder {
    constructor(repository, config, known) {
        this.repository = repository;
        this.config = config;
        this.known = known;
        this.findRuns = () => new Map();
        this.compareRun = (0,values/* memoize */.Bj)(async ({ from, to }) => {
            const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)]);
            const { libraries, gaps } = await this.trees.comparer.compare(before, after);
            return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) };
        });
        this.trees = new trees/* ApiTrees */.S(repository);
    }
    expect(commits, tags) {
        this.findRuns = () => runsOf(commits, new Set(tags.values()));
    }
    between(parent, commit, change, project) {
        return async (judged) => {
            const found = { breaks: [], gaps: [] };
            if (touchesSource(judged, project) && !(await this.isInSoundRun(found, commit))) {
                const [before, own] = await Promise.all([
                    this.trees.folder(parent),
                    commit && this.trees.folder(commit),
                ]);
                await this.addSymbols(found, parent, before, own || (0,folders/* withChanges */.AW)(before, change.files));
            }
            for (const removal of (0,options/* removedOptions */.b6)(judged, project))
                if (await this.wasReleased(removal, parent)) {
                    const { what, name, file, line } = removal;
                    found.breaks.push({ what, symbol: name, reason: 'was removed', file, line });
                }
            const isIgnored = ({ file }) => change.files.some(({ path }) => path === file) && !judged.files.some(({ path }) => path === file);
            return judged === change ? found : { ...found, breaks: found.breaks.filter(each => !isIgnored(each)) };
        };
    }
    async isInSoundRun(found, commit) {
        for (const run of (this.runs ??= this.findRuns()).get(commit ?? '') ?? []) {
            const { hasBreak, gaps } = await this.compareRun(run);
            found.gaps.push(...gaps);
            if (!hasBreak)
                return true;
        }
        return false;
    }
    async addSymbols(found, parent, before, after) {
        const { comparer } = this.trees;
        const { libraries, gaps } = await comparer.compare(before, after);
        found.gaps.push(...gaps);
        for (const { library, differences } of libraries) {
            let breaking = differences.filter(each => each.breaking);
            const release = breaking.length > 0 ? await this.releaseBefore(parent, library.path) : parent;
            if (release !== parent) {
                const since = await comparer.compare(await this.trees.folder(release), after, each => each === library);
                const broken = since.libraries.flatMap(each => each.differences).filter(each => each.breaking);
                const places = new Set(broken.map(({ keys }) => keys.join('\n')));
                breaking = breaking.filter(({ keys }) => places.has(keys.join('\n')));
                found.gaps.push(...since.gaps);
            }
            found.breaks = found.breaks.concat((0,trees/* changesOf */.f)(library, breaking));
        }
    }
    async wasReleased({ name, file }, parent) {
        const release = await this.releaseBefore(parent, (0,paths/* folderOf */.yS)(file));
        if (release === parent)
            return true;
        const blob = (0,folders/* blobAt */.hb)(await this.trees.folder(release), file);
        const [text] = await this.trees.texts(blob ? [blob] : []);
        return text?.split(/[^\w-]+/).some(word => word === name || `--${word}` === name) ?? false;
    }
    async releaseBefore(parent, path) {
        const { repository, config, known } = this;
        if (repository.shallow)
            return parent;
        this.reading ??=
            'history' in known
                ? Promise.resolve(known)
                : Promise.all(/* import() */[__webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(8720)]).then(__webpack_require__.bind(__webpack_require__, 88860)).then(({ Versions }) => Versions.read(repository, config, { tips: known }));
        return (0,releases/* lastReleaseIn */.R2)(await this.reading, parent, path) ?? parent;
    }
}
function stagedBreaks(repository, config, parent, project) {
    return (0,values/* memoize */.Bj)(async (change) => {
        const finder = new BreakFinder(repository, config, [parent]);
        try {
            return await finder.between(parent, null, change, project)(change);
        }
        finally {
            finder.trees.close();
        }
    });
}


/***/ }),

/***/ 25341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   raiseByApi: function() { return /* binding */ raiseByApi; },
/* harmony export */   readAndRaise: function() { return /* binding */ readAndRaise; }
/* harmony export */ });
/* harmony import */ var _engine_gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42661);
/* harmony import */ var _release_prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51151);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62879);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35744);
/* harmony import */ var _unreleased_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44913);






async function outgrownPrerelease(trees, releases, baseline) {
    const { graph, reached, tips } = releases.history;
    const { prerelease } = baseline.channel;
    if (prerelease === null || !baseline.candidate)
        return undefined;
    const last = baseline.tags.find(tag => graph.has(reached, tag.commit) && (0,_release_prerelease_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseNumber */ .m1)((0,_release_series_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenVersion */ .gf)(tag), prerelease) !== null);
    if (!last)
        return undefined;
    for (const tip of tips.filter(each => graph.has(graph.reachable([each]), last.commit))) {
        const { changes } = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .changesBetween */ .iv)(trees, [last.commit, tip], ({ path }) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .baselineAt */ .Zl)(releases, path) === baseline);
        if (changes.length > 0)
            return last.name;
    }
    return undefined;
}
async function raiseByApi(trees, releases, { bySeries }) {
    for (const [baseline, changes] of bySeries) {
        if (baseline.series.config.api !== 'raise')
            continue;
        const unexplained = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .unexplainedBreaks */ .s3)(trees, changes, releases.releaseCommits(baseline.unreleased));
        const changedAfter = await outgrownPrerelease(trees, releases, baseline);
        baseline.series.api = { bump: (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .bumpOf */ .uM)(changes), unexplained, changedAfter };
    }
}
async function readAndRaise(repository, releases) {
    const trees = new _trees_js__WEBPACK_IMPORTED_MODULE_4__/* .ApiTrees */ .S(repository);
    try {
        const unreleased = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .readUnreleased */ .H5)(trees, releases, (_, { series }) => series.config.api === 'raise');
        await raiseByApi(trees, releases, unreleased);
        return (0,_engine_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .apiGapLines */ .a)(unreleased.gaps);
    }
    finally {
        trees.close();
    }
}


/***/ }),

/***/ 44913:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: function() { return /* binding */ readUnreleased; },
/* harmony export */   Jk: function() { return /* binding */ NO_API; },
/* harmony export */   Sb: function() { return /* binding */ reportOn; },
/* harmony export */   iv: function() { return /* binding */ changesBetween; },
/* harmony export */   s3: function() { return /* binding */ unexplainedBreaks; },
/* harmony export */   uM: function() { return /* binding */ bumpOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62879);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35744);



const NO_API = { bySeries: new Map(), gaps: [] };
function bumpOf(changes) {
    return changes.some(({ breaking }) => breaking) ? 'major' : changes.length > 0 ? 'minor' : 'none';
}
function reportOn(changes) {
    return {
        bump: bumpOf(changes),
        changes: changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking)),
    };
}
async function changesBetween(trees, [from, to], isWanted) {
    const [before, after] = await Promise.all([trees.folder(from), trees.folder(to)]);
    const { libraries, gaps } = await trees.comparer.compare(before, after, isWanted);
    return { changes: libraries.flatMap(({ library, differences }) => (0,_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .f)(library, differences)), gaps };
}
async function readUnreleased(trees, releases, isWanted = (_, { series }) => series.config.api !== 'off') {
    const found = await Promise.all(releases.history.tips.map(async (tip) => {
        const libraries = await trees.comparer.librariesIn(await trees.folder(tip));
        const wanted = libraries.filter(library => isWanted(library, (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineAt */ .Zl)(releases, library.path)));
        return Promise.all(Array.from((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(wanted, ({ path }) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineAt */ .Zl)(releases, path)), async ([baseline, own]) => {
            const start = (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .startOfUnreleased */ .MG)(releases, baseline, tip);
            const since = start && (await changesBetween(trees, [start, tip], library => own.includes(library)));
            return { baseline, changes: [], gaps: [], ...since };
        }));
    }));
    const bySeries = Array.from((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(found.flat(), ({ baseline }) => baseline), ([baseline, sides]) => {
        const changes = sides.flatMap(side => side.changes);
        const once = new Map(changes.map(each => [`${each.package} ${each.symbol} ${each.reason} ${each.file}`, each]));
        return [baseline, Array.from(once.values())];
    });
    return { bySeries: new Map(bySeries), gaps: found.flat().flatMap(({ gaps }) => gaps) };
}
async function unexplainedBreaks(trees, changes, commits) {
    let open = changes.filter(({ breaking }) => breaking);
    for (const { hash, source, breaking } of commits) {
        const [parent] = source.parents;
        if (!breaking || open.length === 0 || !hash || !parent)
            continue;
        const made = await changesBetween(trees, [parent, hash], ({ name }) => open.some(each => each.package === name));
        const declared = new Set(made.changes.filter(each => each.breaking).map(({ symbol }) => symbol));
        for (const name of source.text.match(/[\w$]+(?:(?:\.|::)[\w$]+)+|(?<=`)[\w$]+(?=[`(])/g) ?? [])
            declared.add(name);
        open = open.filter(({ symbol }) => !declared.has(symbol));
    }
    return open;
}


/***/ }),

/***/ 30168:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: function() { return /* binding */ checkRepository; }
});

// EXTERNAL MODULE: ./src/analysis/advice/advise.ts + 1 modules
var advise = __webpack_require__(39879);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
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

// EXTERNAL MODULE: ./src/engine/enabled.ts
var enabled = __webpack_require__(49591);
// EXTERNAL MODULE: ./src/engine/gaps.ts
var engine_gaps = __webpack_require__(42661);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(85297);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(594);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/tasks/api/breaks.ts + 1 modules
var breaks = __webpack_require__(44077);
// EXTERNAL MODULE: ./src/tasks/api/raise.ts
var raise = __webpack_require__(25341);
// EXTERNAL MODULE: ./src/tasks/api/unreleased.ts
var api_unreleased = __webpack_require__(44913);
// EXTERNAL MODULE: ./src/tasks/release/check.ts + 2 modules
var check = __webpack_require__(97841);
// EXTERNAL MODULE: ./src/tasks/check/commits.ts
var check_commits = __webpack_require__(99071);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(60030);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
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
    const places = new Set(config.file === load/* CONFIG_INPUT */.sR ? [] : (0,load/* configPlaces */.fu)(folder));
    const inForce = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)];
    const isConfig = (file) => [file.path, file.oldPath ?? file.path].some(path => inForce.includes(path) || (places.has(path) && heldConfig(path, file)));
    const messages = files
        .filter(isConfig)
        .map(file => `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`);
    return (0,enabled/* runFindings */.OC)(config, run/* configChanged */.hm, 'config', messages);
}

// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/tasks/release/evidence.ts
var evidence = __webpack_require__(53915);
// EXTERNAL MODULE: ./src/tasks/release/versions.ts + 1 modules
var release_versions = __webpack_require__(88860);
;// CONCATENATED MODULE: ./src/tasks/check/history.ts






function hasLanded({ tag, direct, branch, primaryBranch, pullRequest }, onReleaseBranch) {
    return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true);
}
function tipsOf({ tips, primaryTip, head }, onReleaseBranch) {
    const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips];
    return all.toSorted((a, b) => Number(a === head) - Number(b === head));
}
function targetOf({ into, branch, primaryBranch, primaryTip }, onReleaseBranch) {
    return into ?? (onReleaseBranch || primaryTip === null ? branch : primaryBranch);
}
function onlyStart(graph, range) {
    const own = new Set(range);
    const starts = (0,values/* unique */.Am)(range.flatMap(hash => graph.parentsOf(hash)).filter(parent => !own.has(parent)));
    return starts.length === 1 ? starts[0] : undefined;
}
async function readCheckHistory(repository, config, request, reads, known) {
    const { head, branch, primaryBranch, tag, mayRelease } = request;
    const onReleaseBranch = (0,branches/* releasesAnything */.vh)(branch, primaryBranch, config.release);
    const tips = tipsOf(request, onReleaseBranch);
    const target = { branch: targetOf(request, onReleaseBranch), primaryBranch };
    const branchTip = mayRelease && onReleaseBranch ? known.branchTip : undefined;
    const anchor = head ?? tips[0];
    const reading = anchor === undefined
        ? Promise.resolve(null)
        : (0,git_tree.readTree)(repository, anchor).then(tree => (0,git_tree.readProject)(repository, tree, reads));
    const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter((id) => typeof id === 'string' && !tips.includes(id));
    const [project, versions] = await Promise.all([
        reading,
        release_versions.Versions.read(repository, config, { tips, others, tag, target, tags: known.tags, project: reading }),
    ]);
    const { graph } = versions.history;
    const given = request.exclude === 'released' ? [] : request.exclude;
    const exclude = request.exclude === 'released' || request.alsoReleased ? [...given, ...versions.lastReleases()] : given;
    const linted = head === null ? [] : graph.range([head], exclude);
    const [base] = await Promise.all([
        head === null ? null : (onlyStart(graph, linted) ?? (0,refs.mergeBase)(repository, head, exclude)),
        versions.load([versions.root, ...versions.packages], linted),
    ]);
    await repository.fetchTrees?.([
        ...versions.storedCommits(linted).flatMap(({ hash, parents }) => [hash, ...parents]),
        ...tips,
        ...versions.lastReleases(),
    ]);
    const ofBranch = branchTip === undefined ? null : graph.reachable(branchTip === null ? [] : [branchTip]);
    const branchHas = ofBranch ? (commit) => graph.has(ofBranch, commit) : undefined;
    const occasion = {
        branch,
        primaryBranch,
        mayRelease,
        branchHas,
        ...(project && (await (0,evidence/* evidenceIn */.n)(repository, project, versions))),
    };
    return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion };
}

// EXTERNAL MODULE: ./src/rules/load.ts
var rules_load = __webpack_require__(41879);
;// CONCATENATED MODULE: ./src/tasks/check/waivers.ts

async function waiveByLabels(config, { commits, titled }, { pullRequest, stored, readLabels }) {
    if (config.ignore.labels.length === 0)
        return { commits, titled };
    const waiving = new Set(config.ignore.labels.map(label => label.toLowerCase()));
    const findRule = await (0,rules_load/* ruleFinder */.P)(config, false);
    const isOnMessage = ({ rule }) => findRule(rule)?.on === 'message';
    const faulty = commits.flatMap(({ hash, findings }) => (hash && findings.some(isOnMessage) ? [hash] : []));
    const found = pullRequest ? undefined : await readLabels?.(stored, faulty);
    const waive = (report) => {
        const labels = pullRequest?.labels ?? found?.labels.get(report.hash ?? '');
        const waivedBy = labels?.find(label => waiving.has(label.toLowerCase()));
        if (waivedBy === undefined)
            return report;
        const findings = report.findings.filter(finding => !isOnMessage(finding));
        return { ...report, skipped: true, waivedBy, body: null, detected: null, findings };
    };
    return { commits: commits.map(waive), titled: titled && waive(titled), gap: found?.gap };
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
    const advice = (0,advise/* advise */.T)({
        work: { files, headers, grammar: versions.history.grammar },
        situation,
        ...setting,
    });
    const isMajor = advice.git_strategy_recommendation.analysis.scope === 'major';
    return { advice, split: isMajor ? splitLines(commits, files) : [] };
}
async function checkRepository(repository, given, request, { now, folder = '', readLabels, ...known }) {
    const { head, branch, pullRequest } = request;
    const config = pullRequest?.draft ? await (0,enabled/* forDraft */.BT)(given) : given;
    const gaps = new engine_gaps/* Gaps */.U(config, [...request.gaps, ...(config.release.imported?.gaps ?? [])]);
    const judge = await engine_judge/* Judge */.I.under(config, 'everything', gaps);
    const history = await readCheckHistory(repository, config, request, judge.reads, known);
    const { project, versions, linted, base, landed, occasion } = history;
    const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null;
    const contentOnly = title !== null && config.lint === 'title';
    const finder = new breaks.BreakFinder(repository, config, versions);
    finder.expect(versions.storedCommits(linted), versions.history.tags);
    async function judgeAll() {
        const [commits, change] = await Promise.all([
            (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project, branch, contentOnly, finder }, versions.storedCommits(linted)),
            head === null || linted.length === 0
                ? { files: [] }
                : (0,diff/* readChangeBetween */.f4)(repository, base, head, project),
        ]);
        const readBreaks = base && head && project ? finder.between(base, head, change, project) : undefined;
        const suffix = pullRequest ? (pullRequest.suffix ?? (0,pull_number/* pullSuffix */.fs)(pullRequest.number)) : '';
        const titled = title
            ? await judge.judge({ commit: title, change, readBreaks, project, branch, source: 'title', suffix })
            : undefined;
        const hasNoLibrary = project && versions.history.tips.every(tip => tip === head) && (0,breaks.languagesOf)(project).length === 0;
        const unreleased = hasNoLibrary ? api_unreleased/* NO_API */.Jk : await (0,api_unreleased/* readUnreleased */.H5)(finder.trees, versions);
        await (0,raise.raiseByApi)(finder.trees, versions, unreleased);
        gaps.noteApi(unreleased.gaps);
        const api = unreleased.bySeries.size > 0 ? (0,api_unreleased/* reportOn */.Sb)([...unreleased.bySeries.values()].flat()) : undefined;
        return { commits, change, titled, api };
    }
    const { change, api, ...unwaived } = await judgeAll().finally(() => {
        finder.trees.close();
    });
    const stored = versions.storedCommits(linted);
    const { commits, titled, gap } = await waiveByLabels(config, unwaived, { pullRequest, stored, readLabels });
    const merged = pullRequest?.merged === true;
    const planned = (0,check/* planCheck */.Iw)(versions, config, { linted, title, change, merged }, occasion);
    const { plans, counted, bump, waiting } = planned;
    const judged = titled && commits.length > 0 ? [...commits, titled] : commits;
    const findings = [
        ...(await (0,enabled/* branchFindings */.xH)(config, request, judged)),
        ...(pullRequest ? configFindings(config, change, folder) : []),
        ...planned.findings,
    ];
    const verdict = (0,report/* buildReport */.FK)(config, {
        commits,
        title: titled,
        findings,
        gaps: [...gaps.list(), ...(gap ? [gap] : []), ...versions.gaps()],
    });
    const failed = !verdict.valid && config.mode === 'strict';
    const release = (0,check/* describePlans */.IX)(plans, versions, { ...occasion, failed });
    const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now });
    const range = {
        from: base,
        to: head,
        bump,
        waiting,
        branch,
        landed,
        pullRequest: pullRequest?.number ?? null,
        split,
    };
    return {
        report: { ...verdict, range, release, ...(api && { api }), advice },
        plans,
        work: { counted, change },
    };
}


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

/***/ 97110:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ currentTime; }
/* harmony export */ });
function currentTime({ SOURCE_DATE_EPOCH: seconds = '', }) {
    return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}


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


/***/ }),

/***/ 26463:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ packageOf; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


const byFolder = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ packages }) => new Map(packages.map(member => [member.path, member])));
function packageOf(path, project) {
    for (let folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)) {
        const found = byFolder(project).get(folder);
        if (found || folder === '')
            return found;
    }
}


/***/ })

};
;