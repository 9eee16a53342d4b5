import { asLines } from '../../../git/records.js'
import type { Repository } from '../../../git/repository.js'
import { readLog } from './log.js'

/** The part of a branch that another has taken in under other hashes. */
export interface Landed {
  /** The newest commit of the branch that has landed, together with all before it. */
  upTo: string
  /** The commit that brought it. */
  as: string
}

/** Each of these costs a diff of the whole branch. */
const MOST_PREFIXES = 50

/** Each patch's id with its commit. A step is a commit, or `TO FROM` for a span. */
async function patchIds({ git }: Repository, steps: readonly string[]): Promise<Map<string, string>> {
  const patches = await git.bytes(
    ['diff-tree', '--stdin', '-p', '-U0', '--full-index', '--no-renames'],
    asLines(steps),
  )
  const lines = (await git.text(['patch-id', '--stable'], patches)).split('\n').filter(Boolean)
  return new Map(lines.map(line => line.split(' ') as [string, string]))
}

/** Finds a squash merge: a commit of `target` with the same patch as the branch, or as its first commits. */
export async function findSquash(
  repository: Repository,
  tip: string,
  target: string,
): Promise<Landed | null> {
  const { git } = repository
  const base = await git.lookUp(['merge-base', tip, target])
  if (base === null || base === tip || base === target) return null
  const [own, changed] = await Promise.all([
    readLog(repository, [tip, `^${target}`], { options: ['--first-parent', `--max-count=${MOST_PREFIXES}`] }),
    git.text(['diff-tree', '-r', '-z', '--name-only', '--no-renames', base, tip]),
  ])
  const paths = changed.split('\0').filter(path => path !== '' && !path.includes('\n'))
  if (paths.length === 0) return null
  const candidates = await git
    .with({ options: ['--literal-pathspecs'] })
    .text(['rev-list', '--no-merges', '--stdin'], asLines([target, `^${tip}`, '--', ...paths]))
  if (candidates === '') return null
  const [theirs, ours] = await Promise.all([
    patchIds(repository, candidates.split('\n')),
    patchIds(
      repository,
      own.map(({ hash }) => `${hash} ${base}`),
    ),
  ])
  for (const [id, upTo] of ours) {
    const as = theirs.get(id)
    if (as) return { upTo, as }
  }
  return null
}

/** How all of a branch has reached `target`, if it has. */
export async function howMerged(
  repository: Repository,
  tip: string,
  target: string,
): Promise<'merged' | 'rebase-merged' | 'squash-merged' | null> {
  const marks = await repository.git.text(['rev-list', '--cherry-mark', '--right-only', `${target}...${tip}`])
  if (marks === '') return 'merged'
  if (marks.split('\n').every(line => line.startsWith('='))) return 'rebase-merged'
  return (await findSquash(repository, tip, target))?.upTo === tip ? 'squash-merged' : null
}
