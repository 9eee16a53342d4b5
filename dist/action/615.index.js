"use strict";
exports.id = 615;
exports.ids = [615,318];
exports.modules = {

/***/ 5615:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: function() { return /* binding */ read; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6059);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4776);
/* harmony import */ var _regex_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3098);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3851);






const variable = (name) => String.raw `\$(?:${name}|\{${name}\})`;
const PARTS = ['major', 'minor', 'patch'].map(variable).join(String.raw `\.`);
const SUFFIXES = String.raw `(?:[-.]?${variable('prerelease')})?(?:\.?${variable('devrelease')})?`;
const VERSION = new RegExp(`${variable('version')}|${PARTS}${SUFFIXES}`);
const PROVIDERS = {
    pep621: ['pyproject.toml', 'project.version'],
    uv: ['pyproject.toml', 'project.version'],
    poetry: ['pyproject.toml', 'tool.poetry.version'],
    cargo: ['Cargo.toml', 'workspace.package.version', 'package.version'],
    npm: ['package.json', 'version'],
    composer: ['composer.json', 'version'],
};
const ECOSYSTEMS = {
    'pyproject.toml': ['python'],
    'Cargo.toml': ['cargo'],
    'package.json': ['npm'],
};
const USUAL_RULES = [...(0,_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .forTypes */ .FE)(['feat*'], 'minor'), ...(0,_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .forTypes */ .FE)(['fix*', 'refactor*', 'perf*'], 'patch')];
const INCREMENTS = ['MAJOR', 'MINOR', 'PATCH'];
async function recordOf(config, reading) {
    const provider = config.at('version_provider').choice(['commitizen', 'scm', ...Object.keys(PROVIDERS)]);
    if (provider === 'scm')
        return undefined;
    const [file, ...keys] = PROVIDERS[provider ?? ''] ?? [];
    if (file === undefined)
        return config.at('version').record();
    const manifest = await reading.parseOrNote(reading.path(file));
    return keys
        .map(key => manifest.at(...key.split('.')))
        .find(({ isSet }) => isSet)
        ?.record();
}
function versionFile(entry, reading) {
    const [, glob, pattern = ''] = /^([^:]+):?(.*)$/s.exec(entry.text() ?? '') ?? [];
    const lines = pattern.replaceAll('(?P<', '(?<') || '.';
    if ((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .isPatternSource */ .OE)(lines))
        return glob ? [(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .optionalFile */ .PE)(reading.path(glob), { lines })] : [];
    entry.gap('is not followed, as its pattern is not one that JavaScript knows', 'files');
    return [];
}
function writtenFiles(config, reading) {
    const provider = config.at('version_provider').text() ?? 'commitizen';
    const [manifest = '', ...keys] = PROVIDERS[provider] ?? [];
    const manifests = (reading.base === '' && ECOSYSTEMS[manifest]) || [];
    const ownKey = `${config.file.endsWith('.toml') ? 'tool.' : ''}commitizen.version`;
    const records = provider === 'commitizen'
        ? [(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .optionalFile */ .PE)(config.file, { key: ownKey })]
        : keys.map(key => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .optionalFile */ .PE)(reading.path(manifest), { key }));
    const isKept = config.at('update_changelog_on_bump').flag();
    const changelog = config.at('changelog_file').text() ?? (isKept ? _files_js__WEBPACK_IMPORTED_MODULE_2__/* .CHANGELOG */ .L5 : undefined);
    const listed = config
        .at('version_files')
        .items()
        .flatMap(entry => versionFile(entry, reading));
    return {
        changelog: isKept !== false && changelog && reading.path(changelog),
        manifests,
        members: 'none',
        files: [...listed, ...(manifests.length > 0 ? [] : records)],
    };
}
function customRules(custom) {
    const pattern = custom.at('bump_pattern').text();
    return custom
        .at('bump_map')
        .entries()
        .flatMap(([key, increment]) => {
        const bump = (increment.choice(INCREMENTS)?.toLowerCase() ?? 'none');
        if (/!\$?$|^\^?BREAKING.{0,8}CHANGE/.test(key))
            return bump === 'major' ? [] : [{ breaking: true, bump }];
        const type = (0,_regex_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .globOf */ .k)(key, { slashes: false });
        const word = key.replace(/^\^|\\(?=\W)/g, '');
        if (type !== null && pattern?.includes(':') === false && type.replaceAll('\\', '') === `${word}*`)
            return (0,_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .forTexts */ .KW)(pattern.startsWith('^') ? 'line-starts' : 'contains', [word], bump);
        if (type !== null && /^[\w*?+@(){},|[\]-]+$/.test(type))
            return [{ type: type.toLowerCase(), bump }];
        increment.gap('is not read, as it is more than the start of a type', 'rules');
        return [];
    });
}
function rulesOf(config) {
    const name = config.at('name').text() ?? 'cz_conventional_commits';
    if (name === 'cz_customize' && config.at('customize', 'bump_map').isSet)
        return customRules(config.at('customize'));
    if (name !== 'cz_conventional_commits' && name !== 'cz_customize')
        config.at('name').gap(`is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}, which gitwise does not know, so the usual bumps apply`, 'rules');
    return USUAL_RULES;
}
function firstPrerelease(config) {
    const scheme = config
        .at('version_scheme')
        .or(config.at('version_type'))
        .choice(['pep440', 'semver', 'semver2']);
    const offset = config.at('prerelease_offset').value;
    const number = typeof offset === 'number' ? offset : 0;
    return { pep440: `NAME${number}`, semver: `-NAME${number}`, semver2: `-NAME.${number}` }[scheme ?? 'pep440'];
}
const read = async (files, reading) => {
    for (const file of files) {
        const whole = await reading.parse(file);
        const config = file.endsWith('.toml') ? whole.at('tool', 'commitizen') : whole.at('commitizen');
        if (!config.isSet)
            continue;
        const prefixOf = (format) => format.prefixIn(format.text() ?? '$version', VERSION);
        const prefix = prefixOf(config.at('tag_format'));
        const isNew = reading.tagsWith(prefix).length === 0;
        const formerPrefixes = isNew ? config.at('legacy_tag_formats').items().map(prefixOf) : [];
        const [former] = formerPrefixes
            .flatMap(each => reading.tagsWith(each))
            .sort((a, b) => b.version.compare(a.version));
        const staysOnZero = config.at('major_version_zero').flag() ?? false;
        const rules = rulesOf(config).map((rule) => staysOnZero && rule.bump === 'major' ? { ...rule, bump: 'minor' } : rule);
        const release = {
            'tag-prefix': prefix,
            recorded: (await recordOf(config, reading)) ??
                (former ? { version: former.version.version, file } : (0,_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .fromZero */ .p)(file)),
            since: former?.commit,
            'first-prerelease': firstPrerelease(config),
            'body-headers': 'plain',
            'cancel-reverts': false,
            rules: [...(staysOnZero ? [{ breaking: true, bump: 'minor' }] : []), ...rules, _rules_js__WEBPACK_IMPORTED_MODULE_5__/* .NOTHING_ELSE */ .go],
            ...writtenFiles(config, reading),
        };
        return { file, release, formerPrefixes };
    }
    return null;
};


/***/ }),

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

/***/ 4776:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: function() { return /* binding */ Reading; },
  p: function() { return /* binding */ fromZero; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/release/series.ts
var series = __webpack_require__(2744);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/toml.ts
var toml = __webpack_require__(6318);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/config/document.ts
var config_document = __webpack_require__(9329);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(4402);
// EXTERNAL MODULE: ./src/config/release/forms.ts
var release_forms = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/config/import/script/values.ts
var script_values = __webpack_require__(3300);
;// CONCATENATED MODULE: ./src/config/import/release/section.ts




class Section {
    constructor(value, site) {
        this.value = value;
        this.site = site;
    }
    get file() {
        return this.site.file;
    }
    get isSet() {
        return this.value !== undefined && this.value !== null;
    }
    gap(what, setting) {
        const { file, keys, gaps } = this.site;
        const key = keys.length > 0 ? (0,util_text/* quote */.hD)(keys.join('.')) : 'the config';
        const cure = setting
            ? `Run \`gitwise init\`, and set \`release.${setting}\` in the file that it writes.`
            : 'Correct it, or run `gitwise init` and complete the file that it writes.';
        gaps.add(`In ${(0,util_text/* quote */.hD)(file)}, ${key} ${what}. ${cure}`);
    }
    at(...keys) {
        return keys.reduce((section, key) => section.holding((0,script_values/* own */.ZV)(section.table(), key), key), this);
    }
    holding(value, ...keys) {
        return new Section(value, { ...this.site, keys: [...this.site.keys, ...keys] });
    }
    or(other) {
        return this.isSet ? this : other;
    }
    text(form) {
        const { value } = this;
        const isRight = typeof value === 'string' && (form?.pattern.test(value) ?? true);
        if (!isRight)
            this.refuse(form?.expected ?? 'text');
        return isRight ? value : undefined;
    }
    flag() {
        return this.choice([true, false]);
    }
    choice(choices) {
        const chosen = choices.find(choice => choice === this.value);
        if (chosen === undefined)
            this.refuse((0,util_text/* quotedList */.p4)(choices.map(String), { last: 'or' }));
        return chosen;
    }
    items() {
        if (!(0,script_values/* isList */.Lv)(this.value))
            return this.isSet ? [this] : [];
        this.noteDoubt();
        return this.value.map((item, at) => this.holding(item, String(at)));
    }
    texts() {
        return this.isSet ? this.items().flatMap(item => item.text() ?? []) : undefined;
    }
    entries() {
        return Object.entries(this.table()).map(([key, value]) => [key, this.holding(value, key)]);
    }
    record() {
        const version = this.text(release_forms/* RECORDED */.N)?.replace(/^v/, '');
        return version === undefined ? undefined : { version, file: this.file };
    }
    prefixIn(format, version) {
        const found = version.exec(format);
        const prefix = format.slice(0, found?.index);
        if (found && prefix + found[0] === format && choices/* FORMS */.yY.tagPrefix.pattern.test(prefix) && !/[${]/.test(prefix))
            return prefix;
        throw new Error(`${(0,util_text/* quote */.hD)(this.site.keys.join('.'))} is ${(0,util_text/* quote */.hD)(format)}, and gitwise knows only tags that are a fixed text and then the version. Change it.`);
    }
    table() {
        if ((0,script_values/* isTable */.bI)(this.value))
            this.noteDoubt();
        else
            this.refuse('a map');
        return (0,script_values/* isTable */.bI)(this.value) ? this.value : {};
    }
    noteDoubt() {
        const cause = (0,script_values/* doubtAbout */.ce)(this.value);
        if (cause)
            this.gap(`is read only in part, as it depends on ${String(cause)}`);
    }
    refuse(expected) {
        if (this.value instanceof script_values/* Unknown */.$r)
            this.gap(`is not read, as it depends on ${String(this.value)}`);
        else if (this.isSet)
            this.gap(`is not read, as it is not ${expected}`);
    }
}

;// CONCATENATED MODULE: ./src/config/import/release/reading.ts








class Reading {
    constructor(source, base, tags) {
        this.source = source;
        this.base = base;
        this.tags = tags;
        this.gaps = new Set();
    }
    path(...parts) {
        return external_node_path_.posix.join(this.base, ...parts).replace(/^\/|\/$/g, '') || '.';
    }
    tagsWith(prefix) {
        return (0,series/* tagsOf */.Fg)({ package: null, prefixes: [prefix] }, this.tags);
    }
    afresh() {
        return new Reading(this.source, this.base, this.tags);
    }
    section(file, value) {
        return new Section(value, { file, keys: [], gaps: this.gaps });
    }
    async parse(file) {
        this.lastParsed = file;
        const text = await this.source.read(file);
        const value = text === null ? {} : ((await parsed(text, file)) ?? {});
        if (!(0,values/* isRecord */.u4)(value))
            throw new errors/* UsageError */.eb('It is not a map of keys and values. Make it one.');
        return this.section(file, value);
    }
    async parseOrNote(file) {
        const config = this.lastParsed;
        try {
            return await this.parse(file);
        }
        catch (error) {
            if (!(error instanceof errors/* UsageError */.eb))
                throw error;
            this.gaps.add(`${(0,util_text/* quote */.hD)(file)} is not read for the version: ${error.message}`);
            return this.section(file, {});
        }
        finally {
            this.lastParsed = config;
        }
    }
}
async function parsed(text, file) {
    if (!file.endsWith('.toml'))
        return jsonIn(text) ?? (await (0,config_document/* parseDocument */.Tp)(text, file)).value;
    try {
        return (await (0,toml.parseToml)(text)).data;
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`This is not valid TOML: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Correct it.`);
    }
}
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const fromZero = (file) => ({ version: '0.0.0', file });


/***/ }),

/***/ 3098:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ globOf; }
/* harmony export */ });
const CLASSES = { '\\d': '[0-9]', '\\w': '[[:word:]]', '.': '?' };
const ANY_TEXT = '*?(/**)';
const TOKEN = /(\((?:\?:|\?P?<\w+>)?|\[(?:\\.|[^\]\\])+\]|\\.|.)([?*+]?)/gs;
function atomOf(token) {
    if (token.startsWith('['))
        return token.replaceAll('\\d', '0-9').replaceAll('\\w', '[:word:]');
    if (/^(?:\\[a-z\d]|[{}?*+^$])$/i.test(token))
        return CLASSES[token] ?? null;
    return CLASSES[token] ?? token.replace(/^\\(?=[^?*+@!()[\]{}|\\])/, '');
}
function finished(choice) {
    if (choice.endsWith('$'))
        return choice.slice(0, -1);
    return choice.endsWith(ANY_TEXT) ? choice : choice + ANY_TEXT;
}
function globOf(regex, { slashes = true } = {}) {
    const groups = [];
    let choices = [''];
    for (const [, token = '', repeat = ''] of regex.matchAll(TOKEN)) {
        let part = '';
        if (token.startsWith('(')) {
            if (repeat)
                return null;
            groups.push(choices);
            choices = [''];
        }
        else if (token === '|')
            choices.push('');
        else if (token === ')') {
            part = repeat || choices.length > 1 ? `${repeat || '@'}(${choices.join('|')})` : choices.join();
            choices = groups.pop() ?? [];
        }
        else if (token === '.' && /[*+]/.test(repeat))
            part = ANY_TEXT;
        else if (token === '$')
            part = token;
        else if (token !== '^') {
            const atom = atomOf(token);
            part = atom !== null && repeat ? `${repeat}(${atom})` : atom;
        }
        if (part === null || choices.length === 0)
            return null;
        choices.push((choices.pop() ?? '') + part);
    }
    const globs = choices.map(finished);
    const glob = globs.length > 1 ? `{${globs.join(',')}}` : globs.join();
    if (groups.length > 0 || glob.includes('$'))
        return null;
    return !slashes
        ? glob.replaceAll(ANY_TEXT, '*')
        : glob === ANY_TEXT
            ? '**'
            : glob.replace(/\?\(\/\*\*\)$/, '/**');
}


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


/***/ }),

/***/ 6318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseToml: function() { return /* binding */ parseToml; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const newTable = () => Object.create(null);
function put(root, path, value) {
    let container = root;
    path.forEach((key, at) => {
        const next = path[at + 1];
        container[key] ??= next === undefined ? value : typeof next === 'number' ? [] : newTable();
        container = container[key];
    });
}
function documentOf(program) {
    const data = newTable();
    const ranges = new Map();
    function addValue(node, path) {
        ranges.set(JSON.stringify(path), node.range);
        put(data, path, node.type === 'TOMLValue' ? node.value : node.type === 'TOMLArray' ? [] : newTable());
        if (node.type === 'TOMLArray')
            for (const [at, item] of node.elements.entries())
                addValue(item, [...path, at]);
        if (node.type === 'TOMLInlineTable')
            for (const pair of node.body)
                addPair(pair, path);
    }
    function addPair({ key, value }, table) {
        addValue(value, [...table, ...key.keys.map(part => (part.type === 'TOMLBare' ? part.name : part.value))]);
    }
    for (const node of program.body[0].body) {
        if (node.type === 'TOMLKeyValue')
            addPair(node, []);
        else {
            put(data, node.resolvedKey, newTable());
            for (const pair of node.body)
                addPair(pair, node.resolvedKey);
        }
    }
    const rangeOf = path => {
        const range = ranges.get(JSON.stringify(path));
        return range ? { start: range[0], end: range[1] } : null;
    };
    return { data, rangeOf };
}
async function parseToml(text) {
    const { parseTOML } = await __webpack_require__.e(/* import() */ 605).then(__webpack_require__.bind(__webpack_require__, 9605));
    try {
        return documentOf(parseTOML(text.replace(/^\ufeff/, ' '), { tomlVersion: '1.1' }));
    }
    catch (error) {
        if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) || typeof error.lineNumber !== 'number')
            throw error;
        throw new SyntaxError(`${String(error.message)} on line ${error.lineNumber}`, { cause: error });
    }
}


/***/ })

};
;