import { PATIENCE } from '../util/limits.js'
import { run } from './run.js'

// Should the run never come to its end, the step must not pass.
process.exitCode = 1
void run(PATIENCE).then(status => (process.exitCode = status))
