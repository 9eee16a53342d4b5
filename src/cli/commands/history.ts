import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { page } from '../../render/page.js'
import { historyBlocks } from '../../tasks/branch/history/describe.js'
import { followPath, followSymbol } from '../../tasks/branch/history/subject.js'
import { readTimeline } from '../../tasks/branch/history/timeline.js'
import { findCommit } from '../../git/refs.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { defineCommand } from '../command.js'

/** The path as git names it: from the top, with forward slashes. */
function fromTop(root: string | null, cwd: string, given: string): string {
  const here = realpathSync(cwd)
  const whole = resolve(here, given)
  const isLinked = isAbsolute(given) && existsSync(dirname(whole))
  const path = relative(root ?? here, isLinked ? join(realpathSync(dirname(whole)), basename(whole)) : whole)
  if (path.split(sep)[0] === '..' || isAbsolute(path))
    throw new UsageError(
      `${quote(given, 200)} is outside this repository. Name a path inside it, or use \`-C DIR\`.`,
    )
  return path.split(sep).join('/')
}

export default defineCommand<{ symbol?: string }>({
  summary: 'Tell the story of a file, a folder or a name in the code',
  examples: [
    'gitwise history src/cart.js',
    'gitwise history --symbol applyCoupon',
    'gitwise history src/cart.js --verbose   # every commit',
  ],
  setup: command =>
    command
      .argument('[path]', 'a file or folder; with --symbol, where to look for it')
      .option('--symbol <name>', 'follow a function, class or other name'),
  async run(session, { symbol }, [given]) {
    if (symbol === undefined ? !given : symbol.trim() === '' || symbol.includes('\n'))
      throw new UsageError('Name what to follow: `gitwise history PATH` or `gitwise history --symbol NAME`.')
    const [repository, config] = await Promise.all([session.repository(), session.config()])
    const head = await findCommit(repository, 'HEAD')
    if (head === null)
      throw new CannotError('There are no commits yet, so there is no history. Make a commit first.')
    const path = given ? fromTop(repository.root, session.cwd, given) : ''
    session.progress('Reading the history')
    try {
      const subject = await (symbol === undefined
        ? followPath(repository, head, path)
        : followSymbol(repository, head, symbol, path))
      const { touches, blame, ...about } = subject
      if (repository.shallow)
        about.notes.push(
          'This clone is shallow, so the beginning may be missing and releases are left out. Run `git fetch --unshallow --tags`.',
        )
      const timeline = await readTimeline(repository, config, head, touches, blame)
      session.progress('')
      session.print(
        page(
          { ...about, ...timeline },
          historyBlocks(subject, timeline, session.detail === 'verbose'),
          session.colours,
        ),
      )
      return EXIT.fine
    } catch (error) {
      session.progress('')
      throw error
    }
  },
})
