import { countCommits } from '../../../git/commits.js'
import { readPlace } from '../../../git/place.js'
import { readMergeBases, resolveCommit } from '../../../git/refs.js'
import { shallowError, type Repository } from '../../../git/repository.js'
import type { BisectPlan } from '../../../model/bisect.js'
import { UsageError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { requireClean, requireNoOperation, requireWorkTree } from '../../guards.js'
import { commandLine } from './trial.js'

export async function planBisect(
  repository: Repository,
  given: { good: string; bad: string; words: readonly string[] },
): Promise<BisectPlan> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  requireNoOperation(place)
  const [good, bad] = await Promise.all([
    resolveCommit(repository, given.good, '--good'),
    resolveCommit(repository, given.bad, '--bad'),
  ])
  const [goodName, badName] = [quote(given.good), quote(given.bad)]
  if (good === bad)
    throw new UsageError(
      `${goodName} and ${badName} are the same commit. Give \`--good\` an older one that still worked.`,
    )
  const bases = await readMergeBases(repository, good, bad)
  const [base] = bases
  if (!base && repository.shallow)
    throw shallowError(`the commits between ${goodName} and ${badName} are missing`)
  if (!base)
    throw new UsageError(
      `${goodName} and ${badName} share no history. Give \`--good\` an ancestor of ${badName}.`,
    )
  if (bases.includes(bad))
    throw new UsageError(
      `${goodName} is newer than ${badName}. Swap them; to find a fix, swap them and invert the test too.`,
    )
  await requireClean(repository)
  return {
    good: bases,
    bad,
    goodName: bases.includes(good) ? goodName : `${shortHash(base)} (where ${goodName} branched off)`,
    badName,
    commits: await countCommits(repository, { tips: [bad], exclude: bases }),
    command: given.words.length > 0 ? commandLine(given.words) : null,
    home: { branch: place.branch, head: await resolveCommit(repository, 'HEAD', 'HEAD') },
  }
}
