// Turns the syntax of one declaration into an item.
import type { Parameter, TypeParameter } from '../api/symbols.js'
import { lineOf } from '../tree-sitter/line.js'
import type { Node } from '../tree-sitter/parse.js'
import { type Attribute, entriesOf, generatorsOf, has, isForTests, lastSegment } from './attributes.js'
import { layoutOf, marksOf, readAttribute, splitList } from './attributes.js'
import type { Bound, Item, RustType } from './model.js'

export interface Declaration {
  node: Node
  attributes: Attribute[]
  /** `pub` without a restriction. */
  isPublic: boolean
  file: string
}

export const tidy = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/(?<=[(<[]) |,? (?=[)>\]])/g, '')
export const textAt = (node: Node, field: string): string => tidy(node.childForFieldName(field)?.text ?? '')
export const attributesIn = (node: Node): Attribute[] => readAttribute(node.firstNamedChild?.text ?? '')

/** The children of a list, each with the attributes and the `pub` before it, and without those that are for tests. */
export function declarationsIn(list: Node | null, file: string): Declaration[] {
  const found: Declaration[] = []
  let [attributes, visibility]: [Attribute[], string?] = [[]]
  for (const node of list?.namedChildren ?? []) {
    const { type } = node
    if (type === 'attribute_item') attributes.push(...attributesIn(node))
    else if (type === 'visibility_modifier') visibility = node.text
    else {
      const isPublic = visibility ? visibility === 'pub' : /^pub\s+[^\s(]/.test(node.text)
      const inner = type === 'expression_statement' ? node.firstNamedChild : null
      if (!isForTests(attributes)) found.push({ node: inner ?? node, attributes, isPublic, file })
      ;[attributes, visibility] = [[], undefined]
    }
  }
  return found
}

export function baseItem(
  { node, attributes, isPublic, file }: Declaration,
  kind: string,
  name?: string,
): Item {
  name ??= textAt(node, 'name').replace(/^r#/, '')
  const visibility = isPublic ? 'public' : 'private'
  return { name, kind, file, line: lineOf(node), visibility, ...marksOf(attributes) }
}

interface Generics {
  typeParameters: TypeParameter<RustType>[]
  lifetimes: number
  bounds: Bound[]
}

/** `outer` are the type parameters of the `impl` or trait around it. */
export function genericsOf(node: Node, outer?: readonly string[]): Generics {
  const all =
    node
      .childForFieldName('type_parameters')
      ?.namedChildren.filter(({ type }) => type !== 'attribute_item') ?? []
  const own = all.filter(({ type }) => type !== 'lifetime_parameter')
  const typeParameters = own.map(each => ({
    name: textAt(each, 'name'),
    optional: Boolean(each.childForFieldName('default_type') ?? each.childForFieldName('value')),
  }))
  const placeOf = (name: string): string => {
    const at = typeParameters.findIndex(each => each.name === name)
    if (at >= 0) return `${outer ? 'inner' : 'outer'} ${at}`
    return outer?.includes(name) ? `outer ${outer.indexOf(name)}` : name
  }
  const boundsOf = (holder: Node, shown: string): Bound[] =>
    splitList(textAt(holder, 'bounds').slice(1), '+').map(trait => ({
      subject: placeOf(shown),
      shown,
      trait,
    }))
  const predicates = node.namedChildren.find(({ type }) => type === 'where_clause')?.namedChildren ?? []
  const bounds = [
    ...boundsOf(node, 'Self'),
    ...own.flatMap(each => boundsOf(each, textAt(each, 'name'))),
    ...predicates.flatMap(each => boundsOf(each, textAt(each, 'left'))),
  ]
  return { typeParameters, lifetimes: all.length - own.length, bounds }
}

function parameterOf({ node }: Declaration): Parameter<RustType> {
  if (node.type === 'self_parameter') {
    const borrow = /^&(?:\s*'\w+)?\s*(mut)?/.exec(node.text)
    return {
      name: 'self',
      type: { text: `${borrow ? (borrow[1] ? '&mut ' : '&') : ''}Self`, isReceiver: true },
    }
  }
  const name = textAt(node, 'pattern')
  return { name, type: { text: textAt(node, 'type') || tidy(node.text), isReceiver: name === 'self' } }
}

const needsSized = ({ bounds }: Generics): boolean =>
  bounds.some(({ subject, trait }) => subject === 'Self' && lastSegment(trait) === 'Sized')

function functionItem(declaration: Declaration, outer?: readonly string[]): Item {
  const { node, attributes, file } = declaration
  const item = baseItem(declaration, outer ? 'method' : 'function')
  const generics = genericsOf(node, outer ?? [])
  const parameters = declarationsIn(node.childForFieldName('parameters'), file).map(parameterOf)
  const words = node.namedChildren.find(({ type }) => type === 'function_modifiers')?.text ?? ''
  const written = textAt(node, 'return_type') || '()'
  // A function that returns `impl Future` is called just as an async one is.
  const future = /^impl (?:\w+::)*Future\b(?:<Output ?= ?(.*)>)?/.exec(splitList(written, '+')[0] ?? '')
  const result = future ? future[1] : written
  const abi = words.includes('extern') ? (/"(.*)"/.exec(words)?.[1] ?? 'C') : 'Rust'
  const linkName = has(attributes, 'no_mangle') ? `"${item.name}"` : entriesOf(attributes, 'export_name')[0]
  const hasReceiver = parameters[0]?.type?.isReceiver === true
  const modifiers = [
    ...(words.match(/\b(?:const|async|unsafe)\b/g) ?? []),
    ...layoutOf(attributes),
    `extern "${abi}"`,
    ...(future ? ['async'] : []),
    ...(hasReceiver ? ['self'] : []),
    ...(linkName ? [`export_name = ${linkName}`] : []),
  ]
  const types = parameters.map(({ type }) => type?.text ?? '')
  const isStatic = !hasReceiver || generics.typeParameters.length > 0 || modifiers.includes('async')
  const argumentBounds = types.flatMap((text, at) =>
    splitList(/^impl (.*)/.exec(text)?.[1] ?? '', '+').map(trait => ({
      subject: `argument ${at}`,
      shown: parameters[at]?.name ?? '',
      trait,
    })),
  )
  const { typeParameters } = generics
  return {
    ...item,
    modifiers,
    bounds: [...generics.bounds, ...argumentBounds],
    signatures: [{ parameters, result: result ? { text: result } : undefined, typeParameters }],
    required: node.type === 'function_signature_item',
    preventsDyn:
      !needsSized(generics) &&
      (isStatic || /\bimpl\b|\bSelf\b(?!::| as)/.test([...types.slice(1), written].join())),
  }
}

/** The fields of a struct, a union or a variant. */
function withFields(item: Item, { node, attributes, file }: Declaration): Item {
  const body = node.childForFieldName('body')
  const shape = !body ? 'unit' : body.type === 'field_declaration_list' ? 'named' : 'tuple'
  const declared = declarationsIn(body, file)
  const fields = declared.map((field, at): Item => {
    const isPublic = field.isPublic || item.kind === 'variant'
    return {
      ...baseItem({ ...field, isPublic }, 'field', shape === 'tuple' ? String(at) : undefined),
      type: { text: shape === 'tuple' ? tidy(field.node.text) : textAt(field.node, 'type') },
      required: item.kind !== 'union',
    }
  })
  const isOpen = has(attributes, 'non_exhaustive')
  return {
    ...item,
    shape,
    members: new Map(fields.map(field => [`.${field.name}`, field])),
    exhaustive: !isOpen && fields.every(({ visibility, hidden }) => visibility === 'public' && !hidden),
    modifiers: [...layoutOf(attributes), ...(isOpen ? ['non_exhaustive'] : [])],
    generators: [attributes, ...declared.map(field => field.attributes)].flatMap(generatorsOf),
  }
}

function withVariants(item: Item, { node, attributes, file }: Declaration): Item {
  const declared = declarationsIn(node.childForFieldName('body'), file)
  const values = declared.map(variant => textAt(variant.node, 'value').replace(/_|[iu](?:\d+|size)$/g, ''))
  const valuesMatter = has(attributes, 'repr') || values.some(Boolean)
  let value = -1
  const variants = declared.map((variant, at): Item => {
    value = values[at] ? Number(values[at]) : value + 1
    const discriminant = valuesMatter && !Number.isNaN(value) ? String(value) : undefined
    const base = baseItem({ ...variant, isPublic: true }, 'variant')
    return { ...withFields(base, variant), required: true, discriminant }
  })
  const isOpen = has(attributes, 'non_exhaustive')
  return {
    ...item,
    members: new Map(variants.map(variant => [variant.name, variant])),
    exhaustive: !isOpen && !variants.some(({ hidden }) => hidden),
    modifiers: [...layoutOf(attributes), ...(isOpen ? ['non_exhaustive'] : [])],
    generators: [...generatorsOf(attributes), ...variants.flatMap(({ generators = [] }) => generators)],
  }
}

function traitItem(declaration: Declaration): Item {
  const { node, attributes, file } = declaration
  const generics = genericsOf(node)
  const parameters = generics.typeParameters.map(({ name }) => name)
  const declared = declarationsIn(node.childForFieldName('body'), file)
  const items = declared.flatMap(each => itemOf({ ...each, isPublic: true }, parameters) ?? [])
  return {
    ...baseItem(declaration, 'trait'),
    ...generics,
    members: new Map(items.map(item => [item.name, item])),
    incomplete: declared.some(each => each.node.type === 'macro_invocation'),
    modifiers: node.children.some(({ type }) => type === 'unsafe') ? ['unsafe'] : [],
    generators: generatorsOf(attributes),
  }
}

/** Undefined for what is no item, or holds only other items. `outer` is given inside an `impl` or a trait. */
export function itemOf(declaration: Declaration, outer?: readonly string[]): Item | undefined {
  const { node } = declaration
  const generic = (kind: string): Item => ({ ...baseItem(declaration, kind), ...genericsOf(node, outer) })
  const type = (): RustType => ({ text: textAt(node, 'type') })
  switch (node.type) {
    case 'function_item':
    case 'function_signature_item':
      // Most functions are private, and only the name of such a one is ever needed.
      return declaration.isPublic
        ? functionItem(declaration, outer)
        : baseItem(declaration, outer ? 'method' : 'function')
    case 'struct_item':
      return withFields(generic('struct'), declaration)
    case 'union_item':
      return withFields(generic('union'), declaration)
    case 'enum_item':
      return withVariants(generic('enum'), declaration)
    case 'trait_item':
      return traitItem(declaration)
    case 'type_item':
      return { ...generic(outer ? 'associated type' : 'type alias'), type: type() }
    case 'associated_type': {
      const { typeParameters, lifetimes } = genericsOf(node, outer)
      const preventsDyn = typeParameters.length + lifetimes > 0
      return { ...generic('associated type'), required: true, preventsDyn }
    }
    case 'const_item': {
      const required = !node.childForFieldName('value')
      return { ...baseItem(declaration, 'constant'), type: type(), flow: 'out', required, preventsDyn: true }
    }
    case 'static_item': {
      const isMutable = node.namedChildren.some(child => child.type === 'mutable_specifier')
      const modifiers = [isMutable ? 'mut' : 'immutable']
      return { ...baseItem(declaration, 'static'), type: type(), flow: isMutable ? 'both' : 'out', modifiers }
    }
    default:
      return undefined
  }
}
