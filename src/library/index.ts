// Each call runs the command line in a process of its own. gitwise sets V8 flags, which hold for a whole
// process, and can keep a core busy for seconds. Neither may happen to the program that imports it.
import { dirname, join } from 'node:path'
import type { Release } from '../model/release.js'
import type { Report } from '../model/report.js'
import type { BumpOptions, CheckOptions, LintOptions } from './options.js'
import { runCommand } from './run.js'

export type { CommitReport, Finding } from '../model/report.js'
export type { BumpOptions, CheckOptions, LintOptions, Release, Report }

export type LintResult = Omit<Report, 'range' | 'release' | 'api' | 'advice'>
export type CheckResult = Report & Required<Pick<Report, 'range' | 'release' | 'advice'>>
export type BumpResult = Release & { gaps: string[] }

/** What a call rejects with. `exitCode` is 2 for wrong options or a wrong config, and 3 where the job cannot be done. */
export interface GitwiseError extends Error {
  exitCode: 2 | 3
}

const PROGRAM = join(dirname(__dirname), 'cli', 'index.js')

/** Lints one message or a range of commits. An invalid result resolves, with `valid: false`. */
export function lint(options: LintOptions): Promise<LintResult> {
  return runCommand(PROGRAM, 'lint', options) as Promise<LintResult>
}

/** Reports findings, the next version and the scope. An invalid result resolves, with `valid: false`. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return runCommand(PROGRAM, 'check', options) as Promise<CheckResult>
}

/** Works out the next version. `next` is null when no commit calls for one. */
export function bump(options: BumpOptions = {}): Promise<BumpResult> {
  return runCommand(PROGRAM, 'bump', options) as Promise<BumpResult>
}
