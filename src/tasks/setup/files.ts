import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { decodeText } from '../../util/decode.js'
import { CannotError, codeOf, messageOf } from '../../util/errors.js'
import { quote } from '../../util/text.js'

export type FileChange =
  { write: string; text: string; mode?: number } | { move: string; to: string } | { remove: string }

/** Also true of a link that leads nowhere. */
export function isThere(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return false
    throw error
  }
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

/** The file's text. Empty where there is none to read, as for a folder or a link that leads nowhere. */
export function textAt(path: string): string {
  try {
    return decodeText(readFileSync(path))
  } catch {
    return ''
  }
}

/** Makes all of the changes or none. It never yields, so a signal's handler cannot run halfway. */
export function changeFiles(changes: readonly FileChange[]): void {
  const undo: (() => void)[] = []
  const setAside: string[] = []
  const move = (from: string, to: string): void => {
    renameSync(from, to)
    undo.push(() => {
      renameSync(to, from)
    })
  }
  const remove = (path: string): void => {
    const aside = `${path}.gitwise-${process.pid}`
    move(path, aside)
    setAside.push(aside)
  }
  const write = (path: string, text: string, mode?: number): void => {
    const made = mkdirSync(dirname(path), { recursive: true })
    if (isThere(path) && !lstatSync(path).isDirectory()) remove(path)
    if (!isThere(path))
      undo.push(() => {
        rmSync(made ?? path, { recursive: true, force: true })
      })
    writeFileSync(path, text, { mode, flag: 'wx' })
  }
  try {
    for (const change of changes)
      if ('write' in change) write(change.write, change.text, change.mode)
      else if ('move' in change) move(change.move, change.to)
      else remove(change.remove)
  } catch (error) {
    for (const step of undo.reverse()) step()
    throw new CannotError(
      `A file could not be written: ${quote(messageOf(error), 300)}. Nothing was changed. Put that right and run this again.`,
    )
  }
  for (const path of setAside) rmSync(path, { force: true })
}
