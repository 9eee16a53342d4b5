import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Colors } from 'picocolors/types.js'
import { OVERRIDE_NAMES, overrideLayers } from '../config/overrides.js'
import type { Repository } from '../git/repository.js'
import type { Config } from '../model/config.js'
import { defuse } from '../render/ci/defuse.js'
import type { ReportFormat } from '../render/formats.js'
import { mask, maskData } from '../render/mask.js'
import type { Detail } from '../render/options.js'
import { pageMarkdown, pageText, type Page } from '../render/page.js'
import { loadConfigFromDisk, withReleaseFromDisk, type DiskConfigOptions } from '../tasks/load-config.js'
import { UsageError } from '../util/errors.js'
import { printable, quote } from '../util/text.js'
import { isLogObeyed } from './agent.js'
import type { Io } from './io.js'

export type Format = ReportFormat | 'yaml'
export type Flags = Readonly<Record<string, unknown>>

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

function wantsColour({ env, terminal }: Io): boolean {
  if (env.NO_COLOR) return false
  return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : terminal.output && env.TERM !== 'dumb'
}

/** Leaves text as it is. picocolors could do that too, but loading it sets up Node's streams, which slows a hook. */
const NO_COLOURS = new Proxy({}, { get: () => String }) as Colors

/**
 * One run of one command: its shared flags, and the repository and config, each opened on first use.
 * A command prints only through `print`, `confirm`, `note` and `during`, which mask secrets.
 */
export class Session {
  /** The process, with both of its output streams masked. */
  readonly io: Io
  readonly cwd: string
  readonly detail: Detail
  private opened: Promise<Repository | null> | undefined
  private options: DiskConfigOptions | undefined
  private loaded: Promise<Config> | undefined
  private whole: Promise<Config> | undefined

  private constructor(
    private readonly unmasked: Io,
    readonly format: Format,
    private readonly flags: Flags,
    readonly colours: Colors,
  ) {
    const masking = (write: Io['stdout']) => (text: string) => {
      write(mask(text))
    }
    this.io = { ...unmasked, stdout: masking(unmasked.stdout), stderr: masking(unmasked.stderr) }
    this.cwd = resolve(unmasked.cwd, this.flag('C') ?? this.flag('workingDirectory') ?? '.')
    if (!statSync(this.cwd, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`-C: ${quote(this.cwd, 200)} is not a folder. Check the path.`)
    this.detail = flags.quiet ? 'quiet' : flags.verbose ? 'verbose' : 'normal'
  }

  static async open(io: Io, format: Format, flags: Flags): Promise<Session> {
    const isColoured = format === 'text' && wantsColour(io)
    return new Session(
      io,
      format,
      flags,
      isColoured ? (await import('picocolors')).default.createColors(true) : NO_COLOURS,
    )
  }

  /** Whether there is a person to ask. */
  get interactive(): boolean {
    return this.io.terminal.input && this.io.terminal.error
  }

  /** Null outside a repository. */
  findRepository(): Promise<Repository | null> {
    return (this.opened ??= import('../git/repository.js').then(git =>
      git.findRepository({ cwd: this.cwd, env: this.io.env }),
    ))
  }

  async repository(): Promise<Repository> {
    const [repository, { outsideRepository }] = await Promise.all([
      this.findRepository(),
      import('../git/repository.js'),
    ])
    if (repository) return repository
    throw outsideRepository(this.cwd)
  }

  /** The config in force. Where it sets no mode, the command line is strict. */
  config(): Promise<Config> {
    return (this.whole ??= this.messageConfig().then(config =>
      withReleaseFromDisk(config, this.configOptions()),
    ))
  }

  /** The same without another tool's release settings, which a hook has no need and no time for. */
  messageConfig({ inHook = false } = {}): Promise<Config> {
    return (this.loaded ??= this.loadConfig(inHook))
  }

  /** Writes a result and a line end. The caller masks its data, since masking finished JSON or XML could break it. */
  write(text: string): void {
    const safe = isLogObeyed(this.io) ? defuse(text, this.format) : text
    if (safe !== '') this.unmasked.stdout(safe.endsWith('\n') ? safe : `${safe}\n`)
  }

  /** Prints the command's result in the chosen format. */
  print(page: Page): void {
    if (this.format === 'json') this.write(JSON.stringify(maskData(page.json), null, 2))
    else this.write(this.format === 'markdown' ? pageMarkdown(page) : pageText(page, this.colours))
  }

  /** Tells the person something that is not the result. */
  note(text: string): void {
    if (this.detail !== 'quiet') this.io.stderr(`${text.split('\n').map(printable).join('\n')}\n`)
  }

  /** Shows `text` on a terminal while `work` runs, and clears it however that ends. `work` can replace the text. */
  async during<Result>(
    text: string,
    work: (progress: (text: string) => void) => Promise<Result>,
  ): Promise<Result> {
    const progress = (line: string): void => {
      if (this.io.terminal.error && this.detail !== 'quiet') this.io.stderr(`\r\u001b[K${printable(line)}`)
    }
    progress(text)
    try {
      return await work(progress)
    } finally {
      progress('')
    }
  }

  /**
   * Shows the plan of a command that changes something, and returns whether to go ahead. `--yes` skips the
   * question and `--dry-run` stops. Where it does not go ahead, the plan is the command's result.
   */
  async confirm(plan: Page, question = 'Go ahead?'): Promise<boolean> {
    const { dryRun, yes } = this.flags
    const stops = Boolean(dryRun) || (!yes && !this.interactive)
    const isPrinted = stops || (this.format !== 'json' && (this.detail !== 'quiet' || !yes))
    if (isPrinted) this.print(plan)
    else if (!yes) this.note(pageText(plan, this.colours))
    if (dryRun) return false
    if (stops)
      throw new UsageError(
        'Nothing was changed, because there is no terminal to ask on. Add `--yes` to go ahead.',
      )
    if (isPrinted && plan.spaced) this.io.stdout('\n')
    if (yes) return true
    const { default: ask } = await import('@inquirer/confirm')
    const agrees = await ask({ message: mask(question), default: true }, { output: process.stderr })
    if (!agrees) this.note('Nothing was changed.')
    else if (plan.spaced) this.note('')
    return agrees
  }

  private flag(name: string): string | undefined {
    const value = this.flags[name]
    return typeof value === 'string' || typeof value === 'boolean' ? String(value) : undefined
  }

  /** What the flags say about the config. */
  configOptions(): DiskConfigOptions {
    const given = Object.fromEntries(OVERRIDE_NAMES.map(name => [name, this.flag(camelCase(name))]))
    return (this.options ??= {
      cwd: this.cwd,
      file: this.flag('config') ?? this.flag('configFile'),
      overrides: overrideLayers(given, name => `--${name}`),
      repository: () => this.findRepository(),
      cache: this.io.cache,
    })
  }

  private async loadConfig(inHook: boolean): Promise<Config> {
    const config = await loadConfigFromDisk({ ...this.configOptions(), inHook })
    return { ...config, mode: config.mode ?? 'strict' }
  }
}
