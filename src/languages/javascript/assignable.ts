import type { Signature } from '../api/symbols.js'
import { type JsApi, type JsSymbol, keyword, type Members, type TsType } from './model.js'
import { isPublic } from './usage.js'

/** The API in which a type is written. */
export interface Side {
  api: JsApi
  isNew: boolean
}

/** Past this much work on one question, the answer is yes. */
const MOST_STEPS = 2000
const UNDEFINED = keyword('undefined')
/** Each of these built-in types can be used as those after it. */
const WIDENINGS = [
  ['Array', 'ReadonlyArray', 'ArrayLike', 'Iterable'],
  ['Set', 'ReadonlySet', 'Iterable'],
  ['Map', 'ReadonlyMap'],
  ['Promise', 'PromiseLike'],
  ['Generator', 'IterableIterator', 'Iterable'],
  ['AsyncGenerator', 'AsyncIterableIterator', 'AsyncIterable'],
]
const BUILT_IN_OBJECTS = new Set([
  ...WIDENINGS.flat(),
  'Date',
  'RegExp',
  'URL',
  'Error',
  'Record',
  'Buffer',
  'Uint8Array',
])
/** Nothing but their own kind can be used as these. */
const DISTINCT = new Set(['Array', 'Set', 'Map', 'Promise', 'Date', 'RegExp', 'URL'])

const isKeyword = ({ form, name }: TsType, ...words: string[]): boolean =>
  form === 'keyword' && words.includes(name)

function primitiveOf({ form, name }: TsType): string | undefined {
  if (form === 'keyword') return name === 'object' || name === 'intrinsic' ? undefined : name
  if (form !== 'literal') return undefined
  return name.startsWith('"') ? 'string' : /^[tf]/.test(name) ? 'boolean' : 'number'
}

const isObject = ({ form, name }: TsType): boolean =>
  form === 'object' ||
  form === 'function' ||
  name === 'tuple' ||
  name === 'object' ||
  BUILT_IN_OBJECTS.has(name)

/** Where one primitive of a union gave way to another, the foreign types beside it are not taken to cover the old one. */
function rivalsIn(target: TsType, source: TsType, { api }: Side): TsType {
  const names = new Set(source.parts.map(({ name }) => name))
  const isShared = ({ name }: TsType): boolean => names.has(name)
  if (target.form !== 'union' || !target.parts.some(part => primitiveOf(part) && !isShared(part)))
    return target
  return {
    ...target,
    parts: target.parts.filter(part => part.form !== 'reference' || !isShared(part) || api.lookUp(part)),
  }
}

/** The type that a symbol has, or that it stands for. */
export function typeOf({ name, type, members, signatures, incomplete }: JsSymbol): TsType | undefined {
  const made = { text: name, name: '', parts: [] }
  if (type) return type
  if (signatures)
    return signatures.length === 1
      ? { ...made, form: 'function', name: 'TSFunctionType', signature: signatures[0] }
      : undefined
  return members && !incomplete ? { ...made, form: 'object', members } : undefined
}

/**
 * Tells whether a value of one type can be used as another, without the compiler. It says no only where that is
 * certain, so whatever comes from another package, or would have to be worked out, passes.
 */
export class Assignability {
  private steps = 0
  private readonly assumed = new Map<TsType | Members, Set<TsType | Members>>()

  /** `trustsParameters` is false where a member has moved to a type whose type parameters mean something else. */
  constructor(private trustsParameters: boolean) {}

  holds(source: TsType | undefined, from: Side, target: TsType | undefined, to: Side): boolean {
    if (!source || !target || ++this.steps > MOST_STEPS) return true
    if (target.widened) return this.holds(source, from, target.widened, to)
    if (isKeyword(source, 'any', 'never') || isKeyword(target, 'any', 'unknown', 'void')) return true
    if (source.form === 'union') {
      const rivals = rivalsIn(target, source, to)
      return source.parts.every(part => this.holds(part, from, primitiveOf(part) ? rivals : target, to))
    }
    if (target.form === 'intersection') return target.parts.every(part => this.holds(source, from, part, to))
    if (source.form === 'reference' && target.form === 'reference' && source.name === target.name)
      return this.namesakesHold(source, from, target, to)
    if (target.form === 'union' && this.holdsForOne(source, from, target, to)) return true
    const opened = this.open(source, from)
    if (opened !== source)
      return this.unlessAssumed(source, target, () => this.holds(opened, from, target, to))
    if (target.form === 'union')
      return source.form === 'parameter' && this.parameterHolds(source, from, target, to)
    const wanted = this.open(target, to)
    if (wanted !== target)
      return this.unlessAssumed(source, target, () => this.holds(source, from, wanted, to))
    if (source.form === 'intersection')
      return target.form === 'object' || source.parts.some(part => this.holds(part, from, target, to))
    if (source.form === 'parameter' || target.form === 'parameter')
      return this.parameterHolds(source, from, target, to)
    return this.plainHolds(source, from, target, to)
  }

  signatureHolds(source: Signature<TsType>, from: Side, target: Signature<TsType>, to: Side): boolean {
    const rest = target.parameters.find(each => each.rest)
    const takesAll = source.parameters.every(({ type, optional, rest: isRest }, at) => {
      const given = target.parameters[at] ?? rest
      return given ? this.holds(given.type, to, type, from) : optional === true || isRest === true
    })
    return takesAll && this.holds(source.result, from, target.result, to)
  }

  private holdsForOne(source: TsType, from: Side, { parts }: TsType, to: Side): boolean {
    const has = (value: string): boolean => parts.some(({ name }) => name === value)
    if (isKeyword(source, 'boolean') && has('true') && has('false')) return true
    if (source.form === 'literal' && has(source.name)) return true
    return parts.some(part =>
      isKeyword(part, 'void') ? isKeyword(source, 'void', 'undefined') : this.holds(source, from, part, to),
    )
  }

  /** Types refer to themselves, so a question that is under way counts as answered. */
  private unlessAssumed(source: TsType | Members, target: TsType | Members, ask: () => boolean): boolean {
    const targets = this.assumed.get(source) ?? new Set()
    if (targets.has(target)) return true
    this.assumed.set(source, targets.add(target))
    const answer = ask()
    targets.delete(target)
    return answer
  }

  /** What a reference stands for: undefined where that is not certain, and itself where it is not declared here. */
  private open(type: TsType, { api }: Side): TsType | undefined {
    const declared = type.form === 'reference' ? api.lookUp(type) : undefined
    if (!declared) return type
    if (declared.typeParameters?.length) this.trustsParameters = false
    if (declared.kind === 'class')
      return {
        ...type,
        form: 'object',
        name: '',
        members: declared.incomplete || declared.foreign?.length ? undefined : declared.members,
      }
    return declared.kind === 'interface' || declared.kind === 'type' ? typeOf(declared) : undefined
  }

  /** A public type answers for its own changes. Those of a type that is not exported show where it is used. */
  private namesakesHold(source: TsType, from: Side, target: TsType, to: Side): boolean {
    const isBuiltIn = BUILT_IN_OBJECTS.has(source.name) && source.name !== 'Record'
    const argumentsHold = source.parts.every((part, at) => {
      const other = target.parts[at]
      return this.holds(part, from, other, to) || (!isBuiltIn && this.holds(other, to, part, from))
    })
    if (!argumentsHold) return false
    const [one, other] = [from.api.lookUp(source), to.api.lookUp(target)]
    if (
      !one ||
      !other ||
      one === other ||
      one.kind === 'class' ||
      isPublic(from.api, one) ||
      isPublic(to.api, other)
    )
      return true
    return this.unlessAssumed(source, target, () =>
      this.holds(this.open(source, from), from, this.open(target, to), to),
    )
  }

  private parameterHolds(source: TsType, from: Side, target: TsType, to: Side): boolean {
    if (!this.trustsParameters) return true
    if (source.form === 'parameter' && target.form === 'parameter') return true
    // A new type parameter may be inferred as just what stood in its place.
    if (target.form === 'parameter')
      return to.isNew
        ? this.holds(source, from, target.parts[0], to)
        : primitiveOf(source) === undefined && source.form !== 'object' && !isObject(source)
    return from.isNew || this.holds(source.parts[0] ?? keyword('unknown'), from, target, to)
  }

  private plainHolds(source: TsType, from: Side, target: TsType, to: Side): boolean {
    const [given, wanted] = [primitiveOf(source), primitiveOf(target)]
    if (given && wanted)
      return target.form === 'literal'
        ? source.name === target.name
        : given === wanted || (given === 'void' && wanted === 'undefined')
    if (wanted) return !isObject(source)
    if (given) {
      const mayBeAnything =
        target.form === 'object'
          ? !target.members?.size || target.members.has('length')
          : /^(?:Iterable|ArrayLike)$/.test(target.name) && given === 'string'
      return !isObject(target) || (mayBeAnything && !/^(?:null|undefined|void|unknown)$/.test(given))
    }
    if (source.signature && target.signature)
      return this.signatureHolds(source.signature, from, target.signature, to)
    const [own, others] = [source.members, target.members]
    if (own && others) return this.unlessAssumed(own, others, () => this.membersHold(own, from, others, to))
    if (source.form === 'other' && target.form === 'other' && source.name === target.name)
      return this.partsHold(source, from, target, to)
    if (
      WIDENINGS.some(
        names => names.includes(source.name) && names.indexOf(target.name) > names.indexOf(source.name),
      )
    )
      return this.holds(source.parts[0], from, target.parts[0], to)
    if (source.name === 'tuple' && target.name.endsWith('Array')) return true
    const isKnown = (type: TsType): boolean =>
      isObject(type) && (type.form !== 'object' || type.members !== undefined)
    if (DISTINCT.has(target.name) || target.name === 'tuple') return !isKnown(source)
    if (target.form === 'function') return !BUILT_IN_OBJECTS.has(source.name) && (own?.has('()') ?? true)
    return !(
      others &&
      source.form === 'function' &&
      [...others].some(([key, { required }]) => required && !key.endsWith('()'))
    )
  }

  private partsHold(source: TsType, from: Side, target: TsType, to: Side): boolean {
    const isOpen = ({ parts }: TsType): boolean =>
      parts.some(({ name }) => name === 'rest' || name === 'optional')
    if (source.name === 'tuple') {
      if (isOpen(source) || isOpen(target)) return true
      return (
        source.parts.length === target.parts.length &&
        source.parts.every((part, at) => this.holds(part, from, target.parts[at], to))
      )
    }
    // Which way an operand may change depends on the operator, so only one that fits neither way counts.
    return source.parts.every(
      (part, at) =>
        this.holds(part, from, target.parts[at], to) || this.holds(target.parts[at], to, part, from),
    )
  }

  private membersHold(own: Members, from: Side, wanted: Members, to: Side): boolean {
    return [...wanted].every(([key, member]) => {
      const given = own.get(key)
      if (member.unstable || (member.visibility ?? 'public') !== 'public' || key === 'constructor')
        return true
      if (!given) return !member.required
      const isOptional = (symbol: JsSymbol): boolean => symbol.required === false
      if (member.required && isOptional(given)) return false
      return this.holds(
        typeOf(given),
        from,
        isOptional(member) ? orUndefined(typeOf(member)) : typeOf(member),
        to,
      )
    })
  }
}

export function orUndefined(type: TsType | undefined): TsType | undefined {
  return (
    type && {
      ...type,
      form: 'union',
      name: '',
      parts: [type, UNDEFINED],
      members: undefined,
      signature: undefined,
    }
  )
}
