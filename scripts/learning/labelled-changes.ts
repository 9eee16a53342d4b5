import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDependencyBot } from '../../src/message/bots.js'
import { parseMessage } from '../../src/message/parse.js'
import { readRange } from '../../src/git/commits.js'
import { streamChanges } from '../../src/git/diff.js'
import { Git } from '../../src/git/git.js'
import { resolveCommit } from '../../src/git/refs.js'
import { openRepository, type Repository } from '../../src/git/repository.js'
import type { Change } from '../../src/model/change.js'
import type { Message, StoredCommit } from '../../src/model/commit.js'

/** In the order of the commits, so that a fit can be repeated exactly. */
async function changesOf(repository: Repository, commits: readonly StoredCommit[]): Promise<Change[]> {
  const changes = new Map<StoredCommit, Change>()
  for await (const [commit, change] of streamChanges(repository, commits, null)) changes.set(commit, change)
  return commits.map(commit => changes.get(commit) ?? { files: [] })
}

export interface LabelledChange {
  /** The data set that the row is from. */
  source: string
  type: string
  message: Message
  change: Change
}

interface Row {
  source: string
  type: string
  message: string
  patch: string
}

type Files = Map<string, string>

/** The files before and after a patch, as far as its hunks show them. */
function filesAround(patch: string): [Files, Files] {
  const before: Files = new Map()
  const after: Files = new Map()
  for (const section of patch.split(/^diff --git /m).slice(1)) {
    const [heading = '', ...lines] = section.split('\n')
    const [, oldPath = '', path = ''] = /^"?a\/(.*?)"? "?b\/(.*?)"?\r?$/.exec(heading) ?? []
    const firstHunk = lines.findIndex(line => line.startsWith('@@'))
    const side = (mark: string): string =>
      (firstHunk < 0 ? [] : lines.slice(firstHunk))
        .filter(line => line.startsWith(' ') || line.startsWith(mark))
        .map(line => `${line.slice(1)}\n`)
        .join('') || `${oldPath}\n`
    if (!lines.some(line => line.startsWith('new file mode'))) before.set(oldPath, side('-'))
    if (!lines.some(line => line.startsWith('deleted file mode'))) after.set(path, side('+'))
  }
  return [before, after]
}

const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`

function importedCommit(files: Files): string {
  const contents = [...files].map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`)
  return `commit refs/heads/main\ncommitter Data <data@example.com> 0 +0000\n${data('row')}deleteall\n${contents.join('')}`
}

/** Makes each row a real commit and reads it back, so that the model is fitted on what the product sees. */
export async function readLabelledChanges(path: string): Promise<LabelledChange[]> {
  const rows = readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line) as Row)
  const setup = { cwd: mkdtempSync(join(tmpdir(), 'gitwise-fit-')), env: process.env }
  try {
    const git = new Git(setup)
    await git.text(['init', '-q', '--bare'])
    const stream = rows.flatMap(({ patch }) => filesAround(patch).map(importedCommit))
    await git.text(['fast-import', '--quiet'], stream.join(''))
    const repository = await openRepository(setup)
    const head = await resolveCommit(repository, 'main', 'The rebuilt history')
    const commits = (await readRange(repository, { head, exclude: [] })).filter((_, at) => at % 2 === 1)
    const changes = await changesOf(repository, commits)
    return rows.map(({ source, type, message }, at) => ({
      source,
      type,
      message: parseMessage(message),
      change: changes[at] ?? { files: [] },
    }))
  } finally {
    rmSync(setup.cwd, { recursive: true, force: true })
  }
}

/** The newest commits of a repository that people wrote, under the types that they declared. */
export async function readDeclaredChanges(path: string, most: number): Promise<LabelledChange[]> {
  const repository = await openRepository({ cwd: path, env: process.env })
  const head = await resolveCommit(repository, 'HEAD', path)
  const commits = (await readRange(repository, { head, exclude: [] }, most)).filter(
    ({ parents, text, author }) => parents.length === 1 && !isDependencyBot(text, author),
  )
  const changes = await changesOf(repository, commits)
  return commits.flatMap((commit, at) => {
    const message = parseMessage(commit.text, undefined, commit)
    const change = changes[at] ?? { files: [] }
    return message.type && !message.generated ? [{ source: path, type: message.type, message, change }] : []
  })
}
