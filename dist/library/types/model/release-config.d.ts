import type { Bump } from './release.js';
import type { DependencyKind, EcosystemName } from './workspace.js';
/** A release branch, or a glob of them, with what it may release. */
export interface BranchSetting {
    name: string;
    /** `1.x` or `1.4.x`. Unset, a branch that has such a name stays inside it. */
    range?: string;
    /** The name of its prereleases, or true for the branch's own name. */
    prerelease?: string | boolean;
}
/** The bump of the commits that match every key that is given. `type` and `scope` are globs. */
export interface BumpRule {
    type?: string;
    scope?: string;
    /** The message has one of these texts. */
    contains?: string[];
    /** A line of the message starts with one of these texts. */
    'line-starts'?: string[];
    /** True for breaking changes alone. They stay major under any other rule. */
    breaking?: boolean;
    bump: Bump;
}
/** The version that an imported config has on record for a series, and the file that says so. */
export interface RecordedVersion {
    version: string;
    file: string;
}
export type ForgeName = 'github' | 'gitlab' | 'bitbucket' | 'azure' | 'gitea';
/** Files that hold the version, and where in them. With none of the keys for that, marked lines do. */
export interface FileSetting {
    /** A glob. */
    path: string;
    /** The keys that lead to it in JSON, YAML, TOML or XML. */
    key?: string;
    /** A key at the top of a JSON file, which is added where it is missing. */
    entry?: string;
    /** A pattern for the lines on which the current version is replaced. */
    lines?: string;
    /** A pattern for what stands right before it. */
    after?: string;
    /** What stands for `gitwise:` in the marks. */
    marker?: string;
    /** Whether the file, or the version in it, may be missing. */
    optional?: boolean;
}
/** What `gitwise release` writes for a series. */
export interface WrittenFiles {
    /** Unset, CHANGELOG.md where it exists. */
    changelog?: string | false;
    files?: (string | FileSetting)[];
    /** The ecosystems whose manifests and lockfiles take the version. Unset, all do. */
    manifests?: EcosystemName[];
    /** Which workspace members without a series of their own take it too. Unset, `in-step`. */
    members?: 'in-step' | 'changed' | 'all' | 'none';
}
/** The keys that the `release` section and each package share, with their names in .gitwise.yml. */
export interface SeriesSettings extends WrittenFiles {
    branches?: (string | BranchSetting)[];
    'tag-prefix'?: string;
    'zero-major'?: 'major' | 'minor';
    'zero-minor'?: 'minor' | 'patch';
    initial?: string;
    prerelease?: string;
    'squash-lines'?: boolean;
    rules?: BumpRule[];
    overrides?: Record<string, string>;
    api?: SeriesConfig['api'];
    sections?: Record<string, string>;
    'body-headers'?: 'plain' | 'listed';
    'cancel-reverts'?: boolean;
    'merge-titles'?: boolean;
    'empty-commits'?: 'all' | 'none';
    'first-prerelease'?: string;
    'release-as'?: string;
    minimum?: string;
    since?: string;
    /** An imported config also gives the file that has the version. */
    recorded?: string | RecordedVersion;
}
/** The files whose commits count for a package. */
export interface PackageFiles {
    path: string;
    /** Globs of more files, from the repository's root. For the package at `.`, of the only ones. */
    include?: string[];
    /** Globs of files that do not count, from the package's folder or with that spelt out. */
    exclude?: string[];
}
/** The `release` section, in the shape and with the names of .gitwise.yml. */
export interface ReleaseSettings extends SeriesSettings {
    /** Set by the input and the flag `prerelease`, which beat those of branches and packages. */
    isPrereleaseForced?: true;
    forge?: ForgeName;
    packages?: 'auto' | Record<string, SeriesSettings & PackageFiles>;
    root?: boolean;
    cascade?: boolean | {
        through: DependencyKind[];
        'linked-only'?: boolean;
    };
    groups?: string[][];
    ranges?: DependencyKind[];
}
/** How one series of versions is worked out. The repository has these settings, and so does each package. */
export interface SeriesConfig extends WrittenFiles {
    /** A text is a glob. Null means the primary branch alone. */
    branches: readonly (string | BranchSetting)[] | null;
    /** Null means the usual forms: `v1.2.3` and `1.2.3`, or for a package `name-v1.2.3`, `name@1.2.3` and the like. */
    tagPrefix: string | null;
    zeroMajor: 'major' | 'minor';
    zeroMinor: 'minor' | 'patch';
    initial: string;
    /** Whether a setting gave `initial`, which says that a first release is meant. */
    hasInitial?: true;
    prerelease: string | null;
    squashLines: boolean;
    /** The first that matches decides. */
    rules: readonly BumpRule[];
    /** The corrected message of a commit, by the start of its hash in lower case. */
    overrides: Readonly<Record<string, string>>;
    /** What the public API does to the version. Unset, `warn`. */
    api?: 'warn' | 'raise' | 'off';
    /** The title in the notes of each listed type, in the order to show them. */
    sections?: Readonly<Record<string, string>>;
    /** Which lines of a body count as headers: those that start with a type, or also those under a bullet. */
    bodyHeaders?: 'plain' | 'listed';
    /** False where a reverted commit still counts. */
    cancelReverts?: boolean;
    /** False where the pull request's title in a merge never counts. */
    mergeTitles?: boolean;
    /** Whether commits without files count for a package. Unset, their scope tells. */
    emptyCommits?: 'all' | 'none';
    /** What follows X.Y.Z in the first prerelease, with `NAME` for its name. */
    firstPrerelease?: string;
    /** The next version, while it is above the current one. */
    releaseAs?: string;
    /** Below this version, any commit releases it. */
    minimum?: string;
    /** The start of the hash of a commit that does not count, nor do those before it. */
    since?: string;
    recorded?: RecordedVersion;
}
/** It holds only the settings that the package gives, and inherits the others. */
export interface PackageSetting extends Partial<SeriesConfig>, PackageFiles {
    name: string;
    tagPrefix: string | null;
}
/** What came of looking for another release tool's config. */
export interface ReleaseImport {
    /** Null where none could be used. */
    read: {
        tool: string;
        file: string;
        release: ReleaseSettings;
    } | null;
    gaps: string[];
}
export interface ReleaseConfig extends SeriesConfig {
    /** Unset where the repository has no other tool's config, and for a message alone. */
    imported?: ReleaseImport;
    /** Unset, the remote's address tells. */
    forge?: ForgeName;
    packages: readonly PackageSetting[] | 'auto';
    /** Whether the repository has releases beside its packages'. Null means that its tags tell. */
    root: boolean | null;
    /** The kinds of dependency through which a release brings its dependents along. */
    cascade: readonly DependencyKind[];
    /** Whether only those count that get the workspace's own copy of the package. */
    cascadesLinkedOnly?: true;
    groups: readonly (readonly string[])[];
    /** Set, only these kinds of dependency follow a sibling's version, and only in packages that are released. */
    ranges?: readonly DependencyKind[];
}
