import { describe, expect, test } from '@jest/globals'
import { parse, stringify } from 'yaml'
import { commitlintRules } from '../../src/rules/commitlint/rules.js'
import { parseDocument } from '../../src/config/document.js'
import { resolveConfig } from '../../src/config/resolve.js'
import { validateSettings } from '../../src/config/validate.js'
import { lintMessage } from '../../src/tasks/check/message.js'
import { builtInRules } from '../../src/rules/registry.js'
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
  if (
    typeof example === 'string' &&
    rule.on === 'message' &&
    !rule.seesGenerated &&
    !rule.needs.includes('diff')
  ) {
    const settings = await validateSettings(await parseDocument(config, 'example'), 'example')
    return fired(await lintMessage(resolveConfig([{ origin: 'example', settings }]), message))
  }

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

describe.each(builtInRules.filter(({ examples }) => examples))('$name', rule => {
  test('finds its bad example and spares its good one', async () => {
    expect(await firedOn(rule, rule.examples.bad)).toContain(rule.name)
    expect(await firedOn(rule, rule.examples.good)).not.toContain(rule.name)
  })
})
