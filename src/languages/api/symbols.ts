import type { ApiGap } from '../../model/api.js'

export type { ApiGap }

/** The model into which every language's reader turns source. A field that is left out is not compared. */

/** A language may add to this whatever its `fits` needs, such as a syntax tree. */
export interface Type {
  /** Equal for equal types: without layout, comments and the names of parameters. It is also shown to users. */
  text: string
}

export interface Parameter<T extends Type = Type> {
  name: string
  type?: T | undefined
  /** How a caller passes it. The default is `position`. */
  by?: 'position' | 'name' | 'either' | undefined
  optional?: boolean | undefined
  /** It is declared like a needed one, but the function copes without it. So it is no break that it is new. */
  tolerant?: boolean | undefined
  /** It takes all further arguments that are passed in its way, and `type` is that of one of them. */
  rest?: boolean | undefined
}

export interface TypeParameter<T extends Type = Type> {
  name: string
  /** What an argument must satisfy: all of these. */
  bounds?: readonly T[] | undefined
  /** It has a default, or callers cannot name it. */
  optional?: boolean | undefined
}

export interface Signature<T extends Type = Type> {
  parameters: readonly Parameter<T>[]
  result?: T | undefined
  typeParameters?: readonly TypeParameter<T>[] | undefined
}

/** Whatever holds symbols: a package, a module or a type. */
export interface Scope<T extends Type = Type> {
  /**
   * With those that are inherited or re-exported. Members are matched by their keys, which may hold more than the name,
   * as in `static of` or `add(int)`. One symbol may stand under several keys, and scopes may contain each other.
   */
  members?: ReadonlyMap<string, ApiSymbol<T>> | undefined
  /** Where members that are declared elsewhere are exported, by key. A removal points there. */
  places?: ReadonlyMap<string, { file: string; line: number }> | undefined
  /** It may have more members, from a file, a re-export or a supertype that could not be read. None counts as removed. */
  incomplete?: boolean | undefined
}

/** Where a symbol is the same object on both sides, the comparison passes over it. */
export interface ApiSymbol<T extends Type = Type> extends Scope<T> {
  /** Its own name, without its owner's. */
  name: string
  /** A noun for users, such as `function`, `class`, `field` or `entry point`. */
  kind: string
  file: string
  line: number
  /** Its members are shown without its name before theirs. */
  unqualified?: boolean | undefined
  /** The default is `public`. A private symbol need not be listed, but with it a finding can say that it became so. */
  visibility?: 'public' | 'protected' | 'private' | undefined
  /** Hidden or marked as unstable: it promises nothing, and neither do its members. Gaining the mark is no break. */
  unstable?: boolean | undefined
  /** The name exists, but what it stands for could not be read. Only its removal counts. */
  unknown?: boolean | undefined
  /** It stands for a symbol that no changed file declares, and holds the members that changed files give to that. */
  partial?: boolean | undefined
  /** One for each overload. */
  signatures?: readonly Signature<T>[] | undefined
  /** The type of a field, a variable or a constant, or what an alias stands for. */
  type?: T | undefined
  /** Whether users' values go `in` to `type` or come `out` of it. The default is `both`. */
  flow?: Flow | undefined
  typeParameters?: readonly TypeParameter<T>[] | undefined
  /** What it can be used as, directly or not: public supertypes and implemented traits. Losing one is a break. */
  supertypes?: readonly string[] | undefined
  /** Words that `Compatibility.gained` and `lost` know, such as `final` or `async`. */
  modifiers?: readonly string[] | undefined
  /** Users can implement it, build it from all its fields or match all its variants. */
  exhaustive?: boolean | undefined
  /** Those users of its owner must supply or handle it. So a new one is a break where the owner was `exhaustive`. */
  required?: boolean | undefined
}

export type Flow = 'in' | 'out' | 'both'

/** A package's API in one tree. */
export interface Api<T extends Type = Type> extends Scope<T> {
  gaps: readonly ApiGap[]
}
