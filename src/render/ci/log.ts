import type { Config } from '../../model/config.js'
import type { Release } from '../../model/release.js'
import type { Report } from '../../model/report.js'
import { GitwiseError, messageOf } from '../../util/errors.js'
import { plural, printable, quote } from '../../util/text.js'
import { mask } from '../mask.js'
import {
  countsPhrase,
  helpLines,
  ignoreCommitsLine,
  releasePhrase,
  releasingPackages,
  verdict,
  waiverLines,
} from '../wording.js'
import { annotationsOf, type Annotation } from './annotations.js'

/** Masked, and on one line: the runner ends a line at a carriage return, and obeys `##[name]` anywhere in one. */
export function inert(text: string): string {
  return printable(mask(text)).replaceAll('##[', '## [')
}

/** A line for the log. It starts with words of ours, so it cannot be a `::command`. */
export function logLine(text: string): string {
  return `gitwise: ${inert(text)}`
}

const aboutRun = (level: Annotation['level'], lines: string[]): Annotation => ({
  level,
  title: 'gitwise',
  lines,
})

export function errorAnnotation(error: unknown): Annotation {
  const message =
    error instanceof GitwiseError
      ? error.message
      : `gitwise stopped unexpectedly: ${quote(messageOf(error), 300)}. Run the job again with debug logging, and report it if it recurs.`
  return aboutRun('error', mask(message).split('\n'))
}

function failureAnnotation(report: Report, config: Config): Annotation {
  const ignore = ignoreCommitsLine(report, config)
  const cure = ignore
    ? ['These commits can no longer be reworded. To let the release go on, add this to .gitwise.yml:', ignore]
    : []
  return aboutRun('error', [`${verdict(report, config)}: ${countsPhrase(report)}.`, ...cure])
}

function releaseLine(release: Release): string {
  const lead = release.due ? 'Ready to release' : release.tag === null ? 'No release' : 'Next version'
  return `${lead}: ${releasePhrase(release)}.`
}

/** What the step's log shows of a report. `warnings` are about the run itself. */
export function renderLog(
  report: Report & Required<Pick<Report, 'release'>>,
  config: Config,
  warnings: readonly string[],
): { annotations: Annotation[]; lines: string[] } {
  const strict = config.mode === 'strict'
  const own = warnings.map(warning => aboutRun('warning', [warning]))
  if (strict && !report.valid) own.push(failureAnnotation(report, config))
  const { annotations, omitted } = annotationsOf(report, config, own)
  const passing = report.valid || strict ? '' : ' The step is not strict, so it passes.'
  const lines = [
    ...(omitted > 0
      ? [`${plural(omitted, 'more finding is', 'more findings are')} in the file that \`report-file\` names.`]
      : []),
    ...report.gaps,
    ...waiverLines(report),
    ...helpLines(report),
    config.mode === 'disabled' ? 'Checks are switched off.' : `${verdict(report, config)}.${passing}`,
    ...[report.release, ...releasingPackages(report.release)].map(releaseLine),
  ]
  return { annotations, lines }
}
