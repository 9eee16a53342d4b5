import type { FileKind } from '../../model/change.js'
import { anyOf, anyWord, fileNamed, inFolder, regex, regexWith } from '../../util/regex.js'

const endingIn = (list: string): RegExp => regex`\.${anyWord(list)}$`

const LOCKFILE = fileNamed(
  `
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum go.work.sum packages.lock.json
  package.resolved .terraform.lock.hcl [^/]+.lock(?:file)?`,
  'i',
)
const GENERATED = new RegExp(
  anyOf(
    /^(?:dist|out)\/|^packages\/[^/]+\/dist\//,
    inFolder('node_modules vendor third_party __generated__ .yarn'),
    endingIn('min.js min.css js.map css.map pb.go pb.cc pb.h g.dart'),
    /_pb2\.py$|\.generated\.\w+$/,
  ),
)
/** Other projects' tests are not this one's. */
const VENDORED = /^(?:node_modules|vendor|third_party)\//
const CI = new RegExp(
  anyOf(
    /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|ci|woodpecker|gitlab\/ci)\/|^ci\//,
    fileNamed(`
    .gitlab-ci.ya?ml .travis.ya?ml .?appveyor.ya?ml azure-pipelines[^/]*.ya?ml bitbucket-pipelines.yml
    Jenkinsfile .drone.yml .cirrus.yml .?codecov.ya?ml`),
  ),
)
const TEST = new RegExp(
  anyOf(
    inFolder('tests? specs? e2e cypress testdata fixtures? androidTest'),
    inFolder(String.raw`__tests?[\w-]*__ __fixtures__ __mocks__ __snapshots__`),
    /\.Tests?\/|^Tests\//,
    // Perl's convention, which git follows too.
    /^t\//,
    /[._](?:test|spec|e2e|test-d|cy)\.(?!mdx?$)\w+$/,
    /^(?!(?:.*\/)?(?:src|lib|docs?)\/).*-(?:test|spec|e2e)\.(?:[cm]?[jt]sx?|rb|py|sh)$/,
    /^(?:test|tests)\.[cm]?[jt]s$|[a-z]Tests?\.(?:java|kt|cs|swift|php|scala)$|\.snap$/,
    fileNamed('test_[^/]*.py tests.py conftest.py'),
  ),
)
const BUILD = fileNamed(String.raw`
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile pyproject.toml setup.py setup.cfg
  requirements[^/]*.txt composer.json pubspec.yaml (?:GNU)?[Mm]akefile CMakeLists.txt meson.build
  BUILD(?:.bazel)? Dockerfile[^/]* gradle[^/]*.properties tsconfig[^/]*.json
  (?:webpack|rollup|rolldown|vite|babel|esbuild|tsup|tsdown)(?:.\w+)?.config.\w+
  [^/]+.(?:gradle|gradle.kts|gemspec|csproj|cmake|mk|bzl)`)
const PROSE = /\.(?:md|mdx|markdown|rst|adoc|asciidoc|txt)$/i
const PROJECT_DOC_NAME = anyWord(`
  readme changelog changes history contributing licen[sc]e notice authors code_of_conduct security`)
const PROJECT_DOC = regexWith('i')`(?:^|\/)${PROJECT_DOC_NAME}(?:[.-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$`
const DOCS_FOLDER = /^(?:(?:packages|apps)\/[^/]+\/)?(?:docs?|documentation|website)\//i
/** Prose in these folders is shipped or run, as templates and prompts are. */
const SHIPPED_FOLDER = /(?:^|\/)(?:src|lib|app|templates?(?:-[^/]+)?|skills|prompts|content|locales?)\//
const ASSET = new RegExp(
  endingIn(`
  png jpe?g gif svg webp avif ico bmp mp[34] webm mov wav ogg woff2? ttf otf eot pdf zip gz tgz jar`),
  'i',
)
const CONFIG = new RegExp(
  anyOf(
    endingIn('ya?ml json[c5]? toml cfg ini conf properties env'),
    fileNamed('.[^/]+ CODEOWNERS [^/]+.config.[cm]?[jt]s'),
  ),
)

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
