"use strict";
exports.id = 1258;
exports.ids = [1258];
exports.modules = {

/***/ 1258:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: function() { return /* binding */ renderMarkdown; },
  renderSummary: function() { return /* binding */ renderSummary; }
});

// EXTERNAL MODULE: ./src/util/remote.ts
var remote = __webpack_require__(56696);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/api.ts
var api = __webpack_require__(83344);
// EXTERNAL MODULE: ./src/rules/on-message.ts + 14 modules
var on_message = __webpack_require__(12491);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/render/git-steps.ts



const MOST_NAMED = 10;
const flagFor = ({ rule }) => on_message/* messageRules */.V.find(({ name }) => name === rule)?.rebaseFlag;
const isAboutFiles = ({ file, fix }) => file !== undefined && fix === undefined;
function verbFor(findings) {
    if (findings.some(isAboutFiles))
        return 'edit';
    return findings.some(finding => flagFor(finding) === undefined) ? 'reword' : undefined;
}
function named(hashes) {
    return hashes.length > MOST_NAMED ? 'the commits above' : (0,util_text/* listing */.RR)(hashes.map(util_text/* shortHash */.BC));
}
function gitSteps({ commits, range }) {
    const pressing = ({ findings }) => findings.filter(({ level }) => level !== 'notice');
    const faulty = commits.filter(commit => commit.hash !== null && pressing(commit).length > 0);
    const [first] = faulty;
    if (!range || range.landed || !first)
        return [];
    const flags = (0,values/* unique */.Am)(faulty.flatMap(pressing).flatMap(finding => flagFor(finding) ?? []));
    const marked = (verb) => faulty.flatMap(commit => (verbFor(pressing(commit)) === verb ? (commit.hash ?? []) : []));
    const [reword, edit] = [marked('reword'), marked('edit')];
    const push = 'git push --force-with-lease';
    if (first.hash === range.to && flags.length === 0)
        return edit.length > 0
            ? ['# Correct the files and stage them, then:', 'git commit --amend', push]
            : ['git commit --amend --only', push];
    const merges = commits.some(({ skipped }) => skipped) ? ['--rebase-merges'] : [];
    const base = range.from === null ? '--root' : (0,util_text/* shortHash */.BC)(range.from);
    return [
        ['git rebase --interactive', ...merges, ...flags, base].join(' '),
        ...(reword.length > 0 ? [`# In the list, change "pick" to "reword" for ${named(reword)}.`] : []),
        ...(edit.length > 0
            ? [
                `# In the list, change "pick" to "edit" for ${named(edit)}. Where git stops, correct the files,`,
                '# stage them, and run: git commit --amend && git rebase --continue',
            ]
            : []),
        push,
    ];
}

// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(83112);
;// CONCATENATED MODULE: ./src/render/summary.ts







const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_OPEN = 10;
const MOST_FINDINGS = 20;
const MOST_PACKAGES = 100;
const LONGEST_FIX = 300;
const RESERVE = 1500;
const isAboutConfig = ({ findings }) => findings[0]?.about === 'config';
const worstOf = ({ findings }) => findings[0] ?? { level: 'notice' };
function groupsOf(report, links) {
    const title = ` ${(0,util_text/* quote */.hD)(report.title?.header ?? '', 100)}`;
    const others = (0,wording/* findingsBySubject */.qh)(report).map(([about = 'run', findings]) => ({
        heading: `**${(0,util_text/* capitalise */.sK)(about)}**${about === 'title' ? title : ''}`,
        findings,
    }));
    const commits = report.commits
        .filter(({ findings }) => findings.length > 0)
        .map(({ hash, header, findings }) => ({
        heading: `**${hash === null ? 'Message' : (0,markup/* commitLink */.wn)(hash, links)}** ${(0,util_text/* quote */.hD)(header, 100)}`,
        findings,
    }));
    return [...others, ...commits]
        .map(({ heading, findings }) => ({ heading, findings: findings.toSorted(wording/* bySeverity */.Np) }))
        .sort((a, b) => Number(isAboutConfig(b)) - Number(isAboutConfig(a)) || (0,wording/* bySeverity */.Np)(worstOf(a), worstOf(b)));
}
function groupBlock({ heading, findings }) {
    const shown = findings.slice(0, MOST_FINDINGS);
    const lines = shown.map((finding, at) => {
        const { level, message, rule, fix } = finding;
        const line = `- ${ICONS[level]} ${(0,markup/* inline */.mG)([(0,wording/* placeOf */.$t)(finding), (0,util_text/* shorten */.ml)(message, 1000)].join(' '))} <sub>${rule}</sub>`;
        const isLast = fix !== undefined && fix.length <= LONGEST_FIX && shown.findLastIndex(other => other.fix === fix) === at;
        return isLast ? `${line}\n${(0,markup/* indent */.pZ)((0,markup/* codeBlock */.DV)(fix))}` : line;
    });
    const more = findings.length - shown.length;
    return [heading, '', ...lines, ...(more > 0 ? [`- and ${more} more`] : [])].join('\n');
}
function releaseLead({ blockedBy, due }, { range }) {
    if (blockedBy !== null)
        return 'Cannot release';
    if (due)
        return 'Ready to release';
    return range?.landed || range?.to === null ? 'Next version' : 'Once merged';
}
function releaseLine(release, report, links) {
    const { tag, reasons, because } = release;
    if (tag === null)
        return `**No release:** ${(0,wording/* releasePhrase */.$6)(release)}.`;
    const line = `**${releaseLead(release, report)}:** ${(0,wording/* releasePhrase */.$6)(release)}.`;
    const [decider] = reasons;
    if (!decider)
        return line;
    if (decider.effect === 'api' || decider.effect === 'linked')
        return `${line} ${(0,markup/* inline */.mG)(decider.note)}`;
    const source = decider.hash === null ? 'the title' : (0,markup/* commitLink */.wn)(decider.hash, links);
    const others = because.length > 1 ? ` and ${because.length - 1} more` : '';
    return `${line} Decided by ${source} ${(0,util_text/* quote */.hD)(decider.header, 72)}${others}.`;
}
function opening(report, { mode, preset, failOnWarnings }, links) {
    const { valid, counts, release, range, score } = report;
    const icon = !valid ? ICONS.error : counts.warnings > 0 ? ICONS.warning : '✅';
    const heading = mode === 'disabled' ? '## Checks are switched off' : `## ${icon} ${(0,wording/* verdict */.WJ)(report, { failOnWarnings })}`;
    const facts = [
        (0,util_text/* capitalise */.sK)((0,wording/* countsPhrase */.__)(report)),
        score === null ? '' : `Body score ${score}/100`,
        !valid && mode === 'warning' ? 'Not strict, so the step passes' : '',
    ];
    const packages = (release ? (0,wording/* releasingPackages */.ik)(release) : [])
        .slice(0, MOST_PACKAGES)
        .map(each => `- ${(0,util_text/* quote */.hD)(each.name ?? '')}: ${(0,wording/* releasePhrase */.$6)(each)}`);
    const split = range?.pullRequest && range.split.length > 0
        ? [
            '**This is a large change.** It could go in as separate pull requests:',
            range.split.map(line => `- ${(0,markup/* inline */.mG)(line)}`).join('\n'),
        ]
        : [];
    return [
        heading,
        release ? releaseLine(release, report, links) : '',
        [(0,wording/* additionPhrase */.Uf)(report), ...(release ? (0,wording/* presetNotes */.rO)(preset) : [])].filter(Boolean).join(' '),
        packages.join('\n'),
        (0,markup/* inline */.mG)((0,api/* apiWarning */.F)(report)),
        ...(0,wording/* waiverLines */.uU)(report).map(markup/* inline */.mG),
        report.helpUrl ? `This project's conventions: <${(0,util_text/* printable */.g$)(report.helpUrl)}>` : '',
        facts.some(Boolean) ? `<sub>${facts.filter(Boolean).join(' · ')}</sub>` : '',
        ...split,
    ].filter(Boolean);
}
function repairAdvice(report, { mode, failOnWarnings }) {
    const command = (0,wording/* repairCommand */.pC)(report, true);
    const ignore = mode === 'strict' && (0,wording/* ignoreCommitsLine */.Z4)(report, { failOnWarnings });
    const steps = gitSteps(report);
    const withGitwise = command
        ? ['With gitwise installed, this rewords the branch before you push:', (0,markup/* codeBlock */.DV)(command, 'sh')]
        : [];
    if (steps.length > 0)
        return [
            'To correct the commits, run this on your branch:',
            (0,markup/* codeBlock */.DV)(steps.join('\n'), 'sh'),
            ...withGitwise,
        ];
    if (command)
        return withGitwise;
    return ignore
        ? [
            'These commits can no longer be reworded. To let the release go on, add this to `.gitwise.yml`:',
            (0,markup/* codeBlock */.DV)(ignore, 'yaml'),
        ]
        : [];
}
function commitRow({ hash, header, skipped, bump, body, findings }, links) {
    const [worst] = findings.toSorted(wording/* bySeverity */.Np);
    const state = worst ? ICONS[worst.level] : skipped ? 'skipped' : '✅';
    return `| ${state} | ${hash === null ? '' : (0,markup/* commitLink */.wn)(hash, links)} | ${(0,util_text/* quote */.hD)(header, 100).replaceAll('|', '\\|')} | ${bump === 'none' ? '' : bump} | ${body?.needed ? body.score : ''} |`;
}
function renderSummary(report, options) {
    const { repositoryUrl, forge, maxBytes = Infinity } = options;
    const links = (0,remote/* forgeLinks */.RO)(repositoryUrl, forge, 'github');
    const { commits, release, advice, gaps, range } = report;
    const [top, bottom] = [opening(report, options, links), repairAdvice(report, options)];
    let room = maxBytes - RESERVE - Buffer.byteLength([...top, ...bottom].join('\n\n'));
    function fit(items, render) {
        const kept = [];
        for (const item of items) {
            const text = render(item);
            if (Buffer.byteLength(text) + 2 > room)
                return [
                    ...kept,
                    `\n${items.length - kept.length} more are in the file that the \`report-file\` output names.`,
                ];
            room -= Buffer.byteLength(text) + 2;
            kept.push(text);
        }
        return kept;
    }
    const fold = (title, blocks, joint = '\n\n') => blocks.length === 0 ? [] : [`<details><summary>${title}</summary>\n\n${blocks.join(joint)}\n\n</details>`];
    const bullets = (lines) => fit(lines, line => `- ${(0,markup/* inline */.mG)(line)}`);
    const groups = groupsOf(report, links);
    const pressing = groups.filter(group => isAboutConfig(group) || worstOf(group).level !== 'notice');
    const notices = groups.slice(pressing.length);
    const open = fit(pressing.slice(0, MOST_OPEN), groupBlock);
    const version = release ? bullets((0,wording/* releaseExplanation */.t4)(release)) : [];
    const unchecked = bullets(gaps);
    const size = advice?.git_strategy_recommendation.summary;
    const sizeLine = range?.pullRequest ? size?.replace(/:.*/, '.') : size;
    const folds = [
        ...fold(`${pressing.length - MOST_OPEN} more that need attention`, fit(pressing.slice(MOST_OPEN), groupBlock)),
        ...fold((0,util_text/* plural */.LS)(notices.flatMap(({ findings }) => findings).length, 'notice'), fit(notices, groupBlock)),
        ...fold('How the version was worked out', version, '\n'),
        ...(commits.length === 0
            ? []
            : fold(commits.length === 1 ? 'The commit' : `All ${(0,util_text/* plural */.LS)(commits.length, 'commit')}`, [
                ...(sizeLine ? [`${(0,markup/* inline */.mG)(sizeLine)}\n`] : []),
                '| | Commit | Header | Bump | Body |\n| --- | --- | --- | --- | --- |',
                ...fit(commits, commit => commitRow(commit, links)),
            ], '\n')),
        ...fold('What was not checked', unchecked, '\n'),
    ];
    const attention = open.length > 0 ? ['### Needs attention', ...open] : [];
    return (0,mask/* mask */.dK)(`${[...top, ...attention, ...bottom, ...folds].join('\n\n')}\n`);
}
function renderMarkdown(report, { config, repositoryUrl }) {
    const { mode, preset, failOnWarnings } = config;
    return renderSummary(report, {
        repositoryUrl,
        forge: config.release.forge,
        mode: mode ?? 'strict',
        preset,
        failOnWarnings,
    });
}


/***/ }),

/***/ 56696:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: function() { return /* binding */ webAddress; },
/* harmony export */   RO: function() { return /* binding */ forgeLinks; },
/* harmony export */   jN: function() { return /* binding */ isHash; }
/* harmony export */ });
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const PATH = /[\w.%/~-]+/;
const URL_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^(https?|(?:git\+)?ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(:\d+)?\/(${PATH})$`;
const SCP_FORM = (0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `^()(?:[\w.-]+@)?([\w.-]{2,}):()(?!\/)(${PATH})$`;
const SSH_HOST = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)(?:[-_][\w-]+)?$/;
function readRemote(url) {
    const [, scheme = '', given, port = '', path] = URL_FORM.exec(url ?? '') ?? SCP_FORM.exec(url ?? '') ?? [];
    if (!given || !path)
        return null;
    const isSsh = !scheme.startsWith('http');
    const name = given.toLowerCase().replace(/^vs-ssh\.visualstudio\.com$/, 'dev.azure.com');
    const host = (isSsh ? SSH_HOST.exec(name)?.[1] : undefined) ?? name;
    const origin = isSsh ? `https://${host}` : `${scheme}://${host}${port}`;
    return { origin, host, path: path.replace(/(?:\.git)?\/?$/, ''), isSsh };
}
function webAddress(remoteUrl) {
    const remote = readRemote(remoteUrl);
    return remote && `${remote.origin}/${remote.path}`;
}
const isHash = (name) => /^[0-9a-f]{40,64}$/.test(name);
const numbered = (sign, start) => (reference) => reference.startsWith(sign) ? start + reference.slice(1) : null;
const likeGitHub = (pages, sign, pulls) => ({ origin, path }) => {
    const start = `${origin}/${path}${pages}`;
    return {
        home: `${origin}/${path}`,
        commit: hash => `${start}/commit/${hash}`,
        pull: numbered(sign, `${start}/${pulls}/`),
        issue: number => `${start}/issues/${number}`,
        compare: (from, to) => `${start}/compare/${from}...${to}`,
    };
};
function azure({ origin, host, path, isSsh }) {
    const repository = path.replace(/^v3\/([^/]+\/[^/]+)\//, '$1/_git/');
    const [, above, name] = /^(?:(.*)\/)?_git\/([^/]+)$/.exec(repository) ?? [];
    if (name === undefined || (isSsh && host !== 'dev.azure.com'))
        return null;
    const home = `${origin}/${repository}`;
    const hasProject = host === 'dev.azure.com' ? above?.includes('/') : above !== undefined;
    const version = (end) => (isHash(end) ? 'GC' : 'GT') + end;
    return {
        home,
        commit: hash => `${home}/commit/${hash}`,
        pull: numbered('!', `${home}/pullrequest/`),
        issue: number => (hasProject ? `${origin}/${above ?? ''}/_workitems/edit/${number}` : null),
        compare: (from, to) => `${home}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
    };
}
const SERVER_CLONE = /^(.*\/)?scm\/([^/]+)\/([^/]+)$/;
const SERVER_SSH = /^()([^/]+)\/([^/]+)$/;
const SERVER_PAGE = /^(.*\/)?(?:projects|users)\/[^/]+\/repos\/[^/]+$/;
function serverPath({ path, isSsh }) {
    const [, folder = '', owner, name = ''] = (isSsh ? SERVER_SSH : SERVER_CLONE).exec(path) ?? [];
    if (owner === undefined)
        return SERVER_PAGE.test(path) ? path : null;
    const place = owner.startsWith('~') ? `users/${owner.slice(1)}` : `projects/${owner.toUpperCase()}`;
    return `${folder}${place}/repos/${name}`;
}
function bitbucket(remote) {
    const isCloud = remote.host === 'bitbucket.org';
    const path = isCloud ? remote.path : serverPath(remote);
    if (path === null)
        return null;
    const home = `${remote.origin}/${path}`;
    const ref = (end) => (isHash(end) ? end : `refs%2Ftags%2F${end}`);
    return {
        home,
        commit: hash => `${home}/commits/${hash}`,
        pull: numbered('#', `${home}/pull-requests/`),
        issue: () => null,
        compare: (from, to) => isCloud
            ? `${home}/branches/compare/${to}%0D${from}`
            : `${home}/compare/commits?sourceBranch=${ref(to)}&targetBranch=${ref(from)}`,
    };
}
const FORGES = {
    github: { hosts: /^(?:www\.)?github\.com$|\.ghe\.com$|^github\..+\./, links: likeGitHub('', '#', 'pull') },
    gitlab: { hosts: /^gitlab\.(?:com$|.+\.)/, links: likeGitHub('/-', '!', 'merge_requests') },
    gitea: {
        hosts: /^(?:codeberg\.org|gitea\.com)$|^(?:gitea|forgejo)\..+\./,
        links: likeGitHub('', '#', 'pulls'),
    },
    bitbucket: { hosts: /^bitbucket\.(?:org$|.+\.)/, links: bitbucket },
    azure: { hosts: /^dev\.azure\.com$|\.visualstudio\.com$/, links: azure },
};
function forgeOf({ host, path }) {
    if (path.includes('/_git/'))
        return 'azure';
    const names = Object.keys(FORGES);
    return (names.find(name => FORGES[name].hosts.test(host)) ?? (SERVER_PAGE.test(path) ? 'bitbucket' : undefined));
}
function forgeLinks(url, forge, otherwise) {
    const remote = readRemote(url);
    if (!remote || (remote.isSsh && /^[^.]+$|^[\w-]*ssh[.-]/.test(remote.host)))
        return null;
    const name = forge ?? forgeOf(remote) ?? otherwise;
    return name ? FORGES[name].links(remote) : null;
}


/***/ })

};
;