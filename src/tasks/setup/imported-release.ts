import type { ReleaseImport, SeriesSettings } from '../../model/release-config.js'
import { parseVersion } from '../../release/prerelease.js'
import { tagsOf } from '../../release/series.js'
import { quote } from '../../util/text.js'
import type { Proposal } from './habits.js'

type Tags = ReadonlyMap<string, string>

/** Nothing would keep a copy of the tool's record up to date, so it stays only while it is ahead of the tags. */
function withoutStaleRecord<T extends SeriesSettings>(settings: T, tags: Tags): T {
  const { recorded, 'tag-prefix': prefix = 'v' } = settings
  const version = typeof recorded === 'object' ? recorded.version : recorded
  const [highest] = tagsOf({ package: null, prefixes: [prefix] }, tags)
  const isAhead = !highest || parseVersion(version ?? '')?.compare(highest.version) === 1
  return { ...settings, recorded: isAhead ? version : undefined }
}

/** The settings that were read from another release tool's config, as gitwise's own. */
export function proposeImported(
  { tool, file, release }: NonNullable<ReleaseImport['read']>,
  tags: Tags,
): Proposal {
  const { packages } = release
  const members =
    typeof packages === 'object'
      ? Object.fromEntries(
          Object.entries(packages).map(([name, each]) => [name, withoutStaleRecord(each, tags)]),
        )
      : packages
  return {
    reason: `Converted from ${tool}'s ${quote(file)}, which gitwise no longer reads.`,
    settings: { release: { ...withoutStaleRecord(release, tags), packages: members } },
  }
}
