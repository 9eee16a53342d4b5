export type Bump = 'major' | 'minor' | 'patch' | 'none';
/** One step of the reasoning behind a version. */
export interface Reason {
    /** What the commit did to the version. `linked` is another package's release and `api` the public API, which have only a note. */
    effect: 'decided' | 'cancelled' | 'passed-over' | 'linked' | 'api';
    hash: string | null;
    header: string;
    note: string;
}
/** Why a release is not due. */
export interface NotDue {
    code: 'packages-only' | 'nothing-to-release' | 'out-of-range' | 'tag-taken' | 'event' | 'branch' | 'off-branch' | 'already-released' | 'held-back' | 'check-failed' | 'linked' | 'not-published';
    message: string;
    /** The existing tag that the reason is about. */
    tag: string | null;
}
export interface Release {
    /** A package's name and folder. The repository's own release has neither. */
    name?: string;
    path?: string;
    current: string | null;
    currentTag: string | null;
    bump: Bump;
    next: string | null;
    tag: string | null;
    isPrerelease: boolean;
    /** Whether `next` is stable and the highest of its series. */
    isLatest: boolean;
    /** The prerelease's name or the branch's range, else empty. */
    channel: string;
    /** The commits that decided the bump, oldest first. */
    because: string[];
    /** The first few commits that decided, were cancelled or were passed over. */
    reasons: Reason[];
    /** How many unreleased commits there are, and what became of them. */
    counts: Record<'unreleased' | 'cancelled' | Bump, number>;
    /** An existing tag that stands in the way of this release. */
    blockedBy: string | null;
    /** Whether `tag` is ready to be made at this commit. */
    due: boolean;
    /** Null where it is due. */
    notDue: NotDue | null;
    packages: Release[];
}
/** A release on a forge. */
export interface PublishedRelease {
    tag: string;
    /** `made` by this run, `found` already published, or somebody's `draft`, which is left as it is. */
    state: 'made' | 'found' | 'draft';
    url: string | null;
}
