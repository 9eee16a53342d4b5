import { describe, expect, test } from '@jest/globals'
import { subjectMismatch } from '../../../src/rules/diff/subject-mismatch.js'
import { problemsOf } from '../../support/changes.js'

describe('another change', () => {
  const before = {
    'src/cart.js': 'export function total(items) {\n  return sum(items)\n}',
    'src/auth/session.js': 2,
    'src/mail/invoice.js': 2,
  }
  const files = { 'src/cart.js': 'export function total(items) {\n  return Math.round(sum(items))\n}' }
  const judge = message => problemsOf(subjectMismatch, { message, before, files })

  test('a finding quotes the subject, and names the files and what they lack', async () => {
    const [{ message }] = await judge('fix(auth): refresh the token before `SessionStore` expires')
    expect(message).toMatch(/refresh the token.*`src\/cart.js`.*nothing about `SessionStore`, `auth`/)
  })

  test.each([
    'test: add tests for the total',
    'fix(auth): end the session on logout',
    'mail: attach the invoice as a PDF for resellers',
    'feat: add `parseConfig()` to the YAML loader',
    'feat(search): index products by `sku_prefix`',
  ])('%s is one', async message => {
    expect(await judge(message)).toHaveLength(1)
  })

  test.each([
    'fix: stop overcharging customers by a cent',
    'fix(checkout): stop overcharging customers by a cent',
    'fix: stop overcharging on the invoice',
    'fix: stop overcharging PayPal customers on iOS',
    'fix(cart): match what `SessionStore` expects',
    'fix(auth): end the session\n\nThe cart total summed items without Math.round.',
    'fix: 修正合计的舍入',
    'revert: end the auth session on logout',
  ])('%j is none', async message => {
    expect(await judge(message)).toEqual([])
  })
})

describe('a version', () => {
  const judge = (subject, path, before, after) =>
    problemsOf(subjectMismatch, {
      message: `build: ${subject}`,
      before: { [path]: before },
      files: { [path]: after },
    })

  test.each([
    ['bump pad from 1.2.0 to 1.3.0', 'package.json', '"pad": "^1.2.0"', '"pad": "^2.0.0"', '2.0.0'],
    ['update dependency pad to v1.3', 'requirements.txt', 'pad==1.2', 'pad==1.30', '1.30'],
    ['bump pad from 1.2 to 1.3', 'pom.xml', '<version>1.2</version>', '<version>1.4</version>', '1.4'],
    ['bump pad from 1.2.0 to 1.3.0', 'Cargo.lock', 'version = "1.2.0"', 'version = "1.4.0"', '1.4.0'],
    ['upgrade a/pad to v4', 'ci.yml', 'uses: a/pad@v3', 'uses: a/pad@v5', '5'],
    ['bump a/pad from 3 to 4', 'ci.yml', 'uses: a/pad@v3', 'uses: a/pad@v5', '5'],
    ['update Go to 1.22', 'go.mod', 'go 1.21', 'go 1.23', '1.23'],
  ])('%s is contradicted by %s', async (subject, path, before, after, written) => {
    const [problem] = await judge(subject, path, before, after)
    expect(problem).toMatchObject({ file: path, line: 1, message: expect.stringContaining(`\`${written}\``) })
  })

  test.each([
    ['bump pad from 1.2.0 to 1.3.0', '"pad": "1.2.0"', '"pad": "1.3.0"'],
    ['bump pad to 1.3.2', '"pad": "^1.2"', '"pad": "^1.3"'],
    ['bump pad to v2', '"pad": "1.2.0"', '"pad": "2.0.1"'],
    ['bump pad to 1.3.0', '"pad": "abc123"', '"pad": "def456"'],
    ['set pad to 20 columns', '"pad": "1.2"', '"pad": "2.5"'],
  ])('%s agrees with %s becoming %s', async (subject, before, after) => {
    expect(await judge(subject, 'package.json', before, after)).toEqual([])
  })
})
