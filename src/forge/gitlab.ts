import type { Env } from '../git/git.js'
import { idIn, pullRequestOf, refTrigger, requiredIdIn, type Job } from './job.js'
import type { Trigger } from './run.js'

const DRAFT_PREFIX = /^(?:(?:draft:|\[draft\]|\(draft\))\s*)+/i
const CUT_DESCRIPTION = 'GitLab gives only the start of a long description, so its footers may be missing.'

function mergeRequest(env: Env, commit: string): Trigger {
  const read = (name: string): string => env[`CI_MERGE_REQUEST_${name}`] ?? ''
  return {
    kind: 'pull-request',
    // It is empty where the job runs on the source branch itself. Otherwise `commit` is GitLab's own merge or squash.
    head: idIn(env, 'CI_MERGE_REQUEST_SOURCE_BRANCH_SHA') ?? commit,
    base: idIn(env, 'CI_MERGE_REQUEST_DIFF_BASE_SHA'),
    branch: read('SOURCE_BRANCH_NAME') || null,
    baseBranch: read('TARGET_BRANCH_NAME') || null,
    pullRequest: pullRequestOf(read('IID'), {
      title: read('TITLE').replace(DRAFT_PREFIX, ''),
      description: read('DESCRIPTION'),
      draft: read('DRAFT') === 'true' || DRAFT_PREFIX.test(read('TITLE')),
      labels: read('LABELS').split(',').filter(Boolean),
      ...(read('DESCRIPTION_IS_TRUNCATED') === 'true' && { gap: CUT_DESCRIPTION }),
    }),
  }
}

/** A pull request on GitHub, for which a mirror on GitLab runs the jobs. */
function externalPullRequest(env: Env, commit: string): Trigger {
  return {
    kind: 'pull-request',
    head: commit,
    base: idIn(env, 'CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_SHA'),
    branch: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME || null,
    baseBranch: env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME || null,
    pullRequest: pullRequestOf(env.CI_EXTERNAL_PULL_REQUEST_IID),
  }
}

function triggerOf(env: Env, commit: string): Trigger {
  if (env.CI_MERGE_REQUEST_IID) return mergeRequest(env, commit)
  if (env.CI_EXTERNAL_PULL_REQUEST_IID) return externalPullRequest(env, commit)
  const before = idIn(env, 'CI_COMMIT_BEFORE_SHA')
  return refTrigger(commit, { tag: env.CI_COMMIT_TAG, branch: env.CI_COMMIT_BRANCH, before })
}

/** The parent's address with the job's token, if it is on the server that the token is for, and then without. */
function parentUrls({ CI_MERGE_REQUEST_PROJECT_URL: page, CI_REPOSITORY_URL: own = '' }: Env): string[] {
  if (!page || !URL.canParse(page)) return []
  const [parent, job] = [new URL(`${page}.git`), URL.canParse(own) ? new URL(own) : null]
  if (!job?.password || job.origin !== parent.origin) return [page]
  return [Object.assign(parent, { username: job.username, password: job.password }).href, page]
}

export function readGitLabJob(env: Env): Job {
  const commit = requiredIdIn(env, 'CI_COMMIT_SHA')
  const trigger = triggerOf(env, commit)
  const { CI_PROJECT_ID: project, CI_MERGE_REQUEST_PROJECT_ID: target } = env
  return {
    trigger,
    commit,
    onTestMerge: trigger.head !== commit,
    defaultBranch: env.CI_DEFAULT_BRANCH || null,
    forge: 'gitlab',
    workspace: env.CI_PROJECT_DIR,
    webUrl: env.CI_PROJECT_URL,
    cloneUrl: env.CI_REPOSITORY_URL,
    ...(project && target && project !== target && { parentUrls: parentUrls(env) }),
    cures: {
      refused: "See that the job's token may read the repository",
      fullCheckout: 'set the variable `GIT_DEPTH: 0`',
    },
    afterEditing:
      'After editing the title or the labels, run a new pipeline. GitLab starts none, and a retried job sees the old ones.',
  }
}
