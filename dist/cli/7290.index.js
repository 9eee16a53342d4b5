"use strict";
exports.id = 7290;
exports.ids = [7290];
exports.modules = {

/***/ 27290:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ start; }
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/start.ts


function startPlanPage(plan) {
    const { branch, from, worktree, notes } = plan;
    const where = worktree === null ? 'and switch to it' : `in the new folder ${(0,util_text/* quote */.hD)(worktree, 500)}`;
    const intent = `Make ${(0,util_text/* quote */.hD)(branch)} from ${(0,util_text/* quote */.hD)(from.name)} (${(0,util_text/* shortHash */.BC)(from.hash)}) ${where}.`;
    return { json: { ...plan, done: false }, blocks: [intent, { list: notes }] };
}
function startedPage(plan) {
    const { branch, worktree } = plan;
    const result = worktree === null
        ? `You are on ${(0,util_text/* quote */.hD)(branch)}.`
        : `Made ${(0,util_text/* quote */.hD)(branch)}. Go there with ${(0,page/* command */.G5)('cd', worktree)}.`;
    return { json: { ...plan, done: true }, blocks: [result] };
}
const table = (worktrees, goes, stays) => ({
    columns: ['Folder', 'Branch', 'State'],
    rows: worktrees.map(({ path, branch, removable, reason }) => [
        path,
        branch ?? '',
        `${removable ? goes : stays}: ${reason}`,
    ]),
    showColumns: true,
});
function worktreesPage(worktrees, removes) {
    const json = { worktrees, removed: [] };
    if (worktrees.length === 0)
        return { json, blocks: ['There are no worktrees. `gitwise start "TEXT" --worktree` makes one.'] };
    const going = worktrees.filter(({ removable }) => removable).length;
    const folders = (0,util_text/* plural */.LS)(going, 'folder');
    const intent = `Remove ${folders}, with any caches such as \`node_modules\`. Branches stay.`;
    if (removes)
        return { json, blocks: [table(worktrees, 'remove', 'keep'), intent] };
    const hint = going === 0 ? 'None of them can be removed.' : `\`gitwise start --clean\` removes ${folders}.`;
    return { json, blocks: [table(worktrees, 'done', 'kept'), hint] };
}
function removedPage(worktrees, removed) {
    return { json: { worktrees, removed }, blocks: [`Removed ${(0,util_text/* plural */.LS)(removed.length, 'folder')}.`] };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/branches.ts
var branches = __webpack_require__(58774);
// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/edits.ts
var git_edits = __webpack_require__(49833);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
// EXTERNAL MODULE: ./src/git/failure.ts
var failure = __webpack_require__(88534);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(35986);
;// CONCATENATED MODULE: ./src/git/worktrees.ts



async function readWorktrees({ git }) {
    const blocks = (await git.text(['worktree', 'list', '--porcelain'])).split('\n\n').filter(Boolean);
    return blocks.map(block => ({
        path: (0,external_node_path_.resolve)(/^worktree (.*)/.exec(block)?.[1] ?? ''),
        head: /^HEAD (.*)/m.exec(block)?.[1] ?? '',
        branch: /^branch refs\/heads\/(.*)/m.exec(block)?.[1] ?? null,
        locked: /^locked\b/m.test(block),
    }));
}
function openWorktree({ userGit }, path) {
    const env = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
    return (0,repository.openRepository)(userGit.with({ cwd: path, env }).setup);
}
function addWorktree({ userGit }, path, branch, start) {
    return (0,failure/* tryChange */.W)(userGit, ['worktree', 'add', '--quiet', '--no-track', '-b', branch, path, start]);
}
function removeWorktree({ userGit }, path, force = false) {
    return (0,failure/* tryChange */.W)(userGit, ['worktree', 'remove', ...(force ? ['--force'] : []), path]);
}

// EXTERNAL MODULE: ./src/rules/policy/branches.ts
var policy_branches = __webpack_require__(48600);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
// EXTERNAL MODULE: ./src/analysis/advice/branch-name.ts
var branch_name = __webpack_require__(82271);
// EXTERNAL MODULE: ./src/analysis/advice/estimate.ts
var estimate = __webpack_require__(33661);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
;// CONCATENATED MODULE: ./src/tasks/branch/start/name.ts






const SYNONYMS = [
    ['feature', 'feat'],
    ['fix', 'bugfix'],
    ['docs', 'doc'],
    ['config', 'chore'],
];
const PADDING = /(?:-changes)?(?:-work)?$/;
function issueLead(issue) {
    const lead = /^#?(\d{1,10}|[A-Za-z][A-Za-z0-9]{1,9}-\d{1,10})$/.exec(issue.trim())?.[1];
    if (lead)
        return lead.toUpperCase();
    throw new errors/* UsageError */.eb(`--issue: ${(0,util_text/* quote */.hD)(issue)} is neither a number, as in 42, nor a key, as in SHOP-42.`);
}
function asSpelledHere(prefix, { branches, remoteBranches }) {
    const all = new Set([
        ...branches.keys(),
        ...[...remoteBranches.keys()].map(name => name.replace(/^[^/]*\//, '')),
    ]);
    const uses = (spelling) => [...all].filter(name => name.startsWith(`${spelling}/`)).length;
    const spellings = SYNONYMS.find(group => group.includes(prefix)) ?? [];
    return spellings.reduce((best, other) => (uses(other) > uses(best) ? other : best), prefix);
}
function nameFor(text, issue, config, refs) {
    const safe = (0,mask/* mask */.dK)(text);
    const own = (0,parse/* parseHeader */.RW)(safe, config.grammar);
    const { prefix, type, scope, subject } = own.type === null ? (0,parse/* parseHeader */.RW)(safe) : own;
    const declared = type !== null && config.types.has(type) ? type : null;
    const lead = issue === undefined ? undefined : issueLead(issue);
    const words = (declared ? `${prefix} ${scope ?? ''} ${subject}` : safe)
        .split(/\s+/)
        .filter(word => word.replace(/[#():,.]/g, '').toUpperCase() !== lead)
        .join(' ');
    const [guessed = '', slug = ''] = (0,branch_name/* branchName */.a)([words], (0,estimate/* estimate */.j)({ text: words }).figures.workType, lead).split('/');
    const unpadded = /\b(?:changes|work)\b/i.test(words) ? slug : `-${slug}`.replace(PADDING, '').slice(1);
    if (unpadded === '')
        throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(safe)} has no keywords for a branch name. Say what the work is about, or give the name with \`--name\`.`);
    return `${asSpelledHere(declared ?? guessed, refs)}/${unpadded}`;
}

// EXTERNAL MODULE: ./src/tasks/branch/common/landed.ts + 1 modules
var common_landed = __webpack_require__(29926);
;// CONCATENATED MODULE: ./src/tasks/branch/start/worktrees.ts










const CACHES = [
    ...['node_modules/', '.turbo/', '.eslintcache', '.gradle/', '.DS_Store'],
    ...['__pycache__/', '.pytest_cache/', '.mypy_cache/', '.ruff_cache/'],
];
const OWN_WORK = /^(?:commit|cherry-pick|revert|am)\b/;
const markOf = ({ gitDir }) => (0,external_node_path_.join)(gitDir, 'gitwise-start');
async function markAsOurs(repository, path, start) {
    (0,external_node_fs_.writeFileSync)(markOf(await openWorktree(repository, path)), start);
}
async function unsavedWork(worktree) {
    const [place, status] = await Promise.all([(0,git_place/* readPlace */.yI)(worktree), (0,git_status/* readStatus */.rk)(worktree)]);
    if (place.operation !== null)
        return `a ${place.operation} is under way`;
    if (place.branch === null)
        return 'on no branch';
    if (status.changed.length > 0)
        return `uncommitted changes in ${(0,page/* names */.Dy)(status.changed, 2)}`;
    if (status.untracked.length > 0)
        return `untracked ${(0,page/* names */.Dy)(status.untracked, 2)}`;
    const precious = status.ignored.filter(entry => !CACHES.some(name => `/${entry}`.endsWith(`/${name}`)));
    if (precious.length > 0)
        return `ignored ${(0,page/* names */.Dy)(precious, 2)} would be lost`;
    const hidden = status.hidden.map(({ path }) => path);
    return hidden.length > 0 ? `git is told not to see edits to ${(0,page/* names */.Dy)(hidden, 2)}` : null;
}
async function howMerged(repository, tip, target) {
    if (await (0,git_refs.isAncestor)(repository, tip, target))
        return 'merged';
    const landed = await (0,common_landed/* findLanded */.m)(repository, tip, target);
    return landed?.upTo === tip ? landed.how : null;
}
async function stateOf(repository, { primaryBranch, primaryTips }, { path, head, branch, locked }) {
    const stays = (reason) => ({ path, branch, removable: false, reason });
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, '.git')))
        return stays('the folder is gone; `git worktree prune` forgets it');
    const worktree = await openWorktree(repository, path);
    if (!(0,external_node_fs_.existsSync)(markOf(worktree)))
        return stays('not made by `gitwise start`');
    if (locked)
        return stays('locked');
    const unsaved = await unsavedWork(worktree);
    if (unsaved !== null)
        return stays(unsaved);
    const reflog = await (0,branches/* readReflog */.Af)(repository, branch ?? '');
    const onlyFollowed = reflog.length > 0 && !reflog.some(({ action }) => OWN_WORK.test(action));
    if (onlyFollowed || head === (0,external_node_fs_.readFileSync)(markOf(worktree), 'utf8'))
        return stays('no commits of its own yet');
    for (const tip of new Set(primaryTips)) {
        const how = await howMerged(repository, head, tip);
        if (how === null)
            continue;
        if (path === repository.root)
            return stays(`${how}, but you are in it`);
        return { path, branch, removable: true, reason: `${how} into ${(0,util_text/* quote */.hD)(primaryBranch)}` };
    }
    return stays(`not merged into ${(0,util_text/* quote */.hD)(primaryBranch)}`);
}
async function readWorktreeStates(repository, progress) {
    const [place, [, ...worktrees]] = await Promise.all([(0,git_place/* readPlace */.yI)(repository), readWorktrees(repository)]);
    const states = [];
    for (const worktree of worktrees) {
        progress(`Looking at ${worktree.path}`);
        states.push(await stateOf(repository, place, worktree));
    }
    return states;
}
async function removeWorktrees(repository, worktrees, progress) {
    const [removed, failures] = [[], []];
    for (const { path } of worktrees.filter(({ removable }) => removable)) {
        progress(`Removing ${path}`);
        const unsaved = await unsavedWork(await openWorktree(repository, path));
        const why = unsaved ?? (await removeWorktree(repository, path))?.words;
        if (why === undefined)
            removed.push(path);
        else
            failures.push(`${(0,util_text/* quote */.hD)(path, 500)} stays: ${why}. Look into it, then use \`git worktree remove\`.`);
    }
    return { removed, failures };
}

;// CONCATENATED MODULE: ./src/tasks/branch/start/begin.ts


















async function requireFreeName(repository, { refs, remote }, branch) {
    if (!(await (0,branches/* isValidBranchName */.eB)(repository, branch)))
        throw new errors/* UsageError */.eb(`--name: git does not allow ${(0,util_text/* quote */.hD)(branch)} as a branch name. Use words with hyphens.`);
    const owner = refs.branches.has(branch)
        ? 'here'
        : refs.remoteBranches.has((0,git_place/* remoteBranchName */.gN)(remote, branch)) && 'on the remote';
    if (owner)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(branch)} already exists ${owner}. Go on with it by ${(0,page/* command */.G5)('git', 'switch', branch)}, or choose another name with \`--name\`.`);
    const clash = [...refs.branches.keys()].find(other => branch.startsWith(`${other}/`) || other.startsWith(`${branch}/`));
    if (clash)
        throw new errors/* CannotError */.ML(`Git cannot have ${(0,util_text/* quote */.hD)(branch)} beside the branch ${(0,util_text/* quote */.hD)(clash)}. Rename that one, or choose another name with \`--name\`.`);
}
function patternNotes({ rules }, branch) {
    const { level = 'off', options } = rules.get(policy_branches/* branchName */.a.name) ?? {};
    const pattern = options?.pattern;
    if (level === 'off' || typeof pattern !== 'string' || pattern === '' || (0,util_pattern/* matchUserPattern */.zz)(pattern, branch))
        return [];
    const message = `${(0,util_text/* quote */.hD)(branch)} does not match ${(0,util_text/* quote */.hD)(pattern)}, which the rule \`branch-name\` asks for. Give a name with \`--name\`.`;
    if (level === 'error')
        throw new errors/* GitwiseError */.x7(message, errors/* EXIT */.dc.invalid);
    return [message];
}
async function startingPoint(repository, { primaryBranch, remote, refs }, given, notes) {
    if (given !== undefined)
        return { name: given, hash: await (0,git_refs.resolveCommit)(repository, given, '--from') };
    const remoteName = (0,git_place/* remoteBranchName */.gN)(remote, primaryBranch);
    const [local, shared] = [refs.branches.get(primaryBranch), refs.remoteBranches.get(remoteName)];
    if (local === undefined || shared === undefined) {
        const hash = local ?? shared;
        if (hash)
            return { name: local ? primaryBranch : remoteName, hash };
        throw new errors/* CannotError */.ML(refs.branches.size === 0
            ? 'There is no commit to start from yet. Make the first commit, and run this again.'
            : `There is no primary branch ${(0,util_text/* quote */.hD)(primaryBranch)} to start from. Name the start with \`--from\`.`);
    }
    const [ahead, behind] = await Promise.all([
        (0,commits/* countCommits */.Wt)(repository, { tips: [local], exclude: [shared] }),
        (0,commits/* countCommits */.Wt)(repository, { tips: [shared], exclude: [local] }),
    ]);
    const unpushed = `${(0,util_text/* quote */.hD)(primaryBranch)} has ${(0,util_text/* plural */.LS)(ahead, 'unpushed commit')}, which the branch will ${behind > 0 ? 'lack' : 'have too'}.`;
    if (ahead > 0)
        notes.push(unpushed);
    return behind > 0 ? { name: remoteName, hash: shared } : { name: primaryBranch, hash: local };
}
function requireFreeFolder(folder) {
    if (!(0,external_node_fs_.existsSync)(folder))
        return folder;
    throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(folder, 500)} already exists. Move it away, or choose another name with \`--name\`.`);
}
async function folderFor(repository, branch) {
    const main = (await readWorktrees(repository))[0]?.path ?? repository.gitDir;
    return requireFreeFolder((0,external_node_path_.join)((0,external_node_path_.dirname)(main), `${(0,external_node_path_.basename)(main, '.git')}-${branch.replace(/[/<>"|]/g, '-')}`));
}
async function requireSafeSwitch(repository, { head, branch }, start) {
    const tips = branch === null && head !== null ? [head] : [];
    const excludeRefs = ['branches', 'tags', 'remotes'];
    if ((await (0,commits/* countCommits */.Wt)(repository, { tips, exclude: [start], excludeRefs })) > 0)
        throw new errors/* CannotError */.ML('HEAD is detached, with commits that no branch has. Take them along with `--from HEAD`, or keep them with `git branch NAME`.');
    const { changed, hidden } = await (0,git_status/* readStatus */.rk)(repository);
    const edits = hidden.length > 0 && head !== null ? await (0,git_edits/* readEdits */.UU)(repository, head, start) : [];
    (0,guards/* requireNoHiddenEdits */.ov)(hidden.filter(({ path }) => edits.some(edit => edit.path === path || edit.from === path)));
    return changed;
}
async function planStart(repository, config, request) {
    const place = await (0,git_place/* readPlace */.yI)(repository);
    if (!request.worktree) {
        (0,guards/* requireWorkTree */.Pl)(repository);
        (0,guards/* requireNoOperation */._6)(place);
    }
    const branch = request.name ?? nameFor(request.text, request.issue, config, place.refs);
    await requireFreeName(repository, place, branch);
    const notes = patternNotes(config, branch);
    const from = await startingPoint(repository, place, request.from, notes);
    if (request.worktree)
        return { branch, from, worktree: await folderFor(repository, branch), notes };
    const changed = await requireSafeSwitch(repository, place, from.hash);
    if (changed.length > 0)
        notes.push(`The uncommitted changes in ${(0,page/* names */.Dy)(changed, 3)} come along.`);
    return { branch, from, worktree: null, notes };
}
async function undo(repository, before, { branch, from, worktree }) {
    const now = await (0,git_place/* readPlace */.yI)(repository);
    if (worktree !== null)
        await removeWorktree(repository, worktree, true);
    else if (now.branch === branch)
        await (0,branches/* switchTo */.S_)(repository, { branch: before.branch, head: before.head ?? '' });
    if (now.refs.branches.get(branch) === from.hash)
        await (0,branches/* deleteBranch */.SN)(repository, branch);
}
async function applyStart(repository, plan) {
    const { branch, from, worktree } = plan;
    const before = await (0,git_place/* readPlace */.yI)(repository);
    await requireFreeName(repository, before, branch);
    if (worktree === null)
        await requireSafeSwitch(repository, before, from.hash);
    else
        requireFreeFolder(worktree);
    await (0,signals/* withSignalsHeld */.x_)(async (signal) => {
        const failure = await (worktree === null
            ? (0,branches/* switchToNew */.oc)(repository, branch, from.hash)
            : addWorktree(repository, worktree, branch, from.hash));
        if (failure || signal.aborted) {
            await undo(repository, before, plan);
            await (0,signals/* throwIfStopped */.$J)(signal, failure && failure.status);
            const cure = worktree === null ? ', or leave this folder alone with `--worktree`' : '';
            throw new errors/* CannotError */.ML(`The branch was not made: ${failure?.words ?? ''}. Put that right${cure}.`);
        }
        if (worktree !== null)
            await markAsOurs(repository, worktree, from.hash);
    });
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/start.ts






async function tidy(session, clean) {
    const repository = await session.repository();
    const worktrees = await session.during('', progress => readWorktreeStates(repository, progress));
    if (!clean || !worktrees.some(({ removable }) => removable))
        session.print(worktreesPage(worktrees, false));
    else if (await session.confirm(worktreesPage(worktrees, true))) {
        const result = await session.during('', progress => removeWorktrees(repository, worktrees, progress));
        session.print(removedPage(worktrees, result.removed));
        if (result.failures.length > 0)
            throw new errors/* CannotError */.ML(result.failures.join('\n'));
    }
}
async function begin(session, request) {
    if (request.text === '' && request.name === undefined)
        throw new errors/* UsageError */.eb('Say what the work is, as in `gitwise start "Fix the cart rounding"`.');
    const [repository, config] = await Promise.all([session.repository(), session.config()]);
    const plan = await planStart(repository, config, request);
    if (!(await session.confirm(startPlanPage(plan))))
        return;
    await session.during(`Checking out ${plan.branch}`, () => applyStart(repository, plan));
    session.print(startedPage(plan));
}
const MAKING = ['issue', 'name', 'from', 'worktree'];
/* harmony default export */ var start = ((0,command/* defineCommand */.N)({
    summary: 'Make and enter a well-named branch, in a folder of its own if you like',
    examples: [
        'gitwise start "Fix the cart rounding" --issue 42   # fix/42-cart-rounding',
        'gitwise start "Add coupons" --worktree',
        'gitwise start --clean                              # remove merged, clean folders',
    ],
    changes: true,
    setup: definition => definition
        .argument('[text...]', 'what the work is')
        .option('--issue <number>', 'put this issue number or ticket key first')
        .addOption(new esm/* Option */.c$('--name <branch>', 'use exactly this name').conflicts('issue'))
        .option('--from <ref>', 'start here (default: the primary branch)')
        .option('--worktree', 'give the branch a folder of its own, beside this one')
        .addOption(new esm/* Option */.c$('--list', 'show such folders').conflicts([...MAKING, 'clean']))
        .addOption(new esm/* Option */.c$('--clean', 'remove those that are merged and clean').conflicts(MAKING)),
    run(session, flags, operands) {
        const text = operands.join(' ').trim();
        if (!flags.list && !flags.clean)
            return begin(session, { ...flags, text });
        if (text !== '')
            throw new errors/* UsageError */.eb(`${flags.list ? '--list' : '--clean'} takes no text. Leave out one of the two.`);
        return tidy(session, flags.clean ?? false);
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

/***/ 49833:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: function() { return /* binding */ readEditLog; },
/* harmony export */   HU: function() { return /* binding */ readLineLog; },
/* harmony export */   UU: function() { return /* binding */ readEdits; }
/* harmony export */ });
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73183);

const PLAIN_LOG = [
    ...['--encoding=UTF-8', '--no-show-signature', '--no-notes', '--no-color', '--root'],
    ...['--no-relative', '--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/'],
    ...['--diff-algorithm=myers', '--indent-heuristic', '--ignore-submodules=none', '-O/dev/null'],
];
const EDIT_FORMAT = ['--raw', '--numstat', '-z', ..._diff_js__WEBPACK_IMPORTED_MODULE_0__/* .RENAMES */ .GO];
function parseEdits(output) {
    const fields = output.split('\0');
    const edits = [];
    for (let at = 0, counted = 0; at < fields.length; at++) {
        const field = (fields[at] ?? '').trimStart();
        const status = /^:[^A-Z]+([A-Z])\d*$/.exec(field)?.[1];
        if (status) {
            const from = 'RC'.includes(status) ? (fields[++at] ?? null) : null;
            edits.push({ status, from, path: fields[++at] ?? '', added: 0, deleted: 0 });
            continue;
        }
        const [, added, deleted] = /^(\d+|-)\t(\d+|-)\t/.exec(field) ?? [];
        const edit = added === undefined ? undefined : edits[counted++];
        if (!edit)
            continue;
        Object.assign(edit, { added: Number(added) || 0, deleted: Number(deleted) || 0 });
        if (edit.from !== null)
            at += 2;
    }
    return edits;
}
async function readEdits({ git }, ...commits) {
    return parseEdits(await git.text(['diff-tree', '-r', '--root', '--no-commit-id', ...EDIT_FORMAT, ...commits, '--']));
}
function log({ git }, args) {
    return git
        .with({ options: ['--literal-pathspecs', '-c', 'log.follow=false'] })
        .text(['log', ...PLAIN_LOG, ...args]);
}
async function readEditLog(repository, head, { paths, follow, text }) {
    const options = [...(follow ? ['--follow'] : []), ...(text ? [`-S${text}`] : [])];
    const output = await log(repository, ['--format=%x00/%H', ...EDIT_FORMAT, ...options, head, '--', ...paths]);
    return output
        .split('\0/')
        .map(record => ({ hash: record.slice(0, record.indexOf('\0')), edits: parseEdits(record) }))
        .filter(({ edits }) => edits.length > 0);
}
async function readLineLog(repository, head, file, { first, last }) {
    const output = await log(repository, ['--format=%x00%H', ..._diff_js__WEBPACK_IMPORTED_MODULE_0__/* .RENAMES */ .GO, `-L${first},${last}:${file}`, head]);
    return output.split('\0').flatMap(record => {
        const lines = record.split('\n');
        const start = lines.findIndex(line => line.startsWith('@@'));
        if (start < 0)
            return [];
        const after = (mark, among = lines.slice(start)) => among.filter(line => line.startsWith(mark)).map(line => line.slice(mark.length));
        const [path = file] = after('+++ b/', lines.slice(0, start));
        const [oldPath = path] = after('--- a/', lines.slice(0, start));
        return { hash: lines[0] ?? '', path, oldPath, added: after('+'), deleted: after('-'), kept: after(' ') };
    });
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

/***/ 48600:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ branchName; },
/* harmony export */   l: function() { return /* binding */ protectedBranch; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);
/* harmony import */ var _release_branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4249);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(471);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20666);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76092);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10281);








const USUAL_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)('main master develop dev trunk next alpha beta canary staging production gh-pages');
const LONG_LIVED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yG) `^${USUAL_NAME}$|${_util_version_js__WEBPACK_IMPORTED_MODULE_6__/* .VERSION_BRANCH */ .YX}`;
const TOOL_PREFIX = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)(String.raw `
  dependabot/ renovate/ snyk- revert-\d+- gh-readonly-queue/ changeset-release/ release-please--`);
const NAMED_BY_TOOL = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yG) `^${TOOL_PREFIX}`;
const PREFIXES = ['feature', 'bugfix', 'hotfix', 'release', 'config', 'skill'];
const WORD = /^(?:[a-z0-9]+|[A-Z][A-Z0-9]+)$/;
const branchName = (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .defineBranchRule */ .Er)({
    name: 'branch-name',
    options: { pattern: _rule_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK.pattern('', 'What a name has to match, in place of `type/some-words`') },
    reason: 'A name such as `fix/cart-rounding` tells what a branch is for in every list of branches.',
    cure: 'Rename the branch with `git branch -m`. `gitwise start` makes well-named ones.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'my_changes' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, config, messages }, { pattern }) {
        if (branch === primaryBranch || LONG_LIVED.test(branch) || NAMED_BY_TOOL.test(branch))
            return [];
        if ((0,_release_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleaseBranch */ .S9)(branch, primaryBranch, config.release))
            return [];
        if (pattern) {
            const message = `The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} does not match ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(pattern)}. Rename it with \`git branch -m\`.`;
            return (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .matchUserPattern */ .zz)(pattern, branch) ? [] : message;
        }
        const [prefix = '', ...rest] = branch.split('/');
        const hasPrefix = rest.length > 0 && (PREFIXES.includes(prefix) || config.allowedTypes.includes(prefix));
        const topic = rest.join('-');
        if (hasPrefix && topic.split(/[-.]/).every(word => WORD.test(word)))
            return [];
        const type = hasPrefix
            ? prefix
            : (messages.find(({ type }) => config.allowedTypes.includes(type ?? ''))?.type ?? 'feature');
        const words = (topic || prefix)
            .replace(/([a-z])([A-Z])/g, '$1-$2')
            .toLowerCase()
            .match(/[a-z0-9]+/g) ?? ['topic'];
        const better = `${type}/${words.filter((word, at) => at > 0 || word !== type || words.length === 1).join('-')}`;
        return `The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is not a type, a slash and lower-case words with hyphens. Rename it, as with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(`git branch -m ${better}`, 120)}.`;
    },
});
const isMadeByTool = ({ generated, header }) => generated === 'release' || generated === 'initial' || (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(header) !== header;
const protectedBranch = (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .defineBranchRule */ .Er)({
    name: 'protected-branch',
    stopsCommit: true,
    options: {
        branches: _rule_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK.list([], 'Globs of the protected branches, in place of the primary branch, `main` and `master`'),
    },
    reason: 'Work that is committed straight to a shared branch skips review and the checks of a pull request.',
    cure: 'Move the work to a branch with `git switch -c`, and open a pull request.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'main' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, direct, messages }, { branches }) {
        const isProtected = branches.length > 0 ? (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .nameMatcher */ .MH)(branches)(branch) : [primaryBranch, 'main', 'master'].includes(branch);
        if (!direct || !isProtected)
            return [];
        const since = messages.slice(messages.findLastIndex(({ generated, header }) => generated === 'merge' && !header.includes(`'${branch}' of `)) + 1);
        if (since.every(isMadeByTool))
            return [];
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is protected, and takes changes only through pull requests. Put the work on a branch with \`git switch -c NAME\`.`;
    },
});


/***/ }),

/***/ 29926:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: function() { return /* binding */ findLanded; }
});

// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/edits.ts
var edits = __webpack_require__(49833);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
;// CONCATENATED MODULE: ./src/git/trial-merge.ts


async function readPatchIds({ git }, moves) {
    const diff = ['diff-tree', '--stdin', '-p', '-U0', '--full-index', '--no-renames'];
    const ids = await git.text(['patch-id', '--stable'], await git.bytes(diff, (0,git_status/* asMoves */.vd)(moves)));
    return [...ids.matchAll(/^(\w+) (\w+)$/gm)].map(([, id = '', commit = '']) => ({ id, commit }));
}
function effectOnFile(section) {
    const entryOf = (side) => new RegExp(String.raw `^  ${side} +(?<mode>\d{6}) (?<id>\w+)`, 'm').exec(section)?.groups ?? {};
    const [base, ours, theirs] = [entryOf('base'), entryOf('our'), entryOf('their')];
    const isOursUntouched = section.startsWith('merged') || (ours.mode === base.mode && ours.id === base.id);
    if (isOursUntouched)
        return 'change';
    if (!ours.mode?.startsWith('100') || !theirs.mode?.startsWith('100'))
        return 'conflict';
    if (theirs.mode !== ours.mode && theirs.mode !== base.mode)
        return 'change';
    if (!/^@@ /m.test(section))
        return 'nothing';
    return /^\+<{7,} /m.test(section) ? 'conflict' : 'change';
}
async function trialMerge({ git }, { base, tip, onto }) {
    const args = ['merge-tree', base, onto, tip];
    const result = await git.attempt(args);
    if (result.status !== 0)
        throw (0,git_git/* gitFailure */.tv)(args, result);
    const sections = result.stdout
        .toString('latin1')
        .replaceAll('\r', '')
        .split(/^(?=[a-z])/m);
    const effects = sections.filter(Boolean).map(effectOnFile);
    if (effects.includes('change'))
        return 'change';
    return effects.includes('conflict') || result.stderr.includes('binary') ? 'conflict' : 'nothing';
}

;// CONCATENATED MODULE: ./src/tasks/branch/common/landed.ts




const MOST_SQUASHES = 50;
const MOST_TRIALS = 10;
async function findLookalikes(repository, { base, tip, target }) {
    const paths = (await (0,edits/* readEdits */.UU)(repository, base, tip)).flatMap(({ path, from }) => [path, from ?? path]);
    if (paths.length === 0)
        return [];
    const [own, others] = await Promise.all([
        (0,commits/* listHashes */.Be)(repository, { tips: [tip], exclude: [target], firstParent: true }),
        (0,commits/* listHashes */.Be)(repository, { tips: [target], exclude: [tip], noMerges: true, paths }),
    ]);
    if (others.length === 0)
        return [];
    const alone = (to) => ({ to });
    const sinceBase = own.slice(0, MOST_SQUASHES).map(to => ({ to, from: base }));
    const [theirs, squashed, single] = await Promise.all([
        readPatchIds(repository, others.map(alone)),
        readPatchIds(repository, sinceBase),
        readPatchIds(repository, own.map(alone)),
    ]);
    const matches = (ours, how) => ours.flatMap(({ id, commit: upTo }) => theirs.filter(other => other.id === id).map(({ commit }) => ({ how, upTo, as: commit })));
    const found = [...matches(squashed, 'squash-merged'), ...matches(single, 'rebase-merged')];
    return found.sort((a, b) => own.indexOf(a.upTo) - own.indexOf(b.upTo));
}
async function findLanded(repository, tip, target) {
    const base = await (0,refs.mergeBase)(repository, tip, [target]);
    if (base === null || base === tip || base === target)
        return null;
    for (const landed of (await findLookalikes(repository, { base, tip, target })).slice(0, MOST_TRIALS)) {
        const [then, now] = await Promise.all([landed.as, target].map(onto => trialMerge(repository, { base, tip: landed.upTo, onto })));
        if (then === 'nothing' && now !== 'change')
            return landed;
    }
    return null;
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


/***/ })

};
;