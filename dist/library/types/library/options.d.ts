export interface SharedOptions {
    /** The folder to run in. The default is that of the process. */
    cwd?: string | undefined;
    /** The config file, in place of the one that is found. */
    config?: string | undefined;
    preset?: string | undefined;
}
export interface RangeOptions {
    /** Start after this commit. */
    from?: string | undefined;
    /** End at this commit. The default is HEAD. */
    to?: string | undefined;
}
/** What decides whether a result is valid. */
export interface PolicyOptions {
    strict?: boolean | undefined;
    failOnWarnings?: boolean | undefined;
    /** Makes a body score below this an error. */
    minScore?: number | undefined;
    types?: string | readonly string[] | undefined;
    scopes?: string | readonly string[] | undefined;
}
/** What decides the version. */
export interface VersionOptions {
    tagPrefix?: string | undefined;
    /** Gives a prerelease of this name, as in 1.2.0-rc.1. */
    prerelease?: string | undefined;
    /** What a breaking change gives on 0.x. */
    zeroMajor?: 'major' | 'minor' | undefined;
    /** Counts the typed lines in the body of a squash. */
    squashLines?: boolean | undefined;
    releaseBranches?: string | readonly string[] | undefined;
}
/** Give one of `message`, `edit`, `last` and a range. */
export interface LintOptions extends SharedOptions, RangeOptions, PolicyOptions {
    message?: string | undefined;
    /** A message file, or `true` for git's COMMIT_EDITMSG. */
    edit?: string | boolean | undefined;
    /** Lints the last commit. */
    last?: boolean | undefined;
}
export interface CheckOptions extends SharedOptions, RangeOptions, PolicyOptions, VersionOptions {
}
export interface BumpOptions extends SharedOptions, VersionOptions {
    /** The commit to release. The default is HEAD. */
    to?: string | undefined;
    /** A package of a monorepo. */
    package?: string | undefined;
}
