import type { Change, FileChange, Project } from '../../model/change.js'
import { groupBy, memoize, sum } from '../../util/values.js'
import { isFormatOnly } from '../../languages/code.js'
import { connectedGroups } from '../../util/connected.js'
import { exactWord } from '../../util/regex.js'
import { linesChanged } from './size.js'
import { areaOf, topicWords } from './topics.js'
import { nameOf, stemOf } from '../../util/paths.js'
import { referencesOf } from './references.js'

export interface Concern {
  /** The folder or file of a part of the product, as in `cart`, or a kind of work, as in `CI`. */
  label: string
  files: FileChange[]
}

/** The kinds of work in the order of their commits. The product's own changes come at `code`. */
const ORDER = [
  'dependencies',
  'build',
  'config',
  'formatting',
  'code',
  'assets',
  'tests',
  'docs',
  'CI',
  'generated files',
] as const
type Work = (typeof ORDER)[number]

const MANIFEST = exactWord(`
  package.json pnpm-workspace.yaml Cargo.toml go.mod pom.xml Gemfile Pipfile pyproject.toml
  requirements[^/]*.txt composer.json pubspec.yaml mix.exs`)
const RELEASE_NOTE =
  /^\.changeset\/|(?:^|\/)(?:changelog|changes|news|history|release[-_]notes)(?:\.\w+$|\.d\/|$)/i
/** Only such names link two files. A plain word may be in both by chance. */
const COMPOUND_NAME = /[a-z][A-Z]|[A-Za-z]_[A-Za-z]|^[A-Z][a-z]{4}/
const WORK_OF_KIND = {
  source: 'code',
  test: 'tests',
  docs: 'docs',
  ci: 'CI',
  build: 'build',
  config: 'config',
  asset: 'assets',
  lockfile: 'dependencies',
  generated: 'generated files',
} as const

export function workOf(file: FileChange): Work {
  if (file.kind !== 'test' && MANIFEST.test(nameOf(file.path))) return 'dependencies'
  return file.kind === 'source' && isFormatOnly(file) ? 'formatting' : WORK_OF_KIND[file.kind]
}

export const isReleaseNote = ({ path }: FileChange): boolean => RELEASE_NOTE.test(path)

const references = memoize(referencesOf)
const pathsOf = ({ path, oldPath }: FileChange): string[] => (oldPath ? [path, oldPath] : [path])
/** Files are linked by keys such as `import cart`. The tag keeps the kinds of link apart. */
const tagged = (tag: string, names: Iterable<string>): string[] => Array.from(names, name => `${tag} ${name}`)
const compoundNames = (names: Set<string>): string[] => [...names].filter(name => COMPOUND_NAME.test(name))
const fileTopics = (file: FileChange): string[] => pathsOf(file).flatMap(path => topicWords(stemOf(path)))

/** The names by which other files can refer to a source file. */
function keysProvided(file: FileChange, project: Project | null): string[] {
  const stems = pathsOf(file)
    .flatMap(path => [stemOf(path), stemOf(areaOf(path, project))])
    .filter(stem => !/^(?:index|main|mod|lib|__init__)$/.test(stem))
  return [...tagged('import', stems), ...tagged('name', compoundNames(references(file).defined))]
}

function keysUsed(file: FileChange): string[] {
  const { imported, used, edits } = references(file)
  return [...tagged('import', imported), ...tagged('name', used), ...tagged('edit', edits)]
}

/** Source files belong together when they share an area, a topic or an edit, or when one uses the other. */
function groupCode(files: readonly FileChange[], project: Project | null): FileChange[][] {
  const sharedKeys = memoize((file: FileChange): string[] => {
    const areas = pathsOf(file).map(path => areaOf(path, project))
    const topics = [fileTopics(file), ...areas.map(area => topicWords(stemOf(area)))].map(words =>
      words.join(' '),
    )
    return [
      ...tagged('area', areas),
      ...tagged('topic', topics.filter(Boolean)),
      ...tagged('edit', references(file).edits),
    ]
  })
  const holders = new Map(
    files.flatMap(file => [...sharedKeys(file), ...keysProvided(file, project)].map(key => [key, file])),
  )
  return connectedGroups(files, file => [...sharedKeys(file), ...keysUsed(file)].map(key => holders.get(key)))
}

/** Everything that ties a supporting file, such as a test or a guide, to a group of source files. */
function groupsByKey(groups: readonly FileChange[][], project: Project | null): Map<string, FileChange[]> {
  const index = new Map<string, FileChange[]>()
  for (const group of groups)
    for (const file of group) {
      const topics = [...fileTopics(file), ...topicWords(stemOf(areaOf(file.path, project)))]
      const { edits, imported, used } = references(file)
      const keys = [
        keysProvided(file, project),
        tagged('topic', topics),
        tagged('edit', edits),
        tagged('needs', imported),
        tagged('name', compoundNames(used)),
      ]
      for (const key of keys.flat()) if (!index.has(key)) index.set(key, group)
    }
  return index
}

/** The last part of the name that a manifest's line starts with. */
const dependencyOf = (line: string): string => nameOf(/[@\w][\w./-]*/.exec(line)?.[0] ?? '')

/** The keys by which a supporting file finds its group, the most reliable first. */
function keysOfSupportingFile(file: FileChange): string[] {
  const added = file.hunks.flatMap(hunk => hunk.added).slice(0, 500)
  const work = workOf(file)
  if (work === 'CI') return tagged('edit', references(file).edits)
  if (work === 'dependencies') {
    if (file.kind === 'lockfile') return []
    const old = new Set(file.hunks.flatMap(hunk => hunk.removed).map(dependencyOf))
    const fresh = added.map(dependencyOf).filter(name => !old.has(name))
    return tagged('needs', fresh)
  }
  const headings = work === 'docs' ? added.filter(line => line.startsWith('#')).flatMap(topicWords) : []
  return [
    ...tagged('topic', fileTopics(file)),
    `needs ${stemOf(file.path)}`,
    ...tagged('topic', topicWords(file.path.slice(0, -nameOf(file.path).length)).reverse()),
    ...keysUsed(file),
    ...tagged('topic', headings),
  ]
}

function labelOf(group: readonly FileChange[], project: Project | null): string {
  const areas = [...groupBy(group, ({ path }) => areaOf(path, project))]
  const [area] = areas.sort(([, a], [, b]) => linesChanged(b) - linesChanged(a))[0] ?? ['']
  return topicWords(stemOf(area)).length > 0 ? stemOf(area) : area
}

/** Divides a change into concerns that could be committed one by one, in that order. Each file is in exactly one. */
export function groupByConcern({ files }: Change, project: Project | null): Concern[] {
  const byWork = groupBy(files, workOf)
  const code = groupCode(byWork.get('code') ?? [], project)
  const concerns = code.map(group => ({ label: labelOf(group, project), files: group }))
  const index = groupsByKey(code, project)
  const [largest] = code.toSorted((a, b) => sum(b, file => file.added) - sum(a, file => file.added))
  const homeOf = (file: FileChange): FileChange[] | undefined =>
    largest && index.get(keysOfSupportingFile(file).find(key => index.has(key)) ?? '')
  // Beside one piece of work, a test or an image is seldom changed for its own sake.
  const fallbackOf = (file: FileChange): FileChange[] | undefined => {
    if (file.kind === 'generated') return code.at(-1)
    const follows = code.length === 1 && (file.kind === 'test' || file.kind === 'asset')
    return follows || isReleaseNote(file) ? largest : undefined
  }

  return ORDER.flatMap((work): Concern[] => {
    if (work === 'code') return concerns
    const some = byWork.get(work) ?? []
    // A lockfile has to stay with its manifests, so these move as one.
    const shared = work === 'dependencies' ? some.map(homeOf).find(Boolean) : undefined
    const apart = some.filter(file => {
      const home = work === 'dependencies' ? shared : (homeOf(file) ?? fallbackOf(file))
      home?.push(file)
      return !home
    })
    return apart.length > 0 ? [{ label: work, files: apart }] : []
  })
}
