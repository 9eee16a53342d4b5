export const KIB = 1024
export const MIB = 1024 * KIB

/** Every limit on input. docs/limits.md says what happens past each. */
export const LIMITS = {
  messageBytes: MIB,
  configBytes: MIB,
  configDepth: 64,
  yamlAliases: 100,
  /** A larger file is treated as binary. */
  diffFileBytes: 8 * MIB,
  /** The changed lines of one commit that are kept for the rules. */
  diffCharacters: 16 * MIB,
  renameCandidates: 1000,
  /** How long a pattern from a config may take on one text. */
  patternMilliseconds: 1000,
} as const
