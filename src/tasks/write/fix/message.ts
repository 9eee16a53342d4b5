import { readFileSync } from 'node:fs'
import { normalise, parseMessage } from '../../../message/parse.js'
import { repairMessage } from '../../../message/repair.js'
import { declaredBump } from '../../../message/types.js'
import type { Config } from '../../../model/config.js'
import type { RepairedMessage } from '../../../model/write.js'
import { findRule } from '../../../rules/registry.js'
import { decodeText } from '../../../util/decode.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { lintMessage } from '../../check/message.js'
import { followLink, replaceFile } from '../../files.js'

/** Repairs a message that is not committed yet. It releases nothing so far, so a new bump is only reported. */
export async function repairText(config: Config, text: string, unsafe = false): Promise<RepairedMessage> {
  const [judged] = (await lintMessage(config, text, { depth: unsafe ? 'everything' : 'verdict' })).commits
  const message = judged?.skipped
    ? normalise(text)
    : repairMessage(text, config, unsafe ? judged?.detected : null)
  const [repaired] = (await lintMessage(config, message, { depth: 'verdict' })).commits
  const findings = repaired?.findings ?? []
  const guesses = findings.filter(
    finding => finding.unsafe && findRule(finding.rule, config)?.lacks !== 'breaking-mark',
  )
  const bumpOf = (each: string) => declaredBump(parseMessage(each, config.grammar), config.types)
  const bump = { before: bumpOf(text), after: bumpOf(message) }
  return {
    message,
    changed: message !== normalise(text),
    findings,
    guessable: unsafe ? [] : guesses.map(({ rule }) => rule),
    bump: bump.before === bump.after ? null : bump,
  }
}

/** Git reads a message file in `i18n.commitEncoding`, so one that is not UTF-8 gets its own bytes back. */
function encodeLike(original: Buffer, text: string): Buffer | null {
  const isUnicode = Buffer.from(original.toString()).equals(original) || original.includes(0)
  if (isUnicode) return Buffer.from(text)
  const read = decodeText(original)
  const bytes = text
    .split('')
    .map(letter => (letter < '\x80' ? letter.charCodeAt(0) : original[read.indexOf(letter)]))
  const isExact = read.length === original.length && bytes.every(byte => byte !== undefined)
  return isExact ? Buffer.from(bytes) : null
}

/** Replaces the text of a message file that held `before` when it was read. */
export function rewriteMessageFile(path: string, before: string, after: string): void {
  const original = readFileSync(path)
  if (decodeText(original) !== before)
    throw new CannotError(`${quote(path, 200)} changed after it was read. Run this again.`)
  const content = encodeLike(original, after)
  if (content === null)
    throw new CannotError(
      `${quote(path, 200)} is not UTF-8, and the repair would damage it. Edit it by hand.`,
    )
  replaceFile(followLink(path), content)
}
