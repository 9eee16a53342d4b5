import { sum } from '../values.js'
import { anyOf, anyWord } from '../regex.js'

const PLACEHOLDER_WORD = new RegExp(
  anyOf(
    anyWord('example sample placeholder redacted dummy replace insert'),
    /change[_-]?(?:me|this)|not[_-]?a?[_-]?real/,
    /(?:fake|your|mock|test)(?=[\W_]|token|key|secret)/,
  ),
  'i',
)
const IN_ORDER = 'abcdefghijklmnopqrstuvwxyz 01234567890'
/** Parts of the made-up values in the manuals of GitHub, jwt.io, Stripe, Azure's emulator and OAuth 2. */
const DOCUMENTED = new RegExp(
  anyWord(`
    16C7e42F292c6912E7710c838347Ae178B4a eyJzdWIiOiIxMjM0NTY3ODkw 4eC39HqLyjWDarjtT1zdp7dc
    Eby8vdM02xNOcqFlqUwJPLlm 2YotnFZFEjr1zCsicMWpAA tGzv3JOkF0XG5Qx2TlKWIA czZCaGRSa3F0Mz`),
)

/** What is left of a value without runs such as `xxxx`, `abcd` and `1234`. */
function withoutRuns(value: string): string {
  const lower = value.toLowerCase()
  let left = ''
  for (let at = 0; at < lower.length;) {
    let end = at + 1
    while (
      end < lower.length &&
      (lower[end] === lower[at] || IN_ORDER.includes(lower.slice(end - 1, end + 1)))
    )
      end++
    if (end - at < 4) left += value.slice(at, end)
    at = end
  }
  return left
}

/** Whether someone typed the value to show where a secret goes. */
export function isPlaceholder(value: string): boolean {
  if (PLACEHOLDER_WORD.test(value) || DOCUMENTED.test(value) || /x{8}|X{8}|0{8}/.test(value)) return true
  const left = withoutRuns(value)
  return left.length < value.length * 0.45 || new Set(left).size < Math.min(9, value.length / 2)
}

const isPronounceable = (letters: string): boolean =>
  /[aeiouy]/i.test(letters) && !/[^aeiouy]{5}|q[^u]|[jvxz][^aeiouyptc]/i.test(letters)

/** Whether a value reads as a generator's output, not as a name, a path or a phrase. */
export function looksRandom(value: string): boolean {
  if (!/[^-_./]{9}/.test(value)) return false
  const classes = [/[a-z]/, /[A-Z]/, /\d/].filter(pattern => pattern.test(value))
  const words = (
    value.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?<![A-Za-z\d])[A-Z]{3,}(?![A-Za-z\d])|[_./-]/g) ?? []
  ).filter(part => part.length === 1 || isPronounceable(part))
  return classes.length > 1 && sum(words, word => word.length) < value.length * 0.7 && !isPlaceholder(value)
}
