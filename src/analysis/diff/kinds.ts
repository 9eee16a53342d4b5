import type { FileKind } from '../../model/change.js'

const LOCKFILE =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|go\.work\.sum|packages\.lock\.json|package\.resolved|\.terraform\.lock\.hcl|[^/]+\.lock(?:file)?)$/i
const GENERATED =
  /^(?:dist|out)\/|^packages\/[^/]+\/dist\/|(?:^|\/)(?:node_modules|vendor|third_party|__generated__|\.yarn)\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb\.(?:go|cc|h)$|_pb2\.py$|\.generated\.\w+$|\.g\.dart$/
/** Other projects' tests are not this one's. */
const VENDORED = /^(?:node_modules|vendor|third_party)\//
const CI =
  /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|ci|woodpecker|gitlab\/ci)\/|^ci\/|(?:^|\/)(?:\.gitlab-ci\.ya?ml|\.travis\.ya?ml|\.?appveyor\.ya?ml|azure-pipelines[^/]*\.ya?ml|bitbucket-pipelines\.yml|Jenkinsfile|\.drone\.yml|\.cirrus\.yml|\.?codecov\.ya?ml)$/
const TEST =
  /(?:^|\/)(?:tests?|__tests?[\w-]*__|specs?|e2e|cypress|testdata|fixtures?|__(?:fixtures|mocks|snapshots)__|androidTest)\/|[._](?:test|spec|e2e|test-d|cy)\.(?!mdx?$)\w+$|^(?!(?:.*\/)?(?:src|lib|docs?)\/).*-(?:test|spec|e2e)\.(?:[cm]?[jt]sx?|rb|py|sh)$|^(?:test|tests)\.[cm]?[jt]s$|\.Tests?\/|^Tests\/|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|[a-z]Tests?\.(?:java|kt|cs|swift|php|scala)$|\.snap$/
const BUILD =
  /(?:^|\/)(?:package\.json|pnpm-workspace\.yaml|Cargo\.toml|go\.mod|pom\.xml|Gemfile|pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|composer\.json|pubspec\.yaml|(?:GNU)?[Mm]akefile|CMakeLists\.txt|meson\.build|BUILD(?:\.bazel)?|Dockerfile[^/]*|gradle[^/]*\.properties|tsconfig[^/]*\.json|(?:webpack|rollup|rolldown|vite|babel|esbuild|tsup|tsdown)(?:\.\w+)?\.config\.\w+|[^/]+\.(?:gradle|gradle\.kts|gemspec|csproj|cmake|mk|bzl))$/
const PROSE = /\.(?:md|mdx|markdown|rst|adoc|asciidoc|txt)$/i
const PROJECT_DOC =
  /(?:^|\/)(?:readme|changelog|changes|history|contributing|licen[sc]e|notice|authors|code_of_conduct|security)(?:[.-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$/i
const DOCS_FOLDER = /^(?:(?:packages|apps)\/[^/]+\/)?(?:docs?|documentation|website)\//i
/** Prose in these folders is shipped or run, as templates and prompts are. */
const SHIPPED_FOLDER = /(?:^|\/)(?:src|lib|app|templates?(?:-[^/]+)?|skills|prompts|content|locales?)\//
const ASSET =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|webm|mov|wav|ogg|woff2?|ttf|otf|eot|pdf|zip|gz|tgz|jar)$/i
const CONFIG =
  /\.(?:ya?ml|json[c5]?|toml|cfg|ini|conf|properties|env)$|(?:^|\/)(?:\.[^/]+|CODEOWNERS|[^/]+\.config\.[cm]?[jt]s)$/

/** What a file is for, going by its path alone. */
export function kindOfPath(path: string): FileKind {
  if (LOCKFILE.test(path)) return 'lockfile'
  if (CI.test(path)) return 'ci'
  if (TEST.test(path) && !VENDORED.test(path) && !(DOCS_FOLDER.test(path) && PROSE.test(path))) return 'test'
  if (GENERATED.test(path)) return 'generated'
  if (BUILD.test(path)) return 'build'
  if (DOCS_FOLDER.test(path)) return 'docs'
  if (PROJECT_DOC.test(path) && (PROSE.test(path) || /(?:^|\/)[A-Z_]+$/.test(path))) return 'docs'
  if (PROSE.test(path)) return SHIPPED_FOLDER.test(path) ? 'source' : 'docs'
  if (ASSET.test(path)) return 'asset'
  // An action's manifest is its product.
  return CONFIG.test(path) && !/(?:^|\/)action\.ya?ml$/.test(path) ? 'config' : 'source'
}
