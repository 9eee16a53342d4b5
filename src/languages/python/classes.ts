import { exactWord } from '../../util/regex.js'
import type { Parameter } from '../api/symbols.js'
import { basesOf, hasDecorator, lastName, type Binding, type Class, type Variable } from './bindings.js'
import type { Defined, Program } from './program.js'

export interface Ancestry {
  /** The class and then its ancestors in this project, in the order in which Python looks for a member. */
  classes: Defined<Class>[]
  /** The last names of the other ancestors. */
  outside: string[]
  /** An ancestor in this project could not be read. */
  incomplete: boolean
}

/** Ancestors that bring no members of interest, and take no arguments for the constructor. */
export const PLAIN_BASE = exactWord('object ABC Generic Protocol')
/** With these, annotated attributes are the constructor's parameters. */
const RECORD_BASE = exactWord('NamedTuple TypedDict BaseModel')
export const RECORD_DECORATOR = exactWord('dataclass define frozen mutable')
export const ENUM_BASE = /(?:Enum|Flag)$/
const FIELD_CALL = exactWord('field Field ib attrib')
const MOST_ANCESTORS = 200

/** Whether an ancestor from outside may have a method of any name. */
export const isOpaqueBase = (name: string): boolean =>
  !PLAIN_BASE.test(name) &&
  !RECORD_BASE.test(name) &&
  !ENUM_BASE.test(name) &&
  !/(?:Error|Exception|Warning)$/.test(name)

export function ancestryOf(start: Defined<Class>, program: Program): Ancestry {
  const ancestry: Ancestry = { classes: [], outside: [], incomplete: false }
  const seen = new Set<Binding>()
  // Bases are visited from the right and listed in reverse, so that a shared ancestor follows all its children.
  function visit(defined: Defined<Class>): void {
    if (seen.has(defined.binding)) return
    seen.add(defined.binding)
    for (const base of basesOf(defined.binding).reverse()) {
      const target =
        /^[\w.]+$/.test(base) && seen.size < MOST_ANCESTORS
          ? program.resolve(defined.module, base)
          : undefined
      if (target?.form === 'outside') ancestry.outside.push(lastName(target.name))
      else if (
        target?.form === 'defined' &&
        target.binding.form === 'class' &&
        target.binding !== defined.binding
      )
        visit({ ...target, binding: target.binding })
      else ancestry.incomplete = true
    }
    ancestry.classes.unshift(defined)
  }
  visit(start)
  return ancestry
}

/** With those that are inherited. */
export function membersOf({ classes }: Ancestry): Map<string, Defined> {
  const members = new Map<string, Defined>()
  for (const { binding: owner, module } of classes.toReversed())
    for (const [name, own] of owner.members) {
      const aliased = own.form === 'variable' ? owner.members.get(own.value?.aliasOf ?? '') : undefined
      // Assigning to `self` leaves an inherited property or method as it is.
      if (own.form === 'variable' && own.isOfInstance && members.has(name)) continue
      members.set(name, { form: 'defined', binding: aliased ?? own, module })
    }
  return members
}

const optionOf = ({ decorators, header }: Class, name: string): string | undefined =>
  decorators.find(each => RECORD_DECORATOR.test(lastName(each.name)))?.arguments.get(name) ?? header.get(name)

export const isFrozen = ({ classes, outside }: Ancestry): boolean =>
  outside.includes('NamedTuple') ||
  classes.some(({ binding }) => optionOf(binding, 'frozen') === 'True' || hasDecorator(binding, /^frozen$/))

/** A field as a parameter. It is undefined for a field that the constructor does not take. */
function parameterFor(
  { name, annotation = '', value }: Variable,
  owner: Class,
  isByName: boolean,
): Parameter | undefined {
  const options = value?.call && FIELD_CALL.test(lastName(value.call.name)) ? value.call.arguments : undefined
  if (/\bClassVar\b/.test(annotation) || options?.get('init') === 'False') return undefined
  const defaults = ['default', 'default_factory', 'factory', '0'].map(key => options?.get(key))
  const hasDefault = options
    ? defaults.some(text => text !== undefined && text !== '...') || owner.source.includes(`@${name}.default`)
    : value !== undefined
  const mayBeLeftOut =
    /\bNotRequired\[|\bdefault(?:_factory)?=/.test(annotation) ||
    (optionOf(owner, 'total') === 'False' && !/\bRequired\[/.test(annotation))
  const isKeyword = options?.get('kw_only') ?? optionOf(owner, 'kw_only')
  return {
    name,
    optional: hasDefault || mayBeLeftOut,
    by: isByName || isKeyword === 'True' ? 'name' : 'either',
  }
}

function fieldsOf({ classes, outside }: Ancestry): Parameter[] {
  const hasRecordBase = outside.some(name => RECORD_BASE.test(name))
  const fields = new Map<string, Parameter>()
  for (const { binding: owner } of classes.toReversed()) {
    if (!hasRecordBase && !hasDecorator(owner, RECORD_DECORATOR)) continue
    let isByName = hasRecordBase && !outside.includes('NamedTuple')
    for (const member of owner.members.values()) {
      if (member.form !== 'variable' || !member.annotation) continue
      if (member.annotation.endsWith('KW_ONLY')) isByName = true
      // A model's own attributes and its settings are no fields.
      else if (!(hasRecordBase && /^_|^model_config$/.test(member.name))) {
        const parameter = parameterFor(member, owner, isByName)
        if (parameter) fields.set(member.name, parameter)
      }
    }
  }
  return [...fields.values()].sort((a, b) => Number(a.by === 'name') - Number(b.by === 'name'))
}

/** The `__init__` that calling the class runs, or the parameters of a generated one. Undefined where that is unknown. */
export function constructorOf(ancestry: Ancestry): Defined | Parameter[] | undefined {
  const { classes, outside, incomplete } = ancestry
  const isKnown = !incomplete && outside.every(name => PLAIN_BASE.test(name) || RECORD_BASE.test(name))
  for (const { binding, module } of classes) {
    const written = binding.members.get('__init__') ?? binding.members.get('__new__')
    if (written) return { form: 'defined', binding: written, module }
    if (hasDecorator(binding, RECORD_DECORATOR) && optionOf(binding, 'init') !== 'False')
      return isKnown ? fieldsOf(ancestry) : undefined
    // Another decorator, a metaclass or an ancestor from outside may supply one.
    const hasMetaclass = !(binding.header.get('metaclass') ?? 'ABCMeta').endsWith('ABCMeta')
    if (
      !isKnown ||
      hasMetaclass ||
      binding.decorators.some(
        ({ name }) => !/\b(?:final|deprecated|total_ordering|runtime_checkable)$/.test(name),
      )
    )
      return undefined
  }
  return fieldsOf(ancestry)
}
