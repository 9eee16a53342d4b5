import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import type { Env } from '../../git/git.js'
import { decodeText } from '../../util/decode.js'
import { CannotError, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import type { WorkflowEvent } from './event.js'

/** What the runner says about this run. */
export interface Context {
  event: WorkflowEvent
  /** The address of the repository's page, which is also where git fetches it. */
  repositoryUrl: string
  apiUrl: string
  graphqlUrl: string
  workspace: string
  /** A folder that the runner empties after the job. */
  temp: string
  /** The environment for git. */
  env: Env
}

function readPayload(path: string): unknown {
  if (path === '') return {}
  try {
    return JSON.parse(decodeText(readFileSync(path)).trim() || '{}')
  } catch (error) {
    throw new CannotError(
      `The event could not be read: ${quote(messageOf(error), 200)}. \`GITHUB_EVENT_PATH\` must name a JSON file.`,
    )
  }
}

/** The toolkit has a context too, but loading it loads all of Octokit. */
export function readContext(env: Env): Context {
  const text = (name: string, otherwise = ''): string => (env[name] ?? '') || otherwise
  const url = (name: string, otherwise: string): string => {
    const given = text(name, otherwise)
    if (URL.canParse(given)) return given.replace(/\/$/, '')
    throw new CannotError(`\`${name}\` is ${quote(given)}. Set it to a URL such as ${otherwise}.`)
  }
  const repository = text('GITHUB_REPOSITORY')
  return {
    event: {
      name: text('GITHUB_EVENT_NAME'),
      payload: readPayload(text('GITHUB_EVENT_PATH')),
      sha: text('GITHUB_SHA'),
      ref: text('GITHUB_REF'),
      repository,
    },
    repositoryUrl: `${url('GITHUB_SERVER_URL', 'https://github.com')}/${repository}`,
    apiUrl: url('GITHUB_API_URL', 'https://api.github.com'),
    graphqlUrl: url('GITHUB_GRAPHQL_URL', 'https://api.github.com/graphql'),
    workspace: resolve(text('GITHUB_WORKSPACE')),
    temp: resolve(text('RUNNER_TEMP', tmpdir())),
    env: { ...env, INPUT_TOKEN: undefined },
  }
}
