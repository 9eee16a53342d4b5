import { expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { useWorld } from '../support/world.js'

const config = {
  plugins: ['own-plugin'],
  versioning: 'always-bump-minor',
  packages: { '.': { 'package-name': '' } },
}
const world = useWorld({ files: { 'release-please-config.json': JSON.stringify(config) } })

test("the action reads a release tool's config from the commit, with no checkout", async () => {
  const { outputs, report } = await runAction(world, world.push())
  expect([outputs['next-tag'], report.gaps]).toEqual(['v1.5.0', [expect.stringContaining('own-plugin')]])
})
