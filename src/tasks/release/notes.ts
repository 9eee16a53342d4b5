import { extendGraph } from '../../git/commits.js'
import { readPlace } from '../../git/place.js'
import { resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Config } from '../../model/config.js'
import type { NotDue } from '../../model/release.js'
import type { Baseline } from '../../release/baseline.js'
import { notesOf, sectionsOf, type ReleaseNotes } from '../../release/notes.js'
import { historyAt, spanOf, type PastRelease, type Span } from '../../release/past.js'
import { writtenVersion } from '../../release/series.js'
import { tally } from '../../release/tally.js'
import { forgeLinks, type ForgeLinks } from '../../util/remote.js'
import { quote } from '../../util/text.js'
import { groupBy } from '../../util/values.js'
import { packageNamed, planHead, refusalOf } from './bump.js'
import { newestFirst, readPast } from './past.js'
import { Versions } from './versions.js'

interface NotesRequest {
  from?: string
  /** A release's tag, or a commit to release. */
  to?: string
  /** A package. A package's tag in `to` needs none. */
  only?: string
}

interface Notes {
  version: string | null
  tag: string | null
  due: boolean
  notDue: NotDue | null
  /** Null where there is no release. */
  notes: ReleaseNotes | null
  forge: ForgeLinks | null
}

/** Some commits of a series, which end at the last of them. */
interface Part extends Span {
  baseline: Baseline
  tag: string | null
}

/** Reads the commits of all the parts in one pass, and gives a function that makes the notes of each. */
async function notesMaker(
  versions: Versions,
  parts: readonly Part[],
  config: Config,
): Promise<(part: Part) => ReleaseNotes> {
  await versions.load(parts.map(({ baseline, commits }) => ({ ...baseline, unreleased: commits })))
  return ({ baseline: { series }, tag, previous, commits }) => {
    const history = historyAt(versions.history, commits.at(-1) ?? '')
    const counts = tally(versions.releaseCommits(commits), series, history)
    return { tag, previous, sections: sectionsOf(counts, series, config) }
  }
}

function partOf(release: PastRelease, { history }: Versions): Part {
  const { baseline, tag } = release
  return { baseline, tag: tag.name, ...spanOf(release, historyAt(history, tag.commit)) }
}

/** The release that `to` names, if it is a tag of the chosen package, or of any series where none is chosen. */
async function findRelease(
  repository: Repository,
  config: Config,
  { to = '', only }: NotesRequest,
): Promise<{ release: PastRelease; versions: Versions; remoteUrl: string | null } | null> {
  if (!/\d\.\d/.test(to)) return null
  const { refs, remoteUrl } = await readPlace(repository)
  const name = to.replace(/^(?:refs\/)?tags\//, '')
  if (!refs.tags.has(name)) return null
  const tips = [await resolveCommit(repository, `refs/tags/${name}`, '--to')]
  const versions = await Versions.read(repository, config, { tips, tags: refs.tags })
  const { root, packages } = versions
  for (const baseline of only === undefined ? [root, ...packages] : [packageNamed(versions, only)]) {
    const tag = baseline.tags.find(each => each.name === name)
    if (tag) return { release: { baseline, tag }, versions, remoteUrl }
  }
  return null
}

/** The notes of what the tips reach and `from` does not. */
async function notesFrom(
  repository: Repository,
  versions: Versions,
  from: string,
  { baseline, tag }: Omit<Part, keyof Span>,
  config: Config,
): Promise<ReleaseNotes> {
  const { graph, tips, tags } = versions.history
  const start = await resolveCommit(repository, from, '--from')
  if (!graph.parentsOf(start).length) await extendGraph(repository, graph, [start])
  const part = { baseline, tag, previous: tags.has(from) ? from : start, commits: graph.range(tips, [start]) }
  return (await notesMaker(versions, [part], config))(part)
}

/** The notes of the release whose tag is `to`, or else of the next release at that commit or at the head. */
export async function readNotes(
  repository: Repository,
  config: Config,
  request: NotesRequest,
): Promise<Notes> {
  const { from, to, only } = request
  const past = await findRelease(repository, config, request)
  if (past) {
    const { release, versions, remoteUrl } = past
    const part = partOf(release, versions)
    const { name: tag } = release.tag
    return {
      version: writtenVersion(release.tag),
      tag,
      due: false,
      notDue: { code: 'already-released', message: `${quote(tag)} has been released.`, tag },
      notes:
        from === undefined
          ? (await notesMaker(versions, [part], config))(part)
          : await notesFrom(repository, versions, from, part, config),
      forge: forgeLinks(remoteUrl, config.release.forge),
    }
  }
  const { plan, release, remoteUrl, versions } = await planHead(repository, config, { to, only })
  const refusal = refusalOf(release)
  if (refusal) throw refusal
  const { next: version, tag, due, notDue } = release
  const notes =
    from === undefined
      ? notesOf(plan, config)
      : await notesFrom(repository, versions, from, { baseline: plan, tag }, config)
  return { version, tag, due, notDue, notes, forge: forgeLinks(remoteUrl, config.release.forge) }
}

interface Changelog {
  /** Newest first. Each is made when it is asked for, so that a long history's are not all held at once. */
  all: Iterable<{ version: string; notes: ReleaseNotes }>
  forge: ForgeLinks | null
}

/**
 * The releases of a package, or of the repository, or of all its packages where it has none of its own. Those above
 * the highest that the head reaches belong to another branch's changelog.
 */
export async function readChangelog(
  repository: Repository,
  config: Config,
  only?: string,
): Promise<Changelog> {
  const { place, versions, releases } = await readPast(repository, config, only)
  const { graph, reached } = historyAt(versions.history, place.head ?? '')
  const bySeries = groupBy(releases, ({ baseline }) => baseline)
  const own = bySeries.get(versions.root)
  const lists = (own ? [own] : [...bySeries.values()]).map(list =>
    list.slice(
      Math.max(
        0,
        list.findIndex(({ tag }) => graph.has(reached, tag.commit)),
      ),
    ),
  )
  const ordered = lists.length > 1 ? await newestFirst(repository, lists.flat(), versions) : lists.flat()
  const parts = ordered.map(release => ({
    ...partOf(release, versions),
    version: writtenVersion(release.tag),
  }))
  const notesFor = await notesMaker(versions, parts, config)
  function* all(): Changelog['all'] {
    for (const part of parts) yield { version: part.version, notes: notesFor(part) }
  }
  return { all: all(), forge: forgeLinks(place.remoteUrl, config.release.forge) }
}
