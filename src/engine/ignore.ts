import type { Commit, Message } from '../model/commit.js'
import type { IgnoreConfig } from '../model/config.js'
import { matchUserPattern } from '../util/pattern.js'

export type Ignoring = (commit: Commit, message: Message) => 'wholly' | 'message' | null

/**
 * How far the config spares a commit. Anyone can write a header or an author's name, so those spare only
 * the message, and what was committed is still checked.
 */
export function ignoring({ authors, headers, commits }: IgnoreConfig): Ignoring {
  const names = new Set(authors.map(author => author.toLowerCase()))
  const prefixes = commits.map(prefix => prefix.toLowerCase())
  return ({ hash, author }, { header }) => {
    if (hash !== null && prefixes.some(prefix => hash.startsWith(prefix))) return 'wholly'
    const forms =
      author && names.size > 0 ? [author.name, author.email, `${author.name} <${author.email}>`] : []
    if (forms.some(form => names.has(form.toLowerCase()))) return 'message'
    return headers.some(pattern => matchUserPattern(pattern, header)) ? 'message' : null
  }
}
