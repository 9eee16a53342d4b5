import type { Repository } from '../../../git/repository.js'

export type Verdict = 'good' | 'bad' | 'skip'

/** Commits that cannot be tested lie together, so each skip in a row moves the next try by this share. */
const STRIDE = 0.382

export const stepsFor = (commits: number): number => Math.ceil(Math.log2(Math.max(1, commits)))

/** The commits that may be the first bad one, newest known bad first. Only skips leave more than one. */
export async function search(
  { git }: Repository,
  ends: { good: readonly string[]; bad: string },
  judge: (hash: string, left: number) => Promise<Verdict>,
): Promise<[string, ...string[]]> {
  const good = [...ends.good]
  const skipped = new Set<string>()
  for (let bad = ends.bad, skipsInARow = 0; ;) {
    // Git lists first the commits that halve the rest best.
    const lines = await git.text(['rev-list', '--bisect-all', bad, '--not', ...good, '--'])
    const others = lines
      .split('\n')
      .map(line => line.split(' ')[0] ?? '')
      .filter(hash => hash !== bad && hash !== '')
    const open = others.filter(hash => !skipped.has(hash))
    const next = open[Math.floor(open.length * ((skipsInARow * STRIDE) % 1))]
    if (next === undefined) return [bad, ...others]
    const verdict = await judge(next, others.length + 1)
    skipsInARow = verdict === 'skip' ? skipsInARow + 1 : 0
    if (verdict === 'good') good.push(next)
    else if (verdict === 'bad') bad = next
    else skipped.add(next)
  }
}
