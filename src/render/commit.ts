import { pullNumberOf } from '../message/pull-number.js'
import type { FileEdit } from '../model/change.js'
import type { CommitSummary } from '../model/commit.js'
import { quote, shortHash } from '../util/text.js'

export const dayOf = ({ date }: Pick<CommitSummary, 'date'>): string => date.slice(0, 10)

/** A commit as it stands in a sentence. */
export const mention = ({ hash, header }: Pick<CommitSummary, 'hash' | 'header'>): string =>
  `${shortHash(hash)} ${quote(header, 120)}`

export const sizeOf = ({ added, deleted }: Pick<FileEdit, 'added' | 'deleted'>): string =>
  `+${added} -${deleted}`

/** `reason` is what the commit's body says first. */
export function reasonSentence(reason: string | null, header: string): string {
  if (reason !== null) return `Its message says: ${quote(reason, Infinity)}`
  const reference = pullNumberOf(header)?.reference
  return `Its message gives no reason${reference ? `; ${reference} may` : ''}.`
}
