"use strict";
exports.id = 209;
exports.ids = [209];
exports.modules = {

/***/ 9209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publishAndDescribe: function() { return /* binding */ publishAndDescribe; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
;// CONCATENATED MODULE: ./src/render/ci/published.ts


const MOST_LINKS = 20;
const placeOf = ({ url }) => (url === null ? '.' : `: ${url}`);
function summaryOf(made) {
    const links = made
        .slice(-MOST_LINKS)
        .map(({ tag, url }) => (0,markup/* link */.nf)((0,markup/* inline */.mG)((0,util_text/* quote */.hD)(tag)), url && `<${url.replace(/[\s<>]/g, encodeURIComponent)}>`));
    const more = made.length > MOST_LINKS ? ` and ${made.length - MOST_LINKS} more` : '';
    return made.length === 0 ? '' : `**Published** ${links.join(', ')}${more}.\n\n`;
}
function renderPublished(releases, failure) {
    const inState = (wanted) => releases.filter(({ state }) => state === wanted);
    return {
        lines: [
            ...inState('found').map(each => `Another run has published ${(0,util_text/* quote */.hD)(each.tag)}${placeOf(each)}`),
            ...inState('made').map(each => `Published ${(0,util_text/* quote */.hD)(each.tag)}${placeOf(each)}`),
        ],
        warnings: inState('draft').map(each => `${(0,util_text/* quote */.hD)(each.tag)} has a draft, so no release was made. Publish the draft, or delete it and run this job again${placeOf(each)}`),
        summary: (failure === null ? '' : `❌ ${(0,markup/* inline */.mG)(failure)}\n\n`) + summaryOf(inState('made')),
    };
}

// EXTERNAL MODULE: ./src/release/notes.ts
var release_notes = __webpack_require__(3504);
// EXTERNAL MODULE: ./src/render/notes.ts
var render_notes = __webpack_require__(4809);
// EXTERNAL MODULE: ./src/render/ci/fit.ts
var fit = __webpack_require__(1026);
;// CONCATENATED MODULE: ./src/render/ci/release-notes.ts



function fitNotes(notes, forge, maxBytes) {
    if (notes === null)
        return '';
    const history = forge && (0,markup/* link */.nf)('All changes', `${forge.home}/commits/${(0,markup/* urlPart */.fG)(notes.tag ?? '')}`);
    const rest = (0,render_notes/* comparisonOf */.jb)(notes, forge) ?? history ?? '';
    return (0,fit/* cutText */.IN)((0,render_notes/* renderNotes */.IE)(notes, forge), maxBytes, `\n\nThese notes were cut to fit a release. ${rest}\n`);
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/remote.ts
var remote = __webpack_require__(6696);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/release/past.ts
var past = __webpack_require__(4505);
// EXTERNAL MODULE: ./src/release/prerelease.ts
var release_prerelease = __webpack_require__(1151);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(2744);
// EXTERNAL MODULE: ./src/util/clock.ts
var clock = __webpack_require__(7110);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/tasks/check/check.ts + 37 modules
var check = __webpack_require__(3456);
;// CONCATENATED MODULE: ./src/tasks/release/publish/pending.ts








function plannedIn({ plans, report }) {
    const releases = [report.release, ...report.release.packages];
    return plans.map((plan, at) => ({ plan, release: releases[at] ?? report.release }));
}
function tagsToFinish({ series }, { run, request, history: { tags } }) {
    const { head, tag, branch, primaryBranch, mayRelease } = request;
    const here = (0,release_series/* tagsOf */.Fg)(series, tags).filter(({ commit }) => commit === head);
    if (run.trigger.kind === 'tag')
        return here.filter(({ name }) => name === tag);
    return mayRelease && (0,branches/* isReleaseBranch */.S9)(branch ?? '', primaryBranch, series.config) ? here : [];
}
function isOfThisRun(tag, { current, channel: { prerelease } }) {
    if (current && tag.version.compare(current.version) < 0)
        return false;
    return (0,release_series/* isStable */.MQ)(tag) || (prerelease !== null && (0,release_prerelease/* prereleaseNumber */.m1)((0,release_series/* writtenVersion */.gf)(tag), prerelease) !== null);
}
async function planWithout(hidden, checked) {
    const { history, config, request, run } = checked;
    const { repository, tags, branchTip } = (await history.confirmTip?.())?.moved ?? history;
    const earlier = new Map([...tags].filter(([name]) => !hidden.includes(name)));
    const options = { now: (0,clock/* currentTime */.$)(run.env), tags: earlier, branchTip };
    return (0,check/* checkRepository */.n)(repository, config, { ...request, exclude: request.tips }, options);
}
async function withoutRelease(tags, host) {
    const lacking = [];
    for (const twins of (0,values/* groupBy */.$z)(tags, ({ version }) => version.version).values()) {
        const released = await Promise.all(twins.map(({ name }) => host.hasRelease(name)));
        if (!released.includes(true))
            lacking.push(...twins.slice(0, 1));
    }
    return lacking;
}
function releaseOf(tag, { plan, release }, { history: { tags } }) {
    const all = (0,release_series/* tagsOf */.Fg)(plan.series, tags);
    const own = all.find(({ name }) => name === tag.name) ?? tag;
    const lower = (0,past/* tagsBelow */.ZY)({ baseline: { ...plan, tags: all }, tag: own });
    return {
        plan: { ...plan, pushedTag: tag, tags: lower },
        release: {
            ...release,
            next: (0,release_series/* writtenVersion */.gf)(tag),
            tag: tag.name,
            isPrerelease: !(0,release_series/* isStable */.MQ)(tag),
            isLatest: (0,release_series/* isStable */.MQ)(tag) && all.find(release_series/* isStable */.MQ)?.version.compare(tag.version) === 0,
            channel: release.tag === tag.name ? release.channel : ((0,past/* prereleaseOf */.uB)(tag) ?? plan.channel.range ?? ''),
            blockedBy: null,
            due: true,
            notDue: null,
        },
    };
}
function alreadyReleased({ plan, release }, { name: tag }) {
    const notDue = { code: 'already-released', message: `${(0,util_text/* quote */.hD)(tag)} has been released.`, tag };
    return { plan, release: { ...release, due: false, notDue, blockedBy: tag } };
}
async function findPending(checked, host) {
    const all = plannedIn(checked).map(now => {
        const here = tagsToFinish(now.plan, checked);
        const own = checked.request.tag === null ? here.filter(tag => isOfThisRun(tag, now.plan)) : [];
        return { now, here, own };
    });
    const hidden = all.flatMap(({ own }) => own.map(({ name }) => name));
    const before = plannedIn(hidden.length > 0 ? await planWithout(hidden, checked) : checked);
    const isResumed = all.every(({ own }, at) => own.length === 0 || own.some(({ name }) => name === before[at]?.release.tag));
    const pending = [];
    for (const [at, { now, here, own: [tagged], },] of all.entries()) {
        const then = before[at] ?? now;
        const next = tagged ? null : isResumed ? then : now;
        const lacking = then.release.notDue?.code === 'off-branch' ? [] : await withoutRelease(here, host);
        const releases = [
            ...(next?.release.due ? [next] : []),
            ...lacking.map(tag => releaseOf(tag, then, checked)),
        ];
        const idle = tagged && now.release.tag !== null ? alreadyReleased(then, tagged) : (next ?? now);
        pending.push({ releases, shown: releases[0] ?? idle });
    }
    return pending;
}

;// CONCATENATED MODULE: ./src/tasks/release/publish/publish.ts






const tagOf = ({ release }) => release.tag ?? '';
function inOrder(releases) {
    const hasOwnCause = ({ plan: { raise } }) => Number(raise?.hasOwnRelease ?? true);
    return releases.toReversed().sort((a, b) => hasOwnCause(a) - hasOwnCause(b));
}
async function makeAll(releases, { request, config, run }, host, reached) {
    const commit = request.head ?? '';
    const forge = (0,remote/* forgeLinks */.RO)(run.repositoryUrl, config.release.forge, 'github');
    async function forEach(some, step) {
        for (const each of some)
            await step(each).catch((error) => {
                throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(tagOf(each))} was not published: ${(0,errors/* messageOf */.bD)(error)}`);
            });
    }
    const untagged = [];
    await forEach(releases, async (each) => {
        if (!(await host.hasTag(tagOf(each), commit)))
            untagged.push(each);
    });
    await forEach(untagged, each => host.makeTag(tagOf(each), commit));
    await forEach(releases, async (each) => {
        const { isPrerelease, isLatest } = each.release;
        const notes = (maxBytes) => fitNotes((0,release_notes/* notesOf */.h)(each.plan, config), forge, maxBytes);
        reached.set(each, await host.makeRelease({ tag: tagOf(each), commit, notes, isPrerelease, isLatest }));
    });
}
function afterPublishing(planned, reached) {
    const { release } = planned;
    const [tag, state] = [tagOf(planned), reached.get(planned)?.state];
    if (!release.due || state === 'made')
        return release;
    const notDue = state === 'found'
        ? { code: 'already-released', message: `Another run has published ${(0,util_text/* quote */.hD)(tag)}.`, tag }
        : {
            code: 'not-published',
            message: `${(0,util_text/* quote */.hD)(tag)} was not published, because ${state ? 'it has a draft' : 'publishing failed'}. The step's log says more.`,
            tag: null,
        };
    return { ...release, due: false, notDue, blockedBy: notDue.tag };
}
function describing(checked, [own, ...packages], reached) {
    if (!own)
        return checked;
    const release = {
        ...afterPublishing(own, reached),
        packages: packages.map(each => afterPublishing(each, reached)),
    };
    return {
        ...checked,
        report: { ...checked.report, release },
        plans: [own.plan, ...packages.map(({ plan }) => plan)],
    };
}
async function openHost({ run }, access) {
    if (!run.connect || access.token === '')
        throw new errors/* CannotError */.ML('the input `token` is empty. Pass one that has the permission `contents: write`.');
    return (await run.connect(access)).openReleases();
}
async function publish(checked, access) {
    const { report, config, request } = checked;
    const hasFailed = config.mode === 'strict' && !report.valid;
    if (hasFailed || (!request.mayRelease && request.tag === null))
        return { checked, releases: [], failure: null };
    const reached = new Map();
    let shown = plannedIn(checked);
    let failure = null;
    try {
        const { host, pending } = await openHost(checked, access)
            .then(async (opened) => ({ host: opened, pending: await findPending(checked, opened) }))
            .catch((error) => {
            throw new errors/* CannotError */.ML(`Nothing was published: ${(0,errors/* messageOf */.bD)(error)}`);
        });
        shown = pending.map(each => each.shown);
        await makeAll(inOrder(pending.flatMap(each => each.releases)), checked, host, reached);
    }
    catch (error) {
        if (!(error instanceof errors/* CannotError */.ML))
            throw error;
        failure = error;
    }
    return { checked: describing(checked, shown, reached), releases: [...reached.values()], failure };
}

;// CONCATENATED MODULE: ./src/action/publish.ts


async function publishAndDescribe(checked, access) {
    const publication = await publish(checked, access);
    return { ...publication, ...renderPublished(publication.releases, publication.failure?.message ?? null) };
}


/***/ })

};
;