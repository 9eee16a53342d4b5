"use strict";
exports.id = 9896;
exports.ids = [9896,9213,3999];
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

/***/ 2201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   IJ: () => (/* binding */ parseChoices),
/* harmony export */   rY: () => (/* binding */ STYLES),
/* harmony export */   x1: () => (/* binding */ addWritingFlags)
/* harmony export */ });
/* harmony import */ var _analysis_detect_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5547);
/* harmony import */ var _config_overrides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5750);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4674);




const STYLES = ['concise', 'standard', 'verbose'];
function collect(value, earlier = []) {
    return [...earlier, value];
}
function addWritingFlags(command) {
    return command
        .option('-i, --interactive', 'ask for the message step by step')
        .option('--style <style>', `how much a draft says: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listing */ .RR)(STYLES, { last: 'or' })}`)
        .option('--co-author <person>', 'credit "Name <address>"; repeats', collect)
        .option('--trailer <line>', 'add "Key: value" to the end; repeats', collect)
        .option('-s, --signoff', 'add your Signed-off-by');
}
function parseScope(text, config) {
    const { scopes } = config;
    const scope = text.trim();
    if (/[()]/.test(scope) || (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(scope) !== scope)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} cannot stand in a header. Leave out brackets and line breaks.`);
    if (scopes.size === 0 || scope === '' || scopes.has(scope))
        return scope;
    const known = (part) => {
        const allowed = (0,_analysis_detect_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .allowedScope */ .$H)(part.trim(), config);
        if (allowed !== null)
            return allowed;
        const names = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listing */ .RR)([...scopes.keys()].map(name => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)), { most: 15, last: 'or' });
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(part)} is not an allowed scope. Use ${names}.`);
    };
    return scope.split(',').map(known).join(',');
}
function parseChoices({ type, scope, tier, why, style }, config) {
    return {
        type: type === undefined ? undefined : (0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--type', type, config.allowedTypes),
        scope: scope === undefined ? undefined : parseScope(scope, config),
        tier: tier === undefined ? undefined : Number((0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--tier', tier, ['1', '2', '3'])),
        style: style === undefined ? undefined : (0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('--style', style, STYLES),
        why,
    };
}


/***/ }),

/***/ 9863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   MR: () => (/* binding */ readHint),
/* harmony export */   P4: () => (/* binding */ hintedSubject)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9883);
/* harmony import */ var _message_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2632);
/* harmony import */ var _message_verbs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8410);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4674);
/* harmony import */ var _analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1459);






const VERB_OF_TYPE = new Map([
    ['feat', 'add'],
    ['fix', 'correct'],
    ['docs', 'document'],
    ['test', 'cover'],
]);
const LONGEST_TOPIC = 3;
function asSentence(text) {
    const sentence = /^\p{Ll}+[ ,]/u.test(text) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .capitalise */ .sK)(text) : text;
    return /[\p{L}\p{N}`]$/u.test(sentence) && !/:\/\/\S{0,300}$/.test(sentence.slice(-310))
        ? `${sentence}.`
        : sentence;
}
function readHint(given, config) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(given.trim());
    const type = message.type === null ? undefined : (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .intendedType */ .mR)(message.type, config);
    const [said = '', ...reason] = (type ? message.subject : message.header).split(/,? because (?!of )/);
    const subject = (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .inImperative */ .A1)((0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .endsWithFullStop */ .WR)(said) ? said.slice(0, -1) : said);
    if (subject === '')
        return null;
    const body = message.lines
        .map(({ text }) => text)
        .join('\n')
        .trim();
    return {
        type,
        scope: (type && message.scope) ?? undefined,
        marked: type !== undefined && message.marked,
        subject: (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(subject.split(' ', 1).join().toLowerCase()) ? (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerStart */ .Gb)(subject) : subject,
        paragraphs: [asSentence(reason.join(' because ')), body].filter(text => text !== ''),
    };
}
function hintedSubject({ subject }, type, { files }) {
    const words = subject.toLowerCase().split(' ');
    const [topic] = (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(words[0] ?? '');
    const isTopic = words.length <= LONGEST_TOPIC &&
        !words.some((word, at) => (at === 0 || word.endsWith('s')) && (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(word)) &&
        files.some(({ path }) => topic !== undefined && (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(path).includes(topic));
    return isTopic ? `${VERB_OF_TYPE.get(type) ?? 'update'} ${subject}` : subject;
}


/***/ }),

/***/ 3999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "in": () => (/* binding */ emptyTree),
  f4: () => (/* binding */ readChangeBetween),
  dV: () => (/* binding */ readStagedChange),
  Kc: () => (/* binding */ readWorkTreeChange),
  streamChanges: () => (/* binding */ streamChanges),
  streamPaths: () => (/* binding */ streamPaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(964);
// EXTERNAL MODULE: ./src/model/modes.ts
var modes = __webpack_require__(5830);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(4229);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
;// CONCATENATED MODULE: ./src/git/patch.ts



const STATUSES = { A: 'added', D: 'deleted', R: 'renamed' };
const code = (character) => character.charCodeAt(0);
const PLUS = code('+');
const MINUS = code('-');
const AT = code('@');
const COLON = code(':');
const BACKSLASH = code('\\');
const RETURN = code('\r');
const ZERO = code('0');
const NO_LINES = [];
const COMMIT_ID = /[0-9a-f]{40,64}\0/y;
const LINE_COST = 16;
const QUOTED_BY_GIT = /["\\\u0000-\u001f\u007f]/;
function isHeadingOf(line, { path, oldPath }) {
    if (line === `diff --git a/${oldPath ?? path} b/${path}` || line === `diff --combined ${path}`)
        return true;
    return line.includes('"') && QUOTED_BY_GIT.test(path + (oldPath ?? ''));
}
class DiffParser {
    kindOf;
    decoder = new external_node_string_decoder_.StringDecoder();
    known = new Map();
    text = '';
    done = [];
    current = null;
    inPatch = false;
    room = 0;
    sections = [];
    sectionLine = '';
    file;
    hunk;
    columns = 1;
    lineNumber = 0;
    constructor(kindOf) {
        this.kindOf = kindOf;
    }
    push(chunk) {
        const more = this.decoder.write(chunk);
        this.text += more;
        if (more.includes('\n') || more.includes('\0'))
            this.consume();
        return this.done.splice(0);
    }
    end() {
        if (this.current)
            this.done.push(this.current);
        return this.done.splice(0);
    }
    consume() {
        const { text } = this;
        let at = 0;
        for (let next = 0; next >= 0 && at < text.length;) {
            next = this.inPatch ? this.patchLine(text, at) : this.record(text, at);
            if (next >= 0)
                at = next;
        }
        this.text = text.slice(at);
    }
    begin(hash) {
        if (this.current)
            this.done.push(this.current);
        this.inPatch = false;
        this.room = limits/* LIMITS */.b1.diffCharacters;
        this.sectionLine = '';
        this.file = this.hunk = undefined;
        return (this.current = { hash, files: [] });
    }
    record(text, at) {
        const end = text.indexOf('\0', at);
        if (end < 0)
            return -1;
        if (end === at) {
            this.inPatch = true;
            this.sections = this.current?.files.toReversed() ?? [];
            return end + 1;
        }
        if (text.charCodeAt(at) !== COLON) {
            this.begin((0,util_text/* detach */.Yo)(text.slice(at, end)));
            return end + 1;
        }
        const fields = text.slice(at, end).split(' ');
        const sides = (fields.length - 1) / 2;
        const letters = fields.at(-1) ?? '';
        const letter = sides === 2 ? letters.charAt(0) : /^(?:A+|D+)$/.test(letters) ? letters.charAt(0) : 'M';
        const firstEnd = text.indexOf('\0', end + 1);
        const lastEnd = letter === 'R' && firstEnd >= 0 ? text.indexOf('\0', firstEnd + 1) : firstEnd;
        if (lastEnd < 0)
            return -1;
        if (letter === 'U')
            return lastEnd + 1;
        const { path, kind } = this.describe(text.slice(letter === 'R' ? firstEnd + 1 : end + 1, lastEnd));
        const { files } = this.current ?? this.begin(null);
        files.push({
            path,
            oldPath: letter === 'R' ? this.describe(text.slice(end + 1, firstEnd)).path : null,
            status: STATUSES[letter] ?? 'modified',
            kind,
            mode: fields[sides - 1] ?? '',
            oldMode: fields[0]?.slice(-6) ?? '',
            blob: fields.at(-2) ?? '',
            oldBlob: fields[sides] ?? '',
            binary: false,
            added: 0,
            deleted: 0,
            hunks: [],
            cut: false,
            bytes: null,
            oldBytes: null,
        });
        return lastEnd + 1;
    }
    describe(slice) {
        let known = this.known.get(slice);
        if (!known) {
            const path = (0,util_text/* detach */.Yo)(slice);
            this.known.set(path, (known = { path, kind: this.kindOf(path) }));
        }
        return known;
    }
    patchLine(text, at) {
        const first = text.charCodeAt(at);
        if (first !== PLUS && first !== MINUS && first !== AT) {
            COMMIT_ID.lastIndex = at;
            if (COMMIT_ID.test(text))
                return this.record(text, at);
        }
        const end = text.indexOf('\n', at);
        if (end < 0)
            return -1;
        if (first === AT)
            this.startHunk(text, at, end);
        else if (first !== PLUS && first !== MINUS && text.startsWith('diff --', at))
            this.startSection(text.slice(at, end));
        else if (this.hunk && first !== BACKSLASH)
            this.changedLine(text, at, end);
        else if (this.file && text.startsWith('Binary files ', at))
            this.file.binary = true;
        return end + 1;
    }
    startSection(line) {
        this.hunk = undefined;
        if (line === this.sectionLine)
            return;
        this.sectionLine = line;
        do
            this.file = this.sections.pop();
        while (this.file && !isHeadingOf(line, this.file));
    }
    startHunk(text, at, end) {
        let next = at;
        while (text.charCodeAt(next) === AT)
            next++;
        const marks = next - at;
        while (next < end && text.charCodeAt(next) !== PLUS)
            next++;
        let start = 0;
        for (let digit = 0; digit >= 0 && digit <= 9 && next < end; digit = text.charCodeAt(++next) - ZERO)
            start = start * 10 + digit;
        while (next < end && text.charCodeAt(next) !== AT)
            next++;
        this.columns = Math.max(1, marks - 1);
        this.lineNumber = start;
        this.hunk = {
            heading: text.slice(Math.min(end, next + marks + 1), end),
            start,
            added: NO_LINES,
            removed: NO_LINES,
        };
    }
    changedLine(text, at, end) {
        const { file, hunk, columns } = this;
        if (!file || !hunk)
            return;
        const mark = text.charCodeAt(at);
        if ((mark !== PLUS && mark !== MINUS) || (columns > 1 && text.slice(at, at + columns).includes(' '))) {
            if (!text.slice(at, at + columns).includes('-'))
                this.hunk = { heading: hunk.heading, start: ++this.lineNumber, added: NO_LINES, removed: NO_LINES };
            return;
        }
        if (mark === PLUS) {
            file.added++;
            this.lineNumber++;
        }
        else
            file.deleted++;
        this.room -= end - at + LINE_COST;
        if (this.room < 0) {
            file.cut = true;
            return;
        }
        if (hunk.added.length + hunk.removed.length === 0)
            file.hunks.push(hunk);
        const line = text.slice(at + columns, text.charCodeAt(end - 1) === RETURN ? end - 1 : end);
        const lines = mark === PLUS ? hunk.added : hunk.removed;
        if (lines !== NO_LINES)
            lines.push(line);
        else if (mark === PLUS)
            hunk.added = [line];
        else
            hunk.removed = [line];
    }
}

// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(2233);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(5999);
;// CONCATENATED MODULE: ./src/git/sizes.ts



const ARGS = ['cat-file', '--batch-check=%(objectsize)'];
const MUCH_TEXT = 8 * limits/* KIB */.nH;
function mayBeLarge({ status, binary, cut, hunks }) {
    if (status === 'deleted')
        return false;
    let gained = 0;
    for (const { added } of hunks)
        for (const line of added)
            gained += line.length + 1;
    return binary || cut || gained > MUCH_TEXT;
}
class SizeReader {
    repository;
    running;
    constructor(repository) {
        this.repository = repository;
    }
    async measure(files) {
        const wanted = files.filter(mayBeLarge);
        if (wanted.length === 0)
            return;
        const sizes = await this.ask(wanted.flatMap(({ blob, oldBlob }) => [blob, oldBlob]).filter(id => !(0,records/* isNullId */.JC)(id)));
        for (const file of wanted) {
            file.bytes = sizes.get(file.blob) ?? null;
            file.oldBytes = sizes.get(file.oldBlob) ?? null;
        }
    }
    close() {
        this.running?.git.stdin.end();
    }
    async ask(ids) {
        if (!this.running) {
            const git = await this.repository.git.start(ARGS);
            this.running = { git, answers: (0,records/* records */.V0)(git.output, records/* NEWLINE */.Xy) };
        }
        const { git, answers } = this.running;
        git.stdin.write((0,records/* asLines */.Ih)(ids));
        const sizes = [];
        while (sizes.length < ids.length) {
            const batch = await answers.next();
            if (batch.done)
                throw (0,git_git/* gitFailure */.tv)(ARGS, await git.ended);
            for (const answer of batch.value)
                sizes.push(Number(answer));
        }
        return new Map(ids.map((id, at) => [id, sizes[at] ?? NaN]).filter(([, size]) => !Number.isNaN(size)));
    }
}

;// CONCATENATED MODULE: ./src/git/diff.ts







const RAW = ['-r', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none'];
const PATCH = ['-p', '-U0', '--no-ext-diff', '--no-textconv', '--no-color'];
const RENAMES = ['-M', `-l${limits/* LIMITS */.b1.renameCandidates}`];
const EACH_COMMIT = ['diff-tree', '--stdin', '--always', '--root'];
function bareGit({ git, gitDir }) {
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(gitDir, 'gitwise-no-index'), GIT_WORK_TREE: undefined };
    return git.with({ cwd: gitDir, options: [`--git-dir=${gitDir}`], env });
}
async function* parse(output, project) {
    const parser = new DiffParser((path) => {
        const kind = (0,kinds/* kindOfPath */.B)(path);
        return kind !== 'lockfile' && project?.isMarkedGenerated(path) ? 'generated' : kind;
    });
    for await (const chunk of output)
        yield parser.push(chunk);
    yield parser.end();
}
async function fetchCompared(repository, args, input = '') {
    if (!repository.fetchBlobs)
        return;
    const ids = new Set();
    const output = bareGit(repository).stream([...args, ...RAW, '--no-renames'], input);
    for await (const batch of (0,records/* records */.V0)(output, records/* NUL */.wh))
        for (const record of batch) {
            if (!/^:+\d{6} /.test(record))
                continue;
            const fields = record.replace(/^:+/, '').split(' ');
            const sides = (fields.length - 1) / 2;
            for (const [side, id] of fields.slice(sides, -1).entries())
                if (fields[side] !== modes/* SUBMODULE */.N && /^[0-9a-f]{40,64}$/.test(id) && !(0,records/* isNullId */.JC)(id))
                    ids.add(id);
        }
    if (ids.size > 0)
        await repository.fetchBlobs([...ids]);
}
const idLines = (commits) => (0,records/* asLines */.Ih)(commits.map(({ hash }) => hash));
async function* streamChanges(repository, commits, project) {
    if (commits.length === 0)
        return;
    await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits));
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const ordinary = commits.filter(({ parents }) => parents.length < 2);
    const half = Math.ceil(ordinary.length / 2);
    const streams = [
        { some: ordinary.slice(0, half), args: RENAMES },
        { some: ordinary.slice(half), args: RENAMES },
        { some: commits.filter(({ parents }) => parents.length > 1), args: ['-c', '--no-renames'] },
    ]
        .filter(({ some }) => some.length > 0)
        .map(({ some, args }) => parse(bareGit(repository).stream([...EACH_COMMIT, ...RAW, ...PATCH, ...args], idLines(some)), project));
    const sizes = new SizeReader(repository);
    try {
        for await (const diffs of (0,records/* interleaved */.eg)(streams))
            for (const { hash, files } of diffs) {
                const commit = byHash.get(hash ?? '');
                if (files.some(mayBeLarge))
                    await sizes.measure(files);
                if (commit)
                    yield [commit, { files }];
            }
    }
    finally {
        sizes.close();
    }
}
async function* streamPaths(repository, commits) {
    if (commits.length === 0)
        return;
    const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)].join(' '));
    const output = bareGit(repository).stream([...EACH_COMMIT, ...RAW, '--no-renames'], (0,records/* asLines */.Ih)(pairs));
    for await (const diffs of parse(output, null))
        for (const { hash, files } of diffs)
            yield [hash ?? '', files.map(({ path }) => path)];
}
async function readOne(repository, git, args, project) {
    const [command = '', ...operands] = args;
    const change = { files: [] };
    const output = git.stream([command, ...RAW, ...PATCH, ...RENAMES, ...operands, '--']);
    for await (const diffs of parse(output, project))
        for (const { files } of diffs)
            change.files = files;
    const sizes = new SizeReader(repository);
    await sizes.measure(change.files).finally(() => {
        sizes.close();
    });
    return change;
}
function emptyTree({ git }) {
    return git.text(['hash-object', '-t', 'tree', '--stdin'], '');
}
async function readChangeBetween(repository, from, to, project) {
    const args = ['diff-tree', from ?? (await emptyTree(repository)), to];
    await fetchCompared(repository, args);
    return readOne(repository, bareGit(repository), args, project);
}
async function readStagedChange(repository, head, project) {
    const staged = ['--cached', '--ita-invisible-in-index', '--diff-filter=u'];
    const args = ['diff-index', ...staged, head ?? (await emptyTree(repository))];
    return readOne(repository, repository.git, args, project);
}
const isChanged = ({ status, binary, added, deleted, mode, oldMode }) => status !== 'modified' || binary || added + deleted > 0 || mode !== oldMode;
async function readWorkTreeChange(repository, head, project) {
    const args = ['diff-index', head ?? (await emptyTree(repository))];
    const { files } = await readOne(repository, repository.git, args, project);
    return { files: files.filter(isChanged) };
}


/***/ }),

/***/ 9218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ decodeAsGit),
/* harmony export */   IN: () => (/* binding */ readLocalSetting),
/* harmony export */   Ot: () => (/* binding */ utf8Names),
/* harmony export */   Xb: () => (/* binding */ writeLocalSetting),
/* harmony export */   r4: () => (/* binding */ readPushRemote),
/* harmony export */   xN: () => (/* binding */ readIdentity)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4136);



function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await (0,_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readGitConfig */ .$X)(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`gitwise cannot read the encoding ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ }),

/***/ 6219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasFolder: () => (/* binding */ hasFolder),
/* harmony export */   readFiles: () => (/* binding */ readFiles),
/* harmony export */   readIndex: () => (/* binding */ readIndex),
/* harmony export */   readObjects: () => (/* binding */ readObjects),
/* harmony export */   readProject: () => (/* binding */ readProject),
/* harmony export */   readTree: () => (/* binding */ readTree)
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2799);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4229);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2233);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_2__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function hasFolder({ git }, commit, folder) {
    return (await git.attempt(['cat-file', '-e', `${commit}:${folder}/`])).status === 0;
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7741).then(__webpack_require__.bind(__webpack_require__, 7741));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes)])));
}


/***/ }),

/***/ 9213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: () => (/* binding */ builtInFamilies),
/* harmony export */   builtInRules: () => (/* binding */ builtInRules),
/* harmony export */   familiesOf: () => (/* binding */ familiesOf),
/* harmony export */   findRule: () => (/* binding */ findRule),
/* harmony export */   rulesOf: () => (/* binding */ rulesOf)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9739);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2147);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1415);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5100);





const TABLES = [_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ON_MESSAGE */ .A, _on_repository_js__WEBPACK_IMPORTED_MODULE_2__.ON_REPOSITORY, { commitlint: _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .commitlintRules */ .A }];
const builtInFamilies = Object.entries(_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .FAMILIES */ .BU).map(([family, title]) => ({
    title,
    rules: TABLES.flatMap(table => table[family] ?? []),
}));
const builtInRules = builtInFamilies.flatMap(({ rules }) => rules);
const byName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(builtInRules, ({ name }) => name);
function findRule(name, { preset, rules }) {
    const both = byName.get(name) ?? [];
    const preferred = preset === 'conventional' ? both.toReversed() : both;
    return preferred.find(rule => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOptions */ .zs)(rule, rules?.get(name)?.options ?? {})) ?? preferred[0];
}
function familiesOf(config) {
    return builtInFamilies.map(({ title, rules }) => ({
        title,
        rules: rules.filter(rule => findRule(rule.name, config) === rule),
    }));
}
function rulesOf(config) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(builtInRules.flatMap(({ name }) => findRule(name, config) ?? []));
}


/***/ }),

/***/ 4790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readHabits)
/* harmony export */ });
/* harmony import */ var _message_generated_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2687);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7385);
/* harmony import */ var _git_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3999);




const COMMITS_READ = 300;
const MOST_PATHS = 100;
async function readHabits(repository, head) {
    const recent = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .listCommits */ .VE)(repository, {
        tips: head ? [head] : [],
        noMerges: true,
        most: COMMITS_READ,
    });
    const changed = new Map();
    for await (const [hash, paths] of (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_3__.streamPaths)(repository, recent))
        changed.set(hash, paths.slice(0, MOST_PATHS));
    return {
        commits: recent.flatMap(({ hash, header }) => {
            const paths = changed.get(hash) ?? [];
            const generated = (0,_message_generated_js__WEBPACK_IMPORTED_MODULE_0__/* .generatedKind */ ._)(header, null);
            const { type, scope } = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(header);
            const isOwnWork = (generated ?? 'release') === 'release' && type !== 'revert';
            return isOwnWork ? [{ header, type, scope, isRelease: generated === 'release', paths }] : [];
        }),
    };
}


/***/ }),

/***/ 1712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qK: () => (/* binding */ draftMessages),
  Yz: () => (/* binding */ isPlainByHabit),
  ZA: () => (/* binding */ suggest)
});

// EXTERNAL MODULE: ./src/analysis/body-score/score.ts + 14 modules
var score = __webpack_require__(556);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/languages/code.ts
var code = __webpack_require__(5483);
// EXTERNAL MODULE: ./src/analysis/detect/roles.ts
var detect_roles = __webpack_require__(6382);
// EXTERNAL MODULE: ./src/languages/registry.ts + 6 modules
var registry = __webpack_require__(6180);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
// EXTERNAL MODULE: ./src/languages/definitions.ts
var definitions = __webpack_require__(3638);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 1 modules
var scan = __webpack_require__(3881);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(2745);
;// CONCATENATED MODULE: ./src/draft/facts/fact.ts



const GENERIC_NAME = /^(?:index|main|mod|lib|__init__|package|readme|utils?|types?|config|tests?|page|route)$/i;
const LAYOUT = /^(?:|src|lib|source|app|tests?|__\w+__|specs?|docs?)$/;
function fileName(path) {
    if (path.startsWith('.github/workflows/'))
        return `the ${(0,util_paths/* stemOf */.Vc)(path)} workflow`;
    const folder = (0,util_paths/* folderOf */.yS)(path)
        .split('/')
        .findLast(name => !LAYOUT.test(name));
    return folder && GENERIC_NAME.test((0,util_paths/* stemOf */.Vc)(path)) ? `${folder}/${(0,util_paths/* nameOf */.Vb)(path)}` : (0,util_paths/* nameOf */.Vb)(path);
}
function safeText(text) {
    return (0,util_text/* printable */.g$)((0,scan/* redact */.E$)(text));
}

;// CONCATENATED MODULE: ./src/draft/facts/lines.ts
const LONGEST_LINE = 300;
const readable = (lines) => lines.filter(line => line.length <= LONGEST_LINE);
function linesOf(hunks, side, longest = LONGEST_LINE) {
    return hunks.flatMap(hunk => hunk[side]).filter(line => line.length <= longest);
}
const bothSides = (read) => [
    read('added'),
    read('removed'),
];
function without(some, others) {
    const known = new Set(others);
    return [...new Set(some)].filter(item => !known.has(item));
}
function difference(namesOn) {
    const [after, before] = bothSides(namesOn);
    return { gained: without(after, before), lost: without(before, after) };
}
const indentOf = (line) => line.search(/\S/);
const MOST_LINES_BACK = 3000;
const CONTINUES = /^\s*(?:[)\]}>]|\{$|\/[/*]|[*#])/;
function parentLines(lines, number, line) {
    const parents = [];
    let depth = indentOf(line);
    for (let at = number - 1; at >= Math.max(0, number - MOST_LINES_BACK) && depth > 0; at--) {
        const above = (lines[at] ?? '').slice(0, LONGEST_LINE);
        const indent = indentOf(above);
        if (indent < 0 || indent >= depth || CONTINUES.test(above))
            continue;
        parents.unshift(above);
        depth = indent;
    }
    return parents;
}

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(2638);
;// CONCATENATED MODULE: ./src/draft/facts/definitions.ts





function namedDefinition(path, line) {
    const definition = (0,definitions/* definitionOn */.H)(path, line);
    return definition?.sort === 'variable' ? undefined : definition;
}
const firstNonBlank = ({ added, removed }) => [...added.slice(0, 20), ...removed.slice(0, 20)].find(line => line.trim() !== '') ?? '';
function enclosing({ path, lines }, hunk) {
    const line = firstNonBlank(hunk);
    const parents = lines ? parentLines(lines, hunk.start, line) : /^\s/.test(line) ? [hunk.heading] : [];
    const own = hunk.removed.length > 0 && hunk.added.length > 0 ? [line] : [];
    const chain = [...parents, ...own].flatMap(parent => namedDefinition(path, parent) ?? []);
    return (chain.find(({ sort, name }) => sort !== 'type' && !/^(?:constructor|__init__)$/.test(name)) ?? chain[0]);
}
const definitionsIn = (path, lines) => (0,code/* withoutComments */.fx)(path, lines).flatMap(line => namedDefinition(path, line) ?? []);
function outerDefinitions(file, side) {
    return file.hunks.flatMap(hunk => {
        const found = definitionsIn(file.path, readable(hunk[side]));
        if (found.some(({ isNested }) => !isNested))
            return found.filter(({ isNested }) => !isNested);
        return found.length > 0 && (enclosing(file, hunk)?.sort ?? 'type') === 'type' ? found : [];
    });
}
function weightOf({ sort, isPublic }) {
    return (sort === 'value' ? 2 : sort === 'type' ? 3.5 : 4.5) + (isPublic ? 2 : 0);
}
function definitionFacts(file, moved) {
    const [after, before] = bothSides(side => outerDefinitions(file, side));
    const notDefinedIn = (side, some) => {
        const names = new Set(definitionsIn(file.path, linesOf(file.hunks, side)).map(({ name }) => name));
        return some.filter(({ name }) => !names.has(name));
    };
    const noun = 'definitions';
    const share = file.status === 'modified' ? 1 : after.filter(({ isPublic }) => isPublic).length > 3 ? 0.7 : 1.1;
    const gained = notDefinedIn('removed', after).flatMap((definition) => {
        const [thing, weight] = [definition.name, weightOf(definition) * share];
        if (moved.has(thing))
            return [{ verb: 'move', thing, detail: `to ${fileName(file.path)}`, noun, weight: weight + 1 }];
        return [{ verb: 'add', thing, noun, weight }];
    });
    const lost = notDefinedIn('added', before)
        .filter(({ name }) => !moved.has(name))
        .map(definition => ({ verb: 'remove', thing: definition.name, noun, weight: weightOf(definition) - 1 }));
    return [...gained, ...lost];
}
function movedDefinitions(files) {
    const changes = files.map(({ path, hunks }) => difference(side => linesOf(hunks, side).flatMap(line => /^\s/.test(line) ? [] : (namedDefinition(path, line)?.name ?? []))));
    const lost = new Set(changes.flatMap(change => change.lost));
    return new Set(changes.flatMap(({ gained }) => gained).filter(name => lost.has(name)));
}
const MEMBER = /^(?: {1,4}|\t)(?:readonly |pub )?([A-Za-z]\w*)\??: /;
const OPTIONS_TYPE = /(?:Options|Opts|Config|Settings|Props|Params)$/;
function optionFacts(file) {
    const { gained, lost } = difference(side => file.hunks.flatMap(hunk => {
        const owner = enclosing(file, hunk);
        const inOptions = owner?.sort === 'type' && OPTIONS_TYPE.test(owner.name);
        return readable(hunk[side]).flatMap(line => (0,options/* flagOn */.wi)(line) ?? (inOptions ? MEMBER.exec(line)?.[1] : undefined) ?? []);
    }));
    const facts = (verb, names) => names.map(name => ({ verb, thing: `the ${name} option`, noun: 'options', weight: 7 }));
    return [...facts('add', gained), ...facts('remove', lost)];
}

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/draft/facts/dependencies.ts



const VERSION = /(?<version>v?\d[\w.+-]{0,60})/;
const NAME = /(?<name>[\w.-]+)/;
const PATH_NAME = /(?<name>[\w./-]+)/;
const NPM_NAME = /(?<name>[\w@./-]+)/;
const REQUIREMENT = (0,regex/* regex */.yG) `^\s*["']?${NAME}(?:\[[\w,-]+\])? ?[=~>]= ?${VERSION}`;
const USES_ACTION = (0,regex/* regex */.yG) `uses: ['"]?${PATH_NAME}@`;
const PINNED_COMMIT = /(?<digest>[0-9a-f]{7})[0-9a-f]{33}['"]? +# ?/;
const FORMATS = [
    [
        /^(?:package|composer)\.json$/,
        /^\s*"packageManager": "(?<name>\w+)@(?<version>\d[\w.-]*)/,
        (0,regex/* regex */.yG) `^\s*"${NPM_NAME}": ?"(?:npm:[\w@./-]+@|[^"]*\|\| )?[~^>=]{0,2}${VERSION}[^"]*"`,
    ],
    [/^(?:pnpm-workspace|pubspec)\.yaml$/, (0,regex/* regex */.yG) `^\s*['"]?${NPM_NAME}['"]?: ['"]?[~^]?(?=\d+\.)${VERSION}`],
    [
        /^(?:Cargo|pyproject|libs\.versions)\.toml$|^Pipfile$/,
        (0,regex/* regex */.yG) `^(?<name>[\w-]+) = (?:\{.*version = )?"[~^>=]{0,2}${VERSION}`,
        REQUIREMENT,
    ],
    [/^requirements.*\.txt$|^setup\.(?:py|cfg)$/, REQUIREMENT],
    [/^go\.mod$/, (0,regex/* regex */.yG) `^(?:require)?\s*${PATH_NAME} ${VERSION}`],
    [/^Gemfile$|\.gemspec$/, (0,regex/* regex */.yG) `(?:gem|dependency) ['"](?<name>[\w-]+)['"], ['"][~>= ]{0,3}${VERSION}`],
    [/\.gradle(?:\.kts)?$/, (0,regex/* regex */.yG) `['"][\w.-]+:${NAME}:${VERSION}`],
    [/^pom\.xml$/, (0,regex/* regex */.yG) `<${NAME}\.version>${VERSION}`],
    [/\.(?:csproj|props)$/, (0,regex/* regex */.yG) `Include="${NAME}" Version="${VERSION}`],
    [/^Dockerfile/, (0,regex/* regex */.yG) `^FROM ${PATH_NAME}:${VERSION}`],
    [
        /^(?:package-lock\.json|yarn\.lock)$/,
        (0,regex/* regex */.yG) `/(?<name>(?:@[\w.-]+/)?[\w.-]+)/-/[\w.-]+?-(?=\d+\.\d+\.)${VERSION}\.tgz`,
    ],
    [/^pnpm-lock\.yaml$/, (0,regex/* regex */.yG) `^  '?/?(?<name>@?[\w./-]+)@${VERSION}'?:$`],
    [
        /\.ya?ml$/,
        (0,regex/* regex */.yG) `${USES_ACTION}${PINNED_COMMIT}?(?![0-9a-f]{40})${VERSION}`,
        (0,regex/* regex */.yG) `${USES_ACTION}(?<version>[0-9a-f]{7})[0-9a-f]{33}`,
        (0,regex/* regex */.yG) `image: ['"]?${PATH_NAME}:${VERSION}`,
    ],
];
const OWN_KEY = /^(?:version|node|npm|edition|rust-version|requires-python|python_requires|port)$/;
const OWN_VERSION = (0,regex/* regex */.yG) `^(?: {0,4}|\t)"?version"? ?[:=] ?["']?${VERSION}`;
const VERSIONED = /^(?:package\.json|composer\.json|Cargo\.toml|pyproject\.toml|pubspec\.yaml|Chart\.yaml)$/;
function pinsIn(lines, patterns) {
    const pins = new Map();
    for (const line of lines) {
        const { name, version, digest } = patterns.map(form => form.exec(line)?.groups).find(Boolean) ?? {};
        if (name && version && !OWN_KEY.test(name))
            pins.set(name, { version, digest });
    }
    return pins;
}
function isOlder(version, than) {
    const release = (text) => /\d[\d.]*/.exec(text)?.[0] ?? '';
    const [before, after] = [release(than).split('.'), release(version).split('.')];
    const at = after.findIndex((part, index) => part !== before[index]);
    return Number(after[at]) < Number(before[at]);
}
function dependencyFacts(file) {
    const [, ...forms] = FORMATS.find(([name]) => name.test((0,util_paths/* nameOf */.Vb)(file.path))) ?? [];
    if (forms.length === 0 || file.status === 'added')
        return [];
    const [after, before] = bothSides(side => pinsIn(linesOf(file.hunks, side), forms));
    const noun = 'dependencies';
    const changed = [...after].flatMap(([thing, pin]) => {
        const old = before.get(thing);
        if (!old)
            return [{ verb: 'add', thing, detail: pin.version, noun, weight: 3.5 }];
        const [from = '', to = ''] = old.version === pin.version ? [old.digest, pin.digest] : [old.version, pin.version];
        const verb = !/^[0-9a-f]{7}$/.test(to) && isOlder(to, from) ? 'downgrade' : 'bump';
        return from && to && from !== to
            ? [{ verb, thing, detail: `from ${from} to ${to}`, noun, weight: 6 }]
            : [];
    });
    const lost = [...before.keys()].filter(name => !after.has(name));
    return [...changed, ...lost.map(thing => ({ verb: 'remove', thing, noun, weight: 3.5 }))];
}
function newVersion(file) {
    if (file.status !== 'modified' || !VERSIONED.test((0,util_paths/* nameOf */.Vb)(file.path)))
        return undefined;
    const [after, before] = bothSides(side => linesOf(file.hunks, side)
        .map(line => OWN_VERSION.exec(line)?.groups?.version)
        .find(Boolean));
    return before !== undefined && before !== after ? after : undefined;
}

;// CONCATENATED MODULE: ./src/draft/facts/describe-edit.ts






const TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|[A-Za-z_$][\w$]*|\d[\d_.]*/g;
const KEYWORD = (0,regex/* exactWord */.Wg)(`
  if else elif for while switch case return break continue const let var val new this self function def fn
  func async await try catch except finally throw raise typeof instanceof in of is as not and or null nil
  None undefined true false True False void string number boolean any unknown int export type public
  private static final length`);
const COMMON_CALL = (0,regex/* exactWord */.Wg)(`
  push map filter some every find forEach includes join slice get set has add then keys values entries
  test append len toString log Set Map Error resolve from equals startsWith endsWith isArray String Array
  Number Boolean Object Promise stringify replace replaceAll split trim indexOf setTimeout clearTimeout`);
const CONDITION = /\b(?:if|elif|unless|while)\b|&&|\|\|/;
const NEGATED = /!\(?([A-Za-z_$][\w$.?]*)(?![\w$.?(])|\bnot ([\w.]+)(?![\w.(])/;
const TESTS_FOR_ABSENCE = (0,regex/* regex */.yG) `${NEGATED}|(?<![\w$.])([\w$.]+) (?:[=!]==? ?|is (?:not )?)(?:null|nil|None|undefined)\b`;
const OPTIONAL = /(?<![\w$])([\w$]+)(?:\?\.| \?\? )/g;
const SETTING = /(?<![\w$])([A-Za-z_$][\w$]*)['"]? ?[:=] ?(-?\d[\d_.]*|[Tt]rue|[Ff]alse)[,;]?$/;
const TYPE_NAME = /^.(?:function|string|number|object|boolean|undefined).$/;
const MODIFIER = /^(?:async|export|public|private|static|final)$/;
const SMALL_EDIT = 6;
const isName = (token) => /^[A-Za-z_$][\w$]{2,39}$/.test(token) && !KEYWORD.test(token);
const isSpecific = (token) => isName(token) && !COMMON_CALL.test(token);
const isCompound = (token) => isSpecific(token) && /[a-z][A-Z]|[A-Za-z]_[A-Za-z]/.test(token);
const isString = (token) => /^['"`]/.test(token);
const isLabel = (token) => /^['"][A-Za-z.?@/:_-]{2,24}\d{0,2}['"]$/.test(token);
const tokensOf = (lines) => lines.flatMap(line => line.match(TOKEN) ?? []);
const longest = (names) => names.toSorted((a, b) => b.length - a.length)[0];
const captures = (lines, pattern) => lines.flatMap(line => Array.from((0,code/* withoutStrings */.jg)(line).matchAll(pattern), match => match[1] ?? ''));
const callsIn = (lines) => captures(lines, /(?<![\w$])([\w$]+)\(/g).filter(isSpecific);
function newValue({ added, removed }) {
    const [, name, value = ''] = SETTING.exec(added[0] ?? '') ?? [];
    const [, oldName, old = ''] = SETTING.exec(removed[0] ?? '') ?? [];
    if (added.length > 1 || name === undefined || name !== oldName || value === old)
        return undefined;
    return /\d/.test(value)
        ? { verb: 'change', thing: `${name} from ${old} to ${value}` }
        : { verb: 'set', thing: `${name} to ${value}` };
}
function replacement({ path, added, removed, gained, lost }) {
    const [fresh = '', old = ''] = [gained[0], lost[0]];
    if (gained.length !== 1 || lost.length !== 1)
        return undefined;
    const declares = (lines, name) => lines.some(line => (0,definitions/* definitionOn */.H)(path, line)?.name === name);
    if (declares(added, fresh) && declares(removed, old))
        return { verb: 'rename', thing: `${old} to ${fresh}` };
    const isPlain = (token) => isName(token) || isLabel(token) || /^\d[\d.]{0,7}$/.test(token);
    return isPlain(fresh) && isPlain(old) ? { verb: 'use', thing: `${fresh} instead of ${old}` } : undefined;
}
function reordering({ added, removed }) {
    const sorted = (lines) => lines
        .map(line => line.trim())
        .sort()
        .join();
    return added.join() !== '' && sorted(added) === sorted(removed)
        ? { verb: 'reorder', thing: 'statements' }
        : undefined;
}
function changedModifier({ gained, lost }) {
    const [fresh, old] = [gained, lost].map(tokens => tokens.find(token => MODIFIER.test(token)));
    if ([...gained, ...lost].some(isSpecific))
        return undefined;
    if (fresh)
        return { verb: 'add', thing: fresh, preposition: 'to' };
    return old === undefined ? undefined : { verb: 'remove', thing: old, preposition: 'from' };
}
function newExports({ added, gained }) {
    const lists = added.filter(line => /^export (?:type )?\{/.test(line));
    const names = (0,values/* unique */.Am)(tokensOf(lists).filter(token => isName(token) && token !== 'from' && gained.includes(token)));
    return names.length > 0
        ? { verb: 'export', thing: (0,util_text/* listing */.RR)(names, { most: 3 }), preposition: 'from' }
        : undefined;
}
function rewording({ gained, lost }) {
    const areSentences = (tokens) => tokens.length > 0 && tokens.every(token => isString(token) && /\w \w+ \w/.test(token));
    return areSentences(gained) && areSentences(lost) ? { verb: 'reword', thing: 'a message' } : undefined;
}
function errorHandling({ added, gained }) {
    if (gained.some(token => /^(?:catch|except|rescue)$/.test(token)))
        return { verb: 'handle', thing: 'errors' };
    const [awaited] = captures(added, /\bawait (?:[\w$]+\.)*([\w$]+)/g);
    return awaited && gained.join() === 'await' ? { verb: 'await', thing: awaited } : undefined;
}
function newCondition({ added, removed, gained }) {
    const conditions = without(added, removed).filter(line => CONDITION.test(line));
    const absentIn = (lines) => [
        ...lines.flatMap(line => TESTS_FOR_ABSENCE.exec((0,code/* withoutStrings */.jg)(line))?.slice(1).find(Boolean)?.split('.').at(-1) ?? []),
        ...captures(lines, OPTIONAL),
    ];
    const absent = without(absentIn(added), absentIn(removed)).find(name => isName(name) && !/^(?:is|has|should|can|use|enable|disable)[A-Z_]|ed$/.test(name));
    const tested = tokensOf(conditions).filter(token => gained.includes(token));
    const label = tested.find(token => isLabel(token) && !TYPE_NAME.test(token));
    if (label)
        return { verb: 'handle', thing: label };
    if (absent && added.length <= SMALL_EDIT)
        return { verb: 'handle', thing: `missing ${absent}` };
    const name = longest(tested.filter(isCompound)) ??
        (added.length <= SMALL_EDIT ? longest(tested.filter(isSpecific)) : undefined);
    return name === undefined ? undefined : { verb: 'check', thing: name };
}
function changedCall({ added, removed, gained, lost }) {
    const fresh = longest(callsIn(added).filter(name => gained.includes(name)));
    const old = longest(callsIn(removed).filter(name => lost.includes(name)));
    if (fresh)
        return { verb: 'use', thing: old ? `${fresh} instead of ${old}` : fresh };
    if (old)
        return { verb: 'remove', thing: `the ${old} call`, preposition: 'from' };
    const isMember = (name) => [...added, ...removed].some(line => line.includes(`.${name}`) || line.includes(`${name}: `));
    const [name, oldName] = [gained, lost].map(tokens => longest(tokens.filter(token => isCompound(token) || (isSpecific(token) && isMember(token)))));
    if (added.length + removed.length > SMALL_EDIT)
        return undefined;
    if (name)
        return { verb: 'use', thing: name };
    return oldName === undefined ? undefined : { verb: 'remove', thing: oldName, preposition: 'from' };
}
const RECOGNISERS = [
    [newValue, 5],
    [replacement, 5],
    [newExports, 5],
    [rewording, 4],
    [reordering, 3],
    [changedModifier, 3.5],
    [errorHandling, 4],
    [newCondition, 3.5],
    [changedCall, 3],
];
function describeEdit(edit) {
    for (const [recognise, weight] of RECOGNISERS) {
        const description = recognise(edit);
        if (description)
            return { ...description, weight };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/draft/facts/edits.ts






const IMPORT = /^\s*(?:import|use|using|#include)\s|^from \S+ import |^\} from |= require\(/;
function editOf(path, hunks) {
    const [added, removed] = bothSides(side => readable(hunks.flatMap(hunk => (0,code/* withoutComments */.fx)(path, readable(hunk[side]))))
        .map(line => line.trimEnd())
        .filter(line => line !== '' && !IMPORT.test(line)));
    const lines = { added, removed };
    return { path, ...lines, ...difference(side => tokensOf(lines[side])) };
}
function isWholeDefinition(path, { added, removed }) {
    const lines = added.length === 0 ? removed : removed.length === 0 ? added : [];
    return readable(lines).some(line => namedDefinition(path, line)?.isNested === false);
}
function editFacts(file) {
    const hunks = file.hunks.filter(hunk => !isWholeDefinition(file.path, hunk));
    return [...(0,values/* groupBy */.$z)(hunks, hunk => enclosing(file, hunk)?.name)].flatMap(([name, some]) => {
        const edit = editOf(file.path, some);
        const size = edit.added.length + edit.removed.length;
        if (size === 0)
            return [];
        const place = name ?? fileName(file.path);
        const bulk = Math.min(2, Math.log2(size) / 3);
        const verb = edit.added.length < 0.7 * edit.removed.length ? 'simplify' : 'update';
        const vagueWeight = (name ? 1.5 : 0.5) + 1.5 * bulk;
        const vague = { verb, thing: place, noun: 'functions', isVague: true, weight: vagueWeight };
        const described = describeEdit(edit);
        if (!described)
            return [vague];
        const { preposition = 'in', weight, ...phrase } = described;
        const detail = phrase.thing.split(' ').includes(place) ? undefined : `${preposition} ${place}`;
        return [{ ...phrase, detail, weight: weight + (size > 40 ? 0 : bulk / 2) }, vague];
    });
}
function importFacts({ hunks }) {
    if (!linesOf(hunks, 'removed').every(line => line.trim() === '' || IMPORT.test(line)))
        return [];
    const namesOn = (line) => (0,code/* withoutStrings */.jg)(line)
        .replace(/[\w$]+(?:\.|::)/g, '')
        .match(/[\w$]+/g) ?? [];
    return difference(side => linesOf(hunks, side).flatMap(namesOn))
        .lost.filter(name => !/^(?:import|from|use|using|include|require|const|type|static|as)$/.test(name))
        .map(name => ({ verb: 'remove', thing: `the ${name} import`, noun: 'imports', weight: 2 }));
}

// EXTERNAL MODULE: ./src/model/modes.ts
var modes = __webpack_require__(5830);
;// CONCATENATED MODULE: ./src/draft/facts/files.ts



function destination(from, to) {
    const [before, after] = [(0,util_paths/* folderOf */.yS)(from).split('/'), (0,util_paths/* folderOf */.yS)(to).split('/')];
    while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
        before.pop();
        after.pop();
    }
    return after.join('/');
}
function renaming(from, to) {
    if ((0,util_paths/* nameOf */.Vb)(from) !== (0,util_paths/* nameOf */.Vb)(to))
        return { verb: 'rename', thing: `${(0,util_paths/* nameOf */.Vb)(from)} to ${(0,util_paths/* nameOf */.Vb)(to)}`, weight: 8 };
    const folder = destination(from, to);
    const detail = folder === '' ? 'to the top folder' : `to ${folder}/`;
    return { verb: 'move', thing: (0,util_paths/* nameOf */.Vb)(to), detail, noun: 'files', weight: 8 };
}
function fileFacts({ path, oldPath, status, mode, oldMode, blob, binary }) {
    const thing = fileName(path);
    if (oldPath !== null)
        return [renaming(oldPath, path)];
    const weight = binary || path.endsWith('.svg') ? 2.5 : 5;
    if (status === 'deleted')
        return [{ verb: 'remove', thing, noun: 'files', weight }];
    if (status === 'added')
        return [{ verb: 'add', thing, noun: 'files', weight }];
    if (mode === modes/* SUBMODULE */.N)
        return [{ verb: 'update', thing: `the ${thing} submodule`, detail: `to ${blob.slice(0, 7)}`, weight: 5 }];
    if ((mode === modes/* EXECUTABLE */.t) === (oldMode === modes/* EXECUTABLE */.t))
        return [];
    return [{ verb: 'make', thing: `${thing} ${mode === modes/* EXECUTABLE */.t ? '' : 'non-'}executable`, weight: 4 }];
}

// EXTERNAL MODULE: ../../main/node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1490);
;// CONCATENATED MODULE: ./src/draft/facts/prose.ts





const LONGEST_PARAGRAPH = 2000;
const HEADING = /^#{1,6} +(\S.*)/;
const FENCE = /^\s*(?:```|~~~)/;
const LINK = /\]\([^()\s]*\)|https?:\/\/[^\s)>"]+/g;
function plain(heading) {
    return heading
        .slice(0, LONGEST_LINE)
        .replace(/\{#[^{}]*\}|<[^<>]*>|!\[[^[\]]*\]\([^()]*\)|\]\([^()]*\)|[[*`"#]/g, '')
        .trim();
}
function headingsIn(lines) {
    let isFenced = false;
    return lines.flatMap((line, at) => {
        if (FENCE.test(line))
            isFenced = !isFenced;
        const title = isFenced ? '' : plain(HEADING.exec(line)?.[1] ?? '');
        return title === '' ? [] : [{ title, number: at + 1 }];
    });
}
const isCodeName = (title) => /^[\w$.@/()-]+$/.test(title) && /\w[._(]|[a-z][A-Z]|^--/.test(title);
const sectionName = (title) => isCodeName(title) ? `the ${title} docs` : `the "${title}" section`;
function pageName(path) {
    if (/^readme$/i.test((0,util_paths/* stemOf */.Vc)(path)))
        return path.includes('/') ? fileName(path) : 'the README';
    if (/^changelog$/i.test((0,util_paths/* stemOf */.Vc)(path)))
        return 'the changelog';
    return (0,util_paths/* stemOf */.Vc)(path) === 'index' ? fileName(path) : (0,util_paths/* nameOf */.Vb)(path);
}
const wordsIn = (text) => text.replace(LINK, ' ').match(/[\p{L}\d]+(?:[.'’-][\p{L}\d]+)*/gu) ?? [];
const spansIn = (text) => Array.from(text.matchAll(/`([^`\n]*)`/g), match => match[1] ?? '').filter(span => /^[\w$.@/ -]{3,30}$/.test(span));
const itemsIn = (text) => Array.from(text.matchAll(/^ {0,8}[-*] \[([^\]\n]{3,50})\]\(/gm), match => plain(match[1] ?? ''));
function proseEdit(hunks) {
    const changed = (find) => difference(side => find(linesOf(hunks, side, LONGEST_PARAGRAPH).join('\n')));
    const { gained, lost } = changed(wordsIn);
    const links = changed(text => text.match(LINK) ?? []).gained.length;
    if (links > 0 && gained.length + lost.length === 0)
        return { verb: 'update', thing: links === 1 ? 'a link' : 'links' };
    const [fresh = '', old = ''] = [gained[0], lost[0]];
    if (gained.length === 1 && lost.length === 1 && fresh.length + old.length < 40)
        return (0,mod/* distance */.Io)(fresh, old) <= 2 && !/\d/.test(fresh + old)
            ? { verb: 'correct', thing: `"${old}" to "${fresh}"` }
            : { verb: 'replace', thing: `"${old}" with "${fresh}"` };
    const [item, ...items] = changed(itemsIn).gained;
    if (item !== undefined && items.length === 0)
        return { verb: 'list', thing: item };
    const [span, ...more] = changed(spansIn).gained;
    return span !== undefined && more.length < 2 ? { verb: 'mention', thing: span } : undefined;
}
function sectionFacts(place, hunks) {
    const [added, removed] = bothSides(side => hunks.flatMap(hunk => hunk[side]).length);
    const bulk = Math.min(2, Math.log2(added + removed) / 3);
    const verb = removed === 0 ? 'extend' : added === 0 ? 'shorten' : 'revise';
    const edit = proseEdit(hunks);
    return [
        ...(edit ? [{ ...edit, detail: `in ${place}`, weight: 3.5 + bulk / 2 }] : []),
        { verb, thing: place, noun: 'sections', weight: 2 + bulk },
    ];
}
function proseFacts(file) {
    const page = pageName(file.path);
    const { gained, lost } = difference(side => file.hunks.flatMap(hunk => headingsIn(hunk[side])).map(({ title }) => title));
    if (file.status === 'added')
        return gained.slice(0, 1).map(title => ({
            verb: 'add',
            thing: page === 'the README' ? page : `the "${title}" page`,
            noun: 'pages',
            weight: 7,
        }));
    if (page === 'the changelog')
        return [{ verb: 'update', thing: page, weight: 1 }];
    if (gained.length === 1 && lost.length === 1 && file.added + file.deleted < 10)
        return [{ verb: 'rename', thing: sectionName(lost.join()), detail: `to "${gained.join()}"`, weight: 5 }];
    const headings = headingsIn(file.lines ?? []);
    const sections = (0,values/* groupBy */.$z)(file.hunks, ({ start }) => headings.findLast(({ number }) => number <= start));
    const edits = [...sections].flatMap(([heading, hunks]) => {
        if (heading && gained.includes(heading.title))
            return [];
        return sectionFacts(heading && heading !== headings[0] ? sectionName(heading.title) : page, hunks);
    });
    const isScattered = sections.size > 2;
    const bonus = isScattered ? 1 : -0.5;
    const whole = sectionFacts(page, file.hunks)
        .slice(isScattered ? 0 : -1)
        .map(fact => ({ ...fact, noun: 'pages', isSummary: true, weight: fact.weight + bonus }));
    return [
        ...gained.map((title, at) => {
            const weight = at === 0 ? 6 : 4.5;
            return isCodeName(title)
                ? { verb: 'document', thing: title, noun: 'sections', weight }
                : { verb: 'add', thing: sectionName(title), detail: `to ${page}`, noun: 'sections', weight };
        }),
        ...lost.map(title => ({ verb: 'remove', thing: sectionName(title), noun: 'sections', weight: 4 })),
        ...edits,
        ...whole,
    ];
}

;// CONCATENATED MODULE: ./src/draft/facts/settings.ts




const settings_SETTING = /^\s*(?:- )?['"]?([A-Za-z_@$][\w@$./:-]{0,60}?)['"]? ?(?::(?= |$)|=) ?(.*)$/;
const SHOWN_VALUE = (0,regex/* exactWord */.Wg)(String.raw `
  true false off warn error v?\d[\d.x]{0,9} (?:es|node)(?:next|\d{1,4}) (?:ubuntu|macos|windows)-[\w.]{1,8}`, 'i');
const ENTRY_NOUNS = new Map([
    ['scripts', 'script'],
    ['jobs', 'job'],
    ['inputs', 'input'],
    ['outputs', 'output'],
    ['rules', 'rule'],
    ['on', 'trigger'],
    ['exports', 'export'],
    ['services', 'service'],
]);
const DEPENDENCY_LIST = /dependencies$|^(?:overrides|catalog|resolutions)$/i;
function settingsIn({ hunks, lines }, side) {
    return hunks.flatMap(hunk => {
        const own = readable(hunk[side]).filter(line => settings_SETTING.test(line));
        const depth = own.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
        const outer = own.filter(line => line.search(/\S/) === depth);
        const parent = settings_SETTING.exec(parentLines(lines ?? [], hunk.start, outer[0] ?? '').at(-1) ?? '')?.[1];
        return outer.map(line => {
            const [, key = '', value = ''] = settings_SETTING.exec(line) ?? [];
            return { key, value: value.replace(/^['"]|['"]?,?$/g, ''), parent };
        });
    });
}
function ignoreFacts(file) {
    const { gained, lost } = difference(side => linesOf(file.hunks, side)
        .map(line => line.trim())
        .filter(line => /^[^#!]/.test(line)));
    const detail = (0,util_paths/* nameOf */.Vb)(file.path) === '.gitignore' ? undefined : `in ${(0,util_paths/* nameOf */.Vb)(file.path)}`;
    const fact = (verb) => (thing) => ({ verb, thing, detail, noun: 'patterns', weight: 4 });
    return [...gained.map(fact('ignore')), ...lost.map(fact('stop ignoring'))];
}
function nameOfSetting({ key, value, parent = '' }) {
    if (parent === 'steps' && key === 'name')
        return `the "${value}" step`;
    if (parent === 'steps' && key === 'run' && /^[a-z][a-z :-]{2,30}$/.test(value))
        return `the "${value}" step`;
    if (parent === 'steps')
        return 'a step';
    if (key === 'run')
        return 'a command';
    if (key === 'if')
        return 'a condition';
    if (key === 'with')
        return 'inputs for a step';
    const noun = ENTRY_NOUNS.get(parent);
    return noun ? `the ${key} ${noun}` : key;
}
function settingFacts(file) {
    if (file.status === 'added')
        return [];
    const place = fileName(file.path);
    if (/^\.\w+ignore$/.test((0,util_paths/* nameOf */.Vb)(file.path)))
        return ignoreFacts(file);
    const [after, before] = bothSides(side => settingsIn(file, side).filter(({ key, parent = '' }) => key !== 'uses' && !DEPENDENCY_LIST.test(parent) && !DEPENDENCY_LIST.test(key)));
    const fact = (verb, setting, preposition) => {
        const thing = nameOfSetting(setting);
        const weight = thing.startsWith('the ') ? 4.5 : 2.5;
        return { verb, thing, detail: `${preposition} ${place}`, noun: 'settings', weight };
    };
    const changed = after.flatMap((setting) => {
        const { key, value } = setting;
        const old = before.filter(other => other.key === key);
        if (old.some(other => other.value === value))
            return [];
        if (SHOWN_VALUE.test(value))
            return [{ verb: 'set', thing: `${key} to ${value}`, detail: `in ${place}`, weight: 3 }];
        return [old.length > 0 ? fact('change', setting, 'in') : fact('add', setting, 'to')];
    });
    const lost = before.filter(({ key }) => !after.some(other => other.key === key));
    return [...changed, ...lost.map(setting => fact('remove', setting, 'from'))];
}

// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __webpack_require__(8410);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(6044);
;// CONCATENATED MODULE: ./src/draft/facts/tests.ts





const TITLED = /^\s*(?:it|test|scenario|t\.Run)(?:\.\w+(?:\([^'"`]*\))?){0,2}[( ]\s*(['"`])((?:(?!\1).){4,150})\1/;
const NAMED = /\b(?:def|fn|func|void|fun|function) (?:test_?|Test|(?=should|it_))(\w{4,})\(/;
const SKIPPED = /\b(?:it|test|describe)\.(?:skip|todo)\(|\bx(?:it|describe)\(|@(?:Ignore|Disabled)\b|mark\.skip\b/;
const EMPTY_VERB = /^(?:work|test|check|pass|match|run|build|import|export|return|default|log|request)$/;
const FINITE_VERB = /\b(?:is|are|has|does|doesn't|should|shouldn't|must|can|cannot|will|works|fails)\b/;
const BEHAVIOUR_TYPES = ['feat', 'fix', 'security'];
function titleOn(line) {
    const [, identifier] = NAMED.exec(line) ?? [];
    const name = identifier && (0,words/* splitCamelCase */.Fv)(identifier).replaceAll('_', ' ').toLowerCase();
    const title = (TITLED.exec(line)?.[2] ?? name)?.replace(/\(#\d+\)|\.$/g, '').trim();
    return title && !/\$\{|%[sdij]|\$\w/.test(title) ? title : undefined;
}
function asCommand(title) {
    const [, modal, not, word = '', thing = ''] = /^(?:it )?(should|does|must)?( ?not|n't)? ?([a-z]+) (\S+ .+)$/i.exec(title) ?? [];
    const verb = (0,verbs/* baseVerb */.l)(word.toLowerCase());
    if (not && !/^(?:be|have)$/.test(word))
        return { verb: 'do not', thing: `${word} ${thing}` };
    const isVerb = verb !== undefined && !EMPTY_VERB.test(verb) && (modal !== undefined || word.endsWith('s'));
    return isVerb ? { verb, thing } : undefined;
}
function asSubject(title) {
    const [first = ''] = title.toLowerCase().split(' ', 1);
    const verb = (0,verbs/* baseVerb */.l)(first);
    if (verb === first || first.startsWith('should'))
        return { verb: 'add', thing: `the "${title}" test` };
    if (first === 'it')
        return { verb: 'check', thing: `that ${title}` };
    if (FINITE_VERB.test(first) || (verb && first.endsWith('s')))
        return { verb: 'check', thing: `that it ${title}` };
    return FINITE_VERB.test(title) ? { verb: 'check', thing: `that ${title}` } : { verb: 'cover', thing: title };
}
function newTest(title) {
    const command = asCommand(title);
    return [
        { ...asSubject(title), noun: 'cases', weight: 6 },
        ...(command ? [{ ...command, weight: 6, onlyFor: BEHAVIOUR_TYPES }] : []),
    ];
}
function testedName(path) {
    const name = (0,util_paths/* stemOf */.Vc)(path).replace(/^test_|_(?:test|spec)$|(?<=[a-z])Tests?$/, '');
    return /^(?:index|main|tests?)$/.test(name) ? fileName(path) : name;
}
function testFacts(file) {
    const titles = (lines) => lines.flatMap(line => titleOn(line) ?? []);
    const { gained, lost } = difference(side => titles(linesOf(file.hunks, side)));
    const tested = testedName(file.path);
    const count = gained.length > 1 ? `${gained.length} tests` : 'a test';
    const summary = { verb: 'add', thing: count, detail: `for ${tested}`, isSummary: true };
    const fresh = gained.length === 0
        ? []
        : [...gained.flatMap(newTest), { ...summary, weight: gained.length > 3 ? 6.5 : 5.5 }];
    if (file.status === 'added')
        return fresh;
    const [skips, oldSkips] = bothSides(side => linesOf(file.hunks, side).filter(line => SKIPPED.test(line)).length);
    const edited = file.hunks.flatMap(({ start, added: [line], removed: [old] }) => {
        const changed = line ?? old ?? '';
        return titles([...parentLines(file.lines ?? [], start, changed), ...readable([changed])]).slice(-1);
    });
    const [only, ...others] = without(edited, [...gained, ...lost]);
    const verb = skips > oldSkips ? 'skip' : skips < oldSkips ? 'enable' : 'update';
    const named = only && others.length === 0
        ? [{ verb, thing: `the "${only}" test`, weight: verb === 'update' ? 3 : 6 }]
        : [];
    const isSummary = fresh.length + lost.length + named.length > 0;
    return [
        ...fresh,
        ...lost.map(title => ({ verb: 'remove', thing: `the "${title}" test`, noun: 'tests', weight: 4 })),
        ...named,
        { verb: 'update', thing: `the ${tested} tests`, weight: 1.5, isSummary },
    ];
}

;// CONCATENATED MODULE: ./src/draft/facts/index.ts













const FILES_READ = 60;
const FILES_OPENED = 12;
const HUNKS_READ = 40;
const LINES_READ = 500;
const PROSE = /^(?:md|mdx|markdown|txt|rst|adoc)$/;
const SETTINGS = /^(?:json[c5]?|ya?ml|toml|ini|cfg|conf|properties|\w*(?:rc|ignore)|editorconfig)$/;
const KIND_ORDER = ['source', 'build', 'ci', 'config', 'test', 'docs', 'asset', 'lockfile', 'generated'];
function filesToRead({ files }) {
    return files
        .toSorted((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || b.added + b.deleted - a.added - a.deleted)
        .slice(0, FILES_READ);
}
function filesToOpen(change) {
    return filesToRead(change)
        .filter(({ status, hunks }) => (status === 'modified' || status === 'renamed') && hunks.length > 0)
        .filter(file => (0,size/* isAuthored */.jI)(file) && file.mode.startsWith('100'))
        .slice(0, FILES_OPENED);
}
function documented({ path, lines }, { start, added }) {
    const below = (0,code/* withoutComments */.fx)(path, lines?.slice(start + added.length - 1, start + added.length + 30) ?? []);
    return namedDefinition(path, below.find(line => line.trim() !== '') ?? '')?.name;
}
function commentFacts(file) {
    const names = (0,values/* unique */.Am)(file.hunks.map(hunk => documented(file, hunk) ?? enclosing(file, hunk)?.name));
    const place = (names.length === 1 && names[0]) || fileName(file.path);
    const edit = proseEdit(file.hunks);
    if (edit)
        return [{ ...edit, detail: `in a comment on ${place}`, weight: 2.5 }];
    if (file.deleted === 0)
        return [{ verb: 'document', thing: place, noun: 'functions', weight: 2.5 }];
    return [{ verb: file.added === 0 ? 'remove' : 'update', thing: `the comments on ${place}`, weight: 2 }];
}
function editedPart(file, text) {
    const hunks = [];
    let room = LINES_READ;
    for (const hunk of file.hunks.slice(0, HUNKS_READ)) {
        if (room <= 0)
            break;
        hunks.push({ ...hunk, added: hunk.added.slice(0, room), removed: hunk.removed.slice(0, room) });
        room -= Math.max(hunk.added.length, hunk.removed.length);
    }
    return { ...file, hunks, lines: text?.split(/\r?\n/) ?? null };
}
function contentFacts(whole, file, moved) {
    const extension = (0,registry/* extensionOf */.je)(file.path);
    const hasText = file.status !== 'deleted' && file.mode.startsWith('100');
    if (!hasText || file.kind === 'generated' || file.kind === 'asset')
        return [];
    if (file.kind === 'lockfile')
        return dependencyFacts(file);
    if ((0,detect_roles/* isReformatted */.u)(whole))
        return [{ verb: 'reformat', thing: fileName(file.path), noun: 'files', weight: 1.5 }];
    if (PROSE.test(extension) && file.kind !== 'build')
        return proseFacts(file);
    if ((0,code/* isCommentsOnly */.tS)(whole))
        return commentFacts(file);
    if (file.kind === 'test' && !SETTINGS.test(extension))
        return testFacts(file);
    const dependencies = dependencyFacts(file);
    if (SETTINGS.test(extension)) {
        const named = new Set(dependencies.map(({ thing }) => thing));
        const settings = settingFacts(file).filter(({ thing }) => !named.has(thing.split(' ', 1).join()));
        return [...dependencies, ...settings];
    }
    if (dependencies.length > 0)
        return dependencies;
    const definitions = definitionFacts(file, moved);
    if (file.status === 'added')
        return definitions;
    const edits = editFacts(file);
    const renamed = edits.flatMap(({ verb, thing }) => (verb === 'rename' ? thing.split(' to ') : []));
    return [
        ...optionFacts(file),
        ...definitions.filter(({ thing }) => !renamed.includes(thing)),
        ...edits,
        ...importFacts(file),
    ];
}
function collectFacts(change, texts) {
    const files = filesToRead(change).map(file => ({ file, edited: editedPart(file, texts.get(file.path)) }));
    const moved = movedDefinitions(files.flatMap(({ edited }) => (edited.kind === 'source' ? [edited] : [])));
    const all = files.flatMap(({ file, edited }) => {
        const facts = [...fileFacts(file), ...contentFacts(file, edited, moved)];
        const verb = (0,size/* isAuthored */.jI)(file) ? 'update' : 'regenerate';
        const role = (0,detect_roles/* roleOf */.k)(file);
        return (facts.length > 0 ? facts : [{ verb, thing: fileName(file.path), noun: 'files', weight: 1 }]).map(fact => ({ ...fact, file, role }));
    });
    const authored = all.filter(({ file }) => (0,size/* isAuthored */.jI)(file));
    return authored.length > 0 ? authored : all;
}

// EXTERNAL MODULE: ./src/analysis/detect/scope.ts
var scope = __webpack_require__(5547);
;// CONCATENATED MODULE: ./src/draft/habits.ts




const PATHS_COMPARED = 20;
const PRECEDENTS = 15;
const HALF_LIFE = 400;
const FEWEST_COMMITS = 3;
function usesPrefixes({ commits }) {
    const recent = commits.filter(({ isRelease }) => !isRelease).slice(0, 30);
    return (recent.length < FEWEST_COMMITS || recent.filter(({ type }) => type !== null).length >= recent.length / 5);
}
function traitsOfPath(path) {
    const traits = [path, `/${(0,util_paths/* nameOf */.Vb)(path)}`, `*.${(0,registry/* extensionOf */.je)(path)}`];
    for (let folder = (0,util_paths/* folderOf */.yS)(path); folder !== ''; folder = (0,util_paths/* folderOf */.yS)(folder))
        traits.push(`${folder}/`);
    return traits;
}
function precedents({ commits }, change) {
    const known = new Map();
    const traitsOf = (paths) => {
        const traits = new Set();
        for (const path of paths.slice(0, PATHS_COMPARED)) {
            if (!known.has(path))
                known.set(path, traitsOfPath(path));
            known.get(path)?.forEach(trait => traits.add(trait));
        }
        return traits;
    };
    const views = [change.files, (0,scope/* leadingFiles */.cp)(change)].map(files => [
        ...traitsOf(files.map(({ path }) => path)),
    ]);
    return commits
        .flatMap((commit, age) => {
        if (commit.type === null || commit.isRelease)
            return [];
        const traits = traitsOf(commit.paths);
        const cosine = (own) => own.filter(trait => traits.has(trait)).length / Math.sqrt(own.length * traits.size || 1);
        const alike = (0,values/* sum */.cz)(views, cosine) / views.length;
        return alike > 0 ? [{ commit, weight: alike ** 2 * 0.5 ** (age / HALF_LIFE) }] : [];
    })
        .sort((a, b) => b.weight - a.weight)
        .slice(0, PRECEDENTS)
        .map(({ commit, weight }) => ({ ...commit, weight }));
}

// EXTERNAL MODULE: ./src/draft/hint.ts
var draft_hint = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(8681);
// EXTERNAL MODULE: ./src/analysis/detect/type.ts + 2 modules
var detect_type = __webpack_require__(943);
// EXTERNAL MODULE: ./src/message/wrap.ts
var wrap = __webpack_require__(8634);
// EXTERNAL MODULE: ./src/analysis/diff/file-list.ts
var file_list = __webpack_require__(8290);
;// CONCATENATED MODULE: ./src/draft/subjects.ts





const CODE = ['source'];
const ROLES_OF_TYPE = new Map([
    ['docs', ['docs', 'comments']],
    ['test', ['test', 'testing']],
    ['ci', ['ci']],
    ['build', ['build', 'tooling']],
    ['chore', ['build', 'config', 'tooling', 'source']],
]);
const VERB_OF_TYPE = new Map([
    ['feat', 'extend'],
    ['fix', 'correct'],
    ['perf', 'speed up'],
    ['security', 'harden'],
    ['refactor', 'rework'],
]);
const SIDE_SHARE = 0.35;
function phrase({ verb, thing, detail }) {
    return detail === undefined ? `${verb} ${thing}` : `${verb} ${thing} ${detail}`;
}
function forType(fact, type) {
    const { verb, noun, role, file, onlyFor } = fact;
    const isMain = onlyFor !== undefined || (ROLES_OF_TYPE.get(type) ?? CODE).includes(role);
    const weight = fact.weight * (isMain ? 1 : SIDE_SHARE);
    if (fact.isVague && (verb !== 'simplify' || type !== 'refactor'))
        return { ...fact, weight, verb: (role === 'source' && VERB_OF_TYPE.get(type)) || 'update' };
    if (noun !== 'definitions' || verb !== 'add')
        return { ...fact, weight };
    if (type === 'refactor' && file.status === 'modified' && file.deleted > 2)
        return { ...fact, weight, verb: 'extract' };
    return { ...fact, weight: type === 'fix' ? weight * 0.55 : weight };
}
function rankFacts(facts, type) {
    const fitting = facts
        .filter(({ onlyFor }) => onlyFor?.includes(type) ?? true)
        .map(fact => forType(fact, type));
    return [...(0,values/* groupBy */.$z)(fitting, phrase).values()]
        .flatMap(same => same
        .toSorted((a, b) => b.weight - a.weight)
        .slice(0, 1)
        .map(fact => ({ ...fact, weight: fact.weight * (1 + Math.log10(same.length) / 2) })))
        .sort((a, b) => b.weight - a.weight);
}
const VERBS_OF_STATUS = {
    added: ['add', 'create', 'introduce'],
    deleted: ['remove', 'delete', 'drop'],
    renamed: ['move', 'relocate', 'update'],
    modified: ['update', 'change', 'edit'],
};
const COUNTED = new Set(['dependencies', 'files', 'pages', 'functions']);
const FACTS_TRIED = 6;
const brief = (fact) => phrase({ ...fact, detail: fact.detail?.replace(/^from \S+ to /, 'to ') });
function groupWordings(first, all, isAllRead) {
    const { verb, noun, detail } = first;
    const isPeer = (fact) => fact.verb === verb && fact.noun === noun && (verb === 'bump' || fact.weight > 0.7 * first.weight);
    const peers = all.filter(isPeer);
    const things = (0,values/* unique */.Am)(peers.map(({ thing }) => thing));
    if (noun === undefined || peers[0] !== first || things.length < 2)
        return [];
    const lists = [3, 2, 1].flatMap(most => {
        if (things.length <= most && (isAllRead || !COUNTED.has(noun)))
            return (0,util_text/* listing */.RR)(things);
        if (!COUNTED.has(noun))
            return [];
        if (!isAllRead)
            return `${things.slice(0, most).join(', ')} and more ${noun}`;
        return things.length > most + 1 ? `${(0,util_text/* listing */.RR)(things, { most })} ${noun}` : [];
    });
    const ends = detail !== undefined && peers.every(fact => fact.detail === detail) ? [` ${detail}`, ''] : [''];
    const [, second, third] = peers;
    const both = verb === 'bump' && second && !third ? [`${brief(first)} and ${brief(second).slice(verb.length + 1)}`] : [];
    return (0,values/* unique */.Am)([...both, ...ends.flatMap(end => lists.map(list => `${verb} ${list}${end}`))]);
}
function singleWordings(fact, all) {
    const { verb, thing, detail, file } = fact;
    const short = `${verb} ${thing}`;
    const same = all.filter(other => other.verb === verb && other.thing === thing);
    if (!detail?.startsWith('in '))
        return same.length > 1 && fact.noun !== 'dependencies'
            ? [short]
            : (0,values/* unique */.Am)([phrase(fact), brief(fact), short]);
    const paths = (0,values/* unique */.Am)(same.map(other => other.file.path));
    const place = (0,values/* unique */.Am)(paths.map(util_paths/* nameOf */.Vb)).length === 1 ? (0,util_paths/* nameOf */.Vb)(file.path) : (0,util_text/* plural */.LS)(paths.length, 'file');
    return (0,values/* unique */.Am)([...(same.length === 1 ? [phrase(fact)] : []), `${short} in ${place}`, short]);
}
function subjectsOf(ranked, { files }) {
    return ranked
        .slice(0, FACTS_TRIED)
        .flatMap(fact => [groupWordings(fact, ranked, files.length <= FILES_READ), singleWordings(fact, ranked)])
        .filter(wordings => wordings.length > 0);
}
function plainSubjects([first]) {
    return first ? VERBS_OF_STATUS[first.file.status].map(verb => [`${verb} ${fileName(first.file.path)}`]) : [];
}

;// CONCATENATED MODULE: ./src/draft/body.ts







const WIDTH = 72;
const MOST_BULLETS = { concise: 3, standard: 6, verbose: 20 };
const MOST_NAMES = 6;
function withoutRepeats(facts) {
    const some = facts.filter(({ onlyFor, isSummary }) => onlyFor === undefined && !isSummary);
    const places = new Set(some.map(({ detail }) => detail?.replace(/^\w+ /, '')));
    const byFile = (0,values/* groupBy */.$z)(some, ({ file }) => file);
    return some.filter(({ thing, noun, verb, file, isVague }) => !(isVague && places.has(thing)) &&
        !(noun === 'files' && verb === 'add' && (byFile.get(file)?.length ?? 0) > 1));
}
function bullets({ subject, facts, tier, style }, isRequired) {
    const told = withoutRepeats(facts);
    const exact = (0,values/* unique */.Am)(told.filter(({ isVague }) => !isVague).map(phrase));
    const touched = (0,values/* unique */.Am)(told.filter(({ isVague }) => isVague).map(({ thing }) => thing));
    const items = [
        ...exact,
        ...(touched.length > 0 ? [`change ${(0,util_text/* listing */.RR)(touched, { most: MOST_NAMES })}`] : []),
    ];
    const isWanted = style === 'verbose' ||
        (style === 'standard' && items.length > 1 && (tier < 3 || facts[0]?.noun === 'dependencies'));
    if (!isRequired && (!isWanted || items.join() === subject))
        return [];
    const most = MOST_BULLETS[style];
    const shown = items.slice(0, items.length > most + 1 ? most : undefined).map(util_text/* capitalise */.sK);
    return [...shown, ...(shown.length < items.length ? ['And more'] : [])].map(item => `- ${item}`);
}
function fileList({ change, tier }) {
    const authored = (0,size/* authoredFiles */.oc)(change);
    const names = (0,file_list/* namesFor */.GT)(authored.length > 0 ? authored : change.files);
    return tier === 1
        ? ['Affected files/components:', ...names.map(name => `- ${name}`)]
        : [`Files: ${names.join(', ')}`];
}
function writeBody(content) {
    const { config, tier, style, paragraphs, trailers } = content;
    const isStructured = config.style.structuredBody === true && tier < 3;
    const width = Math.min(WIDTH, config.style.bodyWidth || WIDTH);
    const wrapped = (lines) => lines.flatMap(line => (0,wrap/* wrapLine */.x)(line, width));
    return [
        ...paragraphs.map(text => wrapped(text.split(/\r?\n/))),
        wrapped(bullets(content, isStructured && tier === 1).map(safeText)),
        isStructured || style === 'verbose' ? wrapped(fileList(content).map(safeText)) : [],
        trailers,
    ]
        .filter(block => block.length > 0)
        .map(block => `\n\n${block.join('\n')}`)
        .join('');
}

// EXTERNAL MODULE: ./src/message/issue.ts
var message_issue = __webpack_require__(243);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(9883);
;// CONCATENATED MODULE: ./src/draft/header.ts




const COMFORTABLE_LENGTH = 72;
const CUT_LENGTHS = [85, 70, 60, 50, 42, 35, 28, 20, 12];
function cut(subject, length) {
    if (subject.length <= length)
        return subject;
    const start = subject.slice(0, length + 1);
    const words = start.includes(' ', 8) ? start.slice(0, start.lastIndexOf(' ')) : start.replace(/.$/u, '');
    const kept = words.replace(/(?: (?:a|an|the|of|to|in|on|for|from|and|or|with|when|if|that|is|it))+$|[,.;:]+$/, '');
    return kept.split('"').length % 2 === 0 ? kept.replace(/"(?=[^"]*$)/, '') : kept;
}
function* candidates(choices) {
    const { type, marked, scopes, subjects, isGiven, config } = choices;
    const [first = [], ...others] = subjects;
    const cuts = CUT_LENGTHS.map(length => cut(first.at(-1) ?? '', length));
    for (const wordings of isGiven ? [first, cuts] : [first, ...others.slice(0, 3), cuts])
        for (const scope of type === null ? [null] : scopes)
            for (const subject of wordings.map(safeText))
                for (const cased of new Set([
                    subject,
                    (0,util_text/* capitalise */.sK)(subject),
                    (0,repair/* withTicketsOf */.$y)(subject, subject.toLowerCase()),
                ])) {
                    const text = (0,repair/* repairHeader */.lm)((0,parse/* formatHeader */.RX)({ type, scope, marked, subject: cased }), config);
                    if (isGiven || (0,util_text/* visibleLength */.te)(text) <= COMFORTABLE_LENGTH)
                        yield { text, scope, subject };
                }
}
function writeHeader(choices, faultsOf) {
    let best;
    let least = Infinity;
    for (const header of candidates(choices)) {
        const faults = faultsOf(header.text, choices.config);
        if (faults < least)
            [best, least] = [header, faults];
        if (faults === 0)
            break;
    }
    return best;
}

// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(8033);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
;// CONCATENATED MODULE: ./src/draft/version-bump.ts




function versionBumpOf({ files }, { commits }) {
    if (files.some(({ kind, added, deleted }) => kind === 'source' && added + deleted > 2))
        return null;
    const [manifest] = files
        .flatMap(file => {
        const version = newVersion(file);
        return version === undefined ? [] : [{ path: file.path, version }];
    })
        .sort((a, b) => (0,util_paths/* folderOf */.yS)(a.path).length - (0,util_paths/* folderOf */.yS)(b.path).length);
    if (!manifest)
        return null;
    const last = commits.find(({ isRelease, paths }) => isRelease && paths.includes(manifest.path));
    const header = last && (0,pull_number/* withoutPullNumber */.tg)(last.header).replace(new RegExp(version/* VERSION */.xv), manifest.version);
    return { version: manifest.version, header };
}

// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var topics = __webpack_require__(1459);
;// CONCATENATED MODULE: ./src/draft/scopes.ts






const KNOWN_NAME_WEIGHT = 1.5;
const NEW_NAME_WEIGHT = 0.3;
const OTHER_TYPE_SHARE = 0.5;
const DEPENDENCIES = /^(?:deps|dependenc)/i;
const scopes_FILES_READ = 200;
const keyOf = (name) => (0,words/* singular */.cL)((0,util_paths/* nameOf */.Vb)(name).toLowerCase()).replace(/[-_ .]/g, '');
function sharedNames(files, isKnown) {
    const paths = files.slice(0, scopes_FILES_READ).map(({ path }) => path);
    const names = paths.flatMap(path => (0,values/* unique */.Am)([...[(0,util_paths/* stemOf */.Vc)(path)].filter(isKnown), ...(0,util_paths/* folderOf */.yS)(path).split('/').reverse()]));
    return [...(0,values/* groupBy */.$z)(names, name => name)]
        .filter(([name, uses]) => uses.length >= scope/* SCOPE_SHARE */.bw * paths.length && (isKnown(name) || (0,topics/* topicWords */.r)(name).length > 0))
        .map(([name]) => name);
}
function sharesFolder({ paths }, files) {
    const folders = new Set(paths.map(util_paths/* folderOf */.yS));
    return files
        .slice(0, scopes_FILES_READ)
        .some(file => (0,detect_roles/* roleOf */.k)(file) === 'source' && folders.has((0,util_paths/* folderOf */.yS)(file.path)));
}
function spellings({ commits }) {
    const scopes = commits.flatMap(({ scope }) => scope ?? []);
    const rarestFirst = [...(0,values/* groupBy */.$z)(scopes, scope => scope)].sort(([, a], [, b]) => a.length - b.length);
    return new Map(rarestFirst.map(([scope]) => [keyOf(scope), scope]));
}
function rankScopes(evidence, type, ofDependencies) {
    const { change, project, config, branch, habits, past } = evidence;
    const leading = (0,scope/* leadingFiles */.cp)(change);
    const product = leading.slice(0, scopes_FILES_READ).filter(file => (0,detect_roles/* roleOf */.k)(file) === 'source');
    const files = product.length > 0 && leading.length <= scopes_FILES_READ ? product : leading;
    const known = spellings(habits);
    const spelled = (name) => known.get(keyOf(name)) ?? name;
    const isKnown = (name) => known.has(keyOf(name)) || config.scopes.has(name);
    const places = (0,scope/* placeNames */.YJ)(files, project);
    const shared = sharedNames(files, isKnown);
    const words = (branch ?? '').toLowerCase().split(/[/_-]/);
    const inBranch = (name) => words.some((word, at) => [word, word + (words[at + 1] ?? '')].some(part => keyOf(part) === keyOf(name)));
    const isSpread = shared.length === 0 && files.length > 1;
    const paths = new Set(files.map(({ path }) => path));
    const scopeApplies = ({ scope, paths: touched }) => {
        if (scope === null)
            return true;
        if (DEPENDENCIES.test(scope))
            return ofDependencies;
        return (!isSpread &&
            (touched.some(path => paths.has(path)) || shared.some(name => keyOf(name) === keyOf(scope))));
    };
    const near = past.slice(0, 5).filter(precedent => scopeApplies(precedent) || sharesFolder(precedent, files));
    const fromBranch = [...shared, ...places, ...near.flatMap(({ scope }) => scope ?? [])].filter(inBranch);
    const votes = [
        ...(ofDependencies
            ? [{ scope: spelled('deps'), weight: isKnown('deps') ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT }]
            : []),
        ...(0,values/* unique */.Am)([...places, ...shared.filter(isKnown)]).map((name, rank) => ({
            scope: spelled(name),
            weight: (isKnown(name) ? KNOWN_NAME_WEIGHT : NEW_NAME_WEIGHT) / (1 + rank / 10),
        })),
        ...past.filter(scopeApplies).map(({ scope, weight, type: pastType }) => ({
            scope: scope && spelled(scope),
            weight: pastType === type ? weight : weight * OTHER_TYPE_SHARE,
        })),
    ];
    const byVotes = [...(0,values/* groupBy */.$z)(votes, ({ scope }) => scope)]
        .map(([scope, some]) => ({ scope, weight: (0,values/* sum */.cz)(some, ({ weight }) => weight) }))
        .sort((a, b) => b.weight - a.weight)
        .map(({ scope }) => scope);
    const usesScopes = known.size > 0 || habits.commits.length < 10;
    const guessed = [...(usesScopes ? fromBranch.map(spelled) : [null]), ...byVotes].flatMap(name => {
        if (name === null)
            return [null];
        return keyOf(name) === keyOf(type) ? [] : ((0,scope/* allowedScope */.$H)(name, config) ?? []);
    });
    const configured = (0,scope/* configuredScope */.Nd)(files, config);
    return (0,values/* unique */.Am)([...(configured === null ? [] : [configured]), ...guessed, null]);
}

// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var model = __webpack_require__(7034);
// EXTERNAL MODULE: ./src/analysis/detect/diff-features.ts
var diff_features = __webpack_require__(4486);
;// CONCATENATED MODULE: ./src/analysis/detect/token-features.ts


const KEYWORDS = new Map(Object.entries({
    branch: 'if else elif unless switch case match when',
    nothing: 'null nil None undefined nullptr NULL isEmpty',
    exit: 'return break continue',
    raise: 'throw raise panic',
    rescue: 'try catch except finally rescue',
    loop: 'for while forEach',
    import: 'import require use using include',
    define: 'function def fn func void class interface struct enum trait impl',
    expose: 'public export pub',
    restrict: 'private protected final static readonly',
    declare: 'const let var val',
    truth: 'true false True False',
    log: 'log LOG Log logger LOGGER console println print printf debug warn info',
    wait: 'await async synchronized lock close',
    logic: '&& || ! ? ??',
    comparison: '== != === !== <= >=',
    arithmetic: '+ - * %',
}).flatMap(([group, words]) => words.split(' ').map(word => [word, group])));
const token_features_TOKEN = /"[^"]*"|'[^']*'|\w+|&&|\|\||\?\?|[=!<>]=+|[!?+*%-]/g;
const token_features_HUNKS_READ = 40;
const token_features_LINES_READ = 100;
const groupOf = (token) => KEYWORDS.get(token) ?? (/^["']/.test(token) ? 'text' : /^\d/.test(token) ? 'number' : 'name');
function addTokens(features, { files }) {
    const hunks = files
        .slice(0, token_features_HUNKS_READ)
        .filter(file => (0,detect_roles/* roleOf */.k)(file) === 'source')
        .flatMap(({ path, hunks }) => hunks.slice(0, token_features_HUNKS_READ).map(hunk => ({ path, ...hunk })))
        .slice(0, token_features_HUNKS_READ);
    if (hunks.length === 0)
        return features;
    const net = new Map();
    let total = 0;
    const count = (path, lines, sign) => {
        for (const line of (0,code/* withoutComments */.fx)(path, lines.slice(0, token_features_LINES_READ)))
            for (const token of line.slice(0, 200).match(token_features_TOKEN) ?? []) {
                net.set(token, (net.get(token) ?? 0) + sign);
                total++;
            }
    };
    for (const { path, added, removed } of hunks) {
        count(path, added, 1);
        count(path, removed, -1);
    }
    let [gained, lost] = [0, 0];
    for (const [token, change] of net) {
        if (change !== 0)
            features.set(`${change > 0 ? 'gains' : 'loses'}:${groupOf(token)}`, 1);
        gained += Math.max(change, 0);
        lost += Math.max(-change, 0);
    }
    return features
        .set('code:gained', Math.log1p(gained) / 3)
        .set('code:lost', Math.log1p(lost) / 3)
        .set('code:token-growth', (gained - lost) / (gained + lost + 2))
        .set('code:kept', 1 - (gained + lost + 1) / (total + 1))
        .set('code:gains-nothing', Number(gained === 0))
        .set('code:loses-nothing', Number(lost === 0));
}

;// CONCATENATED MODULE: ./src/draft/types.model.json
const types_model_namespaceObject = /*#__PURE__*/JSON.parse('{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[52,0,132,-44,6,-87,-58],"weights":{"code:added":[-14,-1,21,14,-39,10,10],"code:any":[-8,-14,-23,10,27,26,-17],"code:deleted":[6,-5,-7,1,-22,43,-15],"code:even":[-16,-4,14,-55,57,14,-10],"code:files":[9,-4,3,18,-17,-14,5],"code:gained":[-6,-5,-6,34,-12,-5,0],"code:gains-nothing":[12,1,28,-22,-16,5,-6],"code:growth":[-13,4,21,43,0,-53,-2],"code:kept":[2,-9,-62,-30,66,32,1],"code:loses-nothing":[12,-3,-12,41,8,-42,-3],"code:lost":[9,-10,-1,10,-7,24,-25],"code:only-adds":[-12,-3,-11,36,8,-30,11],"code:only-deletes":[14,-1,-11,-2,-26,30,-3],"code:prose":[10,-3,87,-27,-55,-6,-6],"code:shrinks":[14,-4,-24,-26,8,32,0],"code:token-growth":[3,3,-13,57,-20,-18,-11],"file:added":[-24,9,-13,77,7,-41,-15],"file:deleted":[49,-2,-8,27,-31,-30,-5],"file:renamed":[-3,-1,-3,-39,-40,88,-3],"gains:arithmetic":[5,-3,14,-25,3,-9,16],"gains:branch":[-7,4,1,27,7,-28,-3],"gains:comparison":[-4,2,1,-8,37,-16,-13],"gains:declare":[-7,5,-3,9,-2,-12,9],"gains:define":[3,-3,-8,28,-12,-13,5],"gains:exit":[4,2,-8,6,8,0,-11],"gains:expose":[-6,-2,-9,24,-19,3,8],"gains:import":[3,2,8,-18,-10,12,3],"gains:log":[-1,2,-3,-10,3,13,-3],"gains:logic":[3,-4,-9,-9,20,-19,17],"gains:loop":[-1,0,2,2,-8,-4,10],"gains:name":[-1,-4,-16,25,33,-33,-3],"gains:nothing":[-3,-2,6,20,-16,-11,6],"gains:number":[-5,0,14,-4,8,-16,2],"gains:raise":[-1,0,1,-15,-6,24,-2],"gains:rescue":[-1,2,-2,-9,-13,24,-2],"gains:restrict":[-3,-1,-6,31,-41,22,-2],"gains:text":[7,3,2,6,-18,15,-15],"gains:truth":[-2,1,4,2,2,-12,5],"gains:wait":[-3,4,-2,-6,20,-11,-3],"has:asset":[0,0,9,-6,-3,0,0],"has:build":[55,3,-45,42,-59,-12,15],"has:ci":[-6,56,-44,36,5,-19,-29],"has:comments":[19,12,-7,-7,-30,18,-5],"has:config":[1,8,48,-40,0,-21,4],"has:docs":[-10,0,49,107,-67,-38,-41],"has:source":[25,-9,-53,11,37,27,-39],"has:test":[2,1,-48,51,16,-1,-21],"has:testing":[-6,1,-3,14,28,-9,-24],"has:tooling":[27,25,-11,-32,0,-1,-7],"loses:arithmetic":[5,-1,-4,-13,14,2,-3],"loses:branch":[-3,-1,-4,4,-15,11,8],"loses:comparison":[-1,-1,-2,16,12,-20,-3],"loses:declare":[5,-1,-2,19,-11,-2,-7],"loses:define":[6,-1,-2,7,-8,0,-2],"loses:exit":[-2,-1,-2,-2,-16,28,-4],"loses:expose":[6,0,-2,9,-15,4,-2],"loses:import":[4,-1,-3,6,-2,1,-5],"loses:log":[6,-1,-1,2,-4,0,-2],"loses:logic":[4,4,-4,16,2,-26,4],"loses:loop":[0,0,0,-2,-6,9,0],"loses:name":[-1,-5,-4,6,12,-3,-4],"loses:nothing":[6,-1,-2,6,16,-23,-2],"loses:number":[-3,-1,-4,3,15,-15,7],"loses:raise":[0,0,-1,-4,6,0,-1],"loses:rescue":[0,0,0,-3,7,-2,-1],"loses:restrict":[0,0,-1,-7,-18,27,0],"loses:text":[10,-1,7,1,1,-6,-11],"loses:truth":[-2,-1,7,22,-34,10,-3],"loses:wait":[0,0,0,-3,11,-6,0],"only:asset":[-2,-3,46,-8,-24,-3,-7],"only:build":[71,38,-30,-69,38,-44,-3],"only:ci":[86,118,-41,-89,-82,-28,37],"only:comments":[-38,-32,107,-1,-8,-26,-3],"only:config":[53,94,-71,-18,-39,-15,-5],"only:docs":[-20,-5,93,-51,32,-18,-31],"only:source":[-109,-61,-11,90,35,90,-33],"only:test":[-74,-76,-23,14,-8,49,118],"only:testing":[-40,-31,-57,38,-42,53,78],"only:tooling":[102,-52,-11,-23,29,-21,-24],"share:asset":[-3,-5,80,-15,-41,-5,-11],"share:build":[219,-42,-147,55,23,-118,10],"share:ci":[35,328,-157,16,-139,-73,-10],"share:comments":[-63,-36,181,-19,-82,17,2],"share:config":[91,110,129,-140,-90,-58,-42],"share:docs":[-93,-35,318,38,-26,-93,-109],"share:source":[-108,-133,-134,39,155,233,-53],"share:test":[-154,-102,-185,33,25,99,284],"share:testing":[-74,-63,-113,57,103,57,33],"share:tooling":[162,0,-36,-71,38,-40,-53]}}');
;// CONCATENATED MODULE: ./src/draft/types.ts








const TRUST = { usual: { habit: 0.8, detector: 0.5 }, informed: { habit: 0.3, detector: 2 } };
const LEAST_DETECTED = 0.08;
const CODE_TYPES = new Set(['feat', 'fix', 'refactor', 'perf', 'security', 'style']);
const BRANCH_FACTOR = 5;
const PRODUCT = ['source', 'build', 'config', 'asset', 'tooling', 'generated'];
const ROLES_NEEDED = new Map([
    ...['feat', 'fix', 'perf', 'security'].map(type => [type, PRODUCT]),
    ['refactor', [...PRODUCT, 'test', 'testing']],
    ['docs', ['docs', 'comments']],
    ['test', ['test', 'testing']],
    ['ci', ['ci', 'tooling', 'config']],
    ['build', ['build', 'tooling', 'config', 'generated']],
]);
const BUMPS = ['none', 'patch', 'minor', 'major'];
const UNFIT_FACTOR = 0.1;
const types_FILES_READ = 100;
const STAND_INS = new Map([
    ['security', 'fix'],
    ['perf', 'refactor'],
    ['ci', 'build'],
]);
const CHORE_SHARE = new Map([
    ['build', 0.35],
    ['ci', 0.05],
    ['docs', 0.03],
    ['test', 0.03],
    ['refactor', 0.1],
]);
function typesOfDiff(change) {
    const guesses = (0,model/* guessTypes */.P)(types_model_namespaceObject, addTokens((0,diff_features/* addShape */.r)(new Map(), change), change));
    return (0,detect_type/* withHeuristics */.WM)(guesses, { subject: '', lines: [] }, change);
}
function totals(guesses) {
    const whole = (0,values/* sum */.cz)(guesses, ({ chance }) => chance);
    const groups = [...(0,values/* groupBy */.$z)(guesses, ({ type }) => type)];
    return new Map(groups.map(([type, some]) => [type, (0,values/* sum */.cz)(some, ({ chance }) => chance) / whole]));
}
const asGuesses = (chances) => Array.from(chances, ([type, chance]) => ({ type, chance })).sort((a, b) => b.chance - a.chance);
function withChore({ type, chance }) {
    const share = CHORE_SHARE.get(type) ?? 0;
    return [
        { type, chance: chance * (1 - share) },
        { type: 'chore', chance: chance * share },
    ];
}
function withPrecedents(detected, past, hasHint) {
    const isByHeuristic = !types_model_namespaceObject.types.includes(detected[0]?.type ?? '');
    const trust = hasHint || isByHeuristic ? TRUST.informed : TRUST.usual;
    const own = totals(detected.flatMap(withChore));
    if (past.length === 0)
        return asGuesses(own);
    const habit = totals([
        ...asGuesses(own).map(({ type, chance }) => ({ type, chance: chance * trust.detector })),
        ...past.map(({ type, weight }) => ({ type: type ?? 'chore', chance: weight })),
    ]);
    return asGuesses(habit).map(({ type, chance }) => ({
        type,
        chance: chance ** trust.habit * ((own.get(type) ?? 0) + LEAST_DETECTED) ** (1 - trust.habit),
    }));
}
function weighTypes(detected, past, context) {
    const { change, branch, config, hint } = context;
    const allowed = (type) => config.allowedTypes.includes(type);
    const named = (0,repair/* intendedType */.mR)(/^([a-z]+)\//i.exec(branch ?? '')?.[1] ?? '', config);
    const roles = new Set(change.files.slice(0, types_FILES_READ).map(detect_roles/* roleOf */.k));
    const fits = (type) => roles.size === 0 || (ROLES_NEEDED.get(type)?.some(role => roles.has(role)) ?? true);
    const cost = (type) => type === 'chore' ? -1 : BUMPS.indexOf(config.types.get(type)?.bump ?? 'none') + (fits(type) ? 0 : 1.5);
    const [fallback = 'chore'] = config.allowedTypes.toSorted((a, b) => cost(a) - cost(b));
    const onlyMoves = change.files.every(({ oldPath, added, deleted }) => oldPath !== null && added + deleted === 0);
    const guesses = withPrecedents(detected, past, hint !== null).map(({ type: given, chance }) => {
        const type = (0,repair/* intendedType */.mR)(given, config) ?? [STAND_INS.get(given) ?? fallback].find(allowed) ?? fallback;
        const isNamed = type === named && CODE_TYPES.has(given) && !onlyMoves;
        const factor = !fits(given) ? UNFIT_FACTOR : isNamed ? BRANCH_FACTOR : 1;
        return { type, chance: chance * factor };
    });
    return asGuesses(totals(guesses));
}

;// CONCATENATED MODULE: ./src/draft/index.ts













const DRAFTS = 3;
const LEAST_CHANCE = 0.07;
function releaseDraft({ header }, { config, type: given, hint, why, trailers, faultsOf }) {
    if (header === undefined || given !== undefined || hint || why)
        return [];
    if (config.preset === 'conventional' && faultsOf(header, config) > 0)
        return [];
    const { type, scope } = (0,parse/* parseHeader */.RW)(header);
    const message = [header, trailers.join('\n')].join('\n\n').trim();
    return [{ message, type: type ?? 'chore', scope, tier: 3, confidence: 'high' }];
}
function draft(input) {
    const { change, config, habits, branch, hint, style = 'standard' } = input;
    const past = precedents(habits, change);
    const release = versionBumpOf(change, habits);
    const allFacts = collectFacts(change, input.texts);
    const givenType = input.type ?? hint?.type;
    const givenScope = input.scope ?? hint?.scope;
    const guesses = givenType
        ? [{ type: givenType, chance: 1 }]
        : release
            ? weighTypes([{ type: 'chore', chance: 1 }], [], { ...input, branch: null })
            : weighTypes(input.detected, past, input);
    const issue = branch === null ? undefined : (0,message_issue/* issueOfBranch */.L)(branch);
    const trailers = [...(issue ? [`Refs: ${issue}`] : []), ...input.trailers];
    const paragraphs = [
        ...(input.why?.trim() ? [(0,draft_hint/* asSentence */.KG)(input.why.trim())] : []),
        ...(hint?.paragraphs ?? []),
    ];
    const marked = hint?.marked ?? false;
    function* draftsOf({ type, chance }, isLastResort = false) {
        const facts = rankFacts(allFacts, type);
        const subjects = [
            ...(hint ? [[(0,draft_hint/* hintedSubject */.P4)(hint, type, change)]] : []),
            ...(release ? [[`release ${release.version}`], [`bump the version to ${release.version}`]] : []),
            ...subjectsOf(facts, change),
            ...(isLastResort ? plainSubjects(facts) : []),
        ];
        const scopes = givenScope === undefined
            ? rankScopes({ ...input, past }, type, !release && facts[0]?.noun === 'dependencies')
            : [givenScope || null];
        const tier = input.tier ?? (0,types/* tierOf */.kx)(type, marked, config.types);
        const choices = { type: config.preset === 'plain' ? null : type, marked, scopes, config };
        const content = { facts, trailers, tier, style, change, config };
        for (const at of subjects.keys()) {
            const isGiven = hint !== null && at === 0;
            const header = writeHeader({ ...choices, subjects: subjects.slice(at), isGiven }, input.faultsOf);
            if (!header)
                continue;
            const { subject, scope, text } = header;
            const said = subjects[0]?.[0] ?? '';
            const overflow = isGiven && subject !== said ? [(0,draft_hint/* asSentence */.KG)(said)] : [];
            const body = writeBody({ ...content, subject, paragraphs: [...overflow, ...paragraphs] });
            yield { message: text + body, type, scope, tier, confidence: (0,detect_type/* confidenceOf */.i2)(chance) };
        }
    }
    const drafts = release ? releaseDraft(release, input) : [];
    const headerOf = ({ message }) => message.split('\n', 1).join();
    const take = (from, most) => {
        const goal = Math.min(DRAFTS, drafts.length + most);
        if (drafts.length < goal)
            for (const next of from) {
                if (!drafts.some(known => headerOf(known) === headerOf(next)))
                    drafts.push(next);
                if (drafts.length === goal)
                    break;
            }
    };
    const likely = guesses.filter(({ chance }, rank) => rank === 0 || chance >= LEAST_CHANCE);
    for (const guess of likely.slice(0, hint ? DRAFTS - 1 : DRAFTS))
        take(draftsOf(guess), 1);
    for (const guess of guesses.slice(0, 2))
        take(draftsOf(guess), DRAFTS);
    for (const guess of guesses)
        take(draftsOf(guess, true), DRAFTS);
    return drafts;
}

// EXTERNAL MODULE: ./src/config/resolve.ts + 1 modules
var resolve = __webpack_require__(3609);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/git/place.ts
var place = __webpack_require__(4136);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(2233);
// EXTERNAL MODULE: ./src/git/settings.ts
var settings = __webpack_require__(9218);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/rules/registry.ts
var rules_registry = __webpack_require__(9213);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/tasks/check/message.ts
var message = __webpack_require__(3461);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(7787);
// EXTERNAL MODULE: ./src/tasks/write/habits.ts
var write_habits = __webpack_require__(4790);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(5100);
;// CONCATENATED MODULE: ./src/tasks/write/header-faults.ts





const COSTS = { error: 100, warning: 10, notice: 0 };
function faultsOf(header, config) {
    const message = (0,parse/* parseMessage */.vY)(header);
    const context = {
        commit: (0,parse/* looseCommit */.iq)(header),
        message,
        config,
        tier: (0,types/* tierOf */.kx)(message.type ?? 'feat', message.breaking, config.types),
        ...{ change: null, project: null, body: null, detected: null, branch: null, suffix: '' },
        source: 'draft',
    };
    return (0,values/* sum */.cz)([...config.rules], ([name, { level, options }]) => {
        if (level === 'off')
            return 0;
        const rule = (0,rules_registry.findRule)(name, config);
        if (rule?.on !== 'message' && rule?.on !== 'content')
            return 0;
        return rule.check({ ...context, level }, (0,rules_rule/* optionValues */.ib)(rule, options)).length * COSTS[level];
    });
}

;// CONCATENATED MODULE: ./src/tasks/write/suggest.ts




















function isPlainByHabit({ file, layers }, habits) {
    const isChosen = file !== null || layers.some(({ settings }) => settings.preset ?? settings.types);
    return !isChosen && !usesPrefixes(habits);
}
async function readTexts(repository, change) {
    const files = filesToOpen(change).filter(({ blob }) => !(0,records/* isNullId */.JC)(blob));
    const tree = new Map(files.map(({ path, blob }) => [path, blob]));
    const contents = await (0,git_tree.readFiles)(repository, tree, [...tree.keys()]);
    return new Map([...contents].map(([path, bytes]) => [path, bytes.toString()]));
}
async function detectTypes(change, hint) {
    if (!hint)
        return typesOfDiff(change);
    const { detectTypes } = await __webpack_require__.e(/* import() */ 3779).then(__webpack_require__.bind(__webpack_require__, 3779));
    return detectTypes({ subject: hint.subject, lines: [] }, change);
}
async function requiredTrailers(repository, { style }) {
    if (!style.signedOff)
        return [];
    const identity = await (0,settings/* readIdentity */.xN)(repository, 'AUTHOR');
    return identity === null ? [] : [`Signed-off-by: ${identity}`];
}
function missingFrom({ message: text, type, tier }, change, hasWhy) {
    if (tier === 3)
        return [];
    const body = (0,score.scoreBody)({ message: (0,parse/* parseMessage */.vY)(text), type, tier, change, fromBot: false });
    if (!body.needed || (hasWhy && body.question === null))
        return [];
    return hasWhy ? body.missing : (0,values/* unique */.Am)(['why', ...body.missing]);
}
async function draftMessages(input) {
    const { repository, change, head } = input;
    const hint = (0,draft_hint/* readHint */.MR)(input.hint ?? '', input.config);
    const [habits, texts, trailers, detected] = await Promise.all([
        input.habits ?? (0,write_habits/* readHabits */.o)(repository, head),
        readTexts(repository, change),
        requiredTrailers(repository, input.config),
        detectTypes(change, hint),
    ]);
    const config = (input.type ?? hint?.type) === undefined && isPlainByHabit(input.config, habits)
        ? (0,resolve/* resolveConfig */.p)([...input.config.layers, { origin: 'the history', settings: { preset: 'plain' } }])
        : input.config;
    const hasWhy = Boolean(input.why?.trim()) || Boolean(hint?.paragraphs.length);
    return draft({ ...input, config, habits, texts, trailers, detected, hint, faultsOf: faultsOf }).map(made => ({
        ...made,
        missing: missingFrom(made, change, hasWhy),
    }));
}
async function suggest(repository, config, choices) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const [{ head, branch, primaryBranch, operation }, index] = await Promise.all([
        (0,place/* readPlace */.yI)(repository),
        (0,git_tree.readIndex)(repository),
    ]);
    if (operation === 'merge')
        throw new errors/* CannotError */.ML('A merge is under way, and git has its message. Finish it with `git merge --continue`.');
    const reading = (0,git_tree.readProject)(repository, index, await (0,message/* filesThatRulesRead */.MR)(config));
    const [habits, project, change] = await Promise.all([
        (0,write_habits/* readHabits */.o)(repository, head),
        reading,
        reading.then(marks => (0,diff/* readStagedChange */.dV)(repository, head, marks)),
    ]);
    if (change.files.length === 0)
        throw new errors/* CannotError */.ML('Nothing is staged. Stage your change with `git add`, then run this again.');
    const suggestions = await draftMessages({
        ...choices,
        repository,
        config,
        change,
        project,
        branch,
        head,
        habits,
    });
    const report = await (0,message/* lintMessage */.bS)(config, suggestions[0]?.message ?? '', {
        depth: 'verdict',
        draft: { change, project, branch, primaryBranch },
    });
    const findings = [...report.commits, report].flatMap(part => part.findings);
    const lacking = (part) => findings.filter(({ rule }) => (0,rules_registry.findRule)(rule, config)?.lacks === part);
    const needsPlainPreset = isPlainByHabit(config, habits) && lacking('type').length > 0;
    return { suggestions, findings, aboutReason: lacking('reason'), gaps: report.gaps, needsPlainPreset };
}


/***/ })

};
;