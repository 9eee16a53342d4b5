import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { manifest, runAction } from '../support/action.js'
import { grow, useWorld } from '../support/world.js'

const world = useWorld()
const read = path => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
const blocks = [...read('docs/recipes.md').matchAll(/^```yaml\n(# (\S+)\n[^]*?)^```/gm)]
const files = new Map(blocks.map(([, text, path]) => [path.replace('.github/workflows/', ''), text]))

const stepOf = workflow =>
  Object.values(workflow.jobs)
    .flatMap(job => job.steps)
    .find(step => ['org/gitwise@v1', './'].includes(step.uses))

const onMain = (name, payload) => ({ name, payload, sha: world.base, ref: 'refs/heads/main' })
const EVENTS = {
  pull_request: () => world.topic.event,
  pull_request_target: () => onMain('pull_request_target', world.topic.event.payload),
  merge_group: () => ({
    name: 'merge_group',
    payload: { merge_group: { base_sha: world.base, head_sha: world.topic.merge } },
    sha: world.topic.merge,
    ref: 'refs/heads/gh-readonly-queue/main/pr-7',
  }),
  push: () => world.push(),
  workflow_run: () =>
    onMain('workflow_run', {
      workflow_run: { head_sha: world.base, head_branch: 'main', event: 'push', conclusion: 'success' },
    }),
}

/** Runs the workflow's gitwise step, with no more access to pull requests than the workflow grants. */
async function runStep(text, event) {
  const workflow = parse(text)
  const granted = workflow.permissions['pull-requests']
  const { contents } = workflow.jobs.release?.permissions ?? workflow.permissions
  world.forge.pull = granted ? world.topic.pull : null
  world.forge.readOnly = granted !== 'write' && contents !== 'write'
  const result = await runAction(world, event, { inputs: stepOf(workflow).with })
  for (const { tag_name } of world.forge.releases) world.origin.git('tag', '-d', tag_name)
  expect([result.status, result.annotations('warning'), result.report.gaps]).toEqual([0, [], []])
  return result.outputs
}

const workflows = [
  ...[...files].filter(([name]) => name !== '.gitwise.yml'),
  ["this repository's release.yml", read('.github/workflows/release.yml')],
]

const hasActionlint = spawnSync('actionlint', ['-version']).status === 0
const testWithActionlint = hasActionlint ? test : test.skip

describe.each(workflows)('%s', (_, text) => {
  testWithActionlint('passes actionlint', () => {
    const { status, stdout } = spawnSync('actionlint', ['-'], { input: text, encoding: 'utf8' })
    expect([status, stdout]).toEqual([0, ''])
  })

  test('names only inputs and outputs that exist', () => {
    const outputs = [...text.matchAll(/steps\.gitwise\.outputs\.([\w-]+)/g)].map(([, name]) => name)
    expect(Object.keys(manifest.inputs)).toEqual(
      expect.arrayContaining(Object.keys(stepOf(parse(text)).with)),
    )
    expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(outputs))
  })

  test.each(Object.keys(parse(text).on))('passes on %s', async name => {
    const releases = ['push', 'workflow_run'].includes(name)
    expect(await runStep(text, EVENTS[name]())).toMatchObject({
      'next-tag': releases ? 'v1.4.1' : 'v1.5.0',
      'release-due': String(releases),
      published: String(stepOf(parse(text)).with.publish === true),
    })
    expect(world.forge.comments).toHaveLength(stepOf(parse(text)).with.comment ? 1 : 0)
  })
})

test('the monorepo recipe lists each package that is due, with its notes', async () => {
  const [start, , end] = grow(world.origin, 'refs/heads/main', world.base, [
    {
      message: 'chore: add packages',
      files: { '.gitwise.yml': files.get('.gitwise.yml') },
      tag: 'api-v2.0.0',
    },
    { message: 'fix(api): round prices to cents', files: { 'packages/api/a.js': 'round()\n' } },
    { message: 'docs(web): describe the page', files: { 'packages/web/README.md': 'A page.\n' } },
  ])
  const due = JSON.parse((await runStep(files.get('packages.yml'), world.push(start, end))).packages)
  expect(due).toEqual([expect.objectContaining({ name: 'api', path: 'packages/api', tag: 'api-v2.0.1' })])
  expect(readFileSync(due[0].notesFile, 'utf8')).toContain('round prices to cents')
})
