import type { ApiGap } from '../model/api.js'
import { SUBMODULE, type FileChange } from '../model/change.js'
import type { Config } from '../model/config.js'
import type { CommitContext } from '../rules/rule.js'
import { listing, plural, quote, shortHash } from '../util/text.js'

const MOST_NAMED = 5

const KINDS = {
  cut: ['message is', 'messages are', 'past the limit of 1 MiB, and only the start was read'],
  unread: [
    'body is',
    'bodies are',
    'in a language that the scorer cannot read, and scored on structure alone',
  ],
  binary: ['file is', 'files are', 'binary or past the limit of 8 MiB, and not searched'],
  lines: [
    'file is',
    'files are',
    'in a commit that changes more than the limit of 16 MiB of text, and searched only in part',
  ],
  submodule: ['submodule is', 'submodules are', 'not looked into'],
  api: ['part of the public API is', 'parts of the public API are', 'not compared'],
} as const
type Kind = keyof typeof KINDS

function unreadPart({ status, binary, cut, mode, blob, oldBlob }: FileChange): Kind | undefined {
  if (status === 'deleted' || blob === oldBlob) return undefined
  return mode === SUBMODULE ? 'submodule' : binary ? 'binary' : cut ? 'lines' : undefined
}

/** Collects what was not checked: one line for each kind of gap, however many commits have it. */
export class Gaps {
  private readonly found = new Map<Kind, Set<string>>()
  private readonly lines: string[]

  constructor({ layers }: Pick<Config, 'layers'>, known: readonly string[] = []) {
    this.lines = [...known, ...layers.flatMap(({ gaps }) => gaps ?? [])]
  }

  note({ commit, body, change }: CommitContext): void {
    if (commit.cut || (body?.unread && body.needed)) {
      const name = commit.hash === null ? 'this one' : shortHash(commit.hash)
      this.add(commit.cut ? 'cut' : 'unread', name)
    }
    if (!change) return
    for (const file of change.files) {
      const kind = unreadPart(file)
      if (kind) this.add(kind, quote(file.path))
    }
  }

  noteApi(gaps: readonly ApiGap[]): void {
    for (const { file, problem } of gaps) this.add('api', `${quote(file)} ${problem}`)
  }

  list(): string[] {
    // Commits are judged in no fixed order, and the same history must give the same report.
    const counted = [...this.found]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([kind, names]) => {
        const [one, many, fate] = KINDS[kind]
        return `${plural(names.size, one, many)} ${fate}: ${listing([...names].sort(), { most: MOST_NAMED })}.`
      })
    return [...this.lines, ...counted]
  }

  private add(kind: Kind, name: string): void {
    this.found.set(kind, (this.found.get(kind) ?? new Set<string>()).add(name))
  }
}

/** These gaps alone, as a report would word them. */
export function apiGapLines(found: readonly ApiGap[]): string[] {
  const gaps = new Gaps({ layers: [] })
  gaps.noteApi(found)
  return gaps.list()
}
