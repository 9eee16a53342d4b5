import { anyWord, exactWord, regex, regexWith } from '../../util/regex.js'
import { CODE_NAME } from './diff-text.js'

/** What a verb is said to be done to, where a diff can show it. */
export interface Work {
  sort: 'tests' | 'docs' | 'file' | 'name'
  /** As written. */
  object: string
  /** Whether it is said to be new. */
  creates: boolean
}

const CREATES = exactWord('add create introduce implement write include extract define')
const EDITS = exactWord('update modify edit change extend expand improve rewrite refactor adjust')
const REMOVES = exactWord('remove delete drop rename')
const DESCRIBES = exactWord('document describe explain mention')

const PREPOSITION = anyWord(`
  for to in into of on from with that which so as by at when because around about under`)
/** The words before a noun, as in "14 new unit". */
export const MODIFIERS = regex`(?:(?!(?:${PREPOSITION}|no|not) )[\w/-]+ ){0,4}?`
/** What may follow the last noun of an object. In "the test runner", "test" is not that. */
const ENDS = regex`(?=[.:!,]?$| \(| (?:${PREPOSITION}|[a-z]+ing|accordingly|too)\b)`
export const TESTS = /tests?(?: cases?| coverage| suites?)?/
export const DOCS = /docs|documentation|readme|changelog/
const TESTS_OR_DOCS = regexWith('i')`^${MODIFIERS}(?:(${TESTS})|(${DOCS})(?: entry| section| page)?)${ENDS}`
const WITH_TESTS = regexWith('i')` (?:with|by) ${MODIFIERS}(${TESTS})${ENDS}`

export const PATH = /`?((?:[\w.@-]{1,80}\/){0,12}[\w-][\w.-]{0,80}\.[a-z]{1,5})`?(?![\w/(-]|\.\w)/
const FILE = regex`^(?:(?:the|a|new|file|unused|old) )*${PATH}(?: file| module)?${ENDS}`
const PLACE = regexWith('i')`^(?:(?!${PREPOSITION} )\S+ ){0,5}(?:in|to) (?:the )?(?:${PATH}|(${DOCS}))[.:]?$`

const DEFINITION = anyWord('helper function method class type struct interface hook constant option flag')
const BEFORE_NAME = regex`(?:(?:the|an?|new|small|shared|unused|old|private|public|called|named|${DEFINITION}) )*`
const IDENTIFIER = /(?:--)?[A-Za-z_][\w.:#-]{0,80}\w(?:\([^()]{0,80}\))?/
const NAME = regex`^${BEFORE_NAME}(\x60?)(${IDENTIFIER})\1(?:( ${DEFINITION}\b)|${ENDS})`

function nameIn(rest: string): string | undefined {
  const [, quoted, name = '', noun] = NAME.exec(rest) ?? []
  // Products have such names too, as in "add TypeScript to the list".
  return quoted || (CODE_NAME.test(name) && (noun || /[(_]|^[a-z-]/.test(name))) ? name : undefined
}

/** The work that a verb in its plain form and the words after it speak of. */
export function workIn(verb: string, rest: string): Work[] {
  const [creates, edits, removes] = [CREATES.test(verb), EDITS.test(verb), REMOVES.test(verb)]
  const changes = creates || edits || removes
  const [, tests, docs] = (changes && TESTS_OR_DOCS.exec(rest)) || []
  const file = changes ? FILE.exec(rest)?.[1] : undefined
  const name = (creates || removes) && !file ? nameIn(rest) : undefined
  const [, inFile, inDocs] = ((changes || DESCRIBES.test(verb)) && PLACE.exec(rest)) || []
  const found = [
    ['tests', verb === 'cover' ? WITH_TESTS.exec(rest)?.[1] : tests, creates],
    ['docs', docs ?? inDocs, creates],
    ['file', file, creates],
    ['name', name, creates],
    ['file', inFile, false],
  ] as const
  return found.flatMap(([sort, object, isNew]) => (object ? [{ sort, object, creates: isNew }] : []))
}
