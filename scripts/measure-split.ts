// Measures `split` on real commits: each by itself should stay whole, and two unrelated ones staged together should come apart.
import { parseArgs } from 'node:util'
import { readRange } from '../src/git/commits.js'
import { streamChanges } from '../src/git/diff.js'
import { resolveCommit } from '../src/git/refs.js'
import { openRepository } from '../src/git/repository.js'
import { readProject, readTree } from '../src/git/tree.js'
import { groupRelated } from '../src/analysis/diff/related.js'
import { readHabits } from '../src/tasks/write/habits.js'
import { isDependencyBot } from '../src/message/bots.js'
import type { FileChange } from '../src/model/change.js'

const USAGE = 'Usage: tsx scripts/measure-split.ts REPO... [--count 200] [--skip 0] [--show]'
/** Commits this far apart are seldom steps of one piece of work. */
const DISTANCE = 37
const NEEDED = 0.9

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '200' },
    skip: { type: 'string', default: '0' },
    show: { type: 'boolean', default: false },
  },
})
const [count, skip] = [Number(values.count), Number(values.skip)]
if (positionals.length === 0 || !(count > DISTANCE) || !(skip >= 0)) {
  console.error(USAGE)
  process.exit(2)
}

type Outcome = Record<string, boolean>

const WHOLE = 'single commits that stay whole'
const hasSource = (files: readonly FileChange[]): boolean => files.some(({ kind }) => kind === 'source')

async function measure(path: string): Promise<Outcome[]> {
  const repository = await openRepository({ cwd: path, env: process.env })
  const head = await resolveCommit(repository, 'HEAD', path)
  const commits = (await readRange(repository, { head, exclude: [] }, 5 * (skip + count)))
    .filter(({ parents, text, author }) => parents.length === 1 && !isDependencyBot(text, author))
    .reverse()
    .slice(skip, skip + count)
  const project = await readProject(repository, await readTree(repository, commits[0]?.hash ?? head))
  // Only the commits before the sample count as history.
  const habits = await readHabits(repository, commits.at(-1)?.parents[0] ?? null)
  const history = habits.commits.map(({ paths }) => paths)
  const split = (files: FileChange[]) => groupRelated({ files }, project, history)
  const changed = new Map<string, FileChange[]>()
  for await (const [{ hash }, { files }] of streamChanges(repository, commits, null)) changed.set(hash, files)
  const samples = commits
    .map(({ hash, text }) => ({ header: text.split('\n', 1).join(), files: changed.get(hash) ?? [] }))
    .filter(({ files }) => files.length > 0)

  const singles = samples.map(({ header, files }): Outcome => {
    const concerns = split(files)
    const isWhole = concerns.length === 1
    if (values.show && !isWhole)
      console.log(
        [
          header,
          ...concerns.map(concern =>
            concern.files
              .slice(0, 4)
              .map(file => file.path)
              .join(' '),
          ),
        ].join('\n    '),
      )
    return { [WHOLE]: isWhole, ...(files.length > 1 && { 'the same, of several files': isWhole }) }
  })
  const pairs = samples.flatMap(({ files: first }, at): Outcome[] => {
    const second = samples[(at + DISTANCE) % samples.length]?.files ?? []
    // `split` does not divide a file.
    if (first.some(file => second.some(other => other.path === file.path))) return []
    const concerns = split([...first, ...second])
    const isApart = concerns.every(({ files }) => new Set(files.map(file => first.includes(file))).size === 1)
    return [
      {
        'pairs that come apart': isApart,
        'pairs that come back as the two commits': isApart && concerns.length === 2,
        ...(hasSource(first) &&
          hasSource(second) && { 'pairs that come apart, where both change source': isApart }),
      },
    ]
  })
  return [...singles, ...pairs]
}

function report(title: string, outcomes: readonly Outcome[]): void {
  console.log(title)
  for (const name of new Set(outcomes.flatMap(outcome => Object.keys(outcome)))) {
    const some = outcomes.filter(outcome => name in outcome)
    const right = some.filter(outcome => outcome[name]).length
    console.log(`  ${name}: ${right} of ${some.length} (${((100 * right) / some.length).toFixed(0)}%)`)
  }
}

const all: Outcome[] = []
for (const path of positionals) {
  const outcomes = await measure(path)
  report(path, outcomes)
  all.push(...outcomes)
}
if (positionals.length > 1) report('Together', all)
const singles = all.filter(outcome => WHOLE in outcome)
process.exitCode = singles.filter(outcome => outcome[WHOLE]).length >= NEEDED * singles.length ? 0 : 1
