// The ways out to the runner: its log, its outputs and its files.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { EOL } from 'node:os'
import { join } from 'node:path'
import type { Annotation } from '../render/ci/annotations.js'
import { inert, logLine } from '../render/ci/log.js'
import type { Outputs, SaveFile } from '../render/ci/outputs.js'
import { CannotError, messageOf } from '../util/errors.js'
import { MIB } from '../util/limits.js'
import { quote } from '../util/text.js'
import { issueCommand, issueFileCommand, prepareKeyValueMessage, summary } from './toolkit.js'

/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = MIB - 1000

export function say(text: string): void {
  process.stdout.write(logLine(text) + EOL)
}

/** Shows only in a run with debug logging. */
export function debug(text: string): void {
  issueCommand('debug', {}, inert(text))
}

/** Makes the runner mask a value in the log from now on. */
export function hide(secret: string): void {
  issueCommand('add-mask', {}, secret)
}

export function annotate({ level, title, lines, file, line }: Annotation): void {
  issueCommand(level, { title: inert(title), file: file && inert(file), line }, lines.map(inert).join('\n'))
}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs))
    if (process.env.GITHUB_OUTPUT) issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value))
    else issueCommand('set-output', { name }, value)
}

/** Returns a warning where it did not work. */
export async function writeSummary(text: (maxBytes: number) => string): Promise<string | null> {
  if (!process.env.GITHUB_STEP_SUMMARY) return null
  try {
    await summary.addRaw(text(SUMMARY_BYTES)).write()
    return null
  } catch (error) {
    return `The job summary could not be written: ${quote(messageOf(error), 200)}. Set \`job-summary: false\` to do without it.`
  }
}

/** Saves files in a new folder, so that two steps of a job keep theirs apart. */
export function saverIn(temp: string): SaveFile {
  let folder: string | undefined
  return (name, text) => {
    try {
      mkdirSync(temp, { recursive: true })
      const path = join((folder ??= mkdtempSync(join(temp, 'gitwise-'))), name)
      writeFileSync(path, text)
      return path
    } catch (error) {
      throw new CannotError(
        `${name} could not be written: ${quote(messageOf(error), 200)}. See that \`RUNNER_TEMP\` has room and can be written.`,
      )
    }
  }
}
