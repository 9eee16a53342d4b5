import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import type { Env } from '../../git/git.js'
import { decodeText } from '../../util/decode.js'
import { CannotError, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { CiRun } from '../run.js'
import { defaultBranchOf, eventCommit, triggerOf } from './event.js'

/** The server's addresses. One that is null is not known, and is never guessed. */
export interface Addresses {
  server: string
  api: string | null
  graphql: string | null
}

const GITHUB_COM = { server: 'https://github.com', api: 'https://api.github.com' }

/** The token goes to these addresses, so those of github.com count only for a run that came from there. */
export function readAddresses(env: Env): Addresses {
  const url = (name: string): string | null => {
    const given = env[name]
    if (!given) return null
    if (URL.canParse(given)) return given.replace(/\/$/, '')
    throw new CannotError(`\`${name}\` is ${quote(given)}. Set it to a whole URL, as in https://HOST.`)
  }
  const [givenApi, givenGraphql] = [url('GITHUB_API_URL'), url('GITHUB_GRAPHQL_URL')]
  const isElsewhere = Boolean(env.GITEA_ACTIONS) || (givenApi !== null && givenApi !== GITHUB_COM.api)
  const server = url('GITHUB_SERVER_URL') ?? (isElsewhere ? null : GITHUB_COM.server)
  if (server === null)
    throw new CannotError(
      "`GITHUB_SERVER_URL` is not set. Set it to your server's address, as in https://HOST.",
    )
  const isOn = (home: string | null, address: string | null): boolean =>
    home !== null && address !== null && new URL(home).origin === new URL(address).origin
  const api = isOn(GITHUB_COM.server, server)
    ? (givenApi ?? GITHUB_COM.api)
    : isOn(GITHUB_COM.api, givenApi)
      ? null
      : givenApi
  const graphql = givenGraphql ?? `${GITHUB_COM.api}/graphql`
  return { server, api, graphql: isOn(api, graphql) ? graphql : null }
}

function readPayload(path = ''): unknown {
  if (path === '') return {}
  try {
    return JSON.parse(decodeText(readFileSync(path)).trim() || '{}')
  } catch (error) {
    throw new CannotError(
      `The event could not be read: ${quote(messageOf(error), 200)}. \`GITHUB_EVENT_PATH\` must name a JSON file.`,
    )
  }
}

/** The toolkit reads these variables too, but loading that part of it loads all of Octokit. */
export function readGitHubRun(env: Env): CiRun {
  const event = {
    name: env.GITHUB_EVENT_NAME ?? '',
    payload: readPayload(env.GITHUB_EVENT_PATH),
    sha: env.GITHUB_SHA ?? '',
    ref: env.GITHUB_REF ?? '',
    repository: env.GITHUB_REPOSITORY ?? '',
  }
  const addresses = readAddresses(env)
  const trigger = triggerOf(event)
  return {
    trigger,
    commit: eventCommit(event),
    onTrialMerge: trigger.kind === 'pull-request' && event.name !== 'pull_request_target',
    defaultBranch: defaultBranchOf(event),
    repositoryUrl: `${addresses.server}/${event.repository}`,
    tokenUser: 'x-access-token',
    workspace: resolve(env.GITHUB_WORKSPACE ?? ''),
    temp: resolve(env.RUNNER_TEMP || tmpdir()),
    env: { ...env, INPUT_TOKEN: undefined },
    cures: {
      refused: 'Give the job the permission `contents: read`, pass a `token` that has it',
      noRoom: 'See that `RUNNER_TEMP` has room and can be written',
      fullCheckout: 'check out with `fetch-depth: 0`',
    },
    connect: async access => (await import('./api.js')).connect(addresses, event, access),
  }
}
