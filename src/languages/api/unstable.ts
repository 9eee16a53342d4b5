import { anyOf, anyWord, regexWith } from '../../util/regex.js'

const UNSTABLE = anyWord('experimental unstable provisional')
/** As in `// Experimental: …` and `.. warning:: Unstable`. */
const HEADING = regexWith('')`^[ \t/*#"'.]{0,40}(?:\w+:: ?)?${UNSTABLE}\b[ *]{0,9}(?:[:.!"]|api\b|$)`
/** As in "This API is still experimental". */
const STATEMENT = regexWith(
  '',
)`\b(?:this|these|package|module)(?: \w+){0,2} (?:is|are) (?:\w+ )?\**${UNSTABLE}`
/** As in "Render is experimental" where the text opens, and "It is experimental" where a sentence does. A sort can be unstable. */
const ABOUT_ITSELF = regexWith(
  '',
)`(?:(?<![^])[\s/*#"']{0,40}\w+|\.\s[\s/*#]{0,40}it) is (?:still )?(?:experimental|provisional)`
const WARNING = /\bfor internal use only\b|\bnot part of the (?:public|stable) api\b/
const MARK = regexWith('im')`${anyOf(HEADING, STATEMENT, ABOUT_ITSELF, WARNING)}`

/** Whether prose that documents a symbol says that it promises nothing. */
export const isMarkedUnstable = (documentation: string): boolean => MARK.test(documentation)
