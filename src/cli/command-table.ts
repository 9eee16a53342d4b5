import type { CommandDefinition } from './command.js'

type Load = () => Promise<{ default: CommandDefinition }>

/** Every command, under its heading in the help. A command is loaded only when it is run, or for the help. */
export const COMMANDS: Readonly<Record<string, Readonly<Record<string, Load>>>> = {
  'Check and release:': {
    check: () => import('./commands/check.js'),
    ci: () => import('./commands/ci.js'),
    lint: () => import('./commands/lint.js'),
    bump: () => import('./commands/bump.js'),
    notes: () => import('./commands/notes.js'),
    changelog: () => import('./commands/changelog.js'),
    release: () => import('./commands/release.js'),
    replay: () => import('./commands/replay.js'),
    api: () => import('./commands/api.js'),
    advise: () => import('./commands/advise.js'),
  },
  'Set up:': {
    init: () => import('./commands/init.js'),
    hook: () => import('./commands/hook.js'),
  },
  'Write commits:': {
    suggest: () => import('./commands/suggest.js'),
    commit: () => import('./commands/commit.js'),
    split: () => import('./commands/split.js'),
    fix: () => import('./commands/fix.js'),
    pr: () => import('./commands/pr.js'),
  },
  'Work with branches:': {
    start: () => import('./commands/start.js'),
    sync: () => import('./commands/sync.js'),
    strategy: () => import('./commands/strategy.js'),
    conflicts: () => import('./commands/conflicts.js'),
    history: () => import('./commands/history.js'),
    bisect: () => import('./commands/bisect.js'),
  },
  'Look things up:': {
    config: () => import('./commands/config.js'),
    explain: () => import('./commands/explain.js'),
  },
}

export const COMMAND_NAMES = Object.values(COMMANDS).flatMap(commands => Object.keys(commands))
