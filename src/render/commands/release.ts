import type { ReleaseCommitPlan, ReleaseRun } from '../../model/release-run.js'
import { plural, quote, shortHash } from '../../util/text.js'
import { unique } from '../../util/values.js'
import type { Detail } from '../options.js'
import { command, names, type Page } from '../page.js'

/** A series that has nothing to release needs no word beside one that has. */
const UNREMARKABLE = ['packages-only', 'nothing-to-release']
const MOST_TAGS_NAMED = 5

function jsonOf(
  { releases, waiting, rewrites, commit, findings, gaps }: ReleaseRun,
  done?: { hash: string | null },
): object {
  return {
    written: done !== undefined,
    released: Boolean(done?.hash),
    pushed: Boolean(done && commit?.push),
    commit: done?.hash ?? null,
    message: commit?.message ?? null,
    releases,
    files: rewrites.map(({ file }) => file),
    notDue: waiting.map(({ name = null, notDue }) => ({ name, ...notDue })),
    findings,
    gaps,
  }
}

/** Why a series is not released, and what is surprising about one that is. A finding may say both, and names its package. */
function cautions({ waiting, findings }: ReleaseRun): string[] {
  const found = findings.map(({ message }) => message)
  const held = waiting.flatMap(({ notDue }) =>
    !notDue || UNREMARKABLE.includes(notDue.code) ? [] : notDue.message,
  )
  return unique([...held.filter(reason => !found.some(message => message.endsWith(reason))), ...found])
}

const tagsOf = ({ releases }: ReleaseRun): string[] => releases.map(({ tag }) => tag)

function steps(run: ReleaseRun): string[] {
  const { rewrites, commit } = run
  const writes = rewrites.map(({ file, before }) => `${before ? 'Update' : 'Create'} ${quote(file, 200)}.`)
  if (!commit)
    return writes.length > 0 ? writes : ['No file holds the version, so there is nothing to write.']
  const { message, branch, head, push, remote } = commit
  return [
    ...writes,
    ...(message === null
      ? []
      : [`Commit on ${quote(branch)} as ${quote(message.split('\n', 1).join(), 200)}.`]),
    `Tag ${message === null ? shortHash(head) : 'that commit'} as ${names(tagsOf(run))}.`,
    ...(push
      ? [`Push the branch and the ${tagsOf(run).length > 1 ? 'tags' : 'tag'} to ${quote(remote ?? '')}.`]
      : []),
  ]
}

export function releasePlanPage(run: ReleaseRun, detail: Detail): Page {
  const { releases } = run
  const [json, lines] = [jsonOf(run), cautions(run)]
  if (releases.length === 0) {
    const reasons = lines.length > 0 ? lines : ['No unreleased commit calls for a release.']
    return { json, blocks: [{ lines: [...reasons, 'Nothing was changed.'] }] }
  }
  const rows = releases.map(({ name, current, version, tag }) => [
    name ?? 'This repository',
    `${current ?? 'unreleased'} → ${version}`,
    tag,
  ])
  const showsNotes = detail === 'verbose' || (detail === 'normal' && releases.length === 1)
  return {
    json,
    spaced: true,
    blocks: [
      showsNotes && { document: releases.map(({ notes }) => notes.trimEnd()).join('\n\n') },
      { columns: ['Package', 'Version', 'Tag'], rows },
      { list: steps(run) },
      { lines },
    ],
  }
}

function pushLine({ push, remote, branch }: ReleaseCommitPlan, tags: readonly string[]): string[] {
  if (remote === null) return []
  if (push) return [`Pushed to ${quote(remote)}.`]
  const words = tags.length > MOST_TAGS_NAMED ? ['--follow-tags', remote, branch] : [remote, branch, ...tags]
  return [`To publish it: ${command('git', 'push', '--atomic', ...words)}`]
}

export function releaseResultPage(run: ReleaseRun, hash: string | null, detail: Detail): Page {
  const { rewrites, commit } = run
  const tags = tagsOf(run)
  const lines =
    commit && hash !== null
      ? [`Released ${names(tags)} at ${shortHash(hash)}.`, ...pushLine(commit, tags)]
      : [`Wrote ${plural(rewrites.length, 'file')} for ${names(tags)}. Nothing is committed or tagged.`]
  return { json: jsonOf(run, { hash }), blocks: [detail !== 'quiet' && { lines }] }
}
