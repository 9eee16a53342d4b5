import { readRange } from '../../../git/commits.js'
import { readPlace } from '../../../git/place.js'
import { isAncestor } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { HashMentions } from '../../../message/mentions.js'
import type { StoredCommit } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import type { RewordPlan } from '../../../model/write.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { listing, plural, quote, shortHash } from '../../../util/text.js'
import { lintRange, rangeToLint } from '../../check/lint.js'
import type { Ends } from '../../check/local.js'
import { publishedAmong, requireBranch, requireNoOperation } from '../../guards.js'
import { requireUntagged } from '../staging/prepare.js'
import { chooseRepairs } from './repairs.js'

export interface RewordRequest extends Ends {
  last?: boolean
  unsafe?: boolean
  published?: boolean
}

/** The reworded commits, and all that descend from one or name one by its hash. */
function commitsToCopy(commits: readonly StoredCommit[], messages: RewordPlan['messages']): StoredCommit[] {
  const mentions = new HashMentions(commits.map(({ hash }) => hash))
  const copied = new Set(messages.keys())
  for (const { hash, parents, text } of commits)
    if ([...parents, ...mentions.in(text)].some(other => copied.has(other))) copied.add(hash)
  return commits.filter(({ hash }) => copied.has(hash))
}

/** Works out how to reword a range of the current branch, and refuses where that is not safe. */
export async function planRewording(
  repository: Repository,
  config: Config,
  request: RewordRequest,
): Promise<RewordPlan> {
  const [place, range] = await Promise.all([readPlace(repository), rangeToLint(repository, config, request)])
  requireNoOperation(place)
  const [branch, tip] = [requireBranch(place), place.head ?? range.head]
  if (range.head !== tip && !(await isAncestor(repository, range.head, tip)))
    throw new UsageError(
      `--to: ${quote(request.to ?? '')} is not on the current branch. Switch to its branch first.`,
    )
  const report = await lintRange(repository, config, range, request.unsafe ? 'everything' : 'verdict')
  const most = range.last && range.head === tip ? 1 : undefined
  const commits = await readRange(repository, { head: tip, exclude: range.exclude }, most)

  const judged = report.commits.flatMap(({ hash, skipped, detected }) =>
    hash === null || skipped ? [] : [{ hash, detected }],
  )
  const guesses = new Map(judged.map(({ hash, detected }) => [hash, detected]))
  const guessed = chooseRepairs(commits, config, guesses, true)
  const { messages, bumps } = request.unsafe
    ? guessed
    : chooseRepairs(commits, config, new Map(judged.map(({ hash }) => [hash, null])), false)
  const guessable = judged.filter(({ hash }) => messages.get(hash) !== guessed.messages.get(hash)).length

  const rewritten = commitsToCopy(commits, messages)
  const hashes = rewritten.map(({ hash }) => hash)
  const published = await publishedAmong(repository, hashes)
  if (published.length > 0 && !request.published) {
    const which = `${plural(published.length, 'commit')} (${listing(published.map(shortHash), { most: 3 })})`
    throw new CannotError(
      `This would rewrite ${which} that a remote has. If nobody builds on the branch, add \`--published\` and then push with \`--force-with-lease\`.`,
    )
  }
  requireUntagged(place, hashes, 'Start after the tag, with `--from`.')
  return { branch, tip, commits, messages, rewritten, bumps, published: published.length > 0, guessable }
}
