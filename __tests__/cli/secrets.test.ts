import { describe, expect, test } from '@jest/globals'
import { join } from 'node:path'
import { COMMAND_NAMES } from '../../src/cli/command-table.js'
import { REPORT_FORMATS } from '../../src/render/formats.js'
import { gitwise } from '../support/cli.js'
import { folder, TestRepository } from '../support/repository.js'
import { githubToken, pem } from '../support/tokens.js'

const token = githubToken()
const file = `src/${token}.js`
const branch = `feat/${token}`
/** Puts the token where a header of 72, 80, 100 or 120 characters would be cut inside it. */
const cutHeaders = [45, 75, 95].map(
  length => `fix: ${'round up '.repeat(20).slice(0, length - 6)} ${token} now`,
)
const source = value => `export function total() {\n  return '${token}' + ${value}\n}\n`

/** A branch with staged work, and a token in every place from which a command could print one. */
function leaky() {
  const repository = TestRepository.create()
  const remote = join(folder(), `${token}.git`)
  const commit = (message, files) => repository.commit(message, files, { GIT_AUTHOR_NAME: `Bot ${token}` })
  const check = `node -e "console.log('${token}')"`
  commit(`feat(${token}): add totals`, {
    [file]: source(1),
    'package.json': JSON.stringify({ name: token, workspaces: ['packages/*'] }),
    [`packages/${token}/package.json`]: JSON.stringify({ name: `${token}-core`, version: '1.0.0' }),
    '.gitwise.yml': JSON.stringify({ scopes: [token], commit: { checks: [check] } }),
  })
  repository.git('tag', 'v1.0.0')
  repository.git('tag', `${token}/v1.0.0`)
  repository.git('branch', branch)
  commit(`fix: use ${token}`, { [file]: source(2) })
  repository.git('init', '-q', '--bare', remote)
  repository.git('remote', 'add', 'origin', remote)
  repository.git('push', '-q', '-u', 'origin', 'main', branch)
  repository.git('switch', '-q', branch)
  commit(`Feat!: ${token} Added.\n\n${pem()}\n\nBREAKING CHANGE: set ${token}\nRelease-As: ${token}`, {
    [file]: source(3),
    [`${token}/key.pem`]: pem(),
  })
  for (const header of cutHeaders) commit(header, undefined)
  return repository
}

const mergeRequest = repository => ({
  GITLAB_CI: 'true',
  CI_COMMIT_SHA: repository.git('rev-parse', 'HEAD'),
  CI_PROJECT_URL: `http://127.0.0.1/${token}`,
  CI_MERGE_REQUEST_IID: '7',
  CI_MERGE_REQUEST_TITLE: `Use ${token}`,
  CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: branch,
  CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
})

const staged = repository => repository.stage({ [file]: source(4), [`docs/${token}.md`]: `# ${token}\n` })
const stagedWithoutSecrets = repository =>
  repository.stage({ [`docs/${token}.md`]: `# Totals ${++repository.made}\n` })
const conflicted = repository => expect(() => repository.git('merge', 'main')).toThrow()
const unchanged = () => {}
const failing = ['node', '-e', `console.log('${token}'); process.exit(+require('fs').existsSync('${token}'))`]

/** For each state of the repository, the runs that start from it. */
const RUNS = [
  [
    unchanged,
    [
      ['check'],
      ['check', '--to', 'main', '--tag-prefix', `${token}/v`],
      ['ci'],
      ['lint', '--from', 'main'],
      ['lint', '--from', token],
      ['lint', '--message', `Fix: ${token} Added.`],
      ['bump', '--tag-prefix', `${token}/v`],
      ['notes', '--tag-prefix', `${token}/v`],
      ['changelog', '--tag-prefix', `${token}/v`],
      ['replay', '--tag-prefix', `${token}/v`],
      ['api', '--from', 'main'],
      ['release', '--tag-prefix', `${token}/v`, '--release-branches', 'feat/*', '--dry-run'],
      ['changelog', '--tag-prefix', `${token}/v`],
      ['replay', '--tag-prefix', `${token}/v`],
      ['api'],
      ['advise'],
      ['advise', '--plan', `Rotate ${token}`],
      ['init', '--dry-run'],
      ['hook', 'install', '--dry-run'],
      ['fix', '--from', 'main', '--dry-run'],
      ['fix', '--message', `Fix: ${token} Added.`],
      ['pr'],
      ['start', `Rotate ${token}`, '--dry-run'],
      ['sync', '--status'],
      ['sync', '--dry-run'],
      ['strategy'],
      ['history', file],
      ['history', '--symbol', 'total'],
      ['config'],
      ['explain', token],
      ['config', `--${token}`],
    ],
  ],
  [unchanged, [['bisect', '--good', 'v1.0.0', '--yes', '--', ...failing]]],
  [
    staged,
    [
      ['suggest'],
      ['suggest', `${cutHeaders[0]} because ${token} expired`],
      ['split', '--dry-run'],
      ['commit', '--dry-run'],
    ],
  ],
  [stagedWithoutSecrets, [['commit', '--message', 'docs: describe totals', '--yes']]],
  [conflicted, [['conflicts']]],
]

/** These name something that does not exist, to get an error that quotes it. */
const isMistaken = args => [token, `--${token}`].includes(args.at(-1))

const formatsOf = command =>
  ['check', 'ci', 'lint'].includes(command)
    ? REPORT_FORMATS
    : ['text', 'json', 'markdown', ...(command === 'advise' ? ['yaml'] : [])]

/** Any twelve characters in a row of the token or the key, in either case. */
const pieces = [token.slice(4), ...pem().split('\n').slice(1, -1)].flatMap(secret =>
  Array.from({ length: secret.length - 11 }, (_, at) => secret.slice(at, at + 12).toLowerCase()),
)
const leakingLines = text =>
  text.split('\n').filter(line => pieces.some(piece => line.toLowerCase().includes(piece)))

test('every command is tried', () => {
  expect(new Set(RUNS.flatMap(([, runs]) => runs.map(([command]) => command)))).toEqual(
    new Set(COMMAND_NAMES),
  )
})

describe.each(RUNS)('no part of a secret is printed (%#)', (prepare, runs) => {
  let repository
  const named = runs.map(args => [args.join(' ').replaceAll(token, 'TOKEN'), args])

  test.each(named)('by %s', async (_, [command, ...args]) => {
    if (!repository) prepare((repository = leaky()))
    for (const format of formatsOf(command)) {
      if (args.includes('--yes')) prepare(repository)
      const { status, stdout, stderr } = await gitwise(
        repository,
        [command, '--format', format, '--verbose', ...args],
        {
          variables: { FORCE_COLOR: '1', ...(command === 'ci' && mergeRequest(repository)) },
        },
      )
      // A run that breaks off early would print no secret either.
      expect(status > 1 ? stderr : 'done').toMatch(isMistaken(args) ? '*'.repeat(token.length) : /^done$/)
      expect({ format, leaks: leakingLines(`${stdout}\n${stderr}`) }).toEqual({ format, leaks: [] })
      if (['json', 'sarif'].includes(format) && stdout !== '') JSON.parse(stdout)
    }
  })
})
