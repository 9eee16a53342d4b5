import { createHash } from 'node:crypto'
import type { CommitReport, Finding, Report } from '../model/report.js'

export interface Fingerprinted {
  finding: Finding
  commit?: CommitReport
  /** The same in every run on these commits, and different for each finding. */
  fingerprint: string
}

/** Every finding of a report, for the services that track findings from run to run and merge those with one fingerprint. */
export function withFingerprints({ commits, findings }: Report): Fingerprinted[] {
  const seen = new Map<string, number>()
  const identify = (finding: Finding, commit?: CommitReport): Fingerprinted => {
    // The wording is left out, because it may change with an upgrade.
    const key = JSON.stringify([commit?.hash ?? finding.about, finding.rule, finding.file, finding.line])
    const turn = (seen.get(key) ?? 0) + 1
    seen.set(key, turn)
    const digest = createHash('sha256').update(key).digest('hex').slice(0, 16)
    return { finding, commit, fingerprint: `${digest}:${turn}` }
  }
  return [
    ...commits.flatMap(commit => commit.findings.map(finding => identify(finding, commit))),
    ...findings.map(finding => identify(finding)),
  ]
}
