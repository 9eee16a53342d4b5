// Words that would fit any commit. They are matched by their stems, and never count as information.

/** Good bodies use these too, so they do no harm. */
export const VAGUE = `
  ability absolutely acceptable accommodate accomplish accountable accumulate achieve acquire across act
  activity actual add addition additional additionally address adjust adjustment adverse adversely affect
  aforementioned ahead aid alike alleviate alter alternative ameliorate amend amount analyse analyze anyone
  apparent applicable apply approach area arise aspect assess assist associated assumption attain attempt
  available bad base basic basis behave behavior behaviour belief bit bug buggy capability case cater cause
  certain certainly change cheaper circumstance clean clearly closer code coming commit common complete
  completely component comprise concept concern concerned conclusion condition conduct confront consequence
  consequently consider constitute contain content context continue contribute correct correction
  corresponding couple create current deal defect defective degree describe description deserve detail
  determine develop developer development different difficult difficulty direction disruption diverse dummy
  easier easy edge edit effect effectuate emerge employ enable enact encompass encounter ensure entail entire
  erroneous especially establish evaluate eventually exact exactly examine exhibit exist extent externally eye
  fact factor fair far fashion faulty feasible feature feel filler final fine fix flaw flawed former
  fortunately frequently frustrating frustration fully function functional functionality funny gain general
  genuine good great guess handle happen help honest hopefully idea ideal identify imagine impact implement
  implementation implication inadequate include inconvenience incorporate individual influence instate
  institute integrate intent intention internally introduce introduction invest investigate involve issue
  justify kind lack largely later latest latter less lessen life likely logic lot made magnitude mainly
  maintain major make manifest manner matter means mention merely migration minimise minimize minor
  modification modify module mostly motivation move namely nature necessitate negative negatively nice normal
  notably note notion observation observe obtain occasionally occur occurrence odd ok okay opinion ordinary
  outcome overcome overdue part particular particularly patch perform perspective pertinent phenomenon piece
  placeholder plan plenty poor possible pr present pretty prevent previous prior problem problematic proceed
  process program project provide purpose pursue ramification range rationale realise reality realize reason
  recently recognise recognize recur refactor regard regardless regular relate reoccur repercussion require
  resolve respect respectively responsible rest result revise revision revisit rework right satisfactory
  scenario section seek seem sense serious several severe significance simple simply situation slight slightly
  software solution solve somewhat sooner sort specific standpoint stem strange stuff subject subsequent
  subsequently success successful suit summary support suppose sure surely system tackle tailor technique term
  thank thought title totally transpire troublesome truth tweak typical unacceptable unblock undergo undergone
  understand undertake underway undesired unfortunate unfortunately unintended unlikely unsatisfactory unusual
  unwanted upcoming update useful usual utilise utilize value viewpoint warrant way weird whatever wherever
  whoever wonder worth yes`

/** Praise, hedging and office talk. A sentence with more of these than facts is filler. */
export const PUFF = `
  accordingly accurate adaptability adaptable adequate adhere advance advantage afternoon agile agility agree
  aim align alignment amazing ambition amplify anomaly anyway appreciable appreciate approachable appropriate
  architecture aspiration assorted assurance assure attention audience awaited awesome backbone basically
  beautiful beautify bedrock believe beneficial benefit best better betterment bolster boost broad broader
  bunch business capable careful carefully cement challenge clarity cleaner cleanliness cleanly cleanup
  codebase coffee coherent cohesion cohesive cohesively collaboration colleague commitment community
  compelling competitive comprehensible comprehensive confidence confident considerable consideration
  consistency continual continuous contribute contribution convenience convenient convention conversation core
  cornerstone correctness countless craft craftsmanship critical crucial cruft culture cutting debt dedication
  deficiency definitely deliberate delight delightful deliver demonstrate dependable desirable desire
  digestible diligent discuss discussion dividend dramatic ease ecosystem effective effectiveness efficiency
  efficient effort effortless elegance elegant elegantly elevate embrace emerging empower enabler endeavor
  endeavour engage engagement engaging engineering enhance enhancement enjoy enrich enthusiasm essential
  essentially ethos evolution evolve evolving excellence excellent exceptional excite excitement exhaustive
  expectation experience explanation explanatory extensibility extensive facilitate fantastic feedback finest
  flawless flexibility flexible forthcoming fortify forward foster foundation friction frictionless friday
  friendly fundamental fundamentals future generally glad goal goodness graceful gracefully grateful gratitude
  greatly greatness groundbreaking groundwork growth guideline happiness happy harden harmonise harmonize
  harmony hassle headway health healthier hereby hiccup holistic holistically honestly honoured hope hopefully
  horizon housekeeping hygiene ideal ideally idiomatic immersive impactful imperative imperfection importance
  important improve improvement incredible industry information initiative innovation innovative insight
  integrity intelligently intend intentional intuitive investment irregularity iterative jira journey joy kink
  kudos landscape lean leaner leap leverage lgtm longevity love lovely lunch maintainability maintainable
  manageable markedly materially mature maturity maximise maximize maybe meaningful meeting meticulous
  milestone mindful mindset misbehave misbehavior misbehaviour misc miscellaneous mission modern modernise
  modernize modular modularity moment momentum monday myriad neat neater neatly necessary needless nicely
  nicer notable noticeable nuance numerous objective obvious offering ongoing opportunity optimal optimally
  optimisation optimise optimization optimize optimum organisation organization outstanding overall overhaul
  oversight paradigm paramount passion pave peace performance performant perhaps philosophy pivotal pleasant
  pleased pleasure polish positive possibility posture potential powerful practice pragmatic pride principle
  principled priority proactive probably productivity professional progress promote proper proud prudent
  quality quirk readability readable readiness reasonable reassure recommendation rectify refer refine refined
  refinement reflect reinforce relevant reliability reliable remarkable remediate remedy represent resilience
  resilient respective rethink reusability revamp revolutionary revolutionise revolutionize rich richer
  rigorous roadmap robust robustness rough safeguard satisfaction satisfy scalability scalable seamless
  sensible sensibly shortcoming showcase significant simplicity sleek slick smartly smooth smoother snappier
  snappy solid solidify sophisticated sophistication sorry soundness spirit sprint stability stakeholder
  standup stellar straightforward strategic strategy streamline strengthen stride strive strong stronger stuff
  suboptimal substantial success suitable superb supercharge superior sustainable synergy tangible tbd
  teamwork testability testament thing thorough thoroughness thoughtful threat thrilled thrive tidier tidily
  todo tomorrow transformative tremendous truly trustworthy turbocharge ultimately underlying understandable
  undertaking undesirable uniformity unleash unparalleled unprecedented upkeep uplift usability utmost
  valuable variety various vastly velocity versatile versatility viability vision vital wellbeing whatnot wide
  wider wiki wip wisely wonderful worthwhile wrinkle yesterday`

/** Filler is fond of these, but so are plain accounts. They count in part. */
export const BROAD = `
  abstraction action annoy app application backward behind bloat board break bring build call caller capacity
  care chat cheap check choice clear close compatibility compatible complex complexity confusion consistent
  consumer contributor control cost cover coverage customer data day decide decision deliverable demand design
  discrepancy document door earlier early end engineer environment error expect external face fail failure
  fast faster file first fit flow focus foot framework fresh function gap grow hard harder heavy high hold hot
  hour inconsistency inconsistent incorrect increase incremental infrastructure interface internal invalid
  item key large last late lay layer leave legacy light lighter line link long maintainer manage management
  measure mechanism meet mess messy method mind modern month morning next number old open operation option
  order organise organize outdated overhead pass path pattern pay people piece place platform point position
  preserve product production protect protection quick quicker ready recent reduce regression request
  requirement resource responsibility responsive review reviewer risk risky room root routine run safe scale
  secure security separate separation service set setup shape shared simpler slack slow slower small smart
  space spec speed spend spot stable stage standard start state stay step structure task team technical test
  ticket time tool tooling total transform tricky trouble tune turn unexpected unlock unnecessary unreliable
  unstable usage valid validate week weekend word workflow workload written wrong year`

/** The starts of the same few words in other languages: various, change, improve, fix, see. */
export const FOREIGN_FILLER =
  /^(?:verschied|divers|vari[oae]|vári|plusieurs|quelques|einige|algun|alcun|änder|geänder|anpass|cambi|mudan|altera|modifi|verbess|mejor|melhor|amélior|miglior|optimi|correc|correç|corrig|korr[ei]|behob|arregl|ajust|actualiz|atualiz|aktualis|aggiorn|siehe|detall|détail|detalh|dettagl|различн|разн|некотор|измен|улучш|исправ|обновл|수정|개선|변경)|^(?:修复|修正|修改|优化|改进|改善|更新|変更|调整|調整|问题|問題|一些|各种|代码|対応)$/u

/** Plain speech. These name little, but are no more at home in filler than in a good account. */
export const EVERYDAY = `
  able allow become begin big bring brought came carry come extra find follow found full gave get give given
  go goes going gone got keep kept know lead learn left level little look main mean meant multiple need new
  notice offer original put rare real receive remain run said say see sentence serve side sometimes soon speak
  take taken talk tell text think today told took top touch try use user usually want went whole work`
