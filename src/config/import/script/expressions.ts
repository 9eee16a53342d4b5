import type * as t from '@babel/types'
import { append, joined, merge, methodOf } from './builtins.js'
import { forgetEffects } from './effects.js'
import type { Scope } from './scope.js'
import {
  Callable,
  doubt,
  doubtAbout,
  isList,
  isPrimitive,
  isTable,
  member,
  Pattern,
  put,
  Unknown,
  type Table,
} from './values.js'

async function keyOf(key: t.Node, computed: boolean | undefined, scope: Scope): Promise<unknown> {
  return key.type === 'Identifier' && !computed ? key.name : await evaluate(key, scope)
}

export type Binding = 'declare' | 'assign' | 'export'

async function store(target: t.MemberExpression, value: unknown, scope: Scope): Promise<void> {
  const owner = await evaluate(target.object, scope)
  const key = await keyOf(target.property, target.computed, scope)
  if (isTable(owner) && isPrimitive(key)) put(owner, String(key), value)
  else if (isList(owner) && typeof key === 'number' && key in owner) owner[key] = value
  else doubt(owner, scope.unknown(target))
}

/** Gives a value to a name, a property or the names of a destructuring pattern. */
export async function bind(target: t.Node, value: unknown, scope: Scope, how: Binding): Promise<void> {
  const site = value instanceof Unknown ? value : scope.unknown(target)
  scope.script.budget.spend(1)
  if (target.type === 'Identifier') {
    scope[how === 'assign' ? 'assign' : 'declare'](target.name, value)
    if (how === 'export') put(scope.script.exported, target.name, value)
  } else if (target.type === 'MemberExpression') await store(target, value, scope)
  else if (target.type === 'AssignmentPattern')
    await bind(target.left, value === undefined ? await evaluate(target.right, scope) : value, scope, how)
  else if (target.type === 'RestElement') await bind(target.argument, scope.unknown(target), scope, how)
  else if (target.type === 'ArrayPattern') {
    for (const [at, item] of target.elements.entries())
      if (item) await bind(item, member(value, at, site), scope, how)
  } else if (target.type === 'ObjectPattern')
    for (const part of target.properties) {
      const key = part.type === 'ObjectProperty' ? await keyOf(part.key, part.computed, scope) : undefined
      await bind(part.type === 'ObjectProperty' ? part.value : part, member(value, key, site), scope, how)
    }
}

async function list(items: readonly (t.Node | null)[], scope: Scope): Promise<unknown[]> {
  const values: unknown[] = []
  for (const item of items)
    if (item?.type === 'SpreadElement')
      append(values, await evaluate(item.argument, scope), scope.unknown(item), scope.script.budget)
    else values.push(item ? await evaluate(item, scope) : undefined)
  return values
}

async function table({ properties }: t.ObjectExpression, scope: Scope): Promise<Table> {
  const made: Table = {}
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      merge(made, await evaluate(property.argument, scope), scope.script.budget)
      continue
    }
    const key = await keyOf(property.key, property.computed, scope)
    const value = await evaluate(property.type === 'ObjectProperty' ? property.value : property, scope)
    if (isPrimitive(key)) put(made, String(key), value)
    else doubt(made, scope.unknown(property))
  }
  return made
}

/** The value of code that is passed over. Whatever it may change is unknown from here on. */
function skip(node: t.Node, scope: Scope): Unknown {
  forgetEffects(node, scope)
  return scope.unknown(node)
}

async function call(
  node: t.CallExpression | t.NewExpression | t.OptionalCallExpression,
  scope: Scope,
): Promise<unknown> {
  const { callee } = node
  const site = scope.unknown(node)
  let called: unknown
  if (callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression') {
    const target = await evaluate(callee.object, scope)
    const name = await keyOf(callee.property, callee.computed, scope)
    called = methodOf(target, name, scope.script.budget) ?? member(target, name, site)
  } else called = await evaluate(callee, scope)
  if (!(called instanceof Callable)) return skip(node, scope)
  const args = await list(node.arguments, scope)
  return doubtAbout(args) ? skip(node, scope) : called.call(args, site)
}

async function binary(node: t.BinaryExpression, scope: Scope): Promise<unknown> {
  const [left, right] = await list([node.left, node.right], scope)
  if (isPrimitive(left) && isPrimitive(right)) {
    // Loose equality is the same between values of one kind.
    const operator = typeof left === typeof right ? node.operator.replace(/^[=!]=$/, '$&=') : node.operator
    if (operator === '===') return left === right
    if (operator === '!==') return left !== right
  }
  if (typeof left === 'number' && typeof right === 'number') {
    if (node.operator === '+') return left + right
    if (node.operator === '-') return left - right
    if (node.operator === '*') return left * right
  }
  const joinsText = node.operator === '+' && (typeof left === 'string' || typeof right === 'string')
  return joinsText ? joined([left, right], '', scope.unknown(node), scope.script.budget) : scope.unknown(node)
}

async function valueOf(node: t.Node, scope: Scope): Promise<unknown> {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'RegExpLiteral':
      return new Pattern(node.pattern, node.flags)
    case 'TemplateLiteral': {
      const values = await list(node.expressions, scope)
      const pieces = node.quasis.flatMap(({ value, tail }, at) => [value.cooked, tail ? '' : values[at]])
      return joined(pieces, '', scope.unknown(node), scope.script.budget)
    }
    case 'TaggedTemplateExpression': {
      const { quasi } = node
      const isRaw = scope.unknown(node.tag).code === 'String.raw' && quasi.expressions.length === 0
      return isRaw ? quasi.quasis[0]?.value.raw : skip(node, scope)
    }
    case 'Identifier':
      return scope.read(node)
    case 'ArrayExpression':
      return list(node.elements, scope)
    case 'ObjectExpression':
      return table(node, scope)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return evaluate(node.expression, scope)
    case 'AwaitExpression':
      return evaluate(node.argument, scope)
    case 'Import':
      return scope.read({ ...node, name: 'require' })
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const target = await evaluate(node.object, scope)
      return member(target, await keyOf(node.property, node.computed, scope), scope.unknown(node))
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return call(node, scope)
    case 'ObjectMethod':
      return node.kind === 'method' ? scope.script.closure(node, scope) : scope.unknown(node)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return scope.script.closure(node, scope)
    case 'BinaryExpression':
      return binary(node, scope)
    case 'ConditionalExpression': {
      const test = scope.holds(await evaluate(node.test, scope))
      return test === undefined ? skip(node, scope) : evaluate(test ? node.consequent : node.alternate, scope)
    }
    case 'LogicalExpression': {
      const left = await evaluate(node.left, scope)
      if (left instanceof Unknown) {
        const holds = node.operator === '&&' ? scope.holds(left) : undefined
        return holds === undefined ? skip(node, scope) : holds && evaluate(node.right, scope)
      }
      const goesOn = { '&&': Boolean(left), '||': !left, '??': left === null || left === undefined }
      return goesOn[node.operator] ? evaluate(node.right, scope) : left
    }
    case 'UnaryExpression': {
      if (node.operator !== '!') return skip(node, scope)
      const value = await evaluate(node.argument, scope)
      return value instanceof Unknown ? scope.unknown(node) : !value
    }
    case 'AssignmentExpression': {
      if (node.operator !== '=') return skip(node, scope)
      const value = await evaluate(node.right, scope)
      await bind(node.left, value, scope, 'assign')
      return value
    }
    default:
      return skip(node, scope)
  }
}

/** The value of an expression, as far as it can be known without running anything. */
export function evaluate(node: t.Node, scope: Scope): Promise<unknown> {
  return scope.script.budget.step(
    () => valueOf(node, scope),
    () => scope.unknown(node),
  )
}
