"use strict";
exports.id = 493;
exports.ids = [493,318];
exports.modules = {

/***/ 2493:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: function() { return /* binding */ read; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4402);
/* harmony import */ var _release_forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7179);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6059);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4776);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3851);






function rulesOf(types) {
    const bumps = new Map(Object.entries({ feat: 'minor', fix: 'patch' }));
    for (const [type, setting] of types.entries()) {
        const isRemoved = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(setting.value) && Object.keys(setting.value).length === 0;
        const has = (bump) => setting.at(`bump_${bump}`).flag() ?? bumps.get(type) === bump;
        bumps.set(type, isRemoved ? 'none' : (['minor', 'patch'].find(has) ?? 'none'));
    }
    const rulesFor = (bump) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .forTypes */ .FE)([...bumps.keys()].filter(type => bumps.get(type) === bump), bump);
    return [...rulesFor('minor'), ...rulesFor('patch'), _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .NOTHING_ELSE */ .go];
}
function changelogOf(config, setting, reading) {
    const path = setting.text();
    return !config.at('disable_changelog').flag() && (path === undefined ? _files_js__WEBPACK_IMPORTED_MODULE_2__/* .CHANGELOG */ .L5 : `/${reading.path(path)}`);
}
function monorepoOf(config, prefix, reading) {
    const listed = config.at('monorepo', 'packages').or(config.at('packages')).entries();
    if (listed.length === 0)
        return {};
    const separator = config.at('monorepo_version_separator').text(_release_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG_SEPARATOR */ .Z) ?? '-';
    const paths = (list) => list.texts()?.map(glob => reading.path(glob));
    const members = listed.map(([name, member]) => {
        const path = reading.path(member.at('path').text() ?? '.');
        const more = paths(member.at('include')) ?? [];
        const setting = {
            path,
            'tag-prefix': name + separator + prefix,
            include: more.length > 0 ? [path, ...more] : undefined,
            exclude: paths(member.at('ignore')),
            recorded: (0,_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .fromZero */ .p)(config.file),
            changelog: changelogOf(config, member.at('changelog_path'), reading),
        };
        return { name, setting, isPublic: member.at('public_api').flag() ?? true };
    });
    const hasOwnTags = config.at('generate_mono_repository_package_tags').flag() ?? true;
    const hasGlobalTag = config.at('generate_mono_repository_global_tag').flag() ?? true;
    const packages = Object.fromEntries(hasOwnTags ? members.map(({ name, setting }) => [name, setting]) : []);
    if (!hasGlobalTag)
        return { packages, root: false };
    const hidden = members.filter(({ isPublic }) => !isPublic).map(({ setting }) => setting.path);
    return { packages, root: true, exclude: hidden.length > 0 ? hidden : undefined };
}
const read = async ([file = ''], reading) => {
    const config = await reading.parse(file);
    const prefix = config.at('tag_prefix').text(_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMS */ .yY.tagPrefix) ?? '';
    const branches = config.at('branch_whitelist').texts() ?? [];
    const release = {
        branches: branches.length > 0 ? branches : undefined,
        'tag-prefix': prefix,
        'zero-major': 'minor',
        'cancel-reverts': false,
        'merge-titles': false,
        recorded: (0,_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .fromZero */ .p)(file),
        changelog: changelogOf(config, config.at('changelog', 'path'), reading),
        rules: rulesOf(config.at('commit_types')),
        ...monorepoOf(config, prefix, reading),
    };
    return { file, release };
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