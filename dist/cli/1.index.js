"use strict";
exports.id = 1;
exports.ids = [1,6044];
exports.modules = {

/***/ 2638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ removedFromAction),
/* harmony export */   cM: () => (/* binding */ removedFlags),
/* harmony export */   wi: () => (/* binding */ flagOn)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9739);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5483);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4606);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5826);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7316);





const MAY_DEFINE_FLAG = /ption\(|--[a-z]|[fF]lags?[.(]|long\b|type: ["']/;
const SHORT_FLAG = /(?:["']-\w["'],\s{1,40})?["'`](?:-\w[, |]{1,3})?/;
const GO_FLAG_SET = /\bflags?|Flags\(\)/;
const FLAG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:[oO]ption|add_argument|\.on)\(\s{0,40}${SHORT_FLAG}--([a-z][\w-]*)`, /\.option\(\s{0,40}["']([a-z][\w-]+)["'], \{/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `${GO_FLAG_SET}\.(?:String|Bool|U?[iI]nt|Float|Duration)\w*\((?:&[\w.]+, )?"([\w-]+)", `, /(?:\bcase |(?:argv|args)\.includes\(|\barg ===? )["']--([a-z][\w-]*)["']/, /(?:\.long\(|\blong = )"([\w-]+)"/), 'g');
const BARE_FLAG = /^[ \t]+(?:["']-\w["'], )?["'](?:-\w, )?--([a-z][\w-]*)(?: [<[][\w.]+[>\]])?["'][,)]$/gm;
const FLAG_ENTRY = /^\s{1,12}["']?([a-z][\w-]*)["']?: \{\s{1,20}type: ["'](?:boolean|string|number)/gm;
const TAKES_ENTRIES = /\b(?:parseArgs|meow)\(/;
const BUILDS_PARSER = /parser|parse_arg|^program\b/i;
function namesMatched(code, patterns) {
    return patterns.flatMap(pattern => pattern ? Array.from(code.matchAll(pattern), match => match.slice(1).join('')) : []);
}
function flagOn(line) {
    const [name] = MAY_DEFINE_FLAG.test(line) ? namesMatched(line, [FLAG, BARE_FLAG]) : [];
    return name && `--${name}`;
}
const mayHaveFlags = ({ removed }) => removed.some(line => MAY_DEFINE_FLAG.test(line));
function flagsIn(path, { heading, removed }) {
    const code = (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, removed).join('\n');
    const patterns = [FLAG, BUILDS_PARSER.test(heading) && BARE_FLAG, TAKES_ENTRIES.test(heading) && FLAG_ENTRY];
    return namesMatched(code, patterns);
}
const simplified = (flag) => flag
    .replace(/^(?:--)?(?:no-)?/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
const writtenWords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(({ files }) => {
    const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => (0,_removal_js__WEBPACK_IMPORTED_MODULE_3__/* .codeLines */ .zo)(file, 'added'));
    return new Set(lines
        .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
        .map(simplified));
});
function isInCommand(path, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project);
    return owner ? !(0,_removal_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivate */ .Gw)(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path);
}
function removedFlags(file, project, change) {
    if (/\.[cm]?[jt]sx?$/.test(file.path) && !isInCommand(file.path, project))
        return [];
    return file.hunks.filter(mayHaveFlags).flatMap(hunk => flagsIn(file.path, hunk)
        .filter(name => !writtenWords(change).has(simplified(name)))
        .map(name => ({
        what: 'the option',
        name: `--${name}`,
        file: file.path,
        line: Math.max(1, hunk.start),
    })));
}
const ATTRIBUTE = /^(?:description|default|required|deprecationMessage|value)$/;
function keysUnder(section, { text, within }) {
    const [, indent = '', key] = /^( {1,4})["']?([\w-]+)["']?:(?: \{.*)?$/.exec(text) ?? [];
    return key && within.startsWith(`${section}:`) && (indent.length < 3 || !ATTRIBUTE.test(key)) ? [key] : [];
}
function removedFromAction(file) {
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_3__/* .codeLines */ .zo)(file, 'added');
    return ['input', 'output'].flatMap(noun => {
        const keysIn = (line) => keysUnder(`${noun}s`, line);
        const moved = added.some(({ text }) => /^\w+:$/.test(text));
        const kept = new Set(added
            .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
            .map(key => key.toLowerCase()));
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_3__/* .removals */ .k3)(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()));
    });
}


/***/ }),

/***/ 7316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   cr: () => (/* binding */ listedNames),
/* harmony export */   k3: () => (/* binding */ removals),
/* harmony export */   zo: () => (/* binding */ codeLines)
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5483);

const LONGEST_LINE = 2000;
function codeLines({ path, hunks }, side) {
    return hunks.flatMap(hunk => {
        let within = hunk.heading;
        return (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(path, hunk[side]).map((whole, at) => {
            const text = whole.slice(0, LONGEST_LINE);
            if (/^[A-Za-z_$]/.test(text))
                within = text;
            return { text, within, line: Math.max(1, hunk.start + (side === 'added' ? at : 0)) };
        });
    });
}
function wordsOf(lines) {
    return new Set(lines.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []));
}
function listedNames(list) {
    return list.split(',').flatMap(item => /^(?:type )?(?:[\w$]+ as )?([\w$]+)$/.exec(item.trim())?.[1] ?? []);
}
function removals(file, what, namesIn, stays) {
    return codeLines(file, 'removed').flatMap(line => namesIn(line)
        .filter(name => !/^(?:_|unstable_|experimental_)/i.test(name) && !stays(name))
        .map(name => ({ what, name, file: file.path, line: line.line })));
}
const isPrivate = ({ manifest }) => manifest.private === true || manifest.private === 'true';


/***/ }),

/***/ 359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ groupByConcern),
  c: () => (/* binding */ workOf)
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/languages/code.ts
var code = __webpack_require__(5483);
// EXTERNAL MODULE: ./src/util/connected.ts
var connected = __webpack_require__(2090);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var diff_topics = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(2745);
// EXTERNAL MODULE: ./src/languages/definitions.ts
var definitions = __webpack_require__(3638);
;// CONCATENATED MODULE: ./src/analysis/diff/references.ts


const MOST_LINES = 500;
const LONGEST_LINE = 300;
const NAME = /[A-Za-z_$][\w$]*/g;
const IMPORT = new RegExp((0,regex/* anyOf */.EB)(/^\s*(?:import|from|use|using|(?:pub )?mod|#include|@import|@use)\b/, /\b(?:require(?:_relative)?|import)[( ]|\bfrom ['"]/, /^\s*"[\w./-]+"$/));
const namesIn = (line) => line.match(NAME) ?? [];
const readable = (lines) => lines.slice(0, MOST_LINES).filter(line => line.length <= LONGEST_LINE);
function editOf(before, after) {
    const [old = [], fresh = []] = [before, after].map((line) => line.match(/[\w$]+(?:\.\d+)*/g) ?? []);
    const lost = new Set(old.filter(word => !fresh.includes(word)));
    const gained = new Set(fresh.filter(word => !old.includes(word)));
    const edit = `${[...lost].join()}>${[...gained].join()}`;
    return lost.size <= 2 && gained.size <= 2 && /[A-Za-z]{3}|\d\.\d/.test(edit) ? edit : undefined;
}
function referencesOf({ path, hunks, status }) {
    const found = { defined: new Set(), used: new Set(), imported: new Set(), edits: new Set() };
    const added = readable(hunks.flatMap(hunk => hunk.added));
    const removed = readable(hunks.flatMap(hunk => hunk.removed));
    for (const line of [...added, ...removed]) {
        const definition = (0,definitions/* definitionOn */.H)(path, line);
        if (definition && definition.sort !== 'variable')
            found.defined.add(definition.name);
        if (IMPORT.test(line))
            for (const part of line.match(/[\w-]+/g) ?? [])
                found.imported.add(part);
    }
    const [gained, lost] = [new Set(added.flatMap(namesIn)), new Set(removed.flatMap(namesIn))];
    for (const name of [...gained, ...lost])
        if (gained.has(name) !== lost.has(name) && !found.defined.has(name))
            found.used.add(name);
    for (const hunk of hunks.slice(0, MOST_LINES)) {
        const [before, after] = [readable(hunk.removed), readable(hunk.added)];
        if (before.length === after.length)
            for (const [at, line] of before.entries())
                found.edits.add(editOf(line, after[at] ?? '') ?? '');
        const text = [...before, '>', ...after].map(line => line.trim()).join('\n');
        if (status === 'modified' && text.length > 20)
            found.edits.add(text);
    }
    found.edits.delete('');
    return found;
}

;// CONCATENATED MODULE: ./src/analysis/diff/concerns.ts








const ORDER = [
    'dependencies',
    'build',
    'config',
    'formatting',
    'code',
    'assets',
    'tests',
    'docs',
    'CI',
    'generated files',
];
const MANIFEST = (0,regex/* exactWord */.Wg)(`
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile Pipfile pyproject.toml
  requirements[^/]*.txt composer.json pubspec.yaml mix.exs`);
const RELEASE_NOTE = /^\.changeset\/|(?:^|\/)(?:changelog|changes|news|history)(?:\.\w+$|\.d\/|$)/i;
const COMPOUND_NAME = /[a-z][A-Z]|[A-Za-z]_[A-Za-z]|^[A-Z][a-z]{4}/;
const WORK_OF_KIND = {
    source: 'code',
    test: 'tests',
    docs: 'docs',
    ci: 'CI',
    build: 'build',
    config: 'config',
    asset: 'assets',
    lockfile: 'dependencies',
    generated: 'generated files',
};
function workOf(file) {
    if (file.kind !== 'test' && MANIFEST.test((0,paths/* nameOf */.Vb)(file.path)))
        return 'dependencies';
    return file.kind === 'source' && (0,code/* isFormatOnly */.AZ)(file) ? 'formatting' : WORK_OF_KIND[file.kind];
}
const references = (0,values/* memoize */.Bj)(referencesOf);
const pathsOf = ({ path, oldPath }) => (oldPath ? [path, oldPath] : [path]);
const tagged = (tag, names) => Array.from(names, name => `${tag} ${name}`);
const compoundNames = (names) => [...names].filter(name => COMPOUND_NAME.test(name));
const fileTopics = (file) => pathsOf(file).flatMap(path => (0,diff_topics/* topicWords */.r)((0,paths/* stemOf */.Vc)(path)));
function keysProvided(file, project) {
    const stems = pathsOf(file)
        .flatMap(path => [(0,paths/* stemOf */.Vc)(path), (0,paths/* stemOf */.Vc)((0,diff_topics/* areaOf */.d)(path, project))])
        .filter(stem => !/^(?:index|main|mod|lib|__init__)$/.test(stem));
    return [...tagged('import', stems), ...tagged('name', compoundNames(references(file).defined))];
}
function keysUsed(file) {
    const { imported, used, edits } = references(file);
    return [...tagged('import', imported), ...tagged('name', used), ...tagged('edit', edits)];
}
function groupCode(files, project) {
    const sharedKeys = (0,values/* memoize */.Bj)((file) => {
        const areas = pathsOf(file).map(path => (0,diff_topics/* areaOf */.d)(path, project));
        const topics = [fileTopics(file), ...areas.map(area => (0,diff_topics/* topicWords */.r)((0,paths/* stemOf */.Vc)(area)))].map(words => words.join(' '));
        return [
            ...tagged('area', areas),
            ...tagged('topic', topics.filter(Boolean)),
            ...tagged('edit', references(file).edits),
        ];
    });
    const holders = new Map(files.flatMap(file => [...sharedKeys(file), ...keysProvided(file, project)].map(key => [key, file])));
    return (0,connected/* connectedGroups */.C)(files, file => [...sharedKeys(file), ...keysUsed(file)].map(key => holders.get(key)));
}
function groupsByKey(groups, project) {
    const index = new Map();
    for (const group of groups)
        for (const file of group) {
            const topics = [...fileTopics(file), ...(0,diff_topics/* topicWords */.r)((0,paths/* stemOf */.Vc)((0,diff_topics/* areaOf */.d)(file.path, project)))];
            const { edits, imported, used } = references(file);
            const keys = [
                keysProvided(file, project),
                tagged('topic', topics),
                tagged('edit', edits),
                tagged('needs', imported),
                tagged('name', compoundNames(used)),
            ];
            for (const key of keys.flat())
                if (!index.has(key))
                    index.set(key, group);
        }
    return index;
}
const dependencyOf = (line) => (0,paths/* nameOf */.Vb)(/[@\w][\w./-]*/.exec(line)?.[0] ?? '');
function keysOfSupportingFile(file) {
    const added = file.hunks.flatMap(hunk => hunk.added).slice(0, 500);
    const work = workOf(file);
    if (work === 'CI')
        return tagged('edit', references(file).edits);
    if (work === 'dependencies') {
        if (file.kind === 'lockfile')
            return [];
        const old = new Set(file.hunks.flatMap(hunk => hunk.removed).map(dependencyOf));
        const fresh = added.map(dependencyOf).filter(name => !old.has(name));
        return tagged('needs', fresh);
    }
    const headings = work === 'docs' ? added.filter(line => line.startsWith('#')).flatMap(diff_topics/* topicWords */.r) : [];
    return [
        ...tagged('topic', fileTopics(file)),
        `needs ${(0,paths/* stemOf */.Vc)(file.path)}`,
        ...tagged('topic', (0,diff_topics/* topicWords */.r)(file.path.slice(0, -(0,paths/* nameOf */.Vb)(file.path).length)).reverse()),
        ...keysUsed(file),
        ...tagged('topic', headings),
    ];
}
function labelOf(group, project) {
    const areas = [...(0,values/* groupBy */.$z)(group, ({ path }) => (0,diff_topics/* areaOf */.d)(path, project))];
    const [area] = areas.sort(([, a], [, b]) => (0,size/* linesChanged */.qm)(b) - (0,size/* linesChanged */.qm)(a))[0] ?? [''];
    return (0,diff_topics/* topicWords */.r)((0,paths/* stemOf */.Vc)(area)).length > 0 ? (0,paths/* stemOf */.Vc)(area) : area;
}
function groupByConcern({ files }, project) {
    const byWork = (0,values/* groupBy */.$z)(files, workOf);
    const code = groupCode(byWork.get('code') ?? [], project);
    const concerns = code.map(group => ({ label: labelOf(group, project), files: group }));
    const index = groupsByKey(code, project);
    const [largest] = code.toSorted((a, b) => (0,values/* sum */.cz)(b, file => file.added) - (0,values/* sum */.cz)(a, file => file.added));
    const homeOf = (file) => largest && index.get(keysOfSupportingFile(file).find(key => index.has(key)) ?? '');
    const fallbackOf = (file) => {
        if (file.kind === 'generated')
            return code.at(-1);
        const follows = code.length === 1 && (file.kind === 'test' || file.kind === 'asset');
        return follows || RELEASE_NOTE.test(file.path) ? largest : undefined;
    };
    return ORDER.flatMap((work) => {
        if (work === 'code')
            return concerns;
        const some = byWork.get(work) ?? [];
        const shared = work === 'dependencies' ? some.map(homeOf).find(Boolean) : undefined;
        const apart = some.filter(file => {
            const home = work === 'dependencies' ? shared : (homeOf(file) ?? fallbackOf(file));
            home?.push(file);
            return !home;
        });
        return apart.length > 0 ? [{ label: work, files: apart }] : [];
    });
}


/***/ }),

/***/ 1459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ areaOf),
/* harmony export */   r: () => (/* binding */ topicWords)
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6044);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(964);




const GENERIC = new Set(('src source lib app pkg package crate module internal cmd main java kotlin scala index init mod test spec unit ' +
    'integration e2e fixture snapshot mock doc documentation guide readme util utility helper common shared type ' +
    'component page view model controller service handler route router hook store feature style asset static public ' +
    'image img include impl config github the and for how with use new get set add').split(' '));
function topicWords(text) {
    const words = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCamelCase */ .Fv)(text)
        .toLowerCase()
        .match(/\p{L}[\p{L}\d]{2,}/gu) ?? [];
    return words.map(_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .singular */ .cL).filter(word => !GENERIC.has(word));
}
const branching = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ paths }) => {
    const counts = new Map([['', 0]]);
    for (const leaf of new Set(paths.map(_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS))) {
        if (leaf.startsWith('.') || (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOfPath */ .B)(`${leaf}/file`) !== 'source')
            continue;
        for (let folder = leaf, children = 0;; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder), children = 1) {
            const known = counts.get(folder);
            counts.set(folder, (known ?? 0) + children);
            if (known !== undefined)
                break;
        }
    }
    return counts;
});
function areaOf(path, project) {
    const counts = project && branching(project);
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
        const folder = path.slice(0, end);
        const isTrunk = counts?.get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(folder)) === 1 && Boolean(counts.get(folder));
        if (!isTrunk && !GENERIC.has((0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .singular */ .cL)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(folder).toLowerCase())))
            return folder;
    }
    return path;
}


/***/ }),

/***/ 3638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ definitionOn),
/* harmony export */   u: () => (/* binding */ endOfDefinition)
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9892);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6180);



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
        return { name, sort, isPublic: PUBLIC.some(sign => sign.test(line)), isNested: /^\s/.test(line) };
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


/***/ }),

/***/ 1788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isReleaseBranch)
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8062);

function isReleaseBranch(branch, primaryBranch, { branches }) {
    return branch === null || branches === null ? branch === primaryBranch : (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(branches)(branch);
}


/***/ }),

/***/ 1:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ON_REPOSITORY: () => (/* binding */ ON_REPOSITORY)
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(4674);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(5100);
// EXTERNAL MODULE: ./src/rules/content/lines.ts
var content_lines = __webpack_require__(4977);
;// CONCATENATED MODULE: ./src/rules/content/conflict-marker.ts



const MARKER = /^(?:<{7}|>{7}|\|{7})(?: \S|$)/;
const FENCE = /^\s{0,12}(?:```|~~~)/;
const RECORDED = /(?:^|\/)(?:testdata|fixtures?|__fixtures__|__snapshots__)\/|\.(?:snap|patch|diff|rej)$/;
const isMarker = (line) => line.charCodeAt(0) === line.charCodeAt(6) && MARKER.test(line);
function firstMarker(file) {
    if (!file.hunks.some(({ added }) => added.some(isMarker)) || RECORDED.test(file.path))
        return [];
    const lines = (0,content_lines/* addedLines */.u4)(file);
    const markers = [];
    let fenced = false;
    for (const line of lines) {
        if (FENCE.test(line.text))
            fenced = !fenced;
        else if (isMarker(line.text) && !(fenced && file.kind === 'docs'))
            markers.push(line);
    }
    const isSure = markers.some(({ text }) => text.length > 7 || text[0] !== markers[0]?.text[0]);
    const [first] = markers;
    if (!first || !isSure || markers.some(({ text }) => (0,content_lines/* isAllowed */.Jr)(text)))
        return [];
    return [
        {
            message: `${(0,util_text/* quote */.hD)(file.path)} has a conflict marker at line ${first.line}. Finish resolving the conflict and remove the markers.`,
            file: file.path,
            line: first.line,
        },
    ];
}
const row = (mark) => mark.repeat(7);
const conflictMarker = (0,rule/* defineRule */.Km)({
    name: 'conflict-marker',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'A marker that git wrote during a merge or rebase means that the conflict was never resolved.',
    cure: 'Keep the right side of the conflict, delete the markers and amend the commit.',
    examples: {
        bad: {
            message: 'fix: wait longer for the bank',
            files: {
                'src/bank.js': `${row('<')} HEAD\nconst wait = 20\n${row('=')}\nconst wait = 30\n${row('>')} main\n`,
            },
        },
        good: { message: 'fix: wait longer for the bank', files: { 'src/bank.js': 'const wait = 30\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(firstMarker) ?? []),
});

// EXTERNAL MODULE: ./src/languages/code.ts
var languages_code = __webpack_require__(5483);
// EXTERNAL MODULE: ./src/analysis/diff/logic.ts
var logic = __webpack_require__(5273);
// EXTERNAL MODULE: ./src/languages/registry.ts + 6 modules
var registry = __webpack_require__(6180);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/rules/content/debug-code.ts








const CANDIDATE = new RegExp((0,regex/* anyWord */.Ro)(String.raw `
    ebug [bB]reakpoint pdb set_trace pry irb dbg dump dd\( .only \bfit\b \bfdescribe\b
    [pP]rint [cC]onsole. puts spew`));
const LINTER_TEST = /^\w*[tT]ester\.run\(/;
const JAVASCRIPT = /\.[cm]?[jt]sx?$/;
const JAVASCRIPT_CANDIDATE = /debugger|console\./;
const LONGEST_LINE = 300;
const STATEMENTS = [
    [/^(?:[cm]?[jt]sx?|vue|svelte|astro|html)$/, /(?<=^\s*|[;{)] ?)debugger(?=;|\s*\}|\s*$)/],
    [/^py$/, /(?<=^\s*|[;:] ?)(?:breakpoint\(\)|(?:i?pdb|pudb)\.set_trace\(\))/],
    [/^(?:rb|erb|rake)$/, /\bbinding\.(?:pry|irb|break)\b|(?<=^\s*)(?:byebug|debugger)(?=$| if )/],
    [/^rs$/, /\bdbg!/],
    [/^php$/, /(?<=^\s*|[;{] ?|<\?php )(?:var_dump|dd|xdebug_break)(?=\()/],
    [/^go$/, /\bruntime\.Breakpoint\(\)|\bspew\.Dump\b/],
    [/^cs$/, /\bDebugger\.(?:Break|Launch)\(\)/],
    [/^exs?$/, /\bIEx\.pry\b|(?<=^\s*|\|> )dbg(?=\(|$)/],
];
const TEST_FUNCTION = (0,regex/* anyWord */.Ro)('describe it test context suite');
const FOCUSED_TEST = (0,regex/* regex */.yG) `(?<=^\s*)(?:${TEST_FUNCTION}(?:\.\w+)?\.only(?=[(.])|f(?:it|describe)(?=\(""| ""))`;
const PRINT = (0,regex/* anyWord */.Ro)(`
  console.log console.debug print printf println!? puts fmt.Println fmt.Printf System.out.println
  System.err.println Console.WriteLine`);
const debug_code_MARKER = /[-=>*#! ]{0,10}(?:(?:got |in )?here ?\d*!*|xxx+|asdf\w*|wtf\??|aaa+)(?:[:,]? ?(?:\\n)?["'`]|:)/;
const DEBUG_LABEL = /(?:>>>+ ?)?debug(?: \w+)?[:"'`]/;
const MARKER_PRINT = (0,regex/* regexWith */.Et)('i') `^\s*(${PRINT})[( ]f?["'\`](?:${debug_code_MARKER}|${DEBUG_LABEL})`;
const DUMP = /^\s*(console\.log|print)\((?:["'](\w+):? ?["'], \2|f["']\{\w+=\}["'])\);?$/;
const removedLines = (0,values/* memoize */.Bj)(({ files }) => new Set(files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed.map(line => line.trim())))));
function leftoverIn(code, file) {
    const { path, kind } = file;
    const extension = (0,registry/* extensionOf */.je)(path);
    const [, statement] = STATEMENTS.find(([extensions]) => extensions.test(extension)) ?? [];
    const bare = (0,languages_code/* withoutStrings */.jg)(code);
    return (statement?.exec(bare)?.[0] ??
        (kind === 'test' ? FOCUSED_TEST.exec(bare)?.[0] : undefined) ??
        (MARKER_PRINT.exec(code) ?? ((0,logic/* isProduct */.gD)(file) ? DUMP.exec(code) : null))?.[1]);
}
function leftovers(file, change) {
    if ((file.kind !== 'source' && file.kind !== 'test') ||
        /fixtures?_*\/|testdata\/|\.(?:snap|mdx?)$/.test(file.path))
        return [];
    const candidate = file.kind === 'source' && JAVASCRIPT.test(file.path) ? JAVASCRIPT_CANDIDATE : CANDIDATE;
    const isCandidate = (line) => line.length <= LONGEST_LINE && candidate.test(line);
    const hunks = file.hunks.filter(({ heading, added }) => added.some(isCandidate) && !LINTER_TEST.test(heading));
    return hunks.flatMap(({ start, added }) => {
        let inTemplate = /^\s*`[,;)]/.test(added.find(line => line.includes('`')) ?? '');
        return (0,languages_code/* withoutComments */.fx)(file.path, added).flatMap((code, at) => {
            const line = added[at] ?? '';
            const leftover = !inTemplate && isCandidate(code) ? leftoverIn(code, file) : undefined;
            if ((0,languages_code/* withoutStrings */.jg)(code).includes('`'))
                inTemplate = !inTemplate;
            const isMeant = (0,content_lines/* isAllowed */.Jr)(line) || /eslint-disable|noqa|rubocop:disable/.test(line + (added[at - 1] ?? ''));
            if (!leftover || isMeant || removedLines(change).has(line.trim()))
                return [];
            const message = `${(0,util_text/* quote */.hD)(leftover)} at line ${start + at} of ${(0,util_text/* quote */.hD)(file.path)} looks left over from debugging. Remove it, or put \`gitwise:allow\` in a comment on that line.`;
            return [{ message, file: file.path, line: start + at }];
        });
    });
}
const debugCode = (0,rule/* defineRule */.Km)({
    name: 'debug-code',
    on: 'content',
    needs: ['diff'],
    reason: 'A breakpoint stops the program for its users, and a focused test switches off all the others.',
    cure: 'Remove the statement. A `gitwise:allow` comment exempts a line that is meant to stay.',
    examples: {
        bad: {
            message: 'fix: count quantities',
            files: { 'src/total.js': 'debugger\nconst total = price * count\n' },
        },
        good: { message: 'fix: count quantities', files: { 'src/total.js': 'const total = price * count\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(file => leftovers(file, change)) ?? [], 5),
});

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(4229);
;// CONCATENATED MODULE: ./src/rules/content/large-file.ts





function readable(bytes) {
    if (bytes < limits/* KIB */.nH)
        return (0,util_text/* plural */.LS)(bytes, 'byte');
    return bytes < limits/* MIB */.D6 ? `${Number((bytes / limits/* KIB */.nH).toFixed(1))} kB` : `${Number((bytes / limits/* MIB */.D6).toFixed(1))} MB`;
}
function sizeOf({ bytes, status, hunks }) {
    return bytes ?? (status === 'added' ? (0,values/* sum */.cz)(hunks, ({ added }) => (0,values/* sum */.cz)(added, line => line.length + 1)) : 0);
}
const belongsInGit = ({ kind, path }) => kind === 'lockfile' || path.startsWith('.yarn/releases/');
const largeFile = (0,rule/* defineRule */.Km)({
    name: 'large-file',
    on: 'content',
    needs: ['diff'],
    options: { max: rule/* option */.uK.number(limits/* MIB */.D6, 'The largest size that passes, in bytes') },
    reason: 'Every clone downloads a large file for good, even after it has been deleted.',
    cure: 'Keep the file in Git LFS, a release or other storage, and take it out of the commit.',
    examples: {
        config: 'rules:\n  large-file: { max: 10240 }\n',
        bad: { message: 'chore: add sample orders', files: { 'data/orders.csv': 1000 } },
        good: { message: 'chore: add sample orders', files: { 'data/orders.csv': 20 } },
    },
    check: ({ change }, { max }) => (0,content_lines/* capped */.uo)((change?.files ?? [])
        .filter(file => sizeOf(file) > max && (file.oldBytes ?? 0) <= max && !belongsInGit(file))
        .map(file => ({
        message: `${(0,util_text/* quote */.hD)(file.path)} is ${readable(sizeOf(file))}, over the limit of ${readable(max)}. Keep it in Git LFS or outside the repository, or list it under \`ignore.paths\`.`,
        file: file.path,
        line: 1,
    }))),
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(2745);
// EXTERNAL MODULE: ./src/util/secrets/randomness.ts
var randomness = __webpack_require__(747);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 1 modules
var scan = __webpack_require__(3881);
;// CONCATENATED MODULE: ./src/rules/content/sensitive-file.ts







const SETTING = /^\s*(?:export )?["']?([\w./:@-]{1,200})["']? ?[=:] ?["']?([^\s"']*)/;
const SECRET_NAME = /(?:secret|token|pass(?:word|wd)?|pwd|key|_auth|credentials?)(?:_base)?$/i;
const PUBLIC_NAME = /public|publishable|^(?:VITE|REACT_APP)_/i;
const STAND_IN = (0,regex/* anyWord */.Ro)('true false null none todo secret password postgres root admin');
const NO_VALUE = (0,regex/* regexWith */.Et)('i') `^(?:${STAND_IN}|(?:[$<{%[]|dev|local|encrypted).*|.{0,5})$`;
function setsSecret(line) {
    const [, name = '', value = ''] = SETTING.exec(line) ?? [];
    if (PUBLIC_NAME.test(name))
        return false;
    return ((SECRET_NAME.test(name) && !NO_VALUE.test(value) && !(0,randomness/* isPlaceholder */.w)(value)) || (0,scan/* findSecrets */.dL)(line).length > 0);
}
const hasPrivateKey = (line) => line.includes('PRIVATE KEY') || line.startsWith('PuTTY-User-Key');
const SENSITIVE = [
    ['a private SSH key', /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|(?:^|\/)ssh_host_\w+_key$/],
    ['a private key', /\.(?:pem|key|p8|ppk|asc)$/i, hasPrivateKey],
    ['a key store', /(?<!debug|truststore|cacerts)\.(?:p12|pfx|jks|keystore|kdbx)$/i],
    [
        'a file of credentials',
        (0,regex/* fileNamed */.ch)('.git-credentials .pgpass .htpasswd .aws/credentials .vault-token config/master.key'),
    ],
    ['a file of credentials', /(?:^|\/)[._]netrc$/, line => /\bpassword [^$<\s]/.test(line)],
    [
        'a file of credentials',
        /(?:^|\/)(?:\.kube\/config|kubeconfig|\.docker\/config\.json)$/,
        line => /(?:key-data|token|"auth"): \S{16}/.test(line),
    ],
    [
        'a file of credentials',
        (0,regex/* fileNamed */.ch)(String.raw `
      .npmrc .pypirc credentials (?:credentials|secrets).(?:json|toml|ya?ml)
      (?:client_secret|service[-_]?account)[\w.-]{0,200}.json`, 'i'),
        line => hasPrivateKey(line) || setsSecret(line),
    ],
    ['Terraform state, which holds secrets in the clear', /\.tfstate(?:\.backup)?$/],
    ['an environment file with a secret in it', /(?:\.env|\.envrc|(?:^|\/)\.env\.[\w.-]{1,40})$/, setsSecret],
];
const TEMPLATE_WORD = (0,regex/* anyWord */.Ro)('example sample template tpl dist defaults? schema test testing ci vault enc');
const TEMPLATE_NAME = (0,regex/* regexWith */.Et)('i') `[._-]${TEMPLATE_WORD}\b|^(?:example|sample|test)\.`;
let anyName;
function judge(file) {
    const { path, status } = file;
    anyName ??= new RegExp(SENSITIVE.map(([, { source }]) => source).join('|'), 'i');
    if (status === 'deleted' || !anyName.test(path))
        return [];
    if ((0,content_lines/* isSample */.RN)(file) || TEMPLATE_NAME.test((0,util_paths/* nameOf */.Vb)(path)) || file.mode === '120000')
        return [];
    const lines = (0,content_lines/* addedLines */.u4)(file);
    if (lines.some(({ text }) => (0,content_lines/* isAllowed */.Jr)(text) && /^\s*[#;]/.test(text)))
        return [];
    const isNew = status === 'added' || (file.oldPath !== null && !anyName.test(file.oldPath));
    for (const [what, name, bearsOut] of SENSITIVE) {
        if (!name.test(path))
            continue;
        const telling = bearsOut && lines.find(({ text }) => !(0,content_lines/* isAllowed */.Jr)(text) && bearsOut(text));
        if (bearsOut ? !telling : !isNew)
            continue;
        const message = `${(0,util_text/* quote */.hD)(path)} is ${what}. Take it out of the commit with \`git rm --cached\`, list it in \`.gitignore\` and, if it has been shared, replace the secrets in it.`;
        return [{ message, file: path, line: telling?.line ?? 1 }];
    }
    return [];
}
const sensitiveFile = (0,rule/* defineRule */.Km)({
    name: 'sensitive-file',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'Private keys, key stores and environment files with passwords belong to one machine, not to the history.',
    cure: 'Take the file out of the commit, list it in `.gitignore` and commit a template such as `.env.example`. List a file that is meant to be there under `ignore.paths`.',
    examples: {
        bad: { message: 'chore: add settings', files: { '.env': 'DATABASE_PASSWORD=blue-heron-42\n' } },
        good: { message: 'chore: add settings', files: { '.env.example': 'DATABASE_PASSWORD=\n' } },
    },
    check: ({ change }) => (0,content_lines/* capped */.uo)(change?.files.flatMap(judge) ?? []),
});

// EXTERNAL MODULE: ./src/workspace/package-of.ts
var package_of = __webpack_require__(4606);
// EXTERNAL MODULE: ./src/analysis/api/removal.ts
var removal = __webpack_require__(7316);
;// CONCATENATED MODULE: ./src/analysis/api/entries.ts



const BUILT = /^(?:dist|lib|build|out|esm|cjs|es|types)\/(?:(?:esm?|cjs|mjs|umd|commonjs|types|lib|src)\/)?/;
const USUAL_ENTRIES = ['src/index.ts', 'src/index.js', 'index.js'];
const NO_PROMISE = /internal|unstable|experimental|private/;
const moduleOf = (path) => path.replace(/(?:\.(?:d|esm?|cjs|umd))?\.[cm]?[jt]sx?$/, '');
function targetsOf(value, depth = 0) {
    if (typeof value === 'string')
        return [value];
    if (typeof value !== 'object' || value === null || depth > 8)
        return [];
    return Object.entries(value).flatMap(([key, inner]) => NO_PROMISE.test(key) ? [] : targetsOf(inner, depth + 1));
}
function entriesOf({ path, manifest }, modules) {
    const { exports, main, module, source, types, typings, bin } = manifest;
    const declared = targetsOf(exports ?? [main, module, source, types, typings]);
    const targets = declared.length > 0 || bin ? declared : ['index.js'];
    return targets.flatMap(target => {
        const built = moduleOf(target.replace(/^\.\//, '').replace(/\/$/, ''));
        const inner = built.replace(BUILT, '');
        const candidates = (inner === built ? [built] : [`src/${inner}`, built, `source/${inner}`, `lib/${inner}`, inner])
            .flatMap(name => [name, `${name}/index`])
            .map(name => (path ? `${path}/${name}` : name));
        return candidates.find(name => modules.has(name)) ?? [];
    });
}
const entryModules = (0,values/* memoize */.Bj)(({ packages, paths, texts }) => {
    const published = packages.filter(member => !(0,removal/* isPrivate */.Gw)(member));
    const modules = new Set(published.length > 0 ? paths.filter(path => /\.[cm]?[jt]sx?$/.test(path)).map(moduleOf) : []);
    const entries = new Set(published.flatMap(member => entriesOf(member, modules)));
    for (const index of USUAL_ENTRIES.filter(path => entries.has(moduleOf(path))))
        for (const [, target = ''] of texts.get(index)?.matchAll(/^export \* from ['"]\.\/([\w./-]+)/gm) ?? []) {
            const name = index.replace(/[^/]+$/, moduleOf(target));
            entries.add(modules.has(name) ? name : `${name}/index`);
        }
    return entries;
});
const keyOf = (line) => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? '';
const COMMAND = /^\s*"(?!(?:main|module|types|bin|import|require|default|node|browser)")[\w-]+": ?"(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)"/;
function covers(pattern, subpath) {
    const [start = '', end] = pattern.split('*');
    return end === undefined ? pattern === subpath : subpath.startsWith(start) && subpath.endsWith(end);
}
function removedEntries(file, project) {
    const owner = (0,package_of/* packageOf */.w)(file.path, project);
    if (!owner || (0,removal/* isPrivate */.Gw)(owner) || file.path !== `${owner.path}/package.json`.replace(/^\//, ''))
        return [];
    const { exports, bin, browser } = owner.manifest;
    const added = (0,removal/* codeLines */.zo)(file, 'added').map(({ text }) => keyOf(text));
    const subpaths = [...added, ...Object.keys((0,values/* isRecord */.u4)(exports) ? exports : {})];
    const restricts = exports !== undefined && !(0,values/* isRecord */.u4)(browser);
    return [
        ...(0,removal/* removals */.k3)(file, 'the entry point', ({ text }) => [keyOf(text)].filter(key => restricts && key.startsWith('./') && !NO_PROMISE.test(key)), subpath => subpaths.some(pattern => covers(pattern, subpath))),
        ...(0,removal/* removals */.k3)(file, 'the command', ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []), name => added.includes(name) || !(0,values/* isRecord */.u4)(bin) || name in bin),
    ];
}

;// CONCATENATED MODULE: ./src/analysis/api/javascript.ts


const DECLARATION = /^export (?:declare )?(?:(?:async|abstract|const(?= enum)) )?(?:function ?\*? ?|(?:class|const|let|var|type(?! \*)|interface|enum|namespace|(?:type )?\* as) )([\w$]+)|^(?:module\.)?exports\.([\w$]+) =/;
const LIST = /^(?:export (?:type |const )?|module\.exports = )\{([^}]*)(\})?/;
const PROPERTY = /^(?: {2}|\t)(?:async )?([\w$]+)(?:,?$|: |\(.*\{$)/;
const EVERYTHING = /^export (?:type )?\* from ['"]([^'"]+)/;
const OPAQUE_EXPORT = /^export (?:type )?\* from|^export =|^module\.exports = (?!\{)|^Object\.assign\((?:module\.)?exports|^\s+\.\.\.[\w$]|^module\.exports = .*\.\.\./;
function exportsIn({ text, within }) {
    const declared = DECLARATION.exec(text);
    if (declared)
        return declared.slice(1).filter(Boolean);
    if (text.startsWith('export default '))
        return ['default'];
    const [, list, closed] = LIST.exec(within) ?? [];
    if (list === undefined)
        return [];
    if (text === within)
        return (0,removal/* listedNames */.cr)(list.replace(/:[^,]*/g, ''));
    if (closed || !/^\s/.test(text))
        return [];
    if (within.startsWith('export'))
        return (0,removal/* listedNames */.cr)(text);
    return PROPERTY.exec(text)?.slice(1) ?? [];
}
const exportedElsewhere = (0,values/* memoize */.Bj)(({ files }) => {
    const hasNewStar = files.some(file => file.hunks.some(({ added }) => added.some(line => EVERYTHING.test(line))));
    const others = files.filter(({ kind, status }) => kind === 'source' && (hasNewStar || status !== 'added'));
    return new Set(others.flatMap(file => (0,removal/* codeLines */.zo)(file, 'added').flatMap(exportsIn)));
});
function isOverload(name, file, added) {
    const isSignature = (line) => line.includes(`function ${name}(`) || line.includes(`function ${name}<`);
    const hunks = file.hunks.filter(({ removed }) => removed.some(isSignature));
    if (hunks.length === 0 || !/\.[cm]?tsx?$/.test(file.path) || added.has(name))
        return false;
    if (file.path.includes('.d.'))
        return hunks.some(({ heading }) => isSignature(heading));
    const removed = hunks.flatMap(hunk => hunk.removed.map(line => line.slice(0, 400)));
    const hasBody = removed.some(line => /(?:^\}|\).*[{}])$/.test(line));
    return !hasBody && removed.some(line => /\)(?::|;?$)/.test(line));
}
const MOST_NAMES = 200;
function removedExports(file, change) {
    const added = (0,removal/* codeLines */.zo)(file, 'added');
    if (added.some(({ text }) => OPAQUE_EXPORT.test(text)))
        return [];
    const kept = new Set(added.flatMap(line => [...exportsIn(line), ...(/^\s/.test(line.text) ? (0,removal/* listedNames */.cr)(line.text) : [])]));
    const words = (0,removal/* wordsOf */.Z9)(added);
    const isInternal = file.hunks.some(({ removed }) => removed.some(line => line.includes('@internal')));
    if (isInternal)
        return [];
    const stays = (name) => kept.has(name) || (name === 'default' ? words.has('exports') : exportedElsewhere(change).has(name));
    const named = (0,removal/* removals */.k3)(file, 'the export', exportsIn, stays)
        .slice(0, MOST_NAMES)
        .filter(({ name }) => !isOverload(name, file, words));
    const stars = (0,removal/* removals */.k3)(file, 'the exports of', ({ text }) => EVERYTHING.exec(text)?.slice(1) ?? [], () => exportedElsewhere(change).size > 0);
    return [...named, ...stars];
}

;// CONCATENATED MODULE: ./src/analysis/api/libraries.ts



const tracked = (0,values/* memoize */.Bj)(({ paths }) => new Set(paths));
const inside = (folder, name) => (folder ? `${folder}/${name}` : name);
function listedInAll({ text, within }) {
    const isInList = within.startsWith('__all__') && (text === within || /^\s/.test(text));
    return isInList ? Array.from(text.matchAll(/["'](\w+)["']/g), ([, name = '']) => name) : [];
}
function offeredByPackage(line, name) {
    const defined = /^(?:async )?(?:def|class) (\w+)/.exec(line.text);
    if (defined)
        return defined.slice(1);
    const [, from = '', list = ''] = /^from (\S+) import \(?([^)]*)/.exec(line.within) ?? [];
    if (!from.startsWith('.') && from.split('.')[0] !== name)
        return [];
    return (0,removal/* listedNames */.cr)(line.text === line.within ? list : line.text.replace(')', ''));
}
function removedFromPython(file, project) {
    const folder = (0,util_paths/* folderOf */.yS)(file.path);
    const root = (0,util_paths/* folderOf */.yS)(folder).replace(/(?:^|\/)src$/, '');
    const isDistribution = (path) => ['pyproject.toml', 'setup.py', 'setup.cfg'].some(name => tracked(project).has(inside(path, name)));
    const isTop = (0,util_paths/* nameOf */.Vb)(file.path) === '__init__.py' && isDistribution(root);
    const isHidden = /(?:^|\/)(?:_(?!_init__)|internal)/.test(file.path);
    if (isHidden || !(isTop || isDistribution('')))
        return [];
    const added = (0,removal/* codeLines */.zo)(file, 'added');
    const words = (0,removal/* wordsOf */.Z9)(added);
    if (words.has('__getattr__') || added.some(({ text }) => text.endsWith('import *')))
        return [];
    const removed = (0,removal/* codeLines */.zo)(file, 'removed');
    const losesList = removed.some(({ text }) => text.startsWith('__all__')) &&
        !added.some(line => listedInAll(line).length > 0);
    const namesIn = (line) => [
        ...(losesList ? [] : listedInAll(line)),
        ...(isTop ? offeredByPackage(line, (0,util_paths/* nameOf */.Vb)(folder)) : []),
    ];
    return (0,removal/* removals */.k3)(file, 'the export', namesIn, name => words.has(name));
}
const GO_DECLARATION = /^(?:func (?:\((?:\w+ )?\*?[A-Z]\w*(?:\[[^\]]*\])?\) )?|type |var |const )([A-Z]\w*)/;
const GO_PRIVATE = /(?:^|\/)(?:internal|cmd)\/|_(?:linux|darwin|windows|unix|bsd|js|wasm|amd64|arm64|other|gen)\.go$/;
const goProgramFolders = (0,values/* memoize */.Bj)(({ paths }) => new Set(paths.filter(path => /^(?!_?examples?\/)(?:.*\/)?main\.go$/.test(path)).map(util_paths/* folderOf */.yS)));
const declaredInGo = (0,values/* memoize */.Bj)(({ files }) => {
    const declared = (file) => (0,removal/* codeLines */.zo)(file, 'added').flatMap(({ text, within }) => {
        const pattern = /^(?:var|const|type) \(/.test(within) ? /^\t(\w+)/ : GO_DECLARATION;
        return pattern.exec(text)?.slice(1) ?? [];
    });
    const byFolder = (0,values/* groupBy */.$z)(files.filter(({ path }) => path.endsWith('.go')), ({ path }) => (0,util_paths/* folderOf */.yS)(path));
    return new Map([...byFolder].map(([folder, some]) => [folder, new Set(some.flatMap(declared))]));
});
function removedFromGo(file, project, change) {
    const folder = (0,util_paths/* folderOf */.yS)(file.path);
    const programs = goProgramFolders(project);
    const isLibrary = programs.size === 0 || (!programs.has(folder) && /^(?:$|pkg\/)/.test(folder));
    const isProgram = file.hunks.some(({ heading, removed }) => heading === 'package main' || removed.includes('package main'));
    if (!isLibrary || isProgram || !tracked(project).has('go.mod') || GO_PRIVATE.test(file.path))
        return [];
    const stays = (name) => declaredInGo(change).get(folder)?.has(name) === true;
    return (0,removal/* removals */.k3)(file, 'the export', ({ text }) => GO_DECLARATION.exec(text)?.slice(1) ?? [], stays);
}
function publicInRust({ text, within }) {
    const item = /^pub (?:(?:async|unsafe|const(?= fn)) )*(?:fn|struct|enum|trait|type|const|static|mod) (\w+)/.exec(text);
    if (item)
        return item.slice(1);
    const isInUse = within.startsWith('pub use ') && (text === within || (/^\s/.test(text) && !within.endsWith(';')));
    return isInUse
        ? (0,removal/* listedNames */.cr)(text.replace(/^pub use |\b\w+::|[{};]/g, '')).filter(name => name !== 'self')
        : [];
}
function removedFromRust(file, project) {
    const folder = (0,util_paths/* folderOf */.yS)(file.path);
    const manifest = inside((0,util_paths/* folderOf */.yS)(folder), 'Cargo.toml');
    if (!tracked(project).has(manifest) || tracked(project).has(`${folder}/main.rs`))
        return [];
    if (/^publish ?= ?false/m.test(project.texts.get(manifest) ?? project.texts.get('Cargo.toml') ?? ''))
        return [];
    const added = (0,removal/* codeLines */.zo)(file, 'added');
    const isHidden = file.hunks.some(({ removed }) => removed.includes('#[doc(hidden)]'));
    if (isHidden || added.some(({ text }) => /^pub use .*\*/.test(text)))
        return [];
    const kept = new Set(added.flatMap(line => [...publicInRust(line), ...(0,removal/* listedNames */.cr)(line.text)]));
    return (0,removal/* removals */.k3)(file, 'the export', publicInRust, name => kept.has(name));
}

// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(2638);
;// CONCATENATED MODULE: ./src/analysis/api/index.ts





const SURFACE_FILES = ['Cargo.toml', ...USUAL_ENTRIES];
function removedNames(file, project, change) {
    const { path } = file;
    if (path.endsWith('.go'))
        return removedFromGo(file, project, change);
    if (file.status === 'deleted')
        return [];
    if (path.endsWith('.py'))
        return removedFromPython(file, project);
    if (/(?:^|\/)src\/lib\.rs$/.test(path))
        return removedFromRust(file, project);
    if (/(?:^|\/)action\.ya?ml$/.test(path))
        return (0,options/* removedFromAction */.Tx)(file);
    return entryModules(project).has(moduleOf(path)) ? removedExports(file, change) : [];
}
function removedFromSurface(change, project) {
    if (change.files.some(({ cut }) => cut))
        return [];
    const found = change.files.flatMap(file => {
        if (file.deleted === 0)
            return [];
        if (file.path.endsWith('package.json'))
            return removedEntries(file, project);
        return (0,logic/* isProduct */.gD)(file)
            ? [...removedNames(file, project, change), ...(0,options/* removedFlags */.cM)(file, project, change)]
            : [];
    });
    return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()];
}

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(2687);
;// CONCATENATED MODULE: ./src/rules/diff/breaking-unmarked.ts




const LIBRARY = {
    'package.json': '{ "name": "units", "main": "index.js" }\n',
    'index.js': 'export const metres = 1\nexport const yards = 0.9144\n',
};
const WITHOUT_YARDS = { 'index.js': 'export const metres = 1\n' };
const breakingUnmarked = (0,rule/* defineRule */.Km)({
    name: 'breaking-unmarked',
    lacks: 'breaking-mark',
    needs: ['diff'],
    reads: () => SURFACE_FILES,
    reason: 'Removing an export, a command line option or an input of an action breaks those who use it. Unmarked, it reaches them in a minor or patch release.',
    cure: 'Add `!` to the header and a `BREAKING CHANGE:` footer that says how to migrate, or keep the old name as an alias.',
    examples: {
        bad: { message: 'refactor: drop yards', before: LIBRARY, files: WITHOUT_YARDS },
        good: {
            message: 'refactor!: drop yards\n\nBREAKING CHANGE: `yards` is gone. Multiply `metres` by 0.9144 instead.',
            before: LIBRARY,
            files: WITHOUT_YARDS,
        },
    },
    check({ message, change, project }) {
        if (message.breaking || message.type === 'revert' || !change || !project)
            return [];
        const removed = removedFromSurface(change, project);
        const [first] = removed;
        if (!first)
            return [];
        const here = removed
            .filter(({ file }) => file === first.file)
            .map(({ what, name }) => `${what} ${(0,util_text/* quote */.hD)(name)}`);
        const others = removed.length > here.length ? ', and more from other files' : '';
        const mark = message.type ? '`!` and a' : 'a';
        return [
            {
                message: `The commit removes ${(0,util_text/* listing */.RR)(here, { most: 3 })} from ${(0,util_text/* quote */.hD)(first.file)}${others}, but is not marked as breaking. Add ${mark} \`BREAKING CHANGE:\` footer that says how to migrate, or keep what was removed.`,
                file: first.file,
                line: first.line,
                ...(message.type && { fix: (0,parse/* formatHeader */.RX)({ ...message, marked: true }), unsafe: true }),
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/analysis/diff/concerns.ts + 1 modules
var diff_concerns = __webpack_require__(359);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var diff_topics = __webpack_require__(1459);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(3035);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(8681);
;// CONCATENATED MODULE: ./src/rules/diff/mixed-concerns.ts










const VERB = `${(0,regex/* anyWord */.Ro)(`
  add fix update bump upgrade remove drop delete rename refactor rewrite rework improve correct repair
  implement introduce support change switch tweak adjust clean tidy speed document write run enable disable
  migrate replace move raise lower stop restyle redesign cache`)}(?:e?[sd])?`;
const NEXT_CLAUSE = new RegExp(String.raw `(?:[,;] (?:and |also |plus )?| (?:and|&|\+|plus) (?:also )?)(?=${VERB} )`, 'i');
const ITEM = new RegExp(`^[-*] ${VERB} `, 'i');
const ASIDE = /\b(?:unrelated|while (?:I was |we were |we're |I'm )?(?:at it|here|there)|drive-by|in passing)\b/i;
const SEVERAL = /misc(?:ellaneous)?|various|several|assorted|multiple|other|unrelated|lots of|a few|a bunch of/;
const CHANGES = (0,regex/* anyWord */.Ro)('changes fixes updates improvements things stuff');
const GRAB_BAG = (0,regex/* regexWith */.Et)('i') `\b${SEVERAL} (?:\w+ )?${CHANGES}(?: and \w+)?$|^(?:misc\w*|updates|changes|stuff)$`;
const NAMES_OF_WORK = {
    CI: /\b(?:ci|workflows?|pipelines?|actions)\b/i,
    docs: /\b(?:docs?|readme|guide)\b/i,
    dependencies: /\b(?:deps|dependenc\w+|bump|upgrade)\b/i,
};
const MOST_JOBS = 50;
const LINES_OF_REAL_WORK = 20;
const isTyped = (line) => types/* BUILT_IN_TYPES */.Zc.has((0,parse/* parseHeader */.RW)((0,parse/* listedHeader */.xG)(line) ?? line).writtenType ?? '');
function jobsListed({ subject, lines }) {
    const clauses = subject.slice(0, 300).split(NEXT_CLAUSE);
    const own = lines.filter(({ kind }) => kind === 'text').map(({ text }) => text.slice(0, 300));
    const isGrabBag = clauses.length > 1 || GRAB_BAG.test(subject);
    const isSquash = (0,pull_number/* withoutPullNumber */.tg)(subject) !== subject;
    const isJob = (line) => ASIDE.test(line) ||
        /^(?:[-*] )?also /i.test(line) ||
        (isTyped(line) ? isGrabBag || !isSquash : isGrabBag && ITEM.test(line));
    return [...clauses, ...own.filter(isJob).slice(0, MOST_JOBS)];
}
const isCode = ({ files: [first] }) => first !== undefined && (0,diff_concerns/* workOf */.c)(first) === 'code';
function namedBy(jobs, concerns) {
    const topics = concerns.map(({ files }) => new Set(files
        .filter(({ kind }) => kind !== 'test')
        .flatMap(({ path }) => (0,diff_topics/* topicWords */.r)(path.replace(/\.\w+$/, '')))));
    return (0,values/* unique */.Am)(jobs.flatMap(job => {
        const words = (0,diff_topics/* topicWords */.r)(job.replace(/^[-*] \w+/, ''));
        const named = concerns.filter((concern, at) => isCode(concern) ? words.some(word => topics[at]?.has(word)) : NAMES_OF_WORK[concern.label]?.test(job));
        return named.length === 1 ? named : [];
    }));
}
function isMixed(jobs, concerns) {
    const code = concerns.filter(isCode);
    if (code.length === 0 || concerns.length < 2)
        return false;
    const named = namedBy(jobs, concerns);
    const namedCode = named.filter(isCode).length;
    if (namedCode > 1 || (namedCode > 0 && named.length > 2))
        return true;
    const asides = jobs.filter(job => ASIDE.test(job));
    if (namedBy(asides, concerns).length > 0)
        return true;
    const others = concerns.filter(({ label }) => label in NAMES_OF_WORK);
    return jobs.length > 2 && code.length > 1 && named.length > 1 && code.length + others.length > 2;
}
function isScattered({ subject }, concerns) {
    const has = (work) => concerns.some(({ label }) => label === work);
    if (GRAB_BAG.test(subject))
        return concerns.length > 2 && concerns.filter(isCode).length > 1;
    const isPart = ({ label, files }) => files.some(({ path }) => path.includes(`${label}/`)) && (0,size/* linesChanged */.qm)(files) >= LINES_OF_REAL_WORK;
    return concerns.filter(isCode).filter(isPart).length > 2 && has('CI') && has('docs');
}
function describe({ label, files }) {
    const [first] = files;
    if (first?.path === label && files.length === 1)
        return (0,util_text/* quote */.hD)(label);
    return `${(0,util_text/* quote */.hD)(label)} (${first && files.length === 1 ? (0,util_text/* quote */.hD)(first.path) : (0,util_text/* plural */.LS)(files.length, 'file')})`;
}
const mixedConcerns = (0,rule/* defineRule */.Km)({
    name: 'mixed-concerns',
    needs: ['diff'],
    reason: 'Unrelated changes in one commit cannot be reviewed, reverted or listed in the release notes one by one.',
    cure: 'Make a commit for each concern. `gitwise split` does that for staged work.',
    examples: {
        bad: {
            message: 'feat: add coupons and fix the login form',
            files: { 'src/coupons/apply.js': 20, 'src/login/form.js': 8 },
        },
        good: { message: 'feat: add coupons', files: { 'src/coupons/apply.js': 20, 'test/coupons.test.js': 12 } },
    },
    check({ message, change, project }) {
        if (!change || change.files.length < 2)
            return [];
        const jobs = jobsListed(message);
        const mayBeScattered = GRAB_BAG.test(message.subject) ||
            (/^(?:feat|fix)$/.test(message.type ?? '') && change.files.some(({ kind }) => kind === 'ci'));
        if (jobs.length < 2 && !mayBeScattered)
            return [];
        const concerns = (0,diff_concerns/* groupByConcern */.L)(change, project).filter(({ label }) => label !== 'generated files');
        if (!isMixed(jobs, concerns) && !(mayBeScattered && isScattered(message, concerns)))
            return [];
        return (0,rule/* problem */.CC)(`The commit mixes ${concerns.length} concerns: ${(0,util_text/* listing */.RR)(concerns.map(describe), { most: 6 })}. Commit each by itself; \`gitwise split\` does that for staged work.`);
    },
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(8062);
;// CONCATENATED MODULE: ./src/rules/diff/areas.ts




const MEMBER_MANIFEST = (0,regex/* regex */.yG) `^((?:[^/]+\/)?[^/]+)\/${(0,regex/* anyWord */.Ro)(`
  package.json Cargo.toml go.mod pyproject.toml setup.py pom.xml build.gradle build.gradle.kts
  composer.json pubspec.yaml mix.exs [^/]+.csproj [^/]+.gemspec`)}$`;
const NOT_A_MEMBER = (0,regex/* inFolder */._z)(`
  tests? __tests__ e2e examples? samples? demos? templates? fixtures? playgrounds? bench(?:marks?)? vendor
  dist`);
const lastPart = (name) => name.slice(name.lastIndexOf('/') + 1).toLowerCase();
const configuredAreas = ({ scopes }) => [...scopes]
    .filter(([, globs]) => globs.length > 0)
    .map(([scope, globs]) => ({
    by: 'config',
    scope,
    names: [scope.toLowerCase()],
    place: globs.join(', '),
    has: (0,glob/* pathMatcher */.kZ)(globs),
}));
const packageAreas = ({ packages, paths }) => {
    const names = new Map(packages
        .filter(({ path }) => path !== '' && !NOT_A_MEMBER.test(path))
        .map(({ path, name }) => [path, name]));
    for (const path of paths) {
        const folder = MEMBER_MANIFEST.exec(path)?.[1];
        if (folder && !names.has(folder) && !NOT_A_MEMBER.test(path))
            names.set(folder, folder);
    }
    return [...names]
        .sort(([a], [b]) => b.length - a.length)
        .map(([folder, name]) => ({
        by: 'manifest',
        scope: lastPart(folder),
        names: [lastPart(folder), lastPart(name), name.toLowerCase()],
        place: `${folder}/`,
        has: path => path.startsWith(`${folder}/`),
    }));
};
const FEATURE_FOLDER = /^(?:src|lib|app|internal|pkg)\/(?:(?:features|modules)\/)?[^/]+(?=\/)/;
const LAYER = (0,regex/* exactWord */.Wg)(String.raw `
  api ui db database http core base cli client server web frontend backend node browser middlewares? data
  domain infra\w* platform schemas? migrations constants definitions errors layouts? templates? locales
  i18n jobs workers plugins adapters providers repositories entities state contexts? _[^/]*`);
const folderAreas = ({ paths }) => (0,values/* unique */.Am)(paths.flatMap(path => FEATURE_FOLDER.exec(path)?.[0] ?? []))
    .map(folder => ({ folder, scope: lastPart(folder) }))
    .filter(({ scope }) => (0,diff_topics/* topicWords */.r)(scope).length > 0 && !LAYER.test(scope))
    .map(({ folder, scope }) => ({
    by: 'folder',
    scope,
    names: [scope],
    place: `${folder}/`,
    has: path => path.startsWith(`${folder}/`),
}));
const areasOf = (0,values/* memoize */.Bj)((config) => (0,values/* memoize */.Bj)((project) => {
    const configured = configuredAreas(config);
    const areas = [
        ...configured,
        ...packageAreas(project),
        ...(configured.length > 0 ? [] : folderAreas(project)),
    ];
    const byName = new Map();
    for (const area of areas)
        for (const name of area.names)
            byName.set(name, [...(byName.get(name) ?? []), area]);
    return { areas, byName };
}));

;// CONCATENATED MODULE: ./src/rules/diff/scope-mismatch.ts






const KIND_OF_WORK = /^(?:deps(?:-dev)?|release|types?|tests?|e2e|docs?|build|ci|config|lint|eslint|tsconfig)$/;
function mentions({ path, kind, hunks }, scope, alsoInCode) {
    const names = (line) => line.toLowerCase().includes(scope.replace(/s$/, ''));
    return (`-${path.toLowerCase().replace(/[/._]/g, '-')}-`.includes(`-${scope.replace(/[/._]/g, '-')}-`) ||
        ((alsoInCode || kind !== 'source') &&
            hunks.some(({ heading, added, removed }) => names(heading) || added.some(names) || removed.some(names))));
}
const WORKSPACE = {
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
    'packages/api/package.json': '{ "name": "api" }\n',
    'packages/web/package.json': '{ "name": "web" }\n',
};
const scopeMismatch = (0,rule/* defineRule */.Km)({
    name: 'scope-mismatch',
    needs: ['diff'],
    reason: 'A scope that names one package, folder or configured area, on a commit that changes only another, files the change in the wrong place in the release notes.',
    cure: 'Name the part that the commit changes.',
    examples: {
        bad: { message: 'fix(api): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
        good: { message: 'fix(web): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
    },
    check({ message, config, change, project }) {
        if (!message.scope || !change || !project)
            return [];
        const { areas, byName } = areasOf(config)(project);
        if (areas.length < 2)
            return [];
        const written = message.scope.toLowerCase();
        const named = (scope) => byName.get(scope) ?? [];
        const scopes = named(written).length > 0 ? [written] : written.split(/[,/]/).map(scope => scope.trim());
        const claimed = scopes.flatMap(named);
        if (scopes.some(scope => named(scope).length === 0))
            return [];
        const touches = ({ path, oldPath }) => claimed.some(({ has }) => has(path) || has(oldPath ?? path));
        if (change.files.some(touches))
            return [];
        const files = (0,size/* authoredFiles */.oc)(change).filter(({ path }) => !path.startsWith('.changeset/'));
        const isGuess = claimed.every(({ by }) => by !== 'config');
        const isFolder = claimed.every(({ by }) => by === 'folder');
        if (isGuess &&
            scopes.some(scope => KIND_OF_WORK.test(scope) || files.some(file => mentions(file, scope, isFolder))))
            return [];
        const product = files.filter(({ kind }) => kind !== 'test' && kind !== 'docs');
        const homes = (0,values/* unique */.Am)((product.length > 0 ? product : files).map(({ path }) => areas.find(({ has }) => has(path))));
        const touched = homes.filter(area => area !== undefined);
        const [home] = touched;
        if (!home || touched.length < homes.length || touched.some(({ scope }) => KIND_OF_WORK.test(scope)))
            return [];
        if (isFolder && touched.length > 1)
            return [];
        const places = (some) => (0,util_text/* listing */.RR)((0,values/* unique */.Am)(some.map(({ place }) => (0,util_text/* quote */.hD)(place))), { most: 3 });
        const isAllowed = config.scopes.size === 0 || config.scopes.has(home.scope);
        return [
            {
                message: `The scope ${(0,util_text/* quote */.hD)(message.scope)} stands for ${places(claimed)}, but the commit changes nothing there, only ${places(touched)}. Name the part that changed.`,
                ...(touched.length === 1 &&
                    isAllowed && { fix: (0,parse/* formatHeader */.RX)({ ...message, scope: home.scope }), unsafe: true }),
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(964);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(6044);
;// CONCATENATED MODULE: ./src/rules/diff/excess.ts

const LINES_OF_ADJUSTMENT = 20;
const LINES_OF_MODULE = 50;
const STATEMENTS_OF_WORK = 10;
const RENAMING = /\b(?:typos?|spell\w*|renam\w+|naming|lint\w*|eslint|clippy|rubocop|ruff|unused)\b/i;
const ADDING = /^(?:add|implement|introduce|support|let|allow) /i;
const INLINE_TESTS = /\.(?:rs|zig)$/;
const branchesOf = (file, side) => [...(0,logic/* changedLogic */.Hk)(file, side)].filter(({ branches }) => branches);
function anyLogic(file) {
    const [gained] = (0,logic/* changedLogic */.Hk)(file, 'added');
    const mayBeExample = file.path.endsWith('.py') &&
        file.deleted === 0 &&
        file.status !== 'added' &&
        file.added < LINES_OF_ADJUSTMENT;
    if (mayBeExample)
        return branchesOf(file, 'added')[0];
    return gained ?? branchesOf(file, 'removed')[0];
}
function newCondition(file) {
    const gained = branchesOf(file, 'added');
    const hasMore = gained.length > branchesOf(file, 'removed').length;
    return gained.find(({ tokens }) => hasMore || tokens.some(token => /^\d/.test(token)));
}
function newStatements(file) {
    const gained = [...(0,logic/* changedLogic */.Hk)(file, 'added')];
    return gained.length - [...(0,logic/* changedLogic */.Hk)(file, 'removed')].length >= STATEMENTS_OF_WORK
        ? gained[0]
        : undefined;
}
function excessFinder({ type, subject }, files) {
    if (RENAMING.test(subject))
        return undefined;
    if (type === 'docs')
        return anyLogic;
    if (type === 'style')
        return file => newCondition(file) ?? newStatements(file);
    if (type === 'chore') {
        if (!ADDING.test(subject) || files.some(({ deleted }) => deleted >= LINES_OF_ADJUSTMENT))
            return undefined;
        return file => (file.status === 'added' && file.added >= LINES_OF_MODULE ? anyLogic(file) : undefined);
    }
    const mayAdjust = files.some(({ kind }) => kind === type);
    return file => {
        if (type === 'test' && INLINE_TESTS.test(file.path))
            return undefined;
        return mayAdjust && file.added < LINES_OF_ADJUSTMENT ? newCondition(file) : anyLogic(file);
    };
}

;// CONCATENATED MODULE: ./src/rules/diff/type-mismatch.ts












const WORK = {
    test: 'tests',
    ci: 'CI',
    docs: 'documentation',
    comments: 'comments',
    style: 'formatting',
    chore: 'the settings of development tools',
};
const SURELY_DOCS = new RegExp((0,regex/* anyOf */.EB)(/^(?:[^/]+|\.github\/.+)\.(?:md|rst|adoc)$/, /(?:^|\/)(?:docs?|documentation)\/.+\.(?:mdx?|rst|adoc|txt|png|jpe?g|gif|svg|webp)$/, /(?:^|\/)(?:README|CHANGELOG|CONTRIBUTING)[^/]*$/), 'i');
const TOOL_SETTINGS = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/\.(?:github|vscode|husky|idea)\//, /\.(?:editorconfig|eslint|prettier|pre-commit|rubocop|golangci|markdownlint)[^/]*$/, /(?:eslint|prettier|jest|vitest)\.config\.|renovate\.json/)}`;
const PROMPT = /(?:^|\/)(?:SKILL|AGENTS?|CLAUDE|PROMPT)\.md$/i;
const SURELY_A_TEST = /[._-](?:test|spec)\.|\/test_|__|src\/test\/(?:java|kotlin|scala|resources)\//;
const IN_PRODUCT = /(?:.*\/)?(?:(?:src|lib)\/(?:.*\/)?|packages\/)/;
const SHIPPED_HELPER = (0,regex/* regex */.yG) `^(?!.*${SURELY_A_TEST})${IN_PRODUCT}(?:test|spec|fixture|e2e|cypress)s?\/`;
const DIRECTIVE = new RegExp((0,regex/* anyOf */.EB)(/@(?:type|param \{|returns? \{|template|import|deprecated|experimental|beta|internal)/, /@(?:ts-|vite-|jsx|flow|__)|#__|<reference|webpack[A-Z]|sourceMappingURL/, /go:\w|\+build|#cgo|#include|# type:|frozen_string|coding[:=]|# syntax=/));
const type_mismatch_mentions = ({ hunks }, pattern) => hunks.some(({ added, removed }) => [added, removed].some(lines => lines.some(line => pattern.test(line))));
function supportingWork(file) {
    const { kind, path, oldPath } = file;
    if (oldPath && (0,kinds/* kindOfPath */.B)(oldPath) !== kind)
        return undefined;
    if (kind === 'ci')
        return type_mismatch_mentions(file, /\bworkflow_call\b/) ? undefined : 'ci';
    if (kind === 'config')
        return TOOL_SETTINGS.test(path) ? 'chore' : undefined;
    if (kind === 'test')
        return SHIPPED_HELPER.test(path) ? undefined : 'test';
    if (kind === 'docs')
        return SURELY_DOCS.test(path) && !PROMPT.test(path) ? 'docs' : undefined;
    if (kind !== 'source' || file.mode !== file.oldMode || oldPath || !(0,registry/* commentsOf */.u3)(path))
        return undefined;
    if (!(0,languages_code/* isCosmetic */.WZ)(file))
        return undefined;
    if ((0,languages_code/* isFormatOnly */.AZ)(file))
        return (0,size/* linesChanged */.qm)([file]) > 4 ? 'style' : undefined;
    return type_mismatch_mentions(file, DIRECTIVE) ? undefined : 'comments';
}
const shipsCode = (0,values/* memoize */.Bj)(({ paths }) => {
    const sample = paths
        .filter((_, at) => at % Math.ceil(paths.length / 2000) === 0)
        .map(path => ({ path, kind: (0,kinds/* kindOfPath */.B)(path) }));
    const others = sample.filter(({ kind }) => kind === 'docs' || kind === 'ci');
    return sample.filter(logic/* isProduct */.gD).length * 20 > others.length;
});
function releasesNothing(type, files, project) {
    if (files.length === 0 || !files.every(supportingWork) || !shipsCode(project))
        return undefined;
    const found = (0,values/* unique */.Am)(files.map(supportingWork));
    const works = Object.keys(WORK).filter(work => found.includes(work));
    const fitting = works[0] === 'comments' ? 'docs' : (works[0] ?? null);
    const paths = (0,util_text/* listing */.RR)(files.map(({ path }) => (0,util_text/* quote */.hD)(path)), { most: 3 });
    return {
        message: `The type ${(0,util_text/* quote */.hD)(type)} makes a release, but the commit changes only ${(0,util_text/* listing */.RR)(works.map(work => WORK[work]))} (${paths}). Use a type that does not, such as \`${fitting ?? 'chore'}\`.`,
        type: fitting,
    };
}
function hidesLogic(message, files) {
    const excessIn = excessFinder(message, files);
    if (!excessIn)
        return undefined;
    for (const file of files.filter(logic/* isProduct */.gD)) {
        const found = excessIn(file);
        if (!found)
            continue;
        const line = Math.max(1, found.line);
        return {
            message: `The type ${(0,util_text/* quote */.hD)(message.type ?? '')} says that the program behaves as before, but line ${line} of ${(0,util_text/* quote */.hD)(file.path)} changes its logic. Use \`fix\`, \`feat\` or \`refactor\`, or commit that change by itself.`,
            type: file.status === 'added' ? 'feat' : 'fix',
            file: file.path,
            line,
        };
    }
    return undefined;
}
const typeMismatch = (0,rule/* defineRule */.Km)({
    name: 'type-mismatch',
    needs: ['diff'],
    reason: 'The type decides the version. A `fix` that changes only tests releases nothing new, and a `docs` commit that changes logic is never released.',
    cure: 'Use the type that fits the diff, or split the commit.',
    examples: {
        bad: {
            message: 'feat: describe refunds',
            before: { 'src/refund.js': 10 },
            files: { 'docs/refunds.md': 8 },
        },
        good: {
            message: 'docs: describe refunds',
            before: { 'src/refund.js': 10 },
            files: { 'docs/refunds.md': 8 },
        },
    },
    check({ message, change, project, config }) {
        const { type } = message;
        if (!type || !change || !project || message.breaking)
            return [];
        const releases = (config.types.get(type)?.bump ?? 'none') !== 'none';
        let mismatch;
        if (releases && /^(?:feat|fix|perf|security)$/.test(type))
            mismatch = releasesNothing(type, change.files, project);
        else if (!releases && /^(?:docs|style|test|ci|chore)$/.test(type))
            mismatch = hidesLogic(message, change.files);
        if (!mismatch)
            return [];
        const { type: fitting, ...problem } = mismatch;
        if (!fitting || !config.allowedTypes.includes(fitting))
            return [problem];
        const scope = (0,words/* singular */.cL)(message.scope ?? '') === (0,words/* singular */.cL)(fitting) ? null : message.scope;
        return [{ ...problem, fix: (0,parse/* formatHeader */.RX)({ ...message, type: fitting, scope }), unsafe: true }];
    },
});

// EXTERNAL MODULE: ./src/rules/policy/branches.ts
var branches = __webpack_require__(3223);
// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __webpack_require__(7271);
;// CONCATENATED MODULE: ./src/rules/policy/milestone.ts





const ENTRY = /^\s*(?:(#{2,6})|[-*+]|\d+[.)]) +(?:\[([ xX~-])\] +)?(\S.*)/;
const DONE = /^~~|✅|[([](?:done|completed?|shipped|released)[)\]]|^(?:done|completed?|shipped|released)$/i;
const ID = /#\d+\b|\b[a-z]{1,10}-?\d+(?:\.\d+)*\b|\b(?:milestone|phase) \d+(?:\.\d+)*\b/g;
const idsIn = (text) => text.toLowerCase().match(ID) ?? [];
function itemsOf(lines) {
    const entries = lines.map(line => ENTRY.exec(line.slice(0, 300))).filter(entry => entry !== null);
    const isChecklist = entries.some(([, , box]) => box);
    let heading = '';
    return entries.flatMap(([, hashes, box, text = '']) => {
        const title = text.trim();
        if (hashes)
            heading = title;
        if (isChecklist && !box)
            return [];
        const open = box ? box === ' ' : !DONE.test(title) && !DONE.test(heading);
        const words = (0,diff_topics/* topicWords */.r)(title.toLowerCase().replace(ID, '').replace(/\(.*/, ''));
        return [{ title, open, ids: [...idsIn(title), ...idsIn(heading)], words }];
    });
}
const roadmaps = (0,values/* memoize */.Bj)(() => new Map());
function roadmapOf(project, file) {
    const items = roadmaps(project).get(file) ?? itemsOf(project.texts.get(file)?.split('\n') ?? []);
    roadmaps(project).set(file, items);
    return items;
}
const ROADMAP = { 'ROADMAP.md': '- [x] M1: Basket\n- [ ] M2: Gift cards\n' };
const withoutDot = (path) => path.replace(/^\.\//, '');
const milestone = (0,rule/* defineRule */.Km)({
    name: 'milestone',
    needs: ['diff'],
    options: { file: rule/* option */.uK.text('ROADMAP.md', 'The roadmap: a Markdown checklist, or bullets and headings') },
    reads: ({ file }) => [withoutDot(file)],
    reason: 'A `feat`, `fix` or `perf` commit that names an open item of the roadmap shows which plan it serves.',
    cure: 'Name the item by its id or its title, as in `Milestone: M2`, or add the work to the roadmap.',
    examples: {
        bad: { message: 'feat: add vouchers', before: ROADMAP, files: { 'src/voucher.js': 5 } },
        good: { message: 'feat: add vouchers\n\nMilestone: M2', before: ROADMAP, files: { 'src/voucher.js': 5 } },
    },
    check({ message, change, project }, options) {
        if (!/^(?:feat|fix|perf)$/.test(message.type ?? '') || !change || !project)
            return [];
        const file = withoutDot(options.file);
        if (!project.texts.has(file))
            return (0,rule/* problem */.CC)(`The roadmap ${(0,util_text/* quote */.hD)(file)} is not in the repository. Commit it, or set \`rules.milestone.file\` to its path.`);
        const text = (0,lines/* ownLines */.e$)(message).join('\n');
        const [ids, words] = [new Set(idsIn(text)), new Set((0,diff_topics/* topicWords */.r)(text))];
        const isNamed = (item) => item.ids.some(id => ids.has(id)) ||
            (item.words.length > 0 && item.words.filter(word => words.has(word)).length >= item.words.length * 0.66);
        const edited = change.files.find(({ path }) => path === file)?.hunks.flatMap(({ removed }) => removed) ?? [];
        const items = roadmapOf(project, file);
        const open = [...items, ...itemsOf(edited)].filter(item => item.open);
        if (open.some(isNamed))
            return [];
        const done = items.find(isNamed);
        const fault = done
            ? `The item ${(0,util_text/* quote */.hD)(done.title)} of ${(0,util_text/* quote */.hD)(file)} is already done.`
            : `The message names no open item of ${(0,util_text/* quote */.hD)(file)}.`;
        const titles = (0,util_text/* listing */.RR)(open.map(({ title }) => (0,util_text/* quote */.hD)(title, 40)), { most: 3, last: 'or' });
        const cure = titles ? `Name ${titles} in a \`Milestone:\` trailer, or add` : 'Add';
        return (0,rule/* problem */.CC)(`${fault} ${cure} the work to the roadmap.`);
    },
});

// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(8445);
;// CONCATENATED MODULE: ./src/rules/on-repository.ts











const ON_REPOSITORY = {
    diff: [typeMismatch, scopeMismatch, breakingUnmarked, mixedConcerns],
    content: [sensitiveFile, conflictMarker, largeFile, debugCode],
    policy: [branches/* branchName */.a, branches/* protectedBranch */.l, milestone],
    run: [run/* releaseSurprise */.Z0, run/* tagMismatch */.PY, run/* configChanged */.hm],
};


/***/ }),

/***/ 3223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ branchName),
/* harmony export */   l: () => (/* binding */ protectedBranch)
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3035);
/* harmony import */ var _release_branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1788);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8062);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5585);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5826);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4674);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8033);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5100);








const USUAL_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)('main master develop dev trunk next alpha beta canary staging production gh-pages');
const LONG_LIVED = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yG) `^${USUAL_NAME}$|${_util_version_js__WEBPACK_IMPORTED_MODULE_6__/* .VERSION_BRANCH */ .YX}`;
const TOOL_PREFIX = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)(String.raw `
  dependabot/ renovate/ snyk- revert-\d+- gh-readonly-queue/ changeset-release/ release-please--`);
const NAMED_BY_TOOL = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yG) `^${TOOL_PREFIX}`;
const PREFIXES = ['feature', 'bugfix', 'hotfix', 'release', 'config', 'skill'];
const WORD = /^(?:[a-z0-9]+|[A-Z][A-Z0-9]+)$/;
const branchName = (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .defineBranchRule */ .Er)({
    name: 'branch-name',
    options: { pattern: _rule_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK.pattern('', 'What a name has to match, in place of `type/some-words`') },
    reason: 'A name such as `fix/cart-rounding` tells what a branch is for in every list of branches.',
    cure: 'Rename the branch with `git branch -m`. `gitwise start` makes well-named ones.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'my_changes' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, config, messages }, { pattern }) {
        if (branch === primaryBranch || LONG_LIVED.test(branch) || NAMED_BY_TOOL.test(branch))
            return [];
        if ((0,_release_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleaseBranch */ .S)(branch, primaryBranch, config.release))
            return [];
        if (pattern) {
            const message = `The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} does not match ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(pattern)}. Rename it with \`git branch -m\`.`;
            return (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .matchUserPattern */ .z)(pattern, branch) ? [] : (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .problem */ .CC)(message);
        }
        const [prefix = '', ...rest] = branch.split('/');
        const hasPrefix = rest.length > 0 && (PREFIXES.includes(prefix) || config.allowedTypes.includes(prefix));
        if (hasPrefix &&
            rest
                .join('-')
                .split(/[-.]/)
                .every(word => WORD.test(word)))
            return [];
        const type = hasPrefix
            ? prefix
            : (messages.find(({ type }) => config.allowedTypes.includes(type ?? ''))?.type ?? 'feature');
        const words = (rest.join('-') || prefix)
            .replace(/([a-z])([A-Z])/g, '$1-$2')
            .toLowerCase()
            .match(/[a-z0-9]+/g) ?? ['topic'];
        const better = `${type}/${words.filter((word, at) => at > 0 || word !== type || words.length === 1).join('-')}`;
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .problem */ .CC)(`The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is not a type, a slash and lower-case words with hyphens. Rename it, as with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(`git branch -m ${better}`, 120)}.`);
    },
});
const isMadeByTool = ({ generated, header }) => generated === 'release' || generated === 'initial' || (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumber */ .tg)(header) !== header;
const protectedBranch = (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .defineBranchRule */ .Er)({
    name: 'protected-branch',
    stopsCommit: true,
    options: {
        branches: _rule_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK.list([], 'Globs of the protected branches, in place of the primary branch, `main` and `master`'),
    },
    reason: 'Work that is committed straight to a shared branch skips review and the checks of a pull request.',
    cure: 'Move the work to a branch with `git switch -c`, and open a pull request.',
    examples: {
        bad: { message: 'fix: round totals once', branch: 'main' },
        good: { message: 'fix: round totals once', branch: 'fix/cart-rounding' },
    },
    check({ branch, primaryBranch, direct, messages }, { branches }) {
        const isProtected = branches.length > 0 ? (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .nameMatcher */ .MH)(branches)(branch) : [primaryBranch, 'main', 'master'].includes(branch);
        if (!direct || !isProtected)
            return [];
        const since = messages.slice(messages.findLastIndex(({ generated, header }) => generated === 'merge' && !header.includes(`'${branch}' of `)) + 1);
        if (since.every(isMadeByTool))
            return [];
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_7__/* .problem */ .CC)(`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is protected, and takes changes only through pull requests. Put the work on a branch with \`git switch -c NAME\`.`);
    },
});


/***/ }),

/***/ 8445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ tagMismatch),
/* harmony export */   Z0: () => (/* binding */ releaseSurprise),
/* harmony export */   hm: () => (/* binding */ configChanged)
/* harmony export */ });
const releaseSurprise = {
    name: 'release-surprise',
    urgent: true,
    on: 'run',
    reason: 'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken.',
    cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant, go ahead.',
    examples: {
        bad: { message: 'docs!: rewrite the guide', released: 'v1.4.0' },
        good: { message: 'docs: rewrite the guide', released: 'v1.4.0' },
    },
    options: {},
};
const tagMismatch = {
    name: 'tag-mismatch',
    urgent: true,
    on: 'run',
    reason: 'On a tag or release event, the tag should be the version that the commits call for.',
    cure: 'Delete the tag and make the one that the finding names, or declare yours with a `Release-As` trailer.',
    examples: null,
    options: {},
};
const configChanged = {
    name: 'config-changed',
    on: 'run',
    reason: 'A pull request that changes the config changes the rules that it and all later work are judged by.',
    cure: 'Review the change to the config with the rest.',
    examples: null,
    options: {},
};


/***/ }),

/***/ 2090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ connectedGroups)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9739);

function connectedGroups(items, linksOf) {
    const parents = new Map();
    const rootOf = (item) => {
        let root = item;
        for (let next = parents.get(root); next; next = parents.get(root))
            root = next;
        if (root !== item)
            parents.set(item, root);
        return root;
    };
    for (const item of items)
        for (const other of linksOf(item))
            if (other && rootOf(item) !== rootOf(other))
                parents.set(rootOf(item), rootOf(other));
    return [...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, rootOf).values()];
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


/***/ }),

/***/ 6044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ splitCamelCase),
/* harmony export */   WS: () => (/* binding */ stem),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const splitCamelCase = (text) => text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, ' ');
function singular(word) {
    return word.endsWith('s') ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=[^su])s$/, '') : word;
}
function stem(word) {
    if (word.length < 4)
        return word === 'use' ? 'us' : word;
    return singular(word)
        .replace(/(?<=..)i(?:ed|ly)$/, 'y')
        .replace(/(?<=....)ly$/, '')
        .replace(/(?<=[aeiouy].*)(?:ing|(?<!e)ed|e)$/, '')
        .replace(/(?<=..)([^aeiou])\1$/, '$1');
}


/***/ }),

/***/ 4606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2745);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9739);


const byFolder = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ packages }) => new Map(packages.map(member => [member.path, member])));
function packageOf(path, project) {
    for (let folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path);; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(folder)) {
        const found = byFolder(project).get(folder);
        if (found || folder === '')
            return found;
    }
}


/***/ })

};
;