"use strict";
exports.id = 4655;
exports.ids = [4655,3183];
exports.modules = {

/***/ 84655:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_sync; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/sync.ts


const INCOMING_SHOWN = 5;
function intentOf({ action, target, incoming, own, because = '' }, branch) {
    const news = (0,util_text/* plural */.LS)(incoming.length, 'new commit');
    const source = `${(0,util_text/* quote */.hD)(target.name)}, which has ${news}`;
    if (action === 'fast-forward')
        return `Fast-forward ${(0,util_text/* quote */.hD)(branch)} to ${source}:`;
    if (action === 'rebase')
        return `Rebase ${(0,util_text/* plural */.LS)(own.length, 'unpublished commit')} onto ${source}:`;
    return `Merge ${(0,util_text/* quote */.hD)(target.name)}, since ${because}. It has ${news}:`;
}
function stepBlocks(step, branch) {
    const rows = step.incoming
        .slice(0, INCOMING_SHOWN)
        .map(({ hash, header, author }) => [(0,util_text/* shortHash */.BC)(hash), `${(0,util_text/* shorten */.ml)(header, 80)} (${author})`]);
    const more = step.incoming.length - rows.length;
    if (more > 0)
        rows.push(['', `and ${more} more`]);
    return [intentOf(step, branch), { columns: ['Commit', 'Subject'], rows }];
}
function planJson({ branch, head, steps, notes }) {
    const shown = steps.map(({ action, target, incoming, own, because = null }) => ({
        action,
        target: target.name,
        hash: target.hash,
        incoming: incoming.length,
        own: own.length,
        because,
    }));
    return { branch, before: head, steps: shown, notes, done: steps.length === 0, after: head, conflicts: [] };
}
function syncPlanPage(plan) {
    const { branch, steps, targets, notes } = plan;
    const idle = targets.length > 0
        ? `${(0,util_text/* quote */.hD)(branch)} is up to date with ${(0,page/* names */.Dy)(targets)}.`
        : 'There is nothing to bring in.';
    const blocks = [steps.length === 0 && idle, ...notes, ...steps.flatMap(step => stepBlocks(step, branch))];
    return { json: planJson(plan), blocks };
}
function syncResultPage(plan, result) {
    if ('conflicts' in result)
        return { json: { ...planJson(plan), conflicts: result.conflicts }, blocks: [] };
    const undo = (0,page/* command */.G5)('git', 'reset', '--keep', (0,util_text/* shortHash */.BC)(plan.head));
    return {
        json: { ...planJson(plan), done: true, after: result.after },
        blocks: [
            `${(0,util_text/* quote */.hD)(plan.branch)} is up to date, at ${(0,util_text/* shortHash */.BC)(result.after)}. Nothing was pushed. To undo: ${undo}.`,
        ],
    };
}
function byHand({ action, target, after }) {
    if (action !== 'rebase')
        return (0,page/* command */.G5)('git', 'merge', target.name);
    const where = after ? ['--onto', target.name, (0,util_text/* shortHash */.BC)(after)] : [target.name];
    return (0,page/* command */.G5)('git', 'rebase', ...where, '--reapply-cherry-picks');
}
function conflictMessage({ steps }, step, conflicts) {
    const commands = steps.slice(0, steps.indexOf(step) + 1).map(byHand);
    return [
        `${(0,util_text/* quote */.hD)(step.target.name)} conflicts with this branch in ${(0,page/* names */.Dy)(conflicts, 20)}. Everything is as it was.`,
        `To settle it, run ${commands.join(', then ')}; \`gitwise conflicts\` then explains each file.`,
    ].join('\n');
}
function syncStatusPage(status, isQuiet) {
    const { branch, upstream, hidden, behind, problems } = status;
    const ok = problems.length === 0;
    const blocks = [
        ok ? `Everything on ${(0,util_text/* quote */.hD)(branch)} is committed and pushed.` : `${(0,util_text/* quote */.hD)(branch)} is not in sync:`,
        { list: problems },
        hidden.length > 0 && `The edits in ${(0,page/* names */.Dy)(hidden)}, which \`git status\` hides, exist only here.`,
        behind > 0 && `At the last fetch, ${(0,util_text/* quote */.hD)(upstream ?? '')} had ${(0,util_text/* plural */.LS)(behind, 'new commit')}.`,
    ];
    return { json: { ok, ...status }, blocks: ok && isQuiet ? [] : blocks };
}

// EXTERNAL MODULE: ./src/git/failure.ts
var failure = __webpack_require__(88534);
;// CONCATENATED MODULE: ./src/git/integrate.ts

const SETTINGS = { options: ['-c', 'rebase.updateRefs=false', '-c', 'rerere.autoUpdate=false'] };
function fastForward({ userGit }, tip) {
    return (0,failure/* tryChange */.W)(userGit, ['merge', '--quiet', '--ff-only', tip]);
}
function merge({ userGit }, tip, message) {
    const options = ['--quiet', '--ff', '--commit', '--no-squash', '--no-edit'];
    return (0,failure/* tryChange */.W)(userGit.with(SETTINGS), ['merge', ...options, '-m', message, tip]);
}
function rebase({ userGit }, onto, after = onto) {
    const options = ['--quiet', '--merge', '--no-autosquash', '--no-fork-point'];
    const dropping = ['--reapply-cherry-picks', '--empty=drop'];
    return (0,failure/* tryChange */.W)(userGit.with(SETTINGS), ['rebase', ...options, ...dropping, '--onto', onto, after]);
}
function abortRebase({ userGit }) {
    return (0,failure/* tryChange */.W)(userGit, ['rebase', '--abort']);
}
function resetMerge({ userGit }, head) {
    return (0,failure/* tryChange */.W)(userGit, ['reset', '--quiet', '--merge', head]);
}

// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
// EXTERNAL MODULE: ./src/git/unmerged.ts
var git_unmerged = __webpack_require__(42513);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
;// CONCATENATED MODULE: ./src/tasks/branch/sync/apply.ts










function take(repository, step, branch) {
    const { name, hash } = step.target;
    if (step.action === 'fast-forward')
        return fastForward(repository, hash);
    if (step.action === 'rebase')
        return rebase(repository, hash, step.after);
    return merge(repository, hash, `Merge branch '${name}' into ${branch}`);
}
async function requireSafeTree(repository, { head, steps }) {
    const moves = steps.flatMap(({ action, target, own }) => [
        { to: target.hash, from: head },
        ...(action === 'rebase' ? own.map(({ hash }) => ({ to: hash })) : []),
    ]);
    await (0,guards/* requireRoomFor */.gS)(repository, await (0,guards/* requireClean */.Bs)(repository), moves);
}
async function backOut(repository, plan) {
    const { branch, head } = plan;
    if ((await (0,git_place/* readPlace */.yI)(repository)).operation === 'rebase')
        await abortRebase(repository);
    if ((await (0,git_place/* readPlace */.yI)(repository)).branch === branch)
        await resetMerge(repository, head);
    if (!(await (0,guards/* isAt */.ii)(repository, plan)) || (await (0,git_status/* readStatus */.rk)(repository)).changed.length > 0)
        throw new errors/* CannotError */.ML(`The sync failed and could not be undone in full. No commit is lost: ${(0,util_text/* quote */.hD)(branch)} was at ${head}. See \`git status\`, then go back with ${(0,page/* command */.G5)('git', 'reset', '--keep', head)}.`);
}
async function applySync(repository, plan, progress) {
    await (0,guards/* requireStillAt */.Lc)(repository, plan);
    await requireSafeTree(repository, plan);
    return (0,signals/* withSignalsHeld */.x_)(async (signal) => {
        for (const step of plan.steps) {
            progress(`Bringing in ${step.target.name}`);
            const failure = await take(repository, step, plan.branch);
            if (!failure && !signal.aborted)
                continue;
            const unmerged = await (0,git_unmerged/* readUnmerged */.yv)(repository).finally(() => backOut(repository, plan));
            await (0,signals/* throwIfStopped */.$J)(signal, failure && failure.status);
            if (unmerged.length > 0)
                return { step, conflicts: unmerged.map(({ path }) => path) };
            throw new errors/* CannotError */.ML(`Git or one of its hooks refused the ${step.action}: ${failure?.words ?? ''}. Everything is as it was. Put that right and run this again.`);
        }
        return { after: (await (0,refs.findCommit)(repository, 'HEAD')) ?? plan.head };
    });
}

// EXTERNAL MODULE: ./src/git/branches.ts
var branches = __webpack_require__(58774);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/release/branches.ts
var release_branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/tasks/branch/common/landed.ts + 1 modules
var common_landed = __webpack_require__(29926);
;// CONCATENATED MODULE: ./src/tasks/branch/sync/steps.ts






const REWRITE = /^(?:commit \(amend\)|rebase|gitwise fix)/;
async function whyNoRebase(repository, own, target) {
    const tips = own.map(({ hash }) => hash);
    const [{ length: published }, untagged] = await Promise.all([
        (0,guards/* publishedAmong */.ro)(repository, tips),
        (0,commits/* countCommits */.Wt)(repository, { tips, exclude: [target], excludeRefs: ['tags'] }),
    ]);
    if (published === own.length)
        return 'the branch is published';
    if (published > 0)
        return `${published} of the branch's ${own.length} commits ${published === 1 ? 'is' : 'are'} published`;
    if (untagged < own.length)
        return 'a rebase would leave a tag behind';
    const hasMerge = own.some(({ parents }) => parents.length > 1);
    return hasMerge ? 'a rebase would flatten the merges on the branch' : null;
}
async function stepTo(repository, { head, steps: [earlier] }, target) {
    const tips = earlier ? [head, earlier.target.hash] : [head];
    const [incoming, own] = await Promise.all([
        (0,commits/* listCommits */.VE)(repository, { tips: [target.hash], exclude: tips }),
        (0,commits/* listCommits */.VE)(repository, { tips, exclude: [target.hash] }),
    ]);
    if (incoming.length === 0)
        return null;
    const step = { target, incoming, own };
    if (earlier?.action === 'merge')
        return { ...step, action: 'merge', because: earlier.because };
    if (own.length === 0)
        return { ...step, action: 'fast-forward' };
    const because = await whyNoRebase(repository, own, target.hash);
    return because === null ? { ...step, action: 'rebase' } : { ...step, action: 'merge', because };
}
async function requireNotRewritten(repository, branch, upstream) {
    const reflog = await (0,branches/* readReflog */.Af)(repository, branch);
    const pushedAt = reflog.findIndex(({ hash }) => hash === upstream.hash);
    if (reflog.some(({ action }, at) => at < pushedAt && REWRITE.test(action)))
        throw new errors/* CannotError */.ML(`You have rewritten commits that ${(0,util_text/* quote */.hD)(upstream.name)} has, and a sync would bring the old ones back beside the new. If the branch is yours alone, publish the new ones with \`git push --force-with-lease\`.`);
}
async function addStep(repository, plan, target, { isUpstream, mayEnd }) {
    let step = await stepTo(repository, plan, target);
    const hasDiverged = step !== null && step.own.length > 0;
    if (hasDiverged && isUpstream)
        await requireNotRewritten(repository, plan.branch, target);
    const landed = hasDiverged && plan.steps.length === 0 && (await (0,common_landed/* findLanded */.m)(repository, plan.head, target.hash));
    if (step && landed) {
        const where = `${landed.how} into ${(0,util_text/* quote */.hD)(target.name)} as ${(0,util_text/* shortHash */.BC)(landed.as)}`;
        if (landed.upTo === plan.head && mayEnd) {
            plan.notes.push(`All of this branch was ${where}. Begin the next piece of work with \`gitwise start\`.`);
            return;
        }
        const own = await (0,commits/* listCommits */.VE)(repository, { tips: [plan.head], exclude: [landed.upTo, target.hash] });
        const count = step.own.length - own.length;
        plan.notes.push(`The branch's first ${count === 1 ? 'commit was' : `${count} commits were`} ${where}.`);
        if (step.action === 'rebase')
            step = { ...step, after: landed.upTo, own };
    }
    if (step)
        plan.steps.push(step);
    plan.targets.push(target.name);
}

;// CONCATENATED MODULE: ./src/tasks/branch/sync/plan.ts










async function readPrimary(repository, { primaryBranch, remote, refs }) {
    const upstream = await (0,branches/* readUpstream */._6)(repository, primaryBranch);
    if (upstream?.tip)
        return { name: upstream.name, hash: upstream.tip };
    const name = (0,git_place/* remoteBranchName */.gN)(remote, primaryBranch);
    const [shared, local] = [refs.remoteBranches.get(name), refs.branches.get(primaryBranch)];
    return shared ? { name, hash: shared } : local ? { name: primaryBranch, hash: local } : null;
}
async function isRelated(repository, head, { name, hash }) {
    if ((await (0,refs.mergeBase)(repository, head, [hash])) !== null)
        return true;
    if (repository.shallow)
        throw (0,git_repository.shallowError)(`the point where this branch left ${(0,util_text/* quote */.hD)(name)} cannot be found`);
    return false;
}
async function addSteps(repository, config, plan, isGone) {
    const { branch, head, notes } = plan;
    const place = await (0,git_place/* readPlace */.yI)(repository);
    const isPrimary = branch === place.primaryBranch;
    const [tracked, primary] = await Promise.all([
        (0,branches/* readUpstream */._6)(repository, branch),
        readPrimary(repository, place),
    ]);
    const upstream = tracked?.tip && !isGone ? { name: tracked.name, hash: tracked.tip } : null;
    if (tracked && !upstream)
        notes.push(`The upstream ${(0,util_text/* quote */.hD)(tracked.name)} is gone. \`git branch --unset-upstream\` forgets it.`);
    if (upstream && upstream.name !== primary?.name) {
        if (!(await isRelated(repository, head, upstream)))
            throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(branch)} shares no history with its upstream ${(0,util_text/* quote */.hD)(upstream.name)}. Set the right one with \`git branch --set-upstream-to\`.`);
        await addStep(repository, plan, upstream, { isUpstream: true, mayEnd: false });
    }
    if (primary === null || primary.name === branch || (isPrimary && isGone))
        return;
    const hasReleases = (0,release_branches/* isMaintenanceBranch */.sD)(branch) || (0,release_branches/* isReleaseBranch */.S9)(branch, place.primaryBranch, config.release);
    if (hasReleases && !isPrimary)
        notes.push(`${(0,util_text/* quote */.hD)(branch)} has releases of its own, so ${(0,util_text/* quote */.hD)(primary.name)} is not brought in.`);
    else if (upstream && tracked?.remote === null && upstream.name !== place.primaryBranch)
        notes.push(`${(0,util_text/* quote */.hD)(branch)} is stacked on ${(0,util_text/* quote */.hD)(upstream.name)}. Sync that one to bring in ${(0,util_text/* quote */.hD)(primary.name)}.`);
    else if (!(await isRelated(repository, head, primary)))
        notes.push(`${(0,util_text/* quote */.hD)(branch)} shares no history with ${(0,util_text/* quote */.hD)(primary.name)}, so that is not brought in.`);
    else {
        const role = { isUpstream: upstream?.name === primary.name, mayEnd: upstream === null && !isPrimary };
        await addStep(repository, plan, primary, role);
    }
}
async function planSync(repository, config, { fetch, progress }) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    (0,guards/* requireNoOperation */._6)(place);
    const { head, remote, primaryBranch } = place;
    const branch = (0,guards/* requireBranch */.oz)(place);
    if (remote === null)
        throw new errors/* CannotError */.ML('There is no remote to sync with. Add one with `git remote add origin URL`.');
    if (head === null)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(branch)} has no commits yet. Make the first, or use \`git pull\`.`);
    await (0,guards/* requireClean */.Bs)(repository);
    const [own, primary] = await Promise.all([branch, primaryBranch].map(name => (0,branches/* readUpstream */._6)(repository, name)));
    const first = primary?.remote ?? remote;
    for (const name of new Set(fetch ? [first, own?.remote ?? first] : [])) {
        progress(`Fetching ${name}`);
        const failure = await (0,branches/* fetchRemote */.Z8)(repository, name);
        if (failure)
            throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(name)} could not be fetched: ${failure.words}. Put that right, or go by the last fetch with \`--no-fetch\`.`);
    }
    const isGone = fetch && Boolean(own?.remote) && !(0,branches/* wasUpstreamFetched */.kj)(repository);
    const plan = { branch, head, targets: [], steps: [], notes: [] };
    await addSteps(repository, config, plan, isGone);
    if (plan.steps.length > 0)
        await requireSafeTree(repository, plan);
    return plan;
}

;// CONCATENATED MODULE: ./src/tasks/branch/sync/status.ts







async function readSyncStatus(repository) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    if (place.branch === null)
        (0,guards/* requireNoOperation */._6)(place);
    const { head, remote, operation } = place;
    const branch = (0,guards/* requireBranch */.oz)(place);
    const [status, tracked] = await Promise.all([(0,git_status/* readStatus */.rk)(repository), (0,branches/* readUpstream */._6)(repository, branch)]);
    const upstream = tracked?.remote && tracked.tip ? { name: tracked.name, tip: tracked.tip } : null;
    const tips = head === null ? [] : [head];
    const [unpushed, behind] = await Promise.all([
        (0,commits/* countCommits */.Wt)(repository, upstream ? { tips, exclude: [upstream.tip] } : { tips, excludeRefs: ['remotes'] }),
        upstream ? (0,commits/* countCommits */.Wt)(repository, { tips: [upstream.tip], exclude: tips }) : 0,
    ]);
    const uncommitted = [...status.changed, ...status.untracked];
    const publish = remote === null
        ? 'Add a remote with `git remote add origin URL`.'
        : `Publish it with ${(0,page/* command */.G5)('git', 'push', '-u', remote, branch)}.`;
    const problems = [
        operation !== null && `A ${operation} is under way. Finish or abort it.`,
        uncommitted.length > 0 && `Not committed: ${(0,page/* names */.Dy)(uncommitted)}.`,
        unpushed > 0 &&
            `${(0,util_text/* plural */.LS)(unpushed, 'commit is', 'commits are')} not pushed${upstream ? ` to ${(0,util_text/* quote */.hD)(upstream.name)}` : ''}.`,
        !upstream &&
            `${tracked?.remote ? `The upstream ${(0,util_text/* quote */.hD)(tracked.name)} is gone` : 'The branch has no upstream on a remote'}. ${publish}`,
    ].filter(problem => problem !== false);
    const hidden = status.hidden.map(({ path }) => path);
    return { branch, upstream: upstream?.name ?? null, uncommitted, hidden, unpushed, behind, problems };
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/sync.ts






async function showStatus(session) {
    const status = await readSyncStatus(await session.repository());
    session.print(syncStatusPage(status, session.detail === 'quiet'));
    return status.problems.length === 0 ? errors/* EXIT */.dc.fine : errors/* EXIT */.dc.invalid;
}
async function sync(session, fetch) {
    const [repository, config] = await Promise.all([session.repository(), session.config()]);
    const plan = await session.during('', progress => planSync(repository, config, { fetch, progress }));
    if (plan.steps.length === 0)
        session.print(syncPlanPage(plan));
    else if (await session.confirm(syncPlanPage(plan))) {
        const result = await session.during('', progress => applySync(repository, plan, progress));
        session.print(syncResultPage(plan, result));
        if ('conflicts' in result)
            throw new errors/* CannotError */.ML(conflictMessage(plan, result.step, result.conflicts));
    }
    return errors/* EXIT */.dc.fine;
}
/* harmony default export */ var commands_sync = ((0,command/* defineCommand */.N)({
    summary: 'Bring the branch up to date with its upstream and the primary branch',
    examples: ['gitwise sync', 'gitwise sync --status   # exits 1 unless all is committed and pushed'],
    changes: true,
    setup: definition => definition
        .option('--status', 'only report uncommitted work, unpushed commits and a missing upstream')
        .option('--no-fetch', 'go by the last fetch'),
    run: (session, { status, fetch }) => (status ? showStatus(session) : sync(session, fetch)),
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

/***/ 73183:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GO: function() { return /* binding */ RENAMES; },
  "in": function() { return /* binding */ emptyTree; },
  f4: function() { return /* binding */ readChangeBetween; },
  dV: function() { return /* binding */ readStagedChange; },
  Kc: function() { return /* binding */ readWorkTreeChange; },
  streamChanges: function() { return /* binding */ streamChanges; },
  streamFiles: function() { return /* binding */ streamFiles; },
  f0: function() { return /* binding */ streamPaths; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(46193);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/git/patch.ts



const STATUSES = { A: 'added', D: 'deleted', R: 'renamed' };
const code = (character) => character.charCodeAt(0);
const PLUS = code('+');
const MINUS = code('-');
const AT = code('@');
const COLON = code(':');
const BACKSLASH = code('\\');
const RETURN = code('\r');
const ZERO = code('0');
const NO_LINES = [];
const COMMIT_ID = /[0-9a-f]{40,64}\0/y;
const LINE_COST = 16;
const QUOTED_BY_GIT = /["\\\u0000-\u001f\u007f]/;
function isHeadingOf(line, { path, oldPath }) {
    if (line === `diff --git a/${oldPath ?? path} b/${path}` || line === `diff --combined ${path}`)
        return true;
    return line.includes('"') && QUOTED_BY_GIT.test(path + (oldPath ?? ''));
}
class DiffParser {
    constructor(kindOf) {
        this.kindOf = kindOf;
        this.decoder = new external_node_string_decoder_.StringDecoder();
        this.known = new Map();
        this.text = '';
        this.done = [];
        this.current = null;
        this.inPatch = false;
        this.room = 0;
        this.sections = [];
        this.sectionLine = '';
        this.columns = 1;
        this.lineNumber = 0;
    }
    push(chunk) {
        const more = this.decoder.write(chunk);
        this.text += more;
        if (more.includes('\n') || more.includes('\0'))
            this.consume();
        return this.done.splice(0);
    }
    end() {
        if (this.current)
            this.done.push(this.current);
        return this.done.splice(0);
    }
    consume() {
        const { text } = this;
        let at = 0;
        for (let next = 0; next >= 0 && at < text.length;) {
            next = this.inPatch ? this.patchLine(text, at) : this.record(text, at);
            if (next >= 0)
                at = next;
        }
        this.text = text.slice(at);
    }
    begin(hash) {
        if (this.current)
            this.done.push(this.current);
        this.inPatch = false;
        this.room = limits/* LIMITS */.b1.diffCharacters;
        this.sectionLine = '';
        this.file = this.hunk = undefined;
        return (this.current = { hash, files: [] });
    }
    record(text, at) {
        const end = text.indexOf('\0', at);
        if (end < 0)
            return -1;
        if (end === at) {
            this.inPatch = true;
            this.sections = this.current?.files.toReversed() ?? [];
            return end + 1;
        }
        if (text.charCodeAt(at) !== COLON) {
            this.begin((0,util_text/* detach */.Yo)(text.slice(at, end)));
            return end + 1;
        }
        const fields = text.slice(at, end).split(' ');
        const sides = (fields.length - 1) / 2;
        const letters = fields.at(-1) ?? '';
        const letter = sides === 2 ? letters.charAt(0) : /^(?:A+|D+)$/.test(letters) ? letters.charAt(0) : 'M';
        const firstEnd = text.indexOf('\0', end + 1);
        const lastEnd = letter === 'R' && firstEnd >= 0 ? text.indexOf('\0', firstEnd + 1) : firstEnd;
        if (lastEnd < 0)
            return -1;
        if (letter === 'U')
            return lastEnd + 1;
        const { path, kind } = this.describe(text.slice(letter === 'R' ? firstEnd + 1 : end + 1, lastEnd));
        const { files } = this.current ?? this.begin(null);
        files.push({
            path,
            oldPath: letter === 'R' ? this.describe(text.slice(end + 1, firstEnd)).path : null,
            status: STATUSES[letter] ?? 'modified',
            kind,
            mode: fields[sides - 1] ?? '',
            oldMode: fields[0]?.slice(-6) ?? '',
            blob: fields.at(-2) ?? '',
            oldBlob: fields[sides] ?? '',
            binary: false,
            added: 0,
            deleted: 0,
            hunks: [],
            cut: false,
            bytes: null,
            oldBytes: null,
        });
        return lastEnd + 1;
    }
    describe(slice) {
        let known = this.known.get(slice);
        if (!known) {
            const path = (0,util_text/* detach */.Yo)(slice);
            this.known.set(path, (known = { path, kind: this.kindOf(path) }));
        }
        return known;
    }
    patchLine(text, at) {
        const first = text.charCodeAt(at);
        if (first !== PLUS && first !== MINUS && first !== AT) {
            COMMIT_ID.lastIndex = at;
            if (COMMIT_ID.test(text))
                return this.record(text, at);
        }
        const end = text.indexOf('\n', at);
        if (end < 0)
            return -1;
        if (first === AT)
            this.startHunk(text, at, end);
        else if (first !== PLUS && first !== MINUS && text.startsWith('diff --', at))
            this.startSection(text.slice(at, end));
        else if (this.hunk && first !== BACKSLASH)
            this.changedLine(text, at, end);
        else if (this.file && text.startsWith('Binary files ', at))
            this.file.binary = true;
        return end + 1;
    }
    startSection(line) {
        this.hunk = undefined;
        if (line === this.sectionLine)
            return;
        this.sectionLine = line;
        do
            this.file = this.sections.pop();
        while (this.file && !isHeadingOf(line, this.file));
    }
    startHunk(text, at, end) {
        let next = at;
        while (text.charCodeAt(next) === AT)
            next++;
        const marks = next - at;
        while (next < end && text.charCodeAt(next) !== PLUS)
            next++;
        let start = 0;
        for (let digit = 0; digit >= 0 && digit <= 9 && next < end; digit = text.charCodeAt(++next) - ZERO)
            start = start * 10 + digit;
        while (next < end && text.charCodeAt(next) !== AT)
            next++;
        this.columns = Math.max(1, marks - 1);
        this.lineNumber = start;
        this.hunk = {
            heading: text.slice(Math.min(end, next + marks + 1), end),
            start,
            added: NO_LINES,
            removed: NO_LINES,
        };
    }
    changedLine(text, at, end) {
        const { file, hunk, columns } = this;
        if (!file || !hunk)
            return;
        const mark = text.charCodeAt(at);
        if ((mark !== PLUS && mark !== MINUS) || (columns > 1 && text.slice(at, at + columns).includes(' '))) {
            if (!text.slice(at, at + columns).includes('-'))
                this.hunk = { heading: hunk.heading, start: ++this.lineNumber, added: NO_LINES, removed: NO_LINES };
            return;
        }
        if (mark === PLUS) {
            file.added++;
            this.lineNumber++;
        }
        else
            file.deleted++;
        this.room -= end - at + LINE_COST;
        if (this.room < 0) {
            file.cut = true;
            return;
        }
        if (hunk.added.length + hunk.removed.length === 0)
            file.hunks.push(hunk);
        const line = text.slice(at + columns, text.charCodeAt(end - 1) === RETURN ? end - 1 : end);
        const lines = mark === PLUS ? hunk.added : hunk.removed;
        if (lines !== NO_LINES)
            lines.push(line);
        else if (mark === PLUS)
            hunk.added = [line];
        else
            hunk.removed = [line];
    }
}

// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
;// CONCATENATED MODULE: ./src/git/sizes.ts



const ARGS = ['cat-file', '--batch-check=%(objectsize)'];
const MUCH_TEXT = 8 * limits/* KIB */.nH;
function mayBeLarge({ status, binary, cut, hunks }) {
    if (status === 'deleted')
        return false;
    let gained = 0;
    for (const { added } of hunks)
        for (const line of added)
            gained += line.length + 1;
    return binary || cut || gained > MUCH_TEXT;
}
class SizeReader {
    constructor(repository) {
        this.repository = repository;
    }
    async measure(files) {
        const wanted = files.filter(mayBeLarge);
        if (wanted.length === 0)
            return;
        const sizes = await this.ask(wanted.flatMap(({ blob, oldBlob }) => [blob, oldBlob]).filter(id => !(0,records/* isNullId */.JC)(id)));
        for (const file of wanted) {
            file.bytes = sizes.get(file.blob) ?? null;
            file.oldBytes = sizes.get(file.oldBlob) ?? null;
        }
    }
    close() {
        this.running?.git.stdin.end();
    }
    async ask(ids) {
        if (!this.running) {
            const git = await this.repository.git.start(ARGS);
            this.running = { git, answers: (0,records/* records */.V0)(git.output, records/* NEWLINE */.Xy) };
        }
        const { git, answers } = this.running;
        git.stdin.write((0,records/* asLines */.Ih)(ids));
        const sizes = [];
        while (sizes.length < ids.length) {
            const batch = await answers.next();
            if (batch.done)
                throw (0,git_git/* gitFailure */.tv)(ARGS, await git.ended);
            for (const answer of batch.value)
                sizes.push(Number(answer));
        }
        return new Map(ids.map((id, at) => [id, sizes[at] ?? NaN]).filter(([, size]) => !Number.isNaN(size)));
    }
}

;// CONCATENATED MODULE: ./src/git/diff.ts







const RAW = ['-r', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none'];
const PATCH = ['-p', '-U0', '--no-ext-diff', '--no-textconv', '--no-color'];
const RENAMES = ['-M', `-l${limits/* LIMITS */.b1.renameCandidates}`];
const FEW_COMMITS = 20;
const EACH_COMMIT = ['diff-tree', '--stdin', '--always', '--root'];
function bareGit({ git, gitDir }) {
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(gitDir, 'gitwise-no-index'), GIT_WORK_TREE: undefined };
    return git.with({ cwd: gitDir, options: [`--git-dir=${gitDir}`], env });
}
async function* parse(output, project) {
    const parser = new DiffParser((path) => {
        const kind = (0,kinds/* kindOfPath */.B)(path);
        return kind !== 'lockfile' && project?.isMarkedGenerated(path) ? 'generated' : kind;
    });
    for await (const chunk of output)
        yield parser.push(chunk);
    yield parser.end();
}
async function fetchCompared(repository, args, input = '') {
    if (!repository.fetchBlobs)
        return;
    const ids = new Set();
    const output = bareGit(repository).stream([...args, ...RAW, '--no-renames'], input);
    for await (const batch of (0,records/* records */.V0)(output, records/* NUL */.wh))
        for (const record of batch) {
            if (!/^:+\d{6} /.test(record))
                continue;
            const fields = record.replace(/^:+/, '').split(' ');
            const sides = (fields.length - 1) / 2;
            for (const [side, id] of fields.slice(sides, -1).entries())
                if (fields[side] !== change/* SUBMODULE */.N && /^[0-9a-f]{40,64}$/.test(id) && !(0,records/* isNullId */.JC)(id))
                    ids.add(id);
        }
    if (ids.size > 0)
        await repository.fetchBlobs([...ids]);
}
const idLines = (commits) => (0,records/* asLines */.Ih)(commits.map(({ hash }) => hash));
async function* streamChanges(repository, commits, project) {
    if (commits.length === 0)
        return;
    await repository.fetchTrees?.(commits.flatMap(({ hash, parents }) => [hash, ...parents]));
    await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits));
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const ordinary = commits.filter(({ parents }) => parents.length < 2);
    const half = Math.max(FEW_COMMITS, Math.ceil(ordinary.length / 2));
    const streams = [
        { some: ordinary.slice(0, half), args: RENAMES },
        { some: ordinary.slice(half), args: RENAMES },
        { some: commits.filter(({ parents }) => parents.length > 1), args: ['-c', '--no-renames'] },
    ]
        .filter(({ some }) => some.length > 0)
        .map(({ some, args }) => parse(bareGit(repository).stream([...EACH_COMMIT, ...RAW, ...PATCH, ...args], idLines(some)), project));
    const sizes = new SizeReader(repository);
    try {
        for await (const diffs of (0,records/* interleaved */.eg)(streams))
            for (const { hash, files } of diffs) {
                const commit = byHash.get(hash ?? '');
                if (files.some(mayBeLarge))
                    await sizes.measure(files);
                if (commit)
                    yield [commit, { files }];
            }
    }
    finally {
        sizes.close();
    }
}
async function* streamFiles(repository, commits) {
    if (commits.length === 0)
        return;
    const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)]);
    await repository.fetchTrees?.(pairs.flat());
    const output = bareGit(repository).stream([...EACH_COMMIT, ...RAW, '--no-renames'], (0,records/* asLines */.Ih)(pairs.map(pair => pair.join(' '))));
    for await (const diffs of parse(output, null))
        for (const { hash, files } of diffs)
            yield [hash ?? '', files];
}
async function* streamPaths(repository, commits) {
    for await (const [hash, files] of streamFiles(repository, commits))
        yield [hash, files.map(({ path }) => path)];
}
async function readOne(repository, git, args, project) {
    const [command = '', ...operands] = args;
    const change = { files: [] };
    const output = git.stream([command, ...RAW, ...PATCH, ...RENAMES, ...operands, '--']);
    for await (const diffs of parse(output, project))
        for (const { files } of diffs)
            change.files = files;
    const sizes = new SizeReader(repository);
    await sizes.measure(change.files).finally(() => {
        sizes.close();
    });
    return change;
}
function emptyTree({ git }) {
    return git.text(['hash-object', '-t', 'tree', '--stdin'], '');
}
async function readChangeBetween(repository, from, to, project) {
    const args = ['diff-tree', from ?? (await emptyTree(repository)), to];
    await repository.fetchTrees?.(from === null ? [to] : [from, to]);
    await fetchCompared(repository, args);
    return readOne(repository, bareGit(repository), args, project);
}
async function readStagedChange(repository, head, project) {
    const staged = ['--cached', '--ita-invisible-in-index', '--diff-filter=u'];
    const args = ['diff-index', ...staged, head ?? (await emptyTree(repository))];
    return readOne(repository, repository.git, args, project);
}
const isChanged = ({ status, binary, added, deleted, mode, oldMode }) => status !== 'modified' || binary || added + deleted > 0 || mode !== oldMode;
async function readWorkTreeChange(repository, head, project) {
    const args = ['diff-index', head ?? (await emptyTree(repository))];
    const { files } = await readOne(repository, repository.git, args, project);
    return { files: files.filter(isChanged) };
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

/***/ 42513:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: function() { return /* binding */ tracksFileModes; },
/* harmony export */   IO: function() { return /* binding */ restoreUnmerged; },
/* harmony export */   Z$: function() { return /* binding */ checkOutStaged; },
/* harmony export */   aH: function() { return /* binding */ stageSettled; },
/* harmony export */   an: function() { return /* binding */ STAGES; },
/* harmony export */   ax: function() { return /* binding */ mergeVersions; },
/* harmony export */   f1: function() { return /* binding */ readAsMerged; },
/* harmony export */   q2: function() { return /* binding */ readVersions; },
/* harmony export */   uL: function() { return /* binding */ readRebaseState; },
/* harmony export */   yv: function() { return /* binding */ readUnmerged; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35986);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34570);






const STAGES = ['base', 'ours', 'theirs'];
const MOST_CONFLICTS = 127;
async function readUnmerged({ git }) {
    const entries = (await git.text(['ls-files', '--unmerged', '-z'])).split('\0').flatMap(entry => {
        const [, mode = '', id = '', stage, path] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(entry) ?? [];
        return path === undefined
            ? []
            : { path, stage: STAGES[Number(stage) - 1] ?? 'base', version: { mode, id } };
    });
    return [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(entries, ({ path }) => path)].map(([path, found]) => ({
        path,
        ...Object.fromEntries(found.map(({ stage, version }) => [stage, version])),
    }));
}
function readRebaseState(repository) {
    const read = (name) => ((0,_repository_js__WEBPACK_IMPORTED_MODULE_2__.readGitFile)(repository, `rebase-merge/${name}`) ?? (0,_repository_js__WEBPACK_IMPORTED_MODULE_2__.readGitFile)(repository, `rebase-apply/${name}`))?.trim();
    const branch = /^refs\/heads\/(.*)/.exec(read('head-name') ?? '')?.[1];
    return { onto: read('onto'), branch, isPatch: read('applying') !== undefined };
}
async function readVersions({ git }, file) {
    const [base = '', ours = '', theirs = ''] = await Promise.all(STAGES.map(async (stage) => file[stage] && (await git.bytes(['cat-file', 'blob', file[stage].id])).toString('latin1')));
    return { base, ours, theirs };
}
function mergeVersions({ git }, versions, markerSize) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .withScratchFolder */ .p)(async (folder) => {
        for (const stage of STAGES)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, stage), versions[stage], 'latin1');
        const paths = ['ours', 'base', 'theirs'].map(stage => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, stage));
        const options = ['-p', '--diff3', `--marker-size=${markerSize}`];
        const { status, stdout } = await git.attempt(['merge-file', ...options, ...paths]);
        return status === null || status > MOST_CONFLICTS ? null : stdout.toString('latin1');
    });
}
async function readAsMerged({ git }, path) {
    const { status, stdout } = await git.attempt(['cat-file', '--filters', `AUTO_MERGE:${path}`]);
    return status === 0 ? stdout : null;
}
async function tracksFileModes({ git }) {
    return (await git.lookUp(['config', '--type=bool', 'core.fileMode'])) !== 'false';
}
async function updateIndex({ userGit }, entries) {
    await userGit.text(['update-index', '-z', '--index-info'], (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(entries));
}
async function stageSettled(repository, files) {
    const entries = [];
    for (const { path, mode, text } of files) {
        const id = await repository.userGit.text(['hash-object', '-w', '--no-filters', '--stdin'], Buffer.from(text, 'latin1'));
        entries.push(`${mode} ${id} 0\t${path}`);
    }
    await updateIndex(repository, entries);
}
async function checkOutStaged({ userGit }, files) {
    const paths = (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(files.map(({ path }) => path));
    await userGit.text(['checkout-index', '--force', '--index', '-z', '--stdin'], paths);
}
function restoreUnmerged(repository, files) {
    const entriesOf = (file) => [
        `0 ${'0'.repeat(file.ours?.id.length ?? 0)}\t${file.path}`,
        ...STAGES.flatMap((stage, at) => file[stage] ? `${file[stage].mode} ${file[stage].id} ${at + 1}\t${file.path}` : []),
    ];
    return updateIndex(repository, files.flatMap(entriesOf));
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