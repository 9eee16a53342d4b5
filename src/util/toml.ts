import type { AST } from 'toml-eslint-parser'
import { isRecord } from './values.js'

/** The keys that lead to a value. A number is a place in an array. */
export type TomlPath = readonly (string | number)[]

export interface TomlDocument {
  data: Record<string, unknown>
  /** Where a value stands in the text, with its quotes. A table that has a `[header]` has no one place. */
  rangeOf: (path: TomlPath) => { start: number; end: number } | null
}

type Container = Record<string | number, unknown>

/** Tables have no prototype, so that `__proto__` and `constructor` are keys like any other. */
const newTable = (): Container => Object.create(null) as Container

function put(root: Container, path: TomlPath, value: unknown): void {
  let container = root
  path.forEach((key, at) => {
    const next = path[at + 1]
    container[key] ??= next === undefined ? value : typeof next === 'number' ? [] : newTable()
    container = container[key] as Container
  })
}

function documentOf(program: AST.TOMLProgram): TomlDocument {
  const data = newTable()
  const ranges = new Map<string, AST.Range>()
  function addValue(node: AST.TOMLContentNode, path: TomlPath): void {
    ranges.set(JSON.stringify(path), node.range)
    put(data, path, node.type === 'TOMLValue' ? node.value : node.type === 'TOMLArray' ? [] : newTable())
    if (node.type === 'TOMLArray')
      for (const [at, item] of node.elements.entries()) addValue(item, [...path, at])
    if (node.type === 'TOMLInlineTable') for (const pair of node.body) addPair(pair, path)
  }
  function addPair({ key, value }: AST.TOMLKeyValue, table: TomlPath): void {
    addValue(value, [...table, ...key.keys.map(part => (part.type === 'TOMLBare' ? part.name : part.value))])
  }
  for (const node of program.body[0].body) {
    if (node.type === 'TOMLKeyValue') addPair(node, [])
    else {
      put(data, node.resolvedKey, newTable())
      for (const pair of node.body) addPair(pair, node.resolvedKey)
    }
  }
  const rangeOf: TomlDocument['rangeOf'] = path => {
    const range = ranges.get(JSON.stringify(path))
    return range ? { start: range[0], end: range[1] } : null
  }
  return { data, rangeOf }
}

/** Loads the parser on first use. Malformed text throws an error that names the line. */
export async function parseToml(text: string): Promise<TomlDocument> {
  const { parseTOML } = await import('toml-eslint-parser')
  try {
    // A space in place of a byte order mark keeps every position.
    return documentOf(parseTOML(text.replace(/^\ufeff/, ' '), { tomlVersion: '1.1' }))
  } catch (error) {
    if (!isRecord(error) || typeof error.lineNumber !== 'number') throw error
    throw new SyntaxError(`${String(error.message)} on line ${error.lineNumber}`, { cause: error })
  }
}
