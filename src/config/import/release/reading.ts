import { posix } from 'node:path'
import type { PackageFiles, RecordedVersion, ReleaseSettings } from '../../../model/release-config.js'
import { tagsOf, type VersionTag } from '../../../release/series.js'
import { messageOf, UsageError } from '../../../util/errors.js'
import { quote } from '../../../util/text.js'
import { parseToml } from '../../../util/toml.js'
import { isRecord } from '../../../util/values.js'
import { parseDocument } from '../../document.js'
import type { ReleaseSource } from '../../source.js'
import { Section } from './section.js'

/** `include` and `exclude` choose the files of the repository's own series. */
export type Settings = ReleaseSettings & Omit<PackageFiles, 'path'>

/** Another tool's config in gitwise's own terms. */
export interface Translation {
  /** The file that it came from. */
  file: string
  /** Everything that is taken over stands here, under its key in .gitwise.yml. `gitwise init` writes it as it is. */
  release: Settings
  /** Tags with these prefixes also show that the tool is in use. */
  formerPrefixes?: readonly string[]
}

/** `files` hold the tool's config, in its order. Null where they turn out to hold none. What it throws becomes a gap. */
export type Reader = (files: readonly string[], reading: Reading) => Promise<Translation | null>

/** What a reader can ask of the repository, and where it notes what it cannot read. */
export class Reading {
  readonly gaps = new Set<string>()
  /** The file to blame for a fault. */
  lastParsed: string | undefined

  constructor(
    readonly source: ReleaseSource,
    /** The config's folder: empty, or ending in a slash. */
    readonly base: string,
    private readonly tags: ReadonlyMap<string, string>,
  ) {}

  /** A path in the config as a path from the repository's root, which is `.`. */
  path(...parts: string[]): string {
    return posix.join(this.base, ...parts).replace(/^\/|\/$/g, '') || '.'
  }

  /** Highest first. */
  tagsWith(prefix: string): VersionTag[] {
    return tagsOf({ package: null, prefixes: [prefix] }, this.tags)
  }

  /** The same with no gaps yet. */
  afresh(): Reading {
    return new Reading(this.source, this.base, this.tags)
  }

  section(file: string, value: unknown): Section {
    return new Section(value, { file, keys: [], gaps: this.gaps })
  }

  /** A TOML, YAML or JSON file. One that is missing is empty, and one that is malformed throws. */
  async parse(file: string): Promise<Section> {
    this.lastParsed = file
    const text = await this.source.read(file)
    const value = text === null ? {} : ((await parsed(text, file)) ?? {})
    if (!isRecord(value)) throw new UsageError('It is not a map of keys and values. Make it one.')
    return this.section(file, value)
  }

  /** The same for a file that the config only refers to, so that a fault in it is a gap. */
  async parseOrNote(file: string): Promise<Section> {
    const config = this.lastParsed
    try {
      return await this.parse(file)
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      this.gaps.add(`${quote(file)} is not read for the version: ${error.message}`)
      return this.section(file, {})
    } finally {
      this.lastParsed = config
    }
  }
}

async function parsed(text: string, file: string): Promise<unknown> {
  if (!file.endsWith('.toml')) return jsonIn(text) ?? (await parseDocument(text, file)).value
  try {
    return (await parseToml(text)).data
  } catch (error) {
    throw new UsageError(`This is not valid TOML: ${quote(messageOf(error), 200)}. Correct it.`)
  }
}

/** Spares valid JSON the YAML parser, which is slower but names the line of a fault. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Where a tool counts the first bump from, when it has neither a tag nor a record. */
export const fromZero = (file: string): RecordedVersion => ({ version: '0.0.0', file })
