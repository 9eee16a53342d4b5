import { exactWord } from '../../util/regex.js'
import type { Parse } from '../tree-sitter/parse.js'
import { folderOfImport, isPublicFolder, type Module } from './modules.js'
import { isExported, type Declaration, type Outline } from './outline.js'
import { STANDARD } from './standard.js'
import { syntaxOf, type Syntax } from './syntax.js'
import { inner, substitute, type Term } from './terms.js'

export interface Package {
  /** Those of the commonest platform come first. */
  files: readonly Outline[]
  /** One of its files could not be read. */
  incomplete: boolean
}

/** A type with its aliases followed. */
export interface Resolved {
  type: Term
  /** Where a named type is declared, if that is known. */
  declaration?: Declaration | undefined
  /** The aliases that led to it. */
  aliases: readonly Declaration[]
}

const BUILT_IN = exactWord(`bool string error any comparable byte rune uintptr u?int(?:8|16|32|64)?
  float(?:32|64) complex(?:64|128)`)
/** Ends a chain of types that are made from each other. */
const LONGEST_CHAIN = 20

/** The packages that were read of one module in one tree, in which names are looked up. */
export class Program {
  constructor(
    readonly module: Module,
    /** By folder. */
    readonly packages: ReadonlyMap<string, Package>,
    private readonly parse: Parse,
  ) {}

  syntax(declaration: Declaration): Syntax | undefined {
    return syntaxOf(declaration, this.parse)
  }

  /** `from` is a package's id or its import path. */
  packageOf(from: string): Package | undefined {
    const folder = from.startsWith('/') ? from.slice(1) : folderOfImport(this.module, from)
    const standard = STANDARD.get(from)
    if (standard) return { files: [standard], incomplete: false }
    return folder === undefined ? undefined : this.packages.get(folder)
  }

  find(from: string, name: string): Declaration | undefined {
    return this.packageOf(from)
      ?.files.find(file => file.declarations.has(name))
      ?.declarations.get(name)
  }

  /** Users cannot write its name. */
  isHidden({ name, file: { packageId } }: Declaration): boolean {
    return packageId.startsWith('/') && !(isExported(name) && isPublicFolder(this.module, packageId.slice(1)))
  }

  methodsOf({ name, file }: Declaration): Declaration[] {
    const all = this.packageOf(file.packageId)?.files.flatMap(({ methods }) => methods.get(name) ?? []) ?? []
    return [...new Map(all.reverse().map(method => [method.name, method])).values()].reverse()
  }

  resolve(type: Term, aliases: readonly Declaration[] = []): Resolved {
    if (type.form !== 'named' || aliases.length > LONGEST_CHAIN) return { type, aliases }
    const declaration = this.find(type.from ?? '', type.name)
    if (!declaration && type.from && BUILT_IN.test(type.name))
      return this.resolve({ ...type, from: '' }, aliases)
    // Most types are no alias, and that shows without parsing them.
    const syntax = declaration && /^[^{\n]*=/.test(declaration.text) ? this.syntax(declaration) : undefined
    if (!declaration || !syntax?.isAlias || !syntax.type) return { type, declaration, aliases }
    return this.resolve(substitute(syntax.type, type.parts), [...aliases, declaration])
  }

  /** What a type is made from in the end, and the declaration that spells that out. A type that was not read stays a name. */
  underlying(start: Term): { type: Term; site: Declaration | undefined } {
    let [type, site]: [Term, Declaration | undefined] = [start, undefined]
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      const resolved = this.resolve(type)
      const next = resolved.declaration && this.syntax(resolved.declaration)?.type
      if (!next) return { type: resolved.type, site: resolved.aliases.at(-1) ?? site }
      type = substitute(next, resolved.type.parts)
      site = resolved.declaration
    }
    return { type, site }
  }

  /** Whether `==` works on the type because it holds only numbers, strings and the like. */
  isPlainValue(start: Term, depth = 0): boolean {
    const { type } = this.underlying(start)
    if (type.form === 'named') return type.from === ''
    const parts = type.form === 'struct' ? type.parts : type.form === 'array' ? [type] : []
    return (
      depth < 3 &&
      parts.length > 0 &&
      parts.every(part => !part.hasTag && this.isPlainValue(inner(part), depth + 1))
    )
  }
}

export const nameTerm = ({ name, file }: Declaration): Term => ({
  form: 'named',
  name,
  parts: [],
  from: file.packageId,
})

/** A named type whose declaration was not read. */
export const isUnread = ({ form, from }: Term): boolean => form === 'named' && from !== ''
