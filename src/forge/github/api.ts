import { getOctokit } from '@actions/github'
import { messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { Access } from './access.js'
import type { Context } from './context.js'
import { textAt, valueAt } from './payload.js'
import { withRetries, type Setback } from './retry.js'

export type Octokit = ReturnType<typeof getOctokit>

/** What GitHub asks for when a rate limit names no time. */
const UNNAMED_WAIT_SECONDS = 60

function statusOf(error: unknown): number | undefined {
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

function setbackOf(error: unknown): Setback | null {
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

/** GitHub's API for this repository, through the runner's proxy if it has one. */
export class Api {
  readonly octokit: Octokit
  readonly repo: { owner: string; repo: string }

  constructor(
    private readonly context: Context,
    private readonly access: Access,
  ) {
    const [owner = '', repo = ''] = context.event.repository.split('/')
    this.repo = { owner, repo }
    const warn = (text: string): void => {
      access.say(quote(text, 300))
    }
    const log = { debug: () => undefined, info: () => undefined, warn, error: warn }
    this.octokit = getOctokit(access.token, { baseUrl: context.apiUrl, userAgent: 'gitwise', log })
    this.octokit.hook.wrap('request', async (request, options) => {
      options.request.signal = AbortSignal.timeout(access.patience.stallSeconds * 1000)
      const response = await request(options)
      if (typeof response.data !== 'object') throw new BrokenAnswer('The answer is not JSON.')
      return response
    })
  }

  /** Repeats `work` after a failure that may pass, so it has to be safe to repeat. */
  patiently<T>(work: () => Promise<T>): Promise<T> {
    return withRetries(this.access, setbackOf, work)
  }

  /** Whose token this is. `GET /user` would refuse the job's own token. */
  async login(): Promise<string | null> {
    const { origin, pathname } = new URL(this.context.graphqlUrl)
    const query = '{ viewer { login } }'
    const answer = await this.patiently(() =>
      this.octokit.request({ method: 'POST', baseUrl: origin, url: pathname, query }),
    )
    return textAt(answer, 'data.data.viewer.login')
  }
}
