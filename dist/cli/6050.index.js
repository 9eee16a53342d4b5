"use strict";
exports.id = 6050;
exports.ids = [6050];
exports.modules = {

/***/ 76050:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ conflicts; }
});

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/commit.ts
var render_commit = __webpack_require__(27147);
// EXTERNAL MODULE: ./src/render/mask.ts
var mask = __webpack_require__(95494);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
;// CONCATENATED MODULE: ./src/model/conflicts.ts
const otherSide = (side) => (side === 'ours' ? 'theirs' : 'ours');

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/conflicts-advice.ts







const LOCK_COMMANDS = new Map([
    ['package-lock.json', 'npm install'],
    ['pnpm-lock.yaml', 'pnpm install'],
    ['yarn.lock', 'yarn install'],
    ['bun.lock', 'bun install'],
    ['Cargo.lock', 'cargo check'],
    ['go.sum', 'go mod tidy'],
    ['Gemfile.lock', 'bundle install'],
    ['poetry.lock', 'poetry lock'],
    ['uv.lock', 'uv lock'],
]);
function nameSides(stopped) {
    const { operation, branch, other, commit } = stopped;
    const here = branch === null ? 'HEAD' : (0,util_text/* quote */.hD)(branch);
    const named = (summary, theirs, ours = here) => ({
        ...stopped,
        summary,
        ours,
        theirs,
    });
    if (other) {
        const there = other.name === undefined ? (0,util_text/* shortHash */.BC)(other.hash) : (0,util_text/* quote */.hD)(other.name);
        if (!commit)
            return named(`Merging ${there} into ${here}.`, there);
        return named(`Rebasing ${here} onto ${there}, stopped at ${(0,render_commit/* mention */.lE)(commit)}. In a rebase, "ours" is ${there} with what is replayed so far, and "theirs" is your own commit.`, branch === null ? 'your commit' : `your commit on ${here}`, there);
    }
    if (commit)
        return operation === 'revert'
            ? named(`Reverting ${(0,render_commit/* mention */.lE)(commit)} on ${here}.`, `the revert of ${(0,util_text/* shortHash */.BC)(commit.hash)}`)
            : named(`Picking ${(0,render_commit/* mention */.lE)(commit)} onto ${here}.`, (0,util_text/* shortHash */.BC)(commit.hash));
    return operation === 'am'
        ? named(`Applying a patch to ${here}.`, 'the patch')
        : named('No merge is under way, so this comes from a stash, a squash merge or a patch.', 'the incoming change');
}
function hunkAdvice(difference, sides) {
    switch (difference.kind) {
        case 'same':
            return 'Both sides made the same change.';
        case 'same-but-layout':
            return `Both sides made the same change, apart from whitespace. Keep the layout of ${sides.ours}.`;
        case 'layout':
            return `${(0,util_text/* capitalise */.sK)(sides[otherSide(difference.take)])} changed only whitespace. Take the lines of ${sides[difference.take]}, and format them again.`;
        case 'whitespace':
            return 'One side differs only in whitespace, but that can change the meaning here. Choose by hand.';
        case 'includes':
            return `${(0,util_text/* capitalise */.sK)(sides[difference.take])} has the other side's change and more. Its lines (${difference.take}) are most likely right.`;
        case 'both-added':
            return 'Both sides added lines here. Keep both, unless they do the same job.';
        case 'removed':
            if (sides.operation === 'cherry-pick' && difference.by === 'ours')
                return `${(0,util_text/* capitalise */.sK)(sides.ours)} does not have the lines around this change. Take only what the commit itself adds.`;
            return `${(0,util_text/* capitalise */.sK)(sides[difference.by])} removed or moved the lines that ${sides[otherSide(difference.by)]} changed. If they moved, make the change in their new place.`;
        case 'separate':
            return 'The two edits touch different words, so both can stay.';
        case 'versions':
            return 'The sides set different versions. The higher of each is usually right.';
        case 'overlap':
            return 'Both sides rewrote the same lines. Write one version that does what each commit meant.';
    }
}
function aboutPresence(conflict, sides) {
    const { file, typedPath, ours, theirs } = conflict;
    const [keep, drop] = [(0,page/* command */.G5)('git', 'add', '--', typedPath), (0,page/* command */.G5)('git', 'rm', '--', typedPath)];
    if (ours.edit?.status === 'R' && theirs.edit?.status === 'R' && ours.edit.path !== theirs.edit.path) {
        const how = file.ours || file.theirs
            ? `Keep this name with ${keep}, or drop it with ${drop}.`
            : `Drop the old name with ${drop}.`;
        return `Each side gave the file another name, and only one should stay. ${how}`;
    }
    if (!file.ours && !file.theirs)
        return `Neither side has this path any more. Confirm that with ${drop}.`;
    const has = file.ours ? 'ours' : 'theirs';
    const [keeper, remover] = [sides[has], sides[otherSide(has)]];
    if (!file.base)
        return `${(0,util_text/* capitalise */.sK)(keeper)} added a file where ${remover} has moved the folder or has something else, and git put it here. Keep it here with ${keep}, or move it first.`;
    const { grown } = conflict[otherSide(has)];
    const elsewhere = grown.length > 0 ? `in what that commit added to (${(0,page/* names */.Dy)(grown, 3)})` : 'elsewhere';
    const did = conflict[has].edit?.status === 'R' ? 'renamed' : 'changed';
    const removal = conflict[otherSide(has)].edit?.status === 'D' || conflict.missing.length === 0 ? 'deleted' : 'never had';
    return `${(0,util_text/* capitalise */.sK)(remover)} ${removal} the file that ${keeper} ${did}. If its code lives on ${elsewhere}, make the change there and run ${drop}. To keep the file, run ${keep}.`;
}
function aboutContent({ file, typedPath, content, hunks, settled }, sides) {
    const take = (side) => (0,page/* command */.G5)('git', 'checkout', `--${side}`, '--', typedPath);
    const add = (0,page/* command */.G5)('git', 'add', '--', typedPath);
    const either = `${take('ours')} takes that of ${sides.ours}, and ${take('theirs')} that of ${sides.theirs}`;
    if (file.ours?.mode === change/* SUBMODULE */.N)
        return `The sides point this submodule at different commits. In it, check out one that has both, then run ${add}.`;
    if (content?.edited)
        return content.markers.length > 0
            ? `You have begun on this file, with ${(0,util_text/* plural */.LS)(content.markers.length, 'conflict')} left. Finish it, then run ${add}.`
            : `This file has been edited and has no markers left. If it is right, run ${add}.`;
    if (settled)
        return 'This one is certain, and `gitwise conflicts --apply` settles it.';
    const kind = (0,kinds/* kindOfPath */.B)(file.path);
    if (kind === 'lockfile') {
        const tool = LOCK_COMMANDS.get((0,paths/* nameOf */.Vb)(file.path));
        const newer = sides.operation === 'merge' && sides.other?.isPrimary ? 'theirs' : 'ours';
        return `Do not merge a lockfile by hand. Settle its manifest first, then run ${take(newer)}, ${tool ? (0,util_text/* quote */.hD)(tool) : 'your package manager'} and ${add}.`;
    }
    if (kind === 'generated')
        return `This file is generated. Settle its sources, build it again, then run ${add}.`;
    if (!content || (hunks.length > 0 && content.markers.length === 0))
        return `This file cannot be merged by lines, so choose a version: ${either}. Then run ${add}.`;
    if (hunks.length === 0)
        return `The lines merge, so the sides differ in the file's mode or name, or a merge driver refused it. Check it, then run ${add}.`;
    return `Edit the file, then run ${add}.`;
}
function recommend(conflict, sides) {
    const { file, missing } = conflict;
    const advice = file.ours && file.theirs ? aboutContent(conflict, sides) : aboutPresence(conflict, sides);
    if (missing.length === 0 || conflict.settled)
        return advice;
    return `The picked commit builds on ${(0,util_text/* listing */.RR)(missing.map(render_commit/* mention */.lE), { most: 3 })}, which ${sides.ours} does not have. Pick what it needs first, or adapt it. ${advice}`;
}

;// CONCATENATED MODULE: ./src/render/commands/conflicts.ts







const SHOWN = { commits: 3, hunks: 3, lines: 5 };
const ALL = { commits: Infinity, hunks: Infinity, lines: Infinity };
const UNSHOWN = /(?:^|\/)\.env(?:\.|$)|\.(?:pem|key)$/;
function readable(latin1) {
    const text = (0,mask/* mask */.dK)((0,decode/* decodeText */.g)(Buffer.from(latin1, 'latin1')));
    return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}
function changeOf(conflict, side, hasBase) {
    const { edit } = conflict[side];
    if (!edit && !conflict.file[side])
        return 'does not have it';
    if (!edit && !conflict.file.base)
        return 'added it';
    if (!edit)
        return hasBase ? 'has not changed it since the sides parted' : 'has its own version';
    if (edit.status === 'D')
        return 'deleted it';
    const size = edit.added + edit.deleted > 0 ? ` (${(0,render_commit/* sizeOf */.$d)(edit)})` : '';
    if (edit.from !== null)
        return `renamed ${(0,util_text/* quote */.hD)(edit.from, 200)} to ${(0,util_text/* quote */.hD)(edit.path, 200)}${size}`;
    return `${edit.status === 'A' ? 'added' : 'changed'} it${size}`;
}
function kindOf({ file, ours, theirs }) {
    if (file.ours && file.theirs)
        return file.base ? 'content' : 'add/add';
    if (ours.edit?.from || theirs.edit?.from)
        return 'rename';
    return file.base ? 'modify/delete' : 'location';
}
function reportOn(conflict, sides, hasBase) {
    const { file, content, settled } = conflict;
    const isForReading = !['lockfile', 'generated'].includes((0,kinds/* kindOfPath */.B)(file.path)) && !UNSHOWN.test(file.path);
    const hunks = isForReading && (!content?.edited || content.markers.length > 0) ? conflict.hunks : [];
    const sideReport = (side) => ({
        change: changeOf(conflict, side, hasBase),
        commits: conflict[side].commits,
    });
    return {
        path: file.path,
        kind: kindOf(conflict),
        certain: settled !== null,
        edited: content?.edited ?? false,
        ours: sideReport('ours'),
        theirs: sideReport('theirs'),
        hunks: hunks.map(({ difference, base, ours, theirs }, at) => ({
            line: content?.markers.length === hunks.length ? (content.markers[at] ?? null) : null,
            kind: difference.kind,
            advice: hunkAdvice(difference, sides),
            base: readable(base),
            ours: readable(ours),
            theirs: readable(theirs),
            combined: 'combined' in difference ? readable(difference.combined) : null,
        })),
        recommendation: recommend(conflict, sides),
    };
}
function excerpt(label, base, lines, most) {
    const [before, after] = [new Set(base), new Set(lines)];
    const cut = (sign, all) => [
        ...all.slice(0, most).map(line => `${sign} ${(0,util_text/* shorten */.ml)(line, 140)}`),
        ...(all.length > most ? [`${sign} … ${(0,util_text/* plural */.LS)(all.length - most, 'more line')}`] : []),
    ];
    const [removed, added] = [base.filter(line => !after.has(line)), lines.filter(line => !before.has(line))];
    const changes = [...cut('-', removed), ...cut(label === 'both' ? ' ' : '+', added)];
    return (changes.length > 0 ? changes : ['  (reordered or repeated lines)']).map((line, at) => (at === 0 ? label : '').padEnd(7) + line);
}
function sideBlocks(side, { change, commits }, sides, most) {
    const list = commits
        .slice(0, most)
        .map(commit => `${(0,render_commit/* mention */.lE)(commit)} (${(0,util_text/* shorten */.ml)(commit.author, 40)}, ${(0,render_commit/* dayOf */.kb)(commit)})${commit.inConflict ? ', in the conflict' : ''}`);
    const more = commits.length > most ? [`and ${commits.length - most} more`] : [];
    return [
        `${(0,util_text/* capitalise */.sK)(sides[side])} (${side}) ${change}${commits.length > 0 ? ':' : '.'}`,
        { list: [...list, ...more] },
    ];
}
function fileBlocks(report, sides, showsAll) {
    const { path, hunks, recommendation } = report;
    const most = showsAll ? ALL : SHOWN;
    return [
        { heading: (0,util_text/* quote */.hD)(path, 300) },
        ...sideBlocks('ours', report.ours, sides, most.commits),
        ...sideBlocks('theirs', report.theirs, sides, most.commits),
        ...hunks.slice(0, most.hunks).flatMap(({ line, advice, base, ours, theirs, combined }, at) => [
            `${line === null ? `Conflict ${at + 1}` : `Line ${line}`}: ${advice}`,
            {
                code: [
                    ...excerpt('ours', base, ours, most.lines),
                    ...excerpt('theirs', base, theirs, most.lines),
                    ...(combined ? excerpt('both', [], combined, most.lines * 2) : []),
                ],
            },
        ]),
        hunks.length > most.hunks ? `--verbose shows ${(0,util_text/* plural */.LS)(hunks.length - most.hunks, 'more conflict')}.` : '',
        recommendation,
    ];
}
function nextStep({ operation }, left) {
    if (operation === null)
        return '';
    const go = `\`git ${operation} --continue\``;
    return left === 0
        ? `Go on with ${go}.`
        : `When all is settled, run ${go}. \`git ${operation} --abort\` backs out.`;
}
function jsonOf(conflicts, applied = []) {
    const sides = nameSides(conflicts);
    const files = conflicts.files.map(file => reportOn(file, sides, conflicts.hasBase));
    return { operation: sides.operation, ours: sides.ours, theirs: sides.theirs, files, applied };
}
function conflictsPage(conflicts, detail, triedToApply = false) {
    const [json, sides] = [jsonOf(conflicts), nameSides(conflicts)];
    const { files } = json;
    if (files.length === 0)
        return { json, blocks: [`There are no conflicts. ${nextStep(conflicts, 0)}`.trim()] };
    if (detail === 'quiet')
        return { json, blocks: files.map(({ path, recommendation }) => `${(0,util_text/* quote */.hD)(path, 300)}: ${recommendation}`) };
    const blocks = [
        sides.summary,
        `${(0,util_text/* plural */.LS)(files.length, 'file conflicts', 'files conflict')}${triedToApply ? ', and none is certain, so nothing was changed' : ''}.`,
        ...files.flatMap(file => fileBlocks(file, sides, detail === 'verbose')),
        sides.operation && { heading: 'Next' },
        nextStep(conflicts, files.length),
    ];
    return { json, blocks };
}
function settlePlanPage(conflicts) {
    const json = jsonOf(conflicts);
    const list = json.files
        .filter(({ certain }) => certain)
        .map(({ path, hunks }) => [`${(0,util_text/* quote */.hD)(path, 300)}.`, ...(0,values/* unique */.Am)(hunks.map(({ advice }) => advice))].join(' '));
    return { json, blocks: [`Settle and stage ${(0,util_text/* plural */.LS)(list.length, 'file')}:`, { list }] };
}
function settledPage(conflicts) {
    const applied = conflicts.files.filter(({ settled }) => settled).map(({ file }) => file.path);
    const left = conflicts.files.length - applied.length;
    const blocks = [
        `Settled ${(0,util_text/* plural */.LS)(applied.length, 'file')}. \`git checkout --merge -- PATH\` brings a conflict back.`,
        left > 0
            ? `${(0,util_text/* plural */.LS)(left, 'file is', 'files are')} left to you: see \`gitwise conflicts\`.`
            : nextStep(conflicts, 0),
    ];
    return { json: jsonOf(conflicts, applied), blocks };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/blame.ts
var git_blame = __webpack_require__(11607);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/contents.ts
var contents = __webpack_require__(85728);
// EXTERNAL MODULE: ./src/git/edits.ts
var git_edits = __webpack_require__(49833);
// EXTERNAL MODULE: ./src/git/unmerged.ts
var git_unmerged = __webpack_require__(42513);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/markers.ts
const GIT_MARKER_SIZE = 7;
const hunksOf = (marked) => marked.filter(piece => typeof piece !== 'string');
const linesOf = (text) => (text === '' ? [] : text.split(/(?<=\n)/));
function parseMarked(text, size) {
    const pieces = [];
    let open = null;
    for (const [at, line] of linesOf(text).entries()) {
        const marker = /^(?:<+|\|+|=+|>+)(?=\s|$)/.exec(line)?.[0] ?? '';
        if (!open) {
            if (marker.startsWith('<') && marker.length >= size)
                open = { hunk: { line: at + 1, ours: '', base: '', theirs: '' }, part: 'ours', size: marker.length };
            else
                pieces.push(line);
        }
        else if (marker.length !== open.size || marker.startsWith('<'))
            open.hunk[open.part] += line;
        else if (marker.startsWith('>')) {
            pieces.push(open.hunk);
            open = null;
        }
        else
            open.part = marker.startsWith('|') ? 'base' : 'theirs';
    }
    return open ? [...pieces, open.hunk] : pieces;
}
function resolveWith(marked, choose) {
    let at = 0;
    return marked.map(piece => (typeof piece === 'string' ? piece : piece[choose(at++)])).join('');
}

;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/content.ts





const OWN_MARKER_SIZE = 201;
const EXECUTABLE = '100755';
function readWorkFile({ root }, path) {
    const file = (0,external_node_path_.join)(root ?? '', path);
    return (0,external_node_fs_.existsSync)(file) && (0,external_node_fs_.realpathSync)(file) === file && (0,external_node_fs_.lstatSync)(file).isFile()
        ? (0,external_node_fs_.readFileSync)(file)
        : null;
}
function mergedMode({ base, ours, theirs }) {
    if (ours?.mode === theirs?.mode || theirs?.mode === base?.mode)
        return ours?.mode ?? null;
    return ours?.mode === base?.mode ? (theirs?.mode ?? null) : null;
}
async function hasOtherMode(repository, file) {
    const isExecutable = ((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(repository.root ?? '', file.path)).mode & 0o100) !== 0;
    const mode = mergedMode(file);
    return mode !== null && isExecutable !== (mode === EXECUTABLE) && (await (0,git_unmerged/* tracksFileModes */.DZ)(repository));
}
function showsSameMerge(onDisk, marked, base) {
    const withLf = (text) => text.replaceAll('\r\n', '\n');
    const view = (pieces, side) => withLf(resolveWith(pieces, () => side));
    const wholeBase = `${withLf(base)}\n`;
    return (view(onDisk, 'ours') === view(marked, 'ours') &&
        view(onDisk, 'theirs') === view(marked, 'theirs') &&
        hunksOf(onDisk).every(hunk => wholeBase.includes(withLf(hunk.base))));
}
function removeAddedLineEnds(last, versions) {
    for (const stage of git_unmerged/* STAGES */.an)
        if (!versions[stage].endsWith('\n'))
            last[stage] = last[stage].replace(versions[stage].endsWith('\r') ? /\n$/ : /\r?\n$/, '');
}
async function readContent(repository, file) {
    if (![file.ours, file.theirs].every(version => version?.mode.startsWith('100')))
        return null;
    const versions = await (0,git_unmerged/* readVersions */.q2)(repository, file);
    if (git_unmerged/* STAGES */.an.some(stage => versions[stage].length > limits/* LIMITS */.b1.diffFileBytes))
        return null;
    const merged = await (0,git_unmerged/* mergeVersions */.ax)(repository, versions, OWN_MARKER_SIZE);
    if (merged === null)
        return null;
    const marked = parseMarked(merged, OWN_MARKER_SIZE);
    const bytes = readWorkFile(repository, file.path);
    if (!bytes)
        return { marked, markers: [], edited: true };
    const onDisk = parseMarked(bytes.toString('latin1'), GIT_MARKER_SIZE);
    const isUntouched = showsSameMerge(onDisk, marked, versions.base) ||
        (await (0,git_unmerged/* readAsMerged */.f1)(repository, file.path))?.equals(bytes);
    const last = marked.at(-1);
    if (typeof last === 'object')
        removeAddedLineEnds(last, versions);
    const markers = hunksOf(onDisk).map(({ line }) => line);
    return { marked, markers, edited: !isUntouched || (await hasOtherMode(repository, file)) };
}

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/languages/registry.ts + 5 modules
var registry = __webpack_require__(38787);
;// CONCATENATED MODULE: ./src/languages/layout.ts


const KEPT = '\0';
const STARTS_LITERAL = String.raw `["'\`\\/#]`;
function keptPattern({ strings, comments }) {
    const known = [
        ...(strings?.literals ?? []).map(({ source }) => source),
        ...(comments?.line ?? []).map(marker => `${(0,regex/* escapePattern */.MP)(marker)}[^\\r\\n]*(?=\\r?\\n|$)`),
        ...(comments?.blocks ?? [])
            .map(marks => marks.map(regex/* escapePattern */.MP))
            .map(([open = '', close = '']) => `${open}(?:(?!${open})[^])*?${close}`),
    ];
    return new RegExp(`(?=${STARTS_LITERAL})(?:${known.join('|')}|[^]*)`, 'g');
}
function masked(text, language) {
    const end = language.strings?.unreadable?.exec(text)?.index;
    const readable = text.slice(0, end).replace(keptPattern(language), found => KEPT.repeat(found.length));
    return readable.padEnd(text.length, KEPT);
}
function tighten(code, { strings }) {
    const single = code.replace(/\r?\n$/, '').replace(/[ \t]+/g, ' ');
    if (strings?.spacingMatters)
        return single;
    return single.replace(/ ?([,;(){}[\]]) ?/g, '$1').replace(/(?<=\w) (?=[=:+*-])|(?<=[=:+*-]) (?=\w|$)/g, '');
}
function lineWithoutLayout(line, mask, language) {
    const first = mask.includes(KEPT) ? mask.indexOf(KEPT) : line.length;
    const end = Math.max(first, mask.lastIndexOf(KEPT) + 1);
    const [before, kept, after] = [line.slice(0, first), line.slice(first, end), line.slice(end)];
    const content = (tighten(before, language).replace(/^ /, '') +
        (kept && KEPT + kept + KEPT) +
        tighten(after, language)).replace(/ $/, '');
    const indentation = language.indentationMatters ? before.slice(0, before.search(/[^ \t]|$/)) : '';
    return content && indentation + content;
}
function linesWithoutLayout(path, text) {
    const language = (0,registry/* languageOf */.eX)(path);
    const lines = text.split(/(?<=\n)/);
    if (!language?.strings)
        return lines;
    const mask = masked(text, language);
    let at = 0;
    return lines.map(line => lineWithoutLayout(line, mask.slice(at, (at += line.length)), language));
}

// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/hunks.ts




const wordsOf = (text) => text.match(/[\w.\u0080-\u00ff]+|[^]/g) ?? [];
function stretchOf(base, edited) {
    const most = Math.min(base.length, edited.length);
    let [start, tail] = [0, 0];
    while (start < most && base[start] === edited[start])
        start++;
    while (start + tail < most && base.at(-1 - tail) === edited.at(-1 - tail))
        tail++;
    return { start, end: base.length - tail, text: edited.slice(start, edited.length - tail).join('') };
}
function combine({ base, ours, theirs }) {
    const words = wordsOf(base);
    const [a, b] = [stretchOf(words, wordsOf(ours)), stretchOf(words, wordsOf(theirs))];
    const [first, second] = a.start <= b.start ? [a, b] : [b, a];
    const between = words.slice(first.end, second.start).join('');
    const meetAtLineEnd = first.end === second.start && first.start < second.start && words[first.end - 1] === '\n';
    if (between === '' && !meetAtLineEnd)
        return null;
    const [before, after] = [words.slice(0, first.start), words.slice(second.end)];
    return [...before, first.text, between, second.text, ...after].join('');
}
function includesOther(hunk, side) {
    const distinct = (text) => new Set(linesOf(text).map(line => line.replace(/\r?\n$/, '')));
    const [base, own, other] = [distinct(hunk.base), distinct(hunk[side]), distinct(hunk[otherSide(side)])];
    const added = [...other].filter(line => !base.has(line));
    return (added.length > 0 &&
        own.size > other.size &&
        added.every(line => own.has(line)) &&
        [...base].every(line => other.has(line) || !own.has(line)));
}
const SIDES = ['ours', 'theirs'];
const withoutVersions = (text) => text.replace(new RegExp(version/* VERSION */.xv, 'g'), '0');
const withoutSpace = (text) => text.replace(/[ \t\r\n]+/g, '');
function differenceIn(hunk, withoutLayout) {
    const { base, ours, theirs } = hunk;
    if (ours === theirs)
        return { kind: 'same', take: 'ours' };
    const onlySpace = (a, b) => withoutSpace(hunk[a]) === withoutSpace(hunk[b]);
    const onlyLayout = (a, b) => onlySpace(a, b) && withoutLayout(a) === withoutLayout(b);
    if (onlyLayout('ours', 'theirs'))
        return { kind: 'same-but-layout', take: 'ours' };
    const reformatted = SIDES.find(side => onlyLayout('base', side));
    if (reformatted)
        return { kind: 'layout', take: otherSide(reformatted) };
    if (onlySpace('ours', 'theirs') || SIDES.some(side => onlySpace('base', side)))
        return { kind: 'whitespace' };
    const wider = SIDES.find(side => includesOther(hunk, side));
    if (wider)
        return { kind: 'includes', take: wider };
    if (base === '')
        return { kind: 'both-added' };
    const emptied = SIDES.find(side => hunk[side] === '');
    if (emptied)
        return { kind: 'removed', by: emptied };
    const combined = combine(hunk);
    if (combined !== null)
        return { kind: 'separate', combined };
    return { kind: withoutVersions(ours) === withoutVersions(theirs) ? 'versions' : 'overlap' };
}
function compareHunks(path, marked) {
    const files = {};
    const wholeFile = (stage) => resolveWith(marked, () => stage);
    const linesAbove = { base: 0, ours: 0, theirs: 0 };
    return marked.flatMap(piece => {
        const size = (stage) => (typeof piece === 'string' ? 1 : linesOf(piece[stage]).length);
        const withoutLayout = (stage) => {
            const lines = (files[stage] ??= linesWithoutLayout(path, wholeFile(stage)));
            const first = linesAbove[stage];
            return lines
                .slice(first, first + size(stage))
                .filter(Boolean)
                .join('\n');
        };
        const compared = typeof piece === 'string' ? [] : [{ ...piece, difference: differenceIn(piece, withoutLayout) }];
        for (const stage of ['base', ...SIDES])
            linesAbove[stage] += size(stage);
        return compared;
    });
}
function certainSide(difference) {
    return 'take' in difference && difference.kind !== 'includes' ? difference.take : null;
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/settle.ts










function settledVersion(file, content, hunks) {
    const [mode, choices] = [mergedMode(file), hunks.map(({ difference }) => certainSide(difference))];
    if (!content || content.edited || mode === null || choices.includes(null))
        return null;
    if ((choices.length === 0 || content.markers.length === 0) && file.ours?.id !== file.theirs?.id)
        return null;
    const text = resolveWith(content.marked, at => choices[at] ?? 'ours');
    return hunksOf(parseMarked(text, GIT_MARKER_SIZE)).length > 0 ? null : { mode, text };
}
async function applySettled(repository, { files }) {
    const now = new Map((await (0,git_unmerged/* readUnmerged */.yv)(repository)).map(file => [file.path, JSON.stringify(file)]));
    const changes = [];
    for (const { file, settled } of files) {
        if (!settled)
            continue;
        const before = readWorkFile(repository, file.path);
        if (!before ||
            now.get(file.path) !== JSON.stringify(file) ||
            (await readContent(repository, file))?.edited)
            throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(file.path, 200)} has changed since the plan was made. Run this again.`);
        changes.push({ ...file, ...settled, before });
    }
    await (0,signals/* withSignalsHeld */.x_)(async (signal) => {
        await (0,git_unmerged/* stageSettled */.aH)(repository, changes);
        try {
            signal.throwIfAborted();
            await (0,git_unmerged/* checkOutStaged */.Z$)(repository, changes);
            signal.throwIfAborted();
        }
        catch (error) {
            for (const { path, before, mode } of changes)
                if (!readWorkFile(repository, path)?.equals(before))
                    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(repository.root ?? '', path), before, {
                        mode: mode === change/* EXECUTABLE */.t ? 0o777 : 0o666,
                    });
            await (0,git_unmerged/* restoreUnmerged */.IO)(repository, changes);
            signal.throwIfAborted();
            throw error;
        }
    });
}

// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/sides.ts




const NONE = { tips: [] };
const UNKNOWN = { from: null, to: null, commits: NONE };
const HEADS = ['MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
const upTo = (tip, ...exclude) => ({ tips: [tip], exclude });
async function readSides(repository) {
    const [place, [merged, replayed, picked, reverted]] = await Promise.all([
        (0,git_place/* readPlace */.yI)(repository),
        (0,git_refs.findCommits)(repository, HEADS),
    ]);
    const { refs, primaryBranch, primaryTips } = place;
    const head = place.head ?? '';
    const rebase = (0,git_unmerged/* readRebaseState */.uL)(repository);
    const named = (hash, branch) => {
        const names = [...refs.branches, ...refs.remoteBranches, ...refs.tags]
            .filter(([name, tip]) => tip === hash && name !== branch && !name.endsWith('/HEAD'))
            .map(([name]) => name);
        const name = names.includes(primaryBranch) ? primaryBranch : names[0];
        return { branch, other: { hash, name, isPrimary: primaryTips.includes(hash) } };
    };
    if (merged) {
        const from = await (0,git_refs.mergeBase)(repository, head, [merged]);
        return {
            stopped: { operation: rebase.onto ? 'rebase' : 'merge', ...named(merged, place.branch) },
            ours: { from, to: head, commits: upTo(head, merged) },
            theirs: { from, to: merged, commits: upTo(merged, head) },
            missing: NONE,
        };
    }
    const single = picked ?? reverted ?? (rebase.onto ? replayed : null);
    const [commit] = await (0,git_commits/* listCommits */.VE)(repository, { tips: single ? [single] : [], tipsOnly: true });
    if (!commit) {
        const stopped = { operation: rebase.isPatch ? 'am' : null, branch: place.branch };
        return { stopped, ours: UNKNOWN, theirs: UNKNOWN, missing: NONE };
    }
    const { hash, parents } = commit;
    const parent = parents[0] ?? null;
    const fork = reverted ? hash : parent && (await (0,git_refs.mergeBase)(repository, parent, [head]));
    const [from, to] = reverted ? [hash, parent] : [parent, hash];
    const stopped = rebase.onto && !reverted
        ? { operation: 'rebase', commit, ...named(rebase.onto, rebase.branch ?? null) }
        : { operation: reverted ? 'revert' : 'cherry-pick', commit, branch: place.branch };
    return {
        stopped,
        ours: { from: fork, to: head, commits: upTo(head, hash) },
        theirs: { from, to, commits: upTo(hash, ...parents) },
        missing: stopped.operation === 'cherry-pick' && parent ? upTo(parent, head) : NONE,
    };
}

;// CONCATENATED MODULE: ./src/tasks/branch/conflicts/conflicts.ts













async function editsByPath(repository, { from, to }) {
    const edits = from && to ? await (0,git_edits/* readEdits */.UU)(repository, from, to) : [];
    return new Map([
        ...edits.flatMap(edit => (edit.from === null ? [] : [[edit.from, edit]])),
        ...edits.map(edit => [edit.path, edit]),
    ]);
}
async function commitsThatWrote(repository, { tip, exclude, path }, passages) {
    if (!tip)
        return new Set();
    const [blame, bytes] = await Promise.all([
        (0,git_blame/* readBlame */.o)(repository, tip, path, { exclude }),
        (0,contents/* readFileAt */._T)(repository, tip, path),
    ]);
    const whole = `\n${bytes.toString('latin1')}`;
    let [from, line] = [0, 0];
    const spans = passages.flatMap(passage => {
        const at = passage === '' ? -1 : whole.indexOf(`\n${passage}`, from);
        if (at < 0)
            return [];
        line += whole.slice(from, at + 1).split('\n').length - 1;
        from = at + 1;
        return { first: line, last: line + linesOf(passage).length - 1 };
    });
    const overlapping = blame.filter(({ first, last }) => spans.some(span => first <= span.last && last >= span.first));
    return new Set(overlapping.map(({ hash }) => hash));
}
async function filesThatGrew(repository, hash) {
    const growth = ({ added, deleted }) => added - deleted;
    return (await (0,git_edits/* readEdits */.UU)(repository, hash))
        .filter(edit => growth(edit) > 0)
        .sort((a, b) => growth(b) - growth(a))
        .map(({ path }) => path);
}
async function examine(repository, sides, edits, file) {
    const origin = edits.ours.get(file.path)?.from ?? edits.theirs.get(file.path)?.from ?? file.path;
    const content = await readContent(repository, file);
    const hunks = compareHunks(file.path, content?.marked ?? []);
    const changeBy = async (side) => {
        const edit = edits[side].get(file.path) ?? edits[side].get(origin) ?? null;
        const path = edit?.path ?? origin;
        const { to, commits: selection } = sides[side];
        const commits = await (0,git_commits/* listCommits */.VE)(repository, { ...selection, paths: [origin, path], noMerges: true });
        const where = { tip: content && commits.length > 1 ? to : null, exclude: selection.exclude, path };
        const passages = hunks.map(hunk => hunk[side]);
        const wrote = await commitsThatWrote(repository, where, passages);
        const flagged = commits.map(commit => ({ ...commit, inConflict: wrote.has(commit.hash) }));
        const grown = edit?.status === 'D' && commits[0] ? await filesThatGrew(repository, commits[0].hash) : [];
        return { edit, grown, commits: flagged.sort((a, b) => Number(b.inConflict) - Number(a.inConflict)) };
    };
    const beforePick = { tip: sides.missing.tips[0], exclude: sides.missing.exclude, path: origin };
    const bases = hunks.map(({ base }) => base);
    const [ours, theirs, earlier, needed] = await Promise.all([
        changeBy('ours'),
        changeBy('theirs'),
        (0,git_commits/* listCommits */.VE)(repository, { ...sides.missing, paths: [origin], noMerges: true }),
        content && commitsThatWrote(repository, beforePick, bases),
    ]);
    const missing = earlier.filter(({ hash }) => needed?.has(hash) ?? true);
    return { file, content, hunks, ours, theirs, missing, settled: settledVersion(file, content, hunks) };
}
async function readConflicts(repository, cwd, progress) {
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    const [sides, unmerged] = await Promise.all([readSides(repository), (0,git_unmerged/* readUnmerged */.yv)(repository)]);
    const conflicts = { ...sides.stopped, hasBase: sides.theirs.from !== null, files: [] };
    if (unmerged.length === 0)
        return conflicts;
    const [ours, theirs] = await Promise.all([
        editsByPath(repository, sides.ours),
        editsByPath(repository, sides.theirs),
    ]);
    for (const [at, file] of unmerged.entries()) {
        progress(`Reading conflict ${at + 1} of ${unmerged.length}`);
        const typedPath = (0,external_node_path_.relative)((0,external_node_fs_.realpathSync)(cwd), (0,external_node_path_.join)(root, file.path)).split(external_node_path_.sep).join('/');
        conflicts.files.push({ ...(await examine(repository, sides, { ours, theirs }, file)), typedPath });
    }
    return conflicts;
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/conflicts.ts




/* harmony default export */ var conflicts = ((0,command/* defineCommand */.N)({
    summary: 'Explain what each side of a conflict did, and recommend a way out',
    examples: [
        'gitwise conflicts',
        'gitwise conflicts --apply   # settle identical and whitespace-only conflicts',
    ],
    changes: true,
    setup: command => command.option('--apply', 'settle and stage the files whose outcome is certain'),
    async run(session, { apply }) {
        const repository = await session.repository();
        const conflicts = await session.during('Reading the conflicts', progress => readConflicts(repository, session.cwd, progress));
        if (!apply || !conflicts.files.some(({ settled }) => settled)) {
            session.print(conflictsPage(conflicts, session.detail, apply));
        }
        else if (await session.confirm(settlePlanPage(conflicts))) {
            await applySettled(repository, conflicts);
            session.print(settledPage(conflicts));
        }
    },
}));


/***/ }),

/***/ 11607:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ readBlame; }
/* harmony export */ });
const PLAIN_BLAME = ['--incremental', '--no-textconv', '--no-ignore-revs-file', '--indent-heuristic'];
async function readBlame({ git }, commit, path, { span, exclude = [], ignoreSpace, }) {
    const options = [...(ignoreSpace ? ['-w'] : []), ...(span ? [`-L${span.first},${span.last}`] : [])];
    const revisions = [...exclude.map(id => `^${id}`), commit];
    const { stdout } = await git.attempt(['blame', ...PLAIN_BLAME, ...options, ...revisions, '--', path]);
    return [...stdout.toString().matchAll(/^([0-9a-f]{40,64}) \d+ (\d+) (\d+)$/gm)].map(([, hash = '', first, count]) => ({
        hash,
        first: Number(first),
        last: Number(first) + Number(count) - 1,
    }));
}


/***/ }),

/***/ 85728:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L1: function() { return /* binding */ findLines; },
/* harmony export */   UB: function() { return /* binding */ readTypeAt; },
/* harmony export */   _T: function() { return /* binding */ readFileAt; },
/* harmony export */   nl: function() { return /* binding */ readFilesAt; }
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95090);

async function readTypeAt({ git, fetchTrees }, commit, path) {
    await fetchTrees?.([commit]);
    const { stdout } = await git.attempt(['cat-file', '-t', `${commit}:${path}`]);
    return stdout.toString().trim() || null;
}
async function readFileAt({ git }, commit, path) {
    return (await git.attempt(['cat-file', 'blob', `${commit}:${path}`])).stdout;
}
async function readFilesAt(repository, commit, paths) {
    if (paths.length === 0)
        return new Map();
    const contents = await (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__.readObjects)(repository, paths.map(path => `${commit}:${path}`));
    return new Map(paths.map((path, at) => [path, contents[at]?.toString() ?? '']));
}
async function findLines({ git }, commit, wanted, paths) {
    const options = ['-z', '-n', '-I', '-F', '--no-color', '--no-column', '--no-recurse-submodules'];
    const output = await git
        .with({ options: ['--literal-pathspecs'] })
        .lookUp(['grep', ...options, '-e', wanted, commit, '--', ...paths]);
    return (output?.split('\n') ?? []).map(found => {
        const [where = '', line, text = ''] = found.split('\0');
        return { path: where.slice(commit.length + 1), line: Number(line), text };
    });
}


/***/ }),

/***/ 35986:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OFFLINE: function() { return /* binding */ OFFLINE; },
/* harmony export */   findRepository: function() { return /* binding */ findRepository; },
/* harmony export */   openRepository: function() { return /* binding */ openRepository; },
/* harmony export */   outsideRepository: function() { return /* binding */ outsideRepository; },
/* harmony export */   readGitFile: function() { return /* binding */ readGitFile; },
/* harmony export */   shallowError: function() { return /* binding */ shallowError; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10308);






const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
async function findRepository(setup) {
    const args = [
        'rev-parse',
        '--path-format=absolute',
        '--is-shallow-repository',
        '--is-inside-work-tree',
        '--show-cdup',
        '--absolute-git-dir',
    ];
    const result = await new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ env: { LC_ALL: 'C' }, readOnly: true }).attempt(args);
    if (result.status !== 0) {
        if (result.stderr.includes('not a git repository'))
            return null;
        if (result.stderr.includes('dubious ownership'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`Another user owns the repository at ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(setup.cwd, 200)}. If you trust it, add it to git's \`safe.directory\` setting.`);
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitFailure */ .tv)(args, result);
    }
    const [shallow, inWorkTree, ...rest] = result.stdout.toString().replace(/\n$/, '').split('\n');
    if (shallow !== 'true' && shallow !== 'false')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This git is too old. Install git ${_git_js__WEBPACK_IMPORTED_MODULE_5__/* .OLDEST_GIT */ .b7} or later.`);
    const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(setup.cwd), rest.shift() ?? '') : null;
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(rest.at(-1) ?? '');
    const located = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'].flatMap(name => {
        const path = setup.env[name];
        return path ? [[name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setup.cwd, path)]] : [];
    });
    const userGit = new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(setup).with({ cwd: root ?? setup.cwd, env: Object.fromEntries(located) });
    const git = userGit.with({
        readOnly: true,
        options: ['-c', 'core.quotePath=false', '-c', `core.bigFileThreshold=${_util_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.diffFileBytes}`],
        env: {
            LC_ALL: 'C',
            GIT_NO_REPLACE_OBJECTS: '1',
            GIT_GRAFT_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'gitwise-no-grafts'),
            GIT_OPTIONAL_LOCKS: '0',
            GIT_DIFF_OPTS: undefined,
            GIT_FLUSH: '0',
        },
    });
    return { git, userGit, root, gitDir, shallow: shallow === 'true' };
}
function readGitFile({ gitDir }, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, name);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : null;
}
function shallowError(what) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`This clone is shallow, so ${what}. Run \`git fetch --unshallow --tags\`, or clone with the full history.`);
}
function outsideRepository(folder) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(folder, 200)} is not in a git repository. Run this inside one, or name one with \`-C DIR\`.`);
}
async function openRepository(setup) {
    const repository = await findRepository(setup);
    if (repository)
        return repository;
    throw outsideRepository(setup.cwd);
}


/***/ }),

/***/ 42513:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: function() { return /* binding */ tracksFileModes; },
/* harmony export */   IO: function() { return /* binding */ restoreUnmerged; },
/* harmony export */   Z$: function() { return /* binding */ checkOutStaged; },
/* harmony export */   aH: function() { return /* binding */ stageSettled; },
/* harmony export */   an: function() { return /* binding */ STAGES; },
/* harmony export */   ax: function() { return /* binding */ mergeVersions; },
/* harmony export */   f1: function() { return /* binding */ readAsMerged; },
/* harmony export */   q2: function() { return /* binding */ readVersions; },
/* harmony export */   uL: function() { return /* binding */ readRebaseState; },
/* harmony export */   yv: function() { return /* binding */ readUnmerged; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18830);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35986);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34570);






const STAGES = ['base', 'ours', 'theirs'];
const MOST_CONFLICTS = 127;
async function readUnmerged({ git }) {
    const entries = (await git.text(['ls-files', '--unmerged', '-z'])).split('\0').flatMap(entry => {
        const [, mode = '', id = '', stage, path] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(entry) ?? [];
        return path === undefined
            ? []
            : { path, stage: STAGES[Number(stage) - 1] ?? 'base', version: { mode, id } };
    });
    return [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(entries, ({ path }) => path)].map(([path, found]) => ({
        path,
        ...Object.fromEntries(found.map(({ stage, version }) => [stage, version])),
    }));
}
function readRebaseState(repository) {
    const read = (name) => ((0,_repository_js__WEBPACK_IMPORTED_MODULE_2__.readGitFile)(repository, `rebase-merge/${name}`) ?? (0,_repository_js__WEBPACK_IMPORTED_MODULE_2__.readGitFile)(repository, `rebase-apply/${name}`))?.trim();
    const branch = /^refs\/heads\/(.*)/.exec(read('head-name') ?? '')?.[1];
    return { onto: read('onto'), branch, isPatch: read('applying') !== undefined };
}
async function readVersions({ git }, file) {
    const [base = '', ours = '', theirs = ''] = await Promise.all(STAGES.map(async (stage) => file[stage] && (await git.bytes(['cat-file', 'blob', file[stage].id])).toString('latin1')));
    return { base, ours, theirs };
}
function mergeVersions({ git }, versions, markerSize) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .withScratchFolder */ .p)(async (folder) => {
        for (const stage of STAGES)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, stage), versions[stage], 'latin1');
        const paths = ['ours', 'base', 'theirs'].map(stage => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, stage));
        const options = ['-p', '--diff3', `--marker-size=${markerSize}`];
        const { status, stdout } = await git.attempt(['merge-file', ...options, ...paths]);
        return status === null || status > MOST_CONFLICTS ? null : stdout.toString('latin1');
    });
}
async function readAsMerged({ git }, path) {
    const { status, stdout } = await git.attempt(['cat-file', '--filters', `AUTO_MERGE:${path}`]);
    return status === 0 ? stdout : null;
}
async function tracksFileModes({ git }) {
    return (await git.lookUp(['config', '--type=bool', 'core.fileMode'])) !== 'false';
}
async function updateIndex({ userGit }, entries) {
    await userGit.text(['update-index', '-z', '--index-info'], (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(entries));
}
async function stageSettled(repository, files) {
    const entries = [];
    for (const { path, mode, text } of files) {
        const id = await repository.userGit.text(['hash-object', '-w', '--no-filters', '--stdin'], Buffer.from(text, 'latin1'));
        entries.push(`${mode} ${id} 0\t${path}`);
    }
    await updateIndex(repository, entries);
}
async function checkOutStaged({ userGit }, files) {
    const paths = (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .asFields */ .qI)(files.map(({ path }) => path));
    await userGit.text(['checkout-index', '--force', '--index', '-z', '--stdin'], paths);
}
function restoreUnmerged(repository, files) {
    const entriesOf = (file) => [
        `0 ${'0'.repeat(file.ours?.id.length ?? 0)}\t${file.path}`,
        ...STAGES.flatMap((stage, at) => file[stage] ? `${file[stage].mode} ${file[stage].id} ${at + 1}\t${file.path}` : []),
    ];
    return updateIndex(repository, files.flatMap(entriesOf));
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


/***/ })

};
;