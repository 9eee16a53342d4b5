import { TestRepository } from './repository.js'

/**
 * Builds a history from steps: `{ commit, files }`, `{ tag }`, `{ branch }`, `{ checkout }`, `{ merge, message }`
 * or `{ revert, message }`. A string is a commit. `name` keeps a step's hash, and `date` sets its clock.
 */
export function buildHistory(steps) {
  const repository = TestRepository.create()
  const hashes = {}
  for (const [i, given] of steps.entries()) {
    const step = typeof given === 'string' ? { commit: given } : given
    const date = step.date ?? new Date(Date.UTC(2024, 5, 1, 12, i)).toISOString()
    const variables = { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date }
    const git = (...args) => repository.gitWith({ variables }, ...args)
    const commit = text => {
      if (step.files) repository.stage(step.files)
      git(
        'commit',
        '-q',
        '--allow-empty',
        '--cleanup=verbatim',
        '-m',
        text.replace(/\{(\w+)\}/g, (_, name) => hashes[name === 'hash' ? step.revert : name]),
      )
    }
    if ('commit' in step) commit(step.commit)
    else if (step.tag) git('tag', ...(step.annotated ? ['-a', '-m', step.tag] : []), step.tag)
    else if (step.branch) git('switch', '-q', '-c', step.branch)
    else if (step.checkout) git('switch', '-q', step.checkout)
    else if (step.merge)
      git('merge', '--no-ff', ...(step.message ? ['-m', step.message] : ['--no-edit']), step.merge)
    else
      commit(
        step.message ??
          `Revert "${git('log', '-1', '--format=%s', hashes[step.revert])}"\n\nThis reverts commit {hash}.`,
      )
    if (step.name) hashes[step.name] = repository.head()
  }
  return Object.assign(repository, { hashes })
}

/** A history that goes on from the release v1.2.3. */
export const afterRelease = (...steps) => buildHistory(['feat: add the shop', { tag: 'v1.2.3' }, ...steps])
