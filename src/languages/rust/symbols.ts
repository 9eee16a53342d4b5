// Builds the symbols of a crate: its public modules, their items, and what `impl` blocks add to those.
import { exactWord } from '../../util/regex.js'
import { groupBy, memoize } from '../../util/values.js'
import { marked } from './attributes.js'
import { type Graph, headOf } from './graph.js'
import type { Generator, Impl, Item } from './model.js'
import type { Module } from './modules.js'
import { type Binding, keyOf } from './names.js'
import { describeTrait, traitName } from './traits.js'

/** A type may have these without saying so, or through another trait. Nobody relies on `Drop`. */
const UNTRACKED_TRAIT = exactWord('Drop Into RefUnwindSafe Send Sync ToString TryInto Unpin UnwindSafe')

/** One symbol for each key. Where `cfg` chooses between several, which one a user gets is unknown. */
function byKey(entries: readonly (readonly [key: string, item: Item])[]): Map<string, Item> {
  const members = new Map<string, Item>()
  const rank = ({ visibility, unstable }: Item): number => (visibility === 'private' ? 0 : unstable ? 1 : 2)
  for (const [key, item] of entries) {
    const other = members.get(key)
    if (!other || rank(other) < rank(item)) members.set(key, item)
    else if (rank(other) === rank(item)) {
      // One item may come by two ways, as by a glob and by its name.
      const isSame =
        other.line === item.line && other.signatures === item.signatures && other.members === item.members
      members.set(key, isSame ? { ...other, features: undefined } : { ...other, unknown: true })
    }
  }
  return members
}

const withoutPaths = (type: string): string => type.replace(/(?:\w+::)+|<'\w+>|'\w+,? ?/g, '')

export class Symbols {
  /** For each word, the macro calls that hold it. Such a call may implement something for a type of that name. */
  private readonly callsByWord: Map<string, [string, Generator][]>

  constructor(private readonly graph: Graph) {
    const calls = graph.modules.flatMap(({ block }) => block.calls.map(graph.expanded))
    const mentions = calls.flatMap(call =>
      [...new Set(call.text.match(/\b[A-Z]\w*/g))].map((word): [string, Generator] => [word, call]),
    )
    this.callsByWord = groupBy(mentions, ([word]) => word)
  }

  /** The contents of a public module. */
  scope(module: Module): Pick<Item, 'members' | 'incomplete' | 'generators'> {
    const { bindings = [], blindGlobs = [], calls = [] } = this.graph.publicModules.get(module) ?? {}
    // With these, a finding can tell what is no longer public from what is gone.
    const hidden = [...module.block.items, ...module.children.map(({ item }) => item)].flatMap(item =>
      item.visibility === 'private' ? [[keyOf({ name: item.name, item }), item] as const] : [],
    )
    const members = byKey([...bindings.map(each => [keyOf(each), this.exported(each)] as const), ...hidden])
    const incomplete = module.isUnread === true || blindGlobs.length > 0
    return { members, incomplete, generators: calls.map(this.graph.expanded) }
  }

  private exported(binding: Binding): Item {
    const { name, module, item } = binding
    if (module) {
      if (binding.unstable === true || item.unstable)
        return marked({ ...item, name, visibility: 'public', incomplete: true }, binding)
      // Modules that re-export each other have endless paths, so each is compared under its shortest.
      const isFirst = this.graph.publicModules.get(module)?.via === binding
      return marked(
        { ...item, name, visibility: 'public', ...(isFirst ? this.scope(module) : { unknown: true }) },
        binding,
      )
    }
    const original = this.graph.original(item)
    const symbol = this.complete(original)
    const seen = marked(
      original === item ? symbol : marked({ ...symbol, hidden: false, unstable: false }, item),
      binding,
    )
    return this.graph.adopt(name === seen.name ? seen : { ...seen, name }, original)
  }

  /** A type or a trait with all that the rest of the crate adds to it. */
  private readonly complete = memoize((item: Item): Item => {
    const { graph } = this
    if (item.kind === 'type alias') return { ...item, incomplete: true }
    if (!item.members || item.kind === 'derive macro') return item
    const impls = graph.impls.get(item) ?? []
    const added = impls.flatMap(impl =>
      impl.trait === undefined
        ? impl.items.map(member => [member.name, graph.adopt(member, impl)] as const)
        : this.implementation(impl, impl.trait, item),
    )
    const derefs = impls.filter(({ trait = '' }) => traitName(trait) === 'Deref')
    const generators = [
      ...(item.generators ?? []),
      ...impls.flatMap(impl => impl.generators.map(graph.expanded)),
      ...(this.callsByWord.get(item.name) ?? []).map(([, call]) => call),
      ...derefs.map(({ items }) => ({ name: 'Deref', text: items[0]?.type?.text ?? '' })),
    ]
    return {
      ...item,
      members: byKey([...item.members, ...added]),
      incomplete: item.incomplete === true || graph.isPartlyUnread,
      generators,
      callable: new Set(impls.flatMap(impl => this.offeredBy(impl)).map(({ name }) => name)),
      ...(item.kind === 'trait' && describeTrait(item, graph)),
    }
  })

  /** What can be called on a type because it implements this trait. */
  private offeredBy(impl: Impl): Item[] {
    const { graph } = this
    if (!impl.trait) return []
    const inherited = graph.declaration(headOf(impl.trait), impl)?.members?.values() ?? []
    const target = impl.items.find(({ name }) => name === 'Target')?.type?.text
    const inner = target === undefined ? undefined : graph.typeAt(headOf(target), impl)
    const reached = inner && [
      ...(inner.members?.values() ?? []),
      ...(graph.impls.get(inner) ?? []).flatMap(({ items }) => items),
    ]
    return [...impl.items, ...inherited, ...(reached ?? [])]
  }

  private implementation(impl: Impl, trait: string, owner: Item): (readonly [string, Item])[] {
    const { graph } = this
    const { target, file, line, unstable, features } = impl
    const isForOwner = !target.startsWith('&') && graph.typeAt(headOf(target), impl) === owner
    if (UNTRACKED_TRAIT.test(traitName(trait)) || traitName(trait) === 'Sealed') return []
    const isPrivate = graph.namesPrivate(isForOwner ? trait : `${trait} ${target}`, impl)
    const name = `impl ${withoutPaths(isForOwner ? trait : `${trait} for ${target}`)}`
    const types = impl.items.filter(({ kind }) => kind === 'associated type')
    const members = new Map(
      types.map(type => [type.name, graph.adopt({ ...type, visibility: 'public', bounds: [] }, impl)]),
    )
    const symbol: Item = {
      name,
      kind: 'implementation',
      file,
      line,
      features,
      trait,
      within: impl,
      members,
      incomplete: true,
    }
    return [[name, graph.adopt({ ...symbol, unstable: isPrivate || unstable }, impl)]]
  }
}
