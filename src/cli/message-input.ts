import { closeSync, openSync, readSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Cleanup } from '../message/cleanup.js'
import { messageTooLong } from '../tasks/check/message.js'
import { decodeText } from '../util/decode.js'
import { messageOf, UsageError } from '../util/errors.js'
import { LIMITS } from '../util/limits.js'
import { quote } from '../util/text.js'
import type { Session } from './session.js'

/** UTF-16 takes two bytes where UTF-8 takes one. */
const MOST_BYTES = 2 * LIMITS.messageBytes + 2

export interface MessageFlags {
  message?: string
  edit?: string | true
  last?: boolean
  from?: string
  to?: string
}

/** Refuses two sources of messages at once. */
export function checkOneSource({ message, edit, last, from, to }: MessageFlags): void {
  const given = Object.entries({
    '--message': message,
    '--edit': edit,
    '--last': last,
    '--from': from,
    '--to': last || from ? undefined : to,
  })
  const [first, second] = given.filter(([, value]) => value !== undefined).map(([name]) => name)
  if (second) throw new UsageError(`${first ?? ''} and ${second} each name what to read. Give one of them.`)
}

export async function readStandardInput({ io }: Session): Promise<string> {
  const bytes = await io.readInput(MOST_BYTES)
  if (bytes.length > MOST_BYTES) throw messageTooLong()
  return decodeText(bytes)
}

export interface EditedFile {
  path: string
  /** As the editor left it, with comments. A diff below the scissors may have lost its end. */
  text: string
  isWhole: boolean
  cleanup: Cleanup
}

function readStart(path: string): Buffer {
  try {
    const file = openSync(path, 'r')
    try {
      const bytes = Buffer.allocUnsafe(MOST_BYTES + 1)
      let length = 0
      for (let count = 1; count > 0 && length < bytes.length; length += count)
        count = readSync(file, bytes, length, bytes.length - length, null)
      return bytes.subarray(0, length)
    } finally {
      closeSync(file)
    }
  } catch (error) {
    throw new UsageError(
      `--edit: ${quote(path, 200)} cannot be read: ${quote(messageOf(error), 200)}. Name the file that holds the message.`,
    )
  }
}

/** Only a line that starts with punctuation can be a comment, so git is asked only when there is one. */
async function cleanupOf({ cwd, io }: Session, text: string): Promise<Cleanup> {
  if (!/^[!-/:-@[-`{-~]/m.test(text)) return {}
  return (await import('../git/cleanup.js')).readCleanup({ cwd, env: io.env })
}

/** The file of `--edit`: the one named, or the one that git has its editor open. */
export async function readEditedFile(session: Session, given: string | true): Promise<EditedFile> {
  const path =
    given === true ? join((await session.repository()).gitDir, 'COMMIT_EDITMSG') : resolve(session.cwd, given)
  const bytes = readStart(path)
  const text = decodeText(bytes)
  return {
    path,
    text,
    isWhole: bytes.length <= MOST_BYTES,
    cleanup: await cleanupOf(session, text),
  }
}
