import type { Release } from '../../model/release.js'
import type { Report } from '../../model/report.js'
import { notesOf } from '../../release/notes.js'
import type { ReleasePlan } from '../../release/plan.js'
import { forgeLinks } from '../../util/remote.js'
import { renderAdviceYaml } from '../advice.js'
import { maskReport } from '../mask.js'
import { renderNotes } from '../notes.js'
import { renderPullRequest, type PullRequestInput } from '../pull-request.js'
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
  'api-bump': '',
  'release-due': 'false',
  published: 'false',
  'current-version': '',
  'next-version': '',
  'next-tag': '',
  'is-prerelease': 'false',
  'is-latest': 'false',
  channel: '',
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

/** Saves a file that an output names, and gives its path. */
export type SaveFile = (name: string, text: string) => string

type Outcome = PullRequestInput & {
  report: Required<Pick<Report, 'range' | 'release' | 'advice'>> & Report
  plans: readonly [ReleasePlan, ...ReleasePlan[]]
}

/** A package that is left out would never be released, so details are dropped to make room for all. */
function packagesOf(due: readonly (Release & { notesFile: string })[]): string {
  return fitJson(due, {
    shapes: [
      release => release,
      release => ({ ...release, because: release.because.slice(-1), reasons: [] }),
      ({ name, path, next, tag, isPrerelease, isLatest, channel, notesFile }) => ({
        name,
        path,
        next,
        tag,
        isPrerelease,
        isLatest,
        channel,
        notesFile,
      }),
    ],
    rank: () => 0,
  })
}

/** The outputs, masked, with the files that they name saved. */
export function renderOutputs(outcome: Outcome, repositoryUrl: string, save: SaveFile): Outputs {
  const { plans, work, config } = outcome
  const report = maskReport(outcome.report)
  const { valid, counts, score, commits, range, release } = report
  // The action runs on GitHub's runner, so a server of any other name is taken for GitHub Enterprise.
  const forge = forgeLinks(repositoryUrl, config.release.forge, 'github')
  const notesFor = (plan: ReleasePlan): string => renderNotes(notesOf(plan, config), forge)
  const [plan, ...packagePlans] = plans
  const notes = notesFor(plan)
  const advice = renderAdviceYaml(report.advice)
  const due = packagePlans.flatMap((each, at) => {
    const own = release.packages[at]
    return own?.due ? { ...own, notesFile: save(`notes-${at + 1}.md`, notesFor(each)) } : []
  })
  return {
    valid: String(valid),
    errors: String(counts.errors),
    warnings: String(counts.warnings),
    score: String(score ?? ''),
    results: resultsOf(commits, config),
    bump: release.bump,
    'range-bump': range.bump,
    'api-bump': report.api?.bump ?? '',
    'release-due': String(release.due),
    published: 'false',
    'current-version': release.current ?? '',
    'next-version': release.next ?? '',
    'next-tag': release.tag ?? '',
    'is-prerelease': String(release.isPrerelease),
    'is-latest': String(release.isLatest),
    channel: release.channel,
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
