import { statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { readHookFolders } from '../../git/hooks.js'
import type { Repository } from '../../git/repository.js'
import { readLocalSetting } from '../../git/settings.js'
import type { FileAction, HookPlan } from '../../model/write.js'
import { CannotError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { isFolder, isThere, textAt } from '../files.js'
import { requireWorkTree } from '../guards.js'
import { HOOK_MANAGERS, managerOf, RUNS_GITWISE, type HookManager } from './hook-managers.js'
import { authorOf, hookScript, KEPT_SUFFIX, LAUNCHER_SETTINGS, type Launcher } from './hook-script.js'

interface HookLocation extends Pick<HookPlan, 'hook' | 'shown' | 'reach'> {
  root: string
  kept: string
  isHusky: boolean
  /** The manager that has `commit-msg`, beside which `hook` stands. */
  manager: HookManager | undefined
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Finds where the hook belongs, and refuses to go on over one of ours that someone has edited. */
async function locateHook(repository: Repository): Promise<HookLocation> {
  const root = requireWorkTree(repository)
  const { hooks, commonDir } = await readHookFolders(repository)
  const show = (path: string): string =>
    isInside(root, path) ? relative(root, path).replaceAll(sep, '/') : path
  if (isThere(hooks) && !isFolder(hooks))
    throw new CannotError(
      `Git looks for hooks in ${quote(show(hooks), 300)}, which is not a folder, so none runs. Change or unset \`core.hooksPath\`.`,
    )
  // Husky writes its `_` folder anew on every install, and runs the files in the folder above.
  const isHusky =
    basename(hooks) === '_' && (isThere(join(hooks, 'h')) || basename(dirname(hooks)) === '.husky')
  const first = join(isHusky ? dirname(hooks) : hooks, 'commit-msg')
  const manager = managerOf(textAt(first))
  const hook = manager ? join(dirname(first), manager.movesTo) : first
  if (authorOf(textAt(hook)) === 'edited')
    throw new CannotError(
      `${quote(show(hook), 300)} was edited after gitwise wrote it, and the edits would be lost. Change or delete it by hand.`,
    )
  const reach = isInside(commonDir, hook) ? 'private' : isInside(root, hook) ? 'committed' : 'elsewhere'
  const kept = first + KEPT_SUFFIX
  return { root, hook, kept, reach, isHusky, manager, shown: { hook: show(hook), kept: show(kept) } }
}

/** Whether the manager runs gitwise by a config that the team wrote. */
const isConfigured = ({ root, manager }: HookLocation): boolean =>
  manager?.configs.some(file => manager.runsGitwise.test(textAt(join(root, file)))) ?? false

/** Writes the config that makes the manager run our hook, where it needs one. */
function connect({ root, hook, manager }: HookLocation): FileAction[] {
  if (!manager?.personal) return []
  const { file, content, others } = manager.personal
  if (textAt(join(root, file)) === content) return []
  const isTaken = isThere(hook) && authorOf(textAt(hook)) === 'other'
  if (isTaken || others.some(other => isThere(join(root, other))))
    throw new CannotError(
      `${manager.name} runs the commit-msg hook here, and would replace one of gitwise's. Add a command to \`commit-msg\` in its config that runs \`gitwise lint --edit "{1}"\`.`,
    )
  return [{ write: join(root, file), content, replaces: null, mode: 0o644 }]
}

/** The changes to the clone's git config that record this launcher, or with null that forget it. */
async function launcherSettings(
  repository: Repository,
  launcher: Launcher | null,
): Promise<HookPlan['settings']> {
  const settings: HookPlan['settings'] = []
  for (const key of ['node', 'cli'] as const) {
    const [name, value] = [LAUNCHER_SETTINGS[key], launcher?.[key] ?? null]
    if ((await readLocalSetting(repository, name)) !== value) settings.push([name, value])
  }
  return settings
}

export async function planInstall(repository: Repository, given: Launcher): Promise<HookPlan> {
  const location = await locateHook(repository)
  const { hook, kept, reach, isHusky, manager, shown } = location
  const plan = { action: 'install', hook, shown, reach, manager: manager?.name ?? null } as const
  const present = textAt(hook)
  const isForeign = isThere(hook) && authorOf(present) === 'other'
  if ((isForeign && RUNS_GITWISE.test(present)) || isConfigured(location))
    return { ...plan, edits: [], isLeftAlone: true }
  const connection = connect(location)
  if (isForeign && isThere(kept))
    throw new CannotError(
      `Another tool has replaced gitwise's hook at ${quote(shown.hook, 300)}, and an older hook is still kept at ${quote(shown.kept, 300)}. Delete the one that you no longer need, and run this again.`,
    )
  // Git's shell on Windows wants forward slashes.
  const launcher = { node: given.node.replaceAll(sep, '/'), cli: given.cli.replaceAll(sep, '/') }
  const isCommitted = reach === 'committed'
  // Run from within its own manager, a kept copy of the manager's script would start the manager again.
  const isStale = manager !== undefined && !isForeign && managerOf(textAt(kept)) === manager
  const content = hookScript({
    launcher: isCommitted ? null : launcher,
    kept: isForeign ? present : isStale ? '' : textAt(kept),
    isHusky,
  })
  const isRunnable =
    process.platform === 'win32' ||
    isHusky ||
    Boolean((statSync(hook, { throwIfNoEntry: false })?.mode ?? 0) & 0o100)
  const edits: FileAction[] = isForeign ? [{ move: hook, to: kept }] : isStale ? [{ remove: kept }] : []
  const replaces = isThere(hook) && !isForeign ? present : null
  if (content !== present || !isRunnable) edits.push({ write: hook, content, replaces, mode: 0o755 })
  const settings = isCommitted ? await launcherSettings(repository, launcher) : []
  return { ...plan, edits: [...edits, ...connection], settings, isLeftAlone: false }
}

export async function planUninstall(repository: Repository): Promise<HookPlan> {
  const { root, hook, kept, reach, manager, shown } = await locateHook(repository)
  const plan = { action: 'uninstall', hook, shown, reach, manager: manager?.name ?? null } as const
  const present = textAt(hook)
  if (authorOf(present) === 'other' && RUNS_GITWISE.test(present))
    throw new CannotError(
      `${quote(shown.hook, 300)} runs gitwise, but gitwise did not write it. Remove that line by hand.`,
    )
  if (authorOf(present) === 'other') return { ...plan, edits: [], isLeftAlone: true }
  const connections = HOOK_MANAGERS.flatMap(({ personal }) =>
    personal && textAt(join(root, personal.file)) === personal.content ? join(root, personal.file) : [],
  )
  const edits = [
    ...[hook, ...connections].map(remove => ({ remove })),
    ...(isThere(kept) ? [{ move: kept, to: hook }] : []),
  ]
  return { ...plan, edits, settings: await launcherSettings(repository, null), isLeftAlone: false }
}
