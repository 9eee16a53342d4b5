import type * as babel from '@babel/types'
import { unique } from '../../util/values.js'
import type { Binding, JsSymbol, Members, TsType } from './model.js'
import { addMember, type TypeReader, withOverload } from './types.js'

type Node = babel.Node

/** Whether a name can be used as a value, as a type or as both. */
const [VALUE, TYPE, BOTH] = [['value'], ['type'], ['value', 'type']]
const SELF_ASSIGNMENT = /\bthis\.([\w$]+)\s*=(?!=)/g
const COMPUTES_MEMBERS = /Object\.(?:assign|definePropert\w+)\(\s*this\b|\bthis\[[^\]]+\]\s*=(?!=)/

function classMember(node: babel.ClassBody['body'][number], reader: TypeReader): JsSymbol | undefined {
  const { source } = reader
  const name = 'key' in node ? source.keyOf(node) : undefined
  if (name === undefined) return undefined
  if (node.type === 'ClassMethod' || node.type === 'TSDeclareMethod')
    return reader.method(node, node.kind, name)
  if (node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty') return undefined
  const value = node.value && unwrap(node.value)
  const isFunction = value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression'
  const shape =
    isFunction && !node.typeAnnotation
      ? { signatures: [reader.signature(value)] }
      : node.typeAnnotation || !value
        ? reader.typed(node.typeAnnotation)
        : { type: reader.inferred(value) }
  return { ...reader.symbol(node, name, 'property'), ...shape, modifiers: node.readonly ? ['readonly'] : [] }
}

function classMembers(body: babel.ClassBody, reader: TypeReader, home: string): Members {
  const { source } = reader
  const members: Members = new Map()
  for (const node of body.body) {
    const member = classMember(node, reader)
    if (!member || !('key' in node)) continue
    const flags: Partial<babel.ClassMethod> = node as babel.ClassMethod
    const visibility =
      flags.accessibility ?? (source.docOf(node).includes('@protected') ? 'protected' : undefined)
    const overrides = flags.override === true || source.codeOf(node).includes(`super.${member.name}`)
    const required = flags.abstract && !flags.optional ? true : undefined
    const key = flags.static ? `static ${member.name}` : member.name
    addMember(members, key, { ...member, visibility, overrides, required, home }, node.type === 'ClassMethod')
    for (const parameter of flags.params ?? []) {
      if (parameter.type !== 'TSParameterProperty') continue
      const { name, type } = reader.parameter(parameter)
      const modifiers = parameter.readonly ? ['readonly'] : []
      const visibility = parameter.accessibility ?? undefined
      members.set(name, { ...reader.symbol(parameter, name, 'property'), type, modifiers, visibility, home })
    }
  }
  // A property that is only assigned to exists, but nothing says that it is meant for users.
  for (const [, name = ''] of source.isTyped ? [] : source.codeOf(body).matchAll(SELF_ASSIGNMENT))
    if (!members.has(name)) members.set(name, { ...reader.symbol(body, name, 'property'), unstable: true })
  return members
}

function classSymbol(node: babel.Class, symbol: JsSymbol, outer: TypeReader): JsSymbol {
  const { reader, ...generics } = outer.enter(node.typeParameters)
  const isAbstract = node.type === 'ClassDeclaration' && node.abstract === true
  return {
    ...symbol,
    ...generics,
    kind: 'class',
    modifiers: isAbstract ? [...BOTH, 'abstract'] : BOTH,
    exhaustive: isAbstract,
    incomplete: !outer.source.isTyped && COMPUTES_MEMBERS.test(outer.source.codeOf(node.body)),
    bases: node.superClass ? [reader.reference(node.superClass, node.superTypeParameters)] : [],
    members: classMembers(node.body, reader, symbol.name),
  }
}

/** A member's `type` is its value, where that is written down or follows from one that is. */
function enumMembers({ members }: babel.TSEnumDeclaration, reader: TypeReader): Members {
  let next: number | undefined = 0
  return new Map(
    members.map(node => {
      const { id, initializer: given } = node
      const name = id.type === 'Identifier' ? id.name : id.value
      const isPlain = given?.type === 'StringLiteral' || given?.type === 'NumericLiteral'
      const value = given ? (isPlain ? given.value : undefined) : next
      next = typeof value === 'number' ? value + 1 : undefined
      const text = value === undefined ? '' : JSON.stringify(value)
      const type: TsType | undefined = text ? { text, form: 'literal', name: text, parts: [] } : undefined
      return [
        name,
        { ...reader.symbol(node, name, 'enum member'), type, modifiers: given ? ['explicit'] : [] },
      ]
    }),
  )
}

/** An expression without what leaves its value and its shape as they are. */
export function unwrap(node: Node): Node {
  if (node.type === 'TSSatisfiesExpression' || node.type === 'TSNonNullExpression')
    return unwrap(node.expression)
  if (node.type === 'TSAsExpression') {
    const type = node.typeAnnotation
    const isConst =
      type.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name === 'const'
    return isConst ? unwrap(node.expression) : node
  }
  if (node.type === 'AssignmentExpression' && node.operator === '=') return unwrap(node.right)
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return node
  const { property } = node.callee
  const isFrozen = property.type === 'Identifier' && property.name === 'freeze'
  return isFrozen && node.arguments[0] ? unwrap(node.arguments[0]) : node
}

function objectSymbol(
  { properties }: babel.ObjectExpression,
  symbol: JsSymbol,
  reader: TypeReader,
): JsSymbol {
  const members: Members = new Map()
  let incomplete = properties.length === 0
  for (const node of properties) {
    const name = node.type === 'SpreadElement' ? undefined : reader.source.keyOf(node)
    if (name === undefined) incomplete = true
    else if (node.type === 'ObjectMethod') addMember(members, name, reader.method(node, node.kind, name))
    else if (node.type === 'ObjectProperty') {
      const member = reader.symbol(node, name, 'property')
      // What lies deeper is mostly data.
      const isNested = unwrap(node.value).type === 'ObjectExpression'
      members.set(name, {
        ...(isNested ? member : valueSymbol(node.value, member, reader)),
        modifiers: undefined,
      })
    }
  }
  return { ...symbol, members, incomplete }
}

/** `symbol`, with what can be told of the value that it is given. `doc` is the comment above it. */
export function valueSymbol(given: Node, symbol: JsSymbol, reader: TypeReader, doc = ''): JsSymbol {
  const node = unwrap(given)
  const name =
    symbol.name === 'default' && 'id' in node && node.id?.type === 'Identifier' ? node.id.name : symbol.name
  const value = { ...symbol, name, modifiers: VALUE }
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return { ...value, kind: 'function', signatures: [reader.signature(node, doc)] }
    case 'ClassExpression':
    case 'ClassDeclaration':
      return classSymbol(node, value, reader)
    case 'ObjectExpression':
      return objectSymbol(node, value, reader)
    case 'TSAsExpression':
      return { ...value, ...reader.typed(node.typeAnnotation), incomplete: true }
    default:
      return node.type.endsWith('Literal')
        ? { ...value, type: reader.inferred(node) }
        : { ...value, unknown: true }
  }
}

/** The module that `require('…')` names. */
export function requiredBy(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require'
  return isRequire && node.arguments[0]?.type === 'StringLiteral' ? node.arguments[0].value : undefined
}

/** What a name stands for once it is given this value. */
export function bindingOf(given: Node, symbol: JsSymbol, reader: TypeReader, doc = ''): Binding {
  const node = unwrap(given)
  if (node.type === 'Identifier' && node.name !== 'undefined') return { local: node.name }
  const from = requiredBy(node.type === 'MemberExpression' ? node.object : node)
  if (from === undefined) return { symbol: valueSymbol(node, symbol, reader, doc) }
  const name = node.type === 'MemberExpression' && reader.source.keyOf({ ...node, key: node.property })
  return { from, name: name || '=' }
}

function namesIn(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name]
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left)
  if (pattern?.type === 'RestElement') return namesIn(pattern.argument)
  if (pattern?.type === 'ObjectProperty') return namesIn(pattern.value)
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn)
  return pattern?.type === 'ObjectPattern' ? pattern.properties.flatMap(namesIn) : []
}

function variables(
  { id, init }: babel.VariableDeclarator,
  statement: Node,
  reader: TypeReader,
): [string, Binding][] {
  const named = (name: string): JsSymbol => ({
    ...reader.symbol(statement, name, 'variable'),
    modifiers: VALUE,
  })
  const unknown = (name: string): [string, Binding] => [name, { symbol: { ...named(name), unknown: true } }]
  if (id.type === 'Identifier') {
    const { name, typeAnnotation } = id
    if (typeAnnotation)
      return [[name, { symbol: { ...named(name), ...reader.typed(typeAnnotation), incomplete: true } }]]
    return [
      init ? [name, bindingOf(init, named(name), reader, reader.source.docOf(statement))] : unknown(name),
    ]
  }
  const from = init ? requiredBy(init) : undefined
  if (from === undefined || id.type !== 'ObjectPattern') return namesIn(id).map(unknown)
  return id.properties.flatMap(property => {
    const name =
      property.type === 'ObjectProperty' &&
      property.value.type === 'Identifier' &&
      reader.source.keyOf(property)
    return namesIn(property).map((local): [string, Binding] =>
      name ? [local, { from, name }] : unknown(local),
    )
  })
}

function namespaceMembers(
  { body }: babel.TSModuleDeclaration,
  reader: TypeReader,
): Pick<JsSymbol, 'members' | 'incomplete'> {
  if (!body) return { incomplete: true }
  const statements: Node[] = body.type === 'TSModuleBlock' ? body.body : [body]
  const exported = statements.filter(({ type }) => type === 'ExportNamedDeclaration')
  const locals = new Map<string, Binding>()
  let incomplete = false
  // In a declaration file, a namespace without any `export` exports everything.
  for (const statement of exported.length > 0 ? exported : statements) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node) declare(locals, node, statement, reader)
    else incomplete = true
  }
  const members = Array.from(locals, ([name, binding]): [string, JsSymbol] => [
    name,
    'symbol' in binding ? binding.symbol : { ...reader.symbol(body, name, 'variable'), unknown: true },
  ])
  return { members: new Map(members), incomplete }
}

function declaredBy(node: Node, statement: Node, outer: TypeReader): JsSymbol | undefined {
  const id = 'id' in node ? node.id : undefined
  const name = id?.type === 'Identifier' ? id.name : 'default'
  const symbol = (kind: string, modifiers: string[]): JsSymbol => ({
    ...outer.symbol(statement, name, kind),
    modifiers,
  })
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      return valueSymbol(node, symbol('variable', VALUE), outer, outer.source.docOf(statement))
    case 'TSEnumDeclaration':
      return { ...symbol('enum', BOTH), members: enumMembers(node, outer) }
    case 'TSModuleDeclaration':
      if (name === 'default' || name === 'global') return undefined
      return { ...symbol('namespace', []), ...namespaceMembers(node, outer) }
    case 'TSInterfaceDeclaration': {
      const { reader, ...generics } = outer.enter(node.typeParameters)
      const [bases, members] = [
        node.extends?.map(each => reader.type(each)),
        reader.members(node.body.body, name),
      ]
      return { ...symbol('interface', TYPE), ...generics, bases, members, exhaustive: true }
    }
    case 'TSTypeAliasDeclaration': {
      const { reader, ...generics } = outer.enter(node.typeParameters)
      return { ...symbol('type', TYPE), ...generics, ...reader.typed(node.typeAnnotation) }
    }
    default:
      return undefined
  }
}

/** Which of two declarations of one name describes it. A function comes before a type of its name, a constant after. */
const PRECEDENCE = ['class', 'enum', 'function', 'interface', 'type', 'variable', 'namespace']

/** One symbol for the declarations that share a name, as TypeScript merges them. */
function merged(earlier: JsSymbol, later: JsSymbol, isImplementation: boolean): JsSymbol {
  if (earlier.kind === 'function' && later.kind === 'function')
    return withOverload(earlier, later, isImplementation)
  const isLaterFirst = PRECEDENCE.indexOf(later.kind) < PRECEDENCE.indexOf(earlier.kind)
  const [main, other] = isLaterFirst ? [later, earlier] : [earlier, later]
  const modifiers = unique([...(main.modifiers ?? []), ...(other.modifiers ?? [])])
  const joins = other.kind === 'namespace' || other.kind === main.kind || main.kind === 'class'
  if (!joins) return { ...main, modifiers }
  const members = new Map(main.members)
  const prefix = other.kind === 'namespace' && main.kind === 'class' ? 'static ' : ''
  for (const [key, member] of other.members ?? []) addMember(members, prefix + key, member)
  return { ...main, modifiers, members, bases: [...(main.bases ?? []), ...(other.bases ?? [])] }
}

/** Adds what `node` declares to `locals`, and gives the names. `statement` is the node with its `export`. */
export function declare(
  locals: Map<string, Binding>,
  node: Node,
  statement: Node,
  reader: TypeReader,
): string[] {
  const symbol = declaredBy(node, statement, reader)
  const declared: [string, Binding][] =
    node.type === 'VariableDeclaration'
      ? node.declarations.flatMap(each => variables(each, statement, reader))
      : symbol
        ? [[symbol.name, { symbol }]]
        : []
  for (const [name, binding] of declared) {
    const earlier = locals.get(name)
    const both = earlier && 'symbol' in earlier && 'symbol' in binding
    const isImplementation = node.type === 'FunctionDeclaration'
    locals.set(name, both ? { symbol: merged(earlier.symbol, binding.symbol, isImplementation) } : binding)
  }
  return declared.map(([name]) => name)
}
