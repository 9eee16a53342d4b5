import { CannotError } from '../util/errors.js'
import { quote } from '../util/text.js'
import type { Env } from './git.js'
import { fieldsOf } from './records.js'
import type { Repository } from './repository.js'

type Role = 'AUTHOR' | 'COMMITTER'

/** Git's settings whose names match `pattern`. */
export async function readGitConfig(
  { git }: Pick<Repository, 'git'>,
  pattern: string,
): Promise<Map<string, string>> {
  const settings = new Map<string, string>()
  for (const entry of fieldsOf((await git.lookUp(['config', '-z', '--get-regexp', pattern])) ?? '')) {
    const [name = '', ...value] = entry.split('\n')
    settings.set(name, value.join('\n'))
  }
  return settings
}

/** A setting of this clone alone. */
export function readLocalSetting({ git }: Repository, name: string): Promise<string | null> {
  return git.lookUp(['config', '--local', name])
}

/** Null removes the setting, which has to exist. */
export async function writeLocalSetting(
  { userGit }: Repository,
  name: string,
  value: string | null,
): Promise<void> {
  await userGit.bytes(['config', '--local', ...(value === null ? ['--unset', name] : [name, value])], '')
}

/** The remote that the settings name for pushing this branch. */
export async function readPushRemote(repository: Repository, branch: string): Promise<string | undefined> {
  const settings = await readGitConfig(
    repository,
    String.raw`^(branch\..*\.(push)?remote|remote\.pushdefault)$`,
  )
  return [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`]
    .map(name => settings.get(name))
    .find(name => name && name !== '.')
}

/** Git takes text that is not UTF-8 to be in `i18n.commitEncoding`, or else in Latin-1. */
export async function decodeAsGit({ git }: Repository, bytes: Buffer): Promise<string> {
  const text = bytes.toString()
  if (Buffer.from(text).equals(bytes)) return text
  const encoding = (await git.lookUp(['config', 'i18n.commitEncoding'])) ?? 'utf-8'
  try {
    return new TextDecoder(/^(?:utf-?8|latin-1)$/i.test(encoding) ? 'latin1' : encoding).decode(bytes)
  } catch {
    throw new CannotError(
      `gitwise cannot read the encoding ${quote(encoding)} of \`i18n.commitEncoding\`. Commit with git itself, or use UTF-8.`,
    )
  }
}

/** Who git would name in a new commit, as `Name <address>`. Null where it does not know. */
export async function readIdentity(repository: Repository, role: Role): Promise<string | null> {
  const { status, stdout } = await repository.git.attempt(['var', `GIT_${role}_IDENT`])
  return status === 0 ? (await decodeAsGit(repository, stdout)).replace(/>[^>]*$/, '>') : null
}

/** The variables that give git the names of the author and the committer in UTF-8. */
export async function utf8Names(repository: Repository): Promise<Env> {
  const entries = (['AUTHOR', 'COMMITTER'] as const).map(async role => {
    const [variable, identity] = [`GIT_${role}_NAME`, await readIdentity(repository, role)]
    // Node has already replaced the bytes of a variable that is not UTF-8.
    if (identity?.includes('\ufffd'))
      throw new CannotError(
        `${variable} is not UTF-8, so the name would be damaged. Set it in UTF-8, or use \`user.name\`.`,
      )
    return identity === null ? [] : [[variable, identity.slice(0, identity.indexOf(' <'))] as const]
  })
  return Object.fromEntries((await Promise.all(entries)).flat())
}
