import { groupBy } from './values.js'

/** Groups the items that are linked, directly or through others. Groups and their members keep the items' order. */
export function connectedGroups<T extends object>(
  items: readonly T[],
  linksOf: (item: T) => Iterable<T | undefined>,
): T[][] {
  const parents = new Map<T, T>()
  const rootOf = (item: T): T => {
    let root = item
    for (let next = parents.get(root); next; next = parents.get(root)) root = next
    if (root !== item) parents.set(item, root)
    return root
  }
  for (const item of items)
    for (const other of linksOf(item))
      if (other && rootOf(item) !== rootOf(other)) parents.set(rootOf(item), rootOf(other))
  return [...groupBy(items, rootOf).values()]
}
