// Bundles the command line and the action into dist/. With --check, it fails where dist/ is stale instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { transformSync } from 'esbuild'
import { compiledAtOnce } from './bundle/eager.js'

type Ncc = (
  entry: string,
  options: object,
) => Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>

const ncc = createRequire(import.meta.url)('@vercel/ncc') as Ncc
const ENTRIES = ['cli', 'action']
/**
 * Parts of dependencies that gitwise never uses, and that are slow to load: the ID tokens and platform details of
 * @actions/core, and the stream interface of conventional-commits-parser. A built-in module takes their place.
 */
const UNUSED = { './oidc-utils.js': 'node:path', './platform.js': 'node:path', './stream.js': 'node:path' }

/** ncc would minify the entry file alone. Names stay, because some dependencies look at them. */
function minified(code: string): string {
  return transformSync(code, {
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    charset: 'utf8',
  }).code
}

async function bundle(name: string): Promise<[string, string][]> {
  const options = {
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    license: 'licenses.txt',
    target: 'es2022',
    externals: UNUSED,
  }
  const { code, assets } = await ncc(resolve('src', name, 'index.ts'), options)
  const files = Object.entries(assets).map(([file, { source }]): [string, string] => [
    file,
    source.toString(),
  ])
  // Node starts a CommonJS file sooner than a module.
  return [...files, ['index.js', code], ['package.json', '{ "type": "commonjs" }\n']].map(
    ([file = '', text = '']) => [
      join('dist', name, file),
      (file.endsWith('.js') ? compiledAtOnce(minified(text)) : text).replaceAll('\r\n', '\n'),
    ],
  )
}

const wanted = new Map<string, string>()
for (const name of ENTRIES) for (const [path, text] of await bundle(name)) wanted.set(path, text)

if (process.argv.includes('--check')) {
  const present = readdirSync('dist', { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => relative('.', join(entry.parentPath, entry.name)))
  const stale = [...new Set([...present, ...wanted.keys()])].filter(
    path => !existsSync(path) || readFileSync(path, 'utf8') !== wanted.get(path),
  )
  if (stale.length > 0) {
    console.error(
      `dist/ is stale (${stale.slice(0, 3).join(', ')}). Run \`npm run bundle\` and commit the result.`,
    )
    process.exitCode = 1
  }
} else {
  rmSync('dist', { recursive: true, force: true })
  for (const [path, text] of wanted) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}
