import { folderOf, joinPath } from '../../util/paths.js'
import { inFolder } from '../../util/regex.js'
import type { ApiReader } from '../api/reader.js'
import type { ApiGap } from '../api/symbols.js'
import { isMarkedUnstable } from '../api/unstable.js'
import { loadParser } from '../tree-sitter/parse.js'
import { findAffected, type Affected } from './affected.js'
import { compatibility } from './compatibility.js'
import { isPublicFolder, modulesIn, sourcesByFolder, type Module } from './modules.js'
import { isExported } from './outline.js'
import { Program } from './program.js'
import { Symbols, type GoSymbol, type GoType } from './symbols.js'
import { problemIn } from './syntax.js'

const UNSTABLE_FOLDER = inFolder(String.raw`experimental unstable v\d+alpha\d*`)

/** The exported names that the keys of a package's declarations belong to. */
const exportedNames = (keys: Iterable<string> = []): Set<string> =>
  new Set([...keys].map(key => key.replace(/\..*/, '')).filter(isExported))

/** Leaves out the files whose edited declarations do not parse. */
async function programOf(
  module: Module,
  { packages: [packages], edited }: Affected,
  gaps: ApiGap[],
): Promise<Program> {
  const parse = await loadParser('go')
  for (const [file, declarations] of edited) {
    const problem = problemIn(declarations, parse)
    if (problem === undefined) continue
    gaps.push({ file: file.path, problem })
    const folder = folderOf(file.path)
    packages.set(folder, {
      files: packages.get(folder)?.files.filter(each => each !== file) ?? [],
      incomplete: true,
    })
  }
  return new Program(module, packages, parse)
}

export const reader: ApiReader<Module, GoType> = {
  libraries: modulesIn,
  compatibility,

  async read(library, files, changed, other) {
    const affected = await findAffected([{ library, files }, other], changed)
    const [packages, otherPackages] = affected.packages
    const gaps: ApiGap[] = []
    const isAffected = [...affected.keys].some(
      ([folder, keys]) => isPublicFolder(library, folder) && exportedNames(keys).size > 0,
    )
    const program = isAffected ? await programOf(library, affected, gaps) : undefined

    const manifest = { file: joinPath(library.path, 'go.mod'), line: 1 }
    const members = new Map<string, GoSymbol>([
      ['module', { name: library.name, kind: 'module', ...manifest, value: library.name }],
    ])
    for (const [folder, { files: outlines, incomplete }] of packages) {
      const key = `/${joinPath('', folder.slice(library.path.length))}`
      const [first] = outlines
      const place = {
        file: first?.path ?? sourcesByFolder(files.paths).get(folder)?.[0] ?? folder,
        line: first?.line ?? 1,
      }
      const symbol = {
        name: joinPath(library.name, key),
        kind: 'package',
        unqualified: true,
        incomplete,
        ...place,
      }
      // A package that became a module of its own keeps its import path.
      if (!library.owns(folder) && otherPackages.has(folder) && isPublicFolder(other.library, folder))
        members.set(key, { ...symbol, unknown: true })
      if (!isPublicFolder(library, folder)) continue

      const keys = affected.keys.get(folder) ?? new Set<string>()
      const symbols = new Map<string, GoSymbol>()
      for (const name of exportedNames(keys)) {
        const declaration = program?.find(`/${folder}`, name)
        if (program && declaration) symbols.set(name, new Symbols(program, keys, incomplete).of(declaration))
      }
      const isEmpty =
        !incomplete && !outlines.some(({ declarations }) => [...declarations.keys()].some(isExported))
      const documentation = outlines.find(({ comment, packageName }) =>
        comment.includes(`Package ${packageName}`),
      )
      const unstable =
        isEmpty || UNSTABLE_FOLDER.test(`${key}/`) || isMarkedUnstable(documentation?.comment ?? '')
      members.set(key, { ...symbol, members: symbols, unstable, value: first?.packageName })
    }
    return { members, gaps }
  },
}
