import picomatch from 'picomatch'
import { authoredFiles } from '../../change/size.js'
import { formatHeader } from '../../commit/parse.js'
import type { FileChange, Project } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import { listing, quote } from '../../util/text.js'
import { memoize, unique } from '../../util/values.js'
import { defineRule } from '../rule.js'

/** A part of the repository that a scope can name. */
interface Area {
  scope: string
  names: readonly string[]
  /** Its folder or globs, for the finding. */
  place: string
  has: (path: string) => boolean
}

/** Scopes that name a kind of work as often as a package. */
const KIND_OF_WORK =
  /^(?:deps(?:-dev)?|release|types?|tests?|e2e|docs?|build|ci|config|lint|eslint|tsconfig)$/
const MEMBER_MANIFEST =
  /^((?:[^/]+\/)?[^/]+)\/(?:package\.json|Cargo\.toml|go\.mod|pyproject\.toml|setup\.py|pom\.xml|build\.gradle(?:\.kts)?|composer\.json|pubspec\.yaml|mix\.exs|[^/]+\.(?:csproj|gemspec))$/
/** These are named after the feature that they try out, wherever its code is. */
const NOT_A_MEMBER =
  /(?:^|\/)(?:tests?|__tests__|e2e|examples?|samples?|demos?|templates?|fixtures?|playgrounds?|bench(?:marks?)?|vendor)\//

const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1).toLowerCase()

const configuredAreas = memoize(({ scopes }: Config): Area[] =>
  [...scopes]
    .filter(([, globs]) => globs.length > 0)
    .map(([scope, globs]) => ({
      scope,
      names: [scope.toLowerCase()],
      place: globs.join(', '),
      has: picomatch(
        globs.flatMap(glob => [glob, `${glob.replace(/\/$/, '')}/**`]),
        { dot: true },
      ),
    })),
)

/** The members of a workspace, and in other ecosystems the folders near the top that have a manifest. Deepest first. */
const packageAreas = memoize(({ packages, paths }: Project): Area[] => {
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
    .map(([folder, name]) => ({
      scope: lastPart(folder),
      names: [lastPart(folder), lastPart(name), name.toLowerCase()],
      place: `${folder}/`,
      has: path => path.startsWith(`${folder}/`),
    }))
})

/** A scope such as `cli` may also mean a file, a folder or a dependency inside another package. */
function mentions({ path, kind, hunks }: FileChange, scope: string): boolean {
  const names = (line: string): boolean => line.toLowerCase().includes(scope)
  return (
    `-${path.toLowerCase().replace(/[/._]/g, '-')}-`.includes(`-${scope.replace(/[/._]/g, '-')}-`) ||
    (kind !== 'source' && hunks.some(({ added, removed }) => added.some(names) || removed.some(names)))
  )
}

const WORKSPACE = {
  'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
  'packages/api/package.json': '{ "name": "api" }\n',
  'packages/web/package.json': '{ "name": "web" }\n',
}

export const scopeMismatch = defineRule({
  name: 'scope-mismatch',
  needs: ['diff'],
  levels: { recommended: 'warning', tiered: 'warning' },
  reason:
    'A scope that names one package or configured area, on a commit that changes only another, files the change in the wrong place in the release notes.',
  cure: 'Name the part that the commit changes.',
  examples: {
    bad: { message: 'fix(api): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
    good: { message: 'fix(web): centre the logo', before: WORKSPACE, files: { 'packages/web/logo.js': 4 } },
  },
  check({ message, config, change, project }) {
    if (!message.scope || !change || !project) return []
    const configured = configuredAreas(config)
    const areas = [...configured, ...packageAreas(project)]
    if (areas.length < 2) return []
    const written = message.scope.toLowerCase()
    const named = (scope: string): Area[] => areas.filter(({ names }) => names.includes(scope))
    const scopes = named(written).length > 0 ? [written] : written.split(/[,/]/).map(scope => scope.trim())
    const claimed = scopes.flatMap(named)
    if (scopes.some(scope => named(scope).length === 0)) return []
    const touches = ({ path, oldPath }: FileChange): boolean =>
      claimed.some(({ has }) => has(path) || has(oldPath ?? path))
    if (change.files.some(touches)) return []

    const files = authoredFiles(change).filter(({ path }) => !path.startsWith('.changeset/'))
    const isGuess = !claimed.some(area => configured.includes(area))
    if (
      isGuess &&
      scopes.some(scope => KIND_OF_WORK.test(scope) || files.some(file => mentions(file, scope)))
    )
      return []
    // The tests and docs of one part often live in another.
    const product = files.filter(({ kind }) => kind !== 'test' && kind !== 'docs')
    const homes = unique(
      (product.length > 0 ? product : files).map(({ path }) => areas.find(({ has }) => has(path))),
    )
    const touched = homes.filter(area => area !== undefined)
    const [home] = touched
    if (!home || touched.length < homes.length || touched.some(({ scope }) => KIND_OF_WORK.test(scope)))
      return []
    const places = (some: Area[]): string =>
      listing(unique(some.map(({ place }) => quote(place))), { most: 3 })
    const isAllowed = config.scopes.size === 0 || config.scopes.has(home.scope)
    return [
      {
        message: `The scope ${quote(message.scope)} stands for ${places(claimed)}, but the commit changes nothing there, only ${places(touched)}. Name the part that changed.`,
        ...(touched.length === 1 &&
          isAllowed && { fix: formatHeader({ ...message, scope: home.scope }), unsafe: true }),
      },
    ]
  },
})
