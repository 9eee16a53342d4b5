import type { Access } from '../forge/run.js'
import { renderPublished } from '../render/ci/published.js'
import type { CheckedRun } from '../tasks/check/ci.js'
import { publish, type Publication } from '../tasks/release/publish/publish.js'

export type Published = Publication & ReturnType<typeof renderPublished>

/** All that `publish: true` adds to a run, so that no other run loads it. */
export async function publishAndDescribe(checked: CheckedRun, access: Access): Promise<Published> {
  const publication = await publish(checked, access)
  return { ...publication, ...renderPublished(publication.releases, publication.failure?.message ?? null) }
}
