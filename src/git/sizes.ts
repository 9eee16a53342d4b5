import type { FileChange } from '../model/change.js'
import { KIB } from '../util/limits.js'
import { gitFailure, type RunningGit } from './git.js'
import { asLines, isNullId, NEWLINE, records } from './records.js'
import type { Repository } from './repository.js'

const ARGS = ['cat-file', '--batch-check=%(objectsize)']
const MUCH_TEXT = 8 * KIB

export function mayBeLarge({ status, binary, cut, hunks }: FileChange): boolean {
  if (status === 'deleted') return false
  let gained = 0
  for (const { added } of hunks) for (const line of added) gained += line.length + 1
  return binary || cut || gained > MUCH_TEXT
}

/** Looks up file sizes through one git process, which starts when the first is needed. */
export class SizeReader {
  private running: { git: RunningGit; answers: AsyncGenerator<string[]> } | undefined

  constructor(private readonly repository: Repository) {}

  /** Fills in `bytes` and `oldBytes` for the files that may be large. */
  async measure(files: readonly FileChange[]): Promise<void> {
    const wanted = files.filter(mayBeLarge)
    if (wanted.length === 0) return
    const sizes = await this.ask(
      wanted.flatMap(({ blob, oldBlob }) => [blob, oldBlob]).filter(id => !isNullId(id)),
    )
    for (const file of wanted) {
      file.bytes = sizes.get(file.blob) ?? null
      file.oldBytes = sizes.get(file.oldBlob) ?? null
    }
  }

  close(): void {
    this.running?.git.stdin.end()
  }

  private async ask(ids: readonly string[]): Promise<Map<string, number>> {
    if (!this.running) {
      const git = await this.repository.git.start(ARGS)
      this.running = { git, answers: records(git.output, NEWLINE) }
    }
    const { git, answers } = this.running
    git.stdin.write(asLines(ids))
    const sizes: number[] = []
    while (sizes.length < ids.length) {
      const batch = await answers.next()
      if (batch.done) throw gitFailure(ARGS, await git.ended)
      for (const answer of batch.value) sizes.push(Number(answer))
    }
    return new Map(
      ids.map((id, at) => [id, sizes[at] ?? NaN] as const).filter(([, size]) => !Number.isNaN(size)),
    )
  }
}
