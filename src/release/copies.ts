import { parseMessage } from '../message/parse.js'
import { withoutPullNumbers } from '../message/pull-number.js'
import { unique } from '../util/values.js'
import type { ReleaseCommit } from './commit.js'
import type { CommitMap } from './graph.js'
import type { Copies, History } from './history.js'
import { listedMessages } from './squash.js'

const PICKED_WORDS = 'picked from commit'
const PICKED = /^\(cherry[ -]picked from commit ([0-9a-f]{7,64})\) *\r?$/gm

/** The commits that a message says it was picked from. One that is not in this history stays as it is written. */
function originalsOf({ source: { text } }: ReleaseCommit, { graph, reached }: History): string[] {
  if (!text.includes(PICKED_WORDS)) return []
  return [...text.matchAll(PICKED)].map(([, hash = '']) => graph.resolve(hash, reached) ?? hash)
}

/** A squash of several commits holds each one that it names, but may be more than that. */
function isOnlyCopy({ source, header }: ReleaseCommit, other: ReleaseCommit | undefined): boolean {
  return (
    withoutPullNumbers(header) === withoutPullNumbers(other?.header ?? '') ||
    listedMessages(parseMessage(source.text, undefined, source)).length < 2
  )
}

/**
 * The other commits that could be twins of `commits` or revert one. Those that all of `commits` and their originals
 * descend from cannot, so a history without merges or cherry-picks has none.
 */
export function possibleTwins(commits: readonly ReleaseCommit[], history: History): Set<string> {
  const { graph, tips, reached } = history
  const isPlain = ({ source }: ReleaseCommit): boolean =>
    source.parents.length < 2 && !source.text.includes(PICKED_WORDS)
  if (tips.length < 2 && commits.every(isPlain)) return new Set()
  const hashes = new Set(commits.map(({ hash }) => hash))
  const oldest = commits.filter(({ source }) => !source.parents.some(parent => hashes.has(parent)))
  const originals = commits
    .flatMap(commit => originalsOf(commit, history))
    .filter(hash => !hashes.has(hash) && graph.has(reached, hash))
  const forks = unique([...oldest.flatMap(({ source }) => source.parents.slice(0, 1)), ...originals])
  const found = new Set(originals)
  for (const fork of forks)
    for (const hash of graph.range(tips, [fork])) if (!hashes.has(hash)) found.add(hash)
  return found
}

export function copiesAmong(commits: CommitMap<ReleaseCommit>, history: History): Copies {
  const { graph, reached } = history
  const [holders, twins, reverts] = [newLists(), newLists(), newLists()]
  for (const commit of commits.values()) {
    const hash = commit.hash ?? ''
    for (const original of originalsOf(commit, history)) add(holders, original, hash)
    for (const named of commit.reverts?.hashes.flatMap(each => graph.resolve(each, reached) ?? []) ?? [])
      for (const undone of [named, ...graph.broughtBy(named)]) add(reverts, undone, hash)
  }
  for (const [original, hashes] of holders)
    for (const hash of hashes) {
      for (const picked of [original, ...graph.broughtBy(original)]) add(twins, picked, hash)
      const copy = commits.get(hash)
      for (const other of [original, ...hashes])
        if (copy && other !== hash && isOnlyCopy(copy, commits.get(other))) add(twins, hash, other)
    }
  return { twins, reverts }
}

const newLists = (): Map<string, string[]> => new Map()

function add(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

/**
 * Each of `commits` whose change came before all of them, with the commit that brought it. A change that was
 * reverted since is new again.
 */
export function repeatsAmong(
  commits: readonly ReleaseCommit[],
  { graph, reached, copies }: History,
): Map<ReleaseCommit, string> {
  const repeats = new Map<ReleaseCommit, string>()
  if (!copies?.twins.size) return repeats
  const positions = new Map(commits.map(({ hash }, at) => [hash, at]))
  const stands = (hash: string, before: number): boolean =>
    graph.has(reached, hash) &&
    (positions.get(hash) ?? -1) < before &&
    !copies.reverts.get(hash)?.some(revert => stands(revert, before))
  for (const [at, commit] of commits.entries()) {
    const twin = copies.twins.get(commit.hash ?? '')?.find(hash => !positions.has(hash) && stands(hash, at))
    if (twin) repeats.set(commit, twin)
  }
  return repeats
}
