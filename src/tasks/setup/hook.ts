import { statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Repository } from '../../git/repository.js'
import { CannotError } from '../../util/errors.js'
import { quote } from '../../util/text.js'
import { changeFiles, isFolder, isThere, textAt, type FileChange } from './files.js'
import { authorOf, hookScript, KEPT_SUFFIX, LAUNCHER_SETTINGS, type Launcher } from './hook-script.js'

export interface HookPlan {
  hook: string
  /** What will be done. Empty where everything already is as it should be. */
  steps: string[]
  /** What holds afterwards. */
  outcome: string
  apply: () => Promise<void>
}

interface HookPlace {
  hook: string
  kept: string
  /** `committed` is a folder in the work tree, and `elsewhere` one that other repositories may use too. */
  reach: 'private' | 'committed' | 'elsewhere'
  isHusky: boolean
  /** A path as it stands in a sentence. */
  show: (path: string) => string
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

async function findHook({ userGit, root }: Repository): Promise<HookPlace> {
  if (root === null)
    throw new CannotError('There is no work tree here, so no commit is made here. Run this in a checkout.')
  const paths = await userGit.text([
    'rev-parse',
    '--path-format=absolute',
    '--git-common-dir',
    '--git-path',
    'hooks',
  ])
  const [gitFolder = '', hooks = ''] = paths.split('\n').map(path => resolve(path))
  const show = (path: string): string =>
    quote(isInside(root, path) ? relative(root, path).replaceAll(sep, '/') : path, 300)
  if (isThere(hooks) && !isFolder(hooks))
    throw new CannotError(
      `Git looks for hooks in ${show(hooks)}, which is not a folder, so none runs. Change or unset \`core.hooksPath\`.`,
    )
  // Husky writes its `_` folder anew on every install, and runs the files in the folder above.
  const isHusky =
    basename(hooks) === '_' && (isThere(join(hooks, 'h')) || basename(dirname(hooks)) === '.husky')
  const hook = join(isHusky ? dirname(hooks) : hooks, 'commit-msg')
  const reach = isInside(gitFolder, hook) ? 'private' : isInside(root, hook) ? 'committed' : 'elsewhere'
  return { hook, kept: hook + KEPT_SUFFIX, reach, isHusky, show }
}

function refuseIfEdited({ hook, show }: HookPlace): void {
  if (authorOf(textAt(hook)) === 'edited')
    throw new CannotError(
      `${show(hook)} was edited after gitwise wrote it, and the edits would be lost. Change or delete it by hand.`,
    )
}

const runsGitwise = (hook: string): boolean => /^[^#\n]*\bgitwise\b['"]? lint\b/m.test(hook)
const KEYS = ['node', 'cli'] as const

async function recordedLauncher({ userGit }: Repository): Promise<(string | null)[]> {
  return Promise.all(KEYS.map(key => userGit.lookUp(['config', '--local', LAUNCHER_SETTINGS[key]])))
}

const nothingToDo = (hook: string, outcome: string): HookPlan => ({
  hook,
  steps: [],
  outcome,
  apply: () => Promise.resolve(),
})

export async function planInstall(repository: Repository, given: Launcher): Promise<HookPlan> {
  const place = await findHook(repository)
  const { hook, kept, reach, isHusky, show } = place
  refuseIfEdited(place)
  const present = textAt(hook)
  const isForeign = isThere(hook) && authorOf(present) === 'other'
  if (isForeign && runsGitwise(present)) return nothingToDo(hook, `${show(hook)} already runs gitwise.`)
  if (isForeign && isThere(kept))
    throw new CannotError(
      `Another tool has replaced gitwise's hook at ${show(hook)}, and an older hook is still kept at ${show(kept)}. Delete the one that you no longer need, and run this again.`,
    )
  // Git's shell on Windows wants forward slashes.
  const launcher = { node: given.node.replaceAll(sep, '/'), cli: given.cli.replaceAll(sep, '/') }
  const isCommitted = reach === 'committed'
  const text = hookScript({
    launcher: isCommitted ? null : launcher,
    kept: isForeign ? present : textAt(kept),
    isHusky,
  })
  const isRunnable =
    process.platform === 'win32' ||
    isHusky ||
    Boolean((statSync(hook, { throwIfNoEntry: false })?.mode ?? 0) & 0o100)
  const writes = text !== present || !isRunnable
  const recorded = isCommitted ? await recordedLauncher(repository) : []
  const unrecorded = isCommitted ? KEYS.filter((key, at) => recorded[at] !== launcher[key]) : []
  const remark = {
    private: '',
    committed: ' It is in the work tree, so commit it to share it.',
    elsewhere: ' Every repository whose `core.hooksPath` is that folder will run it.',
  }[reach]
  const changes: FileChange[] = [
    ...(isForeign ? [{ move: hook, to: kept }] : []),
    ...(writes ? [{ write: hook, text, mode: 0o755 }] : []),
  ]
  return {
    hook,
    steps: [
      ...(isForeign ? [`Keep the present hook as ${show(kept)}. It will still run, before gitwise.`] : []),
      ...(writes ? [`Write ${show(hook)}, which lints each new message.${remark}`] : []),
      ...(unrecorded.length > 0 ? ["Note where gitwise is in this clone's git config."] : []),
    ],
    outcome: `${show(hook)} lints each new message. \`gitwise hook uninstall\` removes it.`,
    async apply() {
      // First, because the settings do nothing by themselves.
      for (const key of unrecorded)
        await repository.userGit.text(['config', '--local', LAUNCHER_SETTINGS[key], launcher[key]])
      changeFiles(changes)
    },
  }
}

export async function planUninstall(repository: Repository): Promise<HookPlan> {
  const place = await findHook(repository)
  const { hook, kept, show } = place
  refuseIfEdited(place)
  const present = textAt(hook)
  if (authorOf(present) === 'other' && runsGitwise(present))
    throw new CannotError(
      `${show(hook)} runs gitwise, but gitwise did not write it. Remove that line by hand.`,
    )
  if (authorOf(present) === 'other') return nothingToDo(hook, `gitwise has no hook at ${show(hook)}.`)
  const restores = isThere(kept)
  const isRecorded = (await recordedLauncher(repository)).some(Boolean)
  return {
    hook,
    steps: [`Remove ${show(hook)}.`, ...(restores ? [`Put ${show(kept)} back in its place.`] : [])],
    outcome: `The hook is removed${restores ? ', and the earlier one is back' : ''}.`,
    async apply() {
      changeFiles([{ remove: hook }, ...(restores ? [{ move: kept, to: hook }] : [])])
      for (const key of isRecorded ? KEYS : [])
        await repository.userGit.attempt(['config', '--local', '--unset', LAUNCHER_SETTINGS[key]])
    },
  }
}
