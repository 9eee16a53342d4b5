import { distance } from 'fastest-levenshtein'

const simplify = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '')
const letters = (name: string): string => name.split('').sort().join('')

/** The name that `given` is most likely a slip for, if any is close. */
export function nearest(given: string, names: Iterable<string>): string | undefined {
  const wanted = simplify(given.slice(0, 100))
  let best: string | undefined
  let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1
  for (const name of names) {
    const simple = simplify(name)
    // Swapped letters are one slip, though they are two edits.
    const slips =
      distance(wanted, simple) - (wanted !== simple && letters(wanted) === letters(simple) ? 1 : 0)
    if (slips < bestDistance) [best, bestDistance] = [name, slips]
  }
  return best
}
