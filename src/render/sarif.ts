import type { Report } from '../model/report.js'
import { findRule } from '../rules/registry.js'
import { quote } from '../util/text.js'
import { unique } from '../util/values.js'
import { withFingerprints, type Fingerprinted } from './fingerprint.js'
import type { ReportOptions } from './options.js'
import { urlPart } from './markup.js'
import { afterHash } from './wording.js'

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const
/** Code scanning drops a result without a file, so a finding about a message gets git's message file. */
const MESSAGE_FILE = '.git/COMMIT_EDITMSG'

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const escapeSarif = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&')

function result({ finding, commit, fingerprint }: Fingerprinted): object {
  const { rule, level, message, fix, file, line } = finding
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
    partialFingerprints: {
      // Code scanning reads this one alone. Without it, it would hash the line, which all messages share.
      primaryLocationLineHash: fingerprint,
      ...(commit?.hash && { 'commit/v1': [commit.hash, rule, file, line].join(':') }),
    },
  }
}

/** SARIF 2.1.0, for code scanning. */
export function renderSarif(report: Report, { config }: ReportOptions): string {
  const found = withFingerprints(report)
  const rules = unique(found.map(({ finding }) => finding.rule))
    .flatMap(name => findRule(name, config) ?? [])
    .map(({ name, reason, cure }) => ({
      id: name,
      shortDescription: { text: escapeSarif(reason) },
      fullDescription: { text: escapeSarif(`${reason} ${cure}`) },
      help: { text: escapeSarif(cure) },
      helpUri: report.helpUrl,
    }))
  const run = {
    tool: { driver: { name: 'gitwise', rules } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: report.gaps.map(gap => ({
          level: 'note',
          message: { text: escapeSarif(gap) },
        })),
      },
    ],
    results: found.map(result),
  }
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }
  return JSON.stringify(log, null, 2)
}
