import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import type { Env } from '../../git/git.js'
import { decodeText } from '../../util/decode.js'
import { CannotError, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { CiRun } from '../run.js'
import { readAddresses } from './addresses.js'
import { defaultBranchOf, eventCommit, triggerOf } from './event.js'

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
    onTestMerge: trigger.kind === 'pull-request' && event.name !== 'pull_request_target',
    defaultBranch: defaultBranchOf(event),
    repositoryUrl: `${addresses.server}/${event.repository}`,
    forge: env.GITEA_ACTIONS ? 'gitea' : null,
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
