import { exactWord } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import { ENUM_BASE, isOpaqueBase, PLAIN_BASE, type Ancestry } from './classes.js'
import { parentOf } from './program.js'
import type { PythonSymbol } from './symbols.js'

/** Decorators with such names translate old calls into new ones. */
const ADAPTER = /deprecat|renam|compat|legacy|alias/i
const ROOT_BASE = /^(?:Base)?Exception$/
const DYNAMIC = /def __getattr|setattr\(self|self\.__dict__/
const CONTAINER = exactWord(
  '[dD]ict [lL]ist [tT]uple [sS]et frozenset (?:Mutable)?(?:Mapping|Sequence|Set) Itera(?:ble|tor)',
)
const CONTAINER_MEMBER =
  exactWord(String.raw`__\w+ get keys values items pop popitem setdefault update clear copy fromkeys append
  extend insert remove index count sort reverse add discard union is\w+ (?:symmetric_)?difference\w* intersection\w*`)

const ownersOf = ({ symbols }: Context): readonly (PythonSymbol | undefined)[] => symbols[0] ?? []

/** The ancestors from outside that only the first class has. */
const outsideOnlyIn = (one?: PythonSymbol, other?: PythonSymbol): string[] =>
  one?.ancestry?.outside.filter(name => !PLAIN_BASE.test(name) && !other?.ancestry?.outside.includes(name)) ??
  []

function lostBase(before: PythonSymbol, after: PythonSymbol): string | undefined {
  const { ancestry } = after
  if (!ancestry || ancestry.incomplete) return undefined
  const own = before.lastingBases?.find(
    name => !ancestry.classes.some(({ binding }) => binding.name === name),
  )
  // What an ancestor from outside inherits is unknown, so a new one may stand for any that went.
  if (outsideOnlyIn(after, before).some(name => !ROOT_BASE.test(name))) return own
  const isImplied = (name: string): boolean =>
    ROOT_BASE.test(name) && ancestry.outside.some(other => !PLAIN_BASE.test(other))
  return own ?? outsideOnlyIn(before, after).find(name => !isImplied(name))
}

/** Whether a package above the module passed the symbol on, and still does. */
function isStillExported(symbol: PythonSymbol, module: string, context: Context): boolean {
  const above = parentOf(module)
  if (!above) return false
  const [was, is]: (PythonSymbol | undefined)[] = [context.before, context.after].map(api =>
    api.members?.get(above)?.members?.get(symbol.name),
  )
  return (
    (was?.origin === symbol.origin && was?.unstable === false && is !== undefined) ||
    isStillExported(symbol, above, context)
  )
}

/** Whether a member may have overridden one of an ancestor from outside, which then takes its place. */
function mayOverride({ name, origin }: PythonSymbol, { outside }: Ancestry): boolean {
  if (origin?.form === 'variable' && (origin.annotation || outside.some(base => ENUM_BASE.test(base))))
    return false
  if (origin?.form === 'function' && /deprecat/i.test(origin.source) && !origin.source.includes('super('))
    return false
  return outside.some(base => (CONTAINER.test(base) ? CONTAINER_MEMBER.test(name) : isOpaqueBase(base)))
}

/** Whether a class may still have a member that no statement of it declares. */
function mayRemain(member: PythonSymbol, before: PythonSymbol, after: PythonSymbol): boolean {
  if (
    !after.ancestry ||
    mayOverride(member, after.ancestry) ||
    outsideOnlyIn(after, before).some(isOpaqueBase)
  )
    return true
  const [had = '', has = ''] = [before, after].map(({ ancestry }) =>
    ancestry?.classes.map(({ binding }) => binding.source).join('\n'),
  )
  if (DYNAMIC.test(has) && (!DYNAMIC.test(had) || member.origin?.form === 'variable')) return true
  // It may be assigned in another method now, or be listed in `__slots__`.
  const assignment = String.raw`\b(?:self|cls)\.${member.name}\b\s*(?:[,:]|=(?!=))|__slots__[^)\]]*["']${member.name}["']`
  return member.kind === 'attribute' && new RegExp(assignment).test(has)
}

/** Whether `*args` or `**kwargs` gave way to parameters that may spell out what they were passed on to. */
function isSpelledOut(
  found: string,
  { signatures: before }: PythonSymbol,
  { signatures: after }: PythonSymbol,
): boolean {
  const [old = [], now = []] = [before, after].map(signatures => signatures?.[0]?.parameters)
  const isAboutRest = old.some(({ name, rest }) => rest && found.endsWith(quote(name)))
  return isAboutRest && now.some(({ name, rest }) => !rest && !old.some(each => each.name === name))
}

export const compatibility: Compatibility = {
  gained: { async: 'is now async', final: 'is now final', 'read-only': 'can no longer be assigned' },
  lost: { async: 'is no longer async', static: 'now needs an instance' },

  replaces(before: PythonSymbol, after: PythonSymbol) {
    if (before.isOpaque || after.isOpaque || before.wrappers || after.wrappers) return true
    return before.kind === 'function' && after.kind === 'class'
  },

  changed(before: PythonSymbol, after: PythonSymbol, found) {
    if (before.isListed && after.isListed === false) return 'is no longer in `__all__`'
    const isWrapped =
      before.signatures &&
      after.signatures &&
      (before.wrappers !== after.wrappers || ADAPTER.test(after.wrappers ?? ''))
    if (isWrapped || (found && isSpelledOut(found, before, after))) return undefined
    // Most attributes were never meant to be assigned, so one may become a property.
    if (
      after.kind === 'attribute' &&
      before.origin?.form === 'variable' &&
      after.origin?.form === 'function' &&
      !after.required
    )
      return undefined
    const base = lostBase(before, after)
    return found ?? (base && `no longer inherits from ${quote(base)}`)
  },

  added(symbol, found, context) {
    const [before, after] = ownersOf(context)
    // An ancestor from outside may have demanded it all along.
    return found && !before?.ancestry?.outside.some(isOpaqueBase)
      ? `is new, and every implementation of ${quote(after?.name ?? '')} needs it`
      : undefined
  },

  removed(symbol: PythonSymbol, found, context) {
    const [before, after] = ownersOf(context)
    if (symbol.kind === 'module') {
      const offered = [...(symbol.members?.values() ?? [])].filter(({ unstable }) => !unstable)
      return offered.every(each => isStillExported(each, symbol.name, context)) ? undefined : found
    }
    if (!before || !after) return found
    const remains =
      before.kind === 'module'
        ? isStillExported(symbol, before.name, context)
        : mayRemain(symbol, before, after)
    return remains ? undefined : found
  },
}
