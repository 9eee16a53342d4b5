"use strict";
exports.id = 3995;
exports.ids = [3995,5161,4043];
exports.modules = {

/***/ 93995:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_fix; }
});

// EXTERNAL MODULE: ./src/message/cleanup.ts
var message_cleanup = __webpack_require__(79715);
// EXTERNAL MODULE: ./src/render/commands/fix.ts
var fix = __webpack_require__(29060);
// EXTERNAL MODULE: ./src/tasks/check/message.ts
var check_message = __webpack_require__(98442);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(93430);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/rules/registry.ts + 1 modules
var registry = __webpack_require__(95161);
// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/tasks/files.ts
var files = __webpack_require__(69165);
;// CONCATENATED MODULE: ./src/tasks/write/fix/message.ts










async function repairText(config, text, unsafe = false) {
    const [judged] = (await (0,check_message/* lintMessage */.bS)(config, text, { depth: unsafe ? 'everything' : 'verdict' })).commits;
    const message = judged?.skipped
        ? (0,parse/* normalise */.j7)(text)
        : (0,repair/* repairMessage */.Py)(text, config, unsafe ? judged?.detected : null);
    const [repaired] = (await (0,check_message/* lintMessage */.bS)(config, message, { depth: 'verdict' })).commits;
    const findings = repaired?.findings ?? [];
    const guesses = findings.filter(finding => finding.unsafe && (0,registry.findRule)(finding.rule, config)?.lacks !== 'breaking-mark');
    const bumpOf = (each) => (0,types/* declaredBump */.bw)((0,parse/* parseMessage */.vY)(each, config.grammar), config.types);
    const bump = { before: bumpOf(text), after: bumpOf(message) };
    return {
        message,
        changed: message !== (0,parse/* normalise */.j7)(text),
        findings,
        guessable: unsafe ? [] : guesses.map(({ rule }) => rule),
        bump: bump.before === bump.after ? null : bump,
    };
}
function encodeLike(original, text) {
    const isUnicode = Buffer.from(original.toString()).equals(original) || original.includes(0);
    if (isUnicode)
        return Buffer.from(text);
    const read = (0,decode/* decodeText */.g)(original);
    const bytes = text
        .split('')
        .map(letter => (letter < '\x80' ? letter.charCodeAt(0) : original[read.indexOf(letter)]));
    const isExact = read.length === original.length && bytes.every(byte => byte !== undefined);
    return isExact ? Buffer.from(bytes) : null;
}
function rewriteMessageFile(path, before, after) {
    const original = (0,external_node_fs_.readFileSync)(path);
    if ((0,decode/* decodeText */.g)(original) !== before)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(path, 200)} changed after it was read. Run this again.`);
    const content = encodeLike(original, after);
    if (content === null)
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(path, 200)} is not UTF-8, and the repair would damage it. Edit it by hand.`);
    (0,files/* replaceFile */.fR)((0,files/* followLink */.sT)(path), content);
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
// EXTERNAL MODULE: ./src/cli/message-input.ts
var message_input = __webpack_require__(87516);
;// CONCATENATED MODULE: ./src/cli/commands/fix.ts







async function fix_repair(session, text, unsafe) {
    const repaired = await repairText(await session.config(), text, unsafe);
    if (session.format !== 'json')
        for (const note of (0,fix/* repairNotes */.dK)(repaired))
            session.note(note);
    return repaired;
}
async function fixFile(session, edit, unsafe) {
    const { path, text, isWhole, cleanup } = await (0,message_input/* readEditedFile */._r)(session, edit);
    if (!isWhole)
        throw (0,check_message/* messageTooLong */.wp)();
    const repaired = await fix_repair(session, (0,message_cleanup/* cleanEdited */.r)(text, cleanup), unsafe);
    const page = (0,fix/* repairedFilePage */.cb)(repaired, path);
    if (!repaired.changed)
        session.print(page);
    else if (await session.confirm(page)) {
        rewriteMessageFile(path, text, (0,message_cleanup/* replaceEdited */._)(text, repaired.message, cleanup));
        session.print({ json: page.json, blocks: [] });
    }
}
async function fixRange(session, request) {
    const { planRewording } = await Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(6133), __webpack_require__.e(6210), __webpack_require__.e(710), __webpack_require__.e(951), __webpack_require__.e(6272)]).then(__webpack_require__.bind(__webpack_require__, 96272));
    const [repository, config] = await Promise.all([session.repository(), session.config()]);
    const plan = await planRewording(repository, config, request);
    if (plan.messages.size === 0)
        session.print((0,fix/* rewordPlanPage */.AL)(plan));
    else if (await session.confirm((0,fix/* rewordPlanPage */.AL)(plan))) {
        const { applyRewording } = await Promise.all(/* import() */[__webpack_require__.e(6353), __webpack_require__.e(6133), __webpack_require__.e(9542)]).then(__webpack_require__.bind(__webpack_require__, 19542));
        const result = await session.during('Rewriting…', () => applyRewording(repository, config, plan, session.io));
        session.print((0,fix/* rewordResultPage */.w8)(plan, result));
    }
}
/* harmony default export */ var commands_fix = ((0,command/* defineCommand */.N)({
    summary: 'Repair what has one right answer, in a message or on this branch',
    examples: [
        'gitwise fix --message "Feat: Added coupons."',
        'gitwise fix --from main          # reword this branch',
        'gitwise fix --edit "$1" --yes    # in a commit-msg hook',
    ],
    changes: true,
    setup: command => (0,flags/* addRangeFlags */.aW)(command)
        .option('--last', 'the last commit')
        .option('-e, --edit [file]', 'a message file, repaired in place (default: COMMIT_EDITMSG)')
        .option('-m, --message <text>', 'this message; piped text is read too')
        .option('--unsafe', 'also make guesses, such as a missing type')
        .option('--published', 'also reword commits that a remote has'),
    async run(session, flags) {
        (0,message_input/* checkOneSource */.Wm)(flags);
        const { message, edit, last, from, to, unsafe } = flags;
        const isRange = last ?? (from ?? to) !== undefined;
        if (edit !== undefined)
            await fixFile(session, edit, unsafe);
        else if (isRange || (message === undefined && session.io.terminal.input))
            await fixRange(session, flags);
        else
            session.print((0,fix/* repairedMessagePage */.p1)(await fix_repair(session, message ?? (await (0,message_input/* readStandardInput */.eG)(session)), unsafe)));
    },
}));


/***/ }),

/***/ 29060:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: function() { return /* binding */ rewordPlanPage; },
/* harmony export */   cb: function() { return /* binding */ repairedFilePage; },
/* harmony export */   dK: function() { return /* binding */ repairNotes; },
/* harmony export */   p1: function() { return /* binding */ repairedMessagePage; },
/* harmony export */   s$: function() { return /* binding */ bumpSentence; },
/* harmony export */   w8: function() { return /* binding */ rewordResultPage; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35130);



const releaseOf = (bump) => (bump === 'none' ? 'no release' : `a ${bump} release`);
const bumpSentence = ({ before, after }) => `This can change the version: it now calls for ${releaseOf(after)}, and called for ${releaseOf(before)}.`;
function repairNotes({ findings, guessable, bump }) {
    const remaining = findings.map(({ level, message, rule }) => {
        const hint = guessable.includes(rule) ? ' `--unsafe` takes a guess.' : '';
        return `Still ${level === 'error' ? 'an' : 'a'} ${level}: ${message} [${rule}]${hint}`;
    });
    return bump ? [...remaining, bumpSentence(bump)] : remaining;
}
const jsonOf = ({ message, changed, findings, bump }) => ({
    message,
    changed,
    findings,
    bump,
});
function repairedMessagePage(repaired) {
    const document = repaired.message.replace(/[^\n\t]+/g, _util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$);
    return { json: jsonOf(repaired), blocks: [{ document, markdown: (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(document) }] };
}
function repairedFilePage(repaired, file) {
    const blocks = repaired.changed
        ? [`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file, 200)} will read:`, { code: repaired.message.split('\n') }]
        : ['There is nothing to repair.'];
    return { json: { ...jsonOf(repaired), file }, blocks, spaced: true };
}
function changesOf({ commits, messages, bumps }) {
    const headerOf = (text) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(text).header, 200);
    return commits
        .filter(({ hash }) => messages.has(hash) || bumps.has(hash))
        .map(({ hash, text }) => ({
        hash,
        before: headerOf(text),
        after: headerOf(messages.get(hash) ?? text),
        bump: bumps.get(hash) ?? null,
    }));
}
function rewordPlanPage(plan) {
    const { branch, messages, guessable } = plan;
    const commits = changesOf(plan);
    const code = commits.flatMap(({ hash, before, after, bump }) => [
        `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash)} ${before}`,
        ...(messages.has(hash) ? [`     → ${before === after ? '(only the body changes)' : after}`] : []),
        ...(bump ? [`       ${bumpSentence(bump)}`] : []),
    ]);
    return {
        json: { commits, applied: false },
        blocks: [
            messages.size === 0
                ? 'There is nothing with one right answer to repair.'
                : `Reword ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(messages.size, 'commit')} on ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)}:`,
            { code, margin: 2 },
            guessable > 0 &&
                `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(guessable, 'commit needs', 'commits need')} a guess at the type, which can change the version. \`--unsafe\` makes it.`,
        ],
    };
}
function rewordResultPage(plan, { tip, backup, unsigned }) {
    const base = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(plan.rewritten[0]?.parents[0] ?? '') || '--root';
    return {
        json: { commits: changesOf(plan), applied: true, tip, backup },
        blocks: [
            `Done. To undo: \`git reset --soft ${backup}\``,
            unsigned > 0 &&
                `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(unsigned, 'signature')} could not be kept. To sign again: \`git rebase --force-rebase --rebase-merges --gpg-sign ${base}\``,
            plan.published && 'To update the remote: `git push --force-with-lease`',
        ],
    };
}


/***/ }),

/***/ 54043:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtInFamilies: function() { return /* binding */ builtInFamilies; },
/* harmony export */   builtInRules: function() { return /* binding */ builtInRules; },
/* harmony export */   findBuiltInRule: function() { return /* binding */ findBuiltInRule; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25912);
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12491);
/* harmony import */ var _on_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96884);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);





const TABLES = [_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ON_MESSAGE */ .A, _on_repository_js__WEBPACK_IMPORTED_MODULE_2__.ON_REPOSITORY, { commitlint: _commitlint_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .commitlintRules */ .A }];
const builtInFamilies = Object.entries(_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .FAMILIES */ .BU).map(([family, title]) => ({
    title,
    rules: TABLES.flatMap(table => table[family] ?? []),
}));
const builtInRules = builtInFamilies.flatMap(({ rules }) => rules);
const byName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(builtInRules, ({ name }) => name);
function findBuiltInRule(name, { preset, rules }) {
    const both = byName.get(name) ?? [];
    const preferred = preset === 'conventional' ? both.toReversed() : both;
    return preferred.find(rule => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOptions */ .zs)(rule, rules?.get(name)?.options ?? {})) ?? preferred[0];
}


/***/ }),

/***/ 95161:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m6: function() { return /* binding */ familiesOf; },
  findRule: function() { return /* binding */ findRule; },
  fD: function() { return /* binding */ rulesOf; }
});

// UNUSED EXPORTS: builtInFamilies, builtInRules

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/built-in.ts
var built_in = __webpack_require__(54043);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/custom.ts





const KEY_AND_VALUE = /^(?:[A-Za-z][\w-]*|BREAKING CHANGE): /;
function trailerLines(lines) {
    const closing = lines.slice(lines.findLastIndex(({ kind }) => kind === 'blank') + 1);
    const isBlock = closing.every(({ kind, text }) => kind === 'trailer' || KEY_AND_VALUE.test(text));
    const block = new Set(isBlock ? closing : []);
    return lines.filter(line => line.kind === 'trailer' || block.has(line));
}
function bodyLines({ message, source }) {
    const kept = message.lines.filter(({ kind }) => kind !== 'trailer' && (kind !== 'comment' || source !== 'title'));
    const hasText = ({ text }) => text.trim() !== '';
    return kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1).map(({ text }) => text);
}
const PLACES = {
    header: { noun: 'The header', lines: ({ message }) => [message.header] },
    subject: { noun: 'The subject', lines: ({ message }) => [message.subject] },
    body: { noun: 'A line of the body', lines: bodyLines },
    trailers: {
        noun: 'A trailer',
        lines: ({ message }) => trailerLines(message.lines).map(({ text }) => text),
    },
    'author-email': {
        noun: "The author's address",
        lines: ({ commit: { author }, source }) => (author && source !== 'title' ? [author.email] : null),
    },
    branch: { noun: "The branch's name", lines: ({ branch }) => (branch === null ? null : [branch]) },
};
function describe({ in: place, require, forbid, types = [], paths = [] }) {
    const demands = [
        require && `must match ${(0,util_text/* quote */.hD)(require, 200)}`,
        forbid && `must not match ${(0,util_text/* quote */.hD)(forbid, 200)}`,
    ];
    const limits = [
        types.length > 0 && `of the type ${(0,util_text/* quotedList */.p4)(types, { last: 'or' })}`,
        paths.length > 0 && `that changes ${(0,util_text/* quotedList */.p4)(paths, { last: 'or' })}`,
    ].filter(Boolean);
    const where = limits.length > 0 ? ` in a commit ${limits.join(' ')}` : '';
    return `${PLACES[place].noun} ${demands.filter(Boolean).join(' and ')}${where}.`;
}
function lineMatcher(source) {
    const pattern = (0,util_pattern/* compileHeaderPattern */.pD)(source);
    return lines => (0,util_pattern/* withinPatternLimit */.j4)(source, () => lines.some(line => pattern.test(line)));
}
const customRule = (0,values/* memoize */.Bj)((custom) => {
    const { name, in: place, require, forbid, types = [], paths = [] } = custom;
    const reason = describe(custom);
    const message = custom.message === undefined ? reason : (0,util_text/* printable */.g$)(custom.message.trim().replace(/\s+/g, ' '));
    const info = {
        name,
        reason,
        cure: custom.message === undefined ? 'Change it to fit.' : message,
        examples: null,
    };
    const [hasRequired, hasForbidden] = [require, forbid].map(source => source ? lineMatcher(source) : undefined);
    const fault = (lines) => lines !== null && (hasRequired?.(lines) === false || hasForbidden?.(lines) === true) && message;
    if (place === 'branch' && types.length === 0 && paths.length === 0)
        return (0,rule/* defineBranchRule */.Er)({ ...info, check: ({ branch }) => fault([branch]) });
    const isWatched = (0,glob/* pathMatcher */.kZ)(paths);
    const applies = ({ message: { type }, change }) => (types.length === 0 || types.some(wanted => wanted.toLowerCase() === type)) &&
        (paths.length === 0 ||
            change?.files.some(({ path, oldPath }) => isWatched(path) || isWatched(oldPath ?? path)) === true);
    return (0,rule/* defineRule */.Km)({
        ...info,
        needs: paths.length > 0 ? ['diff'] : [],
        check: context => applies(context) && fault(PLACES[place].lines(context)),
    });
});

;// CONCATENATED MODULE: ./src/rules/registry.ts




const customRulesOf = ({ customRules }) => [...(customRules?.values() ?? [])].map(customRule);
function findRule(name, config) {
    const custom = config.customRules?.get(name);
    return custom ? customRule(custom) : (0,built_in.findBuiltInRule)(name, config);
}
function familiesOf(config) {
    const custom = customRulesOf(config);
    return [
        ...(custom.length > 0 ? [{ title: "The project's own rules", rules: custom }] : []),
        ...built_in.builtInFamilies.map(({ title, rules }) => ({
            title,
            rules: rules.filter(rule => findRule(rule.name, config) === rule),
        })),
    ];
}
function rulesOf(config) {
    return [
        ...(0,values/* unique */.Am)(built_in.builtInRules.flatMap(({ name }) => findRule(name, config) ?? [])),
        ...customRulesOf(config),
    ];
}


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


/***/ })

};
;