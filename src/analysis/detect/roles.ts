import type { FileChange, FileKind } from '../../model/change.js'
import { isCommentsOnly, isFormatOnly } from '../../languages/code.js'
import { anyOf } from '../../util/regex.js'

/**
 * A file's kind, refined by guesses that are too weak for a rule but useful to the model:
 * `testing` is named like a test, `tooling` like a build script, and in `comments` no code changed.
 */
export type Role = Exclude<FileKind, 'lockfile'> | 'testing' | 'tooling' | 'comments'

const CI_LIKE = /(?:^|[/._-])(?:ci|cicd|pipelines?|vsts|pre-commit|dependabot|renovate|actionlint)[/._-]/i
const TEST_LIKE =
  /(?:^|[/._-])(?:tests?|testing|bench(?:es|marks?)?|jest|vitest|playwright|karma|playground)[/._-]/
const TOOLING = new RegExp(
  anyOf(
    /^(?:[^/]+\/){0,2}(?:scripts?|tools|build|buildSrc|hack)\/(?!.*\bsrc\/)/,
    /(?:^|\/)(?:Makefile|gulpfile|Gruntfile|BUILD)\./,
    /^(?!.*\b(?:src|lib)\/)(?:.*\/)?build\./,
    /\.(?:nix|gni?|gypi?|sh|bat|ps1)$/,
  ),
)
/** More lines than this are not read to see whether all are comments. */
const MOST_COMMENT_LINES = 400
/** A line with an assignment or a bracket at its end, on which no comment or example starts. */
const PLAINLY_CODE = /^[^#*/>]*(?:[;{}(]$|(?:\(\)| = )[^#*/]{0,200}$)/

function onlyComments(file: FileChange): boolean {
  if (file.added + file.deleted > MOST_COMMENT_LINES) return false
  // Most edits show at a glance that they are code, and reading comments properly costs far more.
  const [hunk] = file.hunks
  const isNewCode = (line: string): boolean =>
    PLAINLY_CODE.test(line) && !hunk?.removed.some(old => old.startsWith(line))
  return hunk?.added.slice(0, 4).some(isNewCode) !== true && isCommentsOnly(file)
}

/** Whether only the layout changed. Moving a line does not count, since that can change behaviour. */
export function isReformatted(file: FileChange): boolean {
  const hasWords = (lines: readonly string[]): boolean => lines.some(line => /\w/.test(line))
  return isFormatOnly(file) && file.hunks.every(({ added, removed }) => hasWords(added) === hasWords(removed))
}

export function roleOf(file: FileChange): Role {
  const { kind, path } = file
  if (kind === 'lockfile') return 'build'
  if ((kind === 'source' || kind === 'test') && onlyComments(file)) return 'comments'
  if (kind !== 'source' && kind !== 'config') return kind
  if (kind === 'config' && CI_LIKE.test(path)) return 'ci'
  if (TEST_LIKE.test(path)) return 'testing'
  return TOOLING.test(path) ? 'tooling' : kind
}
