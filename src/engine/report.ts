import type { Config, Level } from '../model/config.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { sum } from '../util/values.js'

interface Judged {
  commits: CommitReport[]
  /** How many were judged, where not all are listed. */
  count?: number
  title?: CommitReport
  findings: Finding[]
  gaps: string[]
}

export function fails(
  { level }: Pick<Finding, 'level'>,
  { failOnWarnings }: Pick<Config, 'failOnWarnings'>,
): boolean {
  return level === 'error' || (level === 'warning' && failOnWarnings)
}

/** The same config without the rules that cannot make a result invalid. */
export function failingRulesOnly(config: Config): Config {
  const failing = [...config.rules].filter(([, { level }]) => level !== 'off' && fails({ level }, config))
  return { ...config, rules: new Map(failing) }
}

/** Adds up the findings to the verdict. */
export function buildReport(config: Config, judged: Judged): Report {
  const { commits, title, findings: others, gaps } = judged
  const { findings: onTitle = [], ...titleReport } = title ?? {}
  const findings = [...onTitle.map(finding => ({ ...finding, about: 'title' as const })), ...others]
  const all = [
    ...commits.filter(commit => commit.findings.length > 0).flatMap(commit => commit.findings),
    ...findings,
  ]
  const count = (level: Level): number => sum(all, finding => Number(finding.level === level))
  const scores = (title ? [...commits, title] : commits)
    .filter(({ body }) => body?.needed)
    .map(({ body }) => body?.score ?? 0)
  return {
    schema: 1,
    valid: !all.some(finding => fails(finding, config)),
    counts: {
      commits: judged.count ?? commits.length,
      errors: count('error'),
      warnings: count('warning'),
      notices: count('notice'),
    },
    score: scores.length === 0 ? null : Math.round(sum(scores, score => score) / scores.length),
    commits,
    ...(title && { title: titleReport as Report['title'] }),
    findings,
    gaps,
    ...(config.helpUrl !== null && all.length > 0 && { helpUrl: config.helpUrl }),
  }
}
