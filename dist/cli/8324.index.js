"use strict";
exports.id = 8324;
exports.ids = [8324];
exports.modules = {

/***/ 78324:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commit; }
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/pending.ts
var pending = __webpack_require__(47203);
// EXTERNAL MODULE: ./src/render/text.ts
var render_text = __webpack_require__(70893);
// EXTERNAL MODULE: ./src/render/commands/fix.ts
var fix = __webpack_require__(29060);
;// CONCATENATED MODULE: ./src/render/commands/commit.ts






const nameOf = ({ remote, branch }) => (0,util_text/* quote */.hD)(`${remote}/${branch}`, 200);
function title({ kind, branch, head }) {
    if (kind === 'amend')
        return `Amend ${(0,util_text/* shortHash */.BC)(head ?? '')} on ${(0,util_text/* quote */.hD)(branch)}:`;
    return `${kind === 'merge' ? 'Conclude the merge' : 'Commit'} on ${(0,util_text/* quote */.hD)(branch)}:`;
}
function jsonOf({ branch, kind, commit, push }, made) {
    const shown = made ?? commit;
    const verdict = { committed: made !== undefined, valid: shown.refusals.length === 0 };
    return {
        ...verdict,
        ...(0,pending/* commitJson */.Cv)(shown),
        branch,
        kind,
        checks: commit.config.commit.checks,
        push,
        gaps: shown.gaps,
    };
}
function amendedBump({ kind, inherited, commit: { message, config } }) {
    const bumpOf = (text) => (0,types/* declaredBump */.bw)((0,parse/* parseMessage */.vY)(text, config.grammar), config.types);
    const [before, after] = [bumpOf(inherited ?? ''), bumpOf(message)];
    return kind === 'amend' && before !== after && (0,fix/* bumpSentence */.s$)({ before, after });
}
function commitPlanPage(plan, detail) {
    const { commit, push } = plan;
    const isValid = commit.refusals.length === 0;
    const checks = isValid ? commit.config.commit.checks : [];
    const blocks = (0,pending/* withRefusals */._E)([commit], detail, [
        title(plan),
        ...(0,pending/* contentBlocks */.Id)(commit, detail),
        (0,pending/* indented */.gu)((0,render_text/* findingLines */.hq)(commit.findings)),
        (0,pending/* gapsBlock */.Tx)([commit]),
        amendedBump(plan),
        commit.lacksWhy && 'The draft does not say why. Add that with `--why "…"`.',
        checks.length > 0 && 'These checks run first:',
        (0,pending/* indented */.gu)(checks.flatMap(check => check.trimEnd().split('\n'))),
        isValid && push && `Then it is pushed to ${nameOf(push)}.`,
    ]);
    return { json: jsonOf(plan), blocks, spaced: true };
}
function undoOf({ kind, head }, hash, pushed) {
    if (pushed)
        return `git revert ${kind === 'merge' ? '-m 1 ' : ''}${(0,util_text/* shortHash */.BC)(hash)}`;
    return kind === 'merge' ? `git reset --keep ${(0,util_text/* shortHash */.BC)(head ?? '')}` : (0,pending/* undoCommand */.Eb)(head);
}
function commitResultPage(plan, made, pushed, detail) {
    const undo = undoOf(plan, made.hash, pushed);
    const wasChanged = made.change !== plan.commit.change || made.message !== plan.commit.message;
    const blocks = [
        ...(wasChanged ? ['A check or a hook changed the commit:', ...(0,pending/* contentBlocks */.Id)(made, detail)] : []),
        {
            lines: [
                (0,pending/* madeLine */.c_)(made),
                ...(pushed && plan.push ? [`Pushed to ${nameOf(plan.push)}.`] : []),
                `To undo: \`${undo}\``,
            ],
        },
    ];
    return {
        json: { ...jsonOf(plan, made), pushed, undo },
        blocks: detail === 'quiet' ? [] : blocks,
        spaced: true,
    };
}

// EXTERNAL MODULE: ./src/git/attached.ts
var attached = __webpack_require__(8586);
// EXTERNAL MODULE: ./src/git/branches.ts
var branches = __webpack_require__(58774);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(33350);
// EXTERNAL MODULE: ./src/tasks/write/staging/review.ts
var review = __webpack_require__(22394);
;// CONCATENATED MODULE: ./src/tasks/write/commit/make.ts







async function runCheck(repository, check, attachment, stop) {
    attachment.stderr(`$ ${(0,util_text/* printable */.g$)(check)}\n`);
    const status = await (0,attached/* runShell */.E)(repository, check, attachment, stop);
    await (0,signals/* throwIfStopped */.$J)(stop, status);
    if (status !== 0)
        throw new errors/* GitwiseError */.x7(`The check ${(0,util_text/* quote */.hD)(check, 200)} ${status === null ? 'was killed' : `failed with exit code ${status}`}. Make it pass, then run this again.`, errors/* EXIT */.dc.invalid);
}
function makeCommit(repository, plan, attachment) {
    const { staged, kind, commit, push } = plan;
    return transaction/* Transaction */.Z.run(repository, attachment, async (transaction) => {
        const { stop } = transaction;
        await transaction.holdBranch(plan);
        transaction.stage(staged);
        for (const check of commit.config.commit.checks)
            await runCheck(repository, check, attachment, stop);
        const hash = await transaction.commit(commit.message, { amend: kind === 'amend' });
        const made = await (0,review/* reviewMade */.W2)(repository, commit, { hash, plannedTree: staged.tree });
        stop.throwIfAborted();
        transaction.keep();
        return { made, pushed: push !== null && (await (0,branches/* pushBranch */.TV)(repository, push, attachment, stop)) };
    });
}

// EXTERNAL MODULE: ./src/tasks/write/draft-command.ts + 2 modules
var draft_command = __webpack_require__(89860);
// EXTERNAL MODULE: ./src/tasks/write/staging/compose.ts
var compose = __webpack_require__(24572);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(30951);
// EXTERNAL MODULE: ./src/tasks/write/staging/trailers.ts
var staging_trailers = __webpack_require__(88802);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/writing/ask.ts
var ask = __webpack_require__(65996);
// EXTERNAL MODULE: ./src/cli/writing/flags.ts
var writing_flags = __webpack_require__(85750);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/values.ts
var util_values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/tasks/write/commit/template.ts




const PLACEHOLDER = /\{\{ ?([\w-]{1,60}) ?\}\}|\$?\{([\w-]{1,60})\}/g;
function choices(given, names, none) {
    const close = (0,nearest/* nearest */.p)(given, names);
    if (close !== undefined)
        return `Did you mean ${(0,util_text/* quote */.hD)(close)}?`;
    const quoted = names.map(name => (0,util_text/* quote */.hD)(name));
    return names.length === 0 ? none : `Use ${(0,util_text/* listing */.RR)(quoted, { most: 10, last: 'or' })}.`;
}
function parseSetting(setting) {
    const at = setting.indexOf('=');
    if (at < 1)
        throw new errors/* UsageError */.eb(`--set: ${(0,util_text/* quote */.hD)(setting)} has no key. Write it as \`KEY=VALUE\`.`);
    return [setting.slice(0, at).trim(), setting.slice(at + 1)];
}
function fillMessageTemplate({ commit }, name, settings) {
    const templates = new Map(Object.entries(commit.templates));
    const template = templates.get(name);
    if (template === undefined)
        throw new errors/* UsageError */.eb(`--template: ${(0,util_text/* quote */.hD)(name)} is not a template. ${choices(name, [...templates.keys()], 'Add it under `commit.templates` in the config.')}`);
    const values = new Map(settings.map(parseSetting));
    const keys = (0,util_values/* unique */.Am)(Array.from(template.matchAll(PLACEHOLDER), ([, double, single]) => double ?? single ?? ''));
    const unknown = [...values.keys()].find(key => !keys.includes(key));
    if (unknown !== undefined)
        throw new errors/* UsageError */.eb(`--set: the template ${(0,util_text/* quote */.hD)(name)} has no ${(0,util_text/* quote */.hD)(unknown)}. ${choices(unknown, keys, 'It takes no values.')}`);
    const missing = keys.filter(key => !values.has(key)).map(key => (0,util_text/* quote */.hD)(`--set ${key}=…`));
    if (missing.length > 0)
        throw new errors/* UsageError */.eb(`The template ${(0,util_text/* quote */.hD)(name)} has gaps. Add ${(0,util_text/* listing */.RR)(missing, { most: 10 })}.`);
    return template.replace(PLACEHOLDER, (_, double, single) => values.get(double ?? single) ?? '');
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/cli/message-input.ts
var message_input = __webpack_require__(87516);
;// CONCATENATED MODULE: ./src/cli/writing/given.ts







async function readFile(session, path) {
    if (path === '-')
        return (0,message_input/* readStandardInput */.eG)(session);
    try {
        return (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(session.cwd, path)));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`--file: ${(0,util_text/* quote */.hD)(path, 200)} cannot be read: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Name the file that holds the message.`);
    }
}
async function givenMessage(session, flags) {
    const { message, file, template, set = [] } = flags;
    const [first = '', second] = ['message', 'file', 'template', 'with'].filter(name => name === 'with' ? Boolean(flags.with) : flags[name] !== undefined);
    if (second)
        throw new errors/* UsageError */.eb(`--${first} and --${second} each give the message. Give one of them.`);
    if (set.length > 0 && template === undefined)
        throw new errors/* UsageError */.eb('--set fills a template. Name one with `--template NAME`.');
    let text = message?.join('\n\n') ?? null;
    if (file !== undefined)
        text = await readFile(session, file);
    if (template !== undefined)
        text = fillMessageTemplate(await session.config(), template, set);
    if (text?.trim() === '')
        throw new errors/* UsageError */.eb('The message is empty. Write one, or leave out the flag to get a draft.');
    return text;
}
function keepMessage(session, { gitDir }, message) {
    const path = (0,external_node_path_.join)(gitDir, 'GITWISE_MSG');
    (0,external_node_fs_.writeFileSync)(path, `${message}\n`);
    session.note(`Your message is kept. To use it again, give \`--file\` the path ${(0,util_text/* quote */.hD)((0,external_node_path_.relative)(session.cwd, path), 300)}.`);
}

;// CONCATENATED MODULE: ./src/cli/commands/commit.ts












function refuseLooseOperands({ args, parent }) {
    const { rawArgs } = parent;
    const [first] = args;
    if (first !== undefined && rawArgs.at(-args.length - 1) !== '--')
        throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(first)} stands alone. Put a message after \`-m\`, in quotes, and paths after \`--\`.`);
}
async function carryOut(session, plan) {
    const page = commitPlanPage(plan, session.detail);
    if (plan.commit.refusals.length > 0) {
        session.print(page);
        return errors/* EXIT */.dc.invalid;
    }
    const target = plan.push;
    if (!(await session.confirm(page, target ? 'Commit and push?' : 'Commit?')))
        return errors/* EXIT */.dc.fine;
    const { made, pushed } = await makeCommit(await session.repository(), plan, session.io);
    session.print(commitResultPage(plan, made, pushed, session.detail));
    if (target && !pushed)
        throw new errors/* CannotError */.ML(`The commit is made, but the push did not go through. Put right what git printed above, then run ${(0,util_text/* quote */.hD)(`git push -u ${target.remote} HEAD`, 200)}. If the remote is ahead, \`gitwise sync\` catches up.`);
    return errors/* EXIT */.dc.fine;
}
/* harmony default export */ var commit = ((0,command/* defineCommand */.N)({
    summary: 'Check what is staged and its message, then commit',
    examples: [
        'gitwise commit -i                                   # step by step',
        'gitwise commit --why "Half cents upset the invoice" # a draft, with your reason',
        'gitwise commit -m "fix(cart): round once" --push -- src/cart',
        'gitwise commit --template phase --set n=2 --yes',
    ],
    changes: true,
    setup(command) {
        command
            .usage('[options] [-- paths...]')
            .argument('[paths...]', 'after `--`: stage these too, if the commit goes ahead')
            .option('-m, --message <text>', 'the message; repeats for more paragraphs (default: a draft)', writing_flags/* collect */.Fo)
            .option('-F, --file <file>', 'read the message from a file, or from standard input for -')
            .option('--type <type>', 'use this type')
            .option('--scope <scope>', 'use this scope, or none for ""')
            .option('--why <text>', 'the reason, which no diff shows')
            .option(...writing_flags/* WITH_FLAG */.iQ);
        (0,writing_flags/* addWritingFlags */.x1)(command)
            .option('--template <name>', 'take the message from `commit.templates` in the config')
            .option('--set <key=value>', "fill the template's {key}; repeats", writing_flags/* collect */.Fo)
            .option('--amend', 'replace the last commit, unless a remote has it')
            .option('--push', 'push the branch afterwards, and set its upstream')
            .hook('preAction', refuseLooseOperands);
    },
    async run(session, flags, paths) {
        (0,ask/* requireTerminal */._8)(session, flags);
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const [own, choices] = [await givenMessage(session, flags), (0,writing_flags/* parseChoices */.IJ)(flags, config)];
        const trailers = await (0,staging_trailers/* trailersOf */.i)(repository, flags);
        const { amend, push } = flags;
        const named = { cwd: session.cwd, paths };
        const { pending, ...prepared } = await session.during('Reading what is staged…', () => (0,prepare/* prepareCommit */.vj)(repository, config, { named, amend, push, mayMerge: true, hasMessage: own !== null }));
        const composer = new compose/* Composer */.D(repository);
        const kept = own ?? prepared.inherited;
        const command = kept === null || flags.with ? await (0,draft_command/* findDraftCommand */.c)(repository, flags.with) : null;
        const given = command
            ? await session.during('Drafting…', () => composer.draftBy(command, pending, choices))
            : kept;
        const request = { pending, given, choices, trailers };
        const first = await composer.compose(request);
        if (!(0,ask/* willAsk */.ib)(session, flags, [first]))
            return carryOut(session, { ...prepared, commit: first });
        const typed = await (0,ask/* ask */.kA)(session, flags, composer, request, first);
        try {
            return await carryOut(session, { ...prepared, commit: typed });
        }
        finally {
            if (!flags.dryRun && !(await (0,prepare/* wasCommitted */.ii)(repository, prepared)))
                keepMessage(session, repository, typed.message);
        }
    },
}));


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

/***/ 29060:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: function() { return /* binding */ rewordPlanPage; },
/* harmony export */   cb: function() { return /* binding */ repairedFilePage; },
/* harmony export */   dK: function() { return /* binding */ repairNotes; },
/* harmony export */   p1: function() { return /* binding */ repairedMessagePage; },
/* harmony export */   s$: function() { return /* binding */ bumpSentence; },
/* harmony export */   w8: function() { return /* binding */ rewordResultPage; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35130);



const releaseOf = (bump) => (bump === 'none' ? 'no release' : `a ${bump} release`);
const bumpSentence = ({ before, after }) => `This can change the version: it now calls for ${releaseOf(after)}, and called for ${releaseOf(before)}.`;
function repairNotes({ findings, guessable, bump }) {
    const remaining = findings.map(({ level, message, rule }) => {
        const hint = guessable.includes(rule) ? ' `--unsafe` takes a guess.' : '';
        return `Still ${level === 'error' ? 'an' : 'a'} ${level}: ${message} [${rule}]${hint}`;
    });
    return bump ? [...remaining, bumpSentence(bump)] : remaining;
}
const jsonOf = ({ message, changed, findings, bump }) => ({
    message,
    changed,
    findings,
    bump,
});
function repairedMessagePage(repaired) {
    const document = repaired.message.replace(/[^\n\t]+/g, _util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$);
    return { json: jsonOf(repaired), blocks: [{ document, markdown: (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(document) }] };
}
function repairedFilePage(repaired, file) {
    const blocks = repaired.changed
        ? [`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file, 200)} will read:`, { code: repaired.message.split('\n') }]
        : ['There is nothing to repair.'];
    return { json: { ...jsonOf(repaired), file }, blocks, spaced: true };
}
function changesOf({ commits, messages, bumps }) {
    const headerOf = (text) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(text).header, 200);
    return commits
        .filter(({ hash }) => messages.has(hash) || bumps.has(hash))
        .map(({ hash, text }) => ({
        hash,
        before: headerOf(text),
        after: headerOf(messages.get(hash) ?? text),
        bump: bumps.get(hash) ?? null,
    }));
}
function rewordPlanPage(plan) {
    const { branch, messages, guessable } = plan;
    const commits = changesOf(plan);
    const code = commits.flatMap(({ hash, before, after, bump }) => [
        `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash)} ${before}`,
        ...(messages.has(hash) ? [`     → ${before === after ? '(only the body changes)' : after}`] : []),
        ...(bump ? [`       ${bumpSentence(bump)}`] : []),
    ]);
    return {
        json: { commits, applied: false },
        blocks: [
            messages.size === 0
                ? 'There is nothing with one right answer to repair.'
                : `Reword ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(messages.size, 'commit')} on ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)}:`,
            { code, margin: 2 },
            guessable > 0 &&
                `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(guessable, 'commit needs', 'commits need')} a guess at the type, which can change the version. \`--unsafe\` makes it.`,
        ],
    };
}
function rewordResultPage(plan, { tip, backup, unsigned }) {
    const base = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(plan.rewritten[0]?.parents[0] ?? '') || '--root';
    return {
        json: { commits: changesOf(plan), applied: true, tip, backup },
        blocks: [
            `Done. To undo: \`git reset --soft ${backup}\``,
            unsigned > 0 &&
                `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(unsigned, 'signature')} could not be kept. To sign again: \`git rebase --force-rebase --rebase-merges --gpg-sign ${base}\``,
            plan.published && 'To update the remote: `git push --force-with-lease`',
        ],
    };
}


/***/ })

};
;