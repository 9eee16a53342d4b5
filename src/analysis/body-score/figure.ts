import type { Message } from '../../model/commit.js'
import { startOf } from './prose.js'

const NUMBER_WORD = String.raw`one|two|three|four|five|six|seven|eight|nine|ten|twelve|\w{3,5}teen|\w{3,5}ty|hundred`
const FIGURE = new RegExp(
  [
    String.raw`\d ?(?:%|×|x\b|[nµmu]?s\b|sec|milli|min|h\b|hour|[kmgt]i?b\b|bytes|fps|rps|qps|ops|req|times|per ?cent)`,
    String.raw`\bfrom\b.{0,30}\d.{0,40}\bto\b|\d.{0,30}(?:->|→|=>|instead of|down from|rather than)`,
    String.raw`\b(?:instead of|down (?:from|to)|rather than) \d|\d[km]? \w+(?: \w+)? (?:to|per|fewer|less|a second)\b`,
    String.raw`\bO\(|\b(?:hal(?:f|ves?|ved)|doubles|twice as|a (?:third|quarter|tenth)|quadratic|orders? of magnitude)\b`,
    String.raw`\b(?:${NUMBER_WORD})(?:fold| times| (?:milli)?seconds?| minutes?| hours?| percent)\b`,
  ].join('|'),
  'i',
)

/** Whether the message gives a measurement, a ratio or an order of growth. A pasted benchmark counts. */
export function hasFigure({ header, lines }: Message): boolean {
  const shown = startOf([{ kind: 'text', text: header }, ...lines]).filter(
    ({ kind }) => kind !== 'comment' && kind !== 'trailer',
  )
  return FIGURE.test(shown.map(({ text }) => text.trim()).join(' '))
}
