import type { Project } from '../../../model/change.js'
import type { FileSetting, ReleaseConfig } from '../../../model/release-config.js'
import type { WorkspacePackage } from '../../../model/workspace.js'
import { editFile, OWN_MARKER, type Versions } from '../../../release/edits/files.js'
import { editSetupCfg } from '../../../release/edits/manifests.js'
import { folderOfSeries, lastVersions, seriesFinder, type Due } from '../../../release/edits/members.js'
import type { Edit } from '../../../release/edits/values.js'
import type { FileEdit } from '../../../release/edits/workspace.js'
import type { Series } from '../../../release/series.js'
import { CannotError } from '../../../util/errors.js'
import { nameMatcher } from '../../../util/glob.js'
import { isInside, joinPath } from '../../../util/paths.js'
import { quote } from '../../../util/text.js'
import { readWorkspace } from '../../../workspace/project.js'

/** The manifests in the series' folders and in their workspaces. It refuses if one is malformed. */
export async function manifestsOf({ texts }: Project, all: readonly Series[]): Promise<WorkspacePackage[]> {
  if (all.every(({ config, prefixes }) => config.manifests?.length === 0 || prefixes.length === 0)) return []
  const folders = all.map(folderOfSeries)
  // A package may be a Cargo workspace of its own.
  const nested = folders.filter(folder => folder && texts.get(`${folder}/Cargo.toml`)?.includes('[workspace'))
  const crates = [...texts.keys()].flatMap(file => /^(.*)\/Cargo\.toml$/.exec(file)?.[1] ?? [])
  const members = crates.filter(crate => nested.some(folder => isInside(crate, folder)))
  const { packages, gaps } = await readWorkspace({ texts }, [...folders, ...members])
  if (gaps[0] !== undefined) throw new CannotError(gaps[0])
  return [...packages]
}

/** A path in a series' settings starts at its folder, unless it spells that folder out or starts with a slash. */
export function pathIn(folder: string, path: string): string {
  return joinPath(path.startsWith('/') || isInside(joinPath('', path), folder) ? '' : folder, path)
}

/** A version that no file has, to see whether an edit finds anything to change. */
const PROBE = '987654.987654.987654'

/** The edit of a listed file. It refuses one that has no place for the version, since a stale one would ship. */
function listedEdit(file: string, setting: FileSetting, versions: Versions): Edit {
  return async text => {
    const result = await editFile(setting, file, versions)(text)
    if (result !== text || setting.optional || text.includes(versions.next) || text.includes('0.0.0'))
      return result
    if ((await editFile(setting, file, { ...versions, next: PROBE })(text)) !== text) return result
    const cause =
      Object.keys(setting).length === 1
        ? `no line with a version such as 1.2.3 says \`${OWN_MARKER}version\`. Put that in a comment on the line`
        : 'has no version in the place that is given. Correct the entry'
    throw new CannotError(
      `${quote(file, 200)} is in \`release.files\`, but ${cause}, or take the file off the list.`,
    )
  }
}

/** The edits that `release.files` asks for, and that of each setup.cfg. `paths` are the repository's files. */
export function listedEdits(
  releases: readonly Due[],
  all: readonly Series[],
  { files: shared }: ReleaseConfig,
  paths: ReadonlySet<string>,
): FileEdit[] {
  const seriesOf = seriesFinder(all)
  function listed(entries: ReleaseConfig['files'] = [], folder = ''): [string, FileSetting][] {
    return entries.flatMap((entry): [string, FileSetting][] => {
      const setting = typeof entry === 'string' ? { path: entry } : entry
      const glob = pathIn(folder, setting.path)
      const isPlain = paths.has(glob) || !/[*?[{(]/.test(glob)
      const files = isPlain ? [glob].filter(file => paths.has(file)) : [...paths].filter(nameMatcher([glob]))
      if (files.length > 0 || setting.optional) return files.map(file => [file, setting])
      throw new CannotError(
        `${quote(glob, 200)} in \`release.files\` matches no committed file. Correct the path, or commit the file.`,
      )
    })
  }
  const ofRepository = listed(shared)
  return releases.flatMap(due => {
    const { series, next } = due
    const { files, manifests } = series.config
    const folder = folderOfSeries(series)
    const versions = { current: lastVersions(due)[0] ?? null, next }
    const edits = [
      ...ofRepository.filter(([file]) => seriesOf(file) === series),
      ...(files === shared ? [] : listed(files, folder)),
    ].map(([file, setting]): FileEdit => [file, listedEdit(file, setting, versions)])
    const isPython = manifests?.includes('python') ?? true
    return isPython ? [...edits, [joinPath(folder, 'setup.cfg'), editSetupCfg(next)] as const] : edits
  })
}
