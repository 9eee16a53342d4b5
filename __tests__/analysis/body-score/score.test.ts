import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { depthAsked } from '../../../src/analysis/body-score/score.js'
import { parseMessage } from '../../../src/message/parse.js'
import { messageText, runs } from '../../support/arbitraries.js'
import { scored, sized } from './support.js'

const HEADER = 'fix(mailer): stop sending receipts twice'
const CAUSE = 'Two workers could read the same outbox row before either had marked it.'
const REPAIR = 'Claim the row with a conditional update.'
const EFFECT = 'Each receipt now goes out once, however many workers run.'
const WHOLE = `${HEADER}\n\n${CAUSE} ${REPAIR} ${EFFECT}`

describe('what is asked', () => {
  const asked = (tier, change, header = 'fix: round once') =>
    depthAsked({ message: parseMessage(header), tier, change, fromBot: false })

  test.each([
    [10, 2, 'none'],
    [11, 1, 'sentence'],
    [3, 3, 'sentence'],
    [50, 4, 'sentence'],
    [51, 1, 'paragraph'],
    [8, 5, 'paragraph'],
    [200, 9, 'paragraph'],
    [201, 1, 'account'],
  ])('of tier 1 for %i lines in %i files: %s', (lines, files, depth) => {
    expect(asked(1, sized(lines, files))).toBe(depth)
  })

  test('stops at a sentence for tier 2 and at nothing for tier 3', () => {
    expect([asked(2, sized(4)), asked(2, sized(900)), asked(3, sized(900))]).toEqual([
      'none',
      'sentence',
      'none',
    ])
  })

  test('leaves lockfiles and generated files aside', () => {
    const bulk = ['lockfile', 'generated'].map(kind => ({ kind, added: 5000, deleted: 0 }))
    expect(asked(1, { files: [...sized(2).files, ...bulk] })).toBe('none')
  })

  test('is a sentence without a diff, and at least that for a breaking change', () => {
    expect([asked(1, null), asked(1, sized(1), 'fix!: round once')]).toEqual(['sentence', 'sentence'])
  })

  test('is nothing of a bot, which then scores 100', () => {
    expect(scored('fix(deps)!: update a to v3', sized(300), true)).toMatchObject({
      score: 100,
      needed: false,
      missing: [],
    })
  })
})

describe('the parts', () => {
  test('an empty body lacks them all and is asked for its reason', () => {
    expect(scored(HEADER, sized(80))).toMatchObject({
      score: 0,
      missing: ['why', 'what', 'impact'],
      question: 'What went wrong, and what caused it?',
    })
    expect(scored('ci: split the jobs', sized(80))).toMatchObject({
      missing: ['why', 'what'],
      question: 'Why was this change needed?',
    })
  })

  test('each one raises the score', () => {
    const [cause, repair, whole] = [CAUSE, `${CAUSE} ${REPAIR}`, `${CAUSE} ${REPAIR} ${EFFECT}`].map(body =>
      scored(`${HEADER}\n\n${body}`, sized(80)),
    )
    expect(cause.score).toBeLessThan(repair.score)
    expect(repair.score).toBeLessThan(whole.score)
    expect(whole).toMatchObject({ missing: [], question: null, unread: false })
  })

  test('a list of files sets aside nothing after it', () => {
    expect(scored(WHOLE.replace('\n\n', '\n\nFiles:\n- outbox\n\n'), sized(80)).score).toBe(
      scored(WHOLE, sized(80)).score,
    )
  })

  test('a bare link earns part of the reason and no pass', () => {
    expect(scored(`${HEADER}\n\nCloses #12`, sized(30)).parts.why).toBe(25)
    expect(scored(`${HEADER}\n\n${REPAIR}\n\nCloses #12`, sized(30)).score).toBeLessThan(60)
  })

  test('perf wants a figure, which a pasted benchmark may give', () => {
    const text =
      'perf(png): reuse the buffer\n\nThe decoder allocated a slice for each row, which kept the collector busy.'
    expect(scored(text, sized(30))).toMatchObject({
      missing: ['why'],
      question: 'What did you measure, before and after?',
    })
    expect(scored(`${text}\n\n\`\`\`\nold 63 ms\nnew 41 ms\n\`\`\``, sized(30)).score).toBeGreaterThan(80)
  })

  test('a breaking change wants the way to migrate', () => {
    const text =
      'feat!: rename the port option\n\nIt clashed with the proxy port.\n\nBREAKING CHANGE: `port` is gone.'
    expect(scored(text, sized(2))).toMatchObject({
      missing: ['migration'],
      question: 'What must users change when they upgrade?',
    })
    for (const advice of [' Use `listenPort` instead.', '\n\nMigration: `listenPort` takes the same number.'])
      expect(scored(text + advice, sized(2)).score).toBeGreaterThanOrEqual(60)
  })
})

describe('what earns nothing', () => {
  const { score } = scored(`${HEADER}\n\n${CAUSE}`, sized(300))

  test.each([
    ['trailers', 'Reviewed-by: Someone <someone@example.com>'],
    ['headings', '## Root cause\n\n## Impact on users'],
    ['a comment', '<!-- The broker redelivers unacknowledged jobs. -->'],
    ['a quote', '> The broker redelivers unacknowledged jobs.'],
    ['a checklist', '- [x] The changelog mentions the broker'],
    ['a test plan', 'Test plan:\nStarted three brokers and killed one.'],
    ['the same again', CAUSE],
  ])('%s', (_, more) => {
    expect(scored(`${HEADER}\n\n${CAUSE}\n\n${more}`, sized(300)).score).toBeLessThanOrEqual(score)
  })

  test('text past the first 32 kB', () => {
    expect(scored(`${HEADER}\n\n${'> quoted\n'.repeat(4000)}\n${CAUSE}`, sized(30)).score).toBe(0)
  })
})

test('why ranks a reason above an edit and above filler, whether or not a body is needed', () => {
  const why = text => scored(text, sized(1)).why
  expect(why(WHOLE)).toBeGreaterThan(0.8)
  expect(why('Add a converter for Wire')).toBeLessThan(0.4)
  expect(
    why('Add a converter\n\nIt was needed because quality matters, so the code is more robust.'),
  ).toBeLessThan(0.4)
})

test('any text gets a score in range, and a low one gets a question and a missing part', () => {
  fc.assert(
    fc.property(messageText, fc.nat(400), (text, lines) => {
      const { score, why, question, missing } = scored(text, sized(lines))
      expect(Number.isInteger(score) && score >= 0 && score <= 100 && why >= 0 && why <= 1).toBe(true)
      expect(question !== null && missing.length > 0).toBe(score < 60)
    }),
    runs(300),
  )
})

test.each(['a', 'so ', '- a\n', '漢', '[a '])('a megabyte of %j fails', unit => {
  expect(scored(`${HEADER}\n\n${unit.repeat(2 ** 20 / unit.length)}`, sized(80)).score).toBeLessThan(60)
})

test.each([
  'Move it to ~/.config/tool/config.toml.',
  'Enable `legacyList` until your clients are updated.',
  '`allOrders()` returns the same value.',
  'Follow `next` to read past the first 50 orders.',
  'Pass\u00a0`all`\u00a0to\u00a0get\u00a0every\u00a0row.',
])('%j is a way to migrate', advice => {
  const text = `feat!: page the order list\n\n${CAUSE}\n\nBREAKING CHANGE: the old list is gone. ${advice}`
  expect(scored(text, null).missing).not.toContain('migration')
})

test('pointing at a guide is no way to migrate', () => {
  const text = `feat!: page the order list\n\n${CAUSE}\n\nBREAKING CHANGE: Follow the migration guide.`
  expect(scored(text, null).missing).toContain('migration')
})

test("scores a contraction of a word that JavaScript's objects have as a key", () => {
  const withWord = word => scored(`fix: frob\n\n${word}n't`).score
  expect(withWord('constructor')).toBe(withWord('destructor'))
})

describe('forms that real histories have', () => {
  const passes = (text, lines) => scored(text, sized(lines)).score >= 60
  const SQUASH =
    'feat: read addresses from the metadata server (#140)\n\n* static mtls config\n\n* wrong endpoint URL'
  const REWIRING = 'Call `closePack()` from the file store through the generic `Source.close()` callback.'

  test.each(['thereby restoring', 'so that it regains', 'and allows'])('"%s" gives a purpose', joint => {
    const body = `Call the factory first ${joint} the passing of arguments from the command line.`
    expect(passes(`fix(cli): load the factory before the app\n\n${body}`, 20)).toBe(true)
  })

  test("a squash's steps explain nothing, but the prose under one does", () => {
    expect(scored(SQUASH, sized(30)).parts).toMatchObject({ what: 0, impact: 0 })
    expect(passes(`${SQUASH}\n\n${CAUSE}`, 30)).toBe(true)
  })

  test('a precise description is enough for small upkeep alone', () => {
    const verdict = (type, lines) => passes(`${type}: wire up the packs\n\n${REWIRING}`, lines)
    expect([
      verdict('refactor', 50),
      verdict('refactor', 51),
      verdict('fix', 50),
      verdict('revert', 50),
    ]).toEqual([true, false, false, false])
  })

  test('tests do not raise what is asked', () => {
    const change = { files: [...sized(20).files, { kind: 'test', added: 400, deleted: 0 }] }
    expect(depthAsked({ message: parseMessage(HEADER), tier: 1, change, fromBot: false })).toBe('sentence')
  })
})
