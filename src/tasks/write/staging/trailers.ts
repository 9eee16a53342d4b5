import type { Repository } from '../../../git/repository.js'
import { readIdentity } from '../../../git/settings.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { printable, quote } from '../../../util/text.js'

export interface TrailerFlags {
  trailer?: string[]
  coAuthor?: string[]
  signoff?: boolean
}

const PERSON = /^[^<>]+ <[^\s<>@]+@[^\s<>]+>$/
const KEY_AND_VALUE = /^(BREAKING CHANGE|[A-Za-z][A-Za-z\d-]*) ?[:=] *(\S.*)$/

function parseCoAuthor(given: string): string {
  if (PERSON.test(given.trim()) && printable(given) === given) return `Co-authored-by: ${given.trim()}`
  throw new UsageError(
    `--co-author: ${quote(given)} is not a name and an address. Write it as \`"Name <name@example.com>"\`.`,
  )
}

function parseTrailer(given: string): string {
  const [, key, value] = KEY_AND_VALUE.exec(given.trim()) ?? []
  if (key && value && printable(given) === given) return `${key}: ${value}`
  throw new UsageError(
    `--trailer: ${quote(given)} is not a key and a value on one line. Write it as \`"Refs: #42"\`.`,
  )
}

/** The lines that the flags add to the end of a message. */
export async function trailersOf(
  repository: Repository,
  { trailer = [], coAuthor = [], signoff }: TrailerFlags,
): Promise<string[]> {
  const lines = [...trailer.map(parseTrailer), ...coAuthor.map(parseCoAuthor)]
  if (!signoff) return lines
  const identity = await readIdentity(repository, 'COMMITTER')
  if (identity === null)
    throw new CannotError('--signoff: git does not know who you are. Set `user.name` and `user.email`.')
  return [...lines, `Signed-off-by: ${identity}`]
}
