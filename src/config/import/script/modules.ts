import { posix } from 'node:path'
import { UsageError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { parseDocument, refuseHuge } from '../../document.js'
import type { ConfigSource } from '../../source.js'
import type { Decide } from './outcomes.js'
import { Budget } from './scope.js'
import type { Unknown } from './values.js'

const MOST_FILES = 50
const SCRIPT = /\.[cm]?[jt]s$/
const ENDINGS = ['.js', '.json', '.ts', '.cjs', '.mjs', '/index.js', '/index.json', '/index.ts']

function candidates(path: string): string[] {
  // TypeScript imports a file by the name that it will have once it is compiled.
  if (SCRIPT.test(path)) return [path, path.replace(/js$/, 'ts')]
  return /\.(?:json|ya?ml)$/.test(path) ? [path] : ENDINGS.map(ending => path + ending)
}

/** Reads a config file and the files of the repository that it imports, each once. */
export class Modules {
  readonly budget: Budget
  /** A file that is still being read has no entry in `finished`, which is how a cycle shows. */
  private readonly started = new Set<string>()
  private readonly finished = new Map<string, unknown>()

  constructor(
    private readonly entry: string,
    private readonly source: Pick<ConfigSource, 'read'>,
    /** What an installed package exports, for the packages that the config's tool is known to use. */
    private readonly knownPackage: (name: string) => unknown,
    private readonly decide?: Decide,
  ) {
    this.budget = new Budget(entry)
  }

  async read(file: string, text: string): Promise<unknown> {
    refuseHuge(text, file)
    this.started.add(file)
    const value = await this.parse(file, text)
    this.finished.set(file, value)
    return value
  }

  private async parse(file: string, text: string): Promise<unknown> {
    // YAML would take a comment in JSON for the start of the next key.
    const hasComments = file.endsWith('.json') && /(?:^|[\s,{[])\/[/*]/.test(text)
    if (!SCRIPT.test(file) && !hasComments) return (await parseDocument(text, file)).value
    const { commentedJson, exportsOf } = await import('./script.js')
    const load = async (name: string, site: Unknown): Promise<unknown> =>
      ((await this.find(name, file)) ?? { value: site }).value
    return hasComments
      ? commentedJson(text, file)
      : exportsOf({ file, text, budget: this.budget, load, decide: this.decide })
  }

  /** What `name` means in the file `from`. Undefined for a foreign package, a missing file and a cycle. */
  async find(name: string, from: string): Promise<{ file: string; value: unknown } | undefined> {
    if (!/^\.\.?(?:\/|$)/.test(name)) {
      const value = this.knownPackage(name)
      return value === undefined ? undefined : { file: from, value }
    }
    const path = posix.join(posix.dirname(from), name)
    const leavesRepository = /^\.\.(?:\/|$)/.test(path) && !from.startsWith('../')
    if (leavesRepository || /[\0\n\\]/.test(path)) return undefined
    // Looking for a file may start a git process.
    this.budget.spend(500)
    for (const file of candidates(path).map(file => posix.normalize(file))) {
      if (this.started.has(file))
        return this.finished.has(file) ? { file, value: this.finished.get(file) } : undefined
      const text = await this.source.read(file)
      if (text === null) continue
      if (this.started.size >= MOST_FILES)
        throw new UsageError(
          `${quote(this.entry)} imports more than the limit of ${MOST_FILES} files. Join some, or move it to .gitwise.yml.`,
        )
      return { file, value: await this.read(file, text) }
    }
    return undefined
  }
}
