import { command, page } from '../../render/page.js'
import { requireBranch, requireClean, requireNoOperation, requireWorkTree } from '../../tasks/guards.js'
import { applySync, requireSafeTree } from '../../tasks/branch/sync/apply.js'
import { conflictMessage, planBlocks, planJson } from '../../tasks/branch/sync/describe.js'
import { planSync } from '../../tasks/branch/sync/plan.js'
import { readStanding } from '../../tasks/branch/sync/standing.js'
import { fetchFor } from '../../tasks/branch/sync/tracking.js'
import { readPlace, type Place } from '../../git/place.js'
import { findCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import { CannotError, EXIT } from '../../util/errors.js'
import { plural, quote, shortHash } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

async function report(session: Session, repository: Repository, place: Place): Promise<number> {
  if (place.branch === null) requireNoOperation(place)
  const standing = await readStanding(repository, { ...place, branch: requireBranch(place) })
  const { branch, upstream, behind, problems } = standing
  const isFine = problems.length === 0
  const blocks = [
    isFine ? `Everything on ${quote(branch)} is committed and pushed.` : `${quote(branch)} is not in sync:`,
    { list: problems },
    behind > 0 ? `At the last fetch, ${quote(upstream ?? '')} had ${plural(behind, 'new commit')}.` : '',
  ]
  session.print(
    page({ ok: isFine, ...standing }, isFine && session.detail === 'quiet' ? [] : blocks, session.colours),
  )
  return isFine ? EXIT.fine : EXIT.invalid
}

async function sync(
  session: Session,
  repository: Repository,
  place: Place,
  fetches: boolean,
): Promise<number> {
  const { head, remote } = place
  const progress = session.progress.bind(session)
  requireNoOperation(place)
  const branch = requireBranch(place)
  if (remote === null)
    throw new CannotError('There is no remote to sync with. Add one with `git remote add origin URL`.')
  if (head === null)
    throw new CannotError(`${quote(branch)} has no commits yet. Make the first, or use \`git pull\`.`)
  const [config] = await Promise.all([session.config(), requireClean(repository)])
  const upstreamGone =
    fetches && (await fetchFor(repository, { ...place, branch, remote }, progress)).upstreamGone
  const plan = await planSync(
    repository,
    { ...(await readPlace(repository)), branch, head },
    config,
    upstreamGone,
  )
  const json = { ...planJson(plan), done: plan.steps.length === 0, after: head, conflicts: [] }
  const shown = page(json, planBlocks(plan), session.colours)
  if (plan.steps.length === 0) {
    session.print(shown)
    return EXIT.fine
  }
  await requireSafeTree(repository, plan)
  if (!(await session.confirm(shown))) return EXIT.fine

  const conflict = await applySync(repository, plan, progress)
  if (conflict) {
    session.print({ json: { ...json, conflicts: conflict.files }, text: '' })
    throw new CannotError(conflictMessage(plan, conflict))
  }
  const after = (await findCommit(repository, 'HEAD')) ?? head
  const result = `${quote(branch)} is up to date, at ${shortHash(after)}. Nothing was pushed. To undo: ${command('git', 'reset', '--keep', shortHash(head))}.`
  session.print(page({ ...json, done: true, after }, [result], session.colours))
  return EXIT.fine
}

export default defineCommand<{ status?: boolean; fetch: boolean }>({
  summary: 'Bring the branch up to date with its upstream and the primary branch',
  examples: ['gitwise sync', 'gitwise sync --status   # exits 1 unless all is committed and pushed'],
  changes: true,
  setup: definition =>
    definition
      .option('--status', 'only report uncommitted work, unpushed commits and a missing upstream')
      .option('--no-fetch', 'go by the last fetch'),
  async run(session, { status, fetch }) {
    const repository = await session.repository()
    requireWorkTree(repository)
    const place = await readPlace(repository)
    return status ? report(session, repository, place) : sync(session, repository, place, fetch)
  },
})
