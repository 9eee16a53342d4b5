import type { BisectPlan, BisectResult, Culprit } from '../../model/bisect.js'
import type { CommitSummary } from '../../model/commit.js'
import { plural, quote, shorten, shortHash } from '../../util/text.js'
import { dayOf, mention, reasonSentence, sizeOf } from '../commit.js'
import { command, type Block, type Page } from '../page.js'

const FILES_SHOWN = 8

const stepsFor = (commits: number): number => Math.ceil(Math.log2(Math.max(1, commits)))

export const remaining = (left: number): string =>
  `${plural(left, 'commit')} left, about ${plural(stepsFor(left), 'step')}`

const planJson = ({ good, bad, commits, command }: BisectPlan): object => ({ good, bad, commits, command })

export function bisectPlanPage(plan: BisectPlan): Page {
  const { goodName, badName, commits, home } = plan
  const how =
    plan.command === null ? 'asking you' : `running ${quote(plan.command, 300)} on both ends and then`
  const lines = [
    `Search the ${plural(commits, 'commit')} from ${goodName} to ${badName}, ${how} about ${plural(stepsFor(commits), 'time')}.`,
    `Each is checked out in this folder, and ${quote(home.branch ?? shortHash(home.head))} again at the end.`,
  ]
  return {
    json: { ...planJson(plan), done: false },
    blocks: [{ lines }],
    spaced: true,
  }
}

function releaseSentence({ release, prerelease, hasReleases }: Culprit): string {
  if (release !== null)
    return `The first release that had it is ${quote(release)}${prerelease === null ? '' : `, and before that the prerelease ${quote(prerelease)}`}.`
  if (prerelease !== null)
    return `No stable release has it yet. The first prerelease that had it is ${quote(prerelease)}.`
  return hasReleases ? 'No release has it yet.' : ''
}

function culpritBlocks(culprit: Culprit, output: readonly string[]): Block[] {
  const { hash, header, author, parents, files, reason, breaking } = culprit
  const isMerge = parents.length > 1
  const rows = files.slice(0, FILES_SHOWN).map(file => [file.path, sizeOf(file)])
  if (files.length > FILES_SHOWN) rows.push([`and ${files.length - FILES_SHOWN} more`, ''])
  const revert = command('git', 'revert', ...(isMerge ? ['-m', '1'] : []), shortHash(hash))
  return [
    { heading: `The first bad commit is ${mention(culprit)}` },
    `By ${quote(author)} on ${dayOf(culprit)}. ${reasonSentence(reason, header)}`,
    breaking && 'It is marked as breaking, so the change may be meant.',
    isMerge && 'It is a merge of sides that each work alone: the fault lies in how they combine.',
    releaseSentence(culprit),
    { heading: `It changed ${plural(files.length, 'file')}` },
    { columns: ['File', 'Lines'], rows },
    output.length > 0 && { heading: 'What the command last printed there' },
    { code: output },
    { heading: 'Next' },
    `Read it with ${command('git', 'show', shortHash(hash))}, or undo it with ${revert}.`,
  ]
}

const suspectBlocks = (suspects: readonly CommitSummary[]): Block[] => [
  { heading: `The first bad commit is one of these ${suspects.length}` },
  {
    columns: ['Commit', 'Date', 'Subject'],
    rows: suspects.map(commit => [shortHash(commit.hash), dayOf(commit), shorten(commit.header, 300)]),
  },
]

export function bisectResultPage(plan: BisectPlan, result: BisectResult, isQuiet: boolean): Page {
  const { culprit, suspects, trials } = result
  const notes = [...plan.good, plan.bad]
    .filter(hash => trials.get(hash)?.verdict === 'skip')
    .map(hash => `The command could not test ${shortHash(hash)}, so that end is taken on trust.`)
  const found = culprit
    ? culpritBlocks(culprit, trials.get(culprit.hash)?.output ?? [])
    : suspectBlocks(suspects)
  const tested = [...trials].map(([hash, { verdict }]) => ({ hash, verdict }))
  return {
    json: { ...planJson(plan), done: true, culprit, suspects, tested, notes },
    blocks: isQuiet ? suspects.map(mention) : [...found, ...notes],
  }
}
