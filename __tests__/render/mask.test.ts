import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import picocolors from 'picocolors'
import { mask, maskData, maskStream } from '../../src/render/mask.js'
import { pageMarkdown, pageText, styled } from '../../src/render/page.js'
import { shorten } from '../../src/util/text.js'
import { runs } from '../support/arbitraries.js'
import { githubToken, HEX, noise, pem } from '../support/tokens.js'

const token = githubToken()
const stars = '*'.repeat(token.length)
const colours = picocolors.createColors(true)

test('colours neither hide a token nor are lost', () => {
  const { bold, red } = colours
  expect(mask(bold(token))).toBe(bold(stars))
  expect(mask(`word${bold(token)}`)).toBe(`word${bold(stars)}`)
  expect(mask(token.slice(0, 9) + red(token.slice(9)))).toBe(stars.slice(0, 9) + red(stars.slice(9)))
})

test('data loses the secrets in its keys and strings, and nothing else', () => {
  const kept = { token: noise(40, HEX), tag: '@acme/api-token@1.2.3-rc.10', next: null, count: 3 }
  expect(maskData({ kept, [token]: [{ path: `src/${token}.js` }] })).toEqual({
    kept,
    [stars]: [{ path: `src/${stars}.js` }],
  })
})

test('a cut leaves nothing of a token, wherever it falls', () => {
  for (let max = 5; max < 50; max++)
    expect(shorten(`use ${token} for the deploy`, max)).toMatch(/^use \**[ a-z]*…$/)
})

test('a stream is masked as its whole text would be, however it is cut into chunks', () => {
  const text = `start\n${token}\r\n${pem()}\nand ${token}`
  fc.assert(
    fc.property(fc.array(fc.nat(text.length), { maxLength: 30 }), cuts => {
      let written = ''
      const stream = maskStream(piece => void (written += piece))
      const ends = [0, ...cuts.toSorted((a, b) => a - b)]
      ends.forEach((start, at) => stream.write(text.slice(start, ends[at + 1])))
      stream.end()
      expect(written).toBe(mask(text))
    }),
    runs(100),
  )
})

test('every kind of block is masked, a key that spans its lines too', () => {
  const key = pem().split('\n')
  const blocks = [
    ['use ', styled('bold', token)],
    { heading: `_${token}_` },
    { lines: key },
    { list: key },
    { code: key },
    { columns: [token], rows: [[token]], showColumns: true },
    { document: token },
  ]
  for (const shown of [pageText({ blocks }, colours), pageMarkdown({ blocks })]) {
    expect(shown).toContain('use ')
    for (const secret of [token.slice(4), key[1], key[3]]) expect(shown).not.toContain(secret)
  }
})
