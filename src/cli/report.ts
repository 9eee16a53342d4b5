import type { Report } from '../model/report.js'
import { renderReport, type ReportFormat } from '../render/formats.js'
import { EXIT } from '../util/errors.js'
import type { Session } from './session.js'

/** Prints a report for a command whose `formats` are `REPORT_FORMATS`, and returns the exit code that it calls for. */
export async function printReport(
  session: Session,
  report: Report,
  repositoryUrl: string | null = null,
): Promise<number> {
  const { format, colours, detail } = session
  const config = await session.messageConfig()
  session.write(
    await renderReport(format as ReportFormat, report, { config, colours, detail, repositoryUrl }),
  )
  return !report.valid && config.mode === 'strict' ? EXIT.invalid : EXIT.fine
}
