import { distance } from 'fastest-levenshtein'
import type { Hunk } from '../../model/change.js'
import { groupBy } from '../../util/values.js'
import { nameOf, stemOf } from '../../util/paths.js'
import { type Fact, fileName, type Phrase } from './fact.js'
import { bothSides, difference, type Difference, type FileWithText, linesOf, LONGEST_LINE } from './lines.js'

/** Prose is often not wrapped, so that a line is a paragraph. */
const LONGEST_PARAGRAPH = 2000
const HEADING = /^#{1,6} +(\S.*)/
const FENCE = /^\s*(?:```|~~~)/
const LINK = /\]\([^()\s]*\)|https?:\/\/[^\s)>"]+/g

/** A heading as plain text, without its anchor, badges and marks. */
function plain(heading: string): string {
  return heading
    .slice(0, LONGEST_LINE)
    .replace(/\{#[^{}]*\}|<[^<>]*>|!\[[^[\]]*\]\([^()]*\)|\]\([^()]*\)|[[*`"#]/g, '')
    .trim()
}

/** Each heading with its line number. A `#` in a code block is a comment, not a heading. */
function headingsIn(lines: readonly string[]): { title: string; number: number }[] {
  let isFenced = false
  return lines.flatMap((line, at) => {
    if (FENCE.test(line)) isFenced = !isFenced
    const title = isFenced ? '' : plain(HEADING.exec(line)?.[1] ?? '')
    return title === '' ? [] : [{ title, number: at + 1 }]
  })
}

const isCodeName = (title: string): boolean =>
  /^[\w$.@/()-]+$/.test(title) && /\w[._(]|[a-z][A-Z]|^--/.test(title)
const sectionName = (title: string): string =>
  isCodeName(title) ? `the ${title} docs` : `the "${title}" section`

function pageName(path: string): string {
  if (/^readme$/i.test(stemOf(path))) return path.includes('/') ? fileName(path) : 'the README'
  return stemOf(path) === 'index' ? fileName(path) : nameOf(path)
}

const wordsIn = (text: string): string[] =>
  text.replace(LINK, ' ').match(/[\p{L}\d]+(?:[.'’-][\p{L}\d]+)*/gu) ?? []
const spansIn = (text: string): string[] =>
  Array.from(text.matchAll(/`([^`\n]*)`/g), match => match[1] ?? '').filter(span =>
    /^[\w$.@/ -]{3,30}$/.test(span),
  )

/** The links that open the items of a list. */
const itemsIn = (text: string): string[] =>
  Array.from(text.matchAll(/^ {0,8}[-*] \[([^\]\n]{3,50})\]\(/gm), match => plain(match[1] ?? ''))

/** What an edit to running text did, as a verb and its object. The place is to follow. */
export function proseEdit(hunks: readonly Hunk[]): Phrase | undefined {
  const changed = (find: (text: string) => string[]): Difference =>
    difference(side => find(linesOf(hunks, side, LONGEST_PARAGRAPH).join('\n')))
  const { gained, lost } = changed(wordsIn)
  const links = changed(text => text.match(LINK) ?? []).gained.length
  if (links > 0 && gained.length + lost.length === 0)
    return { verb: 'update', thing: links === 1 ? 'a link' : 'links' }
  const [fresh = '', old = ''] = [gained[0], lost[0]]
  if (gained.length === 1 && lost.length === 1 && fresh.length + old.length < 40)
    return distance(fresh, old) <= 2 && !/\d/.test(fresh + old)
      ? { verb: 'correct', thing: `"${old}" to "${fresh}"` }
      : { verb: 'replace', thing: `"${old}" with "${fresh}"` }
  const [item, ...items] = changed(itemsIn).gained
  if (item !== undefined && items.length === 0) return { verb: 'list', thing: item }
  const [span, ...more] = changed(spansIn).gained
  return span !== undefined && more.length < 2 ? { verb: 'mention', thing: span } : undefined
}

function sectionFacts(place: string, hunks: readonly Hunk[]): Fact[] {
  const [added, removed] = bothSides(side => hunks.flatMap(hunk => hunk[side]).length)
  const bulk = Math.min(2, Math.log2(added + removed) / 3)
  const verb = removed === 0 ? 'extend' : added === 0 ? 'shorten' : 'revise'
  const edit = proseEdit(hunks)
  return [
    ...(edit ? [{ ...edit, detail: `in ${place}`, weight: 3.5 + bulk / 2 }] : []),
    { verb, thing: place, noun: 'sections', weight: 2 + bulk },
  ]
}

/** The pages and sections of Markdown that were added, removed or changed. */
export function proseFacts(file: FileWithText): Fact[] {
  const page = pageName(file.path)
  const { gained, lost } = difference(side =>
    file.hunks.flatMap(hunk => headingsIn(hunk[side])).map(({ title }) => title),
  )
  if (file.status === 'added')
    return gained.slice(0, 1).map(title => ({
      verb: 'add',
      thing: page === 'the README' ? page : `the "${title}" page`,
      noun: 'pages',
      weight: 7,
    }))
  if (gained.length === 1 && lost.length === 1 && file.added + file.deleted < 10)
    return [{ verb: 'rename', thing: sectionName(lost.join()), detail: `to "${gained.join()}"`, weight: 5 }]
  const headings = headingsIn(file.lines ?? [])
  const sections = groupBy(file.hunks, ({ start }) => headings.findLast(({ number }) => number <= start))
  const edits = [...sections].flatMap(([heading, hunks]) => {
    if (heading && gained.includes(heading.title)) return []
    return sectionFacts(heading && heading !== headings[0] ? sectionName(heading.title) : page, hunks)
  })
  // A fact about the whole page ranks first if the edits are scattered. Otherwise it is the fallback for a long title.
  const isScattered = sections.size > 2
  const bonus = isScattered ? 1 : -0.5
  const whole = sectionFacts(page, file.hunks)
    .slice(isScattered ? 0 : -1)
    .map(fact => ({ ...fact, noun: 'pages', isSummary: true, weight: fact.weight + bonus }))
  return [
    ...gained.map((title, at): Fact => {
      const weight = at === 0 ? 6 : 4.5
      return isCodeName(title)
        ? { verb: 'document', thing: title, noun: 'sections', weight }
        : { verb: 'add', thing: sectionName(title), detail: `to ${page}`, noun: 'sections', weight }
    }),
    ...lost.map(title => ({ verb: 'remove', thing: sectionName(title), noun: 'sections', weight: 4 })),
    ...edits,
    ...whole,
  ]
}
