import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Context } from '../forge/github/context.js'
import type { Release } from '../model/release.js'
import { renderAdviceYaml } from '../render/advice.js'
import { renderNotes } from '../render/notes.js'
import { renderPullRequest } from '../render/pull-request.js'
import { CannotError, messageOf } from '../util/errors.js'
import { quote } from '../util/text.js'
import type { Outcome } from './check.js'
import { fitJson, fitText } from './fit.js'
import { resultsOf } from './results.js'

/** Every output, as it is when the step could not do its job. */
export const NO_RESULT = {
  valid: 'false',
  errors: '1',
  warnings: '0',
  score: '',
  results: '[]',
  bump: 'none',
  'range-bump': 'none',
  'release-due': 'false',
  'current-version': '',
  'next-version': '',
  'next-tag': '',
  'release-notes': '',
  'release-notes-file': '',
  packages: '[]',
  size: '',
  advice: '',
  'advice-file': '',
  'pr-description': '',
  'report-file': '',
}

export type Outputs = typeof NO_RESULT

/** Saves files in a new folder, so that two steps of a job keep theirs apart, and gives their paths. */
function saverIn(temp: string): (name: string, text: string) => string {
  let folder: string | undefined
  return (name, text) => {
    try {
      mkdirSync(temp, { recursive: true })
      const path = join((folder ??= mkdtempSync(join(temp, 'gitwise-'))), name)
      writeFileSync(path, text)
      return path
    } catch (error) {
      throw new CannotError(
        `${name} could not be written: ${quote(messageOf(error), 200)}. See that \`RUNNER_TEMP\` has room and can be written.`,
      )
    }
  }
}

/** A package that is left out would never be released, so everything else goes first. */
function packagesOf(due: readonly (Release & { notesFile: string })[]): string {
  return fitJson(due, {
    shapes: [
      release => release,
      release => ({ ...release, because: release.because.slice(-1), reasons: [] }),
      ({ name, path, next, tag, notesFile }) => ({ name, path, next, tag, notesFile }),
    ],
    rank: () => 0,
  })
}

/** The outputs, with the files that they name saved. */
export function prepareOutputs({ report, plans, work, config }: Outcome, context: Context): Outputs {
  const { valid, counts, score, commits, range, release } = report
  const save = saverIn(context.temp)
  const [plan, ...packagePlans] = plans
  const notes = renderNotes(plan, config, context.repositoryUrl)
  const advice = renderAdviceYaml(report.advice)
  const due = packagePlans.flatMap((each, at) => {
    const own = release.packages[at]
    if (!own?.due) return []
    return { ...own, notesFile: save(`notes-${at + 1}.md`, renderNotes(each, config, context.repositoryUrl)) }
  })
  return {
    valid: String(valid),
    errors: String(counts.errors),
    warnings: String(counts.warnings),
    score: String(score ?? ''),
    results: resultsOf(commits, config),
    bump: release.bump,
    'range-bump': range.bump,
    'release-due': String(release.due),
    'current-version': release.current ?? '',
    'next-version': release.next ?? '',
    'next-tag': release.tag ?? '',
    'release-notes': fitText(notes),
    'release-notes-file': save('notes.md', notes),
    packages: packagesOf(due),
    size: report.advice.git_strategy_recommendation.analysis.scope,
    advice: fitText(advice),
    'advice-file': save('advice.yml', advice),
    'pr-description': fitText(renderPullRequest({ report, work, config }).description),
    'report-file': save('report.json', `${JSON.stringify(report, null, 2)}\n`),
  }
}
