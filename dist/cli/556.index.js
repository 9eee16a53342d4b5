"use strict";
exports.id = 556;
exports.ids = [556];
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

/***/ 6315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ MEASUREMENT_QUESTION),
/* harmony export */   g: () => (/* binding */ questionAbout)
/* harmony export */ });
const WHY_BY_TYPE = new Map([
    ['fix', 'What went wrong, and what caused it?'],
    ['feat', 'Who needs this, and what could they not do before?'],
    ['perf', 'What was slow, and why?'],
    ['security', 'What could an attacker do, and what let them?'],
    ['refactor', 'What was wrong with the old structure?'],
    ['test', 'What could break unnoticed, or what was wrong with the old tests?'],
    ['revert', 'What went wrong with the change that this takes back?'],
]);
const BY_PART = {
    why: 'Why was this change needed?',
    what: 'What does the code do differently now?',
    impact: 'What will users or callers notice?',
    migration: 'What must users change when they upgrade?',
};
const MEASUREMENT_QUESTION = 'What did you measure, before and after?';
function questionAbout(part, type) {
    return (part === 'why' ? WHY_BY_TYPE.get(type) : undefined) ?? BY_PART[part];
}


/***/ }),

/***/ 556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  depthAsked: () => (/* binding */ depthAsked),
  scoreBody: () => (/* binding */ scoreBody)
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(9739);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(6044);
;// CONCATENATED MODULE: ./src/analysis/body-score/vocabulary/filler.ts

const VAGUE = `
  ability absolutely acceptable accommodate accomplish accountable accumulate achieve acquire across act
  activity actual add addition additional additionally adjust adjustment adverse adversely affect
  aforementioned ahead aid alike alleviate alter alternative ameliorate amend analyse analyze anticipate
  anyone apparent applicable apply approach area arise aspect assess assist associated assumption attain
  attempt bad basis behave behavior behaviour belief bit bother bug buggy capability case cater cause certain
  certainly change cheaper circumstance clean clearly closer code coming commit complete completely comprise
  concept concern concerned conclusion condition conduct confront consequence consequently consider constitute
  contain context continue contribute correct correction corresponding couple create critical deal defect
  defective degree deliver describe deserve detail determine develop development difficult difficulty
  disruption diverse dummy easier easy edge edit effect effectuate emerge employ enable enact encompass
  encounter ensure entail erroneous especially establish evaluate eventually exactly examine exhibit exist
  explanation extent externally eye fact factor fair far fashion faulty feasible feature feel filler fine fix
  flaw flawed former fortunately frequently frustrating frustration fully function functional functionality
  funny gain general genuine goal good great guess handle happen honest hood hopefully idea ideal identify
  imagine impact implement implementation implication inadequate include inconvenience incorporate individual
  influence information instate institute integrate intent intention internally introduce introduction invest
  investigate involve issue justify kind lack largely later latest latter less lessen lesson life likely logic
  lot made magnitude mainly maintain maintenance major make manifest manner matter means merely migration
  minimise minimize minor mistake modification modify mostly motivation move namely nature necessitate
  negative negatively nice normal notably notion observation observe obtain occasionally occur occurrence odd
  ok okay opinion ordinary outcome overcome overdue part particular particularly patch perform perspective
  pertinent phenomenon piece placeholder plenty poor positive possible pr present pretty prevent prior problem
  problematic proceed process provide purpose pursue ramification rationale realise reality realize reason
  recently recognise recognize recur refactor reflect regard regardless regular relate reoccur repercussion
  represent require resolve respect respectively responsible rest result revise revision revisit rework right
  satisfactory scenario seek seem sense serious several severe significance simple simply situation slight
  slightly slip smooth software solid solution solve somewhat sooner sort specific standpoint stem strange
  stuff subsequent subsequently successful suit summary suppose sure surely system tackle tailor technique
  thank thought totally transpire troublesome truth tweak typical unacceptable unblock undergo undergone
  understand undertake underway undesired unfortunate unfortunately unintended unlikely unsatisfactory unusual
  unwanted upcoming update useful usual utilise utilize viewpoint warrant way weird whatever wherever whoever
  wonder worth yes`;
const PRAISE = `
  accordingly adaptability adaptable adequate adhere advantage agile agility agree aim amazing ambition
  amplify anomaly anyway appreciable appreciate approachable appropriate architecture aspiration assorted
  assurance assure attention awaited awesome basically beautiful beautify bedrock believe beneficial benefit
  best better betterment bolster boost broad broader bunch capable careful carefully challenge clarity cleaner
  cleanliness cleanly cleanup codebase coherent cohesion cohesive cohesively collaboration commitment
  compelling competitive comprehensible comprehensive confidence confident considerable consideration
  consistency continual continuous convenience convenient convention cornerstone correctness countless craft
  craftsmanship crucial cruft cutting debt dedication deficiency definitely deliberate delight delightful
  demonstrate dependable desirable desire digestible diligent discuss discussion dividend dramatic ease
  ecosystem effective effectiveness efficiency efficient effort effortless elegance elegant elegantly elevate
  embrace emerging empower enabler endeavor endeavour engage engagement engaging enhance enhancement enjoy
  enrich enthusiasm essential essentially ethos evolution evolve evolving excellence excellent exceptional
  excite excitement exhaustive expectation experience explanatory extensibility extensive facilitate fantastic
  finest flawless flexibility flexible forthcoming fortify forward foster foundation friction frictionless
  friendly fundamental fundamentals future generally glad goodness graceful gracefully grateful gratitude
  greatly greatness groundbreaking groundwork growth guideline happiness happy harden harmonise harmonize
  harmony hassle headway healthier healthy hereby hiccup holistic holistically honestly honoured hope
  hopefully housekeeping hygiene ideal ideally idiomatic immersive impactful imperative imperfection
  importance important improve improvement incredible initiative innovation innovative insight intelligently
  intend intentional intuitive irregularity iterative joy kink kudos landscape leaner leverage lgtm longevity
  love lovely maintainability maintainable manageable markedly materially maturity maximise maximize maybe
  meaningful meticulous mindful mindset misbehave misbehavior misbehaviour misc miscellaneous modern modernise
  modernize modular modularity myriad neat neater neatly necessary needless nicely nicer notable noticeable
  nuance numerous objective obvious offering ongoing opportunity optimal optimally optimisation optimise
  optimization optimize optimum outstanding overall overhaul oversight paradigm paramount passion pave peace
  performance performant perhaps philosophy pivotal pleasant pleased pleasure polish possibility posture
  potential powerful practice pragmatic pride principle principled proactive probably productivity promote
  proper proud prudent quality questionable quirk readability readiness reasonable reassure recommendation
  rectify refine refined refinement reinforce relevant reliability reliable remarkable remediate remedy
  resilience resilient respective rethink reusability revamp revolutionary revolutionise revolutionize rich
  richer rigorous roadmap robust robustness safeguard satisfaction satisfy scalability scalable seamless
  sensible sensibly shortcoming showcase significant simplicity sleek slick smartly smoother snappier snappy
  solidify sophisticated sophistication sorry soundness spirit stability stakeholder stellar straightforward
  strategic strategy streamline strengthen strive stuff suboptimal substantial success suitable superb
  supercharge superior sustainable synergy tangible tbd teamwork testability testament thing thorough
  thoroughness thoughtful threat thrilled thrive tidier tidily todo transformative tremendous truly
  trustworthy turbocharge ultimately underlying understandable undertaking undesirable uniformity unleash
  unparalleled unprecedented upkeep uplift usability utmost valuable variety various vastly versatile
  versatility viability vision vital wellbeing whatnot wip wisely wonderful worthwhile wrinkle`;
const BROAD = `
  abstraction accurate action advance afternoon align alignment annoy app application audience backbone
  backward behind bloat board break bring build business call caller capacity care cement chat cheap check
  choice clear close coffee colleague community compatibility compatible complex complexity confusion
  consistent consumer contribution contributor control conversation core cost cover coverage culture customer
  data day decide decision deliverable demand design discrepancy document door earlier early end engineer
  engineering environment error expect external face fail failure fast faster feedback file first fit flow
  focus foot framework fresh friday function gap grow hard harder health heavy high hold horizon hot hour
  inconsistency inconsistent incorrect increase incremental industry infrastructure integrity interface
  internal invalid investment item jira journey key large last late lay layer lean leap leave legacy light
  lighter line link long lunch maintainer manage management mature measure mechanism meet meeting mess messy
  method milestone mind mission modern moment momentum monday month morning next number old open operation
  option order organisation organise organization organize outdated overhead pass path pattern pay people
  piece place platform point position preserve priority product production professional progress protect
  protection quick quicker readable ready recent reduce refer regression request requirement resource
  responsibility responsive review reviewer risk risky room root rough routine run safe scale secure security
  separate separation service set setup shape shared simpler slack slow slower small smart space spec speed
  spend spot sprint stable stage standard standup start state stay step stride strong stronger structure task
  team technical test ticket time tomorrow tool tooling total transform tricky trouble tune turn unexpected
  unlock unnecessary unreliable unstable usage valid validate velocity week weekend wide wider wiki word
  workflow workload written wrong year yesterday`;
const FILLER_START = (0,regex/* anyWord */.Ro)(`
  verschied divers vari[oae] vári plusieurs quelques einige algun alcun änder geänder anpass cambi mudan
  altera modifi verbess mejor melhor amélior miglior optimi correc correç corrig korr[ei] behob arregl
  ajust actualiz atualiz aktualis aggiorn siehe detall détail detalh dettagl различн разн некотор измен
  улучш исправ обновл 수정 개선 변경`);
const FILLER_WORD = (0,regex/* anyWord */.Ro)(`
  修复 修正 修改 优化 改进 改善 更新 変更 调整 調整 问题 問題 一些 各种 代码 対応`);
const FOREIGN_FILLER = (0,regex/* regexWith */.Et)('u') `^(?:${FILLER_START}|${FILLER_WORD}$)`;
const EVERYDAY = `
  able address allow amount available base basic become begin big bring brought came carry come common
  component content current description developer different direction entire exact extra final find follow
  found full gave get give given go goes going gone got help keep kept know lead learn left level little look
  main mean meant mention module multiple need new note notice offer original plan previous program project
  put range rare real receive remain run said say section see sentence serve side sometimes soon speak subject
  success support take taken talk tell term text think title today told took top touch try use user usually
  value want went whole work`;

;// CONCATENATED MODULE: ./src/analysis/body-score/vocabulary/grammar.ts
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

;// CONCATENATED MODULE: ./src/analysis/body-score/vocabulary/meaning.ts
const EDITS = `add adjust adapt adopt bump change clean cleanup consolidate convert create define delete
  deprecate edit eliminate expose extend extract implement improve inline introduce merge migrate modify move
  refactor reformat remove rename reorder reorganise reorganize replace restructure revert revise rework rewrite
  rewrote rewritten simplify split swap switch tidy touch tweak unify update upgrade wire`;
const ACTIONS = `accept align allow apply assert attach avoid await batch bind block build bundle cache call
  cancel cap catch check clamp clear close collect combine compare compile compute configure copy correct count cover
  debounce declare decode decrease default defer derive detect disable display document drop emit enable encode enforce
  ensure escape exclude export fall fetch filter fix flush follow force forward generate give group guard handle hash
  hide hold hook ignore import include increase index initialise initialize inject insert install invalidate keep let
  limit list load lock log look lower make map mark match mock normalise normalize offer open parse pass persist pick
  pin point poll prefer preserve prevent print provide publish pull push put queue raise read record reduce refresh
  refuse register reject release render report require reset resolve restore restrict retry return reuse round route
  run sanitise sanitize save schedule send serve set share show skip sort start stop store stream strip stub support
  take test throw track treat trim truncate try turn use validate verify wait walk warn wrap write`;
const FAULTS = `abort accidental ambiguous annoy attacker awkward bloat bottleneck break broke broken brittle
  bug bypass clash collide collision complain conflict confuse confusion corrupt costly crash cumbersome dead deadlock
  deprecated diverge drift duplicate duplication eol error exceed exception exhaust expensive exploit fail failure
  flake flaky flicker flood forever forge forget forgot fragile freeze froze garble glitch hang harder hard hung
  impossible inaccurate incompatible incomplete inconsistent incorrect infinite injection insecure invalid invisible
  lack lag leak lose loss lost mangle mislead mismatch miss mistake noisy obsolete oom outage outdated overflow overlap
  overload overwrite overwrote painful panic race redundant regress regression risk segfault silently slow slower spam
  spike spurious stale stall starve struggle stuck stutter surprise swallow tangle tedious timeout trouble twice typo
  unable unbounded unchecked unclear undefined unexpected unhandled unmaintained unnecessary unreachable unreadable
  unreliable unsafe unsupported untested unusable unused violate vulnerability vulnerable waste wrong`;
const NEEDS = `ask demand expect force mandate manual need oblige rely require want wish workaround`;
const UPKEEP = `changelog checkstyle comment copyright doc docs document documentation example format formatting
  grammar guide indent javadoc license lint nit prepare readme reformat release sample snapshot spelling style test typo
  version warning whitespace annotation`;
const TECHNICAL = `
  account address admin algorithm allocate api app archive argument array assert async attribute audio auth
  backend backup binary bit boolean branch browser bucket buffer bundle button byte cache callback certificate
  character checkbox class cli client clock cluster column command compile compiler compress config connection
  constant container cookie counter cpu credential css cursor customer dashboard database default delete
  dependency deploy desktop device dialog directory disk docker download driver edit editor element email
  encode encrypt endpoint engine entry event export field fixture flag folder font form frame frontend graph
  handler hardware hash header heap helper hook host html http icon id image import index input install
  instance integer interface job json kernel key keyboard label latency layout library linux list load locale
  lock log login loop macos memory menu message method mobile mock model mouse network node notification null
  object offline operator option output package packet page parameter parse parser password path payload
  payment permission phone pipeline pixel plugin pod pointer pool port print property protocol proxy query
  queue record regex registry release reload render repo repository request response restart retry route row
  runner runtime save scan schema screen script search sensor server session shell shortcut signal socket sql
  stack storage stream string suite sync tab table task template tenant terminal text thread timer timestamp
  timezone token transaction type ui upload url utc validate variable vendor video web webhook widget window
  worker write yaml`;

;// CONCATENATED MODULE: ./src/analysis/body-score/words.ts





const Kind = {
    glue: 1 << 0,
    determiner: 1 << 1,
    auxiliary: 1 << 2,
    negation: 1 << 3,
    past: 1 << 4,
    cue: 1 << 5,
    foreign: 1 << 6,
    placeholder: 1 << 7,
    edit: 1 << 8,
    action: 1 << 9,
    fault: 1 << 10,
    need: 1 << 11,
    upkeep: 1 << 12,
    technical: 1 << 13,
    vague: 1 << 14,
    praise: 1 << 15,
    code: 1 << 16,
    path: 1 << 17,
    number: 1 << 18,
    gibberish: 1 << 19,
    broad: 1 << 20,
    everyday: 1 << 21,
};
const ENGLISH = Kind.glue |
    Kind.past |
    Kind.edit |
    Kind.action |
    Kind.fault |
    Kind.need |
    Kind.upkeep |
    Kind.technical |
    Kind.vague |
    Kind.broad |
    Kind.everyday |
    Kind.praise;
function is(word, kinds) {
    return word !== undefined && (word.kinds & kinds) !== 0;
}
function countOf(words, kinds) {
    let count = 0;
    for (const word of words)
        if (word.kinds & kinds)
            count++;
    return count;
}
function tableOf(keyOf, lists) {
    const table = new Map();
    for (const [list, kinds] of lists)
        for (const key of list.trim().split(/\s+/).map(keyOf))
            table.set(key, (table.get(key) ?? 0) | kinds);
    return table;
}
const BY_TEXT = tableOf(text => text, [
    [DETERMINERS, Kind.glue | Kind.determiner],
    [AUXILIARIES, Kind.glue | Kind.auxiliary],
    [NEGATIONS, Kind.glue | Kind.negation],
    [OTHER_GLUE, Kind.glue],
    [PAST, Kind.past],
    [FOREIGN, Kind.foreign],
    [PLACEHOLDERS, Kind.placeholder],
]);
const BY_STEM = tableOf(words/* stem */.WS, [
    [CUES, Kind.cue],
    [EDITS, Kind.edit],
    [ACTIONS, Kind.action],
    [FAULTS, Kind.fault],
    [NEEDS, Kind.need],
    [UPKEEP, Kind.upkeep],
    [TECHNICAL, Kind.technical],
    [VAGUE, Kind.vague],
    [BROAD, Kind.broad],
    [EVERYDAY, Kind.everyday],
    [PRAISE, Kind.praise],
]);
const TOKEN = /`[^`]{1,120}`|(?:--)?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:(?:[./'’]|::)[\p{L}\p{N}_]+)*\(?/gu;
const EXTENSION = (0,regex/* anyWord */.Ro)(`
  [cm]?[jt]sx? py rb go rs java kt swift cs [ch](?:pp)? php vue s?css html md json ya?ml toml sql sh`);
const PATH = (0,regex/* regex */.yG) `\/.*[/.]|\.${EXTENSION}\`?$`;
const CODE = /^`|^--|[a-z][A-Z]|[_.(]|::/;
const CONSONANT = '[b-df-hj-np-tv-xz]';
const KEYBOARD_RUN = (0,regex/* anyWord */.Ro)(`
  asd[fa] sdf dfg fgh ghj hjk jkl lkj kjh qwe rtyu uiop zxc xcv cvb vbn фыв йцук ячсм олдж`);
const GIBBERISH = (0,regex/* regexWith */.Et)('u') `^${CONSONANT}{5,}$|${CONSONANT}{7}|(\p{L})\1\1|${KEYBOARD_RUN}`;
const LETTERS_AMONG_DIGITS = /^(?![a-z]\d+[a-z]$)(?:[a-z]+\d+[a-z]+[a-z\d]*|\d+[a-z]+\d[a-z\d]*)$/;
const ABSTRACT = /^[a-z]{3,}(?:ly|ness|able|ity|ful|ous|ive|ier|iest)$/;
const CONTRACTED = { ca: 'can', wo: 'will' };
const LONGEST_WORD = 60;
function guessedKind(token) {
    if (token === token.toUpperCase())
        return 0;
    return GIBBERISH.test(token.toLowerCase()) ? Kind.gibberish : ABSTRACT.test(token) ? Kind.broad : 0;
}
function describe(token) {
    const lower = token.toLowerCase();
    if (LETTERS_AMONG_DIGITS.test(token))
        return { text: lower, stem: lower, kinds: Kind.gibberish };
    if (/^\d/.test(token))
        return { text: lower, stem: lower, kinds: Kind.number };
    if (PATH.test(token))
        return { text: lower, stem: lower, kinds: Kind.path };
    if (CODE.test(token))
        return { text: lower, stem: lower.replace(/[`()]/g, ''), kinds: Kind.code };
    const negated = /^(.+)n['’]t$/.exec(lower)?.[1];
    const text = negated ? (CONTRACTED[negated] ?? negated) : lower.replace(/['’](?:s|re|ve|ll|d|m)$/, '');
    const key = (0,words/* stem */.WS)(text);
    const written = BY_TEXT.get(text) ?? 0;
    const kinds = written |
        ((BY_STEM.get(key) ?? 0) & (written & Kind.glue ? Kind.cue : -1)) |
        (negated ? Kind.negation : 0);
    return { text, stem: key, kinds: kinds || guessedKind(token) };
}
const cache = new Map();
const MOST_CACHED = 20_000;
function wordsOf(text) {
    if (cache.size > MOST_CACHED)
        cache.clear();
    return (text.match(TOKEN) ?? []).map(token => {
        let word = cache.get(token);
        if (!word && token.length > LONGEST_WORD)
            return { text: token, stem: token, kinds: /^[!-~]/.test(token) ? Kind.code : 0 };
        if (!word)
            cache.set(token, (word = describe(token)));
        return word;
    });
}

;// CONCATENATED MODULE: ./src/analysis/body-score/clauses.ts


const PURPOSE_VERB = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)(`
    avoid prevent stop allow let keep reduce save cut protect ensure make match comply meet catch help enable
    guard satisfy free speed prepare support give spare fix eliminate limit detect reproduce confirm unblock
    shorten shrink`), /work around/);
const CAUSE = (0,regex/* anyOf */.EB)(/because|since|due to|owing to|caused by|otherwise|in order to|given that|in case|as required by/, /(?<=, )as(?= )|as(?= (?:it|they|we|there|nothing) )/, `(?<!${(0,regex/* anyWord */.Ro)('had has have used way need needs needed')} )to ${PURPOSE_VERB}`, /for (?:\w+ ){1,3}(?:who|whose|that)|in preparation for|ahead of/, /(?:useful|needed|handy) (?:for|when|by)/);
const RESULT = (0,regex/* anyOf */.EB)(/so(?! far| many| much| on)|therefore|hence|thus|as a result/, `which ${(0,regex/* anyWord */.Ro)(`
    means makes lets allows causes leads leaves keeps saves cuts avoids prevents stops removes reduces gives
    fixes helps enables forces halves`)}`, /(?:this|that) (?:way|means|lets|allows|avoids|prevents|keeps|saves|cuts|stops|halves)/, `(?<=, )${(0,regex/* anyWord */.Ro)(`
    allowing letting making causing leaving leading preventing avoiding saving cutting reducing keeping meaning
    resulting forcing breaking aligning matching ensuring enabling fixing giving shrinking eliminating`)}`);
const PAUSE = /[;:](?= )| [-–—]{1,2}(?= )|,(?= but | which | and now )/;
const CLAUSE_START = (0,regex/* regexWith */.Et)('gi') `(?:^| )(?:(${CAUSE})|(${RESULT}))\b|${PAUSE}`;
const PUNCTUATION = /^[ ,;:–—-]{1,4} |^ /;
const LEAD_IN = (0,regex/* exactWord */.Wg)(`
  also and but then finally first next additionally instead just only always never simply we i have has this
  it the in commit pr patch`);
const NOW = /(?<!until |right |by |for )now|no longer|any ?more/;
const OUTCOME = (0,regex/* regexWith */.Et)('i') `\b(?:${NOW}|unchanged|(?:un|not )affected|as before)\b`;
const PROBLEM = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/used to|ha(?:ve|s|d) to|by hand|no way|too \w|so far|(?:until|right) now|at the moment/, /tim(?:es?|ing) out|out of (?:memory|date|sync)|end.of.life/, /(?:but|yet|(?:al)?though|despite|however|whereas|sometimes|often|rarely|occasionally|differs?)\b/)}`;
const PERSON = (0,regex/* anyWord */.Ro)(`
  user customer client admin operator developer engineer team analyst buyer seller shopper visitor author editor
  reader manager student teacher patient player accountant consultant agent owner member guest driver reviewer`);
const PEOPLE = (0,regex/* regexWith */.Et)('i') `^(?:\w+ ){0,2}(?:people|everyone|staff|${PERSON}s) (?!can |will |get |see )`;
const HELPS = (0,regex/* anyWord */.Ro)('lets allows enables avoids prevents saves spares helps keeps ensures unblocks reduces');
const BENEFIT = (0,regex/* regexWith */.Et)('i') `^(?:it |this (?:change |commit )?)?(?:${HELPS}|makes (?:it|sure))\b`;
const PRECEDES_VERB = (0,regex/* exactWord */.Wg)(`
  it they we this that never always only still also both each often nothing nobody everyone`);
const BE = /^(?:is|are|be|been|being|gets?)$/;
function isPastVerb(words, at) {
    const word = words[at];
    const before = words[at - 1];
    if (is(word, Kind.past) && is(word, Kind.glue))
        return true;
    if (!word || !before || !(is(word, Kind.past) || /[^e]ed$/.test(word.text)))
        return false;
    return is(before, Kind.glue)
        ? PRECEDES_VERB.test(before.text) && !BE.test(words[at - 2]?.text ?? '')
        : !BE.test(before.text);
}
function opensWithVerb(words) {
    let at = 0;
    while (LEAD_IN.test(words[at]?.text ?? ''))
        at++;
    if (words[at]?.text === 'change' && words[at - 1]?.text === 'this')
        at++;
    const [verb, next] = [words[at], words[at + 1]];
    if (!verb || is(verb, Kind.glue) || /^(?:the|in)$/.test(words[at - 1]?.text ?? ''))
        return false;
    if (is(next, Kind.auxiliary) || next?.text === 'of')
        return false;
    const isGerund = /[aeiouy].*ing$/.test(verb.text);
    if (is(verb, Kind.edit) && !isGerund)
        return !isPastVerb(words, at + 1) || !is(words[at + 2], Kind.glue);
    if ((words[0]?.text === 'it' || isPastVerb(words, at)) && !is(verb, Kind.edit))
        return false;
    if (isGerund && !is(verb, Kind.edit))
        return false;
    if (!is(verb, Kind.action | Kind.edit))
        return (at === 0 &&
            /^(?:the|an?|your|it|them)$/.test(next?.text ?? '') &&
            !/(?:s|ing|[^p]ly|day)$/.test(verb.text) &&
            !is(verb, Kind.past) &&
            !/^(?:half|twice|once)$/.test(verb.text));
    for (let later = at + 1; later < words.length; later++) {
        if (is(words[later], Kind.auxiliary) ||
            words[later]?.text === 'now' ||
            (later > at + 1 && isPastVerb(words, later)))
            return false;
        if (isPastVerb(words, later) && (verb.text.endsWith('s') || is(words[later + 1], Kind.glue)))
            return false;
        if (!isGerund && !verb.text.endsWith('s') && is(words[later], Kind.glue))
            break;
        if (/^(?:that|when|if|where|who|whose|and)$/.test(words[later]?.text ?? '') ||
            (!isGerund && is(words[later], Kind.determiner)))
            break;
    }
    return true;
}
function isPassiveEdit(words) {
    const at = words.findIndex(({ text }) => /^(?:was|were|been|is|are)$/.test(text));
    const verb = words[/^(?:also|then)$/.test(words[at + 1]?.text ?? '') ? at + 2 : at + 1];
    return (at >= 0 &&
        (is(verb, Kind.edit)
            ? !is(verb, Kind.fault) && !verb?.text.endsWith('ing')
            : /^(?:increased|raised|lowered|reduced|bumped)$/.test(verb?.text ?? '')) &&
        !words.some((word, index) => is(word, Kind.negation) ||
            (index < at && (isPastVerb(words, index) || /^(?:when|once|after|if|until)$/.test(word.text))) ||
            (index > at && /^(?:before|while|even|twice|upstream|only)$/.test(word.text))));
}
function describesProblem({ text, words }) {
    return (words.some((word, at) => is(word, Kind.fault | Kind.need | Kind.negation) || isPastVerb(words, at)) ||
        PROBLEM.test(text));
}
function isFragment(words) {
    const signsOfSentence = Kind.auxiliary | Kind.negation | Kind.fault | Kind.need | Kind.past | Kind.determiner;
    const verb = words.find((_, at) => isPastVerb(words, at));
    return (words.length < 7 || is(verb, Kind.edit)) && countOf(words, signsOfSentence) === 0;
}
function roleOf(text, words, bullet) {
    if (BENEFIT.test(text))
        return 'result';
    if (opensWithVerb(words) || isPassiveEdit(words))
        return 'edit';
    if (OUTCOME.test(text))
        return 'outcome';
    if (bullet && isFragment(words))
        return 'edit';
    return describesProblem({ text, words }) || PEOPLE.test(text) ? 'problem' : 'statement';
}
function clausesOf({ text: sentence, bullet }) {
    const clauses = [];
    let start = 0;
    let joined = null;
    const cutAt = (end) => {
        const text = sentence.slice(start, end).replace(PUNCTUATION, '');
        const words = wordsOf(text);
        if (words.length > 0)
            clauses.push({ text, words, role: joined ?? roleOf(text, words, bullet && start === 0) });
        start = end;
    };
    CLAUSE_START.lastIndex = 0;
    for (let joint; (joint = CLAUSE_START.exec(sentence));) {
        cutAt(joint.index);
        joined = joint[1] ? 'cause' : joint[2] ? 'result' : null;
    }
    cutAt(sentence.length);
    return clauses;
}

;// CONCATENATED MODULE: ./src/analysis/body-score/off-topic.ts

const PROMPT = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('describe explain summari[sz]e outline mention'), /tell us|fill (?:in|out)|enter (?:a|the|your)/);
const TEMPLATE = [
    (0,regex/* regex */.yG) `^(?:please |briefly |todo:? |tbd:? )*${PROMPT}\b`,
    /^please (?:include|provide|list|add|delete|check|review|read|make sure|let|note any|link)/,
    /^(?:list|note) any\b/,
    /^(?:provide|include|give|write|add|insert) an? (?:brief|short|clear|detailed|summary|description)/,
    /go(?:es)? here|your (?:change|pull request|commit|approach|description)|clear and concise/,
    /to be (?:written|filled)|fill (?:this|it) in|replace this (?:text|line|with)/,
];
const LOOK_AT = /see|refer to|ask|ping|contact|talk to|requested by|(?:explained|described|discussed) in/;
const AGREED = (0,regex/* anyWord */.Ro)('discussed agreed requested per described mentioned explained decided our');
const REASONS = /what happened|why|the (?:motivation|reason|rationale|details|background)/;
const POINTER = [
    (0,regex/* regex */.yG) `^(?:please |just )?${LOOK_AT} `,
    /^(?:per|following) (?:the|our|my) (?:\w+ )?(?:conversation|call|chat|discussion|meeting)/,
    /^address\w* (?:\w+ ){0,2}(?:feedback|comments)/,
    (0,regex/* regex */.yG) `^(?:as|per|like) (?:we )?${AGREED}\b`,
    (0,regex/* regex */.yG) `(?:explain|cover|describe|ha)s ${REASONS}`,
    /(?:read|check|look at) the (?:diff|ticket|issue|pr)\b/,
    /speaks? for (?:itself|themselves)|self.explanatory/,
];
const EXPLANATION = /details|context|background|explanation|reason|rationale|story|information|everything|discussion/;
const OTHER_PLACE = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('ticket issue tracker wiki doc document thread pr adr rfc spec'), (0,regex/* anyWord */.Ro)('slack jira confluence notion chat e-?mail notes channel'), /pull request/);
const ELSEWHERE = (0,regex/* regex */.yG) ` (?:is|are|be \w+|written up|\w+ed) (?:all )?(?:in|on|at) (?:\S+ ){0,3}${OTHER_PLACE}\b`;
const STATUS_REPORT = [
    /^(?:thanks|thank you|sorry|apologies|(?:manually )?(?:tested|verified|reviewed|approved))\b/,
    /(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b/,
    /on my machine|ci is green|ready (?:for review|to merge)|let me know/,
    /\bi (?:spent|worked|plan to|had lunch)\b/,
];
const THIS_TEXT = /this (?:message|text|sentence|paragraph|line)/;
const PADDING = [
    /this (?:commit message|body)|long enough to (?:pass|get|satisfy)/,
    /(?:satisfy|please|appease) the (?:commit|length|minimum|word count)/,
    (0,regex/* regex */.yG) `${THIS_TEXT} (?:is|exists|was) (?:only |just )?(?:here|padding|filler|added to|to make)`,
    /quick brown fox|hereby|all rights reserved|licensed under/,
];
const OFF_TOPIC = [...TEMPLATE, ...POINTER, ...STATUS_REPORT, ...PADDING];
function isOffTopic(sentence) {
    const text = sentence.toLowerCase();
    return OFF_TOPIC.some(pattern => pattern.test(text)) || (EXPLANATION.test(text) && ELSEWHERE.test(text));
}

;// CONCATENATED MODULE: ./src/analysis/body-score/facts.ts



const NO_FACT = Kind.glue | Kind.vague | Kind.praise | Kind.edit | Kind.cue | Kind.path | Kind.placeholder | Kind.gibberish;
const TERM = Kind.code | Kind.number | Kind.technical;
const SENTENCE_FRAME = Kind.determiner | Kind.auxiliary;
const MOST_NUMBERS = 3;
function clamp(share) {
    return Math.max(0, Math.min(1, share));
}
function isMostlyCues(words) {
    const cues = countOf(words, Kind.cue);
    return cues >= 4 && cues >= words.length / 4 && cues > 3 * countOf(words, SENTENCE_FRAME);
}
function isKeywordHeap(words) {
    if (isMostlyCues(words))
        return true;
    const plain = words.length - countOf(words, Kind.code | Kind.number | Kind.path);
    if (plain < 10 || countOf(words, SENTENCE_FRAME) > 0)
        return false;
    const connectives = words.filter(word => is(word, Kind.glue) && !is(word, Kind.cue)).length;
    return connectives < plain / (countOf(words, Kind.cue) < 2 ? 14 : 8);
}
function worthOf(word) {
    if (is(word, NO_FACT) || (word.text.length < 2 && !is(word, Kind.number)))
        return 0;
    return is(word, Kind.everyday) ? 0.25 : is(word, Kind.broad) ? 0.85 : 1;
}
function specificity(word) {
    return worthOf(word) === 0 || is(word, Kind.everyday) ? 0 : is(word, Kind.broad) ? 0.5 : 1;
}
function sentenceCredibility(text, words, said) {
    if (isKeywordHeap(words) || isOffTopic(text))
        return 0;
    const praise = countOf(words, Kind.praise);
    if (praise === 0)
        return 1;
    const specific = (0,values/* sum */.cz)(words, word => specificity(word) / (said.has(word.stem) ? 2 : 1));
    return clamp((1.6 * (specific - praise + 0.5)) / (specific + praise));
}
function newFacts(words, said) {
    let facts = 0;
    let numbers = 0;
    let supporting = 0;
    for (const word of words) {
        if (is(word, Kind.glue | Kind.praise | Kind.path))
            continue;
        if (is(word, Kind.number) && ++numbers > MOST_NUMBERS)
            continue;
        const worth = said.has(word.stem) ? 0 : worthOf(word);
        said.add(word.stem);
        facts += worth;
        supporting += 1 - worth;
    }
    return facts + Math.min(facts / 2, supporting / 3);
}
function bodyCredibility(words, header) {
    if (words.length > 4 && countOf(words, ENGLISH | Kind.code) === 0)
        return 0;
    if (isMostlyCues(words))
        return 0;
    const topic = new Set(header.filter(word => !is(word, Kind.glue | Kind.vague)).map(({ stem }) => stem));
    const relevant = words.filter(word => topic.has(word.stem) || is(word, TERM | Kind.fault)).length;
    const onTopic = Math.max(0.3, clamp(1.5 + 0.6 * relevant - words.length / 30));
    const joined = words.length < 10 || countOf(words, Kind.glue) > 0.08 * words.length ? 1 : 0.3;
    const meaningful = words.length - countOf(words, Kind.glue | Kind.path) - countOf(words, Kind.everyday) / 2;
    const specificShare = (1 + (0,values/* sum */.cz)(words, specificity)) / (1 + meaningful);
    const hasTerm = words.some(word => is(word, TERM) && specificity(word) === 1 && !topic.has(word.stem));
    const floor = (hasTerm ? 0.32 : 0.36) + Math.min(0.1, (2 * countOf(words, Kind.praise)) / words.length);
    const emptyShare = countOf(words, Kind.vague | Kind.praise) / Math.max(1, meaningful);
    return onTopic * joined * clamp(Math.max((specificShare - floor) / 0.22, 1 - 5 * emptyShare));
}

;// CONCATENATED MODULE: ./src/analysis/body-score/language.ts


const NOT_LANGUAGE = Kind.code | Kind.path | Kind.number;
const NOT_ASCII = /[^ -~]/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const SYLLABIC = /[\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}]/u;
const DUMMY_TEXT = /ダミーテキスト|この文章はダミー|サンプルテキスト|占位(?:文本|文字)|[示范]例文[本字]|Blindtext/i;
function isPlaceholder(text, words) {
    const count = countOf(words, Kind.placeholder | Kind.gibberish);
    return (count >= 2 && count >= 0.3 * words.length) || DUMMY_TEXT.test(text);
}
function isForeign(all, header) {
    const words = all.filter(word => !is(word, NOT_LANGUAGE));
    if (countOf(words, Kind.glue) > 0.3 * words.length)
        return false;
    let foreign = 0;
    for (const word of words) {
        if (is(word, Kind.foreign))
            foreign++;
        else if (NOT_ASCII.test(word.text))
            foreign += UNSPACED.test(word.text) ? word.text.length / 2 : 1;
    }
    const english = countOf(words, ENGLISH);
    if (foreign >= 2 &&
        foreign >= 0.1 * words.length &&
        foreign > countOf(words, Kind.glue) &&
        english < words.length / 2 + foreign)
        return true;
    if (english > 0.12 * words.length)
        return false;
    const starts = new Set(header.filter(({ kinds, text }) => kinds === 0 && text.length > 3).map(({ text }) => text.slice(0, 4)));
    return countOf(header, ENGLISH) <= 1 && words.some(({ text }) => starts.has(text.slice(0, 4)));
}
function charactersPerFact(character) {
    return /\p{sc=Han}/u.test(character) ? 2.6 : /\p{sc=Hiragana}/u.test(character) ? 10 : 6;
}
function* piecesOf(words) {
    for (const word of words) {
        const { text } = word;
        if (UNSPACED.test(text))
            for (let at = 1; at < text.length; at++)
                yield [text.slice(at - 1, at + 1), 1 / charactersPerFact(text.charAt(at))];
        else if (FOREIGN_FILLER.test(text) ||
            is(word, Kind.foreign | Kind.path | Kind.glue | Kind.gibberish | Kind.vague | Kind.praise))
            continue;
        else if (text.length >= (SYLLABIC.test(text) ? 2 : 4))
            yield [text.slice(0, 6), text.length > 7 ? 1.2 : 1];
        else if (text.length === 3 || NOT_ASCII.test(text))
            yield [text, 0.5];
    }
}
function foreignFacts(words, header) {
    const seen = new Set(Array.from(piecesOf(header), ([key]) => key));
    let facts = 0;
    for (const [key, worth] of piecesOf(words)) {
        if (!seen.has(key) && !FOREIGN_FILLER.test(key))
            facts += worth;
        seen.add(key);
    }
    return facts;
}

;// CONCATENATED MODULE: ./src/analysis/body-score/migration.ts

const VERB = (0,regex/* anyWord */.Ro)(`
  use call pass set replace rename switch run import install wrap read change update upgrade migrate move add
  convert pin stay follow prefer specify provide supply configure put parse regenerate re-?run reinstall opt
  enable disable await ask tell send`);
const INSTRUCTION = (0,regex/* regexWith */.Et)('i') `(?:^\W*|[,;:] |\b(?:and|or|please|can) )(?:${VERB}|turn (?:on|off))\b`;
const OBLIGATION = /\b(?:must|should|needs? to|ha(?:ve|s) to|to (?:migrate|upgrade))\b/i;
const REPLACED = (0,regex/* anyOf */.EB)(/instead|in (?:place|favou?r) of|(?:replaced|superseded) (?:by|with)|replaces|takes its place/, /renamed|moved to|becomes?|is now (?:called|named|required)|now requires?/, /to (?:keep|restore|get|opt)|(?:or|and) (?:later|newer|above|higher)|minimum/, /the same (?:\w+ )?(?:as|object|result|value|data|thing)|equivalent/);
const SUCCESSOR = (0,regex/* regexWith */.Et)('i') `\b${REPLACED}\b|is now \`|->|→`;
const ADDRESSES_USERS = /\b(?:migrat|upgrad|callers|you|must|should|existing)/i;
const REPORT = /^\W*(?:(?:remove|drop)(?! (?:it|them|your|any)\b)|\w+ed\b)|\b(?:is|are|was|were|been)\b/i;
const UNSPECIFIC = /(?:accordingly|as (?:needed|necessary|appropriate)|no migration (?:guide|path))\b/;
const SEE_THE_DOCS = /(?:follow|read) (?:the |our )?(?:\w+ )?(?:guide|docs|documentation|instructions|changelog)\W*$/;
const NO_ADVICE = (0,regex/* regexWith */.Et)('i') `\b(?:${UNSPECIFIC}|${SEE_THE_DOCS})`;
function tellsHowToMigrate({ role, text }, sentence) {
    if (NO_ADVICE.test(sentence.text))
        return false;
    if (sentence.section === 'migration')
        return true;
    if (sentence.section === 'breaking')
        return ((role === 'edit' && !REPORT.test(text)) ||
            INSTRUCTION.test(text) ||
            OBLIGATION.test(text) ||
            SUCCESSOR.test(text));
    return (OBLIGATION.test(text) ||
        (INSTRUCTION.test(text) && (ADDRESSES_USERS.test(sentence.text) || SUCCESSOR.test(text))));
}

;// CONCATENATED MODULE: ./src/analysis/body-score/parts.ts





const MOST_MAYBE_WHY = 1.5;
const MOST_MAYBE_WHY_IN_FIX = 2.1;
const FIXES = /fix|prevent|avoid|stop|resolve|guard|work around/;
const REPAIR = (0,regex/* regexWith */.Et)('i') `^\W*(?:this |it )?${FIXES}|\b(?:that|when|where|instead of|rather than)\b`;
const NAMES_FAULT = /^(?:this )?fix(?:e[sd])? .{0,60} (?:when|where|if) /i;
const RELIEF = /\b(?:no longer|without|instead of|can now)\b/i;
function sharesOf({ clause, sentence }, afterChange, beforeChange) {
    const { role, text, words } = clause;
    const hasFault = countOf(words, Kind.fault) > 0;
    switch (role) {
        case 'cause':
            return { why: 1.3, impact: afterChange ? 0.5 : 0.2 };
        case 'result':
            return afterChange ? { why: describesProblem(clause) ? 1 : 0.7, impact: 1 } : { why: 1, impact: 0.6 };
        case 'edit':
            return { what: 1, maybeWhy: (hasFault && REPAIR.test(text)) || NAMES_FAULT.test(text) ? 0.5 : 0 };
        case 'outcome':
            if (!afterChange && beforeChange && !sentence.bullet)
                return { why: 0.3, what: 0.5, impact: 0.5 };
            return { why: hasFault || RELIEF.test(text) ? 0.35 : 0, what: 0.8, impact: 1 };
        case 'problem':
            if (!afterChange && sentence.section !== 'breaking')
                return { why: 1, impact: 0.3 };
            return {
                why: hasFault || countOf(words, Kind.past | Kind.need) > 0 ? 0.8 : 0.3,
                what: 0.3,
                impact: 0.7,
            };
        case 'statement':
            if (afterChange)
                return { maybeWhy: 0.1, what: 0.6, impact: 0.7 };
            if (sentence.bullet && (sentence.block > 0 || countOf(words, Kind.glue) < 3))
                return { maybeWhy: 0.2, what: 1, impact: 0.3 };
            return beforeChange ? { why: 0.7, impact: 0.2 } : { maybeWhy: 0.5, what: 0.6, impact: 0.3 };
    }
}
function isChange({ clause: { role } }) {
    return role === 'edit' || role === 'outcome';
}
function changeSpan(claims) {
    if (claims.some(isChange))
        return [claims.findIndex(isChange), claims.findLastIndex(isChange)];
    const turn = claims.findIndex(({ sentence }) => !sentence.bullet && sentence.block !== claims[0]?.sentence.block);
    return [turn, turn];
}
function partsOf(claims, { breaking, type }) {
    const parts = { why: 0, what: 0, impact: 0, migration: 0 };
    const [first, last] = changeSpan(claims);
    let possibleReasons = 0;
    claims.forEach((claim, at) => {
        const { clause, sentence, facts } = claim;
        const shares = sharesOf(claim, first >= 0 && at > first, at < last);
        const { why = 0, what = 0, impact = 0, maybeWhy = 0 } = shares;
        parts.why += facts * (sentence.section === 'why' && clause.role !== 'edit' ? 1 : why);
        parts.what += facts * (sentence.section === 'what' ? 1 : what);
        parts.impact += facts * (sentence.section === 'impact' || sentence.section === 'breaking' ? 1 : impact);
        possibleReasons += facts * maybeWhy;
        if (breaking && tellsHowToMigrate(clause, sentence))
            parts.migration += newFacts(clause.words, new Set()) + 2 * Math.min(1, countOf(clause.words, Kind.path));
    });
    const describesFault = type === 'fix' && !claims.some(isChange);
    parts.why += Math.min(possibleReasons, describesFault ? MOST_MAYBE_WHY_IN_FIX : MOST_MAYBE_WHY);
    return parts;
}

// EXTERNAL MODULE: ./src/analysis/body-score/prose.ts + 1 modules
var prose = __webpack_require__(3637);
;// CONCATENATED MODULE: ./src/analysis/body-score/evidence.ts







const NO_PARTS = { why: 0, what: 0, impact: 0, migration: 0 };
const FACTS_IN_EXAMPLE = 3;
const LONGEST_HEADER = 400;
function read(sentences, header) {
    const said = new Set(header.map(({ stem }) => stem));
    const words = [];
    const claims = [];
    for (const sentence of sentences) {
        const clauses = clausesOf(sentence);
        const own = [];
        for (const clause of clauses)
            for (const word of clause.words)
                own.push(word);
        if (isPlaceholder(sentence.text, own))
            continue;
        for (const word of own)
            words.push(word);
        const trust = sentenceCredibility(sentence.text, own, said);
        if (trust > 0)
            for (const clause of clauses)
                claims.push({ clause, sentence, facts: trust * newFacts(clause.words, said) });
    }
    return { words, claims };
}
function evidenceOf(message) {
    const header = wordsOf(`${message.scope ?? ''} ${message.subject}`.slice(0, LONGEST_HEADER));
    const nothing = { header, words: [], facts: 0, parts: NO_PARTS, foreign: false };
    if (message.lines.length === 0)
        return nothing;
    const { words, claims } = read((0,prose/* sentencesOf */.cj)(message.lines), header);
    if (words.length === 0)
        return nothing;
    if (isForeign(words, header))
        return { header, words, facts: foreignFacts(words, header), parts: NO_PARTS, foreign: true };
    const trust = bodyCredibility(words, header);
    for (const claim of claims)
        claim.facts *= trust;
    const facts = (0,values/* sum */.cz)(claims, claim => claim.facts);
    const parts = partsOf(claims, message);
    const hasExample = message.breaking && message.lines.some(({ kind }) => kind === 'code');
    const example = hasExample ? Math.min(facts, FACTS_IN_EXAMPLE) : 0;
    parts.migration += example;
    return { header, words, facts: facts + example, parts, foreign: false };
}

;// CONCATENATED MODULE: ./src/analysis/body-score/why.model.json
const why_model_namespaceObject = /*#__PURE__*/JSON.parse('{"K":-0.9532,"W":{"body:cue":0.6569,"body:edit":-0.3452,"body:facts":0.1129,"body:fault":0.2138,"body:impact":-0.3513,"body:need":0.3944,"body:negation":0.2413,"body:past":0.1277,"body:upkeep":-0.0838,"body:what":0.7318,"body:why":0.3356,"header:auxiliary":0.6233,"header:code":0.1544,"header:fault":1.1509,"header:fix":0.7728,"header:length":-0.2844,"header:need":0.3409,"header:negation":0.5752,"header:number":1.2876,"header:path":0.9106,"header:purpose":0.7716,"header:upkeep":1.3768,"link":3.4922,"word:a":-0.0441,"word:about":0.2466,"word:add":-0.286,"word:additional":0.0414,"word:addres":0.2342,"word:against":0.0374,"word:align":0.1968,"word:all":-0.0814,"word:allow":-0.1751,"word:an":0.1717,"word:and":0.1,"word:annotation":0.5155,"word:api":-0.3212,"word:app":0.0493,"word:application":-0.2655,"word:apply":0.059,"word:are":0.0599,"word:argument":-0.129,"word:around":0.0806,"word:as":0.2013,"word:assert":-0.2275,"word:async":0.2559,"word:at":0.0107,"word:attempt":0.0369,"word:avoid":0.1063,"word:back":-0.0193,"word:bas":0.2972,"word:batch":0.0396,"word:be":-0.093,"word:been":0.0196,"word:befor":-0.0943,"word:behavior":-0.2619,"word:better":0.4379,"word:between":-0.0414,"word:block":0.2787,"word:broken":-0.0647,"word:buffer":0.0835,"word:bug":0.0064,"word:build":0.1884,"word:bump":0.0871,"word:by":0.1112,"word:byt":0.0848,"word:cach":0.0054,"word:cal":-0.2576,"word:callback":-0.0334,"word:cancel":0.0027,"word:cas":0.1822,"word:catch":0.2345,"word:chang":-0.2847,"word:changelog":0.2259,"word:character":0.1273,"word:check":-0.2032,"word:checkstyl":-0.0713,"word:clas":0.3268,"word:clean":0.3927,"word:client":0.1639,"word:clos":0.2012,"word:cod":0.0876,"word:common":-0.0127,"word:condition":0.0077,"word:config":0.0939,"word:configur":-0.0246,"word:connection":-0.4323,"word:content":-0.0829,"word:context":-0.0827,"word:contribution":0.3301,"word:convert":-0.0717,"word:copy":0.0814,"word:cor":-0.3036,"word:correct":-0.4581,"word:crash":0.1329,"word:creat":-0.134,"word:data":-0.2244,"word:default":0.0125,"word:defin":0.0883,"word:dependency":-0.5828,"word:deprecat":-0.0772,"word:detail":-0.164,"word:development":0.2213,"word:direct":0.235,"word:disabl":0.0427,"word:do":0.0336,"word:doc":0.2665,"word:docker":0.128,"word:document":0.1384,"word:documentation":0.258,"word:download":-0.0724,"word:drop":0.0044,"word:duplicat":0.0755,"word:enabl":-0.3621,"word:encod":0.1318,"word:endpoint":0.1817,"word:ensur":0.5634,"word:entity":0.0288,"word:error":-0.4356,"word:even":-0.2027,"word:event":-0.1854,"word:exampl":-0.2778,"word:exception":-0.1274,"word:exclud":0.0472,"word:explicit":-0.0065,"word:expos":-0.1489,"word:extract":-0.163,"word:fail":0.0301,"word:failur":0.2591,"word:field":-0.2291,"word:fil":0.1658,"word:first":-0.0437,"word:fix":0.9731,"word:flaky":0.0249,"word:follow":0.1396,"word:for":0.1083,"word:format":-0.3508,"word:fram":-0.1026,"word:framework":-0.1309,"word:from":-0.2246,"word:ful":-0.2095,"word:further":0.234,"word:generat":-0.168,"word:get":0.1577,"word:group":0.0322,"word:guid":-0.241,"word:handl":-0.2208,"word:has":0.0902,"word:header":-0.1769,"word:health":0.0272,"word:hid":-0.1139,"word:http":-0.0496,"word:idiomatic":-0.1924,"word:if":-0.2755,"word:ignor":0.042,"word:imag":0.0175,"word:implement":-0.2616,"word:implementation":-0.3311,"word:improv":0.082,"word:in":-0.2129,"word:includ":-0.3588,"word:instead":-0.2016,"word:interfac":0.3013,"word:internal":-0.3161,"word:into":-0.3435,"word:introduc":-0.2571,"word:invalid":0.1399,"word:is":-0.0684,"word:issu":0.2315,"word:it":0.0489,"word:its":-0.327,"word:javadoc":-0.6697,"word:job":0.1883,"word:json":-0.1614,"word:key":-0.0598,"word:latest":-0.24,"word:lin":0.0759,"word:link":-0.1233,"word:list":0.1192,"word:log":-0.2273,"word:logic":0.0133,"word:main":-0.0679,"word:mak":0.222,"word:management":0.0192,"word:map":-0.1039,"word:match":0.0388,"word:messag":-0.3526,"word:method":-0.2192,"word:migrat":-0.0341,"word:mis":0.4045,"word:mock":-0.2005,"word:modul":-0.2353,"word:mor":0.1925,"word:mov":0.0562,"word:nam":0.0015,"word:need":0.1399,"word:network":0.0637,"word:new":0.2028,"word:next":0.2359,"word:no":-0.0176,"word:not":0.2362,"word:nul":-0.0615,"word:number":0.0297,"word:object":-0.0993,"word:of":0.152,"word:old":0.1221,"word:on":0.1367,"word:onc":0.1101,"word:only":0.1028,"word:option":-0.0481,"word:order":0.0551,"word:our":0.0278,"word:out":0.4643,"word:packag":-0.3265,"word:parameter":-0.2211,"word:pars":-0.2343,"word:part":-0.1701,"word:path":0.1739,"word:per":-0.1677,"word:plugin":-0.0112,"word:polish":-0.3894,"word:pool":-0.1426,"word:possibl":-0.0121,"word:prepar":0.3704,"word:present":-0.1695,"word:prevent":0.024,"word:previous":-0.2059,"word:proper":0.1671,"word:property":0.1898,"word:provid":-0.0171,"word:proxy":0.0524,"word:query":-0.2171,"word:reactiv":0.0211,"word:read":-0.1348,"word:readm":0.1745,"word:reduc":-0.0898,"word:refactor":0.1617,"word:relat":-0.1124,"word:releas":-0.494,"word:remov":0.6549,"word:renam":0.4872,"word:replac":-0.098,"word:request":0.3314,"word:requir":0.2096,"word:resourc":0.1432,"word:respons":-0.2266,"word:restart":0.0454,"word:restor":-0.4419,"word:return":0.1277,"word:revert":-0.3274,"word:review":-0.0673,"word:run":-0.2273,"word:sampl":0.0543,"word:script":-0.0714,"word:section":0.0311,"word:security":0.1866,"word:server":-0.0567,"word:session":-0.0026,"word:set":-0.0384,"word:shar":0.0153,"word:should":0.1688,"word:simplify":-0.2523,"word:skip":0.025,"word:smal":-0.4953,"word:snapshot":0.2748,"word:so":0.1023,"word:som":-0.0939,"word:start":0.2392,"word:stop":0.0696,"word:stream":0.0026,"word:string":-0.0403,"word:styl":-0.09,"word:support":-0.2106,"word:switch":-0.564,"word:system":-0.4478,"word:task":-0.0562,"word:test":0.1311,"word:that":0.0545,"word:the":0.1136,"word:thread":0.0206,"word:through":-0.2956,"word:throw":0.3162,"word:tim":-0.0381,"word:timeout":0.0027,"word:to":0.1021,"word:tweak":-0.4006,"word:typ":0.4119,"word:typo":0.1423,"word:unexpect":-0.1053,"word:unnecessary":0.1717,"word:unus":0.0898,"word:up":0.2314,"word:updat":0.5367,"word:upgrad":0.4116,"word:url":0.1207,"word:us":0.1517,"word:user":0.043,"word:validat":-0.317,"word:valu":0.5922,"word:version":0.9097,"word:warn":-0.3022,"word:we":0.2349,"word:web":0.0584,"word:when":0.0596,"word:wher":-0.1203,"word:which":0.0129,"word:wil":0.0355,"word:wir":-0.0934,"word:with":0.0242,"word:work":0.1338,"word:writ":-0.1699}}');
;// CONCATENATED MODULE: ./src/analysis/body-score/why.ts




function named(place, kinds) {
    return kinds.map(kind => ({ name: `${place}:${kind}`, kind: Kind[kind] }));
}
const COMMON_KINDS = ['negation', 'fault', 'need', 'upkeep'];
const HEADER_KINDS = named('header', [...COMMON_KINDS, 'auxiliary', 'number', 'code', 'path']);
const BODY_KINDS = named('body', [...COMMON_KINDS, 'past', 'cue', 'edit']);
const PURPOSE = (0,regex/* regexWith */.Et)('i') `\b${(0,regex/* anyOf */.EB)(/because|since|so that|due to/, /to (?:avoid|prevent|allow|make|reduce|ensure|support|fix|match)/, /for (?:better|\w+ity|consistency)/)}\b`;
function whyFeatures(message, { header, words, facts, parts }) {
    const features = new Map();
    const add = (name, amount) => {
        if (amount > 0)
            features.set(name, Math.log2(1 + amount));
    };
    add('link', Number((0,prose/* hasLink */.p5)(message.text)));
    add('header:length', header.length / 4);
    add('header:purpose', Number(PURPOSE.test(message.header)));
    const saysFix = header.some(({ stem }) => stem === 'fix' || stem === 'correct');
    add('header:fix', Number(message.type === 'fix' || saysFix));
    const headerKinds = header.reduce((kinds, word) => kinds | word.kinds, 0);
    for (const { name, kind } of HEADER_KINDS)
        if (headerKinds & kind)
            features.set(name, 1);
    for (const word of header)
        if (is(word, ENGLISH))
            features.set(`word:${word.stem}`, 1);
    if (facts === 0)
        return features;
    add('body:facts', facts / 4);
    add('body:why', parts.why / 2);
    add('body:what', parts.what / 4);
    add('body:impact', parts.impact / 4);
    for (const { name, kind } of BODY_KINDS)
        add(name, Math.min(countOf(words, kind), facts / 2));
    return features;
}
const WEIGHTS = new Map(Object.entries(why_model_namespaceObject.W));
function chanceOfWhy(features) {
    let odds = why_model_namespaceObject.K;
    features.forEach((value, name) => (odds += value * (WEIGHTS.get(name) ?? 0)));
    return 1 / (1 + Math.exp(-odds));
}

;// CONCATENATED MODULE: ./src/analysis/body-score/measurement.ts


const UNIT = (0,regex/* anyOf */.EB)(/%|×|x\b|times|per ?cent/, /[nµmu]?s\b|sec|milli|min|h\b|hour/, /[kmgt]i?b\b|bytes|fps|rps|qps|ops|req/);
const COMPARISON = (0,regex/* anyOf */.EB)(/\bfrom\b.{0,30}\d.{0,40}\bto\b/, /\d.{0,30}(?:->|→|=>|instead of|down from|rather than)/, /\b(?:instead of|down (?:from|to)|rather than) \d/, /\d[km]? \w+(?: \w+)? (?:to|per|fewer|less|a second)\b/);
const RATIO = /hal(?:f|ves?|ved)|doubles|twice as|a (?:third|quarter|tenth)|quadratic|orders? of magnitude/;
const NUMBER_WORD = /one|two|three|four|five|six|seven|eight|nine|ten|twelve|\w{3,5}teen|\w{3,5}ty|hundred/;
const IN_WORDS = (0,regex/* regex */.yG) `${NUMBER_WORD}(?:fold| times| (?:milli)?seconds?| minutes?| hours?| percent)`;
const MEASUREMENT = (0,regex/* regexWith */.Et)('i') `\d ?${UNIT}|${COMPARISON}|\bO\(|\b(?:${RATIO}|${IN_WORDS})\b`;
function hasMeasurement({ header, lines }) {
    const shown = (0,prose/* startOf */.GH)([{ kind: 'text', text: header }, ...lines]).filter(({ kind }) => kind !== 'comment' && kind !== 'trailer');
    return MEASUREMENT.test(shown.map(({ text }) => text.trim()).join(' '));
}

// EXTERNAL MODULE: ./src/analysis/body-score/question.ts
var question = __webpack_require__(6315);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(9850);
;// CONCATENATED MODULE: ./src/analysis/body-score/score.ts






const FULL_MARKS = {
    sentence: { facts: 3.5, why: 3, what: 2, impact: 2, migration: 2, subject: 0.8 },
    paragraph: { facts: 12, why: 5, what: 5, impact: 4, migration: 3, subject: 0.5 },
    account: { facts: 23, why: 8, what: 8, impact: 6, migration: 3, subject: 0.3 },
};
const score_WEIGHTS = { why: 45, what: 30, impact: 25, migration: 35 };
const PASS = 60;
const WITHOUT_ESSENTIAL = 0.35;
const WITHOUT_MEASUREMENT = 0.3;
const LINK_SHARE = 0.25;
function depthOfSize(change) {
    const files = (0,size/* authoredFiles */.oc)(change);
    const lines = (0,size/* linesChanged */.qm)(files);
    if (lines > 200)
        return 'account';
    if (lines > 50 || files.length >= 5)
        return 'paragraph';
    return lines > 10 || files.length > 2 ? 'sentence' : 'none';
}
function depthAsked({ message, tier, change, fromBot }) {
    if (fromBot)
        return 'none';
    const bySize = change ? depthOfSize(change) : 'sentence';
    if (message.breaking)
        return bySize === 'none' ? 'sentence' : bySize;
    if (tier === 3 || bySize === 'none')
        return 'none';
    return tier === 2 ? 'sentence' : bySize;
}
function partsAsked({ tier, message }) {
    if (message.breaking)
        return ['why', 'what', 'impact', 'migration'];
    return tier === 1 ? ['why', 'what', 'impact'] : ['why', 'what'];
}
function score_sharesOf(evidence, full, chance) {
    const { facts, parts } = evidence;
    if (evidence.foreign) {
        const share = Math.min(1, facts / full.facts);
        return { why: share, what: share, impact: share, migration: share };
    }
    return {
        why: Math.min(1, (parts.why / full.why) * (0.75 + chance / 2)),
        what: Math.min(1, parts.what / full.what + full.subject * Math.min(1, facts / full.facts)),
        impact: Math.min(1, parts.impact / full.impact),
        migration: Math.min(1, parts.migration / full.migration),
    };
}
function totalOf(shares, wanted, amount) {
    const essential = Math.min(shares.why, wanted.includes('migration') ? shares.migration : 1);
    return Math.min((0,values/* sum */.cz)(wanted, part => score_WEIGHTS[part] * shares[part]) / (0,values/* sum */.cz)(wanted, part => score_WEIGHTS[part]), WITHOUT_ESSENTIAL + (1 - WITHOUT_ESSENTIAL) * essential, amount);
}
function scoreBody(input) {
    const { message, type } = input;
    const evidence = evidenceOf(message);
    const features = whyFeatures(message, evidence);
    const why = Math.round(chanceOfWhy(features) * 1e6) / 1e6;
    const depth = depthAsked(input);
    if (depth === 'none')
        return { score: 100, why, missing: [], needed: false, parts: {}, question: null, unread: false };
    const link = features.delete('link') ? LINK_SHARE : 0;
    const full = FULL_MARKS[depth];
    const shares = score_sharesOf(evidence, full, chanceOfWhy(features));
    const lacksMeasurement = type === 'perf' && !evidence.foreign && shares.why > WITHOUT_MEASUREMENT && !hasMeasurement(message);
    shares.why = lacksMeasurement ? WITHOUT_MEASUREMENT : Math.max(shares.why, link);
    const wanted = partsAsked(input);
    const score = Math.round(100 * totalOf(shares, wanted, Math.max(evidence.facts / full.facts, link)));
    const shortfall = (part) => score_WEIGHTS[part] * (1 - shares[part]);
    const weakest = wanted.reduce((worst, part) => (shortfall(part) > shortfall(worst) ? part : worst));
    const parts = {};
    for (const part of wanted)
        parts[part] = Math.round(100 * shares[part]);
    return {
        score,
        why,
        missing: wanted.filter(part => shares[part] < 0.5 || (score < PASS && part === weakest)),
        needed: true,
        parts,
        question: score >= PASS ? null : lacksMeasurement ? question/* MEASUREMENT_QUESTION */.A : (0,question/* questionAbout */.g)(weakest, type),
        unread: evidence.foreign,
    };
}


/***/ })

};
;