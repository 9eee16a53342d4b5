import { folderOf, joinPath } from '../../util/paths.js'
import { quote } from '../../util/text.js'
import type { Files } from '../api/reader.js'
import type { ApiGap } from '../api/symbols.js'
import { marked } from './attributes.js'
import type { Block, Item } from './model.js'
import { emptyBlock, parseRust } from './parse.js'

export interface Module {
  /** Its `mod` declaration. */
  item: Item
  parent?: Module | undefined
  children: Module[]
  file: string
  block: Block
  /** Its file is missing or does not parse. */
  isUnread?: boolean
}

/** A module whose file is yet to be read. */
interface Pending {
  module: Module
  /** Where the files of its own modules are. */
  folder: string
}

/** Follows `mod` from a crate's root file, with one batch of files for each level. The root module comes first. */
export async function loadModules(
  root: string,
  files: Files,
  gaps: ApiGap[],
): Promise<[Module, ...Module[]]> {
  const item: Item = { name: 'crate', kind: 'module', file: root, line: 1 }
  const modules: [Module, ...Module[]] = [{ item, children: [], file: root, block: emptyBlock() }]
  let pending: Pending[] = [{ module: modules[0], folder: folderOf(root) }]
  const loaded = new Set([root])

  function enter(parent: Module, block: Block, folder: string, base: string): void {
    parent.block = block
    parent.item = marked(parent.item, block.marks)
    for (const { item, path, block: inline } of block.modules) {
      const own = joinPath(path ? base : folder, path ?? item.name)
      const candidates = inline ? [parent.file] : path ? [own] : [`${own}.rs`, `${own}/mod.rs`]
      const file = candidates.find(candidate => files.has(candidate))
      const module: Module = { item, parent, children: [], file: file ?? parent.file, block: emptyBlock() }
      parent.children.push(module)
      modules.push(module)
      if (inline) enter(module, inline, own, own)
      // With `#[path]`, a file can name itself.
      else if (file && !loaded.has(file)) {
        loaded.add(file)
        pending.push({ module, folder: path ? folderOf(file) : own })
      } else {
        module.isUnread = true
        if (!file)
          gaps.push({
            file: parent.file,
            problem: `declares the module ${quote(item.name)}, whose file is missing`,
          })
      }
    }
  }

  while (pending.length > 0) {
    const level = pending
    pending = []
    const blocks = await files.parse(
      level.map(({ module }) => module.file),
      parseRust,
    )
    for (const { module, folder } of level) {
      const block = blocks.get(module.file)
      if (block) enter(module, block, folder, folderOf(module.file))
      else module.isUnread = true
    }
  }
  return modules
}
