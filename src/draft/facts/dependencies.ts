import type { FileChange } from '../../model/change.js'
import { nameOf } from '../../util/paths.js'
import { regex } from '../../util/regex.js'
import type { Fact } from './fact.js'
import { bothSides, linesOf } from './lines.js'

const VERSION = /(?<version>v?\d[\w.+-]{0,60})/
const NAME = /(?<name>[\w.-]+)/
const PATH_NAME = /(?<name>[\w./-]+)/
const NPM_NAME = /(?<name>[\w@./-]+)/
const REQUIREMENT = regex`^\s*["']?${NAME}(?:\[[\w,-]+\])? ?[=~>]= ?${VERSION}`
const USES_ACTION = regex`uses: ['"]?${PATH_NAME}@`
/** An action that is pinned to a commit has its version in a comment. */
const PINNED_COMMIT = /(?<digest>[0-9a-f]{7})[0-9a-f]{33}['"]? +# ?/

/** How each kind of file names a dependency and its version on one line. */
const FORMATS: readonly (readonly [file: RegExp, ...lines: RegExp[]])[] = [
  [
    /^(?:package|composer)\.json$/,
    /^\s*"packageManager": "(?<name>\w+)@(?<version>\d[\w.-]*)/,
    regex`^\s*"${NPM_NAME}": ?"(?:npm:[\w@./-]+@|[^"]*\|\| )?[~^>=]{0,2}${VERSION}[^"]*"`,
  ],
  [/^(?:pnpm-workspace|pubspec)\.yaml$/, regex`^\s*['"]?${NPM_NAME}['"]?: ['"]?[~^]?(?=\d+\.)${VERSION}`],
  [
    /^(?:Cargo|pyproject|libs\.versions)\.toml$|^Pipfile$/,
    regex`^(?<name>[\w-]+) = (?:\{.*version = )?"[~^>=]{0,2}${VERSION}`,
    REQUIREMENT,
  ],
  [/^requirements.*\.txt$|^setup\.(?:py|cfg)$/, REQUIREMENT],
  [/^go\.mod$/, regex`^(?:require)?\s*${PATH_NAME} ${VERSION}`],
  [/^Gemfile$|\.gemspec$/, regex`(?:gem|dependency) ['"](?<name>[\w-]+)['"], ['"][~>= ]{0,3}${VERSION}`],
  [/\.gradle(?:\.kts)?$/, regex`['"][\w.-]+:${NAME}:${VERSION}`],
  [/^pom\.xml$/, regex`<${NAME}\.version>${VERSION}`],
  [/\.(?:csproj|props)$/, regex`Include="${NAME}" Version="${VERSION}`],
  [/^Dockerfile/, regex`^FROM ${PATH_NAME}:${VERSION}`],
  [
    /^(?:package-lock\.json|yarn\.lock)$/,
    regex`/(?<name>(?:@[\w.-]+/)?[\w.-]+)/-/[\w.-]+?-(?=\d+\.\d+\.)${VERSION}\.tgz`,
  ],
  [/^pnpm-lock\.yaml$/, regex`^  '?/?(?<name>@?[\w./-]+)@${VERSION}'?:$`],
  [
    /\.ya?ml$/,
    regex`${USES_ACTION}${PINNED_COMMIT}?(?![0-9a-f]{40})${VERSION}`,
    regex`${USES_ACTION}(?<version>[0-9a-f]{7})[0-9a-f]{33}`,
    regex`image: ['"]?${PATH_NAME}:${VERSION}`,
  ],
]
/** These look like dependencies and describe the package itself. */
const OWN_KEY = /^(?:version|node|npm|edition|rust-version|requires-python|python_requires|port)$/
const OWN_VERSION = regex`^(?: {0,4}|\t)(?:"?version"?|__version__) ?[:=] ?["']?${VERSION}`
const VERSIONED =
  /^(?:_\w*_\.py|_?version\.py|package\.json|composer\.json|Cargo\.toml|pyproject\.toml|pubspec\.yaml|Chart\.yaml)$/

interface Pin {
  version: string
  /** The commit that an action's version stands for. */
  digest: string | undefined
}

function pinsIn(lines: readonly string[], patterns: readonly RegExp[]): Map<string, Pin> {
  const pins = new Map<string, Pin>()
  for (const line of lines) {
    const { name, version, digest } = patterns.map(form => form.exec(line)?.groups).find(Boolean) ?? {}
    if (name && version && !OWN_KEY.test(name)) pins.set(name, { version, digest })
  }
  return pins
}

function isOlder(version: string, than: string): boolean {
  const release = (text: string): string => /\d[\d.]*/.exec(text)?.[0] ?? ''
  const [before, after] = [release(than).split('.'), release(version).split('.')]
  const at = after.findIndex((part, index) => part !== before[index])
  return Number(after[at]) < Number(before[at])
}

/** The dependencies that were added, removed or set to another version. */
export function dependencyFacts(file: FileChange): Fact[] {
  const named = /(?:^|\/)requirements\/[^/]+\.(?:txt|in)$/.test(file.path)
    ? 'requirements.txt'
    : nameOf(file.path)
  const [, ...forms] = FORMATS.find(([name]) => name.test(named)) ?? []
  if (forms.length === 0 || file.status === 'added') return []
  const [after, before] = bothSides(side => pinsIn(linesOf(file.hunks, side), forms))
  const noun = 'dependencies'
  // Code that changes beside a new version has mostly been adapted to it, so a bump suits any type.
  const changed = [...after].flatMap(([thing, pin]): Fact[] => {
    const old = before.get(thing)
    if (!old) return [{ verb: 'add', thing, detail: pin.version, noun, weight: 3.5 }]
    const [from = '', to = ''] =
      old.version === pin.version ? [old.digest, pin.digest] : [old.version, pin.version]
    const verb = !/^[0-9a-f]{7}$/.test(to) && isOlder(to, from) ? 'downgrade' : 'bump'
    return from && to && from !== to
      ? [{ verb, thing, detail: `from ${from} to ${to}`, noun, weight: 6, isForAll: true }]
      : []
  })
  const lost = [...before.keys()].filter(name => !after.has(name))
  return [...changed, ...lost.map(thing => ({ verb: 'remove', thing, noun, weight: 3.5 }))]
}

/** The version that a manifest now gives its own package, if that changed. `text` is the new manifest. */
export function newVersion(file: FileChange, text = ''): string | undefined {
  if (file.status !== 'modified' || !VERSIONED.test(nameOf(file.path))) return undefined
  // In TOML a dependency can have a table of its own, with the same key.
  const lines = text.split('\n')
  const own = file.hunks.filter(
    ({ start }) =>
      !/^\[.*dependencies/.test(lines.slice(0, start).findLast(line => line.startsWith('[')) ?? ''),
  )
  const [after, before] = bothSides(side =>
    linesOf(own, side)
      .map(line => OWN_VERSION.exec(line)?.groups?.version)
      .find(Boolean),
  )
  return before !== undefined && before !== after ? after : undefined
}
