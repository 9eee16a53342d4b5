import type { Project } from '../model/change.js'
import { globIndex } from '../util/glob.js'
import { folderOf, nameOf } from '../util/paths.js'

/** A pattern, in quotes if it has spaces, and its attributes. A comment does not match. */
const LINE = /^(?:"([^"]+)"|([^#\s]\S*))\s(.*)/
const LINGUIST_ATTRIBUTE = /^([-!])?linguist-(generated|vendored)(?:=(.*))?$/

export const isAttributesFile = (path: string): boolean => nameOf(path) === '.gitattributes'

/** A pattern of the .gitattributes in `folder`, as a glob from the repository's root. */
function asGlob(pattern: string, folder: string): string {
  const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`)
    // Git has no groups, its `**` crosses folders only as a whole part, and `a/**` is not `a` itself.
    .replace(/\\.|[{(]/g, found => (found.length > 1 ? found : `\\${found}`))
    .replace(/^\*{2,}(?=[^/*])/, '*')
    .replace(/\/\*{2,}$/, '/**/*')
  return folder === '' ? glob : `${folder.replace(/[^\w/]/gu, '\\$&')}/${glob}`
}

/** As in git, a deeper .gitattributes beats a higher one, and a later line an earlier one. */
export function generatedMatcher(texts: Project['texts']): Project['isMarkedGenerated'] {
  const marks = [...texts]
    .filter(([path]) => isAttributesFile(path))
    .sort(([a], [b]) => a.length - b.length)
    .flatMap(([file, text]) =>
      text.split('\n').flatMap(line => {
        const [, quoted, pattern = quoted ?? '', attributes = ''] = LINE.exec(line.trim()) ?? []
        return attributes.split(/\s+/).flatMap(attribute => {
          const [, unset, name, value] = LINGUIST_ATTRIBUTE.exec(attribute) ?? []
          const isOn = !unset && value !== 'false'
          return name ? [{ name, isOn, glob: asGlob(pattern, folderOf(file)) }] : []
        })
      }),
    )
    .map((mark, rank) => ({ ...mark, rank }))
  // Of the marks with one glob and name only the last can win, so repeated lines cost nothing.
  const distinct = [...new Map(marks.map(mark => [`${mark.name} ${mark.glob}`, mark])).values()]
  const marksOn = globIndex(distinct, ({ glob }) => glob)
  return path => {
    const found = marksOn(path).sort((a, b) => a.rank - b.rank)
    return [...new Map(found.map(({ name, isOn }) => [name, isOn])).values()].includes(true)
  }
}
