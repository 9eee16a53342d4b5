import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { RemoteFile, RemoteText } from '../config/source.js'
import { FetchError } from '../git/fetch.js'
import { commonDirOf, fetchFileAsUser, fetchFileFrom, readOriginUrl } from '../git/remote-file.js'
import type { Repository } from '../git/repository.js'
import { decodeText } from '../util/decode.js'
import { CannotError } from '../util/errors.js'
import { quote } from '../util/text.js'
import { atFirstPlace, CAUSES, setbackOf } from './private-clone.js'
import { withRetries } from './retry.js'
import type { Access, CiRun } from './run.js'

// A config in another repository. A failure is a `CannotError`: the cause as a clause, and then the cure.

const SERVER_AND_PATH = /^([a-z+]+:\/\/[^/]*\/|[^/]{2,}:|)(.*?)(\.git)?\/*$/i

/** The address of `owner/repo` on the server of `url`. A server may live in a folder, but GitLab's folders are groups. */
export function siblingUrl(url: string, repository: string): string {
  const [, server = '', path = '', ending = ''] = SERVER_AND_PATH.exec(url.replaceAll('\\', '/')) ?? []
  const folders = /[/@]gitlab\./.test(server) ? [] : path.split('/').slice(0, -2)
  // On disk, git tries the name both with and without the ending.
  return server + [...folders, repository].join('/') + (/^(?:file:|$)/.test(server) ? '' : ending)
}

function causeOf({ fault, message }: FetchError): string {
  return `${fault === 'gone' ? 'the repository has no such ref' : CAUSES[fault]} (${quote(message, 300)})`
}

function outOfReach(error: unknown, privateCure: string): unknown {
  if (!(error instanceof FetchError)) return error
  const cure = error.fault === 'gone' ? 'Correct the name after `@`.' : `Check its name. ${privateCure}`
  return new CannotError(`${causeOf(error)}. ${cure}`)
}

/** In a CI run: from the run's own server, with its token. */
export async function fetchSharedConfig(file: RemoteFile, run: CiRun, access: Access): Promise<RemoteText> {
  try {
    const bytes = await atFirstPlace(run, access, place => {
      const remote = { ...place, url: siblingUrl(place.url, file.repository) }
      return withRetries(access, setbackOf, () => fetchFileFrom(remote, file.ref, file.path, run.env))
    })
    return { text: bytes && decodeText(bytes) }
  } catch (error) {
    throw outOfReach(
      error,
      "A private repository needs a `token` that can read it, which a job's own cannot.",
    )
  }
}

function keep(copy: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(copy), { recursive: true })
    writeFileSync(`${copy}.${process.pid}`, bytes)
    renameSync(`${copy}.${process.pid}`, copy)
  } catch {
    // In a repository that cannot be written, the file is fetched each time.
  }
}

/** On the command line: from the server of `origin`, with a copy in the git folder. A hook takes the copy as it is. */
export async function readSharedConfig(
  { repository: name, path, ref }: RemoteFile,
  repository: Repository | null,
  inHook: boolean,
): Promise<RemoteText> {
  const noOrigin = new CannotError(
    'it comes from the server of the remote `origin`, and there is none. Add it with `git remote add origin URL`.',
  )
  if (!repository) throw noOrigin
  const whole = `${name}/${path}@${ref}`
  const copy = join(
    commonDirOf(repository),
    'gitwise-extends',
    createHash('sha256').update(whole).digest('hex'),
  )
  const kept = existsSync(copy) ? decodeText(readFileSync(copy)) : null
  if (inHook && kept !== null) return { text: kept }
  try {
    const origin = await readOriginUrl(repository)
    if (origin === null) throw noOrigin
    const bytes = await fetchFileAsUser(repository, { url: siblingUrl(origin, name), ref, path })
    if (bytes) keep(copy, bytes)
    return { text: bytes && decodeText(bytes) }
  } catch (error) {
    if (kept === null)
      throw outOfReach(error, 'A private repository needs a token or a key in git that can read it.')
    const cause = error instanceof FetchError ? causeOf(error) : 'there is no remote `origin` to ask'
    const day = statSync(copy).mtime.toISOString().slice(0, 10)
    return { text: kept, gap: `${quote(whole, 200)} was read from the copy of ${day}, because ${cause}.` }
  }
}
