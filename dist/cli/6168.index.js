"use strict";
exports.id = 6168;
exports.ids = [6168,3183];
exports.modules = {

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

/***/ 49833:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: function() { return /* binding */ readEditLog; },
/* harmony export */   HU: function() { return /* binding */ readLineLog; },
/* harmony export */   UU: function() { return /* binding */ readEdits; }
/* harmony export */ });
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73183);

const PLAIN_LOG = [
    ...['--encoding=UTF-8', '--no-show-signature', '--no-notes', '--no-color', '--root'],
    ...['--no-relative', '--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/'],
    ...['--diff-algorithm=myers', '--indent-heuristic', '--ignore-submodules=none', '-O/dev/null'],
];
const EDIT_FORMAT = ['--raw', '--numstat', '-z', ..._diff_js__WEBPACK_IMPORTED_MODULE_0__/* .RENAMES */ .GO];
function parseEdits(output) {
    const fields = output.split('\0');
    const edits = [];
    for (let at = 0, counted = 0; at < fields.length; at++) {
        const field = (fields[at] ?? '').trimStart();
        const status = /^:[^A-Z]+([A-Z])\d*$/.exec(field)?.[1];
        if (status) {
            const from = 'RC'.includes(status) ? (fields[++at] ?? null) : null;
            edits.push({ status, from, path: fields[++at] ?? '', added: 0, deleted: 0 });
            continue;
        }
        const [, added, deleted] = /^(\d+|-)\t(\d+|-)\t/.exec(field) ?? [];
        const edit = added === undefined ? undefined : edits[counted++];
        if (!edit)
            continue;
        Object.assign(edit, { added: Number(added) || 0, deleted: Number(deleted) || 0 });
        if (edit.from !== null)
            at += 2;
    }
    return edits;
}
async function readEdits({ git }, ...commits) {
    return parseEdits(await git.text(['diff-tree', '-r', '--root', '--no-commit-id', ...EDIT_FORMAT, ...commits, '--']));
}
function log({ git }, args) {
    return git
        .with({ options: ['--literal-pathspecs', '-c', 'log.follow=false'] })
        .text(['log', ...PLAIN_LOG, ...args]);
}
async function readEditLog(repository, head, { paths, follow, text }) {
    const options = [...(follow ? ['--follow'] : []), ...(text ? [`-S${text}`] : [])];
    const output = await log(repository, ['--format=%x00/%H', ...EDIT_FORMAT, ...options, head, '--', ...paths]);
    return output
        .split('\0/')
        .map(record => ({ hash: record.slice(0, record.indexOf('\0')), edits: parseEdits(record) }))
        .filter(({ edits }) => edits.length > 0);
}
async function readLineLog(repository, head, file, { first, last }) {
    const output = await log(repository, ['--format=%x00%H', ..._diff_js__WEBPACK_IMPORTED_MODULE_0__/* .RENAMES */ .GO, `-L${first},${last}:${file}`, head]);
    return output.split('\0').flatMap(record => {
        const lines = record.split('\n');
        const start = lines.findIndex(line => line.startsWith('@@'));
        if (start < 0)
            return [];
        const after = (mark, among = lines.slice(start)) => among.filter(line => line.startsWith(mark)).map(line => line.slice(mark.length));
        const [path = file] = after('+++ b/', lines.slice(0, start));
        const [oldPath = path] = after('--- a/', lines.slice(0, start));
        return { hash: lines[0] ?? '', path, oldPath, added: after('+'), deleted: after('-'), kept: after(' ') };
    });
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

/***/ 27147:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: function() { return /* binding */ sizeOf; },
/* harmony export */   Ux: function() { return /* binding */ reasonSentence; },
/* harmony export */   kb: function() { return /* binding */ dayOf; },
/* harmony export */   lE: function() { return /* binding */ mention; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);


const dayOf = ({ date }) => date.slice(0, 10);
const mention = ({ hash, header }) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(header, 120)}`;
const sizeOf = ({ added, deleted }) => `+${added} -${deleted}`;
function reasonSentence(reason, header) {
    if (reason !== null)
        return `Its message says: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(reason, Infinity)}`;
    const reference = (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .pullNumberOf */ .ez)(header)?.reference;
    return `Its message gives no reason${reference ? `; ${reference} may` : ''}.`;
}


/***/ })

};
;