import { unique } from '../../util/values.js'
import type { Node, Parse } from '../tree-sitter/parse.js'
import { FUNCTION, headOf, type Declaration, type Outline } from './outline.js'
import { builtIn, term, withoutPointer, type Expression, type Term } from './terms.js'

/** What a declaration says. */
export interface Syntax {
  /** A function's type, what a type is made from, or the type that a variable or a constant is declared with. */
  type?: Term | undefined
  value?: Expression | undefined
  typeParameters: readonly { name: string; bound: Term }[]
  isAlias: boolean
}

/** Where names are looked up. */
interface Place {
  file: Outline
  typeParameters: readonly string[]
  depth: number
}

const DEEPEST = 100
const WRAPPERS: Record<string, Term['form']> = {
  pointer_type: '*',
  slice_type: '[]',
  map_type: 'map',
  negated_type: '~',
}

const childrenOf = (node: Node | null): Node[] =>
  node?.namedChildren.filter(({ type }) => type !== 'comment') ?? []
const namesOf = (node: Node): string[] =>
  node.childrenForFieldName('name').flatMap(name => (name.isNamed ? name.text : []))

function deeper(place: Place): Place {
  if (place.depth > DEEPEST) throw new RangeError('The declaration is nested too deeply')
  return { ...place, depth: place.depth + 1 }
}

/** Reads `Name` or `package.Name`. */
function nameAt(node: Node, { file, typeParameters }: Place): Term {
  const [name = '', qualifier] = node.text.split(/\s*\.\s*/).reverse()
  const index = qualifier ? -1 : typeParameters.indexOf(name)
  if (index >= 0) return { ...term('parameter', [], name), index }
  return {
    ...term('named', [], name),
    from: qualifier ? (file.imports.get(qualifier) ?? '?') : file.packageId,
  }
}

function listAt(node: Node | null, place: Place): Term {
  if (node && node.type !== 'parameter_list') return term('list', [term('field', [typeAt(node, place)])])
  const fields = childrenOf(node).flatMap(parameter => {
    const each = typeAt(parameter.childForFieldName('type'), place)
    const type = parameter.type.startsWith('variadic') ? term('...', [each]) : each
    const names = namesOf(parameter)
    return (names.length > 0 ? names : ['']).map(name => term('field', [type], name))
  })
  return term('list', fields)
}

const functionAt = (node: Node, place: Place): Term =>
  term('func', [
    listAt(node.childForFieldName('parameters'), place),
    listAt(node.childForFieldName('result'), place),
  ])

function membersAt(node: Node, place: Place): Term[] {
  const { row } = node.startPosition
  const names = namesOf(node)
  if (node.type === 'method_elem') return [{ ...term('method', [functionAt(node, place)], names[0]), row }]
  const written = typeAt(node.type === 'field_declaration' ? node.childForFieldName('type') : node, place)
  const hasTag = node.childForFieldName('tag') !== null
  if (names.length > 0) return names.map(name => ({ ...term('field', [written], name), row, hasTag }))
  const type = node.firstChild?.type === '*' ? term('*', [written]) : written
  return [{ ...term('embedded', [type], withoutPointer(type).name), row, hasTag }]
}

function typeAt(node: Node | null, outer: Place): Term {
  if (!node) return builtIn('any')
  const place = deeper(outer)
  const part = (field: string): Term => typeAt(node.childForFieldName(field), place)
  const parts = (parent: Node | null = node): Term[] => childrenOf(parent).map(child => typeAt(child, place))
  switch (node.type) {
    case 'type_identifier':
    case 'qualified_type':
      return nameAt(node, place)
    case 'generic_type':
      return { ...part('type'), parts: parts(node.childForFieldName('type_arguments')) }
    case 'array_type':
    case 'implicit_length_array_type':
      return {
        ...term('array', [part('element')]),
        length: expressionAt(node.childForFieldName('length'), place),
      }
    case 'channel_type': {
      const arrowAt = node.children.findIndex(({ type }) => type === '<-')
      return term(arrowAt < 0 ? 'chan ' : arrowAt === 0 ? '<-chan ' : 'chan<- ', [part('value')])
    }
    case 'function_type':
      return functionAt(node, place)
    case 'struct_type':
      return term(
        'struct',
        childrenOf(childrenOf(node)[0] ?? null).flatMap(field => membersAt(field, place)),
      )
    case 'interface_type':
      return term(
        'interface',
        childrenOf(node).flatMap(element => membersAt(element, place)),
      )
    default: {
      // What is left are wrappers, brackets, and constraints with one or more alternatives.
      const [all, form] = [parts(), WRAPPERS[node.type]]
      return !form && all[0] && !all[1] ? all[0] : term(form ?? '|', all)
    }
  }
}

function expressionAt(node: Node | null | undefined, outer: Place): Expression {
  if (!node) return { form: 'other', text: '' }
  const place = deeper(outer)
  const { text, type } = node
  const operandsOf = (parent: Node | null): Expression[] =>
    childrenOf(parent).map(child => expressionAt(child, place))
  if (type === 'composite_literal')
    return { form: 'typed', text, type: typeAt(node.childForFieldName('type'), place) }
  if (type === 'func_literal') return { form: 'typed', text, type: functionAt(node, place) }
  if (/_literal$|^(?:true|false|iota)$/.test(type)) return { form: 'literal', text, sort: type }
  if (type === 'identifier' || type === 'selector_expression')
    return { form: 'name', text, name: nameAt(node, place) }
  if (type === 'parenthesized_expression') return expressionAt(childrenOf(node)[0], place)
  const [operator, callee] = [node.childForFieldName('operator'), node.childForFieldName('function')]
  if (operator) return { form: 'operation', text, operator: operator.text, operands: operandsOf(node) }
  if (!callee) return { form: 'other', text }
  return {
    form: 'call',
    text,
    name: nameAt(callee, place),
    operands: operandsOf(node.childForFieldName('arguments')),
  }
}

function syntaxAt(root: Node, { keyword, text, position = 0, file }: Declaration): Syntax {
  const statement = childrenOf(root)[0] ?? root
  const node = keyword === 'func' ? statement : (childrenOf(statement)[0] ?? statement)
  const declared = childrenOf(node.childForFieldName('type_parameters'))
  const ofReceiver = FUNCTION.exec(text)?.[3]?.split(',') ?? []
  const typeParameters = [...ofReceiver.map(name => name.trim()), ...declared.flatMap(namesOf)]
  const place = { file, typeParameters, depth: 0 }
  const [written, values] = [node.childForFieldName('type'), childrenOf(node.childForFieldName('value'))]
  return {
    type: keyword === 'func' ? functionAt(node, place) : written ? typeAt(written, place) : undefined,
    value: values.length === namesOf(node).length ? expressionAt(values[position], place) : undefined,
    typeParameters: declared.flatMap(each =>
      namesOf(each).map(name => ({ name, bound: typeAt(each.childForFieldName('type'), place) })),
    ),
    isAlias: node.type === 'type_alias',
  }
}

/** The grammar predates methods with type parameters and `new` with a value, so both are written as functions. */
const forGrammar = (text: string): string =>
  `${text.replace(FUNCTION, 'func $4').replace(/\bnew\((?!\**(?:\[|<-|(?:map|struct|chan|func|interface)\b))/g, 'f(')}\n`

const parsed = new WeakMap<Declaration, Syntax | undefined>()

/** Undefined where the declaration does not parse. A function's body is left out. */
export function syntaxOf(declaration: Declaration, parse: Parse): Syntax | undefined {
  if (!parsed.has(declaration)) {
    const result = parse(forGrammar(headOf(declaration)), root => syntaxAt(root, declaration))
    parsed.set(declaration, result.problem === undefined ? result.value : undefined)
  }
  return parsed.get(declaration)
}

const wellFormed = new WeakSet<Declaration>()

/** Why the declarations do not parse, bodies and all. */
export function problemIn(declarations: readonly Declaration[], parse: Parse): string | undefined {
  const unchecked = declarations.filter(each => !wellFormed.has(each))
  if (unchecked.length === 0) return undefined
  const { problem } = parse(
    unique(unchecked.map(({ text }) => text))
      .map(forGrammar)
      .join(''),
    () => null,
  )
  if (problem === undefined) for (const each of unchecked) wellFormed.add(each)
  return problem
}
