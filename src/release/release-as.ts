import type { Message } from '../model/commit.js'

/** X.Y.Z, perhaps after a `v`, with no prerelease or build metadata. */
export const STABLE_VERSION = /^v?(?:0|[1-9]\d{0,14})(?:\.(?:0|[1-9]\d{0,14})){2}$/

/** What each `Release-As` trailer says, valid or not. */
export function releaseAsValues(message: Message): string[] {
  const trailers = /release-as/i.test(message.text) ? message.trailers : []
  return trailers.filter(({ key }) => key.toLowerCase() === 'release-as').map(({ value }) => value)
}

export function requestedVersion(value: string): string | null {
  return STABLE_VERSION.test(value) ? value.replace(/^v/, '') : null
}
