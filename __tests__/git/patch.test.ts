import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { DiffParser } from '../../src/git/patch.js'
import { interleaved, records } from '../../src/git/records.js'
import { runs } from '../support/arbitraries.js'
import { env, TestRepository } from '../support/repository.js'

function parse(bytes, cuts = []) {
  const parser = new DiffParser(() => 'source')
  const edges = [0, ...cuts.map(cut => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]
  return [
    ...edges.slice(1).flatMap((end, at) => parser.push(bytes.subarray(edges[at], end))),
    ...parser.end(),
  ]
}

const cuts = fc.array(fc.nat(), { maxLength: 40 })
const LINES = [
  'a',
  '',
  '漢字',
  'diff --git a/a b/a',
  '@@ -1 +1 @@',
  '++ b/a',
  '-- a/a',
  '\\ No newline',
  'Binary files a and b differ',
  'f'.repeat(40),
]
const file = fc.array(fc.constantFrom(...LINES), { maxLength: 8 })

test('whatever the files hold and however the output is cut, the hunks lead from the old file to the new', () => {
  const versions = fc.array(fc.record({ a: file, 'b b/ü': file }), { minLength: 10, maxLength: 10 })
  const text = lines => lines.map(line => `${line}\n`).join('')
  fc.assert(
    fc.property(versions, cuts, (states, where) => {
      const repository = TestRepository.create()
      const hashes = repository.history(
        states.map(state => ({
          message: 'step',
          files: Object.fromEntries(Object.entries(state).map(([path, lines]) => [path, text(lines)])),
        })),
      )
      const args = [
        '-c',
        'core.quotePath=false',
        'diff-tree',
        '--stdin',
        '--always',
        '--root',
        '-r',
        '--raw',
        '-z',
        '-p',
        '-U0',
      ]
      const diffs = parse(
        execFileSync('git', args, { cwd: repository.path, env, input: `${hashes.join('\n')}\n` }),
        where,
      )
      expect(diffs.map(({ hash }) => hash)).toEqual(hashes)
      const rebuilt = { a: [], 'b b/ü': [] }
      for (const [at, { files }] of diffs.entries()) {
        // A hunk that only removes names the line before it.
        for (const { path, hunks } of files)
          for (const { start, added, removed } of hunks)
            expect(rebuilt[path].splice(start - Math.sign(added.length), removed.length, ...added)).toEqual(
              removed,
            )
        expect(rebuilt).toEqual(states[at])
      }
    }),
    runs(12),
  )
})

test('output that is cut short or garbled is parsed without a crash, the same in any chunks', () => {
  const pieces = [
    '\0',
    '\n',
    'a'.repeat(40),
    ':100644 100644 a b M',
    '::1 1 1 a b c MM',
    ' R100',
    'a',
    'diff --git a/a b/a',
    '@@ -1 +1 @@',
    '@@@ -1 -1 +1 @@@',
    '+',
    '-',
    ' ',
  ]
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }),
      cuts,
      (parts, where) => {
        const bytes = Buffer.from(parts.join(''))
        expect(parse(bytes, where)).toEqual(parse(bytes))
      },
    ),
  )
})

test('records are the same in any chunks', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('a', '', '漢字\n', '👍')),
      fc.integer({ min: 1, max: 9 }),
      async (items, size) => {
        const bytes = Buffer.from(items.map(item => `${item}\0`).join(''))
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        )
        const found = []
        for await (const batch of records(chunks, 0)) found.push(...batch)
        expect(found).toEqual(items)
      },
    ),
  )
})

test('streams are interleaved whole, and the failure of one ends the others', async () => {
  const ended = []
  async function* counting(name, count, fails = false) {
    try {
      for (let at = 0; at < count; at++) yield `${name}${at}`
      if (fails) throw new Error('killed')
    } finally {
      ended.push(name)
    }
  }
  const readAll = async streams => {
    const items = []
    for await (const item of interleaved(streams)) items.push(item)
    return items.sort()
  }
  expect(await readAll([counting('a', 2), counting('b', 0), counting('c', 1)])).toEqual(['a0', 'a1', 'c0'])
  await expect(readAll([counting('d', 1, true), counting('e', Infinity)])).rejects.toThrow('killed')
  expect(ended.sort()).toEqual(['a', 'b', 'c', 'd', 'e'])
})
