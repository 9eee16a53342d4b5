import { unicodeWith } from './unicode.js'

const CAMEL_JOINT = unicodeWith('g')`(?<=[\p{Ll}\d])(?=\p{Lu})`

/** Puts a space between the words of a name in camel case: `parseHeader` gives `parse Header`. */
export const splitCamelCase = (text: string): string => CAMEL_JOINT.replace(text, ' ')

/** The words of a list in which white space separates them. */
export const wordList = (list: string): string[] => list.trim().split(/\s+/)

/** Turns named lists of words around, so that each word gives the name of its list. */
export function groupOfEachWord(
  lists: Record<string, string>,
  keyOf = (word: string) => word,
): Map<string, string> {
  return new Map(
    Object.entries(lists).flatMap(([name, list]) => wordList(list).map(word => [keyOf(word), name])),
  )
}

/** The singular of a regular English noun in lower case. */
export function singular(word: string): string {
  return word.endsWith('s') ? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=[^su])s$/, '') : word
}

/** One key for the forms of an English word in lower case, such as "fix", "fixes" and "fixing". It need not be a word. */
export function stem(word: string): string {
  if (word.length < 4) return word === 'use' ? 'us' : word
  return singular(word)
    .replace(/(?<=..)i(?:ed|ly)$/, 'y')
    .replace(/(?<=....)ly$/, '')
    .replace(/(?<=[aeiouy].*)(?:ing|(?<!e)ed|e)$/, '')
    .replace(/(?<=..)([^aeiou])\1$/, '$1')
}
