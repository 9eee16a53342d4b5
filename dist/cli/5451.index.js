"use strict";
exports.id = 5451;
exports.ids = [5451];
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


/***/ })

};
;