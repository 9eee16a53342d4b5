import { PATIENCE } from '../util/limits.js'
import { setV8Flag } from '../util/v8.js'
import { run } from './run.js'

// Nearly every pattern runs once for each commit, so compiling it for V8's interpreter first is wasted.
setV8Flag('regexp-tier-up-ticks', 0, 1)

// Should the run never come to its end, the step must not pass.
process.exitCode = 1
void run(PATIENCE).then(status => (process.exitCode = status))
