// Type variables, erasure, and which type serves for which.
import type { JavaType, Member } from './model.js'

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1)
export const plainType = (name: string): JavaType => ({
  text: name,
  name,
  written: name,
  dimensions: 0,
  arguments: [],
})
export const erasureOf = ({ name, dimensions }: JavaType): string => name + '[]'.repeat(dimensions)
export const arrayOf = (type: JavaType, dimensions: number): JavaType =>
  dimensions === 0
    ? type
    : { ...type, text: type.text + '[]'.repeat(dimensions), dimensions: type.dimensions + dimensions }

/** Compiled code finds a method by its name and the erasures of its parameters. */
export function keyOf({ name, kind, signatures: [signature] = [] }: Member): string {
  if (!signature) return kind === 'field' || kind === 'enum constant' ? `.${name}` : name
  return `${name}(${signature.parameters.map(({ type }) => (type ? erasureOf(type) : '')).join(', ')})`
}

export type Arguments = ReadonlyMap<string, JavaType>

export function substitute(type: JavaType, given: Arguments): JavaType {
  const value = type.variable === undefined ? undefined : given.get(type.variable)
  if (value) return arrayOf(value, type.dimensions)
  return type.arguments.length > 0
    ? { ...type, arguments: type.arguments.map(each => substitute(each, given)) }
    : type
}

/** A member as a subtype sees it that gives these type arguments. */
export function specialise(member: Member, given: Arguments): Member {
  if (given.size === 0) return member
  const swap = (type?: JavaType): JavaType | undefined => type && substitute(type, given)
  return {
    ...member,
    type: swap(member.type),
    throws: member.throws?.map(type => substitute(type, given)),
    signatures: member.signatures?.map(({ parameters, result, typeParameters }) => ({
      parameters: parameters.map(parameter => ({ ...parameter, type: swap(parameter.type) })),
      result: swap(result),
      typeParameters: typeParameters?.map(each => ({
        ...each,
        bounds: each.bounds?.map(bound => ({ ...substitute(bound, given), isBound: true })),
      })),
    })),
  }
}

const packageOf = ({ written }: JavaType): string | undefined => /^(?:[a-z]\w*\.)+/.exec(written)?.[0]

/** Whether the names are the same, and the packages too where both are known. */
export function haveSameErasure(a: JavaType, b: JavaType): boolean {
  const [one, other] = [packageOf(a), packageOf(b)]
  return erasureOf(a) === erasureOf(b) && (!one || !other || one === other)
}

export interface Relations {
  /** Undefined where that is not known. */
  isSubtype(type: JavaType, name: string): boolean | undefined
  /** Whether only one of the two versions has this type variable, so that the other has its erasure in its place. */
  isOneSided(variable: string): boolean
}

const isWildcard = ({ name }: JavaType): boolean => name.startsWith('?')
/** `?` and `? extends Object` are the same. */
const isUnbounded = ({ name, arguments: [bound] }: JavaType): boolean =>
  name === '?' ||
  (name === '? extends' && bound?.name === 'Object' && !bound.variable && bound.dimensions === 0)

/** A raw type passes for any of its forms. */
const eachArgument = (a: JavaType, b: JavaType, test: (a: JavaType, b: JavaType) => boolean): boolean =>
  a.arguments.every((argument, at) => !b.arguments[at] || test(argument, b.arguments[at]))

export function isSame(a: JavaType, b: JavaType, relations: Relations): boolean {
  if ([a, b].some(({ variable }) => variable !== undefined && relations.isOneSided(variable))) return true
  if (a.variable ?? b.variable) return a.variable === b.variable && a.dimensions === b.dimensions
  if (isUnbounded(a) && isUnbounded(b)) return true
  return haveSameErasure(a, b) && eachArgument(a, b, (one, other) => isSame(one, other, relations))
}

/** Whether a value of the first type can be used as the second. When unsure, yes. */
export function isAssignable(from: JavaType, to: JavaType, relations: Relations): boolean {
  if (isSame(from, to, relations)) return true
  if (from.above && isAssignable({ ...from.above, dimensions: from.dimensions }, to, relations)) return true
  if (to.variable) return false
  if (to.name === 'Object' && to.dimensions <= from.dimensions) return true
  if (
    from.dimensions !== to.dimensions ||
    (from.name !== to.name && relations.isSubtype(from, to.name) === false)
  )
    return false
  // A subtype with as many type arguments nearly always passes them on.
  const isComparable = from.arguments.length === to.arguments.length
  return !isComparable || eachArgument(from, to, (given, wanted) => contains(wanted, given, relations))
}

/** Whether a type argument allows all that another does. */
function contains(wide: JavaType, narrow: JavaType, relations: Relations): boolean {
  if (isUnbounded(wide) || isSame(narrow, wide, relations)) return true
  const [limit] = wide.arguments
  const inner = isWildcard(narrow) ? (narrow.name === wide.name ? narrow.arguments[0] : undefined) : narrow
  if (!isWildcard(wide) || !limit || !inner) return false
  return wide.name === '? extends'
    ? isAssignable(inner, limit, relations)
    : isAssignable(limit, inner, relations)
}
