import { readRange } from '../../src/git/commits.js'
import { streamChanges } from '../../src/git/diff.js'
import { resolveCommit } from '../../src/git/refs.js'
import { openRepository } from '../../src/git/repository.js'
import { readProject, readTree } from '../../src/git/tree.js'
import { parseMessage } from '../../src/message/parse.js'
import type { Change, Project } from '../../src/model/change.js'
import type { Commit, Message } from '../../src/model/commit.js'

/** A real diff under a message, which need not be its own. */
export interface Sample {
  message: Message
  change: Change
  project: Project
}

const ROUTINE = /\(deps(?:-dev)?\)|^Bump |\[bot\]/i

/** Whether a person wrote the message about work of their own. */
export function isWritten(commit: Commit): boolean {
  const { generated, fromBot } = parseMessage(commit.text, undefined, commit)
  const isRoutine = ROUTINE.test(`${commit.text}\n${commit.author?.name ?? ''}`)
  return commit.parents.length === 1 && generated === null && !fromBot && !isRoutine
}

/** The newest written commits of a clone, oldest first. */
export async function readSamples(path: string, count: number): Promise<Sample[]> {
  const repository = await openRepository({ cwd: path, env: process.env })
  const head = await resolveCommit(repository, 'HEAD', path)
  const commits = (await readRange(repository, { head, exclude: [] }, 3 * count))
    .filter(isWritten)
    .slice(-count)
  const project = await readProject(repository, await readTree(repository, head))
  const samples: Sample[] = []
  for await (const [commit, change] of streamChanges(repository, commits, project))
    samples[commits.indexOf(commit)] = { message: parseMessage(commit.text), change, project }
  return samples.filter(({ change }) => change.files.length > 0)
}

/** Each diff under the message of the commit that is this share of the history away. */
export const swapped = (samples: readonly Sample[], share = 0.45): Sample[] =>
  samples.map((sample, at) => ({
    ...sample,
    message: samples[(at + Math.ceil(share * samples.length)) % samples.length]?.message ?? sample.message,
  }))

export const chores = (samples: readonly Sample[]): Sample[] =>
  samples.filter(({ message: { type, breaking } }) => !breaking && (type === 'chore' || type === 'refactor'))

/** The features and fixes, typed `chore` and `refactor` in turn. */
export const retyped = (samples: readonly Sample[]): Sample[] =>
  samples
    .filter(({ message: { type, breaking } }) => !breaking && (type === 'feat' || type === 'fix'))
    .map((sample, at) => ({
      ...sample,
      message: parseMessage(sample.message.text.replace(/^\w+/, at % 2 ? 'chore' : 'refactor')),
    }))
