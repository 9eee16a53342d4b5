import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { redact } from '../../../analysis/secrets/scan.js'
import { CannotError } from '../../../util/errors.js'
import { quote, shortHash } from '../../../util/text.js'
import type { RewordPlan } from './plan.js'

export interface Rewritten {
  tip: string
  /** The ref that keeps the old tip. */
  backup: string
  /** How many commits had a signature, which cannot hold for a new message or parent. */
  unsigned: number
}

const SIGNATURE = /^gpgsig(?:-sha256)? .*\n(?: .*\n)*/gm

/** Passes each new message through the repository's commit-msg hook, as rewording in a rebase would. */
async function throughHook(
  { git, userGit }: Repository,
  messages: ReadonlyMap<string, string>,
): Promise<Map<string, string>> {
  const hooked = new Map([...messages].map(([hash, message]) => [hash, `${message}\n`]))
  if (!existsSync(await git.text(['rev-parse', '--path-format=absolute', '--git-path', 'hooks/commit-msg'])))
    return hooked
  const folder = mkdtempSync(join(tmpdir(), 'gitwise-'))
  const file = join(folder, 'COMMIT_EDITMSG')
  try {
    for (const [hash, message] of hooked) {
      writeFileSync(file, message)
      const { status, stderr } = await userGit.attempt([
        'hook',
        'run',
        '--ignore-missing',
        'commit-msg',
        '--',
        file,
      ])
      if (status !== 0) {
        const said = quote(redact(stderr.trim()), 400)
        throw new CannotError(
          `The commit-msg hook refused the new message of ${shortHash(hash)}, so nothing was changed: ${said}. Reword that commit by hand.`,
        )
      }
      hooked.set(hash, readFileSync(file, 'utf8'))
    }
    return hooked
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/**
 * Writes the new commits, then moves the branch and saves its old tip in one step. Objects are edited as
 * bytes, so trees, people and dates stay exactly as they were.
 */
export async function rewrite(
  repository: Repository,
  plan: RewordPlan,
  onStep: (done: number) => void,
): Promise<Rewritten> {
  const { git, userGit } = repository
  const messages = await throughHook(repository, plan.messages)
  const renamed = new Map<string, string>()
  const follow = (id: string): string => renamed.get(id) ?? id
  let unsigned = 0
  for (const { hash } of plan.rewritten) {
    const object = (await git.bytes(['cat-file', 'commit', hash])).toString('latin1')
    const end = object.includes('\n\n') ? object.indexOf('\n\n') + 1 : object.length
    const signed = object.slice(0, end).replace(/(?<=^parent ).*/gm, follow)
    const fields = signed.replace(SIGNATURE, '')
    if (fields !== signed) unsigned++
    const reworded = messages.get(hash)
    const message = reworded === undefined ? object.slice(end + 1) : Buffer.from(reworded).toString('latin1')
    // A revert names its commit by hash, and would otherwise no longer cancel it.
    const text = `${reworded === undefined ? fields : fields.replace(/^encoding .*\n/m, '')}\n${message.replace(/\b[0-9a-f]{40,64}\b/g, follow)}`
    renamed.set(
      hash,
      await git.text(['hash-object', '-t', 'commit', '-w', '--stdin'], Buffer.from(text, 'latin1')),
    )
    onStep(renamed.size)
  }
  const [tip, backup] = [follow(plan.tip), `refs/gitwise/before-fix/${plan.tip.slice(0, 12)}`]
  await userGit.text(
    ['update-ref', '-m', 'gitwise fix', '--stdin'],
    `update ${backup} ${plan.tip}\nupdate refs/heads/${plan.branch} ${tip} ${plan.tip}\n`,
  )
  return { tip, backup, unsigned }
}
