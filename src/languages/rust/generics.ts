// The breaks in lifetimes, type parameters and bounds.
import { quote } from '../../util/text.js'
import { headOf } from './graph.js'
import type { Bound, Item, Reason } from './model.js'
import { lineage, traitName, withImplied } from './traits.js'
import { isImplemented, type Pair, type Place } from './types.js'

const parameterNames = ({ signatures, typeParameters }: Item): string[] =>
  (signatures?.[0]?.typeParameters ?? typeParameters ?? []).map(({ name }) => name)

export function genericsBreak(before: Item, after: Item, places: Pair): Reason {
  const [were, are] = [parameterNames(before), parameterNames(after)]
  if (before.lifetimes !== undefined && after.lifetimes !== undefined && before.lifetimes !== after.lifetimes)
    return `has ${after.lifetimes > before.lifetimes ? 'more' : 'fewer'} lifetime parameters`
  if (
    were.some((name, at) => name !== are[at] && are.includes(name)) &&
    were.every(name => are.includes(name))
  )
    return 'has its type parameters in another order'
  if (were.length !== are.length)
    return before.kind === 'method' && isImplemented(places) && 'has other type parameters'
  return boundsBreak(before, after, places)
}

/** The traits that these bounds guarantee. */
function guaranteed(bounds: readonly Bound[], { api, symbols }: Place): Set<string> {
  const names = bounds.flatMap(({ trait }) => {
    const meanings = symbols.map(user => api.meaning(headOf(trait), user))
    const item = meanings.find(each => each.item)?.item
    const parents = item && lineage(item, (path, user) => api.meaning(path, user).item)
    const inherited = parents ? [...parents.own.map(({ name }) => name), ...parents.foreign] : []
    return [traitName(trait), ...meanings.flatMap(each => each.names), ...inherited]
  })
  return withImplied(names)
}

/** A bound that is added to the old ones. Where one replaces another, it may well take the same types. */
function boundsBreak(before: Item, after: Item, places: Pair): Reason {
  const about = (subject: string, { bounds = [] }: Item): Bound[] =>
    bounds.filter(each => each.subject === subject)
  const isSized = ({ trait }: Bound): boolean => trait !== '?Sized'
  if (before.kind === 'associated type' && !isImplemented(places)) return undefined
  for (const { subject, shown, trait } of after.bounds ?? []) {
    const [old, now] = [about(subject, before), about(subject, after)]
    const name = traitName(trait)
    if (old.some(each => each.trait === trait) || !name || /^(?:Sized$|'(?!static))/.test(name)) continue
    const isComparable = subject.startsWith('argument')
      ? old.length > 0
      : /^(?:inner|outer) /.test(subject) || (subject === 'Self' && before.kind === 'associated type')
    const keepsOld = old
      .filter(isSized)
      .every(each => now.some(other => traitName(other.trait) === traitName(each.trait)))
    const inherited =
      subject.startsWith('outer') && places.before.symbols[1] ? about(subject, places.before.symbols[1]) : []
    const had = guaranteed([...old, ...inherited], places.before)
    if (isComparable && keepsOld && !had.has(name) && !places.after.api.blanketTraits.has(name))
      return `now needs ${quote(`${subject === 'Self' ? after.name : shown}: ${trait}`)}`
  }
  return undefined
}
