"use strict";
exports.id = 8383;
exports.ids = [8383];
exports.modules = {

/***/ 58383:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  releasePlaces: function() { return /* binding */ releasePlaces; },
  withImportedRelease: function() { return /* binding */ withImportedRelease; }
});

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/resolve.ts
var resolve = __webpack_require__(68270);
;// CONCATENATED MODULE: ./src/config/import/release/tools.ts
const withEndings = (name, endings, sign) => endings.split(' ').map(ending => [`${name}.${ending}`, sign]);
const RELEASE_PLEASE = [
    ['release-please-config.json'],
    ['.github/release-please.yml'],
    ['.github/workflows/', /^[\s-]*uses:.*\/release-please-action@/m],
];
const SEMANTIC_RELEASE = [
    ['package.json', /"release"\s*:\s*\{|["/-]semantic-release"\s*:/],
    ['.releaserc'],
    ...withEndings('.releaserc', 'json yaml yml js ts cjs mjs', /^(?![^]*"semantic_release")/),
    ['.config/releaserc'],
    ...withEndings('.config/releaserc', 'json yaml yml js ts cjs mjs'),
    ...withEndings('release.config', 'js ts cjs mjs'),
];
const COMMITIZEN = [
    ...['toml', 'json', 'yaml'].flatMap(ending => ['.cz', 'cz'].flatMap(name => withEndings(name, ending, /commitizen/))),
    ['pyproject.toml', /^\s*\[tool\.commitizen\b|^\s*\[tool\][^]*^commitizen\b/m],
];
const PYTHON_SEMANTIC_RELEASE = [
    ['pyproject.toml', /^\s*\[tool\.semantic_release\b/m],
    ...['releaserc', '.releaserc'].flatMap(name => withEndings(name, 'toml json', /semantic_release/)),
    ['setup.cfg', /^\[semantic_release\]/m],
];
const TOOLS = [
    { name: 'release-please', places: RELEASE_PLEASE, load: () => __webpack_require__.e(/* import() */ 584).then(__webpack_require__.bind(__webpack_require__, 60584)) },
    { name: 'semantic-release', places: SEMANTIC_RELEASE, load: () => __webpack_require__.e(/* import() */ 4022).then(__webpack_require__.bind(__webpack_require__, 54022)) },
    { name: 'lerna', places: [['lerna.json']], load: () => __webpack_require__.e(/* import() */ 9794).then(__webpack_require__.bind(__webpack_require__, 99794)) },
    { name: 'commitizen', places: COMMITIZEN, load: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(3325), __webpack_require__.e(5615)]).then(__webpack_require__.bind(__webpack_require__, 35615)) },
    {
        name: 'python-semantic-release',
        places: PYTHON_SEMANTIC_RELEASE,
        load: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(3325), __webpack_require__.e(3465)]).then(__webpack_require__.bind(__webpack_require__, 13465)),
    },
    { name: 'cocogitto', places: [['cog.toml']], load: () => Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(2493)]).then(__webpack_require__.bind(__webpack_require__, 12493)) },
];

;// CONCATENATED MODULE: ./src/config/import/release/index.ts




function filesAt([path], base, { list }) {
    return path.endsWith('/') ? list(base + path).filter(file => /\.ya?ml$/.test(file)) : [base + path];
}
function releasePlaces(folder, source) {
    const places = TOOLS.flatMap(({ places }) => places);
    return (0,load/* upwards */.Hy)(folder, ['']).flatMap(base => places.flatMap(place => filesAt(place, base, source)));
}
async function holdsConfig(file, [, sign], source) {
    try {
        const text = await source.read(file);
        return text !== null && (sign?.test(text) ?? true);
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        return sign === undefined;
    }
}
async function importRelease(source, folder, ownFile) {
    const found = [];
    for (const base of (0,load/* upwards */.Hy)(folder, ['']))
        for (const tool of TOOLS) {
            const files = [];
            for (const place of tool.places)
                for (const file of filesAt(place, base, source))
                    if (await holdsConfig(file, place, source))
                        files.push(file);
            if (files.length > 0)
                found.push({ tool, base, files });
        }
    return found.length === 0 ? null : (await Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(5015)]).then(__webpack_require__.bind(__webpack_require__, 85015))).choose(found, source, ownFile);
}
async function withImportedRelease(config, overrides, source, folder) {
    const fromFiles = config.layers.filter(layer => !overrides.includes(layer));
    if (fromFiles.some(({ settings }) => settings.release))
        return config;
    const isOwn = fromFiles.some(({ origin, gaps }) => origin === config.file && gaps === undefined);
    const imported = await importRelease(source, folder, isOwn ? config.file : null);
    if (!imported)
        return config;
    const { read } = imported;
    const layers = [
        ...fromFiles,
        ...(read ? [{ origin: read.file, settings: { release: read.release } }] : []),
        ...overrides,
    ];
    return { ...config, layers, release: { ...(0,resolve/* resolveConfig */.p)(layers).release, imported } };
}


/***/ })

};
;