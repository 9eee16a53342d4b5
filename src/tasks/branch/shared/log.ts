import { asLines, NUL, records } from '../../../git/records.js'
import type { Repository } from '../../../git/repository.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { quote, shorten, shortHash } from '../../../util/text.js'

/** A commit as a list shows it. The author follows the mailmap, and the header holds no secret. */
export interface Logged {
  hash: string
  parents: string[]
  author: string
  email: string
  /** When it was written, in ISO 8601 and the author's time zone. */
  date: string
  header: string
}

const LONGEST_RECORD = 65_536
const LONGEST_HEADER = 300

/** What `git rev-list` finds, newest first. `paths` are taken literally. */
export async function readLog(
  { git }: Repository,
  revisions: readonly string[],
  { options = [], paths = [] }: { options?: readonly string[]; paths?: readonly string[] } = {},
): Promise<Logged[]> {
  const commits: Logged[] = []
  if (revisions.length === 0) return commits
  const output = git
    .with({ options: ['--literal-pathspecs'] })
    .stream(
      [
        'rev-list',
        '--encoding=UTF-8',
        '--format=%P%n%aN%n%aE%n%aI%n%s%x00',
        '--stdin',
        ...options,
        '--',
        ...paths,
      ],
      asLines(revisions),
    )
  for await (const batch of records(output, NUL, LONGEST_RECORD))
    for (const record of batch.filter(each => each.length > 1)) {
      const [first = '', parents = '', author = '', email = '', date = '', header = ''] = record
        .trimStart()
        .split('\n')
      commits.push({
        hash: first.slice('commit '.length),
        parents: parents.split(' ').filter(Boolean),
        author,
        email,
        date,
        header: shorten(redact(header), LONGEST_HEADER),
      })
    }
  return commits
}

export async function countCommits({ git }: Repository, revisions: readonly string[]): Promise<number> {
  return Number(await git.text(['rev-list', '--count', '--stdin'], asLines(revisions)))
}

export const dayOf = ({ date }: Pick<Logged, 'date'>): string => date.slice(0, 10)

/** A commit as it stands in a sentence. */
export const mention = ({ hash, header }: Pick<Logged, 'hash' | 'header'>): string =>
  `${shortHash(hash)} ${quote(header, 120)}`
