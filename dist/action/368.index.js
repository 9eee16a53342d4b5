"use strict";
exports.id = 368;
exports.ids = [368];
exports.modules = {

/***/ 1368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validateSettings: () => (/* binding */ validateSettings)
});

// EXTERNAL MODULE: ../../main/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(5832);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(3967);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(3195);
// EXTERNAL MODULE: ./src/config/document.ts
var config_document = __webpack_require__(8178);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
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
const map = (entries) => dist/* strictObject */.rej(Object.fromEntries(Object.entries(entries).map(([key, schema]) => [key, dist/* optional */.lqM(schema)])), 'a map of keys and values');

;// CONCATENATED MODULE: ./src/config/release/schema.ts



const packageSetting = dist/* strictObject */.rej({ path: schema_parts_name, 'tag-prefix': dist/* optional */.lqM(formed(choices/* FORMS */.yY.tagPrefix)) }, 'a map with a `path`');
const releaseSchema = map({
    branches: about('Globs of the branches that release. Unset, the primary branch alone.', listOf(schema_parts_name)),
    'tag-prefix': about('What version tags start with. Unset, `v1.2.3` and `1.2.3` both count.', formed(choices/* FORMS */.yY.tagPrefix)),
    'zero-major': about('What a breaking change gives on 0.x: `major` is 1.0.0.', dist/* picklist */.KIO(choices/* ZERO_MAJORS */.Qe)),
    initial: about('The first version. Unset, 0.1.0.', formed(choices/* FORMS */.yY.version)),
    prerelease: about('Makes prereleases of this name, as in 1.2.0-rc.1.', formed(choices/* FORMS */.yY.prerelease)),
    'squash-lines': about('Whether the typed lines in the body of an untyped squash count.', flag),
    packages: about('Packages with versions of their own: `auto` for a workspace, or each name with its `path` and `tag-prefix`.', dist/* union */.KCZ([dist/* picklist */.KIO(['auto']), dist/* record */.g1P(schema_parts_name, packageSetting)], '`auto` or a map of packages')),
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
const typeSetting = map({ tier: dist/* picklist */.KIO([1, 2, 3]), bump: dist/* picklist */.KIO(choices/* BUMPS */.ou) });
const settingsSchema = (allRules) => map({
    $schema: schema_parts_text,
    preset: about('The rules to start from.', dist/* picklist */.KIO(choices/* PRESETS */.fG)),
    mode: about('Whether an invalid result fails. Unset, the action warns and the command line is strict.', dist/* picklist */.KIO(choices/* MODES */.FN)),
    lint: about('What to lint on a pull request: its commits, its title or both.', dist/* picklist */.KIO(choices/* LINT_TARGETS */.Vq)),
    'fail-on-warnings': about('Whether warnings make the result invalid.', flag),
    types: about('A list replaces the allowed types. A map adds types or changes their tier and bump.', dist/* union */.KCZ([listOf(formed(choices/* FORMS */.yY.type)), dist/* record */.g1P(formed(choices/* FORMS */.yY.type), typeSetting)], 'a list or a map of types')),
    scopes: about('The allowed scopes: a list, or each name with the globs of its files.', dist/* union */.KCZ([listOf(schema_parts_name), dist/* record */.g1P(schema_parts_name, listOf(schema_parts_name))], 'a list or a map of scopes')),
    rules: about('A level for each rule, or a map with its level and options.', map(Object.fromEntries([...(0,values/* groupBy */.$z)(allRules, rule => rule.name)].map(([key, rules]) => [key, ruleSchema(rules)])))),
    ignore: map({
        authors: about('Names or addresses whose messages are not linted.', listOf(schema_parts_name)),
        headers: about('Regular expressions for headers that are not linted.', wholeItems(pattern)),
        commits: about('Hashes of commits that no rule sees.', listOf(formed(choices/* FORMS */.yY.hash))),
        before: about('A ref. No rule sees it or its history.', schema_parts_name),
        paths: about('Globs of files that the rules on the diff skip.', listOf(schema_parts_name)),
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
function shapeAt(value, path, shape) {
    const own = shapeFor(shape, value);
    const [step, ...rest] = path;
    const next = step === undefined ? undefined : (own.item ?? own.value ?? own.entries?.[step]);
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
async function validateSettings({ value, lineOf }, file) {
    if (Array.isArray(value))
        throw (0,config_document/* configError */.Fj)(file, lineOf([]), 'The config must be a map of keys and values, such as `preset: recommended`, not a list.');
    const namesRules = (0,values/* isRecord */.u4)(value) && Object.keys(value).some(key => /^rules$/i.test(key));
    const schema = settingsSchema(namesRules ? (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 9213))).builtInRules : []);
    const settings = tidy(value ?? {}, schema);
    const [first] = dist/* safeParse */.xLC(schema, settings, { abortEarly: true }).issues ?? [];
    if (first) {
        const { issue, path } = innermost(first);
        throw (0,config_document/* configError */.Fj)(file, lineOf(path), explain(issue, path, settings, schema));
    }
    const { rules, ...rest } = settings;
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


/***/ })

};
;