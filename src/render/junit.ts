import { fails } from '../engine/report.js'
import type { CommitReport, Finding, Report } from '../model/report.js'
import { shorten } from '../util/text.js'
import type { ReportOptions } from './options.js'
import { escapeXml } from './markup.js'
import { afterHash, helpLines, placedMessage } from './wording.js'

type TestCase = Pick<CommitReport, 'skipped' | 'findings'> & { name: string }

const describe = (finding: Finding): string =>
  `${finding.level}: ${placedMessage(finding)} [${finding.rule}]${finding.fix ? ` Use: ${finding.fix}` : ''}`

/** One test case for each commit, and one for the findings that belong to no commit. */
export function renderJunit({ commits, findings, gaps, helpUrl }: Report, { config }: ReportOptions): string {
  const isFailure = (finding: Finding): boolean => fails(finding, config)
  const cases: TestCase[] = commits.map(commit => ({
    ...commit,
    name: afterHash(commit.hash, shorten(commit.header, 200)),
  }))
  if (findings.length > 0)
    cases.push({ name: 'the branch, the config and the release', skipped: false, findings })
  const isFailed = (testCase: TestCase): boolean => testCase.findings.some(isFailure)
  const rendered = cases.map(testCase => {
    const first = testCase.findings.find(isFailure)
    const all = escapeXml(
      [...testCase.findings.map(describe), ...(first ? helpLines({ helpUrl }) : [])].join('\n'),
    )
    const failure =
      first && `<failure type="${first.rule}" message="${escapeXml(first.message)}">${all}</failure>`
    const content =
      failure ?? `${testCase.skipped ? '<skipped/>' : ''}${all && `<system-out>${all}</system-out>`}`
    return `    <testcase classname="gitwise" name="${escapeXml(testCase.name)}" time="0">${content}</testcase>`
  })
  const totals = `name="gitwise" tests="${cases.length}" failures="${cases.filter(isFailed).length}" errors="0" time="0"`
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} skipped="${cases.filter(testCase => testCase.skipped && !isFailed(testCase)).length}">`,
    ...rendered,
    ...(gaps.length > 0 ? [`    <system-out>${escapeXml(gaps.join('\n'))}</system-out>`] : []),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n')
}
