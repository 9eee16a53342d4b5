/** Answers a condition that only running the code could decide. */
export type Decide = () => boolean

const MOST_OUTCOMES = 16

/** The results of `work` for every way to answer the conditions that it meets. None where there are too many ways. */
export async function everyOutcome<T>(work: (decide: Decide) => Promise<T>): Promise<T[]> {
  const results: T[] = []
  const waiting: boolean[][] = [[]]
  for (const answers of waiting) {
    let asked = 0
    const decide: Decide = () => {
      if (asked === answers.length && waiting.length <= MOST_OUTCOMES) {
        waiting.push([...answers, true])
        answers.push(false)
      }
      return answers[asked++] ?? false
    }
    results.push(await work(decide))
    if (waiting.length > MOST_OUTCOMES) return []
  }
  return results
}
