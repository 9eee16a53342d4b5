import { escapePattern } from '../util/regex.js'
import type { Language } from './language.js'
import { languageOf } from './registry.js'

/** Stands for each character that must stay as written. A file that holds one is binary. */
const KEPT = '\0'
const STARTS_LITERAL = String.raw`["'\`\\/#]`

/** Matches a literal or a comment, or else everything from a character that should have started one. */
function keptPattern({ strings, comments }: Language): RegExp {
  const known = [
    ...(strings?.literals ?? []).map(({ source }) => source),
    ...(comments?.line ?? []).map(marker => `${escapePattern(marker)}[^\\r\\n]*(?=\\r?\\n|$)`),
    // Languages disagree on whether comments nest, so one that opens another is not read.
    ...(comments?.blocks ?? [])
      .map(marks => marks.map(escapePattern))
      .map(([open = '', close = '']) => `${open}(?:(?!${open})[^])*?${close}`),
  ]
  return new RegExp(`(?=${STARTS_LITERAL})(?:${known.join('|')}|[^]*)`, 'g')
}

/** The text, with `KEPT` in place of all that is or may be a string or a comment. */
function masked(text: string, language: Language): string {
  const end = language.strings?.unreadable?.exec(text)?.index
  const readable = text.slice(0, end).replace(keptPattern(language), found => KEPT.repeat(found.length))
  return readable.padEnd(text.length, KEPT)
}

/** Code without the spaces that nothing can depend on. One between two operators stays. */
function tighten(code: string, { strings }: Language): string {
  const single = code.replace(/\r?\n$/, '').replace(/[ \t]+/g, ' ')
  if (strings?.spacingMatters) return single
  return single.replace(/ ?([,;(){}[\]]) ?/g, '$1').replace(/(?<=\w) (?=[=:+*-])|(?<=[=:+*-]) (?=\w|$)/g, '')
}

/** All from the line's first literal to its last stays as written, in case one lies inside another. */
function lineWithoutLayout(line: string, mask: string, language: Language): string {
  const first = mask.includes(KEPT) ? mask.indexOf(KEPT) : line.length
  const end = Math.max(first, mask.lastIndexOf(KEPT) + 1)
  const [before, kept, after] = [line.slice(0, first), line.slice(first, end), line.slice(end)]
  const content = (
    tighten(before, language).replace(/^ /, '') +
    (kept && KEPT + kept + KEPT) +
    tighten(after, language)
  ).replace(/ $/, '')
  const indentation = language.indentationMatters ? before.slice(0, before.search(/[^ \t]|$/)) : ''
  return content && indentation + content
}

/**
 * Each line of a whole file without the white space that certainly means nothing. A line of nothing else is empty.
 * Where there is any doubt, as in a language whose strings are not described, a line stays as it is.
 */
export function linesWithoutLayout(path: string, text: string): string[] {
  const language = languageOf(path)
  const lines = text.split(/(?<=\n)/)
  if (!language?.strings) return lines
  const mask = masked(text, language)
  let at = 0
  return lines.map(line => lineWithoutLayout(line, mask.slice(at, (at += line.length)), language))
}
