"use strict";
exports.id = 9531;
exports.ids = [9531];
exports.modules = {

/***/ 79531:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ init; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/init.ts


function initPlanPage({ files, notes }) {
    const shown = files.flatMap(({ path, text }) => [
        `Write ${(0,util_text/* quote */.hD)(path)}:`,
        { code: text.trimEnd().split('\n') },
    ]);
    return { json: { files, notes, changed: false }, blocks: [...shown, ...notes], spaced: true };
}
function initResultPage({ files, notes }, detail) {
    const text = `Wrote ${(0,page/* names */.Dy)(files.map(({ path }) => path))}. Commit ${files.length > 1 ? 'them' : 'it'}, and run \`gitwise hook install\` to lint messages as you write them.`;
    return { json: { files, notes, changed: true }, blocks: [detail !== 'quiet' && text] };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/tasks/files.ts
var tasks_files = __webpack_require__(69165);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/config/resolve.ts
var resolve = __webpack_require__(68270);
// EXTERNAL MODULE: ./src/message/bots.ts
var bots = __webpack_require__(88841);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var message_types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
;// CONCATENATED MODULE: ./src/tasks/setup/habits.ts






const FEWEST_COMMITS = 5;
const RECENT_COMMITS = 50;
const MOST_SCOPES = 40;
function tally(names) {
    return [...(0,values/* groupBy */.$z)(names, name => name)]
        .map(([name, all]) => [name, all.length])
        .sort((a, b) => b[1] - a[1]);
}
function proposeTypes(messages) {
    const own = tally(messages.flatMap(({ type }) => type ?? [])).filter(([type, count]) => count >= Math.max(3, messages.length / 100) && type !== 'wip' && !(0,nearest/* nearest */.p)(type, message_types/* BUILT_IN_TYPES */.Zc.keys()));
    if (own.length === 0)
        return [];
    const types = Object.fromEntries(own.map(([type]) => [type, { bump: 'none' }]));
    return [{ reason: 'The history also uses these types.', settings: { types } }];
}
function proposeScopes(messages) {
    const used = messages
        .flatMap(({ scope }) => scope?.split(',').map(name => name.trim()) ?? [])
        .filter(Boolean);
    const counts = tally(used);
    const usual = counts.filter(([, count]) => count > 1).slice(0, MOST_SCOPES);
    if (used.length < FEWEST_COMMITS || (0,values/* sum */.cz)(usual, ([, count]) => count) < used.length * 0.8)
        return [];
    const scopes = (used.length < RECENT_COMMITS ? counts : usual).map(([name]) => name);
    return [
        {
            reason: 'The scopes that the history uses. Another one is no error.',
            settings: { scopes: scopes.sort(), rules: { 'scope-enum': { level: 'warning' } } },
        },
    ];
}
function proposeRelease(tags) {
    const versions = tags.flatMap(tag => {
        const parts = (0,version/* splitTag */.RK)(tag);
        return parts && (0,version/* stableVersion */.G9)(parts.version) ? [{ tag, prefix: parts.prefix }] : [];
    });
    const recent = versions.slice(0, RECENT_COMMITS / 2);
    const [prefix] = tally(recent.map(version => version.prefix)).map(([each]) => each);
    const hasBoth = (0,values/* unique */.Am)(versions.map(version => version.prefix).filter(name => name === '' || name === 'v')).length > 1;
    if (!prefix || (prefix === 'v' && hasBoth))
        return [];
    const example = recent.find(version => version.prefix === prefix)?.tag ?? '';
    return [
        {
            reason: `Releases are tagged like ${(0,util_text/* quote */.hD)(example)}.`,
            settings: { release: { 'tag-prefix': prefix } },
        },
    ];
}
function squashesMerges(messages) {
    const recent = messages.slice(-RECENT_COMMITS);
    const numbered = recent.filter(({ header }) => (0,pull_number/* pullNumberOf */.ez)(header) !== null);
    return numbered.length >= FEWEST_COMMITS && numbered.length >= recent.length * 0.7;
}

;// CONCATENATED MODULE: ./src/tasks/setup/convention.ts








function configOf(settings) {
    return (0,resolve/* resolveConfig */.p)(settings.map(each => ({ origin: 'the proposal', settings: each })));
}
function writtenMessages(commits, settings) {
    const { grammar } = configOf(settings);
    return commits
        .filter(({ text, author }) => !(0,bots/* isDependencyBot */.zt)(text, author))
        .map(commit => (0,parse/* parseMessage */.vY)(commit.text, grammar, commit))
        .filter(({ generated }) => generated === null);
}
const MANY_COMMITS = 4 * RECENT_COMMITS;
const TAGS = String.raw `(?:\[[^\]]+\] ?)+:? ?`;
const TICKET = (0,regex/* anyOf */.EB)(/[A-Za-z][A-Za-z\d]*-\d+/, /(?:[Bb]ug |[Ii]ssue )?#?\d{2,}/, /[A-Z]*#\d+/);
const LEADING_TAGS = new RegExp(`^${TAGS}`);
const LEADING_TICKET = new RegExp(String.raw `^\(?${TICKET}\)?(?: ?[:.|-]+)? `);
const LEAST_PREFIXED = 0.1;
const MOST_SHAPES = 5;
function shapeOf(header, anyKey) {
    if (LEADING_TAGS.test(header))
        return TAGS;
    const ticket = LEADING_TICKET.exec(header)?.[0];
    const shape = ticket && (0,regex/* escapePattern */.MP)(ticket).replace(/\d+(?!\w|-\d)/g, '[0-9]+');
    return anyKey ? shape?.replace(/[A-Z][A-Z\d]+(?=-\[)/, '[A-Z][A-Z0-9]+') : shape;
}
function proposePrefix(messages) {
    const headers = messages.slice(-MANY_COMMITS).map(({ header }) => header);
    const keys = new Set(headers.flatMap(header => /^\(?([A-Z][A-Z\d]+)-\d/.exec(header)?.[1] ?? []));
    const shapes = [...(0,values/* groupBy */.$z)(headers, header => shapeOf(header, keys.size > 1) ?? '')]
        .filter(([shape, all]) => shape !== '' && all.length >= Math.max(2, headers.length / 100))
        .sort((a, b) => b[1].length - a[1].length)
        .slice(0, MOST_SHAPES);
    const example = shapes[0]?.[1].at(-1);
    if (example === undefined)
        return [];
    const prefix = shapes
        .map(([shape]) => shape)
        .sort((a, b) => b.length - a.length)
        .join('|');
    const settings = { header: { prefix } };
    const { grammar } = configOf([settings]);
    const prefixed = shapes.flatMap(([, all]) => all.map(header => (0,parse/* parseMessage */.vY)(header, grammar)));
    if (prefixed.length < headers.length * LEAST_PREFIXED && (0,values/* sum */.cz)(prefixed, each => Number(isTyped(each))) < 3)
        return [];
    const shown = (0,util_text/* quote */.hD)((0,parse/* parseMessage */.vY)(example, grammar).prefix.trim());
    const reason = `A prefix such as ${shown} opens ${prefixed.length} of the last ${(0,util_text/* plural */.LS)(headers.length, 'message')}.`;
    return [{ reason, settings }];
}
const isTyped = ({ type }) => message_types/* BUILT_IN_TYPES */.Zc.has(type ?? '');
const BRACKETED_TYPE = String.raw `^\[(?<type>[A-Za-z]+)(?:\((?<scope>[^()]+)\))?(?<breaking>!)?\]:? (?<subject>.+)$`;
const FORMS = [
    { settings: { preset: 'gitmoji' }, opening: 'An emoji', has: ({ fits }) => fits },
    { settings: { preset: 'recommended' }, opening: 'A type such as `fix:`', has: isTyped },
    {
        settings: { preset: 'recommended', header: { pattern: BRACKETED_TYPE } },
        opening: 'A type such as `[fix]`',
        has: message => message.fits && isTyped(message),
    },
    {
        settings: { preset: 'area' },
        opening: 'An area such as `net/http:`',
        has: ({ fits, header }) => fits && !isTyped((0,parse/* parseMessage */.vY)(header)),
    },
];
function proposePreset(commits, prefix) {
    const counts = FORMS.flatMap(({ settings, opening, has }) => {
        const messages = writtenMessages(commits, [settings, ...(settings.header ? [] : prefix)]);
        return [RECENT_COMMITS, MANY_COMMITS].map(most => {
            const recent = messages.slice(-most);
            const found = recent.filter(has);
            const evidence = `${opening} opens ${found.length} of the last ${(0,util_text/* plural */.LS)(recent.length, 'message')}`;
            return { settings, found, total: recent.length, evidence };
        });
    });
    const typed = counts.find(({ settings }) => settings.preset === 'recommended');
    if (!typed || typed.total < 3 || (typed.total < FEWEST_COMMITS && typed.found.length > 0))
        return {
            reason: 'The history is too short to show a habit, so this is the default.',
            settings: { preset: 'recommended' },
        };
    const usual = counts.find(({ found, total }) => found.length * 2 >= total);
    if (!usual)
        return {
            reason: `${typed.evidence}. Choose \`recommended\` to release by types.`,
            settings: { preset: 'plain' },
        };
    const weighty = typed.found.filter(({ type }) => type === 'feat' || type === 'fix');
    const withLists = weighty.filter(({ text }) => /^Affected files\/components:/m.test(text));
    return usual === typed && withLists.length * 2 > weighty.length
        ? {
            reason: `${typed.evidence}, and most features and fixes list their files.`,
            settings: { preset: 'tiered' },
        }
        : { reason: `${usual.evidence}.`, settings: usual.settings };
}
function proposeConvention(commits, chosen) {
    const prefix = proposePrefix(writtenMessages(commits, []));
    const preset = chosen
        ? { reason: 'The rules to start from.', settings: { preset: chosen } }
        : proposePreset(commits, prefix.map(({ settings }) => settings));
    return preset.settings.header ? [preset] : [preset, ...prefix];
}

// EXTERNAL MODULE: ./src/engine/gaps.ts
var gaps = __webpack_require__(42661);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(85297);
;// CONCATENATED MODULE: ./src/tasks/setup/fit.ts




const TRIED_COMMITS = 200;
const SLIPS = { error: 0.02, warning: 0.03 };
const FEWEST_OBJECTIONS = 3;
const MOST_WARNED = 0.1;
const MOST_NOTICED = 0.3;
const NARROW = { widths: [72, 80], closeBy: 8, fewestClose: 15 };
const widths = (...all) => all.map(max => ({ max }));
const STYLE_RULES = {
    'header-format': [],
    'type-enum': [],
    'type-case': [],
    'scope-enum': [],
    'header-max-length': widths(80, 100, 120, 150, 200),
    'subject-case': [{ start: 'capital' }, { start: 'lower' }],
    'subject-full-stop': [],
    'subject-imperative': [],
    'body-leading-blank': [],
    'body-max-line-length': widths(80, 100, 120),
};
const GUARD_THE_VERSION = ['header-format', 'type-enum'];
async function lint(commits, config) {
    const judge = await engine_judge/* Judge */.I.under(config, 'verdict', new gaps/* Gaps */.U(config), { alone: true });
    const reports = [];
    for (const commit of commits.toReversed()) {
        const report = await judge.judge({ commit, source: 'alone' });
        if (!report.skipped && reports.push(report) === TRIED_COMMITS)
            break;
    }
    return reports;
}
async function objections(commits, base, name, setting) {
    const config = configOf([...base, { rules: { [name]: setting } }]);
    const reports = await lint(commits, {
        ...config,
        rules: new Map([...config.rules].filter(([key]) => key === name)),
    });
    return reports.filter(({ findings }) => findings.length > 0).length;
}
async function fitRule(commits, base, name, reports) {
    const { rules, preset } = configOf(base);
    const level = rules.get(name)?.level;
    if (level !== 'error' && level !== 'warning')
        return undefined;
    const total = reports.length;
    const count = reports.filter(({ findings }) => findings.some(({ rule }) => rule === name)).length;
    const isSlips = (found) => found < FEWEST_OBJECTIONS || found <= total * SLIPS[level];
    if (count === 0 && name.endsWith('length') && preset !== 'tiered')
        for (const max of NARROW.widths) {
            if ((await objections(commits, base, name, { max })) > 0)
                continue;
            const close = await objections(commits, base, name, { max: max - NARROW.closeBy });
            return close >= NARROW.fewestClose ? { setting: { max }, count } : undefined;
        }
    if (isSlips(count))
        return undefined;
    for (const setting of STYLE_RULES[name] ?? []) {
        const left = await objections(commits, base, name, setting);
        if (isSlips(left) && left * 2 < count)
            return { setting, count };
    }
    const guards = GUARD_THE_VERSION.includes(name) && preset !== 'plain' && preset !== 'area';
    const isHarmless = name === 'header-format' && preset === 'plain';
    if (guards || (level === 'error' && !isHarmless && count <= total * MOST_WARNED))
        return { setting: { level: 'warning' }, count };
    return { setting: { level: count > total * MOST_NOTICED ? 'off' : 'notice' }, count };
}
async function fitRules(commits, proposals) {
    const base = proposals.map(({ settings }) => settings);
    const reports = await lint(commits, configOf(base));
    const rules = {};
    const eased = [];
    for (const name of Object.keys(STYLE_RULES)) {
        const fitted = await fitRule(commits, base, name, reports);
        if (fitted)
            rules[name] = fitted.setting;
        if (fitted?.count)
            eased.push(`\`${name}\` objected to ${fitted.count}`);
    }
    if (Object.keys(rules).length === 0)
        return [...proposals];
    const evidence = eased.length > 0 ? ` As the preset has them, ${(0,util_text/* listing */.RR)(eased, { most: eased.length })}.` : '';
    return [
        ...proposals.map(({ reason, settings }) => ({ reason, settings: { ...settings, rules: undefined } })),
        {
            reason: `These follow the last ${(0,util_text/* plural */.LS)(reports.length, 'message')}.${evidence}`,
            settings: { rules: Object.assign({}, ...base.map(each => each.rules), rules) },
        },
    ];
}
async function tryOut(commits, proposals) {
    const reports = await lint(commits, configOf(proposals.map(({ settings }) => settings)));
    const has = (level) => (report) => report.findings.some(each => each.level === level);
    const passed = reports.filter(report => !has('error')(report));
    const warned = passed.filter(has('warning')).length;
    const warnings = warned > 0 ? `, ${warned} of them with a warning` : '';
    if (reports.length === 0)
        return [];
    return [`This config passes ${passed.length} of the last ${(0,util_text/* plural */.LS)(reports.length, 'message')}${warnings}.`];
}

// EXTERNAL MODULE: ./src/release/prerelease.ts
var prerelease = __webpack_require__(51151);
// EXTERNAL MODULE: ./src/release/series.ts
var release_series = __webpack_require__(52744);
;// CONCATENATED MODULE: ./src/tasks/setup/imported-release.ts



function withoutStaleRecord(settings, tags) {
    const { recorded, 'tag-prefix': prefix = 'v' } = settings;
    const version = typeof recorded === 'object' ? recorded.version : recorded;
    const [highest] = (0,release_series/* tagsOf */.Fg)({ package: null, prefixes: [prefix] }, tags);
    const isAhead = !highest || (0,prerelease/* parseVersion */.ot)(version ?? '')?.compare(highest.version) === 1;
    return { ...settings, recorded: isAhead ? version : undefined };
}
function proposeImported({ tool, file, release }, tags) {
    const { packages } = release;
    const members = typeof packages === 'object'
        ? Object.fromEntries(Object.entries(packages).map(([name, each]) => [name, withoutStaleRecord(each, tags)]))
        : packages;
    return {
        reason: `Converted from ${tool}'s ${(0,util_text/* quote */.hD)(file)}, which gitwise no longer reads.`,
        settings: { release: { ...withoutStaleRecord(release, tags), packages: members } },
    };
}

// EXTERNAL MODULE: ./src/config/release/resolve.ts
var release_resolve = __webpack_require__(74944);
// EXTERNAL MODULE: ./src/release/packages.ts
var release_packages = __webpack_require__(84004);
// EXTERNAL MODULE: ./src/release/plain-tags.ts
var plain_tags = __webpack_require__(69619);
// EXTERNAL MODULE: ./src/tasks/release/layout.ts
var layout = __webpack_require__(10260);
;// CONCATENATED MODULE: ./src/tasks/setup/packages.ts






const AUTO = (0,release_resolve/* resolveRelease */.C)({ packages: 'auto' });
function proposePackages(tags, layout) {
    const names = [...tags.keys()];
    const { packages } = (0,release_packages/* allSeries */.XB)(AUTO, layout, tags);
    const tagged = packages.filter(series => (0,release_series/* tagsOf */.Fg)(series, tags).length > 0);
    if (tagged.every(series => series.package?.path === ''))
        return undefined;
    const ofPackages = new Set(tagged.flatMap(series => (0,release_series/* tagsOf */.Fg)(series, tags).map(({ name }) => name)));
    const lastPlain = names.findIndex(name => (0,release_series/* versionTag */.Vm)((0,release_series/* rootSeries */.g3)(AUTO), name, name));
    const since = names.slice(0, Math.max(0, lastPlain)).filter(name => ofPackages.has(name));
    const isGivenUp = new Set(since.map(name => tags.get(name))).size >= plain_tags/* GIVEN_UP_AFTER */.ZD;
    const isPartial = lastPlain >= 0 && !isGivenUp && tagged.length < packages.length;
    const release = {
        packages: isPartial ? Object.fromEntries(tagged.map(series => settingOf(series, tags))) : 'auto',
        ...(isGivenUp && { root: false }),
    };
    const listed = (0,util_text/* quotedList */.p4)(tagged.map(series => series.package?.name ?? ''), { most: 3 });
    const have = tagged.length === 1 ? 'has tags of its own' : 'have tags of their own';
    return {
        reason: `${listed} ${have}${isGivenUp ? ', and plain tags are no longer made' : ''}.`,
        settings: { release },
    };
}
function settingOf(series, tags) {
    const { name = '', path = '' } = series.package ?? {};
    return [name, { path: path === '' ? '.' : path, 'tag-prefix': (0,release_series/* tagsOf */.Fg)(series, tags)[0]?.prefix }];
}
async function readPackagesProposal(repository, tip, tags) {
    return tags.size === 0 ? undefined : proposePackages(tags, await (0,layout/* readLayout */.T)(repository, AUTO, tip));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/tasks/setup/templates.ts


const WIDTH = 100;
function comment(text) {
    const lines = (0,util_text/* printable */.g$)(text).match(new RegExp(String.raw `\S.{0,${WIDTH - 3}}(?= |$)|\S+`, 'g')) ?? [];
    return lines.map(line => `# ${line}\n`).join('');
}
function fill(list) {
    return list.replace(new RegExp(`(?=.{${WIDTH}})(.{1,${WIDTH - 3}},) (?=\\S)`, 'g'), '$1\n  ');
}
const holdsMaps = (node) => (0,dist.isMap)(node) || ((0,dist.isSeq)(node) && node.items.some(dist.isMap));
function yamlOf({ rules, ...rest }) {
    const short = Object.entries(rules ?? {}).map(([name, setting]) => [name, Object.keys(setting).length === 1 && setting.level ? setting.level : setting]);
    const document = new dist.Document({ ...rest, ...(rules && { rules: Object.fromEntries(short) }) }, { aliasDuplicateObjects: false });
    (0,dist.visit)(document, {
        Seq(_, list) {
            list.flow = !list.items.some(dist.isMap);
        },
        Map(_, map, path) {
            map.flow = path.filter(dist.isMap).length > 1 && !map.items.some(({ value }) => holdsMaps(value));
        },
        Pair(_, { key, value }) {
            if ((0,dist.isScalar)(key) && key.value === 'before' && (0,dist.isScalar)(value))
                value.type = 'QUOTE_SINGLE';
        },
    });
    return document.toString({ lineWidth: 0, singleQuote: true }).replace(/^(?:types|scopes): \[.*/gm, fill);
}
function configText(proposals, gaps) {
    return [
        ...proposals.map(({ reason, settings }) => comment(reason) + yamlOf(settings)),
        ...gaps.map(gap => comment(`Not converted: ${gap}`)),
    ].join('\n');
}
function workflowText(primaryBranch) {
    const filter = primaryBranch.replace(/[+!]/g, '\\$&');
    const branch = /^[a-z]{4,}$/.test(filter) && !/^(?:true|false|null)$/.test(filter) ? filter : JSON.stringify(filter);
    return `name: gitwise

on:
  pull_request:
  merge_group:
  push:
    branches: [${branch}]

permissions:
  contents: read

jobs:
  gitwise:
    runs-on: ubuntu-latest
    steps:
      - uses: org/gitwise@v1
        with:
          strict: true
`;
}

;// CONCATENATED MODULE: ./src/tasks/setup/init.ts














const CONFIG = '.gitwise.yml';
const WORKFLOWS = '.github/workflows';
const WORKFLOW = `${WORKFLOWS}/gitwise.yml`;
const SAMPLED_COMMITS = 500;
function settledTip({ head, branch, primaryBranch, primaryTips }) {
    return branch === primaryBranch ? head : (primaryTips[0] ?? head);
}
async function releaseProposals(repository, tip, { refs }) {
    const names = await (0,git_refs.listTagsNewestFirst)(repository, tip);
    const packages = await readPackagesProposal(repository, tip, new Map(names.map(name => [name, refs.tags.get(name) ?? ''])));
    return packages ? [packages] : proposeRelease(names);
}
async function proposeConfig({ repository, place, imported, release, preset }, notes) {
    const tip = settledTip(place);
    const commits = tip ? await (0,git_commits/* readRange */.qX)(repository, { head: tip, exclude: [] }, SAMPLED_COMMITS) : [];
    const { ignore, ...settings } = imported?.settings ?? {};
    let proposals = imported
        ? [
            {
                reason: `Converted from ${(0,util_text/* quote */.hD)(imported.origin)}. This file takes its place.`,
                settings: { ...settings, ...(preset && { preset }) },
            },
        ]
        : proposeConvention(commits, preset);
    const messages = writtenMessages(commits, proposals.map(each => each.settings));
    const form = proposals[0]?.settings.preset;
    if (!imported && form !== 'plain' && form !== 'area')
        proposals.push(...proposeTypes(messages.filter(({ writtenType }) => writtenType)), ...proposeScopes(messages));
    if (!imported && preset !== 'tiered' && preset !== 'conventional')
        proposals = await fitRules(commits, proposals);
    notes.push(...(await tryOut(commits, proposals)));
    if (release?.read)
        proposals.push(proposeImported(release.read, place.refs.tags));
    else if (tip)
        proposals.push(...(await releaseProposals(repository, tip, place)));
    if (tip ?? ignore)
        proposals.push({
            reason: tip
                ? 'No rule sees this commit or those before it. They still count for the version.'
                : 'Messages that are not linted.',
            settings: { ignore: { ...ignore, ...(tip && { before: tip }) } },
        });
    if (repository.shallow)
        notes.push('This clone is shallow, so the proposal rests on part of the history.');
    if (squashesMerges(messages))
        notes.push('Pull requests here seem to be squashed. `lint: title` judges their titles in place of their commits.');
    return configText(proposals, [...(imported?.gaps ?? []), ...(release?.gaps ?? [])]);
}
function workflowsUsing(root, action) {
    const folder = (0,external_node_path_.join)(root, WORKFLOWS);
    const names = (0,tasks_files/* isFolder */.lQ)(folder) ? (0,external_node_fs_.readdirSync)(folder) : [];
    const uses = (line) => /^[\s-]*uses:/.test(line) && action.test(line);
    return names
        .filter(name => /\.ya?ml$/.test(name) && (0,tasks_files/* textAt */.$6)((0,external_node_path_.join)(folder, name)).split('\n').some(uses))
        .map(name => `${WORKFLOWS}/${name}`);
}
async function planInit(repository, config) {
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    const [layer, ...flags] = config.file === null ? [undefined, ...config.layers] : config.layers.filter(({ extended }) => !extended);
    const preset = flags.find(flag => flag?.settings.preset)?.settings.preset;
    const files = [];
    const notes = [];
    const keep = (path) => {
        notes.push(`${(0,util_text/* quote */.hD)(path)} stays as it is. Remove it first to get a new one.`);
    };
    const isImported = layer?.gaps !== undefined;
    if (layer && !isImported)
        keep(layer.origin);
    else if ((0,tasks_files/* isThere */.$B)((0,external_node_path_.join)(root, CONFIG)))
        keep(CONFIG);
    else
        files.push({
            path: CONFIG,
            text: await proposeConfig({ repository, place, imported: layer, release: config.release.imported, preset }, notes),
        });
    const [running] = (0,tasks_files/* isThere */.$B)((0,external_node_path_.join)(root, WORKFLOW)) ? [WORKFLOW] : workflowsUsing(root, /\/gitwise@/);
    if (running)
        keep(running);
    else
        files.push({ path: WORKFLOW, text: workflowText(place.primaryBranch) });
    for (const path of workflowsUsing(root, /commitlint/))
        notes.push(`${(0,util_text/* quote */.hD)(path)} still runs commitlint. Remove that step once gitwise is the required check.`);
    const edits = files.map(({ path, text }) => ({ write: (0,external_node_path_.join)(root, path), content: text, replaces: null }));
    return { files, notes, edits };
}

// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(33350);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/init.ts




/* harmony default export */ var init = ((0,command/* defineCommand */.N)({
    summary: 'Write a config that fits the history, and a workflow',
    examples: [
        'gitwise init --dry-run       # see the proposal',
        'gitwise init --preset tiered # choose the preset yourself',
    ],
    changes: true,
    async run(session) {
        const repository = await session.repository();
        const plan = await planInit(repository, await session.config());
        if (plan.files.length === 0)
            session.print(initPlanPage(plan));
        else if (await session.confirm(initPlanPage(plan))) {
            await (0,transaction/* applySetup */.C)(repository, plan, session.io);
            session.print(initResultPage(plan, session.detail));
        }
    },
}));


/***/ }),

/***/ 8586:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ runShell; },
/* harmony export */   m: function() { return /* binding */ runGitAttached; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95494);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10308);






const GRACE_MILLISECONDS = { stopped: 3000, ended: 100 };
const ERROR_STREAM = 2;
async function runAttached([command, ...args], options, { terminal, stderr }, stop) {
    stop.throwIfAborted();
    const output = terminal.error ? ERROR_STREAM : 'pipe';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, {
        ...options,
        stdio: [terminal.input ? 'inherit' : 'ignore', output, output, 'pipe'],
    });
    const relays = [child.stdout, child.stderr].map(stream => {
        const relay = (0,_render_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .maskStream */ .lS)(stderr);
        stream?.setEncoding('utf8').on('data', relay.write);
        return relay;
    });
    const closed = new Promise(resolve => child.on('close', resolve));
    const kill = () => void child.kill();
    stop.addEventListener('abort', kill);
    try {
        const status = await new Promise((resolve, reject) => {
            child.on('exit', resolve).on('error', ({ message }) => {
                reject(new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(command, 200)} could not be started: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(message, 200)}. Check that it is installed.`));
            });
        });
        const grace = GRACE_MILLISECONDS[stop.aborted || status === null ? 'stopped' : 'ended'];
        await Promise.race([closed, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(grace, undefined, { ref: false })]);
        return status;
    }
    finally {
        stop.removeEventListener('abort', kill);
        for (const stream of child.stdio)
            stream?.destroy();
        for (const relay of relays)
            relay.end();
    }
}
async function runGitAttached({ setup: { cwd, env, options = [] } }, args, attachment, stop) {
    return runAttached([await (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitPath */ .C8)(), ...options, ...args], { cwd, env }, attachment, stop);
}
function runShell({ userGit }, command, attachment, stop) {
    const { cwd, env } = userGit.setup;
    return runAttached([command], { cwd, env, shell: true }, attachment, stop);
}


/***/ }),

/***/ 8376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCleanup: function() { return /* binding */ readCleanup; }
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10308);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37667);


async function readCleanup({ cwd, env }) {
    const settings = await (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .readGitConfig */ .$X)({ git: new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .Git */ .TU({ cwd, env, blocking: true }) }, String.raw `^(core\.comment(char|string)|commit\.cleanup)$`);
    return {
        marker: [...settings].findLast(([name]) => name.startsWith('core.'))?.[1] || undefined,
        mode: settings.get('commit.cleanup'),
        withoutEditor: env.GIT_EDITOR === ':',
    };
}


/***/ }),

/***/ 90510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ updateRefs; },
/* harmony export */   g: function() { return /* binding */ readRefValues; }
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18830);

async function readRefValues({ git }, refs) {
    if (refs.length === 0)
        return [];
    const answers = await git.text(['cat-file', '--batch-check=%(objectname)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(refs));
    return answers.split('\n').map(answer => (answer.includes(' ') ? null : answer));
}
async function updateRefs({ userGit }, moves, reason) {
    const commands = moves.map(({ ref, from, to }) => to === null
        ? `delete ${ref} ${from ?? ''}`
        : from === null
            ? `create ${ref} ${to}`
            : `update ${ref} ${to} ${from}`);
    if (moves.length > 0)
        await userGit.bytes(['update-ref', '-m', reason, '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commands));
}


/***/ }),

/***/ 51957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: function() { return /* binding */ indexPath; },
/* harmony export */   Iz: function() { return /* binding */ stageFiles; },
/* harmony export */   KY: function() { return /* binding */ readPendingMerge; },
/* harmony export */   O0: function() { return /* binding */ refreshIndex; },
/* harmony export */   WM: function() { return /* binding */ writeTree; },
/* harmony export */   ac: function() { return /* binding */ unstage; },
/* harmony export */   d2: function() { return /* binding */ usingIndex; },
/* harmony export */   fi: function() { return /* binding */ listEntries; },
/* harmony export */   s5: function() { return /* binding */ commitIndex; },
/* harmony export */   tc: function() { return /* binding */ compareTrees; },
/* harmony export */   yS: function() { return /* binding */ addPaths; },
/* harmony export */   zu: function() { return /* binding */ commitFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _attached_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8586);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8376);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);






function indexPath({ userGit, gitDir }) {
    return userGit.setup.env.GIT_INDEX_FILE ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'index');
}
function commitFiles(repository) {
    const ofMerge = ['MERGE_HEAD', 'MERGE_MODE', 'MERGE_MSG', 'SQUASH_MSG'];
    return [indexPath(repository), ...ofMerge.map(name => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.gitDir, name))];
}
function usingIndex(repository, path) {
    const env = { GIT_INDEX_FILE: path };
    return { ...repository, git: repository.git.with({ env }), userGit: repository.userGit.with({ env }) };
}
function listEntries({ git }) {
    return git.bytes(['ls-files', '--stage', '-z']);
}
function writeTree({ git }) {
    return git.text(['write-tree']);
}
async function isRemoved(git, path) {
    if (path === '' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.setup.cwd, path), { throwIfNoEntry: false }))
        return false;
    const [known, removed] = await Promise.all([
        git.attempt(['ls-files', '--cached', '--others', '--exclude-standard', '--', path]),
        git.attempt(['diff-index', '--cached', '--name-only', '--diff-filter=D', 'HEAD', '--', path]),
    ]);
    return known.stdout.length === 0 && removed.stdout.length > 0;
}
async function addPaths({ userGit }, cwd, paths) {
    const git = userGit.with({ cwd });
    async function add(some) {
        if (some.length === 0)
            return null;
        const { status, stderr } = await git.attempt(['add', '--pathspec-from-file=-', '--pathspec-file-nul'], some.join('\0'));
        const said = stderr.split('\n').filter(line => line !== '' && !line.startsWith('hint:'));
        return status === 0 ? null : said.join(' ');
    }
    if ((await add(paths)) === null)
        return null;
    const present = [];
    for (const path of paths)
        if (!(await isRemoved(git, path)))
            present.push(path);
    return add(present);
}
async function stageFiles({ userGit }, paths) {
    await userGit.bytes(['update-index', '--add', '-z', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(paths));
}
async function refreshIndex({ userGit }) {
    await userGit.attempt(['update-index', '-q', '--refresh']);
}
async function compareTrees({ git }, from, to) {
    const flags = ['-r', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
    const output = (await git.bytes(['diff-tree', ...flags, from, to])).toString('latin1');
    return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g), ([, mode = '', id = '', name = '']) => ({
        path: Buffer.from(name, 'latin1').toString(),
        isNew: (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .isNullId */ .JC)(id),
        reversal: `${mode} ${id}\t${name}\0`,
    }));
}
async function unstage({ git }, changes) {
    const records = changes
        .toSorted((a, b) => Number(b.isNew) - Number(a.isNew))
        .map(({ reversal }) => reversal);
    await git.bytes(['update-index', '-z', '--index-info'], Buffer.from(records.join(''), 'latin1'));
}
async function readPendingMerge(repository) {
    const read = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.gitDir, name));
    const { marker } = await (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_3__.readCleanup)(repository.git.setup);
    return {
        marker,
        heads: read('MERGE_HEAD').toString().trim().split('\n'),
        message: await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeAsGit */ .BG)(repository, read('MERGE_MSG')),
    };
}
async function commitIndex(repository, { file, amend }, attachment, stop) {
    const git = repository.userGit.with({
        options: ['-c', 'i18n.commitEncoding=UTF-8'],
        env: await (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .utf8Names */ .Ot)(repository),
    });
    const args = ['commit', '--quiet', '--cleanup=whitespace', '--file', file, ...(amend ? ['--amend'] : [])];
    return (0,_attached_js__WEBPACK_IMPORTED_MODULE_2__/* .runGitAttached */ .m)(git, args, attachment, stop);
}


/***/ }),

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFiles: function() { return /* binding */ readFiles; },
/* harmony export */   readIndex: function() { return /* binding */ readIndex; },
/* harmony export */   readLinks: function() { return /* binding */ readLinks; },
/* harmony export */   readObjects: function() { return /* binding */ readObjects; },
/* harmony export */   readProject: function() { return /* binding */ readProject; },
/* harmony export */   readTree: function() { return /* binding */ readTree; }
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch) {
            const [, blob, path] = /^100\d{3} (?:blob )?([0-9a-f]+)[^\t]*\t(.*)$/s.exec(entry) ?? [];
            if (blob && path)
                files.set(path, blob);
        }
    return files;
}
const lastRead = new WeakMap();
function readTree(repository, commit) {
    const last = lastRead.get(repository);
    if (last?.commit === commit)
        return last.tree;
    const tree = Promise.resolve(repository.fetchTrees?.([commit])).then(() => listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]));
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
        at = start + size + 1;
        return output.subarray(start, start + size);
    });
}
async function readFiles(repository, tree, paths) {
    const present = paths.filter(path => tree.has(path));
    if (present.length === 0)
        return new Map();
    const ids = present.map(path => tree.get(path) ?? '');
    await repository.fetchBlobs?.(ids);
    const contents = await readObjects(repository, ids);
    return new Map(present.map((path, at) => [path, contents[at] ?? Buffer.alloc(0)]));
}
async function readProject(repository, tree, wanted = []) {
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)])));
}
async function readLinks({ git, fetchTrees }, commit) {
    await fetchTrees?.([commit]);
    const paths = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .records */ .V0)(git.stream(['ls-tree', '-r', '-z', '--full-tree', commit]), _records_js__WEBPACK_IMPORTED_MODULE_3__/* .NUL */ .wh))
        for (const entry of batch)
            if (!entry.startsWith('100'))
                paths.push(entry.slice(entry.indexOf('\t') + 1));
    return paths;
}


/***/ }),

/***/ 71405:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ configuredCandidates; },
  O: function() { return /* binding */ workspaceCandidates; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/release/package-tags.ts


const SEPARATORS = ['-v', '@', '@v', '/v', '-'];
const NPM_SEPARATORS = (0,values/* unique */.Am)(['@', ...SEPARATORS]);
function namesOf({ name, path }) {
    return (0,values/* unique */.Am)([name, name.replace(/^@[^/]+\//, ''), (0,paths/* nameOf */.Vb)(path)]).filter(Boolean);
}
function distinctNames(lists) {
    const taken = new Set();
    const distinct = new Map();
    for (const packages of lists) {
        const fullNames = (0,values/* groupBy */.$z)(packages, ({ name }) => name);
        const uses = (0,values/* groupBy */.$z)(packages.flatMap(namesOf), name => name);
        for (const each of packages) {
            const names = namesOf(each).filter(name => !taken.has(name) && (name === each.name ? fullNames : uses).get(name)?.length === 1);
            distinct.set(each, names.length > 0 ? names : [each.path]);
        }
        for (const name of uses.keys())
            taken.add(name);
    }
    return distinct;
}
function goTagging({ name, path }) {
    const suffix = /\/v([1-9]\d*)$/.exec(name)?.[1];
    const isInMajorFolder = suffix !== undefined && (0,paths/* nameOf */.Vb)(path) === `v${suffix}`;
    const folder = isInMajorFolder ? (0,paths/* folderOf */.yS)(path) : path;
    return {
        prefix: folder === '' ? 'v' : `${folder}/v`,
        major: suffix ? Number(suffix) : null,
        isInMajorFolder,
    };
}

;// CONCATENATED MODULE: ./src/release/candidates.ts



const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//;
const isGo = ({ ecosystem }) => ecosystem === 'go';
const prefixesOf = (names, separators) => names.flatMap(name => separators.map(separator => name + separator));
function configuredCandidates(settings, inherited, packages) {
    const manifestsAt = (0,values/* groupBy */.$z)(packages, ({ path }) => path);
    const distinct = distinctNames([settings]);
    return settings.map(setting => {
        const { name, path, include = [], exclude = [], ...own } = setting;
        const [names, manifests] = [distinct.get(setting) ?? [], manifestsAt.get(path) ?? []];
        const asModule = manifests[0] && isGo(manifests[0]) && path !== '' ? [goTagging(manifests[0]).prefix] : [];
        const prefixes = own.tagPrefix === null ? (0,values/* unique */.Am)([...asModule, ...prefixesOf(names, SEPARATORS)]) : [own.tagPrefix];
        return {
            series: { package: { name, path }, prefixes, config: { ...inherited, ...own } },
            owner: { name, path, names, manifests, include, exclude, nested: [] },
            needsTag: false,
        };
    });
}
function moduleSeries(module, modules, config) {
    const { prefix, major, isInMajorFolder } = goTagging(module);
    const others = modules.map(goTagging).filter(other => other.isInMajorFolder && other.prefix === prefix);
    return {
        prefixes: [prefix],
        config: major === null ? config : { ...config, initial: `${major}.0.0` },
        hasMajor: wanted => (isInMajorFolder ? wanted === major : others.every(other => other.major !== wanted)),
    };
}
function workspaceCandidates(config, packages) {
    const folders = [...(0,values/* groupBy */.$z)(packages, ({ path }) => path).values()];
    const firsts = folders.flatMap(([first]) => first ?? []);
    const isNpmMember = ({ ecosystem, path }) => ecosystem === 'npm' && path !== '';
    const hasNpmWorkspace = firsts.some(isNpmMember);
    const others = firsts.filter(first => !isNpmMember(first));
    const distinct = distinctNames([
        firsts.filter(isNpmMember),
        others.filter(({ path }) => path !== ''),
        others.filter(({ path }) => path === ''),
    ]);
    const modules = packages.filter(isGo);
    const modulesBelow = (0,values/* groupBy */.$z)(modules.flatMap(module => (0,paths/* pathAndFolders */.QT)(module.path)
        .slice(1)
        .map(above => ({ above, module }))), ({ above }) => above);
    const inMajorFolders = modules.filter(module => goTagging(module).isInMajorFolder);
    return folders.flatMap(manifests => {
        const [first] = manifests;
        if (!first)
            return [];
        const { name, path, ecosystem } = first;
        const names = distinct.get(first) ?? [];
        const module = manifests.find(isGo);
        const asModule = module && moduleSeries(module, inMajorFolders, config);
        const named = prefixesOf(names, ecosystem === 'npm' ? NPM_SEPARATORS : SEPARATORS);
        const tagging = asModule && isGo(first)
            ? asModule
            : { prefixes: (0,values/* unique */.Am)([...named, ...(path === '' ? [] : (asModule?.prefixes ?? []))]), config };
        const nested = module ? (modulesBelow.get(path) ?? []).map(below => below.module.path) : [];
        return {
            series: { package: { name, path }, ...tagging },
            owner: { name, path, names, manifests, include: [], exclude: [], nested },
            needsTag: path === '' ||
                first.isPrivate ||
                (!module && IN_TESTS.test(path)) ||
                (hasNpmWorkspace && ecosystem !== 'npm'),
        };
    });
}


/***/ }),

/***/ 5823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ formerFolders; },
/* harmony export */   s: function() { return /* binding */ movesIn; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


function movesIn(files) {
    const pathsOf = (wanted) => files.filter(({ status }) => status === wanted).map(({ path }) => path);
    const [added, deleted] = [pathsOf('added'), pathsOf('deleted')];
    return added.length > 0 && deleted.length > 0 ? { added, deleted } : undefined;
}
const deletedByName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ deleted = [] }) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(deleted, _util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb));
function sourceOf(folder, edits) {
    const arrived = (edits.added ?? [])
        .filter(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, folder))
        .map(file => file.slice(folder.length));
    const sources = arrived.flatMap(ending => (deletedByName(edits).get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(ending)) ?? [])
        .filter(file => `/${file}`.endsWith(ending))
        .map(file => file.slice(0, Math.max(0, file.length - ending.length))));
    const [most] = [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(sources, source => source).values()].sort((a, b) => b.length - a.length);
    return most && most.length * 2 >= arrived.length ? most[0] : undefined;
}
function formerFolders({ path, manifests }, commits, exists, graph) {
    const found = [];
    const names = manifests.map(({ file }) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file));
    let folder = path;
    for (const { hash, edits } of commits.filter(commit => commit.edits?.added).reverse()) {
        const source = edits && folder !== '' ? sourceOf(folder, edits) : undefined;
        if (source === undefined || hash === null)
            continue;
        const hasMoved = (name) => edits?.added?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)) === true &&
            (source === '' || edits.deleted?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, name)) === true);
        if (exists(source) && !names.some(hasMoved))
            continue;
        const before = exists(source) ? graph.reachable([hash]) : null;
        found.push({
            folder: source,
            wasThere: commit => before === null || graph.has(before, commit.hash ?? ''),
        });
        folder = source;
    }
    return found;
}


/***/ }),

/***/ 84004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: function() { return /* binding */ missingPath; },
/* harmony export */   Kf: function() { return /* binding */ hasPackages; },
/* harmony export */   T: function() { return /* binding */ packageFinder; },
/* harmony export */   XB: function() { return /* binding */ allSeries; },
/* harmony export */   gI: function() { return /* binding */ layoutGaps; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71405);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);




const NO_PACKAGE = {
    name: '',
    path: '',
    names: [],
    manifests: [],
    include: [],
    exclude: [],
    nested: [],
};
function withOwners(candidates, { has }) {
    const all = candidates.map(({ owner }) => owner);
    const owners = {
        byPath: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ path }) => path),
        byName: new Map(all.flatMap(owner => owner.names.map(name => [name, owner]))),
        exists: has,
    };
    return candidates.map(({ series, owner }) => ({ ...series, owner, owners }));
}
const hasPackages = ({ packages }) => packages === 'auto' || packages.length > 0;
const isTagged = (series, tags) => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, tags).length > 0;
function isRepository({ series, owner, needsTag }, release, tags) {
    if (owner.path !== '')
        return false;
    if (series.prefixes.every(prefix => ['v', '', release.tagPrefix].includes(prefix)))
        return true;
    const hasOwnForm = series.config.tagPrefix !== null || isTagged(series, tags);
    return !hasOwnForm && (needsTag || isTagged((0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), tags));
}
function asRepository({ config, hasMajor }, { tagPrefix, recorded }) {
    const own = { ...config, tagPrefix: config.tagPrefix ?? tagPrefix, recorded: config.recorded ?? recorded };
    return { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(own), hasMajor };
}
function allSeries(release, layout, tags) {
    const isPresumed = release.root !== true && release.tagPrefix === null && !release.imported?.read;
    if (!hasPackages(release))
        return { root: { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), isPresumed }, packages: [] };
    const inherited = { ...release, tagPrefix: null, recorded: undefined };
    const candidates = release.packages === 'auto'
        ? (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .workspaceCandidates */ .O)(inherited, layout.packages)
        : (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredCandidates */ .D)(release.packages, inherited, layout.packages);
    const top = candidates.find(each => isRepository(each, release, tags));
    const listed = candidates.filter(each => each !== top && (!each.needsTag || isTagged(each.series, tags)));
    const root = top ? asRepository(top.series, release) : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release);
    const isTaken = listed.some(({ series }) => series.prefixes.some(prefix => prefix === series.config.tagPrefix && root.prefixes.includes(prefix)));
    const isConfigured = top?.needsTag === false;
    const releases = listed.length === 0 || isConfigured || (release.root ?? (!isTaken && isTagged(root, tags)));
    const own = { series: releases ? root : { ...root, prefixes: [] }, owner: top?.owner ?? NO_PACKAGE };
    const [first = root, ...packages] = withOwners([own, ...listed], layout);
    return { root: { ...first, isPresumed: isPresumed && !isConfigured }, packages };
}
function packageFinder(all) {
    const entries = (keysOf) => all.flatMap(series => series.owner?.name && (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series)
        ? keysOf(series.owner).map((key) => [key, series])
        : []);
    const known = new Map([
        ...entries(({ names }) => names),
        ...entries(({ path }) => [path === '' ? '.' : path]),
        ...entries(({ name }) => [name]),
    ]);
    return wanted => known.get(wanted);
}
function missingPath({ owner }, { has }) {
    if (!owner || has(owner.path))
        return undefined;
    return `The path ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.path, 200)} of the package ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.name)} matches no file. Correct it in \`release.packages\`, or remove the package.`;
}
function layoutGaps(packages, layout, ungrouped) {
    return [
        ...layout.gaps,
        ...packages.flatMap(series => missingPath(series, layout) ?? []),
        ...ungrouped.map(name => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} in \`release.groups\` is no package that is released here, so its group goes without it. Correct the name, or give a private package its first tag.`),
    ];
}


/***/ }),

/***/ 69619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ur: function() { return /* binding */ seemsGivenUp; },
/* harmony export */   ZD: function() { return /* binding */ GIVEN_UP_AFTER; },
/* harmony export */   au: function() { return /* binding */ givenUpSurprise; },
/* harmony export */   io: function() { return /* binding */ despitePackageTags; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);



const GIVEN_UP_AFTER = 8;
function pausesAmong(commits, tagged, { tags }) {
    const plain = new Set(tags.map(({ commit }) => commit));
    const pauses = [];
    let pause = 0;
    for (const commit of commits) {
        if (plain.has(commit)) {
            pauses.push(pause);
            pause = 0;
        }
        else if (tagged.has(commit))
            pause++;
    }
    return [...pauses, pause];
}
function seemsGivenUp(plan) {
    const { series, current, tag, pushedTag, tags, unreleased } = plan;
    const all = plan.tally.history.tags;
    if (!series.isPresumed || !current || tag === null || pushedTag)
        return false;
    if (all.size - tags.length < GIVEN_UP_AFTER)
        return false;
    const tagged = new Set([...all].filter(([name]) => (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(name)).map(([, commit]) => commit));
    return (pausesAmong(unreleased, tagged, plan).at(-1) ?? 0) >= GIVEN_UP_AFTER;
}
function goesByPlainTags({ path, isPrivate, version }, plan) {
    const versions = [plan.version?.version, plan.candidate?.version.version, plan.next];
    return (path === '' && !isPrivate) || (version !== null && versions.includes(version));
}
function despitePackageTags(plan, members, manifests) {
    if (!seemsGivenUp(plan))
        return undefined;
    const { series, current, tag } = plan;
    const { graph, tips, tags } = plan.tally.history;
    const own = members.flatMap(member => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(member, tags)
        .filter(({ prefix }) => !series.prefixes.includes(prefix))
        .map(({ commit }) => ({ commit, path: member.package?.path })));
    const withOwnTags = new Set(own.map(({ path }) => path));
    if (manifests.some(each => !withOwnTags.has(each.path) && goesByPlainTags(each, plan)))
        return undefined;
    const [, ...pauses] = pausesAmong(graph.range(tips, []), new Set(own.map(({ commit }) => commit)), plan);
    const last = pauses.pop() ?? 0;
    if ([0, ...pauses].some(pause => last < GIVEN_UP_AFTER * (pause + 1)))
        return undefined;
    const cure = `${series.owner ? '' : '`release.packages: auto` and '}\`release.root: false\``;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag ?? '')} would release the whole repository, but since ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(current?.name ?? '')} its packages have been tagged ${last} times without it, so it is held back. To release only the packages, set ${cure}. To release the repository too, set \`release.root: true\`.`;
}
function givenUpSurprise(plan) {
    const { series, current, tag } = plan;
    if (!series.owner || !seemsGivenUp(plan))
        return undefined;
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag ?? '')} would release the whole repository, but its last release is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(current?.name ?? '')}, and for long only packages have been tagged. If that is how it should stay, set \`release.root: false\`. Otherwise set it to \`true\`.`;
}


/***/ }),

/***/ 51151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 52744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 69165:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ textAt; },
/* harmony export */   $B: function() { return /* binding */ isThere; },
/* harmony export */   I9: function() { return /* binding */ putGitFile; },
/* harmony export */   OJ: function() { return /* binding */ saveFile; },
/* harmony export */   UN: function() { return /* binding */ putFile; },
/* harmony export */   el: function() { return /* binding */ withScratchPath; },
/* harmony export */   fR: function() { return /* binding */ replaceFile; },
/* harmony export */   lQ: function() { return /* binding */ isFolder; },
/* harmony export */   sT: function() { return /* binding */ followLink; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49997);







function statsOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
const isThere = (path) => statsOf(path) !== undefined;
const isFolder = (path) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).isDirectory();
const followLink = (path) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(path) : path);
function textAt(path) {
    try {
        return (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path));
    }
    catch {
        return '';
    }
}
function saveFile(path) {
    const stats = statsOf(path);
    if (!stats)
        return null;
    if (stats.isSymbolicLink())
        return { link: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readlinkSync(path) };
    return { bytes: node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(path), mode: stats.mode, seconds: Math.floor(stats.mtimeMs / 1000) };
}
function replaceVia(temporary, path, write) {
    try {
        write(temporary);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, path);
    }
    catch (error) {
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'EEXIST')
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotError */ .ML(`Another process holds ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(temporary, 200)}. Wait for it, or delete the file if none is running.`);
        if (isThere(temporary))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(temporary);
        throw error;
    }
}
const beside = (path) => `${path}.gitwise-${process.pid}`;
function replaceFile(path, content, mode) {
    replaceVia(beside(path), path, temporary => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content, { flag: 'wx', mode });
        if (mode === undefined && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(path).mode);
    });
}
function putFile(path, file, temporary = beside(path)) {
    const contentOf = (saved) => (saved && 'bytes' in saved ? [saved.bytes, saved.mode] : saved);
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_3__.isDeepStrictEqual)(contentOf(saveFile(path)), contentOf(file)))
        return;
    if (file === null || 'link' in file) {
        if (isThere(path))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(path);
        if (file)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync(file.link, path);
        return;
    }
    replaceVia(temporary, path, () => {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, file.bytes, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, file.mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().utimesSync(temporary, file.seconds, file.seconds);
    });
}
function putGitFile(path, file) {
    putFile(path, file, `${path}.lock`);
}
async function withScratchPath(folder, work) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `gitwise-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    try {
        return await work(path);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(path, { force: true });
    }
}


/***/ }),

/***/ 10260:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ readLayout; },
/* harmony export */   z: function() { return /* binding */ readFilesOf; }
/* harmony export */ });
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95090);
/* harmony import */ var _release_moves_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84004);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24964);




const NO_LAYOUT = { packages: [], gaps: [], has: () => true };
async function readLayout(repository, release, commit, known) {
    if (commit === undefined || !(0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPackages */ .Kf)(release))
        return NO_LAYOUT;
    const project = (await known) ?? (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readTree)(repository, commit)));
    const present = new Set();
    const add = (paths) => {
        for (const path of paths)
            for (const above of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathAndFolders */ .QT)(path))
                present.add(above);
    };
    add(project.paths);
    const folders = release.packages === 'auto' ? [] : release.packages.map(({ path }) => path);
    if (folders.some(folder => !present.has(folder)))
        add(await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readLinks)(repository, commit));
    const { readWorkspace } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    return { ...(await readWorkspace(project, folders)), has: path => path === '' || present.has(path) };
}
const mayBump = ({ type, bump, pullTitle, releaseAs }) => type !== null || bump !== 'none' || Boolean(pullTitle?.bump) || releaseAs !== null;
async function readFilesOf(repository, commits) {
    const { streamChanges, streamFiles } = await __webpack_require__.e(/* import() */ 3183).then(__webpack_require__.bind(__webpack_require__, 73183));
    const unread = commits.flatMap(commit => commit.hash === null || commit.paths ? [] : { hash: commit.hash, parents: commit.source.parents, commit });
    const byHash = new Map(unread.map(({ hash, commit }) => [hash, commit]));
    for await (const [hash, files] of streamFiles(repository, unread)) {
        const commit = byHash.get(hash);
        if (!commit)
            continue;
        commit.paths = files.map(({ path }) => path);
        if (commit.source.parents.length < 2)
            commit.edits = (0,_release_moves_js__WEBPACK_IMPORTED_MODULE_1__/* .movesIn */ .s)(files);
    }
    const merges = unread.filter(({ parents, commit }) => parents.length > 1 && mayBump(commit));
    for await (const [{ commit }, { files }] of streamChanges(repository, merges, null)) {
        const own = files.filter(({ status, binary, added, deleted }) => status !== 'modified' || binary || added + deleted > 0);
        commit.edits = { ofMerge: own.map(({ path }) => path) };
    }
}


/***/ }),

/***/ 67619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: function() { return /* binding */ throwIfStopped; },
/* harmony export */   xO: function() { return /* binding */ BY_SIGNAL; },
/* harmony export */   x_: function() { return /* binding */ withSignalsHeld; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const BY_SIGNAL = 128;
const LATE_SIGNAL_MILLISECONDS = 500;
async function withSignalsHeld(work) {
    const controller = new AbortController();
    const listeners = SIGNALS.map(name => ({
        name,
        listener: () => {
            controller.abort(new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitwiseError */ .x7('Stopped.', BY_SIGNAL + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]));
        },
    }));
    for (const { name, listener } of listeners)
        process.on(name, listener);
    try {
        return await work(controller.signal);
    }
    finally {
        for (const { name, listener } of listeners)
            process.off(name, listener);
    }
}
async function throwIfStopped(stop, status) {
    if (status === null)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(LATE_SIGNAL_MILLISECONDS, undefined, { signal: stop }).catch(() => undefined);
    stop.throwIfAborted();
}


/***/ }),

/***/ 33350:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ applySetup; },
/* harmony export */   Z: function() { return /* binding */ Transaction; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25887);
/* harmony import */ var _git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90510);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51957);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69165);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67619);











const UNDO_TRIES = 3;
const UNKNOWN = 'unknown';
class Transaction {
    constructor(repository, attachment, stop) {
        this.repository = repository;
        this.attachment = attachment;
        this.stop = stop;
        this.refs = new Map();
        this.undoSteps = [];
        this.isKept = false;
    }
    static run(repository, attachment, work) {
        return (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .withSignalsHeld */ .x_)(async (stop) => {
            const transaction = new Transaction(repository, attachment, stop);
            try {
                const result = await work(transaction);
                if (!transaction.isKept)
                    stop.throwIfAborted();
                return result;
            }
            catch (error) {
                if (transaction.isKept)
                    throw error;
                await transaction.undo();
                const cause = stop.aborted ? stop.reason : error;
                if (!(cause instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7))
                    throw cause;
                const outcome = transaction.held ? 'committed, and the index is as it was' : 'changed';
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7(`${cause.message} Nothing was ${outcome}.`, cause.exitCode);
            }
        });
    }
    keep() {
        this.isKept = true;
    }
    editFiles(edits) {
        try {
            for (const edit of edits)
                if ('write' in edit)
                    this.write(edit);
                else if ('move' in edit)
                    this.move(edit.move, edit.to);
                else {
                    this.restoreOnUndo(edit.remove, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
                    (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN)(edit.remove, null);
                }
        }
        catch (error) {
            if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === undefined)
                throw error;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`A file could not be written: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), 300)}. Put that right and run this again.`);
        }
    }
    async editSettings(settings = []) {
        for (const [name, value] of settings) {
            const before = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readLocalSetting */ .IN)(this.repository, name);
            await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, value);
            this.undoSteps.push(() => (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, before));
        }
    }
    async moveRefs(moves, reason) {
        for (const { ref, from, to } of moves)
            this.refs.set(ref, { from, ...this.refs.get(ref), to });
        await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, moves, reason);
    }
    async changeRef(ref, run) {
        const [before = null] = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]);
        const move = this.refs.get(ref) ?? { from: before, to: before };
        this.refs.set(ref, move);
        const status = await run();
        if (status === 0 || status === null || this.stop.aborted)
            move.to = UNKNOWN;
        await (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .throwIfStopped */ .$J)(this.stop, status);
        if (status !== 0)
            return null;
        return (move.to = (await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]))[0] ?? null);
    }
    async holdBranch(state) {
        const { branch, head, staged } = state;
        const [place, entries] = await Promise.all([(0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(this.repository), (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)(this.repository)]);
        if (place.branch !== branch || place.head !== head || !entries.equals(staged.entries))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('The branch or the index changed after the plan was made. Run this again.');
        this.held = state;
        this.refs.set(`refs/heads/${branch}`, { from: head, to: head });
        for (const path of (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitFiles */ .zu)(this.repository))
            this.restoreOnUndo((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(path), _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9);
    }
    stage({ index }) {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9)((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .indexPath */ .AV)(this.repository)), index);
    }
    async commit(message, { amend = false, source = this.repository } = {}) {
        const ref = `refs/heads/${this.held?.branch ?? ''}`;
        if ((await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.findCommit)(this.repository, 'HEAD')) !== this.refs.get(ref)?.to)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('Something else moved the head meanwhile. Run this again.');
        const hash = await (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .withScratchPath */ .el)(this.repository.gitDir, file => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `${message}\n`);
            return this.changeRef(ref, () => (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitIndex */ .s5)(source, { file, amend }, this.attachment, this.stop));
        });
        if (hash !== null)
            return hash;
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`git or one of its hooks refused ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`);
    }
    restoreOnUndo(path, put) {
        const saved = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .saveFile */ .OJ)(path);
        this.undoSteps.push(() => {
            put(path, saved);
        });
    }
    write({ write, content, replaces, mode }) {
        const path = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(write);
        if (((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(path) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path) : null) !== replaces)
            throw changedMeanwhile(write);
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        this.restoreOnUndo(path, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(path, content, mode);
    }
    makeFolder(folder) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(folder))
            return;
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
        this.undoSteps.push(() => {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
        });
    }
    move(from, to) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(to))
            throw changedMeanwhile(to);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        this.undoSteps.push(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from);
        });
    }
    async undo(tries = UNDO_TRIES) {
        let taken;
        try {
            const values = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [...this.refs.keys()]);
            const moved = [...this.refs]
                .map(([ref, move], at) => ({ ref, ...move, now: values[at] ?? null }))
                .filter(({ from, now }) => now !== from);
            taken = moved.find(({ to, now }) => to !== now && to !== UNKNOWN)?.ref;
            if (taken === undefined) {
                const back = moved.map(({ ref, from, now }) => ({ ref, from: now, to: from }));
                await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, back, 'gitwise: undo');
                for (; this.undoSteps.length > 0; this.undoSteps.pop())
                    await this.undoSteps.at(-1)?.();
                return;
            }
        }
        catch (error) {
            if (tries > 1)
                return this.undo(tries - 1);
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The work stopped and could not be undone. ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}${this.wayBack()}`);
        }
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`Something else moved ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(taken)} meanwhile, so it is left where it is. See \`git log\`.${this.wayBack()}`);
    }
    wayBack() {
        if (!this.held)
            return '';
        const { head, staged } = this.held;
        const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`;
        return ` To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`;
    }
}
function changedMeanwhile(path) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(path, 300)} changed after the plan was made. Run this again.`);
}
function applySetup(repository, plan, attachment) {
    return Transaction.run(repository, attachment, async (transaction) => {
        await transaction.editSettings(plan.settings);
        transaction.editFiles(plan.edits);
    });
}


/***/ })

};
;