import type { CommitReport, Finding, Report } from '../model/report.js'
import { findRule } from '../rules/registry.js'
import { quote } from '../util/text.js'
import { unique } from '../util/values.js'
import type { ReportOptions } from './options.js'
import { urlPart } from './markup.js'
import { afterHash } from './wording.js'

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const
/** Code scanning drops a result without a file, so a finding about a message gets git's message file. */
const MESSAGE_FILE = '.git/COMMIT_EDITMSG'

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const escapeSarif = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&')

function result({ rule, level, message, fix, file, line }: Finding, commit?: CommitReport): object {
  const subject = commit ? `${afterHash(commit.hash, quote(commit.header))}: ` : ''
  return {
    ruleId: rule,
    level: LEVELS[level],
    message: {
      text: escapeSarif(`${subject}${message}${fix === undefined ? '' : ` Use: ${quote(fix, 200)}`}`),
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: urlPart(file ?? MESSAGE_FILE) },
          region: { startLine: Math.max(1, line ?? 1) },
        },
        ...(commit?.hash && { logicalLocations: [{ name: commit.hash, kind: 'commit' }] }),
      },
    ],
    ...(commit?.hash && { partialFingerprints: { 'commit/v1': [commit.hash, rule, file, line].join(':') } }),
  }
}

/** SARIF 2.1.0, for code scanning. */
export function renderSarif({ commits, findings, gaps }: Report, { config }: ReportOptions): string {
  const names = unique([...commits.flatMap(commit => commit.findings), ...findings].map(({ rule }) => rule))
  const rules = names
    .flatMap(name => findRule(name, config) ?? [])
    .map(({ name, reason, cure }) => ({
      id: name,
      shortDescription: { text: escapeSarif(reason) },
      help: { text: escapeSarif(cure) },
    }))
  const run = {
    tool: { driver: { name: 'gitwise', rules } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: gaps.map(gap => ({ level: 'note', message: { text: escapeSarif(gap) } })),
      },
    ],
    results: [
      ...commits.flatMap(commit => commit.findings.map(finding => result(finding, commit))),
      ...findings.map(finding => result(finding)),
    ],
  }
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }
  return JSON.stringify(log, null, 2)
}
