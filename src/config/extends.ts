import { posix } from 'node:path'
import type { Layer } from '../model/config.js'
import { CannotError } from '../util/errors.js'
import { LIMITS } from '../util/limits.js'
import { quote } from '../util/text.js'
import { configError, keyOf, type ConfigDocument } from './document.js'
import { parseOwn } from './own-file.js'
import type { ConfigSource, RemoteFile } from './source.js'
import { validateLayer, validateSettings } from './validate.js'

/** A config file. Its name is its path, or `owner/repo/path@ref` where it is `remote`. */
interface Place {
  name: string
  remote?: RemoteFile
}

const remotePlace = (remote: RemoteFile): Place => ({
  name: `${remote.repository}/${remote.path}@${remote.ref}`,
  remote,
})

/** A path counts from the file that names it, in that file's repository. */
function placeOf(target: string, { remote }: Place, folder: string): Place {
  if (/^\.\.?\//.test(target))
    return remote
      ? remotePlace({ ...remote, path: posix.join(posix.dirname(remote.path), target) })
      : { name: posix.join(folder, target) }
  const at = target.lastIndexOf('@')
  const [owner = '', name = '', ...path] = target.slice(0, at).split('/')
  return remotePlace({ repository: `${owner}/${name}`, path: posix.join(...path), ref: target.slice(at + 1) })
}

async function read({ name, remote }: Place, source: ConfigSource): Promise<{ text: string; gap?: string }> {
  const { text, gap } = remote
    ? await source.readRemote(remote)
    : { text: await source.read(name), gap: undefined }
  if (text === null) throw new CannotError('there is no such file. Correct the path, or commit the file.')
  return { text, gap }
}

/**
 * The layers of the files that a config extends, weakest first. `folder` is where its paths count from. Whoever
 * can write to another repository must not be able to run commands here, so its `commit.checks` is dropped.
 */
export async function extendedLayers(
  root: ConfigDocument,
  file: string,
  folder: string,
  source: ConfigSource,
): Promise<Layer[]> {
  const layers: Layer[] = []
  let count = 0
  async function follow(document: ConfigDocument, from: Place, base: string, chain: string[]): Promise<void> {
    const alone = { ...document, value: { extends: keyOf(document, 'extends') ?? null } }
    const { extends: targets = [] } = await validateSettings(alone, from.name)
    for (const [at, target] of targets.entries()) {
      const place = placeOf(target, from, base)
      const { name, remote } = place
      const refuse = (fault: string): Error => configError(from.name, document.lineOf(['extends', at]), fault)
      if (chain.includes(name)) {
        const circle = [...chain.slice(chain.indexOf(name)), name].map(each => quote(each, 200))
        throw refuse(`\`extends\` goes in a circle: ${circle.join(' extends ')}. Remove one of these.`)
      }
      if (++count > LIMITS.extendedFiles)
        throw refuse(`\`extends\` is past the limit of ${LIMITS.extendedFiles} files. Merge some of them.`)
      const { text, gap } = await read(place, source).catch((error: unknown) => {
        throw error instanceof CannotError
          ? refuse(`${quote(name, 200)} cannot be extended: ${error.message}`)
          : error
      })
      const inner = await parseOwn(name, text)
      if (!inner) throw refuse(`${quote(name, 200)} has no \`gitwise\` key. Add one, or extend another file.`)
      await follow(inner, place, posix.dirname(name), [...chain, name])
      const layer = await validateLayer(inner, name, layers)
      if (remote) delete layer.settings.commit?.checks
      layers.push({ ...layer, extended: true, ...(gap && { gaps: [gap] }) })
    }
  }
  await follow(root, { name: file }, folder, [file])
  return layers
}
