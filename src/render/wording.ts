import type { Config, Level } from '../model/config.js'
import type { Reason, Release } from '../model/release.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { fails } from '../engine/report.js'
import { capitalise, listing, plural, quote, shortHash } from '../util/text.js'
import { groupBy } from '../util/values.js'
import { messageRules } from '../rules/on-message.js'
import type { Rule } from '../rules/rule.js'

// The sentences that the formats of a report share. Users' text in them is in code spans.

const LEVEL_ORDER: Readonly<Record<Level, number>> = { error: 0, warning: 1, notice: 2 }
const MOST_HASHES = 20

/** A sentence for each label that waived rules. */
export function waiverLines({ commits, title }: Report): string[] {
  const labels = new Set([...commits, title].map(each => each?.waivedBy).filter(label => label !== undefined))
  return [...labels].map(label => {
    const count = commits.filter(({ waivedBy }) => waivedBy === label).length
    const waived = [title?.waivedBy === label ? 'the title' : '', count > 0 ? plural(count, 'commit') : '']
    return `The label ${quote(label)} waives the rules on messages for ${listing(waived.filter(Boolean))}.`
  })
}

export function helpLines({ helpUrl }: Pick<Report, 'helpUrl'>): string[] {
  return helpUrl === undefined ? [] : [`Help: ${helpUrl}`]
}

export function bySeverity(a: Pick<Finding, 'level'>, b: Pick<Finding, 'level'>): number {
  return LEVEL_ORDER[a.level] - LEVEL_ORDER[b.level]
}

type Policy = Partial<Pick<Config, 'failOnWarnings'>>

/** Whether a finding makes its report invalid. If an invalid report has no errors, its warnings did. */
export function failsReport({ level }: Finding, { valid, counts }: Report, policy: Policy): boolean {
  return !valid && fails({ level }, { failOnWarnings: policy.failOnWarnings === true || counts.errors === 0 })
}

export function failingCommits(report: Report, policy: Policy): CommitReport[] {
  return report.commits.filter(({ findings }) =>
    findings.some(finding => failsReport(finding, report, policy)),
  )
}

/** The findings that belong to no commit, grouped by what they are about, such as the title or the branch. */
export function findingsBySubject({ findings }: Report): [Finding['about'], Finding[]][] {
  return [...groupBy(findings, ({ about }) => about)]
}

/** `text` after the commit's short hash. A message that is not committed has no hash. */
export function afterHash(hash: string | null, text: string): string {
  return hash === null ? text : `${shortHash(hash)} ${text}`
}

export function countsPhrase({ counts }: Report): string {
  const counted = [
    [counts.errors, 'error'],
    [counts.warnings, 'warning'],
    [counts.notices, 'notice'],
  ] as const
  return listing(counted.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun)))
}

/** The result in a few words, as in "2 of 5 commits need changes". */
export function verdict(report: Report, policy: Policy): string {
  const { valid, commits, counts, title, findings } = report
  if (commits.length === 1 && commits[0]?.hash === null)
    return valid ? 'The message passes' : 'The message needs changes'
  const all = plural(counts.commits, 'commit')
  if (valid) {
    if (title)
      return commits.every(({ skipped }) => skipped) ? 'The title passes' : `The title and ${all} pass`
    return counts.commits === 0 ? 'No commits to check' : `${all} ${counts.commits === 1 ? 'passes' : 'pass'}`
  }
  const failing = failingCommits(report, policy).length
  const others = new Set(
    findings
      .filter(finding => failsReport(finding, report, policy))
      .map(({ about }) => `the ${about ?? 'run'}`),
  )
  const subjects = listing([
    ...others,
    ...(failing > 0 ? [failing === counts.commits ? all : `${failing} of ${all}`] : []),
  ])
  return `${capitalise(subjects)} ${others.size + failing === 1 ? 'needs' : 'need'} changes`
}

/** The file and line of a finding, or nothing where it has none. */
export function placeOf({ file, line }: Finding): string {
  return file === undefined ? '' : quote(line === undefined ? file : `${file}:${line}`, 200)
}

export const placedMessage = (finding: Finding): string => `${placeOf(finding)} ${finding.message}`.trim()

/** The `gitwise fix` command for this range, unless it has landed or `fix` could repair none of its findings. */
export function repairCommand({ commits, range }: Report, published: boolean): string | undefined {
  const findings = commits.flatMap(commit => (commit.hash === null ? [] : commit.findings))
  // Only a rule on the message can be settled by rewording.
  const ruleOf = ({ rule }: Finding): Rule | undefined => messageRules.find(({ name }) => name === rule)
  const isAboutType = (rule: Rule | undefined): boolean => rule?.lacks === 'type' || rule?.part === 'type'
  const repairable = findings.filter(
    finding =>
      ruleOf(finding)?.repairable ??
      (finding.fix !== undefined && (!finding.unsafe || isAboutType(ruleOf(finding)))),
  )
  if (!range?.from || range.landed || repairable.length === 0) return undefined
  return `gitwise fix --from ${shortHash(range.from)}${repairable.some(({ unsafe }) => unsafe) ? ' --unsafe' : ''}${published ? ' --published' : ''}`
}

/** The `ignore` setting that exempts failing commits which have landed, and so can no longer be reworded. */
export function ignoreCommitsLine(report: Report, policy: Policy): string | undefined {
  const hashes = report.range?.landed ? failingCommits(report, policy).flatMap(({ hash }) => hash ?? []) : []
  if (hashes.length > MOST_HASHES) return `ignore: { before: "${hashes.at(-1) ?? ''}" }`
  return hashes.length === 0
    ? undefined
    : `ignore: { commits: [${hashes.map(hash => `"${hash.slice(0, 10)}"`).join(', ')}] }`
}

export function reasonLine({ effect, hash, header, note }: Reason): string {
  if (effect === 'linked' || effect === 'api') return note
  return `${hash === null ? 'The title' : shortHash(hash)} ${quote(header, 72)} ${note}.`
}

/** "`v1.5.0`, a minor release after `v1.4.0`", or why there is none. */
export function releasePhrase({
  tag,
  bump,
  current,
  currentTag,
  blockedBy,
  counts,
  notDue,
  path,
}: Release): string {
  if (notDue?.code === 'packages-only') return 'the repository has none of its own, only its packages do'
  if (tag !== null)
    return `${quote(tag)}, ${current === null ? 'the first release' : `a ${bump} release after ${quote(currentTag ?? current)}`}`
  if (blockedBy !== null) return `${quote(blockedBy)} already has everything that bumps`
  if (counts.unreleased === 0) {
    const none = path ? `no commit changes ${quote(path)}` : 'there are no commits'
    return `${none} ${currentTag === null ? 'yet' : `after ${quote(currentTag)}`}`
  }
  return `nothing ${currentTag === null ? 'so far' : `after ${quote(currentTag)}`} calls for one`
}

/** The packages of a monorepo that have a next version. */
export function releasingPackages({ packages }: Release): Release[] {
  return packages.filter(({ tag }) => tag !== null)
}

/** How the version was worked out, in a few lines. */
export function releaseExplanation(release: Release, preset?: Config['preset']): string[] {
  const { currentTag, counts, reasons, because, tag, notDue } = release
  if (notDue?.code === 'packages-only') return [notDue.message]
  const parts = (['major', 'minor', 'patch'] as const)
    .filter(bump => counts[bump] > 0)
    .map(bump => `${counts[bump]} ${bump}`)
  if (counts.none > 0) parts.push(`${counts.none} without effect`)
  if (counts.cancelled > 0) parts.push(`${counts.cancelled} cancelled by reverts`)
  const since =
    currentTag === null
      ? 'No version tag is reachable, so all history counts'
      : `The highest version tag in this history is ${quote(currentTag)}`
  const shown = reasons.filter(({ effect }) => effect === 'decided')
  const more = because.length - shown.length
  return [
    `${since}.`,
    `${plural(counts.unreleased, 'commit is', 'commits are')} unreleased${parts.length > 0 ? `: ${listing(parts)}` : ''}.`,
    ...shown.map(reasonLine),
    ...(more > 0 ? [`${plural(more, 'more commit has', 'more commits have')} the same bump.`] : []),
    ...reasons.filter(({ effect }) => effect !== 'decided').map(reasonLine),
    ...presetNotes(preset),
    // A tag that is in the way has a finding of its own.
    ...(tag !== null && notDue?.tag === null ? [notDue.message] : []),
  ]
}

/** What releases under a preset whose headers have no type. */
export function presetNotes(preset?: Config['preset']): string[] {
  const marks = preset === 'plain' ? 'footers' : preset === 'area' ? '`!` and footers' : null
  return preset && marks
    ? [`Under the ${quote(preset)} preset only ${marks} release: \`BREAKING CHANGE:\` and \`Release-As:\`.`]
    : []
}

/** How a pull request changes the version that its base branch would have released without it. */
export function additionPhrase({ range, release }: Report): string | undefined {
  if (!range || range.pullRequest === null || range.landed) return undefined
  if (!release?.next)
    return range.waiting === null
      ? undefined
      : `${range.waiting} was waiting, and this pull request takes that back.`
  if (range.waiting === null) return 'Nothing else is waiting for a release.'
  if (range.waiting !== release.next)
    return `${range.waiting} was already waiting, and this pull request makes it ${release.next}.`
  return `${range.waiting} was already waiting. This pull request adds ${range.bump === 'none' ? 'nothing that bumps' : `a ${range.bump} change to it`}.`
}
