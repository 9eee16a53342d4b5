import { readFileSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { fillMessageTemplate } from '../../tasks/write/commit/template.js'
import type { Repository } from '../../git/repository.js'
import { decodeText } from '../../util/decode.js'
import { messageOf, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { readStandardInput } from '../message-input.js'
import type { Session } from '../session.js'

export interface GivenFlags {
  message?: string[]
  file?: string
  template?: string
  set?: string[]
  with?: string
}

async function readFile(session: Session, path: string): Promise<string> {
  if (path === '-') return readStandardInput(session)
  try {
    return decodeText(readFileSync(resolve(session.cwd, path)))
  } catch (error) {
    throw new UsageError(
      `--file: ${quote(path, 200)} cannot be read: ${quote(messageOf(error), 200)}. Name the file that holds the message.`,
    )
  }
}

/** The message that the flags give, if they give one. */
export async function givenMessage(session: Session, flags: GivenFlags): Promise<string | null> {
  const { message, file, template, set = [] } = flags
  const [first = '', second] = (['message', 'file', 'template', 'with'] as const).filter(name =>
    name === 'with' ? Boolean(flags.with) : flags[name] !== undefined,
  )
  if (second) throw new UsageError(`--${first} and --${second} each give the message. Give one of them.`)
  if (set.length > 0 && template === undefined)
    throw new UsageError('--set fills a template. Name one with `--template NAME`.')
  let text = message?.join('\n\n') ?? null
  if (file !== undefined) text = await readFile(session, file)
  if (template !== undefined) text = fillMessageTemplate(await session.config(), template, set)
  if (text?.trim() === '')
    throw new UsageError('The message is empty. Write one, or leave out the flag to get a draft.')
  return text
}

/** Saves a message that was typed and not committed, so that nobody types it twice. */
export function keepMessage(session: Session, { gitDir }: Repository, message: string): void {
  const path = join(gitDir, 'GITWISE_MSG')
  writeFileSync(path, `${message}\n`)
  session.note(
    `Your message is kept. To use it again, give \`--file\` the path ${quote(relative(session.cwd, path), 300)}.`,
  )
}
