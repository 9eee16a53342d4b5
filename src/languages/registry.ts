import { memoizeText } from '../util/values.js'
import { c } from './c.js'
import { go } from './go.js'
import { javascript } from './javascript.js'
import type { Comments, Language } from './language.js'
import { others } from './others.js'
import { python } from './python.js'
import { rust } from './rust.js'

/** A new language is a file that exports a `Language`, and its name here. */
const LANGUAGES: readonly Language[] = [c, go, javascript, python, rust, ...others]

let byExtension: Map<string, Language> | undefined

/** In lower case. For a name without a dot, the whole name. */
export function extensionOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1).toLowerCase()
}

export const languageOf = memoizeText((path): Language | undefined => {
  byExtension ??= new Map(LANGUAGES.flatMap(each => each.files.split(' ').map(name => [name, each])))
  return byExtension.get(extensionOf(path))
})

/** How the file's language writes comments, if it has any. */
export function commentsOf(path: string): Comments | undefined {
  return languageOf(path)?.comments
}
