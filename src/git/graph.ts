import type { Graph } from '../release/graph.js'
import { asLines, NEWLINE, records } from './records.js'
import type { Repository } from './repository.js'

/** Adds the whole history of these commits to a graph. Ids of other kinds of object are passed over. */
export async function extendGraph({ git }: Repository, graph: Graph, tips: readonly string[]): Promise<void> {
  if (tips.length === 0) return
  for await (const lines of records(git.stream(['rev-list', '--parents', '--stdin'], asLines(tips)), NEWLINE))
    for (const line of lines) {
      const [id = '', ...parents] = line.split(' ')
      graph.add(id, parents)
    }
}
