import { CannotError } from '../../util/errors.js'
import type { Access, ForgeApi } from '../run.js'
import type { Addresses } from './addresses.js'
import { Client, explainFailure } from './client.js'
import { keepComment } from './comment.js'
import type { WorkflowEvent } from './event.js'
import { labelsOf, readPullRequest, textAt } from './payload.js'

function forkNote({ name, payload, repository }: WorkflowEvent): string {
  const source = textAt(payload, 'pull_request.head.repo.full_name') ?? repository
  return name !== 'pull_request_target' && source !== repository
    ? " For a fork's pull request, only a run on `pull_request_target` can have a token that writes."
    : ''
}

/** The API of GitHub, or of a server that imitates it, for the repository of `event`. */
export function connect({ api, graphql }: Addresses, event: WorkflowEvent, access: Access): ForgeApi {
  async function call<T>(permission: string, work: (client: Client) => Promise<T>, note = ''): Promise<T> {
    if (api === null)
      throw new CannotError("the address of this server's API is not known. Set `GITHUB_API_URL` to it.")
    try {
      return await work(new Client({ api, graphql }, event.repository, access))
    } catch (error) {
      throw new CannotError(explainFailure(error, permission) + note)
    }
  }
  return {
    readPullRequest: number =>
      call('pull-requests: read', async ({ octokit, repo, patiently }) => {
        const { data } = await patiently(() => octokit.rest.pulls.get({ ...repo, pull_number: number }))
        return readPullRequest(data)
      }),
    readLandedLabels: (commit, branch) =>
      call('pull-requests: read', async ({ octokit, repo, patiently }) => {
        const { data } = await patiently(() =>
          octokit.rest.repos.listPullRequestsAssociatedWithCommit({
            ...repo,
            commit_sha: commit,
            per_page: 100,
          }),
        )
        // The list also has open pull requests, and those into other branches.
        return data
          .filter(pull => textAt(pull, 'merged_at') && textAt(pull, 'base.ref') === branch)
          .flatMap(labelsOf)
      }),
    keepComment: comment =>
      call('pull-requests: write', client => keepComment(client, comment), forkNote(event)),
    openReleases: () =>
      call('contents: write', async client => (await import('./releases.js')).releaseHost(client)),
  }
}
