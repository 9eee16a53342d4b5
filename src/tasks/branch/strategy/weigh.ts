import { plural, quote } from '../../../util/text.js'
import { sum } from '../../../util/values.js'
import { names } from '../../../render/page.js'
import { median, REGULAR_COMMITS, WINDOW_DAYS, type Facts, type Strategy } from './facts.js'

export interface Evidence {
  topic: string
  finding: string
  points: Partial<Record<Strategy, number>>
}

export interface Verdict {
  /** Null where the history is too short to tell. */
  current: Strategy | null
  recommended: Strategy
  evidence: Evidence[]
  scores: Record<Strategy, number>
}

export const STRATEGIES: readonly Strategy[] = ['github-flow', 'trunk-based', 'git-flow']
const ENOUGH_LANDINGS = 5
const SMALL_TEAM = 2
const LARGE_TEAM = 10

function team({ authors, regulars, commits }: Facts): Evidence {
  const finding = `${plural(authors, 'person', 'people')} made ${plural(commits, 'commit')}${authors > SMALL_TEAM ? `; ${regulars} of them made ${REGULAR_COMMITS} or more` : ''}.`
  if (authors === 0) return { topic: 'team', finding: 'Only bots made commits.', points: {} }
  if (authors <= SMALL_TEAM) return { topic: 'team', finding, points: { 'trunk-based': 2, 'github-flow': 1 } }
  const isOpen = authors > regulars * 2
  return {
    topic: 'team',
    finding,
    points: { 'github-flow': 2, 'trunk-based': isOpen ? 0 : 1, 'git-flow': regulars >= LARGE_TEAM ? 1 : 0 },
  }
}

function landing({ landed: { reviewed, direct }, primaryBranch }: Facts): Evidence {
  const finding = `${reviewed} of ${plural(reviewed + direct, 'change')} reached ${quote(primaryBranch)} by a pull request or a merge.`
  const points =
    reviewed + direct < ENOUGH_LANDINGS
      ? {}
      : reviewed >= direct
        ? { 'github-flow': 2 }
        : { 'trunk-based': 2 }
  return { topic: 'review', finding, points }
}

function rhythm({ releases: { count, medianDays } }: Facts): Evidence {
  const topic = 'releases'
  if (count === 0 || medianDays === null)
    return {
      topic,
      finding: `${plural(count, 'release')} in the last year, too few to show a rhythm.`,
      points: {},
    }
  const finding = `${plural(count, 'release')} in the last year, typically ${medianDays === 0 ? 'less than a day' : plural(medianDays, 'day')} apart.`
  return {
    topic,
    finding,
    points:
      medianDays <= 7
        ? { 'trunk-based': 1, 'github-flow': 1 }
        : medianDays <= 30
          ? { 'github-flow': 1 }
          : { 'git-flow': 2 },
  }
}

function backporting({ releases: { backports } }: Facts): Evidence[] {
  if (backports.length === 0) return []
  return [
    {
      topic: 'old versions',
      finding: `${plural(backports.length, 'release')} went to older versions, most recently ${names(backports.slice(0, 2))}.`,
      points: { 'git-flow': 1 },
    },
  ]
}

function layout({ branches: { develop, release, hotfix } }: Facts): Evidence {
  const topic = 'layout'
  const staging = [...release, ...hotfix]
  if (develop === null)
    return staging.length > 0
      ? {
          topic,
          finding: `There is no \`develop\` branch, but there ${staging.length === 1 ? 'is' : 'are'} ${names(staging, 3)}.`,
          points: { 'git-flow': 1 },
        }
      : { topic, finding: 'There is no `develop`, `release/` or `hotfix/` branch.', points: {} }
  return staging.length > 0
    ? { topic, finding: `There is ${quote(develop)}, with ${names(staging, 3)}.`, points: { 'git-flow': 5 } }
    : {
        topic,
        finding: `There is ${quote(develop)}, but no \`release/\` or \`hotfix/\` branch.`,
        points: { 'git-flow': 2 },
      }
}

function branchAge({ branches: { count, open, merged, stale } }: Facts): Evidence {
  const days = median(open.map(branch => branch.days))
  const others = count - open.length - merged.length - stale.length
  const states = [
    days !== null && `${open.length} with open work, typically ${plural(days, 'day')} old`,
    merged.length > 0 && `${merged.length} merged`,
    stale.length > 0 && `${stale.length} idle for over ${WINDOW_DAYS} days`,
    others > 0 && `${others} for releases, bots and the like`,
  ].filter(Boolean)
  const finding = `${plural(count, 'other branch', 'other branches')}${states.length > 0 ? `: ${states.join('; ')}` : ''}.`
  const points = days === null ? {} : days <= 2 ? { 'trunk-based': 1 } : { 'github-flow': 1 }
  return { topic: 'branches', finding, points }
}

function automation({ ci: { files, testsPullRequests, testsPushes, shipsPushes } }: Facts): Evidence[] {
  const tests = testsPullRequests ?? testsPushes
  const on = [testsPullRequests && 'pull requests', testsPushes && 'pushes'].filter(Boolean).join(' and ')
  const untested =
    files.length === 0 ? 'There are no CI files' : `No test run was found in ${names(files, 2)}`
  return [
    tests === null
      ? {
          topic: 'CI',
          finding: `${untested}, so only a review would catch a broken commit.`,
          points: { 'github-flow': 1 },
        }
      : {
          topic: 'CI',
          finding: `Tests run on ${on} (${quote(tests)}).`,
          points: { 'github-flow': testsPullRequests ? 1 : 0, 'trunk-based': testsPushes ? 1 : 0 },
        },
    ...(shipsPushes === null
      ? []
      : [
          {
            topic: 'delivery',
            finding: `A push can release or deploy (${quote(shipsPushes)}).`,
            points: { 'trunk-based': 1, 'github-flow': 1 },
          },
        ]),
  ]
}

function currentOf({ branches, landed: { reviewed, direct } }: Facts): Strategy | null {
  if (branches.develop !== null) return 'git-flow'
  if (reviewed + direct < ENOUGH_LANDINGS) return null
  return reviewed >= direct ? 'github-flow' : 'trunk-based'
}

export function weigh(facts: Facts): Verdict {
  const evidence = [
    team(facts),
    landing(facts),
    rhythm(facts),
    ...backporting(facts),
    layout(facts),
    branchAge(facts),
    ...automation(facts),
  ]
  const score = (strategy: Strategy): number => sum(evidence, ({ points }) => points[strategy] ?? 0)
  const current = currentOf(facts)
  // Moving costs something, so a single point does not justify it.
  const worth = (strategy: Strategy): number => score(strategy) + (strategy === current ? 1.5 : 0)
  return {
    current,
    recommended: STRATEGIES.reduce((best, other) => (worth(other) > worth(best) ? other : best)),
    evidence,
    scores: {
      'trunk-based': score('trunk-based'),
      'github-flow': score('github-flow'),
      'git-flow': score('git-flow'),
    },
  }
}
