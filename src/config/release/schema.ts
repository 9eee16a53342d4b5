import * as v from 'valibot'
import { FORMS, ZERO_MAJORS } from '../choices.js'
import { about, flag, formed, listOf, map, name } from '../schema-parts.js'

const packageSetting = v.strictObject(
  { path: name, 'tag-prefix': v.optional(formed(FORMS.tagPrefix)) },
  'a map with a `path`',
)

export const releaseSchema = map({
  branches: about('Globs of the branches that release. Unset, the primary branch alone.', listOf(name)),
  'tag-prefix': about(
    'What version tags start with. Unset, `v1.2.3` and `1.2.3` both count.',
    formed(FORMS.tagPrefix),
  ),
  'zero-major': about('What a breaking change gives on 0.x: `major` is 1.0.0.', v.picklist(ZERO_MAJORS)),
  initial: about('The first version. Unset, 0.1.0.', formed(FORMS.version)),
  prerelease: about('Makes prereleases of this name, as in 1.2.0-rc.1.', formed(FORMS.prerelease)),
  'squash-lines': about('Whether the typed lines in the body of an untyped squash count.', flag),
  packages: about(
    'Packages with versions of their own: `auto` for a workspace, or each name with its `path` and `tag-prefix`.',
    v.union([v.picklist(['auto']), v.record(name, packageSetting)], '`auto` or a map of packages'),
  ),
})
