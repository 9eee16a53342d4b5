// Prints how often the pass mark of the body score agrees with the model-labelled commits of learning/real-bodies.jsonl.
// Usage: npx tsx scripts/measure-bodies.ts CLONE…, where each is a clone of a project that the file names.
import { readFileSync } from 'node:fs'
import { scoreBody } from '../src/analysis/body-score/score.js'
import { detectTypes } from '../src/analysis/detect/index.js'
import { readRange } from '../src/git/commits.js'
import { streamChanges } from '../src/git/diff.js'
import { resolveCommit } from '../src/git/refs.js'
import { openRepository } from '../src/git/repository.js'
import { parseMessage } from '../src/message/parse.js'
import { BUILT_IN_TYPES, tierOf } from '../src/message/types.js'

const labels = new Map(
  readFileSync(new URL('learning/real-bodies.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line) as { hash: string; good: boolean })
    .map(({ hash, good }) => [hash, good]),
)

const verdicts: boolean[] = []
for (const clone of process.argv.slice(2)) {
  const repository = await openRepository({ cwd: clone, env: process.env })
  const history = await readRange(repository, {
    head: await resolveCommit(repository, 'HEAD', clone),
    exclude: [],
  })
  const labelled = history.filter(({ hash }) => labels.has(hash))
  for await (const [commit, change] of streamChanges(repository, labelled, null)) {
    const message = parseMessage(commit.text, undefined, commit)
    const type = BUILT_IN_TYPES.has(message.type ?? '')
      ? message.type
      : (detectTypes(message, change)[0]?.type ?? null)
    const tier = tierOf(type, message.breaking, BUILT_IN_TYPES)
    const { score } = scoreBody({ message, type, tier, change, fromBot: message.fromBot })
    const agrees = score >= 60 === labels.get(commit.hash)
    verdicts.push(agrees)
    if (!agrees) console.log(`${commit.hash.slice(0, 9)} scored ${score}: ${message.header}`)
  }
}
console.log(`The pass mark agrees on ${verdicts.filter(Boolean).length} of ${verdicts.length} commits.`)
