import type {
  ReleaseConfig,
  ReleaseSettings,
  SeriesConfig,
  SeriesSettings,
} from '../../model/release-config.js'
import { DEPENDENCY_KINDS } from '../../model/workspace.js'

const DEFAULTS: SeriesConfig = {
  branches: null,
  tagPrefix: null,
  zeroMajor: 'major',
  zeroMinor: 'minor',
  initial: '0.1.0',
  prerelease: null,
  squashLines: false,
  rules: [],
  overrides: {},
}

/** Only what is set, so that it can be spread over the defaults or over what a package inherits. */
function givenSeries(settings: SeriesSettings): Partial<SeriesConfig> {
  const { initial, overrides, recorded } = settings
  const given: Partial<SeriesConfig> = {
    branches: settings.branches,
    tagPrefix: settings['tag-prefix'],
    zeroMajor: settings['zero-major'],
    zeroMinor: settings['zero-minor'],
    ...(initial !== undefined && { initial: initial.replace(/^v/, ''), hasInitial: true }),
    prerelease: settings.prerelease,
    squashLines: settings['squash-lines'],
    rules: settings.rules,
    overrides:
      overrides &&
      Object.fromEntries(Object.entries(overrides).map(([hash, message]) => [hash.toLowerCase(), message])),
    sections: settings.sections,
    api: settings.api,
    changelog: settings.changelog,
    files: settings.files,
    manifests: settings.manifests,
    members: settings.members,
    bodyHeaders: settings['body-headers'],
    cancelReverts: settings['cancel-reverts'],
    mergeTitles: settings['merge-titles'],
    emptyCommits: settings['empty-commits'],
    firstPrerelease: settings['first-prerelease'],
    releaseAs: settings['release-as']?.replace(/^v/, ''),
    minimum: settings.minimum?.replace(/^v/, ''),
    since: settings.since?.toLowerCase(),
    recorded:
      typeof recorded === 'string'
        ? { version: recorded.replace(/^v/, ''), file: 'release.recorded' }
        : recorded,
  }
  return Object.fromEntries(Object.entries<unknown>(given).filter(([, value]) => value !== undefined))
}

/** Settings whose branches all make the prerelease that an input or a flag names. */
function withPrerelease(settings: SeriesSettings, prerelease: string | undefined): SeriesSettings {
  const branches = settings.branches?.map(entry =>
    typeof entry === 'string' ? entry : { ...entry, prerelease },
  )
  return { ...settings, branches, prerelease }
}

/** The `release` section with its defaults filled in. */
export function resolveRelease(release: ReleaseSettings): ReleaseConfig {
  const { packages = {}, root = null, cascade = false, groups = [] } = release
  const seriesOf = (settings: SeriesSettings): Partial<SeriesConfig> =>
    givenSeries(release.isPrereleaseForced ? withPrerelease(settings, release.prerelease) : settings)
  const folder = (path: string): string =>
    path
      .split(/[\\/]/)
      .filter(part => part !== '' && part !== '.' && part !== '**')
      .join('/')
  return {
    ...DEFAULTS,
    ...seriesOf(release),
    ...(release.forge && { forge: release.forge }),
    root,
    cascade: typeof cascade === 'object' ? cascade.through : cascade ? DEPENDENCY_KINDS : [],
    ...(typeof cascade === 'object' && cascade['linked-only'] && { cascadesLinkedOnly: true }),
    groups,
    ...(release.ranges && { ranges: release.ranges }),
    packages:
      packages === 'auto'
        ? packages
        : Object.entries(packages).map(([name, setting]) => ({
            name,
            path: folder(setting.path),
            ...(setting.include && { include: setting.include }),
            ...(setting.exclude && { exclude: setting.exclude }),
            tagPrefix: null,
            ...seriesOf(setting),
          })),
  }
}
