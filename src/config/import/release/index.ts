import type { Config, Layer } from '../../../model/config.js'
import type { ReleaseImport } from '../../../model/release-config.js'
import { UsageError } from '../../../util/errors.js'
import { upwards } from '../../load.js'
import { resolveConfig } from '../../resolve.js'
import type { ReleaseSource } from '../../source.js'
import type { Found } from './choose.js'
import { TOOLS, type Place } from './tools.js'

function filesAt([path]: Place, base: string, { list }: Pick<ReleaseSource, 'list'>): string[] {
  return path.endsWith('/') ? list(base + path).filter(file => /\.ya?ml$/.test(file)) : [base + path]
}

/** Every file that may hold a release tool's config for `folder`. */
export function releasePlaces(folder: string, source: Pick<ReleaseSource, 'list'>): string[] {
  const places = TOOLS.flatMap(({ places }) => places)
  return upwards(folder, ['']).flatMap(base => places.flatMap(place => filesAt(place, base, source)))
}

async function holdsConfig(file: string, [, sign]: Place, source: ReleaseSource): Promise<boolean> {
  try {
    const text = await source.read(file)
    return text !== null && (sign?.test(text) ?? true)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    // The reader meets the same fault and names it. A file that many tools share may hold no config at all.
    return sign === undefined
  }
}

/**
 * The release settings in another tool's config, nearest to `folder` first. Null where no such config exists.
 * `ownFile` is gitwise's own config, beside which none is read.
 */
async function importRelease(
  source: ReleaseSource,
  folder: string,
  ownFile: string | null,
): Promise<ReleaseImport | null> {
  const found: Found[] = []
  for (const base of upwards(folder, ['']))
    for (const tool of TOOLS) {
      const files: string[] = []
      for (const place of tool.places)
        for (const file of filesAt(place, base, source))
          if (await holdsConfig(file, place, source)) files.push(file)
      if (files.length > 0) found.push({ tool, base, files })
    }
  return found.length === 0 ? null : (await import('./choose.js')).choose(found, source, ownFile)
}

/** The config with another tool's release settings under `overrides`, unless its own file has such settings. */
export async function withImportedRelease(
  config: Config,
  overrides: readonly Layer[],
  source: ReleaseSource,
  folder: string,
): Promise<Config> {
  const fromFiles = config.layers.filter(layer => !overrides.includes(layer))
  if (fromFiles.some(({ settings }) => settings.release)) return config
  // Only a layer that was imported has a list of gaps.
  const isOwn = fromFiles.some(({ origin, gaps }) => origin === config.file && gaps === undefined)
  const imported = await importRelease(source, folder, isOwn ? config.file : null)
  if (!imported) return config
  const { read } = imported
  const layers = [
    ...fromFiles,
    ...(read ? [{ origin: read.file, settings: { release: read.release } }] : []),
    ...overrides,
  ]
  return { ...config, layers, release: { ...resolveConfig(layers).release, imported } }
}
