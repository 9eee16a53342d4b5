import { STRATEGIES, type BranchingFacts, type Recommendation, type Strategy } from '../../model/strategy.js'
import { capitalise, listing, plural, quote } from '../../util/text.js'
import type { Detail } from '../options.js'
import { command, names, type Block, type Page } from '../page.js'

const ABOUT: Readonly<Record<Strategy, { name: string; means: string; longestDays: number }>> = {
  'trunk-based': {
    name: 'trunk-based development',
    means: 'small commits land daily on one branch',
    longestDays: 2,
  },
  'github-flow': {
    name: 'GitHub flow',
    means: 'a short branch and a pull request for each change',
    longestDays: 30,
  },
  'git-flow': {
    name: 'git-flow',
    means: 'work gathers on `develop`; a branch for each release',
    longestDays: 60,
  },
}

function movingSteps(
  { primaryBranch, branches, ci }: BranchingFacts,
  { current, recommended }: Recommendation,
): (string | false)[] {
  const { develop, release, hotfix } = branches
  const primary = quote(primaryBranch)
  const staging = [...release, ...hotfix]
  if (recommended === 'git-flow')
    return [
      develop === null &&
        `Make the branch for daily work with ${command('git', 'switch', '-c', 'develop', primaryBranch)}, push it, and aim pull requests at it.`,
      staging.length === 0 &&
        'Cut `release/X.Y` for each release and `hotfix/` branches for urgent fixes, and merge each back into both long-lived branches.',
      ci.testsPullRequests === null && 'Run the tests on pull requests.',
    ]
  const isTrunk = recommended === 'trunk-based'
  return [
    isTrunk
      ? ci.testsPushes === null && `Run the tests on every push to ${primary}.`
      : ci.testsPullRequests === null && 'Run the tests on pull requests.',
    develop !== null &&
      staging.length > 0 &&
      `Finish ${names(staging, 3)}, and release from tags after that.`,
    develop !== null &&
      `Merge ${quote(develop)} into ${develop === primaryBranch ? 'the stable branch, make that the default' : primary}, aim open pull requests there, and delete ${quote(develop)}.`,
    current !== recommended &&
      (isTrunk
        ? `Land work on ${primary} at least daily, with unfinished parts behind a flag.`
        : `Protect ${primary} so that it takes only pull requests, and begin each change with \`gitwise start\`.`),
  ]
}

/** The steps to the recommended strategy, and then what is untidy under it. */
function stepsFor(facts: BranchingFacts, recommendation: Recommendation): string[] {
  const { open, merged, stale, maintenance } = facts.branches
  const { longestDays } = ABOUT[recommendation.recommended]
  const old = open.filter(({ days }) => days > longestDays).map(({ name }) => name)
  return [
    ...movingSteps(facts, recommendation),
    recommendation.recommended !== 'git-flow' &&
      facts.releases.backports.length > 0 &&
      `Keep serving older versions from branches of their own${maintenance.length > 0 ? `, such as ${names(maintenance.slice(-2))}` : ''}: fix on ${quote(facts.primaryBranch)} first, then cherry-pick. That needs no \`develop\`.`,
    old.length > 0 &&
      `Land, split or close what has been open for over ${plural(longestDays, 'day')}: ${names(old, 3)}.`,
    merged.length > 0 && `Delete the branches that have no commits of their own left: ${names(merged, 3)}.`,
    stale.length > 0 && `Close or revive the idle branches: ${names(stale, 3)}.`,
  ].filter(step => step !== false)
}

function headline({ current, recommended }: Recommendation): string {
  const { name } = ABOUT[recommended]
  if (current === null)
    return `Use ${name}. There is little history to go by, so look again when there is more.`
  return current === recommended
    ? `Stay with ${name}, which this repository already follows.`
    : `Move from ${ABOUT[current].name} to ${name}.`
}

function strategyBlocks(
  facts: BranchingFacts,
  recommendation: Recommendation,
  steps: readonly string[],
): Block[] {
  const { evidence, scores } = recommendation
  const comparison = STRATEGIES.toSorted((a, b) => scores[b] - scores[a]).map(strategy => [
    capitalise(strategy === 'github-flow' ? ABOUT[strategy].name : strategy),
    String(scores[strategy]),
    ABOUT[strategy].means,
    listing(evidence.filter(({ points }) => points[strategy]).map(({ topic }) => topic)) || 'nothing',
  ])
  return [
    { heading: headline(recommendation) },
    { heading: `Evidence, from the ${facts.days} days up to ${facts.until}` },
    {
      columns: ['Topic', 'Finding'],
      rows: evidence.map(({ topic, finding }) => [capitalise(topic), finding]),
    },
    { heading: 'Comparison' },
    {
      columns: ['Strategy', 'Points', 'How it works', 'Speaks for it here'],
      rows: comparison,
      showColumns: true,
    },
    { heading: recommendation.current === recommendation.recommended ? 'Steps' : 'Steps to move' },
    steps.length > 0 ? { list: steps } : 'Nothing needs to change.',
  ]
}

export function strategyPage(
  { facts, ...recommendation }: Recommendation & { facts: BranchingFacts },
  detail: Detail,
): Page {
  const steps = stepsFor(facts, recommendation)
  const blocks =
    detail === 'quiet' ? [headline(recommendation)] : strategyBlocks(facts, recommendation, steps)
  return { json: { ...recommendation, steps, facts }, blocks }
}
