import { importConfig } from '../../../src/config/import/index.js'

/** Imports the first of the files. `packages` are the names of the workspace's packages. */
export function imported(files, packages = []) {
  return importConfig(Object.keys(files)[0], {
    read: async path => (Object.hasOwn(files, path) ? files[path] : null),
    packages: async () => [
      { name: 'root', path: '', manifest: { name: 'root' } },
      ...packages.map((name, at) => ({ name, path: `packages/${at}`, manifest: { name } })),
    ],
  })
}

export const CONVENTIONAL = '@commitlint/config-conventional'

/** Imports config-conventional with more keys, written as JavaScript. */
export const extending = (keys, files = {}, packages = []) =>
  imported(
    { 'commitlint.config.js': `export default { extends: ['${CONVENTIONAL}'], ${keys} }`, ...files },
    packages,
  )
