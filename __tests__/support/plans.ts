import { resolveConfig } from '../../src/config/resolve.js'
import { baselineOf } from '../../src/release/baseline.js'
import { releaseCommitOf } from '../../src/release/commit.js'
import { describeRelease } from '../../src/release/describe.js'
import { whyNotDue } from '../../src/release/due.js'
import { Graph } from '../../src/release/graph.js'
import { strayTagsOf } from '../../src/release/holds.js'
import { planRelease } from '../../src/release/plan.js'
import { rootSeries } from '../../src/release/series.js'

/** The made-up hash of the commit at this place in a history. */
export const hashAt = at => String(at).padEnd(40, 'a')

/** A straight history. A step with a space in it is a commit's message, and any other is a tag on the last commit. */
export function straight(steps) {
  const commits = []
  for (const step of steps)
    if (!step.includes(' ')) commits.at(-1).tags.push(step)
    else commits.push({ text: step, parents: commits.length > 0 ? [commits.length - 1] : [], tags: [] })
  return commits
}

/** The release at the last of `commits`, worked out without git. Each is `{ text, parents, tags }`. */
export function releaseOf(commits, settings = {}, { branch = 'main', manifests = [] } = {}) {
  const { release, types, grammar } = resolveConfig([{ origin: 'test', settings: { release: settings } }])
  const sources = commits.map(({ text, parents }, at) => ({
    hash: hashAt(at),
    parents: parents.map(hashAt),
    author: null,
    text,
  }))
  const graph = new Graph()
  for (const { hash, parents } of sources) graph.add(hash, parents)
  const tags = new Map(commits.flatMap((commit, at) => commit.tags.map(name => [name, hashAt(at)])))
  const tips = [hashAt(commits.length - 1)]
  const history = { graph, tags, tips, reached: graph.reachable(tips), types, grammar }
  const target = { branch, primaryBranch: 'main' }
  const baseline = baselineOf(rootSeries(release), history, null, target)
  const unreleased = baseline.unreleased.map(id =>
    releaseCommitOf(
      sources.find(({ hash }) => hash === id),
      grammar,
    ),
  )
  const plan = planRelease(baseline, unreleased, history)
  const occasion = { ...target, mayRelease: true, manifests, strayTags: strayTagsOf([baseline], history) }
  return describeRelease(plan, whyNotDue(plan, history, occasion))
}
