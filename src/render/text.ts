import type { Colors } from 'picocolors/types.js'
import type { Config, Level } from '../model/config.js'
import type { Release } from '../model/release.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { listing, plural, printable, quote, shorten, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import {
  bySeverity,
  countsPhrase,
  failingCommits,
  failsReport,
  ignoreCommitsLine,
  placeOf,
  PLAIN_NOTE,
  reasonLine,
  releaseExplanation,
  releasePhrase,
  repairCommand,
  scoreParts,
  verdict,
} from './wording.js'

export interface TextOptions {
  colours: Colors
  config: Config
  detail: 'quiet' | 'normal' | 'verbose'
  /** The names of the rules that ran, which `verbose` lists. */
  rules?: readonly string[]
}

const TINTS = { error: 'red', warning: 'yellow', notice: 'blue' } as const satisfies Record<
  Level,
  keyof Colors
>
/** More commits with only notices than this would bury the rest. */
const MOST_NOTICED = 10
const LONGEST_HEADER = 120

/** Findings by weight, then the headers to use. */
export function findingLines(findings: readonly Finding[], colours: Colors): string[] {
  const lines = findings.toSorted(bySeverity).map(finding => {
    const { level, message, rule } = finding
    return `${colours[TINTS[level]](level.padEnd(7))}  ${printable(`${placeOf(finding)} ${message}`.trim())} ${colours.dim(`[${rule}]`)}`
  })
  const fixes = unique(findings.flatMap(({ fix }) => fix ?? []))
  return [...lines, ...fixes.map(fix => `${colours.green('use'.padEnd(7))}  ${colours.bold(printable(fix))}`)]
}

const indented = (lines: readonly string[]): string[] => lines.map(line => `  ${line}`)

function heading({ hash, header }: Pick<CommitReport, 'hash' | 'header'>, colours: Colors): string {
  return `${hash === null ? '' : `${colours.yellow(shortHash(hash))} `}${colours.bold(printable(shorten(header, LONGEST_HEADER)) || '(no message)')}`
}

function details(commit: CommitReport, { colours, rules = [] }: TextOptions): string[] {
  const { skipped, tier, bump, detected, findings } = commit
  if (skipped) return [colours.dim('  skipped')]
  const guess =
    detected &&
    `looks like ${detected.type}${detected.scope ? `(${printable(detected.scope)})` : ''}, confidence ${detected.confidence}`
  const passed = rules.filter(name => !findings.some(({ rule }) => rule === name))
  return [
    colours.dim(
      `  ${[`tier ${tier}`, `bump ${bump}`, commit.body && scoreParts(commit), guess].filter(Boolean).join('; ')}`,
    ),
    colours.dim(`  passed: ${passed.join(', ')}`),
  ]
}

function quietLines(report: Report, { colours, config }: TextOptions): string[] {
  const names = (findings: readonly Finding[]): string =>
    unique(findings.filter(finding => failsReport(finding, report, config)).map(({ rule }) => rule)).join(
      ', ',
    )
  return [
    ...failingCommits(report, config).map(
      commit => `${heading(commit, colours)} [${names(commit.findings)}]`,
    ),
    ...report.findings
      .filter(finding => failsReport(finding, report, config))
      .map(({ message, rule }) => `${printable(message)} [${rule}]`),
  ]
}

export function releaseLines(release: Release, { colours, config, detail }: TextOptions): string[] {
  const owner = release.name === undefined ? '' : ` of ${quote(release.name)}`
  const lead = release.tag === null ? `No release${owner}:` : `Next version${owner}:`
  const [decider] = release.reasons.filter(({ effect }) => effect === 'decided')
  const brief = [
    ...(decider ? [reasonLine(decider)] : []),
    ...(config.preset === 'plain' ? [PLAIN_NOTE] : []),
  ]
  return [
    `${colours.bold(lead)} ${releasePhrase(release)}.`,
    ...(detail === 'verbose' ? releaseExplanation(release, config.preset) : brief).map(line => `  ${line}`),
  ]
}

function closing(report: Report, options: TextOptions): string[] {
  const { colours, config } = options
  const { valid, score, release, advice, gaps } = report
  const [command, ignore] = [
    repairCommand(report, false),
    config.mode === 'strict' ? ignoreCommitsLine(report, config) : undefined,
  ]
  const facts = [countsPhrase(report), score === null || !release ? '' : `body score ${score}/100`]
    .filter(Boolean)
    .join('; ')
  const line =
    config.mode === 'disabled' ? 'Checks are switched off (mode: disabled)' : verdict(report, config)
  return [
    ...gaps.map(gap => `${colours.dim('Not checked:')} ${printable(gap)}`),
    `${colours[valid ? 'green' : 'red'](colours.bold(`${valid ? '✔' : '✖'} ${line}`))}${facts && ` (${facts})`}`,
    ...(command ? [`  To reword them: ${colours.bold(command)}`] : []),
    ...(ignore ? [`  If they are pushed, add this to .gitwise.yml: ${ignore}`] : []),
    ...(release ? [release, ...release.packages.filter(({ tag }) => tag !== null)] : []).flatMap(each =>
      releaseLines(each, options),
    ),
    ...(advice && report.commits.length > 0
      ? [`${colours.bold('Scope:')} ${advice.git_strategy_recommendation.summary}`]
      : []),
  ]
}

/** The report for a terminal. The verdict comes last, where the eye is when the output stops. */
export function renderText(report: Report, options: TextOptions): string {
  const { colours, detail } = options
  if (detail === 'quiet') return quietLines(report, options).join('\n')
  const isVerbose = detail === 'verbose'
  const onlyNotices = ({ findings }: CommitReport): boolean =>
    findings.length > 0 && findings.every(({ level }) => level === 'notice')
  const noticed = report.commits.filter(onlyNotices)
  const folds = !isVerbose && noticed.length > MOST_NOTICED
  const blocks = report.commits
    .filter(commit => isVerbose || (commit.findings.length > 0 && !(folds && onlyNotices(commit))))
    .map(commit => [
      heading(commit, colours),
      ...indented(findingLines(commit.findings, colours)),
      ...(isVerbose ? details(commit, options) : []),
    ])
  if (folds) {
    const rules = listing(unique(noticed.flatMap(({ findings }) => findings.map(({ rule }) => rule))))
    blocks.push([
      colours.dim(
        `${plural(noticed.length, 'commit has', 'commits have')} only notices (${rules}). --verbose shows them.`,
      ),
    ])
  }
  for (const about of unique(report.findings.map(finding => finding.about)))
    blocks.push([
      colours.bold(`The ${about ?? 'run'}`),
      ...indented(
        findingLines(
          report.findings.filter(finding => finding.about === about),
          colours,
        ),
      ),
    ])
  return [...blocks, closing(report, options)].map(lines => lines.join('\n')).join('\n\n')
}
