"use strict";
exports.id = 22;
exports.ids = [22];
exports.modules = {

/***/ 6059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: function() { return /* binding */ CHANGELOG; },
/* harmony export */   MW: function() { return /* binding */ fileWithKey; },
/* harmony export */   PE: function() { return /* binding */ optionalFile; },
/* harmony export */   cR: function() { return /* binding */ assignedTo; }
/* harmony export */ });
/* harmony import */ var _release_edits_key_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8642);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);


const CHANGELOG = 'CHANGELOG.md';
const optionalFile = (path, place) => ({
    path,
    ...place,
    optional: true,
});
function fileWithKey(path, key, setting) {
    if ((0,_release_edits_key_path_js__WEBPACK_IMPORTED_MODULE_0__/* .keyMatcher */ .M)(key))
        return [optionalFile(path, { key })];
    setting.gap('is not followed, as gitwise cannot read the way to its version', 'files');
    return [];
}
const assignedTo = (name) => String.raw `(?<![\w.-])${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapePattern */ .MP)(name)}['"]?(?:: *(?:str|Final\S*))?\s*(?::=|==|[:=@ ])\s*['"]?`;


/***/ }),

/***/ 3851:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: function() { return /* binding */ forTypes; },
/* harmony export */   KW: function() { return /* binding */ forTexts; },
/* harmony export */   WO: function() { return /* binding */ alsoIfBreaking; },
/* harmony export */   go: function() { return /* binding */ NOTHING_ELSE; },
/* harmony export */   o$: function() { return /* binding */ ESLINT_RULES; },
/* harmony export */   yP: function() { return /* binding */ GIT_REVERT; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const NOTHING_ELSE = { bump: 'none' };
const GIT_REVERT = { type: 'revert', 'line-starts': ['Revert "'], bump: 'none' };
function forTypes(types, bump) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(types.map(type => type.toLowerCase()).filter(Boolean));
    return names.length === 0 ? [] : [{ type: names.length > 1 ? `{${names.join(',')}}` : names.join(), bump }];
}
function forTexts(key, texts, bump) {
    const given = texts.filter(Boolean);
    return given.length === 0 ? [] : [{ [key]: given, bump }];
}
const alsoIfBreaking = (rule) => rule.breaking || rule.bump === 'major' ? [rule] : [{ ...rule, breaking: true }, rule];
const ESLINT_RULES = [
    ...forTypes(['breaking'], 'major'),
    ...forTypes(['new', 'update'], 'minor'),
    ...forTypes(['fix'], 'patch'),
];


/***/ }),

/***/ 4022:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  read: function() { return /* binding */ read; }
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/import/script/modules.ts
var script_modules = __webpack_require__(9361);
;// CONCATENATED MODULE: ./src/config/import/script/outcomes.ts
const MOST_OUTCOMES = 16;
async function everyOutcome(work) {
    const results = [];
    const waiting = [[]];
    for (const answers of waiting) {
        let asked = 0;
        const decide = () => {
            if (asked === answers.length && waiting.length <= MOST_OUTCOMES) {
                waiting.push([...answers, true]);
                answers.push(false);
            }
            return answers[asked++] ?? false;
        };
        results.push(await work(decide));
        if (waiting.length > MOST_OUTCOMES)
            return [];
    }
    return results;
}

// EXTERNAL MODULE: ./src/config/import/script/values.ts
var values = __webpack_require__(3300);
// EXTERNAL MODULE: ./src/config/import/release/files.ts
var files = __webpack_require__(6059);
// EXTERNAL MODULE: ./src/util/values.ts
var util_values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(4402);
;// CONCATENATED MODULE: ./src/config/import/release/semantic-release/branches.ts


const USUAL_BRANCHES = [
    '+([0-9])?(.{+([0-9]),x}).x',
    'master',
    'main',
    'next',
    'next-major',
    { name: 'beta', prerelease: true },
    { name: 'alpha', prerelease: true },
];
function prereleaseOf(setting) {
    if (setting.value === '${name}')
        return true;
    return typeof setting.value === 'boolean' ? setting.value : setting.text(choices/* FORMS */.yY.prerelease);
}
function branchOf(entry) {
    if (!(0,util_values/* isRecord */.u4)(entry.value))
        return entry.texts() ?? [];
    const name = entry.at('name').text();
    const given = entry.at('range');
    const range = given.holding(given.text()?.replace(/\.x\.x$/i, '.x')).text(choices/* FORMS */.yY.range);
    const prerelease = prereleaseOf(entry.at('prerelease'));
    if (name === undefined || (prerelease === undefined && entry.at('prerelease').isSet))
        return [];
    return [range || prerelease ? { name, range, prerelease: prerelease || undefined } : name];
}
function branchesOf(listed) {
    if (!listed.isSet)
        return [...USUAL_BRANCHES];
    const branches = listed.items().flatMap(branchOf);
    return branches.length > 0 ? branches : undefined;
}

;// CONCATENATED MODULE: ./src/config/import/release/semantic-release/plugins.ts



const ANALYZER = '@semantic-release/commit-analyzer';
const CHANGELOG_PLUGIN = '@semantic-release/changelog';
const EXEC = '@semantic-release/exec';
const NO_EFFECT = new Set(`ado apm backmerge cargo changelog chrome discord docker docker-plugin dotnet expo firefox-add-on gem gh-pages git gitea
  github github-actions-tags github-pullrequest gitlab gradle gradle-plugin helm helm3 hex jira jira-notes jira-releases
  jsr license major-tag maven mirror-version ms-teams npm npm-deprecate nuget pnpm pub pypi react-native
  release-notes-generator replace replace-plugin rubygem s3 sentry-releases slack-bot teams telegram vsce yarn
  export-data`.split(/\s+/));
function changesNoVersion(name) {
    const short = name.replace(/^@semantic-release\/|^(?:@[\w-]+\/)?semantic-release-|-semantic-release(?=-plugin$|$)/, '');
    return short !== name && NO_EFFECT.has(short);
}
function pluginOf(entry) {
    const { value } = entry;
    if ((0,values/* isList */.Lv)(value))
        return { name: entry.holding(value[0]).text(), options: entry.holding(value[1], '1') };
    if ((0,values/* isTable */.bI)(value) && (0,values/* own */.ZV)(value, 'path') !== undefined)
        return { name: entry.at('path').text(), options: entry };
    return { name: entry.text(), options: entry.holding(undefined) };
}
function analyzerOptions(plugins, step) {
    const isOptions = (0,values/* isTable */.bI)(step.value) && (0,values/* own */.ZV)(step.value, 'path') === undefined;
    const isOnePlugin = (0,values/* isList */.Lv)(step.value) && (0,values/* isTable */.bI)(step.value[1]) && (0,values/* own */.ZV)(step.value[1], 'path') === undefined;
    const entries = !step.isSet || isOptions ? plugins.items() : isOnePlugin ? [step] : step.items();
    let found;
    for (const entry of entries.filter(({ value }) => Boolean(value))) {
        const { name, options } = pluginOf(entry);
        if (name === ANALYZER && found)
            entry.gap('is a second commit analyzer, and only the first is read', 'rules');
        else if (name === ANALYZER)
            found = options;
        else if (name === EXEC) {
            const command = options.at('analyzeCommitsCmd');
            if (command.isSet)
                command.gap('is a command that decides the bump, and is never run', 'rules');
        }
        else if (name !== undefined && !changesNoVersion(name))
            entry.gap(`is the plugin ${(0,util_text/* quote */.hD)(name)}, which gitwise does not know. If it decides the bump, the version may differ`, 'rules');
    }
    return found?.isSet ? found : isOptions ? step : plugins.holding(undefined);
}
function changelogFile(plugins, shared) {
    const entries = plugins.items().filter(({ value }) => Boolean(value));
    const plugin = entries.map(pluginOf).find(({ name }) => name === CHANGELOG_PLUGIN);
    return plugin && (plugin.options.at('changelogFile').or(shared).text() ?? files/* CHANGELOG */.L5);
}

// EXTERNAL MODULE: ./src/release/bump.ts
var bump = __webpack_require__(7097);
// EXTERNAL MODULE: ./src/config/import/release/rules.ts
var rules = __webpack_require__(3851);
;// CONCATENATED MODULE: ./src/config/import/release/semantic-release/release-rules.ts




const SKIPPED = (0,rules/* alsoIfBreaking */.WO)({ contains: ['[skip release]', '[release skip]'], bump: 'none' });
const REVERT = { type: 'revert', contains: ['This reverts commit'] };
const CONVENTIONAL = [...(0,rules/* forTypes */.FE)(['feat'], 'minor'), ...(0,rules/* forTypes */.FE)(['fix', 'perf'], 'patch')];
const PRESETS = {
    angular: CONVENTIONAL,
    conventionalcommits: CONVENTIONAL,
    eslint: rules/* ESLINT_RULES */.o$,
    express: (0,rules/* forTypes */.FE)(['perf', 'deps'], 'patch'),
    atom: (0,rules/* forTexts */.KW)('line-starts', [':racehorse:', ':bug:', ':penguin:', ':apple:', ':checkered_flag:'], 'patch'),
    ember: [
        ...(0,rules/* forTexts */.KW)('line-starts', ['[FEATURE'], 'minor'),
        ...(0,rules/* forTexts */.KW)('line-starts', ['[BUGFIX', '[SECURITY'], 'patch'),
    ],
    jshint: [
        ...(0,rules/* forTexts */.KW)('line-starts', ['[[FEAT]]'], 'minor'),
        ...(0,rules/* forTexts */.KW)('line-starts', ['[[FIX]]'], 'patch'),
    ],
};
function conditionOf(field, { value }) {
    if (field === 'breaking' || field === 'revert')
        return value instanceof values/* Unknown */.$r ? null : !value ? {} : field === 'revert' ? REVERT : { breaking: true };
    if (typeof value !== 'string' || value === '')
        return null;
    if (field === 'type' || field === 'tag' || field === 'component')
        return { type: value.toLowerCase() };
    if (field === 'scope')
        return { scope: value };
    if (field === 'emoji')
        return { 'line-starts': [value] };
    if (!['subject', 'header', 'message', 'body', 'footer'].includes(field))
        return null;
    const inner = value.replace(/^\*+|\*+$/g, '');
    if (/(?<!\\)[*?[{(]|^!/.test(inner))
        return null;
    const text = inner.replace(/\\(.)/g, '$1');
    if (text === '')
        return {};
    return value.startsWith('*')
        ? { contains: [text] }
        : field === 'subject'
            ? { contains: [`: ${text}`] }
            : { 'line-starts': [text] };
}
function ruleOf(entry) {
    const release = entry.at('release');
    const bump = release.value === false || release.value === null ? 'none' : release.choice(['major', 'minor', 'patch']);
    if (release.value === undefined)
        entry.gap('is left out, as it has no `release`', 'rules');
    let conditions = {};
    for (const [field, setting] of entry.entries().filter(([key]) => key !== 'release')) {
        const condition = conditionOf(field, setting);
        if (condition === null) {
            setting.gap('is a condition that gitwise cannot test, so the rule is left out', 'rules');
            return [];
        }
        conditions = { ...conditions, ...condition };
    }
    return bump ? [{ ...conditions, bump }] : [];
}
function mayBothMatch(one, other) {
    const differ = (a = '*', b = '*') => a !== b && /^[\w-]+$/.test(a + b);
    return !differ(one.type, other.type) && !differ(one.scope, other.scope);
}
function inFirstMatchOrder(rules) {
    const ordered = rules
        .filter(({ bump }) => bump !== 'none')
        .sort((a, b) => Number((0,bump/* exceeds */.O)(b.bump, a.bump)) - Number((0,bump/* exceeds */.O)(a.bump, b.bump)));
    for (const [at, rule] of rules.entries()) {
        const wins = (other) => other.bump === 'major' || (rules.indexOf(other) > at && mayBothMatch(rule, other));
        if (rule.bump === 'none')
            ordered.splice(ordered.findLastIndex(wins) + 1, 0, rule);
    }
    return ordered;
}
function presetOf(option) {
    const setting = option('preset').or(option('config'));
    const given = setting.text() ?? 'angular';
    const name = given.toLowerCase().replace(/^conventional-changelog-/, '');
    if (Object.hasOwn(PRESETS, name))
        return name;
    setting.gap(`is ${(0,util_text/* quote */.hD)(given)}, which gitwise does not know, so the usual bumps apply`, 'rules');
    return 'conventionalcommits';
}
function ownKeywords(parser) {
    if (parser.at('headerPattern').isSet)
        parser
            .at('headerPattern')
            .gap('is not followed, so headers are read as conventional ones. `header.pattern` sets another grammar');
    const keywords = parser.at('noteKeywords').texts() ?? [];
    return keywords
        .filter(word => !/^BREAKING[ -]CHANGES?:?$/i.test(word))
        .flatMap(word => [`${word}:`, `${word} `]);
}
const isForAllBreaking = (rule) => rule.breaking === true && Object.keys(rule).length === 2;
function rulesOf(option, releaseRules) {
    const preset = presetOf(option);
    const custom = inFirstMatchOrder(releaseRules.items().flatMap(ruleOf));
    const forBreaking = custom.find(isForAllBreaking);
    const capped = custom.flatMap((rule, at) => custom.slice(0, at).some(isForAllBreaking) ? [rule] : (0,rules/* alsoIfBreaking */.WO)(rule));
    const isMarkSafe = preset !== 'angular' || forBreaking !== undefined || capped.length === custom.length;
    const marked = isMarkSafe ? [] : [{ contains: ['!: '], breaking: true, bump: 'major' }];
    const keywords = (0,rules/* forTexts */.KW)('line-starts', ownKeywords(option('parserOpts')), forBreaking?.bump ?? 'major');
    return [
        ...SKIPPED,
        ...marked,
        ...(forBreaking ? [...keywords, ...capped] : [...capped, ...keywords]),
        ...(PRESETS[preset] ?? []),
        { ...REVERT, bump: 'patch' },
        rules/* NOTHING_ELSE */.go,
    ];
}

;// CONCATENATED MODULE: ./src/config/import/release/semantic-release/index.ts










const FOR_ONE_FOLDER = ['semantic-release-monorepo', 'semantic-release-commit-filter'];
const semantic_release_NO_EFFECT = ['@semantic-release/gitlab-config', '@semantic-release/apm-config'];
const FOR_ALL_MEMBERS = /(?:^|\/)multi-semantic-release$/;
const VERSION = /\$\{\s*version\s*\}|<%=\s*version\s*%>/;
async function required(name, modules, reading) {
    const text = name.text();
    const found = text === undefined ? undefined : await modules.find(text, name.file);
    if (found)
        return reading.section(found.file, (0,values/* defaultOf */.HA)(found.value));
    if (text !== undefined && ![...FOR_ONE_FOLDER, ...semantic_release_NO_EFFECT].includes(text))
        name.gap(`is ${(0,util_text/* quote */.hD)(text)}, which is no file of this repository, so its settings are left out`);
    return name.holding(undefined);
}
async function configIn(file, modules, reading) {
    if ((0,paths/* nameOf */.Vb)(file) === 'package.json')
        return (await reading.parse(file)).at('release');
    reading.lastParsed = file;
    const value = await (0,values/* settled */.gu)((0,values/* defaultOf */.HA)(await modules.read(file, (await reading.source.read(file)) ?? '')));
    if ((0,values/* isTable */.bI)(value) || value === null)
        return reading.section(file, value);
    const cause = (0,values/* doubtAbout */.ce)(value);
    throw new Error(cause
        ? `It depends on ${String(cause)}, and is never run. Write its values out.`
        : 'It is not a map of keys and values. Make it one.');
}
async function memberSettings(separator, reading) {
    const members = (await reading.source.project()).packages.filter(({ path }) => path !== '');
    const packages = members
        .filter(({ name, manifest }) => manifest.private !== true || reading.tagsWith(name + separator).length > 0)
        .map(({ name, path }) => [name, { path, 'tag-prefix': name + separator }]);
    return packages.length > 0 ? { root: false, packages: Object.fromEntries(packages) } : {};
}
async function tagSettings(format, shared, manifest, reading) {
    if (dependenciesOf(manifest).some(name => FOR_ALL_MEMBERS.test(name)))
        return { ...(await memberSettings('@', reading)), cascade: true };
    const isForFolder = FOR_ONE_FOLDER.some(name => shared.includes(name));
    if (isForFolder && reading.base === '')
        return memberSettings('-v', reading);
    const usual = `${isForFolder ? `${manifest.at('name').text() ?? ''}-` : ''}v\${version}`;
    const text = format.isSet ? format.text() : usual;
    return {
        'tag-prefix': text && format.prefixIn(text, VERSION),
        include: isForFolder ? [reading.path()] : undefined,
    };
}
function dependenciesOf({ value }) {
    const lists = [(0,values/* own */.ZV)(value, 'dependencies'), (0,values/* own */.ZV)(value, 'devDependencies')];
    return lists.filter(values/* isTable */.bI).flatMap(list => Object.keys(list));
}
async function translate(file, manifest, reading, decide) {
    const modules = new script_modules/* Modules */.K(file, reading.source, () => undefined, decide);
    const config = await configIn(file, modules, reading);
    const shared = config.at('extends').items();
    const layers = [config];
    for (const name of shared.toReversed())
        layers.push(await required(name, modules, reading));
    const option = (key) => layers.map(layer => layer.at(key)).reduce((near, far) => near.or(far));
    const analyzer = analyzerOptions(option('plugins'), option('analyzeCommits'));
    const analyzerOption = (key) => analyzer.at(key).or(option(key));
    const rules = analyzerOption('releaseRules');
    const names = shared.map(({ value }) => value);
    const changelog = changelogFile(option('plugins'), option('changelogFile'));
    return {
        branches: branchesOf(option('branches')),
        initial: '1.0.0',
        'merge-titles': false,
        rules: rulesOf(analyzerOption, typeof rules.value === 'string' ? await required(rules, modules, reading) : rules),
        changelog: changelog && reading.path(changelog),
        ...(reading.base !== '' && {
            manifests: [],
            files: [(0,files/* optionalFile */.PE)(reading.path('package.json'), { key: 'version' })],
        }),
        ...(await tagSettings(option('tagFormat'), names, manifest, reading)),
    };
}
const read = async (files, reading) => {
    const manifestFile = reading.path('package.json');
    const manifest = await reading.parseOrNote(manifestFile);
    const isUsed = dependenciesOf(manifest).some(name => name === 'semantic-release' || FOR_ALL_MEMBERS.test(name));
    const hasKey = (0,values/* isTable */.bI)((0,values/* own */.ZV)(manifest.value, 'release'));
    const file = files.find(each => each !== manifestFile || hasKey) ?? (isUsed ? manifestFile : undefined);
    if (file === undefined)
        return null;
    const outcomes = await everyOutcome(async (decide) => {
        const trial = reading.afresh();
        const release = await translate(file, manifest, trial, decide).catch(() => null);
        return { release, gaps: [...trial.gaps] };
    });
    const [first] = outcomes;
    const isLikeFirst = (release) => (0,external_node_util_.isDeepStrictEqual)({ ...release, changelog: false }, { ...first?.release, changelog: false });
    if (!first?.release || !outcomes.every(({ release }) => isLikeFirst(release)))
        return { file, release: await translate(file, manifest, reading) };
    for (const gap of outcomes.flatMap(({ gaps }) => gaps))
        reading.gaps.add(gap);
    const changelog = outcomes.map(({ release }) => release?.changelog).find(Boolean);
    return { file, release: { ...first.release, changelog } };
};


/***/ }),

/***/ 9361:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ Modules; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9329);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9276);





const MOST_FILES = 50;
const SCRIPT = /\.[cm]?[jt]s$/;
const ENDINGS = ['.js', '.json', '.ts', '.cjs', '.mjs', '/index.js', '/index.json', '/index.ts'];
function candidates(path) {
    if (SCRIPT.test(path))
        return [path, path.replace(/js$/, 'ts')];
    return /\.(?:json|ya?ml)$/.test(path) ? [path] : ENDINGS.map(ending => path + ending);
}
class Modules {
    constructor(entry, source, knownPackage, decide) {
        this.entry = entry;
        this.source = source;
        this.knownPackage = knownPackage;
        this.decide = decide;
        this.started = new Set();
        this.finished = new Map();
        this.budget = new _scope_js__WEBPACK_IMPORTED_MODULE_4__/* .Budget */ ._(entry);
    }
    async read(file, text) {
        (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseHuge */ .G5)(text, file);
        this.started.add(file);
        const value = await this.parse(file, text);
        this.finished.set(file, value);
        return value;
    }
    async parse(file, text) {
        const hasComments = file.endsWith('.json') && /(?:^|[\s,{[])\/[/*]/.test(text);
        if (!SCRIPT.test(file) && !hasComments)
            return (await (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDocument */ .Tp)(text, file)).value;
        const { commentedJson, exportsOf } = await Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(266)]).then(__webpack_require__.bind(__webpack_require__, 7266));
        const load = async (name, site) => ((await this.find(name, file)) ?? { value: site }).value;
        return hasComments
            ? commentedJson(text, file)
            : exportsOf({ file, text, budget: this.budget, load, decide: this.decide });
    }
    async find(name, from) {
        if (!/^\.\.?(?:\/|$)/.test(name)) {
            const value = this.knownPackage(name);
            return value === undefined ? undefined : { file: from, value };
        }
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), name);
        const leavesRepository = /^\.\.(?:\/|$)/.test(path) && !from.startsWith('../');
        if (leavesRepository || /[\0\n\\]/.test(path))
            return undefined;
        this.budget.spend(500);
        for (const file of candidates(path).map(file => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(file))) {
            if (this.started.has(file))
                return this.finished.has(file) ? { file, value: this.finished.get(file) } : undefined;
            const text = await this.source.read(file);
            if (text === null)
                continue;
            if (this.started.size >= MOST_FILES)
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(this.entry)} imports more than the limit of ${MOST_FILES} files. Join some, or move it to .gitwise.yml.`);
            return { file, value: await this.read(file, text) };
        }
        return undefined;
    }
}


/***/ }),

/***/ 9276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ Scope; },
/* harmony export */   _: function() { return /* binding */ Budget; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3300);




const MOST_STEPS = 200_000;
class Budget {
    constructor(file) {
        this.file = file;
        this.steps = 0;
        this.depth = 0;
    }
    spend(steps) {
        this.steps += steps;
        if (this.steps > MOST_STEPS)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Reading ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(this.file)} went past the limit of ${MOST_STEPS} steps. Write its values out, or move them to .gitwise.yml.`);
    }
    async step(work, tooDeep) {
        this.spend(1);
        if (this.depth >= _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configDepth)
            return tooDeep();
        this.depth++;
        try {
            return await work();
        }
        finally {
            this.depth--;
        }
    }
    join(texts, separator = '') {
        this.spend(texts.reduce((total, text) => total + 1 + (text.length + separator.length) / 100, 0));
        return texts.join(separator);
    }
}
class Scope {
    constructor(script, outer) {
        this.script = script;
        this.outer = outer;
        this.names = new Map();
    }
    inner() {
        return new Scope(this.script, this);
    }
    holder(name) {
        return this.names.has(name) ? this : this.outer?.holder(name);
    }
    declare(name, value) {
        this.names.set(name, value);
    }
    assign(name, value) {
        ;
        (this.holder(name) ?? this).declare(name, value);
    }
    read(node) {
        const holder = this.holder(node.name);
        return holder ? holder.names.get(node.name) : this.unknown(node);
    }
    holds(condition) {
        return condition instanceof _values_js__WEBPACK_IMPORTED_MODULE_3__/* .Unknown */ .$r ? this.script.decide?.() : Boolean(condition);
    }
    unknown({ start, end, loc }) {
        const { text, file } = this.script;
        return new _values_js__WEBPACK_IMPORTED_MODULE_3__/* .Unknown */ .$r(text.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 1000)), loc?.start.line, file);
    }
}


/***/ }),

/***/ 3300:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: function() { return /* binding */ Unknown; },
/* harmony export */   B2: function() { return /* binding */ doubt; },
/* harmony export */   Dc: function() { return /* binding */ member; },
/* harmony export */   HA: function() { return /* binding */ defaultOf; },
/* harmony export */   Lv: function() { return /* binding */ isList; },
/* harmony export */   VP: function() { return /* binding */ isTexts; },
/* harmony export */   ZV: function() { return /* binding */ own; },
/* harmony export */   bI: function() { return /* binding */ isTable; },
/* harmony export */   bV: function() { return /* binding */ Callable; },
/* harmony export */   ce: function() { return /* binding */ doubtAbout; },
/* harmony export */   e3: function() { return /* binding */ unknownIn; },
/* harmony export */   gu: function() { return /* binding */ settled; },
/* harmony export */   sO: function() { return /* binding */ isPrimitive; },
/* harmony export */   yJ: function() { return /* binding */ put; },
/* harmony export */   zJ: function() { return /* binding */ Pattern; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);


class Unknown {
    constructor(code, line, file) {
        this.code = code;
        this.line = line;
        this.file = file;
    }
    toString() {
        const place = this.file === undefined ? '' : ` at ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(`${this.file}:${this.line ?? 1}`)}`;
        return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.code.replace(/\s+/g, ' '), 60) + place;
    }
}
class Pattern {
    constructor(source, flags) {
        this.source = source;
        this.flags = flags;
    }
}
class Callable {
    constructor(call, written) {
        this.call = call;
        this.written = written;
    }
}
function isTable(value) {
    return ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) && !(value instanceof Unknown || value instanceof Pattern || value instanceof Callable));
}
const isList = (value) => Array.isArray(value);
const isTexts = (value) => isList(value) && value.every(item => typeof item === 'string');
const isPrimitive = (value) => value === null || typeof value !== 'object';
const doubts = new WeakMap();
function doubt(value, cause) {
    if (cause && (isList(value) || isTable(value)) && !doubts.has(value))
        doubts.set(value, cause);
    return value;
}
function doubtAbout(value) {
    if (value instanceof Unknown)
        return value;
    return isPrimitive(value) ? undefined : doubts.get(value);
}
function unknownIn(value) {
    const seen = new Set([value]);
    for (const part of seen) {
        const found = part instanceof Callable ? (part.written ?? new Unknown('a function')) : doubtAbout(part);
        if (found)
            return found;
        if (isList(part) || isTable(part))
            for (const inner of Object.values(part))
                seen.add(inner);
    }
    return undefined;
}
function put(table, key, value) {
    Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true });
}
function own(table, key) {
    return isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined;
}
function member(value, key, site) {
    if (typeof key !== 'string' && typeof key !== 'number')
        return site;
    if (isTable(value))
        return Object.hasOwn(value, key) ? value[key] : doubtAbout(value);
    if (value instanceof Pattern && key === 'source')
        return value.source;
    if (!isList(value) || doubtAbout(value))
        return site;
    return key === 'length' ? value.length : typeof key === 'number' ? value[key] : site;
}
const defaultOf = (module) => own(module, 'default') ?? module;
async function settled(value) {
    if (!(value instanceof Callable))
        return value;
    const site = value.written ?? new Unknown('a function');
    return await value.call([site], site);
}


/***/ }),

/***/ 8642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ keyMatcher; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);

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