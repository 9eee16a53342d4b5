"use strict";
exports.id = 5341;
exports.ids = [5341];
exports.modules = {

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
/* harmony export */   Jk: function() { return /* binding */ NO_API; },
/* harmony export */   Sb: function() { return /* binding */ reportOn; },
/* harmony export */   iv: function() { return /* binding */ changesBetween; },
/* harmony export */   s3: function() { return /* binding */ unexplainedBreaks; },
/* harmony export */   uM: function() { return /* binding */ bumpOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62879);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35744);



const NO_API = { bySeries: new Map(), gaps: [] };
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


/***/ })

};
;