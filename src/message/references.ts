import { CommitParser } from 'conventional-commits-parser'
import type { Message } from '../model/commit.js'
import { ownLines } from './lines.js'

export interface IssueReference {
  /** `owner/name`, where the issue is in another repository. */
  repository: string | null
  number: string
  /** Whether a keyword such as "Closes" stands before it. */
  closes: boolean
}

const LONGEST_LINE = 2000
let parser: CommitParser | undefined

/** The `#12` and `owner/name#12` references in the message's own words. */
export function issueReferences(message: Message): IssueReference[] {
  const [header = '', ...own] = ownLines(message)
  const mayRefer = (text: string): boolean => text.includes('#') && text.length < LONGEST_LINE
  const candidates = own.filter(mayRefer)
  if (candidates.length === 0 && !mayRefer(header)) return []
  parser ??= new CommitParser({ fieldPattern: undefined, revertPattern: undefined })
  return parser
    .parse([mayRefer(header) ? header : 'header', ...candidates].join('\n'))
    .references.filter(
      ({ issue, owner, repository }) => /^\d+$/.test(issue) && Boolean(owner) === Boolean(repository),
    )
    .map(({ owner, repository, issue, action }) => ({
      repository: owner && repository ? `${owner}/${repository}` : null,
      number: issue,
      closes: action !== null,
    }))
}

/** The CVE, GHSA and CWE identifiers in a text, each once. */
export function advisories(text: string): string[] {
  const found = text.match(/\b(?:CVE-\d{4}-\d{4,8}|GHSA(?:-[a-z0-9]{4}){3}|CWE-\d{1,5})\b/gi) ?? []
  return [...new Set(found.map(id => id.toLowerCase().replace(/^[a-z]+/, prefix => prefix.toUpperCase())))]
}
