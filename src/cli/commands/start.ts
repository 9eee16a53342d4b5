import { Option } from 'commander'
import { command, page, type Block } from '../../render/page.js'
import { requireNoOperation, requireWorkTree } from '../../tasks/guards.js'
import { planStart, start } from '../../tasks/branch/start/begin.js'
import { nameFor } from '../../tasks/branch/start/name.js'
import { readFolders, removeFolder, type Folder } from '../../tasks/branch/start/worktrees.js'
import { readPlace } from '../../git/place.js'
import { resolveCommit } from '../../git/refs.js'
import { CannotError, EXIT, UsageError } from '../../util/errors.js'
import { plural, quote, shortHash } from '../../util/text.js'
import { defineCommand } from '../command.js'
import type { Session } from '../session.js'

interface Flags {
  issue?: string
  name?: string
  from?: string
  worktree?: boolean
  list?: boolean
  clean?: boolean
}

const table = (folders: readonly Folder[], [goes, stays]: readonly [string, string]): Block => ({
  columns: ['Folder', 'Branch', 'State'],
  rows: folders.map(({ path, branch, removable, reason }) => [
    path,
    branch ?? '',
    `${removable ? goes : stays}: ${reason}`,
  ]),
  showColumns: true,
})

async function tidy(session: Session, clean: boolean): Promise<number> {
  const { colours } = session
  const repository = await session.repository()
  const worktrees = await readFolders(repository, await readPlace(repository), session.progress.bind(session))
  const going = worktrees.filter(({ removable }) => removable)
  if (!clean || going.length === 0) {
    const closing =
      worktrees.length === 0
        ? 'There are no worktrees. `gitwise start "TEXT" --worktree` makes one.'
        : going.length === 0
          ? 'None of them can be removed.'
          : `\`gitwise start --clean\` removes ${plural(going.length, 'folder')}.`
    session.print(page({ worktrees, removed: [] }, [table(worktrees, ['done', 'kept']), closing], colours))
    return EXIT.fine
  }
  const intent = `Remove ${plural(going.length, 'folder')}, with any caches such as \`node_modules\`. Branches stay.`
  const plan = page({ worktrees, removed: [] }, [table(worktrees, ['remove', 'keep']), intent], colours)
  if (!(await session.confirm(plan))) return EXIT.fine
  const removed: string[] = []
  const failures: string[] = []
  for (const folder of going) {
    session.progress(`Removing ${folder.path}`)
    const failure = await removeFolder(repository, folder)
    if (failure === null) removed.push(folder.path)
    else
      failures.push(
        `${quote(folder.path, 500)} stays: ${failure}. Look into it, then use \`git worktree remove\`.`,
      )
  }
  session.progress('')
  session.print(page({ worktrees, removed }, [`Removed ${plural(removed.length, 'folder')}.`], colours))
  if (failures.length > 0) throw new CannotError(failures.join('\n'))
  return EXIT.fine
}

async function begin(session: Session, flags: Flags, text: string): Promise<number> {
  if (text === '' && flags.name === undefined)
    throw new UsageError('Say what the work is, as in `gitwise start "Fix the cart rounding"`.')
  const [repository, config] = await Promise.all([session.repository(), session.config()])
  const place = await readPlace(repository)
  if (!flags.worktree) {
    requireWorkTree(repository)
    requireNoOperation(place)
  }
  const plan = await planStart(repository, place, config, {
    branch: flags.name ?? nameFor(text, flags.issue, config, place.refs),
    from:
      flags.from === undefined
        ? undefined
        : { name: flags.from, hash: await resolveCommit(repository, flags.from, '--from') },
    worktree: flags.worktree ?? false,
  })
  const { branch, from, worktree, notes } = plan
  const where = worktree === null ? 'and switch to it' : `in the new folder ${quote(worktree, 500)}`
  const intent = `Make ${quote(branch)} from ${quote(from.name)} (${shortHash(from.hash)}) ${where}.`
  if (!(await session.confirm(page({ ...plan, done: false }, [intent, { list: notes }], session.colours))))
    return EXIT.fine
  session.progress(`Checking out ${branch}`)
  await start(repository, place, plan).finally(() => {
    session.progress('')
  })
  const result =
    worktree === null
      ? `You are on ${quote(branch)}.`
      : `Made ${quote(branch)}. Go there with ${command('cd', worktree)}.`
  session.print(page({ ...plan, done: true }, [result], session.colours))
  return EXIT.fine
}

const MAKING = ['issue', 'name', 'from', 'worktree']

export default defineCommand<Flags>({
  summary: 'Make and enter a well-named branch, in a folder of its own if you like',
  examples: [
    'gitwise start "Fix the cart rounding" --issue 42   # fix/42-cart-rounding',
    'gitwise start "Add coupons" --worktree',
    'gitwise start --clean                              # remove merged, clean folders',
  ],
  changes: true,
  setup: definition =>
    definition
      .argument('[text...]', 'what the work is')
      .option('--issue <number>', 'put this issue number or ticket key first')
      .addOption(new Option('--name <branch>', 'use exactly this name').conflicts('issue'))
      .option('--from <ref>', 'start here (default: the primary branch)')
      .option('--worktree', 'give the branch a folder of its own, beside this one')
      .addOption(new Option('--list', 'show such folders').conflicts([...MAKING, 'clean']))
      .addOption(new Option('--clean', 'remove those that are merged and clean').conflicts(MAKING)),
  run(session, flags, operands) {
    const text = operands.join(' ').trim()
    if (!flags.list && !flags.clean) return begin(session, flags, text)
    if (text !== '')
      throw new UsageError(`${flags.list ? '--list' : '--clean'} takes no text. Leave out one of the two.`)
    return tidy(session, flags.clean ?? false)
  },
})
