// Words that would fit any commit. They are matched by their stems, and never count as information.

/** Good bodies use these too, so they do no harm. */
export const VAGUE = `ability able accomplish achieve act actual add addition additional additionally address adjust
  adjustment affect allow alter amend amount apply approach area aspect available bad base basic become begin behave
  behavior behaviour big bit bring brought bug call came capability case cause certain change clean clear code come
  commit common complete component concern consequence consider contain content context continue correct couple create
  current day deal describe description detail develop developer development different direction easier easy edge edit
  effect enable end ensure entire especially exact exist expect fact fair far feature feel file final find fine first
  fix follow found full function functionality gave general get give given go goes going gone good got great handle
  happen hard help high idea impact implement implementation include introduce introduction involve issue item keep
  kept kind know large last later latest lead leave level line little logic long look lot made main maintain major make
  manner matter mean meant migration minor modification modify module motivation move need new next nice note number
  occur offer ok okay old order outcome part particular patch people perform piece place point possible pr present
  pretty prevent previous prior problem proceed process product program project provide purpose put rationale ready
  real reason refactor regard relate remain require resolve respect result revise revision rework right root run said
  say scenario section see seem sense serve set several side simple simply situation small software solution solve
  sort start state step stay subject success successful summary support sure system take taken team tell term thank
  think thought time title took total touch try tweak understand update use useful user value want way went whole word
  work worth yes`

/** Praise, hedging and office talk. A sentence with more of these than facts is filler. */
export const PUFF = `accordingly accurate adhere advance advantage agile agree aim align alignment ambition appreciate
  appropriate architecture assorted attention awesome basically beautiful believe beneficial benefit best better
  boost broad broader bunch business careful challenge chat clarity cleaner cleanup codebase coffee coherent cohesive
  collaboration colleague commitment comprehensive confidence confident considerable consideration consistency
  contribute contribution conversation convention core craft critical crucial debt dedication definitely delight
  deliver desire discuss discussion diligent ecosystem effective effectiveness efficiency efficient effort elegant
  elevate embrace empower engagement engineering enhance enhancement enjoy essential essentially evolution evolve
  excellence excellent excite expectation experience explanation explanatory extensibility extensive facilitate
  feedback flexibility flexible focus forward foster foundation friendly fundamental future generally goal graceful
  greatly groundwork growth guideline happy health holistic honestly hope hopefully importance important improve
  improvement industry information initiative innovation innovative insight intend intuitive investment jira journey
  leverage lgtm lunch maintainability maintainable maximise maximize maybe meaningful meeting misc miscellaneous
  mission modern modernise modernize moment necessary needless nicer notable numerous objective obvious ongoing
  opportunity optimal optimisation optimise optimization optimize organisation organization outstanding overall
  paradigm pave performance performant perhaps philosophy pleasant polish position positive posture potential powerful
  practice principle priority probably productivity professional progress promote proper proud quality readability
  readable refer refine refinement reflect relevant reliability reliable represent requirement resilience resilient
  respective review reviewer roadmap robust robustness satisfaction scalability scalable seamless significant slack
  smooth smoother solid sorry spirit sprint stability stakeholder standard standup strategic strategy streamline
  strengthen strive strong stronger stuff substantial suitable superior sustainable synergy tbd thing thorough
  thoughtful ticket todo transform truly ultimately underlying unlock usability valuable variety various vision vital
  wide wider wiki wip wonderful yesterday tomorrow monday friday afternoon morning weekend`
