// Resolves paths through modules, imports and globs.
import { groupBy, memoize } from '../../util/values.js'
import { marked } from './attributes.js'
import type { Generator, Import, Item, Marks } from './model.js'
import type { Module } from './modules.js'

/** A name in a module, with the marks of the way to it. */
export interface Binding extends Marks {
  name: string
  isPublic: boolean
  /** For what comes from another crate or cannot be followed, a stand-in that is `unknown`. */
  item: Item
  /** The module that it stands for, if it is one. */
  module?: Module | undefined
  /** The path of a re-export that leads into this crate and to nothing that is declared there. */
  deadEnd?: string | undefined
}

export interface Exports {
  bindings: Binding[]
  /** The globs that lead to another crate or to an unread file, as the file and the path of each. */
  blindGlobs: [file: string, path: string][]
  /** The macro calls that may add names. */
  calls: Generator[]
}

export const isMacro = ({ kind }: Item): boolean => kind.endsWith('macro')
/** Modules and macros may share a name with each other and with a type or a function. */
export const keyOf = ({ name, item }: Pick<Binding, 'name' | 'item'>): string =>
  name + (isMacro(item) ? '!' : item.kind === 'module' ? '::' : '')

export class Names {
  private readonly root: Module
  private readonly found = memoize<Module, Map<string, Binding[]>>(() => new Map())

  /** In the 2015 edition, the path of a `use` starts at the crate's root. */
  constructor(
    private readonly modules: readonly [Module, ...Module[]],
    private readonly importsFromRoot: boolean,
  ) {
    this.root = modules[0]
  }

  private readonly declared = memoize((module: Module) => {
    const bind = (item: Item, inner?: Module): Binding => ({
      name: item.name,
      isPublic: item.visibility !== 'private',
      item,
      module: inner,
    })
    // An exported macro belongs to the root, wherever it is written.
    const macros =
      module === this.root ? this.modules.flatMap(({ block }) => block.items.filter(isMacro)) : []
    const items = [...module.block.items.filter(item => !isMacro(item)), ...macros]
    const bindings = [
      ...items.map(item => bind(item)),
      ...module.children.map(child => bind(child.item, child)),
    ]
    return groupBy(bindings, ({ name }) => name)
  })

  private readonly imports = memoize(({ block }: Module) => groupBy(block.imports, ({ name }) => name))

  /** All that a path may stand for, which is nothing if it leaves the crate. */
  resolve(from: Module, path: readonly string[]): Binding[] {
    let bindings: Binding[] = [{ name: 'self', isPublic: true, item: from.item, module: from }]
    for (const name of path) {
      const owner = bindings.find(({ module }) => module) ?? bindings.find(({ item }) => item.kind === 'enum')
      if (!owner) return []
      const jump = name === 'super' ? owner.module?.parent : name === 'self' ? owner.module : undefined
      const module = name === 'crate' ? this.root : jump
      bindings = module ? [{ name, isPublic: true, item: module.item, module }] : this.inside(owner, name)
      // A module's features hold for all in it. Its being hidden does not: a re-export can show a part.
      bindings = bindings.map(binding => marked(binding, { features: owner.module?.item.features }))
    }
    return bindings
  }

  /** What other crates can name in a module, if they can name the module. */
  exports(module: Module, seen = new Set<Module>()): Exports {
    const own = new Set([...this.declared(module).keys(), ...this.imports(module).keys()])
    own.delete('*')
    own.delete('_')
    const bindings = [...own].flatMap(name => this.named(module, name))
    const taken = new Set(bindings.map(keyOf))
    const result: Exports = {
      bindings: bindings.filter(({ isPublic }) => isPublic),
      blindGlobs: [],
      calls: [...module.block.calls],
    }
    seen.add(module)
    for (const glob of this.imports(module).get('*') ?? []) {
      if (!glob.isPublic) continue
      const sources = this.follow(module, glob).filter(({ module, item }) => module ?? item.kind === 'enum')
      if (sources.length === 0 || sources.some(source => source.module?.isUnread ?? source.item.unknown))
        result.blindGlobs.push([module.file, glob.path.join('::')])
      for (const source of sources) {
        if (source.module && seen.has(source.module)) continue
        const inner = source.module && this.exports(source.module, seen)
        const offered =
          inner?.bindings ??
          [...(source.item.members?.keys() ?? [])].flatMap(name => this.inside(source, name))
        // Each binding is copied, since a module is compared under only one of them.
        const way = marked(glob, { features: source.item.features })
        result.bindings.push(
          ...offered.filter(each => !taken.has(keyOf(each))).map(each => marked({ ...each }, way)),
        )
        result.blindGlobs.push(...(inner?.blindGlobs ?? []))
        result.calls.push(...(inner?.calls ?? []))
      }
    }
    return result
  }

  private follow(module: Module, { path }: Pick<Import, 'path'>): Binding[] {
    const isRelative = path[0] === 'self' || path[0] === 'super'
    const absolute = path[0] === '' ? path.slice(1) : path
    const fromRoot = this.importsFromRoot && !isRelative ? this.resolve(this.root, absolute) : []
    return fromRoot.length > 0 ? fromRoot : this.resolve(module, path)
  }

  private inside({ module, item }: Binding, name: string): Binding[] {
    if (module) return this.lookUp(module, name)
    const variant = item.members?.get(name)
    // A variant is compared under its enum.
    return variant ? [{ name, isPublic: true, item: { ...variant, required: false, unknown: true } }] : []
  }

  private readonly following = new Set<Import>()

  /** Gives nothing for an import that is already being followed, since imports can form a circle. */
  private once(use: Import, follow: () => Binding[]): Binding[] {
    if (this.following.has(use)) return []
    this.following.add(use)
    const bindings = follow()
    this.following.delete(use)
    return bindings
  }

  /** What the module declares or imports under this name, apart from globs. */
  private named(module: Module, name: string): Binding[] {
    const imported = (this.imports(module).get(name) ?? []).flatMap(use =>
      this.once(use, () => {
        const { isPublic, line } = use
        const item = {
          name: use.path.at(-1) ?? name,
          kind: 're-export',
          file: module.file,
          line,
          unknown: true,
        }
        const targets = this.follow(module, use).filter(target => target.isPublic || !isPublic)
        const isInCrate = (): boolean =>
          this.follow(module, { path: use.path.slice(0, 1) }).some(each => each.module)
        const deadEnd = targets.length === 0 && isPublic && isInCrate() ? use.path.join('::') : undefined
        const bindings: Binding[] = targets.length > 0 ? targets : [{ name, isPublic, item, deadEnd }]
        return bindings.map(binding => marked({ ...binding, name, isPublic }, use))
      }),
    )
    return [...(this.declared(module).get(name) ?? []), ...imported]
  }

  private lookUp(module: Module, name: string): Binding[] {
    const known = this.found(module).get(name)
    if (known) return known
    const own = this.named(module, name)
    const bindings = own.length > 0 ? own : this.throughGlobs(module, name, new Set([module]))
    // Inside a circle of imports, the answer may lack a part.
    if (this.following.size === 0) this.found(module).set(name, bindings)
    return bindings
  }

  private readonly globSources = new Map<Import, Binding[]>()

  private throughGlobs(module: Module, name: string, seen: Set<Module>): Binding[] {
    for (const glob of this.imports(module).get('*') ?? []) {
      if (!this.globSources.has(glob)) {
        this.globSources.set(glob, [])
        this.globSources.set(glob, this.follow(module, glob))
      }
      for (const { module: source } of this.globSources.get(glob) ?? []) {
        if (!source || seen.has(source)) continue
        const own = this.named(source, name)
        const bindings = own.length > 0 ? own : this.throughGlobs(source, name, seen.add(source))
        if (bindings.length > 0) return bindings
      }
    }
    return []
  }
}
