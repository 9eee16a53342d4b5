"use strict";
exports.id = 628;
exports.ids = [628];
exports.modules = {

/***/ 4249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: function() { return /* binding */ isReleaseBranch; },
/* harmony export */   h$: function() { return /* binding */ isInRange; },
/* harmony export */   sD: function() { return /* binding */ isMaintenanceBranch; },
/* harmony export */   ts: function() { return /* binding */ channelOf; },
/* harmony export */   vh: function() { return /* binding */ releasesAnything; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);


const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//;
const isMaintenanceBranch = (name) => _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_BRANCH */ .YX.test(name) || SERIES_BRANCH.test(name);
const settingsOf = (branches) => branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry));
function isReleaseBranch(branch, primaryBranch, { branches }) {
    if (branch === null || branches === null)
        return branch === primaryBranch;
    return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settingsOf(branches).map(({ name }) => name))(branch);
}
function releasesAnything(branch, primaryBranch, release) {
    const all = [release, ...(release.packages === 'auto' ? [] : release.packages)];
    return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }));
}
function settingFor(branch, { branches }) {
    const settings = settingsOf(branches ?? []);
    return (settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([name])(branch)));
}
function rangeInName(branch) {
    const end = branch.split(/[/_-]/).at(-1) ?? '';
    return _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_RANGE */ .jn.test(end) ? end : undefined;
}
function asPrerelease(branch) {
    const name = branch.replace(/[^\dA-Za-z.]/g, '-');
    return (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isSemVer */ .R6)(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '');
}
function channelOf(config, target) {
    const { branch = null, primaryBranch = '' } = target ?? {};
    if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
        return { prerelease: config.prerelease, range: null };
    const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {};
    return {
        prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
        range: range?.replace(/^v/, '') ?? null,
    };
}
const isInRange = (version, range) => version.startsWith(range.slice(0, range.indexOf('x')));


/***/ }),

/***/ 51151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 52744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 51527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ connectedGroups; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

function connectedGroups(items, linksOf) {
    const parents = new Map();
    const rootOf = (item) => {
        let root = item;
        for (let next = parents.get(root); next; next = parents.get(root))
            root = next;
        if (root !== item)
            parents.set(item, root);
        return root;
    };
    for (const item of items)
        for (const other of linksOf(item))
            if (other && rootOf(item) !== rootOf(other))
                parents.set(rootOf(item), rootOf(other));
    return [...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, rootOf).values()];
}


/***/ })

};
;