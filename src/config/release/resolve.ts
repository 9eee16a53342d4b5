import type { ReleaseConfig, ReleaseSettings } from '../../model/release-config.js'

/** The `release` section with its defaults filled in. */
export function resolveRelease(release: ReleaseSettings): ReleaseConfig {
  const { packages = {} } = release
  const folder = (path: string): string =>
    path
      .split(/[\\/]/)
      .filter(part => part !== '' && part !== '.' && part !== '**')
      .join('/')
  return {
    branches: release.branches ?? null,
    tagPrefix: release['tag-prefix'] ?? null,
    zeroMajor: release['zero-major'] ?? 'major',
    initial: release.initial?.replace(/^v/, '') ?? '0.1.0',
    prerelease: release.prerelease ?? null,
    squashLines: release['squash-lines'] ?? false,
    packages:
      packages === 'auto'
        ? packages
        : Object.entries(packages).map(([name, setting]) => ({
            name,
            path: folder(setting.path),
            tagPrefix: setting['tag-prefix'] ?? null,
          })),
  }
}
