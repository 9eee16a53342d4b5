import type { Dependency } from '../model/workspace.js'
import { folderOf } from '../util/paths.js'
import type { Declared, Ecosystem } from './ecosystem.js'
import { listOf, textOf, type Manifests, type Table } from './manifests.js'

const MANIFEST = 'go.mod'
const PRIVATE_FOLDER = /(?:^|\/)(?:testdata|_?examples?|tools|internal)(?:\/|$)/
/** The go command looks into none of these. */
const IGNORED_FOLDER = /(?:^|\/)(?:[._]|vendor\/)/

/** Each directive as its words, with the keyword of a block put before each of its lines. */
function directivesOf(text: string): string[][] {
  let block: string[] = []
  return text.split('\n').flatMap(line => {
    const words = line.replace(/\/\/.*/, '').match(/[()]|[^\s"`()]+/g) ?? []
    if (words.at(-1) === '(') block = words.slice(0, 1)
    else if (words[0] === ')') block = []
    else if (words.length > 0) return [[...block, ...words]]
    return []
  })
}

function parse(text: string): Table {
  const directives = directivesOf(text)
  const module = directives.find(([keyword]) => keyword === 'module')?.[1]
  // An empty go.mod is the usual way to keep a folder out of the module above it.
  if (module === undefined && directives.length > 0) throw new SyntaxError('It has no module line')
  const require = directives
    .filter(([keyword]) => keyword === 'require')
    .map(([, name = '', range = '']): Dependency => ({ name, kind: 'runtime', range }))
  return { module, require }
}

async function describe(file: string, manifests: Manifests): Promise<Declared | null> {
  const isPrivate = PRIVATE_FOLDER.test(folderOf(file)) || IGNORED_FOLDER.test(file)
  // Test data may be malformed on purpose.
  if (isPrivate && !/^\s*module\b/m.test(manifests.texts.get(file) ?? '')) return null
  const manifest = await manifests.read(file, parse)
  const name = textOf(manifest?.module)
  if (!manifest || name === null) return null
  return { name, manifest, version: null, isPrivate, dependencies: listOf(manifest.require) as Dependency[] }
}

/** Every go.mod is a module that can be tagged, whether or not a go.work lists it. */
export const go: Ecosystem = {
  name: 'go',
  manifest: MANIFEST,
  members: manifests => manifests.foldersWith(MANIFEST),
  describe,
}
