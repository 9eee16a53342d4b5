import { constants } from 'node:os'
import { GitwiseError } from '../util/errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const BY_SIGNAL = 128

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
