"use strict";
exports.id = 7063;
exports.ids = [7063];
exports.modules = {

/***/ 7063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ commands_suggest)
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(1625);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(4406);
// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(4637);
;// CONCATENATED MODULE: ./src/render/commands/suggest.ts




const PART_NAMES = {
    why: 'why the change was made',
    what: 'what changed',
    impact: 'what it affects',
    migration: 'how to migrate',
};
const about = ({ tier, confidence }) => `tier ${tier}, ${confidence} confidence`;
function textDraft(suggestion, at, withBody) {
    const [header = '', ...body] = suggestion.message.split('\n');
    const first = [`${at + 1}. `, (0,page/* styled */.I4)('bold', header), '  ', (0,page/* styled */.I4)('dim', `(${about(suggestion)})`)];
    return { lines: [first, ...(withBody ? body : []).map(line => line && `   ${line}`)] };
}
function markdownDraft(suggestion, at) {
    return { document: `${at + 1}. ${about(suggestion)}\n\n${(0,markup/* indent */.pZ)((0,markup/* codeBlock */.DV)(suggestion.message), '   ')}` };
}
function suggestPage({ suggestions, findings, aboutReason }, detail, isMarkdown) {
    const json = { suggestions, findings };
    const { message: best = '', missing = [] } = suggestions[0] ?? {};
    if (detail === 'quiet' && !isMarkdown)
        return { json, blocks: [{ document: best }] };
    const parts = (0,util_text/* listing */.RR)(missing.map(part => PART_NAMES[part]));
    const asks = parts === '' ? [] : [`A body should say ${parts}. Give yours with \`--why "…"\`.`];
    const problems = findings
        .filter(finding => !aboutReason.includes(finding) || finding.level !== 'notice' || asks.length === 0)
        .toSorted(wording/* bySeverity */.Np)
        .map(finding => `${finding.level}: ${`${(0,wording/* placeOf */.$t)(finding)} ${finding.message}`.trim()} [${finding.rule}]`);
    const drafts = suggestions.map((each, at) => isMarkdown ? markdownDraft(each, at) : textDraft(each, at, at === 0 || detail === 'verbose'));
    return { json, blocks: [...drafts, { lines: [...asks, ...problems] }], spaced: true };
}
function suggestNotes({ needsPlainPreset, gaps }) {
    const plain = 'This history has no prefixes, so the drafts have none. To have gitwise accept that, put `preset: plain` in .gitwise.yml.';
    return [...(needsPlainPreset ? [plain] : []), ...gaps.map(gap => `Not checked: ${gap}`)];
}

// EXTERNAL MODULE: ./src/tasks/write/suggest.ts + 22 modules
var suggest = __webpack_require__(1712);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/cli/writing/flags.ts
var writing_flags = __webpack_require__(2201);
;// CONCATENATED MODULE: ./src/cli/commands/suggest.ts





/* harmony default export */ const commands_suggest = ((0,command/* defineCommand */.N)({
    summary: 'Draft three messages from what is staged',
    examples: [
        'gitwise suggest',
        'gitwise suggest "round totals once" --why "Half cents upset the invoice"',
        'gitwise suggest --quiet | git commit --file -     # the best draft alone',
    ],
    setup: command => command
        .argument('[hint...]', 'what the change does, in your own words')
        .option('--type <type>', 'use this type')
        .option('--scope <scope>', 'use this scope, or none for ""')
        .option('--tier <tier>', 'write the body that tier 1, 2 or 3 asks for')
        .option('--why <text>', 'the reason, which no diff shows')
        .option('--style <style>', `${(0,util_text/* listing */.RR)(writing_flags/* STYLES */.rY, { last: 'or' })} (default: standard)`),
    async run(session, flags, words) {
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const result = await (0,suggest/* suggest */.ZA)(repository, config, {
            ...(0,writing_flags/* parseChoices */.IJ)(flags, config),
            hint: words.join(' '),
        });
        session.print(suggestPage(result, session.detail, session.format === 'markdown'));
        for (const note of suggestNotes(result))
            session.note(note);
    },
}));


/***/ })

};
;