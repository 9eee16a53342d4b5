import { error, info, notice, warning } from '@actions/core'
import type { Level } from '../model/config.js'
import { mask } from '../render/mask.js'
import { printable } from '../util/text.js'

export interface Annotation {
  level: Level
  title: string
  /** Each is shown on a line of its own. */
  lines: readonly string[]
  file?: string
  line?: number
}

const COMMANDS = { error, warning, notice }

/** The runner ends a line at a carriage return, and obeys `##[name]` anywhere in one. */
function inert(text: string): string {
  return printable(mask(text)).replaceAll('##[', '## [')
}

/** One line in the log. It starts with words of ours, so it cannot be a `::command`. */
export function say(text: string): void {
  info(`gitwise: ${inert(text)}`)
}

export function annotate({ level, title, lines, file, line }: Annotation): void {
  COMMANDS[level](lines.map(inert).join('\n'), {
    title: inert(title),
    file: file && printable(file),
    startLine: line,
  })
}
