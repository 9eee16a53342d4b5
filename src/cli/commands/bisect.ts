import { existsSync } from 'node:fs'
import { EDITS_REF, Excursion } from '../../tasks/branch/bisect/excursion.js'
import { culpritBlocks, readCulprit, readSuspects, suspectBlocks } from '../../tasks/branch/bisect/explain.js'
import { findEnds, hunt, type Ends } from '../../tasks/branch/bisect/hunt.js'
import { stepsFor, type Verdict } from '../../tasks/branch/bisect/search.js'
import { commandLine, tryCommand, type Trial } from '../../tasks/branch/bisect/trial.js'
import { withSignalsHeld } from '../../tasks/signals.js'
import { mention } from '../../tasks/branch/shared/log.js'
import { page, type Block } from '../../render/page.js'
import { requireClean, requireNoOperation, requireWorkTree } from '../../tasks/guards.js'
import { readPlace } from '../../git/place.js'
import { resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { plural, quote, shortHash } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

const remaining = (left: number): string =>
  `${plural(left, 'commit')} left, about ${plural(stepsFor(left), 'step')}`

async function ask(repository: Repository, hash: string, left: number, signal: AbortSignal): Promise<Trial> {
  const [{ default: select }, commits] = await Promise.all([
    import('@inquirer/select'),
    readSuspects(repository, [hash]),
  ])
  const verdict = await select<Verdict>(
    {
      message: `${commits.map(mention).join('')} is checked out (${remaining(left)}). How is it?`,
      choices: [
        { value: 'good', name: 'good' },
        { value: 'bad', name: 'bad' },
        { value: 'skip', name: 'skip', description: 'This commit cannot be tested.' },
      ],
    },
    { output: process.stderr, signal },
  )
  return { verdict, output: [] }
}

function tester(session: Session, repository: Repository, words: readonly string[], signal: AbortSignal) {
  return async (hash: string, left: number): Promise<Trial> => {
    if (words.length === 0) return ask(repository, hash, left, signal)
    session.progress(`Testing ${shortHash(hash)}: ${remaining(left)}`)
    const cwd = existsSync(session.cwd) ? session.cwd : requireWorkTree(repository)
    const trial = await tryCommand(words, hash, { cwd, env: session.io.env, signal }).finally(() => {
      session.progress('')
    })
    if (session.detail === 'verbose')
      session.note(
        [`${shortHash(hash)}: ${trial.verdict}`, ...trial.output.map(line => `    ${line}`)].join('\n'),
      )
    return trial
  }
}

function planBlocks({ goodName, badName, commits }: Ends, words: readonly string[], home: string): Block[] {
  const how =
    words.length > 0 ? `running ${quote(commandLine(words), 300)} on both ends and then` : 'asking you'
  return [
    `Search the ${plural(commits, 'commit')} from ${goodName} to ${badName}, ${how} about ${plural(stepsFor(commits), 'time')}.`,
    `Each is checked out in this folder, and ${quote(home)} again at the end.`,
  ]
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
    requireWorkTree(repository)
    const place = await readPlace(repository)
    requireNoOperation(place)
    const ends = await findEnds(repository, { good, bad })
    const home = { branch: place.branch, head: await resolveCommit(repository, 'HEAD', 'HEAD') }
    await requireClean(repository)
    if (words.length === 0 && !session.interactive && !dryRun)
      throw new UsageError(
        'There is no terminal to ask on. Add `--yes` and a command that tells good from bad, as in `--yes -- npm test`.',
      )
    const json = {
      good: ends.good,
      bad: ends.bad,
      commits: ends.commits,
      command: words.length > 0 ? commandLine(words) : null,
    }
    const plan = page(
      { ...json, done: false },
      planBlocks(ends, words, home.branch ?? shortHash(home.head)),
      session.colours,
    )
    if (!(await session.confirm(plan))) return EXIT.fine

    const excursion = new Excursion(
      repository,
      { ...home, status: await requireClean(repository) },
      session.cwd,
    )
    const { suspects: hashes, trials } = await withSignalsHeld(signal =>
      hunt(repository, excursion, ends, {
        test: tester(session, repository, words, signal),
        verifies: words.length > 0,
        signal,
      }),
    ).finally(() => {
      if (excursion.keptEdits)
        session.note(
          `Tracked files were edited during the search. The edits are kept: see \`git reflog ${EDITS_REF}\`.`,
        )
    })
    const suspects = await readSuspects(repository, hashes)
    const culprit =
      suspects.length === 1 && suspects[0]
        ? await readCulprit(repository, config, ends.bad, suspects[0])
        : null
    const untested = [...ends.good, ends.bad].filter(hash => trials.get(hash)?.verdict === 'skip')
    const notes = untested.map(
      hash => `The command could not test ${shortHash(hash)}, so that end is taken on trust.`,
    )
    const blocks = culprit
      ? culpritBlocks(culprit, trials.get(culprit.hash)?.output ?? [])
      : suspectBlocks(suspects)
    const tested = [...trials].map(([hash, { verdict }]) => ({ hash, verdict }))
    const result = page(
      { ...json, done: true, culprit, suspects, tested, notes },
      [...blocks, ...notes],
      session.colours,
    )
    session.print({
      ...result,
      text: session.detail === 'quiet' ? suspects.map(mention).join('\n') : `\n${result.text}`,
    })
    if (!culprit)
      throw new CannotError(
        'Skipped commits hide which of these it is. Read them, or search again with a test that works on them.',
      )
    return EXIT.fine
  },
})
