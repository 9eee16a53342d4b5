// Secrets are masked here, on the way out. Tasks and renderers pass users' text on as it is.
//
// - `Session` masks all that it prints: results, plans, notes, progress and errors. The action masks its report and log.
// - `inline`, `codeBlock` and `escapeXml` mask before they escape, and `quote` and `shorten` before they cut.
// - Call `mask` only for text that leaves by another way, such as a prompt, `maskData` before writing data in a
//   format of its own, and `maskStream` to pass on what a child process prints.
// - Changing a token's case, or cutting it with `slice`, hides it from the mask. Mask such text first.
// - Never mask what is written to git or to a user's file.

import type { Report } from '../model/report.js'
import { findSecrets, opensPrivateKey, redact } from '../util/secrets/scan.js'

// eslint-disable-next-line no-control-regex -- a terminal's control sequences start with the escape character
const TERMINAL_CODE = /(\u001b\[[\d;]*[A-Za-z])/
const HASH = /^[\da-f]{40,64}$/

/** The text with asterisks in place of each secret. Its length, lines and colours stay as they were. */
export function mask(text: string): string {
  if (!text.includes('\u001b')) return redact(text)
  const pieces = text.split(TERMINAL_CODE)
  const isCode = (at: number): boolean => at % 2 === 1
  // A colour can split a secret, or be all that parts it from the word before, so both readings are masked.
  const visible = redact(pieces.filter((_, at) => !isCode(at)).join(''))
  let end = 0
  return pieces
    .map((piece, at) => (isCode(at) ? piece : redact(visible.slice(end, (end += piece.length)))))
    .join('')
}

/** Whether any key or string in plain data holds a secret. Hashes are many and never secret, so they are skipped. */
function holdsSecret(value: unknown): boolean {
  if (typeof value === 'string') return !HASH.test(value) && findSecrets(value).length > 0
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return value.some(holdsSecret)
  for (const key in value) if (holdsSecret(key) || holdsSecret(value[key as keyof object])) return true
  return false
}

/** Plain data with its keys and strings masked. Parts without a secret are not copied. */
export function maskData<Data>(value: Data): Data {
  if (!holdsSecret(value)) return value
  if (typeof value === 'string') return mask(value) as Data
  if (Array.isArray(value)) return value.map(maskData) as Data
  return Object.fromEntries(
    Object.entries(value as object).map(([key, item]) => [mask(key), maskData(item)]),
  ) as Data
}

/** As `maskData`, without searching every message again: the engine masks a message before it parses it. */
export function maskReport<Whole extends Report>(report: Whole): Whole {
  const commits = report.commits.map(commit => {
    const fromDiff = { detected: commit.detected, findings: commit.findings }
    return holdsSecret(fromDiff) ? { ...commit, ...maskData(fromDiff) } : commit
  })
  return { ...maskData({ ...report, commits: [] }), commits }
}

/** Masks text that arrives in chunks. It holds back an unfinished line or private key until the rest or `end` comes. */
export function maskStream(write: (text: string) => void): {
  write: (chunk: string) => void
  end: () => void
} {
  let held = ''
  const release = (length: number): void => {
    if (length > 0) write(mask(held.slice(0, length)))
    held = held.slice(length)
  }
  return {
    write(chunk) {
      held += chunk
      if (!/[\r\n]/.test(chunk)) return
      const whole = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1
      if (!opensPrivateKey(held.slice(0, whole))) release(whole)
    },
    end() {
      release(held.length)
    },
  }
}
