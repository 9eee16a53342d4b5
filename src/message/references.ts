import type { Message } from '../model/commit.js'
import { anyWord, regexWith } from '../util/regex.js'
import { ownLines } from './lines.js'

export interface IssueReference {
  /** `owner/name`, where the issue is in another repository. */
  repository: string | null
  number: string
  /** Whether a keyword such as "Closes" stands right before it, or before the list that it is in. */
  closes: boolean
}

const LONGEST_LINE = 2000
const CLOSING_WORD = anyWord('close[sd]? fix(?:e[sd])? resolve[sd]?')
const REFERENCE = regexWith('g')`(?<![\w/&.-])([\w.-]+\/[\w.-]+)?#(\d+)\b`
const ENDS_IN_KEYWORD = regexWith('i')`(?<!(?:not|n't|partially|partly) )\b${CLOSING_WORD}:? +(?:issues? )?$`
const GOES_ON_LISTING = /^(?:,|,? and|,? &)? *$/

function referencesIn(line: string): IssueReference[] {
  const words = line.replace(/`[^`]*`|https?:\/\/\S+/g, '…')
  let end = 0
  let closes = false
  return Array.from(
    words.matchAll(REFERENCE),
    ({ 0: whole, 1: repository = null, 2: number = '', index }) => {
      const before = words.slice(end, index)
      end = index + whole.length
      closes = ENDS_IN_KEYWORD.test(before) || (closes && GOES_ON_LISTING.test(before))
      return { repository, number, closes }
    },
  )
}

/** The `#12` and `owner/name#12` references in the message's own words. */
export function issueReferences(message: Message): IssueReference[] {
  if (!message.text.includes('#')) return []
  return ownLines(message)
    .filter(line => line.includes('#') && line.length < LONGEST_LINE)
    .flatMap(referencesIn)
}

/** The CVE, GHSA and CWE identifiers in a text, each once. */
export function advisories(text: string): string[] {
  const found = text.match(/\b(?:CVE-\d{4}-\d{4,8}|GHSA(?:-[a-z0-9]{4}){3}|CWE-\d{1,5})\b/gi) ?? []
  return [...new Set(found.map(id => id.toLowerCase().replace(/^[a-z]+/, prefix => prefix.toUpperCase())))]
}
