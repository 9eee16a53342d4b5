import { QUOTED, type Language } from './language.js'

const LONG_STRINGS = [/"""(?:[^\\]|\\[^])*?"""/, /'''(?:[^\\]|\\[^])*?'''/]
const JOINED_LINE = /\\\r?\n\s*/
/** Its placeholders may hold further long strings. */
const LONG_FORMAT_STRING = /\br?[ft]r?(?:"""|''')/i

export const python: Language = {
  files: 'py pyi pyx bzl',
  // A long string that starts a line is documentation.
  comments: { line: ['#'], blocks: ['"""', "'''"].map(quotes => [quotes, quotes]) },
  indentationMatters: true,
  strings: { literals: [...LONG_STRINGS, ...QUOTED, JOINED_LINE, /\//], unreadable: LONG_FORMAT_STRING },
}
