import { quote } from '../../util/text.js'
import type { Side } from '../api/reader.js'
import type { ApiGap } from '../api/symbols.js'
import type { Parse, Parsed } from '../tree-sitter/parse.js'
import type { Binding, Import, ModuleSyntax } from './bindings.js'
import type { Project } from './projects.js'
import { scopeAt } from './syntax.js'

/** One version of a file. It is parsed when it is first needed. */
interface Source {
  text: string
  parsed?: Parsed<ModuleSyntax>
}

export interface Module {
  name: string
  path: string
  /** Undefined where the file is too large to read. */
  source: Source | undefined
}

export interface Defined<B extends Binding = Binding> {
  form: 'defined'
  binding: B
  module: Module
}

/** What a name stands for. `outside` is in the standard library or a dependency. */
export type Target = Defined | { form: 'module' | 'outside'; name: string } | { form: 'unknown' | 'missing' }

const toSource = (text: string): Source => ({ text })
const LONGEST_CHAIN = 30

export const isPackage = ({ path }: Module): boolean => /(?:^|\/)__init__\.pyi?$/.test(path)
export const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')))

/** A stub stands in only where there is no source, as for a compiled module. */
export async function modulesOf({ library, files }: Side<Project>): Promise<Map<string, Module>> {
  const paths = new Map<string, string>()
  for (const path of files.paths) {
    const name = library.moduleOf(path)
    if (name !== undefined && !(path.endsWith('.pyi') && files.has(path.slice(0, -1)))) paths.set(name, path)
  }
  const sources = await files.parse([...paths.values()], toSource)
  return new Map([...paths].map(([name, path]) => [name, { name, path, source: sources.get(path) }]))
}

/** The modules of one project in one tree, in which names are looked up. */
export class Program {
  /** By their text, so that each is listed once. */
  readonly gaps = new Map<string, ApiGap>()
  private readonly tops: ReadonlySet<string>

  constructor(
    readonly modules: ReadonlyMap<string, Module>,
    private readonly parse: Parse,
  ) {
    this.tops = new Set([...modules.keys()].map(name => name.replace(/\..*/, '')))
  }

  syntax({ source, path }: Module): ModuleSyntax | undefined {
    if (!source) return undefined
    const parsed = (source.parsed ??= this.parse(source.text, scopeAt))
    if (parsed.problem === undefined) return parsed.value
    this.addGap(path, parsed.problem)
    return undefined
  }

  /** The full name of the module that an import names. */
  importedBy(from: Module, { module }: Import): string {
    const dots = /^\.*/.exec(module)?.[0].length ?? 0
    if (dots === 0) return module
    const parts = from.name.split('.')
    return [...parts.slice(0, parts.length - dots + Number(isPackage(from))), module.slice(dots)]
      .filter(Boolean)
      .join('.')
  }

  isOwn(name: string): boolean {
    return this.tops.has(name.replace(/\..*/, ''))
  }

  /** The statement by which a module has a name. A star import is given as an import of that name. */
  binding(module: Module, name: string, seen = new Set<Module>()): Binding | undefined {
    const syntax = this.syntax(module)
    const own = syntax?.bindings.get(name)
    if (own || seen.has(module)) return own
    seen.add(module)
    const star = syntax?.stars.findLast(each => {
      const from = this.modules.get(this.importedBy(module, each))
      // Most modules show without parsing that they cannot have the name.
      if (!from?.source || !(from.source.text.includes(name) || from.source.text.includes('import *')))
        return false
      const all = this.syntax(from)?.all
      if (all && !all.computed) return all.names.has(name) && this.binding(from, name, seen) !== undefined
      return !name.startsWith('_') && this.binding(from, name, seen) !== undefined
    })
    return star && { ...star, name, member: name }
  }

  /** Every name that a star import of the module may bring. */
  namesOf(module: Module, seen = new Set<Module>()): string[] {
    const syntax = seen.has(module) ? undefined : this.syntax(module)
    seen.add(module)
    const starred = syntax?.stars.flatMap(star => this.modules.get(this.importedBy(module, star)) ?? []) ?? []
    return [
      ...(syntax?.bindings.keys() ?? []),
      ...(syntax?.all?.names.keys() ?? []),
      ...starred.flatMap(each => this.namesOf(each, seen)),
    ]
  }

  /** Whether a name for which the module has no binding may be there all the same. */
  mayHave(module: Module, name: string, seen = new Set<Module>()): boolean {
    const [syntax, text = ''] = [this.syntax(module), module.source?.text]
    if (!syntax || seen.has(module)) return !syntax
    seen.add(module)
    if (syntax.all && !syntax.all.computed && !new RegExp(`["']${name}["']`).test(text)) return false
    if (
      syntax.bindings.has('__getattr__') ||
      /\b__getattr__,|\bglobals\(\)[[.]|\bsys\.modules\[__name__\]/.test(text)
    )
      return true
    return syntax.stars.some(star => {
      const from = this.modules.get(this.importedBy(module, star))
      if (!from)
        this.addGap(
          module.path,
          `imports every name of ${quote(star.module)}, which is not in the repository`,
        )
      const isPlain =
        from?.source &&
        !from.source.text.includes(name) &&
        !/import \*|__getattr__|globals\(/.test(from.source.text)
      return !from || (!isPlain && this.mayHave(from, name, seen))
    })
  }

  /** What a dotted name means inside a module. */
  resolve(module: Module, dotted: string, depth = 0): Target {
    const [first = '', ...rest] = dotted.split('.')
    const start = this.member(module.name, first, depth, false)
    // What a module does not bind is one of Python's own names.
    return rest.reduce<Target>(
      (owner, name) => {
        if (owner.form === 'outside') return { form: 'outside', name: `${owner.name}.${name}` }
        return owner.form === 'module' ? this.member(owner.name, name, depth) : { form: 'unknown' }
      },
      start.form === 'missing' && !this.binding(module, first) ? { form: 'outside', name: first } : start,
    )
  }

  /** What importing a name from a module gives. */
  member(from: string, name: string, depth = 0, orSubmodule = true): Target {
    if (!this.isOwn(from)) return { form: 'outside', name: `${from}.${name}` }
    if (depth > LONGEST_CHAIN) return { form: 'unknown' }
    const [module, submodule] = [this.modules.get(from), `${from}.${name}`]
    const binding = module && this.binding(module, name)
    const isCircular =
      module &&
      binding?.form === 'import' &&
      this.importedBy(module, binding) === from &&
      binding.member === name
    if (!module || !binding || isCircular) {
      if (orSubmodule && this.modules.has(submodule)) return { form: 'module', name: submodule }
      return { form: !module || this.mayHave(module, name) ? 'unknown' : 'missing' }
    }
    if (binding.form === 'import') {
      const imported = this.importedBy(module, binding)
      if (binding.member) return this.member(imported, binding.member, depth + 1)
      return { form: this.isOwn(imported) ? 'module' : 'outside', name: imported }
    }
    const aliasOf = binding.form === 'variable' ? binding.value?.aliasOf : undefined
    const target = aliasOf && this.resolve(module, aliasOf, depth + 1)
    return target && target.form === 'defined' ? target : { form: 'defined', binding, module }
  }

  addGap(file: string, problem: string): void {
    this.gaps.set(`${file} ${problem}`, { file, problem })
  }
}
