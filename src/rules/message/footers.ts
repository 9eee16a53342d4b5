import { formatHeader } from '../../message/parse.js'
import { nearlyConventional, repairHeader } from '../../message/repair.js'
import type { BodyLine, Message } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { releaseAsValues } from '../../release/release-as.js'
import { stableVersion } from '../../util/version.js'
import { quote } from '../../util/text.js'
import { defineRule } from '../rule.js'
import { anyWord, regexWith } from '../../util/regex.js'
import { unicode } from '../../util/unicode.js'

const ENDS_IN_MID_SENTENCE = unicode`[\p{L},]$`
const MARKDOWN_LEAD = /\s{0,9}(?:[-*+] |#{1,6} )?[*_[]{0,2}/
const MISSPELT_TOKEN = /br[ea]{1,3}king(?:[ _-]{0,2}changes?)?/
const SEPARATOR = /\s?[:：][*_]{0,2}|\s|$/
const NEAR_MISS = regexWith('is')`^(${MARKDOWN_LEAD})(${MISSPELT_TOKEN})[*_\]]{0,2}(${SEPARATOR})(.*)$`
const NO = anyWord('none no nope n/?a nothing false')
const NOTHING = regexWith('i')`^\W{0,9}(?:${NO}\W{0,9}$|(?:none|no breaking)\b)|^\W*$|^- \[ \]`

/** A line that was meant as the footer. Prose that happens to start with the words is not one. */
function isNearMiss({ text, kind }: BodyLine, at: number, lines: readonly BodyLine[]): boolean {
  const [, lead = '', token, separator = '', rest = ''] =
    (kind === 'text' || kind === 'trailer') && text.length > 6 ? (NEAR_MISS.exec(text) ?? []) : []
  if (token === undefined) return false
  const above = lines[at - 1]
  const isWhole = /change/i.test(token)
  const isCapitals = token === token.toUpperCase()
  const isLabel =
    separator.trim() !== '' || (isWhole && (isCapitals || (rest.trim() === '' && above?.kind !== 'text')))
  const goesOnFromAbove =
    lead === '' && /^b/.test(token) && above?.kind === 'text' && ENDS_IN_MID_SENTENCE.test(above.text)
  const below = lines.slice(at + 1, at + 20).find(line => line.kind !== 'blank' && line.kind !== 'comment')
  const said = rest.trim() || (below?.kind === 'text' && !below.text.startsWith('#') ? below.text : '')
  return isLabel && !goesOnFromAbove && !NOTHING.test(said) && (isWhole || isCapitals || lead === '')
}

function headerMiss(message: Message, config: Config): string | undefined {
  if (message.type === null && !message.fits && nearlyConventional(message.subject, config)?.marked)
    return 'The `!` is out of place'
  return /^\[?BREAKING(?:[ -]CHANGES?)?[:\]]|[[(]BREAKING(?: CHANGE)?[\])]/.test(message.subject)
    ? 'The header says BREAKING'
    : undefined
}

export const breakingFormat = defineRule({
  name: 'breaking-format',
  lacks: 'breaking-mark',
  reason:
    'Only `!` and the exact footer release a major version. A near miss ships a breaking change as a minor or a patch.',
  cure: 'Start a line with `BREAKING CHANGE: ` in capitals, or put `!` before the colon of the header.',
  examples: {
    bad: 'feat: rename the export flags\n\nBreaking change: use --output for --out.',
    good: 'feat: rename the export flags\n\nBREAKING CHANGE: use --output for --out.',
  },
  check({ message, config }) {
    if (message.breaking) {
      const saysNone =
        !message.marked &&
        message.breakingNotes.every(note => note !== '' && note.length < 40 && NOTHING.test(note))
      if (!saysNone) return []
      return 'A `BREAKING CHANGE:` line releases a major version even where it says that nothing breaks. Remove the line.'
    }
    const line =
      /br[ea]+king/i.test(message.text) && !message.fromDependencyBot
        ? message.lines.find(isNearMiss)
        : undefined
    const fault = line ? `${quote(line.text.trim(), 40)} is not the footer` : headerMiss(message, config)
    if (fault === undefined) return []
    const fix =
      message.type === null && !message.fits
        ? repairHeader(message.header, config)
        : formatHeader({ ...message, marked: true }, config.grammar)
    const mark =
      message.emoji && !message.writtenType ? 'start the header with 💥' : 'put `!` before the colon'
    const cure = `Start a line with \`BREAKING CHANGE: \`, or ${mark}.`
    return {
      message: `${fault}, so this will not release a major version. ${cure}`,
      ...(fix === message.header ? {} : { fix, unsafe: message.type !== null || message.fits }),
    }
  },
})

export const releaseAs = defineRule({
  name: 'release-as',
  reason: 'A `Release-As` trailer that is not a version is passed over, and another version ships.',
  cure: 'Give all three numbers, as in `Release-As: 2.0.0`. For a prerelease, add the `prerelease` setting.',
  examples: { bad: 'chore: go stable\n\nRelease-As: 2.0', good: 'chore: go stable\n\nRelease-As: 2.0.0' },
  check({ message }) {
    const value = releaseAsValues(message).find(value => stableVersion(value) === null)
    if (value === undefined) return []
    return `${quote(`Release-As: ${value}`)} is not a version, so it is passed over. Write three numbers, as in \`Release-As: 2.0.0\`.`
  },
})
