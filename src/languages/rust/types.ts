// Whether two types are the same, or one serves for the other, however each is spelled.
import { exactWord } from '../../util/regex.js'
import type { Flow } from '../api/symbols.js'
import { splitList } from './attributes.js'
import type { Item, RustApi } from './model.js'
import { traitName, withImplied } from './traits.js'

/** Where a type is written. */
export interface Place {
  api: RustApi
  /** The symbol and then its owners. */
  symbols: readonly Item[]
}

/** A type, taken apart as far as its first path or sign. */
interface Term {
  /** The names of a path, or a sign such as `&` or `(`. Empty where it could be any type. */
  names: readonly string[]
  parts: Term[]
}

interface Budget {
  terms: number
}

const ANY: Term = { names: [], parts: [] }
/** Aliases can make a short type endless. */
const MOST_TERMS = 200
/** What these stand for depends on the platform. */
const C_ALIAS = /^c_(?!void)|_t$/
/** A reference to the first coerces to a reference to the second. */
const BORROWS_AS = exactWord('String:str Vec:\\[ PathBuf:Path OsString:OsStr CString:CStr array:\\[')
const POINTER = exactWord('Arc Box Rc Cow')

const withoutLifetimes = (text: string): string =>
  text.replace(/for<[^>]*> ?|(?: ?\+ ?)?'\w+,? ?/g, '').replaceAll('<>', '')

/** The type parameters in scope, from the innermost. */
const parametersAt = ({ symbols }: Place): string[] =>
  symbols
    .slice(0, 3)
    .flatMap(({ signatures, typeParameters, within }) => [
      ...(signatures?.[0]?.typeParameters ?? typeParameters ?? []).map(({ name }) => name),
      ...(within?.parameters ?? []),
    ])

function termOf(written: string, place: Place, given: ReadonlyMap<string, Term>, budget: Budget): Term {
  const text = written.trim()
  if (budget.terms-- <= 0) return ANY
  const inner = (part: string): Term => termOf(part, place, given, budget)
  const [, sign, rest = ''] = /^(&mut |&|\*mut |\*const |impl |dyn )(.*)/.exec(text) ?? []
  if (sign === 'impl ' || sign === 'dyn ') {
    const traits = splitList(rest, '+').filter(bound => !bound.startsWith('use'))
    return { names: [sign], parts: traits.map(inner) }
  }
  if (sign) return { names: [sign], parts: [inner(rest)] }
  if (text.startsWith('(')) {
    const parts = splitList(text.slice(1, -1)).map(inner)
    return parts[0] && parts.length === 1 ? parts[0] : { names: [`(${parts.length}`], parts }
  }
  if (text.startsWith('[')) {
    const [element = '', length] = splitList(text.slice(1, -1), ';')
    if (length === undefined) return { names: ['['], parts: [inner(element)] }
    return {
      names: ['array'],
      parts: [inner(element), /^\d+$/.test(length) ? { names: [length], parts: [] } : ANY],
    }
  }
  const [, binding] = /^\w+ ?= ?(.*)/.exec(text) ?? []
  if (binding) return inner(binding)
  const [, called, list = '', result = '()'] =
    /^(?:\w+::)*(fn|Fn\w*)\(([^()]*)\)(?: ?-> ?(.*))?$/.exec(text) ?? []
  if (called) return { names: [called], parts: [inner(`(${list.replace(/\w+: /g, '')})`), inner(result)] }
  const [, path, passed = ''] = /^(?:::)?(\w+(?:::\w+)*)(?:(?:::)?<(.*)>)?$/.exec(text) ?? []
  return path ? namedTerm(path, splitList(passed).map(inner), place, given, budget) : ANY
}

function namedTerm(
  path: string,
  parts: Term[],
  place: Place,
  given: ReadonlyMap<string, Term>,
  budget: Budget,
): Term {
  const [first = '', associated] = path.split('::')
  const { api, symbols } = place
  if (first === 'Self' && !associated) {
    const target = symbols.find(({ within }) => within)?.within?.target
    const owner = symbols.find(
      ({ shape, kind }) => kind === 'enum' || kind === 'trait' || (shape && kind !== 'variant'),
    )
    return target
      ? termOf(withoutLifetimes(target), place, given, budget)
      : { names: [owner?.name ?? first], parts }
  }
  const known = given.get(first)
  if (first === 'Self' || known) {
    // In a trait, an associated type is the implementer's choice. Elsewhere it may be any type.
    const isOpen = first === 'Self' && symbols.some(({ kind }) => kind === 'trait')
    return associated ? (isOpen ? { names: [path], parts } : ANY) : (known ?? ANY)
  }
  if (C_ALIAS.test(path.split('::').at(-1) ?? '')) return ANY
  const meanings = symbols.map(user => api.meaning(path, user))
  const { item, names } =
    meanings.find(each => each.names.length > 1) ?? api.meaning(path, symbols[0] as Item)
  if (item?.kind !== 'type alias' || !item.type) return { names, parts }
  const passed = new Map((item.typeParameters ?? []).map(({ name }, at) => [name, parts[at] ?? ANY]))
  return termOf(withoutLifetimes(item.type.text), { api, symbols: [item] }, passed, budget)
}

const PARAMETER = 'type parameter'
const isGeneric = ({ names }: Term): boolean => names[0] === PARAMETER || names[0] === 'impl '

function read(text: string, place: Place): Term {
  const given = new Map(parametersAt(place).map(name => [name, { names: [PARAMETER], parts: [] }]))
  return termOf(withoutLifetimes(text), place, given, { terms: MOST_TERMS })
}

/** `generalises` lets `after` be generic where `before` was not. */
function matches(before: Term, after: Term, generalises: boolean): boolean {
  if (before.names.length === 0 || after.names.length === 0) return true
  if (isGeneric(after) && (generalises || isGeneric(before))) return true
  if (!before.names.some(name => after.names.includes(name))) return false
  if (before.names[0] === 'dyn ')
    return (
      before.parts.length === after.parts.length &&
      before.parts.every(old => after.parts.some(now => matches(old, now, generalises)))
    )
  // An argument that one side lacks is a default, or is supplied by an alias such as `io::Result`.
  return before.parts.every((old, at) => matches(old, after.parts[at] ?? ANY, generalises))
}

/** Whether Rust turns a value of the first type into the second where that is expected. */
function coerces(from: Term, to: Term, same: (from: Term, to: Term) => boolean): boolean {
  const [[sign], [wanted], [source = ANY], [target = ANY]] = [from.names, to.names, from.parts, to.parts]
  if (sign === undefined || !sign.startsWith('&') || (wanted !== '&' && wanted !== sign)) return false
  const [name = '', other = ''] = [source.names[0], target.names[0]]
  const isSmart = POINTER.test(name) && same(source.parts[0] ?? ANY, target)
  return (
    same(source, target) ||
    isSmart ||
    (other === 'dyn ' && name !== other) ||
    BORROWS_AS.test(`${name}:${other}`)
  )
}

export interface Pair {
  before: Place
  after: Place
}

/** Other crates implement this trait or the one that holds this item, so even a loosening breaks them. */
export const isImplemented = ({ before }: Pair): boolean =>
  before.symbols.slice(0, 2).some(({ kind, exhaustive }) => kind === 'trait' && exhaustive)

/** Whether `after` serves where `before` did. With the flow `both`, the types must be the same. */
export function serves(before: string, after: string, flow: Flow, places: Pair): boolean {
  const [old, now] = [read(before, places.before), read(after, places.after)]
  // A new type parameter of the owner has a default, or is a break of its own.
  const hasGrown = parametersAt(places.after).length > parametersAt(places.before).length
  const same = (a: Term, b: Term): boolean => matches(a, b, flow === 'in' || hasGrown)
  if (flow === 'both') return same(old, now)
  if (flow === 'in') return same(old, now) || coerces(old, now, same)
  if (old.names[0] !== 'impl ') return same(old, now) || coerces(now, old, (a, b) => same(b, a))
  if (now.names[0] !== 'impl ') return true
  const promised = withImplied(splitList(withoutLifetimes(after).slice('impl '.length), '+').map(traitName))
  return old.parts.every(part => {
    const namesake = now.parts.find(({ names }) => names[0] === part.names[0])
    return namesake
      ? same(part, namesake)
      : part.names.length === 0 || part.names.some(name => promised.has(name))
  })
}
