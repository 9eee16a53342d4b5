import { resolveConfig } from '../../config/resolve.js'
import { isDependencyBot } from '../../message/bots.js'
import { parseMessage } from '../../message/parse.js'
import { BUILT_IN_TYPES } from '../../message/types.js'
import type { Message, StoredCommit } from '../../model/commit.js'
import type { Config, Preset, Settings } from '../../model/config.js'
import { anyOf, escapePattern } from '../../util/regex.js'
import { plural, quote } from '../../util/text.js'
import { groupBy, sum } from '../../util/values.js'
import { FEWEST_COMMITS, RECENT_COMMITS, type Proposal } from './habits.js'

// Learns the form of a header from the history: what stands before it, and which preset reads the rest.

export function configOf(settings: readonly Settings[]): Config {
  return resolveConfig(settings.map(each => ({ origin: 'the proposal', settings: each })))
}

/** The messages that people wrote, oldest first, as these settings read them. */
export function writtenMessages(commits: readonly StoredCommit[], settings: readonly Settings[]): Message[] {
  const { grammar } = configOf(settings)
  return commits
    .filter(({ text, author }) => !isDependencyBot(text, author))
    .map(commit => parseMessage(commit.text, grammar, commit))
    .filter(({ generated }) => generated === null)
}

/** The longer view, which a run of commits by one author does not sway. */
const MANY_COMMITS = 4 * RECENT_COMMITS

const TAGS = String.raw`(?:\[[^\]]+\] ?)+:? ?`
const TICKET = anyOf(/[A-Za-z][A-Za-z\d]*-\d+/, /(?:[Bb]ug |[Ii]ssue )?#?\d{2,}/, /[A-Z]*#\d+/)
const LEADING_TAGS = new RegExp(`^${TAGS}`)
const LEADING_TICKET = new RegExp(String.raw`^\(?${TICKET}\)?(?: ?[:.|-]+)? `)
/** A prefix that so few headers have is an accident, unless it hides a type. */
const LEAST_PREFIXED = 0.1
const MOST_SHAPES = 5

/** A pattern for the ticket or the tags that a header starts with. */
function shapeOf(header: string, anyKey: boolean): string | undefined {
  if (LEADING_TAGS.test(header)) return TAGS
  const ticket = LEADING_TICKET.exec(header)?.[0]
  const shape = ticket && escapePattern(ticket).replace(/\d+(?!\w|-\d)/g, '[0-9]+')
  return anyKey ? shape?.replace(/[A-Z][A-Z\d]+(?=-\[)/, '[A-Z][A-Z0-9]+') : shape
}

function proposePrefix(messages: readonly Message[]): Proposal[] {
  const headers = messages.slice(-MANY_COMMITS).map(({ header }) => header)
  const keys = new Set(headers.flatMap(header => /^\(?([A-Z][A-Z\d]+)-\d/.exec(header)?.[1] ?? []))
  const shapes = [...groupBy(headers, header => shapeOf(header, keys.size > 1) ?? '')]
    .filter(([shape, all]) => shape !== '' && all.length >= Math.max(2, headers.length / 100))
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MOST_SHAPES)
  const example = shapes[0]?.[1].at(-1)
  if (example === undefined) return []
  // The longer shape goes first, so that `A-1 ` does not match the start of `A-1 - `.
  const prefix = shapes
    .map(([shape]) => shape)
    .sort((a, b) => b.length - a.length)
    .join('|')
  const settings = { header: { prefix } }
  const { grammar } = configOf([settings])
  const prefixed = shapes.flatMap(([, all]) => all.map(header => parseMessage(header, grammar)))
  if (prefixed.length < headers.length * LEAST_PREFIXED && sum(prefixed, each => Number(isTyped(each))) < 3)
    return []
  const shown = quote(parseMessage(example, grammar).prefix.trim())
  const reason = `A prefix such as ${shown} opens ${prefixed.length} of the last ${plural(headers.length, 'message')}.`
  return [{ reason, settings }]
}

const isTyped = ({ type }: Message): boolean => BUILT_IN_TYPES.has(type ?? '')

const BRACKETED_TYPE = String.raw`^\[(?<type>[A-Za-z]+)(?:\((?<scope>[^()]+)\))?(?<breaking>!)?\]:? (?<subject>.+)$`

interface Form {
  settings: Settings
  /** What opens a header of this form. */
  opening: string
  has: (message: Message) => boolean
}

/** The first form that most headers have is the project's. */
const FORMS: readonly Form[] = [
  { settings: { preset: 'gitmoji' }, opening: 'An emoji', has: ({ fits }) => fits },
  { settings: { preset: 'recommended' }, opening: 'A type such as `fix:`', has: isTyped },
  {
    settings: { preset: 'recommended', header: { pattern: BRACKETED_TYPE } },
    opening: 'A type such as `[fix]`',
    has: message => message.fits && isTyped(message),
  },
  {
    settings: { preset: 'area' },
    opening: 'An area such as `net/http:`',
    has: ({ fits, header }) => fits && !isTyped(parseMessage(header)),
  },
]

function proposePreset(commits: readonly StoredCommit[], prefix: readonly Settings[]): Proposal {
  const counts = FORMS.flatMap(({ settings, opening, has }) => {
    const messages = writtenMessages(commits, [settings, ...(settings.header ? [] : prefix)])
    return [RECENT_COMMITS, MANY_COMMITS].map(most => {
      const recent = messages.slice(-most)
      const found = recent.filter(has)
      const evidence = `${opening} opens ${found.length} of the last ${plural(recent.length, 'message')}`
      return { settings, found, total: recent.length, evidence }
    })
  })
  const typed = counts.find(({ settings }) => settings.preset === 'recommended')
  if (!typed || typed.total < 3 || (typed.total < FEWEST_COMMITS && typed.found.length > 0))
    return {
      reason: 'The history is too short to show a habit, so this is the default.',
      settings: { preset: 'recommended' },
    }
  const usual = counts.find(({ found, total }) => found.length * 2 >= total)
  if (!usual)
    return {
      reason: `${typed.evidence}. Choose \`recommended\` to release by types.`,
      settings: { preset: 'plain' },
    }
  const weighty = typed.found.filter(({ type }) => type === 'feat' || type === 'fix')
  const withLists = weighty.filter(({ text }) => /^Affected files\/components:/m.test(text))
  return usual === typed && withLists.length * 2 > weighty.length
    ? {
        reason: `${typed.evidence}, and most features and fixes list their files.`,
        settings: { preset: 'tiered' },
      }
    : { reason: `${usual.evidence}.`, settings: usual.settings }
}

/** The preset, unless the user has `chosen` one, and the prefix. */
export function proposeConvention(commits: readonly StoredCommit[], chosen: Preset | undefined): Proposal[] {
  const prefix = proposePrefix(writtenMessages(commits, []))
  const preset = chosen
    ? { reason: 'The rules to start from.', settings: { preset: chosen } }
    : proposePreset(
        commits,
        prefix.map(({ settings }) => settings),
      )
  return preset.settings.header ? [preset] : [preset, ...prefix]
}
