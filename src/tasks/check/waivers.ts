import type { ReadLabels } from '../../forge/labels.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { CommitReport, Finding } from '../../model/report.js'
import type { PullRequest } from '../../model/request.js'
import { ruleFinder } from '../../rules/load.js'

interface Judged {
  commits: CommitReport[]
  titled: CommitReport | undefined
}

interface Labelled {
  pullRequest: PullRequest | null
  stored: readonly StoredCommit[]
  readLabels: ReadLabels | undefined
}

/** The reports without the findings on messages, where the commit's pull request has one of `ignore.labels`. */
export async function waiveByLabels(
  config: Config,
  { commits, titled }: Judged,
  { pullRequest, stored, readLabels }: Labelled,
): Promise<Judged & { gap?: string }> {
  if (config.ignore.labels.length === 0) return { commits, titled }
  const waiving = new Set(config.ignore.labels.map(label => label.toLowerCase()))
  const findRule = await ruleFinder(config, false)
  const isOnMessage = ({ rule }: Finding): boolean => findRule(rule)?.on === 'message'
  const faulty = commits.flatMap(({ hash, findings }) => (hash && findings.some(isOnMessage) ? [hash] : []))
  const found = pullRequest ? undefined : await readLabels?.(stored, faulty)
  const waive = (report: CommitReport): CommitReport => {
    const labels = pullRequest?.labels ?? found?.labels.get(report.hash ?? '')
    const waivedBy = labels?.find(label => waiving.has(label.toLowerCase()))
    if (waivedBy === undefined) return report
    const findings = report.findings.filter(finding => !isOnMessage(finding))
    return { ...report, skipped: true, waivedBy, body: null, detected: null, findings }
  }
  return { commits: commits.map(waive), titled: titled && waive(titled), gap: found?.gap }
}
