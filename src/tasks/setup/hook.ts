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
import { authorOf, hookScript, KEPT_SUFFIX, LAUNCHER_SETTINGS, type Launcher } from './hook-script.js'

type HookLocation = Pick<HookPlan, 'hook' | 'shown' | 'reach'> & { kept: string; isHusky: boolean }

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
  const hook = join(isHusky ? dirname(hooks) : hooks, 'commit-msg')
  if (authorOf(textAt(hook)) === 'edited')
    throw new CannotError(
      `${quote(show(hook), 300)} was edited after gitwise wrote it, and the edits would be lost. Change or delete it by hand.`,
    )
  const reach = isInside(commonDir, hook) ? 'private' : isInside(root, hook) ? 'committed' : 'elsewhere'
  const kept = hook + KEPT_SUFFIX
  return { hook, kept, reach, isHusky, shown: { hook: show(hook), kept: show(kept) } }
}

const runsGitwise = (hook: string): boolean => /^[^#\n]*\bgitwise\b['"]? lint\b/m.test(hook)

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
  const { hook, kept, reach, isHusky, shown } = await locateHook(repository)
  const plan = { action: 'install', hook, shown, reach } as const
  const present = textAt(hook)
  const isForeign = isThere(hook) && authorOf(present) === 'other'
  if (isForeign && runsGitwise(present)) return { ...plan, edits: [], isLeftAlone: true }
  if (isForeign && isThere(kept))
    throw new CannotError(
      `Another tool has replaced gitwise's hook at ${quote(shown.hook, 300)}, and an older hook is still kept at ${quote(shown.kept, 300)}. Delete the one that you no longer need, and run this again.`,
    )
  // Git's shell on Windows wants forward slashes.
  const launcher = { node: given.node.replaceAll(sep, '/'), cli: given.cli.replaceAll(sep, '/') }
  const isCommitted = reach === 'committed'
  const content = hookScript({
    launcher: isCommitted ? null : launcher,
    kept: isForeign ? present : textAt(kept),
    isHusky,
  })
  const isRunnable =
    process.platform === 'win32' ||
    isHusky ||
    Boolean((statSync(hook, { throwIfNoEntry: false })?.mode ?? 0) & 0o100)
  const edits: FileAction[] = isForeign ? [{ move: hook, to: kept }] : []
  const replaces = isThere(hook) && !isForeign ? present : null
  if (content !== present || !isRunnable) edits.push({ write: hook, content, replaces, mode: 0o755 })
  const settings = isCommitted ? await launcherSettings(repository, launcher) : []
  return { ...plan, edits, settings, isLeftAlone: false }
}

export async function planUninstall(repository: Repository): Promise<HookPlan> {
  const { hook, kept, reach, shown } = await locateHook(repository)
  const plan = { action: 'uninstall', hook, shown, reach } as const
  const present = textAt(hook)
  if (authorOf(present) === 'other' && runsGitwise(present))
    throw new CannotError(
      `${quote(shown.hook, 300)} runs gitwise, but gitwise did not write it. Remove that line by hand.`,
    )
  if (authorOf(present) === 'other') return { ...plan, edits: [], isLeftAlone: true }
  const edits = [{ remove: hook }, ...(isThere(kept) ? [{ move: kept, to: hook }] : [])]
  return { ...plan, edits, settings: await launcherSettings(repository, null), isLeftAlone: false }
}
