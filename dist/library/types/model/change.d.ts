export type FileKind = 'source' | 'test' | 'docs' | 'ci' | 'build' | 'config' | 'asset' | 'lockfile' | 'generated';
/** A run of changed lines, without context. */
export interface Hunk {
    /** The nearest line above that starts with a letter, as git finds it: often the enclosing definition. */
    heading: string;
    /** The line number of the first added line. */
    start: number;
    added: readonly string[];
    removed: readonly string[];
}
export interface FileChange {
    path: string;
    /** The earlier path of a renamed file. */
    oldPath: string | null;
    status: 'added' | 'modified' | 'deleted' | 'renamed';
    kind: FileKind;
    /** Git's six-digit modes and blob ids. They are all zeros on the side where the file does not exist. */
    mode: string;
    oldMode: string;
    blob: string;
    oldBlob: string;
    /** Binary, or too large to compare. Such a file has no lines. */
    binary: boolean;
    /** Line counts. They are whole even where `hunks` is not. */
    added: number;
    deleted: number;
    hunks: Hunk[];
    /** Whether some of its lines were passed over because the change is too large. */
    cut: boolean;
    /** Sizes, known for binary files and for text files that gained a lot. */
    bytes: number | null;
    oldBytes: number | null;
}
/** What a commit, a range or the index changes. For a merge: only what no parent has. */
export interface Change {
    files: FileChange[];
}
export interface Package {
    name: string;
    /** Its folder. The root package has an empty path. */
    path: string;
    /** Its manifest, parsed. */
    manifest: Readonly<Record<string, unknown>>;
}
/** The repository around a change. */
export interface Project {
    /** Every tracked file. */
    paths: readonly string[];
    /** The root package, if any, then the members of its npm, pnpm or Yarn workspace. `readWorkspace` has every ecosystem. */
    packages: readonly Package[];
    /** The text of manifests, and of the files that enabled rules ask for. */
    texts: ReadonlyMap<string, string>;
    /** Whether .gitattributes marks the file as generated or vendored. */
    isMarkedGenerated: (path: string) => boolean;
}
export type Size = 'trivial' | 'minor' | 'moderate' | 'major';
/** What a commit, or a run of commits, did to one file. */
export interface FileEdit {
    path: string;
    /** Git's letter: A, C, D, M, R or T. */
    status: string;
    /** The path that it was renamed or copied from. */
    from: string | null;
    added: number;
    deleted: number;
}
/** Git's modes for the entries of a tree that are no ordinary file. */
export declare const EXECUTABLE = "100755";
export declare const SUBMODULE = "160000";
