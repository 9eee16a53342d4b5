import { DIRECTIVE, DIVISION, NAME, QUOTED, SLASH_COMMENTS, type Language } from './language.js'

const RAW_STRING = /R"/

/** C and C++. */
export const c: Language = {
  files: 'c h cc cpp cxx hh hpp',
  comments: SLASH_COMMENTS,
  definitions: [
    ['value', String.raw`# *define ${NAME}`],
    ['type', String.raw`union ${NAME} ?(?:\{|$)`],
  ],
  // A macro can turn its arguments into a string, spaces included.
  strings: { literals: [...QUOTED, DIRECTIVE, DIVISION], unreadable: RAW_STRING, spacingMatters: true },
}
