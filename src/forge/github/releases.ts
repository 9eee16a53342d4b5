import type { PublishedRelease } from '../../model/release.js'
import { CannotError } from '../../util/errors.js'
import { quote, shortHash } from '../../util/text.js'
import type { NewRelease, ReleaseHost } from '../releases.js'
import { explainFailure, setbackOf, statusOf, type Client } from './client.js'
import { textAt, valueAt } from './payload.js'

/** GitHub takes 125,000 characters. Counting bytes is on the safe side. */
const NOTES_BYTES = 125_000
const REPOSITORY = '/repos/{owner}/{repo}'

const WORKFLOWS_CURE =
  "If it has that, GitHub may want `workflows: write` too, as it does for a commit whose workflow files differ from the default branch's. A job's own token cannot have it, so pass a GitHub App's as `token`."
const RULESET_CURE =
  "If a tag ruleset forbids it, pass a `token` whose App or user is on the ruleset's bypass list. The tag of a deleted immutable release cannot be used again, so choose another version with a `Release-As` trailer."

/** An answer's message, and that of each fault that it lists. */
function wordsOf(error: unknown): string {
  const faults = valueAt(error, 'response.data.errors')
  const details = (Array.isArray(faults) ? faults : []).map(
    (fault: unknown) => textAt(fault, 'message') ?? JSON.stringify(fault),
  )
  return [textAt(error, 'response.data.message') ?? '', ...details].join(' ').trim()
}

function explainRefusal(error: unknown, isGitea: boolean): string {
  const [status, words] = [statusOf(error), wordsOf(error)]
  const general = explainFailure(error, 'contents: write')
  if (setbackOf(error)) return general
  if (status === 422 || /\brule/i.test(words))
    return `the API refused (${quote(words, 400)}). ${isGitea ? "If the tag is protected, allow the token's user to make it." : RULESET_CURE}`
  return !isGitea && (status === 403 || status === 404) ? `${general} ${WORKFLOWS_CURE}` : general
}

const readRelease = (json: unknown, tag: string, state: PublishedRelease['state']): PublishedRelease => ({
  tag,
  state: valueAt(json, 'draft') === true ? 'draft' : state,
  url: textAt(json, 'html_url'),
})

/** The tags and releases of GitHub. Gitea and Forgejo differ in that only a release can make a tag. */
export function releaseHost({ octokit, repo, patiently, isGitea }: Client): ReleaseHost {
  let drafts: Promise<unknown[]> | undefined

  /** Null where there is no such thing. */
  async function get(path: string, parameters: Record<string, string>): Promise<unknown> {
    try {
      const route = `GET ${REPOSITORY}/${path}`
      return valueAt(await patiently(() => octokit.request(route, { ...repo, ...parameters })), 'data')
    } catch (error) {
      if (statusOf(error) === 404) return null
      throw error
    }
  }

  async function hasTag(tag: string, commit: string): Promise<boolean> {
    const answer = await get(isGitea ? 'git/refs/tags/{tag}' : 'git/ref/tags/{tag}', { tag })
    // Gitea lists every tag that starts with the name.
    let found: unknown = [answer].flat().find(each => textAt(each, 'ref') === `refs/tags/${tag}`)
    if (!found) return false
    while (textAt(found, 'object.type') === 'tag')
      found = await get('git/tags/{sha}', { sha: textAt(found, 'object.sha') ?? '' })
    const target = textAt(found, 'object.sha')
    if (target === commit) return true
    throw new CannotError(
      `the tag already exists on ${target ? shortHash(target) : 'another commit'}, not on ${shortHash(commit)}, and gitwise never moves a tag. If another run has just released it, run this job again. Otherwise choose a free version with a \`Release-As\` trailer.`,
    )
  }

  async function makeTag(tag: string, commit: string): Promise<void> {
    if (isGitea) return
    try {
      await patiently(() =>
        octokit.request(`POST ${REPOSITORY}/git/refs`, { ...repo, ref: `refs/tags/${tag}`, sha: commit }),
      )
    } catch (error) {
      // Another run may have made it, or an attempt whose answer was lost. A ruleset gives the same status.
      if (!(await hasTag(tag, commit))) throw error
    }
  }

  async function findRelease(tag: string): Promise<PublishedRelease | null> {
    const release = await get('releases/tags/{tag}', { tag })
    return release === null ? null : readRelease(release, tag, 'found')
  }

  /** A draft cannot be asked for by its tag, and GitHub would put a second release beside it. */
  async function findDraft(tag: string): Promise<PublishedRelease | null> {
    const query = { ...repo, per_page: 100, ...(isGitea && { limit: 100 }) }
    drafts ??= patiently(() =>
      octokit.paginate(octokit.rest.repos.listReleases, query, ({ data }) => data.filter(each => each.draft)),
    )
    const draft = (await drafts).find(each => textAt(each, 'tag_name') === tag)
    return draft ? readRelease(draft, tag, 'draft') : null
  }

  async function makeRelease({ tag, commit, notes, ...kind }: NewRelease): Promise<PublishedRelease> {
    const before = (await findRelease(tag)) ?? (await findDraft(tag))
    if (before) return before
    const release = {
      ...repo,
      tag_name: tag,
      name: tag,
      body: notes(NOTES_BYTES),
      prerelease: kind.isPrerelease,
      // Naming the commit of an existing tag could make GitHub ask for the permission `workflows`.
      ...(isGitea
        ? { target_commitish: commit }
        : { make_latest: kind.isLatest ? ('true' as const) : ('false' as const) }),
    }
    let ifItExists: PublishedRelease['state'] = 'found'
    const create = (): Promise<unknown> =>
      octokit.rest.repos.createRelease(release).catch((error: unknown) => {
        const setback = setbackOf(error)
        // Unless it met a rate limit, this attempt may have gone through.
        if (setback && setback.waitSeconds === undefined) ifItExists = 'made'
        throw error
      })
    const result = await patiently(create).then(
      answer => readRelease(valueAt(answer, 'data'), tag, 'made'),
      async (error: unknown) => {
        const after = await get('releases/tags/{tag}', { tag }).catch(() => null)
        if (after === null) throw error
        return readRelease(after, tag, ifItExists)
      },
    )
    // A run for another commit may have taken the tag since it was looked at.
    if (isGitea) await hasTag(tag, commit)
    return result
  }

  const explained = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => {
      throw error instanceof CannotError ? error : new CannotError(explainRefusal(error, isGitea))
    })
  return {
    hasRelease: async tag => (await explained(findRelease(tag)))?.state === 'found',
    hasTag: (tag, commit) => explained(hasTag(tag, commit)),
    makeTag: (tag, commit) => explained(makeTag(tag, commit)),
    makeRelease: release => explained(makeRelease(release)),
  }
}
