import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import type { Flow } from '../api/symbols.js'
import { headOf } from './graph.js'
import type { Bound, Generator, Item, RustApi, RustType } from './model.js'
import { lineage, traitName, withImplied } from './traits.js'
import { type Pair, type Place, serves } from './types.js'

type Reason = string | false | undefined

function placesOf({ before, after, symbols }: Context<RustType>): Pair {
  return {
    before: { api: before as RustApi, symbols: symbols.map(([old]) => old) },
    after: { api: after as RustApi, symbols: symbols.map(([, now]) => now) },
  }
}

/** Other crates implement this trait or the one that holds this item, so even a loosening breaks them. */
const isImplemented = ({ before }: Pair): boolean =>
  before.symbols.slice(0, 2).some(({ kind, exhaustive }) => kind === 'trait' && exhaustive)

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

const parameterNames = ({ signatures, typeParameters }: Item): string[] =>
  (signatures?.[0]?.typeParameters ?? typeParameters ?? []).map(({ name }) => name)

function genericsBreak(before: Item, after: Item, places: Pair): Reason {
  const [were, are] = [parameterNames(before), parameterNames(after)]
  if (before.lifetimes !== undefined && after.lifetimes !== undefined && before.lifetimes !== after.lifetimes)
    return `has ${after.lifetimes > before.lifetimes ? 'more' : 'fewer'} lifetime parameters`
  if (
    were.some((name, at) => name !== are[at] && are.includes(name)) &&
    were.every(name => are.includes(name))
  )
    return 'has its type parameters in another order'
  if (were.length !== are.length)
    return before.kind === 'method' && isImplemented(places) && 'has other type parameters'
  return boundsBreak(before, after, places)
}

/** The traits that these bounds guarantee. */
function guaranteed(bounds: readonly Bound[], { api, symbols }: Place): Set<string> {
  const names = bounds.flatMap(({ trait }) => {
    const meanings = symbols.map(user => api.meaning(headOf(trait), user))
    const item = meanings.find(each => each.item)?.item
    const parents = item && lineage(item, (path, user) => api.meaning(path, user).item)
    const inherited = parents ? [...parents.own.map(({ name }) => name), ...parents.foreign] : []
    return [traitName(trait), ...meanings.flatMap(each => each.names), ...inherited]
  })
  return withImplied(names)
}

/** A bound that is added to the old ones. Where one replaces another, it may well take the same types. */
function boundsBreak(before: Item, after: Item, places: Pair): Reason {
  const about = (subject: string, { bounds = [] }: Item): Bound[] =>
    bounds.filter(each => each.subject === subject)
  const isSized = ({ trait }: Bound): boolean => trait !== '?Sized'
  if (before.kind === 'associated type' && !isImplemented(places)) return undefined
  for (const { subject, shown, trait } of after.bounds ?? []) {
    const [old, now] = [about(subject, before), about(subject, after)]
    const name = traitName(trait)
    if (old.some(each => each.trait === trait) || !name || /^(?:Sized$|'(?!static))/.test(name)) continue
    const isComparable = subject.startsWith('argument')
      ? old.length > 0
      : /^(?:inner|outer) /.test(subject) || (subject === 'Self' && before.kind === 'associated type')
    const keepsOld = old
      .filter(isSized)
      .every(each => now.some(other => traitName(other.trait) === traitName(each.trait)))
    const inherited =
      subject.startsWith('outer') && places.before.symbols[1] ? about(subject, places.before.symbols[1]) : []
    const had = guaranteed([...old, ...inherited], places.before)
    if (isComparable && keepsOld && !had.has(name) && !places.after.api.blanketTraits.has(name))
      return `now needs ${quote(`${subject === 'Self' ? after.name : shown}: ${trait}`)}`
  }
  return undefined
}

function traitBreak(before: Item, after: Item, { after: { api } }: Pair): Reason {
  if (before.exhaustive && after.closedBy === 'seal')
    return 'is now sealed, so other crates cannot implement it'
  const demanded = after.supertypes?.find(
    name => !before.supertypes?.includes(name) && !api.blanketTraits.has(name),
  )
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
  if (!after.features?.length) return undefined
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
  if (after.visibility === 'private')
    return isProvidedOtherwise(before, places) ? undefined : 'is no longer public'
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

/** Whether all that a call declares is spelled out in its text, with that of the crate's own macros. */
const isTransparent = ({ text }: Generator): boolean =>
  !text.startsWith('#') &&
  /\bmacro_rules!|\bpub\b/.test(text) &&
  !/\[<|concat_idents|include!|::\*/.test(text)

/** Whether a name that is no longer declared may still be there. */
function isProvidedOtherwise(symbol: Item, { before, after }: Pair): boolean {
  const [old, now] = [before, after].map(
    ({ api, symbols }) => symbols.find(each => each.members && each.name !== symbol.name) ?? api,
  )
  if (!old || !now || symbol.kind === 'feature') return false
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
    if (!found) return undefined
    if (symbol.kind === 'variant') return 'is a new variant of an enum that is not `non_exhaustive`'
    return symbol.kind === 'field'
      ? 'is a new field, which literals and patterns lack'
      : 'is new, and has no default for implementers'
  },
  removed: (symbol, found, context) => (isProvidedOtherwise(symbol, placesOf(context)) ? undefined : found),
}
