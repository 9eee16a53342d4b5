import type * as babel from '@babel/types'
import { escapePattern } from '../../util/regex.js'
import type { Parameter, Signature, TypeParameter } from '../api/symbols.js'
import { type JsSymbol, keyword, type Members, type TsType } from './model.js'
import { isHiddenName, lineOf, type Source } from './source.js'

type Node = babel.Node
type Maybe<T> = T | null | undefined

export interface Callable {
  type: string
  typeParameters?: Maybe<Node>
  params?: Node[]
  parameters?: Node[]
  returnType?: Maybe<Node>
  typeAnnotation?: Maybe<Node>
  body?: Node
}

/** Whether code deals with a parameter that was not passed: it tests it, or at most hands it on. */
function copesWithout(name: string, body: string): boolean {
  const word = String.raw`(?<![\w$.])${escapePattern(name)}(?![\w$])`
  const tested = String.raw`(?:!|typeof |if ?\(|\.\.\.|\|\| |&& )${word}|${word}\s*(?:[?|&]|[!=]=|= )`
  const used = String.raw`${word}\s*[-+*/%.([<>]|(?:[-+*/%<]=?|>=| >|\$\{| of)\s*${word}`
  return new RegExp(tested).test(body) || !new RegExp(used).test(body)
}

/** Reads types and signatures, with the type parameters that are in scope. */
export class TypeReader {
  constructor(
    readonly source: Source,
    private readonly scope: ReadonlyMap<string, TsType> = new Map(),
    private readonly depth = 0,
  ) {}

  /** A type parameter is known by its place, so that it can be renamed. */
  enter(declaration: Maybe<Node>): { reader: TypeReader } & Pick<JsSymbol, 'typeParameters' | 'defaults'> {
    const declared = declaration?.type === 'TSTypeParameterDeclaration' ? declaration.params : []
    const scope = new Map(this.scope)
    const reader = new TypeReader(this.source, scope, this.depth + 1)
    const own = declared.map(({ name }, at) => {
      const type: TsType = { text: name, form: 'parameter', name: `${this.depth}.${at}`, parts: [] }
      scope.set(name, type)
      return type
    })
    const typeParameters = declared.map((node, at): TypeParameter<TsType> => {
      const bounds = node.constraint ? [reader.type(node.constraint)] : []
      const type = own[at]
      if (type) scope.set(node.name, { ...type, parts: bounds })
      const restricts = ({ form, name }: TsType): boolean =>
        form !== 'keyword' || !/^(?:any|unknown)$/.test(name)
      return { name: node.name, bounds: bounds.filter(restricts), optional: Boolean(node.default) }
    })
    return { reader, typeParameters, defaults: declared.map(node => reader.annotation(node.default)) }
  }

  annotation(node: Maybe<Node>): TsType | undefined {
    return node ? this.type(node) : undefined
  }

  /** The type of a plain value, which is all that is inferred. */
  inferred(node: Node): TsType | undefined {
    if (node.type !== 'StringLiteral' && node.type !== 'NumericLiteral' && node.type !== 'BooleanLiteral')
      return undefined
    const widened = keyword(typeof node.value)
    return { text: widened.text, form: 'literal', name: JSON.stringify(node.value), parts: [], widened }
  }

  reference(name: Node, typeArguments: Maybe<Node>, whole = name): TsType {
    const written = this.source.show(name)
    const parameter = this.scope.get(written)
    if (parameter) return parameter
    this.source.mentions.add(written.split('.')[0] ?? '')
    const given = typeArguments?.type === 'TSTypeParameterInstantiation' ? typeArguments.params : []
    const parts = given.map(each => this.type(each))
    return { text: this.source.show(whole), form: 'reference', name: written, parts, file: this.source.path }
  }

  type(node: Node): TsType {
    const make = (form: TsType['form'], name: string, parts: readonly Maybe<Node>[] = []): TsType => ({
      text: this.source.show(node),
      form,
      name,
      parts: parts.flatMap(part => this.annotation(part) ?? []),
    })
    switch (node.type) {
      case 'TSTypeAnnotation':
      case 'TSParenthesizedType':
        return this.type(node.typeAnnotation)
      case 'TSNamedTupleMember':
        return node.optional ? make('other', 'optional', [node.elementType]) : this.type(node.elementType)
      case 'TSOptionalType':
        return make('other', 'optional', [node.typeAnnotation])
      case 'TSRestType':
        return make('other', 'rest', [node.typeAnnotation])
      case 'TSTypeReference':
        return this.reference(node.typeName, node.typeParameters, node)
      case 'TSExpressionWithTypeArguments':
        return this.reference(node.expression, node.typeParameters, node)
      case 'TSLiteralType': {
        const { literal } = node
        if (literal.type === 'TemplateLiteral') return make('other', 'template')
        return make('literal', 'value' in literal ? JSON.stringify(literal.value) : this.source.show(literal))
      }
      case 'TSArrayType':
        return make('reference', 'Array', [node.elementType])
      case 'TSTupleType':
        return make('other', 'tuple', node.elementTypes)
      case 'TSUnionType':
        return make('union', '', node.types)
      case 'TSIntersectionType':
        return make('intersection', '', node.types)
      case 'TSTypeLiteral':
        return { ...make('object', ''), members: this.members(node.members, '') }
      case 'TSFunctionType':
      case 'TSConstructorType':
        return { ...make('function', node.type), signature: this.signature(node) }
      case 'TSTypeOperator': {
        const outer = make('other', node.operator, [node.typeAnnotation])
        const [inner] = outer.parts
        if (node.operator !== 'readonly' || !inner) return outer
        return { ...inner, text: outer.text, name: inner.name === 'Array' ? 'ReadonlyArray' : inner.name }
      }
      case 'TSConditionalType':
        return make('other', 'conditional', [node.checkType, node.extendsType, node.trueType, node.falseType])
      case 'TSIndexedAccessType':
        return make('other', 'indexed', [node.objectType, node.indexType])
      case 'TSTypePredicate':
        return { ...keyword(node.asserts ? 'void' : 'boolean'), text: this.source.show(node) }
      default:
        return node.type.endsWith('Keyword') ? keyword(this.source.show(node)) : make('other', node.type)
    }
  }

  signature(node: Callable, doc = ''): Signature<TsType> {
    const { reader, typeParameters } = this.enter(node.typeParameters)
    const body = node.body && !this.source.isTyped ? this.source.codeOf(node.body) : undefined
    const parameters = (node.params ?? node.parameters ?? [])
      .map(each => reader.parameter(each))
      .filter(({ name }) => name !== 'this')
      .map(parameter => {
        const { name } = parameter
        if (body === undefined || name === '') return parameter
        const isDocumented = doc.includes(`[${name}`) || doc.includes(`=} ${name}`)
        return { ...parameter, tolerant: isDocumented || copesWithout(name, body) }
      })
    if (body !== undefined && /\barguments[[.),]/.test(body))
      parameters.push({ name: 'arguments', rest: true })
    return { parameters, typeParameters, result: reader.annotation(node.returnType ?? node.typeAnnotation) }
  }

  parameter(node: Node): Parameter<TsType> {
    if (node.type === 'TSParameterProperty') return this.parameter(node.parameter)
    if (node.type === 'AssignmentPattern') return { ...this.parameter(node.left), optional: true }
    const type = this.annotation('typeAnnotation' in node ? node.typeAnnotation : null)
    if (node.type === 'RestElement') {
      const isList = type?.form === 'reference' && type.name.endsWith('Array')
      return {
        name: this.parameter(node.argument).name,
        rest: true,
        type: isList ? type.parts[0] : undefined,
      }
    }
    const isVoid = ({ name }: TsType): boolean => name === 'void'
    const mayBeVoid = type && (isVoid(type) || (type.form === 'union' && type.parts.some(isVoid)))
    const optional = ('optional' in node && node.optional === true) || mayBeVoid
    return { name: node.type === 'Identifier' ? node.name : '', type, optional }
  }

  /** A symbol at `node`, hidden if its name or its comment says so. */
  symbol(node: Node, name: string, kind: string): JsSymbol {
    const unstable = isHiddenName(name) || this.source.isHidden(node)
    return { name, kind, file: this.source.path, line: lineOf(node), unstable }
  }

  /** What has a function's type is compared as a function, so that a method may become a property. */
  typed(annotation: Maybe<Node>): Pick<JsSymbol, 'type' | 'signatures'> {
    const type = this.annotation(annotation)
    return {
      type,
      signatures: type?.name === 'TSFunctionType' && type.signature ? [type.signature] : undefined,
    }
  }

  /** A method, or the property that a getter or a setter makes. */
  method(node: Node & Callable, kind: string | undefined, name: string): JsSymbol {
    const signature = this.signature(node, this.source.docOf(node))
    if (kind === 'get')
      return { ...this.symbol(node, name, 'property'), type: signature.result, modifiers: ['readonly'] }
    if (kind === 'set')
      return {
        ...this.symbol(node, name, 'property'),
        accepts: signature.parameters[0]?.type,
        modifiers: ['setter'],
      }
    return { ...this.symbol(node, name, 'method'), signatures: [signature] }
  }

  /** The members of an interface or an object type. */
  members(nodes: readonly babel.TSTypeElement[], home: string): Members {
    const members: Members = new Map()
    for (const node of nodes) {
      const member = this.member(node)
      const required = member?.required ?? !('optional' in node && node.optional)
      const readonly = 'readonly' in node && node.readonly ? { modifiers: ['readonly'] } : {}
      if (member) addMember(members, member.name, { ...member, ...readonly, required, home })
    }
    return members
  }

  private member(node: babel.TSTypeElement): JsSymbol | undefined {
    if (node.type === 'TSCallSignatureDeclaration') return this.method(node, 'method', '()')
    if (node.type === 'TSConstructSignatureDeclaration') return this.method(node, 'method', 'new()')
    if (node.type === 'TSIndexSignature') {
      const name = `[${this.annotation(node.parameters[0]?.typeAnnotation)?.text ?? ''}]`
      return {
        ...this.symbol(node, name, 'property'),
        type: this.annotation(node.typeAnnotation),
        required: false,
      }
    }
    const name = this.source.keyOf(node)
    if (name === undefined) return undefined
    if (node.type === 'TSMethodSignature') return this.method(node, node.kind, name)
    return { ...this.symbol(node, name, 'property'), ...this.typed(node.typeAnnotation) }
  }
}

/** Joins the overloads of a function. Hidden ones promise nothing, and neither does the implementation behind them. */
export function withOverload(earlier: JsSymbol, later: JsSymbol, isImplementation = false): JsSymbol {
  if (isImplementation || later.unstable) return earlier
  if (earlier.unstable) return later
  return { ...earlier, signatures: [...(earlier.signatures ?? []), ...(later.signatures ?? [])] }
}

/** Adds a member, or joins it to its other overloads or its other accessor. */
export function addMember(members: Members, key: string, member: JsSymbol, isImplementation = false): void {
  const earlier = members.get(key)
  if (earlier?.kind === 'method' && member.kind === 'method')
    members.set(key, withOverload(earlier, member, isImplementation))
  else if (earlier?.kind === 'property' && member.kind === 'property') {
    const [type, accepts] = [earlier.type ?? member.type, earlier.accepts ?? member.accepts]
    members.set(key, { ...earlier, type, accepts, modifiers: [] })
  } else members.set(key, member)
}
