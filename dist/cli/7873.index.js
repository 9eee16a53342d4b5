"use strict";
exports.id = 7873;
exports.ids = [7873,3183];
exports.modules = {

/***/ 82271:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ branchName; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);
/* harmony import */ var _util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23976);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69351);





const CAMEL_JOINT = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicodeWith */ .Qv)('g') `(\p{Ll})(\p{Lu}\p{Ll})`;
const ACCENT = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicodeWith */ .Qv)('g') `\p{M}`;
const LONGEST = 40;
const LONGEST_WORD = 15;
const MOST_WORDS = 4;
const FIX = /^(?:fix(?:e[sd]|ing)?|bugs?|bugfix|patch|repair)$/;
const REFACTOR = /^(?:refactor(?:ing)?|restructure|reorgani[sz]e|cleanup)$/;
const PREFIXES = {
    code: 'feature',
    mixed: 'feature',
    documentation: 'docs',
    configuration: 'config',
    skill: 'skill',
};
const FILLER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .exactWord */ .Wg)(`
  a an the and or of to in on at for from with by as is are be it its this that when while so not no into we our my i want need
  should will some all more add adds added update updates make feat chore docs src lib index js ts md json yml yaml`);
function wordsOf(text) {
    const start = (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)((0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(text)).slice(0, 2000);
    const spaced = CAMEL_JOINT.replace(start, '$1 $2').replace(/['’]/g, '');
    const unaccented = ACCENT.replace(spaced.normalize('NFKD'), '');
    return unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}
function branchName(sources, workType, lead) {
    const [first = [], ...others] = sources.map(wordsOf);
    const prefix = first.some(word => FIX.test(word))
        ? 'fix'
        : first.some(word => REFACTOR.test(word))
            ? 'refactor'
            : PREFIXES[workType];
    const isKeyword = (word) => !FILLER.test(word) &&
        !FIX.test(word) &&
        !REFACTOR.test(word) &&
        word !== prefix &&
        word.length > 1 &&
        word.length <= LONGEST_WORD;
    let keywords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(first.filter(isKeyword));
    for (const words of [...others, ['changes'], ['work']])
        if (keywords.length < 2)
            keywords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...keywords, ...words.filter(isKeyword)]);
    const name = () => `${prefix}/${[...(lead ? [lead] : []), ...keywords].join('-')}`;
    keywords = keywords.slice(0, MOST_WORDS);
    while (name().length > LONGEST && keywords.length > 1)
        keywords.pop();
    return name();
}


/***/ }),

/***/ 33661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ estimate; }
/* harmony export */ });
/* harmony import */ var _diff_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99875);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66439);




const REBUILDING = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('rewrit overhaul redesign re-?architect migrat restructur');
const EVERYWHERE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('across entire whole throughout everywhere codebase');
const BUILDING = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('implement feature integrat endpoint refactor reorgani[sz] introduc support');
const CODE_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('bug crash function class module api endpoint component tests? feature code');
const TOUCH_UP = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('typos? spelling one-?liner? wording whitespace');
const SMALL_JOB = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('fix bug patch repair tweak adjust update rename bump add remove change document');
const SMALL = { files: 2, lines: 30, directories: 1 };
const SIZE_WORDS = [
    [(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexWith */ .Et)('i') `\b(?:${REBUILDING}|${EVERYWHERE}\b)`, { files: 10, lines: 400, directories: 4 }],
    [(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexWith */ .Et)('i') `\b(?:${TOUCH_UP}|broken link)\b`, { files: 1, lines: 2, directories: 1 }],
    [(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexWith */ .Et)('i') `\b(?:${BUILDING}|(?:build|create|new)\b)`, { files: 4, lines: 120, directories: 2 }],
    [(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexWith */ .Et)('i') `\b${SMALL_JOB}`, SMALL],
];
const TYPICAL_LINES_A_FILE = [5, 15, 30];
const WORK_WORDS = [
    [/\b(?:docs?|document\w*|readme|guide|changelog|tutorial|typos?)\b/i, 'documentation'],
    [/\b(?:config\w*|settings?|ya?ml|toml|workflow)\b/i, 'configuration'],
    [(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexWith */ .Et)('i') `\b(?:${CODE_WORD}\b|refactor|implement)`, 'code'],
];
function workTypeOf(text, paths) {
    if (paths.length > 0)
        return (0,_measure_js__WEBPACK_IMPORTED_MODULE_2__/* .measure */ .xP)(paths.map(path => ({ path, kind: (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOfPath */ .B)(path), added: 0, deleted: 0 }))).workType;
    if (/\bskills?\b/i.test(text))
        return 'skill';
    const [only, ...others] = WORK_WORDS.filter(([pattern]) => pattern.test(text));
    if (only)
        return others.length === 0 ? only[1] : 'mixed';
    return /\b(?:fix|add|rewrite|migrate|build)\b/i.test(text) ? 'code' : 'mixed';
}
function estimate(plan) {
    const text = plan.text.slice(0, 10_000);
    const stated = (noun) => Number(new RegExp(`\\b(\\d{1,9}) (?:\\w+ )?${noun}\\b`, 'i').exec(text)?.[1]) || undefined;
    const paths = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(text
        .split(/[\s,;()`"']+/)
        .map(word => word.replace(/\.$/, ''))
        .filter(word => /^[\w./-]*\w\.[a-z]{2,4}$/.test(word)));
    const typical = SIZE_WORDS.find(([pattern]) => pattern.test(text))?.[1];
    const known = {
        files: plan.files ?? stated('files?') ?? (paths.length || undefined),
        lines: plan.lines ?? stated('lines?'),
        directories: plan.directories ?? stated('(?:director|folder)\\w*'),
    };
    const fallback = typical ?? SMALL;
    const files = known.files ?? (known.lines === undefined ? fallback.files : Math.ceil(known.lines / 40));
    const lines = known.lines ??
        (known.files === undefined || files === fallback.files
            ? fallback.lines
            : files * (TYPICAL_LINES_A_FILE[files - 1] ?? 30));
    const directories = known.directories ??
        Math.min(files, files === fallback.files ? fallback.directories : Math.ceil(files / 3));
    const workType = workTypeOf(text, paths);
    const codeLines = workType === 'code' || workType === 'mixed' ? lines : 0;
    return {
        figures: { files, lines, directories, codeLines, workType, lockfilesOnly: false },
        isBlind: !typical && Object.values(known).every(count => count === undefined),
    };
}


/***/ }),

/***/ 66439:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: function() { return /* binding */ sizeOf; },
/* harmony export */   pU: function() { return /* binding */ describeFigures; },
/* harmony export */   xP: function() { return /* binding */ measure; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _diff_size_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23895);



const SIZES = ['trivial', 'minor', 'moderate', 'major'];
const LARGE = { files: 50, lines: 5000 };
function workTypeOfFile({ path }) {
    if (/\.(?:md|rst|txt)$/i.test(path))
        return 'documentation';
    return /\.(?:ya?ml|json|toml|cfg|ini|env)$/i.test(path) ? 'configuration' : 'code';
}
function workTypeOf(files) {
    if (files.filter(({ path }) => /(?:^|\/)skills\//.test(path)).length * 2 > files.length)
        return 'skill';
    return ([...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(files, workTypeOfFile)].find(([, some]) => some.length * 5 >= files.length * 4)?.[0] ??
        'mixed');
}
const topFolder = ({ path }) => path.slice(0, Math.max(0, path.indexOf('/')));
function measure(all) {
    const files = all.filter(({ kind }) => kind !== 'lockfile');
    const lockfilesOnly = files.length === 0 && all.length > 0;
    return {
        files: files.length,
        lines: (0,_diff_size_js__WEBPACK_IMPORTED_MODULE_2__/* .linesChanged */ .qm)(files),
        directories: new Set(files.map(topFolder)).size,
        codeLines: (0,_diff_size_js__WEBPACK_IMPORTED_MODULE_2__/* .linesChanged */ .qm)(files.filter(file => workTypeOfFile(file) === 'code')),
        workType: lockfilesOnly ? 'configuration' : workTypeOf(files),
        lockfilesOnly,
    };
}
function describeFigures({ files, lines, directories }) {
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file')} and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lines, 'line')} in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(directories, 'directory', 'directories')}`;
}
function sizeOf(figures, limits) {
    const { files, lines, codeLines, lockfilesOnly } = figures;
    if (files > LARGE.files || lines > LARGE.lines) {
        const message = `${describeFigures(figures)} is more than a reviewer can take in. Split it up.`;
        return { size: 'major', warnings: [{ code: 'LARGE_CHANGE', message }] };
    }
    const levelOf = (value, upper) => upper.filter(limit => value > limit).length;
    const levels = ['files', 'lines', 'directories'].map(name => ({
        name,
        level: levelOf(figures[name], limits[name]),
    }));
    const raised = levels.filter(({ level }) => level > 0);
    const lone = raised.length === 1 ? raised[0] : undefined;
    let level = Math.max(...levels.map(each => each.level)) - (lone ? 1 : 0);
    const [fewLines] = limits.lines;
    if (codeLines > fewLines || lockfilesOnly)
        level = Math.max(level, 1);
    if (lines <= fewLines)
        level = Math.min(level, 1);
    const size = SIZES[level] ?? 'major';
    const message = `Only the count of ${lone?.name ?? ''} is above trivial, so this is near a boundary. It is taken as ${size}.`;
    return { size, warnings: lone ? [{ code: 'SCOPE_BOUNDARY', message }] : [] };
}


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

/***/ 4249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: function() { return /* binding */ isReleaseBranch; },
/* harmony export */   h$: function() { return /* binding */ isInRange; },
/* harmony export */   sD: function() { return /* binding */ isMaintenanceBranch; },
/* harmony export */   ts: function() { return /* binding */ channelOf; },
/* harmony export */   vh: function() { return /* binding */ releasesAnything; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);


const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//;
const isMaintenanceBranch = (name) => _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_BRANCH */ .YX.test(name) || SERIES_BRANCH.test(name);
const settingsOf = (branches) => branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry));
function isReleaseBranch(branch, primaryBranch, { branches }) {
    if (branch === null || branches === null)
        return branch === primaryBranch;
    return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settingsOf(branches).map(({ name }) => name))(branch);
}
function releasesAnything(branch, primaryBranch, release) {
    const all = [release, ...(release.packages === 'auto' ? [] : release.packages)];
    return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }));
}
function settingFor(branch, { branches }) {
    const settings = settingsOf(branches ?? []);
    return (settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([name])(branch)));
}
function rangeInName(branch) {
    const end = branch.split(/[/_-]/).at(-1) ?? '';
    return _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_RANGE */ .jn.test(end) ? end : undefined;
}
function asPrerelease(branch) {
    const name = branch.replace(/[^\dA-Za-z.]/g, '-');
    return (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isSemVer */ .R6)(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '');
}
function channelOf(config, target) {
    const { branch = null, primaryBranch = '' } = target ?? {};
    if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
        return { prerelease: config.prerelease, range: null };
    const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {};
    return {
        prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
        range: range?.replace(/^v/, '') ?? null,
    };
}
const isInRange = (version, range) => version.startsWith(range.slice(0, range.indexOf('x')));


/***/ })

};
;