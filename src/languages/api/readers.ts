import type { ApiReader } from './reader.js'

export interface ApiLanguage {
  /** The paths that `Files` holds. Leave out the tests that their names give away, so that they cost nothing. */
  sources: RegExp
  manifests: RegExp
  load(): Promise<{ reader: ApiReader }>
}

/** A language with a public API is a folder that exports a `reader`, and an entry here. */
export const API_LANGUAGES: readonly ApiLanguage[] = []
