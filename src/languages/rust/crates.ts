import { folderOf, joinPath, nameOf } from '../../util/paths.js'
import { escapePattern, inFolder } from '../../util/regex.js'
import { cargo } from '../../workspace/cargo.js'
import {
  listOf,
  Manifests,
  type Table,
  tableAt,
  textOf,
  textsOf,
  tomlData,
} from '../../workspace/manifests.js'
import type { Files, Library } from '../api/reader.js'
import { UNSTABLE_NAME } from './attributes.js'
import type { Item } from './model.js'

export interface Crate extends Library {
  rootFile: string
  isEdition2015: boolean
  features: Item[]
  /** For each feature, the crate's other features that it lists. */
  enables: ReadonlyMap<string, readonly string[]>
}

const ASIDE = inFolder('tests? test[-_]crates testdata fixtures examples? benches fuzz xtask vendor target')

/** A library beside a program of the crate's own name is there to serve that program, unless the program is optional. */
function isProgram(name: string, manifest: Table, path: string, files: Files): boolean {
  const binary = listOf(manifest.bin)
    .map(entry => tableAt(entry))
    .find(entry => entry.name === name || entry.path === 'src/main.rs')
  return binary ? !binary['required-features'] : files.has(joinPath(path, 'src/main.rs'))
}

function featuresOf(manifest: Table, file: string, text: string): Pick<Crate, 'features' | 'enables'> {
  const written = Object.entries(tableAt(manifest, 'features')).map(
    ([name, list]) => [name, textsOf(list)] as const,
  )
  const listed = new Set(written.flatMap(([name, list]) => (name === 'default' ? [] : list)))
  const optional = [manifest, ...Object.values(tableAt(manifest, 'target'))]
    .flatMap(table => Object.entries(tableAt(table, 'dependencies')))
    .flatMap(([name, entry]) => (tableAt(entry).optional && !listed.has(`dep:${name}`) ? name : []))
  const lists = new Map<string, string[]>([
    ['default', []],
    ...optional.map(name => [name, []] as [string, string[]]),
    ...written,
  ])
  const features = [...lists.keys()].map((name): Item => {
    const key = new RegExp(`^"?${escapePattern(name)}"?\\s*=`, 'gm')
    key.lastIndex = optional.includes(name) ? 0 : text.indexOf('[features]')
    const line = text.slice(0, key.exec(text)?.index ?? 0).split('\n').length
    // An optional dependency is a feature too, but one that another feature turns on is rarely meant as one.
    const unstable = UNSTABLE_NAME.test(name) || (optional.includes(name) && listed.has(name))
    return { name: `feature "${name}"`, kind: 'feature', file, line, unstable, features: [name] }
  })
  const own = (list: string[]): string[] =>
    list.map(entry => entry.replace(/\/.*/, '')).filter(name => lists.has(name))
  return { features, enables: new Map([...lists].map(([name, list]) => [name, own(list)])) }
}

/** The crates that other crates can depend on. */
export async function findCrates(files: Files): Promise<Crate[]> {
  const texts = await files.read(
    files.paths.filter(path => nameOf(path) === cargo.manifest && !ASIDE.test(path)),
  )
  const manifests = new Manifests(texts)
  // This way a manifest is parsed once, and not again in every tree in which another has changed.
  manifests.read = async file => tableAt((await files.parse([file], tomlData)).get(file))
  const crates: Crate[] = []
  for (const [file, text] of texts) {
    const declared = await cargo.describe(file, manifests)
    if (!declared || declared.isPrivate) continue
    const { name, manifest } = declared
    const path = folderOf(file)
    const rootFile = joinPath(path, textOf(tableAt(manifest, 'lib').path) ?? 'src/lib.rs')
    const kinds = textsOf(tableAt(manifest, 'lib')['crate-type'])
    const isForeign = kinds.length > 0 && kinds.every(kind => kind === 'cdylib' || kind === 'staticlib')
    if (!files.has(rootFile) || isForeign || isProgram(name, manifest, path, files)) continue
    const sources = folderOf(rootFile) && `${folderOf(rootFile)}/`
    const { features, enables } = featuresOf(manifest, file, text)
    crates.push({
      name,
      path,
      rootFile,
      isEdition2015: (tableAt(manifest, 'package').edition ?? '2015') === '2015',
      features,
      enables,
      settings: JSON.stringify([rootFile, ...enables]),
      dependsOn: changed =>
        changed === file || (changed.startsWith(sources) && !changed.startsWith(`${sources}bin/`)),
    })
  }
  return crates
}
