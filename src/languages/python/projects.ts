import { folderOf, joinPath, nameOf, pathAndFolders } from '../../util/paths.js'
import { exactWord } from '../../util/regex.js'
import { unique } from '../../util/values.js'
import {
  listOf,
  Manifests,
  tableAt,
  textOf,
  textsOf,
  tomlData,
  type Table,
} from '../../workspace/manifests.js'
import { python } from '../../workspace/python.js'
import type { Files, Library } from '../api/reader.js'

export interface Project extends Library {
  /** The dotted name by which a file is imported, if it is installed. */
  moduleOf(path: string): string | undefined
  /** The commands that it installs. */
  commands: readonly { name: string; file: string; line: number }[]
}

const SETUP_FILES = ['setup.cfg', 'setup.py']
const ASIDE =
  exactWord(`tests? e2e examples? samples? demos? docs? benchmarks? fixtures? testdata vendor(?:ed)?
  third_party site-packages`)
/** Beside a library's packages, folders of these names serve its developers. */
const BESIDE = exactWord('scripts? tools? tasks ci build dist testing utils? config bin src')
const USUAL_ROOTS = ['src', 'lib', 'python', '']
const SOURCE = /\.pyi?$/

const importName = (name: string): string => name.toLowerCase().replace(/[-.]/g, '_')
const below = (folder: string, path: string): string | undefined =>
  folder === '' ? path : path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined

/** The folders in which the build backends are told to look for packages. */
function configuredRoots({ tool }: Table, setup: string): string[] {
  const setuptools = tableAt(tool, 'setuptools')
  return [
    tableAt(setuptools, 'package-dir')[''],
    ...textsOf(tableAt(setuptools, 'packages', 'find').where),
    ...listOf(tableAt(tool, 'poetry').packages).map(entry => tableAt(entry).from),
    ...textsOf(tableAt(tool, 'hatch', 'build', 'targets', 'wheel').packages).map(folderOf),
    tableAt(tool, 'pdm', 'build')['package-dir'],
    tableAt(tool, 'uv', 'build-backend')['module-root'],
    tableAt(tool, 'maturin')['python-source'],
    /package_dir\s*=\s*(?:\{\s*(?:''|"")\s*:\s*["']|=\s*)([\w./-]+)/.exec(setup)?.[1],
  ].flatMap(root => textOf(root) ?? [])
}

/** The packages and modules that a manifest names. */
function configuredNames({ tool }: Table, setup: string): string[] {
  const setuptools = tableAt(tool, 'setuptools')
  const inSetup = /\b(?:py_modules|packages)\s*=\s*\[([^\]]*)\]/.exec(setup)?.[1]?.match(/[\w.]+/g) ?? []
  return [
    ...[
      setuptools.packages,
      setuptools['py-modules'],
      tableAt(setuptools, 'packages', 'find').include,
    ].flatMap(textsOf),
    ...listOf(tableAt(tool, 'poetry').packages).map(entry => tableAt(entry).include),
    ...textsOf(tableAt(tool, 'hatch', 'build', 'targets', 'wheel').packages).map(nameOf),
    tableAt(tool, 'flit', 'module').name,
    tableAt(tool, 'uv', 'build-backend')['module-name'],
    ...inSetup,
  ].flatMap(name => /^\w+/.exec(textOf(name) ?? '')?.[0] ?? [])
}

/** The packages and modules in `root` that are installed. `paths` are the sources below it. */
function topsIn(
  root: string,
  paths: readonly string[],
  name: string,
  configured: readonly string[],
): string[] {
  const topOf = (path: string): string => path.replace(/[/.].*/, '')
  const all = unique(paths.map(topOf)).filter(top => /^\w+$/.test(top))
  const ownNames = [importName(name), importName(name).replace(/^py(?:thon)?_?|_py(?:thon)?$/, '')]
  const named = all.filter(top => configured.includes(top) || ownNames.includes(top.toLowerCase()))
  if (named.length > 0 && (root !== 'src' || configured.length > 0)) return named
  // A namespace package has no `__init__.py`, and lends its name to the project, as `acme` does to `acme-storage`.
  const isPackage = (top: string): boolean =>
    paths.some(path =>
      path.startsWith(
        `${top}/${root === 'src' || importName(name).startsWith(`${top}_`) ? '' : '__init__.py'}`,
      ),
    )
  return unique([...named, ...all.filter(top => isPackage(top) && !ASIDE.test(top) && !BESIDE.test(top))])
}

function commandsOf({ project, tool }: Table, file: string, text: string): Project['commands'] {
  const tables = [
    tableAt(project, 'scripts'),
    tableAt(project, 'gui-scripts'),
    tableAt(tool, 'poetry', 'scripts'),
  ]
  const lines = text.split('\n').map(line => /^\s*["']?([^\s"'=]+)["']?\s*=/.exec(line)?.[1])
  return tables.flatMap(Object.keys).map(name => ({ name, file, line: lines.lastIndexOf(name) + 1 || 1 }))
}

/** A project that installs a command is an application, unless it shows that it is also meant to be imported. */
async function isApplication(files: Files, packages: readonly string[], manifests: string): Promise<boolean> {
  if (manifests.includes(':: Libraries') || packages.some(folder => files.has(`${folder}/py.typed`)))
    return false
  const texts = await files.read(packages.flatMap(path => [`${path}/__init__.py`, `${path}.py`]))
  const offer =
    /^(?:__all__|(?:async )?def (?!main\b|_)|class [^_]|from \S+ import (?!annotations|main\b|_|.*\bversion\b))/m
  return ![...texts.values()].some(text => offer.test(text))
}

async function projectAt(
  path: string,
  files: Files,
  manifests: Manifests,
  sources: readonly string[],
): Promise<Project | undefined> {
  const file = joinPath(path, python.manifest)
  const declared = await python.describe(file, manifests)
  const setup = SETUP_FILES.map(name => manifests.texts.get(joinPath(path, name)) ?? '').join('\n')
  const nameInSetup = /\bname\s*=\s*["']?([\w.-]+)/.exec(setup)?.[1] ?? nameOf(path)
  const isSetUp = /\bsetup\(|^\[metadata\]/m.test(setup) && !setup.includes('Private ::')
  if ((declared ? declared.isPrivate : !isSetUp) || files.has(joinPath(path, 'manage.py'))) return undefined

  const name = declared?.name ?? nameInSetup
  const manifest = (await manifests.read(file, tomlData)) ?? {}
  const layouts = [...configuredRoots(manifest, setup), ...USUAL_ROOTS].map(written => {
    const root = joinPath(path, written)
    const paths = sources.flatMap(source => below(root, source) ?? [])
    return { root, tops: topsIn(written, paths, name, configuredNames(manifest, setup)) }
  })
  const { root, tops } = layouts.find(layout => layout.tops.length > 0) ?? {}
  if (root === undefined || !tops) return undefined
  const text = manifests.texts.get(file) ?? ''
  const commands = commandsOf(manifest, file, text)
  const hasCommand = commands.length > 0 || setup.includes('console_scripts')
  if (
    hasCommand &&
    (await isApplication(
      files,
      tops.map(top => joinPath(root, top)),
      text + setup,
    ))
  )
    return undefined

  function moduleOf(source: string): string | undefined {
    const parts = SOURCE.test(source)
      ? below(root ?? '', source)
          ?.replace(SOURCE, '')
          .split('/')
      : undefined
    if (!parts || !tops?.includes(parts[0] ?? '') || parts.slice(1, -1).some(part => ASIDE.test(part)))
      return undefined
    return parts.every(part => /^[\p{L}_][\p{L}\w]*$/u.test(part))
      ? parts.join('.').replace(/\.__init__$/, '')
      : undefined
  }
  const own = [python.manifest, ...SETUP_FILES].map(each => joinPath(path, each))
  const dependsOn = (source: string): boolean => own.includes(source) || moduleOf(source) !== undefined
  const settings = JSON.stringify([root, tops, commands.map(command => command.name)])
  return { name, path, settings, commands, moduleOf, dependsOn }
}

/** The projects that others install and import. */
export async function projectsIn(files: Files): Promise<Project[]> {
  const manifestPaths = files.paths.filter(path => [python.manifest, ...SETUP_FILES].includes(nameOf(path)))
  const folders = unique(manifestPaths.map(folderOf)).filter(
    // Inside a package, a `setup.py` is a module like any other.
    folder =>
      !folder.split('/').some(part => ASIDE.test(part) || part.startsWith('.')) &&
      !(folder && files.has(`${folder}/__init__.py`)),
  )
  const manifests = new Manifests(
    await files.read(manifestPaths.filter(path => folders.includes(folderOf(path)))),
  )
  const sources = files.paths.filter(path => SOURCE.test(path))
  const ownerOf = new Map(
    sources.map(path => [path, pathAndFolders(path).find(folder => folders.includes(folder))]),
  )
  const found = await Promise.all(
    folders.map(folder =>
      projectAt(
        folder,
        files,
        manifests,
        sources.filter(path => ownerOf.get(path) === folder),
      ),
    ),
  )
  return found.filter(project => project !== undefined)
}
