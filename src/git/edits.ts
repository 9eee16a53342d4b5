import type { FileEdit } from '../model/change.js'
import type { LineSpan } from './blame.js'
import { RENAMES } from './diff.js'
import type { Repository } from './repository.js'

/** Each of these overrides a setting of the user's that would change what `git log` prints. */
const PLAIN_LOG = [
  ...['--encoding=UTF-8', '--no-show-signature', '--no-notes', '--no-color', '--root'],
  ...['--no-relative', '--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/'],
  ...['--diff-algorithm=myers', '--indent-heuristic', '--ignore-submodules=none', '-O/dev/null'],
]
const EDIT_FORMAT = ['--raw', '--numstat', '-z', ...RENAMES]

/** Reads what `EDIT_FORMAT` prints for one commit: every file's raw entry, then every file's counts. */
function parseEdits(output: string): FileEdit[] {
  const fields = output.split('\0')
  const edits: FileEdit[] = []
  for (let at = 0, counted = 0; at < fields.length; at++) {
    const field = (fields[at] ?? '').trimStart()
    const status = /^:[^A-Z]+([A-Z])\d*$/.exec(field)?.[1]
    if (status) {
      const from = 'RC'.includes(status) ? (fields[++at] ?? null) : null
      edits.push({ status, from, path: fields[++at] ?? '', added: 0, deleted: 0 })
      continue
    }
    const [, added, deleted] = /^(\d+|-)\t(\d+|-)\t/.exec(field) ?? []
    const edit = added === undefined ? undefined : edits[counted++]
    if (!edit) continue
    Object.assign(edit, { added: Number(added) || 0, deleted: Number(deleted) || 0 })
    if (edit.from !== null) at += 2
  }
  return edits
}

/** What changed between two commits, or what one commit changed. */
export async function readEdits(
  { git }: Repository,
  ...commits: [string] | [string, string]
): Promise<FileEdit[]> {
  return parseEdits(
    await git.text(['diff-tree', '-r', '--root', '--no-commit-id', ...EDIT_FORMAT, ...commits, '--']),
  )
}

/** Only `git log` can follow a file or some lines. All else about a commit comes from commits.ts. */
function log({ git }: Repository, args: readonly string[]): Promise<string> {
  return git
    .with({ options: ['--literal-pathspecs', '-c', 'log.follow=false'] })
    .text(['log', ...PLAIN_LOG, ...args])
}

/**
 * What each commit did to `paths`, newest first. `follow` goes on through the renames of a single file, and `text`
 * keeps only the edits that change how often it occurs.
 */
export async function readEditLog(
  repository: Repository,
  head: string,
  { paths, follow, text }: { paths: readonly string[]; follow?: boolean; text?: string },
): Promise<{ hash: string; edits: FileEdit[] }[]> {
  const options = [...(follow ? ['--follow'] : []), ...(text ? [`-S${text}`] : [])]
  const output = await log(repository, ['--format=%x00/%H', ...EDIT_FORMAT, ...options, head, '--', ...paths])
  // No path starts with a slash.
  return output
    .split('\0/')
    .map(record => ({ hash: record.slice(0, record.indexOf('\0')), edits: parseEdits(record) }))
    .filter(({ edits }) => edits.length > 0)
}

/** What one commit did to some lines, and the file's path before and after it. */
export interface LineEdit extends Record<'added' | 'deleted' | 'kept', string[]> {
  hash: string
  path: string
  oldPath: string
}

/** What each commit did to the lines that `head` has in `span`, newest first. */
export async function readLineLog(
  repository: Repository,
  head: string,
  file: string,
  { first, last }: LineSpan,
): Promise<LineEdit[]> {
  const output = await log(repository, ['--format=%x00%H', ...RENAMES, `-L${first},${last}:${file}`, head])
  return output.split('\0').flatMap(record => {
    const lines = record.split('\n')
    const start = lines.findIndex(line => line.startsWith('@@'))
    if (start < 0) return []
    const after = (mark: string, among = lines.slice(start)): string[] =>
      among.filter(line => line.startsWith(mark)).map(line => line.slice(mark.length))
    const [path = file] = after('+++ b/', lines.slice(0, start))
    const [oldPath = path] = after('--- a/', lines.slice(0, start))
    return { hash: lines[0] ?? '', path, oldPath, added: after('+'), deleted: after('-'), kept: after(' ') }
  })
}
