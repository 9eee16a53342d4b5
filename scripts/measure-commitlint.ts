// Prints how often the `conventional` preset gives commitlint's verdict on the commits of real histories, roots aside.
// Usage: npx tsx scripts/measure-commitlint.ts PEERS CLONE…, after
// `npm install --prefix PEERS @commitlint/cli @commitlint/config-conventional`.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Report } from '../src/model/report.js'

type Load = (
  seed: object,
  options: object,
) => Promise<{ rules: object; parserPreset?: { parserOpts?: object } }>
type Lint = (message: string, rules: object, options: object) => Promise<{ valid: boolean }>

const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url))
const [peers = '.', ...clones] = process.argv.slice(2).map(path => resolve(path))

async function importPeer(name: string): Promise<unknown> {
  const path = createRequire(resolve(peers, 'package.json')).resolve(name)
  return ((await import(pathToFileURL(path).href)) as { default: unknown }).default
}

function outputOf(cwd: string, program: string, ...args: string[]): string {
  const { stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
  if (error) throw error
  if (stdout === '') throw new Error(stderr)
  return stdout
}

const load = (await importPeer('@commitlint/load')) as Load
const lint = (await importPeer('@commitlint/lint')) as Lint
const { rules, parserPreset } = await load({ extends: ['@commitlint/config-conventional'] }, { cwd: peers })

const verdicts: boolean[] = []
for (const clone of clones) {
  const root = outputOf(clone, 'git', 'rev-list', '--max-parents=0', '--reverse', 'HEAD').split('\n')[0] ?? ''
  // commitlint gets each message from git, since the report masks secrets.
  const log = outputOf(clone, 'git', 'log', '-z', '--format=%H%B', `${root}..HEAD`).split('\0')
  const messages = new Map(log.map(entry => [entry.slice(0, root.length), entry.slice(root.length)]))
  const flags = ['--preset=conventional', '--format=json', `--from=${root}`]
  const { commits } = JSON.parse(outputOf(clone, process.execPath, CLI, 'lint', ...flags)) as Report
  for (const { hash, header, findings } of commits) {
    const { valid } = await lint(messages.get(hash ?? '') ?? '', rules, {
      parserOpts: parserPreset?.parserOpts,
    })
    const agrees = valid === findings.every(({ level }) => level !== 'error')
    verdicts.push(agrees)
    if (!agrees) console.log(`commitlint ${valid ? 'passes' : 'fails'} ${hash ?? ''}: ${header}`)
  }
}
console.log(`The verdicts agree on ${verdicts.filter(Boolean).length} of ${verdicts.length} commits.`)
