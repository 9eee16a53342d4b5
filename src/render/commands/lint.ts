import { indent } from '../markup.js'
import { shellWord } from '../page.js'

/** What a hook says after it has refused a message, so that the author need not write it again. */
export function refusedMessageNote(message: string, path: string): string {
  const command = `git commit --edit --file ${shellWord(path)}`
  return `\nYour message was:\n\n${indent(message, '    ')}\n\nTo edit it and commit again:\n\n    ${command}`
}
