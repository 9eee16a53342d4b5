// Turns the syntax of types and type parameters into the model.
import type { TypeParameter } from '../api/symbols.js'
import type { Node } from '../tree-sitter/parse.js'
import type { JavaType } from './model.js'
import { arrayOf, plainType, simpleName } from './types.js'

/** The imported types and the type variables, by their names. */
export type TypeScope = ReadonlyMap<string, JavaType>

export const isAnnotation = ({ type }: Node): boolean => type.endsWith('annotation')
export const childOfType = (node: Node, wanted: string): Node | undefined =>
  node.namedChildren.find(({ type }) => type === wanted)
export const dimensionsOf = (node: Node): number =>
  (node.childForFieldName('dimensions')?.text ?? '').split('[').length - 1
const partsOf = (node?: Node | null): Node[] =>
  node?.namedChildren.filter(child => !isAnnotation(child)) ?? []

/** Without annotations and type arguments, as in `Map.Entry`. */
const dottedName = (node: Node): string =>
  node.type === 'generic_type' || node.type === 'scoped_type_identifier'
    ? partsOf(node)
        .flatMap(part => (part.type === 'type_arguments' ? [] : dottedName(part)))
        .join('.')
    : node.text

/** The types in a clause such as `throws` or `implements`. */
export function typesIn(clause: Node | null | undefined, scope: TypeScope): JavaType[] {
  return partsOf(clause).flatMap(part =>
    part.type === 'type_list' ? typesIn(part, scope) : readType(part, scope),
  )
}

export function readType(node: Node | null | undefined, scope: TypeScope): JavaType {
  if (!node) return plainType('Object')
  if (node.type === 'annotated_type') return readType(partsOf(node)[0], scope)
  if (node.type === 'array_type')
    return arrayOf(readType(node.childForFieldName('element'), scope), dimensionsOf(node))
  if (node.type === 'wildcard') {
    const parts = partsOf(node)
    if (parts.length === 0) return plainType('?')
    const [name, bound] = [parts.length > 1 ? '? super' : '? extends', readType(parts.at(-1), scope)]
    return { ...plainType(name), text: `${name} ${bound.text}`, arguments: [bound] }
  }
  const name = dottedName(node)
  const [first = '', ...rest] = name.split('.')
  const known = scope.get(first)
  if (known?.variable) return known
  const passed = node.type === 'generic_type' ? typesIn(childOfType(node, 'type_arguments'), scope) : []
  const text = passed.length > 0 ? `${name}<${passed.map(each => each.text).join(', ')}>` : name
  return {
    text,
    name: simpleName(name),
    written: [known?.written ?? first, ...rest].join('.'),
    dimensions: 0,
    arguments: passed,
  }
}

/** The type parameters of a type or a method, and the scope inside it. `owner` tells its variables from others'. */
export function readTypeParameters(
  node: Node,
  owner: string,
  outer: TypeScope,
): [TypeParameter<JavaType>[], TypeScope] {
  const declared = partsOf(node.childForFieldName('type_parameters')).map(parameter => ({
    name: childOfType(parameter, 'type_identifier')?.text ?? '',
    bounds: childOfType(parameter, 'type_bound'),
  }))
  if (declared.length === 0) return [[], outer]
  const scope = new Map(outer)
  const variable = (name: string, at: number, bound = plainType('Object')): JavaType => ({
    ...plainType(bound.name),
    text: name,
    written: bound.written,
    variable: `${owner} ${at}`,
    above: bound.variable ? bound : undefined,
  })
  declared.forEach(({ name }, at) => scope.set(name, variable(name, at)))
  // Twice, because a bound may be a variable that comes later.
  for (let round = 0; round < 2; round++)
    declared.forEach(({ name, bounds }, at) => scope.set(name, variable(name, at, typesIn(bounds, scope)[0])))
  const parameters = declared.map(({ name, bounds }) => ({
    name,
    bounds: typesIn(bounds, scope).flatMap(bound =>
      bound.name === 'Object' && !bound.variable ? [] : { ...bound, isBound: true },
    ),
  }))
  return [parameters, scope]
}
