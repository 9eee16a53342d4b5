"use strict";
exports.id = 4872;
exports.ids = [4872];
exports.modules = {

/***/ 4872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ hook)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/config/overrides.ts
var overrides = __webpack_require__(5750);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
;// CONCATENATED MODULE: ./src/render/commands/hook.ts

const REACH = {
    private: '',
    committed: ' It is in the work tree, so commit it to share it.',
    elsewhere: ' Every repository whose `core.hooksPath` is that folder will run it.',
};
function stepsOf({ action, edits, settings = [], shown: { hook, kept }, reach }) {
    const has = (kind) => edits.some(edit => kind in edit);
    const steps = action === 'install'
        ? [
            has('move') && `Keep the present hook as ${(0,util_text/* quote */.hD)(kept, 300)}. It will still run, before gitwise.`,
            has('write') && `Write ${(0,util_text/* quote */.hD)(hook, 300)}, which lints each new message.${REACH[reach]}`,
            settings.length > 0 && "Note where gitwise is in this clone's git config.",
        ]
        : [
            has('remove') && `Remove ${(0,util_text/* quote */.hD)(hook, 300)}.`,
            has('move') && `Put ${(0,util_text/* quote */.hD)(kept, 300)} back in its place.`,
        ];
    return steps.filter(step => step !== false);
}
function outcomeOf({ action, edits, shown, isLeftAlone }) {
    const hook = (0,util_text/* quote */.hD)(shown.hook, 300);
    if (action === 'install')
        return `${hook} ${isLeftAlone ? 'already runs gitwise.' : 'lints each new message. `gitwise hook uninstall` removes it.'}`;
    if (isLeftAlone)
        return `gitwise has no hook at ${hook}.`;
    return `The hook is removed${edits.some(edit => 'move' in edit) ? ', and the earlier one is back' : ''}.`;
}
function hookPlanPage(plan) {
    const steps = stepsOf(plan);
    return { json: { action: plan.action, hook: plan.hook, steps, changed: false }, blocks: [{ list: steps }] };
}
function hookResultPage(plan, detail) {
    const steps = stepsOf(plan);
    const json = { action: plan.action, hook: plan.hook, steps, changed: steps.length > 0 };
    return { json, blocks: [detail !== 'quiet' && outcomeOf(plan)] };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/hooks.ts
var git_hooks = __webpack_require__(2039);
// EXTERNAL MODULE: ./src/git/settings.ts
var git_settings = __webpack_require__(9218);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/tasks/files.ts
var files = __webpack_require__(3990);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(7787);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/tasks/setup/hook-script.ts

const KEPT_SUFFIX = '.before-gitwise';
const LAUNCHER_SETTINGS = { node: 'gitwise.node', cli: 'gitwise.cli' };
const MARK = /^#!.*\n# Written by `gitwise hook install` \(([\da-f]{8})\)\..*\n/;
const shellWord = (text) => `'${text.replaceAll("'", String.raw `'\''`)}'`;
const checksum = (text) => (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 8);
function authorOf(hook) {
    const text = hook.replaceAll('\r\n', '\n');
    const [mark, sum] = MARK.exec(text) ?? [];
    if (mark === undefined)
        return 'other';
    return checksum(text.slice(mark.length)) === sum ? 'gitwise' : 'edited';
}
function runKept(kept, isHusky) {
    if (isHusky)
        return '[ ! -f "$kept" ] || sh -e "$kept" "$@" || exit';
    const [, shell] = /^#! ?(\S*\/(?:env )?(?:ba|da|z)?sh(?: -[a-z]+)?)\r?\n/.exec(kept) ?? [];
    const goesByName = shell !== undefined && /\$\{?0/.test(kept) && !kept.includes('BASH_SOURCE');
    const command = goesByName
        ? `${shell.split(' ').map(shellWord).join(' ')} -c '. "$0${KEPT_SUFFIX}"' "$0"`
        : '"$kept"';
    return `[ ! -x "$kept" ] || ${command} "$@" || exit`;
}
function hookScript({ launcher, kept, isHusky }) {
    const path = (key) => launcher ? shellWord(launcher[key]) : `$(git config ${LAUNCHER_SETTINGS[key]} || true)`;
    const whenMissing = launcher
        ? 'echo "gitwise is no longer at $cli, or Node is gone. Run \'gitwise hook install\' again, or delete $0." >&2\nexit 1'
        : 'echo "gitwise was not found, so this message was not checked. Install it and run \'gitwise hook install\'." >&2';
    const body = `
# An earlier hook runs first, because it may change the message.
kept="$(dirname -- "$0")/commit-msg${KEPT_SUFFIX}"
${runKept(kept, isHusky)}

# Graphical git clients often have neither gitwise nor Node on their PATH.
node=${path('node')}
cli=${path('cli')}
[ -x "$node" ] || node=$(command -v node || true)
if [ -n "$node" ] && [ -f "$cli" ]; then exec "$node" "$cli" lint --edit "$1"; fi
${launcher ? '' : 'PATH="$PATH:node_modules/.bin"\n'}if command -v gitwise >/dev/null; then exec gitwise lint --edit "$1"; fi
${whenMissing}
`;
    return `#!/bin/sh\n# Written by \`gitwise hook install\` (${checksum(body)}). \`gitwise hook uninstall\` undoes it.\n${body}`;
}

;// CONCATENATED MODULE: ./src/tasks/setup/hook.ts









function isInside(folder, path) {
    const way = (0,external_node_path_.relative)(folder, path);
    return way.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(way);
}
async function locateHook(repository) {
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    const { hooks, commonDir } = await (0,git_hooks/* readHookFolders */.z)(repository);
    const show = (path) => isInside(root, path) ? (0,external_node_path_.relative)(root, path).replaceAll(external_node_path_.sep, '/') : path;
    if ((0,files/* isThere */.$B)(hooks) && !(0,files/* isFolder */.lQ)(hooks))
        throw new errors/* CannotError */.ML(`Git looks for hooks in ${(0,util_text/* quote */.hD)(show(hooks), 300)}, which is not a folder, so none runs. Change or unset \`core.hooksPath\`.`);
    const isHusky = (0,external_node_path_.basename)(hooks) === '_' && ((0,files/* isThere */.$B)((0,external_node_path_.join)(hooks, 'h')) || (0,external_node_path_.basename)((0,external_node_path_.dirname)(hooks)) === '.husky');
    const hook = (0,external_node_path_.join)(isHusky ? (0,external_node_path_.dirname)(hooks) : hooks, 'commit-msg');
    if (authorOf((0,files/* textAt */.$6)(hook)) === 'edited')
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(show(hook), 300)} was edited after gitwise wrote it, and the edits would be lost. Change or delete it by hand.`);
    const reach = isInside(commonDir, hook) ? 'private' : isInside(root, hook) ? 'committed' : 'elsewhere';
    const kept = hook + KEPT_SUFFIX;
    return { hook, kept, reach, isHusky, shown: { hook: show(hook), kept: show(kept) } };
}
const runsGitwise = (hook) => /^[^#\n]*\bgitwise\b['"]? lint\b/m.test(hook);
async function launcherSettings(repository, launcher) {
    const settings = [];
    for (const key of ['node', 'cli']) {
        const [name, value] = [LAUNCHER_SETTINGS[key], launcher?.[key] ?? null];
        if ((await (0,git_settings/* readLocalSetting */.IN)(repository, name)) !== value)
            settings.push([name, value]);
    }
    return settings;
}
async function planInstall(repository, given) {
    const { hook, kept, reach, isHusky, shown } = await locateHook(repository);
    const plan = { action: 'install', hook, shown, reach };
    const present = (0,files/* textAt */.$6)(hook);
    const isForeign = (0,files/* isThere */.$B)(hook) && authorOf(present) === 'other';
    if (isForeign && runsGitwise(present))
        return { ...plan, edits: [], isLeftAlone: true };
    if (isForeign && (0,files/* isThere */.$B)(kept))
        throw new errors/* CannotError */.ML(`Another tool has replaced gitwise's hook at ${(0,util_text/* quote */.hD)(shown.hook, 300)}, and an older hook is still kept at ${(0,util_text/* quote */.hD)(shown.kept, 300)}. Delete the one that you no longer need, and run this again.`);
    const launcher = { node: given.node.replaceAll(external_node_path_.sep, '/'), cli: given.cli.replaceAll(external_node_path_.sep, '/') };
    const isCommitted = reach === 'committed';
    const content = hookScript({
        launcher: isCommitted ? null : launcher,
        kept: isForeign ? present : (0,files/* textAt */.$6)(kept),
        isHusky,
    });
    const isRunnable = process.platform === 'win32' ||
        isHusky ||
        Boolean(((0,external_node_fs_.statSync)(hook, { throwIfNoEntry: false })?.mode ?? 0) & 0o100);
    const edits = isForeign ? [{ move: hook, to: kept }] : [];
    const replaces = (0,files/* isThere */.$B)(hook) && !isForeign ? present : null;
    if (content !== present || !isRunnable)
        edits.push({ write: hook, content, replaces, mode: 0o755 });
    const settings = isCommitted ? await launcherSettings(repository, launcher) : [];
    return { ...plan, edits, settings, isLeftAlone: false };
}
async function planUninstall(repository) {
    const { hook, kept, reach, shown } = await locateHook(repository);
    const plan = { action: 'uninstall', hook, shown, reach };
    const present = (0,files/* textAt */.$6)(hook);
    if (authorOf(present) === 'other' && runsGitwise(present))
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(shown.hook, 300)} runs gitwise, but gitwise did not write it. Remove that line by hand.`);
    if (authorOf(present) === 'other')
        return { ...plan, edits: [], isLeftAlone: true };
    const edits = [{ remove: hook }, ...((0,files/* isThere */.$B)(kept) ? [{ move: kept, to: hook }] : [])];
    return { ...plan, edits, settings: await launcherSettings(repository, null), isLeftAlone: false };
}

// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(2697);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
;// CONCATENATED MODULE: ./src/cli/commands/hook.ts






/* harmony default export */ const hook = ((0,command/* defineCommand */.N)({
    summary: 'Install or remove the hook that lints each new message',
    examples: [
        'gitwise hook install         # a hook that is there keeps running',
        'gitwise hook uninstall --yes # and is put back',
    ],
    changes: true,
    setup(command) {
        command.argument('<action>', 'install or uninstall');
    },
    async run(session, _, [given = '']) {
        const action = (0,overrides/* parseChoice */.HU)('The action', given, ['install', 'uninstall']);
        const repository = await session.repository();
        const plan = action === 'install'
            ? await planInstall(repository, { node: process.execPath, cli: (0,external_node_fs_.realpathSync)(process.argv[1] ?? '') })
            : await planUninstall(repository);
        if (plan.edits.length > 0 || plan.settings?.length) {
            if (!(await session.confirm(hookPlanPage(plan))))
                return;
            await (0,transaction/* applySetup */.C)(repository, plan, session.io);
        }
        session.print(hookResultPage(plan, session.detail));
    },
}));


/***/ }),

/***/ 9855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   m3: () => (/* binding */ runGitAttached)
/* harmony export */ });
/* unused harmony export runAttached */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(805);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4674);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5999);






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

/***/ 9655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: () => (/* binding */ readCleanup)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5999);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4136);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, readOnly: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
}


/***/ }),

/***/ 2039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ findHook),
/* harmony export */   z: () => (/* binding */ readHookFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


async function readHookFolders({ git }) {
    const paths = await git.text([
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--git-path',
        'hooks',
    ]);
    const [commonDir = '', hooks = ''] = paths.split('\n').map(path => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    return { hooks, commonDir };
}
const RUN_PROGRAM = ['-c', 'alias.gitwise-hook=!exec 1>&2'];
async function findHook(repository, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((await readHookFolders(repository)).hooks, name);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
    }
    catch {
        return null;
    }
    const git = repository.userGit.with({ options: RUN_PROGRAM, env: { GIT_EDITOR: ':' } });
    return async (args, input = '') => {
        const { status, stderr } = await git.attempt(['gitwise-hook', path, ...args], input);
        return { passed: status === 0, output: stderr };
    };
}


/***/ }),

/***/ 1365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ updateRefs),
/* harmony export */   g: () => (/* binding */ readRefValues)
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2233);

async function readRefValues({ git }, refs) {
    if (refs.length === 0)
        return [];
    const answers = await git.text(['cat-file', '--batch-check=%(objectname)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(refs));
    return answers.split('\n').map(answer => (answer.includes(' ') ? null : answer));
}
async function updateRefs({ userGit }, moves, reason) {
    const commands = moves.map(({ ref, from, to }) => to === null
        ? `delete ${ref} ${from ?? ''}`
        : from === null
            ? `create ${ref} ${to}`
            : `update ${ref} ${to} ${from}`);
    if (moves.length > 0)
        await userGit.bytes(['update-ref', '-m', reason, '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commands));
}


/***/ }),

/***/ 9218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ decodeAsGit),
/* harmony export */   IN: () => (/* binding */ readLocalSetting),
/* harmony export */   Ot: () => (/* binding */ utf8Names),
/* harmony export */   Xb: () => (/* binding */ writeLocalSetting),
/* harmony export */   r4: () => (/* binding */ readPushRemote),
/* harmony export */   xN: () => (/* binding */ readIdentity)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4136);



function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await (0,_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readGitConfig */ .$X)(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`gitwise cannot read the encoding ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ }),

/***/ 1018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   KY: () => (/* binding */ readPendingMerge),
/* harmony export */   MA: () => (/* binding */ unmergedPaths),
/* harmony export */   WM: () => (/* binding */ writeTree),
/* harmony export */   ac: () => (/* binding */ unstage),
/* harmony export */   d2: () => (/* binding */ usingIndex),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   s5: () => (/* binding */ commitIndex),
/* harmony export */   tc: () => (/* binding */ compareTrees),
/* harmony export */   yS: () => (/* binding */ addPaths),
/* harmony export */   zu: () => (/* binding */ commitFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9739);
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9855);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9655);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2233);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9218);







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
function unmergedPaths(entries) {
    const lines = entries.toString().split('\0');
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(lines.flatMap(entry => /^\d+ \w+ [123]\t(.*)$/s.exec(entry)?.[1] ?? []));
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
async function compareTrees({ git }, from, to) {
    const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
    const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1');
    return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g), ([, mode = '', id = '', name = '']) => ({
        path: Buffer.from(name, 'latin1').toString(),
        isNew: (0,_records_js__WEBPACK_IMPORTED_MODULE_6__/* .isNullId */ .JC)(id),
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
    return (0,_attached_js__WEBPACK_IMPORTED_MODULE_2__/* .runGitAttached */ .m3)(git, args, attachment, stop);
}


/***/ }),

/***/ 3990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   $B: () => (/* binding */ isThere),
/* harmony export */   I9: () => (/* binding */ putGitFile),
/* harmony export */   OJ: () => (/* binding */ saveFile),
/* harmony export */   UN: () => (/* binding */ putFile),
/* harmony export */   el: () => (/* binding */ withScratchPath),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   sT: () => (/* binding */ followLink)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2799);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4674);







function statsOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
const isThere = (path) => statsOf(path) !== undefined;
const isFolder = (path) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).isDirectory();
const followLink = (path) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(path) : path);
function textAt(path) {
    try {
        return (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path));
    }
    catch {
        return '';
    }
}
function saveFile(path) {
    const stats = statsOf(path);
    if (!stats)
        return null;
    if (stats.isSymbolicLink())
        return { link: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readlinkSync(path) };
    return { bytes: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path), mode: stats.mode, seconds: Math.floor(stats.mtimeMs / 1000) };
}
function replaceVia(temporary, path, write) {
    try {
        write(temporary);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, path);
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST')
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML(`Another process holds ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(temporary, 200)}. Wait for it, or delete the file if none is running.`);
        if (isThere(temporary))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(temporary);
        throw error;
    }
}
const beside = (path) => `${path}.gitwise-${process.pid}`;
function replaceFile(path, content, mode) {
    replaceVia(beside(path), path, temporary => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content, { flag: 'wx', mode });
        if (mode === undefined && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).mode);
    });
}
function putFile(path, file, temporary = beside(path)) {
    const contentOf = (saved) => (saved && 'bytes' in saved ? [saved.bytes, saved.mode] : saved);
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_3__.isDeepStrictEqual)(contentOf(saveFile(path)), contentOf(file)))
        return;
    if (file === null || 'link' in file) {
        if (isThere(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(path);
        if (file)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync(file.link, path);
        return;
    }
    replaceVia(temporary, path, () => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, file.bytes, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, file.mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().utimesSync(temporary, file.seconds, file.seconds);
    });
}
function putGitFile(path, file) {
    putFile(path, file, `${path}.lock`);
}
async function withScratchPath(folder, work) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `gitwise-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    try {
        return await work(path);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(path, { force: true });
    }
}


/***/ }),

/***/ 7756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ throwIfStopped),
/* harmony export */   x: () => (/* binding */ withSignalsHeld)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);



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

/***/ 2697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ applySetup),
/* harmony export */   Z: () => (/* binding */ Transaction)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4136);
/* harmony import */ var _git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1365);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1877);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9218);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1018);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4674);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3990);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7756);











const UNDO_TRIES = 3;
const UNKNOWN = 'unknown';
class Transaction {
    repository;
    attachment;
    stop;
    refs = new Map();
    undoSteps = [];
    held;
    isKept = false;
    constructor(repository, attachment, stop) {
        this.repository = repository;
        this.attachment = attachment;
        this.stop = stop;
    }
    static run(repository, attachment, work) {
        return (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .withSignalsHeld */ .x)(async (stop) => {
            const transaction = new Transaction(repository, attachment, stop);
            try {
                const result = await work(transaction);
                if (!transaction.isKept)
                    stop.throwIfAborted();
                return result;
            }
            catch (error) {
                if (transaction.isKept)
                    throw error;
                await transaction.undo();
                const cause = stop.aborted ? stop.reason : error;
                if (!(cause instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7))
                    throw cause;
                const outcome = transaction.held ? 'committed, and the index is as it was' : 'changed';
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7(`${cause.message} Nothing was ${outcome}.`, cause.exitCode);
            }
        });
    }
    keep() {
        this.isKept = true;
    }
    editFiles(edits) {
        try {
            for (const edit of edits)
                if ('write' in edit)
                    this.write(edit);
                else if ('move' in edit)
                    this.move(edit.move, edit.to);
                else {
                    this.restoreOnUndo(edit.remove, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
                    (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN)(edit.remove, null);
                }
        }
        catch (error) {
            if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === undefined)
                throw error;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`A file could not be written: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), 300)}. Put that right and run this again.`);
        }
    }
    async editSettings(settings = []) {
        for (const [name, value] of settings) {
            const before = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readLocalSetting */ .IN)(this.repository, name);
            await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, value);
            this.undoSteps.push(() => (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, before));
        }
    }
    async moveRefs(moves, reason) {
        for (const { ref, from, to } of moves)
            this.refs.set(ref, { from, ...this.refs.get(ref), to });
        await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, moves, reason);
    }
    async changeRef(ref, run) {
        const [before = null] = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]);
        const move = this.refs.get(ref) ?? { from: before, to: before };
        this.refs.set(ref, move);
        const status = await run();
        if (status === 0 || status === null || this.stop.aborted)
            move.to = UNKNOWN;
        await (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .throwIfStopped */ .$)(this.stop, status);
        if (status !== 0)
            return null;
        return (move.to = (await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]))[0] ?? null);
    }
    async holdBranch(state) {
        const { branch, head, staged } = state;
        const [place, entries] = await Promise.all([(0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(this.repository), (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)(this.repository)]);
        if (place.branch !== branch || place.head !== head || !entries.equals(staged.entries))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('The branch or the index changed after the plan was made. Run this again.');
        this.held = state;
        this.refs.set(`refs/heads/${branch}`, { from: head, to: head });
        for (const path of (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitFiles */ .zu)(this.repository))
            this.restoreOnUndo((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(path), _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9);
    }
    stage({ index }) {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9)((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .indexPath */ .AV)(this.repository)), index);
    }
    async commit(message, { amend = false, source = this.repository } = {}) {
        const ref = `refs/heads/${this.held?.branch ?? ''}`;
        if ((await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .findCommit */ .fq)(this.repository, 'HEAD')) !== this.refs.get(ref)?.to)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('Something else moved the head meanwhile. Run this again.');
        const hash = await (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .withScratchPath */ .el)(this.repository.gitDir, file => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `${message}\n`);
            return this.changeRef(ref, () => (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitIndex */ .s5)(source, { file, amend }, this.attachment, this.stop));
        });
        if (hash !== null)
            return hash;
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`git or one of its hooks refused ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`);
    }
    restoreOnUndo(path, put) {
        const saved = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .saveFile */ .OJ)(path);
        this.undoSteps.push(() => {
            put(path, saved);
        });
    }
    write({ write, content, replaces, mode }) {
        const path = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(write);
        if (((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(path) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path) : null) !== replaces)
            throw changedMeanwhile(write);
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        this.restoreOnUndo(path, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(path, content, mode);
    }
    makeFolder(folder) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(folder))
            return;
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
        this.undoSteps.push(() => {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
        });
    }
    move(from, to) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(to))
            throw changedMeanwhile(to);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        this.undoSteps.push(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from);
        });
    }
    async undo(tries = UNDO_TRIES) {
        let taken;
        try {
            const values = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [...this.refs.keys()]);
            const moved = [...this.refs]
                .map(([ref, move], at) => ({ ref, ...move, now: values[at] ?? null }))
                .filter(({ from, now }) => now !== from);
            taken = moved.find(({ to, now }) => to !== now && to !== UNKNOWN)?.ref;
            if (taken === undefined) {
                const back = moved.map(({ ref, from, now }) => ({ ref, from: now, to: from }));
                await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, back, 'gitwise: undo');
                for (; this.undoSteps.length > 0; this.undoSteps.pop())
                    await this.undoSteps.at(-1)?.();
                return;
            }
        }
        catch (error) {
            if (tries > 1)
                return this.undo(tries - 1);
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The work stopped and could not be undone. ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}${this.wayBack()}`);
        }
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`Something else moved ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(taken)} meanwhile, so it is left where it is. See \`git log\`.${this.wayBack()}`);
    }
    wayBack() {
        if (!this.held)
            return '';
        const { head, staged } = this.held;
        const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`;
        return ` To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`;
    }
}
function changedMeanwhile(path) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(path, 300)} changed after the plan was made. Run this again.`);
}
function applySetup(repository, plan, attachment) {
    return Transaction.run(repository, attachment, async (transaction) => {
        await transaction.editSettings(plan.settings);
        transaction.editFiles(plan.edits);
    });
}


/***/ })

};
;