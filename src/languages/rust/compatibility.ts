import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import type { Flow } from '../api/symbols.js'
import { genericsBreak } from './generics.js'
import type { Item, Reason, RustApi, RustType } from './model.js'
import { isProvidedOtherwise } from './removals.js'
import { isImplemented, type Pair, serves } from './types.js'

function placesOf({ before, after, symbols }: Context<RustType>): Pair {
  return {
    before: { api: before as RustApi, symbols: symbols.map(([old]) => old) },
    after: { api: after as RustApi, symbols: symbols.map(([, now]) => now) },
  }
}

function fits(before: RustType, after: RustType, flow: Flow, context: Context<RustType>): boolean {
  if (before.text === after.text) return true
  const places = placesOf(context)
  if (isImplemented(places)) return serves(before.text, after.text, 'both', places)
  if (before.isReceiver && after.isReceiver) {
    // A method call borrows or copies its receiver as needed.
    const isCopy = places.after.symbols[1]?.members?.has('impl Copy') === true
    if (before.text === 'Self' ? after.text === '&Self' : after.text === 'Self' && isCopy) return true
  }
  const [was, is] = [before, after].map(({ text }) => text.startsWith("&'static"))
  if (
    context.signatures &&
    was !== is &&
    (flow === 'in' ? is && before.text.startsWith('&') : was && /^&[^']/.test(after.text))
  )
    // Without an input to borrow from, a result can only be static.
    if (flow === 'in' || context.signatures[1].parameters.some(({ type }) => type?.text.startsWith('&')))
      return false
  return serves(before.text, after.text, flow, places)
}

function modifierBreak(before: Item, after: Item, places: Pair): Reason {
  if (!before.modifiers || !after.modifiers) return undefined
  const gained = after.modifiers.filter(word => !before.modifiers?.includes(word))
  const lost = before.modifiers.filter(word => !after.modifiers?.includes(word))
  const isStrict = isImplemented(places)
  const showsFields = [...(before.members?.values() ?? [])].some(
    each => each.kind === 'field' && each.visibility === 'public',
  )
  const breaksByComing = (word: string): boolean =>
    /^(?:async|mut|repr\((?:packed|align)|target_feature)/.test(word) ||
    (word === 'unsafe' && (before.kind !== 'trait' || isStrict)) ||
    (word === 'non_exhaustive' && before.exhaustive === true)
  const breaksByGoing = (word: string): boolean =>
    /^(?:async|const|mut|extern|export_name|repr\((?!transparent))/.test(word) ||
    (word === 'repr(transparent)' && (showsFields || before.kind === 'enum')) ||
    (word === 'unsafe' && isStrict)
  const [came, went] = [gained.find(breaksByComing), lost.find(breaksByGoing)]
  if (lost.includes('self')) return 'no longer takes `self`'
  if (gained.includes('self') && isStrict) return 'now takes `self`'
  if (went === 'extern "Rust"') return `is now ${quote(gained.find(word => word.startsWith('extern')) ?? '')}`
  return came ? `is now ${quote(came)}` : went && `is no longer ${quote(went)}`
}

function shapeBreak(before: Item, after: Item): Reason {
  // Braces suit every shape, so only the other two can be lost.
  const isWritten = before.exhaustive === true && before.shape !== 'named'
  return (
    isWritten &&
    after.shape &&
    before.shape !== after.shape &&
    `is no longer a ${before.shape ?? ''} ${before.kind}`
  )
}

function traitBreak(before: Item, after: Item, { after: { api } }: Pair): Reason {
  if (api.isPartlyUnread) return undefined
  if (before.exhaustive && after.closedBy === 'seal')
    return 'is now sealed, so other crates cannot implement it'
  const demanded = after.parents?.find(
    names =>
      names.length > 0 &&
      !names.some(name => before.supertypes?.includes(name) === true || api.blanketTraits.has(name)),
  )?.[0]
  if (before.exhaustive && after.exhaustive && demanded)
    return `now needs its implementers to be ${quote(demanded)}`
  return before.isDynCompatible && after.isDynCompatible === false && 'can no longer be used with `dyn`'
}

function featureBreak(before: Item, after: Item, places: Pair): Reason {
  const { api } = places.after
  const needed = (items: readonly Item[]): string[] => items.flatMap(({ features = [] }) => features)
  if (before.kind === 'feature') {
    const [name = ''] = needed([before])
    const isPromised = (other: string): boolean => api.members?.get(`feature "${other}"`)?.unstable === false
    const lost = [...places.before.api.enabledBy(name)].find(
      other => isPromised(other) && !api.enabledBy(name).has(other),
    )
    return lost && `no longer turns on ${quote(lost)}`
  }
  // The feature of a derive in `cfg_attr` is not kept.
  if (!after.features?.length || after.trait) return undefined
  const implied = ['default', ...needed(places.before.symbols), ...needed(places.after.symbols.slice(1))]
  const fresh = after.features.find(feature => !implied.some(name => api.enabledBy(name).has(feature)))
  return fresh && `now needs the feature ${quote(fresh)}`
}

function changed(
  before: Item,
  after: Item,
  found: string | undefined,
  context: Context<RustType>,
): string | undefined {
  const places = placesOf(context)
  if (after.visibility === 'private') {
    const owners = placesOf({ ...context, symbols: context.symbols.slice(1) })
    return isProvidedOtherwise(before, owners) ? undefined : 'is no longer public'
  }
  if (after.hidden && before.kind !== 'implementation') return 'is now hidden from the public API'
  if (before.kind !== after.kind) return found
  const [was, is] = [before, after].map(({ modifiers }) => modifiers?.includes('async'))
  // A named type may be a future.
  if (was !== is && found?.includes('its result')) return undefined
  const reason =
    modifierBreak(before, after, places) ||
    shapeBreak(before, after) ||
    found ||
    genericsBreak(before, after, places) ||
    (before.kind === 'trait' && traitBreak(before, after, places)) ||
    (before.discriminant &&
      after.discriminant &&
      before.discriminant !== after.discriminant &&
      `changed its value from ${before.discriminant} to ${after.discriminant}`) ||
    featureBreak(before, after, places)
  return reason || undefined
}

export const compatibility: Compatibility<RustType> = {
  separator: '::',
  exactSignatures: true,
  infersTypeArguments: true,
  fits,
  changed,
  replaces(before: Item, after: Item) {
    const isOpaque =
      !before.exhaustive &&
      ![...(before.members?.values() ?? [])].some(
        each => each.kind === 'field' && each.visibility === 'public',
      )
    // Constants and statics that cannot change are read in the same way.
    if (before.flow === 'out') return after.flow === 'out'
    const isType = ['struct', 'enum', 'union'].includes(before.kind)
    return (
      isType &&
      (after.kind === 'type alias' ||
        (before.kind !== 'enum' && after.kind !== 'trait' && Boolean(after.members) && isOpaque))
    )
  },
  added(symbol: Item, found) {
    if (!found || (symbol.unstable && !symbol.hidden)) return undefined
    if (symbol.kind === 'variant') return 'is a new variant of an enum that is not `non_exhaustive`'
    return symbol.kind === 'field'
      ? 'is a new field, which literals and patterns lack'
      : 'is new, and has no default for implementers'
  },
  removed: (symbol, found, context) => (isProvidedOtherwise(symbol, placesOf(context)) ? undefined : found),
}
