import { resolveCommit } from '../../../git/refs.js'
import { shallowError, type Repository } from '../../../git/repository.js'
import { CannotError, UsageError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import { countCommits } from '../shared/log.js'
import type { Excursion } from './excursion.js'
import { search } from './search.js'
import type { Trial } from './trial.js'

export interface Ends {
  /** The good commit, or where it and the bad one parted. */
  good: string[]
  bad: string
  /** How the good end reads in a sentence. */
  goodName: string
  badName: string
  commits: number
}

export interface Hunt {
  suspects: [string, ...string[]]
  /** In the order in which they were made. */
  trials: Map<string, Trial>
}

export async function findEnds(repository: Repository, given: { good: string; bad: string }): Promise<Ends> {
  const [good, bad] = await Promise.all([
    resolveCommit(repository, given.good, '--good'),
    resolveCommit(repository, given.bad, '--bad'),
  ])
  const [goodName, badName] = [quote(given.good), quote(given.bad)]
  if (good === bad)
    throw new UsageError(
      `${goodName} and ${badName} are the same commit. Give \`--good\` an older one that still worked.`,
    )
  const bases = (await repository.git.lookUp(['merge-base', '--all', good, bad]))?.split('\n')
  if (!bases && repository.shallow)
    throw shallowError(`the commits between ${goodName} and ${badName} are missing`)
  if (!bases)
    throw new UsageError(
      `${goodName} and ${badName} share no history. Give \`--good\` an ancestor of ${badName}.`,
    )
  if (bases.includes(bad))
    throw new UsageError(
      `${goodName} is newer than ${badName}. Swap them; to find a fix, swap them and invert the test too.`,
    )
  return {
    good: bases,
    bad,
    goodName: bases.includes(good)
      ? goodName
      : `${shortHash(bases[0] ?? '')} (where ${goodName} branched off)`,
    badName,
    commits: await countCommits(repository, [bad, ...bases.map(base => `^${base}`)]),
  }
}

/** A search between wrong ends would blame an innocent commit. */
async function verify(
  { good, bad, goodName, badName }: Ends,
  trial: (hash: string) => Promise<Trial>,
): Promise<void> {
  if ((await trial(bad)).verdict === 'good')
    throw new CannotError(
      `The command passes at ${badName}, which should be bad. It has to exit with 0 only where all is well.`,
    )
  for (const hash of good) {
    const { verdict, output } = await trial(hash)
    if (verdict === 'bad')
      throw new CannotError(
        [
          `The command fails at ${goodName}, which should be good. Give an older \`--good\`, or check that the command works there.`,
          ...output.map(line => `  ${quote(line, 200)}`),
        ].join('\n'),
      )
  }
}

/** Searches, and comes back whatever happens. */
export async function hunt(
  repository: Repository,
  excursion: Excursion,
  ends: Ends,
  {
    test,
    verifies,
    signal,
  }: { test: (hash: string, left: number) => Promise<Trial>; verifies: boolean; signal: AbortSignal },
): Promise<Hunt> {
  const trials = new Map<string, Trial>()
  const trial = async (hash: string, left = ends.commits): Promise<Trial> => {
    await excursion.visit(hash)
    signal.throwIfAborted()
    const result = await test(hash, left)
    trials.set(hash, result)
    return result
  }
  try {
    if (verifies) await verify(ends, trial)
    return {
      suspects: await search(repository, ends, async (hash, left) => (await trial(hash, left)).verdict),
      trials,
    }
  } catch (error) {
    // Ctrl-C also ends git or the prompt, and their failure is not the news.
    signal.throwIfAborted()
    throw error
  } finally {
    await excursion.comeBack()
  }
}
