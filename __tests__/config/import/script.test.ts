import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { UsageError } from '../../../src/util/errors.js'
import { CONVENTIONAL, imported } from './support.js'
import { runs } from '../../support/arbitraries.js'

const RULES = "{ 'scope-enum': [2, 'always', scopes] }"
const withScopes = (code, files = {}) =>
  imported({
    'commitlint.config.ts': `${code}\nexport default { extends: '${CONVENTIONAL}', rules: ${RULES} }`,
    ...files,
  })

describe('values that can be worked out', () => {
  test.each([
    "const scopes = ['api', 'web'] as const satisfies readonly string[]",
    "const first = ['api']; const scopes = [...first!, <string>'web']",
    "const a = 'a'; const scopes = [`${a}pi`, 'w' + 'eb']",
    'const scopes = Object.keys({ api: 1, ...{ web: 2 } })',
    "const scopes = Object.values(Object.freeze(Object.assign({ a: 'api' }, { ['b']: 'web' })))",
    'const scopes = Object.entries({ api: 1, web: 2 }).map(([name]) => name)',
    "const scopes = [{ value: 'api' }, { value: 'web' }].map(({ value }) => value).sort()",
    "const scopes = ['api'].concat(['web'])",
    "const scopes = [['api'], 'web'].flat()",
    "const scopes = ['api,web'].flatMap(names => names.split(','))",
    "const scopes = ['api', '', 'web'].filter(name => name !== '')",
    "const scopes = [' API '.trim().toLowerCase(), ['w', 'b'].join('e')]",
    "const scopes = [...new Set(['api', 'web'])]",
    "const scopes = Array.from(['api', 'web'])",
    "const scopes = []; ['api', 'web'].forEach(name => { scopes.push(name) })",
    "const scopes = ['api', 'x']; scopes[1] = 'web'; console.log(scopes)",
    "let scopes; if (1 + 2 * 3 - 1 === 6) scopes = ['api', 'web']; else scopes = []",
    "const scopes = list('api'); function list(first, second = 'web') { return [first, second] }",
    "const scopes = await Promise.resolve(['api']).then(names => [...names, 'web'])",
    "const scopes = [null ?? 'api', (false && 'x') || (true ? 'web' : 'x')]",
    "enum Scope { Api = 'api', Web = 'web' }; const scopes = Object.values(Scope)",
    "enum At { First, Second }; const all = ['api', 'web']; const scopes = [all[At.First], all[all.length - At.Second]]",
    "const scopes = [/api/.source, new RegExp('web').source]",
    "type Names = string[]; interface A {}; const scopes: Names = { list() { return ['api', 'web'] } }.list()",
    "import scopes from './scopes.json' with { type: 'json' }",
    "import { scopes } from './esm.js'",
    "import * as all from './again'; const { scopes } = all",
    "import { renamed as scopes } from './again'",
    "import scopes = require('./folder')",
    "const scopes = (await import('./esm')).scopes",
    "const { scopes } = require('./common.cjs')",
  ])('%s', async code => {
    const layer = await withScopes(code, {
      'scopes.json': '["api", "web"]',
      'esm.ts': "export const scopes = ['api', 'web']",
      'again.mjs': "export * from './esm'; export { default as renamed } from './scopes.json'",
      'folder/index.js': "module.exports = require('../scopes')",
      'common.cjs': "exports.scopes = ['api', 'web']",
    })
    expect(layer).toMatchObject({ settings: { preset: 'conventional', scopes: ['api', 'web'] }, gaps: [] })
  })

  test.each([
    'module.exports = CONFIG',
    'module.exports.rules = CONFIG.rules',
    'export = CONFIG',
    'const config = CONFIG; export { config as default }',
    'export const { rules } = CONFIG',
    'export default async function () { return CONFIG }',
    "import { defineConfig } from 'cz-git'; export default defineConfig(CONFIG)",
    "#!/usr/bin/env node\n'use strict'\r\nconst config = { rules: {} }\r\nconfig.rules['scope-enum'] = () => CONFIG.rules['scope-enum']\r\nmodule.exports = config",
  ])('the export in %j', async code => {
    const config = "({ rules: { 'scope-enum': [2, 'always', ['api']] } })"
    const { settings } = await imported({ 'commitlint.config.cts': code.replace('CONFIG', config) })
    expect(settings.scopes).toEqual(['api'])
  })
})

describe('a list that only running would complete switches its rule off', () => {
  test.each([
    "const scopes = ['api', ...fs.readdirSync('packages')]",
    "const scopes = ['api', process.env.SCOPE]",
    "const scopes = ['api', `${process.env.SCOPE}`]",
    "const scopes = ['api']; fs.readdirSync('x').forEach(name => scopes.push(name))",
    "const scopes = ['api']; for (const name of found) scopes.push(name)",
    "const scopes = ['api']; const add = name => scopes.push(name); found.forEach(add)",
    "const scopes = ['api']; const add = to => { try { to.push(x) } catch {} }; add(scopes)",
    "const scopes = ['api']; scopes.unshift(...found)",
    "const scopes = ['api']; addMore(scopes)",
    "const scopes = ['api']; scopes[at] = 'web'",
    "const scopes = ['api']; process.env.CI && scopes.push('ci')",
    "let scopes = ['api']; if (process.env.CI) scopes = []",
    "const all = { scopes: ['api'] }; if (ci) all['scopes'] = []; const { scopes } = all",
    "const all = { scopes: ['api'] }; while (x) all.scopes[n++] = 1; const { scopes } = all",
    "const scopes = process.env.CI ? ['api'] : ['web']",
    "const scopes = (() => { if (ci) return []; return ['api'] })()",
    'const scopes = Object.keys({ api: 1, [name]: 2 })',
    "const scopes = ['api', ...more].map(name => name)",
    "const scopes = ['api', 'web'].filter(name => isUsed(name))",
    "const [, ...scopes] = ['x', 'api']",
    'const again = () => again(); const scopes = again()',
    "import { scopes } from './commitlint.config'",
    "import scopes from '../outside.json'",
    "import scopes from 'some-package'",
    "const scopes = ['api'].constructor.constructor('return 1')()",
  ])('%s', async code => {
    const { settings, gaps } = await withScopes(code, { '../outside.json': '["api"]' })
    expect(settings).toEqual({ preset: 'conventional' })
    expect(gaps).toEqual([
      expect.stringMatching(/`scope-enum` is off.*commitlint\.config\.ts:1.*list the `scopes`/),
    ])
  })
})

describe('bad input', () => {
  const doubling = (first, next) =>
    [
      `const v0 = ${first}`,
      ...Array.from({ length: 60 }, (_, i) => `const v${i + 1} = ${next(`v${i}`)}`),
    ].join('\n')

  test.each([
    ['spreads', doubling('[1]', v => `[...${v}, ...${v}]`)],
    ['texts', doubling("'ab'", v => `${v} + ${v}`)],
    ['calls', 'const f = () => [f(), f()]; f()'],
    ['brackets', `const a = ${'['.repeat(50_000)}`],
    ['size', ' '.repeat(2 ** 20)],
  ])('%s past the limit are refused', async (_, code) => {
    await expect(withScopes(code)).rejects.toThrow(/commitlint\.config\.ts.*limit/)
  })

  test('an endless chain of imports is refused', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 60 }, (_, i) => [`${i}.js`, `import './${i + 1}.js'`]),
    )
    await expect(imported(files)).rejects.toThrow(/limit/)
  })

  test('a syntax error names its line', async () => {
    await expect(withScopes('\nconst = 1')).rejects.toThrow(/^commitlint\.config\.ts:2: .*syntax/)
  })

  test('a config cannot reach a prototype', async () => {
    await withScopes("const scopes = []; const a = {}; a.__proto__.leak = 1; a['__proto__'] = { leak: 1 }")
    expect({}).not.toHaveProperty('leak')
  })

  test('any program gives settings or a usage error', async () => {
    const key = fc.constantFrom(
      ...'rules extends ignores plugins parserPreset parserOpts headerPattern issuePrefixes default then scopes cases __proto__'.split(
        ' ',
      ),
      ...["'scope-enum'", "'type-case'", "'header-max-length'", '[a]'],
    )
    const { value } = fc.letrec(tie => ({
      value: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(
          'a',
          'b',
          '0',
          '2',
          "'never'",
          "'always'",
          "'./x'",
          `'${CONVENTIONAL}'`,
          '/(/',
          'null',
          'require',
          'Object',
        ),
        fc
          .array(fc.tuple(key, tie('value')), { maxLength: 3 })
          .map(pairs => `({${pairs.map(pair => pair.join(':'))}})`),
        fc
          .tuple(
            fc.constantFrom(
              '[A,B]',
              "[2,'always',A]",
              '[...A,B]',
              '({...A})',
              '(a=>A)',
              '(A)(B)',
              '(A)[B]',
              '(a=A)',
              '(A+B)',
              '(A?B:a)',
              '(A).map(B)',
              '(A).push(B)',
              '(a.b=A)',
            ),
            tie('value'),
            tie('value'),
          )
          .map(([form, a, b]) => form.replace(/\b[AB]\b/g, name => (name === 'A' ? a : b))),
      ),
    }))
    const property = fc.asyncProperty(value, key, value, value, async (a, name, b, rule) => {
      const code = `let a = ${a}; export default { rules: { 'scope-enum': ${rule} }, ${name}: ${b} }`
      const result = await imported({ 'x.js': code }).catch(error => error)
      if (result instanceof UsageError) return
      expect(JSON.parse(JSON.stringify(result.settings))).toEqual(result.settings)
    })
    await fc.assert(property, runs(300))
  })
})
