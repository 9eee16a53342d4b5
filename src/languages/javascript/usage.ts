import { memoize } from '../../util/values.js'
import type { Flow, Signature } from '../api/symbols.js'
import { isType, type JsApi, type JsSymbol, type Members, type TsType } from './model.js'

type Way = 'in' | 'out'

/** Copies of a symbol, under other names or with inherited members, still have its place. */
const placeOf = ({ file, line, kind }: JsSymbol): string => `${kind} ${line} ${file}`
const isScope = ({ kind }: JsSymbol): boolean => /^(?:entry point|module|namespace)$/.test(kind)
const reversed = (way: Way): Way => (way === 'in' ? 'out' : 'in')

/** Everything that users can import. */
export const exportsOf = memoize((api: JsApi): JsSymbol[] => {
  const found = new Set(api.members.values())
  for (const symbol of found)
    if (isScope(symbol)) for (const member of symbol.members?.values() ?? []) found.add(member)
  return [...found].filter(symbol => !isScope(symbol))
})

const publicPlaces = memoize((api: JsApi) => new Set(exportsOf(api).map(placeOf)))

export const isPublic = (api: JsApi, symbol: JsSymbol): boolean => publicPlaces(api).has(placeOf(symbol))

const flowsIn = memoize((api: JsApi): Map<string, Flow> => {
  const flows = new Map<string, Flow>()
  const seen = { in: new Set<JsSymbol>(), out: new Set<JsSymbol>() }
  const waiting: [JsSymbol, Way][] = exportsOf(api).flatMap(symbol =>
    isType(symbol) ? [] : [[symbol, 'out']],
  )

  function visitSignature({ parameters, result }: Signature<TsType>, way: Way): void {
    for (const { type } of parameters) visit(type, reversed(way))
    visit(result, way)
  }
  function visitMembers(members: Members | undefined, way: Way): void {
    for (const member of members?.values() ?? [])
      if (member.visibility !== 'private' && !member.unstable) waiting.push([member, way])
  }
  function visit(type: TsType | undefined, way: Way): void {
    if (!type) return
    for (const part of type.parts) visit(part, way)
    if (type.signature) visitSignature(type.signature, way)
    visitMembers(type.members, way)
    const declared = type.form === 'reference' ? api.lookUp(type) : undefined
    if (declared && isType(declared)) waiting.push([declared, way])
  }

  for (const [symbol, way] of waiting) {
    if (seen[way].has(symbol)) continue
    seen[way].add(symbol)
    if (isType(symbol)) flows.set(placeOf(symbol), (flows.get(placeOf(symbol)) ?? way) === way ? way : 'both')
    for (const type of [symbol.type, ...(symbol.bases ?? [])]) visit(type, way)
    for (const signature of symbol.signatures ?? []) visitSignature(signature, way)
    visitMembers(symbol.members, way)
  }
  return flows
})

/** Whether users hand values of a type `in` to the library, or only get them `out` of it. Undefined where it does not use the type. */
export const flowOf = (api: JsApi, type: JsSymbol): Flow | undefined => flowsIn(api).get(placeOf(type))

/** Whether an exported function or a class's method takes the type as it is, and no function makes one for users. */
export function isArgument(api: JsApi, type: JsSymbol): boolean {
  const isIt = (each: TsType | undefined): boolean =>
    each?.form === 'reference' && (each.name === 'Promise' ? isIt(each.parts[0]) : each.name === type.name)
  const functions = exportsOf(api).flatMap(({ signatures }) => signatures ?? [])
  const methods = exportsOf(api)
    .flatMap(({ kind, members }) => (kind === 'class' ? [...(members?.values() ?? [])] : []))
    .flatMap(({ signatures, visibility }) => (visibility === 'private' ? [] : (signatures ?? [])))
  const takes = ({ parameters }: Signature<TsType>): boolean => parameters.some(each => isIt(each.type))
  return [...functions, ...methods].some(takes) && !functions.some(each => isIt(each.result) && !takes(each))
}

/** The names of the types that serve as tables of keys, as in `Partial<Rules>`, `keyof Events` and `Events[K]`. */
export const tablesIn = memoize((api: JsApi): Set<string> => {
  const names = new Set<string>()
  function visit(type: TsType | undefined): void {
    if (!type) return
    if (/^(?:Partial|keyof|indexed)$/.test(type.name) && type.parts[0]) names.add(type.parts[0].name)
    type.parts.forEach(visit)
    for (const member of type.members?.values() ?? []) visitSymbol(member)
  }
  function visitSymbol({ type, bases = [], members, signatures = [] }: JsSymbol): void {
    const inSignatures = signatures.flatMap(({ parameters, typeParameters = [] }) => [
      ...parameters.map(each => each.type),
      ...typeParameters.flatMap(({ bounds = [] }) => bounds),
    ])
    for (const each of [type, ...bases, ...inSignatures]) visit(each)
    for (const member of members?.values() ?? []) visit(member.type)
  }
  exportsOf(api).forEach(visitSymbol)
  return names
})
