// Lombok writes members at compile time. Its plain getters and setters are worked out, and the rest count as unknown.
import { capitalise } from '../../util/text.js'
import type { Annotations } from './marks.js'
import type { Declaration, Member } from './model.js'
import { keyOf } from './types.js'

const CONSTRUCTORS = [
  'AllArgsConstructor',
  'NoArgsConstructor',
  'RequiredArgsConstructor',
  'StandardException',
]
const WITH_CONSTRUCTOR = ['Builder', 'Data', 'SuperBuilder', 'Value']
/** These change or add members in ways that are not followed. */
const UNFOLLOWED = ['Delegate', 'FieldDefaults', 'UtilityClass']

const hasAny = ({ annotations }: Declaration, ...names: string[]): boolean =>
  names.some(name => annotations.has(name))

export const hasLombokConstructor = (type: Declaration): boolean =>
  hasAny(type, ...CONSTRUCTORS, ...WITH_CONSTRUCTOR)

function accessorsOf(field: Member, own: Annotations, ofType: Annotations): Member[] {
  const { name, file, line, type, unstable, modifiers = [] } = field
  const isStatic = modifiers.includes('static')
  const isAsked = (annotation: string, ...bundles: string[]): boolean => {
    const text = own.get(annotation) ?? (isStatic ? undefined : ofType.get(annotation))
    return text === undefined ? !isStatic && bundles.some(bundle => ofType.has(bundle)) : !text.includes('(')
  }
  if (own.has('Accessors') || ofType.has('Accessors')) return []
  const isFlag = type?.text === 'boolean'
  const stem = capitalise(isFlag ? name.replace(/^is(?=[A-Z])/, '') : name)
  const method = { kind: 'method', file, line, unstable, modifiers: isStatic ? ['static'] : [] }
  const getter = {
    ...method,
    name: (isFlag ? 'is' : 'get') + stem,
    signatures: [{ parameters: [], result: type }],
  }
  // lombok.config can make a setter return its object.
  const setter = { ...method, name: `set${stem}`, signatures: [{ parameters: [{ name, type }] }] }
  return [
    ...(isAsked('Getter', 'Data', 'Value') ? [getter] : []),
    ...(isAsked('Setter', 'Data') && !modifiers.includes('final') ? [setter] : []),
  ]
}

export function applyLombok(
  type: Declaration,
  ofType: Annotations,
  fields: readonly [Member, Annotations][],
): void {
  const written = new Set(type.members.map(keyOf))
  for (const [field, own] of fields) {
    type.members.push(...accessorsOf(field, own, ofType).filter(member => !written.has(keyOf(member))))
    for (const name of own.keys())
      if (/^(?:Getter|Setter|With|Delegate)$/.test(name)) type.annotations.add(name)
  }
  if (hasAny(type, ...UNFOLLOWED)) type.symbol.unknown = true
}

/** Whether Lombok may write a member of this name for the type. */
export function lombokMayWrite(type: Declaration, { name, kind, modifiers }: Member): boolean {
  if (type.outer && hasAny(type.outer, 'Builder', 'SuperBuilder') && type.symbol.name.endsWith('Builder'))
    return true
  if (kind === 'constructor') return hasLombokConstructor(type)
  if (/builder/i.test(name)) return hasAny(type, 'Builder', 'SuperBuilder')
  if (kind !== 'method') return false
  if (
    name === 'canEqual' ||
    (modifiers?.includes('static') && hasAny(type, ...CONSTRUCTORS, 'Data', 'Value'))
  )
    return true
  const stem = (text: string): string => text.replace(/^(?:get|set|is|with)(?=[A-Z])/, '').toLowerCase()
  const hasField = type.members.some(each => each.kind === 'field' && stem(each.name) === stem(name))
  const sources = name.startsWith('set')
    ? ['Setter', 'Data']
    : name.startsWith('with')
      ? ['With']
      : ['Getter', 'Setter', 'Data', 'Value']
  return hasField && hasAny(type, ...sources)
}
