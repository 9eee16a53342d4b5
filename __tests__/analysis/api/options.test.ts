import { describe, expect, test } from '@jest/globals'
import { removedOptions } from '../../../src/analysis/api/options.js'
import { changed } from '../../support/changes.js'

const manifest = fields => ({ 'package.json': JSON.stringify({ name: 'shop', ...fields }, null, 2) })
const LIBRARY = manifest({ main: 'src/index.js' })
const action = (...lines) => ['name: Label', ...lines, 'runs:', '  using: node24'].join('\n')

async function removed(others, path, before, after) {
  const { change, project } = await changed({
    before: { ...others, [path]: before },
    files: { [path]: after },
  })
  return removedOptions(change, project)
    .map(({ name }) => name)
    .join(' ')
}

describe('what a change removes', () => {
  const COMMAND = manifest({ bin: 'dist/cli.js' })

  test.each([
    [COMMAND, 'src/cli.ts', ".option('-o, --out <file>', 'Where')", '', '--out'],
    [COMMAND, 'src/cli.ts', ".option('dry-run', { type: 'boolean' })", '', '--dry-run'],
    [
      {},
      'shop/cli.py',
      'parser.add_argument(\n    "-o", "--out")',
      'parser.add_argument(\n    "-o", "--output")',
      '--out',
    ],
    [{}, 'cmd/shop/main.go', 'cmd.Flags().StringVarP(&out, "out", "o", "", "Where")', '', '--out'],
    [
      COMMAND,
      'cli.js',
      "parseArgs({ options: {\n  json: { type: 'boolean' },",
      'parseArgs({ options: {',
      '--json',
    ],
    [COMMAND, 'bin/shop.js', "if (args.includes('--json')) json()", '', '--json'],
    [{}, 'src/main.rs', '#[arg(long = "out")]', '', '--out'],
    [COMMAND, 'src/cli.ts', ".option('--out', 'Where')", ".option('--output, --out', 'To where')", ''],
    [{}, 'src/main.rs', '.long("dry-run")', '    dry_run: bool,', ''],
    [COMMAND, 'scripts/seed.js', ".option('--out')", '', ''],
    [LIBRARY, 'src/cli.js', ".option('--out')", '', ''],
    [
      {},
      'action.yml',
      action('inputs:', '  a:', '    default: 1', '  b:', '    default: 2'),
      action('inputs:', '  a:', '    default: 1'),
      'b',
    ],
    [
      {},
      'action.yml',
      action('outputs:', '    a:', '        value: 1'),
      action('outputs:', '    b:', '        value: 1'),
      'a',
    ],
    [
      {},
      'action.yml',
      action('inputs:', '  a:', '    description:', '      Text'),
      action('inputs:', '  a:', '    description: Text'),
      '',
    ],
    [{}, 'action.yml', action('inputs:', '  a:', '  b:'), action('inputs:', '  b:', '  A:'), ''],
    [
      {},
      'package.json',
      manifest({ bin: { a: 'bin/a.js', b: 'bin/b.js' } })['package.json'],
      manifest({ bin: { a: 'bin/a.js' } })['package.json'],
      'b',
    ],
    [{}, 'action.yml', `${action()}\n  steps:`, action(), ''],
    [{}, '.github/actions/x/action.yml', action('inputs:', '  a:'), action(), ''],
  ])('%#', async (project, path, before, after, names) => {
    expect(await removed(project, path, before, after)).toBe(names)
  })
})
