import { stripVTControlCharacters } from 'node:util'
import { type PromptInput, writePrompt } from '../../draft/prompt.js'
import { type FilterResult, runFilter } from '../../git/filter.js'
import type { Repository } from '../../git/repository.js'
import { readGitConfig } from '../../git/settings.js'
import { repairMessage } from '../../message/repair.js'
import { hasSensitiveName } from '../../rules/content/sensitive-file.js'
import { CannotError, UsageError } from '../../util/errors.js'
import { LIMITS } from '../../util/limits.js'
import { quote } from '../../util/text.js'
import { withSignalsHeld } from '../signals.js'
import { tidy } from './staging/wording.js'

/** The user's own drafting program. */
export interface DraftCommand {
  text: string
  /** The flag or the setting that names it. */
  origin: string
  seconds: number
}

const USUAL_WAIT_SECONDS = 60
const LONGEST_WAIT_SECONDS = 86_400
/** Language models like to put their whole answer in a code block. */
const FENCED = /^```[\w-]*\n([^]*)\n```$/

/** From the flag or from git's settings, never from a tracked file. An empty flag turns the setting off. */
export async function findDraftCommand(repository: Repository, flag?: string): Promise<DraftCommand | null> {
  const settings = await readGitConfig(repository, String.raw`^gitwise\.draft(command|timeout)$`)
  const text = (flag ?? settings.get('gitwise.draftcommand') ?? '').trim()
  if (text === '') return null
  const timeout = settings.get('gitwise.drafttimeout')
  const seconds = Number(timeout ?? USUAL_WAIT_SECONDS)
  if (!(seconds > 0 && seconds <= LONGEST_WAIT_SECONDS))
    throw new UsageError(
      `gitwise.draftTimeout: ${quote(timeout ?? '')} is not a number of seconds up to a day. Set it with \`git config gitwise.draftTimeout 120\`.`,
    )
  return { text, origin: flag === undefined ? 'gitwise.draftCommand' : '--with', seconds }
}

function faultOf({ status, passed, stderr }: FilterResult, message: string, seconds: number): string | null {
  if (passed === 'time')
    return `did not end within ${seconds} s. To wait longer, set git's \`gitwise.draftTimeout\` in seconds`
  if (passed === 'size') return 'printed more than a message can hold. Have it print the message alone'
  const last = stripVTControlCharacters(stderr).trim().split('\n').at(-1)
  const said = last ? ` and said ${quote(last, 300)}` : ''
  if (status !== 0)
    return `${status === null ? 'was killed' : `failed with exit code ${status}`}${said}. Make it work in a shell`
  return message === '' ? `printed no message${said}. Have it print one on standard output` : null
}

/** The program's message for a change, repaired. */
export async function runDraftCommand(
  repository: Repository,
  { text, origin, seconds }: DraftCommand,
  input: Omit<PromptInput, 'isWithheld'>,
): Promise<string> {
  const prompt = writePrompt({
    ...input,
    isWithheld: ({ path, oldPath }) => hasSensitiveName(path) || hasSensitiveName(oldPath ?? path),
  })
  const most = { seconds, characters: LIMITS.messageBytes }
  const result = await withSignalsHeld(stop => runFilter(repository, text, prompt, most, stop))
  const message = tidy(stripVTControlCharacters(result.stdout)).trim().replace(FENCED, '$1').trim()
  const fault = faultOf(result, message, seconds)
  if (fault === null) return repairMessage(message, input.config)
  throw new CannotError(
    `${origin}: ${quote(text, 200)} ${fault}, or give \`--with ""\` for gitwise's own draft.`,
  )
}
