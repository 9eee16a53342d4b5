import { describe, expect, test } from '@jest/globals'
import { fileChange } from '../support/changes.js'
import { draftsOf, edit, headerOf } from './support.js'

const swap = (path, text) => (from, to) => edit(path, text, text.replace(from, to))
const both = (a, b) => ({ before: { ...a.before, ...b.before }, files: { ...a.files, ...b.files } })

/** Each row is the expected header, whose type is given to the drafter, and the change. */
const drafts = rows =>
  test.each(rows)('%s', async (header, given) => {
    const [best] = await draftsOf({ ...given, type: header.split(':')[0], scope: '' })
    expect(headerOf(best)).toBe(header)
  })

const CART = `import { round, floor } from './money.js'

const timeout = 30
const strict = false

export interface CartOptions {
  currency: string
}

export function total(
  cart,
) {
  const sum = addUp(cart.items)
  audit(sum)
  report('the total is ready')
  return sum
}
`
const cart = swap('src/cart.ts', CART)
const HELPER = 'function addTax(sum) {\n  return sum * 1.2\n}\n'

describe('code', () => {
  drafts([
    ['feat: add applyCoupon', { files: { 'src/coupon.js': 'export function applyCoupon() {}\n' } }],
    ['feat: add open and close', { files: { 'door.py': 'def open():\n  pass\ndef close():\n  pass\n' } }],
    ['feat: add Serve', edit('main.go', 'package main\n', 'package main\nfunc (s *Server) Serve() {\n}\n')],
    ['feat: add Cart', { files: { 'Cart.java': 'public class Cart {\n  public int size() {\n  }\n}\n' } }],
    [
      'feat: add clear',
      edit('Cart.java', 'class Cart {\n}\n', 'class Cart {\n  public void clear() {\n  }\n}\n'),
    ],
    [
      'fix: use lines instead of items in total',
      {
        ...edit('a.js', 'function total() {\n  return items\n}\n', 'function total() {\n  return lines\n}\n'),
        texts: new Map(),
      },
    ],
    [
      'feat: export Tax from index.ts',
      edit('index.ts', "export { Cart } from './a.js'\n", "export { Cart, Tax } from './a.js'\n"),
    ],
    [
      'fix: use gross instead of net in a.js and b.js',
      both(edit('a.js', 'f(net)\n', 'f(gross)\n'), edit('b.js', 'g(net)\n', 'g(gross)\n')),
    ],
    ['feat: add the locale option', cart('string\n', 'string\n  locale?: string\n')],
    ['feat: add the --dry-run option', edit('cli.js', 'cli\n', "cli\n  .option('-n, --dry-run')\n")],
    ['feat: remove the currency option', cart('  currency: string\n', '')],
    ['fix: change timeout from 30 to 60', cart('30', '60')],
    ['fix: set strict to true', cart('false', 'true')],
    ['fix: use lines instead of items in total', cart('cart.items', 'cart.lines')],
    ['fix: handle missing cart in total', cart('  const sum', '  if (!cart) return 0\n  const sum')],
    ['fix: handle missing cart in total', cart('cart.items', 'cart?.items')],
    ["fix: handle 'gift' in total", cart('  audit', "  if (cart.kind === 'gift') return 0\n  audit")],
    ['fix: check isFrozen in total', cart('  audit', '  if (cart.isFrozen) return 0\n  audit')],
    ['fix: handle errors in total', cart('  audit(sum)', '  try { audit(sum) } catch {}')],
    ['fix: await audit in total', cart('  audit', '  await audit')],
    ['fix: reword a message in total', cart('is ready', 'has been worked out')],
    ['fix: use roundCents in total', cart('return sum', 'return roundCents(sum)')],
    ['fix: use taxRate in total', cart('return sum', 'return sum * taxRate')],
    ['fix: stop calling audit in total', cart('  audit(sum)\n', '')],
    ['fix: reorder statements in total', cart(/( {2}audit.*\n)(.*\n)/, '$2$1')],
    ['fix: correct total', cart('return sum', 'return -sum')],
    ['perf: speed up total', cart('return sum', 'return -sum')],
    ['refactor: rename total to grandTotal', cart('function total', 'function grandTotal')],
    ['refactor: add async to total', cart('export function', 'export async function')],
    ['refactor: remove export from total', cart('export function', 'function')],
    ['refactor: remove the floor import', cart(', floor', '')],
    ['refactor: remove addTax', edit('src/cart.ts', CART + HELPER, CART)],
    [
      'refactor: move addTax to tax.ts',
      both(edit('src/cart.ts', CART + HELPER, CART), edit('src/tax.ts', '\n', HELPER)),
    ],
    ['refactor: extract addTax', cart(/ {2}audit[^]*/, `  return addTax(sum)\n}\n${HELPER}`)],
    ['style: reformat cart.ts', cart('  audit', '    audit')],
    ['docs: document total', cart('export function', '/** In cents. */\nexport function')],
    [
      'docs: correct "teh" to "the" in a comment on run',
      edit('a.js', '// teh end\nconst run = 1\n', '// the end\nconst run = 1\n'),
    ],
    ['docs: remove the comments on a.js', edit('a.js', '// Old note.\nrun()\n', 'run()\n')],
  ])
})

describe('files', () => {
  const moved = (oldPath, path) => ({ extra: [fileChange(path, '', '', { status: 'renamed', oldPath })] })
  const moded = modes => ({ extra: [fileChange('deploy', '', '', modes)] })
  drafts([
    ['refactor: rename cart.js to basket.js', moved('src/cart.js', 'src/basket.js')],
    ['refactor: move cart.js to lib/', moved('src/shop/cart.js', 'lib/shop/cart.js')],
    ['refactor: move cart.js to the top folder', moved('src/cart.js', 'cart.js')],
    ['refactor: remove legacy/index.js', edit('src/legacy/index.js', HELPER, null)],
    ['chore: make deploy executable', moded({ mode: '100755' })],
    ['chore: make deploy non-executable', moded({ oldMode: '100755' })],
    ['chore: update the deploy submodule to 1111111', moded({ mode: '160000', oldMode: '160000' })],
    ['feat: add logo.png', { extra: [fileChange('logo.png', null, '', { binary: true })] }],
    ['build: regenerate dist/index.js', edit('dist/index.js', 'a\n', 'b\n')],
  ])
})

const MANIFEST = `{
  "version": "1.0.0",
  "scripts": {
    "test": "jest"
  },
  "dependencies": {
    "a": "^1.0.0",
    "b": "^1.0.0",
    "c": "^1.0.0",
    "semver": "^7.5.0",
    "yaml": "^2.10.0"
  }
}
`
const manifest = swap('package.json', MANIFEST)
const bumped = (path, line) => edit(path, `${line}\n`, `${line.replace('1.2.0', '1.3.0')}\n`)

describe('dependencies', () => {
  drafts([
    ['build: bump semver from 7.5.0 to 7.6.1', both(manifest('7.5.0', '7.6.1'), edit('yarn.lock', 3, 9))],
    ['build: downgrade yaml from 2.10.0 to 2.9.0', manifest('2.10.0', '2.9.0')],
    ['build: bump semver to 8.0.0 and yaml to 3.0.0', manifest(/7.5.0([^]*)2.10.0/, '8.0.0$13.0.0')],
    ['build: bump a, b, c and 2 more dependencies', manifest(/\^\d/g, '^9')],
    ['build: add ms 2.1.3', manifest('    "semver', '    "ms": "^2.1.3",\n    "semver')],
    ['build: remove semver', manifest(/.*semver.*\n/, '')],
    ...[
      ['Cargo.toml', 'left = { version = "1.2.0", features = ["std"] }'],
      ['requirements.txt', 'left==1.2.0'],
      ['Gemfile', "gem 'left', '~> 1.2.0'"],
      ['build.gradle', "  api 'org.acme:left:1.2.0'"],
      ['pom.xml', '  <left.version>1.2.0</left.version>'],
      ['Dockerfile', 'FROM left:1.2.0'],
      ['package-lock.json', '  "resolved": "https://example.com/left/-/left-1.2.0.tgz",'],
      ['pnpm-lock.yaml', '  left@1.2.0:'],
    ].map(([path, line]) => ['build: bump left from 1.2.0 to 1.3.0', bumped(path, line)]),
    ['build: bump acme.dev/left from v1.2.0 to v1.3.0', bumped('go.mod', '\tacme.dev/left v1.2.0')],
    [
      'ci: bump acme/lint from v1.2.0 to v1.3.0',
      bumped('.github/workflows/ci.yml', '      - uses: acme/lint@v1.2.0'),
    ],
    [
      'ci: bump acme/lint from aaaaaaa to bbbbbbb',
      edit(
        '.github/workflows/ci.yml',
        ...['a', 'b'].map(digit => `- uses: acme/lint@${digit.repeat(40)} # v1\n`),
      ),
    ],
    ['chore: release 1.1.0', manifest('1.0.0', '1.1.0')],
  ])
})

const WORKFLOW = 'on: push\njobs:\n  test:\n    timeout-minutes: 5\n    steps:\n      - run: npm ci\n'
const workflow = swap('.github/workflows/main.yml', WORKFLOW)

describe('settings', () => {
  drafts([
    ['build: add the lint script to package.json', manifest('    "test', '    "lint": "eslint",\n    "test')],
    ['build: change the test script in package.json', manifest('jest', 'vitest')],
    ['ci: add the main workflow', { files: { '.github/workflows/main.yml': WORKFLOW } }],
    ['ci: add the lint job to the main workflow', workflow('  test:', '  lint:\n    needs: test\n  test:')],
    ['ci: add the "npm test" step to the main workflow', workflow(/$/, '      - run: npm test\n')],
    [
      'ci: add the "Upload" step to the main workflow',
      workflow(/$/, '      - name: Upload\n        run: up\n'),
    ],
    ['ci: add a step to the main workflow', workflow(/$/, '      - run: ./ci.sh $TARGET\n')],
    ['ci: remove the main workflow', edit('.github/workflows/main.yml', WORKFLOW, null)],
    ['ci: set timeout-minutes to 9 in the main workflow', workflow('5', '9')],
    ['ci: remove timeout-minutes from the main workflow', workflow(/.*timeout.*\n/, '')],
    ['chore: change password in db.yml', edit('db.yml', 'password: first\n', 'password: second\n')],
    ['chore: ignore coverage and .cache', edit('.gitignore', 'dist\n', 'dist\n# Tools\ncoverage\n.cache\n')],
    ['chore: stop ignoring dist in .npmignore', edit('.npmignore', 'dist\na\n', 'a\n')],
  ])
})

const README = `# Shop

A small shop.

## Install

\`\`\`sh
# not a heading
\`\`\`

Get it from [the site](https://example.com/a) and recieve updates for Linux.
`
const readme = swap('README.md', README)

describe('docs', () => {
  drafts([
    ['docs: add the "Behind a proxy" page', { files: { 'docs/proxy.md': '# Behind a proxy\n\n## Nginx\n' } }],
    ['docs: add the "Upgrade" section to the README', readme(/$/, '\n## Upgrade {#up}\n\nRun it again.\n')],
    ['docs: document cart.total', readme(/$/, '\n## `cart.total`\n\nIn cents.\n')],
    ['docs: remove the "Install" section', readme(/\n## Install[^]*/, '')],
    ['docs: rename the "Install" section to "Setup"', readme('Install', 'Setup')],
    ['docs: correct "recieve" to "receive" in the "Install" section', readme('recieve', 'receive')],
    ['docs: replace "Linux" with "Debian" in the "Install" section', readme('Linux', 'Debian')],
    ['docs: update a link in the "Install" section', readme('com/a', 'com/b')],
    ['docs: mention --force in the "Install" section', readme(/$/, '\nPass `--force` to overwrite.\n')],
    ['docs: extend the "Install" section', readme(/$/, '\nIt takes a minute.\n')],
    ['docs: revise the README', readme('A small shop', 'The store for all')],
    [
      'docs: extend the cart.total docs',
      edit('api.md', '# API\n## cart.total\n', '# API\n## cart.total\nIn cents.\n'),
    ],
    [
      'docs: extend guide/index.md',
      edit('docs/guide/index.md', '# A\n## B\n## C\n', '# A\na\n## B\nb\n## C\nc\n'),
    ],
    ['docs: add the README', { files: { 'README.md': README } }],
    ['docs: remove old.md', edit('docs/old.md', README, null)],
    ['docs: shorten the "Install" section', readme(/Get it.*\n/, '')],
    ['docs: list shop-tax in the "Install" section', readme(/$/, '- [shop-tax](https://example.com/tax)\n')],
    ['docs: update the changelog', edit('CHANGELOG.md', '# Log\n', '# Log\n## Next\n')],
  ])
})

const SUITE = "describe('cart', () => {\n  it('adds up the items', () => {\n    check(1)\n  })\n})\n"
const suite = swap('test/cart.test.js', SUITE)
const tested = (...titles) =>
  suite(/\}\)\n$/, `${titles.map(title => `  it('${title}', run)\n`).join('')}})\n`)

describe('tests', () => {
  drafts([
    ['test: check that it rounds half cents up', tested('rounds half cents up')],
    ['test: check that an empty cart is free', tested('an empty cart is free')],
    ['test: cover coupons with tax', tested('coupons with tax')],
    ['test: add the "escape the name" test', tested('escape the name')],
    ['test: add 4 tests for cart', tested('one item', 'two items', 'no items', 'free items')],
    ['test: cover empty cart', { files: { 'tests/test_cart.py': 'def test_empty_cart():\n  pass\n' } }],
    ['test: update the "adds up the items" test', suite('1', '2')],
    ['test: skip the "adds up the items" test', suite('it(', 'it.skip(')],
    ['test: remove the "adds up the items" test', suite(/ {2}it[^]*? {2}\}\)\n/, '')],
    [
      'test: enable the "adds up the items" test',
      edit('cart.test.js', SUITE.replace('it(', 'it.skip('), SUITE),
    ],
    ['test: remove cart.test.js', edit('cart.test.js', SUITE, null)],
    ['test: update the cart tests', suite(/^/, 'setUp()\n')],
    ['fix: round half cents up', both(cart('return sum', 'return -sum'), tested('rounds half cents up'))],
    [
      'fix: do not charge tax twice',
      both(cart('return sum', 'return -sum'), tested('should not charge tax twice')),
    ],
  ])
})
