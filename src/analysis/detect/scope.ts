import type { Change, FileChange, FileKind, Project } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import { fixedStart, isNegated, pathMatcher } from '../../util/glob.js'
import { memoize } from '../../util/values.js'
import { nameOf } from '../../util/paths.js'
import { packageOf } from '../../workspace/package-of.js'
import { anyWord, regexWith } from '../../util/regex.js'
import { unicode } from '../../util/unicode.js'

/** The share of the leading files that must lie in one place for it to be the scope. */
export const SCOPE_SHARE = 0.75
/** A change is about the first of these groups that it touches. Tests and docs follow their code. */
const PRECEDENCE: readonly (readonly FileKind[])[] = [
  ['source'],
  ['build', 'config', 'ci'],
  ['test', 'docs', 'asset'],
]
/** Folders that say how a project is laid out, not which part of it this is. */
const LAYOUT = regexWith('i')`^(?:\..*|__.*__|${anyWord(`
  src sources? libs? apps? packages pkg internal cmd crates modules features components main node java kotlin
  scala resources include tests? specs? e2e unit integration fixtures? docs? documentation workflows actions`)})$`
/** On the JVM the first folders spell a domain name, and the last names the part. */
const JVM_FILE = /\.(?:java|kt|scala|groovy)$/
const USABLE = unicode`^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,29}$`

/** The files that say what a change is about. */
export function leadingFiles({ files }: Change): FileChange[] {
  for (const kinds of PRECEDENCE) {
    const some = files.filter(({ kind }) => kinds.includes(kind))
    if (some.length > 0) return some
  }
  return files
}

/** The place that most of the files share, if there is one. */
function commonPlace<T>(
  files: readonly FileChange[],
  placeOf: (path: string) => T | undefined,
): T | undefined {
  const counts = new Map<T | undefined, number>()
  for (const { path } of files) {
    const place = placeOf(path)
    const count = (counts.get(place) ?? 0) + 1
    if (count >= SCOPE_SHARE * files.length) return place
    counts.set(place, count)
  }
  return undefined
}

/** The deepest glob comes first, so that `src/api/auth/**` beats `src/api/**`. */
const scopeMatchers = memoize((scopes: Config['scopes']) =>
  [...scopes]
    .flatMap(([name, globs]) =>
      globs
        .filter(glob => !isNegated(glob))
        .map(glob => ({
          name,
          depth: fixedStart(glob).length,
          matches: pathMatcher([glob, ...globs.filter(isNegated)]),
        })),
    )
    .sort((a, b) => b.depth - a.depth),
)

/** The scope whose configured paths hold most of the files. */
export function configuredScope(files: readonly FileChange[], { scopes }: Config): string | null {
  const matchers = scopeMatchers(scopes)
  if (matchers.length === 0) return null
  return commonPlace(files, path => matchers.find(({ matches }) => matches(path))?.name) ?? null
}

function namingFolder(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1)
  const named = (folder: string): boolean => !LAYOUT.test(folder)
  return JVM_FILE.test(path) ? folders.findLast(named) : folders.find(named)
}

/** What the place that holds most of the files may be called, best first: its package, by folder or by name, then a folder inside that. */
export function placeNames(files: readonly FileChange[], project: Project | null): string[] {
  const owner = project && commonPlace(files, path => packageOf(path, project))
  const member = owner?.path === '' ? undefined : owner
  const start = member ? member.path.length + 1 : 0
  const folder = commonPlace(files, path =>
    member && !path.startsWith(`${member.path}/`) ? undefined : namingFolder(path.slice(start)),
  )
  const names = member ? [nameOf(member.path), nameOf(member.name), folder] : [folder]
  return names.filter((name): name is string => name !== undefined && USABLE.test(name))
}

/** The name as the config spells it, or null where the config has a list of scopes without it. */
export function allowedScope(name: string, { scopes }: Config): string | null {
  if (scopes.size === 0 || scopes.has(name)) return name
  const wanted = name.toLowerCase()
  return [...scopes.keys()].find(scope => nameOf(scope).toLowerCase() === wanted) ?? null
}

/** From configured paths, then workspace packages, then folders. Null where the change is spread wide. */
export function detectScope(change: Change, project: Project | null, config: Config): string | null {
  const files = leadingFiles(change)
  return (
    configuredScope(files, config) ??
    placeNames(files, project)
      .map(name => allowedScope(name, config))
      .find(name => name !== null) ??
    null
  )
}
