import { exactWord } from '../../util/regex.js'
import { quote } from '../../util/text.js'
import type { ApiSymbol, Parameter } from '../api/symbols.js'
import { isMarkedUnstable } from '../api/unstable.js'
import { isPublicModule } from './affected.js'
import { basesOf, hasDecorator, lastName, type Binding, type Class, type Routine } from './bindings.js'
import { ancestryOf, constructorOf, isFrozen, membersOf, type Ancestry } from './classes.js'
import { isPackage, type Defined, type Module, type Program } from './program.js'

export interface PythonSymbol extends ApiSymbol {
  /** Where it is defined, which is the same under each of its names. */
  origin?: Binding
  /** Whether its module's `__all__` has it. Left out where that is unknown, or there is none. */
  isListed?: boolean | undefined
  /** Its value is computed, so it may be a function or a class. */
  isOpaque?: boolean
  /** The decorators that may change how it is called. */
  wrappers?: string
  ancestry?: Ancestry
  /** Its public ancestors in this project that the other tree has as well. */
  lastingBases?: readonly string[]
}

const PLAIN_DECORATOR =
  exactWord(String.raw`staticmethod classmethod abstract\w+ overload override final deprecated
  cache lru_cache wraps no_type_check`)
const PROPERTY = /property$/i
const UNSTABLE_DECORATOR =
  /experimental|unstable|provisional|^(?:beta|alpha|internal|private|preview)(?:_|$)/i
/** The special methods whose loss makes an operation fail. Python passes their arguments by position. */
const OPERATOR = exactWord(
  `__(?:call|a?iter|a?next|len|contains|(?:get|set|del)item|a?enter|await|lt|add|sub|mul|truediv|and|or|int|float|fspath)__`,
)
/** Such values serve their module, though they seldom have an underscore. */
const HELPER_CALL = exactWord('getLogger get_logger getChild TypeVar ParamSpec TypeVarTuple compile')
const DEEPEST_CLASS = 2

const isUnstable = (binding: Binding): boolean =>
  (binding.form === 'function' || binding.form === 'class') &&
  (isMarkedUnstable(binding.documentation) ||
    binding.documentation.includes(':meta private:') ||
    binding.decorators.some(({ name }) => UNSTABLE_DECORATOR.test(lastName(name))))

const isAbstract = (binding: Binding): boolean =>
  binding.form === 'function' && hasDecorator(binding, /^abstract/)
const isPromisedParameter = ({ name, optional }: Parameter): boolean => !(optional && /^_[^_]/.test(name))

function routineSymbol(routine: Routine, isMember: boolean): Omit<PythonSymbol, 'name' | 'file' | 'line'> {
  const { name, decorators, overloads, isAsync } = routine
  if (isMember && hasDecorator(routine, PROPERTY)) {
    const isReadOnly = hasDecorator(routine, /^property$/) && !hasDecorator(routine, /^setter$/)
    return { kind: 'attribute', modifiers: isReadOnly ? ['read-only'] : [] }
  }
  const takesSelf = isMember && !hasDecorator(routine, /^staticmethod$/)
  const isPositional = OPERATOR.test(name) && name !== '__call__'
  const signatures = overloads.map(all => ({
    parameters: all
      .slice(takesSelf && !all[0]?.rest ? 1 : 0)
      .filter(isPromisedParameter)
      .map((parameter): Parameter =>
        isPositional && parameter.by === 'either' ? { ...parameter, by: 'position' } : parameter,
      ),
  }))
  const wrappers = decorators.map(each => lastName(each.name)).filter(each => !PLAIN_DECORATOR.test(each))
  const isStatic = hasDecorator(routine, /^(?:static|class)method$/)
  return {
    kind: isMember ? 'method' : 'function',
    signatures,
    wrappers: [...new Set(wrappers)].sort().join(),
    modifiers: [
      ...(isAsync ? ['async'] : []),
      ...(isStatic ? ['static'] : []),
      ...(hasDecorator(routine, /^final$/) ? ['final'] : []),
    ],
  }
}

/** Turns the names of one tree into symbols. */
export class Symbols {
  constructor(
    private readonly program: Program,
    private readonly other: Program,
    private readonly changed: readonly string[],
  ) {}

  /** What a module offers under a name. A name that it has but does not offer is listed as unstable. */
  of(module: Module, name: string): PythonSymbol | undefined {
    const { program } = this
    const [all, binding] = [program.syntax(module)?.all, program.binding(module, name)]
    const target = program.member(module.name, name)
    if (!binding && target.form !== 'unknown' && !(target.form === 'module' && all?.names.has(name)))
      return undefined
    const isListed = all && (all.names.has(name) || (all.computed ? undefined : false))
    const isOffered =
      isListed ??
      (binding !== undefined &&
        this.isOffered(module, binding, target.form === 'defined' ? target : undefined))
    const here = { name, file: module.path, line: binding?.line ?? all?.names.get(name) ?? 1 }
    if (target.form !== 'defined') {
      if (isOffered && binding?.form === 'import' && (target.form === 'unknown' || target.form === 'missing'))
        program.addGap(
          module.path,
          `imports ${quote(name)} from ${quote(binding.module)}, where it was not found`,
        )
      return { ...here, kind: 'name', unknown: true, unstable: !isOffered }
    }
    // A finding should point at a file that the change touched.
    const place = this.changed.includes(target.module.name) || !this.changed.includes(module.name) ? {} : here
    const symbol = this.ofDefinition(target, name, 0)
    return { ...symbol, ...place, isListed, unstable: !isOffered || symbol.unstable }
  }

  /** Whether a module without `__all__` means users to import a name from it. */
  private isOffered(module: Module, binding: Binding, target: Defined | undefined): boolean {
    const { program } = this
    if (binding.name.startsWith('_')) return false
    const call = target?.binding.form === 'variable' ? target.binding.value?.call : undefined
    if (call && HELPER_CALL.test(lastName(call.name))) return false
    if (binding.form !== 'import') return true
    if (binding.isExplicit) return true
    const from = program.importedBy(module, binding)
    if (binding.isForTypes || !binding.member || !program.isOwn(from)) return false
    const syntax = program.syntax(module)
    if (!syntax?.bindings.has(binding.name)) {
      // A star also brings what the other module imported for its own use.
      const source = program.modules.get(from)
      const inner = source && program.binding(source, binding.name)
      if (!source || !inner || (!isPackage(module) && isPublicModule(from))) return false
      return (
        Boolean(program.syntax(source)?.all?.names.has(binding.name)) ||
        inner.form !== 'import' ||
        (isPackage(source) && target !== undefined)
      )
    }
    // A package passes on what it imports, unless it has its own use for that.
    const mention = new RegExp(`\\b${binding.name}\\b`)
    const isUsed = [...syntax.bindings.values()].some(
      each => each.form !== 'import' && mention.test(each.source),
    )
    return isPackage(module) && !isUsed && program.member(module.name, binding.name).form !== 'module'
  }

  private ofDefinition({ binding, module }: Defined, name: string, depth: number): PythonSymbol {
    const common = {
      name,
      file: module.path,
      line: binding.line,
      origin: binding,
      unstable: isUnstable(binding),
    }
    if (binding.form === 'function') return { ...common, ...routineSymbol(binding, depth > 0) }
    if (binding.form === 'class' && depth < DEEPEST_CLASS)
      return { ...common, ...this.ofClass({ form: 'defined', binding, module }, depth) }
    if (binding.form !== 'variable') return { ...common, kind: 'name', unknown: true }
    return { ...common, kind: depth > 0 ? 'attribute' : 'variable', isOpaque: !binding.value?.isLiteral }
  }

  private ofClass(defined: Defined<Class>, depth: number): Omit<PythonSymbol, 'name' | 'file' | 'line'> {
    const { binding, module } = defined
    const ancestry = ancestryOf(defined, this.program)
    const isProtocol = basesOf(binding).some(base => lastName(base) === 'Protocol')
    const members = new Map<string, PythonSymbol>()
    for (const [name, member] of membersOf(ancestry)) {
      const required = isAbstract(member.binding) || (isProtocol && !name.startsWith('_'))
      const isPublic = !name.startsWith('_') || OPERATOR.test(name)
      if (!isPublic && !required) continue
      const symbol = this.ofDefinition(member, name, depth + 1)
      const isReadOnly = member.binding.form === 'variable' && isFrozen(ancestry)
      members.set(name, {
        ...symbol,
        required,
        visibility: isPublic ? 'public' : 'private',
        ...(isReadOnly && { modifiers: ['read-only'] }),
      })
    }

    const initializer = {
      name: '__init__',
      kind: 'method',
      file: module.path,
      line: binding.line,
      wrappers: '',
    }
    const found = constructorOf(ancestry)
    if (!found) members.set(initializer.name, { ...initializer, unknown: true })
    else if (Array.isArray(found))
      members.set(initializer.name, {
        ...initializer,
        signatures: [{ parameters: found.filter(isPromisedParameter) }],
      })
    else
      members.set(initializer.name, {
        ...this.ofDefinition(found, initializer.name, depth + 1),
        modifiers: [],
      })

    const isFinal = hasDecorator(binding, /^final$/)
    const lastingBases = ancestry.classes
      .slice(1)
      .filter(each => this.isLastingBase(each))
      .map(each => each.binding.name)
    return {
      kind: 'class',
      members,
      ancestry,
      lastingBases,
      incomplete: ancestry.incomplete,
      exhaustive: !isFinal,
      modifiers: isFinal ? ['final'] : [],
    }
  }

  /** A mixin counts only for its members, and an ancestor that was renamed or removed is reported by itself. */
  private isLastingBase({ binding: { name }, module }: Defined<Class>): boolean {
    if (name.startsWith('_') || name.includes('Mixin')) return false
    const top = module.name.replace(/\..*/, '')
    const twin = this.other.member(isPublicModule(module.name) ? module.name : top, name)
    return twin.form === 'defined' && twin.binding.name === name
  }
}
