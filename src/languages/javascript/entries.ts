import { folderOf, joinPath, nameOf, pathAndFolders } from '../../util/paths.js'
import { anyWord, escapePattern, regex } from '../../util/regex.js'
import { isRecord, memoize, unique } from '../../util/values.js'
import type { Files, Library } from '../api/reader.js'
import { isDeclarationFile } from './source.js'

/** Something that users can import. */
export interface Entry {
  subpath: string
  /** Its source, and the declarations that were written for that by hand. Either may be missing. */
  code: string | undefined
  types: string | undefined
  /** Whether the manifest names code for it, as opposed to styles or data. */
  isCode: boolean
  canBeRequired: boolean
}

export interface JsLibrary extends Library {
  entries: Entry[]
  /** The keys of `exports`. Without that field, every file can be imported. */
  subpaths: string[] | undefined
  /** The repository's packages by name, private ones too, since a package may export what they do. */
  workspace: ReadonlyMap<string, { path: string; entries: Entry[] }>
}

interface Target {
  path: string
  conditions: string[]
}

const ASIDE_FOLDER = anyWord(`
  tests? specs? e2e __\\w+__ fixtures? testdata examples? samples? demos? playgrounds? templates? bench(?:marks?)?
  docs? website scripts vendor third_party`)
const ASIDE = regex`(?:^|/)(?:${ASIDE_FOLDER}|\.[^/]+)/`
const TOOL_CONFIG = /^(?:\.|gulpfile|gruntfile)|\.conf(?:ig)?\.\w+$/i
const NO_PROMISE = /(?:^|[/_-])(?:_|internals?\b|unstable|experimental|private\b)/
/** These only keep every file importable, as it is without `exports`. */
const ANY_FILE = /^\.\/(?:dist|src|lib|build)\//
const BUILT_FOLDER = anyWord(
  'dist(?:-\\w+)? lib build out(?:put)? pkg esm?\\d* f?esm\\d* cjs mjs umd commonjs types typings',
)
const BUILT = regex`^${BUILT_FOLDER}/`
const EXTENSION = /(?:\.(?:d|esm?|cjs|umd|min|modern|module))*\.[cm]?[jt]sx?$/
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']
const DECLARATION_EXTENSIONS = ['.d.ts', '.d.mts', '.d.cts']
const DEEPEST_CONDITION = 8

const setOf = memoize((paths: readonly string[]) => new Set(paths))
const isCode = ({ path }: Target): boolean => EXTENSION.test(path) || !nameOf(path).includes('.')

function fileOf(paths: readonly string[], stem: string, extensions: readonly string[]): string | undefined {
  for (const name of [stem, joinPath(stem, 'index')])
    for (const extension of extensions) if (setOf(paths).has(name + extension)) return name + extension
  return undefined
}

/** The file that an import of `path` reads. TypeScript imports `a.ts` as `a.js`. */
export function moduleAt(paths: readonly string[], path: string, prefersTypes = false): string | undefined {
  const stem = path.replace(/\.[cm]?[jt]sx?$/, '')
  const declared = (): string | undefined => fileOf(paths, stem, DECLARATION_EXTENSIONS)
  const own = setOf(paths).has(path) && stem !== path ? path : fileOf(paths, stem, SOURCE_EXTENSIONS)
  return prefersTypes ? (declared() ?? own) : (own ?? declared())
}

/** Where the source of a target may be, without an extension: `dist/esm/a.js` is built from `src/a` or the like. */
function stemsOf(target: string): string[] {
  const stem = target.replace(EXTENSION, '')
  if (!BUILT.test(stem)) return [stem]
  const names = stem.split('/')
  // Only the folders of a format or a platform are dropped, such as `esm` and `node`.
  const tails = [1, 2, 3]
    .map(count => names.slice(count).join('/'))
    .filter((_, at) => at === 0 || isFormat(names[at]))
  const under = (folder: string): string[] => tails.filter(Boolean).map(tail => joinPath(folder, tail))
  return [...under('src'), ...under('source'), stem, ...under('lib'), ...under('')]
}

const isFormat = (name = ''): boolean =>
  BUILT.test(`${name}/`) || /^(?:src|node|browser|default|dev\w*|prod\w*)$/.test(name)

function targetsOf(value: unknown, conditions: string[] = []): Target[] {
  if (typeof value === 'string') return [{ path: joinPath('', value), conditions }]
  if (typeof value !== 'object' || value === null || conditions.length > DEEPEST_CONDITION) return []
  return Object.entries(value).flatMap(([key, inner]) => targetsOf(inner, [...conditions, key]))
}

/** Each subpath with what the manifest maps it to. */
function declaredBy(manifest: Record<string, unknown>): Map<string, Target[]> {
  const { exports, source, module, main, types, typings, bin } = manifest
  if (isRecord(exports) && Object.keys(exports).some(key => key.startsWith('.')))
    return new Map(Object.entries(exports).map(([subpath, value]) => [subpath, targetsOf(value)]))
  const commands = targetsOf(bin).map(({ path }) => path)
  const targets = targetsOf(exports ?? { source, module, main, types, typings })
  const own = targets.filter(({ path }) => !commands.includes(path))
  // A package that is only a command has no default entry.
  if (own.length === 0 && (targets.length > 0 || bin !== undefined)) return new Map()
  return new Map([['.', own.length > 0 ? own : targetsOf('index.js')]])
}

/** The pattern for a key or a target that has a `*`. */
export const starPattern = (text: string): RegExp =>
  new RegExp(`^${text.split('*', 2).map(escapePattern).join('(.+)')}$`)

/** What the `*` of a subpath can stand for, going by the files that exist. Those in deeper folders are taken for helpers. */
function starValues(targets: Target[], folder: string, paths: readonly string[]): string[] {
  const stems = targets.flatMap(({ path }) =>
    path.includes('*') ? [path.replace(EXTENSION, ''), ...stemsOf(path)] : [],
  )
  for (const stem of stems) {
    const pattern = starPattern(joinPath(folder, stem))
    const found = paths.flatMap(
      path => (EXTENSION.test(path) && pattern.exec(path.replace(EXTENSION, ''))?.[1]) || [],
    )
    if (found.length > 0)
      return stem === '*'
        ? []
        : unique(found.map(value => value.replace(/\/index$/, ''))).filter(value => !/^index$|\//.test(value))
  }
  return []
}

function entriesOf(manifest: Record<string, unknown>, folder: string, paths: readonly string[]): Entry[] {
  const find = (stems: string[], extensions: readonly string[]): string | undefined =>
    stems.reduce<string | undefined>(
      (found, stem) => found ?? fileOf(paths, joinPath(folder, stem), extensions),
      undefined,
    )
  const isRequirable = ({ path, conditions }: Target): boolean =>
    !isDeclarationFile(path) &&
    !conditions.some(name => /^(?:import|module|source)$/.test(name)) &&
    (conditions.includes('require') ||
      /\.c[jt]s$/.test(path) ||
      (manifest.type !== 'module' && !/\.m[jt]s$/.test(path)))

  function entry(subpath: string, all: Target[]): Entry {
    const targets = all.filter(isCode)
    const stems = targets.flatMap(({ path }) => stemsOf(path))
    // A bundle is often named after the package, and not after its source.
    const usual = targets.some(({ path }) => BUILT.test(path))
      ? ['src', 'source', 'lib', ''].map(each => joinPath(each, subpath))
      : []
    const exact = targets
      .map(({ path }) => joinPath(folder, path))
      .find(path => setOf(paths).has(path) && !isDeclarationFile(path))
    const found = find([...stems, ...usual], SOURCE_EXTENSIONS)
    const code = exact?.replace(EXTENSION, '') === found?.replace(EXTENSION, '') ? exact : found
    const types = code && /\.[cm]?tsx?$/.test(code) ? undefined : find(stems, DECLARATION_EXTENSIONS)
    return { subpath, code, types, isCode: targets.length > 0, canBeRequired: targets.some(isRequirable) }
  }

  const declared = declaredBy(manifest)
  const blocked = [...declared].filter(([, targets]) => targets.length === 0).map(([key]) => starPattern(key))
  const entries = [...declared].flatMap(([subpath, targets]) => {
    if (!subpath.includes('*')) return targets.length > 0 ? [entry(subpath, targets)] : []
    if (ANY_FILE.test(subpath)) return []
    return starValues(targets.filter(isCode), folder, paths)
      .map(value => ({ value, own: subpath.replace('*', () => value) }))
      .filter(({ own }) => !declared.has(own) && !blocked.some(pattern => pattern.test(own)))
      .map(({ value, own }) =>
        entry(
          own,
          targets.map(each => ({ ...each, path: each.path.replaceAll('*', () => value) })),
        ),
      )
  })
  return entries.filter(({ subpath }) => !NO_PROMISE.test(subpath))
}

function manifestOf(text: string): Record<string, unknown> | undefined {
  try {
    const manifest: unknown = JSON.parse(text)
    return isRecord(manifest) ? manifest : undefined
  } catch {
    return undefined
  }
}

/** An editor's extension has an entry point too, which nobody imports. */
const isPublished = ({ private: isPrivate, engines }: Record<string, unknown>): boolean =>
  isPrivate !== true && isPrivate !== 'true' && !(isRecord(engines) && 'vscode' in engines)

/** The published packages whose entry points have source in the tree. */
export async function librariesOf(files: Files): Promise<JsLibrary[]> {
  const { paths } = files
  const manifests = paths.filter(path => nameOf(path) === 'package.json')
  // `packages/docs` is a package of that name, and not the documentation.
  const isAside = (path: string): boolean => ASIDE.test(path.replace(/^packages\/[^/]+\/package\.json$/, ''))
  const texts = await files.read(manifests.filter(path => !isAside(path)))
  const packages = [...texts].flatMap(([file, text]) => {
    const [manifest, path] = [manifestOf(text), folderOf(file)]
    // A package.json without a name or an entry only sets the format of the files around it.
    if (!manifest || (path && !(manifest.name ?? manifest.main ?? manifest.exports))) return []
    const name = typeof manifest.name === 'string' ? manifest.name : nameOf(path)
    return [{ name, path, manifest, entries: entriesOf(manifest, path, paths) }]
  })
  const workspace = new Map(packages.map(each => [each.name, each]))
  const folders = new Set(packages.map(({ path }) => path))
  return packages.flatMap(({ name, path, manifest, entries }): JsLibrary[] => {
    const sources = entries.flatMap(({ code, types }) => [code ?? [], types ?? []].flat())
    if (!isPublished(manifest) || sources.length === 0) return []
    const prefix = path && `${path}/`
    const topOf = (file: string): string => /^[^/]+\//.exec(file.slice(prefix.length))?.[0] ?? ''
    const [tops, own] = [
      new Set(['src/', 'lib/', ...sources.map(topOf)]),
      new Set([`${prefix}package.json`, ...sources]),
    ]
    const dependsOn = (file: string): boolean => {
      if (own.has(file)) return true
      if (!file.startsWith(prefix) || pathAndFolders(folderOf(file)).find(each => folders.has(each)) !== path)
        return false
      const [inner, top] = [file.slice(prefix.length), topOf(file)]
      return top && tops.has(top) ? true : tops.has('') && !ASIDE.test(inner) && !TOOL_CONFIG.test(inner)
    }
    const subpaths =
      manifest.exports === undefined
        ? undefined
        : [...declaredBy(manifest)].filter(([, targets]) => targets.length > 0).map(([key]) => key)
    return [
      { name, path, entries, subpaths, workspace, dependsOn, settings: JSON.stringify([entries, subpaths]) },
    ]
  })
}
