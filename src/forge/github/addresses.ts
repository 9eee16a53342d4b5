import type { Env } from '../../git/git.js'
import { CannotError } from '../../util/errors.js'
import { quote } from '../../util/text.js'

/** The server's addresses. One that is null is not known, and is never guessed. */
export interface Addresses {
  server: string
  api: string | null
  graphql: string | null
}

const GITHUB = 'https://github.com'
const GITHUB_API = 'https://api.github.com'

const sameOrigin = (one: string | null, other: string | null): boolean =>
  one !== null && other !== null && new URL(one).origin === new URL(other).origin

function readUrl(env: Env, name: string): string | null {
  const given = env[name]
  if (!given) return null
  if (URL.canParse(given)) return given.replace(/\/$/, '')
  throw new CannotError(`\`${name}\` is ${quote(given)}. Set it to a whole URL, as in https://HOST.`)
}

/** The token goes to these addresses, so those of github.com count only for a run that came from there. */
export function readAddresses(env: Env): Addresses {
  const givenApi = readUrl(env, 'GITHUB_API_URL') ?? GITHUB_API
  const isGitHubApi = sameOrigin(givenApi, GITHUB_API)
  const server = readUrl(env, 'GITHUB_SERVER_URL') ?? (isGitHubApi && !env.GITEA_ACTIONS ? GITHUB : null)
  if (server === null)
    throw new CannotError(
      "`GITHUB_SERVER_URL` is not set. Set it to your server's address, as in https://HOST.",
    )
  const api = isGitHubApi && !sameOrigin(server, GITHUB) ? null : givenApi
  const graphql = readUrl(env, 'GITHUB_GRAPHQL_URL') ?? `${GITHUB_API}/graphql`
  return { server, api, graphql: sameOrigin(graphql, api) ? graphql : null }
}
