import type { Preset } from '../model/config.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { findRule } from '../rules/registry.js'
import { quote, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import { urlPart } from './markup.js'

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const
/** Code scanning drops a result without a file, so a finding on a message stands at git's name for one. */
const MESSAGE_FILE = '.git/COMMIT_EDITMSG'

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const plain = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&')

function result({ rule, level, message, fix, file, line }: Finding, commit?: CommitReport): object {
  const subject = commit
    ? `${commit.hash === null ? '' : `${shortHash(commit.hash)} `}${quote(commit.header)}: `
    : ''
  return {
    ruleId: rule,
    level: LEVELS[level],
    message: { text: plain(`${subject}${message}${fix === undefined ? '' : ` Use: ${quote(fix, 200)}`}`) },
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
export function renderSarif({ commits, findings, gaps }: Report, preset: Preset): string {
  const names = unique([...commits.flatMap(commit => commit.findings), ...findings].map(({ rule }) => rule))
  const rules = names
    .flatMap(name => findRule(name, preset) ?? [])
    .map(({ name, reason, cure }) => ({
      id: name,
      shortDescription: { text: plain(reason) },
      help: { text: plain(cure) },
    }))
  const run = {
    tool: { driver: { name: 'gitwise', rules } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: gaps.map(gap => ({ level: 'note', message: { text: plain(gap) } })),
      },
    ],
    results: [
      ...commits.flatMap(commit => commit.findings.map(finding => result(finding, commit))),
      ...findings.map(finding => result(finding)),
    ],
  }
  return JSON.stringify(
    { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] },
    null,
    2,
  )
}
