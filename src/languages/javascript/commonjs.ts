import type * as babel from '@babel/types'
import { bindingOf, requiredBy, unwrap, valueSymbol } from './declarations.js'
import type { JsSymbol, Outline } from './model.js'
import { lineOf } from './source.js'
import type { TypeReader } from './types.js'

type Node = babel.Node

/** Wherever code may write to `exports`. Those that the top of the file does not account for hide some names. */
const WRITES_EXPORTS =
  /(?<![\w$.])(?:module\.)?exports(?:\.[\w$]+|\[[^\]\n]*\])?\s*=(?!=)|[(,]\s*(?:module\.)?exports\s*[,)]/g

export const countExportWrites = (code: string): number => code.match(WRITES_EXPORTS)?.length ?? 0

/** `a.b.c` as its names. Empty for any other expression. */
function namesOf(node: Node | undefined, reader: TypeReader): string[] {
  if (node?.type === 'Identifier') return [node.name]
  if (node?.type !== 'MemberExpression') return []
  const [owner, name] = [namesOf(node.object, reader), reader.source.keyOf({ ...node, key: node.property })]
  if (owner.length === 0 || name === undefined) return []
  return owner.join() === 'module' && name === 'exports' ? [name] : [...owner, name]
}

function exportValue(outline: Outline, name: string, value: Node, at: Node, reader: TypeReader): void {
  const binding = bindingOf(value, reader.symbol(at, name, 'variable'), reader, reader.source.docOf(at))
  outline.exports.set(name, { binding, line: lineOf(at), isHidden: reader.source.isHidden(at) })
}

/** Exports each property of an object. */
function exportAll(outline: Outline, given: Node, reader: TypeReader): void {
  const node = unwrap(given)
  const local = node.type === 'Identifier' ? outline.locals.get(node.name) : undefined
  const from = requiredBy(node) ?? (local && 'from' in local && local.name === '=' ? local.from : undefined)
  if (from !== undefined) outline.stars.push(from)
  else if (node.type !== 'ObjectExpression') outline.isDynamic = true
  else
    for (const property of node.properties) {
      const name = property.type === 'SpreadElement' ? undefined : reader.source.keyOf(property)
      if (property.type === 'SpreadElement') exportAll(outline, property.argument, reader)
      else if (name === undefined) outline.isDynamic = true
      else if (property.type === 'ObjectProperty')
        exportValue(outline, name, property.value, property, reader)
      else {
        const symbol = {
          ...reader.method(property, property.kind, name),
          modifiers: ['value'],
          unknown: property.kind !== 'method',
        }
        outline.exports.set(name, { binding: { symbol }, line: symbol.line, isHidden: false })
      }
    }
}

/** `module.exports = value`, or TypeScript's `export = value`. */
export function exportWhole(outline: Outline, value: Node, statement: Node, reader: TypeReader): void {
  if (unwrap(value).type === 'ObjectExpression') exportAll(outline, value, reader)
  else {
    outline.isWhole = true
    exportValue(outline, 'default', value, statement, reader)
  }
}

/** A function with a prototype is a class in the old style. */
function becomeClass(symbol: JsSymbol): void {
  const { file, line, signatures, members = [] } = symbol
  const statics = Array.from(members, ([key, member]) => [`static ${key}`, member] as const)
  const constructor: JsSymbol = { name: 'constructor', kind: 'method', file, line, signatures }
  Object.assign(symbol, {
    kind: 'class',
    signatures: undefined,
    members: new Map([...statics, ['constructor', constructor]]),
  })
}

/** `Cart.create = …` and `Cart.prototype.clear = …`. */
function assignMember(
  outline: Outline,
  [owner = '', ...path]: string[],
  value: Node,
  at: Node,
  reader: TypeReader,
): void {
  const local = outline.locals.get(owner)
  const name = path.at(-1)
  if (!local || !('symbol' in local) || name === undefined) return
  const { symbol } = local
  const isOwn = path.length === 1
  if (path[0] === 'prototype' && symbol.kind === 'function') becomeClass(symbol)
  if (name === 'prototype') symbol.incomplete = true
  else if (isOwn || (path.length === 2 && path[0] === 'prototype')) {
    const member = valueSymbol(value, reader.symbol(at, name, 'property'), reader, reader.source.docOf(at))
    const key = isOwn && symbol.kind === 'class' ? `static ${name}` : name
    // React reads these itself.
    const unstable =
      member.unstable === true ||
      (symbol.kind === 'function' && /^(?:displayName|propTypes|defaultProps)$/.test(name))
    ;(symbol.members ??= new Map()).set(key, { ...member, unstable, modifiers: undefined })
  }
}

function readCall(outline: Outline, call: babel.CallExpression, statement: Node, reader: TypeReader): number {
  const callee = namesOf(call.callee, reader).join('.')
  const [first, ...others] = call.arguments
  const [target = '', inner] = namesOf(first, reader)
  const local = outline.locals.get(target)
  // Whatever is handed a class or its prototype may add to it.
  if (local && 'symbol' in local) local.symbol.incomplete = true
  if (target !== 'exports' || inner !== undefined) return 0
  if (callee === 'Object.assign') for (const other of others) exportAll(outline, other, reader)
  else if (callee === 'Object.defineProperty' && others[0]?.type === 'StringLiteral')
    exportValue(outline, others[0].value, call, statement, reader)
  else return 0
  return 1
}

/** Reads an expression at the top of a file, and tells how many writes to `exports` it has understood. */
export function readExpression(outline: Outline, node: Node, statement: Node, reader: TypeReader): number {
  if (node.type === 'CallExpression') return readCall(outline, node, statement, reader)
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return 0
  const inner = readExpression(outline, node.right, statement, reader)
  const names = namesOf(node.left, reader)
  const [first, name, deeper] = names
  if (first !== 'exports') {
    assignMember(outline, names, node.right, statement, reader)
    return inner
  }
  if (deeper !== undefined) return inner
  if (name !== undefined) exportValue(outline, name, node.right, statement, reader)
  else if (namesOf(unwrap(node.right), reader).join() !== 'exports')
    exportWhole(outline, node.right, statement, reader)
  return inner + 1
}
