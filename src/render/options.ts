import type { Colors } from 'picocolors/types.js'
import type { Config } from '../model/config.js'

/** How much to show: `--quiet`, neither flag, or `--verbose`. */
export type Detail = 'quiet' | 'normal' | 'verbose'

export interface ReportOptions {
  config: Config
  colours: Colors
  detail: Detail
  /** The repository's web address, for links to commits. */
  repositoryUrl: string | null
}
