// What a trait asks of those who implement it.
import { exactWord } from '../../util/regex.js'
import { lastSegment } from './attributes.js'
import { type Graph, headOf } from './graph.js'
import type { Item } from './model.js'

/** The traits of the standard library that come with another: its supertraits, and those that every such type has. */
const IMPLIED: Readonly<Record<string, string>> = {
  Clone: 'Sized ToOwned',
  Copy: 'Clone',
  Default: 'Sized',
  Eq: 'PartialEq',
  PartialOrd: 'PartialEq',
  Ord: 'Eq PartialOrd',
  Display: 'ToString',
  Error: 'Debug Display',
  Any: "'static",
  Fn: 'FnMut',
  FnMut: 'FnOnce',
  Future: 'IntoFuture',
  Iterator: 'IntoIterator',
  DoubleEndedIterator: 'Iterator',
  ExactSizeIterator: 'Iterator',
  BufRead: 'Read',
  DerefMut: 'Deref',
}
const ALLOWS_DYN = exactWord(
  `Any Debug Display Error Iterator Read Send Sync Unpin Write ToString IntoIterator 'static`,
)
const PREVENTS_DYN = exactWord('Sized Eq Hash Ord')

export const traitName = (bound: string): string =>
  bound.startsWith("'") ? bound : lastSegment(headOf(bound))

export function withImplied(names: Iterable<string>): Set<string> {
  const all = new Set(names)
  for (const name of all)
    if (Object.hasOwn(IMPLIED, name)) for (const other of IMPLIED[name]?.split(' ') ?? []) all.add(other)
  return all
}

/** The trait with its supertraits in this crate, and the names of those from elsewhere. */
export function lineage(
  trait: Item,
  declaration: (path: string, user: Item) => Item | undefined,
): { own: Item[]; foreign: Set<string> } {
  const [own, foreign] = [new Set([trait]), new Set<string>()]
  for (const each of own)
    for (const bound of each.bounds ?? []) {
      if (bound.subject !== 'Self' || /^'(?!static)/.test(bound.trait)) continue
      const parent = declaration(headOf(bound.trait), each)
      if (parent) own.add(parent)
      else foreign.add(traitName(bound.trait))
    }
  return { own: [...own], foreign: withImplied(foreign) }
}

const itemsOf = (trait: Item): Item[] => [...(trait.members?.values() ?? [])]

/** Whether implementing it takes a name that other crates cannot use, or are told not to. */
function needsPrivate(trait: Item, graph: Graph): boolean {
  const isOutOfReach = ({ hidden, signatures: [signature] = [] }: Item): boolean =>
    hidden === true ||
    [...(signature?.parameters.map(({ type }) => type) ?? []), signature?.result].some(
      type => type && graph.namesPrivate(type.text, trait),
    )
  return (
    (!graph.publicNames.has(trait) && !graph.blanketTraits.has(trait.name)) ||
    trait.generators?.some(({ name }) => name === 'sealed') === true ||
    itemsOf(trait).some(item => item.required && isOutOfReach(item))
  )
}

export function describeTrait(trait: Item, graph: Graph): Partial<Item> {
  const { own, foreign } = lineage(trait, (path, user) => graph.declaration(path, user))
  const isSealed = foreign.has('Sealed') || own.some(each => needsPrivate(each, graph))
  const isBlanket = own.some(
    each => graph.blanketTraits.has(each.name) && (each === trait || !graph.publicNames.has(each)),
  )
  const closedBy = isSealed ? 'seal' : isBlanket ? 'blanket' : undefined
  const items = own.flatMap(itemsOf)
  const preventsDyn =
    items.some(item => item.preventsDyn) || [...foreign].some(name => PREVENTS_DYN.test(name))
  const isExpanded = own.every(({ generators = [], incomplete }) => generators.length === 0 && !incomplete)
  const allowsDyn = [...foreign].every(name => ALLOWS_DYN.test(name)) || undefined
  const parents = [
    ...own.slice(1).map(each => graph.publicNames.get(each) ?? []),
    ...[...foreign].map(name => [name]),
  ]
  return {
    closedBy,
    // What seals it may be in the file that is unread.
    exhaustive: !closedBy && !graph.isPartlyUnread,
    parents,
    supertypes: parents.flat().filter(name => name !== 'Sealed'),
    isDynCompatible: isExpanded ? !preventsDyn && allowsDyn : undefined,
    callable: closedBy && new Set(items.map(({ name }) => name)),
  }
}
