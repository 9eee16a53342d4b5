"use strict";
exports.id = 9749;
exports.ids = [9749];
exports.modules = {

/***/ 99749:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_replay; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/replay.ts


function replayPage(releases, detail) {
    const same = releases.filter(release => release.same).length;
    const shown = releases.filter(release => !release.same || detail === 'verbose');
    const summary = releases.length === 0
        ? 'No tag names a release, so there is nothing to replay. If your tags have a prefix, set `release.tag-prefix` or `release.packages`.'
        : `gitwise gives the same tag for ${same.toLocaleString('en')} of ${(0,util_text/* plural */.LS)(releases.length, 'release')}.`;
    const blocks = shown.map(({ tag, computed, reason }) => reason === null
        ? [(0,page/* styled */.I4)('green', '✔'), ` ${(0,util_text/* quote */.hD)(tag)}`]
        : {
            lines: [
                [
                    (0,page/* styled */.I4)('yellow', '≠'),
                    ` ${(0,util_text/* quote */.hD)(tag)} would have been ${computed === null ? 'no release' : (0,util_text/* quote */.hD)(computed)}.`,
                ],
                `  ${reason}`,
            ],
        });
    return { json: { releases }, blocks: [...blocks, summary], spaced: detail !== 'verbose' };
}

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/release/bump.ts
var release_bump = __webpack_require__(57097);
// EXTERNAL MODULE: ./src/release/describe.ts
var describe = __webpack_require__(93532);
// EXTERNAL MODULE: ./src/release/next-version.ts
var next_version = __webpack_require__(38637);
// EXTERNAL MODULE: ./src/release/plan.ts
var release_plan = __webpack_require__(49390);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(52744);
;// CONCATENATED MODULE: ./src/release/difference.ts








const BY_HAND = 'If the version was chosen by hand, a `Release-As` trailer does that in future.';
const MOST_RULES = 4;
function settles(plan, tag, settings) {
    const series = { ...plan.series, config: { ...plan.series.config, ...settings } };
    const { stable } = (0,release_plan/* planRelease */.F)({ ...plan, series }, plan.tally.commits, plan.tally.history);
    return stable.version === (0,release_series/* coreOf */.z2)(tag.version);
}
function keyOf({ series }, setting) {
    return series.package ? `\`${setting}\` under \`release\` or for this package` : `\`release.${setting}\``;
}
const SWITCHES = [
    ['zero-major: minor', { zeroMajor: 'minor' }],
    ['zero-major: major', { zeroMajor: 'major' }],
    ['zero-minor: patch', { zeroMinor: 'patch' }],
    ['zero-minor: minor', { zeroMinor: 'minor' }],
    ['squash-lines: true', { squashLines: true }],
    ['squash-lines: false', { squashLines: false }],
];
function rulesFor({ tally }, counted, bump) {
    const headers = counted
        .map(({ commit, by }) => (0,parse/* parseHeader */.RW)(by === 'pull-title' ? (commit.pullTitle?.header ?? '') : commit.header, tally.history.grammar))
        .filter(({ type, scope, subject }) => type !== null && scope !== 'release' && !/^(?:release|v?\d)/i.test(subject));
    return [...(0,values/* groupBy */.$z)(headers, ({ type }) => type ?? '')]
        .sort(([, a], [, b]) => b.length - a.length)
        .slice(0, MOST_RULES)
        .map(([type, all]) => {
        const [scope, ...others] = (0,values/* unique */.Am)(all.map(each => each.scope));
        return { type, ...(scope && others.length === 0 && { scope }), bump };
    });
}
function ruleCure(plan, tag, rules) {
    if (rules.length === 0 || !settles(plan, tag, { rules: [...rules, ...plan.series.config.rules] }))
        return undefined;
    const written = rules.map(({ type = '', scope, bump }) => {
        const scoped = scope === undefined ? '' : ` scope: ${/^\w[\w-]*$/.test(scope) ? scope : JSON.stringify(scope)},`;
        return `{ type: ${type},${scoped} bump: ${bump} }`;
    });
    return `If such commits should always give that, add ${(0,util_text/* quotedList */.p4)(written)} to ${keyOf(plan, 'rules')}.`;
}
function lowerCure(plan, tag, shipped) {
    const tooHigh = plan.tally.counted.filter(({ bump }) => (0,release_bump/* exceeds */.O)(bump, shipped));
    const policy = ruleCure(plan, tag, rulesFor(plan, tooHigh, shipped));
    return [policy, 'If the message overstates the change, correct it in `release.overrides`.']
        .filter(Boolean)
        .join(' ');
}
function higherCure(plan, tag, shipped, hasCompany) {
    const { counted } = plan.tally;
    const others = shipped === 'major' ? [] : counted.filter(({ commit }) => commit.type !== 'fix');
    const likely = shipped === 'patch' ? others : others.filter(({ bump }) => bump !== 'none');
    const policy = rulesFor(plan, likely, shipped)
        .map(rule => ruleCure(plan, tag, [rule]))
        .find(Boolean);
    const untyped = counted.find(({ commit, bump }) => commit.type === null &&
        bump === 'none' &&
        commit.source.parents.length < 2 &&
        !/\d\.\d/.test(commit.header));
    return [
        hasCompany &&
            'If it goes out whenever the other packages on this commit do, set `release.cascade` or `release.groups`.',
        policy,
        untyped &&
            `${(0,describe/* mention */.lE)(untyped.commit)} has no type: if it should count, give it one in \`release.overrides\`.`,
        !policy && BY_HAND,
    ]
        .filter(Boolean)
        .join(' ');
}
function causeOf(plan, since) {
    const [first] = (0,describe/* deciders */.m1)(plan);
    const { counted, cancelled } = plan.tally;
    if (plan.stable.setBy)
        return `${(0,describe/* mention */.lE)(plan.stable.setBy)} sets the version with \`Release-As\``;
    if (plan.stable.raisedBy)
        return `the prerelease ${(0,util_text/* quote */.hD)(plan.stable.raisedBy)} sets the version`;
    if (first)
        return `${(0,describe/* mention */.lE)(first.commit)} calls for a ${plan.stable.bump}`;
    if (plan.next !== null)
        return `another package's release calls for a ${plan.bump}`;
    const count = counted.length + cancelled.size;
    if (count === 0)
        return `no commit${plan.series.package ? ' touched the package' : ' came'} ${since}`;
    const reverted = cancelled.size > 0 ? ` (${cancelled.size} undone or released before)` : '';
    return `nothing in the ${(0,util_text/* plural */.LS)(count, 'commit')} ${since}${reverted} calls for a release`;
}
function spellingDifference(plan, tag) {
    if (plan.coveredBy)
        return `No commit since ${(0,util_text/* quote */.hD)(plan.coveredBy.name)} calls for another prerelease. If some type should, add it to ${keyOf(plan, 'rules')}.`;
    return plan.tag?.startsWith(tag.prefix + (0,release_series/* coreOf */.z2)(tag.version))
        ? 'Only what follows X.Y.Z differs. gitwise numbers prereleases from 1, spells them like the last one, and adds no build metadata. Nothing needs to change.'
        : `Only the prefix differs. To keep this one, set ${keyOf(plan, `tag-prefix: '${tag.prefix}'`)}.`;
}
function differenceOf(plan, tag, { below, hasCompany }) {
    const { current, stable } = plan;
    const wanted = (0,release_series/* coreOf */.z2)(tag.version);
    if (stable.version === wanted)
        return spellingDifference(plan, tag);
    if (below && (!current || below.version.compare(current.version) > 0))
        return `${(0,util_text/* quote */.hD)(below.name)} is not in the history of this commit, so gitwise went on from ${current ? (0,util_text/* quote */.hD)(current.name) : 'no release'}. That tag is on another branch, or the history was rewritten. Merge each release back, or use a \`Release-As\` trailer.`;
    if (current === null)
        return stable.version === null
            ? `This is the first release, and ${causeOf(plan, 'so far')}. Later releases do not depend on it.`
            : `This is the first release, which is ${stable.version} unless you set ${keyOf(plan, `initial: ${wanted}`)}. Later releases do not depend on it.`;
    if (current.version.compareMain(tag.version) >= 0)
        return `This commit already holds ${(0,util_text/* quote */.hD)(current.name)}, and gitwise always goes on from the highest version. If that tag is a mistake, delete it.`;
    const shipped = (0,next_version/* partThatChanges */.Gj)(current.version, tag.version);
    const since = `since ${(0,util_text/* quote */.hD)(current.name)}`;
    const cause = causeOf(plan, since);
    if (stepFrom(current, shipped) !== wanted)
        return `The tag skips versions after ${(0,util_text/* quote */.hD)(current.name)}, where ${cause}. If tags are missing, fetch them. ${BY_HAND}`;
    const [setting] = SWITCHES.find(([, settings]) => settles(plan, tag, settings)) ?? [];
    const cure = setting
        ? `Setting ${keyOf(plan, setting)} gives that version.`
        : (0,release_bump/* exceeds */.O)(plan.bump, shipped)
            ? lowerCure(plan, tag, shipped)
            : higherCure(plan, tag, shipped, hasCompany);
    return `It shipped as a ${shipped}, but ${cause}. ${cure}`;
}
function stepFrom({ version: { major, minor, patch } }, bump) {
    if (bump === 'major')
        return `${major + 1}.0.0`;
    return bump === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}

// EXTERNAL MODULE: ./src/release/links.ts
var links = __webpack_require__(316);
// EXTERNAL MODULE: ./src/release/past.ts
var past = __webpack_require__(74505);
// EXTERNAL MODULE: ./src/tasks/release/past.ts
var release_past = __webpack_require__(35570);
;// CONCATENATED MODULE: ./src/tasks/release/replay.ts






const API_GAP = 'A replay goes by the messages alone, so `release.api` raises no past version.';
function withoutToday(config) {
    const { release } = config;
    const cleared = { recorded: undefined, releaseAs: undefined };
    const packages = release.packages === 'auto' ? 'auto' : release.packages.map(each => ({ ...each, ...cleared }));
    return { ...config, release: { ...release, ...cleared, packages } };
}
function roundsOf(releases) {
    const keyOf = ({ baseline: { tags }, tag }) => `${tag.commit} ${tags.filter(({ commit, version }) => commit === tag.commit && version.compare(tag.version) < 0).length}`;
    return [...(0,values/* groupBy */.$z)(releases, keyOf).values()];
}
function rewind(versions, round) {
    const history = (0,past/* historyAt */.mt)(versions.history, round[0].tag.commit);
    const tags = new Map(round.map(({ baseline, tag }) => [baseline, tag]));
    const baselines = new Map();
    const then = versions.at(history, today => {
        if (tags.has(today) || (0,links/* hasLinks */.eG)(versions.links))
            baselines.set(today, (0,past/* baselineBefore */.ls)(today, tags.get(today) ?? round[0].tag, history));
        return baselines.get(today) ?? today;
    });
    return { then, baselines };
}
async function loadFor(versions, rounds) {
    const counted = new Map();
    for (const round of rounds)
        for (const [today, { unreleased, mergedIn }] of rewind(versions, round).baselines) {
            const hashes = counted.get(today) ?? new Set();
            for (const hash of [...mergedIn, ...unreleased])
                hashes.add(hash);
            counted.set(today, hashes);
        }
    await versions.load([...counted].map(([baseline, hashes]) => ({ ...baseline, unreleased: [...hashes] })));
}
async function replay(repository, config, { last, only }) {
    const { versions, releases } = await (0,release_past/* readPast */.r)(repository, withoutToday(config), only);
    const chosen = (await (0,release_past/* newestFirst */.l)(repository, releases, versions)).slice(0, last);
    const rounds = roundsOf(chosen);
    await loadFor(versions, rounds);
    const results = new Map();
    for (const round of rounds) {
        const { then, baselines } = rewind(versions, round);
        for (const release of round) {
            const { baseline, tag } = release;
            const plan = then.plan(baselines.get(baseline) ?? baseline);
            const same = plan.tag === tag.name ||
                (versions.history.tags.get(plan.tag ?? '') === tag.commit && plan.next === (0,release_series/* writtenVersion */.gf)(tag));
            const reason = same
                ? null
                : differenceOf(plan, tag, { below: (0,past/* tagsBelow */.ZY)(release).find(release_series/* isStable */.MQ), hasCompany: round.length > 1 });
            results.set(release, {
                tag: same ? (plan.tag ?? tag.name) : tag.name,
                computed: plan.tag,
                same,
                reason,
            });
        }
    }
    const usesApi = chosen.some(({ baseline }) => baseline.series.config.api === 'raise');
    return {
        releases: chosen.flatMap(release => results.get(release) ?? []),
        gaps: [...(config.release.imported?.gaps ?? []), ...versions.gaps(), ...(usesApi ? [API_GAP] : [])],
    };
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
;// CONCATENATED MODULE: ./src/cli/commands/replay.ts






/* harmony default export */ var commands_replay = ((0,command/* defineCommand */.N)({
    summary: 'Work out the past releases again, and explain where the tags differ',
    examples: ['gitwise replay --last 20', 'gitwise replay --zero-major minor   # try a setting'],
    setup: command => (0,flags/* addVersionFlags */.zK)(command
        .option('--last <n>', 'only the newest so many')
        .option('--package <name>', 'a package of a monorepo')),
    async run(session, { last, package: only }) {
        if (last !== undefined && !/^[1-9]\d*$/.test(last))
            throw new errors/* UsageError */.eb(`--last: ${(0,util_text/* quote */.hD)(last)} must be a whole number above 0, such as \`20\`.`);
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const { releases, gaps } = await replay(repository, config, { last: Number(last ?? Infinity), only });
        session.print(replayPage(releases, session.detail));
        for (const gap of gaps)
            session.note(`Not read: ${gap}`);
    },
}));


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


/***/ })

};
;