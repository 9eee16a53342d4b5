import type { Project } from '../model/change.js'
import { messageOf } from '../util/errors.js'
import { isNegated, nameMatcher } from '../util/glob.js'
import { folderOf, joinPath, nameOf } from '../util/paths.js'
import { quote } from '../util/text.js'
import { isRecord } from '../util/values.js'

export type Table = Readonly<Record<string, unknown>>
type Parser = (text: string) => unknown

const HIDDEN_FOLDER = /(?:^|\/)\.[^/]/

// A manifest may hold anything, so these give an empty value in place of one of the wrong type.
export const tableAt = (value: unknown, ...keys: string[]): Table =>
  keys.reduce<Table>((table, key) => tableAt(table[key]), isRecord(value) ? value : {})
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
export const textsOf = (value: unknown): string[] => listOf(value).filter(item => typeof item === 'string')
export const textOf = (value: unknown): string | null => (typeof value === 'string' ? value : null)

export async function tomlData(text: string): Promise<unknown> {
  const { parseToml } = await import('../util/toml.js')
  return (await parseToml(text)).data
}

/** A project's manifests. Each is parsed once, when it is first asked for. */
export class Manifests {
  readonly gaps: string[] = []
  private readonly parsed = new Map<string, Promise<Table | null>>()

  constructor(readonly texts: Project['texts']) {}

  /** Null where the file is missing or malformed. A malformed one is a gap. */
  read(file: string, parse: Parser): Promise<Table | null> {
    const table = this.parsed.get(file) ?? this.parse(file, parse)
    this.parsed.set(file, table)
    return table
  }

  /** The folders below the root that hold a file of this name. */
  foldersWith(name: string): string[] {
    return [...this.texts.keys()].filter(file => file !== name && nameOf(file) === name).map(folderOf)
  }

  /** Those of them that a workspace's globs list. */
  foldersMatching(name: string, written: readonly string[]): string[] {
    const globs = written.map(glob => glob.replace(/\/$/, ''))
    const isListed = nameMatcher(globs)
    // Package managers enter a hidden folder only for a glob that names one.
    const isListedHidden = nameMatcher(globs.filter(glob => isNegated(glob) || HIDDEN_FOLDER.test(glob)))
    return this.foldersWith(name).filter(path => (HIDDEN_FOLDER.test(path) ? isListedHidden : isListed)(path))
  }

  has(folder: string, name: string): boolean {
    return this.texts.has(joinPath(folder, name))
  }

  private async parse(file: string, parse: Parser): Promise<Table | null> {
    const text = this.texts.get(file)
    if (text === undefined) return null
    try {
      const value = await parse(text)
      if (!isRecord(value)) throw new SyntaxError('It holds no keys')
      return value
    } catch (error) {
      const [cause = ''] = messageOf(error).split('\n')
      this.gaps.push(
        `${quote(file, 200)} is malformed, so the packages that it describes are unknown. Correct it: ${quote(cause, 120)}.`,
      )
      return null
    }
  }
}
