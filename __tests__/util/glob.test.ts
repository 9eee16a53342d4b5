import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import picomatch from 'picomatch'
import { fixedStart, globIndex, nameMatcher, pathMatcher } from '../../src/util/glob.js'

test.each([
  ['*.x', ['1.x', '1.4.x', '.x'], ['a/1.x', '1.xy']],
  ['release/**', ['release', 'release/1', 'release/a/b'], ['releases']],
  ['**/**/a/**/**', ['a', 'x/y/a/z'], ['xa']],
  ['**.md', ['a.md', 'a/b.md'], ['a.mdx']],
  ['./src/*.{ts,{c,m}js}', ['src/a.ts', 'src/.a.mjs'], ['src/a.js', 'src/a/b.ts']],
  ['{src/**,lib/*}', ['src/a/b', 'lib/a'], ['lib/a/b']],
  ['+([0-9])?(.{+([0-9]),x}).x', ['1.x', '12.4.x', '1.x.x'], ['.x', 'v1.x', '1.2.3.x']],
  ['src/!(*.test).ts', ['src/a.ts', 'src/test.ts'], ['src/a.test.ts', 'src/a/b.ts']],
  ['(main|next)', ['main', 'next'], ['mainnext']],
  ['v{1..3}.[![:alpha:]]?', ['v2.0😀'], ['v4.00', 'v2.a0', 'v2.0/']],
  ['app/(shop)/[id]/{a}', ['app/(shop)/[id]/{a}'], ['app/shop/[id]/a']],
  ['a\\*{b,[c', ['a*{b,[c'], ['ax{b,[c']],
])('%s', (glob, matching, others) => {
  expect([...matching, ...others].filter(nameMatcher([glob]))).toEqual(matching)
})

test('a negated glob takes out of a list, wherever it stands, and adds nothing', () => {
  const names = ['main', '1.x', '0.x', 'topic']
  expect(names.filter(nameMatcher(['main', '*.x', '!0.x']))).toEqual(['main', '1.x'])
  expect(names.filter(nameMatcher(['!0.x', '*.x', '']))).toEqual(['1.x'])
  expect(names.filter(nameMatcher(['!0.x']))).toEqual([])
})

test('among paths a folder stands for its files', () => {
  const paths = ['src/a.ts', 'src/.b/c', 'docs/a/b', 'src/old/a.ts', 'srcs/a', 'lib/src/a']
  expect(paths.filter(pathMatcher(['src', './docs/**', '!src/old/']))).toEqual(paths.slice(0, 3))
})

test('the fixed start of a glob ends before the folder with a wildcard', () => {
  expect(['src/api/**', 'src/a*/b', '*.ts', 'src'].map(fixedStart)).toEqual(['src/api', 'src', '', 'src'])
})

test('globs that would make a regular expression backtrack for ever are matched', () => {
  const name = 'a'.repeat(100)
  for (const start of ['*a'.repeat(50), '+(+(+(a|aa)))', '{a,a}'.repeat(99) + 'a', 'a!(!(!(!(*a))))'])
    expect([name, `${name}b`].map(nameMatcher([`${start}b`]))).toEqual([false, true])
  expect(nameMatcher(['{('.repeat(20_000)])(name)).toBe(false)
})

test('globs in one index match what picomatch matches for each alone', () => {
  const joined = (parts, separator) =>
    fc.array(parts, { minLength: 1, maxLength: 3 }).map(all => all.join(separator))
  const piece = fc.constantFrom('a', 'b', '*a', 'b*b', '?', '[ab]', '[^a]', '{a,bb}', '@(a|ab)', 'a+(b)')
  const glob = fc
    .tuple(joined(fc.oneof(joined(piece, ''), fc.constantFrom('*', '**')), '/'), piece)
    .map(parts => parts.join('/'))
  const path = joined(joined(fc.constantFrom('a', 'b'), ''), '/')
  fc.assert(
    fc.property(fc.array(glob), fc.array(path), (globs, paths) => {
      const matching = globIndex(globs, each => each)
      const references = globs.map(each => picomatch(each, { dot: true }))
      for (const each of paths)
        expect(matching(each).sort()).toEqual(globs.filter((_, at) => references[at](each)).sort())
    }),
  )
})
