import { parseArea } from '../message/area.js'
import { leadingEmoji } from '../message/gitmoji.js'
import { ISSUE_KEY } from '../message/issue.js'
import { parseHeader } from '../message/parse.js'
import { capitalisedWord, startsInLowerCase } from '../message/subject.js'
import { BUILT_IN_TYPES } from '../message/types.js'
import type { Grammar, Preset } from '../model/config.js'
import { groupBy } from '../util/values.js'
import type { Fact } from './facts/fact.js'
import type { Habits, Precedent } from './habits.js'

// What the history shows of a convention and the config leaves open.

/** A shorter history shows no habit. */
const FEWEST_COMMITS = 3
const RECENT_COMMITS = 30

const recentHeaders = ({ commits }: Habits): string[] =>
  commits.flatMap(({ header, isRelease }) => (isRelease ? [] : header)).slice(0, RECENT_COMMITS)

/** The preset of a history whose authors do not write `type:`. A new repository is assumed to. */
export function presetOfHistory(habits: Habits): Preset | null {
  const headers = recentHeaders(habits)
  const share = (has: (header: string) => boolean): number => headers.filter(has).length / headers.length
  const typeOf = (header: string): string | null => parseHeader(header).type
  if (headers.length < FEWEST_COMMITS) return null
  if (share(header => leadingEmoji(header) !== '') >= 0.5) return 'gitmoji'
  if (share(header => parseArea(header).fits && !BUILT_IN_TYPES.has(typeOf(header) ?? '')) > 0.7)
    return 'area'
  return share(header => typeOf(header) !== null) < 0.2 ? 'plain' : null
}

/** How most subjects start, if the history shows it. */
export function usualStart(habits: Habits, grammar: Grammar): 'lower' | 'capital' | undefined {
  const subjects = recentHeaders(habits).map(header => parseHeader(header, grammar).subject)
  const [lower, capital] = [
    subjects.filter(startsInLowerCase).length,
    subjects.filter(capitalisedWord).length,
  ]
  if (lower + capital < FEWEST_COMMITS) return undefined
  return capital > lower ? 'capital' : 'lower'
}

/** The branch's issue as the configured prefix writes one, or else nothing: a ticket cannot be guessed. */
export function prefixFor(issue: string | undefined, habits: Habits, grammar: Grammar): string {
  if (issue === undefined || grammar.prefix === null) return ''
  const prefixOf = (header: string): string => parseHeader(header, grammar).prefix
  const ticket = issue.startsWith('#') ? /#\d+/ : ISSUE_KEY
  const earlier = recentHeaders(habits).flatMap(header => {
    const prefix = prefixOf(header)
    const around = prefix.split(ticket)
    // A prefix with more words, such as `[Backport]`, says something of that commit alone.
    return around.length === 2 && !/\w/.test(around.join('')) ? around.join(issue) : []
  })
  const shapes = [...earlier, `[${issue}] `, `${issue}: `, `${issue} `, `(${issue}) `, `${issue} - `]
  return shapes.find(shape => prefixOf(`${shape}change it`) === shape) ?? ''
}

const EMOJI_OF_DEPENDENCY = new Map([
  ['bump', '⬆️ '],
  ['downgrade', '⬇️ '],
  ['add', '➕ '],
  ['remove', '➖ '],
])

/** The gitmoji for a release or for a change to the dependencies. `formatHeader` keeps it where it suits the type. */
export function emojiOfWork(isRelease: boolean, fact: Fact | undefined): string | undefined {
  if (isRelease) return '🔖 '
  return fact?.noun === 'dependencies' ? EMOJI_OF_DEPENDENCY.get(fact.verb) : undefined
}

/** The emoji that like commits gave this type. It never releases more than the type does, or names a release. */
export function usualEmoji(type: string, past: readonly Precedent[], grammar: Grammar): string | undefined {
  const emoji = past.flatMap(({ header }) => {
    const parts = parseHeader(header, grammar)
    return parts.type === type && !parts.marked && parts.bump === undefined ? (parts.emoji ?? []) : []
  })
  const others = emoji.filter(each => !/🔖|:bookmark:/u.test(each))
  return [...groupBy(others, each => each)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
}
