import { expect, test } from '@jest/globals'
import { splitTag, stableVersion } from '../../src/util/version.js'

test('a stable version is X.Y.Z as SemVer writes it', () => {
  const texts = ['v1.2.3', '0.10.0', '1.2', '01.2.3', '1.2.3-rc.1']
  expect(texts.map(stableVersion)).toEqual(['1.2.3', '0.10.0', null, null, null])
})

test.each([
  ['10.2.3', { prefix: '', version: '10.2.3' }],
  ['@shop/s3@1.2.3-rc.1', { prefix: '@shop/s3@', version: '1.2.3-rc.1' }],
  ['tools/v1.2.3', { prefix: 'tools/v', version: '1.2.3' }],
  ['v1.2', null],
  ['1.2.3.4', null],
])('the tag %s', (name, parts) => expect(splitTag(name)).toEqual(parts))
