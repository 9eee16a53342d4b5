import type { Declaration } from './outline.js'
import type { Program } from './program.js'
import { builtIn, term, type Expression, type Term } from './terms.js'

type Value = bigint | number | string | boolean

/** What is known of an expression. */
export interface Evaluated {
  value?: Value | undefined
  type?: Term | undefined
  /** It is a literal or made of literals, so it fits any type of its sort. `type` is what it is by default. */
  isUntyped?: boolean
}

/** Ends constants that are made from each other, or that would grow without bound. */
const MOST_STEPS = 500
const WIDEST_SHIFT = 512n
/** Of two untyped operands, the result has the later type. */
const NUMBER_TYPES = ['int', 'rune', 'float64', 'complex128']

const untyped = (name: string, value?: Value): Evaluated => ({ type: builtIn(name), isUntyped: true, value })

function literal(sort: string, text: string, iota: number): Evaluated {
  const [digits, quoted] = [text.replaceAll('_', ''), text.slice(1, -1)]
  // Strings with escapes have several spellings, so they are not compared.
  const plain = quoted.includes('\\') ? undefined : quoted
  if (sort === 'iota') return untyped('int', BigInt(iota))
  if (sort === 'int_literal') return untyped('int', BigInt(digits.replace(/^0(?=\d)/, '0o')))
  if (sort === 'float_literal') return untyped('float64', /x/i.test(digits) ? undefined : Number(digits))
  if (sort === 'imaginary_literal') return untyped('complex128')
  if (sort === 'rune_literal') return untyped('rune', plain && BigInt(plain.codePointAt(0) ?? 0))
  return sort.includes('string') ? untyped('string', plain) : untyped('bool', sort === 'true')
}

const ON_INTEGERS: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '<<': (a, b) => (b >= 0n && b <= WIDEST_SHIFT ? a << b : undefined),
  '>>': (a, b) => (b >= 0n ? a >> b : undefined),
}

function operate(operator: string, left: Evaluated, right: Evaluated | undefined): Evaluated {
  const [a, b] = [left.value, right?.value]
  if (!right) {
    if (operator === '&') return { type: left.type && term('*', [left.type]) }
    const isNumber = typeof a === 'bigint' || typeof a === 'number'
    if (operator === '-') return { ...left, value: isNumber ? -a : undefined }
    return operator === '^' ? { ...left, value: undefined } : {}
  }
  if (/^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(operator)) return {}
  let value: Value | undefined
  if (typeof a === 'bigint' && typeof b === 'bigint') value = ON_INTEGERS[operator]?.(a, b)
  if (typeof a === 'string' && typeof b === 'string') value = a + b
  if (operator === '<<' || operator === '>>')
    return left.isUntyped ? untyped('int', value) : { ...left, value }
  const rank = ({ type, isUntyped }: Evaluated): number =>
    isUntyped ? NUMBER_TYPES.indexOf(type?.name ?? '') : Infinity
  return { ...(rank(right) > rank(left) ? right : left), value }
}

function evaluator(program: Program): {
  ofExpression: (expression: Expression | undefined, iota: number) => Evaluated
  ofDeclaration: (declaration: Declaration) => Evaluated
} {
  let steps = 0
  function ofDeclaration(declaration: Declaration): Evaluated {
    const syntax = program.syntax(declaration)
    const found = ofExpression(syntax?.value, declaration.iota ?? 0)
    const value = declaration.keyword === 'const' ? found.value : undefined
    if (declaration.keyword === 'func' && syntax?.typeParameters.length) return {}
    if (syntax?.type) return { type: syntax.type, value }
    return declaration.keyword === 'const' ? found : { type: found.type }
  }
  function ofExpression(expression: Expression | undefined, iota: number): Evaluated {
    if (!expression || expression.form === 'other' || ++steps > MOST_STEPS) return {}
    if (expression.form === 'literal') return literal(expression.sort, expression.text, iota)
    if (expression.form === 'typed') return { type: expression.type }
    if (expression.form === 'operation') {
      const [left = {}, right] = expression.operands.map(operand => ofExpression(operand, iota))
      return operate(expression.operator, left, right)
    }
    const { name } = expression
    const declaration = program.find(name.from ?? '', name.name)
    if (expression.form === 'name') return declaration ? ofDeclaration(declaration) : {}
    const isConversion = declaration?.keyword === 'type' || program.resolve(name).type.from === ''
    return isConversion ? { type: name, value: ofExpression(expression.operands[0], iota).value } : {}
  }
  return { ofExpression, ofDeclaration }
}

/** The type and the value of a constant, or the type of a variable, as far as the source shows them. */
export const evaluate = (declaration: Declaration, program: Program): Evaluated =>
  evaluator(program).ofDeclaration(declaration)

export const lengthOf = (array: Term, program: Program): Value | undefined =>
  evaluator(program).ofExpression(array.length, 0).value
