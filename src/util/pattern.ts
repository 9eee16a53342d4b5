import { UsageError } from './errors.js'
import { LIMITS } from './limits.js'
import { tokensOf } from './regex.js'
import { quote } from './text.js'
import { isTimeout, withinTime } from './time-limit.js'
import { setV8Flag } from './v8.js'

/** Where each pattern stands in the config. Rules and parsers are given a pattern's text alone. */
const places = new Map<string, string>()

/** Of two places for one pattern, the later is named. */
export function placePatterns(patterns: readonly { source: string; place: string }[]): void {
  for (const { source, place } of patterns) places.set(source, place)
}

function tooSlow(used: string): UsageError {
  // A prefix is matched inside a group that ties it to the header's start.
  const source = places.has(used) ? used : ([...places.keys()].find(each => used === `^(?:${each})`) ?? used)
  const place = places.get(source)
  return new UsageError(
    `${place === undefined ? '' : `${place}: `}The pattern ${quote(source)} in the config ran past the limit of ${LIMITS.patternMilliseconds} ms. Rewrite it without a repetition inside a repetition.`,
  )
}

/** Runs `work`, which uses the pattern `source` from a config, and refuses the pattern if it takes too long. */
export function withinPatternLimit<T>(source: string, work: () => T): T {
  setV8Flag('enable-experimental-regexp-engine-on-excessive-backtracks')
  try {
    return withinTime(LIMITS.patternMilliseconds, work)
  } catch (error) {
    throw isTimeout(error) ? tooSlow(source) : error
  }
}

const compiled = new Map<string, RegExp>()

/**
 * The first match of a pattern from a config. V8 moves a pattern that backtracks badly to its linear
 * engine, and the time limit stops those that this engine cannot take.
 */
export function matchUserPattern(source: string, text: string, flags = ''): RegExpExecArray | null {
  return withinPatternLimit(source, () => {
    const key = `${flags}/${source}`
    const pattern = compiled.get(key) ?? new RegExp(source, flags)
    compiled.set(key, pattern)
    return pattern.exec(text)
  })
}

/** A pattern for headers from a config. One with a `\p{…}` or `\u{…}` escape is read in Unicode mode. */
export function compileHeaderPattern(source: string): RegExp {
  try {
    return new RegExp(source, /\\[pPu]\{/.test(source) ? 'u' : '')
  } catch {
    return new RegExp(source)
  }
}

/** The pattern for V8's engine that never backtracks. That takes no lookahead, back reference or Unicode mode. */
function linearTwin({ source, flags }: RegExp): RegExp | null {
  try {
    setV8Flag('enable-experimental-regexp-engine')
    return new RegExp(source, `${flags}l`)
  } catch {
    return null
  }
}

const LONGEST_UNTIMED = 2000
/** A few hundredths of the time limit. */
const MOST_UNTIMED_STEPS = 2e7

/**
 * The longest text on which backtracking cannot take many steps. Each choice doubles them, and repetitions multiply
 * them by the ways to share the text out. A repeated group that holds either has no such bound.
 */
function longestSafeText(source: string): number {
  let [choices, repetitions] = [0, source.startsWith('^') ? 0 : 1]
  const groups: { before: number; isLookaround: boolean }[] = []
  for (const [, opening, atom = '', repetition = ''] of tokensOf(source)) {
    if (opening) groups.push({ before: choices + repetitions, isLookaround: /[=!]$/.test(opening) })
    const group = atom === ')' ? groups.pop() : undefined
    const repeats = repetition !== '' && repetition !== '?'
    const isNested = group && group.before < choices + repetitions && (repeats || group.isLookaround)
    if (isNested || /^\\[1-9k]/.test(atom) || (atom === '|' && groups.length === 0)) return 0
    if (repeats) repetitions++
    else if (repetition === '?' || atom === '|') choices++
  }
  const steps = (length: number): number => {
    let ways = 2 ** choices
    for (let each = 1; each <= repetitions; each++) ways *= (length + each) / each
    return ways
  }
  let longest = LONGEST_UNTIMED
  while (longest > 0 && steps(longest) > MOST_UNTIMED_STEPS) longest = Math.floor(longest * 0.9)
  return longest
}

const headerMatchers = new Map<string, (text: string) => RegExpExecArray | null>()

function headerMatcher(source: string): (text: string) => RegExpExecArray | null {
  const [usual, safe] = [compileHeaderPattern(source), longestSafeText(source)]
  let linear: RegExp | null | undefined
  return text => {
    if (safe > 0 && text.length <= safe) return usual.exec(text)
    if (linear === undefined) linear = linearTwin(usual)
    return linear && text.length <= LONGEST_UNTIMED
      ? linear.exec(text)
      : withinPatternLimit(source, () => usual.exec(text))
  }
}

/** As `matchUserPattern`, for a pattern that every header meets. It starts a timer only where the match could be slow. */
export function matchHeaderPattern(source: string, text: string): RegExpExecArray | null {
  const match = headerMatchers.get(source) ?? headerMatcher(source)
  headerMatchers.set(source, match)
  return match(text)
}
