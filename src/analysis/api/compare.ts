import type { Compatibility, Context } from '../../languages/api/reader.js'
import type { Api, ApiSymbol, Scope, Signature } from '../../languages/api/symbols.js'
import type { ApiChange } from '../../model/api.js'
import { quote } from '../../util/text.js'
import { type Judge, overloadsBreak, typeBreak, typeParametersBreak } from './signatures.js'

export interface Difference extends Omit<ApiChange, 'package'> {
  /** The keys that lead to the symbol, which tell it from others of its name. */
  keys: readonly string[]
}

const RANK = { private: 0, protected: 1, public: 2 }
const rankOf = ({ visibility = 'public' }: ApiSymbol): number => RANK[visibility]
const isPromised = (symbol: ApiSymbol): boolean => !symbol.unstable && rankOf(symbol) > 0
const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`

function missingFrom(some: readonly string[] = [], others: readonly string[] = []): string[] {
  return some.filter(each => !others.includes(each))
}

function modifierBreak(
  before: ApiSymbol,
  after: ApiSymbol,
  { gained, lost }: Compatibility,
): string | undefined {
  return [
    ...missingFrom(after.modifiers, before.modifiers).map(word => gained?.[word]),
    ...missingFrom(before.modifiers, after.modifiers).map(word => lost?.[word]),
  ].find(Boolean)
}

/** The rules that all languages share, for a symbol that both sides have. Its members are compared apart. */
function commonBreak(before: ApiSymbol, after: ApiSymbol, judge: Judge): string | undefined {
  const { rules, context } = judge
  if (rankOf(after) < rankOf(before)) return `is now ${after.visibility ?? 'public'}`
  if (before.kind !== after.kind && !rules.replaces?.(before, after))
    return `changed from ${withArticle(before.kind)} to ${withArticle(after.kind)}`
  if (after.required && !before.required && context.symbols[1]?.[0].exhaustive) return 'is now required'
  const [supertype] =
    after.incomplete || !after.supertypes ? [] : missingFrom(before.supertypes, after.supertypes)
  if (supertype) return `can no longer be used as ${quote(supertype)}`
  const type = typeBreak(before.type, after.type, before.flow ?? 'both', judge)
  return (
    modifierBreak(before, after, rules) ??
    typeParametersBreak(before.typeParameters, after.typeParameters, judge) ??
    overloadsBreak(before.signatures, after.signatures, judge) ??
    (type && `changed its type ${type}`)
  )
}

const countParameters = (signatures: readonly Signature[]): number =>
  Math.max(0, ...signatures.map(({ parameters }) => parameters.length))

/** What a symbol offers that it did not before. */
function extension({ signatures: before }: ApiSymbol, { signatures: after }: ApiSymbol): string | undefined {
  if (!before || !after) return undefined
  if (after.length > before.length) return 'has a new overload'
  return countParameters(after) > countParameters(before) ? 'has a new optional parameter' : undefined
}

/** The other side of a partial symbol, where no changed file gives it any member. */
const withoutMembers = (symbol: ApiSymbol): ApiSymbol => ({ ...symbol, members: undefined })

/** How a package's API differs between two trees. A symbol that has several names is listed under each. */
export function compareApis(before: Api, after: Api, rules: Compatibility): Difference[] {
  const differences: Difference[] = []

  function compareScopes(old: Scope, now: Scope, context: Context, prefix: string, path: string[]): void {
    const [owner] = context.symbols[0] ?? []
    for (const key of new Set([...(old.members?.keys() ?? []), ...(now.members?.keys() ?? [])])) {
      let [was, is] = [old.members?.get(key), now.members?.get(key)]
      if (was === is) continue
      if (was?.partial) is ??= withoutMembers(was)
      if (is?.partial) was ??= withoutMembers(is)
      const keys = [...path, key]
      const note = (
        symbol: ApiSymbol,
        change: Difference['change'],
        reason: string,
        breaking: boolean,
      ): void => {
        const { name, file, line } = symbol
        differences.push({ symbol: prefix + name, change, breaking, file, line, reason, keys })
      }

      if (!was || !isPromised(was)) {
        // With part of the old scope unread, the symbol may have been there all along.
        if (!is || (!was && old.incomplete)) continue
        const isDemand = !was && is.required && owner?.exhaustive
        const found = isDemand
          ? `is a new ${is.kind} that users of ${quote(owner.name)} must cover`
          : undefined
        const reason = rules.added && !was ? rules.added(is, found, context) : found
        if (reason || isPromised(is)) note(is, 'added', reason ?? 'was added', reason !== undefined)
      } else if (!is) {
        if (now.incomplete) continue
        const reason = rules.removed ? rules.removed(was, 'was removed', context) : 'was removed'
        if (reason) note({ ...was, ...old.places?.get(key) }, 'removed', reason, true)
      } else if (!was.unknown && !is.unknown) {
        // Modules can export each other.
        if (context.symbols.some(([outer]) => outer === was)) continue
        const inner: Context = { ...context, symbols: [[was, is], ...context.symbols] }
        if (!was.partial && !is.partial) {
          const found = commonBreak(was, is, { rules, context: inner })
          const reason = rules.changed ? rules.changed(was, is, found, inner) : found
          const said = reason ?? extension(was, is)
          if (said) note(is, 'changed', said, reason !== undefined)
          if (reason && (was.kind !== is.kind || rankOf(is) === 0)) continue
        }
        const name = was.unqualified ? prefix : `${prefix}${was.name}${rules.separator ?? '.'}`
        compareScopes(was, is, inner, name, keys)
      }
    }
  }

  compareScopes(before, after, { before, after, symbols: [] }, '', [])
  return differences
}
