import type { Generator, Item } from './model.js'
import { isMacro } from './names.js'
import { traitName } from './traits.js'
import { type Pair, type Place, serves } from './types.js'

/** Whether all that a call declares is spelled out in its text, with that of the crate's own macros. */
const isTransparent = ({ text }: Generator): boolean =>
  !text.startsWith('#') &&
  /\bmacro_rules!|\bpub\b/.test(text) &&
  !/\[<|concat_idents|include!|::\*/.test(text)

/** Whether a name that is no longer declared may still be there. The places are those of its owner. */
export function isProvidedOtherwise(symbol: Item, { before, after }: Pair): boolean {
  const [old, now] = [before, after].map(({ api, symbols }) => symbols[0] ?? api)
  if (!old || !now || symbol.kind === 'feature') return false
  if (isMacro(symbol) && after.api.isPartlyUnread) return true
  const word = symbol.trait ? traitName(symbol.trait) : symbol.name
  // A macro that was called in the same way before cannot have declared it as well.
  const isNew = ({ text }: Generator): boolean => !old.generators?.some(each => each.text === text)
  const mayDeclare = (call: Generator): boolean =>
    !isTransparent(call) || new RegExp(`\\b${word.replace(/\W/g, '')}\\b`).test(call.text)
  const isData = symbol.kind === 'variant' || symbol.kind === 'field'
  if (!isData && now.generators?.some(call => isNew(call) && mayDeclare(call))) return true
  if ('callable' in now && now.callable?.has(word) && symbol.kind === 'method') return true
  const others = [...(now.members?.values() ?? [])].filter(({ visibility }) => visibility !== 'private')
  if (!symbol.trait)
    return others.some(other => other.name === symbol.name && (other.unknown ?? symbol.unknown))
  const at = (place: Place, item: Item): Place => ({ ...place, symbols: [item, ...place.symbols] })
  const covers = (other: Item): boolean => {
    const places = { before: at(before, symbol), after: at(after, other) }
    const [target = '', otherTarget = ''] = [symbol.within?.target, other.within?.target]
    return (
      other.trait !== undefined &&
      target.startsWith('&') === otherTarget.startsWith('&') &&
      serves(symbol.trait ?? '', other.trait, 'in', places) &&
      serves(target, otherTarget, 'in', places)
    )
  }
  return after.api.blanketTraits.has(word) || others.some(covers)
}
