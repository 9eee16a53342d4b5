import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import picocolors from 'picocolors'
import { SaxesParser } from 'saxes'
import { looseCommit } from '../../src/message/parse.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { lintMessage } from '../../src/tasks/check/message.js'
import { releaseCommitOf } from '../../src/release/commit.js'
import { notesOf } from '../../src/release/notes.js'
import { rootSeries } from '../../src/release/series.js'
import { renderReport } from '../../src/render/formats.js'
import { renderNotes } from '../../src/render/notes.js'
import { renderPullRequest } from '../../src/render/pull-request.js'
import { messageText, runs } from '../support/arbitraries.js'
import { gitwise } from '../support/cli.js'
import { liveParts } from '../support/markup.js'
import { TestRepository } from '../support/repository.js'

const config = resolveConfig([{ origin: 'test', settings: { preset: 'tiered', scopes: ['api'] } }])

function elementsOf(xml) {
  const elements = []
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => elements.push({ element: name, ...attributes }))
  parser.write(xml).close()
  return elements
}

describe('any message stays text', () => {
  test('in the summary, the terminal, JUnit and SARIF', async () => {
    await fc.assert(
      fc.asyncProperty(messageText, async text => {
        const report = await lintMessage(config, text)
        const options = {
          colours: picocolors.createColors(false),
          config,
          detail: 'verbose',
          repositoryUrl: null,
        }
        const as = format => renderReport(format, report, options)
        const { tags, links, mentions } = liveParts(await as('markdown'))
        expect([tags.filter(tag => !['details', 'summary', 'sub'].includes(tag)), links, mentions]).toEqual([
          [],
          [],
          [],
        ])
        const shown = await as('text')
        expect(shown.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u)
        expect(elementsOf(await as('junit')).filter(({ element }) => element === 'testcase')).toHaveLength(1)
        expect(JSON.parse(await as('sarif')).runs[0].results).toHaveLength(report.commits[0].findings.length)
      }),
      runs(300),
    )
  })

  test('in release notes and a description', () => {
    const message = fc
      .tuple(messageText, messageText)
      .map(([subject, note]) => `feat!: a ${subject}\n\nBREAKING CHANGE: ${note}`)
    fc.assert(
      fc.property(message, text => {
        const counted = [
          { commit: releaseCommitOf(looseCommit(text), config.grammar), bump: 'major', by: 'message' },
        ]
        const notes = renderNotes(
          notesOf(
            {
              tally: { counted, commits: [] },
              tag: 'v2.0.0',
              next: '2.0.0',
              stable: { version: '2.0.0' },
              series: rootSeries(config.release),
            },
            config,
          ),
          null,
        )
        expect(liveParts(notes)).toEqual({
          tags: [],
          links: [],
          mentions: [],
          headings: ['v2.0.0', 'Breaking changes'],
        })
        const { description } = renderPullRequest({
          report: {},
          work: { counted, change: { files: [] } },
          config,
        })
        expect(liveParts(description)).toEqual({
          tags: [],
          links: [],
          mentions: [],
          headings: ['Summary', 'Changes', 'Breaking changes', 'Version'],
        })
      }),
      runs(300),
    )
  })
})

describe('a range', () => {
  const repository = TestRepository.create()
  const marker = ['<'.repeat(7), 'a', '='.repeat(7), 'b', '>'.repeat(7)]
    .map((line, at) => (at % 4 ? line : `${line} side`))
    .join('\n')
  const hashes = repository.history([
    'Initial commit',
    'Fix: Round <b>totals</b>',
    'docs: Describe totals',
    { message: 'chore: merge it', files: { 'src/a b.js': `${marker}\n` } },
  ])
  const lint = async format =>
    (await gitwise(repository, ['lint', '--to', 'main', '--format', format])).stdout

  test('is a JUnit suite in which only errors fail', async () => {
    const elements = elementsOf(await lint('junit'))
    expect(elements[1]).toMatchObject({ element: 'testsuite', tests: '4', failures: '2', skipped: '1' })
    expect(
      elements
        .slice(2)
        .map(({ element }) => element)
        .join(' '),
    ).toBe('testcase skipped testcase failure testcase system-out testcase failure')
    expect(elements[4].name).toBe(`${hashes[1].slice(0, 7)} Fix: Round <b>totals</b>`)
  })

  test('is a SARIF run whose results have a rule and a place', async () => {
    const [{ tool, results }] = JSON.parse(await lint('sarif')).runs
    expect(new Set(results.map(({ ruleId }) => ruleId))).toEqual(
      new Set(tool.driver.rules.map(({ id }) => id)),
    )
    expect(tool.driver.rules.filter(rule => !rule.fullDescription?.text)).toEqual([])
    expect(results.find(({ ruleId }) => ruleId === 'conflict-marker')).toMatchObject({
      level: 'error',
      partialFingerprints: { primaryLocationLineHash: expect.any(String) },
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'src/a%20b.js' }, region: { startLine: 1 } } },
      ],
    })
  })
})
