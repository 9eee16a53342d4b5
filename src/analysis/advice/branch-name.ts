import type { WorkType } from '../../model/advice.js'
import { withoutPullNumbers } from '../../message/pull-number.js'
import { redact } from '../../util/secrets/scan.js'
import { unique } from '../../util/values.js'
import { exactWord } from '../../util/regex.js'
import { unicodeWith } from '../../util/unicode.js'

const CAMEL_JOINT = unicodeWith('g')`(\p{Ll})(\p{Lu}\p{Ll})`
const ACCENT = unicodeWith('g')`\p{M}`
const LONGEST = 40
/** Two of these fit after the longest prefix. */
const LONGEST_WORD = 15
const MOST_WORDS = 4
const FIX = /^(?:fix(?:e[sd]|ing)?|bugs?|bugfix|patch|repair)$/
const REFACTOR = /^(?:refactor(?:ing)?|restructure|reorgani[sz]e|cleanup)$/
const PREFIXES: Readonly<Record<WorkType, string>> = {
  code: 'feature',
  mixed: 'feature',
  documentation: 'docs',
  configuration: 'config',
  skill: 'skill',
}
const FILLER = exactWord(`
  a an the and or of to in on at for from with by as is are be it its this that when while so not no into we our my i want need
  should will some all more add adds added update updates make feat chore docs src lib index js ts md json yml yaml`)

function wordsOf(text: string): string[] {
  // In lower case and in pieces, a token would no longer be masked on the way out.
  const start = withoutPullNumbers(redact(text)).slice(0, 2000)
  const spaced = CAMEL_JOINT.replace(start, '$1 $2').replace(/['’]/g, '')
  const unaccented = ACCENT.replace(spaced.normalize('NFKD'), '')
  return unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? []
}

/**
 * `prefix/two-to-four-keywords`, cut between words. The first of `sources` gives the prefix, and later
 * ones add keywords only while there are fewer than two. `lead` stands first, as an issue number does.
 */
export function branchName(sources: readonly string[], workType: WorkType, lead?: string): string {
  const [first = [], ...others] = sources.map(wordsOf)
  const prefix = first.some(word => FIX.test(word))
    ? 'fix'
    : first.some(word => REFACTOR.test(word))
      ? 'refactor'
      : PREFIXES[workType]
  const isKeyword = (word: string): boolean =>
    !FILLER.test(word) &&
    !FIX.test(word) &&
    !REFACTOR.test(word) &&
    word !== prefix &&
    word.length > 1 &&
    word.length <= LONGEST_WORD
  let keywords = unique(first.filter(isKeyword))
  for (const words of [...others, ['changes'], ['work']])
    if (keywords.length < 2) keywords = unique([...keywords, ...words.filter(isKeyword)])
  const name = (): string => `${prefix}/${[...(lead ? [lead] : []), ...keywords].join('-')}`
  keywords = keywords.slice(0, MOST_WORDS)
  while (name().length > LONGEST && keywords.length > 1) keywords.pop()
  return name()
}
