import { listedHeader, parseHeader, parseMessage } from '../message/parse.js'
import { declaredBump } from '../message/types.js'
import type { SeriesConfig } from '../model/release-config.js'
import { exceeds, highest } from './bump.js'
import { ruledBump } from './bump-rules.js'
import type { History } from './history.js'
import type { Counted } from './tally.js'

/** A capital, as in `Fixes: #12`, starts a trailer or a sentence. */
const isTyped = (line: string, grammar: History['grammar']): boolean =>
  /^[^A-Z\s]/.test(line) && parseHeader(line, grammar).type !== null

/** Under `release.body-headers`, a header in the body counts like a commit, where it asks for more than the commit. */
export function withBodyHeaders(
  counted: Counted,
  { bodyHeaders, rules }: SeriesConfig,
  { types, grammar }: History,
): Counted {
  if (bodyHeaders === undefined) return counted
  const { commit } = counted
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
  if (!exceeds(bump, counted.bump)) return counted
  const headers = [...(commit.type === null ? [] : [commit.header]), ...listed.map(({ header }) => header)]
  return {
    commit: { ...commit, squashed: { messages: headers, bump, releaseAs: null } },
    bump,
    by: 'squashed',
  }
}
