import type { Package, Project } from '../model/change.js'

/** How one family of package managers declares its packages. */
export interface Ecosystem {
  /** Whether `packages` needs this file's text. */
  reads: (path: string) => boolean
  /** The package at the root, if there is one, and the members of the workspace. */
  packages: (texts: Project['texts']) => Promise<Package[]>
}
