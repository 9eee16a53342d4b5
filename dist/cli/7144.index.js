"use strict";
exports.id = 7144;
exports.ids = [7144,8568,6025];
exports.modules = {

/***/ 47144:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_history; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/render/commit.ts
var render_commit = __webpack_require__(27147);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/history.ts



function notesOn({ symbol, line, alsoDefinedIn, removal, shallow }) {
    const move = removal?.movedTo
        ? `: ${(0,util_text/* shortHash */.BC)(removal.hash)} moved it to ${(0,util_text/* quote */.hD)(removal.movedTo, 200)}`
        : '';
    return [
        removal && `It is no longer there${move}.`,
        alsoDefinedIn?.length &&
            `It is also defined in ${(0,page/* names */.Dy)(alsoDefinedIn, 3)}. Add the path to follow one of those.`,
        symbol !== null &&
            line === null &&
            'No definition of it is there today, so these are the commits that added or removed that text.',
        shallow &&
            'This clone is shallow, so the beginning may be missing and releases are left out. Run `git fetch --unshallow --tags`.',
    ].filter(note => typeof note === 'string');
}
function commitRows(commit, before, hasReleases) {
    const { hash, header, status, from, path, release, prerelease } = commit;
    const shipped = hasReleases ? (release ?? prerelease ?? 'unreleased') : '';
    const row = [(0,render_commit/* dayOf */.kb)(commit), (0,util_text/* shortHash */.BC)(hash), shipped, (0,render_commit/* sizeOf */.$d)(commit), (0,util_text/* shorten */.ml)(header, 80)];
    const former = status === 'R' ? from : null;
    const aside = former !== null
        ? `moved from ${former} to ${path}`
        : status === 'D'
            ? 'deleted'
            : before?.status === 'D'
                ? 'brought back'
                : '';
    return aside === '' ? [row] : [row, ['', '', '', '', `(${aside})`]];
}
function beginning(first, path) {
    const place = first.status === 'C'
        ? `, as a copy of ${(0,util_text/* quote */.hD)(first.from ?? '', 200)}`
        : first.path === path
            ? ''
            : `, in ${(0,util_text/* quote */.hD)(first.path, 200)}`;
    return [
        { heading: 'Where it began' },
        `${(0,render_commit/* mention */.lE)(first)} by ${(0,util_text/* quote */.hD)(first.author)} on ${(0,render_commit/* dayOf */.kb)(first)}${place}.`,
        (0,render_commit/* reasonSentence */.Ux)(first.reason, first.header),
    ];
}
function historyPage(history, showsAll) {
    const { path, symbol, line, commits, hasReleases, people, changesWith } = history;
    const notes = notesOn(history);
    const json = { path, symbol, line, notes, commits, hasReleases, people, changesWith };
    const [first, last] = [commits[0], commits.at(-1)];
    if (!first || !last)
        return { json, blocks: [] };
    const title = symbol === null
        ? (0,util_text/* quote */.hD)(path ?? '', 200)
        : `${(0,util_text/* quote */.hD)(symbol)}${line === null ? '' : ` at ${(0,util_text/* quote */.hD)(`${path ?? ''}:${line}`, 200)}`}`;
    const shown = showsAll ? commits : commits.filter(({ key }) => key);
    const unreleased = hasReleases ? commits.filter(({ release }) => release === null).length : 0;
    const span = (0,render_commit/* dayOf */.kb)(first) === (0,render_commit/* dayOf */.kb)(last) ? `on ${(0,render_commit/* dayOf */.kb)(first)}` : `from ${(0,render_commit/* dayOf */.kb)(first)} to ${(0,render_commit/* dayOf */.kb)(last)}`;
    const blocks = [
        `${title}: ${(0,util_text/* plural */.LS)(commits.length, 'commit')} ${span}${unreleased > 0 ? `, ${unreleased} in no stable release yet` : ''}.`,
        ...notes,
        ...beginning(first, path),
        {
            heading: shown.length < commits.length
                ? `The ${shown.length} commits that shaped it most (--verbose lists all)`
                : 'Its commits',
        },
        {
            columns: ['Date', 'Commit', 'Release', 'Lines', 'Subject'],
            rows: shown.flatMap((commit, at) => commitRows(commit, shown[at - 1], hasReleases)),
        },
        people.length > 0 && { heading: 'Who knows it' },
        {
            columns: ['Author', 'Commits', 'Lines', 'Last'],
            rows: people.map(({ name, commits: count, share, last: day, active }) => [
                (0,util_text/* shorten */.ml)(name, 40),
                (0,util_text/* plural */.LS)(count, 'commit'),
                share === null ? '' : `${share}% of today's lines`,
                `last on ${day}${active ? '' : ', and nothing else for over a year'}`,
            ]),
        },
        changesWith.length > 0 && { heading: 'What changes with it' },
        {
            columns: ['File', 'Together'],
            rows: changesWith.map(other => [other.path, `in ${other.commits} of its ${commits.length} commits`]),
        },
    ];
    return { json, blocks };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/blame.ts
var git_blame = __webpack_require__(11607);
// EXTERNAL MODULE: ./src/git/contents.ts
var contents = __webpack_require__(85728);
// EXTERNAL MODULE: ./src/git/edits.ts
var git_edits = __webpack_require__(49833);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/languages/definitions.ts
var definitions = __webpack_require__(1985);
// EXTERNAL MODULE: ./src/languages/parsed-definitions.ts
var parsed_definitions = __webpack_require__(36025);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
;// CONCATENATED MODULE: ./src/tasks/branch/history/symbol.ts








const MOST_MOVES = 10;
const MOST_PARSED = 30;
function rankOf(path, { sort, isNested, isPublic }) {
    return (((0,kinds/* kindOfPath */.B)(path) === 'source' ? 10 : 0) + (sort === 'variable' ? 1 : isNested ? 2 : isPublic ? 4 : 3));
}
const byRank = (a, b) => b.rank - a.rank;
async function findDefinitions(repository, commit, name, paths = []) {
    const mentions = (await (0,contents/* findLines */.L1)(repository, commit, name, paths)).filter(({ path }) => (0,kinds/* kindOfPath */.B)(path) !== 'docs');
    const guesses = mentions
        .flatMap(({ path, line, text }) => {
        const definition = (0,definitions/* definitionOn */.HN)(path, text);
        return definition?.name === name ? { path, line, rank: rankOf(path, definition) } : [];
    })
        .sort(byRank);
    const toParse = (0,values/* unique */.Am)([...guesses, ...mentions].map(({ path }) => path))
        .filter(parsed_definitions/* hasParser */.u)
        .slice(0, MOST_PARSED);
    let found = guesses;
    for (const [path, parsed] of await (0,parsed_definitions.parseAllDefinitions)(await (0,contents/* readFilesAt */.nl)(repository, commit, toParse))) {
        const own = parsed
            .filter(each => each.name === name)
            .map(each => ({ path, line: each.first, rank: rankOf(path, each) }));
        found = [...found.filter(each => each.path !== path), ...own];
    }
    const order = (0,values/* unique */.Am)(mentions.map(({ path }) => path));
    return found
        .sort((a, b) => byRank(a, b) || order.indexOf(a.path) - order.indexOf(b.path))
        .map(({ path, line }) => ({ path, line }));
}
async function spanOf(repository, commit, { path, line }) {
    const text = (await (0,contents/* readFileAt */._T)(repository, commit, path)).toString();
    const parsed = (await (0,parsed_definitions/* parseDefinitions */.O)(path, text))?.find(({ first }) => first === line);
    return { first: line, last: parsed?.last ?? (0,definitions/* endOfDefinition */.uT)(text.split('\n'), line) };
}
async function lineTrail(repository, commit, name, location) {
    const span = await spanOf(repository, commit, location);
    const edits = await (0,git_edits/* readLineLog */.HU)(repository, commit, location.path, span);
    const word = new RegExp(String.raw `(?<![\w$])${(0,regex/* escapePattern */.MP)(name)}(?![\w$])`);
    const hasName = (lines) => lines.some(line => word.test(line));
    const trail = [];
    for (const { hash, path, oldPath, added, deleted, kept } of edits) {
        const isMostlyNew = kept.filter(line => /\w/.test(line)).length < added.length;
        const begins = isMostlyNew && hasName(added) && !hasName([...deleted, ...kept]);
        const status = begins ? 'A' : oldPath === path ? 'M' : 'R';
        const from = status === 'R' ? oldPath : null;
        trail.push({ hash, path, status, from, added: added.length, deleted: deleted.length });
        if (begins)
            break;
    }
    return trail;
}
async function formerLocation(repository, { hash, path }, name) {
    const paths = (await (0,git_edits/* readEdits */.UU)(repository, hash)).flatMap(edit => [edit.path, edit.from]);
    if (!(await (0,refs.findCommit)(repository, `${hash}^`)))
        return undefined;
    const [before, after] = await Promise.all([
        findDefinitions(repository, `${hash}^`, name),
        findDefinitions(repository, hash, name),
    ]);
    const stays = new Set(after.map(each => each.path));
    return before.find(each => paths.includes(each.path) && (each.path === path || !stays.has(each.path)));
}
async function symbolTrail(repository, commit, name, location, moves = 0) {
    const trail = await lineTrail(repository, commit, name, location);
    const oldest = trail.at(-1);
    const former = oldest && moves < MOST_MOVES && (await formerLocation(repository, oldest, name));
    if (!former)
        return trail;
    const move = former.path === oldest.path ? { status: 'M', from: null } : { status: 'R', from: former.path };
    return [
        ...trail.slice(0, -1),
        { ...oldest, ...move },
        ...(await symbolTrail(repository, `${oldest.hash}^`, name, former, moves + 1)),
    ];
}

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/diff.ts + 2 modules
var diff = __webpack_require__(73183);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/tasks/branch/common/people.ts
var common_people = __webpack_require__(71318);
// EXTERNAL MODULE: ./src/tasks/branch/common/reason.ts
var reason = __webpack_require__(21985);
// EXTERNAL MODULE: ./src/tasks/branch/common/releases.ts
var releases = __webpack_require__(14223);
;// CONCATENATED MODULE: ./src/tasks/branch/history/timeline.ts










const KEY_COMMITS = 12;
const SHOWN = 5;
const SWEEPING = 30;
const YEAR = 365 * 86_400_000;
const WEIGHTS = {
    feat: 2,
    security: 2,
    perf: 1,
    fix: 1,
    revert: 1,
    chore: -2,
    style: -4,
};
function keyCommits(commits, files, { grammar }) {
    const weighed = commits.map((commit, at) => ({
        commit,
        weight: Math.log2(1 + commit.added + commit.deleted) +
            (WEIGHTS[(0,parse/* parseMessage */.vY)(commit.header, grammar).type ?? ''] ?? 0) +
            (2 * at) / commits.length +
            (commit.breaking ? 1 : 0) -
            ((files.get(commit.hash)?.length ?? 0) > SWEEPING ? 2 : 0) -
            ((0,common_people/* isBot */.w)(commit) ? 4 : 0),
    }));
    const key = new Set(commits.filter(({ status }, at) => at === 0 || at === commits.length - 1 || 'RD'.includes(status)));
    for (const { commit } of weighed.sort((a, b) => b.weight - a.weight))
        if (key.size < KEY_COMMITS)
            key.add(commit);
    return key;
}
async function readActive(repository, head) {
    const [newest] = await (0,git_commits/* readCommits */.Fe)(repository, { tips: [head], most: 1 });
    const recent = await (0,git_commits/* listCommits */.VE)(repository, { tips: [head], since: (newest?.committedAt ?? 0) - YEAR });
    return new Set(recent.flatMap(({ author, email }) => [author, email]));
}
const countLines = (blame) => (0,values/* sum */.cz)(blame, ({ first, last }) => last - first + 1);
function peopleOf(commits, blame, active) {
    const written = (0,values/* groupBy */.$z)(blame, ({ hash }) => hash);
    const lines = countLines(blame);
    const people = (0,common_people/* byPerson */.N)(commits).map((own) => {
        const latest = own.reduce((a, b) => (a.date > b.date ? a : b));
        const wrote = (0,values/* sum */.cz)(own, ({ hash }) => countLines(written.get(hash) ?? []));
        return {
            name: latest.author,
            commits: own.length,
            share: lines === 0 ? null : Math.round((100 * wrote) / lines),
            last: (0,render_commit/* dayOf */.kb)(latest),
            active: own.some(({ author, email }) => active.has(author) || active.has(email)),
        };
    });
    const knowledge = (person) => ((100 * person.commits) / commits.length + (person.share ?? 0)) * (person.active ? 2 : 1);
    return people.sort((a, b) => knowledge(b) - knowledge(a)).slice(0, SHOWN);
}
function filesChangedAlong(commits, files, present) {
    const others = commits
        .filter(commit => !(0,common_people/* isBot */.w)(commit))
        .flatMap(({ hash, path: own }) => {
        const paths = files.get(hash) ?? [];
        return paths.length > SWEEPING ? [] : paths.filter(path => !`${path}/`.startsWith(`${own}/`));
    })
        .filter(path => present.has(path) && (0,kinds/* kindOfPath */.B)(path) !== 'lockfile');
    return [...(0,values/* groupBy */.$z)(others, path => path)]
        .map(([path, { length }]) => ({ path, commits: length }))
        .filter(other => other.commits >= Math.max(2, commits.length / 25))
        .sort((a, b) => b.commits - a.commits)
        .slice(0, SHOWN);
}
async function readTimeline(repository, config, head, trail, blame) {
    const hashes = trail.map(({ hash }) => hash);
    const [details, { hasReleases, shipped }, tree, active] = await Promise.all([
        (0,git_commits/* readCommits */.Fe)(repository, { tips: hashes, tipsOnly: true }),
        (0,releases/* readShipped */.y)(repository, config, { head, hashes, paths: trail.slice(0, 1).map(({ path }) => path) }),
        (0,git_tree.readTree)(repository, head),
        readActive(repository, head),
    ]);
    const files = new Map();
    for await (const [hash, paths] of (0,diff/* streamPaths */.f0)(repository, details))
        files.set(hash, paths);
    const byHash = new Map(details.map(commit => [commit.hash, commit]));
    const commits = trail.toReversed().flatMap((edit) => {
        const commit = byHash.get(edit.hash);
        if (!commit)
            return [];
        const { header, author, email, date } = (0,git_commits/* summaryOf */.YG)(commit);
        return [
            { ...edit, header, author, email, date, ...shipped(edit.hash), ...(0,reason/* explanationOf */.p)(commit), key: false },
        ];
    });
    for (const commit of keyCommits(commits, files, config))
        commit.key = true;
    return {
        commits,
        hasReleases,
        people: peopleOf(commits, blame, active),
        changesWith: filesChangedAlong(commits, files, tree),
    };
}

;// CONCATENATED MODULE: ./src/tasks/branch/history/trail.ts


const trail_MOST_MOVES = 20;
const total = (edits) => ({
    added: (0,values/* sum */.cz)(edits, ({ added }) => added),
    deleted: (0,values/* sum */.cz)(edits, ({ deleted }) => deleted),
});
function modification(hash, path, edits) {
    return { hash, path, status: 'M', from: null, ...total(edits) };
}
async function fileTrail(repository, head, path) {
    const commits = await (0,git_edits/* readEditLog */.HP)(repository, head, { paths: [path], follow: true });
    const trail = commits.flatMap(({ hash, edits }) => edits.slice(0, 1).map(edit => ({ hash, ...edit, ...total(edits) })));
    const copy = trail.findIndex(({ status }) => status === 'C');
    return copy < 0 ? trail : trail.slice(0, copy + 1);
}
function formerFolder(edits, folder) {
    const inside = edits.filter(({ path }) => path.startsWith(`${folder}/`));
    const sources = (0,values/* groupBy */.$z)(inside, ({ from, path }) => {
        const rest = path.slice(folder.length);
        return from?.endsWith(rest) ? from.slice(0, -rest.length) : null;
    });
    return ([...sources].find(([source, moved]) => source !== null && moved.length * 2 > inside.length)?.[0] ?? null);
}
async function folderTrail(repository, head, folder, moves = 0) {
    const commits = await (0,git_edits/* readEditLog */.HP)(repository, head, { paths: [folder] });
    const trail = commits.map(({ hash, edits }) => modification(hash, folder, edits));
    const oldest = trail.pop();
    if (!oldest)
        return [];
    const edits = await (0,git_edits/* readEdits */.UU)(repository, oldest.hash);
    const from = moves < trail_MOST_MOVES ? formerFolder(edits, folder) : null;
    if (from === null)
        return [...trail, { ...oldest, status: 'A' }];
    const move = {
        ...oldest,
        status: 'R',
        from,
        ...total(edits.filter(({ path }) => path.startsWith(`${folder}/`))),
    };
    return [...trail, move, ...(await folderTrail(repository, `${oldest.hash}^`, from, moves + 1))];
}
async function textTrail(repository, head, text, paths) {
    const commits = await (0,git_edits/* readEditLog */.HP)(repository, head, { paths, text });
    return commits.map(({ hash, edits }) => modification(hash, edits[0]?.path ?? '', edits));
}

;// CONCATENATED MODULE: ./src/tasks/branch/history/history.ts
















function fromTop(root, cwd, given) {
    const here = (0,external_node_fs_.realpathSync)(cwd);
    const whole = (0,external_node_path_.resolve)(here, given);
    const isLinked = (0,external_node_path_.isAbsolute)(given) && (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(whole));
    const path = (0,external_node_path_.relative)(root ?? here, isLinked ? (0,external_node_path_.join)((0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(whole)), (0,external_node_path_.basename)(whole)) : whole);
    if (path.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(path))
        throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(given, 200)} is outside this repository. Name a path inside it, or use \`-C DIR\`.`);
    return path.split(external_node_path_.sep).join('/');
}
async function unknownPath(repository, head, path) {
    const paths = [...(await (0,git_tree.readTree)(repository, head)).keys()];
    const sameName = paths.filter(each => each.endsWith(`/${(0,util_paths/* nameOf */.Vb)(path)}`));
    const close = sameName.length > 0 ? sameName : [(0,nearest/* nearest */.p)(path, paths)].flatMap(each => each ?? []);
    const cure = close.length > 0
        ? `Did you mean ${close.length > 1 ? 'one of ' : ''}${(0,page/* names */.Dy)(close, 3)}?`
        : 'Check the path, or use `--symbol` for a name in the code.';
    return new errors/* UsageError */.eb(`No commit of this branch has ${(0,util_text/* quote */.hD)(path, 200)}. ${cure}`);
}
async function followPath(repository, head, given) {
    const [type, path] = [await (0,contents/* readTypeAt */.UB)(repository, head, given), given || '.'];
    const [asFile, blame] = await Promise.all([
        type === 'tree' ? [] : fileTrail(repository, head, path),
        type === 'blob' ? (0,git_blame/* readBlame */.o)(repository, head, path, { ignoreSpace: true }) : [],
    ]);
    const trail = asFile[0]?.path === path || type === 'blob' ? asFile : await folderTrail(repository, head, path);
    const [last] = trail;
    if (!last)
        throw await unknownPath(repository, head, path);
    const found = { path, symbol: null, line: null, trail, blame };
    if (type !== null)
        return found;
    const move = (await (0,git_edits/* readEdits */.UU)(repository, last.hash)).find(({ from }) => from === last.path);
    return { ...found, removal: { hash: last.hash, movedTo: move?.path ?? null } };
}
async function followSymbol(repository, head, symbol, path) {
    const within = path === '' ? [] : [path];
    const [location, ...others] = await findDefinitions(repository, head, symbol, within);
    if (location) {
        const span = await spanOf(repository, head, location);
        const [trail, blame] = await Promise.all([
            symbolTrail(repository, head, symbol, location),
            (0,git_blame/* readBlame */.o)(repository, head, location.path, { span, ignoreSpace: true }),
        ]);
        const alsoDefinedIn = (0,values/* unique */.Am)(others.map(other => other.path)).filter(other => other !== location.path);
        if (trail.length > 0)
            return { ...location, symbol, alsoDefinedIn, trail, blame };
    }
    const trail = await textTrail(repository, head, symbol, within);
    if (trail.length > 0)
        return { path: path || null, symbol, line: null, trail, blame: [] };
    throw new errors/* UsageError */.eb(`--symbol: no commit of this branch has ${(0,util_text/* quote */.hD)(symbol)}${path && ` in ${(0,util_text/* quote */.hD)(path, 200)}`}. Check the spelling and the letter case.`);
}
async function readHistory(repository, config, { cwd, path, symbol }) {
    const head = await (0,refs.findCommit)(repository, 'HEAD');
    if (head === null)
        throw new errors/* CannotError */.ML('There are no commits yet, so there is no history. Make a commit first.');
    const within = path ? fromTop(repository.root, cwd, path) : '';
    const { trail, blame, ...followed } = await (symbol === undefined
        ? followPath(repository, head, within)
        : followSymbol(repository, head, symbol, within));
    const timeline = await readTimeline(repository, config, head, trail, blame);
    return { ...followed, ...timeline, shallow: repository.shallow };
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/history.ts




/* harmony default export */ var commands_history = ((0,command/* defineCommand */.N)({
    summary: 'Tell the story of a file, a folder or a name in the code',
    examples: [
        'gitwise history src/cart.js',
        'gitwise history --symbol applyCoupon',
        'gitwise history src/cart.js --verbose   # every commit',
    ],
    setup: command => command
        .argument('[path]', 'a file or folder; with --symbol, where to look for it')
        .option('--symbol <name>', 'follow a function, class or other name'),
    async run(session, { symbol }, [path]) {
        if (symbol === undefined ? !path : symbol.trim() === '' || symbol.includes('\n'))
            throw new errors/* UsageError */.eb('Name what to follow: `gitwise history PATH` or `gitwise history --symbol NAME`.');
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const history = await session.during('Reading the history', () => readHistory(repository, config, { cwd: session.cwd, path, symbol }));
        session.print(historyPage(history, session.detail === 'verbose'));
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

/***/ 39102:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: function() { return /* binding */ listHashes; },
/* harmony export */   Bz: function() { return /* binding */ extendGraph; },
/* harmony export */   Fe: function() { return /* binding */ readCommits; },
/* harmony export */   Np: function() { return /* binding */ findShallowEnd; },
/* harmony export */   Tp: function() { return /* binding */ streamCommits; },
/* harmony export */   UP: function() { return /* binding */ streamOldestFirst; },
/* harmony export */   VE: function() { return /* binding */ listCommits; },
/* harmony export */   Wt: function() { return /* binding */ countCommits; },
/* harmony export */   YG: function() { return /* binding */ summaryOf; },
/* harmony export */   dC: function() { return /* binding */ readTreeIds; },
/* harmony export */   li: function() { return /* binding */ streamUpTo; },
/* harmony export */   qX: function() { return /* binding */ readRange; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18830);


const STORED = '%P%n%an%n%ae%n%B%x00';
const DETAILED = '%P%n%aN%n%aE%n%B%x00%T %aI %ct%x00';
const FIELD_ROOM = 4096;
const OWN_MAILMAP = ['-c', 'mailmap.file=', '-c', 'mailmap.blob=HEAD:.mailmap'];
async function* revList({ git }, selection, args) {
    const { tips, exclude = [], excludeRefs = [], paths = [], since, most } = selection;
    if (tips.length === 0)
        return;
    const limits = [
        selection.tipsOnly && '--no-walk=unsorted',
        selection.firstParent && '--first-parent',
        selection.noMerges && '--no-merges',
        since !== undefined && `--max-age=${Math.max(0, Math.floor(since / 1000))}`,
        most !== undefined && `--max-count=${most}`,
    ].filter(limit => typeof limit === 'string');
    const refs = excludeRefs.map(kind => `--${kind}`);
    const isOneLine = (path) => !/[\r\n]/.test(path);
    yield* git
        .with({ options: paths.length > 0 ? [...OWN_MAILMAP, '--literal-pathspecs'] : OWN_MAILMAP })
        .stream([
        'rev-list',
        ...args,
        ...limits,
        '--stdin',
        '--not',
        ...refs,
        '--',
        ...paths.filter(path => !isOneLine(path)),
    ], (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)([...tips, ...exclude.map(id => `^${id}`), '--', ...paths.filter(isOneLine)]));
}
function formatted(repository, selection, format, order = []) {
    const output = revList(repository, selection, ['--encoding=UTF-8', `--format=${format}`, ...order]);
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(output, _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NUL */ .wh, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes + FIELD_ROOM);
}
let lastAuthor = { name: '', email: '' };
function authorOf(name, email) {
    return name === lastAuthor.name && email === lastAuthor.email ? lastAuthor : (lastAuthor = { name, email });
}
function parseCommit(record) {
    const hashEnd = record.indexOf('\n', 1);
    const parentsEnd = record.indexOf('\n', hashEnd + 1);
    const nameEnd = record.indexOf('\n', parentsEnd + 1);
    const emailEnd = record.indexOf('\n', nameEnd + 1);
    const parents = record.slice(hashEnd + 1, parentsEnd);
    const text = record.slice(emailEnd + 1);
    const commit = {
        hash: record.slice(record.indexOf(' ') + 1, hashEnd),
        parents: parents.includes(' ') ? parents.split(' ') : parents === '' ? [] : [parents],
        author: authorOf(record.slice(parentsEnd + 1, nameEnd), record.slice(nameEnd + 1, emailEnd)),
        text,
    };
    if (text.length * 3 <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes || Buffer.byteLength(text) <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes)
        return commit;
    return { ...commit, text: Buffer.from(text).subarray(0, _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.messageBytes).toString(), cut: true };
}
async function* streamStored(repository, selection, order) {
    for await (const batch of formatted(repository, selection, STORED, order))
        yield batch.filter(record => record.length > 1).map(parseCommit);
}
function streamOldestFirst(repository, { head, exclude }, most) {
    const order = most === undefined ? ['--topo-order', '--reverse'] : ['--reverse'];
    return streamStored(repository, { tips: [head], exclude, most }, order);
}
async function readRange(repository, range, most) {
    const batches = [];
    for await (const batch of streamOldestFirst(repository, range, most))
        batches.push(batch);
    return batches.flat();
}
async function* streamUpTo(repository, tips, bounds) {
    const covered = new Set(bounds);
    const awaited = new Set(tips.filter(tip => !covered.has(tip)));
    for await (const batch of streamStored(repository, { tips: [...awaited] })) {
        const wanted = [];
        for (const commit of batch) {
            if (awaited.delete(commit.hash)) {
                wanted.push(commit);
                for (const parent of commit.parents)
                    if (!covered.has(parent))
                        awaited.add(parent);
            }
            else
                for (const parent of commit.parents) {
                    covered.add(parent);
                    awaited.delete(parent);
                }
        }
        yield wanted;
        if (awaited.size === 0)
            return;
    }
}
function streamCommits(repository, hashes) {
    return streamStored(repository, { tips: hashes, tipsOnly: true });
}
async function readTreeIds(repository, hashes) {
    const trees = new Map();
    for await (const batch of formatted(repository, { tips: hashes, tipsOnly: true }, '%T%x00'))
        for (const record of batch) {
            const [, hash, tree] = record.trim().split(/\s/);
            if (hash && tree)
                trees.set(hash, tree);
        }
    return trees;
}
async function readCommits(repository, selection) {
    const commits = [];
    let stored;
    for await (const batch of formatted(repository, selection, DETAILED))
        for (const record of batch.filter(each => each.length > 1)) {
            if (!stored) {
                stored = parseCommit(record);
                continue;
            }
            const [tree = '', date = '', seconds] = record.split(' ');
            commits.push({ ...stored, tree, date, committedAt: Number(seconds) * 1000 });
            stored = undefined;
        }
    return commits;
}
function summaryOf({ hash, parents, author, date, text }) {
    const header = text.trimStart().split('\n', 1).join().trimEnd();
    return { hash, parents, author: author?.name ?? '', email: author?.email ?? '', date, header };
}
async function listCommits(repository, selection) {
    return (await readCommits(repository, selection)).map(summaryOf);
}
async function listHashes(repository, selection) {
    const batches = [];
    for await (const batch of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, selection, []), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        batches.push(batch);
    return batches.flat();
}
async function countCommits(repository, selection) {
    return (await listHashes(repository, selection)).length;
}
async function extendGraph(repository, graph, tips) {
    for await (const lines of (0,_records_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(revList(repository, { tips }, ['--parents']), _records_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWLINE */ .Xy))
        for (const line of lines) {
            const [id = '', ...parents] = line.split(' ');
            graph.add(id, parents);
        }
}
async function findShallowEnd({ git, shallow }, commits) {
    for (const commit of shallow ? commits.filter(({ parents }) => parents.length === 0) : [])
        if (/^tree \S+\nparent /.test(await git.text(['cat-file', 'commit', commit.hash])))
            return commit;
    return undefined;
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

/***/ 10308:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: function() { return /* binding */ gitPath; },
/* harmony export */   TU: function() { return /* binding */ Git; },
/* harmony export */   b7: function() { return /* binding */ OLDEST_GIT; },
/* harmony export */   tv: function() { return /* binding */ gitFailure; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);



const OLDEST_GIT = '2.31';
const STDERR_KEPT = 16_384;
let located;
const missingGit = () => new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git is not on the PATH. Install git ${OLDEST_GIT} or later.`);
async function gitPath() {
    if (process.platform !== 'win32')
        return 'git';
    const path = await (located ??= __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723)).then(({ locateGit }) => locateGit()));
    if (path === '')
        throw missingGit();
    return path;
}
function cannotStart(error) {
    if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT')
        return missingGit();
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`git could not be started: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 200)}. Check the folder and the git installation.`);
}
function gitFailure(args, { status, stderr }) {
    const command = `git ${args[0] ?? ''}`;
    if (status === null)
        return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} was killed before it finished, so there is no result. Run this again.`);
    const lines = stderr.split('\n').filter(line => line.trim() !== '');
    const cause = lines.find(line => /^(?:fatal|error):/.test(line)) ?? lines.at(-1) ?? `exit code ${status}`;
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML(`${command} failed: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 300)}. Put that right and run this again.`);
}
class Git {
    constructor(setup) {
        this.setup = setup;
    }
    with({ cwd = this.setup.cwd, env = {}, options = [], readOnly = this.setup.readOnly, }) {
        return new Git({
            cwd,
            env: { ...this.setup.env, ...env },
            options: [...(this.setup.options ?? []), ...options],
            readOnly,
        });
    }
    async attempt(args, input) {
        if (this.setup.blocking) {
            const { cwd, env } = this.setup;
            const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(await gitPath(), this.arguments(args), { cwd, env, input, windowsHide: true });
            if (result.error)
                throw cannotStart(result.error);
            return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
        }
        if (input === undefined && !this.setup.readOnly) {
            const { runToEnd } = await __webpack_require__.e(/* import() */ 4723).then(__webpack_require__.bind(__webpack_require__, 44723));
            return runToEnd(await gitPath(), this.arguments(args), this.setup).catch((error) => Promise.reject(cannotStart(error)));
        }
        const { output, ended } = await this.start(args, input ?? '');
        const chunks = [];
        output.on('data', (chunk) => chunks.push(chunk));
        return { ...(await ended), stdout: Buffer.concat(chunks) };
    }
    async bytes(args, input) {
        const result = await this.attempt(args, input);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async text(args, input) {
        return (await this.bytes(args, input)).toString().replace(/\n$/, '');
    }
    async lookUp(args) {
        const result = await this.attempt(args);
        if (result.status === 1)
            return null;
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout.toString().replace(/\n$/, '');
    }
    async *stream(args, input = '') {
        const { output, ended, stop } = await this.start(args, input);
        try {
            yield* output;
            const result = await ended;
            if (result.status !== 0)
                throw gitFailure(args, result);
        }
        finally {
            stop();
        }
    }
    async start(args, input) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(await gitPath(), this.arguments(args), {
            cwd: this.setup.cwd,
            env: this.setup.env,
            windowsHide: true,
        });
        if (child.pid === undefined)
            throw cannotStart(await new Promise(resolve => child.on('error', resolve)));
        let stderr = '';
        child.stderr
            .setEncoding('utf8')
            .on('data', (text) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
        child.stdin.on('error', () => undefined);
        if (input !== undefined)
            child.stdin.end(input);
        const ended = new Promise(resolve => {
            child.on('close', status => {
                resolve({ status, stderr });
            });
        });
        return { stdin: child.stdin, output: child.stdout, ended, stop: () => void child.kill() };
    }
    arguments(args) {
        return [...(this.setup.options ?? []), ...args];
    }
}


/***/ }),

/***/ 18830:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: function() { return /* binding */ asLines; },
/* harmony export */   JC: function() { return /* binding */ isNullId; },
/* harmony export */   Pf: function() { return /* binding */ fieldsOf; },
/* harmony export */   V0: function() { return /* binding */ records; },
/* harmony export */   Xy: function() { return /* binding */ NEWLINE; },
/* harmony export */   eg: function() { return /* binding */ interleaved; },
/* harmony export */   gR: function() { return /* binding */ asId; },
/* harmony export */   qI: function() { return /* binding */ asFields; },
/* harmony export */   wh: function() { return /* binding */ NUL; }
/* harmony export */ });
async function* records(chunks, separator, limit = Infinity) {
    const mark = String.fromCharCode(separator);
    let pending = [];
    let pendingBytes = 0;
    for await (const chunk of chunks) {
        const end = chunk.lastIndexOf(separator);
        if (end < 0) {
            if (pendingBytes <= limit)
                pending.push(chunk);
            pendingBytes += chunk.length;
            continue;
        }
        yield Buffer.concat([...pending, chunk.subarray(0, end)])
            .toString()
            .split(mark);
        pending = [chunk.subarray(end + 1)];
        pendingBytes = chunk.length - end - 1;
    }
    if (pendingBytes > 0)
        yield [Buffer.concat(pending).toString()];
}
const NUL = 0;
const NEWLINE = 10;
function asLines(items) {
    return items.length === 0 ? '' : `${items.join('\n')}\n`;
}
function asFields(items) {
    return items.map(item => `${item}\0`).join('');
}
function fieldsOf(output) {
    return output.split('\0').filter(Boolean);
}
function isNullId(id) {
    return /^0+$/.test(id);
}
function asId(text) {
    const isId = text !== null && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text) && !isNullId(text);
    return isId ? text.toLowerCase() : null;
}
async function* interleaved(streams) {
    const arrived = [];
    let wake = () => undefined;
    function pull(stream) {
        const step = stream.next();
        const arrive = () => {
            arrived.push({ stream, step });
            wake();
        };
        step.then(arrive, arrive);
    }
    try {
        streams.forEach(pull);
        for (let open = streams.length; open > 0;) {
            const next = arrived.shift();
            if (!next) {
                await new Promise(resolve => (wake = resolve));
                continue;
            }
            const step = await next.step;
            if (step.done)
                open--;
            else {
                pull(next.stream);
                yield step.value;
            }
        }
    }
    finally {
        await Promise.allSettled(streams.map(stream => stream.return(undefined)));
    }
}


/***/ }),

/***/ 88568:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCommit: function() { return /* binding */ findCommit; },
/* harmony export */   findCommits: function() { return /* binding */ findCommits; },
/* harmony export */   isAncestor: function() { return /* binding */ isAncestor; },
/* harmony export */   listTagsNewestFirst: function() { return /* binding */ listTagsNewestFirst; },
/* harmony export */   mergeBase: function() { return /* binding */ mergeBase; },
/* harmony export */   readMergeBases: function() { return /* binding */ readMergeBases; },
/* harmony export */   readRefs: function() { return /* binding */ readRefs; },
/* harmony export */   readTagTimes: function() { return /* binding */ readTagTimes; },
/* harmony export */   resolveCommit: function() { return /* binding */ resolveCommit; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10308);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18830);




async function findCommits({ git }, names) {
    if (names.length === 0)
        return [];
    const questions = names.map(name => `${name.replace(/[\r\n\0]/g, '?')}^{commit}`);
    const args = ['cat-file', '--batch-check=%(objectname)'];
    const result = await git.attempt(args, (0,_records_js__WEBPACK_IMPORTED_MODULE_3__/* .asLines */ .Ih)(questions));
    if (result.status !== 0 && !(result.status === 128 && names.some(name => name.includes('@{'))))
        throw (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitFailure */ .tv)(args, result);
    const answers = result.stdout.toString().split('\n');
    return names.map((_, at) => /^[0-9a-f]{40,64}$/.exec(answers[at] ?? '')?.[0] ?? null);
}
async function findCommit(repository, name) {
    return (await findCommits(repository, [name]))[0] ?? null;
}
async function resolveCommit(repository, name, given) {
    const id = await findCommit(repository, name);
    if (id)
        return id;
    const cure = repository.shallow
        ? 'This clone is shallow: run `git fetch --unshallow --tags`.'
        : 'Check the spelling, or fetch it first.';
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${given}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a commit, branch or tag in this repository. ${cure}`);
}
async function readRefs({ git }) {
    const refs = { tags: new Map(), branches: new Map(), remoteBranches: new Map() };
    const kinds = new Map([
        ['tags', refs.tags],
        ['heads', refs.branches],
        ['remotes', refs.remoteBranches],
    ]);
    for (const line of (await git.lookUp(['show-ref', '--dereference']))?.split('\n') ?? []) {
        const [, id = '', kind = '', name = ''] = /^(\S+) refs\/(\w+)\/([^^]+)/.exec(line) ?? [];
        kinds.get(kind)?.set(name, id);
    }
    return refs;
}
function mergeBase({ git }, head, others) {
    return others.length === 0 ? Promise.resolve(null) : git.lookUp(['merge-base', head, ...others]);
}
async function readMergeBases({ git }, one, other) {
    return (await git.lookUp(['merge-base', '--all', one, other]))?.split('\n') ?? [];
}
async function isAncestor({ git }, ancestor, commit) {
    return ancestor === commit || (await git.lookUp(['merge-base', '--is-ancestor', ancestor, commit])) !== null;
}
async function readTagTimes({ git }) {
    const lines = await git.text([
        'for-each-ref',
        '--format=%(refname:lstrip=2) %(creatordate:unix)',
        'refs/tags',
    ]);
    const fields = lines.split('\n').map(line => line.split(' '));
    return new Map(fields.map(([name = '', seconds]) => [name, Number(seconds) * 1000]));
}
async function listTagsNewestFirst({ git }, tip) {
    const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:lstrip=2)', 'refs/tags'];
    return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean);
}


/***/ }),

/***/ 1985:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: function() { return /* binding */ definitionOn; },
/* harmony export */   YP: function() { return /* binding */ standingOf; },
/* harmony export */   ni: function() { return /* binding */ namedDefinition; },
/* harmony export */   uT: function() { return /* binding */ endOfDefinition; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99985);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38787);



const LONGEST_LINE = 300;
const MODIFIERS = [
    ...['export', 'default', 'declare', 'local', String.raw `pub(?:\(\w+\))?`],
    ...['public', 'protected', 'private', 'internal', 'static', 'final', 'abstract', 'override', 'open'],
    ...['async', 'suspend', 'unsafe', 'extern', 'inline', 'typedef', 'data', 'sealed', 'partial', 'case'],
    'const(?= (?:fn|enum) )',
].join('|');
const TYPE_WORDS = 'class|interface|enum|struct|trait|record|type|module|namespace';
const RETURN_TYPE = String.raw `(?:[\w<>[\],.?]+ ){0,3}`;
const UNINDENTED = String.raw `(?<!^\s.*)`;
const COMMON_FORMS = [
    ['function', String.raw `(?:function\*?|def|fn|fun|func) (?:self\.)?${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}`],
    ['type', String.raw `(?:${TYPE_WORDS}) ${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}(?: ?[<({:=]| (?!as )\w|$)`],
    ['value', String.raw `${UNINDENTED}(?:const|let|var|val) ${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}`],
    ['variable', String.raw `(?:const|let|var|val) (?:mut )?${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}`],
    ['function', String.raw `(?<=(?:public|protected|private|static|async) )${RETURN_TYPE}${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}\([^;]*$`],
    ['function', String.raw `(?:[\w:*&<>]+ [*&]?){0,2}\*?${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}(?:<[^()]*>)?\([^()'"]*\)(?:: [^={]+)? \{$`],
    ['value', String.raw `${UNINDENTED}([A-Z][A-Z\d_]+) ?(?::[^=]*)?=(?!=)`],
    ['variable', String.raw `${UNINDENTED}${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_} ?(?::[^=]*)?=(?!=)`],
];
const KEYWORD = /^(?:if|for|while|switch|catch|with|function|return|func|synchronized|using)$/;
const IMPORT = /\brequire\(|\bawait import\(/;
const PUBLIC = [
    /^\s*(?:export|pub|public) /,
    /^(?:def|class) [A-Za-z]/,
    /^(?:func(?: \([^()]*\))?|type) [A-Z]/,
];
const UNKNOWN = { files: '' };
const formsOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ definitions = [] }) => [...definitions, ...COMMON_FORMS].map(([sort, form]) => ({
    sort,
    pattern: new RegExp(String.raw `^\s*(?:(?:${MODIFIERS}) )*${form}`),
})));
function standingOf(line) {
    const start = line.slice(0, LONGEST_LINE);
    return { isPublic: PUBLIC.some(sign => sign.test(start)), isNested: /^\s/.test(start) };
}
function definitionOn(path, whole) {
    if (whole.length > LONGEST_LINE)
        return undefined;
    const line = whole.trimEnd();
    for (const { sort, pattern } of formsOf((0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) ?? UNKNOWN)) {
        const name = pattern.exec(line)?.[1];
        if (!name || KEYWORD.test(name))
            continue;
        if (sort !== 'function' && IMPORT.test(line))
            return undefined;
        return { name, sort, ...standingOf(line) };
    }
    return undefined;
}
const CONTINUES = /^(?:[)\]}>{]|end\b)/;
const OPENS = /[({[:,<]$|=>?$/;
const depthOf = (line) => line.length - line.trimStart().length;
function endOfDefinition(lines, first) {
    const depth = depthOf(lines[first - 1] ?? '');
    let last = first;
    for (let at = first; at < lines.length; at++) {
        const line = lines[at] ?? '';
        const text = line.trim();
        if (text === '')
            continue;
        if (depthOf(line) < depth || (depthOf(line) === depth && !CONTINUES.test(text)))
            break;
        last = at + 1;
        if (depthOf(line) === depth && !OPENS.test(text) && !text.startsWith(')'))
            break;
    }
    return last;
}
function namedDefinition(path, line) {
    const definition = definitionOn(path, line);
    return definition?.sort === 'variable' ? undefined : definition;
}


/***/ }),

/***/ 36025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ parseDefinitions; },
/* harmony export */   parseAllDefinitions: function() { return /* binding */ parseAllDefinitions; },
/* harmony export */   u: function() { return /* binding */ hasParser; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1985);
/* harmony import */ var _javascript_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55168);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38787);
/* harmony import */ var _tree_sitter_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53768);





const GRAMMARS = new Map([
    ['go', 'go'],
    ['java', 'java'],
    ['py', 'python'],
    ['pyi', 'python'],
    ['rs', 'rust'],
]);
const NODE_TYPES = {
    go: {
        function: 'function_declaration method_declaration method_elem',
        type: 'type_spec type_alias',
        value: 'const_spec var_spec',
    },
    java: {
        function: 'method_declaration constructor_declaration',
        type: 'class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration',
        variable: 'variable_declarator enum_constant',
    },
    javascript: {
        function: 'FunctionDeclaration FunctionExpression TSDeclareFunction ClassMethod ClassPrivateMethod ObjectMethod TSDeclareMethod',
        type: 'ClassDeclaration TSInterfaceDeclaration TSTypeAliasDeclaration TSEnumDeclaration TSModuleDeclaration TypeAlias InterfaceDeclaration',
        value: 'VariableDeclarator',
        variable: 'ClassProperty ClassPrivateProperty',
    },
    python: { function: 'function_definition', type: 'class_definition', value: 'assignment' },
    rust: {
        function: 'function_item function_signature_item macro_definition',
        type: 'struct_item enum_item union_item trait_item type_item mod_item',
        value: 'const_item static_item',
    },
};
const sortsOf = (types) => new Map(Object.entries(types).flatMap(([sort, names]) => names.split(' ').map(name => [name, sort])));
async function readWithTreeSitter(grammar, text) {
    const { loadParser } = await __webpack_require__.e(/* import() */ 8836).then(__webpack_require__.bind(__webpack_require__, 18836));
    const sorts = sortsOf(NODE_TYPES[grammar]);
    const parsed = (await loadParser(grammar))(text, root => root.descendantsOfType([...sorts.keys()]).flatMap((node) => {
        const sort = sorts.get(node.type);
        const name = node.childForFieldName('name') ?? node.childForFieldName('left');
        if (!sort || !name?.type.endsWith('identifier'))
            return [];
        return [{ name: name.text, sort, first: (0,_tree_sitter_line_js__WEBPACK_IMPORTED_MODULE_4__/* .lineOf */ .c)(name), last: node.endPosition.row + 1 }];
    }));
    return parsed.problem === undefined ? parsed.value : null;
}
const isNode = (value) => typeof value === 'object' && value !== null && 'type' in value;
const isFunction = (value) => isNode(value) && value.type.endsWith('FunctionExpression');
function nameIn(node) {
    if (node.type === 'AssignmentExpression')
        return nameIn(node.left);
    if ('computed' in node && node.computed)
        return undefined;
    if (node.type === 'MemberExpression')
        return node.property;
    if ('key' in node)
        return node.key.type === 'PrivateName' ? node.key.id : node.key;
    return 'id' in node ? node.id : undefined;
}
async function readWithBabel(path, text) {
    if (text.length > _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.sourceCharacters)
        return null;
    const { syntaxOf } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(1572)]).then(__webpack_require__.bind(__webpack_require__, 49191));
    const sorts = sortsOf(NODE_TYPES.javascript);
    const found = [];
    function visit(node) {
        if (Array.isArray(node))
            node.forEach(visit);
        if (!isNode(node))
            return;
        const { init, value, right } = node;
        const held = init ?? value ?? right;
        const isExport = node.type === 'AssignmentExpression' && isOnExports(node.left);
        const sort = isFunction(held) ? 'function' : isExport ? 'variable' : sorts.get(node.type);
        const name = sort && nameIn(node);
        if (sort && name?.type === 'Identifier' && name.loc && node.loc && !isImport(held))
            found.push({ name: name.name, sort, first: name.loc.start.line, last: node.loc.end.line });
        Object.values(node).forEach(visit);
    }
    const sourceOf = (node) => (isNode(node) ? text.slice(node.start ?? 0, node.end ?? 0) : '');
    const isOnExports = (node) => /^(?:module\.)?exports\./.test(sourceOf(node));
    const isImport = (node) => /^(?:require|await import)\(/.test(sourceOf(node));
    try {
        visit(syntaxOf(text.replace(/\r(?!\n)|[\u2028\u2029]/g, ' '), path).program);
        return found;
    }
    catch (error) {
        if (error instanceof SyntaxError || error instanceof RangeError)
            return null;
        throw error;
    }
}
const hasParser = (path) => GRAMMARS.has((0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(path)) || (0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX)(path) === _javascript_js__WEBPACK_IMPORTED_MODULE_2__/* .javascript */ .Q;
async function parseDefinitions(path, text) {
    if (!hasParser(path))
        return null;
    const grammar = GRAMMARS.get((0,_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(path));
    const found = await (grammar ? readWithTreeSitter(grammar, text) : readWithBabel(path, text));
    const lines = text.split('\n');
    return (found?.map(each => {
        const standing = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .standingOf */ .YP)(lines[each.first - 1] ?? '');
        return {
            ...each,
            ...standing,
            sort: each.sort === 'value' && standing.isNested ? 'variable' : each.sort,
        };
    }) ?? null);
}
async function parseAllDefinitions(texts) {
    const all = new Map();
    for (const [path, text] of texts) {
        const parsed = await parseDefinitions(path, text);
        if (parsed)
            all.set(path, parsed);
    }
    return all;
}


/***/ }),

/***/ 53768:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; }
/* harmony export */ });
const lineOf = (node) => node.startPosition.row + 1;


/***/ }),

/***/ 71318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ byPerson; },
/* harmony export */   w: function() { return /* binding */ isBot; }
/* harmony export */ });
/* harmony import */ var _message_bots_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88841);

function isBot({ author, email }) {
    return (0,_message_bots_js__WEBPACK_IMPORTED_MODULE_0__/* .isBotAuthor */ .L5)({ name: author, email });
}
function byPerson(commits) {
    const people = new Map();
    for (const commit of commits.filter(each => !isBot(each))) {
        const keys = [`name ${commit.author}`, `email ${commit.email || commit.author}`].map(key => key.toLowerCase());
        const own = keys.map(key => people.get(key)).find(Boolean) ?? [];
        own.push(commit);
        for (const key of keys)
            if (!people.has(key))
                people.set(key, own);
    }
    return [...new Set(people.values())];
}


/***/ })

};
;