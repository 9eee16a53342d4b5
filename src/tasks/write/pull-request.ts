import type { Env } from '../../git/git.js'
import { remoteBranchName, type Place } from '../../git/place.js'
import type { Repository } from '../../git/repository.js'
import { readFiles, readTree } from '../../git/tree.js'
import type { NewPullRequest } from '../../forge/github/pull.js'
import type { Config } from '../../model/config.js'
import type { PullRequestText } from '../../model/write.js'
import { renderPullRequest } from '../../render/pull-request.js'
import { decodeText } from '../../util/decode.js'
import { CannotError, UsageError } from '../../util/errors.js'
import { webAddress } from '../../util/remote.js'
import { quote } from '../../util/text.js'
import { checkRepository } from '../check/check.js'
import { localRequest, type Ends } from '../check/local.js'
import { requireBranch } from '../guards.js'

const TEMPLATE = /^(?:\.github\/|docs\/)?pull_request_template(?:\.md|\.txt)?$/i

/** The repository's pull request template, from the places where GitHub looks. */
async function readTemplate(repository: Repository, commit: string): Promise<string | null> {
  const tree = await readTree(repository, commit)
  const paths = [...tree.keys()].filter(path => TEMPLATE.test(path))
  const [bytes] = (await readFiles(repository, tree, paths)).values()
  return bytes ? decodeText(bytes) : null
}

/** The title and description for a branch, and the branch that it would be merged into. */
export async function describeBranch(
  repository: Repository,
  config: Config,
  { from, to, now }: Ends & { now: Date },
): Promise<PullRequestText & { base: string; place: Place }> {
  const { request, place } = await localRequest(repository, { from, to })
  const base = from?.replace(`${place.remote ?? 'origin'}/`, '') ?? place.primaryBranch
  const nothing = new CannotError(
    `There are no commits here that ${quote(base)} lacks. Commit the work on a branch of its own, or name the start with \`--from\`.`,
  )
  if (request.head === null || request.exclude === 'released') throw nothing
  const [checked, template] = await Promise.all([
    checkRepository(repository, config, request, { now }),
    readTemplate(repository, request.head),
  ])
  const { title, description } = renderPullRequest({ ...checked, config, template })
  if (description === '') throw nothing
  return { title, description, base, place }
}

/** Where and with what to open a pull request for the current branch. */
export function destinationOf(
  place: Place,
  env: Env,
): Pick<NewPullRequest, 'apiUrl' | 'token' | 'owner' | 'repo' | 'head'> {
  const { remote, remoteUrl, refs, head } = place
  const branch = requireBranch(place)
  if (remote === null)
    throw new CannotError(
      'This repository has no remote. Add one with `git remote add origin URL`, and push the branch.',
    )
  const token = env.GITHUB_TOKEN || env.GH_TOKEN
  if (!token)
    throw new UsageError(
      '--create needs a token. Set GITHUB_TOKEN or GH_TOKEN, for instance to the output of `gh auth token`.',
    )
  const address = webAddress(remoteUrl)
  const [owner, repo] = (address?.replace(/^\w+:\/\/[^/]+\//, '') ?? env.GITHUB_REPOSITORY ?? '')
    .split('/')
    .slice(-2)
  // The token is for GitHub, so it goes to no other host unless the user names that host's API.
  const apiUrl =
    env.GITHUB_API_URL || (address?.startsWith('https://github.com/') ? 'https://api.github.com' : undefined)
  if (!owner || !repo || !apiUrl)
    throw new CannotError(
      `The remote ${quote(remote)} is not on github.com. For GitHub Enterprise, set GITHUB_API_URL to its API, as in https://HOST/api/v3.`,
    )
  if (refs.remoteBranches.get(remoteBranchName(remote, branch)) !== head)
    throw new CannotError(
      `${quote(remote)} does not have this branch as it is here. Run \`git push --set-upstream ${remote} HEAD\` first.`,
    )
  return { apiUrl: apiUrl.replace(/\/$/, ''), token, owner, repo, head: branch }
}

/** Returns the new pull request's address. Only this loads the API's client, which is large. */
export async function createPullRequest(pull: NewPullRequest): Promise<string> {
  return (await import('../../forge/github/pull.js')).openPullRequest(pull)
}
