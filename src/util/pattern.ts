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
