import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Place } from '../../../git/place.js'
import { findCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { lastWords } from '../shared/failure.js'

/** What a branch is set to follow. */
export interface Tracked {
  /** As in `origin/main`. */
  name: string
  /** Null where it follows a local branch. */
  remote: string | null
  /** Null where it is gone. */
  tip: string | null
}

export async function readTracked(repository: Repository, branch: string): Promise<Tracked | null> {
  const ref = `refs/heads/${branch}`
  const lines = await repository.git.text([
    'for-each-ref',
    '--format=%(refname) %(upstream) %(upstream:remotename)',
    ref,
  ])
  const [, upstream, remote = '.'] =
    lines
      .split('\n')
      .find(line => line.startsWith(`${ref} `))
      ?.split(' ') ?? []
  if (!upstream) return null
  return {
    name: upstream.replace(/^refs\/(?:remotes|heads)\//, ''),
    remote: remote === '.' ? null : remote,
    tip: await findCommit(repository, upstream),
  }
}

/**
 * Fetches the remotes of the primary branch and of the upstream, and returns whether the upstream is gone.
 * It learns that as `git pull` does, from FETCH_HEAD: pruning could drop the last ref to someone's commits.
 */
export async function fetchFor(
  repository: Repository,
  place: Place & { branch: string; remote: string },
  progress: (text: string) => void,
): Promise<{ upstreamGone: boolean }> {
  const [own, primary] = await Promise.all([
    readTracked(repository, place.branch),
    readTracked(repository, place.primaryBranch),
  ])
  const [first, last] = [primary?.remote ?? place.remote, own?.remote]
  for (const remote of new Set([first, last ?? first])) {
    progress(`Fetching ${remote}`)
    const result = await repository.userGit.attempt(['fetch', '--quiet', '--', remote])
    progress('')
    if (result.status !== 0)
      throw new CannotError(
        `${quote(remote)} could not be fetched: ${lastWords(result)}. Put that right, or go by the last fetch with \`--no-fetch\`.`,
      )
  }
  return {
    upstreamGone:
      Boolean(last) && !/^\w+\t\t/m.test(readFileSync(join(repository.gitDir, 'FETCH_HEAD'), 'utf8')),
  }
}
