import type { ReleaseHost } from '../../../forge/releases.js'
import type { Access } from '../../../forge/run.js'
import type { PublishedRelease, Release } from '../../../model/release.js'
import { notesOf } from '../../../release/notes.js'
import { fitNotes } from '../../../render/ci/release-notes.js'
import { CannotError, messageOf } from '../../../util/errors.js'
import { forgeLinks } from '../../../util/remote.js'
import { quote } from '../../../util/text.js'
import type { CheckedRun } from '../../check/ci.js'
import { findPending, plannedIn, type Planned } from './pending.js'

export interface Publication {
  /** The run, in which a release is due only if this run made it. Later steps then act on each release once. */
  checked: CheckedRun
  /** The releases that were reached, in order. */
  releases: PublishedRelease[]
  /** What stopped the run before the others. */
  failure: CannotError | null
}

type Reached = Map<Planned, PublishedRelease>

const tagOf = ({ release }: Planned): string => release.tag ?? ''

/**
 * Releases that only another package's calls for come first, so that their cause stays due until they have their
 * tags. The repository's own comes last, so that the forge shows it as the latest.
 */
function inOrder(releases: readonly Planned[]): Planned[] {
  const hasOwnCause = ({ plan: { raise } }: Planned): number => Number(raise?.hasOwnRelease ?? true)
  return releases.toReversed().sort((a, b) => hasOwnCause(a) - hasOwnCause(b))
}

/** Makes every tag before any release, one request at a time, and notes each release in `reached`. */
async function makeAll(
  releases: readonly Planned[],
  { request, config, run }: CheckedRun,
  host: ReleaseHost,
  reached: Reached,
): Promise<void> {
  const commit = request.head ?? ''
  const forge = forgeLinks(run.repositoryUrl, config.release.forge, 'github')
  async function forEach(some: readonly Planned[], step: (each: Planned) => Promise<void>): Promise<void> {
    for (const each of some)
      await step(each).catch((error: unknown) => {
        throw new CannotError(`${quote(tagOf(each))} was not published: ${messageOf(error)}`)
      })
  }
  // A tag on another commit stops the run before anything is made.
  const untagged: Planned[] = []
  await forEach(releases, async each => {
    if (!(await host.hasTag(tagOf(each), commit))) untagged.push(each)
  })
  await forEach(untagged, each => host.makeTag(tagOf(each), commit))
  await forEach(releases, async each => {
    const { isPrerelease, isLatest } = each.release
    const notes = (maxBytes: number): string => fitNotes(notesOf(each.plan, config), forge, maxBytes)
    reached.set(each, await host.makeRelease({ tag: tagOf(each), commit, notes, isPrerelease, isLatest }))
  })
}

function afterPublishing(planned: Planned, reached: Reached): Release {
  const { release } = planned
  const [tag, state] = [tagOf(planned), reached.get(planned)?.state]
  if (!release.due || state === 'made') return release
  const notDue: Release['notDue'] =
    state === 'found'
      ? { code: 'already-released', message: `Another run has published ${quote(tag)}.`, tag }
      : {
          code: 'not-published',
          message: `${quote(tag)} was not published, because ${state ? 'it has a draft' : 'publishing failed'}. The step's log says more.`,
          tag: null,
        }
  return { ...release, due: false, notDue, blockedBy: notDue.tag }
}

function describing(
  checked: CheckedRun,
  [own, ...packages]: readonly Planned[],
  reached: Reached,
): CheckedRun {
  if (!own) return checked
  const release = {
    ...afterPublishing(own, reached),
    packages: packages.map(each => afterPublishing(each, reached)),
  }
  return {
    ...checked,
    report: { ...checked.report, release },
    plans: [own.plan, ...packages.map(({ plan }) => plan)],
  }
}

async function openHost({ run }: CheckedRun, access: Access): Promise<ReleaseHost> {
  if (!run.connect || access.token === '')
    throw new CannotError('the input `token` is empty. Pass one that has the permission `contents: write`.')
  return (await run.connect(access)).openReleases()
}

/** Makes the tags and releases that are due, and finishes those that an earlier run began. */
export async function publish(checked: CheckedRun, access: Access): Promise<Publication> {
  const { report, config, request } = checked
  const hasFailed = config.mode === 'strict' && !report.valid
  if (hasFailed || (!request.mayRelease && request.tag === null))
    return { checked, releases: [], failure: null }

  const reached: Reached = new Map()
  let shown = plannedIn(checked)
  let failure: CannotError | null = null
  try {
    const { host, pending } = await openHost(checked, access)
      .then(async opened => ({ host: opened, pending: await findPending(checked, opened) }))
      .catch((error: unknown) => {
        throw new CannotError(`Nothing was published: ${messageOf(error)}`)
      })
    shown = pending.map(each => each.shown)
    await makeAll(inOrder(pending.flatMap(each => each.releases)), checked, host, reached)
  } catch (error) {
    if (!(error instanceof CannotError)) throw error
    failure = error
  }
  return { checked: describing(checked, shown, reached), releases: [...reached.values()], failure }
}
