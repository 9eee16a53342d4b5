/** What gitwise knows of a language. Only `files` is needed, and each other field adds an ability. */
export interface Language {
  /** Extensions in lower case, and the whole names of files that have none, separated by spaces. */
  files: string
  comments?: Comments
  /** Ways to define a name, beyond the common ones of definitions.ts. */
  definitions?: readonly DefinitionForm[]
  indentationMatters?: boolean
  /** Without this, any white space in a file is taken to have a meaning. */
  strings?: Strings
}

export interface Comments {
  /** What starts a comment that runs to the end of the line. */
  line: readonly string[]
  blocks: readonly (readonly [open: string, close: string])[]
}

/** A `value` is declared at the top of a file. A `variable` is local, or is only assigned to. */
export type DefinitionSort = 'function' | 'type' | 'value' | 'variable'

/** The pattern is matched after a line's indentation and modifiers, and captures the name with `NAME`. */
export type DefinitionForm = readonly [sort: DefinitionSort, pattern: string]

/** How to tell the white space that is only layout from the white space that is content. */
export interface Strings {
  /**
   * Whole strings, and whatever else must stay as written. Each starts at one of " ' ` \ / #.
   * From such a character that starts neither one of these nor a comment, the rest of the file must stay as written.
   */
  literals: readonly RegExp[]
  /** So must the rest of the file from the first match of this: syntax that a pattern cannot follow. */
  unreadable?: RegExp
  /** Whether `f(a,b)` may differ from `f (a, b)`. */
  spacingMatters?: boolean
}

export const NAME = String.raw`([A-Za-z_$][\w$]*)`

export const STAR_BLOCK = ['/*', '*/'] as const
export const SLASH_COMMENTS: Comments = { line: ['//'], blocks: [STAR_BLOCK] }

/** Strings of one line. Three quotes in a row start something else. */
export const QUOTED = [/"(?!"")(?:[^"\\\n]|\\.)*"/, /'(?!'')(?:[^'\\\n]|\\.)*'/]
export const DIVISION = /\/(?![/*])/
/** A preprocessor's line, with those that a backslash joins to it. */
export const DIRECTIVE = /#(?:.*\\\r?\n)*.*/
