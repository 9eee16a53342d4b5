import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { runAction } from '../support/action.js'
import { githubToken } from '../support/tokens.js'
import { useWorld } from '../support/world.js'

const world = useWorld()
const token = githubToken()

test('a token in a path, a title or a message reaches no output, file, comment or log', async () => {
  const { event } = world.propose(
    [
      {
        message: `feat: use ${token}`,
        files: { [`${token}/${token}.js`]: `export const key = '${token}'\n` },
      },
    ],
    { title: `Feat: ${token} Added` },
  )
  const { outputs, lines, summary, report } = await runAction(world, event, { inputs: { comment: true } })
  const files = ['release-notes-file', 'advice-file'].map(name => readFileSync(outputs[name], 'utf8'))
  const shown = JSON.stringify([outputs, lines, summary, report, files, world.forge.comments])
  expect(report.commits[0].findings.map(({ rule }) => rule)).toContain('secret')
  expect(shown.toLowerCase()).not.toContain(token.slice(4, 16).toLowerCase())
})
