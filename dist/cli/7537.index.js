"use strict";
exports.id = 7537;
exports.ids = [7537];
exports.modules = {

/***/ 1001:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ CARGO_KINDS; },
/* harmony export */   Z: function() { return /* binding */ cargo; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'Cargo.toml';
const CARGO_KINDS = {
    dependencies: 'runtime',
    'build-dependencies': 'build',
    'dev-dependencies': 'dev',
};
const manifestIn = (folder, manifests) => manifests.read((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, MANIFEST), _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
const isInherited = (value) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value).workspace === true;
async function rootOf(crate, manifests) {
    for (const folder of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(crate)) {
        const workspace = (await manifestIn(folder, manifests))?.workspace;
        if ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
            return { folder, workspace };
    }
    return { folder: '', workspace: {} };
}
function localDependencies(crate, manifest, root) {
    const sections = [manifest, ...Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'target'))];
    return Object.entries(CARGO_KINDS).flatMap(([section, kind]) => sections
        .flatMap(table => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table, section)))
        .flatMap(([key, written]) => {
        const entry = isInherited(written) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'dependencies', key) : (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written);
        if (typeof entry.path !== 'string')
            return [];
        return {
            name: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.package) ?? key,
            kind: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written).optional === true ? 'optional' : kind,
            range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.version) ?? '',
            folder: (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(isInherited(written) ? root.folder : crate, entry.path),
        };
    }));
}
async function members(manifests) {
    const workspace = (await manifestIn('', manifests))?.workspace;
    if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
        return [];
    const [named, excluded] = [workspace.members, workspace.exclude].map(list => new Set((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(list).map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path))));
    const isMember = (folder) => manifests.has(folder, MANIFEST) &&
        (named?.has(folder) === true || !(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(folder).some(above => excluded?.has(above)));
    const found = new Set([
        '',
        ...manifests.foldersMatching(MANIFEST, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.members)).filter(isMember),
    ]);
    for (const crate of found) {
        const manifest = (await manifestIn(crate, manifests)) ?? {};
        for (const { folder } of localDependencies(crate, manifest, { folder: '', workspace }))
            if (isMember(folder))
                found.add(folder);
    }
    return [...found];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const own = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'package');
    if (!manifest || typeof own.name !== 'string')
        return null;
    const root = await rootOf((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifests);
    const setting = (key) => (isInherited(own[key]) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'package') : own)[key];
    const publish = setting('publish');
    return {
        name: own.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(setting('version')),
        ...(isInherited(own.version) && { versionFrom: root.folder }),
        isPrivate: publish === false || (Array.isArray(publish) && publish.length === 0),
        dependencies: localDependencies((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifest, root),
    };
}
const cargo = { name: 'cargo', manifest: MANIFEST, members, describe };


/***/ }),

/***/ 75787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   go: function() { return /* binding */ go; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);


const MANIFEST = 'go.mod';
const PRIVATE_FOLDER = /(?:^|\/)(?:testdata|_?examples?|tools|internal)(?:\/|$)/;
const IGNORED_FOLDER = /(?:^|\/)(?:[._]|vendor\/)/;
function directivesOf(text) {
    let block = [];
    return text.split('\n').flatMap(line => {
        const words = line.replace(/\/\/.*/, '').match(/[()]|[^\s"`()]+/g) ?? [];
        if (words.at(-1) === '(')
            block = words.slice(0, 1);
        else if (words[0] === ')')
            block = [];
        else if (words.length > 0)
            return [[...block, ...words]];
        return [];
    });
}
function parse(text) {
    const directives = directivesOf(text);
    const module = directives.find(([keyword]) => keyword === 'module')?.[1];
    if (module === undefined && directives.length > 0)
        throw new SyntaxError('It has no module line');
    const require = directives
        .filter(([keyword]) => keyword === 'require')
        .map(([, name = '', range = '']) => ({ name, kind: 'runtime', range }));
    return { module, require };
}
async function describe(file, manifests) {
    const isPrivate = PRIVATE_FOLDER.test((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file)) || IGNORED_FOLDER.test(file);
    if (isPrivate && !/^\s*module\b/m.test(manifests.texts.get(file) ?? ''))
        return null;
    const manifest = await manifests.read(file, parse);
    const name = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(manifest?.module);
    if (!manifest || name === null)
        return null;
    return { name, manifest, version: null, isPrivate, dependencies: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(manifest.require) };
}
const go = {
    name: 'go',
    manifest: MANIFEST,
    members: manifests => manifests.foldersWith(MANIFEST),
    describe,
};


/***/ }),

/***/ 98959:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ textsOf; },
/* harmony export */   H9: function() { return /* binding */ Manifests; },
/* harmony export */   af: function() { return /* binding */ tableAt; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   jj: function() { return /* binding */ tomlData; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);





const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/;
const tableAt = (value, ...keys) => keys.reduce((table, key) => tableAt(table[key]), (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {});
const listOf = (value) => (Array.isArray(value) ? value : []);
const textsOf = (value) => listOf(value).filter(item => typeof item === 'string');
const textOf = (value) => (typeof value === 'string' ? value : null);
async function tomlData(text) {
    const { parseToml } = await __webpack_require__.e(/* import() */ 6318).then(__webpack_require__.bind(__webpack_require__, 36318));
    return (await parseToml(text)).data;
}
class Manifests {
    constructor(texts) {
        this.texts = texts;
        this.gaps = [];
        this.parsed = new Map();
    }
    read(file, parse) {
        const table = this.parsed.get(file) ?? this.parse(file, parse);
        this.parsed.set(file, table);
        return table;
    }
    foldersWith(name) {
        return [...this.texts.keys()].filter(file => file !== name && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file) === name).map(_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS);
    }
    foldersMatching(name, written) {
        const globs = written.map(glob => glob.replace(/\/$/, ''));
        const isListed = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs);
        const isListedHidden = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs.filter(glob => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .isNegated */ .bX)(glob) || HIDDEN_FOLDER.test(glob)));
        return this.foldersWith(name).filter(path => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path));
    }
    has(folder, name) {
        return this.texts.has((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, name));
    }
    async parse(file, parse) {
        const text = this.texts.get(file);
        if (text === undefined)
            return null;
        try {
            const value = await parse(text);
            if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
                throw new SyntaxError('It holds no keys');
            return value;
        }
        catch (error) {
            const [cause = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('\n');
            this.gaps.push(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(file, 200)} is malformed, so the packages that it describes are unknown. Correct it: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 120)}.`);
            return null;
        }
    }
}


/***/ }),

/***/ 60540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ue: function() { return /* binding */ siblingName; },
/* harmony export */   ou: function() { return /* binding */ NPM_KINDS; },
/* harmony export */   wm: function() { return /* binding */ npm; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98959);




const MANIFEST = 'package.json';
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
const LERNA = 'lerna.json';
const NPM_KINDS = {
    dependencies: 'runtime',
    optionalDependencies: 'optional',
    peerDependencies: 'peer',
    devDependencies: 'dev',
};
const ALIAS = /^workspace:(@?[^@]+)@/;
const siblingName = (key, range) => ALIAS.exec(range)?.[1] ?? key;
async function parsePnpm(text) {
    const [, ...below] = /^packages: *\r?\n(?:(?:[ #-].*)?\r?\n)*/m.exec(`${text}\n`)?.[0].split('\n') ?? [];
    const items = below
        .filter(line => !/^\s*(?:#|$)/.test(line))
        .map(line => /^ *- +(['"]?)([\w@!*./-]+)\1\s*$/.exec(line)?.[2]);
    if (items.length > 0 && !items.includes(undefined))
        return { packages: items };
    const { parse } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    return parse(text, { maxAliasCount: _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.yamlAliases, logLevel: 'error', uniqueKeys: false }) ?? {};
}
async function members(manifests) {
    const workspaces = (await manifests.read(MANIFEST, JSON.parse))?.workspaces;
    const globs = (await manifests.read(PNPM_WORKSPACE, parsePnpm))?.packages ??
        ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspaces) ? workspaces.packages : workspaces) ??
        (await manifests.read(LERNA, JSON.parse))?.packages;
    return manifests.foldersMatching(MANIFEST, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(globs));
}
function dependenciesOf(manifest) {
    return Object.entries(NPM_KINDS).flatMap(([key, kind]) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(manifest, key)).flatMap(([name, range]) => typeof range === 'string' && !range.startsWith('npm:')
        ? [{ name: siblingName(name, range), kind, range }]
        : []));
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, JSON.parse);
    return (manifest && {
        name: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(manifest.name) ?? (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file)),
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(manifest.version),
        isPrivate: manifest.private === true,
        dependencies: dependenciesOf(manifest),
    });
}
const npm = {
    name: 'npm',
    manifest: MANIFEST,
    rootFiles: [PNPM_WORKSPACE, LERNA],
    members,
    describe,
};


/***/ }),

/***/ 87537:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeProject: function() { return /* binding */ describeProject; },
  describesProject: function() { return /* binding */ describesProject; },
  readWorkspace: function() { return /* binding */ readWorkspace; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
;// CONCATENATED MODULE: ./src/workspace/attributes.ts


const LINE = /^(?:"([^"]+)"|([^#\s]\S*))\s(.*)/;
const LINGUIST_ATTRIBUTE = /^([-!])?linguist-(generated|vendored)(?:=(.*))?$/;
const isAttributesFile = (path) => (0,paths/* nameOf */.Vb)(path) === '.gitattributes';
function asGlob(pattern, folder) {
    const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`)
        .replace(/\\.|[{(]/g, found => (found.length > 1 ? found : `\\${found}`))
        .replace(/^\*{2,}(?=[^/*])/, '*')
        .replace(/\/\*{2,}$/, '/**/*');
    return folder === '' ? glob : `${folder.replace(/[^\w/]/gu, '\\$&')}/${glob}`;
}
function generatedMatcher(texts) {
    const marks = [...texts]
        .filter(([path]) => isAttributesFile(path))
        .sort(([a], [b]) => a.length - b.length)
        .flatMap(([file, text]) => text.split('\n').flatMap(line => {
        const [, quoted, pattern = quoted ?? '', attributes = ''] = LINE.exec(line.trim()) ?? [];
        return attributes.split(/\s+/).flatMap(attribute => {
            const [, unset, name, value] = LINGUIST_ATTRIBUTE.exec(attribute) ?? [];
            const isOn = !unset && value !== 'false';
            return name ? [{ name, isOn, glob: asGlob(pattern, (0,paths/* folderOf */.yS)(file)) }] : [];
        });
    }))
        .map((mark, rank) => ({ ...mark, rank }));
    const distinct = [...new Map(marks.map(mark => [`${mark.name} ${mark.glob}`, mark])).values()];
    const marksOn = (0,glob/* globIndex */.zZ)(distinct, ({ glob }) => glob);
    return path => {
        const found = marksOn(path).sort((a, b) => a.rank - b.rank);
        return [...new Map(found.map(({ name, isOn }) => [name, isOn])).values()].includes(true);
    };
}

// EXTERNAL MODULE: ./src/workspace/cargo.ts
var cargo = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/workspace/go.ts
var go = __webpack_require__(75787);
// EXTERNAL MODULE: ./src/workspace/manifests.ts
var manifests = __webpack_require__(98959);
// EXTERNAL MODULE: ./src/workspace/npm.ts
var npm = __webpack_require__(60540);
// EXTERNAL MODULE: ./src/workspace/python.ts
var python = __webpack_require__(3311);
;// CONCATENATED MODULE: ./src/workspace/project.ts








const ECOSYSTEMS = [npm/* npm */.wm, cargo/* cargo */.Z, go.go, python/* python */.H];
const manifestsOf = (0,values/* memoize */.Bj)((texts) => new manifests/* Manifests */.H9(texts));
const byPath = (a, b) => Number(a.path > b.path) - Number(a.path < b.path);
function describesProject(path) {
    const name = (0,paths/* nameOf */.Vb)(path);
    const isManifest = ECOSYSTEMS.some(({ manifest, rootFiles }) => name === manifest || rootFiles?.includes(path));
    return (isManifest || isAttributesFile(path)) && !path.includes('node_modules/');
}
async function packagesOf(ecosystem, manifests, folders) {
    const found = [];
    for (const path of (0,values/* unique */.Am)(['', ...(await ecosystem.members(manifests)), ...folders])) {
        const file = (0,paths/* joinPath */.uJ)(path, ecosystem.manifest);
        const declared = await ecosystem.describe(file, manifests);
        if (declared)
            found.push({ ...declared, ecosystem: ecosystem.name, path, file });
    }
    const { normalName = (name) => name } = ecosystem;
    const siblings = new Map(found.map(({ name }) => [normalName(name), name]));
    return found.map(member => ({
        ...member,
        dependencies: member.dependencies.flatMap(({ name: written, kind, range }) => {
            const name = siblings.get(normalName(written));
            return name === undefined || name === member.name ? [] : [{ name, kind, range }];
        }),
    }));
}
async function readWorkspace({ texts }, folders = []) {
    const manifests = manifestsOf(texts);
    const found = await Promise.all(ECOSYSTEMS.map(ecosystem => packagesOf(ecosystem, manifests, folders)));
    return { packages: found.flat().sort(byPath), gaps: manifests.gaps.toSorted() };
}
async function describeProject(paths, texts) {
    const packages = (await packagesOf(npm/* npm */.wm, manifestsOf(texts), [])).sort(byPath);
    return { paths, texts, packages, isMarkedGenerated: generatedMatcher(texts) };
}


/***/ }),

/***/ 3311:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ python; },
/* harmony export */   V: function() { return /* binding */ normalPythonName; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'pyproject.toml';
const REQUIREMENT = /^\s*(?:-e\s+)?([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?([^;@]*)/i;
const LOCAL_ADDRESS = /(?:\$\{PROJECT_ROOT\}|\{root:uri\})\/([^\s#;]+)/;
const valuesAt = (value, ...keys) => Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value, ...keys));
function requirementsOf(manifest) {
    const { project, tool } = manifest;
    const dev = [
        ...valuesAt(manifest, 'dependency-groups'),
        ...valuesAt(tool, 'pdm', 'dev-dependencies'),
        ...['uv', 'rye'].map(name => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, name)['dev-dependencies']),
    ];
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(project).dependencies)],
        ['optional', valuesAt(project, 'optional-dependencies').flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
        ['build', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'build-system').requires)],
        ['dev', dev.flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
    ];
}
function poetryTablesOf({ tool }) {
    const groups = valuesAt(tool, 'poetry', 'group').map(group => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(group, 'dependencies'));
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dependencies')],
        ...[(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dev-dependencies'), ...groups].map((table) => [
            'dev',
            table,
        ]),
    ];
}
function dependenciesOf(manifest) {
    const standard = requirementsOf(manifest).flatMap(([kind, requirements]) => requirements.map(requirement => {
        const [, name = '', range = ''] = REQUIREMENT.exec(requirement) ?? [];
        return { name, kind, range: range.trim() };
    }));
    const poetry = poetryTablesOf(manifest).flatMap(([kind, table]) => Object.entries(table).map(([name, entry]) => ({
        name,
        kind,
        range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).version) ?? '',
    })));
    return [...standard, ...poetry];
}
function linkedFolders(manifest) {
    const entries = [
        ...poetryTablesOf(manifest).flatMap(([, table]) => valuesAt(table)),
        ...valuesAt(manifest.tool, 'uv', 'sources'),
    ];
    const addresses = requirementsOf(manifest).flatMap(([, requirements]) => requirements);
    return [
        ...entries.flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []),
        ...addresses.flatMap(address => LOCAL_ADDRESS.exec(address)?.[1] ?? []),
    ].map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path));
}
async function members(manifests) {
    const manifest = (await manifests.read(MANIFEST, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj)) ?? {};
    const { uv, rye, pdm, hatch } = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest.tool);
    const workspaces = [uv, rye, pdm, ...valuesAt(hatch, 'envs')].map(table => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table).workspace);
    const listed = workspaces.filter(_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4).flatMap(workspace => {
        const written = workspace.members ?? (workspace === (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(rye).workspace ? ['**'] : []);
        const globs = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(written).flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []);
        return manifests.foldersMatching(MANIFEST, [
            ...globs,
            ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.exclude).map(glob => `!${glob}`),
        ]);
    });
    return [...listed, ...linkedFolders(manifest)];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const tool = (name) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'tool', name);
    const project = { ...tool('poetry'), ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'project') };
    if (!manifest || typeof project.name !== 'string')
        return null;
    const isBuilt = ![tool('uv').package, tool('poetry')['package-mode'], tool('pdm').distribution].includes(false);
    return {
        name: project.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(project.version),
        isPrivate: !isBuilt ||
            tool('rye').virtual === true ||
            (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(project.classifiers).some(classifier => classifier.startsWith('Private ::')),
        dependencies: dependenciesOf(manifest),
    };
}
const normalPythonName = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');
const python = {
    name: 'python',
    manifest: MANIFEST,
    members,
    describe,
    normalName: normalPythonName,
};


/***/ })

};
;