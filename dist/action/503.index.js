"use strict";
exports.id = 503;
exports.ids = [503];
exports.modules = {

/***/ 2503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detect: () => (/* binding */ detect),
  detectTypes: () => (/* binding */ detectTypes)
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var util_glob = __webpack_require__(8062);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(2745);
// EXTERNAL MODULE: ./src/workspace/package-of.ts
var package_of = __webpack_require__(4606);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/analysis/detect/scope.ts





const SCOPE_SHARE = 0.75;
const PRECEDENCE = [
    ['source'],
    ['build', 'config', 'ci'],
    ['test', 'docs', 'asset'],
];
const LAYOUT = (0,regex/* regexWith */.Et)('i') `^(?:\..*|__.*__|${(0,regex/* anyWord */.Ro)(`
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
const scopeMatchers = (0,values/* memoize */.Bj)((scopes) => [...scopes]
    .flatMap(([name, globs]) => globs
    .filter(glob => !(0,util_glob/* isNegated */.bX)(glob))
    .map(glob => ({
    name,
    depth: (0,util_glob/* fixedStart */.Do)(glob).length,
    matches: (0,util_glob/* pathMatcher */.kZ)([glob, ...globs.filter(util_glob/* isNegated */.bX)]),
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
    const owner = project && commonPlace(files, path => (0,package_of/* packageOf */.w)(path, project));
    const member = owner?.path === '' ? undefined : owner;
    const start = member ? member.path.length + 1 : 0;
    const folder = commonPlace(files, path => member && !path.startsWith(`${member.path}/`) ? undefined : namingFolder(path.slice(start)));
    const names = member ? [(0,paths/* nameOf */.Vb)(member.path), (0,paths/* nameOf */.Vb)(member.name), folder] : [folder];
    return names.filter((name) => name !== undefined && USABLE.test(name));
}
function allowedScope(name, { scopes }) {
    if (scopes.size === 0 || scopes.has(name))
        return name;
    const wanted = name.toLowerCase();
    return [...scopes.keys()].find(scope => (0,paths/* nameOf */.Vb)(scope).toLowerCase() === wanted) ?? null;
}
function detectScope(change, project, config) {
    const files = leadingFiles(change);
    return (configuredScope(files, config) ??
        placeNames(files, project)
            .map(name => allowedScope(name, config))
            .find(name => name !== null) ??
        null);
}

;// CONCATENATED MODULE: ./src/analysis/detect/model.ts

const WEIGHT_UNIT = 100;
const rowsOf = (0,values/* memoize */.Bj)((weights) => new Map(Object.entries(weights)));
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

// EXTERNAL MODULE: ./src/languages/code.ts
var code = __webpack_require__(5483);
;// CONCATENATED MODULE: ./src/analysis/detect/roles.ts


const CI_LIKE = /(?:^|[/._-])(?:ci|cicd|pipelines?|vsts|pre-commit|dependabot|renovate|actionlint)[/._-]/i;
const TEST_LIKE = /(?:^|[/._-])(?:tests?|testing|bench(?:es|marks?)?|jest|vitest|playwright|karma|playground)[/._-]/;
const TOOLING = new RegExp((0,regex/* anyOf */.EB)(/^(?:[^/]+\/){0,2}(?:scripts?|tools|build|buildSrc|hack)\/(?!.*\bsrc\/)/, /(?:^|\/)(?:Makefile|gulpfile|Gruntfile|BUILD)\./, /^(?!.*\b(?:src|lib)\/)(?:.*\/)?build\./, /\.(?:nix|gni?|gypi?|sh|bat|ps1)$/));
const MOST_COMMENT_LINES = 400;
const PLAINLY_CODE = /^[^#*/>]*(?:[;{}(]$|(?:\(\)| = )[^#*/]{0,200}$)/;
function onlyComments(file) {
    if (file.added + file.deleted > MOST_COMMENT_LINES)
        return false;
    const [hunk] = file.hunks;
    const isNewCode = (line) => PLAINLY_CODE.test(line) && !hunk?.removed.some(old => old.startsWith(line));
    return hunk?.added.slice(0, 4).some(isNewCode) !== true && (0,code/* isCommentsOnly */.tS)(file);
}
function isReformatted(file) {
    const hasWords = (lines) => lines.some(line => /\w/.test(line));
    return (0,code/* isFormatOnly */.AZ)(file) && file.hunks.every(({ added, removed }) => hasWords(added) === hasWords(removed));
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

;// CONCATENATED MODULE: ./src/analysis/detect/diff-features.ts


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
    const added = (0,values/* sum */.cz)(files, file => file.added);
    const deleted = (0,values/* sum */.cz)(files, file => file.deleted);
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
        const role = roleOf(file);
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
    if (files.length > 0 && files.every(isReformatted))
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
    return change ? addShape(features, change) : features;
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
        ? guessTypes(models.both, features)
        : guessTypes(models.wording, features).map(({ type, chance }) => ({
            type,
            chance: Math.min(chance, SUREST_WORDING),
        }));
    return withHeuristics(guesses, wording, change);
}

;// CONCATENATED MODULE: ./src/analysis/detect/types.model.json
const types_model_namespaceObject = /*#__PURE__*/JSON.parse('{"both":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[89,-13,86,-23,39,-118,-60],"weights":{"code:added":[-19,-3,2,57,-46,5,5],"code:any":[-9,-15,-24,14,30,22,-18],"code:deleted":[0,-6,-6,-2,-14,45,-17],"code:even":[-15,-3,21,-67,46,27,-8],"code:files":[8,-5,3,26,-13,-23,4],"code:growth":[-13,4,0,86,-21,-54,-2],"code:only-adds":[-9,-3,-7,49,4,-40,6],"code:only-deletes":[15,-1,-4,0,-12,4,-2],"code:prose":[8,-4,66,-29,-48,11,-4],"code:shrinks":[12,-5,-11,-27,-3,36,-3],"file:added":[-31,5,-19,105,0,-36,-24],"file:deleted":[48,-2,-4,38,-52,-19,-9],"file:renamed":[-2,-1,-3,-15,-32,55,-3],"has:asset":[0,0,8,-3,-3,0,-1],"has:build":[44,8,-38,49,-59,-22,18],"has:ci":[-11,52,-28,14,11,-15,-23],"has:comments":[20,8,-6,0,-31,14,-5],"has:config":[3,10,33,-38,6,-11,-4],"has:docs":[-7,-7,20,107,-42,-28,-42],"has:source":[13,-16,-48,29,54,22,-53],"has:test":[-3,-9,-49,69,31,-5,-33],"has:testing":[-4,1,3,7,20,-2,-25],"has:tooling":[10,21,-14,-18,10,-3,-7],"only:asset":[-2,-3,46,-7,-25,-3,-6],"only:build":[80,8,-17,-51,10,-40,9],"only:ci":[67,118,-34,-67,-94,-31,40],"only:comments":[-27,-19,74,5,-5,-35,7],"only:config":[48,78,-28,-17,-59,-12,-10],"only:docs":[-26,-10,108,-49,21,-18,-27],"only:source":[-98,-48,-30,82,36,92,-33],"only:test":[-73,-62,-21,-12,-26,39,154],"only:testing":[-32,-26,-69,37,-23,55,57],"only:tooling":[82,-51,21,-24,5,-15,-19],"opens:adding":[-29,-8,42,16,-63,-11,52],"opens:altering":[-1,-29,4,-3,60,27,-58],"opens:building":[32,2,7,-26,-16,4,-4],"opens:checking":[-3,8,-9,5,0,-38,37],"opens:condition":[-6,18,-14,41,-7,-36,4],"opens:depending":[-31,6,-14,-13,59,-7,0],"opens:documenting":[-3,-20,-25,15,21,-9,22],"opens:enabling":[0,-4,-5,34,14,-26,-14],"opens:fault":[-1,0,2,-14,44,-30,-1],"opens:fixing":[33,-4,29,-16,-9,-45,13],"opens:guarding":[-16,-18,-13,23,25,-13,13],"opens:improving":[2,-5,19,25,-33,0,-8],"opens:integrating":[0,0,1,-1,-2,-3,6],"opens:logging":[-1,3,0,23,-26,10,-10],"opens:needless":[0,-1,-4,29,-21,-3,-1],"opens:negation":[-6,46,-8,-31,27,-14,-13],"opens:other":[30,4,-4,-1,-4,10,-36],"opens:removing":[-32,-5,13,-14,-53,82,9],"opens:restructuring":[-11,-6,5,-40,-35,77,10],"opens:structure":[7,-3,-2,-13,-11,24,-2],"opens:swapping":[14,20,-16,-58,18,54,-33],"opens:testing":[24,-3,-9,-17,28,-35,12],"says:absence":[8,-8,-23,51,-12,-6,-9],"says:adding":[-48,14,37,47,-30,-37,18],"says:altering":[22,-18,10,-26,-14,34,-7],"says:building":[79,76,-86,2,-40,3,-34],"says:callable":[-25,-5,-27,67,-9,25,-26],"says:checking":[-34,13,-44,21,42,24,-22],"says:condition":[30,-27,-33,2,37,-30,20],"says:depending":[51,-39,-56,16,40,-9,-3],"says:documenting":[-51,-8,182,-58,0,7,-72],"says:enabling":[-35,-24,0,110,33,-91,8],"says:fault":[-31,-26,-10,53,-11,3,22],"says:fixing":[38,-11,30,-25,81,-52,-60],"says:guarding":[-26,-14,-12,-27,90,-43,32],"says:improving":[36,-15,30,0,-58,28,-21],"says:integrating":[-56,117,-20,-42,-37,33,5],"says:logging":[-44,1,9,-18,14,54,-17],"says:needless":[-13,8,-72,37,-53,109,-16],"says:negation":[-38,25,-38,31,59,-24,-16],"says:removing":[-15,-25,15,10,-2,2,16],"says:restructuring":[-13,-9,3,-9,-12,33,7],"says:structure":[-17,-7,-20,-20,-27,121,-29],"says:swapping":[-22,37,-19,-23,-41,38,30],"says:testing":[-7,42,-73,-56,-45,62,78],"share:asset":[-4,-5,84,-15,-44,-6,-11],"share:build":[186,-28,-116,28,24,-108,14],"share:ci":[40,311,-116,-35,-130,-69,-1],"share:comments":[-39,-23,124,1,-79,-10,26],"share:config":[96,96,100,-132,-59,-39,-62],"share:docs":[-80,-43,288,41,-17,-82,-107],"share:source":[-99,-125,-153,43,176,212,-55],"share:test":[-154,-103,-165,51,21,84,266],"share:testing":[-59,-56,-118,62,87,67,18],"share:tooling":[124,-5,10,-63,9,-29,-47],"verb:adapt":[0,0,0,-3,-5,7,1],"verb:add":[-2,-2,16,-7,2,-17,10],"verb:adjust":[-2,1,1,-2,-11,9,4],"verb:allow":[-2,-2,-1,16,-8,-1,-2],"verb:avoid":[0,0,0,1,10,-9,-1],"verb:better":[1,-1,0,-4,-3,7,0],"verb:build":[8,-1,1,-4,-4,1,0],"verb:bump":[-1,-1,-1,-3,8,0,-1],"verb:cal":[0,0,0,7,-4,-3,0],"verb:captur":[-1,0,0,-14,-9,25,0],"verb:chang":[-2,-1,-3,-11,17,2,-2],"verb:clarify":[0,-3,5,1,-2,-1,1],"verb:clos":[-1,0,0,-9,-8,18,0],"verb:comment":[0,0,-1,-1,-3,1,5],"verb:consider":[-3,0,0,-2,11,-4,-1],"verb:convert":[0,0,0,4,-2,-3,1],"verb:correct":[-1,0,14,-11,14,-17,2],"verb:creat":[-1,-1,-2,-7,-6,10,7],"verb:delet":[-2,4,-1,0,-16,6,11],"verb:deprecat":[0,0,-1,6,-4,-1,0],"verb:disabl":[2,1,17,0,-16,-4,0],"verb:do":[-3,0,-2,-7,8,3,1],"verb:don\'t":[-1,9,-2,-9,6,-1,-2],"verb:drop":[-3,-4,-2,18,-4,0,-4],"verb:enabl":[0,3,0,4,-5,-1,0],"verb:export":[-2,0,-1,5,-13,13,-1],"verb:expos":[0,0,-1,-4,-5,10,0],"verb:extract":[0,0,0,0,-1,5,-4],"verb:fetch":[-6,8,-1,-4,-3,6,-1],"verb:fix":[8,-3,-8,6,-14,9,1],"verb:get":[-1,0,0,-7,12,-3,-2],"verb:handl":[-6,0,-1,-7,17,-1,-1],"verb:if":[0,0,-2,21,-8,-11,0],"verb:ignor":[0,0,-1,-8,9,-3,2],"verb:implement":[0,0,-1,20,-8,-10,-1],"verb:import":[1,-1,0,-3,-2,5,0],"verb:improv":[0,0,4,5,0,-7,-1],"verb:includ":[-1,2,-2,-13,22,-7,-2],"verb:initial":[1,1,-1,7,-14,-1,7],"verb:lock":[24,-1,-1,-2,-17,0,-2],"verb:manual":[0,0,-12,4,8,0,0],"verb:mark":[-1,0,-5,2,5,0,0],"verb:merg":[0,0,0,-1,5,-3,0],"verb:modify":[-2,-1,-3,-9,5,8,3],"verb:mov":[-2,-3,2,-3,-8,7,6],"verb:octokit":[9,0,0,11,-20,-2,3],"verb:only":[-4,4,0,-6,10,-5,1],"verb:pas":[0,0,0,1,-4,5,-1],"verb:prefer":[0,0,-4,4,-2,2,0],"verb:preserv":[0,0,0,-2,-10,11,1],"verb:prevent":[0,1,0,10,-8,-2,-1],"verb:prioritiz":[0,4,0,2,-4,-2,0],"verb:provid":[0,1,0,5,-2,-1,-2],"verb:rais":[-3,-1,1,10,-5,0,-1],"verb:reduc":[0,0,0,6,8,-5,-8],"verb:releas":[0,0,-3,10,-4,-2,0],"verb:remov":[-1,-1,6,-17,18,1,-6],"verb:renam":[-3,2,-2,-3,-7,14,-2],"verb:replac":[5,0,2,-10,18,-10,-4],"verb:report":[0,0,0,-5,6,-1,0],"verb:requir":[-2,0,-2,-3,7,4,-4],"verb:reset":[0,0,0,-5,19,-13,0],"verb:revert":[-5,0,-4,-5,15,-2,2],"verb:run":[-4,4,0,-1,-9,-1,11],"verb:set":[15,-9,-3,22,-11,-5,-9],"verb:simplify":[4,0,0,-4,3,-3,-1],"verb:skip":[-1,4,-1,10,-5,-6,0],"verb:stop":[-4,-2,0,-9,18,-7,3],"verb:support":[3,-2,-2,-10,15,-3,-1],"verb:switch":[3,-1,1,-2,-8,5,2],"verb:test":[-1,1,0,-4,6,-7,4],"verb:throw":[0,0,0,-4,-5,11,0],"verb:typo":[0,0,-3,0,4,-1,0],"verb:updat":[-7,3,8,-4,2,-3,1],"verb:upgrad":[-5,-1,-1,2,4,-1,1],"verb:us":[-5,5,-2,-4,-4,15,-5],"verb:verify":[0,-1,0,-3,-1,-4,8],"verb:warn":[0,0,0,6,-4,-1,-1],"word:a":[-4,-3,18,19,-5,-7,-18],"word:ability":[0,0,0,4,-2,-1,0],"word:acces":[0,0,-1,-8,0,9,0],"word:action":[-2,9,-1,-2,-3,-1,-1],"word:actual":[0,0,0,-6,0,7,-1],"word:adapt":[0,0,0,-3,-5,7,1],"word:add":[2,-2,12,6,16,-37,3],"word:adjust":[-2,1,1,-2,-11,9,4],"word:after":[3,3,-1,-12,-1,6,2],"word:again":[-2,1,0,0,-4,0,6],"word:against":[-2,11,0,-2,-3,0,-4],"word:agent":[2,0,0,2,-7,3,0],"word:all":[-7,0,5,-1,-6,11,-3],"word:allow":[-2,-2,-1,5,3,0,-3],"word:alpha":[-2,0,0,-1,4,0,-1],"word:also":[15,-14,0,-1,1,0,-1],"word:an":[-2,-1,-1,-4,15,-9,1],"word:analyzer":[-6,0,-1,3,6,0,-1],"word:and":[-10,2,-15,27,-12,14,-6],"word:annotation":[-1,0,3,-9,7,-1,1],"word:api":[-6,2,-2,19,7,-15,-5],"word:apply":[-1,0,0,10,-10,2,-1],"word:are":[0,0,1,-2,-3,5,0],"word:argument":[0,0,0,-13,10,5,-1],"word:aria":[-1,0,0,1,4,0,-3],"word:array":[0,0,-3,3,0,4,-3],"word:arrow":[0,0,0,-5,6,0,0],"word:as":[-4,-5,20,-8,8,-7,-4],"word:assert":[-1,-1,0,11,0,-13,4],"word:assertion":[0,0,-4,0,1,21,-18],"word:at":[0,0,-1,-11,-6,13,4],"word:attribut":[0,0,-2,-3,9,-4,0],"word:auth":[4,0,-2,-5,12,-12,3],"word:autofix":[0,0,0,-5,6,0,-1],"word:avoid":[-1,1,0,0,12,-13,2],"word:await":[0,0,0,-4,4,-2,2],"word:back":[-1,-1,-1,4,0,-2,0],"word:bas":[0,4,0,9,-11,-3,1],"word:be":[-1,1,1,-2,6,0,-5],"word:been":[0,0,0,3,-6,0,3],"word:befor":[2,0,-1,-14,13,-1,0],"word:beta":[-7,-1,-1,-5,13,-1,1],"word:better":[1,-1,0,-6,0,8,-2],"word:block":[0,0,0,-9,-6,15,0],"word:body":[0,0,0,-5,-6,11,0],"word:both":[0,0,0,14,-10,-3,0],"word:boundary":[0,0,-1,-4,-2,7,0],"word:branch":[-1,1,2,-9,28,-15,-7],"word:buffer":[-1,-1,0,8,15,-10,-11],"word:bug":[-1,-1,3,8,-22,13,0],"word:build":[13,16,-4,-1,-8,-8,-8],"word:bump":[-1,-1,-1,-3,8,0,-1],"word:bundl":[-5,-2,-2,6,3,0,-1],"word:button":[-1,-1,-3,17,-5,-4,-4],"word:by":[3,-4,-1,-5,6,4,-2],"word:byrol":[0,0,0,10,-7,-3,0],"word:cach":[-2,3,-2,-6,-3,11,-2],"word:cal":[-1,-1,-2,19,14,-28,-1],"word:calculation":[0,0,0,-2,-5,8,0],"word:callback":[0,0,-1,2,-7,7,-1],"word:can":[0,1,0,-3,-16,16,2],"word:captur":[-1,0,0,-16,-18,36,0],"word:cas":[-1,0,0,-3,-4,-2,11],"word:caught":[0,0,0,6,-5,-1,0],"word:chain":[0,0,0,2,-5,2,1],"word:chang":[-5,-1,0,-15,21,-7,7],"word:channel":[0,0,0,3,3,-5,-1],"word:character":[0,0,0,-4,-4,9,0],"word:check":[-2,2,-6,1,18,3,-15],"word:checkout":[-1,6,-4,0,-1,0,-1],"word:ci":[-1,1,-2,-5,7,1,-1],"word:clarify":[0,-3,5,1,-2,-1,1],"word:clas":[-2,-1,6,-5,-14,8,8],"word:cli":[0,0,2,-1,-5,2,2],"word:clos":[-1,-1,-1,-4,1,8,-1],"word:cod":[-1,1,5,2,11,-26,7],"word:codecov":[-1,-3,0,0,-2,0,7],"word:color":[0,4,-1,3,-4,-5,3],"word:column":[-1,0,-1,-6,7,-3,4],"word:com":[0,0,0,0,5,-5,1],"word:command":[5,-1,1,-2,-6,-2,5],"word:comment":[-1,0,25,8,-26,1,-7],"word:commit":[-7,4,1,6,-1,-1,-2],"word:comparison":[0,0,0,-1,6,-5,0],"word:compatibl":[0,0,0,14,1,-2,-12],"word:component":[-5,-1,13,13,-14,-3,-2],"word:concis":[0,0,0,-5,6,0,0],"word:concurrent":[0,0,0,0,13,-1,-11],"word:condition":[-4,1,-2,-8,2,10,-1],"word:conditional":[0,0,0,4,16,-18,-1],"word:config":[-6,11,0,-1,-5,1,0],"word:configur":[-2,6,-1,-2,-1,0,-1],"word:configuration":[7,-4,2,0,-4,0,-1],"word:connection":[-1,0,0,23,-22,1,-1],"word:consider":[-3,0,0,-7,17,-5,-1],"word:consistent":[0,0,-3,0,4,0,-1],"word:consol":[0,0,0,-1,6,-5,0],"word:constant":[0,0,0,-1,-3,4,0],"word:constructor":[-1,0,-1,-13,29,-2,-12],"word:content":[-1,0,13,-6,-11,6,0],"word:context":[0,0,0,3,-12,10,0],"word:contributor":[-1,-4,28,-12,-8,0,-4],"word:contributorsrc":[-1,-2,6,0,-2,0,0],"word:control":[0,0,18,-7,-2,-8,0],"word:conversion":[0,0,0,-1,12,-10,0],"word:cor":[7,-3,-2,-2,2,-1,-1],"word:correct":[-3,-1,12,1,25,-22,-12],"word:correction":[0,0,0,-1,17,-1,-16],"word:coverag":[3,-1,-3,-2,-3,-1,6],"word:creat":[-1,-2,-3,-8,-2,9,6],"word:cwd":[0,0,0,-3,4,-1,0],"word:cypres":[0,0,-1,7,14,-2,-18],"word:data":[0,-1,-1,-12,4,12,-2],"word:debug":[4,0,-1,-2,-4,2,1],"word:declaration":[-1,0,3,-3,-4,5,-1],"word:default":[-1,0,-4,12,2,-12,3],"word:definition":[-2,-1,-1,-3,3,5,-1],"word:delay":[0,0,0,-5,3,2,1],"word:delet":[-3,3,-1,1,0,-12,11],"word:dep":[10,1,-1,-3,-3,-6,2],"word:dependency":[-2,-5,-3,3,16,-3,-6],"word:deploy":[-2,1,1,-3,0,-1,5],"word:deprecat":[0,0,-4,5,7,-6,-1],"word:describ":[0,0,-3,-2,8,-1,-1],"word:description":[-1,-1,0,8,-2,-1,-4],"word:detail":[-1,-1,5,-4,5,-7,4],"word:determin":[0,0,0,-3,5,-2,0],"word:different":[0,0,0,-4,5,-1,0],"word:directory":[0,0,-1,-4,7,-3,1],"word:disabl":[2,1,17,5,-20,-4,0],"word:display":[0,0,0,-2,4,-2,0],"word:dist":[4,-1,-1,0,-3,0,0],"word:do":[-3,4,-5,-7,-2,10,2],"word:doc":[-3,3,-11,3,12,-3,0],"word:docker":[-2,7,1,-2,-5,0,1],"word:documentation":[0,0,9,-6,-1,-2,0],"word:dom":[-2,0,-1,10,-5,-1,-1],"word:don":[0,0,0,2,-6,4,0],"word:don\'t":[-1,9,-2,-9,6,-2,-2],"word:doubl":[0,0,-1,-5,1,6,0],"word:drop":[-3,-4,-2,19,-4,0,-5],"word:duplicat":[0,0,0,0,-9,7,2],"word:dur":[-2,-1,0,-2,-8,10,4],"word:e2e":[-2,3,0,-1,-4,0,4],"word:each":[-1,0,0,-14,9,9,-2],"word:element":[-1,-1,-1,17,-4,-10,-1],"word:els":[0,0,-1,-3,4,-8,7],"word:empty":[0,0,-1,8,-9,4,-1],"word:enabl":[0,3,0,-1,5,-6,0],"word:encod":[0,0,0,-2,-6,9,-1],"word:end":[-2,0,0,15,-2,-2,-8],"word:enforc":[3,-3,0,9,-7,-3,0],"word:ensur":[3,-4,-1,-5,5,-1,4],"word:enterpris":[-3,-1,0,14,-2,-5,-2],"word:entry":[0,0,-3,7,-4,1,-1],"word:environment":[-1,0,-1,-7,13,-4,0],"word:equal":[0,0,0,1,-4,4,0],"word:error":[-2,-2,-11,-4,9,25,-16],"word:escap":[0,0,0,-1,-8,10,-1],"word:eslint":[-6,4,0,8,-2,0,-3],"word:esm":[-2,-1,-1,7,-2,-1,-1],"word:esquery":[0,0,0,-1,-6,9,-1],"word:event":[-1,0,-6,26,8,-13,-13],"word:exampl":[0,0,14,-19,-9,15,0],"word:exception":[-2,-1,-3,19,-39,24,2],"word:exclud":[-2,0,0,1,4,-1,-2],"word:execa":[-1,0,0,-2,6,-2,-1],"word:execution":[-1,0,0,15,-3,-1,-9],"word:exist":[3,0,0,-1,5,-6,0],"word:expect":[-1,1,-7,10,0,-6,3],"word:experimental":[-1,0,0,-2,6,-2,0],"word:explicit":[0,2,0,10,-7,-4,-1],"word:export":[-4,-2,-4,9,-8,11,-3],"word:expos":[0,0,-1,-4,-5,10,0],"word:expression":[0,-1,-2,-7,-1,8,3],"word:extend":[0,0,0,-4,5,0,0],"word:extract":[0,0,0,0,-1,5,-4],"word:fail":[0,-4,-3,0,2,0,5],"word:fals":[0,0,-1,15,-17,4,-1],"word:fetch":[2,7,-1,-7,-6,6,-1],"word:field":[4,0,-1,-4,6,-4,-1],"word:fil":[22,6,-1,-9,5,-15,-9],"word:filter":[0,0,-1,0,0,-2,4],"word:final":[0,0,0,-3,-9,13,0],"word:findby":[0,0,0,-6,8,-1,0],"word:first":[0,0,-1,-10,15,-4,-1],"word:fix":[13,-4,0,-11,-6,9,-2],"word:flag":[-1,0,-1,-3,-11,10,6],"word:for":[-12,-1,1,9,24,-19,-1],"word:form":[0,0,1,9,-10,1,-1],"word:format":[-4,0,13,2,-14,5,-1],"word:found":[0,0,-1,-8,11,-4,2],"word:from":[-21,3,8,-11,-11,27,4],"word:ful":[-1,-4,-1,-1,2,-3,7],"word:function":[0,-1,-3,-8,17,4,-9],"word:generat":[0,0,-1,13,3,-3,-12],"word:get":[-2,1,-1,-9,13,-5,3],"word:gh":[-3,-1,0,14,-3,-5,-3],"word:git":[-9,12,-1,4,-5,0,-1],"word:gitbox":[0,0,0,-2,-5,0,7],"word:github":[-2,-2,0,0,8,-3,-2],"word:global":[-1,-1,-5,17,-3,-5,-2],"word:guard":[0,0,0,-3,4,0,-1],"word:handl":[-6,-1,0,-8,17,0,-2],"word:has":[0,0,0,4,-6,0,3],"word:hash":[3,0,1,-1,-7,4,0],"word:hav":[-6,1,-1,0,8,0,0],"word:header":[-15,-1,16,-6,20,-13,-1],"word:help":[0,0,0,9,-5,-2,0],"word:helper":[-1,-1,0,9,-3,-2,-2],"word:history":[-6,8,-1,0,-2,0,2],"word:hook":[2,3,-1,10,-10,-4,-1],"word:http":[0,0,0,-4,5,-1,1],"word:icon":[0,0,-1,-15,24,-7,-1],"word:id":[0,0,-5,10,-4,0,-1],"word:if":[-1,-4,-3,25,4,-30,9],"word:ignor":[-2,2,-1,-5,8,-3,2],"word:imag":[-1,1,0,10,-13,-3,6],"word:implement":[0,0,-1,20,-9,-8,-1],"word:implementation":[0,0,0,-2,-7,10,0],"word:import":[1,-1,-1,-5,-8,26,-12],"word:improv":[-1,-1,6,8,-2,-8,-2],"word:improvement":[8,-1,0,-6,-6,5,0],"word:in":[-6,7,16,-4,20,-32,0],"word:includ":[-5,7,0,-16,10,7,-3],"word:index":[-1,0,-1,-3,14,-14,4],"word:information":[-1,0,-2,-8,0,13,-1],"word:init":[0,0,0,-5,9,-3,0],"word:initial":[1,1,0,7,-12,-1,4],"word:initialization":[0,0,0,-7,-1,9,0],"word:input":[0,0,-1,-1,4,-2,0],"word:instanc":[0,0,-1,9,-7,-1,0],"word:instead":[-1,-1,2,-5,-4,11,-2],"word:integration":[3,-4,-1,-3,-4,0,9],"word:interfac":[0,0,-1,20,-14,-3,-1],"word:invalid":[-1,2,0,6,-3,-3,-1],"word:is":[-2,-1,-7,24,12,-13,-13],"word:issu":[-2,0,1,-27,22,-6,11],"word:it":[-1,2,-5,3,-3,5,-1],"word:jest":[1,1,-1,6,6,-7,-6],"word:js":[-4,-7,-2,2,-5,6,11],"word:jsdoc":[0,0,4,0,-3,-1,0],"word:json":[2,0,1,-6,-9,12,0],"word:judgment":[0,0,-1,-4,6,-5,5],"word:key":[-1,0,0,14,-5,-8,-1],"word:keyboard":[0,0,-2,-1,5,-2,0],"word:label":[0,8,0,-8,0,1,-1],"word:labelledby":[0,0,0,-4,5,0,0],"word:languag":[0,0,0,5,-4,-1,0],"word:last":[0,0,-1,-4,1,5,0],"word:latest":[-4,-4,0,-1,3,4,3],"word:level":[-2,4,-1,-4,6,-5,2],"word:lib":[4,0,-4,-2,-8,6,3],"word:lifecycl":[0,0,0,-5,9,-4,0],"word:limit":[0,0,0,-1,-9,10,1],"word:lin":[0,0,-2,-9,12,-5,4],"word:link":[3,2,6,-9,5,-7,0],"word:lint":[-1,2,13,0,-13,-2,2],"word:list":[0,0,4,-2,-6,5,-1],"word:literal":[0,0,0,-6,4,2,-1],"word:load":[-1,0,0,-6,6,1,-1],"word:lock":[24,-1,-1,-2,-17,0,-2],"word:log":[-1,-1,-4,-4,-30,38,3],"word:logger":[0,0,0,-1,1,7,-7],"word:logic":[0,0,0,-3,0,-1,5],"word:loop":[0,0,-1,13,4,-2,-13],"word:lowercas":[0,0,0,2,-6,5,0],"word:lts":[6,-8,1,-1,-2,0,3],"word:main":[0,0,-4,-1,-1,8,-1],"word:major":[0,4,-6,-2,5,0,1],"word:mak":[14,-14,1,0,-2,1,0],"word:manual":[0,0,-12,3,5,4,0],"word:map":[0,0,-1,-8,-6,17,-1],"word:mark":[-4,0,-5,1,10,0,-1],"word:master":[-3,5,0,0,3,0,-4],"word:match":[-1,1,-1,-1,4,1,-2],"word:matcher":[0,0,2,-8,8,-1,-1],"word:member":[0,0,0,-5,-3,8,0],"word:merg":[0,0,0,-3,7,-3,0],"word:messag":[0,0,-9,2,8,-1,1],"word:method":[-3,0,-5,9,-22,18,4],"word:migrat":[0,0,0,9,-3,-6,1],"word:millisecond":[0,0,-1,-1,-4,-3,9],"word:minimum":[-4,-2,0,10,-2,0,-1],"word:mis":[2,0,-1,-12,1,7,3],"word:mock":[2,-1,-1,-2,-1,-4,7],"word:mockserver":[0,-1,-1,0,-3,0,5],"word:mod":[3,-1,-2,-3,-16,18,1],"word:modifier":[0,0,0,-3,-7,11,0],"word:modify":[-2,-1,-3,-9,5,8,3],"word:modul":[5,-1,-1,4,-10,2,0],"word:mor":[-2,5,3,-10,7,-16,12],"word:mov":[-2,-3,2,-3,-8,7,6],"word:multipl":[-3,-2,0,12,8,-12,-3],"word:nam":[0,-1,-10,-4,4,15,-4],"word:necessary":[0,1,-3,-3,10,-4,-1],"word:need":[-1,-2,0,-1,4,0,-1],"word:nest":[0,0,0,0,4,-4,0],"word:new":[-2,0,0,17,0,-15,1],"word:next":[0,4,0,-3,-1,2,-1],"word:no":[-6,0,-7,22,-4,-1,-4],"word:nod":[16,-26,-6,19,0,8,-11],"word:nodej":[-1,6,0,-1,-2,0,-2],"word:non":[2,0,-1,-11,18,-10,3],"word:not":[-5,-1,-12,5,16,-8,5],"word:now":[-1,0,1,-3,6,-6,3],"word:npe":[-1,0,0,24,-16,-6,0],"word:npm":[-9,9,-10,-4,14,0,0],"word:nul":[-2,-1,-2,22,-8,-2,-7],"word:number":[0,0,0,8,26,-10,-23],"word:object":[-1,-1,-1,-8,5,2,3],"word:obsolet":[0,0,0,0,-1,8,-7],"word:obtain":[0,0,0,-10,-17,27,0],"word:octokit":[6,-1,0,19,-21,-7,3],"word:of":[-14,4,-5,4,24,-6,-7],"word:old":[0,0,-7,5,9,-7,0],"word:on":[-13,17,-2,-1,24,-4,-21],"word:one":[0,0,1,-6,4,3,-1],"word:only":[-5,4,0,-11,1,9,1],"word:open":[0,-1,0,-2,8,-4,0],"word:option":[-1,0,5,-16,11,-5,7],"word:or":[0,0,1,-7,4,2,0],"word:order":[4,-1,-2,4,-5,0,0],"word:other":[0,0,0,-5,3,2,0],"word:out":[-1,0,-4,-6,-11,15,6],"word:output":[-11,-2,14,6,2,-5,-3],"word:overrid":[0,-1,0,-16,-13,12,19],"word:own":[0,0,0,-4,-3,7,0],"word:packag":[-1,-1,-10,-5,6,11,1],"word:pag":[-10,-2,17,-4,5,-5,0],"word:param":[0,0,0,-5,6,0,-1],"word:parameter":[-1,-1,-2,-16,44,-16,-9],"word:pars":[-1,0,0,-16,18,-1,0],"word:parser":[0,0,0,-3,6,-2,-1],"word:part":[0,0,0,14,0,-1,-12],"word:pas":[0,1,0,5,-4,1,-2],"word:password":[0,0,0,5,0,-5,0],"word:patch":[0,0,-5,4,1,0,0],"word:path":[0,0,0,-6,36,-14,-16],"word:pattern":[0,1,8,-5,-2,-1,0],"word:peer":[-2,0,-1,-7,12,0,-2],"word:performanc":[-1,2,0,4,2,-2,-4],"word:permission":[-1,1,-1,4,0,-4,-1],"word:pika":[8,0,0,-1,-6,0,-1],"word:pin":[-2,2,-1,-5,-2,7,2],"word:pipelin":[-7,10,0,-2,-9,11,-3],"word:plugin":[-10,-3,8,1,-5,15,-5],"word:pointer":[-2,0,-1,7,10,-14,0],"word:position":[-1,0,-3,6,13,-9,-6],"word:potential":[-1,0,-1,8,3,-9,0],"word:prefer":[0,-1,-5,13,-5,0,-3],"word:preserv":[0,0,0,-2,-10,11,1],"word:prettier":[6,1,0,-2,-11,3,3],"word:pretty":[-3,0,0,-1,5,-1,-1],"word:prettydom":[0,0,0,8,-6,-1,0],"word:prevent":[0,1,0,9,-7,-5,2],"word:print":[0,0,0,2,-7,5,0],"word:prioritiz":[0,4,0,2,-4,-2,0],"word:proces":[-8,9,-1,-10,-6,8,8],"word:project":[4,0,0,-2,-2,0,0],"word:prompt":[0,0,0,-2,4,-2,0],"word:prop":[0,0,-2,8,-1,-4,-1],"word:proper":[-2,3,0,-4,4,-1,0],"word:property":[-1,-1,0,-5,17,-10,-1],"word:public":[-1,1,0,-5,-1,6,0],"word:publish":[-8,4,-2,3,5,-2,0],"word:pul":[0,4,0,-2,-4,-1,2],"word:push":[0,0,0,-2,4,-4,3],"word:query":[-2,-1,0,20,-13,-6,3],"word:quot":[0,0,0,-6,-7,13,0],"word:rais":[-3,-2,1,10,-6,0,-1],"word:rather":[0,4,0,-4,-6,7,-1],"word:react":[12,1,-2,-3,-6,0,-2],"word:read":[-1,0,0,-2,4,-1,0],"word:recommend":[0,-1,-2,20,-14,-3,0],"word:record":[0,0,-1,-3,-14,17,1],"word:reduc":[0,0,0,5,7,-2,-8],"word:redundant":[0,0,0,-2,6,-4,0],"word:referenc":[-1,4,10,-12,5,-4,-1],"word:regexp":[4,-4,0,-2,12,-10,1],"word:registry":[-1,6,-1,-5,-5,-1,7],"word:reject":[0,0,0,-5,6,-1,0],"word:relat":[0,0,0,-6,8,-2,0],"word:releas":[-10,-1,-9,19,7,-7,1],"word:remot":[-2,5,-1,-2,1,-1,-1],"word:remov":[3,-4,6,-14,15,0,-5],"word:renam":[-3,2,-2,-1,-7,14,-3],"word:render":[-6,0,0,7,2,-3,0],"word:renovat":[5,-2,3,-1,-4,0,-1],"word:replac":[5,0,2,-10,18,-10,-4],"word:report":[-1,0,1,-11,16,-3,-2],"word:repository":[1,4,-2,-5,10,-7,-2],"word:repositoryurl":[0,0,0,-5,3,2,-1],"word:request":[0,3,-1,-1,9,-1,-11],"word:requir":[-1,2,-11,8,14,-5,-7],"word:reset":[0,0,0,-4,19,-13,-1],"word:resolv":[0,0,-1,-3,-12,15,1],"word:resourc":[-1,0,0,12,-10,-3,2],"word:result":[0,0,-1,-3,-5,3,6],"word:return":[0,-1,-2,22,-35,16,-1],"word:revert":[-5,0,-7,-5,18,-2,2],"word:rewritten":[0,0,0,6,-4,-2,0],"word:right":[-1,0,0,10,-5,-3,-1],"word:rol":[0,0,-1,11,-2,-4,-4],"word:row":[0,0,0,-1,4,-3,0],"word:rul":[-1,3,-11,22,-11,11,-13],"word:ruleset":[0,0,0,8,-7,0,0],"word:run":[6,-3,-2,-13,-4,-6,22],"word:sam":[0,0,-1,9,2,-8,0],"word:screen":[0,0,0,4,2,-6,0],"word:script":[6,-5,0,-2,0,0,3],"word:search":[0,0,0,-3,-15,19,0],"word:section":[0,0,-2,6,-4,0,-1],"word:security":[-1,1,0,6,-3,-2,0],"word:selector":[0,0,0,2,-7,7,-2],"word:semantic":[-8,1,8,-3,4,-2,0],"word:send":[0,0,0,-2,-5,7,0],"word:serial":[-2,0,0,0,-3,0,6],"word:server":[-1,-1,-1,-6,-12,12,8],"word:servic":[0,0,-1,11,-7,-2,-1],"word:set":[14,-10,-5,26,-16,-5,-4],"word:setup":[7,-1,0,-3,-4,-2,4],"word:should":[0,0,0,-5,15,-9,0],"word:signify":[0,0,0,5,-4,0,0],"word:simplify":[4,0,0,-1,1,-3,-1],"word:siz":[-1,0,0,-1,1,-3,4],"word:skip":[-2,6,-1,5,-12,5,0],"word:smal":[0,0,0,-1,-6,7,0],"word:smok":[12,-1,-4,0,-3,-1,-4],"word:snapshot":[4,-1,-1,0,-5,5,-2],"word:som":[4,-1,-5,-1,-12,15,0],"word:spac":[0,0,-4,1,18,-5,-10],"word:specify":[-2,0,1,-1,5,-3,1],"word:spel":[-2,-1,-5,-1,10,11,-13],"word:stabl":[-3,0,0,-1,6,0,-1],"word:start":[4,-1,0,-5,-4,1,5],"word:statement":[-1,0,-1,-4,-1,14,-7],"word:static":[-1,1,-1,18,-10,-7,-1],"word:status":[0,0,1,8,0,-8,0],"word:step":[-2,3,3,14,-7,2,-13],"word:stop":[-4,-1,0,-13,14,-1,6],"word:stor":[-5,5,0,3,-3,0,0],"word:stream":[0,0,0,-5,14,-12,3],"word:string":[-1,0,-1,10,-23,16,-2],"word:succes":[0,0,0,-2,5,-2,-1],"word:suit":[-1,0,0,-3,-7,0,13],"word:summary":[0,0,0,-1,11,-11,0],"word:support":[-2,-5,-4,28,-9,-7,-1],"word:svg":[-7,-1,3,9,-2,-1,-1],"word:switch":[3,-1,1,0,-10,5,2],"word:syntax":[0,0,1,-1,-5,10,-5],"word:system":[0,0,-1,-5,1,3,2],"word:tabl":[-1,2,-1,0,-17,11,7],"word:tag":[-1,1,5,4,-2,-5,-1],"word:target":[0,0,0,7,-4,-1,-1],"word:task":[0,0,0,9,-6,-3,0],"word:templat":[-3,2,7,-9,5,-1,-1],"word:temporary":[-1,0,18,-2,1,-16,0],"word:terminat":[-1,0,-1,20,-14,8,-12],"word:test":[-12,10,-3,-28,-12,9,36],"word:testdoubl":[-1,0,0,-1,-4,0,6],"word:text":[0,0,0,1,-1,-4,4],"word:textmatch":[0,0,0,5,-4,0,0],"word:than":[0,4,0,-2,-7,5,-1],"word:that":[-3,8,-6,7,-13,1,6],"word:the":[-32,11,-13,8,13,4,8],"word:their":[0,4,0,12,-16,-1,0],"word:thread":[-1,0,-1,16,-39,26,0],"word:throw":[-2,-1,-2,-14,-5,25,-2],"word:tim":[-1,0,-1,-10,6,4,2],"word:timeout":[-2,2,-1,3,-7,13,-8],"word:timer":[-1,0,-1,5,-1,-1,-2],"word:titl":[-1,4,-5,5,-14,10,0],"word:to":[-22,2,-8,15,5,6,1],"word:token":[2,0,-4,1,11,-11,1],"word:trigger":[-2,2,0,-5,10,-4,0],"word:tru":[0,0,-1,13,-8,-4,0],"word:ts":[-1,0,-1,-6,7,-3,4],"word:typ":[2,0,-10,-9,8,13,-4],"word:typescript":[-1,1,-2,7,3,-4,-4],"word:undefin":[0,0,0,-8,13,-4,0],"word:unit":[-1,0,0,-1,-2,-1,6],"word:unnecessary":[0,0,-4,6,-10,-3,12],"word:unneed":[0,0,0,-2,-8,10,1],"word:unus":[-2,2,0,-2,-3,15,-10],"word:up":[-1,0,0,-4,-4,11,-1],"word:updat":[1,5,8,-8,-9,4,-2],"word:url":[-1,-1,5,-14,22,-9,-1],"word:us":[-12,8,-2,-10,-6,11,10],"word:user":[5,-1,-2,9,-10,-1,0],"word:util":[-2,-1,0,-3,-2,-2,11],"word:utility":[0,0,0,0,0,5,-4],"word:v18":[-1,1,0,5,-3,0,-1],"word:v2":[0,5,-4,0,0,0,0],"word:v20":[-1,0,0,7,-5,0,-1],"word:v3":[-2,3,-4,-2,6,0,-1],"word:v7":[-1,-1,0,5,-3,-1,1],"word:v8":[-1,0,0,4,-4,0,2],"word:v9":[-2,0,-1,0,4,-1,-1],"word:valid":[0,0,0,7,-3,-3,-1],"word:valu":[-1,-1,-2,-4,7,-2,2],"word:variabl":[-1,0,-2,20,-6,-9,-2],"word:verification":[0,0,0,5,-3,1,-4],"word:verify":[-1,0,0,-4,-1,-6,12],"word:version":[13,-5,-6,6,-9,1,-1],"word:view":[-1,0,-1,-3,0,5,0],"word:was":[0,0,-3,6,-1,-1,0],"word:when":[11,-8,-3,-5,-3,10,-3],"word:wher":[0,0,-1,-8,7,-1,3],"word:which":[-1,-1,-1,-1,6,0,-2],"word:window":[17,3,-2,1,2,-5,-16],"word:with":[3,-4,5,-8,12,-14,5],"word:without":[0,0,0,-3,-4,7,0],"word:work":[0,0,0,8,-3,-5,0],"word:workaround":[0,0,0,5,-7,1,1],"word:workflow":[-1,7,1,-2,-3,0,-2],"word:writ":[0,0,-3,10,-4,-5,3],"word:wrong":[0,0,-4,11,2,-8,0],"word:x":[-2,1,-1,5,-2,-1,-1]}},"wording":{"types":["build","ci","docs","feat","fix","refactor","test"],"bias":[-20,-55,-61,27,68,45,-5],"weights":{"opens:adding":[-29,-37,17,63,-43,24,4],"opens:altering":[10,-17,24,-47,50,28,-47],"opens:building":[36,24,6,-14,-33,-5,-13],"opens:checking":[-12,-12,-18,3,-10,-57,107],"opens:condition":[-4,62,-29,39,-18,-36,-15],"opens:depending":[-5,9,-36,-22,61,-17,10],"opens:documenting":[-11,-41,59,-10,-11,-23,37],"opens:enabling":[26,-25,-45,66,22,-22,-20],"opens:fault":[-4,-8,9,-25,51,-13,-9],"opens:fixing":[-17,7,53,-22,28,-37,-12],"opens:guarding":[4,-32,-33,19,18,-10,34],"opens:improving":[-7,-34,50,31,-16,-3,-20],"opens:integrating":[-3,-34,3,-4,-12,-11,61],"opens:logging":[-8,25,17,28,-39,13,-36],"opens:needless":[-1,-4,-5,50,-21,-10,-10],"opens:negation":[-11,78,-33,-33,36,-14,-23],"opens:other":[33,7,-21,-1,-14,-9,5],"opens:removing":[-37,19,17,-50,-48,87,12],"opens:restructuring":[-23,9,10,-45,-43,81,12],"opens:structure":[59,-15,-20,5,-8,-6,-16],"opens:swapping":[-10,11,-3,-77,32,82,-36],"opens:testing":[18,10,-15,-10,35,-23,-15],"says:absence":[-25,-49,-47,58,26,36,2],"says:adding":[-34,24,27,64,-12,-46,-23],"says:altering":[-2,2,6,-43,-16,24,28],"says:building":[203,95,-41,-42,-77,-71,-67],"says:callable":[-49,-65,-59,83,22,51,17],"says:checking":[-56,52,-109,-1,59,44,12],"says:condition":[-38,-13,-74,26,70,1,27],"says:depending":[168,26,-84,-57,1,-43,-12],"says:documenting":[-88,-3,244,-70,-12,-4,-66],"says:enabling":[-45,-39,-9,121,41,-91,22],"says:fault":[-69,8,15,54,-3,-7,1],"says:fixing":[24,-49,29,-40,69,-41,7],"says:guarding":[-18,2,-53,-29,111,-44,31],"says:improving":[1,-39,70,11,-35,38,-45],"says:integrating":[-15,246,1,-114,-84,-41,8],"says:logging":[-19,-29,-73,-14,33,73,29],"says:needless":[-43,-5,-48,31,-74,121,18],"says:negation":[-29,30,-46,53,69,4,-81],"says:removing":[-28,-8,15,0,-4,24,1],"says:restructuring":[-40,-25,2,14,6,48,-4],"says:structure":[-19,14,-3,-34,-36,108,-29],"says:swapping":[-62,39,-10,3,-45,47,28],"says:testing":[3,68,-99,-49,-71,-24,173],"verb:adapt":[-1,-1,-2,-6,-1,7,5],"verb:add":[4,-9,37,-21,-4,-20,13],"verb:adjust":[-2,6,-6,-3,-9,10,4],"verb:allow":[-2,-2,-7,22,-5,-1,-5],"verb:alway":[-1,-2,-4,-1,2,3,3],"verb:auth":[0,0,3,0,-5,0,3],"verb:avoid":[-2,0,-1,2,17,-7,-9],"verb:better":[2,-4,12,-7,-5,8,-6],"verb:bump":[6,-5,-3,-5,9,-2,0],"verb:cal":[-1,0,0,9,-3,-4,-2],"verb:captur":[-5,-6,3,-13,-8,33,-4],"verb:chang":[-12,-12,-2,-15,23,15,3],"verb:check":[0,5,-2,9,3,-4,-10],"verb:clean":[0,0,6,-1,-2,-1,-1],"verb:clos":[-5,-3,-2,-9,1,24,-6],"verb:comment":[-1,-2,-14,-2,-4,1,21],"verb:consider":[-2,-1,-2,-6,17,-4,-3],"verb:convert":[-1,-1,-2,5,-2,-6,6],"verb:correct":[-4,-4,16,-11,20,-12,-5],"verb:creat":[-2,-5,-11,10,-7,10,5],"verb:debug":[0,8,-2,-3,0,-1,-1],"verb:delet":[-4,18,-8,-9,-17,12,8],"verb:deprecat":[0,-1,-1,10,-4,-2,-2],"verb:detect":[0,-1,-1,-1,6,0,-3],"verb:disabl":[-2,1,15,3,-15,2,-3],"verb:do":[-4,7,-20,-9,12,11,3],"verb:document":[0,-1,10,-2,-4,-2,-2],"verb:don\'t":[-1,5,-6,-10,13,0,-2],"verb:drop":[0,-2,-7,22,-5,-2,-5],"verb:enabl":[-1,6,-1,6,-9,-1,-1],"verb:enhanc":[0,0,-2,5,-2,0,0],"verb:ensur":[7,-3,-1,-4,-11,-3,14],"verb:exclud":[-2,5,-2,0,1,-1,-1],"verb:export":[-2,-2,-6,-2,-4,19,-3],"verb:expos":[-1,-1,-3,-1,-5,13,-2],"verb:extract":[-1,-3,-1,3,-2,7,-3],"verb:fetch":[-3,9,-2,-6,0,6,-4],"verb:fix":[1,2,-2,4,-15,5,4],"verb:get":[-3,-1,-3,-1,17,-4,-6],"verb:handl":[-1,-2,-2,-7,19,-2,-5],"verb:if":[-1,-5,-3,26,-8,-11,2],"verb:ignor":[-4,-1,-8,-8,16,-4,9],"verb:implement":[-2,3,-3,19,-6,-7,-3],"verb:import":[12,-3,-3,-2,0,-1,-3],"verb:improv":[-3,-3,0,8,4,-8,2],"verb:includ":[-1,5,-8,-12,25,-4,-5],"verb:increas":[-1,16,-1,-1,1,-3,-11],"verb:initial":[-6,2,-5,10,-22,-2,22],"verb:lock":[46,-4,-8,-9,-19,-2,-4],"verb:log":[-1,-2,2,3,-3,4,-3],"verb:mak":[-2,3,-10,2,7,1,-1],"verb:manual":[-3,-1,-3,2,6,0,-1],"verb:mark":[-1,0,-4,1,6,-1,-2],"verb:mention":[0,0,8,-1,-4,0,-2],"verb:merg":[-1,-2,-1,-4,8,3,-3],"verb:minor":[0,-1,7,-2,-3,0,-1],"verb:modify":[-11,-10,0,-12,3,14,15],"verb:mor":[0,-1,6,-3,-1,0,-1],"verb:mov":[-2,-1,5,-3,-12,5,9],"verb:no":[-1,12,-1,6,-12,-2,-3],"verb:octokit":[10,-3,-8,5,-21,-3,20],"verb:only":[-3,18,-2,-13,8,-5,-4],"verb:option":[0,0,11,-3,-5,0,-2],"verb:pas":[-1,-2,-5,3,4,6,-5],"verb:pin":[-2,8,-1,-3,-4,0,2],"verb:plugin":[0,0,5,-5,-2,0,3],"verb:prefer":[0,-2,-5,8,-1,0,1],"verb:preserv":[-2,-1,-1,-4,-13,11,10],"verb:prevent":[-1,1,-1,13,-6,-1,-4],"verb:publish":[1,9,-1,-2,-4,-2,-1],"verb:rais":[-3,-1,2,12,-8,-1,-2],"verb:recommend":[0,-4,10,-2,-3,0,-1],"verb:reduc":[-1,-2,1,5,1,-7,3],"verb:releas":[-3,0,1,14,-6,-3,-3],"verb:remov":[-3,-11,20,-20,22,-7,-2],"verb:renam":[-3,17,3,-3,-5,-5,-4],"verb:replac":[4,-3,6,-9,20,-6,-12],"verb:report":[0,-1,-2,-5,9,-1,-1],"verb:requir":[-2,-2,-3,5,3,3,-4],"verb:reset":[-4,-3,-2,-6,29,-8,-6],"verb:revert":[-5,-3,-5,-5,17,-2,2],"verb:run":[-5,28,-5,-2,-11,-2,-4],"verb:set":[6,11,-15,27,-10,-5,-14],"verb:simplify":[6,-6,-2,-6,5,4,-1],"verb:skip":[-2,8,-3,8,-3,-6,-2],"verb:stop":[-4,4,0,-6,15,-5,-5],"verb:support":[8,-9,-14,-7,23,-3,1],"verb:switch":[3,-3,6,-5,-12,6,6],"verb:test":[-4,3,-2,-4,7,-4,5],"verb:throw":[-2,-1,-1,-2,-5,12,-2],"verb:typo":[0,-1,-4,-1,7,0,-1],"verb:updat":[23,-13,29,-11,-1,-19,-8],"verb:upgrad":[-5,-3,-3,4,7,-1,1],"verb:us":[-8,10,-8,-9,0,17,-1],"verb:verify":[-2,-7,-1,-8,-5,-7,31],"verb:warn":[0,-1,3,6,-4,-1,-3],"word:a":[-12,-1,46,25,-13,-12,-33],"word:ability":[0,-1,-3,13,-5,-1,-2],"word:about":[-4,-8,33,-5,-10,-3,-4],"word:acces":[-1,-4,-4,-14,10,11,0],"word:accessibility":[-1,0,-1,-2,5,0,-1],"word:action":[-6,20,11,-4,-13,-4,-4],"word:actual":[-1,-1,1,-12,3,12,-1],"word:adapt":[-1,-1,-2,-6,-1,7,5],"word:add":[12,-17,24,6,11,-47,10],"word:adjust":[-2,6,-6,-3,-9,10,4],"word:after":[1,13,-4,-21,4,6,0],"word:against":[-2,29,1,-4,-7,-1,-17],"word:agent":[3,-1,-3,0,-5,3,2],"word:alia":[0,-1,-2,0,-2,-1,7],"word:alias":[0,0,-1,5,-3,0,-1],"word:align":[-1,-2,8,-4,-8,2,5],"word:all":[-11,11,-4,-1,-7,21,-9],"word:allow":[-3,-3,-8,4,16,1,-8],"word:alpha":[0,2,-3,-1,5,-1,-1],"word:also":[17,-5,-1,-2,1,-2,-8],"word:alway":[-1,-2,-6,2,2,3,2],"word:an":[-3,-7,-3,4,19,-8,-2],"word:analyzecommit":[0,0,5,1,-5,0,0],"word:analyzer":[-6,-1,-7,2,13,-1,-1],"word:anchor":[0,0,7,-2,-4,0,0],"word:and":[-13,22,-23,29,-10,10,-15],"word:annotation":[-5,0,14,-13,3,-13,13],"word:api":[-6,13,5,8,9,-19,-10],"word:apply":[-4,1,1,24,-15,1,-7],"word:are":[-2,-6,0,8,-3,2,0],"word:arg":[0,-3,-2,-4,7,3,-1],"word:argument":[-1,-2,-5,-11,17,6,-4],"word:aria":[-1,-1,-6,2,9,-1,-2],"word:array":[-1,-3,-13,5,5,6,0],"word:arrow":[0,0,-1,-5,7,0,-1],"word:articl":[0,0,4,-2,-1,0,0],"word:as":[-7,-11,53,-34,16,-6,-10],"word:assert":[-1,-2,0,17,1,-21,6],"word:assertion":[-2,-5,-3,0,1,24,-16],"word:assum":[0,-1,0,-1,4,0,0],"word:async":[-1,-1,-4,3,3,1,0],"word:at":[-2,-1,-4,-13,-6,16,9],"word:attribut":[0,-1,-4,-2,13,-4,-2],"word:audit":[-1,9,-1,-2,-4,-1,-1],"word:auth":[6,-8,8,-9,4,-14,12],"word:authstrategy":[0,0,7,-5,-4,0,3],"word:autofix":[0,0,-3,-5,8,0,0],"word:automatical":[0,0,0,5,-5,0,1],"word:avoid":[-5,9,0,1,14,-12,-7],"word:await":[-1,-2,-2,-3,4,-11,13],"word:back":[-1,-3,-4,8,3,-1,-2],"word:badg":[-2,-2,26,-6,-11,-3,-3],"word:bas":[-1,0,-4,13,-8,1,-1],"word:basic":[-2,-1,-1,3,-4,-2,7],"word:be":[-2,3,9,-9,7,4,-12],"word:been":[0,-1,-2,5,-4,0,2],"word:befor":[0,-1,-5,-11,29,-1,-11],"word:beta":[-4,-7,-9,-3,24,-1,1],"word:better":[2,-6,11,-9,-1,10,-6],"word:block":[-1,-2,16,-12,-8,11,-4],"word:body":[0,0,-1,-2,-9,15,-1],"word:both":[0,-1,1,12,-8,-2,-2],"word:boundary":[-1,-1,-1,-1,-2,9,-3],"word:bracket":[0,0,0,-5,6,0,0],"word:branch":[-3,50,-9,-18,21,-26,-14],"word:break":[-1,-1,4,-2,-1,2,-1],"word:broken":[0,-2,9,-2,-6,-3,3],"word:browser":[-2,-2,1,1,-6,-4,13],"word:buffer":[-2,-3,-1,14,16,-14,-11],"word:bug":[0,-1,5,10,-24,14,-4],"word:build":[10,35,-9,2,-11,-7,-19],"word:bump":[6,-5,-3,-5,9,-2,0],"word:bundl":[2,-4,-3,3,5,-1,-1],"word:button":[-2,-2,-6,23,-5,-3,-4],"word:by":[-1,-8,-7,7,12,7,-11],"word:byrol":[0,-1,-6,11,-3,-1,-1],"word:bytext":[0,0,-2,5,-2,0,0],"word:cach":[-8,19,-12,-6,16,4,-13],"word:cal":[-4,-9,-8,25,30,-19,-15],"word:calculation":[-1,-3,-2,-5,1,15,-5],"word:callback":[-1,-2,-5,5,-3,10,-3],"word:can":[0,3,10,-12,-23,14,8],"word:captur":[-6,-7,3,-16,-14,46,-5],"word:cas":[-3,-6,-5,-10,-20,-10,54],"word:caught":[0,0,-2,7,-2,-1,-1],"word:chain":[0,-1,-7,4,-7,2,9],"word:chang":[-16,-13,-2,-16,35,3,9],"word:changelog":[0,0,6,-2,-2,-1,-1],"word:channel":[-1,-2,-6,10,5,-4,-2],"word:character":[-1,-1,-2,-6,3,11,-3],"word:check":[-5,11,-14,2,19,8,-20],"word:checkout":[-1,15,-3,-1,-5,-1,-3],"word:ci":[-5,-7,14,-8,13,-2,-6],"word:circleci":[0,-3,7,-1,-2,0,-1],"word:clarification":[-1,-1,12,-5,-4,-1,-1],"word:clas":[-7,-5,2,-8,-13,3,28],"word:clean":[0,-1,5,-3,-3,-2,5],"word:clearer":[0,-1,11,-1,-3,-4,-1],"word:cli":[-1,-2,9,1,-5,2,-4],"word:clos":[-7,-6,-4,2,10,17,-11],"word:cod":[-4,19,15,-2,-1,-29,2],"word:codecov":[0,1,-3,0,-3,0,7],"word:codeql":[-1,9,-2,-2,-3,0,-1],"word:color":[-2,2,-4,6,-5,-6,10],"word:column":[-3,-2,-3,-5,6,-4,11],"word:com":[-1,0,-2,-1,7,-6,2],"word:command":[19,-5,4,-3,-14,-9,7],"word:comment":[-3,0,4,4,-24,6,13],"word:commit":[-8,6,11,4,-3,-4,-6],"word:community":[-1,-1,28,-12,-11,-1,-2],"word:comparison":[-1,-2,5,-4,5,0,-3],"word:compatibility":[2,-1,-1,-1,-3,-1,5],"word:compatibl":[-3,-3,-1,10,2,-3,-3],"word:complet":[0,0,-2,0,-5,4,3],"word:component":[10,-3,11,5,-14,-5,-4],"word:concis":[0,0,-1,-5,7,0,-1],"word:concurrent":[-1,-1,-1,-1,8,-3,-2],"word:condition":[-3,7,-6,-7,7,14,-12],"word:conditional":[-1,-1,-2,4,18,-14,-4],"word:config":[-8,14,1,-1,0,-4,-4],"word:configur":[0,6,-1,-2,0,0,-3],"word:configuration":[7,-8,19,-1,-9,-2,-5],"word:conflict":[-1,-2,-2,0,-1,0,6],"word:connection":[-4,-6,15,24,-20,-2,-8],"word:consider":[-2,-4,-2,-10,28,-5,-4],"word:consistent":[0,-1,-1,1,5,-1,-3],"word:consol":[0,-1,-3,-2,6,1,-1],"word:constant":[0,-1,-2,-1,-2,6,-1],"word:constructor":[-2,-1,-4,-14,32,-3,-8],"word:container":[-1,-1,-1,1,-4,0,7],"word:content":[-1,-1,5,-5,-2,8,-3],"word:context":[-1,-6,-5,2,-8,18,-1],"word:contribut":[0,0,7,-2,-3,-2,0],"word:contributor":[-2,-3,81,-41,-25,-1,-9],"word:contributorsrc":[0,0,7,-1,-4,0,0],"word:control":[-3,-2,16,-13,8,-3,-3],"word:conversion":[-2,-1,-1,-4,18,-8,-3],"word:convert":[-1,-1,-3,4,1,-6,6],"word:cor":[12,-2,-2,-8,0,0,0],"word:correct":[-9,-7,19,-5,32,-18,-12],"word:correction":[-3,-2,5,-5,10,-3,-3],"word:count":[-1,-2,-3,6,3,-3,0],"word:counter":[-1,-2,-1,-2,2,9,-5],"word:coverag":[3,14,-2,-11,-9,-2,7],"word:crash":[0,-2,-2,-4,9,0,-1],"word:creat":[-4,-7,-13,8,4,13,-1],"word:credential":[0,3,-2,-3,5,-1,-1],"word:custom":[-1,-2,-1,-1,-2,0,7],"word:cwd":[0,-1,-3,-1,6,-1,0],"word:cypres":[-2,-3,-1,6,14,-2,-13],"word:data":[-4,-8,-7,-6,11,16,-2],"word:debug":[11,5,-2,-11,-12,2,8],"word:declaration":[-1,-2,17,1,-6,-4,-5],"word:dedent":[0,-1,-1,-1,-8,-1,12],"word:default":[-4,-4,-4,17,11,-11,-5],"word:defin":[3,-2,-7,3,5,2,-4],"word:definition":[-1,-2,-11,1,6,10,-4],"word:delet":[-5,15,-7,-2,-2,-7,7],"word:dep":[11,7,-3,-8,-5,-3,0],"word:dependabot":[0,11,-3,-1,-6,0,-1],"word:dependency":[27,-4,-13,-2,16,-9,-15],"word:deploy":[-5,1,-2,-8,-10,-5,29],"word:deprecat":[-1,-3,3,8,7,-7,-7],"word:describ":[0,-1,-29,9,25,-1,-3],"word:description":[-1,-2,3,10,-5,-2,-3],"word:detail":[-3,-6,23,-8,-1,-8,3],"word:determin":[-1,-1,-3,-2,11,-2,-2],"word:different":[-1,-1,-1,-2,7,-1,-2],"word:directory":[-1,-3,1,-6,9,6,-5],"word:disabl":[-2,0,14,6,-18,2,-3],"word:discussion":[0,0,4,-1,-3,0,0],"word:disk":[-1,-5,-1,-3,-11,-3,23],"word:display":[0,-1,-1,-6,11,-1,-1],"word:dist":[17,-3,-2,-3,-8,-2,2],"word:do":[-6,9,-27,-6,7,21,2],"word:doc":[-6,15,-8,1,5,-4,-3],"word:docker":[-6,7,0,-6,-6,-1,12],"word:document":[0,-1,7,1,-3,-2,-2],"word:documentation":[0,-1,10,-5,-2,-1,-1],"word:dom":[-1,-1,-3,14,-4,-1,-4],"word:don\'t":[-1,9,-6,-10,10,0,-2],"word:doubl":[-1,-1,-3,-10,10,10,-4],"word:drop":[-1,-2,-7,23,-6,-2,-6],"word:dry":[0,-2,-4,-2,6,0,3],"word:duplicat":[-3,0,-1,1,-11,13,0],"word:dur":[-2,-3,-2,-4,0,14,-2],"word:each":[-2,-3,-13,-17,22,12,1],"word:element":[-4,-5,-11,20,9,-9,0],"word:eliminat":[0,-1,0,-1,-3,5,-1],"word:els":[0,-1,-1,-2,8,-8,4],"word:empty":[-1,-2,-3,12,-6,7,-7],"word:enabl":[-1,6,1,-3,6,-3,-5],"word:encod":[-4,-1,-2,-1,-3,15,-4],"word:end":[-2,-2,-1,11,-3,-3,1],"word:enforc":[3,-1,-1,13,-10,-3,-1],"word:enhanc":[0,0,-2,5,-2,0,0],"word:ensur":[7,-4,-3,-6,-5,-3,13],"word:enterpris":[-8,-6,-1,21,1,-1,-5],"word:entry":[-1,-1,-4,8,-1,1,-2],"word:env":[-1,-5,-6,2,5,2,4],"word:environment":[-1,5,-4,-9,13,-4,0],"word:epluginconf":[0,0,-5,0,6,0,0],"word:equal":[0,-1,-1,4,-5,5,-2],"word:error":[0,-15,-38,4,36,35,-22],"word:escap":[-1,-1,-2,-3,-2,11,-3],"word:eslint":[-4,12,-6,10,-4,0,-7],"word:esm":[-2,-1,-1,10,-5,-1,-1],"word:esquery":[0,-1,-3,-1,-6,13,-1],"word:even":[0,-3,-3,-1,5,-1,3],"word:event":[-8,-4,-19,44,15,-15,-12],"word:exampl":[-1,-2,11,-8,-16,15,1],"word:exception":[-7,-6,-10,16,-34,39,2],"word:exclud":[-2,5,-2,2,3,-1,-4],"word:execa":[-2,-1,-3,-1,8,-1,-1],"word:execution":[-2,-2,2,11,-5,-2,-1],"word:exist":[8,-3,1,-5,12,-3,-10],"word:exit":[0,0,0,-2,5,0,-3],"word:expect":[-3,-4,-15,29,-6,-11,9],"word:experimental":[0,0,-2,-1,8,-3,-1],"word:explain":[0,-2,24,-4,-4,-2,-11],"word:explanation":[0,-1,10,-3,-4,-1,-1],"word:explicit":[-1,4,-1,12,-8,-4,-3],"word:export":[-3,-5,-7,-2,2,18,-4],"word:expos":[-1,-1,-3,-2,-4,13,-2],"word:expression":[-3,-3,-6,-12,10,12,2],"word:extend":[0,-1,5,-6,3,-1,-1],"word:extra":[-1,-1,-2,-1,10,-3,-3],"word:extract":[-1,-3,-1,3,-2,7,-3],"word:fail":[-1,-4,-10,3,3,6,3],"word:fals":[-1,-2,-7,15,-6,5,-3],"word:faq":[-2,-1,17,-2,-11,0,-1],"word:fetch":[8,8,-5,-10,-2,5,-4],"word:field":[10,-3,-3,-5,6,-4,-2],"word:fil":[42,35,-23,-21,7,-21,-18],"word:filter":[-3,-4,-8,3,1,-4,16],"word:final":[-2,-3,-3,-5,-5,22,-3],"word:find":[-6,-2,16,-3,-2,-1,-3],"word:findby":[-1,-1,-3,-6,12,0,-1],"word:fireevent":[0,0,-5,5,2,0,-1],"word:first":[-2,-3,-3,-11,27,-4,-4],"word:fix":[15,-4,4,-12,-20,7,11],"word:flag":[-2,-2,-5,-6,-2,13,4],"word:flat":[0,-1,0,4,-2,0,-1],"word:flow":[9,-4,-2,-2,4,-2,-4],"word:flush":[-3,-2,-3,-4,2,-4,13],"word:fn":[-1,-2,-2,9,3,-3,-3],"word:for":[-47,3,9,1,17,-26,42],"word:form":[-3,-2,0,17,-8,0,-3],"word:format":[-4,2,15,3,-11,4,-9],"word:found":[0,-1,-3,-5,10,-3,2],"word:from":[-16,14,-4,6,-11,20,-9],"word:ful":[-1,-4,-2,-2,7,-3,6],"word:function":[-2,-6,-3,-5,21,11,-16],"word:functionality":[0,-1,-3,10,-4,0,-2],"word:further":[0,0,7,-2,-3,0,0],"word:g":[0,0,5,1,-4,0,-2],"word:generat":[-2,-2,-2,9,3,-3,-3],"word:generator":[0,0,-6,0,8,0,0],"word:generic":[-1,0,-3,4,1,-1,-1],"word:get":[-7,0,3,-4,8,-9,8],"word:gh":[-8,-3,2,18,-3,-1,-5],"word:git":[-7,13,-7,2,-1,-1,2],"word:gitbook":[-2,-2,20,-4,-9,-1,-2],"word:gitbox":[-1,-2,-1,-2,-9,0,15],"word:github":[-2,-20,-3,4,21,-3,3],"word:gitlab":[-1,-12,19,-2,0,-2,-2],"word:global":[-1,-3,-3,22,-3,-6,-8],"word:grammar":[0,0,5,0,-4,0,0],"word:graphql":[3,-1,-4,0,-2,-1,5],"word:group":[-1,-1,-2,-2,-2,8,0],"word:guard":[0,0,-1,-3,8,0,-3],"word:guid":[-1,0,10,0,-6,-2,-1],"word:guidelin":[0,0,5,-1,-3,0,0],"word:handl":[-3,-3,-1,-6,21,-1,-7],"word:has":[0,-1,-2,7,-4,-1,2],"word:hash":[3,-2,10,-5,-10,5,-2],"word:hav":[-1,9,-4,-1,-1,-2,0],"word:head":[0,-1,4,0,-1,-1,-1],"word:header":[-6,-5,17,-13,29,-16,-6],"word:help":[0,-1,-2,9,-3,-1,-2],"word:helper":[-1,-5,-2,18,-6,-5,0],"word:hid":[0,0,-3,0,5,-1,-1],"word:highlight":[0,-1,7,2,-7,0,-1],"word:history":[-3,17,-4,-2,-6,-4,1],"word:hook":[2,-4,-9,20,-4,-4,-1],"word:how":[0,-1,6,0,-4,-1,1],"word:http":[-1,-1,-4,-5,6,-1,6],"word:icon":[-2,-3,-6,-15,35,-4,-5],"word:id":[-2,-2,-8,20,-2,-1,-6],"word:if":[-5,-14,-9,43,12,-26,-2],"word:ignor":[-4,16,-12,0,13,-17,5],"word:imag":[-2,12,3,11,-23,-14,12],"word:implement":[-3,0,-4,19,-9,2,-5],"word:implementation":[-1,-1,-2,-3,-7,16,-2],"word:import":[7,-8,5,-1,-6,16,-13],"word:improv":[-5,2,4,12,0,-11,-1],"word:improvement":[4,-3,-1,-6,-2,10,-2],"word:in":[-10,-5,-9,-1,41,-16,0],"word:includ":[-5,22,-5,-21,10,7,-9],"word:incorrect":[-1,-2,-2,-3,12,0,-4],"word:increas":[-1,16,-2,-1,0,-3,-9],"word:index":[-4,-3,-7,-6,27,-11,4],"word:information":[-4,-3,-7,-11,11,20,-6],"word:init":[-3,0,-1,-5,13,-1,-3],"word:initial":[-7,2,-2,10,-22,-2,22],"word:initialization":[-1,-3,-1,-3,2,9,-3],"word:inlin":[0,-2,1,-1,4,1,-4],"word:input":[-3,-4,-2,0,13,0,-5],"word:instal":[-2,9,0,-1,-3,-1,-3],"word:instanc":[-3,-3,-1,8,-3,5,-3],"word:instead":[-1,-5,8,-5,-6,13,-3],"word:instruction":[-5,-2,25,-7,-5,-2,-4],"word:integration":[17,-3,0,-5,-13,-4,8],"word:interfac":[-1,-1,-3,14,-9,7,-6],"word:into":[0,-1,-2,-2,0,6,0],"word:invalid":[0,16,-5,7,-4,-11,-3],"word:io":[0,22,1,-2,-6,-12,-2],"word:is":[-6,-9,-9,27,15,-6,-13],"word:issu":[-7,2,14,-27,11,-13,19],"word:it":[-3,0,2,11,0,2,-12],"word:java":[15,-12,5,-5,-7,-7,10],"word:javadoc":[-1,-2,32,-7,-13,-5,-3],"word:jest":[0,-7,3,13,14,-6,-18],"word:job":[-1,12,-4,-1,-4,0,-1],"word:join":[0,-1,-1,2,-6,-1,8],"word:js":[-4,-1,-4,-1,-6,5,10],"word:json":[0,-3,1,-3,-8,13,1],"word:judgment":[-1,-2,-3,-7,9,-7,12],"word:key":[-5,-1,12,25,-11,-11,-10],"word:keyboard":[-1,0,-1,-3,8,-2,-2],"word:label":[-1,6,-7,-6,8,2,-2],"word:labelledby":[0,0,-3,-4,9,0,-1],"word:languag":[0,-1,5,8,-9,-1,-1],"word:larg":[0,-1,7,-1,-1,-2,-2],"word:last":[-1,-2,-5,1,6,6,-4],"word:latest":[-3,3,-10,-3,4,2,8],"word:legacy":[0,2,6,-5,0,-5,2],"word:level":[-2,1,13,-6,3,-21,11],"word:lib":[11,-2,-11,-2,-5,7,3],"word:library":[0,-1,5,1,0,0,-5],"word:licens":[0,-1,6,-3,0,-1,-1],"word:lifecycl":[-2,-2,2,-3,9,-3,-1],"word:limit":[-1,5,1,-4,-12,10,2],"word:lin":[-1,1,-12,-10,9,-5,18],"word:link":[9,2,26,-15,-7,-10,-6],"word:lint":[1,1,15,-4,-19,-5,11],"word:list":[-4,-5,46,-17,-19,9,-10],"word:literal":[0,-1,-2,-6,7,2,-1],"word:load":[-4,-3,8,-9,14,1,-6],"word:local":[-1,-2,4,-3,-3,2,3],"word:lock":[46,-4,-8,-9,-19,-2,-4],"word:lodash":[-2,0,-1,0,4,0,0],"word:log":[-7,-9,-17,-1,-17,38,13],"word:logger":[0,-1,2,0,-2,6,-5],"word:logic":[-2,-3,-2,-3,-1,0,11],"word:logical":[-2,-2,-2,-3,-1,-1,12],"word:logo":[0,0,10,-2,-6,-1,-1],"word:loop":[0,-1,-2,9,1,-2,-4],"word:lowercas":[-1,-1,-3,6,-5,7,-2],"word:lts":[5,2,1,-2,-8,-2,3],"word:main":[0,0,-4,-5,1,12,-3],"word:major":[-3,2,-2,-5,2,-1,7],"word:mak":[12,-3,15,0,-7,-3,-14],"word:manual":[-3,-2,-1,0,1,6,-2],"word:map":[-2,-3,-4,-9,-1,25,-6],"word:mark":[-3,-1,-5,-1,14,-1,-3],"word:mask":[0,0,-2,-2,7,-1,-1],"word:master":[-2,27,2,-7,-13,-3,-5],"word:match":[-6,3,-11,1,14,10,-10],"word:matcher":[0,-1,-3,2,7,-1,-3],"word:matrix":[-5,17,-4,-2,-5,-1,0],"word:max":[0,0,-3,6,-1,0,0],"word:md":[-4,-3,31,-4,-13,-4,-3],"word:member":[0,-1,-1,-2,-2,8,-2],"word:mention":[0,-1,9,-1,-5,0,-2],"word:merg":[-2,-4,-4,-4,13,4,-4],"word:messag":[-4,0,-23,5,18,6,-2],"word:meta":[0,-1,-5,6,3,-1,-2],"word:method":[-11,-9,-13,33,-19,21,-2],"word:migrat":[-2,-1,2,13,-6,-6,1],"word:millisecond":[-2,-2,-4,-3,-18,-12,41],"word:minimum":[-5,-2,3,15,-6,-1,-4],"word:minor":[-1,-1,14,-4,-6,-1,-1],"word:mis":[2,-3,2,-16,-1,7,10],"word:mock":[3,-5,-3,0,1,-4,7],"word:mockserver":[-1,-1,-2,-4,-8,-1,17],"word:mod":[1,-4,-10,1,-13,23,2],"word:modifier":[0,-1,-2,-5,-2,13,-3],"word:modify":[-11,-10,0,-12,3,14,15],"word:modul":[18,-3,-3,0,-15,2,0],"word:mor":[-3,7,9,-12,8,-8,0],"word:mov":[-2,-1,5,-3,-12,5,9],"word:multi":[-1,-6,-1,-8,-8,-1,25],"word:multipl":[-10,-8,-4,23,13,-6,-8],"word:mutationobserver":[0,-1,-4,5,2,-1,-2],"word:nam":[3,-10,-20,-5,-1,19,14],"word:nativ":[0,-1,0,-1,-4,3,3],"word:necessary":[-1,3,-10,-1,12,-2,-1],"word:need":[-1,5,-1,-1,-1,-1,-1],"word:nest":[0,-1,-3,1,8,-4,-1],"word:new":[-7,5,2,26,8,-29,-4],"word:no":[-2,6,-8,35,-13,-5,-13],"word:nod":[11,27,-7,9,-26,3,-17],"word:nodej":[0,9,-1,-1,-1,0,-6],"word:non":[2,0,-1,-20,23,-12,8],"word:not":[-8,-1,-56,11,43,6,4],"word:notic":[-1,-1,19,-3,-5,-7,-2],"word:now":[-2,-6,5,-2,11,-2,-3],"word:npe":[-2,-2,-3,25,-7,-5,-7],"word:npm":[-9,7,-14,-2,17,-2,2],"word:npx":[-1,-1,9,-2,-3,0,-1],"word:nul":[-7,-5,-8,25,4,6,-15],"word:number":[-2,0,0,-1,15,-13,0],"word:object":[-3,-7,-4,-15,18,8,3],"word:obsolet":[0,-1,-1,-1,-3,12,-5],"word:obtain":[-1,-1,-1,-4,-17,28,-4],"word:octokit":[7,-5,-3,10,-24,-6,22],"word:of":[-25,-5,-20,6,34,10,-1],"word:off":[-3,-1,-1,-2,5,3,0],"word:old":[-1,-3,-3,10,8,-9,-3],"word:on":[-27,38,-14,-2,22,-9,-8],"word:onc":[-1,12,-1,-5,-1,-2,-2],"word:only":[-5,16,2,-19,0,8,-2],"word:open":[-1,-1,-5,-3,12,-2,-1],"word:operation":[-1,-2,-1,8,-1,0,-3],"word:option":[-4,-7,29,-20,-3,-7,12],"word:optional":[-1,-1,-2,-8,7,3,1],"word:order":[20,-4,1,-4,-10,2,-5],"word:org":[0,6,3,-1,-5,-1,-3],"word:other":[0,-1,1,-6,4,3,-1],"word:out":[-1,12,-18,-12,-16,11,23],"word:outdat":[0,-1,5,-2,-2,2,-1],"word:output":[-4,-4,14,2,5,1,-14],"word:overrid":[-4,-5,2,-11,-9,15,13],"word:own":[-1,-1,1,-2,-5,7,0],"word:packag":[-7,-5,-5,-1,11,9,-1],"word:pag":[-4,-7,21,-6,-1,-11,8],"word:param":[0,-1,-4,-3,9,-1,-1],"word:parameter":[-7,-8,-12,-22,63,-20,6],"word:pars":[-1,-5,-5,-11,19,-1,4],"word:parser":[0,-1,0,-3,9,-1,-3],"word:part":[-2,-2,-1,11,-1,-2,-2],"word:pas":[-2,-4,-11,10,10,7,-10],"word:password":[-1,-2,-2,10,2,-5,-2],"word:path":[-4,-4,-1,-8,36,-12,-6],"word:pattern":[0,7,5,-3,-6,-2,-1],"word:peer":[10,2,-3,-14,11,-1,-6],"word:performanc":[-1,15,-6,3,3,-8,-8],"word:permission":[-2,6,-4,11,-4,-4,-3],"word:pika":[11,-1,1,-3,-6,-1,-1],"word:pin":[-10,4,-3,-5,-9,13,10],"word:pipelin":[-1,-3,-3,-1,-2,15,-4],"word:plugin":[-10,-20,40,-15,-6,19,-8],"word:pointer":[-4,-2,-5,8,20,-10,-7],"word:policy":[-1,16,0,-7,5,-10,-3],"word:port":[-2,-2,-1,13,-2,-4,-2],"word:position":[-3,-3,-12,10,17,-4,-4],"word:positiv":[0,0,-6,-1,9,0,-1],"word:potential":[-2,-1,-3,9,8,-5,-5],"word:pr":[-2,19,4,-3,-11,-6,-2],"word:pre":[-2,13,8,-8,3,-6,-7],"word:prefer":[-1,-5,-14,36,-7,-3,-7],"word:prefix":[0,-4,-1,1,3,0,2],"word:prepar":[0,-3,-3,4,-3,3,1],"word:preserv":[-2,-1,-1,-4,-13,11,10],"word:prettier":[9,1,-3,-3,-9,2,2],"word:pretty":[-2,-1,-3,0,7,-1,-1],"word:prettydom":[0,0,-3,8,-1,-1,-3],"word:prevent":[-1,0,-3,11,-2,-3,-1],"word:print":[0,-1,3,1,-7,6,-2],"word:proces":[-5,13,-4,-2,-17,-4,20],"word:project":[12,-1,1,-4,-5,-2,-2],"word:promis":[0,-1,-1,6,-2,0,-2],"word:prompt":[0,-1,-2,-4,8,-1,1],"word:prop":[-2,-3,-5,14,2,-3,-4],"word:proper":[-1,3,-3,-6,7,-1,0],"word:property":[-6,-7,-9,-4,30,-7,3],"word:provenanc":[-1,3,5,-2,-4,0,-1],"word:public":[-1,14,-3,-4,-3,1,-4],"word:publish":[-2,5,1,1,5,-5,-5],"word:pul":[0,3,0,-2,-6,0,6],"word:push":[-1,3,-6,-5,1,-10,18],"word:put":[0,7,-6,-3,-4,3,2],"word:python":[-1,-1,5,-1,1,-2,-1],"word:query":[-4,-8,-8,28,-12,-2,7],"word:quot":[-1,-1,6,-11,-6,16,-3],"word:rais":[-3,-1,2,13,-8,-1,-2],"word:rather":[-1,2,-4,-5,-3,9,2],"word:react":[50,0,-2,-15,-18,-9,-7],"word:read":[-1,-1,-4,-3,11,-1,-1],"word:readm":[-4,-3,34,-5,-11,-7,-4],"word:rebas":[-1,17,-1,-8,-4,-1,-3],"word:recip":[-1,-12,29,-2,-9,-1,-2],"word:recommend":[-1,-4,3,19,-13,-1,-3],"word:record":[-2,-5,-4,0,-14,13,13],"word:reduc":[-1,-2,0,5,1,-4,2],"word:redundant":[0,0,2,-1,6,-4,-3],"word:referenc":[-2,-1,26,-13,0,-2,-8],"word:regex":[0,-1,-3,0,7,-1,-1],"word:regexp":[3,-3,-2,-2,14,-11,1],"word:registry":[-2,3,-2,-6,-7,-2,16],"word:regression":[0,0,-2,-1,7,0,-3],"word:reject":[0,0,-2,-6,10,-1,-1],"word:relat":[0,0,3,-7,9,-4,-1],"word:releas":[-14,-1,24,8,2,-12,-7],"word:remot":[-1,26,-3,-9,-3,-6,-3],"word:remov":[0,-13,15,-17,19,-3,-2],"word:renam":[-3,16,2,1,-6,-5,-5],"word:render":[-3,-3,5,14,-4,-5,-3],"word:renovat":[7,27,-7,-4,-13,-6,-4],"word:replac":[4,-3,7,-9,20,-6,-12],"word:repo":[-3,6,0,3,-2,-6,2],"word:report":[-3,7,-5,-13,25,-4,-8],"word:repository":[0,18,-8,-9,17,-11,-9],"word:repositoryurl":[-1,-1,-5,-4,10,3,-2],"word:request":[-1,0,-4,16,0,-3,-8],"word:requir":[-3,0,-9,24,7,-7,-13],"word:requirement":[-1,-1,0,4,-2,0,-1],"word:reset":[-4,-4,-3,-6,30,-8,-5],"word:resolv":[-1,-1,-8,3,-7,15,-2],"word:resourc":[-3,-2,-1,18,-7,-4,-1],"word:respons":[0,-4,-1,3,-5,-1,7],"word:rest":[0,0,4,-3,-4,0,4],"word:restor":[0,0,0,4,-5,0,2],"word:result":[0,-2,-1,-5,-6,-2,17],"word:return":[-4,-7,-6,28,-26,19,-4],"word:revert":[-5,-3,-3,-7,18,-2,2],"word:rewritten":[-1,-1,-1,12,-4,-1,-3],"word:right":[-3,-2,-2,15,-2,-4,-3],"word:rol":[-2,-3,-9,23,0,-3,-6],"word:root":[18,-3,-1,4,-5,-5,-8],"word:row":[-1,-2,-1,-4,13,-3,-2],"word:rul":[-3,-6,-29,52,-14,10,-11],"word:ruleset":[0,0,-2,9,-5,0,-1],"word:run":[8,47,-14,-13,-9,-14,-6],"word:sam":[-1,-2,-9,9,10,-4,-3],"word:scop":[-2,1,-2,5,2,-1,-3],"word:screen":[-1,-1,-4,7,7,-5,-2],"word:script":[11,2,0,-8,-3,-7,5],"word:search":[-3,-2,-5,-4,-10,30,-6],"word:section":[-2,-5,26,1,-9,-2,-9],"word:security":[-1,4,-2,10,-5,-4,-1],"word:select":[-1,-1,-3,5,6,-2,-4],"word:selector":[-1,-2,-8,2,1,11,-5],"word:semantic":[-5,-10,38,-21,2,-6,2],"word:semver":[-2,-1,-3,-2,7,-1,2],"word:send":[0,-1,-1,-5,-5,10,1],"word:serial":[0,-3,0,-1,-2,0,6],"word:server":[-2,-5,-2,-9,-9,19,7],"word:servic":[-3,-3,-4,31,-8,-7,-5],"word:set":[1,2,-24,43,-21,-4,3],"word:setimmediat":[0,0,-1,-1,5,0,-2],"word:setup":[8,6,1,-13,-13,-8,19],"word:should":[-1,-5,2,-7,19,-4,-4],"word:signatur":[-1,7,-1,1,-5,-1,-1],"word:simplify":[6,-6,-2,-4,4,3,-1],"word:siz":[-3,-4,-1,5,6,-6,4],"word:skip":[-5,18,2,-11,-15,4,8],"word:smal":[-3,-1,-1,-3,-4,12,-1],"word:smok":[17,25,-2,-5,-8,-3,-26],"word:snapshot":[6,-8,-5,10,1,15,-19],"word:so":[-1,7,-5,-4,0,0,3],"word:som":[12,-3,-10,2,-17,16,0],"word:spac":[-4,-6,0,-2,15,-4,2],"word:specific":[-1,-3,1,3,-2,-3,4],"word:spectrum":[0,-1,9,-1,-6,-1,-1],"word:spel":[-1,-1,-8,-1,10,8,-7],"word:squar":[0,0,0,-5,6,0,0],"word:ssh":[0,0,-1,-3,5,0,0],"word:stabl":[-3,-1,-5,-1,11,0,-1],"word:start":[7,-8,10,-8,-7,-1,6],"word:stat":[0,0,0,6,-5,0,0],"word:statement":[-4,-6,-6,-7,9,22,-7],"word:static":[-2,14,-5,14,-7,-5,-10],"word:status":[-3,-4,4,9,4,-7,-4],"word:stdout":[0,0,-2,5,-2,0,-1],"word:step":[-4,33,6,0,-19,-9,-7],"word:stop":[-6,6,-3,-13,13,4,-1],"word:stor":[-13,25,-3,2,-8,-5,2],"word:strategy":[0,0,0,1,5,-4,-1],"word:stream":[-2,-2,-1,-5,14,-9,6],"word:string":[-3,0,-5,15,-13,17,-11],"word:strip":[0,-1,1,-2,-4,-2,7],"word:styl":[-1,-1,-5,12,1,-1,-4],"word:succes":[-1,-4,-4,0,11,-1,-2],"word:suggest":[0,-1,8,-5,0,-1,-2],"word:suggestion":[-1,-2,-9,-3,7,-2,10],"word:suit":[-1,-2,-5,-7,-9,-1,26],"word:summary":[0,-1,1,-2,13,-10,-2],"word:support":[1,0,-25,43,-9,-11,1],"word:svg":[-3,-2,3,14,-5,-4,-3],"word:switch":[3,-3,6,-4,-13,5,6],"word:syntax":[-1,-3,8,-3,-9,11,-3],"word:system":[-1,-1,-3,-12,0,1,16],"word:tabl":[-3,1,6,-4,-26,11,16],"word:tag":[-4,5,1,8,4,-8,-5],"word:target":[-1,-1,-4,11,-2,-1,-2],"word:task":[-2,7,-4,14,-7,-3,-4],"word:templat":[-7,14,27,-15,-1,-9,-9],"word:temporary":[-3,0,16,-4,6,-9,-5],"word:terminal":[-1,0,-1,-1,5,0,-1],"word:terminat":[-4,-4,-3,17,-11,9,-6],"word:test":[-11,29,-8,-42,-27,-8,67],"word:testdoubl":[0,-1,-1,-1,-6,-1,10],"word:text":[-2,-3,8,4,-8,-14,15],"word:textmatch":[0,0,-1,5,-2,-1,-1],"word:than":[-1,2,-5,0,-5,8,1],"word:thank":[0,-2,5,2,-2,-1,-1],"word:that":[-3,14,-8,3,-17,0,11],"word:the":[-36,-23,-23,9,33,20,20],"word:their":[0,3,-1,12,-13,1,-2],"word:thread":[-4,-5,-6,22,-32,34,-9],"word:throw":[-5,-6,13,-1,-7,18,-11],"word:tim":[-4,-6,-2,-7,8,2,8],"word:timeout":[-3,15,-6,1,-18,3,8],"word:timer":[0,-1,-3,6,1,-1,-2],"word:timezon":[-2,-2,2,-4,-7,-3,14],"word:titl":[-2,1,-13,13,-12,13,-1],"word:to":[-19,-8,-14,11,23,12,-6],"word:todo":[0,-3,5,1,0,-4,2],"word:token":[3,-3,-4,1,10,-12,4],"word:top":[-1,-2,13,2,0,-9,-3],"word:travi":[2,-3,5,0,1,-3,-2],"word:trigger":[-10,17,1,-7,7,-4,-3],"word:trino":[18,-3,-1,-1,-4,-4,-6],"word:troubleshoot":[0,0,15,-4,-7,-2,-1],"word:tru":[0,-2,-2,15,-6,-4,-2],"word:try":[0,2,3,2,-4,-1,-2],"word:ts":[-3,-4,-6,-7,13,-2,9],"word:typ":[5,-10,-46,5,33,28,-16],"word:typescript":[4,4,-15,9,5,-1,-6],"word:typo":[-1,-2,6,-3,-7,-2,10],"word:undefin":[-1,0,-1,-8,13,-3,0],"word:unit":[-2,-4,-1,-4,-6,-5,22],"word:unnecessary":[-2,-8,-11,3,-6,5,20],"word:unneed":[0,-1,-4,-3,-5,12,2],"word:unus":[-2,13,-3,-6,-5,7,-3],"word:up":[-3,-3,-1,-6,-1,16,-1],"word:updat":[31,1,31,-21,-14,-11,-17],"word:upgrad":[-2,-4,-4,3,8,-1,0],"word:uri":[-1,-1,-1,6,2,-5,-1],"word:url":[-4,-11,7,-14,34,-9,-3],"word:us":[-18,17,-1,-24,-3,11,18],"word:usag":[-1,-2,10,-7,3,2,-5],"word:user":[5,-3,-7,12,-6,1,-2],"word:util":[-3,-4,-6,1,2,4,5],"word:utility":[0,-1,-5,5,-3,7,-4],"word:v0":[19,-3,14,-3,-10,-13,-3],"word:v16":[0,6,-1,1,-3,-1,-2],"word:v18":[-1,3,-1,6,-4,0,-3],"word:v2":[-1,9,-2,0,-3,-1,-1],"word:v20":[0,-1,-1,8,-4,0,-1],"word:v3":[-3,10,-3,-3,1,-1,-2],"word:v7":[-1,0,-2,6,-7,-2,6],"word:v9":[-2,-1,-4,1,8,-1,-2],"word:valid":[-1,-3,0,16,-4,-5,-5],"word:valu":[-6,-8,-12,-1,22,8,-3],"word:variabl":[-5,-7,-13,13,-4,8,7],"word:verification":[-1,3,-1,9,-6,1,-5],"word:verify":[-2,-5,0,-12,-8,-10,37],"word:version":[20,10,5,-2,-18,-10,-4],"word:view":[-8,-2,-4,3,1,12,-3],"word:wait":[0,-1,-3,5,-1,-1,0],"word:waitfor":[0,-1,-3,4,1,-1,-1],"word:waitforelement":[0,-1,-2,-2,7,-1,-2],"word:warn":[-2,1,-1,-1,1,4,-2],"word:when":[9,-11,-5,4,14,22,-34],"word:wher":[0,-2,-1,-6,7,-1,2],"word:which":[-1,-2,-7,6,7,2,-4],"word:whitespac":[0,-1,0,5,-7,-1,3],"word:window":[13,8,-9,1,2,-7,-9],"word:with":[10,-20,2,-3,17,-15,9],"word:without":[-1,-4,4,-5,-4,10,-2],"word:work":[-2,-1,-4,13,0,-7,1],"word:workaround":[0,-1,-7,5,-2,3,2],"word:workflow":[-2,32,0,-6,-13,-1,-10],"word:wrap":[-1,-2,1,4,-6,-2,5],"word:writ":[-1,-4,-11,8,2,-7,12],"word:wrong":[-1,-2,-3,12,4,-5,-5],"word:x":[-3,12,-7,10,-6,-5,-2],"word:yarn":[4,0,3,-1,-5,0,0]}}}');
;// CONCATENATED MODULE: ./src/analysis/detect/index.ts



function detectTypes(wording, change) {
    return rankTypes(types_model_namespaceObject, wording, change);
}
function detect({ message, change, project, config }) {
    const [{ type, chance } = { type: 'chore', chance: 0 }] = detectTypes(message, change);
    return { type, scope: change && detectScope(change, project, config), confidence: confidenceOf(chance) };
}


/***/ })

};
;