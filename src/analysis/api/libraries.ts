import type { Change, FileChange, Project } from '../../model/change.js'
import { groupBy, memoize } from '../../util/values.js'
import { folderOf, nameOf } from '../../util/paths.js'
import { type CodeLine, codeLines, listedNames, type Removal, removals, wordsOf } from './removal.js'

const tracked = memoize(({ paths }: Project) => new Set(paths))
const inside = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name)

function listedInAll({ text, within }: CodeLine): string[] {
  const isInList = within.startsWith('__all__') && (text === within || /^\s/.test(text))
  return isInList ? Array.from(text.matchAll(/["'](\w+)["']/g), ([, name = '']) => name) : []
}

/** What a package's `__init__.py` defines, or imports from its own modules. */
function offeredByPackage(line: CodeLine, name: string): string[] {
  const defined = /^(?:async )?(?:def|class) (\w+)/.exec(line.text)
  if (defined) return defined.slice(1)
  const [, from = '', list = ''] = /^from (\S+) import \(?([^)]*)/.exec(line.within) ?? []
  if (!from.startsWith('.') && from.split('.')[0] !== name) return []
  return listedNames(line.text === line.within ? list : line.text.replace(')', ''))
}

/** The names that leave `__all__`, or the top `__init__.py` of a package that is distributed. */
export function removedFromPython(file: FileChange, project: Project): Removal[] {
  const folder = folderOf(file.path)
  const root = folderOf(folder).replace(/(?:^|\/)src$/, '')
  const isDistribution = (path: string): boolean =>
    ['pyproject.toml', 'setup.py', 'setup.cfg'].some(name => tracked(project).has(inside(path, name)))
  const isTop = nameOf(file.path) === '__init__.py' && isDistribution(root)
  const isHidden = /(?:^|\/)(?:_(?!_init__)|internal)/.test(file.path)
  if (isHidden || !(isTop || isDistribution(''))) return []
  const added = codeLines(file, 'added')
  const words = wordsOf(added)
  if (words.has('__getattr__') || added.some(({ text }) => text.endsWith('import *'))) return []
  const removed = codeLines(file, 'removed')
  // Without `__all__`, or with a computed one, every name is public again.
  const losesList =
    removed.some(({ text }) => text.startsWith('__all__')) &&
    !added.some(line => listedInAll(line).length > 0)
  const namesIn = (line: CodeLine): string[] => [
    ...(losesList ? [] : listedInAll(line)),
    ...(isTop ? offeredByPackage(line, nameOf(folder)) : []),
  ]
  return removals(file, 'the export', namesIn, name => words.has(name))
}

const GO_DECLARATION = /^(?:func (?:\((?:\w+ )?\*?[A-Z]\w*(?:\[[^\]]*\])?\) )?|type |var |const )([A-Z]\w*)/
const GO_PRIVATE =
  /(?:^|\/)(?:internal|cmd)\/|_(?:linux|darwin|windows|unix|bsd|js|wasm|amd64|arm64|other|gen)\.go$/

const goProgramFolders = memoize(
  ({ paths }: Project) =>
    new Set(paths.filter(path => /^(?!_?examples?\/)(?:.*\/)?main\.go$/.test(path)).map(folderOf)),
)

/** For each folder, the names that its Go files now declare, alone or in a block. */
const declaredInGo = memoize(({ files }: Change) => {
  const declared = (file: FileChange): string[] =>
    codeLines(file, 'added').flatMap(({ text, within }) => {
      const pattern = /^(?:var|const|type) \(/.test(within) ? /^\t(\w+)/ : GO_DECLARATION
      return pattern.exec(text)?.slice(1) ?? []
    })
  const byFolder = groupBy(
    files.filter(({ path }) => path.endsWith('.go')),
    ({ path }) => folderOf(path),
  )
  return new Map([...byFolder].map(([folder, some]) => [folder, new Set(some.flatMap(declared))]))
})

/** The capitalised names that a Go package loses. In a module with a program, only the root and `pkg` count. */
export function removedFromGo(file: FileChange, project: Project, change: Change): Removal[] {
  const folder = folderOf(file.path)
  const programs = goProgramFolders(project)
  const isLibrary = programs.size === 0 || (!programs.has(folder) && /^(?:$|pkg\/)/.test(folder))
  const isProgram = file.hunks.some(
    ({ heading, removed }) => heading === 'package main' || removed.includes('package main'),
  )
  if (!isLibrary || isProgram || !tracked(project).has('go.mod') || GO_PRIVATE.test(file.path)) return []
  const stays = (name: string): boolean => declaredInGo(change).get(folder)?.has(name) === true
  return removals(file, 'the export', ({ text }) => GO_DECLARATION.exec(text)?.slice(1) ?? [], stays)
}

function publicInRust({ text, within }: CodeLine): string[] {
  const item =
    /^pub (?:(?:async|unsafe|const(?= fn)) )*(?:fn|struct|enum|trait|type|const|static|mod) (\w+)/.exec(text)
  if (item) return item.slice(1)
  const isInUse =
    within.startsWith('pub use ') && (text === within || (/^\s/.test(text) && !within.endsWith(';')))
  return isInUse
    ? listedNames(text.replace(/^pub use |\b\w+::|[{};]/g, '')).filter(name => name !== 'self')
    : []
}

/** The public items that a crate's `lib.rs` loses, unless the library only serves a program beside it. */
export function removedFromRust(file: FileChange, project: Project): Removal[] {
  const folder = folderOf(file.path)
  const manifest = inside(folderOf(folder), 'Cargo.toml')
  if (!tracked(project).has(manifest) || tracked(project).has(`${folder}/main.rs`)) return []
  if (/^publish ?= ?false/m.test(project.texts.get(manifest) ?? project.texts.get('Cargo.toml') ?? ''))
    return []
  const added = codeLines(file, 'added')
  const isHidden = file.hunks.some(({ removed }) => removed.includes('#[doc(hidden)]'))
  if (isHidden || added.some(({ text }) => /^pub use .*\*/.test(text))) return []
  const kept = new Set(added.flatMap(line => [...publicInRust(line), ...listedNames(line.text)]))
  return removals(file, 'the export', publicInRust, name => kept.has(name))
}
