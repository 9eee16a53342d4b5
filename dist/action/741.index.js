"use strict";
exports.id = 741;
exports.ids = [741];
exports.modules = {

/***/ 7741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeProject: () => (/* binding */ describeProject),
  describesProject: () => (/* binding */ describesProject)
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var util_glob = __webpack_require__(8062);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(2745);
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
    const marksOn = (0,util_glob/* globIndex */.zZ)(distinct, ({ glob }) => glob);
    return path => {
        const found = marksOn(path).sort((a, b) => a.rank - b.rank);
        return [...new Map(found.map(({ name, isOn }) => [name, isOn])).values()].includes(true);
    };
}

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(4229);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/workspace/npm.ts




const MANIFEST = 'package.json';
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/;
function parsed(text, parse) {
    try {
        const value = text === undefined ? undefined : parse(text);
        return (0,values/* isRecord */.u4)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
async function pnpmGlobs(text) {
    const [, ...below] = /^packages: *\r?\n(?:(?:[ #-].*)?\r?\n)*/m.exec(`${text}\n`)?.[0].split('\n') ?? [];
    const items = below
        .filter(line => !/^\s*(?:#|$)/.test(line))
        .map(line => /^ *- +(['"]?)([\w@!*./-]+)\1\s*$/.exec(line)?.[2]);
    if (items.length > 0 && !items.includes(undefined))
        return items;
    const { parse } = await __webpack_require__.e(/* import() */ 645).then(__webpack_require__.t.bind(__webpack_require__, 3645, 19));
    return parsed(text, whole => parse(whole, { maxAliasCount: limits/* LIMITS */.b1.yamlAliases, logLevel: 'error', uniqueKeys: false }))?.packages;
}
async function workspaceGlobs(texts) {
    let globs = parsed(texts.get(MANIFEST), JSON.parse)?.workspaces;
    if ((0,values/* isRecord */.u4)(globs))
        globs = globs.packages;
    const pnpm = texts.get(PNPM_WORKSPACE);
    if (pnpm !== undefined)
        globs = (await pnpmGlobs(pnpm)) ?? globs;
    return (Array.isArray(globs) ? globs : [])
        .filter(glob => typeof glob === 'string')
        .map(glob => glob.replace(/\/$/, ''));
}
async function npm_packages(texts) {
    const globs = await workspaceGlobs(texts);
    const isListed = (0,util_glob/* nameMatcher */.MH)(globs);
    const isListedHidden = (0,util_glob/* nameMatcher */.MH)(globs.filter(glob => (0,util_glob/* isNegated */.bX)(glob) || HIDDEN_FOLDER.test(glob)));
    const isMember = (path) => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path);
    return [...texts].flatMap(([file, text]) => {
        const path = (0,paths/* folderOf */.yS)(file);
        const manifest = (0,paths/* nameOf */.Vb)(file) === MANIFEST && (path === '' || isMember(path)) && parsed(text, JSON.parse);
        if (!manifest)
            return [];
        const name = typeof manifest.name === 'string' ? manifest.name : (0,paths/* nameOf */.Vb)(path);
        return [{ name, path, manifest }];
    });
}
const npm = {
    reads: path => path === PNPM_WORKSPACE || (0,paths/* nameOf */.Vb)(path) === MANIFEST,
    packages: npm_packages,
};

;// CONCATENATED MODULE: ./src/workspace/project.ts


const ECOSYSTEMS = [npm];
function describesProject(path) {
    const isWanted = isAttributesFile(path) || ECOSYSTEMS.some(({ reads }) => reads(path));
    return isWanted && !path.includes('node_modules/');
}
async function describeProject(paths, texts) {
    const found = await Promise.all(ECOSYSTEMS.map(({ packages }) => packages(texts)));
    const packages = found.flat().sort((a, b) => (a.path < b.path ? -1 : 1));
    return { paths, texts, packages, isMarkedGenerated: generatedMatcher(texts) };
}


/***/ })

};
;