/** One difference between two versions of a public API. */
export interface ApiChange {
  package: string
  /** As in `Cart.clear`. */
  symbol: string
  change: 'added' | 'removed' | 'changed'
  breaking: boolean
  /** Where the symbol is. For one that was removed, where it was. */
  file: string
  line: number
  /** What follows the symbol's name in a sentence, as in "was removed". */
  reason: string
}

export type ApiBump = 'major' | 'minor' | 'none'

export interface ApiReport {
  bump: ApiBump
  changes: ApiChange[]
}
