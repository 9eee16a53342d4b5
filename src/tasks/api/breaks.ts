import type { Removal } from '../../analysis/api/removal.js'
import { removedOptions } from '../../analysis/api/options.js'
import type { Repository } from '../../git/repository.js'
import { API_LANGUAGES, belongsTo } from '../../languages/api/readers.js'
import type { Break, Breaks, ReadBreaks } from '../../model/api.js'
import type { Change, Project } from '../../model/change.js'
import type { StoredCommit } from '../../model/commit.js'
import type { Config } from '../../model/config.js'
import { folderOf } from '../../util/paths.js'
import { memoize } from '../../util/values.js'
import { blobAt, type Folder, withChanges } from '../../analysis/api/folders.js'
import { lastReleaseIn, type Releases } from './releases.js'
import { type Run, runsOf } from './runs.js'
import { ApiTrees, changesOf } from './trees.js'

/** The languages with a public API of which the project has a manifest. */
export const languagesOf = memoize(({ paths }: Project) =>
  API_LANGUAGES.filter(({ manifests }) => paths.some(path => manifests.test(path))),
)

/** Whether a change touches source or a manifest in a language of which the project has a manifest. */
function touchesSource({ files }: Change, project: Project): boolean {
  return languagesOf(project).some(language =>
    files.some(({ path, oldPath }) => belongsTo(language, path) || belongsTo(language, oldPath ?? '')),
  )
}

/** Finds what commits break of that which has been released. Close `trees` after use. */
export class BreakFinder {
  readonly trees: ApiTrees
  private findRuns = (): Map<string, Run[]> => new Map()
  private runs: Map<string, Run[]> | undefined
  private reading: Promise<Releases> | undefined

  /** `known` is the history, or the commits whose history to read once a break turns up. */
  constructor(
    private readonly repository: Repository,
    private readonly config: Config,
    private readonly known: Releases | readonly string[],
  ) {
    this.trees = new ApiTrees(repository)
  }

  /** Announces a range, oldest first, so that a long one can be searched a run of commits at a time. */
  expect(commits: readonly StoredCommit[], tags: ReadonlyMap<string, string>): void {
    this.findRuns = () => runsOf(commits, new Set(tags.values()))
  }

  /** For the change from `parent` to `commit`. A change that is only staged has no commit. */
  between(parent: string, commit: string | null, change: Change, project: Project): ReadBreaks {
    return async judged => {
      const found: Breaks = { breaks: [], gaps: [] }
      if (touchesSource(judged, project) && !(await this.isInSoundRun(found, commit))) {
        const [before, own] = await Promise.all([
          this.trees.folder(parent),
          commit && this.trees.folder(commit),
        ])
        await this.addSymbols(found, parent, before, own || withChanges(before, change.files))
      }
      for (const removal of removedOptions(judged, project))
        if (await this.wasReleased(removal, parent)) {
          const { what, name, file, line } = removal
          found.breaks.push({ what, symbol: name, reason: 'was removed', file, line })
        }
      const isIgnored = ({ file }: Break): boolean =>
        change.files.some(({ path }) => path === file) && !judged.files.some(({ path }) => path === file)
      return judged === change ? found : { ...found, breaks: found.breaks.filter(each => !isIgnored(each)) }
    }
  }

  private readonly compareRun = memoize(async ({ from, to }: Run) => {
    const [before, after] = await Promise.all([this.trees.folder(from), this.trees.folder(to)])
    const { libraries, gaps } = await this.trees.comparer.compare(before, after)
    return { gaps, hasBreak: libraries.some(({ differences }) => differences.some(each => each.breaking)) }
  })

  private async isInSoundRun(found: Breaks, commit: string | null): Promise<boolean> {
    for (const run of (this.runs ??= this.findRuns()).get(commit ?? '') ?? []) {
      const { hasBreak, gaps } = await this.compareRun(run)
      found.gaps.push(...gaps)
      if (!hasBreak) return true
    }
    return false
  }

  private async addSymbols(found: Breaks, parent: string, before: Folder, after: Folder): Promise<void> {
    const { comparer } = this.trees
    const { libraries, gaps } = await comparer.compare(before, after)
    found.gaps.push(...gaps)
    for (const { library, differences } of libraries) {
      let breaking = differences.filter(each => each.breaking)
      const release = breaking.length > 0 ? await this.releaseBefore(parent, library.path) : parent
      if (release !== parent) {
        const since = await comparer.compare(
          await this.trees.folder(release),
          after,
          each => each === library,
        )
        const broken = since.libraries.flatMap(each => each.differences).filter(each => each.breaking)
        const places = new Set(broken.map(({ keys }) => keys.join('\n')))
        breaking = breaking.filter(({ keys }) => places.has(keys.join('\n')))
        found.gaps.push(...since.gaps)
      }
      found.breaks = found.breaks.concat(changesOf(library, breaking))
    }
  }

  /** An option is known by its text alone, so the release had it if its file spelt it. */
  private async wasReleased({ name, file }: Removal, parent: string): Promise<boolean> {
    const release = await this.releaseBefore(parent, folderOf(file))
    if (release === parent) return true
    const blob = blobAt(await this.trees.folder(release), file)
    const [text] = await this.trees.texts(blob ? [blob] : [])
    return text?.split(/[^\w-]+/).some(word => word === name || `--${word}` === name) ?? false
  }

  /** The parent stands in where there is no release, and where a shallow clone hides it. */
  private async releaseBefore(parent: string, path: string): Promise<string> {
    const { repository, config, known } = this
    if (repository.shallow) return parent
    this.reading ??=
      'history' in known
        ? Promise.resolve(known)
        : import('../release/versions.js').then(({ Versions }) =>
            Versions.read(repository, config, { tips: known }),
          )
    return lastReleaseIn(await this.reading, parent, path) ?? parent
  }
}

/** For changes that are about to be committed on `parent`: all that is staged, or a part of it. */
export function stagedBreaks(
  repository: Repository,
  config: Config,
  parent: string,
  project: Project,
): ReadBreaks {
  return memoize(async (change: Change) => {
    const finder = new BreakFinder(repository, config, [parent])
    try {
      return await finder.between(parent, null, change, project)(change)
    } finally {
      finder.trees.close()
    }
  })
}
