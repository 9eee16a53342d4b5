import type { Repository } from './repository.js'

/** The names of the tags that `tip` reaches. */
export async function listTagsNewestFirst({ git }: Repository, tip: string): Promise<string[]> {
  const args = [`--merged=${tip}`, '--sort=-creatordate', '--format=%(refname:strip=2)', 'refs/tags']
  return (await git.text(['for-each-ref', ...args])).split('\n').filter(Boolean)
}
