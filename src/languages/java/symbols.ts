// Builds the symbol of a type, with the members that it inherits.

import { type Hierarchy, withNested } from './hierarchy.js'
import { jdkAncestors, MARKERS, OBJECT_METHODS } from './jdk.js'
import { hasLombokConstructor } from './lombok.js'
import type { Declaration, Member, TypeSymbol } from './model.js'
import { keyOf, specialise } from './types.js'

export const has = ({ modifiers }: Member, word: string): boolean => modifiers?.includes(word) === true

export class Symbols {
  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly isPublicPackage: (name: string) => boolean,
  ) {}

  /** Whether users can name it, and are promised that it stays. */
  isPublic({ symbol, outer, unit }: Declaration): boolean {
    return (
      symbol.visibility !== 'private' &&
      !symbol.unstable &&
      (outer ? this.isPublic(outer) : this.isPublicPackage(unit.package))
    )
  }

  /** Whether users can write a subtype of it. */
  private isOpen(type: Declaration): boolean {
    const { symbol, members, isMarkedClosed } = type
    if (has(symbol, 'final') || has(symbol, 'sealed') || isMarkedClosed) return false
    if (symbol.kind !== 'class') return symbol.kind === 'interface' || symbol.kind === 'annotation'
    return members.some(({ kind, visibility }) => kind === 'constructor' && visibility !== 'private')
  }

  private isExtensible(type: Declaration, seen = new Set([type])): boolean {
    if (this.isOpen(type)) return true
    if (type.isMarkedClosed) return false
    const below = [
      ...type.permitted.flatMap(name => this.hierarchy.find(name, type) ?? []),
      ...type.unit.types
        .flatMap(withNested)
        .filter(other => other.parents.some(parent => this.hierarchy.find(parent, other) === type)),
    ]
    return below.some(
      other => !seen.has(other) && this.isPublic(other) && this.isExtensible(other, seen.add(other)),
    )
  }

  private membersOf(type: Declaration): Map<string, Member> {
    const members = new Map(type.members.map(member => [keyOf(member), member]))
    for (const { declaration, given } of this.hierarchy.ancestors(type)) {
      if (!declaration) continue
      const isInherited = this.isPublic(declaration)
      for (const member of declaration.members) {
        const isOwn =
          member.kind === 'constructor' ||
          (member.kind === 'method' && has(member, 'static') && declaration.symbol.kind === 'interface')
        if (isOwn || (member.visibility === 'private' && !member.required)) continue
        const seen = { ...specialise(member, given), isInherited }
        const other = members.get(keyOf(seen))
        // Of two interfaces, the one with a default may be the nearer.
        if (
          !other ||
          (other.required &&
            !seen.required &&
            declaration.symbol.kind === 'interface' &&
            other.isInherited !== undefined)
        )
          members.set(keyOf(seen), seen)
      }
    }
    return members
  }

  symbolOf(type: Declaration, isNested = false): TypeSymbol {
    const { hierarchy } = this
    const ancestors = hierarchy.ancestors(type)
    const isExtensible = this.isExtensible(type)
    const isAbstract = has(type.symbol, 'abstract')
    const adjust = (member: TypeSymbol): TypeSymbol => {
      // Only a subclass can use a protected member, or the constructor of an abstract class.
      const isConstructor = member.kind === 'constructor'
      const isForSubclasses =
        member.visibility === 'protected' || (isConstructor && isAbstract && member.visibility !== 'private')
      if (!isForSubclasses) return member
      // A mark keeps no existing subclass from working.
      const isUsable =
        type.isMarkedClosed ||
        (isConstructor ? this.isOpen(type) : isExtensible || hasLombokConstructor(type))
      return {
        ...member,
        visibility: isUsable ? 'protected' : 'private',
        unstable: type.isMarkedClosed || member.unstable,
      }
    }
    const members = new Map<string, TypeSymbol>()
    for (const [key, member] of this.membersOf(type)) {
      const isFromObject = OBJECT_METHODS.has(key) && type.symbol.kind === 'interface'

      if (!isFromObject) members.set(key, adjust({ ...member, name: member.signatures ? key : member.name }))
    }
    for (const nested of type.nested) members.set(nested.symbol.name, adjust(this.symbolOf(nested, true)))
    const foreign = ancestors.filter(({ declaration }) => !declaration).map(({ type }) => type)
    const parents = ancestors.filter(({ declaration, type: { written } }) =>
      declaration ? this.isPublic(declaration) : (jdkAncestors(written) ?? /^[a-z]\w*\./.test(written)),
    )
    const supertypes = parents.flatMap(
      ({ declaration, type }) => (declaration ? undefined : jdkAncestors(type.written)) ?? type.name,
    )
    // An abstract method that only its package sees keeps users from completing a subclass.
    const isClosed = [...members.values()].some(({ required, isForPackage }) => required && isForPackage)
    return {
      ...type.symbol,
      unstable: type.symbol.unstable === true || (!isNested && !this.isPublicPackage(type.unit.package)),
      declaration: type,
      members,
      isExtensible,
      exhaustive: isExtensible && !isClosed && (isAbstract || type.symbol.kind !== 'class'),
      incomplete: foreign.some(parent => hierarchy.unread.has(hierarchy.fileFor(parent, type) ?? '')),
      foreign: foreign
        .map(({ written }) => written)
        .filter(name => !MARKERS.has(name.replace(/^java\.\w+\./, ''))),
      parents: parents.map(each => each.type),
      supertypes: supertypes.filter(name => name !== 'Object'),
    }
  }
}
