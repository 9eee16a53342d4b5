import { listing } from '../util/text.js'
import { unique } from '../util/values.js'
import { withoutStrings } from '../languages/code.js'
import { definitionOn } from '../languages/definitions.js'
import { type Fact, without } from './fact.js'

/** The changed code of one function, without comments and imports. */
export interface Edit {
  path: string
  added: string[]
  removed: string[]
  /** The names, numbers and strings that only one side has. */
  come: string[]
  gone: string[]
}

type Reading = Pick<Fact, 'verb' | 'thing'> & { preposition?: string }

const TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|[A-Za-z_$][\w$]*|\d[\d_.]*/g
const KEYWORD =
  /^(?:if|else|elif|for|while|switch|case|return|break|continue|const|let|var|val|new|this|self|function|def|fn|func|async|await|try|catch|except|finally|throw|raise|typeof|instanceof|in|of|is|as|not|and|or|null|nil|None|undefined|true|false|True|False|void|string|number|boolean|any|unknown|int|export|type|public|private|static|final|length)$/
/** Calls that every program makes, and that say nothing of this one. */
const COMMONPLACE =
  /^(?:push|map|filter|some|every|find|forEach|includes|join|slice|get|set|has|add|then|keys|values|entries|test|append|len|toString|log|Set|Map|Error|resolve|from|equals|startsWith|endsWith|isArray|String|Array|Number|Boolean|Object|Promise|stringify|replace|replaceAll|split|trim|indexOf|setTimeout|clearTimeout)$/
const CONDITION = /\b(?:if|elif|unless|while)\b|&&|\|\|/
const ABSENT =
  /!\(?([A-Za-z_$][\w$.?]*)(?![\w$.?(])|\bnot ([\w.]+)(?![\w.(])|(?<![\w$.])([\w$.]+) (?:[=!]==? ?|is (?:not )?)(?:null|nil|None|undefined)\b/
const OPTIONAL = /(?<![\w$])([\w$]+)(?:\?\.| \?\? )/g
const SETTING = /(?<![\w$])([A-Za-z_$][\w$]*)['"]? ?[:=] ?(-?\d[\d_.]*|[Tt]rue|[Ff]alse)[,;]?$/
const TYPE_NAME = /^.(?:function|string|number|object|boolean|undefined).$/
const MODIFIER = /^(?:async|export|public|private|static|final)$/
const SMALL_EDIT = 6

const isName = (token: string): boolean => /^[A-Za-z_$][\w$]{2,39}$/.test(token) && !KEYWORD.test(token)
const isTelling = (token: string): boolean => isName(token) && !COMMONPLACE.test(token)
/** A plain word out of its line is seldom understood, and may be a word of a long string. */
const isCompound = (token: string): boolean => isTelling(token) && /[a-z][A-Z]|[A-Za-z]_[A-Za-z]/.test(token)
const isString = (token: string): boolean => /^['"`]/.test(token)
/** A string that is short and plain enough to be a name, and not a credential. */
const isLabel = (token: string): boolean => /^['"][A-Za-z.?@/:_-]{2,24}\d{0,2}['"]$/.test(token)
export const tokensOf = (lines: readonly string[]): string[] => lines.flatMap(line => line.match(TOKEN) ?? [])
const longest = (names: readonly string[]): string | undefined =>
  names.toSorted((a, b) => b.length - a.length)[0]
const captures = (lines: readonly string[], pattern: RegExp): string[] =>
  lines.flatMap(line => Array.from(withoutStrings(line).matchAll(pattern), match => match[1] ?? ''))
const callsIn = (lines: readonly string[]): string[] =>
  captures(lines, /(?<![\w$])([\w$]+)\(/g).filter(isTelling)

function newValue({ added, removed }: Edit): Reading | undefined {
  const [, name, value = ''] = SETTING.exec(added[0] ?? '') ?? []
  const [, oldName, old = ''] = SETTING.exec(removed[0] ?? '') ?? []
  if (added.length > 1 || name === undefined || name !== oldName || value === old) return undefined
  return /\d/.test(value)
    ? { verb: 'change', thing: `${name} from ${old} to ${value}` }
    : { verb: 'set', thing: `${name} to ${value}` }
}

function replacement({ path, added, removed, come, gone }: Edit): Reading | undefined {
  const [fresh = '', old = ''] = [come[0], gone[0]]
  if (come.length !== 1 || gone.length !== 1) return undefined
  const declares = (lines: string[], name: string): boolean =>
    lines.some(line => definitionOn(path, line)?.name === name)
  if (declares(added, fresh) && declares(removed, old)) return { verb: 'rename', thing: `${old} to ${fresh}` }
  const isPlain = (token: string): boolean => isName(token) || isLabel(token) || /^\d[\d.]{0,7}$/.test(token)
  return isPlain(fresh) && isPlain(old) ? { verb: 'use', thing: `${fresh} instead of ${old}` } : undefined
}

function reordering({ added, removed }: Edit): Reading | undefined {
  const sorted = (lines: string[]): string =>
    lines
      .map(line => line.trim())
      .sort()
      .join()
  return added.join() !== '' && sorted(added) === sorted(removed)
    ? { verb: 'reorder', thing: 'statements' }
    : undefined
}

function modifier({ come, gone }: Edit): Reading | undefined {
  const [fresh, old] = [come, gone].map(tokens => tokens.find(token => MODIFIER.test(token)))
  if ([...come, ...gone].some(isTelling)) return undefined
  if (fresh) return { verb: 'add', thing: fresh, preposition: 'to' }
  return old === undefined ? undefined : { verb: 'remove', thing: old, preposition: 'from' }
}

function exporting({ added, come }: Edit): Reading | undefined {
  const lists = added.filter(line => /^export (?:type )?\{/.test(line))
  const names = unique(
    tokensOf(lists).filter(token => isName(token) && token !== 'from' && come.includes(token)),
  )
  return names.length > 0
    ? { verb: 'export', thing: listing(names, { most: 3 }), preposition: 'from' }
    : undefined
}

function rewording({ come, gone }: Edit): Reading | undefined {
  const areSentences = (tokens: string[]): boolean =>
    tokens.length > 0 && tokens.every(token => isString(token) && /\w \w+ \w/.test(token))
  return areSentences(come) && areSentences(gone) ? { verb: 'reword', thing: 'a message' } : undefined
}

function errorHandling({ added, come }: Edit): Reading | undefined {
  if (come.some(token => /^(?:catch|except|rescue)$/.test(token))) return { verb: 'handle', thing: 'errors' }
  const [awaited] = captures(added, /\bawait (?:[\w$]+\.)*([\w$]+)/g)
  return awaited && come.join() === 'await' ? { verb: 'await', thing: awaited } : undefined
}

function guard({ added, removed, come }: Edit): Reading | undefined {
  const conditions = without(added, removed).filter(line => CONDITION.test(line))
  const absentIn = (lines: readonly string[]): string[] => [
    ...lines.flatMap(
      line => ABSENT.exec(withoutStrings(line))?.slice(1).find(Boolean)?.split('.').at(-1) ?? [],
    ),
    ...captures(lines, OPTIONAL),
  ]
  const absent = without(absentIn(added), absentIn(removed)).find(
    name => isName(name) && !/^(?:is|has|should|can|use|enable|disable)[A-Z_]|ed$/.test(name),
  )
  const tested = tokensOf(conditions).filter(token => come.includes(token))
  const label = tested.find(token => isLabel(token) && !TYPE_NAME.test(token))
  if (label) return { verb: 'handle', thing: label }
  if (absent && added.length <= SMALL_EDIT) return { verb: 'handle', thing: `missing ${absent}` }
  const name =
    longest(tested.filter(isCompound)) ??
    (added.length <= SMALL_EDIT ? longest(tested.filter(isTelling)) : undefined)
  return name === undefined ? undefined : { verb: 'check', thing: name }
}

function call({ added, removed, come, gone }: Edit): Reading | undefined {
  const fresh = longest(callsIn(added).filter(name => come.includes(name)))
  const old = longest(callsIn(removed).filter(name => gone.includes(name)))
  if (fresh) return { verb: 'use', thing: old ? `${fresh} instead of ${old}` : fresh }
  if (old) return { verb: 'remove', thing: `the ${old} call`, preposition: 'from' }
  const isMember = (name: string): boolean =>
    [...added, ...removed].some(line => line.includes(`.${name}`) || line.includes(`${name}: `))
  const [name, oldName] = [come, gone].map(tokens =>
    longest(tokens.filter(token => isCompound(token) || (isTelling(token) && isMember(token)))),
  )
  if (added.length + removed.length > SMALL_EDIT) return undefined
  if (name) return { verb: 'use', thing: name }
  return oldName === undefined ? undefined : { verb: 'remove', thing: oldName, preposition: 'from' }
}

/** From the most exact reading to the loosest, each with how much it tells. */
export const READERS = [
  [newValue, 5],
  [replacement, 5],
  [exporting, 5],
  [rewording, 4],
  [reordering, 3],
  [modifier, 3.5],
  [errorHandling, 4],
  [guard, 3.5],
  [call, 3],
] as const
