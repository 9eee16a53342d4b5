/** A Go type, or a part of one, as it is written. */
export interface Term {
  /**
   * The parts of a `named` type are its type arguments, and a `parameter` is a type parameter.
   * A `func` has two of `list`, for its parameters and its results, and those hold a `field` for each.
   * A `field`, a `method` and what is `embedded` have their type as their one part.
   */
  form:
    | ('named' | 'parameter' | 'array' | 'map' | 'func' | 'list' | 'struct' | 'interface' | '|')
    | ('field' | 'embedded' | 'method')
    | ('*' | '[]' | '...' | '~' | 'chan ' | '<-chan ' | 'chan<- ')
  name: string
  parts: readonly Term[]
  /** For a name, the id or the import path of its package. */
  from?: string
  /** For a type parameter, its place in the list. */
  index?: number
  length?: Expression | undefined
  /** For a member, how many lines below the start of its declaration it stands. */
  row?: number
  hasTag?: boolean
}

/** As much of an expression as tells a constant's value or a variable's type. */
export type Expression = { text: string } & (
  | { form: 'literal'; sort: string }
  | { form: 'name'; name: Term }
  | { form: 'operation'; operator: string; operands: readonly Expression[] }
  | { form: 'call'; name: Term; operands: readonly Expression[] }
  | { form: 'typed'; type: Term }
  | { form: 'other' }
)

export const term = (form: Term['form'], parts: readonly Term[] = [], name = ''): Term => ({
  form,
  name,
  parts,
})
/** A type of the language itself, such as `int`. */
export const builtIn = (name: string): Term => ({ ...term('named', [], name), from: '' })
/** The one part of a pointer, a field or the like. */
export const inner = (outer: Term): Term => outer.parts[0] ?? outer
export const withoutPointer = (type: Term): Term => (type.form === '*' ? inner(type) : type)

/** Puts type arguments in place of the type parameters. */
export function substitute(type: Term, values: readonly Term[]): Term {
  if (values.length === 0) return type
  if (type.form === 'parameter') return values[type.index ?? 0] ?? type
  return { ...type, parts: type.parts.map(part => substitute(part, values)) }
}

export function textOf({ form, name, parts, from = '', length }: Term): string {
  const texts = parts.map(textOf)
  const [first = '', second = ''] = texts
  switch (form) {
    case 'named':
    case 'parameter': {
      const qualifier = /^[^/]/.test(from) ? `${from.replace(/^.*\/(?!v\d+$)/, '')}.` : ''
      return `${qualifier}${name}${first && `[${texts.join(', ')}]`}`
    }
    case 'array':
      return `[${length?.text ?? ''}]${first}`
    case 'map':
      return `map[${first}]${second}`
    case 'func':
      return `func${first.startsWith('(') ? first : `(${first})`} ${second}`.trim()
    case 'list':
      return texts.length === 1 ? first : first && `(${texts.join(', ')})`
    case 'struct':
    case 'interface':
      return `${form}{${parts.map((part, at) => `${part.form === 'field' ? `${part.name} ` : ''}${texts[at] ?? ''}`).join('; ')}}`
    case 'method':
      return first.replace('func', name)
    case 'field':
    case 'embedded':
    case '|':
      return texts.join(' | ')
    default:
      return form + first
  }
}
