// Turns a file into the blocks of model.ts.
import { anyWord, exactWord, regexWith } from '../../util/regex.js'
import { lineOf } from '../tree-sitter/line.js'
import { type Braces, lineBreaksOf, outline } from '../tree-sitter/outline.js'
import { loadParser, type Node, type Parse } from '../tree-sitter/parse.js'
import {
  entriesOf,
  generatorsOf,
  has,
  isForTests,
  lastSegment,
  marked,
  marksOf,
  splitList,
} from './attributes.js'
import { attributesIn, baseItem, type Declaration, declarationsIn, genericsOf } from './items.js'
import { itemOf, textAt, tidy } from './items.js'
import type { Block, Generator, Impl, Import, Item } from './model.js'

/** The start of a function, or of a constant's value. */
const BODY = /\bfn\s+[\w$]|\b(?:const|static) \w+: [\w:]+ = [\w:]+ \{$/
const BRACES: Braces = {
  literals: [
    /\b[bc]?r(?<hashes>#*)"[^]*?(?:"\k<hashes>|$)/,
    /"[^"\\]*(?:\\[^][^"\\]*)*"/,
    /'(?:[^'\\]|\\.)'/,
  ],
  commentsNest: true,
  isBody: start => BODY.test(start) || (start.includes('#[cfg(test)]') && /\bmod\s/.test(start)),
}
/** These attributes say nothing about the API, and there are many of them. */
const INERT_ATTRIBUTE = regexWith(
  'gm',
)`^ *#\[${anyWord('allow expect inline must_use track_caller')}\b[^\n\]]*\]$`
/** A constant's long array of numbers, which can be half of a crate. */
const TABLE = /= &?\[[^;="'{}]{200,}\];/g
/** By custom, these macros only put a condition on the items in them. */
const CONDITIONAL_MACRO = /^(?:cfg_(?!if$)|if_|feature$)/
/** These derives implement the trait of their name and add nothing else. */
const PLAIN_DERIVE = exactWord(
  'Clone Copy Debug Default Deserialize Eq Hash Ord PartialEq PartialOrd Serialize',
)

export const emptyBlock = (): Block => ({
  items: [],
  modules: [],
  imports: [],
  impls: [],
  calls: [],
  macros: [],
  marks: {},
})

/** Each path that a `use` brings in, with the name that it gets. */
function pathsIn(tree: string, prefix: readonly string[]): Pick<Import, 'path' | 'name'>[] {
  const [, start = '', list, alias] = /^([^{]*?)(?:\{(.*)\}| as (\S+))?$/.exec(tree) ?? []
  const segments = start.split('::').map(segment => segment.trim().replace(/^r#/, ''))
  const path = [...prefix, ...segments]
  if (list !== undefined) return splitList(list).flatMap(branch => pathsIn(branch, path.slice(0, -1)))
  const last = path.at(-1) ?? ''
  const named = last === '*' || (last === 'self' && path.length > 1) ? path.slice(0, -1) : path
  return [{ path: named, name: alias ?? (last === '*' ? last : (named.at(-1) ?? '')) }]
}

const callOf = (node: Node): Generator => ({
  name: lastSegment(textAt(node, 'macro')),
  text: tidy(node.text),
})

function implOf({ node, attributes, file }: Declaration): Impl {
  const { typeParameters, bounds } = genericsOf(node)
  const within = { target: textAt(node, 'type'), parameters: typeParameters.map(({ name }) => name) }
  const trait = textAt(node, 'trait') || undefined
  const marks = marksOf(attributes)
  const declared = declarationsIn(node.childForFieldName('body'), file)
  const items = declared.flatMap(each => {
    const item = itemOf(each, within.parameters)
    return item ? marked({ ...item, within, bounds: [...bounds, ...(item.bounds ?? [])] }, marks) : []
  })
  const calls = declared.flatMap(each => (each.node.type === 'macro_invocation' ? callOf(each.node) : []))
  return {
    ...within,
    ...marks,
    trait,
    items,
    generators: [...calls, ...generatorsOf(attributes)],
    file,
    line: lineOf(node),
  }
}

/** The macro that a function defines in a crate of procedural macros. */
function proceduralMacro(declaration: Declaration): Item | undefined {
  const { attributes } = declaration
  if (has(attributes, 'proc_macro')) return baseItem(declaration, 'macro')
  if (has(attributes, 'proc_macro_attribute')) return baseItem(declaration, 'attribute macro')
  const [name, helpers = ''] = entriesOf(attributes, 'proc_macro_derive')
  if (!name) return undefined
  const names = helpers.match(/\w+/g)?.slice(1) ?? []
  const members = new Map(names.map(helper => [helper, baseItem(declaration, 'helper attribute', helper)]))
  return { ...baseItem(declaration, 'derive macro', name), members }
}

function addItem(block: Block, declaration: Declaration): void {
  const item = proceduralMacro(declaration) ?? itemOf(declaration)
  if (!item) return
  const { name, file, line, typeParameters = [] } = item
  const derives = entriesOf(declaration.attributes, 'derive').map(lastSegment)
  const parameters = typeParameters.map(parameter => parameter.name)
  for (const trait of derives) {
    const generators = PLAIN_DERIVE.test(trait) ? [] : [{ name: trait, text: `#[derive(${trait})]` }]
    const unstable = generators.length > 0
    block.impls.push({ target: name, trait, parameters, items: [], generators, unstable, file, line })
  }
  block.items.push(item)
}

function addCall(block: Block, declaration: Declaration, parse: Parse): void {
  const { node, file } = declaration
  const call = callOf(node)
  const list = node.lastNamedChild
  if (list && CONDITIONAL_MACRO.test(call.name)) {
    const inside = '\n'.repeat(list.startPosition.row) + list.text.slice(1, -1)
    const { marks } = block
    const isUnstable = call.name.includes('unstable')
    const read = isUnstable ? undefined : parse(inside, root => fill(block, root, file, parse))
    block.marks = marks
    if (read && !read.problem) return
  }
  block.calls.push(call)
  // Macros such as bitflags! and pin_project! spell out the types that they declare.
  for (const [, kind = '', name] of call.text.matchAll(/\bpub (struct|enum|trait) (\w+)/g))
    if (!/\bmod\b|#\[doc\(hidden/.test(call.text))
      block.items.push({ ...baseItem({ ...declaration, isPublic: true }, kind, name), unknown: true })
}

function fill(block: Block, list: Node | null, file: string, parse: Parse): Block {
  for (const declaration of declarationsIn(list, file)) {
    const { node, attributes, isPublic } = declaration
    const imported = (paths: Pick<Import, 'path' | 'name'>[]): Import[] =>
      paths.map(path => ({ ...path, ...marksOf(attributes), isPublic, line: lineOf(node) }))
    switch (node.type) {
      case 'inner_attribute_item':
        if (isForTests(attributesIn(node))) return { ...block, marks: { unstable: true } }
        block.marks = marked(block.marks, marksOf(attributesIn(node)))
        // Users without the standard library rely on this as on a name.
        if (has(attributesIn(node), 'no_std'))
          block.items.push(baseItem({ ...declaration, isPublic: true }, 'attribute', '#![no_std]'))
        break
      case 'use_declaration':
        block.imports.push(...imported(pathsIn(textAt(node, 'argument'), [])))
        break
      case 'extern_crate_declaration': {
        const name = textAt(node, 'name')
        const path = name === 'self' ? ['crate'] : ['', name]
        block.imports.push(...imported([{ path, name: textAt(node, 'alias') || name }]))
        break
      }
      case 'mod_item': {
        const body = node.childForFieldName('body')
        const path = entriesOf(attributes, 'path')[0]?.slice(1, -1)
        const inline = body ? fill(emptyBlock(), body, file, parse) : undefined
        block.modules.push({ item: baseItem(declaration, 'module'), path, block: inline })
        break
      }
      case 'foreign_mod_item':
        // Whether these are safe to call is not always written down, so it is not compared.
        for (const item of fill(emptyBlock(), node.childForFieldName('body'), file, parse).items)
          block.items.push(marked({ ...item, modifiers: undefined, required: false }, marksOf(attributes)))
        break
      case 'impl_item':
        if (!node.children.some(({ type }) => type === '!')) block.impls.push(implOf(declaration))
        break
      case 'macro_definition':
        block.macros.push({ name: textAt(node, 'name'), text: tidy(node.text) })
        if (has(attributes, 'macro_export'))
          block.items.push(baseItem({ ...declaration, isPublic: true }, 'macro'))
        break
      case 'macro_invocation':
        addCall(block, declaration, parse)
        break
      default:
        addItem(block, declaration)
    }
  }
  return block
}

export const outlineRust = (text: string): string | undefined =>
  outline(text, BRACES)
    ?.replace(INERT_ATTRIBUTE, '')
    .replace(TABLE, table => `= []${lineBreaksOf(table)};`)

export async function parseRust(text: string, file: string): Promise<Block | undefined> {
  // The grammar does not know these words, which may stand in an `extern` block.
  const source = outlineRust(text)?.replace(/\bsafe (?=fn |static )|\bunsafe (?=static )/g, '')
  if (source === undefined) return undefined
  const parse = await loadParser('rust')
  const read = parse(source, root => fill(emptyBlock(), root, file, parse))
  return read.problem === undefined ? read.value : undefined
}
