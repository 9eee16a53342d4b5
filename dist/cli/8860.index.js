"use strict";
exports.id = 8860;
exports.ids = [8860];
exports.modules = {

/***/ 11170:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ baselineOf; },
/* harmony export */   j: function() { return /* binding */ commitsAfter; }
/* harmony export */ });
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4249);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51151);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);



function recordOf({ config: { recorded } }) {
    const version = recorded && (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(recorded.version);
    return recorded && version ? { version, name: recorded.version } : null;
}
function baselineOf(series, history, pushedName = null, target, all = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, history.tags)) {
    const { graph, tips, reached } = history;
    const pushedTag = pushedName === null ? null : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTag */ .Vm)(series, pushedName, tips[0] ?? '');
    const isPushedOrLater = ({ version }) => pushedTag !== null &&
        version.compareMain(pushedTag.version) === 0 &&
        version.compare(pushedTag.version) >= 0;
    const tags = all.filter(tag => !isPushedOrLater(tag));
    const stable = tags.filter(tag => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(tag) && graph.has(reached, tag.commit));
    const [current = null] = stable;
    const released = stable
        .filter(({ version }) => current?.version.compare(version) === 0)
        .map(({ commit }) => commit);
    const later = tags.filter(tag => graph.has(reached, tag.commit) && (current === null || tag.version.compare(current.version) > 0));
    const contained = later.length > 0 ? graph.reachable(released) : null;
    const candidate = later.find(({ commit }) => contained && !graph.has(contained, commit));
    const record = tags.length === 0 && pushedTag === null ? recordOf(series) : null;
    const isStableRecord = record?.version.prerelease.length === 0;
    const since = series.config.since && graph.resolve(series.config.since, reached);
    return {
        series,
        channel: (0,_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .channelOf */ .ts)(series.config, target),
        tags,
        pushedTag,
        current,
        version: isStableRecord ? record.version : (current?.version ?? null),
        candidate: candidate ?? (isStableRecord ? null : record),
        mergedIn: candidate ? graph.range(released, [candidate.commit]) : [],
        released,
        unreleased: (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series) ? graph.range(tips, since ? [...released, since] : released) : [],
    };
}
function commitsAfter(prerelease, commits, { mergedIn }, { graph, known }) {
    const shipped = graph.reachable([prerelease.commit]);
    const all = [...mergedIn.flatMap(hash => known?.get(hash) ?? []), ...commits];
    return all.filter(({ hash }) => !graph.has(shipped, hash ?? ''));
}


/***/ }),

/***/ 71405:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ configuredCandidates; },
  O: function() { return /* binding */ workspaceCandidates; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/release/package-tags.ts


const SEPARATORS = ['-v', '@', '@v', '/v', '-'];
const NPM_SEPARATORS = (0,values/* unique */.Am)(['@', ...SEPARATORS]);
function namesOf({ name, path }) {
    return (0,values/* unique */.Am)([name, name.replace(/^@[^/]+\//, ''), (0,paths/* nameOf */.Vb)(path)]).filter(Boolean);
}
function distinctNames(lists) {
    const taken = new Set();
    const distinct = new Map();
    for (const packages of lists) {
        const fullNames = (0,values/* groupBy */.$z)(packages, ({ name }) => name);
        const uses = (0,values/* groupBy */.$z)(packages.flatMap(namesOf), name => name);
        for (const each of packages) {
            const names = namesOf(each).filter(name => !taken.has(name) && (name === each.name ? fullNames : uses).get(name)?.length === 1);
            distinct.set(each, names.length > 0 ? names : [each.path]);
        }
        for (const name of uses.keys())
            taken.add(name);
    }
    return distinct;
}
function goTagging({ name, path }) {
    const suffix = /\/v([1-9]\d*)$/.exec(name)?.[1];
    const isInMajorFolder = suffix !== undefined && (0,paths/* nameOf */.Vb)(path) === `v${suffix}`;
    const folder = isInMajorFolder ? (0,paths/* folderOf */.yS)(path) : path;
    return {
        prefix: folder === '' ? 'v' : `${folder}/v`,
        major: suffix ? Number(suffix) : null,
        isInMajorFolder,
    };
}

;// CONCATENATED MODULE: ./src/release/candidates.ts



const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//;
const isGo = ({ ecosystem }) => ecosystem === 'go';
const prefixesOf = (names, separators) => names.flatMap(name => separators.map(separator => name + separator));
function configuredCandidates(settings, inherited, packages) {
    const manifestsAt = (0,values/* groupBy */.$z)(packages, ({ path }) => path);
    const distinct = distinctNames([settings]);
    return settings.map(setting => {
        const { name, path, include = [], exclude = [], ...own } = setting;
        const [names, manifests] = [distinct.get(setting) ?? [], manifestsAt.get(path) ?? []];
        const asModule = manifests[0] && isGo(manifests[0]) && path !== '' ? [goTagging(manifests[0]).prefix] : [];
        const prefixes = own.tagPrefix === null ? (0,values/* unique */.Am)([...asModule, ...prefixesOf(names, SEPARATORS)]) : [own.tagPrefix];
        return {
            series: { package: { name, path }, prefixes, config: { ...inherited, ...own } },
            owner: { name, path, names, manifests, include, exclude, nested: [] },
            needsTag: false,
        };
    });
}
function moduleSeries(module, modules, config) {
    const { prefix, major, isInMajorFolder } = goTagging(module);
    const others = modules.map(goTagging).filter(other => other.isInMajorFolder && other.prefix === prefix);
    return {
        prefixes: [prefix],
        config: major === null ? config : { ...config, initial: `${major}.0.0` },
        hasMajor: wanted => (isInMajorFolder ? wanted === major : others.every(other => other.major !== wanted)),
    };
}
function workspaceCandidates(config, packages) {
    const folders = [...(0,values/* groupBy */.$z)(packages, ({ path }) => path).values()];
    const firsts = folders.flatMap(([first]) => first ?? []);
    const isNpmMember = ({ ecosystem, path }) => ecosystem === 'npm' && path !== '';
    const hasNpmWorkspace = firsts.some(isNpmMember);
    const others = firsts.filter(first => !isNpmMember(first));
    const distinct = distinctNames([
        firsts.filter(isNpmMember),
        others.filter(({ path }) => path !== ''),
        others.filter(({ path }) => path === ''),
    ]);
    const modules = packages.filter(isGo);
    const modulesBelow = (0,values/* groupBy */.$z)(modules.flatMap(module => (0,paths/* pathAndFolders */.QT)(module.path)
        .slice(1)
        .map(above => ({ above, module }))), ({ above }) => above);
    const inMajorFolders = modules.filter(module => goTagging(module).isInMajorFolder);
    return folders.flatMap(manifests => {
        const [first] = manifests;
        if (!first)
            return [];
        const { name, path, ecosystem } = first;
        const names = distinct.get(first) ?? [];
        const module = manifests.find(isGo);
        const asModule = module && moduleSeries(module, inMajorFolders, config);
        const named = prefixesOf(names, ecosystem === 'npm' ? NPM_SEPARATORS : SEPARATORS);
        const tagging = asModule && isGo(first)
            ? asModule
            : { prefixes: (0,values/* unique */.Am)([...named, ...(path === '' ? [] : (asModule?.prefixes ?? []))]), config };
        const nested = module ? (modulesBelow.get(path) ?? []).map(below => below.module.path) : [];
        return {
            series: { package: { name, path }, ...tagging },
            owner: { name, path, names, manifests, include: [], exclude: [], nested },
            needsTag: path === '' ||
                first.isPrivate ||
                (!module && IN_TESTS.test(path)) ||
                (hasNpmWorkspace && ecosystem !== 'npm'),
        };
    });
}


/***/ }),

/***/ 316:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PZ: function() { return /* binding */ waitingOf; },
/* harmony export */   QL: function() { return /* binding */ planTogether; },
/* harmony export */   eG: function() { return /* binding */ hasLinks; },
/* harmony export */   hP: function() { return /* binding */ linksOf; },
/* harmony export */   x4: function() { return /* binding */ pushedTags; }
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_connected_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51527);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57097);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38637);
/* harmony import */ var _packages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84004);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52744);









const labelOf = ({ owner }) => (owner?.name ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(owner.name) : 'the repository');
function isLinked({ range, kind }, { version }) {
    return /^(?:workspace|file|link):/.test(range) || (kind !== 'peer' && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(version ?? '', range));
}
function dependentsOf(all, { cascade, cascadesLinkedOnly }) {
    const manifests = all.flatMap(series => (series.owner?.manifests ?? []).map(manifest => ({ series, manifest })));
    const byName = new Map(manifests.map(each => [`${each.manifest.ecosystem} ${each.manifest.name}`, each]));
    const edges = manifests.flatMap(({ series, manifest }) => manifest.dependencies.flatMap(wanted => {
        const found = cascade.includes(wanted.kind) && byName.get(`${manifest.ecosystem} ${wanted.name}`);
        const counts = found && (!cascadesLinkedOnly || isLinked(wanted, found.manifest));
        return counts ? [{ dependency: found.series, series }] : [];
    }));
    return new Map([...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(edges, ({ dependency }) => dependency)].map(([dependency, some]) => [
        dependency,
        some.map(({ series }) => series),
    ]));
}
function linksOf(given, release) {
    const all = given.filter(_series_js__WEBPACK_IMPORTED_MODULE_6__/* .hasReleases */ .nT);
    const find = (0,_packages_js__WEBPACK_IMPORTED_MODULE_5__/* .packageFinder */ .T)(all);
    const listed = release.groups.map(names => names.flatMap(name => find(name) ?? []));
    const firsts = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(listed.flatMap(group => group.map(series => ({ series, first: group[0] }))), ({ series }) => series);
    const groups = (0,_util_connected_js__WEBPACK_IMPORTED_MODULE_8__/* .connectedGroups */ .C)([...firsts.keys()], series => firsts.get(series)?.map(({ first }) => first) ?? []);
    return {
        dependents: dependentsOf(all, release),
        groups: new Map(groups.flatMap(group => group.map(series => [series, group]))),
        unknown: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(release.groups.flat().filter(name => !find(name))),
    };
}
const hasLinks = ({ dependents, groups }) => dependents.size + groups.size > 0;
function pushedTags(all, links, { tags, tips }, tag) {
    const hasTag = (series) => tag !== null && (0,_series_js__WEBPACK_IMPORTED_MODULE_6__/* .versionTag */ .Vm)(series, tag, '') !== null;
    if (!hasLinks(links) || !all.some(hasTag))
        return () => tag;
    return series => hasTag(series) ? tag : ((0,_series_js__WEBPACK_IMPORTED_MODULE_6__/* .tagsOf */ .Fg)(series, tags).find(({ commit }) => commit === tips[0])?.name ?? null);
}
function spread(seeds, links, isOpen) {
    const causes = new Map(seeds.map(seed => [seed, seed]));
    const entered = new Set();
    for (const series of causes.keys()) {
        const group = links.groups.get(series) ?? [];
        for (const other of [...(entered.has(group) ? [] : group), ...(links.dependents.get(series) ?? [])])
            if (!causes.has(other) && isOpen(other))
                causes.set(other, series);
        entered.add(group);
    }
    return causes;
}
const atLeastPatch = (plan, version = plan.version) => (0,_next_version_js__WEBPACK_IMPORTED_MODULE_4__/* .nextStable */ .dL)({ ...plan.tally, bump: (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .B)([plan.tally.bump, 'patch']) }, { ...plan, version });
function groupVersion(members) {
    const [top = null] = members.flatMap(({ version }) => version ?? []).sort((a, b) => b.compare(a));
    const asked = members.map(plan => ({
        stable: atLeastPatch(plan, top),
        from: top,
        leader: plan.series,
        isIdle: plan.tag === null,
    }));
    return asked.sort((a, b) => Number(b.stable.setBy !== null) - Number(a.stable.setBy !== null) ||
        semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b.stable.version ?? '0.0.0', a.stable.version ?? '0.0.0') ||
        Number(a.isIdle) - Number(b.isIdle))[0];
}
function raisesOf(plans, links) {
    const bySeries = new Map(plans.map(plan => [plan.series, plan]));
    const seeds = plans.filter(({ tag }) => tag !== null).map(({ series }) => series);
    const versions = new Map((0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(links.groups.values()).map(group => [
        group,
        groupVersion(group.flatMap(series => bySeries.get(series) ?? [])),
    ]));
    const raises = new Map();
    for (const [series, cause] of spread(seeds, links, () => true)) {
        const [plan, group] = [bySeries.get(series), links.groups.get(series) ?? []];
        const shared = versions.get(group);
        if (!plan || (plan.tag !== null && (!shared || shared.stable.version === plan.stable.version)))
            continue;
        const mate = [shared?.leader, cause, ...group].find(other => other !== series && other && links.groups.get(other) === group);
        const isDependent = cause !== series && links.groups.get(cause) !== group;
        const stable = shared?.stable ?? atLeastPatch(plan);
        raises.set(series, {
            stable: shared && shared.leader !== series ? { ...stable, setBy: null } : stable,
            from: shared?.from ?? plan.version,
            hasOwnRelease: plan.tag !== null,
            reason: mate && !isDependent
                ? `It is released together with ${labelOf(mate)}, under one version.`
                : `It depends on ${labelOf(cause)}, which is released.`,
        });
    }
    return raises;
}
function waitingOf(plans, links, whyNotDue) {
    const notDue = new Map(plans.map(plan => [plan.series, whyNotDue(plan)]));
    const heldInGroup = new Map((0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(links.groups.values()).map(group => [group, group.find(series => notDue.get(series))]));
    const heldMate = (series) => heldInGroup.get(links.groups.get(series) ?? []);
    const isOpen = (series) => !notDue.get(series) && !heldMate(series);
    const seeds = plans.filter(({ raise }) => !raise || raise.hasOwnRelease).map(({ series }) => series);
    const due = spread(seeds.filter(isOpen), links, isOpen);
    const waiting = plans.filter(({ series }) => !notDue.get(series) && !due.has(series));
    return new Map(waiting.map(({ series }) => {
        const mate = heldMate(series);
        const other = mate ? `${labelOf(mate)} of its group` : 'the dependency that calls for it';
        const message = `The release of ${labelOf(series)} waits for ${other}, which is not due. Settle that one first.`;
        return [series, { code: 'linked', message, tag: null }];
    }));
}
function planTogether(baselines, links, plan) {
    const own = baselines.map(baseline => ({ baseline, alone: plan(baseline) }));
    const raises = raisesOf(own.map(({ alone }) => alone), links);
    return own.map(({ baseline, alone }) => raises.has(baseline.series) ? plan(baseline, raises.get(baseline.series)) : alone);
}


/***/ }),

/***/ 38637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: function() { return /* binding */ partThatChanges; },
/* harmony export */   WR: function() { return /* binding */ usableReleaseAs; },
/* harmony export */   dL: function() { return /* binding */ nextStable; }
/* harmony export */ });
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7163);
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);



function partThatChanges(from, to) {
    return to.major !== from.major ? 'major' : to.minor !== from.minor ? 'minor' : 'patch';
}
function usableReleaseAs({ releaseAs }, current) {
    const version = releaseAs === null ? null : (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stableVersion */ .G9)(releaseAs);
    return version !== null && (current === null || current.compare(version) < 0) ? version : null;
}
function bumpFrom({ major }, declared, { zeroMajor, zeroMinor }) {
    if (major > 0)
        return declared;
    return declared === 'major' ? zeroMajor : declared === 'minor' ? zeroMinor : declared;
}
function bumped(declared, from, { version: current, candidate, series: { config } }) {
    const bump = current ? bumpFrom(from, declared, config) : declared;
    const version = current ? new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(from.version).inc(bump).version : config.initial;
    const isGuess = current === null && !config.hasInitial;
    if (candidate &&
        ((isGuess && candidate.version.compareMain(from) > 0) || candidate.version.compareMain(version) > 0)) {
        const raised = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(candidate.version);
        const part = current ? partThatChanges(from, candidate.version) : declared;
        return { bump: part, version: raised, setBy: null, raisedBy: candidate.name };
    }
    return { bump, version, setBy: null };
}
function nextStable({ counted, bump: declared }, baseline) {
    const { version: current, candidate, series } = baseline;
    const from = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(current ? (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .coreOf */ .z2)(current) : '0.0.0');
    const setTo = (version, by) => ({
        bump: current === null && declared !== 'none' ? declared : partThatChanges(from, new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version)),
        version,
        setBy: null,
        ...by,
    });
    const setBy = counted.findLast(({ commit }) => usableReleaseAs(commit, current) !== null)?.commit;
    const requested = setBy && usableReleaseAs(setBy, current);
    if (setBy && requested)
        return setTo(requested, { setBy });
    const isAhead = (version) => version !== undefined && (current === null || current.compare(version) < 0);
    const { releaseAs, minimum } = series.config;
    if (declared !== 'none' && isAhead(releaseAs))
        return setTo(releaseAs, { setting: 'release-as' });
    const own = declared === 'none' ? undefined : bumped(declared, from, baseline);
    if (current &&
        counted.length > 0 &&
        isAhead(minimum) &&
        (candidate?.version.compareMain(minimum) ?? 0) <= 0 &&
        (!own || new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(own.version).compare(minimum) <= 0))
        return setTo(minimum, { setting: 'minimum' });
    return own ?? { bump: 'none', version: null, setBy: null };
}


/***/ }),

/***/ 84004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: function() { return /* binding */ missingPath; },
/* harmony export */   Kf: function() { return /* binding */ hasPackages; },
/* harmony export */   T: function() { return /* binding */ packageFinder; },
/* harmony export */   XB: function() { return /* binding */ allSeries; },
/* harmony export */   gI: function() { return /* binding */ layoutGaps; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71405);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);




const NO_PACKAGE = {
    name: '',
    path: '',
    names: [],
    manifests: [],
    include: [],
    exclude: [],
    nested: [],
};
function withOwners(candidates, { has }) {
    const all = candidates.map(({ owner }) => owner);
    const owners = {
        byPath: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ path }) => path),
        byName: new Map(all.flatMap(owner => owner.names.map(name => [name, owner]))),
        exists: has,
    };
    return candidates.map(({ series, owner }) => ({ ...series, owner, owners }));
}
const hasPackages = ({ packages }) => packages === 'auto' || packages.length > 0;
const isTagged = (series, tags) => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, tags).length > 0;
function isRepository({ series, owner, needsTag }, release, tags) {
    if (owner.path !== '')
        return false;
    if (series.prefixes.every(prefix => ['v', '', release.tagPrefix].includes(prefix)))
        return true;
    const hasOwnForm = series.config.tagPrefix !== null || isTagged(series, tags);
    return !hasOwnForm && (needsTag || isTagged((0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), tags));
}
function asRepository({ config, hasMajor }, { tagPrefix, recorded }) {
    const own = { ...config, tagPrefix: config.tagPrefix ?? tagPrefix, recorded: config.recorded ?? recorded };
    return { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(own), hasMajor };
}
function allSeries(release, layout, tags) {
    const isPresumed = release.root !== true && release.tagPrefix === null && !release.imported?.read;
    if (!hasPackages(release))
        return { root: { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), isPresumed }, packages: [] };
    const inherited = { ...release, tagPrefix: null, recorded: undefined };
    const candidates = release.packages === 'auto'
        ? (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .workspaceCandidates */ .O)(inherited, layout.packages)
        : (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredCandidates */ .D)(release.packages, inherited, layout.packages);
    const top = candidates.find(each => isRepository(each, release, tags));
    const listed = candidates.filter(each => each !== top && (!each.needsTag || isTagged(each.series, tags)));
    const root = top ? asRepository(top.series, release) : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release);
    const isTaken = listed.some(({ series }) => series.prefixes.some(prefix => prefix === series.config.tagPrefix && root.prefixes.includes(prefix)));
    const isConfigured = top?.needsTag === false;
    const releases = listed.length === 0 || isConfigured || (release.root ?? (!isTaken && isTagged(root, tags)));
    const own = { series: releases ? root : { ...root, prefixes: [] }, owner: top?.owner ?? NO_PACKAGE };
    const [first = root, ...packages] = withOwners([own, ...listed], layout);
    return { root: { ...first, isPresumed: isPresumed && !isConfigured }, packages };
}
function packageFinder(all) {
    const entries = (keysOf) => all.flatMap(series => series.owner?.name && (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series)
        ? keysOf(series.owner).map((key) => [key, series])
        : []);
    const known = new Map([
        ...entries(({ names }) => names),
        ...entries(({ path }) => [path === '' ? '.' : path]),
        ...entries(({ name }) => [name]),
    ]);
    return wanted => known.get(wanted);
}
function missingPath({ owner }, { has }) {
    if (!owner || has(owner.path))
        return undefined;
    return `The path ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.path, 200)} of the package ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.name)} matches no file. Correct it in \`release.packages\`, or remove the package.`;
}
function layoutGaps(packages, layout, ungrouped) {
    return [
        ...layout.gaps,
        ...packages.flatMap(series => missingPath(series, layout) ?? []),
        ...ungrouped.map(name => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} in \`release.groups\` is no package that is released here, so its group goes without it. Correct the name, or give a private package its first tag.`),
    ];
}


/***/ }),

/***/ 49390:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ planRelease; },
/* harmony export */   G: function() { return /* binding */ startOf; }
/* harmony export */ });
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11170);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57097);
/* harmony import */ var _next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38637);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51151);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52744);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75864);






const startOf = ({ raise, version }) => raise?.from ?? version;
function prereleasesOf(tags, version, name) {
    const numbered = tags.flatMap(tag => {
        const number = (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .coreOf */ .z2)(tag.version) === version ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .prereleaseNumber */ .m1)((0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(tag), name) : null;
        return number === null ? [] : [{ ...tag, number }];
    });
    return numbered.sort((a, b) => b.number - a.number);
}
function bumpsAfter(tag, commits, baseline, history) {
    const { series, version } = baseline;
    if (series.api?.changedAfter === tag.name)
        return true;
    const { bump, counted } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tally */ .N)((0,_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .commitsAfter */ .j)(tag, commits, baseline, history), series, history);
    return bump !== 'none' || counted.some(({ commit }) => (0,_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .usableReleaseAs */ .WR)(commit, version) !== null);
}
function planRelease(baseline, commits, history, raise) {
    const { series, channel, tags, current, candidate } = baseline;
    const { prerelease } = channel;
    const isReached = ({ commit }) => history.graph.has(history.reached, commit);
    const counted = (0,_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tally */ .N)(commits, series, history);
    const shipped = prerelease === null || counted.bump !== 'none' ? undefined : tags.find(tag => tag === candidate);
    const owesRevert = shipped !== undefined && bumpsAfter(shipped, commits, baseline, history);
    const wanted = (0,_bump_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .B)([counted.bump, owesRevert ? 'patch' : 'none', series.api?.bump ?? 'none']);
    const stable = raise?.stable ?? (0,_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .nextStable */ .dL)({ ...counted, bump: wanted }, baseline);
    const noRelease = {
        ...baseline,
        tally: counted,
        stable,
        bump: 'none',
        next: null,
        tag: null,
        coveredBy: null,
        takenBy: null,
    };
    const { version, bump } = stable;
    if (version === null)
        return noRelease;
    const earlier = prerelease === null ? [] : prereleasesOf(tags, version, prerelease);
    const last = earlier.find(isReached);
    if (last && !raise && !bumpsAfter(last, commits, baseline, history))
        return { ...noRelease, coveredBy: last };
    const like = earlier[0] ?? tags.find(tag => !(0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .isStable */ .MQ)(tag) && isReached(tag) && tag.version.compareMain(version) <= 0);
    const next = prerelease === null
        ? version
        : earlier[0]
            ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .spellPrerelease */ .Bj)(version, prerelease, earlier[0].number + 1, (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(earlier[0]))
            : (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_3__/* .firstPrerelease */ .l1)(version, prerelease, series.config.firstPrerelease, like && (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenVersion */ .gf)(like));
    const prefix = (current ?? last ?? like)?.prefix ?? series.prefixes[0] ?? '';
    const takenBy = tags.find(tag => (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .isStable */ .MQ)(tag) && (0,_series_js__WEBPACK_IMPORTED_MODULE_4__/* .coreOf */ .z2)(tag.version) === version) ?? null;
    return { ...noRelease, raise, bump, next, tag: prefix + next, takenBy };
}


/***/ }),

/***/ 10260:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ readLayout; },
/* harmony export */   z: function() { return /* binding */ readFilesOf; }
/* harmony export */ });
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95090);
/* harmony import */ var _release_moves_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84004);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24964);




const NO_LAYOUT = { packages: [], gaps: [], has: () => true };
async function readLayout(repository, release, commit, known) {
    if (commit === undefined || !(0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPackages */ .Kf)(release))
        return NO_LAYOUT;
    const project = (await known) ?? (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readTree)(repository, commit)));
    const present = new Set();
    const add = (paths) => {
        for (const path of paths)
            for (const above of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathAndFolders */ .QT)(path))
                present.add(above);
    };
    add(project.paths);
    const folders = release.packages === 'auto' ? [] : release.packages.map(({ path }) => path);
    if (folders.some(folder => !present.has(folder)))
        add(await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readLinks)(repository, commit));
    const { readWorkspace } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    return { ...(await readWorkspace(project, folders)), has: path => path === '' || present.has(path) };
}
const mayBump = ({ type, bump, pullTitle, releaseAs }) => type !== null || bump !== 'none' || Boolean(pullTitle?.bump) || releaseAs !== null;
async function readFilesOf(repository, commits) {
    const { streamChanges, streamFiles } = await __webpack_require__.e(/* import() */ 3183).then(__webpack_require__.bind(__webpack_require__, 73183));
    const unread = commits.flatMap(commit => commit.hash === null || commit.paths ? [] : { hash: commit.hash, parents: commit.source.parents, commit });
    const byHash = new Map(unread.map(({ hash, commit }) => [hash, commit]));
    for await (const [hash, files] of streamFiles(repository, unread)) {
        const commit = byHash.get(hash);
        if (!commit)
            continue;
        commit.paths = files.map(({ path }) => path);
        if (commit.source.parents.length < 2)
            commit.edits = (0,_release_moves_js__WEBPACK_IMPORTED_MODULE_1__/* .movesIn */ .s)(files);
    }
    const merges = unread.filter(({ parents, commit }) => parents.length > 1 && mayBump(commit));
    for await (const [{ commit }, { files }] of streamChanges(repository, merges, null)) {
        const own = files.filter(({ status, binary, added, deleted }) => status !== 'modified' || binary || added + deleted > 0);
        commit.edits = { ofMerge: own.map(({ path }) => path) };
    }
}


/***/ }),

/***/ 88860:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Versions: function() { return /* binding */ Versions; }
});

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(35986);
// EXTERNAL MODULE: ./src/release/baseline.ts
var release_baseline = __webpack_require__(11170);
// EXTERNAL MODULE: ./src/release/commit.ts + 1 modules
var release_commit = __webpack_require__(14266);
// EXTERNAL MODULE: ./src/release/copies.ts
var copies = __webpack_require__(91196);
// EXTERNAL MODULE: ./src/release/graph.ts + 1 modules
var release_graph = __webpack_require__(9242);
// EXTERNAL MODULE: ./src/release/links.ts
var release_links = __webpack_require__(316);
// EXTERNAL MODULE: ./src/release/overrides.ts
var overrides = __webpack_require__(16020);
// EXTERNAL MODULE: ./src/release/ownership.ts
var ownership = __webpack_require__(7632);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(84004);
// EXTERNAL MODULE: ./src/release/plan.ts
var plan = __webpack_require__(49390);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/tasks/release/layout.ts
var release_layout = __webpack_require__(10260);
;// CONCATENATED MODULE: ./src/tasks/release/undone.ts


async function readKeptParents(repository, commits) {
    const merges = commits.some(({ reverts }) => reverts)
        ? commits.flatMap(({ hash, source: { parents } }) => hash && parents.length > 1 ? { hash, parents } : [])
        : [];
    const trees = await (0,git_commits/* readTreeIds */.dC)(repository, (0,values/* unique */.Am)(merges.flatMap(({ hash, parents }) => [hash, ...parents])));
    return new Map(merges.flatMap(({ hash, parents }) => {
        const kept = parents.filter(parent => trees.get(parent) === trees.get(hash));
        return kept.length === 1 ? kept.map(parent => [hash, parent]) : [];
    }));
}

;// CONCATENATED MODULE: ./src/tasks/release/versions.ts















const unedited = commits => commits;
function union(lists) {
    const filled = lists.filter(list => list.length > 0);
    if (filled.length < 2)
        return filled[0] ?? [];
    const all = new Set();
    for (const list of filled)
        for (const hash of list)
            all.add(hash);
    return [...all];
}
class Versions {
    constructor(repository, known, history, root, packages, layout, links) {
        this.repository = repository;
        this.known = known;
        this.history = history;
        this.root = root;
        this.packages = packages;
        this.layout = layout;
        this.links = links;
        this.find = (hash) => this.known.get(hash);
        this.planAll = (0,values/* memoize */.Bj)((edit) => (0,release_links/* planTogether */.QL)([this.root, ...this.packages], this.links, (baseline, raise) => this.planOne(baseline, edit, raise)));
    }
    static async read(repository, config, request) {
        const { tips, others = [], tag } = request;
        if (repository.shallow)
            throw (0,git_repository.shallowError)('the last release cannot be found and no version is given');
        const tags = request.tags ?? (await (0,refs.readRefs)(repository)).tags;
        const tagged = (0,values/* unique */.Am)(tags.values());
        const graph = new release_graph/* Graph */.T();
        const known = new release_graph/* CommitMap */.k(graph);
        async function readUntagged() {
            for await (const batch of (0,git_commits/* streamUpTo */.li)(repository, tips, tagged))
                for (const commit of batch) {
                    known.add(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, config.grammar));
                    graph.add(commit.hash, commit.parents);
                }
        }
        const [layout] = await Promise.all([
            (0,release_layout/* readLayout */.T)(repository, config.release, tips.at(-1), request.project),
            readUntagged(),
            (0,git_commits/* extendGraph */.Bz)(repository, graph, [...tagged, ...others]),
        ]);
        const history = {
            graph,
            tags,
            tips,
            reached: graph.reachable(tips),
            types: config.types,
            grammar: config.grammar,
            known,
        };
        const series = (0,release_packages/* allSeries */.XB)(config.release, layout, tags);
        const all = [series.root, ...series.packages];
        const links = (0,release_links/* linksOf */.hP)(all, config.release);
        const pushedTagOf = (0,release_links/* pushedTags */.x4)(all, links, history, tag ?? null);
        const baseline = (each) => (0,release_baseline/* baselineOf */.B)(each, history, pushedTagOf(each), request.target);
        return new Versions(repository, known, history, baseline(series.root), series.packages.map(baseline), layout, links);
    }
    lastReleases() {
        const tagged = this.packages.find(({ pushedTag }) => pushedTag);
        if (tagged && tagged.released.length > 0)
            return tagged.released;
        return this.root.released.length > 0
            ? this.root.released
            : this.packages.flatMap(({ released }) => released);
    }
    async load(baselines, more = []) {
        const wanted = (0,release_links/* hasLinks */.eG)(this.links) ? [this.root, ...this.packages, ...baselines] : baselines;
        const hashesOf = ({ unreleased, mergedIn }) => [unreleased, mergedIn];
        const hashes = union([more, ...wanted.flatMap(hashesOf)]);
        const ofPackages = union(wanted.filter(({ series }) => (0,ownership/* needsFiles */.$)(series)).flatMap(hashesOf));
        await this.readCommits(hashes);
        if (ofPackages.length > 0)
            await (0,release_layout/* readFilesOf */.z)(this.repository, this.releaseCommits(ofPackages));
        const { history } = this;
        const commits = this.releaseCommits(hashes);
        const named = commits
            .filter(({ reverts }) => reverts !== null)
            .flatMap(({ reverts }) => reverts?.hashes ?? [])
            .flatMap(hash => history.graph.resolve(hash, history.reached) ?? [])
            .flatMap(hash => [hash, ...history.graph.broughtBy(hash)]);
        const [keptParents] = await Promise.all([
            readKeptParents(this.repository, commits),
            this.readCommits((0,values/* unique */.Am)([...named, ...(0,copies/* possibleTwins */.PL)(commits, history)])),
        ]);
        history.keptParents = new Map([...(history.keptParents ?? []), ...keptParents]);
        history.copies = (0,copies/* copiesAmong */.uW)(this.known, history);
    }
    at(history, rewind) {
        const { repository, known, root, packages, layout, links } = this;
        return new Versions(repository, known, history, rewind(root), packages.map(rewind), layout, links);
    }
    releaseCommits(hashes) {
        return hashes.map(this.find).filter(commit => commit !== undefined);
    }
    storedCommits(hashes) {
        return this.releaseCommits(hashes).map(({ source }) => source);
    }
    plan(baseline, edit = unedited) {
        return (this.linkedPlans(edit)[[this.root, ...this.packages].indexOf(baseline)] ?? this.planOne(baseline, edit));
    }
    linkedPlans(edit = unedited) {
        return (0,release_links/* hasLinks */.eG)(this.links) ? this.planAll(edit) : [];
    }
    gaps() {
        const packages = this.packages.map(({ series }) => series);
        const configs = [this.root.series, ...packages].map(({ config }) => config);
        return [...(0,release_packages/* layoutGaps */.gI)(packages, this.layout, this.links.unknown), ...(0,overrides/* overrideGaps */.yQ)(configs, this.history)];
    }
    planOne(baseline, edit, raise) {
        return (0,plan/* planRelease */.F)(baseline, edit(this.releaseCommits(baseline.unreleased)), this.history, raise);
    }
    async readCommits(hashes) {
        const missing = hashes.filter(hash => !this.known.get(hash));
        for await (const batch of (0,git_commits/* streamCommits */.Tp)(this.repository, missing))
            for (const commit of batch)
                this.known.add(commit.hash, (0,release_commit/* releaseCommitOf */.q)(commit, this.history.grammar));
    }
}


/***/ })

};
;