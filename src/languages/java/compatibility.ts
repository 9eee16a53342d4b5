// A break is what stops code that was compiled against the old version, or its source, from working with the new one.
import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import type { Flow } from '../api/symbols.js'
import { DEMANDED, jdkAncestors, OBJECT_METHODS } from './jdk.js'
import { lombokMayWrite } from './lombok.js'
import type { JavaApi, JavaType, TypeSymbol } from './model.js'
import { has } from './symbols.js'
import { haveSameErasure, isAssignable, isSame, plainType, type Relations } from './types.js'

type Reason = string | false | undefined
type Pair = readonly [before: TypeSymbol, after: TypeSymbol]

/** An annotation without `@Target` may stand on any declaration. */
const DECLARATIONS = 'TYPE FIELD METHOD PARAMETER CONSTRUCTOR LOCAL_VARIABLE ANNOTATION_TYPE PACKAGE'.split(
  ' ',
)
const COVERED_BY: Readonly<Record<string, readonly string[]>> = {
  ANNOTATION_TYPE: ['TYPE', 'TYPE_USE'],
  TYPE: ['TYPE_USE'],
  TYPE_PARAMETER: ['TYPE_USE'],
}

const apisOf = ({ before, after }: Context<JavaType>): [JavaApi, JavaApi] => [
  before as JavaApi,
  after as JavaApi,
]
const typeParameterCount = ({ signatures, typeParameters }: TypeSymbol): number =>
  (signatures?.[0]?.typeParameters ?? typeParameters ?? []).length

function relationsOf(context: Context<JavaType>): Relations {
  const [before, after] = apisOf(context)
  const pairs: readonly Pair[] = context.symbols
  const oneSided = pairs
    .filter(([old, now]) => (typeParameterCount(old) === 0) !== (typeParameterCount(now) === 0))
    .map(([, now]) => now.declaration?.fullName ?? 'method')
  return {
    isSubtype: (type, name) => after.isSubtype(type, name) ?? before.isSubtype(type, name),
    isOneSided: variable => oneSided.some(owner => variable.startsWith(`${owner} `)),
  }
}

function isOverridable({ symbols }: Context<JavaType>): boolean {
  const [method, owner] = symbols.map(([old]): TypeSymbol => old)
  return (
    method?.kind === 'method' &&
    !has(method, 'final') &&
    !has(method, 'static') &&
    owner?.isExtensible === true
  )
}

/** Where a member's owner is closed to subtypes, that is the one finding. */
function staysExtensible({ symbols }: Context<JavaType>): boolean {
  const owner: TypeSymbol | undefined = symbols[1]?.[1]
  return owner?.isExtensible === true
}

function fits(before: JavaType, after: JavaType, flow: Flow, context: Context<JavaType>): boolean {
  const relations = relationsOf(context)
  if (before.isBound) return isAssignable(before, after, relations)
  const [old, now]: readonly TypeSymbol[] = context.symbols[0] ?? []
  // An override with a narrower result leaves the method that it overrides in place.
  const isCovariant =
    flow === 'out' && (old?.isInherited !== undefined || now?.overrides) && !now?.isInherited
  if (isCovariant && isAssignable(after, before, relations)) return true
  if (!haveSameErasure(before, after)) return false
  if (flow === 'both' || isOverridable(context)) return isSame(before, after, relations)
  return flow === 'in' ? isAssignable(before, after, relations) : isAssignable(after, before, relations)
}

function isChecked(type: JavaType, relations: Pick<Relations, 'isSubtype'>): boolean {
  return (
    relations.isSubtype(type, 'RuntimeException') === false && relations.isSubtype(type, 'Error') === false
  )
}

function throwsBreak(
  { throws: before = [] }: TypeSymbol,
  { throws: after = [] }: TypeSymbol,
  context: Context<JavaType>,
): Reason {
  const relations = relationsOf(context)
  const isUnder = (type: JavaType, others: readonly JavaType[]): boolean =>
    others.some(other => relations.isSubtype(type, other.name) !== false)
  const gained = after.find(type => isChecked(type, relations) && !isUnder(type, before))
  if (gained) return `now throws ${quote(gained.text)}`
  // A `catch` of what cannot be thrown does not compile, and neither does an override that throws more.
  const isCatchable = (type: JavaType): boolean =>
    !isOverridable(context) && after.some(other => isUnder(other, [type]) && isChecked(other, relations))
  const lost = before.find(type => isChecked(type, relations) && !isUnder(type, after) && !isCatchable(type))
  return lost && `no longer throws ${quote(lost.text)}`
}

function memberBreak(before: TypeSymbol, after: TypeSymbol, context: Context<JavaType>): Reason {
  if (has(before, 'static') !== has(after, 'static'))
    return has(after, 'static') ? 'is now static' : 'is no longer static'
  const isWritten = before.kind === 'field' || (isOverridable(context) && staysExtensible(context))
  if (isWritten && has(after, 'final') && !has(before, 'final')) return 'is now final'
  if (has(before, 'varargs') && !has(after, 'varargs')) return 'no longer takes any number of arguments'
  return throwsBreak(before, after, context)
}

function annotationBreak({ declaration: before }: TypeSymbol, { declaration: after }: TypeSymbol): Reason {
  if (before?.annotations.has('Repeatable') && !after?.annotations.has('Repeatable'))
    return 'is no longer repeatable'
  const allowed = after?.targets ?? [...DECLARATIONS, 'TYPE_PARAMETER', 'MODULE', 'RECORD_COMPONENT']
  const lost = (before?.targets ?? DECLARATIONS).find(
    target => ![target, ...(COVERED_BY[target] ?? [])].some(each => allowed.includes(each)),
  )
  return lost && `can no longer stand on a ${quote(lost)}`
}

function extensionBreak(before: TypeSymbol, after: TypeSymbol): Reason {
  if (!before.isExtensible || !after.declaration) return undefined
  const closer = ['final', 'sealed'].find(word => has(after, word) && !has(before, word))
  const hasConstructor = [...(before.members?.values() ?? [])].some(
    each => each.kind === 'constructor' && each.visibility !== 'private',
  )
  if (closer && (before.kind === 'interface' || hasConstructor)) return `is now ${closer}`
  // Otherwise the constructor that went is the finding, or an annotation only asks users to stay away.
  const isClosed = after.isExtensible && before.exhaustive && !after.exhaustive && has(after, 'abstract')
  return isClosed && 'now has an abstract method that other packages cannot implement'
}

/** A new supertype from the JDK, whose method neither the type nor its implementers have. */
function demandBreak(before: TypeSymbol, after: TypeSymbol): Reason {
  if (!before.exhaustive || !after.exhaustive || !after.foreign?.every(name => jdkAncestors(name)))
    return undefined
  if (after.kind !== 'interface' || before.foreign?.some(name => !jdkAncestors(name))) return undefined
  const keys = [...(after.members?.keys() ?? [])]
  const gained = after.supertypes?.filter(name => !before.supertypes?.includes(name)) ?? []
  const method = gained
    .flatMap(name => DEMANDED.get(name) ?? [])
    .find(name => !keys.some(key => key.startsWith(`${name}(`)))
  return method && `now needs its implementers to have ${quote(method)}`
}

function typeBreak(before: TypeSymbol, after: TypeSymbol, context: Context<JavaType>): Reason {
  if (before.kind === 'annotation') return annotationBreak(before, after)
  const constructors = [...(before.members?.values() ?? [])].filter(
    each => each.kind === 'constructor' && each.visibility !== 'private',
  )
  if (has(after, 'abstract') && constructors.some(({ visibility }) => visibility === 'public'))
    return 'is now abstract'
  if (has(before, 'static') !== has(after, 'static') && constructors.length > 0)
    return has(after, 'static') ? 'is now static' : 'is no longer static'
  const isUnchecked = ({ supertypes = [] }: TypeSymbol): boolean =>
    supertypes.includes('RuntimeException') || supertypes.includes('Error')
  const self = plainType(after.declaration?.fullName ?? '')
  if (isUnchecked(before) && after.supertypes?.includes('Throwable') && isChecked(self, apisOf(context)[1]))
    return 'is now a checked exception'
  const relations = relationsOf(context)
  const altered = before.parents?.find(old => {
    const namesakes = after.parents?.filter(({ name }) => name === old.name) ?? []
    return namesakes.length > 0 && !namesakes.some(now => isSame(old, now, relations))
  })
  return (
    extensionBreak(before, after) ||
    demandBreak(before, after) ||
    (altered && `can no longer be used as ${quote(altered.text)}`)
  )
}

/** The supertypes from elsewhere that a type has gained. They may bring any member. */
const newForeign = ([before, after]: Pair): string[] =>
  after.foreign?.filter(name => !before.foreign?.includes(name)) ?? []

/** Whether a reason of the common rules holds in Java. */
function holds(found: string, before: TypeSymbol, after: TypeSymbol, context: Context<JavaType>): boolean {
  if (found.startsWith('can no longer be used as'))
    return newForeign([before, after]).every(name => jdkAncestors(name))
  // Raw types keep working, and type arguments are ignored by a method that has no type parameters.
  if (found.startsWith('now needs the type argument')) return typeParameterCount(before) > 0
  if (found.startsWith('lost the type parameter') && before.signatures)
    return typeParameterCount(after) > 0 || isOverridable(context)
  return found !== 'is now required' || staysExtensible(context)
}

function changed(
  before: TypeSymbol,
  after: TypeSymbol,
  found: string | undefined,
  context: Context<JavaType>,
): string | undefined {
  if (before.isInherited && after.isInherited) return undefined
  if (after.visibility === 'private') return `is no longer ${before.visibility ?? 'public'}`
  if (before.kind !== after.kind) return found
  const common = found && holds(found, before, after, context) && found
  const own = before.declaration ? typeBreak(before, after, context) : memberBreak(before, after, context)
  const reason = own || common
  return reason === 'is now required'
    ? after.kind === 'method' && has(after, 'abstract')
      ? 'is now abstract'
      : 'has lost its default'
    : reason || undefined
}

function isStillThere(symbol: TypeSymbol, context: Context<JavaType>): boolean {
  const [owners]: readonly Pair[] = context.symbols
  // Without a module-info.java, every package is exported.
  if (!owners) return !symbol.declaration || apisOf(context)[1].hasElsewhere(symbol.declaration)
  const [, after] = owners
  if (OBJECT_METHODS.has(symbol.name) || (after.declaration && lombokMayWrite(after.declaration, symbol)))
    return true
  if (symbol.kind === 'constructor' || symbol.kind === 'enum constant') return false
  // The supertype that had it reports it, or its own loss is reported.
  if (symbol.isInherited) return true
  return symbol.overrides ? Boolean(after.foreign?.length) : newForeign(owners).length > 0
}

export const compatibility: Compatibility<JavaType> = {
  infersTypeArguments: true,
  fits,
  changed,
  replaces: (before, after) => !before.members && !after.members,
  added(symbol: TypeSymbol, found, { symbols }) {
    const [before, after]: readonly TypeSymbol[] = symbols[0] ?? []
    if (!found || !before || !after?.exhaustive) return undefined
    const owedBefore = symbol.overrides && Boolean(before.foreign?.length)
    const isReportedAbove =
      symbol.isInherited && after.supertypes?.every(name => before.supertypes?.includes(name))
    if (owedBefore || isReportedAbove) return undefined
    return before.kind === 'annotation'
      ? 'is new, and has no default'
      : 'is a new abstract method, which implementers lack'
  },
  removed: (symbol, found, context) => (isStillThere(symbol, context) ? undefined : found),
}
