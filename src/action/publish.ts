import { summary } from '@actions/core'
import type { Access } from '../forge/github/access.js'
import type { Context } from '../forge/github/context.js'
import { renderSummary } from '../render/summary.js'
import { countsPhrase, ignoreCommitsLine, releasePhrase, verdict } from '../render/wording.js'
import { messageOf } from '../util/errors.js'
import { MIB } from '../util/limits.js'
import { plural, quote } from '../util/text.js'
import { annotationsOf } from './annotations.js'
import type { Outcome } from './check.js'
import type { Inputs } from './inputs.js'
import { annotate, say, type Annotation } from './log.js'

/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = MIB - 1000

function markdownOf({ report, config }: Outcome, { repositoryUrl }: Context, maxBytes: number): string {
  return renderSummary(report, {
    repositoryUrl,
    mode: config.mode ?? 'warning',
    preset: config.preset,
    failOnWarnings: config.failOnWarnings,
    maxBytes,
  })
}

/** Returns a warning where it did not work. */
async function writeSummary(outcome: Outcome, context: Context): Promise<string | null> {
  if (!context.env.GITHUB_STEP_SUMMARY) return null
  try {
    await summary.addRaw(markdownOf(outcome, context, SUMMARY_BYTES)).write()
    return null
  } catch (error) {
    return `The job summary could not be written: ${quote(messageOf(error), 200)}. Set \`job-summary: false\` to do without it.`
  }
}

async function writeComment(outcome: Outcome, context: Context, access: Access): Promise<string | null> {
  const { pullRequest } = outcome.request
  if (!pullRequest) return null
  const { COMMENT_BYTES, keepComment } = await import('../forge/github/comment.js')
  const text = markdownOf(outcome, context, COMMENT_BYTES)
  return keepComment({ pullRequest: pullRequest.number, folder: outcome.folder, text }, context, access)
}

export function failsStep({ report, config }: Outcome): boolean {
  return !report.valid && config.mode === 'strict'
}

function failureOf({ report, config }: Outcome): Annotation {
  const ignore = ignoreCommitsLine(report, config)
  const cure = ignore
    ? ['These commits can no longer be reworded. To let the release go on, add this to .gitwise.yml:', ignore]
    : []
  return {
    level: 'error',
    title: 'gitwise',
    lines: [`${verdict(report, config)}: ${countsPhrase(report)}.`, ...cure],
  }
}

/** Shows the result to people: in the summary, the comment, annotations and the log. */
export async function publish(
  outcome: Outcome,
  inputs: Inputs,
  context: Context,
  access: Access,
): Promise<void> {
  const { report, config } = outcome
  const warnings = [
    inputs.jobSummary ? await writeSummary(outcome, context) : null,
    inputs.comment ? await writeComment(outcome, context, access) : null,
  ].filter(warning => warning !== null)
  const own: Annotation[] = warnings.map(line => ({ level: 'warning', title: 'gitwise', lines: [line] }))
  if (failsStep(outcome)) own.push(failureOf(outcome))
  const { annotations, omitted } = annotationsOf(report, config.mode === 'strict', own)
  for (const annotation of annotations) annotate(annotation)

  if (omitted > 0)
    say(`${plural(omitted, 'more finding is', 'more findings are')} in the file that \`report-file\` names.`)
  for (const gap of report.gaps) say(gap)
  const passing = report.valid || failsStep(outcome) ? '' : ' The step is not strict, so it passes.'
  say(config.mode === 'disabled' ? 'Checks are switched off.' : `${verdict(report, config)}.${passing}`)
  for (const release of [report.release, ...report.release.packages.filter(({ tag }) => tag !== null)]) {
    const lead = release.due ? 'Ready to release' : release.tag === null ? 'No release' : 'Next version'
    say(`${lead}: ${releasePhrase(release)}.`)
  }
}
