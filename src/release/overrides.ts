import { withoutPullNumber } from '../message/pull-number.js'
import type { SeriesConfig } from '../model/release-config.js'
import { quote } from '../util/text.js'
import { memoize, unique } from '../util/values.js'
import { releaseCommitOf, type ReleaseCommit } from './commit.js'
import type { History } from './history.js'

/** Finds a commit's corrected message with one lookup for each length of hash. The longest wins. */
const finderOf = memoize((overrides: SeriesConfig['overrides']) => {
  const messages = new Map(Object.entries(overrides))
  const lengths = unique([...messages.keys()].map(({ length }) => length)).sort((a, b) => b - a)
  return (hash: string): string | undefined => {
    const length = lengths.find(each => messages.has(hash.slice(0, each)))
    return length === undefined ? undefined : messages.get(hash.slice(0, length))
  }
})

/** A commit as it would be with the message that `overrides` gives it. */
export function overridden(
  commit: ReleaseCommit,
  { overrides }: SeriesConfig,
  history: History,
): ReleaseCommit {
  const text = commit.hash === null ? undefined : finderOf(overrides)(commit.hash)
  if (text === undefined) return commit
  return {
    ...commit,
    ...releaseCommitOf({ ...commit.source, text: text.trim() }, history.grammar),
    paths: commit.paths,
  }
}

/** The same for many commits. A revert that quotes a header as it landed still finds its commit. */
export function withOverrides(
  commits: readonly ReleaseCommit[],
  config: SeriesConfig,
  history: History,
): readonly ReleaseCommit[] {
  if (Object.keys(config.overrides).length === 0) return commits
  const newHeaders = new Map<string, string>()
  return commits.map(commit => {
    const corrected = overridden(commit, config, history)
    const { reverts } = corrected
    if (corrected !== commit)
      for (const header of [commit.header, withoutPullNumber(commit.header)])
        newHeaders.set(header, corrected.header)
    const header = reverts?.header ? newHeaders.get(reverts.header) : undefined
    return reverts && header ? { ...corrected, reverts: { ...reverts, header } } : corrected
  })
}

/** The overrides that correct nothing, as after a typing mistake or a rebase, each as a gap. */
export function overrideGaps(configs: readonly SeriesConfig[], { graph, tips, tags }: History): string[] {
  const hashes = unique(configs.flatMap(({ overrides }) => Object.keys(overrides)))
  if (hashes.length === 0) return []
  const known = graph.reachable([...tips, ...tags.values()])
  return hashes
    .filter(hash => graph.resolve(hash, known) === undefined)
    .map(
      hash =>
        `${quote(hash)} in \`release.overrides\` names no single commit of this history. Give the hash that the commit has since it landed, or remove the entry.`,
    )
}
