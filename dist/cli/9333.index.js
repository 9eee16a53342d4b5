"use strict";
exports.id = 9333;
exports.ids = [9333,6044];
exports.modules = {

/***/ 4486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ addShape)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9739);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6382);


const FILES_READ = 100;
const LINES_READ = 8;
const PROSE_LINE = /^\s*(?:\/[/*]|\*|#\s|>>>|(?:[A-Za-z`][\w`',.-]* ){4}[^=;{(]*$)/;
function sample(items, most) {
    const step = Math.ceil(items.length / most);
    return step <= 1 ? items : items.filter((_, at) => at % step === 0);
}
function proseShare(files) {
    const lines = [];
    for (const { hunks } of sample(files, 2))
        for (const { added, removed } of sample(hunks, 2))
            lines.push(...sample(added.length > 0 ? added : removed, LINES_READ / 2));
    return lines.filter(line => PROSE_LINE.test(line.slice(0, 120))).length / (lines.length + 1);
}
function addCode(features, files, share) {
    const added = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files, file => file.added);
    const deleted = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files, file => file.deleted);
    const set = (name, value) => {
        if (value)
            features.set(name, Number(value) * Math.sqrt(share));
    };
    set('code:any', true);
    set('code:added', Math.log1p(added) / 3);
    set('code:deleted', Math.log1p(deleted) / 3);
    set('code:growth', (added - deleted) / (added + deleted + 2));
    set('code:files', Math.log(files.length) / 2);
    set('code:only-adds', deleted === 0);
    set('code:only-deletes', added === 0);
    set('code:shrinks', added < deleted);
    set('code:even', added === deleted);
    set('code:prose', 2 * proseShare(files));
    for (const { status } of files)
        set(`file:${status}`, status !== 'modified');
}
function addShape(features, change) {
    const weights = new Map();
    const code = [];
    let total = 0;
    for (const file of sample(change.files, FILES_READ)) {
        const role = (0,_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .k)(file);
        if (role === 'generated')
            continue;
        const weight = file.kind === 'lockfile' ? 1 : Math.sqrt(1 + file.added + file.deleted);
        weights.set(role, (weights.get(role) ?? 0) + weight);
        total += weight;
        if (role === 'source')
            code.push(file);
    }
    for (const [role, weight] of weights)
        features.set(`share:${role}`, weight / total).set(`${weights.size === 1 ? 'only' : 'has'}:${role}`, 1);
    if (code.length > 0)
        addCode(features, code, (weights.get('source') ?? 0) / total);
    return features;
}


/***/ }),

/***/ 7034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ guessTypes)
/* harmony export */ });
/* unused harmony export WEIGHT_UNIT */
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9739);

const WEIGHT_UNIT = 100;
const rowsOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((weights) => new Map(Object.entries(weights)));
function guessTypes({ types, bias, weights }, features) {
    const rows = rowsOf(weights);
    const scores = bias.map(score => score / WEIGHT_UNIT);
    for (const [name, value] of features) {
        const row = rows.get(name);
        if (row)
            for (let at = 0; at < row.length; at++)
                scores[at] = (scores[at] ?? 0) + ((row[at] ?? 0) * value) / WEIGHT_UNIT;
    }
    const odds = scores.map(Math.exp);
    const total = odds.reduce((a, b) => a + b);
    return types
        .map((type, at) => ({ type, chance: (odds[at] ?? 0) / total }))
        .sort((a, b) => b.chance - a.chance);
}


/***/ }),

/***/ 6382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ roleOf),
/* harmony export */   u: () => (/* binding */ isReformatted)
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5483);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5826);


const CI_LIKE = /(?:^|[/._-])(?:ci|cicd|pipelines?|vsts|pre-commit|dependabot|renovate|actionlint)[/._-]/i;
const TEST_LIKE = /(?:^|[/._-])(?:tests?|testing|bench(?:es|marks?)?|jest|vitest|playwright|karma|playground)[/._-]/;
const TOOLING = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(/^(?:[^/]+\/){0,2}(?:scripts?|tools|build|buildSrc|hack)\/(?!.*\bsrc\/)/, /(?:^|\/)(?:Makefile|gulpfile|Gruntfile|BUILD)\./, /^(?!.*\b(?:src|lib)\/)(?:.*\/)?build\./, /\.(?:nix|gni?|gypi?|sh|bat|ps1)$/));
const MOST_COMMENT_LINES = 400;
const PLAINLY_CODE = /^[^#*/>]*(?:[;{}(]$|(?:\(\)| = )[^#*/]{0,200}$)/;
function onlyComments(file) {
    if (file.added + file.deleted > MOST_COMMENT_LINES)
        return false;
    const [hunk] = file.hunks;
    const isNewCode = (line) => PLAINLY_CODE.test(line) && !hunk?.removed.some(old => old.startsWith(line));
    return hunk?.added.slice(0, 4).some(isNewCode) !== true && (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommentsOnly */ .tS)(file);
}
function isReformatted(file) {
    const hasWords = (lines) => lines.some(line => /\w/.test(line));
    return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .isFormatOnly */ .AZ)(file) && file.hunks.every(({ added, removed }) => hasWords(added) === hasWords(removed));
}
function roleOf(file) {
    const { kind, path } = file;
    if (kind === 'lockfile')
        return 'build';
    if ((kind === 'source' || kind === 'test') && onlyComments(file))
        return 'comments';
    if (kind !== 'source' && kind !== 'config')
        return kind;
    if (kind === 'config' && CI_LIKE.test(path))
        return 'ci';
    if (TEST_LIKE.test(path))
        return 'testing';
    return TOOLING.test(path) ? 'tooling' : kind;
}


/***/ }),

/***/ 5547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ allowedScope),
/* harmony export */   Eg: () => (/* binding */ detectScope),
/* harmony export */   Nd: () => (/* binding */ configuredScope),
/* harmony export */   YJ: () => (/* binding */ placeNames),
/* harmony export */   bw: () => (/* binding */ SCOPE_SHARE),
/* harmony export */   cp: () => (/* binding */ leadingFiles)
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8062);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9739);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2745);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4606);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5826);





const SCOPE_SHARE = 0.75;
const PRECEDENCE = [
    ['source'],
    ['build', 'config', 'ci'],
    ['test', 'docs', 'asset'],
];
const LAYOUT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regexWith */ .Et)('i') `^(?:\..*|__.*__|${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)(`
  src sources? libs? apps? packages pkg internal cmd crates modules features components main node java kotlin
  scala resources include tests? specs? e2e unit integration fixtures? docs? documentation workflows actions`)})$`;
const JVM_FILE = /\.(?:java|kt|scala|groovy)$/;
const USABLE = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,29}$/u;
function leadingFiles({ files }) {
    for (const kinds of PRECEDENCE) {
        const some = files.filter(({ kind }) => kinds.includes(kind));
        if (some.length > 0)
            return some;
    }
    return files;
}
function commonPlace(files, placeOf) {
    const counts = new Map();
    for (const { path } of files) {
        const place = placeOf(path);
        const count = (counts.get(place) ?? 0) + 1;
        if (count >= SCOPE_SHARE * files.length)
            return place;
        counts.set(place, count);
    }
    return undefined;
}
const scopeMatchers = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((scopes) => [...scopes]
    .flatMap(([name, globs]) => globs
    .filter(glob => !(0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX)(glob))
    .map(glob => ({
    name,
    depth: (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .fixedStart */ .Do)(glob).length,
    matches: (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([glob, ...globs.filter(_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX)]),
})))
    .sort((a, b) => b.depth - a.depth));
function configuredScope(files, { scopes }) {
    const matchers = scopeMatchers(scopes);
    if (matchers.length === 0)
        return null;
    return commonPlace(files, path => matchers.find(({ matches }) => matches(path))?.name) ?? null;
}
function namingFolder(path) {
    const folders = path.split('/').slice(0, -1);
    const named = (folder) => !LAYOUT.test(folder);
    return JVM_FILE.test(path) ? folders.findLast(named) : folders.find(named);
}
function placeNames(files, project) {
    const owner = project && commonPlace(files, path => (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project));
    const member = owner?.path === '' ? undefined : owner;
    const start = member ? member.path.length + 1 : 0;
    const folder = commonPlace(files, path => member && !path.startsWith(`${member.path}/`) ? undefined : namingFolder(path.slice(start)));
    const names = member ? [(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(member.path), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(member.name), folder] : [folder];
    return names.filter((name) => name !== undefined && USABLE.test(name));
}
function allowedScope(name, { scopes }) {
    if (scopes.size === 0 || scopes.has(name))
        return name;
    const wanted = name.toLowerCase();
    return [...scopes.keys()].find(scope => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(scope).toLowerCase() === wanted) ?? null;
}
function detectScope(change, project, config) {
    const files = leadingFiles(change);
    return (configuredScope(files, config) ??
        placeNames(files, project)
            .map(name => allowedScope(name, config))
            .find(name => name !== null) ??
        null);
}


/***/ }),

/***/ 943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i2: () => (/* binding */ confidenceOf),
  SO: () => (/* binding */ rankTypes),
  WM: () => (/* binding */ withHeuristics)
});

// UNUSED EXPORTS: featuresOf

// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var model = __webpack_require__(7034);
// EXTERNAL MODULE: ./src/analysis/detect/diff-features.ts
var diff_features = __webpack_require__(4486);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/analysis/detect/roles.ts
var roles = __webpack_require__(6382);
// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __webpack_require__(6044);
;// CONCATENATED MODULE: ./src/analysis/detect/subject-features.ts

const SUBJECT_READ = 200;
const WORD = /[a-z][\w']*/g;
const WORD_CLASSES = {
    adding: 'add create introduce implement new provide expose offer register export include extend',
    enabling: 'support allow enable ability able let option optional feature accept configurable custom customize',
    fixing: 'fix fixup hotfix bugfix correct correctly repair patch resolve solve workaround hack proper properly',
    guarding: 'prevent avoid ensure guard handle protect respect preserve restore keep honor honour sure',
    fault: 'bug wrong incorrect incorrectly broken invalid crash issue problem fail failure regression mistake bad unexpected npe leak race deadlock overflow hang loop infinite corrupt stale flicker',
    absence: 'null nil undefined empty missing none pointer nan',
    condition: 'when if only before after unless while until instead case',
    negation: "not don't dont never no doesn't can't cannot isn't won't without should",
    removing: 'remove delete drop eliminate rid strip prune cancel',
    needless: 'unused unnecessary unneeded redundant dead obsolete duplicate useless deprecated legacy outdated old',
    restructuring: 'refactor simplify extract move rename inline reorganize reorganise restructure rework rewrite split merge consolidate unify dedup dedupe deduplicate reuse cleanup clean tidy reorder rearrange migrate convert decouple encapsulate',
    swapping: 'replace use switch prefer swap',
    altering: 'change modify update adjust set tweak increase reduce decrease',
    improving: 'improve better enhance optimize optimise improvement',
    structure: 'import variable modifier final static private public protected constant annotation declaration statement helper util code field name naming lambda',
    callable: 'method function constructor class interface api getter setter endpoint command',
    logging: 'log logger logging print debug warn warning message output trace',
    checking: 'check validate validation verify condition',
    testing: 'test spec e2e coverage assert assertion mock fixture snapshot flaky flake jest vitest cypress playwright junit pytest benchmark unit',
    documenting: 'doc docs document documentation readme javadoc jsdoc docstring comment guide tutorial changelog license licence copyright example explain describe clarify mention note link typo spelling grammar wording',
    building: 'build compile bundle makefile cmake gradle maven pom webpack rollup bazel docker dockerfile dist publish package toolchain script',
    depending: 'bump upgrade downgrade dependency dep deps version lockfile pin',
    integrating: 'ci cicd workflow pipeline job runner travis circleci jenkins appveyor gitlab github action matrix deploy deployment codecov nightly',
};
let classes;
function classOfStem(stemmed) {
    classes ??= new Map(Object.entries(WORD_CLASSES).flatMap(([name, words]) => words.split(' ').map(word => [(0,util_words/* stem */.WS)(word), name])));
    return classes.get(stemmed);
}
function addWording(features, subject) {
    const words = subject.slice(0, SUBJECT_READ).toLowerCase().match(WORD) ?? [];
    words.forEach((word, at) => {
        const stemmed = (0,util_words/* stem */.WS)(word);
        const group = classOfStem(stemmed);
        features.set(`word:${stemmed}`, 1);
        if (group)
            features.set(`says:${group}`, 1);
        if (at === 0)
            features.set(`verb:${stemmed}`, 1).set(`opens:${group ?? 'other'}`, 1);
    });
    return features;
}

;// CONCATENATED MODULE: ./src/analysis/detect/heuristics.ts



const REVERT = /^(?:revert(?:s|ed)?|reapply) ["'`]/i;
const REVERT_VERB = /^revert(?:s|ed)? /i;
const REVERT_LINE = /^This reverts (?:commit )?[0-9a-f]{7}/;
const ATTACK = (0,regex/* anyOf */.EB)(/security (?:hole|flaw|issue|fix)|(?:sql|command|shell|code|header|html) injection/, /(?:path|directory) traversal|prototype pollution|open redirect|timing attack|redos/);
const SECURITY = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/CVE-\d{4}-\d|GHSA-\w{4}-|CWE-\d|vulnerabilit/, (0,regex/* regex */.yG) `${ATTACK}\b`, /(?:fix|prevent|block|stop|close|mitigate|against)\b.{0,40}\b(?:xss|csrf|ssrf|xxe)\b/)}`;
const COST = /memory|allocations?|latency|overhead|(?:start-?up|load|render) time|bundle size/;
const PERFORMANCE = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/speeds? ?up|faster|memoi[sz]e/, /(?:improves?|improved|better|boost|optimi[sz]e|for)(?: \S+){0,3} perf(?:ormance)?/, (0,regex/* regex */.yG) `(?:reduce|cut|lower|halve)(?: \S+){0,2} ${COST}`)}\b`;
const FORMATTING = (0,regex/* regexWith */.Et)('i') `\b(?:code style|${(0,regex/* anyWord */.Ro)(`
  re-?format format(?:ting)? prettier gofmt rustfmt fmt white-?space (?:re-?)?indent(?:ation)? semicolons? lint`)})\b`;
const ONLY_FORMATTING = (0,regex/* regexWith */.Et)('i') `^${(0,regex/* anyOf */.EB)(/(?:reformat|reindent)\b/, /(?:run|apply|format with) (?:prettier|gofmt|rustfmt|black|the formatter)\b/, /(?:fix|remove) (?:the )?(?:code style|indentation|trailing white-?space)$/)}`;
const HOUSEKEEPING_FILE = (0,regex/* anyWord */.Ro)(String.raw `
  .(?:git|prettier|eslint|docker)ignore .gitattributes .gitkeep .editorconfig .mailmap .git-blame-ignore-revs
  CODEOWNERS FUNDING.yml .(?:prettier|eslint|stylelint)rc[^/]* (?:eslint|prettier).config.\w+`);
const HOUSEKEEPING = (0,regex/* regex */.yG) `(?:^|\/)${HOUSEKEEPING_FILE}$|^\.(?:vscode|idea)\/`;
const CODE_TYPES = new Set(['feat', 'fix', 'refactor']);
const FORMATTED_FILES_READ = 20;
const [SURE, LIKELY] = [0.95, 0.7];
const isHousekeeping = ({ path, kind }) => kind === 'generated' || HOUSEKEEPING.test(path);
function styleGuess(subject, change) {
    if (!change)
        return ONLY_FORMATTING.test(subject) ? { type: 'style', chance: LIKELY } : null;
    if (subject !== '' && !FORMATTING.test(subject))
        return null;
    const files = change.files.filter(file => !isHousekeeping(file)).slice(0, FORMATTED_FILES_READ);
    if (files.length > 0 && files.every(roles/* isReformatted */.u))
        return { type: 'style', chance: subject ? SURE : LIKELY };
    return ONLY_FORMATTING.test(subject) ? { type: 'style', chance: LIKELY } : null;
}
function typeByHeuristic(wording, change, fitted) {
    const subject = wording.subject.slice(0, SUBJECT_READ);
    if (REVERT.test(subject) || REVERT_LINE.test(wording.lines[1]?.text ?? ''))
        return { type: 'revert', chance: SURE };
    if (REVERT_VERB.test(subject))
        return { type: 'revert', chance: LIKELY };
    if (change && change.files.length > 0 && change.files.every(isHousekeeping))
        return { type: 'chore', chance: LIKELY };
    const style = styleGuess(subject, change);
    if (style)
        return style;
    if (!CODE_TYPES.has(fitted))
        return null;
    if (SECURITY.test(subject))
        return { type: 'security', chance: LIKELY };
    return PERFORMANCE.test(subject) ? { type: 'perf', chance: LIKELY } : null;
}

;// CONCATENATED MODULE: ./src/analysis/detect/type.ts




const HIGH = 0.85;
const MEDIUM = 0.6;
const SUREST_WORDING = 0.8;
function confidenceOf(chance) {
    return chance >= HIGH ? 'high' : chance >= MEDIUM ? 'medium' : 'low';
}
function featuresOf(subject, change) {
    const features = addWording(new Map(), subject);
    return change ? (0,diff_features/* addShape */.r)(features, change) : features;
}
function withHeuristics(guesses, wording, change) {
    const found = typeByHeuristic(wording, change, guesses[0]?.type ?? '');
    if (!found)
        return guesses;
    return [found, ...guesses.map(({ type, chance }) => ({ type, chance: chance * (1 - found.chance) }))];
}
function rankTypes(models, wording, given) {
    const change = given?.files.length ? given : null;
    const features = featuresOf(wording.subject, change);
    const guesses = change
        ? (0,model/* guessTypes */.P)(models.both, features)
        : (0,model/* guessTypes */.P)(models.wording, features).map(({ type, chance }) => ({
            type,
            chance: Math.min(chance, SUREST_WORDING),
        }));
    return withHeuristics(guesses, wording, change);
}


/***/ }),

/***/ 2745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';


/***/ }),

/***/ 6044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ splitCamelCase),
/* harmony export */   WS: () => (/* binding */ stem),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const splitCamelCase = (text) => text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, ' ');
function singular(word) {
    return word.endsWith('s') ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=[^su])s$/, '') : word;
}
function stem(word) {
    if (word.length < 4)
        return word === 'use' ? 'us' : word;
    return singular(word)
        .replace(/(?<=..)i(?:ed|ly)$/, 'y')
        .replace(/(?<=....)ly$/, '')
        .replace(/(?<=[aeiouy].*)(?:ing|(?<!e)ed|e)$/, '')
        .replace(/(?<=..)([^aeiou])\1$/, '$1');
}


/***/ }),

/***/ 4606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9739);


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