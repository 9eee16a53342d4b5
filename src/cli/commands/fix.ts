import { renameSync, writeFileSync } from 'node:fs'
import type { RewordRequest } from '../../tasks/write/fix/plan.js'
import { cleanEdited, replaceEdited } from '../../message/cleanup.js'
import { normalise, parseMessage } from '../../message/parse.js'
import { repairMessage } from '../../message/repair.js'
import type { Finding } from '../../model/report.js'
import { lintMessage, messageTooLong } from '../../tasks/check/message.js'
import { redact } from '../../analysis/secrets/scan.js'
import { EXIT } from '../../util/errors.js'
import { plural, printable, quote, shorten, shortHash } from '../../util/text.js'
import { defineCommand } from '../command.js'
import { addRangeFlags } from '../flags.js'
import { checkOneSource, readEditedFile, readStandardInput, type MessageFlags } from '../message-input.js'
import type { Session } from '../session.js'
import { findRule } from '../../rules/registry.js'

type Flags = MessageFlags & RewordRequest

interface Repaired {
  message: string
  changed: boolean
  /** What is still wrong with it. */
  findings: Finding[]
}

async function repair(session: Session, text: string, unsafe = false): Promise<Repaired> {
  const config = await session.config()
  const [before] = (await lintMessage(config, text, { depth: unsafe ? 'everything' : 'verdict' })).commits
  const message = before?.skipped
    ? normalise(text)
    : repairMessage(text, config, unsafe ? (before?.detected ?? null) : null)
  const [after] = (await lintMessage(config, message, { depth: 'verdict' })).commits
  const findings = after?.findings ?? []
  for (const { level, message: problem, rule, unsafe: isGuess } of findings)
    if (session.format !== 'json')
      session.note(
        `Still ${level === 'error' ? 'an' : 'a'} ${level}: ${problem} [${rule}]${isGuess && !unsafe && findRule(rule, config)?.lacks !== 'breaking-mark' ? ' `--unsafe` takes a guess.' : ''}`,
      )
  return { message, changed: message !== normalise(text), findings }
}

/** A message for the terminal or a pipe. Its tabs stay, since it may be committed from there. */
const shown = (message: string): string => redact(message).replace(/[^\n\t]+/g, printable)

async function fixFile(session: Session, edit: string | true, unsafe?: boolean): Promise<void> {
  const { path, text, isWhole, cleanup } = await readEditedFile(session, edit)
  if (!isWhole) throw messageTooLong()
  const result = await repair(session, cleanEdited(text, cleanup), unsafe)
  const json = { ...result, message: redact(result.message), file: path }
  if (!result.changed) session.print({ json, text: 'There is nothing to repair.' })
  else if (
    await session.confirm({
      json,
      text: `${quote(path, 200)} will read:\n\n${shown(result.message).replace(/^(?=.)/gm, '    ')}`,
    })
  ) {
    // Written beside it first, so that a full disk cannot take the message.
    writeFileSync(`${path}.gitwise`, replaceEdited(text, result.message, cleanup))
    renameSync(`${path}.gitwise`, path)
    session.print({ json, text: '' })
  }
}

async function fixRange(session: Session, request: RewordRequest): Promise<void> {
  const [{ planRewording }, { rewrite }] = await Promise.all([
    import('../../tasks/write/fix/plan.js'),
    import('../../tasks/write/fix/rewrite.js'),
  ])
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const plan = await planRewording(repository, config, request)
  const headerOf = (text: string): string => shorten(parseMessage(redact(text)).header, 200)
  const commits = plan.rewritten.flatMap(({ hash, text }) => {
    const message = plan.messages.get(hash)
    return message === undefined ? [] : [{ hash, before: headerOf(text), after: headerOf(message) }]
  })
  const guesses =
    plan.guessable > 0
      ? [
          `${plural(plan.guessable, 'commit needs', 'commits need')} a guess at the type. \`--unsafe\` makes it.`,
        ]
      : []
  if (commits.length === 0) {
    session.print({
      json: { commits, applied: false },
      text: ['There is nothing with one right answer to repair.', ...guesses].join('\n'),
    })
    return
  }
  const lines = commits.flatMap(({ hash, before, after }) => [
    `  ${shortHash(hash)} ${printable(before)}`,
    `       → ${before === after ? '(the body is laid out anew)' : printable(after)}`,
  ])
  const text = [
    `Reword ${plural(commits.length, 'commit')} on ${quote(plan.branch)}:`,
    ...lines,
    ...guesses,
  ].join('\n')
  if (!(await session.confirm({ json: { commits, applied: false }, text }))) return
  const { tip, backup, unsigned } = await rewrite(repository, plan, done => {
    session.progress(`Rewriting ${done} of ${plan.rewritten.length}`)
  }).finally(() => {
    session.progress('')
  })
  const told = [
    `Done. To undo: git reset --soft ${backup}`,
    unsigned > 0 &&
      `${plural(unsigned, 'signature')} could not be kept. To sign again: git rebase --force-rebase --gpg-sign ${shortHash(plan.rewritten[0]?.parents[0] ?? '') || '--root'}`,
    plan.published && 'To update the remote: git push --force-with-lease',
  ]
  session.print({ json: { commits, applied: true, tip, backup }, text: told.filter(Boolean).join('\n') })
}

export default defineCommand<Flags>({
  summary: 'Repair what has one right answer, in a message or on this branch',
  examples: [
    'gitwise fix --message "Feat: Added coupons."',
    'gitwise fix --from main          # reword this branch',
    'gitwise fix --edit "$1" --yes    # in a commit-msg hook',
  ],
  changes: true,
  setup: command =>
    addRangeFlags(command)
      .option('--last', 'the last commit')
      .option('-e, --edit [file]', 'a message file, repaired in place (default: COMMIT_EDITMSG)')
      .option('-m, --message <text>', 'this message; piped text is read too')
      .option('--unsafe', 'also make guesses, such as a missing type')
      .option('--published', 'also reword commits that a remote has'),
  async run(session, flags) {
    checkOneSource(flags)
    const { message, edit, last, from, to, unsafe } = flags
    if (edit !== undefined) await fixFile(session, edit, unsafe)
    else if (
      last ||
      from !== undefined ||
      to !== undefined ||
      (message === undefined && session.io.terminal.input)
    )
      await fixRange(session, flags)
    else {
      const result = await repair(session, message ?? (await readStandardInput(session)), unsafe)
      session.print({ json: { ...result, message: redact(result.message) }, text: shown(result.message) })
    }
    return EXIT.fine
  },
})
