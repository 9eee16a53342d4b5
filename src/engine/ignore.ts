import type { Commit, Message } from '../model/commit.js'
import type { IgnoreConfig } from '../model/config.js'
import type { Finding } from '../model/report.js'
import { matchUserPattern } from '../util/pattern.js'

/** The findings without the warnings and notices of the rules that a `Gitwise-Allow` trailer names. */
export function withoutAllowed(findings: Finding[], message: Message): Finding[] {
  if (findings.length === 0 || !/gitwise-allow/i.test(message.text)) return findings
  const allowed = message.trailers
    .filter(({ key }) => key.toLowerCase() === 'gitwise-allow')
    .flatMap(({ value }) => value.toLowerCase().split(/[\s,]+/))
  return findings.filter(({ rule, level }) => level === 'error' || !allowed.includes(rule))
}

export type Ignoring = (commit: Commit, message: Message) => 'wholly' | 'message' | null

/**
 * How far the config spares a commit. Anyone can write a header or an author's name, so those spare only
 * the message, and what was committed is still checked.
 */
export function ignoring({ authors, headers, commits }: IgnoreConfig): Ignoring {
  const names = new Set(authors.map(author => author.toLowerCase()))
  const prefixes = commits.map(prefix => prefix.toLowerCase())
  if (authors.length + headers.length + commits.length === 0) return () => null
  return ({ hash, author }, { header }) => {
    if (hash !== null && prefixes.some(prefix => hash.startsWith(prefix))) return 'wholly'
    const forms =
      author && names.size > 0 ? [author.name, author.email, `${author.name} <${author.email}>`] : []
    if (forms.some(form => names.has(form.toLowerCase()))) return 'message'
    return headers.some(pattern => matchUserPattern(pattern, header)) ? 'message' : null
  }
}
