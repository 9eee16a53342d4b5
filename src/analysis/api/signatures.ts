import type { Compatibility, Context } from '../../languages/api/reader.js'
import type { Flow, Parameter, Signature, Type, TypeParameter } from '../../languages/api/symbols.js'
import { quote, shorten } from '../../util/text.js'

/** A language's rules, at one place in its API. */
export interface Judge {
  rules: Compatibility
  context: Context
}

const LONGEST_TYPE = 60
const shown = ({ text }: Type): string => quote(shorten(text, LONGEST_TYPE))

function fits(before: Type, after: Type, flow: Flow, { rules, context }: Judge): boolean {
  return rules.fits?.(before, after, flow, context) ?? before.text === after.text
}

/** "from `a` to `b`", where the new type does not serve. A type that is not written down is not compared. */
export function typeBreak(
  before: Type | undefined,
  after: Type | undefined,
  flow: Flow,
  judge: Judge,
): string | undefined {
  if (!before || !after || fits(before, after, flow, judge)) return undefined
  return shown(before) === shown(after)
    ? `within ${shown(after)}`
    : `from ${shown(before)} to ${shown(after)}`
}

export function typeParametersBreak(
  before: readonly TypeParameter[] | undefined,
  after: readonly TypeParameter[] | undefined,
  judge: Judge,
): string | undefined {
  if (!before || !after) return undefined
  const lost = before[after.length]
  if (lost) return `lost the type parameter ${quote(lost.name)}`
  for (const [at, { name, optional, bounds = [] }] of after.entries()) {
    const old = before[at]
    if (!optional && (!old || old.optional)) return `now needs the type argument ${quote(name)}`
    const stricter = old && bounds.find(bound => !old.bounds?.some(was => fits(was, bound, 'in', judge)))
    if (stricter) return `now needs ${quote(name)} to be ${shown(stricter)}`
  }
  return undefined
}

const hasPosition = ({ by }: Parameter): boolean => by !== 'name'
const hasName = ({ by }: Parameter): boolean => by === 'name' || by === 'either'
const isNeeded = ({ optional, rest }: Parameter): boolean => !optional && !rest
const label = ({ name }: Parameter, at: number): string => (name ? quote(name) : `number ${at + 1}`)

/** The parameters that now receive what callers passed for `old`, or the reason why none does. */
function receivers(old: Parameter, at: number, after: readonly Parameter[]): Parameter[] | string {
  const positional = after.filter(hasPosition)
  const rest = positional.find(each => each.rest)
  const namedRest = after.find(each => each.rest && hasName(each))
  const lost = `lost the parameter ${label(old, at)}`
  if (old.rest) {
    if (!hasPosition(old)) return namedRest ? [namedRest] : lost
    return rest ? [...positional.slice(at), rest] : `no longer takes any number of ${label(old, at)}`
  }
  const byPosition = positional[at] ?? rest
  const namesake = after.find(each => each.name === old.name && !each.rest)
  if (!hasName(old)) return byPosition ? [byPosition] : lost
  if (namesake && !hasName(namesake)) return `no longer takes ${quote(old.name)} by name`
  const byName = namesake ?? namedRest
  if (!byName) return lost
  if (!hasPosition(old)) return [byName]
  if (!byPosition) return namesake ? `now takes ${quote(old.name)} only by name` : lost
  const hasMoved = !byPosition.rest && byPosition !== namesake
  return hasMoved ? (namesake ? `moved the parameter ${quote(old.name)}` : lost) : [byName]
}

function parametersBreak(
  before: readonly Parameter[],
  after: readonly Parameter[],
  judge: Judge,
): string | undefined {
  const { exactSignatures } = judge.rules
  const pairs: [old: Parameter, at: number, now: Parameter][] = []
  for (const [at, old] of before.entries()) {
    const found = receivers(old, at, after)
    if (typeof found === 'string') return found
    for (const now of found) pairs.push([old, at, now])
  }
  const isSupplied = (now: Parameter): boolean =>
    pairs.some(
      ([old, , other]) => other === now && (exactSignatures ? !old.rest === !now.rest : isNeeded(old)),
    )
  const missing = after.filter(
    now => (exactSignatures === true || (isNeeded(now) && !now.tolerant)) && !isSupplied(now),
  )
  if (missing[0]) {
    // Where a parameter was put before others, its name tells which one is new.
    const isNew = (now: Parameter): boolean => isNeeded(now) && !before.some(({ name }) => name === now.name)
    const culprit = missing.find(isNew) ?? (after.length > before.length ? after.find(isNew) : undefined)
    const named = culprit ?? missing[0]
    return `now ${isNeeded(named) ? 'needs' : 'has'} the parameter ${label(named, after.indexOf(named))}`
  }
  for (const [old, at, now] of pairs) {
    const change = typeBreak(old.type, now.type, 'in', judge)
    if (change) return `changed the parameter ${label(old, at)} ${change}`
  }
  return undefined
}

/** Why a call that suited `before` may not suit `after`. */
export function signatureBreak(before: Signature, after: Signature, outer: Judge): string | undefined {
  const judge: Judge = { ...outer, context: { ...outer.context, signatures: [before, after] } }
  const parameters = parametersBreak(before.parameters, after.parameters, judge)
  if (parameters) return parameters
  const result = typeBreak(before.result, after.result, 'out', judge)
  if (result) return `changed its result ${result}`
  if (judge.rules.infersTypeArguments && !before.typeParameters?.length) return undefined
  return typeParametersBreak(before.typeParameters, after.typeParameters, judge)
}

/** Each old overload needs a new one that serves its calls. */
export function overloadsBreak(
  before: readonly Signature[] | undefined,
  after: readonly Signature[] | undefined,
  judge: Judge,
): string | undefined {
  if (!before || !after) return undefined
  for (const [at, old] of before.entries()) {
    const likeliest = after[at] ?? after.at(-1)
    const reason = likeliest ? signatureBreak(old, likeliest, judge) : 'can no longer be called'
    if (!reason || after.some(now => now !== likeliest && !signatureBreak(old, now, judge))) continue
    if (before.length <= after.length || !likeliest) return reason
    return `lost the overload ${quote(`(${old.parameters.map(({ name }) => name).join(', ')})`)}`
  }
  return undefined
}
