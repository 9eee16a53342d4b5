export const KIB = 1024
export const MIB = 1024 * KIB

/** Every limit on input. docs/limits.md says what happens past each. */
export const LIMITS = {
  messageBytes: MIB,
  configBytes: MIB,
  configDepth: 64,
  extendedFiles: 50,
  yamlAliases: 100,
  /** A larger file is treated as binary. */
  diffFileBytes: 8 * MIB,
  /** The changed lines of one commit that are kept for the rules. */
  diffCharacters: 16 * MIB,
  /** A source file whose public API is read: its size, its depth in brackets, and the time to parse it. */
  sourceCharacters: 2 * MIB,
  sourceDepth: 1000,
  parseMilliseconds: 5000,
  renameCandidates: 1000,
  /** How long a pattern from a config may take on one text. */
  patternMilliseconds: 1000,
} as const

/** How long to put up with a server. */
export const PATIENCE = {
  attempts: 4,
  /** The first pause. Each later one is twice as long. */
  pauseSeconds: 1,
  /** The pauses of one call together, those that a rate limit asks for included. */
  totalPauseSeconds: 70,
  /** How long a server may stay silent. */
  stallSeconds: 20,
}

export type Patience = typeof PATIENCE
