import { OVERRIDE_NAMES, overrideLayers, parseBoolean } from '../config/overrides.js'
import type { CiOptions } from '../tasks/check/ci.js'
import { UsageError } from '../util/errors.js'

interface Inputs extends CiOptions {
  comment: boolean
  jobSummary: boolean
  publish: boolean
  token: string
}

const rawInput = (name: string): string => process.env[`INPUT_${name.toUpperCase()}`] ?? ''
const getInput = (name: string): string => rawInput(name).trim()
const describe = (name: string): string => `The input \`${name}\``

function readSwitch(name: string, unset: boolean): boolean {
  const text = getInput(name)
  return text === '' ? unset : parseBoolean(describe(name), text)
}

/** An HTTP client would refuse such a token with an error that shows it. */
function readToken(): string {
  const token = getInput('token')
  if (/^[!-~]*$/.test(token)) return token
  throw new UsageError(
    `${describe('token')} has a space, a line break or another character that no token has. Check the secret that it comes from.`,
  )
}

export function readInputs(): Inputs {
  const given = Object.fromEntries(OVERRIDE_NAMES.map(name => [name, getInput(name)]))
  return {
    overrides: overrideLayers(given, describe),
    configFile: getInput('config-file') || undefined,
    configText: rawInput('config').trimEnd() || undefined,
    from: getInput('from'),
    to: getInput('to'),
    comment: readSwitch('comment', false),
    jobSummary: readSwitch('job-summary', true),
    publish: readSwitch('publish', false),
    token: readToken(),
    workingDirectory: getInput('working-directory'),
  }
}
