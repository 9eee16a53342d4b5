import { parseToml, type TomlPath } from '../../util/toml.js'
import { isRecord } from '../../util/values.js'

export type Format = 'json' | 'toml' | 'yaml' | 'xml'

/** A pure function from a file's text to its new text. It throws a SyntaxError where the text is malformed. */
export type Edit = (text: string) => string | Promise<string>

/** A scalar of a document as it is written, without its quotes. */
interface Value {
  path: TomlPath
  text: string
  start: number
}

function unquoted(source: string, path: TomlPath, start: number, end: number): Value {
  const raw = source.slice(start, end)
  const width = /^(?:"""|'''|["'])?/.exec(raw)?.[0].length ?? 0
  return { path, text: raw.slice(width, raw.length - width), start: start + width }
}

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\/|[{}[\],:]|[^\s{}[\],:"/]+/g

/** Comments and trailing commas are allowed, as in lerna.json and deno.jsonc. */
function jsonValues(source: string): Value[] {
  const tokens = [...source.matchAll(JSON_TOKEN)].filter(([token]) => !token.startsWith('/'))
  const isTrailing = (at: number): boolean => /^[}\]]/.test(tokens[at + 1]?.[0] ?? '')
  JSON.parse(tokens.map(([token], at) => (token === ',' && isTrailing(at) ? '' : token)).join(' '))
  const values: Value[] = []
  const path: (string | number)[] = []
  for (const [at, { 0: token, index }] of tokens.entries()) {
    const last = path.at(-1)
    if (token === '{' || token === '[') path.push(token === '[' ? 0 : '')
    else if (token === '}' || token === ']') path.pop()
    else if (token === ',') path[path.length - 1] = typeof last === 'number' ? last + 1 : ''
    else if (tokens[at + 1]?.[0] === ':') path[path.length - 1] = JSON.parse(token) as string
    else if (token.startsWith('"')) values.push(unquoted(source, [...path], index, index + token.length))
  }
  return values
}

async function tomlValues(source: string): Promise<Value[]> {
  const { data, rangeOf } = await parseToml(source)
  function below(value: unknown, path: TomlPath): Value[] {
    if (Array.isArray(value)) return value.flatMap((item, at) => below(item, [...path, at]))
    if (isRecord(value)) return Object.entries(value).flatMap(([key, item]) => below(item, [...path, key]))
    const range = typeof value === 'string' && rangeOf(path)
    return range ? [unquoted(source, path, range.start, range.end)] : []
  }
  return below(data, [])
}

async function yamlValues(source: string): Promise<Value[]> {
  const { isMap, isScalar, isSeq, parseAllDocuments } = await import('yaml')
  function below(node: unknown, path: TomlPath): Value[] {
    if (isSeq(node)) return node.items.flatMap((item, at) => below(item, [...path, at]))
    if (isMap(node)) return node.items.flatMap(({ key, value }) => below(value, [...path, String(key)]))
    return isScalar(node) && node.range ? [unquoted(source, path, node.range[0], node.range[1])] : []
  }
  return parseAllDocuments(source, { uniqueKeys: false }).flatMap(({ contents, errors: [error] }) => {
    if (error) throw new SyntaxError(error.message)
    return below(contents, [])
  })
}

const XML_TOKEN = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/]+)[^<>]*>|[^<]+/g

function xmlValues(source: string): Value[] {
  const values: Value[] = []
  const path: string[] = []
  for (const { 0: token, 1: slash, 2: name, index } of source.matchAll(XML_TOKEN)) {
    if (slash) path.pop()
    else if (name !== undefined && !token.endsWith('/>')) path.push(name)
    else if (!token.startsWith('<')) values.push({ path: [...path], text: token, start: index })
  }
  return values
}

const READERS = { json: jsonValues, toml: tomlValues, yaml: yamlValues, xml: xmlValues }

export async function valuesIn(source: string, format: Format): Promise<Value[]> {
  return READERS[format](source)
}

/** The text at any path of a document. */
export type Lookup = (...path: TomlPath) => string | undefined

/** Gives a value's new text, or undefined to leave it. */
type Rewriter = (value: Value, at: Lookup) => string | undefined

/** An edit that replaces scalars where they stand, so that every other character stays. */
export function rewriteValues(format: Format, rewrite: Rewriter): Edit {
  return async source => {
    const values = await valuesIn(source, format)
    const texts = new Map(values.map(({ path, text }) => [path.join('\0'), text]))
    const at: Lookup = (...path) => texts.get(path.join('\0'))
    let [result, end] = ['', 0]
    for (const value of values.toSorted((a, b) => a.start - b.start)) {
      result += source.slice(end, value.start) + (rewrite(value, at) ?? value.text)
      end = value.start + value.text.length
    }
    return result + source.slice(end)
  }
}

export const isAt = (path: TomlPath, ...keys: TomlPath): boolean =>
  path.length === keys.length && keys.every((key, at) => key === path[at])

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n'
