import { wrapLine } from '../message/wrap.js'
import type { Change } from '../model/change.js'
import type { Tier } from '../model/commit.js'
import type { Config } from '../model/config.js'
import { namesFor } from '../analysis/diff/file-list.js'
import { capitalise, listing } from '../util/text.js'
import { groupBy, unique } from '../util/values.js'
import { authoredFiles } from '../analysis/diff/size.js'
import { safeText } from './facts/fact.js'
import type { FileFact } from './facts/index.js'
import { phrase } from './subjects.js'

export type Style = 'concise' | 'standard' | 'verbose'

export interface BodyContent {
  subject: string
  /** Ranked for the draft's type. */
  facts: readonly FileFact[]
  /** The author's own sentences. */
  paragraphs: readonly string[]
  trailers: readonly string[]
  tier: Tier
  style: Style
  change: Change
  config: Config
}

const WIDTH = 72
const MOST_BULLETS = { concise: 3, standard: 6, verbose: 20 }
const MOST_NAMES = 6
/** Public definitions, options and new versions weigh this much. Helpers and constants do not. */
const WEIGHT_OF_NEWS = 5.5

/** A vaguer fact about the same place adds nothing to an exact one. */
function withoutRepeats(facts: readonly FileFact[]): FileFact[] {
  const some = facts.filter(({ onlyFor, isSummary }) => onlyFor === undefined && !isSummary)
  const places = new Set(some.map(({ detail }) => detail?.replace(/^\w+ /, '')))
  const byFile = groupBy(some, ({ file }) => file)
  return some.filter(
    ({ thing, noun, verb, file, isVague }) =>
      !(isVague && places.has(thing)) &&
      !(noun === 'files' && verb === 'add' && (byFile.get(file)?.length ?? 0) > 1),
  )
}

/** What a reader would miss without it: a change to what the project offers or needs, which the subject leaves out. */
const isNews = ({ noun, weight, thing }: FileFact, subject: string): boolean =>
  noun === 'dependencies'
    ? !subject.includes(`${thing} from `) && !subject.includes(`${thing} to `) && weight >= WEIGHT_OF_NEWS
    : /^(?:definitions|options)$/.test(noun ?? '') && weight >= WEIGHT_OF_NEWS && !subject.includes(thing)

/** A list is no reason, so it is written only where it is news or is asked for. */
function bullets({ subject, facts, style }: BodyContent, isRequired: boolean): string[] {
  const told = withoutRepeats(facts)
  const isAskedFor = isRequired || style === 'verbose'
  const exact = told.filter(
    fact => !fact.isVague && (isAskedFor || (style === 'standard' && isNews(fact, subject))),
  )
  const touched = isAskedFor ? unique(told.filter(({ isVague }) => isVague).map(({ thing }) => thing)) : []
  const items = [
    ...unique(exact.map(phrase)),
    ...(touched.length > 0 ? [`change ${listing(touched, { most: MOST_NAMES })}`] : []),
  ]
  if (!isRequired && items.join() === subject) return []
  const most = MOST_BULLETS[style]
  const shown = items.length > most + 1 ? [...items.slice(0, most), `and ${items.length - most} more`] : items
  return shown.map(item => `- ${capitalise(item)}`)
}

function fileList({ change, tier }: BodyContent): string[] {
  const authored = authoredFiles(change)
  const names = namesFor(authored.length > 0 ? authored : change.files)
  return tier === 1
    ? ['Affected files/components:', ...names.map(name => `- ${name}`)]
    : [`Files: ${names.join(', ')}`]
}

/** Everything below the header, starting with the blank line. Empty where there is nothing to say. */
export function writeBody(content: BodyContent): string {
  const { config, tier, style, paragraphs, trailers } = content
  const isStructured = config.style.structuredBody === true && tier < 3
  const width = Math.min(WIDTH, config.style.bodyWidth || WIDTH)
  const wrapped = (lines: readonly string[]): string[] => lines.flatMap(line => wrapLine(line, width))
  return [
    ...paragraphs.map(text => wrapped(text.split(/\r?\n/))),
    wrapped(bullets(content, isStructured && tier === 1).map(safeText)),
    isStructured || style === 'verbose' ? wrapped(fileList(content).map(safeText)) : [],
    trailers,
  ]
    .filter(block => block.length > 0)
    .map(block => `\n\n${block.join('\n')}`)
    .join('')
}
