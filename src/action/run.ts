import { debug, setOutput, setSecret } from '@actions/core'
import type { Patience } from '../forge/github/access.js'
import { readContext } from '../forge/github/context.js'
import { GitwiseError, messageOf } from '../util/errors.js'
import { printable, quote } from '../util/text.js'
import { checkEvent } from './check.js'
import { readInputs } from './inputs.js'
import { annotate, say } from './log.js'
import { NO_RESULT, prepareOutputs, type Outputs } from './outputs.js'
import { failsStep, publish } from './publish.js'

function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value)
}

function fail(error: unknown): void {
  const isOurs = error instanceof GitwiseError
  if (!isOurs && error instanceof Error) debug(printable(error.stack ?? ''))
  const message = isOurs
    ? error.message
    : `gitwise stopped unexpectedly: ${quote(messageOf(error), 300)}. Run the job again with debug logging, and report it if it recurs.`
  annotate({ level: 'error', title: 'gitwise', lines: message.split('\n') })
  try {
    // The runner keeps the last value, so this also takes back a result that was already written.
    setOutputs(NO_RESULT)
  } catch {
    say('The outputs could not be written.')
  }
}

/** One run of the action. Returns the exit code. */
export async function run(patience: Patience): Promise<number> {
  try {
    const inputs = readInputs()
    const context = readContext(process.env)
    const access = { token: inputs.token, patience, say, hide: setSecret }
    const outcome = await checkEvent(inputs, context, access)
    setOutputs(prepareOutputs(outcome, context))
    await publish(outcome, inputs, context, access)
    return failsStep(outcome) ? 1 : 0
  } catch (error) {
    fail(error)
    return 1
  }
}
