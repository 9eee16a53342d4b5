import { isFooter } from '../message/footers.js'
import { readBody } from '../message/lines.js'
import { withoutPullNumber } from '../message/pull-number.js'
import type { BodyLine } from '../model/commit.js'
import type { NotedChange } from '../release/changes.js'
import type { ForgeLinks } from '../util/remote.js'
import { shorten, shortHash } from '../util/text.js'
import { unique } from '../util/values.js'
import { codeBlock, indent, inline, link } from './markup.js'

// What release notes and pull request descriptions have in common.

const LONGEST_SUBJECT = 300
const LONGEST_BODY = 10_000

function advisoryLink(id: string): string {
  if (id.startsWith('CVE')) return `[${id}](https://www.cve.org/CVERecord?id=${id})`
  return id.startsWith('CWE')
    ? `[${id}](https://cwe.mitre.org/data/definitions/${id.slice('CWE-'.length)}.html)`
    : `[${id}](https://github.com/advisories/${id})`
}

/** A change's subject as it is listed. Its pull request's number is given apart. */
export const subjectOf = ({ message }: NotedChange): string => withoutPullNumber(message.subject)

/** One change as a list item, with links to its pull request, its commit and the issues that it closes. */
export function changeItem(change: NotedChange, forge: ForgeLinks | null): string {
  const { hash, message, pullRequest, closes, advisories } = change
  const links = [
    pullRequest && link(pullRequest.reference, forge?.pull(pullRequest.reference)),
    hash !== null && link(shortHash(hash), forge?.commit(hash)),
    ...advisories.slice(0, 10).map(advisoryLink),
  ].filter(Boolean)
  const closed = closes
    .slice(0, 10)
    .map(({ repository, number }) =>
      repository ? inline(`${repository}#${number}`) : link(`#${number}`, forge?.issue(number)),
    )
  const scope = message.scope === null ? '' : `**${inline(`${shorten(message.scope, 60)}:`)}** `
  const subject = inline(shorten(subjectOf(change), LONGEST_SUBJECT))
  const linked = links.length > 0 ? ` (${links.join(', ')})` : ''
  const closing = closed.length > 0 ? `, closes ${unique(closed).join(', ')}` : ''
  return `- ${scope}${subject}${linked}${closing}`
}

/** Lines of a body that belong together, as a code block, a list or a paragraph. */
function blockOf(run: readonly BodyLine[]): string {
  const texts = run.map(({ text }) => text)
  if (run[0]?.kind === 'code') {
    const [opening = '', ...rest] = texts
    const code = /^\s*(?:`{3,}|~{3,})\s*$/.test(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest
    return codeBlock(code.join('\n'), /(?:`|~)\s*([\w+-]{1,20})\s*$/.exec(opening)?.[1])
  }
  if (texts.every(text => /^(?: {4}|\t)/.test(text)))
    return codeBlock(texts.map(text => text.replace(/^(?: {4}|\t)/, '')).join('\n'))
  // Wrapped lines are joined again, since a forge would break the text at each.
  const items = texts
    .map(text => text.trim())
    .join('\n')
    .split(/\n(?=[-*] |\d{1,3}\. )/)
  return items
    .map(item => {
      const [marker = ''] = /^(?:[-*]|\d{1,3}\.) /.exec(item) ?? []
      return marker.replace('*', '-') + inline(item.slice(marker.length))
    })
    .join('\n')
}

/** Keeps the paragraphs, lists and code of a message's body, and escapes all other markup. */
export function bodyAsMarkdown(text: string): string {
  const runs: BodyLine[][] = [[]]
  for (const line of readBody(shorten(text, LONGEST_BODY).split('\n'), false).lines) {
    const run = runs.at(-1) ?? []
    if (line.kind === 'blank' || line.kind === 'comment') runs.push([])
    else if (run.length > 0 && (run[0]?.kind === 'code') !== (line.kind === 'code')) runs.push([line])
    else run.push(line)
  }
  return runs
    .filter(run => run.length > 0)
    .map(blockOf)
    .join('\n\n')
}

export function bodyWithoutFooters({ message: { lines } }: NotedChange): string {
  const footer = lines.findIndex(({ kind, text }) => kind === 'text' && text.startsWith('BREAKING'))
  return lines
    .slice(0, footer < 0 ? undefined : footer)
    .filter(line => line.kind !== 'pasted' && !isFooter(line))
    .map(({ text }) => text)
    .join('\n')
    .trim()
}

/** A `BREAKING CHANGE` footer's text, up to the footers that follow it. */
function migrationIn(note: string): string {
  const texts = note.split('\n')
  // The first line stood behind the token, so it is no footer however it reads.
  const end = readBody(texts, false).lines.findIndex((line, at) => at > 0 && isFooter(line))
  return texts.slice(0, end < 0 ? undefined : end).join('\n')
}

/** A breaking change, followed by how to migrate: its `BREAKING CHANGE` footer, or else its body. */
export function breakingItem(change: NotedChange, forge: ForgeLinks | null): string {
  const notes = unique(change.message.breakingNotes.map(note => migrationIn(note).trim()))
  const migration = bodyAsMarkdown(notes.join('\n\n').trim() || bodyWithoutFooters(change))
  return [changeItem(change, forge), ...(migration ? [indent(migration)] : [])].join('\n\n')
}
