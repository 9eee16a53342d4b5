"use strict";
exports.id = 9903;
exports.ids = [9903];
exports.modules = {

/***/ 13632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p5: function() { return /* binding */ hasLink; },
  cj: function() { return /* binding */ sentencesOf; },
  GH: function() { return /* binding */ startOf; }
});

// EXTERNAL MODULE: ./src/message/lines.ts
var message_lines = __webpack_require__(25984);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __webpack_require__(69351);
;// CONCATENATED MODULE: ./src/analysis/body-score/pasted.ts


const DIFF_START = /^(?:diff --git |@@ [-+\d, ]+@@|--- a\/|\+\+\+ b\/)/;
const DIFF_LINE = /^(?:[ +\\@-]|index |new file|deleted file|$)/;
const ERROR_CLASS = /[\w.$:]{0,100}(?:Error|Exception|Warning)(?: \[\w+\])?(?::| \(|$)/;
const STACK_TRACE = (0,regex/* anyOf */.EB)(/at (?:async |new )?[\w$.<>/[\]]+(?: ?\(|:\d)/, /File ".{1,200}", line \d/, /Traceback \(|Caused by: |Exception in thread |During handling of |\.\.\. \d+ more/, (0,regex/* regex */.yG) `(?:Uncaught |Fatal |PHP |Unhandled exception\. )?${ERROR_CLASS}`, /(?:panic|(?:PHP )?[Ff]atal(?: error)?|[Ss]tack (?:back)?trace):/, /\[signal |goroutine \d|thread '.{1,80}' panicked/, /exit status \d|created by \w+[./]|Segmentation fault/, /(?:from )?[\w./\\-]{1,200}(?::\d+|\(\d+,\d+\))(?::| \+0x|$)/, /#\d+ +(?:0x|\/)|\d+: +\S+::|==\d+==/, /(?:[a-z]\w{0,30}\.){1,8}[A-Z]\w{0,60}: /);
const LOG_LINE = (0,regex/* anyOf */.EB)(/\[?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d/, /\[?(?:TRACE|DEBUG|DETAIL|HINT|STATEMENT|INFO|WARN(?:ING)?|ERROR|FATAL)[\]: ]/, /(?:\d{1,3}\.){3}\d{1,3} - |[EWF]\/\w+(?:\( *\d+\))?: /);
const TOOL_OUTPUT = (0,regex/* anyOf */.EB)(/(?:error(?:\[\w+\]| TS\d+)?|warning|note|help):|npm (?:ERR!|WARN|error|warn)/, /\[?(?:PASS|FAIL)(?:ED)?[\]: ]|--- (?:FAIL|PASS): |[✓✔✕✗×●$] /, /(?:Tests|Test Suites|Snapshots|Time|Expected|Received): +[\d"]/, /🤖|[-=_*~^|+ ]{3,}$/);
const GIT_OUTPUT = (0,regex/* anyOf */.EB)(/(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40} \S/, /\d+ files? changed|(?:modified|new file|deleted|renamed): +\S+$|\S{1,200} +\| +\d/, /Revert ".*"$|This reverts commit [\da-f]{7,40}\.?$|\(cherry picked from|git-svn-id:/);
const OUTPUT = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(STACK_TRACE, LOG_LINE, TOOL_OUTPUT, GIT_OUTPUT)}`;
const SQL = /SELECT|FROM|WHERE|(?:LEFT |INNER )?JOIN|(?:ORDER|GROUP) BY|INSERT INTO|(?:ALTER|CREATE) TABLE/;
const STATEMENT_START = (0,regex/* anyOf */.EB)(/(?:const|let|var) \S+ =|(?:def|func|fn|function|class) \w+ ?[({:]/, /(?:if|for|while) \(|import .*['"]|[\w.[\]]+ [+:]?= |[})\]]|\/\//, (0,regex/* regex */.yG) `${SQL} [\w*]+[., ]\S*\W`);
const STATEMENT = (0,regex/* regex */.yG) `^[+-]? *${STATEMENT_START}|(?:[{}]|\);|=>)$`;
const INDENTED = /^(?: {4}|\t)(?!\s*[-*] )/;
const SENTENCE_START = (0,unicode/* unicode */.YT) `^(?:[-*] +\p{L}+|\p{Lu}\p{Ll}*,?) |^[^\t -~]`;
const IN_MID_SENTENCE = (0,unicode/* unicode */.YT) `^.{45,}[\p{Ll},]$`;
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
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
;// CONCATENATED MODULE: ./src/analysis/body-score/prose.ts







const MOST_READ = 32 * limits/* KIB */.nH;
const LONGEST_LINE = 4 * limits/* KIB */.nH;
const BULLET = /^(?:[-*+•]|\d{1,2}[.)]) +/;
const CHECKBOX = /^\[[ xX]?\]/;
const HEADING = (0,unicode/* unicode */.YT) `^#{1,6}(?: +(.*))?$|^\*\*([^*]{1,60})\*\*:?$|^((?:[\p{L}/]{1,20} ){0,3}[\p{L}/]{1,20}):$`;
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
const LINK = /\b(?:https?:\/\/|www\.)\S+|(?:\b[\w.-]{1,40}\/[\w.-]{1,100})?#\d+|\b(?:gh|[A-Z]{2,10})-\d{2,}\b/g;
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
function stepsOf(lines) {
    const isBlank = (at) => !lines[at]?.text.trim();
    const steps = lines.filter(({ text }, at) => text.startsWith('* ') && isBlank(at - 1) && isBlank(at + 1));
    return new Set(steps.length > 1 ? steps : []);
}
function blocksOf(lines) {
    const blocks = [];
    const pasted = pastedLines(lines.map(({ text }) => text));
    const steps = stepsOf(lines);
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
        const heading = isFooter ? null : HEADING.match(text);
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
            open = { text, section: labelled ?? section, bullet, step: steps.has(line), block: blocks.length };
            blocks.push(open);
        }
    }
    return blocks;
}
function sentencesOf(lines, without = 'ignored') {
    const sentences = [];
    for (const { text, section, bullet, step, block } of blocksOf(startOf(lines))) {
        if (section === without)
            continue;
        for (const sentence of text.replace(LINK, '').replace(BLANK_TO_FILL, '').trim().split(SENTENCE_END))
            if (sentence !== '' && !/[?？]$/.test(sentence))
                sentences.push({ text: sentence, section, bullet, step, block });
    }
    return sentences;
}
const TICKET_KEY = /\b(?!UTF|SHA|ISO|HTTP|AES|RFC)[A-Z]{2,10}-\d{2}/;
const REFERENCE = (0,regex/* regex */.yG) `https?:\/\/|#\d|\bgh-\d|${TICKET_KEY}|\b(?:[Ii]ssue|[Bb]ug|[Tt]icket) \d`;
function hasLink(text) {
    return REFERENCE.test(text.slice(0, MOST_READ));
}


/***/ }),

/***/ 71405:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ configuredCandidates; },
  O: function() { return /* binding */ workspaceCandidates; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/release/package-tags.ts


const SEPARATORS = ['-v', '@', '@v', '/v', '-'];
const NPM_SEPARATORS = (0,values/* unique */.Am)(['@', ...SEPARATORS]);
function namesOf({ name, path }) {
    return (0,values/* unique */.Am)([name, name.replace(/^@[^/]+\//, ''), (0,paths/* nameOf */.Vb)(path)]).filter(Boolean);
}
function distinctNames(lists) {
    const taken = new Set();
    const distinct = new Map();
    for (const packages of lists) {
        const fullNames = (0,values/* groupBy */.$z)(packages, ({ name }) => name);
        const uses = (0,values/* groupBy */.$z)(packages.flatMap(namesOf), name => name);
        for (const each of packages) {
            const names = namesOf(each).filter(name => !taken.has(name) && (name === each.name ? fullNames : uses).get(name)?.length === 1);
            distinct.set(each, names.length > 0 ? names : [each.path]);
        }
        for (const name of uses.keys())
            taken.add(name);
    }
    return distinct;
}
function goTagging({ name, path }) {
    const suffix = /\/v([1-9]\d*)$/.exec(name)?.[1];
    const isInMajorFolder = suffix !== undefined && (0,paths/* nameOf */.Vb)(path) === `v${suffix}`;
    const folder = isInMajorFolder ? (0,paths/* folderOf */.yS)(path) : path;
    return {
        prefix: folder === '' ? 'v' : `${folder}/v`,
        major: suffix ? Number(suffix) : null,
        isInMajorFolder,
    };
}

;// CONCATENATED MODULE: ./src/release/candidates.ts



const IN_TESTS = /(?:^|\/)(?:_*(?:tests?|fixtures?)_*|testdata|playground)\//;
const isGo = ({ ecosystem }) => ecosystem === 'go';
const prefixesOf = (names, separators) => names.flatMap(name => separators.map(separator => name + separator));
function configuredCandidates(settings, inherited, packages) {
    const manifestsAt = (0,values/* groupBy */.$z)(packages, ({ path }) => path);
    const distinct = distinctNames([settings]);
    return settings.map(setting => {
        const { name, path, include = [], exclude = [], ...own } = setting;
        const [names, manifests] = [distinct.get(setting) ?? [], manifestsAt.get(path) ?? []];
        const asModule = manifests[0] && isGo(manifests[0]) && path !== '' ? [goTagging(manifests[0]).prefix] : [];
        const prefixes = own.tagPrefix === null ? (0,values/* unique */.Am)([...asModule, ...prefixesOf(names, SEPARATORS)]) : [own.tagPrefix];
        return {
            series: { package: { name, path }, prefixes, config: { ...inherited, ...own } },
            owner: { name, path, names, manifests, include, exclude, nested: [] },
            needsTag: false,
        };
    });
}
function moduleSeries(module, modules, config) {
    const { prefix, major, isInMajorFolder } = goTagging(module);
    const others = modules.map(goTagging).filter(other => other.isInMajorFolder && other.prefix === prefix);
    return {
        prefixes: [prefix],
        config: major === null ? config : { ...config, initial: `${major}.0.0` },
        hasMajor: wanted => (isInMajorFolder ? wanted === major : others.every(other => other.major !== wanted)),
    };
}
function workspaceCandidates(config, packages) {
    const folders = [...(0,values/* groupBy */.$z)(packages, ({ path }) => path).values()];
    const firsts = folders.flatMap(([first]) => first ?? []);
    const isNpmMember = ({ ecosystem, path }) => ecosystem === 'npm' && path !== '';
    const hasNpmWorkspace = firsts.some(isNpmMember);
    const others = firsts.filter(first => !isNpmMember(first));
    const distinct = distinctNames([
        firsts.filter(isNpmMember),
        others.filter(({ path }) => path !== ''),
        others.filter(({ path }) => path === ''),
    ]);
    const modules = packages.filter(isGo);
    const modulesBelow = (0,values/* groupBy */.$z)(modules.flatMap(module => (0,paths/* pathAndFolders */.QT)(module.path)
        .slice(1)
        .map(above => ({ above, module }))), ({ above }) => above);
    const inMajorFolders = modules.filter(module => goTagging(module).isInMajorFolder);
    return folders.flatMap(manifests => {
        const [first] = manifests;
        if (!first)
            return [];
        const { name, path, ecosystem } = first;
        const names = distinct.get(first) ?? [];
        const module = manifests.find(isGo);
        const asModule = module && moduleSeries(module, inMajorFolders, config);
        const named = prefixesOf(names, ecosystem === 'npm' ? NPM_SEPARATORS : SEPARATORS);
        const tagging = asModule && isGo(first)
            ? asModule
            : { prefixes: (0,values/* unique */.Am)([...named, ...(path === '' ? [] : (asModule?.prefixes ?? []))]), config };
        const nested = module ? (modulesBelow.get(path) ?? []).map(below => below.module.path) : [];
        return {
            series: { package: { name, path }, ...tagging },
            owner: { name, path, names, manifests, include: [], exclude: [], nested },
            needsTag: path === '' ||
                first.isPrivate ||
                (!module && IN_TESTS.test(path)) ||
                (hasNpmWorkspace && ecosystem !== 'npm'),
        };
    });
}


/***/ }),

/***/ 9242:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: function() { return /* binding */ CommitMap; },
  T: function() { return /* binding */ Graph; }
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/release/merge-index.ts
class MergeIndex {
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
    broughtBy(merge, first = this.parents[merge]?.[0]) {
        if (first === undefined)
            return [];
        const others = this.parents[merge]?.filter(parent => parent !== first) ?? [];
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
    constructor() {
        this.numbers = new Map();
        this.ids = [];
        this.parents = [];
        this.lastFound = 0;
    }
    add(id, parents) {
        const commit = this.number(id);
        this.parents[commit] = parents.map(parent => this.number(parent));
    }
    number(id) {
        let number = this.numberOf(id);
        if (number < 0)
            this.numbers.set(id, (number = this.lastFound = this.ids.push(id) - 1));
        return number;
    }
    numberOf(id) {
        const { ids, lastFound } = this;
        if (ids[lastFound - 1] === id)
            return --this.lastFound;
        if (ids[lastFound] === id)
            return lastFound;
        return (this.lastFound = this.numbers.get(id) ?? -1);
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
        return set[this.numberOf(id)] === 1;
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
    broughtBy(merge, mainline) {
        const commit = this.numberOf(merge);
        if ((this.parents[commit]?.length ?? 0) < 2)
            return [];
        this.merges ??= new MergeIndex(this.parents, this.range(this.ids, []).map(id => this.number(id)));
        return this.merges
            .broughtBy(commit, this.numbers.get(mainline ?? ''))
            .map(brought => this.ids[brought] ?? '');
    }
    parentsOf(id) {
        return this.parents[this.numberOf(id)]?.map(parent => this.ids[parent] ?? '') ?? [];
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
}
class CommitMap {
    constructor(graph) {
        this.graph = graph;
        this.inOrder = [];
        this.byNumber = [];
    }
    get(id) {
        return this.byNumber[this.graph.numberOf(id)];
    }
    add(id, value) {
        const number = this.graph.number(id);
        while (this.byNumber.length < number)
            this.byNumber.push(undefined);
        this.byNumber[number] = value;
        this.inOrder.push(value);
    }
    values() {
        return this.inOrder;
    }
}


/***/ }),

/***/ 5823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ formerFolders; },
/* harmony export */   s: function() { return /* binding */ movesIn; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);


function movesIn(files) {
    const pathsOf = (wanted) => files.filter(({ status }) => status === wanted).map(({ path }) => path);
    const [added, deleted] = [pathsOf('added'), pathsOf('deleted')];
    return added.length > 0 && deleted.length > 0 ? { added, deleted } : undefined;
}
const deletedByName = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ deleted = [] }) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(deleted, _util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb));
function sourceOf(folder, edits) {
    const arrived = (edits.added ?? [])
        .filter(file => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, folder))
        .map(file => file.slice(folder.length));
    const sources = arrived.flatMap(ending => (deletedByName(edits).get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(ending)) ?? [])
        .filter(file => `/${file}`.endsWith(ending))
        .map(file => file.slice(0, Math.max(0, file.length - ending.length))));
    const [most] = [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(sources, source => source).values()].sort((a, b) => b.length - a.length);
    return most && most.length * 2 >= arrived.length ? most[0] : undefined;
}
function formerFolders({ path, manifests }, commits, exists, graph) {
    const found = [];
    const names = manifests.map(({ file }) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file));
    let folder = path;
    for (const { hash, edits } of commits.filter(commit => commit.edits?.added).reverse()) {
        const source = edits && folder !== '' ? sourceOf(folder, edits) : undefined;
        if (source === undefined || hash === null)
            continue;
        const hasMoved = (name) => edits?.added?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)) === true &&
            (source === '' || edits.deleted?.includes((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, name)) === true);
        if (exists(source) && !names.some(hasMoved))
            continue;
        const before = exists(source) ? graph.reachable([hash]) : null;
        found.push({
            folder: source,
            wasThere: commit => before === null || graph.has(before, commit.hash ?? ''),
        });
        folder = source;
    }
    return found;
}


/***/ }),

/***/ 84004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: function() { return /* binding */ missingPath; },
/* harmony export */   Kf: function() { return /* binding */ hasPackages; },
/* harmony export */   T: function() { return /* binding */ packageFinder; },
/* harmony export */   XB: function() { return /* binding */ allSeries; },
/* harmony export */   gI: function() { return /* binding */ layoutGaps; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71405);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52744);




const NO_PACKAGE = {
    name: '',
    path: '',
    names: [],
    manifests: [],
    include: [],
    exclude: [],
    nested: [],
};
function withOwners(candidates, { has }) {
    const all = candidates.map(({ owner }) => owner);
    const owners = {
        byPath: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ path }) => path),
        byName: new Map(all.flatMap(owner => owner.names.map(name => [name, owner]))),
        exists: has,
    };
    return candidates.map(({ series, owner }) => ({ ...series, owner, owners }));
}
const hasPackages = ({ packages }) => packages === 'auto' || packages.length > 0;
const isTagged = (series, tags) => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(series, tags).length > 0;
function isRepository({ series, owner, needsTag }, release, tags) {
    if (owner.path !== '')
        return false;
    if (series.prefixes.every(prefix => ['v', '', release.tagPrefix].includes(prefix)))
        return true;
    const hasOwnForm = series.config.tagPrefix !== null || isTagged(series, tags);
    return !hasOwnForm && (needsTag || isTagged((0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), tags));
}
function asRepository({ config, hasMajor }, { tagPrefix, recorded }) {
    const own = { ...config, tagPrefix: config.tagPrefix ?? tagPrefix, recorded: config.recorded ?? recorded };
    return { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(own), hasMajor };
}
function allSeries(release, layout, tags) {
    const isPresumed = release.root !== true && release.tagPrefix === null && !release.imported?.read;
    if (!hasPackages(release))
        return { root: { ...(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release), isPresumed }, packages: [] };
    const inherited = { ...release, tagPrefix: null, recorded: undefined };
    const candidates = release.packages === 'auto'
        ? (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .workspaceCandidates */ .O)(inherited, layout.packages)
        : (0,_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredCandidates */ .D)(release.packages, inherited, layout.packages);
    const top = candidates.find(each => isRepository(each, release, tags));
    const listed = candidates.filter(each => each !== top && (!each.needsTag || isTagged(each.series, tags)));
    const root = top ? asRepository(top.series, release) : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .rootSeries */ .g3)(release);
    const isTaken = listed.some(({ series }) => series.prefixes.some(prefix => prefix === series.config.tagPrefix && root.prefixes.includes(prefix)));
    const isConfigured = top?.needsTag === false;
    const releases = listed.length === 0 || isConfigured || (release.root ?? (!isTaken && isTagged(root, tags)));
    const own = { series: releases ? root : { ...root, prefixes: [] }, owner: top?.owner ?? NO_PACKAGE };
    const [first = root, ...packages] = withOwners([own, ...listed], layout);
    return { root: { ...first, isPresumed: isPresumed && !isConfigured }, packages };
}
function packageFinder(all) {
    const entries = (keysOf) => all.flatMap(series => series.owner?.name && (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .hasReleases */ .nT)(series)
        ? keysOf(series.owner).map((key) => [key, series])
        : []);
    const known = new Map([
        ...entries(({ names }) => names),
        ...entries(({ path }) => [path === '' ? '.' : path]),
        ...entries(({ name }) => [name]),
    ]);
    return wanted => known.get(wanted);
}
function missingPath({ owner }, { has }) {
    if (!owner || has(owner.path))
        return undefined;
    return `The path ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.path, 200)} of the package ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(owner.name)} matches no file. Correct it in \`release.packages\`, or remove the package.`;
}
function layoutGaps(packages, layout, ungrouped) {
    return [
        ...layout.gaps,
        ...packages.flatMap(series => missingPath(series, layout) ?? []),
        ...ungrouped.map(name => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} in \`release.groups\` is no package that is released here, so its group goes without it. Correct the name, or give a private package its first tag.`),
    ];
}


/***/ }),

/***/ 51151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: function() { return /* binding */ spellPrerelease; },
/* harmony export */   l1: function() { return /* binding */ firstPrerelease; },
/* harmony export */   m1: function() { return /* binding */ prereleaseNumber; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; }
/* harmony export */ });
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const CORE = /\d+\.\d+\.\d+/;
const NUMBER = /\d{1,15}/;
const BUILD = /(?:\+.*)?/;
const PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('a b c rc alpha beta pre preview dev');
const IS_PYTHON_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${PYTHON_NAME}$`;
const PYTHON_SHORT_NAMES = new Map(Object.entries({ alpha: 'a', beta: 'b' }));
const RUN_TOGETHER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^(${CORE})(?:-([A-Za-z]+)-?|\.?(${PYTHON_NAME}))(${NUMBER})(${BUILD})$`;
const NUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}([-.]?)([^+]*?)([-.]?)(${NUMBER})${BUILD}$`;
const UNNUMBERED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yG) `^${CORE}-([^+]+)${BUILD}$`;
function parseVersion(text) {
    const [, core, name, pythonName, number, build = ''] = RUN_TOGETHER.exec(text) ?? [];
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(core ? `${core}-${name ?? pythonName ?? ''}.${Number(number)}${build}` : text);
}
function spellingOf(text) {
    const [, lead = '', name, joint = '', digits = ''] = NUMBERED.exec(text) ?? [];
    if (name)
        return { lead, name, joint, digits };
    const bare = UNNUMBERED.exec(text)?.[1];
    return bare === undefined ? null : { lead: '-', name: bare, joint: '.', digits: '0' };
}
const isPythons = ({ lead }) => lead !== '-';
const shortName = (name) => PYTHON_SHORT_NAMES.get(name) ?? name;
function isNamed(spelling, name) {
    const [written, wanted] = [spelling.name.toLowerCase(), name.toLowerCase()];
    return isPythons(spelling) ? shortName(written) === shortName(wanted) : written === wanted;
}
function prereleaseNumber(text, name) {
    const spelling = spellingOf(text);
    return spelling && isNamed(spelling, name) ? Number(spelling.digits) : null;
}
function spellPrerelease(core, name, number, like = '') {
    const last = spellingOf(like);
    if (last && isNamed(last, name)) {
        const width = last.digits.startsWith('0') ? last.digits.length : 0;
        return `${core}${last.lead}${last.name}${last.joint}${String(number).padStart(width, '0')}`;
    }
    if (last && isPythons(last) && IS_PYTHON_NAME.test(name))
        return `${core}${name === 'dev' ? '.' : ''}${shortName(name)}${number}`;
    const runsTogether = last?.joint === '' && !isPythons(last) && /^[a-z]+$/i.test(name) && /^[a-z]+$/i.test(last.name);
    return `${core}-${name}${runsTogether ? '' : '.'}${number}`;
}
function firstPrerelease(core, name, form = '-NAME.1', like) {
    const digits = /\d+$/.exec(form)?.[0];
    if (digits === undefined)
        return `${core}-${name}`;
    return spellPrerelease(core, name, Number(digits), like ?? core + form.replace('NAME', 'rc'));
}


/***/ }),

/***/ 52744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: function() { return /* binding */ tagsOf; },
/* harmony export */   MQ: function() { return /* binding */ isStable; },
/* harmony export */   Vm: function() { return /* binding */ versionTag; },
/* harmony export */   g3: function() { return /* binding */ rootSeries; },
/* harmony export */   gf: function() { return /* binding */ writtenVersion; },
/* harmony export */   nT: function() { return /* binding */ hasReleases; },
/* harmony export */   z2: function() { return /* binding */ coreOf; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _prerelease_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51151);


function rootSeries(config) {
    return { package: null, prefixes: config.tagPrefix === null ? ['v', ''] : [config.tagPrefix], config };
}
const hasReleases = ({ prefixes }) => prefixes.length > 0;
function versionTag({ prefixes, hasMajor }, name, commit) {
    for (const prefix of prefixes) {
        const isOfPrefix = name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length));
        const version = isOfPrefix ? (0,_prerelease_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(name.slice(prefix.length)) : null;
        if (version && hasMajor?.(version.major) !== false)
            return { name, prefix, commit, version };
    }
    return null;
}
const byPrefix = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((tags) => {
    const index = new Map();
    for (const name of tags.keys())
        for (const { index: end } of name.matchAll(/\d(?=\d*\.)/g)) {
            const prefix = name.slice(0, end);
            if (!index.get(prefix)?.push(name))
                index.set(prefix, [name]);
        }
    return index;
});
function tagsOf(series, tags) {
    const names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(series.prefixes.flatMap(prefix => byPrefix(tags).get(prefix) ?? []));
    const found = names.flatMap(name => versionTag(series, name, tags.get(name) ?? '') ?? []);
    const rank = ({ prefix }) => series.prefixes.indexOf(prefix);
    return found.sort((a, b) => b.version.compare(a.version) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
const isStable = ({ version }) => version.prerelease.length === 0;
const coreOf = ({ major, minor, patch }) => `${major}.${minor}.${patch}`;
const writtenVersion = ({ name, prefix }) => name.slice(prefix.length);


/***/ }),

/***/ 21985:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ explanationOf; }
/* harmony export */ });
/* harmony import */ var _analysis_body_score_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13632);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95494);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49997);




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
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)((0,_render_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(commit.text), undefined, commit);
    return { reason: reasonIn(message), breaking: message.breaking };
}


/***/ }),

/***/ 14223:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ readShipped; }
/* harmony export */ });
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39102);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);
/* harmony import */ var _release_graph_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9242);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84004);
/* harmony import */ var _release_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52744);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24964);
/* harmony import */ var _release_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10260);







async function tagsFor(repository, { release }, head, paths) {
    const { tags } = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.readRefs)(repository);
    const root = (0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .tagsOf */ .Fg)((0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .rootSeries */ .g3)(release), tags);
    if (root.length === tags.size || paths.length === 0)
        return root.reverse();
    const monorepo = (0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPackages */ .Kf)(release) ? release : { ...release, packages: 'auto' };
    const own = (0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .allSeries */ .XB)(monorepo, await (0,_release_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .readLayout */ .T)(repository, monorepo, head), tags)
        .packages.filter(series => paths.every(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(path, series.package?.path ?? '')))
        .map(series => (0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .tagsOf */ .Fg)(series, tags))
        .findLast(found => found.length > 0);
    return (own ?? root).reverse();
}
async function readShipped(repository, config, { head, hashes, paths }) {
    const tags = repository.shallow ? [] : await tagsFor(repository, config, head, paths);
    if (tags.length === 0)
        return { hasReleases: false, shipped: () => ({ release: null, prerelease: null }) };
    const graph = new _release_graph_js__WEBPACK_IMPORTED_MODULE_6__/* .Graph */ .T();
    await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .extendGraph */ .Bz)(repository, graph, [head, ...tags.map(({ commit }) => commit)]);
    const [any, stable] = [graph.firstToReach(tags, hashes), graph.firstToReach(tags.filter(_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .isStable */ .MQ), hashes)];
    const shipped = (hash) => {
        const first = any.get(hash);
        return {
            release: stable.get(hash)?.name ?? null,
            prerelease: first && !(0,_release_series_js__WEBPACK_IMPORTED_MODULE_3__/* .isStable */ .MQ)(first) ? first.name : null,
        };
    };
    return { hasReleases: true, shipped };
}


/***/ }),

/***/ 10260:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ readLayout; },
/* harmony export */   z: function() { return /* binding */ readFilesOf; }
/* harmony export */ });
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95090);
/* harmony import */ var _release_moves_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84004);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24964);




const NO_LAYOUT = { packages: [], gaps: [], has: () => true };
async function readLayout(repository, release, commit, known) {
    if (commit === undefined || !(0,_release_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPackages */ .Kf)(release))
        return NO_LAYOUT;
    const project = (await known) ?? (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readProject)(repository, await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readTree)(repository, commit)));
    const present = new Set();
    const add = (paths) => {
        for (const path of paths)
            for (const above of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathAndFolders */ .QT)(path))
                present.add(above);
    };
    add(project.paths);
    const folders = release.packages === 'auto' ? [] : release.packages.map(({ path }) => path);
    if (folders.some(folder => !present.has(folder)))
        add(await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__.readLinks)(repository, commit));
    const { readWorkspace } = await __webpack_require__.e(/* import() */ 7537).then(__webpack_require__.bind(__webpack_require__, 87537));
    return { ...(await readWorkspace(project, folders)), has: path => path === '' || present.has(path) };
}
const mayBump = ({ type, bump, pullTitle, releaseAs }) => type !== null || bump !== 'none' || Boolean(pullTitle?.bump) || releaseAs !== null;
async function readFilesOf(repository, commits) {
    const { streamChanges, streamFiles } = await __webpack_require__.e(/* import() */ 3183).then(__webpack_require__.bind(__webpack_require__, 73183));
    const unread = commits.flatMap(commit => commit.hash === null || commit.paths ? [] : { hash: commit.hash, parents: commit.source.parents, commit });
    const byHash = new Map(unread.map(({ hash, commit }) => [hash, commit]));
    for await (const [hash, files] of streamFiles(repository, unread)) {
        const commit = byHash.get(hash);
        if (!commit)
            continue;
        commit.paths = files.map(({ path }) => path);
        if (commit.source.parents.length < 2)
            commit.edits = (0,_release_moves_js__WEBPACK_IMPORTED_MODULE_1__/* .movesIn */ .s)(files);
    }
    const merges = unread.filter(({ parents, commit }) => parents.length > 1 && mayBump(commit));
    for await (const [{ commit }, { files }] of streamChanges(repository, merges, null)) {
        const own = files.filter(({ status, binary, added, deleted }) => status !== 'modified' || binary || added + deleted > 0);
        commit.edits = { ofMerge: own.map(({ path }) => path) };
    }
}


/***/ })

};
;