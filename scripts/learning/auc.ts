export interface Ranked {
  score: number
  positive: boolean
}

/** The area under the ROC curve: the chance that a positive outranks a negative, a tie counting half. */
export function auc(rows: readonly Ranked[]): number {
  const positives = rows.filter(({ positive }) => positive)
  const negatives = rows.filter(({ positive }) => !positive)
  let wins = 0
  for (const a of positives) for (const b of negatives) wins += (Math.sign(a.score - b.score) + 1) / 2
  return wins / (positives.length * negatives.length)
}
