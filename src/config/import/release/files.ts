import type { FileSetting } from '../../../model/release-config.js'
import { keyMatcher } from '../../../release/edits/key-path.js'
import { escapePattern } from '../../../util/regex.js'
import type { Section } from './section.js'

export const CHANGELOG = 'CHANGELOG.md'

/** The other tools pass over a file that is missing, and their own record goes when their config does. */
export const optionalFile = (path: string, place: Omit<FileSetting, 'path'>): FileSetting => ({
  path,
  ...place,
  optional: true,
})

/** The file in which `key` leads to the version. A key that gitwise cannot follow is a gap at `setting`. */
export function fileWithKey(path: string, key: string, setting: Section): FileSetting[] {
  if (keyMatcher(key)) return [optionalFile(path, { key })]
  setting.gap('is not followed, as gitwise cannot read the way to its version', 'files')
  return []
}

/** The pattern for what stands before a version that is assigned to a name, in most languages. */
export const assignedTo = (name: string): string =>
  String.raw`(?<![\w.-])${escapePattern(name)}['"]?(?:: *(?:str|Final\S*))?\s*(?::=|==|[:=@ ])\s*['"]?`
