import { CannotError } from '../util/errors.js'
import { gitFailure, type RunningGit } from './git.js'
import { asLines, NEWLINE, NUL } from './records.js'
import type { Repository } from './repository.js'

const ARGS = ['cat-file', '--batch=%(objectname) %(objectsize)']
const SPACE = 32

interface Answer {
  id: string
  /** Null past the limit that was asked for. */
  bytes: Buffer | null
}

/** What one folder of a tree holds: each name with its id. Links and submodules are left out. */
export interface TreeEntries {
  files: Map<string, string>
  folders: Map<string, string>
}

function entriesOf({ id, bytes }: Answer): TreeEntries {
  const entries: TreeEntries = { files: new Map(), folders: new Map() }
  for (let at = 0; bytes && at < bytes.length;) {
    const space = bytes.indexOf(SPACE, at)
    const end = bytes.indexOf(NUL, space)
    const mode = bytes.toString('latin1', at, space)
    at = end + 1 + id.length / 2
    const into = mode.startsWith('100') ? entries.files : mode.endsWith('40000') ? entries.folders : undefined
    into?.set(bytes.toString('utf8', space + 1, end), bytes.toString('hex', end + 1, at))
  }
  return entries
}

/** Reads any number of objects through one git process, which starts when the first is needed. */
export class ObjectReader {
  private running: Promise<{ git: RunningGit; chunks: AsyncIterator<Buffer, undefined> }> | undefined
  private unread: Buffer = Buffer.alloc(0)
  private last: Promise<unknown> = Promise.resolve()

  constructor(private readonly repository: Repository) {}

  /** The contents of blobs, in order. Null stands for one that is larger than `limit`. */
  async blobs(ids: readonly string[], limit: number): Promise<(Buffer | null)[]> {
    await this.repository.fetchBlobs?.(ids)
    return (await this.ask(ids, limit)).map(({ bytes }) => bytes)
  }

  /** `ids` are those of trees, or of commits for their top folders. */
  async trees(ids: readonly string[]): Promise<TreeEntries[]> {
    const names = ids.map(id => `${id}^{tree}`)
    return (await this.ask(names, Infinity)).map(entriesOf)
  }

  close(): void {
    void this.running?.then(
      ({ git }) => git.stdin.end(),
      () => undefined,
    )
  }

  private ask(names: readonly string[], limit: number): Promise<Answer[]> {
    if (names.length === 0) return Promise.resolve([])
    this.running ??= this.repository.git
      .start(ARGS)
      .then(git => ({ git, chunks: git.output[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined> }))
    // Git answers in the order of the questions, so a question need not wait for earlier answers.
    const asked = this.running.then(({ git }) => git.stdin.write(asLines(names)))
    const answers = Promise.all([asked, this.last]).then(async () => {
      const found: Answer[] = []
      while (found.length < names.length) found.push(await this.nextAnswer(limit))
      return found
    })
    this.last = answers
    return answers
  }

  private async nextChunk(): Promise<Buffer> {
    const running = await this.running
    const chunk = (await running?.chunks.next())?.value
    if (chunk) return chunk
    throw gitFailure(ARGS, (await running?.git.ended) ?? { status: null, stderr: '' })
  }

  private async nextAnswer(limit: number): Promise<Answer> {
    while (!this.unread.includes(NEWLINE)) this.unread = Buffer.concat([this.unread, await this.nextChunk()])
    const start = this.unread.indexOf(NEWLINE) + 1
    const [id = '', stated] = this.unread.toString('latin1', 0, start).split(' ')
    const size = Number(stated)
    if (Number.isNaN(size)) {
      ;(await this.running)?.git.stop()
      throw new CannotError(
        'The repository lacks the contents of a file that it lists. Clone it again, without a filter.',
      )
    }
    const parts: Buffer[] = []
    let chunk = this.unread.subarray(start)
    // A line end follows the contents.
    let left = size + 1
    for (; chunk.length < left; chunk = await this.nextChunk()) {
      if (size <= limit) parts.push(chunk)
      left -= chunk.length
    }
    this.unread = chunk.subarray(left)
    return { id, bytes: size <= limit ? Buffer.concat([...parts, chunk], size) : null }
  }
}
