import type { FileChange } from '../model/change.js'
import { isCosmetic, withoutComments, withoutStrings } from './code.js'
import { extensionOf } from './syntax.js'

const PROGRAM =
  /^(?:[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kt|scala|swift|dart|cs|php|c|cc|cpp|exs?|lua|zig)$/
const NOT_SHIPPED =
  /(?:^|\/)(?:\.[^/]+|scripts?|tools?|tooling|tasks|hack|build|ci|examples?|samples?|demos?|playgrounds?|sandbox|bench(?:es|marks?)?|docs?|site|www|stories|test[\w-]*|mocks?)\/|\.(?:stories|story|bench)\.|(?:^|\/)(?:(?:danger|gulp|grunt|nox)file|tasks|conf|build)\.\w+$|(?:^|\/)(?:example|doc)[^/]*\.go$/i

/** Whether users get this file: source that is no script, sample or story. */
export function isProduct({ kind, path }: Pick<FileChange, 'kind' | 'path'>): boolean {
  return kind === 'source' && !NOT_SHIPPED.test(path)
}

const BRANCH =
  /^(?:\} ?)?(?:(?:else )?(?:if|elif|elsif|unless|for|foreach|while|switch|match|case|when|guard) ?(?:\(|.*(?:[{:]$|[=<>!]|\w[.(]\w))|(?:return|throw|raise|yield)\b(?!(?: [a-z]+){3}))/
const STATEMENT =
  /^(?:export |pub )?(?:(?:const|let|var|val|mut|final) )*[\w$.[\]]+(?:: [\w<>[\]]+)? (?:[-+*/|&:?]{1,2})?= |^(?:await )?[\w$.:]+\(.*\);?$/
const KEYWORD =
  /^(?:const|let|var|val|function|return|if|else|this|self|new|await|async|export|undefined|null|void)$/
const LONGEST_LINE = 400

/** A line that decides or does something. */
export interface LogicLine {
  line: number
  /** Whether it is a condition, a loop or an exit. */
  branches: boolean
  /** Its names, numbers and operators. */
  tokens: string[]
}

function tokensOf(code: string): string[] {
  return (code.match(/[\w$]+|[<>]=?|[!=]=|&&|\|\||[-+*/%!]/g) ?? []).filter(token => !KEYWORD.test(token))
}

function read(file: FileChange, side: 'added' | 'removed'): { logic: LogicLine[]; tokens: Set<string> } {
  const logic: LogicLine[] = []
  const tokens = new Set<string>()
  for (const hunk of file.hunks)
    for (const [at, text] of withoutComments(file.path, hunk[side]).entries()) {
      if (text.length > LONGEST_LINE) continue
      const code = withoutStrings(text).trim()
      const own = tokensOf(code)
      for (const token of own) tokens.add(token)
      const branches = BRANCH.test(code)
      if (branches || STATEMENT.test(code))
        logic.push({ line: hunk.start + (side === 'added' ? at : 0), branches, tokens: own })
    }
  return { logic, tokens }
}

/**
 * The statements that a file gains and loses, each with the tokens that the other side lacks. Comments, the
 * wording of strings, layout, order and the choice of `let` or `const` do not count.
 */
export function changedLogic(file: FileChange): { gained: LogicLine[]; lost: LogicLine[] } {
  if (!PROGRAM.test(extensionOf(file.path)) || isCosmetic(file)) return { gained: [], lost: [] }
  const [after, before] = [read(file, 'added'), read(file, 'removed')]
  const novel = (lines: LogicLine[], known: Set<string>): LogicLine[] =>
    lines
      .map(line => ({ ...line, tokens: line.tokens.filter(token => !known.has(token)) }))
      .filter(({ tokens }) => tokens.length > 0)
  return { gained: novel(after.logic, before.tokens), lost: novel(before.logic, after.tokens) }
}
