import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { PREFIXED } from '../../../src/util/secrets/prefixes.js'
import { findSecrets, redact } from '../../../src/util/secrets/scan.js'
import { githubToken, HEX, noise, pem, UPPER } from '../../support/tokens.js'

const found = text => findSecrets(text).map(({ kind, start, end }) => [kind, text.slice(start, end)])
const digits = length => noise(length, '123456789')

describe('findSecrets', () => {
  test.each([
    ['a GitHub token', githubToken()],
    ['a GitHub token', `github_pat_${noise(22)}_${noise(59)}`],
    ['a GitLab token', `glpat-${noise(20)}`],
    ['an npm token', `npm_${noise(36)}`],
    ['a PyPI token', `pypi-AgEIcHlwaS5vcmc${noise(70)}`],
    ['an AWS access key', `AKIA${noise(16, UPPER)}`],
    ['an Azure storage key', `AccountKey=${noise(86)}==`],
    ['a Google API key', `AIza${noise(35)}`],
    ['a Slack token', `xoxb-${digits(12)}-${digits(13)}-${noise(24)}`],
    ['a Slack webhook', `hooks.slack.com/services/T${noise(8, UPPER)}/B${noise(8, UPPER)}/${noise(24)}`],
    ['a Telegram bot token', `${digits(10)}:AA${noise(33)}`],
    ['a Stripe key', `sk_live_${noise(24)}`],
    ['a SendGrid key', `SG.${noise(22)}.${noise(43)}`],
    ['an Anthropic key', `sk-ant-api03-${noise(93)}AA`],
    ['an OpenAI key', `sk-proj-${noise(100)}`],
    ['a Hugging Face token', `hf_${noise(34)}`],
    ['an Entra client secret', `${noise(3)}8Q~${noise(34)}`],
    ['a Fly.io token', `fo1_${noise(43)}`],
    ...PREFIXED.flatMap(([kind, prefixes, shortest]) =>
      prefixes.split(' ').map(prefix => [kind, prefix + noise(shortest)]),
    ),
  ])('knows %s wherever it stands', (kind, token) => {
    for (const text of [
      token,
      `token = "${token}"`,
      `use (${token}).`,
      `"a\\n${token}"`,
      `?q=a%3D${token}&b`,
    ])
      expect(found(text)).toEqual([[kind, token]])
  })

  test.each([
    ['aws_secret_access_key: %', noise(40)],
    ['DATABASE_PASSWORD=%', noise(14)],
    ['WEATHER_KEY = "%"', noise(32, HEX)],
    ["const mapsKey = '%'", noise(40)],
    ['  billing-key: %', noise(30)],
    ['"clientSecret": "%",', noise(32, HEX)],
    ['apiKey := "%"', noise(24)],
    ["'api_token' => '%',", noise(30)],
    ['const SIGNING_KEY: &str = "%";', noise(44)],
    ['<password>%</password>', noise(20)],
    ['curl -H "Authorization: Bearer %"', noise(40)],
    ['postgres://shop:%@db.example.com/shop', noise(20)],
    ['redis://:%@cache.shop.io', 'heron4blue'],
    ['key = `%`', pem()],
    ['"private_key": "%\\n"', pem('PRIVATE KEY').replaceAll('\n', '\\n')],
  ])('finds the value in %s', (line, value) => {
    expect(found(line.replace('%', value)).map(([, text]) => text)).toEqual([value])
  })

  test('finds nearly every random value that is assigned to a secret name', () => {
    const values = Array.from({ length: 500 }, (_, seed) => noise(20 + (seed % 21), undefined, `${seed}`))
    expect(values.filter(value => findSecrets(`secret: ${value}`).length === 0).length).toBeLessThan(5)
  })

  test.each([
    `ghp_${'x'.repeat(36)}`,
    `ghp_${'SomeonesAccessTokenGoesHere'.padEnd(36, '0')}`,
    `ghp_${'1234567890abcdefghijklmnopqrstuvwxyz'}`,
    `AKIA${'IOSFODNN7'}EXAMPLE`,
    `secret = wJalrXUtnFEMI/K7MDENG/bPxRfiCY${'EXAMPLE'}KEY`,
    `xoxb-${'0'.repeat(12)}-${'0'.repeat(12)}-your-bot-token-here`,
    `secret_key = "sk_test_${noise(24)}"`,
    `publishable_api_key = "${noise(32)}"`,
    `nextPageToken: "${noise(32)}"`,
    `token: "0x${noise(40, HEX)}"`,
    `password: "$2b$10$${noise(53)}"`,
    `"integrity": "sha512-${noise(86)}=="`,
    `uses: actions/create-github-app-token@${noise(40, HEX)}`,
    `https://codecov.io/badge.svg?token=${noise(20)}`,
    `${noise(30)}AKIA${noise(16, UPPER)}${noise(30)}`,
    ...[
      'RECAPTCHA_SITE_KEY',
      'SIGNING_PUBLIC_KEY',
      'CACHE_KEY',
      'VITE_MAPS_KEY',
      'idempotencyKey',
      'key',
      'MONKEY',
    ].map(name => `${name} = '${noise(40)}'`),
    `ENV RELEASE_KEY=${noise(40, HEX).toUpperCase()}`,
    `STRIPE_KEY = "pk_live_${noise(40)}"`,
    'STORAGE_KEY = "shop-settings-sidebar-collapsed-v2"',
    'const seed = rnd_generateUniformlyDistributedSeed2',
    `gsk_${noise(30)}`,
    'token: ${{ secrets.GITHUB_TOKEN }}',
    'const token = process.env.OAUTH2_ACCESS_TOKEN',
    'const token = base64UrlEncodeV2(header)',
    'password = userProvidedPassword2',
    'secret: "projects/shop/secrets/db-password-v2"',
    'token = "TOKEN_TYPE_OAUTH2_BEARER"',
    'resetPassword: "Passwort zurücksetzen"',
    'secret = "AWS4-HMAC-SHA256"',
    'secretKey: "x-amz-server-side-v4"',
    'postgres://user:password@db.shop.io/shop',
    'postgres://shop:${DB_PASSWORD}@db.shop.io/shop',
    'postgres://shop:heron4blue@db:5432/shop',
    `mysql://root:${noise(20)}@localhost/shop`,
    'https://registry.shop.io:8443/@scope/name',
    pem('PUBLIC KEY'),
    pem('CERTIFICATE'),
    `if (text.startsWith('${pem().split('\n')[0]}')) return parse(text)`,
    pem().replace(/\n.*\n/s, '\n...\n'),
  ])('spares %s', text => {
    expect(found(text)).toEqual([])
  })

  test('takes a key that has lost its last line to the end of the text', () => {
    expect(redact(pem().replace(/\n-.*$/, ''))).toMatch(/^[*\n]+$/)
  })
})

describe('redact', () => {
  test('masks the secret and nothing else', () => {
    expect(redact(`use ${githubToken()} here`)).toBe(`use ${'*'.repeat(40)} here`)
  })

  test('keeps the length and the lines, and leaves no secret', () => {
    const part = fc.oneof(
      fc.string(),
      fc.constantFrom(githubToken(), pem(), 'token=', noise(30), '://a:', '@b.io', '\n', ' '),
    )
    fc.assert(
      fc.property(fc.array(part), parts => {
        const text = parts.join('')
        const masked = redact(text)
        expect(masked.split('\n').map(line => line.length)).toEqual(text.split('\n').map(line => line.length))
        for (const [, secret] of found(text))
          expect(masked.split(secret).length).toBeLessThan(text.split(secret).length)
      }),
    )
  })
})
