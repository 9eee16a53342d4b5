import { describe, expect, test } from '@jest/globals'
import { typeMismatch } from '../../../src/rules/diff/type-mismatch.js'
import { fileChange, problemsOf } from '../../support/changes.js'

const APP = { 'src/server.js': 20 }
const judge = (message, files, before = {}) =>
  problemsOf(typeMismatch, { message, files, before: { ...APP, ...before } })
const edit = (message, path, before, after) => judge(message, { [path]: after }, { [path]: before })

describe('a releasing type', () => {
  test.each([
    ['feat(proxy): describe it', { 'README.md': 2, 'docs/proxy.png': 1 }, 'docs(proxy): describe it'],
    ['fix: wait longer', { 'pkg/cart/cart_test.go': 4, 'README.md': 1 }, 'test: wait longer'],
    ['fix(tests): wait longer', { 'src/test/java/shop/CartTest.java': 4 }, 'test: wait longer'],
    ['feat: lint more', { '.eslintrc.json': 3 }, 'chore: lint more'],
    ['perf(ci): cache modules', { '.gitlab-ci.yml': 3 }, 'ci: cache modules'],
  ])('%s ships nothing', async (message, files, fix) => {
    const [problem] = await judge(message, files)
    expect(problem).toMatchObject({ fix, unsafe: true })
    expect(problem.message).toContain(Object.keys(files)[0])
  })

  test('on comments is docs, and on layout is style', async () => {
    expect(await edit('fix: reword', 'a.rb', '# Teh fee\nfee = 1', '# The fee\nfee = 1')).toMatchObject([
      { fix: 'docs: reword' },
    ])
    expect(await edit('fix: indent', 'a.c', 'a();\nb();\nc();', '  a();\n  b();\n  c();')).toMatchObject([
      { fix: 'style: indent' },
    ])
  })

  test.each([
    ['code beside the docs', { 'src/a.js': 2, 'docs/a.md': 40 }],
    ['a lockfile', { 'yarn.lock': 2, 'test/a.js': 2 }],
    ['a page of the docs site', { 'website/src/Search.tsx': 9 }],
    ['a workflow that others call', { '.github/workflows/a.yml': 'on: workflow_call' }],
    ['a prompt', { 'agents/review.md': 9 }],
    [
      'a rule whose name ends in "test"',
      { 'src/rules/no-if-in-test.ts': 9, 'docs/rules/no-if-in-test.md': 9 },
    ],
    ['test helpers that are shipped', { 'src/test/client.ts': 9 }],
    ['nothing', {}],
  ])('may change %s', async (_, files) => {
    expect(await judge('feat: add it', files)).toEqual([])
  })

  test('may change a comment that tools act on, or one space', async () => {
    expect(await edit('feat: make it stable', 'src/a.ts', '/**\n * @experimental\n */', '/**\n */')).toEqual(
      [],
    )
    expect(
      await edit('fix: repair calc', 'src/a.css', 'top: calc(1px -2px)', 'top: calc(1px - 2px)'),
    ).toEqual([])
  })

  test('may move source out of the product', async () => {
    const moved = fileChange('test/a.js', 'a', 'a', { status: 'renamed', oldPath: 'src/a.js' })
    expect(
      await problemsOf(typeMismatch, { message: 'fix: stop shipping it', before: APP, extra: [moved] }),
    ).toEqual([])
  })

  test.each([{ 'docs/leave.md': 9 }, { '.github/workflows/deploy.yml': 9 }])(
    'may change %j where no code ships',
    async files => {
      expect(await problemsOf(typeMismatch, { message: 'feat: add it', files })).toEqual([])
    },
  )
})

describe('a type that promises the same behaviour', () => {
  test.each([
    ['docs', 'src/a.js', 'if (total > 50) return 0', 'if (total > 80) return 0'],
    [
      'docs',
      'shop/a.py',
      'def f(x):\n    return x',
      'def f(x):\n    if x < 0:\n        raise ValueError()\n    return x',
    ],
    ['docs', 'a.go', 'if err != nil {\n\treturn err\n}\nrun()', 'run()'],
    ['style', 'src/a.js', 'send(a)', 'if (a.isPaid) return\nsend(a)'],
    ['style', 'src/a.js', 'if (n>5) stop()', 'if (n > 9) stop()'],
    ['style', 'src/a.js', 10, 40],
    ['test', 'lib/a.rb', 'fee = 5', 'fee = weight * 2'],
    ['ci', 'src/A.java', 'return 5;', 'return rate(order);'],
  ])('%s hides logic in %s', async (type, path, before, after) => {
    expect(await edit(`${type}: tidy`, path, before, after)).toMatchObject([
      { file: path, fix: 'fix: tidy', unsafe: true },
    ])
  })

  test.each([
    ['docs: reword the help', 'src/a.js', "log('Usage: a')", "log('Usage: shop a')"],
    ['docs: use https', 'src/a.js', 'warn(\\`See http://a\\`)', 'warn(\\`See https://a\\`)'],
    ['ci: let a bot bump it', 'src/a.js', "use('1.0')", "const version = '1.0'\nuse(`${version}`)"],
    ['docs: fix a typo', 'src/a.js', 'const adress = get()', 'const address = get()'],
    [
      'docs: explain it',
      'a.py',
      '    Old text.',
      '    return the fee in euros (or zero)\n    if it is free, say so.\n    >>> fee(3)',
    ],
    ['docs: show a call', 'a.py', '    Example:', '    Example:\n        fee = fee_of(order)'],
    ['docs: describe the field', 'src/a.ts', 'id: string', "@Field({ description: 'Id' })\nid: string"],
    ['docs: add a sample', 'examples/a.js', 'run(1)', 'if (a) run(2)'],
    ['docs: add a story', 'src/a.stories.tsx', 'run(1)', 'if (a) run(2)'],
    [
      'style: modernise',
      'src/a.js',
      'var a = 1\nif (a == b) run(a)',
      'const a = 1\nif (a === b) {\n  run(a)\n}',
    ],
    ['style: darken the menu', 'src/a.css', 'color: red', 'color: black'],
    ['test: cover zero', 'src/a.rs', '', 'let fee = fee(0);'],
    ['ci: retry', 'scripts/publish.js', 'run(1)', 'if (a) run(2)'],
    ['docs!: change it', 'src/a.js', 'run(1)', 'if (a) run(2)'],
    ['refactor: change it', 'src/a.js', 'run(1)', 'if (a) run(2)'],
  ])('%s is fair for %s', async (message, path, before, after) => {
    expect(await edit(message, path, before, after)).toEqual([])
  })

  test('chore and test may not bring a whole module', async () => {
    expect(await judge('chore: add coupons', { 'src/coupons.js': 80 })).toMatchObject([
      { fix: 'feat: add coupons' },
    ])
    expect(await judge('test: cover the fee', { 'src/fee.js': 80, 'test/fee.js': 9 })).toHaveLength(1)
    expect(
      await judge('chore: add a module for it', { 'src/app.js': 80, 'src/server.js': null }),
    ).toMatchObject([{ tentative: true }])
    expect(await judge('chore: add a seed script', { 'scripts/seed.js': 80 })).toEqual([])
  })

  test('test may adjust the code that it tests, but not give it a new condition', async () => {
    expect(
      await judge('test: cover the fee', { 'src/fee.js': 'if (free) return 0', 'test/fee.js': 9 }),
    ).toHaveLength(1)
    expect(await judge('test: cover the fee', { 'src/fee.js': 2, 'test/fee.js': 30 })).toEqual([])
  })
})

describe('a type that makes no release', () => {
  const SHIPPING = 'export function pickCarrier(order) {\n  return order.express ? air : post\n}'

  test.each([
    ['chore: tidy', 'src/index.js', '', SHIPPING, 'public name `pickCarrier`'],
    ['refactor: tidy', 'cart/cart.go', '', 'func Clear() {\n}', 'public name `Clear`'],
    ['refactor: tidy', 'shop/cli.py', 'a = 1', "a = 2\nparser.add_argument('--json')", 'option `--json`'],
    ['chore: tidy', 'action.yml', 'inputs:\n  a:', 'inputs:\n  a:\n  limit:', 'input `limit`'],
    [
      'chore: prevent a crash when the cart is empty',
      'src/cart.js',
      'send(a)',
      'if (!a.items) return null\nsend(a)',
      'seems to change',
    ],
  ])('%s loses what is new in %s', async (message, path, before, after, found) => {
    expect(await edit(message, path, before, after)).toMatchObject([
      { file: path, tentative: true, message: expect.stringContaining(found) },
    ])
  })

  test('the guess has the level of the rule under `strict`', async () => {
    const given = { message: 'chore: tidy', files: { 'src/index.js': SHIPPING }, options: { strict: true } }
    expect(await problemsOf(typeMismatch, given)).toMatchObject([{ tentative: false }])
  })

  test('a name that moves, or that only the project sees, is not new', async () => {
    const moved = { 'src/a.js': null, 'src/b.js': SHIPPING }
    expect(await judge('refactor: move it', moved, { 'src/a.js': SHIPPING })).toEqual([])
    expect(await judge('refactor: tidy', { 'internal/a/a.go': 'func Clear() {\n}' })).toEqual([])
  })

  test.each([
    ['tools/ship.js', 0],
    ['packages/cli/build/ship.js', 0],
    ['packages/cli/src/build/ship.js', 1],
    ['agent/tools/ship.js', 1],
    ['src/commands/build.js', 1],
  ])('%s is shipped or not by its depth', async (path, count) => {
    expect(await judge('docs: describe it', { [path]: SHIPPING })).toHaveLength(count)
  })
})
