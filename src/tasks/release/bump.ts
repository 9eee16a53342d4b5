import { readPlace } from '../../git/place.js'
import { resolveCommit } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Config } from '../../model/config.js'
import type { Release } from '../../model/release.js'
import type { Finding } from '../../model/report.js'
import type { Baseline } from '../../release/baseline.js'
import { aboutPackage } from '../../release/describe.js'
import { needsManifest } from '../../release/holds.js'
import { missingPath, packageFinder } from '../../release/packages.js'
import type { ReleasePlan } from '../../release/plan.js'
import { CannotError, UsageError } from '../../util/errors.js'
import { nearest } from '../../util/nearest.js'
import { quote, quotedList } from '../../util/text.js'
import { branchOf } from '../check/local.js'
import { describePlans, findingsOn, type Plans } from './check.js'
import { evidenceAt } from './evidence.js'
import { Versions } from './versions.js'

interface HeadRequest {
  to?: string
  /** A package, in place of the repository's own release. */
  only?: string
  /** Whether to list the packages beside the repository's own release. */
  withPackages?: boolean
}

interface HeadRelease {
  versions: Versions
  plan: ReleasePlan
  release: Release
  findings: Finding[]
  gaps: string[]
  remoteUrl: string | null
}

export function packageNamed({ root, packages, layout }: Versions, wanted: string): Baseline {
  const all = [root, ...packages]
  const series = packageFinder(all.map(each => each.series))(wanted)
  const found = all.find(each => each.series === series)
  const missing = series && missingPath(series, layout)
  if (missing) throw new UsageError(`--package: ${missing}`)
  if (found) return found
  const names = packages.map(each => each.series.package?.name ?? '')
  const close = nearest(wanted, names)
  const known = close
    ? `Did you mean ${quote(close)}?`
    : `The packages are ${quotedList(names, { most: 20 })}.`
  throw new UsageError(
    `--package: ${quote(wanted)} is not a package here. ${names.length > 0 ? known : 'Set `release.packages` in the config, to `auto` or to a map of them.'}${layout.gaps.map(gap => ` ${gap}`).join('')}`,
  )
}

/** The next release by the head's own history and the local refs. No message is linted. */
export async function planHead(
  repository: Repository,
  config: Config,
  { to, only, withPackages = false }: HeadRequest,
): Promise<HeadRelease> {
  const [place, end] = await Promise.all([
    readPlace(repository),
    to === undefined ? null : resolveCommit(repository, to, '--to'),
  ])
  const head = end ?? place.head
  const tips = head === null ? [] : [head]
  const target = { branch: branchOf(place, to), primaryBranch: place.primaryBranch }
  const versions = await Versions.read(repository, config, { tips, tags: place.refs.tags, target })
  const baseline = only === undefined ? versions.root : packageNamed(versions, only)
  const others = only === undefined && withPackages ? versions.packages : []
  await versions.load([baseline, ...others])
  const raises = [versions.root, ...versions.packages].some(({ series }) => series.config.api === 'raise')
  const apiGaps = raises ? await (await import('../api/raise.js')).readAndRaise(repository, versions) : []
  const plan = versions.plan(baseline)
  const plans: Plans = [plan, ...others.map(other => versions.plan(other))]
  const evidence =
    head !== null && [...plans, ...versions.linkedPlans()].some(needsManifest)
      ? await evidenceAt(repository, versions, head)
      : {}
  const occasion = { ...target, mayRelease: true, ...evidence }
  const release = describePlans(plans, versions, occasion)
  const findings = plans.flatMap(each => findingsOn(each, versions, config, occasion))
  return {
    versions,
    plan,
    release,
    findings,
    gaps: [...(config.release.imported?.gaps ?? []), ...versions.gaps(), ...apiGaps],
    remoteUrl: place.remoteUrl,
  }
}

/** The error for a version that cannot be made at all. Any other that is not due is still worth printing. */
export function refusalOf({ name, notDue }: Release): CannotError | null {
  return notDue?.code === 'tag-taken' || notDue?.code === 'out-of-range'
    ? new CannotError(aboutPackage(name, notDue.message))
    : null
}
