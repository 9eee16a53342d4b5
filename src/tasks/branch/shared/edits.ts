import type { Repository } from '../../../git/repository.js'

/** What a commit or a span did to one file. */
export interface Edit {
  path: string
  /** Git's letter: A, C, D, M, R or T. */
  status: string
  /** The path that it was renamed or copied from. */
  from: string | null
  added: number
  deleted: number
}

export const EDIT_FORMAT = ['--raw', '--numstat', '-z', '-M']

/** Reads what `EDIT_FORMAT` prints for one commit: every file's raw entry, then every file's counts. */
export function parseEdits(output: string): Edit[] {
  const fields = output.split('\0')
  const edits: Edit[] = []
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
): Promise<Edit[]> {
  return parseEdits(
    await git.text(['diff-tree', '-r', '--root', '--no-commit-id', ...EDIT_FORMAT, ...commits, '--']),
  )
}

export const sizeOf = ({ added, deleted }: Pick<Edit, 'added' | 'deleted'>): string => `+${added} -${deleted}`
