import { runGitAttached, type Attachment } from '../../../git/attached.js'
import { readGitConfig, type Place } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { withSignalsHeld } from '../../signals.js'

export interface PushTarget {
  remote: string
  branch: string
}

/** The remote that git would push to. The branch keeps its name there, even if it tracks the primary branch. */
export async function pushTarget(repository: Repository, place: Place, branch: string): Promise<PushTarget> {
  const settings = await readGitConfig(
    repository,
    String.raw`^(branch\..*\.(push)?remote|remote\.pushdefault)$`,
  )
  const remote = [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
    .map(name => settings.get(name))
    .concat(place.remote ?? undefined)
    .find(name => name && name !== '.')
  if (remote === undefined)
    throw new CannotError(
      '--push: this repository has no remote. Add one with `git remote add origin URL`, or leave out `--push`.',
    )
  return { remote, branch }
}

/** Pushes, never by force, and sets the upstream. Returns whether the remote took it. */
export function push(
  { userGit }: Repository,
  { remote, branch }: PushTarget,
  attachment: Attachment,
): Promise<boolean> {
  const ref = `refs/heads/${branch}`
  const args = ['push', '--quiet', '--set-upstream', '--', remote, `${ref}:${ref}`]
  return withSignalsHeld(async stop => (await runGitAttached(userGit, args, attachment, stop)) === 0)
}
