import { lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { LIMITS } from '../../../util/limits.js'
import { groupBy } from '../../../util/values.js'
import { hunksOf, parseMarked, resolveWith, type Marked, type SideName } from './hunks.js'

export interface Version {
  mode: string
  id: string
}

/** A path with the versions that the index holds for it. */
export interface Unmerged extends Partial<Record<SideName | 'base', Version>> {
  path: string
}

/** A text conflict. Its texts are Latin-1, so that every byte of any encoding survives. */
export interface Content {
  marked: Marked
  /** The line of each conflict that is still marked in the work tree. */
  markers: number[]
  /** Whether the file in the work tree is no longer as git left it. */
  edited: boolean
}

export const STAGES = ['base', 'ours', 'theirs'] as const
const GIT_MARKER = 7
/** Longer than any line of a file that could pass for a marker. */
const OWN_MARKER = 201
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

export function readWorkFile({ root }: Repository, path: string): Buffer | null {
  const file = join(root ?? '', path)
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : null
}

/** Merges the three versions again, which shows the base of each conflict whatever was done to the file. */
async function mergeAgain({ git }: Repository, file: Unmerged): Promise<Marked | null> {
  const folder = mkdtempSync(join(tmpdir(), 'gitwise-'))
  try {
    const ends = await Promise.all(
      STAGES.map(async stage => {
        const version = file[stage]
        const bytes = version ? await git.bytes(['cat-file', 'blob', version.id]) : Buffer.alloc(0)
        writeFileSync(join(folder, stage), bytes)
        return bytes.length > LIMITS.diffFileBytes
      }),
    )
    if (ends.includes(true)) return null
    const paths = ['ours', 'base', 'theirs'].map(stage => join(folder, stage))
    const { status, stdout } = await git.attempt([
      'merge-file',
      '-p',
      '--diff3',
      `--marker-size=${OWN_MARKER}`,
      ...paths,
    ])
    return status === null || status > MOST_CONFLICTS
      ? null
      : parseMarked(stdout.toString('latin1'), OWN_MARKER)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Null for what has no lines to merge: a binary or huge file, a link or a submodule. */
export async function readContent(repository: Repository, file: Unmerged): Promise<Content | null> {
  if (![file.ours, file.theirs].every(version => version?.mode.startsWith('100'))) return null
  const marked = await mergeAgain(repository, file)
  if (!marked) return null
  const text = readWorkFile(repository, file.path)?.toString('latin1')
  if (text === undefined) return { marked, markers: [], edited: true }
  const onDisk = parseMarked(text, GIT_MARKER)
  // Labels and the conflict style vary, but an untouched file gives the same text for each side.
  const view = (pieces: Marked, side: SideName): string =>
    resolveWith(pieces, () => side).replaceAll('\r\n', '\n')
  const isAsMerged = (['ours', 'theirs'] as const).every(side => view(onDisk, side) === view(marked, side))
  return {
    marked,
    markers: hunksOf(onDisk).map(({ line }) => line),
    edited: !isAsMerged && !(await isAsGitLeftIt(repository, file.path)),
  }
}

/** A merge may cut its conflicts otherwise than `merge-file` does. A newer git keeps what it wrote. */
async function isAsGitLeftIt({ git }: Repository, path: string): Promise<boolean> {
  const [written, now] = await Promise.all([
    git.attempt(['rev-parse', '--quiet', '--verify', `AUTO_MERGE:${path}`]),
    git.attempt(['hash-object', '--', path]),
  ])
  return written.status === 0 && written.stdout.equals(now.stdout)
}
