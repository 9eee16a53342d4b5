import { describe, expect, test } from '@jest/globals'
import { gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'

const exporting = (...names) => ({ 'index.js': names.map(name => `export const ${name} = 1\n`).join('') })
const inputs = (...names) => ({ 'action.yml': `inputs:\n${names.map(name => `  ${name}:\n`).join('')}` })
const MANIFEST = { 'package.json': '{ "name": "shop", "main": "index.js" }' }
const ofRule = ({ findings }) => findings.filter(({ rule }) => rule === 'breaking-unmarked')

async function lint(first, ...commits) {
  const repository = TestRepository.create()
  const [start] = repository.history([{ message: 'chore: start', ...first }, ...commits])
  const report = await gitwiseJson(repository, ['lint', '--from', start])
  return { findings: report.commits.map(ofRule), gaps: report.gaps }
}

describe('breaking-unmarked', () => {
  test('names what broke, its line and the header to use, unless the message declares a break', async () => {
    const { findings } = await lint(
      { files: { ...MANIFEST, ...exporting('a', 'b', 'c', 'd', 'e', 'f') } },
      { message: 'fix(api): drop f', files: exporting('a', 'b', 'c', 'd', 'e') },
      { message: 'Drop e', files: exporting('a', 'b', 'c', 'd') },
      { message: 'fix!: drop d', files: exporting('a', 'b', 'c') },
      { message: 'fix: drop c\n\nBREAKING CHANGE: use a', files: exporting('a', 'b') },
      { message: 'revert: add b', files: exporting('a') },
    )
    expect(findings).toMatchObject([
      [{ file: 'index.js', line: 6, fix: 'fix(api)!: drop f', unsafe: true }],
      [{}],
      [],
      [],
      [],
    ])
    expect(findings[0][0].message).toContain('`f` was removed')
    expect(findings[1][0].fix).toBeUndefined()
  })

  test('counts a name or an input only if the last release before the commit had it', async () => {
    const { findings } = await lint(
      { files: { ...MANIFEST, ...exporting('a'), ...inputs('x') }, tag: 'v1.0.0' },
      { message: 'feat: add b and c', files: { ...exporting('a', 'b', 'c'), ...inputs('x', 'y', 'z') } },
      { message: 'fix: drop c', files: { ...exporting('a', 'b'), ...inputs('x', 'y') }, tag: 'v1.1.0' },
      { message: 'fix: drop b', files: exporting('a') },
      { message: 'fix: drop y', files: inputs('x') },
    )
    expect(findings.map(found => found[0]?.message.split(',')[0])).toEqual([
      undefined,
      undefined,
      '`b` was removed',
      'The input `y` was removed',
    ])
  })

  test('takes a file that is malformed or too large for a gap', async () => {
    const { findings, gaps } = await lint(
      { files: { ...MANIFEST, ...exporting('a') } },
      { message: 'fix: edit', files: { 'index.js': 'export function {' } },
      { message: 'fix: edit again', files: { 'index.js': `/* ${'x'.repeat(2 ** 21)} */` } },
    )
    expect(findings).toEqual([[], []])
    expect(gaps.join()).toMatch(/`index.js` does not parse and `index.js` is too large/)
  })

  test('sees what is staged', async () => {
    const repository = TestRepository.create()
    repository.history([
      { message: 'chore: start', files: { ...MANIFEST, ...exporting('a', 'b') }, tag: 'v1.0.0' },
    ])
    repository.write(exporting('a')).git('add', 'index.js')
    expect(ofRule(await gitwiseJson(repository, ['suggest']))).toHaveLength(1)
  })
})
