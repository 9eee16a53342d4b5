import type { Layer } from '../model/config.js'
import type { Cache } from './cache.js'
import type { ConfigSource } from '../config/source.js'

interface Remembered {
  /** Every path that was asked for, with its text or null. */
  files: [string, string | null][]
  layers: Layer[]
}

async function areUnchanged({ files }: Remembered, source: ConfigSource): Promise<boolean> {
  for (const [path, text] of files) if ((await source.read(path)) !== text) return false
  return true
}

/**
 * What `find` gives, without parsing and validating again while every file that it looked for is as it was.
 * A config that depends on more than files is not kept.
 */
export async function rememberedLayers(
  cache: Cache,
  place: string,
  source: ConfigSource,
  find: (source: ConfigSource) => Promise<Layer[]>,
): Promise<Layer[]> {
  const key = Buffer.from(place)
  const entry = cache.read(place, key)
  const known = entry && (JSON.parse(entry.toString()) as Remembered)
  if (known && (await areUnchanged(known, source))) return known.layers

  const files: Remembered['files'] = []
  const used = new Set<keyof ConfigSource>()
  const layers = await find({
    async read(path) {
      const text = await source.read(path)
      files.push([path, text])
      return text
    },
    readRemote(file) {
      used.add('readRemote')
      return source.readRemote(file)
    },
    packages() {
      used.add('packages')
      return source.packages()
    },
  })
  const text = JSON.stringify({ files, layers })
  // JSON loses some values, such as `Infinity`.
  const { isDeepStrictEqual } = await import('node:util')
  if (used.size === 0 && isDeepStrictEqual(JSON.parse(text), { files, layers }))
    cache.write(place, key, Buffer.from(text))
  return layers
}
