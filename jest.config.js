const PURE_CORE = [
  'advice',
  'body',
  'change',
  'commit',
  'commitlint',
  'config',
  'release',
  'render',
  'review',
  'rules',
  'secrets',
  'util',
]

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'] },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  // A worker that has grown large is slow to start git from.
  workerIdleMemoryLimit: '400MB',
  testTimeout: 60_000,
  collectCoverageFrom: PURE_CORE.map(folder => `src/${folder}/**/*.ts`),
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 90 } },
}
