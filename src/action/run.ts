import { debug, setSecret } from '@actions/core'
import { errorAnnotation, inert, renderLog } from '../render/ci/log.js'
import { NO_RESULT, renderOutputs } from '../render/ci/outputs.js'
import { renderSummary } from '../render/summary.js'
import { checkCiRun, commentOn } from '../tasks/check/ci.js'
import { GitwiseError } from '../util/errors.js'
import type { Patience } from '../util/limits.js'
import { readInputs } from './inputs.js'
import { annotate, saverIn, say, setOutputs, writeSummary } from './runner.js'

async function checkAndShow(patience: Patience): Promise<number> {
  const inputs = readInputs()
  const access = { token: inputs.token, patience, say, hide: setSecret }
  const checked = await checkCiRun('github', process.env, inputs, access)
  const { report, config } = checked
  const { repositoryUrl, temp } = checked.run
  setOutputs(renderOutputs(checked, repositoryUrl, saverIn(temp)))

  const { preset, failOnWarnings } = config
  const mode = config.mode ?? 'warning'
  const markdown = (maxBytes: number): string =>
    renderSummary(report, { repositoryUrl, mode, preset, failOnWarnings, maxBytes })
  const warnings = [
    inputs.jobSummary ? await writeSummary(markdown) : null,
    inputs.comment ? await commentOn(checked, markdown, access) : null,
  ].filter(warning => warning !== null)
  const { annotations, lines } = renderLog(report, config, warnings)
  for (const annotation of annotations) annotate(annotation)
  for (const line of lines) say(line)
  return mode === 'strict' && !report.valid ? 1 : 0
}

/** One run of the action. Returns the exit code. */
export async function run(patience: Patience): Promise<number> {
  try {
    return await checkAndShow(patience)
  } catch (error) {
    if (error instanceof Error && !(error instanceof GitwiseError)) debug(inert(error.stack ?? ''))
    annotate(errorAnnotation(error))
    try {
      // The runner keeps the last value, so this also takes back a result that was already written.
      setOutputs(NO_RESULT)
    } catch {
      say('The outputs could not be written.')
    }
    return 1
  }
}
