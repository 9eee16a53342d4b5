import type { Config, Level, Mode } from '../model/config.js'
import type { Release } from '../model/release.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { capitalise, plural, quote, shorten } from '../util/text.js'
import { codeBlock, commitLink, indent, inline } from './markup.js'
import {
  additionPhrase,
  bySeverity,
  countsPhrase,
  ignoreCommitsLine,
  placeOf,
  PLAIN_NOTE,
  releaseExplanation,
  releasePhrase,
  repairCommand,
  verdict,
} from './wording.js'

export interface SummaryOptions {
  /** The repository's web address, for links to commits. */
  repositoryUrl: string | null
  mode: Mode
  preset?: Config['preset']
  failOnWarnings?: boolean
  /** The most bytes of UTF-8. What matters least is left out first. */
  maxBytes?: number
}

const ICONS: Readonly<Record<Level, string>> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }
/** More than this many, and the rest are folded away. */
const MOST_OPEN = 10
const MOST_FINDINGS = 20
const LONGEST_FIX = 300
/** Room for the folds' frames and the notes on what was left out. */
const RESERVE = 1500

/** A commit, the title, the branch or the release, with findings of its own. */
interface Subject {
  heading: string
  findings: Finding[]
}

function subjectsOf({ commits, findings, title }: Report, url: string | null): Subject[] {
  const headings = {
    title: `**Title** ${quote(title?.header ?? '', 100)}`,
    branch: '**Branch**',
    config: '**Config**',
    release: '**Release**',
  }
  const others = Object.entries(headings).map(([about, heading]) => ({
    heading,
    findings: findings.filter(finding => finding.about === about),
  }))
  const own = commits.map(({ hash, header, findings: found }) => ({
    heading: `**${hash === null ? 'Message' : commitLink(hash, url)}** ${quote(header, 100)}`,
    findings: found,
  }))
  return [...others, ...own]
    .filter(subject => subject.findings.length > 0)
    .map(({ heading, findings: found }) => ({ heading, findings: found.toSorted(bySeverity) }))
    .sort((a, b) => bySeverity(a.findings[0] ?? { level: 'notice' }, b.findings[0] ?? { level: 'notice' }))
}

function subjectBlock({ heading, findings }: Subject): string {
  const shown = findings.slice(0, MOST_FINDINGS)
  const lines = shown.map((finding, at) => {
    const { level, message, rule, fix } = finding
    const line = `- ${ICONS[level]} ${inline([placeOf(finding), shorten(message, 1000)].join(' '))} <sub>${rule}</sub>`
    // One corrected header often settles several findings, and stands below the last of them.
    const isLast =
      fix !== undefined && fix.length <= LONGEST_FIX && shown.findLastIndex(other => other.fix === fix) === at
    return isLast ? `${line}\n${indent(codeBlock(fix))}` : line
  })
  const more = findings.length - shown.length
  return [heading, '', ...lines, ...(more > 0 ? [`- and ${more} more`] : [])].join('\n')
}

function releaseLine(release: Release, report: Report, url: string | null): string {
  const { tag, blockedBy, reasons, because, due } = release
  if (tag === null) return `**No release:** ${releasePhrase(release)}.`
  const [decider] = reasons
  const others = because.length > 1 ? ` and ${because.length - 1} more` : ''
  const decided = decider
    ? ` Decided by ${decider.hash === null ? 'the title' : commitLink(decider.hash, url)} ${quote(decider.header, 72)}${others}.`
    : ''
  const lead =
    blockedBy !== null
      ? 'Cannot release'
      : due
        ? 'Ready to release'
        : report.range?.landed || report.range?.to === null
          ? 'Next version'
          : 'Once merged'
  return `**${lead}:** ${releasePhrase(release)}.${decided}`
}

function opening(report: Report, { repositoryUrl, mode, preset, failOnWarnings }: SummaryOptions): string[] {
  const { valid, counts, release, range, score } = report
  const icon = !valid ? ICONS.error : counts.warnings > 0 ? ICONS.warning : '✅'
  const heading =
    mode === 'disabled' ? '## Checks are switched off' : `## ${icon} ${verdict(report, { failOnWarnings })}`
  const facts = [
    capitalise(countsPhrase(report)),
    score === null ? '' : `Body score ${score}/100`,
    !valid && mode === 'warning' ? 'Not strict, so the step passes' : '',
  ]
  const packages =
    release?.packages
      .filter(({ tag }) => tag !== null)
      .slice(0, 100)
      .map(each => `- ${quote(each.name ?? '')}: ${releasePhrase(each)}`) ?? []
  const split =
    range?.pullRequest && range.split.length > 0
      ? [
          '**This is a large change.** It could go in as separate pull requests:',
          range.split.map(line => `- ${inline(line)}`).join('\n'),
        ]
      : []
  return [
    heading,
    release ? releaseLine(release, report, repositoryUrl) : '',
    [additionPhrase(report), release && preset === 'plain' && PLAIN_NOTE].filter(Boolean).join(' '),
    packages.join('\n'),
    facts.some(Boolean) ? `<sub>${facts.filter(Boolean).join(' · ')}</sub>` : '',
    ...split,
  ].filter(Boolean)
}

function cure(report: Report, { mode, failOnWarnings }: SummaryOptions): string[] {
  const [command, ignore] = [
    repairCommand(report, true),
    mode === 'strict' ? ignoreCommitsLine(report, { failOnWarnings }) : undefined,
  ]
  if (command)
    return [
      'To reword the branch, run this and then `git push --force-with-lease`:',
      codeBlock(command, 'sh'),
    ]
  return ignore
    ? [
        'These commits can no longer be reworded. To let the release go on, add this to `.gitwise.yml`:',
        codeBlock(ignore, 'yaml'),
      ]
    : []
}

function commitRow(
  { hash, header, skipped, bump, body, findings }: CommitReport,
  url: string | null,
): string {
  const [worst] = findings.toSorted(bySeverity)
  const state = worst ? ICONS[worst.level] : skipped ? 'skipped' : '✅'
  return `| ${state} | ${hash === null ? '' : commitLink(hash, url)} | ${quote(header, 100).replaceAll('|', '\\|')} | ${bump === 'none' ? '' : bump} | ${body?.needed ? body.score : ''} |`
}

/** The job summary and the pull request comment: the verdict, the version, what needs attention, and the rest folded. */
export function renderSummary(report: Report, options: SummaryOptions): string {
  const { repositoryUrl: url, maxBytes = Infinity } = options
  const { commits, release, advice, gaps, range } = report
  const [top, bottom] = [opening(report, options), cure(report, options)]
  let room = maxBytes - RESERVE - Buffer.byteLength([...top, ...bottom].join('\n\n'))

  /** As many of `items` as there is room for, and a line on the rest. */
  function fit<T>(items: readonly T[], render: (item: T) => string): string[] {
    const kept: string[] = []
    for (const item of items) {
      const text = render(item)
      if (Buffer.byteLength(text) + 2 > room)
        return [
          ...kept,
          `\n${items.length - kept.length} more are in the file that the \`report-file\` output names.`,
        ]
      room -= Buffer.byteLength(text) + 2
      kept.push(text)
    }
    return kept
  }
  const fold = (title: string, blocks: readonly string[], joint = '\n\n'): string[] =>
    blocks.length === 0 ? [] : [`<details><summary>${title}</summary>\n\n${blocks.join(joint)}\n\n</details>`]
  const bullets = (lines: readonly string[]): string[] => fit(lines, line => `- ${inline(line)}`)

  const subjects = subjectsOf(report, url)
  const pressing = subjects.filter(({ findings }) => findings[0]?.level !== 'notice')
  const noticed = subjects.slice(pressing.length)
  const open = fit(pressing.slice(0, MOST_OPEN), subjectBlock)
  const version = release ? bullets(releaseExplanation(release)) : []
  const unchecked = bullets(gaps)
  const size = advice?.git_strategy_recommendation
  const sizeLine =
    size && (range?.pullRequest || range?.landed ? size.summary.replace(/:.*/, '.') : size.summary)
  const folds = [
    ...fold(
      `${pressing.length - MOST_OPEN} more that need attention`,
      fit(pressing.slice(MOST_OPEN), subjectBlock),
    ),
    ...fold(plural(noticed.flatMap(({ findings }) => findings).length, 'notice'), fit(noticed, subjectBlock)),
    ...fold('How the version was worked out', version, '\n'),
    ...(commits.length === 0
      ? []
      : fold(
          `All ${plural(commits.length, 'commit')}`.replace('All 1 ', 'The '),
          [
            ...(sizeLine ? [`${inline(sizeLine)}\n`] : []),
            '| | Commit | Header | Bump | Body |\n| --- | --- | --- | --- | --- |',
            ...fit(commits, commit => commitRow(commit, url)),
          ],
          '\n',
        )),
    ...fold('What was not checked', unchecked, '\n'),
  ]
  return `${[...top, ...(open.length > 0 ? ['### Needs attention', ...open] : []), ...bottom, ...folds].join('\n\n')}\n`
}
