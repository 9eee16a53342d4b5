import type { Env } from '../git/git.js'
import { idIn, pullRequestOf, refTrigger, requiredIdIn, type Job } from './job.js'

export function readBitbucketJob(env: Env): Job {
  // For a pull request, HEAD is a merge that only this job has.
  const commit = requiredIdIn(env, 'BITBUCKET_COMMIT')
  const { BITBUCKET_BRANCH: branch, BITBUCKET_TAG: tag, BITBUCKET_REPO_FULL_NAME: name } = env
  return {
    trigger: env.BITBUCKET_PR_ID
      ? {
          kind: 'pull-request',
          head: commit,
          base: idIn(env, 'BITBUCKET_PR_DESTINATION_COMMIT'),
          branch: branch || null,
          baseBranch: env.BITBUCKET_PR_DESTINATION_BRANCH || null,
          pullRequest: pullRequestOf(env.BITBUCKET_PR_ID),
        }
      : refTrigger(commit, { tag, branch }),
    commit,
    onTestMerge: false,
    defaultBranch: null,
    forge: 'bitbucket',
    workspace: env.BITBUCKET_CLONE_DIR,
    webUrl: name && `https://bitbucket.org/${name}`,
    cures: {
      refused: 'Leave `origin` as Bitbucket sets it up',
      fullCheckout: 'give the step `clone: { depth: full }`',
    },
  }
}
