import { readCloneSettings } from '../../git/checkout.js'
import type { Repository } from '../../git/repository.js'
import { readProject, readTree } from '../../git/tree.js'
import type { Project } from '../../model/change.js'
import { workspaceCandidates } from '../../release/candidates.js'
import { strayTagsOf, type Evidence } from '../../release/holds.js'
import type { Versions } from './versions.js'

/** The tags and manifests that may hold a release back. */
export async function evidenceIn(
  repository: Repository,
  project: Project,
  { root, packages, history }: Versions,
): Promise<Evidence> {
  const { readWorkspace } = await import('../../workspace/project.js')
  const folders = packages.flatMap(({ series }) => series.package?.path ?? [])
  const manifests = (await readWorkspace(project, folders)).packages
  const members = packages.length > 0 ? packages : workspaceCandidates(root.series.config, manifests)
  return {
    strayTags: strayTagsOf([root, ...packages], history),
    skipsTags: history.tags.size === 0 && (await readCloneSettings(repository)).noTags,
    manifests,
    members: members.map(({ series }) => series),
  }
}

export async function evidenceAt(
  repository: Repository,
  versions: Versions,
  commit: string,
): Promise<Evidence> {
  return evidenceIn(repository, await readProject(repository, await readTree(repository, commit)), versions)
}
