import { join } from 'node:path'
import { runFindings } from '../../../engine/enabled.js'
import { readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { readProject, readTree, type Tree } from '../../../git/tree.js'
import type { Config } from '../../../model/config.js'
import type { ReleaseRun } from '../../../model/release-run.js'
import { newVersions, type Due } from '../../../release/edits/members.js'
import { workspaceEdits, type FileEdit } from '../../../release/edits/workspace.js'
import { loweredVersion } from '../../../release/holds.js'
import { notesOf } from '../../../release/notes.js'
import type { Series } from '../../../release/series.js'
import { renderNotes } from '../../../render/notes.js'
import { releaseSurprise } from '../../../rules/run.js'
import { CannotError } from '../../../util/errors.js'
import { forgeLinks, type ForgeLinks } from '../../../util/remote.js'
import { followLink, isThere } from '../../files.js'
import { requireBranch, requireNoOperation, requireWorkTree } from '../../guards.js'
import { pushTarget } from '../../write/staging/prepare.js'
import { readStaged } from '../../write/staging/staged.js'
import { planHead, refusalOf } from '../bump.js'
import { readFilesOf } from '../layout.js'
import { changelogsOf } from './changelogs.js'
import { listedEdits, manifestsOf } from './edits.js'
import { releaseMessage } from './message.js'
import { resolveInside, rewritesOf } from './rewrite.js'

export interface ReleaseRequest {
  /** False to write the files and no more. */
  commit: boolean
  push?: boolean
  message?: string
}

async function editsFor(
  repository: Repository,
  config: Config,
  { due, all, tree, forge }: { due: Due[]; all: Series[]; tree: Tree; forge: ForgeLinks | null },
): Promise<{ edits: FileEdit[]; lowered: string[] }> {
  const root = followLink(requireWorkTree(repository))
  const byChanges = due.filter(({ series }) => series.config.members === 'changed')
  for (const { tally } of byChanges) await readFilesOf(repository, tally.commits)
  const manifests = await manifestsOf(await readProject(repository, tree), all)
  const versions = newVersions(due, all, manifests)
  // Each goes above the one before, so the first release ends up on top of a changelog that several share.
  const changelogs = due
    .toReversed()
    .flatMap(each => changelogsOf(each, [...versions.keys()], config, forge))
    .filter(({ file, isWanted }) => isWanted || tree.has(file) || isThere(join(root, file)))
  // Lists come first, as they may look for the old version in a manifest.
  const edits = [
    ...listedEdits(due, all, config.release, new Set(tree.keys())),
    ...workspaceEdits(manifests, versions, config.release),
  ]
  return {
    edits: [
      ...edits.filter(([file]) => tree.has(file)),
      ...changelogs.map(({ file, edit }): FileEdit => [resolveInside(root, file), edit]),
    ],
    lowered: [...versions].flatMap(([manifest, next]) => loweredVersion(manifest, next) ?? []),
  }
}

/** Works out all that `gitwise release` would do, and refuses where the repository does not allow it. It changes nothing. */
export async function planReleaseRun(
  repository: Repository,
  config: Config,
  request: ReleaseRequest,
): Promise<ReleaseRun> {
  requireWorkTree(repository)
  const place = await readPlace(repository)
  requireNoOperation(place)
  const { versions, release, findings, gaps, remoteUrl } = await planHead(repository, config, {
    withPackages: true,
  })
  const baselines = [versions.root, ...versions.packages]
  const described = [{ ...release, packages: [] }, ...release.packages]
  const waiting = described.filter(({ due }) => !due)
  const due = baselines.flatMap((baseline, at): Due[] => {
    const { due: isDue, next, tag } = described[at] ?? {}
    return isDue && next && tag ? [{ ...versions.plan(baseline), next, tag }] : []
  })
  if (due.length === 0 || place.head === null) {
    const [refusal] = waiting.flatMap(each => refusalOf(each) ?? [])
    if (refusal) throw refusal
    // The package that is due may be the one whose manifest cannot be read.
    if (versions.layout.gaps[0] !== undefined) throw new CannotError(versions.layout.gaps[0])
    return { releases: [], waiting, findings, gaps, rewrites: [], commit: null }
  }

  const forge = forgeLinks(remoteUrl, config.release.forge)
  const tree = await readTree(repository, place.head)
  const all = baselines.map(({ series }) => series)
  const { edits, lowered } = await editsFor(repository, config, { due, all, tree, forge })
  findings.push(...runFindings(config, releaseSurprise, 'release', lowered))
  const { rewrites, dirty } = await rewritesOf(repository, tree, edits)
  const releases = due.map(plan => ({
    name: plan.series.package?.name ?? null,
    current: described.find(({ tag }) => tag === plan.tag)?.current ?? null,
    version: plan.next,
    tag: plan.tag,
    notes: renderNotes(notesOf(plan, config), forge),
  }))
  const run = { releases, waiting, findings, gaps, rewrites, commit: null }
  if (!request.commit) return run

  const branch = requireBranch(place)
  const wording = { tags: due.map(({ tag }) => tag), hasPackages: all.length > 1, given: request.message }
  const commit = {
    branch,
    head: place.head,
    staged: await readStaged(repository),
    dirty,
    message: rewrites.length > 0 ? await releaseMessage(repository, config, wording) : null,
    remote:
      request.push || place.remote !== null ? (await pushTarget(repository, place, branch)).remote : null,
    push: request.push === true,
  }
  return { ...run, commit }
}
