export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((total, item) => total + measure(item), 0)
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Remembers the result for each object, for as long as the object lives. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>()
  return key => {
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as V
    const result = compute(key)
    results.set(key, result)
    return result
  }
}

const MOST_TEXTS = 20_000

/** The same for short texts, such as words and paths. A history uses the same few thousand over and over. */
export function memoizeText<V>(compute: (text: string) => V): (text: string) => V {
  const results = new Map<string, V>()
  return text => {
    const known = results.get(text)
    if (known !== undefined || results.has(text)) return known as V
    if (results.size >= MOST_TEXTS) results.clear()
    const result = compute(text)
    results.set(text, result)
    return result
  }
}
