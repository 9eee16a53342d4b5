import { expect, test } from '@jest/globals'
import { readBody } from '../../src/message/lines.js'

test('each line of a body gets its kind', () => {
  const body = {
    '': 'blank',
    'Why it is so.': 'text',
    '<!-- A hint': 'comment',
    'that ends here -->': 'comment',
    '> Said elsewhere': 'quote',
    '```js': 'code',
    '```': 'code',
    'Refs: #1': 'trailer',
  }
  expect(readBody(Object.keys(body), false).lines.map(({ kind }) => kind)).toEqual(Object.values(body))
})
