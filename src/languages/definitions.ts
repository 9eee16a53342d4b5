import { memoize } from '../util/values.js'
import { NAME, type DefinitionForm, type DefinitionSort, type Language } from './language.js'
import { languageOf } from './registry.js'

export interface Definition {
  name: string
  sort: DefinitionSort
  isPublic: boolean
  isNested: boolean
}

/** A longer line is minified or data. */
const LONGEST_LINE = 300
const MODIFIERS = [
  ...['export', 'default', 'declare', 'local', String.raw`pub(?:\(\w+\))?`],
  ...['public', 'protected', 'private', 'internal', 'static', 'final', 'abstract', 'override', 'open'],
  ...['async', 'suspend', 'unsafe', 'extern', 'inline', 'typedef', 'data', 'sealed', 'partial', 'case'],
  'const(?= (?:fn|enum) )',
].join('|')
const TYPE_WORDS = 'class|interface|enum|struct|trait|record|type|module|namespace'
const RETURN_TYPE = String.raw`(?:[\w<>[\],.?]+ ){0,3}`
const UNINDENTED = String.raw`(?<!^\s.*)`

/** What many languages share. These are tried in every file, after its language's own forms. */
const COMMON_FORMS: readonly DefinitionForm[] = [
  ['function', String.raw`(?:function\*?|def|fn|fun|func) (?:self\.)?${NAME}`],
  ['type', String.raw`(?:${TYPE_WORDS}) ${NAME}(?: ?[<({:=]| (?!as )\w|$)`],
  ['value', String.raw`${UNINDENTED}(?:const|let|var|val) ${NAME}`],
  ['variable', String.raw`(?:const|let|var|val) (?:mut )?${NAME}`],
  // A method, known by a modifier before it or by the brace after it.
  ['function', String.raw`(?<=(?:public|protected|private|static|async) )${RETURN_TYPE}${NAME}\([^;]*$`],
  ['function', String.raw`(?:[\w:*&<>]+ [*&]?){0,2}\*?${NAME}(?:<[^()]*>)?\([^()'"]*\)(?:: [^={]+)? \{$`],
  ['value', String.raw`${UNINDENTED}([A-Z][A-Z\d_]+) ?(?::[^=]*)?=(?!=)`],
  ['variable', String.raw`${UNINDENTED}${NAME} ?(?::[^=]*)?=(?!=)`],
]
const KEYWORD = /^(?:if|for|while|switch|catch|with|function|return|func|synchronized|using)$/
const IMPORT = /\brequire\(|\bawait import\(/
/** Marked as public, or public by its spelling as in Python and Go. */
const PUBLIC = [
  /^\s*(?:export|pub|public) /,
  /^(?:def|class) [A-Za-z]/,
  /^(?:func(?: \([^()]*\))?|type) [A-Z]/,
]

const UNKNOWN: Language = { files: '' }
const formsOf = memoize(({ definitions = [] }: Language) =>
  [...definitions, ...COMMON_FORMS].map(([sort, form]) => ({
    sort,
    pattern: new RegExp(String.raw`^\s*(?:(?:${MODIFIERS}) )*${form}`),
  })),
)

/** What the first line of a definition shows besides its name. */
export function standingOf(line: string): Pick<Definition, 'isPublic' | 'isNested'> {
  const start = line.slice(0, LONGEST_LINE)
  return { isPublic: PUBLIC.some(sign => sign.test(start)), isNested: /^\s/.test(start) }
}

/** What a line of the file at `path` defines, going by that line alone. */
export function definitionOn(path: string, whole: string): Definition | undefined {
  if (whole.length > LONGEST_LINE) return undefined
  const line = whole.trimEnd()
  for (const { sort, pattern } of formsOf(languageOf(path) ?? UNKNOWN)) {
    const name = pattern.exec(line)?.[1]
    if (!name || KEYWORD.test(name)) continue
    if (sort !== 'function' && IMPORT.test(line)) return undefined
    return { name, sort, ...standingOf(line) }
  }
  return undefined
}

/** What still belongs to a definition at the indentation of its first line. */
const CONTINUES = /^(?:[)\]}>{]|end\b)/
const OPENS = /[({[:,<]$|=>?$/

const depthOf = (line: string): number => line.length - line.trimStart().length

/** The last line of the definition that begins at `first`, going by indentation. Both count from 1. */
export function endOfDefinition(lines: readonly string[], first: number): number {
  const depth = depthOf(lines[first - 1] ?? '')
  let last = first
  for (let at = first; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const text = line.trim()
    if (text === '') continue
    if (depthOf(line) < depth || (depthOf(line) === depth && !CONTINUES.test(text))) break
    last = at + 1
    if (depthOf(line) === depth && !OPENS.test(text) && !text.startsWith(')')) break
  }
  return last
}

/** As `definitionOn`, but without variables, which come and go with every edit. */
export function namedDefinition(path: string, line: string): Definition | undefined {
  const definition = definitionOn(path, line)
  return definition?.sort === 'variable' ? undefined : definition
}
