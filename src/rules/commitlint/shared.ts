import { option, type Option } from '../rule.js'
import { anyText, type Parts } from './parse.js'

export type When = 'always' | 'never'

/** A message that the examples start from. */
export const WITH_BODY = 'fix: round totals\n\nHalf cents broke the invoice.'

/** The condition of a commitlint rule. `claim` says what `always` asks for. */
export const when = (usual: When, claim: string): Option<When> =>
  option.choice<When>(
    usual === 'always' ? ['always', 'never'] : ['never', 'always'],
    `\`always\` wants ${claim}, \`never\` the opposite`,
  )

// Not a plain list, whose items the config's reader would split at commas and trim.
export const delimiters = option.any(
  [],
  'a list of what separates several scopes, in place of `/`, `\\` and `,`',
)

export function delimitersIn(value: unknown): string[] {
  const marks = (Array.isArray(value) ? value : [value]).filter(mark => typeof mark === 'string')
  return marks.length > 0 ? marks : ['/', '\\', ',']
}

/** Each scope of a header that names several. A comma may have a space after it. */
export function splitScopes(scope: string, given: unknown): string[] {
  const marks = delimitersIn(given).map(mark => (mark === ',' ? ', ?' : anyText([mark])))
  return scope.split(new RegExp(marks.join('|')))
}

/** The header with one of its parts replaced. */
export function replacePart(
  parts: Parts,
  part: 'header' | 'type' | 'scope' | 'subject',
  text: string,
): string {
  const { header, type, [part]: old } = parts
  const searchFrom = part === 'scope' && header.startsWith(type) ? type.length : 0
  const at = part === 'subject' ? header.lastIndexOf(old) : header.indexOf(old, searchFrom)
  return header.slice(0, at) + text + header.slice(at + old.length)
}
