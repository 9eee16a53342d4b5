import { joinPath } from '../../util/paths.js'
import { quote } from '../../util/text.js'
import type { ApiReader, Files } from '../api/reader.js'
import { compatibility } from './compatibility.js'
import { type Entry, type JsLibrary, librariesOf, starPattern } from './entries.js'
import { inheriting } from './inherit.js'
import type { JsApi, JsSymbol, Members, TsType } from './model.js'
import { Modules } from './modules.js'

/** Beside declarations that were written by hand, the code promises no more than that their names exist. */
function namesOnly(code: Members, declared: Members): Members {
  return new Map(
    Array.from(code, ([name, symbol]) => [
      name,
      { ...symbol, unknown: true, unstable: declared.get(name)?.unstable ?? !declared.has(name) },
    ]),
  )
}

/** An entry point's code and its declarations are compared apart, since either can come or go. */
function symbolsOf(entry: Entry, library: JsLibrary, modules: Modules): [string, JsSymbol][] {
  const { subpath, code, types, canBeRequired } = entry
  const file = joinPath(library.path, 'package.json')
  const name = subpath === '.' ? library.name || subpath : subpath
  const point: JsSymbol = { name, kind: 'entry point', file, line: 1, unqualified: true }
  if (entry.isCode && !code && !types)
    modules.gaps.push({ file, problem: `has no source for ${quote(subpath)}` })
  const exported = modules.exportsAt(code)
  const modifiers = canBeRequired ? ['require'] : []
  if (!types) return [[subpath, { ...point, modifiers, ...exported }]]
  const declared = modules.exportsAt(types)
  return [
    [subpath, { ...point, modifiers, ...exported, members: namesOnly(exported.members, declared.members) }],
    [`types ${subpath}`, { ...point, ...declared, kind: 'module' }],
  ]
}

async function read(library: JsLibrary, files: Files): Promise<JsApi> {
  const { entries, subpaths } = library
  const modules = new Modules(library, files)
  await modules.load(entries.flatMap(({ code, types }) => [code ?? [], types ?? []].flat()))
  const complete = inheriting(reference => modules.lookUp(reference))
  const symbols = entries.flatMap(entry => symbolsOf(entry, library, modules))
  const isExpanded = (key: string): boolean =>
    entries.some(({ subpath }) => starPattern(key).test(subpath) && !subpaths?.includes(subpath))
  return {
    members: new Map(symbols.map(([key, symbol]) => [key, complete(symbol)])),
    gaps: modules.gaps,
    lookUp(reference) {
      const declared = modules.lookUp(reference)
      return declared && complete(declared)
    },
    mayOffer: subpath => subpaths?.some(key => starPattern(key).test(subpath) && !isExpanded(key)) ?? true,
  }
}

export const reader: ApiReader<JsLibrary, TsType> = { libraries: librariesOf, read, compatibility }
