import { listing } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { withoutStrings } from '../../languages/code.js'
import { definitionOn } from '../../languages/definitions.js'
import { exactWord, regex } from '../../util/regex.js'
import type { Phrase } from './fact.js'
import { type Difference, without } from './lines.js'

/** The changed code of one function, without comments and imports, and the tokens that it gained and lost. */
export interface Edit extends Difference {
  path: string
  added: string[]
  removed: string[]
}

type Description = Phrase & { preposition?: string }

const TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|[A-Za-z_$][\w$]*|\d[\d_.]*/g
const KEYWORD = exactWord(`
  if else elif for while switch case return break continue const let var val new this self function def fn
  func async await try catch except finally throw raise typeof instanceof in of is as not and or null nil
  None undefined true false True False void string number boolean any unknown int export type public
  private static final length err`)
/** Calls that every program makes, and that say nothing of this one. */
const COMMON_CALL = exactWord(`
  push map filter some every find forEach includes join slice get set has add then keys values entries
  test append len toString log Set Map Error resolve from equals startsWith endsWith isArray String Array
  Number Boolean Object Promise stringify replace replaceAll split trim indexOf setTimeout clearTimeout
  clone unwrap to_string into iter collect startswith endswith isinstance Errorf Sprintf`)
const CONDITION = /\b(?:if|elif|unless|while)\b|&&|\|\|/
const NEGATED = /!\(?([A-Za-z_$][\w$.?]*)(?![\w$.?(])|\bnot ([\w.]+)(?![\w.(])/
const TESTS_FOR_ABSENCE = regex`${NEGATED}|(?<![\w$.])([\w$.]+) (?:[=!]==? ?|is (?:not )?)(?:null|nil|None|undefined)\b`
const OPTIONAL = /(?<![\w$])([\w$]+)(?:\?\.| \?\? )/g
const SETTING = /(?<![\w$])([A-Za-z_$][\w$]*)['"]? ?[:=] ?(-?\d[\d_.]*|[Tt]rue|[Ff]alse)[,;]?$/
const TEXT_SETTING = /^\s*(?:(?:export|pub|const|let|var) )*['"]?([\w$]+)['"]? ?[:=] ?(?:vec!|&)?\[?['"`]/
const TYPE_NAME = /^.(?:function|string|number|object|boolean|undefined).$/
const MODIFIER = /^(?:async|export|public|private|static|final)$/
const SMALL_EDIT = 6

const isName = (token: string): boolean => /^[A-Za-z_$][\w$]{2,39}$/.test(token) && !KEYWORD.test(token)
const isSpecific = (token: string): boolean => isName(token) && !COMMON_CALL.test(token)
/** A plain word out of its line is seldom understood, and may be a word of a long string. */
const isCompound = (token: string): boolean => isSpecific(token) && /[a-z][A-Z]|[A-Za-z]_[A-Za-z]/.test(token)
const isString = (token: string): boolean => /^['"`]/.test(token)
/** A string that is short and plain enough to be a name, and not a credential. */
const isLabel = (token: string): boolean => /^['"][A-Za-z.?@/:_-]{2,24}\d{0,2}['"]$/.test(token)
export const tokensOf = (lines: readonly string[]): string[] => lines.flatMap(line => line.match(TOKEN) ?? [])
const longest = (names: readonly string[]): string | undefined =>
  names.toSorted((a, b) => b.length - a.length)[0]
const captures = (lines: readonly string[], pattern: RegExp): string[] =>
  lines.flatMap(line => Array.from(withoutStrings(line).matchAll(pattern), match => match[1] ?? ''))
const callsIn = (lines: readonly string[]): string[] =>
  captures(lines, /(?<![\w$])([\w$]+)\(/g).filter(isSpecific)

function newValue({ added, removed }: Edit): Description | undefined {
  const [, name, value = ''] = SETTING.exec(added[0] ?? '') ?? []
  const [, oldName, old = ''] = SETTING.exec(removed[0] ?? '') ?? []
  if (added.length > 1 || name === undefined || name !== oldName || value === old) return undefined
  return /\d/.test(value)
    ? { verb: 'change', thing: `${name} from ${old} to ${value}` }
    : { verb: 'set', thing: `${name} to ${value}` }
}

/** One setting that gets another text or list. The text is left out, since it may be long or private. */
function newText({ added, removed }: Edit): Description | undefined {
  const [name, oldName] = [added, removed].map(lines => TEXT_SETTING.exec(lines[0] ?? '')?.[1])
  return added.length === 1 && name !== undefined && name === oldName && isName(name)
    ? { verb: 'change', thing: name }
    : undefined
}

function replacement({ path, added, removed, gained, lost }: Edit): Description | undefined {
  const [fresh = '', old = ''] = [gained[0], lost[0]]
  if (gained.length !== 1 || lost.length !== 1) return undefined
  const declares = (lines: string[], name: string): boolean =>
    lines.some(line => definitionOn(path, line)?.name === name)
  if (declares(added, fresh) && declares(removed, old)) return { verb: 'rename', thing: `${old} to ${fresh}` }
  const isPlain = (token: string): boolean => isName(token) || isLabel(token) || /^\d[\d.]{0,7}$/.test(token)
  return isPlain(fresh) && isPlain(old) ? { verb: 'use', thing: `${fresh} instead of ${old}` } : undefined
}

/** The parameters that a function's one-line signature gained. */
function newParameter({ path, added, removed }: Edit): Description | undefined {
  const [after, before] = [added, removed].map(lines => {
    const line = lines.find(each => definitionOn(path, each)?.sort === 'function') ?? ''
    const name = definitionOn(path, line)?.name ?? ''
    const [, list] = /^\(([^()]*)\)/.exec(line.slice(line.indexOf(`${name}(`) + name.length)) ?? []
    return list?.split(',').flatMap(part => /^\s*(\w+)(?:\??:|\s*=|\s*$)/.exec(part)?.[1] ?? [])
  })
  const [name, ...more] = after && before && after.length > before.length ? without(after, before) : []
  return name && more.length === 0
    ? { verb: 'add', thing: `the ${name} parameter`, preposition: 'to' }
    : undefined
}

function reordering({ added, removed }: Edit): Description | undefined {
  const sorted = (lines: string[]): string =>
    lines
      .map(line => line.trim())
      .sort()
      .join()
  return added.join() !== '' && sorted(added) === sorted(removed)
    ? { verb: 'reorder', thing: 'statements' }
    : undefined
}

function changedModifier({ gained, lost }: Edit): Description | undefined {
  const [fresh, old] = [gained, lost].map(tokens => tokens.find(token => MODIFIER.test(token)))
  if ([...gained, ...lost].some(isSpecific)) return undefined
  if (fresh) return { verb: 'add', thing: fresh, preposition: 'to' }
  return old === undefined ? undefined : { verb: 'remove', thing: old, preposition: 'from' }
}

function newExports({ added, gained }: Edit): Description | undefined {
  const lists = added.filter(line => /^export (?:type )?\{/.test(line))
  const names = unique(
    tokensOf(lists).filter(token => isName(token) && token !== 'from' && gained.includes(token)),
  )
  return names.length > 0
    ? { verb: 'export', thing: listing(names, { most: 3 }), preposition: 'from' }
    : undefined
}

function rewording({ gained, lost }: Edit): Description | undefined {
  const texts = [gained, lost].map(tokens =>
    tokens.filter(token => isString(token) && /\w \w+ \w/.test(token)),
  )
  const others = [...gained, ...lost].filter(token => !isString(token))
  if (texts.some(some => some.length === 0) || others.length >= texts.flat().length) return undefined
  return { verb: 'reword', thing: texts.every(some => some.length > 1) ? 'messages' : 'a message' }
}

function errorHandling({ added, gained }: Edit): Description | undefined {
  if (gained.some(token => /^(?:catch|except|rescue)$/.test(token)))
    return { verb: 'handle', thing: 'errors' }
  const [awaited] = captures(added, /\bawait (?:[\w$]+\.)*([\w$]+)/g)
  return awaited && gained.join() === 'await' ? { verb: 'await', thing: awaited } : undefined
}

function newCondition({ added, removed, gained }: Edit): Description | undefined {
  const conditions = without(added, removed).filter(line => CONDITION.test(line))
  const absentIn = (lines: readonly string[]): string[] => [
    ...lines.flatMap(
      line => TESTS_FOR_ABSENCE.exec(withoutStrings(line))?.slice(1).find(Boolean)?.split('.').at(-1) ?? [],
    ),
    ...captures(lines, OPTIONAL),
  ]
  const absent = without(absentIn(added), absentIn(removed)).find(
    name => isName(name) && !/^(?:is|has|should|can|use|enable|disable)[A-Z_]|ed$/.test(name),
  )
  const tested = tokensOf(conditions).filter(token => gained.includes(token))
  const label = tested.find(token => isLabel(token) && !TYPE_NAME.test(token))
  if (label) return { verb: 'handle', thing: label }
  if (absent && added.length <= SMALL_EDIT) return { verb: 'handle', thing: `missing ${absent}` }
  const name =
    longest(tested.filter(isCompound)) ??
    (added.length <= SMALL_EDIT ? longest(tested.filter(isSpecific)) : undefined)
  return name === undefined ? undefined : { verb: 'check', thing: name }
}

function changedCall({ added, removed, gained, lost }: Edit): Description | undefined {
  const fresh = longest(callsIn(added).filter(name => gained.includes(name)))
  const old = longest(callsIn(removed).filter(name => lost.includes(name)))
  if (fresh) return { verb: 'use', thing: old ? `${fresh} instead of ${old}` : fresh }
  if (old) return { verb: 'stop', thing: `calling ${old}` }
  const isMember = (name: string): boolean =>
    [...added, ...removed].some(line => line.includes(`.${name}`) || line.includes(`${name}: `))
  const [name, oldName] = [gained, lost].map(tokens =>
    longest(tokens.filter(token => isCompound(token) || (isSpecific(token) && isMember(token)))),
  )
  if (added.length + removed.length > SMALL_EDIT) return undefined
  if (name) return { verb: 'use', thing: name }
  return oldName === undefined ? undefined : { verb: 'remove', thing: oldName, preposition: 'from' }
}

/** The kinds of edit that can be recognised, the most exact first, each with the weight of its fact. */
const RECOGNISERS = [
  [newValue, 5],
  [replacement, 5],
  [newParameter, 4],
  [newExports, 5],
  [newText, 4.5],
  [rewording, 4],
  [reordering, 3],
  [changedModifier, 3.5],
  [errorHandling, 4],
  [newCondition, 3.5],
  [changedCall, 3],
] as const

/** Puts an edit into words, such as "handle missing user", if it is of a known kind. */
export function describeEdit(edit: Edit): (Description & { weight: number }) | undefined {
  for (const [recognise, weight] of RECOGNISERS) {
    const description = recognise(edit)
    if (description) return { ...description, weight }
  }
  return undefined
}
