"use strict";
exports.id = 2248;
exports.ids = [2248];
exports.modules = {

/***/ 53143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b6: function() { return /* binding */ removedOptions; },
/* harmony export */   c6: function() { return /* binding */ isActionManifest; },
/* harmony export */   wQ: function() { return /* binding */ inputOn; },
/* harmony export */   wi: function() { return /* binding */ flagOn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26463);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24964);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _diff_logic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38578);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60073);







const MAY_DEFINE_FLAG = /ption\(|--[a-z]|[fF]lags?[.(]|long\b|type: ["']/;
const SHORT_FLAG = /(?:["']-\w["'],\s{1,40})?["'`](?:-\w[, |]{1,3})?/;
const GO_FLAG_SET = /\bflags?|Flags\(\)/;
const FLAG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:[oO]ption|add_argument|\.on)\(\s{0,40}${SHORT_FLAG}--([a-z][\w-]*)`, /\.option\(\s{0,40}["']([a-z][\w-]+)["'], \{/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `${GO_FLAG_SET}\.(?:String|Bool|U?[iI]nt|Float|Duration)\w*\((?:&[\w.]+, )?"([\w-]+)", `, /(?:\bcase |(?:argv|args)\.includes\(|\barg ===? )["']--([a-z][\w-]*)["']/, /(?:\.long\(|\blong = )"([\w-]+)"/), 'g');
const BARE_FLAG = /^[ \t]+(?:["']-\w["'], )?["'](?:-\w, )?--([a-z][\w-]*)(?: [<[][\w.]+[>\]])?["'][,)]$/gm;
const FLAG_ENTRY = /^\s{1,12}["']?([a-z][\w-]*)["']?: \{\s{1,20}type: ["'](?:boolean|string|number)/gm;
const TAKES_ENTRIES = /\b(?:parseArgs|meow)\(/;
const BUILDS_PARSER = /parser|parse_arg|^program\b/i;
function namesMatched(code, patterns) {
    return patterns.flatMap(pattern => pattern ? Array.from(code.matchAll(pattern), match => match.slice(1).join('')) : []);
}
function flagOn(line) {
    const [name] = MAY_DEFINE_FLAG.test(line) ? namesMatched(line, [FLAG, BARE_FLAG]) : [];
    return name && `--${name}`;
}
const mayHaveFlags = ({ removed }) => removed.some(line => MAY_DEFINE_FLAG.test(line));
function flagsIn(path, { heading, removed }) {
    const code = (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, removed).join('\n');
    const patterns = [FLAG, BUILDS_PARSER.test(heading) && BARE_FLAG, TAKES_ENTRIES.test(heading) && FLAG_ENTRY];
    return namesMatched(code, patterns);
}
const simplified = (flag) => flag
    .replace(/^(?:--)?(?:no-)?/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
const writtenWords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => {
    const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added'));
    return new Set(lines
        .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
        .map(simplified));
});
function isInCommand(path, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project);
    return owner ? !(0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path);
}
function removedFlags(file, project, change) {
    if (/\.[cm]?[jt]sx?$/.test(file.path) && !isInCommand(file.path, project))
        return [];
    return file.hunks.filter(mayHaveFlags).flatMap(hunk => flagsIn(file.path, hunk)
        .filter(name => !writtenWords(change).has(simplified(name)))
        .map(name => ({
        what: 'the option',
        name: `--${name}`,
        file: file.path,
        line: Math.max(1, hunk.start),
    })));
}
const ATTRIBUTE = /^(?:description|default|required|deprecationMessage|value)$/;
function keysUnder(section, { text, within }) {
    const [, indent = '', key] = /^( {1,4})["']?([\w-]+)["']?:(?: \{.*)?$/.exec(text) ?? [];
    return key && within.startsWith(`${section}:`) && (indent.length < 3 || !ATTRIBUTE.test(key)) ? [key] : [];
}
const isActionManifest = ({ path }) => /(?:^|\/)action\.ya?ml$/.test(path);
const inputOn = (line) => keysUnder('inputs', line)[0];
function removedFromAction(file) {
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added');
    return ['input', 'output'].flatMap(noun => {
        const keysIn = (line) => keysUnder(`${noun}s`, line);
        const moved = added.some(({ text }) => /^\w+:$/.test(text));
        const kept = new Set(added
            .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
            .map(key => key.toLowerCase()));
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()));
    });
}
const keyOf = (line) => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? '';
const ENTRY_KEY = /main|module|types|bin|import|require|default|node|browser/;
const COMMAND_FILE = /(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)/;
const COMMAND = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^\s*"(?!${ENTRY_KEY}")[\w-]+": ?"${COMMAND_FILE}"`;
function removedCommands(file, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(file.path, project);
    if (!owner || (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) || file.path !== (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(owner.path, 'package.json'))
        return [];
    const { bin } = owner.manifest;
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added').map(({ text }) => keyOf(text));
    return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, 'the command', ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []), name => added.includes(name) || !(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(bin) || name in bin);
}
function removedOptions(change, project) {
    if (change.files.some(({ cut }) => cut))
        return [];
    const found = change.files.flatMap(file => {
        if (file.deleted === 0)
            return [];
        if (file.path.endsWith('package.json'))
            return removedCommands(file, project);
        if (!(0,_diff_logic_js__WEBPACK_IMPORTED_MODULE_3__/* .isProduct */ .gD)(file))
            return [];
        const isAction = isActionManifest(file) && file.status !== 'deleted';
        return isAction ? removedFromAction(file) : removedFlags(file, project, change);
    });
    return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()];
}


/***/ }),

/***/ 60073:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: function() { return /* binding */ isPrivate; },
/* harmony export */   k3: function() { return /* binding */ removals; },
/* harmony export */   zo: function() { return /* binding */ codeLines; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);

const LONGEST_LINE = 2000;
function codeLines({ path, hunks }, side) {
    return hunks.flatMap(hunk => {
        let within = hunk.heading;
        return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, hunk[side]).map((whole, at) => {
            const text = whole.slice(0, LONGEST_LINE);
            if (/^[A-Za-z_$]/.test(text))
                within = text;
            return { text, within, line: Math.max(1, hunk.start + (side === 'added' ? at : 0)) };
        });
    });
}
function removals(file, what, namesIn, stays) {
    return codeLines(file, 'removed').flatMap(line => namesIn(line)
        .filter(name => !stays(name))
        .map(name => ({ what, name, file: file.path, line: line.line })));
}
const isPrivate = ({ manifest }) => manifest.private === true || manifest.private === 'true';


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

/***/ 44077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BreakFinder: function() { return /* binding */ BreakFinder; },
  languagesOf: function() { return /* binding */ languagesOf; },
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
    constructor(repository, config, known) {
        this.repository = repository;
        this.config = config;
        this.known = known;
        this.findRuns = () => new Map();
        this.compareRun = (0,values/* memoize */.Bj)(async ({ from, to }) => {
            const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)]);
            const { libraries, gaps } = await this.trees.comparer.compare(before, after);
            return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) };
        });
        this.trees = new trees/* ApiTrees */.S(repository);
    }
    expect(commits, tags) {
        this.findRuns = () => runsOf(commits, new Set(tags.values()));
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
    async isInSoundRun(found, commit) {
        for (const run of (this.runs ??= this.findRuns()).get(commit ?? '') ?? []) {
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

/***/ 26463:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ packageOf; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


const byFolder = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ packages }) => new Map(packages.map(member => [member.path, member])));
function packageOf(path, project) {
    for (let folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)) {
        const found = byFolder(project).get(folder);
        if (found || folder === '')
            return found;
    }
}


/***/ })

};
;