import type { Repository } from '../../../git/repository.js'
import { placeOf } from '../../../render/wording.js'
import { EXIT, GitwiseError } from '../../../util/errors.js'
import { review, type Pending, type Review } from './review.js'

export async function readCommit(
  { git }: Repository,
  hash: string,
): Promise<{ tree: string; parents: string[]; message: string }> {
  const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%T %P%n%B']
  const text = await git.text(['log', '-1', ...format, hash, '--'])
  const at = text.indexOf('\n')
  const [tree = '', ...parents] = text.slice(0, at).trim().split(' ')
  return { tree, parents, message: text.slice(at + 1).trimEnd() }
}

/** Checks and hooks may stage files or reword the message. What they leave has to pass too. */
export async function reviewAgain(pending: Pending, message: string): Promise<Review> {
  const actual = await review(pending, message)
  const [refusal] = actual.refusals
  if (!refusal) return actual
  throw new GitwiseError(
    `A check or a hook changed the commit, which then fails \`${refusal.rule}\`: ${`${placeOf(refusal)} ${refusal.message}`.trim()}`,
    EXIT.invalid,
  )
}
