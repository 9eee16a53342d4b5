import type { Advice } from './advice.js';
import type { ApiReport } from './api.js';
import type { Tier } from './commit.js';
import type { Level } from './config.js';
import type { Bump, Release } from './release.js';
/** What a rule reports. Text from users stands in backticks, by way of `quote`. */
export interface Problem {
    /** What is wrong, and what to do about it. */
    message: string;
    /** The corrected header, ready to paste. */
    fix?: string;
    /** Whether `fix` is a guess, such as a detected type. */
    unsafe?: boolean;
    /** Whether the problem itself is a guess. Its finding is a notice at any level of the rule. */
    tentative?: boolean;
    file?: string;
    line?: number;
}
export interface Finding extends Omit<Problem, 'tentative'> {
    rule: string;
    level: Level;
    /** What a finding that belongs to no commit is about. */
    about?: 'title' | 'branch' | 'config' | 'release';
}
export type BodyPart = 'why' | 'what' | 'impact' | 'migration';
export interface BodyScore {
    /** 0 to 100: how much of what the tier and size call for is there. */
    score: number;
    /** The chance that a reader learns from the whole message why the change was made. */
    why: number;
    missing: BodyPart[];
    /** Whether this commit needs a body at all. One that does not scores 100. */
    needed: boolean;
    /** How much of each part that is asked for is there, 0 to 100. */
    parts: Partial<Record<BodyPart, number>>;
    /** The one question that the author should answer, where the score is low. */
    question: string | null;
    /** Whether the language could not be read, so that only structure was scored. */
    unread: boolean;
}
export type Confidence = 'high' | 'medium' | 'low';
export interface Detected {
    type: string;
    scope: string | null;
    confidence: Confidence;
}
export interface CommitReport {
    hash: string | null;
    header: string;
    /** The whole message, with secrets masked. */
    message: string;
    skipped: boolean;
    /** The label of its pull request that waived the rules on the message. */
    waivedBy?: string;
    type: string | null;
    scope: string | null;
    breaking: boolean;
    tier: Tier;
    bump: Bump;
    body: BodyScore | null;
    detected: Detected | null;
    findings: Finding[];
}
/** The linted commits as a whole. */
export interface RangeReport {
    /** The commit that the range starts after, where there is one, and its last commit. */
    from: string | null;
    to: string | null;
    /** The bump of these commits alone. */
    bump: Bump;
    /** The version that was already due without them. */
    waiting: string | null;
    /** The branch that they are on or come from. */
    branch: string | null;
    /** Whether they can no longer be reworded: on the primary or a release branch, tagged, or merged. */
    landed: boolean;
    pullRequest: number | null;
    /** How a large pull request could be divided. Empty where it is fine as it is. */
    split: string[];
}
export interface Report {
    schema: 1;
    valid: boolean;
    counts: {
        commits: number;
        errors: number;
        warnings: number;
        notices: number;
    };
    score: number | null;
    /** Oldest first. */
    commits: CommitReport[];
    /** A pull request's title and description, where they were linted. Their findings are in `findings`. */
    title?: Omit<CommitReport, 'findings'>;
    findings: Finding[];
    range?: RangeReport;
    release?: Release;
    /** Unreleased changes. Left out where no package has a public API, or `release.api` is `off`. */
    api?: ApiReport;
    advice?: Advice;
    gaps: string[];
    /** The config's `help-url`, where there are findings. */
    helpUrl?: string;
}
