// Fits the type models, and prints how well the whole detector does on rows that it was not fitted on.
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import {
  type Features,
  type Guess,
  guessTypes,
  type TypeModel,
  WEIGHT_UNIT,
} from '../src/analysis/detect/model.js'
import { addShape } from '../src/analysis/detect/diff-features.js'
import { addTokens } from '../src/analysis/detect/token-features.js'
import { confidenceOf, featuresOf, rankTypes, type TypeModels } from '../src/analysis/detect/type.js'
import { groupBy, sum, unique } from '../src/util/values.js'
import { type LabelledChange, readDeclaredChanges, readLabelledChanges } from './learning/labelled-changes.js'
import { fitLogistic } from './learning/logistic.js'

const USAGE = 'Usage: tsx scripts/fit-types.ts DATA_PATH [--history REPO]... [--unseen REPO]...'
const FOLDS = 5
const HISTORY_COMMITS = 4000
/** A type that an author declared is a weaker label than one given by a single standard. */
const HISTORY_WEIGHT = 0.2
/** It takes up the histories' different mix of types, and is then left out of the model. */
const FROM_HISTORY = 'origin:history'
/** By the part of a feature's name before the colon. Single words are the least trusted. */
const PENALTIES: Readonly<Record<string, number>> = {
  word: 5,
  verb: 5,
  gains: 8,
  loses: 8,
  code: 3,
  has: 2,
  only: 0.5,
  share: 0.3,
  origin: 0.1,
}
/** A feature whose weights are all smaller than this is not worth its bytes. */
const SMALLEST_WEIGHT = 0.04
/** A word that fewer data sets and histories use is one project's own, and says nothing in another. */
const FEWEST_SOURCES = 3
const SINGLE_WORD = /^(?:word|verb):/

type View = (row: LabelledChange) => Features

const VIEWS = {
  both: ({ message, change }) => featuresOf(message.subject, change),
  wording: ({ message }) => featuresOf(message.subject, null),
  diff: ({ change }) => addTokens(addShape(new Map(), change), change),
} satisfies Record<string, View>

/** The view without the words that too few of the rows' sources have. */
function carriedOver(view: View, rows: LabelledChange[]): View {
  const uses = [...groupBy(rows, ({ source }) => source).values()].flatMap(some =>
    unique(some.flatMap(row => [...view(row).keys()])),
  )
  const sources = groupBy(uses, name => name)
  const isShared = (name: string): boolean =>
    !SINGLE_WORD.test(name) || (sources.get(name)?.length ?? 0) >= FEWEST_SOURCES
  return row => new Map([...view(row)].filter(([name]) => isShared(name)))
}

function fit(view: keyof typeof VIEWS, rows: LabelledChange[], history: LabelledChange[]): TypeModel {
  const features = carriedOver(VIEWS[view], [...rows, ...history])
  const { classes, bias, weights } = fitLogistic(
    [
      ...rows.map(row => ({ label: row.type, features: features(row) })),
      ...history.map(row => ({
        label: row.type,
        features: features(row).set(FROM_HISTORY, 1),
        weight: HISTORY_WEIGHT,
      })),
    ],
    { l2: name => PENALTIES[name.slice(0, name.indexOf(':'))] ?? 1, minCount: 3 },
  )
  const rounded = (row: number[]): number[] => row.map(weight => Math.round(weight * WEIGHT_UNIT))
  const kept = [...weights].filter(
    ([name, row]) => name !== FROM_HISTORY && row.some(weight => Math.abs(weight) >= SMALLEST_WEIGHT),
  )
  return {
    types: classes,
    bias: rounded(bias),
    weights: Object.fromEntries(kept.map(([name, row]) => [name, rounded(row)])),
  }
}

const fitDetector = (rows: LabelledChange[], history: LabelledChange[]): TypeModels => ({
  both: fit('both', rows, history),
  wording: fit('wording', rows, history),
})

interface Outcome extends Guess {
  label: string
}

function outcomes(models: TypeModels, rows: LabelledChange[], withDiff: boolean): Outcome[] {
  return rows.flatMap(({ type, message, change }) =>
    rankTypes(models, message, withDiff ? change : null)
      .slice(0, 1)
      .map(guess => ({ ...guess, label: type })),
  )
}

function report(title: string, all: Outcome[]): void {
  const right = (some: Outcome[]): number => some.filter(({ type, label }) => type === label).length
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(0)}%`
  const scores = [...groupBy(all, ({ label }) => label)].sort().map(([label, some]) => {
    const guessed = all.filter(({ type }) => type === label).length
    return { label, f1: (2 * right(some)) / (some.length + guessed) }
  })
  const macro = sum(scores, ({ f1 }) => f1) / scores.length
  console.log(
    `${title}: macro F1 ${macro.toFixed(3)}, ${percent(right(all), all.length)} of ${all.length} right`,
  )
  console.log(`  ${scores.map(({ label, f1 }) => `${label} ${f1.toFixed(2)}`).join(', ')}`)
  for (const [confidence, some] of [...groupBy(all, ({ chance }) => confidenceOf(chance))].sort())
    console.log(
      `  ${confidence}: ${percent(some.length, all.length)} of all, ${percent(right(some), some.length)} right`,
    )
}

/** Every fold gets the same mix of types. */
function crossValidate(rows: LabelledChange[], history: LabelledChange[]): void {
  const ordered = [...groupBy(rows, ({ type }) => type).values()].flat()
  const folds = Array.from({ length: FOLDS }, (_, fold) => ({
    held: ordered.filter((_, at) => at % FOLDS === fold),
    models: fitDetector(
      ordered.filter((_, at) => at % FOLDS !== fold),
      history,
    ),
  }))
  const judged = (withDiff: boolean): Outcome[] =>
    folds.flatMap(({ held, models }) => outcomes(models, held, withDiff))
  report('Cross-validated', judged(true))
  report('Cross-validated, wording alone', judged(false))
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    history: { type: 'string', multiple: true, default: [] },
    unseen: { type: 'string', multiple: true, default: [] },
  },
})
const [dataPath] = positionals
if (dataPath === undefined) {
  console.error(USAGE)
  process.exit(2)
}

const rows = await readLabelledChanges(dataPath)
const types = unique(rows.map(({ type }) => type))
const declared = async (path: string): Promise<LabelledChange[]> =>
  (await readDeclaredChanges(path, HISTORY_COMMITS)).filter(({ type }) => types.includes(type))
const history = (await Promise.all(values.history.map(declared))).flat()
console.log(`${rows.length} labelled changes, ${history.length} commits under their authors' types`)

const models = fitDetector(rows, history)
const write = (path: string, model: unknown): void => {
  writeFileSync(new URL(`../src/${path}`, import.meta.url), `${JSON.stringify(model)}\n`)
}
write('analysis/detect/types.model.json', models)
const diffModel = fit('diff', rows, history)
write('draft/types.model.json', diffModel)

crossValidate(rows, history)
for (const path of values.unseen) {
  const unseen = await declared(path)
  report(path, outcomes(models, unseen, true))
  const byDiff = unseen.flatMap(row =>
    guessTypes(diffModel, VIEWS.diff(row))
      .slice(0, 1)
      .map(guess => ({ ...guess, label: row.type })),
  )
  report(`${path}, diff alone`, byDiff)
}
