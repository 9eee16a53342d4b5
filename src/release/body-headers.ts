import { listedHeader, parseHeader, parseMessage } from '../message/parse.js'
import { declaredBump } from '../message/types.js'
import type { SeriesConfig } from '../model/release-config.js'
import { highest } from './bump.js'
import { ruledBump } from './bump-rules.js'
import type { ReleaseCommit } from './commit.js'
import type { History } from './history.js'

/** A capital, as in `Fixes: #12`, starts a trailer or a sentence. */
const isTyped = (line: string, grammar: History['grammar']): boolean =>
  /^[^A-Z\s]/.test(line) && parseHeader(line, grammar).type !== null

/** Under `release.body-headers`, the headers in a commit's body that release, as if it were a squash of them. */
export function bodyHeadersOf(
  commit: ReleaseCommit,
  { bodyHeaders, rules }: SeriesConfig,
  { types, grammar }: History,
): ReleaseCommit['squashed'] {
  if (bodyHeaders === undefined) return null
  const [, ...lines] = commit.source.text.split('\n')
  const listed = lines
    .map(line => (bodyHeaders === 'listed' ? listedHeader(line) : undefined) ?? line.trimEnd())
    .filter(line => isTyped(line, grammar))
    .map(header => {
      const message = parseMessage(header, grammar)
      return { header, bump: ruledBump(message, declaredBump(message, types), rules, header) }
    })
    .filter(({ bump }) => bump !== 'none')
  const bump = highest(listed.map(each => each.bump))
  const headers = [...(commit.type === null ? [] : [commit.header]), ...listed.map(({ header }) => header)]
  return { messages: headers, bump, releaseAs: null }
}
