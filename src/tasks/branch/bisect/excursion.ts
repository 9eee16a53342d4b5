import { existsSync } from 'node:fs'
import type { GitResult } from '../../../git/git.js'
import { readPlace } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { CannotError } from '../../../util/errors.js'
import { shortHash } from '../../../util/text.js'
import { lastWords } from '../shared/failure.js'
import { command } from '../../../render/page.js'
import type { Status } from '../../../git/status.js'
import { requireRoomFor } from '../../guards.js'

/** Its reflog holds each set of edits that was made to a commit under test. */
export const EDITS_REF = 'refs/gitwise/bisect'

/** Checks out other commits in a tree that began clean, and comes back. */
export class Excursion {
  keptEdits = false
  private at: string | null = null

  constructor(
    private readonly repository: Repository,
    private readonly home: { branch: string | null; head: string; status: Status },
    private readonly folder: string,
  ) {}

  async visit(hash: string): Promise<void> {
    await requireRoomFor(this.repository, this.home.status, [{ to: hash, from: this.at ?? this.home.head }])
    this.at = hash
    const result = await this.switchTo('--detach', hash)
    if (result.status !== 0)
      throw new CannotError(
        `Git or one of its hooks refused to check out ${shortHash(hash)}: ${lastWords(result)}. Put that right and run this again.`,
      )
  }

  async comeBack(): Promise<void> {
    if (this.at === null) return
    const { branch, head } = this.home
    const target = branch === null ? ['--detach', head] : [branch]
    const result = await this.switchTo(...target)
    const now = await readPlace(this.repository)
    if (now.branch !== branch || (branch === null && now.head !== head))
      throw new CannotError(
        `The search could not go back: ${lastWords(result)}. Put that right, then run ${command('git', 'switch', ...target)}.`,
      )
  }

  /** A build may edit tracked files. Such edits must not reach the next commit, nor be lost. */
  private async switchTo(...target: string[]): Promise<GitResult> {
    const { userGit } = this.repository
    const edits = await userGit.attempt(['stash', 'create'])
    const saved = edits.stdout.toString().trim()
    if (edits.status !== 0 && edits.stderr !== '') return edits
    if (saved !== '') {
      await userGit.text(['update-ref', '--create-reflog', '-m', 'gitwise bisect', EDITS_REF, saved])
      this.keptEdits = true
    }
    // Git spares the folder that it runs in, which keeps the user's shell from ending up in a deleted one.
    const git = existsSync(this.folder) ? userGit.with({ cwd: this.folder }) : userGit
    return git.attempt(['switch', '--quiet', '--discard-changes', ...target])
  }
}
