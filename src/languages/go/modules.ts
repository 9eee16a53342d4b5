import { folderOf, joinPath, nameOf, pathAndFolders } from '../../util/paths.js'
import { inFolder } from '../../util/regex.js'
import { groupBy, memoize } from '../../util/values.js'
import { go } from '../../workspace/go.js'
import { Manifests } from '../../workspace/manifests.js'
import type { Files, Library } from '../api/reader.js'
import { outlineOf } from './outline.js'

export interface Module extends Library {
  /** Whether a folder is this module's, and not a nested one's. */
  owns(folder: string): boolean
}

/** Go itself passes over the first few. The rest hold programs and tests. */
const ASIDE = inFolder(`testdata vendor [._][^/]* cmd examples? samples? demos? tests? e2e
  benchmarks? hack scripts?`)
/** Only the module itself can import such a package, but it can pass its types on. */
export const INTERNAL = inFolder('internal')

export const sourcesByFolder = memoize((paths: readonly string[]) =>
  groupBy(
    paths.filter(path => path.endsWith('.go')),
    folderOf,
  ),
)

export const isPublicFolder = (module: Module, folder: string): boolean =>
  module.dependsOn(joinPath(folder, '*')) && !INTERNAL.test(`${folder}/`)

export function folderOfImport({ name, path }: Module, imported: string): string | undefined {
  return `${imported}/`.startsWith(`${name}/`) ? joinPath(path, imported.slice(name.length)) : undefined
}

/** Whether the file is part of a program, and not a script that `go generate` runs. */
function isProgram(text: string, path: string): boolean {
  try {
    const { packageName, platform } = outlineOf(text, path)
    return packageName === 'main' && platform >= 0
  } catch {
    // The reader reports such a file if it matters.
    return false
  }
}

/** The modules that others can import. One whose root is a program is an application. */
export async function modulesIn(files: Files): Promise<Module[]> {
  const manifestPaths = files.paths.filter(path => nameOf(path) === go.manifest)
  const roots = new Set(manifestPaths.map(folderOf))
  const sources = sourcesByFolder(files.paths)
  const sampleOf = (root: string): string[] =>
    files.has(joinPath(root, 'main.go'))
      ? [joinPath(root, 'main.go')]
      : (sources.get(root)?.slice(0, 1) ?? [])
  const texts = await files.read([...manifestPaths, ...[...roots].flatMap(sampleOf)])
  const manifests = new Manifests(texts)
  const modules: Module[] = []
  for (const manifest of manifestPaths) {
    const path = folderOf(manifest)
    const declared = await go.describe(manifest, manifests)
    if (!declared || declared.isPrivate || ASIDE.test(manifest)) continue
    if (sampleOf(path).some(sample => isProgram(texts.get(sample) ?? '', sample))) continue
    // Without a host in its path, nobody can fetch a module, so it exists for its commands.
    const commands = joinPath(path, 'cmd')
    const hasCommand = [...sources.keys()].some(folder => pathAndFolders(folder).includes(commands))
    if (hasCommand && !/^[^/]+\./.test(declared.name)) continue
    const owns = (folder: string): boolean => pathAndFolders(folder).find(each => roots.has(each)) === path
    const dependsOn = (file: string): boolean => owns(folderOf(file)) && !ASIDE.test(file.slice(path.length))
    const module = { name: declared.name, path, settings: declared.name, owns, dependsOn }
    if ([...sources.keys()].some(folder => isPublicFolder(module, folder))) modules.push(module)
  }
  return modules
}
