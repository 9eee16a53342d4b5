import type { Node, Parser } from 'web-tree-sitter'
import { LIMITS, MIB } from '../../util/limits.js'
import { setV8Flag } from '../../util/v8.js'
import { BINARIES } from './binaries.js'

export type { Node }
export type Grammar = 'go' | 'java' | 'python' | 'rust'

/** What was read from a text, or the words that follow the file's name in a gap, such as "does not parse". */
export type Parsed<T> = { value: T; problem?: undefined } | { problem: string }

/** The tree is freed when `read` returns, so its result must hold no node. */
export type Parse = <T>(text: string, read: (root: Node) => T) => Parsed<T>

const TOO_DEEP = { problem: 'is nested too deeply' }

type Runtime = typeof import('./runtime.cjs')
let runtime: Promise<Runtime> | undefined
const parsers = new Map<Grammar, Promise<Parser>>()

/** Loads tree-sitter and the grammar on first use. */
export async function loadParser(grammar: Grammar): Promise<Parse> {
  const loading = parsers.get(grammar) ?? createParser(grammar)
  parsers.set(grammar, loading)
  const parser = await loading
  return (text, read) => parse(parser, text, read)
}

async function startRuntime(): Promise<Runtime> {
  // Node would otherwise wait at exit for the optimising compiler, which takes longer than most runs.
  setV8Flag('liftoff-only')
  const { default: treeSitter } = (await import('./runtime.cjs')) as unknown as { default: Runtime }
  await treeSitter.Parser.init({ wasmBinary: BINARIES.runtime() })
  return treeSitter
}

async function createParser(grammar: Grammar): Promise<Parser> {
  const treeSitter = await (runtime ??= startRuntime())
  return new treeSitter.Parser().setLanguage(await treeSitter.Language.load(BINARIES[grammar]()))
}

function parse<T>(parser: Parser, text: string, read: (root: Node) => T): Parsed<T> {
  if (text.length > LIMITS.sourceCharacters)
    return { problem: `is larger than ${LIMITS.sourceCharacters / MIB} MiB` }
  if (bracketDepth(text) > LIMITS.sourceDepth) return TOO_DEEP

  const deadline = performance.now() + LIMITS.parseMilliseconds
  // Recovering from errors is the slow part of parsing, and its result would not be used.
  const tree = parser.parse(text, null, {
    progressCallback: ({ hasError }) => hasError || performance.now() > deadline,
  })
  if (!tree) {
    parser.reset()
    return { problem: performance.now() > deadline ? 'takes too long to parse' : 'does not parse' }
  }
  try {
    return tree.rootNode.hasError ? { problem: 'does not parse' } : { value: read(tree.rootNode) }
  } catch (error) {
    // Nesting without brackets, such as a long chain of operators, overflows the reader's stack.
    if (error instanceof RangeError) return TOO_DEEP
    throw error
  } finally {
    tree.delete()
  }
}

function bracketDepth(text: string): number {
  let [depth, deepest] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '(' || character === '[' || character === '{') deepest = Math.max(deepest, ++depth)
    else if (depth > 0 && (character === ')' || character === ']' || character === '}')) depth--
  }
  return deepest
}
