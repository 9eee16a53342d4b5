"use strict";
exports.id = 2581;
exports.ids = [2581];
exports.modules = {

/***/ 12581:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importConfig: function() { return /* binding */ importConfig; }
});

// EXTERNAL MODULE: ./src/rules/commitlint/rules.ts + 8 modules
var commitlint_rules = __webpack_require__(25912);
// EXTERNAL MODULE: ./src/rules/presets.ts
var presets = __webpack_require__(13667);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/config/document.ts
var config_document = __webpack_require__(39329);
// EXTERNAL MODULE: ./src/config/import/script/values.ts
var script_values = __webpack_require__(63300);
;// CONCATENATED MODULE: ./src/config/import/extends.ts


const asList = (value) => (0,script_values/* isList */.Lv)(value) ? value : value === undefined || value === null ? [] : [value];
const LIST_RULES = 'list its rules under `rules`';
async function withExtended({ file, config }, modules, gap, above = []) {
    const unread = (what) => {
        gap(`it builds on ${typeof what === 'string' ? (0,util_text/* quote */.hD)(what) : String(what)}, which cannot be read, so what that sets is not checked`, LIST_RULES);
    };
    const names = (0,script_values/* own */.ZV)(config, 'extends');
    for (const cause of [(0,script_values/* doubtAbout */.ce)(config), (0,script_values/* isList */.Lv)(names) && (0,script_values/* doubtAbout */.ce)(names)])
        if (cause)
            unread(cause);
    const chain = [];
    for (const name of asList(names)) {
        modules.budget.spend(500);
        const module = typeof name === 'string' ? await modules.find(name, file) : undefined;
        const base = await (0,script_values/* settled */.gu)((0,script_values/* defaultOf */.HA)(module?.value));
        if (module && (0,script_values/* isTable */.bI)(base) && base !== config && !above.includes(base))
            chain.push(...(await withExtended({ file: module.file, config: base }, modules, gap, [...above, config])));
        else if (!(0,script_values/* isTable */.bI)(base))
            unread(typeof name === 'string' ? name : ((0,script_values/* doubtAbout */.ce)(name) ?? 'extends'));
        if (name === '@commitlint/config-nx-scopes')
            gap('Nx projects outside the package workspaces cannot be listed, so an unknown scope only warns', 'list every project under `scopes`');
    }
    return [...chain, { file, config }];
}

// EXTERNAL MODULE: ./src/rules/commitlint/parse.ts
var parse = __webpack_require__(23839);
// EXTERNAL MODULE: ./src/config/import/script/effects.ts
var effects = __webpack_require__(2506);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/config/import/ignores.ts







function patternOf(node, message) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
        return undefined;
    const { object, property } = node.callee;
    const [argument] = node.arguments;
    const method = property.type === 'Identifier' ? property.name : '';
    const isMessage = (part) => part?.type === 'Identifier' && part.name === message;
    if (method === 'test' && object.type === 'RegExpLiteral' && isMessage(argument))
        return /[iuv]/.test(object.flags) ? undefined : object.pattern;
    if (!isMessage(object) || argument?.type !== 'StringLiteral' || !argument.value)
        return undefined;
    if (method === 'startsWith')
        return `^${(0,parse/* anyText */.Ae)([argument.value])}`;
    return method === 'includes' ? (0,parse/* anyText */.Ae)([argument.value]) : undefined;
}
function patternsOf(ignore) {
    const written = ignore instanceof script_values/* Callable */.bV ? effects/* bodies */.rF.get(ignore)?.node : undefined;
    const [parameter] = written?.params ?? [];
    if (!written || parameter?.type !== 'Identifier')
        return [];
    const [first] = written.body.type === 'BlockStatement' ? written.body.body : [];
    const tests = [first?.type === 'ReturnStatement' && first.argument ? first.argument : written.body];
    for (const test of tests)
        if (test.type === 'LogicalExpression' && test.operator === '||')
            tests.push(test.left, test.right);
    return tests.map(test => patternOf(test, parameter.name)).filter(regex/* isPatternSource */.OE);
}
const BOTS = { 'dependabot[bot]': /dependabot|\bBumps /i, 'renovate[bot]': /renovate/i };
const either = (texts) => (0,util_text/* listing */.RR)(texts.map(text => (0,util_text/* quote */.hD)(text)), { most: 5, last: 'or' });
function ignoreSettings(ignores, gap) {
    const more = (0,script_values/* isList */.Lv)(ignores) && (0,script_values/* doubtAbout */.ce)(ignores);
    const found = (0,values/* unique */.Am)([...asList(ignores), ...(more ? [more] : [])]).map(ignore => {
        const written = (0,script_values/* unknownIn */.e3)(ignore);
        const headers = patternsOf(ignore);
        const authors = Object.entries(BOTS)
            .filter(([, sign]) => written && sign.test(written.code) && !written.code.includes('!'))
            .map(([name]) => name);
        const skipped = [
            ...(headers.length > 0 ? [`headers that match ${either(headers)}`] : []),
            ...(authors.length > 0 ? [`commits by ${either(authors)}`] : []),
        ];
        const effect = skipped.length > 0 ? `${(0,util_text/* listing */.RR)(skipped)} are skipped in its place` : 'what it skips is linted';
        gap(`${String(written ?? 'an entry')} in \`ignores\` is not run, so ${effect}`, 'set `ignore.headers` or `ignore.authors`');
        return { headers, authors };
    });
    const lists = ['headers', 'authors'].map(key => [key, (0,values/* unique */.Am)(found.flatMap(each => each[key]))]);
    return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}

;// CONCATENATED MODULE: ./src/config/import/parser-settings.ts



const USUAL_PARSER = /^conventional-changelog-(?:conventionalcommits|angular)$/;
const LISTS = {
    headerCorrespondence: { key: 'header-correspondence', decides: /^(?:type|scope|subject)-(?!full|excl)/ },
    issuePrefixes: { key: 'issue-prefixes', decides: /^references-|^(?:body|footer)-empty/ },
    referenceActions: { key: 'reference-actions', decides: /^references-/ },
    noteKeywords: { key: 'note-keywords', decides: /^(?:body|footer)-empty/ },
};
const HEADER_PARTS = LISTS.headerCorrespondence.decides;
const IDLE_OPTION = /^(?:(?:revert|breakingHeader)(?:Pattern|Correspondence)|commentChar|warn)$/;
async function optionsOf(given, file, modules) {
    const preset = await (0,script_values/* settled */.gu)(given);
    const name = typeof preset === 'string' ? preset : (0,script_values/* own */.ZV)(preset, 'name');
    let options = await (0,script_values/* settled */.gu)((0,script_values/* own */.ZV)(preset, 'parserOpts'));
    if (options === undefined && typeof name === 'string' && !USUAL_PARSER.test(name)) {
        options = await (0,script_values/* settled */.gu)((0,script_values/* defaultOf */.HA)((await modules.find(name, file))?.value));
        if (options === undefined)
            return (0,util_text/* quote */.hD)(name);
    }
    options = (0,script_values/* own */.ZV)(options, 'parserOpts') ?? (0,script_values/* own */.ZV)(options, 'parser') ?? options;
    const cause = (0,script_values/* doubtAbout */.ce)(preset) ?? (0,script_values/* doubtAbout */.ce)(options);
    return cause ? String(cause) : (0,script_values/* isTable */.bI)(options) ? options : {};
}
function headerPatternOf(value) {
    const { source, flags } = value instanceof script_values/* Pattern */.zJ ? value : { source: value, flags: '' };
    if (typeof source !== 'string' || /[iv]/.test(flags))
        return undefined;
    const escaped = flags.includes('u')
        ? source.replace(/[\u{10000}-\u{10ffff}]/gu, wide => `\\u{${wide.codePointAt(0)?.toString(16) ?? ''}}`)
        : source;
    return (0,regex/* isPatternSource */.OE)(escaped) ? escaped : undefined;
}
async function parserSettings(chain, modules, gap) {
    const options = new Map();
    let foreign;
    for (const { file, config } of chain.filter(({ config }) => (0,script_values/* own */.ZV)(config, 'parserPreset'))) {
        const found = await optionsOf(config.parserPreset, file, modules);
        foreign = typeof found === 'string' ? found : undefined;
        if (typeof config.parserPreset === 'string')
            options.clear();
        if (typeof found !== 'string')
            for (const [name, value] of Object.entries(found))
                options.set(name, value);
    }
    const settings = {};
    const unsound = [];
    const lose = (what, key, decides) => {
        unsound.push(decides);
        gap(`${what} cannot be read, so the rules that depend on it are off`, `set \`commitlint.${key}\` and switch them on`);
    };
    if (foreign)
        lose(`the parser ${foreign}`, 'header-pattern', HEADER_PARTS);
    for (const [name, value] of options) {
        if (value === undefined || value === null || IDLE_OPTION.test(name))
            continue;
        const pattern = name === 'headerPattern' ? headerPatternOf(value) : undefined;
        if (pattern)
            settings['header-pattern'] = pattern;
        else if (name === 'headerPattern')
            lose('`headerPattern`', 'header-pattern', HEADER_PARTS);
        else if (Object.hasOwn(LISTS, name)) {
            const { key, decides } = LISTS[name];
            const items = typeof value === 'string' ? value.split(',') : value;
            if ((0,script_values/* isTexts */.VP)(items) && !(0,script_values/* unknownIn */.e3)(items))
                settings[key] = items.map(item => item.trim());
            else
                lose((0,util_text/* quote */.hD)(name), key, decides);
        }
        else
            gap(`the parser option ${(0,util_text/* quote */.hD)(name)} is not applied`, 'list the headers that it is meant for under `ignore.headers`');
    }
    return { settings, unsound };
}

// EXTERNAL MODULE: ./src/config/import/script/builtins.ts
var builtins = __webpack_require__(66150);
;// CONCATENATED MODULE: ./src/config/import/presets.ts



const ANGULAR_TYPES = ['build', 'ci', 'docs', 'feat', 'fix', 'perf', 'refactor', 'revert', 'style', 'test'];
const CONVENTIONAL_TYPES = [...ANGULAR_TYPES, 'chore'].sort();
const sharedRules = () => ({
    'type-empty': [2, 'never'],
    'type-case': [2, 'always', 'lower-case'],
    'subject-empty': [2, 'never'],
    'subject-case': [2, 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case']],
    'subject-full-stop': [2, 'never', '.'],
    'body-leading-blank': [1, 'always'],
    'footer-leading-blank': [1, 'always'],
});
const angularTypes = () => ({ 'type-enum': [2, 'always', [...ANGULAR_TYPES]] });
async function namesOf(tool, source) {
    if (tool === 'rush') {
        const { commentedJson } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(4885)]).then(__webpack_require__.bind(__webpack_require__, 17266));
        const projects = (0,script_values/* own */.ZV)(await commentedJson((await source.read('rush.json')) ?? '{}', 'rush.json'), 'projects');
        return (0,script_values/* isList */.Lv)(projects) ? projects.map(project => (0,script_values/* own */.ZV)(project, 'packageName')) : [];
    }
    const packages = (await source.packages()).filter(({ path }) => path !== '');
    return packages.map(({ manifest }) => (tool === 'nx' && (0,script_values/* own */.ZV)(manifest.nx, 'name')) || manifest.name);
}
async function workspaceScopes(tool, source) {
    const names = (await namesOf(tool, source)).filter(name => typeof name === 'string');
    if (names.length === 0)
        return null;
    return (0,values/* unique */.Am)([...names.map(name => name.replace(/^@[^/]*\//, '')), ...(tool === 'pnpm' ? ['global'] : [])]);
}
function scopesPreset(tool, source) {
    const name = new script_values/* Unknown */.$r(`@commitlint/config-${tool}-scopes`);
    const scopes = async () => (await workspaceScopes(tool, source)) ?? name;
    const level = tool === 'nx' ? 1 : 2;
    const list = new script_values/* Callable */.bV((_, site) => (tool === 'nx' ? site : scopes()));
    return {
        rules: { 'scope-enum': new script_values/* Callable */.bV(async () => [level, 'always', await scopes()], name) },
        utils: { getPackages: list, getProjects: list },
    };
}
function configOf(name, source) {
    switch (name) {
        case '@commitlint/config-conventional':
            return {
                rules: {
                    ...sharedRules(),
                    'type-enum': [2, 'always', [...CONVENTIONAL_TYPES]],
                    'header-breaking-change': [2, 'never'],
                    'header-max-length': [2, 'always', 100],
                    'header-trim': [2, 'always'],
                    'body-max-line-length': [2, 'always', 100],
                    'footer-max-line-length': [2, 'always', 100],
                },
                parserPreset: 'conventional-changelog-conventionalcommits',
                prompt: new script_values/* Unknown */.$r('prompt'),
            };
        case '@commitlint/config-angular':
            return {
                rules: {
                    ...sharedRules(),
                    ...angularTypes(),
                    'header-max-length': [2, 'always', 72],
                    'scope-case': [2, 'always', 'lower-case'],
                    'subject-exclamation-mark': [2, 'never'],
                },
            };
        case '@commitlint/config-angular-type-enum':
            return { rules: angularTypes(), value: new script_values/* Callable */.bV(() => [...ANGULAR_TYPES]) };
    }
    const [, tool] = /^@commitlint\/config-(workspace|lerna|pnpm|nx|rush)-scopes$/.exec(name) ?? [];
    return tool ? scopesPreset(tool, source) : undefined;
}
function knownPackage(name, source) {
    if (name === '@commitlint/types')
        return { RuleConfigSeverity: { Disabled: 0, Warning: 1, Error: 2 } };
    if (name === 'cz-git' || name === 'czg')
        return (0,script_values/* doubt */.B2)({ defineConfig: builtins/* identity */.D_ }, new script_values/* Unknown */.$r(name));
    const config = configOf(name, source);
    return config && { ...config, default: config };
}

// EXTERNAL MODULE: ./src/rules/commitlint/case.ts
var commitlint_case = __webpack_require__(85526);
;// CONCATENATED MODULE: ./src/config/import/rule-settings.ts


const OFF = { entry: { level: 'off' } };
const MOST_TYPES = 100;
function caseEntry(entry) {
    const given = (0,script_values/* isTable */.bI)(entry) ? entry.case : entry;
    const name = typeof given === 'string' ? (0,commitlint_case/* caseNamed */.YA)(given) : undefined;
    return name && (0,script_values/* own */.ZV)(entry, 'when') === 'never' ? { when: 'never', case: name } : name;
}
function withDelimiters(options, value) {
    const delimiters = (0,script_values/* own */.ZV)(value, 'delimiters') ?? [];
    if (!(0,script_values/* isTexts */.VP)(delimiters))
        return undefined;
    return delimiters.length > 0 ? { ...options, delimiters } : options;
}
function cases(value, when) {
    const given = (0,script_values/* own */.ZV)(value, 'cases') ?? value ?? [];
    const entries = ((0,script_values/* isList */.Lv)(given) ? given : [given]).map(caseEntry);
    if (entries.length === 0)
        return when === 'never' ? 'off' : undefined;
    return entries.includes(undefined) ? undefined : withDelimiters({ value: entries }, value);
}
function scopes(value) {
    const listed = ((0,script_values/* isTable */.bI)(value) ? value.scopes : value) ?? [];
    const byType = (0,script_values/* own */.ZV)(value, 'scopesByType') ?? {};
    if (!(0,script_values/* isTexts */.VP)(listed) || !(0,script_values/* isTable */.bI)(byType))
        return undefined;
    const lists = Object.values(byType);
    if (lists.length > MOST_TYPES || !lists.every(script_values/* isTexts */.VP))
        return undefined;
    if (listed.length + lists.length === 0)
        return 'off';
    return withDelimiters({ value: listed, ...(lists.length > 0 && { 'by-type': byType }) }, value);
}
function limit(key, value) {
    const count = typeof value === 'string' || typeof value === 'number' ? Number(value) : key === 'min' ? 0 : NaN;
    if (count === (key === 'max' ? Infinity : 0))
        return 'off';
    return count >= 1 && count < Infinity
        ? { [key]: key === 'max' ? Math.floor(count) : Math.ceil(count) }
        : undefined;
}
function translate({ name, options }, when, value) {
    if ('max' in options)
        return limit('max', value);
    if ('min' in options)
        return limit('min', value);
    if (!('value' in options))
        return {};
    if (name.endsWith('-case'))
        return cases(value, when);
    if (name === 'scope-enum')
        return scopes(value);
    if (name.endsWith('-full-stop') && value === undefined)
        return {};
    if (options.value.kind === 'text')
        return typeof value === 'string' && value ? { value } : undefined;
    const listed = value ?? [];
    if (!(0,script_values/* isTexts */.VP)(listed))
        return undefined;
    return name !== 'type-enum' || listed.length > 0 ? { value: listed } : when === 'never' ? 'off' : undefined;
}
const isSwitchedOff = (setting) => (0,script_values/* isList */.Lv)(setting) && setting[0] === 0;
async function readRule(rule, given) {
    const setting = await (0,script_values/* settled */.gu)(given);
    if (isSwitchedOff(setting))
        return OFF;
    const unknown = (0,script_values/* unknownIn */.e3)(setting);
    if (unknown)
        return { fault: `needs ${String(unknown)}, which cannot be worked out without running it` };
    const [severity, when, value] = (0,script_values/* isList */.Lv)(setting) ? setting : [];
    if ((severity !== 1 && severity !== 2) || (when !== 'always' && when !== 'never'))
        return { fault: 'is not a list of 0, 1 or 2, `always` or `never`, and a value' };
    const options = translate(rule, when, value);
    if (options === 'off')
        return OFF;
    if (!options)
        return { fault: value === undefined ? 'has no value' : 'has a value that it cannot use' };
    const changed = Object.entries({ when, ...options }).filter(([key, chosen]) => {
        const option = rule.options[key];
        return option && JSON.stringify(option.default) !== JSON.stringify(chosen);
    });
    return { entry: { level: severity === 2 ? 'error' : 'warning', ...Object.fromEntries(changed) } };
}

;// CONCATENATED MODULE: ./src/config/import/commitlint.ts












const MOST_GAPS = 30;
const commitlint_OFF = { level: 'off' };
const OWN_RULES = 'use a rule such as `forbidden-pattern` or `ticket` in its place';
const tableIn = (value, key) => {
    const table = (0,script_values/* own */.ZV)(value, key);
    return (0,script_values/* isTable */.bI)(table) ? Object.entries(table) : [];
};
function pluginRules(chain, gap) {
    const plugins = chain.flatMap(({ config }) => asList((0,script_values/* own */.ZV)(config, 'plugins')));
    for (const plugin of plugins)
        if (typeof plugin === 'string' || plugin instanceof script_values/* Unknown */.$r)
            gap(`the plugin ${typeof plugin === 'string' ? (0,util_text/* quote */.hD)(plugin) : String(plugin)} is not loaded`, OWN_RULES);
    return new Set((0,values/* unique */.Am)(plugins).flatMap(plugin => tableIn(plugin, 'rules').map(([name]) => name)));
}
async function ruleSettings(chain, unsound, gap) {
    for (const cause of chain.map(({ config }) => (0,script_values/* doubtAbout */.ce)((0,script_values/* own */.ZV)(config, 'rules'))))
        if (cause)
            gap(`the rules in ${String(cause)} cannot be read`, 'list them under `rules`');
    const configs = (0,values/* unique */.Am)(chain.map(({ config }) => config).reverse()).reverse();
    const given = new Map(configs.flatMap(config => tableIn(config, 'rules')));
    const fromPlugins = pluginRules(chain, gap);
    const rules = {};
    for (const rule of commitlint_rules/* commitlintRules */.A.filter(({ name }) => given.has(name) && !fromPlugins.has(name))) {
        const runs = !unsound.some(names => names.test(rule.name));
        const reading = await readRule(rule, runs ? given.get(rule.name) : [0]);
        given.delete(rule.name);
        const cure = { 'scope-enum': 'list the `scopes`', 'type-enum': 'list the `types`' }[rule.name];
        if ('fault' in reading)
            gap(`\`${rule.name}\` is off, because it ${reading.fault}`, cure ?? `set \`rules.${rule.name}\``);
        rules[rule.name] = 'entry' in reading ? reading.entry : commitlint_OFF;
    }
    const names = commitlint_rules/* commitlintRules */.A.map(({ name }) => name);
    for (const [name, setting] of given) {
        if (isSwitchedOff(setting))
            continue;
        const meant = fromPlugins.has(name) ? undefined : (0,nearest/* nearest */.p)(name, names);
        gap(`${(0,util_text/* quote */.hD)(name)} is not checked, because it is ${fromPlugins.has(name) ? "a plugin's rule" : 'not built into commitlint'}`, meant ? `set \`rules.${meant}\` if that was meant` : OWN_RULES);
    }
    return rules;
}
function withUnnamedRules(named, isWhole, gap) {
    const entries = Object.values(named);
    if (entries.some(({ level }) => level !== 'off') || (isWhole && entries.length > 0))
        return Object.fromEntries(commitlint_rules/* commitlintRules */.A.map(({ name }) => [name, named[name] ?? commitlint_OFF]));
    gap('no rule is known to be on, so the `conventional` preset stands in', 'choose a `preset`');
    return named;
}
function takeList(entry, plainName) {
    const names = (0,script_values/* isList */.Lv)(entry?.value) ? entry.value.map(String) : [];
    if (!entry || entry.when === 'never' || names.length === 0 || !names.every(name => plainName.test(name)))
        return undefined;
    delete entry.value;
    return (0,values/* unique */.Am)(names);
}
function withoutDefaults(rules, hasScopes) {
    const differs = ([name, { level, ...options }]) => {
        const usual = (0,presets/* presetSetting */.c)('conventional', name).level;
        return level !== (name === 'scope-enum' && hasScopes ? 'error' : usual) || Object.keys(options).length > 0;
    };
    return Object.fromEntries(Object.entries(rules).filter(differs));
}
async function commitlintLayer(file, given, modules) {
    const config = await (0,script_values/* settled */.gu)(given);
    if (!(0,script_values/* isTable */.bI)(config) && !(config instanceof script_values/* Unknown */.$r))
        throw (0,config_document/* configError */.Fj)(file, undefined, 'A commitlint config is a map with `extends` or `rules`. Make this one so.');
    const gaps = new Set();
    const gap = (what, cure) => {
        gaps.add(`In ${(0,util_text/* quote */.hD)(file)}, ${what}. In .gitwise.yml, ${cure}.`);
    };
    const chain = await withExtended({ file, config: (0,script_values/* isTable */.bI)(config) ? config : { extends: config } }, modules, gap);
    const last = (key) => chain.findLast(({ config }) => (0,script_values/* own */.ZV)(config, key) !== undefined)?.config[key];
    const { settings: commitlint, unsound } = await parserSettings(chain, modules, gap);
    const named = await ruleSettings(chain, unsound, gap);
    const rules = withUnnamedRules(named, gaps.size === 0, gap);
    const types = takeList(rules['type-enum'], /^[a-z][a-z\d-]*$/);
    const scopes = takeList(rules['scope-enum'], /^[\w@][\w@./-]*$/);
    const ignore = ignoreSettings(last('ignores'), gap);
    const defaultIgnores = last('defaultIgnores');
    if (defaultIgnores === false)
        commitlint['default-ignores'] = false;
    if (defaultIgnores instanceof script_values/* Unknown */.$r)
        gap(`\`defaultIgnores\` needs ${String(defaultIgnores)}, and is left on`, 'set `commitlint.default-ignores`');
    const changedRules = withoutDefaults(rules, scopes !== undefined);
    const settings = {
        preset: 'conventional',
        ...(types && types.toSorted().join() !== CONVENTIONAL_TYPES.join() && { types }),
        ...(scopes && { scopes }),
        ...(Object.keys(changedRules).length > 0 && { rules: changedRules }),
        ...(Object.keys(ignore).length > 0 && { ignore }),
        ...(Object.keys(commitlint).length > 0 && { commitlint }),
    };
    const shown = [...gaps]
        .slice(0, MOST_GAPS)
        .map((text, at) => (at === 0 ? `${text} \`gitwise init\` converts the rest.` : text));
    if (gaps.size > MOST_GAPS)
        shown.push(`In ${(0,util_text/* quote */.hD)(file)}, ${gaps.size - MOST_GAPS} more things cannot be read.`);
    return { origin: file, settings, gaps: shown };
}

;// CONCATENATED MODULE: ./src/config/import/commitmsgrc.ts





const MOST_BLOCKS = 20;
function flag(value, refuse) {
    const text = typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '';
    return (/^(?:true|yes|on)$/i.test(text) || (/^(?:false|no|off)$/i.test(text) ? false : refuse('true or false')));
}
function names(value, refuse) {
    if (typeof value === 'string')
        return (0,util_text/* splitList */.ry)(value);
    if ((0,values/* isRecord */.u4)(value))
        return Object.keys(value);
    if (!Array.isArray(value))
        return refuse('a list of names');
    return value.flatMap((item) => (0,values/* isRecord */.u4)(item) && typeof item.name === 'string' ? item.name : names(item, refuse));
}
function pattern(value, refuse) {
    return (0,regex/* isPatternSource */.OE)(value) ? value : refuse('a regular expression, such as `PROJ-[0-9]+`');
}
const level = (on) => ({ level: on ? 'error' : 'off' });
const KEYS = {
    types: (value, refuse) => ({ types: names(value, refuse).map(name => name.toLowerCase()) }),
    scopes: (value, refuse) => ({ scopes: names(value, refuse) }),
    require_scope: (value, refuse) => ({ rules: { 'scope-empty': level(flag(value, refuse)) } }),
    required_ticket_format: (value, refuse) => value === false ? {} : { rules: { ticket: { level: 'error', pattern: pattern(value, refuse) } } },
    max_subject_length: (value, refuse) => {
        const max = typeof value === 'string' && /^[1-9]\d{0,8}$/.test(value)
            ? Number(value)
            : refuse('a whole number above 0');
        return { rules: { 'header-max-length': { level: 'error', max } } };
    },
    require_body_for_breaking: (value, refuse) => ({
        rules: { 'breaking-explained': level(flag(value, refuse)) },
    }),
    add_attribution_footer: (value, refuse) => ({
        rules: {
            'ai-attribution': flag(value, refuse)
                ? { level: 'error', policy: 'require' }
                : { level: 'warning', policy: 'forbid' },
        },
    }),
};
const keyName = (key) => key.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toLowerCase();
function yamlBlocks(text) {
    const lines = text.split(/\r\n?|\n/);
    const blocks = [];
    for (let at = 0, isFirst = true; at < lines.length; at++) {
        const line = lines[at]?.trim() ?? '';
        const isFrontMatter = isFirst && line === '---';
        isFirst &&= line === '';
        const [, fence, language] = /^(`{3,}|~{3,}) ?(\w*)/.exec(line) ?? [];
        const closing = isFrontMatter ? '---' : fence;
        if (closing === undefined)
            continue;
        const start = ++at;
        while (at < lines.length && !lines[at]?.trim().startsWith(closing))
            at++;
        const body = lines.slice(start, at).map(line => (line.trimEnd() === '---' ? '' : line));
        const hasSetting = body.some(line => Object.hasOwn(KEYS, keyName(line.split(':', 1).join().trim())));
        if (isFrontMatter || (/^(?:ya?ml)?$/i.test(language ?? '') && hasSetting))
            blocks.push('\n'.repeat(start) + body.join('\n'));
        if (blocks.length === MOST_BLOCKS)
            break;
    }
    return blocks;
}
const isBlank = (value) => value === null || value === '' || (Array.isArray(value) && value.length === 0);
async function commitmsgrcLayer(file, text) {
    const settings = { preset: 'recommended' };
    const seen = new Set();
    const unread = new Set();
    for (const yaml of yamlBlocks(text)) {
        const { value: block, lineOf } = await (0,config_document/* parseDocument */.Tp)(yaml, file, { numbersAsText: true });
        for (const [key, value] of (0,values/* isRecord */.u4)(block) ? Object.entries(block) : []) {
            const name = keyName(key);
            const read = Object.hasOwn(KEYS, name) ? KEYS[name] : undefined;
            if (!read)
                unread.add(key);
            if (!read || seen.has(name))
                continue;
            seen.add(name);
            if (isBlank(value))
                continue;
            const { rules, ...lists } = read(value, wanted => {
                throw (0,config_document/* configError */.Fj)(file, lineOf([key]), `${(0,util_text/* quote */.hD)(key)} has a value that cannot be used. Give it ${wanted}.`);
            });
            Object.assign(settings, lists, rules && { rules: { ...settings.rules, ...rules } });
        }
    }
    const gaps = [...unread].slice(0, 20).map(key => {
        const meant = (0,nearest/* nearest */.p)(key, Object.keys(KEYS));
        const cure = meant ? `Did you mean \`${meant}\`?` : 'Other rules go under `rules` in .gitwise.yml.';
        return `In ${(0,util_text/* quote */.hD)(file)}, ${(0,util_text/* quote */.hD)(key)} is not a setting that gitwise reads. ${cure}`;
    });
    const known = Object.keys(KEYS).map(key => (0,util_text/* quote */.hD)(key));
    if (seen.size === 0)
        gaps.push(`${(0,util_text/* quote */.hD)(file)} sets none of ${(0,util_text/* listing */.RR)(known, { last: 'or' })} in front matter or a YAML block, so the \`recommended\` preset applies. Rules in prose go under \`rules\` in .gitwise.yml.`);
    return { origin: file, settings, gaps };
}

// EXTERNAL MODULE: ./src/config/import/script/modules.ts
var script_modules = __webpack_require__(89361);
;// CONCATENATED MODULE: ./src/config/import/index.ts





async function importConfig(file, source) {
    const text = await source.read(file);
    if (text === null)
        return null;
    if (/\.md$/i.test(file))
        return commitmsgrcLayer(file, text);
    const isManifest = /(?:^|\/)package\.(?:json|yaml)$/.test(file);
    if (isManifest && !/commitlint["']?\s*:/.test(text))
        return null;
    const modules = new script_modules/* Modules */.K(file, source, name => knownPackage(name, source));
    const value = await modules.read(file, text);
    const config = isManifest ? (0,script_values/* own */.ZV)(value, 'commitlint') : (0,script_values/* defaultOf */.HA)(value);
    if (config === undefined || config === null)
        return null;
    return commitlintLayer(file, config, modules);
}


/***/ }),

/***/ 66150:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: function() { return /* binding */ append; },
/* harmony export */   D_: function() { return /* binding */ identity; },
/* harmony export */   NY: function() { return /* binding */ methodOf; },
/* harmony export */   h1: function() { return /* binding */ merge; },
/* harmony export */   oR: function() { return /* binding */ joined; },
/* harmony export */   zQ: function() { return /* binding */ globals; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63300);


function append(list, more, site, budget) {
    if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(more))
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more) ?? site);
    const items = [...more];
    budget.spend(items.length);
    for (const item of items)
        list.push(item);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more));
}
function merge(table, more, budget) {
    const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(more) ? Object.entries(more) : [];
    budget.spend(entries.length);
    for (const [key, value] of entries)
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .put */ .yJ)(table, key, value);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(table, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(more));
}
function joined(items, separator, site, budget) {
    return items.every(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrimitive */ .sO) ? budget.join(items.map(String), separator) : site;
}
const identity = new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([value]) => value);
function globals(budget) {
    const partial = (name, members) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(members, new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r(name));
    const listing = (list) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([table], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(table) ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(append([], list(table), site, budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(table)) : site);
    const copy = new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV((args, site) => (args.length === 1 ? append([], args[0], site, budget) : site));
    return {
        undefined,
        Infinity,
        Number: partial('Number', {
            POSITIVE_INFINITY: Infinity,
            MAX_SAFE_INTEGER: Infinity,
            MAX_VALUE: Infinity,
        }),
        Object: partial('Object', {
            keys: listing(Object.keys),
            values: listing(Object.values),
            entries: listing(Object.entries),
            fromEntries: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([pairs], site) => {
                const isPair = (pair) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(pair) && typeof pair[0] === 'string';
                return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(pairs) && pairs.every(isPair)
                    ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(merge({}, Object.fromEntries(pairs), budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(pairs))
                    : site;
            }),
            freeze: identity,
            assign: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([target, ...sources], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(target) ? sources.reduce((table, more) => merge(table, more, budget), target) : site),
        }),
        Array: partial('Array', { from: copy }),
        Set: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([items = []], site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(items) ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(append([], (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(items), site, budget), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(items)) : site),
        Boolean: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([value], site) => (value instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r ? site : Boolean(value))),
        Promise: partial('Promise', { resolve: identity }),
        RegExp: new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([source, flags = ''], site) => typeof source === 'string' && typeof flags === 'string' ? new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Pattern */ .zJ(source, flags) : site),
        console: partial('console', { log: identity, warn: identity }),
    };
}
const isNumber = (value) => typeof value === 'number';
function listMethod(list, name, budget) {
    const flatten = (items, site, into = []) => items.reduce((all, item) => append(all, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(item) || item instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r ? item : [item], site, budget), into);
    const map = async ([work], site) => {
        const results = [];
        for (const [at, item] of append([], (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list) ? [...list, site] : list, site, budget).entries())
            results.push(work instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? await work.call([item, at], site) : site);
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(results, (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
    };
    const isKnown = !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list);
    const splice = ([start, count = Infinity, ...items], site) => {
        budget.spend(list.length + items.length);
        if (isNumber(start) && isNumber(count))
            return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list.splice(start, count, ...items), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(list, site);
        return site;
    };
    switch (name) {
        case 'push':
            return (items, site) => append(list, items, site, budget).length;
        case 'unshift':
            return (items, site) => splice([0, 0, ...items], site) && list.length;
        case 'splice':
            return splice;
        case 'slice':
            return (range, site) => isKnown && range.every(isNumber) ? append([], list.slice(...range), site, budget) : site;
        case 'includes':
            return ([item], site) => ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownIn */ .e3)([list, item]) ? site : list.includes(item));
        case 'concat':
            return (items, site) => flatten([list, ...items], site);
        case 'flat':
            return (_, site) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(flatten(list, site), (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list));
        case 'map':
        case 'forEach':
            return map;
        case 'flatMap':
            return async (args, site) => flatten(await map(args, site), site);
        case 'filter':
            return async (args, site) => {
                const verdicts = await map(args, site);
                return verdicts.some(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce) ? site : list.filter((_, at) => verdicts[at]);
            };
        case 'sort':
        case 'toSorted':
            return ([order], site) => {
                const sorted = name === 'sort' ? list : append([], list, site, budget);
                return order === undefined && (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTexts */ .VP)(sorted) ? sorted.sort() : sorted;
            };
        case 'join':
            return ([separator = ','], site) => typeof separator === 'string' && !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtAbout */ .ce)(list) ? joined(list, separator, site, budget) : site;
    }
    return undefined;
}
function textMethod(text, name, budget) {
    budget.spend(text.length / 100);
    if (name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase')
        return () => text[name]();
    if (name === 'startsWith' || name === 'endsWith' || name === 'includes')
        return ([part], site) => (typeof part === 'string' ? text[name](part) : site);
    if (name !== 'split')
        return undefined;
    return ([separator], site) => typeof separator === 'string' ? append([], text.split(separator), site, budget) : site;
}
function methodOf(target, name, budget) {
    if (name === 'then' && !(target instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r))
        return new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(([next], site) => (next instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? next.call([target], site) : site));
    if (typeof name !== 'string')
        return undefined;
    const call = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(target)
        ? listMethod(target, name, budget)
        : typeof target === 'string'
            ? textMethod(target, name, budget)
            : undefined;
    return call && new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV(call);
}


/***/ }),

/***/ 2506:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: function() { return /* binding */ forgetEffects; },
/* harmony export */   rF: function() { return /* binding */ bodies; },
/* harmony export */   ux: function() { return /* binding */ within; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63300);


const CHANGES_ITS_OWNER = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'fill', 'add', 'delete']);
const bodies = new WeakMap();
const isNode = (value) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) && typeof value.type === 'string';
function* within(root, scope) {
    const waiting = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
        scope.script.budget.spend(1);
        yield node;
        for (const child of Object.values(node).flat())
            if (isNode(child))
                waiting.push(child);
    }
}
function keyIn({ property, computed }) {
    if (property.type === 'Identifier' && !computed)
        return property.name;
    return property.type === 'StringLiteral' || property.type === 'NumericLiteral' ? property.value : undefined;
}
function lookUp(node, scope, site) {
    const keys = [];
    let root = node;
    for (; root.type === 'MemberExpression'; root = root.object)
        keys.push(keyIn(root));
    scope.script.budget.spend(keys.length);
    let value = root.type === 'Identifier' ? scope.read(root) : site;
    for (const key of keys.reverse()) {
        if (key === undefined)
            break;
        value = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(value, key, site);
    }
    return value;
}
function forgetTarget(target, scope, site) {
    if (target.type === 'Identifier')
        scope.assign(target.name, site);
    if (target.type !== 'MemberExpression')
        return;
    const owner = lookUp(target.object, scope, site);
    const key = keyIn(target);
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(owner) && key !== undefined)
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .put */ .yJ)(owner, String(key), site);
    else
        (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(owner, site);
}
function forgetEffects(root, rootScope) {
    const waiting = new Set([{ node: root, scope: rootScope }]);
    for (const { node: start, scope } of waiting)
        for (const node of within(start, scope)) {
            const site = scope.unknown(node);
            if (node.type === 'AssignmentExpression')
                forgetTarget(node.left, scope, site);
            else if (node.type === 'UpdateExpression' ||
                (node.type === 'UnaryExpression' && node.operator === 'delete'))
                forgetTarget(node.argument, scope, site);
            else if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression')
                for (const argument of node.expression.arguments)
                    (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(lookUp(argument, scope, site), site);
            if (node.type === 'MemberExpression' && CHANGES_ITS_OWNER.has(String(keyIn(node)))) {
                const owner = lookUp(node.object, scope, site);
                if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(owner))
                    (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .doubt */ .B2)(owner, site);
            }
            const named = node.type === 'Identifier' ? scope.read(node) : undefined;
            const body = named instanceof _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Callable */ .bV ? bodies.get(named) : undefined;
            if (body)
                waiting.add(body);
        }
}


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


/***/ })

};
;