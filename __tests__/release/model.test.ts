import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { resolveConfig } from '../../src/config/resolve.js'
import { baselineOf } from '../../src/release/baseline.js'
import { releaseCommitOf } from '../../src/release/commit.js'
import { Graph } from '../../src/release/graph.js'
import { MergeIndex } from '../../src/release/merge-index.js'
import { planRelease } from '../../src/release/plan.js'
import { rootSeries } from '../../src/release/series.js'
import { runs } from '../support/arbitraries.js'
import { gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

const BUMPS = { 'feat!': 3, feat: 2, fix: 1, docs: 0, untyped: 0 }
const config = resolveConfig([])
const version = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)).map(parts => parts.join('.'))
const sometimes = (arbitrary, freq) =>
  fc.oneof({ weight: 1, arbitrary }, { weight: freq, arbitrary: fc.constant(null) })

/** Random histories. A commit's parents are earlier ones, and the last commit is the head. */
const histories = fc
  .array(
    fc.record({
      type: fc.constantFrom(...Object.keys(BUMPS)),
      back: fc.nat(2),
      merges: sometimes(fc.nat(), 3),
      reverts: sometimes(fc.nat(), 3),
      releaseAs: sometimes(version, 12),
      tag: sometimes(fc.tuple(fc.constantFrom('v', '', 'x-'), version, fc.constantFrom('', '', '-rc.1')), 5),
    }),
    { minLength: 1, maxLength: 14, size: 'max' },
  )
  .map(steps =>
    steps.map(({ back, merges, reverts, ...step }, at) => {
      const parents =
        at === 0 ? [] : [...new Set([Math.max(0, at - 1 - back), ...(merges === null ? [] : [merges % at])])]
      return { ...step, parents, reverts: reverts === null || parents.length !== 1 ? null : reverts % at }
    }),
  )
  .map(commits =>
    commits.map((commit, at) =>
      commit.reverts === null || ancestry(commits, at).has(commit.reverts)
        ? commit
        : { ...commit, reverts: null },
    ),
  )

function ancestry(commits, at, found = new Set()) {
  if (!found.has(at))
    for (const parent of (found.add(at), commits[at].parents)) ancestry(commits, parent, found)
  return found
}

const tagsOf = commits => [...new Map(commits.flatMap(({ tag }, at) => (tag ? [[tag.join(''), at]] : [])))]

function messageOf({ type, reverts, releaseAs }, at, idOf) {
  const text =
    reverts !== null
      ? `Revert "that"\n\nThis reverts commit ${idOf(reverts)}.`
      : type === 'untyped'
        ? `Step ${at}`
        : `${type}: step ${at}`
  return releaseAs ? `${text}\n\nRelease-As: ${releaseAs}` : text
}

/** The rules of docs/versions.md, as plainly and slowly as they can be written. */
function model(commits) {
  const head = commits.length - 1
  const stable = tagsOf(commits).filter(
    ([name, at]) => /^v?\d+\.\d+\.\d+$/.test(name) && ancestry(commits, head).has(at),
  )
  const current = semver.rsort(stable.map(([name]) => semver.clean(name)))[0] ?? null
  const released = stable
    .filter(([name]) => semver.eq(name, current))
    .flatMap(([, at]) => [...ancestry(commits, at)])
  const order = []
  const visit = at => {
    if (order.includes(at) || released.includes(at)) return
    commits[at].parents.forEach(visit)
    order.push(at)
  }
  visit(head)

  const gone = new Set()
  for (const at of order.toReversed()) {
    const target = commits[at].reverts
    if (target === null || gone.has(at) || !order.includes(target)) continue
    const [first, second] = commits[target].parents
    const undone = [
      target,
      ...(second === undefined
        ? []
        : [...ancestry(commits, second)].filter(one => !ancestry(commits, first).has(one))),
    ]
    undone.forEach(one => gone.add(one))
    if (undone.every(one => order.includes(one))) gone.add(at)
  }
  const standing = order.filter(at => !gone.has(at)).map(at => commits[at])
  const asked = standing.findLast(({ releaseAs }) => releaseAs && (!current || semver.gt(releaseAs, current)))
  const bump = Math.max(0, ...standing.map(({ type, reverts }) => (reverts === null ? BUMPS[type] : 1)))
  const computed =
    bump === 0 ? null : current ? semver.inc(current, ['patch', 'minor', 'major'][bump - 1]) : '0.1.0'
  const [floor] = semver.rsort(
    tagsOf(commits)
      .filter(([name, at]) => /^v?\d+\.\d+\.\d+-/.test(name) && order.includes(at))
      .map(([name]) => semver.coerce(name).version),
  )
  const isRaised = computed && floor && semver.gt(floor, current ? computed : '0.0.0')
  return { current, next: asked?.releaseAs ?? (isRaised ? floor : computed) }
}

const madeUpId = at => String(at).padStart(40, 'a')

function planned(commits, shuffle = items => items) {
  const graph = new Graph()
  for (const [at, { parents }] of shuffle([...commits.entries()]))
    graph.add(madeUpId(at), parents.map(madeUpId))
  const tips = [madeUpId(commits.length - 1)]
  const tags = new Map(shuffle(tagsOf(commits)).map(([name, at]) => [name, madeUpId(at)]))
  const history = { graph, tags, tips, reached: graph.reachable(tips) }
  const baseline = baselineOf(rootSeries(config.release), history)
  const entries = baseline.unreleased.map(hash => {
    const at = Number(hash.replaceAll('a', ''))
    return releaseCommitOf(
      {
        hash,
        parents: commits[at].parents.map(madeUpId),
        author: null,
        text: messageOf(commits[at], at, madeUpId),
      },
      config.grammar,
    )
  })
  const { current, next, tag } = planRelease(baseline, entries, {
    ...history,
    types: config.types,
    grammar: config.grammar,
  })
  return { current: current?.version.version ?? null, next, tag, graph }
}

test('the version is that of the plain model, and always above the current one', () => {
  fc.assert(
    fc.property(histories, commits => {
      const { current, next } = planned(commits)
      expect({ current, next }).toEqual(model(commits))
      if (current && next) expect(semver.gt(next, current)).toBe(true)
    }),
    runs(1500),
  )
})

test('the order in which commits and tags are listed changes nothing', () => {
  fc.assert(
    fc.property(histories, commits => {
      expect(planned(commits, items => items.toReversed()).tag).toBe(planned(commits).tag)
    }),
    runs(300),
  )
})

test('a merge brings what its second parent reaches and its first does not', () => {
  fc.assert(
    fc.property(histories, commits => {
      const { graph } = planned(commits)
      for (const [at, { parents }] of commits.entries()) {
        const brought =
          parents.length < 2
            ? []
            : [...ancestry(commits, parents[1])].filter(one => !ancestry(commits, parents[0]).has(one))
        expect(graph.broughtBy(madeUpId(at)).sort()).toEqual(brought.map(madeUpId).sort())
      }
    }),
    runs(1000),
  )
})

test('what a merge brought is found without a walk back to its fork', () => {
  const [parents, order] = [[[]], [0]]
  for (let side = 1; side < 2000; side += 2) {
    parents.push([0], [side - 1, side])
    order.push(side, side + 1)
  }
  let reads = 0
  const index = new MergeIndex(new Proxy(parents, { get: (all, at) => (reads++, all[at]) }), order)
  reads = 0
  expect(index.broughtBy(2000)).toEqual([1999])
  expect(reads).toBeLessThan(10)
})

test('in a real repository, the dates of the commits change nothing', async () => {
  const dates = fc.array(fc.integer({ min: 1e8, max: 2e9 }), { minLength: 14, maxLength: 14 })
  await fc.assert(
    fc.asyncProperty(histories, dates, async (commits, seconds) => {
      const repository = TestRepository.create()
      const tree = repository.git('write-tree')
      const ids = []
      for (const [at, commit] of commits.entries()) {
        const variables = {
          GIT_AUTHOR_DATE: `@${seconds[at]} +0000`,
          GIT_COMMITTER_DATE: `@${seconds[at]} +0000`,
        }
        const parents = commit.parents.flatMap(parent => ['-p', ids[parent]])
        ids.push(
          repository.gitWith(
            { variables },
            'commit-tree',
            tree,
            ...parents,
            '-m',
            messageOf(commit, at, one => ids[one]),
          ),
        )
      }
      const refs = [
        ['heads/main', commits.length - 1],
        ...tagsOf(commits).map(([name, at]) => [`tags/${name}`, at]),
      ]
      repository.gitWith(
        { input: refs.map(([ref, at]) => `update refs/${ref} ${ids[at]}\n`).join('') },
        'update-ref',
        '--stdin',
      )
      expect(await gitwiseJson(repository, ['bump'])).toMatchObject(model(commits))
    }),
    runs(15),
  )
})
