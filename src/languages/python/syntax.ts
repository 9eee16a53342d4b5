import type { Parameter } from '../api/symbols.js'
import { lineOf } from '../tree-sitter/line.js'
import type { Node } from '../tree-sitter/parse.js'
import {
  hasDecorator,
  type Binding,
  type Call,
  type Import,
  type ModuleSyntax,
  type Routine,
  type Variable,
} from './bindings.js'

/** Where a statement stands. */
interface Place {
  scope: ModuleSyntax
  /** Under an `if` or a `try`, where it may not run. */
  isConditional: boolean
  isForTypes: boolean
}

const DOTTED = /^[\p{L}_][\p{L}\w.]*$/u
const LITERAL = /^(?:integer|float|true|false|string|concatenated_string|list|tuple|set|dictionary)$/
const COMPOUND = /^(?:block|(?:if|try|with)_statement|(?:elif|else|except|finally)_clause)$/
const ASSIGNED_TO_SELF = /^[ \t]*self\.(\w+)\s*(?::[^=\n]+)?=(?!=)/gm

const childrenOf = (node: Node | null): Node[] =>
  node?.namedChildren.filter(({ type }) => type !== 'comment') ?? []
const fieldText = (node: Node, field: string): string => node.childForFieldName(field)?.text ?? ''

function documentationOf(body: Node | null): string {
  let first = body?.firstNamedChild
  while (first?.type === 'comment') first = first.nextNamedSibling
  return first?.type === 'expression_statement' && first.firstChild?.type === 'string' ? first.text : ''
}

function argumentsOf(list: Node | null): Call['arguments'] {
  return new Map(
    childrenOf(list).map((node, at): [string, string] => {
      if (node.type === 'keyword_argument') return [fieldText(node, 'name'), fieldText(node, 'value')]
      return [String(at), node.type === 'subscript' ? fieldText(node, 'value') : node.text]
    }),
  )
}

const callOf = (node: Node): Call => ({
  name: node.type === 'call' ? fieldText(node, 'function') : node.text,
  arguments: argumentsOf(node.childForFieldName('arguments')),
})

function parametersOf(list: Node | null): Parameter[] {
  const parameters: Parameter[] = []
  let by: Parameter['by'] = 'either'
  for (const node of childrenOf(list)) {
    const [, stars, name = ''] = /^(\**)\s*([^\s:=]*)/.exec(node.text) ?? []
    if (name === '/') for (const parameter of parameters) parameter.by = 'position'
    else if (stars) {
      if (name) parameters.push({ name, rest: true, by: stars === '*' ? 'position' : 'name' })
      by = 'name'
    } else {
      const optional = node.type.endsWith('default_parameter')
      // Two underscores were the way to say `/` before there was one.
      if (name.startsWith('__') && by === 'either') parameters.push({ name, optional, by: 'position' })
      else parameters.push({ name, optional, by })
    }
  }
  return parameters
}

/** What a name stands for after a second statement has bound it. */
function merged(first: Binding, second: Binding, { isConditional, isForTypes }: Place): Binding {
  const source = `${first.source}\n${second.source}`
  if (first.form === 'function' && second.form === 'function') {
    if (hasDecorator(second, /^(?:setter|deleter|getter)$/))
      return { ...first, source, decorators: [...first.decorators, ...second.decorators] }
    if (hasDecorator(first, /^overload$/)) {
      const isOverload = hasDecorator(second, /^overload$/)
      return {
        ...second,
        source,
        overloads: isOverload ? [...first.overloads, ...second.overloads] : second.overloads,
      }
    }
  }
  // What type checkers are told is what the author means the name to be.
  if (first.isForTypes && isConditional && !isForTypes) return { ...first, source }
  if (first.form === 'variable' && second.form === 'variable')
    return {
      ...second,
      source,
      annotation: second.annotation ?? first.annotation,
      ...(isConditional && { value: {} }),
    }
  if (first.form === 'import' && second.form === 'import' && isConditional) return { ...first, source }
  return isConditional
    ? { form: 'unknown', name: first.name, line: first.line, source }
    : { ...second, source }
}

function bind(binding: Binding, place: Place): void {
  const earlier = place.scope.bindings.get(binding.name)
  place.scope.bindings.set(
    binding.name,
    earlier ? merged(earlier, binding, place) : { ...binding, isForTypes: place.isForTypes },
  )
}

function readImport(node: Node, place: Place): void {
  const from = node.childForFieldName('module_name')?.text.replace(/\s/g, '')
  const imported = (name: string, at: Node, module: string, member?: string): Import => {
    const source = `${module} ${member ?? ''}`
    return { form: 'import', name, line: lineOf(at), source, module, member }
  }
  if (from && node.lastNamedChild?.type === 'wildcard_import')
    place.scope.stars.push(imported('*', node, from))
  for (const each of node.childrenForFieldName('name').filter(({ isNamed }) => isNamed)) {
    const alias = fieldText(each, 'alias')
    const written = alias ? fieldText(each, 'name') : each.text
    const name = alias || written.replace(/\..*/, '')
    const binding = from ? imported(name, each, from, written) : imported(name, each, alias ? written : name)
    bind({ ...binding, isExplicit: alias === written }, place)
  }
}

/** Adds the names that an expression lists to `__all__`. */
function readAll(value: Node | undefined, { scope }: Place): void {
  const all = (scope.all ??= { names: new Map(), computed: false })
  const pending = value ? [value] : []
  for (const node of pending) {
    if (node.type === 'string') all.names.set(node.text.replace(/^\w*["']+|["']+$/g, ''), lineOf(node))
    else if (/^(?:list|tuple|expression_list|binary_operator|parenthesized_expression)$/.test(node.type))
      for (const child of childrenOf(node)) pending.push(child)
    else all.computed = true
  }
}

function valueOf(node: Node): Variable['value'] {
  if (node.type === 'call') return { call: callOf(node) }
  if (LITERAL.test(node.type)) return { isLiteral: true }
  return node.type !== 'none' && DOTTED.test(node.text) ? { aliasOf: node.text } : {}
}

function readAssignment(node: Node, place: Place): void {
  const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')]
  if (left?.text === '__all__') readAll(right ?? undefined, place)
  else if (left && node.type === 'assignment') {
    const isSingle = left.type === 'identifier'
    const isUnpacking = /^(?:pattern_list|tuple_pattern|list_pattern)$/.test(left.type)
    const targets = isSingle
      ? [left]
      : isUnpacking
        ? childrenOf(left).filter(({ type }) => type === 'identifier')
        : []
    const value = right ? (isSingle ? valueOf(right) : {}) : undefined
    const annotation = node.childForFieldName('type')?.text
    for (const { text: name } of targets)
      bind({ form: 'variable', name, line: lineOf(node), source: node.text, annotation, value }, place)
    if (right?.type === 'assignment') readAssignment(right, place)
  }
}

/** The attributes that `__init__` assigns, unless the class declares them. */
function addInstanceAttributes(members: Map<string, Binding>, initializer: Routine): void {
  let [line, from] = [initializer.line, 0]
  for (const { 0: text, 1: name = '', index } of initializer.source.matchAll(ASSIGNED_TO_SELF)) {
    const end = index + text.indexOf('self')
    line += initializer.source.slice(from, end).split('\n').length - 1
    from = end
    if (!members.has(name))
      members.set(name, { form: 'variable', name, line, source: '', value: {}, isOfInstance: true })
  }
}

function readDefinition(statement: Node, place: Place): void {
  const node = statement.childForFieldName('definition') ?? statement
  const body = node.childForFieldName('body')
  const common = {
    name: fieldText(node, 'name'),
    line: lineOf(node),
    source: statement.text,
    decorators:
      node === statement
        ? []
        : childrenOf(statement)
            .slice(0, -1)
            .map(each => callOf(each.firstNamedChild ?? each)),
    documentation: documentationOf(body),
  }
  if (node.type === 'function_definition') {
    const overloads = [parametersOf(node.childForFieldName('parameters'))]
    bind({ ...common, form: 'function', overloads, isAsync: node.firstChild?.type === 'async' }, place)
    return
  }
  const members = scopeAt(body).bindings
  const initializer = members.get('__init__')
  if (initializer?.form === 'function') addInstanceAttributes(members, initializer)
  bind(
    { ...common, form: 'class', header: argumentsOf(node.childForFieldName('superclasses')), members },
    place,
  )
}

function readStatement(node: Node, place: Place): void {
  const { type } = node
  if (type.endsWith('_definition')) readDefinition(node, place)
  else if (type === 'import_statement' || type === 'import_from_statement') readImport(node, place)
  else if (type === 'delete_statement')
    for (const name of node.text.split(/[\s,]+/).slice(1)) place.scope.bindings.delete(name)
  else if (type === 'type_alias_statement') {
    const name = fieldText(node, 'left').replace(/\[[^]*/, '')
    bind({ form: 'variable', name, line: lineOf(node), source: node.text, value: {} }, place)
  } else if (type === 'expression_statement') {
    const expression = node.firstNamedChild
    if (expression?.type.endsWith('assignment')) readAssignment(expression, place)
    else if (expression && /^__all__\.(?:append|extend)\(/.test(expression.text))
      readAll(childrenOf(expression.childForFieldName('arguments'))[0], place)
  } else if (COMPOUND.test(type)) {
    const condition = fieldText(node, 'condition')
    if (condition.includes('__name__')) return
    for (const child of childrenOf(node)) {
      const isForTypes =
        place.isForTypes || (child.type === 'block' && /^(?:\w+\.)?TYPE_CHECKING$/.test(condition))
      readStatement(child, { scope: place.scope, isConditional: true, isForTypes })
    }
  } else if (place.scope.all && type === 'for_statement' && node.text.includes('__all__'))
    place.scope.all.computed = true
}

/** Reads the statements of a module, or of a class's body. */
export function scopeAt(body: Node | null): ModuleSyntax {
  const scope: ModuleSyntax = { bindings: new Map(), stars: [], documentation: documentationOf(body) }
  for (const node of childrenOf(body)) readStatement(node, { scope, isConditional: false, isForTypes: false })
  return scope
}
