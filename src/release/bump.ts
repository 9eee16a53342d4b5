import type { Bump } from '../model/release.js'

const RANK: Readonly<Record<Bump, number>> = { none: 0, patch: 1, minor: 2, major: 3 }

/** Whether `bump` raises a higher part of the version than `other`. */
export function exceeds(bump: Bump, other: Bump): boolean {
  return RANK[bump] > RANK[other]
}

export function highest(bumps: readonly Bump[]): Bump {
  return bumps.reduce((most, bump) => (exceeds(bump, most) ? bump : most), 'none')
}
