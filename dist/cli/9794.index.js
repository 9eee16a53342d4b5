"use strict";
exports.id = 9794;
exports.ids = [9794];
exports.modules = {

/***/ 36059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: function() { return /* binding */ CHANGELOG; },
/* harmony export */   MW: function() { return /* binding */ fileWithKey; },
/* harmony export */   PE: function() { return /* binding */ optionalFile; },
/* harmony export */   cR: function() { return /* binding */ assignedTo; }
/* harmony export */ });
/* harmony import */ var _release_edits_key_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78642);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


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

/***/ 99794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: function() { return /* binding */ read; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7656);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24402);
/* harmony import */ var _release_forms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17179);
/* harmony import */ var _script_modules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89361);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36059);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63851);









function rulesOf(preset) {
    const given = ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(preset.value) ? preset.at('name') : preset).text() ?? 'angular';
    const name = given.replace(/^conventional-changelog-/, '');
    if (name === 'eslint')
        return [..._rules_js__WEBPACK_IMPORTED_MODULE_6__/* .ESLINT_RULES */ .o$, { bump: 'patch' }];
    if (name !== 'angular' && name !== 'conventionalcommits')
        preset.gap(`names ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(given)}, which gitwise does not know, so only \`feat\` is a minor`, 'rules');
    return [
        ...(0,_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .forTypes */ .FE)(name === 'conventionalcommits' ? ['feat', 'feature'] : ['feat'], 'minor'),
        { bump: 'patch' },
    ];
}
async function membersOf(option, globs, reading) {
    const { texts, packages } = await reading.source.project();
    const workspace = packages.map(({ path }) => path).filter(path => path !== '');
    const wanted = globs ?? (workspace.length > 0 && reading.base === '' ? undefined : [reading.path('packages/*')]);
    const isMember = wanted ? (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(wanted) : (path) => workspace.includes(path);
    const members = [];
    for (const file of texts.keys()) {
        const path = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)(file) || '.';
        if ((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .nameOf */ .Vb)(file) !== 'package.json' || !isMember(path))
            continue;
        const manifest = await reading.parseOrNote(file);
        const isSkipped = !manifest.at('version').isSet || option('private').flag() === false;
        if (manifest.at('private').value !== true || !isSkipped)
            members.push([path, manifest]);
    }
    return members;
}
function noteForced(forced) {
    if (forced.isSet && forced.value !== false)
        forced.gap('is not followed, so a package that has not changed is not released', 'groups');
}
const read = async ([file = ''], reading) => {
    const text = (await reading.source.read(file)) ?? '';
    const config = reading.section(file, await new _script_modules_js__WEBPACK_IMPORTED_MODULE_4__/* .Modules */ .K(file, reading.source, () => undefined).read(file, text));
    const option = key => config
        .at('command', 'version', key)
        .or(config.at('command', 'publish', key))
        .or(config.at(key));
    const version = config.at('version');
    if (!version.isSet)
        return null;
    const prefix = option('tagVersionPrefix').text(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FORMS */ .yY.tagPrefix) ?? 'v';
    if (version.value === '0.0.0' && reading.tagsWith(prefix).some(tag => tag.version.version !== '0.0.0'))
        return null;
    const inRepository = (glob) => glob.replace(/^(!?)(.*)/, (_, not, rest) => not + reading.path(rest));
    const globs = config.at('packages').texts()?.map(inRepository);
    const members = await membersOf(option, globs, reading);
    const exclude = option('ignoreChanges')
        .texts()
        ?.map(glob => (glob.includes('/') ? inRepository(glob) : `**/${glob}`));
    const isPrerelease = option('conventionalPrerelease').value === true;
    const shared = {
        branches: option('allowBranch').value === false ? undefined : option('allowBranch').texts(),
        'zero-major': 'minor',
        'zero-minor': option('premajorVersionBump').choice(['default', 'force-patch']) === 'force-patch'
            ? 'patch'
            : undefined,
        prerelease: isPrerelease ? (option('preid').text(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FORMS */ .yY.prerelease) ?? 'alpha') : undefined,
        'merge-titles': false,
        'empty-commits': 'none',
        'first-prerelease': '-NAME.0',
        rules: rulesOf(option('changelogPreset')),
        changelog: option('changelog').flag() !== false &&
            (reading.base === '' || version.value === 'independent' ? _files_js__WEBPACK_IMPORTED_MODULE_5__/* .CHANGELOG */ .L5 : `/${reading.path(_files_js__WEBPACK_IMPORTED_MODULE_5__/* .CHANGELOG */ .L5)}`),
        manifests: ['npm'],
    };
    if (option('bump').isSet)
        option('bump').gap('is not followed, so the commits decide the bump', 'rules');
    if (version.value !== 'independent') {
        const paths = members.map(([path]) => path);
        const isWhole = paths.length === 0 || paths.includes('.') || option('forcePublish').isSet;
        const include = isWhole ? undefined : (globs ?? foldersOf(paths));
        const written = {
            members: option('forcePublish').value === true || option('forcePublish').value === '*' || paths.includes('.')
                ? 'all'
                : 'changed',
            files: [(0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalFile */ .PE)(file, { entry: 'version' })],
        };
        return {
            file,
            release: { ...shared, ...written, 'tag-prefix': prefix, recorded: version.record(), include, exclude },
        };
    }
    noteForced(option('forcePublish'));
    const separator = option('tagVersionSeparator').text(_release_forms_js__WEBPACK_IMPORTED_MODULE_3__/* .TAG_SEPARATOR */ .Z) ?? '@';
    const packages = members.map(([path, manifest]) => {
        const name = manifest.at('name').text() ?? (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .nameOf */ .Vb)(path);
        return [
            name,
            { path, 'tag-prefix': name + separator, recorded: manifest.at('version').record(), exclude },
        ];
    });
    return {
        file,
        release: {
            ...shared,
            root: false,
            cascade: { through: ['runtime', 'optional', 'peer', 'dev'], 'linked-only': true },
            packages: Object.fromEntries(packages),
        },
    };
};
function foldersOf(paths) {
    return [...new Set(paths.map(path => ((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)(path) === '' ? path : `${(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)(path)}/*`)))];
}


/***/ }),

/***/ 63851:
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

/***/ 89361:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ Modules; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39329);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69276);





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
        const { commentedJson, exportsOf } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(7266)]).then(__webpack_require__.bind(__webpack_require__, 17266));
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

/***/ 69276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ Scope; },
/* harmony export */   _: function() { return /* binding */ Budget; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63300);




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

/***/ 63300:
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
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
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