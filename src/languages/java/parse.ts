// Turns a file into the declarations of model.ts, with the members that Java adds by itself.

import type { Parameter } from '../api/symbols.js'
import { lineOf } from '../tree-sitter/line.js'
import { type Braces, outline } from '../tree-sitter/outline.js'
import { loadParser, type Node } from '../tree-sitter/parse.js'
import { applyLombok, hasLombokConstructor } from './lombok.js'
import { type Annotations, isClosed, isUnstable, javadocAbove } from './marks.js'
import type { Declaration, JavaType, Member, Unit } from './model.js'
import {
  childOfType,
  dimensionsOf,
  isAnnotation,
  readType,
  readTypeParameters,
  type TypeScope,
  typesIn,
} from './read-types.js'
import { arrayOf, keyOf, plainType, simpleName } from './types.js'

const BRACES: Braces = {
  literals: [
    /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*(?:"""|$)/,
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/,
    /'(?:[^'\\\n]|\\.){1,6}'/,
  ],
  commentsNest: false,
  isBody: start =>
    !/(?<!\.)\b(?:(?:class|interface|enum)\s|record\s+[\w$]+\s*[(<]|module\s+[\w.]+\s*\{)/.test(start),
}
const KINDS: Readonly<Record<string, string>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
}
interface Site {
  file: string
  /** The file as it is written, with its comments. */
  lines: readonly string[]
  scope: TypeScope
  owner?: Declaration
}

const nameOf = (node: Node): string => node.childForFieldName('name')?.text ?? ''
const annotationsIn = (node?: Node): Annotations =>
  new Map(node?.namedChildren.filter(isAnnotation).map(each => [simpleName(nameOf(each)), each.text]))
const isInterface = (type?: Declaration): boolean =>
  type?.symbol.kind === 'interface' || type?.symbol.kind === 'annotation'

function readHead(
  node: Node,
  kind: string,
  { file, lines, owner }: Site,
): [Member & { modifiers: string[] }, Annotations] {
  const list = childOfType(node, 'modifiers')
  const modifiers = list?.children.filter(child => !isAnnotation(child)).map(({ type }) => type) ?? []
  const annotations = annotationsIn(list)
  const written = (['public', 'protected', 'private'] as const).find(word => modifiers.includes(word))
  const visibility = written ?? (isInterface(owner) || kind === 'enum constant' ? 'public' : undefined)
  const line = lineOf(node.childForFieldName('name') ?? node.childForFieldName('type') ?? node)
  const unstable = isUnstable(annotations, javadocAbove(node.startPosition.row, lines))
  const head = { name: nameOf(node), kind, file, line, modifiers, unstable }
  return [{ ...head, visibility: visibility ?? 'private', isForPackage: !visibility }, annotations]
}

function readParameters(node: Node, scope: TypeScope): Parameter<JavaType>[] {
  return (node.childForFieldName('parameters')?.namedChildren ?? []).flatMap(parameter => {
    if (parameter.type === 'formal_parameter') {
      const type = arrayOf(readType(parameter.childForFieldName('type'), scope), dimensionsOf(parameter))
      return { name: nameOf(parameter), type }
    }
    if (parameter.type !== 'spread_parameter') return []
    const [element, variable] = parameter.namedChildren.filter(
      child => child.type !== 'modifiers' && !isAnnotation(child),
    )
    return { name: variable?.text ?? '', type: arrayOf(readType(element, scope), 1) }
  })
}

const takesAnyNumber = (node: Node): string[] =>
  node.childForFieldName('parameters')?.lastNamedChild?.type === 'spread_parameter' ? ['varargs'] : []

function readMethod(node: Node, site: Site): Member {
  const isConstructor = node.type === 'constructor_declaration'
  const [head, annotations] = readHead(node, isConstructor ? 'constructor' : 'method', site)
  const [typeParameters, scope] = readTypeParameters(node, 'method', site.scope)
  const result = isConstructor
    ? undefined
    : arrayOf(readType(node.childForFieldName('type'), scope), dimensionsOf(node))
  const hasDefault = Boolean(node.childForFieldName('body') ?? node.childForFieldName('value'))
  return {
    ...head,
    modifiers: [...head.modifiers, ...takesAnyNumber(node)],
    signatures: [{ parameters: readParameters(node, scope), result, typeParameters }],
    throws: typesIn(childOfType(node, 'throws'), scope),
    overrides: annotations.has('Override'),
    required: !hasDefault && !head.modifiers.includes('native'),
  }
}

function readFields(node: Node, site: Site): [Member[], Annotations] {
  const [head, annotations] = readHead(node, 'field', site)
  const modifiers = isInterface(site.owner) ? ['static', 'final'] : head.modifiers
  const type = readType(node.childForFieldName('type'), site.scope)
  const fields = node.childrenForFieldName('declarator').map((each): Member => ({
    ...head,
    name: nameOf(each),
    modifiers,
    type: arrayOf(type, dimensionsOf(each)),
    flow: modifiers.includes('final') ? 'out' : 'both',
  }))
  return [fields, annotations]
}

/** The constructor and the accessors that a type has unless it writes its own. */
function implicitMembers(node: Node, type: Declaration, scope: TypeScope): Member[] {
  const { name, kind, file, line, visibility } = type.symbol
  const parameters = readParameters(node, scope)
  const signatures = [{ parameters, typeParameters: [] }]
  const constructor = {
    name,
    kind: 'constructor',
    file,
    line,
    visibility,
    signatures,
    throws: [],
    modifiers: takesAnyNumber(node),
  }
  if (kind === 'class') {
    const hasOwn = type.members.some(member => member.kind === 'constructor') || hasLombokConstructor(type)
    return hasOwn ? [] : [constructor]
  }
  const accessors = parameters.map(({ name, type: result }) => ({
    name,
    kind: 'method',
    file,
    line,
    signatures: [{ parameters: [], result }],
  }))
  const own = new Set(type.members.map(keyOf))
  return kind === 'record' ? [constructor, ...accessors].filter(member => !own.has(keyOf(member))) : []
}

function readDeclaration(node: Node, kind: string, unit: Unit, outside: Site): Declaration {
  const { owner: outer } = outside
  const [head, annotations] = readHead(node, kind, outside)
  const fullName = [outer?.fullName ?? unit.package, head.name].filter(Boolean).join('.')
  const [typeParameters, scope] = readTypeParameters(node, fullName, outside.scope)
  const isStatic = outer && (kind !== 'class' || isInterface(outer))
  const clauses = ['superclass', 'super_interfaces', 'extends_interfaces'].map(clause =>
    childOfType(node, clause),
  )
  const targets = annotations.get('Target')
  const type: Declaration = {
    symbol: { ...head, typeParameters, modifiers: [...head.modifiers, ...(isStatic ? ['static'] : [])] },
    fullName,
    outer,
    unit,
    parents: clauses.flatMap(clause => typesIn(clause, scope)),
    permitted: typesIn(childOfType(node, 'permits'), scope),
    members: [],
    nested: [],
    annotations: new Set(annotations.keys()),
    isMarkedClosed: isClosed(annotations, javadocAbove(node.startPosition.row, outside.lines)),
    targets: targets === undefined ? undefined : (targets.match(/\b[A-Z_]{2,}\b/g) ?? []),
  }
  const site = { ...outside, scope, owner: type }
  const fields: [Member, Annotations][] = []
  const body = node.childForFieldName('body')?.namedChildren ?? []
  for (const child of body.flatMap(each =>
    each.type === 'enum_body_declarations' ? each.namedChildren : each,
  )) {
    const nestedKind = KINDS[child.type]
    if (nestedKind) type.nested.push(readDeclaration(child, nestedKind, unit, site))
    else if (child.type === 'enum_constant') type.members.push(readHead(child, 'enum constant', site)[0])
    else if (/^(?:method|constructor|annotation_type_element)_/.test(child.type))
      type.members.push(readMethod(child, site))
    else if (/^(?:field|constant)_/.test(child.type)) {
      const [declared, marks] = readFields(child, site)
      type.members.push(...declared)
      for (const field of declared) fields.push([field, marks])
    }
  }
  applyLombok(type, annotations, fields)
  type.members.push(...implicitMembers(node, type, scope))
  return type
}

function readUnit(root: Node, file: string, lines: readonly string[]): Unit {
  const unit: Unit = { package: '', wildcards: [], types: [], unstable: false, exports: new Map() }
  const scope = new Map<string, JavaType>()
  for (const node of root.namedChildren) {
    const kind = KINDS[node.type]
    const name = (): string => node.namedChildren.find(({ type }) => type.endsWith('identifier'))?.text ?? ''
    if (kind) unit.types.push(readDeclaration(node, kind, unit, { file, lines, scope }))
    else if (node.type === 'package_declaration')
      [unit.package, unit.unstable] = [name(), isUnstable(annotationsIn(node))]
    else if (node.type === 'import_declaration') {
      if (childOfType(node, 'asterisk')) unit.wildcards.push(name())
      else scope.set(simpleName(name()), plainType(name()))
    } else if (node.type === 'module_declaration')
      for (const each of node.descendantsOfType('exports_module_directive'))
        if (!each.childForFieldName('modules'))
          unit.exports.set(each.childForFieldName('package')?.text ?? '', lineOf(each))
  }
  return unit
}

export const outlineJava = (text: string): string | undefined => outline(text, BRACES)

export async function parseJava(text: string, file: string): Promise<Unit | undefined> {
  // The grammar does not know an annotation before `...`.
  const source = outlineJava(text)?.replace(/@\w+ *(?=\.\.\.)/g, '')
  if (source === undefined) return undefined
  const read = (await loadParser('java'))(source, root => readUnit(root, file, text.split('\n')))
  return read.problem === undefined ? read.value : undefined
}
