/** How long to put up with a server. */
export interface Patience {
  attempts: number
  /** The first pause. Each later one is twice as long. */
  pauseSeconds: number
  /** The pauses of one job together, those that a rate limit asks for included. */
  totalPauseSeconds: number
  /** How long a server may stay silent. */
  stallSeconds: number
}

export const PATIENCE: Patience = { attempts: 4, pauseSeconds: 1, totalPauseSeconds: 70, stallSeconds: 20 }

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
