import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runGitAttached, type Attachment } from '../../../git/attached.js'
import type { Git } from '../../../git/git.js'
import { readPlace } from '../../../git/place.js'
import { findCommit } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError, GitwiseError, messageOf } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { indexPath, restore, save, withScratchFile, type Saved } from './files.js'
import { throwIfStopped, withSignalsHeld } from '../../signals.js'
import { listEntries, type Staged } from './staged.js'

/** What a plan was made from. */
export interface Start {
  repository: Repository
  branch: string
  head: string | null
  staged: Staged
}

/** What `git commit` deletes when it concludes a merge. */
const MERGE_FILES = ['MERGE_HEAD', 'MERGE_MODE', 'MERGE_MSG', 'SQUASH_MSG']
/** A second Ctrl-C also hits the git that is putting the branch back. */
const UNDO_TRIES = 3

/** Commits that are made together or not at all. */
export class Transaction {
  private readonly ref: string
  private readonly saved: [string, Saved][]
  /** The branch's tip as this transaction left it. */
  private tip: string | null
  private mayHaveCommitted = false

  private constructor(
    private readonly start: Start,
    private readonly attachment: Attachment,
    readonly stop: AbortSignal,
  ) {
    const { repository, branch, head } = start
    const paths = [indexPath(repository), ...MERGE_FILES.map(name => join(repository.gitDir, name))]
    this.saved = paths.map(path => [path, save(path)])
    this.ref = `refs/heads/${branch}`
    this.tip = head
  }

  /** If `work` fails or a signal comes, the branch and the index are put back. */
  static async run<T>(
    start: Start,
    attachment: Attachment,
    work: (transaction: Transaction) => Promise<T>,
  ): Promise<T> {
    const [place, entries] = await Promise.all([readPlace(start.repository), listEntries(start.repository)])
    if (place.branch !== start.branch || place.head !== start.head || !entries.equals(start.staged.entries))
      throw new CannotError(
        'The branch or the index changed after the plan was made, so nothing was committed. Run this again.',
      )
    return withSignalsHeld(async stop => {
      const transaction = new Transaction(start, attachment, stop)
      try {
        const result = await work(transaction)
        stop.throwIfAborted()
        return result
      } catch (error) {
        await transaction.undo()
        const cause: unknown = stop.aborted ? stop.reason : error
        if (!(cause instanceof GitwiseError)) throw cause
        throw new GitwiseError(
          `${cause.message} Nothing was committed, and the index is as it was.`,
          cause.exitCode,
        )
      }
    })
  }

  /** Runs `git commit` with the user's hooks and signing, and returns the new commit. */
  async commit(git: Git, message: string, flags: readonly string[] = []): Promise<string> {
    const { repository } = this.start
    if ((await findCommit(repository, 'HEAD')) !== this.tip)
      throw new CannotError('Something else moved the head meanwhile. Run this again.')
    const status = await withScratchFile(repository, path => {
      writeFileSync(path, `${message}\n`)
      return runGitAttached(
        git.with({ options: ['-c', 'i18n.commitEncoding=UTF-8'] }),
        ['commit', '--quiet', '--cleanup=whitespace', '--file', path, ...flags],
        this.attachment,
        this.stop,
      )
    })
    // A git that was stopped, as in a post-commit hook, may have made its commit.
    this.mayHaveCommitted = status === 0 || status === null || this.stop.aborted
    await throwIfStopped(this.stop, status)
    const tip = status === 0 ? await findCommit(repository, this.ref) : null
    if (tip === null)
      throw new CannotError(
        `git or one of its hooks refused ${quote(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`,
      )
    this.mayHaveCommitted = false
    return (this.tip = tip)
  }

  private async undo(tries = UNDO_TRIES): Promise<void> {
    const { repository, head, branch } = this.start
    let isOurs: boolean
    try {
      const tip = await findCommit(repository, this.ref)
      isOurs = tip === head || tip === this.tip || this.mayHaveCommitted
      if (isOurs && tip !== null && tip !== head) {
        const change = head === null ? ['-d', this.ref] : [this.ref, head]
        // With an input, git starts without the toolkit, so the way back never depends on loading code.
        await repository.userGit.bytes(['update-ref', '-m', 'gitwise: undo', ...change, tip], '')
      }
      if (isOurs) for (const [path, saved] of this.saved) restore(path, saved)
    } catch (error) {
      if (tries > 1) return this.undo(tries - 1)
      throw new CannotError(`The work stopped and could not be undone. ${messageOf(error)} ${this.wayBack()}`)
    }
    if (!isOurs)
      throw new CannotError(
        `Something else committed to ${quote(branch)} meanwhile, so the branch is left where it is. See \`git log\`. ${this.wayBack()}`,
      )
  }

  private wayBack(): string {
    const { head, staged } = this.start
    const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`
    return `To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`
  }
}
