import { readFileSync, realpathSync, statSync } from 'node:fs'
import Module from 'node:module'
import { dirname } from 'node:path'
import { Script } from 'node:vm'
import { Cache } from '../tasks/cache.js'

type Wrapped = (exports: unknown, require: unknown, module: unknown, file: string, folder: string) => void

/** V8 compiles a function when it is first called, so a file's code is complete only when the process ends. */
const writesAtExit: (() => void)[] = []

/** Runs a CommonJS file as Node would, but with the code that V8 compiled for it in an earlier run. */
function runCached(cache: Cache, module: NodeJS.Module, file: string): void {
  const source = readFileSync(file)
  const cachedData = cache.read(file, source)
  const script = new Script(Module.wrap(source.toString()), { filename: file, cachedData })
  if (!cachedData)
    writesAtExit.push(() => {
      cache.write(file, source, script.createCachedData())
    })
  const run = script.runInThisContext() as Wrapped
  run(module.exports, module.require.bind(module), module, file, dirname(file))
}

/**
 * Opens the cache of this installation, and loads the rest of the bundle through it. Compiling is half of a
 * hook's time, and Node 20 has no `module.enableCompileCache`.
 */
export function startCache(): Cache | undefined {
  const entry = realpathSync(process.argv[1] ?? '.')
  const bundle = dirname(entry)
  // Every way of updating gitwise changes one of these times.
  const installation = [entry, statSync(entry).ctimeMs, statSync(bundle).ctimeMs]
  const node = [process.version, process.arch, process.env.NODE_OPTIONS, ...process.execArgv]
  const cache = Cache.open(process.env, '.', [...installation, ...node].join(' '))
  if (!cache) return undefined
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node 20 has no other way into `require`.
  const loaders = Module.createRequire(entry).extensions
  const usual = loaders['.js']
  loaders['.js'] = (module, file): void => {
    if (dirname(file) === bundle) runCached(cache, module, file)
    else usual(module, file)
  }
  process.once('exit', () => {
    for (const write of writesAtExit) write()
  })
  return cache
}
