import { mkdirSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { FetchError, PartialClone, type FetchFault } from '../../git/fetch.js'
import type { Repository } from '../../git/repository.js'
import { CannotError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { unique } from '../../util/values.js'
import type { Access } from './access.js'
import type { Context } from './context.js'
import { eventCommit } from './event.js'
import { withRetries, type Setback } from './retry.js'

const BRANCHES_AND_TAGS = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
const RUN_AGAIN = 'Run the job again'

const FAULTS: Record<FetchFault, { cause: string; cure: string; passing?: true }> = {
  gone: { cause: 'the server no longer has a part of it', cure: 'Start a new run on the current commit' },
  refused: {
    cause: 'the server refused access',
    cure: 'Give the job the permission `contents: read`, pass a `token` that has it',
  },
  untrusted: {
    cause: "the server's certificate is not trusted",
    cure: "Name its authority's certificate in `GIT_SSL_CAINFO`",
  },
  local: { cause: 'it could not be stored', cure: 'See that `RUNNER_TEMP` has room and can be written' },
  stalled: { cause: 'the server stopped answering', cure: RUN_AGAIN, passing: true },
  limited: { cause: 'the server is limiting requests', cure: `${RUN_AGAIN} later`, passing: true },
  broken: { cause: 'the connection or the server failed', cure: RUN_AGAIN, passing: true },
}

function setbackOf(error: unknown): Setback | null {
  if (!(error instanceof FetchError) || !FAULTS[error.fault].passing) return null
  return { cause: FAULTS[error.fault].cause, stalled: error.fault === 'stalled' }
}

function outOfReach(error: unknown): never {
  if (!(error instanceof FetchError)) throw error
  const { cause, cure } = FAULTS[error.fault]
  throw new CannotError(
    `The history could not be fetched, because ${cause}: ${quote(error.message, 300)}. ${cure}, or check out with \`fetch-depth: 0\`.`,
  )
}

function authorizationFor({ token, hide }: Access): string | null {
  if (token === '') return null
  const credential = Buffer.from(`x-access-token:${token}`).toString('base64')
  // The runner knows the token, but not this form of it.
  hide(credential)
  return `basic ${credential}`
}

/** Fetches each blob once, also where two readers ask for it at the same time. */
function onceEach(fetch: (ids: string[]) => Promise<void>): NonNullable<Repository['fetchBlobs']> {
  const asked = new Set<string>()
  let arrived = Promise.resolve()
  return ids => {
    const fresh = unique(ids).filter(id => !asked.has(id))
    for (const id of fresh) asked.add(id)
    if (fresh.length > 0) arrived = arrived.then(() => fetch(fresh))
    return arrived
  }
}

export interface Fetched {
  repository: Repository
  askDefaultBranch: () => Promise<string | null>
}

/**
 * Fetches all branches and tags into a repository of our own, and those of `extras` (full ids or full
 * ref names) that the server still has.
 */
export async function fetchHistory(
  context: Context,
  access: Access,
  extras: readonly string[],
): Promise<Fetched> {
  const { event, repositoryUrl: url, temp, env } = context
  mkdirSync(temp, { recursive: true })
  const clone = await PartialClone.create(
    mkdtempSync(join(temp, 'gitwise-history-')),
    eventCommit(event).length === 64 ? 'sha256' : 'sha1',
    { url, authorization: authorizationFor(access), stallSeconds: access.patience.stallSeconds },
    env,
  )
  const patiently = <T>(work: () => Promise<T>): Promise<T> => withRetries(access, setbackOf, work)
  const fetchIfThere = (refspecs: readonly string[]): Promise<boolean> =>
    patiently(() => clone.fetch(refspecs)).then(
      () => true,
      (error: unknown) => (error instanceof FetchError && error.fault === 'gone' ? false : outOfReach(error)),
    )

  const refspecs = unique(extras).map(name =>
    name.startsWith('refs/') ? `+${name}:${name}` : `+${name}:refs/gitwise/${name}`,
  )
  if (!(await fetchIfThere([...BRANCHES_AND_TAGS, ...refspecs]))) {
    await patiently(() => clone.fetch(BRANCHES_AND_TAGS)).catch(outOfReach)
    for (const refspec of refspecs) await fetchIfThere([refspec])
  }
  const fetchBlobs = onceEach(ids => patiently(() => clone.fetchBlobs(ids)).catch(outOfReach))
  return {
    repository: { ...clone.repository, fetchBlobs },
    askDefaultBranch: () => patiently(() => clone.defaultBranch()).catch(outOfReach),
  }
}
