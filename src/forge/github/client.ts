import { getOctokit } from '@actions/github'
import { messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { withRetries, type Setback } from '../retry.js'
import type { Access } from '../run.js'
import { textAt, valueAt } from './payload.js'

type Octokit = ReturnType<typeof getOctokit>

/** What GitHub asks for when a rate limit names no time. */
const UNNAMED_WAIT_SECONDS = 60

export function statusOf(error: unknown): number | undefined {
  const status = valueAt(error, 'response.status')
  return typeof status === 'number' ? status : undefined
}

/** How long a rate limit wants us to wait, or null where the error is no rate limit. */
function rateLimitWait(error: unknown): number | null {
  const status = statusOf(error)
  if (status !== 403 && status !== 429) return null
  const header = (name: string): number => Number(textAt(error, `response.headers.${name}`) ?? NaN)
  if (header('retry-after') >= 0) return header('retry-after')
  if (header('x-ratelimit-remaining') === 0 && header('x-ratelimit-reset') > 0)
    return header('x-ratelimit-reset') - Date.now() / 1000
  return status === 429 || /rate limit/i.test(messageOf(error)) ? UNNAMED_WAIT_SECONDS : null
}

/** Octokit hands back an answer that broke off halfway as if it were whole. */
class BrokenAnswer extends Error {}

export function setbackOf(error: unknown): Setback | null {
  const waitSeconds = rateLimitWait(error)
  if (waitSeconds !== null) return { cause: "the API's rate limit was reached", waitSeconds }
  if (valueAt(error, 'cause.name') === 'TimeoutError')
    return { cause: 'the API did not answer', stalled: true }
  const status = statusOf(error)
  if (status !== undefined) return status >= 500 ? { cause: `the API answered with ${status}` } : null
  // Octokit gives a failed connection the status 500 and no response.
  const isBroken = error instanceof BrokenAnswer || valueAt(error, 'status') === 500
  return isBroken ? { cause: 'the connection to the API failed' } : null
}

/** Why a call failed and what to do about it. `permission` is what the call needs. */
export function explainFailure(error: unknown, permission: string): string {
  const setback = setbackOf(error)
  if (setback) return `${setback.cause}. Run the job again later.`
  const said = quote(textAt(error, 'response.data.message') ?? messageOf(error), 200)
  return [401, 403, 404].includes(statusOf(error) ?? 0)
    ? `the API refused (${said}). Give the job the permission \`${permission}\`.`
    : `the API call failed (${said}).`
}

/** Octokit for one server, through the runner's proxy if it has one. The token goes to no other server. */
export function octokitFor(
  apiUrl: string,
  token: string,
  stallSeconds: number,
  warn: (text: string) => void,
): Octokit {
  const log = { debug: () => undefined, info: () => undefined, warn, error: warn }
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'gitwise', log })
  const { origin } = new URL(apiUrl)
  octokit.hook.wrap('request', async (request, options) => {
    // A `Link` header can name any server, so only its path is used. On a redirect, fetch itself drops the token.
    if (URL.canParse(options.url)) {
      const { pathname, search } = new URL(options.url)
      options.url = origin + pathname + search
    }
    options.request.signal = AbortSignal.timeout(stallSeconds * 1000)
    const response = await request(options)
    if (typeof response.data !== 'object') throw new BrokenAnswer('The answer is not JSON.')
    return response
  })
  return octokit
}

/** What a call to the API of one repository needs. */
export class Client {
  readonly octokit: Octokit
  readonly repo: { owner: string; repo: string }
  /** Also true of Forgejo. */
  readonly isGitea: boolean

  constructor(
    private readonly urls: { api: string; graphql: string | null },
    repository: string,
    private readonly access: Access,
  ) {
    const [owner = '', repo = ''] = repository.split('/')
    this.repo = { owner, repo }
    this.isGitea = urls.api.endsWith('/api/v1')
    this.octokit = octokitFor(urls.api, access.token, access.patience.stallSeconds, text => {
      access.say(quote(text, 300))
    })
  }

  /** Repeats `work` after a failure that may pass, so it has to be safe to repeat. */
  readonly patiently = <T>(work: () => Promise<T>): Promise<T> => withRetries(this.access, setbackOf, work)

  /** Whose token this is. GitHub tells a job's own token only through GraphQL, which Gitea and Forgejo lack. */
  async login(): Promise<string | null> {
    const { octokit, patiently } = this
    const { graphql } = this.urls
    if (graphql === null) return textAt(await patiently(() => octokit.request('GET /user')), 'data.login')
    const query = '{ viewer { login } }'
    const answer = await patiently(() => octokit.request({ method: 'POST', url: graphql, query }))
    return textAt(answer, 'data.data.viewer.login')
  }
}
