import type { Env } from '../git/git.js'
import type { ForgeName } from '../model/release-config.js'
import { idIn, pullRequestOf, refTrigger, requiredIdIn, type Job } from './job.js'
import type { Trigger } from './run.js'

/** The values of `BUILD_REPOSITORY_PROVIDER`. */
const FORGES = new Map<string | undefined, ForgeName>([
  ['TfsGit', 'azure'],
  ['GitHub', 'github'],
  ['GitHubEnterprise', 'github'],
  ['Bitbucket', 'bitbucket'],
])

function pullRequest(env: Env, commit: string): Trigger {
  const read = (name: string): string => env[`SYSTEM_PULLREQUEST_${name}`] ?? ''
  // Azure Repos gives full refs, and GitHub plain names.
  const branch = (name: string): string | null => read(name).replace(/^refs\/heads\//, '') || null
  return {
    kind: 'pull-request',
    head: idIn(env, 'SYSTEM_PULLREQUEST_SOURCECOMMITID') ?? commit,
    base: null,
    branch: branch('SOURCEBRANCH'),
    baseBranch: branch('TARGETBRANCH'),
    pullRequest: pullRequestOf(read('PULLREQUESTNUMBER') || read('PULLREQUESTID'), {
      draft: read('ISDRAFT').toLowerCase() === 'true',
    }),
  }
}

export function readAzureJob(env: Env): Job {
  const commit = requiredIdIn(env, 'BUILD_SOURCEVERSION')
  const [, branch, tag] = /^refs\/(?:heads\/(.+)|tags\/(.+))$/.exec(env.BUILD_SOURCEBRANCH ?? '') ?? []
  const isPullRequest = env.BUILD_REASON === 'PullRequest'
  return {
    trigger: isPullRequest ? pullRequest(env, commit) : refTrigger(commit, { tag, branch }),
    commit,
    onTestMerge: isPullRequest,
    defaultBranch: null,
    forge: FORGES.get(env.BUILD_REPOSITORY_PROVIDER) ?? null,
    workspace: env.BUILD_REPOSITORY_LOCALPATH,
    webUrl: env.BUILD_REPOSITORY_URI,
    cures: {
      refused: 'Give the `checkout` step `persistCredentials: true`',
      fullCheckout: 'check out with `fetchDepth: 0` and `fetchTags: true`',
    },
  }
}
