import { isRecord } from '../util/values.js'
import { parseDocument, type ConfigDocument } from './document.js'

export const isManifest = (file: string): boolean => /(?:^|[\\/])package\.json$/.test(file)

/** Whether a package.json has this key. It spares most runs the YAML parser. */
export function manifestHas(text: string, key: string): boolean {
  if (!text.includes(`"${key}"`)) return false
  try {
    const manifest: unknown = JSON.parse(text)
    return isRecord(manifest) && key in manifest
  } catch {
    // It may hold a config, so let the parser say what is wrong with it.
    return true
  }
}

/** Null for a package.json that holds no config. */
export async function parseOwn(file: string, text: string): Promise<ConfigDocument | null> {
  if (isManifest(file) && !manifestHas(text, 'gitwise')) return null
  const document = await parseDocument(text, file, { numbersAsText: true })
  if (!isManifest(file)) return document
  const value = isRecord(document.value) ? document.value.gitwise : undefined
  return value === undefined ? null : { value, lineOf: path => document.lineOf(['gitwise', ...path]) }
}
