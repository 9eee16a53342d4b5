import { describe, expect, test } from '@jest/globals'
import { settingsInForce } from '../../src/config/describe.js'
import { configFrom, findLayers } from '../../src/config/load.js'
import { Gaps } from '../../src/engine/gaps.js'
import { Judge } from '../../src/engine/judge.js'
import { pullsInQueue } from '../../src/forge/labels.js'
import { siblingUrl } from '../../src/forge/shared-config.js'
import { looseCommit } from '../../src/message/parse.js'
import { configFindings } from '../../src/tasks/check/config-change.js'

async function load(text, others = {}) {
  const files = { '.gitwise.yml': text, ...others }
  const source = {
    read: async path => files[path] ?? null,
    readRemote: async ({ repository, path, ref }) => ({
      text: files[`${repository}/${path}@${ref}`] ?? null,
    }),
    packages: async () => [],
  }
  return configFrom(await findLayers(source, ''), [])
}

async function fired(yaml, text, commit = {}, more = {}) {
  const config = await load(yaml)
  const judge = await Judge.under(config, 'verdict', new Gaps(config), { alone: true })
  const report = await judge.judge({ commit: { ...looseCommit(text), ...commit }, source: 'range', ...more })
  return report.findings.map(({ rule }) => rule)
}

describe('a custom rule', () => {
  const FIX = 'fix: round totals'
  test.each([
    ['in: trailers, require: "^Tested-by: "', FIX, true],
    ['in: trailers, require: "^Tested-by: "', `${FIX}\n\nRefs: #1\nTested-by: Al`, false],
    ['in: trailers, require: "^Risk: "', `${FIX}\n\nCents drifted.\n\nRisk: low`, false],
    ['in: trailers, require: x, types: [feat]', FIX, false],
    ['in: body, forbid: Al', `${FIX}\n\nCents drifted.\n\nTested-by: Al`, false],
    ['in: body, forbid: ^TODO$', `${FIX}\n\nCents drifted.\nTODO`, true],
    ['in: body, forbid: TODO', `${FIX}\n\ntodo`, false],
    ['in: subject, require: ^round', FIX, false],
    ['in: header, require: ^round', FIX, true],
    ['in: author-email, require: x', FIX, false],
    ['in: branch, require: x, types: fix', FIX, false],
    ['in: header, require: z, paths: [src]', FIX, false],
    ['in: header, require: z, level: off', FIX, false],
  ])('%s on %j', async (rule, text, fires) => {
    expect((await fired(`custom-rules: { own: { ${rule} } }`, text)).includes('own')).toBe(fires)
  })

  test('sees the author', async () => {
    const yaml = 'custom-rules: { own: { in: author-email, require: "@acme" } }'
    expect(await fired(yaml, FIX, { author: { name: 'Al', email: 'al@example.com' } })).toEqual(['own'])
  })
})

describe('extends', () => {
  test('merges maps by key and replaces lists, later files first', async () => {
    const config = await load(
      'extends: [./a/one.yml, acme/policy/two.yml@v1]\nscopes: { web: [web] }\nrules: { own: warning }\ncustom-rules: { own: { forbid: b } }',
      {
        'a/one.yml':
          'extends: ../zero.yml\nignore: { labels: [a], authors: [bot] }\ncommit: { checks: [local] }',
        'zero.yml': 'scopes: { api: [api] }\ncommit: { templates: { a: A } }',
        'acme/policy/two.yml@v1':
          'extends: ./three.yml\nignore: { labels: [b] }\ncommit: { checks: [remote] }',
        'acme/policy/three.yml@v1':
          'custom-rules: { own: { in: body, forbid: a } }\ncommit: { checks: [remote], templates: { b: B } }',
      },
    )
    expect([...config.scopes.keys()]).toEqual(['api', 'web'])
    expect(config.ignore).toMatchObject({ labels: ['b'], authors: ['bot'] })
    expect(config.commit).toEqual({ checks: ['local'], templates: { a: 'A', b: 'B' } })
    expect(config.customRules.get('own')).toEqual({ name: 'own', in: 'body', forbid: 'b' })
    expect(settingsInForce(config)).toEqual(
      expect.arrayContaining([
        { key: 'rules.own', value: 'warning', origin: '.gitwise.yml' },
        { key: 'custom-rules.own.in', value: 'body', origin: 'acme/policy/three.yml@v1' },
      ]),
    )
    const files = [{ path: 'zero.yml', oldPath: null, status: 'modified', hunks: [] }]
    expect(configFindings(config, { files }, '')[0].message).toContain('changes `zero.yml`')
  })

  test.each([
    ['extends: ./.gitwise.yml', 'a.yml:1: `extends` goes in a circle'],
    ['\nextends: ./b.yml', 'a.yml:2: `b.yml` cannot be extended: there is no such file'],
    ['extends: b.yml', 'must be a path that starts with `./`'],
    ['extends: acme/../b.yml@v1', 'must be a path that starts with `./`'],
    [
      'custom-rules:\n  own:\n    in: body\n    forbid: "("',
      'a.yml:4: `custom-rules.own.forbid` must be a valid',
    ],
    [
      'custom-rules:\n  secret: { in: body, forbid: a }',
      'a.yml:2: The custom rule `secret` has the name of a built-in',
    ],
    ['custom-rules:\n  own: { in: body }', 'needs a pattern'],
    ['custom-rules:\n  own: { forbid: a }', 'needs `in`'],
  ])('refuses %j', async (text, words) => {
    await expect(load('extends: ./a.yml', { 'a.yml': text })).rejects.toThrow(words)
  })

  test.each([
    ['https://example.com/acme/shop.git', 'https://example.com/org/policy.git'],
    ['https://example.com/git/acme/shop/', 'https://example.com/git/org/policy'],
    ['https://example.com/shop', 'https://example.com/org/policy'],
    ['https://gitlab.example.com/acme/web/shop', 'https://gitlab.example.com/org/policy'],
    ['git@example.com:acme/shop.git', 'git@example.com:org/policy.git'],
    ['/srv/acme/shop.git', '/srv/org/policy'],
    ['C:\\srv\\acme\\shop', 'C:/srv/org/policy'],
  ])('stays on the server of %s', (origin, url) => {
    expect(siblingUrl(origin, 'org/policy')).toBe(url)
  })
})

test('a trailer waives a warning, and never an error', async () => {
  const text = 'fix: round totals.\n\nGitwise-Allow: wip, subject-full-stop'
  expect(await fired('', text)).toEqual([])
  expect(await fired('rules: { subject-full-stop: error }', text)).toEqual(['subject-full-stop'])
})

test.each([
  ['title', ' (#7)', []],
  ['title', '', ['body-max-line-length']],
  ['commits', ' (#7)', ['body-max-line-length']],
])('a long line under lint: %s, with the suffix %j', async (lint, suffix, rules) => {
  const text = `fix: round totals${suffix}\n\n${'Cents drifted. '.repeat(9)}`
  expect(await fired(`preset: conventional\nlint: ${lint}`, text)).toEqual(rules)
})

test.each([
  ['squashes', 'a<0:one (#6)|b<a:two (#7)', '0', { a: 6, b: 7 }],
  ['rebases', 'a<0:one|b<a:two|c<b:three', 'a', { b: 7, c: 7 }],
  ['a lone rebase', 'a<0:one|b<a:two', '0', { a: 7, b: 7 }],
  [
    'merges',
    'a<0:x|m<0,a:Merge pull request #6|b<0:y|n<m,b:Merge pull request #7',
    'm',
    { a: 6, m: 6, b: 7, n: 7 },
  ],
])('in a queue of %s, each commit has its own pull request', (_, history, start, pulls) => {
  const commits = history.split('|').map(entry => {
    const [hash, parents, text] = entry.split(/[<:]/)
    return { hash, parents: parents.split(','), text }
  })
  expect(Object.fromEntries(pullsInQueue(commits, { number: 7, start }))).toEqual(pulls)
})
