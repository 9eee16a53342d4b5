import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Place } from '../../../git/place.js'
import { findCommits, mergeBase } from '../../../git/refs.js'
import type { Repository } from '../../../git/repository.js'
import { quote, shortHash } from '../../../util/text.js'
import { mention, readLog } from '../shared/log.js'

export interface Side {
  /** As it stands in a sentence. */
  label: string
  /** The commit whose files it has. Null where git keeps no record. */
  tip: string | null
  /** The revisions that select its commits. */
  range: string[]
  /** Whether it is the primary branch, being merged into another. */
  isPrimary?: boolean
}

/** What is being combined. `ours` and `theirs` are git's words, as in `git checkout --ours`. */
export interface Sides {
  operation: 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'am' | null
  summary: string
  base: string | null
  ours: Side
  theirs: Side
  /** For a cherry-pick: the revisions of what came before the picked commit and is not here. */
  missing: string[]
}

/** The branch or tag that points at a commit, other than the current branch. */
function nameOf({ refs, branch, primaryBranch }: Place, hash: string, not = branch): string {
  const names = [...refs.branches, ...refs.remoteBranches, ...refs.tags]
    .filter(([name, tip]) => tip === hash && name !== not && !name.endsWith('/HEAD'))
    .map(([name]) => name)
  const name = names.find(each => each === primaryBranch) ?? names[0]
  return name === undefined ? shortHash(hash) : quote(name)
}

export async function readSides(repository: Repository, place: Place): Promise<Sides> {
  const stateFile = (name: string): string | undefined =>
    ['rebase-merge', 'rebase-apply']
      .map(folder => join(repository.gitDir, folder, name))
      .filter(path => existsSync(path))
      .map(path => readFileSync(path, 'utf8').trim())[0]
  const [merged, replayed, picked, reverted] = await findCommits(repository, [
    'MERGE_HEAD',
    'REBASE_HEAD',
    'CHERRY_PICK_HEAD',
    'REVERT_HEAD',
  ])
  const head = place.head ?? ''
  const here = place.branch === null ? 'HEAD' : quote(place.branch)
  const onto = stateFile('onto')

  if (merged) {
    const label = nameOf(place, merged)
    return {
      operation: onto ? 'rebase' : 'merge',
      summary: `Merging ${label} into ${here}.`,
      base: await mergeBase(repository, head, [merged]),
      ours: { label: here, tip: head, range: [head, `^${merged}`] },
      theirs: {
        label,
        tip: merged,
        range: [merged, `^${head}`],
        isPrimary: place.primaryTips.includes(merged),
      },
      missing: [],
    }
  }
  // REBASE_HEAD can outlive its rebase.
  const single = picked ?? reverted ?? (onto ? replayed : null)
  const [commit] = await readLog(repository, single ? [single] : [], { options: ['--no-walk'] })
  if (!commit) {
    const isPatch = stateFile('applying') !== undefined
    return {
      operation: isPatch ? 'am' : null,
      summary: isPatch
        ? `Applying a patch to ${here}.`
        : 'No merge is under way, so this comes from a stash, a squash merge or a patch.',
      base: null,
      ours: { label: here, tip: head, range: [] },
      theirs: { label: isPatch ? 'the patch' : 'the incoming change', tip: null, range: [] },
      missing: [],
    }
  }
  const { hash, parents } = commit
  const parent = parents[0] ?? null
  const ours = { label: here, tip: head, range: [head, `^${hash}`] }
  const theirs = { label: shortHash(hash), tip: hash, range: [hash, ...parents.map(each => `^${each}`)] }
  if (reverted)
    return {
      operation: 'revert',
      summary: `Reverting ${mention(commit)} on ${here}.`,
      base: hash,
      ours,
      theirs: { ...theirs, label: `the revert of ${theirs.label}`, tip: parent },
      missing: [],
    }
  if (!onto) {
    const missing = parent === null ? [] : [parent, `^${head}`]
    return {
      operation: 'cherry-pick',
      summary: `Picking ${mention(commit)} onto ${here}.`,
      base: parent,
      ours,
      theirs,
      missing,
    }
  }
  const branch = /^refs\/heads\/(.*)/.exec(stateFile('head-name') ?? '')?.[1]
  const target = nameOf(place, onto, branch)
  return {
    operation: 'rebase',
    summary: `Rebasing ${branch ? quote(branch) : 'HEAD'} onto ${target}, stopped at ${mention(commit)}. In a rebase, "ours" is ${target} with what is replayed so far, and "theirs" is your own commit.`,
    base: parent,
    ours: { ...ours, label: target },
    theirs: { ...theirs, label: `your commit${branch ? ` on ${quote(branch)}` : ''}` },
    missing: [],
  }
}
