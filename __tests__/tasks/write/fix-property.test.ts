import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { resolveConfig } from '../../../src/config/resolve.js'
import { chooseRepairs } from '../../../src/tasks/write/fix/repairs.js'
import { runs } from '../../support/arbitraries.js'
import { gitwiseJson } from '../../support/cli.js'
import { afterRelease } from '../../support/history.js'

const header = fc
  .tuple(
    fc.constantFrom(
      'feat: ',
      'Feat!: ',
      'FIX: ',
      'Faet:',
      'faet: ',
      'fxi: ',
      'docs: ',
      'doc: ',
      'SHOP-1: ',
      '',
    ),
    fc.constantFrom('add coupons', 'Added coupons.', 'Fixes the total', 'Rounded totals. (#7)'),
    fc.constantFrom(
      '',
      '',
      '\nRelease-As: 5.0.0',
      '\nBREAKING CHANGE: Pass a currency.',
      '\n\n* feat: add gifts',
    ),
  )
  .map(parts => parts.join(''))

const FOLLOWERS = [
  (quoted, hash) => `Revert "${quoted}"\n\nThis reverts commit ${hash}.`,
  quoted => `Revert "${quoted}" (#9)`,
  quoted => `revert: ${quoted}`,
  quoted => `Revert "${quoted.slice(0, -3)}…`,
  quoted => `fixup! ${quoted}`,
]

/** Messages, oldest first. One that points at an earlier commit has `{cN}` for that commit's hash. */
const history = fc
  .array(fc.oneof(header, fc.tuple(fc.constantFrom(...FOLLOWERS), fc.nat())), { minLength: 2, maxLength: 7 })
  .map(steps =>
    steps.reduce(
      (messages, step) => {
        if (typeof step === 'string') return [...messages, step]
        const at = step[1] % messages.length
        return [...messages, step[0](messages[at].split('\n')[0], `{c${at}}`)]
      },
      ['Fix: Added the start.'],
    ),
  )

test('a safe repair leaves the next version as it was', async () => {
  let repaired = 0
  await fc.assert(
    fc.asyncProperty(history, async messages => {
      const repository = afterRelease(
        { branch: 'topic' },
        ...messages.map((commit, at) => ({ commit, name: `c${at}` })),
      )
      const next = async () => {
        const { version, bump } = await gitwiseJson(repository, ['bump'])
        return { version, bump }
      }
      const before = await next()
      expect(before.bump).toEqual(expect.any(String))
      repaired += (await gitwiseJson(repository, ['fix', '--from', 'main', '--yes'])).commits.length
      expect(await next()).toEqual(before)
    }),
    runs(12),
  )
  expect(repaired).toBeGreaterThan(12)
}, 60_000)

test('a safe repair changes no bump, and is not made twice', () => {
  const config = resolveConfig([])
  const idOf = at => String(Number(at) + 1).repeat(40)
  fc.assert(
    fc.property(history, texts => {
      const commits = texts.map((text, at) => ({
        hash: idOf(at),
        parents: at === 0 ? [] : [idOf(at - 1)],
        author: null,
        text: text.replace(/\{c(\d)\}/, (_, earlier) => idOf(earlier)),
      }))
      const all = new Map(commits.map(({ hash }) => [hash, null]))
      const { messages, bumps } = chooseRepairs(commits, config, all, false)
      expect(bumps.size).toBe(0)
      const repaired = commits.map(commit => ({ ...commit, text: messages.get(commit.hash) ?? commit.text }))
      expect(chooseRepairs(repaired, config, all, false).messages).toEqual(new Map())
    }),
    runs(300),
  )
})
