import type { Message } from '../../model/commit.js'
import { defineRule } from '../rule.js'
import { exactWord } from '../../util/regex.js'
import { unicodeWith } from '../../util/unicode.js'

/** Words that announce a break or put off explaining it, and name nothing that breaks. */
const SAYS_NOTHING = exactWord(String.raw`
  an? the this that these it its is are was be will may might has have there of in to for and as with some
  many several various lots? things? stuff everything break(?:s|ing)? broken? change[sd]? commit pr
  release version major big api behaviou?r existing code users (?:in)?compatib\w+ backwards? introduces?
  contains? updated? see above below title subject description details ticket issue docs changelog please
  note careful yes no not true none na todo tbd wip x+ describe here later nothing affect now different
  improve(?:d|ments?)? fix(?:e[sd])? misc cleanup tweaks? updates better minor`)
const ENOUGH_TO_TELL = 4000

const WORD = unicodeWith('g')`[\p{L}\p{N}]{2,}`

const wordsOf = (text: string): string[] => WORD.match(text.slice(0, ENOUGH_TO_TELL).toLowerCase()) ?? []

function saysSomething(text: string, alreadySaid: readonly string[] = []): boolean {
  return wordsOf(text.replace(/#\d+|https?:\/\/\S+/g, '')).some(
    word => !SAYS_NOTHING.test(word) && !alreadySaid.includes(word),
  )
}

function ownText({ lines }: Message): string {
  return lines
    .filter(({ kind, text }) => kind === 'text' && !/^(?:#{1,6} |\s*[-*] \[[ x]\])/.test(text))
    .map(({ text }) => text)
    .join('\n')
}

export const breakingExplained = defineRule({
  name: 'breaking-explained',
  reason:
    'A breaking change releases a major version, and its footer is what users read before they upgrade.',
  cure: 'Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.',
  examples: {
    bad: 'feat(config)!: rename the port option',
    good: 'feat(config)!: rename the port option\n\nBREAKING CHANGE: `port` is no longer read. Rename it to `listenPort`.',
  },
  check: ({ message }) => {
    if (!message.breaking || message.fromBot) return []
    const { breakingNotes: notes } = message
    if (notes.length === 0)
      return saysSomething(ownText(message), wordsOf(message.header))
        ? []
        : 'The header marks a breaking change, but nothing explains it. Add a `BREAKING CHANGE:` footer that says what stops working and what to do instead.'
    if (notes.some(note => saysSomething(note))) return []
    const fault = notes.every(note => note === '') ? 'is empty' : 'does not say what breaks'
    return `The \`BREAKING CHANGE:\` footer ${fault}. Say there what stops working and what to do instead. If nothing does, remove the footer: it releases a major version.`
  },
})
