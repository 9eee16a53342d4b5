import { quote } from '../../util/text.js'
import type { Compatibility, Context } from '../api/reader.js'
import type { Flow } from '../api/symbols.js'
import { Assignability, orUndefined, type Side, typeOf } from './assignable.js'
import { hasModifier, isType, type JsApi, type JsSymbol, type TsType } from './model.js'
import { exportsOf, flowOf, isArgument, tablesIn } from './usage.js'

/** The comparison hands back the reader's own objects. */
interface JsContext extends Context<TsType> {
  before: JsApi
  after: JsApi
  symbols: readonly (readonly [JsSymbol, JsSymbol])[]
}

/** Every object has these, and errors, event emitters and streams have the rest. */
const ALWAYS_INHERITED = new Set(['toString', 'toLocaleString', 'valueOf'])
const OFTEN_INHERITED = new Set(
  `name message stack cause on once off emit addListener removeListener removeAllListeners addEventListener
  removeEventListener dispatchEvent read write end pipe destroy get set has delete clear size length`.split(
    /\s+/,
  ),
)

const isScope = ({ kind }: JsSymbol): boolean => /^(?:module|namespace|variable)$/.test(kind)

/** The interface or alias that is being compared, or whose member is. */
const typeIn = ({ symbols }: JsContext): JsSymbol | undefined =>
  symbols.slice(0, 2).find(([was]) => isType(was))?.[0]

function usageIn(context: JsContext): Flow | undefined {
  const type = typeIn(context)
  return type && flowOf(context.before, type)
}

/** Whether users make values of the type themselves. One that they also get is mostly just handed back. */
function isSupplied(context: JsContext): boolean {
  const [type, usage] = [typeIn(context), usageIn(context)]
  if (!type || usage === 'out') return !type
  return usage === 'both' || tablesIn(context.before).has(type.name) ? isArgument(context.before, type) : true
}

function serves(
  before: TsType | undefined,
  after: TsType | undefined,
  flow: Flow,
  context: JsContext,
): boolean {
  const [was, is] = context.symbols[0] ?? []
  const [old, now]: [Side, Side] = [
    { api: context.before, isNew: false },
    { api: context.after, isNew: true },
  ]
  const ask = (): Assignability => new Assignability(was?.home === is?.home)
  return (
    (flow === 'out' || ask().holds(before, old, after, now)) &&
    (flow === 'in' || ask().holds(after, now, before, old))
  )
}

/** Which way the value of a property, a variable or an alias goes. */
function flowAt(context: JsContext): Flow {
  const [was] = context.symbols[0] ?? []
  if (!was || was.kind === 'enum member') return 'both'
  if (!typeIn(context) || hasModifier(was, 'readonly')) return 'out'
  const usage = usageIn(context)
  // Libraries add alternatives to their unions in minor releases.
  if (isType(was)) return usage === 'out' && was.type?.form !== 'union' ? 'out' : 'in'
  // An optional property of a type that the library does not use is most likely a setting.
  if (usage === undefined) return was.required ? 'both' : 'in'
  return usage === 'out' ? 'out' : 'in'
}

function fits(before: TsType, after: TsType, flow: Flow, context: JsContext): boolean {
  if (context.signatures) {
    const [, { parameters }] = context.signatures
    const isOptional = parameters.some(({ type, optional }) => type === after && optional)
    return serves(before, isOptional ? orUndefined(after) : after, flow, context)
  }
  const [was, is] = context.symbols[0] ?? []
  if (!was || !is || before !== was.type) return serves(before, after, flow, context)
  // A value that is only written down in JavaScript may be the default of a setting that takes others too.
  if (before.widened && was.kind === 'property' && !/\.[cm]?tsx?$/.test(was.file)) return true
  // Functions are compared by their signatures.
  if (was.signatures && is.signatures) return true
  if (was.kind === 'enum member') return !hasModifier(was, 'explicit') || before.name === after.name
  const way = flowAt(context)
  const isWider = isType(was) && usageIn(context) === 'out' && serves(before, after, 'out', context)
  const isOptional = is.required === false && typeIn(context) !== undefined
  const [old, now] = isOptional ? [orUndefined(before), orUndefined(after)] : [before, after]
  return isWider || serves(old, now, way, context)
}

function lostAncestor(before: JsSymbol, after: JsSymbol, context: JsContext): string | undefined {
  if (!after.ancestors || after.incomplete || hasNewForeignBase(before, after)) return undefined
  const isNamed = (name: string): boolean =>
    before.foreign?.includes(name) === true ||
    exportsOf(context.after).some(each => each.name === name && each.kind === 'class')
  const lost = before.ancestors?.find(name => !after.ancestors?.includes(name) && isNamed(name))
  return lost && `no longer extends ${quote(lost)}`
}

const hasNewForeignBase = (before: JsSymbol, after: JsSymbol): boolean =>
  after.foreign?.some(name => !before.foreign?.includes(name)) ?? false

function changedDefault(before: JsSymbol, after: JsSymbol, context: JsContext): string | undefined {
  const at =
    before.defaults?.findIndex((type, index) => !serves(type, after.defaults?.[index], 'both', context)) ?? -1
  const name = after.typeParameters?.[at]?.name
  return name && `changed the default of ${quote(name)}`
}

/** Breaks between symbols of different shapes, such as a method and a string, or an interface and a union. */
function reshaped(before: JsSymbol, after: JsSymbol, context: JsContext): string | undefined {
  const isAlike = (['type', 'signatures', 'members'] as const).some(field => before[field] && after[field])
  if (isAlike || before.kind === 'class' || after.kind === 'class' || isType(before) !== isType(after))
    return undefined
  const [old, now] = [typeOf(before), typeOf(after)]
  if (serves(old, now, flowAt(context), context)) return undefined
  return after.type
    ? `changed its type to ${quote(after.type.text, 60)}`
    : `is now ${after.signatures ? 'a function' : 'an object'}`
}

function accessBreak(before: JsSymbol, after: JsSymbol, context: JsContext): string | undefined {
  const isWritable = (symbol: JsSymbol): boolean => !hasModifier(symbol, 'readonly')
  if (before.kind !== 'property' || after.kind !== 'property') return undefined
  if (isWritable(before) && !isWritable(after) && usageIn(context) !== 'in') return 'is now read-only'
  if (before.required && after.required === false && usageIn(context) === 'out') return 'is now optional'
  const [old, now] = [before.accepts ?? before.type, after.accepts]
  return isWritable(before) && now && !serves(old, now, 'in', context)
    ? `now takes only ${quote(now.text, 60)}`
    : undefined
}

/** Whether the common rules' finding is none for this symbol. */
function isExcused(before: JsSymbol, after: JsSymbol, found: string, context: JsContext): boolean {
  if (found === 'is now required') return !isSupplied(context)
  if (!found.includes('parameter') && !found.includes('result')) return false
  // JavaScript drops an argument that has no parameter, and a name such as `_unused` says that it was never read.
  if (found.startsWith('lost the parameter `_') && !/\.[cm]?tsx?$/.test(after.file)) return true
  // A function that users write, such as a callback, may be given more arguments.
  const usage = usageIn(context)
  const [old, now] = [typeOf(before), typeOf(after)]
  return (
    (usage === 'in' || usage === 'both') &&
    old !== undefined &&
    now !== undefined &&
    serves(old, now, 'in', context)
  )
}

function changed(
  before: JsSymbol,
  after: JsSymbol,
  found: string | undefined,
  context: JsContext,
): string | undefined {
  if (found && !isExcused(before, after, found, context)) return found
  return (
    lostAncestor(before, after, context) ??
    changedDefault(before, after, context) ??
    reshaped(before, after, context) ??
    accessBreak(before, after, context)
  )
}

function removed(symbol: JsSymbol, found: string, context: JsContext): string | undefined {
  const [was, is] = context.symbols[0] ?? []
  if (!was || !is) {
    // Declarations come and go beside the code, which answers for the entry point.
    const subpath = symbol.name.startsWith('.') ? symbol.name : '.'
    return symbol.kind === 'module' || context.after.mayOffer(subpath)
      ? undefined
      : 'is no longer an entry point'
  }
  const hasSameShape =
    was.kind === is.kind ? !is.type : [isType, isScope].some(test => test(was) && test(is)) && is.members
  if (!hasSameShape || ALWAYS_INHERITED.has(symbol.name) || hasNewForeignBase(was, is)) return undefined
  if (is.foreign?.length && (symbol.overrides || OFTEN_INHERITED.has(symbol.name))) return undefined
  // What the lost base class brought is part of that one finding.
  if (symbol.home !== was.name && lostAncestor(was, is, context)) return undefined
  if (symbol.name === 'default' || symbol !== was.members?.get('default')) return found
  return 'is no longer the default export'
}

/** Users call a function with a capital by `new`, unless it is typed or is a component. */
const isOldClass = ({ name, file }: JsSymbol, after: JsSymbol): boolean =>
  /^[A-Z]/.test(name) && (after.kind === 'class' || !/\.[cm]?tsx?$/.test(file))

export const compatibility: Compatibility<TsType> = {
  infersTypeArguments: true,
  gained: { abstract: 'is now abstract' },
  lost: {
    value: 'is now only a type',
    type: 'can no longer be used as a type',
    require: 'can no longer be loaded with `require`',
  },
  fits,
  // A constructor function may become a class. Every other change of kind shows in what the symbol can do.
  replaces: (before: JsSymbol, after: JsSymbol) =>
    [before.kind, after.kind].sort().join() !== 'class,function' || isOldClass(before, after),
  changed,
  added: (symbol, found, context: JsContext) => {
    const [was, is] = context.symbols[0] ?? []
    return !symbol.unstable && was?.members && is?.exhaustive && isSupplied(context) ? found : undefined
  },
  removed,
}
