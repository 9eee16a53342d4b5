import { errorAnnotation, renderLog } from '../render/ci/log.js'
import { NO_RESULT, renderOutputs, type Outputs } from '../render/ci/outputs.js'
import { renderSummary } from '../render/summary.js'
import { checkCiRun, commentOn } from '../tasks/check/ci.js'
import { GitwiseError } from '../util/errors.js'
import type { Patience } from '../util/limits.js'
import { readInputs } from './inputs.js'
import { annotate, debug, hide, saverIn, say, setOutputs, writeSummary } from './runner.js'

/** The outputs that stay true when the step fails later. */
type Lasting = Pick<Outputs, 'published'>

async function checkAndShow(patience: Patience, lasting: Lasting): Promise<number> {
  const inputs = readInputs()
  const access = { token: inputs.token, patience, say, hide }
  const found = await checkCiRun('github', process.env, inputs, access)
  const published = inputs.publish
    ? await (await import('./publish.js')).publishAndDescribe(found, access)
    : null
  lasting.published = String(published?.releases.some(({ state }) => state === 'made') ?? false)
  const checked = published?.checked ?? found
  const { report, config } = checked
  const { repositoryUrl, temp } = checked.run
  setOutputs({ ...renderOutputs(checked, repositoryUrl, saverIn(temp)), ...lasting })

  const { preset, failOnWarnings } = config
  const mode = config.mode ?? 'warning'
  const top = published?.summary ?? ''
  const markdown = (maxBytes: number): string =>
    top +
    renderSummary(report, {
      repositoryUrl,
      forge: config.release.forge,
      mode,
      preset,
      failOnWarnings,
      maxBytes: maxBytes - Buffer.byteLength(top),
    })
  const warnings = [
    ...(published?.warnings ?? []),
    inputs.jobSummary ? await writeSummary(markdown) : null,
    inputs.comment ? await commentOn(checked, markdown, access) : null,
  ].filter(warning => warning !== null)
  const { annotations, lines } = renderLog(report, config, warnings)
  // It comes first, because the runner shows only the first ten errors.
  if (published?.failure) annotate(errorAnnotation(published.failure))
  for (const annotation of annotations) annotate(annotation)
  for (const line of [...lines, ...(published?.lines ?? [])]) say(line)
  return published?.failure || (mode === 'strict' && !report.valid) ? 1 : 0
}

/** One run of the action. Returns the exit code. */
export async function run(patience: Patience): Promise<number> {
  const lasting = { published: 'false' }
  try {
    return await checkAndShow(patience, lasting)
  } catch (error) {
    if (error instanceof Error && !(error instanceof GitwiseError)) debug(error.stack ?? '')
    annotate(errorAnnotation(error))
    try {
      // The runner keeps the last value, so this also takes back a result that was already written.
      setOutputs({ ...NO_RESULT, ...lasting })
    } catch {
      say('The outputs could not be written.')
    }
    return 1
  }
}
