import { expect, test } from '@jest/globals'
import { parseToml } from '../../src/util/toml.js'

const TEXT =
  '\ufeff# 🔥\r\n[a]\r\nb.c = \'1.0\'\r\nd = { e = ["x", "y"] }\r\n[[f]]\r\n[[f]]\r\n"g.h" = 2\r\n[f.i]\r\n'

test('gives the data, and where each value stands', async () => {
  const { data, rangeOf } = await parseToml(TEXT)
  const written = (...path) => TEXT.slice(rangeOf(path).start, rangeOf(path).end)
  expect(data).toEqual({ a: { b: { c: '1.0' }, d: { e: ['x', 'y'] } }, f: [{}, { 'g.h': 2, i: {} }] })
  expect([written('a', 'b', 'c'), written('a', 'd', 'e', 1), written('f', 1, 'g.h')]).toEqual([
    "'1.0'",
    '"y"',
    '2',
  ])
  expect(rangeOf(['a', 'z'])).toBeNull()
})

test('no key reaches a prototype', async () => {
  const { data } = await parseToml('[__proto__]\nhot = true\n[constructor.prototype]\nhot = true')
  expect(Object.keys(data)).toEqual(['__proto__', 'constructor'])
  expect({}).not.toHaveProperty('hot')
})

test('an error names the line', () => expect(parseToml('a = 1\nb = ')).rejects.toThrow('on line 2'))
