import { folderOf, joinPath } from '../../util/paths.js'
import { unique } from '../../util/values.js'
import type { Files, Side } from '../api/reader.js'
import { folderOfImport, INTERNAL, isPublicFolder, sourcesByFolder, type Module } from './modules.js'
import { headOf, isExported, keyOf, outlineOf, type Declaration, type Outline } from './outline.js'
import type { Package } from './program.js'

export type Packages = Map<string, Package>

/** Past this many files, a change to an internal package is not followed into the packages that import it. */
const MOST_FILES = 2000

/** What a change can affect, which is the same from either side. */
export interface Affected {
  /** The packages that were read, by folder: this side's, then the other's. */
  packages: [Packages, Packages]
  /** For each folder, the keys of the declarations that may mean something else. */
  keys: Map<string, Set<string>>
  /** This side's declarations that the other side's file does not have word for word. */
  edited: Map<Outline, Declaration[]>
}

async function readPackages(files: Files, folders: readonly string[]): Promise<Packages> {
  const sources = sourcesByFolder(files.paths)
  const outlines = await files.parse(
    folders.flatMap(folder => sources.get(folder) ?? []),
    outlineOf,
  )
  const packages: Packages = new Map()
  for (const folder of folders) {
    const all = sources.get(folder)?.map(path => outlines.get(path)) ?? []
    const built = all.flatMap(file => (file && file.platform >= 0 && file.packageName !== 'main' ? file : []))
    const incomplete = all.includes(undefined)
    if (built.length > 0 || incomplete)
      packages.set(folder, { files: built.sort((a, b) => a.platform - b.platform), incomplete })
  }
  return packages
}

/** The changed packages, those that their changed files import, and those that may pass on what is internal. */
async function foldersToRead(sides: readonly Side<Module>[], changed: readonly string[]): Promise<string[]> {
  const found = await Promise.all(
    sides.map(async ({ library, files }) => {
      const sources = sourcesByFolder(files.paths)
      const all = [...sources.keys()].filter(folder => library.dependsOn(joinPath(folder, '*')))
      const isInternal = changed.some(path => INTERNAL.test(path))
      if (isInternal && all.flatMap(folder => sources.get(folder) ?? []).length <= MOST_FILES) return all
      const outlines = await files.parse(
        changed.filter(path => isPublicFolder(library, folderOf(path))),
        outlineOf,
      )
      return [...outlines.values()].flatMap(({ imports }) =>
        [...imports.values()].flatMap(path => folderOfImport(library, path) ?? []),
      )
    }),
  )
  const isPublic = (folder: string): boolean => sides.some(({ library }) => isPublicFolder(library, folder))
  return unique([...changed.map(folderOf).filter(isPublic), ...found.flat()])
}

/** Adds the declarations that mention a changed name which has no symbol of its own to show the change. */
function spread(
  sides: readonly Side<Module>[],
  { packages, keys }: Affected,
  start: readonly Declaration[],
  imports: readonly string[],
): void {
  const passedOn = new Set<string>()
  /** Notes a declaration, and gives the name under which it affects others. */
  function note(declaration: Declaration): string[] {
    const { keyword, receiver, name, file } = declaration
    const folder = folderOf(file.path)
    keys.set(folder, (keys.get(folder) ?? new Set<string>()).add(keyOf(declaration)))
    const owner = receiver ?? name
    const isPublic = isExported(owner) && sides.some(({ library }) => isPublicFolder(library, folder))
    const isUnseen = keyword === 'func' ? !isExported(name) : name === '_'
    if (isPublic || isUnseen || passedOn.has(owner)) return []
    passedOn.add(owner)
    return [owner]
  }
  for (
    let words = [...start.flatMap(note), ...imports.filter(name => /^\w+$/.test(name))];
    words.length > 0;
  ) {
    const mention = new RegExp(`\\b(?:${words.join('|')})\\b`)
    words = []
    for (const file of packages.flatMap(side => [...side.values()].flatMap(({ files }) => files)))
      for (const declaration of file.declarations.values())
        if (mention.test(headOf(declaration))) words.push(...note(declaration))
  }
}

export async function findAffected(
  sides: readonly [Side<Module>, Side<Module>],
  paths: readonly string[],
): Promise<Affected> {
  const changed = paths.filter(path => path.endsWith('.go'))
  const folders = await foldersToRead(sides, changed)
  const packages = await Promise.all([
    readPackages(sides[0].files, folders),
    readPackages(sides[1].files, folders),
  ])
  const affected: Affected = { packages, keys: new Map(), edited: new Map() }
  const [declarations, imports]: [Declaration[], string[]] = [[], []]
  for (const path of changed) {
    const versions = packages.map(side => side.get(folderOf(path))?.files.find(file => file.path === path))
    for (const [at, file] of versions.entries()) {
      if (!file) continue
      const other = versions[1 - at]
      const edited: Declaration[] = []
      for (const [key, declaration] of file.declarations) {
        const twin = other?.platform === file.platform ? other.declarations.get(key) : undefined
        if (twin?.text === declaration.text && twin.iota === declaration.iota) continue
        edited.push(declaration)
        if (!twin?.bodyAt || headOf(twin) !== headOf(declaration)) declarations.push(declaration)
      }
      if (at === 0 && edited.length > 0) affected.edited.set(file, edited)
      for (const [name, imported] of file.imports)
        if ((other?.imports.get(name) ?? imported) !== imported) imports.push(name)
    }
  }
  spread(sides, affected, declarations, imports)
  return affected
}
