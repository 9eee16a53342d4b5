import { join } from 'node:path'
import { kindOfPath } from '../analysis/diff/kinds.js'
import { SUBMODULE, type Change, type FileChange, type FileKind, type Project } from '../model/change.js'
import type { StoredCommit } from '../model/commit.js'
import { LIMITS } from '../util/limits.js'
import type { Git } from './git.js'
import { DiffParser, type ParsedDiff } from './patch.js'
import { asLines, interleaved, isNullId, NUL, records } from './records.js'
import type { Repository } from './repository.js'
import { mayBeLarge, SizeReader } from './sizes.js'

/** Tells which files .gitattributes marks as generated. */
type Marks = Pick<Project, 'isMarkedGenerated'> | null
type CommitIds = Pick<StoredCommit, 'hash' | 'parents'>

const RAW = ['-r', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none']
const PATCH = ['-p', '-U0', '--no-ext-diff', '--no-textconv', '--no-color']
export const RENAMES = ['-M', `-l${LIMITS.renameCandidates}`]
/** Git diffs so many in about the time that it takes to start another process. */
const FEW_COMMITS = 20
const EACH_COMMIT = ['diff-tree', '--stdin', '--always', '--root']

/** Git without a work tree or an index, so that a checked-out .gitattributes cannot hide a file's lines. */
function bareGit({ git, gitDir }: Repository): Git {
  const env = { GIT_INDEX_FILE: join(gitDir, 'gitwise-no-index'), GIT_WORK_TREE: undefined }
  return git.with({ cwd: gitDir, options: [`--git-dir=${gitDir}`], env })
}

async function* parse(output: AsyncIterable<Buffer>, project: Marks): AsyncGenerator<ParsedDiff[]> {
  const parser = new DiffParser((path): FileKind => {
    const kind = kindOfPath(path)
    return kind !== 'lockfile' && project?.isMarkedGenerated(path) ? 'generated' : kind
  })
  for await (const chunk of output) yield parser.push(chunk)
  yield parser.end()
}

/** Fetches what a diff will compare, where the repository has no blobs of its own. */
async function fetchCompared(repository: Repository, args: string[], input = ''): Promise<void> {
  if (!repository.fetchBlobs) return
  const ids = new Set<string>()
  const output = bareGit(repository).stream([...args, ...RAW, '--no-renames'], input)
  for await (const batch of records(output, NUL))
    for (const record of batch) {
      if (!/^:+\d{6} /.test(record)) continue
      const fields = record.replace(/^:+/, '').split(' ')
      const sides = (fields.length - 1) / 2
      for (const [side, id] of fields.slice(sides, -1).entries())
        if (fields[side] !== SUBMODULE && /^[0-9a-f]{40,64}$/.test(id) && !isNullId(id)) ids.add(id)
    }
  if (ids.size > 0) await repository.fetchBlobs([...ids])
}

const idLines = (commits: readonly CommitIds[]): string => asLines(commits.map(({ hash }) => hash))

/** Each commit with its change, in no particular order. */
export async function* streamChanges<C extends CommitIds>(
  repository: Repository,
  commits: readonly C[],
  project: Marks,
): AsyncGenerator<[C, Change]> {
  if (commits.length === 0) return
  await repository.fetchTrees?.(commits.flatMap(({ hash, parents }) => [hash, ...parents]))
  await fetchCompared(repository, [...EACH_COMMIT, '-c'], idLines(commits))
  const byHash = new Map(commits.map(commit => [commit.hash, commit]))
  const ordinary = commits.filter(({ parents }) => parents.length < 2)
  const half = Math.max(FEW_COMMITS, Math.ceil(ordinary.length / 2))
  // Git takes longer over a diff than the rules do, so two processes share the ordinary commits.
  const streams = [
    { some: ordinary.slice(0, half), args: RENAMES },
    { some: ordinary.slice(half), args: RENAMES },
    // Looking for renames in a merge would read every file that either side touched.
    { some: commits.filter(({ parents }) => parents.length > 1), args: ['-c', '--no-renames'] },
  ]
    .filter(({ some }) => some.length > 0)
    .map(({ some, args }) =>
      parse(bareGit(repository).stream([...EACH_COMMIT, ...RAW, ...PATCH, ...args], idLines(some)), project),
    )
  const sizes = new SizeReader(repository)
  try {
    for await (const diffs of interleaved(streams))
      for (const { hash, files } of diffs) {
        const commit = byHash.get(hash ?? '')
        if (files.some(mayBeLarge)) await sizes.measure(files)
        if (commit) yield [commit, { files }]
      }
  } finally {
    sizes.close()
  }
}

/** The files that each commit touches, without their lines; for a merge, against its first parent. It reads no file. */
export async function* streamFiles(
  repository: Repository,
  commits: readonly CommitIds[],
): AsyncGenerator<[string, FileChange[]]> {
  if (commits.length === 0) return
  const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)])
  await repository.fetchTrees?.(pairs.flat())
  const output = bareGit(repository).stream(
    [...EACH_COMMIT, ...RAW, '--no-renames'],
    asLines(pairs.map(pair => pair.join(' '))),
  )
  for await (const diffs of parse(output, null))
    for (const { hash, files } of diffs) yield [hash ?? '', files]
}

export async function* streamPaths(
  repository: Repository,
  commits: readonly CommitIds[],
): AsyncGenerator<[string, string[]]> {
  for await (const [hash, files] of streamFiles(repository, commits))
    yield [hash, files.map(({ path }) => path)]
}

async function readOne(repository: Repository, git: Git, args: string[], project: Marks): Promise<Change> {
  const [command = '', ...operands] = args
  const change: Change = { files: [] }
  const output = git.stream([command, ...RAW, ...PATCH, ...RENAMES, ...operands, '--'])
  for await (const diffs of parse(output, project)) for (const { files } of diffs) change.files = files
  const sizes = new SizeReader(repository)
  await sizes.measure(change.files).finally(() => {
    sizes.close()
  })
  return change
}

export function emptyTree({ git }: Repository): Promise<string> {
  return git.text(['hash-object', '-t', 'tree', '--stdin'], '')
}

/** The net change from one commit or tree to another. A null `from` is the empty tree. */
export async function readChangeBetween(
  repository: Repository,
  from: string | null,
  to: string,
  project: Marks,
): Promise<Change> {
  const args = ['diff-tree', from ?? (await emptyTree(repository)), to]
  await repository.fetchTrees?.(from === null ? [to] : [from, to])
  await fetchCompared(repository, args)
  return readOne(repository, bareGit(repository), args, project)
}

/** What is staged, against `head` (null before the first commit). */
export async function readStagedChange(
  repository: Repository,
  head: string | null,
  project: Marks,
): Promise<Change> {
  const staged = ['--cached', '--ita-invisible-in-index', '--diff-filter=u']
  const args = ['diff-index', ...staged, head ?? (await emptyTree(repository))]
  return readOne(repository, repository.git, args, project)
}

/** Git also lists a file whose time has changed and nothing else. */
const isChanged = ({ status, binary, added, deleted, mode, oldMode }: FileChange): boolean =>
  status !== 'modified' || binary || added + deleted > 0 || mode !== oldMode

/** What is staged or changed in tracked files, against `head`. */
export async function readWorkTreeChange(
  repository: Repository,
  head: string | null,
  project: Marks,
): Promise<Change> {
  const args = ['diff-index', head ?? (await emptyTree(repository))]
  const { files } = await readOne(repository, repository.git, args, project)
  return { files: files.filter(isChanged) }
}
