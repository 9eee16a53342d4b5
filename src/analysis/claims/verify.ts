import { withoutComments } from '../../languages/code.js'
import type { Change, FileChange, Project } from '../../model/change.js'
import { nameOf } from '../../util/paths.js'
import { memoize } from '../../util/values.js'
import { hasName, linesText, pathsText } from './diff-text.js'
import type { Work } from './objects.js'

const TEST_PATH = /(?<![a-z])(?:test|spec|bench)|tests?\b|^t\//m
/** Tests may stand beside the code, as in Rust and in Python's docstrings. */
const TEST_CODE = /(?<![a-z])(?:test|assert|expect\(|it\()|>>> /
const DOCS_PATH = /doc|readme|\bman\b|help|example|\.(?:mdx?|rst|txt|html|pod|\d)$/m
/** Prose in a docstring or a help text, whose start the diff may not show. */
const PROSE = /(?:[A-Za-z][a-z]*[,.]? ){5}/

const fileNames = memoize(({ paths }: Project) => new Set(paths.map(nameOf)))

const hasCommentsOrProse = ({ path, hunks }: FileChange): boolean =>
  hunks.some(({ added, removed }) =>
    [added, removed].some(lines =>
      withoutComments(path, lines).some((code, at) => code !== lines[at]?.trimEnd() || PROSE.test(code)),
    ),
  )

/** Whether the diff holds the claimed work. Where in doubt, it does. */
export function isBorneOut({ sort, object, creates }: Work, change: Change, project: Project): boolean {
  const paths = pathsText(change)
  const has = (kind: FileChange['kind']): boolean => change.files.some(file => file.kind === kind)
  const inLines = (test: (text: string) => boolean): boolean => {
    const text = linesText(change)
    return text === null || test(text)
  }
  const isNamed = (name: string): boolean => hasName(paths, name) || inLines(text => hasName(text, name))
  switch (sort) {
    case 'tests':
      return has('test') || has('ci') || TEST_PATH.test(paths) || inLines(text => TEST_CODE.test(text))
    case 'docs':
      if (/changelog/i.test(object)) return /change|news|history|release/.test(paths) || isNamed(object)
      if (/readme/i.test(object)) return isNamed(object)
      return has('docs') || DOCS_PATH.test(paths) || change.files.some(hasCommentsOrProse)
    case 'file': {
      // `Node.js` and `cart.total` look like files too.
      const isFile = fileNames(project).has(nameOf(object)) || (creates && object.includes('/'))
      return !isFile || isNamed(nameOf(object))
    }
    case 'name':
      return isNamed(/\w[\w-]*$/.exec(object.replace(/\(.*/, ''))?.[0] ?? '')
  }
}
