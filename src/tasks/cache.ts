import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { withAncestors } from '../util/folders.js'

const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000
const WRITABLE_BY_OTHERS = 0o022

/** Windows has no owners of this kind, and its folder for caches is private. */
function isOwn(path: string, forbiddenMode = 0): boolean {
  const { uid, mode } = statSync(path)
  return !process.getuid || (uid === process.getuid() && (mode & forbiddenMode) === 0)
}

/** A repository could bring its own files into any folder of its work tree. */
function isInProject(path: string, cwd: string): boolean {
  const above = [...withAncestors(path), ...withAncestors(realpathSync(path))]
  return above.some(folder => folder === cwd || existsSync(join(folder, '.git')))
}

/**
 * Results that are slow to work out, kept in the user's folder for caches. Whatever is stale, damaged or out
 * of reach is a miss, never an error. An entry holds its whole key and then its value twice, because comparing
 * bytes takes less time than loading Node's module for hashes.
 */
export class Cache {
  private isSwept = false

  private constructor(
    private readonly folder: string,
    private readonly owner: string,
  ) {}

  /** The entries of `owner`. There are none where anyone but the user could have written them. */
  static open(
    env: Readonly<Record<string, string | undefined>>,
    cwd: string,
    owner: string,
  ): Cache | undefined {
    const home = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, env.HOME && join(env.HOME, '.cache')].find(
      path => path && isAbsolute(path),
    )
    if (!home) return undefined
    const folder = join(home, 'gitwise')
    try {
      const nearest = withAncestors(folder).find(path => existsSync(path)) ?? folder
      if (!isOwn(nearest) || isInProject(nearest, realpathSync(cwd))) return undefined
      if (nearest !== folder) mkdirSync(folder, { recursive: true, mode: 0o700 })
      return isOwn(folder, WRITABLE_BY_OTHERS) ? new Cache(folder, owner) : undefined
    } catch {
      return undefined
    }
  }

  /** The value that was written under `name`, if it was written for this very `key`. */
  read(name: string, key: Buffer): Buffer | undefined {
    try {
      const [head, entry] = [this.head(key), readFileSync(this.pathOf(name))]
      const middle = (head.length + entry.length) / 2
      const value = entry.subarray(head.length, middle)
      const isSound = head.equals(entry.subarray(0, head.length)) && value.equals(entry.subarray(middle))
      return isSound && value.length > 0 ? value : undefined
    } catch {
      return undefined
    }
  }

  write(name: string, key: Buffer, value: Buffer): void {
    const path = this.pathOf(name)
    const unfinished = `${path}.${process.pid}`
    try {
      this.dropOld()
      writeFileSync(unfinished, Buffer.concat([this.head(key), value, value]), { mode: 0o600 })
      renameSync(unfinished, path)
    } catch {
      // The next run works the value out again.
    }
  }

  private head(key: Buffer): Buffer {
    return Buffer.concat([Buffer.from(`${this.owner}\0${key.length}\0`), key])
  }

  /** Two names may share a file, which costs a miss and no more. */
  private pathOf(name: string): string {
    const hash = Buffer.from(this.owner + name).reduce((sum, byte) => (sum * 31 + byte) >>> 0, 0)
    return join(this.folder, hash.toString(16))
  }

  private dropOld(): void {
    if (this.isSwept) return
    this.isSwept = true
    for (const name of readdirSync(this.folder)) {
      const path = join(this.folder, name)
      if (Date.now() - statSync(path).mtimeMs > KEPT_MILLISECONDS) rmSync(path, { force: true })
    }
  }
}
