import { groupBy, memoize } from '../../util/values.js'
import { lastSegment } from './attributes.js'
import type { Generator, Impl, Item, Meaning } from './model.js'
import type { Module } from './modules.js'
import type { Binding, Exports, Names } from './names.js'

/** The path that a type or a bound starts with, past any `&`, `dyn` or `for<'a>`. */
export const headOf = (type: string): string =>
  /^(?:for<[^>]*> ?|&(?:'\w+ )?(?:mut )?|dyn )*([\w:]*)/.exec(type)?.[1]?.replace(/::$/, '') ?? ''
export const pathsIn = (type: string): string[] => type.match(/(?<!['\w])[A-Za-z_]\w*(?:::\w+)*/g) ?? []

const TYPE_KINDS = new Set(['struct', 'enum', 'union', 'trait', 'type alias'])

/** How a crate's declarations refer to each other, and which of them other crates can name. */
export class Graph {
  /** The modules that other crates can name, nearest first, each with the one binding under which it is compared. */
  readonly publicModules = new Map<Module, Exports & { via?: Binding }>()
  /** For each item that other crates can name without a hidden path, those names. */
  readonly publicNames = new Map<Item, string[]>()
  readonly blanketTraits = new Set<string>()
  readonly isPartlyUnread: boolean
  /** For each type and trait, the implementations that are listed under it. */
  readonly impls = new Map<Item, Impl[]>()
  /** Where each declaration's paths are resolved. */
  private readonly homes = new Map<Item | Impl, Module>()
  private readonly macros: Map<string, Generator[]>

  constructor(
    readonly modules: readonly [Module, ...Module[]],
    private readonly names: Names,
  ) {
    this.macros = groupBy(
      modules.flatMap(({ block }) => block.macros),
      ({ name }) => name,
    )
    for (const module of modules)
      for (const each of [...module.block.items, ...module.block.impls]) this.homes.set(each, module)
    this.isPartlyUnread = modules.some(({ isUnread }) => isUnread)
    this.findPublic()
    for (const { block } of modules) for (const impl of block.impls) this.attach(impl)
  }

  /** Lets a copy or a member resolve its paths as `original` does. */
  adopt(item: Item, original: Item | Impl): Item {
    const home = this.homes.get(original)
    if (home) this.homes.set(item, home)
    return item
  }

  /** The type or trait of this crate that a path names. */
  declaration(path: string, user: Item | Impl): Item | undefined {
    return this.bindings(path, user).find(({ item }) => TYPE_KINDS.has(item.kind))?.item
  }

  /** The same, and through aliases. */
  typeAt(path: string, user: Item | Impl): Item | undefined {
    let item = this.declaration(path, user)
    for (const seen = new Set<Item>(); item?.kind === 'type alias' && !seen.has(item);) {
      seen.add(item)
      item = this.declaration(headOf(item.type?.text ?? ''), item)
    }
    return item
  }

  /** What an item stands for: itself, unless it is an alias that only gives a type another name. */
  original(item: Item): Item {
    if (item.kind !== 'type alias' || !item.type) return item
    const parameters = (item.typeParameters ?? []).map(({ name }) => name)
    const [path = '', ...passed] = pathsIn(item.type.text)
    const target = item.type.text.startsWith(path) ? this.declaration(path, item) : undefined
    const isRenaming = passed.join() === parameters.join() && target?.typeParameters?.length === passed.length
    return isRenaming && target.kind !== 'type alias' ? target : item
  }

  meaning(path: string, user: Item): Meaning {
    const item = this.declaration(path, user)
    const names = item
      ? [item.name, ...(this.publicNames.get(item) ?? [])]
      : this.bindings(path, user).map(each => each.item.name)
    return { item, names: [lastSegment(path), ...names] }
  }

  /** Whether a type or a bound names something of this crate that other crates cannot. */
  namesPrivate(type: string, user: Item | Impl): boolean {
    return pathsIn(type).some(path => {
      const item = this.declaration(path, user)
      return item !== undefined && item.kind !== 'type alias' && !this.publicNames.has(item)
    })
  }

  /** A call together with the macros that it uses, where the crate defines them. */
  readonly expanded = memoize((call: Generator): Generator => {
    const used = new Set([call])
    for (const { text } of used)
      for (const [, name = ''] of text.matchAll(/\b(\w+)!/g))
        for (const macro of this.macros.get(name) ?? []) used.add(macro)
    return { name: call.name, text: [...used].map(({ text }) => text).join(' ') }
  })

  private bindings(path: string, user: Item | Impl): Binding[] {
    const home = this.homes.get(user)
    return home ? this.names.resolve(home, path.split('::')) : []
  }

  private findPublic(): void {
    this.publicModules.set(this.modules[0], this.names.exports(this.modules[0]))
    // A map's loop also visits what is added to it.
    for (const { bindings } of this.publicModules.values())
      for (const binding of bindings) {
        const { module, item, name } = binding
        if (binding.unstable === true || item.unstable) continue
        if (module && !this.publicModules.has(module))
          this.publicModules.set(module, { ...this.names.exports(module), via: binding })
        const target =
          item.kind === 'type alias' ? this.typeAt(headOf(item.type?.text ?? ''), item) : undefined
        for (const each of target ? [item, target] : [item])
          this.publicNames.set(each, [...(this.publicNames.get(each) ?? []), name])
      }
  }

  /** An implementation goes under its type, else its trait, else a type among the trait's arguments. */
  private attach(impl: Impl): void {
    const { target, trait = '', parameters } = impl
    if (trait && parameters.includes(target)) this.blanketTraits.add(lastSegment(headOf(trait)))
    for (const path of [headOf(target), ...pathsIn(trait)]) {
      const owner = parameters.includes(path) ? undefined : this.typeAt(path, impl)
      if (!owner) continue
      this.impls.set(owner, [...(this.impls.get(owner) ?? []), impl])
      return
    }
  }
}
