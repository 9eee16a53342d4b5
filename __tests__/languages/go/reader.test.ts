import { describe, expect, test } from '@jest/globals'
import { compareTrees } from '../../support/api.js'

const MANIFEST = { 'go.mod': 'module example.com/shop\n' }
const tree = files => ({
  ...MANIFEST,
  ...(typeof files === 'string' ? { 'shop.go': `package shop\n${files}\n` } : files),
})
const compare = (before, after) => compareTrees(tree(before), tree(after))

async function expectBreaks(before, after, ...breaks) {
  expect(await compare(before, after)).toMatchObject({ breaks, gaps: [] })
}

describe('breaks', () => {
  test.each([
    ['func Buy() {}; func Sell() {}', 'func Buy() {}; func sell() {}', 'Sell was removed'],
    ['func Buy(n int) {}', 'func Buy(n int64) {}', 'Buy changed the parameter `n` from `int` to `int64`'],
    ['func Buy(n int) {}', 'func Buy(n int, notes ...string) {}', 'Buy now has the parameter `notes`'],
    [
      'func Buy() int { return 0 }',
      'func Buy() (int, error) { return 0, nil }',
      'Buy changed its result from `int` to `(int, error)`',
    ],
    ['type Cart struct{}; func (c *Cart) Clear() {}', 'type Cart struct{}', 'Cart.Clear was removed'],
    [
      'type Cart struct{}; func (Cart) Len() {}',
      'type Cart struct{}; func (*Cart) Len() {}',
      'Cart.Len now needs a pointer as its receiver',
    ],
    [
      'type Cart struct{ Items []string `json:"i"` }',
      'type Cart struct{ Items []*string }',
      'Cart.Items changed its type from `[]string` to `[]*string`',
    ],
    [
      'type Point struct{ X int }',
      'type Point struct{ X int; tags []int }',
      'Point can no longer be compared, because of the field `tags`',
    ],
    [
      'type Store interface{ Get() }',
      'type Store interface{ Get(); Put() }',
      'Store.Put is a new method that every implementation needs',
    ],
    [
      'type Store interface{ Get() }',
      'import "io"; type Store interface{ Get(); io.Closer }',
      'Store.Close is a new method that every implementation needs',
    ],
    [
      'type Store interface{ Get() }',
      'import "a.io/db"; type Store interface{ Get(); db.Tx }',
      'Store now embeds `db.Tx`, which its implementations must cover',
    ],
    [
      'type Store interface{ Get() }',
      'type Store interface{ Get(); own() }',
      'Store.own is unexported, so no other package can implement the interface',
    ],
    [
      'type Node interface{ node() }; type Leaf int; func (Leaf) node() {}',
      'type Node interface{ node() }; type Leaf int',
      'Leaf no longer implements `Node`',
    ],
    [
      'type Amount interface{ ~int | ~float64 }',
      'type Amount interface{ ~int }',
      'Amount admits fewer types',
    ],
    ['func Sum[T any](T) {}', 'func Sum[T comparable](T) {}', 'Sum now needs `T` to be `comparable`'],
    ['type Set[T any] []T', 'type Set[T, U any] []T', 'Set now needs the type argument `U`'],
    ['type ID int', 'type ID string', 'ID changed from `int` to `string`'],
    ['type ID = string', 'type ID string', 'ID is no longer an alias of `string`'],
    [
      'const (\nNew = iota\nPaid\n)',
      'const (\nNew = iota\nOpen\nPaid\n)',
      'Paid changed its value from `1` to `2`',
    ],
    [
      'const unit = 1 << 3; const Size = unit * 2',
      'const unit = 1 << 4; const Size = unit * 2',
      'Size changed its value from `16` to `32`',
    ],
    ['const Rate = 2', 'const Rate int = 2', 'Rate is no longer an untyped constant'],
    ['const Rate = 2', 'var Rate = 2', 'Rate changed from a constant to a variable'],
    [
      'type A struct{}; type B struct{}; var X = &A{}',
      'type A struct{}; type B struct{}; var X = &B{}',
      'X changed its type from `*A` to `*B`',
    ],
    [
      'type base struct{}; func (base) Close() {}; type Cart struct{ base }',
      'type base struct{}; type Cart struct{ base }',
      'Cart.Close was removed',
    ],
    [
      'type till struct{}; func (*till) Open() {}; var Till *till',
      'type till struct{}; var Till *till',
      'Till.Open was removed',
    ],
    [
      'import "sync"; type Cart struct{ sync.Mutex }; func (*Cart) Pay() {}',
      'import "sync"; type Cart struct{ sync.Mutex }',
      'Cart.Pay was removed',
    ],
    [
      'import "a.io/db/v2"; func Use(tx db.Tx) {}',
      'import "a.io/db/v3"; func Use(tx db.Tx) {}',
      'Use changed the parameter `tx` from `db/v2.Tx` to `db/v3.Tx`',
    ],
    ['func Buy() { _ = new(1) }; func Sell() {}', 'func Buy() { _ = new(2) }', 'Sell was removed'],
  ])('%s → %s', (before, after, reason) => expectBreaks(before, after, reason))
})

describe('compatible changes', () => {
  test.each([
    ['func Buy(a, b int) (n int) { return }', 'func Buy(\n\tx int, // first\n\ty int,\n) int { return 1 }'],
    ['func Put(interface{}, []byte) {}', 'func Put(any, []uint8) {}'],
    ['import "os"; func Mode(os.FileMode) {}', 'import f "io/fs"; func Mode(f.FileMode) {}'],
    ['func Buy() {}', 'var Buy = func() {}'],
    ['func First[T any](T) {}', 'func First[E any](E) {}'],
    ['func Sum[T int](T) {}', 'func Sum[T ~int | ~int64](T) {}'],
    ['func Key[T comparable](T) {}', 'func Key[T any](T) {}'],
    [
      'type Cart struct{ ID int }; func New() *Cart',
      'type Basket struct{ ID int }; type Cart = Basket; func New() *Basket',
    ],
    ['type Cart struct{}; func (*Cart) Len() {}', 'type Cart struct{}; func (Cart) Len() {}'],
    [
      'type Cart struct{}; func (*Cart) Len() {}',
      'type Cart struct{ base }; type base struct{}; func (*base) Len() {}',
    ],
    [
      'import "net"; type Conn struct{ net.Conn }; func (Conn) Close() {}',
      'import "net"; type Conn struct{ net.Conn }',
    ],
    ['type Cart struct{ ID int `json:"id"` }', 'type Cart struct{ ID int `json:"id"`; Items []int }'],
    ['type Node interface{ node() }', 'type Node interface{ node(); Pos() int }'],
    ['type Store interface{ Close() error }', 'import "io"; type Store interface{ io.Closer }'],
    [
      'type Option func(*options); type options struct{ A int }',
      'type Option func(*config); type config struct{ b int }',
    ],
    ['type till struct{}; func New() *till', 'type Till struct{}; func New() *Till'],
    ['type Count int32', 'type Count int64'],
    ['const Size = 1024', 'const Size = 1 << 10'],
    ['const Version, DefaultPort = "1.0.0", 80', 'const Version, DefaultPort = "1.1.0", 8080'],
    ['func Buy() {}\n\n// Gift wraps.\n//\n// Experimental: it may change.\nfunc Gift() {}', 'func Buy() {}'],
    ['func Buy() { _ = `}\nfunc Sell() {` /* } */ }', "func Buy() { _ = '}' }"],
  ])('%s → %s', (before, after) => expectBreaks(before, after))
})

describe('what is public', () => {
  const ROOT = { 'shop.go': 'package shop\nfunc Buy() {}\n' }
  const file = (name, code = '') => `package ${name}\nfunc Keep() {}\n${code}\n`

  test.each([
    ['tax/tax.go', 'tax', true],
    ['tax/tax_windows.go', 'tax', true],
    ['tax/tax_test.go', 'tax', false],
    ['internal/tax/tax.go', 'tax', false],
    ['tax/run.go', 'main', false],
    ['cmd/shop/flags/flags.go', 'flags', false],
    ['examples/tax/tax.go', 'tax', false],
    ['experimental/tax.go', 'tax', false],
  ])('%s of the package %s: %s', (path, name, isPublic) =>
    expectBreaks(
      { ...ROOT, [path]: file(name, 'func Rate() {}') },
      { ...ROOT, [path]: file(name) },
      ...(isPublic ? ['Rate was removed'] : []),
    ),
  )

  test.each([
    ['//go:build ignore', false],
    ['// +build tools', false],
    ['//go:build linux && integration', false],
    ['//go:build !(linux || race) && go1.21', true],
  ])('a file with %s: %s', (line, isPublic) =>
    expectBreaks(
      { ...ROOT, 'tax.go': `${line}\n\n${file('shop')}` },
      ROOT,
      ...(isPublic ? ['Keep was removed'] : []),
    ),
  )

  test.each([
    ['main.go', 'example.com/shop'],
    ['cmd/shop/main.go', 'shop'],
  ])('an application with %s has no API', (path, name) => {
    const main = { 'go.mod': `module ${name}\n`, [path]: 'package main\nfunc main() {}\n' }
    return expectBreaks(
      { ...main, 'tax/tax.go': file('tax', 'func Rate() {}') },
      { ...main, 'tax/tax.go': file('tax') },
    )
  })

  test('a package can be removed, and a module can change its path', async () => {
    await expectBreaks({ ...ROOT, 'tax/tax.go': file('tax') }, ROOT, 'example.com/shop/tax was removed')
    const next = { ...ROOT, 'go.mod': 'module example.com/shop/v2\n' }
    await expectBreaks(ROOT, next, 'example.com/shop/v2 replaces `example.com/shop` as the import path')
  })

  test('a package may become a module, whose API is its own', async () => {
    const nested = code => ({
      ...ROOT,
      'tax/go.mod': 'module example.com/shop/tax\n',
      'tax/tax.go': file('tax', code),
    })
    await expectBreaks({ ...ROOT, 'tax/tax.go': file('tax') }, nested('func Rate() {}'))
    await expectBreaks(nested('func Rate() {}'), nested(), 'Rate was removed')
  })

  test('a name may move to another file, or be split by platform', () =>
    expectBreaks(ROOT, {
      'shop_linux.go': ROOT['shop.go'],
      'other.go': `//go:build !linux\n\n${ROOT['shop.go']}`,
    }))

  test('an alias passes an internal type on', async () => {
    const cart = 'type Cart struct{}\nfunc (*Cart) Clear() {}'
    const moved = code => ({
      'shop.go':
        'package shop\nimport "example.com/shop/internal/core"\ntype Cart = core.Cart\nfunc New() *core.Cart\n',
      'internal/core/core.go': file('core', code),
    })
    await expectBreaks(`${cart}\nfunc New() *Cart`, moved(cart))
    await expectBreaks(
      moved(cart),
      moved('type Cart struct{}'),
      'Cart.Clear was removed',
      'New.Clear was removed',
    )
  })
})

test('lists what is new, with its line', async () => {
  const { changes } = await compare(
    'type Cart struct {\n\tID int\n}',
    'type Cart struct {\n\tID int\n\tNote string\n}\nvar (\n\tEmpty Cart\n)',
  )
  expect(changes).toMatchObject([
    { symbol: 'Cart.Note', change: 'added', breaking: false, file: 'shop.go', line: 4 },
    { symbol: 'Empty', change: 'added', breaking: false, line: 7 },
  ])
})

test.each([
  ['func Buy( {', 'does not parse'],
  ['func Buy() { a := := 1 }', 'does not parse'],
  ['<<<<<<< HEAD', 'does not parse'],
  [`func Buy(${'*'.repeat(200)}int) {}; func Sell() {}`, 'is nested too deeply'],
  [`var X = ${'('.repeat(2000)}1${')'.repeat(2000)}`, 'is nested too deeply'],
])('a file that cannot be read is a gap and no break (%#)', async (code, problem) => {
  const { breaks, gaps } = await compare('func Buy() {}; func Sell() {}', code)
  expect(breaks).toEqual([])
  expect(gaps).toContainEqual({ file: 'shop.go', problem })
})

test('types and constants that contain themselves come to an end', () =>
  expectBreaks(
    'type a = b; type b = a; var V a; type r []r; var R r; const C = d; const d = C; type S struct{ *S }',
    'type a = c; type c = a; var V a; type q []q; var R q; const C = e; const e = C; type S struct{ *S; N int }',
  ))
