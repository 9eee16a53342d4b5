import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { Transaction } from '../../src/tasks/transaction.js'
import { readStaged } from '../../src/tasks/write/staging/staged.js'
import { CannotError } from '../../src/util/errors.js'
import { shop, stateOf } from '../support/writing.js'

const attachment = { terminal: { input: false, error: false }, stderr: () => undefined }

/** Writes files, commits and tags as a release would, and then takes a last step. */
async function release(made, lastStep, replaces = '# Shop\n') {
  const repository = await made.open()
  const state = { branch: 'feat/totals', head: made.head(), staged: await readStaged(repository) }
  return Transaction.run(repository, attachment, async transaction => {
    await transaction.holdBranch(state)
    await transaction.editSettings([['gitwise.released', 'yes']])
    transaction.editFiles([
      { write: join(made.path, 'notes/1.0.md'), content: 'First.\n', replaces: null },
      { write: join(made.path, 'README.md'), content: '# Shop 1.0\n', replaces },
    ])
    transaction.stage(await readStaged(repository, { cwd: made.path, paths: ['README.md', 'notes'] }))
    await transaction.commit('chore(release): 1.0.0')
    await transaction.changeRef('refs/tags/v1.0.0', async () =>
      Number(made.git('tag', '-am', 'One', 'v1.0.0')),
    )
    lastStep(transaction)
  })
}

const everything = made => [
  stateOf(made),
  made.git('show-ref'),
  made.git('config', '--local', '--list'),
  existsSync(join(made.path, 'notes')),
]

function refuse() {
  throw new CannotError('The push was refused.')
}

test.each([
  ['the last step fails', refuse, undefined, 'The push was refused. Nothing was committed'],
  ['a file is not as the plan saw it', () => undefined, '# Old\n', 'changed after the plan'],
])(
  'files, settings, the index, the branch and the tag go back when %s',
  async (_, lastStep, replaces, said) => {
    const made = shop()
    const before = everything(made)
    await expect(release(made, lastStep, replaces)).rejects.toThrow(said)
    expect(everything(made)).toEqual(before)
  },
)

test('what is kept stays, and a file keeps its mode', async () => {
  const made = shop()
  const readme = join(made.path, 'README.md')
  chmodSync(readme, 0o600)
  const { mode } = statSync(readme)
  const keepAndFail = transaction => {
    transaction.keep()
    refuse()
  }
  await expect(release(made, keepAndFail)).rejects.toThrow(/refused\.$/)
  expect([made.git('describe'), made.git('status', '--porcelain')]).toEqual(['v1.0.0', ''])
  expect([readFileSync(readme, 'utf8'), statSync(readme).mode]).toEqual(['# Shop 1.0\n', mode])
})
