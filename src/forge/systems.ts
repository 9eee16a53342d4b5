import type { Env } from '../git/git.js'
import { readAzureJob } from './azure.js'
import { readBitbucketJob } from './bitbucket.js'
import { readGitHubRun } from './github/run.js'
import { readGitLabJob } from './gitlab.js'
import type { CiRun } from './run.js'

/** Each CI system that runs the action, with the function that reads its variables. Gitea and Forgejo set GitHub's. */
export const CI_SYSTEMS = {
  github: readGitHubRun,
} satisfies Record<string, (env: Env) => CiRun>

export type CiSystem = keyof typeof CI_SYSTEMS

/** Each system that runs `gitwise ci`, with the variable that gives it away. */
export const JOB_SYSTEMS = [
  { name: 'GitLab CI', variable: 'GITLAB_CI', read: readGitLabJob },
  { name: 'Bitbucket Pipelines', variable: 'BITBUCKET_BUILD_NUMBER', read: readBitbucketJob },
  { name: 'Azure Pipelines', variable: 'TF_BUILD', read: readAzureJob },
]
