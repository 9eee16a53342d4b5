import { kindOfPath } from '../../../analysis/diff/kinds.js'
import { generatedKind } from '../../../message/generated.js'
import type { Place } from '../../../git/place.js'
import type { Repository } from '../../../git/repository.js'
import { readFiles, readTree } from '../../../git/tree.js'
import type { Config } from '../../../model/config.js'
import { isStable, rootSeries, tagsOf, type VersionTag } from '../../../release/series.js'
import { decodeText } from '../../../util/decode.js'
import { LIMITS } from '../../../util/limits.js'
import { groupBy } from '../../../util/values.js'
import { readLog, type Logged } from '../shared/log.js'
import { byPerson, isBot } from '../shared/people.js'
import { readCi } from './ci.js'
import { median, REGULAR_COMMITS, WINDOW_DAYS, type BranchFacts, type CiFacts, type Facts } from './facts.js'
import { pullNumberOf } from '../../../message/pull-number.js'

const DAY = 86_400_000
const YEAR = 365 * DAY
const ENOUGH_COMMITS = 20
const DEVELOP = /^dev(?:elop(?:ment)?)?$/
const ROLES = [
  ['release', /^releases?[/-]/],
  ['hotfix', /^hotfix[/-]/],
  ['maintenance', /^(?:v?\d+(?:\.\d+)*(?:\.x)?|(?:support|stable|maint(?:enance)?)[/-].*)$/],
  [
    'other',
    /^(?:main|master|next|alpha|beta|canary|gh-pages|dev(?:elop(?:ment)?)?)$|^(?:dependabot|renovate)\//,
  ],
] as const

const timeOf = ({ date }: Logged): number => Date.parse(date)
const seconds = (time: number): number => Math.max(0, Math.floor(time / 1000))

function branchTips({ refs, remote, primaryBranch }: Place): Map<string, string> {
  const prefix = `${remote ?? ''}/`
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
  const named = groupBy(tips.keys(), name => ROLES.find(([, pattern]) => pattern.test(name))?.[0] ?? 'topic')
  const develop = [...tips.keys()].find(name => DEVELOP.test(name))
  const hasStable = DEVELOP.test(place.primaryBranch) && (tips.has('main') || tips.has('master'))
  const topics = named.get('topic') ?? []
  const isTopic = new Set(topics)
  // Work that was branched from `develop` or a maintenance branch is as old as its own commits, not theirs.
  const bases = [
    ...place.primaryTips,
    ...[...tips].filter(([name]) => !isTopic.has(name)).map(([, tip]) => tip),
  ]
  const unmerged = await readLog(repository, [
    ...topics.flatMap(name => tips.get(name) ?? []),
    ...bases.map(tip => `^${tip}`),
  ])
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
      for (let at: Logged | undefined = tip; at; at = byHash.get(at.parents[0] ?? '')) first = at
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
  const prefixes = [...groupBy(tags.keys(), name => /^(.+?(?:@|[-/]v))\d/.exec(name)?.[1])]
  const [most] = prefixes.filter(([prefix]) => prefix).sort(([, a], [, b]) => b.length - a.length)
  return most?.[0] ? tagsOf({ package: null, prefixes: [most[0]] }, tags) : []
}

async function readReleases(
  { git }: Repository,
  config: Config,
  { refs }: Place,
  until: number,
): Promise<Facts['releases']> {
  const lines = await git.text([
    'for-each-ref',
    '--format=%(refname:lstrip=2) %(creatordate:unix)',
    'refs/tags',
  ])
  const times = new Map(
    lines.split('\n').map(line => [line.split(' ')[0], Number(line.split(' ')[1]) * 1000]),
  )
  const releases = releaseTags(config, refs.tags)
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

export async function readFacts(
  repository: Repository,
  config: Config,
  place: Place,
  tip: string,
  now: Date,
): Promise<Facts> {
  const tips = branchTips(place)
  const all = [tip, ...place.primaryTips, ...tips.values()]
  const newest =
    Number(
      (await repository.git.text(['rev-list', '-1', '--timestamp', '--stdin'], all.join('\n'))).split(' ')[0],
    ) * 1000
  const until = now.getTime() - newest > (WINDOW_DAYS / 3) * DAY ? newest : now.getTime()
  const since = (days: number): string => `--max-age=${seconds(until - days * DAY)}`
  const peopleOf = async (days: number): Promise<Logged[][]> =>
    byPerson(await readLog(repository, all, { options: [since(days), '--no-merges'] }))
  const lately = await peopleOf(WINDOW_DAYS)
  // In a quiet repository the last months may hold nothing but bots' commits.
  const days = lately.flat().length < ENOUGH_COMMITS ? YEAR / DAY : WINDOW_DAYS
  const [people, onPrimary, branches, releases, ci] = await Promise.all([
    days === WINDOW_DAYS ? lately : peopleOf(days),
    readLog(repository, [tip], { options: [since(days), '--first-parent'] }),
    readBranches(repository, place, tips, until),
    readReleases(repository, config, place, until),
    readCiFiles(repository, tip),
  ])

  const landings = onPrimary.filter(
    commit => !isBot(commit) && generatedKind(commit.header, commit.parents.length) !== 'release',
  )
  // A merge that `git pull` made is no review.
  const reviewed = landings.filter(({ header, parents }) =>
    parents.length > 1 ? !header.includes("' of ") : pullNumberOf(header) !== null,
  ).length
  return {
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
}
