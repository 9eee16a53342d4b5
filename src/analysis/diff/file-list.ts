import { pathMatcher } from '../../util/glob.js'
import { authoredFiles } from './size.js'
import type { Change, FileChange } from '../../model/change.js'
import type { BodyLine } from '../../model/commit.js'
import { unique } from '../../util/values.js'
import { unicodeWith } from '../../util/unicode.js'

const PUNCTUATION = unicodeWith('g')`[^\p{L}\p{N}]`

/** A body's list of files, which stands on the lines `from` up to but not including `to`. */
export interface FileList {
  entries: string[]
  from: number
  to: number
}

const LABEL =
  /^[#* ]{0,8}(?:affected (?:files(?: ?\/ ?components)?|components)|files(?: changed)?)\**:\**(.*)$/i
const BULLET = /^\s*[-*+•] +/
const ONE_NAME = /^\s*\S+$/
const REMARK = / [(–—-].*$|: .*$/
const LOOKS_LIKE_PATH = /^(?=\S+$).*(?:\/|\.[a-z]\w{0,11}$)/
const MOST_ENTRIES = 1000
const LONGEST_LINE = 8000
const LONGEST_NAME = 100
const MOST_SUGGESTED = 12

/** The names on a line, without remarks such as `(new)` or `: adds the route`. */
function entriesOn(line: string): string[] {
  const text = line.slice(0, LONGEST_LINE).replace(/ \([^()]*\)|`/g, '')
  return (BULLET.test(text) ? text.replace(BULLET, '').replace(REMARK, '') : text)
    .split(/,| and | (?:->|→|=>) /)
    .map(entry =>
      entry
        .trim()
        .replace(/^\.\/|(?<=\w)\.$/g, '')
        .replaceAll('\\', '/'),
    )
    .flatMap(entry =>
      entry.split(' ').every(word => LOOKS_LIKE_PATH.test(word)) ? entry.split(' ') : [entry],
    )
    .filter(Boolean)
}

/** Finds the list in either form: on its label's line with commas, or below it as bullets. */
export function findFileList(lines: readonly BodyLine[]): FileList | null {
  const from = lines.findIndex(({ kind, text }) => kind === 'text' && LABEL.test(text))
  if (from < 0) return null
  const texts = [LABEL.exec(lines[from]?.text ?? '')?.[1] ?? '']
  let to = from + 1
  if (texts[0]?.trim() === '' && lines[to]?.kind === 'blank' && BULLET.test(lines[to + 1]?.text ?? '')) to++
  for (const { kind, text } of lines.slice(to, to + MOST_ENTRIES)) {
    const goesOn = BULLET.test(text) || texts.at(-1)?.trimEnd().endsWith(',') || ONE_NAME.test(text)
    if (kind !== 'text' || !goesOn) break
    texts.push(text)
    to++
  }
  return { entries: unique(texts.flatMap(entriesOn)).slice(0, MOST_ENTRIES), from, to }
}

const squeezed = (text: string): string => PUNCTUATION.replace(text.toLowerCase(), '')

/** An entry is a path, its end, a folder, a glob, or the name of a component that shows in the path. */
function matcherFor(entry: string): (path: string) => boolean {
  if (entry.includes('*')) return pathMatcher([`**/${entry.replace(/^\//, '')}`])
  const whole = `/${entry.replace(/^\/|\/$/g, '')}/`
  if (LOOKS_LIKE_PATH.test(entry))
    return path => `/${path}/`.includes(whole) || `/${path}`.includes(`${whole.slice(0, -1)}.`)
  const names = entry
    .slice(0, LONGEST_NAME)
    .split(' ')
    .map(squeezed)
    .filter(name => name.length > 1)
  // The name's letters in a row, whatever parts them in the path: "CartTotal" finds cart-total.js.
  const patterns = names.map(
    name => new RegExp(Array.from(name.replace(/(?<=...)s$/, '')).join('[-_./ ]?'), 'i'),
  )
  return path => patterns.some(pattern => pattern.test(path))
}

/**
 * Paths that the list names and the diff lacks, and authored files that it leaves out. A component such as "Checkout
 * page" cannot be proved wrong, and where one matches no path it may stand for any file.
 */
export function compareWithDiff(
  entries: readonly string[],
  change: Change,
): { unchanged: string[]; unlisted: string[] } {
  const covered = new Set<FileChange>()
  const unmatched = entries.filter(entry => {
    const matches = matcherFor(entry)
    const files = change.files.filter(
      ({ path, oldPath }) => matches(path) || (oldPath !== null && matches(oldPath)),
    )
    for (const file of files) covered.add(file)
    return files.length === 0
  })
  const unchanged = unmatched.filter(entry => LOOKS_LIKE_PATH.test(entry))
  const unlisted =
    unchanged.length < unmatched.length ? [] : authoredFiles(change).filter(file => !covered.has(file))
  return { unchanged, unlisted: unlisted.map(({ path }) => path) }
}

/** The files' paths, or their folders where there are too many to read. */
export function namesFor(files: readonly FileChange[]): string[] {
  let names = files.map(({ path }) => path)
  for (let depth = 3; depth > 0 && names.length > MOST_SUGGESTED; depth--)
    names = unique(
      names.map(name => {
        const folders = name.split('/').slice(0, -1)
        return folders.length === 0 ? name : `${folders.slice(0, depth).join('/')}/`
      }),
    )
  return names
}
