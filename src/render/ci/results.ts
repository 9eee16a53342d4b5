import type { Config, Level } from '../../model/config.js'
import type { CommitReport, Finding } from '../../model/report.js'
import { fails } from '../../engine/report.js'
import { shorten } from '../../util/text.js'
import { unique } from '../../util/values.js'
import { fitJson } from './fit.js'

/** The `results` output. Past the limit it loses bodies, then valid rows, then the wording of findings. */
export function resultsOf(commits: readonly CommitReport[], config: Pick<Config, 'failOnWarnings'>): string {
  const at = ({ findings }: CommitReport, level: Level): Finding[] =>
    findings.filter(finding => finding.level === level)
  const isValid = ({ findings }: CommitReport): boolean => !findings.some(finding => fails(finding, config))
  const shape =
    (message: (commit: CommitReport) => string, tell: (findings: Finding[]) => string[]) =>
    (commit: CommitReport) => ({
      hash: commit.hash,
      message: message(commit),
      valid: isValid(commit),
      errors: tell(at(commit, 'error')),
      warnings: tell(at(commit, 'warning')),
    })
  const messages = (findings: Finding[]): string[] => findings.map(({ message }) => message)
  const rules = (findings: Finding[]): string[] => unique(findings.map(({ rule }) => rule))
  return fitJson(commits, {
    shapes: [
      shape(({ message }) => message, messages),
      shape(({ header }) => shorten(header, 200), messages),
      shape(({ header }) => shorten(header, 72), rules),
      shape(
        () => '',
        () => [],
      ),
    ],
    rank: commit => (!isValid(commit) ? 0 : at(commit, 'warning').length > 0 ? 1 : 2),
  })
}
