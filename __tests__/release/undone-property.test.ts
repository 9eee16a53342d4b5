import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { resolveConfig } from '../../src/config/resolve.js'
import { releaseCommitOf } from '../../src/release/commit.js'
import { copiesAmong, possibleTwins } from '../../src/release/copies.js'
import { Graph } from '../../src/release/graph.js'
import { rootSeries } from '../../src/release/series.js'
import { tally } from '../../src/release/tally.js'
import { runs } from '../support/arbitraries.js'

const config = resolveConfig([])
const id = at => String(at).padStart(40, 'a')

/** The parents of each commit. They are earlier ones, and the last commit is the head. */
const shapes = fc
  .array(fc.tuple(fc.nat(3), fc.option(fc.nat(), { freq: 2 })), { minLength: 2, maxLength: 14, size: 'max' })
  .map(steps =>
    steps.map(([back, other], at) =>
      at === 0 ? [] : [...new Set([Math.max(0, at - 1 - back), ...(other === null ? [] : [other % at])])],
    ),
  )

const ancestry = (shape, at) => [...new Set([at, ...shape[at].flatMap(parent => ancestry(shape, parent))])]
const onlyIn = (shape, tip, other) => ancestry(shape, tip).filter(at => !ancestry(shape, other).includes(at))
const sorted = numbers => numbers.toSorted((a, b) => a - b)

/** The commits that count after the release at `released`. Only those that the command would read are known. */
function counted(shape, textOf, released, keptParents) {
  const graph = new Graph()
  for (const [at, parents] of shape.entries()) graph.add(id(at), parents.map(id))
  const tips = [id(shape.length - 1)]
  const history = { ...config, graph, tips, reached: graph.reachable(tips), keptParents }
  const numberOf = hash => Number(hash.replaceAll('a', ''))
  const read = hash =>
    releaseCommitOf({ hash, parents: graph.parentsOf(hash), text: textOf(numberOf(hash)) }, config.grammar)
  const commits = graph.range(tips, [id(released)]).map(read)
  const known = [...commits, ...[...possibleTwins(commits, history)].map(read)]
  const copies = copiesAmong(new Map(known.map(commit => [commit.hash, commit])), history)
  const result = tally(commits, rootSeries(config.release), { ...history, copies })
  return sorted(result.counted.map(({ commit }) => numberOf(commit.hash)))
}

test('a commit counts unless the release holds its copy, its original or another copy of that', () => {
  const picks = fc.array(fc.option(fc.nat(), { freq: 2 }), { minLength: 14, maxLength: 14 })
  fc.assert(
    fc.property(shapes, picks, fc.nat(), (shape, picked, chosen) => {
      const head = shape.length - 1
      const released = ancestry(shape, head).at(chosen % ancestry(shape, head).length)
      // Git makes no copy of a commit that the branch already has, by any way.
      const originals = []
      for (const [at, parents] of shape.entries()) {
        const from = at > 0 && picked[at] !== null ? originals[picked[at] % at] : at
        const isPossible =
          parents.length === 1 &&
          shape[from].length === 1 &&
          !ancestry(shape, parents[0]).some(one => originals[one] === from)
        originals.push(isPossible ? from : at)
      }
      const textOf = at =>
        `fix: a${originals[at] === at ? '' : `\n\n(cherry picked from commit ${id(originals[at])})`}`
      const shipped = ancestry(shape, released).map(at => originals[at])
      expect(counted(shape, textOf, released)).toEqual(
        sorted(onlyIn(shape, head, released).filter(at => !shipped.includes(originals[at]))),
      )
    }),
    runs(1000),
  )
})

test('a revert of a merge cancels the side that it names, and nothing if it is partial or thrown away', () => {
  fc.assert(
    fc.property(
      shapes,
      fc.nat(1),
      fc.constantFrom('whole', 'partial', 'thrown away'),
      (start, mainline, kind) => {
        const merge = start.length - 1
        fc.pre(start[merge].length === 2)
        const [kept, other] = mainline === 0 ? start[merge] : start[merge].toReversed()
        const side = [...onlyIn(start, other, kept), ...(mainline === 0 ? [merge] : [])]
        fc.pre(side.length > 0)
        const [revert, last] = [merge + 1, merge + 2]
        const shape = [...start, [merge], [merge, revert]]
        const text = `Revert "it"\n\nThis ${kind === 'partial' ? 'partially ' : ''}reverts commit ${id(merge)}, reversing\nchanges made to ${id(kept)}.`
        const keptParents = new Map(kind === 'thrown away' ? [[id(last), id(merge)]] : [])
        const gone = { whole: [revert, ...side], partial: [], 'thrown away': [revert] }[kind]
        expect(counted(shape, at => (at === revert ? text : 'fix: a'), 0, keptParents)).toEqual(
          sorted(onlyIn(shape, last, 0).filter(at => !gone.includes(at))),
        )
      },
    ),
    runs(500),
  )
})
