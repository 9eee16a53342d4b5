import type { Report } from '../model/report.js'
import { maskData, maskReport } from './mask.js'
import type { ReportOptions } from './options.js'
import { renderText } from './text.js'

type Renderer = (report: Report, options: ReportOptions) => string | Promise<string>

/** Every format of a report. Hooks print text, so the others are loaded only when they are asked for. */
const FORMATS = {
  text: () => renderText,
  json: () => report => JSON.stringify(report, null, 2),
  markdown: async () => (await import('./summary.js')).renderMarkdown,
  junit: async () => (await import('./junit.js')).renderJunit,
  sarif: async () => (await import('./sarif.js')).renderSarif,
} satisfies Record<string, () => Renderer | Promise<Renderer>>

export type ReportFormat = keyof typeof FORMATS

export const REPORT_FORMATS = Object.keys(FORMATS) as ReportFormat[]

/** The report in one format, with its secrets masked. */
export async function renderReport(
  format: ReportFormat,
  report: Report,
  options: ReportOptions,
): Promise<string> {
  const render: Renderer = await FORMATS[format]()
  // Text shows little of a long report, so it masks the finished lines instead, which is quicker.
  if (format === 'text') return render(report, options)
  return render(maskReport(report), { ...options, repositoryUrl: maskData(options.repositoryUrl) })
}
