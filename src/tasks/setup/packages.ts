import { resolveRelease } from '../../config/release/resolve.js'
import type { Repository } from '../../git/repository.js'
import type { ReleaseSettings } from '../../model/release-config.js'
import { allSeries, type Layout } from '../../release/packages.js'
import { GIVEN_UP_AFTER } from '../../release/plain-tags.js'
import { rootSeries, tagsOf, versionTag, type Series } from '../../release/series.js'
import { quotedList } from '../../util/text.js'
import { readLayout } from '../release/layout.js'
import type { Proposal } from './habits.js'

type Tags = ReadonlyMap<string, string>

const AUTO = resolveRelease({ packages: 'auto' })

/** `packages`, where the members of a workspace have tags of their own. `tags` are the newest first, each with its commit. */
export function proposePackages(tags: Tags, layout: Layout): Proposal | undefined {
  const names = [...tags.keys()]
  const { packages } = allSeries(AUTO, layout, tags)
  const tagged = packages.filter(series => tagsOf(series, tags).length > 0)
  // One package at the root needs only a `tag-prefix`.
  if (tagged.every(series => series.package?.path === '')) return undefined

  const ofPackages = new Set(tagged.flatMap(series => tagsOf(series, tags).map(({ name }) => name)))
  const lastPlain = names.findIndex(name => versionTag(rootSeries(AUTO), name, name))
  const since = names.slice(0, Math.max(0, lastPlain)).filter(name => ofPackages.has(name))
  const isGivenUp = new Set(since.map(name => tags.get(name))).size >= GIVEN_UP_AFTER
  // Beside plain tags, a member without its own is released under those, and `auto` would give it a first release.
  const isPartial = lastPlain >= 0 && !isGivenUp && tagged.length < packages.length
  const release: ReleaseSettings = {
    packages: isPartial ? Object.fromEntries(tagged.map(series => settingOf(series, tags))) : 'auto',
    ...(isGivenUp && { root: false }),
  }
  const listed = quotedList(
    tagged.map(series => series.package?.name ?? ''),
    { most: 3 },
  )
  const have = tagged.length === 1 ? 'has tags of its own' : 'have tags of their own'
  return {
    reason: `${listed} ${have}${isGivenUp ? ', and plain tags are no longer made' : ''}.`,
    settings: { release },
  }
}

function settingOf(series: Series, tags: Tags): [string, { path: string; 'tag-prefix'?: string }] {
  const { name = '', path = '' } = series.package ?? {}
  return [name, { path: path === '' ? '.' : path, 'tag-prefix': tagsOf(series, tags)[0]?.prefix }]
}

export async function readPackagesProposal(
  repository: Repository,
  tip: string,
  tags: Tags,
): Promise<Proposal | undefined> {
  return tags.size === 0 ? undefined : proposePackages(tags, await readLayout(repository, AUTO, tip))
}
