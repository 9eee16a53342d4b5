import type { CheckRequest, PullRequest } from '../../model/request.js'
import type { Access } from './access.js'
import { Api, explainFailure } from './api.js'
import type { Context } from './context.js'
import { readPullRequest } from './payload.js'

/** A re-run carries the title of the first run, so the API is asked for the current one. */
export async function withCurrentTitle(
  request: CheckRequest,
  pullRequest: PullRequest,
  context: Context,
  access: Access,
): Promise<CheckRequest> {
  try {
    const api = new Api(context, access)
    const { data } = await api.patiently(() =>
      api.octokit.rest.pulls.get({ ...api.repo, pull_number: pullRequest.number }),
    )
    const { title, description, draft } = readPullRequest(data) ?? pullRequest
    return { ...request, pullRequest: { ...pullRequest, title, description, draft } }
  } catch (error) {
    const gap = `The title was checked as the event gave it, and may have been edited since: ${explainFailure(error, 'pull-requests: read')}`
    return { ...request, gaps: [...request.gaps, gap] }
  }
}
