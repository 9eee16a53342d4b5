import { GitwiseError } from '../../util/errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const INTERRUPTED = 130

export class Interrupted extends GitwiseError {
  constructor() {
    super('Stopped. Everything is as it was.', INTERRUPTED)
  }
}

/** Runs work that has to clean up after itself: Ctrl-C aborts `signal` instead of ending the process. */
export async function holdingSignals<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const abort = (): void => {
    controller.abort(new Interrupted())
  }
  for (const name of SIGNALS) process.on(name, abort)
  try {
    return await work(controller.signal)
  } finally {
    for (const name of SIGNALS) process.off(name, abort)
  }
}
