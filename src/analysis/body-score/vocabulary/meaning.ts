// Words that show what a sentence is doing. They are matched by their stems.

/** Verbs that, at the start of a sentence or in the passive, report an edit. */
export const EDITS = `add adjust adapt adopt bump change clean cleanup consolidate convert create define delete
  deprecate edit eliminate expose extend extract implement improve inline introduce merge migrate modify move
  refactor reformat remove rename reorder reorganise reorganize replace restructure revert revise rework rewrite
  rewrote rewritten simplify split swap switch tidy touch tweak unify update upgrade wire`

/** Verbs that give an order at the start of a sentence, but also serve as nouns or tell what code did. */
export const ACTIONS = `accept align allow apply assert attach avoid await batch bind block build bundle cache call
  cancel cap catch check clamp clear close collect combine compare compile compute configure copy correct count cover
  debounce declare decode decrease default defer derive detect disable display document drop emit enable encode enforce
  ensure escape exclude export fall fetch filter fix flush follow force forward generate give group guard handle hash
  hide hold hook ignore import include increase index initialise initialize inject insert install invalidate keep let
  limit list load lock log look lower make map mark match mock normalise normalize offer open parse pass persist pick
  pin point poll prefer preserve prevent print provide publish pull push put queue raise read record reduce refresh
  refuse register reject release render report require reset resolve restore restrict retry return reuse round route
  run sanitise sanitize save schedule send serve set share show skip sort start stop store stream strip stub support
  take test throw track treat trim truncate try turn use validate verify wait walk warn wrap write`

/** What goes wrong. */
export const FAULTS = `abort accidental ambiguous annoy attacker awkward bloat bottleneck break broke broken brittle
  bug bypass clash collide collision complain conflict confuse confusion corrupt costly crash cumbersome dead deadlock
  deprecated diverge drift duplicate duplication eol error exceed exception exhaust expensive exploit fail failure
  flake flaky flicker flood forever forge forget forgot fragile freeze froze garble glitch hang harder hard hung
  impossible inaccurate incompatible incomplete inconsistent incorrect infinite injection insecure invalid invisible
  lack lag leak lose loss lost mangle mislead mismatch miss mistake noisy obsolete oom outage outdated overflow overlap
  overload overwrite overwrote painful panic race redundant regress regression risk segfault silently slow slower spam
  spike spurious stale stall starve struggle stuck stutter surprise swallow tangle tedious timeout trouble twice typo
  unable unbounded unchecked unclear undefined unexpected unhandled unmaintained unnecessary unreachable unreadable
  unreliable unsafe unsupported untested unusable unused violate vulnerability vulnerable waste wrong`

/** What someone wants or has to put up with. */
export const NEEDS = `ask demand expect force mandate manual need oblige rely require want wish workaround`

/** Work whose reason goes without saying. */
export const UPKEEP = `changelog checkstyle comment copyright doc docs document documentation example format formatting
  grammar guide indent javadoc license lint nit prepare readme reformat release sample snapshot spelling style test typo
  version warning whitespace annotation`

/** Enough of the language of software to tell that a text is about some. */
export const TECHNICAL = `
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
  worker write yaml`
