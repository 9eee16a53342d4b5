"use strict";
exports.id = 2427;
exports.ids = [2427];
exports.modules = {

/***/ 2427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ split)
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/render/pending.ts
var pending = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/render/text.ts
var render_text = __webpack_require__(6202);
;// CONCATENATED MODULE: ./src/render/commands/split.ts



function jsonOf(branch, commits, committed) {
    return {
        committed,
        valid: commits.every(({ refusals }) => refusals.length === 0),
        branch,
        commits: commits.map(commit => ({ concern: commit.concern, ...(0,pending/* commitJson */.Cv)(commit) })),
        gaps: (0,pending/* gapsOf */.dc)(commits),
    };
}
function whyLine(commits) {
    const numbers = commits.flatMap(({ lacksWhy }, at) => (lacksWhy ? [`${at + 1}`] : []));
    if (numbers.length === 0)
        return '';
    const drafts = numbers.length === 1 ? `Draft ${numbers.join()} does` : `Drafts ${(0,util_text/* listing */.RR)(numbers)} do`;
    return `${drafts} not say why. Add that with \`--why "${numbers[0] ?? ''}=…"\`.`;
}
function splitPlanPage({ branch, commits }, detail) {
    const blocks = (0,pending/* withRefusals */._E)(commits, detail, [
        commits.length === 1
            ? `What is staged is one concern, so it makes one commit on ${(0,util_text/* quote */.hD)(branch)}.`
            : `${(0,util_text/* plural */.LS)(commits.length, 'commit')} on ${(0,util_text/* quote */.hD)(branch)}, in this order.`,
        ...commits.flatMap((commit, at) => [
            `Commit ${at + 1}, ${(0,util_text/* quote */.hD)(commit.concern ?? '')}:`,
            ...(0,pending/* contentBlocks */.Id)(commit, detail),
            (0,pending/* indented */.gu)((0,render_text/* findingLines */.hq)(commit.findings)),
        ]),
        (0,pending/* gapsBlock */.Tx)(commits),
        whyLine(commits),
    ]);
    return { json: jsonOf(branch, commits, false), blocks, spaced: true };
}
function splitResultPage({ branch, head }, made, detail) {
    const undo = (0,pending/* undoCommand */.Eb)(head);
    return {
        json: { ...jsonOf(branch, made, true), undo },
        blocks: [detail !== 'quiet' && { lines: [...made.map(pending/* madeLine */.c_), `To undo: \`${undo}\``] }],
    };
}

// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(4406);
// EXTERNAL MODULE: ./src/analysis/diff/concerns.ts + 1 modules
var diff_concerns = __webpack_require__(359);
// EXTERNAL MODULE: ./src/model/modes.ts
var modes = __webpack_require__(5830);
// EXTERNAL MODULE: ./src/util/connected.ts
var connected = __webpack_require__(2090);
;// CONCATENATED MODULE: ./src/tasks/write/split/groups.ts



function namesOf({ path, oldPath, mode, oldMode }) {
    const isSubmodule = mode === modes/* SUBMODULE */.N || oldMode === modes/* SUBMODULE */.N;
    return [path, oldPath ?? path, ...(isSubmodule ? ['.gitmodules'] : [])].map(name => name.toLowerCase());
}
function foldersAbove(name) {
    return Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index));
}
function joinEntangled(concerns) {
    const namesIn = ({ files }) => files.flatMap(namesOf);
    const owners = new Map(concerns.flatMap(concern => namesIn(concern).map(name => [name, concern])));
    return (0,connected/* connectedGroups */.C)(concerns, concern => namesIn(concern)
        .flatMap(name => [name, ...foldersAbove(name)])
        .map(name => owners.get(name))).map(group => ({ label: group[0]?.label ?? '', files: group.flatMap(({ files }) => files) }));
}
function splitByConcern(whole) {
    const concerns = joinEntangled((0,diff_concerns/* groupByConcern */.L)(whole.change, whole.project));
    return concerns.map(({ label, files }) => ({ ...whole, concern: label, change: { files } }));
}

// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/git/staging.ts
var staging = __webpack_require__(1018);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(2697);
// EXTERNAL MODULE: ./src/tasks/write/staging/review.ts
var review = __webpack_require__(8835);
// EXTERNAL MODULE: ./src/tasks/write/staging/staged.ts
var staging_staged = __webpack_require__(5593);
;// CONCATENATED MODULE: ./src/tasks/write/split/make.ts







function makeSplit(repository, plan, attachment, onStep) {
    const { head, staged, commits } = plan;
    const commitOfPath = new Map(commits.flatMap(({ change }, at) => change.files.flatMap(({ path, oldPath }) => [[path, at], [oldPath ?? path, at]])));
    return transaction/* Transaction */.Z.run(repository, attachment, async (transaction) => {
        await transaction.holdBranch(plan);
        const all = await (0,staging/* compareTrees */.tc)(repository, head ?? (await (0,diff/* emptyTree */["in"])(repository)), staged.tree);
        const made = [];
        for (const [at, commit] of commits.entries()) {
            onStep(at);
            const later = all.filter(({ path }) => (commitOfPath.get(path) ?? commits.length - 1) > at);
            const { plannedTree, hash } = await (0,staging_staged/* withIndex */.N)(repository, staged.index, async (source) => {
                await (0,staging/* unstage */.ac)(source, later);
                return {
                    plannedTree: await (0,staging/* writeTree */.WM)(source),
                    hash: await transaction.commit(commit.message, { source }),
                };
            });
            const edited = (await (0,staging/* compareTrees */.tc)(repository, plannedTree, hash)).map(({ path }) => path);
            if (edited.length > 0)
                throw new errors/* CannotError */.ML(`A git hook changed ${(0,page/* names */.Dy)(edited)} in a commit, which then was not what you staged. Stage the hook's edits and run this again, or commit the parts with \`gitwise commit\`.`);
            made.push(await (0,review/* reviewMade */.W2)(repository, commit, { hash, plannedTree }));
        }
        return made;
    });
}

// EXTERNAL MODULE: ./src/tasks/write/staging/compose.ts
var compose = __webpack_require__(3107);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(592);
// EXTERNAL MODULE: ./src/tasks/write/staging/trailers.ts
var staging_trailers = __webpack_require__(1039);
// EXTERNAL MODULE: ./src/tasks/write/staging/wording.ts
var wording = __webpack_require__(291);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/cli/writing/ask.ts
var ask = __webpack_require__(7263);
// EXTERNAL MODULE: ./src/cli/writing/flags.ts
var writing_flags = __webpack_require__(2201);
;// CONCATENATED MODULE: ./src/cli/commands/split.ts













function byCommit(flag, values = [], count) {
    const texts = new Map();
    for (const value of values) {
        const [, number = '', text = ''] = /^(\d+)=(.*)$/s.exec(value) ?? [];
        const at = Number(number) - 1;
        if (text.trim() === '' || at < 0 || at >= count)
            throw new errors/* UsageError */.eb(`${flag}: ${(0,util_text/* quote */.hD)(value)} is not a commit's number and a text. The plan has ${(0,util_text/* plural */.LS)(count, 'commit')}: write it as \`${flag} "${count}=…"\`.`);
        texts.set(at, (0,wording/* tidy */.DZ)(`${texts.get(at) ?? ''}\n\n${text}`));
    }
    return texts;
}
async function planSplit(session, flags) {
    const [repository, config] = await Promise.all([session.repository(), session.config()]);
    const choices = (0,writing_flags/* parseChoices */.IJ)({ style: flags.style }, config);
    const trailers = await (0,staging_trailers/* trailersOf */.i)(repository, flags);
    const { branch, head, staged, pending } = await session.during('Reading what is staged…', () => (0,prepare/* prepareCommit */.vj)(repository, config));
    const parts = splitByConcern(pending);
    const messages = byCommit('--message', flags.message, parts.length);
    const reasons = byCommit('--why', flags.why, parts.length);
    const composer = new compose/* Composer */.D(repository);
    const steps = [];
    for (const [at, part] of parts.entries()) {
        const request = {
            pending: part,
            given: messages.get(at) ?? null,
            choices: { ...choices, why: reasons.get(at) },
            trailers,
        };
        steps.push({ request, commit: await session.during('Drafting…', () => composer.compose(request)) });
    }
    const drafts = steps.map(({ commit }) => commit);
    const asks = (0,ask/* willAsk */.ib)(session, flags, drafts);
    for (const [at, step] of steps.entries()) {
        if (!asks || (!flags.interactive && !step.commit.lacksWhy))
            continue;
        const paths = step.commit.change.files.map(({ path }) => path);
        session.note(`Commit ${at + 1} of ${steps.length}: ${(0,page/* names */.Dy)(paths, 4)}`);
        step.commit = await (0,ask/* ask */.kA)(session, flags, composer, step.request, step.commit);
    }
    return { branch, head, staged, commits: steps.map(({ commit }) => commit) };
}
/* harmony default export */ const split = ((0,command/* defineCommand */.N)({
    summary: 'Commit what is staged as one commit for each concern',
    examples: [
        'gitwise split --dry-run      # the groups and their drafts',
        'gitwise split -i             # word each message yourself',
        'gitwise split --why "1=Half cents upset the invoice" -m "2=ci: lint on push" --yes',
    ],
    changes: true,
    setup: command => (0,writing_flags/* addWritingFlags */.x1)(command
        .option('-m, --message <n=text>', 'the message of commit n in the plan; repeats', writing_flags/* collect */.Fo)
        .option('--why <n=text>', 'the reason for commit n; repeats', writing_flags/* collect */.Fo)),
    async run(session, flags) {
        (0,ask/* requireTerminal */._8)(session, flags);
        const plan = await planSplit(session, flags);
        const [page, count] = [splitPlanPage(plan, session.detail), plan.commits.length];
        if (plan.commits.some(({ refusals }) => refusals.length > 0)) {
            session.print(page);
            return errors/* EXIT */.dc.invalid;
        }
        if (!(await session.confirm(page, `Make ${(0,util_text/* plural */.LS)(count, 'commit')}?`)))
            return errors/* EXIT */.dc.fine;
        const made = await makeSplit(await session.repository(), plan, session.io, at => {
            if (session.io.terminal.error)
                session.note(`Committing ${at + 1} of ${count}…`);
        });
        session.print(splitResultPage(plan, made, session.detail));
        return errors/* EXIT */.dc.fine;
    },
}));


/***/ })

};
;