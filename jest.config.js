export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'] },
  transform: { '\\.ts$': '<rootDir>/__tests__/support/transform.js' },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  // A worker that has grown large is slow to start git from.
  workerIdleMemoryLimit: '200MB',
  testTimeout: 60_000 + 1000 * Number(process.env.FUZZ_SECONDS ?? 0),
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { lines: 95, branches: 86 } },
}
