// Words that would fit any commit. They are matched by their stems, and never count as information.

import { anyWord, regexWith } from '../../../util/regex.js'

/** Good bodies use these too, so they do no harm. */
export const VAGUE = `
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
  wonder worth yes`

/** Praise, hedging and office talk. A sentence with more of these than facts is filler. */
export const PRAISE = `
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
  versatility viability vision vital wellbeing whatnot wip wisely wonderful worthwhile wrinkle`

/** Filler is fond of these, but so are plain accounts. They count in part. */
export const BROAD = `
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
  workflow workload written wrong year yesterday`

const FILLER_START = anyWord(`
  verschied divers vari[oae] vári plusieurs quelques einige algun alcun änder geänder anpass cambi mudan
  altera modifi verbess mejor melhor amélior miglior optimi correc correç corrig korr[ei] behob arregl
  ajust actualiz atualiz aktualis aggiorn siehe detall détail detalh dettagl различн разн некотор измен
  улучш исправ обновл 수정 개선 변경`)
const FILLER_WORD = anyWord(`
  修复 修正 修改 优化 改进 改善 更新 変更 调整 調整 问题 問題 一些 各种 代码 対応`)
/** The same few words in other languages: various, change, improve, fix, see. */
export const FOREIGN_FILLER = regexWith('u')`^(?:${FILLER_START}|${FILLER_WORD}$)`

/** Plain speech. These words say little, but good bodies use them as often as empty ones do. */
export const EVERYDAY = `
  able address allow amount available base basic become begin big bring brought came carry come common
  component content current description developer different direction entire exact extra final find follow
  found full gave get give given go goes going gone got help keep kept know lead learn left level little look
  main mean meant mention module multiple need new note notice offer original plan previous program project
  put range rare real receive remain run said say section see sentence serve side sometimes soon speak subject
  success support take taken talk tell term text think title today told took top touch try use user usually
  value want went whole work`
