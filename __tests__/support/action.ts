import { existsSync, readFileSync } from 'node:fs'
import { summary } from '@actions/core'
import { jest } from '@jest/globals'
import { parse } from 'yaml'
import { run } from '../../src/action/run.js'
import { TOKEN } from './forge.js'
import { HASTE } from './world.js'

export const manifest = parse(readFileSync(new URL('../../action.yml', import.meta.url), 'utf8'))

/** Inputs as a runner passes them: every one, with its default or empty. */
export function inputVariables(inputs = {}) {
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? ''])
  const all = { ...Object.fromEntries(defaults), token: TOKEN, ...inputs }
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, `${value}`]),
  )
}

export function readOutputs({ GITHUB_OUTPUT }) {
  const written = readFileSync(GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)
  return Object.fromEntries([...written].map(([, name, , value]) => [name, value]))
}

/** Runs the action in this process, as a runner would, without its pauses between retries. */
export async function runAction(world, event, { inputs = {}, workspace = undefined, variables = {} } = {}) {
  const given = { ...world.variables(event, workspace), ...inputVariables(inputs), ...variables }
  const outer = process.env
  let log = ''
  const write = jest.spyOn(process.stdout, 'write').mockImplementation(text => Boolean((log += text)))
  process.env = given
  // The toolkit remembers the first summary file of a process.
  summary.emptyBuffer()._filePath = undefined
  const status = await run(HASTE).finally(() => {
    process.env = outer
    write.mockRestore()
  })
  const outputs = readOutputs(given)
  const read = path => (path && existsSync(path) ? readFileSync(path, 'utf8') : '')
  const lines = log.split(/\r?\n|\r/).filter(Boolean)
  return {
    status,
    outputs,
    lines,
    annotations: level => lines.filter(line => line.startsWith(`::${level}`)),
    summary: read(given.GITHUB_STEP_SUMMARY),
    report: JSON.parse(read(outputs['report-file']) || 'null'),
  }
}
