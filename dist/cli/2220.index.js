"use strict";
exports.id = 2220;
exports.ids = [2220];
exports.modules = {

/***/ 2220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ pr)
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(1625);
;// CONCATENATED MODULE: ./src/render/commands/pr.ts


function pullRequestPage({ title, description }, target) {
    return {
        json: { title, description },
        blocks: [
            target &&
                `Open a pull request from ${(0,util_text/* quote */.hD)(target.head)} into ${(0,util_text/* quote */.hD)(target.base)} of ${(0,util_text/* quote */.hD)(`${target.owner}/${target.repo}`)}:`,
            { document: `${(0,util_text/* printable */.g$)(title)}\n\n${description}`, markdown: `# ${(0,markup/* inline */.mG)(title)}\n\n${description}` },
        ],
        spaced: true,
    };
}
function openedPage({ title, description }, url) {
    return { json: { title, description, url }, blocks: [`Opened ${url}`] };
}

// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(3976);
// EXTERNAL MODULE: ./src/release/notes.ts
var notes = __webpack_require__(8023);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/render/changes.ts
var render_changes = __webpack_require__(7004);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(805);
;// CONCATENATED MODULE: ./src/render/template.ts
const SECTIONS = [
    ['summary', 'Summary', /\b(?:summary|description|overview|motivation|context|why|purpose|about)\b/i],
    ['changes', 'Changes', /^(?!.*\b(?:breaking|type|kind|why)\b).*\b(?:changes|what)\b/i],
    ['breaking', 'Breaking changes', /\b(?:breaking|migration)\b/i],
    ['version', 'Version', /\b(?:version|release|semver)\b/i],
    ['tests', 'Test plan', /\b(?:test|verif|qa\b)/i],
];
const HEADING = /^(?:#{1,6} \S|\*\*[^*]{1,100}\*\*:?\s*$)/;
function fillTemplate(template, sections) {
    const unplaced = SECTIONS.filter(([key]) => sections[key] !== '');
    let isInComment = false;
    const lines = template
        .replaceAll('\r\n', '\n')
        .split('\n')
        .flatMap(line => {
        const at = !isInComment && line.length < 200 && HEADING.test(line)
            ? unplaced.findIndex(([, , fits]) => fits.test(line))
            : -1;
        if (line.includes('<!--') || line.includes('-->'))
            isInComment = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
        const [section] = at < 0 || isInComment ? [] : unplaced.splice(at, 1);
        return section ? [line, '', sections[section[0]]] : [line];
    });
    const added = unplaced.map(([key, heading]) => `## ${heading}\n\n${sections[key]}`);
    const filled = lines.join('\n').trim();
    return `${(unplaced[0]?.[0] === 'summary' ? [...added, filled] : [filled, ...added]).filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(4637);
;// CONCATENATED MODULE: ./src/render/pull-request.ts











const LONGEST_TITLE = 69;
const DANGLING_WORD = /^(?:a|an|the|and|or|of|to|in|on|for|with|when|that|is|from)$|,$/;
const TYPE_HEADINGS = new Map(Object.entries({
    feat: 'Features',
    fix: 'Fixes',
    security: 'Security',
    perf: 'Performance',
    refactor: 'Refactoring',
    revert: 'Reverts',
    docs: 'Documentation',
    test: 'Tests',
    build: 'Build',
    ci: 'CI',
}));
const OTHER = 'Other';
const HEADINGS = [...TYPE_HEADINGS.values(), OTHER];
const headingOf = ({ message, isRevert }) => TYPE_HEADINGS.get(isRevert ? 'revert' : (message.type ?? '')) ?? OTHER;
function titleOf(lead, changes) {
    const { type, subject } = lead.message;
    const peers = changes.filter(({ message }) => message.type === type);
    const scope = peers.every(({ message }) => message.scope === lead.message.scope) ? lead.message.scope : null;
    const words = (0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(subject), 200).split(' ');
    const header = (withScope) => (0,parse/* formatHeader */.RX)({
        type,
        scope: withScope ? scope : null,
        marked: lead.message.breaking,
        subject: words.join(' '),
    });
    if ((0,util_text/* visibleLength */.te)(header(true)) <= LONGEST_TITLE)
        return header(true);
    const isCut = (0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE;
    while (words.length > 1 &&
        ((0,util_text/* visibleLength */.te)(header(false)) > LONGEST_TITLE || (isCut && DANGLING_WORD.test(words.at(-1) ?? ''))))
        words.pop();
    return (0,util_text/* shorten */.ml)(header(false), LONGEST_TITLE);
}
function testPlan({ files }) {
    const present = (0,values/* groupBy */.$z)(files.filter(({ status }) => status !== 'deleted'), ({ kind }) => kind);
    const named = (some = []) => (0,util_text/* listing */.RR)(some.map(({ path }) => (0,util_text/* quote */.hD)(path)), { most: 3 });
    const [tests, source, docs, ci, settings] = ['test', 'source', 'docs', 'ci', 'config'].map(kind => named(present.get(kind)));
    const build = named([...(present.get('build') ?? []), ...(present.get('lockfile') ?? [])]);
    return [
        tests && `Run ${tests}`,
        source &&
            (tests
                ? `Try the change in ${source}`
                : `Try the change in ${source}, which no test in this branch covers`),
        build && `Install and build from a clean checkout, since ${build} changed`,
        ci && `Watch a run of ${ci}`,
        settings && `Check the settings in ${settings}`,
        docs && `Read ${docs} as rendered`,
    ].flatMap(item => (item ? [`- [ ] ${item}`] : []));
}
function versionEffect({ range, release }) {
    if (!range || !release || range.bump === 'none')
        return 'These changes call for no release.';
    return `These changes call for a ${range.bump} release.${release.tag === null ? '' : ` Once merged, the next is ${(0,wording/* releasePhrase */.$6)(release)}.`}`;
}
function renderPullRequest({ report, work, config, template }) {
    const changes = (0,notes/* changesOf */.f)(work.counted, config).filter(({ message }) => message.generated === null || message.generated === 'revert');
    const rank = (change) => HEADINGS.indexOf(headingOf(change));
    const [first] = changes;
    if (!first)
        return { title: '', description: '' };
    const lead = changes.reduce((best, change) => (0,bump/* exceeds */.O)(change.bump, best.bump) || (change.bump === best.bump && rank(change) < rank(best))
        ? change
        : best, first);
    const grouped = (0,values/* groupBy */.$z)(changes, headingOf);
    const sections = {
        summary: (0,render_changes/* bodyAsMarkdown */.gb)((0,render_changes/* bodyWithoutFooters */.Nk)(lead)) ||
            `${(0,markup/* inline */.mG)((0,util_text/* capitalise */.sK)((0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(lead.message.subject), 300)))}.`,
        changes: HEADINGS.flatMap(heading => {
            const items = grouped.get(heading)?.map(change => (0,render_changes/* changeItem */.it)(change, null));
            return items ? [`**${heading}**`, items.join('\n')] : [];
        }).join('\n\n'),
        breaking: changes
            .filter(({ message }) => message.breaking)
            .map(change => (0,render_changes/* breakingItem */.Nb)(change, null))
            .join('\n\n'),
        version: versionEffect(report),
        tests: testPlan(work.change).join('\n'),
    };
    return (0,mask/* maskData */.l)({ title: titleOf(lead, changes), description: fillTemplate(template ?? '', sections) });
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(2799);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/remote.ts
var util_remote = __webpack_require__(4019);
// EXTERNAL MODULE: ./src/tasks/check/check.ts + 3 modules
var check = __webpack_require__(4933);
// EXTERNAL MODULE: ./src/tasks/check/local.ts
var local = __webpack_require__(1417);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(7787);
;// CONCATENATED MODULE: ./src/tasks/write/pull-request.ts









const TEMPLATE = /^(?:\.github\/|docs\/)?pull_request_template(?:\.md|\.txt)?$/i;
async function readTemplate(repository, commit) {
    const tree = await (0,git_tree.readTree)(repository, commit);
    const [bytes] = (await (0,git_tree.readFiles)(repository, tree, [...tree.keys()].filter(path => TEMPLATE.test(path)))).values();
    return bytes ? (0,decode/* decodeText */.g)(bytes) : null;
}
async function describeBranch(repository, config, { from, to, now }) {
    const { request, place } = await (0,local/* localRequest */.rN)(repository, { from, to });
    const base = from?.replace(`${place.remote ?? 'origin'}/`, '') ?? place.primaryBranch;
    const nothing = new errors/* CannotError */.ML(`There are no commits here that ${(0,util_text/* quote */.hD)(base)} lacks. Commit the work on a branch of its own, or name the start with \`--from\`.`);
    if (request.head === null || request.exclude === 'released')
        throw nothing;
    const [checked, template] = await Promise.all([
        (0,check/* checkRepository */.n)(repository, config, request, { now }),
        readTemplate(repository, request.head),
    ]);
    const { title, description } = renderPullRequest({ ...checked, config, template });
    if (description === '')
        throw nothing;
    return { title, description, base, place };
}
function destinationOf(place, env) {
    const { remote, remoteUrl, refs, head } = place;
    const branch = (0,guards/* requireBranch */.oz)(place);
    if (remote === null)
        throw new errors/* CannotError */.ML('This repository has no remote. Add one with `git remote add origin URL`, and push the branch.');
    const token = env.GITHUB_TOKEN || env.GH_TOKEN;
    if (!token)
        throw new errors/* UsageError */.eb('--create needs a token. Set GITHUB_TOKEN or GH_TOKEN, for instance to the output of `gh auth token`.');
    const address = (0,util_remote/* webAddress */.D)(remoteUrl);
    const [owner, repo] = (address?.replace(/^\w+:\/\/[^/]+\//, '') ?? env.GITHUB_REPOSITORY ?? '')
        .split('/')
        .slice(-2);
    const apiUrl = env.GITHUB_API_URL || (address?.startsWith('https://github.com/') ? 'https://api.github.com' : undefined);
    if (!owner || !repo || !apiUrl)
        throw new errors/* CannotError */.ML(`The remote ${(0,util_text/* quote */.hD)(remote)} is not on github.com. For GitHub Enterprise, set GITHUB_API_URL to its API, as in https://HOST/api/v3.`);
    if (refs.remoteBranches.get(`${remote}/${branch}`) !== head)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(remote)} does not have this branch as it is here. Run \`git push --set-upstream ${remote} HEAD\` first.`);
    return { apiUrl: apiUrl.replace(/\/$/, ''), token, owner, repo, head: branch };
}
async function createPullRequest(pull) {
    return (await Promise.all(/* import() */[__webpack_require__.e(8587), __webpack_require__.e(4656)]).then(__webpack_require__.bind(__webpack_require__, 4656))).openPullRequest(pull);
}

// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __webpack_require__(4691);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(3614);
;// CONCATENATED MODULE: ./src/cli/commands/pr.ts






/* harmony default export */ const pr = ((0,command/* defineCommand */.N)({
    summary: "Write a pull request's title and description from this branch",
    examples: ['gitwise pr', 'gitwise pr --create --draft      # needs GITHUB_TOKEN or GH_TOKEN'],
    changes: true,
    setup: command => (0,flags/* addRangeFlags */.aW)(command)
        .option('--create', 'open the pull request on GitHub, against --from or the primary branch')
        .option('--draft', 'with --create: open it as a draft'),
    async run(session, { create, draft = false, from, to }) {
        if (create && to !== undefined)
            throw new errors/* UsageError */.eb('--create opens a pull request for the current branch. Switch to it, and leave out --to.');
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const text = await describeBranch(repository, config, { from, to, now: (0,clock/* currentTime */.$)(session.io.env) });
        const target = create ? { ...destinationOf(text.place, session.io.env), base: text.base } : undefined;
        if (!target)
            session.print(pullRequestPage(text));
        else if (await session.confirm(pullRequestPage(text, target))) {
            const url = await createPullRequest({ ...target, title: text.title, body: text.description, draft });
            session.print(openedPage(text, url));
        }
    },
}));


/***/ }),

/***/ 8023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ changesOf),
/* harmony export */   h: () => (/* binding */ notesOf)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9739);
/* harmony import */ var _message_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7271);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2687);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3035);
/* harmony import */ var _message_references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7144);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8681);






function messagesOf({ commit, by }, own) {
    if (by === 'pull-title')
        return [(0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(commit.pullTitle?.text ?? '')];
    const lines = by === 'squashed' ? (commit.squashed?.headers ?? []).map(header => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(header)) : [];
    return by === 'message' || own.breaking ? [own, ...lines] : lines;
}
function changesOf(counted, { types }) {
    return counted.flatMap(item => {
        const { hash, source, reverts } = item.commit;
        const own = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(source.text, source);
        const pullRequest = (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__/* .pullNumberOf */ .ez)(own.header);
        return messagesOf(item, own).map(message => ({
            hash,
            message,
            bump: item.by === 'message' ? item.bump : (0,_message_types_js__WEBPACK_IMPORTED_MODULE_4__/* .declaredBump */ .bw)(message, types),
            isRevert: reverts !== null && !reverts.alsoChanges,
            pullRequest,
            closes: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .issueReferences */ .O)(message).filter(({ closes, number }) => closes && `#${number}` !== pullRequest?.reference),
            advisories: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .advisories */ .w)((0,_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLines */ .e$)(message).join('\n')),
        }));
    });
}
const [BREAKING, REVERTS, OTHER] = ['Breaking changes', 'Reverts', 'Other changes'];
const TITLES_BY_TYPE = new Map([
    ['security', 'Security'],
    ['feat', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
]);
const TITLES = [BREAKING, ...TITLES_BY_TYPE.values(), REVERTS, OTHER];
function titleFor({ message: { breaking, type }, isRevert, advisories }) {
    if (breaking)
        return BREAKING;
    if (isRevert)
        return REVERTS;
    return TITLES_BY_TYPE.get(type === 'fix' && advisories.length > 0 ? 'security' : (type ?? '')) ?? OTHER;
}
function notesOf(plan, config) {
    const tag = plan.pushedTag?.name ?? plan.tag;
    if (tag === null)
        return null;
    const bumps = ({ bump }) => bump !== 'none';
    const byTitle = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(changesOf(plan.tally.counted.filter(bumps), config).filter(bumps), titleFor);
    const sections = TITLES.flatMap(title => {
        const changes = byTitle.get(title);
        return changes ? [{ title, isBreaking: title === BREAKING, changes }] : [];
    });
    return { tag, previousTag: plan.current?.name ?? null, sections };
}


/***/ }),

/***/ 7004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nb: () => (/* binding */ breakingItem),
/* harmony export */   Nk: () => (/* binding */ bodyWithoutFooters),
/* harmony export */   gb: () => (/* binding */ bodyAsMarkdown),
/* harmony export */   it: () => (/* binding */ changeItem)
/* harmony export */ });
/* harmony import */ var _message_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7271);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3035);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4674);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9739);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1625);





const LONGEST_SUBJECT = 300;
const LONGEST_BODY = 10_000;
function advisoryLink(id) {
    if (id.startsWith('CVE'))
        return `[${id}](https://www.cve.org/CVERecord?id=${id})`;
    return id.startsWith('CWE')
        ? `[${id}](https://cwe.mitre.org/data/definitions/${id.slice('CWE-'.length)}.html)`
        : `[${id}](https://github.com/advisories/${id})`;
}
function changeItem({ hash, message, pullRequest, closes, advisories }, url) {
    const numbered = (kind, number) => url ? `[#${number}](${url}/${kind}/${number})` : `#${number}`;
    const links = [
        pullRequest?.reference.startsWith('#')
            ? numbered('pull', String(pullRequest.number))
            : pullRequest?.reference,
        hash !== null && (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .commitLink */ .wn)(hash, url),
        ...advisories.slice(0, 10).map(advisoryLink),
    ].filter(Boolean);
    const closed = closes
        .slice(0, 10)
        .map(({ repository, number }) => repository ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(`${repository}#${number}`) : numbered('issues', number));
    const scope = message.scope === null ? '' : `**${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(message.scope, 60)}:`)}** `;
    const subject = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPullNumber */ .tg)(message.subject), LONGEST_SUBJECT));
    const linked = links.length > 0 ? ` (${links.join(', ')})` : '';
    const closing = closed.length > 0 ? `, closes ${(0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(closed).join(', ')}` : '';
    return `- ${scope}${subject}${linked}${closing}`;
}
function blockOf(run) {
    const texts = run.map(({ text }) => text);
    if (run[0]?.kind === 'code') {
        const [opening = '', ...rest] = texts;
        const code = /^\s*(?:`{3,}|~{3,})\s*$/.test(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest;
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(code.join('\n'), /(?:`|~)\s*([\w+-]{1,20})\s*$/.exec(opening)?.[1]);
    }
    if (texts.every(text => /^(?: {4}|\t)/.test(text)))
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(texts.map(text => text.replace(/^(?: {4}|\t)/, '')).join('\n'));
    const items = texts
        .map(text => text.trim())
        .join('\n')
        .split(/\n(?=[-*] |\d{1,3}\. )/);
    return items
        .map(item => {
        const [marker = ''] = /^(?:[-*]|\d{1,3}\.) /.exec(item) ?? [];
        return marker.replace('*', '-') + (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(item.slice(marker.length));
    })
        .join('\n');
}
function bodyAsMarkdown(text) {
    const runs = [[]];
    for (const line of (0,_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .readBody */ .x8)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, LONGEST_BODY).split('\n'), false).lines) {
        const run = runs.at(-1) ?? [];
        if (line.kind === 'blank' || line.kind === 'comment')
            runs.push([]);
        else if (run.length > 0 && (run[0]?.kind === 'code') !== (line.kind === 'code'))
            runs.push([line]);
        else
            run.push(line);
    }
    return runs
        .filter(run => run.length > 0)
        .map(blockOf)
        .join('\n\n');
}
function bodyWithoutFooters({ message: { lines } }) {
    const footer = lines.findIndex(({ kind, text }) => kind === 'text' && text.startsWith('BREAKING'));
    return lines
        .slice(0, footer < 0 ? undefined : footer)
        .filter(({ kind }) => kind !== 'trailer' && kind !== 'pasted')
        .map(({ text }) => text)
        .join('\n')
        .trim();
}
function breakingItem(change, url) {
    const migration = bodyAsMarkdown(change.message.breakingNotes.join('\n\n').trim() || bodyWithoutFooters(change));
    return [changeItem(change, url), ...(migration ? [(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(migration)] : [])].join('\n\n');
}


/***/ }),

/***/ 4933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ checkRepository)
});

// EXTERNAL MODULE: ./src/analysis/advice/advise.ts + 1 modules
var advise = __webpack_require__(7556);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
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

// EXTERNAL MODULE: ./src/engine/enabled.ts + 1 modules
var enabled = __webpack_require__(3989);
// EXTERNAL MODULE: ./src/engine/gaps.ts
var engine_gaps = __webpack_require__(9894);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(4336);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(3361);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/tasks/release/check.ts + 1 modules
var check = __webpack_require__(3690);
// EXTERNAL MODULE: ./src/tasks/check/commits.ts
var check_commits = __webpack_require__(3268);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(8175);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(2745);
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
    const places = new Set((0,load/* configPlaces */.fu)(folder));
    const isConfig = (file) => [file.path, file.oldPath ?? file.path].some(path => path === config.file || (places.has(path) && heldConfig(path, file)));
    const messages = files
        .filter(isConfig)
        .map(file => `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`);
    return (0,enabled/* runFindings */.OC)(config, run/* configChanged */.hm, 'config', messages);
}

// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(1788);
// EXTERNAL MODULE: ./src/tasks/release/versions.ts + 2 modules
var release_versions = __webpack_require__(3365);
;// CONCATENATED MODULE: ./src/tasks/check/history.ts




function hasLanded({ tag, direct, branch, primaryBranch, pullRequest }, onReleaseBranch) {
    return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true);
}
function tipsOf({ tips, primaryTip, head }, onReleaseBranch) {
    const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips];
    return all.toSorted((a, b) => Number(a === head) - Number(b === head));
}
async function readCheckHistory(repository, config, request, reads, known) {
    const { head, branch, primaryBranch, tag, mayRelease } = request;
    const onReleaseBranch = (0,branches/* isReleaseBranch */.S)(branch, primaryBranch, config.release);
    const tips = tipsOf(request, onReleaseBranch);
    const branchTip = mayRelease && onReleaseBranch ? (known.branchTip ?? null) : null;
    const anchor = head ?? tips[0];
    const reading = anchor === undefined
        ? Promise.resolve(null)
        : (0,git_tree.readTree)(repository, anchor).then(tree => (0,git_tree.readProject)(repository, tree, reads));
    const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter((id) => id !== null && !tips.includes(id));
    const [project, versions] = await Promise.all([
        reading,
        release_versions.Versions.read(repository, config, { tips, others, tag, tags: known.tags, project: reading }),
    ]);
    const { graph } = versions.history;
    const exclude = request.exclude === 'released' ? versions.lastReleases() : request.exclude;
    const linted = head === null ? [] : graph.range([head], exclude);
    const [base] = await Promise.all([
        head === null ? null : (0,refs/* mergeBase */.wu)(repository, head, exclude),
        versions.load([versions.root, ...versions.packages], linted),
    ]);
    const ofBranch = branchTip === null ? null : graph.reachable([branchTip]);
    const branchHas = ofBranch ? (commit) => graph.has(ofBranch, commit) : undefined;
    const occasion = { branch, primaryBranch, mayRelease, branchHas };
    return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion };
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
    const advice = (0,advise/* advise */.T)({ work: { files, headers }, situation, ...setting });
    return {
        advice,
        split: advice.git_strategy_recommendation.analysis.scope === 'major' ? splitLines(commits, files) : [],
    };
}
async function checkRepository(repository, given, request, { now, folder = '', ...known }) {
    const { head, branch, pullRequest } = request;
    const config = pullRequest?.draft ? await (0,enabled/* forDraft */.BT)(given) : given;
    const gaps = new engine_gaps/* Gaps */.U(config, request.gaps);
    const judge = await engine_judge/* Judge */.I.under(config, 'everything', gaps);
    const history = await readCheckHistory(repository, config, request, judge.reads, known);
    const { project, versions, linted, base, landed, occasion } = history;
    const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null;
    const contentOnly = title !== null && config.lint === 'title';
    const [commits, change] = await Promise.all([
        (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project }, versions.storedCommits(linted), {
            branch,
            contentOnly,
        }),
        head === null || linted.length === 0 ? { files: [] } : (0,diff/* readChangeBetween */.f4)(repository, base, head, project),
    ]);
    const suffix = pullRequest ? (0,pull_number/* pullSuffix */.fs)(pullRequest.number) : '';
    const titled = title
        ? await judge.judge({ commit: title, change, project, branch, source: 'title', suffix })
        : undefined;
    const merged = pullRequest?.merged === true;
    const planned = (0,check/* planCheck */.p)(versions, config, { linted, title, change, merged }, occasion);
    const judged = titled && commits.length > 0 ? [...commits, titled] : commits;
    const findings = [
        ...(await (0,enabled/* branchFindings */.xH)(config, request, judged)),
        ...(pullRequest ? configFindings(config, change, folder) : []),
        ...planned.findings,
    ];
    const verdict = (0,report/* buildReport */.FK)(config, { commits, title: titled, findings, gaps: gaps.list() });
    const failed = !verdict.valid && config.mode === 'strict';
    const release = (0,check/* describePlans */.I)(planned.plans, versions, { ...occasion, failed });
    const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now });
    const range = {
        from: base,
        to: head,
        bump: planned.bump,
        waiting: planned.waiting,
        branch,
        landed,
        pullRequest: pullRequest?.number ?? null,
        split,
    };
    return {
        report: { ...verdict, range, release, advice },
        plans: planned.plans,
        work: { counted: planned.counted, change },
    };
}


/***/ }),

/***/ 3268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ judgeCommits)
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7385);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1877);


async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommits */ .Cu)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .listHashes */ .Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, project }, commits, { branch, contentOnly }) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const toJudge = (commit, change) => ({
        commit,
        change,
        project,
        source: 'range',
        spared: isSpared(commit.hash),
        branch,
        contentOnly,
    });
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await __webpack_require__.e(/* import() */ 3999).then(__webpack_require__.bind(__webpack_require__, 3999));
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project))
            withDiffs.set(commit, await judge.judge(toJudge(commit, change)));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judge.judge(toJudge(commit, null))));
    return reports;
}


/***/ }),

/***/ 4019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ webAddress)
/* harmony export */ });
function webAddress(remoteUrl) {
    const [, scheme, host, port = '', path] = /^(https?|ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/([\w./~-]+)$/.exec(remoteUrl ?? '') ??
        /^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)([\w./~-]+)$/.exec(remoteUrl ?? '') ??
        [];
    if (!host || !path)
        return null;
    return `${scheme?.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`}/${path.replace(/(?:\.git)?\/?$/, '')}`;
}


/***/ })

};
;