"use strict";
exports.id = 9361;
exports.ids = [9361];
exports.modules = {

/***/ 39445:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: function() { return /* binding */ findFileList; },
/* harmony export */   GT: function() { return /* binding */ namesFor; },
/* harmony export */   rG: function() { return /* binding */ compareWithDiff; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23895);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69351);




const PUNCTUATION = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicodeWith */ .Qv)('g') `[^\p{L}\p{N}]`;
const LABEL = /^[#* ]{0,8}(?:affected (?:files(?: ?\/ ?components)?|components)|files(?: changed)?)\**:\**(.*)$/i;
const BULLET = /^\s*[-*+•] +/;
const ONE_NAME = /^\s*\S+$/;
const REMARK = / [(–—-].*$|: .*$/;
const LOOKS_LIKE_PATH = /^(?=\S+$).*(?:\/|\.[a-z]\w{0,11}$)/;
const MOST_ENTRIES = 1000;
const LONGEST_LINE = 8000;
const LONGEST_NAME = 100;
const MOST_SUGGESTED = 12;
function entriesOn(line) {
    const text = line.slice(0, LONGEST_LINE).replace(/ \([^()]*\)|`/g, '');
    return (BULLET.test(text) ? text.replace(BULLET, '').replace(REMARK, '') : text)
        .split(/,| and | (?:->|→|=>) /)
        .map(entry => entry
        .trim()
        .replace(/^\.\/|(?<=\w)\.$/g, '')
        .replaceAll('\\', '/'))
        .flatMap(entry => entry.split(' ').every(word => LOOKS_LIKE_PATH.test(word)) ? entry.split(' ') : [entry])
        .filter(Boolean);
}
function findFileList(lines) {
    const from = lines.findIndex(({ kind, text }) => kind === 'text' && LABEL.test(text));
    if (from < 0)
        return null;
    const texts = [LABEL.exec(lines[from]?.text ?? '')?.[1] ?? ''];
    let to = from + 1;
    if (texts[0]?.trim() === '' && lines[to]?.kind === 'blank' && BULLET.test(lines[to + 1]?.text ?? ''))
        to++;
    for (const { kind, text } of lines.slice(to, to + MOST_ENTRIES)) {
        const goesOn = BULLET.test(text) || texts.at(-1)?.trimEnd().endsWith(',') || ONE_NAME.test(text);
        if (kind !== 'text' || !goesOn)
            break;
        texts.push(text);
        to++;
    }
    return { entries: (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(texts.flatMap(entriesOn)).slice(0, MOST_ENTRIES), from, to };
}
const squeezed = (text) => PUNCTUATION.replace(text.toLowerCase(), '');
function matcherFor(entry) {
    if (entry.includes('*'))
        return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([`**/${entry.replace(/^\//, '')}`]);
    const whole = `/${entry.replace(/^\/|\/$/g, '')}/`;
    if (LOOKS_LIKE_PATH.test(entry))
        return path => `/${path}/`.includes(whole) || `/${path}`.includes(`${whole.slice(0, -1)}.`);
    const names = entry
        .slice(0, LONGEST_NAME)
        .split(' ')
        .map(squeezed)
        .filter(name => name.length > 1);
    const patterns = names.map(name => new RegExp(Array.from(name.replace(/(?<=...)s$/, '')).join('[-_./ ]?'), 'i'));
    return path => patterns.some(pattern => pattern.test(path));
}
function compareWithDiff(entries, change) {
    const covered = new Set();
    const unmatched = entries.filter(entry => {
        const matches = matcherFor(entry);
        const files = change.files.filter(({ path, oldPath }) => matches(path) || (oldPath !== null && matches(oldPath)));
        for (const file of files)
            covered.add(file);
        return files.length === 0;
    });
    const unchanged = unmatched.filter(entry => LOOKS_LIKE_PATH.test(entry));
    const unlisted = unchanged.length < unmatched.length ? [] : (0,_size_js__WEBPACK_IMPORTED_MODULE_3__/* .authoredFiles */ .oc)(change).filter(file => !covered.has(file));
    return { unchanged, unlisted: unlisted.map(({ path }) => path) };
}
function namesFor(files) {
    let names = files.map(({ path }) => path);
    for (let depth = 3; depth > 0 && names.length > MOST_SUGGESTED; depth--)
        names = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names.map(name => {
            const folders = name.split('/').slice(0, -1);
            return folders.length === 0 ? name : `${folders.slice(0, depth).join('/')}/`;
        }));
    return names;
}


/***/ }),

/***/ 99875:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ kindOfPath; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const endingIn = (list) => (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `\.${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(list)}$`;
const LOCKFILE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(`
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum go.work.sum packages.lock.json
  package.resolved .terraform.lock.hcl [^/]+.lock(?:file)?`, 'i');
const GENERATED = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^(?:dist|out)\/|^packages\/[^/]+\/dist\//, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)('node_modules vendor third_party __generated__ .yarn'), endingIn('min.js min.css js.map css.map pb.go pb.cc pb.h g.dart'), /_pb2\.py$|\.generated\.\w+$/));
const VENDORED = /^(?:node_modules|vendor|third_party)\//;
const CI = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|ci|woodpecker|gitlab\/ci)\/|^ci\//, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(`
    .gitlab-ci.ya?ml .travis.ya?ml .?appveyor.ya?ml azure-pipelines[^/]*.ya?ml bitbucket-pipelines.yml
    Jenkinsfile .drone.yml .cirrus.yml .?codecov.ya?ml`)));
const TEST = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)('tests? specs? e2e cypress testdata fixtures? androidTest'), (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(String.raw `__tests?[\w-]*__ __fixtures__ __mocks__ __snapshots__`), /\.Tests?\/|^Tests\//, /^t\//, /[._](?:test|spec|e2e|test-d|cy)\.(?!mdx?$)\w+$/, /^(?!(?:.*\/)?(?:src|lib|docs?)\/).*-(?:test|spec|e2e)\.(?:[cm]?[jt]sx?|rb|py|sh)$/, /^(?:test|tests)\.[cm]?[jt]s$|[a-z]Tests?\.(?:java|kt|cs|swift|php|scala)$|\.snap$/, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)('test_[^/]*.py tests.py conftest.py')));
const BUILD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)(String.raw `
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile pyproject.toml setup.py setup.cfg
  requirements[^/]*.txt composer.json pubspec.yaml (?:GNU)?[Mm]akefile CMakeLists.txt meson.build
  BUILD(?:.bazel)? Dockerfile[^/]* gradle[^/]*.properties tsconfig[^/]*.json
  (?:webpack|rollup|rolldown|vite|babel|esbuild|tsup|tsdown)(?:.\w+)?.config.\w+
  [^/]+.(?:gradle|gradle.kts|gemspec|csproj|cmake|mk|bzl)`);
const PROSE = /\.(?:md|mdx|markdown|rst|adoc|asciidoc|txt)$/i;
const PROJECT_DOC_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  readme changelog changes history contributing licen[sc]e notice authors code_of_conduct security`);
const PROJECT_DOC = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `(?:^|\/)${PROJECT_DOC_NAME}(?:[.-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$`;
const DOCS_FOLDER = /^(?:(?:packages|apps)\/[^/]+\/)?(?:docs?|documentation|website)\//i;
const SHIPPED_FOLDER = /(?:^|\/)(?:src|lib|app|templates?(?:-[^/]+)?|skills|prompts|content|locales?)\//;
const ASSET = new RegExp(endingIn(`
  png jpe?g gif svg webp avif ico bmp mp[34] webm mov wav ogg woff2? ttf otf eot pdf zip gz tgz jar`), 'i');
const CONFIG = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(endingIn('ya?ml json[c5]? toml cfg ini conf properties env'), (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNamed */ .ch)('.[^/]+ CODEOWNERS [^/]+.config.[cm]?[jt]s')));
function kindOfPath(path) {
    if (LOCKFILE.test(path))
        return 'lockfile';
    if (CI.test(path))
        return 'ci';
    if (TEST.test(path) && !VENDORED.test(path) && !(DOCS_FOLDER.test(path) && PROSE.test(path)))
        return 'test';
    if (GENERATED.test(path))
        return 'generated';
    if (BUILD.test(path))
        return 'build';
    if (DOCS_FOLDER.test(path))
        return 'docs';
    if (PROJECT_DOC.test(path) && (PROSE.test(path) || /(?:^|\/)[A-Z_]+$/.test(path)))
        return 'docs';
    if (PROSE.test(path))
        return SHIPPED_FOLDER.test(path) ? 'source' : 'docs';
    if (ASSET.test(path))
        return 'asset';
    return CONFIG.test(path) && !/(?:^|\/)action\.ya?ml$/.test(path) ? 'config' : 'source';
}


/***/ }),

/***/ 38578:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hk: function() { return /* binding */ changedLogic; },
/* harmony export */   IJ: function() { return /* binding */ branchesOf; },
/* harmony export */   Vd: function() { return /* binding */ isProgram; },
/* harmony export */   gD: function() { return /* binding */ isProduct; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _languages_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38787);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);




const PROGRAM = /^(?:[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kt|scala|swift|dart|cs|php|c|cc|cpp|exs?|lua|zig)$/;
const NOT_SHIPPED_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)(String.raw `
  .[^/]+ scripts? hack ci examples? samples? demos? playgrounds? sandbox
  bench(?:es|marks?)? docs? site www stories test[\w-]* mocks?`);
const TOOLING_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)('tools? tooling tasks xtask build');
const NOT_SHIPPED = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyOf */ .EB)((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:^|\/)${NOT_SHIPPED_FOLDER}\/`, (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:(?:packages|apps|crates)\/[^/]+\/)?${TOOLING_FOLDER}\/`, /\.(?:stories|story|bench)\./, /^(?!(?:.*\/)?(?:src|lib|internal|pkg|cmd)\/)(?:.*\/)?(?:(?:danger|gulp|grunt|nox)file|tasks|conf|build)\.\w+$/, /(?:^|\/)(?:example|doc)[^/]*\.go$/), 'i');
const isProgram = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeText */ .Ez)(path => PROGRAM.test((0,_languages_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path)));
const isShipped = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeText */ .Ez)(path => !NOT_SHIPPED.test(path));
function isProduct({ kind, path }) {
    return kind === 'source' && isShipped(path);
}
const CONDITION_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .anyWord */ .Ro)('if elif elsif unless for foreach while switch match case when guard');
const CONDITION = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `(?:else )?${CONDITION_WORD} ?(?:\(|.*(?:[{:]$|[=<>!]|\w[.(]\w))`;
const EXIT = /(?:return|throw|raise|yield)\b(?!(?: [a-z]+){3})/;
const BRANCH = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:\} ?)?(?:${CONDITION}|${EXIT})`;
const DECLARATORS = /(?:export |pub )?(?:(?:const|let|var|val|mut|final) )*/;
const ASSIGNMENT = /[\w$.[\]]+(?:: [\w<>[\]]+)? (?:[-+*/|&:?]{1,2})?= /;
const CALL = /(?:await )?[\w$.:]+\(.*\);?$/;
const STATEMENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^(?:${DECLARATORS}${ASSIGNMENT}|${CALL})`;
const ASSIGNS_A_STRING = / = "";?$/;
const KEYWORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .exactWord */ .Wg)(`
  const let var val function return if else this self new await async export undefined null void`);
const LONGEST_LINE = 400;
const TOKEN = /[\w$]+|[<>]=?|[!=]=|&&|\|\||[-+*/%!]/g;
const SHORT_TEXT = 4000;
const WORD = /\w/;
function tokenFinder(text) {
    if (text.length > SHORT_TEXT) {
        const tokens = new Set(text.match(TOKEN));
        return token => tokens.has(token);
    }
    return token => {
        const goesOn = WORD.test(token) ? WORD : /^[<>!]$/.test(token) ? /=$/ : undefined;
        for (let at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + 1))
            if (!goesOn?.test(text.charAt(at - 1) + text.charAt(at + token.length)))
                return true;
        return false;
    };
}
function* changedLogic(file, side, { branchesOnly = false } = {}) {
    if (!isProgram(file.path))
        return;
    const isKnown = tokenFinder(file.hunks.map(hunk => hunk[side === 'added' ? 'removed' : 'added'].join('\n')).join('\n'));
    for (const hunk of file.hunks)
        for (const [at, text] of (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(file.path, hunk[side]).entries()) {
            const code = text.length > LONGEST_LINE || text.includes('\\`') ? '' : (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutStrings */ .jg)(text).trim();
            const branches = BRANCH.test(code);
            if (!branches && (branchesOnly || !STATEMENT.test(code) || ASSIGNS_A_STRING.test(code)))
                continue;
            const tokens = (code.match(TOKEN) ?? []).filter(token => !KEYWORD.test(token) && !isKnown(token));
            if (tokens.length > 0)
                yield { line: hunk.start + (side === 'added' ? at : 0), tokens };
        }
}
const branchesOf = (file, side) => [
    ...changedLogic(file, side, { branchesOnly: true }),
];


/***/ }),

/***/ 23895:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jI: function() { return /* binding */ isAuthored; },
/* harmony export */   oc: function() { return /* binding */ authoredFiles; },
/* harmony export */   qm: function() { return /* binding */ linesChanged; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

const isAuthored = ({ kind }) => kind !== 'lockfile' && kind !== 'generated';
const authoredFiles = ({ files }) => files.filter(isAuthored);
function linesChanged(files) {
    return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(files, ({ added, deleted }) => added + deleted);
}


/***/ }),

/***/ 33979:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ isLogObeyed; },
/* harmony export */   t: function() { return /* binding */ defused; }
/* harmony export */ });
/* harmony import */ var _render_ci_defuse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86067);

const isLogObeyed = ({ env }) => Boolean(env.TF_BUILD);
function defused(io) {
    const through = (write) => (text) => {
        write((0,_render_ci_defuse_js__WEBPACK_IMPORTED_MODULE_0__/* .defuse */ .V)(text));
    };
    return isLogObeyed(io) ? { ...io, stdout: through(io.stdout), stderr: through(io.stderr) } : io;
}


/***/ }),

/***/ 3567:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ defineCommand; }
/* harmony export */ });
function defineCommand(definition) {
    return definition;
}


/***/ }),

/***/ 16662:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": function() { return /* binding */ lint; }
});

// EXTERNAL MODULE: ./src/message/cleanup.ts
var message_cleanup = __webpack_require__(79715);
// EXTERNAL MODULE: ./src/tasks/check/message.ts
var check_message = __webpack_require__(98442);
// EXTERNAL MODULE: ./src/engine/report.ts
var engine_report = __webpack_require__(594);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(35130);
// EXTERNAL MODULE: ./src/render/page.ts
var page = __webpack_require__(65537);
;// CONCATENATED MODULE: ./src/render/commands/lint.ts


function refusedMessageNote(message, path) {
    const command = `git commit --edit --file ${(0,page/* shellWord */.r7)(path)}`;
    return `\nYour message was:\n\n${(0,markup/* indent */.pZ)(message, '    ')}\n\nTo edit it and commit again:\n\n    ${command}`;
}

// EXTERNAL MODULE: ./src/render/formats.ts
var formats = __webpack_require__(12284);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(95377);
// EXTERNAL MODULE: ./src/cli/message-input.ts
var message_input = __webpack_require__(87516);
// EXTERNAL MODULE: ./src/cli/report.ts
var cli_report = __webpack_require__(91086);
;// CONCATENATED MODULE: ./src/cli/commands/lint.ts










function depthFor({ format, detail }) {
    return format === 'json' || format === 'markdown' || detail === 'verbose' ? 'rules' : 'verdict';
}
async function lintCommits(session, { from, to, last }) {
    const [repository, config, { lintRange, rangeToLint }] = await Promise.all([
        session.repository(),
        session.config(),
        __webpack_require__.e(/* import() */ 7280).then(__webpack_require__.bind(__webpack_require__, 67280)),
    ]);
    const shown = session.format === 'text' && session.detail === 'quiet' ? (0,engine_report/* failingRulesOnly */.M9)(config) : config;
    const range = await rangeToLint(repository, config, { from, to, last });
    const faultsOnly = session.format === 'text' && session.detail !== 'verbose';
    return lintRange(repository, shown, range, depthFor(session), { faultsOnly });
}
async function lintEdited(session, edit) {
    const [config, { path, text, cleanup }] = await Promise.all([
        session.messageConfig({ inHook: true }),
        (0,message_input/* readEditedFile */._r)(session, edit),
    ]);
    const message = (0,message_cleanup/* cleanEdited */.r)(text, cleanup);
    const contentOnly = config.lint === 'title';
    const report = message === ''
        ? (0,engine_report/* buildReport */.FK)(config, { commits: [], findings: [], gaps: [] })
        : await (0,check_message/* lintMessage */.bS)(config, message, { depth: depthFor(session), contentOnly });
    const isSilent = session.format === 'text' &&
        session.detail !== 'verbose' &&
        report.gaps.length === 0 &&
        report.commits.every(({ findings }) => findings.length === 0);
    const code = isSilent ? errors/* EXIT */.dc.fine : await (0,cli_report/* printReport */.Y)(session, report);
    if (code !== errors/* EXIT */.dc.fine && session.format === 'text')
        session.note(refusedMessageNote(message, path));
    return code;
}
/* harmony default export */ var lint = ((0,command/* defineCommand */.N)({
    summary: 'Lint one message or a range of commits',
    examples: [
        'gitwise lint --message "feat: add coupons"',
        'gitwise lint --from main     # this branch',
        'gitwise lint --edit "$1"     # in a commit-msg hook',
    ],
    formats: formats/* REPORT_FORMATS */.E,
    setup(command) {
        (0,flags/* addRangeFlags */.aW)(command)
            .option('--last', 'the last commit')
            .option('-e, --edit [file]', 'a message file, cleaned up as git would (default: COMMIT_EDITMSG)')
            .option('-m, --message <text>', 'this message; with no source, standard input is read');
        (0,flags/* addPolicyFlags */.pc)(command);
    },
    async run(session, flags) {
        (0,message_input/* checkOneSource */.Wm)(flags);
        const { message, edit, last, from, to } = flags;
        if (edit !== undefined)
            return lintEdited(session, edit);
        if (last || from !== undefined || to !== undefined)
            return (0,cli_report/* printReport */.Y)(session, await lintCommits(session, flags));
        if (message === undefined && session.io.terminal.input)
            throw new errors/* UsageError */.eb('There is nothing to lint. Give `--last`, `--from REF`, `--edit FILE` or `--message TEXT`, or pipe a message in.');
        const config = await session.messageConfig();
        return (0,cli_report/* printReport */.Y)(session, await (0,check_message/* lintMessage */.bS)(config, message ?? (await (0,message_input/* readStandardInput */.eG)(session)), { depth: depthFor(session) }));
    },
}));


/***/ }),

/***/ 95377:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qj: function() { return /* binding */ addReleaseFlags; },
/* harmony export */   aW: function() { return /* binding */ addRangeFlags; },
/* harmony export */   pc: function() { return /* binding */ addPolicyFlags; },
/* harmony export */   sr: function() { return /* binding */ addSharedFlags; },
/* harmony export */   zK: function() { return /* binding */ addVersionFlags; }
/* harmony export */ });
const hidden = (command, flags) => command.createOption(flags).hideHelp();
function addSharedFlags(command, formats, changes) {
    if (changes)
        command.option('-y, --yes', 'go ahead without asking').option('--dry-run', 'show the plan and stop');
    command
        .optionsGroup('Shared options:')
        .option('--format <format>', formats.join(', '), 'text')
        .option('--config <file>', 'the config file, in place of the one that is found')
        .option('--preset <name>', 'recommended, tiered, plain, area, gitmoji or conventional')
        .option('-C <dir>', 'run as if started in this folder')
        .option('-q, --quiet', 'print only what fails, a line for each')
        .option('-v, --verbose', 'show every check and how results come about')
        .addOption(hidden(command, '--config-file <file>'))
        .addOption(hidden(command, '--working-directory <dir>'))
        .helpOption('-h, --help', 'show this help');
}
function addRangeFlags(command) {
    return command
        .option('--from <ref>', 'start after this commit')
        .option('--to <ref>', 'end at this commit (default: HEAD)');
}
function addPolicyFlags(command) {
    return command
        .option('--strict [true|false]', 'whether an invalid result exits 1 (default: true)')
        .addOption(hidden(command, '--no-strict'))
        .option('--fail-on-warnings [true|false]', 'warnings make the result invalid too')
        .option('--min-score <score>', 'make a body score below this an error')
        .option('--types <list>', 'the allowed types, separated by commas')
        .option('--scopes <list>', 'the allowed scopes, separated by commas');
}
function addVersionFlags(command) {
    return command
        .option('--tag-prefix <prefix>', 'what version tags start with (default: v or nothing)')
        .option('--prerelease <name>', 'give a prerelease, as in 1.2.0-rc.1')
        .option('--zero-major <bump>', 'what a breaking change gives on 0.x: major or minor')
        .option('--squash-lines [true|false]', 'count the typed lines in the body of a squash')
        .option('--release-branches <list>', 'the branches that release');
}
function addReleaseFlags(command) {
    return addVersionFlags(command
        .option('--package <name>', 'a package of a monorepo')
        .option('--to <ref>', 'the commit to release (default: HEAD)'));
}


/***/ }),

/***/ 71604:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ errorLine; }
/* harmony export */ });
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95494);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);


function errorLine(message) {
    return `gitwise: ${(0,_render_mask_js__WEBPACK_IMPORTED_MODULE_0__/* .mask */ .dK)(message).split('\n').map(_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$).join('\n')}`;
}


/***/ }),

/***/ 39361:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: function() { return /* binding */ main; }
});

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/cli/agent.ts
var agent = __webpack_require__(33979);
// EXTERNAL MODULE: ./src/cli/commands/lint.ts + 1 modules
var lint = __webpack_require__(16662);
;// CONCATENATED MODULE: ./src/cli/hook-flags.ts
function hookFlags([command, flag, file, ...rest]) {
    if (command !== 'lint' || rest.length > 0)
        return undefined;
    if (flag === undefined)
        return {};
    return flag === '--edit' && file !== undefined && !file.startsWith('-') ? { edit: file } : undefined;
}

// EXTERNAL MODULE: ./src/cli/io.ts
var cli_io = __webpack_require__(71604);
// EXTERNAL MODULE: ./src/cli/session.ts
var session = __webpack_require__(12594);
;// CONCATENATED MODULE: ./src/cli/main.ts






const INTERRUPTED = 130;
async function main(args, given) {
    const io = (0,agent/* defused */.t)(given);
    try {
        const flags = hookFlags(args);
        if (flags)
            return (await lint["default"].run(await session/* Session */.N.open(io, 'text', {}), flags, [])) ?? errors/* EXIT */.dc.fine;
        return await (await Promise.all(/* import() */[__webpack_require__.e(8179), __webpack_require__.e(1651)]).then(__webpack_require__.bind(__webpack_require__, 21651))).dispatch(args, io);
    }
    catch (error) {
        if (error instanceof Error && error.name === 'ExitPromptError') {
            io.stderr('Stopped.\n');
            return INTERRUPTED;
        }
        const cure = (0,errors/* codeOf */.$N)(error)
            ? 'Check the path, its permissions and the free space.'
            : 'This is a fault in gitwise. Please report it.';
        io.stderr(`${(0,cli_io/* errorLine */.B)(error instanceof errors/* GitwiseError */.x7 ? error.message : `${(0,errors/* messageOf */.bD)(error)}. ${cure}`)}\n`);
        return error instanceof errors/* GitwiseError */.x7 ? error.exitCode : errors/* EXIT */.dc.cannot;
    }
}


/***/ }),

/***/ 87516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: function() { return /* binding */ checkOneSource; },
/* harmony export */   _r: function() { return /* binding */ readEditedFile; },
/* harmony export */   eG: function() { return /* binding */ readStandardInput; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _tasks_check_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98442);
/* harmony import */ var _util_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44212);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49997);







const MOST_BYTES = 2 * _util_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.messageBytes + 2;
function checkOneSource({ message, edit, last, from, to }) {
    const given = Object.entries({
        '--message': message,
        '--edit': edit,
        '--last': last,
        '--from': from,
        '--to': last || from ? undefined : to,
    });
    const [first, second] = given.filter(([, value]) => value !== undefined).map(([name]) => name);
    if (second)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${first ?? ''} and ${second} each name what to read. Give one of them.`);
}
async function readStandardInput({ io }) {
    const bytes = await io.readInput(MOST_BYTES);
    if (bytes.length > MOST_BYTES)
        throw (0,_tasks_check_message_js__WEBPACK_IMPORTED_MODULE_2__/* .messageTooLong */ .wp)();
    return (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
}
function readStart(path) {
    try {
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
        try {
            const bytes = Buffer.allocUnsafe(MOST_BYTES + 1);
            let length = 0;
            for (let count = 1; count > 0 && length < bytes.length; length += count)
                count = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, length, bytes.length - length, null);
            return bytes.subarray(0, length);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
        }
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--edit: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(path, 200)} cannot be read: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error), 200)}. Name the file that holds the message.`);
    }
}
async function cleanupOf({ cwd, io }, text) {
    if (!/^[!-/:-@[-`{-~]/m.test(text))
        return {};
    return (await __webpack_require__.e(/* import() */ 8376).then(__webpack_require__.bind(__webpack_require__, 8376))).readCleanup({ cwd, env: io.env });
}
async function readEditedFile(session, given) {
    const path = given === true ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((await session.repository()).gitDir, 'COMMIT_EDITMSG') : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(session.cwd, given);
    const bytes = readStart(path);
    const text = (0,_util_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
    return {
        path,
        text,
        isWhole: bytes.length <= MOST_BYTES,
        cleanup: await cleanupOf(session, text),
    };
}


/***/ }),

/***/ 91086:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ printReport; }
/* harmony export */ });
/* harmony import */ var _render_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12284);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);


async function printReport(session, report, repositoryUrl = null) {
    const { format, colours, detail } = session;
    const config = await session.messageConfig();
    session.write(await (0,_render_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .renderReport */ .B)(format, report, { config, colours, detail, repositoryUrl }));
    return !report.valid && config.mode === 'strict' ? _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.invalid : _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.fine;
}


/***/ }),

/***/ 12594:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ Session; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_overrides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90423);
/* harmony import */ var _render_ci_defuse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86067);
/* harmony import */ var _render_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95494);
/* harmony import */ var _render_page_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65537);
/* harmony import */ var _tasks_load_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87790);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70017);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49997);
/* harmony import */ var _agent_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33979);










const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
function wantsColour({ env, terminal }) {
    if (env.NO_COLOR)
        return false;
    return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : terminal.output && env.TERM !== 'dumb';
}
const NO_COLOURS = new Proxy({}, { get: () => String });
class Session {
    constructor(unmasked, format, flags, colours) {
        this.unmasked = unmasked;
        this.format = format;
        this.flags = flags;
        this.colours = colours;
        const masking = (write) => (text) => {
            write((0,_render_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(text));
        };
        this.io = { ...unmasked, stdout: masking(unmasked.stdout), stderr: masking(unmasked.stderr) };
        this.cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(unmasked.cwd, this.flag('C') ?? this.flag('workingDirectory') ?? '.');
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(this.cwd, { throwIfNoEntry: false })?.isDirectory())
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`-C: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(this.cwd, 200)} is not a folder. Check the path.`);
        this.detail = flags.quiet ? 'quiet' : flags.verbose ? 'verbose' : 'normal';
    }
    static async open(io, format, flags) {
        const isColoured = format === 'text' && wantsColour(io);
        return new Session(io, format, flags, isColoured ? (await __webpack_require__.e(/* import() */ 7336).then(__webpack_require__.t.bind(__webpack_require__, 57336, 23))).default.createColors(true) : NO_COLOURS);
    }
    get interactive() {
        return this.io.terminal.input && this.io.terminal.error;
    }
    findRepository() {
        return (this.opened ??= __webpack_require__.e(/* import() */ 5986).then(__webpack_require__.bind(__webpack_require__, 35986)).then(git => git.findRepository({ cwd: this.cwd, env: this.io.env })));
    }
    async repository() {
        const [repository, { outsideRepository }] = await Promise.all([
            this.findRepository(),
            __webpack_require__.e(/* import() */ 5986).then(__webpack_require__.bind(__webpack_require__, 35986)),
        ]);
        if (repository)
            return repository;
        throw outsideRepository(this.cwd);
    }
    config() {
        return (this.whole ??= this.messageConfig().then(config => (0,_tasks_load_config_js__WEBPACK_IMPORTED_MODULE_6__/* .withReleaseFromDisk */ .d1)(config, this.configOptions())));
    }
    messageConfig({ inHook = false } = {}) {
        return (this.loaded ??= this.loadConfig(inHook));
    }
    write(text) {
        const safe = (0,_agent_js__WEBPACK_IMPORTED_MODULE_9__/* .isLogObeyed */ .D)(this.io) ? (0,_render_ci_defuse_js__WEBPACK_IMPORTED_MODULE_3__/* .defuse */ .V)(text, this.format) : text;
        if (safe !== '')
            this.unmasked.stdout(safe.endsWith('\n') ? safe : `${safe}\n`);
    }
    print(page) {
        if (this.format === 'json')
            this.write(JSON.stringify((0,_render_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskData */ .l)(page.json), null, 2));
        else
            this.write(this.format === 'markdown' ? (0,_render_page_js__WEBPACK_IMPORTED_MODULE_5__/* .pageMarkdown */ .xJ)(page) : (0,_render_page_js__WEBPACK_IMPORTED_MODULE_5__/* .pageText */ .xe)(page, this.colours));
    }
    note(text) {
        if (this.detail !== 'quiet')
            this.io.stderr(`${text.split('\n').map(_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$).join('\n')}\n`);
    }
    async during(text, work) {
        const progress = (line) => {
            if (this.io.terminal.error && this.detail !== 'quiet')
                this.io.stderr(`\r\u001b[K${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(line)}`);
        };
        progress(text);
        try {
            return await work(progress);
        }
        finally {
            progress('');
        }
    }
    async confirm(plan, question = 'Go ahead?') {
        const { dryRun, yes } = this.flags;
        const stops = Boolean(dryRun) || (!yes && !this.interactive);
        const isPrinted = stops || (this.format !== 'json' && (this.detail !== 'quiet' || !yes));
        if (isPrinted)
            this.print(plan);
        else if (!yes)
            this.note((0,_render_page_js__WEBPACK_IMPORTED_MODULE_5__/* .pageText */ .xe)(plan, this.colours));
        if (dryRun)
            return false;
        if (stops)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb('Nothing was changed, because there is no terminal to ask on. Add `--yes` to go ahead.');
        if (isPrinted && plan.spaced)
            this.io.stdout('\n');
        if (yes)
            return true;
        const { default: ask } = await Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(2584)]).then(__webpack_require__.bind(__webpack_require__, 42584));
        const agrees = await ask({ message: (0,_render_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(question), default: true }, { output: process.stderr });
        if (!agrees)
            this.note('Nothing was changed.');
        else if (plan.spaced)
            this.note('');
        return agrees;
    }
    flag(name) {
        const value = this.flags[name];
        return typeof value === 'string' || typeof value === 'boolean' ? String(value) : undefined;
    }
    configOptions() {
        const given = Object.fromEntries(_config_overrides_js__WEBPACK_IMPORTED_MODULE_2__/* .OVERRIDE_NAMES */ .IE.map(name => [name, this.flag(camelCase(name))]));
        return (this.options ??= {
            cwd: this.cwd,
            file: this.flag('config') ?? this.flag('configFile'),
            overrides: (0,_config_overrides_js__WEBPACK_IMPORTED_MODULE_2__/* .overrideLayers */ .Bp)(given, name => `--${name}`),
            repository: () => this.findRepository(),
            cache: this.io.cache,
        });
    }
    async loadConfig(inHook) {
        const config = await (0,_tasks_load_config_js__WEBPACK_IMPORTED_MODULE_6__/* .loadConfigFromDisk */ .Ew)({ ...this.configOptions(), inHook });
        return { ...config, mode: config.mode ?? 'strict' };
    }
}


/***/ }),

/***/ 24402:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: function() { return /* binding */ LEVELS; },
/* harmony export */   FN: function() { return /* binding */ MODES; },
/* harmony export */   M: function() { return /* binding */ ZERO_MINORS; },
/* harmony export */   Qe: function() { return /* binding */ ZERO_MAJORS; },
/* harmony export */   Vq: function() { return /* binding */ LINT_TARGETS; },
/* harmony export */   fG: function() { return /* binding */ PRESETS; },
/* harmony export */   ou: function() { return /* binding */ BUMPS; },
/* harmony export */   yY: function() { return /* binding */ FORMS; }
/* harmony export */ });
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76092);

const PRESETS = ['recommended', 'tiered', 'plain', 'area', 'gitmoji', 'conventional'];
const MODES = ['strict', 'warning', 'disabled'];
const LINT_TARGETS = ['commits', 'title', 'both'];
const LEVELS = ['error', 'warning', 'notice', 'off'];
const BUMPS = ['major', 'minor', 'patch', 'none'];
const ZERO_MAJORS = ['major', 'minor'];
const ZERO_MINORS = ['minor', 'patch'];
const FORMS = {
    type: { pattern: /^[A-Za-z][\w-]*$/, expected: 'one word of letters, digits and hyphens, such as `deps`' },
    version: { pattern: _util_version_js__WEBPACK_IMPORTED_MODULE_0__/* .STABLE_VERSION */ .rD, expected: 'a version such as `0.1.0`' },
    prerelease: {
        pattern: /^(?!(?:.*\.)?0\d+(?:\.|$))(?=.{1,100}$)[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*$/,
        expected: 'a name of letters, digits and hyphens, such as `rc` or `beta`',
    },
    range: { pattern: _util_version_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION_RANGE */ .jn, expected: 'a range such as `1.x` or `1.4.x`' },
    tagPrefix: {
        pattern: /^(?![-/.])(?!.*(?:\.\.|@\{|\/\/))[^\s~^:?*[\\]*$/,
        expected: 'text that a tag can start with, such as `v` or `api-v`',
    },
    ruleName: {
        pattern: /^[a-z][a-z0-9_-]{0,63}$/,
        expected: 'a name of lower-case letters, digits and hyphens, such as `names-a-test`',
    },
    webAddress: {
        pattern: /^https?:\/\/[^\s<>"`]{1,2000}$/,
        expected: 'an address that starts with `https://`',
    },
    extended: {
        pattern: /^(?:\.\.?\/.+|(?:(?!\.+\/)[\w.][\w.-]*\/){2}[^\n:]+@\w[\w./+-]*)$/,
        expected: 'a path that starts with `./` or `../`, or `owner/repo/path@ref`',
    },
    hash: { pattern: /^[0-9a-fA-F]{4,64}$/, expected: 'at least the first four characters of a commit hash' },
};


/***/ }),

/***/ 39329:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: function() { return /* binding */ configError; },
/* harmony export */   G5: function() { return /* binding */ refuseHuge; },
/* harmony export */   TN: function() { return /* binding */ keyOf; },
/* harmony export */   Tp: function() { return /* binding */ parseDocument; },
/* harmony export */   VV: function() { return /* binding */ placeIn; }
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26566);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);




function keyOf({ value }, key) {
    return Object.entries((0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : {}).find(([name]) => name.trim().toLowerCase() === key)?.[1];
}
const placeIn = (file, line) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(file)}${line === undefined ? '' : `:${line}`}`;
function configError(file, line, message) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${placeIn(file, line)}: ${message}`);
}
function refuseHuge(text, file) {
    if (text.length > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configBytes)
        throw configError(file, undefined, 'The file is past the limit of 1 MiB for a config. Shorten it.');
}
function isTooDeep(value, depth = 0) {
    if (typeof value !== 'object' || value === null)
        return false;
    return depth > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configDepth || Object.values(value).some(item => isTooDeep(item, depth + 1));
}
function offsetOf({ isMap, isNode, isScalar, isSeq }, document, path) {
    let node = document.contents;
    let found = node;
    for (const step of path) {
        const wanted = String(step).toLowerCase();
        const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value).toLowerCase() === wanted);
        node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
        found = (pair ? pair.key : node) ?? found;
    }
    return isNode(found) ? found.range?.[0] : undefined;
}
function repeatedKey({ isScalar, visit }, document) {
    let repeated;
    visit(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const { key } of items)
                if (isScalar(key) && seen.size === seen.add(key.value).size)
                    repeated ??= key;
        },
    });
    return repeated;
}
function badAlias({ isAlias, visit }, document) {
    const anchors = new Set();
    let count = 0;
    let bad;
    visit(document, {
        Node(_, node) {
            if (!isAlias(node))
                anchors.add(node.anchor);
            else if (!anchors.has(node.source))
                bad ??= { alias: node, fault: 'is an alias with no anchor. Quote a value that starts with `*`.' };
            else if (++count > _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases)
                bad ??= {
                    alias: node,
                    fault: `is past the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases} aliases. Write the values out.`,
                };
        },
    });
    return bad;
}
async function parseDocument(text, file, { numbersAsText = false } = {}) {
    refuseHuge(text, file);
    const yaml = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const lineCounter = new yaml.LineCounter();
    const lineAt = (offset) => offset === undefined ? undefined : lineCounter.linePos(offset).line;
    const errorAt = (offset, message) => configError(file, lineAt(offset), message);
    const tooDeep = errorAt(undefined, `The file nests past the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configDepth} levels. Flatten it.`);
    try {
        const options = {
            lineCounter,
            uniqueKeys: false,
            prettyErrors: false,
            merge: true,
            logLevel: 'error',
        };
        const document = yaml.parseDocument(text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' '), options);
        const [error] = document.errors;
        if (error?.code === 'RESOURCE_EXHAUSTION')
            throw tooDeep;
        if (error?.code === 'MULTIPLE_DOCS')
            throw errorAt(error.pos[0], '`---` starts a second document here, and a config has one. Remove the line.');
        if (error) {
            const format = file.endsWith('.json') ? 'JSON' : 'YAML';
            throw errorAt(error.pos[0], `This is not valid ${format}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(error.message, 200)}. Check the indentation, brackets and quotes.`);
        }
        const repeated = repeatedKey(yaml, document);
        if (repeated)
            throw errorAt(repeated.range?.[0], `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(String(repeated.toJSON()))} is set twice. Keep one.`);
        const bad = badAlias(yaml, document);
        if (bad)
            throw errorAt(bad.alias.range?.[0], `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(`*${bad.alias.source}`)} ${bad.fault}`);
        if (numbersAsText)
            yaml.visit(document, {
                Scalar(_, scalar) {
                    if (typeof scalar.value === 'number')
                        scalar.value = scalar.source;
                },
            });
        const value = document.toJS({ maxAliasCount: _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases });
        if (isTooDeep(value))
            throw tooDeep;
        return { value, lineOf: path => lineAt(offsetOf(yaml, document, path)) };
    }
    catch (error) {
        if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb)
            throw error;
        if (error instanceof RangeError)
            throw tooDeep;
        const cure = `Keep within the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlAliases} aliases.`;
        throw errorAt(undefined, `An alias cannot be read: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), 200)}. ${cure}`);
    }
}


/***/ }),

/***/ 61036:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: function() { return /* binding */ namedLayers; },
/* harmony export */   DU: function() { return /* binding */ configFrom; },
/* harmony export */   Hy: function() { return /* binding */ upwards; },
/* harmony export */   Yt: function() { return /* binding */ findLayers; },
/* harmony export */   fu: function() { return /* binding */ configPlaces; },
/* harmony export */   jU: function() { return /* binding */ readOwn; },
/* harmony export */   sR: function() { return /* binding */ CONFIG_INPUT; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20666);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39329);
/* harmony import */ var _own_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77325);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68270);





const CONFIG_INPUT = 'The input config';
const OWN_FILES = [
    '.gitwise.yml',
    '.gitwise.yaml',
    '.gitwise.json',
    '.github/gitwise.yml',
    '.github/gitwise.yaml',
    'package.json',
];
const SCRIPTS = [
    ['js', 'cjs', 'mjs'],
    ['ts', 'cts', 'mts'],
].flatMap(endings => ['.commitlintrc', 'commitlint.config'].flatMap(name => endings.map(ending => `${name}.${ending}`)));
const IMPORTED_FILES = [
    'package.json',
    'package.yaml',
    '.commitlintrc',
    '.commitlintrc.json',
    '.commitlintrc.yaml',
    '.commitlintrc.yml',
    ...SCRIPTS,
    '.commitmsgrc.md',
];
async function validated(document, file, inherited) {
    return (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(7756)]).then(__webpack_require__.bind(__webpack_require__, 67756))).validateLayer(document, file, inherited);
}
async function readOwn(file, text, source, folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)) {
    const document = await (0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseOwn */ .yQ)(file, text);
    if (!document)
        return null;
    const inherited = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(document, 'extends')
        ? await (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(9771)]).then(__webpack_require__.bind(__webpack_require__, 79771))).extendedLayers(document, file, folder, source)
        : [];
    return [...inherited, await validated(document, file, inherited)];
}
async function readImported(file, text, source) {
    if ((0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isManifest */ .Yh)(file) && !(0,_own_file_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestHas */ .AJ)(text, 'commitlint'))
        return null;
    const { importConfig } = await Promise.all(/* import() */[__webpack_require__.e(5912), __webpack_require__.e(2581)]).then(__webpack_require__.bind(__webpack_require__, 12581));
    const layer = await importConfig(file, source);
    return (layer && [{ ...layer, ...(await validated({ value: layer.settings, lineOf: () => undefined }, file)) }]);
}
function upwards(folder, names) {
    const parts = folder.split('/').filter(Boolean);
    const folders = [...parts.map((_, at) => `${parts.slice(0, parts.length - at).join('/')}/`), ''];
    return folders.flatMap(prefix => names.map(name => prefix + name));
}
function configPlaces(folder) {
    return [...upwards(folder, OWN_FILES), ...upwards(folder, IMPORTED_FILES)];
}
async function findLayers(source, folder) {
    for (const [names, read] of [
        [OWN_FILES, readOwn],
        [IMPORTED_FILES, readImported],
    ])
        for (const file of upwards(folder, names)) {
            const text = await source.read(file);
            const layers = text === null ? null : await read(file, text, source);
            if (layers)
                return layers;
        }
    return [];
}
async function namedLayers(file, text, source) {
    const isForeign = /(?:commitlint|commitmsgrc)[^\\/]*$|\.(?:[cm]?[jt]s|md)$/.test(file);
    const own = isForeign ? null : await readOwn(file, text, source);
    return own ?? (await readImported(file, text, source)) ?? [{ origin: file, settings: {} }];
}
function configFrom(layers, overrides) {
    (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .placePatterns */ .bE)(layers.flatMap(({ patterns = [] }) => patterns));
    return (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveConfig */ .p)([...layers, ...overrides], layers.at(-1)?.origin ?? null);
}


/***/ }),

/***/ 90423:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: function() { return /* binding */ overrideLayers; },
/* harmony export */   HU: function() { return /* binding */ parseChoice; },
/* harmony export */   IE: function() { return /* binding */ OVERRIDE_NAMES; },
/* harmony export */   zq: function() { return /* binding */ parseCount; }
/* harmony export */ });
/* unused harmony export parseBoolean */
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _util_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99318);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24402);




function refuse(name, text, expected, close) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} must be ${expected}, not ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)}.${close ? ` Did you mean \`${close}\`?` : ''}`);
}
function parseChoice(name, text, choices) {
    const choice = choices.find(candidate => candidate === text.trim().toLowerCase());
    if (choice === undefined)
        throw refuse(name, text, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listing */ .RR)(choices, { last: 'or' }), (0,_util_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(text, choices));
    return choice;
}
function parseBoolean(name, text) {
    return parseChoice(name, text, ['true', 'false']) === 'true';
}
function parseCount(name, text, most = Number.MAX_SAFE_INTEGER) {
    if (/^\d+$/.test(text.trim()) && Number(text) <= most)
        return Number(text);
    throw refuse(name, text, most === Number.MAX_SAFE_INTEGER ? 'a whole number' : `a whole number from 0 to ${most}`);
}
function formed(name, text, { pattern, expected }) {
    if (!pattern.test(text))
        throw refuse(name, text, expected);
    return text;
}
function list(text) {
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(text.replace(/^\[(.*)\]$/s, '$1')).map(item => item.replace(/^- +/, '').replace(/^(['"])(.*)\1$/, '$2'));
}
const OVERRIDES = {
    preset: (name, text) => ({ preset: parseChoice(name, text, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .PRESETS */ .fG) }),
    strict: (name, text) => ({ mode: parseBoolean(name, text) ? 'strict' : 'warning' }),
    'fail-on-warnings': (name, text) => ({ 'fail-on-warnings': parseBoolean(name, text) }),
    'min-score': (name, text) => ({
        rules: { 'body-quality': { level: 'error', min: parseCount(name, text, 100) } },
    }),
    lint: (name, text) => ({ lint: parseChoice(name, text, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .LINT_TARGETS */ .Vq) }),
    types: (name, text) => ({
        types: list(text).map(type => formed(`Each item of ${name}`, type, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMS */ .yY.type)),
    }),
    scopes: (_, text) => ({ scopes: list(text) }),
    'tag-prefix': (name, text) => ({ release: { 'tag-prefix': formed(name, text, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMS */ .yY.tagPrefix) } }),
    prerelease: (name, text) => ({
        release: { prerelease: formed(name, text, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMS */ .yY.prerelease), isPrereleaseForced: true },
    }),
    'release-branches': (_, text) => ({ release: { branches: list(text) } }),
    'squash-lines': (name, text) => ({ release: { 'squash-lines': parseBoolean(name, text) } }),
    'zero-major': (name, text) => ({ release: { 'zero-major': parseChoice(name, text, _choices_js__WEBPACK_IMPORTED_MODULE_3__/* .ZERO_MAJORS */ .Qe) } }),
};
const OVERRIDE_NAMES = Object.keys(OVERRIDES);
function overrideLayers(given, describe) {
    return Object.entries(OVERRIDES).flatMap(([name, read]) => {
        const text = given[name]?.trim();
        return text ? [{ origin: describe(name), settings: read(describe(name), text) }] : [];
    });
}


/***/ }),

/***/ 77325:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AJ: function() { return /* binding */ manifestHas; },
/* harmony export */   Yh: function() { return /* binding */ isManifest; },
/* harmony export */   yQ: function() { return /* binding */ parseOwn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39329);


const isManifest = (file) => /(?:^|[\\/])package\.json$/.test(file);
function manifestHas(text, key) {
    if (!text.includes(`"${key}"`))
        return false;
    try {
        const manifest = JSON.parse(text);
        return (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(manifest) && key in manifest;
    }
    catch {
        return true;
    }
}
async function parseOwn(file, text) {
    if (isManifest(file) && !manifestHas(text, 'gitwise'))
        return null;
    const document = await (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, file, { numbersAsText: true });
    if (!isManifest(file))
        return document;
    const value = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(document.value) ? document.value.gitwise : undefined;
    return value === undefined ? null : { value, lineOf: path => document.lineOf(['gitwise', ...path]) };
}


/***/ }),

/***/ 74944:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ resolveRelease; }
/* harmony export */ });
/* harmony import */ var _model_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25396);

const DEFAULTS = {
    branches: null,
    tagPrefix: null,
    zeroMajor: 'major',
    zeroMinor: 'minor',
    initial: '0.1.0',
    prerelease: null,
    squashLines: false,
    rules: [],
    overrides: {},
};
function givenSeries(settings) {
    const { initial, overrides, recorded } = settings;
    const given = {
        branches: settings.branches,
        tagPrefix: settings['tag-prefix'],
        zeroMajor: settings['zero-major'],
        zeroMinor: settings['zero-minor'],
        ...(initial !== undefined && { initial: initial.replace(/^v/, ''), hasInitial: true }),
        prerelease: settings.prerelease,
        squashLines: settings['squash-lines'],
        rules: settings.rules,
        overrides: overrides &&
            Object.fromEntries(Object.entries(overrides).map(([hash, message]) => [hash.toLowerCase(), message])),
        sections: settings.sections,
        api: settings.api,
        changelog: settings.changelog,
        files: settings.files,
        manifests: settings.manifests,
        members: settings.members,
        bodyHeaders: settings['body-headers'],
        cancelReverts: settings['cancel-reverts'],
        mergeTitles: settings['merge-titles'],
        emptyCommits: settings['empty-commits'],
        firstPrerelease: settings['first-prerelease'],
        releaseAs: settings['release-as']?.replace(/^v/, ''),
        minimum: settings.minimum?.replace(/^v/, ''),
        since: settings.since?.toLowerCase(),
        recorded: typeof recorded === 'string'
            ? { version: recorded.replace(/^v/, ''), file: 'release.recorded' }
            : recorded,
    };
    return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}
function withPrerelease(settings, prerelease) {
    const branches = settings.branches?.map(entry => typeof entry === 'string' ? entry : { ...entry, prerelease });
    return { ...settings, branches, prerelease };
}
function resolveRelease(release) {
    const { packages = {}, root = null, cascade = false, groups = [] } = release;
    const seriesOf = (settings) => givenSeries(release.isPrereleaseForced ? withPrerelease(settings, release.prerelease) : settings);
    const folder = (path) => path
        .split(/[\\/]/)
        .filter(part => part !== '' && part !== '.' && part !== '**')
        .join('/');
    return {
        ...DEFAULTS,
        ...seriesOf(release),
        ...(release.forge && { forge: release.forge }),
        root,
        cascade: typeof cascade === 'object' ? cascade.through : cascade ? _model_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .DEPENDENCY_KINDS */ .S : [],
        ...(typeof cascade === 'object' && cascade['linked-only'] && { cascadesLinkedOnly: true }),
        groups,
        ...(release.ranges && { ranges: release.ranges }),
        packages: packages === 'auto'
            ? packages
            : Object.entries(packages).map(([name, setting]) => ({
                name,
                path: folder(setting.path),
                ...(setting.include && { include: setting.include }),
                ...(setting.exclude && { exclude: setting.exclude }),
                tagPrefix: null,
                ...seriesOf(setting),
            })),
    };
}


/***/ }),

/***/ 68270:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ resolveConfig; }
/* harmony export */ });
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23274);
/* harmony import */ var _rules_on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12491);
/* harmony import */ var _rules_presets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13667);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _release_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74944);






const DEFAULT_ADVICE = { files: [1, 2, 5], lines: [10, 50, 200], directories: [1, 1, 3] };
function merge(weaker, stronger) {
    if (!(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(weaker) || !(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(stronger))
        return stronger;
    const keys = Object.entries(stronger).map(([key, value]) => [key, merge(Object.hasOwn(weaker, key) ? weaker[key] : undefined, value)]);
    return { ...weaker, ...Object.fromEntries(keys) };
}
function resolveTypes(preset, all) {
    const types = new Map(_message_types_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_IN_TYPES */ .Zc);
    if (preset === 'area')
        types.set('revert', { tier: 2, bump: 'none' });
    let allowedTypes = [...types.keys()].filter(type => type !== 'security' || preset !== 'conventional');
    for (const { types: given } of all) {
        if (!given)
            continue;
        const entries = Array.isArray(given) ? given.map(name => [name, {}]) : Object.entries(given);
        const names = entries.map(([name]) => name.toLowerCase());
        for (const [name, setting] of entries)
            types.set(name.toLowerCase(), { ...(types.get(name.toLowerCase()) ?? _message_types_js__WEBPACK_IMPORTED_MODULE_0__/* .NEW_TYPE */ .CB), ...setting });
        allowedTypes = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(Array.isArray(given) && names.length > 0 ? names : [...allowedTypes, ...names]);
    }
    return { types, allowedTypes };
}
function resolveGrammar(preset, { header = {}, commitlint = {} }, types) {
    const source = header.pattern ?? commitlint['header-pattern'];
    const groups = header.pattern ? [] : (commitlint['header-correspondence'] ?? ['type', 'scope', 'subject']);
    return {
        form: preset === 'plain' || preset === 'area' || preset === 'gitmoji' ? preset : 'conventional',
        prefix: header.prefix || null,
        pattern: source ? { source, groups } : null,
        types,
    };
}
function resolveScopes(all) {
    let scopes = new Map();
    for (const { scopes: given } of all)
        if (given)
            scopes = new Map((Array.isArray(given)
                ? given.map(name => [name, scopes.get(name.normalize()) ?? []])
                : [...scopes, ...Object.entries(given)]).map(([name, globs]) => [name.normalize(), globs]));
    return scopes;
}
function resolveRule(name, preset, all, isImplied) {
    const given = all.map(({ rules, 'custom-rules': custom }) => {
        const level = custom?.[name]?.level;
        return rules?.[name] ?? (level && { level });
    });
    const { level, ...options } = given.reduce((merged, setting) => ({ ...merged, ...setting }), {});
    const usual = (0,_rules_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .presetSetting */ .c)(preset, name);
    const isAskedFor = Object.keys(options).length > 0 || isImplied;
    return {
        level: level ?? (usual.level === 'off' && isAskedFor ? 'error' : usual.level),
        options: { ...usual.options, ...options },
    };
}
function resolveRules(preset, all, hasScopes, custom) {
    const implied = _rules_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageRules */ .V.filter(({ impliedBy }) => impliedBy === 'scopes').map(({ name }) => name);
    const names = [
        ...(0,_rules_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .presetRuleNames */ .s)(preset),
        ...implied,
        ...custom,
        ...all.flatMap(({ rules }) => Object.keys(rules ?? {})),
    ];
    return new Map(names.map(name => [
        name,
        resolveRule(name, preset, all, custom.includes(name) || (hasScopes && implied.includes(name))),
    ]));
}
function resolveStyle(preset, rules) {
    return _rules_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageRules */ .V.reduce((style, rule) => {
        const { level = 'off', options = {} } = rules.get(rule.name) ?? {};
        return level === 'off' ? style : { ...style, ...rule.style?.((0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValues */ .ib)(rule, options), preset) };
    }, {});
}
function resolveConfig(layers, file = null) {
    const all = layers.map(({ settings }) => settings);
    const last = (key) => all.findLast(settings => key in settings)?.[key];
    const section = (key) => all.reduce((merged, settings) => merge(merged, settings[key] ?? {}), {});
    const preset = last('preset') ?? 'recommended';
    const scopes = resolveScopes(all);
    const customRules = new Map(Object.entries(section('custom-rules')).map(([name, rule]) => [name, { ...rule, name }]));
    const rules = resolveRules(preset, all, scopes.size > 0, [...customRules.keys()]);
    const { types, allowedTypes } = resolveTypes(preset, all);
    return {
        preset,
        mode: last('mode') ?? null,
        lint: last('lint') ?? 'commits',
        failOnWarnings: last('fail-on-warnings') ?? false,
        grammar: resolveGrammar(preset, { header: section('header'), commitlint: section('commitlint') }, types),
        types,
        allowedTypes,
        scopes,
        rules,
        customRules,
        helpUrl: last('help-url') ?? null,
        style: resolveStyle(preset, rules),
        ignore: {
            authors: [],
            headers: [],
            commits: [],
            paths: [],
            before: null,
            labels: [],
            ...section('ignore'),
        },
        release: (0,_release_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveRelease */ .C)(section('release')),
        advice: { ...DEFAULT_ADVICE, ...section('advice') },
        commit: { checks: [], templates: {}, ...section('commit') },
        commitlint: section('commitlint'),
        file,
        layers,
    };
}


/***/ }),

/***/ 49591:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: function() { return /* binding */ forDraft; },
/* harmony export */   N6: function() { return /* binding */ toFinding; },
/* harmony export */   OC: function() { return /* binding */ runFindings; },
/* harmony export */   nb: function() { return /* binding */ enabledRules; },
/* harmony export */   xH: function() { return /* binding */ branchFindings; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _rules_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41879);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49997);




async function enabledRules(config, { alone = false } = {}) {
    if (config.mode === 'disabled')
        return [];
    const find = await (0,_rules_load_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleFinder */ .P)(config, alone);
    return [...config.rules].flatMap(([name, { level, options }]) => {
        const rule = find(name);
        return rule && level !== 'off' ? [{ rule, level, options: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(rule, options) }] : [];
    });
}
async function forDraft(config) {
    const rules = new Map(config.rules);
    for (const { rule, options } of await enabledRules(config))
        if (rule.draftLevel)
            rules.set(rule.name, { level: rule.draftLevel, options });
    return { ...config, rules };
}
function toFinding(rule, level, { message, tentative, ...rest }) {
    return { rule, level: tentative ? 'notice' : level, message: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .detach */ .Yo)(message), ...rest };
}
function runFindings({ rules, mode }, { name }, about, messages) {
    const level = mode === 'disabled' ? 'off' : (rules.get(name)?.level ?? 'off');
    return level === 'off' ? [] : messages.map(message => ({ ...toFinding(name, level, { message }), about }));
}
async function branchFindings(config, { branch, primaryBranch, direct }, judged) {
    if (branch === null || judged.length === 0)
        return [];
    return (await enabledRules(config)).flatMap(({ rule, level, options }) => {
        if (rule.on !== 'branch')
            return [];
        const messages = judged.map(({ message }) => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message, config.grammar));
        return rule
            .check({ config, branch, primaryBranch, direct, messages }, options)
            .map(problem => ({ ...toFinding(rule.name, level, problem), about: 'branch' }));
    });
}


/***/ }),

/***/ 42661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ Gaps; },
/* harmony export */   a: function() { return /* binding */ apiGapLines; }
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60249);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);


const MOST_NAMED = 5;
const KINDS = {
    cut: ['message is', 'messages are', 'past the limit of 1 MiB, and only the start was read'],
    unread: [
        'body is',
        'bodies are',
        'in a language that the scorer cannot read, and scored on structure alone',
    ],
    binary: ['file is', 'files are', 'binary or past the limit of 8 MiB, and not searched'],
    lines: [
        'file is',
        'files are',
        'in a commit that changes more than the limit of 16 MiB of text, and searched only in part',
    ],
    submodule: ['submodule is', 'submodules are', 'not looked into'],
    api: ['part of the public API is', 'parts of the public API are', 'not compared'],
};
function unreadPart({ status, binary, cut, mode, blob, oldBlob }) {
    if (status === 'deleted' || blob === oldBlob)
        return undefined;
    return mode === _model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE */ .N ? 'submodule' : binary ? 'binary' : cut ? 'lines' : undefined;
}
class Gaps {
    constructor({ layers }, known = []) {
        this.found = new Map();
        this.lines = [...known, ...layers.flatMap(({ gaps }) => gaps ?? [])];
    }
    note({ commit, body, change }) {
        if (commit.cut || (body?.unread && body.needed)) {
            const name = commit.hash === null ? 'this one' : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit.hash);
            this.add(commit.cut ? 'cut' : 'unread', name);
        }
        if (!change)
            return;
        for (const file of change.files) {
            const kind = unreadPart(file);
            if (kind)
                this.add(kind, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(file.path));
        }
    }
    noteApi(gaps) {
        for (const { file, problem } of gaps)
            this.add('api', `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(file)} ${problem}`);
    }
    list() {
        const counted = [...this.found]
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([kind, names]) => {
            const [one, many, fate] = KINDS[kind];
            return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(names.size, one, many)} ${fate}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)([...names].sort(), { most: MOST_NAMED })}.`;
        });
        return [...this.lines, ...counted];
    }
    add(kind, name) {
        this.found.set(kind, (this.found.get(kind) ?? new Set()).add(name));
    }
}
function apiGapLines(found) {
    const gaps = new Gaps({ layers: [] });
    gaps.noteApi(found);
    return gaps.list();
}


/***/ }),

/***/ 85297:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ Judge; }
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
;// CONCATENATED MODULE: ./src/rules/commitlint/ignored.ts


const GENERATED = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/Merge (?:pull request|branch |tag |remote-tracking branch|.* into )/, /Merged (?:.*in(?:to)? |PR .*: )|Automatic merge|Auto-merged .* into /, /[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!/)}`;
const LONGEST_RELEASE_HEADER = 300;
function namesRelease(header) {
    if (header.length > LONGEST_RELEASE_HEADER || !/\d\.\d/.test(header))
        return false;
    const rest = header
        .replace(/^chore(?:\([^)]+\))?:/, '')
        .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, '')
        .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, '');
    return (0,version/* isSemVer */.R6)(rest.trim());
}
function isIgnoredByCommitlint(message, config) {
    if (config.commitlint['default-ignores'] === false)
        return false;
    return GENERATED.test(message.text) || namesRelease(message.header);
}

// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __webpack_require__(23976);
// EXTERNAL MODULE: ./src/engine/enabled.ts
var enabled = __webpack_require__(49591);
// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
;// CONCATENATED MODULE: ./src/engine/ignore.ts

function withoutAllowed(findings, message) {
    if (findings.length === 0 || !/gitwise-allow/i.test(message.text))
        return findings;
    const allowed = message.trailers
        .filter(({ key }) => key.toLowerCase() === 'gitwise-allow')
        .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/));
    return findings.filter(({ rule, level }) => level === 'error' || !allowed.includes(rule));
}
function ignoring({ authors, headers, commits }) {
    const names = new Set(authors.map(author => author.toLowerCase()));
    const prefixes = commits.map(prefix => prefix.toLowerCase());
    if (authors.length + headers.length + commits.length === 0)
        return () => null;
    return ({ hash, author }, { header }) => {
        if (hash !== null && prefixes.some(prefix => hash.startsWith(prefix)))
            return 'wholly';
        const forms = author && names.size > 0 ? [author.name, author.email, `${author.name} <${author.email}>`] : [];
        if (forms.some(form => names.has(form.toLowerCase())))
            return 'message';
        return headers.some(pattern => (0,util_pattern/* matchUserPattern */.zz)(pattern, header)) ? 'message' : null;
    };
}

;// CONCATENATED MODULE: ./src/engine/judge.ts






const isAllowedType = ({ message: { type }, config }) => type !== null && config.allowedTypes.includes(type);
const demandsBody = ({ rule, level }) => level === 'error' && rule.needs.includes('body');
function findingsOf(rules, context) {
    const findings = [];
    rules.forEach(({ rule, level, options }) => {
        context.level = level;
        const problems = rule.check(context, options);
        if (problems.length > 0)
            for (const problem of problems)
                findings.push((0,enabled/* toFinding */.N6)(rule.name, level, problem));
    });
    return withoutAllowed(findings, context.message);
}
function reportOn({ commit, message, config, tier, body, detected }, spared, findings) {
    const { header, text, type, scope, breaking } = message;
    const bump = (0,types/* declaredBump */.bw)(message, config.types);
    return {
        hash: commit.hash,
        header,
        message: text,
        skipped: spared !== 'nothing',
        type,
        scope,
        breaking,
        tier,
        bump,
        body,
        detected,
        findings,
    };
}
let scorer;
let detector;
class Judge {
    constructor(config, depth, gaps, rules, withoutIgnoredPaths) {
        this.config = config;
        this.depth = depth;
        this.gaps = gaps;
        this.rules = rules;
        this.withoutIgnoredPaths = withoutIgnoredPaths;
        const beyondRules = depth === 'everything' ? ['diff', 'body', 'detected'] : [];
        const needs = new Set([...rules.flatMap(({ rule }) => rule.needs), ...beyondRules]);
        if (depth === 'rules' && needs.has('diff'))
            needs.add('detected');
        this.needs = needs;
        this.ignores = ignoring(config.ignore);
        this.rulesWhenSpared = {
            nothing: rules,
            generated: rules.filter(({ rule }) => rule.on === 'content' || rule.seesGenerated),
            message: rules.filter(({ rule }) => rule.on === 'content'),
            wholly: [],
        };
    }
    static async under(config, depth, gaps, { alone = false } = {}) {
        const all = await (0,enabled/* enabledRules */.nb)(config, { alone });
        const rules = all.filter((enabled) => 'needs' in enabled.rule);
        const { paths } = config.ignore;
        const filter = alone || paths.length === 0 ? undefined : (await __webpack_require__.e(/* import() */ 4886).then(__webpack_require__.bind(__webpack_require__, 4886))).withoutPaths(paths);
        return new Judge(config, depth, gaps, rules, filter ?? (change => change));
    }
    get needsDiff() {
        return this.needs.has('diff');
    }
    get needsBreaks() {
        return this.needs.has('breaks');
    }
    get reads() {
        return this.rules.flatMap(({ rule, options }) => rule.reads?.(options) ?? []);
    }
    async judge(given) {
        const context = this.contextOf(given);
        const spared = this.sparing(given, context.message);
        if (spared === 'nothing')
            await this.analyse(context, given);
        return reportOn(context, spared, this.findingsOn(context, spared));
    }
    async faultyMessages(commits, branch) {
        const reports = [];
        for (const commit of commits) {
            const given = { commit, source: 'range', branch };
            const context = this.contextOf(given);
            const spared = this.sparing(given, context.message);
            if (spared === 'nothing' && (this.wantsType(context) || this.wantsScore(context)))
                await this.analyse(context, given);
            const findings = this.findingsOn(context, spared);
            if (findings.length > 0)
                reports.push(reportOn(context, spared, findings));
        }
        return reports;
    }
    async analyse(context, given) {
        const { config, message, change, project } = context;
        if (this.wantsType(context)) {
            detector ??= await __webpack_require__.e(/* import() */ 8921).then(__webpack_require__.bind(__webpack_require__, 68921));
            context.detected = detector.detect({ message, change: given.change ?? null, project, config });
        }
        const likelyType = isAllowedType(context) ? message.type : (context.detected?.type ?? message.type);
        context.tier = (0,types/* tierOf */.kx)(likelyType, message.breaking, config.types);
        if (this.wantsScore(context)) {
            scorer ??= await Promise.all(/* import() */[__webpack_require__.e(8243), __webpack_require__.e(5451)]).then(__webpack_require__.bind(__webpack_require__, 58243));
            const { fromBot } = message;
            context.body = scorer.scoreBody({ message, type: likelyType, tier: context.tier, change, fromBot });
        }
        const mayHideBreak = !message.breaking && message.type !== 'revert';
        if (mayHideBreak && change && given.readBreaks && this.needsBreaks) {
            const { breaks, gaps } = await given.readBreaks(change);
            context.breaks = breaks;
            this.gaps.noteApi(gaps);
        }
    }
    findingsOn(context, spared) {
        if (spared !== 'wholly')
            this.gaps.note(context);
        return findingsOf(this.rulesWhenSpared[spared], context);
    }
    contextOf(given) {
        const { commit, change: whole = null, project = null, branch = null, suffix = '', source } = given;
        const change = whole && this.withoutIgnoredPaths(whole);
        const message = (0,parse/* parseMessage */.vY)((0,scan/* redact */.E$)(commit.text), this.config.grammar, commit);
        return {
            commit,
            message,
            config: this.config,
            level: 'error',
            tier: (0,types/* tierOf */.kx)(message.type, message.breaking, this.config.types),
            change,
            hasIgnoredFiles: change?.files.length !== whole?.files.length,
            project,
            body: null,
            detected: null,
            breaks: undefined,
            source,
            branch,
            suffix,
        };
    }
    sparing({ commit, spared, contentOnly }, message) {
        const { config } = this;
        const ignored = spared ? 'wholly' : this.ignores(commit, message);
        if (ignored !== null || contentOnly)
            return ignored ?? 'message';
        const isGenerated = config.preset === 'conventional' ? isIgnoredByCommitlint(message, config) : message.generated !== null;
        return isGenerated ? 'generated' : 'nothing';
    }
    wantsType(context) {
        const { preset, mode } = this.config;
        if (this.needs.has('detected'))
            return true;
        return preset !== 'conventional' && mode !== 'disabled' && !isAllowedType(context);
    }
    wantsScore({ tier, change, message }) {
        if (!this.needs.has('body'))
            return false;
        if (this.depth !== 'verdict')
            return true;
        return tier < 3 && (change !== null || message.breaking || this.rules.some(demandsBody));
    }
}


/***/ }),

/***/ 594:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: function() { return /* binding */ buildReport; },
/* harmony export */   M9: function() { return /* binding */ failingRulesOnly; },
/* harmony export */   c6: function() { return /* binding */ fails; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

function fails({ level }, { failOnWarnings }) {
    return level === 'error' || (level === 'warning' && failOnWarnings);
}
function failingRulesOnly(config) {
    const failing = [...config.rules].filter(([, { level }]) => level !== 'off' && fails({ level }, config));
    return { ...config, rules: new Map(failing) };
}
function buildReport(config, judged) {
    const { commits, title, findings: others, gaps } = judged;
    const { findings: onTitle = [], ...titleReport } = title ?? {};
    const findings = [...onTitle.map(finding => ({ ...finding, about: 'title' })), ...others];
    const all = [
        ...commits.filter(commit => commit.findings.length > 0).flatMap(commit => commit.findings),
        ...findings,
    ];
    const count = (level) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(all, finding => Number(finding.level === level));
    const scores = (title ? [...commits, title] : commits)
        .filter(({ body }) => body?.needed)
        .map(({ body }) => body?.score ?? 0);
    return {
        schema: 1,
        valid: !all.some(finding => fails(finding, config)),
        counts: {
            commits: judged.count ?? commits.length,
            errors: count('error'),
            warnings: count('warning'),
            notices: count('notice'),
        },
        score: scores.length === 0 ? null : Math.round((0,_util_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(scores, score => score) / scores.length),
        commits,
        ...(title && { title: titleReport }),
        findings,
        gaps,
        ...(config.helpUrl !== null && all.length > 0 && { helpUrl: config.helpUrl }),
    };
}


/***/ }),

/***/ 84182:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: function() { return /* binding */ isFormatOnly; },
/* harmony export */   WZ: function() { return /* binding */ isCosmetic; },
/* harmony export */   fx: function() { return /* binding */ withoutComments; },
/* harmony export */   jg: function() { return /* binding */ withoutStrings; },
/* harmony export */   tS: function() { return /* binding */ isCommentsOnly; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38787);



const LONGEST_LINE = 2000;
const STRING = /(?<!\\)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)/g;
const STARRED = /^\s*\*(?:$|\/|\s(?!\{))/;
const tokensOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ line, blocks }) => {
    const markers = [
        ...blocks.map(([open]) => /^["'=]/.test(open) ? `${open}(?<=^\\s{0,40}r?${open})` : (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP)(open)),
        ...line.map(marker => `(?<![^\\s;,)}{])${marker}${marker === '#' ? '(?![![{])' : ''}`),
    ];
    return new RegExp(`(${markers.join('|')})|${STRING.source}`, 'g');
});
function openAtStart(lines, { blocks }) {
    return blocks.find(([open, close]) => {
        if (open.endsWith(close))
            return false;
        const first = lines.find(line => line.includes(close) || line.includes(open));
        return first !== undefined && !first.includes(open) && first.trimEnd().endsWith(close) && close !== ']]';
    })?.[1];
}
function withoutComments(path, lines) {
    const comments = (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .commentsOf */ .u3)(path);
    if (!comments)
        return lines;
    const tokens = tokensOf(comments);
    const hasStars = comments.blocks[0]?.[0] === '/*';
    let close = openAtStart(lines, comments);
    return lines.map(line => {
        if (line.length > LONGEST_LINE)
            return line;
        if (close === undefined && hasStars && STARRED.test(line))
            return '';
        let code = '';
        for (let at = 0;;) {
            if (close !== undefined) {
                const end = line.indexOf(close, at);
                if (end < 0)
                    return code.trimEnd();
                at = end + close.length;
                close = undefined;
            }
            tokens.lastIndex = at;
            let token = tokens.exec(line);
            while (token && token[1] === undefined)
                token = tokens.exec(line);
            code += line.slice(at, token?.index);
            const marker = token?.[1];
            close = comments.blocks.find(([open]) => open === marker)?.[1];
            if (close === undefined)
                return code.trimEnd();
            at = tokens.lastIndex;
        }
    });
}
function withoutStrings(line) {
    return line.length > LONGEST_LINE ? line : line.replace(STRING, '""');
}
const SPACE = new RegExp(`(${STRING.source})|\\s+`, 'g');
const OPTIONAL_PUNCTUATION = /("[^"]*")|;|,(?=[)\]}]|$)|\((\w+)\)(?==>)/g;
function withoutLayout(lines) {
    const tight = (line) => line.replace(SPACE, (_, string) => (string ? `"${string.slice(1, -1)}"` : ''));
    return lines
        .map(line => (line.length > LONGEST_LINE ? line : tight(line)))
        .join('')
        .replace(OPTIONAL_PUNCTUATION, '$1$2');
}
function indentOf(lines) {
    return lines.find(line => line.trim() !== '')?.search(/\S/);
}
const MAY_HAVE_COMMENT = /\/\/|--|-\}|\{-|[#%*]|;.|"""|'''/;
function changesWord({ added, removed }) {
    const [before = '', after = ''] = [removed[0], added[0]];
    if (added.length !== 1 || removed.length !== 1)
        return false;
    let at = 0;
    while (at < before.length && before[at] === after[at])
        at++;
    return (/^\w\w$/.test(before.charAt(at) + after.charAt(at)) &&
        !MAY_HAVE_COMMENT.test(before) &&
        !MAY_HAVE_COMMENT.test(after));
}
function keepsCode(file, read) {
    if (file.binary || file.cut || file.hunks.length === 0)
        return false;
    return file.hunks.every(hunk => {
        if (changesWord(hunk))
            return false;
        const [before, after] = [read(hunk.removed), read(hunk.added)];
        if (withoutLayout(before) !== withoutLayout(after))
            return false;
        return !(0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(file.path)?.indentationMatters || indentOf(before) === indentOf(after);
    });
}
const isCosmetic = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => keepsCode(file, lines => withoutComments(file.path, lines)));
const isFormatOnly = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => file.status !== 'added' &&
    file.status !== 'deleted' &&
    isCosmetic(file) &&
    keepsCode(file, lines => lines));
function isCommentsOnly(file) {
    return (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .commentsOf */ .u3)(file.path) !== undefined && isCosmetic(file) && !isFormatOnly(file);
}


/***/ }),

/***/ 55168:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: function() { return /* binding */ javascript; }
/* harmony export */ });
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99985);

const FUNCTION = String.raw `(?:async )?(?:function\b|(?:\([^()]*\)(?:: [^=]+)?|\w+) =>|\($)`;
const PLACEHOLDER = /\$\{(?:[^{}'"`/]|'[^'\\\n]*'|"[^"\\\n]*")*\}/;
const TEMPLATE = new RegExp(String.raw `\`(?:[^\`\\$]|\\[^]|\$(?!\{)|${PLACEHOLDER.source})*\``);
const SLASH_TO_LINE_END = /\/(?![/*])(?:(?!\/\*)[^`\r\n])*(?<!\\)(?=\r?\n|$)/;
const JSX = /<(?<![\w$)\]'"`<][ \t]*<)|\b(?:return|yield|await|default|else)[ \t]*</;
const javascript = {
    files: 'js jsx mjs cjs ts tsx mts cts',
    comments: _language_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH_COMMENTS */ .n5,
    definitions: [
        ['function', String.raw `(?:const|let) ${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}(?:: [^=]+)? = ${FUNCTION}`],
        ['variable', String.raw `(?:module\.)?exports\.${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_} ?=(?!=)`],
        ['variable', String.raw `${_language_js__WEBPACK_IMPORTED_MODULE_0__/* .NAME */ .o_}(?::| =) (?:async )?(?:function\b|\([^()]*\) =>)`],
    ],
    strings: { literals: [..._language_js__WEBPACK_IMPORTED_MODULE_0__/* .QUOTED */ .jB, TEMPLATE, SLASH_TO_LINE_END, /#/], unreadable: JSX },
};


/***/ }),

/***/ 99985:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: function() { return /* binding */ DIRECTIVE; },
/* harmony export */   Sb: function() { return /* binding */ DIVISION; },
/* harmony export */   jB: function() { return /* binding */ QUOTED; },
/* harmony export */   n5: function() { return /* binding */ SLASH_COMMENTS; },
/* harmony export */   nq: function() { return /* binding */ STAR_BLOCK; },
/* harmony export */   o_: function() { return /* binding */ NAME; }
/* harmony export */ });
const NAME = String.raw `([A-Za-z_$][\w$]*)`;
const STAR_BLOCK = ['/*', '*/'];
const SLASH_COMMENTS = { line: ['//'], blocks: [STAR_BLOCK] };
const QUOTED = [/"(?!"")(?:[^"\\\n]|\\.)*"/, /'(?!'')(?:[^'\\\n]|\\.)*'/];
const DIVISION = /\/(?![/*])/;
const DIRECTIVE = /#(?:.*\\\r?\n)*.*/;


/***/ }),

/***/ 38787:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u3: function() { return /* binding */ commentsOf; },
  je: function() { return /* binding */ extensionOf; },
  eX: function() { return /* binding */ languageOf; }
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/languages/language.ts
var language = __webpack_require__(99985);
;// CONCATENATED MODULE: ./src/languages/c.ts

const RAW_STRING = /R"/;
const c = {
    files: 'c h cc cpp cxx hh hpp',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [
        ['value', String.raw `# *define ${language/* NAME */.o_}`],
        ['type', String.raw `union ${language/* NAME */.o_} ?(?:\{|$)`],
    ],
    strings: { literals: [...language/* QUOTED */.jB, language/* DIRECTIVE */.Eq, language/* DIVISION */.Sb], unreadable: RAW_STRING, spacingMatters: true },
};

;// CONCATENATED MODULE: ./src/languages/go.ts

const go_RAW_STRING = /`[^`]*`/;
const COMPILER_COMMENT = /(?<!\s)\s*(?:\/\/(?:go:|line | \+build)|import "C")/;
const go = {
    files: 'go',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [['function', String.raw `func \([^()]*\) ${language/* NAME */.o_}`]],
    strings: { literals: [...language/* QUOTED */.jB, go_RAW_STRING, language/* DIVISION */.Sb], unreadable: COMPILER_COMMENT },
};

// EXTERNAL MODULE: ./src/languages/javascript.ts
var javascript = __webpack_require__(55168);
;// CONCATENATED MODULE: ./src/languages/others.ts


const MARKUP_BLOCK = ['<!--', '-->'];
const HASH = { line: ['#'], blocks: [] };
const HASKELL = { line: ['--'], blocks: [['{-', '-}']] };
const LIKE_JAVA = { literals: [...language/* QUOTED */.jB, language/* DIRECTIVE */.Eq, language/* DIVISION */.Sb], unreadable: /"""|'''|@\$?"/ };
const LIKE_CSS = { literals: [...language/* QUOTED */.jB, language/* DIVISION */.Sb, /#/], spacingMatters: true };
const others = [
    { files: 'java cs dart proto jsonc json5', comments: language/* SLASH_COMMENTS */.n5, strings: LIKE_JAVA },
    { files: 'json', strings: { literals: language/* QUOTED */.jB } },
    {
        files: 'kt kts',
        comments: language/* SLASH_COMMENTS */.n5,
        definitions: [['type', `object ${language/* NAME */.o_}`]],
        strings: { ...LIKE_JAVA, spacingMatters: true },
    },
    { files: 'scala', comments: language/* SLASH_COMMENTS */.n5, definitions: [['type', `object ${language/* NAME */.o_}`]] },
    { files: 'groovy gradle m mm swift zig sol jenkinsfile', comments: language/* SLASH_COMMENTS */.n5 },
    { files: 'scss less', comments: language/* SLASH_COMMENTS */.n5, strings: LIKE_CSS },
    { files: 'css', comments: { line: [], blocks: [language/* STAR_BLOCK */.nq] }, strings: LIKE_CSS },
    { files: 'php tf hcl', comments: { line: ['//', '#'], blocks: [language/* STAR_BLOCK */.nq] } },
    {
        files: 'vue svelte astro',
        comments: { line: ['//'], blocks: [language/* STAR_BLOCK */.nq, MARKUP_BLOCK] },
        definitions: javascript/* javascript */.Q.definitions,
    },
    { files: 'html htm xml svg csproj', comments: { line: [], blocks: [MARKUP_BLOCK] } },
    { files: 'rb rake gemspec gemfile rakefile', comments: { line: ['#'], blocks: [['=begin', '=end']] } },
    {
        files: 'ex exs',
        comments: { line: ['#'], blocks: ['@doc """', '@moduledoc """'].map(open => [open, '"""']) },
        definitions: [['function', `defp ${language/* NAME */.o_}`]],
    },
    { files: 'pl pm', comments: HASH, definitions: [['function', `sub ${language/* NAME */.o_}`]] },
    { files: 'yml yaml mk makefile nim coffee', comments: HASH, indentationMatters: true },
    { files: 'sh bash zsh fish r jl nix cmake graphql dockerfile', comments: HASH },
    { files: 'toml cfg conf env properties gitignore', comments: HASH },
    { files: 'ps1 psm1', comments: { line: ['#'], blocks: [['<#', '#>']] } },
    { files: 'sql', comments: { line: ['--'], blocks: [language/* STAR_BLOCK */.nq] } },
    { files: 'lua', comments: { line: ['--'], blocks: [['--[[', ']]']] } },
    { files: 'hs elm', comments: HASKELL, indentationMatters: true },
    { files: 'sass pug', comments: { line: ['//'], blocks: [] }, indentationMatters: true },
    { files: 'clj cljs el lisp scm ini', comments: { line: [';'], blocks: [] } },
    { files: 'erl hrl tex', comments: { line: ['%'], blocks: [] } },
];

;// CONCATENATED MODULE: ./src/languages/python.ts

const LONG_STRINGS = [/"""(?:[^\\]|\\[^])*?"""/, /'''(?:[^\\]|\\[^])*?'''/];
const JOINED_LINE = /\\\r?\n\s*/;
const LONG_FORMAT_STRING = /\br?[ft]r?(?:"""|''')/i;
const python = {
    files: 'py pyi pyx bzl',
    comments: { line: ['#'], blocks: ['"""', "'''"].map(quotes => [quotes, quotes]) },
    indentationMatters: true,
    strings: { literals: [...LONG_STRINGS, ...language/* QUOTED */.jB, JOINED_LINE, /\//], unreadable: LONG_FORMAT_STRING },
};

;// CONCATENATED MODULE: ./src/languages/rust.ts

const rust_RAW_STRING = /(?<=\b[bc]?r)(?<hashes>#*)"[^]*?"\k<hashes>/;
const STRING = /"(?:[^"\\]|\\[^])*"/;
const CHARACTER = /'(?:[^'\\]|[\x80-\xff]+|\\.[^'\n]*)'/;
const LIFETIME = /'\w+/;
const rust = {
    files: 'rs',
    comments: language/* SLASH_COMMENTS */.n5,
    definitions: [['type', String.raw `(?:impl|union) ${language/* NAME */.o_}(?: ?[<{]| \w|$)`]],
    strings: { literals: [rust_RAW_STRING, STRING, CHARACTER, LIFETIME, language/* DIVISION */.Sb, /#/] },
};

;// CONCATENATED MODULE: ./src/languages/registry.ts







const LANGUAGES = [c, go, javascript/* javascript */.Q, python, rust, ...others];
let byExtension;
function extensionOf(path) {
    return path.slice(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1).toLowerCase();
}
const languageOf = (0,values/* memoizeText */.Ez)((path) => {
    byExtension ??= new Map(LANGUAGES.flatMap(each => each.files.split(' ').map(name => [name, each])));
    return byExtension.get(extensionOf(path));
});
function commentsOf(path) {
    return languageOf(path)?.comments;
}


/***/ }),

/***/ 94510:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: function() { return /* binding */ subareasOf; },
/* harmony export */   Jd: function() { return /* binding */ formatArea; },
/* harmony export */   r5: function() { return /* binding */ parseArea; }
/* harmony export */ });
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97457);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25984);
/* harmony import */ var _verbs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70761);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69351);




const LONGEST_AREA = 200;
const MOST_WORDS = 4;
const AREA_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicode */ .YT) `^[\p{L}\p{N}_.{@*/]`;
const SUBAREAS = /^(?:[^\s:]{1,60}: ){1,5}(?=\S)/;
function isArea(name) {
    const [first = '', ...others] = name.split(' ');
    if (!AREA_START.test(first) || name.includes(':') || others.length >= MOST_WORDS)
        return false;
    return others.every(word => word.startsWith('-')) || (0,_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .baseVerb */ .l)(first.toLowerCase()) === undefined;
}
const subareasOf = (subject) => SUBAREAS.exec(subject)?.[0] ?? '';
function parseArea(header) {
    const colon = header.indexOf(': ');
    if (colon < 1 || colon > LONGEST_AREA || _lines_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING_TOKEN */ .Ey.test(header))
        return (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(header);
    const scope = header.slice(0, colon).replace(/!$/, '');
    const subject = header.slice(colon + 2).trimStart();
    const marked = scope.length < colon || subareasOf(subject).includes('!: ');
    const fits = subject !== '' && scope === scope.trim() && scope.split(/, ?| [&+] /).every(isArea);
    return fits ? { ...(0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(subject), scope, marked, fits } : (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(header);
}
function formatArea({ scope, marked, subject }) {
    const mark = marked && !subareasOf(subject).includes('!: ') ? '!' : '';
    return scope ? `${scope}${mark}: ${subject}` : subject;
}


/***/ }),

/***/ 88841:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: function() { return /* binding */ isBotAuthor; },
/* harmony export */   nv: function() { return /* binding */ CODING_AGENT; },
/* harmony export */   w_: function() { return /* binding */ isFromBot; },
/* harmony export */   zt: function() { return /* binding */ isDependencyBot; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const BOT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('dependabot renovate greenkeeper(?:io)? snyk depfu pyup scala-steward pre-commit-ci');
const BOT_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `^(?:\d+\+)?${BOT}(?:-preview)?(?:\[bot\]|[- ]bot\b|$|@)`;
const BOT_MESSAGE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('im') `^${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/(?:Signed-off-by|Co-authored-by): (?:dependabot|renovate|greenkeeper|snyk-bot|depfu)\b/, /updated-dependencies:$|This (?:PR|MR) contains the following updates:/, /Bumps (?:\[[^\]\n]{1,200}\]\([^)\n]{1,500}\)|\S{1,200}) from \S{1,100} to /, /Bumps the \S{1,200} group /)}`;
const CODING_AGENT = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  claude copilot-swe-agent devin-ai-integration gemini-code-assist google-labs-jules cursor
  chatgpt-codex-connector amazon-q-developer openhands-ai`);
const AGENT_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `^${CODING_AGENT}\[bot\]`;
const AUTOMATION_NAME = /\[bot\]|(?:^|[-_ ])(?:(?:ro)?bot|automation)$|^(?:github[- ]actions?|semantic-release)$/i;
const AUTOMATION_ADDRESS = /\[bot\]@|(?:^|[-_+])(?:ro)?bot@/i;
function isBotAuthor(author) {
    return (AUTOMATION_NAME.test(author.name) || AUTOMATION_ADDRESS.test(author.email) || isDependencyBot('', author));
}
function isFromBot(text, author = null) {
    return ((author !== null && isBotAuthor(author) && !AGENT_NAME.test(author.name)) || isDependencyBot(text, author));
}
function isDependencyBot(text, author = null) {
    return ((author !== null && (BOT_NAME.test(author.name) || BOT_NAME.test(author.email))) || BOT_MESSAGE.test(text));
}


/***/ }),

/***/ 79715:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ replaceEdited; },
/* harmony export */   r: function() { return /* binding */ cleanEdited; }
/* harmony export */ });
const SCISSORS = ' ------------------------ >8 ------------------------';
const AUTO_MARKERS = '#;@!$%^&|:';
function guessMarker(lines) {
    const telling = lines.find(line => line.slice(1) === SCISSORS) ?? lines.findLast(line => line.trim() !== '');
    const marker = telling?.charAt(0) ?? '';
    return marker !== '' && AUTO_MARKERS.includes(marker) ? marker : '#';
}
function splitEdited(text, cleanup) {
    const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
    const marker = cleanup.marker === 'auto' ? guessMarker(lines) : (cleanup.marker ?? '#');
    const scissors = lines.indexOf(marker + SCISSORS);
    const above = scissors < 0 ? lines : lines.slice(0, scissors);
    const isEdited = !cleanup.withoutEditor || above.includes(marker);
    const strips = (cleanup.mode ?? 'default') === 'default' ? isEdited : cleanup.mode === 'strip';
    const isComment = (line) => strips && line.startsWith(marker);
    return {
        kept: above.filter(line => !isComment(line)),
        dropped: [...above.filter(isComment), ...lines.slice(above.length)],
    };
}
function cleanEdited(text, cleanup = {}) {
    return splitEdited(text, cleanup)
        .kept.map(line => line.trimEnd())
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .replace(/^\n+/, '')
        .trimEnd();
}
function replaceEdited(text, message, cleanup = {}) {
    const notes = splitEdited(text, cleanup).dropped;
    const lines = [...message.split('\n'), ...(notes.length > 0 ? ['', ...notes] : [])];
    return [...lines, ...(lines.at(-1) === '' ? [] : [''])].join(text.includes('\r\n') ? '\r\n' : '\n');
}


/***/ }),

/***/ 97457:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: function() { return /* binding */ formatConventional; },
/* harmony export */   SL: function() { return /* binding */ parseConventional; },
/* harmony export */   cH: function() { return /* binding */ bareHeader; }
/* harmony export */ });
/* harmony import */ var conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34674);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7656);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25984);



const headerParser = new conventional_commits_parser__WEBPACK_IMPORTED_MODULE_0__/* .CommitParser */ .Jf({
    headerPattern: /^([A-Za-z][\w-]*)(?:\(((?=\s*[^\s()])[^()]+)\))?(!)?$/,
    headerCorrespondence: ['type', 'scope', 'mark'],
});
const LONGEST_OPENING = 500;
const parseOpening = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeText */ .Ez)((text) => {
    const { type, scope, mark } = headerParser.parse(text);
    return type
        ? { type: type.toLowerCase(), writtenType: type, scope: scope?.trim() ?? null, marked: Boolean(mark) }
        : null;
});
function bareHeader(subject) {
    return { prefix: '', type: null, writtenType: null, scope: null, subject, marked: false, fits: false };
}
function parseConventional(header) {
    const colon = header.indexOf(': ');
    const bracket = header.indexOf('(');
    const end = bracket >= 0 && bracket < colon ? header.indexOf(': ', header.indexOf(')')) : colon;
    const subject = header.slice(end + 2).trimStart();
    const mayBeTyped = end > 0 &&
        end <= LONGEST_OPENING &&
        subject !== '' &&
        /^[A-Za-z]/.test(header) &&
        !_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING_TOKEN */ .Ey.test(header);
    const opening = mayBeTyped ? parseOpening(header.slice(0, end)) : null;
    if (!opening)
        return bareHeader(header);
    const { type, writtenType, scope, marked } = opening;
    return { prefix: '', type, writtenType, scope, subject, marked, fits: true };
}
function formatConventional({ type, scope, marked, subject, }) {
    return type === null ? subject : `${type}${scope ? `(${scope})` : ''}${marked ? '!' : ''}: ${subject}`;
}


/***/ }),

/***/ 86666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _K: function() { return /* binding */ generatedKind; },
/* harmony export */   ej: function() { return /* binding */ isMergeHeader; },
/* harmony export */   k6: function() { return /* binding */ RELEASE_TRAILER; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97457);
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92676);
/* harmony import */ var _revert_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77525);





const MERGE = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(/^Merge (?:remote[- ]tracking |remote )?(?:branch(?:es)?|tags?|commits?) ['"`]/, /^Merge (?:remote-tracking )?branch \S+(?: of \S+)?(?: into \S+)?$/, /^Merge pull request ['"]/, /^Merge (?=.*(?:\/|\b(?:[0-9a-f]{7,64}|main|master|develop|trunk)\b))[\w./:@-]+ into [\w./:@-]+$/, /^Merge (?:https?|ssh|git):\/\/\S+/, /^Merge(?: #\d+)+$/, /^Merged \S+ into \S+$/, /^Auto(?:matic)? merge (?:of #\d+|from )/, /^Auto-merged \S+ into /));
const SUBTREE_SQUASH = /^Squashed '.{1,500}' (?:changes from|content from commit) [0-9a-f]{7}/;
const AUTOSQUASH = /^(?:fixup|squash|amend)! /;
const TAG_VERSION = `v?${_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .xv}`;
const SCOPE = String.raw `(?:\([^()]{1,100}\))?`;
const PACKAGE_WORD = String.raw `[\w@./-]{1,100} (?=v?\d)`;
const TAG_PREFIX = String.raw `@?[\w./-]{1,100}(?:@|-(?=v)|/(?=v))`;
const RELEASE_OPENINGS = [
    `(?:release|publish)${SCOPE}:? (?:version |${PACKAGE_WORD})?`,
    String.raw `chore\(release\): (?:release |publish )?`,
    `chore${SCOPE}: release (?:${PACKAGE_WORD})?`,
    'version ',
];
const ANY_TAG = String.raw `(?=[^ ,]*\d\.\d+\.\d)[^ ,]+`;
const RELEASE_HEADERS = [
    String.raw `(?:${RELEASE_OPENINGS.join('|')})(?:${ANY_TAG}(?:, ${ANY_TAG})*|\d+ packages?)`,
    `(?:${RELEASE_OPENINGS.join('|')})?(?:${TAG_PREFIX})?${TAG_VERSION}`,
    `Bump version: ${TAG_VERSION} (?:→|->) ${TAG_VERSION}`,
    String.raw `Version Packages(?: \(\w+\))?`,
];
const RELEASE = new RegExp(String.raw `^(?:${RELEASE_HEADERS.join('|')})(?: \[(?:skip ci|ci skip)\])?$`, 'i');
const MAY_BE_RELEASE = /\d\.\d|package/i;
const LONGEST_RELEASE_HEADER = 300;
const LERNA_PUBLISH = new RegExp(String.raw `^Publish\n\n ?- ${TAG_PREFIX}${TAG_VERSION}(?:\n|$)`);
const RELEASE_TRAILER = 'Release-Tag: ';
function isMergeHeader(header, parents) {
    if (MERGE.test(header) || (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .readForgeHeader */ .jj)(header))
        return true;
    return (parents ?? 0) > 1 && /^Merged? /i.test(header);
}
function generatedKind(header, parents, text = header, parts) {
    if (AUTOSQUASH.test(header))
        return 'autosquash';
    if (SUBTREE_SQUASH.test(header))
        return 'merge';
    if (parents === 1 ? (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .readForgeHeader */ .jj)(header)?.squashes : isMergeHeader(header, parents))
        return 'merge';
    if (!header.startsWith('"') && (0,_revert_js__WEBPACK_IMPORTED_MODULE_4__/* .quotationIn */ .C)(header))
        return 'revert';
    if (!parents && /^initial commit$/i.test(header))
        return 'initial';
    const mayBeRelease = header.length < LONGEST_RELEASE_HEADER && MAY_BE_RELEASE.test(header);
    if (mayBeRelease && RELEASE.test((0,_pull_number_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPullNumber */ .tg)(header)))
        return 'release';
    if (text.startsWith('Publish') && LERNA_PUBLISH.test(text))
        return 'release';
    if (parts?.prefix)
        return generatedKind(header.slice(parts.prefix.length), parents, text, { ...parts, prefix: '' });
    if ((parents ?? 0) < 2)
        return null;
    const { type, scope } = parts ?? (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .parseConventional */ .SL)(header);
    return type === null && scope === null ? 'merge' : null;
}


/***/ }),

/***/ 21934:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: function() { return /* binding */ formatGitmoji; },
/* harmony export */   Fw: function() { return /* binding */ leadingEmoji; },
/* harmony export */   Zq: function() { return /* binding */ parseGitmoji; }
/* harmony export */ });
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97457);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23274);


const TABLE = [
    ['feat', 'minor', '✨sparkles'],
    ['feat', 'major', '💥boom'],
    ['fix', 'patch', '🐛bug 🚑ambulance 🩹adhesive_bandage 🥅goal_net 👽alien'],
    ['perf', 'patch', '⚡zap'],
    ['security', 'patch', '🔒lock'],
    ['revert', 'patch', '⏪rewind'],
    ['refactor', 'none', '♻recycle 🔥fire 🚚truck 🏗building_construction ⚰coffin'],
    ['test', 'none', '✅white_check_mark 🧪test_tube 🤡clown_face 📸camera_flash'],
    ['ci', 'none', '👷construction_worker 💚green_heart'],
    ['docs', 'none', '📝memo 💡bulb 📄page_facing_up 👥busts_in_silhouette'],
    ['style', 'none', '🎨art 🚨rotating_light'],
    ['build', 'none', '🧱bricks'],
    ['build', 'patch', '⬆arrow_up ⬇arrow_down 📌pushpin ➕heavy_plus_sign ➖heavy_minus_sign 📦package'],
    [
        'chore',
        'none',
        `🔨hammer 🚀rocket 🎉tada 🔐closed_lock_with_key 🔖bookmark 🚧construction 💩poop 🍻beers 🔊loud_sound
     🔀twisted_rightwards_arrows 🔇mute 🙈see_no_evil 🌱seedling 🧐monocle_face 🩺stethoscope 🧑‍💻technologist
     💸money_with_wings 🧵thread 🦺safety_vest ✈airplane`,
    ],
    [
        'chore',
        'patch',
        `🔧wrench 💄lipstick 📈chart_with_upwards_trend 🌐globe_with_meridians ✏pencil2 🍱bento ♿wheelchair 🥚egg
     💬speech_balloon 🗃card_file_box 🚸children_crossing 📱iphone ⚗alembic 🔍mag 🏷label 💫dizzy 🗑wastebasket
     🚩triangular_flag_on_post 🛂passport_control 👔necktie`,
    ],
];
const RISING = ['none', 'patch', 'minor', 'major'];
let known;
function gitmojis() {
    return (known ??= new Map(TABLE.flatMap(([type, bump, list]) => list.split(/\s+/).flatMap(item => {
        const at = item.search(/[a-z]/);
        const gitmoji = { emoji: item.slice(0, at), code: `:${item.slice(at)}:`, type, bump };
        return [[gitmoji.emoji, gitmoji], [gitmoji.code, gitmoji]];
    }))));
}
const EMOJI = String.raw `:[a-z][a-z\d_+-]{0,40}:|\p{ExtPict}(?:[\ufe0e\ufe0f]|\p{EMod}|\u200d\p{ExtPict}){0,9}`;
let patterns;
function leadingEmoji(header) {
    patterns ??= { run: new RegExp(`^(?:(?:${EMOJI}) {0,9}){1,9}`, 'u'), each: new RegExp(EMOJI, 'gu') };
    return patterns.run.exec(header)?.[0] ?? '';
}
function meaningOf(written) {
    const names = (patterns && written.replace(/[\ufe0e\ufe0f]/g, '').match(patterns.each)) ?? [];
    return names
        .flatMap(name => gitmojis().get(name) ?? [])
        .sort((a, b) => RISING.indexOf(b.bump) - RISING.indexOf(a.bump))[0];
}
function parseGitmoji(header, isType) {
    const emoji = leadingEmoji(header);
    const rest = header.slice(emoji.length);
    if (emoji === '' || rest === '')
        return (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(header);
    const typed = (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConventional */ .SL)(rest);
    if (typed.type !== null && isType(typed.type))
        return { ...typed, emoji };
    const [opening = '', scope = null, mark] = /^(?:\(([^()]{1,100})\))?(!?): +(?=\S)/.exec(rest) ?? [];
    const { type = null, bump = 'none' } = meaningOf(emoji) ?? {};
    const marked = bump === 'major' || mark === '!' || typed.marked;
    const isOwnBump = type !== null && bump !== _types_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_TYPES */ .Zc.get(type)?.bump;
    const parts = { ...(0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .bareHeader */ .cH)(rest.slice(opening.length)), type, scope, marked, emoji, fits: true };
    return isOwnBump ? { ...parts, bump } : parts;
}
function emojiFor(type, marked, asCode) {
    const all = [...gitmojis().values()];
    const found = all.find(each => (marked ? each.bump === 'major' : each.type === type)) ??
        all.find(each => each.type === 'chore');
    const { emoji = '', code = '' } = found ?? {};
    return `${asCode ? code : emoji.replace(/^\P{EPres}$/u, '$&\ufe0f')} `;
}
function formatGitmoji(parts) {
    const { type, writtenType, scope, marked, subject, emoji = '' } = parts;
    if (type === null && !marked && emoji === '')
        return subject;
    const fresh = emojiFor(type?.toLowerCase() ?? null, marked, emoji.startsWith(':'));
    if (writtenType || (type !== null && !_types_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_TYPES */ .Zc.has(type)))
        return (emoji || fresh) + (0,_conventional_js__WEBPACK_IMPORTED_MODULE_0__/* .formatConventional */ .EJ)(parts);
    const meaning = meaningOf(emoji);
    const isKept = emoji !== '' && (meaning?.type ?? null) === type && (meaning?.bump === 'major') === marked;
    return `${isKept ? emoji : fresh}${scope ? `(${scope}): ` : ''}${subject}`;
}


/***/ }),

/***/ 30274:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RW: function() { return /* binding */ parseHeader; },
/* harmony export */   RX: function() { return /* binding */ formatHeader; },
/* harmony export */   XI: function() { return /* binding */ CONVENTIONAL; },
/* harmony export */   XO: function() { return /* binding */ typedBehindPrefix; },
/* harmony export */   xG: function() { return /* binding */ listedHeader; }
/* harmony export */ });
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20666);
/* harmony import */ var _area_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94510);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97457);
/* harmony import */ var _gitmoji_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21934);
/* harmony import */ var _own_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27760);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23274);






const CONVENTIONAL = {
    form: 'conventional',
    prefix: null,
    pattern: null,
    types: _types_js__WEBPACK_IMPORTED_MODULE_5__/* .BUILT_IN_TYPES */ .Zc,
};
function orConventional(own, header, { types }) {
    if (own.type !== null || own.emoji)
        return own;
    const typed = (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .parseConventional */ .SL)(header);
    const isMeant = typed.type !== null && (!own.fits || types.has(typed.type));
    return isMeant ? { ...typed, fits: own.fits } : own;
}
function parseForm(header, grammar) {
    const { form, pattern, types } = grammar;
    if (pattern)
        return orConventional((0,_own_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .parseByPattern */ .Jk)(header, pattern), header, grammar);
    if (form === 'area')
        return (0,_area_js__WEBPACK_IMPORTED_MODULE_1__/* .parseArea */ .r5)(header);
    if (form === 'gitmoji') {
        const own = (0,_gitmoji_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGitmoji */ .Zq)(header, word => types.has(word));
        return orConventional(own, header, grammar);
    }
    const parts = (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .parseConventional */ .SL)(header);
    if (form === 'plain')
        parts.fits = parts.type === null;
    return parts;
}
function parseHeader(header, grammar = CONVENTIONAL) {
    const whole = parseForm(header, grammar);
    if (grammar.prefix === null || (whole.writtenType && grammar.types.has(whole.type ?? '')))
        return whole;
    const found = (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchHeaderPattern */ .zc)(`^(?:${grammar.prefix})`, header)?.[0] ?? '';
    const rest = header.slice(found.length).trimStart();
    if (found === '' || rest === '')
        return whole;
    const parts = parseForm(rest, grammar);
    return whole.fits && !parts.fits && grammar.pattern
        ? whole
        : { ...parts, prefix: header.slice(0, -rest.length) };
}
function formatForm(parts, { form, pattern }) {
    if (pattern)
        return (0,_own_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .formatByPattern */ .ji)(parts, pattern) ?? (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .formatConventional */ .EJ)(parts);
    if (form === 'area')
        return (0,_area_js__WEBPACK_IMPORTED_MODULE_1__/* .formatArea */ .Jd)(parts);
    return form === 'gitmoji' ? (0,_gitmoji_js__WEBPACK_IMPORTED_MODULE_3__/* .formatGitmoji */ .$4)(parts) : (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .formatConventional */ .EJ)(parts);
}
function formatHeader(parts, grammar = CONVENTIONAL) {
    return (parts.prefix ?? '') + formatForm(parts, grammar);
}
const PREFIX_WORD = /^(?:\[[^\]]{0,80}\]:?|\([^)]{0,80}\):?|[^\s:]{1,40}:(?= )|:\w+:|(?:[^\sa-z]+|\S*\d\S*)(?= )|[^\0-\x7f]+) */;
const MOST_PREFIX_WORDS = 4;
function typedBehindPrefix(header, grammar) {
    if (grammar.form !== 'gitmoji' && !grammar.pattern && !header.includes(': '))
        return null;
    const declares = ({ type, marked, fits }) => grammar.types.has(type ?? '') || (marked && fits && type === null);
    const whole = parseHeader(header, grammar);
    if (declares(whole))
        return null;
    let rest = header.slice(whole.prefix.length);
    for (let words = 0; words < MOST_PREFIX_WORDS; words++) {
        const word = PREFIX_WORD.exec(rest.slice(0, 200))?.[0];
        if (word === undefined)
            break;
        rest = rest.slice(word.length);
        const parts = parseForm(rest, grammar);
        if (declares(parts))
            return { ...parts, prefix: header.slice(0, -rest.length) };
    }
    return null;
}
function listedHeader(line) {
    return /^[*-] (.+)$/.exec(line.trimEnd())?.[1];
}


/***/ }),

/***/ 19720:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ ISSUE_KEY; },
/* harmony export */   L: function() { return /* binding */ issueOfBranch; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const STANDARD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('UTF SHA ISO RFC CVE CWE AES RSA TLS HTTP PEP ES ECMA UTC GMT GPL IEEE');
const ISSUE_KEY = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `\b(?!${STANDARD}-)[A-Z][A-Z0-9]{1,9}-\d{1,9}\b`;
const NUMBER = /(?:^|\/)(?:(?:issues?|gh)[-_/]?|#)?([1-9]\d{0,6})(?:[-_][A-Za-z]|$)/;
function issueOfBranch(branch) {
    if (/^(?:release|dependabot|renovate)\//.test(branch) || /^\d+$/.test(branch))
        return undefined;
    const number = NUMBER.exec(branch)?.[1];
    return ISSUE_KEY.exec(branch)?.[0] ?? (number && `#${number}`);
}


/***/ }),

/***/ 25984:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: function() { return /* binding */ BREAKING_TOKEN; },
/* harmony export */   e$: function() { return /* binding */ ownLines; },
/* harmony export */   x8: function() { return /* binding */ readBody; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69351);


const NUMBER_IN_SENTENCE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicode */ .YT) `^#\d+,? (?:\p{L}+ ){2}`;
const FENCE = /^\s{0,12}(`{3,}|~{3,})(.*)$/s;
const TRAILER = /^([A-Za-z][A-Za-z0-9-]{0,60})(?::[ \t]+|:$| (?=#\d))(.*)$/s;
const KNOWN_KEY = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(`
  refs? references? close[sd]? fix(?:e[sd])? resolve[sd]? relate[sd] issues? ticket bug cc link milestone
  change-id release-as pr-url see-also [a-z-]+-by`, 'i');
const REFERENCE_KEY = /^(?:fix(?:e[sd])?|resolve[sd]?|close[sd]?|issues?|bug|relate[sd])$/i;
const REFERENCE_VALUE = /^\S*[#\d/]/;
const BREAKING_TOKEN = /^BREAKING[ -]CHANGES?:/;
function leavesCommentOpen(line, wasOpen) {
    let open = wasOpen;
    let inSpan = false;
    for (const [marker] of line.matchAll(/<!--|-->|`+/g)) {
        if (open)
            open = marker !== '-->';
        else if (marker.startsWith('`'))
            inSpan = !inSpan;
        else
            open = marker === '<!--' && !inSpan;
    }
    return open;
}
const kindOfPlain = (start) => (!start ? 'blank' : start.startsWith('>') ? 'quote' : 'text');
function endOpenFence(lines, opening) {
    const footer = lines.findIndex(({ text }, at) => at > opening && BREAKING_TOKEN.test(text));
    for (const line of footer < 0 ? [] : lines.slice(footer))
        line.kind = kindOfPlain(line.text.trimStart());
}
function markBlocks(texts) {
    const lastCommentEnd = texts.findLastIndex(text => text.includes('-->'));
    let fence = null;
    let opening = 0;
    let inComment = false;
    const lines = texts.map((text, at) => {
        const [, marker, rest = ''] = inComment ? [] : (FENCE.exec(text) ?? []);
        if (fence !== null) {
            if (marker?.startsWith(fence) && rest.trim() === '')
                fence = null;
            else if (fence.startsWith('`') && !marker && text.trimEnd().endsWith(fence))
                fence = null;
            return { text, kind: 'code' };
        }
        const isUnderline = marker?.startsWith('~') && marker.length > 4 && rest === '' && texts[at - 1]?.trim();
        if (marker && !rest.includes(marker.charAt(0)) && !isUnderline) {
            fence = marker;
            opening = at;
            return { text, kind: 'code' };
        }
        const start = text.trimStart();
        const isComment = inComment || (start.startsWith('<!--') && at <= lastCommentEnd);
        if (inComment || text.includes('<!--'))
            inComment = at < lastCommentEnd && leavesCommentOpen(text, inComment);
        return { text, kind: isComment ? 'comment' : kindOfPlain(start) };
    });
    if (fence !== null)
        endOpenFence(lines, opening);
    return lines;
}
const NOTES_SUMMARY = /<summary>\s*(?:release notes|change ?log|commits)\b/i;
const NOTES_HEADING = /^#{1,4} (?:release notes|change ?log)\b/i;
const END_OF_NOTES = /^#{1,4} Configuration\b/;
function markPasted(lines, fromBot) {
    const lastClosing = lines.findLastIndex(({ text }) => /<\/(?:details|blockquote)>/i.test(text));
    const hasFolds = lines.some(({ text }) => text.includes('<details'));
    let depth = 0;
    let underHeading = false;
    for (const [at, line] of lines.entries()) {
        if (line.kind === 'code' && depth === 0)
            continue;
        if (fromBot && !hasFolds)
            underHeading = NOTES_HEADING.test(line.text) || (underHeading && !END_OF_NOTES.test(line.text));
        const start = line.text.trimStart();
        const isNotes = start.startsWith('<details') && (fromBot || NOTES_SUMMARY.test(start + (lines[at + 1]?.text ?? '')));
        const opens = (isNotes || start.startsWith('<blockquote')) && (fromBot || at <= lastClosing);
        if (depth === 0 && !opens && !underHeading)
            continue;
        for (const [, closing] of start.matchAll(/<(\/?)(?:details|blockquote)\b/gi))
            depth = Math.max(0, depth + (closing ? -1 : 1));
        if (line.kind !== 'blank' && !/^(?:Signed-off|Co-authored)-by: /i.test(line.text))
            line.kind = 'pasted';
    }
}
function trailerOf(text) {
    const [, key, value] = (!BREAKING_TOKEN.test(text) && TRAILER.exec(text)) || [];
    return key === undefined || value === undefined ? undefined : { key, value: value.trim() };
}
function isKnown({ key, value }) {
    if (!KNOWN_KEY.test(key) || value === '')
        return false;
    return !REFERENCE_KEY.test(key) || (REFERENCE_VALUE.test(value) && !NUMBER_IN_SENTENCE.test(value));
}
function markTrailers(lines) {
    const trailers = [];
    let closing = true;
    for (const line of lines.toReversed()) {
        if (line.kind !== 'text')
            continue;
        const trailer = trailerOf(line.text);
        if (trailer && (isKnown(trailer) || (closing && trailer.key.includes('-') && trailer.value !== ''))) {
            line.kind = 'trailer';
            trailers.push(trailer);
        }
        else
            closing = false;
    }
    return trailers.reverse();
}
function readBody(texts, fromBot) {
    const lines = markBlocks(texts);
    if (fromBot || texts.some(text => text.includes('<details') || text.includes('<blockquote')))
        markPasted(lines, fromBot);
    return { lines, trailers: markTrailers(lines) };
}
function ownLines({ header, lines }) {
    const own = lines.filter(({ kind }) => kind === 'text' || kind === 'trailer');
    return [header, ...own.map(({ text }) => text)];
}


/***/ }),

/***/ 27760:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jk: function() { return /* binding */ parseByPattern; },
/* harmony export */   W4: function() { return /* binding */ outlineOf; },
/* harmony export */   ji: function() { return /* binding */ formatByPattern; }
/* harmony export */ });
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20666);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97457);



function match(header, { source, groups }) {
    const found = (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchHeaderPattern */ .zc)(source, header);
    if (!found)
        return undefined;
    const group = (name) => (found.groups?.[name] ?? (groups.includes(name) ? found[groups.indexOf(name) + 1] : '')) || null;
    const [writtenType, subject] = [group('type'), group('subject') ?? header];
    const opening = subject === header ? header.slice(0, header.indexOf(':') + 1) : before(header, subject);
    return {
        ...(0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .bareHeader */ .cH)(subject),
        type: writtenType?.toLowerCase() ?? null,
        writtenType,
        scope: group('scope'),
        marked: group('breaking') !== null || opening.includes('!:'),
        fits: true,
        matched: header,
    };
}
const before = (header, subject) => header.slice(0, header.lastIndexOf(subject));
function parseByPattern(header, pattern) {
    const parts = match(header, pattern);
    if (parts)
        return parts;
    const unmarked = header.includes('!:') ? match(header.replace('!:', ':'), pattern) : undefined;
    const isInOpening = unmarked && header.indexOf('!:') < before(header, unmarked.subject).length;
    return isInOpening ? { ...unmarked, marked: true, fits: false, matched: header } : (0,_conventional_js__WEBPACK_IMPORTED_MODULE_2__/* .bareHeader */ .cH)(header);
}
function literalOf(atom) {
    if (atom === '^' || atom === '$' || atom === '\\b')
        return '';
    if (atom === '\\s')
        return ' ';
    return /^(?:\\(\W)|\[\\?(\W)\]|([^.]))$/.exec(atom)?.slice(1).join('') ?? null;
}
function spell({ source, groups }, values) {
    const tokens = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(source);
    let count = 0;
    function sequence() {
        let [text, hasPart, isFirstBranch] = ['', false, true];
        for (let next = tokens.next(); !next.done; next = tokens.next()) {
            const [, opening, atom = '', own = ''] = next.value;
            if (atom === ')')
                return { text, hasPart, repetition: own };
            if (atom === '|')
                isFirstBranch = false;
            const part = opening ? group(opening) : { text: literalOf(atom), hasPart: false, repetition: own };
            const isOptional = /^(?:[?*]|\{0)/.test(part.repetition) && part.text !== ' ';
            if (!isFirstBranch || (isOptional && !part.hasPart))
                continue;
            text = text === null || part.text === null ? null : text + part.text;
            hasPart ||= part.hasPart;
        }
        return { text, hasPart, repetition: '' };
    }
    function group(opening) {
        const position = /^\((?:\?<\w|$)/.test(opening) ? groups[count++] : undefined;
        const value = values[/<(\w+)>/.exec(opening)?.[1] ?? position ?? ''];
        const inner = sequence();
        if (/[=!]$/.test(opening))
            return { ...inner, text: '' };
        if (value === undefined)
            return inner;
        return { ...inner, text: value === '!' ? inner.text || value : value, hasPart: value !== '' };
    }
    return sequence().text;
}
function edit(header, parts, pattern) {
    const old = parseByPattern(header, pattern);
    let opening = before(header, old.subject);
    const closing = header.slice(opening.length + old.subject.length);
    for (const [from, to] of [
        [old.scope, parts.scope],
        [old.writtenType, parts.type],
    ])
        if (from && to)
            opening = before(opening, from) + to + opening.slice(opening.lastIndexOf(from) + from.length);
    if (parts.marked && !old.marked)
        opening = opening.replace(/:(?=\s*$)/, '!:');
    return opening + parts.subject + closing;
}
function formatByPattern(parts, pattern) {
    const { type, scope, marked, subject, matched } = parts;
    const spelt = spell(pattern, { type: type ?? '', scope: scope ?? '', subject, breaking: marked ? '!' : '' });
    const candidates = [matched && edit(matched, parts, pattern), spelt, spelt?.replace(':', '!:')];
    const faithful = candidates.flatMap(header => {
        const read = header ? parseByPattern(header, pattern) : undefined;
        const isSame = read?.subject === subject && read.marked === marked && (read.writtenType ?? type) === type;
        return header && isSame && read.matched ? [{ header, scope: read.scope }] : [];
    });
    return (faithful.find(each => each.scope === (scope || null)) ?? faithful[0])?.header;
}
function outlineOf(pattern) {
    return spell(pattern, { type: 'type', scope: 'scope', subject: 'subject', breaking: '' });
}


/***/ }),

/***/ 5900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RW: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.RW; },
/* harmony export */   RX: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.RX; },
/* harmony export */   iq: function() { return /* binding */ looseCommit; },
/* harmony export */   j7: function() { return /* binding */ normalise; },
/* harmony export */   vY: function() { return /* binding */ parseMessage; },
/* harmony export */   xG: function() { return /* reexport safe */ _header_js__WEBPACK_IMPORTED_MODULE_2__.xG; }
/* harmony export */ });
/* harmony import */ var _bots_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88841);
/* harmony import */ var _generated_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86666);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30274);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25984);





const startsSquashedCommit = (line, grammar) => /^\* [^A-Z]/.test(line) && (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHeader */ .RW)(line.slice(2), grammar).type !== null;
const endsNote = ({ text, kind }, grammar) => kind === 'text'
    ? /^-{3,}$/.test(text) || startsSquashedCommit(text, grammar)
    : kind === 'trailer' || kind === 'pasted';
function breakingNotes(lines, grammar) {
    const notes = [];
    let open = null;
    for (const line of lines) {
        const { text, kind } = line;
        if (kind === 'text' && _lines_js__WEBPACK_IMPORTED_MODULE_3__/* .BREAKING_TOKEN */ .Ey.test(text))
            notes.push((open = [text.replace(_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .BREAKING_TOKEN */ .Ey, '')]));
        else if (endsNote(line, grammar))
            open = null;
        else if (kind !== 'comment')
            open?.push(text);
    }
    return notes.map(note => note.join('\n').trim());
}
function normalise(text) {
    const unix = text.includes('\r') ? text.replace(/(?<!\r)\r+\n/g, '\n') : text;
    const first = unix.charCodeAt(0);
    const opensWithVisibleAscii = first > 32 && first < 127;
    if (opensWithVisibleAscii)
        return unix.trimEnd();
    const body = unix.startsWith('\ufeff') ? unix.slice(1) : unix;
    const firstInk = body.length - body.trimStart().length;
    return body.slice(body.lastIndexOf('\n', firstInk) + 1).trimEnd();
}
class ParsedMessage {
    constructor(text, grammar, origin) {
        this.text = text;
        this.origin = origin;
        const end = text.indexOf('\n');
        this.header = end < 0 ? text : text.slice(0, end).trimEnd();
        const parts = (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHeader */ .RW)(this.header, grammar);
        this.prefix = parts.prefix;
        this.type = parts.type;
        this.writtenType = parts.writtenType;
        this.scope = parts.scope;
        this.subject = parts.subject;
        this.marked = parts.marked;
        this.fits = parts.fits;
        this.emoji = parts.emoji;
        this.bump = parts.bump;
        this.matched = parts.matched;
        this.breakingNotes = text.includes('BREAKING') ? breakingNotes(this.lines, grammar) : [];
        this.breaking = parts.marked || this.breakingNotes.length > 0;
    }
    get generated() {
        const { header, origin, text } = this;
        if (this.kind === undefined)
            this.kind = (0,_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .generatedKind */ ._K)(header, origin?.hash ? origin.parents.length : null, text, this);
        return this.kind;
    }
    get fromBot() {
        return (this.isFromBot ??= (0,_bots_js__WEBPACK_IMPORTED_MODULE_0__/* .isFromBot */ .w_)(this.text, this.origin?.author));
    }
    get fromDependencyBot() {
        return (0,_bots_js__WEBPACK_IMPORTED_MODULE_0__/* .isDependencyBot */ .zt)(this.text, this.origin?.author);
    }
    get lines() {
        return this.readBody().lines;
    }
    get trailers() {
        return this.readBody().trailers;
    }
    readBody() {
        const { text } = this;
        return (this.body ??= text.includes('\n')
            ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readBody */ .x8)(text.split('\n').slice(1), this.fromDependencyBot)
            : { lines: [], trailers: [] });
    }
}
function parseMessage(text, grammar = _header_js__WEBPACK_IMPORTED_MODULE_2__/* .CONVENTIONAL */ .XI, origin) {
    return new ParsedMessage(normalise(text), grammar, origin);
}
function looseCommit(text) {
    return { hash: null, parents: [], author: null, text };
}


/***/ }),

/***/ 92676:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: function() { return /* binding */ withoutPullNumbers; },
/* harmony export */   ez: function() { return /* binding */ pullNumberOf; },
/* harmony export */   fs: function() { return /* binding */ pullSuffix; },
/* harmony export */   jj: function() { return /* binding */ readForgeHeader; },
/* harmony export */   lv: function() { return /* binding */ titleInHeader; },
/* harmony export */   tg: function() { return /* binding */ withoutPullNumber; }
/* harmony export */ });
const FORGE_HEADERS = [
    { pattern: /^Merge pull request #(?<number>\d+)\b/, sign: '#', squashes: false },
    { pattern: /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /s, sign: '#', squashes: false },
    { pattern: /^Merged PR (?<number>\d+): (?<title>.*)$/s, sign: '!', squashes: true },
    { pattern: /^Merge pull request (?<number>\d+)\b/, sign: '!', squashes: false },
    { pattern: /^Merged in \S+ \(pull request #(?<number>\d+)\)/, sign: '#', squashes: true },
    { pattern: /^Pull request #(?<number>\d+): (?<title>.*)$/s, sign: '#', squashes: true },
];
const FORGE_OPENING = /^(?:Merge|Pull)/;
const SUFFIX = / \(([#!])(\d+)\)$/;
function readForgeHeader(header) {
    if (!FORGE_OPENING.test(header))
        return undefined;
    const form = FORGE_HEADERS.find(({ pattern }) => pattern.test(header));
    return form && { ...form, ...form.pattern.exec(header)?.groups };
}
function pullNumberOf(header) {
    const forge = readForgeHeader(header);
    const [sign, number] = forge ? [forge.sign, forge.number] : (SUFFIX.exec(header)?.slice(1) ?? []);
    return sign && number ? { number: Number(number), reference: sign + number } : null;
}
function titleInHeader(header) {
    return readForgeHeader(header)?.title;
}
function pullSuffix(number) {
    return ` (#${number})`;
}
function withoutPullNumber(header) {
    return header.replace(SUFFIX, '');
}
function withoutPullNumbers(header) {
    let rest = header;
    for (let at = rest.lastIndexOf(' ('); at >= 0 && SUFFIX.test(rest.slice(at)); at = rest.lastIndexOf(' ('))
        rest = rest.slice(0, at);
    return rest;
}


/***/ }),

/***/ 9261:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ issueReferences; },
/* harmony export */   w: function() { return /* binding */ advisories; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25984);


const LONGEST_LINE = 2000;
const CLOSING_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('close[sd]? fix(?:e[sd])? resolve[sd]?');
const REFERENCE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('g') `(?<![\w/&.-])([\w.-]+\/[\w.-]+)?#(\d+)\b`;
const ENDS_IN_KEYWORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `(?<!(?:not|n't|partially|partly) )\b${CLOSING_WORD}:? +(?:issues? )?$`;
const GOES_ON_LISTING = /^(?:,|,? and|,? &)? *$/;
function referencesIn(line) {
    const words = line.replace(/`[^`]*`|https?:\/\/\S+/g, '…');
    let end = 0;
    let closes = false;
    return Array.from(words.matchAll(REFERENCE), ({ 0: whole, 1: repository = null, 2: number = '', index }) => {
        const before = words.slice(end, index);
        end = index + whole.length;
        closes = ENDS_IN_KEYWORD.test(before) || (closes && GOES_ON_LISTING.test(before));
        return { repository, number, closes };
    });
}
function issueReferences(message) {
    if (!message.text.includes('#'))
        return [];
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLines */ .e$)(message)
        .filter(line => line.includes('#') && line.length < LONGEST_LINE)
        .flatMap(referencesIn);
}
function advisories(text) {
    const found = text.match(/\b(?:CVE-\d{4}-\d{4,8}|GHSA(?:-[a-z0-9]{4}){3}|CWE-\d{1,5})\b/gi) ?? [];
    return [...new Set(found.map(id => id.toLowerCase().replace(/^[a-z]+/, prefix => prefix.toUpperCase())))];
}


/***/ }),

/***/ 93430:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: function() { return /* binding */ withTicketsOf; },
/* harmony export */   Kt: function() { return /* binding */ writtenParts; },
/* harmony export */   Py: function() { return /* binding */ repairMessage; },
/* harmony export */   av: function() { return /* binding */ nearlyConventional; },
/* harmony export */   cN: function() { return /* binding */ bringsOutType; },
/* harmony export */   lm: function() { return /* binding */ repairHeader; },
/* harmony export */   mR: function() { return /* binding */ intendedType; }
/* harmony export */ });
/* harmony import */ var _util_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99318);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69351);
/* harmony import */ var _area_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94510);
/* harmony import */ var _conventional_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97457);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30274);
/* harmony import */ var _issue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19720);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5900);
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92676);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41791);
/* harmony import */ var _wrap_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(82063);











const CAPITALISED_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{Lu}\p{Ll}*(?: |$)`;
const LETTER_OR_DIGIT = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `[\p{L}\p{N}]`;
const LOOSE_COLON = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^([\w./-]+!?) ?[:：] ?(?=\p{L})`;
const TYPE_ALIASES = new Map(Object.entries({
    feat: 'feature features feats',
    fix: 'bug bugfix hotfix fixes fixed',
    docs: 'doc documentation',
    test: 'tests testing',
    perf: 'performance',
    refactor: 'refactoring refactored refact',
    chore: 'chores',
    style: 'styles',
    security: 'sec',
}).flatMap(([type, aliases]) => aliases.split(' ').map(alias => [alias, type])));
const NOT_A_SLIP = /^(?:core|text|rest|best|next|store|beat|heat|meat|seat|peer|dogs|dock|docker|guild|styled|reverb)$/;
const LOOSE_HEADER = /^\[?([A-Za-z]+)\]? ?(!?)(?: ?[([]([^()[\]]{0,100})[)\]])? ?(!?)(\s{0,9}[:：;]+!?\s*| - | +)(\S.*)$/s;
const LONGEST_REPAIRED = 2000;
function namedType(word, { allowedTypes }) {
    const type = word.toLowerCase();
    return [type, TYPE_ALIASES.get(type)].find(name => name !== undefined && allowedTypes.includes(name));
}
function declaresType(header, config) {
    const { type, prefix } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, config.grammar);
    const word = type ?? LOOSE_HEADER.exec(header.slice(prefix.length).trim())?.[1] ?? '';
    return namedType(word, config) !== undefined;
}
function bringsOutType(before, after, config) {
    const { header, type } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMessage */ .vY)(before, config.grammar);
    return type !== (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMessage */ .vY)(after, config.grammar).type && declaresType(header, config);
}
function intendedType(written, config) {
    const type = written.toLowerCase();
    const known = namedType(type, config);
    if (known !== undefined || NOT_A_SLIP.test(type))
        return known;
    const close = (0,_util_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(type, config.allowedTypes);
    return close &&
        (type.length > 3 || (close.length === 3 && close.split('').every(letter => type.includes(letter))))
        ? close
        : undefined;
}
function nearlyConventional(header, config) {
    const [, word = '', early, scope, late, separator = '', subject = ''] = LOOSE_HEADER.exec(header.trim()) ?? [];
    const type = word === '' ? undefined : intendedType(word, config);
    const isPrefix = separator.trim() !== '' ||
        scope !== undefined ||
        header.startsWith('[') ||
        /^(?:feat|chore|perf)$/i.test(word);
    if (type === undefined || !isPrefix || /^[:：;!\s]*$/.test(subject))
        return undefined;
    return { type, scope: scope?.trim() || null, marked: `${early}${late}${separator}`.includes('!'), subject };
}
const TICKETS = new RegExp(_issue_js__WEBPACK_IMPORTED_MODULE_6__/* .ISSUE_KEY */ .C, 'g');
function writtenParts(header, grammar) {
    const parts = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, grammar);
    const { prefix, type, writtenType, marked } = parts;
    const isTicket = !marked && _issue_js__WEBPACK_IMPORTED_MODULE_6__/* .ISSUE_KEY */ .C.test(writtenType ?? '');
    return isTicket
        ? { prefix, type: null, scope: null, marked: false, subject: header.slice(prefix.length) }
        : { ...parts, type: writtenType ?? type };
}
function withTicketsOf(original, changed) {
    const tickets = original.match(TICKETS) ?? [];
    return changed.replace(/\b[a-z][a-z\d]{1,9}-\d+\b/gi, word => tickets.includes(word.toUpperCase()) && !original.includes(word) ? word.toUpperCase() : word);
}
function repairWording(given, parts, config) {
    let subject = given;
    if (config.style.noFullStop && (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .endsWithFullStop */ .WR)(subject))
        subject = subject.slice(0, -1);
    if (config.style.imperative)
        subject = (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .inImperative */ .A1)(subject);
    if (!config.style.subjectCase)
        return subject;
    if ((0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .wantsCapital */ .W2)(parts, config))
        return (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .startsInLowerCase */ .AZ)(subject) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(subject) : subject;
    const isCapitalised = config.preset === 'conventional' ? CAPITALISED_START.test(subject) : (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .capitalisedWord */ .s6)(subject);
    return isCapitalised ? (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .lowerStart */ .Gb)(subject) : subject;
}
function withRepairedSubject(parts, config) {
    const { grammar } = config;
    const { type, subject } = parts;
    const isQuotation = /^(?:Revert|Reapply) "/.test(subject) ||
        (type === 'revert' && (subject.startsWith('"') || (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(subject, grammar).type !== null));
    if (isQuotation)
        return (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)(parts, grammar);
    const subareas = grammar.form === 'area' ? (0,_area_js__WEBPACK_IMPORTED_MODULE_3__/* .subareasOf */ .Iz)(subject) : '';
    const wording = repairWording(subject.slice(subareas.length), parts, config);
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)({ ...parts, subject: subareas + wording }, grammar);
}
function holdsType(header, config) {
    const labels = header.matchAll(/\b([A-Za-z]+)(?:\([^()]{0,100}\))?!? ?: /g);
    return [...labels].some(([, word = '']) => namedType(word, config) !== undefined);
}
function usableGuess(header, config, guess) {
    if (!guess || !LETTER_OR_DIGIT.test(header) || header.endsWith(':'))
        return null;
    const isAllowed = config.scopes.size === 0 || config.scopes.has(guess.scope ?? '');
    return isAllowed ? guess : { ...guess, scope: null };
}
function repairType(written, config, guess) {
    const loose = written.type === null ? nearlyConventional(written.subject, config) : undefined;
    const parts = loose ? { ...loose, prefix: written.prefix ?? '' } : written;
    const guessed = guess && config.allowedTypes.includes(guess.type) ? guess : null;
    if (parts.type === null)
        return guessed && !holdsType(parts.subject, config)
            ? { ...parts, type: guessed.type, scope: guessed.scope }
            : parts;
    const lower = parts.type.toLowerCase();
    const isKnown = config.types.has(lower);
    const inner = guess && !isKnown ? (0,_conventional_js__WEBPACK_IMPORTED_MODULE_4__/* .parseConventional */ .SL)(parts.subject) : null;
    if (inner?.type && config.allowedTypes.includes(inner.type))
        return { ...inner, prefix: parts.prefix ?? '', marked: inner.marked || parts.marked };
    let type = config.style.lowerCaseType ? lower : parts.type;
    if (config.style.allowedType && !config.allowedTypes.includes(lower))
        type =
            (isKnown ? undefined : intendedType(lower, config)) ??
                (guessed && !holdsType(parts.subject, config) ? guessed.type : type);
    const scope = [...config.scopes.keys()].find(name => name.toLowerCase() === parts.scope?.toLowerCase());
    const isListed = parts.scope !== null && config.scopes.has(parts.scope);
    return { ...parts, type, scope: isListed ? parts.scope : (scope ?? parts.scope) };
}
function withPrefixLast(header, known, whole) {
    const label = whole.slice(known.length).replace(/[\s|-]+$|(?<!^:\w+):\s*$/, '');
    const rest = header.slice(whole.length);
    const words = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutPullNumbers */ .AE)(rest);
    return `${known}${words} ${/^[\w#]/.test(label) ? `(${label})` : label}${rest.slice(words.length)}`;
}
function repairArea(header, parts, config, guess) {
    if (parts.fits)
        return withRepairedSubject(parts, config);
    const spaced = LOOSE_COLON.replace(header, '$1: ');
    if (spaced !== header)
        return spaced;
    const isSentence = !parts.subject.includes(': ');
    return guess?.scope && isSentence ? (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .formatHeader */ .RX)({ ...parts, scope: guess.scope }, config.grammar) : header;
}
function repairOnce(header, config, detected) {
    const { grammar } = config;
    const form = grammar.pattern ? 'conventional' : grammar.form;
    const guess = usableGuess(header, config, detected);
    const written = writtenParts(header.trim(), grammar);
    if (form === 'plain') {
        const parts = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(header, grammar);
        if (parts.type !== null && !detected)
            return header;
        return withRepairedSubject({ ...parts, type: null, subject: parts.subject.trim() }, config);
    }
    const behind = written.type === null ? (0,_header_js__WEBPACK_IMPORTED_MODULE_5__/* .typedBehindPrefix */ .XO)(header.trim(), grammar) : null;
    if (behind)
        return guess ? withPrefixLast(header.trim(), written.prefix ?? '', behind.prefix) : header;
    if (form === 'area')
        return repairArea(header, written, config, guess);
    if (written.fits && !written.writtenType)
        return withRepairedSubject(written, config);
    const parts = repairType(written, config, guess);
    if (parts.type === null)
        return header;
    const repaired = withRepairedSubject(parts, config);
    return written.type === null && grammar.pattern && !(0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseHeader */ .RW)(repaired, grammar).fits ? header : repaired;
}
function repairHeader(header, config, guess = null) {
    if (header.length > LONGEST_REPAIRED)
        return header;
    let [before, after] = ['', header];
    for (let round = 0; after !== before && round < 10; round++)
        [before, after] = [after, withTicketsOf(after, repairOnce(after, config, guess))];
    const losesTicket = header.match(TICKETS)?.some(ticket => !after.includes(ticket));
    return losesTicket ? header : after;
}
function repairMessage(text, config, guess = null) {
    const { header, lines, generated, text: whole } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMessage */ .vY)(text, config.grammar);
    if (generated || whole === '')
        return whole;
    const { bodyWidth, blankLine } = config.style;
    const body = lines.flatMap(line => bodyWidth !== undefined && (0,_wrap_js__WEBPACK_IMPORTED_MODULE_10__/* .isOverlong */ .z)(line, bodyWidth) ? (0,_wrap_js__WEBPACK_IMPORTED_MODULE_10__/* .wrapLine */ .x)(line.text, bodyWidth) : line.text);
    const blank = body[0]?.trim() && blankLine ? [''] : [];
    return [repairHeader(header, config, guess), ...blank, ...body].join('\n');
}


/***/ }),

/***/ 77525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ quotationIn; },
/* harmony export */   j: function() { return /* binding */ quotedHeader; }
/* harmony export */ });
/* harmony import */ var _pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);

const OPENING = /^(Revert |Reapply )?"/;
const ELLIPSIS_AT_END = /(?:…|\.{3})$/;
const ELLIPSIS_AT_START = /^(?:…|\.{3})/;
function quotationIn(title) {
    const found = OPENING.exec(title);
    if (!found)
        return null;
    const [opening, verb] = found;
    const rest = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(title).slice(opening.length);
    const isCut = ELLIPSIS_AT_END.test(rest);
    if (!isCut && !rest.endsWith('"'))
        return null;
    const quoted = isCut ? rest.replace(ELLIPSIS_AT_END, '') : rest.slice(0, -1);
    return { header: verb === 'Reapply ' ? `Revert "${quoted}${isCut ? '' : '"'}` : quoted, isCut };
}
function quotedHeader({ subject, lines }) {
    const quotation = quotationIn(subject);
    if (!quotation?.isCut)
        return quotation;
    const next = lines.find(({ kind }) => kind !== 'blank')?.text.trimEnd() ?? '';
    if (!ELLIPSIS_AT_START.test(next))
        return quotation;
    const start = (0,_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPullNumbers */ .AE)(subject).replace(ELLIPSIS_AT_END, '');
    return quotationIn(start + next.replace(ELLIPSIS_AT_START, '')) ?? quotation;
}


/***/ }),

/***/ 41791:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: function() { return /* binding */ inImperative; },
/* harmony export */   AZ: function() { return /* binding */ startsInLowerCase; },
/* harmony export */   Gb: function() { return /* binding */ lowerStart; },
/* harmony export */   W2: function() { return /* binding */ wantsCapital; },
/* harmony export */   WR: function() { return /* binding */ endsWithFullStop; },
/* harmony export */   s6: function() { return /* binding */ capitalisedWord; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69351);
/* harmony import */ var _verbs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70761);




const CAPITALISED_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^(\p{Lu}[\p{L}'’]{0,40})(?:-\p{Ll}+)*[,:]?(?: (.{0,40})|$)`;
const LOWER_CASE_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{Ll}[\p{Ll}'’-]*[,:]?(?: |$)`;
const LATIN_START = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `^\p{sc=Latin}`;
const SMALL_LETTER = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_2__/* .unicode */ .YT) `\p{Ll}`;
const COMMON_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(`
  an? the this no not don['’]t never always only also now more less some all new old better faster minor small
  basic first initial simple proper wrong bad broken invalid incorrect unused empty extra final main multiple
  various other when if for in on with without after before errors? bugs? typos? crash issues? users? files?
  code docs readme pages? types? options? config dependenc(?:y|ies) version memory login email dark custom auto
  [a-z]{3,}(?:ly|ing|ed|tions?|ments?|ance|able|ity)`);
const NAME = /^(?:spring|string|fastly|bundler|stream|set|map|request|process|document|buffer)$/;
function capitalisedWord(subject) {
    const [, word, rest = ''] = CAPITALISED_START.match(subject) ?? [];
    if (word === undefined)
        return undefined;
    const lower = word.toLowerCase();
    const isVerb = (0,_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .baseVerb */ .l)(lower) !== undefined;
    if (word !== (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(lower))
        return isVerb && !SMALL_LETTER.test(subject) && word.length > 2 && rest !== '' ? word : undefined;
    if (!LATIN_START.test(word))
        return word;
    const isName = NAME.test(lower) &&
        (!isVerb || /^(?:is|was|has|does|should|and|type|class|objects?|constructor)\b/.test(rest));
    return !isName && (isVerb || COMMON_WORD.test(lower)) ? word : undefined;
}
function wantsCapital({ writtenType }, { style, grammar }) {
    return style.capitalSubject ?? (grammar.form === 'plain' || (grammar.form === 'gitmoji' && !writtenType));
}
function lowerStart(subject) {
    return SMALL_LETTER.test(subject)
        ? subject.charAt(0).toLowerCase() + subject.slice(1)
        : subject.toLowerCase();
}
function startsInLowerCase(subject) {
    return LOWER_CASE_START.test(subject) && !/^(?:npm|pnpm|git|eslint|webpack) /.test(subject);
}
function endsWithFullStop(subject) {
    return (/[^.\s。][.。]$/.test(subject.slice(-2)) && !/\b(?:etc|e\.g|i\.e|vs|inc|ltd)\.$/i.test(subject.slice(-6)));
}
function inImperative(subject) {
    const wrong = (0,_verbs_js__WEBPACK_IMPORTED_MODULE_3__/* .wrongMood */ .B)(subject);
    if (!wrong)
        return subject;
    const { word, at, base } = wrong;
    return (subject.slice(0, at) + (/^[A-Z]/.test(word) ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(base) : base) + subject.slice(at + word.length));
}


/***/ }),

/***/ 23274:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ NEW_TYPE; },
/* harmony export */   Zc: function() { return /* binding */ BUILT_IN_TYPES; },
/* harmony export */   bw: function() { return /* binding */ declaredBump; },
/* harmony export */   kx: function() { return /* binding */ tierOf; }
/* harmony export */ });
const BUILT_IN_TYPES = new Map([
    ['feat', { tier: 1, bump: 'minor' }],
    ['fix', { tier: 1, bump: 'patch' }],
    ['perf', { tier: 1, bump: 'patch' }],
    ['security', { tier: 1, bump: 'patch' }],
    ['refactor', { tier: 2, bump: 'none' }],
    ['test', { tier: 2, bump: 'none' }],
    ['build', { tier: 2, bump: 'none' }],
    ['ci', { tier: 2, bump: 'none' }],
    ['revert', { tier: 2, bump: 'patch' }],
    ['docs', { tier: 3, bump: 'none' }],
    ['style', { tier: 3, bump: 'none' }],
    ['chore', { tier: 3, bump: 'none' }],
]);
const NEW_TYPE = { tier: 3, bump: 'none' };
function tierOf(type, breaking, types) {
    return breaking ? 1 : (types.get(type ?? '') ?? NEW_TYPE).tier;
}
function declaredBump({ type, bump, breaking, generated }, types) {
    if (breaking && generated !== 'autosquash')
        return 'major';
    return bump ?? (types.get(generated === 'revert' ? 'revert' : (type ?? '')) ?? NEW_TYPE).bump;
}


/***/ }),

/***/ 70761:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ wrongMood; },
/* harmony export */   l: function() { return /* binding */ baseVerb; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90333);


const PLAINLY_VERBS = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  add adjust allow apply avoid bump change clarify clean convert correct create delete disable drop enable
  enhance ensure extract fix implement improve introduce make merge migrate modify move prevent reduce refactor
  remove rename reorganize replace restore revert rewrite rework simplify stop switch tweak update upgrade use`);
const ALSO_VERBS = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  abort accept activate adapt address adopt align annotate append assert assign attach await batch begin bind
  block break bring build bundle cache calculate call cancel cap capture catch centralize check choose clamp
  cleanup clear clone close collapse collect combine comment commit compare compile complete compress compute
  configure confine connect consider consolidate copy count cover customize cut deal debounce declare decode
  decouple decrease dedupe deduplicate default defer define delay deploy deprecate derive describe detect
  disallow discard display do document downgrade download edit eliminate embed emit encode enforce escape
  exclude execute exit expand expect expire explain export expose extend fail fall fetch fill filter find finish
  flatten flush fold follow forbid force format forward generate get give group guard handle harden hide
  highlight hoist honor honour ignore import include increase infer inherit initialize inject inline insert
  install integrate invalidate invoke isolate keep launch leave let lift limit link lint list load lock log look
  lower maintain map mark mask match measure mention minimize mock normalize notify offer omit open optimize
  order organize override overwrite parallelize parse pass patch pause perform persist pick pin place point polish populate
  port post prefer prepare preserve print process propagate protect provide prune publish pull push put raise
  read rebuild record recover redirect refine reformat refresh refuse regenerate register reject relax release
  reload render reorder repair rephrase report request require reset resolve respect restrict restructure resume
  retain retry return reuse revise reword roll round run sanitize save scan search secure select send separate
  serialize serve set setup share ship shorten show silence skip sort specify speed split stabilize standardize
  start store stream streamline strip support suppress swap sync take tell test throttle throw tidy tighten
  toggle track transform translate treat trigger trim truncate try tune turn unify unpin upload validate verify
  wait warn watch widen wire work wrap write`);
const VERB_WITH_S = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  accept activate adapt adopt align annotate append assign attach bring calculate centralize choose combine
  compute configure consolidate customize decouple dedupe deduplicate defer deprecate describe detect disallow
  eliminate enforce expand explain expose extend flatten forbid generate give handle harden hide honor honour
  ignore infer initialize inject integrate invalidate isolate keep let mention minimize normalize omit optimize
  organize parallelize parse persist populate prefer prepare preserve propagate protect provide publish refine
  reformat regenerate reject relax reorder rephrase resolve respect restrict restructure retain reuse revise
  reword sanitize send serialize shorten specify stabilize standardize streamline support suppress tidy tighten
  translate treat truncate unify unpin validate verify widen`);
const VERB_WITH_ED = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  address adopt bring centralize consolidate decouple dedupe deduplicate describe document downgrade eliminate
  explain handle harden honor honour mention parallelize polish refine reformat repair rephrase respect
  restructure revise reword speed stabilize standardize streamline tidy tighten tune unpin widen write`);
const IRREGULAR = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordList */ .d8)(`
  made:make built:build rebuilt:rebuild wrote:write rewrote:rewrite rewritten:rewrite brought:bring kept:keep
  took:take gave:give got:get ran:run threw:throw caught:catch hid:hide sent:send did:do began:begin chose:choose
  sped:speed told:tell`);
const DETERMINER = /^(?:the|a|an|all|some|any|this|these|those|our|its|their|every|each|up|out|back)$/;
const ADVERB = '(?:always|never|also|only|just|now|[a-z]{3,}ly)';
const IS_ADVERB = new RegExp(`^${ADVERB}$`);
const FINITE_VERB = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .exactWord */ .Wg)(String.raw `
  is are was were has have does did should must can cannot could will would not no fails? breaks? causes?
  crashes throws \w+n't`);
const NOUN_FOLLOWER = /^(?:to|for|in|on|of|from|and|after|with)$/;
function inflections(verb) {
    const doubled = verb + verb.slice(-1);
    const stem = verb.replace(/e$/, '');
    if (/[^aeiou]y$/.test(verb))
        return [verb.replace(/y$/, 'ies'), verb.replace(/y$/, 'ied'), `${verb}ing`];
    const third = /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb}s`;
    return [third, `${stem}ed`, `${stem}ing`, `${doubled}ed`, `${doubled}ing`];
}
let table;
function baseVerb(word) {
    const verbs = table ? [] : [...PLAINLY_VERBS, ...ALSO_VERBS];
    table ??= new Map([
        ...IRREGULAR.map(pair => pair.split(':')),
        ...verbs.flatMap(verb => inflections(verb).map(form => [form, verb])),
        ...verbs.map(verb => [verb, verb]),
    ]);
    return table.get(word);
}
const INFLECTED_END = `(?:s|ed|ing|${IRREGULAR.map(pair => pair.split(':')[0]).join('|')})`;
const MAY_BE_INFLECTED = new RegExp(`^(?:${ADVERB} )?[^ ]*${INFLECTED_END}(?: |$)`, 'i');
function wrongMood(subject) {
    const start = subject.slice(0, 200);
    if (!MAY_BE_INFLECTED.test(start))
        return undefined;
    const written = start.split(' ', 7);
    const lower = written.map(word => word.toLowerCase());
    const index = IS_ADVERB.test(lower[0] ?? '') && baseVerb(lower[0] ?? '') === undefined ? 1 : 0;
    const [whole = '', ...after] = lower.slice(index);
    const prefix = whole.startsWith('re-') ? 're-' : '';
    const word = whole.slice(prefix.length);
    const base = baseVerb(word);
    if (base === undefined || base === word)
        return undefined;
    const [next = ''] = after;
    const isOtherUse = after.slice(0, 4).some(other => FINITE_VERB.test(other)) ||
        (word.endsWith('s') && NOUN_FOLLOWER.test(next));
    const isSeldomOther = word.endsWith('s')
        ? VERB_WITH_S.includes(base) || (index > 0 && lower[0] !== 'only')
        : !word.endsWith('ing') && VERB_WITH_ED.includes(base);
    const isVerb = DETERMINER.test(next) ||
        (!isOtherUse && (PLAINLY_VERBS.includes(base) || isSeldomOther || next === 'support'));
    if (!isVerb || (word.endsWith('ing') && after.some(other => FINITE_VERB.test(other))))
        return undefined;
    const at = index === 0 ? 0 : (written[0]?.length ?? 0) + 1;
    return { word: written[index] ?? '', at, base: prefix + base };
}


/***/ }),

/***/ 82063:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ wrapLine; },
/* harmony export */   z: function() { return /* binding */ isOverlong; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);

const LINK = /[a-z]{2,10}:\/\/\S+/gi;
const BULLET = /^ {0,3}(?:[-*+]|\d{1,3}[.)]) +|^ */;
const VERBATIM = /^(?: {4}|\t)(?!\s*[-*+] )|^\s*\||^\[[^\]]{1,100}\]: /;
const CHANGES_MEANING = /^(?:breaking|[#>|<*+-]|`{3}|~{3}|[\w-]+:$|\d+[.)]$|(?:close|fixe?|resolve|ref)[sd]?$)/i;
function isOverlong({ text, kind }, max) {
    if (kind !== 'text' || text.length <= max || VERBATIM.test(text))
        return false;
    const prose = (text.includes('://') ? text.replace(LINK, '') : text).trimEnd();
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(prose) > max && pieces(text.replace(BULLET, '').trimEnd()).length > 1;
}
function pieces(text) {
    const found = [];
    for (const [piece] of text.matchAll(/ *(?:[^ 。，、]+[。，、]*|[。，、]+)/g))
        found.push(CHANGES_MEANING.test(piece.trimStart()) ? (found.pop() ?? '') + piece : piece);
    return found;
}
function wrapLine(text, max) {
    const bullet = BULLET.exec(text)?.[0] ?? '';
    const indent = ' '.repeat(Math.min(bullet.length, 3));
    const [first = '', ...rest] = pieces(text.slice(bullet.length).trimEnd());
    const lines = [];
    let line = bullet + first;
    let length = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(line);
    for (const piece of rest) {
        length += (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(piece);
        if (length <= max)
            line += piece;
        else {
            lines.push(line.trimEnd());
            line = indent + piece.trimStart();
            length = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(line);
        }
    }
    return [...lines, line];
}


/***/ }),

/***/ 60249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ SUBMODULE; },
/* harmony export */   t: function() { return /* binding */ EXECUTABLE; }
/* harmony export */ });
const EXECUTABLE = '100755';
const SUBMODULE = '160000';


/***/ }),

/***/ 25396:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ DEPENDENCY_KINDS; }
/* harmony export */ });
const DEPENDENCY_KINDS = ['runtime', 'optional', 'peer', 'build', 'dev'];


/***/ }),

/***/ 96575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ ruledCommitBump; },
/* harmony export */   b: function() { return /* binding */ ruledBump; }
/* harmony export */ });
/* harmony import */ var _message_generated_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86666);
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5900);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23274);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(471);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57097);






function partMatcher(glob) {
    if (glob === undefined)
        return () => true;
    const matches = (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .nameMatcher */ .MH)((0,_util_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .isNegated */ .bX)(glob) ? ['**', glob] : [glob]);
    return part => part !== null && matches(part);
}
const candidatesOf = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((rules) => {
    const compiled = rules.map(rule => ({
        ...rule,
        hasType: partMatcher(rule.type?.toLowerCase()),
        hasScope: partMatcher(rule.scope),
    }));
    const answers = new Map();
    return (type, scope, isBreaking) => {
        const key = `${type ?? ''}\n${scope ?? ''}\n${isBreaking}`;
        const fitting = answers.get(key) ??
            compiled.filter(({ breaking = false, hasType, hasScope }) => breaking === isBreaking && hasType(type) && hasScope(scope));
        answers.set(key, fitting);
        return fitting;
    };
});
function fitsText({ contains, 'line-starts': starts }, text) {
    return ((contains?.some(part => text.includes(part)) ?? true) &&
        (starts?.some(start => text.startsWith(start) || text.includes(`\n${start}`)) ?? true));
}
function ruledBump({ type, scope }, declared, rules, text) {
    if (rules.length === 0 || (declared === 'none' && text.includes(`\n${_message_generated_js__WEBPACK_IMPORTED_MODULE_0__/* .RELEASE_TRAILER */ .k6}`)))
        return declared;
    return (candidatesOf(rules)(type, scope, declared === 'major').find(rule => fitsText(rule, text))?.bump ??
        declared);
}
function ruledCommitBump({ commit, bump, by }, rules, { types, grammar }) {
    const { type, pullTitle, squashed, reverts, source } = commit;
    if (by === 'pull-title')
        return ruledBump((0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(pullTitle?.header ?? '', grammar), bump, rules, source.text);
    if (by === 'squashed') {
        const listed = (squashed?.messages ?? []).map(text => (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMessage */ .vY)(text, grammar));
        const bumps = listed.map(message => ruledBump(message, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredBump */ .bw)(message, types), rules, message.text));
        return commit.bump === 'major' ? ruledBump(commit, bump, rules, source.text) : (0,_bump_js__WEBPACK_IMPORTED_MODULE_4__/* .highest */ .B)(bumps);
    }
    if (type === null && bump === 'none' && source.parents.length > 1)
        return bump;
    return ruledBump(type === null && reverts ? { type: 'revert', scope: null } : commit, bump, rules, source.text);
}


/***/ }),

/***/ 57097:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ highest; },
/* harmony export */   O: function() { return /* binding */ exceeds; }
/* harmony export */ });
const RANK = { none: 0, patch: 1, minor: 2, major: 3 };
function exceeds(bump, other) {
    return RANK[bump] > RANK[other];
}
function highest(bumps) {
    return bumps.reduce((most, bump) => (exceeds(bump, most) ? bump : most), 'none');
}


/***/ }),

/***/ 6637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ releaseAsValues; }
/* harmony export */ });
function releaseAsValues(message) {
    const trailers = /release-as/i.test(message.text) ? message.trailers : [];
    return trailers.filter(({ key }) => key.toLowerCase() === 'release-as').map(({ value }) => value);
}


/***/ }),

/***/ 83344:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ apiWarning; },
/* harmony export */   g: function() { return /* binding */ changePhrase; }
/* harmony export */ });
/* harmony import */ var _release_bump_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57097);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24964);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);




const changePhrase = ({ symbol, reason }) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(symbol)} ${reason}`;
function calledFor({ bump, counts, reasons }) {
    if (counts.major > 0 || reasons.some(({ effect }) => effect === 'api'))
        return 'major';
    return (0,_release_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .highest */ .B)([bump, counts.minor > 0 ? 'minor' : 'none']);
}
function apiWarning({ api, release }) {
    if (!api || !release)
        return '';
    const byFolder = new Map(release.packages.map(each => [each.path, each]));
    const [first, ...rest] = api.changes.filter(({ file, breaking }) => {
        const own = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathAndFolders */ .QT)(file)
            .map(folder => byFolder.get(folder))
            .find(Boolean) ?? release;
        return (0,_release_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .exceeds */ .O)(breaking ? 'major' : 'minor', calledFor(own));
    });
    if (!first)
        return '';
    const others = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rest.filter(({ breaking }) => breaking === first.breaking).map(({ symbol }) => symbol)).filter(symbol => symbol !== first.symbol);
    const more = others.length > 0 ? `, and there are changes to ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedList */ .p4)(others, { most: 3 })}` : '';
    const cure = first.breaking ? 'Declare the break in a commit' : 'Give the commit the type `feat`';
    return `The public API calls for a ${first.breaking ? 'major' : 'minor'} release, which no message does: ${changePhrase(first)}${more}. ${cure}, or set \`release.api\` to \`raise\`.`;
}


/***/ }),

/***/ 86067:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ defuse; }
/* harmony export */ });
const COMMAND_START = /##(?=(?:vso)?\[)/gi;
const SPELLINGS = new Map([
    ['json', String.raw `\u0023\u0023`],
    ['sarif', String.raw `\u0023\u0023`],
    ['junit', '&#35;&#35;'],
]);
function defuse(output, format = 'text') {
    return output.replace(COMMAND_START, SPELLINGS.get(format) ?? '## ');
}


/***/ }),

/***/ 12284:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ renderReport; },
/* harmony export */   E: function() { return /* binding */ REPORT_FORMATS; }
/* harmony export */ });
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95494);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70893);


const FORMATS = {
    text: () => _text_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5,
    json: () => report => JSON.stringify(report, null, 2),
    markdown: async () => (await __webpack_require__.e(/* import() */ 1258).then(__webpack_require__.bind(__webpack_require__, 1258))).renderMarkdown,
    junit: async () => (await __webpack_require__.e(/* import() */ 2752).then(__webpack_require__.bind(__webpack_require__, 62752))).renderJunit,
    sarif: async () => (await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(3729)]).then(__webpack_require__.bind(__webpack_require__, 43729))).renderSarif,
};
const REPORT_FORMATS = Object.keys(FORMATS);
async function renderReport(format, report, options) {
    const render = await FORMATS[format]();
    if (format === 'text')
        return render(report, options);
    return render((0,_mask_js__WEBPACK_IMPORTED_MODULE_0__/* .maskReport */ .f4)(report), { ...options, repositoryUrl: (0,_mask_js__WEBPACK_IMPORTED_MODULE_0__/* .maskData */ .l)(options.repositoryUrl) });
}


/***/ }),

/***/ 35130:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: function() { return /* binding */ codeBlock; },
/* harmony export */   X: function() { return /* binding */ escapeXml; },
/* harmony export */   fG: function() { return /* binding */ urlPart; },
/* harmony export */   mG: function() { return /* binding */ inline; },
/* harmony export */   nf: function() { return /* binding */ link; },
/* harmony export */   pZ: function() { return /* binding */ indent; },
/* harmony export */   wn: function() { return /* binding */ commitLink; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69351);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95494);



const isPadded = (code) => code.startsWith(' ') && code.endsWith(' ') && code.trim() !== '';
function splitSpans(line) {
    const runs = [...line.matchAll(/`+/g)];
    const closers = new Map();
    const nextOfLength = new Map();
    for (const [at, run] of [...runs.entries()].reverse()) {
        closers.set(at, nextOfLength.get(run[0].length) ?? -1);
        nextOfLength.set(run[0].length, at);
    }
    const pieces = [];
    let from = 0;
    for (const [at, opener] of runs.entries()) {
        const closer = runs[closers.get(at) ?? -1];
        if (opener.index < from || !closer)
            continue;
        const code = line.slice(opener.index + opener[0].length, closer.index);
        pieces.push({ text: line.slice(from, opener.index), isCode: false }, { text: isPadded(code) ? code.slice(1, -1) : code, isCode: true });
        from = closer.index + closer[0].length;
    }
    return [...pieces, { text: line.slice(from), isCode: false }];
}
const OUTER_UNDERSCORE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicodeWith */ .Qv)('g') `(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])`;
function escapeText(text) {
    return OUTER_UNDERSCORE.replace(text.replace(/[\\`*[\]<>|~&$]/g, '\\$&'), '\\$&');
}
const MENTION = /((?<![A-Za-z0-9])@[A-Za-z0-9](?:[\w@/.-]*\w)?)/;
const ADDRESS = /(https?:\/\/[\w.:-]+[/?#](?:[\w.~:/?#@!$&*+,;=%-]{0,2000}[\w/=#$&+%@-])?)/;
function splitWords(text) {
    return text.split(ADDRESS).flatMap((part, at) => {
        if (at % 2 === 1)
            return [{ text: part, isCode: false, isAddress: true }];
        return part.split(MENTION).map((words, place) => ({ text: words, isCode: place % 2 === 1 }));
    });
}
function asMarkdown({ text, isCode, isAddress }) {
    if (isCode)
        return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(text);
    const escaped = escapeText(text);
    return isAddress && (escaped !== text || text.includes('@')) ? `<${text}>` : escaped;
}
function inline(text) {
    const pieces = splitSpans((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(text))).flatMap(piece => piece.isCode ? [piece] : splitWords(piece.text));
    const merged = [];
    for (const piece of pieces.filter(({ text: part }) => part !== '')) {
        const last = merged.at(-1);
        if (last?.isCode && piece.isCode)
            last.text += piece.text;
        else
            merged.push(piece);
    }
    return merged
        .map(asMarkdown)
        .join('')
        .trimStart()
        .replace(/^[-+#=]/, '\\$&')
        .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
function codeBlock(text, language = '') {
    const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return [
        fence + language,
        ...(0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(text)
            .split('\n')
            .map(line => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line.replaceAll('\t', '  '))),
        fence,
    ].join('\n');
}
function indent(text, by = '  ') {
    return text
        .split('\n')
        .map(line => (line === '' ? line : by + line))
        .join('\n');
}
function link(text, address) {
    return address ? `[${text}](${address})` : text;
}
function commitLink(hash, links) {
    return link((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash), links?.commit(hash));
}
function urlPart(name) {
    return encodeURIComponent((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(name)))
        .replace(/[()]/g, bracket => (bracket === '(' ? '%28' : '%29'))
        .replaceAll('%2F', '/');
}
function escapeXml(text) {
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(text)
        .split('\n')
        .map(_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)
        .join('\n')
        .replace(/[&<>"'\n]/g, character => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 95494:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dK: function() { return /* binding */ mask; },
/* harmony export */   f4: function() { return /* binding */ maskReport; },
/* harmony export */   l: function() { return /* binding */ maskData; },
/* harmony export */   lS: function() { return /* binding */ maskStream; }
/* harmony export */ });
/* harmony import */ var _util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23976);

const TERMINAL_CODE = /(\u001b\[[\d;]*[A-Za-z])/;
const HASH = /^[\da-f]{40,64}$/;
function mask(text) {
    if (!text.includes('\u001b'))
        return (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(text);
    const pieces = text.split(TERMINAL_CODE);
    const isCode = (at) => at % 2 === 1;
    const visible = (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(pieces.filter((_, at) => !isCode(at)).join(''));
    let end = 0;
    return pieces
        .map((piece, at) => (isCode(at) ? piece : (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(visible.slice(end, (end += piece.length)))))
        .join('');
}
function holdsSecret(value) {
    if (typeof value === 'string')
        return !HASH.test(value) && (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(value).length > 0;
    if (typeof value !== 'object' || value === null)
        return false;
    if (Array.isArray(value))
        return value.some(holdsSecret);
    for (const key in value)
        if (holdsSecret(key) || holdsSecret(value[key]))
            return true;
    return false;
}
function maskData(value) {
    if (!holdsSecret(value))
        return value;
    if (typeof value === 'string')
        return mask(value);
    if (Array.isArray(value))
        return value.map(maskData);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [mask(key), maskData(item)]));
}
function maskReport(report) {
    const commits = report.commits.map(commit => {
        const fromDiff = { detected: commit.detected, findings: commit.findings };
        return holdsSecret(fromDiff) ? { ...commit, ...maskData(fromDiff) } : commit;
    });
    return { ...maskData({ ...report, commits: [] }), commits };
}
function maskStream(write) {
    let held = '';
    const release = (length) => {
        if (length > 0)
            write(mask(held.slice(0, length)));
        held = held.slice(length);
    };
    return {
        write(chunk) {
            held += chunk;
            if (!/[\r\n]/.test(chunk))
                return;
            const whole = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
            if (!(0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .opensPrivateKey */ .cN)(held.slice(0, whole)))
                release(whole);
        },
        end() {
            release(held.length);
        },
    };
}


/***/ }),

/***/ 65537:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: function() { return /* binding */ names; },
/* harmony export */   G5: function() { return /* binding */ command; },
/* harmony export */   I4: function() { return /* binding */ styled; },
/* harmony export */   qY: function() { return /* binding */ coloured; },
/* harmony export */   r7: function() { return /* binding */ shellWord; },
/* harmony export */   xJ: function() { return /* binding */ pageMarkdown; },
/* harmony export */   xe: function() { return /* binding */ pageText; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69351);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35130);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95494);




const styled = (style, text) => ({ style, text });
const isPieces = (block) => Array.isArray(block);
const isLine = (block) => typeof block === 'string' || isPieces(block) || 'style' in block;
const isHeading = (block) => !isLine(block) && 'heading' in block;
function isShown(block) {
    if (!block)
        return false;
    if (isLine(block))
        return plain(block) !== '';
    if ('heading' in block)
        return true;
    if ('document' in block)
        return block.document !== '';
    if ('rows' in block)
        return block.rows.length > 0;
    return ('list' in block ? block.list : 'code' in block ? block.code : block.lines).length > 0;
}
function plain(line) {
    return typeof line === 'string' ? line : isPieces(line) ? line.map(plain).join('') : line.text;
}
function coloured(line, colours) {
    if (typeof line === 'string')
        return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line.replaceAll('\t', '  '));
    if (isPieces(line))
        return line.map(piece => coloured(piece, colours)).join('');
    return colours[line.style](coloured(line.text, colours));
}
const WIDE = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_1__/* .unicodeWith */ .Qv)('g') `[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]`;
const widthOf = (text) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLength */ .te)(text) + (WIDE.match(text)?.length ?? 0);
function aligned(rows) {
    const cells = rows.map(row => row.map(_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$));
    const widths = (cells[0] ?? []).map((_, at) => cells.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0));
    const padded = (cell, at) => widths[at] ? cell + ' '.repeat(widths[at] - widthOf(cell) + 2) : '';
    return cells.map(row => `  ${row.map(padded).join('')}`.trimEnd());
}
function asText(block, colours) {
    const each = (lines, lead) => lines.map(line => (plain(line) === '' ? '' : lead + coloured(line, colours))).join('\n');
    if (isLine(block))
        return coloured(block, colours);
    if ('lines' in block)
        return each(block.lines, '');
    if ('heading' in block)
        return colours.bold((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(block.heading));
    if ('list' in block)
        return each(block.list, '  - ');
    if ('code' in block)
        return each(block.code, ' '.repeat(block.margin ?? 4));
    if ('document' in block)
        return block.document;
    if (!block.showColumns)
        return aligned(block.rows).join('\n');
    const [head = '', ...rows] = aligned([block.columns, ...block.rows]);
    return [colours.dim(head), ...rows].join('\n');
}
function asMarkdown(block) {
    if (isLine(block))
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(plain(block));
    if ('lines' in block)
        return block.lines.map(asMarkdown).join('  \n');
    if ('heading' in block)
        return `### ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(block.heading)}`;
    if ('list' in block)
        return block.list.map(item => `- ${asMarkdown(item)}`).join('\n');
    if ('code' in block)
        return (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(block.code.map(line => plain(line).replaceAll('\n', ' ')).join('\n'));
    if ('document' in block)
        return block.markdown ?? block.document;
    const cells = (row) => row.map(cell => (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(cell).replace(/(?<!\\)\|/g, '\\|'));
    return [cells(block.columns), block.columns.map(() => '---'), ...block.rows.map(cells)]
        .map(row => `| ${row.join(' | ')} |`)
        .join('\n');
}
function pageText({ blocks, spaced }, colours) {
    const shown = blocks.filter(isShown);
    const gapBefore = (block, before) => {
        if (before === undefined)
            return '';
        if (spaced || isHeading(block))
            return '\n\n';
        return isHeading(before) || isLine(before) || isLine(block) ? '\n' : '\n\n';
    };
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(shown.map((block, at) => gapBefore(block, shown[at - 1]) + asText(block, colours)).join(''));
}
function pageMarkdown({ blocks }) {
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(blocks.filter(isShown).map(asMarkdown).join('\n\n'));
}
function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw `'\''`)}'`;
}
function command(...words) {
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(words.map(shellWord).join(' '), 1000);
}
function names(items, most = 5) {
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)(items.map(item => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(item, 200)), { most });
}


/***/ }),

/***/ 70893:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S5: function() { return /* binding */ renderText; },
/* harmony export */   hq: function() { return /* binding */ findingLines; },
/* harmony export */   xe: function() { return /* binding */ releaseLines; }
/* harmony export */ });
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49591);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7656);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83344);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95494);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65537);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83112);







const LEVEL_COLOURS = { error: 'red', warning: 'yellow', notice: 'blue' };
const MOST_WITH_ONLY_NOTICES = 10;
const LONGEST_HEADER = 120;
function findingLines(findings) {
    const lines = findings.toSorted(_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .bySeverity */ .Np).map(finding => {
        const { level, rule } = finding;
        return [
            (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .styled */ .I4)(LEVEL_COLOURS[level], level.padEnd(7)),
            `  ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .placedMessage */ .ZF)(finding)} `,
            (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .styled */ .I4)('dim', `[${rule}]`),
        ];
    });
    const fixes = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(findings.flatMap(({ fix }) => fix ?? []));
    const labelOf = (fix) => findings.some(each => each.fix === fix && each.unsafe) ? 'perhaps' : 'use';
    return [...lines, ...fixes.map(fix => [(0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .styled */ .I4)('green', labelOf(fix).padEnd(7)), '  ', (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .styled */ .I4)('bold', fix)])];
}
const colouredFindings = (findings, colours) => findingLines(findings).map(line => (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .coloured */ .qY)(line, colours));
const indented = (lines) => lines.map(line => `  ${line}`);
function heading({ hash, header }, colours) {
    const title = colours.bold((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(header, LONGEST_HEADER)) || '(no message)');
    return hash === null ? title : `${colours.yellow((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(hash))} ${title}`;
}
function scorePhrase({ needed, score, parts }) {
    const each = Object.entries(parts).map(([part, value]) => `${part} ${value}`);
    return needed ? `body ${score}/100 (${each.join(', ')})` : 'no body needed';
}
function verboseLines({ skipped, tier, bump, body, detected, findings }, rules) {
    if (skipped)
        return ['skipped'];
    const scope = detected?.scope ? `(${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(detected.scope)})` : '';
    const guess = detected && `looks like ${detected.type}${scope}, confidence ${detected.confidence}`;
    const passed = rules.filter(name => !findings.some(({ rule }) => rule === name));
    return [
        [`tier ${tier}`, `bump ${bump}`, body && scorePhrase(body), guess].filter(Boolean).join('; '),
        `passed: ${passed.join(', ')}`,
    ];
}
function quietLines(report, { colours, config }) {
    const failing = (findings) => findings.filter(finding => (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .failsReport */ .kj)(finding, report, config));
    return [
        ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .failingCommits */ .j8)(report, config).map(commit => {
            const rules = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(failing(commit.findings).map(({ rule }) => rule));
            return `${heading(commit, colours)} [${rules.join(', ')}]`;
        }),
        ...failing(report.findings).map(({ message, rule }) => `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(message)} [${rule}]`),
    ];
}
function releaseLines(release, { colours, config, detail }) {
    const owner = release.name === undefined ? '' : ` of ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(release.name)}`;
    const lead = release.tag === null ? `No release${owner}:` : `Next version${owner}:`;
    const [decider] = release.reasons.filter(({ effect }) => ['decided', 'linked', 'api'].includes(effect));
    const brief = [...(decider ? [(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonLine */ .$E)(decider)] : []), ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .presetNotes */ .rO)(config.preset)];
    return [
        `${colours.bold(lead)} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .releasePhrase */ .$6)(release)}.`,
        ...indented(detail === 'verbose' ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseExplanation */ .t4)(release, config.preset) : brief),
    ];
}
function verdictLines(report, options) {
    const { colours, config } = options;
    const { valid, score, release, advice, gaps } = report;
    const command = (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .repairCommand */ .pC)(report, false);
    const ignore = config.mode === 'strict' && (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoreCommitsLine */ .Z4)(report, config);
    const facts = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .countsPhrase */ .__)(report), score === null || !release ? '' : `body score ${score}/100`]
        .filter(Boolean)
        .join('; ');
    const line = config.mode === 'disabled' ? 'Checks are switched off (mode: disabled)' : (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .verdict */ .WJ)(report, config);
    return [
        ...[...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .waiverLines */ .uU)(report), ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .helpLines */ .di)(report)].map(_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$),
        ...gaps.map(gap => `${colours.dim('Not checked:')} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(gap)}`),
        `${colours[valid ? 'green' : 'red'](colours.bold(`${valid ? '✔' : '✖'} ${line}`))}${facts && ` (${facts})`}`,
        ...(command ? [`  To reword them: ${colours.bold(command)}`] : []),
        ...(ignore ? [`  If they are pushed, add this to .gitwise.yml: ${ignore}`] : []),
        ...(release ? [release, ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .releasingPackages */ .ik)(release)] : []).flatMap(each => releaseLines(each, options)),
        ...[(0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .apiWarning */ .F)(report)].filter(Boolean).map(_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$),
        ...(advice && report.commits.length > 0
            ? [`${colours.bold('Scope:')} ${advice.git_strategy_recommendation.summary}`]
            : []),
    ];
}
const hasOnlyNotices = ({ findings }) => findings.length > 0 && findings.every(({ level }) => level === 'notice');
async function commitParagraphs({ commits }, { colours, config, detail }) {
    const paragraph = (commit) => [
        heading(commit, colours),
        ...indented(colouredFindings(commit.findings, colours)),
    ];
    if (detail === 'verbose') {
        const enabled = await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_0__/* .enabledRules */ .nb)(config);
        const rules = enabled.filter(({ rule }) => 'needs' in rule).map(({ rule }) => rule.name);
        return commits.map(commit => [
            ...paragraph(commit),
            ...indented(verboseLines(commit, rules)).map(colours.dim),
        ]);
    }
    const withFindings = commits.filter(({ findings }) => findings.length > 0);
    const minor = withFindings.filter(hasOnlyNotices);
    if (minor.length <= MOST_WITH_ONLY_NOTICES)
        return withFindings.map(paragraph);
    const rules = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listing */ .RR)((0,_util_values_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(minor.flatMap(({ findings }) => findings.map(({ rule }) => rule))));
    const count = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(minor.length, 'commit has', 'commits have');
    return [
        ...withFindings.filter(commit => !hasOnlyNotices(commit)).map(paragraph),
        [colours.dim(`${count} only notices (${rules}). --verbose shows them.`)],
    ];
}
async function renderText(report, options) {
    const { colours, detail } = options;
    if (detail === 'quiet')
        return (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(quietLines(report, options).join('\n'));
    const paragraphs = [
        ...(await commitParagraphs(report, options)),
        ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsBySubject */ .qh)(report).map(([about = 'run', findings]) => [
            colours.bold(`The ${about}`),
            ...indented(colouredFindings(findings, colours)),
        ]),
        verdictLines(report, options),
    ];
    return (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(paragraphs.map(lines => lines.join('\n')).join('\n\n'));
}


/***/ }),

/***/ 83112:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ releasePhrase; },
/* harmony export */   $E: function() { return /* binding */ reasonLine; },
/* harmony export */   $t: function() { return /* binding */ placeOf; },
/* harmony export */   Np: function() { return /* binding */ bySeverity; },
/* harmony export */   Uf: function() { return /* binding */ additionPhrase; },
/* harmony export */   WJ: function() { return /* binding */ verdict; },
/* harmony export */   Z4: function() { return /* binding */ ignoreCommitsLine; },
/* harmony export */   ZF: function() { return /* binding */ placedMessage; },
/* harmony export */   __: function() { return /* binding */ countsPhrase; },
/* harmony export */   di: function() { return /* binding */ helpLines; },
/* harmony export */   ik: function() { return /* binding */ releasingPackages; },
/* harmony export */   j8: function() { return /* binding */ failingCommits; },
/* harmony export */   kj: function() { return /* binding */ failsReport; },
/* harmony export */   nB: function() { return /* binding */ afterHash; },
/* harmony export */   pC: function() { return /* binding */ repairCommand; },
/* harmony export */   qh: function() { return /* binding */ findingsBySubject; },
/* harmony export */   rO: function() { return /* binding */ presetNotes; },
/* harmony export */   t4: function() { return /* binding */ releaseExplanation; },
/* harmony export */   uU: function() { return /* binding */ waiverLines; }
/* harmony export */ });
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(594);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7656);
/* harmony import */ var _rules_on_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12491);




const LEVEL_ORDER = { error: 0, warning: 1, notice: 2 };
const MOST_HASHES = 20;
function waiverLines({ commits, title }) {
    const labels = new Set([...commits, title].map(each => each?.waivedBy).filter(label => label !== undefined));
    return [...labels].map(label => {
        const count = commits.filter(({ waivedBy }) => waivedBy === label).length;
        const waived = [title?.waivedBy === label ? 'the title' : '', count > 0 ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, 'commit') : ''];
        return `The label ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(label)} waives the rules on messages for ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)(waived.filter(Boolean))}.`;
    });
}
function helpLines({ helpUrl }) {
    return helpUrl === undefined ? [] : [`Help: ${helpUrl}`];
}
function bySeverity(a, b) {
    return LEVEL_ORDER[a.level] - LEVEL_ORDER[b.level];
}
function failsReport({ level }, { valid, counts }, policy) {
    return !valid && (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_2__/* .fails */ .c6)({ level }, { failOnWarnings: policy.failOnWarnings === true || counts.errors === 0 });
}
function failingCommits(report, policy) {
    return report.commits.filter(({ findings }) => findings.some(finding => failsReport(finding, report, policy)));
}
function findingsBySubject({ findings }) {
    return [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, ({ about }) => about)];
}
function afterHash(hash, text) {
    return hash === null ? text : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash)} ${text}`;
}
function countsPhrase({ counts }) {
    const counted = [
        [counts.errors, 'error'],
        [counts.warnings, 'warning'],
        [counts.notices, 'notice'],
    ];
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)(counted.filter(([count]) => count > 0).map(([count, noun]) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, noun)));
}
function verdict(report, policy) {
    const { valid, commits, counts, title, findings } = report;
    if (commits.length === 1 && commits[0]?.hash === null)
        return valid ? 'The message passes' : 'The message needs changes';
    const all = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.commits, 'commit');
    if (valid) {
        if (title)
            return commits.every(({ skipped }) => skipped) ? 'The title passes' : `The title and ${all} pass`;
        return counts.commits === 0 ? 'No commits to check' : `${all} ${counts.commits === 1 ? 'passes' : 'pass'}`;
    }
    const failing = failingCommits(report, policy).length;
    const others = new Set(findings
        .filter(finding => failsReport(finding, report, policy))
        .map(({ about }) => `the ${about ?? 'run'}`));
    const subjects = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)([
        ...others,
        ...(failing > 0 ? [failing === counts.commits ? all : `${failing} of ${all}`] : []),
    ]);
    return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(subjects)} ${others.size + failing === 1 ? 'needs' : 'need'} changes`;
}
function placeOf({ file, line }) {
    return file === undefined ? '' : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line === undefined ? file : `${file}:${line}`, 200);
}
const placedMessage = (finding) => `${placeOf(finding)} ${finding.message}`.trim();
function repairCommand({ commits, range }, published) {
    const findings = commits.flatMap(commit => (commit.hash === null ? [] : commit.findings));
    const ruleOf = ({ rule }) => _rules_on_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageRules */ .V.find(({ name }) => name === rule);
    const isAboutType = (rule) => rule?.lacks === 'type' || rule?.part === 'type';
    const repairable = findings.filter(finding => ruleOf(finding)?.repairable ??
        (finding.fix !== undefined && (!finding.unsafe || isAboutType(ruleOf(finding)))));
    if (!range?.from || range.landed || repairable.length === 0)
        return undefined;
    return `gitwise fix --from ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(range.from)}${repairable.some(({ unsafe }) => unsafe) ? ' --unsafe' : ''}${published ? ' --published' : ''}`;
}
function ignoreCommitsLine(report, policy) {
    const hashes = report.range?.landed ? failingCommits(report, policy).flatMap(({ hash }) => hash ?? []) : [];
    if (hashes.length > MOST_HASHES)
        return `ignore: { before: "${hashes.at(-1) ?? ''}" }`;
    return hashes.length === 0
        ? undefined
        : `ignore: { commits: [${hashes.map(hash => `"${hash.slice(0, 10)}"`).join(', ')}] }`;
}
function reasonLine({ effect, hash, header, note }) {
    if (effect === 'linked' || effect === 'api')
        return note;
    return `${hash === null ? 'The title' : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(hash)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(header, 72)} ${note}.`;
}
function releasePhrase({ tag, bump, current, currentTag, blockedBy, counts, notDue, path, }) {
    if (notDue?.code === 'packages-only')
        return 'the repository has none of its own, only its packages do';
    if (tag !== null)
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tag)}, ${current === null ? 'the first release' : `a ${bump} release after ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(currentTag ?? current)}`}`;
    if (blockedBy !== null)
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(blockedBy)} already has everything that bumps`;
    if (counts.unreleased === 0) {
        const none = path ? `no commit changes ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)}` : 'there are no commits';
        return `${none} ${currentTag === null ? 'yet' : `after ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(currentTag)}`}`;
    }
    return `nothing ${currentTag === null ? 'so far' : `after ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(currentTag)}`} calls for one`;
}
function releasingPackages({ packages }) {
    return packages.filter(({ tag }) => tag !== null);
}
function releaseExplanation(release, preset) {
    const { currentTag, counts, reasons, because, tag, notDue } = release;
    if (notDue?.code === 'packages-only')
        return [notDue.message];
    const parts = ['major', 'minor', 'patch']
        .filter(bump => counts[bump] > 0)
        .map(bump => `${counts[bump]} ${bump}`);
    if (counts.none > 0)
        parts.push(`${counts.none} without effect`);
    if (counts.cancelled > 0)
        parts.push(`${counts.cancelled} cancelled by reverts`);
    const since = currentTag === null
        ? 'No version tag is reachable, so all history counts'
        : `The highest version tag in this history is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(currentTag)}`;
    const shown = reasons.filter(({ effect }) => effect === 'decided');
    const more = because.length - shown.length;
    return [
        `${since}.`,
        `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.unreleased, 'commit is', 'commits are')} unreleased${parts.length > 0 ? `: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listing */ .RR)(parts)}` : ''}.`,
        ...shown.map(reasonLine),
        ...(more > 0 ? [`${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(more, 'more commit has', 'more commits have')} the same bump.`] : []),
        ...reasons.filter(({ effect }) => effect !== 'decided').map(reasonLine),
        ...presetNotes(preset),
        ...(tag !== null && notDue?.tag === null ? [notDue.message] : []),
    ];
}
function presetNotes(preset) {
    const marks = preset === 'plain' ? 'footers' : preset === 'area' ? '`!` and footers' : null;
    return preset && marks
        ? [`Under the ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(preset)} preset only ${marks} release: \`BREAKING CHANGE:\` and \`Release-As:\`.`]
        : [];
}
function additionPhrase({ range, release }) {
    if (!range || range.pullRequest === null || range.landed)
        return undefined;
    if (!release?.next)
        return range.waiting === null
            ? undefined
            : `${range.waiting} was waiting, and this pull request takes that back.`;
    if (range.waiting === null)
        return 'Nothing else is waiting for a release.';
    if (range.waiting !== release.next)
        return `${range.waiting} was already waiting, and this pull request makes it ${release.next}.`;
    return `${range.waiting} was already waiting. This pull request adds ${range.bump === 'none' ? 'nothing that bumps' : `a ${range.bump} change to it`}.`;
}


/***/ }),

/***/ 23522:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jr: function() { return /* binding */ isAllowed; },
/* harmony export */   RN: function() { return /* binding */ isSample; },
/* harmony export */   u4: function() { return /* binding */ addedLines; },
/* harmony export */   uo: function() { return /* binding */ capped; }
/* harmony export */ });
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49997);


const MOST_FINDINGS = 10;
function addedLines({ hunks }) {
    return hunks.flatMap(({ start, added }) => added.map((text, at) => ({ text, line: start + at })));
}
function isAllowed(line) {
    return line.includes('gitwise:allow');
}
function capped(problems, most = MOST_FINDINGS) {
    if (problems.length <= most)
        return problems;
    const rest = ` The commit has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(problems.length - most, 'more finding')} of this kind.`;
    return problems
        .slice(0, most)
        .map((problem, at) => (at === most - 1 ? { ...problem, message: problem.message + rest } : problem));
}
const TEST_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG) `(?:unit|int|integration)?test(?:s|ing|${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
  data res resources? files? fixtures? assets utils? suites? cases? certs? keys support helpers?`)})?`;
const SAMPLE_FOLDER = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .regexWith */ .Et)('i') `${(0,_util_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .inFolder */ ._z)(`
  examples? samples? demos? playgrounds? mocks? stubs benchmarks? templates?(?:-[^/]+)?
  goldens? cassettes recordings snapshots fuzz corpus t src/it`)}|(?:^|[/_.-])(?:${TEST_WORD}|fixtures?)(?:[_.-][^/]*)?/`;
function isSample({ kind, path }) {
    return kind === 'test' || SAMPLE_FOLDER.test(path);
}


/***/ }),

/***/ 38449:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ isDescription; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);

function isDescription({ source, config, message }) {
    if (source === 'title')
        return true;
    if (source !== 'range' || config.lint === 'commits')
        return false;
    return (0,_message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__/* .pullNumberOf */ .ez)(message.header) !== null || /^See merge request \S*!\d+$/m.test(message.text);
}


/***/ }),

/***/ 41879:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ ruleFinder; }
/* harmony export */ });
/* harmony import */ var _on_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12491);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10281);


async function ruleFinder(config, alone) {
    if (config.customRules.size > 0) {
        const { findRule } = await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(5161)]).then(__webpack_require__.bind(__webpack_require__, 95161));
        return name => findRule(name, config);
    }
    const rules = alone
        ? _on_message_js__WEBPACK_IMPORTED_MODULE_0__/* .messageRules */ .V
        : [..._on_message_js__WEBPACK_IMPORTED_MODULE_0__/* .messageRules */ .V, ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesIn */ .BZ)((await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884)]).then(__webpack_require__.bind(__webpack_require__, 96884))).ON_REPOSITORY)];
    const byName = new Map(rules.map(rule => [rule.name, rule]));
    const isLoaded = (name) => {
        const rule = byName.get(name);
        return rule !== undefined && (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOptions */ .zs)(rule, config.rules.get(name)?.options ?? {});
    };
    const named = config.layers.flatMap(({ settings }) => Object.keys(settings.rules ?? {}));
    if (config.preset !== 'conventional' && named.every(isLoaded))
        return name => byName.get(name);
    const { findBuiltInRule } = await Promise.all(/* import() */[__webpack_require__.e(8921), __webpack_require__.e(6884), __webpack_require__.e(5912), __webpack_require__.e(4043)]).then(__webpack_require__.bind(__webpack_require__, 54043));
    return name => findBuiltInRule(name, config);
}


/***/ }),

/***/ 34275:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ withCorrectedHeader; },
/* harmony export */   I: function() { return /* binding */ offered; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _message_repair_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93430);
/* harmony import */ var _message_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23274);
/* harmony import */ var _release_bump_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96575);




function guessesRelease(header, { message, config, source }) {
    if (source !== 'range')
        return false;
    const bumpOf = (each) => (0,_release_bump_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruledBump */ .b)(each, (0,_message_types_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredBump */ .bw)(each, config.types), config.release.rules, each.text);
    const repaired = (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .vY)(message.text.replace(message.header, () => header), config.grammar);
    return bumpOf(repaired) !== bumpOf(message) && !(0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .bringsOutType */ .cN)(message.text, repaired.text, config);
}
function offered(fix, context) {
    return guessesRelease(fix, context) ? { fix, unsafe: true } : { fix };
}
function withCorrectedHeader(message, context) {
    const { header } = context.message;
    const safe = (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .repairHeader */ .lm)(header, context.config);
    const guessed = (0,_message_repair_js__WEBPACK_IMPORTED_MODULE_1__/* .repairHeader */ .lm)(header, context.config, context.detected);
    if (guessed !== safe)
        return { message, fix: guessed, unsafe: true };
    return safe === header ? { message } : { message, ...offered(safe, context) };
}


/***/ }),

/***/ 12491:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: function() { return /* binding */ ON_MESSAGE; },
  V: function() { return /* binding */ messageRules; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
// EXTERNAL MODULE: ./src/analysis/diff/file-list.ts
var file_list = __webpack_require__(39445);
;// CONCATENATED MODULE: ./src/rules/body/structure.ts




const BULLET = /^\s*[-*+•] +\S/;
const MOST_SHOWN = 5;
const LONGEST_PATH = 300;
const shown = (names) => (0,util_text/* quotedList */.p4)(names, { most: MOST_SHOWN });
function listFault(list, label, change) {
    if (!list || list.entries.length === 0)
        return list ? `The \`${label}\` list is empty.` : `The body has no \`${label}\` list.`;
    if (!change)
        return null;
    const { unchanged, unlisted } = (0,file_list/* compareWithDiff */.rG)(list.entries, change);
    const faults = [
        ...(unchanged.length > 0 ? [`names ${shown(unchanged)}, which the commit does not change`] : []),
        ...(unlisted.length > 0 ? [`leaves out ${shown(unlisted)}`] : []),
    ];
    return faults.length > 0 ? `The \`${label}\` list ${faults.join(', and ')}.` : null;
}
function listProblems(list, label, change) {
    const fault = listFault(list, label, change);
    if (fault === null)
        return [];
    const names = change
        ? (0,file_list/* namesFor */.GT)((0,size/* authoredFiles */.oc)(change).length > 0 ? (0,size/* authoredFiles */.oc)(change) : change.files)
        : [];
    const line = `${label} ${names.join(', ')}`;
    const cure = names.length > 0
        ? `Write: ${(0,util_text/* quote */.hD)(line, (names.length + 1) * LONGEST_PATH)}`
        : 'Name there the files that the commit changes.';
    return (0,rule/* problem */.CC)(`${fault} ${cure}`);
}
function structureProblems({ message, tier, change, body }) {
    const list = (0,file_list/* findFileList */.ET)(message.lines);
    if (tier !== 1)
        return listProblems(list, 'Files:', change);
    const hasBullets = message.lines.some(({ kind, text }, at) => kind === 'text' && BULLET.test(text) && !(list && at >= list.from && at < list.to));
    return [
        ...(hasBullets
            ? []
            : (0,rule/* problem */.CC)('The body has no bullets. List what changed, each item on a line that starts with `- `.')),
        ...(body?.missing.includes('impact') && !body.unread
            ? (0,rule/* problem */.CC)('The body has no impact sentence. Say what users or callers will notice.')
            : []),
        ...listProblems(list, 'Affected files/components:', change),
    ];
}

;// CONCATENATED MODULE: ./src/rules/body/body-quality.ts



const PART_NAMES = {
    why: 'the reason',
    what: 'what changed',
    impact: 'the impact',
    migration: 'the way to migrate',
};
function lowScore({ score, missing, question }, min) {
    const lacks = missing.length > 0 ? ` Missing: ${(0,util_text/* listing */.RR)(missing.map(part => PART_NAMES[part]))}.` : '';
    const advice = question ?? 'Say more about why the change was made and what it affects.';
    return { message: `The body scores ${score} of 100, and ${min} passes.${lacks} ${advice}` };
}
const files = { 'src/mailer/outbox.ts': 40 };
const bodyQuality = (0,rule/* defineRule */.Km)({
    name: 'body-quality',
    reason: 'A diff shows what changed. Only the body can say why, and the larger the change, the more a reader needs it.',
    cure: 'Answer the question in the finding, in the body. Length, headings and a repeated subject earn nothing.',
    examples: {
        bad: { message: 'fix(mailer): stop sending receipts twice', files },
        good: {
            message: 'fix(mailer): stop sending receipts twice\n\nTwo workers could read the same outbox row before either had marked it\nas sent. A worker now claims the row first, so each receipt goes out once.',
            files,
        },
    },
    options: {
        min: rule/* option */.uK.number(60, 'the lowest score that passes'),
        structure: rule/* option */.uK.flag(false, "also ask for the tier's bullets, impact sentence and list of files"),
    },
    needs: ['diff', 'body'],
    lacks: 'reason',
    style: ({ structure }) => ({ structuredBody: structure }),
    check: (context, { min, structure }) => {
        const { body, change, message, level } = context;
        if (!body?.needed || (!change && !message.breaking && level !== 'error'))
            return [];
        return [
            ...(body.score < min ? [lowScore(body, min)] : []),
            ...(structure ? structureProblems(context) : []),
        ];
    },
});

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __webpack_require__(69351);
;// CONCATENATED MODULE: ./src/rules/body/breaking-explained.ts



const SAYS_NOTHING = (0,regex/* exactWord */.Wg)(String.raw `
  an? the this that these it its is are was be will may might has have there of in to for and as with some
  many several various lots? things? stuff everything break(?:s|ing)? broken? change[sd]? commit pr
  release version major big api behaviou?r existing code users (?:in)?compatib\w+ backwards? introduces?
  contains? updated? see above below title subject description details ticket issue docs changelog please
  note careful yes no not true none na todo tbd wip x+ describe here later nothing affect now different
  improve(?:d|ments?)? fix(?:e[sd])? misc cleanup tweaks? updates better minor`);
const ENOUGH_TO_TELL = 4000;
const WORD = (0,unicode/* unicodeWith */.Qv)('g') `[\p{L}\p{N}]{2,}`;
const wordsOf = (text) => WORD.match(text.slice(0, ENOUGH_TO_TELL).toLowerCase()) ?? [];
function saysSomething(text, alreadySaid = []) {
    return wordsOf(text.replace(/#\d+|https?:\/\/\S+/g, '')).some(word => !SAYS_NOTHING.test(word) && !alreadySaid.includes(word));
}
function ownText({ lines }) {
    return lines
        .filter(({ kind, text }) => kind === 'text' && !/^(?:#{1,6} |\s*[-*] \[[ x]\])/.test(text))
        .map(({ text }) => text)
        .join('\n');
}
const breakingExplained = (0,rule/* defineRule */.Km)({
    name: 'breaking-explained',
    reason: 'A breaking change releases a major version, and its footer is what users read before they upgrade.',
    cure: 'Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.',
    examples: {
        bad: 'feat(config)!: rename the port option',
        good: 'feat(config)!: rename the port option\n\nBREAKING CHANGE: `port` is no longer read. Rename it to `listenPort`.',
    },
    check: ({ message }) => {
        if (!message.breaking || message.fromBot)
            return [];
        const { breakingNotes: notes } = message;
        if (notes.length === 0)
            return saysSomething(ownText(message), wordsOf(message.header))
                ? []
                : 'The header marks a breaking change, but nothing explains it. Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.';
        if (notes.some(note => saysSomething(note)))
            return [];
        const fault = notes.every(note => note === '') ? 'is empty' : 'does not say what breaks';
        return `The \`BREAKING CHANGE:\` footer ${fault}. Say there what stops working and what to do instead. If nothing does, remove the footer: it releases a major version.`;
    },
});

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
// EXTERNAL MODULE: ./src/analysis/diff/logic.ts
var logic = __webpack_require__(38578);
// EXTERNAL MODULE: ./src/util/secrets/scan.ts + 2 modules
var scan = __webpack_require__(23976);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/rules/content/lines.ts
var content_lines = __webpack_require__(23522);
;// CONCATENATED MODULE: ./src/rules/content/secret.ts







function secretsIn(lines) {
    if (!lines.some(scan/* mayHoldSecret */.dV))
        return [];
    const text = lines.join('\n');
    let at = -1;
    let nextLine = 0;
    let exempt = false;
    return (0,scan/* findSecrets */.dL)(text).flatMap(({ kind, issued, start, end }) => {
        while (nextLine <= start) {
            const line = lines[++at] ?? '';
            nextLine += line.length + 1;
            exempt = (0,content_lines/* isAllowed */.Jr)(line) || (line.includes('-----BEGIN') && (0,content_lines/* isAllowed */.Jr)(lines[at - 1] ?? ''));
        }
        const bare = /[=:>]\s*$/.test(text.slice(Math.max(0, start - 50), start));
        return exempt ? [] : [{ kind, issued, bare, at, value: text.slice(start, end).replace(/\s/g, '') }];
    });
}
const removedSecrets = (0,values/* memoize */.Bj)(({ files }) => {
    const found = files.flatMap(({ hunks }) => hunks).flatMap(({ removed }) => secretsIn(removed));
    return new Set(found.map(({ value }) => value));
});
function isDoubtful(file, { kind, bare }) {
    if ((0,content_lines/* isSample */.RN)(file))
        return true;
    if (file.kind === 'generated')
        return (kind !== scan/* PRIVATE_KEY */.es || [file.path, file.path.replace(/^[^/]*\//, '')].map(kinds/* kindOfPath */.B).includes('test'));
    return (kind === scan/* ASSIGNED */.rj && (file.kind === 'docs' || file.kind === 'lockfile' || (bare && (0,logic/* isProgram */.Vd)(file.path))));
}
function advice({ source }, removal) {
    if (source === 'title')
        return 'Revoke it now: editing the text does not take it out of the edit history.';
    return source === 'range'
        ? 'Revoke it now: it stays in the history even if a later commit removes it.'
        : `${removal}, and revoke it if it has been shared.`;
}
function inChange(context, change) {
    const problems = [];
    for (const file of change.files)
        for (const { start, added } of file.hunks)
            for (const found of secretsIn(added)) {
                if ((!found.issued && isDoubtful(file, found)) || removedSecrets(change).has(found.value))
                    continue;
                const line = start + found.at;
                problems.push({
                    message: `Line ${line} of ${(0,util_text/* quote */.hD)(file.path)} has ${found.kind}. ${advice(context, 'Read it from the environment')} If it is not a secret, put \`gitwise:allow\` in a comment on that line.`,
                    file: file.path,
                    line,
                });
            }
    return problems;
}
const MADE_UP_TOKEN = ['npm', 'q7Rk2VbX9mLw4TzC8nHd3JfY6sPa1GeU5oKi'].join('_');
const secret = (0,rule/* defineRule */.Km)({
    name: 'secret',
    urgent: true,
    on: 'content',
    needs: ['diff'],
    reason: 'A token, password or private key in a commit or its message can be read by everyone who ever gets the history, also after a later commit has removed it. Keys that are meant to be public are spared. In tests and samples, only a token whose form shows its issuer counts.',
    cure: 'Revoke the secret, and read its successor from the environment or a secret store. A `gitwise:allow` comment exempts a line that only looks like one.',
    examples: {
        bad: { message: 'build: sign in to npm', files: { 'publish.sh': `export NPM_TOKEN=${MADE_UP_TOKEN}\n` } },
        good: {
            message: 'build: sign in to npm',
            files: { 'publish.sh': 'export NPM_TOKEN="$(pass show npm)"\n' },
        },
    },
    check(context) {
        const { commit, change } = context;
        const found = (0,scan/* mayHoldSecret */.dV)(commit.text) ? secretsIn(commit.text.split('\n')) : [];
        const inMessage = found.map(({ kind, at }) => ({
            message: `Line ${at + 1} of the message has ${kind}. ${advice(context, 'Take it out')}`,
        }));
        return (0,content_lines/* capped */.uo)([...inMessage, ...(change ? inChange(context, change) : [])]);
    },
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
// EXTERNAL MODULE: ./src/message/repair.ts
var repair = __webpack_require__(93430);
// EXTERNAL MODULE: ./src/release/release-as.ts
var release_as = __webpack_require__(6637);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __webpack_require__(76092);
;// CONCATENATED MODULE: ./src/rules/message/footers.ts








const ENDS_IN_MID_SENTENCE = (0,unicode/* unicode */.YT) `[\p{L},]$`;
const MARKDOWN_LEAD = /\s{0,9}(?:[-*+] |#{1,6} )?[*_[]{0,2}/;
const MISSPELT_TOKEN = /br[ea]{1,3}king(?:[ _-]{0,2}changes?)?/;
const SEPARATOR = /\s?[:：][*_]{0,2}|\s|$/;
const NEAR_MISS = (0,regex/* regexWith */.Et)('is') `^(${MARKDOWN_LEAD})(${MISSPELT_TOKEN})[*_\]]{0,2}(${SEPARATOR})(.*)$`;
const NO = (0,regex/* anyWord */.Ro)('none no nope n/?a nothing false');
const NOTHING = (0,regex/* regexWith */.Et)('i') `^\W{0,9}(?:${NO}\W{0,9}$|(?:none|no breaking)\b)|^\W*$|^- \[ \]`;
function isNearMiss({ text, kind }, at, lines) {
    const [, lead = '', token, separator = '', rest = ''] = (kind === 'text' || kind === 'trailer') && text.length > 6 ? (NEAR_MISS.exec(text) ?? []) : [];
    if (token === undefined)
        return false;
    const above = lines[at - 1];
    const isWhole = /change/i.test(token);
    const isCapitals = token === token.toUpperCase();
    const isLabel = separator.trim() !== '' || (isWhole && (isCapitals || (rest.trim() === '' && above?.kind !== 'text')));
    const goesOnFromAbove = lead === '' && /^b/.test(token) && above?.kind === 'text' && ENDS_IN_MID_SENTENCE.test(above.text);
    const below = lines.slice(at + 1, at + 20).find(line => line.kind !== 'blank' && line.kind !== 'comment');
    const said = rest.trim() || (below?.kind === 'text' && !below.text.startsWith('#') ? below.text : '');
    return isLabel && !goesOnFromAbove && !NOTHING.test(said) && (isWhole || isCapitals || lead === '');
}
function headerMiss(message, config) {
    if (message.type === null && !message.fits && (0,repair/* nearlyConventional */.av)(message.subject, config)?.marked)
        return 'The `!` is out of place';
    return /^\[?BREAKING(?:[ -]CHANGES?)?[:\]]|[[(]BREAKING(?: CHANGE)?[\])]/.test(message.subject)
        ? 'The header says BREAKING'
        : undefined;
}
const breakingFormat = (0,rule/* defineRule */.Km)({
    name: 'breaking-format',
    lacks: 'breaking-mark',
    reason: 'Only `!` and the exact footer release a major version. A near miss ships a breaking change as a minor or a patch.',
    cure: 'Start a line with `BREAKING CHANGE: ` in capitals, or put `!` before the colon of the header.',
    examples: {
        bad: 'feat: rename the export flags\n\nBreaking change: use --output for --out.',
        good: 'feat: rename the export flags\n\nBREAKING CHANGE: use --output for --out.',
    },
    check({ message, config }) {
        if (message.breaking) {
            const saysNone = !message.marked &&
                message.breakingNotes.every(note => note !== '' && note.length < 40 && NOTHING.test(note));
            if (!saysNone)
                return [];
            return 'A `BREAKING CHANGE:` line releases a major version even where it says that nothing breaks. Remove the line.';
        }
        const line = /br[ea]+king/i.test(message.text) && !message.fromDependencyBot
            ? message.lines.find(isNearMiss)
            : undefined;
        const fault = line ? `${(0,util_text/* quote */.hD)(line.text.trim(), 40)} is not the footer` : headerMiss(message, config);
        if (fault === undefined)
            return [];
        const fix = message.type === null && !message.fits
            ? (0,repair/* repairHeader */.lm)(message.header, config)
            : (0,parse/* formatHeader */.RX)({ ...message, marked: true }, config.grammar);
        const mark = message.emoji && !message.writtenType ? 'start the header with 💥' : 'put `!` before the colon';
        const cure = `Start a line with \`BREAKING CHANGE: \`, or ${mark}.`;
        return {
            message: `${fault}, so this will not release a major version. ${cure}`,
            ...(fix === message.header ? {} : { fix, unsafe: message.type !== null || message.fits }),
        };
    },
});
const releaseAs = (0,rule/* defineRule */.Km)({
    name: 'release-as',
    reason: 'A `Release-As` trailer that is not a version is passed over, and another version ships.',
    cure: 'Give all three numbers, as in `Release-As: 2.0.0`. For a prerelease, add the `prerelease` setting.',
    examples: { bad: 'chore: go stable\n\nRelease-As: 2.0', good: 'chore: go stable\n\nRelease-As: 2.0.0' },
    check({ message }) {
        const value = (0,release_as/* releaseAsValues */.K)(message).find(value => (0,version/* stableVersion */.G9)(value) === null);
        if (value === undefined)
            return [];
        return `${(0,util_text/* quote */.hD)(`Release-As: ${value}`)} is not a version, so it is passed over. Write three numbers, as in \`Release-As: 2.0.0\`.`;
    },
});

// EXTERNAL MODULE: ./src/message/header.ts
var message_header = __webpack_require__(30274);
// EXTERNAL MODULE: ./src/message/issue.ts
var message_issue = __webpack_require__(19720);
// EXTERNAL MODULE: ./src/message/own-pattern.ts
var own_pattern = __webpack_require__(27760);
// EXTERNAL MODULE: ./src/message/subject.ts
var message_subject = __webpack_require__(41791);
// EXTERNAL MODULE: ./src/rules/message/suggestion.ts
var suggestion = __webpack_require__(34275);
;// CONCATENATED MODULE: ./src/rules/message/header.ts









const FORM = '`type(scope): subject`';
const TIER_ONE_LENGTH = 50;
const SLIPS = [
    [/^\s/, 'The header starts with a space.'],
    [/^[^:]*：/, 'The colon after the type is a full-width one.'],
    [/^\w+ ?! ?\(/, 'The `!` stands before the scope, and belongs after it.'],
    [/^\w+\(\s*\)/, 'The brackets hold no scope.'],
    [/^\w+ \(/, 'A space stands between the type and the scope.'],
    [/^\w+(?:\([^()]*\))?!? +!?:/, 'A space stands before the colon.'],
    [/^\w+(?:\([^()]*\))?!?:\S/, 'The colon has no space after it.'],
];
function conventionalFault(header, config) {
    if (/^\w+(?:\([^()]*\))?!?:$/.test(header))
        return 'Nothing follows the colon. Say there what changed.';
    if (!(0,repair/* nearlyConventional */.av)(header, config))
        return `The header has no type. Write it as ${FORM}.`;
    return `${SLIPS.find(([pattern]) => pattern.test(header))?.[1] ?? 'The type is not followed by a colon and a space.'} Write it as ${FORM}.`;
}
function patternFault(pattern) {
    const outline = (0,own_pattern/* outlineOf */.W4)(pattern);
    const cure = outline ? `Write it as ${(0,util_text/* quote */.hD)(outline)}.` : `Make it match ${(0,util_text/* quote */.hD)(pattern.source, 200)}.`;
    return `The header does not have this project's form. ${cure}`;
}
function formatFault({ message, config }) {
    const { header, prefix, writtenType } = message;
    const { grammar } = config;
    if (header === '')
        return 'The message is empty. Write a header that says what changed.';
    if (header.includes('\r'))
        return 'The lines end in a lone carriage return, so git reads them as one. Save the message with LF or CRLF.';
    if (message.fits)
        return undefined;
    const behind = grammar.form === 'plain' ? null : (0,message_header/* typedBehindPrefix */.XO)(header, grammar);
    if (behind)
        return `${(0,util_text/* quote */.hD)(behind.prefix.trim())} stands before the header, so this releases nothing. Move it to the end, or allow it with \`header.prefix\`.`;
    if (grammar.pattern)
        return patternFault(grammar.pattern);
    switch (grammar.form) {
        case 'conventional':
            return conventionalFault(header.slice(prefix.length), config);
        case 'area':
            return 'The header names no area. Write it as `area: subject`, as in `net/http: close idle connections`.';
        case 'gitmoji':
            return 'Start the header with an emoji or its code, such as ✨ for a feature or `:bug:` for a fix, and then say what changed.';
        case 'plain':
            return message_issue/* ISSUE_KEY */.C.test(writtenType ?? '')
                ? `${(0,util_text/* quote */.hD)(writtenType ?? '')} is not a prefix that the config knows. Move it to the end, or allow it with \`header.prefix\`.`
                : `This history has no ${grammar.prefix === null ? 'prefixes' : 'types'}. Start the header with a ${(0,message_subject/* wantsCapital */.W2)(message, config) ? 'capitalised ' : ''}verb.`;
    }
}
const headerFormat = (0,rule/* defineRule */.Km)({
    name: 'header-format',
    part: 'header',
    lacks: 'type',
    reason: 'Versions and release notes are read from the header. One that does not parse releases nothing.',
    cure: `Write the header as ${FORM}. The scope is optional, and a \`!\` before the colon marks a breaking change. The presets \`plain\`, \`area\` and \`gitmoji\` and the key \`header\` ask for other forms.`,
    examples: { bad: 'Add a search box', good: 'feat(search): add a search box' },
    check(context) {
        const message = formatFault(context);
        return message && (0,suggestion/* withCorrectedHeader */.$)(message, context);
    },
});
function usualHeaderLength(preset, tier) {
    return preset !== 'tiered' ? 100 : tier === 1 ? TIER_ONE_LENGTH : 72;
}
const headerMaxLength = (0,rule/* defineRule */.Km)({
    name: 'header-max-length',
    part: 'header',
    reason: 'Logs and forges cut long headers. Length is counted in the characters that a reader sees.',
    cure: 'Shorten the header and move the detail into the body.',
    examples: {
        bad: 'fix(export): keep the column order of the source sheet when a saved report is opened again from the archive',
        good: 'fix(export): keep the column order of saved reports',
    },
    options: {
        max: rule/* option */.uK.number(null, `The limit. Unset: 100, or under \`tiered\` ${TIER_ONE_LENGTH} for tier 1 and 72 for the others.`),
    },
    style({ max }, preset) {
        const limit = (tier) => max ?? usualHeaderLength(preset, tier);
        return { headerLength: { 1: limit(1), 2: limit(2), 3: limit(3) } };
    },
    check({ message: { header }, suffix, tier, config }, { max }) {
        const limit = max ?? usualHeaderLength(config.preset, tier);
        const length = header.length + suffix.length <= limit ? 0 : (0,util_text/* visibleLength */.te)(header + suffix);
        if (length <= limit)
            return [];
        const counted = suffix ? ` with the ${(0,util_text/* quote */.hD)(suffix)} that a squash merge appends` : '';
        return `The header has ${length} characters${counted}, and the limit is ${limit}. Cut ${length - limit} or move them into the body.`;
    },
});
const autosquash = (0,rule/* defineRule */.Km)({
    name: 'autosquash',
    seesGenerated: true,
    draftLevel: 'notice',
    rebaseFlag: '--autosquash',
    reason: 'A `fixup!`, `squash!` or `amend!` commit is meant to be folded into another before it is merged.',
    cure: 'Run `git rebase --interactive --autosquash` from the start of the branch. On a draft pull request this is only a notice.',
    examples: { bad: 'fixup! feat: add coupons', good: 'feat: add coupons' },
    check({ message, source }) {
        if (message.generated !== 'autosquash' || (source !== 'range' && source !== 'title'))
            return [];
        return 'This commit is waiting to be folded into another. Run `git rebase --interactive --autosquash` before merging.';
    },
});
const WIP_OPENING = /wip(?![\w-])(?! (?:limits?|rules?|columns?)\b)|work in progress\b|do not merge\b|draft:/;
const WIP_MARK = (0,regex/* regexWith */.Et)('i') `^${WIP_OPENING}|[[(](?:wip|draft|do not merge)[\])]|[-,:] wip$`;
const wip = (0,rule/* defineRule */.Km)({
    name: 'wip',
    reason: 'A commit that calls itself unfinished should not reach the primary branch.',
    cure: 'Finish the work and reword the commit, or fold it into the one that finishes it.',
    examples: { bad: 'feat: WIP add coupons', good: 'feat: add coupons' },
    check: ({ message: { header, subject, emoji = '' } }) => (/🚧|:construction:/.test(emoji) ||
        WIP_MARK.test(header) ||
        WIP_MARK.test(subject) ||
        header.endsWith(' WIP')) &&
        'The header marks this as unfinished. Reword it once it is done, or fold it into the commit that finishes it.',
});

// EXTERNAL MODULE: ./src/message/wrap.ts
var wrap = __webpack_require__(82063);
// EXTERNAL MODULE: ./src/rules/description.ts
var description = __webpack_require__(38449);
;// CONCATENATED MODULE: ./src/rules/message/layout.ts




const bodyLeadingBlank = (0,rule/* defineRule */.Km)({
    name: 'body-leading-blank',
    repairable: true,
    style: ({ when }) => ({ blankLine: when !== 'never' }),
    reason: 'Git takes everything up to the first blank line as the subject.',
    cure: 'Put a blank line below the header.',
    examples: {
        bad: 'fix: round totals\nHalf cents upset the invoice.',
        good: 'fix: round totals\n\nHalf cents upset the invoice.',
    },
    check({ message }) {
        if (!message.lines[0]?.text.trim() || message.fromBot)
            return [];
        return 'The body starts right below the header. Put a blank line between them.';
    },
});
const bodyMaxLineLength = (0,rule/* defineRule */.Km)({
    name: 'body-max-line-length',
    reason: 'Git does not wrap a body when it shows it. Links, code, quotes, tables and trailers are spared.',
    cure: 'Wrap the text. `gitwise fix` does it for you.',
    examples: {
        bad: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount was split across three or more lines.',
        good: 'fix: round totals\n\nHalf cents made the invoice disagree with the cart whenever a discount\nwas split across three or more lines.',
    },
    options: { max: rule/* option */.uK.number(100, 'The limit. Under `tiered` it is 72.') },
    repairable: true,
    style: ({ max }) => ({ bodyWidth: max }),
    check(context, { max }) {
        const { message } = context;
        const [first, ...others] = (0,description/* isDescription */.Z)(context)
            ? []
            : message.lines.filter(line => (0,wrap/* isOverlong */.z)(line, max));
        if (!first || message.fromBot)
            return [];
        const more = others.length > 0 ? `, and ${(0,util_text/* plural */.LS)(others.length, 'more line is', 'more lines are')} too long` : '';
        return `Line ${message.lines.indexOf(first) + 2} has ${(0,util_text/* visibleLength */.te)(first.text)} characters${more}. Wrap the body at ${max}, or run \`gitwise fix\`.`;
    },
});

// EXTERNAL MODULE: ./src/util/nearest.ts
var nearest = __webpack_require__(99318);
;// CONCATENATED MODULE: ./src/rules/message/prefix.ts





const typeEnum = (0,rule/* defineRule */.Km)({
    name: 'type-enum',
    part: 'type',
    style: ({ when }) => ({ allowedType: when !== 'never' }),
    reason: 'The type decides the version, so a misspelt one silently releases nothing.',
    cure: 'Use one of the allowed types, or add yours under `types` in the config.',
    examples: { bad: 'feature: add coupons', good: 'feat: add coupons' },
    check(context) {
        const { type, writtenType } = context.message;
        const { allowedTypes } = context.config;
        if (type === null || writtenType === null || allowedTypes.includes(type))
            return [];
        return (0,suggestion/* withCorrectedHeader */.$)(`${(0,util_text/* quote */.hD)(type)} is not an allowed type. Use ${(0,rule/* oneOf */.yL)(allowedTypes)}.`, context);
    },
});
const typeCase = (0,rule/* defineRule */.Km)({
    name: 'type-case',
    part: 'type',
    style: ({ when, value = 'lower' }) => ({
        lowerCaseType: when !== 'never' && /^\W*lower/.test(JSON.stringify(value)),
    }),
    reason: 'gitwise reads a type in any letter case, but many other tools do not.',
    cure: 'Write the type in lower case.',
    examples: { bad: 'Fix: round totals', good: 'fix: round totals' },
    check(context) {
        const { type, writtenType } = context.message;
        if (writtenType === null || writtenType === type)
            return [];
        return (0,suggestion/* withCorrectedHeader */.$)(`Write the type ${(0,util_text/* quote */.hD)(writtenType)} in lower case.`, context);
    },
});
const scopeEnum = (0,rule/* defineRule */.Km)({
    name: 'scope-enum',
    part: 'scope',
    impliedBy: 'scopes',
    reason: 'One name for each part of the project keeps the log and the release notes searchable.',
    cure: 'Use a scope from `scopes` in the config, or add yours there. The rule is an error once `scopes` is set.',
    examples: {
        bad: 'fix(basket): round totals',
        good: 'fix(cart): round totals',
        config: 'scopes: [cart, search]',
    },
    check(context) {
        const { scope } = context.message;
        const { scopes, grammar } = context.config;
        const isAllowed = (name) => scopes.has(name.normalize());
        if (scope === null || scopes.size === 0 || isAllowed(scope))
            return [];
        const parts = scope.split(',').flatMap(part => (isAllowed(part.trim()) ? [] : part.split(/[/\\]/)));
        const unknown = parts.map(part => part.trim()).find(part => !isAllowed(part));
        if (unknown === undefined)
            return [];
        const close = (0,nearest/* nearest */.p)(unknown, scopes.keys());
        const message = `${(0,util_text/* quote */.hD)(parts.length > 1 ? scope : unknown)} is not an allowed scope. Use ${(0,rule/* oneOf */.yL)(scopes.keys())}.`;
        if (close === undefined)
            return message;
        const { fix = context.message.header, unsafe } = (0,suggestion/* withCorrectedHeader */.$)(message, context);
        const guessed = (0,parse/* formatHeader */.RX)({ ...(0,parse/* parseHeader */.RW)(fix, grammar), scope: scope.replace(unknown, () => close) }, grammar);
        return [{ message, fix: guessed, ...(unsafe || guessed !== fix ? { unsafe: true } : {}) }];
    },
});
const scopeEmpty = (0,rule/* defineRule */.Km)({
    name: 'scope-empty',
    part: 'scope',
    reason: 'In a large project a header without a scope does not say where to look.',
    cure: 'Name the part that changed, in brackets after the type.',
    examples: { bad: 'fix: round totals', good: 'fix(cart): round totals' },
    check({ message: { type, scope }, config: { scopes, grammar } }) {
        const place = grammar.pattern
            ? 'into it'
            : `in brackets after the ${grammar.form === 'gitmoji' ? 'emoji' : 'type'}`;
        if (type === null || scope !== null)
            return [];
        return `The header has no scope. Put ${scopes.size > 0 ? (0,rule/* oneOf */.yL)(scopes.keys()) : 'the part that changed'} ${place}.`;
    },
});

// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __webpack_require__(94510);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __webpack_require__(70761);
;// CONCATENATED MODULE: ./src/rules/message/subject.ts








function subjectCheck(fault) {
    return context => {
        const { fits, subject, type } = context.message;
        const { form } = context.config.grammar;
        if (!fits || (form !== 'conventional' && /^Re(?:vert|apply) "/.test(subject)))
            return [];
        const message = fault(form === 'area' && !type ? subject.slice((0,message_area/* subareasOf */.Iz)(subject).length) : subject, context);
        return message && (0,suggestion/* withCorrectedHeader */.$)(message, context);
    };
}
const subjectCase = (0,rule/* defineRule */.Km)({
    name: 'subject-case',
    part: 'subject',
    options: {
        start: rule/* option */.uK.choice(['usual', 'lower', 'capital'], 'The first letter. `usual` is a capital under `plain` and after an emoji, and else lower case.'),
    },
    style: ({ when, start }) => ({
        subjectCase: when !== 'always',
        ...(start !== 'usual' && { capitalSubject: start === 'capital' }),
    }),
    reason: 'The subject goes on from the type, so it starts in lower case. Names and acronyms keep their capitals.',
    cure: 'Start the subject in lower case. Under `plain` and `gitmoji`, start it with a capital.',
    examples: { bad: 'fix: Round totals', good: 'fix: URL-encode file names' },
    check: subjectCheck((subject, { message, config }) => {
        const part = subject === message.header ? 'header' : 'subject';
        if ((0,message_subject/* wantsCapital */.W2)(message, config))
            return (0,message_subject/* startsInLowerCase */.AZ)(subject) && `Start the ${part} with a capital letter.`;
        const word = (0,message_subject/* capitalisedWord */.s6)(subject);
        return word && `Start the ${part} in lower case: ${(0,util_text/* quote */.hD)(word.toLowerCase())}, not ${(0,util_text/* quote */.hD)(word)}.`;
    }),
});
const subjectFullStop = (0,rule/* defineRule */.Km)({
    name: 'subject-full-stop',
    part: 'subject',
    style: ({ when }) => ({ noFullStop: when !== 'always' }),
    reason: 'A subject is a title, and tools append to it.',
    cure: 'Remove the full stop.',
    examples: { bad: 'fix: round totals.', good: 'fix: round totals' },
    check: subjectCheck(subject => (0,message_subject/* endsWithFullStop */.WR)(subject) && 'The subject ends with a full stop. Remove it.'),
});
const subjectImperative = (0,rule/* defineRule */.Km)({
    name: 'subject-imperative',
    part: 'subject',
    style: () => ({ imperative: true }),
    reason: "A subject says what applying the commit does, as git's own messages do.",
    cure: 'Use the plain form of the verb: "add", not "added", "adds" or "adding".',
    examples: { bad: 'feat: added coupons', good: 'feat: add coupons' },
    check: subjectCheck(subject => {
        const wrong = (0,verbs/* wrongMood */.B)(subject);
        return wrong && `Write the verb as a command: ${(0,util_text/* quote */.hD)(wrong.base)}, not ${(0,util_text/* quote */.hD)(wrong.word)}.`;
    }),
});
const EMPTY_VERB = (0,regex/* anyWord */.Ro)(`
  updat chang improv tweak adjust modif fix address edit add refactor clean work mak mad appl resolv`);
const EMPTY_WORD = (0,regex/* exactWord */.Wg)(`
  ${EMPTY_VERB}(?:e|es|ed|s|ing|y|ies|ied|ments?|ements?|ications?)? do did done stuff things? something everything code
  files? bugs? bugfix(?:es)? issues? problems? errors? misc miscellaneous cleanups? progress oops asdf foo tmp
  temp review comments feedback pr a an the some few more minor small little quick various several other
  another general new it this that and of on up again`);
const NAMES_SOMETHING = /^(?!.*\b(?:review|pr|address\w*)\b).*\b(?:comments|feedback)\b/;
function isVague(subject) {
    if (subject === '' || subject.length > 60)
        return false;
    const text = (0,pull_number/* withoutPullNumber */.tg)(subject).toLowerCase();
    return (text.split(/[\s.,!?&-]+/).every(word => word === '' || EMPTY_WORD.test(word)) &&
        !NAMES_SOMETHING.test(text));
}
const subjectVague = (0,rule/* defineRule */.Km)({
    name: 'subject-vague',
    part: 'subject',
    reason: 'A subject that would fit any commit tells the reader of a log nothing.',
    cure: 'Name what changed, or what now works.',
    examples: { bad: 'fix: fix some bugs', good: 'fix: round totals to whole cents' },
    check: ({ message: { subject } }) => isVague(subject) && `${(0,util_text/* quote */.hD)(subject)} would fit any commit. Name what changed, or what now works.`,
});

// EXTERNAL MODULE: ./src/message/bots.ts
var bots = __webpack_require__(88841);
// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __webpack_require__(25984);
;// CONCATENATED MODULE: ./src/rules/policy/ai-attribution.ts






const TOOL = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)(String.raw `chatgpt gpt-?\d openai codex aider windsurf codewhisperer tabnine openhands`), /claude[ -](?:code|opus|sonnet|haiku|ai|\d)|gemini[ -](?:cli|code|pro|flash|\d)/, /(?:github )?copilot|cursor(?: ?agent)?|devin[ -]ai|amazon q/, /(?:an? )?(?:ai|llm)(?: (?:assistant|agent|tool|model)|(?=\.?$))/);
const TOOL_ADDRESS = (0,regex/* regexWith */.Et)('i') `<${(0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('noreply@anthropic.com noreply@openai.com noreply@aider.chat cursoragent@cursor.com'), (0,regex/* regex */.yG) `(?:\d+\+)?(?:copilot|${bots/* CODING_AGENT */.nv}\[bot\])@users\.noreply\.github\.com`)}>`;
const CO_AUTHOR = new RegExp(String.raw `^co-authored-by: *(?:${TOOL})(?![a-z])`, 'i');
const TOOL_OR_NAME = String.raw `\[?(?:(?:${TOOL})(?![a-z])|(?:claude|gemini|devin)(?=$|[\].:(]| \(|\.$))`;
const OPENING = String.raw `[^\p{L}\d]{0,8}(?:this (?:commit|change|code|message) was )?`;
const MADE = (0,regex/* anyWord */.Ro)('generated created written made co-authored assisted');
const MADE_WITH = `${MADE} (?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?`;
const MORE_WORDS = String.raw `\S* \p{L}+ \p{L}+ \p{L}`;
const CREDIT = (0,unicode/* unicodeWith */.Qv)('i') `^${(0,regex/* anyOf */.EB)(`(?:assisted|generated|made)-(?:by|with): *${TOOL_OR_NAME}`, /ai-(?:assisted|generated|assistant|tool|model)(?:-by)?: *(?!no\b|none\b|false\b)\S/, `${OPENING}${MADE_WITH}${TOOL_OR_NAME}(?!${MORE_WORDS})`)}`;
function isAttribution(whole) {
    const line = whole.slice(0, 300).trim();
    return CREDIT.test(line) || CO_AUTHOR.test(line) || (/^[\w-]+-by:/i.test(line) && TOOL_ADDRESS.test(line));
}
const aiAttribution = (0,rule/* defineRule */.Km)({
    name: 'ai-attribution',
    options: {
        policy: rule/* option */.uK.choice(['forbid', 'require'], 'Whether a line that credits an AI tool is refused or demanded. Given in place of the level, it makes the rule an error'),
    },
    reason: 'Some teams keep the signatures of coding tools out of the history, and others want every use of one declared.',
    cure: 'Under `forbid`, delete the line. Under `require`, add a trailer such as `Assisted-by: TOOL`.',
    examples: {
        bad: 'fix: round totals once\n\nGenerated with GitHub Copilot',
        good: 'fix: round totals once',
    },
    check({ message }, { policy }) {
        const credit = (0,lines/* ownLines */.e$)(message).slice(1).find(isAttribution);
        if (policy === 'forbid')
            return credit
                ? `The line ${(0,util_text/* quote */.hD)(credit)} credits an AI tool, which this project does not do. Delete it.`
                : [];
        const isDeclared = credit !== undefined ||
            message.trailers.some(({ key }) => /^(?:assisted-by|generated-by|ai-)/i.test(key));
        if (isDeclared || message.fromBot)
            return [];
        return 'The message does not say which AI tool helped. Add a trailer such as `Assisted-by: TOOL`, or `Assisted-by: none`.';
    },
});

// EXTERNAL MODULE: ./src/util/pattern.ts
var util_pattern = __webpack_require__(20666);
;// CONCATENATED MODULE: ./src/rules/policy/forbidden-pattern.ts




const forbiddenPattern = (0,rule/* defineRule */.Km)({
    name: 'forbidden-pattern',
    on: 'content',
    needs: ['diff'],
    options: {
        patterns: rule/* option */.uK.patterns([], 'Regular expressions that no line of a message and no added line may match'),
    },
    reason: 'Some text must stay out of the history: an internal host, the name of a customer, a note such as "do not merge".',
    cure: 'Remove the text. A `gitwise:allow` comment exempts a line of a file.',
    examples: {
        config: 'rules:\n  forbidden-pattern: { level: error, patterns: ["DO NOT MERGE"] }\n',
        bad: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 0 // DO NOT MERGE\n' } },
        good: { message: 'fix: lower the fee', files: { 'src/fee.js': 'const fee = 2\n' } },
    },
    check({ message, change, config }, { patterns }) {
        if (patterns.length === 0)
            return [];
        const inMessage = message.text.split('\n');
        const configs = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)];
        const files = (change?.files ?? [])
            .filter(({ path, kind }) => !configs.includes(path) && kind !== 'lockfile' && kind !== 'generated')
            .map(file => ({ path: file.path, lines: (0,content_lines/* addedLines */.u4)(file) }));
        const matchesOf = (source) => {
            const pattern = new RegExp(source);
            const fault = `matches the forbidden pattern ${(0,util_text/* quote */.hD)(source)}. Remove that text.`;
            const at = inMessage.findIndex(line => pattern.test(line));
            return [
                ...(at < 0 ? [] : (0,rule/* problem */.CC)(`Line ${at + 1} of the message ${fault}`)),
                ...files.flatMap(({ path, lines }) => {
                    const found = lines.find(({ text }) => pattern.test(text) && !(0,content_lines/* isAllowed */.Jr)(text));
                    return found
                        ? [{ message: `Line ${found.line} of ${(0,util_text/* quote */.hD)(path)} ${fault}`, file: path, line: found.line }]
                        : [];
                }),
            ];
        };
        return (0,content_lines/* capped */.uo)(patterns.flatMap(source => (0,util_pattern/* withinPatternLimit */.j4)(source, () => matchesOf(source))));
    },
});

// EXTERNAL MODULE: ./src/message/references.ts
var references = __webpack_require__(9261);
;// CONCATENATED MODULE: ./src/rules/policy/security-reference.ts


const securityReference = (0,rule/* defineRule */.Km)({
    name: 'security-reference',
    reason: 'A CVE, GHSA or CWE identifier lets users and scanners match a security fix to the weakness that it closes.',
    cure: 'Name the advisory, or the class of weakness where there is none.',
    examples: {
        bad: 'security: escape names in the order list',
        good: 'security: escape names in the order list\n\nRefs: CWE-79',
    },
    check({ message: { type, scope, text } }) {
        const isSecurity = type === 'security' || (type === 'fix' && scope?.toLowerCase() === 'security');
        if (!isSecurity || (0,references/* advisories */.w)(text).length > 0)
            return [];
        return 'The security fix names no CVE, GHSA or CWE. Add its advisory or its class of weakness, as in `Refs: CWE-79`.';
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/signed-off-by.ts


const SIGNATURE = /^[^<>]+<[^\s<>@]+@[^\s<>]+>$/;
const signedOffBy = (0,rule/* defineRule */.Km)({
    name: 'signed-off-by',
    rebaseFlag: '--signoff',
    style: ({ when }) => ({ signedOff: when !== 'never' }),
    reason: 'A project that uses the Developer Certificate of Origin needs each commit to be signed off.',
    cure: 'Commit with `git commit --signoff`. For earlier commits, use `git rebase --signoff`.',
    examples: {
        bad: 'fix: round totals once',
        good: 'fix: round totals once\n\nSigned-off-by: Developer <developer@example.com>',
    },
    check({ message, source }) {
        const signatures = message.trailers.filter(({ key }) => key.toLowerCase() === 'signed-off-by');
        if (signatures.some(({ value }) => SIGNATURE.test(value)))
            return [];
        if (source === 'title' || message.fromBot)
            return [];
        const fault = signatures[0]
            ? `The sign-off ${(0,util_text/* quote */.hD)(signatures[0].value)} needs a name and an address in angle brackets.`
            : 'The message has no `Signed-off-by:` trailer.';
        return `${fault} Add one with \`git commit --amend --signoff\`.`;
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/ticket.ts





const NUMBER = /(?<!&)#\d+\b|\/issues\/\d/;
const ticket = (0,rule/* defineRule */.Km)({
    name: 'ticket',
    options: {
        pattern: rule/* option */.uK.pattern('', 'What a reference looks like, in place of `#12`, `SHOP-12` or a link to an issue'),
    },
    reason: 'A reference leads from a commit to the request and the discussion behind it. A branch that names an issue wants that issue referenced.',
    cure: 'Add a trailer such as `Refs: #12`.',
    examples: { bad: 'fix: round totals once', good: 'fix: round totals once\n\nRefs: #12' },
    check({ message, branch }, { pattern }) {
        if (message.fromBot)
            return [];
        const text = (0,lines/* ownLines */.e$)(message).join('\n');
        const issue = branch === null ? undefined : (0,message_issue/* issueOfBranch */.L)(branch);
        if (issue && !new RegExp(String.raw `${issue.replace(/^#/, '[#/-]')}(?!\d)`, 'i').test(text))
            return `The branch names the issue ${(0,util_text/* quote */.hD)(issue)}, but the message does not. Add ${(0,util_text/* quote */.hD)(`Refs: ${issue}`)} as its last line.`;
        if (pattern ? (0,util_pattern/* matchUserPattern */.zz)(pattern, text, 'm') : message_issue/* ISSUE_KEY */.C.test(text) || NUMBER.test(text))
            return [];
        const cure = pattern ? `Add one that matches ${(0,util_text/* quote */.hD)(pattern)}.` : 'Add a last line such as `Refs: #12`.';
        return `The message refers to no ticket. ${cure}`;
    },
});

;// CONCATENATED MODULE: ./src/rules/on-message.ts














const ON_MESSAGE = {
    message: [
        headerFormat,
        typeEnum,
        typeCase,
        scopeEnum,
        scopeEmpty,
        headerMaxLength,
        autosquash,
        wip,
        subjectCase,
        subjectFullStop,
        subjectImperative,
        subjectVague,
        bodyLeadingBlank,
        bodyMaxLineLength,
        breakingFormat,
        releaseAs,
    ],
    body: [bodyQuality, breakingExplained],
    content: [secret],
    policy: [securityReference, aiAttribution, ticket, forbiddenPattern, signedOffBy],
};
const messageRules = (0,rule/* rulesIn */.BZ)(ON_MESSAGE);


/***/ }),

/***/ 13667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ presetSetting; },
/* harmony export */   s: function() { return /* binding */ presetRuleNames; }
/* harmony export */ });
const RECOMMENDED = {
    'header-format': 'error',
    'type-enum': 'error',
    'type-case': 'error',
    'header-max-length': 'error',
    autosquash: 'error',
    wip: 'warning',
    'subject-case': 'warning',
    'subject-full-stop': 'warning',
    'subject-imperative': 'warning',
    'subject-vague': 'warning',
    'body-leading-blank': 'warning',
    'body-max-line-length': 'warning',
    'breaking-format': 'warning',
    'release-as': 'warning',
    'body-quality': 'notice',
    'breaking-explained': 'warning',
    'type-mismatch': 'warning',
    'scope-mismatch': 'warning',
    'subject-mismatch': 'notice',
    'body-mismatch': 'notice',
    'breaking-unmarked': 'warning',
    'mixed-concerns': 'notice',
    secret: 'error',
    'sensitive-file': 'error',
    'conflict-marker': 'error',
    'large-file': 'warning',
    'debug-code': 'notice',
    'security-reference': 'notice',
    'release-surprise': 'warning',
    'tag-mismatch': 'warning',
    'config-changed': 'notice',
};
const PRESET_TABLES = {
    recommended: RECOMMENDED,
    plain: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
    area: { ...RECOMMENDED, 'type-enum': 'off', 'type-case': 'off' },
    gitmoji: RECOMMENDED,
    tiered: {
        ...RECOMMENDED,
        'subject-case': 'error',
        'subject-full-stop': 'error',
        'subject-imperative': 'error',
        'subject-vague': 'error',
        'body-leading-blank': 'error',
        'body-max-line-length': { level: 'error', max: 72 },
        'body-quality': { level: 'error', structure: true },
        'breaking-explained': 'error',
        'mixed-concerns': 'warning',
        'debug-code': 'warning',
        'security-reference': 'warning',
        'ai-attribution': 'error',
        'branch-name': 'warning',
        'protected-branch': 'warning',
    },
    conventional: {
        'type-empty': 'error',
        'type-enum': 'error',
        'type-case': 'error',
        'subject-empty': 'error',
        'subject-case': 'error',
        'subject-full-stop': 'error',
        'header-max-length': 'error',
        'header-trim': 'error',
        'header-breaking-change': 'error',
        'body-leading-blank': 'warning',
        'body-max-line-length': 'error',
        'footer-leading-blank': 'warning',
        'footer-max-line-length': 'error',
        'release-surprise': 'notice',
        'config-changed': 'notice',
    },
};
function presetRuleNames(preset) {
    return Object.keys(PRESET_TABLES[preset]);
}
function presetSetting(preset, name) {
    const row = PRESET_TABLES[preset][name] ?? 'off';
    const { level, ...options } = typeof row === 'string' ? { level: row } : row;
    return { level, options };
}


/***/ }),

/***/ 10281:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: function() { return /* binding */ FAMILIES; },
/* harmony export */   BZ: function() { return /* binding */ rulesIn; },
/* harmony export */   CC: function() { return /* binding */ problem; },
/* harmony export */   Er: function() { return /* binding */ defineBranchRule; },
/* harmony export */   Km: function() { return /* binding */ defineRule; },
/* harmony export */   ib: function() { return /* binding */ optionValues; },
/* harmony export */   uK: function() { return /* binding */ option; },
/* harmony export */   yL: function() { return /* binding */ oneOf; },
/* harmony export */   zs: function() { return /* binding */ hasOptions; }
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49997);

const ofKind = (kind) => (value, about) => ({ kind, default: value, about });
const option = {
    number: (value, about) => ofKind('number')(value, about),
    text: ofKind('text'),
    flag: ofKind('flag'),
    list: ofKind('list'),
    pattern: ofKind('pattern'),
    patterns: ofKind('patterns'),
    choice: (choices, about) => ({
        kind: 'text',
        default: choices[0],
        about,
        choices,
    }),
    any: ofKind('any'),
};
const FAMILIES = {
    message: 'The message',
    body: 'The body',
    diff: 'The message against the diff',
    content: 'What must not be committed',
    policy: 'Team policy',
    run: 'The release and the config',
    commitlint: "commitlint's rules",
};
const rulesIn = (table) => Object.values(table).flat();
function toProblems(faults) {
    if (!faults)
        return [];
    return Array.isArray(faults) ? faults : [typeof faults === 'string' ? { message: faults } : faults];
}
function defineRule(rule) {
    const faultsIn = rule.check;
    const check = (context, options) => toProblems(faultsIn(context, options));
    return { on: 'message', needs: [], options: {}, ...rule, check };
}
function defineBranchRule(rule) {
    const check = (context, options) => toProblems(rule.check(context, options));
    return { on: 'branch', options: {}, ...rule, check };
}
const problem = (message, fix) => [
    fix === undefined ? { message } : { message, fix },
];
const oneOf = (names) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .quotedList */ .p4)([...names], { most: 15, last: 'or' });
function hasOptions(rule, given) {
    return Object.keys(given).every(key => key in rule.options);
}
function optionValues(rule, given) {
    const defaults = Object.entries(rule.options).map(([name, { default: value }]) => [name, value]);
    return { ...Object.fromEntries(defaults), ...given };
}


/***/ }),

/***/ 98442:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MR: function() { return /* binding */ filesThatRulesRead; },
/* harmony export */   bS: function() { return /* binding */ lintMessage; },
/* harmony export */   wp: function() { return /* binding */ messageTooLong; }
/* harmony export */ });
/* harmony import */ var _message_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5900);
/* harmony import */ var _engine_enabled_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49591);
/* harmony import */ var _engine_gaps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42661);
/* harmony import */ var _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85297);
/* harmony import */ var _engine_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(594);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70017);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26566);







function messageTooLong() {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotError */ .ML('The message is past the limit of 1 MiB. Shorten it, and put long logs or data in a file.');
}
async function lintMessage(config, text, { depth = 'rules', draft, contentOnly, } = {}) {
    if (Buffer.byteLength(text) > _util_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.messageBytes)
        throw messageTooLong();
    const gaps = new _engine_gaps_js__WEBPACK_IMPORTED_MODULE_2__/* .Gaps */ .U(config);
    const judge = await _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .Judge */ .I.under(config, depth, gaps, { alone: draft === undefined });
    const commit = await judge.judge({
        commit: (0,_message_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .looseCommit */ .iq)(text),
        source: draft ? 'draft' : 'alone',
        contentOnly,
        ...draft,
    });
    const findings = draft ? await (0,_engine_enabled_js__WEBPACK_IMPORTED_MODULE_1__/* .branchFindings */ .xH)(config, { ...draft, direct: true }, [commit]) : [];
    return (0,_engine_report_js__WEBPACK_IMPORTED_MODULE_6__/* .buildReport */ .FK)(config, { commits: [commit], findings, gaps: gaps.list() });
}
async function filesThatRulesRead(config) {
    return (await _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .Judge */ .I.under(config, 'verdict', new _engine_gaps_js__WEBPACK_IMPORTED_MODULE_2__/* .Gaps */ .U(config))).reads;
}


/***/ }),

/***/ 87790:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qi: function() { return /* binding */ loadConfigAt; },
  Ew: function() { return /* binding */ loadConfigFromDisk; },
  d1: function() { return /* binding */ withReleaseFromDisk; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/load.ts
var config_load = __webpack_require__(61036);
;// CONCATENATED MODULE: ./src/tasks/remembered-config.ts
async function areUnchanged({ files }, source) {
    for (const [path, text] of files)
        if ((await source.read(path)) !== text)
            return false;
    return true;
}
async function rememberedLayers(cache, place, source, find) {
    const key = Buffer.from(place);
    const entry = cache.read(place, key);
    const known = entry && JSON.parse(entry.toString());
    if (known && (await areUnchanged(known, source)))
        return known.layers;
    const files = [];
    const used = new Set();
    const layers = await find({
        async read(path) {
            const text = await source.read(path);
            files.push([path, text]);
            return text;
        },
        readRemote(file) {
            used.add('readRemote');
            return source.readRemote(file);
        },
        packages() {
            used.add('packages');
            return source.packages();
        },
    });
    const text = JSON.stringify({ files, layers });
    const { isDeepStrictEqual } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 57975, 23));
    if (used.size === 0 && isDeepStrictEqual(JSON.parse(text), { files, layers }))
        cache.write(place, key, Buffer.from(text));
    return layers;
}

// EXTERNAL MODULE: ./src/util/decode.ts
var decode = __webpack_require__(44212);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(70017);
// EXTERNAL MODULE: ./src/util/folders.ts
var folders = __webpack_require__(53269);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(26566);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
;// CONCATENATED MODULE: ./src/tasks/load-config.ts









const toPosix = (path) => path.split(external_node_path_.sep).join('/');
function readFromDisk(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
        if (!stats?.isFile())
            return null;
        if (stats.size > limits/* LIMITS */.b1.configBytes)
            throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(path, 200)} is past the limit of 1 MiB for a config. Shorten it.`);
        return (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path));
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            throw error;
        if (!(0,external_node_fs_.existsSync)(path))
            return null;
        throw new errors/* UsageError */.eb(`${(0,util_text/* quote */.hD)(path, 200)} cannot be read: ${(0,util_text/* quote */.hD)((0,errors/* messageOf */.bD)(error), 200)}. Check its permissions.`);
    }
}
function diskSource(root, rest) {
    return { ...rest, read: path => Promise.resolve(readFromDisk((0,external_node_path_.resolve)(root, path))) };
}
async function stagedProject(repository) {
    const [opened, { readIndex, readProject }] = await Promise.all([repository(), __webpack_require__.e(/* import() */ 5090).then(__webpack_require__.bind(__webpack_require__, 95090))]);
    return opened ? readProject(opened, await readIndex(opened)) : { texts: new Map(), packages: [] };
}
async function tagsIn(repository) {
    return repository ? (await (await __webpack_require__.e(/* import() */ 8568).then(__webpack_require__.bind(__webpack_require__, 88568))).readRefs(repository)).tags : new Map();
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}
async function loadNamed(file, source, overrides) {
    const text = await source.read(file);
    if (text === null)
        throw new errors/* UsageError */.eb(`The config file ${(0,util_text/* quote */.hD)(file, 200)} does not exist. Correct the path, or leave it out to use the defaults.`);
    return (0,config_load/* configFrom */.DU)(await (0,config_load/* namedLayers */.CI)(file, text, source), overrides);
}
function placeOf(cwd) {
    const folder = (0,external_node_fs_.realpathSync)(cwd);
    return { root: (0,folders/* withAncestors */.f)(folder).find(path => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, '.git'))) ?? folder, folder };
}
async function loadConfigFromDisk({ cwd, file, overrides, repository, inHook = false, cache, }) {
    const { root, folder } = placeOf(cwd);
    const source = diskSource(root, {
        packages: async () => (await stagedProject(repository)).packages,
        readRemote: async (remote) => (await __webpack_require__.e(/* import() */ 9954).then(__webpack_require__.bind(__webpack_require__, 59954))).readSharedConfig(remote, await repository(), inHook),
    });
    if (file === undefined) {
        const find = (from) => (0,config_load/* findLayers */.Yt)(from, toPosix((0,external_node_path_.relative)(root, folder)));
        const layers = cache ? rememberedLayers(cache, `${root}\0${folder}`, source, find) : find(source);
        return (0,config_load/* configFrom */.DU)(await layers, overrides);
    }
    const inside = (0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(folder, file));
    return loadNamed(toPosix(inside.startsWith('..') ? (0,external_node_path_.resolve)(folder, file) : inside), source, overrides);
}
async function withReleaseFromDisk(config, { cwd, overrides, repository }) {
    const { withImportedRelease } = await __webpack_require__.e(/* import() */ 8383).then(__webpack_require__.bind(__webpack_require__, 58383));
    const { root, folder } = placeOf(cwd);
    const source = {
        read: path => Promise.resolve(readFromDisk((0,external_node_path_.resolve)(root, path))),
        list: path => namesIn((0,external_node_path_.resolve)(root, path)).map(name => path + name),
        preload: () => Promise.resolve(),
        project: () => stagedProject(repository),
        tags: async () => tagsIn(await repository()),
    };
    return withImportedRelease(config, overrides, source, toPosix((0,external_node_path_.relative)(root, folder)));
}
async function commitSource(repository, commit) {
    const { readFiles, readProject, readTree } = await __webpack_require__.e(/* import() */ 5090).then(__webpack_require__.bind(__webpack_require__, 95090));
    const tree = await readTree(repository, commit);
    const texts = new Map();
    const preload = async (paths) => {
        const missing = paths.filter(path => !texts.has(path));
        for (const [path, bytes] of await readFiles(repository, tree, missing))
            texts.set(path, (0,decode/* decodeText */.g)(bytes));
    };
    const project = async () => {
        const found = await readProject(repository, tree);
        for (const [path, text] of found.texts)
            texts.set(path, text);
        return found;
    };
    return {
        has: path => tree.has(path),
        read: path => preload([path]).then(() => texts.get(path) ?? null),
        list: folder => [...tree.keys()].filter(path => path.startsWith(folder) && !path.includes('/', folder.length)),
        preload,
        project,
        packages: async () => (await project()).packages,
    };
}
async function loadConfigAt(repository, commit, { folder, file, text, readRemote, diskRoot, overrides, tags }) {
    const [files, { releasePlaces, withImportedRelease }] = await Promise.all([
        commitSource(repository, commit),
        __webpack_require__.e(/* import() */ 8383).then(__webpack_require__.bind(__webpack_require__, 58383)),
    ]);
    const source = { ...files, readRemote };
    const named = file && external_node_path_.posix.join(folder, toPosix((0,external_node_path_.isAbsolute)(file) ? (0,external_node_path_.relative)(diskRoot, file) : file));
    await source.preload([...(named ? [named] : (0,config_load/* configPlaces */.fu)(folder)), ...releasePlaces(folder, source)]);
    async function load() {
        if (text)
            return (0,config_load/* configFrom */.DU)((await (0,config_load/* readOwn */.jU)(config_load/* CONFIG_INPUT */.sR, text, source, folder)) ?? [], overrides);
        if (!file)
            return (0,config_load/* configFrom */.DU)(await (0,config_load/* findLayers */.Yt)(source, folder), overrides);
        return named && source.has(named)
            ? loadNamed(named, source, overrides)
            : loadNamed(toPosix(file), diskSource(diskRoot, source), overrides);
    }
    const config = await load();
    return withImportedRelease(config, overrides, { ...source, tags: () => Promise.resolve(tags) }, folder);
}


/***/ }),

/***/ 44212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ decodeText; },
/* harmony export */   l: function() { return /* binding */ decodeExactly; }
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

function utf16Encoding([first, second, third, fourth]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf-16be';
    return undefined;
}
function decodeText(bytes) {
    const utf16 = utf16Encoding(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    const text = new TextDecoder().decode(bytes);
    const isLegacy = text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text) && !Buffer.from(bytes).includes('\ufffd');
    return isLegacy ? new TextDecoder('windows-1252').decode(bytes) : text;
}
function decodeExactly(bytes) {
    const utf16 = bytes.length % 2 === 0 && utf16Encoding(bytes);
    if (utf16) {
        const ordered = (copy) => (utf16 === 'utf-16be' ? copy.swap16() : copy);
        return {
            text: ordered(Buffer.from(bytes)).toString('utf16le'),
            encode: text => ordered(Buffer.from(text, 'utf16le')),
        };
    }
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return { text: bytes.toString(), encode: text => Buffer.from(text) };
    const byNumber = (text) => text.replace(/[\u0100-\u{10ffff}]/gu, one => `&#${one.codePointAt(0) ?? 0};`);
    return { text: bytes.toString('latin1'), encode: text => Buffer.from(byNumber(text), 'latin1') };
}


/***/ }),

/***/ 471:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Do: function() { return /* binding */ fixedStart; },
  zZ: function() { return /* binding */ globIndex; },
  bX: function() { return /* binding */ isNegated; },
  MH: function() { return /* binding */ nameMatcher; },
  kZ: function() { return /* binding */ pathMatcher; }
});

;// CONCATENATED MODULE: ./src/util/automaton.ts
function statesAfter(start, text) {
    const characters = Array.from(text);
    const innerRuns = new Map();
    const runOnce = (inner, from) => {
        const runs = innerRuns.get(inner) ?? [];
        innerRuns.set(inner, runs);
        return (runs[from] ??= run(inner, from));
    };
    const run = (first, from) => {
        const reached = [];
        const reach = (state, at) => state && (reached[at] ??= new Set()).add(state);
        reach(first, from);
        for (let at = from; at < reached.length; at++) {
            const character = characters[at];
            for (const { byCharacter, byTest = [], free = [], unless } of reached[at] ?? []) {
                for (const state of free)
                    reach(state, at);
                for (let end = at; unless && end <= characters.length; end++) {
                    if (!runOnce(unless.start, at)[end]?.has(unless.end))
                        reach(unless.next, end);
                    if (characters[end] === '/')
                        break;
                }
                if (character === undefined)
                    continue;
                reach(byCharacter?.get(character), at + 1);
                for (const [passes, state] of byTest)
                    if (passes(character))
                        reach(state, at + 1);
            }
        }
        return reached;
    };
    return [...(run(start, 0)[characters.length] ?? [])];
}

;// CONCATENATED MODULE: ./src/util/glob-syntax.ts
const DEEPEST_GROUP = 32;
const CLOSERS = { '{': '}', '(': ')' };
const POSIX_CLASSES = {
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \t',
    digit: '0-9',
    lower: 'a-z',
    punct: '!-/:-@[-`{-~',
    space: ' \t-\r',
    upper: 'A-Z',
    word: 'a-zA-Z0-9_',
    xdigit: 'a-fA-F0-9',
};
const CLASS = String.raw `\[[!^]?(?:\[:\w{4,6}:\]|\\.|[^\\/])(?:\[:\w{4,6}:\]|\\.|[^\\/[\]]|\[(?!:)){0,200}\]`;
const TOKEN = new RegExp(String.raw `\\.|${CLASS}|\{\w\.\.\w\}|[?*+@!]\(|\*+(?!\()|.`, 'gsu');
function parse(glob) {
    const top = [];
    const open = [];
    const current = () => open.at(-1)?.choices.at(-1) ?? top;
    const isBrace = (group) => group?.opener === '{';
    function addAsText(group) {
        current().push(...Array.from(group.opener));
        for (const [at, choice] of group.choices.entries())
            for (const part of at === 0 ? choice : [isBrace(group) ? ',' : '|', ...choice])
                current().push(part);
    }
    for (const token of glob.match(TOKEN) ?? []) {
        const group = open.at(-1);
        if (/^(?:\{|[?*+@!]?\()$/.test(token) && open.length < DEEPEST_GROUP)
            open.push({ opener: token, choices: [[]] });
        else if (group && token === (isBrace(group) ? ',' : '|'))
            group.choices.push([]);
        else if (group && token === CLOSERS[group.opener.slice(-1)]) {
            open.pop();
            const isText = group.opener.length === 1 && group.choices.length === 1;
            if (isText)
                addAsText(group);
            current().push(isText ? token : group);
        }
        else
            current().push(token.replace(/^\*{3,}$/, '**').replace(/^\{(\w)\.\.(\w)\}$/, '[$1-$2]'));
    }
    for (let group = open.pop(); group; group = open.pop())
        addAsText(group);
    return top;
}
function classTest(written) {
    const isNegated = /^\[[!^]./s.test(written.slice(0, -1));
    const members = written
        .slice(isNegated ? 2 : 1, -1)
        .replace(/\[:(\w+):\]/g, (_, name) => POSIX_CLASSES[name] ?? '');
    const ranges = [...members.matchAll(/\\?(.)(?:-\\?(.))?/gsu)];
    return character => character !== '/' &&
        ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== isNegated;
}
const inName = (character) => character !== '/';
const anything = () => true;
function glob_syntax_link(from, to = {}) {
    ;
    (from.free ??= []).push(to);
    return to;
}
function afterTest(from, test, to = {}) {
    ;
    (from.byTest ??= []).push([test, to]);
    return to;
}
function afterText(from, text) {
    return Array.from(text).reduce((state, character) => {
        const next = state.byCharacter?.get(character) ?? {};
        (state.byCharacter ??= new Map()).set(character, next);
        return next;
    }, from);
}
function afterAnyNumberOf(from, test) {
    const loop = glob_syntax_link(from);
    return afterTest(loop, test, loop);
}
const WILDCARDS = new Map([
    ['?', from => afterTest(from, inName)],
    ['*', from => afterAnyNumberOf(from, inName)],
    ['**', from => afterAnyNumberOf(from, anything)],
    ['**/', from => glob_syntax_link(afterText(afterAnyNumberOf(from, anything), '/'), glob_syntax_link(from))],
    ['/**', from => glob_syntax_link(afterAnyNumberOf(afterText(from, '/'), anything), glob_syntax_link(from))],
]);
const shared = new WeakMap();
function afterToken(from, token) {
    const isClass = token.length > 2 && token.startsWith('[');
    const wildcard = WILDCARDS.get(token);
    if (!isClass && !wildcard)
        return afterText(from, token.replace(/^\\(?=.)/s, ''));
    const known = shared.get(from) ?? new Map();
    const to = known.get(token) ?? wildcard?.(from) ?? glob_syntax_link(afterText(from, token), afterTest(from, classTest(token)));
    shared.set(from, known.set(token, to));
    return to;
}
function afterGroup(from, { opener, choices }) {
    const [start, end, next] = [{}, {}, {}];
    for (const choice of choices)
        glob_syntax_link(afterParts(start, choice), end);
    if (opener === '!(') {
        glob_syntax_link(from, { unless: { start, end, next } });
        return next;
    }
    glob_syntax_link(from, start);
    if (opener === '?(' || opener === '*(')
        glob_syntax_link(from, next);
    if (opener === '+(' || opener === '*(')
        glob_syntax_link(end, start);
    return glob_syntax_link(end, next);
}
function afterParts(from, parts) {
    let state = from;
    for (let at = 0; at < parts.length; at++) {
        const [part = '', next, third = '/'] = parts.slice(at, at + 3);
        const joined = typeof part === 'string' && typeof next === 'string' ? part + next : '';
        if ((joined === '/**' && third === '/') || (joined === '**/' && at === 0)) {
            state = afterToken(state, joined);
            at++;
        }
        else if (typeof part !== 'string')
            state = afterGroup(state, part);
        else
            state = afterToken(state, part === '**' && at > 0 ? '*' : part);
    }
    return state;
}
function addGlob(start, glob) {
    return afterParts(start, parse(glob.replace(/(?<=^|\/)(?:\*\*\/)+(?=\*\*(?:\/|$))/g, '')));
}

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/util/glob.ts



function globIndex(items, globOf) {
    const start = {};
    const byEnd = (0,values/* groupBy */.$z)(items, item => addGlob(start, globOf(item)));
    return text => statesAfter(start, text).flatMap(state => byEnd.get(state) ?? []);
}
const isNegated = (glob) => glob.startsWith('!');
function listMatcher(globs, expand) {
    const matching = globIndex(globs.filter(glob => glob !== '' && glob !== '!'), glob => expand(glob.replace(/^!?(?:\.\/)?/, '')));
    return text => {
        const found = matching(text);
        return found.length > 0 && !found.some(isNegated);
    };
}
const nameMatcher = (globs) => listMatcher(globs, glob => glob);
const pathMatcher = (globs) => listMatcher(globs, glob => `${glob.replace(/^\/|\/$/g, '')}/**`);
function fixedStart(glob) {
    const wildcard = glob.search(/[*?[{(]/);
    return wildcard < 0 ? glob : glob.slice(0, Math.max(0, glob.lastIndexOf('/', wildcard)));
}


/***/ }),

/***/ 26566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: function() { return /* binding */ MIB; },
/* harmony export */   aZ: function() { return /* binding */ PATIENCE; },
/* harmony export */   b1: function() { return /* binding */ LIMITS; },
/* harmony export */   nH: function() { return /* binding */ KIB; }
/* harmony export */ });
const KIB = 1024;
const MIB = 1024 * KIB;
const LIMITS = {
    messageBytes: MIB,
    configBytes: MIB,
    configDepth: 64,
    extendedFiles: 50,
    yamlAliases: 100,
    diffFileBytes: 8 * MIB,
    diffCharacters: 16 * MIB,
    sourceCharacters: 2 * MIB,
    sourceDepth: 1000,
    parseMilliseconds: 5000,
    renameCandidates: 1000,
    patternMilliseconds: 1000,
};
const PATIENCE = {
    attempts: 4,
    pauseSeconds: 1,
    totalPauseSeconds: 70,
    stallSeconds: 20,
};


/***/ }),

/***/ 99318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

const simplify = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
const letters = (name) => name.split('').sort().join('');
function nearest(given, names) {
    const wanted = simplify(given.slice(0, 100));
    let best;
    let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1;
    for (const name of names) {
        const simple = simplify(name);
        const slips = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, simple) - (wanted !== simple && letters(wanted) === letters(simple) ? 1 : 0);
        if (slips < bestDistance)
            [best, bestDistance] = [name, slips];
    }
    return best;
}


/***/ }),

/***/ 24964:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: function() { return /* binding */ isInside; },
/* harmony export */   QT: function() { return /* binding */ pathAndFolders; },
/* harmony export */   Vb: function() { return /* binding */ nameOf; },
/* harmony export */   Vc: function() { return /* binding */ stemOf; },
/* harmony export */   uJ: function() { return /* binding */ joinPath; },
/* harmony export */   yS: function() { return /* binding */ folderOf; }
/* harmony export */ });
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
const stemOf = (path) => nameOf(path).replace(/^\./, '').split('.')[0] ?? '';
function joinPath(folder, relative) {
    const parts = [];
    for (const part of [...folder.split('/'), ...relative.split(/[\\/]/)]) {
        if (part === '..' && (parts.at(-1) ?? '..') !== '..')
            parts.pop();
        else if (part !== '' && part !== '.')
            parts.push(part);
    }
    return parts.join('/');
}
function pathAndFolders(path) {
    return path === '' ? [''] : [path, ...pathAndFolders(folderOf(path))];
}
function isInside(path, folder) {
    return (folder === '' ||
        (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/')));
}


/***/ }),

/***/ 20666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bE: function() { return /* binding */ placePatterns; },
/* harmony export */   j4: function() { return /* binding */ withinPatternLimit; },
/* harmony export */   pD: function() { return /* binding */ compileHeaderPattern; },
/* harmony export */   zc: function() { return /* binding */ matchHeaderPattern; },
/* harmony export */   zz: function() { return /* binding */ matchUserPattern; }
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70017);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26566);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49997);
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63949);
/* harmony import */ var _v8_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75924);






const places = new Map();
function placePatterns(patterns) {
    for (const { source, place } of patterns)
        places.set(source, place);
}
function tooSlow(used) {
    const source = places.has(used) ? used : ([...places.keys()].find(each => used === `^(?:${each})`) ?? used);
    const place = places.get(source);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${place === undefined ? '' : `${place}: `}The pattern ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(source)} in the config ran past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.patternMilliseconds} ms. Rewrite it without a repetition inside a repetition.`);
}
function withinPatternLimit(source, work) {
    (0,_v8_js__WEBPACK_IMPORTED_MODULE_5__/* .setV8Flag */ .N)('enable-experimental-regexp-engine-on-excessive-backtracks');
    try {
        return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .withinTime */ .d)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.patternMilliseconds, work);
    }
    catch (error) {
        throw (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .isTimeout */ .k)(error) ? tooSlow(source) : error;
    }
}
const compiled = new Map();
function matchUserPattern(source, text, flags = '') {
    return withinPatternLimit(source, () => {
        const key = `${flags}/${source}`;
        const pattern = compiled.get(key) ?? new RegExp(source, flags);
        compiled.set(key, pattern);
        return pattern.exec(text);
    });
}
function compileHeaderPattern(source) {
    try {
        return new RegExp(source, /\\[pPu]\{/.test(source) ? 'u' : '');
    }
    catch {
        return new RegExp(source);
    }
}
function linearTwin({ source, flags }) {
    try {
        (0,_v8_js__WEBPACK_IMPORTED_MODULE_5__/* .setV8Flag */ .N)('enable-experimental-regexp-engine');
        return new RegExp(source, `${flags}l`);
    }
    catch {
        return null;
    }
}
const LONGEST_UNTIMED = 2000;
const MOST_UNTIMED_STEPS = 2e7;
function longestSafeText(source) {
    let [choices, repetitions] = [0, source.startsWith('^') ? 0 : 1];
    const groups = [];
    for (const [, opening, atom = '', repetition = ''] of (0,_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(source)) {
        if (opening)
            groups.push({ before: choices + repetitions, isLookaround: /[=!]$/.test(opening) });
        const group = atom === ')' ? groups.pop() : undefined;
        const repeats = repetition !== '' && repetition !== '?';
        const isNested = group && group.before < choices + repetitions && (repeats || group.isLookaround);
        if (isNested || /^\\[1-9k]/.test(atom) || (atom === '|' && groups.length === 0))
            return 0;
        if (repeats)
            repetitions++;
        else if (repetition === '?' || atom === '|')
            choices++;
    }
    const steps = (length) => {
        let ways = 2 ** choices;
        for (let each = 1; each <= repetitions; each++)
            ways *= (length + each) / each;
        return ways;
    };
    let longest = LONGEST_UNTIMED;
    while (longest > 0 && steps(longest) > MOST_UNTIMED_STEPS)
        longest = Math.floor(longest * 0.9);
    return longest;
}
const headerMatchers = new Map();
function headerMatcher(source) {
    const [usual, safe] = [compileHeaderPattern(source), longestSafeText(source)];
    let linear;
    return text => {
        if (safe > 0 && text.length <= safe)
            return usual.exec(text);
        if (linear === undefined)
            linear = linearTwin(usual);
        return linear && text.length <= LONGEST_UNTIMED
            ? linear.exec(text)
            : withinPatternLimit(source, () => usual.exec(text));
    };
}
function matchHeaderPattern(source, text) {
    const match = headerMatchers.get(source) ?? headerMatcher(source);
    headerMatchers.set(source, match);
    return match(text);
}


/***/ }),

/***/ 77107:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: function() { return /* binding */ anyOf; },
/* harmony export */   Et: function() { return /* binding */ regexWith; },
/* harmony export */   MP: function() { return /* binding */ escapePattern; },
/* harmony export */   OE: function() { return /* binding */ isPatternSource; },
/* harmony export */   Ro: function() { return /* binding */ anyWord; },
/* harmony export */   Wg: function() { return /* binding */ exactWord; },
/* harmony export */   _z: function() { return /* binding */ inFolder; },
/* harmony export */   ch: function() { return /* binding */ fileNamed; },
/* harmony export */   k8: function() { return /* binding */ tokensOf; },
/* harmony export */   vz: function() { return /* binding */ sourceOf; },
/* harmony export */   yG: function() { return /* binding */ regex; }
/* harmony export */ });
const sourceOf = (part) => (typeof part === 'string' ? part : `(?:${part.source})`);
const anyOf = (...parts) => `(?:${parts.map(sourceOf).join('|')})`;
const anyWord = (list) => anyOf(...list.trim().replaceAll('.', '\\.').split(/\s+/));
function regexWith(flags) {
    return (text, ...parts) => new RegExp(String.raw(text, ...parts.map(sourceOf)), flags);
}
const regex = regexWith('');
const escapePattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
function isPatternSource(source) {
    try {
        return typeof source === 'string' && Boolean(new RegExp(source));
    }
    catch {
        return false;
    }
}
const exactWord = (list, flags = '') => regexWith(flags) `^${anyWord(list)}$`;
const fileNamed = (list, flags = '') => regexWith(flags) `(?:^|\/)${anyWord(list)}$`;
const inFolder = (list) => regex `(?:^|\/)${anyWord(list)}\/`;
const GROUP_OPENING = /\((?:\?<\w+>|\?<?[:=!])?/;
const ATOM = /\\[pPu]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^]/;
const REPETITION = /[?*+]|\{[\d,]+\}/;
const tokensOf = (source) => source.matchAll(regexWith('g') `(${GROUP_OPENING})|(${ATOM})(${REPETITION})?\??`);


/***/ }),

/***/ 37440:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ looksRandom; },
/* harmony export */   w: function() { return /* binding */ isPlaceholder; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7656);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);


const PLACEHOLDER_WORD = new RegExp((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)('example sample placeholder redacted dummy replace insert'), /change[_-]?(?:me|this)|not[_-]?a?[_-]?real/, /(?:fake|your|mock|test)(?=[\W_]|token|key|secret)/), 'i');
const IN_ORDER = 'abcdefghijklmnopqrstuvwxyz 01234567890';
const DOCUMENTED = new RegExp((0,_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .anyWord */ .Ro)(`
    16C7e42F292c6912E7710c838347Ae178B4a eyJzdWIiOiIxMjM0NTY3ODkw 4eC39HqLyjWDarjtT1zdp7dc
    Eby8vdM02xNOcqFlqUwJPLlm 2YotnFZFEjr1zCsicMWpAA tGzv3JOkF0XG5Qx2TlKWIA czZCaGRSa3F0Mz`));
function withoutRuns(value) {
    const lower = value.toLowerCase();
    let left = '';
    for (let at = 0; at < lower.length;) {
        let end = at + 1;
        while (end < lower.length &&
            (lower[end] === lower[at] || IN_ORDER.includes(lower.slice(end - 1, end + 1))))
            end++;
        if (end - at < 4)
            left += value.slice(at, end);
        at = end;
    }
    return left;
}
function isPlaceholder(value) {
    if (PLACEHOLDER_WORD.test(value) || DOCUMENTED.test(value) || /x{8}|X{8}|0{8}/.test(value))
        return true;
    const left = withoutRuns(value);
    return left.length < value.length * 0.45 || new Set(left).size < Math.min(9, value.length / 2);
}
const isPronounceable = (letters) => /[aeiouy]/i.test(letters) && !/[^aeiouy]{5}|q[^u]|[jvxz][^aeiouyptc]/i.test(letters);
function looksRandom(value) {
    if (!/[^-_./]{9}/.test(value))
        return false;
    const classes = [/[a-z]/, /[A-Z]/, /\d/].filter(pattern => pattern.test(value));
    const words = (value.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?<![A-Za-z\d])[A-Z]{3,}(?![A-Za-z\d])|[_./-]/g) ?? []).filter(part => part.length === 1 || isPronounceable(part));
    return classes.length > 1 && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(words, word => word.length) < value.length * 0.7 && !isPlaceholder(value);
}


/***/ }),

/***/ 23976:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rj: function() { return /* binding */ ASSIGNED; },
  es: function() { return /* binding */ PRIVATE_KEY; },
  dL: function() { return /* binding */ findSecrets; },
  dV: function() { return /* binding */ mayHoldSecret; },
  cN: function() { return /* binding */ opensPrivateKey; },
  E$: function() { return /* binding */ redact; }
});

// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/words.ts
var util_words = __webpack_require__(90333);
// EXTERNAL MODULE: ./src/util/secrets/randomness.ts
var randomness = __webpack_require__(37440);
;// CONCATENATED MODULE: ./src/util/secrets/prefixes.ts
const PREFIXED = [
    ['a GitLab token', 'glffct- glft- glimt- glagent- glsoat- GR1348941', 20],
    ['a Buildkite token', 'bkua_ bkaa_ bkaj_ bkar_ bkct_ bkpt_ bkpat_', 40],
    ['a CircleCI token', 'CCIPAT_', 60],
    ['a Sonar token', 'squ_ sqp_ sqa_', 40],
    ['a Sourcegraph or Segment token', 'sgp_', 40],
    ['an Artifactory key', 'AKCp cmVmdGtu', 56],
    ['a Clojars token', 'CLOJARS_', 60],
    ['a Cloudsmith key', 'csa_', 36],
    ['a Deno token', 'ddp_ ddo_', 36],
    ['a Docker Swarm token', 'SWMTKN-1-', 70],
    ['an OpenShift token', 'sha256~', 43],
    ['a Pulumi token', 'pul-', 40],
    ['a Doppler token', 'dp.pt. dp.ct. dp.sa. dp.scim. dp.audit.', 40],
    ['a Tailscale key', 'tskey-api- tskey-auth- tskey-client-', 20],
    ['a Heroku key', 'HRKU-', 36],
    ['a Netlify token', 'nfp_', 36],
    ['a Render key', 'rnd_', 28],
    ['a Vercel token', 'vcp_ vca_ vcr_ vci_ vck_', 56],
    ['a Supabase key', 'sbp_ sb_secret_', 31],
    ['a Neon key', 'napi_', 64],
    ['a PlanetScale secret', 'pscale_tkn_ pscale_oauth_ pscale_pw_', 32],
    ['a MongoDB Atlas secret', 'mdb_sa_sk_', 40],
    ['a CockroachDB key', 'CCDB1_', 60],
    ['an Astra token', 'AstraCS:', 20],
    ['an Elastic key', 'essu_', 60],
    ['a Pinecone key', 'pcsk_', 65],
    ['a Prefect key', 'pnu_', 36],
    ['a Gemini key', 'AQ.Ab8RN6', 44],
    ['a Groq key', 'gsk_', 48],
    ['an xAI key', 'xai-', 70],
    ['an OpenRouter key', 'sk-or-v1-', 64],
    ['a Perplexity key', 'pplx-', 48],
    ['a Replicate token', 'r8_', 37],
    ['a Together key', 'tgp_v1_', 43],
    ['a Cerebras key', 'csk-', 48],
    ['an NVIDIA key', 'nvapi-', 60],
    ['a RunPod key', 'rpa_', 40],
    ['a LangSmith key', 'lsv2_pt_ lsv2_sk_', 40],
    ['a Weights & Biases key', 'wandb_v1_', 70],
    ['a Hugging Face token', 'api_org_', 34],
    ['an Apify token', 'apify_api_', 34],
    ['a Notion token', 'ntn_', 46],
    ['a Figma token', 'figd_', 38],
    ['a Canva secret', 'cnvca', 51],
    ['an Adobe secret', 'p8e-', 32],
    ['a PostHog personal key', 'phx_', 41],
    ['a New Relic key', 'NRAK-', 27],
    ['a ReadMe key', 'rdme_', 70],
    ['a Brevo key', 'xkeysib-', 80],
    ['a MailerSend token', 'mlsn.', 30],
    ['a OneSignal key', 'os_v2_app_ os_v2_org_', 100],
    ['a Paddle key', 'pdl_live_apikey_', 50],
    ['a Polar token', 'polar_oat_ polar_pat_', 20],
    ['a Shippo token', 'shippo_live_', 40],
    ['an EasyPost key', 'EZAK', 54],
];

;// CONCATENATED MODULE: ./src/util/secrets/shapes.ts
const SHAPES = [
    ['a GitHub token', /gh[pousr]_[A-Za-z0-9]{36,255}|github_pat_\w{60,255}/],
    ['a GitLab token', /gl(?:pat|dt|rt|ptt|cbt|oas)-[\w-]{20,300}(?:\.\w{2}\.\w{9})?/],
    ['an npm token', /npm_[A-Za-z0-9]{36}/],
    ['a PyPI token', /pypi-AgE[\w-]{50,1000}/],
    ['a RubyGems key', /rubygems_[a-f0-9]{48}/],
    ['a NuGet key', /oy2[a-z0-9]{43}/],
    ['a Docker Hub token', /dckr_[po]at_[\w-]{27,64}/],
    ['an AWS access key', /AKIA[A-Z0-9]{16}/],
    ['an AWS access key', /ASIA[A-Z0-9]{16}/, 'expires'],
    ['an Amazon Bedrock key', /ABSKQmVkcm9ja[A-Za-z0-9+/]{100,260}={0,2}/],
    ['an Entra client secret', /[\w~.]{3}\dQ~[\w~.-]{31,34}/],
    ['an Azure storage key', /AccountKey=[A-Za-z0-9+/]{86}==/],
    ['a Google API key', /AIza[\w-]{35}/],
    ['a Google OAuth secret', /GOCSPX-[\w-]{28}|ya29\.[\w-]{50,2000}/],
    ['a DigitalOcean token', /do[opr]_v1_[A-Za-z0-9]{64}/],
    ['a Fly.io token', /fo1_[\w-]{43}|fm2_[A-Za-z0-9+/]{100,2000}={0,2}/],
    ['a 1Password token', /ops_eyJ[\w+/-]{250,2000}={0,2}/],
    ['a Vault token', /hv[sb]\.[\w-]{24,500}/],
    ['a Terraform token', /[A-Za-z0-9]{14}\.atlasv1\.[\w=-]{60,70}/],
    ['a Slack token', /(?:xox[abceprs]|xapp)-\d{1,15}-[A-Za-z0-9-]{20,250}/],
    ['a Slack webhook', /hooks\.slack\.com\/services\/T\w{6,12}\/B\w{6,12}\/[A-Za-z0-9]{20,32}/],
    ['a Discord webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,80}/],
    ['a Telegram bot token', /(?:bot)?\d{8,10}:AA[\w-]{33}/],
    ['a Stripe key', /[sr]k_live_[A-Za-z0-9]{20,250}|whsec_[A-Za-z0-9]{32,64}/],
    ['a Shopify token', /shp(?:at|ca|pa|ss)_[A-Za-z0-9]{32}/],
    ['a Square token', /sq0(?:atp|csp)-[\w-]{22,43}/],
    ['a SendGrid key', /SG\.[\w-]{22}\.[\w-]{43}/],
    ['an Anthropic key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{32,200}/],
    ['an OpenAI key', /sk-(?:proj|svcacct|admin)-[\w-]{40,250}|sk-[A-Za-z0-9]{48}/],
    ['a Hugging Face token', /hf_[A-Za-z0-9]{34,40}/],
    ['a Databricks token', /dapi[a-f0-9]{32}/],
    ['a Grafana token', /glsa_\w{41}|glc_[A-Za-z0-9+/]{32,400}/],
    ['a Dynatrace token', /dt0[cs]\d\d\.[A-Z0-9]{24}\.[A-Z0-9]{64}/],
    ['an Airtable token', /pat[A-Za-z0-9]{14}\.[a-f0-9]{64}/],
    ['a Sentry token', /sntry[su]_[\w+/=]{60,400}/],
    ['an Atlassian token', /ATATT3[\w=-]{100,300}/],
    ['a Linear key', /lin_api_[A-Za-z0-9]{40}/],
    ['a Postman key', /PMAK-[a-f0-9]{24}-[a-f0-9]{34}/],
    ['an age key', /AGE-SECRET-KEY-1[A-Z0-9]{58}/],
];

;// CONCATENATED MODULE: ./src/util/secrets/scan.ts





const PRIVATE_KEY = 'a private key';
const ASSIGNED = 'a password or key';
const SHORTEST = 12;
const CANDIDATE = /[\w+/-]{16}|:\/\/[^\s/]{0,300}@|[Pp]ass|PASS|pwd|PWD/;
const IN_SECRET = Uint8Array.from({ length: 127 }, (_, code) => Number(code > 32 && !`"'(),`.includes(String.fromCharCode(code))));
function hasLongWord(text) {
    for (let start = 0; start + SHORTEST <= text.length;) {
        let at = start + SHORTEST - 1;
        while (at >= start && IN_SECRET[text.charCodeAt(at)] === 1)
            at--;
        if (at < start)
            return true;
        start = at + 1;
    }
    return false;
}
function mayHoldSecret(text) {
    return hasLongWord(text) && CANDIDATE.test(text);
}
function matches(text, pattern) {
    return text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)];
}
const TOKEN_START = /\b|(?<=_|\\[nt]|%[0-9A-F]{2})/;
let anyShape;
function* issuedTokens(text) {
    anyShape ??= (0,regex/* regexWith */.Et)('g') `${TOKEN_START}${(0,regex/* anyOf */.EB)(...SHAPES.map(([, { source }]) => `(${source})`))}(?![A-Za-z0-9])`;
    for (const match of matches(text, anyShape)) {
        const [token] = match;
        const [kind, , life] = SHAPES[match.indexOf(token, 1) - 1] ?? [];
        if (kind && !(0,randomness/* isPlaceholder */.w)(token) && /\d|[A-Z]/.test(token))
            yield { kind, start: match.index, end: match.index + token.length, issued: life !== 'expires' };
    }
}
let anyPrefixed;
function* prefixedTokens(text) {
    anyPrefixed ??= (0,regex/* regexWith */.Et)('g') `${TOKEN_START}(?=(${(0,regex/* anyOf */.EB)(...PREFIXED.flatMap(([, prefixes]) => prefixes.split(' ').map(regex/* escapePattern */.MP)))})([\w-]{20,400}))`;
    for (const { index, 1: prefix = '', 2: run = '' } of matches(text, anyPrefixed)) {
        const [kind, , shortest = 0] = PREFIXED.find(([, prefixes]) => prefixes.split(' ').includes(prefix)) ?? [];
        if (kind && run.length >= shortest && (0,randomness/* looksRandom */.E)(run))
            yield { kind, start: index, end: index + prefix.length + run.length, issued: true };
    }
}
const KEY_START = /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----|PuTTY-User-Key-File-\d:/g;
const KEY_END = /-----END [A-Z0-9 ]{0,40}-----|Private-MAC: \w+/;
const KEY_MATERIAL = /[A-Za-z0-9+/]{40,}/;
const LONGEST_KEY = 16_000;
function opensPrivateKey(text) {
    const tail = text.slice(-LONGEST_KEY);
    const last = [...tail.matchAll(KEY_START)].at(-1);
    return last !== undefined && !KEY_END.test(tail.slice(last.index));
}
function* privateKeys(text) {
    let end = 0;
    for (const { index: start, 0: opening } of matches(text, KEY_START)) {
        if (start < end)
            continue;
        const [next = ''] = text.slice(start + opening.length, start + 300).split('-----', 1);
        const material = KEY_MATERIAL.exec(next)?.[0];
        if (!material || (0,randomness/* isPlaceholder */.w)(material) || /(?:\.\.\.|…)/.test(next))
            continue;
        const rest = text.slice(start + opening.length, start + LONGEST_KEY);
        const closing = KEY_END.exec(rest);
        end = start + opening.length + (closing ? closing.index + closing[0].length : rest.length);
        yield { kind: PRIVATE_KEY, start, end, issued: false };
    }
}
const URL_CREDENTIALS = /:\/\/([^\s:/@'"`]{0,100}):([^\s/@'"`]{8,200})@([\w.-]{1,200})/g;
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)$/;
const MADE_UP_HOST = /^[^.]*$|(?:^|\.)(?:example|test|invalid|local|host|domain)(?:\.\w+)?$/;
const INTERPOLATED = /^[$%:@]|[{}<>[\]()]|\*\*|\.\.\./;
function* urlPasswords(text) {
    for (const { index, 1: user = '', 2: password = '', 3: host = '' } of matches(text, URL_CREDENTIALS)) {
        if (INTERPOLATED.test(password) || LOCAL_HOST.test(host) || (0,randomness/* isPlaceholder */.w)(password))
            continue;
        const isChosen = /\d/.test(password) && /[a-z]/i.test(password) && !/p[a@4]ss|secret|token|^\w+123$/i.test(password);
        const start = index + user.length + 4;
        if ((password.length >= 12 && (0,randomness/* looksRandom */.E)(password)) || (isChosen && !MADE_UP_HOST.test(host)))
            yield { kind: 'a password in a URL', start, end: start + password.length, issued: false };
    }
}
const SECRET_NAME = (0,regex/* anyOf */.EB)(/secret|token|pass(?:word|wd|phrase)?|pwd|credentials?|_auth/, /(?:api|access|secret|private|auth|signing|encryption|master|app|license)[_.-]?key(?:_base)?/);
const ASSIGNS = String.raw `["'\]]{0,2}(?::? &?(?:str|string))?[ \t]{0,40}(?::=|=>|[:=>])[ \t]{0,40}`;
const AUTH_HEADER = /authorization["']?[:=,] ?["'`]?(?:bearer|basic|token) /;
const ASSIGNED_VALUE = /(?:b?["'`])?([\w+/.~!@#$%^&*-]{12,2000}={0,2})(?![\w([{:])/;
const ASSIGNMENT = (0,regex/* regexWith */.Et)('gi') `(?:(${SECRET_NAME})${ASSIGNS}|${AUTH_HEADER})${ASSIGNED_VALUE}`;
const HARMLESS_NAME = (0,regex/* regexWith */.Et)('i') `${(0,regex/* anyWord */.Ro)(`
  public publishable anon search site page next continuation sync [cx]srf cancel example sample fake dummy
  mock test encrypted hashed`)}[\w.-]{0,20}$|[?&]$`;
const NOT_A_LITERAL = /[$%@&*./~!#]\W|\$[A-Za-z_\d]+(?:\$|$)|[\w$]+(?:\.[\w$]{1,15})+$/;
const HARMLESS_VALUE = (0,regex/* regex */.yG) `^(?:0x|pk[_.]|[sr]k_test_|phc_|sha\d+-|${NOT_A_LITERAL})`;
function* assignedValues(text) {
    for (const { index, 0: whole, 1: name = '', 2: value = '' } of matches(text, ASSIGNMENT)) {
        if (value.length < (/pass|pwd/i.test(name) ? SHORTEST : 16) || HARMLESS_VALUE.test(value))
            continue;
        if (HARMLESS_NAME.test(text.slice(Math.max(0, index - 40), index)) || !(0,randomness/* looksRandom */.E)(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const KEY_NAME = /(?:[A-Za-z\d][_.-](?:KEY|[Kk]ey)|[a-z\d]Key|\bKEY)/;
const KEY_ASSIGNMENT = (0,regex/* regexWith */.Et)('g') `${KEY_NAME}${ASSIGNS}(?:b?["'\x60])?([\w+/-]{24,200}={0,2})(?![\w([{:.=])`;
const NOT_A_SECRET_KEY = (0,regex/* exactWord */.Wg)(`
  pub public publishable anon site browser client frontend web js vite react write instrumentation ingest
  fingerprint gpg pgp host verify verification trusted root cache restore idempotency dedupe? partition row sort
  primary foreign unique lookup index map hash lock object bucket s3 file blob item entry record message translation
  i18n project issue flag feature template checksum integrity expected test mock fake dummy example sample`);
const PUBLIC_VALUE = (0,regex/* regex */.yG) `^${(0,regex/* anyOf */.EB)(/[\dA-F]{40}$|[\da-f]{40}$|[\da-f]{8}-[\da-f]{4}-/, /MII|MFkw|MCow|MIGf|AAAA|age1|6L[\w-]{38}$/)}`;
function* assignedKeys(text) {
    for (const { index, 0: whole, 1: value = '' } of matches(text, KEY_ASSIGNMENT)) {
        const name = /[\w.-]*$/.exec(text.slice(Math.max(0, index - 60), index + 1))?.[0] ?? '';
        const words = (0,util_words/* splitCamelCase */.Fv)(name)
            .toLowerCase()
            .split(/[\s_.-]+/);
        if (words.some(word => NOT_A_SECRET_KEY.test(word)) || HARMLESS_NAME.test(name))
            continue;
        if (HARMLESS_VALUE.test(value) || PUBLIC_VALUE.test(value) || !/\d/.test(value) || !(0,randomness/* looksRandom */.E)(value))
            continue;
        const end = index + whole.length;
        yield { kind: ASSIGNED, start: end - value.length, end, issued: false };
    }
}
const SCANS = [issuedTokens, prefixedTokens, privateKeys, urlPasswords, assignedValues, assignedKeys];
function findSecrets(text) {
    if (!mayHoldSecret(text))
        return [];
    const found = SCANS.flatMap(scan => [...scan(text)]);
    const secrets = [];
    for (const secret of found.sort((a, b) => a.start - b.start)) {
        const last = secrets.at(-1);
        if (!last || secret.start >= last.end)
            secrets.push(secret);
        else
            Object.assign(last, secret.issued && secret, { start: last.start, end: Math.max(last.end, secret.end) });
    }
    return secrets;
}
function redact(text) {
    let masked = '';
    for (const { start, end } of findSecrets(text))
        masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\r\n]/g, '*');
    return masked + text.slice(masked.length);
}


/***/ }),

/***/ 49997:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: function() { return /* binding */ shortHash; },
/* harmony export */   LS: function() { return /* binding */ plural; },
/* harmony export */   RR: function() { return /* binding */ listing; },
/* harmony export */   SS: function() { return /* binding */ codeSpan; },
/* harmony export */   Yo: function() { return /* binding */ detach; },
/* harmony export */   g$: function() { return /* binding */ printable; },
/* harmony export */   hD: function() { return /* binding */ quote; },
/* harmony export */   ml: function() { return /* binding */ shorten; },
/* harmony export */   p4: function() { return /* binding */ quotedList; },
/* harmony export */   ry: function() { return /* binding */ splitList; },
/* harmony export */   sK: function() { return /* binding */ capitalise; },
/* harmony export */   te: function() { return /* binding */ visibleLength; }
/* harmony export */ });
/* harmony import */ var _secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23976);

const PLAIN_ASCII = /^[ -~]*$/;
const SEGMENT_PIECE = 512;
let segmenter;
function* graphemes(text) {
    segmenter ??= new Intl.Segmenter();
    for (let at = 0; at < text.length;) {
        const found = Array.from(segmenter.segment(text.slice(at, at + SEGMENT_PIECE)), ({ segment }) => segment);
        if (at + SEGMENT_PIECE < text.length && found.length > 2)
            found.length -= 2;
        for (const segment of found) {
            at += segment.length;
            yield segment;
        }
    }
}
function visibleLength(text) {
    return PLAIN_ASCII.test(text) ? text.length : Array.from(graphemes(text)).length;
}
function shorten(text, max) {
    if (text.length <= max)
        return text;
    const start = text.slice(0, max * 16);
    if (start === text && visibleLength(text) <= max)
        return text;
    const masked = (0,_secrets_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(start);
    const characters = PLAIN_ASCII.test(masked) ? masked.split('') : Array.from(graphemes(masked));
    return `${characters.slice(0, max - 1).join('')}…`;
}
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;
function printable(text) {
    return text.replace(UNPRINTABLE, character => (/\s/.test(character) ? ' ' : '\ufffd'));
}
function codeSpan(text) {
    const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = '`'.repeat(longestRun + 1);
    const padding = longestRun > 0 || text === '' ? ' ' : '';
    return `${fence}${padding}${text}${padding}${fence}`;
}
function quote(text, max = 80) {
    return codeSpan(printable(shorten(text, max)));
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : nouns}`;
}
function listing(items, { most = Infinity, last = 'and' } = {}) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`;
}
function quotedList(texts, options) {
    const quoted = texts.map(text => quote(text));
    return listing(quoted, options);
}
function capitalise(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function shortHash(hash) {
    return hash.slice(0, 7);
}
function splitList(text) {
    return text
        .split(/[,\n]/)
        .map(item => item.trim())
        .filter(Boolean);
}
function detach(text) {
    return Buffer.from(text).toString();
}


/***/ }),

/***/ 63949:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ withinTime; },
/* harmony export */   k: function() { return /* binding */ isTimeout; }
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70017);


let timed;
function withinTime(milliseconds, work) {
    const { script, context } = (timed ??= { script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({}) });
    context.work = work;
    try {
        return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
    }
    finally {
        context.work = undefined;
    }
}
const isTimeout = (error) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';


/***/ }),

/***/ 69351:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qv: function() { return /* binding */ unicodeWith; },
/* harmony export */   YT: function() { return /* binding */ unicode; }
/* harmony export */ });
/* unused harmony export UnicodePattern */
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77107);

const IN_ASCII = new Map([
    ['L', 'A-Za-z'],
    ['LC', 'A-Za-z'],
    ['sc=Latin', 'A-Za-z'],
    ['Lu', 'A-Z'],
    ['Ll', 'a-z'],
    ['N', '0-9'],
    ...'M Emoji_Presentation sc=Arabic sc=Devanagari sc=Han sc=Hangul sc=Hebrew sc=Hiragana sc=Katakana sc=Khmer sc=Lao sc=Myanmar sc=Thai'
        .split(' ')
        .map(name => [name, '']),
]);
const PROPERTY = /\\p\{([\w=]+)\}/g;
const ESCAPE_OR_CLASS = /\\p\{[\w=]+\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;
const BEYOND_ASCII = /[^\0-\x7f]/;
function narrowed(source) {
    return source.replace(ESCAPE_OR_CLASS, atom => (atom.startsWith('\\p') ? `[${atom}]` : atom).replace(PROPERTY, (property, name) => IN_ASCII.get(name) ?? property));
}
class UnicodePattern {
    constructor(source, flags) {
        this.source = source;
        this.flags = flags;
    }
    for(text) {
        return BEYOND_ASCII.test(text)
            ? (this.whole ??= new RegExp(this.source, this.flags))
            : (this.ascii ??= new RegExp(narrowed(this.source), this.flags));
    }
    test(text) {
        return this.for(text).test(text);
    }
    match(text) {
        return text.match(this.for(text));
    }
    replace(text, replacement) {
        return text.replace(this.for(text), replacement);
    }
}
function unicodeWith(flags) {
    return (text, ...parts) => new UnicodePattern(String.raw(text, ...parts.map(_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)), `${flags}u`);
}
const unicode = unicodeWith('');


/***/ }),

/***/ 75924:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ setV8Flag; }
/* harmony export */ });
const flagsSet = new Set();
const spelt = (name, value) => typeof value === 'number' ? `--${name}=${value}` : `--${value ? '' : 'no-'}${name}`;
function setV8Flag(name, value = true, usual = !value) {
    if (flagsSet.has(name) || !('getBuiltinModule' in process))
        return;
    flagsSet.add(name);
    const { setFlagsFromString } = process.getBuiltinModule('node:v8');
    setFlagsFromString(spelt(name, value));
    process.prependOnceListener('exit', () => {
        setFlagsFromString(spelt(name, usual));
    });
}


/***/ }),

/***/ 76092:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: function() { return /* binding */ stableVersion; },
/* harmony export */   R6: function() { return /* binding */ isSemVer; },
/* harmony export */   RK: function() { return /* binding */ splitTag; },
/* harmony export */   YX: function() { return /* binding */ VERSION_BRANCH; },
/* harmony export */   jn: function() { return /* binding */ VERSION_RANGE; },
/* harmony export */   rD: function() { return /* binding */ STABLE_VERSION; },
/* harmony export */   xv: function() { return /* binding */ VERSION; }
/* harmony export */ });
const NUMBER = String.raw `(?:0|[1-9]\d{0,14})`;
const CORE = String.raw `${NUMBER}\.${NUMBER}\.${NUMBER}`;
const PRERELEASE_PART = String.raw `(?:0|[1-9]\d*|\d*[A-Za-z-][\dA-Za-z-]*)`;
const PRERELEASE = String.raw `-${PRERELEASE_PART}(?:\.${PRERELEASE_PART})*`;
const BUILD = String.raw `\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`;
const SEMVER = new RegExp(`^v?${CORE}(?:${PRERELEASE})?(?:${BUILD})?$`);
const isSemVer = (text) => SEMVER.test(text);
const STABLE_VERSION = new RegExp(`^v?${CORE}$`);
function stableVersion(text) {
    return STABLE_VERSION.test(text) ? text.replace(/^v/, '') : null;
}
const VERSION = String.raw `\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+][\w.+-]{1,100})?`;
const VERSION_AT_END = new RegExp(String.raw `(?<![\d.])${VERSION}$`);
function splitTag(name) {
    const found = VERSION_AT_END.exec(name);
    return found && { prefix: name.slice(0, found.index), version: found[0] };
}
const VERSION_BRANCH = /^v?\d+(?:\.\d+)*(?:\.x)?$/;
const VERSION_RANGE = new RegExp(String.raw `^v?(${NUMBER})(?:\.(${NUMBER})|\.x)?\.x$`);


/***/ }),

/***/ 90333:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: function() { return /* binding */ splitCamelCase; },
/* harmony export */   OK: function() { return /* binding */ groupOfEachWord; },
/* harmony export */   WS: function() { return /* binding */ stem; },
/* harmony export */   cL: function() { return /* binding */ singular; },
/* harmony export */   d8: function() { return /* binding */ wordList; }
/* harmony export */ });
/* harmony import */ var _unicode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69351);

const CAMEL_JOINT = (0,_unicode_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeWith */ .Qv)('g') `(?<=[\p{Ll}\d])(?=\p{Lu})`;
const splitCamelCase = (text) => CAMEL_JOINT.replace(text, ' ');
const wordList = (list) => list.trim().split(/\s+/);
function groupOfEachWord(lists, keyOf = (word) => word) {
    return new Map(Object.entries(lists).flatMap(([name, list]) => wordList(list).map(word => [keyOf(word), name])));
}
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


/***/ })

};
;