import type { FileChange } from '../model/change.js'
import { nameOf } from '../util/paths.js'
import { addedLines, type Fact, removedLines } from './fact.js'

const VERSION = String.raw`(?<version>v?\d[\w.+-]{0,60})`
const pattern = (source: string): RegExp => new RegExp(source.replace('VERSION', VERSION))
const IMAGE = String.raw`(?<name>[\w./-]+):VERSION`
const REQUIREMENT = String.raw`^\s*["']?(?<name>[\w.-]+)(?:\[[\w,-]+\])? ?[=~>]= ?VERSION`

/** How each kind of file names a dependency and its version on one line. */
const FORMATS: readonly (readonly [file: RegExp, ...lines: string[]])[] = [
  [
    /^(?:package|composer)\.json$/,
    String.raw`^\s*"packageManager": "(?<name>\w+)@(?<version>\d[\w.-]*)`,
    String.raw`^\s*"(?<name>[\w@./-]+)": ?"(?:npm:[\w@./-]+@|[^"]*\|\| )?[~^>=]{0,2}VERSION[^"]*"`,
  ],
  [
    /^(?:pnpm-workspace|pubspec)\.yaml$/,
    String.raw`^\s*['"]?(?<name>[\w@./-]+)['"]?: ['"]?[~^]?(?=\d+\.)VERSION`,
  ],
  [
    /^(?:Cargo|pyproject|libs\.versions)\.toml$|^Pipfile$/,
    String.raw`^(?<name>[\w-]+) = (?:\{.*version = )?"[~^>=]{0,2}VERSION`,
    REQUIREMENT,
  ],
  [/^requirements.*\.txt$|^setup\.(?:py|cfg)$/, REQUIREMENT],
  [/^go\.mod$/, String.raw`^(?:require)?\s*(?<name>[\w./-]+) VERSION`],
  [/^Gemfile$|\.gemspec$/, String.raw`(?:gem|dependency) ['"](?<name>[\w-]+)['"], ['"][~>= ]{0,3}VERSION`],
  [/\.gradle(?:\.kts)?$/, String.raw`['"][\w.-]+:(?<name>[\w.-]+):VERSION`],
  [/^pom\.xml$/, String.raw`<(?<name>[\w.-]+)\.version>VERSION`],
  [/\.(?:csproj|props)$/, String.raw`Include="(?<name>[\w.-]+)" Version="VERSION`],
  [/^Dockerfile/, `^FROM ${IMAGE}`],
  [
    /^(?:package-lock\.json|yarn\.lock)$/,
    String.raw`/(?<name>(?:@[\w.-]+/)?[\w.-]+)/-/[\w.-]+?-(?=\d+\.\d+\.)VERSION\.tgz`,
  ],
  [/^pnpm-lock\.yaml$/, String.raw`^  '?/?(?<name>@?[\w./-]+)@VERSION'?:$`],
  [
    /\.ya?ml$/,
    String.raw`uses: ['"]?(?<name>[\w./-]+)@(?:(?<digest>[0-9a-f]{7})[0-9a-f]{33}['"]? +# ?)?(?![0-9a-f]{40})VERSION`,
    String.raw`uses: ['"]?(?<name>[\w./-]+)@(?<version>[0-9a-f]{7})[0-9a-f]{33}`,
    String.raw`image: ['"]?${IMAGE}`,
  ],
]
/** These look like dependencies and describe the package itself. */
const OWN_KEY = /^(?:version|node|npm|edition|rust-version|requires-python|python_requires|port)$/
const OWN_VERSION = pattern(String.raw`^(?: {0,4}|\t)"?version"? ?[:=] ?["']?VERSION`)
const VERSIONED = /^(?:package\.json|composer\.json|Cargo\.toml|pyproject\.toml|pubspec\.yaml|Chart\.yaml)$/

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

/** The dependencies that came, went or changed version. */
export function dependencyFacts(file: FileChange): Fact[] {
  const [, ...forms] = FORMATS.find(([name]) => name.test(nameOf(file.path))) ?? []
  if (forms.length === 0 || file.status === 'added') return []
  const patterns = forms.map(pattern)
  const [before, after] = [pinsIn(removedLines(file), patterns), pinsIn(addedLines(file), patterns)]
  const noun = 'dependencies'
  const changed = [...after].flatMap(([thing, pin]): Fact[] => {
    const old = before.get(thing)
    if (!old) return [{ verb: 'add', thing, detail: pin.version, noun, weight: 3.5 }]
    const [from = '', to = ''] =
      old.version === pin.version ? [old.digest, pin.digest] : [old.version, pin.version]
    const verb = !/^[0-9a-f]{7}$/.test(to) && isOlder(to, from) ? 'downgrade' : 'bump'
    return from && to && from !== to
      ? [{ verb, thing, detail: `from ${from} to ${to}`, noun, weight: 6 }]
      : []
  })
  const gone = [...before.keys()].filter(name => !after.has(name))
  return [...changed, ...gone.map(thing => ({ verb: 'remove', thing, noun, weight: 3.5 }))]
}

/** The version that a manifest now gives its own package, if that changed. */
export function newVersion(file: FileChange): string | undefined {
  if (file.status !== 'modified' || !VERSIONED.test(nameOf(file.path))) return undefined
  const [before, after] = [removedLines(file), addedLines(file)].map(lines =>
    lines.map(line => OWN_VERSION.exec(line)?.groups?.version).find(Boolean),
  )
  return before !== undefined && before !== after ? after : undefined
}
