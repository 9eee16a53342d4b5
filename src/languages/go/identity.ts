// Whether a type of the old tree and one of the new tree are the same to users. When unsure, they are.
import { lengthOf } from './constants.js'
import { membersOf, type Members } from './members.js'
import { isExported } from './outline.js'
import { isUnread, nameTerm, type Program, type Resolved } from './program.js'
import { inner, term, type Term } from './terms.js'

/** Ends types that contain themselves. */
const MOST_STEPS = 1000
/** The types that hold every value of another on all platforms. */
const WIDER: Record<string, string> = {
  int8: 'int16 int32 int int64',
  int16: 'int32 int int64',
  int32: 'int int64',
  int: 'int64',
  uint8: 'uint16 uint32 uint uint64',
  uint16: 'uint32 uint uint64',
  uint32: 'uint uint64',
  uint: 'uint64',
  float32: 'float64',
  complex64: 'complex128',
}

const isStandard = (path: string): boolean => /^[^./?]+(?:\/|$)/.test(path)
const withoutMajor = (path: string): string => path.replace(/[/.]v\d+(?=\/|$)/, '')
const alternativesOf = (set: Term): readonly Term[] => (set.form === '|' ? set.parts : [set])

/** Packages can pass a type on under its own name, as when it moves. The standard library and major versions do not. */
function isSameName(old: Term, now: Term): boolean {
  const [was = '', is = ''] = [old.from, now.from]
  if (old.name !== now.name) return false
  return was === is || !((isStandard(was) && isStandard(is)) || withoutMajor(was) === withoutMajor(is))
}

export class Identity {
  private steps = 0

  constructor(
    private readonly before: Program,
    private readonly after: Program,
  ) {}

  same(oldType: Term, newType: Term): boolean {
    if (++this.steps > MOST_STEPS) return true
    const [old, now] = [this.before.resolve(oldType), this.after.resolve(newType)]
    // A name of the package itself that is declared nowhere comes from a file that was not read.
    const isLost = ({ type, declaration }: Resolved): boolean => !declaration && /^[/?]/.test(type.from ?? '')
    if (isLost(old) || isLost(now)) return true
    if (old.declaration?.file.packageId.startsWith('/')) return this.isStillNamed(old, now)
    const [a, b] = [old.type, now.type]
    if (a.form !== b.form) return false
    if (a.form === 'interface') return this.sameMethods(a, b)
    if (a.form === 'named' && (now.declaration?.file.packageId.startsWith('/') || !isSameName(a, b)))
      return false
    if (a.form === 'array') {
      const [was, is] = [lengthOf(a, this.before), lengthOf(b, this.after)]
      if (was !== undefined && is !== undefined && was !== is) return false
    }
    const isRenamed = (field: Term, at: number): boolean =>
      isExported(field.name) && field.name !== b.parts[at]?.name
    if (a.form === 'struct' && a.parts.some(isRenamed)) return false
    return a.index === b.index && this.sameParts(a, b)
  }

  /** Whether a declared type may now be made from something else. Fields and methods are compared apart. */
  sameUnderlying(oldType: Term, newType: Term): boolean {
    const [a, b] = [this.before.underlying(oldType).type, this.after.underlying(newType).type]
    if (isUnread(a) || isUnread(b)) return true
    if (a.form === 'struct' || a.form === 'interface') return a.form === b.form
    if (a.form === 'named' && b.form === 'named' && WIDER[a.name]?.split(' ').includes(b.name)) return true
    return this.same(a.form.includes('chan') && b.form === 'chan ' ? { ...a, form: b.form } : a, b)
  }

  /** Whether every type that met the old constraint meets the new one. */
  accepts(oldBound: Term, newBound: Term): boolean {
    const [old, now] = this.membersOf(
      term('interface', [term('embedded', [oldBound])]),
      term('interface', [term('embedded', [newBound])]),
    )
    if (old.unread.length > 0) return true
    const isOpen = old.members.length === 0 && old.typeSets.length === 0
    if (isOpen && now.unread.length > 0) return false
    const hadMethods = now.members.every(({ name }) => old.members.some(member => member.name === name))
    return hadMethods && this.acceptsTypes(old, now)
  }

  /** As `accepts`, for the types that two interfaces list. */
  acceptsTypes(old: Members, now: Members): boolean {
    const covers = (was: Term, is: Term): boolean => {
      // An alternative that is itself a constraint is not looked into.
      const isConstraint = (type: Term): boolean => type.form === 'interface' || isUnread(type)
      if (isConstraint(this.before.underlying(was).type) || isConstraint(this.after.underlying(is).type))
        return true
      if (is.form !== '~') return this.same(was, is)
      return this.same(this.before.underlying(was.form === '~' ? inner(was) : was).type, inner(is))
    }
    const isMet = (set: Term): boolean =>
      old.typeSets.some(
        was =>
          set.name === 'comparable' ||
          alternativesOf(was).every(a => alternativesOf(set).some(b => covers(a, b))),
      )
    return old.unread.length > 0 || now.typeSets.every(isMet)
  }

  membersOf(oldType: Term, newType: Term): [Members, Members] {
    return [membersOf(oldType, this.before), membersOf(newType, this.after)]
  }

  private sameParts(a: Term, b: Term): boolean {
    return (
      a.parts.length === b.parts.length && a.parts.every((part, at) => this.same(part, b.parts[at] ?? part))
    )
  }

  private sameMethods(a: Term, b: Term): boolean {
    const [old, now] = this.membersOf(a, b)
    if (old.unread.length > 0 || now.unread.length > 0) return true
    return (
      old.members.length === now.members.length &&
      old.members.every(({ name, type }) => {
        const [was, is] = [type(), now.members.find(member => member.name === name)?.type()]
        return was && is && this.same(was, is)
      })
    )
  }

  /** For a type of this module: whether what users call it now stands for the new type. */
  private isStillNamed(old: Resolved, now: Resolved): boolean {
    const names = [...old.aliases, ...(old.declaration ? [old.declaration] : [])].filter(
      each => !this.before.isHidden(each),
    )
    if (names.length === 0) {
      // Users cannot tell what it is called, only what it is made from and which members it has.
      const hasMethods =
        old.declaration && this.before.methodsOf(old.declaration).some(({ name }) => isExported(name))
      const isBare = !now.declaration && !isUnread(now.type)
      return !(hasMethods && isBare) && this.sameUnderlying(old.type, now.type)
    }
    return names.some(name => {
      const { type, declaration, aliases } = this.after.resolve({ ...nameTerm(name), parts: old.type.parts })
      if (!declaration && aliases.length > 0) return new Identity(this.after, this.after).same(type, now.type)
      if (!declaration) return false
      return declaration === now.declaration && (aliases.length > 0 || this.sameParts(old.type, now.type))
    })
  }
}
