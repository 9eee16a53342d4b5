import { anyOf } from '../../util/regex.js'
import type { Files } from '../api/reader.js'

/** How to find the bodies in a language with braces and C's comments. */
export interface Braces {
  /** Strings and characters, inside which a bracket means nothing. */
  literals: readonly RegExp[]
  commentsNest: boolean
  /** Whether the block after this start of a statement declares nothing public. The start has no literals. */
  isBody(start: string): boolean
}

export const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, '')

function commentEnd(text: string, from: number, nests: boolean): number | undefined {
  const marks = nests ? /\/\*|\*\//g : /\*\//g
  marks.lastIndex = from
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text)
    if (!mark) return undefined
    depth += mark[0] === '/*' ? 1 : -1
  }
  return marks.lastIndex
}

/**
 * The source without its comments and with its bodies emptied, and with every line in its place.
 * That is a small part of a library, and parsing is what takes the time. Undefined where a comment or a body never ends.
 */
export function outline(text: string, braces: Braces): string | undefined {
  const tokens = new RegExp(anyOf(/\/\/.*/, /\/\*/, ...braces.literals, /[{}()[\];]/), 'g')
  let [kept, start, at, brackets, bodyDepth] = ['', '', 0, 0, 0]
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match
    if (token === '/*') {
      const end = commentEnd(text, tokens.lastIndex, braces.commentsNest)
      if (end === undefined) return undefined
      tokens.lastIndex = end
    }
    if (bodyDepth > 0) {
      if (token === '{') bodyDepth++
      if (token !== '}' || --bodyDepth > 0) continue
      kept += `${lineBreaksOf(text.slice(at, match.index))}}`
    } else {
      const code = text.slice(at, match.index)
      const isComment = token.startsWith('/')
      kept += code + (isComment ? ` ${lineBreaksOf(text.slice(match.index, tokens.lastIndex))}` : token)
      start += code + (token.length === 1 ? token : ' ')
      if (token === '(' || token === '[') brackets++
      else if (token === ')' || token === ']') brackets--
      else if (brackets === 0 && token.length === 1) {
        if (token === '{' && braces.isBody(start)) bodyDepth = 1
        start = ''
      }
    }
    at = tokens.lastIndex
  }
  return bodyDepth > 0 ? undefined : kept + text.slice(at)
}

/** Gives a function that finds the files whose outlines differ between two trees. It loads no parser. */
export function outlineComparer(
  outlineOf: (text: string) => string | undefined,
): (paths: readonly string[], one: Files, other: Files) => Promise<string[]> {
  const withoutLayout = (text: string): string => outlineOf(text)?.replace(/\s+/g, ' ') ?? text
  return async (paths, one, other) => {
    const [some, others] = await Promise.all([
      one.parse(paths, withoutLayout),
      other.parse(paths, withoutLayout),
    ])
    return paths.filter(path => !some.has(path) || some.get(path) !== others.get(path))
  }
}
