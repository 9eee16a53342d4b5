import type { FileChange, Package, Project } from '../../model/change.js'
import { isRecord, memoize } from '../../util/values.js'
import { packageOf } from '../../workspace/package-of.js'
import { isPrivate, type Removal, removals, codeLines } from './removal.js'

const BUILT = /^(?:dist|lib|build|out|esm|cjs|es|types)\/(?:(?:esm?|cjs|mjs|umd|commonjs|types|lib|src)\/)?/
/** Entry files whose text is worth having in `project.texts`. */
export const USUAL_ENTRIES = ['src/index.ts', 'src/index.js', 'index.js']
const NO_PROMISE = /internal|unstable|experimental|private/

/** A module's path without its extension, which is the same for its source and what is built from it. */
export const moduleOf = (path: string): string => path.replace(/(?:\.(?:d|esm?|cjs|umd))?\.[cm]?[jt]sx?$/, '')

function targetsOf(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value]
  if (typeof value !== 'object' || value === null || depth > 8) return []
  return Object.entries(value).flatMap(([key, inner]) =>
    NO_PROMISE.test(key) ? [] : targetsOf(inner, depth + 1),
  )
}

function entriesOf({ path, manifest }: Package, modules: ReadonlySet<string>): string[] {
  const { exports, main, module, source, types, typings, bin } = manifest
  const declared = targetsOf(exports ?? [main, module, source, types, typings])
  // A package that is only a command has no default entry.
  const targets = declared.length > 0 || bin ? declared : ['index.js']
  return targets.flatMap(target => {
    const built = moduleOf(target.replace(/^\.\//, '').replace(/\/$/, ''))
    const inner = built.replace(BUILT, '')
    const candidates = (
      inner === built ? [built] : [`src/${inner}`, built, `source/${inner}`, `lib/${inner}`, inner]
    )
      .flatMap(name => [name, `${name}/index`])
      .map(name => (path ? `${path}/${name}` : name))
    return candidates.find(name => modules.has(name)) ?? []
  })
}

/** The modules that users of the published packages import, as `moduleOf` names them. */
export const entryModules = memoize(({ packages, paths, texts }: Project): Set<string> => {
  const published = packages.filter(member => !isPrivate(member))
  const modules = new Set(
    published.length > 0 ? paths.filter(path => /\.[cm]?[jt]sx?$/.test(path)).map(moduleOf) : [],
  )
  const entries = new Set(published.flatMap(member => entriesOf(member, modules)))
  // An entry file also publishes all that it passes on with `export *`.
  for (const index of USUAL_ENTRIES.filter(path => entries.has(moduleOf(path))))
    for (const [, target = ''] of texts.get(index)?.matchAll(/^export \* from ['"]\.\/([\w./-]+)/gm) ?? []) {
      const name = index.replace(/[^/]+$/, moduleOf(target))
      entries.add(modules.has(name) ? name : `${name}/index`)
    }
  return entries
})

const keyOf = (line: string): string => /^\s*"([^"]+)": ?/.exec(line)?.[1] ?? ''
const COMMAND =
  /^\s*"(?!(?:main|module|types|bin|import|require|default|node|browser)")[\w-]+": ?"(?:\.\/)?(?:\w+\/)?(?:bin\/[\w.-]+|cli\.[cm]?js)"/

function covers(pattern: string, subpath: string): boolean {
  const [start = '', end] = pattern.split('*')
  return end === undefined ? pattern === subpath : subpath.startsWith(start) && subpath.endsWith(end)
}

/** The subpaths of `exports` and the commands of `bin` that a package.json loses. */
export function removedEntries(file: FileChange, project: Project): Removal[] {
  const owner = packageOf(file.path, project)
  if (!owner || isPrivate(owner) || file.path !== `${owner.path}/package.json`.replace(/^\//, '')) return []
  const { exports, bin, browser } = owner.manifest
  const added = codeLines(file, 'added').map(({ text }) => keyOf(text))
  const subpaths = [...added, ...Object.keys(isRecord(exports) ? exports : {})]
  // Without `exports` every file can be imported, and a `browser` map has keys of the same form.
  const restricts = exports !== undefined && !isRecord(browser)
  return [
    ...removals(
      file,
      'the entry point',
      ({ text }) => [keyOf(text)].filter(key => restricts && key.startsWith('./') && !NO_PROMISE.test(key)),
      subpath => subpaths.some(pattern => covers(pattern, subpath)),
    ),
    ...removals(
      file,
      'the command',
      ({ text }) => (COMMAND.test(text) ? [keyOf(text)] : []),
      name => added.includes(name) || !isRecord(bin) || name in bin,
    ),
  ]
}
