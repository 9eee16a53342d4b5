import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { mergeVersions, readAsMerged, readVersions, STAGES, tracksFileModes } from '../../../git/unmerged.js'
import type { Hunk, Side, Unmerged, WorkFile } from '../../../model/conflicts.js'
import { LIMITS } from '../../../util/limits.js'
import { GIT_MARKER_SIZE, hunksOf, parseMarked, resolveWith, type Marked } from './markers.js'

export interface Content extends WorkFile {
  marked: Marked
}

/** Longer than any line of a file that could pass for a marker. */
const OWN_MARKER_SIZE = 201
const EXECUTABLE = '100755'

/** Null unless it is a regular file. A link on the way to it is the user's, and a checkout would replace it. */
export function readWorkFile({ root }: Repository, path: string): Buffer | null {
  const file = join(root ?? '', path)
  return existsSync(file) && realpathSync(file) === file && lstatSync(file).isFile()
    ? readFileSync(file)
    : null
}

/** Null where each side chose another mode. */
export function mergedMode({ base, ours, theirs }: Unmerged): string | null {
  if (ours?.mode === theirs?.mode || theirs?.mode === base?.mode) return ours?.mode ?? null
  return ours?.mode === base?.mode ? (theirs?.mode ?? null) : null
}

async function hasOtherMode(repository: Repository, file: Unmerged): Promise<boolean> {
  const isExecutable = (lstatSync(join(repository.root ?? '', file.path)).mode & 0o100) !== 0
  const mode = mergedMode(file)
  return mode !== null && isExecutable !== (mode === EXECUTABLE) && (await tracksFileModes(repository))
}

/** Labels and the style of conflicts vary, but a file that nobody touched gives the same text for each side. */
function showsSameMerge(onDisk: Marked, marked: Marked, base: string): boolean {
  const withLf = (text: string): string => text.replaceAll('\r\n', '\n')
  const view = (pieces: Marked, side: Side): string => withLf(resolveWith(pieces, () => side))
  const wholeBase = `${withLf(base)}\n`
  return (
    view(onDisk, 'ours') === view(marked, 'ours') &&
    view(onDisk, 'theirs') === view(marked, 'theirs') &&
    hunksOf(onDisk).every(hunk => wholeBase.includes(withLf(hunk.base)))
  )
}

/** Git ends the line before a marker, even where the file ends there without a line end. */
function removeAddedLineEnds(last: Hunk, versions: Hunk): void {
  for (const stage of STAGES)
    if (!versions[stage].endsWith('\n'))
      last[stage] = last[stage].replace(versions[stage].endsWith('\r') ? /\n$/ : /\r?\n$/, '')
}

/**
 * Merges the three versions again, which shows the base of each conflict whatever was done to the file.
 * Null for what has no lines to merge.
 */
export async function readContent(repository: Repository, file: Unmerged): Promise<Content | null> {
  if (![file.ours, file.theirs].every(version => version?.mode.startsWith('100'))) return null
  const versions = await readVersions(repository, file)
  if (STAGES.some(stage => versions[stage].length > LIMITS.diffFileBytes)) return null
  const merged = await mergeVersions(repository, versions, OWN_MARKER_SIZE)
  if (merged === null) return null
  const marked = parseMarked(merged, OWN_MARKER_SIZE)
  const bytes = readWorkFile(repository, file.path)
  if (!bytes) return { marked, markers: [], edited: true }
  const onDisk = parseMarked(bytes.toString('latin1'), GIT_MARKER_SIZE)
  // A merge may cut its conflicts otherwise than `git merge-file` does.
  const isUntouched =
    showsSameMerge(onDisk, marked, versions.base) ||
    (await readAsMerged(repository, file.path))?.equals(bytes)
  const last = marked.at(-1)
  if (typeof last === 'object') removeAddedLineEnds(last, versions)
  const markers = hunksOf(onDisk).map(({ line }) => line)
  return { marked, markers, edited: !isUntouched || (await hasOtherMode(repository, file)) }
}
