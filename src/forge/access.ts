import type { Patience } from '../util/limits.js'

/** What it takes to talk to the forge. */
export interface Access {
  /** Empty for none, which is enough to fetch a public repository. */
  token: string
  patience: Patience
  /** Tells the log what is going on. */
  say: (text: string) => void
  /** Has the runner mask a text wherever it would be shown. */
  hide: (secret: string) => void
}
