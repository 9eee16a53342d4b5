"use strict";
exports.id = 584;
exports.ids = [584];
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

/***/ 584:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  read: function() { return /* binding */ read; }
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/workspace.ts
var workspace = __webpack_require__(5396);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(4402);
// EXTERNAL MODULE: ./src/config/release/forms.ts
var release_forms = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/config/import/release/rules.ts
var rules = __webpack_require__(3851);
// EXTERNAL MODULE: ./src/config/import/release/files.ts
var files = __webpack_require__(6059);
;// CONCATENATED MODULE: ./src/config/import/release/release-please/files.ts


const MARKED = { marker: 'x-release-please-' };
const AT_TOP = { key: 'version' };
const IN_POM = { key: 'project.version' };
const MANIFESTS = {
    node: ['npm'],
    expo: ['npm'],
    rust: ['cargo'],
    python: ['python'],
};
function filesOfType(type, name, versionFile) {
    const assigned = (path, variable) => path === undefined ? [] : [(0,files/* optionalFile */.PE)(path, { after: (0,files/* assignedTo */.cR)(variable) })];
    switch (type.replace(/-yoshi$/, '')) {
        case 'node':
            return name ? [(0,files/* optionalFile */.PE)('samples/package.json', { key: `dependencies['${name}']` })] : [];
        case 'expo':
            return [(0,files/* optionalFile */.PE)('app.json', { key: 'expo.version' })];
        case 'python':
            return [
                ...assigned('setup.py', 'version'),
                ...assigned(`{,src/}{${name.replaceAll('-', '_') || '*'}/__init__,**/version}.py`, '__version__'),
            ];
        case 'go':
            return assigned(versionFile, 'Version');
        case 'simple':
            return [(0,files/* optionalFile */.PE)(versionFile ?? 'version.txt', { after: '^' })];
        case 'ruby':
            return assigned(versionFile ?? 'lib/**/version.rb', 'VERSION');
        case 'elixir':
            return assigned('mix.exs', 'version');
        case 'r':
            return assigned('DESCRIPTION', 'Version');
        case 'helm':
            return [(0,files/* optionalFile */.PE)('Chart.yaml', AT_TOP)];
        case 'dart':
            return [(0,files/* optionalFile */.PE)('pubspec.yaml', AT_TOP)];
        case 'php':
            return [(0,files/* optionalFile */.PE)('composer.json', AT_TOP)];
        case 'maven':
            return [(0,files/* optionalFile */.PE)('pom.xml', IN_POM)];
        default:
            return [];
    }
}
function extraFile(entry, inRepository) {
    const isMap = (0,values/* isRecord */.u4)(entry.value);
    const paths = (isMap ? entry.at('path') : entry)
        .text()
        ?.trim()
        .split(/\s*\n\s*/) ?? [];
    return paths.map(inRepository).flatMap(path => {
        const marked = (0,files/* optionalFile */.PE)(path, MARKED);
        if (!isMap) {
            if (/\.(?:json|ya?ml|toml)$/.test(path))
                return [(0,files/* optionalFile */.PE)(path, AT_TOP), marked];
            return path.endsWith('.xml') ? [(0,files/* optionalFile */.PE)(path, { key: '*.version' }), marked] : [marked];
        }
        const key = entry.at('jsonpath').or(entry.at('xpath')).text();
        if (key !== undefined)
            return (0,files/* fileWithKey */.MW)(path, key, entry);
        return [entry.at('type').value === 'pom' ? (0,files/* optionalFile */.PE)(path, IN_POM) : marked];
    });
}
async function writtenFiles({ path, option, record }, type, reading) {
    const inRepository = (file) => (file.startsWith('/') ? `/${reading.path(file)}` : file);
    const ofNode = type === 'node' ? await reading.parseOrNote(reading.path(path, 'package.json')) : undefined;
    const name = option('package-name').text() ?? (path === '.' ? ofNode?.at('name').text() : undefined) ?? '';
    return {
        changelog: !option('skip-changelog').flag() && inRepository(option('changelog-path').text() ?? files/* CHANGELOG */.L5),
        manifests: MANIFESTS[type] ?? [],
        members: type === 'rust' ? 'all' : 'none',
        files: [
            ...(record ? [(0,files/* optionalFile */.PE)(`/${record.file}`, { entry: path })] : []),
            ...filesOfType(type, name, option('version-file').text()),
            ...option('extra-files')
                .items()
                .flatMap(entry => extraFile(entry, inRepository)),
        ],
    };
}

;// CONCATENATED MODULE: ./src/config/import/release/release-please/release-types.ts
const NODE = { name: ['package.json', 'name'] };
const JAVA = { moreTypes: ['deps', 'docs'] };
const STARTS_LOW = { first: '0.1.0' };
const PYTHON = { ...JAVA, ...STARTS_LOW };
const SFDX = { name: ['sfdx-project.json', 'name'] };
const RELEASE_TYPES = {
    bazel: {},
    dart: { name: ['pubspec.yaml', 'name'] },
    elixir: {},
    expo: NODE,
    go: {},
    'go-yoshi': { ...STARTS_LOW, moreTypes: ['docs'] },
    helm: { name: ['Chart.yaml', 'name'] },
    java: JAVA,
    'java-backport': { ...PYTHON, versioning: 'always-bump-patch' },
    'java-yoshi': PYTHON,
    'java-yoshi-mono-repo': PYTHON,
    'krm-blueprint': STARTS_LOW,
    maven: JAVA,
    node: NODE,
    ocaml: {},
    php: { moreTypes: ['chore'] },
    'php-yoshi': { moreTypes: ['docs', 'misc'] },
    python: PYTHON,
    r: PYTHON,
    ruby: { separator: '/' },
    'ruby-yoshi': { separator: '/', moreTypes: ['docs'] },
    rust: { ...STARTS_LOW, name: ['Cargo.toml', 'package', 'name'] },
    salesforce: SFDX,
    sfdx: SFDX,
    simple: {},
    'terraform-module': STARTS_LOW,
};

;// CONCATENATED MODULE: ./src/config/import/release/release-please/member.ts







const FEATURES = ['feat', 'feature'];
const USUAL_TYPES = ['feat', 'fix', 'perf', 'revert'];
const ALWAYS = {
    'always-bump-patch': 'patch',
    'always-bump-minor': 'minor',
    'always-bump-major': 'major',
};
const VERSIONINGS = ['default', 'prerelease', ...Object.keys(ALWAYS)];
const releaseTypeOf = ({ option }) => {
    const setting = option('release-type');
    const name = setting.text() ?? 'node';
    if (Object.hasOwn(RELEASE_TYPES, name))
        return [name, RELEASE_TYPES[name] ?? {}];
    setting.gap(`is ${(0,util_text/* quote */.hD)(name)}, which gitwise does not know, so it is read as \`simple\``);
    return [name, {}];
};
async function componentOf({ path, option }, type, reading) {
    const [file, ...keys] = type.name ?? [];
    const given = option('component').text();
    if (given)
        return given;
    const name = option('package-name').text() ??
        (file && (await reading.parseOrNote(reading.path(path, file))).at(...keys).text());
    return (file === 'package.json' ? name?.replace(/^@[\w-]+\//, '') : name) ?? '';
}
function rulesOf(sections, type, versioning) {
    const usual = type.moreTypes ? [...USUAL_TYPES, ...type.moreTypes] : [...USUAL_TYPES, 'feature'];
    const visible = sections.isSet
        ? sections
            .items()
            .filter(entry => !entry.at('hidden').flag())
            .map(entry => ({ type: entry.at('type').text() ?? '', scope: entry.at('scope').text() }))
        : usual.map(name => ({ type: name, scope: undefined }));
    const always = Object.entries(ALWAYS).find(([name]) => name === versioning)?.[1];
    const bumpOf = (name) => always ?? (FEATURES.includes(name) ? 'minor' : 'patch');
    const names = visible.filter(({ scope }) => !scope).map(({ type: name }) => name);
    return [
        ...(always ? [{ breaking: true, bump: always }] : []),
        ...(names.includes('revert') ? [rules/* GIT_REVERT */.yP] : []),
        ...['major', 'minor', 'patch'].flatMap(bump => (0,rules/* forTypes */.FE)(names.filter(name => bumpOf(name) === bump), bump)),
        ...visible.flatMap(({ type: name, scope }) => scope ? (0,rules/* forTypes */.FE)([name], bumpOf(name)).map(rule => ({ ...rule, scope })) : []),
        rules/* NOTHING_ELSE */.go,
    ];
}
function prereleaseOf({ option }) {
    const given = option('prerelease').flag() ? option('prerelease-type').text(choices/* FORMS */.yY.prerelease) : undefined;
    const name = given?.replace(/\.?\d+$/, '');
    return given && name ? { prerelease: name, 'first-prerelease': `-NAME${given.slice(name.length)}` } : {};
}
async function translateMember(member, setup, reading) {
    const { option, path, record } = member;
    const [releaseType, type] = releaseTypeOf(member);
    const component = await componentOf(member, type, reading);
    const separator = type.separator ?? option('tag-separator').text(release_forms/* TAG_SEPARATOR */.Z) ?? '-';
    const isNamed = component !== '' && (option('include-component-in-tag').flag() ?? setup.tagsComponent);
    const prefix = (isNamed ? component + separator : '') + (option('include-v-in-tag').flag() === false ? '' : 'v');
    const versioning = type.versioning ?? option('versioning').choice(VERSIONINGS) ?? 'default';
    const recorded = record?.record();
    if (recorded && versioning !== 'prerelease' && (0,version/* stableVersion */.G9)(recorded.version) === null)
        record?.gap(`is ${(0,util_text/* quote */.hD)(recorded.version)}. release-please would keep its suffix, and gitwise names a stable version`, 'prerelease');
    const isTagged = reading.tagsWith(prefix).length > 0;
    const start = setup.config.at('last-release-sha').text(choices/* FORMS */.yY.hash) ??
        (isTagged ? undefined : setup.config.at('bootstrap-sha').text(choices/* FORMS */.yY.hash));
    const isFixed = Object.hasOwn(ALWAYS, versioning);
    const settings = {
        'tag-prefix': prefix,
        initial: type.first ?? option('initial-version').text(choices/* FORMS */.yY.version) ?? '1.0.0',
        'zero-major': !isFixed && option('bump-minor-pre-major').flag() ? 'minor' : undefined,
        'zero-minor': !isFixed && option('bump-patch-for-minor-pre-major').flag() ? 'patch' : undefined,
        ...(versioning === 'prerelease' && prereleaseOf(member)),
        'release-as': option('release-as').value === '' ? undefined : option('release-as').text(choices/* FORMS */.yY.version),
        recorded: recorded?.version === '0.0.0' ? undefined : recorded,
        since: start,
        'empty-commits': option('exclude-paths').isSet
            ? 'none'
            : setup.members.length === 1 && path === '.'
                ? undefined
                : 'all',
        rules: rulesOf(option('changelog-sections'), type, versioning),
        exclude: option('exclude-paths')
            .texts()
            ?.map(folder => reading.path(folder)),
        ...(await writtenFiles(member, releaseType, reading)),
    };
    return { path: reading.path(path), component, releaseType, settings };
}

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/config/import/script/values.ts
var script_values = __webpack_require__(3300);
;// CONCATENATED MODULE: ./src/config/import/release/release-please/setup.ts




const CONFIG = 'release-please-config.json';
const MANIFEST = '.release-please-manifest.json';
const APP_CONFIG = '.github/release-please.yml';
async function fromManifest(configFile, manifestFile, reading) {
    await reading.source.preload([configFile, manifestFile]);
    if ((await reading.source.read(configFile)) === null)
        throw new Error(`It needs ${(0,util_text/* quote */.hD)(configFile)}, which does not exist. Correct the path.`);
    const config = await reading.parse(configFile);
    const manifest = await reading.parseOrNote(manifestFile);
    const members = config
        .at('packages')
        .entries()
        .map(([path, settings]) => ({
        path,
        option: (key) => settings.at(key).or(config.at(key)),
        record: manifest.at(path),
    }));
    if (members.length === 0)
        throw new Error('`packages` lists no package. Add one, such as `"."`.');
    return { config, members, tagsComponent: true };
}
function inputOf(inputs, key) {
    const older = {
        'changelog-sections': 'changelog-types',
        'include-component-in-tag': 'monorepo-tags',
        versioning: 'versioning-strategy',
    }[key];
    const input = inputs.at(key).or(inputs.at(older ?? key));
    if (typeof input.value !== 'string' || !/^(?:true$|false$|\s*\[)/.test(input.value))
        return input;
    try {
        return input.holding(JSON.parse(input.value));
    }
    catch {
        return input;
    }
}
const literal = (input) => input?.text()?.replace(/^.*\$\{\{.*$/s, '') || undefined;
async function actionSteps(workflows, reading) {
    const steps = [];
    const targets = [];
    for (const file of workflows) {
        const workflow = await reading.parseOrNote(file);
        const all = workflow
            .at('jobs')
            .entries()
            .flatMap(([, job]) => job.at('steps').items());
        for (const step of all.filter(each => each.at('uses').text()?.includes('/release-please-action@'))) {
            steps.push(step.at('with'));
            const target = step.at('with', 'target-branch').or(step.at('with', 'default-branch'));
            const isPushed = target.text()?.includes('github.ref_name') && (0,script_values/* isTable */.bI)((0,script_values/* own */.ZV)((0,script_values/* own */.ZV)(workflow.value, 'on'), 'push'));
            targets.push(...((isPushed ? workflow.at('on', 'push', 'branches').texts() : literal(target) && target.texts()) ||
                []));
        }
    }
    return { steps, branches: targets.length > 0 ? (0,values/* unique */.Am)(targets) : undefined };
}
async function fromApp(reading) {
    const config = await reading.parse(reading.path(APP_CONFIG));
    const primary = config.at('primaryBranch').texts();
    const others = config
        .at('branches')
        .items()
        .flatMap(branch => branch.at('branch').text() ?? []);
    const branches = others.length > 0 ? [...(primary ?? ['main', 'master']), ...others] : primary;
    const fileAt = (key, usual) => reading.path(config.at(key).text() ?? usual);
    if (config.at('manifest').flag())
        return {
            ...(await fromManifest(fileAt('manifestConfig', CONFIG), fileAt('manifestFile', MANIFEST), reading)),
            branches,
        };
    const option = (key) => config.at(key === 'include-component-in-tag'
        ? 'monorepoTags'
        : key.replace(/-./g, pair => pair.charAt(1).toUpperCase()));
    return {
        config,
        members: [{ path: config.at('path').text() ?? '.', option }],
        tagsComponent: false,
        branches,
    };
}
async function setupOf(files, reading) {
    const { steps, branches } = await actionSteps(files.filter(file => file.includes('.github/workflows/')), reading);
    const plain = steps.filter(inputs => Boolean(inputs.at('release-type').value) && inputs.at('command').value !== 'manifest');
    const [first] = plain;
    if (first) {
        const members = plain.map(inputs => ({
            path: literal(inputs.at('path')) ?? '.',
            option: (key) => inputOf(inputs, key),
        }));
        return { config: first, members, tagsComponent: false, branches };
    }
    const hasConfig = files.some(file => (0,paths/* nameOf */.Vb)(file) === CONFIG);
    if (files.includes(reading.path(APP_CONFIG)) && steps.length === 0) {
        const setup = await fromApp(reading);
        if (setup.tagsComponent || !hasConfig)
            return setup;
    }
    if (!hasConfig && steps.length === 0)
        return null;
    const named = (key, usual) => reading.path(literal(steps[0]?.at(key)) ?? usual);
    return {
        ...(await fromManifest(named('config-file', CONFIG), named('manifest-file', MANIFEST), reading)),
        branches,
    };
}

;// CONCATENATED MODULE: ./src/config/import/release/release-please/index.ts






const NO_EFFECT = ['sentence-case', 'group-priority', 'node-workspace-format'];
const OWN_KEYS = ['tag-prefix', 'recorded', 'exclude', 'files'];
const nameOf = ({ component, path }) => component || path;
function pluginSettings(plugins, members) {
    const settings = {};
    for (const plugin of plugins.items()) {
        const options = (0,values/* isRecord */.u4)(plugin.value) ? plugin : plugin.holding({ type: plugin.value });
        const type = options.at('type').text();
        if (type === 'node-workspace' || type === 'cargo-workspace')
            settings.cascade = options.at('updatePeerDependencies').flag()
                ? true
                : { through: workspace/* DEPENDENCY_KINDS */.S.filter(kind => kind !== 'peer') };
        else if (type === 'linked-versions') {
            const components = options.at('components').texts() ?? [];
            const group = members.filter(({ component, settings }) => components.includes(component) && settings['tag-prefix'].startsWith(component));
            if (group.length > 1)
                settings.groups = [...(settings.groups ?? []), group.map(nameOf)];
        }
        else if (type !== undefined && !NO_EFFECT.includes(type))
            plugin.gap(`is the plugin ${(0,util_text/* quote */.hD)(type)}, which gitwise does not know, so what it does to versions is left out`, 'cascade');
    }
    return settings;
}
function withoutNested({ path, settings }, members) {
    const nested = members.map(member => member.path).filter(other => other.startsWith(`${path}/`));
    return nested.length > 0 ? { ...settings, exclude: [...(settings.exclude ?? []), ...nested] } : settings;
}
function monorepo(members) {
    const all = members.map(member => Object.entries(withoutNested(member, members)));
    const isShared = ([key, value]) => !OWN_KEYS.includes(key) &&
        all.every(entries => entries.some(entry => (0,external_node_util_.isDeepStrictEqual)(entry, [key, value])));
    const packages = members.map((member, at) => {
        const own = Object.fromEntries(all[at]?.filter(entry => !isShared(entry)) ?? []);
        const isTaken = members.slice(0, at).some(other => nameOf(other) === nameOf(member));
        return [isTaken ? member.path : nameOf(member), { path: member.path, ...own }];
    });
    return {
        ...Object.fromEntries(all[0]?.filter(isShared) ?? []),
        root: false,
        packages: Object.fromEntries(packages),
    };
}
const read = async (files, reading) => {
    const setup = await setupOf(files, reading);
    if (!setup)
        return null;
    await reading.source.preload(setup.members.flatMap(member => releaseTypeOf(member)[1]
        .name?.slice(0, 1)
        .map(file => reading.path(member.path, file)) ?? []));
    const members = [];
    for (const member of setup.members) {
        const translated = await translateMember(member, setup, reading);
        const isUntagged = member.option('skip-github-release').flag() &&
            reading.tagsWith(translated.settings['tag-prefix']).length === 0;
        if (!isUntagged || setup.members.length === 1)
            members.push(translated);
    }
    const plugins = pluginSettings(setup.config.at('plugins'), members);
    const { cascade = { through: [] } } = plugins;
    const ranges = typeof cascade === 'object' ? cascade.through : [...workspace/* DEPENDENCY_KINDS */.S];
    if (members.some(({ releaseType }) => releaseType === 'node'))
        plugins.ranges = ranges;
    const [only] = members;
    const series = only?.path === '.' && members.length === 1 ? only.settings : { ...monorepo(members), ...plugins };
    return {
        file: setup.config.file,
        release: { branches: setup.branches, 'body-headers': 'plain', 'cancel-reverts': false, ...series },
    };
};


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

/***/ 7179:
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