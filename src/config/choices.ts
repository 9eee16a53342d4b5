import { STABLE_VERSION, VERSION_RANGE } from '../util/version.js'

export const PRESETS = ['recommended', 'tiered', 'plain', 'area', 'gitmoji', 'conventional'] as const
export const MODES = ['strict', 'warning', 'disabled'] as const
export const LINT_TARGETS = ['commits', 'title', 'both'] as const
export const LEVELS = ['error', 'warning', 'notice', 'off'] as const
export const BUMPS = ['major', 'minor', 'patch', 'none'] as const
export const ZERO_MAJORS = ['major', 'minor'] as const
export const ZERO_MINORS = ['minor', 'patch'] as const

export interface Form {
  pattern: RegExp
  /** Completes "must be …". */
  expected: string
}

/** The forms that values must have, whether a file, an input or a flag gives them. */
export const FORMS = {
  type: { pattern: /^[A-Za-z][\w-]*$/, expected: 'one word of letters, digits and hyphens, such as `deps`' },
  version: { pattern: STABLE_VERSION, expected: 'a version such as `0.1.0`' },
  prerelease: {
    pattern: /^(?!(?:.*\.)?0\d+(?:\.|$))(?=.{1,100}$)[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*$/,
    expected: 'a name of letters, digits and hyphens, such as `rc` or `beta`',
  },
  range: { pattern: VERSION_RANGE, expected: 'a range such as `1.x` or `1.4.x`' },
  tagPrefix: {
    pattern: /^(?![-/.])(?!.*(?:\.\.|@\{|\/\/))[^\s~^:?*[\\]*$/,
    expected: 'text that a tag can start with, such as `v` or `api-v`',
  },
  ruleName: {
    pattern: /^[a-z][a-z0-9_-]{0,63}$/,
    expected: 'a name of lower-case letters, digits and hyphens, such as `names-a-test`',
  },
  webAddress: {
    pattern: /^https?:\/\/[^\s<>"`]{1,2000}$/,
    expected: 'an address that starts with `https://`',
  },
  extended: {
    pattern: /^(?:\.\.?\/.+|(?:(?!\.+\/)[\w.][\w.-]*\/){2}[^\n:]+@\w[\w./+-]*)$/,
    expected: 'a path that starts with `./` or `../`, or `owner/repo/path@ref`',
  },
  hash: { pattern: /^[0-9a-fA-F]{4,64}$/, expected: 'at least the first four characters of a commit hash' },
} as const satisfies Record<string, Form>
