import { createHash } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { readCases } from '../support/cases.js'
import { fired, gitwiseJson } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'
const ANY = `${CAPITALS}0189abcdefghijklmnopqrstuvwxyz`

/** `{{N}}` becomes N made-up letters and digits, and `{{NU}}` the same in capitals. */
const withTokens = text =>
  text.replace(/\{\{(\d+)(U?)}}/g, (_, length, capitals, at) => {
    const letters = capitals ? CAPITALS : ANY
    const bytes = createHash('shake256', { outputLength: Number(length) })
      .update(`${at} ${text}`)
      .digest()
    return [...bytes].map(byte => letters[byte % letters.length]).join('')
  })

const contentOf = given =>
  typeof given === 'string' ? withTokens(given) : given?.bytes ? '\0'.repeat(given.bytes) : given
const filesOf = files =>
  Object.fromEntries(Object.entries(files).map(([path, given]) => [path, contentOf(given)]))

test.each(['commits', 'claims'].flatMap(readCases).filter(({ passes }) => passes === undefined))(
  '$id: $why',
  async ({ message, before = {}, files, finds = [], spares = [] }) => {
    const repository = TestRepository.create()
    repository.history([
      { message: 'chore: start', files: filesOf(before) },
      { message: withTokens(message), files: filesOf(files) },
    ])
    const rules = fired(await gitwiseJson(repository, ['lint', '--last']))
    expect(new Set(rules.filter(rule => finds.includes(rule) || spares.includes(rule)))).toEqual(
      new Set(finds),
    )
  },
)
