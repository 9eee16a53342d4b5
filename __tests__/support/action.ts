import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { summary } from '../../src/action/toolkit.js'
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

function variablesFor(world, event, { inputs = {}, workspace = undefined, variables = {} } = {}) {
  return { ...world.variables(event, workspace), ...inputVariables(inputs), ...variables }
}

function resultOf(status, log, given) {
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

/** Runs the action's source in this process, without its pauses between retries. */
export async function runAction(world, event, options = {}) {
  const given = variablesFor(world, event, options)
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
  return resultOf(status, log, given)
}

/** Runs the file that action.yml names in a process of its own, from `root`, as a runner does. */
export async function runBundledAction(root, world, event, options = {}) {
  const env = variablesFor(world, event, options)
  const child = spawn(process.execPath, [join(root, manifest.runs.main)], { cwd: env.GITHUB_WORKSPACE, env })
  const [output, errors, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ])
  return {
    ...resultOf(status, Buffer.concat(output).toString(), env),
    stderr: Buffer.concat(errors).toString(),
  }
}
