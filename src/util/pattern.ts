import { createContext, Script } from 'node:vm'
import { codeOf, UsageError } from './errors.js'
import { LIMITS } from './limits.js'
import { quote } from './text.js'

let timed: { script: Script; context: { work?: () => unknown } } | undefined

function prepare(): NonNullable<typeof timed> {
  // Node has this function from 20.16 on. Before that, the time limit alone has to do.
  if ('getBuiltinModule' in process)
    process
      .getBuiltinModule('node:v8')
      .setFlagsFromString('--enable-experimental-regexp-engine-on-excessive-backtracks')
  return { script: new Script('work()'), context: createContext({}) }
}

/** Runs `work`, which uses the pattern `source` from a config, and refuses the pattern if it takes too long. */
export function withinPatternLimit<T>(source: string, work: () => T): T {
  const { script, context } = (timed ??= prepare())
  context.work = work
  try {
    return script.runInContext(context, { timeout: LIMITS.patternMilliseconds }) as T
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new UsageError(
      `The pattern ${quote(source)} in the config ran past the limit of ${LIMITS.patternMilliseconds} ms. Rewrite it without a repetition inside a repetition.`,
    )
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
function linearTwin({ source, flags }: RegExp): RegExp | undefined {
  try {
    process.getBuiltinModule('node:v8').setFlagsFromString('--enable-experimental-regexp-engine')
    return new RegExp(source, `${flags}l`)
  } catch {
    return undefined
  }
}

const LONGEST_UNTIMED = 2000
const headerPatterns = new Map<string, { usual: RegExp; linear: RegExp | undefined }>()

/** As `matchUserPattern`, for a pattern that every header meets. In linear time, a short text needs no timer. */
export function matchHeaderPattern(source: string, text: string): RegExpExecArray | null {
  let both = headerPatterns.get(source)
  if (!both) {
    const usual = compileHeaderPattern(source)
    headerPatterns.set(source, (both = { usual, linear: linearTwin(usual) }))
  }
  const { usual, linear } = both
  return linear && text.length <= LONGEST_UNTIMED
    ? linear.exec(text)
    : withinPatternLimit(source, () => usual.exec(text))
}
