import type { Alias, Document, Node } from 'yaml'
import { messageOf, UsageError } from '../util/errors.js'
import { LIMITS } from '../util/limits.js'
import { printable, quote } from '../util/text.js'
import { isRecord } from '../util/values.js'

export type Path = readonly (string | number)[]

export interface ConfigDocument {
  value: unknown
  /** The line of the key or item at `path`, or of the nearest thing that holds it. Letter case does not matter. */
  lineOf: (path: Path) => number | undefined
}

type Yaml = typeof import('yaml')

/** What a document has under a top-level key, in any letter case. */
export function keyOf({ value }: ConfigDocument, key: string): unknown {
  return Object.entries(isRecord(value) ? value : {}).find(([name]) => name.trim().toLowerCase() === key)?.[1]
}

export const placeIn = (file: string, line: number | undefined): string =>
  `${printable(file)}${line === undefined ? '' : `:${line}`}`

/** An error in a config file. The file's name stands first, as editors and terminals expect. */
export function configError(file: string, line: number | undefined, message: string): UsageError {
  return new UsageError(`${placeIn(file, line)}: ${message}`)
}

export function refuseHuge(text: string, file: string): void {
  if (text.length > LIMITS.configBytes)
    throw configError(file, undefined, 'The file is past the limit of 1 MiB for a config. Shorten it.')
}

/** Also true of a value that contains itself, which an alias can make. */
function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth > LIMITS.configDepth || Object.values(value).some(item => isTooDeep(item, depth + 1))
}

function offsetOf(
  { isMap, isNode, isScalar, isSeq }: Yaml,
  document: Document,
  path: Path,
): number | undefined {
  let node: unknown = document.contents
  let found: unknown = node
  for (const step of path) {
    const wanted = String(step).toLowerCase()
    const pair =
      isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value).toLowerCase() === wanted)
    node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined
    found = (pair ? pair.key : node) ?? found
  }
  return isNode(found) ? found.range?.[0] : undefined
}

/** The library's own check for this takes quadratic time. */
function repeatedKey({ isScalar, visit }: Yaml, document: Document): Node | undefined {
  let repeated: Node | undefined
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const { key } of items)
        if (isScalar(key) && seen.size === seen.add(key.value).size) repeated ??= key
    },
  })
  return repeated
}

/** The first alias that cannot be read, and why. The library searches the whole document for each one. */
function badAlias({ isAlias, visit }: Yaml, document: Document): { alias: Alias; fault: string } | undefined {
  const anchors = new Set<string | undefined>()
  let count = 0
  let bad: ReturnType<typeof badAlias>
  visit(document, {
    Node(_, node) {
      if (!isAlias(node)) anchors.add(node.anchor)
      else if (!anchors.has(node.source))
        bad ??= { alias: node, fault: 'is an alias with no anchor. Quote a value that starts with `*`.' }
      else if (++count > LIMITS.yamlAliases)
        bad ??= {
          alias: node,
          fault: `is past the limit of ${LIMITS.yamlAliases} aliases. Write the values out.`,
        }
    },
  })
  return bad
}

/**
 * Reads YAML or JSON. `numbersAsText` keeps numbers as they were written, because `0123456` and `1.10`
 * may be a commit and a branch.
 */
export async function parseDocument(
  text: string,
  file: string,
  { numbersAsText = false } = {},
): Promise<ConfigDocument> {
  refuseHuge(text, file)
  const yaml = await import('yaml')
  const lineCounter = new yaml.LineCounter()
  const lineAt = (offset: number | undefined): number | undefined =>
    offset === undefined ? undefined : lineCounter.linePos(offset).line
  const errorAt = (offset: number | undefined, message: string): UsageError =>
    configError(file, lineAt(offset), message)
  const tooDeep = errorAt(
    undefined,
    `The file nests past the limit of ${LIMITS.configDepth} levels. Flatten it.`,
  )
  try {
    const options = {
      lineCounter,
      uniqueKeys: false,
      prettyErrors: false,
      merge: true,
      logLevel: 'error',
    } as const
    // Text pasted from a web page has no-break spaces where it had spaces.
    const document = yaml.parseDocument(text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' '), options)
    const [error] = document.errors
    if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep
    if (error?.code === 'MULTIPLE_DOCS')
      throw errorAt(
        error.pos[0],
        '`---` starts a second document here, and a config has one. Remove the line.',
      )
    if (error) {
      const format = file.endsWith('.json') ? 'JSON' : 'YAML'
      throw errorAt(
        error.pos[0],
        `This is not valid ${format}: ${quote(error.message, 200)}. Check the indentation, brackets and quotes.`,
      )
    }
    const repeated = repeatedKey(yaml, document)
    if (repeated)
      throw errorAt(repeated.range?.[0], `${quote(String(repeated.toJSON()))} is set twice. Keep one.`)
    const bad = badAlias(yaml, document)
    if (bad) throw errorAt(bad.alias.range?.[0], `${quote(`*${bad.alias.source}`)} ${bad.fault}`)
    if (numbersAsText)
      yaml.visit(document, {
        Scalar(_, scalar) {
          if (typeof scalar.value === 'number') scalar.value = scalar.source
        },
      })
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases })
    if (isTooDeep(value)) throw tooDeep
    return { value, lineOf: path => lineAt(offsetOf(yaml, document, path)) }
  } catch (error) {
    if (error instanceof UsageError) throw error
    if (error instanceof RangeError) throw tooDeep
    const cure = `Keep within the limit of ${LIMITS.yamlAliases} aliases.`
    throw errorAt(undefined, `An alias cannot be read: ${quote(messageOf(error), 200)}. ${cure}`)
  }
}
