import { describe, expect, test } from '@jest/globals'
import { parse, stringify } from 'yaml'
import { commitlintRules } from '../../src/commitlint/rules.js'
import { allRules } from '../../src/rules/registry.js'
import { fired, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

/** The rules that fire on an example, with its rule switched on. */
async function firedOn(rule, example) {
  const {
    message,
    before = {},
    files = {},
    branch,
    released,
  } = typeof example === 'string' ? { message: example } : example
  const given = parse(rule.examples.config ?? '{}')
  const own = given.rules?.[rule.name]
  const preset = commitlintRules.includes(rule) ? 'conventional' : 'recommended'
  const config = stringify({
    preset,
    ...given,
    rules: { ...given.rules, [rule.name]: { ...(typeof own === 'object' && own), level: 'error' } },
  })
  if (preset === 'conventional')
    return fired(
      await gitwiseJson(new TestRepository().write({ '.gitwise.yml': config }), ['lint'], { input: message }),
    )

  const repository = TestRepository.create()
  const [start] = repository.history([
    { message: 'chore: start', files: before, tag: released },
    { message, files },
  ])
  if (branch && branch !== 'main') repository.git('switch', '-qc', branch)
  return fired(
    await gitwiseJson(repository.write({ '.gitwise.yml': config }), [
      rule.on === 'run' ? 'check' : 'lint',
      '--from',
      start,
    ]),
  )
}

describe.each(allRules.filter(({ examples }) => examples))('$name', rule => {
  test('finds its bad example and spares its good one', async () => {
    expect(await firedOn(rule, rule.examples.bad)).toContain(rule.name)
    expect(await firedOn(rule, rule.examples.good)).not.toContain(rule.name)
  })
})
