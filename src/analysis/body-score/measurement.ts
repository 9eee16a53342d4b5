import type { Message } from '../../model/commit.js'
import { anyOf, regex, regexWith } from '../../util/regex.js'
import { startOf } from './prose.js'

const UNIT = anyOf(
  /%|×|x\b|times|per ?cent/,
  /[nµmu]?s\b|sec|milli|min|h\b|hour/,
  /[kmgt]i?b\b|bytes|fps|rps|qps|ops|req/,
)
const COMPARISON = anyOf(
  /\bfrom\b.{0,30}\d.{0,40}\bto\b/,
  /\d.{0,30}(?:->|→|=>|instead of|down from|rather than)/,
  /\b(?:instead of|down (?:from|to)|rather than) \d/,
  /\d[km]? \w+(?: \w+)? (?:to|per|fewer|less|a second)\b/,
)
const RATIO = /hal(?:f|ves?|ved)|doubles|twice as|a (?:third|quarter|tenth)|quadratic|orders? of magnitude/
const NUMBER_WORD = /one|two|three|four|five|six|seven|eight|nine|ten|twelve|\w{3,5}teen|\w{3,5}ty|hundred/
const IN_WORDS = regex`${NUMBER_WORD}(?:fold| times| (?:milli)?seconds?| minutes?| hours?| percent)`
const MEASUREMENT = regexWith('i')`\d ?${UNIT}|${COMPARISON}|\bO\(|\b(?:${RATIO}|${IN_WORDS})\b`

/** Whether the message gives a measurement, a ratio or an order of growth. A pasted benchmark counts. */
export function hasMeasurement({ header, lines }: Message): boolean {
  const shown = startOf([{ kind: 'text', text: header }, ...lines]).filter(
    ({ kind }) => kind !== 'comment' && kind !== 'trailer',
  )
  return MEASUREMENT.test(shown.map(({ text }) => text.trim()).join(' '))
}
