import type { Comment } from '../run.js'
import type { Client } from './client.js'

/** GitHub takes 65,536 characters. Counting bytes is on the safe side, and leaves room for the marker. */
const COMMENT_BYTES = 60_000

interface Posted {
  id: number
  body?: string
  user: { login: string; id: number } | null
}

/** Whether this is who a job's own token posts as. Gitea and Forgejo give that user the id -2. */
const isJobUser = ({ user }: Posted): boolean => user?.login === 'github-actions[bot]' || user?.id === -2

async function listComments({ octokit, repo }: Client, pullRequest: number): Promise<Posted[]> {
  const posted = new Map<number, Posted>()
  const query = { ...repo, issue_number: pullRequest, per_page: 100 }
  for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listComments, query)) {
    // Gitea gives all comments for every page, so a page with nothing new is the end.
    if (data.every(({ id }) => posted.has(id))) break
    for (const comment of data) posted.set(comment.id, comment)
  }
  return [...posted.values()]
}

export async function keepComment(client: Client, { pullRequest, folder, text }: Comment): Promise<void> {
  const { octokit, repo, patiently } = client
  const { issues } = octokit.rest
  const marker = folder === '' ? '<!-- gitwise -->' : `<!-- gitwise ${encodeURIComponent(folder)} -->`
  const body = `${marker}\n${text(COMMENT_BYTES)}`
  const login = await client.login().catch(() => null)
  // Anyone can paste the marker, and our own login may quote it further down.
  const isOurs = (posted: Posted): boolean =>
    (login === null ? isJobUser(posted) : posted.user?.login === login) && !!posted.body?.startsWith(marker)

  let before: Set<number> | undefined
  // Every attempt lists first: a create whose answer was lost may have gone through, under whatever login.
  await patiently(async () => {
    const posted = await listComments(client, pullRequest)
    const known = (before ??= new Set(posted.map(({ id }) => id)))
    if (posted.some(each => !known.has(each.id) && each.body?.trim() === body.trim())) return
    const ours = posted.find(isOurs)
    if (!ours) await issues.createComment({ ...repo, issue_number: pullRequest, body })
    else if (ours.body !== body) await issues.updateComment({ ...repo, comment_id: ours.id, body })
  })
}
