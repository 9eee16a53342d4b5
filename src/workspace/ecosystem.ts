import type { EcosystemName, WorkspacePackage } from '../model/workspace.js'
import type { Manifests } from './manifests.js'

/** What a manifest says of its package. The dependencies are not yet narrowed to its siblings. */
export type Declared = Omit<WorkspacePackage, 'ecosystem' | 'path' | 'file'>

/** How one family of package managers declares its packages. */
export interface Ecosystem {
  name: EcosystemName
  /** The name of a package's manifest. */
  manifest: string
  /** More files that it reads, at the root. */
  rootFiles?: readonly string[]
  /** The folders of the workspace's members. */
  members: (manifests: Manifests) => Promise<string[]> | string[]
  /** Null where the manifest at `file` is missing, malformed or declares no package. */
  describe: (file: string, manifests: Manifests) => Promise<Declared | null>
  /** One spelling for all those that name the same package. */
  normalName?: (name: string) => string
}
