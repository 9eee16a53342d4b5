import type { Message, Tier } from '../model/commit.js'
import type { Config, TypeSetting } from '../model/config.js'
import type { Bump } from '../model/release.js'

export const BUILT_IN_TYPES: ReadonlyMap<string, TypeSetting> = new Map([
  ['feat', { tier: 1, bump: 'minor' }],
  ['fix', { tier: 1, bump: 'patch' }],
  ['perf', { tier: 1, bump: 'patch' }],
  ['security', { tier: 1, bump: 'patch' }],
  ['refactor', { tier: 2, bump: 'none' }],
  ['test', { tier: 2, bump: 'none' }],
  ['build', { tier: 2, bump: 'none' }],
  ['ci', { tier: 2, bump: 'none' }],
  ['revert', { tier: 2, bump: 'patch' }],
  ['docs', { tier: 3, bump: 'none' }],
  ['style', { tier: 3, bump: 'none' }],
  ['chore', { tier: 3, bump: 'none' }],
])

export const NEW_TYPE: TypeSetting = { tier: 3, bump: 'none' }

export function tierOf(type: string | null, breaking: boolean, types: Config['types']): Tier {
  return breaking ? 1 : (types.get(type ?? '') ?? NEW_TYPE).tier
}

/** What a message declares by itself, before reverts and merges are weighed. */
export function declaredBump({ type, bump, breaking, generated }: Message, types: Config['types']): Bump {
  if (breaking && generated !== 'autosquash') return 'major'
  return bump ?? (types.get(generated === 'revert' ? 'revert' : (type ?? '')) ?? NEW_TYPE).bump
}
