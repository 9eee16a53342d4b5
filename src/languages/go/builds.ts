import { stemOf } from '../../util/paths.js'
import { wordList } from '../../util/words.js'

const UNIX = wordList('linux darwin freebsd openbsd netbsd dragonfly solaris illumos aix android ios')
const SYSTEMS = [...UNIX, ...wordList('windows js wasip1 plan9 zos')]
const PROCESSORS = wordList(
  'amd64 arm64 386 arm wasm riscv64 ppc64 ppc64le s390x loong64 mips mipsle mips64 mips64le',
)
const BUILDS = ['cgo', ''].flatMap(cgo =>
  PROCESSORS.flatMap(processor =>
    SYSTEMS.map(system => [system, processor, cgo, 'gc', UNIX.includes(system) ? 'unix' : '']),
  ),
)
const MOST_TOKENS = 200

/** Evaluates the tokens of a `//go:build` line. */
function holds(tokens: readonly string[], tags: readonly string[]): boolean {
  let at = 0
  function operand(): boolean {
    const token = tokens[at++] ?? ''
    if (token === '!') return !operand()
    return token === '(' ? alternatives() : token.startsWith('go1.') || tags.includes(token)
  }
  /** Reads up to a closing bracket or the end. */
  function alternatives(): boolean {
    let value = operand()
    while (tokens[at++] === '&&') value = operand() && value
    return tokens[at - 1] === '||' ? alternatives() || value : value
  }
  return alternatives()
}

/** The tags that a name such as `poll_linux_arm64.go` asks for. */
function tagsInName(path: string): string[] {
  const words = stemOf(path).split('_').slice(1)
  const processor = PROCESSORS.includes(words.at(-1) ?? '') ? words.splice(-1) : []
  return [...processor, ...words.slice(-1).filter(word => SYSTEMS.includes(word))]
}

/**
 * The first platform that builds a file, counted from 0 for Linux on amd64.
 * It is -1 where the file needs a tag of the project's own, such as `ignore`.
 * `header` is the text before the package clause.
 */
export function firstPlatform(path: string, header: string): number {
  const oldStyle = Array.from(
    header.matchAll(/^\/\/ \+build (.*)/gm),
    ([, line = '']) => `(${line.trim().replace(/\s+/g, '||').replaceAll(',', '&&')})`,
  )
  const constraint = /^\/\/go:build (.*)/m.exec(header)?.[1] ?? oldStyle.join('&&')
  const tokens = constraint.match(/&&|\|\||[!()]|[\w.]+/g)
  if (tokens && tokens.length > MOST_TOKENS) return 0
  const named = tagsInName(path)
  return BUILDS.findIndex(tags => named.every(tag => tags.includes(tag)) && (!tokens || holds(tokens, tags)))
}
