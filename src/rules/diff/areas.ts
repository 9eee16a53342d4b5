import { topicWords } from '../../analysis/diff/topics.js'
import type { Project } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import { pathMatcher } from '../../util/glob.js'
import { memoize, unique } from '../../util/values.js'
import { anyWord, exactWord, inFolder, regex } from '../../util/regex.js'

/** A part of the repository that a scope can name. */
export interface Area {
  /** What makes it one. A folder is the weakest sign. */
  by: 'config' | 'manifest' | 'folder'
  scope: string
  names: readonly string[]
  /** Its folder or globs, for the finding. */
  place: string
  has: (path: string) => boolean
}

const MEMBER_MANIFEST = regex`^((?:[^/]+\/)?[^/]+)\/${anyWord(`
  package.json Cargo.toml go.mod pyproject.toml setup.py pom.xml build.gradle build.gradle.kts
  composer.json pubspec.yaml mix.exs [^/]+.csproj [^/]+.gemspec`)}$`
/** These are named after the feature that they try out, wherever its code is. */
const NOT_A_MEMBER = inFolder(`
  tests? __tests__ e2e examples? samples? demos? templates? fixtures? playgrounds? bench(?:marks?)? vendor
  dist`)

const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1).toLowerCase()

function areaIn(folder: string, by: Area['by'], names: readonly string[]): Area {
  const place = `${folder}/`
  return { by, scope: lastPart(folder), names, place, has: path => path.startsWith(place) }
}

const configuredAreas = ({ scopes }: Config): Area[] =>
  [...scopes]
    .filter(([, globs]) => globs.length > 0)
    .map(([scope, globs]) => ({
      by: 'config',
      scope,
      names: [scope.toLowerCase()],
      place: globs.join(', '),
      has: pathMatcher(globs),
    }))

/** The members of a workspace, and in other ecosystems the folders near the top that have a manifest. Deepest first. */
const packageAreas = ({ packages, paths }: Project): Area[] => {
  const names = new Map(
    packages
      .filter(({ path }) => path !== '' && !NOT_A_MEMBER.test(path))
      .map(({ path, name }) => [path, name]),
  )
  for (const path of paths) {
    const folder = MEMBER_MANIFEST.exec(path)?.[1]
    if (folder && !names.has(folder) && !NOT_A_MEMBER.test(path)) names.set(folder, folder)
  }
  return [...names]
    .sort(([a], [b]) => b.length - a.length)
    .map(([folder, name]) =>
      areaIn(folder, 'manifest', [lastPart(folder), lastPart(name), name.toLowerCase()]),
    )
}

const FEATURE_FOLDER = /^(?:src|lib|app|internal|pkg)\/(?:(?:features|modules)\/)?[^/]+(?=\/)/
/** Every feature has code in these. */
const LAYER = exactWord(String.raw`
  api ui db database http core base cli client server web frontend backend node browser middlewares? data
  domain infra\w* platform schemas? migrations constants definitions errors layouts? templates? locales
  i18n jobs workers plugins adapters providers repositories entities state contexts? _[^/]*`)

const folderAreas = ({ paths }: Project): Area[] =>
  unique(paths.flatMap(path => FEATURE_FOLDER.exec(path)?.[0] ?? []))
    .map(folder => areaIn(folder, 'folder', [lastPart(folder)]))
    .filter(({ scope }) => topicWords(scope).length > 0 && !LAYER.test(scope))

/** The parts that a scope can name, the surest first. */
export const areasOf = memoize((config: Config) =>
  memoize((project: Project) => {
    const configured = configuredAreas(config)
    const areas = [
      ...configured,
      ...packageAreas(project),
      ...(configured.length > 0 ? [] : folderAreas(project)),
    ]
    const byName = new Map<string, Area[]>()
    for (const area of areas)
      for (const name of area.names) byName.set(name, [...(byName.get(name) ?? []), area])
    return { areas, byName }
  }),
)
