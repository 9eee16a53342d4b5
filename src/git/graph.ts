import { Graph } from '../release/graph.js'
import { asLines, NEWLINE, records } from './records.js'
import type { Repository } from './repository.js'

/** The whole history of these commits and of every tag. */
export async function readGraph({ git }: Repository, tips: readonly string[]): Promise<Graph> {
  const graph = new Graph()
  for await (const lines of records(
    git.stream(['rev-list', '--parents', '--tags', '--stdin'], asLines(tips)),
    NEWLINE,
  ))
    for (const line of lines) {
      const [id = '', ...parents] = line.split(' ')
      graph.add(id, parents)
    }
  return graph
}
