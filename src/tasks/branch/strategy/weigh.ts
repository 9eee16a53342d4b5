import { plural, quote } from '../../../util/text.js'
import { sum } from '../../../util/values.js'
import { names } from '../../../render/page.js'
import { REGULAR_COMMITS, STRATEGIES, WINDOW_DAYS } from '../../../model/strategy.js'
import type { BranchingFacts, Evidence, Recommendation, Strategy } from '../../../model/strategy.js'

const ENOUGH_LANDINGS = 5
const SMALL_TEAM = 2
const LARGE_TEAM = 10

export function median(values: readonly number[]): number | null {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? null
}

function team({ authors, regulars, commits }: BranchingFacts): Evidence {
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

/** The strategy that the way changes land points to. Null where too few have landed to tell. */
function landingStyle({ reviewed, direct }: BranchingFacts['landed']): Strategy | null {
  if (reviewed + direct < ENOUGH_LANDINGS) return null
  return reviewed >= direct ? 'github-flow' : 'trunk-based'
}

function landing({ landed, primaryBranch }: BranchingFacts): Evidence {
  const finding = `${landed.reviewed} of ${plural(landed.reviewed + landed.direct, 'change')} reached ${quote(primaryBranch)} by a pull request or a merge.`
  const style = landingStyle(landed)
  return { topic: 'review', finding, points: style ? { [style]: 2 } : {} }
}

function rhythm({ releases: { count, medianDays } }: BranchingFacts): Evidence {
  const released = `${plural(count, 'release')} in the last year`
  if (count === 0 || medianDays === null)
    return { topic: 'releases', finding: `${released}, too few to show a rhythm.`, points: {} }
  const finding = `${released}, typically ${medianDays === 0 ? 'less than a day' : plural(medianDays, 'day')} apart.`
  const points =
    medianDays > 30 ? { 'git-flow': 2 } : { ...(medianDays <= 7 && { 'trunk-based': 1 }), 'github-flow': 1 }
  return { topic: 'releases', finding, points }
}

function backporting({ releases: { backports } }: BranchingFacts): Evidence[] {
  if (backports.length === 0) return []
  const finding = `${plural(backports.length, 'release')} went to older versions, most recently ${names(backports.slice(0, 2))}.`
  return [{ topic: 'old versions', finding, points: { 'git-flow': 1 } }]
}

function layout({ branches: { develop, release, hotfix } }: BranchingFacts): Evidence {
  const staging = [...release, ...hotfix]
  const evidence = (finding: string, points = 0): Evidence => ({
    topic: 'layout',
    finding,
    points: points > 0 ? { 'git-flow': points } : {},
  })
  if (staging.length === 0)
    return develop === null
      ? evidence('There is no `develop`, `release/` or `hotfix/` branch.')
      : evidence(`There is ${quote(develop)}, but no \`release/\` or \`hotfix/\` branch.`, 2)
  const listed = names(staging, 3)
  if (develop !== null) return evidence(`There is ${quote(develop)}, with ${listed}.`, 5)
  const are = staging.length === 1 ? 'is' : 'are'
  return evidence(`There is no \`develop\` branch, but there ${are} ${listed}.`, 1)
}

function branchAge({ branches: { count, open, merged, stale } }: BranchingFacts): Evidence {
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

function testing({ ci: { files, testsPullRequests, testsPushes } }: BranchingFacts): Evidence {
  const tests = testsPullRequests ?? testsPushes
  if (tests === null) {
    const untested =
      files.length === 0 ? 'There are no CI files' : `No test run was found in ${names(files, 2)}`
    const finding = `${untested}, so only a review would catch a broken commit.`
    return { topic: 'CI', finding, points: { 'github-flow': 1 } }
  }
  const on = [testsPullRequests && 'pull requests', testsPushes && 'pushes'].filter(Boolean).join(' and ')
  const points = { 'github-flow': testsPullRequests ? 1 : 0, 'trunk-based': testsPushes ? 1 : 0 }
  return { topic: 'CI', finding: `Tests run on ${on} (${quote(tests)}).`, points }
}

function delivery({ ci: { shipsPushes } }: BranchingFacts): Evidence[] {
  if (shipsPushes === null) return []
  const finding = `A push can release or deploy (${quote(shipsPushes)}).`
  return [{ topic: 'delivery', finding, points: { 'trunk-based': 1, 'github-flow': 1 } }]
}

export function weigh(facts: BranchingFacts): Recommendation {
  const topics = [team, landing, rhythm, backporting, layout, branchAge, testing, delivery]
  const evidence = topics.flatMap(topic => topic(facts))
  const score = (strategy: Strategy): number => sum(evidence, ({ points }) => points[strategy] ?? 0)
  const current = facts.branches.develop === null ? landingStyle(facts.landed) : 'git-flow'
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
