import type { Config, Level, Mode } from '../model/config.js'
import type { ForgeName } from '../model/release-config.js'
import type { Release } from '../model/release.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { forgeLinks, type ForgeLinks } from '../util/remote.js'
import { capitalise, plural, printable, quote, shorten } from '../util/text.js'
import { apiWarning } from './api.js'
import { gitSteps } from './git-steps.js'
import type { ReportOptions } from './options.js'
import { codeBlock, commitLink, indent, inline } from './markup.js'
import { mask } from './mask.js'
import {
  additionPhrase,
  bySeverity,
  countsPhrase,
  findingsBySubject,
  ignoreCommitsLine,
  placeOf,
  presetNotes,
  releaseExplanation,
  releasePhrase,
  releasingPackages,
  repairCommand,
  verdict,
  waiverLines,
} from './wording.js'

export interface SummaryOptions {
  /** The repository's web address, for links to commits. */
  repositoryUrl: string | null
  /** Where neither this nor the address tells, the server is taken for GitHub Enterprise. */
  forge?: ForgeName | null | undefined
  mode: Mode
  preset?: Config['preset']
  failOnWarnings?: boolean
  /** The most bytes of UTF-8. What matters least is left out first. */
  maxBytes?: number
}

const ICONS: Readonly<Record<Level, string>> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }
/** How many groups of findings are shown before the rest go into a folded section. */
const MOST_OPEN = 10
const MOST_FINDINGS = 20
const MOST_PACKAGES = 100
const LONGEST_FIX = 300
/** Bytes kept for the tags of the folded sections and the notes on what was left out. */
const RESERVE = 1500

/** The findings of one commit, or of the title, the branch, the config or the release, errors first. */
interface Group {
  heading: string
  findings: Finding[]
}

const isAboutConfig = ({ findings }: Group): boolean => findings[0]?.about === 'config'
const worstOf = ({ findings }: Group): Pick<Finding, 'level'> => findings[0] ?? { level: 'notice' }

/** The config comes first, because a change to it can switch the other checks off. The rest go by their worst finding. */
function groupsOf(report: Report, links: ForgeLinks | null): Group[] {
  const title = ` ${quote(report.title?.header ?? '', 100)}`
  const others = findingsBySubject(report).map(([about = 'run', findings]) => ({
    heading: `**${capitalise(about)}**${about === 'title' ? title : ''}`,
    findings,
  }))
  const commits = report.commits
    .filter(({ findings }) => findings.length > 0)
    .map(({ hash, header, findings }) => ({
      heading: `**${hash === null ? 'Message' : commitLink(hash, links)}** ${quote(header, 100)}`,
      findings,
    }))
  return [...others, ...commits]
    .map(({ heading, findings }) => ({ heading, findings: findings.toSorted(bySeverity) }))
    .sort((a, b) => Number(isAboutConfig(b)) - Number(isAboutConfig(a)) || bySeverity(worstOf(a), worstOf(b)))
}

function groupBlock({ heading, findings }: Group): string {
  const shown = findings.slice(0, MOST_FINDINGS)
  const lines = shown.map((finding, at) => {
    const { level, message, rule, fix } = finding
    const line = `- ${ICONS[level]} ${inline([placeOf(finding), shorten(message, 1000)].join(' '))} <sub>${rule}</sub>`
    // Several findings often offer the same corrected header, so it is shown once, below the last of them.
    const isLast =
      fix !== undefined && fix.length <= LONGEST_FIX && shown.findLastIndex(other => other.fix === fix) === at
    return isLast ? `${line}\n${indent(codeBlock(fix))}` : line
  })
  const more = findings.length - shown.length
  return [heading, '', ...lines, ...(more > 0 ? [`- and ${more} more`] : [])].join('\n')
}

function releaseLead({ blockedBy, due }: Release, { range }: Report): string {
  if (blockedBy !== null) return 'Cannot release'
  if (due) return 'Ready to release'
  return range?.landed || range?.to === null ? 'Next version' : 'Once merged'
}

function releaseLine(release: Release, report: Report, links: ForgeLinks | null): string {
  const { tag, reasons, because } = release
  if (tag === null) return `**No release:** ${releasePhrase(release)}.`
  const line = `**${releaseLead(release, report)}:** ${releasePhrase(release)}.`
  const [decider] = reasons
  if (!decider) return line
  if (decider.effect === 'api' || decider.effect === 'linked') return `${line} ${inline(decider.note)}`
  const source = decider.hash === null ? 'the title' : commitLink(decider.hash, links)
  const others = because.length > 1 ? ` and ${because.length - 1} more` : ''
  return `${line} Decided by ${source} ${quote(decider.header, 72)}${others}.`
}

function opening(
  report: Report,
  { mode, preset, failOnWarnings }: SummaryOptions,
  links: ForgeLinks | null,
): string[] {
  const { valid, counts, release, range, score } = report
  const icon = !valid ? ICONS.error : counts.warnings > 0 ? ICONS.warning : '✅'
  const heading =
    mode === 'disabled' ? '## Checks are switched off' : `## ${icon} ${verdict(report, { failOnWarnings })}`
  const facts = [
    capitalise(countsPhrase(report)),
    score === null ? '' : `Body score ${score}/100`,
    !valid && mode === 'warning' ? 'Not strict, so the step passes' : '',
  ]
  const packages = (release ? releasingPackages(release) : [])
    .slice(0, MOST_PACKAGES)
    .map(each => `- ${quote(each.name ?? '')}: ${releasePhrase(each)}`)
  const split =
    range?.pullRequest && range.split.length > 0
      ? [
          '**This is a large change.** It could go in as separate pull requests:',
          range.split.map(line => `- ${inline(line)}`).join('\n'),
        ]
      : []
  return [
    heading,
    release ? releaseLine(release, report, links) : '',
    [additionPhrase(report), ...(release ? presetNotes(preset) : [])].filter(Boolean).join(' '),
    packages.join('\n'),
    inline(apiWarning(report)),
    ...waiverLines(report).map(inline),
    report.helpUrl ? `This project's conventions: <${printable(report.helpUrl)}>` : '',
    facts.some(Boolean) ? `<sub>${facts.filter(Boolean).join(' · ')}</sub>` : '',
    ...split,
  ].filter(Boolean)
}

function repairAdvice(report: Report, { mode, failOnWarnings }: SummaryOptions): string[] {
  const command = repairCommand(report, true)
  const ignore = mode === 'strict' && ignoreCommitsLine(report, { failOnWarnings })
  const steps = gitSteps(report)
  const withGitwise = command
    ? ['With gitwise installed, this rewords the branch before you push:', codeBlock(command, 'sh')]
    : []
  if (steps.length > 0)
    return [
      'To correct the commits, run this on your branch:',
      codeBlock(steps.join('\n'), 'sh'),
      ...withGitwise,
    ]
  if (command) return withGitwise
  return ignore
    ? [
        'These commits can no longer be reworded. To let the release go on, add this to `.gitwise.yml`:',
        codeBlock(ignore, 'yaml'),
      ]
    : []
}

function commitRow(
  { hash, header, skipped, bump, body, findings }: CommitReport,
  links: ForgeLinks | null,
): string {
  const [worst] = findings.toSorted(bySeverity)
  const state = worst ? ICONS[worst.level] : skipped ? 'skipped' : '✅'
  return `| ${state} | ${hash === null ? '' : commitLink(hash, links)} | ${quote(header, 100).replaceAll('|', '\\|')} | ${bump === 'none' ? '' : bump} | ${body?.needed ? body.score : ''} |`
}

/** The job summary and the pull request comment: the verdict, the version, what needs attention, and the rest folded. */
export function renderSummary(report: Report, options: SummaryOptions): string {
  const { repositoryUrl, forge, maxBytes = Infinity } = options
  const links = forgeLinks(repositoryUrl, forge, 'github')
  const { commits, release, advice, gaps, range } = report
  const [top, bottom] = [opening(report, options, links), repairAdvice(report, options)]
  let room = maxBytes - RESERVE - Buffer.byteLength([...top, ...bottom].join('\n\n'))

  /** As many of `items` as there is room for, and a line that counts the rest. */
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

  const groups = groupsOf(report, links)
  const pressing = groups.filter(group => isAboutConfig(group) || worstOf(group).level !== 'notice')
  const notices = groups.slice(pressing.length)
  // `fit` uses up the room, so these calls go in order of importance.
  const open = fit(pressing.slice(0, MOST_OPEN), groupBlock)
  const version = release ? bullets(releaseExplanation(release)) : []
  const unchecked = bullets(gaps)
  const size = advice?.git_strategy_recommendation.summary
  // A pull request has taken the steps that follow the colon.
  const sizeLine = range?.pullRequest ? size?.replace(/:.*/, '.') : size
  const folds = [
    ...fold(
      `${pressing.length - MOST_OPEN} more that need attention`,
      fit(pressing.slice(MOST_OPEN), groupBlock),
    ),
    ...fold(plural(notices.flatMap(({ findings }) => findings).length, 'notice'), fit(notices, groupBlock)),
    ...fold('How the version was worked out', version, '\n'),
    ...(commits.length === 0
      ? []
      : fold(
          commits.length === 1 ? 'The commit' : `All ${plural(commits.length, 'commit')}`,
          [
            ...(sizeLine ? [`${inline(sizeLine)}\n`] : []),
            '| | Commit | Header | Bump | Body |\n| --- | --- | --- | --- | --- |',
            ...fit(commits, commit => commitRow(commit, links)),
          ],
          '\n',
        )),
    ...fold('What was not checked', unchecked, '\n'),
  ]
  const attention = open.length > 0 ? ['### Needs attention', ...open] : []
  return mask(`${[...top, ...attention, ...bottom, ...folds].join('\n\n')}\n`)
}

/** The summary as the command line's Markdown format. */
export function renderMarkdown(report: Report, { config, repositoryUrl }: ReportOptions): string {
  const { mode, preset, failOnWarnings } = config
  return renderSummary(report, {
    repositoryUrl,
    forge: config.release.forge,
    mode: mode ?? 'strict',
    preset,
    failOnWarnings,
  })
}
