import { folderOf, joinPath } from '../../util/paths.js'
import { unique } from '../../util/values.js'
import type { Files, Side } from '../api/reader.js'
import { folderOfImport, INTERNAL, isPublicFolder, sourcesByFolder, type Module } from './modules.js'
import { headOf, isExported, keyOf, outlineOf, type Declaration, type Outline } from './outline.js'
import type { Package } from './program.js'

/** By folder. */
export type Packages = Map<string, Package>

/** Past this many files, a change to an internal package is not followed into the packages that import it. */
const MOST_FILES = 2000

/** What a change can affect, which is the same from either side. */
export interface Affected {
  /** The packages that were read, for each tree. */
  packages: Map<Files, Packages>
  /** For each folder, the keys of the declarations that may mean something else. */
  keys: Map<string, Set<string>>
  /** For each version of a changed file, the declarations that the other version does not have word for word. */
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
  const all = unique([...packages.values()].flatMap(side => [...side.values()].flatMap(({ files }) => files)))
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
  let words = [...start.flatMap(note), ...imports.filter(name => /^\w+$/.test(name))]
  while (words.length > 0) {
    const mention = new RegExp(`\\b(?:${words.join('|')})\\b`)
    words = []
    for (const file of all.filter(({ source }) => mention.test(source)))
      for (const declaration of file.declarations.values())
        if (mention.test(headOf(declaration))) words.push(...note(declaration))
  }
}

/** The declarations that differ between two versions of a file, for each of them. */
function editsBetween(one: Outline | undefined, other: Outline | undefined): [Declaration[], Declaration[]] {
  const twins = one?.platform === other?.platform ? other?.declarations : undefined
  const edits: [Declaration[], Declaration[]] = [[], []]
  let matched = 0
  one?.declarations.forEach((declaration, key) => {
    const twin = twins?.get(key)
    if (twin) matched++
    if (twin?.text === declaration.text && twin.iota === declaration.iota) return
    edits[0].push(declaration)
    if (twin) edits[1].push(twin)
  })
  if (other && matched < other.declarations.size)
    other.declarations.forEach((declaration, key) => {
      if (!twins || !one?.declarations.has(key)) edits[1].push(declaration)
    })
  return edits
}

async function search(sides: readonly Side<Module>[], changed: readonly string[]): Promise<Affected> {
  const folders = await foldersToRead(sides, changed)
  const packages = await Promise.all(
    sides.map(async ({ files }) => [files, await readPackages(files, folders)] as const),
  )
  const affected: Affected = { packages: new Map(packages), keys: new Map(), edited: new Map() }
  const [declarations, imports]: [Declaration[], string[]] = [[], []]
  for (const path of changed) {
    const versions = packages.map(([, side]) =>
      side.get(folderOf(path))?.files.find(file => file.path === path),
    )
    for (const [at, edited] of editsBetween(versions[0], versions[1]).entries()) {
      const [file, other] = [versions[at], versions[1 - at]]
      if (!file) continue
      affected.edited.set(file, edited)
      for (const declaration of edited) {
        const twin =
          other?.platform === file.platform ? other.declarations.get(keyOf(declaration)) : undefined
        const isOnlyBody = twin?.bodyAt !== undefined && headOf(twin) === headOf(declaration)
        if (!isOnlyBody) declarations.push(declaration)
      }
      for (const [name, imported] of file.imports)
        if ((other?.imports.get(name) ?? imported) !== imported) imports.push(name)
    }
  }
  spread(sides, affected, declarations, imports)
  return affected
}

/** Both sides of a comparison ask, and the second gets the first one's answer. */
const searches = new WeakMap<Files, Promise<Affected>>()

export function findAffected(
  side: Side<Module>,
  other: Side<Module>,
  changed: readonly string[],
): Promise<Affected> {
  const found =
    searches.get(other.files) ??
    search(
      [side, other],
      changed.filter(path => path.endsWith('.go')),
    )
  searches.set(side.files, found)
  return found
}
