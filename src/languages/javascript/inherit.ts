import type { JsApi, JsSymbol, Members, TsType } from './model.js'

type LookUp = JsApi['lookUp']

/** The names in `'a' | 'b'`. Undefined for any other type. */
function namesIn(type: TsType | undefined): string[] | undefined {
  const parts = type?.form === 'union' ? type.parts : type ? [type] : []
  return parts.every(({ form }) => form === 'literal')
    ? parts.map(({ name }) => name.replaceAll('"', ''))
    : undefined
}

/** The members that one of TypeScript's own generic types makes of those of its first argument. */
function mapped({ name, parts }: TsType, members: Members): Members | undefined {
  if (name === 'Readonly') return members
  if (name === 'Partial' || name === 'Required')
    return new Map(
      Array.from(members, ([key, member]) => [key, { ...member, required: name === 'Required' }]),
    )
  const listed = name === 'Pick' || name === 'Omit' ? namesIn(parts[1]) : undefined
  return listed && new Map([...members].filter(([key]) => listed.includes(key) === (name === 'Pick')))
}

/** Gives a function that completes a symbol with what it inherits. An alias of object types gets their members. */
export function inheriting(lookUp: LookUp): (symbol: JsSymbol) => JsSymbol {
  const done = new Map<JsSymbol, JsSymbol>()

  /** Undefined where the type is no object type, or cannot be followed. */
  function shapeOf(type: TsType): Pick<JsSymbol, 'members' | 'incomplete'> | undefined {
    if (type.form === 'object') return { members: type.members }
    if (type.form === 'intersection') {
      const shapes = type.parts.map(shapeOf)
      const members = new Map(shapes.flatMap(shape => [...(shape?.members ?? [])]))
      return shapes.some(Boolean)
        ? { members, incomplete: shapes.some(shape => !shape || shape.incomplete) }
        : undefined
    }
    if (type.form !== 'reference') return undefined
    const declared = lookUp(type)
    if (declared) {
      const whole = complete(declared)
      const own = [...(whole.members ?? [])].filter(
        ([key]) => key !== 'constructor' && !key.startsWith('static '),
      )
      return whole.exhaustive || whole.kind === 'class'
        ? { members: new Map(own), incomplete: whole.incomplete }
        : undefined
    }
    const inner = type.parts[0] && shapeOf(type.parts[0])
    const members = inner?.members && mapped(type, inner.members)
    return members && { members, incomplete: inner.incomplete }
  }

  function completeClass(symbol: JsSymbol): JsSymbol {
    const [base, ...mixed] = symbol.bases ?? []
    const declared = base && lookUp(base)
    const parent = declared && complete(declared)
    const { file, line } = symbol
    const implicit: JsSymbol = {
      name: 'constructor',
      kind: 'method',
      file,
      line,
      signatures: [{ parameters: [] }],
      unknown: Boolean(base),
    }
    const inherited = parent?.kind === 'class' ? (parent.members ?? []) : [['constructor', implicit] as const]
    // Another package's class has a plain name. Anything else, such as a mixin, may bring any member.
    const isForeign = base && !parent && /^[\w$.]+$/.test(base.name)
    return {
      ...symbol,
      members: new Map([...inherited, ...(symbol.members ?? [])]),
      incomplete:
        symbol.incomplete === true ||
        mixed.length > 0 ||
        (base && !isForeign && (parent?.kind !== 'class' || parent.incomplete)),
      ancestors: base ? [parent?.name ?? base.name, ...(parent?.ancestors ?? [])] : [],
      foreign: isForeign ? [base.name] : (parent?.foreign ?? []),
    }
  }

  function completeType(symbol: JsSymbol): JsSymbol {
    const shapes = (symbol.type ? [symbol.type] : (symbol.bases ?? [])).map(shapeOf)
    if (symbol.type && !shapes[0]) return symbol
    const members = new Map([...shapes, symbol].flatMap(shape => [...(shape?.members ?? [])]))
    const incomplete = shapes.some(shape => !shape || shape.incomplete)
    return { ...symbol, type: undefined, members, incomplete, exhaustive: true }
  }

  function completeScope(symbol: JsSymbol, own: Members): JsSymbol {
    const members: Members = new Map()
    const whole = { ...symbol, members }
    done.set(symbol, whole)
    for (const [key, member] of own) members.set(key, complete(member))
    return whole
  }

  function complete(symbol: JsSymbol): JsSymbol {
    const known = done.get(symbol)
    if (known) return known
    const { kind, members, bases, type } = symbol
    const isType = kind === 'type' ? type !== undefined : kind === 'interface' && Boolean(bases?.length)
    if (kind !== 'class' && !isType)
      return members && /^(?:module|namespace|entry point)$/.test(kind)
        ? completeScope(symbol, members)
        : symbol
    // This is what a type finds that extends itself.
    done.set(symbol, { ...symbol, incomplete: true })
    const whole = isType ? completeType(symbol) : completeClass(symbol)
    done.set(symbol, whole)
    return whole
  }

  return complete
}
