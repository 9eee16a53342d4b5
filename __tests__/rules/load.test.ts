import { expect, test } from '@jest/globals'
import { PRESETS } from '../../src/config/choices.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { ruleFinder } from '../../src/rules/load.js'
import { presetRuleNames } from '../../src/rules/presets.js'
import { findRule } from '../../src/rules/registry.js'

const configOf = settings => resolveConfig([{ origin: 'test', settings }])

test.each(PRESETS)(
  'every rule of %s is found, and for a message alone all that can judge one',
  async preset => {
    const config = configOf({ preset })
    const [find, findAlone] = [await ruleFinder(config, false), await ruleFinder(config, true)]
    for (const name of presetRuleNames(preset)) {
      const rule = findRule(name, config)
      expect(rule?.name).toBe(name)
      expect(find(name)).toBe(rule)
      if (!findAlone(name))
        expect([name, rule.needs ?? ['diff']]).toEqual([name, expect.arrayContaining(['diff'])])
    }
  },
)

test.each([
  ['subject-case', { when: 'always' }],
  ['header-trim', { level: 'error' }],
])("naming %s with %j brings commitlint's rule", async (name, setting) => {
  const find = await ruleFinder(configOf({ rules: { [name]: setting } }), true)
  expect(find(name)).toBe(findRule(name, { preset: 'conventional' }))
})

test('the style is what the rules that are on ask for', () => {
  expect(configOf({ preset: 'tiered' }).style).toMatchObject({
    bodyWidth: 72,
    headerLength: { 1: 50, 2: 72, 3: 72 },
    structuredBody: true,
  })
  const rules = { 'subject-full-stop': { when: 'always' }, 'body-max-line-length': { level: 'off' } }
  const { style } = configOf({ preset: 'conventional', rules })
  expect([style.noFullStop, style.bodyWidth, style.imperative]).toEqual([false, undefined, undefined])
})
