import type { Files, Parser } from '../../languages/api/reader.js'
import type { ApiGap } from '../../languages/api/symbols.js'

/** One language's files in one tree. */
export interface Listing {
  paths: readonly string[]
  blobOf(path: string): string | undefined
}

/** The text of each blob, in order. Null for one that is too large. */
export type ReadBlobs = (ids: readonly string[]) => Promise<(string | null)[]>

type Outcome = { parsed: unknown } | { problem: string }

async function attempt(parser: Parser<unknown>, text: string | null, path: string): Promise<Outcome> {
  if (text === null) return { problem: 'is too large to read' }
  try {
    const parsed = await parser(text, path)
    if (parsed !== undefined) return { parsed }
  } catch {
    // A syntax error, or nesting so deep that the stack ran out.
  }
  return { problem: 'does not parse' }
}

/** Opens trees for readers. All of them share what has been parsed. */
export function fileOpener(readBlobs: ReadBlobs): (listing: Listing, gaps: ApiGap[]) => Files {
  const outcomes = new Map<Parser<unknown>, Map<string, Promise<Outcome>>>()
  return (listing, gaps) => {
    const has = (path: string): boolean => listing.blobOf(path) !== undefined
    const textsOf = (paths: readonly string[]): Promise<(string | null)[]> =>
      paths.length > 0 ? readBlobs(paths.map(path => listing.blobOf(path) ?? '')) : Promise.resolve([])
    const keyOf = (path: string): string => `${listing.blobOf(path) ?? ''} ${path}`
    return {
      get paths() {
        return listing.paths
      },
      has,
      async read(wanted) {
        const paths = wanted.filter(has)
        const texts = await textsOf(paths)
        return new Map(
          paths.flatMap((path, at) => (typeof texts[at] === 'string' ? [[path, texts[at]]] : [])),
        )
      },
      async parse<Parsed>(wanted: readonly string[], parser: Parser<Parsed>) {
        const known = outcomes.get(parser) ?? new Map<string, Promise<Outcome>>()
        outcomes.set(parser, known)
        const paths = [...new Set(wanted)].filter(has)
        const fresh = paths.filter(path => !known.has(keyOf(path)))
        const texts = textsOf(fresh)
        // One file after the other, so that only one syntax tree is in memory.
        let turn: Promise<unknown> = texts
        for (const [at, path] of fresh.entries()) {
          const outcome = turn.then(async () => attempt(parser, (await texts)[at] ?? null, path))
          known.set(keyOf(path), outcome)
          turn = outcome
        }
        await turn
        const found = new Map<string, Parsed>()
        for (const path of paths) {
          const outcome = await known.get(keyOf(path))
          if (outcome && 'parsed' in outcome) found.set(path, outcome.parsed as Parsed)
          else if (outcome) gaps.push({ file: path, problem: outcome.problem })
        }
        return found
      },
    }
  }
}
