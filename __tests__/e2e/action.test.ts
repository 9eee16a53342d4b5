import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { manifest, runBundledAction } from '../support/action.js'
import { folder } from '../support/repository.js'
import { useWorld } from '../support/world.js'

const world = useWorld({ files: { '.gitwise.yml': 'mode: strict\n' } })
// A runner has the committed files and no node_modules.
const root = folder()
beforeAll(() => {
  for (const path of ['package.json', 'dist/action']) cpSync(path, join(root, path), { recursive: true })
})

test('with the default checkout, it fetches, checks, comments and sets every output', async () => {
  world.forge.pull = world.topic.pull
  const { status, stderr, outputs, summary } = await runBundledAction(root, world, world.topic.event, {
    workspace: world.checkout('shallow', world.topic.merge),
    inputs: { comment: true },
  })
  expect([status, stderr]).toEqual([0, ''])
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(manifest.outputs).sort())
  expect(outputs).toMatchObject({ valid: 'true', 'next-version': '1.5.0' })
  expect(summary).toContain('1.5.0')
  expect(world.forge.comments).toEqual([expect.objectContaining({ body: expect.stringContaining('1.5.0') })])
})

test('a bad commit fails the step, with an annotation', async () => {
  const { event, merge } = world.propose(['Added stuff'])
  const result = await runBundledAction(root, world, event, { workspace: world.checkout('full', merge) })
  expect([result.status, result.outputs.valid]).toEqual([1, 'false'])
  expect(result.annotations('error')[0]).toContain('`Added stuff`')
})

test('a bad input fails the step, and releases nothing', async () => {
  const result = await runBundledAction(root, world, world.push(), { inputs: { comment: 'perhaps' } })
  expect([result.status, result.outputs['release-due']]).toEqual([1, 'false'])
  expect(result.annotations('error')).toEqual([expect.stringContaining('The input `comment`')])
})
