"use strict";
exports.id = 7756;
exports.ids = [7756];
exports.modules = {

/***/ 17179:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ RECORDED; },
/* harmony export */   Z: function() { return /* binding */ TAG_SEPARATOR; }
/* harmony export */ });
const RECORDED = {
    pattern: /^v?\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+.a-z][\w.+-]*)?$/,
    expected: 'a version such as `1.2.3`',
};
const TAG_SEPARATOR = { pattern: /^[^\s~^:?*[\\]*$/, expected: 'text that a tag can hold' };


/***/ }),

/***/ 67756:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validateLayer: function() { return /* binding */ validateLayer; },
  validateSettings: function() { return /* binding */ validateSettings; }
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(24402);
// EXTERNAL MODULE: ./src/config/document.ts
var config_document = __webpack_require__(39329);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/config/schema-parts.ts


const LONGEST_VALUE = 4096;
const schema_parts_text = dist/* pipe */.FsL(dist/* string */.YjP('text'), dist/* maxLength */.Ru6(LONGEST_VALUE, `within the limit of ${LONGEST_VALUE} characters`));
const schema_parts_name = dist/* pipe */.FsL(schema_parts_text, dist/* minLength */.BpQ(1, 'text that is not empty'));
const flag = dist/* boolean */.zMY('`true` or `false`');
const count = dist/* pipe */.FsL(dist/* number */.aig('a number'), dist/* integer */.ndf('a whole number'), dist/* minValue */.Wwf(0, 'zero or more'));
const formed = ({ pattern, expected }) => dist/* pipe */.FsL(dist/* string */.YjP(expected), dist/* regex */.yGV(pattern, expected));
const pattern = dist/* pipe */.FsL(schema_parts_text, dist/* check */.z6Y(regex/* isPatternSource */.OE, 'a valid regular expression'));
const listOf = (item) => dist/* array */.YOg(item, 'a list');
const wholeItems = (item) => dist/* pipe */.FsL(dist/* array */.YOg(item, 'a list'), dist/* metadata */.yuE({ wholeItems: true }));
const about = (description, schema) => dist/* pipe */.FsL(schema, dist/* description */.h_(description));
const map = (optional, required = {}) => dist/* strictObject */.rej({
    ...required,
    ...Object.fromEntries(Object.entries(optional).map(([key, schema]) => [key, dist/* optional */.lqM(schema)])),
}, 'a map of keys and values');

// EXTERNAL MODULE: ./src/config/release/forms.ts
var release_forms = __webpack_require__(17179);
// EXTERNAL MODULE: ./src/model/workspace.ts
var workspace = __webpack_require__(25396);
// EXTERNAL MODULE: ./src/release/edits/key-path.ts
var key_path = __webpack_require__(78642);
;// CONCATENATED MODULE: ./src/config/release/schema.ts






const branchSetting = dist/* union */.KCZ([
    schema_parts_name,
    map({
        range: formed(choices/* FORMS */.yY.range),
        prerelease: dist/* union */.KCZ([flag, formed(choices/* FORMS */.yY.prerelease)], choices/* FORMS */.yY.prerelease.expected),
    }, { name: schema_parts_name }),
], 'a branch, or a map such as `{ name: next, prerelease: beta }`');
const overriddenHash = formed({
    pattern: /^[0-9a-fA-F]{7,64}$/,
    expected: 'named by at least the first seven characters of a commit hash',
});
const firstPrerelease = formed({
    pattern: /^(?:-NAME(?:\.?\d{1,9})?|NAME\d{1,9})$/,
    expected: 'a form such as `-NAME.0`, `-NAME` or `NAME0`',
});
const overridingMessage = formed({
    pattern: /\S/,
    expected: "a message in quotes, such as `'fix: stop the fan'`",
});
const typeGlob = formed({
    pattern: /^(?=.{1,4096}$)(?:[^\s,]+|[^\s{]*\{\S*)$/,
    expected: 'one type, or a glob such as `{feat,fix}`',
});
const bumpRule = map({
    type: typeGlob,
    scope: schema_parts_name,
    contains: wholeItems(schema_parts_name),
    'line-starts': wholeItems(schema_parts_name),
    breaking: flag,
}, { bump: dist/* picklist */.KIO(choices/* BUMPS */.ou) });
const keyPath = dist/* pipe */.FsL(schema_parts_name, dist/* check */.z6Y(key => (0,key_path/* keyMatcher */.M)(key) !== null, 'keys with dots between them, such as `tool.oven.version`'));
const fileSetting = dist/* union */.KCZ([
    schema_parts_name,
    map({ key: keyPath, entry: schema_parts_name, lines: pattern, after: pattern, marker: schema_parts_name, optional: flag }, { path: schema_parts_name }),
], 'a path, or a map such as `{ path: jsr.json, key: version }`');
const seriesKeys = {
    branches: about('The branches that release: globs, or maps with a `name` and a `range` or `prerelease`. By default, only the primary branch.', listOf(branchSetting)),
    'tag-prefix': about('What version tags start with. By default, `v1.2.3` and `1.2.3` both count.', formed(choices/* FORMS */.yY.tagPrefix)),
    'zero-major': about('The bump of a breaking change on 0.x. The default, `major`, gives 1.0.0.', dist/* picklist */.KIO(choices/* ZERO_MAJORS */.Qe)),
    'zero-minor': about('The bump of a feature on 0.x. The default is `minor`.', dist/* picklist */.KIO(choices/* ZERO_MINORS */.M)),
    initial: about('The first version. The default is 0.1.0.', formed(choices/* FORMS */.yY.version)),
    prerelease: about('Makes prereleases of this name, as in 1.2.0-rc.1.', formed(choices/* FORMS */.yY.prerelease)),
    'squash-lines': about('Whether to count the commits listed in the body of a squash that has no type.', flag),
    rules: about('Rules that give a `bump` to commits. They match by `type`, `scope`, `breaking`, or text in the message (`contains`, `line-starts`).', listOf(bumpRule)),
    'body-headers': about('Counts headers in the body of any commit. `plain` counts those that start a line, and `listed` also those after a bullet.', dist/* picklist */.KIO(['plain', 'listed'])),
    'cancel-reverts': about('Whether an unreleased commit and its revert cancel out, as they do by default.', flag),
    'merge-titles': about("Whether a pull request's title counts when its commits have no types, as it does by default.", flag),
    'empty-commits': about('Which commits without files count for a package. By default, those whose scope names it.', dist/* picklist */.KIO(['all', 'none'])),
    'first-prerelease': about('The suffix of the first prerelease of a version. The default is `-NAME.1`.', firstPrerelease),
    'release-as': about('The version that the next release gets, if it is above the current one.', formed(choices/* FORMS */.yY.version)),
    minimum: about('The lowest next version. Until it is reached, any commit calls for a release.', formed(choices/* FORMS */.yY.version)),
    recorded: about('The version to go on from when there is no tag. A release below it is held back.', formed(release_forms/* RECORDED */.N)),
    since: about('Only commits after this one count for the version.', formed(choices/* FORMS */.yY.hash)),
    api: about('Whether changes to the public API raise the version or, by default, only warn.', dist/* picklist */.KIO(['warn', 'raise', 'off'])),
    overrides: about("Corrected messages by their commit's hash, for the version and the notes.", dist/* record */.g1P(overriddenHash, overridingMessage, 'a map of commit hashes and messages')),
    sections: about('The types that the notes show, in order, each with its title.', dist/* record */.g1P(formed(choices/* FORMS */.yY.type), schema_parts_name, 'a map of types and titles')),
    changelog: about('The file that `gitwise release` adds the notes to, or `false`. The default is CHANGELOG.md, if it exists.', dist/* union */.KCZ([dist/* literal */.euz(false), schema_parts_name], 'a path or `false`')),
    files: about('More files that `gitwise release` writes the version into, on lines that say `gitwise:version`.', wholeItems(fileSetting)),
    manifests: about('Limits the manifests that get the version to some of `npm`, `cargo` and `python`.', listOf(dist/* picklist */.KIO(['npm', 'cargo', 'python']))),
    members: about('Which workspace members without their own tags get the version. The default, `in-step`, means those that have the current one.', dist/* picklist */.KIO(['in-step', 'changed', 'all', 'none'])),
};
const packageSetting = map({ ...seriesKeys, include: listOf(schema_parts_name), exclude: listOf(schema_parts_name) }, { path: schema_parts_name });
const releaseSchema = map({
    ...seriesKeys,
    forge: about("The kind of server that the notes link to, if the remote's address does not show it.", dist/* picklist */.KIO(['github', 'gitlab', 'bitbucket', 'azure', 'gitea'])),
    packages: about('Packages with their own versions: `auto`, or a map from each name to its `path`, `include`, `exclude` and any `release` key above except `forge`.', dist/* union */.KCZ([dist/* picklist */.KIO(['auto']), dist/* record */.g1P(schema_parts_name, packageSetting)], '`auto` or a map of packages')),
    root: about('Whether the whole repository is released as well as its packages.', flag),
    cascade: about('Whether a package gets at least a patch when one that it depends on is released.', dist/* union */.KCZ([flag, map({ 'linked-only': flag }, { through: listOf(dist/* picklist */.KIO(workspace/* DEPENDENCY_KINDS */.S)) })], '`true`, `false` or a map such as `{ through: [runtime] }`')),
    ranges: about('Updates the ranges between workspace members only for these kinds of dependency, such as `runtime` or `dev`, and only in packages that are released.', listOf(dist/* picklist */.KIO(workspace/* DEPENDENCY_KINDS */.S))),
    groups: about('Lists of packages that are released together, under one version.', wholeItems(dist/* pipe */.FsL(dist/* array */.YOg(schema_parts_name, 'a list'), dist/* minLength */.BpQ(2, 'a list of two or more packages, as in `[[kiln, dial]]`')))),
});

;// CONCATENATED MODULE: ./src/config/schema.ts






const limits = dist/* pipe */.FsL(dist/* array */.YOg(count, 'a list'), dist/* length */.Bw9(3, 'three numbers, such as `[10, 50, 200]`'), dist/* check */.z6Y(values => values.every((value, at) => value >= (values[at - 1] ?? 0)), 'in rising order'));
function optionSchema({ kind, choices, about: description }) {
    const byKind = {
        number: count,
        text: schema_parts_text,
        flag: flag,
        list: listOf(schema_parts_name),
        pattern: pattern,
        patterns: wholeItems(pattern),
        any: dist/* unknown */.L5J(),
    };
    return about(description, choices ? dist/* picklist */.KIO(choices) : byKind[kind]);
}
function ruleSchema(rules) {
    const level = dist/* picklist */.KIO(choices/* LEVELS */.A_);
    const options = rules
        .toReversed()
        .flatMap(rule => Object.entries(rule.options).map(([key, option]) => [key, optionSchema(option)]));
    const policies = rules.flatMap(rule => rule.options.policy?.choices ?? []);
    const words = ['a level (error, warning, notice or off)', ...policies.map(policy => `\`${policy}\``)];
    const expected = `${words.join(', ')}, or a map such as \`{ level: warning }\``;
    return about(rules[0]?.reason ?? '', dist/* union */.KCZ([dist/* picklist */.KIO([...choices/* LEVELS */.A_, ...policies]), map({ level, ...Object.fromEntries(options) })], expected));
}
function namesItsParts(source) {
    const names = [...source.matchAll(/\(\?<(\w+)>/g)].map(([, group = '']) => group);
    const parts = ['type', 'scope', 'breaking', 'subject'];
    return names.includes('subject') && names.every(group => parts.includes(group) || !(0,nearest/* nearest */.p)(group, parts));
}
const headerPattern = dist/* pipe */.FsL(pattern, dist/* check */.z6Y(namesItsParts, 'a pattern with the group `(?<subject>…)`, and any of `type`, `scope` and `breaking` spelt so'));
const typeSetting = map({ tier: dist/* picklist */.KIO([1, 2, 3]), bump: dist/* picklist */.KIO(choices/* BUMPS */.ou) });
const customRule = map({
    level: dist/* picklist */.KIO(choices/* LEVELS */.A_),
    in: dist/* picklist */.KIO(['header', 'subject', 'body', 'trailers', 'author-email', 'branch']),
    require: pattern,
    forbid: pattern,
    message: schema_parts_name,
    types: listOf(formed(choices/* FORMS */.yY.type)),
    paths: listOf(schema_parts_name),
});
const settingsSchema = (allRules) => map({
    $schema: schema_parts_text,
    extends: about('The configs to start from: paths that start with `./` or `../`, or `owner/repo/path@ref` on the same server.', listOf(formed(choices/* FORMS */.yY.extended))),
    'help-url': about('A page on your conventions, which is shown with the findings.', formed(choices/* FORMS */.yY.webAddress)),
    preset: about('The rules to start from.', dist/* picklist */.KIO(choices/* PRESETS */.fG)),
    mode: about('Whether an invalid result fails. By default the action warns and the command line fails.', dist/* picklist */.KIO(choices/* MODES */.FN)),
    lint: about('What to lint on a pull request.', dist/* picklist */.KIO(choices/* LINT_TARGETS */.Vq)),
    'fail-on-warnings': about('Whether warnings make the result invalid.', flag),
    header: map({
        prefix: about('A regular expression for what may stand before a header, such as a ticket.', pattern),
        pattern: about('A regular expression for a whole header, with the groups `subject`, `type`, `scope` and `breaking`.', headerPattern),
    }),
    types: about('A list replaces the allowed types. A map adds types or changes their tier and bump.', dist/* union */.KCZ([listOf(formed(choices/* FORMS */.yY.type)), dist/* record */.g1P(formed(choices/* FORMS */.yY.type), typeSetting)], 'a list or a map of types')),
    scopes: about('The allowed scopes: a list, or each name with the globs of its files.', dist/* union */.KCZ([listOf(schema_parts_name), dist/* record */.g1P(schema_parts_name, listOf(schema_parts_name))], 'a list or a map of scopes')),
    rules: about('A level for each rule, or a map with its level and options.', map(Object.fromEntries([...(0,values/* groupBy */.$z)(allRules, rule => rule.name)].map(([key, rules]) => [key, ruleSchema(rules)])))),
    'custom-rules': about('Rules of your own, by name. Each needs `in`, and `require` or `forbid`.', dist/* record */.g1P(formed(choices/* FORMS */.yY.ruleName), customRule, 'a map of names and rules')),
    ignore: map({
        authors: about('Names or addresses whose messages are not linted.', listOf(schema_parts_name)),
        headers: about('Regular expressions for headers that are not linted.', wholeItems(pattern)),
        commits: about('Hashes of commits that no rule checks.', listOf(formed(choices/* FORMS */.yY.hash))),
        before: about('A commit, branch or tag. No rule checks it or its history.', schema_parts_name),
        paths: about('Globs of files that the rules on the diff skip, the secret scan included.', listOf(schema_parts_name)),
        labels: about('Labels that waive the rules on messages for a pull request.', listOf(schema_parts_name)),
    }),
    release: releaseSchema,
    advice: map({
        files: about('The most files in a trivial, a minor and a moderate change.', limits),
        lines: about('The same for lines.', limits),
        directories: about('The same for top-level folders.', limits),
    }),
    commit: map({
        checks: about('Shell commands that `gitwise commit` runs first.', wholeItems(schema_parts_name)),
        templates: about('Messages for `gitwise commit --template`, by name.', dist/* record */.g1P(schema_parts_name, schema_parts_text, 'a map of names and messages')),
    }),
    commitlint: map({
        'default-ignores': about("Whether commitlint's usual merges and reverts are skipped.", flag),
        'header-pattern': about("The parser's regular expression for a header.", pattern),
        'header-correspondence': about("The names of that pattern's groups.", listOf(schema_parts_name)),
        'issue-prefixes': about('What an issue reference starts with.', listOf(schema_parts_name)),
        'note-keywords': about('What starts a breaking note.', listOf(schema_parts_name)),
        'reference-actions': about('The words that close an issue.', listOf(schema_parts_name)),
    }),
});

;// CONCATENATED MODULE: ./src/config/tidy.ts


const LEVEL_ALIASES = new Map(Object.entries({ false: 'off', 0: 'off', 1: 'warning', warn: 'warning', 2: 'error' }));
const FLAGS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));
const fold = (value) => String(value).trim().toLowerCase();
const isScalar = (value) => typeof value !== 'object';
const hasWholeItems = ({ pipe = [] }) => pipe.some(step => step.metadata?.wholeItems === true || hasWholeItems(step));
function shapeFor(shape, value) {
    if (shape.wrapped)
        return shapeFor(shape.wrapped, value);
    return shape.type === 'union' ? shape.options?.[(0,values/* isRecord */.u4)(value) ? 1 : 0] : shape;
}
function tidyMap(value, { entries, value: each }) {
    const tidied = Object.entries(value).flatMap(([key, item]) => {
        if (each)
            return [[key, tidy(item ?? (each.type === 'array' ? [] : {}), each)]];
        const shape = entries && Object.hasOwn(entries, fold(key)) ? entries[fold(key)] : undefined;
        if (!shape)
            return [[key, item]];
        return item === null ? [] : [[fold(key), tidy(item, shape)]];
    });
    return Object.fromEntries(tidied);
}
function tidy(value, given) {
    const shape = shapeFor(given, value);
    if ((0,values/* isRecord */.u4)(value))
        return shape.entries || shape.value ? tidyMap(value, shape) : value;
    if (shape.item) {
        const { item } = shape;
        const parts = (entry) => typeof entry === 'string' && !hasWholeItems(shape) && !entry.includes('{') ? (0,util_text/* splitList */.ry)(entry) : [entry];
        return (Array.isArray(value) ? value : [value])
            .flatMap(entry => (entry === null ? [] : parts(entry)))
            .map(entry => tidy(entry, item));
    }
    if (!isScalar(value))
        return value;
    const word = fold(value);
    switch (shape.type) {
        case 'picklist': {
            const wanted = shape.options?.includes('off') ? (LEVEL_ALIASES.get(word) ?? word) : word;
            return shape.options?.find(choice => fold(choice) === wanted || choice === Number(wanted)) ?? value;
        }
        case 'boolean':
            return FLAGS.get(word) ?? value;
        case 'number':
            return /^-?\d[\d_]*(?:\.\d+)?$/.test(word) ? Number(word.replaceAll('_', '')) : value;
        case 'string':
            return String(value);
        default:
            return value;
    }
}

;// CONCATENATED MODULE: ./src/config/validate.ts









const MOST_NAMES_LISTED = 14;
function innermost(issue, outer = []) {
    const path = [...outer, ...(issue.path ?? []).map(({ key }) => String(key))];
    const isMisplacedList = Array.isArray(issue.input) && !issue.expected?.includes('Array');
    const inner = isMisplacedList ? undefined : issue.issues?.find(({ path: deeper }) => deeper !== undefined);
    return inner ? innermost(inner, path) : { issue, path };
}
const shapeUnder = (shape, step) => shape.item ?? shape.value ?? shape.entries?.[step];
function shapeAt(value, path, shape) {
    const own = shapeFor(shape, value);
    const [step, ...rest] = path;
    const next = step === undefined ? undefined : shapeUnder(own, step);
    return next ? shapeAt(value[step ?? ''], rest, next) : own;
}
function homeOf(key, root) {
    const sections = Object.entries(root.entries ?? {});
    if (sections.some(([name]) => name === key))
        return 'at the top level';
    const home = sections.find(([, shape]) => Object.hasOwn(shapeFor(shape, {}).entries ?? {}, key));
    return home && `under \`${home[0]}\``;
}
function unknownKey(key, parent, names, root) {
    const isRule = parent.length === 1 && parent[0] === 'rules';
    const what = isRule ? 'a rule' : parent.length === 0 ? 'a setting' : `a key of ${(0,util_text/* quote */.hD)(parent.join('.'))}`;
    const [home, close] = [homeOf(key, root), (0,nearest/* nearest */.p)(key, names)];
    const keys = names.filter(name => name !== '$schema');
    const others = isRule
        ? '`gitwise explain` lists the rules.'
        : `The keys are ${(0,util_text/* listing */.RR)(keys, { most: MOST_NAMES_LISTED })}.`;
    return `${(0,util_text/* quote */.hD)(key)} is not ${what}. ${home ? `It belongs ${home}.` : close ? `Did you mean \`${close}\`?` : others}`;
}
function explain(issue, path, settings, root) {
    const parent = path.slice(0, -1);
    const key = String(path.at(-1));
    if (issue.type === 'strict_object' && issue.expected === 'never')
        return unknownKey(key, parent, Object.keys(shapeAt(settings, parent, root).entries ?? {}), root);
    if (issue.input === undefined)
        return `${(0,util_text/* quote */.hD)(parent.join('.'))} needs a \`${key}\`.`;
    const subject = path.length === 0
        ? 'The config'
        : /^\d+$/.test(key)
            ? `Each item of ${(0,util_text/* quote */.hD)(parent.join('.'))}`
            : (0,util_text/* quote */.hD)(path.join('.'));
    const given = typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input);
    const { type, options = [] } = shapeAt(settings, path, root);
    const choices = type === 'picklist' ? options.map(String) : [];
    const close = (0,nearest/* nearest */.p)(given, choices);
    const expected = issue.type === 'picklist' ? (0,util_text/* listing */.RR)(choices, { last: 'or' }) : issue.message;
    return `${subject} must be ${expected}, not ${(0,util_text/* quote */.hD)(given)}.${close && close.length > 1 ? ` Did you mean \`${close}\`?` : ''}`;
}
const isPattern = (shape) => shape === pattern || (shape.pipe?.some(isPattern) ?? false);
function patternsIn(value, given, path = []) {
    const shape = shapeFor(given, value);
    if (typeof value === 'string')
        return isPattern(shape) ? [{ source: value, path }] : [];
    return Object.entries(value ?? {}).flatMap(([key, item]) => {
        const inner = shapeUnder(shape, key);
        return inner ? patternsIn(item, inner, [...path, key]) : [];
    });
}
function withLongRules({ rules, ...rest }) {
    if (!rules)
        return rest;
    const longForm = Object.entries(rules).map(([name, setting]) => [
        name,
        (0,values/* isRecord */.u4)(setting)
            ? setting
            : choices/* LEVELS */.A_.some(level => level === setting)
                ? { level: setting }
                : { level: 'error', policy: setting },
    ]);
    return { ...rest, rules: Object.fromEntries(longForm) };
}
async function validateLayer(document, file, inherited = []) {
    const { value, lineOf } = document;
    if (Array.isArray(value))
        throw (0,config_document/* configError */.Fj)(file, lineOf([]), 'The config must be a map of keys and values, such as `preset: recommended`, not a list.');
    const builtIn = (0,config_document/* keyOf */.TN)(document, 'rules') ? (await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(4043)]).then(__webpack_require__.bind(__webpack_require__, 54043))).builtInRules : [];
    const custom = [(0,config_document/* keyOf */.TN)(document, 'custom-rules'), ...inherited.map(layer => layer.settings['custom-rules'])]
        .flatMap(rules => ((0,values/* isRecord */.u4)(rules) ? Object.keys(rules) : []))
        .map(name => ({ name, reason: '', options: {} }));
    const schema = settingsSchema([...builtIn, ...custom]);
    const settings = tidy(value ?? {}, schema);
    const [first] = dist/* safeParse */.xLC(schema, settings, { abortEarly: true }).issues ?? [];
    if (first) {
        const { issue, path } = innermost(first);
        throw (0,config_document/* configError */.Fj)(file, lineOf(path), explain(issue, path, settings, schema));
    }
    const written = settings;
    if (written['custom-rules'])
        (await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(1529)]).then(__webpack_require__.bind(__webpack_require__, 41529))).checkCustomRules(written['custom-rules'], inherited, document, file);
    const patterns = patternsIn(written, schema).map(({ source, path }) => ({
        source,
        place: (0,config_document/* placeIn */.VV)(file, lineOf(path)),
    }));
    return { origin: file, settings: withLongRules(written), patterns };
}
const validateSettings = async (document, file) => (await validateLayer(document, file)).settings;


/***/ }),

/***/ 78642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ keyMatcher; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const STEP = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/(?<deeper>\.(?=\.)|\/(?=\/))/, /\.?\[(?<quote>['"])(?<quoted>.*?)\k<quote>\]/, /\.?\[\?\(?@\.(?<field>[\w.-]+?)(?:\.value)?\s*===?\s*['"](?<wanted>[^'"]*)['"]\s*\)?\]/, /[./]?\*\[local-name\(\)=['"](?<element>[^'"]+)['"]\]/, /\.?\[(?<index>\d+|\*)\]/, /[./]?(?<name>[^./[\]]+)/), 'gy');
function stepOf({ groups = {} }) {
    const { deeper, quoted, field, wanted, element, index, name } = groups;
    if (deeper)
        return 'deeper';
    if (field)
        return (path, at) => at(...path, ...field.split('.')) === wanted;
    const key = quoted ?? element ?? index ?? name;
    return path => key === '*' || key === String(path.at(-1));
}
function keyMatcher(written) {
    const key = written.replace(/^\$(?=[.[])/, '');
    const found = [...key.matchAll(STEP)];
    if (key === '' || found.map(([text]) => text).join('') !== key)
        return null;
    const steps = found.map(stepOf);
    return (path, at) => {
        let lengths = [0];
        for (const step of steps) {
            const [least = path.length] = lengths;
            lengths =
                step === 'deeper'
                    ? [...path.keys()].filter(length => length >= least)
                    : lengths
                        .map(length => length + 1)
                        .filter(end => end <= path.length && step(path.slice(0, end), at));
        }
        return lengths.includes(path.length);
    };
}


/***/ })

};
;