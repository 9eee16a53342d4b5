import { parse, type ParserPlugin } from '@babel/parser'
import type * as babel from '@babel/types'
import { countExportWrites, exportWhole, readExpression } from './commonjs.js'
import { bindingOf, declare } from './declarations.js'
import type { Binding, Outline } from './model.js'
import { isDeclarationFile, lineOf, Source } from './source.js'
import { TypeReader } from './types.js'

const nameOf = (node: babel.Identifier | babel.StringLiteral): string =>
  'name' in node ? node.name : node.value

function dialectOf(path: string, text: string): ParserPlugin[] {
  if (/\.[cm]?ts$/.test(path)) return [['typescript', { dts: isDeclarationFile(path) }]]
  if (path.endsWith('.tsx')) return ['typescript', 'jsx']
  return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx']
}

export function syntaxOf(text: string, path: string): babel.File {
  return parse(text, {
    sourceType: 'unambiguous',
    // What the parser can recover from, such as a name that is declared twice, leaves the declarations whole.
    errorRecovery: true,
    allowUndeclaredExports: true,
    attachComment: false,
    plugins: [
      ...dialectOf(path, text),
      'decorators',
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'exportDefaultFrom',
    ],
  })
}

function readImport({ locals }: Outline, { source, specifiers }: babel.ImportDeclaration): void {
  for (const specifier of specifiers) {
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole
    locals.set(specifier.local.name, { from: source.value, name })
  }
}

function readExportList(outline: Outline, node: babel.ExportNamedDeclaration, source: Source): void {
  for (const specifier of node.specifiers) {
    const isNamed = specifier.type === 'ExportSpecifier'
    const name = isNamed
      ? nameOf(specifier.local)
      : specifier.type === 'ExportDefaultSpecifier'
        ? 'default'
        : '*'
    outline.exports.set(nameOf(specifier.exported), {
      binding: node.source ? { from: node.source.value, name } : { local: name },
      line: lineOf(specifier),
      isHidden: source.isHidden(node) || source.isHidden(specifier),
      isTypeOnly: node.exportKind === 'type' || (isNamed && specifier.exportKind === 'type'),
    })
  }
}

/** Reads a statement at the top of a file, and tells how many writes to `exports` it has understood. */
function readStatement(outline: Outline, node: babel.Statement, reader: TypeReader): number {
  const { locals, exports } = outline
  const give = (name: string, binding: Binding): unknown =>
    exports.set(name, { binding, line: lineOf(node), isHidden: false })
  switch (node.type) {
    case 'ImportDeclaration':
      readImport(outline, node)
      return 0
    case 'TSImportEqualsDeclaration': {
      const { id, moduleReference: target } = node
      const symbol = { ...reader.symbol(node, id.name, 'variable'), unknown: true }
      locals.set(id.name, 'expression' in target ? { from: target.expression.value, name: '=' } : { symbol })
      if (node.isExport) give(id.name, { local: id.name })
      return 0
    }
    case 'ExportAllDeclaration':
      if (!reader.source.isHidden(node)) outline.stars.push(node.source.value)
      else outline.isDynamic = true
      return 0
    case 'ExportNamedDeclaration':
      if (node.declaration)
        for (const local of declare(locals, node.declaration, node, reader)) give(local, { local })
      readExportList(outline, node, reader.source)
      return 0
    case 'ExportDefaultDeclaration': {
      const [local] = declare(locals, node.declaration, node, reader)
      give(
        'default',
        local ? { local } : bindingOf(node.declaration, reader.symbol(node, 'default', 'variable'), reader),
      )
      return 0
    }
    case 'TSExportAssignment':
      exportWhole(outline, node.expression, node, reader)
      return 0
    case 'ExpressionStatement':
      return readExpression(outline, node.expression, node, reader)
    default:
      declare(locals, node, node, reader)
      return 0
  }
}

const isExport = ({ type }: babel.Node): boolean => /^(?:TS)?Export/.test(type)

/** The statements of a declaration file that wraps them all in one `declare module 'name'`. */
function ambientModule(statements: readonly babel.Statement[]): babel.Statement[] | undefined {
  const [only, another] = statements.filter(
    node => node.type === 'TSModuleDeclaration' && node.id.type === 'StringLiteral',
  )
  if (another || only?.type !== 'TSModuleDeclaration' || statements.some(isExport)) return undefined
  return only.body?.type === 'TSModuleBlock' ? only.body.body : undefined
}

/** What a module declares, imports and exports. It throws where the text does not parse. */
export function outlineOf(text: string, path: string): Outline {
  const { program, comments } = syntaxOf(text, path)
  const source = new Source(path, text, comments ?? [])
  const reader = new TypeReader(source)
  const outline: Outline = {
    path,
    locals: new Map(),
    exports: new Map(),
    stars: [],
    mentions: source.mentions,
    isWhole: false,
    isDynamic: false,
  }
  const ambient = isDeclarationFile(path) ? ambientModule(program.body) : undefined
  // An assignment may stand before the function that it adds to.
  const isLate = ({ type }: babel.Node): number => Number(type === 'ExpressionStatement')
  const statements = (ambient ?? program.body).toSorted((a, b) => isLate(a) - isLate(b))
  const understood = statements.reduce((count, node) => count + readStatement(outline, node, reader), 0)
  if (!source.isTyped && !program.body.some(isExport)) {
    const inComments = countExportWrites(comments?.map(({ value }) => value).join('\n') ?? '')
    outline.isDynamic ||= countExportWrites(text) - inComments > understood
  }
  outline.isScript = isDeclarationFile(path) && !statements.some(isExport)
  return outline
}
