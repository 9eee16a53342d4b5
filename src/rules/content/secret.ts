import { kindOfPath } from '../../analysis/diff/kinds.js'
import { isProgram } from '../../analysis/diff/logic.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { ASSIGNED, findSecrets, mayHoldSecret, PRIVATE_KEY } from '../../util/secrets/scan.js'
import { quote } from '../../util/text.js'
import { memoize } from '../../util/values.js'
import { defineRule, type CommitContext } from '../rule.js'
import { capped, isAllowed, isSample } from './lines.js'

interface Found {
  kind: string
  issued: boolean
  value: string
  /** Whether it stands where a program has a name, not a string. */
  bare: boolean
  /** The index of its first line. */
  at: number
}

/** The secrets in consecutive lines, apart from those on exempted lines. */
function secretsIn(lines: readonly string[]): Found[] {
  if (!lines.some(mayHoldSecret)) return []
  const text = lines.join('\n')
  let at = -1
  let nextLine = 0
  let exempt = false
  return findSecrets(text).flatMap(({ kind, issued, start, end }) => {
    while (nextLine <= start) {
      const line = lines[++at] ?? ''
      nextLine += line.length + 1
      // No comment fits on the first line of a private key, so there it may stand above.
      exempt = isAllowed(line) || (line.includes('-----BEGIN') && isAllowed(lines[at - 1] ?? ''))
    }
    const bare = /[=:>]\s*$/.test(text.slice(Math.max(0, start - 50), start))
    return exempt ? [] : [{ kind, issued, bare, at, value: text.slice(start, end).replace(/\s/g, '') }]
  })
}

/** A secret that the commit also takes out was only moved. */
const removedSecrets = memoize(({ files }: Change) => {
  const found = files.flatMap(({ hunks }) => hunks).flatMap(({ removed }) => secretsIn(removed))
  return new Set(found.map(({ value }) => value))
})

/**
 * Tests, samples, guides and bundled libraries are full of made-up values. A pull request can mark any file as
 * generated, so there a private key counts too, unless the path is that of a test, perhaps a vendored one.
 */
function isDoubtful(file: FileChange, { kind, bare }: Found): boolean {
  if (isSample(file)) return true
  if (file.kind === 'generated')
    return (
      kind !== PRIVATE_KEY || [file.path, file.path.replace(/^[^/]*\//, '')].map(kindOfPath).includes('test')
    )
  return (
    kind === ASSIGNED && (file.kind === 'docs' || file.kind === 'lockfile' || (bare && isProgram(file.path)))
  )
}

function advice({ source }: CommitContext, removal: string): string {
  if (source === 'title') return 'Revoke it now: editing the text does not take it out of the edit history.'
  return source === 'range'
    ? 'Revoke it now: it stays in the history even if a later commit removes it.'
    : `${removal}, and revoke it if it has been shared.`
}

function inChange(context: CommitContext, change: Change): Problem[] {
  const problems: Problem[] = []
  for (const file of change.files)
    for (const { start, added } of file.hunks)
      for (const found of secretsIn(added)) {
        if ((!found.issued && isDoubtful(file, found)) || removedSecrets(change).has(found.value)) continue
        const line = start + found.at
        problems.push({
          message: `Line ${line} of ${quote(file.path)} has ${found.kind}. ${advice(context, 'Read it from the environment')} If it is not a secret, put \`gitwise:allow\` in a comment on that line.`,
          file: file.path,
          line,
        })
      }
  return problems
}

// In two halves, so that scanners do not take this file for a leak.
const MADE_UP_TOKEN = ['npm', 'q7Rk2VbX9mLw4TzC8nHd3JfY6sPa1GeU5oKi'].join('_')

export const secret = defineRule({
  name: 'secret',
  urgent: true,
  on: 'content',
  needs: ['diff'],
  reason:
    'A token, password or private key in a commit or its message can be read by everyone who ever gets the history, also after a later commit has removed it. Keys that are meant to be public are spared. In tests and samples, only a token whose form shows its issuer counts.',
  cure: 'Revoke the secret, and read its successor from the environment or a secret store. A `gitwise:allow` comment exempts a line that only looks like one.',
  examples: {
    bad: { message: 'build: sign in to npm', files: { 'publish.sh': `export NPM_TOKEN=${MADE_UP_TOKEN}\n` } },
    good: {
      message: 'build: sign in to npm',
      files: { 'publish.sh': 'export NPM_TOKEN="$(pass show npm)"\n' },
    },
  },
  check(context) {
    const { commit, change } = context
    const found = mayHoldSecret(commit.text) ? secretsIn(commit.text.split('\n')) : []
    const inMessage = found.map(({ kind, at }) => ({
      message: `Line ${at + 1} of the message has ${kind}. ${advice(context, 'Take it out')}`,
    }))
    return capped([...inMessage, ...(change ? inChange(context, change) : [])])
  },
})
