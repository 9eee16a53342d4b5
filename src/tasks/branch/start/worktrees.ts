import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Git } from '../../../git/git.js'
import type { Place } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { quote } from '../../../util/text.js'
import { lastWords } from '../shared/failure.js'
import { howMerged } from '../shared/landed.js'
import { names } from '../../../render/page.js'
import { readStatus } from '../../../git/status.js'
import { anyWord, regex } from '../../../util/regex.js'

interface Worktree {
  path: string
  head: string
  branch: string | null
  locked: boolean
}

export interface Folder {
  path: string
  branch: string | null
  removable: boolean
  /** Why it can go, or why it stays. */
  reason: string
}

/** Lies in git's own folder for a worktree, so it goes when that does. It holds the commit that the branch began at. */
const MARK = 'gitwise-start'
const UNDER_WAY = [
  'rebase-merge',
  'rebase-apply',
  'MERGE_HEAD',
  'CHERRY_PICK_HEAD',
  'REVERT_HEAD',
  'BISECT_LOG',
]
const CACHE_FOLDER = anyWord('node_modules __pycache__ .pytest_cache .mypy_cache .ruff_cache .gradle .turbo')
/** Ignored files that a tool makes again. Any other, such as `.env`, may be the only copy. */
const CACHE = regex`(?:^|\/)(?:${CACHE_FOLDER}\/|\.DS_Store|\.eslintcache)$`
const OWN_WORK = /^(?:commit|cherry-pick|revert|am)\b/m

/** The main one comes first. */
export async function readWorktrees({ git }: Repository): Promise<Worktree[]> {
  const blocks = (await git.text(['worktree', 'list', '--porcelain'])).split('\n\n').filter(Boolean)
  return blocks.map(block => ({
    path: resolve(/^worktree (.*)/.exec(block)?.[1] ?? ''),
    head: /^HEAD (.*)/m.exec(block)?.[1] ?? '',
    branch: /^branch refs\/heads\/(.*)/m.exec(block)?.[1] ?? null,
    locked: /^locked\b/m.test(block),
  }))
}

const gitIn = (path: string, { git }: Repository): Git =>
  git.with({ cwd: path, env: { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined } })

const gitDirOf = (git: Git): Promise<string> => git.text(['rev-parse', '--absolute-git-dir'])

export async function markAsOurs(path: string, repository: Repository, start: string): Promise<void> {
  writeFileSync(join(await gitDirOf(gitIn(path, repository)), MARK), start)
}

/** What removing the folder would destroy, if anything. */
async function unsavedWork(git: Git, path: string): Promise<string | null> {
  const [{ changed, untracked, ignored }, index] = await Promise.all([
    readStatus({ git }),
    git.text(['ls-files', '-v', '-z']),
  ])
  if (changed.length > 0) return `uncommitted changes in ${names(changed, 2)}`
  if (untracked.length > 0) return `untracked ${names(untracked, 2)}`
  const precious = ignored.filter(entry => !CACHE.test(entry))
  if (precious.length > 0) return `ignored ${names(precious, 2)} would be lost`
  const unwatched = index
    .split('\0')
    .flatMap(entry =>
      /^[a-zS] /.test(entry) && existsSync(join(path, entry.slice(2))) ? entry.slice(2) : [],
    )
  return unwatched.length > 0 ? `git is told not to see edits to ${names(unwatched, 2)}` : null
}

async function judge(
  repository: Repository,
  { primaryBranch, primaryTips }: Place,
  { path, head, branch, locked }: Worktree,
): Promise<Folder> {
  const stays = (reason: string): Folder => ({ path, branch, removable: false, reason })
  if (!existsSync(join(path, '.git'))) return stays('the folder is gone; `git worktree prune` forgets it')
  const git = gitIn(path, repository)
  const gitDir = await gitDirOf(git)
  if (!existsSync(join(gitDir, MARK))) return stays('not made by `gitwise start`')
  if (locked) return stays('locked')
  if (UNDER_WAY.some(mark => existsSync(join(gitDir, mark))))
    return stays('a merge, rebase or the like is under way')
  if (branch === null) return stays('on no branch')
  const unsaved = await unsavedWork(git, path)
  if (unsaved !== null) return stays(unsaved)

  // A branch without commits is part of the primary branch just as a merged one is. Its reflog tells them apart.
  const moves = await git.text([
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '--format=%gs',
    `refs/heads/${branch}`,
    '--',
  ])
  const isFresh = head === readFileSync(join(gitDir, MARK), 'utf8') || (moves !== '' && !OWN_WORK.test(moves))
  if (isFresh) return stays('no commits of its own yet')
  for (const tip of new Set(primaryTips)) {
    const how = await howMerged(repository, head, tip)
    if (how === null) continue
    if (path === repository.root) return stays(`${how}, but you are in it`)
    return { path, branch, removable: true, reason: `${how} into ${quote(primaryBranch)}` }
  }
  return stays(`not merged into ${quote(primaryBranch)}`)
}

/** Every folder beside the main one, and whether it can go. */
export async function readFolders(
  repository: Repository,
  place: Place,
  progress: (text: string) => void,
): Promise<Folder[]> {
  const folders: Folder[] = []
  for (const worktree of (await readWorktrees(repository)).slice(1)) {
    progress(`Looking at ${worktree.path}`)
    folders.push(await judge(repository, place, worktree))
  }
  progress('')
  return folders
}

/** Returns why the folder stays after all, or null. It may have been written to since the plan was shown. */
export async function removeFolder(repository: Repository, { path }: Folder): Promise<string | null> {
  const unsaved = await unsavedWork(gitIn(path, repository), path)
  if (unsaved !== null) return unsaved
  const result = await repository.userGit.attempt(['worktree', 'remove', path])
  return result.status === 0 ? null : lastWords(result)
}
