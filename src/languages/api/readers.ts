import type { ApiReader } from './reader.js'

export interface ApiLanguage {
  /** The paths that `Files` holds. Leave out the tests that their names give away, so that they cost nothing. */
  sources: RegExp
  manifests: RegExp
  load(): Promise<{ reader: ApiReader }>
}

/** A language with a public API is a folder that exports a `reader`, and an entry here. */
export const API_LANGUAGES: readonly ApiLanguage[] = [
  {
    sources: /^(?!.*(?:__\w+__\/|\.(?:test|spec|stories|bench)(?:-d)?\.)).*\.[cm]?[jt]sx?$/,
    manifests: /(?:^|\/)package\.json$/,
    load: () => import('../javascript/reader.js'),
  },
  {
    sources: /(?:^|\/)[^._/][^/]*(?<!_test)\.go$/,
    manifests: /(?:^|\/)go\.mod$/,
    load: () => import('../go/reader.js'),
  },
  {
    sources: /(?:^|\/)(?!test_|conftest\.)[^/]*(?<!_test)\.pyi?$/,
    manifests: /(?:^|\/)(?:pyproject\.toml|setup\.cfg|setup\.py|py\.typed)$/,
    load: () => import('../python/reader.js'),
  },
  {
    sources: /\.rs$/,
    manifests: /(?:^|\/)Cargo\.toml$/,
    load: () => import('../rust/reader.js'),
  },
  {
    sources: /^(?!(?:.*\/)?src\/\w*[tT]est\w*\/).*\.java$/,
    manifests: /(?:^|\/)(?:pom\.xml|(?:build|settings)\.gradle(?:\.kts)?)$/,
    load: () => import('../java/reader.js'),
  },
]

export const belongsTo = ({ sources, manifests }: ApiLanguage, path: string): boolean =>
  sources.test(path) || manifests.test(path)
