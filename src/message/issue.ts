import { anyWord, regex } from '../util/regex.js'

const STANDARD = anyWord('UTF SHA ISO RFC CVE CWE AES RSA TLS HTTP PEP ES ECMA UTC GMT GPL IEEE')
/** A key such as `SHOP-12`. Standards and advisories have the same form. */
export const ISSUE_KEY = regex`\b(?!${STANDARD}-)[A-Z][A-Z0-9]{1,9}-\d{1,9}\b`
/** `fix/42-rounding`, `42-rounding` or `issue-42`, but no date and no version. */
const NUMBER = /(?:^|\/)(?:(?:issues?|gh)[-_/]?|#)?([1-9]\d{0,6})(?:[-_][A-Za-z]|$)/

/** The issue that a branch is named for, as `#42` or `SHOP-12`. */
export function issueOfBranch(branch: string): string | undefined {
  if (/^(?:release|dependabot|renovate)\//.test(branch) || /^\d+$/.test(branch)) return undefined
  const number = NUMBER.exec(branch)?.[1]
  return ISSUE_KEY.exec(branch)?.[0] ?? (number && `#${number}`)
}
