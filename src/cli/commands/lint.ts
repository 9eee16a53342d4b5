import { cleanEdited } from '../../message/cleanup.js'
import type { Report } from '../../model/report.js'
import { lintMessage } from '../../tasks/check/message.js'
import type { Depth } from '../../engine/judge.js'
import { buildReport, failingRulesOnly } from '../../engine/report.js'
import { refusedMessageNote } from '../../render/commands/lint.js'
import { REPORT_FORMATS } from '../../render/formats.js'
import { EXIT, UsageError } from '../../util/errors.js'
import { defineCommand } from '../command.js'
import { addPolicyFlags, addRangeFlags } from '../flags.js'
import { checkOneSource, readEditedFile, readStandardInput, type MessageFlags } from '../message-input.js'
import { printReport } from '../report.js'
import type { Session } from '../session.js'

/** Plain text shows findings alone, so nothing else is worked out for it. */
function depthFor({ format, detail }: Session): Depth {
  return format === 'json' || format === 'markdown' || detail === 'verbose' ? 'rules' : 'verdict'
}

async function lintCommits(session: Session, { from, to, last }: MessageFlags): Promise<Report> {
  const [repository, config, { lintRange, rangeToLint }] = await Promise.all([
    session.repository(),
    session.config(),
    import('../../tasks/check/lint.js'),
  ])
  // `--quiet` shows only what fails.
  const shown = session.format === 'text' && session.detail === 'quiet' ? failingRulesOnly(config) : config
  const range = await rangeToLint(repository, config, { from, to, last })
  const faultsOnly = session.format === 'text' && session.detail !== 'verbose'
  return lintRange(repository, shown, range, depthFor(session), { faultsOnly })
}

async function lintEdited(session: Session, edit: string | true): Promise<number> {
  const [config, { path, text, cleanup }] = await Promise.all([
    session.messageConfig({ inHook: true }),
    readEditedFile(session, edit),
  ])
  const message = cleanEdited(text, cleanup)
  // Where only titles are linted, a squash will replace this message.
  const contentOnly = config.lint === 'title'
  // Git itself aborts a commit with an empty message.
  const report =
    message === ''
      ? buildReport(config, { commits: [], findings: [], gaps: [] })
      : await lintMessage(config, message, { depth: depthFor(session), contentOnly })
  const isSilent =
    session.format === 'text' &&
    session.detail !== 'verbose' &&
    report.gaps.length === 0 &&
    report.commits.every(({ findings }) => findings.length === 0)
  const code = isSilent ? EXIT.fine : await printReport(session, report)
  if (code !== EXIT.fine && session.format === 'text') session.note(refusedMessageNote(message, path))
  return code
}

export default defineCommand<MessageFlags>({
  summary: 'Lint one message or a range of commits',
  examples: [
    'gitwise lint --message "feat: add coupons"',
    'gitwise lint --from main     # this branch',
    'gitwise lint --edit "$1"     # in a commit-msg hook',
  ],
  formats: REPORT_FORMATS,
  setup(command) {
    addRangeFlags(command)
      .option('--last', 'the last commit')
      .option('-e, --edit [file]', 'a message file, cleaned up as git would (default: COMMIT_EDITMSG)')
      .option('-m, --message <text>', 'this message; with no source, standard input is read')
    addPolicyFlags(command)
  },
  async run(session, flags) {
    checkOneSource(flags)
    const { message, edit, last, from, to } = flags
    if (edit !== undefined) return lintEdited(session, edit)
    if (last || from !== undefined || to !== undefined)
      return printReport(session, await lintCommits(session, flags))
    if (message === undefined && session.io.terminal.input)
      throw new UsageError(
        'There is nothing to lint. Give `--last`, `--from REF`, `--edit FILE` or `--message TEXT`, or pipe a message in.',
      )
    const config = await session.messageConfig()
    return printReport(
      session,
      await lintMessage(config, message ?? (await readStandardInput(session)), { depth: depthFor(session) }),
    )
  },
})
