import type * as t from '@babel/types'
import { isRecord } from '../../../util/values.js'
import type { Scope } from './scope.js'
import { Callable, doubt, isList, isTable, member, put, type Unknown } from './values.js'

const CHANGES_ITS_OWNER = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'fill', 'add', 'delete'])

/** Where each function is written, so that a call that is passed over still loses what it may change. */
export const bodies = new WeakMap<Callable, { node: t.Function; scope: Scope }>()

const isNode = (value: unknown): value is t.Node => isRecord(value) && typeof value.type === 'string'

/** The node and everything in it. */
export function* within(root: t.Node, scope: Scope): Generator<t.Node> {
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    scope.script.budget.spend(1)
    yield node
    for (const child of Object.values(node).flat()) if (isNode(child)) waiting.push(child)
  }
}

function keyIn({ property, computed }: t.MemberExpression): string | number | undefined {
  if (property.type === 'Identifier' && !computed) return property.name
  return property.type === 'StringLiteral' || property.type === 'NumericLiteral' ? property.value : undefined
}

/** The value of a plain path such as `config.rules['x']`. Where a key is not plain, the value that holds it. */
function lookUp(node: t.Node, scope: Scope, site: Unknown): unknown {
  const keys: unknown[] = []
  let root = node
  for (; root.type === 'MemberExpression'; root = root.object) keys.push(keyIn(root))
  scope.script.budget.spend(keys.length)
  let value = root.type === 'Identifier' ? scope.read(root) : site
  for (const key of keys.reverse()) {
    if (key === undefined) break
    value = member(value, key, site)
  }
  return value
}

function forgetTarget(target: t.Node, scope: Scope, site: Unknown): void {
  if (target.type === 'Identifier') scope.assign(target.name, site)
  if (target.type !== 'MemberExpression') return
  const owner = lookUp(target.object, scope, site)
  const key = keyIn(target)
  if (isTable(owner) && key !== undefined) put(owner, String(key), site)
  else doubt(owner, site)
}

/** Makes unknown whatever this code assigns to, adds to or hands to a function that cannot be followed. */
export function forgetEffects(root: t.Node, rootScope: Scope): void {
  const waiting = new Set([{ node: root, scope: rootScope }])
  for (const { node: start, scope } of waiting)
    for (const node of within(start, scope)) {
      const site = scope.unknown(node)
      if (node.type === 'AssignmentExpression') forgetTarget(node.left, scope, site)
      else if (
        node.type === 'UpdateExpression' ||
        (node.type === 'UnaryExpression' && node.operator === 'delete')
      )
        forgetTarget(node.argument, scope, site)
      // A call whose result nobody uses is there to change something.
      else if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression')
        for (const argument of node.expression.arguments) doubt(lookUp(argument, scope, site), site)
      if (node.type === 'MemberExpression' && CHANGES_ITS_OWNER.has(String(keyIn(node)))) {
        const owner = lookUp(node.object, scope, site)
        if (isList(owner)) doubt(owner, site)
      }
      const named = node.type === 'Identifier' ? scope.read(node) : undefined
      const body = named instanceof Callable ? bodies.get(named) : undefined
      if (body) waiting.add(body)
    }
}
