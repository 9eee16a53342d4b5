import { fileURLToPath } from 'node:url'
import { expect, test } from '@jest/globals'
import { libraryFiles } from '../../scripts/library-files.js'
import { invocationOf } from '../../src/library/flags.js'
import { runCommand } from '../../src/library/run.js'
import { folder } from '../support/repository.js'

const program = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url))

test.each([
  ['check', { from: '--all', to: undefined }, ['--from=--all']],
  ['check', { strict: false, failOnWarnings: true }, ['--strict=false', '--fail-on-warnings=true']],
  ['check', { types: ['feat', 'fix'], minScore: 0 }, ['--types=feat,fix', '--min-score=0']],
  ['lint', { cwd: 'app', last: true, edit: false }, ['-C', 'app', '--last']],
  ['lint', { message: 'a', from: 'main' }, ['--message=a', '--from=main']],
])('%s with %j', (command, options, flags) => {
  expect(invocationOf(command, options)).toEqual({ flags, input: '' })
})

test.each([[{}], ['feat: a'], [{ message: 3 }], [{ from: {} }], [{ from: 'a\0' }]])(
  'lint refuses %j',
  options => expect(runCommand(program, 'lint', options)).rejects.toMatchObject({ exitCode: 2 }),
)

test('calls at once each get their own result', async () => {
  const cwd = folder()
  const [bad, long, misspelt, outside] = await Promise.allSettled([
    runCommand(program, 'lint', { cwd, message: 'Stuff' }),
    runCommand(program, 'lint', { cwd, message: `docs: list the words\n\n${'word\n'.repeat(40_000)}` }),
    runCommand(program, 'bump', { cwd, colour: 'red' }),
    runCommand(program, 'bump', { cwd }),
  ])
  expect([bad.value.valid, long.value.valid]).toEqual([false, true])
  expect(misspelt.reason).toMatchObject({ exitCode: 2, message: "unknown option '--colour=red'" })
  expect(outside.reason).toMatchObject({ exitCode: 3, message: expect.stringMatching(/not in a git repo/) })
})

test('the shipped types reach the report and nothing that runs', () => {
  const names = [...libraryFiles().keys()]
  expect(names).toEqual(expect.arrayContaining(['types/library/options.d.ts', 'types/model/report.d.ts']))
  expect(names.filter(name => !/^(?:index|types\/(?:library|model)\/)/.test(name))).toEqual([])
})
