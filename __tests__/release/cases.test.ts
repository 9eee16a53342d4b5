import { expect, test } from '@jest/globals'
import { readCases } from '../support/cases.js'
import { gitwiseJson } from '../support/cli.js'
import { buildHistory } from '../support/history.js'

const flag = name => `--${name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`

test.each(readCases('versions'))('$id: $why', async ({ history, options, ...wanted }) => {
  const flags = Object.entries(options).flatMap(([name, value]) =>
    value === true ? [flag(name)] : [flag(name), value],
  )
  const stated = Object.fromEntries(
    Object.entries(wanted).filter(([key]) => ['current', 'bump', 'next'].includes(key)),
  )
  expect(await gitwiseJson(buildHistory(history), ['bump', ...flags])).toMatchObject(stated)
})
