import { memoize } from '../../util/values.js'
import type { Flow, Signature } from '../api/symbols.js'
import type { JsApi, JsSymbol, Members, TsType } from './model.js'

type Way = 'in' | 'out'

/** Copies of a symbol, under other names or with inherited members, still have its place. */
const placeOf = ({ file, line, kind }: JsSymbol): string => `${kind} ${line} ${file}`
const isScope = ({ kind }: JsSymbol): boolean => /^(?:entry point|module|namespace)$/.test(kind)
const isType = ({ kind }: JsSymbol): boolean => kind === 'interface' || kind === 'type'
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
      if (member.visibility !== 'private') waiting.push([member, way])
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
