import { listMidpoints } from '../../../git/bisect.js'
import { listCommits, readCommits, summaryOf } from '../../../git/commits.js'
import { readEdits } from '../../../git/edits.js'
import type { Repository } from '../../../git/repository.js'
import type { BisectPlan, BisectResult, Trial } from '../../../model/bisect.js'
import type { CommitSummary } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { withSignalsHeld } from '../../signals.js'
import { explanationOf } from '../common/reason.js'
import { readShipped } from '../common/releases.js'
import { withCheckouts } from './checkouts.js'

/** Judges the commit that is checked out. `left` is how many may still be the first bad one. */
export type Tester = (hash: string, left: number, signal: AbortSignal) => Promise<Trial>
type TryCommit = (hash: string, left: number) => Promise<Trial>

export function summarise(repository: Repository, hash: string): Promise<CommitSummary[]> {
  return listCommits(repository, { tips: [hash], tipsOnly: true })
}

/** Commits that cannot be tested lie together, so each skip in a row moves the next try by this share. */
const STRIDE = 0.382

/** A search between wrong ends would blame an innocent commit. */
async function verifyEnds(plan: BisectPlan, tryCommit: TryCommit): Promise<void> {
  if ((await tryCommit(plan.bad, plan.commits)).verdict === 'good')
    throw new CannotError(
      `The command passes at ${plan.badName}, which should be bad. It has to exit with 0 only where all is well.`,
    )
  for (const hash of plan.good) {
    const { verdict, output } = await tryCommit(hash, plan.commits)
    if (verdict === 'bad')
      throw new CannotError(
        [
          `The command fails at ${plan.goodName}, which should be good. Give an older \`--good\`, or check that the command works there.`,
          ...output.map(line => `  ${quote(line, 200)}`),
        ].join('\n'),
      )
  }
}

/** The commits that may be the first bad one, the one known to be bad first. Only skips leave more than one. */
async function narrowDown(repository: Repository, plan: BisectPlan, tryCommit: TryCommit): Promise<string[]> {
  if (plan.command !== null) await verifyEnds(plan, tryCommit)
  const good = [...plan.good]
  const skipped = new Set<string>()
  for (let bad = plan.bad, skipsInARow = 0; ;) {
    const others = await listMidpoints(repository, good, bad)
    const open = others.filter(hash => !skipped.has(hash))
    const next = open[Math.floor(open.length * ((skipsInARow * STRIDE) % 1))]
    if (next === undefined) return [bad, ...others]
    const { verdict } = await tryCommit(next, others.length + 1)
    skipsInARow = verdict === 'skip' ? skipsInARow + 1 : 0
    if (verdict === 'good') good.push(next)
    else if (verdict === 'bad') bad = next
    else skipped.add(next)
  }
}

export async function bisect(
  repository: Repository,
  config: Config,
  plan: BisectPlan,
  user: { cwd: string; test: Tester; note: (text: string) => void },
): Promise<BisectResult> {
  const trials = new Map<string, Trial>()
  const tips = await withSignalsHeld(signal =>
    withCheckouts(repository, plan.home, user, checkOut =>
      narrowDown(repository, plan, async (hash, left) => {
        await checkOut(hash)
        signal.throwIfAborted()
        const trial = await user.test(hash, left, signal)
        trials.set(hash, trial)
        return trial
      }).catch((error: unknown) => {
        // Ctrl-C also ends git or the prompt, and their failure is not the cause.
        signal.throwIfAborted()
        throw error
      }),
    ),
  )
  const commits = await readCommits(repository, { tips, tipsOnly: true })
  const [suspects, [only]] = [commits.map(summaryOf), commits]
  if (!only || commits.length > 1) return { culprit: null, suspects, trials }

  const { hash, parents } = only
  const files = await (parents[0] ? readEdits(repository, parents[0], hash) : readEdits(repository, hash))
  files.sort((a, b) => b.added + b.deleted - a.added - a.deleted)
  const where = { head: plan.bad, hashes: [hash], paths: files.map(({ path }) => path) }
  const { hasReleases, shipped } = await readShipped(repository, config, where)
  const culprit = { ...summaryOf(only), ...shipped(hash), hasReleases, ...explanationOf(only), files }
  return { culprit, suspects, trials }
}
