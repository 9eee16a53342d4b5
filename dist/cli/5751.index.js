"use strict";
exports.id = 5751;
exports.ids = [5751];
exports.modules = {

/***/ 3637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p5: () => (/* binding */ hasLink),
  cj: () => (/* binding */ sentencesOf),
  GH: () => (/* binding */ startOf)
});

// EXTERNAL MODULE: ./src/message/lines.ts
var message_lines = __webpack_require__(7271);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(4229);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/analysis/body-score/pasted.ts

const DIFF_START = /^(?:diff --git |@@ [-+\d, ]+@@|--- a\/|\+\+\+ b\/)/;
const DIFF_LINE = /^(?:[ +\\@-]|index |new file|deleted file|$)/;
const ERROR_CLASS = /[\w.$:]{0,100}(?:Error|Exception|Warning)(?: \[\w+\])?(?::| \(|$)/;
const STACK_TRACE = (0,regex/* anyOf */.EB)(/at (?:async |new )?[\w$.<>/[\]]+(?: ?\(|:\d)/, /File ".{1,200}", line \d/, /Traceback \(|Caused by: |Exception in thread |During handling of |\.\.\. \d+ more/, (0,regex/* regex */.yG) `(?:Uncaught |Fatal |PHP |Unhandled exception\. )?${ERROR_CLASS}`, /(?:panic|(?:PHP )?[Ff]atal(?: error)?|[Ss]tack (?:back)?trace):/, /\[signal |goroutine \d|thread '.{1,80}' panicked/, /exit status \d|created by \w+[./]|Segmentation fault/, /(?:from )?[\w./\\-]{1,200}(?::\d+|\(\d+,\d+\))(?::| \+0x|$)/, /#\d+ +(?:0x|\/)|\d+: +\S+::|==\d+==/, /(?:[a-z]\w{0,30}\.){1,8}[A-Z]\w{0,60}: /);
const LOG_LINE = (0,regex/* anyOf */.EB)(/\[?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d/, /\[?(?:TRACE|DEBUG|DETAIL|HINT|STATEMENT|INFO|WARN(?:ING)?|ERROR|FATAL)[\]: ]/, /(?:\d{1,3}\.){3}\d{1,3} - |[EWF]\/\w+(?:\( *\d+\))?: /);
const TOOL_OUTPUT = (0,regex/* anyOf */.EB)(/(?:error(?:\[\w+\]| TS\d+)?|warning|note|help):|npm (?:ERR!|WARN|error|warn)/, /\[?(?:PASS|FAIL)(?:ED)?[\]: ]|--- (?:FAIL|PASS): |[✓✔✕✗×●$] /, /(?:Tests|Test Suites|Snapshots|Time|Expected|Received): +[\d"]/, /🤖|[-=_*~^|+ ]{3,}$/);
const GIT_OUTPUT = (0,regex/* anyOf */.EB)(/(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40} \S/, /\d+ files? changed|(?:modified|new file|deleted|renamed): +\S+$|\S{1,200} +\| +\d/, /This reverts commit [\da-f]{7,40}\.?$|\(cherry picked from|git-svn-id:/);
const OUTPUT = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(STACK_TRACE, LOG_LINE, TOOL_OUTPUT, GIT_OUTPUT)}`;
const SQL = /SELECT|FROM|WHERE|(?:LEFT |INNER )?JOIN|(?:ORDER|GROUP) BY|INSERT INTO|(?:ALTER|CREATE) TABLE/;
const STATEMENT_START = (0,regex/* anyOf */.EB)(/(?:const|let|var) \S+ =|(?:def|func|fn|function|class) \w+ ?[({:]/, /(?:if|for|while) \(|import .*['"]|[\w.[\]]+ [+:]?= |[})\]]|\/\//, (0,regex/* regex */.yG) `${SQL} [\w*]+[., ]\S*\W`);
const STATEMENT = (0,regex/* regex */.yG) `^[+-]? *${STATEMENT_START}|(?:[{}]|\);|=>)$`;
const INDENTED = /^(?: {4}|\t)(?!\s*[-*] )/;
const SENTENCE_START = /^(?:[-*] +\p{L}+|\p{Lu}\p{Ll}*,?) |^[^\t -~]/u;
const IN_MID_SENTENCE = /^.{45,}[\p{Ll},]$/u;
const COLUMNS = /\w {2,12}\S.{0,60}\w {2,12}\S/;
const STACK_FRAME = /(?:\([\w./\\$<> -]{1,200}:\d+(?::\d+)?\)|:line \d+|:\d+:in [`'].{1,100}')$/;
function looksPasted(text) {
    return OUTPUT.test(text) || STATEMENT.test(text) || STACK_FRAME.test(text) || COLUMNS.test(text);
}
function pastedLines(lines) {
    let inDiff = false;
    let inOutput = false;
    return lines.map((line, at) => {
        inDiff = DIFF_START.test(line) || (inDiff && DIFF_LINE.test(line));
        const text = line.trim();
        const above = lines[at - 1]?.trim() ?? '';
        if (text === '')
            inOutput = false;
        else if (inDiff)
            inOutput = true;
        else if (inOutput)
            inOutput = !SENTENCE_START.test(line) || looksPasted(text) || STACK_FRAME.test(lines[at + 1] ?? '');
        else if (IN_MID_SENTENCE.test(above))
            return STACK_FRAME.test(text);
        else
            inOutput = looksPasted(text) || (above === '' && INDENTED.test(line));
        return inOutput;
    });
}

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(8681);
;// CONCATENATED MODULE: ./src/analysis/body-score/prose.ts






const MOST_READ = 32 * limits/* KIB */.nH;
const LONGEST_LINE = 4 * limits/* KIB */.nH;
const BULLET = /^(?:[-*+•]|\d{1,2}[.)]) +/;
const CHECKBOX = /^\[[ xX]?\]/;
const HEADING = /^#{1,6}(?: +(.*))?$|^\*\*([^*]{1,60})\*\*:?$|^((?:[\p{L}/]{1,20} ){0,3}[\p{L}/]{1,20}):$/u;
const LABEL = /^\**([A-Za-z][A-Za-z /]{1,28})\**:\** +/;
const TESTING = /test(?:s|ing|ed| plan)?|how .*test.*|verification/;
const FILES = /(?:affected |changed |modified )?files.*/;
const SECTIONS = [
    ['ignored', (0,regex/* regexWith */.Et)('i') `^(?:${TESTING}|checklist|screenshots?|${FILES}|todo)$`],
    ['why', /^(?:why|problem|motivation|reason|rationale|(?:root )?cause|background|context|symptom)/i],
    ['migration', /^(?:(?:how )?to )?(?:migrat|upgrad)/i],
    ['impact', /^(?:impact|effect|result|outcome|benefit)/i],
    ['what', /^(?:what|how|changes?|solution|fix|approach)\b/i],
];
const LINK = /\b(?:https?:\/\/|www\.)\S+|#\d+|\b(?:gh|[A-Z]{2,10})-\d{2,}\b/g;
const BLANK_TO_FILL = /<[^<>]{0,80} [^<>]{0,80}>|\[[^[\]]{0,80} [^[\]]{0,80}\](?!\()|\{\{[^{}]{0,80}\}\}/g;
const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|etc)\.) +|(?<=[。！？])/;
function sectionOf(title) {
    return SECTIONS.find(([, pattern]) => pattern.test(title))?.[0] ?? null;
}
function startOf(lines) {
    const start = [];
    let read = 0;
    for (const line of lines) {
        start.push(line.text.length > LONGEST_LINE ? { ...line, text: line.text.slice(0, LONGEST_LINE) } : line);
        read += Math.min(line.text.length, LONGEST_LINE) + 1;
        if (read > MOST_READ)
            break;
    }
    return start;
}
function blocksOf(lines) {
    const blocks = [];
    const pasted = pastedLines(lines.map(({ text }) => text));
    let section = null;
    let underHeading = false;
    let open = null;
    for (const [at, line] of lines.entries()) {
        if (line.kind !== 'text' || pasted[at]) {
            if (open && section === 'ignored' && !underHeading)
                section = null;
            open = null;
            continue;
        }
        let text = line.text.replaceAll('\u00a0', ' ').trim();
        const isFooter = message_lines/* BREAKING_TOKEN */.Ey.test(text);
        const heading = isFooter ? null : HEADING.exec(text);
        if (heading && (!open || text.startsWith('#') || open.text.endsWith('.'))) {
            section =
                sectionOf(heading[1] ?? heading[2] ?? heading[3] ?? '') ?? (section === 'breaking' ? section : null);
            underHeading = heading[3] === undefined;
            open = null;
            continue;
        }
        if (isFooter)
            section = 'breaking';
        const bullet = BULLET.test(text);
        text = text.replace(isFooter ? message_lines/* BREAKING_TOKEN */.Ey : BULLET, '');
        const listed = bullet ? (0,parse/* parseHeader */.RW)(text) : null;
        if (listed && types/* BUILT_IN_TYPES */.Zc.has(listed.writtenType ?? ''))
            text = `change ${listed.subject}`;
        const [label = '', title] = LABEL.exec(text) ?? [];
        const labelled = CHECKBOX.test(text) ? 'ignored' : title ? sectionOf(title) : null;
        if (open && !bullet && !isFooter && !labelled)
            open.text += ` ${text}`;
        else {
            if (labelled)
                text = text.slice(label.length);
            open = { text, section: labelled ?? section, bullet, block: blocks.length };
            blocks.push(open);
        }
    }
    return blocks;
}
function sentencesOf(lines) {
    const sentences = [];
    for (const { text, section, bullet, block } of blocksOf(startOf(lines))) {
        if (section === 'ignored')
            continue;
        for (const sentence of text.replace(LINK, '').replace(BLANK_TO_FILL, '').trim().split(SENTENCE_END))
            if (sentence !== '' && !/[?？]$/.test(sentence))
                sentences.push({ text: sentence, section, bullet, block });
    }
    return sentences;
}
const TICKET_KEY = /\b(?!UTF|SHA|ISO|HTTP|AES|RFC)[A-Z]{2,10}-\d{2}/;
const REFERENCE = (0,regex/* regex */.yG) `https?:\/\/|#\d|\bgh-\d|${TICKET_KEY}|\b(?:[Ii]ssue|[Bb]ug|[Tt]icket) \d`;
function hasLink(text) {
    return REFERENCE.test(text.slice(0, MOST_READ));
}


/***/ }),

/***/ 4634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: () => (/* binding */ readEditLog),
/* harmony export */   HU: () => (/* binding */ readLineLog),
/* harmony export */   UU: () => (/* binding */ readEdits)
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4229);

const PLAIN_LOG = [
    ...['--encoding=UTF-8', '--no-show-signature', '--no-notes', '--no-color', '--root'],
    ...['--no-relative', '--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/'],
    ...['--diff-algorithm=myers', '--indent-heuristic', '--ignore-submodules=none', '-O/dev/null'],
];
const RENAMES = ['-M', `-l${_util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.renameCandidates}`];
const EDIT_FORMAT = ['--raw', '--numstat', '-z', ...RENAMES];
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
    const output = await log(repository, ['--format=%x00%H', ...RENAMES, `-L${first},${last}:${file}`, head]);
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

/***/ 9679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ extendGraph)
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2233);

async function extendGraph({ git }, graph, tips) {
    if (tips.length === 0)
        return;
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .records */ .V0)(git.stream(['rev-list', '--parents', '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(tips)), _records_js__WEBPACK_IMPORTED_MODULE_0__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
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

/***/ 1463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Graph)
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/release/merge-index.ts
class MergeIndex {
    parents;
    ranks;
    floors;
    depths;
    starts;
    spans;
    constructor(parents, order) {
        this.parents = parents;
        const table = () => new Uint32Array(order.length);
        const ranks = (this.ranks = table());
        const floors = (this.floors = table());
        const depths = (this.depths = table());
        const starts = (this.starts = table());
        const spans = (this.spans = table().fill(1));
        for (const commit of order.toReversed()) {
            const first = parents[commit]?.[0];
            if (first !== undefined)
                spans[first] = (spans[first] ?? 0) + (spans[commit] ?? 0);
        }
        const used = table();
        let usedByRoots = 0;
        for (const [rank, commit] of order.entries()) {
            const own = parents[commit] ?? [];
            const [first] = own;
            const span = spans[commit] ?? 0;
            ranks[commit] = rank;
            floors[commit] = own.reduceRight((floor, parent) => ((ranks[parent] ?? 0) + 1 >= floor ? Math.min(floor, floors[parent] ?? 0) : floor), rank);
            depths[commit] = own.reduce((most, parent) => Math.max(most, (depths[parent] ?? 0) + 1), 0);
            starts[commit] = first === undefined ? usedByRoots : (starts[first] ?? 0) + 1 + (used[first] ?? 0);
            if (first === undefined)
                usedByRoots += span;
            else
                used[first] = (used[first] ?? 0) + span;
        }
    }
    broughtBy(merge) {
        const [first, ...others] = this.parents[merge] ?? [];
        if (first === undefined)
            return [];
        const brought = new Set();
        const stack = [...others];
        for (let commit = stack.pop(); commit !== undefined; commit = stack.pop()) {
            if (brought.has(commit) || this.surelyReaches(first, commit))
                continue;
            if ((this.ranks[commit] ?? 0) < (this.ranks[first] ?? 0))
                return this.walkToFork(merge, first, others);
            brought.add(commit);
            for (const parent of this.parents[commit] ?? [])
                stack.push(parent);
        }
        return [...brought];
    }
    surelyReaches(tip, commit) {
        const rank = this.ranks[commit] ?? 0;
        const offset = (this.starts[tip] ?? 0) - (this.starts[commit] ?? 0);
        return ((rank >= (this.floors[tip] ?? 0) && rank <= (this.ranks[tip] ?? 0)) ||
            (offset >= 0 && offset < (this.spans[commit] ?? 0)));
    }
    walkToFork(merge, first, others) {
        const isBrought = new Map();
        const waiting = [];
        const top = this.depths[merge] ?? 0;
        let undecided = 0;
        const meet = (commit, brought) => {
            const before = isBrought.get(commit);
            if (before === undefined)
                (waiting[top - (this.depths[commit] ?? 0)] ??= []).push(commit);
            else if (!before || brought)
                return;
            isBrought.set(commit, brought);
            undecided += brought ? 1 : before ? -1 : 0;
        };
        meet(first, false);
        for (const other of others)
            meet(other, !this.surelyReaches(first, other));
        const found = [];
        for (let below = 0; undecided > 0; below++)
            for (const commit of waiting[below] ?? []) {
                const brought = isBrought.get(commit) === true;
                if (brought) {
                    undecided--;
                    found.push(commit);
                }
                for (const parent of this.parents[commit] ?? [])
                    meet(parent, brought && !this.surelyReaches(first, parent));
            }
        return found;
    }
}

;// CONCATENATED MODULE: ./src/release/graph.ts


const SHORTEST_PREFIX = 7;
class Graph {
    numbers = new Map();
    ids = [];
    parents = [];
    merges;
    byPrefix;
    add(id, parents) {
        this.parents[this.number(id)] = parents.map(parent => this.number(parent));
    }
    reachable(tips) {
        const reached = new Uint8Array(this.ids.length);
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []);
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const parent of this.parents[next] ?? [])
                stack.push(parent);
        }
        return reached;
    }
    has(set, id) {
        return set[this.numbers.get(id) ?? -1] === 1;
    }
    range(tips, exclude) {
        const seen = this.reachable(exclude);
        const order = [];
        const stack = tips.flatMap(tip => this.numbers.get(tip) ?? []).reverse();
        for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
            if (next < 0)
                order.push(this.ids[~next] ?? '');
            else if (!seen[next]) {
                seen[next] = 1;
                stack.push(~next);
                for (const parent of this.parents[next]?.toReversed() ?? [])
                    stack.push(parent);
            }
        }
        return order;
    }
    firstToReach(tags, commits) {
        const found = new Map();
        const search = (among, open) => {
            const [first] = among;
            if (!first || open.length === 0)
                return;
            const half = Math.ceil(among.length / 2);
            const reached = this.reachable(among.slice(0, half).map(({ commit }) => commit));
            const byHalf = (0,values/* groupBy */.$z)(open, commit => this.has(reached, commit));
            const early = byHalf.get(true) ?? [];
            if (half === 1)
                for (const commit of early)
                    found.set(commit, first);
            else
                search(among.slice(0, half), early);
            search(among.slice(half), byHalf.get(false) ?? []);
        };
        search(tags, commits);
        return found;
    }
    broughtBy(merge) {
        const commit = this.numbers.get(merge) ?? -1;
        if ((this.parents[commit]?.length ?? 0) < 2)
            return [];
        this.merges ??= new MergeIndex(this.parents, this.range(this.ids, []).map(id => this.number(id)));
        return this.merges.broughtBy(commit).map(brought => this.ids[brought] ?? '');
    }
    resolve(prefix, within) {
        if (this.numbers.has(prefix))
            return this.has(within, prefix) ? prefix : undefined;
        this.byPrefix ??= (0,values/* groupBy */.$z)(this.ids, id => id.slice(0, SHORTEST_PREFIX));
        const found = this.byPrefix
            .get(prefix.slice(0, SHORTEST_PREFIX))
            ?.filter(id => id.startsWith(prefix) && this.has(within, id));
        return found?.length === 1 ? found[0] : undefined;
    }
    number(id) {
        let number = this.numbers.get(id);
        if (number === undefined)
            this.numbers.set(id, (number = this.ids.push(id) - 1));
        return number;
    }
}


/***/ }),

/***/ 2949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   g4: () => (/* binding */ belongsTo),
/* harmony export */   iT: () => (/* binding */ packageSeries)
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2687);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2029);




const CONFIGURED_SEPARATORS = ['-v', '@', '@v', '/v'];
const WORKSPACE_SEPARATORS = ['@', '-v', '@v', '/v'];
function namesOf({ name, path }) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([name, name.replace(/^@[^/]+\//, ''), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path)]).filter(Boolean);
}
function belongsTo(owner) {
    const [folder, names] = [`${owner.path}/`, namesOf(owner)];
    return ({ paths, header }) => owner.path === '' ||
        (paths?.length
            ? paths.some(path => path.startsWith(folder) || path === owner.path)
            : names.includes((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeader */ .RW)(header).scope ?? ''));
}
function seriesOf(packages, inherited, separators) {
    const uses = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages.flatMap(namesOf), name => name);
    return packages.map(({ name, path, ...own }) => {
        const names = namesOf({ name, path }).filter(other => other === name || uses.get(other)?.length === 1);
        const usual = names.flatMap(other => separators.map(separator => other + separator));
        const config = { ...inherited, ...own };
        return { package: { name, path }, prefixes: own.tagPrefix === null ? usual : [own.tagPrefix], config };
    });
}
function packageSeries({ packages, ...inherited }, workspace, tags) {
    if (packages !== 'auto')
        return seriesOf(packages, inherited, CONFIGURED_SEPARATORS);
    const members = workspace.filter(({ path }) => path !== '');
    const settings = members.map(({ name, path }) => ({ name, path, tagPrefix: null }));
    return seriesOf(settings, inherited, WORKSPACE_SEPARATORS).filter((series, at) => members[at]?.manifest.private !== true || (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(series, tags).length > 0);
}


/***/ }),

/***/ 2029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   MQ: () => (/* binding */ isStable),
/* harmony export */   Vm: () => (/* binding */ versionTag),
/* harmony export */   g3: () => (/* binding */ rootSeries),
/* harmony export */   z2: () => (/* binding */ coreOf)
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9555);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);

function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
function versionTag({ prefixes }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(name.slice(prefix.length)) : null;
        if (version)
            return { name, prefix, commit, version };
    }
    return null;
}
function tagsOf(series, tags) {
    const found = [...tags].flatMap(([name, commit]) => versionTag(series, name, commit) ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;


/***/ }),

/***/ 8632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Ux: () => (/* binding */ reasonSentence),
/* harmony export */   kb: () => (/* binding */ dayOf),
/* harmony export */   lE: () => (/* binding */ mention)
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3035);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4674);


const dayOf = ({ date }) => date.slice(0, 10);
const mention = ({ hash, header }) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(header, 120)}`;
const sizeOf = ({ added, deleted }) => `+${added} -${deleted}`;
function reasonSentence(reason, header) {
    if (reason !== null)
        return `Its message says: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(reason, Infinity)}`;
    const reference = (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .pullNumberOf */ .ez)(header)?.reference;
    return `Its message gives no reason${reference ? `; ${reference} may` : ''}.`;
}


/***/ }),

/***/ 3356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ explanationOf)
/* harmony export */ });
/* harmony import */ var _analysis_body_score_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3637);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2687);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(805);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4674);




const SENTENCES = 3;
const LONGEST = 400;
function reasonIn({ lines }) {
    const sentences = (0,_analysis_body_score_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .sentencesOf */ .cj)(lines).filter(({ text }) => text.trim().split(/\s+/).length > 2 || !/^[ -~]*$/.test(text));
    const why = sentences.filter(({ section }) => section === 'why');
    const chosen = (why.length > 0 ? why : sentences).slice(0, SENTENCES);
    const text = chosen
        .map(({ text: each }, at) => (/[.!:。]$/.test(each) || at === chosen.length - 1 ? each : `${each};`))
        .join(' ');
    return text === '' ? null : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(text, LONGEST);
}
function explanationOf(commit) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)((0,_render_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(commit.text), commit);
    return { reason: reasonIn(message), breaking: message.breaking };
}


/***/ }),

/***/ 5442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readShipped)
/* harmony export */ });
/* harmony import */ var _git_graph_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9679);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1877);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6219);
/* harmony import */ var _release_graph_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1463);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2949);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2029);






async function tagsFor(repository, { release }, head, paths) {
    const { tags } = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .readRefs */ .n6)(repository);
    const root = (0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .tagsOf */ .Fg)((0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .rootSeries */ .g3)(release), tags);
    if (root.length === tags.size || paths.length === 0)
        return root.reverse();
    const isConfigured = release.packages !== 'auto' && release.packages.length > 0;
    const members = isConfigured
        ? []
        : (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__.readTree)(repository, head))).packages;
    const own = (0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .packageSeries */ .iT)(isConfigured ? release : { ...release, packages: 'auto' }, members, tags)
        .filter(series => paths.every(path => `${path}/`.startsWith(`${series.package?.path ?? ''}/`)))
        .map(series => (0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .tagsOf */ .Fg)(series, tags))
        .findLast(found => found.length > 0);
    return (own ?? root).reverse();
}
async function readShipped(repository, config, { head, hashes, paths }) {
    if (repository.shallow)
        return null;
    const tags = await tagsFor(repository, config, head, paths);
    if (tags.length === 0)
        return null;
    const graph = new _release_graph_js__WEBPACK_IMPORTED_MODULE_4__/* .Graph */ .T();
    await (0,_git_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .extendGraph */ .B)(repository, graph, [head, ...tags.map(({ commit }) => commit)]);
    const [any, stable] = [graph.firstToReach(tags, hashes), graph.firstToReach(tags.filter(_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .isStable */ .MQ), hashes)];
    return hash => {
        const first = any.get(hash);
        return {
            release: stable.get(hash)?.name ?? null,
            prerelease: first && !(0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .isStable */ .MQ)(first) ? first.name : null,
        };
    };
}


/***/ }),

/***/ 2745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';


/***/ })

};
;