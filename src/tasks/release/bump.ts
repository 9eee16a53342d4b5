import { findCommit, resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Config } from '../../model/config.js'
import type { Baseline, Plan } from '../../release/plan.js'
import { namesOf } from '../../release/series.js'
import { surprisesOf } from '../../release/surprises.js'
import { UsageError } from '../../util/errors.js'
import { nearest } from '../../util/nearest.js'
import { listing, quote } from '../../util/text.js'
import { Versions } from './versions.js'

export interface Bumped {
  plan: Plan
  /** The packages' plans, where they were asked for beside the repository's. */
  packages: Plan[]
  surprises: string[]
}

function packageNamed(packages: readonly Baseline[], wanted: string): Baseline {
  const names = packages.map(({ series }) => series.package?.name ?? '')
  const byOtherName = packages.filter(
    ({ series }) => series.package && [series.package.path, ...namesOf(series.package)].includes(wanted),
  )
  const found = packages[names.indexOf(wanted)] ?? (byOtherName.length === 1 ? byOtherName[0] : undefined)
  if (found) return found
  const close = nearest(wanted, names)
  const known = close
    ? `Did you mean ${quote(close)}?`
    : `The packages are ${listing(
        names.map(name => quote(name)),
        { most: 20 },
      )}.`
  throw new UsageError(
    `--package: ${quote(wanted)} is not a package here. ${names.length > 0 ? known : 'Set `release.packages` in the config, to `auto` or to a map of them.'}`,
  )
}

/** The next release by the head's own history: the repository's, or that of the package `only`. */
export async function planHead(
  repository: Repository,
  config: Config,
  { to, only, withPackages = false }: { to?: string; only?: string; withPackages?: boolean },
): Promise<Bumped> {
  const head = await (to === undefined
    ? findCommit(repository, 'HEAD')
    : resolveCommit(repository, to, '--to'))
  const versions = await Versions.read(repository, config, { tips: head === null ? [] : [head] })
  const baseline = only === undefined ? versions.root : packageNamed(versions.packages, only)
  const others = only === undefined && withPackages ? versions.packages : []
  await versions.load([baseline, ...others])
  const plan = versions.plan(baseline)
  return {
    plan,
    packages: others.map(other => versions.plan(other)),
    surprises: surprisesOf(plan, config, versions.find),
  }
}
