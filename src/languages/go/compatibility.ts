import { anyWord, regex } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import { Identity } from './identity.js'
import { isExported } from './outline.js'
import { isUnread } from './program.js'
import type { GoSymbol, GoType } from './symbols.js'
import { inner, textOf } from './terms.js'

/** Constants with these words in their names are settings, which are expected to change. */
const SETTING = regex`${anyWord(`[vV]ersion VERSION Major Minor Patch Revision Release Build Commit Date Agent Default
  DEFAULT Max MAX Min MIN Limit Timeout Interval Latest Current Count Num Last URL Url`)}(?![a-z])`

const ownersOf = ({ symbols }: Context<GoType>): readonly (GoSymbol | undefined)[] => symbols[0] ?? []
const unreadOnlyIn = (one?: GoSymbol, other?: GoSymbol): string | undefined =>
  one?.unread?.find(name => !other?.unread?.includes(name))
const hasMemberThatLacks = (one: GoSymbol, other: GoSymbol): boolean =>
  [...(one.members?.keys() ?? [])].some(name => !other.members?.has(name))

function valueBreak({ name, kind, value: was }: GoSymbol, { value: is }: GoSymbol): string | undefined {
  if (was === undefined || is === undefined || was === is) return undefined
  const change = `from ${quote(was)} to ${quote(is)}`
  if (kind === 'module') return `replaces ${quote(was)} as the import path`
  if (kind === 'package') return `changed its name ${change}`
  return SETTING.test(name) ? undefined : `changed its value ${change}`
}

/** What an embedded interface of another module demands is unknown, unless nothing else came or went in its place. */
function embeddingBreak(before: GoSymbol, after: GoSymbol): string | undefined {
  const [lost, gained] = [unreadOnlyIn(before, after), unreadOnlyIn(after, before)]
  if (lost && !gained && !hasMemberThatLacks(after, before)) return `no longer embeds ${quote(lost)}`
  if (gained && !lost && before.exhaustive && !hasMemberThatLacks(before, after))
    return `now embeds ${quote(gained)}, which its implementations must cover`
  return undefined
}

function declaredTypeBreak(before: GoSymbol, after: GoSymbol): string | undefined {
  const [old, now] = [before.self, after.self]
  if (!old || !now) return undefined
  const identity = new Identity(old.program, now.program)
  const [was, is] = [old.program.underlying(old.term).type, now.program.underlying(now.term).type]
  if (!identity.sameUnderlying(old.term, now.term))
    return `changed from ${quote(textOf(was))} to ${quote(textOf(is))}`
  if (was.form === 'interface' && is.form === 'interface') {
    const isAsWide = identity.acceptsTypes(...identity.membersOf(old.term, now.term))
    return isAsWide ? embeddingBreak(before, after) : 'admits fewer types'
  }
  const [left] =
    [...(before.sealed ?? [])].find(([name, did]) => did && after.sealed?.get(name) === false) ?? []
  if (left && !after.incomplete && !after.unread?.length) return `no longer implements ${quote(left)}`
  // Go lets users compare far more structs, but those with tags or pointers hardly ever are compared.
  if (is.form !== 'struct' || !old.program.isPlainValue(old.term)) return undefined
  const field = is.parts.find(part =>
    ['[]', 'map', 'func'].includes(now.program.underlying(inner(part)).type.form),
  )
  const isSettings = /(?:Options?|Opts|Config|Settings|Params)$/.test(before.name)
  return field && !isSettings
    ? `can no longer be compared, because of the field ${quote(field.name)}`
    : undefined
}

function isOpaque({ self }: GoSymbol): boolean {
  return self !== undefined && isUnread(self.program.underlying(self.term).type)
}

export const compatibility: Compatibility<GoType> = {
  exactSignatures: true,
  gained: { pointer: 'now needs a pointer as its receiver' },
  lost: { untyped: 'is no longer an untyped constant' },

  fits(before, after) {
    const identity = new Identity(before.program, after.program)
    return before.isBound ? identity.accepts(before.term, after.term) : identity.same(before.term, after.term)
  },

  replaces(before: GoSymbol, after: GoSymbol) {
    if (before.self && after.self) return isOpaque(before) || isOpaque(after)
    return (
      before.kind === 'function' && after.kind === 'variable' && (!after.type || Boolean(after.signatures))
    )
  },

  changed(before: GoSymbol, after: GoSymbol, found) {
    if (found && before.isAlias && after.self && !after.isAlias && before.type)
      return `is no longer an alias of ${quote(before.type.text)}`
    return found ?? valueBreak(before, after) ?? declaredTypeBreak(before, after)
  },

  added(symbol, found, context) {
    const [before, after] = ownersOf(context)
    // It may only spell out a method that an embedded interface brought before.
    if (unreadOnlyIn(before, after)) return undefined
    return (
      found &&
      (isExported(symbol.name)
        ? `is a new method that every implementation needs`
        : 'is unexported, so no other package can implement the interface')
    )
  },

  removed(symbol, found, context) {
    const [before, after] = ownersOf(context)
    const mayBePromoted =
      symbol.kind === 'method' && after?.kind === 'struct' && Boolean(after.unread?.length)
    return mayBePromoted || unreadOnlyIn(after, before) ? undefined : found
  },
}
