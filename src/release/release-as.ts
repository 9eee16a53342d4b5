import type { Message } from '../model/commit.js'

/** What each `Release-As` trailer says, valid or not. */
export function releaseAsValues(message: Message): string[] {
  const trailers = /release-as/i.test(message.text) ? message.trailers : []
  return trailers.filter(({ key }) => key.toLowerCase() === 'release-as').map(({ value }) => value)
}
