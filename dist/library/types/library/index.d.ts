import type { Release } from '../model/release.js';
import type { Report } from '../model/report.js';
import type { BumpOptions, CheckOptions, LintOptions } from './options.js';
export type { CommitReport, Finding } from '../model/report.js';
export type { BumpOptions, CheckOptions, LintOptions, Release, Report };
export type LintResult = Omit<Report, 'range' | 'release' | 'api' | 'advice'>;
export type CheckResult = Report & Required<Pick<Report, 'range' | 'release' | 'advice'>>;
export type BumpResult = Release & {
    gaps: string[];
};
/** What a call rejects with. `exitCode` is 2 for wrong options or a wrong config, and 3 where the job cannot be done. */
export interface GitwiseError extends Error {
    exitCode: 2 | 3;
}
/** Lints one message or a range of commits. An invalid result resolves, with `valid: false`. */
export declare function lint(options: LintOptions): Promise<LintResult>;
/** Reports findings, the next version and the scope. An invalid result resolves, with `valid: false`. */
export declare function check(options?: CheckOptions): Promise<CheckResult>;
/** Works out the next version. `next` is null when no commit calls for one. */
export declare function bump(options?: BumpOptions): Promise<BumpResult>;
