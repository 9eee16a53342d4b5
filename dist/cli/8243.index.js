"use strict";
exports.id = 8243;
exports.ids = [8243];
exports.modules = {

/***/ 15994:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ MEASUREMENT_QUESTION; },
/* harmony export */   g: function() { return /* binding */ questionAbout; }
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

/***/ 58243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  depthAsked: function() { return /* binding */ depthAsked; },
  scoreBody: function() { return /* binding */ scoreBody; }
});

// EXTERNAL MODULE: ./src/util/values.ts
var values = __webpack_require__(7656);
// EXTERNAL MODULE: ./src/util/regex.ts
var regex = __webpack_require__(77107);
// EXTERNAL MODULE: ./src/util/words.ts
var words = __webpack_require__(90333);
// EXTERNAL MODULE: ./src/util/unicode.ts
var unicode = __webpack_require__(69351);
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

// EXTERNAL MODULE: ./src/analysis/body-score/vocabulary/grammar.ts
var grammar = __webpack_require__(68496);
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
        for (const key of (0,words/* wordList */.d8)(list).map(keyOf))
            table.set(key, (table.get(key) ?? 0) | kinds);
    return table;
}
const BY_TEXT = tableOf(text => text, [
    [grammar/* DETERMINERS */.n$, Kind.glue | Kind.determiner],
    [grammar/* AUXILIARIES */.v6, Kind.glue | Kind.auxiliary],
    [grammar/* NEGATIONS */.lP, Kind.glue | Kind.negation],
    [grammar/* OTHER_GLUE */.fu, Kind.glue],
    [grammar/* PAST */.vZ, Kind.past],
    [grammar/* FOREIGN */.nY, Kind.foreign],
    [grammar/* PLACEHOLDERS */.je, Kind.placeholder],
]);
const BY_STEM = tableOf(words/* stem */.WS, [
    [grammar/* CUES */.Je, Kind.cue],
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
const TOKEN = (0,unicode/* unicodeWith */.Qv)('g') `\x60[^\x60]{1,120}\x60|(?:--)?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:(?:[./'’]|::)[\p{L}\p{N}_]+)*\(?`;
const EXTENSION = (0,regex/* anyWord */.Ro)(`
  [cm]?[jt]sx? py rb go rs java kt swift cs [ch](?:pp)? php vue s?css html md json ya?ml toml sql sh`);
const PATH = (0,regex/* regex */.yG) `\/.*[/.]|\.${EXTENSION}\`?$`;
const CODE = /^`|^--|[a-z][A-Z]|[_.(]|::/;
const CONSONANT = '[b-df-hj-np-tv-xz]';
const KEYBOARD_RUN = (0,regex/* anyWord */.Ro)(`
  asd[fa] sdf dfg fgh ghj hjk jkl lkj kjh qwe rtyu uiop zxc xcv cvb vbn фыв йцук ячсм олдж`);
const GIBBERISH = (0,unicode/* unicode */.YT) `^${CONSONANT}{5,}$|${CONSONANT}{7}|(\p{L})\1\1|${KEYBOARD_RUN}`;
const LETTERS_AMONG_DIGITS = /^(?![a-z]\d+[a-z]$)(?:[a-z]+\d+[a-z]+[a-z\d]*|\d+[a-z]+\d[a-z\d]*)$/;
const ABSTRACT = /^[a-z]{3,}(?:ly|ness|able|ity|ful|ous|ive|ier|iest)$/;
const CONTRACTED = new Map(Object.entries({ ca: 'can', wo: 'will' }));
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
    const text = negated ? (CONTRACTED.get(negated) ?? negated) : lower.replace(/['’](?:s|re|ve|ll|d|m)$/, '');
    const key = (0,words/* stem */.WS)(text);
    const written = BY_TEXT.get(text) ?? 0;
    const kinds = written |
        ((BY_STEM.get(key) ?? 0) & (written & Kind.glue ? Kind.cue : -1)) |
        (negated ? Kind.negation : 0);
    return { text, stem: key, kinds: kinds || guessedKind(token) };
}
const knownWord = (0,values/* memoizeText */.Ez)(describe);
const wordOf = (token) => token.length > LONGEST_WORD
    ? { text: token, stem: token, kinds: /^[!-~]/.test(token) ? Kind.code : 0 }
    : knownWord(token);
function wordsOf(text) {
    return TOKEN.match(text)?.map(wordOf) ?? [];
}

;// CONCATENATED MODULE: ./src/analysis/body-score/clauses.ts


const PURPOSE_VERB = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)(`
    avoid prevent stop allow let keep reduce save cut protect ensure make match comply meet catch help enable
    guard satisfy free speed prepare support give spare fix eliminate limit detect reproduce confirm unblock
    shorten shrink preserve simplify verify restore share`), /work around/);
const CAUSE = (0,regex/* anyOf */.EB)(/because|since|due to|owing to|caused by|otherwise|in order to|given that|in case|as required by/, /(?<=, )as(?= )|as(?= (?:it|they|we|there|nothing) )/, `(?<!${(0,regex/* anyWord */.Ro)('had has have used way need needs needed')} )to ${PURPOSE_VERB}`, /for (?:\w+ ){1,3}(?:who|whose|that)|in preparation for|ahead of/, /(?:useful|needed|handy) (?:for|when|by)/);
const HELPS = (0,regex/* anyWord */.Ro)('let allow enable avoid prevent save spare help keep ensure unblock reduce');
const RESULT = (0,regex/* anyOf */.EB)(/so(?! far| many| much| on)|there(?:fore|by)|hence|thus|as a result/, `which ${(0,regex/* anyWord */.Ro)(`
    means makes lets allows causes leads leaves keeps saves cuts avoids prevents stops removes reduces gives
    fixes helps enables forces halves`)}`, `(?:and ${HELPS}s|(?:will|would|should) (?:also )?${HELPS})`, /(?:this|that) (?:way|means|lets|allows|avoids|prevents|keeps|saves|cuts|stops|halves)/, `(?<=, )${(0,regex/* anyWord */.Ro)(`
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
const BENEFIT = (0,regex/* regexWith */.Et)('i') `^(?:it |this (?:change |commit )?)?(?:also )?(?:${HELPS}s|makes (?:it|sure))\b`;
const CONSEQUENCE = (0,regex/* regexWith */.Et)('i') `^this (?:also )?${(0,regex/* anyWord */.Ro)(`
  makes simplifies eliminates removes restores follows matches mirrors aligns speeds breaks gives`)}\b`;
const COMPARATIVE = /\bmakes? .{0,80}\b(?:more|less|easier|simpler|faster|safer|possible)\b/i;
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
    if (BENEFIT.test(text) || CONSEQUENCE.test(text) || COMPARATIVE.test(text))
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
    /speaks? for (?:itself|themselves)|self.explanatory|\bhere:$/,
];
const EXPLANATION = /details|context|background|explanation|reason|rationale|story|information|everything|discussion/;
const OTHER_PLACE = (0,regex/* anyOf */.EB)((0,regex/* anyWord */.Ro)('ticket issue tracker wiki doc document thread pr adr rfc spec'), (0,regex/* anyWord */.Ro)('slack jira confluence notion chat e-?mail notes channel'), /pull request/);
const ELSEWHERE = (0,regex/* regex */.yG) ` (?:is|are|be \w+|written up|\w+ed) (?:all )?(?:in|on|at) (?:\S+ ){0,3}${OTHER_PLACE}\b`;
const STATUS_REPORT = [
    /^(?:thanks|thank you|sorry|apologies|(?:manually )?(?:tested|verified|reviewed|approved))\b/,
    /(?:all|the|existing|unit) tests (?:still )?(?:pass|are (?:green|passing))\b/,
    /on my machine|ci is green|ready (?:for review|to merge)|let me know/,
    /^this (?:pr|pull request|commit) (?:was|is|has been) (?:\w+ |auto-?)?(?:generated|created) /,
    /\bi (?:spent|worked|plan to|had lunch)\b/,
];
const THIS_TEXT = /this (?:message|text|sentence|paragraph|line)/;
const PADDING = [
    /this (?:commit message|body)|long enough to (?:pass|get|satisfy)/,
    /(?:satisfy|please|appease) the (?:commit|length|minimum|word count)/,
    (0,regex/* regex */.yG) `${THIS_TEXT} (?:is|exists|was) (?:only |just )?(?:here|padding|filler|added to|to make)`,
    /quick brown fox|\bhereby|all rights reserved|licensed under/,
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
    const names = Math.min(2, countOf(words, Kind.code | Kind.path));
    const floor = (hasTerm ? 0.32 : 0.36) - 0.1 * names + Math.min(0.1, (2 * countOf(words, Kind.praise)) / words.length);
    const emptyShare = countOf(words, Kind.vague | Kind.praise) / Math.max(1, meaningful);
    return onTopic * joined * clamp(Math.max((specificShare - floor) / 0.22, 1 - 5 * emptyShare));
}

;// CONCATENATED MODULE: ./src/analysis/body-score/language.ts



const HAN = (0,unicode/* unicode */.YT) `\p{sc=Han}`;
const HIRAGANA = (0,unicode/* unicode */.YT) `\p{sc=Hiragana}`;
const NOT_LANGUAGE = Kind.code | Kind.path | Kind.number;
const NOT_ASCII = /[^ -~]/;
const UNSPACED = (0,unicode/* unicode */.YT) `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const SYLLABIC = (0,unicode/* unicode */.YT) `[\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}]`;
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
    return HAN.test(character) ? 2.6 : HIRAGANA.test(character) ? 10 : 6;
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
var prose = __webpack_require__(13632);
;// CONCATENATED MODULE: ./src/analysis/body-score/evidence.ts







const NO_PARTS = { why: 0, what: 0, impact: 0, migration: 0 };
const FACTS_IN_EXAMPLE = 3;
const LONGEST_HEADER = 400;
function read(sentences, header) {
    const said = new Set(header.map(({ stem }) => stem));
    const words = [];
    const claims = [];
    for (const sentence of sentences) {
        const clauses = clausesOf(sentence).filter(({ role }) => !sentence.step || role === 'cause' || role === 'result');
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
var why_model_namespaceObject = /*#__PURE__*/JSON.parse('{"K":-0.9506,"W":{"body:cue":0.6277,"body:edit":-0.3353,"body:facts":0.0975,"body:fault":0.1611,"body:impact":-0.2764,"body:need":0.3462,"body:negation":0.1833,"body:past":0.12,"body:upkeep":-0.0872,"body:what":0.6319,"body:why":0.4183,"header:auxiliary":0.6223,"header:code":0.1519,"header:fault":1.1524,"header:fix":0.7716,"header:length":-0.2893,"header:need":0.3412,"header:negation":0.569,"header:number":1.2872,"header:path":0.9096,"header:purpose":0.7853,"header:upkeep":1.3822,"link":3.5051,"word:a":-0.059,"word:about":0.2432,"word:add":-0.2875,"word:additional":0.0411,"word:addres":0.2329,"word:against":0.037,"word:align":0.1917,"word:all":-0.0816,"word:allow":-0.1682,"word:an":0.169,"word:and":0.0958,"word:annotation":0.5143,"word:api":-0.3273,"word:app":0.0497,"word:application":-0.2629,"word:apply":0.0572,"word:are":0.0594,"word:argument":-0.1284,"word:around":0.083,"word:as":0.1958,"word:assert":-0.2282,"word:async":0.2473,"word:at":0.0109,"word:attempt":0.0383,"word:avoid":0.1056,"word:back":-0.0245,"word:bas":0.2957,"word:batch":0.0425,"word:be":-0.0836,"word:been":0.0146,"word:befor":-0.0944,"word:behavior":-0.2653,"word:better":0.4324,"word:between":-0.0473,"word:block":0.2775,"word:broken":-0.0643,"word:buffer":0.0859,"word:bug":0.0071,"word:build":0.1877,"word:bump":0.0847,"word:by":0.111,"word:byt":0.0802,"word:cach":-0.0105,"word:cal":-0.2597,"word:callback":-0.0389,"word:cancel":0.0044,"word:cas":0.1732,"word:catch":0.2369,"word:chang":-0.2824,"word:changelog":0.2275,"word:character":0.1291,"word:check":-0.2018,"word:checkstyl":-0.0724,"word:clas":0.3148,"word:clean":0.3941,"word:client":0.1674,"word:clos":0.2025,"word:cod":0.0823,"word:common":-0.0148,"word:condition":0.0075,"word:config":0.0836,"word:configur":-0.0228,"word:connection":-0.4267,"word:content":-0.0792,"word:context":-0.0828,"word:contribution":0.3298,"word:convert":-0.0721,"word:copy":0.0834,"word:cor":-0.3037,"word:correct":-0.4573,"word:crash":0.1332,"word:creat":-0.1336,"word:data":-0.2138,"word:default":0.0146,"word:defin":0.0793,"word:dependency":-0.586,"word:deprecat":-0.077,"word:detail":-0.1814,"word:development":0.2211,"word:direct":0.2332,"word:disabl":0.042,"word:do":0.0359,"word:doc":0.2653,"word:docker":0.1281,"word:document":0.1391,"word:documentation":0.2606,"word:download":-0.0788,"word:drop":-0.004,"word:duplicat":0.0745,"word:enabl":-0.3615,"word:encod":0.1352,"word:endpoint":0.1819,"word:ensur":0.566,"word:entity":0.0292,"word:error":-0.4356,"word:even":-0.2142,"word:event":-0.187,"word:exampl":-0.2774,"word:exception":-0.1283,"word:exclud":0.0479,"word:explicit":-0.0167,"word:expos":-0.1444,"word:extract":-0.1538,"word:fail":0.0303,"word:failur":0.2542,"word:field":-0.2279,"word:fil":0.1637,"word:first":-0.0423,"word:fix":0.9716,"word:flaky":0.0228,"word:follow":0.1398,"word:for":0.1034,"word:format":-0.3507,"word:fram":-0.1007,"word:framework":-0.1306,"word:from":-0.2209,"word:ful":-0.1996,"word:further":0.2337,"word:generat":-0.1669,"word:get":0.1588,"word:group":0.0318,"word:guid":-0.2412,"word:handl":-0.2198,"word:has":0.0859,"word:header":-0.1751,"word:health":0.0276,"word:hid":-0.1128,"word:http":-0.0495,"word:idiomatic":-0.1926,"word:if":-0.2746,"word:ignor":0.0444,"word:imag":0.0183,"word:implement":-0.2618,"word:implementation":-0.3284,"word:improv":0.084,"word:in":-0.2225,"word:includ":-0.3569,"word:instead":-0.202,"word:interfac":0.3014,"word:internal":-0.3225,"word:into":-0.3325,"word:introduc":-0.2533,"word:invalid":0.1403,"word:is":-0.0688,"word:issu":0.2336,"word:it":0.0568,"word:its":-0.3279,"word:javadoc":-0.6697,"word:job":0.179,"word:json":-0.1646,"word:key":-0.0591,"word:latest":-0.2412,"word:lin":0.0767,"word:link":-0.1312,"word:list":0.1096,"word:log":-0.224,"word:logic":0.0122,"word:main":-0.0671,"word:mak":0.2308,"word:management":0.0216,"word:map":-0.102,"word:match":0.0382,"word:messag":-0.3533,"word:method":-0.2197,"word:migrat":-0.0273,"word:mis":0.4045,"word:mock":-0.2053,"word:modul":-0.2338,"word:mor":0.1951,"word:mov":0.0543,"word:nam":-0.0043,"word:need":0.1426,"word:network":0.062,"word:new":0.205,"word:next":0.2355,"word:no":-0.0151,"word:not":0.2297,"word:nul":-0.0618,"word:number":0.032,"word:object":-0.0943,"word:of":0.1493,"word:old":0.1187,"word:on":0.1281,"word:onc":0.1049,"word:only":0.1002,"word:option":-0.0432,"word:order":0.0515,"word:our":0.0292,"word:out":0.4437,"word:packag":-0.3173,"word:parameter":-0.2237,"word:pars":-0.2398,"word:part":-0.1619,"word:path":0.1789,"word:per":-0.171,"word:plugin":-0.0128,"word:polish":-0.3824,"word:pool":-0.1398,"word:possibl":-0.0134,"word:prepar":0.3705,"word:present":-0.1668,"word:prevent":0.024,"word:previous":-0.2052,"word:proper":0.16,"word:property":0.1872,"word:provid":-0.016,"word:proxy":0.0536,"word:query":-0.2247,"word:reactiv":0.0223,"word:read":-0.1362,"word:readm":0.1729,"word:reduc":-0.0892,"word:refactor":0.1615,"word:relat":-0.1118,"word:releas":-0.495,"word:remov":0.6534,"word:renam":0.4835,"word:replac":-0.0966,"word:request":0.3231,"word:requir":0.2086,"word:resourc":0.1507,"word:respons":-0.2098,"word:restart":0.0454,"word:restor":-0.4419,"word:return":0.1391,"word:revert":-0.3264,"word:review":-0.0669,"word:run":-0.2369,"word:sampl":0.062,"word:script":-0.0708,"word:section":0.0306,"word:security":0.1845,"word:server":-0.0486,"word:session":-0.0005,"word:set":-0.047,"word:shar":0.0154,"word:should":0.17,"word:simplify":-0.252,"word:skip":0.0282,"word:smal":-0.4913,"word:snapshot":0.2754,"word:so":0.1102,"word:som":-0.0888,"word:start":0.2386,"word:stop":0.0692,"word:stream":0.0049,"word:string":-0.0407,"word:styl":-0.0922,"word:support":-0.2066,"word:switch":-0.5824,"word:system":-0.4498,"word:task":-0.0546,"word:test":0.1322,"word:that":0.0644,"word:the":0.115,"word:thread":0.0205,"word:through":-0.3039,"word:throw":0.3169,"word:tim":-0.0358,"word:timeout":0.0023,"word:to":0.1146,"word:tweak":-0.4008,"word:typ":0.3948,"word:typo":0.1427,"word:unexpect":-0.105,"word:unnecessary":0.169,"word:unus":0.0905,"word:up":0.2304,"word:updat":0.5355,"word:upgrad":0.4136,"word:url":0.1224,"word:us":0.1609,"word:user":0.0436,"word:validat":-0.3203,"word:valu":0.5938,"word:version":0.9081,"word:warn":-0.3026,"word:we":0.2333,"word:web":0.06,"word:when":0.0435,"word:wher":-0.1223,"word:which":0.0151,"word:wil":0.0355,"word:wir":-0.0933,"word:with":0.0174,"word:work":0.1351,"word:writ":-0.1789}}');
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
var question = __webpack_require__(15994);
// EXTERNAL MODULE: ./src/analysis/diff/size.ts
var size = __webpack_require__(23895);
;// CONCATENATED MODULE: ./src/analysis/body-score/score.ts






const FULL_MARKS = {
    sentence: { facts: 3.5, why: 3, what: 2, impact: 2, migration: 2, subject: 0.8 },
    paragraph: { facts: 12, why: 5, what: 5, impact: 4, migration: 3, subject: 0.5 },
    account: { facts: 19, why: 8, what: 8, impact: 6, migration: 3, subject: 0.3 },
};
const score_WEIGHTS = { why: 45, what: 30, impact: 25, migration: 35 };
const PASS = 60;
const SMALL_CHANGE = 50;
const WITHOUT_ESSENTIAL = 0.35;
const WITHOUT_MEASUREMENT = 0.3;
const LINK_SHARE = 0.25;
const PRECISE_DESCRIPTION = { facts: 6, share: 0.4 };
function depthOfSize(change) {
    const files = (0,size/* authoredFiles */.oc)(change);
    if ((0,size/* linesChanged */.qm)(files) <= 10 && files.length <= 2)
        return 'none';
    const explained = files.filter(({ kind }) => kind !== 'test');
    const lines = (0,size/* linesChanged */.qm)(explained);
    if (lines > 200)
        return 'account';
    return lines > SMALL_CHANGE || explained.length >= 5 ? 'paragraph' : 'sentence';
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
function isSmallUpkeep({ message, type, tier, change }) {
    if (tier !== 2 || type === 'revert' || message.breaking || !change)
        return false;
    return (0,size/* linesChanged */.qm)((0,size/* authoredFiles */.oc)(change)) <= SMALL_CHANGE;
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
    const chance = chanceOfWhy(features);
    const why = Math.round(chance * 1e6) / 1e6;
    const depth = depthAsked(input);
    if (depth === 'none')
        return { score: 100, why, missing: [], needed: false, parts: {}, question: null, unread: false };
    const link = features.delete('link') ? LINK_SHARE : 0;
    const full = FULL_MARKS[depth];
    const shares = score_sharesOf(evidence, full, link ? chanceOfWhy(features) : chance);
    if (isSmallUpkeep(input) && evidence.parts.what >= PRECISE_DESCRIPTION.facts)
        shares.why = Math.max(shares.why, PRECISE_DESCRIPTION.share);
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