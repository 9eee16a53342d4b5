// The parts of a page that `commit` and `split` share.

import type { Change, FileChange } from '../model/change.js'
import type { MadeCommit, ReviewedCommit } from '../model/write.js'
import { listing, plural, shortHash } from '../util/text.js'
import { sum, unique } from '../util/values.js'
import type { Detail } from './options.js'
import { styled, type Block, type Line } from './page.js'
import { findingLines } from './text.js'

const MOST_FILES = 20
const LETTERS = { added: 'A', modified: 'M', deleted: 'D', renamed: 'R' } as const

export const indented = (code: readonly Line[]): Block => ({ code, margin: 2 })

function fileLine({ path, oldPath, binary, added, deleted, mode, oldMode, status }: FileChange): Line {
  const sizes = [
    added > 0 && styled('green', ` +${added}`),
    deleted > 0 && styled('red', ` -${deleted}`),
    status === 'modified' && mode !== oldMode && ` mode ${mode}`,
  ].filter(size => size !== false)
  const size = binary ? [' binary'] : sizes
  return [
    styled('dim', LETTERS[status]),
    ` ${oldPath === null ? '' : `${oldPath} → `}${path}`,
    size.length > 0 ? ' ' : '',
    size,
  ]
}

/** The message and the files. */
export function contentBlocks({ message, change: { files } }: ReviewedCommit, detail: Detail): Block[] {
  const [header = '', ...body] = message.split('\n')
  const shown = detail === 'verbose' || files.length <= MOST_FILES + 1 ? files : files.slice(0, MOST_FILES)
  const more = shown === files ? [] : [`and ${plural(files.length - shown.length, 'more file')}`]
  return [indented([styled('bold', header), ...body]), indented([...shown.map(fileLine), ...more])]
}

export const gapsOf = (commits: readonly ReviewedCommit[]): string[] =>
  unique(commits.flatMap(({ gaps }) => gaps))

export function gapsBlock(commits: readonly ReviewedCommit[]): Block {
  return { lines: gapsOf(commits).map(gap => `Not checked: ${gap}`) }
}

/** The blocks of a plan, closed by the reason if it is refused. With `--quiet` a refused plan shows only why. */
export function withRefusals(commits: readonly ReviewedCommit[], detail: Detail, blocks: Block[]): Block[] {
  const refusals = commits.flatMap(commit => commit.refusals)
  if (refusals.length === 0) return blocks
  if (detail === 'quiet') return [indented(findingLines(refusals))]
  const rules = listing(unique(refusals.map(({ rule }) => `\`${rule}\``)))
  return [
    ...blocks,
    [styled('red', '✖'), ` Nothing was committed, because of ${rules}. Put that right and run this again.`],
  ]
}

const sizeOf = ({ files }: Change): string =>
  `${plural(files.length, 'file')}, +${sum(files, file => file.added)} -${sum(files, file => file.deleted)}`

export function madeLine({ hash, message, change }: MadeCommit): Line {
  const header = styled('bold', message.split('\n', 1).join())
  return [styled('green', '✔'), ' ', styled('yellow', shortHash(hash)), ' ', header, ` (${sizeOf(change)})`]
}

export function commitJson({ hash, message, change, findings }: ReviewedCommit & { hash?: string }): object {
  const files = change.files.map(({ path, oldPath, status, added, deleted, binary }) => ({
    path,
    oldPath,
    status,
    added,
    deleted,
    binary,
  }))
  return { hash: hash ?? null, message, files, findings }
}

/** The command that takes back what was committed after `head`, and leaves it staged. */
export function undoCommand(head: string | null): string {
  return head === null ? 'git update-ref -d HEAD' : `git reset --soft ${shortHash(head)}`
}
