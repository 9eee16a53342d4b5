import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { gitwise, gitwiseJson } from '../../support/cli.js'
import { changesNothing, FIX, shop } from '../../support/writing.js'

const onPosix = process.platform === 'win32' ? describe.skip : describe
const TOKEN = ['ghp', 'q8Zr2LmV0xT4b7NcK1dWs9YhP3uFj6AeG5oR'].join('_')

onPosix('a drafting program', () => {
  test('reads the convention and the diff without secrets, and its message is repaired', async () => {
    const repository = shop().stage({ ...FIX, 'src/key.js': `use('${TOKEN}')\n`, '.env': 'HOST=inner-db\n' })
    const command = "cat > .git/seen; printf '```\\nFix(cart): Corrected totals.\\n```\\n'"
    const { suggestions } = await gitwiseJson(repository, ['suggest', '--with', command])
    expect(suggestions).toHaveLength(3)
    expect(suggestions[0].message).toMatch(/^fix\(cart\): correct totals(?:\n|$)/)
    const seen = readFileSync(join(repository.path, '.git/seen'), 'utf8')
    expect(seen).toMatch(/The types are feat[^]*\+\+\+ b\/src\/cart\/cart\.js\n@@.*\n-.*\n\+/)
    expect(seen).not.toContain(TOKEN)
    expect(seen).not.toContain('inner-db')
  })

  test("comes from git's setting, which a given message does not run", async () => {
    const repository = shop().stage(FIX)
    repository.git('config', 'gitwise.draftCommand', 'echo "fix: start at one"')
    await gitwise(repository, ['commit', '--yes', '--why', 'zero broke the invoice'])
    expect(repository.git('log', '-1', '--format=%B')).toMatch(
      /^fix: start at one\n\nZero broke the invoice\./,
    )
    repository.git('config', 'gitwise.draftCommand', 'exit 1')
    expect((await gitwise(repository, ['commit', '--amend', '--yes', '-m', 'fix: start'])).status).toBe(0)
  })

  describe('that goes wrong', () => {
    let repository
    beforeAll(() => {
      repository = shop().stage(FIX)
    })

    test.each([
      ['echo no key >&2; exit 7', 3, 'failed with exit code 7 and said `no key`'],
      ['true', 3, 'printed no message'],
      ['yes', 3, 'more than a message can hold'],
      ['echo stuff', 1, 'header-format'],
    ])('%s commits nothing', async (command, status, said) => {
      expect(await changesNothing(repository, ['commit', '--yes', '--with', command], status)).toContain(said)
    })

    test('is ended when its time is up', async () => {
      repository.git('config', 'gitwise.draftTimeout', '0.2')
      expect(await changesNothing(repository, ['suggest', '--with', 'sleep 100 | cat'], 3)).toContain(
        'did not end within 0.2 s',
      )
    })
  })
})
