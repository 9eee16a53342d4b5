import { posix } from 'node:path'
import type { Config, Layer } from '../model/config.js'
import { placePatterns } from '../util/pattern.js'
import { keyOf, type ConfigDocument } from './document.js'
import { isManifest, manifestHas, parseOwn } from './own-file.js'
import { resolveConfig } from './resolve.js'
import type { ConfigSource } from './source.js'

/** What stands for a file's name where the action's input holds the config. */
export const CONFIG_INPUT = 'The input config'

const OWN_FILES = [
  '.gitwise.yml',
  '.gitwise.yaml',
  '.gitwise.json',
  '.github/gitwise.yml',
  '.github/gitwise.yaml',
  'package.json',
]

const SCRIPTS = [
  ['js', 'cjs', 'mjs'],
  ['ts', 'cts', 'mts'],
].flatMap(endings =>
  ['.commitlintrc', 'commitlint.config'].flatMap(name => endings.map(ending => `${name}.${ending}`)),
)

/** Where other tools keep their config. The first that holds one counts, as in commitlint. */
const IMPORTED_FILES: readonly string[] = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  '.commitlintrc.json',
  '.commitlintrc.yaml',
  '.commitlintrc.yml',
  ...SCRIPTS,
  '.commitmsgrc.md',
]

async function validated(document: ConfigDocument, file: string, inherited?: Layer[]): Promise<Layer> {
  return (await import('./validate.js')).validateLayer(document, file, inherited)
}

/** The layers of the files that a config extends, and then its own. Its paths count from `folder`. */
export async function readOwn(
  file: string,
  text: string,
  source: ConfigSource,
  folder = posix.dirname(file),
): Promise<Layer[] | null> {
  const document = await parseOwn(file, text)
  if (!document) return null
  const inherited = keyOf(document, 'extends')
    ? await (await import('./extends.js')).extendedLayers(document, file, folder, source)
    : []
  return [...inherited, await validated(document, file, inherited)]
}

async function readImported(file: string, text: string, source: ConfigSource): Promise<Layer[] | null> {
  if (isManifest(file) && !manifestHas(text, 'commitlint')) return null
  const { importConfig } = await import('./import/index.js')
  const layer = await importConfig(file, source)
  return (
    layer && [{ ...layer, ...(await validated({ value: layer.settings, lineOf: () => undefined }, file)) }]
  )
}

/** Each of `names` in `folder`, then in each folder above it. */
export function upwards(folder: string, names: readonly string[]): string[] {
  const parts = folder.split('/').filter(Boolean)
  const folders = [...parts.map((_, at) => `${parts.slice(0, parts.length - at).join('/')}/`), '']
  return folders.flatMap(prefix => names.map(name => prefix + name))
}

/** Every place where a config for `folder` may be, in the order in which they are tried. */
export function configPlaces(folder: string): string[] {
  return [...upwards(folder, OWN_FILES), ...upwards(folder, IMPORTED_FILES)]
}

/** The nearest config of gitwise's own, or failing that the nearest of another tool. */
export async function findLayers(source: ConfigSource, folder: string): Promise<Layer[]> {
  for (const [names, read] of [
    [OWN_FILES, readOwn],
    [IMPORTED_FILES, readImported],
  ] as const)
    for (const file of upwards(folder, names)) {
      const text = await source.read(file)
      const layers = text === null ? null : await read(file, text, source)
      if (layers) return layers
    }
  return []
}

/** A file that the user named. Its name tells whose it is. */
export async function namedLayers(file: string, text: string, source: ConfigSource): Promise<Layer[]> {
  const isForeign = /(?:commitlint|commitmsgrc)[^\\/]*$|\.(?:[cm]?[jt]s|md)$/.test(file)
  const own = isForeign ? null : await readOwn(file, text, source)
  return own ?? (await readImported(file, text, source)) ?? [{ origin: file, settings: {} }]
}

/** The last of `layers` is the config file itself. */
export function configFrom(layers: readonly Layer[], overrides: readonly Layer[]): Config {
  placePatterns(layers.flatMap(({ patterns = [] }) => patterns))
  return resolveConfig([...layers, ...overrides], layers.at(-1)?.origin ?? null)
}
