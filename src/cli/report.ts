import type { Config } from '../model/config.js'
import type { Report } from '../model/report.js'
import { mask, maskData } from '../render/mask.js'
import { renderText } from '../render/text.js'
import { enabledRules } from '../engine/enabled.js'
import { fails } from '../engine/report.js'
import { EXIT } from '../util/errors.js'
import type { Session } from './session.js'

async function render(
  { format, colours, detail }: Session,
  report: Report,
  config: Config,
  repositoryUrl: string | null,
): Promise<string> {
  switch (format) {
    case 'json':
      return JSON.stringify(report, null, 2)
    case 'markdown':
      return (await import('../render/summary.js')).renderSummary(report, {
        repositoryUrl,
        mode: config.mode ?? 'strict',
        preset: config.preset,
        failOnWarnings: config.failOnWarnings,
      })
    case 'junit':
      return (await import('../render/junit.js')).renderJunit(report, finding => fails(finding, config))
    case 'sarif':
      return (await import('../render/sarif.js')).renderSarif(report, config.preset)
    default:
      return renderText(report, {
        colours,
        config,
        detail,
        rules:
          detail === 'verbose'
            ? (await enabledRules(config, { withDiff: true }))
                .filter(({ rule }) => 'needs' in rule)
                .map(({ rule }) => rule.name)
            : [],
      })
  }
}

/** Prints a report in the chosen format, and returns the exit code that it calls for. */
export async function printReport(
  session: Session,
  report: Report,
  repositoryUrl: string | null = null,
): Promise<number> {
  const config = await session.config()
  const isText = session.format === 'text'
  const text = await render(session, isText ? report : maskData(report), config, maskData(repositoryUrl))
  session.write(isText ? mask(text) : text)
  return !report.valid && config.mode === 'strict' ? EXIT.invalid : EXIT.fine
}
