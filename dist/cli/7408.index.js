"use strict";
exports.id = 7408;
exports.ids = [7408,3183];
exports.modules = {

/***/ 51420:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_suggest; }
});

// EXTERNAL MODULE: ./src/analysis/body-score/question.ts
var body_score_question = __webpack_require__(15994);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
// EXTERNAL MODULE: ./src/render/wording.ts
var wording = __webpack_require__(83112);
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
    const { message: best = '', missing = [], type = null, vague } = suggestions[0] ?? {};
    if (detail === 'quiet' && !isMarkdown)
        return { json, blocks: [{ document: best }] };
    const parts = (0,util_text/* listing */.RR)(missing.map(part => PART_NAMES[part]));
    const question = (0,body_score_question/* questionAbout */.g)(missing[0] ?? 'why', type);
    const asks = parts === '' ? [] : [`A body should say ${parts}. ${question} Give yours with \`--why "…"\`.`];
    const hint = vague
        ? ['The diff does not show what this achieves. Say it in a few words: `gitwise suggest "…"`.']
        : [];
    const problems = findings
        .filter(finding => !aboutReason.includes(finding) || finding.level !== 'notice' || asks.length === 0)
        .toSorted(wording/* bySeverity */.Np)
        .map(finding => `${finding.level}: ${`${(0,wording/* placeOf */.$t)(finding)} ${finding.message}`.trim()} [${finding.rule}]`);
    const drafts = suggestions.map((each, at) => isMarkdown ? markdownDraft(each, at) : textDraft(each, at, at === 0 || detail === 'verbose'));
    return { json, blocks: [...drafts, { lines: [...hint, ...asks, ...problems] }], spaced: true };
}
function suggestNotes({ neededPreset, gaps }) {
    const has = neededPreset === 'plain'
        ? 'no prefixes, so the drafts have none'
        : 'no types, so the drafts follow its form';
    const note = `This history has ${has}. To have gitwise accept that, put \`preset: ${neededPreset ?? ''}\` in .gitwise.yml.`;
    return [...(neededPreset ? [note] : []), ...gaps.map(gap => `Not checked: ${gap}`)];
}

// EXTERNAL MODULE: ./src/tasks/write/suggest.ts + 24 modules
var suggest = __webpack_require__(33257);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/writing/flags.ts
var writing_flags = __webpack_require__(85750);
;// CONCATENATED MODULE: ./src/cli/commands/suggest.ts






/* harmony default export */ var commands_suggest = ((0,command/* defineCommand */.N)({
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
        .option('--style <style>', `${(0,util_text/* listing */.RR)(writing_flags/* STYLES */.rY, { last: 'or' })} (default: standard)`)
        .option(...writing_flags/* WITH_FLAG */.iQ),
    async run(session, flags, words) {
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const result = await (0,suggest/* suggest */.ZA)(repository, config, {
            ...(0,writing_flags/* parseChoices */.IJ)(flags, config),
            hint: words.join(' '),
        }, flags.with);
        session.print(suggestPage(result, session.detail, session.format === 'markdown'));
        for (const note of suggestNotes(result))
            session.note(note);
        return result.isRefused ? errors/* EXIT */.dc.invalid : errors/* EXIT */.dc.fine;
    },
}));


/***/ }),

/***/ 73183:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GO: function() { return /* binding */ RENAMES; },
  "in": function() { return /* binding */ emptyTree; },
  f4: function() { return /* binding */ readChangeBetween; },
  dV: function() { return /* binding */ readStagedChange; },
  Kc: function() { return /* binding */ readWorkTreeChange; },
  streamChanges: function() { return /* binding */ streamChanges; },
  streamFiles: function() { return /* binding */ streamFiles; },
  f0: function() { return /* binding */ streamPaths; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/model/change.ts
var change = __webpack_require__(60249);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(46193);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/git/patch.ts



const STATUSES = { A: 'added', D: 'deleted', R: 'renamed' };
const code = (character) => character.charCodeAt(0);
const PLUS = code('+');
const MINUS = code('-');
const AT = code('@');
const COLON = code(':');
const BACKSLASH = code('\\');
const RETURN = code('\r');
const ZERO = code('0');
const NO_LINES = [];
const COMMIT_ID = /[0-9a-f]{40,64}\0/y;
const LINE_COST = 16;
const QUOTED_BY_GIT = /["\\\u0000-\u001f\u007f]/;
function isHeadingOf(line, { path, oldPath }) {
    if (line === `diff --git a/${oldPath ?? path} b/${path}` || line === `diff --combined ${path}`)
        return true;
    return line.includes('"') && QUOTED_BY_GIT.test(path + (oldPath ?? ''));
}
class DiffParser {
    constructor(kindOf) {
        this.kindOf = kindOf;
        this.decoder = new external_node_string_decoder_.StringDecoder();
        this.known = new Map();
        this.text = '';
        this.done = [];
        this.current = null;
        this.inPatch = false;
        this.room = 0;
        this.sections = [];
        this.sectionLine = '';
        this.columns = 1;
        this.lineNumber = 0;
    }
    push(chunk) {
        const more = this.decoder.write(chunk);
        this.text += more;
        if (more.includes('\n') || more.includes('\0'))
            this.consume();
        return this.done.splice(0);
    }
    end() {
        if (this.current)
            this.done.push(this.current);
        return this.done.splice(0);
    }
    consume() {
        const { text } = this;
        let at = 0;
        for (let next = 0; next >= 0 && at < text.length;) {
            next = this.inPatch ? this.patchLine(text, at) : this.record(text, at);
            if (next >= 0)
                at = next;
        }
        this.text = text.slice(at);
    }
    begin(hash) {
        if (this.current)
            this.done.push(this.current);
        this.inPatch = false;
        this.room = limits/* LIMITS */.b1.diffCharacters;
        this.sectionLine = '';
        this.file = this.hunk = undefined;
        return (this.current = { hash, files: [] });
    }
    record(text, at) {
        const end = text.indexOf('\0', at);
        if (end < 0)
            return -1;
        if (end === at) {
            this.inPatch = true;
            this.sections = this.current?.files.toReversed() ?? [];
            return end + 1;
        }
        if (text.charCodeAt(at) !== COLON) {
            this.begin((0,util_text/* detach */.Yo)(text.slice(at, end)));
            return end + 1;
        }
        const fields = text.slice(at, end).split(' ');
        const sides = (fields.length - 1) / 2;
        const letters = fields.at(-1) ?? '';
        const letter = sides === 2 ? letters.charAt(0) : /^(?:A+|D+)$/.test(letters) ? letters.charAt(0) : 'M';
        const firstEnd = text.indexOf('\0', end + 1);
        const lastEnd = letter === 'R' && firstEnd >= 0 ? text.indexOf('\0', firstEnd + 1) : firstEnd;
        if (lastEnd < 0)
            return -1;
        if (letter === 'U')
            return lastEnd + 1;
        const { path, kind } = this.describe(text.slice(letter === 'R' ? firstEnd + 1 : end + 1, lastEnd));
        const { files } = this.current ?? this.begin(null);
        files.push({
            path,
            oldPath: letter === 'R' ? this.describe(text.slice(end + 1, firstEnd)).path : null,
            status: STATUSES[letter] ?? 'modified',
            kind,
            mode: fields[sides - 1] ?? '',
            oldMode: fields[0]?.slice(-6) ?? '',
            blob: fields.at(-2) ?? '',
            oldBlob: fields[sides] ?? '',
            binary: false,
            added: 0,
            deleted: 0,
            hunks: [],
            cut: false,
            bytes: null,
            oldBytes: null,
        });
        return lastEnd + 1;
    }
    describe(slice) {
        let known = this.known.get(slice);
        if (!known) {
            const path = (0,util_text/* detach */.Yo)(slice);
            this.known.set(path, (known = { path, kind: this.kindOf(path) }));
        }
        return known;
    }
    patchLine(text, at) {
        const first = text.charCodeAt(at);
        if (first !== PLUS && first !== MINUS && first !== AT) {
            COMMIT_ID.lastIndex = at;
            if (COMMIT_ID.test(text))
                return this.record(text, at);
        }
        const end = text.indexOf('\n', at);
        if (end < 0)
            return -1;
        if (first === AT)
            this.startHunk(text, at, end);
        else if (first !== PLUS && first !== MINUS && text.startsWith('diff --', at))
            this.startSection(text.slice(at, end));
        else if (this.hunk && first !== BACKSLASH)
            this.changedLine(text, at, end);
        else if (this.file && text.startsWith('Binary files ', at))
            this.file.binary = true;
        return end + 1;
    }
    startSection(line) {
        this.hunk = undefined;
        if (line === this.sectionLine)
            return;
        this.sectionLine = line;
        do
            this.file = this.sections.pop();
        while (this.file && !isHeadingOf(line, this.file));
    }
    startHunk(text, at, end) {
        let next = at;
        while (text.charCodeAt(next) === AT)
            next++;
        const marks = next - at;
        while (next < end && text.charCodeAt(next) !== PLUS)
            next++;
        let start = 0;
        for (let digit = 0; digit >= 0 && digit <= 9 && next < end; digit = text.charCodeAt(++next) - ZERO)
            start = start * 10 + digit;
        while (next < end && text.charCodeAt(next) !== AT)
            next++;
        this.columns = Math.max(1, marks - 1);
        this.lineNumber = start;
        this.hunk = {
            heading: text.slice(Math.min(end, next + marks + 1), end),
            start,
            added: NO_LINES,
            removed: NO_LINES,
        };
    }
    changedLine(text, at, end) {
        const { file, hunk, columns } = this;
        if (!file || !hunk)
            return;
        const mark = text.charCodeAt(at);
        if ((mark !== PLUS && mark !== MINUS) || (columns > 1 && text.slice(at, at + columns).includes(' '))) {
            if (!text.slice(at, at + columns).includes('-'))
                this.hunk = { heading: hunk.heading, start: ++this.lineNumber, added: NO_LINES, removed: NO_LINES };
            return;
        }
        if (mark === PLUS) {
            file.added++;
            this.lineNumber++;
        }
        else
            file.deleted++;
        this.room -= end - at + LINE_COST;
        if (this.room < 0) {
            file.cut = true;
            return;
        }
        if (hunk.added.length + hunk.removed.length === 0)
            file.hunks.push(hunk);
        const line = text.slice(at + columns, text.charCodeAt(end - 1) === RETURN ? end - 1 : end);
        const lines = mark === PLUS ? hunk.added : hunk.removed;
        if (lines !== NO_LINES)
            lines.push(line);
        else if (mark === PLUS)
            hunk.added = [line];
        else
            hunk.removed = [line];
    }
}

// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
;// CONCATENATED MODULE: ./src/git/sizes.ts



const ARGS = ['cat-file', '--batch-check=%(objectsize)'];
const MUCH_TEXT = 8 * limits/* KIB */.nH;
function mayBeLarge({ status, binary, cut, hunks }) {
    if (status === 'deleted')
        return false;
    let gained = 0;
    for (const { added } of hunks)
        for (const line of added)
            gained += line.length + 1;
    return binary || cut || gained > MUCH_TEXT;
}
class SizeReader {
    constructor(repository) {
        this.repository = repository;
    }
    async measure(files) {
        const wanted = files.filter(mayBeLarge);
        if (wanted.length === 0)
            return;
        const sizes = await this.ask(wanted.flatMap(({ blob, oldBlob }) => [blob, oldBlob]).filter(id => !(0,records/* isNullId */.JC)(id)));
        for (const file of wanted) {
            file.bytes = sizes.get(file.blob) ?? null;
            file.oldBytes = sizes.get(file.oldBlob) ?? null;
        }
    }
    close() {
        this.running?.git.stdin.end();
    }
    async ask(ids) {
        if (!this.running) {
            const git = await this.repository.git.start(ARGS);
            this.running = { git, answers: (0,records/* records */.V0)(git.output, records/* NEWLINE */.Xy) };
        }
        const { git, answers } = this.running;
        git.stdin.write((0,records/* asLines */.Ih)(ids));
        const sizes = [];
        while (sizes.length < ids.length) {
            const batch = await answers.next();
            if (batch.done)
                throw (0,git_git/* gitFailure */.tv)(ARGS, await git.ended);
            for (const answer of batch.value)
                sizes.push(Number(answer));
        }
        return new Map(ids.map((id, at) => [id, sizes[at] ?? NaN]).filter(([, size]) => !Number.isNaN(size)));
    }
}

;// CONCATENATED MODULE: ./src/git/diff.ts







const RAW = ['-r', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none'];
const PATCH = ['-p', '-U0', '--no-ext-diff', '--no-textconv', '--no-color'];
const RENAMES = ['-M', `-l${limits/* LIMITS */.b1.renameCandidates}`];
const FEW_COMMITS = 20;
const EACH_COMMIT = ['diff-tree', '--stdin', '--always', '--root'];
function bareGit({ git, gitDir }) {
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(gitDir, 'gitwise-no-index'), GIT_WORK_TREE: undefined };
    return git.with({ cwd: gitDir, options: [`--git-dir=${gitDir}`], env });
}
async function* parse(output, project) {
    const parser = new DiffParser((path) => {
        const kind = (0,kinds/* kindOfPath */.B)(path);
        return kind !== 'lockfile' && project?.isMarkedGenerated(path) ? 'generated' : kind;
    });
    for await (const chunk of output)
        yield parser.push(chunk);
    yield parser.end();
}
async function fetchCompared(repository, args, input = '') {
    if (!repository.fetchBlobs)
        return;
    const ids = new Set();
    const output = bareGit(repository).stream([...args, ...RAW, '--no-renames'], input);
    for await (const batch of (0,records/* records */.V0)(output, records/* NUL */.wh))
        for (const record of batch) {
            if (!/^:+\d{6} /.test(record))
                continue;
            const fields = record.replace(/^:+/, '').split(' ');
            const sides = (fields.length - 1) / 2;
            for (const [side, id] of fields.slice(sides, -1).entries())
                if (fields[side] !== change/* SUBMODULE */.N && /^[0-9a-f]{40,64}$/.test(id) && !(0,records/* isNullId */.JC)(id))
                    ids.add(id);
        }
    if (ids.size > 0)
        await repository.fetchBlobs([...ids]);
}
const idLines = (commits) => (0,records/* asLines */.Ih)(commits.map(({ hash }) => hash));
async function* streamChanges(repository, commits, project) {
    if (commits.length === 0)
        return;
    await repository.fetchTrees?.(commits.flatMap(({ hash, parents }) => [hash, ...parents]));
    await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits));
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const ordinary = commits.filter(({ parents }) => parents.length < 2);
    const half = Math.max(FEW_COMMITS, Math.ceil(ordinary.length / 2));
    const streams = [
        { some: ordinary.slice(0, half), args: RENAMES },
        { some: ordinary.slice(half), args: RENAMES },
        { some: commits.filter(({ parents }) => parents.length > 1), args: ['-c', '--no-renames'] },
    ]
        .filter(({ some }) => some.length > 0)
        .map(({ some, args }) => parse(bareGit(repository).stream([...EACH_COMMIT, ...RAW, ...PATCH, ...args], idLines(some)), project));
    const sizes = new SizeReader(repository);
    try {
        for await (const diffs of (0,records/* interleaved */.eg)(streams))
            for (const { hash, files } of diffs) {
                const commit = byHash.get(hash ?? '');
                if (files.some(mayBeLarge))
                    await sizes.measure(files);
                if (commit)
                    yield [commit, { files }];
            }
    }
    finally {
        sizes.close();
    }
}
async function* streamFiles(repository, commits) {
    if (commits.length === 0)
        return;
    const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)]);
    await repository.fetchTrees?.(pairs.flat());
    const output = bareGit(repository).stream([...EACH_COMMIT, ...RAW, '--no-renames'], (0,records/* asLines */.Ih)(pairs.map(pair => pair.join(' '))));
    for await (const diffs of parse(output, null))
        for (const { hash, files } of diffs)
            yield [hash ?? '', files];
}
async function* streamPaths(repository, commits) {
    for await (const [hash, files] of streamFiles(repository, commits))
        yield [hash, files.map(({ path }) => path)];
}
async function readOne(repository, git, args, project) {
    const [command = '', ...operands] = args;
    const change = { files: [] };
    const output = git.stream([command, ...RAW, ...PATCH, ...RENAMES, ...operands, '--']);
    for await (const diffs of parse(output, project))
        for (const { files } of diffs)
            change.files = files;
    const sizes = new SizeReader(repository);
    await sizes.measure(change.files).finally(() => {
        sizes.close();
    });
    return change;
}
function emptyTree({ git }) {
    return git.text(['hash-object', '-t', 'tree', '--stdin'], '');
}
async function readChangeBetween(repository, from, to, project) {
    const args = ['diff-tree', from ?? (await emptyTree(repository)), to];
    await repository.fetchTrees?.(from === null ? [to] : [from, to]);
    await fetchCompared(repository, args);
    return readOne(repository, bareGit(repository), args, project);
}
async function readStagedChange(repository, head, project) {
    const staged = ['--cached', '--ita-invisible-in-index', '--diff-filter=u'];
    const args = ['diff-index', ...staged, head ?? (await emptyTree(repository))];
    return readOne(repository, repository.git, args, project);
}
const isChanged = ({ status, binary, added, deleted, mode, oldMode }) => status !== 'modified' || binary || added + deleted > 0 || mode !== oldMode;
async function readWorkTreeChange(repository, head, project) {
    const args = ['diff-index', head ?? (await emptyTree(repository))];
    const { files } = await readOne(repository, repository.git, args, project);
    return { files: files.filter(isChanged) };
}


/***/ }),

/***/ 44077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BreakFinder: function() { return /* binding */ BreakFinder; },
  languagesOf: function() { return /* binding */ languagesOf; },
  stagedBreaks: function() { return /* binding */ stagedBreaks; }
});

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(53143);
// EXTERNAL MODULE: ./src/languages/api/readers.ts
var readers = __webpack_require__(17308);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/api/folders.ts
var folders = __webpack_require__(88988);
// EXTERNAL MODULE: ./src/tasks/api/releases.ts
var releases = __webpack_require__(62879);
;// CONCATENATED MODULE: ./src/tasks/api/runs.ts
const SHORT_RANGE = 200;
const RUN_LENGTHS = [Infinity, 256, 16];
function runsOf(commits, tagged) {
    const runs = new Map();
    if (commits.length <= SHORT_RANGE)
        return runs;
    let [open, length] = [[], 0];
    for (const { hash, parents } of commits) {
        const [parent] = parents;
        if (!parent || parents.length > 1)
            continue;
        if (open[0]?.to !== parent || tagged.has(parent))
            length = 0;
        open = RUN_LENGTHS.map((most, at) => (length % most > 0 && open[at]) || { from: parent, to: hash });
        for (const run of open)
            run.to = hash;
        runs.set(hash, open);
        length++;
    }
    const sizes = new Map();
    for (const own of runs.values())
        for (const run of own)
            sizes.set(run, (sizes.get(run) ?? 0) + 1);
    const isWorthIt = (run, at, own) => (sizes.get(run) ?? 0) > 2 && sizes.get(run) !== (own[at - 1] && sizes.get(own[at - 1] ?? run));
    return new Map(Array.from(runs, ([hash, own]) => [hash, own.filter(isWorthIt)]));
}

// EXTERNAL MODULE: ./src/tasks/api/trees.ts + 6 modules
var trees = __webpack_require__(35744);
;// CONCATENATED MODULE: ./src/tasks/api/breaks.ts








const languagesOf = (0,values/* memoize */.Bj)(({ paths }) => readers/* API_LANGUAGES */.n.filter(({ manifests }) => paths.some(path => manifests.test(path))));
function touchesSource({ files }, project) {
    return languagesOf(project).some(language => files.some(({ path, oldPath }) => (0,readers/* belongsTo */.g)(language, path) || (0,readers/* belongsTo */.g)(language, oldPath ?? '')));
}
class BreakFinder {
    constructor(repository, config, known) {
        this.repository = repository;
        this.config = config;
        this.known = known;
        this.findRuns = () => new Map();
        this.compareRun = (0,values/* memoize */.Bj)(async ({ from, to }) => {
            const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)]);
            const { libraries, gaps } = await this.trees.comparer.compare(before, after);
            return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) };
        });
        this.trees = new trees/* ApiTrees */.S(repository);
    }
    expect(commits, tags) {
        this.findRuns = () => runsOf(commits, new Set(tags.values()));
    }
    between(parent, commit, change, project) {
        return async (judged) => {
            const found = { breaks: [], gaps: [] };
            if (touchesSource(judged, project) && !(await this.isInSoundRun(found, commit))) {
                const [before, own] = await Promise.all([
                    this.trees.folder(parent),
                    commit && this.trees.folder(commit),
                ]);
                await this.addSymbols(found, parent, before, own || (0,folders/* withChanges */.AW)(before, change.files));
            }
            for (const removal of (0,options/* removedOptions */.b6)(judged, project))
                if (await this.wasReleased(removal, parent)) {
                    const { what, name, file, line } = removal;
                    found.breaks.push({ what, symbol: name, reason: 'was removed', file, line });
                }
            const isIgnored = ({ file }) => change.files.some(({ path }) => path === file) && !judged.files.some(({ path }) => path === file);
            return judged === change ? found : { ...found, breaks: found.breaks.filter(each => !isIgnored(each)) };
        };
    }
    async isInSoundRun(found, commit) {
        for (const run of (this.runs ??= this.findRuns()).get(commit ?? '') ?? []) {
            const { hasBreak, gaps } = await this.compareRun(run);
            found.gaps.push(...gaps);
            if (!hasBreak)
                return true;
        }
        return false;
    }
    async addSymbols(found, parent, before, after) {
        const { comparer } = this.trees;
        const { libraries, gaps } = await comparer.compare(before, after);
        found.gaps.push(...gaps);
        for (const { library, differences } of libraries) {
            let breaking = differences.filter(each => each.breaking);
            const release = breaking.length > 0 ? await this.releaseBefore(parent, library.path) : parent;
            if (release !== parent) {
                const since = await comparer.compare(await this.trees.folder(release), after, each => each === library);
                const broken = since.libraries.flatMap(each => each.differences).filter(each => each.breaking);
                const places = new Set(broken.map(({ keys }) => keys.join('\n')));
                breaking = breaking.filter(({ keys }) => places.has(keys.join('\n')));
                found.gaps.push(...since.gaps);
            }
            found.breaks = found.breaks.concat((0,trees/* changesOf */.f)(library, breaking));
        }
    }
    async wasReleased({ name, file }, parent) {
        const release = await this.releaseBefore(parent, (0,paths/* folderOf */.yS)(file));
        if (release === parent)
            return true;
        const blob = (0,folders/* blobAt */.hb)(await this.trees.folder(release), file);
        const [text] = await this.trees.texts(blob ? [blob] : []);
        return text?.split(/[^\w-]+/).some(word => word === name || `--${word}` === name) ?? false;
    }
    async releaseBefore(parent, path) {
        const { repository, config, known } = this;
        if (repository.shallow)
            return parent;
        this.reading ??=
            'history' in known
                ? Promise.resolve(known)
                : Promise.all(/* import() */[__webpack_require__.e(8011), __webpack_require__.e(6133), __webpack_require__.e(8860), __webpack_require__.e(8720)]).then(__webpack_require__.bind(__webpack_require__, 88860)).then(({ Versions }) => Versions.read(repository, config, { tips: known }));
        return (0,releases/* lastReleaseIn */.R2)(await this.reading, parent, path) ?? parent;
    }
}
function stagedBreaks(repository, config, parent, project) {
    return (0,values/* memoize */.Bj)(async (change) => {
        const finder = new BreakFinder(repository, config, [parent]);
        try {
            return await finder.between(parent, null, change, project)(change);
        }
        finally {
            finder.trees.close();
        }
    });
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