import type { Config, Layer } from '../model/config.js'
import { isRecord } from '../util/values.js'
import { parseDocument, type ConfigDocument } from './document.js'
import { resolveConfig } from './resolve.js'
import type { ConfigSource } from './source.js'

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

const isManifest = (file: string): boolean => /(?:^|[\\/])package\.json$/.test(file)

/** Whether a package.json has this key. It spares most runs the YAML parser. */
function manifestHas(text: string, key: string): boolean {
  if (!text.includes(`"${key}"`)) return false
  try {
    const manifest: unknown = JSON.parse(text)
    return isRecord(manifest) && key in manifest
  } catch {
    // It may hold a config, so let the parser say what is wrong with it.
    return true
  }
}

async function validated(document: ConfigDocument, file: string): Promise<Layer> {
  const { validateSettings } = await import('./validate.js')
  return { origin: file, settings: await validateSettings(document, file) }
}

async function readOwn(file: string, text: string): Promise<Layer | null> {
  if (isManifest(file) && !manifestHas(text, 'gitwise')) return null
  const document = await parseDocument(text, file, { numbersAsText: true })
  if (!isManifest(file)) return validated(document, file)
  const value = isRecord(document.value) ? document.value.gitwise : undefined
  return value === undefined
    ? null
    : validated({ value, lineOf: path => document.lineOf(['gitwise', ...path]) }, file)
}

async function readImported(file: string, text: string, source: ConfigSource): Promise<Layer | null> {
  if (isManifest(file) && !manifestHas(text, 'commitlint')) return null
  const { importConfig } = await import('./import/index.js')
  const layer = await importConfig(file, source)
  return layer && { ...layer, ...(await validated({ value: layer.settings, lineOf: () => undefined }, file)) }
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
export async function findLayer(source: ConfigSource, folder: string): Promise<Layer | null> {
  for (const [names, read] of [
    [OWN_FILES, readOwn],
    [IMPORTED_FILES, readImported],
  ] as const)
    for (const file of upwards(folder, names)) {
      const text = await source.read(file)
      const layer = text === null ? null : await read(file, text, source)
      if (layer) return layer
    }
  return null
}

/** A file that the user named. Its name tells whose it is. */
export async function namedLayer(file: string, text: string, source: ConfigSource): Promise<Layer> {
  const isForeign = /(?:commitlint|commitmsgrc)[^\\/]*$|\.(?:[cm]?[jt]s|md)$/.test(file)
  const own = isForeign ? null : await readOwn(file, text)
  return own ?? (await readImported(file, text, source)) ?? { origin: file, settings: {} }
}

export function configFrom(layer: Layer | null, overrides: readonly Layer[]): Config {
  return resolveConfig(layer ? [layer, ...overrides] : overrides, layer?.origin ?? null)
}
