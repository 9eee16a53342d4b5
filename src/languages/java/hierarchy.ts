import { joinPath, nameOf } from '../../util/paths.js'
import { groupBy, memoize } from '../../util/values.js'
import type { Files } from '../api/reader.js'
import { jdkAncestors } from './jdk.js'
import type { Declaration, JavaType, Unit } from './model.js'
import type { JavaModule } from './modules.js'
import { parseJava } from './parse.js'
import { type Arguments, substitute } from './types.js'

/** A supertype, as one of its subtypes sees it. */
export interface Ancestor {
  type: JavaType
  /** Undefined for a type from elsewhere. */
  declaration?: Declaration | undefined
  given: Arguments
}

const byFileName = memoize((paths: readonly string[]) => groupBy(paths, nameOf))
export const withNested = (type: Declaration): Declaration[] => [type, ...type.nested.flatMap(withNested)]

/** The types that are needed to judge a declaration: those above it, those that it permits, throws or is bounded by. */
function neededBy({ parents, permitted, members, symbol }: Declaration): JavaType[] {
  const open = members.filter(({ visibility }) => visibility !== 'private')
  const parameters = [symbol.typeParameters, ...open.map(({ signatures }) => signatures?.[0]?.typeParameters)]
  const bounds = parameters.flatMap(list => list?.flatMap(each => each.bounds ?? []) ?? [])
  return [...parents, ...permitted, ...bounds, ...open.flatMap(({ throws = [] }) => throws)]
}

/** The types of some files and those that they build on. Java finds a type by its file's path, so nothing else is read. */
export class Hierarchy {
  readonly units = new Map<string, Unit>()
  /** The files that were wanted and do not parse. */
  readonly unread = new Set<string>()
  private readonly byFullName = new Map<string, Declaration>()

  constructor(
    private readonly module: JavaModule,
    private readonly files: Files,
  ) {}

  async load(paths: readonly string[]): Promise<void> {
    let wanted = paths
    while (
      (wanted = wanted.filter(
        path => this.files.has(path) && !this.units.has(path) && !this.unread.has(path),
      )).length > 0
    ) {
      const units = await this.files.parse(wanted, parseJava)
      for (const path of wanted) if (!units.has(path)) this.unread.add(path)
      for (const [path, unit] of units) this.units.set(path, unit)
      const types = [...units.values()].flatMap(unit => unit.types.flatMap(withNested))
      for (const type of types)
        if (!this.byFullName.has(type.fullName)) this.byFullName.set(type.fullName, type)
      wanted = types.flatMap(type => neededBy(type).flatMap(needed => this.fileFor(needed, type) ?? []))
    }
  }

  /** The file of a type with this full name, in this module or else in another. */
  fileOf(fullName: string): string | undefined {
    const parts = fullName.split('.')
    for (; parts.length > 0; parts.pop()) {
      const tail = `${parts.join('/')}.java`
      const own = joinPath(this.module.sources, tail)
      if (this.files.has(own)) return own
      const other =
        parts.length > 1 &&
        byFileName(this.files.paths)
          .get(nameOf(tail))
          ?.find(path => path.endsWith(`/${tail}`))
      if (other) return other
    }
    return undefined
  }

  /** The full names that a type may have where it is written, in the order in which Java tries them. */
  private candidates({ written }: JavaType, user: Declaration): string[] {
    const scopes: string[] = []
    for (let around: Declaration | undefined = user; around; around = around.outer)
      scopes.push(around.fullName)
    const { package: own, wildcards } = user.unit
    return /^[a-z]\w*\./.test(written)
      ? [written]
      : [...scopes, own, ...wildcards].map(scope => (scope ? `${scope}.${written}` : written))
  }

  fileFor(type: JavaType, user: Declaration): string | undefined {
    if (this.find(type, user)) return undefined
    return this.candidates(type, user)
      .map(name => this.fileOf(name))
      .find(path => path !== undefined && !this.units.has(path))
  }

  find(type: JavaType, user: Declaration): Declaration | undefined {
    return this.candidates(type, user)
      .map(name => this.byFullName.get(name))
      .find(Boolean)
  }

  /** All its supertypes: the classes first, and each before those above it. */
  readonly ancestors = memoize((start: Declaration): Ancestor[] => {
    const found: Ancestor[] = []
    const seen = new Set([start])
    const climb = (from: Declaration, outer: Arguments): void => {
      for (const parent of from.parents) {
        const [type, declaration] = [substitute(parent, outer), this.find(parent, from)]
        const given = new Map(
          type.arguments.map((value, at) => [`${declaration?.fullName ?? ''} ${at}`, value]),
        )
        if (declaration && seen.has(declaration)) continue
        found.push({ type, declaration, given })
        if (!declaration) continue
        seen.add(declaration)
        climb(declaration, given)
      }
    }
    climb(start, new Map())
    const depth = ({ declaration }: Ancestor): number => (declaration?.symbol.kind === 'class' ? 0 : 1)
    return found.sort((a, b) => depth(a) - depth(b))
  })

  isSubtype(type: JavaType, name: string): boolean | undefined {
    const named = [...this.byFullName.values()].filter(({ fullName }) =>
      `.${fullName}`.endsWith(`.${type.written}`),
    )
    const [declaration] = named
    if (named.length > 1) return undefined
    const above = declaration ? this.ancestors(declaration) : [{ type, declaration }]
    const lists = above.map(each => (each.declaration ? [each.type.name] : jdkAncestors(each.type.written)))
    if (
      type.name === name ||
      above.some(each => each.type.name === name) ||
      lists.some(list => list?.includes(name))
    )
      return true
    return lists.every(Boolean) ? false : undefined
  }
}
