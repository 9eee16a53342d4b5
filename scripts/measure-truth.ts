// Measures how often a wrong message or type is noticed on real histories. With --fit, it fits the models to them instead.
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { resolveConfig } from '../src/config/resolve.js'
import { looseCommit } from '../src/message/parse.js'
import { bodyMismatch } from '../src/rules/diff/body-mismatch.js'
import { subjectMismatch } from '../src/rules/diff/subject-mismatch.js'
import { typeMismatch } from '../src/rules/diff/type-mismatch.js'
import type { CommitContext, CommitRule } from '../src/rules/rule.js'
import { fitModels } from './truth/fit.js'
import { chores, readSamples, retyped, type Sample, swapped } from './truth/samples.js'

const USAGE = 'Usage: tsx scripts/measure-truth.ts REPO... [--count 400] [--show] [--fit]'
const MODEL = new URL('../src/analysis/claims/claims.model.json', import.meta.url)

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '400' },
    show: { type: 'boolean', default: false },
    fit: { type: 'boolean', default: false },
  },
})
if (positionals.length === 0 || !(Number(values.count) > 0)) {
  console.error(USAGE)
  process.exit(2)
}

const config = resolveConfig([])

function report(what: string, samples: Sample[], rules: CommitRule[], show = false): void {
  const noticed = samples.filter(sample => {
    const context: CommitContext = {
      ...sample,
      ...{ config, level: 'notice', tier: 3, body: null, detected: null, branch: null, suffix: '' },
      commit: looseCommit(sample.message.text),
      source: 'range',
    }
    const problems = rules.flatMap(rule => rule.check(context, {}))
    if (show) for (const { message } of problems) console.log(`  ${sample.message.header}\n    ${message}`)
    return problems.length > 0
  })
  const share = samples.length > 0 ? ` (${((100 * noticed.length) / samples.length).toFixed(1)}%)` : ''
  console.log(`${what}: ${noticed.length} of ${samples.length}${share}`)
}

const histories: Sample[][] = []
for (const path of positionals) histories.push(await readSamples(path, Number(values.count)))

if (values.fit) writeFileSync(MODEL, `${JSON.stringify(fitModels(histories))}\n`)
else {
  const all = histories.flat()
  const onWords = [subjectMismatch, bodyMismatch]
  report(
    "under another commit's message",
    histories.flatMap(history => swapped(history)),
    onWords,
  )
  report('under their own message', all, onWords, values.show)
  report('features and fixes typed chore or refactor', retyped(all), [typeMismatch])
  report('real chores and refactorings', chores(all), [typeMismatch], values.show)
}
