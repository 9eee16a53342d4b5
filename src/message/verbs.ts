import { exactWord } from '../util/regex.js'
import { wordList } from '../util/words.js'

/** Verbs that open subjects so often that any other form of them is a wrong tense. */
const PLAINLY_VERBS = wordList(`
  add adjust allow apply avoid bump change clarify clean convert correct create delete disable drop enable
  enhance ensure extract fix implement improve introduce make merge migrate modify move prevent reduce refactor
  remove rename reorganize replace restore revert rewrite rework simplify stop switch tweak update upgrade use`)

/** Their other forms are as often nouns or adjectives: "cached value", "tests for the cart". */
const ALSO_VERBS = wordList(`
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
  wait warn watch widen wire work wrap write`)

/** Of those, the ones that are no nouns, so that "handles tabs" is a wrong tense, and "cached value" is left alone. */
const VERB_WITH_S = wordList(`
  accept activate adapt adopt align annotate append assign attach bring calculate centralize choose combine
  compute configure consolidate customize decouple dedupe deduplicate defer deprecate describe detect disallow
  eliminate enforce expand explain expose extend flatten forbid generate give handle harden hide honor honour
  ignore infer initialize inject integrate invalidate isolate keep let mention minimize normalize omit optimize
  organize parallelize parse persist populate prefer prepare preserve propagate protect provide publish refine
  reformat regenerate reject relax reorder rephrase resolve respect restrict restructure retain reuse revise
  reword sanitize send serialize shorten specify stabilize standardize streamline support suppress tidy tighten
  translate treat truncate unify unpin validate verify widen`)

/** And the ones whose past tense seldom describes a noun. */
const VERB_WITH_ED = wordList(`
  address adopt bring centralize consolidate decouple dedupe deduplicate describe document downgrade eliminate
  explain handle harden honor honour mention parallelize polish refine reformat repair rephrase respect
  restructure revise reword speed stabilize standardize streamline tidy tighten tune unpin widen write`)

const IRREGULAR = wordList(`
  made:make built:build rebuilt:rebuild wrote:write rewrote:rewrite rewritten:rewrite brought:bring kept:keep
  took:take gave:give got:get ran:run threw:throw caught:catch hid:hide sent:send did:do began:begin chose:choose
  sped:speed told:tell`)

const DETERMINER = /^(?:the|a|an|all|some|any|this|these|those|our|its|their|every|each|up|out|back)$/
const ADVERB = '(?:always|never|also|only|just|now|[a-z]{3,}ly)'
const IS_ADVERB = new RegExp(`^${ADVERB}$`)
const FINITE_VERB = exactWord(String.raw`
  is are was were has have does did should must can cannot could will would not no fails? breaks? causes?
  crashes throws \w+n't`)
const NOUN_FOLLOWER = /^(?:to|for|in|on|of|from|and|after|with)$/

function inflections(verb: string): string[] {
  const doubled = verb + verb.slice(-1)
  const stem = verb.replace(/e$/, '')
  if (/[^aeiou]y$/.test(verb)) return [verb.replace(/y$/, 'ies'), verb.replace(/y$/, 'ied'), `${verb}ing`]
  const third = /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb}s`
  return [third, `${stem}ed`, `${stem}ing`, `${doubled}ed`, `${doubled}ing`]
}

let table: Map<string, string> | undefined

/** The plain form of a known verb, given any of its forms in lower case. */
export function baseVerb(word: string): string | undefined {
  const verbs = table ? [] : [...PLAINLY_VERBS, ...ALSO_VERBS]
  table ??= new Map([
    ...IRREGULAR.map(pair => pair.split(':') as [string, string]),
    ...verbs.flatMap(verb => inflections(verb).map(form => [form, verb] as const)),
    ...verbs.map(verb => [verb, verb] as const),
  ])
  return table.get(word)
}

const INFLECTED_END = `(?:s|ed|ing|${IRREGULAR.map(pair => pair.split(':')[0]).join('|')})`
/** A quick test of the verb's place, which spares most subjects the table of verbs. */
const MAY_BE_INFLECTED = new RegExp(`^(?:${ADVERB} )?[^ ]*${INFLECTED_END}(?: |$)`, 'i')

/** The verb that opens a subject in another mood than the imperative, with its place and its plain form. */
export function wrongMood(subject: string): { word: string; at: number; base: string } | undefined {
  const start = subject.slice(0, 200)
  if (!MAY_BE_INFLECTED.test(start)) return undefined
  const written = start.split(' ', 7)
  const lower = written.map(word => word.toLowerCase())
  const index = IS_ADVERB.test(lower[0] ?? '') && baseVerb(lower[0] ?? '') === undefined ? 1 : 0
  const [whole = '', ...after] = lower.slice(index)
  const prefix = whole.startsWith('re-') ? 're-' : ''
  const word = whole.slice(prefix.length)
  const base = baseVerb(word)
  if (base === undefined || base === word) return undefined
  const [next = ''] = after
  // In "removed files are still served" and "updates to the guide", the word is no verb.
  const isOtherUse =
    after.slice(0, 4).some(other => FINITE_VERB.test(other)) ||
    (word.endsWith('s') && NOUN_FOLLOWER.test(next))
  const isSeldomOther = word.endsWith('s')
    ? VERB_WITH_S.includes(base) || (index > 0 && lower[0] !== 'only')
    : !word.endsWith('ing') && VERB_WITH_ED.includes(base)
  const isVerb =
    DETERMINER.test(next) ||
    (!isOtherUse && (PLAINLY_VERBS.includes(base) || isSeldomOther || next === 'support'))
  // "Clicking the link crashes the page" describes a fault.
  if (!isVerb || (word.endsWith('ing') && after.some(other => FINITE_VERB.test(other)))) return undefined
  const at = index === 0 ? 0 : (written[0]?.length ?? 0) + 1
  return { word: written[index] ?? '', at, base: prefix + base }
}
