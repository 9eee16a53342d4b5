// Bundles the command line, the action and the library into dist/. With --check, it fails where dist/ is stale instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { libraryFiles } from './library-files.js'

type Ncc = (
  entry: string,
  options: object,
) => Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>

const ncc = createRequire(import.meta.url)('@vercel/ncc') as Ncc
// ncc finds the licences of imported modules, and the grammars are shipped as files.
const GRAMMAR_LICENSES = new Map([
  ['grammar-licenses.txt', readFileSync('src/languages/tree-sitter/grammar-licenses.txt', 'utf8')],
])
/** Each entry, with the files that go beside its bundle. */
const ENTRIES = { cli: GRAMMAR_LICENSES, action: GRAMMAR_LICENSES, library: libraryFiles() }
const OPTIONS = {
  // Node starts a CommonJS file sooner than a module.
  esm: false,
  // It leaves our syntax as it is, and wraps each module in `(function …)`, which V8 parses once instead of twice.
  // Minifying would drop those parentheses.
  target: 'es5',
  license: 'licenses.txt',
  transpileOnly: true,
  cache: false,
  quiet: true,
}

const wanted = new Map<string, Buffer>()
for (const [entry, beside] of Object.entries(ENTRIES)) {
  const { code, assets } = await ncc(resolve('src', entry, 'index.ts'), OPTIONS)
  const files = {
    ...assets,
    'index.js': { source: code },
    ...Object.fromEntries([...beside].map(([name, source]) => [name, { source }])),
    'package.json': { source: '{ "type": "commonjs" }\n' },
  }
  for (const [name, { source }] of Object.entries(files))
    wanted.set(join('dist', entry, name), Buffer.from(source))
}

if (process.argv.includes('--check')) {
  const present = readdirSync('dist', { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => relative('.', join(entry.parentPath, entry.name)))
  const stale = [...new Set([...present, ...wanted.keys()])].filter(
    path => !existsSync(path) || !wanted.get(path)?.equals(readFileSync(path)),
  )
  if (stale.length > 0) {
    console.error(
      `dist/ is stale (${stale.slice(0, 3).join(', ')}). Run \`npm run bundle\` and commit the result.`,
    )
    process.exitCode = 1
  }
} else {
  rmSync('dist', { recursive: true, force: true })
  for (const [path, bytes] of wanted) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, bytes, { mode: bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644 })
  }
}
