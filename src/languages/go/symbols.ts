import { memoize } from '../../util/values.js'
import { isMarkedUnstable } from '../api/unstable.js'
import type { ApiSymbol, Scope, Signature, Type, TypeParameter } from '../api/symbols.js'
import { evaluate } from './constants.js'
import { membersOf, type Member } from './members.js'
import { isExported, keyOf, type Declaration, type Outline } from './outline.js'
import { isUnread, nameTerm, type Program } from './program.js'
import { inner, textOf, withoutPointer, type Term } from './terms.js'

export interface GoType extends Type {
  term: Term
  program: Program
  isBound?: boolean
}

export interface GoSymbol extends ApiSymbol<GoType> {
  /** For a type, its own name. */
  self?: GoType
  isAlias?: boolean
  /** Embedded types that were not read. */
  unread?: readonly string[]
  /** The interfaces with unexported methods whose methods it has or lacks. No other member shows that it implements them. */
  sealed?: ReadonlyMap<string, boolean> | undefined
  /** Of a constant, or the name of a package or a module. */
  value?: string | undefined
}

const typeOf = (term: Term, program: Program): GoType => ({ text: textOf(term), term, program })

function signaturesOf(type: Term | undefined, program: Program): Signature<GoType>[] | undefined {
  const [parameters, results] = type?.form === 'func' ? type.parts : []
  if (!parameters || !results) return undefined
  const signature: Signature<GoType> = {
    parameters: parameters.parts.map(field => {
      const rest = inner(field).form === '...'
      return {
        name: field.name === '_' ? '' : field.name,
        rest,
        type: typeOf(rest ? inner(inner(field)) : inner(field), program),
      }
    }),
    result: { ...typeOf(results, program), text: textOf(results) || '()' },
  }
  return [signature]
}

function typeParametersOf(declaration: Declaration, program: Program): TypeParameter<GoType>[] | undefined {
  return program.syntax(declaration)?.typeParameters.map(({ name, bound }) => ({
    name,
    bounds: [{ ...typeOf(bound, program), isBound: true }],
  }))
}

const resultOf = (type: Term | undefined): Term | undefined => type?.parts[1]?.parts[0]?.parts[0]

const sealedIn = memoize(({ declarations }: Outline) =>
  [...declarations.values()].filter(
    ({ keyword, name, text }) =>
      keyword === 'type' &&
      isExported(name) &&
      /^type \w+ interface\b/.test(text) &&
      /[\s{;][a-z]\w*\(/.test(text),
  ),
)

/** A symbol that is not looked into, which is enough where only one tree has it. */
export function nameOnly({ keyword, name, file, line, comment }: Declaration): GoSymbol {
  return { name, kind: keyword, file: file.path, line, unstable: isMarkedUnstable(comment), unknown: true }
}

/** Turns the declarations of one package into symbols. */
export class Symbols {
  constructor(
    private readonly program: Program,
    /** The keys of the declarations that may differ from the other tree's. */
    private readonly affected: ReadonlySet<string>,
    private readonly incomplete: boolean,
  ) {}

  of(declaration: Declaration): GoSymbol {
    const { keyword } = declaration
    const { program } = this
    const common = { ...nameOnly(declaration), unknown: false }
    const syntax = program.syntax(declaration)
    if (!syntax) return nameOnly(declaration)
    if (keyword === 'type')
      return { ...common, ...this.ofType(declaration, syntax.isAlias ? syntax.type : undefined) }
    if (keyword === 'func') {
      const typeParameters = typeParametersOf(declaration, program)
      const signatures = signaturesOf(syntax.type, program)
      return {
        ...common,
        kind: 'function',
        signatures,
        typeParameters,
        ...this.exposedBy(resultOf(syntax.type), common),
      }
    }
    const { type, value, isUntyped } = evaluate(declaration, program)
    const typed = { ...common, type: type && typeOf(type, program) }
    if (keyword === 'const')
      return {
        ...typed,
        kind: 'constant',
        value: value?.toString(),
        modifiers: isUntyped ? ['untyped'] : [],
        unknown: !type,
      }
    // With its signature, a variable can take the place of a function.
    const signatures = signaturesOf(type && program.underlying(type).type, program)
    return { ...typed, kind: 'variable', signatures, ...this.exposedBy(type, common) }
  }

  private ofType(
    declaration: Declaration,
    aliased: Term | undefined,
  ): Omit<GoSymbol, 'name' | 'file' | 'line'> {
    const { program } = this
    const self = nameTerm(declaration)
    const { type } = program.underlying(self)
    const { members, unread } = membersOf(self, program)
    const isInterface = type.form === 'interface'
    const place = { file: declaration.file.path, line: declaration.line }
    // What the type itself declares, in a declaration that is not affected, is the same in both trees.
    const isSettled = ({ site, isPromoted }: Member): boolean =>
      !isPromoted &&
      site?.file.packageId === declaration.file.packageId &&
      (site.receiver ?? site.name) === declaration.name &&
      !this.affected.has(keyOf(site))
    const symbols = members
      .filter(member => (isInterface || isExported(member.name)) && !isSettled(member))
      .map(member => [member.name, { ...this.ofMember(member, place, true), required: isInterface }] as const)
    return {
      kind: isInterface || type.form === 'struct' ? type.form : 'type',
      self: typeOf(self, program),
      type: typeOf(aliased ?? self, program),
      isAlias: aliased !== undefined,
      typeParameters: typeParametersOf(declaration, program),
      members: new Map(symbols),
      unread,
      sealed: isInterface ? undefined : this.sealedInterfaces(declaration, members),
      incomplete: this.incomplete || isUnread(type),
      // Only the package itself can implement an interface that has an unexported method.
      exhaustive: isInterface && members.every(({ name }) => isExported(name)),
    }
  }

  private sealedInterfaces({ file }: Declaration, members: readonly Member[]): Map<string, boolean> {
    const names = new Set(members.map(({ name }) => name))
    const sealed = (this.program.packageOf(file.packageId)?.files ?? [])
      .flatMap(sealedIn)
      .map(declaration => {
        const needed = membersOf(nameTerm(declaration), this.program).members
        return [declaration.name, needed.every(({ name }) => names.has(name))] as const
      })
    return new Map(sealed)
  }

  private ofMember(member: Member, owner: Pick<GoSymbol, 'file' | 'line'>, exposes: boolean): GoSymbol {
    const { name, kind, site, row } = member
    // The types of the standard library stand in no file.
    const { file, line } = site?.file.path ? { file: site.file.path, line: site.line + row } : owner
    const unstable = site?.keyword === 'func' && isMarkedUnstable(site.comment)
    const symbol: GoSymbol = {
      name,
      kind,
      file,
      line,
      unstable,
      visibility: isExported(name) ? 'public' : 'private',
    }
    const type = member.type()
    const isField = member.kind === 'field'
    return {
      ...symbol,
      ...(isField
        ? { type: type && typeOf(type, this.program) }
        : { signatures: signaturesOf(type, this.program) }),
      ...(exposes && this.exposedBy(isField ? type : resultOf(type), symbol)),
      modifiers: member.needsPointer ? ['pointer'] : [],
    }
  }

  /** A type that users cannot name has no symbol, so its members are listed under what hands it to them. */
  private exposedBy(written: Term | undefined, owner: Pick<GoSymbol, 'file' | 'line'>): Scope<GoType> {
    const { program } = this
    const type = written && withoutPointer(written)
    const { declaration, aliases = [] } = type ? program.resolve(type) : {}
    if (!type || !declaration || ![declaration, ...aliases].every(each => program.isHidden(each)))
      return { incomplete: true }
    const { members, unread } = membersOf(type, program)
    const exported = members.filter(({ name }) => isExported(name))
    return {
      members: new Map(
        exported.map(member => [member.name, { ...this.ofMember(member, owner, false), modifiers: [] }]),
      ),
      incomplete: this.incomplete || unread.length > 0,
    }
  }
}
