"use strict";
exports.id = 9202;
exports.ids = [9202];
exports.modules = {

/***/ 99202:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ split; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/pending.ts
var pending = __webpack_require__(47203);
// EXTERNAL MODULE: ./src/render/text.ts
var render_text = __webpack_require__(70893);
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
var page = __webpack_require__(65537);
// EXTERNAL MODULE: ./src/util/connected.ts
var connected = __webpack_require__(51527);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/detect/roles.ts
var roles = __webpack_require__(41017);
// EXTERNAL MODULE: ./src/analysis/diff/concerns.ts
var diff_concerns = __webpack_require__(6591);
// EXTERNAL MODULE: ./src/analysis/diff/references.ts
var references = __webpack_require__(84204);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var topics = __webpack_require__(33746);
;// CONCATENATED MODULE: ./src/analysis/diff/related.ts









const MOST = { files: 300, groups: 8 };
const LINES_READ = 200;
const LONGEST_LINE = 1000;
const MOST_PATHS = 20;
const TERM = /[A-Za-z_][\w-]*|\d+(?:\.\d+)+/g;
const DISTINCT = /[a-z][A-Z]|[A-Za-z][_-][A-Za-z]|^\d+\.\d+\.\d/;
const KEYWORD = (0,regex/* exactWord */.Wg)(`
  export import from default function func def pub const let var return else class self thi public private void
  async await true false null nil none string int`);
const UPKEEP = /^(?:dependencies|build|config|CI)$/;
const FOLLOWING_WORK = /^(?:tests|assets|generated files)$/;
function changedTerms({ hunks, kind }) {
    if (kind === 'lockfile')
        return [];
    const termsOn = (side) => {
        const lines = hunks.flatMap(hunk => hunk[side]).slice(0, LINES_READ);
        return new Set(lines.flatMap(line => line.slice(0, LONGEST_LINE).match(TERM) ?? []));
    };
    const [added, removed] = [termsOn('added'), termsOn('removed')];
    return [...added, ...removed].filter(term => added.has(term) !== removed.has(term));
}
function traitsOf(file, concern, history) {
    const { path } = file;
    const terms = changedTerms(file);
    const work = (0,roles/* roleOf */.k)(file) === 'testing' ? 'tests' : (0,diff_concerns/* workOf */.LT)(file);
    return {
        ...(0,references/* referencesOf */.C)(file),
        ...{ file, concern, work },
        names: new Set(terms.filter(term => DISTINCT.test(term))),
        words: new Set(terms.flatMap(topics/* topicWords */.r).filter(word => !KEYWORD.test(word))),
        topics: new Set((0,topics/* topicWords */.r)((0,paths/* stemOf */.Vc)(path))),
        places: new Set((0,topics/* topicWords */.r)((0,paths/* folderOf */.yS)(path))),
        past: new Set(history.flatMap((paths, at) => (paths.length <= MOST_PATHS && paths.includes(path) ? at : []))),
        follows: (0,diff_concerns/* isReleaseNote */._3)(file) || FOLLOWING_WORK.test(work),
    };
}
function inBoth(a, b) {
    if (a.size > b.size)
        return inBoth(b, a);
    let count = 0;
    for (const item of a)
        if (b.has(item))
            count++;
    return count;
}
const overlap = (a, b, doubt) => inBoth(a, b) / (Math.min(a.size, b.size) + doubt);
const uses = (user, { file, defined, topics }) => (topics.size > 0 && user.imported.has((0,paths/* stemOf */.Vc)(file.path))) ||
    [...defined].some(name => DISTINCT.test(name) && user.used.has(name));
const ENOUGH = { any: 1, follower: 0.3 };
const SIGNS = [
    [ENOUGH.any, (a, b) => uses(a, b) || uses(b, a)],
    [ENOUGH.any, (a, b) => a.topics.size > 0 && [...a.topics].join() === [...b.topics].join()],
    [ENOUGH.any, (a, b) => inBoth(a.edits, b.edits) > 0],
    [ENOUGH.any, (a, b) => inBoth(a.names, b.names) > 0],
    [ENOUGH.any, (a, b) => a.work === 'dependencies' && b.work === 'dependencies'],
    [ENOUGH.follower, (a, b) => a.concern === b.concern],
    [0.5, (a, b) => a.concern === b.concern && a.work === b.work && a.work !== 'code'],
    [0.4, (a, b) => UPKEEP.test(a.work) && UPKEEP.test(b.work)],
    [0.3, (a, b) => (0,paths/* folderOf */.yS)(a.file.path) === (0,paths/* folderOf */.yS)(b.file.path)],
    [0.6, (a, b) => overlap(a.places, b.places, 1)],
    [3.1, (a, b) => overlap(a.words, b.words, 4)],
    [1.2, (a, b) => Math.max(overlap(a.topics, b.words, 1), overlap(b.topics, a.words, 1))],
    [3.1, (a, b) => inBoth(a.past, b.past) > 1 && overlap(a.past, b.past, 2)],
];
const kinship = (a, b) => (0,values/* sum */.cz)(SIGNS, ([points, shows]) => points * Number(shows(a, b)));
function leaderOf(group, others) {
    const isAside = group.every(({ file }) => (0,diff_concerns/* isReleaseNote */._3)(file) || file.kind === 'generated');
    const [best] = others
        .map(other => ({
        other,
        points: Math.max(...group.map(a => Math.max(...other.map(b => kinship(a, b))))),
    }))
        .sort((a, b) => b.points - a.points);
    return best && (isAside || best.points >= ENOUGH.follower) ? best.other : undefined;
}
function groupTraits(all) {
    const groups = (0,connected/* connectedGroups */.C)(all, a => all.slice(0, all.indexOf(a)).filter(b => kinship(a, b) >= ENOUGH.any));
    const leaders = groups.filter(group => !group.every(({ follows }) => follows));
    return (0,connected/* connectedGroups */.C)(groups, group => {
        const others = (leaders.length > 0 ? leaders : groups).filter(other => other !== group);
        return leaders.includes(group) ? [] : [leaderOf(group, others)];
    }).map(some => some.flat());
}
function groupRelated(change, project, history) {
    const concerns = (0,diff_concerns/* groupByConcern */.Le)(change, project);
    const isSweep = change.files.length > MOST.files;
    const all = isSweep
        ? []
        : concerns.flatMap(concern => concern.files.map(file => traitsOf(file, concern, history)));
    const groups = groupTraits(all).map(group => group.map(({ file }) => file));
    const concernOf = new Map(concerns.flatMap(concern => concern.files.map(file => [file, concern])));
    const mainOf = (files) => {
        const code = files.filter(file => (0,diff_concerns/* workOf */.LT)(file) === 'code');
        const parts = [...(0,values/* groupBy */.$z)(code.length > 0 ? code : files, file => concernOf.get(file))];
        return parts.sort(([, a], [, b]) => (0,size/* linesChanged */.qm)(b) - (0,size/* linesChanged */.qm)(a))[0]?.[0];
    };
    const byMain = (0,values/* groupBy */.$z)(isSweep || groups.length > MOST.groups ? [change.files] : groups, mainOf);
    return concerns.flatMap(concern => (byMain.get(concern) ?? []).map(files => ({ label: concern.label, files })));
}

// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
;// CONCATENATED MODULE: ./src/tasks/write/split/groups.ts



function namesOf({ path, oldPath, mode, oldMode }) {
    const isSubmodule = mode === change/* SUBMODULE */.N || oldMode === change/* SUBMODULE */.N;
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
function splitByConcern(whole, { commits }) {
    const history = commits.map(({ paths }) => paths);
    const concerns = joinEntangled(groupRelated(whole.change, whole.project, history));
    return concerns.map(({ label, files }) => ({ ...whole, concern: label, change: { files } }));
}

// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/git/staging.ts
var staging = __webpack_require__(51957);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(33350);
// EXTERNAL MODULE: ./src/tasks/write/staging/review.ts
var review = __webpack_require__(22394);
// EXTERNAL MODULE: ./src/tasks/write/staging/staged.ts
var staging_staged = __webpack_require__(85328);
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
var compose = __webpack_require__(24572);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(30951);
// EXTERNAL MODULE: ./src/tasks/write/staging/trailers.ts
var staging_trailers = __webpack_require__(88802);
// EXTERNAL MODULE: ./src/tasks/write/staging/wording.ts
var wording = __webpack_require__(77160);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/writing/ask.ts
var ask = __webpack_require__(65996);
// EXTERNAL MODULE: ./src/cli/writing/flags.ts
var writing_flags = __webpack_require__(85750);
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
    const composer = new compose/* Composer */.D(repository);
    const parts = splitByConcern(pending, await composer.readHabits(pending));
    const messages = byCommit('--message', flags.message, parts.length);
    const reasons = byCommit('--why', flags.why, parts.length);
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
/* harmony default export */ var split = ((0,command/* defineCommand */.N)({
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