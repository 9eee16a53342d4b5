import type * as babel from '@babel/types'
import { LIMITS } from '../util/limits.js'
import { type Definition, standingOf } from './definitions.js'
import { javascript } from './javascript.js'
import type { DefinitionSort } from './language.js'
import { extensionOf, languageOf } from './registry.js'
import { lineOf } from './tree-sitter/line.js'
import type { Grammar } from './tree-sitter/parse.js'

/** Lines count from 1. The first is that of the name, so decorators above it are left out. */
export interface ParsedDefinition extends Definition {
  first: number
  last: number
}

type Found = Omit<ParsedDefinition, 'isPublic' | 'isNested'>
/** The types of node that define a name, separated by spaces. */
type NodeTypes = Partial<Record<DefinitionSort, string>>

const GRAMMARS = new Map<string, Grammar>([
  ['go', 'go'],
  ['java', 'java'],
  ['py', 'python'],
  ['pyi', 'python'],
  ['rs', 'rust'],
])

const NODE_TYPES: Record<Grammar | 'javascript', NodeTypes> = {
  go: {
    function: 'function_declaration method_declaration method_elem',
    type: 'type_spec type_alias',
    value: 'const_spec var_spec',
  },
  java: {
    function: 'method_declaration constructor_declaration',
    type: 'class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration',
    variable: 'variable_declarator enum_constant',
  },
  javascript: {
    function:
      'FunctionDeclaration FunctionExpression TSDeclareFunction ClassMethod ClassPrivateMethod ObjectMethod TSDeclareMethod',
    type: 'ClassDeclaration TSInterfaceDeclaration TSTypeAliasDeclaration TSEnumDeclaration TSModuleDeclaration TypeAlias InterfaceDeclaration',
    value: 'VariableDeclarator',
    variable: 'ClassProperty ClassPrivateProperty',
  },
  python: { function: 'function_definition', type: 'class_definition', value: 'assignment' },
  rust: {
    function: 'function_item function_signature_item macro_definition',
    type: 'struct_item enum_item union_item trait_item type_item mod_item',
    value: 'const_item static_item',
  },
}

const sortsOf = (types: NodeTypes): Map<string, DefinitionSort> =>
  new Map(
    Object.entries(types).flatMap(([sort, names]) =>
      names.split(' ').map(name => [name, sort as DefinitionSort]),
    ),
  )

async function readWithTreeSitter(grammar: Grammar, text: string): Promise<Found[] | null> {
  const { loadParser } = await import('./tree-sitter/parse.js')
  const sorts = sortsOf(NODE_TYPES[grammar])
  const parsed = (await loadParser(grammar))(text, root =>
    root.descendantsOfType([...sorts.keys()]).flatMap((node): Found[] => {
      const sort = sorts.get(node.type)
      const name = node.childForFieldName('name') ?? node.childForFieldName('left')
      if (!sort || !name?.type.endsWith('identifier')) return []
      return [{ name: name.text, sort, first: lineOf(name), last: node.endPosition.row + 1 }]
    }),
  )
  return parsed.problem === undefined ? parsed.value : null
}

const isNode = (value: unknown): value is babel.Node =>
  typeof value === 'object' && value !== null && 'type' in value
const isFunction = (value: unknown): boolean => isNode(value) && value.type.endsWith('FunctionExpression')

function nameIn(node: babel.Node): babel.Node | null | undefined {
  if (node.type === 'AssignmentExpression') return nameIn(node.left)
  if ('computed' in node && node.computed) return undefined
  if (node.type === 'MemberExpression') return node.property
  if ('key' in node) return node.key.type === 'PrivateName' ? node.key.id : node.key
  return 'id' in node ? node.id : undefined
}

async function readWithBabel(path: string, text: string): Promise<Found[] | null> {
  if (text.length > LIMITS.sourceCharacters) return null
  const { syntaxOf } = await import('./javascript/outline.js')
  const sorts = sortsOf(NODE_TYPES.javascript)
  const found: Found[] = []
  function visit(node: unknown): void {
    if (Array.isArray(node)) node.forEach(visit)
    if (!isNode(node)) return
    const { init, value, right } = node as { init?: unknown; value?: unknown; right?: unknown }
    const held = init ?? value ?? right
    const isExport = node.type === 'AssignmentExpression' && isOnExports(node.left)
    const sort = isFunction(held) ? 'function' : isExport ? 'variable' : sorts.get(node.type)
    const name = sort && nameIn(node)
    if (sort && name?.type === 'Identifier' && name.loc && node.loc && !isImport(held))
      found.push({ name: name.name, sort, first: name.loc.start.line, last: node.loc.end.line })
    Object.values(node).forEach(visit)
  }
  const sourceOf = (node: unknown): string => (isNode(node) ? text.slice(node.start ?? 0, node.end ?? 0) : '')
  const isOnExports = (node: unknown): boolean => /^(?:module\.)?exports\./.test(sourceOf(node))
  const isImport = (node: unknown): boolean => /^(?:require|await import)\(/.test(sourceOf(node))
  try {
    // Babel would count these as ends of lines, and git does not.
    visit(syntaxOf(text.replace(/\r(?!\n)|[\u2028\u2029]/g, ' '), path).program)
    return found
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return null
    throw error
  }
}

export const hasParser = (path: string): boolean =>
  GRAMMARS.has(extensionOf(path)) || languageOf(path) === javascript

/**
 * All that a file defines, each definition before those inside it. The parser is loaded on first use.
 * Null where there is no parser or the text does not parse, which leaves the line patterns of definitions.ts.
 */
export async function parseDefinitions(path: string, text: string): Promise<ParsedDefinition[] | null> {
  if (!hasParser(path)) return null
  const grammar = GRAMMARS.get(extensionOf(path))
  const found = await (grammar ? readWithTreeSitter(grammar, text) : readWithBabel(path, text))
  const lines = text.split('\n')
  return (
    found?.map(each => {
      const standing = standingOf(lines[each.first - 1] ?? '')
      return {
        ...each,
        ...standing,
        sort: each.sort === 'value' && standing.isNested ? 'variable' : each.sort,
      }
    }) ?? null
  )
}

export type DefinitionsByPath = ReadonlyMap<string, readonly ParsedDefinition[]>

/** The definitions of those texts that a parser can read. */
export async function parseAllDefinitions(texts: ReadonlyMap<string, string>): Promise<DefinitionsByPath> {
  const all = new Map<string, ParsedDefinition[]>()
  for (const [path, text] of texts) {
    const parsed = await parseDefinitions(path, text)
    if (parsed) all.set(path, parsed)
  }
  return all
}
