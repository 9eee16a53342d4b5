import { createHash } from 'node:crypto'

/** How to start gitwise without the PATH: the paths of Node and of the command line's entry file. */
export interface Launcher {
  node: string
  cli: string
}

export const KEPT_SUFFIX = '.before-gitwise'
/** A hook that is committed must not hold one machine's paths, so it reads them from these git settings. */
export const LAUNCHER_SETTINGS: Launcher = { node: 'gitwise.node', cli: 'gitwise.cli' }

const MARK = /^#!.*\n# Written by `gitwise hook install` \(([\da-f]{8})\)\..*\n/

const shellWord = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`
const checksum = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8)

/** Whether gitwise wrote this hook, and whether someone has changed it since. */
export function authorOf(hook: string): 'gitwise' | 'edited' | 'other' {
  const text = hook.replaceAll('\r\n', '\n')
  const [mark, sum] = MARK.exec(text) ?? []
  if (mark === undefined) return 'other'
  return checksum(text.slice(mark.length)) === sum ? 'gitwise' : 'edited'
}

/** The shell command that runs the hook that was there before, as it used to be run. */
function runKept(kept: string, isHusky: boolean): string {
  if (isHusky) return '[ ! -f "$kept" ] || sh -e "$kept" "$@" || exit'
  // Scripts that serve several hooks go by their own name, so they are given the one they had.
  const [, shell] = /^#! ?(\S*\/(?:env )?(?:ba|da|z)?sh(?: -[a-z]+)?)\r?\n/.exec(kept) ?? []
  const goesByName = shell !== undefined && /\$\{?0/.test(kept) && !kept.includes('BASH_SOURCE')
  const command = goesByName
    ? `${shell.split(' ').map(shellWord).join(' ')} -c '. "$0${KEPT_SUFFIX}"' "$hook"`
    : '"$kept"'
  return `[ ! -x "$kept" ] || ${command} "$@" || exit`
}

export interface HookSetup {
  /** Null for a hook that is committed, and so runs on other machines too. */
  launcher: Launcher | null
  /** The text of the hook that was there before. */
  kept: string
  isHusky: boolean
}

export function hookScript({ launcher, kept, isHusky }: HookSetup): string {
  const path = (key: keyof Launcher): string =>
    launcher ? shellWord(launcher[key]) : `$(git config ${LAUNCHER_SETTINGS[key]} || true)`
  // A colleague who has not installed gitwise can still commit, and the pull request's check has the last word.
  const whenMissing = launcher
    ? 'echo "gitwise is no longer at $cli, or Node is gone. Run \'gitwise hook install\' again, or delete $0." >&2\nexit 1'
    : 'echo "gitwise was not found, so this message was not checked. Install it and run \'gitwise hook install\'." >&2'
  const body = `
# A hook manager may have renamed this file.
hook="$(dirname -- "$0")/commit-msg"
# An earlier hook runs first, because it may change the message.
kept="$hook${KEPT_SUFFIX}"
${runKept(kept, isHusky)}

# Graphical git clients often have neither gitwise nor Node on their PATH.
node=${path('node')}
cli=${path('cli')}
[ -x "$node" ] || node=$(command -v node || true)
if [ -n "$node" ] && [ -f "$cli" ]; then exec "$node" "$cli" lint --edit "$1"; fi
${launcher ? '' : 'PATH="$PATH:node_modules/.bin"\n'}if command -v gitwise >/dev/null; then exec gitwise lint --edit "$1"; fi
${whenMissing}
`
  return `#!/bin/sh\n# Written by \`gitwise hook install\` (${checksum(body)}). \`gitwise hook uninstall\` undoes it.\n${body}`
}
