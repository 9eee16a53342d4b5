"use strict";
exports.id = 4387;
exports.ids = [4387,3999];
exports.modules = {

/***/ 3999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "in": () => (/* binding */ emptyTree),
  f4: () => (/* binding */ readChangeBetween),
  dV: () => (/* binding */ readStagedChange),
  Kc: () => (/* binding */ readWorkTreeChange),
  streamChanges: () => (/* binding */ streamChanges),
  streamPaths: () => (/* binding */ streamPaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(964);
// EXTERNAL MODULE: ./src/model/modes.ts
var modes = __webpack_require__(5830);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(4229);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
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
    kindOf;
    decoder = new external_node_string_decoder_.StringDecoder();
    known = new Map();
    text = '';
    done = [];
    current = null;
    inPatch = false;
    room = 0;
    sections = [];
    sectionLine = '';
    file;
    hunk;
    columns = 1;
    lineNumber = 0;
    constructor(kindOf) {
        this.kindOf = kindOf;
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
var records = __webpack_require__(2233);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(5999);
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
    repository;
    running;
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
                if (fields[side] !== modes/* SUBMODULE */.N && /^[0-9a-f]{40,64}$/.test(id) && !(0,records/* isNullId */.JC)(id))
                    ids.add(id);
        }
    if (ids.size > 0)
        await repository.fetchBlobs([...ids]);
}
const idLines = (commits) => (0,records/* asLines */.Ih)(commits.map(({ hash }) => hash));
async function* streamChanges(repository, commits, project) {
    if (commits.length === 0)
        return;
    await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits));
    const byHash = new Map(commits.map(commit => [commit.hash, commit]));
    const ordinary = commits.filter(({ parents }) => parents.length < 2);
    const half = Math.ceil(ordinary.length / 2);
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
async function* streamPaths(repository, commits) {
    if (commits.length === 0)
        return;
    const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)].join(' '));
    const output = bareGit(repository).stream([...EACH_COMMIT, ...RAW, '--no-renames'], (0,records/* asLines */.Ih)(pairs));
    for await (const diffs of parse(output, null))
        for (const { hash, files } of diffs)
            yield [hash ?? '', files.map(({ path }) => path)];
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

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OFFLINE: () => (/* binding */ OFFLINE),
/* harmony export */   findRepository: () => (/* binding */ findRepository),
/* harmony export */   openRepository: () => (/* binding */ openRepository),
/* harmony export */   outsideRepository: () => (/* binding */ outsideRepository),
/* harmony export */   shallowError: () => (/* binding */ shallowError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4674);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5999);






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

/***/ 9218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ decodeAsGit),
/* harmony export */   IN: () => (/* binding */ readLocalSetting),
/* harmony export */   Ot: () => (/* binding */ utf8Names),
/* harmony export */   Xb: () => (/* binding */ writeLocalSetting),
/* harmony export */   r4: () => (/* binding */ readPushRemote),
/* harmony export */   xN: () => (/* binding */ readIdentity)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4136);



function readLocalSetting({ git }, name) {
    return git.lookUp(['config', '--local', name]);
}
async function writeLocalSetting({ userGit }, name, value) {
    await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '');
}
async function readPushRemote(repository, branch) {
    const settings = await (0,_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readGitConfig */ .$X)(repository, String.raw `^(branch\..*\.(push)?remote|remote\.pushdefault)$`);
    return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
        .map(name => settings.get(name))
        .find(name => name && name !== '.');
}
async function decodeAsGit({ git }, bytes) {
    const text = bytes.toString();
    if (Buffer.from(text).equals(bytes))
        return text;
    const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8';
    try {
        return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes);
    }
    catch {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`gitwise cannot read the encoding ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`);
    }
}
async function readIdentity(repository, role) {
    const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`]);
    return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null;
}
async function utf8Names(repository) {
    const entries = ['AUTHOR', 'COMMITTER'].map(async (role) => {
        const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)];
        if (identity?.includes('\ufffd'))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML(`${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`);
        return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))]];
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
}


/***/ }),

/***/ 6219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasFolder: () => (/* binding */ hasFolder),
/* harmony export */   readFiles: () => (/* binding */ readFiles),
/* harmony export */   readIndex: () => (/* binding */ readIndex),
/* harmony export */   readObjects: () => (/* binding */ readObjects),
/* harmony export */   readProject: () => (/* binding */ readProject),
/* harmony export */   readTree: () => (/* binding */ readTree)
/* harmony export */ });
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2799);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2082);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4229);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2233);




async function listFiles({ git }, args) {
    const files = new Map();
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(git.stream(args), _records_js__WEBPACK_IMPORTED_MODULE_2__/* .NUL */ .wh))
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
    const tree = listFiles(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
    lastRead.set(repository, { commit, tree });
    return tree;
}
function readIndex(repository) {
    return listFiles(repository, ['ls-files', '--stage', '-z']);
}
async function hasFolder({ git }, commit, folder) {
    return (await git.attempt(['cat-file', '-e', `${commit}:${folder}/`])).status === 0;
}
async function readObjects({ git }, ids) {
    const output = await git.bytes(['cat-file', '--batch=%(objectsize)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids));
    let at = 0;
    return ids.map(() => {
        const start = output.indexOf(_records_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWLINE */ .Xy, at) + 1;
        const size = Number(output.toString('latin1', at, start));
        if (Number.isNaN(size))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotError */ .ML('The repository lacks the contents of a file that it lists. Clone it again, without a filter.');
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
    const { describeProject, describesProject } = await __webpack_require__.e(/* import() */ 7741).then(__webpack_require__.bind(__webpack_require__, 7741));
    const paths = [...tree.keys()];
    const files = await readFiles(repository, tree, [...paths.filter(describesProject), ...wanted]);
    const readable = [...files].filter(([, bytes]) => bytes.length <= _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configBytes);
    return describeProject(paths, new Map(readable.map(([path, bytes]) => [path, (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes)])));
}


/***/ }),

/***/ 8225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ HeaderMentions),
/* harmony export */   a: () => (/* binding */ HashMentions)
/* harmony export */ });
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3035);

const HASH = /\b[0-9a-f]{7,64}\b/gi;
const SHORTEST_HASH = 7;
const AUTOSQUASH = /^((?:(?:fixup|squash|amend)! +)+)(.*)$/;
const REVERT_OPENING = /^(?:Revert |Reapply |revert(?:\([^()]*\))?!?: )/i;
const QUOTED = /(?<=")[^"]+(?=")|(?<=[0-9a-f]{7} \().+(?=, \d{4}-\d\d-\d\d\))/g;
class HashMentions {
    byStart = new Map();
    constructor(hashes) {
        for (const hash of hashes) {
            const start = hash.slice(0, SHORTEST_HASH);
            this.byStart.set(start, [...(this.byStart.get(start) ?? []), hash]);
        }
    }
    in(text) {
        return (text.match(HASH) ?? []).flatMap(written => this.resolve(written) ?? []);
    }
    replace(text, ids) {
        return text.replace(HASH, written => ids.get(this.resolve(written) ?? '')?.slice(0, written.length) ?? written);
    }
    resolve(written) {
        const prefix = written.toLowerCase();
        const found = this.byStart.get(prefix.slice(0, SHORTEST_HASH))?.filter(hash => hash.startsWith(prefix));
        return found?.length === 1 ? found[0] : undefined;
    }
}
const subjectOf = (text) => text
    .trim()
    .split(/\n\s*\n/, 1)
    .join()
    .split('\n')
    .map(line => line.trimEnd())
    .join(' ');
function squashTarget(target, subjects) {
    const exact = subjects.indexOf(target);
    return exact >= 0 ? exact : subjects.findIndex(subject => subject.startsWith(target));
}
class HeaderMentions {
    renamed = new Map();
    hashes = [];
    subjects = { before: [], after: [] };
    add(hash, before, after) {
        const [old = '', now = ''] = [before, after].map(text => text.split('\n', 1).join().trimEnd());
        this.renamed.set((0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(old), (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(now)).set(old, now);
        this.hashes.push(hash);
        this.subjects.before.push(subjectOf(before));
        this.subjects.after.push(subjectOf(after));
    }
    follow(text) {
        const [header = '', ...body] = text.split('\n');
        const [, marks, target] = AUTOSQUASH.exec(header) ?? [];
        const followLine = (line) => (marks ? this.renamed.get(line) : undefined) ??
            line.replace(QUOTED, quoted => this.renamed.get(quoted) ?? quoted);
        const now = marks && target ? marks + this.followSquash(target) : this.followRevert(header);
        return [now, ...body.map(followLine)].join('\n');
    }
    followSquash(target) {
        const { before, after } = this.subjects;
        const at = squashTarget(target, before);
        if (at < 0)
            return target;
        return ([target, after[at] ?? ''].find(name => squashTarget(name, after) === at) ?? this.hashes[at] ?? target);
    }
    followRevert(header) {
        const [opening] = REVERT_OPENING.exec(header) ?? [];
        if (opening === undefined)
            return header;
        const rest = header.slice(opening.length);
        const bare = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(rest);
        const [, inQuotes] = /^"(.*)"$/.exec(bare) ?? [];
        const quoted = inQuotes ?? (this.renamed.has(rest) ? rest : bare);
        return opening + rest.replace(quoted, () => this.renamed.get(quoted) ?? this.followRevert(quoted));
    }
}


/***/ }),

/***/ 3268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ judgeCommits)
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7385);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1877);


async function sparedBy(repository, before, commits) {
    if (before === null || commits.length === 0)
        return () => false;
    const [local, remote] = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommits */ .Cu)(repository, [before, `origin/${before}`]);
    const tip = local ?? remote ?? (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, before, '`ignore.before`'));
    const later = new Set(await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .listHashes */ .Be)(repository, { tips: commits.map(({ hash }) => hash), exclude: [tip] }));
    return hash => !later.has(hash);
}
async function judgeCommits({ repository, config, judge, project }, commits, { branch, contentOnly }) {
    const isSpared = await sparedBy(repository, config.ignore.before, commits);
    const toJudge = (commit, change) => ({
        commit,
        change,
        project,
        source: 'range',
        spared: isSpared(commit.hash),
        branch,
        contentOnly,
    });
    const withDiffs = new Map();
    if (judge.needsDiff) {
        const { streamChanges } = await __webpack_require__.e(/* import() */ 3999).then(__webpack_require__.bind(__webpack_require__, 3999));
        const wanted = commits.filter(({ hash }) => !isSpared(hash)).reverse();
        for await (const [commit, change] of streamChanges(repository, wanted, project))
            withDiffs.set(commit, await judge.judge(toJudge(commit, change)));
    }
    const reports = [];
    for (const commit of commits)
        reports.push(withDiffs.get(commit) ?? (await judge.judge(toJudge(commit, null))));
    return reports;
}


/***/ }),

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lintRange: () => (/* binding */ lintRange),
  rangeToLint: () => (/* binding */ rangeToLint)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(7385);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(4136);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(7783);
;// CONCATENATED MODULE: ./src/git/shallow.ts
async function findShallowEnd({ git, shallow }, commits) {
    for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
        if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash])))
            return commit;
    return undefined;
}

// EXTERNAL MODULE: ./src/git/tree.ts
var tree = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/engine/enabled.ts + 1 modules
var enabled = __webpack_require__(3989);
// EXTERNAL MODULE: ./src/engine/gaps.ts
var engine_gaps = __webpack_require__(9894);
// EXTERNAL MODULE: ./src/engine/judge.ts + 2 modules
var engine_judge = __webpack_require__(4336);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(3361);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/tasks/check/commits.ts
var check_commits = __webpack_require__(3268);
// EXTERNAL MODULE: ./src/tasks/check/local.ts
var local = __webpack_require__(1417);
;// CONCATENATED MODULE: ./src/tasks/check/lint.ts














const NO_PARENT = 'This clone is shallow and lacks the parent commit, so the diff was not read. `git fetch --deepen 1` brings it.';
async function rangeToLint(repository, config, { last, from, to }) {
    const [head, start] = await Promise.all([
        to === undefined ? (0,refs/* findCommit */.fq)(repository, 'HEAD') : (0,refs/* resolveCommit */.WL)(repository, to, '--to'),
        from === undefined ? null : (0,refs/* resolveCommit */.WL)(repository, from, '--from'),
    ]);
    if (head === null)
        throw new errors/* CannotError */.ML('This branch has no commits yet. Make one, or give a message with `--message`.');
    if (last || start !== null)
        return { head, exclude: start === null ? [] : [start], last, to };
    const place = await (0,git_place/* readPlace */.yI)(repository);
    const exclude = (0,local/* defaultStart */.QO)(place, to);
    if (exclude !== 'released')
        return { head, exclude, to, place };
    const { Versions } = await Promise.all(/* import() */[__webpack_require__.e(9555), __webpack_require__.e(6773), __webpack_require__.e(2597)]).then(__webpack_require__.bind(__webpack_require__, 3365));
    const versions = await Versions.read(repository, config, { tips: [head], tags: place.refs.tags });
    return { head, exclude: versions.lastReleases(), to, place };
}
async function lintRange(repository, config, range, depth) {
    const gaps = new engine_gaps/* Gaps */.U(config);
    const batches = (0,git_commits/* streamOldestFirst */.UP)(repository, range, range.last ? 1 : undefined);
    async function prepare() {
        await (0,promises_.setImmediate)();
        const [place, judge] = await Promise.all([
            range.place ?? (0,git_place/* readPlace */.yI)(repository),
            engine_judge/* Judge */.I.under(config, depth, gaps),
        ]);
        return [
            place,
            judge,
            judge.needsDiff
                ? await (0,tree.readProject)(repository, await (0,tree.readTree)(repository, range.head), judge.reads)
                : null,
        ];
    }
    const [first, [place, judge, project]] = await Promise.all([batches.next(), prepare()]);
    const [branch, { primaryBranch }] = [(0,local/* branchOf */.W0)(place, range.to), place];
    const isStreamed = !judge.needsDiff && config.ignore.before === null && !repository.shallow;
    const reports = [];
    const waiting = [];
    for (let batch = first; !batch.done; batch = await batches.next())
        if (isStreamed)
            reports.push(await (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project }, batch.value, { branch }));
        else
            for (const commit of batch.value)
                waiting.push(commit);
    const cut = await findShallowEnd(repository, waiting);
    if (cut && !range.last)
        throw (0,git_repository.shallowError)('part of the range is missing');
    reports.push(cut
        ? [await judge.judge({ commit: cut, source: 'range', branch })]
        : await (0,check_commits/* judgeCommits */.o)({ repository, config, judge, project }, waiting, { branch }));
    const commits = reports.flat();
    const findings = await (0,enabled/* branchFindings */.xH)(config, { branch, primaryBranch, direct: true }, commits);
    return (0,report/* buildReport */.FK)(config, {
        commits,
        findings,
        gaps: [...gaps.list(), ...(cut && judge.needsDiff ? [NO_PARENT] : [])],
    });
}


/***/ }),

/***/ 1417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: () => (/* binding */ defaultStart),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   rN: () => (/* binding */ localRequest)
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4136);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1877);


function branchOf({ branch, refs, remote, head, primaryBranch, primaryTips }, to) {
    if (to === undefined || to === 'HEAD')
        return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null);
    const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to;
    return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null;
}
async function newestOf(repository, [first = '', second = first]) {
    return first !== second && (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, first, [second])) === first ? second : first;
}
function defaultStart(place, to) {
    const { primaryBranch, primaryTips } = place;
    return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released';
}
async function localRequest(repository, { from, to }) {
    const [place, start, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        from === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, from, '--from'),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(repository, to, '--to'),
    ]);
    const head = end ?? place.head;
    const usual = defaultStart(place, to);
    const request = {
        head,
        exclude: start === null ? usual : [start],
        tips: head === null ? [] : [head],
        primaryTip: usual === 'released' ? null : await newestOf(repository, usual),
        tag: null,
        mayRelease: true,
        branch: branchOf(place, to),
        direct: true,
        primaryBranch: place.primaryBranch,
        hasRemote: place.remote !== null,
        pullRequest: null,
        gaps: [],
    };
    return { request, place };
}


/***/ }),

/***/ 4588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ effectOn)
/* harmony export */ });
/* harmony import */ var _release_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3371);
/* harmony import */ var _release_graph_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1463);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2029);
/* harmony import */ var _release_tally_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1321);




function effectOn(commits, config) {
    const graph = new _release_graph_js__WEBPACK_IMPORTED_MODULE_3__/* .Graph */ .T();
    for (const { hash, parents } of commits)
        graph.add(hash, parents);
    const tips = commits.map(({ hash }) => hash);
    const history = { graph, tips, reached: graph.reachable(tips), tags: new Map(), types: config.types };
    function contributions(messages) {
        const parsed = commits.map(commit => (0,_release_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseCommitOf */ .q)({ ...commit, text: messages.get(commit.hash) ?? commit.text }, config.types));
        const { counted, cancelled, outside } = (0,_release_tally_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N)(parsed, (0,_release_series_js__WEBPACK_IMPORTED_MODULE_1__/* .rootSeries */ .g3)(config.release), history);
        const bumps = new Map(counted.map(({ commit, bump }) => [commit, bump]));
        return parsed.map(commit => ({
            bump: bumps.get(commit) ?? 'none',
            releaseAs: commit.releaseAs,
            revertedBy: cancelled.get(commit)?.hash,
            quotes: outside.has(commit) ? commit.reverts?.header : null,
        }));
    }
    const original = contributions(new Map());
    return messages => {
        const effect = { bumps: new Map(), damaged: [] };
        for (const [at, after] of contributions(messages).entries()) {
            const [before = after, hash = ''] = [original[at], commits[at]?.hash];
            if (before.bump !== after.bump)
                effect.bumps.set(hash, { before: before.bump, after: after.bump });
            const isParted = ['revertedBy', 'quotes'].some(link => before[link] && before[link] !== after[link]);
            if (isParted || before.releaseAs !== after.releaseAs)
                effect.damaged.push(hash);
        }
        return effect;
    };
}


/***/ }),

/***/ 5798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planRewording: () => (/* binding */ planRewording)
});

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(7385);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(3999);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(4136);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/message/mentions.ts
var message_mentions = __webpack_require__(8225);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(2082);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/tasks/check/lint.ts + 1 modules
var lint = __webpack_require__(1299);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(7787);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(592);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(9883);
// EXTERNAL MODULE: ./src/tasks/write/fix/effect.ts
var effect = __webpack_require__(4588);
;// CONCATENATED MODULE: ./src/tasks/write/fix/repairs.ts




const isUnreadable = ({ text, cut }) => cut === true || text.includes('\ufffd');
function reword(commits, config, chosen) {
    const [messages, mentions] = [new Map(), new message_mentions/* HeaderMentions */.H()];
    for (const { hash, text } of commits) {
        const before = (0,parse/* normalise */.j7)(text);
        const followed = mentions.follow(before);
        const after = chosen.has(hash) ? (0,repair/* repairMessage */.Py)(followed, config, chosen.get(hash)) : followed;
        if (after !== before)
            messages.set(hash, after);
        mentions.add(hash, before, after);
    }
    return messages;
}
function chooseRepairs(commits, config, repairable, mayBump) {
    const effectOf = (0,effect/* effectOn */.N)(commits, config);
    const unreadable = commits.filter(isUnreadable).map(({ hash }) => hash);
    function attempt(repairs) {
        const messages = reword(commits, config, new Map(repairs));
        const { bumps, damaged } = effectOf(messages);
        const harmed = new Set([
            ...damaged,
            ...(mayBump ? [] : bumps.keys()),
            ...unreadable.filter(hash => messages.has(hash)),
        ]);
        return { messages, bumps, harmed };
    }
    const all = [...repairable].filter(([hash]) => !unreadable.includes(hash));
    const first = attempt(all);
    if (first.harmed.size === 0)
        return first;
    const rest = all.filter(([hash]) => first.messages.has(hash) && !first.harmed.has(hash));
    const second = attempt(rest);
    if (second.harmed.size === 0)
        return second;
    const chosen = [];
    for (const repair of rest)
        if (attempt([...chosen, repair]).harmed.size === 0)
            chosen.push(repair);
    return attempt(chosen);
}

;// CONCATENATED MODULE: ./src/tasks/write/fix/plan.ts












async function emptyAmong(repository, commits) {
    const tips = (0,values/* unique */.Am)(commits.flatMap(({ hash, parents }) => [hash, ...parents.slice(0, 1)]));
    const [read, nothing] = await Promise.all([
        (0,git_commits/* readCommits */.Fe)(repository, { tips, tipsOnly: true }),
        (0,diff/* emptyTree */["in"])(repository),
    ]);
    const trees = new Map(read.map(({ hash, tree }) => [hash, tree]));
    const empty = commits.filter(({ hash, parents }) => trees.get(hash) === (trees.get(parents[0] ?? '') ?? nothing));
    return new Set(empty.map(({ hash }) => hash));
}
function commitsToCopy(commits, messages) {
    const mentions = new message_mentions/* HashMentions */.a(commits.map(({ hash }) => hash));
    const copied = new Set(messages.keys());
    for (const { hash, parents, text } of commits)
        if ([...parents, ...mentions.in(text)].some(other => copied.has(other)))
            copied.add(hash);
    return commits.filter(({ hash }) => copied.has(hash));
}
async function planRewording(repository, config, request) {
    const [place, range] = await Promise.all([(0,git_place/* readPlace */.yI)(repository), (0,lint.rangeToLint)(repository, config, request)]);
    (0,guards/* requireNoOperation */._6)(place);
    const [branch, tip] = [(0,guards/* requireBranch */.oz)(place), place.head ?? range.head];
    if (range.head !== tip && !(await (0,refs/* isAncestor */.QX)(repository, range.head, tip)))
        throw new errors/* UsageError */.eb(`--to: ${(0,util_text/* quote */.hD)(request.to ?? '')} is not on the current branch. Switch to its branch first.`);
    const report = await (0,lint.lintRange)(repository, config, range, request.unsafe ? 'everything' : 'verdict');
    const most = range.last && range.head === tip ? 1 : undefined;
    const commits = await (0,git_commits/* readRange */.qX)(repository, { head: tip, exclude: range.exclude }, most);
    const empty = await emptyAmong(repository, commits);
    const judged = report.commits.flatMap(({ hash, skipped, detected }) => hash === null || skipped ? [] : [{ hash, detected }]);
    const guesses = new Map(judged.map(({ hash, detected }) => [hash, empty.has(hash) ? null : detected]));
    const guessed = chooseRepairs(commits, config, guesses, true);
    const { messages, bumps } = request.unsafe
        ? guessed
        : chooseRepairs(commits, config, new Map(judged.map(({ hash }) => [hash, null])), false);
    const guessable = judged.filter(({ hash }) => messages.get(hash) !== guessed.messages.get(hash)).length;
    const rewritten = commitsToCopy(commits, messages);
    const hashes = rewritten.map(({ hash }) => hash);
    const published = await (0,guards/* publishedAmong */.ro)(repository, hashes);
    if (published.length > 0 && !request.published) {
        const which = `${(0,util_text/* plural */.LS)(published.length, 'commit')} (${(0,util_text/* listing */.RR)(published.map(util_text/* shortHash */.BC), { most: 3 })})`;
        throw new errors/* CannotError */.ML(`This would rewrite ${which} that a remote has. If nobody builds on the branch, add \`--published\` and then push with \`--force-with-lease\`.`);
    }
    (0,prepare/* requireUntagged */.Nz)(place, hashes, 'Start after the tag, with `--from`.');
    return { branch, tip, commits, messages, rewritten, bumps, published: published.length > 0, guessable };
}


/***/ })

};
;