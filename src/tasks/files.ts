import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { SavedFile } from '../model/write.js'
import { decodeText } from '../util/decode.js'
import { CannotError, codeOf } from '../util/errors.js'
import { quote } from '../util/text.js'

function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false })
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined
    throw error
  }
}

/** Also true of a link that leads nowhere. */
export const isThere = (path: string): boolean => statsOf(path) !== undefined

export const isFolder = (path: string): boolean => fs.existsSync(path) && fs.statSync(path).isDirectory()

/** The file that a link leads to, or else the path itself. */
export const followLink = (path: string): string => (fs.existsSync(path) ? fs.realpathSync(path) : path)

/** The file's text. Empty where there is none to read, as for a folder or a link that leads nowhere. */
export function textAt(path: string): string {
  try {
    return decodeText(fs.readFileSync(path))
  } catch {
    return ''
  }
}

export function saveFile(path: string): SavedFile {
  const stats = statsOf(path)
  if (!stats) return null
  if (stats.isSymbolicLink()) return { link: fs.readlinkSync(path) }
  return { bytes: fs.readFileSync(path), mode: stats.mode, seconds: Math.floor(stats.mtimeMs / 1000) }
}

/** Replaces a file in one step: `write` makes the new one at `temporary`, which is then renamed. */
function replaceVia(temporary: string, path: string, write: (temporary: string) => void): void {
  try {
    write(temporary)
    fs.renameSync(temporary, path)
  } catch (error) {
    if (codeOf(error) === 'EEXIST')
      throw new CannotError(
        `Another process holds ${quote(temporary, 200)}. Wait for it, or delete the file if none is running.`,
      )
    if (isThere(temporary)) fs.unlinkSync(temporary)
    throw error
  }
}

const beside = (path: string): string => `${path}.gitwise-${process.pid}`

/** Writes a file in one step, so that a full disk cannot take the old content. It keeps its mode unless given one. */
export function replaceFile(path: string, content: string | Buffer, mode?: number): void {
  replaceVia(beside(path), path, temporary => {
    fs.writeFileSync(temporary, content, { flag: 'wx', mode })
    if (mode === undefined && fs.existsSync(path)) fs.chmodSync(temporary, fs.statSync(path).mode)
  })
}

/** Makes a path hold exactly what was saved. */
export function putFile(path: string, file: SavedFile, temporary = beside(path)): void {
  const contentOf = (saved: SavedFile) => (saved && 'bytes' in saved ? [saved.bytes, saved.mode] : saved)
  if (isDeepStrictEqual(contentOf(saveFile(path)), contentOf(file))) return
  if (file === null || 'link' in file) {
    if (isThere(path)) fs.unlinkSync(path)
    if (file) fs.symlinkSync(file.link, path)
    return
  }
  replaceVia(temporary, path, () => {
    fs.writeFileSync(temporary, file.bytes, { flag: 'wx' })
    fs.chmodSync(temporary, file.mode)
    // Git trusts an entry that is older than the index. A newer index would hide edits made in the same instant.
    fs.utimesSync(temporary, file.seconds, file.seconds)
  })
}

/** Replaces one of git's own files, under git's lock. */
export function putGitFile(path: string, file: SavedFile): void {
  putFile(path, file, `${path}.lock`)
}

/** Lends a new path in `folder`, and deletes what is there afterwards. */
export async function withScratchPath<T>(folder: string, work: (path: string) => Promise<T>): Promise<T> {
  const path = join(folder, `gitwise-${randomUUID()}`)
  try {
    return await work(path)
  } finally {
    fs.rmSync(path, { force: true })
  }
}
