import { BREAKING_TOKEN } from '../../message/lines.js'
import type { BodyLine } from '../../model/commit.js'
import type { BodyPart } from '../../model/report.js'
import { KIB } from '../../util/limits.js'
import { regex, regexWith } from '../../util/regex.js'
import { unicode } from '../../util/unicode.js'
import { pastedLines } from './pasted.js'
import { parseHeader } from '../../message/parse.js'
import { BUILT_IN_TYPES } from '../../message/types.js'

/** What a heading or label says that the text under it is. Test plans, checklists and the like are `ignored`. */
export type Section = BodyPart | 'breaking' | 'ignored'

export interface Sentence {
  text: string
  section: Section | null
  bullet: boolean
  /** Whether it is the subject of a commit that a squash lists. */
  step: boolean
  /** Which paragraph or list item it stands in. */
  block: number
}

/** No reader needs more than this to learn why a change was made. */
const MOST_READ = 32 * KIB
const LONGEST_LINE = 4 * KIB

const BULLET = /^(?:[-*+•]|\d{1,2}[.)]) +/
const CHECKBOX = /^\[[ xX]?\]/
const HEADING = unicode`^#{1,6}(?: +(.*))?$|^\*\*([^*]{1,60})\*\*:?$|^((?:[\p{L}/]{1,20} ){0,3}[\p{L}/]{1,20}):$`
const LABEL = /^\**([A-Za-z][A-Za-z /]{1,28})\**:\** +/
const TESTING = /test(?:s|ing|ed| plan)?|how .*test.*|verification/
const FILES = /(?:affected |changed |modified )?files.*/
const SECTIONS: readonly [Section, RegExp][] = [
  ['ignored', regexWith('i')`^(?:${TESTING}|checklist|screenshots?|${FILES}|todo)$`],
  ['why', /^(?:why|problem|motivation|reason|rationale|(?:root )?cause|background|context|symptom)/i],
  ['migration', /^(?:(?:how )?to )?(?:migrat|upgrad)/i],
  ['impact', /^(?:impact|effect|result|outcome|benefit)/i],
  ['what', /^(?:what|how|changes?|solution|fix|approach)\b/i],
]
const LINK =
  /\b(?:https?:\/\/|www\.)\S+|(?:\b[\w.-]{1,40}\/[\w.-]{1,100})?#\d+|\b(?:gh|[A-Z]{2,10})-\d{2,}\b/g
/** A template's blanks, as in `<describe the problem>`. A Markdown link or a tag has no such words. */
const BLANK_TO_FILL = /<[^<>]{0,80} [^<>]{0,80}>|\[[^[\]]{0,80} [^[\]]{0,80}\](?!\()|\{\{[^{}]{0,80}\}\}/g
const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|etc)\.) +|(?<=[。！？])/

function sectionOf(title: string): Section | null {
  return SECTIONS.find(([, pattern]) => pattern.test(title))?.[0] ?? null
}

/** The lines that are read, cut to the limits. */
export function startOf(lines: readonly BodyLine[]): BodyLine[] {
  const start: BodyLine[] = []
  let read = 0
  for (const line of lines) {
    start.push(line.text.length > LONGEST_LINE ? { ...line, text: line.text.slice(0, LONGEST_LINE) } : line)
    read += Math.min(line.text.length, LONGEST_LINE) + 1
    if (read > MOST_READ) break
  }
  return start
}

/** A forge lists the commits of a squash under stars, each subject as a paragraph of one line. */
function stepsOf(lines: readonly BodyLine[]): Set<BodyLine> {
  const isBlank = (at: number): boolean => !lines[at]?.text.trim()
  const steps = lines.filter(({ text }, at) => text.startsWith('* ') && isBlank(at - 1) && isBlank(at + 1))
  return new Set(steps.length > 1 ? steps : [])
}

/** Paragraphs and list items, each on one line, without headings, checklists and pasted output. */
function blocksOf(lines: readonly BodyLine[]): Sentence[] {
  const blocks: Sentence[] = []
  const pasted = pastedLines(lines.map(({ text }) => text))
  const steps = stepsOf(lines)
  let section: Section | null = null
  let underHeading = false
  let open: Sentence | null = null
  for (const [at, line] of lines.entries()) {
    if (line.kind !== 'text' || pasted[at]) {
      // A label such as `Files:` covers one list. Only a Markdown heading covers all that follows.
      if (open && section === 'ignored' && !underHeading) section = null
      open = null
      continue
    }
    let text = line.text.replaceAll('\u00a0', ' ').trim()
    const isFooter = BREAKING_TOKEN.test(text)
    const heading = isFooter ? null : HEADING.match(text)
    if (heading && (!open || text.startsWith('#') || open.text.endsWith('.'))) {
      section =
        sectionOf(heading[1] ?? heading[2] ?? heading[3] ?? '') ?? (section === 'breaking' ? section : null)
      underHeading = heading[3] === undefined
      open = null
      continue
    }
    if (isFooter) section = 'breaking'
    const bullet = BULLET.test(text)
    text = text.replace(isFooter ? BREAKING_TOKEN : BULLET, '')
    const listed = bullet ? parseHeader(text) : null
    if (listed && BUILT_IN_TYPES.has(listed.writtenType ?? '')) text = `change ${listed.subject}`
    const [label = '', title] = LABEL.exec(text) ?? []
    const labelled = CHECKBOX.test(text) ? 'ignored' : title ? sectionOf(title) : null
    if (open && !bullet && !isFooter && !labelled) open.text += ` ${text}`
    else {
      if (labelled) text = text.slice(label.length)
      open = { text, section: labelled ?? section, bullet, step: steps.has(line), block: blocks.length }
      blocks.push(open)
    }
  }
  return blocks
}

/** The sentences in which the author speaks about the change, but for those in the section `without`. */
export function sentencesOf(lines: readonly BodyLine[], without: Section = 'ignored'): Sentence[] {
  const sentences: Sentence[] = []
  for (const { text, section, bullet, step, block } of blocksOf(startOf(lines))) {
    if (section === without) continue
    for (const sentence of text.replace(LINK, '').replace(BLANK_TO_FILL, '').trim().split(SENTENCE_END))
      if (sentence !== '' && !/[?？]$/.test(sentence))
        sentences.push({ text: sentence, section, bullet, step, block })
  }
  return sentences
}

const TICKET_KEY = /\b(?!UTF|SHA|ISO|HTTP|AES|RFC)[A-Z]{2,10}-\d{2}/
const REFERENCE = regex`https?:\/\/|#\d|\bgh-\d|${TICKET_KEY}|\b(?:[Ii]ssue|[Bb]ug|[Tt]icket) \d`

/** Whether the text points to an issue or a page, where a reason may be found. */
export function hasLink(text: string): boolean {
  return REFERENCE.test(text.slice(0, MOST_READ))
}
