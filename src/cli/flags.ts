import type { Command, Option } from 'commander'

const hidden = (command: Command, flags: string): Option => command.createOption(flags).hideHelp()

export function addSharedFlags(command: Command, formats: readonly string[], changes: boolean): void {
  if (changes)
    command.option('-y, --yes', 'go ahead without asking').option('--dry-run', 'show the plan and stop')
  command
    .optionsGroup('Shared options:')
    .option('--format <format>', formats.join(', '), 'text')
    .option('--config <file>', 'the config file, in place of the one that is found')
    .option('--preset <name>', 'recommended, tiered, plain, area, gitmoji or conventional')
    .option('-C <dir>', 'run as if started in this folder')
    .option('-q, --quiet', 'print only what fails, a line for each')
    .option('-v, --verbose', 'show every check and how results come about')
    .addOption(hidden(command, '--config-file <file>'))
    .addOption(hidden(command, '--working-directory <dir>'))
    .helpOption('-h, --help', 'show this help')
}

export function addRangeFlags(command: Command): Command {
  return command
    .option('--from <ref>', 'start after this commit')
    .option('--to <ref>', 'end at this commit (default: HEAD)')
}

/** The action's inputs that decide what is valid. */
export function addPolicyFlags(command: Command): Command {
  return command
    .option('--strict [true|false]', 'whether an invalid result exits 1 (default: true)')
    .addOption(hidden(command, '--no-strict'))
    .option('--fail-on-warnings [true|false]', 'warnings make the result invalid too')
    .option('--min-score <score>', 'make a body score below this an error')
    .option('--types <list>', 'the allowed types, separated by commas')
    .option('--scopes <list>', 'the allowed scopes, separated by commas')
}

/** The action's inputs that decide the version. */
export function addVersionFlags(command: Command): Command {
  return command
    .option('--tag-prefix <prefix>', 'what version tags start with (default: v or nothing)')
    .option('--prerelease <name>', 'give a prerelease, as in 1.2.0-rc.1')
    .option('--zero-major <bump>', 'what a breaking change gives on 0.x: major or minor')
    .option('--squash-lines [true|false]', 'count the typed lines in the body of a squash')
    .option('--release-branches <list>', 'the branches that release')
}

export interface ReleaseFlags {
  to?: string
  package?: string
}

export function addReleaseFlags(command: Command): Command {
  return addVersionFlags(
    command
      .option('--package <name>', 'a package of a monorepo')
      .option('--to <ref>', 'the commit to release (default: HEAD)'),
  )
}
