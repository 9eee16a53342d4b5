import type { RuleLevel } from '../model/config.js'
import type { Problem } from '../model/report.js'
import { option, type Option, type RuleInfo } from '../rules/rule.js'
import { anyOf, type Parts } from './parse.js'

export type When = 'always' | 'never'

/** The condition of a commitlint rule. `claim` says what `always` asks for. */
export const when = (usual: When, claim: string): Option<When> =>
  option.choice<When>(
    usual === 'always' ? ['always', 'never'] : ['never', 'always'],
    `\`always\` wants ${claim}, \`never\` the opposite`,
  )

/** The level that config-conventional gives a rule. */
export const conventional = (level?: RuleLevel): RuleInfo['levels'] => (level ? { conventional: level } : {})

export const problem = (message: string, fix?: string): Problem[] => [
  fix === undefined ? { message } : { message, fix },
]

export const USUAL_DELIMITERS = ['/', '\\', ',']

export const delimiters = option.list([], 'what separates several scopes, in place of `/`, `\\` and `,`')

/** Each scope of a header that names several. A comma may have a space after it. */
export function splitScopes(scope: string, given: readonly string[]): string[] {
  if (given.length === 0) return scope.split(/[/\\]|, ?/)
  return scope.split(new RegExp(given.map(mark => (mark === ',' ? ', ?' : anyOf([mark]))).join('|')))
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
