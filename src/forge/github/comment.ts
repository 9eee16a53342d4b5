import type { Access } from './access.js'
import { Api, explainFailure } from './api.js'
import type { Context } from './context.js'
import { textAt } from './payload.js'

/** GitHub takes 65,536 characters. Counting bytes is on the safe side, and leaves room for the marker. */
export const COMMENT_BYTES = 60_000
const JOB_TOKEN_LOGIN = 'github-actions[bot]'

export interface Comment {
  pullRequest: number
  /** The working directory. Steps that check different folders keep a comment each. */
  folder: string
  text: string
}

interface Posted {
  id: number
  body?: string
  user: { login: string } | null
}

const markerFor = (folder: string): string =>
  folder === '' ? '<!-- gitwise -->' : `<!-- gitwise ${encodeURIComponent(folder)} -->`

async function keep(api: Api, { pullRequest, folder, text }: Comment): Promise<void> {
  const { octokit, repo } = api
  const { issues } = octokit.rest
  const thread = { ...repo, issue_number: pullRequest }
  const marker = markerFor(folder)
  const body = `${marker}\n${text}`
  const login = (await api.login().catch(() => null)) ?? JOB_TOKEN_LOGIN
  // Anyone can paste the marker, and our own login may quote it further down.
  const isOurs = (posted: Posted): boolean =>
    posted.user?.login === login && !!posted.body?.startsWith(marker)

  let before: Set<number> | undefined
  // Every attempt lists first: a create whose answer was lost may have gone through, under whatever login.
  await api.patiently(async () => {
    const posted: Posted[] = await octokit.paginate(issues.listComments, { ...thread, per_page: 100 })
    const known = (before ??= new Set(posted.map(({ id }) => id)))
    if (posted.some(each => !known.has(each.id) && each.body?.trim() === body.trim())) return
    const ours = posted.find(isOurs)
    if (!ours) await issues.createComment({ ...thread, body })
    else if (ours.body !== body) await issues.updateComment({ ...repo, comment_id: ours.id, body })
  })
}

/** Creates or updates our one comment. Returns a warning where that did not work. */
export async function keepComment(
  comment: Comment,
  context: Context,
  access: Access,
): Promise<string | null> {
  try {
    await keep(new Api(context, access), comment)
    return null
  } catch (error) {
    const { name, payload, repository } = context.event
    const source = textAt(payload, 'pull_request.head.repo.full_name') ?? repository
    const note =
      name !== 'pull_request_target' && source !== repository
        ? " For a fork's pull request, only a run on `pull_request_target` can have a token that writes."
        : ''
    return `The comment was not posted: ${explainFailure(error, 'pull-requests: write')}${note}`
  }
}
