"use strict";
exports.id = 3465;
exports.ids = [3465];
exports.modules = {

/***/ 13465:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: function() { return /* binding */ read; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24402);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36059);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14776);
/* harmony import */ var _regex_glob_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3098);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63851);








const BUMPS = ['major', 'minor', 'patch'];
const LEVELS = ['none', 'patch', 'patch', 'minor', 'major'];
const CONVENTIONAL = {
    major: '',
    minor: 'feat',
    patch: 'fix perf',
    other: 'build chore ci docs style refactor test',
};
const PARSERS = {
    conventional: CONVENTIONAL,
    'conventional-monorepo': CONVENTIONAL,
    angular: CONVENTIONAL,
    scipy: {
        major: 'API DEP',
        minor: 'ENH FEAT',
        patch: 'BLD BUG MAINT',
        other: 'DEV BENCH DOC STY TST REL TEST',
    },
    tag: { major: '', minor: ':sparkles:', patch: ':nut_and_bolt:', other: '', isText: true },
    emoji: {
        major: ':boom:',
        minor: ':sparkles: :children_crossing: :lipstick: :iphone: :egg: :chart_with_upwards_trend:',
        patch: ':ambulance: :lock: :bug: :zap: :goal_net: :alien: :wheelchair: :speech_balloon: :mag: :apple: :penguin: :checkered_flag: :robot: :green_apple:',
        other: '',
        isText: true,
    },
};
const OLD_KEYS = ['branch', 'version_variable', 'version_source', 'upload_to_pypi', 'upload_to_repository'];
const PINNED = /python-semantic-release["']?\s*(?:@(?:\w{40}\s*#\s*)?v|[=~]=|=\s*["'][~^=]*|>=[\d. ]+,\s*<=?|<=?)\s*(\d+)/;
async function toolVersion(config, { source, base }) {
    if (OLD_KEYS.some(key => config.at(key).isSet))
        return 7;
    const files = [`${base}pyproject.toml`, ...source.list('.github/workflows/')];
    await source.preload(files);
    for (const file of files) {
        const [pin = '', major] = PINNED.exec((await source.read(file)) ?? '') ?? [];
        if (major)
            return Number(major) - (/<\s*\d+$/.test(pin) ? 1 : 0);
    }
    return undefined;
}
function iniSection(text) {
    const section = text.split(/^\[semantic_release\]/m)[1]?.split(/^\[/m)[0] ?? '';
    const pairs = [...section.matchAll(/^(\w+)[ \t]*[=:][ \t]*(.*)/gm)].map(([, key = '', value = '']) => {
        const word = value.trim().toLowerCase();
        return [key, word === 'true' || word === 'false' ? word === 'true' : value.trim()];
    });
    return Object.fromEntries(pairs);
}
async function configIn(file, reading) {
    if (file.endsWith('.cfg'))
        return reading.section(file, iniSection((await reading.source.read(file)) ?? ''));
    const whole = await reading.parse(file);
    return whole.at('tool', 'semantic_release').or(whole.at('semantic_release'));
}
function parserName(config, version) {
    const setting = config.at('commit_parser');
    const given = setting.text() ?? (version < 10 ? 'angular' : 'conventional');
    const name = given.replace(/^semantic_release\.history\.(\w+)_parser$/, '$1');
    if (Object.hasOwn(PARSERS, name))
        return name;
    setting.gap(`is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)}, which gitwise cannot run, so the usual bumps apply`, 'rules');
    return 'conventional';
}
function rulesOf(config, parser) {
    const options = config.at('commit_parser_options');
    const tags = (kind) => options
        .at(`${kind}_tags`)
        .or(options.at(`${kind}_tag`))
        .texts() ??
        config
            .at(`parser_angular_${kind}_types`)
            .or(config.at(`${kind}_emoji`))
            .texts()
            ?.flatMap(_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry) ??
        parser[kind].split(' ');
    const allowed = options.at('allowed_tags').texts();
    const rule = (names, bump) => {
        const counted = names.filter(name => allowed?.includes(name) ?? true);
        return parser.isText ? (0,_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .forTexts */ .KW)('contains', counted, bump) : (0,_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .forTypes */ .FE)(counted, bump);
    };
    const level = options.at('default_bump_level').value;
    const least = (typeof level === 'number' ? LEVELS[level] : undefined) ?? 'none';
    const others = allowed ?? options.at('other_allowed_tags').texts() ?? parser.other.split(' ');
    const rules = [
        ...BUMPS.flatMap(bump => rule(tags(bump), bump)),
        ...(least === 'none' ? [] : rule(others, least)),
    ];
    const rest = config.at('patch_without_tag').flag()
        ? { bump: 'patch' }
        : parser.isText
            ? { bump: least }
            : _rules_js__WEBPACK_IMPORTED_MODULE_7__/* .NOTHING_ELSE */ .go;
    return [...(rules.some(({ type }) => type?.includes('revert')) ? [_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .GIT_REVERT */ .yP] : []), ...rules, rest];
}
function branchesOf(config) {
    if (!config.at('branches').isSet)
        return config.at('branch').texts() ?? ['main', 'master'];
    return config
        .at('branches')
        .entries()
        .flatMap(([, branch]) => {
        const match = branch.at('match').text() ?? '(main|master)';
        const name = (0,_regex_glob_js__WEBPACK_IMPORTED_MODULE_6__/* .globOf */ .k)(match === '*' ? '.*' : match);
        if (name === null)
            branch.at('match').gap('is not read, as no glob says the same', 'branches');
        const prerelease = branch.at('prerelease').flag() && (branch.at('prerelease_token').text(_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMS */ .yY.prerelease) ?? 'rc');
        return name === null ? [] : [prerelease ? { name, prerelease } : name];
    });
}
function zeroSettings(config, version, prefix, reading) {
    const allowsZero = config.at('allow_zero_version');
    if (allowsZero.flag() ?? (version !== undefined && version < 10))
        return {
            recorded: (0,_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .fromZero */ .p)(config.file),
            'zero-major': config.at('major_on_zero').flag() === false ? 'minor' : undefined,
        };
    const isOnZero = reading.tagsWith(prefix)[0]?.version.major === 0;
    if (isOnZero && !allowsZero.isSet && version === undefined)
        reading.gaps.add(`In ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(config.file)}, \`allow_zero_version\` is not set, so the next version is 1.0.0, as it is since version 10 of python-semantic-release. To stay on 0.x, set it to \`true\`.`);
    return { initial: '1.0.0', minimum: '1.0.0' };
}
function pathSettings(options, reading) {
    const filters = options.at('path_filters').texts() ?? ['.'];
    const include = filters.filter(filter => !(0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX)(filter)).map(filter => reading.path(filter));
    const exclude = filters.filter(_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .isNegated */ .bX).map(filter => reading.path(filter.slice(1)));
    if (options.at('scope_prefix').text())
        options
            .at('scope_prefix')
            .gap('is not followed, so only its paths decide whether a commit counts', 'rules');
    return {
        include: include.includes('.') ? undefined : include,
        exclude: exclude.length > 0 ? exclude : undefined,
    };
}
function changelogOf(config, reading) {
    const section = config.at('changelog');
    const file = section
        .at('default_templates', 'changelog_file')
        .or(section.at('changelog_file'))
        .or(config.at('changelog_file'))
        .text();
    return file || !section.at('template_dir').isSet ? reading.path(file ?? _files_js__WEBPACK_IMPORTED_MODULE_4__/* .CHANGELOG */ .L5) : undefined;
}
function writtenFiles(config, prefix, reading) {
    const entries = (setting) => (setting.texts() ?? []).flatMap(_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry).map(entry => {
        const [file = '', name = '', form] = entry.split(':');
        return { path: reading.path(file), name, lead: form === 'tf' ? (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapePattern */ .MP)(prefix) : '' };
    });
    const toml = config.at('version_toml');
    const keyed = entries(toml).flatMap(({ path, name }) => (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .fileWithKey */ .MW)(path, name, toml));
    const assigned = entries(config.at('version_variables').or(config.at('version_variable'))).map(({ path, name, lead }) => (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .optionalFile */ .PE)(path, { after: (name === '*' ? '^' : (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .assignedTo */ .cR)(name)) + lead }));
    const isManifest = keyed.some(({ path, key = '' }) => path === 'pyproject.toml' && /^(?:project|tool\.poetry)\.version$/.test(key));
    return {
        changelog: changelogOf(config, reading),
        manifests: isManifest ? ['python'] : [],
        members: 'none',
        files: [...keyed, ...assigned],
    };
}
const read = async ([file = ''], reading) => {
    const config = await configIn(file, reading);
    if (!config.isSet)
        return null;
    const version = await toolVersion(config, reading);
    const format = config.at('tag_format');
    const prefix = format.prefixIn(format.text() ?? 'v{version}', /\{version\}/);
    const parser = parserName(config, version ?? 10);
    const options = config.at('commit_parser_options');
    const readsSquashes = options.at('parse_squash_commits').flag() ?? (parser !== 'angular' && (version ?? 10) >= 10);
    const release = {
        branches: branchesOf(config),
        'tag-prefix': prefix,
        ...zeroSettings(config, version, prefix, reading),
        'body-headers': readsSquashes ? 'listed' : undefined,
        'cancel-reverts': false,
        'merge-titles': false,
        rules: rulesOf(config, PARSERS[parser] ?? CONVENTIONAL),
        ...writtenFiles(config, prefix, reading),
        ...(parser === 'conventional-monorepo' && pathSettings(options, reading)),
    };
    return { file, release };
};


/***/ })

};
;