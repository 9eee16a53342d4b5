import type { Repository } from './repository.js'

export interface RecentCommit {
  header: string
  paths: string[]
}

/** Each of these turns off a setting of the user's that would change the output. */
const PLAIN_LOG = [
  '--no-show-signature',
  '--no-notes',
  '--no-color',
  '--no-relative',
  '--no-renames',
  '--root',
]
const MOST_PATHS = 100

/** The newest commits that are no merges, with the first of their paths. One process reads them, and no file. */
export async function readRecent({ git }: Repository, head: string, most: number): Promise<RecentCommit[]> {
  const format = ['-z', '--encoding=UTF-8', '--format=%x00/%<(300,trunc)%s', '--name-only']
  const output = await git.text(
    ['log', ...PLAIN_LOG, ...format, '--no-merges', `--max-count=${most}`, head, '--'],
    '',
  )
  // No path starts with a slash, and a line break parts the header from the first path.
  return output
    .split('\0/')
    .slice(1)
    .map(record => {
      const [header = '', first = '', ...others] = record.split('\0', MOST_PATHS + 1)
      return { header: header.trim(), paths: [first.slice(1), ...others].filter(path => path !== '') }
    })
}
