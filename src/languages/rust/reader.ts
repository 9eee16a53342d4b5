import { quote } from '../../util/text.js'
import type { ApiReader, Files, Side } from '../api/reader.js'
import type { Api, ApiGap } from '../api/symbols.js'
import { outlineComparer } from '../tree-sitter/outline.js'
import { compatibility } from './compatibility.js'
import { type Crate, findCrates } from './crates.js'
import { Graph } from './graph.js'
import type { RustApi, RustType } from './model.js'
import { loadModules } from './modules.js'
import { Names } from './names.js'
import { outlineRust } from './parse.js'
import { Symbols } from './symbols.js'

async function readCrate(crate: Crate, files: Files, changed: readonly string[]): Promise<RustApi> {
  const gaps: ApiGap[] = []
  const modules = await loadModules(crate.rootFile, files, gaps)
  const graph = new Graph(modules, new Names(modules, crate.isEdition2015))
  const root = new Symbols(graph).scope(modules[0])
  for (const { blindGlobs, bindings } of graph.publicModules.values()) {
    const unfollowed = [
      ...blindGlobs.map(([file, path]) => ({ file, path: `${path}::*` })),
      ...bindings.flatMap(({ item: { file }, deadEnd }) => (deadEnd ? { file, path: deadEnd } : [])),
    ]
    for (const { file, path } of unfollowed)
      if (changed.includes(file))
        gaps.push({ file, problem: `re-exports ${quote(path)}, which cannot be followed` })
  }
  return {
    ...root,
    members: new Map([
      ...(root.members ?? []),
      ...crate.features.map(feature => [feature.name, feature] as const),
    ]),
    gaps,
    blanketTraits: graph.blanketTraits,
    isPartlyUnread: graph.isPartlyUnread,
    meaning: (path, user) => graph.meaning(path, user),
    enabledBy(feature) {
      const enabled = new Set([feature])
      for (const name of enabled) for (const other of crate.enables.get(name) ?? []) enabled.add(other)
      return enabled
    },
  }
}

const editedAmong = outlineComparer(outlineRust)

/** Any file can add to any type, so a crate is read whole, unless only bodies, comments and tests have changed. */
async function read(
  crate: Crate,
  files: Files,
  changed: readonly string[],
  other: Side<Crate>,
): Promise<Api<RustType>> {
  const edited = await editedAmong(
    changed.filter(path => path.endsWith('.rs')),
    files,
    other.files,
  )
  const isSame = edited.length === 0 && crate.settings === other.library.settings
  return isSame ? { gaps: [] } : readCrate(crate, files, edited)
}

export const reader: ApiReader<Crate, RustType> = { libraries: findCrates, read, compatibility }
