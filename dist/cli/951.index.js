"use strict";
exports.id = 951;
exports.ids = [951,3183];
exports.modules = {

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

/***/ 40384:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ findHook; },
/* harmony export */   z: function() { return /* binding */ readHookFolders; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


async function readHookFolders({ git }) {
    const questions = ['--git-common-dir', '--git-path', 'hooks'];
    const paths = await git.text(['rev-parse', '--path-format=absolute', ...questions]);
    const [commonDir = '', hooks = ''] = paths.split('\n').map(path => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    return { hooks, commonDir };
}
const RUN_PROGRAM = ['-c', 'alias.gitwise-hook=!exec 1>&2'];
async function findHook(repository, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((await readHookFolders(repository)).hooks, name);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
    }
    catch {
        return null;
    }
    const git = repository.userGit.with({ options: RUN_PROGRAM, env: { GIT_EDITOR: ':' } });
    return async (args, input = '') => {
        const { status, stderr } = await git.attempt(['gitwise-hook', path, ...args], input);
        return { passed: status === 0, output: stderr };
    };
}


/***/ }),

/***/ 37536:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: function() { return /* binding */ copyCommits; },
/* harmony export */   K3: function() { return /* binding */ announceRewrite; },
/* harmony export */   hK: function() { return /* binding */ storeLooseCommit; },
/* harmony export */   p6: function() { return /* binding */ copyNotes; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40384);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18830);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34570);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37667);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95090);









const SIGNATURE = /^gpgsig(?:-sha256)? [^\n]*\n(?: [^\n]*\n)*/gm;
const ENCODING = /^encoding .*\n/m;
const PEOPLE = /^author [^>]*>([^\n]*)\ncommitter [^>]*>/m;
async function readPeople({ git }, hashes) {
    const args = ['rev-list', '--no-walk', '--encoding=UTF-8', '--format=%an <%ae>%n%cn <%ce>', '--stdin'];
    const output = (await git.bytes(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(hashes))).toString('latin1');
    const found = output.matchAll(/^commit (\w+)\n([^\n]*)\n([^\n]*)/gm);
    return new Map(Array.from(found, ([, hash = '', ...people]) => [hash, people]));
}
function inUtf8(fields, [author = '', committer = ''] = []) {
    if (!ENCODING.test(fields))
        return fields;
    return fields
        .replace(ENCODING, '')
        .replace(PEOPLE, (_, date) => `author ${author}${date}\ncommitter ${committer}`);
}
function idOf(object, like) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(like.length === 40 ? 'sha1' : 'sha256');
    return hash.update(`commit ${object.length}\0`).update(object).digest('hex');
}
function storeCommits({ git }, objects) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_5__/* .withScratchFolder */ .p)(async (folder) => {
        for (const [id, object] of objects)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, id), object);
        const ids = [...objects.keys()];
        const args = ['hash-object', '-t', 'commit', '-w', '--no-filters', '--stdin-paths'];
        if ((await git.text(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(ids.map(id => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, id))))) !== ids.join('\n'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotError */ .ML('git stored the commits under other ids than expected. Reword them with `git rebase -i`.');
    });
}
async function copyCommits(repository, hashes, messages, relink) {
    const [originals, people] = await Promise.all([
        (0,_tree_js__WEBPACK_IMPORTED_MODULE_7__.readObjects)(repository, hashes),
        readPeople(repository, hashes),
    ]);
    const [ids, copies] = [new Map(), new Map()];
    let unsigned = 0;
    for (const [at, hash] of hashes.entries()) {
        const original = originals[at]?.toString('latin1') ?? '';
        const end = original.includes('\n\n') ? original.indexOf('\n\n') + 1 : original.length;
        const signed = original.slice(0, end).replace(/(?<=^parent ).*/gm, id => ids.get(id) ?? id);
        const fields = signed.replace(SIGNATURE, '');
        if (fields !== signed)
            unsigned++;
        const reworded = messages.get(hash);
        const message = reworded === undefined ? original.slice(end + 1) : Buffer.from(reworded).toString('latin1');
        const needsUtf8 = reworded !== undefined && message !== reworded;
        const copy = Buffer.from(`${needsUtf8 ? inUtf8(fields, people.get(hash)) : fields}\n${relink(message, ids)}`, 'latin1');
        const id = idOf(copy, hash);
        ids.set(hash, id);
        copies.set(id, copy);
    }
    await storeCommits(repository, copies);
    return { ids, unsigned };
}
const asPairs = (ids) => (0,_records_js__WEBPACK_IMPORTED_MODULE_8__/* .asLines */ .Ih)(Array.from(ids, pair => pair.join(' ')));
async function copyNotes(repository, ids) {
    const isChosen = (await (0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .readGitConfig */ .$X)(repository, String.raw `^notes\.rewriteref$`)).size > 0;
    const git = repository.userGit.with({
        options: isChosen ? [] : ['-c', 'notes.rewriteRef=refs/notes/commits'],
    });
    await git.bytes(['notes', 'copy', '--for-rewrite=rebase'], asPairs(ids));
}
async function announceRewrite(repository, ids) {
    const hook = await (0,_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .findHook */ .x)(repository, 'post-rewrite');
    return hook ? (await hook(['rebase'], asPairs(ids))).output : '';
}
function storeLooseCommit({ git }, tree, parents) {
    return git.text(['commit-tree', '--no-gpg-sign', ...parents.flatMap(parent => ['-p', parent]), tree], '');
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


/***/ }),

/***/ 30951:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: function() { return /* binding */ pushTarget; },
/* harmony export */   Nz: function() { return /* binding */ requireUntagged; },
/* harmony export */   ii: function() { return /* binding */ wasCommitted; },
/* harmony export */   vj: function() { return /* binding */ prepareCommit; }
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39102);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88568);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37667);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51957);
/* harmony import */ var _message_cleanup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(79715);
/* harmony import */ var _render_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65537);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66210);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22394);
/* harmony import */ var _staged_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85328);












function requireUntagged({ refs }, hashes, cure) {
    const replaced = new Set(hashes);
    const tags = [...refs.tags].filter(([, commit]) => replaced.has(commit)).map(([name]) => name);
    if (tags.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`This would take ${(0,_render_page_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)(tags, 3)} out of the branch's history. ${cure}`);
}
async function amending(repository, place, { hasMessage }) {
    const [last] = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .readCommits */ .Fe)(repository, { tips: place.head === null ? [] : [place.head], most: 1 });
    if (!last)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('There is no commit to amend yet. Leave out `--amend`.');
    const { hash, parents, text, cut } = last;
    const cure = 'Leave out `--amend` to make a new commit.';
    if ((await (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .publishedAmong */ .ro)(repository, [hash])).length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(hash)} is on a remote already, where others may have built on it. ${cure}`);
    requireUntagged(place, [hash], cure);
    if (!hasMessage && (cut || text.includes('\ufffd')))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The message of ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(hash)} is too long or in no known encoding, and would be damaged. Give a new one with \`-m\`.`);
    return { kind: 'amend', parents, inherited: text.trimEnd() };
}
async function merging(repository, head) {
    const { heads, message, marker } = await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_4__/* .readPendingMerge */ .KY)(repository);
    return { kind: 'merge', parents: [head, ...heads], inherited: (0,_message_cleanup_js__WEBPACK_IMPORTED_MODULE_11__/* .cleanEdited */ .r)(message, { marker }) };
}
async function pushTarget(repository, place, branch) {
    const remote = (await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readPushRemote */ .r4)(repository, branch)) ?? place.remote;
    if (remote !== null)
        return { remote, branch };
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('--push: this repository has no remote. Add one with `git remote add origin URL`, or leave out `--push`.');
}
async function prepareCommit(repository, config, request = {}) {
    (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireWorkTree */ .Pl)(repository);
    const place = await (0,_git_place_js__WEBPACK_IMPORTED_MODULE_1__/* .readPlace */ .yI)(repository);
    const { head, primaryBranch } = place;
    const concludesMerge = place.operation === 'merge' && request.mayMerge && !request.amend && head !== null;
    if (!concludesMerge)
        (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireNoOperation */ ._6)(place);
    const branch = (0,_guards_js__WEBPACK_IMPORTED_MODULE_8__/* .requireBranch */ .oz)(place);
    const staged = await (0,_staged_js__WEBPACK_IMPORTED_MODULE_10__/* .readStaged */ .p)(repository, request.named);
    const { parents, kind, inherited } = request.amend
        ? await amending(repository, place, request)
        : concludesMerge
            ? await merging(repository, head)
            : { kind: 'commit', parents: head === null ? [] : [head], inherited: null };
    const push = request.push ? await pushTarget(repository, place, branch) : null;
    const content = await (0,_review_js__WEBPACK_IMPORTED_MODULE_9__/* .readContent */ .c_)(repository, config, staged.tree, parents);
    if (content.change.files.length === 0 && kind === 'commit')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(request.named?.paths.length
            ? 'Nothing is staged, and the paths after `--` have no changes. `git status` shows what has.'
            : `Nothing is staged. Stage your change with \`git add\`, ${request.named ? 'or name its paths after `--`' : 'then run this again'}.`);
    const pending = { config, head, branch, primaryBranch, ...content };
    return { kind, inherited, branch, head, staged, push, pending };
}
async function wasCommitted(repository, { head }) {
    return (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_2__.findCommit)(repository, 'HEAD')) !== head;
}


/***/ }),

/***/ 22394:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: function() { return /* binding */ review; },
/* harmony export */   OB: function() { return /* binding */ isBeyondWording; },
/* harmony export */   W2: function() { return /* binding */ reviewMade; },
/* harmony export */   c_: function() { return /* binding */ readContent; }
/* harmony export */ });
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49591);
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(594);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);
/* harmony import */ var _git_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73183);
/* harmony import */ var _git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37536);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95090);
/* harmony import */ var _render_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83112);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95161);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70017);
/* harmony import */ var _api_breaks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44077);
/* harmony import */ var _check_message_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98442);











const stopsCommit = ({ rule }, config) => (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_6__.findRule)(rule, config)?.stopsCommit === true;
async function readContent(repository, config, tree, parents) {
    const project = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_4__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_4__.readTree)(repository, tree), await (0,_check_message_js__WEBPACK_IMPORTED_MODULE_9__/* .filesThatRulesRead */ .MR)(config));
    if (parents.length < 2) {
        const [parent] = parents;
        const change = await (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .readChangeBetween */ .f4)(repository, parent ?? null, tree, project);
        return {
            project,
            change,
            readBreaks: parent ? (0,_api_breaks_js__WEBPACK_IMPORTED_MODULE_8__.stagedBreaks)(repository, config, parent, project) : undefined,
        };
    }
    const hash = await (0,_git_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .storeLooseCommit */ .hK)(repository, tree, parents);
    let change = { files: [] };
    for await (const [, read] of (0,_git_diff_js__WEBPACK_IMPORTED_MODULE_2__.streamChanges)(repository, [{ hash, parents }], project))
        change = read;
    return { project, change };
}
async function protection({ config, head, branch, primaryBranch }) {
    if (head === null)
        return [];
    const findings = await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__/* .branchFindings */ .xH)(config, { branch, primaryBranch, direct: true }, [
        { message: 'direct' },
    ]);
    return findings.filter(finding => stopsCommit(finding, config));
}
function isOnContent({ rule }, config) {
    return (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_6__.findRule)(rule, config)?.on === 'content';
}
function isBeyondWording({ refusals, config }) {
    return refusals.some(finding => finding.about === 'branch' || (finding.file !== undefined && isOnContent(finding, config)));
}
function refuses(finding, config) {
    if (stopsCommit(finding, config))
        return true;
    return (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_10__/* .fails */ .c6)(finding, config) && (config.mode !== 'warning' || isOnContent(finding, config));
}
async function review(pending, message) {
    const { config, change, project, readBreaks, branch, primaryBranch } = pending;
    const report = await (0,_check_message_js__WEBPACK_IMPORTED_MODULE_9__/* .lintMessage */ .bS)(config, message, {
        draft: { change, project, readBreaks, branch, primaryBranch },
    });
    const findings = [...report.commits, report]
        .flatMap(part => part.findings)
        .filter(finding => !stopsCommit(finding, config))
        .concat(await protection(pending));
    return {
        ...pending,
        message,
        findings,
        refusals: findings.filter(finding => refuses(finding, config)),
        body: report.commits[0]?.body ?? null,
        gaps: report.gaps,
    };
}
async function reviewMade(repository, planned, { hash, plannedTree }) {
    const { tree = '', parents = [], text = '', } = (await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .readCommits */ .Fe)(repository, { tips: [hash], most: 1 }))[0] ?? {};
    const message = text.trimEnd();
    if (tree === plannedTree && message === planned.message)
        return { ...planned, hash };
    const content = tree === plannedTree ? {} : await readContent(repository, planned.config, tree, parents);
    const actual = await review({ ...planned, ...content }, message);
    const [refusal] = actual.refusals;
    if (!refusal)
        return { ...actual, hash };
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GitwiseError */ .x7(`A check or a hook changed the commit, which then fails \`${refusal.rule}\`: ${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .placedMessage */ .ZF)(refusal)}`, _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.invalid);
}


/***/ }),

/***/ 85328:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ withIndex; },
/* harmony export */   p: function() { return /* binding */ readStaged; }
/* harmony export */ });
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51957);
/* harmony import */ var _git_unmerged_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42513);
/* harmony import */ var _render_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65537);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69165);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67619);







function withIndex(repository, index, work) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withScratchPath */ .el)(repository.gitDir, path => {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .putFile */ .UN)(path, index);
        return work((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .usingIndex */ .d2)(repository, path));
    });
}
function readStaged(repository, named) {
    async function read(copy) {
        const [entries, unmerged] = await Promise.all([(0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .listEntries */ .fi)(copy), (0,_git_unmerged_js__WEBPACK_IMPORTED_MODULE_1__/* .readUnmerged */ .yv)(copy)]);
        const conflicts = unmerged.map(({ path }) => path);
        if (conflicts.length > 0)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotError */ .ML(`There are unresolved conflicts in ${(0,_render_page_js__WEBPACK_IMPORTED_MODULE_2__/* .names */ .Dy)(conflicts)}. Resolve them, stage the result with \`git add\`, then run this again.`);
        const failure = named ? await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .addPaths */ .yS)(copy, named.cwd, named.paths) : null;
        if (failure !== null)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The paths after \`--\` cannot be staged: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(failure, 300)}. Check them, or stage them with \`git add\` first.`);
        return { index: (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .saveFile */ .OJ)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(copy)), entries, tree: await (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .writeTree */ .WM)(copy) };
    }
    return (0,_signals_js__WEBPACK_IMPORTED_MODULE_6__/* .withSignalsHeld */ .x_)(stop => withIndex(repository, (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .saveFile */ .OJ)((0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(repository))), read).finally(() => {
        stop.throwIfAborted();
    }));
}


/***/ })

};
;