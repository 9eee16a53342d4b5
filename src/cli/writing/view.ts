import type { Colors } from 'picocolors/types.js'
import type { Review } from '../../tasks/write/staging/review.js'
import { headerOf } from '../../tasks/write/staging/wording.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Finding } from '../../model/report.js'
import { codeBlock, indent, inline } from '../../render/markup.js'
import { redact } from '../../analysis/secrets/scan.js'
import { listing, plural, printable, shortHash } from '../../util/text.js'
import { sum, unique } from '../../util/values.js'
import type { Output, Session } from '../session.js'
import type { AskFlags } from './compose.js'

/** A paragraph of a plan: a sentence of ours, or lines that keep their layout. */
export type Block = string | readonly string[]

const MOST_FILES = 20
const LETTERS = { added: 'A', modified: 'M', deleted: 'D', renamed: 'R' } as const

export function outputOf(json: unknown, blocks: readonly Block[]): Output {
  const shown = blocks.filter(block => block.length > 0)
  return {
    json,
    text: shown.map(block => (typeof block === 'string' ? block : indent(block.join('\n')))).join('\n\n'),
    markdown: shown
      .map(block =>
        typeof block === 'string' ? block.split('\n').map(inline).join('  \n') : codeBlock(block.join('\n')),
      )
      .join('\n\n'),
  }
}

export function messageBlock(message: string, colours: Colors): string[] {
  const [header = '', ...body] = redact(message).split('\n').map(printable)
  return [colours.bold(header), ...body]
}

function sizeOf({ binary, added, deleted, mode, oldMode, status }: FileChange, colours: Colors): string {
  if (binary) return 'binary'
  const parts = [
    added > 0 && colours.green(`+${added}`),
    deleted > 0 && colours.red(`-${deleted}`),
    status === 'modified' && mode !== oldMode && `mode ${mode}`,
  ]
  return parts.filter(Boolean).join(' ')
}

export function filesBlock({ files }: Change, { colours, detail }: Session): string[] {
  const shown = detail === 'verbose' || files.length <= MOST_FILES + 1 ? files : files.slice(0, MOST_FILES)
  const lines = shown.map(file => {
    const name = printable(redact(file.oldPath === null ? file.path : `${file.oldPath} → ${file.path}`))
    return `${colours.dim(LETTERS[file.status])} ${name}  ${sizeOf(file, colours)}`.trimEnd()
  })
  return shown === files ? lines : [...lines, `and ${plural(files.length - shown.length, 'more file')}`]
}

export function gapsBlock(reviews: readonly Review[]): string {
  return unique(reviews.flatMap(({ gaps }) => gaps))
    .map(gap => `Not checked: ${printable(gap)}`)
    .join('\n')
}

export function madeLine(hash: string, message: string, { files }: Change, colours: Colors): string {
  const header = colours.bold(printable(redact(headerOf(message))))
  const size = `${plural(files.length, 'file')}, +${sum(files, file => file.added)} -${sum(files, file => file.deleted)}`
  return `${colours.green('✔')} ${colours.yellow(shortHash(hash))} ${header} (${size})`
}

export function commitJson(hash: string | null, { message, findings }: Review, { files }: Change): object {
  return {
    hash,
    message: redact(message),
    files: files.map(({ path, oldPath, status, added, deleted, binary }) => ({
      path: redact(path),
      oldPath: oldPath && redact(oldPath),
      status,
      added,
      deleted,
      binary,
    })),
    findings,
  }
}

export function refusalLine(refusals: readonly Finding[], colours: Colors): string {
  const rules = listing(unique(refusals.map(({ rule }) => `\`${rule}\``)))
  return `${colours.red('✖')} Nothing was committed, because of ${rules}. Put that right and run this again.`
}

/** The command that takes back what was committed after `head`, and leaves it staged. */
export function undoCommand(head: string | null): string {
  return head === null ? 'git update-ref -d HEAD' : `git reset --soft ${shortHash(head)}`
}

export async function whileReading<T>(session: Session, read: () => Promise<T>): Promise<T> {
  session.progress('Reading what is staged…')
  try {
    return await read()
  } finally {
    session.progress('')
  }
}

/** Confirms a plan, with a blank line before the question and before what follows. */
export async function confirmPlan(
  session: Session,
  { yes }: AskFlags,
  plan: Output,
  question: string,
): Promise<boolean> {
  const text = session.interactive && !yes ? `${plan.text}\n\n` : plan.text
  const isConfirmed = await session.confirm({ ...plan, text }, question)
  if (isConfirmed && session.format !== 'json' && session.detail !== 'quiet') session.io.stdout('\n')
  return isConfirmed
}
