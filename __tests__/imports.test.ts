import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from '@jest/globals'

const RELATIVE_IMPORT = /\b(?:from |import |import\()'(\.[^']*)\.js'/g

/** Each source file with those that it imports, be it for a value, for a type or by `import()`. */
function importGraph() {
  const files = readdirSync('src', { recursive: true })
    .filter(name => name.endsWith('.ts'))
    .map(name => `src/${name.replaceAll('\\', '/')}`)
  const importsOf = file =>
    [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) =>
      posix.join(file, '..', `${path}.ts`),
    )
  return new Map(files.map(file => [file, importsOf(file)]))
}

function cyclesIn(graph) {
  const cycles = new Set()
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) cycles.add([...trail.slice(trail.indexOf(file)), file].join(' → '))
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...trail, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return [...cycles]
}

test('no source file imports itself, however indirectly', () => {
  expect(cyclesIn(importGraph())).toEqual([])
})

test('a cycle would be found', () => {
  const graph = importGraph().set('src/util/errors.ts', ['src/action/index.ts'])
  expect(cyclesIn(graph)).toContainEqual(expect.stringContaining('src/util/errors.ts → src/action/index.ts'))
})
