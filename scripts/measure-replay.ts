// Prints how often `gitwise replay` gives the tag that shipped, for the newest releases of real projects.
// Usage: npx tsx scripts/measure-replay.ts CLONE…, where each clone is checked out, so that its release config is read.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { ReplayedRelease } from '../src/model/past.js'

const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url))
const RELEASES = 50

const releases = process.argv.slice(2).flatMap(clone => {
  const args = [CLI, 'replay', `--last=${RELEASES}`, '--format=json']
  const output = execFileSync(process.execPath, args, { cwd: clone, encoding: 'utf8' })
  return (JSON.parse(output) as { releases: ReplayedRelease[] }).releases
})
for (const { tag, computed, same } of releases)
  if (!same) console.log(`${tag} would have been ${computed ?? 'no release'}.`)
console.log(`The tags agree on ${releases.filter(({ same }) => same).length} of ${releases.length} releases.`)
