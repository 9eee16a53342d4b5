import { ApiComparer } from '../../analysis/api/changes.js'
import type { Difference } from '../../analysis/api/compare.js'
import { EMPTY_FOLDER, type Folder } from '../../analysis/api/folders.js'
import { ObjectReader } from '../../git/objects.js'
import type { Repository } from '../../git/repository.js'
import type { Library } from '../../languages/api/reader.js'
import type { ApiChange } from '../../model/api.js'
import { decodeText } from '../../util/decode.js'
import { LIMITS } from '../../util/limits.js'
import { Recent } from '../../util/recent.js'

const TOP_FOLDERS_KEPT = 16
const FOLDER_VERSIONS_KEPT = 6

/** The trees of a repository and the APIs in them, all read through one git process. Close it after use. */
export class ApiTrees {
  readonly comparer: ApiComparer
  private readonly objects: ObjectReader
  private readonly versions = new Map<string, Recent<string, Promise<Folder>>>()

  constructor(private readonly repository: Repository) {
    this.objects = new ObjectReader(repository)
    this.comparer = new ApiComparer(ids => this.texts(ids), repository.fetchBlobs)
  }

  /** `id` is that of a commit, or of the tree at `path`. */
  folder(id: string, path = ''): Promise<Folder> {
    const known = this.versions.get(path) ?? new Recent(path ? FOLDER_VERSIONS_KEPT : TOP_FOLDERS_KEPT)
    this.versions.set(path, known)
    return known.get(id, async () => {
      if (path === '') await this.repository.fetchTrees?.([id])
      const [entries] = await this.objects.trees([id])
      if (!entries) return EMPTY_FOLDER
      const inner = [...entries.folders].filter(([name]) => name !== 'node_modules')
      const folders = await Promise.all(inner.map(([name, tree]) => this.folder(tree, `${path}/${name}`)))
      return { ...entries, folders: new Map(inner.map(([name], at) => [name, folders[at] ?? EMPTY_FOLDER])) }
    })
  }

  async texts(ids: readonly string[]): Promise<(string | null)[]> {
    const blobs = await this.objects.blobs(ids, LIMITS.sourceCharacters)
    return blobs.map(bytes => bytes && decodeText(bytes))
  }

  close(): void {
    this.objects.close()
  }
}

/** Differences as users see them. A symbol that several entry points export is listed once. */
export function changesOf({ name }: Library, differences: readonly Difference[]): ApiChange[] {
  const changes = differences.map(({ symbol, change, breaking, file, line, reason }) => {
    const listed: ApiChange = { package: name, symbol, change, breaking, file, line, reason }
    return [`${symbol} ${reason} ${file}:${line}`, listed] as const
  })
  return [...new Map(changes).values()]
}
