"use strict";
exports.id = 557;
exports.ids = [557];
exports.modules = {

/***/ 557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderMarkdown: () => (/* binding */ renderMarkdown),
/* harmony export */   renderSummary: () => (/* binding */ renderSummary)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4674);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1625);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(805);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4637);




const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_OPEN = 10;
const MOST_FINDINGS = 20;
const MOST_PACKAGES = 100;
const LONGEST_FIX = 300;
const RESERVE = 1500;
const isAboutConfig = ({ findings }) => findings[0]?.about === 'config';
const worstOf = ({ findings }) => findings[0] ?? { level: 'notice' };
function groupsOf(report, url) {
    const title = ` ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(report.title?.header ?? '', 100)}`;
    const others = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsBySubject */ .qh)(report).map(([about = 'run', findings]) => ({
        heading: `**${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(about)}**${about === 'title' ? title : ''}`,
        findings,
    }));
    const commits = report.commits
        .filter(({ findings }) => findings.length > 0)
        .map(({ hash, header, findings }) => ({
        heading: `**${hash === null ? 'Message' : (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .commitLink */ .wn)(hash, url)}** ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(header, 100)}`,
        findings,
    }));
    return [...others, ...commits]
        .map(({ heading, findings }) => ({ heading, findings: findings.toSorted(_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np) }))
        .sort((a, b) => Number(isAboutConfig(b)) - Number(isAboutConfig(a)) || (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np)(worstOf(a), worstOf(b)));
}
function groupBlock({ heading, findings }) {
    const shown = findings.slice(0, MOST_FINDINGS);
    const lines = shown.map((finding, at) => {
        const { level, message, rule, fix } = finding;
        const line = `- ${ICONS[level]} ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)([(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(finding), (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(message, 1000)].join(' '))} <sub>${rule}</sub>`;
        const isLast = fix !== undefined && fix.length <= LONGEST_FIX && shown.findLastIndex(other => other.fix === fix) === at;
        return isLast ? `${line}\n${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(fix))}` : line;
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
function releaseLine(release, report, url) {
    const { tag, reasons, because } = release;
    if (tag === null)
        return `**No release:** ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .releasePhrase */ .$6)(release)}.`;
    const line = `**${releaseLead(release, report)}:** ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .releasePhrase */ .$6)(release)}.`;
    const [decider] = reasons;
    if (!decider)
        return line;
    const source = decider.hash === null ? 'the title' : (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .commitLink */ .wn)(decider.hash, url);
    const others = because.length > 1 ? ` and ${because.length - 1} more` : '';
    return `${line} Decided by ${source} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(decider.header, 72)}${others}.`;
}
function opening(report, { repositoryUrl, mode, preset, failOnWarnings }) {
    const { valid, counts, release, range, score } = report;
    const icon = !valid ? ICONS.error : counts.warnings > 0 ? ICONS.warning : '✅';
    const heading = mode === 'disabled' ? '## Checks are switched off' : `## ${icon} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .verdict */ .WJ)(report, { failOnWarnings })}`;
    const facts = [
        (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .countsPhrase */ .__)(report)),
        score === null ? '' : `Body score ${score}/100`,
        !valid && mode === 'warning' ? 'Not strict, so the step passes' : '',
    ];
    const packages = (release ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .releasingPackages */ .ik)(release) : [])
        .slice(0, MOST_PACKAGES)
        .map(each => `- ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(each.name ?? '')}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .releasePhrase */ .$6)(each)}`);
    const split = range?.pullRequest && range.split.length > 0
        ? [
            '**This is a large change.** It could go in as separate pull requests:',
            range.split.map(line => `- ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(line)}`).join('\n'),
        ]
        : [];
    return [
        heading,
        release ? releaseLine(release, report, repositoryUrl) : '',
        [(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .additionPhrase */ .Uf)(report), release && preset === 'plain' && _wording_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN_NOTE */ .En].filter(Boolean).join(' '),
        packages.join('\n'),
        facts.some(Boolean) ? `<sub>${facts.filter(Boolean).join(' · ')}</sub>` : '',
        ...split,
    ].filter(Boolean);
}
function repairAdvice(report, { mode, failOnWarnings }) {
    const command = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .repairCommand */ .pC)(report, true);
    const ignore = mode === 'strict' && (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreCommitsLine */ .Z4)(report, { failOnWarnings });
    if (command)
        return [
            'To reword the branch, run this and then `git push --force-with-lease`:',
            (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(command, 'sh'),
        ];
    return ignore
        ? [
            'These commits can no longer be reworded. To let the release go on, add this to `.gitwise.yml`:',
            (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(ignore, 'yaml'),
        ]
        : [];
}
function commitRow({ hash, header, skipped, bump, body, findings }, url) {
    const [worst] = findings.toSorted(_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np);
    const state = worst ? ICONS[worst.level] : skipped ? 'skipped' : '✅';
    return `| ${state} | ${hash === null ? '' : (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .commitLink */ .wn)(hash, url)} | ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(header, 100).replaceAll('|', '\\|')} | ${bump === 'none' ? '' : bump} | ${body?.needed ? body.score : ''} |`;
}
function renderSummary(report, options) {
    const { repositoryUrl: url, maxBytes = Infinity } = options;
    const { commits, release, advice, gaps, range } = report;
    const [top, bottom] = [opening(report, options), repairAdvice(report, options)];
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
    const bullets = (lines) => fit(lines, line => `- ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(line)}`);
    const groups = groupsOf(report, url);
    const pressing = groups.filter(group => isAboutConfig(group) || worstOf(group).level !== 'notice');
    const notices = groups.slice(pressing.length);
    const open = fit(pressing.slice(0, MOST_OPEN), groupBlock);
    const version = release ? bullets((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseExplanation */ .t4)(release)) : [];
    const unchecked = bullets(gaps);
    const size = advice?.git_strategy_recommendation.summary;
    const sizeLine = range?.pullRequest ? size?.replace(/:.*/, '.') : size;
    const folds = [
        ...fold(`${pressing.length - MOST_OPEN} more that need attention`, fit(pressing.slice(MOST_OPEN), groupBlock)),
        ...fold((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(notices.flatMap(({ findings }) => findings).length, 'notice'), fit(notices, groupBlock)),
        ...fold('How the version was worked out', version, '\n'),
        ...(commits.length === 0
            ? []
            : fold(commits.length === 1 ? 'The commit' : `All ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(commits.length, 'commit')}`, [
                ...(sizeLine ? [`${(0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(sizeLine)}\n`] : []),
                '| | Commit | Header | Bump | Body |\n| --- | --- | --- | --- | --- |',
                ...fit(commits, commit => commitRow(commit, url)),
            ], '\n')),
        ...fold('What was not checked', unchecked, '\n'),
    ];
    const attention = open.length > 0 ? ['### Needs attention', ...open] : [];
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(`${[...top, ...attention, ...bottom, ...folds].join('\n\n')}\n`);
}
function renderMarkdown(report, { config, repositoryUrl }) {
    const { mode, preset, failOnWarnings } = config;
    return renderSummary(report, { repositoryUrl, mode: mode ?? 'strict', preset, failOnWarnings });
}


/***/ })

};
;