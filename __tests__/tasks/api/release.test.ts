import { describe, expect, test } from '@jest/globals'
import { runsOf } from '../../../src/tasks/api/runs.js'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { TestRepository } from '../../support/repository.js'

const cart = (...methods) => `export class Cart {\n${methods.map(name => `  ${name}() {}\n`).join('')}}\n`
const library = (folder, name) => ({
  [`${folder}package.json`]: JSON.stringify({ name, main: 'index.js' }),
  [`${folder}index.js`]: cart('total', 'clear'),
})

function released(config, ...commits) {
  const repository = TestRepository.create()
  const files = { ...library('', 'shop'), '.gitwise.yml': config }
  repository.history([{ message: 'feat: add the cart', files, tag: 'v1.4.0' }, ...commits])
  return repository.write({ '.gitwise.yml': config })
}
const SIMPLIFY = { message: 'fix: simplify the cart', files: { 'index.js': cart('total', 'add') } }

describe('the unreleased API', () => {
  test('is listed by the command and in the report, and leaves the version alone', async () => {
    const repository = released('{}', SIMPLIFY)
    const at = { package: 'shop', file: 'index.js', line: 3 }
    const api = {
      bump: 'major',
      changes: [
        { ...at, symbol: 'Cart.clear', change: 'removed', breaking: true, reason: 'was removed' },
        { ...at, symbol: 'Cart.add', change: 'added', breaking: false, reason: 'was added' },
      ],
    }
    expect(await gitwiseJson(repository, ['api'])).toEqual({ ...api, gaps: [] })
    expect(await gitwiseJson(repository, ['check'])).toMatchObject({ api, release: { next: '1.4.1' } })
    expect(await gitwiseJson(repository, ['api', '--from', 'HEAD'])).toMatchObject({ bump: 'none' })
  })

  test('is told in words, with a warning only where no message calls for as much', async () => {
    const repository = released('{}', SIMPLIFY)
    const said = async command => (await gitwise(repository, [command])).stdout
    expect(await said('api')).toMatch(/Breaking[^]*`Cart.clear` was removed[^]*Compatible[^]*a major release/)
    expect(await said('check')).toContain(
      'which no message does: `Cart.clear` was removed. Declare the break',
    )
    repository.commit('fix!: drop clear', {})
    expect(await said('check')).not.toContain('which no message does')
  })

  test('is not called unchanged where a file could not be compared', async () => {
    const broken = released('{}', { message: 'fix: drop the cart', files: { 'index.js': 'export class {{' } })
    expect((await gitwise(broken, ['api'])).stdout).toMatch(
      /could be compared has not changed[^]*Not checked/,
    )
  })

  test('is left out under `off`, while the rule stays on', async () => {
    const report = await gitwiseJson(released('release: { api: off }', SIMPLIFY), ['check'])
    expect(report.api).toBeUndefined()
    expect(report.commits[0].findings.map(({ rule }) => rule)).toContain('breaking-unmarked')
  })

  test('raises the version, and the notes list the breaks that no message declared', async () => {
    const repository = released('release: { api: raise }', SIMPLIFY)
    expect(await gitwiseJson(repository, ['bump'])).toMatchObject({
      next: '2.0.0',
      reasons: [{ effect: 'api' }],
    })
    repository.write({ 'index.js': cart('add') }).git('commit', '-m', 'feat!: stop adding up', 'index.js')
    const { entries } = await gitwiseJson(repository, ['notes'])
    expect(entries.filter(({ breaking }) => breaking).map(({ subject }) => subject)).toEqual([
      'stop adding up',
      '`Cart.clear` was removed',
    ])
  })

  test.each([
    [cart(), '2.0.0-rc.2'],
    [`// Tidied.\n${cart('total', 'add')}`, null],
  ])('calls for another prerelease only where it has changed since the last', async (source, next) => {
    const repository = released(
      'release: { api: raise, prerelease: rc }',
      { ...SIMPLIFY, tag: 'v2.0.0-rc.1' },
      { message: 'refactor: tidy the cart', files: { 'index.js': source } },
    )
    expect(await gitwiseJson(repository, ['bump'])).toMatchObject({ next })
  })

  test('of a branch that left before the last release holds only its own work', async () => {
    const repository = released('{}', {
      message: 'feat: add',
      files: { 'index.js': cart('total', 'clear', 'add') },
      tag: 'v1.5.0',
    })
    repository.git('switch', '-qfc', 'topic', 'v1.4.0')
    repository.git('commit', '--allow-empty', '-m', 'fix: nothing')
    expect((await gitwiseJson(repository, ['check'])).api).toEqual({ bump: 'none', changes: [] })
  })

  test('of each package starts at its own release, and raises only that', async () => {
    const config = 'release: { api: raise, packages: { a: { path: a }, b: { path: b } } }'
    const repository = TestRepository.create()
    repository.history([
      { message: 'feat: start', files: { ...library('a/', 'a'), ...library('b/', 'b') }, tag: 'a-v1.0.0' },
      {
        message: 'fix: simplify',
        files: { 'a/index.js': cart('total'), 'b/index.js': cart('total') },
        tag: 'b-v1.0.0',
      },
    ])
    repository.write({ '.gitwise.yml': config })
    const { packages } = await gitwiseJson(repository, ['bump'])
    expect(packages.map(({ next }) => next)).toEqual(['2.0.0', null])
    expect(await gitwiseJson(repository, ['api', '--package', 'b'])).toMatchObject({ bump: 'none' })
  })
})

describe('a long range', () => {
  const chain = length => Array.from({ length }, (_, at) => ({ hash: `${at + 1}`, parents: [`${at}`] }))

  test('is cut into runs that end at each tag', () => {
    const runs = runsOf(chain(600), new Set(['300']))
    expect(runs.get('20')).toEqual([
      { from: '0', to: '300' },
      { from: '0', to: '256' },
      { from: '16', to: '32' },
    ])
    expect(runs.get('301')[0]).toEqual({ from: '300', to: '600' })
    expect(runsOf(chain(200), new Set()).size).toBe(0)
  })

  test('still has its break found in the commit that made it', async () => {
    const filler = at => ({
      message: 'fix: adjust',
      files: { 'index.js': `${cart('total', ...(at < 150 ? ['clear'] : []))}// ${at}\n` },
    })
    const repository = released('{}', ...Array.from({ length: 210 }, (_, at) => filler(at)))
    const { commits } = await gitwiseJson(repository, ['lint', '--from', 'v1.4.0'])
    const isAlarmed = ({ findings }) => findings.some(({ rule }) => rule === 'breaking-unmarked')
    expect(commits.flatMap((commit, at) => (isAlarmed(commit) ? [at] : []))).toEqual([150])
  })
})
