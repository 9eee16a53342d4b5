import { expect, test } from '@jest/globals'
import { resolveConfig } from '../../../src/config/resolve.js'
import { configFindings } from '../../../src/tasks/check/config-change.js'

const removing = line => ({ path: 'package.json', hunks: [{ removed: [line] }] })

test.each([
  [{ path: 'off.yml', oldPath: '.gitwise.yml', status: 'renamed' }, 'renames `.gitwise.yml` to `off.yml`'],
  [{ path: 'app/.gitwise.yml', status: 'deleted' }, 'deletes `app/.gitwise.yml`'],
  [removing('  "commitlint": {'), 'changes `package.json`'],
  [removing('    "commitlint": "^19.0.0",'), null],
  [{ path: 'fixtures/.gitwise.yml' }, null],
])('%j', (file, words) => {
  const files = [{ oldPath: null, status: 'modified', hunks: [], ...file }]
  const messages = configFindings(resolveConfig([]), { files }, 'app').map(({ message }) => message)
  expect(messages).toEqual(words ? [expect.stringContaining(words)] : [])
})
