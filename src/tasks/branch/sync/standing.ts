import type { Place } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { plural, quote } from '../../../util/text.js'
import { countCommits, readLog } from '../shared/log.js'
import { command, names } from '../../../render/page.js'
import { readStatus } from '../../../git/status.js'
import { readTracked } from './tracking.js'

export interface Standing {
  branch: string
  /** Null where there is none, or it is gone. */
  upstream: string | null
  uncommitted: string[]
  unpushed: number
  /** As of the last fetch. Being behind is no problem. */
  behind: number
  problems: string[]
}

/** What would be lost with this clone. It fetches nothing. */
export async function readStanding(
  repository: Repository,
  place: Place & { branch: string },
): Promise<Standing> {
  const { branch, head, remote, operation } = place
  const [{ changed, untracked }, tracked] = await Promise.all([
    readStatus(repository),
    readTracked(repository, branch),
  ])
  const upstream = tracked?.remote && tracked.tip ? { name: tracked.name, tip: tracked.tip } : null
  const [unpushed, behind] =
    head === null
      ? [0, 0]
      : upstream
        ? await Promise.all([
            countCommits(repository, [head, `^${upstream.tip}`]),
            countCommits(repository, [upstream.tip, `^${head}`]),
          ])
        : [(await readLog(repository, [head], { options: ['--not', '--remotes'] })).length, 0]
  const uncommitted = [...changed, ...untracked]
  const publish =
    remote === null
      ? 'Add a remote with `git remote add origin URL`.'
      : `Publish it with ${command('git', 'push', '-u', remote, branch)}.`
  const problems = [
    operation !== null && `A ${operation} is under way. Finish or abort it.`,
    uncommitted.length > 0 && `Not committed: ${names(uncommitted)}.`,
    unpushed > 0 &&
      `${plural(unpushed, 'commit is', 'commits are')} not pushed${upstream ? ` to ${quote(upstream.name)}` : ''}.`,
    !upstream &&
      `${tracked?.remote ? `The upstream ${quote(tracked.name)} is gone` : 'The branch has no upstream on a remote'}. ${publish}`,
  ].filter(problem => problem !== false)
  return { branch, upstream: upstream?.name ?? null, uncommitted, unpushed, behind, problems }
}
