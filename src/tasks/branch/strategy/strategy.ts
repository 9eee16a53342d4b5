import { kindOfPath } from '../../../analysis/diff/kinds.js'
import { listCommits, readCommits } from '../../../git/commits.js'
import { readPlace, remoteBranchName, type Place } from '../../../git/place.js'
import { readTagTimes } from '../../../git/refs.js'
import { shallowError, type Repository } from '../../../git/repository.js'
import { readFiles, readTree } from '../../../git/tree.js'
import { generatedKind } from '../../../message/generated.js'
import { pullNumberOf } from '../../../message/pull-number.js'
import type { CommitSummary } from '../../../model/commit.js'
import type { Config } from '../../../model/config.js'
import { REGULAR_COMMITS, WINDOW_DAYS } from '../../../model/strategy.js'
import type { BranchFacts, BranchingFacts, CiFacts, Recommendation } from '../../../model/strategy.js'
import { isMaintenanceBranch } from '../../../release/branches.js'
import { isStable, rootSeries, tagsOf, type VersionTag } from '../../../release/series.js'
import { decodeText } from '../../../util/decode.js'
import { CannotError } from '../../../util/errors.js'
import { LIMITS } from '../../../util/limits.js'
import { groupBy } from '../../../util/values.js'
import { splitTag } from '../../../util/version.js'
import { byPerson, isBot } from '../common/people.js'
import { readCi } from './ci.js'
import { median, weigh } from './weigh.js'

const DAY = 86_400_000
const YEAR = 365 * DAY
const ENOUGH_COMMITS = 20
const DEVELOP = /^dev(?:elop(?:ment)?)?$/
const NO_TOPIC = /^(?:main|master|next|alpha|beta|canary|gh-pages)$|^(?:dependabot|renovate)\//

function roleOf(name: string): 'release' | 'hotfix' | 'maintenance' | 'other' | 'topic' {
  if (/^releases?[/-]/.test(name)) return 'release'
  if (/^hotfix[/-]/.test(name)) return 'hotfix'
  if (isMaintenanceBranch(name)) return 'maintenance'
  return DEVELOP.test(name) || NO_TOPIC.test(name) ? 'other' : 'topic'
}

const timeOf = ({ date }: CommitSummary): number => Date.parse(date)

function branchTips({ refs, remote, primaryBranch }: Place): Map<string, string> {
  const prefix = remoteBranchName(remote, '')
  const shared = [...refs.remoteBranches].flatMap(([name, tip]) =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), tip] as const] : [],
  )
  return new Map([...refs.branches, ...shared].filter(([name]) => name !== 'HEAD' && name !== primaryBranch))
}

async function readBranches(
  repository: Repository,
  place: Place,
  tips: ReadonlyMap<string, string>,
  until: number,
): Promise<BranchFacts> {
  const named = groupBy(tips.keys(), roleOf)
  const develop = [...tips.keys()].find(name => DEVELOP.test(name))
  const hasStable = DEVELOP.test(place.primaryBranch) && (tips.has('main') || tips.has('master'))
  const topics = named.get('topic') ?? []
  // Work that was branched from `develop` or a maintenance branch is as old as its own commits, not theirs.
  const bases = [...tips].filter(([name]) => roleOf(name) !== 'topic').map(([, tip]) => tip)
  const topicTips = topics.flatMap(name => tips.get(name) ?? [])
  const unmerged = await listCommits(repository, {
    tips: topicTips,
    exclude: [...place.primaryTips, ...bases],
  })
  const byHash = new Map(unmerged.map(commit => [commit.hash, commit]))
  const facts: BranchFacts = {
    count: tips.size,
    develop: develop ?? (hasStable ? place.primaryBranch : null),
    release: named.get('release') ?? [],
    hotfix: named.get('hotfix') ?? [],
    maintenance: named.get('maintenance') ?? [],
    open: [],
    merged: [],
    stale: [],
  }
  for (const name of topics) {
    const tip = byHash.get(tips.get(name) ?? '')
    if (!tip) facts.merged.push(name)
    else if (timeOf(tip) < until - WINDOW_DAYS * DAY) facts.stale.push(name)
    else {
      let first = tip
      for (let at: CommitSummary | undefined = tip; at; at = byHash.get(at.parents[0] ?? '')) first = at
      facts.open.push({ name, days: Math.max(0, Math.round((until - timeOf(first)) / DAY)) })
    }
  }
  facts.open.sort((a, b) => b.days - a.days)
  return facts
}

/** The repository's own tags, or where it has none, those of the package that releases most. */
function releaseTags({ release }: Config, tags: ReadonlyMap<string, string>): VersionTag[] {
  const own = tagsOf(rootSeries(release), tags)
  if (own.length > 0) return own
  const prefixes = [...groupBy(tags.keys(), name => splitTag(name)?.prefix)]
  const [most] = prefixes.filter(([prefix]) => prefix).sort(([, a], [, b]) => b.length - a.length)
  return most?.[0] ? tagsOf({ package: null, prefixes: [most[0]] }, tags) : []
}

async function readReleases(
  repository: Repository,
  tags: readonly VersionTag[],
  until: number,
): Promise<BranchingFacts['releases']> {
  const times = await readTagTimes(repository)
  const releases = tags
    .filter(isStable)
    .reverse()
    .map(tag => ({ ...tag, time: times.get(tag.name) ?? 0 }))
    .sort((a, b) => a.time - b.time)
  const gaps: number[] = []
  const backports: string[] = []
  let highest: (typeof releases)[number] | undefined
  for (const release of releases) {
    const isRecent = release.time >= until - YEAR
    const { major, minor } = release.version
    if (highest && (major - highest.version.major || minor - highest.version.minor) < 0) {
      if (isRecent) backports.push(release.name)
      continue
    }
    if (highest && isRecent) gaps.push((release.time - highest.time) / DAY)
    highest = release
  }
  const gap = median(gaps)
  return {
    count: releases.filter(({ time }) => time >= until - YEAR).length,
    medianDays: gap === null ? null : Math.round(gap),
    backports: backports.reverse(),
  }
}

async function readCiFiles(repository: Repository, tip: string): Promise<CiFacts> {
  const tree = await readTree(repository, tip)
  const paths = [...tree.keys()].filter(
    path =>
      kindOfPath(path) === 'ci' &&
      /\.ya?ml$|Jenkinsfile$/.test(path) &&
      !/^\.github\/actions\/|codecov/.test(path),
  )
  const files = [...(await readFiles(repository, tree, paths))].filter(
    ([, bytes]) => bytes.length <= LIMITS.configBytes,
  )
  return readCi(new Map(files.map(([path, bytes]) => [path, decodeText(bytes)])))
}

export async function recommendStrategy(
  repository: Repository,
  config: Config,
  now: Date,
): Promise<Recommendation & { facts: BranchingFacts }> {
  if (repository.shallow) throw shallowError('its authors, releases and branches cannot be counted')
  const place = await readPlace(repository)
  const tip = place.primaryTips[0] ?? place.head
  if (tip === null)
    throw new CannotError(
      'There are no commits yet, so there is nothing to go by. Run this when there are some.',
    )
  // Where no branch has a usual name for the primary one, the current branch stands in.
  if (place.primaryTips.length === 0)
    Object.assign(place, { primaryBranch: place.branch ?? 'HEAD', primaryTips: [tip] })

  const tips = branchTips(place)
  const all = [...place.primaryTips, ...tips.values()]
  const [last] = await readCommits(repository, { tips: all, most: 1 })
  const newest = last?.committedAt ?? 0
  const until = now.getTime() - newest > (WINDOW_DAYS / 3) * DAY ? newest : now.getTime()
  const peopleOf = async (days: number): Promise<CommitSummary[][]> =>
    byPerson(await listCommits(repository, { tips: all, since: until - days * DAY, noMerges: true }))
  const lately = await peopleOf(WINDOW_DAYS)
  // In a quiet repository the last months may hold nothing but bots' commits.
  const days = lately.flat().length < ENOUGH_COMMITS ? YEAR / DAY : WINDOW_DAYS
  const [people, onPrimary, branches, releases, ci] = await Promise.all([
    days === WINDOW_DAYS ? lately : peopleOf(days),
    listCommits(repository, { tips: [tip], since: until - days * DAY, firstParent: true }),
    readBranches(repository, place, tips, until),
    readReleases(repository, releaseTags(config, place.refs.tags), until),
    readCiFiles(repository, tip),
  ])

  const landings = onPrimary.filter(
    commit => !isBot(commit) && generatedKind(commit.header, commit.parents.length) !== 'release',
  )
  // A merge that `git pull` made is no review.
  const reviewed = landings.filter(({ header, parents }) =>
    parents.length > 1 ? !header.includes("' of ") : pullNumberOf(header) !== null,
  ).length
  const facts = {
    primaryBranch: place.primaryBranch,
    until: new Date(until).toISOString().slice(0, 10),
    days,
    commits: people.flat().length,
    authors: people.length,
    regulars: people.filter(own => own.length >= REGULAR_COMMITS).length,
    landed: { reviewed, direct: landings.length - reviewed },
    releases,
    branches,
    ci,
  }
  return { ...weigh(facts), facts }
}
