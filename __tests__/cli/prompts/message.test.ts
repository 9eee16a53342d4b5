import { PassThrough } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from '@jest/globals'
import picocolors from 'picocolors'
import { prepareCommit } from '../../../src/tasks/write/staging/prepare.js'
import { Composer } from '../../../src/tasks/write/staging/compose.js'
import { askMessage } from '../../../src/cli/prompts/message.js'
import { askReasons } from '../../../src/cli/prompts/reasons.js'
import { resolveConfig } from '../../../src/config/resolve.js'
import { shop } from '../../support/writing.js'

const [ENTER, UP, CLEAR] = ['\r', '\u001b[A', '\u0015']
const GUIDE = { 'docs/install.md': '# Installing on Windows\n' }
const COUPON = { 'src/cart/coupon.js': 40 }

async function pendingWith(files, settings = {}) {
  const repository = await shop().stage(files).open()
  const config = resolveConfig([{ origin: 'the test', settings }])
  return { ...(await prepareCommit(repository, config)).pending, composer: new Composer(repository) }
}

/** Streams on which each turn's keys are typed once its text has been shown. */
function person(...turns) {
  const input = new PassThrough()
  let screen = ''
  let isOver = false
  // Each prompt ends the stream that it was given.
  const streams = {
    input,
    get output() {
      return new PassThrough().on('data', text => (screen += stripVTControlCharacters(String(text))))
    },
  }
  async function type() {
    for (const [shown, ...keys] of turns) {
      while (!screen.includes(shown) && !isOver) await delay(1)
      for (const key of keys) {
        await delay(1)
        screen = ''
        input.write(key)
      }
    }
  }
  void type()
  return async ask => ask(streams).finally(() => (isOver = true))
}

async function interview(pending, given, ...turns) {
  const draft = choices => pending.composer.drafts(pending, choices)
  const usualScopes = await pending.composer.usualScopes(pending)
  const colours = picocolors.createColors(false)
  return person(...turns)(streams => askMessage({ pending, given, draft, usualScopes, colours, streams }))
}

test('Enter alone takes the detected type and the draft, and a guide is asked for no why', async () => {
  const pending = await pendingWith(GUIDE)
  const message = await interview(pending, null, ['❯ docs', ENTER], ['? Scope', ENTER], ['? Subject', ENTER])
  expect(message).toMatch(/^docs(\(\w+\))?: .*Windows/i)
  expect(await person()(streams => askReasons(pending, message, false, streams))).toBe(message)
})

test('a draft that only names a place is not offered, and no list stands below the answer', async () => {
  const pending = await pendingWith({ 'src/cart/cart.js': 'export const total = -(-0)\n' })
  const turns = [
    ['? Type', ENTER],
    ['? Scope', ENTER],
    ['break anything', ENTER],
    ['? Subject', 'keep the sign', ENTER],
  ]
  expect(await interview(pending, null, ...turns)).toMatch(/^\w+\(cart\): keep the sign(?:\n\nRefs: .*)?$/)
})

test('the length is counted while typing, and a breaking change gets its footer above the trailers', async () => {
  const message = await interview(
    await pendingWith(COUPON, { preset: 'tiered' }),
    'feat(cart): add coupons\n\nShops asked.\n\nRefs: #4',
    ['❯ feat', ENTER],
    ['❯ cart', UP, ENTER],
    ['Its name', 'till', ENTER],
    ['break anything', 'y', ENTER],
    ['[24/50] feat(till)!: add coupons', ' that are taken off before the tax'],
    ['[58/50]', ENTER],
    ['Cut 8', CLEAR, 'price in cents', ENTER],
    ['when they upgrade', 'multiply prices by 100', ENTER],
  )
  expect(message).toBe(
    'feat(till)!: price in cents\n\nShops asked.\n\nBREAKING CHANGE: Multiply prices by 100.\n\nRefs: #4',
  )
})

test('the subject is not asked again for a fault that no subject settles', async () => {
  const message = await interview(
    await pendingWith(COUPON, { rules: { 'subject-exclamation-mark': { level: 'error' } } }),
    'feat(cart)!: add coupons\n\nBREAKING CHANGE: Pass a coupon.',
    ['❯ feat', ENTER],
    ['❯ cart', ENTER],
    ['break anything', ENTER],
    ['? Subject', ENTER],
  )
  expect(message).toMatch(/^feat\(cart\)!: add coupons/)
})

test('the why is asked until the rules are content, or the answer is empty', async () => {
  const pending = await pendingWith(COUPON, { rules: { 'body-quality': { level: 'error' } } })
  const answer = person(
    ['? Who needs this', 'some stuff', ENTER],
    ['? Who needs this, and what could they not do before?\n', ENTER],
  )
  expect(await answer(streams => askReasons(pending, 'feat: add coupons', false, streams))).toBe(
    'feat: add coupons\n\nSome stuff.',
  )
})
