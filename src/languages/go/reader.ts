import { joinPath } from '../../util/paths.js'
import { inFolder } from '../../util/regex.js'
import type { ApiReader } from '../api/reader.js'
import type { ApiGap } from '../api/symbols.js'
import { isMarkedUnstable } from '../api/unstable.js'
import { loadParser, type Parse } from '../tree-sitter/parse.js'
import { findAffected, type Affected, type Packages } from './affected.js'
import { compatibility } from './compatibility.js'
import { isPublicFolder, modulesIn, type Module } from './modules.js'
import { isExported, type Outline } from './outline.js'
import { Program, type Package } from './program.js'
import { nameOnly, Symbols, type GoSymbol, type GoType } from './symbols.js'
import { problemIn } from './syntax.js'

const UNSTABLE_FOLDER = inFolder(String.raw`experimental unstable v\d+alpha\d*`)

/** The exported names that the keys of a package's declarations belong to. */
const exportedNames = (keys: Iterable<string> = []): Set<string> =>
  new Set([...keys].map(key => key.replace(/\..*/, '')).filter(isExported))

/** Leaves out the files whose edited declarations do not parse. */
function withoutMalformed(packages: Packages, { edited }: Affected, parse: Parse, gaps: ApiGap[]): Packages {
  function parses(file: Outline): boolean {
    const problem = problemIn(edited.get(file) ?? [], parse)
    if (problem !== undefined) gaps.push({ file: file.path, problem })
    return problem === undefined
  }
  return new Map(
    [...packages].map(([folder, { files: all, incomplete }]) => {
      const files = all.filter(parses)
      return [folder, { files, incomplete: incomplete || files.length < all.length }]
    }),
  )
}

function isUnstable(key: string, { files, incomplete }: Package): boolean {
  const isEmpty = !incomplete && !files.some(({ declarations }) => [...declarations.keys()].some(isExported))
  const documented = files.find(({ comment, packageName }) => comment.includes(`Package ${packageName}`))
  return isEmpty || UNSTABLE_FOLDER.test(`${key}/`) || isMarkedUnstable(documented?.comment ?? '')
}

export const reader: ApiReader<Module, GoType> = {
  libraries: modulesIn,
  compatibility,

  async read(library, files, changed, other) {
    const affected = await findAffected({ library, files }, other, changed)
    const [own = new Map<string, Package>(), others] = [files, other.files].map(each =>
      affected.packages.get(each),
    )
    const gaps: ApiGap[] = []
    const isAffected = [...affected.keys].some(
      ([folder, keys]) => isPublicFolder(library, folder) && exportedNames(keys).size > 0,
    )
    const parse = isAffected ? await loadParser('go') : undefined
    const program = parse && new Program(library, withoutMalformed(own, affected, parse, gaps), parse)

    const manifest = { file: joinPath(library.path, 'go.mod'), line: 1 }
    const members = new Map<string, GoSymbol>([
      ['module', { name: library.name, kind: 'module', ...manifest, value: library.name }],
    ])
    for (const [folder, found] of program?.packages ?? own) {
      const key = `/${joinPath('', folder.slice(library.path.length))}`
      const {
        files: [first],
        incomplete,
      } = found
      const place = { file: first?.path ?? folder, line: first?.line ?? 1 }
      const symbol = {
        name: joinPath(library.name, key),
        kind: 'package',
        unqualified: true,
        incomplete,
        ...place,
      }
      // A package that became a module of its own keeps its import path.
      if (!library.owns(folder) && isPublicFolder(other.library, folder))
        members.set(key, { ...symbol, unknown: true })
      if (!isPublicFolder(library, folder)) continue

      const keys = affected.keys.get(folder) ?? new Set<string>()
      const symbols = new Map<string, GoSymbol>()
      for (const name of exportedNames(keys)) {
        const declaration = program?.find(`/${folder}`, name)
        if (!program || !declaration) continue
        const isInBoth = others?.get(folder)?.files.some(({ declarations }) => declarations.has(name))
        if (isInBoth && !program.syntax(declaration))
          gaps.push({ file: declaration.file.path, problem: 'is nested too deeply' })
        symbols.set(
          name,
          isInBoth ? new Symbols(program, keys, incomplete).of(declaration) : nameOnly(declaration),
        )
      }
      members.set(key, {
        ...symbol,
        members: symbols,
        unstable: isUnstable(key, found),
        value: first?.packageName,
      })
    }
    return { members, gaps }
  },
}
