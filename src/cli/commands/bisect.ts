import { existsSync } from 'node:fs'
import type { Repository } from '../../git/repository.js'
import type { Trial } from '../../model/bisect.js'
import { bisectPlanPage, bisectResultPage, remaining } from '../../render/commands/bisect.js'
import { mention } from '../../render/commit.js'
import { mask } from '../../render/mask.js'
import { planBisect } from '../../tasks/branch/bisect/plan.js'
import { bisect, summarise, type Tester } from '../../tasks/branch/bisect/search.js'
import { tryCommand } from '../../tasks/branch/bisect/trial.js'
import { requireWorkTree } from '../../tasks/guards.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { shortHash } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

function byAsking(repository: Repository): Tester {
  return async (hash, left, signal) => {
    const { default: select } = await import('@inquirer/select')
    const commits = await summarise(repository, hash)
    const verdict = await select<Trial['verdict']>(
      {
        message: mask(`${commits.map(mention).join('')} is checked out (${remaining(left)}). How is it?`),
        choices: [
          { value: 'good' },
          { value: 'bad' },
          { value: 'skip', description: 'This commit cannot be tested.' },
        ],
      },
      { output: process.stderr, signal },
    )
    return { verdict, output: [] }
  }
}

function byCommand(session: Session, repository: Repository, words: readonly string[]): Tester {
  return async (hash, left, signal) => {
    const cwd = existsSync(session.cwd) ? session.cwd : requireWorkTree(repository)
    const trial = await session.during(`Testing ${shortHash(hash)}: ${remaining(left)}`, () =>
      tryCommand(words, hash, { cwd, env: session.io.env, signal }),
    )
    if (session.detail === 'verbose')
      session.note([`${shortHash(hash)}: ${trial.verdict}`, ...trial.output].join('\n    '))
    return trial
  }
}

export default defineCommand<{ good?: string; bad: string; dryRun?: boolean }>({
  summary: 'Find the commit that broke something, and the first release that had it',
  examples: [
    'gitwise bisect --good v1.4.0 -- npm test',
    "gitwise bisect --good v1.4.0 -- 'make || exit 125; make check'",
    'gitwise bisect --good v1.4.0   # asks about each commit',
  ],
  changes: true,
  setup: command =>
    command
      .usage('--good <ref> [options] [-- command...]')
      .argument(
        '[command...]',
        'exits 0 on a good commit, 125 where it cannot tell, and otherwise on a bad one',
      )
      .option('--good <ref>', 'a commit that still worked')
      .option('--bad <ref>', 'a commit that is broken', 'HEAD'),
  async run(session, { good, bad, dryRun }, words) {
    if (good === undefined)
      throw new UsageError(
        'Name a commit that still worked, as in `gitwise bisect --good v1.4.0 -- npm test`.',
      )
    if (words[0] === '')
      throw new UsageError('The command after `--` is empty. Give one, as in `-- npm test`.')
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const plan = await planBisect(repository, { good, bad, words })
    if (words.length === 0 && !session.interactive && !dryRun)
      throw new UsageError(
        'There is no terminal to ask on. Add `--yes` and a command that tells good from bad, as in `--yes -- npm test`.',
      )
    if (!(await session.confirm(bisectPlanPage(plan)))) return EXIT.fine
    const result = await bisect(repository, config, plan, {
      cwd: session.cwd,
      test: words.length > 0 ? byCommand(session, repository, words) : byAsking(repository),
      note: session.note.bind(session),
    })
    session.print(bisectResultPage(plan, result, session.detail === 'quiet' && session.format === 'text'))
    if (!result.culprit)
      throw new CannotError(
        'Skipped commits hide which of these it is. Read them, or search again with a test that works on them.',
      )
    return EXIT.fine
  },
})
