import { lineEndOf, type Edit } from './values.js'

const NAMES_VERSION = /\d\.\d+\.\d|^[#\s[]*(?:version |release |v)?\d+\.\d/i
const UNDERLINE = /^([=~^*-])\1{2,}\s*$/
/** What belongs to the heading below it: an anchor, or a label in reStructuredText. */
const ANCHOR = /^(?:<a (?:name|id)=|\.\. _\S+:\s*$)/
const LINK_DEFINITION = /^\[[^\]]+\]: /

/** The line on which the newest release starts, or that after the text where there is none. */
function firstRelease(lines: readonly string[]): number {
  let isCode = false
  const found = lines.findIndex((line, at) => {
    if (/^\s*```/.test(line)) isCode = !isCode
    const isHeading = /^#{1,6}\s/.test(line) || (/^[^\s*-]/.test(line) && UNDERLINE.test(lines[at + 1] ?? ''))
    return !isCode && isHeading && NAMES_VERSION.test(line)
  })
  if (found < 0) return lines.findLastIndex(line => line.trim() !== '' && !LINK_DEFINITION.test(line)) + 1
  const above = lines.slice(0, found).findLastIndex(line => line.trim() !== '')
  return ANCHOR.test(lines[above] ?? '') ? above : found
}

/** Notes in reStructuredText, with titles underlined as the file's own releases and their sections are. */
function restructured(notes: string, below: readonly string[]): string {
  const [release = '=', section = '-'] = new Set(below.flatMap(line => UNDERLINE.exec(line)?.[1] ?? []))
  return notes
    .replace(/`+([^`\n]+)`+/g, '``$1``')
    .replace(/\[`*([^\]\n`]+)`*\]\((\S+?)\)/g, '`$1 <$2>`__')
    .replace(
      /^##(#?) (.*)/gm,
      (_, deeper: string, title: string) => `${title}\n${(deeper ? section : release).repeat(title.length)}`,
    )
}

/** Puts notes above the earlier releases and below any text at the top. It only adds. */
export function editChangelog(file: string, notes: string): Edit {
  const isRestructured = file.endsWith('.rst')
  return whole => {
    const mark = whole.startsWith('\ufeff') ? '\ufeff' : ''
    const text = whole.slice(mark.length) || (isRestructured ? '' : '# Changelog\n')
    const lines = text.split(/(?<=\n)/)
    // An earlier run with `--no-commit` may have brought them.
    const [heading = ''] = notes.split('\n', 1)
    if (lines.some(line => line.trimEnd() === (isRestructured ? heading.slice('## '.length) : heading)))
      return whole
    const at = firstRelease(lines)
    const [top, rest] = [lines.slice(0, at).join(''), lines.slice(at).join('')]
    const gap = top === '' || /\n[ \t\r]*\n$/.test(top) ? '' : top.endsWith('\n') ? '\n' : '\n\n'
    const body = (isRestructured ? restructured(notes, lines.slice(at)) : notes).trimEnd()
    const added = `${gap}${body}\n${/^[ \t\r]*(?:\n|$)/.test(rest) ? '' : '\n'}`
    return mark + top + added.replaceAll('\n', lineEndOf(text)) + rest
  }
}
