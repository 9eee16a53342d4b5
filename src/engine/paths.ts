import type { Change } from '../model/change.js'
import { pathMatcher } from '../util/glob.js'

/** Drops the files that match. As in .gitignore, a bare name matches at any depth. */
export function withoutPaths(globs: readonly string[]): (change: Change) => Change {
  const matches = pathMatcher(globs.map(glob => glob.replace(/^(!?)([^/]+\/?)$/, '$1**/$2')))
  return ({ files }) => ({ files: files.filter(({ path }) => !matches(path)) })
}
