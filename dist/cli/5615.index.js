"use strict";
exports.id = 5615;
exports.ids = [5615];
exports.modules = {

/***/ 35615:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: function() { return /* binding */ read; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36059);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14776);
/* harmony import */ var _regex_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3098);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63851);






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


/***/ })

};
;