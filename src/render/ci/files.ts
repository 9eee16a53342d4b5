import { renderReport, type ReportFormat } from '../formats.js'
import { maskReport } from '../mask.js'
import type { ReportOptions } from '../options.js'
import { renderCodeQuality } from './code-quality.js'
import { defuse } from './defuse.js'
import { NO_RESULT, renderOutputs, type Outputs } from './outputs.js'

/** The text of each file of `--output-dir`. Null for one that must not be there. */
export type OutputFiles = Record<
  'gitwise.env' | 'code-quality.json' | 'junit.xml' | 'report.json' | 'summary.md',
  string | null
>

/** The outputs of one word each. GitLab takes 20 variables at most. */
const SHORT_OUTPUTS = [
  'valid',
  'errors',
  'warnings',
  'score',
  'bump',
  'range-bump',
  'api-bump',
  'release-due',
  'current-version',
  'next-version',
  'next-tag',
  'is-prerelease',
  'is-latest',
  'channel',
  'size',
] as const

/** GitLab would keep quotes in the value, and a shell that reads the file would obey `$(`. So nothing needs either. */
const PLAIN_VALUE = /^[\p{L}\p{N}_.+@/=,%-]*$/u

function dotenv(outputs: Outputs): { text: string; leftOut: string[] } {
  const all = SHORT_OUTPUTS.map(name => ({
    name: `GITWISE_${name.toUpperCase().replaceAll('-', '_')}`,
    value: outputs[name],
    isPlain: PLAIN_VALUE.test(outputs[name]),
  }))
  return {
    text: all.map(({ name, value, isPlain }) => (isPlain ? `${name}=${value}\n` : '')).join(''),
    leftOut: all.filter(({ isPlain }) => !isPlain).map(({ name }) => name),
  }
}

/** The files as they are when the command could not do its job. */
export const NO_RESULT_FILES: OutputFiles = {
  'gitwise.env': dotenv(NO_RESULT).text,
  'code-quality.json': null,
  'junit.xml': null,
  'report.json': null,
  'summary.md': null,
}

/** The files, masked, and safe for a later step to print. `notes` are for the log. */
export async function renderOutputFiles(
  outcome: Parameters<typeof renderOutputs>[0],
  options: ReportOptions,
): Promise<{ files: OutputFiles; notes: string[] }> {
  const { report } = outcome
  const finished = (text: string, format: ReportFormat): string => `${defuse(text, format).trimEnd()}\n`
  const rendered = async (format: ReportFormat): Promise<string> =>
    finished(await renderReport(format, report, options), format)
  const { text, leftOut } = dotenv(renderOutputs(outcome, '', () => ''))
  return {
    files: {
      'gitwise.env': text,
      'code-quality.json': finished(renderCodeQuality(maskReport(report)), 'json'),
      'junit.xml': await rendered('junit'),
      'report.json': await rendered('json'),
      'summary.md': await rendered('markdown'),
    },
    notes: leftOut.map(
      name =>
        `${name} is not in gitwise.env, because a shell would act on its value. Read it from report.json.`,
    ),
  }
}
