"use strict";
exports.id = 168;
exports.ids = [168,5161,4043,5341];
exports.modules = {

/***/ 54043:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: function() { return /* binding */ builtInFamilies; },
/* harmony export */   builtInRules: function() { return /* binding */ builtInRules; },
/* harmony export */   findBuiltInRule: function() { return /* binding */ findBuiltInRule; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25912);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12491);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96884);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);





const TABLES = [_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ON_MESSAGE */ .A, _on_repository_js__WEBPACK_IMPORTED_MODULE_2__.ON_REPOSITORY, { commitlint: _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .commitlintRules */ .A }];
const builtInFamilies = Object.entries(_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .FAMILIES */ .BU).map(([family, title]) => ({
    title,
    rules: TABLES.flatMap(table => table[family] ?? []),
}));
const builtInRules = builtInFamilies.flatMap(({ rules }) => rules);
const byName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(builtInRules, ({ name }) => name);
function findBuiltInRule(name, { preset, rules }) {
    const both = byName.get(name) ?? [];
    const preferred = preset === 'conventional' ? both.toReversed() : both;
    return preferred.find(rule => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOptions */ .zs)(rule, rules?.get(name)?.options ?? {})) ?? preferred[0];
}


/***/ }),

/***/ 95161:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m6: function() { return /* binding */ familiesOf; },
  findRule: function() { return /* binding */ findRule; },
  fD: function() { return /* binding */ rulesOf; }
});

// UNUSED EXPORTS: builtInFamilies, builtInRules

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/built-in.ts
var built_in = __webpack_require__(54043);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/custom.ts





const KEY_AND_VALUE = /^(?:[A-Za-z][\w-]*|BREAKING CHANGE): /;
function trailerLines(lines) {
    const closing = lines.slice(lines.findLastIndex(({ kind }) => kind === 'blank') + 1);
    const isBlock = closing.every(({ kind, text }) => kind === 'trailer' || KEY_AND_VALUE.test(text));
    const block = new Set(isBlock ? closing : []);
    return lines.filter(line => line.kind === 'trailer' || block.has(line));
}
function bodyLines({ message, source }) {
    const kept = message.lines.filter(({ kind }) => kind !== 'trailer' && (kind !== 'comment' || source !== 'title'));
    const hasText = ({ text }) => text.trim() !== '';
    return kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1).map(({ text }) => text);
}
const PLACES = {
    header: { noun: 'The header', lines: ({ message }) => [message.header] },
    subject: { noun: 'The subject', lines: ({ message }) => [message.subject] },
    body: { noun: 'A line of the body', lines: bodyLines },
    trailers: {
        noun: 'A trailer',
        lines: ({ message }) => trailerLines(message.lines).map(({ text }) => text),
    },
    'author-email': {
        noun: "The author's address",
        lines: ({ commit: { author }, source }) => (author && source !== 'title' ? [author.email] : null),
    },
    branch: { noun: "The branch's name", lines: ({ branch }) => (branch === null ? null : [branch]) },
};
function describe({ in: place, require, forbid, types = [], paths = [] }) {
    const demands = [
        require && `must match ${(0,util_text/* quote */.hD)(require, 200)}`,
        forbid && `must not match ${(0,util_text/* quote */.hD)(forbid, 200)}`,
    ];
    const limits = [
        types.length > 0 && `of the type ${(0,util_text/* quotedList */.p4)(types, { last: 'or' })}`,
        paths.length > 0 && `that changes ${(0,util_text/* quotedList */.p4)(paths, { last: 'or' })}`,
    ].filter(Boolean);
    const where = limits.length > 0 ? ` in a commit ${limits.join(' ')}` : '';
    return `${PLACES[place].noun} ${demands.filter(Boolean).join(' and ')}${where}.`;
}
function lineMatcher(source) {
    const pattern = (0,util_pattern/* compileHeaderPattern */.pD)(source);
    return lines => (0,util_pattern/* withinPatternLimit */.j4)(source, () => lines.some(line => pattern.test(line)));
}
const customRule = (0,values/* memoize */.Bj)((custom) => {
    const { name, in: place, require, forbid, types = [], paths = [] } = custom;
    const reason = describe(custom);
    const message = custom.message === undefined ? reason : (0,util_text/* printable */.g$)(custom.message.trim().replace(/\s+/g, ' '));
    const info = {
        name,
        reason,
        cure: custom.message === undefined ? 'Change it to fit.' : message,
        examples: null,
    };
    const [hasRequired, hasForbidden] = [require, forbid].map(source => source ? lineMatcher(source) : undefined);
    const fault = (lines) => lines !== null && (hasRequired?.(lines) === false || hasForbidden?.(lines) === true) && message;
    if (place === 'branch' && types.length === 0 && paths.length === 0)
        return (0,rule/* defineBranchRule */.Er)({ ...info, check: ({ branch }) => fault([branch]) });
    const isWatched = (0,glob/* pathMatcher */.kZ)(paths);
    const applies = ({ message: { type }, change }) => (types.length === 0 || types.some(wanted => wanted.toLowerCase() === type)) &&
        (paths.length === 0 ||
            change?.files.some(({ path, oldPath }) => isWatched(path) || isWatched(oldPath ?? path)) === true);
    return (0,rule/* defineRule */.Km)({
        ...info,
        needs: paths.length > 0 ? ['diff'] : [],
        check: context => applies(context) && fault(PLACES[place].lines(context)),
    });
});

;// CONCATENATED MODULE: ./src/rules/registry.ts




const customRulesOf = ({ customRules }) => [...(customRules?.values() ?? [])].map(customRule);
function findRule(name, config) {
    const custom = config.customRules?.get(name);
    return custom ? customRule(custom) : (0,built_in.findBuiltInRule)(name, config);
}
function familiesOf(config) {
    const custom = customRulesOf(config);
    return [
        ...(custom.length > 0 ? [{ title: "The project's own rules", rules: custom }] : []),
        ...built_in.builtInFamilies.map(({ title, rules }) => ({
            title,
            rules: rules.filter(rule => findRule(rule.name, config) === rule),
        })),
    ];
}
function rulesOf(config) {
    return [
        ...(0,values/* unique */.Am)(built_in.builtInRules.flatMap(({ name }) => findRule(name, config) ?? [])),
        ...customRulesOf(config),
    ];
}


/***/ }),

/***/ 44077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BreakFinder: function() { return /* binding */ BreakFinder; },
  stagedBreaks: function() { return /* binding */ stagedBreaks; }
});

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(53143);
// EXTERNAL MODULE: ./src/languages/api/readers.ts
var readers = __webpack_require__(17308);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/api/folders.ts
var folders = __webpack_require__(88988);
// EXTERNAL MODULE: ./src/tasks/api/releases.ts
var releases = __webpack_require__(62879);
;// CONCATENATED MODULE: ./src/tasks/api/runs.ts
const SHORT_RANGE = 200;
const RUN_LENGTHS = [Infinity, 256, 16];
function runsOf(commits, tagged) {
    const runs = new Map();
    if (commits.length <= SHORT_RANGE)
        return runs;
    let [open, length] = [[], 0];
    for (const { hash, parents } of commits) {
        const [parent] = parents;
        if (!parent || parents.length > 1)
            continue;
        if (open[0]?.to !== parent || tagged.has(parent))
            length = 0;
        open = RUN_LENGTHS.map((most, at) => (length % most > 0 && open[at]) || { from: parent, to: hash });
        for (const run of open)
            run.to = hash;
        runs.set(hash, open);
        length++;
    }
    const sizes = new Map();
    for (const own of runs.values())
        for (const run of own)
            sizes.set(run, (sizes.get(run) ?? 0) + 1);
    const isWorthIt = (run, at, own) => (sizes.get(run) ?? 0) > 2 && sizes.get(run) !== (own[at - 1] && sizes.get(own[at - 1] ?? run));
    return new Map(Array.from(runs, ([hash, own]) => [hash, own.filter(isWorthIt)]));
}

// EXTERNAL MODULE: ./src/tasks/api/trees.ts + 6 modules
var trees = __webpack_require__(35744);
;// CONCATENATED MODULE: ./src/tasks/api/breaks.ts








const languagesOf = (0,values/* memoize */.Bj)(({ paths }) => readers/* API_LANGUAGES */.n.filter(({ manifests }) => paths.some(path => manifests.test(path))));
function touchesSource({ files }, project) {
    return languagesOf(project).some(language => files.some(({ path, oldPath }) => (0,readers/* belongsTo */.g)(language, path) || (0,readers/* belongsTo */.g)(language, oldPath ?? '')));
}
class BreakFinder {
    repository;
    config;
    known;
    trees;
    runs = new Map();
    reading;
    constructor(repository, config, known) {
        this.repository = repository;
        this.config = config;
        this.known = known;
        this.trees = new trees/* ApiTrees */.S(repository);
    }
    expect(commits, tags) {
        this.runs = runsOf(commits, new Set(tags.values()));
    }
    between(parent, commit, change, project) {
        return async (judged) => {
            const found = { breaks: [], gaps: [] };
            if (touchesSource(judged, project) && !(await this.isInSoundRun(found, commit))) {
                const [before, own] = await Promise.all([
                    this.trees.folder(parent),
                    commit && this.trees.folder(commit),
                ]);
                await this.addSymbols(found, parent, before, own || (0,folders/* withChanges */.AW)(before, change.files));
            }
            for (const removal of (0,options/* removedOptions */.b6)(judged, project))
                if (await this.wasReleased(removal, parent)) {
                    const { what, name, file, line } = removal;
                    found.breaks.push({ what, symbol: name, reason: 'was removed', file, line });
                }
            const isIgnored = ({ file }) => change.files.some(({ path }) => path === file) && !judged.files.some(({ path }) => path === file);
            return judged === change ? found : { ...found, breaks: found.breaks.filter(each => !isIgnored(each)) };
        };
    }
    compareRun = (0,values/* memoize */.Bj)(async ({ from, to }) => {
        const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)]);
        const { libraries, gaps } = await this.trees.comparer.compare(before, after);
        return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) };
    });
    async isInSoundRun(found, commit) {
        for (const run of this.runs.get(commit ?? '') ?? []) {
            const { hasBreak, gaps } = await this.compareRun(run);
            found.gaps.push(...gaps);
            if (!hasBreak)
                return true;
        }
        return false;
    }
    async addSymbols(found, parent, before, after) {
        const { comparer } = this.trees;
        const { libraries, gaps } = await comparer.compare(before, after);
        found.gaps.push(...gaps);
        for (const { library, differences } of libraries) {
            let breaking = differences.filter(each => each.breaking);
            const release = breaking.length > 0 ? await this.releaseBefore(parent, library.path) : parent;
            if (release !== parent) {
                const since = await comparer.compare(await this.trees.folder(release), after, each => each === library);
                const broken = since.libraries.flatMap(each => each.differences).filter(each => each.breaking);
                const places = new Set(broken.map(({ keys }) => keys.join('\n')));
                breaking = breaking.filter(({ keys }) => places.has(keys.join('\n')));
                found.gaps.push(...since.gaps);
            }
            found.breaks = found.breaks.concat((0,trees/* changesOf */.f)(library, breaking));
        }
    }
    async wasReleased({ name, file }, parent) {
        const release = await this.releaseBefore(parent, (0,paths/* folderOf */.yS)(file));
        if (release === parent)
            return true;
        const blob = (0,folders/* blobAt */.hb)(await this.trees.folder(release), file);
        const [text] = await this.trees.texts(blob ? [blob] : []);
        return text?.split(/[^\w-]+/).some(word => word === name || `--${word}` === name) ?? false;
    }
    async releaseBefore(parent, path) {
        const { repository, config, known } = this;
        if (repository.shallow)
            return parent;
        this.reading ??=
            'history' in known
                ? Promise.resolve(known)
                : Promise.all(/* import() */[__webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(8720)]).then(__webpack_require__.bind(__webpack_require__, 88860)).then(({ Versions }) => Versions.read(repository, config, { tips: known }));
        return (0,releases/* lastReleaseIn */.R2)(await this.reading, parent, path) ?? parent;
    }
}
function stagedBreaks(repository, config, parent, project) {
    return (0,values/* memoize */.Bj)(async (change) => {
        const finder = new BreakFinder(repository, config, [parent]);
        try {
            return await finder.between(parent, null, change, project)(change);
        }
        finally {
            finder.trees.close();
        }
    });
}


/***/ }),

/***/ 25341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   raiseByApi: function() { return /* binding */ raiseByApi; },
/* harmony export */   readAndRaise: function() { return /* binding */ readAndRaise; }
/* harmony export */ });
/* harmony import */ var _engine_gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42661);
/* harmony import */ var _release_prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51151);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62879);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35744);
/* harmony import */ var _unreleased_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44913);






async function outgrownPrerelease(trees, releases, baseline) {
    const { graph, reached, tips } = releases.history;
    const { prerelease } = baseline.channel;
    if (prerelease === null || !baseline.candidate)
        return undefined;
    const last = baseline.tags.find(tag => graph.has(reached, tag.commit) && (0,_release_prerelease_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseNumber */ .m1)((0,_release_series_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenVersion */ .gf)(tag), prerelease) !== null);
    if (!last)
        return undefined;
    for (const tip of tips.filter(each => graph.has(graph.reachable([each]), last.commit))) {
        const { changes } = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .changesBetween */ .iv)(trees, [last.commit, tip], ({ path }) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .baselineAt */ .Zl)(releases, path) === baseline);
        if (changes.length > 0)
            return last.name;
    }
    return undefined;
}
async function raiseByApi(trees, releases, { bySeries }) {
    for (const [baseline, changes] of bySeries) {
        if (baseline.series.config.api !== 'raise')
            continue;
        const unexplained = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .unexplainedBreaks */ .s3)(trees, changes, releases.releaseCommits(baseline.unreleased));
        const changedAfter = await outgrownPrerelease(trees, releases, baseline);
        baseline.series.api = { bump: (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .bumpOf */ .uM)(changes), unexplained, changedAfter };
    }
}
async function readAndRaise(repository, releases) {
    const trees = new _trees_js__WEBPACK_IMPORTED_MODULE_4__/* .ApiTrees */ .S(repository);
    try {
        const unreleased = await (0,_unreleased_js__WEBPACK_IMPORTED_MODULE_5__/* .readUnreleased */ .H5)(trees, releases, (_, { series }) => series.config.api === 'raise');
        await raiseByApi(trees, releases, unreleased);
        return (0,_engine_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .apiGapLines */ .a)(unreleased.gaps);
    }
    finally {
        trees.close();
    }
}


/***/ }),

/***/ 44913:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: function() { return /* binding */ readUnreleased; },
/* harmony export */   Sb: function() { return /* binding */ reportOn; },
/* harmony export */   iv: function() { return /* binding */ changesBetween; },
/* harmony export */   s3: function() { return /* binding */ unexplainedBreaks; },
/* harmony export */   uM: function() { return /* binding */ bumpOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62879);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35744);



function bumpOf(changes) {
    return changes.some(({ breaking }) => breaking) ? 'major' : changes.length > 0 ? 'minor' : 'none';
}
function reportOn(changes) {
    return {
        bump: bumpOf(changes),
        changes: changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking)),
    };
}
async function changesBetween(trees, [from, to], isWanted) {
    const [before, after] = await Promise.all([trees.folder(from), trees.folder(to)]);
    const { libraries, gaps } = await trees.comparer.compare(before, after, isWanted);
    return { changes: libraries.flatMap(({ library, differences }) => (0,_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .f)(library, differences)), gaps };
}
async function readUnreleased(trees, releases, isWanted = (_, { series }) => series.config.api !== 'off') {
    const found = await Promise.all(releases.history.tips.map(async (tip) => {
        const libraries = await trees.comparer.librariesIn(await trees.folder(tip));
        const wanted = libraries.filter(library => isWanted(library, (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineAt */ .Zl)(releases, library.path)));
        return Promise.all(Array.from((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(wanted, ({ path }) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineAt */ .Zl)(releases, path)), async ([baseline, own]) => {
            const start = (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .startOfUnreleased */ .MG)(releases, baseline, tip);
            const since = start && (await changesBetween(trees, [start, tip], library => own.includes(library)));
            return { baseline, changes: [], gaps: [], ...since };
        }));
    }));
    const bySeries = Array.from((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(found.flat(), ({ baseline }) => baseline), ([baseline, sides]) => {
        const changes = sides.flatMap(side => side.changes);
        const once = new Map(changes.map(each => [`${each.package} ${each.symbol} ${each.reason} ${each.file}`, each]));
        return [baseline, Array.from(once.values())];
    });
    return { bySeries: new Map(bySeries), gaps: found.flat().flatMap(({ gaps }) => gaps) };
}
async function unexplainedBreaks(trees, changes, commits) {
    let open = changes.filter(({ breaking }) => breaking);
    for (const { hash, source, breaking } of commits) {
        const [parent] = source.parents;
        if (!breaking || open.length === 0 || !hash || !parent)
            continue;
        const made = await changesBetween(trees, [parent, hash], ({ name }) => open.some(each => each.package === name));
        const declared = new Set(made.changes.filter(each => each.breaking).map(({ symbol }) => symbol));
        for (const name of source.text.match(/[\w$]+(?:(?:\.|::)[\w$]+)+|(?<=`)[\w$]+(?=[`(])/g) ?? [])
            declared.add(name);
        open = open.filter(({ symbol }) => !declared.has(symbol));
    }
    return open;
}


/***/ }),

/***/ 30168:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: function() { return /* binding */ checkRepository; }
});

// EXTERNAL MODULE: ./src/analysis/advice/advise.ts + 1 modules
var advise = __webpack_require__(39879);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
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
var enabled = __webpack_require__(58288);
// EXTERNAL MODULE: ./src/engine/gaps.ts
var engine_gaps = __webpack_require__(42661);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(85297);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(594);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/tasks/api/breaks.ts + 1 modules
var breaks = __webpack_require__(44077);
// EXTERNAL MODULE: ./src/tasks/api/raise.ts
var raise = __webpack_require__(25341);
// EXTERNAL MODULE: ./src/tasks/api/unreleased.ts
var api_unreleased = __webpack_require__(44913);
// EXTERNAL MODULE: ./src/tasks/release/check.ts + 2 modules
var check = __webpack_require__(97841);
// EXTERNAL MODULE: ./src/tasks/check/commits.ts
var check_commits = __webpack_require__(99071);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(60030);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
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
    const places = new Set(config.file === load/* CONFIG_INPUT */.sR ? [] : (0,load/* configPlaces */.fu)(folder));
    const inForce = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)];
    const isConfig = (file) => [file.path, file.oldPath ?? file.path].some(path => inForce.includes(path) || (places.has(path) && heldConfig(path, file)));
    const messages = files
        .filter(isConfig)
        .map(file => `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`);
    return (0,enabled/* runFindings */.OC)(config, run/* configChanged */.hm, 'config', messages);
}

// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/release/branches.ts
var branches = __webpack_require__(4249);
// EXTERNAL MODULE: ./src/tasks/release/evidence.ts
var evidence = __webpack_require__(53915);
// EXTERNAL MODULE: ./src/tasks/release/versions.ts + 1 modules
var release_versions = __webpack_require__(88860);
;// CONCATENATED MODULE: ./src/tasks/check/history.ts





function hasLanded({ tag, direct, branch, primaryBranch, pullRequest }, onReleaseBranch) {
    return tag !== null || (direct ? onReleaseBranch || branch === primaryBranch : pullRequest?.merged === true);
}
function tipsOf({ tips, primaryTip, head }, onReleaseBranch) {
    const all = onReleaseBranch || primaryTip === null ? tips : [primaryTip, ...tips];
    return all.toSorted((a, b) => Number(a === head) - Number(b === head));
}
function targetOf({ into, branch, primaryBranch, primaryTip }, onReleaseBranch) {
    return into ?? (onReleaseBranch || primaryTip === null ? branch : primaryBranch);
}
async function readCheckHistory(repository, config, request, reads, known) {
    const { head, branch, primaryBranch, tag, mayRelease } = request;
    const onReleaseBranch = (0,branches/* releasesAnything */.vh)(branch, primaryBranch, config.release);
    const tips = tipsOf(request, onReleaseBranch);
    const target = { branch: targetOf(request, onReleaseBranch), primaryBranch };
    const branchTip = mayRelease && onReleaseBranch ? known.branchTip : undefined;
    const anchor = head ?? tips[0];
    const reading = anchor === undefined
        ? Promise.resolve(null)
        : (0,git_tree.readTree)(repository, anchor).then(tree => (0,git_tree.readProject)(repository, tree, reads));
    const others = [head, branchTip, ...(request.exclude === 'released' ? [] : request.exclude)].filter((id) => typeof id === 'string' && !tips.includes(id));
    const [project, versions] = await Promise.all([
        reading,
        release_versions.Versions.read(repository, config, { tips, others, tag, target, tags: known.tags, project: reading }),
    ]);
    const { graph } = versions.history;
    const given = request.exclude === 'released' ? [] : request.exclude;
    const exclude = request.exclude === 'released' || request.alsoReleased ? [...given, ...versions.lastReleases()] : given;
    const linted = head === null ? [] : graph.range([head], exclude);
    const [base] = await Promise.all([
        head === null ? null : (0,refs.mergeBase)(repository, head, exclude),
        versions.load([versions.root, ...versions.packages], linted),
    ]);
    await repository.fetchTrees?.([
        ...versions.storedCommits(linted).flatMap(({ hash, parents }) => [hash, ...parents]),
        ...tips,
        ...versions.lastReleases(),
    ]);
    const ofBranch = branchTip === undefined ? null : graph.reachable(branchTip === null ? [] : [branchTip]);
    const branchHas = ofBranch ? (commit) => graph.has(ofBranch, commit) : undefined;
    const occasion = {
        branch,
        primaryBranch,
        mayRelease,
        branchHas,
        ...(project && (await (0,evidence/* evidenceIn */.n)(project, versions))),
    };
    return { project, versions, linted, base, landed: hasLanded(request, onReleaseBranch), occasion };
}

// EXTERNAL MODULE: ./src/rules/registry.ts + 1 modules
var registry = __webpack_require__(95161);
;// CONCATENATED MODULE: ./src/tasks/check/waivers.ts

async function waiveByLabels(config, { commits, titled }, { pullRequest, stored, readLabels }) {
    if (config.ignore.labels.length === 0)
        return { commits, titled };
    const waiving = new Set(config.ignore.labels.map(label => label.toLowerCase()));
    const isOnMessage = ({ rule }) => (0,registry.findRule)(rule, config)?.on === 'message';
    const faulty = commits.flatMap(({ hash, findings }) => (hash && findings.some(isOnMessage) ? [hash] : []));
    const found = pullRequest ? undefined : await readLabels?.(stored, faulty);
    const waive = (report) => {
        const labels = pullRequest?.labels ?? found?.labels.get(report.hash ?? '');
        const waivedBy = labels?.find(label => waiving.has(label.toLowerCase()));
        if (waivedBy === undefined)
            return report;
        const findings = report.findings.filter(finding => !isOnMessage(finding));
        return { ...report, skipped: true, waivedBy, body: null, detected: null, findings };
    };
    return { commits: commits.map(waive), titled: titled && waive(titled), gap: found?.gap };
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
    const advice = (0,advise/* advise */.T)({
        work: { files, headers, grammar: versions.history.grammar },
        situation,
        ...setting,
    });
    const isMajor = advice.git_strategy_recommendation.analysis.scope === 'major';
    return { advice, split: isMajor ? splitLines(commits, files) : [] };
}
async function checkRepository(repository, given, request, { now, folder = '', readLabels, ...known }) {
    const { head, branch, pullRequest } = request;
    const config = pullRequest?.draft ? await (0,enabled/* forDraft */.BT)(given) : given;
    const gaps = new engine_gaps/* Gaps */.U(config, [...request.gaps, ...(config.release.imported?.gaps ?? [])]);
    const judge = await engine_judge/* Judge */.I.under(config, 'everything', gaps);
    const history = await readCheckHistory(repository, config, request, judge.reads, known);
    const { project, versions, linted, base, landed, occasion } = history;
    const title = pullRequest && config.lint !== 'commits' ? titleCommit(pullRequest) : null;
    const contentOnly = title !== null && config.lint === 'title';
    const finder = new breaks.BreakFinder(repository, config, versions);
    finder.expect(versions.storedCommits(linted), versions.history.tags);
    async function judgeAll() {
        const [commits, change] = await Promise.all([
            (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project, branch, contentOnly, finder }, versions.storedCommits(linted)),
            head === null || linted.length === 0
                ? { files: [] }
                : (0,diff/* readChangeBetween */.f4)(repository, base, head, project),
        ]);
        const readBreaks = base && head && project ? finder.between(base, head, change, project) : undefined;
        const suffix = pullRequest ? (pullRequest.suffix ?? (0,pull_number/* pullSuffix */.fs)(pullRequest.number)) : '';
        const titled = title
            ? await judge.judge({ commit: title, change, readBreaks, project, branch, source: 'title', suffix })
            : undefined;
        const unreleased = await (0,api_unreleased/* readUnreleased */.H5)(finder.trees, versions);
        await (0,raise.raiseByApi)(finder.trees, versions, unreleased);
        gaps.noteApi(unreleased.gaps);
        const api = unreleased.bySeries.size > 0 ? (0,api_unreleased/* reportOn */.Sb)([...unreleased.bySeries.values()].flat()) : undefined;
        return { commits, change, titled, api };
    }
    const { change, api, ...unwaived } = await judgeAll().finally(() => {
        finder.trees.close();
    });
    const stored = versions.storedCommits(linted);
    const { commits, titled, gap } = await waiveByLabels(config, unwaived, { pullRequest, stored, readLabels });
    const merged = pullRequest?.merged === true;
    const planned = (0,check/* planCheck */.Iw)(versions, config, { linted, title, change, merged }, occasion);
    const { plans, counted, bump, waiting } = planned;
    const judged = titled && commits.length > 0 ? [...commits, titled] : commits;
    const findings = [
        ...(await (0,enabled/* branchFindings */.xH)(config, request, judged)),
        ...(pullRequest ? configFindings(config, change, folder) : []),
        ...planned.findings,
    ];
    const verdict = (0,report/* buildReport */.FK)(config, {
        commits,
        title: titled,
        findings,
        gaps: [...gaps.list(), ...(gap ? [gap] : []), ...versions.gaps()],
    });
    const failed = !verdict.valid && config.mode === 'strict';
    const release = (0,check/* describePlans */.IX)(plans, versions, { ...occasion, failed });
    const { advice, split } = adviseOn(request, commits, change, history, { limits: config.advice, now });
    const range = {
        from: base,
        to: head,
        bump,
        waiting,
        branch,
        landed,
        pullRequest: pullRequest?.number ?? null,
        split,
    };
    return {
        report: { ...verdict, range, release, ...(api && { api }), advice },
        plans,
        work: { counted, change },
    };
}


/***/ }),

/***/ 99071:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ judgeCommits; }
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39102);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);


async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.findCommits)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .listHashes */ .Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, finder, project, branch, contentOnly }, commits) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const judgeOne = (commit, change) => {
        const { hash, parents } = commit;
        const parent = parents.length === 1 ? parents[0] : undefined;
        const readBreaks = parent && change && project ? finder?.between(parent, hash, change, project) : undefined;
        const spared = isSpared(hash);
        return judge.judge({ commit, change, readBreaks, source: 'range', spared, project, branch, contentOnly });
    };
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await __webpack_require__.e(/* import() */ 3183).then(__webpack_require__.bind(__webpack_require__, 73183));
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project ?? null))
            withDiffs.set(commit, await judgeOne(commit, change));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judgeOne(commit)));
    return reports;
}


/***/ })

};
;