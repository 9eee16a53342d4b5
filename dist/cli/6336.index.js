"use strict";
exports.id = 6336;
exports.ids = [6336];
exports.modules = {

/***/ 6336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ init)
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(4406);
;// CONCATENATED MODULE: ./src/render/commands/init.ts


function initPlanPage({ files, notes }) {
    const shown = files.flatMap(({ path, text }) => [
        `Write ${(0,util_text/* quote */.hD)(path)}:`,
        { code: text.trimEnd().split('\n') },
    ]);
    return { json: { files, notes, changed: false }, blocks: [...shown, ...notes], spaced: true };
}
function initResultPage({ files, notes }, detail) {
    const text = `Wrote ${(0,page/* names */.Dy)(files.map(({ path }) => path))}. Commit ${files.length > 1 ? 'them' : 'it'}, and run \`gitwise hook install\` to lint messages as you write them.`;
    return { json: { files, notes, changed: true }, blocks: [detail !== 'quiet' && text] };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(7385);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(4136);
;// CONCATENATED MODULE: ./src/git/tags.ts
async function listTagsNewestFirst({ git }, tip) {
    const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:strip=2)', 'refs/tags'];
    return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean);
}

// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(2949);
// EXTERNAL MODULE: ./src/tasks/files.ts
var tasks_files = __webpack_require__(3990);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(7787);
// EXTERNAL MODULE: ./src/message/bots.ts
var bots = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(8681);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(8033);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
;// CONCATENATED MODULE: ./src/tasks/setup/habits.ts








const FEWEST_COMMITS = 5;
const RECENT_COMMITS = 50;
const MOST_SCOPES = 40;
function tally(names) {
    return [...(0,values/* groupBy */.$z)(names, name => name)]
        .map(([name, all]) => [name, all.length])
        .sort((a, b) => b[1] - a[1]);
}
function writtenMessages(commits) {
    return commits
        .map(commit => ({ commit, message: (0,parse/* parseMessage */.vY)(commit.text, commit) }))
        .filter(({ commit, message }) => !message.generated && !(0,bots/* isDependencyBot */.z)(message.text, commit.author))
        .map(({ message }) => message);
}
function proposePreset(messages) {
    const recent = messages.slice(-RECENT_COMMITS);
    const typed = recent.filter(({ type }) => message_types/* BUILT_IN_TYPES */.Zc.has(type ?? ''));
    if (recent.length < FEWEST_COMMITS && (typed.length > 0 || recent.length < 3))
        return {
            reason: 'The history is too short to show a habit, so this is the default.',
            settings: { preset: 'recommended' },
        };
    const evidence = `A type such as \`fix:\` opens ${typed.length} of the last ${(0,util_text/* plural */.LS)(recent.length, 'message')}`;
    if (typed.length * 2 < recent.length)
        return {
            reason: `${evidence}. Choose \`recommended\` to release by types.`,
            settings: { preset: 'plain' },
        };
    const weighty = typed.filter(({ type }) => type === 'feat' || type === 'fix');
    const withLists = weighty.filter(({ text }) => /^Affected files\/components:/m.test(text));
    return withLists.length * 2 > weighty.length
        ? { reason: `${evidence}, and most features and fixes list their files.`, settings: { preset: 'tiered' } }
        : { reason: `${evidence}.`, settings: { preset: 'recommended' } };
}
function proposeTypes(messages) {
    const own = tally(messages.flatMap(({ type }) => type ?? [])).filter(([type, count]) => count >= Math.max(3, messages.length / 100) && type !== 'wip' && !(0,nearest/* nearest */.p)(type, message_types/* BUILT_IN_TYPES */.Zc.keys()));
    if (own.length === 0)
        return [];
    const types = Object.fromEntries(own.map(([type]) => [type, { bump: 'none' }]));
    return [{ reason: 'The history also uses these types.', settings: { types } }];
}
function proposeScopes(messages) {
    const used = messages
        .flatMap(({ scope }) => scope?.split(',').map(name => name.trim()) ?? [])
        .filter(Boolean);
    const counts = tally(used);
    const usual = counts.filter(([, count]) => count > 1).slice(0, MOST_SCOPES);
    if (used.length < FEWEST_COMMITS || (0,values/* sum */.cz)(usual, ([, count]) => count) < used.length * 0.8)
        return [];
    const scopes = (used.length < RECENT_COMMITS ? counts : usual).map(([name]) => name);
    return [
        {
            reason: 'The scopes that the history uses. Another one only warns.',
            settings: { scopes: scopes.sort(), rules: { 'scope-enum': { level: 'warning' } } },
        },
    ];
}
const ownerOf = (prefix) => prefix.replace(/(?:@|[-@/]v)$/, '');
function proposeRelease(tags, packages) {
    const versions = tags.flatMap(tag => {
        const parts = (0,version/* splitTag */.RK)(tag);
        return parts && (0,version/* stableVersion */.G9)(parts.version) ? [{ tag, prefix: parts.prefix }] : [];
    });
    const recent = versions.slice(0, RECENT_COMMITS / 2);
    const prefixes = tally(recent.map(({ prefix }) => prefix)).map(([prefix]) => prefix);
    const plain = prefixes.filter(prefix => prefix === '' || prefix === 'v');
    const ofPackages = prefixes.filter(prefix => packages.includes(ownerOf(prefix)));
    if (plain.length === 0 && ofPackages.length > 1) {
        const names = (0,util_text/* listing */.RR)(ofPackages.map(prefix => (0,util_text/* quote */.hD)(ownerOf(prefix))), { most: 3 });
        return [{ reason: `${names} have tags of their own.`, settings: { release: { packages: 'auto' } } }];
    }
    const [prefix] = plain.length > 0 && ofPackages.length > 0 ? plain : prefixes;
    const hasBoth = (0,values/* unique */.Am)(versions.map(version => version.prefix).filter(name => name === '' || name === 'v')).length > 1;
    if (!prefix || (prefix === 'v' && hasBoth))
        return [];
    const example = recent.find(version => version.prefix === prefix)?.tag ?? '';
    return [
        {
            reason: `Releases are tagged like ${(0,util_text/* quote */.hD)(example)}.`,
            settings: { release: { 'tag-prefix': prefix } },
        },
    ];
}
function squashesMerges(messages) {
    const recent = messages.slice(-RECENT_COMMITS);
    const numbered = recent.filter(({ header }) => (0,pull_number/* pullNumberOf */.ez)(header) !== null);
    return numbered.length >= FEWEST_COMMITS && numbered.length >= recent.length * 0.7;
}

// EXTERNAL MODULE: ../../main/node_modules/yaml/dist/index.js
var dist = __webpack_require__(3645);
;// CONCATENATED MODULE: ./src/tasks/setup/templates.ts


const WIDTH = 100;
function comment(text) {
    const lines = (0,util_text/* printable */.g$)(text).match(new RegExp(String.raw `\S.{0,${WIDTH - 3}}(?= |$)|\S+`, 'g')) ?? [];
    return lines.map(line => `# ${line}\n`).join('');
}
function fill(list) {
    return list.replace(new RegExp(`(?=.{${WIDTH}})(.{1,${WIDTH - 3}},) (?=\\S)`, 'g'), '$1\n  ');
}
function yamlOf({ rules, ...rest }) {
    const short = Object.entries(rules ?? {}).map(([name, setting]) => [name, Object.keys(setting).length === 1 && setting.level ? setting.level : setting]);
    const document = new dist.Document({ ...rest, ...(rules && { rules: Object.fromEntries(short) }) }, { aliasDuplicateObjects: false });
    (0,dist.visit)(document, {
        Seq(_, list) {
            list.flow = true;
        },
        Map(_, map, path) {
            map.flow = path.filter(dist.isMap).length > 1;
        },
        Pair(_, { key, value }) {
            if ((0,dist.isScalar)(key) && key.value === 'before' && (0,dist.isScalar)(value))
                value.type = 'QUOTE_SINGLE';
        },
    });
    return document.toString({ lineWidth: 0, singleQuote: true }).replace(/^(?:types|scopes): \[.*/gm, fill);
}
function configText(proposals, gaps) {
    return [
        ...proposals.map(({ reason, settings }) => comment(reason) + yamlOf(settings)),
        ...gaps.map(gap => comment(`Not converted: ${gap}`)),
    ].join('\n');
}
function workflowText(primaryBranch) {
    const filter = primaryBranch.replace(/[+!]/g, '\\$&');
    const branch = /^[a-z]{4,}$/.test(filter) && !/^(?:true|false|null)$/.test(filter) ? filter : JSON.stringify(filter);
    return `name: gitwise

on:
  pull_request:
  merge_group:
  push:
    branches: [${branch}]

permissions:
  contents: read

jobs:
  gitwise:
    runs-on: ubuntu-latest
    steps:
      - uses: org/gitwise@v1
        with:
          strict: true
`;
}

;// CONCATENATED MODULE: ./src/tasks/setup/init.ts












const CONFIG = '.gitwise.yml';
const WORKFLOWS = '.github/workflows';
const WORKFLOW = `${WORKFLOWS}/gitwise.yml`;
const SAMPLED_COMMITS = 500;
function settledTip({ head, branch, primaryBranch, primaryTips }) {
    return branch === primaryBranch ? head : (primaryTips[0] ?? head);
}
async function releaseProposals(repository, tip) {
    const [tags, { packages }] = await Promise.all([
        listTagsNewestFirst(repository, tip),
        (0,git_tree.readIndex)(repository).then(tree => (0,git_tree.readProject)(repository, tree)),
    ]);
    return proposeRelease(tags, packages.filter(({ path }) => path !== '').flatMap(release_packages/* namesOf */.eZ));
}
async function proposeConfig({ repository, place, imported, preset }, notes) {
    const tip = settledTip(place);
    const commits = tip ? await (0,git_commits/* readRange */.qX)(repository, { head: tip, exclude: [] }, SAMPLED_COMMITS) : [];
    const messages = writtenMessages(commits);
    const { ignore, ...settings } = imported?.settings ?? {};
    const proposals = imported
        ? [
            {
                reason: `Converted from ${(0,util_text/* quote */.hD)(imported.origin)}. This file takes its place.`,
                settings: { ...settings, ...(preset && { preset }) },
            },
        ]
        : [preset ? { reason: 'The rules to start from.', settings: { preset } } : proposePreset(messages)];
    if (!imported && proposals[0]?.settings.preset !== 'plain')
        proposals.push(...proposeTypes(messages), ...proposeScopes(messages));
    if (tip)
        proposals.push(...(await releaseProposals(repository, tip)));
    if (tip ?? ignore)
        proposals.push({
            reason: tip
                ? 'No rule sees this commit or those before it. They still count for the version.'
                : 'Messages that are not linted.',
            settings: { ignore: { ...ignore, ...(tip && { before: tip }) } },
        });
    if (repository.shallow)
        notes.push('This clone is shallow, so the proposal rests on part of the history.');
    if (squashesMerges(messages))
        notes.push('Pull requests here seem to be squashed. `lint: title` judges their titles in place of their commits.');
    return configText(proposals, imported?.gaps ?? []);
}
function workflowsUsing(root, action) {
    const folder = (0,external_node_path_.join)(root, WORKFLOWS);
    const names = (0,tasks_files/* isFolder */.lQ)(folder) ? (0,external_node_fs_.readdirSync)(folder) : [];
    const uses = (line) => /^[\s-]*uses:/.test(line) && action.test(line);
    return names
        .filter(name => /\.ya?ml$/.test(name) && (0,tasks_files/* textAt */.$6)((0,external_node_path_.join)(folder, name)).split('\n').some(uses))
        .map(name => `${WORKFLOWS}/${name}`);
}
async function planInit(repository, config) {
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    const [layer, ...flags] = config.file === null ? [undefined, ...config.layers] : config.layers;
    const preset = flags.find(flag => flag?.settings.preset)?.settings.preset;
    const files = [];
    const notes = [];
    const keep = (path) => {
        notes.push(`${(0,util_text/* quote */.hD)(path)} stays as it is. Remove it first to get a new one.`);
    };
    const isImported = layer?.gaps !== undefined;
    if (layer && !isImported)
        keep(layer.origin);
    else if ((0,tasks_files/* isThere */.$B)((0,external_node_path_.join)(root, CONFIG)))
        keep(CONFIG);
    else
        files.push({
            path: CONFIG,
            text: await proposeConfig({ repository, place, imported: layer, preset }, notes),
        });
    const [running] = (0,tasks_files/* isThere */.$B)((0,external_node_path_.join)(root, WORKFLOW)) ? [WORKFLOW] : workflowsUsing(root, /\/gitwise@/);
    if (running)
        keep(running);
    else
        files.push({ path: WORKFLOW, text: workflowText(place.primaryBranch) });
    for (const path of workflowsUsing(root, /commitlint/))
        notes.push(`${(0,util_text/* quote */.hD)(path)} still runs commitlint. Remove that step once gitwise is the required check.`);
    const edits = files.map(({ path, text }) => ({ write: (0,external_node_path_.join)(root, path), content: text, replaces: null }));
    return { files, notes, edits };
}

// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(2697);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
;// CONCATENATED MODULE: ./src/cli/commands/init.ts




/* harmony default export */ const init = ((0,command/* defineCommand */.N)({
    summary: 'Write a config that fits the history, and a workflow',
    examples: [
        'gitwise init --dry-run       # see the proposal',
        'gitwise init --preset tiered # choose the preset yourself',
    ],
    changes: true,
    async run(session) {
        const repository = await session.repository();
        const plan = await planInit(repository, await session.config());
        if (plan.files.length === 0)
            session.print(initPlanPage(plan));
        else if (await session.confirm(initPlanPage(plan))) {
            await (0,transaction/* applySetup */.C)(repository, plan, session.io);
            session.print(initResultPage(plan, session.detail));
        }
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

/***/ 2949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   g4: () => (/* binding */ belongsTo),
/* harmony export */   iT: () => (/* binding */ packageSeries)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2029);




const CONFIGURED_SEPARATORS = ['-v', '@', '@v', '/v'];
const WORKSPACE_SEPARATORS = ['@', '-v', '@v', '/v'];
function namesOf({ name, path }) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([name, name.replace(/^@[^/]+\//, ''), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)]).filter(Boolean);
}
function belongsTo(owner) {
    const [folder, names] = [`${owner.path}/`, namesOf(owner)];
    return ({ paths, header }) => owner.path === '' ||
        (paths?.length
            ? paths.some(path => path.startsWith(folder) || path === owner.path)
            : names.includes((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeader */ .RW)(header).scope ?? ''));
}
function seriesOf(packages, inherited, separators) {
    const uses = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages.flatMap(namesOf), name => name);
    return packages.map(({ name, path, ...own }) => {
        const names = namesOf({ name, path }).filter(other => other === name || uses.get(other)?.length === 1);
        const usual = names.flatMap(other => separators.map(separator => other + separator));
        const config = { ...inherited, ...own };
        return { package: { name, path }, prefixes: own.tagPrefix === null ? usual : [own.tagPrefix], config };
    });
}
function packageSeries({ packages, ...inherited }, workspace, tags) {
    if (packages !== 'auto')
        return seriesOf(packages, inherited, CONFIGURED_SEPARATORS);
    const members = workspace.filter(({ path }) => path !== '');
    const settings = members.map(({ name, path }) => ({ name, path, tagPrefix: null }));
    return seriesOf(settings, inherited, WORKSPACE_SEPARATORS).filter((series, at) => members[at]?.manifest.private !== true || (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(series, tags).length > 0);
}


/***/ }),

/***/ 2029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   MQ: () => (/* binding */ isStable),
/* harmony export */   Vm: () => (/* binding */ versionTag),
/* harmony export */   g3: () => (/* binding */ rootSeries),
/* harmony export */   z2: () => (/* binding */ coreOf)
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9555);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);

function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
function versionTag({ prefixes }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(name.slice(prefix.length)) : null;
        if (version)
            return { name, prefix, commit, version };
    }
    return null;
}
function tagsOf(series, tags) {
    const found = [...tags].flatMap(([name, commit]) => versionTag(series, name, commit) ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;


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