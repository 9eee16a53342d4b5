import type { Env } from './git.js'

/** With either of these, a missing object is an error and not a visit to the network. */
export const OFFLINE: Env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }
