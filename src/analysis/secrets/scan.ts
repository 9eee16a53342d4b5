export * from '../../util/secrets/scan.js'
