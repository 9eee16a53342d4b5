import { expect, test } from '@jest/globals'
import { gitwise } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

const repository = TestRepository.create()
repository.history([
  { message: 'feat: add the shop', tag: 'v0.1.0' },
  ...Array.from({ length: 11 }, (_, i) => ({
    message: `feat: add page ${i}`,
    files: { [`src/${i}.js`]: 30 },
  })),
  'feat!: Drop the old pages\n\nBREAKING CHANGE: link to the numbered pages instead of the old ones.',
])
const run = async (...args) => (await gitwise(repository, args)).stdout

test('a long run of notices is one line, unless --verbose asks for them', async () => {
  const text = await run('check')
  expect(text).toContain('11 commits have only notices (body-quality)')
  expect(text).not.toContain('add page 3')
  expect(text).toMatch(/The release\n {2}warning {2}This releases the first 1\.0\.0/)
  expect(await run('check', '--verbose')).toMatch(
    /add page 3\n {2}notice.*\n {2}tier 1; bump minor; body \d+\/100 \(why/,
  )
})

test('lint --quiet shows what fails, and warnings only where they fail', async () => {
  expect(await run('lint', '--from', 'v0.1.0', '--quiet')).toBe('')
  expect(await run('lint', '--from', 'v0.1.0', '--quiet', '--fail-on-warnings')).toMatch(
    /^\w{7} feat!: Drop the old pages \[subject-case]\n$/,
  )
})
