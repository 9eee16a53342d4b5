import { describe, expect, test } from '@jest/globals'
import { largeFile } from '../../../src/rules/content/large-file.js'
import { sensitiveFile } from '../../../src/rules/content/sensitive-file.js'
import { fileChange, problemsOf } from '../../support/changes.js'
import { noise, pem } from '../../support/tokens.js'

describe('sensitive-file', () => {
  test.each([
    ['.env', 'PORT=1\nDB_PASSWORD=heron-blue', 2],
    ['api/.env.production', `export DATABASE_URL=postgres://a:${noise(20)}@db/a`, 1],
    ['.npmrc', `//registry.shop.io/:_authToken=${noise(20)}`, 1],
    ['deploy/id_ed25519', 'x', 1],
    ['certs/server.key', pem(), 1],
    ['android/release.keystore', 'x', 1],
    ['.aws/credentials', 'x', 1],
    ['.netrc', 'machine a login b password heron', 1],
    ['kubeconfig', `    token: ${noise(30)}`, 1],
    ['service-account.json', `{\n"private_key": "${pem().replaceAll('\n', '\\n')}"`, 2],
    ['infra/terraform.tfstate', '{}', 1],
  ])('reports %s', async (file, text, line) => {
    expect(await problemsOf(sensitiveFile, { files: { [file]: text } })).toMatchObject([{ file, line }])
  })

  test.each([
    ['.env.example', 'DB_PASSWORD=heron-blue'],
    ['.env', 'PORT=1\nDB_PASSWORD=\nSECRET=changeme\nTOKEN=${TOKEN}\nNEXT_PUBLIC_KEY=heron-blue'],
    ['.env', '# gitwise:allow\nDB_PASSWORD=heron-blue'],
    ['.npmrc', '//registry.shop.io/:_authToken=${NPM_TOKEN}'],
    ['deploy/id_rsa.pub', 'x'],
    ['certs/ca.pem', pem('CERTIFICATE')],
    ['test/fixtures/server.key', pem()],
    ['playground/env/.env', 'SECRET=heron-blue'],
    ['android/debug.keystore', 'x'],
    ['src/credentials.ts', 'password = heronBlue'],
  ])('spares %s', async (file, text) => {
    expect(await problemsOf(sensitiveFile, { files: { [file]: text } })).toEqual([])
  })

  test('speaks when a file arrives, not when it is replaced or deleted', async () => {
    const commit = { before: { 'a.p12': 'x', id_rsa: 'x' }, files: { 'a.p12': 'y', id_rsa: null } }
    const extra = [fileChange('b.p12', 'x', 'x', { status: 'renamed', oldPath: 'b.bin' })]
    expect(await problemsOf(sensitiveFile, { ...commit, extra })).toMatchObject([{ file: 'b.p12' }])
  })
})

describe('large-file', () => {
  const sized = (path, bytes, oldBytes = null) => fileChange(path, oldBytes && '', '', { bytes, oldBytes })

  test('reports a file that arrives or grows past the limit', async () => {
    const extra = [
      sized('a.mp4', 3e6),
      sized('grown.csv', 2e6, 1000),
      sized('limit.png', 2 ** 20),
      sized('large-before.png', 3e6, 2e6),
      sized('yarn.lock', 3e6),
      sized('.yarn/releases/yarn-4.cjs', 3e6),
    ]
    expect(await problemsOf(largeFile, { extra })).toMatchObject([
      { file: 'a.mp4', message: expect.stringContaining('2.9 MB, over the limit of 1 MB') },
      { file: 'grown.csv' },
    ])
  })

  test('takes a lower limit', async () => {
    const [{ message }] = await problemsOf(largeFile, {
      files: { 'a.csv': 'x'.repeat(2047) },
      options: { max: 500 },
    })
    expect(message).toContain('2 kB, over the limit of 500 bytes')
  })
})
