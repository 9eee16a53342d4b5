"use strict";
exports.id = 7571;
exports.ids = [7571];
exports.modules = {

/***/ 7571:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ pr; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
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

// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/render/pull-request.ts + 1 modules
var pull_request = __webpack_require__(90801);
// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/remote.ts
var util_remote = __webpack_require__(56696);
// EXTERNAL MODULE: ./src/tasks/check/check.ts + 4 modules
var check = __webpack_require__(30168);
// EXTERNAL MODULE: ./src/tasks/check/local.ts
var local = __webpack_require__(21558);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
;// CONCATENATED MODULE: ./src/tasks/write/pull-request.ts










const TEMPLATE = /^(?:\.github\/|docs\/)?pull_request_template(?:\.md|\.txt)?$/i;
async function readTemplate(repository, commit) {
    const tree = await (0,git_tree.readTree)(repository, commit);
    const paths = [...tree.keys()].filter(path => TEMPLATE.test(path));
    const [bytes] = (await (0,git_tree.readFiles)(repository, tree, paths)).values();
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
    const { title, description } = (0,pull_request/* renderPullRequest */.j)({ ...checked, config, template });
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
    const address = (0,util_remote/* webAddress */.Dy)(remoteUrl);
    const [owner, repo] = (address?.replace(/^\w+:\/\/[^/]+\//, '') ?? env.GITHUB_REPOSITORY ?? '')
        .split('/')
        .slice(-2);
    const apiUrl = env.GITHUB_API_URL || (address?.startsWith('https://github.com/') ? 'https://api.github.com' : undefined);
    if (!owner || !repo || !apiUrl)
        throw new errors/* CannotError */.ML(`The remote ${(0,util_text/* quote */.hD)(remote)} is not on github.com. For GitHub Enterprise, set GITHUB_API_URL to its API, as in https://HOST/api/v3.`);
    if (refs.remoteBranches.get((0,git_place/* remoteBranchName */.gN)(remote, branch)) !== head)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(remote)} does not have this branch as it is here. Run \`git push --set-upstream ${remote} HEAD\` first.`);
    return { apiUrl: apiUrl.replace(/\/$/, ''), token, owner, repo, head: branch };
}
async function createPullRequest(pull) {
    return (await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(1404)]).then(__webpack_require__.bind(__webpack_require__, 81404))).openPullRequest(pull);
}

// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __webpack_require__(97110);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
;// CONCATENATED MODULE: ./src/cli/commands/pr.ts






/* harmony default export */ var pr = ((0,command/* defineCommand */.N)({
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

/***/ 20316:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ changesOf; },
/* harmony export */   y: function() { return /* binding */ onceEach; }
/* harmony export */ });
/* harmony import */ var _message_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25984);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92676);
/* harmony import */ var _message_references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9261);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23274);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57097);
/* harmony import */ var _bump_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96575);








function pullRequestOf({ header, source: { text } }) {
    const number = text.includes('See merge request') && /^See merge request \S*!(\d+)\s*$/m.exec(text)?.[1];
    return number ? { number: Number(number), reference: `!${number}` } : (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__/* .pullNumberOf */ .ez)(header);
}
function messagesOf({ commit: { source, pullTitle, squashed }, by, bump }, { grammar }) {
    const own = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(source.text, grammar, source);
    const title = pullTitle?.header ?? '';
    if (by === 'pull-title' || (by === 'message' && bump !== 'none' && title && !_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .BREAKING_TOKEN */ .Ey.test(title)))
        return [(0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(pullTitle?.text ?? '', grammar)];
    if (by === 'message')
        return [own];
    if (own.fromDependencyBot && own.type !== null)
        return [own];
    const listed = (squashed?.messages ?? []).map(text => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(text, grammar));
    return own.breaking ? [own, ...listed] : listed;
}
function changesOf(counted, config, rules = config.release.rules) {
    return counted.flatMap(item => {
        const { hash, source, reverts } = item.commit;
        const pullRequest = pullRequestOf(item.commit);
        const isRevert = reverts !== null && !reverts.alsoChanges;
        return messagesOf(item, config).map((message, _, all) => {
            const bump = all.length > 1
                ? (0,_bump_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .ruledBump */ .b)(message, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_4__/* .declaredBump */ .bw)(message, config.types), rules, message.text)
                : item.bump;
            return {
                hash,
                author: source.author?.name ?? null,
                message,
                type: isRevert ? 'revert' : message.type,
                bump,
                isBreaking: message.breaking || bump === 'major',
                isRevert,
                pullRequest,
                closes: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .issueReferences */ .O)(message).filter(({ closes, repository, number }) => closes && `${repository ?? ''}#${number}` !== pullRequest?.reference),
                advisories: (0,_message_references_js__WEBPACK_IMPORTED_MODULE_3__/* .advisories */ .w)((0,_message_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLines */ .e$)(message).join('\n')),
            };
        });
    });
}
const wordsOf = ({ message }) => (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutPullNumbers */ .AE)(message.subject).toLowerCase();
function mergedTwice(changes, merges, { graph }) {
    const byHash = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(changes, ({ hash }) => hash);
    return merges.flatMap(merge => {
        const [title] = byHash.get(merge.hash) ?? [];
        const pullRequest = pullRequestOf(merge);
        if (!title && !pullRequest)
            return [];
        const brought = graph.broughtBy(merge.hash ?? '').flatMap(hash => byHash.get(hash) ?? []);
        for (const change of brought)
            change.pullRequest ??= pullRequest;
        if (!title)
            return [];
        const same = brought.find(change => wordsOf(change) === wordsOf(title));
        const other = same ?? brought.find(({ type }) => type === title.type);
        if (!other)
            return [];
        const saysMore = (0,_bump_js__WEBPACK_IMPORTED_MODULE_5__/* .exceeds */ .O)(title.bump, other.bump) ||
            title.message.breakingNotes.length > other.message.breakingNotes.length;
        if (saysMore && !same)
            return [];
        const [kept, dropped] = saysMore ? [title, other] : [other, title];
        kept.closes = [...kept.closes, ...dropped.closes];
        return dropped;
    });
}
function pickedTwice(changes, { graph, copies }) {
    const listed = new Set();
    const byMessage = new Map();
    return changes.filter(({ hash, author, message }) => {
        if (hash === null)
            return false;
        const key = `${author ?? ''}\n${message.text}`;
        const alike = byMessage.get(key);
        const isRepeat = copies?.twins.get(hash)?.some(twin => listed.has(twin)) === true ||
            (alike !== undefined && !graph.has(graph.reachable([hash]), alike));
        byMessage.set(key, hash);
        if (!isRepeat)
            listed.add(hash);
        return isRepeat;
    });
}
function onceEach(changes, { commits, history }) {
    const merges = commits.filter(({ source }) => source.parents.length > 1);
    if (merges.length === 0)
        return changes;
    const twice = new Set([...mergedTwice(changes, merges, history), ...pickedTwice(changes, history)]);
    return changes.filter(change => !twice.has(change));
}


/***/ }),

/***/ 76226:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gb: function() { return /* binding */ bodyAsMarkdown; },
  Nk: function() { return /* binding */ bodyWithoutFooters; },
  Nb: function() { return /* binding */ breakingItem; },
  it: function() { return /* binding */ changeItem; },
  et: function() { return /* binding */ subjectOf; }
});

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/message/issue.ts
var issue = __webpack_require__(19720);
;// CONCATENATED MODULE: ./src/message/footers.ts


const TARGET = (0,regex/* anyOf */.EB)(/[\w./-]{0,200}[#!]\d+/, /https?:\/\/\S+/, issue/* ISSUE_KEY */.C);
const POINTER = (0,regex/* anyWord */.Ro)(String.raw `close[sd]? fix(?:e[sd])? resolve[sd]? refs? reverts related(?:\sto)? part\sof PR\sClose`);
const ONLY_POINTS = (0,regex/* regexWith */.Et)('i') `^(?:[-*] )?${POINTER}:? ${TARGET}(?:(?:,? and|,|;|\.)? (?:${POINTER}:? )?${TARGET})*\.?$`;
const ADDED = new RegExp(`^${(0,regex/* anyOf */.EB)(/Related work items: /, /See merge request \S*!\d+$/, /Merge in \S+ from \S+ to \S+$/, /Merge-request: /, /(?:Approved-by|Reviewed-on|Reviewed-by|Co-authored-by|Signed-off-by): /, /\(cherry[ -]picked from commit /, /Squashed commit of the following:$/, /\* commit '[0-9a-f]{40,64}':$/, /(?:# )?Conflicts:$/, /-{5,}$/, /\[(?:skip ci|ci skip)\]$/)}`);
const LONGEST_FOOTER = 1000;
function isFooter({ text, kind }) {
    if (kind !== 'text')
        return kind === 'trailer';
    const line = text.trim();
    return line.length < LONGEST_FOOTER && (ADDED.test(line) || ONLY_POINTS.test(line));
}

// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __webpack_require__(25984);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
;// CONCATENATED MODULE: ./src/render/changes.ts






const LONGEST_SUBJECT = 300;
const LONGEST_BODY = 10_000;
function advisoryLink(id) {
    if (id.startsWith('CVE'))
        return `[${id}](https://www.cve.org/CVERecord?id=${id})`;
    return id.startsWith('CWE')
        ? `[${id}](https://cwe.mitre.org/data/definitions/${id.slice('CWE-'.length)}.html)`
        : `[${id}](https://github.com/advisories/${id})`;
}
const subjectOf = ({ message }) => (0,pull_number/* withoutPullNumber */.tg)(message.subject);
function changeItem(change, forge) {
    const { hash, message, pullRequest, closes, advisories } = change;
    const links = [
        pullRequest && (0,markup/* link */.nf)(pullRequest.reference, forge?.pull(pullRequest.reference)),
        hash !== null && (0,markup/* link */.nf)((0,util_text/* shortHash */.BC)(hash), forge?.commit(hash)),
        ...advisories.slice(0, 10).map(advisoryLink),
    ].filter(Boolean);
    const closed = closes
        .slice(0, 10)
        .map(({ repository, number }) => repository ? (0,markup/* inline */.mG)(`${repository}#${number}`) : (0,markup/* link */.nf)(`#${number}`, forge?.issue(number)));
    const scope = message.scope === null ? '' : `**${(0,markup/* inline */.mG)(`${(0,util_text/* shorten */.ml)(message.scope, 60)}:`)}** `;
    const subject = (0,markup/* inline */.mG)((0,util_text/* shorten */.ml)(subjectOf(change), LONGEST_SUBJECT));
    const linked = links.length > 0 ? ` (${links.join(', ')})` : '';
    const closing = closed.length > 0 ? `, closes ${(0,values/* unique */.Am)(closed).join(', ')}` : '';
    return `- ${scope}${subject}${linked}${closing}`;
}
function blockOf(run) {
    const texts = run.map(({ text }) => text);
    if (run[0]?.kind === 'code') {
        const [opening = '', ...rest] = texts;
        const code = /^\s*(?:`{3,}|~{3,})\s*$/.test(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest;
        return (0,markup/* codeBlock */.DV)(code.join('\n'), /(?:`|~)\s*([\w+-]{1,20})\s*$/.exec(opening)?.[1]);
    }
    if (texts.every(text => /^(?: {4}|\t)/.test(text)))
        return (0,markup/* codeBlock */.DV)(texts.map(text => text.replace(/^(?: {4}|\t)/, '')).join('\n'));
    const items = texts
        .map(text => text.trim())
        .join('\n')
        .split(/\n(?=[-*] |\d{1,3}\. )/);
    return items
        .map(item => {
        const [marker = ''] = /^(?:[-*]|\d{1,3}\.) /.exec(item) ?? [];
        return marker.replace('*', '-') + (0,markup/* inline */.mG)(item.slice(marker.length));
    })
        .join('\n');
}
function bodyAsMarkdown(text) {
    const runs = [[]];
    for (const line of (0,lines/* readBody */.x8)((0,util_text/* shorten */.ml)(text, LONGEST_BODY).split('\n'), false).lines) {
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
        .filter(line => line.kind !== 'pasted' && !isFooter(line))
        .map(({ text }) => text)
        .join('\n')
        .trim();
}
function migrationIn(note) {
    const texts = note.split('\n');
    const end = (0,lines/* readBody */.x8)(texts, false).lines.findIndex((line, at) => at > 0 && isFooter(line));
    return texts.slice(0, end < 0 ? undefined : end).join('\n');
}
function breakingItem(change, forge) {
    const notes = (0,values/* unique */.Am)(change.message.breakingNotes.map(note => migrationIn(note).trim()));
    const migration = bodyAsMarkdown(notes.join('\n\n').trim() || bodyWithoutFooters(change));
    return [changeItem(change, forge), ...(migration ? [(0,markup/* indent */.pZ)(migration)] : [])].join('\n\n');
}


/***/ }),

/***/ 90801:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: function() { return /* binding */ renderPullRequest; }
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/changes.ts
var release_changes = __webpack_require__(20316);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/changes.ts + 1 modules
var render_changes = __webpack_require__(76226);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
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
var wording = __webpack_require__(83112);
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
function titleOf(lead, changes, { grammar }) {
    const { type, subject } = lead.message;
    const peers = changes.filter(({ message }) => message.type === type);
    const scope = peers.every(({ message }) => message.scope === lead.message.scope) ? lead.message.scope : null;
    const words = (0,util_text/* shorten */.ml)((0,pull_number/* withoutPullNumber */.tg)(subject), 200).split(' ');
    const header = (withScope) => (0,parse/* formatHeader */.RX)({
        ...lead.message,
        scope: type === null ? lead.message.scope : withScope ? scope : null,
        marked: lead.message.breaking,
        subject: words.join(' '),
    }, grammar);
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
        source && `Try the change in ${source}${tests ? '' : ', which no test in this branch covers'}`,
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
    const changes = (0,release_changes/* changesOf */.f)(work.counted, config).filter(({ message }) => message.generated === null || message.generated === 'revert');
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
    return (0,mask/* maskData */.l)({
        title: titleOf(lead, changes, config),
        description: fillTemplate(template ?? '', sections),
    });
}


/***/ }),

/***/ 21558:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: function() { return /* binding */ defaultStart; },
/* harmony export */   W0: function() { return /* binding */ branchOf; },
/* harmony export */   rN: function() { return /* binding */ localRequest; }
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);


function branchOf({ branch, refs, remote, head, primaryBranch, primaryTips }, to) {
    if (to === undefined || to === 'HEAD')
        return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null);
    const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to;
    return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null;
}
async function newestOf(repository, [first = '', second = first]) {
    return first !== second && (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.mergeBase)(repository, first, [second])) === first ? second : first;
}
function defaultStart(place, to) {
    const { primaryBranch, primaryTips } = place;
    return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released';
}
async function localRequest(repository, { from, to }) {
    const [place, start, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        from === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, from, '--from'),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, to, '--to'),
    ]);
    const head = end ?? place.head;
    const usual = defaultStart(place, to);
    const request = {
        head,
        exclude: start === null ? usual : [start],
        tips: head === null ? [] : [head],
        primaryTip: usual === 'released' ? null : await newestOf(repository, usual),
        tag: null,
        mayRelease: true,
        branch: branchOf(place, to),
        direct: true,
        primaryBranch: place.primaryBranch,
        hasRemote: place.remote !== null,
        pullRequest: null,
        gaps: [],
    };
    return { request, place };
}


/***/ }),

/***/ 56696:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: function() { return /* binding */ webAddress; },
/* harmony export */   RO: function() { return /* binding */ forgeLinks; },
/* harmony export */   jN: function() { return /* binding */ isHash; }
/* harmony export */ });
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const PATH = /[\w.%/~-]+/;
const URL_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^(https?|(?:git\+)?ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/(${PATH})$`;
const SCP_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)(${PATH})$`;
const SSH_HOST = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)(?:[-_][\w-]+)?$/;
function readRemote(url) {
    const [, scheme = '', given, port = '', path] = URL_FORM.exec(url ?? '') ?? SCP_FORM.exec(url ?? '') ?? [];
    if (!given || !path)
        return null;
    const isSsh = !scheme.startsWith('http');
    const name = given.toLowerCase().replace(/^vs-ssh\.visualstudio\.com$/, 'dev.azure.com');
    const host = (isSsh ? SSH_HOST.exec(name)?.[1] : undefined) ?? name;
    const origin = isSsh ? `https://${host}` : `${scheme}://${host}${port}`;
    return { origin, host, path: path.replace(/(?:\.git)?\/?$/, ''), isSsh };
}
function webAddress(remoteUrl) {
    const remote = readRemote(remoteUrl);
    return remote && `${remote.origin}/${remote.path}`;
}
const isHash = (name) => /^[0-9a-f]{40,64}$/.test(name);
const numbered = (sign, start) => (reference) => reference.startsWith(sign) ? start + reference.slice(1) : null;
const likeGitHub = (pages, sign, pulls) => ({ origin, path }) => {
    const start = `${origin}/${path}${pages}`;
    return {
        home: `${origin}/${path}`,
        commit: hash => `${start}/commit/${hash}`,
        pull: numbered(sign, `${start}/${pulls}/`),
        issue: number => `${start}/issues/${number}`,
        compare: (from, to) => `${start}/compare/${from}...${to}`,
    };
};
function azure({ origin, host, path, isSsh }) {
    const repository = path.replace(/^v3\/([^/]+\/[^/]+)\//, '$1/_git/');
    const [, above, name] = /^(?:(.*)\/)?_git\/([^/]+)$/.exec(repository) ?? [];
    if (name === undefined || (isSsh && host !== 'dev.azure.com'))
        return null;
    const home = `${origin}/${repository}`;
    const hasProject = host === 'dev.azure.com' ? above?.includes('/') : above !== undefined;
    const version = (end) => (isHash(end) ? 'GC' : 'GT') + end;
    return {
        home,
        commit: hash => `${home}/commit/${hash}`,
        pull: numbered('!', `${home}/pullrequest/`),
        issue: number => (hasProject ? `${origin}/${above ?? ''}/_workitems/edit/${number}` : null),
        compare: (from, to) => `${home}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
    };
}
const SERVER_CLONE = /^(.*\/)?scm\/([^/]+)\/([^/]+)$/;
const SERVER_SSH = /^()([^/]+)\/([^/]+)$/;
const SERVER_PAGE = /^(.*\/)?(?:projects|users)\/[^/]+\/repos\/[^/]+$/;
function serverPath({ path, isSsh }) {
    const [, folder = '', owner, name = ''] = (isSsh ? SERVER_SSH : SERVER_CLONE).exec(path) ?? [];
    if (owner === undefined)
        return SERVER_PAGE.test(path) ? path : null;
    const place = owner.startsWith('~') ? `users/${owner.slice(1)}` : `projects/${owner.toUpperCase()}`;
    return `${folder}${place}/repos/${name}`;
}
function bitbucket(remote) {
    const isCloud = remote.host === 'bitbucket.org';
    const path = isCloud ? remote.path : serverPath(remote);
    if (path === null)
        return null;
    const home = `${remote.origin}/${path}`;
    const ref = (end) => (isHash(end) ? end : `refs%2Ftags%2F${end}`);
    return {
        home,
        commit: hash => `${home}/commits/${hash}`,
        pull: numbered('#', `${home}/pull-requests/`),
        issue: () => null,
        compare: (from, to) => isCloud
            ? `${home}/branches/compare/${to}%0D${from}`
            : `${home}/compare/commits?sourceBranch=${ref(to)}&targetBranch=${ref(from)}`,
    };
}
const FORGES = {
    github: { hosts: /^(?:www\.)?github\.com$|\.ghe\.com$|^github\..+\./, links: likeGitHub('', '#', 'pull') },
    gitlab: { hosts: /^gitlab\.(?:com$|.+\.)/, links: likeGitHub('/-', '!', 'merge_requests') },
    gitea: {
        hosts: /^(?:codeberg\.org|gitea\.com)$|^(?:gitea|forgejo)\..+\./,
        links: likeGitHub('', '#', 'pulls'),
    },
    bitbucket: { hosts: /^bitbucket\.(?:org$|.+\.)/, links: bitbucket },
    azure: { hosts: /^dev\.azure\.com$|\.visualstudio\.com$/, links: azure },
};
function forgeOf({ host, path }) {
    if (path.includes('/_git/'))
        return 'azure';
    const names = Object.keys(FORGES);
    return (names.find(name => FORGES[name].hosts.test(host)) ?? (SERVER_PAGE.test(path) ? 'bitbucket' : undefined));
}
function forgeLinks(url, forge, otherwise) {
    const remote = readRemote(url);
    if (!remote || (remote.isSsh && /^[^.]+$|^[\w-]*ssh[.-]/.test(remote.host)))
        return null;
    const name = forge ?? forgeOf(remote) ?? otherwise;
    return name ? FORGES[name].links(remote) : null;
}


/***/ })

};
;