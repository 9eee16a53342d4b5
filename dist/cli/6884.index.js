"use strict";
exports.id = 6884;
exports.ids = [6884,5451];
exports.modules = {

/***/ 53143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b6: function() { return /* binding */ removedOptions; },
/* harmony export */   c6: function() { return /* binding */ isActionManifest; },
/* harmony export */   wQ: function() { return /* binding */ inputOn; },
/* harmony export */   wi: function() { return /* binding */ flagOn; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26463);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24964);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _diff_logic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38578);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60073);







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
const writtenWords = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ files }) => {
    const lines = files.filter(({ kind }) => kind === 'source').flatMap(file => (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added'));
    return new Set(lines
        .flatMap(({ text }) => text.match(/(?<=--|["'])[\w-]+|(?<=^\s{0,40}(?:pub )?)[\w-]+(?=:)/g) ?? [])
        .map(simplified));
});
function isInCommand(path, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(path, project);
    return owner ? !(0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) && Boolean(owner.manifest.bin) : /\b(?:bin|cli)\b/.test(path);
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
const isActionManifest = ({ path }) => /(?:^|\/)action\.ya?ml$/.test(path);
const inputOn = (line) => keysUnder('inputs', line)[0];
function removedFromAction(file) {
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added');
    return ['input', 'output'].flatMap(noun => {
        const keysIn = (line) => keysUnder(`${noun}s`, line);
        const moved = added.some(({ text }) => /^\w+:$/.test(text));
        const kept = new Set(added
            .flatMap(line => keysIn(moved ? { ...line, within: `${noun}s:` } : line))
            .map(key => key.toLowerCase()));
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, `the ${noun}`, keysIn, name => kept.has(name.toLowerCase()));
    });
}
const keyOf = (line) => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? '';
const ENTRY_KEY = /main|module|types|bin|import|require|default|node|browser/;
const COMMAND_FILE = /(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)/;
const COMMAND = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yG) `^\s*"(?!${ENTRY_KEY}")[\w-]+": ?"${COMMAND_FILE}"`;
function removedCommands(file, project) {
    const owner = (0,_workspace_package_of_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .w)(file.path, project);
    if (!owner || (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivate */ .Gw)(owner) || file.path !== (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(owner.path, 'package.json'))
        return [];
    const { bin } = owner.manifest;
    const added = (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .codeLines */ .zo)(file, 'added').map(({ text }) => keyOf(text));
    return (0,_removal_js__WEBPACK_IMPORTED_MODULE_4__/* .removals */ .k3)(file, 'the command', ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []), name => added.includes(name) || !(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(bin) || name in bin);
}
function removedOptions(change, project) {
    if (change.files.some(({ cut }) => cut))
        return [];
    const found = change.files.flatMap(file => {
        if (file.deleted === 0)
            return [];
        if (file.path.endsWith('package.json'))
            return removedCommands(file, project);
        if (!(0,_diff_logic_js__WEBPACK_IMPORTED_MODULE_3__/* .isProduct */ .gD)(file))
            return [];
        const isAction = isActionManifest(file) && file.status !== 'deleted';
        return isAction ? removedFromAction(file) : removedFlags(file, project, change);
    });
    return [...new Map(found.map(removal => [`${removal.what} ${removal.name}`, removal])).values()];
}


/***/ }),

/***/ 60073:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: function() { return /* binding */ isPrivate; },
/* harmony export */   k3: function() { return /* binding */ removals; },
/* harmony export */   zo: function() { return /* binding */ codeLines; }
/* harmony export */ });
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);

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
function removals(file, what, namesIn, stays) {
    return codeLines(file, 'removed').flatMap(line => namesIn(line)
        .filter(name => !stays(name))
        .map(name => ({ what, name, file: file.path, line: line.line })));
}
const isPrivate = ({ manifest }) => manifest.private === true || manifest.private === 'true';


/***/ }),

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

/***/ 68496:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: function() { return /* binding */ CUES; },
/* harmony export */   fu: function() { return /* binding */ OTHER_GLUE; },
/* harmony export */   je: function() { return /* binding */ PLACEHOLDERS; },
/* harmony export */   lP: function() { return /* binding */ NEGATIONS; },
/* harmony export */   n$: function() { return /* binding */ DETERMINERS; },
/* harmony export */   nY: function() { return /* binding */ FOREIGN; },
/* harmony export */   v6: function() { return /* binding */ AUXILIARIES; },
/* harmony export */   vZ: function() { return /* binding */ PAST; }
/* harmony export */ });
const DETERMINERS = `a an the this these those each every all any some its their our your my his her both
  either it them`;
const AUXILIARIES = `is are was were has have had do does did can cannot could will would should must may
  might`;
const NEGATIONS = `no not never nothing nobody none neither nor without cannot`;
const OTHER_GLUE = `about above across after again against along already also although always am among and
  another anyone anything around as at away back be because been before behind being below beside besides between
  beyond but by despite doing done down due during else etc even ever everybody everyone everything everywhere few
  for from further furthermore having he hence here how however i if in indeed inside instead into itself just least
  less let like many me more moreover most much now of off often on once one ones only onto or other others otherwise
  out outside over own per previously quite rather really same she since so somebody somehow someone something
  somewhat still such than that themselves then there thereby therefore they though through throughout thus to
  together too toward towards under unless until up upon us very via we well what whatever when whenever where
  wherever whether which while who whom whose why with within yet you`;
const PAST = `was were had did could would previously formerly originally currently earlier today became began
  blew broke brought came caught chose drew fell forgot found froze gave got grew held hid hung kept knew led left
  lost made meant met paid ran said sat saw sent shook slept spent spun stood stole threw told took went woke won
  wrote overwrote rewrote rebuilt built`;
const CUES = `because since therefore thus hence so why otherwise previously now instead due reason rationale
  motivation cause root impact result effect fix prevent enable allow ensure mean migration order avoid problem
  solution benefit consequently before after`;
const FOREIGN = `der das und nicht ist wird wurde wurden werden mit von den dem ein eine einen einer auf bei
  beim sich auch jetzt nach wenn weil zu zum zur im aus nur noch wir sie sind statt damit el la los las que de del se
  una por para con cuando ahora porque pero sin su sus al es en le les des du une est pas pour dans sur avec qui au
  aux sont ne il elle nous lors mais ce cette um uma os da dos na nas ao em foi agora quando pelo pela mas sem di che
  della delle non ora gli nel alla viene sono veniva dei het een van niet voor werd wordt worden bij naar dat nu ook
  omdat zijn te och att det som inte av ett och ikke og til af blev ble fra nie jest przez dla oraz teraz po przy ale
  aby jako nyn pro ve bir bu ile olarak daha sonra yang dan tidak untuk dengan ini itu dari ke pada karena sekarang
  saat sehingga akan bisa ja ei oli nyt kun joten koska jos az egy hogy nem ezt cu pentru acum din si ang ng mga sa
  hindi kwa ya wa ni sasa za kada ako kako nije sada amb els`;
const PLACEHOLDERS = `lorem ipsum dolor amet consectetur adipiscing adipisicing elit eiusmod tempor incididunt
  labore dolore magna aliqua enim minim veniam quis nostrud exercitation ullamco laboris nisi aliquip commodo consequat
  duis aute irure reprehenderit voluptate velit esse cillum fugiat pariatur excepteur sint occaecat cupidatat proident
  officia deserunt mollit laborum sed ut nulla vestibulum pellentesque curabitur vivamus aenean fusce donec nullam
  praesent phasellus maecenas suspendisse mauris morbi etiam aliquam quisque proin nunc cras nam sagittis tincidunt
  malesuada fringilla euismod ultricies ultrices faucibus vitae eget neque purus risus turpis felis tellus lectus
  ligula sapien libero posuere luctus ornare varius dapibus egestas blandit rhoncus viverra volutpat porttitor
  condimentum elementum fermentum bibendum hendrerit imperdiet pulvinar sollicitudin ullamcorper venenatis nec erat
  perspiciatis unde omnis iste natus voluptatem accusantium doloremque laudantium totam aperiam eaque ipsa quae illo
  veritatis architecto beatae explicabo nemo ipsam quia voluptas aspernatur aut odit fugit magni eos ratione sequi
  nesciunt porro quisquam dolorem numquam accusamus iusto odio dignissimos ducimus blanditiis praesentium voluptatum
  deleniti atque corrupti quos quas molestias consetetur sadipscing elitr diam nonumy eirmod invidunt лорем ипсум
  долор амет blah bla yada yadda foo bar baz qux quux corge grault garply waldo plugh xyzzy thud asdf qwerty xxx`;


/***/ }),

/***/ 6591:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LT: function() { return /* binding */ workOf; },
/* harmony export */   Le: function() { return /* binding */ groupByConcern; },
/* harmony export */   _3: function() { return /* binding */ isReleaseNote; }
/* harmony export */ });
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7656);
/* harmony import */ var _languages_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84182);
/* harmony import */ var _util_connected_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51527);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23895);
/* harmony import */ var _topics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33746);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24964);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84204);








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
const MANIFEST = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .exactWord */ .Wg)(`
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile Pipfile pyproject.toml
  requirements[^/]*.txt composer.json pubspec.yaml mix.exs`);
const RELEASE_NOTE = /^\.changeset\/|(?:^|\/)(?:changelog|changes|news|history|release[-_]notes)(?:\.\w+$|\.d\/|$)/i;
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
    if (file.kind !== 'test' && MANIFEST.test((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file.path)))
        return 'dependencies';
    return file.kind === 'source' && (0,_languages_code_js__WEBPACK_IMPORTED_MODULE_0__/* .isFormatOnly */ .AZ)(file) ? 'formatting' : WORK_OF_KIND[file.kind];
}
const isReleaseNote = ({ path }) => RELEASE_NOTE.test(path);
const references = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(_references_js__WEBPACK_IMPORTED_MODULE_3__/* .referencesOf */ .C);
const pathsOf = ({ path, oldPath }) => (oldPath ? [path, oldPath] : [path]);
const tagged = (tag, names) => Array.from(names, name => `${tag} ${name}`);
const compoundNames = (names) => [...names].filter(name => COMPOUND_NAME.test(name));
const fileTopics = (file) => pathsOf(file).flatMap(path => (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(path)));
function keysProvided(file, project) {
    const stems = pathsOf(file)
        .flatMap(path => [(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(path), (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)((0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d)(path, project))])
        .filter(stem => !/^(?:index|main|mod|lib|__init__)$/.test(stem));
    return [...tagged('import', stems), ...tagged('name', compoundNames(references(file).defined))];
}
function keysUsed(file) {
    const { imported, used, edits } = references(file);
    return [...tagged('import', imported), ...tagged('name', used), ...tagged('edit', edits)];
}
function groupCode(files, project) {
    const sharedKeys = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => {
        const areas = pathsOf(file).map(path => (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d)(path, project));
        const topics = [fileTopics(file), ...areas.map(area => (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(area)))].map(words => words.join(' '));
        return [
            ...tagged('area', areas),
            ...tagged('topic', topics.filter(Boolean)),
            ...tagged('edit', references(file).edits),
        ];
    });
    const holders = new Map(files.flatMap(file => [...sharedKeys(file), ...keysProvided(file, project)].map(key => [key, file])));
    return (0,_util_connected_js__WEBPACK_IMPORTED_MODULE_6__/* .connectedGroups */ .C)(files, file => [...sharedKeys(file), ...keysUsed(file)].map(key => holders.get(key)));
}
function groupsByKey(groups, project) {
    const index = new Map();
    for (const group of groups)
        for (const file of group) {
            const topics = [...fileTopics(file), ...(0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)((0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d)(file.path, project)))];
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
const dependencyOf = (line) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(/[@\w][\w./-]*/.exec(line)?.[0] ?? '');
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
    const headings = work === 'docs' ? added.filter(line => line.startsWith('#')).flatMap(_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r) : [];
    return [
        ...tagged('topic', fileTopics(file)),
        `needs ${(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(file.path)}`,
        ...tagged('topic', (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r)(file.path.slice(0, -(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file.path).length)).reverse()),
        ...keysUsed(file),
        ...tagged('topic', headings),
    ];
}
function labelOf(group, project) {
    const areas = [...(0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(group, ({ path }) => (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d)(path, project))];
    const [area] = areas.sort(([, a], [, b]) => (0,_size_js__WEBPACK_IMPORTED_MODULE_7__/* .linesChanged */ .qm)(b) - (0,_size_js__WEBPACK_IMPORTED_MODULE_7__/* .linesChanged */ .qm)(a))[0] ?? [''];
    return (0,_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .topicWords */ .r)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(area)).length > 0 ? (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(area) : area;
}
function groupByConcern({ files }, project) {
    const byWork = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(files, workOf);
    const code = groupCode(byWork.get('code') ?? [], project);
    const concerns = code.map(group => ({ label: labelOf(group, project), files: group }));
    const index = groupsByKey(code, project);
    const [largest] = code.toSorted((a, b) => (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(b, file => file.added) - (0,_util_values_js__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(a, file => file.added));
    const homeOf = (file) => largest && index.get(keysOfSupportingFile(file).find(key => index.has(key)) ?? '');
    const fallbackOf = (file) => {
        if (file.kind === 'generated')
            return code.at(-1);
        const follows = code.length === 1 && (file.kind === 'test' || file.kind === 'asset');
        return follows || isReleaseNote(file) ? largest : undefined;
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

/***/ 84204:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ referencesOf; }
/* harmony export */ });
/* harmony import */ var _languages_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1985);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77107);


const MOST_LINES = 500;
const LONGEST_LINE = 300;
const NAME = /[A-Za-z_$][\w$]*/g;
const IMPORT = new RegExp((0,_util_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(/^\s*(?:import|from|use|using|(?:pub )?mod|#include|@import|@use)\b/, /\b(?:require(?:_relative)?|import)[( ]|\bfrom ['"]/, /^\s*"[\w./-]+"$/));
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
        const definition = (0,_languages_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .namedDefinition */ .ni)(path, line);
        if (definition)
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


/***/ }),

/***/ 33746:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ areaOf; },
/* harmony export */   r: function() { return /* binding */ topicWords; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24964);
/* harmony import */ var _util_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7656);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90333);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99875);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77107);
/* harmony import */ var _util_unicode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69351);






const WORD = (0,_util_unicode_js__WEBPACK_IMPORTED_MODULE_3__/* .unicodeWith */ .Qv)('g') `\p{L}[\p{L}\d]{2,}`;
const GENERIC = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .exactWord */ .Wg)(`
  src source lib app pkg package crate module internal cmd main java kotlin scala index init mod test spec unit
  integration e2e fixture snapshot mock doc documentation guide readme util utility helper common shared type
  component page view model controller service handler route router hook store feature style asset static public
  image img include impl config github the and for how with use new get set add`);
function topicWords(text) {
    const words = WORD.match((0,_util_words_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCamelCase */ .Fv)(text).toLowerCase()) ?? [];
    return words.map(_util_words_js__WEBPACK_IMPORTED_MODULE_0__/* .singular */ .cL).filter(word => !GENERIC.test(word));
}
const branching = (0,_util_values_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(({ paths }) => {
    const counts = new Map([['', 0]]);
    for (const leaf of new Set(paths.map(_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS))) {
        if (leaf.startsWith('.') || (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfPath */ .B)(`${leaf}/file`) !== 'source')
            continue;
        for (let folder = leaf, children = 0;; folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(folder), children = 1) {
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
        const isTrunk = counts?.get((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(folder)) === 1 && Boolean(counts.get(folder));
        if (!isTrunk && !GENERIC.test((0,_util_words_js__WEBPACK_IMPORTED_MODULE_0__/* .singular */ .cL)((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(folder).toLowerCase())))
            return folder;
    }
    return path;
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

/***/ 4249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: function() { return /* binding */ isReleaseBranch; },
/* harmony export */   h$: function() { return /* binding */ isInRange; },
/* harmony export */   sD: function() { return /* binding */ isMaintenanceBranch; },
/* harmony export */   ts: function() { return /* binding */ channelOf; },
/* harmony export */   vh: function() { return /* binding */ releasesAnything; }
/* harmony export */ });
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76092);


const SERIES_BRANCH = /^(?:releases?|support|stable|maint(?:enance)?)[/-]v?\d|^stable\//;
const isMaintenanceBranch = (name) => _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_BRANCH */ .YX.test(name) || SERIES_BRANCH.test(name);
const settingsOf = (branches) => branches.map(entry => (typeof entry === 'string' ? { name: entry } : entry));
function isReleaseBranch(branch, primaryBranch, { branches }) {
    if (branch === null || branches === null)
        return branch === primaryBranch;
    return (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settingsOf(branches).map(({ name }) => name))(branch);
}
function releasesAnything(branch, primaryBranch, release) {
    const all = [release, ...(release.packages === 'auto' ? [] : release.packages)];
    return all.some(({ branches = release.branches }) => isReleaseBranch(branch, primaryBranch, { branches }));
}
function settingFor(branch, { branches }) {
    const settings = settingsOf(branches ?? []);
    return (settings.find(({ name }) => name === branch) ?? settings.find(({ name }) => (0,_util_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)([name])(branch)));
}
function rangeInName(branch) {
    const end = branch.split(/[/_-]/).at(-1) ?? '';
    return _util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_RANGE */ .jn.test(end) ? end : undefined;
}
function asPrerelease(branch) {
    const name = branch.replace(/[^\dA-Za-z.]/g, '-');
    return (0,_util_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isSemVer */ .R6)(`0.0.0-${name}`) ? name : name.replaceAll('.', '-').replace(/^0+(?=\d+$)/, '');
}
function channelOf(config, target) {
    const { branch = null, primaryBranch = '' } = target ?? {};
    if (branch === null || !isReleaseBranch(branch, primaryBranch, config))
        return { prerelease: config.prerelease, range: null };
    const { range = rangeInName(branch), prerelease = config.prerelease } = settingFor(branch, config) ?? {};
    return {
        prerelease: prerelease === true ? asPrerelease(branch) : prerelease === false ? null : prerelease,
        range: range?.replace(/^v/, '') ?? null,
    };
}
const isInRange = (version, range) => version.startsWith(range.slice(0, range.indexOf('x')));


/***/ }),

/***/ 94808:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ sensitiveFile; },
/* harmony export */   w: function() { return /* binding */ hasSensitiveName; }
/* harmony export */ });
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24964);
/* harmony import */ var _util_secrets_randomness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37440);
/* harmony import */ var _util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23976);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49997);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77107);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23522);







const SETTING = /^\s*(?:export )?["']?([\w./:@-]{1,200})["']? ?[=:] ?["']?([^\s"']*)/;
const SECRET_NAME = /(?:secret|token|pass(?:word|wd)?|pwd|key|_auth|credentials?)(?:_base)?$/i;
const PUBLIC_NAME = /public|publishable|^(?:VITE|REACT_APP)_/i;
const STAND_IN = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)('true false null none todo secret password postgres root admin');
const NO_VALUE = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regexWith */ .Et)('i') `^(?:${STAND_IN}|(?:[$<{%[]|dev|local|encrypted).*|.{0,5})$`;
function setsSecret(line) {
    const [, name = '', value = ''] = SETTING.exec(line) ?? [];
    if (PUBLIC_NAME.test(name))
        return false;
    return ((SECRET_NAME.test(name) && !NO_VALUE.test(value) && !(0,_util_secrets_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlaceholder */ .w)(value)) || (0,_util_secrets_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .findSecrets */ .dL)(line).length > 0);
}
const hasPrivateKey = (line) => line.includes('PRIVATE KEY') || line.startsWith('PuTTY-User-Key');
const CREDENTIALS = 'a file of credentials';
const SENSITIVE = [
    ['a private SSH key', /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|(?:^|\/)ssh_host_\w+_key$/],
    ['a private key', /\.(?:pem|key|p8|ppk|asc)$/i, hasPrivateKey],
    ['a key store', /(?<!debug|truststore|cacerts)\.(?:p12|pfx|jks|keystore|kdbx)$/i],
    [
        CREDENTIALS,
        (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .fileNamed */ .ch)('.git-credentials .pgpass .htpasswd .aws/credentials .vault-token config/master.key'),
    ],
    [CREDENTIALS, /(?:^|\/)[._]netrc$/, line => /\bpassword [^$<\s]/.test(line)],
    [
        CREDENTIALS,
        /(?:^|\/)(?:\.kube\/config|kubeconfig|\.docker\/config\.json)$/,
        line => /(?:key-data|token|"auth"): \S{16}/.test(line),
    ],
    [
        CREDENTIALS,
        (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .fileNamed */ .ch)(String.raw `
      .npmrc .pypirc credentials (?:credentials|secrets).(?:json|toml|ya?ml)
      (?:client_secret|service[-_]?account)[\w.-]{0,200}.json`, 'i'),
        line => hasPrivateKey(line) || setsSecret(line),
    ],
    ['Terraform state, which holds secrets in the clear', /\.tfstate(?:\.backup)?$/],
    ['an environment file with a secret in it', /(?:\.env|\.envrc|(?:^|\/)\.env\.[\w.-]{1,40})$/, setsSecret],
];
const TEMPLATE_WORD = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .anyWord */ .Ro)('example sample template tpl dist defaults? schema test testing ci vault enc');
const TEMPLATE_NAME = (0,_util_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .regexWith */ .Et)('i') `[._-]${TEMPLATE_WORD}\b|^(?:example|sample|test)\.`;
let anyName;
function hasSensitiveName(path) {
    anyName ??= new RegExp(SENSITIVE.map(([, { source }]) => source).join('|'), 'i');
    return anyName.test(path);
}
function judge(file) {
    const { path, status } = file;
    if (status === 'deleted' || !hasSensitiveName(path))
        return [];
    if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .isSample */ .RN)(file) || TEMPLATE_NAME.test((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(path)) || file.mode === '120000')
        return [];
    const lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .addedLines */ .u4)(file);
    if (lines.some(({ text }) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .isAllowed */ .Jr)(text) && /^\s*[#;]/.test(text)))
        return [];
    const isNew = status === 'added' || (file.oldPath !== null && !hasSensitiveName(file.oldPath));
    for (const [what, name, bearsOut] of SENSITIVE) {
        if (!name.test(path))
            continue;
        const telling = bearsOut && lines.find(({ text }) => !(0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .isAllowed */ .Jr)(text) && bearsOut(text));
        if (bearsOut ? !telling : !isNew)
            continue;
        const message = `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} is ${what}. Take it out of the commit with \`git rm --cached\`, list it in \`.gitignore\` and, if it has been shared, replace the secrets in it.`;
        return [{ message, file: path, line: telling?.line ?? 1 }];
    }
    return [];
}
const sensitiveFile = (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .defineRule */ .Km)({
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
    check: ({ change }) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .capped */ .uo)(change?.files.flatMap(judge) ?? []),
});


/***/ }),

/***/ 96884:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ON_REPOSITORY: function() { return /* binding */ ON_REPOSITORY; }
});

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(49997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/rules/content/lines.ts
var content_lines = __webpack_require__(23522);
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
var languages_code = __webpack_require__(84182);
// EXTERNAL MODULE: ./src/analysis/diff/logic.ts
var logic = __webpack_require__(38578);
// EXTERNAL MODULE: ./src/languages/registry.ts + 5 modules
var registry = __webpack_require__(38787);
// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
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
var limits = __webpack_require__(26566);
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

// EXTERNAL MODULE: ./src/rules/content/sensitive-file.ts
var sensitive_file = __webpack_require__(94808);
// EXTERNAL MODULE: ./src/message/pull-number.ts
var pull_number = __webpack_require__(92676);
// EXTERNAL MODULE: ./src/message/verbs.ts
var verbs = __webpack_require__(70761);
// EXTERNAL MODULE: ./src/analysis/body-score/prose.ts + 1 modules
var prose = __webpack_require__(13632);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
;// CONCATENATED MODULE: ./src/analysis/claims/diff-text.ts



const MOST_READ = 256 * limits/* KIB */.nH;
const pathsText = (0,values/* memoize */.Bj)(({ files }) => files
    .map(({ path, oldPath }) => (oldPath ? `${path}\n${oldPath}` : path))
    .join('\n')
    .toLowerCase());
function linesOf(files) {
    let text = '';
    for (const { hunks, cut } of files) {
        if (cut)
            return null;
        for (const { heading, added, removed } of hunks) {
            text += `${heading}\n${added.join('\n')}\n${removed.join('\n')}\n`;
            if (text.length > MOST_READ)
                return null;
        }
    }
    return text.toLowerCase();
}
const linesText = (0,values/* memoize */.Bj)(({ files }) => linesOf(files.some(size/* isAuthored */.jI) ? files.filter(size/* isAuthored */.jI) : files));
const CODE_NAME = /[a-z\d][A-Z][a-z]|[A-Za-z\d]_[A-Za-z]|\w\(\)|^--[a-z]/;
function hasName(text, name) {
    if (text.includes(name.toLowerCase()))
        return true;
    const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];
    return words.length > 1 && ['', '_', '-'].some(joint => text.includes(words.join(joint).toLowerCase()));
}

;// CONCATENATED MODULE: ./src/analysis/claims/objects.ts


const CREATES = (0,regex/* exactWord */.Wg)('add create introduce implement write include extract define');
const EDITS = (0,regex/* exactWord */.Wg)('update modify edit change extend expand improve rewrite refactor adjust');
const REMOVES = (0,regex/* exactWord */.Wg)('remove delete drop rename');
const DESCRIBES = (0,regex/* exactWord */.Wg)('document describe explain mention');
const PREPOSITION = (0,regex/* anyWord */.Ro)(`
  for to in into of on from with that which so as by at when because around about under`);
const MODIFIERS = (0,regex/* regex */.yG) `(?:(?!(?:${PREPOSITION}|no|not) )[\w/-]+ ){0,4}?`;
const ENDS = (0,regex/* regex */.yG) `(?=[.:!,]?$| \(| (?:${PREPOSITION}|[a-z]+ing|accordingly|too)\b)`;
const TESTS = /tests?(?: cases?| coverage| suites?)?/;
const DOCS = /docs|documentation|readme|changelog/;
const TESTS_OR_DOCS = (0,regex/* regexWith */.Et)('i') `^${MODIFIERS}(?:(${TESTS})|(${DOCS})(?: entry| section| page)?)${ENDS}`;
const WITH_TESTS = (0,regex/* regexWith */.Et)('i') ` (?:with|by) ${MODIFIERS}(${TESTS})${ENDS}`;
const PATH = /`?((?:[\w.@-]{1,80}\/){0,12}[\w-][\w.-]{0,80}\.[a-z]{1,5})`?(?![\w/(-]|\.\w)/;
const FILE = (0,regex/* regex */.yG) `^(?:(?:the|a|new|file|unused|old) )*${PATH}(?: file| module)?${ENDS}`;
const PLACE = (0,regex/* regexWith */.Et)('i') `^(?:(?!${PREPOSITION} )\S+ ){0,5}(?:in|to) (?:the )?(?:${PATH}|(${DOCS}))[.:]?$`;
const DEFINITION = (0,regex/* anyWord */.Ro)('helper function method class type struct interface hook constant option flag');
const BEFORE_NAME = (0,regex/* regex */.yG) `(?:(?:the|an?|new|small|shared|unused|old|private|public|called|named|${DEFINITION}) )*`;
const IDENTIFIER = /(?:--)?[A-Za-z_][\w.:#-]{0,80}\w(?:\([^()]{0,80}\))?/;
const NAME = (0,regex/* regex */.yG) `^${BEFORE_NAME}(\x60?)(${IDENTIFIER})\1(?:( ${DEFINITION}\b)|${ENDS})`;
function nameIn(rest) {
    const [, quoted, name = '', noun] = NAME.exec(rest) ?? [];
    return quoted || (CODE_NAME.test(name) && (noun || /[(_]|^[a-z-]/.test(name))) ? name : undefined;
}
function workIn(verb, rest) {
    const [creates, edits, removes] = [CREATES.test(verb), EDITS.test(verb), REMOVES.test(verb)];
    const changes = creates || edits || removes;
    const [, tests, docs] = (changes && TESTS_OR_DOCS.exec(rest)) || [];
    const file = changes ? FILE.exec(rest)?.[1] : undefined;
    const name = (creates || removes) && !file ? nameIn(rest) : undefined;
    const [, inFile, inDocs] = ((changes || DESCRIBES.test(verb)) && PLACE.exec(rest)) || [];
    const found = [
        ['tests', verb === 'cover' ? WITH_TESTS.exec(rest)?.[1] : tests, creates],
        ['docs', docs ?? inDocs, creates],
        ['file', file, creates],
        ['name', name, creates],
        ['file', inFile, false],
    ];
    return found.flatMap(([sort, object, isNew]) => (object ? [{ sort, object, creates: isNew }] : []));
}

;// CONCATENATED MODULE: ./src/analysis/claims/read.ts






const MAY_CLAIM = /test|doc|readme|changelog|\w\.[a-z]|[`_]|--/i;
const mayClaim = (text) => MAY_CLAIM.test(text) || CODE_NAME.test(text);
const OTHER = (0,regex/* anyWord */.Ro)('next separate subsequent upcoming previous earlier another last parent');
const COMMIT = /commit|change|patch|pr|cl|pull request/;
const NOT_THIS_WORK = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('todo later follow-?ups? separately previously already originally ago upstream elsewhere your?'), (0,regex/* regex */.yG) `${OTHER} (?:${COMMIT}|step|release)s?`, /(?:in the|for) future|future work|revert\w*|(?=[a-f]*\d)[\da-f]{7,40}/)}\b`;
const ENDS_IN_LINK = / in(?: \.)?$/;
const SUPPOSES = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyWord */.Ro)('will would should could can may might must if when that which who lets?')}\b`;
const LEAD = (0,regex/* regexWith */.Et)('i') `^(?:${(0,regex/* anyOf */.EB)((0,regex/* regex */.yG) `(?:this|the) ${COMMIT}`, /this|(?:we|i)(?:'ve)?|have|also|and|additionally|finally|while (?:here|at it)/)},? )*`;
const SPEAKS_FOR_ITSELF = (0,regex/* regexWith */.Et)('i') `^(?:I|I've|this ${COMMIT}) `;
const NEXT_CLAUSE = /[,;] (?:and )?| and /;
const MOST_CLAUSES = 20;
const WORK = (0,regex/* regex */.yG) `${MODIFIERS}(?:${TESTS}|${DOCS})`;
const HAS_BEEN = /(?:(?:is|are|was|were|ha(?:s|ve) been) )?(?:also )?/;
const REWORDINGS = [
    [(0,regex/* regexWith */.Et)('i') `^(${WORK}) ${HAS_BEEN}(added|updated)\b(?! (?:in|by|with)\b).*`, '$2 $1'],
    [(0,regex/* regexWith */.Et)('i') `^(?:an? )?new (${WORK}) (?:cover|check|verif|ensure).*`, 'add $1'],
    [(0,regex/* regex */.yG) `^${PATH}: (?=[a-zA-Z]+ ).*`, 'update $1'],
];
const JOINED = /(?<=\b(?:unit|integration|e2e)),? and (?=\S+ tests)|(?<=\b(?:helper|function|method|class)), (?=`)/g;
function claimsIn(sentence) {
    const claims = [];
    let verb;
    for (const [at, text] of sentence
        .replace(LEAD, '')
        .replace(JOINED, ' ')
        .split(NEXT_CLAUSE, MOST_CLAUSES)
        .entries()) {
        const clause = REWORDINGS.reduce((all, [form, order]) => all.replace(form, order), text.replace(LEAD, ''));
        const [first = ''] = clause.split(' ', 1);
        const own = first.endsWith('ing') || first === clause ? undefined : (0,verbs/* baseVerb */.l)(first.toLowerCase());
        const isDone = verb !== undefined || at === 0 || SPEAKS_FOR_ITSELF.test(text);
        const isListed = !own && /^(?:the )?\S+$/.test(clause);
        verb = isListed ? verb : isDone ? own : undefined;
        if (verb === undefined)
            continue;
        for (const work of workIn(verb, isListed ? clause : clause.slice(first.length + 1)))
            claims.push({ ...work, text: isListed || at === 0 ? sentence : text });
        if (SUPPOSES.test(clause))
            verb = undefined;
    }
    return claims;
}
const additionsIn = (subject) => mayClaim(subject) ? claimsIn((0,pull_number/* withoutPullNumbers */.AE)(subject)).filter(({ creates }) => creates) : [];
const CHECKBOX = /^\s*[-*+] \[[ xX]?\]/;
const IN_LIST = /^(?:$|\s|[-*+•] |\d+[.)] )/;
const TITLE = /^#.*|^.*:\**$|^[\w *-]{1,30}:/;
const NOT_DONE = /\b(?:will|should|could|not|remaining|left|future|out of scope|to do|reproduce|steps)\b/i;
function withoutOtherLists(lines) {
    let isOther = false;
    return lines.map(line => {
        const { text } = line;
        if (!IN_LIST.test(text)) {
            const title = TITLE.exec(text)?.[0] ?? '';
            isOther = NOT_DONE.test(title) || NOT_THIS_WORK.test(title);
        }
        return isOther || CHECKBOX.test(text) ? { text, kind: 'quote' } : line;
    });
}
function claimsOf(lines) {
    if (!lines.some(({ kind, text }) => kind === 'text' && mayClaim(text)))
        return [];
    return (0,prose/* sentencesOf */.cj)(withoutOtherLists(lines), 'migration').flatMap(({ text, section, step }) => {
        const claims = step || section === 'breaking' || !mayClaim(text) ? [] : claimsIn(text);
        return claims.length > 0 && (NOT_THIS_WORK.test(text) || ENDS_IN_LINK.test(text)) ? [] : claims;
    });
}

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(24964);
;// CONCATENATED MODULE: ./src/analysis/claims/verify.ts




const TEST_PATH = /(?<![a-z])(?:test|spec|bench)|tests?\b|^t\//m;
const TEST_CODE = /(?<![a-z])(?:test|assert|expect\(|it\()|>>> /;
const DOCS_PATH = /doc|readme|\bman\b|help|example|\.(?:mdx?|rst|txt|html|pod|\d)$/m;
const PROSE = /(?:[A-Za-z][a-z]*[,.]? ){5}/;
const fileNames = (0,values/* memoize */.Bj)(({ paths }) => new Set(paths.map(util_paths/* nameOf */.Vb)));
const hasCommentsOrProse = ({ path, hunks }) => hunks.some(({ added, removed }) => [added, removed].some(lines => (0,languages_code/* withoutComments */.fx)(path, lines).some((code, at) => code !== lines[at]?.trimEnd() || PROSE.test(code))));
function isBorneOut({ sort, object, creates }, change, project) {
    const paths = pathsText(change);
    const has = (kind) => change.files.some(file => file.kind === kind);
    const inLines = (test) => {
        const text = linesText(change);
        return text === null || test(text);
    };
    const isNamed = (name) => hasName(paths, name) || inLines(text => hasName(text, name));
    switch (sort) {
        case 'tests':
            return has('test') || has('ci') || TEST_PATH.test(paths) || inLines(text => TEST_CODE.test(text));
        case 'docs':
            if (/changelog/i.test(object))
                return /change|news|history|release/.test(paths) || isNamed(object);
            if (/readme/i.test(object))
                return isNamed(object);
            return has('docs') || DOCS_PATH.test(paths) || change.files.some(hasCommentsOrProse);
        case 'file': {
            const isFile = fileNames(project).has((0,util_paths/* nameOf */.Vb)(object)) || (creates && object.includes('/'));
            return !isFile || isNamed((0,util_paths/* nameOf */.Vb)(object));
        }
        case 'name':
            return isNamed(/\w[\w-]*$/.exec(object.replace(/\(.*/, ''))?.[0] ?? '');
    }
}

;// CONCATENATED MODULE: ./src/rules/diff/holdings.ts


function mainFiles(change) {
    const authored = (0,size/* authoredFiles */.oc)(change);
    const files = authored.length > 0 ? authored : [...change.files];
    files.sort((a, b) => (0,size/* linesChanged */.qm)([b]) - (0,size/* linesChanged */.qm)([a]));
    return (0,util_text/* quotedList */.p4)(files.map(({ path }) => path), { most: 3 });
}
function lackOf({ sort, object }) {
    if (sort === 'name')
        return `no changed line has ${(0,util_text/* quote */.hD)(object)}`;
    if (sort === 'tests')
        return 'no test changes';
    if (sort === 'file')
        return `${(0,util_text/* quote */.hD)(object)} does not change`;
    return /^doc/i.test(object) ? 'no documentation changes' : `no ${object} changes`;
}
function describedChange({ change, commit, message, hasIgnoredFiles }) {
    const isWhole = commit.parents.length < 2 && !hasIgnoredFiles && message.type !== 'revert';
    return change && change.files.length > 0 && isWhole ? change : null;
}

;// CONCATENATED MODULE: ./src/rules/diff/body-mismatch.ts





const MOST_FINDINGS = 3;
const MESSAGE = 'fix: round totals once\n\nEach line was rounded before the sum. Add a regression test.';
const bodyMismatch = (0,rule/* defineRule */.Km)({
    name: 'body-mismatch',
    needs: ['diff'],
    reason: 'Reviewers trust a body that says it adds tests, docs, a file or a function. Where the diff does not hold that work, either a file was not staged or the body is untrue.',
    cure: 'Commit the missing work, or take the claim out of the body.',
    examples: {
        bad: { message: MESSAGE, files: { 'src/cart.js': 4 } },
        good: { message: MESSAGE, files: { 'src/cart.js': 4, 'test/cart.test.js': 4 } },
    },
    check(context) {
        const { message, project } = context;
        const change = describedChange(context);
        if (!change || !project || message.fromBot)
            return [];
        const untrue = claimsOf(message.lines).filter(claim => !isBorneOut(claim, change, project));
        if (untrue.length === 0)
            return [];
        return [...new Map(untrue.map(claim => [lackOf(claim), claim]))]
            .slice(0, MOST_FINDINGS)
            .map(([lack, { text }]) => ({
            message: `The body says ${(0,util_text/* quote */.hD)(text)}, but ${lack}. The diff holds ${mainFiles(change)}. Commit the missing work, or take the claim out.`,
        }));
    },
});

// EXTERNAL MODULE: ./src/message/parse.ts
var parse = __webpack_require__(5900);
;// CONCATENATED MODULE: ./src/rules/diff/breaking-unmarked.ts




const LIBRARY = {
    'package.json': '{ "name": "units", "main": "index.js" }\n',
    'index.js': 'export const metres = 1\nexport const yards = 0.9144\n',
};
const WITHOUT_YARDS = { 'index.js': 'export const metres = 1\n' };
const nameOf = ({ what, symbol }) => (what ? `${what} ${(0,util_text/* quote */.hD)(symbol)}` : (0,util_text/* quote */.hD)(symbol));
const breakingUnmarked = (0,rule/* defineRule */.Km)({
    name: 'breaking-unmarked',
    lacks: 'breaking-mark',
    needs: ['diff', 'breaks'],
    reason: 'Removing or changing a part of the public API, a command line option or an input of an action breaks those who use it. Unmarked, it reaches them in a minor or patch release.',
    cure: 'Add `!` to the header and a `BREAKING CHANGE:` footer that says how to migrate, or keep the old form beside the new one.',
    examples: {
        bad: { message: 'refactor: drop yards', before: LIBRARY, files: WITHOUT_YARDS },
        good: {
            message: 'refactor!: drop yards\n\nBREAKING CHANGE: `yards` is gone. Multiply `metres` by 0.9144 instead.',
            before: LIBRARY,
            files: WITHOUT_YARDS,
        },
    },
    check({ message, config, breaks = [] }) {
        const [first] = breaks;
        if (!first)
            return [];
        const others = (0,values/* unique */.Am)(breaks.map(nameOf)).slice(1);
        const more = others.length > 0 ? ` It also breaks ${(0,util_text/* listing */.RR)(others, { most: 3 })}.` : '';
        const sign = message.emoji && !message.writtenType ? '💥' : '`!`';
        const canBeMarked = Boolean(message.type ?? message.scope ?? message.emoji);
        const mark = canBeMarked ? `${sign} and a` : 'a';
        return {
            message: `${(0,util_text/* capitalise */.sK)(nameOf(first))} ${first.reason}, but the commit is not marked as breaking.${more} Add ${mark} \`BREAKING CHANGE:\` footer that says how to migrate, or keep the old form.`,
            file: first.file,
            line: first.line,
            ...(canBeMarked && { fix: (0,parse/* formatHeader */.RX)({ ...message, marked: true }, config.grammar), unsafe: true }),
        };
    },
});

// EXTERNAL MODULE: ./src/analysis/diff/concerns.ts
var diff_concerns = __webpack_require__(6591);
// EXTERNAL MODULE: ./src/analysis/diff/topics.ts
var topics = __webpack_require__(33746);
;// CONCATENATED MODULE: ./src/rules/diff/listed-jobs.ts



const ENDING = '(?:e?[sd])?';
const REPAIRING = (0,regex/* anyWord */.Ro)('fix correct repair stop');
const STARTING = (0,regex/* anyWord */.Ro)('add bump upgrade refactor rewrite rework implement introduce speed write restyle redesign cache');
const FINISHING = (0,regex/* anyWord */.Ro)(`
  update remove drop delete rename change switch adjust document enable disable migrate replace move raise lower run
  improve support tweak clean tidy`);
const VERB = `(?:${REPAIRING}|${STARTING}|${FINISHING})${ENDING}`;
const listed_jobs_NEXT_CLAUSE = (0,regex/* regexWith */.Et)('i') `(?:[,;] (?:and |also |plus )?| (?:and|&|\+|plus) (?:also )?)(?=${VERB} )`;
const OPENING_VERB = (0,regex/* regexWith */.Et)('i') `^${VERB} `;
const FINISHES = (0,regex/* regexWith */.Et)('i') `^${FINISHING}${ENDING} `;
const IN_PASSING = (0,regex/* anyOf */.EB)(/unrelated(?:ly)?|drive-by|in passing/, /while (?:I was |we were |we're |I'm )?(?:at it|here|there)/);
const ASIDE = (0,regex/* regexWith */.Et)('i') `^(?:[-*] )?(?:(${IN_PASSING})[,:]? (?:also )?(?=${VERB} )|also,? (?=${REPAIRING}${ENDING} ))`;
const DEPENDENT = /\b(?:it|its|them|their|this|these|same|similar|related|accordingly|tests?|coverage|documentation)\b/i;
const OUTCOME = /^(?:(?:fixes|improves|stops|speeds) |fix #\d)/i;
const CHANGE_AND_OUTCOME = /^[^,;]+, fix (?!.* and )[^,;]+$/i;
const LONGEST = 300;
const MOST_LINES = 200;
function jobOf(text, place) {
    return { text, topics: (0,topics/* topicWords */.r)(text.replace(OPENING_VERB, '')), place, finishes: FINISHES.test(text) };
}
function clausesOf(subject) {
    const clauses = subject.split(listed_jobs_NEXT_CLAUSE).filter(text => !/^(?:\S+: )?\S+$/.test(text));
    return clauses.length < 2 || CHANGE_AND_OUTCOME.test(subject) ? [subject] : clauses;
}
function listedHeaders(lines) {
    return lines.filter(Boolean).flatMap(line => {
        const { writtenType, subject } = (0,parse/* parseHeader */.RW)((0,parse/* listedHeader */.xG)(line) ?? line);
        return !line.startsWith('*') && /^(?:feat|fix|perf)$/.test(writtenType ?? '')
            ? jobOf(subject, 'body')
            : [];
    });
}
function asides(lines) {
    return lines
        .join('\n')
        .trim()
        .split(/(?<=\.)\s+|\n(?=[-*\n])\n*/)
        .flatMap(sentence => {
        const [opening, inPassing] = ASIDE.exec(sentence) ?? [];
        return opening ? jobOf(sentence.slice(opening.length), inPassing ? 'aside' : 'body') : [];
    });
}
function listedJobs({ subject, lines }) {
    const own = lines
        .slice(0, MOST_LINES)
        .map(({ kind, text }) => (kind === 'text' ? text.slice(0, LONGEST) : ''));
    const [opening = '', ...clauses] = clausesOf(subject.slice(0, LONGEST));
    const next = clauses.map(text => jobOf(text, 'subject'));
    const others = own.length === 0 ? next : [...next, ...listedHeaders(own), ...asides(own)];
    if (others.length === 0)
        return [];
    const first = jobOf(opening, 'subject');
    const isSeparate = ({ text, topics }) => !DEPENDENT.test(text) && !OUTCOME.test(text) && !topics.some(topic => first.topics.includes(topic));
    const separate = others.filter(isSeparate);
    return separate.length === 0 ? [] : [{ ...first, finishes: false }, ...separate];
}

;// CONCATENATED MODULE: ./src/rules/diff/mixed-concerns.ts








const SEVERAL = /misc(?:ellaneous)?|various|several|assorted|multiple|other|unrelated|lots of|a few|a bunch of/;
const CHANGES = (0,regex/* anyWord */.Ro)('changes fixes updates improvements things stuff');
const GRAB_BAG = (0,regex/* regexWith */.Et)('i') `\b${SEVERAL} (?:(?:small|minor|little|bug) )?${CHANGES}(?: and \w+)?$|^(?:misc\w*|updates|changes|stuff)$`;
const NAMES_OF_WORK = {
    CI: /\b(?:ci|workflows?|pipelines?|actions)\b/i,
    docs: /\b(?:docs?|readme|guide)\b/i,
    dependencies: /\b(?:deps|dependenc\w+|bump|upgrade)\b/i,
};
const MOST_LINES_READ = 300;
const LINES_OF_A_JOB = 5;
const LINES_OF_REAL_WORK = 20;
const isCode = ({ files: [first] }) => first !== undefined && (0,diff_concerns/* workOf */.LT)(first) === 'code';
const isJobSized = ({ files }) => (0,size/* linesChanged */.qm)(files) >= LINES_OF_A_JOB;
function topicsOf({ kind, path, hunks }) {
    if (kind !== 'source')
        return [];
    const lines = hunks.flatMap(({ added, removed }) => [...added, ...removed]).slice(0, MOST_LINES_READ);
    return (0,topics/* topicWords */.r)([path.replace(/\.\w+$/, ''), ...lines].join('\n'));
}
function locator(concerns) {
    const code = concerns
        .filter(isCode)
        .map(concern => ({ concern, words: new Set(concern.files.flatMap(topicsOf)) }));
    return ({ text, topics, finishes }) => {
        const work = concerns.find(concern => !isCode(concern) && NAMES_OF_WORK[concern.label]?.test(text));
        if (work)
            return [work];
        const [best, next] = code
            .map(({ concern, words }) => ({ concern, hits: topics.filter(topic => words.has(topic)).length }))
            .sort((a, b) => b.hits - a.hits);
        if (finishes || !best || best.hits === (next?.hits ?? 0))
            return [];
        return isJobSized(best.concern) ? [best.concern] : [];
    };
}
function isMixed(jobs, concerns) {
    if (jobs.length === 0 || concerns.length < 2)
        return false;
    const locate = locator(concerns);
    const named = (0,values/* unique */.Am)(jobs.flatMap(locate));
    const code = named.filter(isCode);
    if (code.length !== 1)
        return code.length > 1;
    const inPassing = jobs.filter(({ place }) => place === 'aside').flatMap(locate);
    if (named.length > 2 || inPassing.some(concern => !isCode(concern) && concern.label !== 'docs'))
        return true;
    const announced = jobs.filter(({ place, finishes }) => place === 'subject' && !finishes).map(locate);
    return (announced.some(found => found.some(isCode)) &&
        announced.some(found => found.length === 0) &&
        concerns.filter(isCode).filter(isJobSized).length > 1);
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
        const jobs = listedJobs(message);
        const mayBeScattered = GRAB_BAG.test(message.subject) ||
            (/^(?:feat|fix)$/.test(message.type ?? '') && change.files.some(({ kind }) => kind === 'ci'));
        if (jobs.length === 0 && !mayBeScattered)
            return [];
        const concerns = (0,diff_concerns/* groupByConcern */.Le)(change, project).filter(({ label }) => label !== 'generated files');
        if (!isMixed(jobs, concerns) && !(mayBeScattered && isScattered(message, concerns)))
            return [];
        return `The commit mixes ${concerns.length} concerns: ${(0,util_text/* listing */.RR)(concerns.map(describe), { most: 6 })}. Commit each by itself; \`gitwise split\` does that for staged work.`;
    },
});

// EXTERNAL MODULE: ./src/util/glob.ts + 2 modules
var glob = __webpack_require__(471);
;// CONCATENATED MODULE: ./src/rules/diff/areas.ts




const MEMBER_MANIFEST = (0,regex/* regex */.yG) `^((?:[^/]+\/)?[^/]+)\/${(0,regex/* anyWord */.Ro)(`
  package.json Cargo.toml go.mod pyproject.toml setup.py pom.xml build.gradle build.gradle.kts
  composer.json pubspec.yaml mix.exs [^/]+.csproj [^/]+.gemspec`)}$`;
const NOT_A_MEMBER = (0,regex/* inFolder */._z)(`
  tests? __tests__ e2e examples? samples? demos? templates? fixtures? playgrounds? bench(?:marks?)? vendor
  dist`);
const lastPart = (name) => name.slice(name.lastIndexOf('/') + 1).toLowerCase();
function areaIn(folder, by, names) {
    const place = `${folder}/`;
    return { by, scope: lastPart(folder), names, place, has: path => path.startsWith(place) };
}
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
        .map(([folder, name]) => areaIn(folder, 'manifest', [lastPart(folder), lastPart(name), name.toLowerCase()]));
};
const FEATURE_FOLDER = /^(?:src|lib|app|internal|pkg)\/(?:(?:features|modules)\/)?[^/]+(?=\/)/;
const LAYER = (0,regex/* exactWord */.Wg)(String.raw `
  api ui db database http core base cli client server web frontend backend node browser middlewares? data
  domain infra\w* platform schemas? migrations constants definitions errors layouts? templates? locales
  i18n jobs workers plugins adapters providers repositories entities state contexts? _[^/]*`);
const folderAreas = ({ paths }) => (0,values/* unique */.Am)(paths.flatMap(path => FEATURE_FOLDER.exec(path)?.[0] ?? []))
    .map(folder => areaIn(folder, 'folder', [lastPart(folder)]))
    .filter(({ scope }) => (0,topics/* topicWords */.r)(scope).length > 0 && !LAYER.test(scope));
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
        return {
            message: `The scope ${(0,util_text/* quote */.hD)(message.scope)} stands for ${places(claimed)}, but the commit changes nothing there, only ${places(touched)}. Name the part that changed.`,
            ...(touched.length === 1 &&
                isAllowed && { fix: (0,parse/* formatHeader */.RX)({ ...message, scope: home.scope }, config.grammar), unsafe: true }),
        };
    },
});

// EXTERNAL MODULE: ./src/message/area.ts
var message_area = __webpack_require__(94510);
// EXTERNAL MODULE: ./src/message/types.ts
var types = __webpack_require__(23274);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(90333);
// EXTERNAL MODULE: ./src/analysis/body-score/vocabulary/grammar.ts
var grammar = __webpack_require__(68496);
// EXTERNAL MODULE: ./src/analysis/detect/model.ts
var detect_model = __webpack_require__(94829);
;// CONCATENATED MODULE: ./src/analysis/claims/claims.model.json
var claims_model_namespaceObject = /*#__PURE__*/JSON.parse('{"words":{"types":["true","untrue"],"bias":[26,-26],"weights":{"body:long":[40,-40],"body:name:line":[53,-53],"body:name:nowhere":[-61,61],"body:name:path":[20,-20],"body:place:line":[6,-6],"body:place:nowhere":[-30,30],"body:place:path":[26,-26],"body:verb:line":[-12,12],"body:verb:nowhere":[-10,10],"body:verb:path":[-10,10],"body:word:line":[35,-35],"body:word:nowhere":[-1,1],"body:word:path":[2,-2],"diff:files":[6,-6],"diff:named":[78,-78],"diff:size":[-41,41],"header:long":[26,-26],"scope:line":[-26,26],"scope:nowhere":[-93,93],"scope:path":[51,-51],"subject:name:line":[108,-108],"subject:name:nowhere":[-95,95],"subject:name:path":[44,-44],"subject:place:line":[37,-37],"subject:place:nowhere":[-83,83],"subject:place:path":[50,-50],"subject:verb:line":[10,-10],"subject:verb:nowhere":[-20,20],"subject:verb:path":[34,-34],"subject:word:line":[97,-97],"subject:word:nowhere":[-17,17],"subject:word:path":[-14,14],"type:other:differs":[-51,51],"type:other:fits":[63,-63],"type:source:differs":[-33,33],"type:source:fits":[9,-9],"type:upkeep":[14,-14]}},"type":{"types":["true","untrue"],"bias":[28,-28],"weights":{"branches:gained":[-16,16],"branches:lost":[22,-22],"detected":[-30,30],"detected:refactor":[9,-9],"docs:grow":[-10,10],"files":[20,-20],"growth":[-60,60],"issue":[-33,33],"new:option":[-9,9],"new:symbol":[13,-13],"tests:grow":[-53,53]}}}');
;// CONCATENATED MODULE: ./src/analysis/claims/chance.ts


const chanceOfUntruth = (model, features) => (0,detect_model/* guessTypes */.P)(claims_model_namespaceObject[model], features).find(({ type }) => type === 'untrue')?.chance ?? 0;

;// CONCATENATED MODULE: ./src/analysis/claims/overlap.ts











const GLUE = new Set([grammar/* AUXILIARIES */.v6, grammar/* DETERMINERS */.n$, grammar/* NEGATIONS */.lP, grammar/* OTHER_GLUE */.fu].flatMap(words/* wordList */.d8));
const LINK = /\bhttps?:\S+/g;
const TOKEN = /`[A-Za-z_][\w-]{2,60}`|(?:--(?=[a-z]))?[A-Za-z]\w{2,60}(?:\(\))?/g;
const BODY_READ = 1200;
const PATHS_READ = 4000;
const MOST_PATHS = 0.25;
const KEY_LENGTH = 6;
const LEAST_CHANCE = 0.94;
const keyOf = (word) => (0,words/* stem */.WS)(word).slice(0, KEY_LENGTH);
const pathWords = (0,values/* memoize */.Bj)(({ paths }) => {
    const step = Math.ceil(paths.length / PATHS_READ);
    const counts = new Map();
    const text = (0,words/* splitCamelCase */.Fv)(paths.filter((_, at) => at % step === 0).join('\n')).toLowerCase();
    for (const word of text.match(/[a-z]{3,}/g) ?? [])
        counts.set(word, (counts.get(word) ?? 0) + 1);
    const shares = new Map();
    for (const [word, count] of counts)
        shares.set((0,words/* stem */.WS)(word), (shares.get((0,words/* stem */.WS)(word)) ?? 0) + (count * step) / Math.max(paths.length, 20));
    return shares;
});
const sorterOf = (0,values/* memoize */.Bj)((project) => (0,values/* memoizeText */.Ez)((token) => {
    if (token.startsWith('`') || CODE_NAME.test(token))
        return 'name';
    const word = token.toLowerCase();
    if ((0,verbs/* baseVerb */.l)(word))
        return 'verb';
    const share = pathWords(project).get((0,words/* stem */.WS)(word)) ?? 0;
    return share > 0 && share <= MOST_PATHS ? 'place' : 'word';
}));
function bodyOf({ lines }) {
    let text = '';
    for (const line of lines)
        if (line.kind === 'text' && text.length < BODY_READ)
            text += `${line.text}\n`;
    return text.slice(0, BODY_READ);
}
const mayPointElsewhere = ({ header, type }, change, project) => (header.slice(0, BODY_READ).match(TOKEN) ?? []).some(token => {
    const word = token.toLowerCase();
    if (GLUE.has(word) || pathsText(change).includes(word) || (word === type && types/* BUILT_IN_TYPES */.Zc.has(word)))
        return false;
    const sort = sorterOf(project)(token);
    return sort === 'name' || sort === 'place';
});
function termsOf(message, change, project) {
    const terms = [];
    const seen = new Set();
    const paths = pathsText(change);
    const read = (part, source) => {
        for (const token of source.replace(LINK, '').match(TOKEN) ?? []) {
            const text = token.replace(/[`()]|^--/g, '');
            const word = text.toLowerCase();
            if (GLUE.has(word))
                continue;
            const sort = sorterOf(project)(token);
            const key = sort === 'name' ? word : keyOf(word);
            if (seen.has(key))
                continue;
            seen.add(key);
            const isIn = (all) => (sort === 'name' ? hasName(all, text) : all.includes(key));
            const found = isIn(paths) ? 'path' : isIn(linesText(change) ?? '') ? 'line' : 'nowhere';
            terms.push({ text, part, sort, found });
        }
    };
    const { scope, subject } = types/* BUILT_IN_TYPES */.Zc.has(message.type ?? '') ? message : (0,message_area/* parseArea */.r5)(message.header);
    read('scope', scope ?? '');
    read('subject', (0,pull_number/* withoutPullNumbers */.AE)(subject).slice(0, BODY_READ));
    const nouns = terms.filter(({ sort }) => sort !== 'verb');
    const missing = nouns.filter(({ found }) => found === 'nowhere');
    if (missing.length * 3 <= nouns.length || linesText(change) === null)
        return [];
    read('body', bodyOf(message));
    return terms;
}
const KIND_OF_TYPE = new Map([
    ['feat', 'source'],
    ['fix', 'source'],
    ['perf', 'source'],
    ['refactor', 'source'],
    ['docs', 'docs'],
    ['test', 'test'],
    ['ci', 'ci'],
]);
const FILES_READ = 10;
function namedShare({ text }, { files }) {
    const lower = text.slice(0, 4 * BODY_READ).toLowerCase();
    const some = files.slice(0, FILES_READ);
    const named = some.filter(({ path }) => (0,topics/* topicWords */.r)((0,util_paths/* stemOf */.Vc)(path)).some(word => lower.includes(keyOf(word))));
    return named.length / some.length;
}
function overlapFeatures(terms, message, change) {
    const counts = new Map();
    const count = (name) => void counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const { text, part, sort, found } of terms) {
        count(part === 'scope' ? `scope:${found}` : `${part}:${sort}:${found}`);
        if (text.length > KEY_LENGTH && found !== 'nowhere')
            count(`${part === 'body' ? part : 'header'}:long`);
    }
    const features = new Map([...counts].map(([name, total]) => [name, Math.log1p(total)]));
    const kind = KIND_OF_TYPE.get(message.type ?? '');
    const hasKind = change.files.some(file => file.kind === kind);
    if (kind)
        features.set(`type:${kind === 'source' ? kind : 'other'}:${hasKind ? 'fits' : 'differs'}`, 1);
    else if (/^(?:chore|style|build)$/.test(message.type ?? ''))
        features.set('type:upkeep', 1);
    features.set('diff:files', Math.log(change.files.length));
    features.set('diff:named', namedShare(message, change));
    return features.set('diff:size', Math.log1p((linesText(change) ?? '').length / 500));
}
function pointsElsewhere(terms) {
    const missing = terms.filter(({ found }) => found === 'nowhere');
    const names = missing.filter(({ sort }) => sort === 'name');
    const places = missing.filter(({ sort }) => sort === 'place');
    const inHeader = [...names, ...places].filter(({ part }) => part !== 'body');
    return inHeader.length > 0 && names.length * 2 + places.length >= 2;
}
function isPlainlyOther(terms) {
    const nouns = terms.filter(({ part, sort }) => part === 'scope' || sort !== 'verb');
    const header = nouns.filter(({ part }) => part !== 'body');
    const definite = header.filter(({ part, sort }) => part === 'scope' || sort !== 'word');
    const fewest = header.some(({ sort }) => sort === 'name') ? 3 : 4;
    return definite.length >= 2 && header.length >= fewest && nouns.every(({ found }) => found === 'nowhere');
}
const isAboutOtherChange = (terms, message, change) => pointsElsewhere(terms) &&
    (isPlainlyOther(terms) || chanceOfUntruth('words', overlapFeatures(terms, message, change)) >= LEAST_CHANCE);
const missingTerms = (terms) => ['name', 'place', 'word'].flatMap(wanted => terms
    .filter(({ sort, part, found }) => sort === wanted && part !== 'body' && found === 'nowhere')
    .map(({ text }) => text));

;// CONCATENATED MODULE: ./src/analysis/claims/version.ts


const VERSION = /\d{1,9}(?:\.\d{1,9}){1,3}/;
const version_VERB = /bump|upgrad|updat|downgrad|pin|rais|mov|set/;
const version_NAME = /(?:the |dependency |module |crate )*`?([\w@/.:-]{2,100})`?(?: [a-z]{1,20})??/;
const BUMP = (0,regex/* regexWith */.Et)('i') `^${version_VERB}\w{0,3} ${version_NAME}(?: from v?(${VERSION}|\d+)\S{0,40})? to [v^~]?(${VERSION}|(?<=v|\d to )\d+)`;
const ANY_VERSION = (0,regex/* regexWith */.Et)('g') `(?<![\d.])${VERSION}|(?<=@v)\d+\b`;
const version_LONGEST_LINE = 400;
const agree = (a, b) => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
const versionsOn = (line) => line.slice(0, version_LONGEST_LINE).match(ANY_VERSION) ?? [];
function wrongVersion(subject, { files }) {
    const [, name, from, claimed] = BUMP.exec(subject) ?? [];
    if (!name || !claimed || files.some(({ cut }) => cut))
        return undefined;
    const hasClaimed = (line) => line.includes(claimed) && versionsOn(line).some(version => agree(version, claimed));
    if (files.some(({ hunks }) => hunks.some(({ added }) => added.some(hasClaimed))))
        return undefined;
    const isNamed = (line) => line
        .toLowerCase()
        .split(/[^\w@/.-]+|(?<=\w)@/)
        .includes(name.toLowerCase());
    let wrong;
    for (const file of files)
        for (const { added, removed, start } of file.hunks)
            for (const [at, line] of added.entries()) {
                const replaced = added.length === removed.length ? versionsOn(removed[at] ?? '') : [];
                const isOwnLine = (0,size/* isAuthored */.jI)(file) && isNamed(line.slice(0, version_LONGEST_LINE));
                if (!isOwnLine && !(from && replaced.includes(from)))
                    continue;
                const versions = versionsOn(line);
                if (versions.some(version => agree(version, claimed)))
                    return undefined;
                const written = versions.find(version => !replaced.includes(version));
                if (written)
                    wrong ??= { claimed, written, file: file.path, line: start + at };
            }
    return wrong;
}

;// CONCATENATED MODULE: ./src/rules/diff/subject-mismatch.ts







const UPGRADE = {
    before: { 'requirements.txt': 'requests==2.31.0\n' },
    files: { 'requirements.txt': 'requests==2.32.3\n' },
};
const subjectMismatch = (0,rule/* defineRule */.Km)({
    name: 'subject-mismatch',
    needs: ['diff'],
    reason: 'The subject goes into the log and the release notes. One that describes some other change, or names a version that the diff contradicts, misleads all who read them.',
    cure: 'Describe what the commit changes, or check that the right files were staged. Naming the effect as users see it is fine.',
    examples: {
        bad: { message: 'build: bump requests to 2.32.0', ...UPGRADE },
        good: { message: 'build: bump requests to 2.32.3', ...UPGRADE },
    },
    check(context) {
        const { message, project } = context;
        const change = describedChange(context);
        if (!change || !project)
            return [];
        const version = wrongVersion(message.subject, change);
        if (version) {
            const { claimed, written, file, line } = version;
            return {
                message: `The subject names the version ${(0,util_text/* quote */.hD)(claimed)}, but line ${line} of ${(0,util_text/* quote */.hD)(file)} has ${(0,util_text/* quote */.hD)(written)}. Correct the one that is wrong.`,
                file,
                line,
            };
        }
        if (message.fromBot)
            return [];
        const lacking = additionsIn(message.subject).find(work => !isBorneOut(work, change, project));
        if (lacking)
            return `The subject says ${(0,util_text/* quote */.hD)(message.subject)}, but ${lackOf(lacking)}. The diff holds ${mainFiles(change)}. Commit the missing work, or say what this commit changes.`;
        if (!mayPointElsewhere(message, change, project))
            return [];
        const terms = termsOf(message, change, project);
        if (!isAboutOtherChange(terms, message, change))
            return [];
        return `The subject ${(0,util_text/* quote */.hD)(message.subject)} seems to describe another change. The diff holds ${mainFiles(change)}, with nothing about ${(0,util_text/* quotedList */.p4)(missingTerms(terms).slice(0, 3), { last: 'or' })}. Say what this commit changes, or check that it has the right files.`;
    },
});

// EXTERNAL MODULE: ./src/languages/definitions.ts
var definitions = __webpack_require__(1985);
// EXTERNAL MODULE: ./src/message/references.ts
var references = __webpack_require__(9261);
// EXTERNAL MODULE: ./src/analysis/api/options.ts
var options = __webpack_require__(53143);
// EXTERNAL MODULE: ./src/analysis/api/removal.ts
var removal = __webpack_require__(60073);
// EXTERNAL MODULE: ./src/analysis/detect/index.ts + 1 modules
var detect = __webpack_require__(68921);
;// CONCATENATED MODULE: ./src/analysis/claims/behaviour.ts









const behaviour_MOST_LINES = 1500;
const LINES_OF_SMALL_EDIT = 20;
const behaviour_LEAST_CHANCE = 0.9;
const MAY_BE_PUBLIC = /^\s*(?:export|pub|public) |^(?:def|class|func|type) /;
const INTERNAL = /(?:^|\/)(?:internal|_[a-z]\w*)[/.]/;
function optionOn(file, line) {
    const [sort, name] = (0,options/* isActionManifest */.c6)(file)
        ? ['input', (0,options/* inputOn */.wQ)(line)]
        : ['option', (0,options/* flagOn */.wi)(line.text)];
    return name === undefined ? undefined : { sort, name };
}
function publicNameOn(file, line) {
    const mayBePublic = MAY_BE_PUBLIC.test(line.text) &&
        !INTERNAL.test(file.path) &&
        !(0,options/* isActionManifest */.c6)(file) &&
        !(0,options/* flagOn */.wi)(line.text);
    const definition = mayBePublic ? (0,definitions/* namedDefinition */.ni)(file.path, line.text) : undefined;
    return definition?.isPublic ? { sort: 'public name', name: definition.name } : undefined;
}
function newName(files) {
    const removed = files.flatMap(({ hunks }) => hunks.flatMap(hunk => hunk.removed)).join('\n');
    const added = files.map(file => ({ file, lines: (0,removal/* codeLines */.zo)(file, 'added') }));
    for (const nameOn of [optionOn, publicNameOn])
        for (const { file, lines } of added)
            for (const line of lines) {
                const found = nameOn(file, line);
                if (found && !removed.includes(found.name.replace(/^--/, '')))
                    return { ...found, file: file.path, line: line.line };
            }
    return undefined;
}
function firstLogic(files, linesOf) {
    for (const file of files)
        for (const { line } of linesOf(file))
            return { sort: 'logic', file: file.path, line: Math.max(1, line) };
    return undefined;
}
const logOdds = (chance) => Math.log((chance + 0.01) / (1.01 - chance));
function mayReachUsers(change) {
    const files = change.files.filter(logic/* isProduct */.gD);
    const grows = (0,values/* sum */.cz)(files, ({ added, deleted }) => added - deleted) > 0;
    return (grows || (0,size/* linesChanged */.qm)(files) <= LINES_OF_SMALL_EDIT || change.files.some(({ kind }) => kind === 'test'));
}
function behaviourOf(message, change) {
    const files = change.files.filter(file => (0,logic/* isProduct */.gD)(file) && ((0,logic/* isProgram */.Vd)(file.path) || (0,options/* isActionManifest */.c6)(file)));
    if (files.length === 0 || (0,size/* linesChanged */.qm)(files) > behaviour_MOST_LINES)
        return undefined;
    const name = newName(files);
    const isOption = name !== undefined && name.sort !== 'public name';
    const gainedBranches = (0,values/* memoize */.Bj)((file) => (0,logic/* branchesOf */.IJ)(file, 'added'));
    const novelty = name ?? firstLogic(files, gainedBranches) ?? firstLogic(files, file => (0,logic/* changedLogic */.Hk)(file, 'added'));
    if (!novelty)
        return undefined;
    const guesses = (0,detect.detectTypes)(message, change);
    const chanceOf = (wanted) => guesses.find(({ type }) => type === wanted)?.chance ?? 0;
    const [added, deleted] = [(0,values/* sum */.cz)(files, file => file.added), (0,values/* sum */.cz)(files, file => file.deleted)];
    const growthOf = (wanted) => (0,values/* sum */.cz)(change.files, file => (file.kind === wanted ? file.added - file.deleted : 0));
    const features = new Map([
        ['detected', logOdds(chanceOf('feat') + chanceOf('fix'))],
        ['detected:refactor', logOdds(chanceOf('refactor'))],
        ['growth', (added - deleted) / (added + deleted + 2)],
        ['files', Math.log(files.length)],
        ['branches:gained', Math.log1p((0,values/* sum */.cz)(files, file => gainedBranches(file).length))],
        ['branches:lost', Math.log1p((0,values/* sum */.cz)(files, file => (0,logic/* branchesOf */.IJ)(file, 'removed').length))],
        ['new:option', Number(isOption)],
        ['new:symbol', Number(name !== undefined)],
        ['tests:grow', Number(growthOf('test') > 2)],
        ['docs:grow', Number(growthOf('docs') > 0)],
        ['issue', Number((0,references/* issueReferences */.O)(message).some(({ closes }) => closes))],
    ]);
    const onlyAdds = deleted * 10 <= added;
    const likelyType = isOption || (onlyAdds && name !== undefined) || chanceOf('feat') > chanceOf('fix') ? 'feat' : 'fix';
    return { novelty, onlyAdds, likelyType, features };
}
const reachesUsers = ({ novelty, onlyAdds, features }) => novelty.sort === 'option' ||
    (onlyAdds && novelty.sort !== 'logic') ||
    chanceOfUntruth('type', features) >= behaviour_LEAST_CHANCE;

// EXTERNAL MODULE: ./src/analysis/diff/kinds.ts
var kinds = __webpack_require__(99875);
;// CONCATENATED MODULE: ./src/rules/diff/excess.ts

const LINES_OF_ADJUSTMENT = 20;
const LINES_OF_MODULE = 50;
const STATEMENTS_OF_WORK = 10;
const RENAMING = /\b(?:typos?|spell\w*|renam\w+|naming|lint\w*|eslint|clippy|rubocop|ruff|unused)\b/i;
const ADDING = /^(?:add|implement|introduce|support|let|allow) /i;
const INLINE_TESTS = /\.(?:rs|zig)$/;
function anyLogic(file) {
    const [gained] = (0,logic/* changedLogic */.Hk)(file, 'added');
    const mayBeExample = file.path.endsWith('.py') &&
        file.deleted === 0 &&
        file.status !== 'added' &&
        file.added < LINES_OF_ADJUSTMENT;
    if (mayBeExample)
        return (0,logic/* branchesOf */.IJ)(file, 'added')[0];
    return gained ?? (0,logic/* branchesOf */.IJ)(file, 'removed')[0];
}
function newCondition(file) {
    const gained = (0,logic/* branchesOf */.IJ)(file, 'added');
    const hasMore = gained.length > (0,logic/* branchesOf */.IJ)(file, 'removed').length;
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














const type_mismatch_WORK = {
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
    const works = Object.keys(type_mismatch_WORK).filter(work => found.includes(work));
    const fitting = works[0] === 'comments' ? 'docs' : (works[0] ?? null);
    const paths = files.map(({ path }) => path);
    return {
        message: `The type ${(0,util_text/* quote */.hD)(type)} makes a release, but the commit changes only ${(0,util_text/* listing */.RR)(works.map(work => type_mismatch_WORK[work]))} (${(0,util_text/* quotedList */.p4)(paths, { most: 3 })}). Use a type that does not, such as \`${fitting ?? 'chore'}\`.`,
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
function type_mismatch_describe({ sort, name = '' }) {
    if (sort === 'logic')
        return 'seems to change what the program does';
    return `adds the ${sort} ${(0,util_text/* quote */.hD)(name)}`;
}
function losesRelease(message, change, tentative) {
    const behaviour = mayReachUsers(change) && behaviourOf(message, change);
    if (!behaviour || !reachesUsers(behaviour))
        return undefined;
    const { novelty, likelyType } = behaviour;
    const { file, line } = novelty;
    return {
        message: `The type ${(0,util_text/* quote */.hD)(message.type ?? '')} makes no release, but line ${line} of ${(0,util_text/* quote */.hD)(file)} ${type_mismatch_describe(novelty)}. If users should get that, use \`${likelyType}\`.`,
        type: likelyType,
        file,
        line,
        tentative,
    };
}
const NEW_GUIDE = { before: { 'src/refund.js': 10 }, files: { 'docs/refunds.md': 8 } };
const typeMismatch = (0,rule/* defineRule */.Km)({
    name: 'type-mismatch',
    needs: ['diff'],
    reason: 'The type decides the version. A `fix` that changes only tests releases nothing new, and a `docs`, `chore` or `refactor` commit that changes what users get is never released.',
    cure: 'Use the type that fits the diff, or split the commit.',
    options: {
        strict: rule/* option */.uK.flag(false, 'also give the level to a likely feature or fix, which is otherwise a notice'),
    },
    examples: {
        bad: { message: 'feat: describe refunds', ...NEW_GUIDE },
        good: { message: 'docs: describe refunds', ...NEW_GUIDE },
    },
    check({ message, change, project, config }, { strict }) {
        const { type } = message;
        if (!type || !change || !project || message.breaking)
            return [];
        const releases = (0,types/* declaredBump */.bw)(message, config.types) !== 'none';
        if (message.writtenType === null && /^(?:chore|style)$/.test(type))
            return [];
        let mismatch;
        if (releases && /^(?:feat|fix|perf|security)$/.test(type))
            mismatch = releasesNothing(type, change.files, project);
        else if (!releases && /^(?:docs|style|test|ci|chore)$/.test(type))
            mismatch = hidesLogic(message, change.files);
        if (!releases && /^(?:chore|refactor|docs)$/.test(type) && !message.fromBot)
            mismatch ??= losesRelease(message, change, !strict);
        if (!mismatch)
            return [];
        const { type: fitting, ...problem } = mismatch;
        if (!fitting || !config.allowedTypes.includes(fitting))
            return [problem];
        const scope = (0,words/* singular */.cL)(message.scope ?? '') === (0,words/* singular */.cL)(fitting) ? null : message.scope;
        return [
            { ...problem, fix: (0,parse/* formatHeader */.RX)({ ...message, type: fitting, scope }, config.grammar), unsafe: true },
        ];
    },
});

// EXTERNAL MODULE: ./src/rules/policy/branches.ts
var branches = __webpack_require__(48600);
// EXTERNAL MODULE: ./src/message/lines.ts
var lines = __webpack_require__(25984);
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
        const words = (0,topics/* topicWords */.r)(title.toLowerCase().replace(ID, '').replace(/\(.*/, ''));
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
            return `The roadmap ${(0,util_text/* quote */.hD)(file)} is not in the repository. Commit it, or set \`rules.milestone.file\` to its path.`;
        const text = (0,lines/* ownLines */.e$)(message).join('\n');
        const [ids, words] = [new Set(idsIn(text)), new Set((0,topics/* topicWords */.r)(text))];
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
        return `${fault} ${cure} the work to the roadmap.`;
    },
});

// EXTERNAL MODULE: ./src/rules/run.ts
var run = __webpack_require__(60030);
;// CONCATENATED MODULE: ./src/rules/on-repository.ts













const ON_REPOSITORY = {
    diff: [typeMismatch, scopeMismatch, subjectMismatch, bodyMismatch, breakingUnmarked, mixedConcerns],
    content: [sensitive_file/* sensitiveFile */.N, conflictMarker, largeFile, debugCode],
    policy: [branches/* branchName */.a, branches/* protectedBranch */.l, milestone],
    run: [run/* releaseSurprise */.Z0, run/* tagMismatch */.PY, run/* configChanged */.hm],
};


/***/ }),

/***/ 48600:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ branchName; },
/* harmony export */   l: function() { return /* binding */ protectedBranch; }
/* harmony export */ });
/* harmony import */ var _message_pull_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92676);
/* harmony import */ var _release_branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4249);
/* harmony import */ var _util_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(471);
/* harmony import */ var _util_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20666);
/* harmony import */ var _util_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77107);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49997);
/* harmony import */ var _util_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76092);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10281);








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
        if ((0,_release_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleaseBranch */ .S9)(branch, primaryBranch, config.release))
            return [];
        if (pattern) {
            const message = `The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} does not match ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(pattern)}. Rename it with \`git branch -m\`.`;
            return (0,_util_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .matchUserPattern */ .zz)(pattern, branch) ? [] : message;
        }
        const [prefix = '', ...rest] = branch.split('/');
        const hasPrefix = rest.length > 0 && (PREFIXES.includes(prefix) || config.allowedTypes.includes(prefix));
        const topic = rest.join('-');
        if (hasPrefix && topic.split(/[-.]/).every(word => WORD.test(word)))
            return [];
        const type = hasPrefix
            ? prefix
            : (messages.find(({ type }) => config.allowedTypes.includes(type ?? ''))?.type ?? 'feature');
        const words = (topic || prefix)
            .replace(/([a-z])([A-Z])/g, '$1-$2')
            .toLowerCase()
            .match(/[a-z0-9]+/g) ?? ['topic'];
        const better = `${type}/${words.filter((word, at) => at > 0 || word !== type || words.length === 1).join('-')}`;
        return `The branch name ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is not a type, a slash and lower-case words with hyphens. Rename it, as with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(`git branch -m ${better}`, 120)}.`;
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
        return `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} is protected, and takes changes only through pull requests. Put the work on a branch with \`git switch -c NAME\`.`;
    },
});


/***/ }),

/***/ 60030:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: function() { return /* binding */ tagMismatch; },
/* harmony export */   Z0: function() { return /* binding */ releaseSurprise; },
/* harmony export */   hm: function() { return /* binding */ configChanged; }
/* harmony export */ });
const releaseSurprise = {
    name: 'release-surprise',
    urgent: true,
    on: 'run',
    reason: 'A release cannot be taken back, so this marks one that is probably not what was meant: a first 1.0.0, a major from a tier 3 type, a revert of a released breaking change, squashed lines or a title that would change the bump, a `Release-As` that is too low, or a tag that is taken. It also gives the reason why a release is held back, which happens at any level of this rule.',
    cure: 'The finding names the setting or the rewording that gives the other result. If the release is meant and is not held back, go ahead.',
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

/***/ 51527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ connectedGroups; }
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7656);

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


/***/ })

};
;