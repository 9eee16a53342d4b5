import { parseArea } from '../../message/area.js'
import { BUILT_IN_TYPES } from '../../message/types.js'
import { withoutPullNumbers } from '../../message/pull-number.js'
import { baseVerb } from '../../message/verbs.js'
import type { Change, FileKind, Project } from '../../model/change.js'
import type { Message } from '../../model/commit.js'
import { stemOf } from '../../util/paths.js'
import { memoize, memoizeText } from '../../util/values.js'
import { splitCamelCase, stem, wordList } from '../../util/words.js'
import { AUXILIARIES, DETERMINERS, NEGATIONS, OTHER_GLUE } from '../body-score/vocabulary/grammar.js'
import type { Features } from '../detect/model.js'
import { topicWords } from '../diff/topics.js'
import { chanceOfUntruth } from './chance.js'
import { CODE_NAME, hasName, linesText, pathsText } from './diff-text.js'

/** A word of a message, and where the diff has it. */
export interface Term {
  text: string
  part: 'scope' | 'subject' | 'body'
  /** A `name` is spelled as code, and a `place` is in the paths of a few of the project's files. */
  sort: 'name' | 'place' | 'word' | 'verb'
  found: 'path' | 'line' | 'nowhere'
}

const GLUE = new Set([AUXILIARIES, DETERMINERS, NEGATIONS, OTHER_GLUE].flatMap(wordList))
const LINK = /\bhttps?:\S+/g
const TOKEN = /`[A-Za-z_][\w-]{2,60}`|(?:--(?=[a-z]))?[A-Za-z]\w{2,60}(?:\(\))?/g
const BODY_READ = 1200
const PATHS_READ = 4000
/** A word in a larger share of the paths, such as `src`, tells no file from another. */
const MOST_PATHS = 0.25
/** The forms of a long word, such as "validate" and "validation", agree this far. */
const KEY_LENGTH = 6

const LEAST_CHANCE = 0.94

const keyOf = (word: string): string => stem(word).slice(0, KEY_LENGTH)

/** The stems in the project's paths, each with the share of the paths that have it. */
const pathWords = memoize(({ paths }: Project): Map<string, number> => {
  const step = Math.ceil(paths.length / PATHS_READ)
  const counts = new Map<string, number>()
  const text = splitCamelCase(paths.filter((_, at) => at % step === 0).join('\n')).toLowerCase()
  for (const word of text.match(/[a-z]{3,}/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1)
  const shares = new Map<string, number>()
  for (const [word, count] of counts)
    shares.set(stem(word), (shares.get(stem(word)) ?? 0) + (count * step) / Math.max(paths.length, 20))
  return shares
})

const sorterOf = memoize((project: Project) =>
  memoizeText((token): Term['sort'] => {
    if (token.startsWith('`') || CODE_NAME.test(token)) return 'name'
    const word = token.toLowerCase()
    if (baseVerb(word)) return 'verb'
    const share = pathWords(project).get(stem(word)) ?? 0
    return share > 0 && share <= MOST_PATHS ? 'place' : 'word'
  }),
)

function bodyOf({ lines }: Message): string {
  let text = ''
  for (const line of lines) if (line.kind === 'text' && text.length < BODY_READ) text += `${line.text}\n`
  return text.slice(0, BODY_READ)
}

/** A cheap test to make before the lines are read: the header has a name or a place that the changed paths lack. */
export const mayPointElsewhere = ({ header, type }: Message, change: Change, project: Project): boolean =>
  (header.slice(0, BODY_READ).match(TOKEN) ?? []).some(token => {
    const word = token.toLowerCase()
    if (GLUE.has(word) || pathsText(change).includes(word) || (word === type && BUILT_IN_TYPES.has(word)))
      return false
    const sort = sorterOf(project)(token)
    return sort === 'name' || sort === 'place'
  })

/** The telling words of a message, each once. There are none where the diff is too large, or the header plainly fits it. */
export function termsOf(message: Message, change: Change, project: Project): Term[] {
  const terms: Term[] = []
  const seen = new Set<string>()
  const paths = pathsText(change)
  const read = (part: Term['part'], source: string): void => {
    for (const token of source.replace(LINK, '').match(TOKEN) ?? []) {
      const text = token.replace(/[`()]|^--/g, '')
      const word = text.toLowerCase()
      if (GLUE.has(word)) continue
      const sort = sorterOf(project)(token)
      const key = sort === 'name' ? word : keyOf(word)
      if (seen.has(key)) continue
      seen.add(key)
      const isIn = (all: string): boolean => (sort === 'name' ? hasName(all, text) : all.includes(key))
      const found = isIn(paths) ? 'path' : isIn(linesText(change) ?? '') ? 'line' : 'nowhere'
      terms.push({ text, part, sort, found })
    }
  }
  // In `net/http: close idle connections` the area stands for a scope, whatever the project's grammar.
  const { scope, subject } = BUILT_IN_TYPES.has(message.type ?? '') ? message : parseArea(message.header)
  read('scope', scope ?? '')
  read('subject', withoutPullNumbers(subject).slice(0, BODY_READ))
  // Most commits end here, which saves reading their bodies.
  const nouns = terms.filter(({ sort }) => sort !== 'verb')
  const missing = nouns.filter(({ found }) => found === 'nowhere')
  if (missing.length * 3 <= nouns.length || linesText(change) === null) return []
  read('body', bodyOf(message))
  return terms
}

const KIND_OF_TYPE = new Map<string, FileKind>([
  ['feat', 'source'],
  ['fix', 'source'],
  ['perf', 'source'],
  ['refactor', 'source'],
  ['docs', 'docs'],
  ['test', 'test'],
  ['ci', 'ci'],
])
const FILES_READ = 10

/** The overlap the other way round: the share of the changed files whose name the message has. */
function namedShare({ text }: Message, { files }: Change): number {
  const lower = text.slice(0, 4 * BODY_READ).toLowerCase()
  const some = files.slice(0, FILES_READ)
  const named = some.filter(({ path }) => topicWords(stemOf(path)).some(word => lower.includes(keyOf(word))))
  return named.length / some.length
}

/** How many terms of each sort are found and missing, and how much text there was to find them in. */
export function overlapFeatures(terms: readonly Term[], message: Message, change: Change): Features {
  const counts: Features = new Map()
  const count = (name: string): void => void counts.set(name, (counts.get(name) ?? 0) + 1)
  for (const { text, part, sort, found } of terms) {
    count(part === 'scope' ? `scope:${found}` : `${part}:${sort}:${found}`)
    // A long word is rarer, and so less often found by chance.
    if (text.length > KEY_LENGTH && found !== 'nowhere') count(`${part === 'body' ? part : 'header'}:long`)
  }
  const features = new Map([...counts].map(([name, total]) => [name, Math.log1p(total)]))
  const kind = KIND_OF_TYPE.get(message.type ?? '')
  const hasKind = change.files.some(file => file.kind === kind)
  if (kind) features.set(`type:${kind === 'source' ? kind : 'other'}:${hasKind ? 'fits' : 'differs'}`, 1)
  // Upkeep is mostly named after its cause, such as a linter, and not after what it touches.
  else if (/^(?:chore|style|build)$/.test(message.type ?? '')) features.set('type:upkeep', 1)
  features.set('diff:files', Math.log(change.files.length))
  features.set('diff:named', namedShare(message, change))
  return features.set('diff:size', Math.log1p((linesText(change) ?? '').length / 500))
}

/**
 * Whether the message points at something definite that the diff lacks. Plain words do not,
 * since they may name the effect as users see it.
 */
function pointsElsewhere(terms: readonly Term[]): boolean {
  const missing = terms.filter(({ found }) => found === 'nowhere')
  const names = missing.filter(({ sort }) => sort === 'name')
  const places = missing.filter(({ sort }) => sort === 'place')
  const inHeader = [...names, ...places].filter(({ part }) => part !== 'body')
  return inHeader.length > 0 && names.length * 2 + places.length >= 2
}

/** The model expects little of a short diff. But none has to lack every noun of a header that names two definite things. */
function isPlainlyOther(terms: readonly Term[]): boolean {
  const nouns = terms.filter(({ part, sort }) => part === 'scope' || sort !== 'verb')
  const header = nouns.filter(({ part }) => part !== 'body')
  const definite = header.filter(({ part, sort }) => part === 'scope' || sort !== 'word')
  const fewest = header.some(({ sort }) => sort === 'name') ? 3 : 4
  return definite.length >= 2 && header.length >= fewest && nouns.every(({ found }) => found === 'nowhere')
}

/** Whether a message with these terms was very likely written for another change. */
export const isAboutOtherChange = (terms: readonly Term[], message: Message, change: Change): boolean =>
  pointsElsewhere(terms) &&
  (isPlainlyOther(terms) || chanceOfUntruth('words', overlapFeatures(terms, message, change)) >= LEAST_CHANCE)

/** The header's words that the diff lacks, the most telling first. */
export const missingTerms = (terms: readonly Term[]): string[] =>
  ['name', 'place', 'word'].flatMap(wanted =>
    terms
      .filter(({ sort, part, found }) => sort === wanted && part !== 'body' && found === 'nowhere')
      .map(({ text }) => text),
  )
