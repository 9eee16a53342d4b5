export * from '../../util/secrets/randomness.js'
