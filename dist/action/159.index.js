"use strict";
exports.id = 159;
exports.ids = [159];
exports.modules = {

/***/ 2782:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ isMarkedUnstable; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);

const UNSTABLE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('experimental unstable provisional');
const HEADING = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `^[ \t/*#"'.]{0,40}(?:\w+:: ?)?${UNSTABLE}\b[ *]{0,9}(?:[:.!"]|api\b|$)`;
const STATEMENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `\b(?:this|these|package|module)(?: \w+){0,2} (?:is|are) (?:\w+ )?\**${UNSTABLE}`;
const ABOUT_ITSELF = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('') `(?:(?<![^])[\s/*#"']{0,40}\w+|\.\s[\s/*#]{0,40}it) is (?:still )?(?:experimental|provisional)`;
const WARNING = /\bfor internal use only\b|\bnot part of the (?:public|stable) api\b/;
const MARK = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('im') `${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(HEADING, STATEMENT, ABOUT_ITSELF, WARNING)}`;
const isMarkedUnstable = (documentation) => MARK.test(documentation);


/***/ }),

/***/ 6159:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reader: function() { return /* binding */ reader; }
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/languages/api/unstable.ts
var api_unstable = __webpack_require__(2782);
// EXTERNAL MODULE: ./src/languages/tree-sitter/parse.ts + 1 modules
var tree_sitter_parse = __webpack_require__(8836);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/workspace/go.ts
var go = __webpack_require__(5787);
// EXTERNAL MODULE: ./src/workspace/manifests.ts
var workspace_manifests = __webpack_require__(8959);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(333);
;// CONCATENATED MODULE: ./src/languages/go/builds.ts


const UNIX = (0,words/* wordList */.d8)('linux darwin freebsd openbsd netbsd dragonfly solaris illumos aix android ios');
const SYSTEMS = [...UNIX, ...(0,words/* wordList */.d8)('windows js wasip1 plan9 zos')];
const PROCESSORS = (0,words/* wordList */.d8)('amd64 arm64 386 arm wasm riscv64 ppc64 ppc64le s390x loong64 mips mipsle mips64 mips64le');
const BUILDS = ['cgo', ''].flatMap(cgo => PROCESSORS.flatMap(processor => SYSTEMS.map(system => [system, processor, cgo, 'gc', UNIX.includes(system) ? 'unix' : ''])));
const MOST_TOKENS = 200;
function holds(tokens, tags) {
    let at = 0;
    function operand() {
        const token = tokens[at++] ?? '';
        if (token === '!')
            return !operand();
        return token === '(' ? alternatives() : token.startsWith('go1.') || tags.includes(token);
    }
    function alternatives() {
        let value = operand();
        while (tokens[at++] === '&&')
            value = operand() && value;
        return tokens[at - 1] === '||' ? alternatives() || value : value;
    }
    return alternatives();
}
function tagsInName(path) {
    const words = (0,util_paths/* stemOf */.Vc)(path).split('_').slice(1);
    const processor = PROCESSORS.includes(words.at(-1) ?? '') ? words.splice(-1) : [];
    return [...processor, ...words.slice(-1).filter(word => SYSTEMS.includes(word))];
}
function firstPlatform(path, header) {
    const oldStyle = Array.from(header.matchAll(/^\/\/ \+build (.*)/gm), ([, line = '']) => `(${line.trim().replace(/\s+/g, '||').replaceAll(',', '&&')})`);
    const constraint = /^\/\/go:build (.*)/m.exec(header)?.[1] ?? oldStyle.join('&&');
    const tokens = constraint.match(/&&|\|\||[!()]|[\w.]+/g);
    if (tokens && tokens.length > MOST_TOKENS)
        return 0;
    const named = tagsInName(path);
    return BUILDS.findIndex(tags => named.every(tag => tags.includes(tag)) && (!tokens || holds(tokens, tags)));
}

;// CONCATENATED MODULE: ./src/languages/go/statements.ts
const [NEWLINE, SPACE, SEMICOLON, SLASH, STAR, BACKSLASH] = [10, 32, 59, 47, 42, 92];
const [DOUBLE_QUOTE, SINGLE_QUOTE, BACKTICK] = [34, 39, 96];
const BYTE_ORDER_MARK = 0xfeff;
const isOpening = (code) => code === 40 || code === 91 || code === 123;
const isClosing = (code) => code === 41 || code === 93 || code === 125;
const OPERATORS = '+-*/%&|^<>=!,.:~';
const IS_SPECIAL = Uint8Array.from({ length: 128 }, (_, code) => Number('()[]{}"\'`/'.includes(String.fromCharCode(code))));
function nextSpecial(text, from) {
    let at = from;
    for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code < 128 && IS_SPECIAL[code] === 1)
            break;
    }
    return at;
}
function endOfString(text, start) {
    const quote = text.charCodeAt(start);
    if (quote === BACKTICK)
        return text.indexOf('`', start + 1);
    for (let at = start + 1; at < text.length && text.charCodeAt(at) !== NEWLINE; at++) {
        if (text.charCodeAt(at) === quote)
            return at;
        if (text.charCodeAt(at) === BACKSLASH)
            at++;
    }
    return -1;
}
function endOfComment(text, start) {
    if (text.charCodeAt(start + 1) === SLASH)
        return (text.indexOf('\n', start) + 1 || text.length + 1) - 2;
    return text.indexOf('*/', start + 2) + 1 || -1;
}
function statementsOf(text, firstLine = 1) {
    const statements = [];
    let [start, end, lastOpening, previousEnd, depth] = [-1, 0, 0, 0, 0];
    let [line, nextNewline] = [firstLine, text.indexOf('\n')];
    const finish = () => {
        if (start < 0)
            return;
        for (; nextNewline >= 0 && nextNewline < start; line++)
            nextNewline = text.indexOf('\n', nextNewline + 1);
        statements.push({ start, end, line, lastOpening, previousEnd });
        previousEnd = end;
        start = -1;
    };
    for (let at = 0; at < text.length; at = depth > 0 ? nextSpecial(text, at + 1) : at + 1) {
        const code = text.charCodeAt(at);
        if (code <= SPACE || code === BYTE_ORDER_MARK) {
            if (code === NEWLINE && !OPERATORS.includes(text.charAt(end - 1)))
                finish();
        }
        else if (code === SEMICOLON)
            finish();
        else if (code === SLASH && [SLASH, STAR].includes(text.charCodeAt(at + 1)))
            at = endOfComment(text, at);
        else {
            if (start < 0)
                start = at;
            if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE || code === BACKTICK)
                at = endOfString(text, at);
            else if (isClosing(code))
                depth--;
            else if (isOpening(code) && depth++ === 0)
                lastOpening = at;
            end = at + 1;
        }
        if (at < 0 || depth < 0)
            throw new SyntaxError('A string or a comment is open, or a bracket is stray');
    }
    if (depth > 0)
        throw new SyntaxError('A bracket is open');
    finish();
    return statements;
}

;// CONCATENATED MODULE: ./src/languages/go/outline.ts




const NAME = /[\w\u0080-\uffff]+/;
const RECEIVER = (0,regex/* regex */.yG) `\(\s*(?:${NAME}(?:\s+|(?=\*)))?(\*\s*)?(${NAME})\s*(?:\[([^\]]*)\])?[\s,]*\)`;
const FUNCTION = (0,regex/* regex */.yG) `^func\s*(?:${RECEIVER}\s*)?(${NAME})`;
const NAMES = (0,regex/* regex */.yG) `^${NAME}(?:\s*,\s*${NAME})*`;
const isExported = (name) => /^\p{Lu}/u.test(name);
const keyOf = ({ receiver, name }) => (receiver ? `${receiver}.${name}` : name);
const headOf = ({ text, bodyAt }) => text.slice(0, bodyAt);
function add(declaration) {
    const { declarations, methods } = declaration.file;
    declarations.set(keyOf(declaration), declaration);
    if (!declaration.receiver)
        return;
    const siblings = methods.get(declaration.receiver);
    if (siblings)
        siblings.push(declaration);
    else
        methods.set(declaration.receiver, [declaration]);
}
function addImport(spec, { imports }) {
    const [, alias, path = ''] = /^([^\s"`]+)?\s*["`](.*)["`]$/.exec(spec) ?? [];
    const folder = (0,util_paths/* nameOf */.Vb)(path.replace(/[/.]v\d+$/, ''));
    const words = folder.split(/\W/).filter(word => word !== 'go');
    imports.set(alias ?? words.join(''), path);
    if (!alias)
        for (const word of words)
            if (!imports.has(word))
                imports.set(word, path);
}
const specAt = (source, { start, end, previousEnd, line }) => ({
    text: source.slice(start, end),
    comment: source.slice(previousEnd, start),
    line,
});
function specsOf(whole, keyword) {
    const rest = whole.text.slice(keyword.length).trimStart();
    if (!rest.startsWith('('))
        return [{ ...whole, text: rest }];
    const group = rest.slice(1, -1);
    return statementsOf(group, whole.line).map(statement => {
        const spec = specAt(group, statement);
        return { ...spec, comment: whole.comment + spec.comment };
    });
}
function addSpecs(keyword, specs, file) {
    let value = '';
    specs.forEach(({ text: written, comment, line }, index) => {
        const [names] = NAMES.exec(written) ?? [];
        if (!names)
            throw new SyntaxError('A declaration has no name');
        if (keyword !== 'const' || written !== names)
            value = written.slice(names.length);
        const text = `${keyword} ${names}${value}`;
        const iota = keyword === 'const' && value.includes('iota') ? index : undefined;
        for (const [position, name] of names.split(',').entries())
            add({ keyword, name: name.trim(), text, position, iota, comment, line, file });
    });
}
function outlineOf(source, path) {
    const [clause, ...statements] = statementsOf(source);
    const header = clause && specAt(source, clause);
    const packageName = /^package\s+(\S+)$/.exec(header?.text ?? '')?.[1];
    if (!header || !packageName)
        throw new SyntaxError('The package clause is missing');
    const file = {
        path,
        source,
        packageId: `/${(0,util_paths/* folderOf */.yS)(path)}`,
        packageName,
        line: header.line,
        comment: header.comment,
        platform: firstPlatform(path, header.comment),
        imports: new Map(),
        declarations: new Map(),
        methods: new Map(),
    };
    for (const statement of statements) {
        const spec = specAt(source, statement);
        const { text, comment, line } = spec;
        const head = FUNCTION.exec(text);
        if (head) {
            const bodyAt = text.endsWith('}') ? statement.lastOpening - statement.start : undefined;
            add({ keyword: 'func', name: head[4] ?? '', receiver: head[2], text, bodyAt, comment, line, file });
            continue;
        }
        const [keyword] = /^\w+/.exec(text) ?? [];
        if (keyword === 'import')
            for (const each of specsOf(spec, keyword))
                addImport(each.text, file);
        else if (keyword === 'type' || keyword === 'var' || keyword === 'const')
            addSpecs(keyword, specsOf(spec, keyword), file);
        else
            throw new SyntaxError('A statement is no declaration');
    }
    return file;
}

;// CONCATENATED MODULE: ./src/languages/go/modules.ts






const ASIDE = (0,regex/* inFolder */._z)(`testdata vendor [._][^/]* cmd examples? samples? demos? tests? e2e
  benchmarks? hack scripts?`);
const INTERNAL = (0,regex/* inFolder */._z)('internal');
const sourcesByFolder = (0,values/* memoize */.Bj)((paths) => (0,values/* groupBy */.$z)(paths.filter(path => path.endsWith('.go')), util_paths/* folderOf */.yS));
const isPublicFolder = (module, folder) => module.dependsOn((0,util_paths/* joinPath */.uJ)(folder, '*')) && !INTERNAL.test(`${folder}/`);
function folderOfImport({ name, path }, imported) {
    return `${imported}/`.startsWith(`${name}/`) ? (0,util_paths/* joinPath */.uJ)(path, imported.slice(name.length)) : undefined;
}
function isProgram(text, path) {
    try {
        const { packageName, platform } = outlineOf(text, path);
        return packageName === 'main' && platform >= 0;
    }
    catch {
        return false;
    }
}
async function modulesIn(files) {
    const manifestPaths = files.paths.filter(path => (0,util_paths/* nameOf */.Vb)(path) === go.go.manifest);
    const roots = new Set(manifestPaths.map(util_paths/* folderOf */.yS));
    const sources = sourcesByFolder(files.paths);
    const sampleOf = (root) => files.has((0,util_paths/* joinPath */.uJ)(root, 'main.go'))
        ? [(0,util_paths/* joinPath */.uJ)(root, 'main.go')]
        : (sources.get(root)?.slice(0, 1) ?? []);
    const texts = await files.read([...manifestPaths, ...[...roots].flatMap(sampleOf)]);
    const manifests = new workspace_manifests/* Manifests */.H9(texts);
    const modules = [];
    for (const manifest of manifestPaths) {
        const path = (0,util_paths/* folderOf */.yS)(manifest);
        const declared = await go.go.describe(manifest, manifests);
        if (!declared || declared.isPrivate || ASIDE.test(manifest))
            continue;
        if (sampleOf(path).some(sample => isProgram(texts.get(sample) ?? '', sample)))
            continue;
        const commands = (0,util_paths/* joinPath */.uJ)(path, 'cmd');
        const hasCommand = [...sources.keys()].some(folder => (0,util_paths/* pathAndFolders */.QT)(folder).includes(commands));
        if (hasCommand && !/^[^/]+\./.test(declared.name))
            continue;
        const owns = (folder) => (0,util_paths/* pathAndFolders */.QT)(folder).find(each => roots.has(each)) === path;
        const dependsOn = (file) => owns((0,util_paths/* folderOf */.yS)(file)) && !ASIDE.test(file.slice(path.length));
        const module = { name: declared.name, path, settings: declared.name, owns, dependsOn };
        if ([...sources.keys()].some(folder => isPublicFolder(module, folder)))
            modules.push(module);
    }
    return modules;
}

;// CONCATENATED MODULE: ./src/languages/go/affected.ts




const MOST_FILES = 2000;
async function readPackages(files, folders) {
    const sources = sourcesByFolder(files.paths);
    const outlines = await files.parse(folders.flatMap(folder => sources.get(folder) ?? []), outlineOf);
    const packages = new Map();
    for (const folder of folders) {
        const all = sources.get(folder)?.map(path => outlines.get(path)) ?? [];
        const built = all.flatMap(file => (file && file.platform >= 0 && file.packageName !== 'main' ? file : []));
        const incomplete = all.includes(undefined);
        if (built.length > 0 || incomplete)
            packages.set(folder, { files: built.sort((a, b) => a.platform - b.platform), incomplete });
    }
    return packages;
}
async function foldersToRead(sides, changed) {
    const found = await Promise.all(sides.map(async ({ library, files }) => {
        const sources = sourcesByFolder(files.paths);
        const all = [...sources.keys()].filter(folder => library.dependsOn((0,util_paths/* joinPath */.uJ)(folder, '*')));
        const isInternal = changed.some(path => INTERNAL.test(path));
        if (isInternal && all.flatMap(folder => sources.get(folder) ?? []).length <= MOST_FILES)
            return all;
        const outlines = await files.parse(changed.filter(path => isPublicFolder(library, (0,util_paths/* folderOf */.yS)(path))), outlineOf);
        return [...outlines.values()].flatMap(({ imports }) => [...imports.values()].flatMap(path => folderOfImport(library, path) ?? []));
    }));
    const isPublic = (folder) => sides.some(({ library }) => isPublicFolder(library, folder));
    return (0,values/* unique */.Am)([...changed.map(util_paths/* folderOf */.yS).filter(isPublic), ...found.flat()]);
}
function spread(sides, { packages, keys }, start, imports) {
    const passedOn = new Set();
    const all = (0,values/* unique */.Am)([...packages.values()].flatMap(side => [...side.values()].flatMap(({ files }) => files)));
    function note(declaration) {
        const { keyword, receiver, name, file } = declaration;
        const folder = (0,util_paths/* folderOf */.yS)(file.path);
        keys.set(folder, (keys.get(folder) ?? new Set()).add(keyOf(declaration)));
        const owner = receiver ?? name;
        const isPublic = isExported(owner) && sides.some(({ library }) => isPublicFolder(library, folder));
        const isUnseen = keyword === 'func' ? !isExported(name) : name === '_';
        if (isPublic || isUnseen || passedOn.has(owner))
            return [];
        passedOn.add(owner);
        return [owner];
    }
    let words = [...start.flatMap(note), ...imports.filter(name => /^\w+$/.test(name))];
    while (words.length > 0) {
        const mention = new RegExp(`\\b(?:${words.join('|')})\\b`);
        words = [];
        for (const file of all.filter(({ source }) => mention.test(source)))
            for (const declaration of file.declarations.values())
                if (mention.test(headOf(declaration)))
                    words.push(...note(declaration));
    }
}
function editsBetween(one, other) {
    const twins = one?.platform === other?.platform ? other?.declarations : undefined;
    const edits = [[], []];
    let matched = 0;
    one?.declarations.forEach((declaration, key) => {
        const twin = twins?.get(key);
        if (twin)
            matched++;
        if (twin?.text === declaration.text && twin.iota === declaration.iota)
            return;
        edits[0].push(declaration);
        if (twin)
            edits[1].push(twin);
    });
    if (other && matched < other.declarations.size)
        other.declarations.forEach((declaration, key) => {
            if (!twins || !one?.declarations.has(key))
                edits[1].push(declaration);
        });
    return edits;
}
async function search(sides, changed) {
    const folders = await foldersToRead(sides, changed);
    const packages = await Promise.all(sides.map(async ({ files }) => [files, await readPackages(files, folders)]));
    const affected = { packages: new Map(packages), keys: new Map(), edited: new Map() };
    const [declarations, imports] = [[], []];
    for (const path of changed) {
        const versions = packages.map(([, side]) => side.get((0,util_paths/* folderOf */.yS)(path))?.files.find(file => file.path === path));
        for (const [at, edited] of editsBetween(versions[0], versions[1]).entries()) {
            const [file, other] = [versions[at], versions[1 - at]];
            if (!file)
                continue;
            affected.edited.set(file, edited);
            for (const declaration of edited) {
                const twin = other?.platform === file.platform ? other.declarations.get(keyOf(declaration)) : undefined;
                const isOnlyBody = twin?.bodyAt !== undefined && headOf(twin) === headOf(declaration);
                if (!isOnlyBody)
                    declarations.push(declaration);
            }
            for (const [name, imported] of file.imports)
                if ((other?.imports.get(name) ?? imported) !== imported)
                    imports.push(name);
        }
    }
    spread(sides, affected, declarations, imports);
    return affected;
}
const searches = new WeakMap();
function findAffected(side, other, changed) {
    const found = searches.get(other.files) ??
        search([side, other], changed.filter(path => path.endsWith('.go')));
    searches.set(side.files, found);
    return found;
}

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/languages/go/terms.ts
const term = (form, parts = [], name = '') => ({
    form,
    name,
    parts,
});
const builtIn = (name) => ({ ...term('named', [], name), from: '' });
const inner = (outer) => outer.parts[0] ?? outer;
const withoutPointer = (type) => (type.form === '*' ? inner(type) : type);
function substitute(type, values) {
    if (values.length === 0)
        return type;
    if (type.form === 'parameter')
        return values[type.index ?? 0] ?? type;
    return { ...type, parts: type.parts.map(part => substitute(part, values)) };
}
function textOf({ form, name, parts, from = '', length }) {
    const texts = parts.map(textOf);
    const [first = '', second = ''] = texts;
    switch (form) {
        case 'named':
        case 'parameter': {
            const qualifier = /^[^/]/.test(from) ? `${from.replace(/^.*\/(?!v\d+$)/, '')}.` : '';
            return `${qualifier}${name}${first && `[${texts.join(', ')}]`}`;
        }
        case 'array':
            return `[${length?.text ?? ''}]${first}`;
        case 'map':
            return `map[${first}]${second}`;
        case 'func':
            return `func${first.startsWith('(') ? first : `(${first})`} ${second}`.trim();
        case 'list':
            return texts.length === 1 ? first : first && `(${texts.join(', ')})`;
        case 'struct':
        case 'interface':
            return `${form}{${parts.map((part, at) => `${part.form === 'field' ? `${part.name} ` : ''}${texts[at] ?? ''}`).join('; ')}}`;
        case 'method':
            return first.replace('func', name);
        case 'field':
        case 'embedded':
        case '|':
            return texts.join(' | ');
        default:
            return form + first;
    }
}

;// CONCATENATED MODULE: ./src/languages/go/constants.ts

const MOST_STEPS = 500;
const WIDEST_SHIFT = 512n;
const NUMBER_TYPES = ['int', 'rune', 'float64', 'complex128'];
const untyped = (name, value) => ({ type: builtIn(name), isUntyped: true, value });
function literal(sort, text, iota) {
    const [digits, quoted] = [text.replaceAll('_', ''), text.slice(1, -1)];
    const plain = quoted.includes('\\') ? undefined : quoted;
    if (sort === 'iota')
        return untyped('int', BigInt(iota));
    if (sort === 'int_literal')
        return untyped('int', BigInt(digits.replace(/^0(?=\d)/, '0o')));
    if (sort === 'float_literal')
        return untyped('float64', /x/i.test(digits) ? undefined : Number(digits));
    if (sort === 'imaginary_literal')
        return untyped('complex128');
    if (sort === 'rune_literal')
        return untyped('rune', plain && BigInt(plain.codePointAt(0) ?? 0));
    return sort.includes('string') ? untyped('string', plain) : untyped('bool', sort === 'true');
}
const ON_INTEGERS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '|': (a, b) => a | b,
    '&': (a, b) => a & b,
    '<<': (a, b) => (b >= 0n && b <= WIDEST_SHIFT ? a << b : undefined),
    '>>': (a, b) => (b >= 0n ? a >> b : undefined),
};
function operate(operator, left, right) {
    const [a, b] = [left.value, right?.value];
    if (!right) {
        if (operator === '&')
            return { type: left.type && term('*', [left.type]) };
        const isNumber = typeof a === 'bigint' || typeof a === 'number';
        if (operator === '-')
            return { ...left, value: isNumber ? -a : undefined };
        return operator === '^' ? { ...left, value: undefined } : {};
    }
    if (/^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(operator))
        return {};
    let value;
    if (typeof a === 'bigint' && typeof b === 'bigint')
        value = ON_INTEGERS[operator]?.(a, b);
    if (typeof a === 'string' && typeof b === 'string')
        value = a + b;
    if (operator === '<<' || operator === '>>')
        return left.isUntyped ? untyped('int', value) : { ...left, value };
    const rank = ({ type, isUntyped }) => isUntyped ? NUMBER_TYPES.indexOf(type?.name ?? '') : Infinity;
    return { ...(rank(right) > rank(left) ? right : left), value };
}
function evaluator(program) {
    let steps = 0;
    function ofDeclaration(declaration) {
        const syntax = program.syntax(declaration);
        const found = ofExpression(syntax?.value, declaration.iota ?? 0);
        const value = declaration.keyword === 'const' ? found.value : undefined;
        if (declaration.keyword === 'func' && syntax?.typeParameters.length)
            return {};
        if (syntax?.type)
            return { type: syntax.type, value };
        return declaration.keyword === 'const' ? found : { type: found.type };
    }
    function ofExpression(expression, iota) {
        if (!expression || expression.form === 'other' || ++steps > MOST_STEPS)
            return {};
        if (expression.form === 'literal')
            return literal(expression.sort, expression.text, iota);
        if (expression.form === 'typed')
            return { type: expression.type };
        if (expression.form === 'operation') {
            const [left = {}, right] = expression.operands.map(operand => ofExpression(operand, iota));
            return operate(expression.operator, left, right);
        }
        const { name } = expression;
        const declaration = program.find(name.from ?? '', name.name);
        if (expression.form === 'name')
            return declaration ? ofDeclaration(declaration) : {};
        const isConversion = declaration?.keyword === 'type' || program.resolve(name).type.from === '';
        return isConversion ? { type: name, value: ofExpression(expression.operands[0], iota).value } : {};
    }
    return { ofExpression, ofDeclaration };
}
const evaluate = (declaration, program) => evaluator(program).ofDeclaration(declaration);
const lengthOf = (array, program) => evaluator(program).ofExpression(array.length, 0).value;

;// CONCATENATED MODULE: ./src/languages/go/standard.ts

const SOURCES = {
    '': `type any = interface{}; type byte = uint8; type rune = int32; type error interface { Error() string }`,
    io: `
    type Reader interface { Read([]byte) (int, error) }
    type Writer interface { Write([]byte) (int, error) }
    type Seeker interface { Seek(int64, int) (int64, error) }
    type Closer interface { Close() error }
    type ReadWriter interface { Reader; Writer }
    type ReadSeeker interface { Reader; Seeker }
    type ReadCloser interface { Reader; Closer }
    type WriteCloser interface { Writer; Closer }
    type ReadWriteCloser interface { Reader; Writer; Closer }`,
    fmt: 'type Stringer interface { String() string }',
    sort: 'type Interface interface { Len() int; Less(int, int) bool; Swap(int, int) }',
    'net/http': 'type Handler interface { ServeHTTP(ResponseWriter, *Request) }',
    os: `import "io/fs"
    type ( FileMode = fs.FileMode; FileInfo = fs.FileInfo; DirEntry = fs.DirEntry; PathError = fs.PathError )`,
    sync: `
    type Locker interface { Lock(); Unlock() }
    type Mutex struct { state []int }
    func (*Mutex) Lock(); func (*Mutex) Unlock(); func (*Mutex) TryLock() bool
    type RWMutex struct { state []int }
    func (*RWMutex) Lock(); func (*RWMutex) Unlock(); func (*RWMutex) TryLock() bool
    func (*RWMutex) RLock(); func (*RWMutex) RUnlock(); func (*RWMutex) TryRLock() bool
    func (*RWMutex) RLocker() Locker`,
};
const STANDARD = new Map(Object.entries(SOURCES).map(([path, source]) => [
    path,
    Object.assign(outlineOf(`package p\n${source}`, ''), { packageId: path }),
]));

;// CONCATENATED MODULE: ./src/languages/go/syntax.ts



const DEEPEST = 100;
const WRAPPERS = {
    pointer_type: '*',
    slice_type: '[]',
    map_type: 'map',
    negated_type: '~',
};
const childrenOf = (node) => node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
const namesOf = (node) => node.childrenForFieldName('name').flatMap(name => (name.isNamed ? name.text : []));
function deeper(place) {
    if (place.depth > DEEPEST)
        throw new RangeError('The declaration is nested too deeply');
    return { ...place, depth: place.depth + 1 };
}
function nameAt(node, { file, typeParameters }) {
    const [name = '', qualifier] = node.text.split(/\s*\.\s*/).reverse();
    const index = qualifier ? -1 : typeParameters.indexOf(name);
    if (index >= 0)
        return { ...term('parameter', [], name), index };
    return {
        ...term('named', [], name),
        from: qualifier ? (file.imports.get(qualifier) ?? '?') : file.packageId,
    };
}
function listAt(node, place) {
    if (node && node.type !== 'parameter_list')
        return term('list', [term('field', [typeAt(node, place)])]);
    const fields = childrenOf(node).flatMap(parameter => {
        const each = typeAt(parameter.childForFieldName('type'), place);
        const type = parameter.type.startsWith('variadic') ? term('...', [each]) : each;
        const names = namesOf(parameter);
        return (names.length > 0 ? names : ['']).map(name => term('field', [type], name));
    });
    return term('list', fields);
}
const functionAt = (node, place) => term('func', [
    listAt(node.childForFieldName('parameters'), place),
    listAt(node.childForFieldName('result'), place),
]);
function membersAt(node, place) {
    const { row } = node.startPosition;
    const names = namesOf(node);
    if (node.type === 'method_elem')
        return [{ ...term('method', [functionAt(node, place)], names[0]), row }];
    const written = typeAt(node.type === 'field_declaration' ? node.childForFieldName('type') : node, place);
    const hasTag = node.childForFieldName('tag') !== null;
    if (names.length > 0)
        return names.map(name => ({ ...term('field', [written], name), row, hasTag }));
    const type = node.firstChild?.type === '*' ? term('*', [written]) : written;
    return [{ ...term('embedded', [type], withoutPointer(type).name), row, hasTag }];
}
function typeAt(node, outer) {
    if (!node)
        return builtIn('any');
    const place = deeper(outer);
    const part = (field) => typeAt(node.childForFieldName(field), place);
    const parts = (parent = node) => childrenOf(parent).map(child => typeAt(child, place));
    switch (node.type) {
        case 'type_identifier':
        case 'qualified_type':
            return nameAt(node, place);
        case 'generic_type':
            return { ...part('type'), parts: parts(node.childForFieldName('type_arguments')) };
        case 'array_type':
        case 'implicit_length_array_type':
            return {
                ...term('array', [part('element')]),
                length: expressionAt(node.childForFieldName('length'), place),
            };
        case 'channel_type': {
            const arrowAt = node.children.findIndex(({ type }) => type === '<-');
            return term(arrowAt < 0 ? 'chan ' : arrowAt === 0 ? '<-chan ' : 'chan<- ', [part('value')]);
        }
        case 'function_type':
            return functionAt(node, place);
        case 'struct_type':
            return term('struct', childrenOf(childrenOf(node)[0] ?? null).flatMap(field => membersAt(field, place)));
        case 'interface_type':
            return term('interface', childrenOf(node).flatMap(element => membersAt(element, place)));
        default: {
            const [all, form] = [parts(), WRAPPERS[node.type]];
            return !form && all[0] && !all[1] ? all[0] : term(form ?? '|', all);
        }
    }
}
function expressionAt(node, outer) {
    if (!node)
        return { form: 'other', text: '' };
    const place = deeper(outer);
    const { text, type } = node;
    const operandsOf = (parent) => childrenOf(parent).map(child => expressionAt(child, place));
    if (type === 'composite_literal')
        return { form: 'typed', text, type: typeAt(node.childForFieldName('type'), place) };
    if (type === 'func_literal')
        return { form: 'typed', text, type: functionAt(node, place) };
    if (/_literal$|^(?:true|false|iota)$/.test(type))
        return { form: 'literal', text, sort: type };
    if (type === 'identifier' || type === 'selector_expression')
        return { form: 'name', text, name: nameAt(node, place) };
    if (type === 'parenthesized_expression')
        return expressionAt(childrenOf(node)[0], place);
    const [operator, callee] = [node.childForFieldName('operator'), node.childForFieldName('function')];
    if (operator)
        return { form: 'operation', text, operator: operator.text, operands: operandsOf(node) };
    if (!callee)
        return { form: 'other', text };
    return {
        form: 'call',
        text,
        name: nameAt(callee, place),
        operands: operandsOf(node.childForFieldName('arguments')),
    };
}
function syntaxAt(root, { keyword, text, position = 0, file }) {
    const statement = childrenOf(root)[0] ?? root;
    const node = keyword === 'func' ? statement : (childrenOf(statement)[0] ?? statement);
    const declared = childrenOf(node.childForFieldName('type_parameters'));
    const ofReceiver = FUNCTION.exec(text)?.[3]?.split(',') ?? [];
    const typeParameters = [...ofReceiver.map(name => name.trim()), ...declared.flatMap(namesOf)];
    const place = { file, typeParameters, depth: 0 };
    const [written, values] = [node.childForFieldName('type'), childrenOf(node.childForFieldName('value'))];
    return {
        type: keyword === 'func' ? functionAt(node, place) : written ? typeAt(written, place) : undefined,
        value: values.length === namesOf(node).length ? expressionAt(values[position], place) : undefined,
        typeParameters: declared.flatMap(each => namesOf(each).map(name => ({ name, bound: typeAt(each.childForFieldName('type'), place) }))),
        isAlias: node.type === 'type_alias',
    };
}
const forGrammar = (text) => `${text.replace(FUNCTION, 'func $4').replace(/\bnew\((?!\**(?:\[|<-|(?:map|struct|chan|func|interface)\b))/g, 'f(')}\n`;
const parsed = new WeakMap();
function syntaxOf(declaration, parse) {
    if (!parsed.has(declaration)) {
        const result = parse(forGrammar(headOf(declaration)), root => syntaxAt(root, declaration));
        parsed.set(declaration, result.problem === undefined ? result.value : undefined);
    }
    return parsed.get(declaration);
}
const wellFormed = new WeakSet();
function problemIn(declarations, parse) {
    const unchecked = declarations.filter(each => !wellFormed.has(each));
    if (unchecked.length === 0)
        return undefined;
    const { problem } = parse((0,values/* unique */.Am)(unchecked.map(({ text }) => text))
        .map(forGrammar)
        .join(''), () => null);
    if (problem === undefined)
        for (const each of unchecked)
            wellFormed.add(each);
    return problem;
}

;// CONCATENATED MODULE: ./src/languages/go/program.ts






const BUILT_IN = (0,regex/* exactWord */.Wg)(`bool string error any comparable byte rune uintptr u?int(?:8|16|32|64)?
  float(?:32|64) complex(?:64|128)`);
const LONGEST_CHAIN = 20;
class Program {
    constructor(module, packages, parse) {
        this.module = module;
        this.packages = packages;
        this.parse = parse;
    }
    syntax(declaration) {
        return syntaxOf(declaration, this.parse);
    }
    packageOf(from) {
        const folder = from.startsWith('/') ? from.slice(1) : folderOfImport(this.module, from);
        const standard = STANDARD.get(from);
        if (standard)
            return { files: [standard], incomplete: false };
        return folder === undefined ? undefined : this.packages.get(folder);
    }
    find(from, name) {
        return this.packageOf(from)
            ?.files.find(file => file.declarations.has(name))
            ?.declarations.get(name);
    }
    isHidden({ name, file: { packageId } }) {
        return packageId.startsWith('/') && !(isExported(name) && isPublicFolder(this.module, packageId.slice(1)));
    }
    methodsOf({ name, file }) {
        const all = this.packageOf(file.packageId)?.files.flatMap(({ methods }) => methods.get(name) ?? []) ?? [];
        return [...new Map(all.reverse().map(method => [method.name, method])).values()].reverse();
    }
    resolve(type, aliases = []) {
        if (type.form !== 'named' || aliases.length > LONGEST_CHAIN)
            return { type, aliases };
        const declaration = this.find(type.from ?? '', type.name);
        if (!declaration && type.from && BUILT_IN.test(type.name))
            return this.resolve({ ...type, from: '' }, aliases);
        const syntax = declaration && /^[^{\n]*=/.test(declaration.text) ? this.syntax(declaration) : undefined;
        if (!declaration || !syntax?.isAlias || !syntax.type)
            return { type, declaration, aliases };
        return this.resolve(substitute(syntax.type, type.parts), [...aliases, declaration]);
    }
    underlying(start) {
        let [type, site] = [start, undefined];
        for (let step = 0; step < LONGEST_CHAIN; step++) {
            const resolved = this.resolve(type);
            const next = resolved.declaration && this.syntax(resolved.declaration)?.type;
            if (!next)
                return { type: resolved.type, site: resolved.aliases.at(-1) ?? site };
            type = substitute(next, resolved.type.parts);
            site = resolved.declaration;
        }
        return { type, site };
    }
    isPlainValue(start, depth = 0) {
        const { type } = this.underlying(start);
        if (type.form === 'named')
            return type.from === '';
        const parts = type.form === 'struct' ? type.parts : type.form === 'array' ? [type] : [];
        return (depth < 3 &&
            parts.length > 0 &&
            parts.every(part => !part.hasTag && this.isPlainValue(inner(part), depth + 1)));
    }
}
const nameTerm = ({ name, file }) => ({
    form: 'named',
    name,
    parts: [],
    from: file.packageId,
});
const isUnread = ({ form, from }) => form === 'named' && from !== '';

;// CONCATENATED MODULE: ./src/languages/go/members.ts




function membersOf(start, program) {
    const result = { members: [], unread: [], typeSets: [] };
    const isInterface = program.underlying(start).type.form === 'interface';
    const taken = new Set();
    const visited = new Set();
    let level = [{ type: start, viaPointer: false }];
    for (let isPromoted = false; level.length > 0; isPromoted = true) {
        const found = [];
        const next = [];
        for (const { type: written, viaPointer } of level) {
            const { type: named, declaration, aliases } = program.resolve(written);
            const owners = declaration ? [...aliases, declaration] : aliases;
            if (owners.some(owner => visited.has(owner)))
                continue;
            for (const owner of owners)
                visited.add(owner);
            for (const site of owners.flatMap(owner => program.methodsOf(owner))) {
                const type = () => {
                    const own = program.syntax(site)?.type;
                    return own && substitute(own, named.parts);
                };
                const needsPointer = !viaPointer && FUNCTION.exec(site.text)?.[1] !== undefined;
                found.push({ name: site.name, kind: 'method', type, site, row: 0, isPromoted, needsPointer });
            }
            const { type, site } = program.underlying(written);
            if (isUnread(type))
                result.unread.push(textOf(type));
            else if (isInterface && type.form !== 'interface')
                result.typeSets.push(written);
            if (type.form !== 'interface' && (isInterface || type.form !== 'struct'))
                continue;
            for (const part of type.parts) {
                const { name, form, row = 0 } = part;
                if (form === 'embedded') {
                    const isPointer = !isInterface && inner(part).form === '*';
                    next.push({
                        type: isPointer ? withoutPointer(inner(part)) : inner(part),
                        viaPointer: viaPointer || isPointer,
                    });
                    if (type.form === 'interface')
                        continue;
                }
                const kind = form === 'method' ? form : 'field';
                found.push({ name, kind, type: () => inner(part), site, row, isPromoted, needsPointer: false });
            }
        }
        for (const [name, [member, rival]] of (0,values/* groupBy */.$z)(found, each => each.name)) {
            if (member && !taken.has(name) && (isInterface || !rival))
                result.members.push(member);
            taken.add(name);
        }
        level = next;
    }
    return result;
}

;// CONCATENATED MODULE: ./src/languages/go/identity.ts





const identity_MOST_STEPS = 1000;
const WIDER = {
    int8: 'int16 int32 int int64',
    int16: 'int32 int int64',
    int32: 'int int64',
    int: 'int64',
    uint8: 'uint16 uint32 uint uint64',
    uint16: 'uint32 uint uint64',
    uint32: 'uint uint64',
    uint: 'uint64',
    float32: 'float64',
    complex64: 'complex128',
};
const isStandard = (path) => /^[^./?]+(?:\/|$)/.test(path);
const withoutMajor = (path) => path.replace(/[/.]v\d+(?=\/|$)/, '');
const alternativesOf = (set) => (set.form === '|' ? set.parts : [set]);
function isSameName(old, now) {
    const [was = '', is = ''] = [old.from, now.from];
    if (old.name !== now.name)
        return false;
    return was === is || !((isStandard(was) && isStandard(is)) || withoutMajor(was) === withoutMajor(is));
}
class Identity {
    constructor(before, after) {
        this.before = before;
        this.after = after;
        this.steps = 0;
    }
    same(oldType, newType) {
        if (++this.steps > identity_MOST_STEPS)
            return true;
        const [old, now] = [this.before.resolve(oldType), this.after.resolve(newType)];
        const isLost = ({ type, declaration }) => !declaration && /^[/?]/.test(type.from ?? '');
        if (isLost(old) || isLost(now))
            return true;
        if (old.declaration?.file.packageId.startsWith('/'))
            return this.isStillNamed(old, now);
        const [a, b] = [old.type, now.type];
        if (a.form !== b.form)
            return false;
        if (a.form === 'interface')
            return this.sameMethods(a, b);
        if (a.form === 'named' && (now.declaration?.file.packageId.startsWith('/') || !isSameName(a, b)))
            return false;
        if (a.form === 'array') {
            const [was, is] = [lengthOf(a, this.before), lengthOf(b, this.after)];
            if (was !== undefined && is !== undefined && was !== is)
                return false;
        }
        const isRenamed = (field, at) => isExported(field.name) && field.name !== b.parts[at]?.name;
        if (a.form === 'struct' && a.parts.some(isRenamed))
            return false;
        return a.index === b.index && this.sameParts(a, b);
    }
    sameUnderlying(oldType, newType) {
        const [a, b] = [this.before.underlying(oldType).type, this.after.underlying(newType).type];
        if (isUnread(a) || isUnread(b))
            return true;
        if (a.form === 'struct' || a.form === 'interface')
            return a.form === b.form;
        if (a.form === 'named' && b.form === 'named' && WIDER[a.name]?.split(' ').includes(b.name))
            return true;
        return this.same(a.form.includes('chan') && b.form === 'chan ' ? { ...a, form: b.form } : a, b);
    }
    accepts(oldBound, newBound) {
        const [old, now] = this.membersOf(term('interface', [term('embedded', [oldBound])]), term('interface', [term('embedded', [newBound])]));
        if (old.unread.length > 0)
            return true;
        const isOpen = old.members.length === 0 && old.typeSets.length === 0;
        if (isOpen && now.unread.length > 0)
            return false;
        const hadMethods = now.members.every(({ name }) => old.members.some(member => member.name === name));
        return hadMethods && this.acceptsTypes(old, now);
    }
    acceptsTypes(old, now) {
        const covers = (was, is) => {
            const isConstraint = (type) => type.form === 'interface' || isUnread(type);
            if (isConstraint(this.before.underlying(was).type) || isConstraint(this.after.underlying(is).type))
                return true;
            if (is.form !== '~')
                return this.same(was, is);
            return this.same(this.before.underlying(was.form === '~' ? inner(was) : was).type, inner(is));
        };
        const isMet = (set) => old.typeSets.some(was => set.name === 'comparable' ||
            alternativesOf(was).every(a => alternativesOf(set).some(b => covers(a, b))));
        return old.unread.length > 0 || now.typeSets.every(isMet);
    }
    membersOf(oldType, newType) {
        return [membersOf(oldType, this.before), membersOf(newType, this.after)];
    }
    sameParts(a, b) {
        return (a.parts.length === b.parts.length && a.parts.every((part, at) => this.same(part, b.parts[at] ?? part)));
    }
    sameMethods(a, b) {
        const [old, now] = this.membersOf(a, b);
        if (old.unread.length > 0 || now.unread.length > 0)
            return true;
        return (old.members.length === now.members.length &&
            old.members.every(({ name, type }) => {
                const [was, is] = [type(), now.members.find(member => member.name === name)?.type()];
                return was && is && this.same(was, is);
            }));
    }
    isStillNamed(old, now) {
        const names = [...old.aliases, ...(old.declaration ? [old.declaration] : [])].filter(each => !this.before.isHidden(each));
        if (names.length === 0) {
            const hasMethods = old.declaration && this.before.methodsOf(old.declaration).some(({ name }) => isExported(name));
            const isBare = !now.declaration && !isUnread(now.type);
            return !(hasMethods && isBare) && this.sameUnderlying(old.type, now.type);
        }
        return names.some(name => {
            const { type, declaration, aliases } = this.after.resolve({ ...nameTerm(name), parts: old.type.parts });
            if (!declaration && aliases.length > 0)
                return new Identity(this.after, this.after).same(type, now.type);
            if (!declaration)
                return false;
            return declaration === now.declaration && (aliases.length > 0 || this.sameParts(old.type, now.type));
        });
    }
}

;// CONCATENATED MODULE: ./src/languages/go/compatibility.ts






const SETTING = (0,regex/* regex */.yG) `${(0,regex/* anyWord */.Ro)(`[vV]ersion VERSION Major Minor Patch Revision Release Build Commit Date Agent Default
  DEFAULT Max MAX Min MIN Limit Timeout Interval Latest Current Count Num Last URL Url`)}(?![a-z])`;
const ownersOf = ({ symbols }) => symbols[0] ?? [];
const unreadOnlyIn = (one, other) => one?.unread?.find(name => !other?.unread?.includes(name));
const hasMemberThatLacks = (one, other) => [...(one.members?.keys() ?? [])].some(name => !other.members?.has(name));
function valueBreak({ name, kind, value: was }, { value: is }) {
    if (was === undefined || is === undefined || was === is)
        return undefined;
    const change = `from ${(0,util_text/* quote */.hD)(was)} to ${(0,util_text/* quote */.hD)(is)}`;
    if (kind === 'module')
        return `replaces ${(0,util_text/* quote */.hD)(was)} as the import path`;
    if (kind === 'package')
        return `changed its name ${change}`;
    return SETTING.test(name) ? undefined : `changed its value ${change}`;
}
function embeddingBreak(before, after) {
    const [lost, gained] = [unreadOnlyIn(before, after), unreadOnlyIn(after, before)];
    if (lost && !gained && !hasMemberThatLacks(after, before))
        return `no longer embeds ${(0,util_text/* quote */.hD)(lost)}`;
    if (gained && !lost && before.exhaustive && !hasMemberThatLacks(before, after))
        return `now embeds ${(0,util_text/* quote */.hD)(gained)}, which its implementations must cover`;
    return undefined;
}
function declaredTypeBreak(before, after) {
    const [old, now] = [before.self, after.self];
    if (!old || !now)
        return undefined;
    const identity = new Identity(old.program, now.program);
    const [was, is] = [old.program.underlying(old.term).type, now.program.underlying(now.term).type];
    if (!identity.sameUnderlying(old.term, now.term))
        return `changed from ${(0,util_text/* quote */.hD)(textOf(was))} to ${(0,util_text/* quote */.hD)(textOf(is))}`;
    if (was.form === 'interface' && is.form === 'interface') {
        const isAsWide = identity.acceptsTypes(...identity.membersOf(old.term, now.term));
        return isAsWide ? embeddingBreak(before, after) : 'admits fewer types';
    }
    const [left] = [...(before.sealed ?? [])].find(([name, did]) => did && after.sealed?.get(name) === false) ?? [];
    if (left && !after.incomplete && !after.unread?.length)
        return `no longer implements ${(0,util_text/* quote */.hD)(left)}`;
    if (is.form !== 'struct' || !old.program.isPlainValue(old.term))
        return undefined;
    const field = is.parts.find(part => ['[]', 'map', 'func'].includes(now.program.underlying(inner(part)).type.form));
    const isSettings = /(?:Options?|Opts|Config|Settings|Params)$/.test(before.name);
    return field && !isSettings
        ? `can no longer be compared, because of the field ${(0,util_text/* quote */.hD)(field.name)}`
        : undefined;
}
function isOpaque({ self }) {
    return self !== undefined && isUnread(self.program.underlying(self.term).type);
}
const compatibility = {
    exactSignatures: true,
    gained: { pointer: 'now needs a pointer as its receiver' },
    lost: { untyped: 'is no longer an untyped constant' },
    fits(before, after) {
        const identity = new Identity(before.program, after.program);
        return before.isBound ? identity.accepts(before.term, after.term) : identity.same(before.term, after.term);
    },
    replaces(before, after) {
        if (before.self && after.self)
            return isOpaque(before) || isOpaque(after);
        return (before.kind === 'function' && after.kind === 'variable' && (!after.type || Boolean(after.signatures)));
    },
    changed(before, after, found) {
        if (found && before.isAlias && after.self && !after.isAlias && before.type)
            return `is no longer an alias of ${(0,util_text/* quote */.hD)(before.type.text)}`;
        return found ?? valueBreak(before, after) ?? declaredTypeBreak(before, after);
    },
    added(symbol, found, context) {
        const [before, after] = ownersOf(context);
        if (unreadOnlyIn(before, after))
            return undefined;
        return (found &&
            (isExported(symbol.name)
                ? `is a new method that every implementation needs`
                : 'is unexported, so no other package can implement the interface'));
    },
    removed(symbol, found, context) {
        const [before, after] = ownersOf(context);
        const mayBePromoted = symbol.kind === 'method' && after?.kind === 'struct' && Boolean(after.unread?.length);
        return mayBePromoted || unreadOnlyIn(after, before) ? undefined : found;
    },
};

;// CONCATENATED MODULE: ./src/languages/go/symbols.ts







const typeOf = (term, program) => ({ text: textOf(term), term, program });
function signaturesOf(type, program) {
    const [parameters, results] = type?.form === 'func' ? type.parts : [];
    if (!parameters || !results)
        return undefined;
    const signature = {
        parameters: parameters.parts.map(field => {
            const rest = inner(field).form === '...';
            return {
                name: field.name === '_' ? '' : field.name,
                rest,
                type: typeOf(rest ? inner(inner(field)) : inner(field), program),
            };
        }),
        result: { ...typeOf(results, program), text: textOf(results) || '()' },
    };
    return [signature];
}
function typeParametersOf(declaration, program) {
    return program.syntax(declaration)?.typeParameters.map(({ name, bound }) => ({
        name,
        bounds: [{ ...typeOf(bound, program), isBound: true }],
    }));
}
const resultOf = (type) => type?.parts[1]?.parts[0]?.parts[0];
const sealedIn = (0,values/* memoize */.Bj)(({ declarations }) => [...declarations.values()].filter(({ keyword, name, text }) => keyword === 'type' &&
    isExported(name) &&
    /^type \w+ interface\b/.test(text) &&
    /[\s{;][a-z]\w*\(/.test(text)));
function nameOnly({ keyword, name, file, line, comment }) {
    return { name, kind: keyword, file: file.path, line, unstable: (0,api_unstable/* isMarkedUnstable */.N)(comment), unknown: true };
}
class Symbols {
    constructor(program, affected, incomplete) {
        this.program = program;
        this.affected = affected;
        this.incomplete = incomplete;
    }
    of(declaration) {
        const { keyword } = declaration;
        const { program } = this;
        const common = { ...nameOnly(declaration), unknown: false };
        const syntax = program.syntax(declaration);
        if (!syntax)
            return nameOnly(declaration);
        if (keyword === 'type')
            return { ...common, ...this.ofType(declaration, syntax.isAlias ? syntax.type : undefined) };
        if (keyword === 'func') {
            const typeParameters = typeParametersOf(declaration, program);
            const signatures = signaturesOf(syntax.type, program);
            return {
                ...common,
                kind: 'function',
                signatures,
                typeParameters,
                ...this.exposedBy(resultOf(syntax.type), common),
            };
        }
        const { type, value, isUntyped } = evaluate(declaration, program);
        const typed = { ...common, type: type && typeOf(type, program) };
        if (keyword === 'const')
            return {
                ...typed,
                kind: 'constant',
                value: value?.toString(),
                modifiers: isUntyped ? ['untyped'] : [],
                unknown: !type,
            };
        const signatures = signaturesOf(type && program.underlying(type).type, program);
        return { ...typed, kind: 'variable', signatures, ...this.exposedBy(type, common) };
    }
    ofType(declaration, aliased) {
        const { program } = this;
        const self = nameTerm(declaration);
        const { type } = program.underlying(self);
        const { members, unread } = membersOf(self, program);
        const isInterface = type.form === 'interface';
        const place = { file: declaration.file.path, line: declaration.line };
        const isSettled = ({ site, isPromoted }) => !isPromoted &&
            site?.file.packageId === declaration.file.packageId &&
            (site.receiver ?? site.name) === declaration.name &&
            !this.affected.has(keyOf(site));
        const symbols = members
            .filter(member => (isInterface || isExported(member.name)) && !isSettled(member))
            .map(member => [member.name, { ...this.ofMember(member, place, true), required: isInterface }]);
        return {
            kind: isInterface || type.form === 'struct' ? type.form : 'type',
            self: typeOf(self, program),
            type: typeOf(aliased ?? self, program),
            isAlias: aliased !== undefined,
            typeParameters: typeParametersOf(declaration, program),
            members: new Map(symbols),
            unread,
            sealed: isInterface ? undefined : this.sealedInterfaces(declaration, members),
            incomplete: this.incomplete || isUnread(type),
            exhaustive: isInterface && members.every(({ name }) => isExported(name)),
        };
    }
    sealedInterfaces({ file }, members) {
        const names = new Set(members.map(({ name }) => name));
        const sealed = (this.program.packageOf(file.packageId)?.files ?? [])
            .flatMap(sealedIn)
            .map(declaration => {
            const needed = membersOf(nameTerm(declaration), this.program).members;
            return [declaration.name, needed.every(({ name }) => names.has(name))];
        });
        return new Map(sealed);
    }
    ofMember(member, owner, exposes) {
        const { name, kind, site, row } = member;
        const { file, line } = site?.file.path ? { file: site.file.path, line: site.line + row } : owner;
        const unstable = site?.keyword === 'func' && (0,api_unstable/* isMarkedUnstable */.N)(site.comment);
        const symbol = {
            name,
            kind,
            file,
            line,
            unstable,
            visibility: isExported(name) ? 'public' : 'private',
        };
        const type = member.type();
        const isField = member.kind === 'field';
        return {
            ...symbol,
            ...(isField
                ? { type: type && typeOf(type, this.program) }
                : { signatures: signaturesOf(type, this.program) }),
            ...(exposes && this.exposedBy(isField ? type : resultOf(type), symbol)),
            modifiers: member.needsPointer ? ['pointer'] : [],
        };
    }
    exposedBy(written, owner) {
        const { program } = this;
        const type = written && withoutPointer(written);
        const { declaration, aliases = [] } = type ? program.resolve(type) : {};
        if (!type || !declaration || ![declaration, ...aliases].every(each => program.isHidden(each)))
            return { incomplete: true };
        const { members, unread } = membersOf(type, program);
        const exported = members.filter(({ name }) => isExported(name));
        return {
            members: new Map(exported.map(member => [member.name, { ...this.ofMember(member, owner, false), modifiers: [] }])),
            incomplete: this.incomplete || unread.length > 0,
        };
    }
}

;// CONCATENATED MODULE: ./src/languages/go/reader.ts











const UNSTABLE_FOLDER = (0,regex/* inFolder */._z)(String.raw `experimental unstable v\d+alpha\d*`);
const exportedNames = (keys = []) => new Set([...keys].map(key => key.replace(/\..*/, '')).filter(isExported));
function withoutMalformed(packages, { edited }, parse, gaps) {
    function parses(file) {
        const problem = problemIn(edited.get(file) ?? [], parse);
        if (problem !== undefined)
            gaps.push({ file: file.path, problem });
        return problem === undefined;
    }
    return new Map([...packages].map(([folder, { files: all, incomplete }]) => {
        const files = all.filter(parses);
        return [folder, { files, incomplete: incomplete || files.length < all.length }];
    }));
}
function isUnstable(key, { files, incomplete }) {
    const isEmpty = !incomplete && !files.some(({ declarations }) => [...declarations.keys()].some(isExported));
    const documented = files.find(({ comment, packageName }) => comment.includes(`Package ${packageName}`));
    return isEmpty || UNSTABLE_FOLDER.test(`${key}/`) || (0,api_unstable/* isMarkedUnstable */.N)(documented?.comment ?? '');
}
const reader = {
    libraries: modulesIn,
    compatibility: compatibility,
    async read(library, files, changed, other) {
        const affected = await findAffected({ library, files }, other, changed);
        const [own = new Map(), others] = [files, other.files].map(each => affected.packages.get(each));
        const gaps = [];
        const isAffected = [...affected.keys].some(([folder, keys]) => isPublicFolder(library, folder) && exportedNames(keys).size > 0);
        const parse = isAffected ? await (0,tree_sitter_parse/* loadParser */.q)('go') : undefined;
        const program = parse && new Program(library, withoutMalformed(own, affected, parse, gaps), parse);
        const manifest = { file: (0,util_paths/* joinPath */.uJ)(library.path, 'go.mod'), line: 1 };
        const members = new Map([
            ['module', { name: library.name, kind: 'module', ...manifest, value: library.name }],
        ]);
        for (const [folder, found] of program?.packages ?? own) {
            const key = `/${(0,util_paths/* joinPath */.uJ)('', folder.slice(library.path.length))}`;
            const { files: [first], incomplete, } = found;
            const place = { file: first?.path ?? folder, line: first?.line ?? 1 };
            const symbol = {
                name: (0,util_paths/* joinPath */.uJ)(library.name, key),
                kind: 'package',
                unqualified: true,
                incomplete,
                ...place,
            };
            if (!library.owns(folder) && isPublicFolder(other.library, folder))
                members.set(key, { ...symbol, unknown: true });
            if (!isPublicFolder(library, folder))
                continue;
            const keys = affected.keys.get(folder) ?? new Set();
            const symbols = new Map();
            for (const name of exportedNames(keys)) {
                const declaration = program?.find(`/${folder}`, name);
                if (!program || !declaration)
                    continue;
                const isInBoth = others?.get(folder)?.files.some(({ declarations }) => declarations.has(name));
                if (isInBoth && !program.syntax(declaration))
                    gaps.push({ file: declaration.file.path, problem: 'is nested too deeply' });
                symbols.set(name, isInBoth ? new Symbols(program, keys, incomplete).of(declaration) : nameOnly(declaration));
            }
            members.set(key, {
                ...symbol,
                members: symbols,
                unstable: isUnstable(key, found),
                value: first?.packageName,
            });
        }
        return { members, gaps };
    },
};


/***/ }),

/***/ 8836:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: function() { return /* binding */ loadParser; }
});

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/v8.ts
var v8 = __webpack_require__(5924);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/languages/tree-sitter/binaries.ts

const BINARIES = {
    runtime: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "web-tree-sitter.wasm"),
    go: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-go.wasm"),
    java: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-java.wasm"),
    python: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-python.wasm"),
    rust: () => (0,external_node_fs_.readFileSync)(__webpack_require__.ab + "tree-sitter-rust.wasm"),
};

;// CONCATENATED MODULE: ./src/languages/tree-sitter/parse.ts



const TOO_DEEP = { problem: 'is nested too deeply' };
let runtime;
const parsers = new Map();
async function loadParser(grammar) {
    const loading = parsers.get(grammar) ?? createParser(grammar);
    parsers.set(grammar, loading);
    const parser = await loading;
    return (text, read) => parse(parser, text, read);
}
async function startRuntime() {
    (0,v8/* setV8Flag */.N)('liftoff-only');
    const { default: treeSitter } = (await Promise.all(/* import() */[__webpack_require__.e(551), __webpack_require__.e(761)]).then(__webpack_require__.t.bind(__webpack_require__, 7761, 23)));
    await treeSitter.Parser.init({ wasmBinary: BINARIES.runtime() });
    return treeSitter;
}
async function createParser(grammar) {
    const treeSitter = await (runtime ??= startRuntime());
    return new treeSitter.Parser().setLanguage(await treeSitter.Language.load(BINARIES[grammar]()));
}
function parse(parser, text, read) {
    if (text.length > limits/* LIMITS */.b1.sourceCharacters)
        return { problem: `is larger than ${limits/* LIMITS */.b1.sourceCharacters / limits/* MIB */.D6} MiB` };
    if (bracketDepth(text) > limits/* LIMITS */.b1.sourceDepth)
        return TOO_DEEP;
    const deadline = performance.now() + limits/* LIMITS */.b1.parseMilliseconds;
    const tree = parser.parse(text, null, {
        progressCallback: ({ hasError }) => hasError || performance.now() > deadline,
    });
    if (!tree) {
        parser.reset();
        return { problem: performance.now() > deadline ? 'takes too long to parse' : 'does not parse' };
    }
    try {
        return tree.rootNode.hasError ? { problem: 'does not parse' } : { value: read(tree.rootNode) };
    }
    catch (error) {
        if (error instanceof RangeError)
            return TOO_DEEP;
        throw error;
    }
    finally {
        tree.delete();
    }
}
function bracketDepth(text) {
    let [depth, deepest] = [0, 0];
    for (let at = 0; at < text.length; at++) {
        const character = text[at];
        if (character === '(' || character === '[' || character === '{')
            deepest = Math.max(deepest, ++depth);
        else if (depth > 0 && (character === ')' || character === ']' || character === '}'))
            depth--;
    }
    return deepest;
}


/***/ }),

/***/ 5787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   go: function() { return /* binding */ go; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4964);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8959);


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

/***/ 8959:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ textsOf; },
/* harmony export */   H9: function() { return /* binding */ Manifests; },
/* harmony export */   af: function() { return /* binding */ tableAt; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   jj: function() { return /* binding */ tomlData; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(471);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);





const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/;
const tableAt = (value, ...keys) => keys.reduce((table, key) => tableAt(table[key]), (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {});
const listOf = (value) => (Array.isArray(value) ? value : []);
const textsOf = (value) => listOf(value).filter(item => typeof item === 'string');
const textOf = (value) => (typeof value === 'string' ? value : null);
async function tomlData(text) {
    const { parseToml } = await __webpack_require__.e(/* import() */ 318).then(__webpack_require__.bind(__webpack_require__, 6318));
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


/***/ })

};
;