import type { Env } from '../git/git.js'
import { readGitHubRun } from './github/run.js'
import type { CiRun } from './run.js'

/** Each CI system, with the function that reads its variables. Gitea and Forgejo set GitHub's. */
export const CI_SYSTEMS = {
  github: readGitHubRun,
} satisfies Record<string, (env: Env) => CiRun>

export type CiSystem = keyof typeof CI_SYSTEMS
