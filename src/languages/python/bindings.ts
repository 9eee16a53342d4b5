// What a module says, as plain data.
import type { Parameter } from '../api/symbols.js'

export interface Call {
  /** Dotted, as it is written. */
  name: string
  /** The text of each argument. Those without a keyword stand under their place, from `0`. */
  arguments: ReadonlyMap<string, string>
}

interface Common {
  name: string
  line: number
  /** Equal for two versions of a binding that did not change. */
  source: string
  /** It stands under `if TYPE_CHECKING`. */
  isForTypes?: boolean
}

export interface Import extends Common {
  form: 'import'
  /** With the dots of a relative import. */
  module: string
  /** Left out where the module itself is imported. */
  member?: string
  /** As in `import a as a`, which marks a re-export. */
  isExplicit?: boolean
}

export interface Routine extends Common {
  form: 'function'
  /** More than one for overloads without an implementation. */
  overloads: readonly (readonly Parameter[])[]
  decorators: readonly Call[]
  documentation: string
  isAsync: boolean
}

export interface Class extends Common {
  form: 'class'
  /** Its arguments are the bases without their type arguments, and keywords such as `metaclass`. */
  header: Call['arguments']
  decorators: readonly Call[]
  documentation: string
  members: ReadonlyMap<string, Binding>
}

export interface Variable extends Common {
  form: 'variable'
  annotation?: string | undefined
  /** Left out where there is only an annotation. */
  value?: { isLiteral?: boolean; aliasOf?: string; call?: Call } | undefined
  /** It is assigned to `self` in `__init__`. */
  isOfInstance?: boolean
}

/** `unknown` is for a name that branches bind in different ways. */
export type Binding = Import | Routine | Class | Variable | (Common & { form: 'unknown' })

export interface ModuleSyntax {
  bindings: Map<string, Binding>
  /** Each `from … import *`. */
  stars: Import[]
  /** The names in `__all__`, with their lines. It is `computed` where it may hold more. */
  all?: { names: Map<string, number>; computed: boolean }
  documentation: string
}

export const lastName = (dotted: string): string => dotted.slice(dotted.lastIndexOf('.') + 1)

export const hasDecorator = ({ decorators }: Routine | Class, pattern: RegExp): boolean =>
  decorators.some(({ name }) => pattern.test(lastName(name)))

export const basesOf = ({ header }: Class): string[] =>
  [...header].flatMap(([key, base]) => (/^\d/.test(key) ? base : []))
