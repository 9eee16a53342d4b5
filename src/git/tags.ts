import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runGitAttached, type Attachment } from './attached.js'
import { asLines } from './records.js'
import type { Repository } from './repository.js'
import { withScratchFolder } from './scratch.js'

export interface NewTag {
  name: string
  commit: string
  message: string
}

/** Whether the user's settings ask for signed tags. */
export async function signsTags({ userGit }: Repository): Promise<boolean> {
  const settings = String.raw`^tag\.(gpgsign|forcesignannotated)$`
  return / true$/m.test((await userGit.lookUp(['config', '--type=bool', '--get-regexp', settings])) ?? '')
}

/** Stores the objects of annotated tags, however many, with two processes. Returns their ids. No ref names them yet. */
export async function storeTags({ userGit }: Repository, tags: readonly NewTag[]): Promise<string[]> {
  const tagger = await userGit.text(['var', 'GIT_COMMITTER_IDENT'])
  return withScratchFolder(async folder => {
    const files = tags.map(({ name, commit, message }, at) => {
      const file = join(folder, String(at))
      writeFileSync(file, `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${message}`)
      return file
    })
    const args = ['hash-object', '-t', 'tag', '-w', '--no-filters', '--stdin-paths']
    return (await userGit.text(args, asLines(files))).split('\n')
  })
}

/** Makes a signed tag, and returns git's exit code. */
export function signTag(
  { userGit }: Repository,
  { name, commit, message }: NewTag,
  attachment: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  return withScratchFolder(folder => {
    const file = join(folder, 'message')
    writeFileSync(file, message)
    const args = ['tag', '--sign', '--cleanup=whitespace', '--file', file, '--', name, commit]
    return runGitAttached(userGit, args, attachment, stop)
  })
}

/** Pushes these refs and no others, so that the remote takes all or none. Returns git's exit code. */
export function pushAtomically(
  { userGit }: Repository,
  remote: string,
  refs: readonly string[],
  attachment: Attachment,
  stop: AbortSignal,
): Promise<number | null> {
  const args = ['push', '--quiet', '--atomic', '--no-follow-tags', '--', remote]
  return runGitAttached(userGit, [...args, ...refs.map(ref => `${ref}:${ref}`)], attachment, stop)
}
