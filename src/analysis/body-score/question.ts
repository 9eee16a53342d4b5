import type { BodyPart } from '../../model/report.js'

const WHY_BY_TYPE: ReadonlyMap<string | null, string> = new Map([
  ['fix', 'What went wrong, and what caused it?'],
  ['feat', 'Who needs this, and what could they not do before?'],
  ['perf', 'What was slow, and why?'],
  ['security', 'What could an attacker do, and what let them?'],
  ['refactor', 'What was wrong with the old structure?'],
  ['test', 'What could break unnoticed, or what was wrong with the old tests?'],
  ['revert', 'What went wrong with the change that this takes back?'],
])

const BY_PART: Record<BodyPart, string> = {
  why: 'Why was this change needed?',
  what: 'What does the code do differently now?',
  impact: 'What will users or callers notice?',
  migration: 'What must users change when they upgrade?',
}

export const MEASUREMENT_QUESTION = 'What did you measure, before and after?'

export function questionAbout(part: BodyPart, type: string | null): string {
  return (part === 'why' ? WHY_BY_TYPE.get(type) : undefined) ?? BY_PART[part]
}
