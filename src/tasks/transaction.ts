import { mkdirSync, readdirSync, renameSync, rmdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Attachment } from '../git/attached.js'
import { readPlace } from '../git/place.js'
import { readRefValues, updateRefs, type RefMove } from '../git/ref-updates.js'
import { findCommit } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import { readLocalSetting, writeLocalSetting } from '../git/settings.js'
import { commitFiles, commitIndex, indexPath, listEntries } from '../git/staging.js'
import type { BranchState, FileAction, SetupPlan, Staged } from '../model/write.js'
import { CannotError, codeOf, GitwiseError, messageOf } from '../util/errors.js'
import { quote } from '../util/text.js'
import {
  followLink,
  isThere,
  putFile,
  putGitFile,
  replaceFile,
  saveFile,
  textAt,
  withScratchPath,
} from './files.js'
import { throwIfStopped, withSignalsHeld } from './signals.js'

/** A second Ctrl-C also hits the git that is putting a ref back. */
const UNDO_TRIES = 3
/** What a ref holds after a git that was stopped, and so may or may not have moved it. */
const UNKNOWN = 'unknown'

/**
 * Changes to files, settings, the index and refs that are made together or not at all. Each method notes how
 * to take its change back. A step that cannot be taken back, such as a push, goes last, beside `keep`.
 */
export class Transaction {
  /** Each ref from where it stood at first, to where this transaction left it. */
  private readonly refs = new Map<string, Omit<RefMove, 'ref'>>()
  private readonly undoSteps: (() => unknown)[] = []
  private held: BranchState | undefined
  private isKept = false

  private constructor(
    private readonly repository: Repository,
    private readonly attachment: Attachment,
    readonly stop: AbortSignal,
  ) {}

  /** If `work` fails or a signal comes, everything is put back. */
  static run<T>(
    repository: Repository,
    attachment: Attachment,
    work: (transaction: Transaction) => Promise<T>,
  ): Promise<T> {
    return withSignalsHeld(async stop => {
      const transaction = new Transaction(repository, attachment, stop)
      try {
        const result = await work(transaction)
        if (!transaction.isKept) stop.throwIfAborted()
        return result
      } catch (error) {
        if (transaction.isKept) throw error
        await transaction.undo()
        const cause: unknown = stop.aborted ? stop.reason : error
        if (!(cause instanceof GitwiseError)) throw cause
        // A check or a hook may have edited files, which are not ours to put back.
        const outcome = transaction.held ? 'committed, and the index is as it was' : 'changed'
        throw new GitwiseError(`${cause.message} Nothing was ${outcome}.`, cause.exitCode)
      }
    })
  }

  /** From here on nothing is undone, whatever fails. */
  keep(): void {
    this.isKept = true
  }

  editFiles(edits: readonly FileAction[]): void {
    try {
      for (const edit of edits)
        if ('write' in edit) this.write(edit)
        else if ('move' in edit) this.move(edit.move, edit.to)
        else {
          this.restoreOnUndo(edit.remove, putFile)
          putFile(edit.remove, null)
        }
    } catch (error) {
      if (codeOf(error) === undefined) throw error
      throw new CannotError(
        `A file could not be written: ${quote(messageOf(error), 300)}. Put that right and run this again.`,
      )
    }
  }

  async editSettings(settings: SetupPlan['settings'] = []): Promise<void> {
    for (const [name, value] of settings) {
      const before = await readLocalSetting(this.repository, name)
      await writeLocalSetting(this.repository, name, value)
      this.undoSteps.push(() => writeLocalSetting(this.repository, name, before))
    }
  }

  /** Moves the refs in one step, provided that each still stands at its `from`. */
  async moveRefs(moves: readonly RefMove[], reason: string): Promise<void> {
    for (const { ref, from, to } of moves) this.refs.set(ref, { from, ...this.refs.get(ref), to })
    await updateRefs(this.repository, moves, reason)
  }

  /** Runs a git command that moves `ref`, as `git commit` and `git tag` do. Returns its value, or null if git refused. */
  async changeRef(ref: string, run: () => Promise<number | null>): Promise<string | null> {
    const [before = null] = await readRefValues(this.repository, [ref])
    const move = this.refs.get(ref) ?? { from: before, to: before }
    this.refs.set(ref, move)
    const status = await run()
    if (status === 0 || status === null || this.stop.aborted) move.to = UNKNOWN
    await throwIfStopped(this.stop, status)
    if (status !== 0) return null
    return (move.to = (await readRefValues(this.repository, [ref]))[0] ?? null)
  }

  /** Comes before `stage` and `commit`. It refuses if the branch or the index is not as the plan saw it. */
  async holdBranch(state: BranchState): Promise<void> {
    const { branch, head, staged } = state
    const [place, entries] = await Promise.all([readPlace(this.repository), listEntries(this.repository)])
    if (place.branch !== branch || place.head !== head || !entries.equals(staged.entries))
      throw new CannotError('The branch or the index changed after the plan was made. Run this again.')
    this.held = state
    this.refs.set(`refs/heads/${branch}`, { from: head, to: head })
    for (const path of commitFiles(this.repository)) this.restoreOnUndo(followLink(path), putGitFile)
  }

  stage({ index }: Staged): void {
    putGitFile(followLink(indexPath(this.repository)), index)
  }

  /** Runs `git commit` with the user's hooks and signing, and returns the new commit. `source` may have another index. */
  async commit(message: string, { amend = false, source = this.repository } = {}): Promise<string> {
    const ref = `refs/heads/${this.held?.branch ?? ''}`
    if ((await findCommit(this.repository, 'HEAD')) !== this.refs.get(ref)?.to)
      throw new CannotError('Something else moved the head meanwhile. Run this again.')
    const hash = await withScratchPath(this.repository.gitDir, file => {
      writeFileSync(file, `${message}\n`)
      return this.changeRef(ref, () => commitIndex(source, { file, amend }, this.attachment, this.stop))
    })
    if (hash !== null) return hash
    throw new CannotError(
      `git or one of its hooks refused ${quote(message.split('\n', 1).join())}. Put right what it printed above, then run this again.`,
    )
  }

  private restoreOnUndo(path: string, put: typeof putGitFile): void {
    const saved = saveFile(path)
    this.undoSteps.push(() => {
      put(path, saved)
    })
  }

  private write({ write, content, replaces, mode }: Extract<FileAction, { write: string }>): void {
    const path = followLink(write)
    if ((isThere(path) ? textAt(path) : null) !== replaces) throw changedMeanwhile(write)
    this.makeFolder(dirname(path))
    this.restoreOnUndo(path, putFile)
    replaceFile(path, content, mode)
  }

  private makeFolder(folder: string): void {
    if (isThere(folder)) return
    this.makeFolder(dirname(folder))
    mkdirSync(folder)
    this.undoSteps.push(() => {
      if (readdirSync(folder).length === 0) rmdirSync(folder)
    })
  }

  private move(from: string, to: string): void {
    if (isThere(to)) throw changedMeanwhile(to)
    renameSync(from, to)
    this.undoSteps.push(() => {
      renameSync(to, from)
    })
  }

  private async undo(tries = UNDO_TRIES): Promise<void> {
    let taken: string | undefined
    try {
      const values = await readRefValues(this.repository, [...this.refs.keys()])
      const moved = [...this.refs]
        .map(([ref, move], at) => ({ ref, ...move, now: values[at] ?? null }))
        .filter(({ from, now }) => now !== from)
      taken = moved.find(({ to, now }) => to !== now && to !== UNKNOWN)?.ref
      if (taken === undefined) {
        const back = moved.map(({ ref, from, now }) => ({ ref, from: now, to: from }))
        await updateRefs(this.repository, back, 'gitwise: undo')
        for (; this.undoSteps.length > 0; this.undoSteps.pop()) await this.undoSteps.at(-1)?.()
        return
      }
    } catch (error) {
      if (tries > 1) return this.undo(tries - 1)
      throw new CannotError(`The work stopped and could not be undone. ${messageOf(error)}${this.wayBack()}`)
    }
    throw new CannotError(
      `Something else moved ${quote(taken)} meanwhile, so it is left where it is. See \`git log\`.${this.wayBack()}`,
    )
  }

  private wayBack(): string {
    if (!this.held) return ''
    const { head, staged } = this.held
    const move = head === null ? 'git update-ref -d HEAD' : `git reset --soft ${head}`
    return ` To go back to where you were, run \`${move}\` and \`git read-tree ${staged.tree}\`.`
  }
}

function changedMeanwhile(path: string): CannotError {
  return new CannotError(`${quote(path, 300)} changed after the plan was made. Run this again.`)
}

export function applySetup(repository: Repository, plan: SetupPlan, attachment: Attachment): Promise<void> {
  return Transaction.run(repository, attachment, async transaction => {
    await transaction.editSettings(plan.settings)
    transaction.editFiles(plan.edits)
  })
}
