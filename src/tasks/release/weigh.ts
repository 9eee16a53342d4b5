import type { Change } from '../../model/change.js'
import type { Commit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import type { Bump, Release } from '../../model/release.js'
import type { Finding } from '../../model/report.js'
import type { CheckRequest } from '../../model/request.js'
import { exceeds } from '../../release/bump.js'
import { decide } from '../../release/decide.js'
import { describeRelease } from '../../release/describe.js'
import { entryOf, type Entry } from '../../release/entry.js'
import { laterRelease, tallyInput, type Plan } from '../../release/plan.js'
import { mismatchOf, surprisesOf } from '../../release/surprises.js'
import { tally, type Counted } from '../../release/tally.js'
import { runFindings } from '../../engine/enabled.js'
import { quote } from '../../util/text.js'
import type { Versions } from './versions.js'
import { releaseSurprise, tagMismatch } from '../../rules/run.js'

interface Weighing {
  versions: Versions
  config: Config
  request: CheckRequest
  linted: readonly string[]
  /** The pull request's title and description, where they are linted, and the net change that they describe. */
  title: Commit | null
  change: Change
  mayRelease: boolean
  /** Whether the branch that is to release has a commit by now. */
  onBranch: (commit: string) => boolean
}

export interface Weighed {
  plans: [Plan, ...Plan[]]
  release: Release
  findings: Finding[]
  rangeBump: Bump
  rangeCounted: Counted[]
  /** The version that was due before the linted commits. */
  waiting: string | null
}

/** A release in the report, and what stands in its way or is surprising about it. */
function settle(
  plan: Plan,
  { versions, config, mayRelease, onBranch }: Weighing,
): { release: Release; findings: Finding[] } {
  const later =
    mayRelease && plan.tag !== null && !plan.taken
      ? laterRelease(plan, versions.history, config, onBranch)
      : null
  const shipped = later
    ? [
        `This commit has already shipped in ${quote(later.name)}, so ${quote(plan.tag ?? '')} is not due. There is nothing to do.`,
      ]
    : []
  const owner = plan.series.package
  const named = (messages: readonly string[]): string[] =>
    messages.map(message => (owner ? `${quote(owner.name)}: ${message}` : message))
  const mismatch = mismatchOf(plan)
  const release = describeRelease(plan)
  return {
    release: {
      ...release,
      blockedBy: release.blockedBy ?? later?.name ?? null,
      due: mayRelease && plan.tag !== null && !plan.taken && !later,
    },
    findings: [
      ...runFindings(
        config,
        releaseSurprise,
        'release',
        named([...shipped, ...surprisesOf(plan, config, versions.find)]),
      ),
      ...runFindings(config, tagMismatch, 'release', named(mismatch ? [mismatch] : [])),
    ],
  }
}

function understatedTitle(title: Bump, commits: Bump): string {
  const cure =
    commits === 'major'
      ? 'Put `!` before its colon'
      : `Give it the type ${commits === 'minor' ? '`feat`' : '`fix`'}`
  return `The title releases ${title === 'none' ? 'nothing' : `a ${title}`}, but the commits call for a ${commits}, and a squash merge keeps only the title. ${cure}, or leave it if the commits overstate the change.`
}

/** The versions of a check: the repository's, its packages', and what the linted commits add. */
export function weighRelease(weighing: Weighing): Weighed {
  const { versions, config, request, linted, title, change } = weighing
  const { root, history } = versions
  const input = tallyInput(root, history, config)
  const ofCommits = tally(versions.entriesOf(linted), input)
  const paths = change.files.flatMap(({ path, oldPath }) => (oldPath === null ? [path] : [path, oldPath]))
  const titleEntry = title && { ...entryOf(title, config.types), paths }
  const ofTitle = titleEntry && tally([titleEntry], input)
  const standsIn = titleEntry !== null && config.lint === 'title'
  const isLinted = new Set<string | null>(linted)
  const withoutLinted = (entries: Entry[]): Entry[] => entries.filter(({ hash }) => !isLinted.has(hash))
  // Once the pull request is merged, what landed on the base branch counts for itself.
  const edit =
    standsIn && !request.pullRequest?.merged
      ? (entries: Entry[]): Entry[] => [...withoutLinted(entries), titleEntry]
      : undefined

  const plans: Weighed['plans'] = [
    versions.plan(root, edit),
    ...versions.packages.map(baseline => versions.plan(baseline, edit)),
  ]
  const own = settle(plans[0], weighing)
  const packages = plans.slice(1).map(plan => settle(plan, weighing))
  const understated =
    ofTitle && exceeds(ofCommits.bump, ofTitle.bump) ? [understatedTitle(ofTitle.bump, ofCommits.bump)] : []
  return {
    plans,
    release: { ...own.release, packages: packages.map(({ release }) => release) },
    findings: [
      ...runFindings(config, releaseSurprise, 'title', understated),
      ...[own, ...packages].flatMap(({ findings }) => findings),
    ],
    rangeBump: decide(
      standsIn && ofTitle ? ofTitle : ofCommits,
      root.current?.version ?? null,
      config.release,
    ).bump,
    rangeCounted: ofCommits.counted,
    waiting: versions.plan(root, withoutLinted).next,
  }
}
