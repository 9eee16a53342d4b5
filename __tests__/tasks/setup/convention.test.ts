import { expect, test } from '@jest/globals'
import { configOf, proposeConvention } from '../../../src/tasks/setup/convention.js'
import { fitRules, tryOut } from '../../../src/tasks/setup/fit.js'
import { lintMessage } from '../../../src/tasks/check/message.js'

const times = (count, text) => Array.from({ length: count }, (_, at) => text.replace('N', at + 10))

async function learn(texts) {
  const commits = texts.map((text, at) => ({ hash: `${at}`, parents: ['0'], author: null, text }))
  const proposals = await fitRules(commits, proposeConvention(commits, undefined))
  const all = proposals.map(({ settings }) => settings)
  return {
    settings: Object.assign({}, ...all),
    config: configOf(all),
    notes: await tryOut(commits, proposals),
  }
}

test.each([
  [times(9, 'Add a search box'), { preset: 'plain' }],
  [times(9, 'add a search box'), { preset: 'plain', rules: { 'subject-case': { start: 'lower' } } }],
  [times(9, 'ZOO-N: Add a probe'), { preset: 'plain', header: { prefix: 'ZOO-[0-9]+: ' } }],
  [times(9, 'Bug N - Add a probe'), { preset: 'plain', header: { prefix: 'Bug [0-9]+ - ' } }],
  [times(9, 'SHOP-N feat: add a probe'), { preset: 'recommended', header: { prefix: 'SHOP-[0-9]+ ' } }],
  [times(9, '[feat] add a probe'), { preset: 'recommended', header: { pattern: expect.any(String) } }],
  [times(9, 'tN: retry twice'), { preset: 'area' }],
  [times(9, 'drm: gt: Retry twice'), { preset: 'area', rules: { 'subject-case': { start: 'capital' } } }],
  [times(9, ':bug: Stop the fan'), { preset: 'gitmoji' }],
  [
    times(9, `fix: ${'round '.repeat(17)}totals`),
    { preset: 'recommended', rules: { 'header-max-length': { max: 120 } } },
  ],
  [
    times(20, `fix: ${'round '.repeat(10)}totals`),
    { preset: 'recommended', rules: { 'header-max-length': { max: 72 } } },
  ],
  [
    times(9, 'Added the cart.'),
    {
      preset: 'plain',
      rules: { 'subject-full-stop': { level: 'off' }, 'subject-imperative': { level: 'off' } },
    },
  ],
])('history %# passes under what is learnt from it, and rubbish does not', async (texts, expected) => {
  const { settings, config, notes } = await learn(texts)
  expect(settings).toEqual(expected)
  expect(notes).toEqual([`This config passes ${texts.length} of the last ${texts.length} messages.`])
  expect((await lintMessage({ ...config, failOnWarnings: true }, 'did some stuff.')).valid).toBe(false)
})

test.each([
  [[], 'recommended'],
  [[...times(100, 'Add a search box'), ...times(30, 'fix: round')], 'recommended'],
  [times(9, 'fix: round\n\nAffected files/components:\n- cart.js'), 'tiered'],
])('the preset for history %#', async (texts, preset) => {
  expect((await learn(texts)).settings.preset).toBe(preset)
})

test('a missing type stays a warning, however often the history lacks one', async () => {
  const { settings } = await learn([...times(20, 'Round totals'), ...times(30, 'fix: round totals')])
  expect(settings.rules).toEqual({ 'header-format': { level: 'warning' } })
})
