import { DIVISION, NAME, SLASH_COMMENTS, type Language } from './language.js'

const RAW_STRING = /(?<=\b[bc]?r)(?<hashes>#*)"[^]*?"\k<hashes>/
const STRING = /"(?:[^"\\]|\\[^])*"/
const CHARACTER = /'(?:[^'\\]|[\x80-\xff]+|\\.[^'\n]*)'/
const LIFETIME = /'\w+/

export const rust: Language = {
  files: 'rs',
  comments: SLASH_COMMENTS,
  definitions: [['type', String.raw`(?:impl|union) ${NAME}(?: ?[<{]| \w|$)`]],
  strings: { literals: [RAW_STRING, STRING, CHARACTER, LIFETIME, DIVISION, /#/] },
}
