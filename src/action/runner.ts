// The ways out to the runner: its log, its outputs and its files.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { error, info, notice, setOutput, summary, warning } from '@actions/core'
import type { Annotation } from '../render/ci/annotations.js'
import { inert, logLine } from '../render/ci/log.js'
import type { Outputs, SaveFile } from '../render/ci/outputs.js'
import { CannotError, messageOf } from '../util/errors.js'
import { MIB } from '../util/limits.js'
import { quote } from '../util/text.js'

const COMMANDS = { error, warning, notice }
/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = MIB - 1000

export function say(text: string): void {
  info(logLine(text))
}

export function annotate({ level, title, lines, file, line }: Annotation): void {
  COMMANDS[level](lines.map(inert).join('\n'), {
    title: inert(title),
    file: file && inert(file),
    startLine: line,
  })
}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value)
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
