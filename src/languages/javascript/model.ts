import type { Api, ApiSymbol, Signature, Type } from '../api/symbols.js'

export type Members = Map<string, JsSymbol>

/** A type as it is written. `text` is only for showing, because types are compared by their structure. */
export interface TsType extends Type {
  /**
   * `name` holds the word of a `keyword`, the value of a `literal`, the name of a `reference`, the place of a type
   * `parameter`, and the sort of any `other` type.
   */
  form:
    | 'keyword'
    | 'literal'
    | 'reference'
    | 'parameter'
    | 'union'
    | 'intersection'
    | 'object'
    | 'function'
    | 'other'
  name: string
  /** Alternatives, operands or type arguments. A type parameter has its constraint here. */
  parts: readonly TsType[]
  /** The file in which a reference's name is to be looked up. */
  file?: string
  /** Of an inferred literal: what users could count on, since the value itself is no promise. */
  widened?: TsType
  members?: Members
  signature?: Signature<TsType>
}

export interface JsSymbol extends ApiSymbol<TsType> {
  members?: Members | undefined
  /** What a class or an interface extends, or what an alias stands for. */
  bases?: readonly TsType[] | undefined
  /** The names of all the classes that it extends, and of those among them whose source is elsewhere. */
  ancestors?: readonly string[]
  foreign?: readonly string[]
  /** The class or interface that declares a member. */
  home?: string
  /** Whether a member takes the place of one that its class inherits. */
  overrides?: boolean
  /** What a property's setter takes. */
  accepts?: TsType | undefined
  /** The default of each type parameter. */
  defaults?: readonly (TsType | undefined)[]
}

/** A name of another module. `*` is its namespace, and `=` is what `require` gives. */
export interface Imported {
  from: string
  name: string
}

/** What a name in a module stands for: a declaration, another of the module's names, or an import. */
export type Binding = { symbol: JsSymbol } | { local: string } | Imported

export interface Export {
  binding: Binding
  line: number
  isHidden: boolean
  isTypeOnly?: boolean
}

/** All that is kept of a file. */
export interface Outline {
  path: string
  locals: Map<string, Binding>
  exports: Map<string, Export>
  /** The modules of its `export *`. */
  stars: string[]
  /** The names that its declarations mention as types or bases. */
  mentions: Set<string>
  /** Whether the export `default` is all of `module.exports`. */
  isWhole: boolean
  /** Whether it works out some of its exports when it runs. */
  isDynamic: boolean
  /** Whether it declares global names or other modules, and is no module itself. */
  isScript?: boolean
}

export interface JsApi extends Api<TsType> {
  members: Members
  /** The declaration that a reference names. */
  lookUp(reference: TsType): JsSymbol | undefined
  /** Whether users can still import this subpath, as far as the manifest tells. */
  mayOffer(subpath: string): boolean
}

export const keyword = (name: string): TsType => ({ text: name, form: 'keyword', name, parts: [] })
export const isType = ({ kind }: JsSymbol): boolean => kind === 'interface' || kind === 'type'
export const hasModifier = ({ modifiers }: JsSymbol, word: string): boolean =>
  modifiers?.includes(word) ?? false
