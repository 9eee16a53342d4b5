import { folderOf, joinPath, nameOf, stemOf } from '../../util/paths.js'
import { anyWord, regex } from '../../util/regex.js'
import { groupBy, memoize, unique } from '../../util/values.js'
import type { ApiReader, Files, Side } from '../api/reader.js'
import { outlineComparer } from '../tree-sitter/outline.js'
import { compatibility } from './compatibility.js'
import { Hierarchy } from './hierarchy.js'
import type { Declaration, JavaApi, JavaType, TypeSymbol, Unit } from './model.js'
import { findModules, type JavaModule } from './modules.js'
import { outlineJava } from './parse.js'
import { Symbols } from './symbols.js'

const packageWith = (words: string): RegExp => regex`(?:^|\.)${anyWord(words)}(?:\.|$)`
const INTERNAL_PACKAGE = packageWith('experimental incubating incubator internals? shaded')
/** Internal too, unless a module exports it. */
const IMPLEMENTATION_PACKAGE = packageWith('impl implementation')

const editedAmong = outlineComparer(outlineJava)
const byFolder = memoize((paths: readonly string[]) => groupBy(paths, folderOf))

/** The words that follow `extends` or `implements` in a file. This is far quicker than parsing it. */
function parentWords(text: string): Set<string> {
  const clauses = text.match(/\b(?:extends|implements)\s[^{;]{1,400}/g) ?? []
  return new Set(clauses.join(' ').match(/[\w$]+/g))
}

/** The files of the same package whose types may inherit from these. */
async function heirsOf(types: readonly Declaration[], files: Files): Promise<string[]> {
  const folders = unique(types.map(({ symbol }) => folderOf(symbol.file)))
  const words = await files.parse(
    folders.flatMap(folder => byFolder(files.paths).get(folder) ?? []),
    parentWords,
  )
  const [names, heirs] = [new Set(types.map(({ symbol }) => symbol.name)), new Set<string>()]
  for (const name of names)
    for (const [path, parents] of words) {
      if (!parents.has(name)) continue
      heirs.add(path)
      names.add(stemOf(path))
    }
  return [...heirs]
}

function exportedPackages(file: string, { exports }: Unit): TypeSymbol {
  const packages = [...exports].map(([name, line]) => ({
    name,
    kind: 'package',
    file,
    line,
    unstable: INTERNAL_PACKAGE.test(name),
  }))
  return {
    name: 'module-info',
    kind: 'module',
    file,
    line: 1,
    unqualified: true,
    members: new Map(packages.map(each => [each.name, each])),
  }
}

/** Reads only the types of the changed files, and those that pass a hidden one's members on to users. */
async function read(
  module: JavaModule,
  files: Files,
  paths: readonly string[],
  other: Side<JavaModule>,
): Promise<JavaApi> {
  const changed = await editedAmong(paths, files, other.files)
  const hierarchy = new Hierarchy(module, files)
  const { units, unread } = hierarchy
  const moduleInfo = joinPath(module.sources, 'module-info.java')
  const packageInfo = (name: string): string =>
    joinPath(module.sources, `${name.replaceAll('.', '/')}/package-info.java`)
  await hierarchy.load(
    changed.flatMap(path => [path, moduleInfo, joinPath(folderOf(path), 'package-info.java')]),
  )
  const descriptor = units.get(moduleInfo)
  const symbols = new Symbols(hierarchy, name => {
    const isExported =
      descriptor?.exports.has(name) ?? !(unread.has(moduleInfo) || IMPLEMENTATION_PACKAGE.test(name))
    return isExported && !INTERNAL_PACKAGE.test(name) && !units.get(packageInfo(name))?.unstable
  })

  const typesIn = (paths: readonly string[]): Declaration[] =>
    paths.flatMap(path => units.get(path)?.types ?? [])
  const passesOn = ({ symbol }: Declaration): boolean =>
    symbol.visibility === 'private' && !symbol.modifiers?.includes('final')
  const heirs = await heirsOf(typesIn(changed).filter(passesOn), files)
  await hierarchy.load(heirs)

  const members = new Map(
    typesIn(unique([...changed, ...heirs])).map(type => [type.fullName, symbols.symbolOf(type)]),
  )
  if (descriptor && changed.includes(moduleInfo))
    members.set(nameOf(moduleInfo), exportedPackages(moduleInfo, descriptor))
  return {
    members,
    gaps: [],
    isSubtype: (type, name) => hierarchy.isSubtype(type, name),
    hasElsewhere({ fullName, symbol }) {
      const file = hierarchy.fileOf(fullName)
      return unread.has(symbol.file) || (file !== undefined && !(changed.includes(file) && units.has(file)))
    },
  }
}

export const reader: ApiReader<JavaModule, JavaType> = { libraries: findModules, read, compatibility }
