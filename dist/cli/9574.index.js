"use strict";
exports.id = 9574;
exports.ids = [9574];
exports.modules = {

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

/***/ 63504:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ sectionsOf; },
/* harmony export */   h: function() { return /* binding */ notesOf; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7656);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11170);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20316);
/* harmony import */ var _past_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74505);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52744);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75864);








const [BREAKING, OTHER] = ['Breaking changes', 'Other changes'];
const USUAL_TITLES = new Map([
    ['security', 'Security'],
    ['feat', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
]);
function sectionsOf(counts, series, config) {
    const listed = new Map(Object.entries(series.config.sections ?? {}).map(([type, title]) => [type.toLowerCase(), title]));
    const isShown = ({ bump, type, isBreaking, message }) => (bump !== 'none' || listed.has(type ?? '')) && (isBreaking || message.generated !== 'release');
    function titleFor({ isBreaking, type, advisories }) {
        if (isBreaking)
            return BREAKING;
        const isSecurity = type === 'fix' && advisories.length > 0 && (listed.has('security') || !listed.has('fix'));
        const kind = isSecurity ? 'security' : (type ?? '');
        return listed.get(kind) ?? USUAL_TITLES.get(kind) ?? OTHER;
    }
    const counted = listed.size > 0 ? counts.counted : counts.counted.filter(({ bump }) => bump !== 'none');
    const byTitle = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .onceEach */ .y)((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesOf */ .f)(counted, config, series.config.rules).filter(isShown), counts), titleFor);
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([BREAKING, ...listed.values(), ...USUAL_TITLES.values(), OTHER]).flatMap(title => {
        const changes = byTitle.get(title);
        return changes ? [{ title, isBreaking: title === BREAKING, changes }] : [];
    });
}
function withApiBreaks(sections, { series: { api } }, { grammar }) {
    const changes = (api?.unexplained ?? []).map(({ symbol, reason }) => ({
        hash: null,
        author: null,
        message: (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(symbol)} ${reason}`, grammar),
        type: null,
        bump: 'major',
        isBreaking: true,
        isRevert: false,
        pullRequest: null,
        closes: [],
        advisories: [],
    }));
    if (changes.length === 0)
        return sections;
    const declared = sections.flatMap(section => (section.isBreaking ? section.changes : []));
    const others = sections.filter(({ isBreaking }) => !isBreaking);
    return [{ title: BREAKING, isBreaking: true, changes: [...declared, ...changes] }, ...others];
}
function notesOf(plan, config) {
    const { pushedTag, next, stable, series, current } = plan;
    const tag = pushedTag?.name ?? plan.tag;
    if (tag === null)
        return null;
    const { commits, history } = plan.tally;
    const reason = plan.raise?.reason ?? (series.api?.bump === 'minor' ? 'Its public API has grown.' : undefined);
    const isPrerelease = pushedTag ? !(0,_series_js__WEBPACK_IMPORTED_MODULE_5__/* .isStable */ .MQ)(pushedTag) : next !== stable.version;
    const last = isPrerelease ? (0,_past_js__WEBPACK_IMPORTED_MODULE_4__/* .predecessor */ .O$)(plan.tags, true, history) : undefined;
    if (!last || (0,_series_js__WEBPACK_IMPORTED_MODULE_5__/* .isStable */ .MQ)(last) || last.version.compareMain(pushedTag?.version ?? stable.version ?? '') > 0)
        return {
            tag,
            reason,
            previous: current?.name ?? null,
            sections: withApiBreaks(sectionsOf(plan.tally, series, config), plan, config),
        };
    const newer = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .commitsAfter */ .j)(last, commits, plan, history);
    return {
        tag,
        reason,
        previous: last.name,
        sections: sectionsOf((0,_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .tally */ .N)(newer, series, history), series, config),
    };
}


/***/ }),

/***/ 74505:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O$: function() { return /* binding */ predecessor; },
/* harmony export */   ZY: function() { return /* binding */ tagsBelow; },
/* harmony export */   ee: function() { return /* binding */ spanOf; },
/* harmony export */   ls: function() { return /* binding */ baselineBefore; },
/* harmony export */   mt: function() { return /* binding */ historyAt; },
/* harmony export */   w0: function() { return /* binding */ releasesOf; }
/* harmony export */ });
/* unused harmony export prereleaseOf */
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11170);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52744);


function releasesOf(baseline, { graph, reached }) {
    return baseline.tags
        .filter(({ commit }) => graph.has(reached, commit))
        .filter((tag, at, all) => all[at - 1]?.version.compare(tag.version) !== 0)
        .map(tag => ({ baseline, tag }));
}
function historyAt(history, commit) {
    return { ...history, tips: [commit], reached: history.graph.reachable([commit]) };
}
function tagsBelow({ baseline: { tags }, tag }) {
    const from = tags.indexOf(tag);
    const first = tags.findIndex((other, at) => at > from && other.version.compare(tag.version) < 0);
    return first < 0 ? [] : tags.slice(first);
}
function predecessor(lower, isPrerelease, { graph, reached }) {
    return lower.find(tag => (isPrerelease || (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isStable */ .MQ)(tag)) && graph.has(reached, tag.commit));
}
function spanOf(release, history) {
    const before = predecessor(tagsBelow(release), !(0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isStable */ .MQ)(release.tag), history);
    return {
        previous: before?.name ?? null,
        commits: history.graph.range(history.tips, before ? [before.commit] : []),
    };
}
function prereleaseOf({ version: { prerelease } }) {
    const isNumbered = prerelease.length > 1 && typeof prerelease.at(-1) === 'number';
    return prerelease.length === 0 ? null : prerelease.slice(0, isNumbered ? -1 : undefined).join('.');
}
function baselineBefore({ series, tags }, tag, history) {
    const { graph, reached } = history;
    const isOwn = tags.includes(tag);
    const earlier = tags.filter(({ commit, version }) => {
        const order = isOwn ? version.compare(tag.version) : 1;
        return order < 0 || (order > 0 && commit !== tag.commit && graph.has(reached, commit));
    });
    const channel = { prerelease: prereleaseOf(tag), range: null };
    return { ...(0,_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineOf */ .B)(series, history, null, undefined, earlier), channel };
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

/***/ 94809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: function() { return /* binding */ renderNotes; },
/* harmony export */   Mc: function() { return /* binding */ entriesOf; }
/* harmony export */ });
/* unused harmony export comparisonOf */
/* harmony import */ var _util_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56696);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76226);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35130);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95494);





function renderSection({ title, isBreaking, changes }, forge) {
    const items = changes.map(change => (isBreaking ? _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .breakingItem */ .Nb : _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changeItem */ .it)(change, forge));
    return `### ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(title)}\n\n${items.join(isBreaking ? '\n\n' : '\n')}`;
}
function comparisonOf({ tag, previous }, forge) {
    if (!forge || previous === null || tag === null)
        return null;
    const start = (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .isHash */ .jN)(previous) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(previous) : previous;
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(`All changes since ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(start)}`, forge.compare((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .urlPart */ .fG)(previous), (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .urlPart */ .fG)(tag)));
}
function renderNotes(notes, forge) {
    if (notes === null)
        return '';
    const body = notes.sections.map(section => renderSection(section, forge)).join('\n\n');
    const blocks = [
        `## ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(notes.tag ?? 'Unreleased')}`,
        body ||
            (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(notes.reason
                ? `This release has no changes of its own. ${notes.reason}`
                : 'This release has no changes for users.'),
        comparisonOf(notes, forge),
    ];
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(`${blocks.filter(Boolean).join('\n\n')}\n`);
}
function entriesOf(notes) {
    return (notes?.sections ?? [])
        .flatMap(({ changes }) => changes)
        .map(change => ({
        type: change.type,
        scope: change.message.scope,
        subject: (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(change),
        breaking: change.isBreaking,
        hash: change.hash,
        pull: change.pullRequest?.number ?? null,
        author: change.author,
    }));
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