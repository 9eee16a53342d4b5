import { createContext, Script } from 'node:vm'
import { codeOf } from './errors.js'

let timed: { script: Script; context: { work?: (() => unknown) | undefined } } | undefined

/** Runs `work`, and stops it with an error that `isTimeout` knows once it has taken too long. */
export function withinTime<T>(milliseconds: number, work: () => T): T {
  const { script, context } = (timed ??= { script: new Script('work()'), context: createContext({}) })
  context.work = work
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds) }) as T
  } finally {
    context.work = undefined
  }
}

export const isTimeout = (error: unknown): boolean => codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
