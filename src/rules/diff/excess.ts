import { branchesOf, changedLogic, type LogicLine } from '../../analysis/diff/logic.js'
import type { FileChange } from '../../model/change.js'
import type { Message } from '../../model/commit.js'

const LINES_OF_ADJUSTMENT = 20
const LINES_OF_MODULE = 50
const STATEMENTS_OF_WORK = 10
const RENAMING = /\b(?:typos?|spell\w*|renam\w+|naming|lint\w*|eslint|clippy|rubocop|ruff|unused)\b/i
const ADDING = /^(?:add|implement|introduce|support|let|allow) /i
/** These keep their unit tests in the source file. */
const INLINE_TESTS = /\.(?:rs|zig)$/

function anyLogic(file: FileChange): LogicLine | undefined {
  const [gained] = changedLogic(file, 'added')
  // A few statements put into a Python file may be an example in the middle of a docstring.
  const mayBeExample =
    file.path.endsWith('.py') &&
    file.deleted === 0 &&
    file.status !== 'added' &&
    file.added < LINES_OF_ADJUSTMENT
  if (mayBeExample) return branchesOf(file, 'added')[0]
  return gained ?? branchesOf(file, 'removed')[0]
}

/** Tidying renames and rewrites, but it brings no new condition or number. */
function newCondition(file: FileChange): LogicLine | undefined {
  const gained = branchesOf(file, 'added')
  const hasMore = gained.length > branchesOf(file, 'removed').length
  return gained.find(({ tokens }) => hasMore || tokens.some(token => /^\d/.test(token)))
}

/** Tidying leaves about as many statements as it found. */
function newStatements(file: FileChange): LogicLine | undefined {
  const gained = [...changedLogic(file, 'added')]
  return gained.length - [...changedLogic(file, 'removed')].length >= STATEMENTS_OF_WORK
    ? gained[0]
    : undefined
}

/** Finds, in a file of the product, more change of behaviour than the type allows. */
export function excessFinder(
  { type, subject }: Message,
  files: readonly FileChange[],
): ((file: FileChange) => LogicLine | undefined) | undefined {
  if (RENAMING.test(subject)) return undefined
  if (type === 'docs') return anyLogic
  if (type === 'style') return file => newCondition(file) ?? newStatements(file)
  if (type === 'chore') {
    // A chore may touch code, but not add a whole new module.
    if (!ADDING.test(subject) || files.some(({ deleted }) => deleted >= LINES_OF_ADJUSTMENT)) return undefined
    return file => (file.status === 'added' && file.added >= LINES_OF_MODULE ? anyLogic(file) : undefined)
  }
  // Tests and pipelines often need a small change in the code beside them.
  const mayAdjust = files.some(({ kind }) => kind === type)
  return file => {
    if (type === 'test' && INLINE_TESTS.test(file.path)) return undefined
    return mayAdjust && file.added < LINES_OF_ADJUSTMENT ? newCondition(file) : anyLogic(file)
  }
}
