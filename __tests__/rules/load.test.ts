import { expect, test } from '@jest/globals'
import { PRESETS } from '../../src/config/choices.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { ruleFinder } from '../../src/rules/load.js'
import { presetRuleNames } from '../../src/rules/presets.js'
import { findRule } from '../../src/rules/registry.js'

const finderFor = (settings, withDiff) => ruleFinder(resolveConfig([{ origin: 'test', settings }]), withDiff)

test.each(PRESETS)('every rule of %s is found, and without a diff all that need none', async preset => {
  const [withDiff, without] = [await finderFor({ preset }, true), await finderFor({ preset }, false)]
  for (const name of presetRuleNames(preset)) {
    expect(withDiff(name)?.name).toBe(name)
    expect(withDiff(name)).toBe(findRule(name, preset))
    if (!without(name)) expect([name, withDiff(name).needs]).toEqual([name, ['diff']])
  }
})

test("an option that only commitlint's rule has brings that rule", async () => {
  const find = await finderFor({ rules: { 'subject-case': { when: 'always' } } }, false)
  expect(find('subject-case')).toBe(findRule('subject-case', 'conventional'))
})
