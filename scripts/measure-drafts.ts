// Drafts a message for real commits from their diffs and the history before them, and compares it with the author's.
import { parseArgs } from 'node:util'
import { draftMessages } from '../src/tasks/write/suggest.js'
import { parseMessage } from '../src/message/parse.js'
import { isDependencyBot } from '../src/message/bots.js'
import { configOf, proposeConvention } from '../src/tasks/setup/convention.js'
import { readRange } from '../src/git/commits.js'
import { streamChanges } from '../src/git/diff.js'
import { resolveCommit } from '../src/git/refs.js'
import { openRepository } from '../src/git/repository.js'
import { readProject, readTree } from '../src/git/tree.js'
import { shortHash } from '../src/util/text.js'

const USAGE = 'Usage: tsx scripts/measure-drafts.ts REPO [--count 200] [--skip 0] [--source] [--show]'
const NEEDED = 0.85

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '200' },
    skip: { type: 'string', default: '0' },
    source: { type: 'boolean', default: false },
    show: { type: 'boolean', default: false },
  },
})
const [path] = positionals
const [count, skip] = [Number(values.count), Number(values.skip)]
if (path === undefined || !(count > 0) || !(skip >= 0)) {
  console.error(USAGE)
  process.exit(2)
}

const repository = await openRepository({ cwd: path, env: process.env })
const tip = await resolveCommit(repository, 'HEAD', path)
const recent = await readRange(repository, { head: tip, exclude: [] }, Math.max(400, 3 * (skip + count)))
const config = configOf(proposeConvention(recent, undefined).map(({ settings }) => settings))
const hasTypes = config.grammar.form === 'conventional'
const commits = recent
  .filter(
    ({ parents, text, author }) =>
      parents.length === 1 && (hasTypes ? parseMessage(text).type !== null : !isDependencyBot(text, author)),
  )
  .reverse()
  .slice(skip, skip + count)

const results: Record<string, boolean>[] = []
for await (const [commit, change] of streamChanges(repository, commits, null)) {
  if (values.source && !change.files.some(({ kind }) => kind === 'source')) continue
  const project = await readProject(repository, await readTree(repository, commit.hash))
  const head = commit.parents[0] ?? null
  const drafts = await draftMessages({ repository, config, change, project, branch: null, head })
  const { header, type, scope, generated } = parseMessage(commit.text, config.grammar)
  const [best] = drafts
  const isAmong = drafts.some(draft => draft.type === type)
  results.push({
    ...(type !== null && {
      'type among the three drafts': isAmong,
      ...(generated === null && { 'the same, without release commits': isAmong }),
      'type of the first draft': best?.type === type,
      ...(best?.confidence === 'high' && { 'the same, at high confidence': best.type === type }),
    }),
    'scope of the first draft, or none for none': best?.scope === scope,
    ...(scope !== null && { 'the same, where the author gave one': best?.scope === scope }),
  })
  if (values.show)
    console.log(
      [
        `${shortHash(commit.hash)} ${header}`,
        ...drafts.map(({ message }) => message.split('\n', 1).join()),
      ].join('\n    '),
    )
}

for (const name of new Set(results.flatMap(result => Object.keys(result)))) {
  const some = results.filter(result => name in result)
  const right = some.filter(result => result[name]).length
  console.log(`${name}: ${right} of ${some.length} (${((100 * right) / some.length).toFixed(1)}%)`)
}
const found = results.filter(result => result['type among the three drafts']).length
process.exitCode = !hasTypes || (found > 0 && found >= NEEDED * results.length) ? 0 : 1
