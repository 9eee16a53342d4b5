"use strict";
exports.id = 9540;
exports.ids = [9540];
exports.modules = {

/***/ 99540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _render_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94809);
/* harmony import */ var _tasks_release_notes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16653);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95377);




/* harmony default export */ __webpack_exports__["default"] = ((0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .N)({
    summary: 'Print the notes for the next release or a past one, in Markdown',
    examples: [
        'gitwise notes',
        'gitwise notes --package api',
        'gitwise notes --to v1.4.0                 # a past release',
        'gitwise notes --from v1.0.0 --to v1.4.0   # several in one',
    ],
    setup: command => (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .addReleaseFlags */ .Qj)(command.option('--from <ref>', 'start after this commit (default: the release before)')),
    async run(session, { from, to, package: only }) {
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const { notes: said, forge, ...release } = await (0,_tasks_release_notes_js__WEBPACK_IMPORTED_MODULE_1__/* .readNotes */ .W)(repository, config, { from, to, only });
        const notes = (0,_render_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .renderNotes */ .IE)(said, forge);
        if (notes === '')
            session.note(release.notDue?.code === 'packages-only'
                ? 'Only the packages are released here. `--package NAME` picks one.'
                : 'No release is due, so there are no notes.');
        session.print({ json: { ...release, notes, entries: (0,_render_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(said) }, blocks: [{ document: notes }] });
    },
}));


/***/ }),

/***/ 16653:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ readChangelog; },
/* harmony export */   W: function() { return /* binding */ readNotes; }
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39102);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88568);
/* harmony import */ var _release_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63504);
/* harmony import */ var _release_past_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74505);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52744);
/* harmony import */ var _release_tally_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75864);
/* harmony import */ var _util_remote_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56696);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43810);
/* harmony import */ var _past_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(35570);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(88860);













async function notesMaker(versions, parts, config) {
    await versions.load(parts.map(({ baseline, commits }) => ({ ...baseline, unreleased: commits })));
    return ({ baseline: { series }, tag, previous, commits }) => {
        const history = (0,_release_past_js__WEBPACK_IMPORTED_MODULE_4__/* .historyAt */ .mt)(versions.history, commits.at(-1) ?? '');
        const counts = (0,_release_tally_js__WEBPACK_IMPORTED_MODULE_6__/* .tally */ .N)(versions.releaseCommits(commits), series, history);
        return { tag, previous, sections: (0,_release_notes_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionsOf */ .K)(counts, series, config) };
    };
}
function partOf(release, { history }) {
    const { baseline, tag } = release;
    return { baseline, tag: tag.name, ...(0,_release_past_js__WEBPACK_IMPORTED_MODULE_4__/* .spanOf */ .ee)(release, (0,_release_past_js__WEBPACK_IMPORTED_MODULE_4__/* .historyAt */ .mt)(history, tag.commit)) };
}
async function findRelease(repository, config, { to = '', only }) {
    if (!/\d\.\d/.test(to))
        return null;
    const { refs, remoteUrl } = await (0,_git_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readPlace */ .yI)(repository);
    const name = to.replace(/^(?:refs\/)?tags\//, '');
    if (!refs.tags.has(name))
        return null;
    const tips = [await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_2__.resolveCommit)(repository, `refs/tags/${name}`, '--to')];
    const versions = await _versions_js__WEBPACK_IMPORTED_MODULE_11__.Versions.read(repository, config, { tips, tags: refs.tags });
    const { root, packages } = versions;
    for (const baseline of only === undefined ? [root, ...packages] : [(0,_bump_js__WEBPACK_IMPORTED_MODULE_9__/* .packageNamed */ .Oc)(versions, only)]) {
        const tag = baseline.tags.find(each => each.name === name);
        if (tag)
            return { release: { baseline, tag }, versions, remoteUrl };
    }
    return null;
}
async function notesFrom(repository, versions, from, { baseline, tag }, config) {
    const { graph, tips, tags } = versions.history;
    const start = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_2__.resolveCommit)(repository, from, '--from');
    if (!graph.parentsOf(start).length)
        await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .extendGraph */ .Bz)(repository, graph, [start]);
    const part = { baseline, tag, previous: tags.has(from) ? from : start, commits: graph.range(tips, [start]) };
    return (await notesMaker(versions, [part], config))(part);
}
async function readNotes(repository, config, request) {
    const { from, to, only } = request;
    const past = await findRelease(repository, config, request);
    if (past) {
        const { release, versions, remoteUrl } = past;
        const part = partOf(release, versions);
        const { name: tag } = release.tag;
        return {
            version: (0,_release_series_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenVersion */ .gf)(release.tag),
            tag,
            due: false,
            notDue: { code: 'already-released', message: `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(tag)} has been released.`, tag },
            notes: from === undefined
                ? (await notesMaker(versions, [part], config))(part)
                : await notesFrom(repository, versions, from, part, config),
            forge: (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .forgeLinks */ .RO)(remoteUrl, config.release.forge),
        };
    }
    const { plan, release, remoteUrl, versions } = await (0,_bump_js__WEBPACK_IMPORTED_MODULE_9__/* .planHead */ .wv)(repository, config, { to, only });
    const refusal = (0,_bump_js__WEBPACK_IMPORTED_MODULE_9__/* .refusalOf */ .Of)(release);
    if (refusal)
        throw refusal;
    const { next: version, tag, due, notDue } = release;
    const notes = from === undefined
        ? (0,_release_notes_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOf */ .h)(plan, config)
        : await notesFrom(repository, versions, from, { baseline: plan, tag }, config);
    return { version, tag, due, notDue, notes, forge: (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .forgeLinks */ .RO)(remoteUrl, config.release.forge) };
}
async function readChangelog(repository, config, only) {
    const { place, versions, releases } = await (0,_past_js__WEBPACK_IMPORTED_MODULE_10__/* .readPast */ .r)(repository, config, only);
    const { graph, reached } = (0,_release_past_js__WEBPACK_IMPORTED_MODULE_4__/* .historyAt */ .mt)(versions.history, place.head ?? '');
    const bySeries = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(releases, ({ baseline }) => baseline);
    const own = bySeries.get(versions.root);
    const lists = (own ? [own] : [...bySeries.values()]).map(list => list.slice(Math.max(0, list.findIndex(({ tag }) => graph.has(reached, tag.commit)))));
    const ordered = lists.length > 1 ? await (0,_past_js__WEBPACK_IMPORTED_MODULE_10__/* .newestFirst */ .l)(repository, lists.flat(), versions) : lists.flat();
    const parts = ordered.map(release => ({
        ...partOf(release, versions),
        version: (0,_release_series_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenVersion */ .gf)(release.tag),
    }));
    const notesFor = await notesMaker(versions, parts, config);
    function* all() {
        for (const part of parts)
            yield { version: part.version, notes: notesFor(part) };
    }
    return { all: all(), forge: (0,_util_remote_js__WEBPACK_IMPORTED_MODULE_7__/* .forgeLinks */ .RO)(place.remoteUrl, config.release.forge) };
}


/***/ })

};
;