// Fits the model behind `body.why` and prints how it does on projects that it has not seen.
// Usage: npx tsx scripts/fit-why.ts DATA_PATH, where each line is {"project", "message", "why"}.
import { readFileSync, writeFileSync } from 'node:fs'
import { evidenceOf } from '../src/analysis/body-score/evidence.js'
import { whyFeatures } from '../src/analysis/body-score/why.js'
import { parseMessage } from '../src/message/parse.js'
import { groupBy } from '../src/util/values.js'
import { auc, type Ranked } from './learning/auc.js'
import { fitLogistic, type LogisticModel, predict, type Sample } from './learning/logistic.js'

const MODEL_FILE = new URL('../src/analysis/body-score/why.model.json', import.meta.url)
/** Nearly every message that matches is labelled as saying why, so the rest are measured apart. */
const LINKED = /https?:|#\d|\b[a-z]+-\d+/i

interface Row extends Sample {
  project: string
  linked: boolean
}

function readRows(path: string): Row[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(line => line.trim() !== '')
    .map(line => {
      const {
        project,
        message: text,
        why,
      } = JSON.parse(line) as { project: string; message: string; why: boolean }
      const message = parseMessage(text)
      const features = whyFeatures(message, evidenceOf(message))
      return { project, linked: LINKED.test(text), features, label: why ? 'yes' : 'no' }
    })
}

/** Single words are held back more than the general features, since habits of wording differ by project. */
function fit(rows: readonly Row[]): LogisticModel {
  return fitLogistic(rows, {
    l2: name => (name.startsWith('word:') ? 6 : name === 'link' ? 0.5 : 4),
    minCount: 3,
  })
}

function figures(rows: readonly (Ranked & Row)[]): string {
  const unlinked = rows.filter(({ linked }) => !linked)
  return `AUC ${auc(rows).toFixed(3)} on ${rows.length}, without links ${auc(unlinked).toFixed(3)} on ${unlinked.length}`
}

function leaveEachProjectOut(rows: readonly Row[]): void {
  const unseen = [...groupBy(rows, ({ project }) => project)].flatMap(([project, own]) => {
    const model = fit(rows.filter(row => row.project !== project))
    const ranked = own.map(row => ({
      ...row,
      score: predict(model, row.features)[1] ?? 0,
      positive: row.label === 'yes',
    }))
    console.log(`${project}: ${figures(ranked)}`)
    return ranked
  })
  console.log(`All, each project left out in turn: ${figures(unseen)}`)
}

function write({ bias, weights }: LogisticModel): void {
  const logOdds = ([no = 0, yes = 0]: number[]): number => Number((yes - no).toFixed(4))
  const model = {
    bias: logOdds(bias),
    weights: Object.fromEntries([...weights].map(([name, pair]) => [name, logOdds(pair)])),
  }
  writeFileSync(MODEL_FILE, `${JSON.stringify(model, null, 1)}\n`)
  console.log(`Wrote ${weights.size} weights to src/analysis/body-score/why.model.json.`)
}

const path = process.argv[2]
if (path === undefined) {
  console.error('Give the path of the labelled messages: npx tsx scripts/fit-why.ts DATA_PATH')
  process.exit(2)
}
const rows = readRows(path)
leaveEachProjectOut(rows)
write(fit(rows))
