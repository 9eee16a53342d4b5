import { setTimeout as sleep } from 'node:timers/promises'
import type { Access } from './run.js'

/** A failure that may pass. */
export interface Setback {
  /** As in "the connection was dropped". */
  cause: string
  stalled?: boolean
  /** How long the server wants to be left alone. */
  waitSeconds?: number
}

/** Repeats `work` while `setbackOf` says that its error may pass and patience lasts. Then the error stands. */
export async function withRetries<T>(
  { patience, say }: Access,
  setbackOf: (error: unknown) => Setback | null,
  work: () => Promise<T>,
): Promise<T> {
  let spent = 0
  let paused = 0
  for (;;) {
    try {
      return await work()
    } catch (error) {
      const setback = setbackOf(error)
      if (!setback) throw error
      const pause = Math.max(patience.pauseSeconds * 2 ** spent, setback.waitSeconds ?? 0)
      // A stall has already cost a long wait.
      spent += setback.stalled ? 2 : 1
      paused += pause
      if (spent >= patience.attempts || paused > patience.totalPauseSeconds) throw error
      say(`Trying again in ${Math.ceil(pause)} s, because ${setback.cause}.`)
      await sleep(pause * 1000)
    }
  }
}
