// What the library ships beside its bundle: an entry for ES modules, and the types.
import { relative, resolve } from 'node:path'
import ts from 'typescript'

const ENTRY = 'src/library/index.ts'

/** Each file's text, by its path in dist/library. */
export function libraryFiles(): Map<string, string> {
  const files = new Map([
    // Node cannot see the names that a bundled CommonJS file exports.
    ['index.mjs', "import library from './index.js'\nexport const { lint, check, bump } = library\n"],
    ['index.d.mts', "export * from './types/library/index.js'\n"],
    ['index.d.ts', "export * from './types/library/index.js'\n"],
  ])
  // The types are checked elsewhere. Without the checks and the standard library, this takes a moment.
  const add = (path: string): void => {
    const name = `types/${relative('src', path).replaceAll('\\', '/').replace(/ts$/, 'd.ts')}`
    if (files.has(name)) return
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(ts.sys.readFile(path) ?? '', {
      fileName: path,
      compilerOptions: { newLine: ts.NewLineKind.LineFeed },
    })
    const [fault] = diagnostics
    if (fault) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`)
    files.set(name, outputText)
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`${path} imports ${fileName}, whose types are not shipped.`)
      add(resolve(path, '..', fileName.replace(/js$/, 'ts')))
    }
  }
  add(ENTRY)
  return files
}
