import type { Layer } from '../../model/config.js'
import type { ConfigSource } from '../source.js'
import { commitlintLayer } from './commitlint.js'
import { commitmsgrcLayer } from './commitmsgrc.js'
import { Modules } from './script/modules.js'
import { knownPackage } from './presets.js'
import { defaultOf, own } from './script/values.js'

/** The settings in another tool's config file. Null where the file is missing, or holds no config. */
export async function importConfig(file: string, source: ConfigSource): Promise<Layer | null> {
  const text = await source.read(file)
  if (text === null) return null
  if (/\.md$/i.test(file)) return commitmsgrcLayer(file, text)
  const isManifest = /(?:^|\/)package\.(?:json|yaml)$/.test(file)
  // A manifest that has nothing for commitlint is not worth parsing, nor a reason to stop if it is broken.
  if (isManifest && !/commitlint["']?\s*:/.test(text)) return null
  const modules = new Modules(file, source, name => knownPackage(name, source))
  const value = await modules.read(file, text)
  const config = isManifest ? own(value, 'commitlint') : defaultOf(value)
  if (config === undefined || config === null) return null
  return commitlintLayer(file, config, modules)
}
