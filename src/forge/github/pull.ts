import { CannotError, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { octokitFor, statusOf } from './client.js'
import { textAt } from './payload.js'

export interface NewPullRequest {
  apiUrl: string
  token: string
  owner: string
  repo: string
  head: string
  base: string
  title: string
  body: string
  draft: boolean
}

const STALL_SECONDS = 30
const LONGEST_BODY = 65_000

function failure(error: unknown): CannotError {
  const status = statusOf(error)
  const said = quote(messageOf(error), 300)
  if (status === 401 || status === 403 || status === 404)
    return new CannotError(
      `GitHub refused to open the pull request: ${said}. Use a token that may write this repository's pull requests.`,
    )
  if (status === 422)
    return new CannotError(
      `GitHub did not accept the pull request: ${said}. If one is open for this branch already, edit that one.`,
    )
  return new CannotError(
    `GitHub did not answer as expected: ${said}. See whether the pull request was opened before you try again.`,
  )
}

/** Opens a pull request and returns its address. It is tried once, since a second try could open a second one. */
export async function openPullRequest({ apiUrl, token, body, ...pull }: NewPullRequest): Promise<string> {
  const octokit = octokitFor(apiUrl, token, STALL_SECONDS, () => undefined)
  const { data } = await octokit.rest.pulls
    .create({ ...pull, body: body.slice(0, LONGEST_BODY) })
    .catch((error: unknown) => Promise.reject(failure(error)))
  return textAt(data, 'html_url') ?? ''
}
