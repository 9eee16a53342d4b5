import type { Form } from '../choices.js'

/** It may be a prerelease, in SemVer's spelling or in Python's. */
export const RECORDED: Form = {
  pattern: /^v?\d{1,15}\.\d{1,15}\.\d{1,15}(?:[-+.a-z][\w.+-]*)?$/,
  expected: 'a version such as `1.2.3`',
}

/** What stands between a package's name and its version. */
export const TAG_SEPARATOR: Form = { pattern: /^[^\s~^:?*[\\]*$/, expected: 'text that a tag can hold' }
