import type { FileEdit } from '../model/edit.js'
import { LIMITS } from '../util/limits.js'
import type { Repository } from './repository.js'

export const EDIT_FORMAT = ['--raw', '--numstat', '-z', '-M', `-l${LIMITS.renameCandidates}`]

/** Reads what `EDIT_FORMAT` prints for one commit: every file's raw entry, then every file's counts. */
export function parseEdits(output: string): FileEdit[] {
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
