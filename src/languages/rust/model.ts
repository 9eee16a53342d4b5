import type { Api, ApiSymbol, Type } from '../api/symbols.js'

export interface RustType extends Type {
  isReceiver?: boolean
}

/** A macro's call, a derive or an attribute macro: code that gitwise does not expand. */
export interface Generator {
  name: string
  text: string
}

/** What attributes say of an item, or of the way to it. */
export interface Marks {
  unstable?: boolean | undefined
  /** `#[doc(hidden)]`, which also makes it `unstable`. */
  hidden?: boolean | undefined
  /** The Cargo features without which it does not exist. */
  features?: readonly string[] | undefined
}

/** `subject: trait`. A type parameter is named by its place, so that renaming it changes nothing. */
export interface Bound {
  subject: string
  shown: string
  trait: string
}

export interface Item extends ApiSymbol<RustType>, Marks {
  members?: ReadonlyMap<string, Item> | undefined
  shape?: 'unit' | 'tuple' | 'named' | undefined
  lifetimes?: number | undefined
  bounds?: readonly Bound[] | undefined
  /** The `impl` block that holds it. */
  within?: Pick<Impl, 'target' | 'parameters'> | undefined
  /** The derives and attribute macros of a type, and the macros that are called for it or in a module. */
  generators?: readonly Generator[] | undefined
  /** Names that are no members, but can be called on it through a trait or `Deref`. */
  callable?: ReadonlySet<string> | undefined
  /** The value of a variant, where the enum shows that values matter. */
  discriminant?: string | undefined
  /** Of a trait: why other crates cannot implement it. */
  closedBy?: 'seal' | 'blanket' | undefined
  /** Of a trait: its supertraits, each with all its names. */
  parents?: readonly (readonly string[])[] | undefined
  /** Of a trait: whether `dyn` works, where that is known. */
  isDynCompatible?: boolean | undefined
  /** Of a trait's item: it rules `dyn` out. */
  preventsDyn?: boolean | undefined
  /** Of an implementation: the trait, as written. */
  trait?: string | undefined
}

export interface Impl extends Marks {
  target: string
  trait?: string | undefined
  parameters: readonly string[]
  items: Item[]
  generators: Generator[]
  file: string
  line: number
}

export interface Import extends Marks {
  /** It starts with an empty segment after a leading `::`. */
  path: readonly string[]
  /** `*` for a glob. */
  name: string
  isPublic: boolean
  line: number
}

/** What a file or an inline module declares. */
export interface Block {
  items: Item[]
  modules: { item: Item; path?: string | undefined; block?: Block | undefined }[]
  imports: Import[]
  impls: Impl[]
  calls: Generator[]
  /** Every `macro_rules!`, exported or not. */
  macros: Generator[]
  /** From the attributes inside it. */
  marks: Marks
}

/** What a path in a type stands for. */
export interface Meaning {
  /** Its own name and those under which the crate exports it. */
  names: readonly string[]
  /** Its declaration, if that is in this crate. */
  item?: Item | undefined
}

export interface RustApi extends Api<RustType> {
  members?: ReadonlyMap<string, Item> | undefined
  generators?: readonly Generator[] | undefined
  /** Resolves a path as it is written in the declaration of `user`. */
  meaning(path: string, user: Item): Meaning
  /** The traits that the crate implements for every type that meets some bounds. */
  blanketTraits: ReadonlySet<string>
  /** One of its files is missing or does not parse. */
  isPartlyUnread: boolean
  /** A feature and all that it turns on. */
  enabledBy(feature: string): ReadonlySet<string>
}

/** Why a change is a break. Anything falsy says that it is none. */
export type Reason = string | false | undefined
