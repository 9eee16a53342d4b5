import library from './index.js'
export const { lint, check, bump } = library
