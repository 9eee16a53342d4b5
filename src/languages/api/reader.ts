import type { Api, ApiSymbol, Flow, Signature, Type } from './symbols.js'

/** Turns a file's text into plain data. It throws, or gives undefined, where the text does not parse. */
export type Parser<Parsed> = (text: string, path: string) => Parsed | undefined | Promise<Parsed | undefined>

/** The source files and manifests of one language in one tree. Each call may cost a fetch, so ask for many at once. */
export interface Files {
  /** The same array from tree to tree until a file comes or goes, so what is derived from it can be memoized. */
  readonly paths: readonly string[]
  has(path: string): boolean
  /** Leaves out the files that are missing or too large. */
  read(paths: readonly string[]): Promise<Map<string, string>>
  /**
   * Parses each version of a file once for each `parser`, and gives the same object ever after, so do not change it.
   * A file that is too large or does not parse is left out and is reported as a gap.
   */
  parse<Parsed>(paths: readonly string[], parser: Parser<Parsed>): Promise<Map<string, Parsed>>
}

/** A package that has a public API. A reader may add what it learnt from the manifest. */
export interface Library {
  name: string
  /** Its folder, which is empty at the root. */
  path: string
  /** All that its manifests say about the API. While this stays the same, a change to them alone is passed over. */
  settings?: string
  /** Whether a change to this source file or manifest can change the API. It goes by the path alone. */
  dependsOn(path: string): boolean
}

/** A library in one of the two trees that are compared. */
export interface Side<L extends Library = Library> {
  library: L
  files: Files
}

/** Where two symbols, signatures or types are being compared. */
export interface Context<T extends Type = Type> {
  before: Api<T>
  after: Api<T>
  /** The symbol and then its owners, from the innermost, each as it was and as it is. */
  symbols: readonly (readonly [before: ApiSymbol<T>, after: ApiSymbol<T>])[]
  /** The signatures, while their parts are compared. */
  signatures?: readonly [before: Signature<T>, after: Signature<T>]
}

/**
 * Where a language departs from the common rules of analysis/api/compare.ts.
 * A reason is what follows a symbol's name in a sentence, as in "is now final".
 */
export interface Compatibility<T extends Type = Type> {
  /** What joins an owner's name to a member's. The default is a dot. */
  separator?: string
  /** Calls are not all that matters: a function's type must stay, so even an optional parameter is a break. */
  exactSignatures?: boolean
  /** Callers may leave out a function's type arguments, so a function may gain its first type parameters. */
  infersTypeArguments?: boolean
  /** The reason for each modifier whose arrival is a break, and for each whose loss is one. */
  gained?: Readonly<Record<string, string>>
  lost?: Readonly<Record<string, string>>
  /**
   * Whether `after` serves where `before` did: it takes all that went `in`, and gives no more than came `out`.
   * The default is that their texts are equal. When unsure, say yes.
   */
  fits?(before: T, after: T, flow: Flow, context: Context<T>): boolean
  /** Whether a symbol of another kind serves as the old one did. The default is no. */
  replaces?(before: ApiSymbol<T>, after: ApiSymbol<T>): boolean
  /** The last word on a symbol that both sides have. `found` is the common rules' reason, if they see a break. */
  changed?(
    before: ApiSymbol<T>,
    after: ApiSymbol<T>,
    found: string | undefined,
    context: Context<T>,
  ): string | undefined
  /** The last word on a new symbol. The first of `context.symbols` is its owner. */
  added?(symbol: ApiSymbol<T>, found: string | undefined, context: Context<T>): string | undefined
  /** The last word on a symbol that is gone, likewise. */
  removed?(symbol: ApiSymbol<T>, found: string, context: Context<T>): string | undefined
}

/** What a language's folder provides. It is pure, and loads its parser only inside a `Parser`. */
export interface ApiReader<L extends Library = Library, T extends Type = Type> {
  /** Goes by paths and manifests alone, and is asked again only when one of those changes. */
  libraries(files: Files): Promise<L[]>
  /**
   * `changed` are the paths that differ between the two trees that are compared, and either tree may lack some of them.
   * To save time, a reader may leave out the symbols that those cannot affect, if it does so on both sides alike.
   * For that it may look at the `other` side.
   */
  read(library: L, files: Files, changed: readonly string[], other: Side<L>): Promise<Api<T>>
  compatibility: Compatibility<T>
}
