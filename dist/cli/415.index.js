"use strict";
exports.id = 415;
exports.ids = [415,5161,4043,7537,6318];
exports.modules = {

/***/ 90415:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ commands_release; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/release.ts



const UNREMARKABLE = ['packages-only', 'nothing-to-release'];
const MOST_TAGS_NAMED = 5;
function jsonOf({ releases, waiting, rewrites, commit, findings, gaps }, done) {
    return {
        written: done !== undefined,
        released: Boolean(done?.hash),
        pushed: Boolean(done && commit?.push),
        commit: done?.hash ?? null,
        message: commit?.message ?? null,
        releases,
        files: rewrites.map(({ file }) => file),
        notDue: waiting.map(({ name = null, notDue }) => ({ name, ...notDue })),
        findings,
        gaps,
    };
}
function cautions({ waiting, findings }) {
    const found = findings.map(({ message }) => message);
    const held = waiting.flatMap(({ notDue }) => !notDue || UNREMARKABLE.includes(notDue.code) ? [] : notDue.message);
    return (0,values/* unique */.Am)([...held.filter(reason => !found.some(message => message.endsWith(reason))), ...found]);
}
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag);
function steps(run) {
    const { rewrites, commit } = run;
    const writes = rewrites.map(({ file, before }) => `${before ? 'Update' : 'Create'} ${(0,util_text/* quote */.hD)(file, 200)}.`);
    if (!commit)
        return writes.length > 0 ? writes : ['No file holds the version, so there is nothing to write.'];
    const { message, branch, head, push, remote } = commit;
    return [
        ...writes,
        ...(message === null
            ? []
            : [`Commit on ${(0,util_text/* quote */.hD)(branch)} as ${(0,util_text/* quote */.hD)(message.split('\n', 1).join(), 200)}.`]),
        `Tag ${message === null ? (0,util_text/* shortHash */.BC)(head) : 'that commit'} as ${(0,page/* names */.Dy)(tagsOf(run))}.`,
        ...(push
            ? [`Push the branch and the ${tagsOf(run).length > 1 ? 'tags' : 'tag'} to ${(0,util_text/* quote */.hD)(remote ?? '')}.`]
            : []),
    ];
}
function releasePlanPage(run, detail) {
    const { releases } = run;
    const [json, lines] = [jsonOf(run), cautions(run)];
    if (releases.length === 0) {
        const reasons = lines.length > 0 ? lines : ['No unreleased commit calls for a release.'];
        return { json, blocks: [{ lines: [...reasons, 'Nothing was changed.'] }] };
    }
    const rows = releases.map(({ name, current, version, tag }) => [
        name ?? 'This repository',
        `${current ?? 'unreleased'} → ${version}`,
        tag,
    ]);
    const showsNotes = detail === 'verbose' || (detail === 'normal' && releases.length === 1);
    return {
        json,
        spaced: true,
        blocks: [
            showsNotes && { document: releases.map(({ notes }) => notes.trimEnd()).join('\n\n') },
            { columns: ['Package', 'Version', 'Tag'], rows },
            { list: steps(run) },
            { lines },
        ],
    };
}
function pushLine({ push, remote, branch }, tags) {
    if (remote === null)
        return [];
    if (push)
        return [`Pushed to ${(0,util_text/* quote */.hD)(remote)}.`];
    const words = tags.length > MOST_TAGS_NAMED ? ['--follow-tags', remote, branch] : [remote, branch, ...tags];
    return [`To publish it: ${(0,page/* command */.G5)('git', 'push', '--atomic', ...words)}`];
}
function releaseResultPage(run, hash, detail) {
    const { rewrites, commit } = run;
    const tags = tagsOf(run);
    const lines = commit && hash !== null
        ? [`Released ${(0,page/* names */.Dy)(tags)} at ${(0,util_text/* shortHash */.BC)(hash)}.`, ...pushLine(commit, tags)]
        : [`Wrote ${(0,util_text/* plural */.LS)(rewrites.length, 'file')} for ${(0,page/* names */.Dy)(tags)}. Nothing is committed or tagged.`];
    return { json: jsonOf(run, { hash }), blocks: [detail !== 'quiet' && { lines }] };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/ref-updates.ts
var ref_updates = __webpack_require__(90510);
// EXTERNAL MODULE: ./src/git/staging.ts
var staging = __webpack_require__(51957);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/git/attached.ts
var attached = __webpack_require__(8586);
// EXTERNAL MODULE: ./src/git/records.ts
var records = __webpack_require__(18830);
// EXTERNAL MODULE: ./src/git/scratch.ts
var scratch = __webpack_require__(34570);
;// CONCATENATED MODULE: ./src/git/tags.ts





async function signsTags({ userGit }) {
    const settings = String.raw `^tag\.(gpgsign|forcesignannotated)$`;
    return / true$/m.test((await userGit.lookUp(['config', '--type=bool', '--get-regexp', settings])) ?? '');
}
async function storeTags({ userGit }, tags) {
    const tagger = await userGit.text(['var', 'GIT_COMMITTER_IDENT']);
    return (0,scratch/* withScratchFolder */.p)(async (folder) => {
        const files = tags.map(({ name, commit, message }, at) => {
            const file = (0,external_node_path_.join)(folder, String(at));
            (0,external_node_fs_.writeFileSync)(file, `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${message}`);
            return file;
        });
        const args = ['hash-object', '-t', 'tag', '-w', '--no-filters', '--stdin-paths'];
        return (await userGit.text(args, (0,records/* asLines */.Ih)(files))).split('\n');
    });
}
function signTag({ userGit }, { name, commit, message }, attachment, stop) {
    return (0,scratch/* withScratchFolder */.p)(folder => {
        const file = (0,external_node_path_.join)(folder, 'message');
        (0,external_node_fs_.writeFileSync)(file, message);
        const args = ['tag', '--sign', '--cleanup=whitespace', '--file', file, '--', name, commit];
        return (0,attached/* runGitAttached */.m)(userGit, args, attachment, stop);
    });
}
function pushAtomically({ userGit }, remote, refs, attachment, stop) {
    const args = ['push', '--quiet', '--atomic', '--no-follow-tags', '--', remote];
    return (0,attached/* runGitAttached */.m)(userGit, [...args, ...refs.map(ref => `${ref}:${ref}`)], attachment, stop);
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/tasks/guards.ts
var guards = __webpack_require__(66210);
// EXTERNAL MODULE: ./src/tasks/signals.ts
var signals = __webpack_require__(67619);
// EXTERNAL MODULE: ./src/tasks/transaction.ts
var transaction = __webpack_require__(33350);
// EXTERNAL MODULE: ./src/tasks/write/staging/staged.ts
var staging_staged = __webpack_require__(85328);
;// CONCATENATED MODULE: ./src/tasks/release/make/apply.ts














const refOf = ({ name }) => `refs/tags/${name}`;
async function commitFiles({ repository, transaction }, { head, staged, dirty }, message, files) {
    const hash = await (0,staging_staged/* withIndex */.N)(repository, staged.index, async (source) => {
        await (0,staging/* unstage */.ac)(source, await (0,staging/* compareTrees */.tc)(repository, head, staged.tree));
        await (0,staging/* stageFiles */.Iz)(source, files);
        const taken = new Set((await (0,staging/* compareTrees */.tc)(repository, head, await (0,staging/* writeTree */.WM)(source))).map(({ path }) => path));
        const left = files.filter(file => !taken.has(file));
        if (left.length > 0)
            throw new errors/* CannotError */.ML(`git overlooks edits to ${(0,page/* names */.Dy)(left)}. Undo \`--assume-unchanged\` or \`--skip-worktree\` with \`git update-index\`, and run this again.`);
        return transaction.commit(message, { source });
    });
    const committed = await (0,staging/* compareTrees */.tc)(repository, hash, head);
    const swept = committed
        .map(({ path }) => path)
        .filter(path => !files.includes(path) && dirty.some(each => (0,util_paths/* isInside */.FK)(path, each.replace(/\/$/, ''))));
    if (swept.length > 0)
        throw new errors/* CannotError */.ML(`A git hook added your uncommitted work in ${(0,page/* names */.Dy)(swept)} to the release. Commit it or put it aside, and run this again.`);
    await (0,staging/* unstage */.ac)(repository, committed);
    await (0,staging/* refreshIndex */.O0)(repository);
    return hash;
}
async function makeTags({ repository, transaction, attachment }, tags) {
    const values = await (0,ref_updates/* readRefValues */.g)(repository, tags.map(refOf));
    const taken = tags.filter((_, at) => values[at] !== null).map(({ name }) => name);
    if (taken.length > 0)
        throw new errors/* CannotError */.ML(`Something else made ${(0,page/* names */.Dy)(taken)} meanwhile. Run this again.`);
    if (!(await signsTags(repository))) {
        const objects = await storeTags(repository, tags);
        const moves = tags.map((tag, at) => ({ ref: refOf(tag), from: null, to: objects[at] ?? null }));
        return transaction.moveRefs(moves, 'gitwise: release');
    }
    for (const tag of tags)
        if (!(await transaction.changeRef(refOf(tag), () => signTag(repository, tag, attachment, transaction.stop))))
            throw new errors/* CannotError */.ML(`git could not sign ${(0,util_text/* quote */.hD)(tag.name)}. Put right what it printed above, then run this again.`);
}
async function release(work, { releases, rewrites, commit }) {
    const { repository, transaction, attachment } = work;
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    if (commit)
        await transaction.holdBranch(commit);
    transaction.editFiles(rewrites.map(({ file, before, after }) => ({
        write: (0,external_node_path_.join)(root, file),
        content: after,
        replaces: before && (0,decode/* decodeText */.g)(before),
    })));
    if (!commit)
        return null;
    const { head, message, push, branch, remote } = commit;
    const files = rewrites.map(({ file }) => file);
    const hash = message === null ? head : await commitFiles(work, commit, message, files);
    const tags = releases.map(({ tag, notes }) => ({
        name: tag,
        commit: hash,
        message: notes.replace(/^.*/, () => tag),
    }));
    await makeTags(work, tags);
    if (!push || remote === null)
        return hash;
    const refs = [`refs/heads/${branch}`, ...tags.map(refOf)];
    const status = await pushAtomically(repository, remote, refs, attachment, transaction.stop);
    if (status !== 0) {
        await (0,signals/* throwIfStopped */.$J)(transaction.stop, status);
        throw new errors/* CannotError */.ML(`The push to ${(0,util_text/* quote */.hD)(remote)} failed. Put right what git printed above, as with \`git pull\` if the branch has moved, then run this again.`);
    }
    transaction.keep();
    return hash;
}
async function makeRelease(repository, run, attachment) {
    try {
        return await transaction/* Transaction */.Z.run(repository, attachment, transaction => release({ repository, transaction, attachment }, run));
    }
    catch (error) {
        if (!(error instanceof errors/* GitwiseError */.x7))
            throw error;
        const [signal] = Object.entries(external_node_os_.constants.signals).find(([, number]) => signals/* BY_SIGNAL */.xO + number === error.exitCode) ?? [];
        if (signal === undefined)
            throw error;
        const doubt = run.commit?.push ? ' If the push had begun, `git fetch` shows whether it arrived.' : '';
        throw new errors/* CannotError */.ML(`The signal ${signal} stopped the release, and the repository is as it was.${doubt}`);
    }
}

// EXTERNAL MODULE: ./src/engine/enabled.ts
var enabled = __webpack_require__(49591);
// EXTERNAL MODULE: ./src/git/place.ts
var git_place = __webpack_require__(25887);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/release/series.ts
var series = __webpack_require__(52744);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(68011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./src/release/prerelease.ts
var prerelease = __webpack_require__(51151);
;// CONCATENATED MODULE: ./src/release/edits/ranges.ts


const ONE_VERSION = /^(\s*(?:[\^~]|[>~=]?=)?\s*v?)\d+\.\d+\.\d+(?:[-+a-z][\w.+-]*|\.dev\d+)?(\s*)$/;
const PROTOCOL = /^workspace:(?:@?[^@]+@)?/;
const CLAUSE = /^\s*([~=!<>^]*)\s*(\S+)\s*$/;
function asNpmClause(clause, ecosystem) {
    const [, operator = '', written] = CLAUSE.exec(clause) ?? [];
    if (written === undefined)
        return clause;
    const version = (0,prerelease/* parseVersion */.ot)(written)?.version ?? written;
    if (operator === '!=')
        return '';
    if (operator === '~=')
        return `>=${version} ${version.replace(/(?:\.\d+)(?:-.*)?$/, '.x')}`;
    if (operator === '' && ecosystem === 'cargo' && !version.includes('*'))
        return `^${version}`;
    return operator.replace(/^=+/, '=') + version;
}
function accepts(written, version, ecosystem) {
    const range = written.replace(PROTOCOL, '');
    const clauses = ecosystem === 'npm' ? [range] : range.split(',').map(each => asNpmClause(each, ecosystem));
    return satisfies_default()((0,prerelease/* parseVersion */.ot)(version) ?? version, clauses.join(' '), {
        includePrerelease: ecosystem === 'python',
    });
}
function widened(range, version, ecosystem) {
    if (range.includes('||'))
        return `${range} || ^${version}`;
    const operator = /^\s*(?:\^|~=?)/.exec(range)?.[0];
    if (operator !== undefined)
        return operator + version;
    if (ecosystem !== 'python')
        return ecosystem === 'npm' ? `^${version}` : version;
    const { major = 0, minor = 0 } = (0,prerelease/* parseVersion */.ot)(version) ?? {};
    return `>=${version},<${major === 0 ? `0.${minor + 1}` : major + 1}`;
}
function movedRange(written, version, ecosystem) {
    const protocol = PROTOCOL.exec(written)?.[0] ?? '';
    const range = written.slice(protocol.length);
    const [, before, after = ''] = ONE_VERSION.exec(range) ?? [];
    if (before !== undefined)
        return protocol + before + version + after;
    const namesVersions = /^[\s~=!<>^v]*\d[^:/]*$/.test(range);
    return !namesVersions || accepts(range, version, ecosystem)
        ? written
        : protocol + widened(range, version, ecosystem);
}

// EXTERNAL MODULE: ./src/util/version.ts
var util_version = __webpack_require__(76092);
;// CONCATENATED MODULE: ./src/release/edits/spelling.ts


const CORE = String.raw `\d{1,15}\.\d{1,15}\.\d{1,15}`;
const PYTHON_SUFFIX = String.raw `(?:(?:a|b|rc|\.?dev|\.post)\d+)+`;
const PRERELEASE = String.raw `-[A-Za-z\d]+(?:\.\d+)*`;
const STAND_IN = /^0\.0\.0[-+.a-z]|-(?:development|placeholder|semantic|managed)/i;
const WRITTEN_VERSION = String.raw `(?<!\d)(?<!\d\.)${CORE}(?:${PYTHON_SUFFIX}|${PRERELEASE})?`;
const isPlaceholder = (version) => !/^v?\d/.test(version) || STAND_IN.test(version);
const isSameVersion = (a, b) => a !== null && b !== null && (0,prerelease/* parseVersion */.ot)(a)?.compare((0,prerelease/* parseVersion */.ot)(b) ?? '0.0.0') === 0;
const PYTHON_NAMES = {
    ...{ a: 'a', alpha: 'a', b: 'b', beta: 'b', dev: '.dev' },
    ...{ c: 'rc', rc: 'rc', pre: 'rc', preview: 'rc' },
};
function pythonVersion(version) {
    const [, core, name, number = '0'] = /^([\d.]*\d)(?:[-.]?([a-z]+)[-.]?(\d+)?)?$/i.exec(version) ?? [];
    if (name === undefined)
        return core ?? null;
    const short = PYTHON_NAMES[name.toLowerCase()];
    return typeof short === 'string' ? `${core ?? ''}${short}${Number(number)}` : null;
}
function spelledFor(ecosystem, version) {
    if (ecosystem === 'python')
        return pythonVersion(version) && version;
    return (0,util_version/* isSemVer */.R6)(version) ? version : ((0,prerelease/* parseVersion */.ot)(version)?.version ?? null);
}

;// CONCATENATED MODULE: ./src/release/edits/members.ts







const folderOfSeries = (series) => series.package?.path ?? '';
function lastVersions({ candidate, tags, version }) {
    const tag = tags.find(each => each === candidate);
    return [tag ? (0,series/* writtenVersion */.gf)(tag) : candidate?.name, version?.version].filter(each => each !== undefined);
}
function seriesFinder(all) {
    const innermostFirst = all.toSorted((a, b) => folderOfSeries(b).length - folderOfSeries(a).length || b.prefixes.length - a.prefixes.length);
    return path => innermostFirst.find(series => (0,util_paths/* isInside */.FK)(path, folderOfSeries(series)));
}
function changedMembers(due, members) {
    const { version, bump, tally } = due;
    const breaksRanges = bump === 'major' || version === null || !accepts(`^${version.version}`, due.stable.version ?? '', 'npm');
    if (breaksRanges)
        return [...members];
    const paths = tally.counted.flatMap(({ commit, bump: its }) => (its === 'none' ? [] : (commit.paths ?? [])));
    const found = new Set(members.filter(({ path }) => paths.some(file => (0,util_paths/* isInside */.FK)(file, path))));
    for (const { name } of found)
        for (const member of members)
            if (member.dependencies.some(each => each.name === name && each.kind !== 'peer'))
                found.add(member);
    return [...found];
}
function followers(due, manifests) {
    const { series, version: current } = due;
    const { manifests: ecosystems, members: which = 'in-step' } = series.config;
    const folder = folderOfSeries(series);
    const hasLeftZero = current !== null && current.version !== '0.0.0';
    const versioned = manifests.filter(({ ecosystem, version }) => (ecosystems?.includes(ecosystem) ?? true) &&
        version !== null &&
        !isPlaceholder(version) &&
        !(hasLeftZero && /^0(?:\.0)*$/.test(version)));
    const isOwn = ({ path, versionFrom }) => path === folder || versionFrom === folder;
    const [own, members] = [versioned.filter(isOwn), versioned.filter(each => !isOwn(each))];
    if (which === 'changed' && members.length > 0)
        return changedMembers(due, members);
    const isAmong = (known) => ({ version }) => known.some(each => isSameVersion(version, each));
    const hasLast = isAmong(lastVersions(due));
    const leaders = own.length > 0 ? own : (0,values/* unique */.Am)(members.map(({ version }) => version)).length === 1 ? members : [];
    const isInStep = versioned.some(hasLast) ? hasLast : isAmong(leaders.map(({ version }) => version));
    const isForTools = (each) => each.isPrivate && !isInStep(each) && which === 'in-step';
    return [
        ...own.filter(each => !isForTools(each)),
        ...members.filter(each => which === 'all' || (which === 'in-step' && isInStep(each))),
    ];
}
function spelled({ next }, { ecosystem, file }) {
    const version = spelledFor(ecosystem, next);
    if (version !== null)
        return version;
    throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(file, 200)} cannot hold ${(0,util_text/* quote */.hD)(next)}, which Python does not accept. Name the prerelease \`alpha\`, \`beta\`, \`rc\` or \`dev\`.`);
}
function newVersions(releases, all, manifests) {
    const seriesOf = seriesFinder(all);
    const bySeries = (0,values/* groupBy */.$z)(manifests, ({ path }) => seriesOf(path));
    const versions = new Map(releases.flatMap(due => followers(due, bySeries.get(due.series) ?? []).map(each => [each, spelled(due, each)])));
    const heirs = manifests.filter(({ versionFrom }) => versionFrom !== undefined);
    for (const crates of (0,values/* groupBy */.$z)(heirs, ({ versionFrom }) => versionFrom).values()) {
        const first = crates.find(crate => versions.has(crate));
        const version = first && versions.get(first);
        if (!first || version === undefined)
            continue;
        for (const crate of crates) {
            const isReleased = seriesOf(crate.path)?.package?.path === crate.path;
            if ((versions.get(crate) ?? (isReleased ? null : version)) !== version)
                throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(first.name)} and ${(0,util_text/* quote */.hD)(crate.name)} inherit one version from their workspace, but only the first is to become ${version}. List them together in \`release.groups\`, or give each a version of its own.`);
            versions.set(crate, version);
        }
    }
    return versions;
}

// EXTERNAL MODULE: ./src/workspace/python.ts
var python = __webpack_require__(3311);
// EXTERNAL MODULE: ./src/workspace/cargo.ts
var cargo = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/workspace/npm.ts
var npm = __webpack_require__(60540);
// EXTERNAL MODULE: ./src/util/toml.ts
var toml = __webpack_require__(36318);
;// CONCATENATED MODULE: ./src/release/edits/values.ts


function unquoted(source, path, start, end) {
    const raw = source.slice(start, end);
    const width = /^(?:"""|'''|["'])?/.exec(raw)?.[0].length ?? 0;
    return { path, text: raw.slice(width, raw.length - width), start: start + width };
}
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\/|[{}[\],:]|[^\s{}[\],:"/]+/g;
function jsonValues(source) {
    const tokens = [...source.matchAll(JSON_TOKEN)].filter(([token]) => !token.startsWith('/'));
    const isTrailing = (at) => /^[}\]]/.test(tokens[at + 1]?.[0] ?? '');
    JSON.parse(tokens.map(([token], at) => (token === ',' && isTrailing(at) ? '' : token)).join(' '));
    const values = [];
    const path = [];
    for (const [at, { 0: token, index }] of tokens.entries()) {
        const last = path.at(-1);
        if (token === '{' || token === '[')
            path.push(token === '[' ? 0 : '');
        else if (token === '}' || token === ']')
            path.pop();
        else if (token === ',')
            path[path.length - 1] = typeof last === 'number' ? last + 1 : '';
        else if (tokens[at + 1]?.[0] === ':')
            path[path.length - 1] = JSON.parse(token);
        else if (token.startsWith('"'))
            values.push(unquoted(source, [...path], index, index + token.length));
    }
    return values;
}
async function tomlValues(source) {
    const { data, rangeOf } = await (0,toml.parseToml)(source);
    function below(value, path) {
        if (Array.isArray(value))
            return value.flatMap((item, at) => below(item, [...path, at]));
        if ((0,values/* isRecord */.u4)(value))
            return Object.entries(value).flatMap(([key, item]) => below(item, [...path, key]));
        const range = typeof value === 'string' && rangeOf(path);
        return range ? [unquoted(source, path, range.start, range.end)] : [];
    }
    return below(data, []);
}
async function yamlValues(source) {
    const { isMap, isScalar, isSeq, parseAllDocuments } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    function below(node, path) {
        if (isSeq(node))
            return node.items.flatMap((item, at) => below(item, [...path, at]));
        if (isMap(node))
            return node.items.flatMap(({ key, value }) => below(value, [...path, String(key)]));
        return isScalar(node) && node.range ? [unquoted(source, path, node.range[0], node.range[1])] : [];
    }
    return parseAllDocuments(source, { uniqueKeys: false }).flatMap(({ contents, errors: [error] }) => {
        if (error)
            throw new SyntaxError(error.message);
        return below(contents, []);
    });
}
const XML_TOKEN = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/]+)[^<>]*>|[^<]+/g;
function xmlValues(source) {
    const values = [];
    const path = [];
    for (const { 0: token, 1: slash, 2: name, index } of source.matchAll(XML_TOKEN)) {
        if (slash)
            path.pop();
        else if (name !== undefined && !token.endsWith('/>'))
            path.push(name);
        else if (!token.startsWith('<'))
            values.push({ path: [...path], text: token, start: index });
    }
    return values;
}
const READERS = { json: jsonValues, toml: tomlValues, yaml: yamlValues, xml: xmlValues };
async function valuesIn(source, format) {
    return READERS[format](source);
}
function rewriteValues(format, rewrite) {
    return async (source) => {
        const values = await valuesIn(source, format);
        const texts = new Map(values.map(({ path, text }) => [path.join('\0'), text]));
        const at = (...path) => texts.get(path.join('\0'));
        let [result, end] = ['', 0];
        for (const value of values.toSorted((a, b) => a.start - b.start)) {
            result += source.slice(end, value.start) + (rewrite(value, at) ?? value.text);
            end = value.start + value.text.length;
        }
        return result + source.slice(end);
    };
}
const isAt = (path, ...keys) => path.length === keys.length && keys.every((key, at) => key === path[at]);
const lineEndOf = (text) => /\r?\n/.exec(text)?.[0] ?? '\n';

;// CONCATENATED MODULE: ./src/release/edits/manifests.ts




function npmRange(change, [section, key], range) {
    const kind = Object.entries(npm/* NPM_KINDS */.ou).find(([name]) => name === section)?.[1];
    return kind && change?.range((0,npm/* siblingName */.Ue)(String(key), range), kind, range);
}
function editPackageJson(change) {
    return rewriteValues('json', ({ path, text }) => isAt(path, 'version') ? change.version : path.length === 2 ? npmRange(change, path, text) : undefined);
}
function editCargoToml({ version, sharedVersion, range }) {
    return rewriteValues('toml', ({ path, text }, at) => {
        if (isAt(path, 'package', 'version'))
            return version;
        if (isAt(path, 'workspace', 'package', 'version'))
            return sharedVersion;
        const [entry, kind] = [path.slice(0, -1), cargo/* CARGO_KINDS */.L[String(path.at(-3))]];
        const isOnSibling = path.at(-1) === 'version' && at(...entry, 'path') !== undefined;
        if (!kind || !isOnSibling || path.includes('metadata'))
            return undefined;
        return range(at(...entry, 'package') ?? String(entry.at(-1)), kind, text);
    });
}
const REQUIREMENT = /^(\s*([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?[\s(]*)([~=!<>][^;)]*[^;)\s])/i;
const REQUIREMENT_LISTS = [
    [/^project dependencies \d+$/, 'runtime'],
    [/^project optional-dependencies \S+ \d+$/, 'optional'],
    [/^build-system requires \d+$/, 'build'],
    [/^(?:dependency-groups \S+|tool \w+ dev-dependencies(?: \S+)?) \d+$/, 'dev'],
];
const POETRY_ENTRY = /^tool poetry (dev-|group \S+ )?dependencies (\S+)(?: version)?$/;
function editPyproject({ version, range }) {
    return rewriteValues('toml', ({ path, text }, at) => {
        if (isAt(path, 'project', 'version'))
            return version;
        if (isAt(path, 'tool', 'poetry', 'version'))
            return [undefined, text].includes(at('project', 'version')) ? version : undefined;
        const place = path.join(' ');
        const [, group, name] = POETRY_ENTRY.exec(place) ?? [];
        if (name !== undefined)
            return range(name, group ? 'dev' : 'runtime', text);
        const kind = REQUIREMENT_LISTS.find(([list]) => list.test(place))?.[1];
        return (kind &&
            text.replace(REQUIREMENT, (_, lead, wanted, versions) => lead + range(wanted, kind, versions)));
    });
}
const SETUP_VERSION = /^(\ufeff?\[metadata\].*\r?\n(?:(?!\[).*\r?\n)*?version[ \t]*[=:][ \t]*)(\S+)/m;
function editSetupCfg(version) {
    return text => text.replace(SETUP_VERSION, (whole, lead, old) => isPlaceholder(old) ? whole : lead + version);
}

;// CONCATENATED MODULE: ./src/release/edits/lockfiles.ts





function editPackageLock({ at: changeAt }) {
    return rewriteValues('json', ({ path, text }, at) => {
        const [table, key = '', ...rest] = path;
        if (isAt(path, 'version'))
            return changeAt('')?.version;
        if (table === 'packages') {
            const change = changeAt(String(key));
            return isAt(rest, 'version') ? change?.version : npmRange(change, rest, text);
        }
        const [, folder] = /^file:(.*)/.exec(at('dependencies', key, 'version') ?? '') ?? [];
        if (table !== 'dependencies' || folder === undefined || rest[0] !== 'requires')
            return undefined;
        return npmRange(changeAt(folder), ['dependencies', ...rest.slice(1)], text);
    });
}
function editPnpmLock({ at: changeAt }) {
    return rewriteValues('yaml', ({ path: [table, folder, section = '', name = '', field], text }) => {
        if (table !== 'importers')
            return undefined;
        const change = changeAt(String(folder));
        if (section === 'specifiers')
            return npmRange(change, ['dependencies', name], text);
        return field === 'specifier' ? npmRange(change, [section, name], text) : undefined;
    });
}
const YARN_MEMBER = /^ {2}resolution: "(.+?)@workspace:(.*)"/m;
const YARN_TABLE = /^ {2}(dependencies|peerDependencies):\r?\n(?: {4}.*\r?\n?)+/gm;
const YARN_DEPENDENCY = /^( {4}"?([^\s"]+?)"?: "?)(npm:)?([^"\r\n]+)/gm;
function editYarnLock({ at: changeAt }) {
    return text => {
        const [used, dropped, added] = [new Set(), new Set(), new Map()];
        const entries = text.split(/^(?=\S)/m).map(entry => {
            const folder = YARN_MEMBER.exec(entry)?.[2];
            const change = folder === undefined ? undefined : changeAt(folder);
            return entry.replace(YARN_TABLE, (table, section) => table.replace(YARN_DEPENDENCY, (_, lead, name, npm, range) => {
                const moved = npmRange(change, [section, name], range) ?? range;
                const descriptor = (of) => `${name}@${npm ?? ''}${of}`;
                if (section === 'dependencies')
                    used.add(descriptor(moved));
                if (section === 'dependencies' && moved !== range) {
                    dropped.add(descriptor(range));
                    added.set(name, [...(added.get(name) ?? []), descriptor(moved)]);
                }
                return lead + (npm ?? '') + moved;
            }));
        });
        const withHeading = (entry) => {
            const more = added.get(YARN_MEMBER.exec(entry)?.[1] ?? '');
            if (!more)
                return entry;
            return entry.replace(/(?<=^")[^"]+/, heading => {
                const kept = heading.split(', ').filter(each => used.has(each) || !dropped.has(each));
                return (0,values/* unique */.Am)([...kept, ...more])
                    .sort()
                    .join(', ');
            });
        };
        return entries.map(withHeading).join('');
    };
}
function editCargoLock({ versions }) {
    const moved = new Map(versions.map(({ name, from, to }) => [`${name} ${from}`, `${name} ${to}`]));
    return rewriteValues('toml', ({ path: [table, entry = 0, field], text }, at) => {
        if (table !== 'package')
            return undefined;
        if (field === 'dependencies')
            return moved.get(text);
        if (field !== 'version' || at(table, entry, 'source') !== undefined)
            return undefined;
        return versions.find(({ name }) => name === at(table, entry, 'name'))?.to;
    });
}
function editPythonLock({ versions }) {
    const byName = new Map(versions.map(({ name, to }) => [(0,python/* normalPythonName */.V)(name), pythonVersion(to) ?? to]));
    return rewriteValues('toml', ({ path }, at) => {
        const [, entry = 0] = path;
        if (!isAt(path, 'package', entry, 'version'))
            return undefined;
        const source = (key) => at('package', entry, 'source', key);
        const isLocal = ['editable', 'virtual', 'directory'].some(source) || source('type') === 'directory';
        return isLocal ? byName.get((0,python/* normalPythonName */.V)(at('package', entry, 'name') ?? '')) : undefined;
    });
}
const LOCKFILES = {
    npm: {
        'package-lock.json': editPackageLock,
        'npm-shrinkwrap.json': editPackageLock,
        'pnpm-lock.yaml': editPnpmLock,
        'yarn.lock': editYarnLock,
    },
    cargo: { 'Cargo.lock': editCargoLock },
    python: { 'uv.lock': editPythonLock, 'poetry.lock': editPythonLock },
    go: {},
};

;// CONCATENATED MODULE: ./src/release/edits/workspace.ts






const MANIFESTS = {
    npm: ['package.json', editPackageJson],
    cargo: ['Cargo.toml', editCargoToml],
    python: ['pyproject.toml', editPyproject],
};
function rangeMover(ecosystem, versions, { ranges: kinds, cascadesLinkedOnly }) {
    const normal = ecosystem === 'python' ? python/* normalPythonName */.V : String;
    const byName = new Map([...versions].map(([{ name, version }, to]) => [normal(name), { from: version, to }]));
    return isReleased => (name, kind, range) => {
        const { from, to } = byName.get(normal(name)) ?? {};
        if (!from || !to || range.startsWith('npm:'))
            return range;
        const isLinked = ecosystem === 'cargo' || range.startsWith('workspace:');
        const fits = accepts(range, to, ecosystem);
        const wasMet = isLinked || accepts(range, from, ecosystem);
        const follows = kinds
            ? isReleased && kinds.includes(kind) && (wasMet || !cascadesLinkedOnly)
            : wasMet && (kind !== 'peer' || !fits);
        return follows || (isLinked && !fits) ? movedRange(range, to, ecosystem) : range;
    };
}
function editsOf(ecosystem, manifests, versions, config) {
    const rangeIn = rangeMover(ecosystem, versions, config);
    const changes = new Map();
    for (const each of manifests) {
        const version = versions.get(each);
        const range = rangeIn(version !== undefined);
        const movesRange = each.dependencies.some(on => range(on.name, on.kind, on.range) !== on.range);
        if (version ?? (movesRange || (ecosystem === 'python' && each.dependencies.length > 0)))
            changes.set(each.path, { version, range });
    }
    const folders = (0,values/* unique */.Am)([...changes.keys()].flatMap(util_paths/* pathAndFolders */.QT));
    if (ecosystem === 'cargo') {
        const shared = new Map([...versions].map(([{ versionFrom }, version]) => [versionFrom, version]));
        for (const folder of folders)
            changes.set(folder, { range: rangeIn(true), ...changes.get(folder), sharedVersion: shared.get(folder) });
    }
    const [manifest, edit] = MANIFESTS[ecosystem];
    const moved = [...versions].map(([{ name, version }, to]) => ({ name, from: version ?? '', to }));
    return [
        ...[...changes].map(([folder, change]) => [(0,util_paths/* joinPath */.uJ)(folder, manifest), edit(change)]),
        ...folders.flatMap(folder => Object.entries(LOCKFILES[ecosystem]).map(([name, editLock]) => [
            (0,util_paths/* joinPath */.uJ)(folder, name),
            editLock({ at: path => changes.get((0,util_paths/* joinPath */.uJ)(folder, path)), versions: moved }),
        ])),
    ];
}
function workspaceEdits(manifests, versions, config) {
    return [...(0,values/* groupBy */.$z)(versions, ([{ ecosystem }]) => ecosystem)].flatMap(([name, moved]) => name === 'go'
        ? []
        : editsOf(name, manifests.filter(({ ecosystem }) => ecosystem === name), new Map(moved), config));
}

// EXTERNAL MODULE: ./src/release/holds.ts
var holds = __webpack_require__(54215);
// EXTERNAL MODULE: ./src/release/notes.ts
var release_notes = __webpack_require__(63504);
// EXTERNAL MODULE: ./src/render/notes.ts
var render_notes = __webpack_require__(94809);
// EXTERNAL MODULE: ./src/rules/run.ts
var rules_run = __webpack_require__(60030);
// EXTERNAL MODULE: ./src/util/remote.ts
var remote = __webpack_require__(56696);
// EXTERNAL MODULE: ./src/tasks/files.ts
var files = __webpack_require__(69165);
// EXTERNAL MODULE: ./src/tasks/write/staging/prepare.ts
var prepare = __webpack_require__(30951);
// EXTERNAL MODULE: ./src/tasks/release/bump.ts
var bump = __webpack_require__(43810);
// EXTERNAL MODULE: ./src/tasks/release/layout.ts
var layout = __webpack_require__(10260);
;// CONCATENATED MODULE: ./src/release/edits/changelog.ts

const NAMES_VERSION = /\d\.\d+\.\d|^[#\s[]*(?:version |release |v)?\d+\.\d/i;
const UNDERLINE = /^([=~^*-])\1{2,}\s*$/;
const ANCHOR = /^(?:<a (?:name|id)=|\.\. _\S+:\s*$)/;
const LINK_DEFINITION = /^\[[^\]]+\]: /;
function firstRelease(lines) {
    let isCode = false;
    const found = lines.findIndex((line, at) => {
        if (/^\s*```/.test(line))
            isCode = !isCode;
        const isHeading = /^#{1,6}\s/.test(line) || (/^[^\s*-]/.test(line) && UNDERLINE.test(lines[at + 1] ?? ''));
        return !isCode && isHeading && NAMES_VERSION.test(line);
    });
    if (found < 0)
        return lines.findLastIndex(line => line.trim() !== '' && !LINK_DEFINITION.test(line)) + 1;
    const above = lines.slice(0, found).findLastIndex(line => line.trim() !== '');
    return ANCHOR.test(lines[above] ?? '') ? above : found;
}
function restructured(notes, below) {
    const [release = '=', section = '-'] = new Set(below.flatMap(line => UNDERLINE.exec(line)?.[1] ?? []));
    return notes
        .replace(/`+([^`\n]+)`+/g, '``$1``')
        .replace(/\[`*([^\]\n`]+)`*\]\((\S+?)\)/g, '`$1 <$2>`__')
        .replace(/^##(#?) (.*)/gm, (_, deeper, title) => `${title}\n${(deeper ? section : release).repeat(title.length)}`);
}
function editChangelog(file, notes) {
    const isRestructured = file.endsWith('.rst');
    return whole => {
        const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
        const text = whole.slice(mark.length) || (isRestructured ? '' : '# Changelog\n');
        const lines = text.split(/(?<=\n)/);
        const [heading = ''] = notes.split('\n', 1);
        if (lines.some(line => line.trimEnd() === (isRestructured ? heading.slice('## '.length) : heading)))
            return whole;
        const at = firstRelease(lines);
        const [top, rest] = [lines.slice(0, at).join(''), lines.slice(at).join('')];
        const gap = top === '' || /\n[ \t\r]*\n$/.test(top) ? '' : top.endsWith('\n') ? '\n' : '\n\n';
        const body = (isRestructured ? restructured(notes, lines.slice(at)) : notes).trimEnd();
        const added = `${gap}${body}\n${/^[ \t\r]*(?:\n|$)/.test(rest) ? '' : '\n'}`;
        return mark + top + added.replaceAll('\n', lineEndOf(text)) + rest;
    };
}

// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/release/edits/key-path.ts
var key_path = __webpack_require__(78642);
;// CONCATENATED MODULE: ./src/release/edits/files.ts






const OWN_MARKER = 'gitwise:';
const PARTS = ['major', 'minor', 'patch'];
const LINE = /[^\r\n]+/g;
function versionPattern({ current }) {
    if (current === null)
        return WRITTEN_VERSION;
    const known = String.raw `(?<!\d)(?<!\d\.)${(0,regex/* escapePattern */.MP)(current)}(?!\d|\.\d|(?:a|b|rc|\.?dev)\d|-(?:alpha|beta|rc|dev|SNAPSHOT))`;
    return `(?:${known}|${WRITTEN_VERSION})`;
}
function withVersion(text, versions) {
    return text.replace(new RegExp(versionPattern(versions)), old => (isPlaceholder(old) ? old : versions.next));
}
function editMarked(marker, versions) {
    const mark = new RegExp(`${(0,regex/* escapePattern */.MP)(marker)}(?:end|(start-)?(version|${PARTS.join('|')}))\\b`);
    return text => {
        let block;
        return text.replace(LINE, line => {
            const [found, starts, named] = mark.exec(line) ?? [];
            if (found && (starts ?? !named)) {
                block = named;
                return line;
            }
            const what = named ?? block;
            const part = PARTS.find(name => name === what);
            if (part)
                return line.replace(/(?<![\d.])\d+\b/, String((0,prerelease/* parseVersion */.ot)(versions.next)?.[part]));
            return what ? withVersion(line, versions) : line;
        });
    };
}
function editLines(pattern, { current, next }) {
    if (current === null)
        return text => text;
    const old = new RegExp(String.raw `(?<!\d)(?<!\d\.)${(0,regex/* escapePattern */.MP)(current)}(?!\.?\d)`, 'g');
    const wanted = new RegExp(pattern);
    return text => (0,util_pattern/* withinPatternLimit */.j4)(pattern, () => text.replace(LINE, line => (wanted.test(line) ? line.replace(old, next) : line)));
}
function editAfter(pattern, versions) {
    const wanted = new RegExp(`(?<=${pattern})${versionPattern(versions)}`, 'gm');
    return text => (0,util_pattern/* withinPatternLimit */.j4)(pattern, () => text.replace(wanted, old => (isPlaceholder(old) ? old : versions.next)));
}
function withNewKey(text, key, value) {
    const end = text.slice(0, text.lastIndexOf('}')).trimEnd().length;
    const pair = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
    if (text[end - 1] === '{')
        return `${text.slice(0, end)}${lineEndOf(text)}  ${pair}${lineEndOf(text)}${text.slice(end).trimStart()}`;
    return `${text.slice(0, end)},${/\{(\s*)/.exec(text)?.[1] ?? ''}${pair}${text.slice(end)}`;
}
function editEntry(key, versions) {
    const rewrite = rewriteValues('json', ({ path }) => (isAt(path, key) ? versions.next : undefined));
    return async (text) => (await valuesIn(text, 'json')).some(({ path }) => isAt(path, key))
        ? rewrite(text)
        : withNewKey(text, key, versions.next);
}
function formatOf(file, text) {
    if (file.endsWith('.toml') || /^\s*\[\[package\]\]/m.test(text))
        return 'toml';
    if (/\.ya?ml$/.test(file))
        return 'yaml';
    return /^\s*</.test(text) ? 'xml' : /\.jsonc?$/.test(file) ? 'json' : 'yaml';
}
function editKey(key, file, versions) {
    const matches = (0,key_path/* keyMatcher */.M)(key);
    return text => rewriteValues(formatOf(file, text), (value, at) => matches?.(value.path, at) ? withVersion(value.text, versions) : undefined)(text);
}
function editFile({ key, entry, lines, after, marker }, file, versions) {
    if (key !== undefined)
        return editKey(key, file, versions);
    if (entry !== undefined)
        return editEntry(entry, versions);
    if (lines !== undefined)
        return editLines(lines, versions);
    return after === undefined ? editMarked(marker ?? OWN_MARKER, versions) : editAfter(after, versions);
}

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var util_glob = __webpack_require__(471);
// EXTERNAL MODULE: ./src/workspace/project.ts + 1 modules
var project = __webpack_require__(87537);
;// CONCATENATED MODULE: ./src/tasks/release/make/edits.ts








async function manifestsOf({ texts }, all) {
    if (all.every(({ config, prefixes }) => config.manifests?.length === 0 || prefixes.length === 0))
        return [];
    const folders = all.map(folderOfSeries);
    const nested = folders.filter(folder => folder && texts.get(`${folder}/Cargo.toml`)?.includes('[workspace'));
    const crates = [...texts.keys()].flatMap(file => /^(.*)\/Cargo\.toml$/.exec(file)?.[1] ?? []);
    const members = crates.filter(crate => nested.some(folder => (0,util_paths/* isInside */.FK)(crate, folder)));
    const { packages, gaps } = await (0,project.readWorkspace)({ texts }, [...folders, ...members]);
    if (gaps[0] !== undefined)
        throw new errors/* CannotError */.ML(gaps[0]);
    return [...packages];
}
function pathIn(folder, path) {
    return (0,util_paths/* joinPath */.uJ)(path.startsWith('/') || (0,util_paths/* isInside */.FK)((0,util_paths/* joinPath */.uJ)('', path), folder) ? '' : folder, path);
}
const PROBE = '987654.987654.987654';
function listedEdit(file, setting, versions) {
    return async (text) => {
        const result = await editFile(setting, file, versions)(text);
        if (result !== text || setting.optional || text.includes(versions.next) || text.includes('0.0.0'))
            return result;
        if ((await editFile(setting, file, { ...versions, next: PROBE })(text)) !== text)
            return result;
        const cause = Object.keys(setting).length === 1
            ? `no line with a version such as 1.2.3 says \`${OWN_MARKER}version\`. Put that in a comment on the line`
            : 'has no version in the place that is given. Correct the entry';
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(file, 200)} is in \`release.files\`, but ${cause}, or take the file off the list.`);
    };
}
function listedEdits(releases, all, { files: shared }, paths) {
    const seriesOf = seriesFinder(all);
    function listed(entries = [], folder = '') {
        return entries.flatMap((entry) => {
            const setting = typeof entry === 'string' ? { path: entry } : entry;
            const glob = pathIn(folder, setting.path);
            const isPlain = paths.has(glob) || !/[*?[{(]/.test(glob);
            const files = isPlain ? [glob].filter(file => paths.has(file)) : [...paths].filter((0,util_glob/* nameMatcher */.MH)([glob]));
            if (files.length > 0 || setting.optional)
                return files.map(file => [file, setting]);
            throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(glob, 200)} in \`release.files\` matches no committed file. Correct the path, or commit the file.`);
        });
    }
    const ofRepository = listed(shared);
    return releases.flatMap(due => {
        const { series, next } = due;
        const { files, manifests } = series.config;
        const folder = folderOfSeries(series);
        const versions = { current: lastVersions(due)[0] ?? null, next };
        const edits = [
            ...ofRepository.filter(([file]) => seriesOf(file) === series),
            ...(files === shared ? [] : listed(files, folder)),
        ].map(([file, setting]) => [file, listedEdit(file, setting, versions)]);
        const isPython = manifests?.includes('python') ?? true;
        return isPython ? [...edits, [(0,util_paths/* joinPath */.uJ)(folder, 'setup.cfg'), editSetupCfg(next)]] : edits;
    });
}

;// CONCATENATED MODULE: ./src/tasks/release/make/changelogs.ts






const USUAL = 'CHANGELOG.md';
function changelogsOf(due, members, config, forge) {
    const { changelog, members: which } = due.series.config;
    const notes = (0,release_notes/* notesOf */.h)(due, config);
    if (changelog === false || notes === null)
        return [];
    const folder = folderOfSeries(due.series);
    const file = pathIn(folder, changelog ?? USUAL);
    const own = {
        file,
        edit: editChangelog(file, (0,render_notes/* renderNotes */.IE)(notes, forge)),
        isWanted: changelog !== undefined,
    };
    if (which !== 'changed')
        return [own];
    const pathsOf = new Map(due.tally.commits.map(({ hash, paths }) => [hash, paths]));
    const ofMembers = members
        .filter(({ path }) => path !== folder && (0,util_paths/* isInside */.FK)(path, folder))
        .map(({ path }) => {
        const sections = notes.sections.flatMap(section => {
            const changes = section.changes.filter(({ hash }) => pathsOf.get(hash)?.some(each => (0,util_paths/* isInside */.FK)(each, path)));
            return changes.length > 0 ? { ...section, changes } : [];
        });
        const edit = editChangelog(USUAL, (0,render_notes/* renderNotes */.IE)({ ...notes, sections }, forge));
        return { file: (0,util_paths/* joinPath */.uJ)(path, USUAL), edit, isWanted: false };
    });
    return [own, ...ofMembers];
}

// EXTERNAL MODULE: ./src/message/generated.ts
var generated = __webpack_require__(86666);
// EXTERNAL MODULE: ./src/message/header.ts
var message_header = __webpack_require__(30274);
// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/engine/report.ts
var report = __webpack_require__(594);
// EXTERNAL MODULE: ./src/tasks/check/message.ts
var check_message = __webpack_require__(98442);
// EXTERNAL MODULE: ./src/tasks/write/header-faults.ts
var header_faults = __webpack_require__(23359);
// EXTERNAL MODULE: ./src/tasks/write/staging/trailers.ts
var trailers = __webpack_require__(88802);
// EXTERNAL MODULE: ./src/tasks/write/staging/wording.ts
var wording = __webpack_require__(77160);
;// CONCATENATED MODULE: ./src/tasks/release/make/message.ts












const MOST_TAGS_IN_HEADER = 3;
function headersFor(tags, { grammar, allowedTypes, scopes }) {
    const count = (0,util_text/* plural */.LS)(tags.length, 'package');
    const subjects = tags.length > MOST_TAGS_IN_HEADER ? [count] : [tags.join(', '), count];
    if (!grammar.pattern && grammar.form !== 'conventional') {
        const opening = { plain: 'Release ', area: 'release: ', gitmoji: '🔖 Release ' }[grammar.form];
        return subjects.flatMap(subject => [opening + subject, opening.toLowerCase() + subject]);
    }
    const types = (0,values/* unique */.Am)(['chore', 'release', 'build', 'ci', ...allowedTypes]);
    const header = (type, scope, subject) => (0,message_header/* formatHeader */.RX)({ type, scope, subject, marked: false }, grammar);
    return types.flatMap(type => subjects.flatMap(subject => [
        ...(grammar.pattern ? [] : [header(type, 'release', subject)]),
        ...[null, 'release', ...[...scopes.keys()].slice(0, 1)].flatMap(scope => [`release ${subject}`, (0,util_text/* capitalise */.sK)(`release ${subject}`)].map(text => header(type, scope, text))),
    ]));
}
function bestHeader(tags, config) {
    const costs = headersFor(tags, config).map(header => {
        const bumps = (0,types/* declaredBump */.bw)((0,parse/* parseMessage */.vY)(header, config.grammar), config.types) !== 'none';
        return { header, cost: (0,header_faults/* faultsOf */.x)(header, config) * 2 + Number(bumps) };
    });
    return costs.reduce((best, each) => (each.cost < best.cost ? each : best)).header;
}
async function releaseMessage(repository, config, { tags, hasPackages, given }) {
    const signoff = (config.rules.get('signed-off-by')?.level ?? 'off') !== 'off';
    const message = (0,wording/* withTrailers */.jX)(given?.replaceAll('{tag}', tags.join(', ')) ?? bestHeader(tags, config), [
        ...(hasPackages ? tags.map(tag => `${generated/* RELEASE_TRAILER */.k6}${tag}`) : []),
        ...(await (0,trailers/* trailersOf */.i)(repository, { signoff })),
    ]);
    const { commits } = await (0,check_message/* lintMessage */.bS)(config, message);
    const fault = commits.flatMap(({ findings }) => findings).find(finding => (0,report/* fails */.c6)(finding, config));
    if (!fault || config.mode === 'warning')
        return message;
    throw new errors/* CannotError */.ML(`The release's commit, ${(0,util_text/* quote */.hD)(message.split('\n', 1).join())}, would fail \`${fault.rule}\`: ${fault.message} Give a message that passes with \`--message\`.`);
}

// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
;// CONCATENATED MODULE: ./src/tasks/release/make/rewrite.ts











function resolveInside(root, file) {
    const [folder = '', name = ''] = /^(.*)\/(.*)$/.exec(file)?.slice(1) ?? ['', file];
    const whole = (0,external_node_path_.join)(root, file);
    const real = (0,external_node_fs_.existsSync)(whole) || folder === '' ? (0,files/* followLink */.sT)(whole) : (0,external_node_path_.join)(root, resolveInside(root, folder), name);
    const path = (0,external_node_path_.relative)(root, real).replaceAll(external_node_path_.sep, '/');
    if (!/^(?:\.\.|\.git)(?:\/|$)|^\w:/i.test(path))
        return path;
    throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(file, 200)} lies outside the repository's files. Name a file inside it.`);
}
async function edited(file, bytes, edits) {
    const { text, encode } = (0,decode/* decodeExactly */.l)(bytes);
    let result = text;
    try {
        for (const [, edit] of edits)
            result = await edit(result);
    }
    catch (error) {
        if (error instanceof errors/* GitwiseError */.x7)
            throw error;
        const [cause = ''] = (0,errors/* messageOf */.bD)(error).split('\n');
        throw new errors/* CannotError */.ML(`${(0,util_text/* quote */.hD)(file, 200)} is malformed, so it cannot take the version. Correct it: ${(0,util_text/* quote */.hD)(cause, 120)}.`);
    }
    return result === text ? bytes : encode(result);
}
async function rewritesOf(repository, tree, edits) {
    const root = (0,guards/* requireWorkTree */.Pl)(repository);
    const byFile = (0,values/* groupBy */.$z)(edits, ([file]) => file);
    const { changed, hidden, untracked } = await (0,git_status/* readStatus */.rk)(repository);
    const dirty = new Set([...changed, ...hidden.map(({ path }) => path)]);
    const unfit = [...byFile.keys()].filter(file => dirty.has(file) || tree.has(file) !== (0,files/* isThere */.$B)((0,external_node_path_.join)(root, file)));
    const committed = await (0,git_tree.readFiles)(repository, tree, unfit);
    const rewrites = [];
    for (const [file, some] of byFile) {
        const isRead = tree.has(file) && !unfit.includes(file);
        const before = isRead ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, file)) : (committed.get(file) ?? null);
        const after = await edited(file, before ?? Buffer.alloc(0), some);
        if (!before?.equals(after))
            rewrites.push({ file, before, after });
    }
    const blocked = rewrites.map(({ file }) => file).filter(file => unfit.includes(file));
    (0,guards/* requireNoHiddenEdits */.ov)(hidden.filter(({ path }) => blocked.includes(path)));
    const absent = blocked.filter(file => tree.has(file) && !dirty.has(file));
    if (absent.length > 0)
        throw new errors/* CannotError */.ML(`The release would write to ${(0,page/* names */.Dy)(absent)}, which this sparse checkout leaves out. Run \`git sparse-checkout disable\`, then run this again.`);
    if (blocked.length > 0)
        throw new errors/* CannotError */.ML(`There are uncommitted changes in ${(0,page/* names */.Dy)(blocked)}, which the release would write to. Commit them, or put them aside with \`git stash -u\`, and run this again.`);
    return { rewrites: rewrites.sort((a, b) => (a.file < b.file ? -1 : 1)), dirty: [...dirty, ...untracked] };
}

;// CONCATENATED MODULE: ./src/tasks/release/make/plan.ts






















async function editsFor(repository, config, { due, all, tree, forge }) {
    const root = (0,files/* followLink */.sT)((0,guards/* requireWorkTree */.Pl)(repository));
    const byChanges = due.filter(({ series }) => series.config.members === 'changed');
    for (const { tally } of byChanges)
        await (0,layout/* readFilesOf */.z)(repository, tally.commits);
    const manifests = await manifestsOf(await (0,git_tree.readProject)(repository, tree), all);
    const versions = newVersions(due, all, manifests);
    const changelogs = due
        .toReversed()
        .flatMap(each => changelogsOf(each, [...versions.keys()], config, forge))
        .filter(({ file, isWanted }) => isWanted || tree.has(file) || (0,files/* isThere */.$B)((0,external_node_path_.join)(root, file)));
    const edits = [
        ...listedEdits(due, all, config.release, new Set(tree.keys())),
        ...workspaceEdits(manifests, versions, config.release),
    ];
    return {
        edits: [
            ...edits.filter(([file]) => tree.has(file)),
            ...changelogs.map(({ file, edit }) => [resolveInside(root, file), edit]),
        ],
        lowered: [...versions].flatMap(([manifest, next]) => (0,holds/* loweredVersion */.lM)(manifest, next) ?? []),
    };
}
async function planReleaseRun(repository, config, request) {
    (0,guards/* requireWorkTree */.Pl)(repository);
    const place = await (0,git_place/* readPlace */.yI)(repository);
    (0,guards/* requireNoOperation */._6)(place);
    const { versions, release, findings, gaps, remoteUrl } = await (0,bump/* planHead */.wv)(repository, config, {
        withPackages: true,
    });
    const baselines = [versions.root, ...versions.packages];
    const described = [{ ...release, packages: [] }, ...release.packages];
    const waiting = described.filter(({ due }) => !due);
    const due = baselines.flatMap((baseline, at) => {
        const { due: isDue, next, tag } = described[at] ?? {};
        return isDue && next && tag ? [{ ...versions.plan(baseline), next, tag }] : [];
    });
    if (due.length === 0 || place.head === null) {
        const [refusal] = waiting.flatMap(each => (0,bump/* refusalOf */.Of)(each) ?? []);
        if (refusal)
            throw refusal;
        if (versions.layout.gaps[0] !== undefined)
            throw new errors/* CannotError */.ML(versions.layout.gaps[0]);
        return { releases: [], waiting, findings, gaps, rewrites: [], commit: null };
    }
    const forge = (0,remote/* forgeLinks */.RO)(remoteUrl, config.release.forge);
    const tree = await (0,git_tree.readTree)(repository, place.head);
    const all = baselines.map(({ series }) => series);
    const { edits, lowered } = await editsFor(repository, config, { due, all, tree, forge });
    findings.push(...(0,enabled/* runFindings */.OC)(config, rules_run/* releaseSurprise */.Z0, 'release', lowered));
    const { rewrites, dirty } = await rewritesOf(repository, tree, edits);
    const releases = due.map(plan => ({
        name: plan.series.package?.name ?? null,
        current: described.find(({ tag }) => tag === plan.tag)?.current ?? null,
        version: plan.next,
        tag: plan.tag,
        notes: (0,render_notes/* renderNotes */.IE)((0,release_notes/* notesOf */.h)(plan, config), forge),
    }));
    const run = { releases, waiting, findings, gaps, rewrites, commit: null };
    if (!request.commit)
        return run;
    const branch = (0,guards/* requireBranch */.oz)(place);
    const wording = { tags: due.map(({ tag }) => tag), hasPackages: all.length > 1, given: request.message };
    const commit = {
        branch,
        head: place.head,
        staged: await (0,staging_staged/* readStaged */.p)(repository),
        dirty,
        message: rewrites.length > 0 ? await releaseMessage(repository, config, wording) : null,
        remote: request.push || place.remote !== null ? (await (0,prepare/* pushTarget */.El)(repository, place, branch)).remote : null,
        push: request.push === true,
    };
    return { ...run, commit };
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
;// CONCATENATED MODULE: ./src/cli/commands/release.ts






/* harmony default export */ var commands_release = ((0,command/* defineCommand */.N)({
    summary: 'Write the version and the changelog, commit and tag',
    examples: [
        'gitwise release --dry-run        # the tags, the files and the notes',
        'gitwise release --yes --push',
        'gitwise release --no-commit      # only write the files',
    ],
    changes: true,
    setup: command => (0,flags/* addVersionFlags */.zK)(command
        .option('--no-commit', 'only write the files')
        .option('--push', 'push the commit and the tags, all or none')
        .option('-m, --message <text>', "the commit's message, in which {tag} stands for the tags")),
    async run(session, flags) {
        if (flags.push && !flags.commit)
            throw new errors/* UsageError */.eb('--push: `--no-commit` leaves nothing to push. Leave out one of them.');
        const [repository, config] = await Promise.all([session.repository(), session.config()]);
        const run = await planReleaseRun(repository, config, flags);
        for (const gap of run.gaps)
            session.note(`Not read: ${gap}`);
        const page = releasePlanPage(run, session.detail);
        if (run.releases.length === 0)
            session.print(page);
        else if (await session.confirm(page, flags.commit ? 'Release?' : 'Write the files?'))
            session.print(releaseResultPage(run, await makeRelease(repository, run, session.io), session.detail));
    },
}));


/***/ }),

/***/ 63134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KG: function() { return /* binding */ asSentence; },
/* harmony export */   MR: function() { return /* binding */ readHint; },
/* harmony export */   P4: function() { return /* binding */ hintedSubject; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93430);
/* harmony import */ var _message_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41791);
/* harmony import */ var _message_verbs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70761);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49997);
/* harmony import */ var _analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33746);






const VERB_OF_TYPE = new Map([
    ['feat', 'add'],
    ['fix', 'correct'],
    ['docs', 'document'],
    ['test', 'cover'],
]);
const LONGEST_TOPIC = 3;
function asSentence(text) {
    const sentence = /^\p{Ll}+[ ,]/u.test(text) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .capitalise */ .sK)(text) : text;
    return /[\p{L}\p{N}`]$/u.test(sentence) && !/:\/\/\S{0,300}$/.test(sentence.slice(-310))
        ? `${sentence}.`
        : sentence;
}
function readHint(given, config) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(given.trim(), config.grammar);
    const type = message.type === null ? undefined : (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .intendedType */ .mR)(message.type, config);
    const hasArea = config.preset === 'area' && message.fits;
    const [said = '', ...reason] = (type || hasArea ? message.subject : message.header).split(/,? because (?!of )/);
    const subject = (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .inImperative */ .A1)((0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .endsWithFullStop */ .WR)(said) ? said.slice(0, -1) : said);
    if (subject === '')
        return null;
    const body = message.lines
        .map(({ text }) => text)
        .join('\n')
        .trim();
    return {
        type,
        scope: type || hasArea ? (message.scope ?? undefined) : undefined,
        marked: (type !== undefined || hasArea) && message.marked,
        subject: (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(subject.split(' ', 1).join().toLowerCase()) ? (0,_message_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerStart */ .Gb)(subject) : subject,
        paragraphs: [asSentence(reason.join(' because ')), body].filter(text => text !== ''),
    };
}
function hintedSubject({ subject }, type, { files }) {
    const words = subject.toLowerCase().split(' ');
    const [topic] = (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(words[0] ?? '');
    const isTopic = words.length <= LONGEST_TOPIC &&
        !words.some((word, at) => (at === 0 || word.endsWith('s')) && (0,_message_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(word)) &&
        files.some(({ path }) => topic !== undefined && (0,_analysis_diff_topics_js__WEBPACK_IMPORTED_MODULE_5__/* .topicWords */ .r)(path).includes(topic));
    return isTopic ? `${VERB_OF_TYPE.get(type) ?? 'update'} ${subject}` : subject;
}


/***/ }),

/***/ 90510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ updateRefs; },
/* harmony export */   g: function() { return /* binding */ readRefValues; }
/* harmony export */ });
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18830);

async function readRefValues({ git }, refs) {
    if (refs.length === 0)
        return [];
    const answers = await git.text(['cat-file', '--batch-check=%(objectname)'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(refs));
    return answers.split('\n').map(answer => (answer.includes(' ') ? null : answer));
}
async function updateRefs({ userGit }, moves, reason) {
    const commands = moves.map(({ ref, from, to }) => to === null
        ? `delete ${ref} ${from ?? ''}`
        : from === null
            ? `create ${ref} ${to}`
            : `update ${ref} ${to} ${from}`);
    if (moves.length > 0)
        await userGit.bytes(['update-ref', '-m', reason, '--stdin'], (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commands));
}


/***/ }),

/***/ 78642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ keyMatcher; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const STEP = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/(?<deeper>\.(?=\.)|\/(?=\/))/, /\.?\[(?<quote>['"])(?<quoted>.*?)\k<quote>\]/, /\.?\[\?\(?@\.(?<field>[\w.-]+?)(?:\.value)?\s*===?\s*['"](?<wanted>[^'"]*)['"]\s*\)?\]/, /[./]?\*\[local-name\(\)=['"](?<element>[^'"]+)['"]\]/, /\.?\[(?<index>\d+|\*)\]/, /[./]?(?<name>[^./[\]]+)/), 'gy');
function stepOf({ groups = {} }) {
    const { deeper, quoted, field, wanted, element, index, name } = groups;
    if (deeper)
        return 'deeper';
    if (field)
        return (path, at) => at(...path, ...field.split('.')) === wanted;
    const key = quoted ?? element ?? index ?? name;
    return path => key === '*' || key === String(path.at(-1));
}
function keyMatcher(written) {
    const key = written.replace(/^\$(?=[.[])/, '');
    const found = [...key.matchAll(STEP)];
    if (key === '' || found.map(([text]) => text).join('') !== key)
        return null;
    const steps = found.map(stepOf);
    return (path, at) => {
        let lengths = [0];
        for (const step of steps) {
            const [least = path.length] = lengths;
            lengths =
                step === 'deeper'
                    ? [...path.keys()].filter(length => length >= least)
                    : lengths
                        .map(length => length + 1)
                        .filter(end => end <= path.length && step(path.slice(0, end), at));
        }
        return lengths.includes(path.length);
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

/***/ 21558:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: function() { return /* binding */ defaultStart; },
/* harmony export */   W0: function() { return /* binding */ branchOf; },
/* harmony export */   rN: function() { return /* binding */ localRequest; }
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);


function branchOf({ branch, refs, remote, head, primaryBranch, primaryTips }, to) {
    if (to === undefined || to === 'HEAD')
        return branch ?? (primaryTips.includes(head ?? '') ? primaryBranch : null);
    const name = refs.remoteBranches.has(to) ? to.replace(`${remote ?? 'origin'}/`, '') : to;
    return refs.branches.has(to) || refs.remoteBranches.has(to) ? name : null;
}
async function newestOf(repository, [first = '', second = first]) {
    return first !== second && (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.mergeBase)(repository, first, [second])) === first ? second : first;
}
function defaultStart(place, to) {
    const { primaryBranch, primaryTips } = place;
    return branchOf(place, to) !== primaryBranch && primaryTips.length > 0 ? primaryTips : 'released';
}
async function localRequest(repository, { from, to }) {
    const [place, start, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        from === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, from, '--from'),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, to, '--to'),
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


/***/ }),

/***/ 43810:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oc: function() { return /* binding */ packageNamed; },
/* harmony export */   Of: function() { return /* binding */ refusalOf; },
/* harmony export */   wv: function() { return /* binding */ planHead; }
/* harmony export */ });
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25887);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88568);
/* harmony import */ var _release_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93532);
/* harmony import */ var _release_holds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54215);
/* harmony import */ var _release_packages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84004);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70017);
/* harmony import */ var _util_nearest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99318);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _check_local_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21558);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97841);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53915);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(88860);












function packageNamed({ root, packages, layout }, wanted) {
    const all = [root, ...packages];
    const series = (0,_release_packages_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFinder */ .T)(all.map(each => each.series))(wanted);
    const found = all.find(each => each.series === series);
    const missing = series && (0,_release_packages_js__WEBPACK_IMPORTED_MODULE_4__/* .missingPath */ .IT)(series, layout);
    if (missing)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`--package: ${missing}`);
    if (found)
        return found;
    const names = packages.map(each => each.series.package?.name ?? '');
    const close = (0,_util_nearest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .p)(wanted, names);
    const known = close
        ? `Did you mean ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(close)}?`
        : `The packages are ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quotedList */ .p4)(names, { most: 20 })}.`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`--package: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(wanted)} is not a package here. ${names.length > 0 ? known : 'Set `release.packages` in the config, to `auto` or to a map of them.'}${layout.gaps.map(gap => ` ${gap}`).join('')}`);
}
async function planHead(repository, config, { to, only, withPackages = false }) {
    const [place, end] = await Promise.all([
        (0,_git_place_js__WEBPACK_IMPORTED_MODULE_0__/* .readPlace */ .yI)(repository),
        to === undefined ? null : (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__.resolveCommit)(repository, to, '--to'),
    ]);
    const head = end ?? place.head;
    const tips = head === null ? [] : [head];
    const target = { branch: (0,_check_local_js__WEBPACK_IMPORTED_MODULE_8__/* .branchOf */ .W0)(place, to), primaryBranch: place.primaryBranch };
    const versions = await _versions_js__WEBPACK_IMPORTED_MODULE_11__.Versions.read(repository, config, { tips, tags: place.refs.tags, target });
    const baseline = only === undefined ? versions.root : packageNamed(versions, only);
    const others = only === undefined && withPackages ? versions.packages : [];
    await versions.load([baseline, ...others]);
    const raises = [versions.root, ...versions.packages].some(({ series }) => series.config.api === 'raise');
    const apiGaps = raises ? await (await Promise.all(/* import() */[__webpack_require__.e(710), __webpack_require__.e(5341)]).then(__webpack_require__.bind(__webpack_require__, 25341))).readAndRaise(repository, versions) : [];
    const plan = versions.plan(baseline);
    const plans = [plan, ...others.map(other => versions.plan(other))];
    const evidence = head !== null && [...plans, ...versions.linkedPlans()].some(_release_holds_js__WEBPACK_IMPORTED_MODULE_3__/* .needsManifest */ .Zv)
        ? await (0,_evidence_js__WEBPACK_IMPORTED_MODULE_10__/* .evidenceAt */ .V)(repository, versions, head)
        : {};
    const occasion = { ...target, mayRelease: true, ...evidence };
    const release = (0,_check_js__WEBPACK_IMPORTED_MODULE_9__/* .describePlans */ .IX)(plans, versions, occasion);
    const findings = plans.flatMap(each => (0,_check_js__WEBPACK_IMPORTED_MODULE_9__/* .findingsOn */ .Is)(each, versions, config, occasion));
    return {
        versions,
        plan,
        release,
        findings,
        gaps: [...(config.release.imported?.gaps ?? []), ...versions.gaps(), ...apiGaps],
        remoteUrl: place.remoteUrl,
    };
}
function refusalOf({ name, notDue }) {
    return notDue?.code === 'tag-taken' || notDue?.code === 'out-of-range'
        ? new _util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotError */ .ML((0,_release_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .aboutPackage */ .kq)(name, notDue.message))
        : null;
}


/***/ }),

/***/ 33350:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ applySetup; },
/* harmony export */   Z: function() { return /* binding */ Transaction; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25887);
/* harmony import */ var _git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90510);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37667);
/* harmony import */ var _git_staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51957);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49997);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69165);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67619);











const UNDO_TRIES = 3;
const UNKNOWN = 'unknown';
class Transaction {
    constructor(repository, attachment, stop) {
        this.repository = repository;
        this.attachment = attachment;
        this.stop = stop;
        this.refs = new Map();
        this.undoSteps = [];
        this.isKept = false;
    }
    static run(repository, attachment, work) {
        return (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .withSignalsHeld */ .x_)(async (stop) => {
            const transaction = new Transaction(repository, attachment, stop);
            try {
                const result = await work(transaction);
                if (!transaction.isKept)
                    stop.throwIfAborted();
                return result;
            }
            catch (error) {
                if (transaction.isKept)
                    throw error;
                await transaction.undo();
                const cause = stop.aborted ? stop.reason : error;
                if (!(cause instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7))
                    throw cause;
                const outcome = transaction.held ? 'committed, and the index is as it was' : 'changed';
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .GitwiseError */ .x7(`${cause.message} Nothing was ${outcome}.`, cause.exitCode);
            }
        });
    }
    keep() {
        this.isKept = true;
    }
    editFiles(edits) {
        try {
            for (const edit of edits)
                if ('write' in edit)
                    this.write(edit);
                else if ('move' in edit)
                    this.move(edit.move, edit.to);
                else {
                    this.restoreOnUndo(edit.remove, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
                    (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN)(edit.remove, null);
                }
        }
        catch (error) {
            if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) === undefined)
                throw error;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`A file could not be written: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error), 300)}. Put that right and run this again.`);
        }
    }
    async editSettings(settings = []) {
        for (const [name, value] of settings) {
            const before = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readLocalSetting */ .IN)(this.repository, name);
            await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, value);
            this.undoSteps.push(() => (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .writeLocalSetting */ .Xb)(this.repository, name, before));
        }
    }
    async moveRefs(moves, reason) {
        for (const { ref, from, to } of moves)
            this.refs.set(ref, { from, ...this.refs.get(ref), to });
        await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, moves, reason);
    }
    async changeRef(ref, run) {
        const [before = null] = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]);
        const move = this.refs.get(ref) ?? { from: before, to: before };
        this.refs.set(ref, move);
        const status = await run();
        if (status === 0 || status === null || this.stop.aborted)
            move.to = UNKNOWN;
        await (0,_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .throwIfStopped */ .$J)(this.stop, status);
        if (status !== 0)
            return null;
        return (move.to = (await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [ref]))[0] ?? null);
    }
    async holdBranch(state) {
        const { branch, head, staged } = state;
        const [place, entries] = await Promise.all([(0,_git_place_js__WEBPACK_IMPORTED_MODULE_2__/* .readPlace */ .yI)(this.repository), (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .listEntries */ .fi)(this.repository)]);
        if (place.branch !== branch || place.head !== head || !entries.equals(staged.entries))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('The branch or the index changed after the plan was made. Run this again.');
        this.held = state;
        this.refs.set(`refs/heads/${branch}`, { from: head, to: head });
        for (const path of (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitFiles */ .zu)(this.repository))
            this.restoreOnUndo((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(path), _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9);
    }
    stage({ index }) {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .putGitFile */ .I9)((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)((0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .indexPath */ .AV)(this.repository)), index);
    }
    async commit(message, { amend = false, source = this.repository } = {}) {
        const ref = `refs/heads/${this.held?.branch ?? ''}`;
        if ((await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__.findCommit)(this.repository, 'HEAD')) !== this.refs.get(ref)?.to)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML('Something else moved the head meanwhile. Run this again.');
        const hash = await (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .withScratchPath */ .el)(this.repository.gitDir, file => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `${message}\n`);
            return this.changeRef(ref, () => (0,_git_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .commitIndex */ .s5)(source, { file, amend }, this.attachment, this.stop));
        });
        if (hash !== null)
            return hash;
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`git or one of its hooks refused ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`);
    }
    restoreOnUndo(path, put) {
        const saved = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .saveFile */ .OJ)(path);
        this.undoSteps.push(() => {
            put(path, saved);
        });
    }
    write({ write, content, replaces, mode }) {
        const path = (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .followLink */ .sT)(write);
        if (((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(path) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(path) : null) !== replaces)
            throw changedMeanwhile(write);
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        this.restoreOnUndo(path, _files_js__WEBPACK_IMPORTED_MODULE_8__/* .putFile */ .UN);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .fR)(path, content, mode);
    }
    makeFolder(folder) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(folder))
            return;
        this.makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
        this.undoSteps.push(() => {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
        });
    }
    move(from, to) {
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isThere */ .$B)(to))
            throw changedMeanwhile(to);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        this.undoSteps.push(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from);
        });
    }
    async undo(tries = UNDO_TRIES) {
        let taken;
        try {
            const values = await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .readRefValues */ .g)(this.repository, [...this.refs.keys()]);
            const moved = [...this.refs]
                .map(([ref, move], at) => ({ ref, ...move, now: values[at] ?? null }))
                .filter(({ from, now }) => now !== from);
            taken = moved.find(({ to, now }) => to !== now && to !== UNKNOWN)?.ref;
            if (taken === undefined) {
                const back = moved.map(({ ref, from, now }) => ({ ref, from: now, to: from }));
                await (0,_git_ref_updates_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRefs */ .E)(this.repository, back, 'gitwise: undo');
                for (; this.undoSteps.length > 0; this.undoSteps.pop())
                    await this.undoSteps.at(-1)?.();
                return;
            }
        }
        catch (error) {
            if (tries > 1)
                return this.undo(tries - 1);
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`The work stopped and could not be undone. ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}${this.wayBack()}`);
        }
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`Something else moved ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(taken)} meanwhile, so it is left where it is. See \`git log\`.${this.wayBack()}`);
    }
    wayBack() {
        if (!this.held)
            return '';
        const { head, staged } = this.held;
        const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`;
        return ` To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`;
    }
}
function changedMeanwhile(path) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotError */ .ML(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(path, 300)} changed after the plan was made. Run this again.`);
}
function applySetup(repository, plan, attachment) {
    return Transaction.run(repository, attachment, async (transaction) => {
        await transaction.editSettings(plan.settings);
        transaction.editFiles(plan.edits);
    });
}


/***/ }),

/***/ 23359:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ faultsOf; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23274);
/* harmony import */ var _rules_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95161);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);





const COSTS = { error: 100, warning: 10, notice: 0 };
function faultsOf(header, config) {
    const message = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(header, config.grammar);
    const context = {
        commit: (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .looseCommit */ .iq)(header),
        message,
        config,
        tier: (0,_message_types_js__WEBPACK_IMPORTED_MODULE_1__/* .tierOf */ .kx)(message.type ?? 'feat', message.breaking, config.types),
        ...{ change: null, project: null, body: null, detected: null, branch: null, suffix: '' },
        source: 'draft',
    };
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)([...config.rules], ([name, { level, options }]) => {
        if (level === 'off')
            return 0;
        const rule = (0,_rules_registry_js__WEBPACK_IMPORTED_MODULE_2__.findRule)(name, config);
        if (rule?.on !== 'message' && rule?.on !== 'content')
            return 0;
        return rule.check({ ...context, level }, (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValues */ .ib)(rule, options)).length * COSTS[level];
    });
}


/***/ }),

/***/ 88802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ trailersOf; }
/* harmony export */ });
/* harmony import */ var _git_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37667);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);



const PERSON = /^[^<>]+ <[^\s<>@]+@[^\s<>]+>$/;
const KEY_AND_VALUE = /^(BREAKING CHANGE|[A-Za-z][A-Za-z\d-]*) ?[:=] *(\S.*)$/;
function parseCoAuthor(given) {
    if (PERSON.test(given.trim()) && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(given) === given)
        return `Co-authored-by: ${given.trim()}`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--co-author: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)} is not a name and an address. Write it as \`"Name <name@example.com>"\`.`);
}
function parseTrailer(given) {
    const [, key, value] = KEY_AND_VALUE.exec(given.trim()) ?? [];
    if (key && value && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(given) === given)
        return `${key}: ${value}`;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--trailer: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)} is not a key and a value on one line. Write it as \`"Refs: #42"\`.`);
}
async function trailersOf(repository, { trailer = [], coAuthor = [], signoff }) {
    const lines = [...trailer.map(parseTrailer), ...coAuthor.map(parseCoAuthor)];
    if (!signoff)
        return lines;
    const identity = await (0,_git_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readIdentity */ .xN)(repository, 'COMMITTER');
    if (identity === null)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotError */ .ML('--signoff: git does not know who you are. Set `user.name` and `user.email`.');
    return [...lines, `Signed-off-by: ${identity}`];
}


/***/ }),

/***/ 77160:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: function() { return /* binding */ tidy; },
/* harmony export */   Hl: function() { return /* binding */ applyChoices; },
/* harmony export */   jX: function() { return /* binding */ withTrailers; },
/* harmony export */   qr: function() { return /* binding */ withReasons; },
/* harmony export */   rR: function() { return /* binding */ headerOf; },
/* harmony export */   wf: function() { return /* binding */ withHeader; },
/* harmony export */   yq: function() { return /* binding */ withBreakingNote; }
/* harmony export */ });
/* harmony import */ var _draft_hint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63134);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93430);
/* harmony import */ var _message_wrap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82063);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49997);






const WIDTH = 72;
const TRAILER_LINE = /^(?:[A-Za-z\d-]+: |[ \t]+\S)/;
function tidy(text) {
    return (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(text)
        .split('\n')
        .map(line => line.trimEnd())
        .join('\n')
        .replace(/\n{3,}/g, '\n\n');
}
function headerOf(message) {
    return message.split('\n', 1).join();
}
function withHeader(message, parts, { grammar }) {
    const header = headerOf(message);
    return (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .formatHeader */ .RX)({ ...(0,_message_repair_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenParts */ .Kt)(header, grammar), ...parts }, grammar) + message.slice(header.length);
}
function paragraph(text, { style }) {
    const width = Math.min(WIDTH, style.bodyWidth || WIDTH);
    return tidy(text)
        .split('\n')
        .flatMap(line => (0,_message_wrap_js__WEBPACK_IMPORTED_MODULE_3__/* .wrapLine */ .x)(line, width))
        .join('\n');
}
function withReasons(message, reasons, config) {
    const said = reasons.map(reason => (0,_draft_hint_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(reason.trim())).filter(Boolean);
    if (said.length === 0)
        return message;
    const header = headerOf(message);
    return tidy([header, paragraph(said.join(' '), config), message.slice(header.length)].join('\n\n'));
}
function splitTrailers(message) {
    const at = message.lastIndexOf('\n\n');
    const lines = message.slice(at + 2).split('\n');
    const isBlock = at >= 0 && /^\S/.test(lines[0] ?? '') && lines.every(line => TRAILER_LINE.test(line));
    return isBlock ? [message.slice(0, at), lines] : [message, []];
}
function withBreakingNote(message, note, config) {
    const [text, trailers] = splitTrailers(message);
    const footer = paragraph(`BREAKING CHANGE: ${(0,_draft_hint_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(note.trim())}`, config);
    return tidy([text, footer, trailers.join('\n')].join('\n\n'));
}
function withTrailers(message, added) {
    const [text, trailers] = splitTrailers(message);
    for (const line of added)
        if (!trailers.some(known => known.toLowerCase() === line.toLowerCase()))
            trailers.push(line);
    return trailers.length === 0 ? text : `${text}\n\n${trailers.join('\n')}`;
}
function applyChoices(given, { type, scope, why }, config) {
    const { grammar } = config;
    if (scope && type === undefined && grammar.form !== 'area' && (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(given, grammar).type === null)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--scope: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(headerOf(given))} has no type to go with it. Add \`--type\`.`);
    const parts = { ...(type !== undefined && { type }), ...(scope !== undefined && { scope }) };
    const message = Object.keys(parts).length > 0 ? withHeader(given, parts, config) : given;
    return withReasons(message, [why ?? ''], config);
}


/***/ }),

/***/ 36318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseToml: function() { return /* binding */ parseToml; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const newTable = () => Object.create(null);
function put(root, path, value) {
    let container = root;
    path.forEach((key, at) => {
        const next = path[at + 1];
        container[key] ??= next === undefined ? value : typeof next === 'number' ? [] : newTable();
        container = container[key];
    });
}
function documentOf(program) {
    const data = newTable();
    const ranges = new Map();
    function addValue(node, path) {
        ranges.set(JSON.stringify(path), node.range);
        put(data, path, node.type === 'TOMLValue' ? node.value : node.type === 'TOMLArray' ? [] : newTable());
        if (node.type === 'TOMLArray')
            for (const [at, item] of node.elements.entries())
                addValue(item, [...path, at]);
        if (node.type === 'TOMLInlineTable')
            for (const pair of node.body)
                addPair(pair, path);
    }
    function addPair({ key, value }, table) {
        addValue(value, [...table, ...key.keys.map(part => (part.type === 'TOMLBare' ? part.name : part.value))]);
    }
    for (const node of program.body[0].body) {
        if (node.type === 'TOMLKeyValue')
            addPair(node, []);
        else {
            put(data, node.resolvedKey, newTable());
            for (const pair of node.body)
                addPair(pair, node.resolvedKey);
        }
    }
    const rangeOf = path => {
        const range = ranges.get(JSON.stringify(path));
        return range ? { start: range[0], end: range[1] } : null;
    };
    return { data, rangeOf };
}
async function parseToml(text) {
    const { parseTOML } = await __webpack_require__.e(/* import() */ 9605).then(__webpack_require__.bind(__webpack_require__, 9605));
    try {
        return documentOf(parseTOML(text.replace(/^\ufeff/, ' '), { tomlVersion: '1.1' }));
    }
    catch (error) {
        if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(error) || typeof error.lineNumber !== 'number')
            throw error;
        throw new SyntaxError(`${String(error.message)} on line ${error.lineNumber}`, { cause: error });
    }
}


/***/ }),

/***/ 1001:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ CARGO_KINDS; },
/* harmony export */   Z: function() { return /* binding */ cargo; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'Cargo.toml';
const CARGO_KINDS = {
    dependencies: 'runtime',
    'build-dependencies': 'build',
    'dev-dependencies': 'dev',
};
const manifestIn = (folder, manifests) => manifests.read((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, MANIFEST), _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
const isInherited = (value) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value).workspace === true;
async function rootOf(crate, manifests) {
    for (const folder of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(crate)) {
        const workspace = (await manifestIn(folder, manifests))?.workspace;
        if ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
            return { folder, workspace };
    }
    return { folder: '', workspace: {} };
}
function localDependencies(crate, manifest, root) {
    const sections = [manifest, ...Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'target'))];
    return Object.entries(CARGO_KINDS).flatMap(([section, kind]) => sections
        .flatMap(table => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table, section)))
        .flatMap(([key, written]) => {
        const entry = isInherited(written) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'dependencies', key) : (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written);
        if (typeof entry.path !== 'string')
            return [];
        return {
            name: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.package) ?? key,
            kind: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(written).optional === true ? 'optional' : kind,
            range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.version) ?? '',
            folder: (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(isInherited(written) ? root.folder : crate, entry.path),
        };
    }));
}
async function members(manifests) {
    const workspace = (await manifestIn('', manifests))?.workspace;
    if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspace))
        return [];
    const [named, excluded] = [workspace.members, workspace.exclude].map(list => new Set((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(list).map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path))));
    const isMember = (folder) => manifests.has(folder, MANIFEST) &&
        (named?.has(folder) === true || !(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAndFolders */ .QT)(folder).some(above => excluded?.has(above)));
    const found = new Set([
        '',
        ...manifests.foldersMatching(MANIFEST, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.members)).filter(isMember),
    ]);
    for (const crate of found) {
        const manifest = (await manifestIn(crate, manifests)) ?? {};
        for (const { folder } of localDependencies(crate, manifest, { folder: '', workspace }))
            if (isMember(folder))
                found.add(folder);
    }
    return [...found];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const own = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'package');
    if (!manifest || typeof own.name !== 'string')
        return null;
    const root = await rootOf((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifests);
    const setting = (key) => (isInherited(own[key]) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(root.workspace, 'package') : own)[key];
    const publish = setting('publish');
    return {
        name: own.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(setting('version')),
        ...(isInherited(own.version) && { versionFrom: root.folder }),
        isPrivate: publish === false || (Array.isArray(publish) && publish.length === 0),
        dependencies: localDependencies((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file), manifest, root),
    };
}
const cargo = { name: 'cargo', manifest: MANIFEST, members, describe };


/***/ }),

/***/ 75787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   go: function() { return /* binding */ go; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);


const MANIFEST = 'go.mod';
const PRIVATE_FOLDER = /(?:^|\/)(?:testdata|_?examples?|tools|internal)(?:\/|$)/;
const IGNORED_FOLDER = /(?:^|\/)(?:[._]|vendor\/)/;
function directivesOf(text) {
    let block = [];
    return text.split('\n').flatMap(line => {
        const words = line.replace(/\/\/.*/, '').match(/[()]|[^\s"`()]+/g) ?? [];
        if (words.at(-1) === '(')
            block = words.slice(0, 1);
        else if (words[0] === ')')
            block = [];
        else if (words.length > 0)
            return [[...block, ...words]];
        return [];
    });
}
function parse(text) {
    const directives = directivesOf(text);
    const module = directives.find(([keyword]) => keyword === 'module')?.[1];
    if (module === undefined && directives.length > 0)
        throw new SyntaxError('It has no module line');
    const require = directives
        .filter(([keyword]) => keyword === 'require')
        .map(([, name = '', range = '']) => ({ name, kind: 'runtime', range }));
    return { module, require };
}
async function describe(file, manifests) {
    const isPrivate = PRIVATE_FOLDER.test((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file)) || IGNORED_FOLDER.test(file);
    if (isPrivate && !/^\s*module\b/m.test(manifests.texts.get(file) ?? ''))
        return null;
    const manifest = await manifests.read(file, parse);
    const name = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(manifest?.module);
    if (!manifest || name === null)
        return null;
    return { name, manifest, version: null, isPrivate, dependencies: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(manifest.require) };
}
const go = {
    name: 'go',
    manifest: MANIFEST,
    members: manifests => manifests.foldersWith(MANIFEST),
    describe,
};


/***/ }),

/***/ 98959:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ textsOf; },
/* harmony export */   H9: function() { return /* binding */ Manifests; },
/* harmony export */   af: function() { return /* binding */ tableAt; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   jj: function() { return /* binding */ tomlData; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);





const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/;
const tableAt = (value, ...keys) => keys.reduce((table, key) => tableAt(table[key]), (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {});
const listOf = (value) => (Array.isArray(value) ? value : []);
const textsOf = (value) => listOf(value).filter(item => typeof item === 'string');
const textOf = (value) => (typeof value === 'string' ? value : null);
async function tomlData(text) {
    const { parseToml } = await __webpack_require__.e(/* import() */ 6318).then(__webpack_require__.bind(__webpack_require__, 36318));
    return (await parseToml(text)).data;
}
class Manifests {
    constructor(texts) {
        this.texts = texts;
        this.gaps = [];
        this.parsed = new Map();
    }
    read(file, parse) {
        const table = this.parsed.get(file) ?? this.parse(file, parse);
        this.parsed.set(file, table);
        return table;
    }
    foldersWith(name) {
        return [...this.texts.keys()].filter(file => file !== name && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file) === name).map(_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS);
    }
    foldersMatching(name, written) {
        const globs = written.map(glob => glob.replace(/\/$/, ''));
        const isListed = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs);
        const isListedHidden = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)(globs.filter(glob => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .isNegated */ .bX)(glob) || HIDDEN_FOLDER.test(glob)));
        return this.foldersWith(name).filter(path => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path));
    }
    has(folder, name) {
        return this.texts.has((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, name));
    }
    async parse(file, parse) {
        const text = this.texts.get(file);
        if (text === undefined)
            return null;
        try {
            const value = await parse(text);
            if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
                throw new SyntaxError('It holds no keys');
            return value;
        }
        catch (error) {
            const [cause = ''] = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('\n');
            this.gaps.push(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(file, 200)} is malformed, so the packages that it describes are unknown. Correct it: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(cause, 120)}.`);
            return null;
        }
    }
}


/***/ }),

/***/ 60540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ue: function() { return /* binding */ siblingName; },
/* harmony export */   ou: function() { return /* binding */ NPM_KINDS; },
/* harmony export */   wm: function() { return /* binding */ npm; }
/* harmony export */ });
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26566);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98959);




const MANIFEST = 'package.json';
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
const LERNA = 'lerna.json';
const NPM_KINDS = {
    dependencies: 'runtime',
    optionalDependencies: 'optional',
    peerDependencies: 'peer',
    devDependencies: 'dev',
};
const ALIAS = /^workspace:(@?[^@]+)@/;
const siblingName = (key, range) => ALIAS.exec(range)?.[1] ?? key;
async function parsePnpm(text) {
    const [, ...below] = /^packages: *\r?\n(?:(?:[ #-].*)?\r?\n)*/m.exec(`${text}\n`)?.[0].split('\n') ?? [];
    const items = below
        .filter(line => !/^\s*(?:#|$)/.test(line))
        .map(line => /^ *- +(['"]?)([\w@!*./-]+)\1\s*$/.exec(line)?.[2]);
    if (items.length > 0 && !items.includes(undefined))
        return { packages: items };
    const { parse } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    return parse(text, { maxAliasCount: _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.yamlAliases, logLevel: 'error', uniqueKeys: false }) ?? {};
}
async function members(manifests) {
    const workspaces = (await manifests.read(MANIFEST, JSON.parse))?.workspaces;
    const globs = (await manifests.read(PNPM_WORKSPACE, parsePnpm))?.packages ??
        ((0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(workspaces) ? workspaces.packages : workspaces) ??
        (await manifests.read(LERNA, JSON.parse))?.packages;
    return manifests.foldersMatching(MANIFEST, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(globs));
}
function dependenciesOf(manifest) {
    return Object.entries(NPM_KINDS).flatMap(([key, kind]) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(manifest, key)).flatMap(([name, range]) => typeof range === 'string' && !range.startsWith('npm:')
        ? [{ name: siblingName(name, range), kind, range }]
        : []));
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, JSON.parse);
    return (manifest && {
        name: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(manifest.name) ?? (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file)),
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(manifest.version),
        isPrivate: manifest.private === true,
        dependencies: dependenciesOf(manifest),
    });
}
const npm = {
    name: 'npm',
    manifest: MANIFEST,
    rootFiles: [PNPM_WORKSPACE, LERNA],
    members,
    describe,
};


/***/ }),

/***/ 87537:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeProject: function() { return /* binding */ describeProject; },
  describesProject: function() { return /* binding */ describesProject; },
  readWorkspace: function() { return /* binding */ readWorkspace; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(24964);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
;// CONCATENATED MODULE: ./src/workspace/attributes.ts


const LINE = /^(?:"([^"]+)"|([^#\s]\S*))\s(.*)/;
const LINGUIST_ATTRIBUTE = /^([-!])?linguist-(generated|vendored)(?:=(.*))?$/;
const isAttributesFile = (path) => (0,paths/* nameOf */.Vb)(path) === '.gitattributes';
function asGlob(pattern, folder) {
    const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`)
        .replace(/\\.|[{(]/g, found => (found.length > 1 ? found : `\\${found}`))
        .replace(/^\*{2,}(?=[^/*])/, '*')
        .replace(/\/\*{2,}$/, '/**/*');
    return folder === '' ? glob : `${folder.replace(/[^\w/]/gu, '\\$&')}/${glob}`;
}
function generatedMatcher(texts) {
    const marks = [...texts]
        .filter(([path]) => isAttributesFile(path))
        .sort(([a], [b]) => a.length - b.length)
        .flatMap(([file, text]) => text.split('\n').flatMap(line => {
        const [, quoted, pattern = quoted ?? '', attributes = ''] = LINE.exec(line.trim()) ?? [];
        return attributes.split(/\s+/).flatMap(attribute => {
            const [, unset, name, value] = LINGUIST_ATTRIBUTE.exec(attribute) ?? [];
            const isOn = !unset && value !== 'false';
            return name ? [{ name, isOn, glob: asGlob(pattern, (0,paths/* folderOf */.yS)(file)) }] : [];
        });
    }))
        .map((mark, rank) => ({ ...mark, rank }));
    const distinct = [...new Map(marks.map(mark => [`${mark.name} ${mark.glob}`, mark])).values()];
    const marksOn = (0,glob/* globIndex */.zZ)(distinct, ({ glob }) => glob);
    return path => {
        const found = marksOn(path).sort((a, b) => a.rank - b.rank);
        return [...new Map(found.map(({ name, isOn }) => [name, isOn])).values()].includes(true);
    };
}

// EXTERNAL MODULE: ./src/workspace/cargo.ts
var cargo = __webpack_require__(1001);
// EXTERNAL MODULE: ./src/workspace/go.ts
var go = __webpack_require__(75787);
// EXTERNAL MODULE: ./src/workspace/manifests.ts
var manifests = __webpack_require__(98959);
// EXTERNAL MODULE: ./src/workspace/npm.ts
var npm = __webpack_require__(60540);
// EXTERNAL MODULE: ./src/workspace/python.ts
var python = __webpack_require__(3311);
;// CONCATENATED MODULE: ./src/workspace/project.ts








const ECOSYSTEMS = [npm/* npm */.wm, cargo/* cargo */.Z, go.go, python/* python */.H];
const manifestsOf = (0,values/* memoize */.Bj)((texts) => new manifests/* Manifests */.H9(texts));
const byPath = (a, b) => Number(a.path > b.path) - Number(a.path < b.path);
function describesProject(path) {
    const name = (0,paths/* nameOf */.Vb)(path);
    const isManifest = ECOSYSTEMS.some(({ manifest, rootFiles }) => name === manifest || rootFiles?.includes(path));
    return (isManifest || isAttributesFile(path)) && !path.includes('node_modules/');
}
async function packagesOf(ecosystem, manifests, folders) {
    const found = [];
    for (const path of (0,values/* unique */.Am)(['', ...(await ecosystem.members(manifests)), ...folders])) {
        const file = (0,paths/* joinPath */.uJ)(path, ecosystem.manifest);
        const declared = await ecosystem.describe(file, manifests);
        if (declared)
            found.push({ ...declared, ecosystem: ecosystem.name, path, file });
    }
    const { normalName = (name) => name } = ecosystem;
    const siblings = new Map(found.map(({ name }) => [normalName(name), name]));
    return found.map(member => ({
        ...member,
        dependencies: member.dependencies.flatMap(({ name: written, kind, range }) => {
            const name = siblings.get(normalName(written));
            return name === undefined || name === member.name ? [] : [{ name, kind, range }];
        }),
    }));
}
async function readWorkspace({ texts }, folders = []) {
    const manifests = manifestsOf(texts);
    const found = await Promise.all(ECOSYSTEMS.map(ecosystem => packagesOf(ecosystem, manifests, folders)));
    return { packages: found.flat().sort(byPath), gaps: manifests.gaps.toSorted() };
}
async function describeProject(paths, texts) {
    const packages = (await packagesOf(npm/* npm */.wm, manifestsOf(texts), [])).sort(byPath);
    return { paths, texts, packages, isMarkedGenerated: generatedMatcher(texts) };
}


/***/ }),

/***/ 3311:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ python; },
/* harmony export */   V: function() { return /* binding */ normalPythonName; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98959);



const MANIFEST = 'pyproject.toml';
const REQUIREMENT = /^\s*(?:-e\s+)?([a-z\d][\w.-]*)\s*(?:\[[^\]]*\])?([^;@]*)/i;
const LOCAL_ADDRESS = /(?:\$\{PROJECT_ROOT\}|\{root:uri\})\/([^\s#;]+)/;
const valuesAt = (value, ...keys) => Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(value, ...keys));
function requirementsOf(manifest) {
    const { project, tool } = manifest;
    const dev = [
        ...valuesAt(manifest, 'dependency-groups'),
        ...valuesAt(tool, 'pdm', 'dev-dependencies'),
        ...['uv', 'rye'].map(name => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, name)['dev-dependencies']),
    ];
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(project).dependencies)],
        ['optional', valuesAt(project, 'optional-dependencies').flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
        ['build', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'build-system').requires)],
        ['dev', dev.flatMap(_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)],
    ];
}
function poetryTablesOf({ tool }) {
    const groups = valuesAt(tool, 'poetry', 'group').map(group => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(group, 'dependencies'));
    return [
        ['runtime', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dependencies')],
        ...[(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(tool, 'poetry', 'dev-dependencies'), ...groups].map((table) => [
            'dev',
            table,
        ]),
    ];
}
function dependenciesOf(manifest) {
    const standard = requirementsOf(manifest).flatMap(([kind, requirements]) => requirements.map(requirement => {
        const [, name = '', range = ''] = REQUIREMENT.exec(requirement) ?? [];
        return { name, kind, range: range.trim() };
    }));
    const poetry = poetryTablesOf(manifest).flatMap(([kind, table]) => Object.entries(table).map(([name, entry]) => ({
        name,
        kind,
        range: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).version) ?? '',
    })));
    return [...standard, ...poetry];
}
function linkedFolders(manifest) {
    const entries = [
        ...poetryTablesOf(manifest).flatMap(([, table]) => valuesAt(table)),
        ...valuesAt(manifest.tool, 'uv', 'sources'),
    ];
    const addresses = requirementsOf(manifest).flatMap(([, requirements]) => requirements);
    return [
        ...entries.flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []),
        ...addresses.flatMap(address => LOCAL_ADDRESS.exec(address)?.[1] ?? []),
    ].map(path => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)('', path));
}
async function members(manifests) {
    const manifest = (await manifests.read(MANIFEST, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj)) ?? {};
    const { uv, rye, pdm, hatch } = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest.tool);
    const workspaces = [uv, rye, pdm, ...valuesAt(hatch, 'envs')].map(table => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table).workspace);
    const listed = workspaces.filter(_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4).flatMap(workspace => {
        const written = workspace.members ?? (workspace === (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(rye).workspace ? ['**'] : []);
        const globs = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(written).flatMap(entry => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry) ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(entry).path) ?? []);
        return manifests.foldersMatching(MANIFEST, [
            ...globs,
            ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(workspace.exclude).map(glob => `!${glob}`),
        ]);
    });
    return [...listed, ...linkedFolders(manifest)];
}
async function describe(file, manifests) {
    const manifest = await manifests.read(file, _manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tomlData */ .jj);
    const tool = (name) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'tool', name);
    const project = { ...tool('poetry'), ...(0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(manifest, 'project') };
    if (!manifest || typeof project.name !== 'string')
        return null;
    const isBuilt = ![tool('uv').package, tool('poetry')['package-mode'], tool('pdm').distribution].includes(false);
    return {
        name: project.name,
        manifest,
        version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(project.version),
        isPrivate: !isBuilt ||
            tool('rye').virtual === true ||
            (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(project.classifiers).some(classifier => classifier.startsWith('Private ::')),
        dependencies: dependenciesOf(manifest),
    };
}
const normalPythonName = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');
const python = {
    name: 'python',
    manifest: MANIFEST,
    members,
    describe,
    normalName: normalPythonName,
};


/***/ })

};
;