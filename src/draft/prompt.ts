import { isAuthored } from '../analysis/diff/size.js'
import type { Change, FileChange } from '../model/change.js'
import type { Config } from '../model/config.js'
import { redact } from '../util/secrets/scan.js'
import { printable } from '../util/text.js'
import type { Habits } from './habits.js'

export interface PromptInput {
  change: Change
  config: Config
  habits: Habits
  /** A header in the project's form. */
  example: string
  /** Whether a file's lines are too secret to be sent. */
  isWithheld: (file: FileChange) => boolean
  hint?: string
  type?: string
  scope?: string
  why?: string
}

const EXAMPLES = 10
const MOST_CHARACTERS = 200_000
const FORMS = {
  conventional:
    '`type(scope): subject`, where the scope is optional and a `!` before the colon marks a break',
  plain: 'a subject alone, without a type',
  area: '`area: subject`, where the area is the part of the project that changed',
  gitmoji: 'a gitmoji, then the subject',
}

function convention({ config, habits, example }: PromptInput): (string | false)[] {
  const { grammar, style, allowedTypes, scopes } = config
  const headers = habits.commits.filter(({ isRelease }) => !isRelease).slice(0, EXAMPLES)
  return [
    `The header is ${grammar.pattern ? `a match of /${grammar.pattern.source}/` : FORMS[grammar.form]}.`,
    `This header has the right form: ${example}`,
    grammar.prefix !== null && `A match of /${grammar.prefix}/ may stand before it.`,
    grammar.form === 'conventional' && `The types are ${allowedTypes.join(', ')}.`,
    scopes.size > 0 && `The scopes are ${[...scopes.keys()].join(', ')}.`,
    style.imperative === true && 'The subject is in the imperative.',
    style.noFullStop === true && 'The subject has no full stop.',
    style.headerLength !== undefined &&
      `The header has at most ${Math.min(...Object.values(style.headerLength))} characters.`,
    Boolean(style.bodyWidth) && `A line of the body has at most ${style.bodyWidth} characters.`,
    headers.length > 0 && ['Recent headers:', ...headers.map(({ header }) => printable(header))].join('\n  '),
  ]
}

function wishes({ hint, type, scope, why }: PromptInput): (string | false)[] {
  return [
    Boolean(hint) && `The author says of the change: ${hint}`,
    type !== undefined && `Use the type ${type}.`,
    scope !== undefined && (scope ? `Use the scope ${scope}.` : 'Use no scope.'),
    Boolean(why) && `This reason is added to the body afterwards, so do not repeat it: ${why}`,
  ]
}

/** Each side is masked whole and before it gets its signs, so that a key of many lines is recognised. */
const signed = (sign: string, lines: readonly string[]): string[] =>
  lines.length === 0
    ? []
    : redact(lines.join('\n'))
        .split('\n')
        .map(line => sign + line)

function patchOf(file: FileChange, isWithheld: boolean): string {
  const { path, oldPath, status, binary, hunks, added, deleted } = file
  const [before, after] = [`a/${printable(oldPath ?? path)}`, `b/${printable(path)}`]
  const lines =
    isWithheld || binary || !isAuthored(file)
      ? [`(+${added} -${deleted}, lines left out)`]
      : hunks.flatMap(hunk => [
          `@@ +${hunk.start} @@ ${hunk.heading}`.trimEnd(),
          ...signed('-', hunk.removed),
          ...signed('+', hunk.added),
        ])
  return [
    `diff --git ${before} ${after}`,
    `--- ${status === 'added' ? '/dev/null' : before}`,
    `+++ ${status === 'deleted' ? '/dev/null' : after}`,
    ...lines,
  ].join('\n')
}

/** What the user's drafting program reads: the task, the convention and the diff, with secrets masked. */
export function writePrompt(input: PromptInput): string {
  const diff = input.change.files.map(file => patchOf(file, input.isWithheld(file))).join('\n')
  const text = redact(
    [
      'Write a git commit message for the diff below, and print nothing else.',
      'Say what the change achieves. Give a reason only if the diff shows it, and else write no body.',
      ...[...convention(input), ...wishes(input)].filter(line => line !== false),
      '',
      diff,
    ].join('\n'),
  )
  const isCut = text.length > MOST_CHARACTERS
  return `${text.slice(0, MOST_CHARACTERS)}\n${isCut ? '(The rest of the diff is left out.)\n' : ''}`
}
