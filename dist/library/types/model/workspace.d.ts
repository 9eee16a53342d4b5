import type { Package } from './change.js';
export type EcosystemName = 'npm' | 'cargo' | 'go' | 'python';
export declare const DEPENDENCY_KINDS: readonly ["runtime", "optional", "peer", "build", "dev"];
export type DependencyKind = (typeof DEPENDENCY_KINDS)[number];
export interface Dependency {
    /** The name of the package that is depended on. */
    name: string;
    kind: DependencyKind;
    /** The versions that are accepted, as the manifest writes them. Empty where it names none. */
    range: string;
}
/** A package of any ecosystem. A Go module's name is its module path. */
export interface WorkspacePackage extends Package {
    ecosystem: EcosystemName;
    /** The path of its manifest. */
    file: string;
    /** Null where the manifest has none, as for Go or a dynamic version in Python. */
    version: string | null;
    /** The folder of the Cargo workspace from which it inherits that version. */
    versionFrom?: string;
    /** Whether it is not meant to be published. */
    isPrivate: boolean;
    /** What it needs of the other packages of its ecosystem here. */
    dependencies: readonly Dependency[];
}
export interface Workspace {
    /** By path, so those at the root come first. One folder may hold a package of each ecosystem. */
    packages: readonly WorkspacePackage[];
    /** The manifests that could not be read, as sentences. */
    gaps: readonly string[];
}
/** The part of a monorepo that one series releases. */
export interface Owner {
    /** Empty for a repository that is no package itself. */
    name: string;
    path: string;
    /** The scopes that name it. */
    names: readonly string[];
    /** The manifests in its folder. */
    manifests: readonly WorkspacePackage[];
    /** Globs from the config. */
    include: readonly string[];
    exclude: readonly string[];
    /** The folders of the Go modules inside this one. */
    nested: readonly string[];
}
/** All the owners of a repository. */
export interface Owners {
    byPath: ReadonlyMap<string, readonly Owner[]>;
    byName: ReadonlyMap<string, Owner>;
    /** Whether the head has a file at or below a path. */
    exists: (path: string) => boolean;
}
/** What tells a package's move and a merge's own work from other changes. */
export interface Edits {
    added?: readonly string[];
    deleted?: readonly string[];
    /** The files in which a merge has lines that none of its parents has, or lacks lines that all have. */
    ofMerge?: readonly string[];
}
