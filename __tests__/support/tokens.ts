import { createHash } from 'node:crypto'

const MIXED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'
export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'
export const HEX = '0123456789abcdef'

/** Characters that look random and are the same on every run. */
export const noise = (length, alphabet = MIXED, seed = '') =>
  [...createHash('shake256', { outputLength: length }).update(`${length} ${seed}`).digest()]
    .map(byte => alphabet[byte % alphabet.length])
    .join('')

export const githubToken = (seed = '') => `ghp_${noise(36, MIXED, seed)}`

export function pem(label = 'RSA PRIVATE KEY') {
  const body = [1, 2, 3].map(line => noise(64, MIXED, `${line}`))
  return [`-----BEGIN ${label}-----`, ...body, `-----END ${label}-----`].join('\n')
}
