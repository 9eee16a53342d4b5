import { DIVISION, NAME, QUOTED, SLASH_COMMENTS, type Language } from './language.js'

const RAW_STRING = /`[^`]*`/
/** Where these comments stand, and whether a blank line follows, tells the compiler something. */
const COMPILER_COMMENT = /(?<!\s)\s*(?:\/\/(?:go:|line | \+build)|import "C")/

export const go: Language = {
  files: 'go',
  comments: SLASH_COMMENTS,
  definitions: [['function', String.raw`func \([^()]*\) ${NAME}`]],
  strings: { literals: [...QUOTED, RAW_STRING, DIVISION], unreadable: COMPILER_COMMENT },
}
