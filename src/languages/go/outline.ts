// A package can be megabytes, of which a commit changes a few declarations. So a file is first only cut into
// declarations, and syntax.ts parses those that are needed.
import { folderOf, nameOf } from '../../util/paths.js'
import { regex } from '../../util/regex.js'
import { firstPlatform } from './builds.js'
import { statementsOf, type Statement } from './statements.js'

export interface Declaration {
  keyword: 'func' | 'type' | 'var' | 'const'
  name: string
  /** For a method, the name of its type. */
  receiver?: string | undefined
  /** Source that is valid alone, also where it was part of a group. */
  text: string
  /** Where in `text` a function's body starts. */
  bodyAt?: number | undefined
  /** Its place among the names of `const A, B = 1, 2`. */
  position?: number
  iota?: number | undefined
  /** What stands between the declaration before it and itself. */
  comment: string
  line: number
  file: Outline
}

export interface Outline {
  path: string
  source: string
  /** Its folder after a slash, which no import path starts with. */
  packageId: string
  packageName: string
  /** The line of the package clause, and the comments before it. */
  line: number
  comment: string
  platform: number
  /** From the name that the file uses to the import path. */
  imports: Map<string, string>
  /** By `keyOf`. */
  declarations: Map<string, Declaration>
  /** By the name of their type. */
  methods: Map<string, Declaration[]>
}

const NAME = /[\w\u0080-\uffff]+/
const RECEIVER = regex`\(\s*(?:${NAME}(?:\s+|(?=\*)))?(\*\s*)?(${NAME})\s*(?:\[([^\]]*)\])?[\s,]*\)`
/** Captures a method's star, its type and that type's parameters, and then the function's name. */
export const FUNCTION = regex`^func\s*(?:${RECEIVER}\s*)?(${NAME})`
const NAMES = regex`^${NAME}(?:\s*,\s*${NAME})*`

export const isExported = (name: string): boolean => /^\p{Lu}/u.test(name)
export const keyOf = ({ receiver, name }: Declaration): string => (receiver ? `${receiver}.${name}` : name)
export const headOf = ({ text, bodyAt }: Declaration): string => text.slice(0, bodyAt)

function add(declaration: Declaration): void {
  const { declarations, methods } = declaration.file
  declarations.set(keyOf(declaration), declaration)
  if (!declaration.receiver) return
  const siblings = methods.get(declaration.receiver)
  if (siblings) siblings.push(declaration)
  else methods.set(declaration.receiver, [declaration])
}

function addImport(spec: string, { imports }: Outline): void {
  const [, alias, path = ''] = /^([^\s"`]+)?\s*["`](.*)["`]$/.exec(spec) ?? []
  // A package is nearly always named like its folder, or like a word of that, as in `go-yaml` or `kiln-client-go`.
  const folder = nameOf(path.replace(/[/.]v\d+$/, ''))
  const words = folder.split(/\W/).filter(word => word !== 'go')
  imports.set(alias ?? words.join(''), path)
  if (!alias) for (const word of words) if (!imports.has(word)) imports.set(word, path)
}

interface Spec {
  text: string
  comment: string
  line: number
}

const specAt = (source: string, { start, end, previousEnd, line }: Statement): Spec => ({
  text: source.slice(start, end),
  comment: source.slice(previousEnd, start),
  line,
})

/** The parts of `var ( … )`, or the one part of `var …`. */
function specsOf(whole: Spec, keyword: string): Spec[] {
  const rest = whole.text.slice(keyword.length).trimStart()
  if (!rest.startsWith('(')) return [{ ...whole, text: rest }]
  const group = rest.slice(1, -1)
  return statementsOf(group, whole.line).map(statement => {
    const spec = specAt(group, statement)
    return { ...spec, comment: whole.comment + spec.comment }
  })
}

function addSpecs(keyword: Declaration['keyword'], specs: readonly Spec[], file: Outline): void {
  let value = ''
  specs.forEach(({ text: written, comment, line }, index) => {
    const [names] = NAMES.exec(written) ?? []
    if (!names) throw new SyntaxError('A declaration has no name')
    // A constant without a value repeats the one before it.
    if (keyword !== 'const' || written !== names) value = written.slice(names.length)
    const text = `${keyword} ${names}${value}`
    const iota = keyword === 'const' && value.includes('iota') ? index : undefined
    for (const [position, name] of names.split(',').entries())
      add({ keyword, name: name.trim(), text, position, iota, comment, line, file })
  })
}

/** It throws where the text is not a package clause and declarations. */
export function outlineOf(source: string, path: string): Outline {
  const [clause, ...statements] = statementsOf(source)
  const header = clause && specAt(source, clause)
  const packageName = /^package\s+(\S+)$/.exec(header?.text ?? '')?.[1]
  if (!header || !packageName) throw new SyntaxError('The package clause is missing')
  const file: Outline = {
    path,
    source,
    packageId: `/${folderOf(path)}`,
    packageName,
    line: header.line,
    comment: header.comment,
    platform: firstPlatform(path, header.comment),
    imports: new Map(),
    declarations: new Map(),
    methods: new Map(),
  }
  for (const statement of statements) {
    const spec = specAt(source, statement)
    const { text, comment, line } = spec
    const head = FUNCTION.exec(text)
    if (head) {
      const bodyAt = text.endsWith('}') ? statement.lastOpening - statement.start : undefined
      add({ keyword: 'func', name: head[4] ?? '', receiver: head[2], text, bodyAt, comment, line, file })
      continue
    }
    const [keyword] = /^\w+/.exec(text) ?? []
    if (keyword === 'import') for (const each of specsOf(spec, keyword)) addImport(each.text, file)
    else if (keyword === 'type' || keyword === 'var' || keyword === 'const')
      addSpecs(keyword, specsOf(spec, keyword), file)
    else throw new SyntaxError('A statement is no declaration')
  }
  return file
}
