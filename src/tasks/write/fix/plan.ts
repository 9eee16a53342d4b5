import { parseMessage } from '../../../message/parse.js'
import { repairMessage } from '../../../message/repair.js'
import { readRange } from '../../../git/commits.js'
import { readPlace } from '../../../git/place.js'
import { mergeBase } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import type { StoredCommit } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import { lintRange, rangeToLint } from '../../check/lint.js'
import type { Ends } from '../../check/local.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { listing, plural, quote, shortHash } from '../../../util/text.js'
import { publishedAmong, requireBranch, requireNoOperation } from '../../guards.js'

export interface RewordPlan {
  branch: string
  tip: string
  /** The new message of each commit that gets one. */
  messages: Map<string, string>
  /** Those commits and all that follow from them, parents first. */
  rewritten: StoredCommit[]
  published: boolean
  /** How many more commits a guess would repair. */
  guessable: number
}

export interface RewordRequest extends Ends {
  last?: boolean
  unsafe?: boolean
  published?: boolean
}

/** A `fixup!` finds its commit by the header, so it has to follow when that changes. */
function followFixups(commits: readonly StoredCommit[], messages: Map<string, string>): void {
  const renamed = new Map<string, string>()
  for (const { hash, text } of commits) {
    const { header, generated } = parseMessage(text)
    const reworded = messages.get(hash)
    if (reworded !== undefined) renamed.set(header, parseMessage(reworded).header)
    const target = generated === 'autosquash' ? header.slice(header.indexOf(' ') + 1) : ''
    const now = renamed.get(target)
    if (now !== undefined && now !== target) messages.set(hash, text.replace(target, () => now).trimEnd())
  }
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
  if (range.head !== tip && (await mergeBase(repository, range.head, [tip])) !== range.head)
    throw new UsageError(
      `--to: ${quote(request.to ?? '')} is not on the current branch. Switch to its branch first.`,
    )
  const report = await lintRange(repository, config, range, request.unsafe ? 'everything' : 'verdict')
  const judged = new Map(report.commits.map(commit => [commit.hash, commit]))
  const commits = await readRange(
    repository,
    { head: tip, exclude: range.exclude },
    range.last && range.head === tip ? 1 : undefined,
  )

  const messages = new Map<string, string>()
  let guessable = 0
  for (const { hash, text, cut } of commits) {
    const { skipped = true, detected = null } = judged.get(hash) ?? {}
    // Writing back a message that was cut, or that is not UTF-8, would damage it.
    if (skipped || cut || text.includes('\ufffd')) continue
    const [safe, guessed] = [repairMessage(text, config), repairMessage(text, config, detected)]
    const repaired = request.unsafe ? guessed : safe
    if (repaired !== parseMessage(text).text) messages.set(hash, repaired)
    if (repaired !== guessed) guessable++
  }
  followFixups(commits, messages)

  const changing = new Set(messages.keys())
  for (const { hash, parents } of commits)
    if (parents.some(parent => changing.has(parent))) changing.add(hash)
  const published = await publishedAmong(repository, [...changing])
  if (published.length > 0 && !request.published) {
    const which = `${plural(published.length, 'commit')} (${listing(published.map(shortHash), { most: 3 })})`
    throw new CannotError(
      `This would rewrite ${which} that a remote has. If nobody builds on the branch, add \`--published\` and then push with \`--force-with-lease\`.`,
    )
  }
  const tags = [...place.refs.tags].filter(([, commit]) => changing.has(commit)).map(([name]) => name)
  // The next version goes by the tags that the branch reaches.
  if (tags.length > 0)
    throw new CannotError(
      `This would take ${listing(
        tags.map(tag => quote(tag)),
        { most: 3 },
      )} out of the branch's history. Start after the tag, with \`--from\`.`,
    )
  return {
    branch,
    tip,
    messages,
    rewritten: commits.filter(({ hash }) => changing.has(hash)),
    published: published.length > 0,
    guessable,
  }
}
