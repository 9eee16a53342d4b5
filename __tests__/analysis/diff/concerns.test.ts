import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { groupByConcern } from '../../../src/analysis/diff/concerns.js'
import { changed, fileChange } from '../../support/changes.js'

async function groups(commit) {
  const { change, project } = await changed(commit)
  return groupByConcern(change, project).map(({ label, files }) =>
    [label, ...files.map(({ path }) => path)].join(' '),
  )
}

describe('groupByConcern', () => {
  test('keeps a feature with its tests and docs, and sets the rest apart in order', async () => {
    const files = {
      '.github/workflows/ci.yml': 'on: push\n',
      'docs/backups.md': 20,
      'docs/invoices.md': 20,
      'package-lock.json': '{}\n',
      'package.json': '{ "private": true }\n',
      'src/auth/redirect.js': 8,
      'src/invoices/pdf.js': 30,
      'test/pdf.test.js': 10,
    }
    expect(await groups({ files })).toEqual([
      'dependencies package-lock.json package.json',
      'auth src/auth/redirect.js',
      'invoices src/invoices/pdf.js test/pdf.test.js docs/invoices.md',
      'docs docs/backups.md',
      'CI .github/workflows/ci.yml',
    ])
  })

  test.each([
    [
      'one rename everywhere',
      {
        'src/cart/a.js': 'x = getTime()\n',
        'src/mail/b.js': 'log(getTime())\n',
        'README.md': 'Call getTime.\n',
      },
      { 'src/cart/a.js': 'x = now()\n', 'src/mail/b.js': 'log(now())\n', 'README.md': 'Call now.\n' },
    ],
    [
      'a module and its importer',
      {},
      { 'src/money.js': 4, 'src/cart/sum.js': "import { round } from '../money.js'\n" },
    ],
    [
      'a function and its caller',
      {},
      { 'tax/a.py': 'def net_price(x):\n', 'cart/b.py': 'y = net_price(3)\n' },
    ],
    ['the layers of one topic', {}, { 'app/models/order.rb': 3, 'app/controllers/orders_controller.rb': 3 }],
    [
      'a new dependency and its user',
      { 'package.json': '{\n}\n' },
      {
        'package.json': '{\n"left-pad": "1"\n}\n',
        'yarn.lock': 3,
        'src/pad.js': "import pad from 'left-pad'\n",
      },
    ],
    [
      'a fix with any test, its bundle and its changelog',
      {},
      { 'src/a.js': 3, 'test/x.js': 3, 'dist/i.js': 3, 'CHANGELOG.md': 2 },
    ],
    [
      'a feature and its section in the README',
      {},
      { 'src/export/csv.js': 9, 'README.md': '## CSV files\n' },
    ],
    [
      'the same header in every file',
      { 'a/x.go': 'one\n', 'b/y.go': 'two\n' },
      { 'a/x.go': '// Copyright The Authors\none\n', 'b/y.go': '// Copyright The Authors\ntwo\n' },
    ],
  ])('sees one concern in %s', async (_, before, files) => {
    expect(await groups({ before, files })).toHaveLength(1)
  })

  test('looks past the folders that every file is in', async () => {
    const root = 'src/main/java/com/acme/shop'
    expect(await groups({ files: { [`${root}/cart/Sum.java`]: 3, [`${root}/mail/Send.java`]: 3 } })).toEqual([
      `cart ${root}/cart/Sum.java`,
      `mail ${root}/mail/Send.java`,
    ])
  })

  test('commits reformatted files before the real change', async () => {
    const commit = { before: { 'src/old.js': 'a=1\n' }, files: { 'src/cart.js': 5, 'src/old.js': 'a = 1\n' } }
    expect(await groups(commit)).toEqual(['formatting src/old.js', 'cart src/cart.js'])
  })

  test('puts every file in exactly one group', () => {
    const path = fc
      .tuple(
        fc.constantFrom('', 'src/', 'src/cart/', 'test/', 'docs/', 'dist/', '.github/workflows/'),
        fc.constantFrom(
          'cart.js',
          'index.ts',
          'a.md',
          'package.json',
          'yarn.lock',
          'logo.png',
          'x.yml',
          'CHANGELOG.md',
        ),
      )
      .map(parts => parts.join(''))
    const text = fc.option(
      fc.constantFrom("import './cart.js'\n", 'function netPrice() {}\n', 'netPrice()\n', ''),
    )
    fc.assert(
      fc.property(fc.uniqueArray(fc.tuple(path, text, text), { selector: ([name]) => name }), entries => {
        const files = entries.map(([name, before, after]) => fileChange(name, before, after))
        const grouped = groupByConcern({ files }, null).flatMap(concern => concern.files)
        expect(grouped.map(file => file.path).sort()).toEqual(files.map(file => file.path).sort())
      }),
    )
  })
})
