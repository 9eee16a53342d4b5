import type { ApiGap } from '../../model/api.js'
import { KIB, LIMITS } from '../../util/limits.js'
import { folderOf, joinPath } from '../../util/paths.js'
import { quote } from '../../util/text.js'
import { withinTime } from '../../util/time-limit.js'
import { memoize } from '../../util/values.js'
import type { Files, Parser } from '../api/reader.js'
import { type JsLibrary, moduleAt } from './entries.js'
import type { Binding, Export, JsSymbol, Members, Outline, TsType } from './model.js'
import { isHiddenName } from './source.js'

const SMALL_FILE = 32 * KIB
const FEW_PARENTHESES = 6

/** The parser tries each reading of some TypeScript, so its time can double with each level of parentheses. */
function mayBeSlow(text: string): boolean {
  if (text.length > SMALL_FILE) return true
  let depth = 0
  for (const character of text.match(/[()]/g) ?? []) {
    depth = character === '(' ? depth + 1 : Math.max(0, depth - 1)
    if (depth > FEW_PARENTHESES) return true
  }
  return false
}

let outliner: typeof import('./outline.js') | undefined
const parser: Parser<Outline> = async (text, path) => {
  const { outlineOf } = (outliner ??= await import('./outline.js'))
  // A timer costs as much as parsing a small file.
  if (!mayBeSlow(text)) return outlineOf(text, path)
  const share = (1 + (2 * text.length) / LIMITS.sourceCharacters) / 3
  return withinTime(share * LIMITS.parseMilliseconds, () => outlineOf(text, path))
}

/** The usual aliases for a package's `src`. */
const SOURCE_ALIAS = /^(?:[@~#]|src)\//
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/

/** The modules that an outline's exports and types can lead to. What only its code uses is not among them. */
const neededBy = memoize(({ locals, exports, stars, mentions }: Outline): string[] => {
  const needed = new Set(stars)
  const bindings = new Set<Binding | undefined>([...exports.values()].map(({ binding }) => binding))
  for (const name of mentions) bindings.add(locals.get(name))
  for (const binding of bindings)
    if (binding && 'from' in binding) needed.add(binding.from)
    else if (binding && 'local' in binding) bindings.add(locals.get(binding.local))
  return [...needed]
})

/** Where each import leads. It holds for as long as a library's paths and manifests do. */
const targetsIn = memoize<JsLibrary, Map<string, Map<string, string | undefined>>>(() => new Map())

/** What a module gives to those who import it. */
interface Exported {
  members: Members
  places: Map<string, { file: string; line: number }>
  incomplete: boolean
}

/** The modules behind a library's entry points, in one tree. */
export class Modules {
  readonly gaps: ApiGap[] = []
  private readonly outlines = new Map<string, Outline>()
  private readonly exported = new Map<Outline, Exported>()
  private readonly following = new Set<Binding>()

  constructor(
    private readonly library: JsLibrary,
    private readonly files: Files,
  ) {}

  async load(entries: readonly string[]): Promise<void> {
    const asked = new Set(entries)
    for (let paths = [...asked]; paths.length > 0;) {
      const parsed = await this.files.parse(paths, parser)
      paths = []
      for (const [path, outline] of parsed) {
        this.outlines.set(path, outline)
        for (const target of neededBy(outline).map(from => this.targetOf(from, path)))
          if (target !== undefined && !asked.has(target)) {
            asked.add(target)
            paths.push(target)
          }
      }
    }
  }

  /** All that the module at `path` exports, as it is declared: without inherited members. */
  exportsAt(path: string | undefined): Exported {
    const outline = this.outlines.get(path ?? '')
    if (!outline) return { members: new Map(), places: new Map(), incomplete: true }
    const known = this.exported.get(outline)
    if (known) return known
    const exported: Exported = {
      members: new Map(),
      places: new Map(),
      incomplete: outline.isDynamic || outline.isScript === true,
    }
    this.exported.set(outline, exported)
    if (outline.isDynamic)
      this.gaps.push({ file: outline.path, problem: 'has exports that only running it would show' })
    for (const [name, each] of outline.exports) {
      exported.members.set(name, this.exportOf(outline, name, each))
      exported.places.set(name, { file: outline.path, line: each.line })
    }
    for (const from of outline.stars) this.addAll(exported, outline, from)
    if (outline.isWhole) this.addProperties(exported, outline)
    return exported
  }

  /** The declaration that a type's name stands for. */
  lookUp({ name, file = '' }: TsType): JsSymbol | undefined {
    const outline = this.outlines.get(file)
    const [local = '', ...inner] = name.split('.')
    const found = inner.reduce(
      (owner, key) => owner?.members?.get(key),
      outline && this.follow(outline, { local }),
    )
    return found?.unknown ? undefined : found
  }

  private addAll(exported: Exported, outline: Outline, from: string): void {
    const target = this.targetOf(from, outline.path)
    if (target === undefined) this.cannotFollow(outline, from)
    const { members, incomplete } = this.exportsAt(target)
    exported.incomplete ||= incomplete
    for (const [name, symbol] of members)
      if (name !== 'default' && !exported.members.has(name)) exported.members.set(name, symbol)
  }

  /** Where `module.exports` is one value, its properties can be imported by name too. */
  private addProperties(exported: Exported, outline: Outline): void {
    const whole = exported.members.get('default')
    if (!whole) return
    exported.incomplete ||= whole.unknown === true || whole.incomplete === true
    const isPlain = whole.kind !== 'class' && !whole.signatures && !whole.unknown
    if (isPlain) exported.members.delete('default')
    else if (whole.kind === 'function') exported.members.set('default', { ...whole, members: undefined })
    for (const [key, member] of whole.members ?? []) {
      if (outline.exports.has(member.name)) continue
      if (whole.kind !== 'class')
        exported.members.set(key, { ...member, modifiers: member.modifiers ?? ['value'] })
      // The class answers for its static members. Here they only show that the name exists.
      else if (key.startsWith('static ')) exported.members.set(member.name, { ...member, unstable: true })
    }
  }

  private exportOf(
    outline: Outline,
    name: string,
    { binding, line, isHidden, isTypeOnly }: Export,
  ): JsSymbol {
    const found = this.follow(outline, binding)
    const unknown: JsSymbol = {
      name,
      kind: 'export',
      file: outline.path,
      line,
      unknown: true,
      unstable: isHiddenName(name),
    }
    let symbol = found ?? unknown
    // A default export is shown under the name that it is declared with.
    if (symbol.name !== name && (name !== 'default' || symbol.kind === 'module'))
      symbol = {
        ...symbol,
        name,
        unstable: isHiddenName(name) || (symbol.unstable && !isHiddenName(symbol.name)),
      }
    if (isTypeOnly && symbol.modifiers?.includes('value'))
      symbol = { ...symbol, modifiers: symbol.modifiers.filter(word => word !== 'value') }
    return isHidden ? { ...symbol, unstable: true } : symbol
  }

  private follow(outline: Outline, binding: Binding | undefined): JsSymbol | undefined {
    if (!binding || this.following.has(binding)) return undefined
    if ('symbol' in binding) return binding.symbol
    this.following.add(binding)
    const found =
      'local' in binding
        ? this.follow(outline, outline.locals.get(binding.local))
        : this.imported(outline, binding.from, binding.name)
    this.following.delete(binding)
    return found
  }

  private imported(outline: Outline, from: string, name: string): JsSymbol | undefined {
    const path = this.targetOf(from, outline.path)
    // Another package's name is still known to exist, and so is a name for styles or data.
    if (path === undefined && /^\.\.?\/(?!.*\.(?![cm]?[jt]sx?$)\w+$)/.test(from))
      this.cannotFollow(outline, from)
    const target = this.outlines.get(path ?? '')
    if (!target) return undefined
    if (name !== '*' && (name !== '=' || target.isWhole))
      return this.find(target, name === '=' ? 'default' : name, new Set())
    const exported = this.exportsAt(path)
    return { name: 'default', kind: 'module', file: target.path, line: 1, modifiers: ['value'], ...exported }
  }

  /** One export of a module. Modules import each other in circles, so this does not work out their others. */
  private find(outline: Outline, name: string, seen: Set<Outline>): JsSymbol | undefined {
    const own = outline.exports.get(name)
    if (own) return this.exportOf(outline, name, own)
    if (outline.isWhole) return this.find(outline, 'default', seen)?.members?.get(name)
    seen.add(outline)
    for (const from of outline.stars) {
      const target = this.outlines.get(this.targetOf(from, outline.path) ?? '')
      const found = target && !seen.has(target) && this.find(target, name, seen)
      if (found) return found
    }
    return undefined
  }

  private cannotFollow({ path }: Outline, from: string): void {
    this.gaps.push({ file: path, problem: `names ${quote(from)}, which cannot be followed` })
  }

  private targetOf(from: string, importer: string): string | undefined {
    const known = targetsIn(this.library).get(importer) ?? new Map<string, string | undefined>()
    if (!known.has(from)) targetsIn(this.library).set(importer, known.set(from, this.locate(from, importer)))
    return known.get(from)
  }

  private locate(from: string, importer: string): string | undefined {
    const prefersTypes = /\.d\.[cm]?ts$/.test(importer)
    const at = (folder: string, path: string): string | undefined =>
      moduleAt(this.files.paths, joinPath(folder, path), prefersTypes)
    if (from.startsWith('.')) return at(folderOf(importer), from)
    if (SOURCE_ALIAS.test(from)) return at(this.library.path, from.replace(SOURCE_ALIAS, 'src/'))
    const name = PACKAGE_NAME.exec(from)?.[0] ?? ''
    const entry = this.library.workspace
      .get(name)
      ?.entries.find(({ subpath }) => subpath === `.${from.slice(name.length)}`)
    return entry?.types ?? entry?.code
  }
}
