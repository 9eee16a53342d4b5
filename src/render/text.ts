import type { Colors } from 'picocolors/types.js'
import { enabledRules } from '../engine/enabled.js'
import type { Level } from '../model/config.js'
import type { Release } from '../model/release.js'
import type { BodyScore, CommitReport, Finding, Report } from '../model/report.js'
import { listing, plural, printable, quote, shorten, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import { apiWarning } from './api.js'
import type { ReportOptions } from './options.js'
import { mask } from './mask.js'
import { coloured, styled, type Line } from './page.js'
import {
  bySeverity,
  countsPhrase,
  failingCommits,
  failsReport,
  findingsBySubject,
  helpLines,
  ignoreCommitsLine,
  placedMessage,
  presetNotes,
  reasonLine,
  releaseExplanation,
  releasePhrase,
  releasingPackages,
  repairCommand,
  verdict,
  waiverLines,
} from './wording.js'

type TextOptions = Omit<ReportOptions, 'repositoryUrl'>

const LEVEL_COLOURS = { error: 'red', warning: 'yellow', notice: 'blue' } as const satisfies Record<
  Level,
  keyof Colors
>
/** More commits with only notices than this would bury the rest. */
const MOST_WITH_ONLY_NOTICES = 10
const LONGEST_HEADER = 120

/** The findings, errors first, and then the corrected headers that they offer. */
export function findingLines(findings: readonly Finding[]): Line[] {
  const lines = findings.toSorted(bySeverity).map(finding => {
    const { level, rule } = finding
    return [
      styled(LEVEL_COLOURS[level], level.padEnd(7)),
      `  ${placedMessage(finding)} `,
      styled('dim', `[${rule}]`),
    ]
  })
  const fixes = unique(findings.flatMap(({ fix }) => fix ?? []))
  const labelOf = (fix: string): string =>
    findings.some(each => each.fix === fix && each.unsafe) ? 'perhaps' : 'use'
  return [...lines, ...fixes.map(fix => [styled('green', labelOf(fix).padEnd(7)), '  ', styled('bold', fix)])]
}

const colouredFindings = (findings: readonly Finding[], colours: Colors): string[] =>
  findingLines(findings).map(line => coloured(line, colours))

const indented = (lines: readonly string[]): string[] => lines.map(line => `  ${line}`)

function heading({ hash, header }: CommitReport, colours: Colors): string {
  const title = colours.bold(printable(shorten(header, LONGEST_HEADER)) || '(no message)')
  return hash === null ? title : `${colours.yellow(shortHash(hash))} ${title}`
}

function scorePhrase({ needed, score, parts }: BodyScore): string {
  const each = Object.entries(parts).map(([part, value]) => `${part} ${value}`)
  return needed ? `body ${score}/100 (${each.join(', ')})` : 'no body needed'
}

/** What `--verbose` adds to a commit. `rules` are the names of the rules that ran. */
function verboseLines(
  { skipped, tier, bump, body, detected, findings }: CommitReport,
  rules: readonly string[],
): string[] {
  if (skipped) return ['skipped']
  const scope = detected?.scope ? `(${printable(detected.scope)})` : ''
  const guess = detected && `looks like ${detected.type}${scope}, confidence ${detected.confidence}`
  const passed = rules.filter(name => !findings.some(({ rule }) => rule === name))
  return [
    [`tier ${tier}`, `bump ${bump}`, body && scorePhrase(body), guess].filter(Boolean).join('; '),
    `passed: ${passed.join(', ')}`,
  ]
}

function quietLines(report: Report, { colours, config }: TextOptions): string[] {
  const failing = (findings: readonly Finding[]): Finding[] =>
    findings.filter(finding => failsReport(finding, report, config))
  return [
    ...failingCommits(report, config).map(commit => {
      const rules = unique(failing(commit.findings).map(({ rule }) => rule))
      return `${heading(commit, colours)} [${rules.join(', ')}]`
    }),
    ...failing(report.findings).map(({ message, rule }) => `${printable(message)} [${rule}]`),
  ]
}

export function releaseLines(release: Release, { colours, config, detail }: TextOptions): string[] {
  const owner = release.name === undefined ? '' : ` of ${quote(release.name)}`
  const lead = release.tag === null ? `No release${owner}:` : `Next version${owner}:`
  const [decider] = release.reasons.filter(({ effect }) => ['decided', 'linked', 'api'].includes(effect))
  const brief = [...(decider ? [reasonLine(decider)] : []), ...presetNotes(config.preset)]
  return [
    `${colours.bold(lead)} ${releasePhrase(release)}.`,
    ...indented(detail === 'verbose' ? releaseExplanation(release, config.preset) : brief),
  ]
}

function verdictLines(report: Report, options: TextOptions): string[] {
  const { colours, config } = options
  const { valid, score, release, advice, gaps } = report
  const command = repairCommand(report, false)
  const ignore = config.mode === 'strict' && ignoreCommitsLine(report, config)
  const facts = [countsPhrase(report), score === null || !release ? '' : `body score ${score}/100`]
    .filter(Boolean)
    .join('; ')
  const line =
    config.mode === 'disabled' ? 'Checks are switched off (mode: disabled)' : verdict(report, config)
  return [
    ...[...waiverLines(report), ...helpLines(report)].map(printable),
    ...gaps.map(gap => `${colours.dim('Not checked:')} ${printable(gap)}`),
    `${colours[valid ? 'green' : 'red'](colours.bold(`${valid ? '✔' : '✖'} ${line}`))}${facts && ` (${facts})`}`,
    ...(command ? [`  To reword them: ${colours.bold(command)}`] : []),
    ...(ignore ? [`  If they are pushed, add this to .gitwise.yml: ${ignore}`] : []),
    ...(release ? [release, ...releasingPackages(release)] : []).flatMap(each => releaseLines(each, options)),
    ...[apiWarning(report)].filter(Boolean).map(printable),
    ...(advice && report.commits.length > 0
      ? [`${colours.bold('Scope:')} ${advice.git_strategy_recommendation.summary}`]
      : []),
  ]
}

const hasOnlyNotices = ({ findings }: CommitReport): boolean =>
  findings.length > 0 && findings.every(({ level }) => level === 'notice')

async function commitParagraphs(
  { commits }: Report,
  { colours, config, detail }: TextOptions,
): Promise<string[][]> {
  const paragraph = (commit: CommitReport): string[] => [
    heading(commit, colours),
    ...indented(colouredFindings(commit.findings, colours)),
  ]
  if (detail === 'verbose') {
    const enabled = await enabledRules(config)
    const rules = enabled.filter(({ rule }) => 'needs' in rule).map(({ rule }) => rule.name)
    return commits.map(commit => [
      ...paragraph(commit),
      ...indented(verboseLines(commit, rules)).map(colours.dim),
    ])
  }
  const withFindings = commits.filter(({ findings }) => findings.length > 0)
  const minor = withFindings.filter(hasOnlyNotices)
  if (minor.length <= MOST_WITH_ONLY_NOTICES) return withFindings.map(paragraph)
  const rules = listing(unique(minor.flatMap(({ findings }) => findings.map(({ rule }) => rule))))
  const count = plural(minor.length, 'commit has', 'commits have')
  return [
    ...withFindings.filter(commit => !hasOnlyNotices(commit)).map(paragraph),
    [colours.dim(`${count} only notices (${rules}). --verbose shows them.`)],
  ]
}

/** The report for a terminal. The verdict comes last, so that it is still in view when the output stops. */
export async function renderText(report: Report, options: TextOptions): Promise<string> {
  const { colours, detail } = options
  if (detail === 'quiet') return mask(quietLines(report, options).join('\n'))
  const paragraphs = [
    ...(await commitParagraphs(report, options)),
    ...findingsBySubject(report).map(([about = 'run', findings]) => [
      colours.bold(`The ${about}`),
      ...indented(colouredFindings(findings, colours)),
    ]),
    verdictLines(report, options),
  ]
  return mask(paragraphs.map(lines => lines.join('\n')).join('\n\n'))
}
