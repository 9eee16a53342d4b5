import type { FileChange } from '../../model/change.js'
import { withoutComments, withoutStrings } from '../../languages/code.js'
import { extensionOf } from '../../languages/registry.js'
import { anyOf, anyWord, exactWord, regex } from '../../util/regex.js'
import { memoizeText } from '../../util/values.js'

const PROGRAM =
  /^(?:[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kt|scala|swift|dart|cs|php|c|cc|cpp|exs?|lua|zig)$/
const NOT_SHIPPED_FOLDER = anyWord(String.raw`
  .[^/]+ scripts? hack ci examples? samples? demos? playgrounds? sandbox
  bench(?:es|marks?)? docs? site www stories test[\w-]* mocks?`)
/** These hold the project's own tooling at the top of a repository or a package. Deeper down, they are parts of the product. */
const TOOLING_FOLDER = anyWord('tools? tooling tasks xtask build')
const NOT_SHIPPED = new RegExp(
  anyOf(
    regex`(?:^|\/)${NOT_SHIPPED_FOLDER}\/`,
    regex`^(?:(?:packages|apps|crates)\/[^/]+\/)?${TOOLING_FOLDER}\/`,
    /\.(?:stories|story|bench)\./,
    /^(?!(?:.*\/)?(?:src|lib|internal|pkg|cmd)\/)(?:.*\/)?(?:(?:danger|gulp|grunt|nox)file|tasks|conf|build)\.\w+$/,
    /(?:^|\/)(?:example|doc)[^/]*\.go$/,
  ),
  'i',
)

export const isProgram = memoizeText(path => PROGRAM.test(extensionOf(path)))
const isShipped = memoizeText(path => !NOT_SHIPPED.test(path))

/** Whether users get this file: source that is no script, sample or story. */
export function isProduct({ kind, path }: Pick<FileChange, 'kind' | 'path'>): boolean {
  return kind === 'source' && isShipped(path)
}

const CONDITION_WORD = anyWord('if elif elsif unless for foreach while switch match case when guard')
const CONDITION = regex`(?:else )?${CONDITION_WORD} ?(?:\(|.*(?:[{:]$|[=<>!]|\w[.(]\w))`
/** With three plain words after it, the keyword opens a line of prose. */
const EXIT = /(?:return|throw|raise|yield)\b(?!(?: [a-z]+){3})/
const BRANCH = regex`^(?:\} ?)?(?:${CONDITION}|${EXIT})`
const DECLARATORS = /(?:export |pub )?(?:(?:const|let|var|val|mut|final) )*/
const ASSIGNMENT = /[\w$.[\]]+(?:: [\w<>[\]]+)? (?:[-+*/|&:?]{1,2})?= /
const CALL = /(?:await )?[\w$.:]+\(.*\);?$/
const STATEMENT = regex`^(?:${DECLARATORS}${ASSIGNMENT}|${CALL})`
const ASSIGNS_A_STRING = / = "";?$/
const KEYWORD = exactWord(`
  const let var val function return if else this self new await async export undefined null void`)
const LONGEST_LINE = 400

/** A line that decides or does something. */
export interface LogicLine {
  line: number
  /** Its new names, numbers and operators. */
  tokens: string[]
}

const TOKEN = /[\w$]+|[<>]=?|[!=]=|&&|\|\||[-+*/%!]/g

const SHORT_TEXT = 4000
const WORD = /\w/

/** Tells whether a text has a token. Searching a short text is quicker than taking it apart. */
function tokenFinder(text: string): (token: string) => boolean {
  if (text.length > SHORT_TEXT) {
    const tokens = new Set(text.match(TOKEN))
    return token => tokens.has(token)
  }
  return token => {
    // `total` is not in `subtotal`, nor `>` in `>=`.
    const goesOn = WORD.test(token) ? WORD : /^[<>!]$/.test(token) ? /=$/ : undefined
    for (let at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + 1))
      if (!goesOn?.test(text.charAt(at - 1) + text.charAt(at + token.length))) return true
    return false
  }
}

/**
 * The statements that a file gains or loses, with the tokens that the other side lacks. Comments, the
 * wording of strings, layout, order and the choice of `let` or `const` do not count.
 */
export function* changedLogic(
  file: FileChange,
  side: 'added' | 'removed',
  { branchesOnly = false } = {},
): Generator<LogicLine> {
  if (!isProgram(file.path)) return
  const isKnown = tokenFinder(
    file.hunks.map(hunk => hunk[side === 'added' ? 'removed' : 'added'].join('\n')).join('\n'),
  )
  for (const hunk of file.hunks)
    for (const [at, text] of withoutComments(file.path, hunk[side]).entries()) {
      // An escaped backtick shows that the line is inside a string.
      const code = text.length > LONGEST_LINE || text.includes('\\`') ? '' : withoutStrings(text).trim()
      const branches = BRANCH.test(code)
      if (!branches && (branchesOnly || !STATEMENT.test(code) || ASSIGNS_A_STRING.test(code))) continue
      const tokens = (code.match(TOKEN) ?? []).filter(token => !KEYWORD.test(token) && !isKnown(token))
      if (tokens.length > 0) yield { line: hunk.start + (side === 'added' ? at : 0), tokens }
    }
}

/** The conditions, loops and exits among them. */
export const branchesOf = (file: FileChange, side: 'added' | 'removed'): LogicLine[] => [
  ...changedLogic(file, side, { branchesOnly: true }),
]
