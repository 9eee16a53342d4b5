import picomatch from 'picomatch'
import type { Change } from '../model/change.js'

/** Drops the files that match. As in .gitignore, a folder stands for its files, and a bare name matches at any depth. */
export function withoutPaths(given: readonly string[]): (change: Change) => Change {
  const globs = given.flatMap(written => {
    const glob = written.replace(/^\.?\//, '').replace(/\/$/, '')
    const anchored = written.replace(/\/$/, '').includes('/') ? glob : `**/${glob}`
    return glob === '' ? [] : [anchored, `${anchored}/**`]
  })
  const matches = picomatch(globs, { dot: true, nonegate: true })
  return ({ files }) => ({ files: files.filter(({ path }) => !matches(path)) })
}
