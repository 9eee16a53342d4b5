import { isBotAuthor } from '../../../message/bots.js'
import type { CommitSummary } from '../../../model/commit.js'

export function isBot({ author, email }: Pick<CommitSummary, 'author' | 'email'>): boolean {
  return isBotAuthor({ name: author, email })
}

/** Commits by person, without bots. One name with two addresses is one person, and so is the reverse. */
export function byPerson<T extends Pick<CommitSummary, 'author' | 'email'>>(commits: readonly T[]): T[][] {
  const people = new Map<string, T[]>()
  for (const commit of commits.filter(each => !isBot(each))) {
    const keys = [`name ${commit.author}`, `email ${commit.email || commit.author}`].map(key =>
      key.toLowerCase(),
    )
    const own = keys.map(key => people.get(key)).find(Boolean) ?? []
    own.push(commit)
    for (const key of keys) if (!people.has(key)) people.set(key, own)
  }
  return [...new Set(people.values())]
}
