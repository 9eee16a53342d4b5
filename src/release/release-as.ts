import type { Message } from '../model/commit.js'

const STABLE = /^v?((?:0|[1-9]\d{0,14})(?:\.(?:0|[1-9]\d{0,14})){2})$/

/** What each `Release-As` trailer says, valid or not. */
export function releaseAsValues(message: Message): string[] {
  const trailers = /release-as/i.test(message.text) ? message.trailers : []
  return trailers.filter(({ key }) => key.toLowerCase() === 'release-as').map(({ value }) => value)
}

export function requestedVersion(value: string): string | null {
  return STABLE.exec(value)?.[1] ?? null
}
