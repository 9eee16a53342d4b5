// Replays the examples of docs/writing.md. With UPDATE_DOCS=1 it writes their output into the page.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { gitwise } from '../support/cli.js'
import { TestRepository } from '../support/repository.js'

const PAGE = 'docs/writing.md'
const DATE = '2026-03-02T09:00:00Z'
const variables = {
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_DATE: DATE,
  SOURCE_DATE_EPOCH: `${Date.parse(DATE) / 1000}`,
}

const cart = result => `export function total(items) {
  const sum = items.reduce((sum, { price }) => sum + price, 0)
  return ${result}
}
`
const COUPON = `const RATES = new Map([
  ['SPRING', 0.1],
  ['STAFF', 0.25],
])

export function applyCoupon(total, code) {
  const rate = RATES.get(code.toUpperCase()) ?? 0
  return total * (1 - rate)
}
`
const COUPON_TEST = `import { applyCoupon } from '../src/cart/coupon.js'

test('takes a tenth off in spring', () => {
  expect(applyCoupon(50, 'spring')).toBe(45)
})
`

/** What happens away from the terminal, by the heading of the section that follows it. */
const MEANWHILE = {
  'Get a draft': shop =>
    shop.write({
      'src/cart/coupon.js': COUPON,
      'test/coupon.test.js': COUPON_TEST,
      '.env': 'DATABASE_PASSWORD=blue-heron-42\n',
    }),
  'Split tangled work': shop =>
    shop
      .stage({
        'src/cart/cart.js': cart('Math.round(sum * 100) / 100'),
        'docs/install.md': '# Installing on Windows\n\nUse the installer from the releases page.\n',
        '.github/workflows/lint.yml': 'name: Lint\non: push\n',
      })
      .write({ 'src/cart/cart.js': cart('Math.max(0, Math.round(sum * 100) / 100)'), '.env': null }),
  'Catch up': (_, origin) =>
    origin.commit('docs: name the licence', { 'README.md': '# Shop\n\nMIT.\n' }, variables),
}

async function run(shop, line) {
  const [program, ...args] = line.match(/"[^"]*"|\S+/g).map(word => word.replace(/^"|"$/g, ''))
  if (program === 'git') return shop.gitWith({ variables }, ...args)
  expect(program).toBe('gitwise')
  const { stdout, stderr } = await gitwise(shop, args, { variables })
  return (stdout + stderr).trimEnd()
}

test('the page shows what the commands print', async () => {
  const origin = TestRepository.create()
  origin.commit(
    'feat(cart): add the cart',
    { 'src/cart/cart.js': cart('sum'), 'README.md': '# Shop\n' },
    variables,
  )
  origin.git('tag', 'v1.4.0')
  const shop = new TestRepository()
  shop.git('clone', '-q', origin.path, '.')

  const page = readFileSync(PAGE, 'utf8')
  let replayed = ''
  for (const piece of page.split(/^(## .*|```console\n[^]*?\n```)$/m)) {
    if (piece.startsWith('## ')) MEANWHILE[piece.slice(3)]?.(shop, origin)
    if (!piece.startsWith('```console')) replayed += piece
    else {
      const lines = []
      for (const [line, command] of piece.matchAll(/^\$ (.*)$/gm)) lines.push(line, await run(shop, command))
      replayed += ['```console', ...lines.filter(Boolean), '```'].join('\n')
    }
  }
  if (process.env.UPDATE_DOCS === '1') writeFileSync(PAGE, replayed)
  else expect(replayed).toBe(page)
  expect(shop.git('rev-list', '--count', 'origin/main..')).toBe('5')
})
