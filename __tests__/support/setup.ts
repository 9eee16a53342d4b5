import { afterAll } from '@jest/globals'
import fc from 'fast-check'
import { removeScratch } from './repository.js'

// FUZZ_SECONDS turns every property into a fuzzer that runs that long on a fresh seed.
const seconds = Number(process.env.FUZZ_SECONDS ?? 0)
fc.configureGlobal(
  seconds > 0 ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { seed: 20_260_101 },
)

afterAll(removeScratch)
