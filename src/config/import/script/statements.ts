import type * as t from '@babel/types'
import { append, merge } from './builtins.js'
import { bodies, forgetEffects, within } from './effects.js'
import { bind, type Binding, evaluate } from './expressions.js'
import type { Scope } from './scope.js'
import { Callable, defaultOf, doubtAbout, isList, member, put, Unknown, type Table } from './values.js'

/** The value of a function: calling it follows its statements. */
export function closure(node: t.Function, outer: Scope): Callable {
  const work = async (args: readonly unknown[]): Promise<unknown> => {
    const scope = outer.inner()
    const given = append([], args, outer.unknown(node), outer.script.budget)
    for (const [at, parameter] of node.params.entries()) await bind(parameter, given[at], scope, 'declare')
    if (node.body.type !== 'BlockStatement') return evaluate(node.body, scope)
    return (await runAll(node.body.body, scope))?.returned
  }
  const callable = new Callable(work, outer.unknown(node))
  bodies.set(callable, { node, scope: outer })
  return callable
}

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value

async function importNames(node: t.ImportDeclaration, scope: Scope): Promise<void> {
  if (node.importKind === 'type') return
  const site = scope.unknown(node)
  const module = await scope.script.load(node.source.value, site)
  for (const specifier of node.specifiers)
    scope.declare(
      specifier.local.name,
      specifier.type === 'ImportSpecifier'
        ? (member(module, nameOf(specifier.imported), site) ?? site)
        : specifier.type === 'ImportDefaultSpecifier'
          ? defaultOf(module)
          : module,
    )
}

async function exportNames(node: t.ExportNamedDeclaration, scope: Scope): Promise<void> {
  const site = scope.unknown(node)
  if (node.declaration) await declare(node.declaration, scope, 'export')
  const module = node.source && (await scope.script.load(node.source.value, site))
  for (const specifier of node.specifiers) {
    const local = specifier.type === 'ExportSpecifier' ? specifier.local : undefined
    const fromModule = local?.name === 'default' ? defaultOf(module) : member(module, local?.name, site)
    put(
      scope.script.exported,
      nameOf(specifier.exported),
      node.source ? fromModule : local && scope.read(local),
    )
  }
}

async function enumeration({ members }: t.TSEnumDeclaration, scope: Scope): Promise<Table> {
  const made: Table = {}
  let next: unknown = 0
  for (const entry of members) {
    const value = entry.initializer ? await evaluate(entry.initializer, scope) : next
    put(made, nameOf(entry.id), value)
    next = typeof value === 'number' ? value + 1 : scope.unknown(entry)
  }
  return made
}

async function declare(node: t.Node, scope: Scope, how: Binding): Promise<void> {
  if (node.type === 'VariableDeclaration')
    for (const { id, init } of node.declarations)
      await bind(id, init ? await evaluate(init, scope) : undefined, scope, how)
  else if (node.type === 'TSEnumDeclaration') await bind(node.id, await enumeration(node, scope), scope, how)
  else if (node.type === 'FunctionDeclaration' && node.id)
    await bind(node.id, closure(node, scope), scope, how)
}

/** What a statement returns from its function, or undefined if the function goes on. */
type Return = { returned: unknown } | undefined

/** Passes over a statement. One that may return leaves the function's result unknown. */
function skip(node: t.Node, scope: Scope): Return {
  forgetEffects(node, scope)
  for (const { type } of within(node, scope))
    if (type === 'ReturnStatement') return { returned: scope.unknown(node) }
  return undefined
}

/** Follows a loop over a known list, unless it may leave early. */
async function loop(node: t.ForOfStatement, scope: Scope): Promise<Return> {
  const items = await evaluate(node.right, scope)
  const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined
  const mayLeave = [...within(node.body, scope)].some(({ type }) =>
    /^(?:Break|Continue|Return)Statement$/.test(type),
  )
  if (!isList(items) || doubtAbout(items) || !target || mayLeave) return skip(node, scope)
  for (const item of [...items]) {
    const inner = scope.inner()
    await bind(target, item, inner, 'declare')
    await runAll([node.body], inner)
  }
  return undefined
}

async function run(node: t.Statement, scope: Scope): Promise<Return> {
  const { exported, budget, load } = scope.script
  switch (node.type) {
    case 'ReturnStatement':
      return { returned: node.argument ? await evaluate(node.argument, scope) : undefined }
    case 'BlockStatement':
      return runAll(node.body, scope.inner())
    case 'IfStatement': {
      const test = scope.holds(await evaluate(node.test, scope))
      const branch = test ? node.consequent : node.alternate
      return test === undefined ? skip(node, scope) : runAll(branch ? [branch] : [], scope)
    }
    case 'ForOfStatement':
      return loop(node, scope)
    case 'ExpressionStatement': {
      const isUnknown = (await evaluate(node.expression, scope)) instanceof Unknown
      if (isUnknown && node.expression.type === 'CallExpression') forgetEffects(node, scope)
      break
    }
    case 'VariableDeclaration':
    case 'TSEnumDeclaration':
    case 'FunctionDeclaration':
      await declare(node, scope, 'declare')
      break
    case 'ImportDeclaration':
      await importNames(node, scope)
      break
    case 'TSImportEqualsDeclaration':
      if (node.moduleReference.type === 'TSExternalModuleReference')
        scope.declare(node.id.name, await load(node.moduleReference.expression.value, scope.unknown(node)))
      break
    case 'ExportNamedDeclaration':
      await exportNames(node, scope)
      break
    case 'ExportAllDeclaration':
      merge(exported, await load(node.source.value, scope.unknown(node)), budget)
      break
    case 'ExportDefaultDeclaration':
      put(exported, 'default', await evaluate(node.declaration, scope))
      break
    case 'TSExportAssignment':
      put(exported, 'default', await evaluate(node.expression, scope))
      break
    default:
      return skip(node, scope)
  }
  return undefined
}

/** Follows statements in order. At the top of a file nothing can return, so all of them are followed. */
export async function runAll(nodes: readonly t.Statement[], scope: Scope, isFile = false): Promise<Return> {
  for (const node of nodes) if (node.type === 'FunctionDeclaration') await declare(node, scope, 'declare')
  for (const node of nodes) {
    const ending = await scope.script.budget.step(
      () => run(node, scope),
      () => skip(node, scope),
    )
    if (ending && !isFile) return ending
  }
  return undefined
}
