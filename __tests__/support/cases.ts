import { readFileSync } from 'node:fs'

/** The model-labelled cases in __tests__/cases, one JSON object a line. */
export const readCases = name =>
  readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line))
