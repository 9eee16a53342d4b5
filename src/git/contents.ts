import { readObjects } from './tree.js'
import type { Repository } from './repository.js'

/** What a commit has at a path: `blob` for a file and `tree` for a folder. Null for nothing. */
export async function readTypeAt(
  { git, fetchTrees }: Repository,
  commit: string,
  path: string,
): Promise<string | null> {
  await fetchTrees?.([commit])
  const { stdout } = await git.attempt(['cat-file', '-t', `${commit}:${path}`])
  return stdout.toString().trim() || null
}

/** A file as a commit has it. Empty where it has none. */
export async function readFileAt({ git }: Repository, commit: string, path: string): Promise<Buffer> {
  return (await git.attempt(['cat-file', 'blob', `${commit}:${path}`])).stdout
}

/** Several files that a commit has, through one process. */
export async function readFilesAt(
  repository: Repository,
  commit: string,
  paths: readonly string[],
): Promise<Map<string, string>> {
  if (paths.length === 0) return new Map()
  const contents = await readObjects(
    repository,
    paths.map(path => `${commit}:${path}`),
  )
  return new Map(paths.map((path, at) => [path, contents[at]?.toString() ?? '']))
}

/** The lines of a commit's text files that hold `wanted`, within `paths` if any are given. */
export async function findLines(
  { git }: Repository,
  commit: string,
  wanted: string,
  paths: readonly string[],
): Promise<{ path: string; line: number; text: string }[]> {
  const options = ['-z', '-n', '-I', '-F', '--no-color', '--no-column', '--no-recurse-submodules']
  const output = await git
    .with({ options: ['--literal-pathspecs'] })
    .lookUp(['grep', ...options, '-e', wanted, commit, '--', ...paths])
  return (output?.split('\n') ?? []).map(found => {
    const [where = '', line, text = ''] = found.split('\0')
    return { path: where.slice(commit.length + 1), line: Number(line), text }
  })
}
