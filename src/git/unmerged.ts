import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Stage, Unmerged } from '../model/conflicts.js'
import { groupBy } from '../util/values.js'
import { asFields } from './records.js'
import { readGitFile, type Repository } from './repository.js'
import { withScratchFolder } from './scratch.js'

/** In the order of the index, which numbers them from 1. */
export const STAGES: readonly Stage[] = ['base', 'ours', 'theirs']
/** `git merge-file` exits with the number of conflicts up to this, and with more for an error. */
const MOST_CONFLICTS = 127

export async function readUnmerged({ git }: Repository): Promise<Unmerged[]> {
  const entries = (await git.text(['ls-files', '--unmerged', '-z'])).split('\0').flatMap(entry => {
    const [, mode = '', id = '', stage, path] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(entry) ?? []
    return path === undefined
      ? []
      : { path, stage: STAGES[Number(stage) - 1] ?? 'base', version: { mode, id } }
  })
  return [...groupBy(entries, ({ path }) => path)].map(([path, found]) => ({
    path,
    ...Object.fromEntries(found.map(({ stage, version }) => [stage, version])),
  }))
}

/** What git has noted about the rebase or `git am` that is under way. */
export function readRebaseState(repository: Repository): {
  onto?: string
  branch?: string
  isPatch: boolean
} {
  const read = (name: string): string | undefined =>
    (
      readGitFile(repository, `rebase-merge/${name}`) ?? readGitFile(repository, `rebase-apply/${name}`)
    )?.trim()
  const branch = /^refs\/heads\/(.*)/.exec(read('head-name') ?? '')?.[1]
  return { onto: read('onto'), branch, isPatch: read('applying') !== undefined }
}

/** The three versions of a file in Latin-1. One that the index lacks is empty. */
export async function readVersions({ git }: Repository, file: Unmerged): Promise<Record<Stage, string>> {
  const [base = '', ours = '', theirs = ''] = await Promise.all(
    STAGES.map(
      async stage =>
        file[stage] && (await git.bytes(['cat-file', 'blob', file[stage].id])).toString('latin1'),
    ),
  )
  return { base, ours, theirs }
}

/** The merged text, whose conflicts show their base too. Null for binary files. */
export function mergeVersions(
  { git }: Repository,
  versions: Record<Stage, string>,
  markerSize: number,
): Promise<string | null> {
  return withScratchFolder(async folder => {
    for (const stage of STAGES) writeFileSync(join(folder, stage), versions[stage], 'latin1')
    const paths = ['ours', 'base', 'theirs'].map(stage => join(folder, stage))
    const options = ['-p', '--diff3', `--marker-size=${markerSize}`]
    const { status, stdout } = await git.attempt(['merge-file', ...options, ...paths])
    return status === null || status > MOST_CONFLICTS ? null : stdout.toString('latin1')
  })
}

/** The bytes that the merge wrote to the work tree. Null with an older git, which keeps no record. */
export async function readAsMerged({ git }: Repository, path: string): Promise<Buffer | null> {
  const { status, stdout } = await git.attempt(['cat-file', '--filters', `AUTO_MERGE:${path}`])
  return status === 0 ? stdout : null
}

/** Whether git takes a file's executable bit from the work tree. */
export async function tracksFileModes({ git }: Repository): Promise<boolean> {
  return (await git.lookUp(['config', '--type=bool', 'core.fileMode'])) !== 'false'
}

async function updateIndex({ userGit }: Repository, entries: readonly string[]): Promise<void> {
  await userGit.text(['update-index', '-z', '--index-info'], asFields(entries))
}

/** Puts these Latin-1 texts in the index in place of their conflicts: all of them, or none. */
export async function stageSettled(
  repository: Repository,
  files: readonly { path: string; mode: string; text: string }[],
): Promise<void> {
  const entries: string[] = []
  for (const { path, mode, text } of files) {
    const id = await repository.userGit.text(
      ['hash-object', '-w', '--no-filters', '--stdin'],
      Buffer.from(text, 'latin1'),
    )
    entries.push(`${mode} ${id} 0\t${path}`)
  }
  await updateIndex(repository, entries)
}

/** Overwrites files with what is staged, with the line ends and filters of any checkout. */
export async function checkOutStaged({ userGit }: Repository, files: readonly Unmerged[]): Promise<void> {
  const paths = asFields(files.map(({ path }) => path))
  await userGit.text(['checkout-index', '--force', '--index', '-z', '--stdin'], paths)
}

/** Makes these paths unmerged in the index again. */
export function restoreUnmerged(repository: Repository, files: readonly Unmerged[]): Promise<void> {
  const entriesOf = (file: Unmerged): string[] => [
    `0 ${'0'.repeat(file.ours?.id.length ?? 0)}\t${file.path}`,
    ...STAGES.flatMap((stage, at) =>
      file[stage] ? `${file[stage].mode} ${file[stage].id} ${at + 1}\t${file.path}` : [],
    ),
  ]
  return updateIndex(repository, files.flatMap(entriesOf))
}
