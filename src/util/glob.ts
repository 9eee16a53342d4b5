import { statesAfter, type State } from './automaton.js'
import { addGlob } from './glob-syntax.js'
import { groupBy } from './values.js'

// The one meaning of a glob. Libraries turn a glob into a regular expression, which can take exponential
// time, and a pull request can bring its own globs. docs/config.md describes the syntax.

export type Matcher = (text: string) => boolean

/** Finds the items whose glob matches a text, in no particular order. A `!` means nothing here. */
export function globIndex<T>(items: readonly T[], globOf: (item: T) => string): (text: string) => T[] {
  const start: State = {}
  const byEnd = groupBy(items, item => addGlob(start, globOf(item)))
  return text => statesAfter(start, text).flatMap(state => byEnd.get(state) ?? [])
}

export const isNegated = (glob: string): boolean => glob.startsWith('!')

function listMatcher(globs: readonly string[], expand: (glob: string) => string): Matcher {
  const matching = globIndex(
    globs.filter(glob => glob !== '' && glob !== '!'),
    glob => expand(glob.replace(/^!?(?:\.\/)?/, '')),
  )
  return text => {
    const found = matching(text)
    return found.length > 0 && !found.some(isNegated)
  }
}

/** Matches a name, such as a branch's, that one of the globs matches and none that starts with `!`. */
export const nameMatcher = (globs: readonly string[]): Matcher => listMatcher(globs, glob => glob)

/** The same for the path of a file, where a folder stands for all the files in it. */
export const pathMatcher = (globs: readonly string[]): Matcher =>
  listMatcher(globs, glob => `${glob.replace(/^\/|\/$/g, '')}/**`)

/** The folders that a glob names before its first wildcard, or all of it if it has none. */
export function fixedStart(glob: string): string {
  const wildcard = glob.search(/[*?[{(]/)
  return wildcard < 0 ? glob : glob.slice(0, Math.max(0, glob.lastIndexOf('/', wildcard)))
}
