import { mkdirSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { FetchError, PartialClone, type FetchFault, type Remote } from '../git/fetch.js'
import { findCommit } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import { CannotError } from '../util/errors.js'
import { quote } from '../util/text.js'
import { unique } from '../util/values.js'
import { withRetries, type Setback } from './retry.js'
import type { Access, CiRun } from './run.js'

export const CAUSES: Record<FetchFault, string> = {
  gone: 'the server no longer has a part of it',
  refused: 'the server refused access',
  moved: 'the server redirects to another address, which the token is not sent to',
  untrusted: "the server's certificate is not trusted",
  local: 'it could not be stored',
  stalled: 'the server stopped answering',
  limited: 'the server is limiting requests',
  broken: 'the connection or the server failed',
}

export function setbackOf(error: unknown): Setback | null {
  if (!(error instanceof FetchError) || !['stalled', 'limited', 'broken'].includes(error.fault)) return null
  return { cause: CAUSES[error.fault], stalled: error.fault === 'stalled' }
}

function explained(error: unknown, { cures }: CiRun): unknown {
  if (!(error instanceof FetchError)) return error
  const cure = {
    gone: 'Start a new run on the current commit',
    refused: cures.refused,
    moved: "Give the runner the server's current address",
    untrusted: "Name its authority's certificate in `GIT_SSL_CAINFO`",
    local: cures.noRoom,
    stalled: 'Run the job again',
    limited: 'Run the job again later',
    broken: 'Run the job again',
  }[error.fault]
  return new CannotError(
    `The history could not be fetched, because ${CAUSES[error.fault]}: ${quote(error.message, 300)}. ${cure}, or ${cures.fullCheckout}.`,
  )
}

function authorizationFor({ tokenUser }: CiRun, { token, hide }: Access): string | null {
  if (token === '') return null
  const credential = Buffer.from(`${tokenUser}:${token}`).toString('base64')
  // The runner knows the token, but not this form of it.
  hide(credential)
  return `basic ${credential}`
}

type Fetch = (ids: readonly string[]) => Promise<void>

/** Fetches each id once. What is asked for while a fetch is under way goes into the next one, together. */
function inBatches(fetch: Fetch): Fetch {
  const asked = new Set<string>()
  let waiting: string[] = []
  let arrived = Promise.resolve()
  return ids => {
    const fresh = unique(ids).filter(id => !asked.has(id))
    for (const id of fresh) asked.add(id)
    if (fresh.length > 0 && waiting.length === 0) arrived = arrived.then(() => fetch(waiting.splice(0)))
    waiting = waiting.concat(fresh)
    return arrived
  }
}

/** `gap` says what is lost by fetching from there. */
type Place = Remote & { gap?: string | undefined }

/** Where the run's repository can be fetched from, the best place first. */
function placesOf(run: CiRun, access: Access): Place[] {
  const { stallSeconds } = access.patience
  const borrowed = run.likeCheckout
  return borrowed
    ? borrowed.places.map(place => ({ ...place, authorization: null, stallSeconds, borrowed }))
    : [{ url: run.repositoryUrl, authorization: authorizationFor(run, access), stallSeconds }]
}

/** What `work` gives at the first place where it does not fail. If it fails everywhere, the last error stands. */
export async function atFirstPlace<T>(
  run: CiRun,
  access: Access,
  work: (place: Place) => Promise<T>,
): Promise<T> {
  let failure: unknown = new CannotError(
    `There is no remote \`origin\` to fetch from. Run this inside the job's clone, and ${run.cures.fullCheckout}.`,
  )
  for (const place of placesOf(run, access))
    try {
      return await work(place)
    } catch (error) {
      if (!(error instanceof FetchError || error instanceof CannotError)) throw error
      failure = error
    }
  throw failure
}

function emptyClone(run: CiRun, remote: Remote): Promise<PartialClone> {
  mkdirSync(run.temp, { recursive: true })
  const format = run.commit.length === 64 ? 'sha256' : 'sha1'
  return PartialClone.create(mkdtempSync(join(run.temp, 'gitwise-history-')), format, remote, run.env)
}

/** Where a branch stands on the server, or null where it is gone. There is an answer without this, so it is tried only twice. */
export async function askBranchTip(run: CiRun, access: Access, branch: string): Promise<string | null> {
  const briefly = { ...access, patience: { ...access.patience, attempts: 2 } }
  return atFirstPlace(run, access, async place => {
    const clone = await emptyClone(run, place)
    return withRetries(briefly, setbackOf, () => clone.branchTip(branch))
  }).catch((error: unknown) => {
    throw error instanceof FetchError
      ? new CannotError(`The branch's tip could not be asked for, because ${CAUSES[error.fault]}.`)
      : error
  })
}

interface Fetched {
  repository: Repository
  askDefaultBranch: () => Promise<string | null>
  gap: string | undefined
}

/**
 * Fetches all branches and tags into a repository of our own, and those of `extras` (full ids or full
 * ref names) that the server still has.
 */
export function fetchHistory(run: CiRun, access: Access, extras: readonly string[]): Promise<Fetched> {
  return atFirstPlace(run, access, place => fetchFrom(place, run, access, extras))
}

async function fetchFrom(
  place: Place,
  run: CiRun,
  access: Access,
  extras: readonly string[],
): Promise<Fetched> {
  const clone = await emptyClone(run, place)
  const fail = (error: unknown): never => {
    throw explained(error, run)
  }
  const patiently = <T>(work: () => Promise<T>): Promise<T> => withRetries(access, setbackOf, work)
  const unlessGone = (work: () => Promise<void>): Promise<boolean> =>
    patiently(work).then(
      () => true,
      (error: unknown) => (error instanceof FetchError && error.fault === 'gone' ? false : fail(error)),
    )

  if (!(await unlessGone(() => clone.fetch(extras, { withBranchesAndTags: true })))) {
    await patiently(() => clone.fetch([], { withBranchesAndTags: true })).catch(fail)
    for (const name of extras) await unlessGone(() => clone.fetch([name]))
  }
  // The parent learns of a fork's commit a moment after the push.
  if (run.likeCheckout?.isFork && !place.gap && !(await findCommit(clone.repository, run.trigger.head)))
    throw new CannotError("The fork's parent does not have the commit yet. Run the job again.")
  const fetchBlobs = inBatches(ids => patiently(() => clone.fetchBlobs(ids)).catch(fail))
  const fetchTrees = inBatches(ids => patiently(() => clone.fetchTrees(ids)).catch(fail))
  return {
    repository: { ...clone.repository, fetchBlobs, fetchTrees },
    askDefaultBranch: () => patiently(() => clone.defaultBranch()).catch(fail),
    gap: place.gap,
  }
}
