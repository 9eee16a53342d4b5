"use strict";
exports.id = 3213;
exports.ids = [3213];
exports.modules = {

/***/ 23213:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_bisect; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/commit.ts
var render_commit = __webpack_require__(27147);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/bisect.ts



const FILES_SHOWN = 8;
const stepsFor = (commits) => Math.ceil(Math.log2(Math.max(1, commits)));
const remaining = (left) => `${(0,util_text/* plural */.LS)(left, 'commit')} left, about ${(0,util_text/* plural */.LS)(stepsFor(left), 'step')}`;
const planJson = ({ good, bad, commits, command }) => ({ good, bad, commits, command });
function bisectPlanPage(plan) {
    const { goodName, badName, commits, home } = plan;
    const how = plan.command === null ? 'asking you' : `running ${(0,util_text/* quote */.hD)(plan.command, 300)} on both ends and then`;
    const lines = [
        `Search the ${(0,util_text/* plural */.LS)(commits, 'commit')} from ${goodName} to ${badName}, ${how} about ${(0,util_text/* plural */.LS)(stepsFor(commits), 'time')}.`,
        `Each is checked out in this folder, and ${(0,util_text/* quote */.hD)(home.branch ?? (0,util_text/* shortHash */.BC)(home.head))} again at the end.`,
    ];
    return {
        json: { ...planJson(plan), done: false },
        blocks: [{ lines }],
        spaced: true,
    };
}
function releaseSentence({ release, prerelease, hasReleases }) {
    if (release !== null)
        return `The first release that had it is ${(0,util_text/* quote */.hD)(release)}${prerelease === null ? '' : `, and before that the prerelease ${(0,util_text/* quote */.hD)(prerelease)}`}.`;
    if (prerelease !== null)
        return `No stable release has it yet. The first prerelease that had it is ${(0,util_text/* quote */.hD)(prerelease)}.`;
    return hasReleases ? 'No release has it yet.' : '';
}
function culpritBlocks(culprit, output) {
    const { hash, header, author, parents, files, reason, breaking } = culprit;
    const isMerge = parents.length > 1;
    const rows = files.slice(0, FILES_SHOWN).map(file => [file.path, (0,render_commit/* sizeOf */.$d)(file)]);
    if (files.length > FILES_SHOWN)
        rows.push([`and ${files.length - FILES_SHOWN} more`, '']);
    const revert = (0,page/* command */.G5)('git', 'revert', ...(isMerge ? ['-m', '1'] : []), (0,util_text/* shortHash */.BC)(hash));
    return [
        { heading: `The first bad commit is ${(0,render_commit/* mention */.lE)(culprit)}` },
        `By ${(0,util_text/* quote */.hD)(author)} on ${(0,render_commit/* dayOf */.kb)(culprit)}. ${(0,render_commit/* reasonSentence */.Ux)(reason, header)}`,
        breaking && 'It is marked as breaking, so the change may be meant.',
        isMerge && 'It is a merge of sides that each work alone: the fault lies in how they combine.',
        releaseSentence(culprit),
        { heading: `It changed ${(0,util_text/* plural */.LS)(files.length, 'file')}` },
        { columns: ['File', 'Lines'], rows },
        output.length > 0 && { heading: 'What the command last printed there' },
        { code: output },
        { heading: 'Next' },
        `Read it with ${(0,page/* command */.G5)('git', 'show', (0,util_text/* shortHash */.BC)(hash))}, or undo it with ${revert}.`,
    ];
}
const suspectBlocks = (suspects) => [
    { heading: `The first bad commit is one of these ${suspects.length}` },
    {
        columns: ['Commit', 'Date', 'Subject'],
        rows: suspects.map(commit => [(0,util_text/* shortHash */.BC)(commit.hash), (0,render_commit/* dayOf */.kb)(commit), (0,util_text/* shorten */.ml)(commit.header, 300)]),
    },
];
function bisectResultPage(plan, result, isQuiet) {
    const { culprit, suspects, trials } = result;
    const notes = [...plan.good, plan.bad]
        .filter(hash => trials.get(hash)?.verdict === 'skip')
        .map(hash => `The command could not test ${(0,util_text/* shortHash */.BC)(hash)}, so that end is taken on trust.`);
    const found = culprit
        ? culpritBlocks(culprit, trials.get(culprit.hash)?.output ?? [])
        : suspectBlocks(suspects);
    const tested = [...trials].map(([hash, { verdict }]) => ({ hash, verdict }));
    return {
        json: { ...planJson(plan), done: true, culprit, suspects, tested, notes },
        blocks: isQuiet ? suspects.map(render_commit/* mention */.lE) : [...found, ...notes],
    };
}

// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js
var io = __webpack_require__(88701);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
;// CONCATENATED MODULE: ./src/tasks/branch/bisect/trial.ts










const SKIP = 125;
const CANNOT_START = [126, 127];
const ENDED = ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM', 129, 130, 137, 143];
const OUTPUT_KEPT = 65_536;
const LINES_KEPT = 10;
const LAST_OUTPUT_MILLISECONDS = 200;
const isShellLine = (words) => words.length === 1 && /[\s|&;<>$]/.test(words[0] ?? '');
const commandLine = (words) => isShellLine(words) ? words.join('') : words.map(page/* shellWord */.r7).join(' ');
async function shellLineFor(words) {
    const [program = '', ...args] = words;
    if (isShellLine(words))
        return program;
    const found = process.platform === 'win32' ? await (0,io/* which */.K7)(program) : '';
    if (!/\.(?:cmd|bat)$/i.test(found))
        return null;
    return [found, ...args].map(word => `"${word.replaceAll('"', '""')}"`).join(' ');
}
async function run(words, { cwd, env, signal }) {
    const line = await shellLineFor(words);
    const [program = '', ...args] = line === null ? words : [line];
    signal.throwIfAborted();
    const child = (0,external_node_child_process_.spawn)(program, args, { cwd, env, shell: line !== null, stdio: ['ignore', 'pipe', 'pipe'] });
    const stop = () => void child.kill();
    signal.addEventListener('abort', stop);
    let output = '';
    for (const stream of [child.stdout, child.stderr])
        stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-OUTPUT_KEPT)));
    const closed = new Promise(resolve => child.on('close', resolve));
    const end = await (0,external_node_events_.once)(child, 'exit').then(() => child.exitCode ?? child.signalCode ?? 0, (error) => (0,errors/* codeOf */.$N)(error) ?? 'ERROR');
    await Promise.race([closed, (0,promises_.setTimeout)(LAST_OUTPUT_MILLISECONDS)]);
    signal.removeEventListener('abort', stop);
    child.stdout.destroy();
    child.stderr.destroy();
    return { end, output };
}
async function tryCommand(words, hash, options) {
    const { end, output } = await run(words, options);
    await (0,signals/* throwIfStopped */.$J)(options.signal, ENDED.includes(end) ? null : 0);
    const lines = (0,mask/* mask */.dK)((0,external_node_util_.stripVTControlCharacters)(output))
        .split(/[\r\n]/)
        .filter(line => line.trim() !== '')
        .slice(-LINES_KEPT)
        .map(line => (0,util_text/* shorten */.ml)(line, 200));
    const at = `${(0,util_text/* quote */.hD)(commandLine(words), 200)} at ${(0,util_text/* shortHash */.BC)(hash)}`;
    if (typeof end === 'string' ? end.startsWith('E') : CANNOT_START.includes(end)) {
        const cause = typeof end === 'number' ? `exit code ${end}` : end.replace('ENOENT', 'not found');
        const lastWords = lines.slice(-1).map(line => `: ${(0,util_text/* quote */.hD)(line, 200)}`);
        throw new errors/* CannotError */.ML(`Could not start ${at} (${cause})${lastWords.join('')}. Check the command, and keep a script outside the repository so that every commit has it.`);
    }
    if (ENDED.includes(end))
        throw new errors/* CannotError */.ML(`Something ended ${at} (${end}), so there is no verdict. Run this again.`);
    return { verdict: end === 0 ? 'good' : end === SKIP ? 'skip' : 'bad', output: lines };
}

;// CONCATENATED MODULE: ./src/tasks/branch/bisect/plan.ts








async function planBisect(repository, given) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    (0,guards/* requireNoOperation */._6)(place);
    const [good, bad] = await Promise.all([
        (0,refs.resolveCommit)(repository, given.good, '--good'),
        (0,refs.resolveCommit)(repository, given.bad, '--bad'),
    ]);
    const [goodName, badName] = [(0,util_text/* quote */.hD)(given.good), (0,util_text/* quote */.hD)(given.bad)];
    if (good === bad)
        throw new errors/* UsageError */.eb(`${goodName} and ${badName} are the same commit. Give \`--good\` an older one that still worked.`);
    const bases = await (0,refs.readMergeBases)(repository, good, bad);
    const [base] = bases;
    if (!base && repository.shallow)
        throw (0,git_repository.shallowError)(`the commits between ${goodName} and ${badName} are missing`);
    if (!base)
        throw new errors/* UsageError */.eb(`${goodName} and ${badName} share no history. Give \`--good\` an ancestor of ${badName}.`);
    if (bases.includes(bad))
        throw new errors/* UsageError */.eb(`${goodName} is newer than ${badName}. Swap them; to find a fix, swap them and invert the test too.`);
    await (0,guards/* requireClean */.Bs)(repository);
    return {
        good: bases,
        bad,
        goodName: bases.includes(good) ? goodName : `${(0,util_text/* shortHash */.BC)(base)} (where ${goodName} branched off)`,
        badName,
        commits: await (0,git_commits/* countCommits */.Wt)(repository, { tips: [bad], exclude: bases }),
        command: given.words.length > 0 ? commandLine(given.words) : null,
        home: { branch: place.branch, head: await (0,refs.resolveCommit)(repository, 'HEAD', 'HEAD') },
    };
}

// EXTERNAL MODULE: ./src/git/branches.ts
var branches = __webpack_require__(58774);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/failure.ts
var failure = __webpack_require__(88534);
// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __webpack_require__(34570);
// EXTERNAL MODULE: ./src/git/staging.ts
var staging = __webpack_require__(51957);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
;// CONCATENATED MODULE: ./src/git/bisect.ts







async function listMidpoints({ git }, good, bad) {
    const lines = await git.text(['rev-list', '--bisect-all', bad, '--not', ...good, '--']);
    return (lines.match(/^\w+/gm) ?? []).filter(hash => hash !== bad);
}
async function saveEdits(repository, ref) {
    const { git, userGit } = repository;
    const { changed, hidden } = await (0,git_status/* readStatus */.rk)(repository);
    if (changed.length === 0 && hidden.length === 0)
        return false;
    const skipped = (0,records/* fieldsOf */.Pf)(await git.text(['ls-files', '-t', '-z']))
        .filter(entry => entry.startsWith('S'))
        .map(entry => entry.slice(2))
        .filter(path => !hidden.some(edit => edit.path === path));
    const stash = await (0,scratch/* withScratchIndex */.L)(userGit, await (0,staging/* listEntries */.fi)(repository), async (scratch) => {
        await scratch.bytes(['update-index', '--skip-worktree', '-z', '--stdin'], (0,records/* asFields */.qI)(skipped));
        return scratch.text(['stash', 'create']);
    });
    if (stash !== '')
        await userGit.text(['update-ref', '--create-reflog', '-m', 'gitwise bisect', ref, stash]);
    return stash !== '';
}
function forceCheckout({ userGit }, checkout, folder) {
    const git = (0,external_node_fs_.existsSync)(folder) ? userGit.with({ cwd: folder }) : userGit;
    return (0,failure/* tryChange */.W)(git, ['switch', '--quiet', '--discard-changes', ...(0,branches/* switchTarget */.iE)(checkout)]);
}

// EXTERNAL MODULE: ./src/git/edits.ts
var edits = __webpack_require__(49833);
// EXTERNAL MODULE: ./src/tasks/branch/common/reason.ts
var reason = __webpack_require__(21985);
// EXTERNAL MODULE: ./src/tasks/branch/common/releases.ts
var releases = __webpack_require__(14223);
;// CONCATENATED MODULE: ./src/tasks/branch/bisect/checkouts.ts







const EDITS_REF = 'refs/gitwise/bisect';
async function withCheckouts(repository, home, { cwd, note }, work) {
    await (0,guards/* requireStillAt */.Lc)(repository, home);
    const status = await (0,guards/* requireClean */.Bs)(repository);
    const visited = [];
    let keptEdits = false;
    async function go(checkout) {
        if (await saveEdits(repository, EDITS_REF))
            keptEdits = true;
        return forceCheckout(repository, checkout, cwd);
    }
    async function goHome() {
        const failure = await go(home).catch((error) => ({ words: (0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 500) }));
        if (keptEdits)
            note(`Tracked files were edited during the search. The edits are kept: see \`git reflog ${EDITS_REF}\`.`);
        const { branch, head } = await (0,git_place/* readPlace */.yI)(repository);
        if (failure && (branch !== home.branch || head !== home.head))
            throw new errors/* CannotError */.ML(`The search could not go back: ${failure.words}. Put that right, then run ${(0,page/* command */.G5)('git', 'switch', ...(0,branches/* switchTarget */.iE)(home))}.`);
    }
    try {
        return await work(async (hash) => {
            await (0,guards/* requireRoomFor */.gS)(repository, status, [{ to: hash, from: visited.at(-1) ?? home.head }]);
            visited.push(hash);
            const failure = await go({ branch: null, head: hash });
            if (failure)
                throw new errors/* CannotError */.ML(`Git or one of its hooks refused to check out ${(0,util_text/* shortHash */.BC)(hash)}: ${failure.words}. Put that right and run this again.`);
        });
    }
    finally {
        if (visited.length > 0)
            await goHome();
    }
}

;// CONCATENATED MODULE: ./src/tasks/branch/bisect/search.ts









function summarise(repository, hash) {
    return (0,git_commits/* listCommits */.VE)(repository, { tips: [hash], tipsOnly: true });
}
const STRIDE = 0.382;
async function verifyEnds(plan, tryCommit) {
    if ((await tryCommit(plan.bad, plan.commits)).verdict === 'good')
        throw new errors/* CannotError */.ML(`The command passes at ${plan.badName}, which should be bad. It has to exit with 0 only where all is well.`);
    for (const hash of plan.good) {
        const { verdict, output } = await tryCommit(hash, plan.commits);
        if (verdict === 'bad')
            throw new errors/* CannotError */.ML([
                `The command fails at ${plan.goodName}, which should be good. Give an older \`--good\`, or check that the command works there.`,
                ...output.map(line => `  ${(0,util_text/* quote */.hD)(line, 200)}`),
            ].join('\n'));
    }
}
async function narrowDown(repository, plan, tryCommit) {
    if (plan.command !== null)
        await verifyEnds(plan, tryCommit);
    const good = [...plan.good];
    const skipped = new Set();
    for (let bad = plan.bad, skipsInARow = 0;;) {
        const others = await listMidpoints(repository, good, bad);
        const open = others.filter(hash => !skipped.has(hash));
        const next = open[Math.floor(open.length * ((skipsInARow * STRIDE) % 1))];
        if (next === undefined)
            return [bad, ...others];
        const { verdict } = await tryCommit(next, others.length + 1);
        skipsInARow = verdict === 'skip' ? skipsInARow + 1 : 0;
        if (verdict === 'good')
            good.push(next);
        else if (verdict === 'bad')
            bad = next;
        else
            skipped.add(next);
    }
}
async function bisect(repository, config, plan, user) {
    const trials = new Map();
    const tips = await (0,signals/* withSignalsHeld */.x_)(signal => withCheckouts(repository, plan.home, user, checkOut => narrowDown(repository, plan, async (hash, left) => {
        await checkOut(hash);
        signal.throwIfAborted();
        const trial = await user.test(hash, left, signal);
        trials.set(hash, trial);
        return trial;
    }).catch((error) => {
        signal.throwIfAborted();
        throw error;
    })));
    const commits = await (0,git_commits/* readCommits */.Fe)(repository, { tips, tipsOnly: true });
    const [suspects, [only]] = [commits.map(git_commits/* summaryOf */.YG), commits];
    if (!only || commits.length > 1)
        return { culprit: null, suspects, trials };
    const { hash, parents } = only;
    const files = await (parents[0] ? (0,edits/* readEdits */.UU)(repository, parents[0], hash) : (0,edits/* readEdits */.UU)(repository, hash));
    files.sort((a, b) => b.added + b.deleted - a.added - a.deleted);
    const where = { head: plan.bad, hashes: [hash], paths: files.map(({ path }) => path) };
    const { hasReleases, shipped } = await (0,releases/* readShipped */.y)(repository, config, where);
    const culprit = { ...(0,git_commits/* summaryOf */.YG)(only), ...shipped(hash), hasReleases, ...(0,reason/* explanationOf */.p)(only), files };
    return { culprit, suspects, trials };
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/bisect.ts











function byAsking(repository) {
    return async (hash, left, signal) => {
        const { default: select } = await Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(7910)]).then(__webpack_require__.bind(__webpack_require__, 47910));
        const commits = await summarise(repository, hash);
        const verdict = await select({
            message: (0,mask/* mask */.dK)(`${commits.map(render_commit/* mention */.lE).join('')} is checked out (${remaining(left)}). How is it?`),
            choices: [
                { value: 'good' },
                { value: 'bad' },
                { value: 'skip', description: 'This commit cannot be tested.' },
            ],
        }, { output: process.stderr, signal });
        return { verdict, output: [] };
    };
}
function byCommand(session, repository, words) {
    return async (hash, left, signal) => {
        const cwd = (0,external_node_fs_.existsSync)(session.cwd) ? session.cwd : (0,guards/* requireWorkTree */.Pl)(repository);
        const trial = await session.during(`Testing ${(0,util_text/* shortHash */.BC)(hash)}: ${remaining(left)}`, () => tryCommand(words, hash, { cwd, env: session.io.env, signal }));
        if (session.detail === 'verbose')
            session.note([`${(0,util_text/* shortHash */.BC)(hash)}: ${trial.verdict}`, ...trial.output].join('\n    '));
        return trial;
    };
}
/* harmony default export */ var commands_bisect = ((0,command/* defineCommand */.N)({
    summary: 'Find the commit that broke something, and the first release that had it',
    examples: [
        'gitwise bisect --good v1.4.0 -- npm test',
        "gitwise bisect --good v1.4.0 -- 'make || exit 125; make check'",
        'gitwise bisect --good v1.4.0   # asks about each commit',
    ],
    changes: true,
    setup: command => command
        .usage('--good <ref> [options] [-- command...]')
        .argument('[command...]', 'exits 0 on a good commit, 125 where it cannot tell, and otherwise on a bad one')
        .option('--good <ref>', 'a commit that still worked')
        .option('--bad <ref>', 'a commit that is broken', 'HEAD'),
    async run(session, { good, bad, dryRun }, words) {
        if (good === undefined)
            throw new errors/* UsageError */.eb('Name a commit that still worked, as in `gitwise bisect --good v1.4.0 -- npm test`.');
        if (words[0] === '')
            throw new errors/* UsageError */.eb('The command after `--` is empty. Give one, as in `-- npm test`.');
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const plan = await planBisect(repository, { good, bad, words });
        if (words.length === 0 && !session.interactive && !dryRun)
            throw new errors/* UsageError */.eb('There is no terminal to ask on. Add `--yes` and a command that tells good from bad, as in `--yes -- npm test`.');
        if (!(await session.confirm(bisectPlanPage(plan))))
            return errors/* EXIT */.dc.fine;
        const result = await bisect(repository, config, plan, {
            cwd: session.cwd,
            test: words.length > 0 ? byCommand(session, repository, words) : byAsking(repository),
            note: session.note.bind(session),
        });
        session.print(bisectResultPage(plan, result, session.detail === 'quiet' && session.format === 'text'));
        if (!result.culprit)
            throw new errors/* CannotError */.ML('Skipped commits hide which of these it is. Read them, or search again with a test that works on them.');
        return errors/* EXIT */.dc.fine;
    },
}));


/***/ }),

/***/ 8586:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ runShell; },
/* harmony export */   m: function() { return /* binding */ runGitAttached; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95494);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10308);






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

/***/ 58774:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Af: function() { return /* binding */ readReflog; },
/* harmony export */   SN: function() { return /* binding */ deleteBranch; },
/* harmony export */   S_: function() { return /* binding */ switchTo; },
/* harmony export */   TV: function() { return /* binding */ pushBranch; },
/* harmony export */   Z8: function() { return /* binding */ fetchRemote; },
/* harmony export */   _6: function() { return /* binding */ readUpstream; },
/* harmony export */   eB: function() { return /* binding */ isValidBranchName; },
/* harmony export */   iE: function() { return /* binding */ switchTarget; },
/* harmony export */   kj: function() { return /* binding */ wasUpstreamFetched; },
/* harmony export */   oc: function() { return /* binding */ switchToNew; }
/* harmony export */ });
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8586);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88534);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35986);




async function readUpstream(repository, branch) {
    const ref = `refs/heads/${branch}`;
    const format = '--format=%(refname) %(upstream) %(upstream:remotename)';
    const lines = (await repository.git.text(['for-each-ref', format, ref])).split('\n');
    const [, upstream, remote = '.'] = lines.find(line => line.startsWith(`${ref} `))?.split(' ') ?? [];
    if (!upstream)
        return null;
    return {
        name: upstream.replace(/^refs\/(?:remotes|heads)\//, ''),
        remote: remote === '.' ? null : remote,
        tip: await (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__.findCommit)(repository, upstream),
    };
}
function fetchRemote({ userGit }, remote) {
    return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .tryChange */ .W)(userGit, ['fetch', '--quiet', '--', remote]);
}
function wasUpstreamFetched(repository) {
    return /^\w+\t\t/m.test((0,_repository_js__WEBPACK_IMPORTED_MODULE_3__.readGitFile)(repository, 'FETCH_HEAD') ?? '');
}
async function readReflog({ git }, branch) {
    const args = ['log', '--walk-reflogs', '--no-show-signature', '--encoding=UTF-8', '--format=%H %gs'];
    const log = await git.text([...args, `refs/heads/${branch}`, '--']);
    return [...log.matchAll(/^(\w+) (.*)/gm)].map(([, hash = '', action = '']) => ({ hash, action }));
}
async function isValidBranchName({ git }, name) {
    if (/^-|^HEAD$|^@$/.test(name))
        return false;
    return (await git.attempt(['check-ref-format', `refs/heads/${name}`])).status === 0;
}
const switchTarget = ({ branch, head }) => branch === null ? ['--detach', head] : [branch];
const SWITCH = ['switch', '--quiet', '--no-overwrite-ignore'];
function switchTo({ userGit }, checkout) {
    return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .tryChange */ .W)(userGit, [...SWITCH, ...switchTarget(checkout)]);
}
function switchToNew({ userGit }, branch, start) {
    return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .tryChange */ .W)(userGit, [...SWITCH, '--no-track', '--create', branch, start]);
}
function deleteBranch({ userGit }, branch) {
    return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .tryChange */ .W)(userGit, ['branch', '--quiet', '-D', branch]);
}
async function pushBranch({ userGit }, { remote, branch }, attachment, stop) {
    const ref = `refs/heads/${branch}`;
    const args = ['push', '--quiet', '--set-upstream', '--', remote, `${ref}:${ref}`];
    return (await (0,_attached_js__WEBPACK_IMPORTED_MODULE_0__/* .runGitAttached */ .m)(userGit, args, attachment, stop)) === 0;
}


/***/ }),

/***/ 8376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: function() { return /* binding */ readCleanup; }
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10308);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37667);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, blocking: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
}


/***/ }),

/***/ 88534:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ tryChange; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);

const LINES_KEPT = 6;
const CHATTER = /^(?:hint:|Not committing merge;|Rebasing \()/;
async function tryChange(git, args) {
    const { status, stdout, stderr } = await git.attempt(args);
    if (status === 0)
        return null;
    const lines = (stderr.trim() || stdout.toString())
        .split(/[\r\n]/)
        .map(line => line.trim())
        .filter(line => line !== '' && !CHATTER.test(line));
    return { status, words: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(lines.slice(-LINES_KEPT).join(' ') || `exit code ${status ?? 'none'}`, 500) };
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

/***/ 51957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: function() { return /* binding */ indexPath; },
/* harmony export */   Iz: function() { return /* binding */ stageFiles; },
/* harmony export */   KY: function() { return /* binding */ readPendingMerge; },
/* harmony export */   O0: function() { return /* binding */ refreshIndex; },
/* harmony export */   WM: function() { return /* binding */ writeTree; },
/* harmony export */   ac: function() { return /* binding */ unstage; },
/* harmony export */   d2: function() { return /* binding */ usingIndex; },
/* harmony export */   fi: function() { return /* binding */ listEntries; },
/* harmony export */   s5: function() { return /* binding */ commitIndex; },
/* harmony export */   tc: function() { return /* binding */ compareTrees; },
/* harmony export */   yS: function() { return /* binding */ addPaths; },
/* harmony export */   zu: function() { return /* binding */ commitFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8586);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8376);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);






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
async function stageFiles({ userGit }, paths) {
    await userGit.bytes(['update-index', '--add', '-z', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(paths));
}
async function refreshIndex({ userGit }) {
    await userGit.attempt(['update-index', '-q', '--refresh']);
}
async function compareTrees({ git }, from, to) {
    const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
    const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1');
    return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g), ([, mode = '', id = '', name = '']) => ({
        path: Buffer.from(name, 'latin1').toString(),
        isNew: (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .isNullId */ .JC)(id),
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
    return (0,_attached_js__WEBPACK_IMPORTED_MODULE_2__/* .runGitAttached */ .m)(git, args, attachment, stop);
}


/***/ }),

/***/ 67619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: function() { return /* binding */ throwIfStopped; },
/* harmony export */   xO: function() { return /* binding */ BY_SIGNAL; },
/* harmony export */   x_: function() { return /* binding */ withSignalsHeld; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);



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

/***/ 90:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: function() { return /* binding */ IS_WINDOWS; },
/* harmony export */   Qh: function() { return /* binding */ isRooted; },
/* harmony export */   t2: function() { return /* binding */ exists; },
/* harmony export */   vr: function() { return /* binding */ tryGetExecutablePath; }
/* harmony export */ });
/* unused harmony exports chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink, readlink, UV_FS_O_EXLOCK, READONLY, isDirectory, getCmdPath */
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79896);
/* harmony import */ var path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16928);
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs__WEBPACK_IMPORTED_MODULE_0__.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = path__WEBPACK_IMPORTED_MODULE_1__.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = path__WEBPACK_IMPORTED_MODULE_1__.dirname(filePath);
                        const upperName = path__WEBPACK_IMPORTED_MODULE_1__.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = path__WEBPACK_IMPORTED_MODULE_1__.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map

/***/ }),

/***/ 88701:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: function() { return /* binding */ which; }
/* harmony export */ });
/* unused harmony exports cp, mv, rmRF, mkdirP, findInPath */
/* harmony import */ var assert__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42613);
/* harmony import */ var path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16928);
/* harmony import */ var _io_util_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90);
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return __awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return __awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return __awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return __awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .IS_WINDOWS */ .H8) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return __awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .IS_WINDOWS */ .H8 && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(path__WEBPACK_IMPORTED_MODULE_1__.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (_io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .isRooted */ .Qh(tool)) {
            const filePath = yield _io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGetExecutablePath */ .vr(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(path__WEBPACK_IMPORTED_MODULE_1__.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(path__WEBPACK_IMPORTED_MODULE_1__.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield _io_util_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGetExecutablePath */ .vr(path__WEBPACK_IMPORTED_MODULE_1__.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return __awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function copyFile(srcFile, destFile, force) {
    return __awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map

/***/ })

};
;