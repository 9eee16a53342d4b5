import type { Api, ApiSymbol, Type } from '../api/symbols.js'

export interface JavaType extends Type {
  /** The last part of its name. For a type variable, that of its erasure. For a wildcard, `?`, `? extends` or `? super`. */
  name: string
  /** With its package, where the source or an import spells that out. */
  written: string
  dimensions: number
  arguments: readonly JavaType[]
  /** For a type variable, its owner and its place there, which stay when it is renamed. */
  variable?: string | undefined
  /** For a type variable, the variable that is its first bound. */
  above?: JavaType | undefined
  /** It is the bound of a type parameter. */
  isBound?: boolean
}

export interface Member extends ApiSymbol<JavaType> {
  throws?: readonly JavaType[] | undefined
  /** It says `@Override`. */
  overrides?: boolean
  /** It has neither `public`, `protected` nor `private`. */
  isForPackage?: boolean
  /** It comes from a public supertype, under which its changes are reported. */
  isInherited?: boolean
}

/** A class, an interface, an enum, a record or an annotation, as it is written. */
export interface Declaration {
  symbol: Member
  /** With its package and the types around it. */
  fullName: string
  outer?: Declaration | undefined
  unit: Unit
  parents: JavaType[]
  permitted: JavaType[]
  members: Member[]
  nested: Declaration[]
  /** The annotations on it and on its fields. */
  annotations: Set<string>
  /** An annotation or its Javadoc tells users not to extend it. */
  isMarkedClosed: boolean
  /** Of an annotation: where it may stand. */
  targets?: readonly string[] | undefined
}

/** A file. */
export interface Unit {
  package: string
  /** The packages and types whose members are all imported. */
  wildcards: string[]
  types: Declaration[]
  /** Of a package-info.java: its package is marked as internal or unstable. */
  unstable: boolean
  /** Of a module-info.java: the line of each package that it exports to everyone. */
  exports: Map<string, number>
}

export interface TypeSymbol extends Member {
  members?: ReadonlyMap<string, TypeSymbol> | undefined
  declaration?: Declaration
  /** Users can extend it, or one of the types that it permits. */
  isExtensible?: boolean
  /** Its supertypes whose members are not in the repository. */
  foreign?: readonly string[]
  /** Its public supertypes, with their type arguments. */
  parents?: readonly JavaType[]
}

export interface JavaApi extends Api<JavaType> {
  /** Whether a type can be used as one of this name. Undefined where a supertype of it is unknown. */
  isSubtype(type: JavaType, name: string): boolean | undefined
  /** Whether this top-level type is in a file that did not change, or has gone to another module. */
  hasElsewhere(type: Declaration): boolean
}
