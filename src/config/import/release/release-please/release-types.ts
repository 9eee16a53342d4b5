/** What a `release-type` changes about tags. */
export interface ReleaseType {
  /** The package's manifest and the keys of its name there, which is the default component. */
  name?: readonly [file: string, ...keys: string[]]
  /** The types that release, beside `feat`, `fix`, `perf` and `revert`. */
  moreTypes?: readonly string[]
  /** A first version that `initial-version` does not change. */
  first?: string
  separator?: string
  versioning?: string
}

const NODE: ReleaseType = { name: ['package.json', 'name'] }
const JAVA: ReleaseType = { moreTypes: ['deps', 'docs'] }
const STARTS_LOW: ReleaseType = { first: '0.1.0' }
const PYTHON: ReleaseType = { ...JAVA, ...STARTS_LOW }
const SFDX: ReleaseType = { name: ['sfdx-project.json', 'name'] }

export const RELEASE_TYPES: Readonly<Record<string, ReleaseType>> = {
  bazel: {},
  dart: { name: ['pubspec.yaml', 'name'] },
  elixir: {},
  expo: NODE,
  go: {},
  'go-yoshi': { ...STARTS_LOW, moreTypes: ['docs'] },
  helm: { name: ['Chart.yaml', 'name'] },
  java: JAVA,
  'java-backport': { ...PYTHON, versioning: 'always-bump-patch' },
  'java-yoshi': PYTHON,
  'java-yoshi-mono-repo': PYTHON,
  'krm-blueprint': STARTS_LOW,
  maven: JAVA,
  node: NODE,
  ocaml: {},
  php: { moreTypes: ['chore'] },
  'php-yoshi': { moreTypes: ['docs', 'misc'] },
  python: PYTHON,
  r: PYTHON,
  ruby: { separator: '/' },
  'ruby-yoshi': { separator: '/', moreTypes: ['docs'] },
  rust: { ...STARTS_LOW, name: ['Cargo.toml', 'package', 'name'] },
  salesforce: SFDX,
  sfdx: SFDX,
  simple: {},
  'terraform-module': STARTS_LOW,
}
