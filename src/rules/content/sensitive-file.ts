import { nameOf } from '../../util/paths.js'
import type { FileChange } from '../../model/change.js'
import type { Problem } from '../../model/report.js'
import { isPlaceholder } from '../../util/secrets/randomness.js'
import { findSecrets } from '../../util/secrets/scan.js'
import { quote } from '../../util/text.js'
import { defineRule } from '../rule.js'
import { anyWord, fileNamed, regexWith } from '../../util/regex.js'
import { addedLines, capped, isAllowed, isSample } from './lines.js'

const SETTING = /^\s*(?:export )?["']?([\w./:@-]{1,200})["']? ?[=:] ?["']?([^\s"']*)/
const SECRET_NAME = /(?:secret|token|pass(?:word|wd)?|pwd|key|_auth|credentials?)(?:_base)?$/i
const PUBLIC_NAME = /public|publishable|^(?:VITE|REACT_APP)_/i
const STAND_IN = anyWord('true false null none todo secret password postgres root admin')
const NO_VALUE = regexWith('i')`^(?:${STAND_IN}|(?:[$<{%[]|dev|local|encrypted).*|.{0,5})$`

/** Whether a line gives a password or the like a value that is not a stand-in. */
function setsSecret(line: string): boolean {
  const [, name = '', value = ''] = SETTING.exec(line) ?? []
  if (PUBLIC_NAME.test(name)) return false
  return (
    (SECRET_NAME.test(name) && !NO_VALUE.test(value) && !isPlaceholder(value)) || findSecrets(line).length > 0
  )
}

const hasPrivateKey = (line: string): boolean =>
  line.includes('PRIVATE KEY') || line.startsWith('PuTTY-User-Key')

const CREDENTIALS = 'a file of credentials'

/** Files that are known by their names. Where a name is not enough, a line has to bear it out. */
const SENSITIVE: readonly (readonly [what: string, name: RegExp, bearsOut?: (line: string) => boolean])[] = [
  ['a private SSH key', /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|(?:^|\/)ssh_host_\w+_key$/],
  ['a private key', /\.(?:pem|key|p8|ppk|asc)$/i, hasPrivateKey],
  ['a key store', /(?<!debug|truststore|cacerts)\.(?:p12|pfx|jks|keystore|kdbx)$/i],
  [
    CREDENTIALS,
    fileNamed('.git-credentials .pgpass .htpasswd .aws/credentials .vault-token config/master.key'),
  ],
  [CREDENTIALS, /(?:^|\/)[._]netrc$/, line => /\bpassword [^$<\s]/.test(line)],
  [
    CREDENTIALS,
    /(?:^|\/)(?:\.kube\/config|kubeconfig|\.docker\/config\.json)$/,
    line => /(?:key-data|token|"auth"): \S{16}/.test(line),
  ],
  [
    CREDENTIALS,
    fileNamed(
      String.raw`
      .npmrc .pypirc credentials (?:credentials|secrets).(?:json|toml|ya?ml)
      (?:client_secret|service[-_]?account)[\w.-]{0,200}.json`,
      'i',
    ),
    line => hasPrivateKey(line) || setsSecret(line),
  ],
  ['Terraform state, which holds secrets in the clear', /\.tfstate(?:\.backup)?$/],
  ['an environment file with a secret in it', /(?:\.env|\.envrc|(?:^|\/)\.env\.[\w.-]{1,40})$/, setsSecret],
]
const TEMPLATE_WORD = anyWord('example sample template tpl dist defaults? schema test testing ci vault enc')
const TEMPLATE_NAME = regexWith('i')`[._-]${TEMPLATE_WORD}\b|^(?:example|sample|test)\.`

let anyName: RegExp | undefined

/** Whether files of this name can be secret as a whole. */
export function hasSensitiveName(path: string): boolean {
  anyName ??= new RegExp(SENSITIVE.map(([, { source }]) => source).join('|'), 'i')
  return anyName.test(path)
}

function judge(file: FileChange): Problem[] {
  const { path, status } = file
  if (status === 'deleted' || !hasSensitiveName(path)) return []
  if (isSample(file) || TEMPLATE_NAME.test(nameOf(path)) || file.mode === '120000') return []
  const lines = addedLines(file)
  if (lines.some(({ text }) => isAllowed(text) && /^\s*[#;]/.test(text))) return []
  const isNew = status === 'added' || (file.oldPath !== null && !hasSensitiveName(file.oldPath))
  for (const [what, name, bearsOut] of SENSITIVE) {
    if (!name.test(path)) continue
    const telling = bearsOut && lines.find(({ text }) => !isAllowed(text) && bearsOut(text))
    if (bearsOut ? !telling : !isNew) continue
    const message = `${quote(path)} is ${what}. Take it out of the commit with \`git rm --cached\`, list it in \`.gitignore\` and, if it has been shared, replace the secrets in it.`
    return [{ message, file: path, line: telling?.line ?? 1 }]
  }
  return []
}

export const sensitiveFile = defineRule({
  name: 'sensitive-file',
  urgent: true,
  on: 'content',
  needs: ['diff'],
  reason:
    'Private keys, key stores and environment files with passwords belong to one machine, not to the history.',
  cure: 'Take the file out of the commit, list it in `.gitignore` and commit a template such as `.env.example`. List a file that is meant to be there under `ignore.paths`.',
  examples: {
    bad: { message: 'chore: add settings', files: { '.env': 'DATABASE_PASSWORD=blue-heron-42\n' } },
    good: { message: 'chore: add settings', files: { '.env.example': 'DATABASE_PASSWORD=\n' } },
  },
  check: ({ change }) => capped(change?.files.flatMap(judge) ?? []),
})
