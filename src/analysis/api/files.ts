import type { Files, Parser } from '../../languages/api/reader.js'
import type { ApiGap } from '../../model/api.js'
import { Recent } from '../../util/recent.js'
import { isTimeout } from '../../util/time-limit.js'
import { unique } from '../../util/values.js'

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
  } catch (error) {
    if (isTimeout(error)) return { problem: 'takes too long to parse' }
    if (error instanceof RangeError) return { problem: 'is nested too deeply' }
  }
  return { problem: 'does not parse' }
}

/** Of each file. A long range would otherwise fill the memory with versions that nothing asks for again. */
const VERSIONS_KEPT = 6

/** Opens trees for readers. All of them share what has been parsed. */
export function fileOpener(readBlobs: ReadBlobs): (listing: Listing, gaps: ApiGap[]) => Files {
  const outcomes = new Map<Parser<unknown>, Map<string, Recent<string, Promise<Outcome>>>>()
  return (listing, gaps) => {
    const present = (paths: readonly string[]): { path: string; blob: string }[] =>
      unique(paths).flatMap(path => {
        const blob = listing.blobOf(path)
        return blob === undefined ? [] : [{ path, blob }]
      })
    return {
      paths: listing.paths,
      has: path => listing.blobOf(path) !== undefined,
      async read(paths) {
        const files = present(paths)
        const texts = await readBlobs(files.map(({ blob }) => blob))
        return new Map(
          files.flatMap(({ path }, at) => (typeof texts[at] === 'string' ? [[path, texts[at]]] : [])),
        )
      },
      async parse<Parsed>(paths: readonly string[], parser: Parser<Parsed>) {
        const known = outcomes.get(parser) ?? new Map<string, Recent<string, Promise<Outcome>>>()
        outcomes.set(parser, known)
        const files = present(paths)
        const fresh: string[] = []
        // This runs once the loop below has found all that is missing.
        const texts = Promise.resolve().then(() => (fresh.length > 0 ? readBlobs(fresh) : []))
        const parsing = files.map(({ path, blob }) => {
          const versions = known.get(path) ?? new Recent(VERSIONS_KEPT)
          known.set(path, versions)
          return versions.get(blob, async () => {
            const at = fresh.push(blob) - 1
            return attempt(parser, (await texts)[at] ?? null, path)
          })
        })
        const found = new Map<string, Parsed>()
        for (const [at, outcome] of (await Promise.all(parsing)).entries()) {
          const file = files[at]?.path ?? ''
          if ('parsed' in outcome) found.set(file, outcome.parsed as Parsed)
          else gaps.push({ file, problem: outcome.problem })
        }
        return found
      },
    }
  }
}
