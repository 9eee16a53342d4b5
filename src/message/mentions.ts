// How one commit's message points at another commit, and how that follows when the other is reworded.

import { groupBy } from '../util/values.js'
import { withoutPullNumber, withoutPullNumbers } from './pull-number.js'

const HASH = /\b[0-9a-f]{7,64}\b/gi
const SHORTEST_HASH = 7
const AUTOSQUASH = /^((?:(?:fixup|squash|amend)! +)+)(.*)$/
const REVERT_OPENING = /^(?:Revert |Reapply |revert(?:\([^()]*\))?!?: )/i
/** A header in quotes, or as `git log --pretty=reference` gives it. */
const QUOTED = /(?<=")[^"]+(?=")|(?<=[0-9a-f]{7} \().+(?=, \d{4}-\d\d-\d\d\))/g

/** Finds the commits that messages name by a whole or shortened hash. */
export class HashMentions {
  private readonly byStart: Map<string, string[]>

  constructor(hashes: readonly string[]) {
    this.byStart = groupBy(hashes, hash => hash.slice(0, SHORTEST_HASH))
  }

  in(text: string): string[] {
    return (text.match(HASH) ?? []).flatMap(written => this.resolve(written) ?? [])
  }

  /** The text with the new id of each commit that it names, shortened as the old one was. */
  replace(text: string, ids: ReadonlyMap<string, string>): string {
    return text.replace(
      HASH,
      written => ids.get(this.resolve(written) ?? '')?.slice(0, written.length) ?? written,
    )
  }

  private resolve(written: string): string | undefined {
    const prefix = written.toLowerCase()
    const found = this.byStart.get(prefix.slice(0, SHORTEST_HASH))?.filter(hash => hash.startsWith(prefix))
    return found?.length === 1 ? found[0] : undefined
  }
}

/** Git's subject is the whole first paragraph, on one line. */
function subjectOf(text: string): string {
  const [paragraph = ''] = text.trim().split(/\n\s*\n/, 1)
  return paragraph
    .split('\n')
    .map(line => line.trimEnd())
    .join(' ')
}

/** The commit that `git rebase --autosquash` takes `target` for: the first with that subject, or else with that start. */
function squashTarget(target: string, subjects: readonly string[]): number {
  const exact = subjects.indexOf(target)
  return exact >= 0 ? exact : subjects.findIndex(subject => subject.startsWith(target))
}

/** Is told of commits oldest first, and updates the headers that later messages quote. */
export class HeaderMentions {
  private readonly renamed = new Map<string, string>()
  private readonly hashes: string[] = []
  private readonly subjects = { before: [] as string[], after: [] as string[] }

  add(hash: string, before: string, after: string): void {
    const [old = '', now = ''] = [before, after].map(text => text.split('\n', 1).join().trimEnd())
    // A revert may quote a header without the number that a squash added.
    this.renamed.set(withoutPullNumber(old), withoutPullNumber(now)).set(old, now)
    this.hashes.push(hash)
    this.subjects.before.push(subjectOf(before))
    this.subjects.after.push(subjectOf(after))
  }

  follow(text: string): string {
    const [header = '', ...body] = text.split('\n')
    const [, marks, target] = AUTOSQUASH.exec(header) ?? []
    // The body of an `amend!` is its commit's next message, and starts with that commit's header.
    const followLine = (line: string): string =>
      (marks ? this.renamed.get(line) : undefined) ??
      line.replace(QUOTED, quoted => this.renamed.get(quoted) ?? quoted)
    const now = marks && target ? marks + this.followSquash(target) : this.followRevert(header)
    return [now, ...body.map(followLine)].join('\n')
  }

  private followSquash(target: string): string {
    const { before, after } = this.subjects
    const at = squashTarget(target, before)
    if (at < 0) return target
    // Where a repair gives two commits one subject, only the hash tells them apart.
    return (
      [target, after[at] ?? ''].find(name => squashTarget(name, after) === at) ?? this.hashes[at] ?? target
    )
  }

  /** A revert of a revert has one quotation inside another. */
  private followRevert(header: string): string {
    const [opening] = REVERT_OPENING.exec(header) ?? []
    if (opening === undefined) return header
    const rest = header.slice(opening.length)
    const bare = withoutPullNumbers(rest)
    const [, inQuotes] = /^"(.*)"$/.exec(bare) ?? []
    const quoted = inQuotes ?? (this.renamed.has(rest) ? rest : bare)
    return opening + rest.replace(quoted, () => this.renamed.get(quoted) ?? this.followRevert(quoted))
  }
}
