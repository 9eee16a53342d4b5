import { anyOf, anyWord, escapePattern, exactWord, regex, regexWith } from '../regex.js'
import { splitCamelCase } from '../words.js'
import { isPlaceholder, looksRandom } from './randomness.js'
import { PREFIXED } from './prefixes.js'
import { SHAPES } from './shapes.js'

export interface Secret {
  /** What it is, as in "a GitHub token". */
  kind: string
  start: number
  end: number
  /** Whether its form shows that a service issued it. Other secrets may have been made up for a test or a guide, or have expired. */
  issued: boolean
}

export const PRIVATE_KEY = 'a private key'
/** The kind of a secret that is known only by the name that it is assigned to. */
export const ASSIGNED = 'a password or key'

const SHORTEST = 12
const CANDIDATE = /[\w+/-]{16}|:\/\/[^\s/]{0,300}@|[Pp]ass|PASS|pwd|PWD/

/** A 1 at the code of each character that can be in a secret: no space, quote, parenthesis or comma, and only ASCII. */
const IN_SECRET = Uint8Array.from({ length: 127 }, (_, code) =>
  Number(code > 32 && !`"'(),`.includes(String.fromCharCode(code))),
)

/** Whether any word is long enough to be a secret. It reads backwards from where one would end, to skip most characters. */
function hasLongWord(text: string): boolean {
  for (let start = 0; start + SHORTEST <= text.length;) {
    let at = start + SHORTEST - 1
    while (at >= start && IN_SECRET[text.charCodeAt(at)] === 1) at--
    if (at < start) return true
    start = at + 1
  }
  return false
}

/** A quick test that nearly all text without a secret fails. */
export function mayHoldSecret(text: string): boolean {
  return hasLongWord(text) && CANDIDATE.test(text)
}

/** `matchAll` copies its pattern on every call, which costs more than searching a short text that has no match. */
function matches(text: string, pattern: RegExp): RegExpExecArray[] {
  return text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)]
}

/** A token may follow an escape, as in `\n` or `%3D`, but no other letter or digit. */
const TOKEN_START = /\b|(?<=_|\\[nt]|%[0-9A-F]{2})/

let anyShape: RegExp | undefined

function* issuedTokens(text: string): Generator<Secret> {
  anyShape ??= regexWith('g')`${TOKEN_START}${anyOf(
    ...SHAPES.map(([, { source }]) => `(${source})`),
  )}(?![A-Za-z0-9])`
  for (const match of matches(text, anyShape)) {
    const [token] = match
    const [kind, , life] = SHAPES[match.indexOf(token, 1) - 1] ?? []
    if (kind && !isPlaceholder(token) && /\d|[A-Z]/.test(token))
      yield { kind, start: match.index, end: match.index + token.length, issued: life !== 'expires' }
  }
}

let anyPrefixed: RegExp | undefined

/** Many of these prefixes also start names in code, so what follows has to look random. */
function* prefixedTokens(text: string): Generator<Secret> {
  // It only looks ahead, so that a false start does not swallow a token that begins inside it.
  anyPrefixed ??= regexWith('g')`${TOKEN_START}(?=(${anyOf(
    ...PREFIXED.flatMap(([, prefixes]) => prefixes.split(' ').map(escapePattern)),
  )})([\w-]{20,400}))`
  for (const { index, 1: prefix = '', 2: run = '' } of matches(text, anyPrefixed)) {
    const [kind, , shortest = 0] = PREFIXED.find(([, prefixes]) => prefixes.split(' ').includes(prefix)) ?? []
    if (kind && run.length >= shortest && looksRandom(run))
      yield { kind, start: index, end: index + prefix.length + run.length, issued: true }
  }
}

const KEY_START = /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----|PuTTY-User-Key-File-\d:/g
const KEY_END = /-----END [A-Z0-9 ]{0,40}-----|Private-MAC: \w+/
const KEY_MATERIAL = /[A-Za-z0-9+/]{40,}/
const LONGEST_KEY = 16_000

/** Whether the text stops inside what may be a private key. */
export function opensPrivateKey(text: string): boolean {
  const tail = text.slice(-LONGEST_KEY)
  const last = [...tail.matchAll(KEY_START)].at(-1)
  return last !== undefined && !KEY_END.test(tail.slice(last.index))
}

function* privateKeys(text: string): Generator<Secret> {
  let end = 0
  for (const { index: start, 0: opening } of matches(text, KEY_START)) {
    if (start < end) continue
    // Code that parses keys has the first line, and no key under it.
    const [next = ''] = text.slice(start + opening.length, start + 300).split('-----', 1)
    const material = KEY_MATERIAL.exec(next)?.[0]
    if (!material || isPlaceholder(material) || /(?:\.\.\.|…)/.test(next)) continue
    const rest = text.slice(start + opening.length, start + LONGEST_KEY)
    const closing = KEY_END.exec(rest)
    end = start + opening.length + (closing ? closing.index + closing[0].length : rest.length)
    yield { kind: PRIVATE_KEY, start, end, issued: false }
  }
}

const URL_CREDENTIALS = /:\/\/([^\s:/@'"`]{0,100}):([^\s/@'"`]{8,200})@([\w.-]{1,200})/g
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)$/
const MADE_UP_HOST = /^[^.]*$|(?:^|\.)(?:example|test|invalid|local|host|domain)(?:\.\w+)?$/
const INTERPOLATED = /^[$%:@]|[{}<>[\]()]|\*\*|\.\.\./

function* urlPasswords(text: string): Generator<Secret> {
  for (const { index, 1: user = '', 2: password = '', 3: host = '' } of matches(text, URL_CREDENTIALS)) {
    if (INTERPOLATED.test(password) || LOCAL_HOST.test(host) || isPlaceholder(password)) continue
    const isChosen =
      /\d/.test(password) && /[a-z]/i.test(password) && !/p[a@4]ss|secret|token|^\w+123$/i.test(password)
    const start = index + user.length + 4
    if ((password.length >= 12 && looksRandom(password)) || (isChosen && !MADE_UP_HOST.test(host)))
      yield { kind: 'a password in a URL', start, end: start + password.length, issued: false }
  }
}

const SECRET_NAME = anyOf(
  /secret|token|pass(?:word|wd|phrase)?|pwd|credentials?|_auth/,
  /(?:api|access|secret|private|auth|signing|encryption|master|app|license)[_.-]?key(?:_base)?/,
)
/** An optional type, then `=`, `:`, `:=` or `=>`, or the end of an XML tag. */
const ASSIGNS = String.raw`["'\]]{0,2}(?::? &?(?:str|string))?[ \t]{0,40}(?::=|=>|[:=>])[ \t]{0,40}`
const AUTH_HEADER = /authorization["']?[:=,] ?["'`]?(?:bearer|basic|token) /
const ASSIGNED_VALUE = /(?:b?["'`])?([\w+/.~!@#$%^&*-]{12,2000}={0,2})(?![\w([{:])/
const ASSIGNMENT = regexWith('gi')`(?:(${SECRET_NAME})${ASSIGNS}|${AUTH_HEADER})${ASSIGNED_VALUE}`
/** Values that are published by design, and tokens that guard nothing. */
const HARMLESS_NAME = regexWith('i')`${anyWord(`
  public publishable anon search site page next continuation sync [cx]srf cancel example sample fake dummy
  mock test encrypted hashed`)}[\w.-]{0,20}$|[?&]$`
/** A placeholder, a path, a variable or a member such as `config.token`. */
const NOT_A_LITERAL = /[$%@&*./~!#]\W|\$[A-Za-z_\d]+(?:\$|$)|[\w$]+(?:\.[\w$]{1,15})+$/
const HARMLESS_VALUE = regex`^(?:0x|pk[_.]|[sr]k_test_|phc_|sha\d+-|${NOT_A_LITERAL})`

function* assignedValues(text: string): Generator<Secret> {
  for (const { index, 0: whole, 1: name = '', 2: value = '' } of matches(text, ASSIGNMENT)) {
    if (value.length < (/pass|pwd/i.test(name) ? SHORTEST : 16) || HARMLESS_VALUE.test(value)) continue
    if (HARMLESS_NAME.test(text.slice(Math.max(0, index - 40), index)) || !looksRandom(value)) continue
    const end = index + whole.length
    yield { kind: ASSIGNED, start: end - value.length, end, issued: false }
  }
}

/** `WEATHER_KEY`, `weather_key` or `weatherKey`, but no bare `key`, which is most often that of a map. */
const KEY_NAME = /(?:[A-Za-z\d][_.-](?:KEY|[Kk]ey)|[a-z\d]Key|\bKEY)/
const KEY_ASSIGNMENT = regexWith(
  'g',
)`${KEY_NAME}${ASSIGNS}(?:b?["'\x60])?([\w+/-]{24,200}={0,2})(?![\w([{:.=])`
/** The words of keys that are published, or that only name or find something. */
const NOT_A_SECRET_KEY = exactWord(`
  pub public publishable anon site browser client frontend web js vite react write instrumentation ingest
  fingerprint gpg pgp host verify verification trusted root cache restore idempotency dedupe? partition row sort
  primary foreign unique lookup index map hash lock object bucket s3 file blob item entry record message translation
  i18n project issue flag feature template checksum integrity expected test mock fake dummy example sample`)
/** A fingerprint or a hash, an identifier, and the starts of public keys. */
const PUBLIC_VALUE = regex`^${anyOf(
  /[\dA-F]{40}$|[\da-f]{40}$|[\da-f]{8}-[\da-f]{4}-/,
  /MII|MFkw|MCow|MIGf|AAAA|age1|6L[\w-]{38}$/,
)}`

/** Any name that ends in "key" says less than the names above, so the value has to be longer and the name unlike any harmless one. */
function* assignedKeys(text: string): Generator<Secret> {
  for (const { index, 0: whole, 1: value = '' } of matches(text, KEY_ASSIGNMENT)) {
    const name = /[\w.-]*$/.exec(text.slice(Math.max(0, index - 60), index + 1))?.[0] ?? ''
    const words = splitCamelCase(name)
      .toLowerCase()
      .split(/[\s_.-]+/)
    if (words.some(word => NOT_A_SECRET_KEY.test(word)) || HARMLESS_NAME.test(name)) continue
    if (HARMLESS_VALUE.test(value) || PUBLIC_VALUE.test(value) || !/\d/.test(value) || !looksRandom(value))
      continue
    const end = index + whole.length
    yield { kind: ASSIGNED, start: end - value.length, end, issued: false }
  }
}

const SCANS = [issuedTokens, prefixedTokens, privateKeys, urlPasswords, assignedValues, assignedKeys]

/** The secrets in a text, in order. None overlaps another. */
export function findSecrets(text: string): Secret[] {
  if (!mayHoldSecret(text)) return []
  const found = SCANS.flatMap(scan => [...scan(text)])
  const secrets: Secret[] = []
  for (const secret of found.sort((a, b) => a.start - b.start)) {
    const last = secrets.at(-1)
    if (!last || secret.start >= last.end) secrets.push(secret)
    else
      Object.assign(last, secret.issued && secret, { start: last.start, end: Math.max(last.end, secret.end) })
  }
  return secrets
}

/**
 * The text with each secret masked. Its length and its lines stay as they were. Output is masked by render/mask.ts:
 * the layers below it call this only before they reword or cut text, after which a secret could not be found.
 */
export function redact(text: string): string {
  let masked = ''
  for (const { start, end } of findSecrets(text))
    masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\r\n]/g, '*')
  return masked + text.slice(masked.length)
}
