import { constants } from 'node:os'
import { setTimeout as delay } from 'node:timers/promises'
import { GitwiseError } from '../util/errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
export const BY_SIGNAL = 128
const LATE_SIGNAL_MILLISECONDS = 500

/** Turns the signals that would end the process into `stop`, so that `work` can put things back first. */
export async function withSignalsHeld<T>(work: (stop: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const listeners = SIGNALS.map(name => ({
    name,
    listener: (): void => {
      controller.abort(new GitwiseError('Stopped.', BY_SIGNAL + constants.signals[name]))
    },
  }))
  for (const { name, listener } of listeners) process.on(name, listener)
  try {
    return await work(controller.signal)
  } finally {
    for (const { name, listener } of listeners) process.off(name, listener)
  }
}

/**
 * Throws if the work has been stopped. Ctrl-C reaches a child too, and the news of its death can come
 * first, so after a child that a signal ended (`status` is null) ours gets a moment to arrive.
 */
export async function throwIfStopped(stop: AbortSignal, status: number | null): Promise<void> {
  if (status === null)
    await delay(LATE_SIGNAL_MILLISECONDS, undefined, { signal: stop }).catch(() => undefined)
  stop.throwIfAborted()
}
