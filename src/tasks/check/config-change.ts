import { CONFIG_INPUT, configPlaces } from '../../config/load.js'
import { runFindings } from '../../engine/enabled.js'
import type { Change, FileChange } from '../../model/change.js'
import type { Config } from '../../model/config.js'
import type { Finding } from '../../model/report.js'
import { configChanged } from '../../rules/run.js'
import { nameOf } from '../../util/paths.js'
import { quote } from '../../util/text.js'

/** The key under which a manifest holds a config. A dependency of that name has a version for its value. */
const CONFIG_KEY = /"commitlint"\s*:\s*\{|^commitlint:/

/** A manifest changes for many other reasons, so it counts only if it holds the config or just did. */
function heldConfig(path: string, { hunks }: FileChange): boolean {
  return (
    !nameOf(path).startsWith('package.') ||
    hunks.some(({ removed }) => removed.some(line => CONFIG_KEY.test(line)))
  )
}

function describe({ path, oldPath, status }: FileChange): string {
  if (oldPath !== null) return `renames ${quote(oldPath)} to ${quote(path)}`
  return `${status === 'deleted' ? 'deletes' : 'changes'} ${quote(path)}`
}

/** A finding for each config file of `folder` that a pull request adds, edits, renames or deletes. */
export function configFindings(config: Config, { files }: Change, folder: string): Finding[] {
  const places = new Set(config.file === CONFIG_INPUT ? [] : configPlaces(folder))
  const inForce = [config.file, ...config.layers.map(({ origin, extended }) => extended && origin)]
  const isConfig = (file: FileChange): boolean =>
    [file.path, file.oldPath ?? file.path].some(
      path => inForce.includes(path) || (places.has(path) && heldConfig(path, file)),
    )
  const messages = files
    .filter(isConfig)
    .map(
      file =>
        `This pull request ${describe(file)}, and with it the rules of this check. Review that change with the rest.`,
    )
  return runFindings(config, configChanged, 'config', messages)
}
