/** How a header names the pull request that it came from. */
export interface PullNumber {
  number: number
  /** As its forge writes it: `#12`, or `!12` on GitLab and Azure DevOps. */
  reference: string
}

interface ForgeHeader {
  pattern: RegExp
  sign: '#' | '!'
  /** Whether the forge also writes this header for a squash, which has one parent. */
  squashes: boolean
}

/** The headers that forges write around a pull request's number, and sometimes its title. */
const FORGE_HEADERS: readonly ForgeHeader[] = [
  // GitHub
  { pattern: /^Merge pull request #(?<number>\d+)\b/, sign: '#', squashes: false },
  // Gitea and Forgejo
  { pattern: /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /s, sign: '#', squashes: false },
  // Azure DevOps
  { pattern: /^Merged PR (?<number>\d+): (?<title>.*)$/s, sign: '!', squashes: true },
  { pattern: /^Merge pull request (?<number>\d+)\b/, sign: '!', squashes: false },
  // Bitbucket Cloud
  { pattern: /^Merged in \S+ \(pull request #(?<number>\d+)\)/, sign: '#', squashes: true },
  // Bitbucket Server
  { pattern: /^Pull request #(?<number>\d+): (?<title>.*)$/s, sign: '#', squashes: true },
]

/** One quick test spares most headers all of those. */
const FORGE_OPENING = /^(?:Merge|Pull)/

/** What a squash merge appends: ` (#12)`, or ` (!12)` on GitLab. */
const SUFFIX = / \(([#!])(\d+)\)$/

/** What a header holds, where a forge wrote all of it when it merged or squashed a pull request. */
export function readForgeHeader(
  header: string,
): (ForgeHeader & { number?: string; title?: string }) | undefined {
  if (!FORGE_OPENING.test(header)) return undefined
  const form = FORGE_HEADERS.find(({ pattern }) => pattern.test(header))
  return form && { ...form, ...form.pattern.exec(header)?.groups }
}

/** The pull request that a header names, in a forge's own header or in the suffix of a squash merge. */
export function pullNumberOf(header: string): PullNumber | null {
  const forge = readForgeHeader(header)
  const [sign, number] = forge ? [forge.sign, forge.number] : (SUFFIX.exec(header)?.slice(1) ?? [])
  return sign && number ? { number: Number(number), reference: sign + number } : null
}

/** The pull request's title, where a forge's header holds it. The other forges put it on the next line. */
export function titleInHeader(header: string): string | undefined {
  return readForgeHeader(header)?.title
}

/** What GitHub appends to a pull request's title when it squashes. */
export function pullSuffix(number: number): string {
  return ` (#${number})`
}

/** A header or subject without the number that a squash merge appended. */
export function withoutPullNumber(header: string): string {
  return header.replace(SUFFIX, '')
}

/** The same without every such number: a backport has its own after the original's. */
export function withoutPullNumbers(header: string): string {
  let rest = header
  for (let at = rest.lastIndexOf(' ('); at >= 0 && SUFFIX.test(rest.slice(at)); at = rest.lastIndexOf(' ('))
    rest = rest.slice(0, at)
  return rest
}
