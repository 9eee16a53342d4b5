import type { CommitReport, Finding, Report } from '../model/report.js'
import { messageRules } from '../rules/on-message.js'
import { listing, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'

/** Past this many commits, the steps point to the list of findings instead of naming each. */
const MOST_NAMED = 10

const flagFor = ({ rule }: Finding): string | undefined =>
  messageRules.find(({ name }) => name === rule)?.rebaseFlag

/** A finding that points at a file and offers no header is about what was committed. */
const isAboutFiles = ({ file, fix }: Finding): boolean => file !== undefined && fix === undefined

/** What to write before a commit in the list that `git rebase --interactive` opens. */
function verbFor(findings: readonly Finding[]): 'edit' | 'reword' | undefined {
  if (findings.some(isAboutFiles)) return 'edit'
  return findings.some(finding => flagFor(finding) === undefined) ? 'reword' : undefined
}

function named(hashes: readonly string[]): string {
  return hashes.length > MOST_NAMED ? 'the commits above' : listing(hashes.map(shortHash))
}

/**
 * The plain git commands that settle a branch's errors and warnings, for a contributor who has not installed gitwise.
 * They hold hashes and no text of the user's, so they are safe to paste. None where the commits have landed.
 */
export function gitSteps({ commits, range }: Report): string[] {
  const pressing = ({ findings }: CommitReport): Finding[] =>
    findings.filter(({ level }) => level !== 'notice')
  const faulty = commits.filter(commit => commit.hash !== null && pressing(commit).length > 0)
  const [first] = faulty
  if (!range || range.landed || !first) return []
  const flags = unique(faulty.flatMap(pressing).flatMap(finding => flagFor(finding) ?? []))
  const marked = (verb: string): string[] =>
    faulty.flatMap(commit => (verbFor(pressing(commit)) === verb ? (commit.hash ?? []) : []))
  const [reword, edit] = [marked('reword'), marked('edit')]
  const push = 'git push --force-with-lease'
  if (first.hash === range.to && flags.length === 0)
    return edit.length > 0
      ? ['# Correct the files and stage them, then:', 'git commit --amend', push]
      : ['git commit --amend --only', push]
  // A merge is among the skipped commits, and a plain rebase would flatten it.
  const merges = commits.some(({ skipped }) => skipped) ? ['--rebase-merges'] : []
  const base = range.from === null ? '--root' : shortHash(range.from)
  return [
    ['git rebase --interactive', ...merges, ...flags, base].join(' '),
    ...(reword.length > 0 ? [`# In the list, change "pick" to "reword" for ${named(reword)}.`] : []),
    ...(edit.length > 0
      ? [
          `# In the list, change "pick" to "edit" for ${named(edit)}. Where git stops, correct the files,`,
          '# stage them, and run: git commit --amend && git rebase --continue',
        ]
      : []),
    push,
  ]
}
