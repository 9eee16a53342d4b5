import type { Reader } from './reading.js'

/** A file, or a folder of them if it ends in a slash, and what its text has where it holds the tool's config. */
export type Place = readonly [path: string, sign?: RegExp]

export interface Tool {
  name: string
  /** In the tool's own order. Its reader is loaded only if one of them holds a config. */
  places: readonly Place[]
  load: () => Promise<{ read: Reader }>
}

const withEndings = (name: string, endings: string, sign?: RegExp): Place[] =>
  endings.split(' ').map(ending => [`${name}.${ending}`, sign])

const RELEASE_PLEASE: Place[] = [
  ['release-please-config.json'],
  ['.github/release-please.yml'],
  ['.github/workflows/', /^[\s-]*uses:.*\/release-please-action@/m],
]

const SEMANTIC_RELEASE: Place[] = [
  // Without a config, depending on the tool is enough to run it with its defaults.
  ['package.json', /"release"\s*:\s*\{|["/-]semantic-release"\s*:/],
  ['.releaserc'],
  ...withEndings('.releaserc', 'json yaml yml js ts cjs mjs', /^(?![^]*"semantic_release")/),
  ['.config/releaserc'],
  ...withEndings('.config/releaserc', 'json yaml yml js ts cjs mjs'),
  ...withEndings('release.config', 'js ts cjs mjs'),
]

const COMMITIZEN: Place[] = [
  ...['toml', 'json', 'yaml'].flatMap(ending =>
    ['.cz', 'cz'].flatMap(name => withEndings(name, ending, /commitizen/)),
  ),
  ['pyproject.toml', /^\s*\[tool\.commitizen\b|^\s*\[tool\][^]*^commitizen\b/m],
]

const PYTHON_SEMANTIC_RELEASE: Place[] = [
  ['pyproject.toml', /^\s*\[tool\.semantic_release\b/m],
  ...['releaserc', '.releaserc'].flatMap(name => withEndings(name, 'toml json', /semantic_release/)),
  ['setup.cfg', /^\[semantic_release\]/m],
]

/** The release tools whose configs are read. The first one whose tags the repository has counts. */
export const TOOLS: readonly Tool[] = [
  { name: 'release-please', places: RELEASE_PLEASE, load: () => import('./release-please/index.js') },
  { name: 'semantic-release', places: SEMANTIC_RELEASE, load: () => import('./semantic-release/index.js') },
  { name: 'lerna', places: [['lerna.json']], load: () => import('./lerna.js') },
  { name: 'commitizen', places: COMMITIZEN, load: () => import('./commitizen.js') },
  {
    name: 'python-semantic-release',
    places: PYTHON_SEMANTIC_RELEASE,
    load: () => import('./python-semantic-release.js'),
  },
  { name: 'cocogitto', places: [['cog.toml']], load: () => import('./cocogitto.js') },
]
