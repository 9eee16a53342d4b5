import type { Change } from './change.js';
/** One difference between two versions of a public API. */
export interface ApiChange {
    package: string;
    /** As in `Cart.clear`. */
    symbol: string;
    change: 'added' | 'removed' | 'changed';
    breaking: boolean;
    /** Where the symbol is. For one that was removed, where it was. */
    file: string;
    line: number;
    /** What follows the symbol's name in a sentence, as in "was removed". */
    reason: string;
}
export type ApiBump = 'major' | 'minor' | 'none';
export interface ApiReport {
    bump: ApiBump;
    changes: ApiChange[];
}
/** What `gitwise api` found. */
export interface ApiListing extends ApiReport {
    /** The packages that have a public API, and the releases or the commit that they were compared with. */
    packages: string[];
    since: string[];
    gaps: string[];
}
/** What the public API asks of a release, under `release.api: raise`. */
export interface ApiDemand {
    bump: ApiBump;
    /** The breaks that no message declared. */
    unexplained: ApiChange[];
    /** The tag of the last prerelease, if the API has changed since, so that another is owed. */
    changedAfter?: string;
}
/** Something that could not be read. The reader also marks what it hides as `unknown` or `incomplete`. */
export interface ApiGap {
    file: string;
    /** What follows the file's name in a sentence, as in "does not parse". */
    problem: string;
}
/** A change that breaks users of the last release. */
export interface Break extends Pick<ApiChange, 'symbol' | 'reason' | 'file' | 'line'> {
    /** What it is, if it is no symbol in source, as in "the option". */
    what?: string;
}
export interface Breaks {
    breaks: Break[];
    gaps: ApiGap[];
}
/** Works out a commit's breaks, which takes reading source. `judged` is its change without the ignored paths. */
export type ReadBreaks = (judged: Change) => Promise<Breaks>;
